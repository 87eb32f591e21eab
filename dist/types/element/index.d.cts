export { NestedArcs };
import type { Overlay } from "./nested-arcs.cjs";
export type { Overlay };
import type { NestedArcsEvent } from "./host.cjs";
export type { NestedArcsEvent };
import { NestedArcs } from './nested-arcs.cjs';
