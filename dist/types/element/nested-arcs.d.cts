/**
 * `<nested-arcs>`: points on a line, and the arcs of their cheapest pairing. It fires `input` as the
 * user edits, `change` when an edit is complete, and `result` whenever a problem has been solved.
 */
export class NestedArcs extends HTMLElement {
    static observedAttributes: string[];
    connectedCallback(): void;
    disconnectedCallback(): void;
    /**
     * Markup cannot catch an exception, so an attribute that is wrong is reported in the drawing.
     * @param {string} name
     * @param {string | null} _
     * @param {string | null} text
     */
    attributeChangedCallback(name: string, _: string | null, text: string | null): void;
    /** @param {ArrayLike<number> | string} points */
    set points(points: ArrayLike<number> | string);
    /**
     * The positions, as a new array each time.
     * @returns {number[]}
     */
    get points(): number[];
    /** @param {ArrayLike<number> | string | null} points */
    set pointsB(points: ArrayLike<number> | string | null);
    /**
     * A second set, whose points pair only with those of the first. null for none.
     * @returns {number[] | null}
     */
    get pointsB(): number[] | null;
    set cost(cost: import("nestmatch").Cost);
    /** @returns {import('nestmatch').Cost} */
    get cost(): import("nestmatch").Cost;
    set skipCost(skipCost: number | null);
    /**
     * The price of leaving a point single. null pairs as many as can be.
     * @returns {number | null}
     */
    get skipCost(): number | null;
    set editable(editable: boolean);
    get editable(): boolean;
    set axis(axis: "number" | "time");
    /**
     * `'time'` labels positions as milliseconds since 1970, in UTC.
     * @returns {'number' | 'time'}
     */
    get axis(): "number" | "time";
    /**
     * What `match` returned, or `assign` for two sets. null while a large input is being solved, and
     * if the problem cannot be.
     * @returns {import('nestmatch').Matching | null}
     */
    get result(): import("nestmatch").Matching | null;
    set overlays(overlays: readonly Overlay[]);
    /**
     * Other matchings of the present points. They are dropped when the points change.
     * @returns {readonly Overlay[]}
     */
    get overlays(): readonly Overlay[];
    set highlight(ends: readonly [number, number] | null);
    /**
     * A stretch of the line to shade, between two positions. The optimal arcs fade meanwhile.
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
