import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build, buildSync } from 'esbuild';
import { publint } from 'publint';
import { run, temporaryFolder } from '../support/commands.js';
import { snippets } from '../support/manual.js';
import { gitUrl, install, pack, runScript, tool } from './project.js';

const tarball = pack();
const project = install(tarball);
const REPORT =
  'console.log(Object.keys(all).sort().join(), all.match([0, 1, 1.1, 2.1]).mate.join(), typeof NestedArcs)';

for (const [source, folder] of [
  ['the tarball', () => project],
  ['a git URL', () => install(gitUrl())],
]) {
  test(`installed from ${source}, and again by npm ci, import and require both work, for the element too`, () => {
    const installed = folder();
    rmSync(join(installed, 'node_modules'), { recursive: true });
    run('npm', ['ci', '--offline', '--no-audit', '--cache', temporaryFolder()], { cwd: installed });
    const expected =
      'align,arcs,assign,distances,match,pyramid,transport,useModule 3,2,1,0 function';
    const esm = `import * as all from 'nestmatch'; import { NestedArcs } from 'nestmatch/element'; ${REPORT}`;
    const cjs = `const all = require('nestmatch'), { NestedArcs } = require('nestmatch/element'); ${REPORT}`;
    // Early releases of Node 20 cannot require an ES module.
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    assert.equal(runScript(installed, 'a.mjs', esm), expected);
    assert.equal(runScript(installed, 'a.cjs', cjs, flags), expected);
  });
}

test('a compiled module serves a host that forbids compiling from bytes', () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { match, useModule } from 'nestmatch';
    const module = new WebAssembly.Module(readFileSync(new URL(import.meta.resolve('nestmatch/nestmatch.wasm'))));
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct() { throw new Error('forbidden'); } });
    try { match([]); } catch (error) { console.log(/useModule/.test(error.message)); }
    useModule(module);
    console.log(match([0, 4]).cost);`;
  assert.equal(runScript(project, 'module.mjs', script), 'true\n2');
});

test('an engine with no WebAssembly is told so, and nothing about policies', () => {
  const script = `import { match } from 'nestmatch';
    try { match([]); } catch (error) { console.log(error.message); }`;
  const message = runScript(project, 'none.mjs', script, ['--no-expose-wasm']);
  assert.match(message, /needs WebAssembly, and this engine has none/);
  assert.doesNotMatch(message, /useModule|Content-Security-Policy/);
});

for (const [host, language, handler] of [
  ['Next.js', 'ts', 'GET'],
  ['Cloudflare Workers', 'mjs', 'default.fetch'],
]) {
  test(`the snippet for ${host} finds the wasm, and answers`, async () => {
    // As those hosts' bundlers do, this resolves the import by the package's exports and compiles it.
    const asModule = ({ path }) => ({
      contents: `export default new WebAssembly.Module(Uint8Array.from([${[...readFileSync(path)]}]));`,
    });
    const { outputFiles } = await build({
      stdin: { contents: snippets('docs/embedding.md', language)[0], resolveDir: project },
      bundle: true,
      globalName: 'route',
      write: false,
      plugins: [{ name: 'wasm', setup: ({ onLoad }) => onLoad({ filter: /\.wasm$/ }, asModule) }],
    });
    const response = new Function(`${outputFiles[0].text} return route.${handler}();`)();
    assert.equal(await response.json(), 2);
  });
}

test("importing 'nestmatch/jsx' gives a bundler nothing to warn of", () => {
  const stdin = { contents: "import 'nestmatch/jsx';", resolveDir: project };
  assert.deepEqual(buildSync({ stdin, bundle: true, write: false }).warnings, []);
});

test("the edge import keeps its query, without which Next's bundlers link the wasm's imports", () => {
  const script = "console.log(import.meta.resolve('nestmatch/nestmatch.wasm?module'))";
  assert.match(runScript(project, 'resolve.mjs', script), /dist\/nestmatch\.wasm\?module$/);
});

test('publint and arethetypeswrong are clean', async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    strict: true,
  });
  // It takes the query of the edge import for part of a file's name.
  assert.deepEqual(
    messages.map(({ code, path }) => [code, path[1]]),
    [['FILE_DOES_NOT_EXIST', './nestmatch.wasm?module']],
  );
  // The .wasm is a file to load, not a module with types.
  assert.match(
    run(tool('attw'), [
      tarball,
      '--exclude-entrypoints',
      'nestmatch.wasm',
      'nestmatch.wasm?module',
    ]),
    /No problems found/,
  );
});

test('the library has nothing but the binding in it', () => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: "export * from 'nestmatch';", resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: 'iife', // which refuses top-level await
    globalName: 'kept',
    platform: 'neutral', // which refuses Node's built-ins
    write: false,
    metafile: true,
  });
  assert.doesNotMatch(outputFiles[0].text, /\bfetch\b/);
  assert.deepEqual(
    Object.keys(metafile.inputs).filter(
      (path) => !/nestmatch\/(web\/lib\/|dist\/wasm\.js)/.test(path),
    ),
    ['<stdin>'],
  );
  assert.equal(
    JSON.parse(readFileSync(join(project, 'node_modules/nestmatch/package.json'))).dependencies,
    undefined,
  );
});
