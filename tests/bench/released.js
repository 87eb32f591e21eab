// The library at another commit, taken from git, to be timed beside today's.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/ensure.js';
import { run, temporaryFolder, writeFiles } from '../support/commands.js';

export async function libraryAt(commit) {
  const folder = temporaryFolder();
  const paths = ['package.json', 'web/lib', 'web/demo', 'dist/wasm.js'];
  const names = run('git', ['ls-tree', '-r', '--name-only', commit, ...paths]);
  for (const name of names.trim().split('\n')) {
    writeFiles(folder, { [name]: run('git', ['show', `${commit}:${name}`]) });
  }
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  const [url, readerUrl] = ['web/lib', 'web/demo/reader'].map(
    (path) => pathToFileURL(join(folder, path, 'index.js')).href,
  );
  return { ...(await import(url)), commit, url, readerUrl };
}
