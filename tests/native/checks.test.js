// Builds the C checks of this folder in each way that has given wrong answers or could, and runs them.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cFiles } from '../../scripts/sources.js';
import { spawnTool } from '../../scripts/tools.js';
import { run, temporaryFolder } from '../support/commands.js';

const library = cFiles()
  .filter((name) => /^(?!wasm\/).*\/.*\.c$/.test(name))
  .map((name) => `c/${name}`);
const checks = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith('.c') && name !== 'simd.c')
  .map((name) => `tests/native/${name}`);

const accepts = (flags) =>
  spawnTool('cc', [...flags, '-fsyntax-only', '-xc', '-'], { input: 'int x;' }).status === 0;

const SANITIZERS = [
  '-fsanitize=address,undefined,float-cast-overflow',
  '-fno-sanitize-recover=all',
];
const BUILDS = {
  'under ASan and UBSan': ['-std=c11', '-O1', '-g', '-ffp-contract=off', ...SANITIZERS],
  'with x87 arithmetic, rounded on assignment': ['-std=c11', '-O2', '-mfpmath=387'],
  'with x87 arithmetic, rounded at any time': ['-std=gnu17', '-O2', '-flto', '-mfpmath=387'],
  'for this processor, with fused multiply-add': ['-std=gnu17', '-O3', '-flto', '-march=native'],
};

for (const [name, flags] of Object.entries(BUILDS)) {
  const machine = flags.filter((flag) => flag.startsWith('-m'));
  const skip = !accepts(machine) && `this compiler has no ${machine}`;
  test(`the C checks hold ${name}`, { skip }, () => {
    const program = join(temporaryFolder(), 'checks');
    run('cc', [
      ...[...flags, '-pedantic', '-Wall', '-Wextra', '-Werror', '-DNM_CHECKED'],
      ...['-include', 'tests/native/allocator.h', ...library, ...checks, '-lm', '-o', program],
    ]);
    // The limit turns a search that never ends into a failure.
    assert.match(run(program, [], { timeout: 300_000 }), /^\d{6,} checks held/);
  });
}

test("the sort's SIMD loop finds the least and the greatest value in every lane", () => {
  const path = join(temporaryFolder(), 'simd.wasm');
  run('emcc', ['-O2', '-msimd128', '--no-entry', 'tests/native/simd.c', '-o', path]);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)));
  assert.equal(exports.uses_simd(), 1);
  const values = new Float64Array(exports.memory.buffer, exports.values(), 48);
  for (let n = 1; n <= 40; n++) {
    for (let low = 0; low < n; low++) {
      for (let high = 0; high < n; high++) {
        // What lies beyond the end must not be read.
        values.forEach((_, k) => (values[k] = k < n ? Math.sin(k) : k % 2 ? 9 : -9));
        values[low] = -2;
        values[high] = 2;
        const given = values.subarray(0, n);
        assert.equal(exports.least(n), Math.min(...given));
        assert.equal(exports.most(n), Math.max(...given));
      }
    }
  }
});
