import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import axe from 'axe-core';
import { root } from '../../scripts/ensure.js';
import { serve } from '../../scripts/serve.js';
import { buildSite } from '../../scripts/site.js';
import { launch, withPage } from '../support/browser.js';
import { temporaryFolder, writeFiles } from '../support/commands.js';
import { ONE_SET } from '../support/links.js';
import {
  assertDrawnOptimal,
  centreOf,
  dragFrom,
  drawnPairs,
  pointsOf,
  press,
  solvedCost,
} from './figure.js';

const folder = temporaryFolder();
let browser;
let server;

before(async () => {
  await buildSite(join(folder, 'some/sub/path'));
  [browser, server] = await Promise.all([launch(), serve(folder)]);
});
after(() => Promise.all([browser.close(), server.close()]));

const visit = (use, { hash = '', ...options } = {}) =>
  withPage(browser, `${server.url}some/sub/path/${hash}`, options, (page) =>
    use(page, page.locator('#figure')),
  );

const totals = (page) =>
  Promise.all(['optimal', 'neighbours', 'greedy'].map((name) => page.innerText(`#${name}-total`)));
const told = (page, id, pattern) => page.locator(id).filter({ hasText: pattern }).waitFor();
const settings = (figure) =>
  figure.evaluate(({ points, pointsB, cost, skipCost, axis }) => ({
    points,
    pointsB,
    cost,
    skipCost,
    axis,
  }));

async function paste(page, text) {
  await page.fill('#pasted', text);
  await press(page, 'Use these');
}

async function save(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await download.path(), 'utf8');
}

test('npm start serves the demo on loopback, and the earthquakes cost 417887.8816', async () => {
  const child = spawn(process.execPath, ['scripts/start.js'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
  });
  try {
    const [line] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    await withPage(browser, /http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0], {}, async (page) => {
      await press(page, 'Earthquakes');
      assert.equal((await totals(page))[0], '417887.8816');
    });
  } finally {
    child.kill();
  }
});

test('each example is drawn optimally and shows what it says', () =>
  visit(async (page, figure) => {
    const hidden = () => figure.locator('[part=arc].hidden').count();
    assert.equal(await hidden(), 4);
    for (const [name, count] of [
      ['Smallest nest', 1],
      ['Onion', 4],
      ['Clusters', 3],
      ['Two sets', 4],
      ['Hidden arcs survive', 2],
      ['Join the groups', 3],
    ]) {
      await press(page, name);
      assert.equal((await totals(page))[0], (await assertDrawnOptimal(figure)).toFixed(4));
      assert.equal(await hidden(), count, name);
    }
    assert.deepEqual(await drawnPairs(figure), [
      [0, 7],
      [1, 2],
      [3, 4],
      [5, 6],
    ]);
    await press(page, 'Step'); // its arcs must not outlive their points
    await press(page, 'A million');
    assert.equal((await solvedCost(figure)).toFixed(4), (await totals(page))[0]);
  }));

test('the random example, from a seeded generator, is optimal and new each time', () =>
  visit(async (page, figure) => {
    await page.evaluate(() => {
      let state = 7;
      Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    });
    await press(page, 'Random');
    const first = await assertDrawnOptimal(figure);
    await press(page, 'Random');
    assert.notEqual(await assertDrawnOptimal(figure), first);
  }));

test('the cost controls move the arcs and the plot, and refuse a convex cost', () =>
  visit(async (page, figure) => {
    const curves = new Set();
    for (const act of [
      () => page.fill('#alpha', '0.9'),
      () => page.selectOption('#cost-type', 'log'),
      () => page.fill('#scale', '20'),
      () => page.selectOption('#cost-type', 'piecewise'),
      () => page.fill('#knots', '0 1, 5 4, 50 6').then(() => page.keyboard.press('Enter')),
    ]) {
      await act();
      await assertDrawnOptimal(figure);
      curves.add(await page.getAttribute('#plot-curve', 'd'));
    }
    assert.equal(curves.size, 5);
    await page.fill('#knots', '0 0, 1 1, 2 5');
    await page.keyboard.press('Enter');
    await told(page, '#cost-message', /not concave/);
    assert.deepEqual((await settings(figure)).cost.knots, [
      [0, 1],
      [5, 4],
      [50, 6],
    ]);
  }));

