// Finds and starts the outside tools, on any system. It runs before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const LLVM = {
  darwin: 'brew install llvm, and add $(brew --prefix llvm)/bin to PATH',
  win32: 'winget install LLVM.LLVM, and add its bin folder to PATH',
};
const COMPILER = { darwin: 'xcode-select --install', win32: 'wsl --install, and work inside WSL' };
const EMSDK = 'follow https://emscripten.org/docs/getting_started/downloads.html';

/**
 * Each tool's names on PATH, the variable that overrides them, where else it is usually found, and
 * how to get it: the Debian package, and the usual way on each other system. An `optional` tool is
 * installed where apt-get can do so, and its tests are skipped elsewhere.
 */
export const TOOLS = {
  emcc: { debian: 'emscripten', darwin: 'brew install emscripten', win32: EMSDK, other: EMSDK },
  cc: {
    debian: 'build-essential',
    ...COMPILER,
    other: 'install the package gcc, with its sanitizers',
  },
  make: { debian: 'make', ...COMPILER },
  cmake: { debian: 'cmake', darwin: 'brew install cmake', win32: 'winget install Kitware.CMake' },
  ninja: {
    debian: 'ninja-build',
    darwin: 'brew install ninja',
    win32: 'winget install Ninja-build.Ninja',
  },
  clang: { debian: 'clang', ...LLVM },
  'pkg-config': { debian: 'pkg-config', darwin: 'brew install pkgconf', win32: COMPILER.win32 },
  git: { debian: 'git', darwin: COMPILER.darwin, win32: 'winget install Git.Git' },
  bash: { debian: 'bash', win32: 'winget install Git.Git, and work in Git Bash' },
  chromium: {
    names: ['chromium', 'chromium-browser', 'google-chrome'],
    variable: 'CHROMIUM',
    places: [
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Google/Chrome/Application/chrome.exe',
    ],
    debian: 'chromium',
    darwin: 'brew install --cask google-chrome',
    win32: 'winget install Google.Chrome',
  },
  firefox: {
    names: ['firefox-esr', 'firefox'],
    variable: 'FIREFOX',
    places: ['Firefox.app/Contents/MacOS/firefox', 'Mozilla Firefox/firefox.exe'],
    debian: 'firefox-esr',
    darwin: 'brew install --cask firefox',
    win32: 'winget install Mozilla.Firefox',
  },
  webkit: {
    names: ['WebKitWebDriver'],
    debian: 'webkit2gtk-driver xvfb xauth dbus-x11',
    optional: true,
  },
  'clang-format': { debian: 'clang-format', ...LLVM, other: "install your system's clang tools" },
  'clang-tidy': { debian: 'clang-tidy', ...LLVM, other: "install your system's clang tools" },
};

export const howToGet = (tool, platform = process.platform) =>
  TOOLS[tool][platform] ?? TOOLS[tool].other ?? `install the package ${tool}`;

/** Windows lists in PATHEXT the endings that make a file a program. */
export function onPath(name, env = process.env) {
  const endings = env.PATHEXT?.toLowerCase().split(';').filter(Boolean) ?? [''];
  return (env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}

/** The full path of a tool, or undefined. */
export function findTool(tool, env = process.env) {
  const { names = [tool], variable, places = [] } = TOOLS[tool];
  const programs = env.ProgramFiles ?? '/Applications';
  return (
    (variable && env[variable]) ||
    names.map((name) => onPath(name, env)).find(Boolean) ||
    places.map((place) => join(programs, place)).find((path) => existsSync(path))
  );
}

/** As spawnSync. On Windows npm and emcc are batch files, which only a shell can start. */
export function spawnTool(command, args, options) {
  const path = onPath(command) ?? command;
  if (!/\.(cmd|bat)$/i.test(path)) return spawnSync(path, args, options);
  const line = [path, ...args].map((word) => `"${word}"`).join(' ');
  return spawnSync(line, { ...options, shell: true });
}
