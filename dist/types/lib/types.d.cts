/**
 * An array, or any typed array of numbers.
 */
export type Numbers = readonly number[] | Float64Array | Float32Array | Int32Array | Uint32Array | Int16Array | Uint16Array | Int8Array | Uint8Array | Uint8ClampedArray | BigInt64Array | BigUint64Array;
/**
 * A number, a BigInt, or an instant in time, which counts as its milliseconds since 1970: a Date,
 * a Temporal Instant or ZonedDateTime, or an object whose valueOf() gives them (Luxon, Day.js).
 */
export type Position = number | bigint | Date | {
    readonly epochMilliseconds: number;
} | {
    valueOf(): number;
};
export type Positions = Numbers | Iterable<Position>;
/**
 * The option that makes the items records.
 */
export type By<T> = {
    position: (item: T, index: number, list: Iterable<T>) => Position;
};
export type Key = string | number | bigint | boolean | Date;
/**
 * Points pair only with points of an equal key.
 */
export type Grouped<T> = {
    group?: ((item: T, index: number, list: Iterable<T>) => Key) | undefined;
};
/**
 * The mass of a record, on a side that has no `masses`.
 */
export type Weighed<T> = {
    mass?: ((item: T, index: number, list: Iterable<T>) => number | bigint) | undefined;
};
/**
 * The options that read records of type T. Each call says which of them it takes.
 */
export type RecordOptions<T> = By<T> & Grouped<T> & Weighed<T>;
/**
 * The options of a call's last overload, which must have `position` if the items are records.
 * TypeScript reports a mistake against the last overload, but only if there are four or more. So
 * each call has that many, and the last takes items of any kind.
 * `Parameters<typeof call>` reads it too, with items of unknown type and options that may be left out.
 */
export type OptionsFor<T, Options> = unknown extends T ? (Options & Partial<By<T>>) | undefined | void : Options & ([T] extends [Position] ? Partial<By<T>> : By<T>);
/**
 * Like `Required`, which under exactOptionalPropertyTypes leaves `undefined` in a field's type.
 */
export type Filled<T> = { [K in keyof T]-?: NonNullable<T[K]>; };
/**
 * The options that decide whether a result has `potentials` and a `price`. Each type is inferred
 * from a required property, since an optional one would drop `undefined` from it.
 */
export type Proof<Certify, Amount> = ({
    certify: Certify;
} | {
    certify?: boolean | undefined;
}) & ({
    amount: Amount;
} | {
    amount?: number | undefined;
});
/**
 * A result, with `potentials` if `certify` is true. If there is also an `amount`, the potentials
 * prove the result for a `skipCost` of `price`.
 */
export type Certified<Result, Certify, Amount, Plain = Result> = [Certify] extends [true] ? Filled<Result> & ([Amount] extends [number] ? {
    price: number;
} : {
    price?: number;
}) : true extends Certify ? Result & {
    price?: number;
} : Plain;
/**
 * The cost of a distance: concave, never falling, and 0 at 0.
 */
export type Cost = {
    type: "power";
    alpha?: number | undefined;
} | {
    type: "log";
    scale?: number | undefined;
} | {
    type: "piecewise";
    knots: readonly (readonly number[])[];
} | ((distance: number) => number);
export type MatchOptions = {
    /**
     * The square root, unless given.
     */
    cost?: Cost | {
        type?: undefined;
        alpha?: number | undefined;
    } | undefined;
    /**
     * `'pyramid'` is the paper's O(n²) algorithm.
     */
    method?: "sweep" | "pyramid" | undefined;
    /**
     * `'skip'` leaves out the point whose absence costs least.
     */
    odd?: "error" | "skip" | undefined;
    /**
     * Also return `potentials` that prove the result optimal.
     */
    certify?: boolean | undefined;
    /**
     * Any point may stay single at this price.
     */
    skipCost?: number | undefined;
    /**
     * The points lie on a circle of this length.
     */
    period?: number | undefined;
    /**
     * Make exactly this many pairs, or move exactly this much mass.
     */
    amount?: number | undefined;
};
export type PyramidOptions = Pick<MatchOptions, "cost" | "odd">;
export type AssignOptions = Omit<MatchOptions, "odd">;
/**
 * A gap in the positions' units. An object, such as a Luxon duration, counts as its valueOf().
 */
