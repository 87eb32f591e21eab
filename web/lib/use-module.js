import { kindOf, wrongType } from './check.js';
import { switchTo } from './instance.js';

const FUNCTIONS = [
  'allocate',
  'release',
  'pair',
  'align',
  'arcs',
  'arcs_between',
  'pyramid',
  'transport',
  'distances',
];

/**
 * @param {object} module A `WebAssembly.Module`.
 * @returns {void}
 */
export function useModule(module) {
  if (kindOf(module) !== 'WebAssembly.Module') {
    throw wrongType('module', 'a WebAssembly.Module', module);
  }
  const names = WebAssembly.Module.exports(module).map(({ name }) => name);
  const missing = FUNCTIONS.find((name) => !names.includes(name));
  if (missing) throw new TypeError(`module is not nestmatch.wasm: it does not export ${missing}`);
  switchTo(module);
}
