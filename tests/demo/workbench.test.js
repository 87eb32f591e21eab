import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { root } from '../../scripts/ensure.js';
import { assertAccessible, withPage } from '../support/browser.js';
import { writeFiles } from '../support/commands.js';
import {
  assertDrawnOptimal,
  centreOf,
  dragFrom,
  drawnPairs,
  pointsOf,
  press,
  solvedCost,
} from '../support/figure.js';
import { ONE_SET } from '../support/links.js';
import { exhaustiveByCount } from '../support/oracles.js';
import {
  browser,
  example,
  folder,
  offer,
  paste,
  save,
  server,
  settings,
  smallTargets,
  told,
  visit,
} from './site.js';

const totals = (page) =>
  Promise.all(['optimal', 'neighbours', 'greedy'].map((name) => page.innerText(`#${name}-total`)));
const hiddenArcs = (figure) => figure.locator('[part=arc].hidden').count();

test('npm start serves the demo on loopback, and the earthquakes cost 417887.8816', async () => {
  const child = spawn(process.execPath, ['scripts/start.js'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
  });
  try {
    const [line] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    await withPage(browser, /http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0], {}, async (page) => {
      await page.getByRole('link', { name: 'Workbench', exact: true }).click();
      await press(page, 'Earthquakes');
      assert.equal((await totals(page))[0], '417887.8816');
    });
  } finally {
    child.kill();
  }
});

test('each example is drawn optimally and shows what it says', () =>
  visit(async (page, figure) => {
    const greedyLoses = [];
    for (const [name, count] of [
      ['Twelve points', 2],
      ['Smallest nest', 1],
      ['Greedy’s trap', 0],
      ['Onion', 4],
      ['Clusters', 3],
      ['Two sets', 3],
      ['Hidden arcs survive', 2],
      ['Join the groups', 3],
    ]) {
      await press(page, name);
      const [optimal, , greedy] = await totals(page);
      assert.equal(optimal, (await assertDrawnOptimal(figure)).toFixed(4));
      assert.equal(await hiddenArcs(figure), count, name);
      if (greedy > 1.01 * optimal) greedyLoses.push(name);
    }
    assert.ok(greedyLoses.length >= 6, String(greedyLoses));
    const pairs = (await drawnPairs(figure)).map(String);
    assert.ok(pairs.includes('5,6') && pairs.includes('9,10'), 'the hidden arcs survive');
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
    await press(page, 'Edit points');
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
    await page.click('#cell-0-3');
    const terms = await page.locator('#alternatives :is(strong, span)').allInnerTexts();
    assert.equal(
      terms.join(' | ').replaceAll('\n', ' '),
      'One arc over all: 1.765 ✓ | arc 1–4 1.449 | + W(2,3) 0.3162 | Two ends apart: 2 | W(1,2) 1 | + W(3,4) 1',
    );
    assert.deepEqual(await figure.locator('[part=label]').allTextContents(), ['1', '2', '3', '4']);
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
    await page.locator('#alpha').hover();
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
      await page.check('#kind-two');
      await assertDrawnOptimal(figure);
      await page.check('#stay-price');
      await page.fill('#reach', '40');
      await paste(page, '13 33 60 90', 'b');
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
      await page.goto('about:blank');
      await page.goto(link);
      await page.locator('#show-greedy:checked').waitFor();
      assert.deepEqual(await settings(figure), state);
      await page.goto(`${server.url}embed.html`);
      assert.deepEqual(await settings(page.locator('nested-arcs')), state);
    },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  ));

test('going between one set, two sets and masses loses nothing, even after edits', () =>
  visit(async (page, figure) => {
    for (const [example, kind] of [
      ['Two sets', 'two'],
      ['Two cities', 'masses'],
    ]) {
      await press(page, example);
      const before = await settings(figure);
      for (const each of ['one', 'two', 'one', kind]) await page.check(`#kind-${each}`);
      assert.deepEqual(await settings(figure), before);
    }
    await press(page, 'Two sets');
    const { points, pointsB } = await settings(figure);
    await page.check('#kind-one');
    await figure.locator('[tabindex="0"]').focus();
    for (const key of ['Delete', 'End', 'ArrowLeft']) await page.keyboard.press(key);
    await page.check('#kind-two');
    const after = await settings(figure);
    assert.deepEqual(
      [after.points, after.pointsB.slice(0, -1)],
      [points.slice(1), pointsB.slice(0, -1)],
    );
  }));

