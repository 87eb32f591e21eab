import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { launchFirefox } from '../support/firefox.js';
import { serve } from '../../scripts/serve.js';
import { launch, withPage } from '../support/browser.js';
import { writeFiles } from '../support/commands.js';
import { install, pack } from './project.js';

const project = install(pack());
const PACKAGE = './node_modules/nestmatch';
const STRICT = "default-src 'self'; require-trusted-types-for 'script'; script-src 'self'";
let browser;
let server;

const html = (script, policy) => `<!doctype html><meta charset="utf-8">
  ${policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : '<link rel="icon" href="data:,">'}
  <nested-arcs editable points="0 1 1.1 2.1"></nested-arcs>${script}`;
const moduleTag = (source) => `<script type="module" src="${source}"></script>`;
const ANSWER = 'window.answer = match([0, 1, 1.1, 2.1]).mate.join();';

writeFiles(project, {
  'favicon.ico': '',
  'main.js': `import { match } from 'nestmatch'; import 'nestmatch/element'; ${ANSWER}`,
  'plain.js': `import { match } from '${PACKAGE}/web/lib/index.js'; import '${PACKAGE}/dist/element.js'; ${ANSWER}`,
  'index.html': html(moduleTag('./main.js')),
  'plain.html': html(moduleTag('plain.js')),
});

before(async () => ([browser, server] = await Promise.all([launch(), serve(project)])));
after(() => Promise.all([browser.close(), server.close()]));

/** Runs in the page: the core's answer, the element's arcs, and its answer to a large input. */
async function probe() {
  const element = document.querySelector('nested-arcs');
  await new Promise(requestAnimationFrame);
  const arcs = [...element.shadowRoot.querySelectorAll('[part=arc]')];
  const tall = arcs.filter(
    (arc) => arc.getBoundingClientRect().height > 20 && getComputedStyle(arc).stroke !== 'none',
  );
  element.points = Array.from({ length: 60_000 }, (_, k) => k);
  await new Promise((done) => element.addEventListener('result', done));
  return [window.answer, tall.length, element.result.cost];
}
const EXPECTED = ['3,2,1,0', 2, 30_000];

function assertWorks(url, options = {}) {
  return withPage(browser, url, options, async (page) => {
    await page.waitForFunction(() => window.answer);
    assert.deepEqual(await page.evaluate(probe), EXPECTED);
    assert.equal(page.workers().length, options.tolerate ? 0 : 1);
  });
}

async function assertPageWorks(name, markup, options) {
  writeFiles(project, { [name]: markup });
  await assertWorks(server.url + name, options);
}

test('esbuild', () => {
  buildSync({
    absWorkingDir: project,
    entryPoints: ['main.js'],
    bundle: true,
    outfile: 'esbuild.js',
  });
  return assertPageWorks('esbuild.html', html('<script src="esbuild.js"></script>'));
});

test('webpack', async () => {
  const stats = await promisify(webpack)({
    context: project,
    entry: './main.js',
    mode: 'production',
    output: { path: join(project, 'webpack') },
  });
  assert.deepEqual(stats.toJson().errors, []);
  await assertPageWorks('webpack.html', html('<script src="webpack/main.js"></script>'));
});

test('Vite, built', async () => {
  await vite.build({ root: project, base: './', configFile: false, logLevel: 'error' });
  await assertWorks(`${server.url}dist/index.html`);
});

test('Vite, in development', async () => {
  const dev = await vite.createServer({
    root: project,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  try {
    await assertWorks((await dev.listen()).resolvedUrls.local[0]);
  } finally {
    await dev.close();
  }
});

test('plain modules, with no bundler', () => assertWorks(`${server.url}plain.html`));

test('a classic script tag, from a file on disk', () => {
  writeFiles(project, {
    'disk.html': html(
      `<script src="${PACKAGE}/dist/element.global.js"></script><script>const { match } = nestmatch; ${ANSWER}</script>`,
    ),
  });
  return assertWorks(pathToFileURL(join(project, 'disk.html')).href);
});

test('a Web Worker, as a module and as a classic script', () => {
  writeFiles(project, {
    'module-worker.js': `import { match } from '${PACKAGE}/web/lib/index.js'; postMessage(match([0, 4]).cost);`,
    'classic-worker.js': `importScripts('${PACKAGE}/dist/nestmatch.global.js'); postMessage(nestmatch.match([0, 9]).cost);`,
  });
  return withPage(browser, `${server.url}plain.html`, {}, async (page) => {
    const ask = (type) =>
      new Promise((resolve, reject) =>
        Object.assign(new Worker(`${type}-worker.js`, { type }), {
          onmessage: ({ data }) => resolve(data),
          onerror: reject,
        }),
      );
    assert.deepEqual(
      [await page.evaluate(ask, 'module'), await page.evaluate(ask, 'classic')],
      [2, 3],
    );
  });
});

test("a strict policy needs only 'wasm-unsafe-eval', and a refused worker only costs time", async () => {
  const policies = ["default-src 'self'; script-src 'self'", STRICT];
  for (const policy of policies) {
    const markup = html(moduleTag('plain.js'), `${policy} 'wasm-unsafe-eval'`);
    await assertPageWorks('strict.html', markup, {
      tolerate: /worker from 'blob:|TrustedScriptURL/,
    });
  }
  await assertPageWorks(
    'strict.html',
    html(moduleTag('plain.js'), `${policies[0]} 'wasm-unsafe-eval'; worker-src blob:`),
  );
});

test("a policy that blocks wasm gets an error that names 'wasm-unsafe-eval'", () => {
  writeFiles(project, {
    'blocked.html': html(
      `<script src="${PACKAGE}/dist/element.global.js"></script><script src="blocked.js"></script>`,
      STRICT,
    ),
    'blocked.js':
      'try { nestmatch.match([0, 1]); } catch (error) { window.answer = error.message; }',
  });
  return withPage(browser, `${server.url}blocked.html`, {}, async (page) => {
    assert.match(await page.evaluate(() => window.answer), /add 'wasm-unsafe-eval' to script-src/);
    assert.match(await page.innerText('[part=status]'), /wasm-unsafe-eval/);
  });
});

test('Firefox runs the core and the element', async () => {
  const firefox = await launchFirefox();
  try {
    const page = await firefox.newPage();
    await page.goto(`${server.url}plain.html`);
    const dot = await page.evaluate(() =>
      document
        .querySelector('nested-arcs')
        .shadowRoot.querySelectorAll('[part=point]')[3]
        .getBoundingClientRect()
        .toJSON(),
    );
    await page.mouse.move(dot.x + 6, dot.y + 6);
    await page.mouse.down();
    await page.mouse.move(dot.x - 30, dot.y + 6, { steps: 3 });
    await page.mouse.up();
    assert.ok((await page.evaluate(() => document.querySelector('nested-arcs').points[3])) < 2.05);
    assert.deepEqual(await page.evaluate(probe), EXPECTED);
  } finally {
    await firefox.close();
  }
});
