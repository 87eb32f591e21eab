// The result as CSV, and the figure as markup.
import { costFunction } from '../../shared/cost.js';
import { gapBetween } from '../../shared/pairs.js';
import { windowOf } from '../state/gap.js';
import { keysOf } from '../state/keys.js';
import { candidatesOf, partnersOf } from '../state/links.js';
import { countOf, kindOf, massesOf, positionsOf } from '../state/store.js';
import { ownField } from './csv.js';
import { MOST_SHARED } from './link.js';
import { SETTINGS, VERSION, pick } from './saved.js';

/** @import { Result } from '../state/figure.js' */
/** @import { State } from '../state/store.js' */

const HEADER =
  'position,set,index,mate,mate_position,arc_cost,flow,mass,label,group,candidates,settings,nestmatch_format';

/**
 * A row for each end of each arc, and one for each point that has none. docs/demo-reference.md has the format.
 * @param {State} state
 * @param {Result} result
 */
export function toCsv(state, result) {
  const { points, labels, groups, cost, lag, period } = state;
  const kind = kindOf(state);
  const candidates = candidatesOf(result);
  const g = lag ? (/** @type {number} */ gap) => gap : costFunction(cost);
  const positions = positionsOf(state);
  const masses = massesOf(state);
  const index = (/** @type {number} */ k) => (k < points.length ? k : k - points.length);
  const settings = ownField(JSON.stringify({ kind, ...pick(state, SETTINGS) }));

  const rows = partnersOf(state, result).flatMap((partners, k) =>
    (partners.length > 0 ? partners : [{ partner: -1, mass: 0 }]).map(
      ({ partner: j, mass: flow }, turn) => {
        const distance = gapBetween(positions[k], positions[j], period);
        return [
          positions[k],
          k < points.length ? 'A' : 'B',
          index(k),
          ...(j < 0 ? ['', '', ''] : [index(j), positions[j], flow * g(distance)]),
          kind === 'masses' && j >= 0 ? flow : '',
          kind === 'masses' && turn === 0 ? masses[k] : '',
          ownField(labels?.[k] ?? ''),
          ownField(groups?.[k] ?? ''),
          candidates?.[k] ?? '',
          k === 0 && turn === 0 ? settings : '',
          VERSION,
        ].join();
      },
    ),
  );
  // The byte-order mark tells a spreadsheet that the text is in UTF-8.
  return `\ufeff${[HEADER, ...rows].join('\n')}\n`;
}

/**
 * @param {State} state
 * @param {URL} script
 */
export function toSnippet(state, script) {
  if (countOf(state) > MOST_SHARED) {
    throw new RangeError(
      `A snippet holds up to ${MOST_SHARED.toLocaleString('en-US')} points. For more, set the element's points property from a script.`,
    );
  }
  const {
    points,
    pointsB,
    masses,
    massesB,
    normalize,
    period,
    labels,
    cost,
    skipCost,
    amount,
    axis,
  } = state;
  /** @param {unknown} value */
  const json = (value) =>
    `'${JSON.stringify(value).replace(/['&<>]/g, (char) => `&#${char.charCodeAt(0)};`)}'`;
  const within = windowOf(state);
  const groups = keysOf(state);
  const attributes = [
    `points="${points.join(' ')}"`,
    pointsB && `points-b="${pointsB.join(' ')}"`,
    masses && `masses="${masses.join(' ')}"`,
    massesB && `masses-b="${massesB.join(' ')}"`,
    normalize && 'normalize',
    period && `period="${period}"`,
    labels && `labels=${json(labels)}`,
    `cost=${json(cost)}`,
    skipCost !== null && `skip-cost="${skipCost}"`,
    amount !== null && `amount="${amount}"`,
    within && `within="${within.join(' ')}"`,
    groups && `groups=${json(groups)}`,
    axis === 'time' && 'axis="time"',
  ];
  return `<script src="${script.href}"></script>\n<nested-arcs editable ${attributes.filter(Boolean).join(' ')}></nested-arcs>`;
}
