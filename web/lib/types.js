// The public types. index.js passes them on.

/**
 * An array, or any typed array of numbers.
 * @typedef {readonly number[] | Float64Array | Float32Array | Int32Array | Uint32Array | Int16Array
 *   | Uint16Array | Int8Array | Uint8Array | Uint8ClampedArray | BigInt64Array | BigUint64Array} Numbers
 */

/**
 * A number, a BigInt, or an instant in time, which counts as its milliseconds since 1970: a Date,
 * a Temporal Instant or ZonedDateTime, or an object whose valueOf() gives them (Luxon, Day.js).
 * @typedef {number | bigint | Date | { readonly epochMilliseconds: number } | { valueOf(): number }} Position
 */

/** @typedef {Numbers | Iterable<Position>} Positions */

/**
 * The option that makes the items records.
 * @template T
 * @typedef {{ position: (item: T, index: number, list: Iterable<T>) => Position }} By
 */

/** @typedef {string | number | bigint | boolean | Date} Key */

/**
 * Points pair only with points of an equal key.
 * @template T
 * @typedef {{ group?: ((item: T, index: number, list: Iterable<T>) => Key) | undefined }} Grouped
 */

/**
 * The mass of a record, on a side that has no `masses`.
 * @template T
 * @typedef {{ mass?: ((item: T, index: number, list: Iterable<T>) => number | bigint) | undefined }} Weighed
 */

/**
 * The options that read records of type T. Each call says which of them it takes.
 * @template T
 * @typedef {By<T> & Grouped<T> & Weighed<T>} RecordOptions
 */

/**
 * The options of a call's last overload, which must have `position` if the items are records.
 * TypeScript reports a mistake against the last overload, but only if there are four or more. So
 * each call has that many, and the last takes items of any kind.
 * `Parameters<typeof call>` reads it too, with items of unknown type and options that may be left out.
 * @template T, Options
 * @typedef {unknown extends T ? (Options & Partial<By<T>>) | undefined | void
 *   : Options & ([T] extends [Position] ? Partial<By<T>> : By<T>)} OptionsFor
 */

/**
 * Like `Required`, which under exactOptionalPropertyTypes leaves `undefined` in a field's type.
 * @template T
 * @typedef {{ [K in keyof T]-?: NonNullable<T[K]> }} Filled
 */

/**
 * The options that decide whether a result has `potentials` and a `price`. Each type is inferred
 * from a required property, since an optional one would drop `undefined` from it.
 * @template Certify, Amount
 * @typedef {({ certify: Certify } | { certify?: boolean | undefined })
 *   & ({ amount: Amount } | { amount?: number | undefined })} Proof
 */

/**
 * A result, with `potentials` if `certify` is true. If there is also an `amount`, the potentials
 * prove the result for a `skipCost` of `price`.
 * @template Result, Certify, Amount
 * @template [Plain=Result]
 * @typedef {[Certify] extends [true]
 *   ? Filled<Result> & ([Amount] extends [number] ? { price: number } : { price?: number })
 *   : true extends Certify ? Result & { price?: number } : Plain} Certified
 */

/**
 * The cost of a distance: concave, never falling, and 0 at 0.
 * @typedef {{ type: 'power', alpha?: number | undefined }
 *   | { type: 'log', scale?: number | undefined }
 *   | { type: 'piecewise', knots: readonly (readonly number[])[] }
 *   | ((distance: number) => number)} Cost
 */

/**
 * @typedef {object} MatchOptions
 * @property {Cost | { type?: undefined, alpha?: number | undefined }} [cost] The square root, unless given.
 * @property {'sweep' | 'pyramid'} [method] `'pyramid'` is the paper's O(n²) algorithm.
 * @property {'error' | 'skip'} [odd] `'skip'` leaves out the point whose absence costs least.
 * @property {boolean} [certify] Also return `potentials` that prove the result optimal.
 * @property {number} [skipCost] Any point may stay single at this price.
 * @property {number} [period] The points lie on a circle of this length.
 * @property {number} [amount] Make exactly this many pairs, or move exactly this much mass.
 */

/** @typedef {Pick<MatchOptions, 'cost' | 'odd'>} PyramidOptions */
/** @typedef {Omit<MatchOptions, 'odd'>} AssignOptions */

/**
 * A gap in the positions' units. An object, such as a Luxon duration, counts as its valueOf().
 * @typedef {number | bigint | { valueOf(): number }} Gap
 */

