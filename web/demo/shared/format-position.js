export const DAY = 864e5;
/** Time zones differ by whole quarter hours, and clocks change only on one. */
export const QUARTER_HOUR = 9e5;

/** @typedef {'number' | 'date' | 'clock' | 'duration'} Kind What a position stands for. */

/**
 * A position as text, for when the user's own is not at hand.
 * @param {number} value
 * @param {Kind} kind
 */
export function formatPosition(value, kind) {
  const date = new Date(value);
  if (kind === 'number' || Number.isNaN(+date)) return String(value);
  if (kind === 'duration') return `${value} ms`;
  const text = date
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z/, '');
  return kind === 'clock' ? text.slice(11) : text.replace(/ 00:00:00$/, '');
}
