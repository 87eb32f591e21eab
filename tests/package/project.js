// A user's project, outside the checkout, with nestmatch installed from a tarball or a git URL.
import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/ensure.js';
import { spawnTool } from '../../scripts/tools.js';
import { run, temporaryFolder, writeFiles } from '../support/commands.js';

export const tool = (name) => join(root, 'node_modules/.bin', name);

/** Offline, and with an `emcc` that fails: installing must need neither. */
export function install(source) {
  const project = temporaryFolder();
  writeFiles(project, {
    'package.json': '{ "private": true, "type": "module" }',
    'traps/emcc': 'exit 1',
  });
  run('chmod', ['+x', join(project, 'traps/emcc')]);
  const env = { ...process.env, PATH: `${join(project, 'traps')}:${process.env.PATH}` };
  run('npm', ['install', '--offline', '--no-audit', '--cache', temporaryFolder(), source], {
    cwd: project,
    env,
  });
  return project;
}

export function pack() {
  const folder = temporaryFolder();
  return join(folder, run('npm', ['pack', '--silent', '--pack-destination', folder]).trim());
}

/** The URL of a new repository that holds what a commit of this checkout would. */
export function gitUrl() {
  const folder = temporaryFolder();
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const git = (...args) =>
    run(
      'git',
      [
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.invalid',
        '-c',
        'commit.gpgsign=false',
        ...args,
      ],
      { cwd: folder },
    );
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Snapshot');
  return `git+file://${folder}`;
}

export function runScript(project, name, source, flags = []) {
  writeFiles(project, { [name]: source });
  return run(process.execPath, [...flags, name], { cwd: project }).trim();
}

/** What a strict tsc prints for these arguments, which is nothing if it succeeds. */
export function typeErrors(project, args) {
  const all = ['--strict', '--target', 'es2022', ...args.split(' ')];
  const { status, stdout } = spawnTool(tool('tsc'), all, { cwd: project, encoding: 'utf8' });
  assert.equal(status === 0, stdout === '');
  return stdout;
}
