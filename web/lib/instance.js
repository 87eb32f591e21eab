// Compiles the wasm on first use, and lends out instances of it.
import packed from '../../dist/wasm.js';

import { outOfMemory } from './errors.js';
import { callCost } from './options.js';
import { unpack } from './unpack.js';

/** @typedef {Record<string, (...args: number[]) => number>} Functions */

/** Wasm memory never shrinks, so an instance that has grown past this is left to the collector. */
const KEEP_BYTES = 16 << 20;

/** @type {WebAssembly.Module | undefined} */
let compiled;
/** @type {Instance[]} */
let idle = [];
/**
 * Until the collector does take it, a large instance spares the next large call from faulting in
 * fresh pages, which would make a match of a million take 2.4 times as long. A WeakRef pins its
 * target until the job ends, so the target is a box that holds only the latest instance.
 * @type {WeakRef<{ instance?: Instance }> | undefined}
 */
let large;

/** @param {Instance} [instance] Goes into the box, and what was there comes out. */
function swapLarge(instance) {
  let box = large?.deref();
  if (!box && instance && typeof WeakRef === 'function') large = new WeakRef((box = {}));
  const held = box?.instance;
  if (box) box.instance = instance;
  return held;
}

function compile() {
  if (typeof WebAssembly === 'undefined') {
    throw new Error(
      "nestmatch needs WebAssembly, and this engine has none. Turn off what disables it, such as Node's --jitless or a browser's lockdown mode, or make the call on a server",
    );
  }
  const bytes = unpack(packed);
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

/** The element posts this to its worker, and imports it as '#instance'. It is not public. */
export function compiledModule() {
  return (compiled ??= compile());
}

export class Instance {
  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.module = module;
    /** @type {((distance: number) => number) | null} */
    this.callback = null;
    /** @type {Float64Array | null} Where `distances` writes its results. */
    this.matrix = null;
    const env = {
      /** @type {(context: number, cell: number, distance: number) => void} */
      cell: (_, cell, distance) => {
        if (this.matrix) this.matrix[cell] = distance;
      },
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
  // No call needs more than 32 times its arguments, so a smaller one leaves an idle instance small.
  const spare = (bytes > KEEP_BYTES / 32 && swapLarge()) || idle.pop();
  if (spare) return spare;
  const module = compiledModule();
  try {
    return new Instance(module);
  } catch (error) {
    throw error instanceof RangeError ? outOfMemory(error) : error;
  }
}

/** @param {Instance} instance */
export function giveBack(instance) {
  instance.callback = instance.matrix = null;
  if (instance.module !== compiled) return;
  if (instance.ints.byteLength > KEEP_BYTES) swapLarge(instance);
  else if (idle.length < 2) idle.push(instance);
}

/** @param {WebAssembly.Module} module */
export function switchTo(module) {
  compiled = module;
  idle = [];
  swapLarge();
}
