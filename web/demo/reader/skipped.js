// The rows that are left out of a table, and why.
import { listLines } from './read-error.js';

/** How each reason is told in a note, and in the preview. */
const REASONS = {
  title: ['Skipped % as a title.', 'title'],
  comment: ['Skipped comments on %.', 'comment'],
  rule: ['Skipped the rules on %.', 'rule'],
  units: ['Skipped the units on %.', 'units'],
  repeat: ['Skipped the header again on %.', 'header again'],
  total: ['Skipped the total on %.', 'summary'],
  note: ['Skipped the note on %.', 'note'],
};
const MOST_KEPT = 8;

export class Skipped {
  /** @type {Map<keyof REASONS, { count: number, rows: import('./rows.js').Row[] }>} */
  #byReason = new Map();

  /**
   * @param {import('./rows.js').Row} row
   * @param {keyof REASONS} reason
   */
  add(row, reason) {
    const entry = this.#byReason.get(reason) ?? { count: 0, rows: [] };
    this.#byReason.set(reason, entry);
    if (entry.count++ < MOST_KEPT) entry.rows.push(row);
  }

  get notes() {
    return Array.from(this.#byReason, ([reason, { count, rows }]) =>
      REASONS[reason][0].replace(
        '%',
        listLines(
          rows.map(({ line }) => line),
          count,
        ),
      ),
    );
  }

  /** The first few for each reason. */
  get rows() {
    return [...this.#byReason].flatMap(([reason, { rows }]) =>
      rows.map(({ cells, line }) => ({
        line,
        text: cells.filter(Boolean).slice(0, 12).join('  ').slice(0, 120),
        why: REASONS[reason][1],
      })),
    );
  }
}
