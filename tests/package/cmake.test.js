// The C example of docs/c.md, built from the installed package in each way that the page gives.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/ensure.js';
import { run, temporaryFolder, writeFiles } from '../support/commands.js';
import { snippets } from '../support/manual.js';
import { install, pack } from './project.js';

const project = install(pack());
const page = readFileSync(join(root, 'docs/c.md'), 'utf8');
const blocks = (language) => snippets('docs/c.md', language);
const [example] = blocks('c');
const [bySubdirectory, byPackage] = blocks('cmake');
const expected = `${/\/\/ → (.*)/.exec(example)[1]}\n`;
const shell = (command, env) =>
  run('sh', ['-ec', command], { cwd: project, env: { ...process.env, ...env } });

function build(lines, ...settings) {
  writeFiles(project, {
    'example.c': example,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
      project(example C)
      add_executable(example example.c)
      ${lines}`,
  });
  const folder = temporaryFolder();
  run('cmake', ['-S', project, '-B', folder, ...settings]);
  run('cmake', ['--build', folder]);
  return run(join(folder, 'example'));
}

for (const kind of ['static', 'shared']) {
  const setting = `-DBUILD_SHARED_LIBS=${kind === 'shared'}`;

  test(`add_subdirectory gives a ${kind} library`, () => {
    assert.equal(build(bySubdirectory, setting), expected);
  });

  test(`an installed ${kind} library is found by find_package and by pkg-config`, () => {
    const [folder, prefix] = [temporaryFolder(), temporaryFolder()];
    const source = join(project, 'node_modules/nestmatch');
    run('cmake', ['-S', source, '-B', folder, setting, '-DCMAKE_INSTALL_LIBDIR=lib']);
    run('cmake', ['--build', folder]);
    run('cmake', ['--install', folder, '--prefix', prefix]);
    assert.equal(build(byPackage, `-DCMAKE_PREFIX_PATH=${prefix}`), expected);

    const lib = join(prefix, 'lib');
    const env = { PKG_CONFIG_PATH: join(lib, 'pkgconfig'), LD_LIBRARY_PATH: lib };
    const [command] = /cc example\.c \$\(pkg-config[^`]*/.exec(page);
    assert.equal(shell(`${command} && ./example`, env), expected);
  });
}

test('the documented install works under a generator with several configurations', () => {
  const [command] = /cmake -B build [^`]*/.exec(page);
  const prefix = temporaryFolder();
  const env = { CMAKE_GENERATOR: 'Ninja Multi-Config' };
  shell(`cd node_modules/nestmatch && ${command} --prefix ${prefix}`, env);
  assert.equal(build(byPackage, `-DCMAKE_PREFIX_PATH=${prefix}`), expected);
});

test('c/*.c compiles as part of a program', () => {
  writeFiles(project, { 'example.c': example });
  const c = 'node_modules/nestmatch/c';
  assert.equal(shell(`cc -I${c} example.c ${c}/*.c -lm -o example && ./example`), expected);
});
