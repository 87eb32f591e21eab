export { NestedArcs };
export type Overlay = import("./nested-arcs.cjs").Overlay;
export type NestedArcsEvent = import("./host.cjs").NestedArcsEvent;
import { NestedArcs } from './nested-arcs.cjs';
