/**
 * Moves the mass of `a` onto that of `b`, at the least total of mass times cost.
 * @param {Measure} a
 * @param {Measure} b With the same total mass, but for rounding.
 * @param {TransportOptions} [options]
 * @returns {Flows}
 */
export function transport(a: Measure, b: Measure, options?: TransportOptions): Flows;
import type { Measure } from './types.cjs';
import type { TransportOptions } from './types.cjs';
import type { Flows } from './types.cjs';
