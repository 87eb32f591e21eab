// One cell of the pyramid, worked out: a row of arcs for each term of its two alternatives. The
// points are spaced evenly, so that the rows can be read even where the true ones crowd.
import { select } from 'd3-selection';
import { pairsOf } from '../pairs.js';
import { Sketch } from '../sketch.js';
import { brief } from '../words.js';
import { verdictOf } from './cells.js';

/** @import { Pyramid } from 'nestmatch' */
/** @import { Run } from './cells.js' */

/** @typedef {{ sign: string, name: string, value: number, run: Run, pairs: number[][] }} Term */

/** @type {WeakMap<Element, Sketch>} */
const sketches = new WeakMap();

/**
 * @param {Pyramid} table
 * @param {Run} run
 * @returns {{ title: string, total: number, wins: boolean, terms: Term[] }[]}
 */
function alternativesOf(table, { i, j }) {
  /** @type {(sign: string, from: number, to: number) => Term[]} */
  const term = (sign, from, to) => {
    if (to < from) return [];
    const pairs = pairsOf(table.matching(from, to).mate).map((pair) =>
      pair.map((k) => table.order.indexOf(k)),
    );
    return [
      {
        sign,
        name: `W(${from + 1},${to + 1})`,
        value: table.weight(from, to),
        run: { i: from, j: to },
        pairs,
      },
    ];
  };
  const { first, second } = table.cell(i, j);
  const verdict = verdictOf(table, { i, j });
  const value = first - table.weight(i + 1, j - 1);
  const arc = { sign: '', name: `arc ${i + 1}–${j + 1}`, value, run: { i, j }, pairs: [[i, j]] };
  const over = {
    title: 'One arc over all',
    total: first,
    wins: verdict !== 'second',
    terms: [arc, ...term('+', i + 1, j - 1)],
  };
  if (verdict === 'only') return [over];
  const terms = [...term('', i, j - 2), ...term('+', i + 2, j), ...term('−', i + 2, j - 2)];
  return [over, { title: 'Two ends apart', total: second, wins: verdict !== 'first', terms }];
}

/**
 * @param {Pyramid} table
 * @param {Run} run
 */
export function explainCell(table, { i, j }) {
  const verdict = {
    only: 'Two points have only one way to pair.',
    first: 'One arc over all of them wins.',
    second: 'Keeping the two ends apart wins.',
    tie: 'The two alternatives tie, so either is best.',
  }[verdictOf(table, { i, j })];
  return `Points ${i + 1} to ${j + 1} cost W(${i + 1},${j + 1}) = ${brief(table.weight(i, j))} at best. ${verdict}`;
}

/**
 * @param {HTMLElement} parent
 * @param {Pyramid} table
 * @param {Run} run
 */
export function drawAlternatives(parent, table, run) {
  const tie = verdictOf(table, run) === 'tie';
  const boxes = select(parent)
    .selectAll('.alternative')
    .data(alternativesOf(table, run))
    .join((enter) =>
      enter
        .append('div')
        .attr('class', 'alternative')
        .call((box) => box.append('strong')),
    )
    .classed('wins', ({ wins }) => wins);
  boxes
    .select('strong')
    .text(
      ({ title, total, wins }) =>
        `${title}: ${brief(total)}${wins ? (tie ? ', a tie' : ' ✓') : ''}`,
    );
  boxes
    .selectAll('.term')
    .data(({ terms }) => terms)
    .join((enter) =>
      enter
        .append('div')
        .attr('class', 'term')
        .call((row) => row.append('span')),
    )
    .each(function ({ sign, name, value, run: { i, j }, pairs }) {
      const row = /** @type {Element} */ (this);
      select(row)
        .select('span')
        .text(`${sign} ${name}\n${brief(value)}`.trim());
      const sketch = sketches.get(row) ?? new Sketch(row, { label: '', height: 48, foot: 22 });
      sketches.set(row, sketch);
      sketch.svg.attr(
        'aria-label',
        `Pairs ${pairs
          .map((pair) =>
            pair
              .map((k) => k + 1)
              .sort((a, b) => a - b)
              .join(' with '),
          )
          .join(', ')}`,
      );
      sketch.x.domain([run.i, run.j]);
      sketch.draw(
        [...table.order.keys()].slice(run.i, run.j + 1),
        pairs.map((pair) => ({
          pair: pair.map((k) => k - run.i),
          look: sign === '−' ? 'taken' : 'exposed',
        })),
        {
          name: (k) => String(run.i + k + 1),
          look: (k) => (run.i + k < i || run.i + k > j ? 'faint' : ''),
          room: 24,
        },
      );
    });
}
