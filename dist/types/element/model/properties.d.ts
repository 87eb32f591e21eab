/**
 * Any text is true, as for an attribute, except what some servers write for false.
 * @param {unknown} value
 */
export function flag(value: unknown): boolean;
/**
 * @param {unknown} value
 * @returns {Cost}
 */
export function readCost(value: unknown): Cost;
/** @typedef {{ [Name in keyof typeof READERS]: ReturnType<(typeof READERS)[Name]> }} Properties */
/** @returns {Properties} */
export function defaults(): Properties;
/**
 * Whether two values have the same contents.
 * @param {any} a
 * @param {any} b
 * @returns {boolean}
 */
export function equal(a: any, b: any): boolean;
export namespace READERS {
    export function points(value: unknown): Float64Array<ArrayBuffer>;
    export function pointsB(value: unknown): Float64Array<ArrayBuffer> | null;
    export function masses(value: unknown): Float64Array<ArrayBuffer> | null;
    export function massesB(value: unknown): Float64Array<ArrayBuffer> | null;
    export { flag as normalize };
    export function period(value: unknown): number | null;
    export { readCost as cost };
    export function skipCost(value: unknown): number | null;
    export function amount(value: unknown): number | null;
    export { within };
    export function labels(value: unknown): string[] | null;
    export function groups(value: unknown): string[] | null;
    export { overlays };
    export { highlight };
}
export type Properties = { [Name in keyof typeof READERS]: ReturnType<(typeof READERS)[Name]>; };
/**
 * Another matching to draw beside the optimum.
 */
export type Overlay = {
    /**
     * Indices run through `points`, then `pointsB`.
     */
    mate: Int32Array | readonly number[];
    /**
     * Any CSS colour.
     */
    color?: string | undefined;
    dashed?: boolean | undefined;
    /**
     * Draw it under the line.
     */
    below?: boolean | undefined;
};
import type { Cost } from 'nestmatch';
/**
 * As text, one number or two, each of which may be Infinity or -Infinity.
 * @param {unknown} value
 * @returns {number | [number, number] | null}
 */
declare function within(value: unknown): number | [number, number] | null;
/** @param {unknown} value */
declare function overlays(value: unknown): Overlay[];
/**
 * @param {unknown} value
 * @returns {[number, number] | null}
 */
declare function highlight(value: unknown): [number, number] | null;
export {};
