// The workbench's defaults and offers, on simulated lists whose true partners are known.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keysLike } from '../../web/demo/workbench/import/import-state.js';
import { answerOf } from '../../web/demo/workbench/panels/answer-rows.js';
import { describeFit, leadOf } from '../../web/demo/workbench/panels/answer-words.js';
import { withLag, withMethod } from '../../web/demo/workbench/state/changes.js';
import { candidatesOf } from '../../web/demo/workbench/state/links.js';
import { offersOf } from '../../web/demo/workbench/state/offers.js';
import { BLANK } from '../../web/demo/workbench/state/store.js';
import { reachOf } from '../../web/demo/workbench/state/units.js';
import { clockIns, logs, month, overlap } from '../support/jobs.js';
import { list, loaded, solved, stateOf, twoLists } from './state.js';

const DAY = 864e5;
const offers = (state) => offersOf(state, solved(state));
const labelsOf = (state) => offers(state).map(({ label }) => label);

/** True partners have the same label. */
function score(state) {
  const { labels, points } = state;
  const result = solved(state);
  const candidates = candidatesOf(result);
  const inSecond = new Set(labels.slice(points.length));
  const tally = { possible: 0, right: 0, wrong: 0, marked: 0 };
  result.mate.forEach((j, i) => {
    if (inSecond.has(labels[i])) tally.possible++;
    if (j < 0) return;
    const isRight = labels[i] === labels[points.length + j];
    tally[isRight ? 'right' : 'wrong']++;
    if (!isRight && candidates[i] > 1) tally.marked++;
  });
  return tally;
}

async function scoreOver(count, make) {
  const total = { possible: 0, right: 0, wrong: 0, marked: 0 };
  for (let seed = 1; seed <= count; seed++) {
    const tally = score(await twoLists(...make(seed)));
    for (const name in total) total[name] += tally[name];
  }
  return total;
}

for (const [delays, leastRight, leastMarked] of [
  [[1], 0.99, 0],
  [[1, 2], 0.93, 0.9],
  [[0, 1, 2, 3], 0.7, 0.97],
]) {
  test(`payments posted ${delays.join(' or ')} days late get their partners, or a mark`, async (t) => {
    const total = await scoreOver(40, (seed) => month(seed, delays));
    t.diagnostic(JSON.stringify(total));
    assert.ok(total.right >= leastRight * total.possible);
    assert.ok(total.marked >= leastMarked * total.wrong);
  });
}

test('two exports that overlap pair each row with its copy', async () => {
  const { possible, right, wrong } = await scoreOver(40, overlap);
  assert.deepEqual([right, wrong], [possible, 0]);
});

test('the fit is explained, a typed window is never changed, and a wider one is offered', async () => {
  const [ledger, bank] = month(1, [0, 1, 2, 3]);
  const state = await twoLists(ledger, bank);
  assert.deepEqual(state.lag, { least: 0, most: 3, unit: DAY });
  assert.match(
    describeFit(state),
    /^\d+ rows have just one possible partner, 0 to 3 days later\.$/,
  );

  const lag = { least: 0, most: 1, unit: DAY };
  const typed = await loaded(withLag(state, lag), bank, { slot: 1 });
  assert.deepEqual([typed.lag, describeFit(typed)], [lag, '']);
  const { why, next } = offers(typed).find(({ label }) => label === 'Widen the window');
  const [before, after] = [typed, next].map((each) => solved(each).mate.filter((j) => j >= 0));
  assert.match(why, new RegExp(`^${2 * (after.length - before.length)} more rows would pair`));
  assert.ok(!labelsOf(next).includes('Widen the window'));
  assert.throws(() => withLag(state, { ...lag, least: 2 }), /must not be above/);
});

test('a window for times has a margin of 2 / count of the range, in round figures', () => {
  const points = list(0, 1, 2, 3, 4, 5, 6, 7, 8, 9).map((k) => 100 * k);
  const groups = [...points, ...points].map(String);
  const pointsB = points.map((x, k) => x + 2 + (k % 4));
  const { lag } = withMethod(stateOf({ points, pointsB, groups }), 'order');
  assert.deepEqual(lag, { least: 1.4, most: 5.6, unit: 1 });
});

test('identical rows that were kept apart are offered their own date', async () => {
  const fares = (...days) =>
    `date,amount\n${days.map((day) => `2026-03-0${day},-2.90`).join('\n')}`;
  const state = await twoLists(fares(3, 4), fares(4, 5));
  const [{ label, next }] = offers(state);
  assert.equal(label, 'Pair only rows with the same date');
  assert.deepEqual([...solved(next).mate], [-1, 0]);
  assert.deepEqual(labelsOf(await twoLists(fares(3, 4), fares(3, 4))), []);
});