test('the baselines have the right totals and arcs', () =>
  visit(async (page, figure) => {
    await paste(page, '0 4 5 9');
    assert.deepEqual(await totals(page), ['4.0000', '4.0000', '4.0000']);
    await paste(page, '0 9 13 22');
    assert.deepEqual(await totals(page), ['6.0000', '6.0000', (2 + Math.sqrt(22)).toFixed(4)]);
    await page.check('#show-greedy');
    assert.deepEqual(await drawnPairs(figure, 'overlay'), [
      [0, 3],
      [1, 2],
    ]);
    await page.uncheck('#show-greedy');
    await page.check('#show-neighbours');
    await dragFrom(page, await centreOf(figure, 1), 165);
    assert.deepEqual(await drawnPairs(figure, 'overlay'), [
      [0, 1],
      [2, 3],
    ]);
    const [optimal, neighbours] = (await totals(page)).map(Number);
    assert.ok(neighbours > optimal, 'the totals follow the drag');
  }));

test('a cell shows its run, its matching and both alternatives', () =>
  visit(async (page, figure) => {
    await press(page, 'Smallest nest');
    await page.hover('#cell-0-3');
    const text = (await page.innerText('#alternatives')).replaceAll('\n', ' | ');
    assert.equal(
      text,
      'One arc over all wins | d(1,4) + W(2,3) | 1.449 + 0.3162 = 1.765 | Side by side | W(1,2) + W(3,4) | 1 + 1 = 2',
    );
    await page.mouse.move(0, 0);
    await page.focus('#cell-0-3');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowLeft');
    assert.deepEqual(await drawnPairs(figure, 'overlay'), [[0, 1]]);
    assert.deepEqual(await figure.evaluate((element) => element.highlight), [0, 1]);
  }));

test('stepping and playing the reduction makes hidden arcs final', () =>
  visit(async (page, figure) => {
    await press(page, 'Step');
    assert.deepEqual(await drawnPairs(figure, 'overlay'), [
      [0, 3],
      [1, 2],
    ]);
    assert.ok((await page.locator('#cells .gone').count()) > 0);
    await page.clock.install();
    await press(page, 'Play');
    await page.clock.runFor(20_000);
    await told(page, '#pyramid-text', /pair as neighbours/);
    assert.deepEqual(await drawnPairs(figure, 'overlay'), await drawnPairs(figure));
    await press(page, 'Reset');
    assert.deepEqual(await drawnPairs(figure, 'overlay'), []);
  }));

test('undo and redo take a drag or a slide as one step', () =>
  visit(async (page, figure) => {
    const states = [await settings(figure)];
    await dragFrom(page, await centreOf(figure, 3), 60);
    await page.mouse.up();
    states.push(await settings(figure));
    const slider = await page.locator('#alpha').boundingBox();
    await dragFrom(page, { x: slider.x + slider.width / 2, y: slider.y + slider.height / 2 }, 40);
    await page.mouse.up();
    states.push(await settings(figure));
    assert.equal(new Set(states.map((state) => JSON.stringify(state))).size, 3);
    for (const [act, at] of [
      [() => press(page, 'Undo'), 1],
      [() => page.keyboard.press('Control+z'), 0],
      [() => press(page, 'Redo'), 1],
      [() => page.keyboard.press('Control+Shift+z'), 2],
    ]) {
      await act();
      assert.deepEqual(await settings(figure), states[at]);
    }
  }));

test('two sets and skipCost can be set, shared, reloaded and embedded', () =>
  visit(
    async (page, figure) => {
      await page.check('#two-sets');
      await assertDrawnOptimal(figure);
      await page.check('#skip');
      await page.fill('#skip-cost', '40');
      await page.selectOption('#target', 'b');
      await paste(page, '13 33 60 90');
      await page.check('#show-greedy');
      await assertDrawnOptimal(figure);
      const state = await settings(figure);
      assert.deepEqual(
        [state.points.length, state.pointsB, state.skipCost > 0],
        [6, [13, 33, 60, 90], true],
      );

      const copied = async (name, what) => {
        await press(page, name);
        await told(page, '#share-message', `Copied the ${what}`);
        return page.evaluate(() => navigator.clipboard.readText());
      };
      const link = await copied('Copy link', 'link');
      writeFiles(folder, {
        'embed.html': `<link rel="icon" href="data:,">${await copied('Copy embed snippet', 'snippet')}`,
      });
      await page.waitForURL(link);
      await page.reload();
      await page.locator('#show-greedy:checked').waitFor();
      assert.deepEqual(await settings(figure), state);
      await page.goto(`${server.url}embed.html`);
      assert.deepEqual(await settings(page.locator('nested-arcs')), state);
    },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  ));

