import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './ensure.js';

/** The licences of the npm packages among a bundle's input paths. */
export function notices(inputs) {
  const names = new Set(
    inputs.flatMap((input) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? []),
  );
  const licences = [...names].sort().map((name) => {
    const folder = join(root, 'node_modules', name);
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `== ${name} ==\n\n${readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim()}\n`;
  });
  const wasm = 'The wasm includes parts of musl and of Emscripten, both under the MIT licence.\n';
  return [wasm, ...licences].join('\n');
}
