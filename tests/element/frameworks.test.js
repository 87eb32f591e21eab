// The snippets of docs/embedding.md, and a more demanding app in each framework, in apps/. Each is
// rendered in the browser, and on a server.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../scripts/ensure.js';
import { assertClose } from '../support/oracles.js';
import { assertDrawnOptimal, centreOf, dragFrom, pointsOf, press } from '../support/figure.js';
import { writeFiles } from '../support/commands.js';
import { snippets } from '../support/manual.js';
import { folder, show } from './host.js';

const snippet = (language) => snippets('docs/embedding.md', language)[0];

/** `path` is a module that exports `markup` and `start`. `mode` is the framework's NODE_ENV. */
async function bundle(path, server, mode = 'development') {
  const app = basename(path);
  const outfile = join(folder, server ? `${app}.cjs` : `${app}.browser.js`);
  const svelte = ({ path: file }) => ({
    contents: compile(readFileSync(file, 'utf8'), { generate: server ? 'server' : 'client' }).js
      .code,
  });
  const vue = ({ path: file }) => {
    const compilerOptions = { isCustomElement: (tag) => tag === 'nested-arcs' };
    const { descriptor } = parse(readFileSync(file, 'utf8'), {
      templateParseOptions: compilerOptions,
    });
    const templateOptions = { ssr: server, ssrCssVars: [], compilerOptions };
    return {
      contents: compileScript(descriptor, { id: app, inlineTemplate: true, templateOptions })
        .content,
    };
  };
  const from = JSON.stringify(path);
  await build({
    stdin: {
      contents: server
        ? `export { markup } from ${from};`
        : `import { start } from ${from}; start(document.querySelector('main'));`,
      resolveDir: root,
    },
    bundle: true,
    platform: server ? 'node' : 'browser',
    external: ['node:*'],
    jsx: 'automatic',
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': `"${mode}"` },
    nodePaths: [join(root, 'node_modules')],
    alias: { 'nestmatch/element': './dist/element.js', 'nestmatch/jsx': './dist/jsx.js' },
    absWorkingDir: root,
    plugins: Object.entries({ svelte, vue }).map(([name, load]) => ({
      name,
      setup: ({ onLoad }) => onLoad({ filter: new RegExp(`\\.${name}$`) }, load),
    })),
    logLevel: 'error',
    outfile,
  });
  return outfile;
}

/** Builds the app's script, and returns what a server renders, if there is one. */
async function render(path, server, mode) {
  await bundle(path, false, mode);
  return server ? createRequire(root)(await bundle(path, true, mode)).markup() : '';
}

const HOSTS = {
  tsx: `import { createRoot, hydrateRoot } from 'react-dom/client';
    import { renderToString } from 'react-dom/server';
    export const markup = () => renderToString(<Figure />);
    export const start = (root) =>
      root.firstChild ? hydrateRoot(root, <Figure />) : createRoot(root).render(<Figure />);`,
  vue: `import { createApp, createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    export const markup = () => renderToString(createSSRApp(Figure));
    export const start = (root) => (root.firstChild ? createSSRApp : createApp)(Figure).mount(root);`,
  svelte: `import { hydrate, mount } from 'svelte';
    import { render } from 'svelte/server';
    export const markup = () => render(Figure).body;
    export const start = (target) => (target.firstChild ? hydrate : mount)(Figure, { target });`,
};

for (const [language, host] of Object.entries(HOSTS)) {
  for (const server of [false, true]) {
    test(`the ${language} snippet keeps its first edit, ${server ? 'hydrated' : 'rendered in the browser'}`, async () => {
      const app = `${language}-host.jsx`;
      writeFiles(folder, {
        [`Figure.${language}`]: snippet(language),
        [app]: `import Figure from './Figure.${language}'; ${host}`,
      });
      const markup = await render(join(folder, app), server, 'production');
      const use = async (figure, page) => {
        if (language === 'tsx') await page.getByText('Cost: 1.765').waitFor();
        await dragFrom(page, await centreOf(figure, 2), 80);
        await page.mouse.up();
        const points = await pointsOf(figure);
        assert.ok(points[2] > 1.2);
        await page.getByText(points.join(' '), { exact: true }).waitFor();
      };
      await show(`<main>${markup}</main>`, use, { script: `${app}.browser.js` });
    });
  }
}

test('the documented rule reserves the space that the element will take', () => {
  writeFiles(folder, { 'empty.js': '' });
  const markup = `<style>${snippet('css')}</style><nested-arcs points="0 1"></nested-arcs>`;
  const use = async (figure, page) => {
    const before = await figure.boundingBox();
    await page.addScriptTag({ url: 'element.js' });
    await figure.locator('[part=arc]').waitFor();
    assert.deepEqual(await figure.boundingBox(), before);
  };
  return show(markup, use, { script: 'empty.js' });
});

for (const app of ['react.jsx', 'vue.js', 'svelte.js']) {
  for (const server of [false, true]) {
    test(`${app}, ${server ? 'rendered on a server and hydrated' : 'rendered in the browser'}`, async () => {
      const markup = await render(`./tests/element/apps/${app}`, server);
      if (server) assert.match(markup, /<nested-arcs [^>]*points="0[ ,]1[ ,]1.1/);
      const use = async (figure, page) => {
        const assertShown = async (skipCost) => {
          await page.waitForFunction(
            (price) => document.querySelector('nested-arcs')?.skipCost === price,
            skipCost,
          );
          assert.deepEqual(
            await figure.evaluate((element) => [element.cost.type, element.editable]),
            ['log', true],
          );
          const cost = await assertDrawnOptimal(figure);
          await page.waitForFunction(
            (best) => Math.abs(document.querySelector('output').value - best) < 1e-9,
            cost,
          );
        };
        await assertShown(0.1);
        await press(page, 'Next');
        await assertShown(0.1);
        await press(page, 'Free');
        await assertShown(null);

        const [zero, one, start] = await Promise.all([0, 1, 2].map((k) => centreOf(figure, k)));
        await dragFrom(page, start, 0.61 * (one.x - zero.x));
        await page.waitForTimeout(50);
        await page.mouse.up();
        assertClose((await pointsOf(figure))[2], 1.7);
        await assertShown(null);
        assert.equal(await page.innerText('var'), '2', 'each inline figure is solved once');
      };
      await show(`<main>${markup}</main>`, use, { script: `${app}.browser.js` });
    });
  }
}
