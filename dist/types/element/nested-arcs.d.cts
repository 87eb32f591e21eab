declare const NestedArcs_base: new () => import("./host.cjs").Host;
/**
 * Points on a line or a circle, and the arcs of their cheapest pairing. Each property also takes its
 * attribute's text, and `undefined` resets it.
 * @fires input The user has changed the points or masses, as at each move of a drag.
 * @fires change The user's edit is complete.
 * @fires inspect The user has pointed at or selected another arc or point.
 * @fires result Solving has ended, whatever prompted it.
 */
export class NestedArcs extends NestedArcs_base {
    static observedAttributes: string[];
    connectedCallback(): void;
    disconnectedCallback(): void;
    /**
     * @param {string} attribute
     * @param {string | null} _
     * @param {string | null} text
     */
    attributeChangedCallback(attribute: string, _: string | null, text: string | null): void;
    /** @param {List} value */
    set points(value: List);
    /**
     * The positions, as a new array each time.
     * @returns {number[]}
     */
    get points(): number[];
    /** @param {List} value */
    set pointsB(value: List);
    /**
     * A second set, whose points pair only with those of the first. null for none.
     * @returns {number[] | null}
     */
    get pointsB(): number[] | null;
    /** @param {List} value */
    set masses(value: List);
    /**
     * A mass for each of `points`, or null. With masses on either side, the mass is moved.
     * @returns {number[] | null}
     */
    get masses(): number[] | null;
    /** @param {List} value */
    set massesB(value: List);
    /**
     * A mass for each of `pointsB`, or null.
     * @returns {number[] | null}
     */
    get massesB(): number[] | null;
    /** @param {number | string | null | undefined} value */
    set period(value: number | string | null | undefined);
    /**
     * The length of the circle that the points lie on, or null for a line.
     * @returns {number | null}
     */
    get period(): number | null;
    /** @param {readonly string[] | string | null | undefined} value */
    set labels(value: readonly string[] | string | null | undefined);
    /**
     * A text for each point, through `points` and then `pointsB`, or null.
     * @returns {string[] | null}
     */
    get labels(): string[] | null;
    /** @param {Cost | { alpha?: number } | string | null | undefined} value */
    set cost(value: Cost | {
        alpha?: number;
    } | string | null | undefined);
    /**
     * The cost of a distance. The square root, unless set.
     * @returns {Cost}
     */
    get cost(): Cost;
    /** @param {number | string | null | undefined} value */
    set skipCost(value: number | string | null | undefined);
    /**
     * The price of leaving a point unpaired, or a unit of mass unmoved. null pairs as many as can be.
     * @returns {number | null}
     */
    get skipCost(): number | null;
    /** @param {number | string | null | undefined} value */
    set amount(value: number | string | null | undefined);
    /**
     * How many pairs to make, or how much mass to move. null for as much as can be.
     * @returns {number | null}
     */
    get amount(): number | null;
    /** @param {import('nestmatch').AlignOptions['within'] | string | null} value */
    set within(value: import("nestmatch").AlignOptions["within"] | string | null);
    /**
     * The largest gap either way, or the `[least, most]` that b - a may be. With it, two sets are paired
     * in order, as by `align`, and `cost` is not used. null for none.
     * @returns {number | [number, number] | null}
     */
    get within(): number | [number, number] | null;
    /** @param {readonly string[] | string | null | undefined} value */
    set groups(value: readonly string[] | string | null | undefined);
    /**
     * A key for each point, through `points` and then `pointsB`, or null. Points pair only within a group.
     * @returns {string[] | null}
     */
    get groups(): string[] | null;
    /** @param {boolean | string | null | undefined} value */
    set editable(value: boolean | string | null | undefined);
    /**
     * Whether people can add, move and remove points, and change masses.
     * @returns {boolean}
     */
    get editable(): boolean;
    /** @param {'number' | 'time' | null | undefined} value */
    set axis(value: "number" | "time" | null | undefined);
    /**
     * `'time'` labels positions as milliseconds since 1970, in UTC, and a circle as a clock.
     * @returns {'number' | 'time'}
     */
    get axis(): "number" | "time";
    /**
     * What `match` returned, or for two sets `assign`, or `align` with `candidates`. With masses it is what
     * `transport` returned, which has no `mate`. null while a large input is being solved, and if the problem cannot be.
     * @returns {(Matching & Partial<Omit<Flows, 'potentials'>> & { candidates?: import('nestmatch').Candidates }) | null}
     */
    get result(): (Matching & Partial<Omit<Flows, "potentials">> & {
        candidates?: import("nestmatch").Candidates;
    }) | null;
    /**
     * The error whose message the drawing shows, or null.
     * @returns {Error | null}
     */
    get error(): Error | null;
    /**
     * The indices of what the user points at, or else has selected: an arc's two ends, one point, or none.
     * @returns {readonly number[]}
     */
    get inspected(): readonly number[];
    /** @param {readonly Overlay[] | string | null | undefined} value */
    set overlays(value: readonly Overlay[] | string | null | undefined);
    /**
     * Other matchings of the present points. They are dropped when the points change.
     * @returns {readonly Overlay[]}
     */
    get overlays(): readonly Overlay[];
    /** @param {readonly [number, number] | string | null | undefined} value */
    set highlight(value: readonly [number, number] | string | null | undefined);
    /**
     * A stretch to shade, between two positions. The optimal arcs fade meanwhile.
     * @returns {readonly [number, number] | null}
     */
    get highlight(): readonly [number, number] | null;
    /** Zooms to show all the points. */
    fit(): void;
    /**
     * The drawing as it is now, as a standalone SVG document.
     * @returns {string}
     */
    toSVG(): string;
    #private;
}
import type { Overlay } from "./model/properties.cjs";
export type { Overlay };
export type List = ArrayLike<number | Date> | string | null | undefined;
import type { Cost } from 'nestmatch';
import type { Matching } from 'nestmatch';
import type { Flows } from 'nestmatch';
export {};
