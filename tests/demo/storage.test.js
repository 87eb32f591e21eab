// The user's lists stay out of the address, and in the browser's database until they are removed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from '../support/figure.js';
import { clockIns, month } from '../support/jobs.js';
import { answer, example, load, paste, save, settings, told, visit } from './site.js';

/** Every record, as text. It waits for the page's own writes. */
const stored = (page) =>
  page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    await new Promise((resolve) => setTimeout(resolve, 500));
    const database = await done(indexedDB.open('nestmatch-workbench'));
    const names = [...database.objectStoreNames];
    const transaction = database.transaction(names);
    const records = await Promise.all(
      names.map((name) => done(transaction.objectStore(name).getAll())),
    );
    return JSON.stringify(records.flat());
  });

async function loadMonth(page) {
  const [ledger, bank] = month(1, [1, 2]);
  await load(page, 'ledger.csv', ledger);
  await load(page, 'bank.csv', bank, 'b');
}

test('a reload and Back restore the rows, the settings and the downloads, with none in the address', () =>
  visit(async (page, figure) => {
    await loadMonth(page);
    await page.fill('#lag-most', '4');
    await page.keyboard.press('Enter');
    const everything = async () => [
      await settings(figure),
      await answer(page),
      await save(page, 'Download bank.csv with partners'),
    ];
    const before = await everything();
    assert.equal(new URL(page.url()).hash, '');
    await page.reload();
    await told(page, '#contents-b', 'bank.csv');
    assert.deepEqual(await everything(), before);

    await example(page, 'Onion');
    await page.waitForURL(/#v2\./);
    await page.reload();
    await page.goBack();
    await told(page, '#contents-b', 'bank.csv');
    assert.deepEqual(await everything(), before);
    await page.click('#columns-b');
    await told(page, '#data-message', /^Check/);
  }));

test('Remove deletes a list from every entry of the history', () =>
  visit(async (page) => {
    await loadMonth(page);
    await example(page, 'Onion');
    await press(page, 'Undo');
    assert.equal((await stored(page)).match(/"name":"bank\.csv"/g).length, 2);
    await page.click('#remove-b');
    await told(page, '#data-message', /deleted/);
    assert.deepEqual((await stored(page)).match(/\w+\.csv/g), ['ledger.csv']);
    await page.click('#remove-a');
    assert.equal(await stored(page), '[]');
  }));

test('the first visit after a day deletes the lists, and says so', () =>
  visit(async (page) => {
    await paste(page, '1 2 3 4');
    assert.match(await stored(page), /1 2 3 4/);
    await page.clock.setFixedTime(Date.now() + 25 * 36e5);
    await page.reload();
    await told(page, '#link-message', /are gone.*for a day/);
    assert.equal(await stored(page), '[]');
  }));

test('if storage fails, it warns that a reload will lose the lists', () =>
  visit(
    async (page) => {
      await paste(page, '1 2 3 4');
      await told(page, '#link-message', /a reload will lose them/);
    },
    { before: (page) => page.addInitScript(() => delete IDBFactory.prototype.open) },
  ));

test('a loaded list is not editable until Edit points, and its link says what it holds', () =>
  visit(async (page, figure) => {
    await paste(page, '0 100');
    await figure.scrollIntoViewIfNeeded();
    const { x, y } = await figure.locator('[part=point]').first().boundingBox();
    await page.mouse.click(x + 200, y);
    assert.equal((await settings(figure)).points.length, 2);
    for (const id of ['#use-data', '#close-data', '#presets'])
      assert.equal(await page.isVisible(id), false);
    await press(page, 'Edit points');
    await press(figure, 'Add point');
    assert.equal((await settings(figure)).points.length, 3);
    await press(page, 'Copy link');
    await told(page, '#share-message', /holds every row/);
    assert.equal(new URL(page.url()).hash, '');
  }));

test('a heading that must be equal in one list is chosen for the other, before or after it', () =>
  visit(async (page) => {
    const [shifts, clocked] = clockIns(1);
    const chooseKey = async (slot, menu, label) => {
      await page.click(`#columns-${slot}`);
      await told(page, '#data-message', /^Check/);
      await page.selectOption(menu, { label });
      await press(page, 'Load');
    };
    await load(page, 'shifts.csv', shifts);
    await chooseKey('a', '#role-key-1', 'Site');
    await load(page, 'clocked.csv', clocked, 'b');
    await told(page, '#answer-rule', /“Site” is equal\.$/);
    await chooseKey('b', '#role-key-2', 'Name');
    await told(page, '#answer-rule', /“Site” is equal and “Name” is equal\.$/);
    await told(page, '#answer-lead', '40 pairs, of which none needs a check. 0 unpaired.');
  }));

test('a download can be cancelled', () =>
  visit(async (page) => {
    await paste(page, '1 2');
    await page.route('**/writer.js', () => {});
    await press(page, 'Download your table with partners');
    await press(page.locator('#answer'), 'Cancel');
    await told(page, '#answer-message', /^Cancelled/);
    assert.equal(await page.locator('#answer progress').count(), 0);
  }));
