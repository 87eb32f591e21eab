// Puts what was read into the page's state.
import { DAY, refitted } from './units.js';

/** @import { Side } from '../reader/roles.js' */
/** @import { Report } from '../reader/session.js' */
/** @import { State } from '../store.js' */

const KINDS = {
  number: 'plain numbers',
  date: 'dates',
  clock: 'times of day',
  duration: 'lengths of time',
};

/**
 * Says so if the set that stays holds another kind of value than the new one.
 * @param {State} state
 * @param {NonNullable<Report['data']>} data
 * @param {string} target
 */
export function clashOf({ points, pointsB, origins, axis }, data, target) {
  const side = target === 'a' ? 1 : 0;
  if (target === 'all' || data.b || ![points, pointsB][side]?.length) return '';
  const kind =
    origins[side]?.kind ?? (axis === data.axis ? data.kind : axis === 'time' ? 'date' : 'number');
  return kind === data.kind
    ? ''
    : `Set ${'AB'[side]} holds ${KINDS[kind]}, and these are ${KINDS[data.kind]}.`;
}

/**
 * The state with new data, in place of both sets or of just one.
 * @param {State} state
 * @param {NonNullable<Report['data']>} data
 * @param {import('./origin.js').Source} source
 * @param {string} target 'all', 'a' or 'b'.
 * @param {boolean} circle
 * @returns {State}
 */
export function withData(state, data, source, target, circle) {
  const { points, pointsB, masses, massesB, labels } = state;
  /** @type {(Omit<Side, 'keys'> | null)[]} */
  const old = [
    { points, masses, labels: labels?.slice(0, points.length) ?? null },
    pointsB && { points: pointsB, masses: massesB, labels: labels?.slice(points.length) ?? null },
  ];
  const whole = target === 'all' || data.b !== null;
  const a = whole || target === 'a' ? data.a : /** @type {Side} */ (old[0]);
  const second = whole ? data.b : target === 'a' ? old[1] : data.a;
  // Masses wait for a second set to move to.
  const b = second ?? (a.masses && { points: new Float64Array(), masses: null, labels: null });
  const named = [a, b ?? []].flat().flatMap((side) => side.labels ?? []).length > 0;
  const totals = [a, b].map(
    (side) => side?.masses?.reduce((sum, mass) => sum + mass, 0) ?? side?.points.length,
  );
  const { kind, unit } = data;
  const origins = [a, b].map((side, k) => {
    const read = [data.a, data.b].find((each) => each && each === side);
    if (!read) return whole ? null : (state.origins[k] ?? null);
    return { source, kind, unit, column: read.column, rows: read.rows, points: read.points };
  });
  return refitted({
    ...state,
    origins,
    points: a.points,
    pointsB: b?.points ?? null,
    masses: a.masses,
    massesB: b?.masses ?? null,
    // Two histograms are mostly compared by their shapes.
    normalize: Boolean((a.masses ?? b?.masses) && totals.every(Boolean) && totals[0] !== totals[1]),
    labels: named
      ? [a, b ?? []]
          .flat()
          .flatMap((side) => Array.from(side.points, (_, k) => side.labels?.[k] ?? ''))
      : null,
    period: circle ? DAY : whole ? null : state.period,
    axis: data.axis,
  });
}
