/** @typedef {(item: unknown, index: number, list: unknown) => unknown} Accessor */
/** @typedef {{ position?: Accessor, mass?: Accessor, group?: Accessor }} Accessors */
/**
 * @typedef {object} PointSet
 * @property {string} name
 * @property {Column} positions
 * @property {Column} [masses]
 */
/**
 * @param {unknown} values
 * @returns {values is Iterable<unknown>}
 */
export function isIterable(values: unknown): values is Iterable<unknown>;
export class Input {
    /**
     * @param {Accessors} accessors
     * @param {keyof LIMITS} limit On the points of one set.
     */
    constructor(accessors: Accessors, limit: "transport" | "table" | "sweep" | "pyramid" | "measure" | "distances");
    /** @type {PointSet[]} */
    sets: PointSet[];
    /** The number of points in all the sets. */
    count: number;
    /** The relative error that each mass may carry. */
    precision: number;
    accessors: Accessors;
    limit: "transport" | "table" | "sweep" | "pyramid" | "measure" | "distances";
    groups: Groups | undefined;
    /**
     * Refuses two sets that are known to be too long together, before either is read.
     * @param {any[]} sides
     */
    checkLengths(...sides: any[]): void;
    /**
     * Fills a column in one pass over the items, which may be a generator. Refuses too many before
     * reading more.
     * @param {Column} column
     * @param {unknown} items
     * @param {string} name
     * @param {Accessors} accessors
     * @param {Column} [masses] For `accessors.mass` to fill.
     */
    read(column: Column, items: unknown, name: string, { position, group, mass }: Accessors, masses?: Column): Column;
    /**
     * Adds a set of points, and returns how many it has.
     * @param {unknown} items
     * @param {string} name
     * @param {string} [listName] What messages call the items, if that is not the set's name.
     * @param {Accessors} [accessors]
     */
    add(items: unknown, name: string, listName?: string, accessors?: Accessors): number;
    /**
     * @param {unknown} items
     * @param {Column} masses What was read from them.
     */
    notePrecision(items: unknown, masses: Column): void;
    /** Call it once every set has been added. */
    finish(): void;
}
export type Accessor = (item: unknown, index: number, list: unknown) => unknown;
export type Accessors = {
    position?: Accessor;
    mass?: Accessor;
    group?: Accessor;
};
export type PointSet = {
    name: string;
    positions: Column;
    masses?: Column | undefined;
};
import { Groups } from './groups.js';
import { Column } from './column.js';