test('a circle, an amount and masses are in reach, each with its proof', () =>
  visit(async (page, figure) => {
    const assertProved = async () => {
      await press(page, 'Prove it');
      await told(page, '#proof-message', `add up to ${await page.innerText('#optimal-total')},`);
    };
    await assertProved();
    await page.check('#circle');
    await assertDrawnOptimal(figure);
    await assertProved();
    assert.deepEqual(
      [await page.isVisible('#pyramid'), await page.isVisible('#baselines')],
      [false, false],
    );
    await page.check('#stay-amount');
    await page.fill('#amount-number', '5');
    await page.keyboard.press('Enter');
    const { points, period } = await settings(figure);
    assert.equal(
      await page.innerText('#optimal-total'),
      exhaustiveByCount(points, { period })[5].toFixed(4),
    );
    assert.equal(await page.innerText('#tally'), '5 pairs, 2 unpaired');
    await press(page, 'Prove it');
    await told(
      page,
      '#proof-message',
      new RegExp(`less than ${await page.innerText('#optimal-total')}\\.`),
    );
    await press(page, 'Two cities');
    await assertProved();
    await page.uncheck('#normalize');
    await page.check('#stay-price');
    await assertProved();
    await page.check('#circle');
    assert.equal((await settings(figure)).normalize, false);
    await assertProved();
  }));

test('an odd count on a circle has its proof', () =>
  visit(async (page, figure) => {
    await paste(page, '0 1 5 7 12');
    await page.check('#circle');
    const { points, period } = await settings(figure);
    await press(page, 'Prove it');
    await told(page, '#proof-message', exhaustiveByCount(points, { period })[2].toFixed(4));
  }));

test('Back returns from an example to the data that was loaded, and Forward to the example', () =>
  visit(async (page, figure) => {
    await paste(page, '0 16 17 36');
    await example(page, 'Onion');
    await press(page, 'Clusters');
    await page.goBack();
    await page.getByRole('button', { name: 'Onion', pressed: true }).waitFor();
    await page.goBack();
    await told(page, '#contents-a', 'pasted text, 4 rows');
    assert.deepEqual(await pointsOf(figure), [0, 16, 17, 36]);
    await page.goForward();
    await page.getByRole('button', { name: 'Onion', pressed: true }).waitFor();
  }));

test('the price and the scale follow new data, in its units, and no arcs come with a reason', () =>
  visit(async (page, figure) => {
    await page.check('#stay-price');
    await page.selectOption('#cost-type', 'log');
    await paste(
      page,
      ['01T00', '01T03', '02T01', '02T02', '03T12', '03T20']
        .map((time) => `2024-03-${time}:00Z`)
        .join('\n'),
    );
    assert.equal((await drawnPairs(figure)).length, 3);
    const shown = await page
      .locator('#reach, #scale')
      .evaluateAll((all) => all.map((each) => each.ariaValueText));
    assert.deepEqual(shown, ['20 hours', '1.4 hours']);
    await page.fill('#reach-number', '0.48');
    await page.keyboard.press('Enter');
    assert.match(
      await page.innerText('#nothing'),
      /^Nothing pairs: .* the largest gap is 28\.8 minutes/,
    );
  }));

test("a price's label says whether a pair at exactly its largest gap is made", () =>
  visit(async (page, figure) => {
    await paste(page, '0 4');
    await page.check('#stay-price');
    for (const [field, value, label, pairs] of [
      ['#reach-number', '4', /may be exactly that far apart/, 1],
      ['#skip-cost', '1', /must be closer than that/, 0],
    ]) {
      await page.fill('#reach-number', '9'); // so that the next value is a change in either field
      await page.keyboard.press('Enter');
      await page.fill(field, value);
      await page.keyboard.press('Enter');
      assert.equal(await page.inputValue('#reach-number'), '4');
      assert.match(await page.innerText('#price-note'), label);
      assert.equal((await drawnPairs(figure)).length, pairs);
    }
  }));

