// Writes the declarations that the entry points reach, for `import` and for `require`.
//   node scripts/types.js folder
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { root } from './ensure.js';

const out = join(process.argv[2], 'types');
const web = join(root, 'web');
const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const emit = {
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  newLine: ts.NewLineKind.LineFeed,
};

const emitted = new Map();
ts.createProgram(fileNames, { ...options, ...emit }).emit(undefined, (path, text) =>
  emitted.set(path, text),
);

const written = new Set();
function write(name) {
  if (written.has(name)) return;
  written.add(name);
  const source = join(web, `${name}.d.ts`);
  const text = emitted.get(source) ?? readFileSync(source, 'utf8');
  const relative = /(["']\.[^"']*)\.js(["'])/g;
  mkdirSync(dirname(join(out, name)), { recursive: true });
  writeFileSync(join(out, `${name}.d.ts`), text);
  writeFileSync(join(out, `${name}.d.cts`), text.replace(relative, '$1.cjs$2'));
  for (const [, path] of text.matchAll(relative))
    write(posix.join(posix.dirname(name), path.slice(1)));
}

rmSync(out, { recursive: true, force: true });
write('lib/index');
write('lib/wasm-module');
write('element/index');
write('element/jsx');
