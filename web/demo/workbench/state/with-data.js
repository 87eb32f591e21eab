// Puts a list into the page's state, or takes one out. Each is a pure function of the state.
import { distances } from 'nestmatch';
import { DAY } from '../../shared/format-position.js';
import { withFittedLag, withLagRefitted } from './fit.js';
import { countPairable, joinKeys, signsDiffer, withoutSigns } from './keys.js';
import { inMilliseconds } from './source-table.js';
import { bySet, kindOf, massesOf } from './store.js';
import { costFor, priceFor, reachOf } from './units.js';

/** @import { Side } from '../../reader/roles/roles.js' */
/** @import { Origin, Source } from './source-table.js' */
/** @import { State } from './store.js' */

/** @typedef {ReturnType<typeof import('../../reader/roles/roles.js').assemble>['data']} Data */
/** @typedef {{ state: State, settled: boolean }} Saved A saved file's state, and whether it holds settings. */
/** @typedef {Omit<Side, 'rows' | 'column'> & { origin: Origin | null, name: string }} List */

const FAIR_SHARE = 0.2;

const KINDS = {
  number: 'plain numbers',
  date: 'dates',
  clock: 'times of day',
  duration: 'lengths of time',
};

/** @type {List} */
const EMPTY = {
  points: new Float64Array(),
  masses: null,
  labels: null,
  amounts: null,
  keys: [],
  origin: null,
  name: '',
};

/**
 * @param {State} state
 * @param {number} slot 0 for the first list, and 1 for the second.
 * @returns {List | null}
 */
function listIn(state, slot) {
  const points = slot === 0 ? state.points : state.pointsB;
  if (!points) return null;
  const start = slot * state.points.length;
  /** @param {string[] | null} texts */
  const own = (texts) => texts?.slice(start, start + points.length) ?? null;
  const origin = state.origins[slot] ?? null;
  const groups = own(state.groups);
  return {
    points,
    masses: slot === 0 ? state.masses : state.massesB,
    labels: own(state.labels),
    amounts: origin?.amounts ?? null,
    keys: origin?.keys ?? (groups ? [groups] : []),
    origin,
    name: state.names?.[slot] ?? '',
  };
}

/**
 * The list that stays when another is loaded into this slot. An example goes whole, and so do two
 * lists from one table when the first is replaced.
 * @param {State} state
 * @param {number} slot
 */
function otherList(state, slot) {
  const [first, second] = state.origins;
  const fromOneTable = first && first.source === second?.source;
  if (state.preset || (slot === 0 && fromOneTable)) return null;
  const other = listIn(state, 1 - slot);
  return other?.points.length ? other : null;
}

/**
 * Whether the library refuses the two totals as unequal. Only it knows what it puts down to rounding.
 * @param {State} state
 */
