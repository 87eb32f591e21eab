// `npm test`: installs what is missing, builds from the C into build/dist/, and runs every test.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensure, root } from './ensure.js';
import { spawnTool } from './tools.js';

function run(command, ...args) {
  const { status } = spawnTool(command, args, { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

ensure('packages', 'bash', 'emcc', 'cc', 'make', 'git', 'chromium', 'firefox');

rmSync(join(root, 'build/dist'), { recursive: true, force: true });
run('bash', 'build.sh', 'build/dist');

const files = readdirSync(join(root, 'tests'), { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => join('tests', name));
run(process.execPath, '--test', '--test-reporter=spec', '--test-concurrency=2', ...files.sort());
