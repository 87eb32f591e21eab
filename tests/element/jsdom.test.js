import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { JSDOM, VirtualConsole } from 'jsdom';

const read = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), 'utf8');

function withElement() {
  const faults = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) => faults.push(error));
  const { window } = new JSDOM('', { runScripts: 'outside-only', virtualConsole });
  window.eval(read('element.global.js'));
  return { element: window.document.createElement('nested-arcs'), window, faults };
}

test('under jsdom, the element solves and fires, and draws nothing', async () => {
  const { element, window, faults } = withElement();
  const heard = [];
  element.addEventListener('result', () => heard.push(element.result.cost));
  element.points = [0, 9];
  window.document.body.append(element);
  await new Promise(setImmediate);
  element.fit();
  element.remove();
  assert.deepEqual([heard, faults], [[3], []]);
});

test('the manifest lists just what the element has', () => {
  const { constructor } = withElement().element;
  const [{ members, attributes, events }] = JSON.parse(read('custom-elements.json')).modules[0]
    .declarations;
  const names = (list) => list.map(({ name }) => name).sort();
  const own = Object.getOwnPropertyNames(constructor.prototype);
  assert.deepEqual(
    names(members),
    own.filter((name) => !/^constructor|Callback|^removeA/.test(name)).sort(),
  );
  const aliases = ['massesb', 'pointsb', 'skipcost'];
  assert.deepEqual(
    [...names(attributes), ...aliases].sort(),
    [...constructor.observedAttributes].sort(),
  );
  assert.deepEqual(names(events), ['change', 'input', 'inspect', 'result']);
});

test('Dates of another realm, as from an iframe, are positions', () => {
  const { element } = withElement();
  element.points = [new Date(0), new Date(9)];
  assert.equal(element.result.cost, 3);
});