test('turning two sets off again keeps every point', () =>
  visit(async (page, figure) => {
    await paste(page, '0 1 5 9');
    await page.check('#two-sets');
    const { points, pointsB } = await settings(figure);
    assert.deepEqual({ points, pointsB }, { points: [0, 9], pointsB: [1, 5] });
    await page.uncheck('#two-sets');
    assert.deepEqual(await pointsOf(figure), [0, 9, 1, 5]);
    await assertDrawnOptimal(figure);
  }));

test('a stored link opens, and a damaged one gives a message and keeps the points', () =>
  visit(
    async (page, figure) => {
      await page.locator('#show-greedy:checked').waitFor();
      await page.evaluate((hash) => (location.hash = hash), ONE_SET.slice(0, -9));
      await told(page, '#link-message', /damaged/);
      assert.deepEqual(await pointsOf(figure), [0, 1, 1.1, 2.1]);
    },
    { hash: ONE_SET },
  ));

test('the downloads hold the drawing and the pairs, and the CSV opens again', () =>
  visit(
    async (page, figure) => {
      await paste(page, '0 16 17 36 500');
      const csv = await save(page, 'Download CSV');
      assert.equal(
        csv,
        'position,set,index,mate,mate_position,arc_cost,nestmatch_format\n0,A,0,3,36,6,1\n16,A,1,2,17,1,1\n17,A,2,1,16,1,1\n36,A,3,0,0,6,1\n500,A,4,,,,1\n',
      );
      writeFiles(folder, { 'saved.svg': await save(page, 'Download SVG') });
      await press(page, 'Onion');
      await page.setInputFiles('#file', {
        name: 'a.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(csv),
      });
      await press(page, 'Use it');
      assert.deepEqual(await pointsOf(figure), [0, 16, 17, 36, 500]);
      await page.goto(`${server.url}saved.svg`);
      const strokes = await page
        .locator('.arc')
        .evaluateAll((arcs) => arcs.map((arc) => getComputedStyle(arc).stroke));
      assert.deepEqual(strokes, ['rgb(31, 95, 196)', 'rgb(194, 80, 15)']);
    },
    { before: (page) => page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 })) },
  ));

test('files are chosen or dropped; doubts are asked, text stays text, and errors keep the points', () =>
  visit(async (page, figure) => {
    const name = '<img src=x onerror=f()>';
    const buffer = Buffer.from(`\ufeffid;${name}\r\n1;1.250\r\n2;3.000\r\n`, 'utf16le');
    await page.setInputFiles('#file', { name: 'a.csv', mimeType: 'text/csv', buffer });
    await page.selectOption('#column', { label: `${name} (1.250; 3.000)` });
    await press(page, 'Use it');
    await told(page, '#data-message', /Line 2: “1.250” could be 1.25 or 1250/);
    await press(page, 'It is 1250');
    await told(page, '#data-message', name);
    assert.equal(await page.locator('img').count(), 0);

    await paste(page, '1\n2\nthree');
    await told(page, '#data-message', /Line 3: “three”/);
    writeFiles(folder, { 'huge.csv': '' });
    truncateSync(join(folder, 'huge.csv'), 40e6);
    await page.setInputFiles('#file', join(folder, 'huge.csv'));
    await told(page, '#data-message', /40 MB, and the limit is 32 MB/);
    assert.deepEqual(await pointsOf(figure), [1250, 3000]);

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['["1970-01-02", "1970-01-03"]'], 'dates.json'));
      return transfer;
    });
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await told(page, '#data-message', /Loaded 2 points/);
    const { points, axis } = await settings(figure);
    assert.deepEqual([points, axis], [[864e5, 1728e5], 'time']);
  }));

for (const colorScheme of ['light', 'dark']) {
  for (const width of [1200, 360]) {
    test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} wide`, () =>
      visit(
        async (page) => {
          await page.evaluate(axe.source);
          for (const act of [
            () => press(page, 'Step'),
            () =>
              press(page, 'Two sets')
                .then(() => page.check('#skip'))
                .then(() => press(page, 'Add point')),
            () =>
              press(page, 'Earthquakes')
                .then(() => paste(page, 'x,y\n1,2\n3,a'))
                .then(() => press(page, 'Copy link')),
          ]) {
            await act();
            await page.evaluate(() => scrollTo(0, 0));
            const { violations } = await page.evaluate(() => window.axe.run());
            assert.deepEqual(
              violations.map(
                ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
              ),
              [],
            );
            assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
          }
        },
        { colorScheme, viewport: { width, height: 800 } },
      ));
  }
}
