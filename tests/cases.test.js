import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assign, match, transport } from 'nestmatch';
import { cases, earthquakes } from './support/cases.js';
import { assertCertificate } from './support/certificate.js';
import {
  assertAssignment,
  assertClose,
  assertFlows,
  assertMatching,
  costFunction,
} from './support/oracles.js';

function eachCase(call, check) {
  const chosen = cases.filter((each) => each.call === call);
  assert.ok(chosen.length > 10);
  for (const each of chosen) {
    for (const cost of [each.options.cost, costFunction(each.options.cost)]) {
      try {
        assertClose(check(each, { ...each.options, cost }).cost, each.expected);
      } catch (cause) {
        throw new Error(`case "${each.name}" ${JSON.stringify(each.options)}`, { cause });
      }
    }
  }
}

for (const method of ['sweep', 'pyramid']) {
  test(`match reaches and proves each known optimum, by the ${method}`, () => {
    eachCase('match', ({ points }, options) => {
      const result = match(points, { ...options, method, certify: true });
      assertMatching(points, result, options);
      assertCertificate(points, result, options);
      return result;
    });
  });

  test(`assign reaches each known optimum, by the ${method}`, () => {
    eachCase('assign', ({ a, b }, options) => {
      const result = assign(a, b, { ...options, method });
      assertAssignment(a, b, result, options);
      return result;
    });
  });
}

test('transport reaches each known optimum', () => {
  eachCase('transport', ({ a, b }, options) => {
    const result = transport(a, b, options);
    assertFlows(a, b, result, options);
    return result;
  });
});

test('the earthquake times cost 417887.8816', () => {
  assert.equal(match(earthquakes, { odd: 'skip' }).cost.toFixed(4), '417887.8816');
});
