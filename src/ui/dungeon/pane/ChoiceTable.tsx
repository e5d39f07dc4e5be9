import type { ReactNode } from 'react';

interface Row<Id> {
  readonly id: Id;
  readonly name: string;
  readonly detail: string;
  readonly figures: readonly ReactNode[];
}

interface Props<Id> {
  readonly label: string;
  /** Of the names, and then of each figure. */
  readonly headings: readonly string[];
  readonly rows: readonly Row<Id>[];
  readonly chosen: Id;
  readonly onChoose: (id: Id) => void;
}

/** Figures for several ways through the dungeon, one of which is shown on the map. */
export function ChoiceTable<Id extends string>({
  label,
  headings,
  rows,
  chosen,
  onChoose,
}: Props<Id>) {
  return (
    <table className="choice-table" aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ id, name, detail, figures }) => (
          <tr key={id} onClick={() => onChoose(id)}>
            <th scope="row">
              <label>
                <input
                  type="radio"
                  name={label}
                  checked={id === chosen}
                  onChange={() => onChoose(id)}
                />
                <span>
                  {name}
                  <span className="muted">{detail}</span>
                </span>
              </label>
            </th>
            {figures.map((figure, column) => (
              <td key={headings[column + 1]}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
