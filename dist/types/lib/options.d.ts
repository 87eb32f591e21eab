/**
 * @param {Record<string, unknown>} options
 * @param {string} name
 */
export function readAccessor(options: Record<string, unknown>, name: string): Accessor | undefined;
/**
 * @param {unknown} options
 * @param {keyof SERVED} call
 * @returns {Readonly<Settings>}
 */
export function readOptions(options: unknown, call: "match" | "transport" | "pyramid" | "distances" | "align" | "assign"): Readonly<Settings>;
/**
 * Calls the caller's cost. The range of its answer is checked in C.
 * @param {(distance: number) => number} callback
 * @param {number} distance
 */
export function callCost(callback: (distance: number) => number, distance: number): number;
/** @import { Accessor } from './input.js' */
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
 * @property {Accessor | undefined} position
 * @property {Accessor | undefined} mass
 * @property {Accessor | undefined} group
 * @property {keyof SERVED | undefined} call The function that was given these options.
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
    position: Accessor | undefined;
    mass: Accessor | undefined;
    group: Accessor | undefined;
    /**
     * The function that was given these options.
     */
    call: ("match" | "transport" | "pyramid" | "distances" | "align" | "assign") | undefined;
};
import type { Accessor } from './input.js';
