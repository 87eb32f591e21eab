// The page's state, with undo and redo.

/**
 * Never changed in place, so that states can share their points.
 * @typedef {object} State
 * @property {Float64Array} points
 * @property {Float64Array | null} pointsB
 * @property {Float64Array | null} masses
 * @property {Float64Array | null} massesB
 * @property {boolean} normalize
 * @property {number | null} period
 * @property {string[] | null} labels Through both sets.
 * @property {string[] | null} groups Through both sets: the value that a point's partner must have too.
 * @property {boolean} ignoreSign Of those values.
 * @property {boolean} comparesAmounts Whether those values start with the loaded lists' amounts.
 * @property {string[] | null} names Of the two sets. Either may be ''.
 * @property {Lag | null} lag With it, two sets are paired in order, and the cost is not used.
 * @property {boolean} gapIsFitted Whether the page chose the lag, or the price, and so may change it.
 * @property {{ count: number, least: number, most: number } | null} surePairs Those that the lag was fitted to.
 * @property {number | null} amount
 * @property {import('../../shared/cost.js').Cost} cost
 * @property {number | null} skipCost
 * @property {number | null} reach The largest gap that the price was set from, which a flat cost hides.
 * @property {'number' | 'time'} axis
 * @property {string[]} overlays The baselines whose arcs are shown.
 * @property {string | null} preset The example that the points came from.
 * @property {(import('./source-table.js').Origin | null)[]} origins By set: where in a file its points came from.
 * @property {boolean} isPrivate Whether the points are from the user's lists, and so stay out of the address.
 * @property {boolean} isLocked Whether the figure refuses edits.
 * @property {Sets | null} parked The two sets or masses as they were, while a simpler kind is shown.
 */

/**
 * The window for how much later a point of the second set is than its partner. Negative is earlier.
 * @typedef {object} Lag
 * @property {number} least As it was typed.
 * @property {number} most
 * @property {number} unit How much of a position those count in: milliseconds for times, and else 1.
 */

/** @typedef {Pick<State, 'points' | 'pointsB' | 'masses' | 'massesB' | 'normalize'>} Sets */

/** @type {State} */
export const BLANK = {
  points: new Float64Array(),
  pointsB: null,
  masses: null,
  massesB: null,
  normalize: false,
  period: null,
  labels: null,
  groups: null,
  ignoreSign: false,
  comparesAmounts: false,
  names: null,
  lag: null,
  gapIsFitted: false,
  surePairs: null,
  amount: null,
  cost: { type: 'power', alpha: 0.5 },
  skipCost: null,
  reach: null,
  axis: 'number',
  overlays: [],
  preset: null,
  origins: [],
  isPrivate: false,
  isLocked: false,
  parked: null,
};

const MOST_STEPS = 200;
const MOST_POINTS_KEPT = 30e6;

/** @param {Sets} state */
export function countOf({ points, pointsB }) {
  return points.length + (pointsB?.length ?? 0);
}

/** @param {Sets} state */
export function kindOf({ pointsB, masses, massesB, normalize }) {
  return !pointsB ? 'one' : masses || massesB || normalize ? 'masses' : 'two';
}

/**
 * Both sets, end to end.
 * @param {Sets} state
 */
export function positionsOf({ points, pointsB }) {
  if (!pointsB) return points;
  const all = new Float64Array(points.length + pointsB.length);
  all.set(points);
  all.set(pointsB, points.length);
  return all;
}

/**
 * The mass of each point, through both sets.
 * @param {Sets} state
 */
export function massesOf(state) {
  const all = new Float64Array(countOf(state)).fill(1);
  all.set(state.masses ?? []);
  all.set(state.massesB ?? [], state.points.length);
  return all;
}

/**
 * Views of a list by point, one for each set.
 * @param {Sets} state
 * @param {Float64Array} values
 */
export function bySet({ points }, values) {
  return [values.subarray(0, points.length), values.subarray(points.length)];
}

/**
 * The total mass of each set.
 * @param {Sets} state
 */
export function totalsOf({ points, pointsB, masses, massesB }) {
  return [
    masses?.reduce((sum, mass) => sum + mass, 0) ?? points.length,
    massesB?.reduce((sum, mass) => sum + mass, 0) ?? pointsB?.length ?? 0,
  ];
}

/**
 * What to call a set: 0 is the first, and 1 the second. A long name loses its middle, unless that is
 * what tells the two apart.
 * @param {State} state
 * @param {number} side
 */
export function nameOf({ names }, side) {
  const short = names?.map((name) => name.replace(/^(.{8}).{4,}(.{7})$/su, '$1…$2')) ?? [];
  const shown = short[0] === short[1] ? names : short;
  return (shown?.[0] !== shown?.[1] && shown?.[side]) || `set ${'AB'[side]}`;
}

/**
 * The distance across all the points, or 1 if there is none.
 * @param {State} state
 */
export function spanOf({ points, pointsB }) {
  let least = Infinity;
  let most = -Infinity;
  for (const set of [points, pointsB ?? []]) {
    for (let k = 0; k < set.length; k++) {
      if (set[k] < least) least = set[k];
      if (set[k] > most) most = set[k];
    }
  }
  return most > least ? Math.min(Math.max(most - least, 1e-290), 1e290) : 1;
}

/** Fires `change` for any new state, and then `commit` unless it is only a preview. */
export class Store extends EventTarget {
  /** @type {State[]} */
  #history;
  #at = 0;
  #valid;

  /**
   * @param {State} state
   * @param {(state: State) => State} valid Every later state goes through it.
   */
  constructor(state, valid) {
    super();
    this.#valid = valid;
    this.state = state;
    this.#history = [state];
  }

  get canUndo() {
    return this.#at > 0;
  }

  get canRedo() {
    return this.#at < this.#history.length - 1;
  }

  /**
   * Shows a change without making it a step of the history, as while a slider moves.
   * @param {State} state
   */
  preview(state) {
    this.state = this.#valid(state);
    this.dispatchEvent(new Event('change'));
  }

  /** @param {State} next */
  commit(next) {
    const history = this.#history.slice(0, this.#at + 1);
    history.push(this.#valid(next));
    let kept = history.reduce((sum, state) => sum + countOf(state), 0);
    while (history.length > MOST_STEPS || (kept > MOST_POINTS_KEPT && history.length > 2)) {
      kept -= countOf(history[0]);
      history.shift();
    }
    this.#history = history;
    this.#go(history.length - 1);
  }

  undo() {
    if (this.canUndo) this.#go(this.#at - 1);
  }

  redo() {
    if (this.canRedo) this.#go(this.#at + 1);
  }

  /** @param {number} at */
  #go(at) {
    this.#at = at;
    this.preview(this.#history[at]);
    this.dispatchEvent(new Event('commit'));
  }
}
