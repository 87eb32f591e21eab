import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assign, match, pyramid, transport } from 'nestmatch';
import * as any from '../support/arbitraries.js';
import { assertCertificate } from '../support/certificate.js';
import { assertAssignmentProof, assertFlows, assertProof, sum } from '../support/flows.js';
import {
  assertAssignment,
  assertClose,
  assertMatching,
  exhaustiveByCount,
} from '../support/oracles.js';

const KEYS = ['1', 1, 1n, true, new Date(1)];
const by = { position: ({ x }) => x, group: ({ g }) => structuredClone(KEYS[g]) };
const records = (maxLength) =>
  fc.array(fc.record({ x: fc.integer({ min: -30, max: 30 }), g: fc.nat(4), m: fc.nat(3) }), {
    maxLength,
    size: 'max',
  });
const common = fc.record({ cost: any.anyCost, period: any.period }, { requiredKeys: ['cost'] });
const inGroup = (list, g) => list.filter((each) => each.g === g);
const xs = (list) => list.map(by.position);
const side = (list) => ({ positions: xs(list), masses: list.map(({ m }) => m) });
const pick = (values, list, g) => values.filter((_, k) => list[k].g === g);
const sidesOf = ({ a: u, b: v }, a, b, g) => ({ a: pick(u, a, g), b: pick(v, b, g) });

test('a point pairs within its group, however near another is', () => {
  const b = [
    { d: 1, k: 6 },
    { d: 2, k: 5 },
  ];
  const { mate } = assign([{ d: 1, k: 5 }], b, { position: (r) => r.d, group: (r) => r.k });
  assert.deepEqual([...mate], [1]);
});

test('match is the sum of its groups, each with its own certificate', () => {
  const staying = fc.oneof(fc.constant({ odd: 'skip' }), fc.record({ skipCost: any.skipCost }));
  any.forAll(600, records(40), common, staying, any.method, (list, given, stay, method) => {
    const options = { ...given, ...stay, method, certify: true };
    const result = match(list, { ...options, ...by });
    assert.ok(
      result.mate.every((j, i) => j < 0 || (result.mate[j] === i && list[i].g === list[j].g)),
    );
    const costs = KEYS.map((_, g) => {
      const own = inGroup(list, g);
      const { cost } = match(xs(own), options);
      const mate = pick(result.mate, list, g).map((j) => own.indexOf(list[j]));
      assertMatching(xs(own), { cost, mate }, options);
      assertCertificate(xs(own), { cost, potentials: pick(result.potentials, list, g) }, options);
      return cost;
    });
    assertClose(result.cost, sum(costs));
  });
});

test('and so is assign', () => {
  const staying = fc.record({ skipCost: any.skipCost }, { requiredKeys: [] });
  any.forAll(600, records(25), records(25), common, staying, (a, b, given, stay) => {
    const options = { ...given, ...stay, certify: true };
    const result = assign(a, b, { ...options, ...by });
    assertAssignment(xs(a), xs(b), result, {
      ...options,
      amount: result.mate.filter((j) => j >= 0).length,
    });
    assert.ok(result.mate.every((j, i) => j < 0 || a[i].g === b[j].g));
    const costs = KEYS.map((_, g) => {
      const sets = [a, b].map((list) => xs(inGroup(list, g)));
      const { cost } = assign(...sets, options);
      assertAssignmentProof(
        ...sets,
        { cost, potentials: sidesOf(result.potentials, a, b, g) },
        options,
      );
      return cost;
    });
    assertClose(result.cost, sum(costs));
  });
});

test('and so is transport', () => {
  const totals = fc.oneof(
    fc.constantFrom({ excess: 'skip' }, { normalize: true }),
    fc.record({ skipCost: any.skipCost }),
  );
  const everyGroup = KEYS.map((_, g) => ({ x: g, g, m: 1 }));
  any.forAll(600, records(25), records(25), common, totals, (first, second, given, stay) => {
    const [a, b] = [first, second].map((list) =>
      stay.normalize ? [...list, ...everyGroup] : list,
    );
    const options = { ...given, ...stay, certify: true };
    const result = transport(a, b, { ...options, ...by, mass: ({ m }) => m });
    const costs = KEYS.map((_, g) => {
      const [ownA, ownB] = [a, b].map((list) => inGroup(list, g));
      const { cost } = transport(side(ownA), side(ownB), options);
      const own = (_, k) => a[result.from[k]].g === g;
      const flows = {
        cost,
        from: result.from.filter(own).map((i) => ownA.indexOf(a[i])),
        to: result.to.filter(own).map((j) => ownB.indexOf(b[j])),
        mass: result.mass.filter(own),
      };
      assertFlows(side(ownA), side(ownB), flows, options);
      assertProof(
        side(ownA),
        side(ownB),
        { cost, potentials: sidesOf(result.potentials, a, b, g) },
        options,
      );
      return cost;
    });
    assertClose(result.cost, sum(costs));
  });
});

