/** @typedef {import('./types.js').Numbers} Numbers */
/** @typedef {import('./types.js').Position} Position */
/** @typedef {import('./types.js').Positions} Positions */
/** @typedef {import('./types.js').Cost} Cost */
/** @typedef {import('./types.js').MatchOptions} MatchOptions */
/** @typedef {import('./types.js').PyramidOptions} PyramidOptions */
/** @typedef {import('./types.js').AssignOptions} AssignOptions */
/** @typedef {import('./types.js').AlignOptions} AlignOptions */
/** @typedef {import('./types.js').TransportOptions} TransportOptions */
/** @typedef {import('./types.js').DistanceOptions} DistanceOptions */
/** @typedef {import('./types.js').Matching} Matching */
/** @typedef {import('./types.js').Assignment} Assignment */
/** @typedef {import('./types.js').Alignment} Alignment */
/** @typedef {import('./types.js').Potentials} Potentials */
/** @typedef {import('./types.js').Arcs} Arcs */
/** @typedef {import('./types.js').Cell} Cell */
/** @typedef {import('./types.js').Step} Step */
/** @typedef {import('./types.js').Pyramid} Pyramid */
/** @typedef {import('./types.js').Measure} Measure */
/** @typedef {import('./types.js').Histogram} Histogram */
/** @typedef {import('./types.js').Flows} Flows */
/**
 * @template T
 * @typedef {import('./types.js').RecordOptions<T>} RecordOptions
 */

export { match } from './match.js';
export { arcs } from './arcs.js';
export { pyramid } from './pyramid.js';
export { assign } from './assign.js';
export { align } from './align.js';
export { transport } from './transport.js';
export { distances } from './distances.js';
export { useModule } from './use-module.js';
