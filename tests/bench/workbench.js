// How long the workbench holds up the main thread in Chromium, with two lists of 100,000 rows.
import { serve } from '../../scripts/serve.js';
import { buildSite } from '../../scripts/site.js';
import { launch, withPage } from '../support/browser.js';
import { temporaryFolder } from '../support/commands.js';
import { press } from '../support/figure.js';
import { month } from '../support/jobs.js';

/** Each day has two payments, and a list lacks 5% of them. */
const DAYS = 52_700;

async function loadLists(page) {
  const texts = month(1, [0, 1, 2, 3], DAYS);
  for (const [k, slot] of ['a', 'b'].entries()) {
    const file = { name: `${slot}.csv`, mimeType: 'text/csv', buffer: Buffer.from(texts[k]) };
    await page.setInputFiles(`#file-${slot}`, file);
    await press(page, 'Load');
  }
  await page.locator('#answer-lead', { hasText: 'a check' }).waitFor();
  await page.waitForTimeout(2000); // the lists are being stored
}

/** The browser reports only tasks of 50 ms or more, so a shorter longest one counts as 0. */
async function watch(page, act) {
  await page.evaluate(() => (globalThis.tasks = [0]));
  const start = performance.now();
  await act();
  const ms = performance.now() - start;
  await page.waitForTimeout(200);
  return { ms, longest: Math.max(...(await page.evaluate(() => globalThis.tasks))) };
}

async function measurePage(page) {
  await loadLists(page);
  await page.evaluate(() =>
    new PerformanceObserver((list) =>
      globalThis.tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' }),
  );
  const save = (name) =>
    watch(page, () => Promise.all([page.waitForEvent('download'), press(page, name)]));
  const sort = (name) =>
    watch(page, async () => {
      await press(page, name);
      await page.locator('th[aria-sort]', { hasText: name }).waitFor();
    });
  const actions = {
    '.csv': await save('Download a.csv with partners'),
    '.xlsx': await save('Download a.csv with partners as .xlsx'),
    'points and settings': await save('Save points and settings'),
  };
  const search = await watch(page, async () => {
    await page.fill('#answer-search', 'shop 7777');
    await page.waitForFunction(
      () => !document.querySelector('#answer-count').innerText.includes(','),
    );
  });
  await page.fill('#answer-search', '');
  actions['sort by text'] = await sort('b Payee');
  actions['sort by number'] = await sort('a Amount');
  const longest = ['longest', 'The longest task on the main thread, in ms', { most: 300 }];
  return [
    { columns: actions, rows: [['ms', 'Until it is done, in ms'], longest] },
    {
      columns: { 'first search': search },
      rows: [['ms', 'Until it answers, in ms', { most: 500 }], longest],
    },
  ];
}

export async function measure() {
  const [browser, server] = await Promise.all([
    launch(),
    serve(await buildSite(temporaryFolder())),
  ]);
  try {
    return await withPage(browser, `${server.url}workbench.html`, {}, measurePage);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
