// Compiles the wasm on first use, and lends out instances of it.
import base64 from '../../dist/wasm.js';
import { wrongType } from './check.js';
import { outOfMemory } from './errors.js';
import { callCost } from './options.js';

/** @typedef {Record<string, (...args: number[]) => number>} Functions */

/** Wasm memory never shrinks, so an instance that has grown past this is left to the collector. */
const KEEP_BYTES = 16 << 20;

const FUNCTIONS = [
  '_initialize',
  'allocate',
  'release',
  'match',
  'arcs',
  'pyramid',
  'assign',
  'transport',
];

/** @type {WebAssembly.Module | undefined} */
let compiled;
/** @type {Instance[]} */
let idle = [];
/**
 * Until the collector does take it, a large instance spares the next large call from faulting in
 * fresh pages.
 * @type {WeakRef<Instance> | undefined}
 */
let large;

function compile() {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new Error(
      "nestmatch could not compile its WebAssembly. Under a Content-Security-Policy, add 'wasm-unsafe-eval' to script-src. " +
        'If the host forbids compiling from bytes, pass nestmatch/nestmatch.wasm to useModule(). ' +
        `The engine said: ${cause}`,
      { cause },
    );
  }
}

export class Instance {
  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.module = module;
    /** @type {((distance: number) => number) | null} */
    this.callback = null;
    const env = {
      cost: (/** @type {number} */ d) => (this.callback ? callCost(this.callback, d) : NaN),
      emscripten_notify_memory_growth: () => this.renewViews(),
    };
    const { exports } = new WebAssembly.Instance(module, { env });
    this.wasm = /** @type {Functions} */ (/** @type {unknown} */ (exports));
    this.memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    this.doubles = new Float64Array(this.memory.buffer);
    this.ints = new Int32Array(this.memory.buffer);
    this.wasm._initialize();
  }

  /** Growing the memory detaches the views of it. */
  renewViews() {
    this.doubles = new Float64Array(this.memory.buffer);
    this.ints = new Int32Array(this.memory.buffer);
  }
}

/**
 * An instance for one call alone. A cost callback that calls the library gets another, and one that
 * is not given back, because an exception cut its C short, is simply collected.
 * @param {number} bytes The size of the call's arguments and results.
 */
export function borrow(bytes) {
  const grown = bytes > KEEP_BYTES / 8 ? large?.deref() : undefined;
  if (grown) large = undefined;
  const spare = grown ?? idle.pop();
  if (spare) return spare;
  compiled ??= compile();
  try {
    return new Instance(compiled);
  } catch (error) {
    throw error instanceof RangeError ? outOfMemory(error) : error;
  }
}

/** @param {Instance} instance */
export function giveBack(instance) {
  instance.callback = null;
  if (instance.module !== compiled) return;
  if (instance.ints.byteLength > KEEP_BYTES) large = new WeakRef(instance);
  else if (idle.length < 2) idle.push(instance);
}

/**
 * Uses a compiled `nestmatch/nestmatch.wasm` from now on, in place of the embedded bytes. Only hosts
 * that forbid compiling from bytes need this.
 * @param {object} module A `WebAssembly.Module`.
 * @returns {void}
 */
export function useModule(module) {
  if (!(module instanceof WebAssembly.Module)) {
    throw wrongType('module', 'a WebAssembly.Module', module);
  }
  const names = WebAssembly.Module.exports(module).map(({ name }) => name);
  const missing = FUNCTIONS.find((name) => !names.includes(name));
  if (missing) throw new TypeError(`module is not nestmatch.wasm: it does not export ${missing}`);
  compiled = module;
  idle = [];
  large = undefined;
}