test('each row says why it needs a check, and amounts have the same decimals', async () => {
  const state = await twoLists(
    'date,amount\n2026-03-03,-2.9\n2026-03-04,-2.9\n2026-03-09,12\n2026-03-10,7',
    'date,amount\n2026-03-04,-2.90\n2026-03-09,12.00',
  );
  const result = solved(state);
  assert.equal(leadOf(state, result)[0], '2 pairs, of which 1 needs a check. 2 unpaired.');
  const { columns, select } = answerOf(state, result);
  const texts = async (onlyToCheck) =>
    (await select('', { name: '' }, onlyToCheck)).map((row) =>
      [0, 3, 6].map((c) => columns[c].text(row)).join('|'),
    );
  const toCheck = [
    'its candidate was taken|-2.90|',
    'nothing fits|7.00|',
    '2 possible partners|-2.90|-2.90',
  ];
  assert.deepEqual(await texts(false), [...toCheck, '|12.00|12.00']);
  assert.deepEqual(await texts(true), toCheck);
});

test('a log in local time is offered its shift, whether or not the two overlap', async () => {
  for (const [hours, offset, label] of [
    [1, 2, 'Move the second list 2 hours earlier'],
    [12, -5.75, 'Move the second list 5.75 hours later'],
  ]) {
    const state = await twoLists(...logs(1, hours, offset));
    assert.deepEqual(labelsOf(state), [label]);
    const { possible, right } = score(offers(state)[0].next);
    assert.ok(right >= 0.97 * possible, `${right} of ${possible}`);
  }
  assert.doesNotMatch(labelsOf(await twoLists(...logs(1, 12, 0))).join(), /Move/);
});

test('no shift is offered for staff who are a little late, or against dates with no time', async () => {
  const days = (time) => [1, 2, 3, 4, 5, 6, 7, 8].map((k) => `2026-03-0${k} ${time(k)}`).join('\n');
  for (const time of [(k) => `09:1${k}`, () => '']) {
    assert.deepEqual(
      labelsOf(
        await twoLists(
          days(() => '09:00'),
          days(time),
        ),
      ),
      [],
    );
  }
});

test('times with no zone are read in the one that is given, across a change of the clocks', async () => {
  const text = 'at\n2026-03-29 01:59\n2026-03-29 03:00';
  const timesIn = async (zone, contents = text) =>
    Array.from((await loaded(BLANK, contents, { options: { zone } })).points, (time) =>
      new Date(time).toISOString().slice(11, 16),
    );
  assert.deepEqual(await timesIn('Europe/Berlin'), ['00:59', '01:00']);
  assert.deepEqual(await timesIn('+01:30'), ['00:29', '01:30']);
  assert.deepEqual(await timesIn('+01:30', 'at\n2026-03-29'), ['00:00']);
  await assert.rejects(timesIn('Europe/Nowhere'), /is not a time zone/);
});

test('several columns can be equal, and the other list is given the same headings', async () => {
  const [shifts, clocked] = clockIns(1);
  const state = await twoLists(shifts, clocked, { positions: 0, keys: [1, 2], labels: 3 });
  const { possible, right } = score(state);
  assert.equal(right, possible);
  const { source } = state.origins[0];
  const columns = ['Name', 'at', 'SITE'].map((name) => ({ name }));
  assert.deepEqual(keysLike(columns, [], source), [2, 0]);
  assert.equal(keysLike(columns, [1], source), null);
  assert.equal(keysLike(columns.slice(1), [], source), null);
});

test('a typed gap survives a change of method, and a fitted one sets no price', async () => {
  const state = await twoLists('1\n2', '1.04\n2.2');
  const byCost = withMethod(withLag(state, { least: -0.05, most: 0.05, unit: 1 }), 'cost');
  assert.deepEqual([reachOf(byCost), [...solved(byCost).mate]], [0.05, [0, -1]]);
  assert.deepEqual(withMethod(byCost, 'order').lag, { least: -0.05, most: 0.05, unit: 1 });
  assert.equal(withMethod(state, 'cost').skipCost, null);
});

test('alpha 1 is offered for one list where it gives a smaller largest gap', async () => {
  const [{ why, next }] = offers(await loaded(BLANK, '1500\n1600\n1610\n1710'));
  assert.match(why, /only 100\.$/);
  assert.deepEqual([[...solved(next).mate], offers(next)], [[1, 0, 3, 2], []]);
});

test('two histograms lead with their distance, whatever the cost', async () => {
  const state = await twoLists('bin,count\n0,1\n1,1', 'bin,count\n1,5\n4,5');
  assert.equal(leadOf(state, solved(state))[0], 'The two histograms are 2 apart.');
});

test('a long table is sorted whole, by number and by text', async () => {
  const points = Float64Array.from({ length: 20_000 }, (_, k) => (k * 7919) % 20_011);
  const state = stateOf({ points, labels: Array.from(points, (x) => `p${x}`) });
  const { columns, select } = answerOf(state, solved(state));
  const expected = columns[1].key;
  for (const name of ['value', 'label']) {
    const rows = await select('', { name, direction: -1 });
    assert.deepEqual(
      rows,
      [...Array(10_000).keys()].sort((i, j) => expected(j) - expected(i)),
    );
  }
});