test('each change is solved once, and one that leaves the problem alone is not solved', () =>
  visit(async (page, figure) => {
    await page.evaluate(() => document.addEventListener('result', () => window.solves++));
    const solvesOf = async (act) => {
      await page.evaluate(() => (window.solves = 0));
      await act();
      return page.evaluate(() => window.solves);
    };
    assert.equal(await solvesOf(() => page.fill('#alpha', '0.3')), 1);
    assert.equal(await solvesOf(() => page.check('#show-greedy')), 0);
    await figure.scrollIntoViewIfNeeded();
    await dragFrom(page, await centreOf(figure, 3), -60);
    assert.equal(await solvesOf(() => page.mouse.up()), 0);
    assert.equal(await solvesOf(() => page.keyboard.press('ArrowLeft')), 1);
  }));

test('a reload keeps the example, even one too large for a link, and the total stays in view', () =>
  visit(
    async (page) => {
      for (const [name, address] of [
        ['A clock', /#v2\./],
        ['A million', /#example=million/],
      ]) {
        await press(page, name);
        await page.waitForURL(address);
        await page.reload();
        await page.getByRole('button', { name, pressed: true }).waitFor();
      }
      await page.evaluate(() => scrollTo(0, 1e5));
      assert.ok((await page.locator('#optimal-total').boundingBox()).y >= 0);
    },
    { viewport: { width: 390, height: 600 } },
  ));

test('a tie in the pyramid is called a tie', () =>
  visit(async (page) => {
    await paste(page, '0 4 5 9');
    await told(page, '#pyramid-text', /The two alternatives tie/);
  }));

test('a snippet keeps masses, a circle and labels, which stay text', () =>
  visit(async (page, figure) => {
    await press(page, 'A clock');
    await page.check('#kind-masses');
    await press(page, 'Copy embed snippet');
    const state = await settings(figure);
    writeFiles(folder, {
      'embed.html': `<link rel="icon" href="data:,">${await page.inputValue('#shared')}`,
    });
    await page.goto(`${server.url}embed.html`);
    assert.deepEqual(await settings(page.locator('nested-arcs')), state);
  }));

test('a stored link opens, and a damaged one gives a message and keeps the points', () =>
  visit(
    async (page, figure) => {
      await page.locator('#show-greedy:checked').waitFor();
      await page.evaluate((hash) => (location.hash = hash), ONE_SET.slice(0, -9));
      await told(page, '#link-message', /damaged/);
      assert.deepEqual(await pointsOf(figure), [0, 1, 1.1, 2.1]);
    },
    { path: `workbench.html${ONE_SET}` },
  ));

test('the downloads hold the drawing and the pairs, and the CSV opens again', () =>
  visit(
    async (page, figure) => {
      await paste(page, '0 16 17 36 500');
      const csv = await save(page, 'Save points and settings');
      assert.deepEqual(
        csv
          .trim()
          .split('\n')
          .map((row) => row.split(',', 6).join()),
        [
          'position,set,index,mate,mate_position,arc_cost',
          '0,A,0,3,36,6',
          '16,A,1,2,17,1',
          '17,A,2,1,16,1',
          '36,A,3,0,0,6',
          '500,A,4,,,',
        ],
      );
      writeFiles(folder, { 'saved.svg': await save(page, 'Download SVG') });
      await example(page, 'Onion');
      await page.setInputFiles('#file-a', {
        name: 'a.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(csv),
      });
      await told(page, '#data-message', /as they were saved/);
      assert.deepEqual(await pointsOf(figure), [0, 16, 17, 36, 500]);
      await page.goto(`${server.url}saved.svg`);
      const strokes = await page
        .locator('.arc')
        .evaluateAll((arcs) => arcs.map((arc) => getComputedStyle(arc).stroke));
      assert.deepEqual(strokes, ['rgb(31, 95, 196)', 'rgb(184, 73, 11)']);
    },
    { before: (page) => page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 })) },
  ));

for (const colorScheme of ['light', 'dark']) {
  for (const width of [1200, 360]) {
    test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} wide`, () =>
      visit(
        async (page) => {
          for (const act of [
            () => press(page, 'Step'),
            () =>
              press(page, 'Two sets')
                .then(() => page.check('#stay-price'))
                .then(() => press(page, 'Add point')),
            () =>
              press(page, 'Earthquakes')
                .then(() => offer(page, 'x,y\n1,2\n3,a'))
                .then(() => page.locator('#preview table').waitFor())
                .then(() => press(page, 'Copy link')),
          ]) {
            await act();
            await page.evaluate(() => scrollTo(0, 0));
            await assertAccessible(page);
            assert.deepEqual(await smallTargets(page), []);
            assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
          }
        },
        { colorScheme, viewport: { width, height: 800 } },
      ));
  }
}
