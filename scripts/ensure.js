// Installs what a command lacks, and says so. Where it cannot, it prints the command to run.
//   node scripts/ensure.js packages emcc chromium ...
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Each tool's Debian package, its names on PATH, and the variable that overrides them. */
const TOOLS = {
  emcc: { debian: 'emscripten', names: ['emcc'] },
  cc: { debian: 'build-essential', names: ['cc'] },
  make: { debian: 'make', names: ['make'] },
  git: { debian: 'git', names: ['git'] },
  chromium: {
    debian: 'chromium',
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    variable: 'CHROMIUM',
  },
  firefox: { debian: 'firefox-esr', names: ['firefox-esr', 'firefox'], variable: 'FIREFOX' },
  'clang-format': { debian: 'clang-format', names: ['clang-format'] },
  'clang-tidy': { debian: 'clang-tidy', names: ['clang-tidy'] },
};

function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** The full path of a tool, or undefined. */
export function findTool(tool) {
  const { names, variable } = TOOLS[tool];
  return (variable && process.env[variable]) || names.map(onPath).find(Boolean);
}

function succeeds([command, ...args]) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { cwd: root, env, stdio: ['ignore', 2, 2] }).status === 0;
}

function giveUp(what, command) {
  console.error(`Could not install ${what}. Run this, and try again:\n\n  ${command}\n`);
  process.exit(1);
}

function ensurePackages() {
  const lock = readFileSync(join(root, 'package-lock.json'));
  const wanted = createHash('sha256').update(lock).digest('hex');
  const stamp = join(root, 'node_modules', '.installed-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  console.error('Installing the development packages with npm ci.');
  if (!succeeds(['npm', 'ci', '--include=dev'])) giveUp('the npm packages', 'npm ci --include=dev');
  writeFileSync(stamp, wanted);
}

function ensureTools(tools) {
  const missing = tools.filter((tool) => !findTool(tool));
  if (missing.length === 0) return;
  const packages = missing.map((tool) => TOOLS[tool].debian);
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  if (onPath('apt-get')) {
    console.error(`Installing ${packages.join(', ')} with apt-get.`);
    succeeds([...sudo, 'apt-get', 'update', '-qq']);
    succeeds([...sudo, 'apt-get', 'install', '-y', '-qq', ...packages]);
  }
  if (!missing.every(findTool)) {
    const command = `sudo apt-get update && sudo apt-get install ${packages.join(' ')}`;
    giveUp(`${missing.join(', ')} (off Debian, use your own package manager)`, command);
  }
}

/** Takes the names in TOOLS, and 'packages' for node_modules. */
export function ensure(...needs) {
  ensureTools(needs.filter((need) => need !== 'packages'));
  if (needs.includes('packages')) ensurePackages();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) ensure(...process.argv.slice(2));
