// Programs that were written against each release, in releases/. Each compiled and ran there, and
// must go on doing so. Add one for each release, and never edit an older one.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { run } from '../support/commands.js';
import { install, pack, typeErrors } from './project.js';

const folder = join(import.meta.dirname, 'releases');
const project = install(pack());
cpSync(folder, project, { recursive: true });
const named = (ending) => readdirSync(folder).filter((name) => name.endsWith(ending));

test('the TypeScript programs compile, and print what they printed then', () => {
  for (const exact of [false, true]) {
    const options = `--module node16 --lib es2022,dom --exactOptionalPropertyTypes ${exact}`;
    assert.equal(typeErrors(project, `${options} ${named('.mts').join(' ')}`), '');
  }
  for (const name of named('.mts')) {
    const printed = run(process.execPath, [name.replace('.mts', '.mjs')], { cwd: project });
    assert.deepEqual(printed.trim().split('\n'), promisedBy(name), name);
  }
});

test('and so does the C program', () => {
  const library = ['-Inode_modules/nestmatch/c', 'node_modules/nestmatch/c/nestmatch.c', '-lm'];
  run('cc', ['-Wall', '-Werror', 'program.c', ...library, '-o', 'program'], { cwd: project });
  assert.deepEqual(run(join(project, 'program'), []).trim().split('\n'), promisedBy('program.c'));
});

function promisedBy(name) {
  return readFileSync(join(folder, name), 'utf8').match(/(?<=\/\/ → ).*/g);
}
