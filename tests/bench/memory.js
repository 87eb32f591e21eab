// Watches the wasm's memories from outside. Import it before the first call of the library.
import { setImmediate } from 'node:timers/promises';

const memories = [];

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, args) {
    const instance = new target(...args);
    memories.push(new WeakRef(instance.exports.memory));
    return instance;
  },
});

const sizes = () => memories.map((memory) => memory.deref()?.buffer.byteLength ?? 0);

/** Lets the collector take whatever the library has let go of. */
async function collect() {
  for (let k = 0; k < 2; k++) {
    await setImmediate();
    globalThis.gc();
  }
}

/** The bytes of wasm memory that a large call grows to, and those still held after it. */
export async function footprint(call) {
  await collect();
  call();
  const peak = Math.max(...sizes());
  await collect();
  return { peak, kept: sizes().reduce((sum, size) => sum + size, 0) };
}