/**
 * @typedef {object} AlignOptions
 * @property {Gap | readonly Gap[]} [within] The largest gap either way, or the `[least, most]` that
 *   b - a may be. The bounds are inclusive.
 */

/**
 * @typedef {object} MassOptions
 * @property {boolean} [normalize] First scale each side to a total of 1.
 * @property {'error' | 'skip'} [excess] `'skip'` moves the smaller total, and the rest stays free.
 */
/** @typedef {Omit<MatchOptions, 'odd' | 'method'> & MassOptions} TransportOptions */
/** @typedef {Omit<TransportOptions, 'certify' | 'amount'>} DistanceOptions */

/**
 * A value for each point of each side. Together they prove a result optimal.
 * @typedef {object} Potentials
 * @property {Float64Array} a
 * @property {Float64Array} b
 */

/**
 * @typedef {object} Assignment
 * @property {number} cost
 * @property {Int32Array} mate For each point of `a`, an index into `b`, or -1.
 * @property {Potentials} [potentials] With `certify`.
 */

/**
 * @typedef {object} Alignment
 * @property {number} cost The sum of |b - a| over the pairs.
 * @property {Int32Array} mate For each point of `a`, an index into `b`, or -1.
 */

/**
 * @typedef {object} Matching
 * @property {number} cost
 * @property {Int32Array} mate Each point's partner, or -1.
 * @property {Float64Array} [potentials] With `certify`.
 */

/**
 * Parallel arrays with one entry an arc, from left to right by left end.
 * @typedef {object} Arcs
 * @property {Int32Array} left The index of the point at the left end.
 * @property {Int32Array} right The index of the point at the right end.
 * @property {Int32Array} parent The arc just above, or -1.
 * @property {Int32Array} depth How many arcs lie above.
 * @property {Int32Array} height How many levels of arcs lie beneath.
 * @property {Uint8Array} exposed 1 if no arc lies above, else 0.
 */

/** @typedef {Arcs & { mass: Float64Array }} FlowArcs */

/**
 * @typedef {object} Cell
 * @property {number} weight W(i, j), the lesser alternative.
 * @property {number} first d(i, j) + W(i+1, j-1): one arc over the whole run.
 * @property {number} second W(i, j-2) + W(i+2, j) - W(i+2, j-2).
 * @property {'first' | 'second'} winner A tie goes to the second, except in the bottom row.
 */

/**
 * A reduction: the first alternative wins in cell (i, j), and the arcs beneath become final.
 * @typedef {object} Step
 * @property {number} i
 * @property {number} j
 * @property {[number, number][]} hidden Those arcs, as pairs of the caller's indices.
 */

/**
 * The paper's table. `i` and `j` are places in sorted order, from 0, with j - i odd.
 * @typedef {object} Pyramid
 * @property {number} cost The optimum of all the points.
 * @property {Int32Array} mate The matching that the steps arrive at.
 * @property {Int32Array} order The caller's index of the point at each place.
 * @property {Step[]} steps The reductions, in order.
 * @property {(i: number, j: number) => number} weight The least cost of pairing places i to j.
 * @property {(i: number, j: number) => Cell} cell
 * @property {(i: number, j: number) => Matching} matching Points outside the run have mate -1.
 */

/**
 * @typedef {object} Measure
 * @property {Numbers} positions
 * @property {Numbers} masses
 */

/** @typedef {Numbers | Iterable<number | bigint>} Masses */

/**
 * Masses on the bins 0, 1, 2, ...
 * @typedef {{ masses: Masses }} Histogram
 */

/**
 * Without masses, each point has a mass of 1.
 * @template [Items=Positions]
 * @typedef {Items | { positions: Items, masses?: Masses | undefined } | Histogram} Side
 */

/**
 * The items of a side, or of any in a union of sides.
 * @template S
 * @typedef {S extends { positions: Iterable<infer T> } ? T : S extends Iterable<infer T> ? T : never} ItemOf
 */

/**
 * The positive flows, as parallel arrays ordered by `from` and then `to`.
 * @typedef {object} Flows
 * @property {number} cost
 * @property {Int32Array} from An index into `a`.
 * @property {Int32Array} to An index into `b`.
 * @property {Float64Array} mass
 * @property {Potentials} [potentials] With `certify`.
 */

export {};
