import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/ensure.js';
import { run, temporaryFolder } from '../support/commands.js';

const sourcesIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.c') && name !== 'allocate.c')
    .map((name) => join(folder, name));

test('the C passes under ASan and UBSan, with each allocation failing in turn', () => {
  const program = join(temporaryFolder(), 'checks');
  run('cc', [
    ...['-std=c11', '-pedantic', '-Wall', '-Wextra', '-Werror', '-O1', '-g', '-ffp-contract=off'],
    ...['-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all'],
    ...sourcesIn('c'),
    ...sourcesIn('tests/native'),
    ...['-lm', '-o', program],
  ]);
  assert.match(run(program), /^\d{6,} checks held/);
});
