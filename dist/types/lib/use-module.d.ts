/**
 * Uses a compiled `nestmatch/nestmatch.wasm` from now on, in place of the embedded bytes. Only hosts
 * that forbid compiling from bytes need this.
 * @param {object} module A `WebAssembly.Module`.
 * @returns {void}
 */
export function useModule(module: object): void;
