import { NestedArcs } from './nested-arcs.js';

/** @typedef {import('./nested-arcs.js').Overlay} Overlay */
/** @typedef {import('./host.js').NestedArcsEvent} NestedArcsEvent */

// A server has no registry, and a page may load this file twice.
if (globalThis.customElements && !customElements.get('nested-arcs')) {
  customElements.define('nested-arcs', NestedArcs);
}

export { NestedArcs };
