export { NestedArcs };
export type Overlay = import("./nested-arcs.js").Overlay;
import { NestedArcs } from './nested-arcs.js';
declare global {
  interface HTMLElementTagNameMap {
    'nested-arcs': import('./nested-arcs.js').NestedArcs;
  }
}
export {};
