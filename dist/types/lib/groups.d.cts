export class Groups {
    /**
     * @param {unknown} key
     * @param {string} name Of the set.
     * @param {number} index
     */
    push(key: unknown, name: string, index: number): void;
    /** The label of each point, through all the sets. */
    finish(): Int32Array<ArrayBuffer>;
    /** @param {number} label */
    keyOf(label: number): unknown;
    #private;
}
