// The rows that are left out of a table, and why.
import { choice, listLines } from '../read-error.js';

/** @typedef {import('./rows.js').Row & { why: keyof REASONS }} SkippedRow */

/** The note for each reason. */
const REASONS = {
  title: 'Skipped % as a title.',
  note: 'Skipped the notes on %.',
  comment: 'Skipped comments on %.',
  rule: 'Skipped the rules on %.',
  units: 'Skipped the units on %.',
  'header again': 'Skipped the header again on %.',
  summary: 'Skipped the total on %.',
  hidden: 'Skipped the hidden %.',
  'another table': 'Skipped another table on %.',
};

/**
 * The part of a sheet that tells of its skipped rows.
 * @param {SkippedRow[]} skipped
 */
export function tellSkipped(skipped) {
  skipped.sort((a, b) => a.line - b.line);
  const notes = Object.entries(REASONS).flatMap(([reason, note]) => {
    const lines = skipped.filter(({ why }) => why === reason).map(({ line }) => line);
    return lines.length > 0 ? note.replace('%', listLines(lines)) : [];
  });
  const offers = notes.length > 0 ? [choice('Keep the skipped rows', { keep: true })] : [];
  return { skipped, notes, offers };
}
