// The library as first released, taken from git, to be timed beside today's.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, temporaryFolder, writeFiles } from '../support/commands.js';

export const RELEASED = '44e146a';

export function released() {
  const folder = temporaryFolder();
  const paths = ['package.json', 'web/lib', 'dist/wasm.js'];
  const names = run('git', ['ls-tree', '-r', '--name-only', RELEASED, ...paths]);
  for (const name of names.trim().split('\n')) {
    writeFiles(folder, { [name]: run('git', ['show', `${RELEASED}:${name}`]) });
  }
  return import(pathToFileURL(join(folder, 'web/lib/index.js')));
}
