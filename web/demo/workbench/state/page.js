// The types of what the page and its panels give each other.

/** @import { NestedArcs, Overlay } from 'nestmatch/element' */
/** @import { Result } from './figure.js' */
/** @import { State, Store } from './store.js' */

/** @typedef {{ overlays?: Overlay[], highlight?: [number, number], labels?: string[] }} Marks */

/**
 * What every panel is given.
 * @typedef {object} Page
 * @property {Store} store
 * @property {(state: State) => void} open Commits new points, and brings them into view.
 * @property {(state: State) => void} visit The same, so that the browser's Back returns.
 * @property {(source: import('./source-table.js').Source) => void} forget Deletes a table's stored copies.
 * @property {(panel: string, marks: Marks) => void} mark Draws on the figure, until the next change.
 * @property {NestedArcs} figure To read from. Changes go through the store.
 */

/**
 * Sets a panel up, and returns what shows a state in it. The result is null while there is none.
 * @typedef {(page: Page) => (state: State, result: Result | null) => void} Panel
 */

export {};
