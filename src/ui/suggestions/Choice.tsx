import type { Suggestion } from '../../evolve/search.ts';
import type { Presenter } from './presenter.ts';

interface ChoiceProps<Value> {
  readonly suggestion: Suggestion<Value>;
  readonly presenter: Presenter<Value>;
  readonly label: string;
  readonly tabIndex?: number;
  readonly score?: number;
  /** Phrases, the most telling first. Only those that fit are seen. */
  readonly caption: readonly string[];
}

/** A thumbnail that applies its suggestion, with a caption. */
export function Choice<Value>({
  suggestion: { value },
  presenter,
  label,
  tabIndex,
  score,
  caption,
}: ChoiceProps<Value>) {
  return (
    <button
      type="button"
      className="choice"
      aria-label={label}
      tabIndex={tabIndex}
      onClick={() => presenter.apply(value)}
    >
      <span className="choice-picture">
        <presenter.Thumbnail value={value} />
      </span>
      {score !== undefined && <b className="choice-score">{score}</b>}
      <span className="choice-caption">
        {caption.map((line) => (
          <span key={line}>{line}</span>
        ))}
      </span>
    </button>
  );
}
