/** "Today, 14:05" or "3 Mar 2026, 14:05", in the designer's locale. */
export function describeTime(time: number): string {
  const date = new Date(time);
  if (date.toDateString() === new Date().toDateString())
    return `Today, ${date.toLocaleTimeString(undefined, { timeStyle: 'short' })}`;
  return date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
