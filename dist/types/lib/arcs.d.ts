/** @import { Arcs, Numbers } from './types.js' */
/**
 * Describes how the arcs of a matching nest, for drawing.
 * @param {Numbers} positions
 * @param {{ mate: Int32Array | readonly number[] }} result Of `match` on the same positions.
 * @returns {Arcs}
 */
export function arcs(positions: Numbers, result: {
    mate: Int32Array | readonly number[];
}): Arcs;
import type { Numbers } from './types.js';
import type { Arcs } from './types.js';