test('an amount counts across the groups, at one price', () => {
  any.forAll(500, records(11), common, fc.nat(2047), (drawn, options, sides) => {
    const list = drawn.map((each) => ({ ...each, g: each.g % 3 }));
    const same = (i, j) => list[i].g === list[j].g;
    exhaustiveByCount(xs(list), options, same).forEach((expected, amount) =>
      assertClose(match(list, { ...options, ...by, amount }).cost, expected),
    );
    const sideAt = (k) => (sides >> k) & 1;
    const [a, b] = [0, 1].map((each) => list.filter((_, k) => sideAt(k) === each));
    const costs = exhaustiveByCount(
      xs(list),
      options,
      (i, j) => same(i, j) && sideAt(i) !== sideAt(j),
    );
    for (const solve of [assign, transport]) {
      costs.forEach((expected, amount) => {
        const { cost, price, potentials } = solve(a, b, {
          ...options,
          ...by,
          amount,
          certify: true,
        });
        assert.ok(Math.abs(cost - expected) <= 1e-9 * (1 + expected));
        const priced = cost + price * (list.length - 2 * amount);
        assert.ok(
          Math.abs(sum([...potentials.a, ...potentials.b]) - priced) <= 1e-9 * (1 + priced),
        );
      });
      assert.throws(
        () => solve(a, b, { ...options, ...by, amount: costs.length }),
        /amount must be/,
      );
    }
  });
});

test('an accessor is told which list its item is from', () => {
  const [a, b] = [
    [0, 10],
    [0, 10],
  ];
  const { mate } = assign(a, b, { group: (_, k, list) => (list === a ? k : 1 - k) });
  assert.deepEqual([...mate], [1, 0]);
  assert.equal(assign(a, b, { position: (x, _, list) => (list === a ? x : x + 4) }).cost, 4);
});

test('an error names the key, or the record whose key is none', () => {
  const list = [0, 0, 1, 4, 4].map((g, x) => ({ x, g }));
  assert.throws(() => match(list, by), /odd count of points \(1\) in group 1 cannot/);
  assert.throws(() => match(list.slice(1), by), /in group "1" cannot/);
  assert.throws(
    () => transport(list, list.slice(0, 4), by),
    /differ in group "1970-01-01T00:00:00.001Z": a has 2 and b has 1/,
  );
  assert.throws(
    () => transport(list, list.slice(2), { ...by, normalize: true }),
    /total mass of b in group "1" is 0/,
  );
  for (const key of [NaN, null, undefined, {}, [1], Symbol('key'), new Date(NaN)]) {
    const group = (x) => (x === 7 ? key : 0);
    assert.throws(() => assign([1], [2, 7], { group }), /^\w+Error: the group of b\[1\] must be/);
  }
  assert.throws(() => pyramid([], by), /pyramid\(\) does not take group/);
});

test('numbers are one group only if they are equal, and an error gives the number back', () => {
  const keys = [0, 12, -12, 0.12, 12.34, -12.34, 12.345, 0.3, 0.1 + 0.2, 1e-9, Infinity];
  keys.push(9999999.99, -9999999.99, 1e7 + 0.01, -1e7, 2 ** 31 - 1, 2 ** 31, -1.1e9, -1);
  const options = { position: (_, k) => k, group: (key) => key };
  const { mate } = assign(keys, keys.toReversed(), options);
  assert.deepEqual([...mate], [...keys.keys()].reverse());
  for (const key of keys) {
    assert.throws(
      () => match([key], options),
      ({ message }) => message.includes(`in group ${key} cannot`),
    );
  }
});

test('strings keep their places among other keys, in a long list', () => {
  const keys = Array.from({ length: 5000 }, (_, k) => (k % 1500 === 7 ? k : `key ${k}`));
  const { mate } = assign(keys, keys.toReversed(), { position: () => 0, group: (key) => key });
  assert.deepEqual([...mate], [...keys.keys()].reverse());
});

test('BigInts that share their low 64 bits are different keys, and no string equals one', () => {
  const keys = Array.from({ length: 20_000 }, (_, k) => BigInt(k - 5) << 64n);
  keys.push('10000000000000000', 2n ** 63n, -(2n ** 63n));
  const options = { position: () => 0, group: (key) => key };
  assert.deepEqual([...assign(keys, keys.toReversed(), options).mate], [...keys.keys()].reverse());
  assert.throws(() => match([2n ** 64n], options), /in group 18446744073709551616 cannot/);
});
