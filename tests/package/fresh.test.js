// `npm test` has just built build/dist/ from the sources. The committed dist/ must agree with it.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as nestmatch from 'nestmatch';
import { root } from '../../scripts/ensure.js';
import { cases } from '../support/cases.js';
import { assertTransportCost } from '../support/flows.js';
import { assertClose } from '../support/oracles.js';

const [committed, fresh] = ['dist', 'build/dist'].map((folder) => join(root, folder));
const read = (folder, name, encoding = 'utf8') => readFileSync(join(folder, name), encoding);
const files = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
const STALE = 'is stale: run ./build.sh and commit dist/';

test('dist/ is what the sources build', () => {
  const [was, now] = [committed, fresh].map((folder) =>
    JSON.parse(read(folder, 'built-from.json')),
  );
  assert.equal(was.sources, now.sources, `The wasm ${STALE}`);
  assert.deepEqual(files(committed), files(fresh), `dist/ ${STALE}`);
  // Another Emscripten makes other bytes of the same sources. All around them must still agree.
  const sameCompiler = was.emscripten === now.emscripten;
  const text = (folder, name) => {
    const whole = read(folder, name, 'latin1');
    return sameCompiler ? whole : whole.replaceAll(read(folder, 'nestmatch.wasm', 'hex'), '');
  };
  for (const name of files(fresh).filter((each) => sameCompiler || !/\.(wasm|json)$/.test(each))) {
    assert.ok(text(committed, name) === text(fresh, name), `dist/${name} ${STALE}`);
  }
});

test('the wasm just built solves every case', () => {
  nestmatch.useModule(new WebAssembly.Module(read(fresh, 'nestmatch.wasm', null)));
  for (const { call, points, a, b, options, expected } of cases) {
    const { cost } = nestmatch[call](...(points ? [points] : [a, b]), options);
    if (call === 'transport') assertTransportCost(a, b, cost, expected, options);
    else assertClose(cost, expected);
  }
});
