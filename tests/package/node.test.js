import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/ensure.js';
import { run, writeFiles } from '../support/commands.js';
import { gitUrl, install, pack, runScript, tool } from './project.js';

const tarball = pack();
const project = install(tarball);
const REPORT =
  'console.log(Object.keys(all).sort().join(), all.match([0, 1, 1.1, 2.1]).mate.join(), typeof NestedArcs)';

for (const [source, folder] of [
  ['the tarball', () => project],
  ['a git URL', () => install(gitUrl())],
]) {
  test(`installed from ${source}, import and require both work, for the element too`, () => {
    const installed = folder();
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

test('types resolve and bite in a strict project, with the DOM and without', () => {
  const core = `
    import { arcs, assign, distances, match, pyramid, transport, type Cost } from 'nestmatch';
    const cost: Cost = { type: 'piecewise', knots: [[0, 0], [1, 1]] };
    const proof: Float64Array = match(new Float32Array(2), { cost, certify: true }).potentials;
    const depth: Int32Array = arcs([0, 1], match([0, 1], { cost: (d) => d })).depth;
    const side = { positions: [0], masses: [1] };
    export const wages: Float64Array[] = [assign([0], [1], { certify: true }).potentials.a, transport(side, { positions: [2] }, { certify: true, normalize: true }).potentials.b];
    export const all = [proof, depth, pyramid([]).weight(0, 1), assign([0], [1]).mate, transport(side, side).mass];
    const log = [{ at: new Date(), id: 1 }];
    const position = { position: (item: { at: Date }) => item.at };
    export const inferred: Float64Array[] = [
      match(log, { position: (item) => item.at, certify: true }).potentials,
      assign(new Set(log), [{ id: 2 }], { position: (item, k) => item.id + k, certify: true }).potentials.a,
      transport({ positions: log, masses: new Set([1]) }, log, { position: (item) => item.at }).mass,
      arcs(log, log, transport([new Date()], [0], { amount: 1 }), position).mass,
    ];
    export const more = [pyramid(log, { position: (item) => item.id }), arcs(log, match([]), { position: (item) => item.at }), arcs([0], [1], assign([0], [1])).left];
    const peaks = [{ mz: 1n, intensity: 2, run: 'a' }];
    const ids = [1, 2];
    export const grouped = [
      match(log, { position: (item) => item.at, group: (item, k, list) => (list === log ? item.id : k) }),
      match(ids, { group: (x) => x > 0, cost: { alpha: 1 } }),
      assign(ids, new Float64Array(2), { group: (x, k) => x + k }),
      transport(peaks, { masses: [1n] }, { position: (peak) => peak.mz, mass: (peak) => peak.intensity, group: (peak) => peak.run }),
      match([1n, { epochMilliseconds: 1 }, { valueOf: () => 1 }]),
    ];
    export const matrices: Float64Array[] = [
      distances([{ masses: [1] }, [0], side], { cost: { alpha: 1 } }),
      distances([peaks], { position: (peak) => peak.mz, mass: (peak) => peak.intensity }),
      distances([peaks], [peaks], { position: (peak) => peak.mz }),
      distances([ids], [ids]),
    ];
    export const prices: number[] = [
      match(ids, { certify: true, amount: 1 }).price,
      assign(ids, ids, { certify: true, amount: 1 }).price,
      transport(ids, side, { certify: true, amount: 1 }).price,
    ];
    // @ts-expect-error
    export const noPrice: number = match(ids, { certify: true }).price;
    // @ts-expect-error
    match(log, { position: (item) => item.at, group: (item) => item });
    // @ts-expect-error
    distances([peaks], { position: (peak) => peak.missing });
    export const whole: Required<import('nestmatch').Matching> = match(ids, { certify: true });
    export const keptToo: import('nestmatch').Matching = assign([0], [1], { cost });
    export const kept: import('nestmatch').Matching = assign([0], [1]);
    // @ts-expect-error
    match(log, { position: (item) => item.missing });
    // @ts-expect-error
    match(log);
    // @ts-expect-error
    match(['0']);
    // @ts-expect-error
    match([], { odd: true });`;
  const element = `
    import 'nestmatch/element';
    const figure = document.createElement('nested-arcs');
    figure.points = new Float64Array(2);
    export const cost: number | undefined = figure.result?.cost;
    document.body.append(figure);
    export const mate: Int32Array | undefined = figure.result?.mate;
    Object.assign(figure, { normalize: true }).cost = '{"type":"log"}';
    figure.normalize = figure.editable = undefined;
    figure.addEventListener('result', (event) => event.target.result?.mass?.length);
    figure.addEventListener('click', (event) => event.clientX);
    figure.addEventListener('change', (event: Event) => event.type);
    // @ts-expect-error
    figure.addEventListener('change', (event) => event.target.missing);
    // @ts-expect-error
    figure.result = null;`;
  const jsx = `
    import 'nestmatch/jsx';
    import { useRef } from 'react';
    import type { NestedArcs } from 'nestmatch/element';
    export const Good = () => <nested-arcs ref={useRef<NestedArcs>(null)} editable normalize points={[0]} points-b="1" cost={{ type: 'log' }} onchange={(event) => event.target.points.length} />;
    const own: import('react').FormEventHandler<NestedArcs> = (event) => event.currentTarget.points;
    export const Edits = () => <nested-arcs cost={{ alpha: 1 }} onChange={(event) => event.target.error?.message} onInput={own} />;
    // @ts-expect-error
    export const Bad = () => <nested-arcs axis="space" />;`;
  mkdirSync(join(project, 'node_modules/@types'));
  symlinkSync(join(root, 'node_modules/@types/react'), join(project, 'node_modules/@types/react'));
  writeFiles(project, {
    'core.mts': core,
    'core.cts': core,
    'element.ts': element,
    'app.tsx': jsx,
  });
  for (const args of [
    '--module node16 --lib es2022 core.mts core.cts',
    '--module esnext --moduleResolution bundler --lib es2022,dom --jsx react-jsx element.ts app.tsx',
  ]) {
    run(tool('tsc'), ['--strict', '--noEmit', '--target', 'es2022', ...args.split(' ')], {
      cwd: project,
    });
  }
});

test('publint and arethetypeswrong are clean', () => {
  assert.match(run(tool('publint'), ['run', tarball, '--strict']), /All good/);
  // The .wasm is a file to load, not a module with types.
  assert.match(
    run(tool('attw'), [tarball, '--exclude-entrypoints', 'nestmatch.wasm']),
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
