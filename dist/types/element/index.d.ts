export { NestedArcs };
export type Overlay = import("./nested-arcs.js").Overlay;
export type NestedArcsEvent = import("./host.js").NestedArcsEvent;
import { NestedArcs } from './nested-arcs.js';
