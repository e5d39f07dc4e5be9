import type { End } from '../../game/course.ts';
import { chooseCourse, useCourse } from '../../state/play/course.ts';
import { Select } from '../kit/index.ts';

const optionsFor = (ends: readonly End[]) => ends.map(({ id, label }) => ({ value: id, label }));

/** Where the personas come in and where they leave. */
export function CourseControls() {
  const { entrances, exits, from, to } = useCourse();
  if (!from || !to) return null;
  return (
    <div className="persona-controls">
      <Select
        label="From"
        value={from.id}
        options={optionsFor(entrances)}
        onChange={(id) => chooseCourse({ from: id })}
      />
      <Select
        label="To"
        value={to.id}
        options={optionsFor(exits)}
        onChange={(id) => chooseCourse({ to: id })}
      />
    </div>
  );
}
