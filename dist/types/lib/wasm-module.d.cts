// What a bundler makes of 'nestmatch/nestmatch.wasm?module': a WebAssembly.Module, for useModule.
declare const compiled: object;
export default compiled;