export type Gap = number | bigint | {
    valueOf(): number;
};
export type AlignOptions = {
    /**
     * The largest gap either way, or the `[least, most]` that
     * b - a may be. The bounds are inclusive.
     */
    within?: Gap | readonly Gap[] | undefined;
};
export type MassOptions = {
    /**
     * First scale each side to a total of 1.
     */
    normalize?: boolean | undefined;
    /**
     * `'skip'` moves the smaller total, and the rest stays free.
     */
    excess?: "error" | "skip" | undefined;
};
export type TransportOptions = Omit<MatchOptions, "odd" | "method"> & MassOptions;
export type DistanceOptions = Omit<TransportOptions, "certify" | "amount">;
/**
 * A value for each point of each side. Together they prove a result optimal.
 */
export type Potentials = {
    a: Float64Array;
    b: Float64Array;
};
export type Assignment = {
    cost: number;
    /**
     * For each point of `a`, an index into `b`, or -1.
     */
    mate: Int32Array;
    /**
     * With `certify`.
     */
    potentials?: Potentials | undefined;
};
export type Alignment = {
    /**
     * The sum of |b - a| over the pairs.
     */
    cost: number;
    /**
     * For each point of `a`, an index into `b`, or -1.
     */
    mate: Int32Array;
};
export type Matching = {
    cost: number;
    /**
     * Each point's partner, or -1.
     */
    mate: Int32Array;
    /**
     * With `certify`.
     */
    potentials?: Float64Array<ArrayBufferLike> | undefined;
};
/**
 * Parallel arrays with one entry an arc, from left to right by left end.
 */
export type Arcs = {
    /**
     * The index of the point at the left end.
     */
    left: Int32Array;
    /**
     * The index of the point at the right end.
     */
    right: Int32Array;
    /**
     * The arc just above, or -1.
     */
    parent: Int32Array;
    /**
     * How many arcs lie above.
     */
    depth: Int32Array;
    /**
     * How many levels of arcs lie beneath.
     */
    height: Int32Array;
    /**
     * 1 if no arc lies above, else 0.
     */
    exposed: Uint8Array;
};
export type FlowArcs = Arcs & {
    mass: Float64Array;
};
export type Cell = {
    /**
     * W(i, j), the lesser alternative.
     */
    weight: number;
    /**
     * d(i, j) + W(i+1, j-1): one arc over the whole run.
     */
    first: number;
    /**
     * W(i, j-2) + W(i+2, j) - W(i+2, j-2).
     */
    second: number;
    /**
     * A tie goes to the second, except in the bottom row.
     */
    winner: "first" | "second";
};
/**
 * A reduction: the first alternative wins in cell (i, j), and the arcs beneath become final.
 */
export type Step = {
    i: number;
    j: number;
    /**
     * Those arcs, as pairs of the caller's indices.
     */
    hidden: [number, number][];
};
/**
 * The paper's table. `i` and `j` are places in sorted order, from 0, with j - i odd.
 */
export type Pyramid = {
    /**
     * The optimum of all the points.
     */
    cost: number;
    /**
     * The matching that the steps arrive at.
     */
    mate: Int32Array;
    /**
     * The caller's index of the point at each place.
     */
    order: Int32Array;
    /**
     * The reductions, in order.
     */
    steps: Step[];
    /**
     * The least cost of pairing places i to j.
     */
    weight: (i: number, j: number) => number;
    cell: (i: number, j: number) => Cell;
    /**
     * Points outside the run have mate -1.
     */
    matching: (i: number, j: number) => Matching;
};
export type Measure = {
    positions: Numbers;
    masses: Numbers;
};
export type Masses = Numbers | Iterable<number | bigint>;
/**
 * Masses on the bins 0, 1, 2, ...
 */
export type Histogram = {
    masses: Masses;
};
/**
 * Without masses, each point has a mass of 1.
 */
export type Side<Items = Positions> = Items | {
    positions: Items;
    masses?: Masses | undefined;
} | Histogram;
/**
 * The items of a side, or of any in a union of sides.
 */
export type ItemOf<S> = S extends {
    positions: Iterable<infer T>;
} ? T : S extends Iterable<infer T> ? T : never;
/**
 * The positive flows, as parallel arrays ordered by `from` and then `to`.
 */
export type Flows = {
    cost: number;
    /**
     * An index into `a`.
     */
    from: Int32Array;
    /**
     * An index into `b`.
     */
    to: Int32Array;
    mass: Float64Array;
    /**
     * With `certify`.
     */
    potentials?: Potentials | undefined;
};
