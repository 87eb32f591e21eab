/** @param {Record<string, unknown>} options */
export function readPosition({ position }: Record<string, unknown>): import("./input.js").Accessor | undefined;
/**
 * @param {unknown} options
 * @param {keyof UNSERVED} call
 * @returns {Readonly<Settings>}
 */
export function readOptions(options: unknown, call: "match" | "transport" | "pyramid" | "assign"): Readonly<Settings>;
/**
 * Calls the caller's cost. The range of its answer is checked in C.
 * @param {(distance: number) => number} callback
 * @param {number} distance
 */
export function callCost(callback: (distance: number) => number, distance: number): number;
/**
 * @typedef {object} Settings
 * @property {number} type A nestmatch_cost_type.
 * @property {number} parameter alpha or scale.
 * @property {number[]} knots Distance, cost, distance, cost, ...
 * @property {((distance: number) => number) | null} callback
 * @property {'sweep' | 'pyramid'} method
 * @property {boolean} skipOdd
 * @property {boolean} certify
 * @property {number} skipCost Infinity for none.
 * @property {number} period 0 for a line.
 * @property {boolean} normalize
 * @property {boolean} skipExcess
 * @property {number | undefined} amount Its range is checked in C.
 * @property {import('./input.js').Accessor | undefined} position
 */
/** @type {Readonly<Settings>} */
export const DEFAULTS: Readonly<Settings>;
export type Settings = {
    /**
     * A nestmatch_cost_type.
     */
    type: number;
    /**
     * alpha or scale.
     */
    parameter: number;
    /**
     * Distance, cost, distance, cost, ...
     */
    knots: number[];
    callback: ((distance: number) => number) | null;
    method: "sweep" | "pyramid";
    skipOdd: boolean;
    certify: boolean;
    /**
     * Infinity for none.
     */
    skipCost: number;
    /**
     * 0 for a line.
     */
    period: number;
    normalize: boolean;
    skipExcess: boolean;
    /**
     * Its range is checked in C.
     */
    amount: number | undefined;
    position: import("./input.js").Accessor | undefined;
};