function totalsDiffer(state) {
  const sides = bySet(state, massesOf(state));
  try {
    distances(
      sides.map((side) => ({ masses: side })),
      { cost: { alpha: 1 } },
    );
    return false;
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}

/**
 * Numbers beside dates are not always payments. So the amounts must be equal only if a fair part of
 * the shorter list then has a partner.
 * @param {List} a
 * @param {List} b
 */
function likelyKeys(a, b) {
  const split = a.points.length;
  const groups = (a.amounts || b.amounts) && joinKeys([a, b], true);
  const shorter = Math.min(split, b.points.length);
  if (groups && countPairable(withoutSigns(groups), split) >= FAIR_SHARE * shorter) {
    return { groups, comparesAmounts: true, ignoreSign: signsDiffer(groups, split) };
  }
  return { groups: joinKeys([a, b], false), comparesAmounts: false };
}

/**
 * @param {State} state
 * @param {List} a
 * @param {List | null} given
 * @returns {State}
 */
function withLists(state, a, given) {
  // Masses wait for a second list to move to.
  const b = given ?? (a.masses && EMPTY);
  const lists = b ? [a, b] : [a];
  const next = {
    ...state,
    points: a.points,
    pointsB: b?.points ?? null,
    masses: a.masses,
    massesB: b?.masses ?? null,
    labels: lists.some(({ labels }) => labels)
      ? lists.flatMap(({ points, labels }) => Array.from(points, (_, k) => labels?.[k] ?? ''))
      : null,
    ...likelyKeys(a, b ?? EMPTY),
    names: lists.some(({ name }) => name) ? [a.name, b?.name ?? ''] : null,
    origins: lists.map(({ origin }) => origin),
    normalize: false,
    amount: null,
    preset: null,
    isPrivate: lists.some(({ points }) => points.length > 0),
    isLocked: lists.some(({ points }) => points.length > 0),
    parked: null,
  };
  // Two histograms are mostly compared by their shapes.
  return { ...next, normalize: kindOf(next) === 'masses' && totalsDiffer(next) };
}

/**
 * Fits the settings that went with the old points' scale to the new. A gap that the user chose stays,
 * unless the points are now of another kind.
 * @param {State} old
 * @param {State} state
 * @returns {State}
 */
function refitted(old, state) {
  const keepsGap = !old.gapIsFitted && inMilliseconds(old) === inMilliseconds(state);
  const cost = state.cost.type === 'power' ? state.cost : costFor(state, state.cost.type);
  const next = withLagRefitted({ ...state, cost, gapIsFitted: !keepsGap });
  if (next.skipCost !== null && !(keepsGap && cost === old.cost)) {
    return { ...next, ...priceFor(next, keepsGap ? (old.reach ?? reachOf(old)) : undefined) };
  }
  return next;
}

/** @param {State} state */
const hasTwoLoaded = ({ origins }) => Boolean(origins[0] && origins[1]);

/**
 * What to call each list that was read: by its file, or by what sets it apart within its table.
 * @param {Data} data
 * @param {Source} source
 */
function namesOf({ a, b, names }, source) {
  const { roles } = source.request;
  if (!b) return [source.name.replace(/\.\w+$/, '') || source.heading(a.column)];
  const columns = a.column === b.column ? [roles?.masses, roles?.massesB] : [a.column, b.column];
  return names ?? columns.map((column) => source.heading(column));
}

/**
 * Says so if the list that stays holds another kind of value than the new one.
 * @param {State} state
 * @param {number} slot
 * @param {Data} data
 */
export function clashOf(state, slot, data) {
  const other = data.b ? null : otherList(state, slot);
  if (!other) return '';
  const kindOfAxis = state.axis === 'time' ? 'date' : 'number';
  const kind = other.origin?.kind ?? (state.axis === data.axis ? data.kind : kindOfAxis);
  if (kind === data.kind) return '';
  return `The ${slot === 0 ? 'second' : 'first'} list holds ${KINDS[kind]}, and these are ${KINDS[data.kind]}.`;
}

/**
 * The state with what was read in a slot. A table that gives two lists fills both.
 * @param {State} state
 * @param {Data} data
 * @param {Source} source
 * @param {{ alone?: boolean, circle?: boolean }} [how] `alone`: it replaces both lists.
 * @returns {State}
 */
export function withData(state, data, source, { alone, circle } = {}) {
  const { kind, unit } = data;
  const { slot } = source.request;
  const names = namesOf(data, source);
  /** @type {(side: Side, k: number) => List} */
  const listOf = (side, k) => {
    const { column, rows, points, amounts, keys } = side;
    const origin = { source, kind, unit, column, rows, points, amounts, keys };
    return { ...side, origin, name: names[k] };
  };
  const loaded = listOf(data.a, 0);
  const other = data.b || alone ? null : otherList(state, slot);
  let next;
  if (data.b) next = withLists(state, loaded, listOf(data.b, 1));
  else if (slot === 0 || alone) next = withLists(state, loaded, other);
  else next = withLists(state, other ?? EMPTY, loaded);

  next.axis = data.axis;
  if (circle) next.period = DAY;
  else if (!other) next.period = null;
  next = refitted(state, next);
  // Two lists are paired in order, unless the user has already chosen otherwise.
  const undecided = !next.lag && next.skipCost === null && !hasTwoLoaded(state);
  return hasTwoLoaded(next) && undecided ? withFittedLag(next) : next;
}

/**
 * @param {State} state Both its lists must be loaded ones.
 * @param {boolean} comparesAmounts
 * @returns {State}
 */
export function withAmountsCompared(state, comparesAmounts) {
  const lists = [0, 1].map((slot) => listIn(state, slot) ?? EMPTY);
  return withLagRefitted({ ...state, groups: joinKeys(lists, comparesAmounts), comparesAmounts });
}

/**
 * The other list becomes the first.
 * @param {State} state
 * @param {number} slot
 */
export function withoutList(state, slot) {
  return withLists(state, listIn(state, 1 - slot) ?? EMPTY, null);
}

/**
 * The state in a file of the workbench's own. One of version 1 holds no settings, so the present cost
 * and price are fitted to it.
 * @param {State} state
 * @param {Saved} file
 */
export function withSaved(state, { state: saved, settled }) {
  const { cost, skipCost, overlays } = state;
  const next = settled ? saved : refitted(state, { ...saved, cost, skipCost, overlays });
  return { ...next, isPrivate: !next.preset, isLocked: !next.preset };
}
