/** @param {bigint} value */
export function fitsDouble(value: bigint): boolean;
export class Column {
    /**
     * @param {string} name What error messages call the list.
     * @param {boolean} [isMass]
     */
    constructor(name: string, isMass?: boolean);
    /** @type {ArrayLike<number>} Where `bigints` has an entry, subtractOrigin sets this one. */
    values: ArrayLike<number>;
    length: number;
    /** @type {bigint[] | BigInt64Array | BigUint64Array | undefined} The positions that are BigInts. */
    bigints: bigint[] | BigInt64Array | BigUint64Array | undefined;
    /** @type {object | undefined} The latest entry that is a time. */
    time: object | undefined;
    /** @type {{ counts: BigInt64Array, perMillisecond: bigint } | undefined} Finer than `values`. */
    ticks: {
        counts: BigInt64Array;
        perMillisecond: bigint;
    } | undefined;
    /** @type {number | undefined} How many decimal places its Arrow decimals have. */
    decimalScale: number | undefined;
    name: string;
    isMass: boolean;
    /**
     * Takes a whole list without copying it, if its entries need no converting one by one. Reading
     * them singly would make a match of a million numbers take 80% longer.
     * @param {List} list
     */
    adopt(list: List): boolean;
    /**
     * @param {unknown} value
     * @param {number} expected How many entries there will be, or 0 if that is not known.
     */
    push(value: unknown, expected: number): void;
    /**
     * @param {unknown} value
     * @param {number} k
     */
    convert(value: unknown, k: number): number;
}
export type List = ArrayLike<unknown>;
