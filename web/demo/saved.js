// A state that comes from outside, in a link or a file, is checked before the page takes it.
import { match } from 'nestmatch';
import { BASELINES } from './baselines.js';
import { BLANK } from './store.js';

/**
 * @param {unknown} list
 * @param {(item: any) => boolean} accepts
 * @returns {any[]}
 */
function listOf(list, accepts) {
  if (Array.isArray(list) && list.every(accepts)) return list;
  throw new TypeError('a list has the wrong contents');
}

/**
 * @param {Record<string, any>} saved It must have `points`. What else it lacks is as in BLANK.
 * @returns {import('./store.js').State}
 */
export function checkedState(saved) {
  const given = Object.entries(saved).filter(([, value]) => value !== undefined);
  const state = { ...BLANK, ...Object.fromEntries(given) };
  const { cost, skipCost, period, amount, normalize, axis, preset } = state;
  match([], { cost, skipCost: skipCost ?? undefined, period: period ?? undefined });
  const sound =
    ['number', 'time'].includes(axis) &&
    typeof normalize === 'boolean' &&
    (amount === null || (Number.isFinite(amount) && amount >= 0 && skipCost === null)) &&
    (preset === null || typeof preset === 'string');
  if (!sound) throw new TypeError('a setting has the wrong value');

  state.points = Float64Array.from(listOf(saved.points, Number.isFinite));
  if (state.pointsB !== null)
    state.pointsB = Float64Array.from(listOf(saved.pointsB, Number.isFinite));
  for (const [name, points] of /** @type {const} */ ([
    ['masses', state.points],
    ['massesB', state.pointsB],
  ])) {
    if (state[name] === null) continue;
    const masses = listOf(saved[name], (mass) => Number.isFinite(mass) && mass >= 0);
    if (!state.pointsB || masses.length !== points?.length)
      throw new TypeError('the masses do not fit');
    state[name] = Float64Array.from(masses);
  }
  if (state.labels !== null) listOf(state.labels, (label) => typeof label === 'string');
  listOf(state.overlays, (name) => BASELINES.includes(name));
  return state;
}
