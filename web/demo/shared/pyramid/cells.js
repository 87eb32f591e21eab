// The pyramid's cells, as buttons. Points count from 1 here, as in the paper.
import { select } from 'd3-selection';
import { ties } from '../cost.js';
import { brief } from '../words.js';

/** @typedef {{ i: number, j: number }} Run */

/** How each arrow key changes i and j. Up and down go to the cell straight above and below. */
const MOVES = new Map([
  ['ArrowLeft', [-1, -1]],
  ['ArrowRight', [1, 1]],
  ['ArrowUp', [-1, 1]],
  ['ArrowDown', [1, -1]],
]);
/** The cells that the recursion reads, as changes to i and j. */
const SOURCES = [
  [1, -1],
  [0, -2],
  [2, 0],
  [2, -2],
];

/**
 * Which alternative is cheaper. The table itself never says a tie.
 * @param {import('nestmatch').Pyramid} table
 * @param {Run} run
 */
export function verdictOf(table, { i, j }) {
  if (j === i + 1) return 'only';
  const { first, second, winner } = table.cell(i, j);
  return ties(first, second) ? 'tie' : winner;
}

/**
 * @param {HTMLElement} parent
 * @param {import('nestmatch').Pyramid} table
 * @param {{ active: Run, gone?: Set<number> }} state `gone`: places that have left the problem.
 * @param {(run: Run) => void} choose
 */
export function drawCells(parent, table, { active, gone }, choose) {
  const n = table.order.length;
  const rows = Array.from({ length: n >> 1 }, (_, row) =>
    Array.from({ length: n - 2 * row - 1 }, (_, i) => ({ i, j: i + 2 * row + 1 })),
  ).reverse();
  /** @type {(run: Run, step: number[]) => boolean} */
  const from = ({ i, j }, [di, dj]) => i === active.i + di && j === active.j + dj;
  const said = { only: '', second: '', first: ', one arc wins', tie: ', a tie' };
  const weight = (/** @type {Run} */ { i, j }) => brief(table.weight(i, j), 3);

  select(parent)
    .style('--columns', n - 1)
    .selectAll('div')
    .data(rows)
    .join('div')
    .selectAll('button')
    .data((row) => row)
    .join('button')
    .attr('type', 'button')
    .attr('id', ({ i, j }) => `cell-${i}-${j}`)
    .attr('tabindex', (run) => (from(run, [0, 0]) ? 0 : -1))
    .attr(
      'aria-label',
      (run) =>
        `${weight(run)} for points ${run.i + 1} to ${run.j + 1}${said[verdictOf(table, run)]}`,
    )
    .attr('class', (run) => verdictOf(table, run))
    .classed('active', (run) => from(run, [0, 0]))
    .classed('source', (run) => SOURCES.some((step) => from(run, step)))
    .classed('gone', ({ i, j }) => Boolean(gone?.has(i) || gone?.has(j)))
    .classed('long', (run) => weight(run).length > 4)
    .text((run) => weight(run).replace(/^0\./, '.').replace('e+', 'e'))
    .on('focus click', (_, run) => choose(run))
    .on('keydown', (/** @type {KeyboardEvent} */ event, { i, j }) => {
      const move = MOVES.get(event.key);
      if (!move) return;
      event.preventDefault();
      document.getElementById(`cell-${i + move[0]}-${j + move[1]}`)?.focus();
    });
}
