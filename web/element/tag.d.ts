declare global {
  interface HTMLElementTagNameMap {
    'nested-arcs': import('./nested-arcs.js').NestedArcs;
  }
}
export {};
