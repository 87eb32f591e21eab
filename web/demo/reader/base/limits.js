// What the reader takes. Only cells that hold something count, since only they take memory.
import { ReadError } from '../read-error.js';

const MOST_MEGABYTES = 32;
export const LIMITS = {
  cells: 8_000_000,
  // In a workbook, the empty cells before a value take some room too.
  'cells, counting each row up to its last value': 16_000_000,
  columns: 16_384,
  tables: 1000,
  points: 2_000_000,
  unpacked: 200e6,
};

/**
 * Call it with a file's size before reading the file.
 * @param {number} bytes
 */
export function checkSize(bytes) {
  if (bytes <= MOST_MEGABYTES * 1e6) return;
  throw new ReadError(
    `The input is ${Math.ceil(bytes / 1e5) / 10} MB, and the limit is ${MOST_MEGABYTES} MB.`,
  );
}

/**
 * @param {number} count
 * @param {keyof LIMITS} what
 * @param {import('../read-error.js').Choice[]} [choices]
 */
export function checkCount(count, what, choices) {
  if (count <= LIMITS[what]) return;
  const most = LIMITS[what].toLocaleString('en-US');
  throw new ReadError(
    `There are more than ${most} ${what}, which is too many for this page.`,
    undefined,
    choices,
  );
}
