// The library, the element and the workbench, in Safari's engine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeFiles } from '../support/commands.js';
import { hasWebKit, until, withWebKit } from '../support/webkit.js';
import { server, site } from './site.js';

const skip = !hasWebKit && 'WebKitWebDriver and xvfb-run are not installed';

test('WebKit runs the library, the element and its worker', { skip }, () =>
  withWebKit(async ({ open, evaluate, drag }) => {
    writeFiles(site, {
      'bare.html':
        '<!doctype html><nested-arcs editable points="0 1 1.1 2.1"></nested-arcs><script src="element.global.js"></script>',
    });
    await open(`${server.url}some/sub/path/bare.html`);
    const answers = await evaluate(() => {
      const { match, distances } = window.nestmatch;
      return [match([0n, 10n, 11n, 21n]).mate.join(), distances([[0], [9]]).join()];
    });
    assert.deepEqual(answers, ['3,2,1,0', '0,3,3,0']);

    await drag(
      () => document.querySelector('nested-arcs').shadowRoot.querySelectorAll('[part=point]')[3],
      -60,
    );
    await until(() => evaluate(() => document.querySelector('nested-arcs').points[3] < 2));

    await evaluate(() => {
      window.Worker = class extends Worker {
        constructor(url) {
          super(url);
          this.addEventListener('message', () => (window.workerAnswered = true));
        }
      };
      document.querySelector('nested-arcs').points = [...Array(60_000).keys()];
    });
    await until(() =>
      evaluate(() => document.querySelector('nested-arcs').result?.cost === 30_000),
    );
    assert.equal(await evaluate(() => window.workerAnswered), true);
  }),
);

test('WebKit loads pasted dates in the workbench, and copies a link', { skip }, () =>
  withWebKit(async ({ open, evaluate, click }) => {
    const says = (id, start) =>
      until(() =>
        evaluate(
          (name, text) => document.getElementById(name).textContent.startsWith(text),
          id,
          start,
        ),
      );
    await open(`${server.url}some/sub/path/workbench.html`);
    await evaluate(() => (document.getElementById('pasted').value = '1 Jan 2024\n5 Jan 2024'));
    await click(() => document.getElementById('use-text-a'));
    await says('data-message', 'Loaded 2 points');
    await click(() => document.getElementById('copy-link'));
    await says('share-message', 'Copied the link.');
  }),
);
