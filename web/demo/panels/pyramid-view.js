// The pyramid's cells as buttons, and the explanation under them.
import { select } from 'd3-selection';
import { brief, part } from '../dom.js';

/** @typedef {{ i: number, j: number }} Run */

/** How each arrow key changes i and j. Up and down go to the cell straight above and below. */
const MOVES = new Map([
  ['ArrowLeft', [-1, -1]],
  ['ArrowRight', [1, 1]],
  ['ArrowUp', [-1, 1]],
  ['ArrowDown', [1, -1]],
]);

/** @param {KeyboardEvent} event @param {Run} run */
function moveFocus(event, { i, j }) {
  const move = MOVES.get(event.key);
  if (!move) return;
  event.preventDefault();
  document.getElementById(`cell-${i + move[0]}-${j + move[1]}`)?.focus();
}

/**
 * @param {import('nestmatch').Pyramid} table
 * @param {{ active: Run | null, gone: Set<number> }} state `gone`: places that have left the problem.
 * @param {(run: Run | null) => void} point
 */
export function drawCells(table, { active, gone }, point) {
  const n = table.order.length;
  const rows = Array.from({ length: n >> 1 }, (_, row) =>
    Array.from({ length: n - 2 * row - 1 }, (_, i) => ({ i, j: i + 2 * row + 1 })),
  ).reverse();
  /** @type {(run: Run, di: number, dj: number) => boolean} */
  const from = ({ i, j }, di, dj) => active !== null && i === active.i + di && j === active.j + dj;
  const wins = (/** @type {Run} */ { i, j }) => j > i + 1 && table.cell(i, j).winner === 'first';
  const sources = [
    [1, -1],
    [0, -2],
    [2, 0],
    [2, -2],
  ];

  select(part('cells'))
    .style('--columns', n - 1)
    .selectAll('div')
    .data(rows)
    .join('div')
    .selectAll('button')
    .data((row) => row)
    .join('button')
    .attr('type', 'button')
    .attr('id', ({ i, j }) => `cell-${i}-${j}`)
    .attr('tabindex', (run) => ((active ? from(run, 0, 0) : run === rows[0][0]) ? 0 : -1))
    .attr(
      'aria-label',
      (run) =>
        `${brief(table.weight(run.i, run.j), 3)} for points ${run.i + 1} to ${run.j + 1}${wins(run) ? ', one arc wins' : ''}`,
    )
    .classed('wins', wins)
    .classed('active', (run) => from(run, 0, 0))
    .classed('source', (run) => sources.some(([di, dj]) => from(run, di, dj)))
    .classed('gone', ({ i, j }) => gone.has(i) || gone.has(j))
    .text(({ i, j }) => brief(table.weight(i, j), 3))
    .on('pointerenter focus click', (_, run) => point(run))
    .on('blur', () => point(null))
    .on('keydown', moveFocus);
}

/** @param {import('./pyramid-words.js').Explanation} explanation */
export function drawExplanation({ text, alternatives }) {
  if (part('pyramid-text').textContent !== text) part('pyramid-text').textContent = text;
  select(part('alternatives'))
    .selectAll('div')
    .data(alternatives)
    .join('div')
    .classed('wins', ({ wins }) => wins)
    .selectAll('span')
    .data(({ name, formula, sum, wins }) => [wins ? `${name} wins` : name, formula, sum])
    .join('span')
    .text(String);
}
