export { NestedArcs };
export type Overlay = import("./nested-arcs.cjs").Overlay;
import { NestedArcs } from './nested-arcs.cjs';
declare global {
  interface HTMLElementTagNameMap {
    'nested-arcs': import('./nested-arcs.cjs').NestedArcs;
  }
}
export {};
