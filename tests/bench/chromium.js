// The measures that are taken in Chromium: the headline rows, and dragging on the element and the page.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/ensure.js';
import { serve } from '../../scripts/serve.js';
import { buildSite } from '../../scripts/site.js';
import { launch, withPage } from '../support/browser.js';
import { temporaryFolder, writeFiles } from '../support/commands.js';
import { SHAPES, measures, shape } from '../support/shapes.js';
import { firstCalls } from './headline.js';
import { median } from './timing.js';

/** Runs in the page. Each frame is a move of the pointer, with its solving, layout and rasterising. */
async function drag(properties) {
  const element = Object.assign(document.querySelector('nested-arcs'), properties);
  await new Promise(requestAnimationFrame);
  const [svg, canvas, dot] = ['svg', 'canvas', '[part=point]'].map((part) =>
    element.shadowRoot.querySelector(part),
  );
  const { x, y } = dot.getBoundingClientRect();
  const send = (type, clientX, clientY) =>
    svg.dispatchEvent(new PointerEvent(type, { clientX, clientY, isPrimary: true }));
  // A point goes along the line, and a bar goes up.
  const path = properties.normalize
    ? (frame) => [600, y - 4 - 2 * frame]
    : (frame) => [frame === 0 ? x + 6 : 200 + 5 * frame, y + 6];
  const times = [];
  const results = new Set();
  send('pointerdown', ...path(0));
  for (let frame = 1; frame <= 120; frame++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    send('pointermove', ...path(frame));
    await null;
    dot.getBoundingClientRect();
    canvas.getContext('2d').getImageData(0, 0, 1, 1);
    times.push(performance.now() - start);
    results.add(element.result);
  }
  send('pointerup', 0, 0);
  if (results.size < 100) throw new Error('The frames were not solved anew');
  return times;
}

export async function inChromium() {
  const folder = await buildSite(temporaryFolder());
  writeFiles(folder, {
    'bare.html':
      '<!doctype html><link rel="icon" href="data:,"><nested-arcs editable></nested-arcs><script src="element.global.js"></script>',
    'bench.html': '<!doctype html><link rel="icon" href="data:,"><script src="bench.js"></script>',
  });
  buildSync({
    entryPoints: [join(root, 'tests/bench/headline.js')],
    bundle: true,
    globalName: 'bench',
    outfile: join(folder, 'bench.js'),
  });
  const [browser, server] = await Promise.all([launch(), serve(folder)]);
  const on = (path, action, argument) =>
    withPage(browser, server.url + path, {}, (page) => page.evaluate(action, argument));
  try {
    const shapes = {};
    for (const name of Object.keys(SHAPES)) {
      const points = [...shape(name, 10_000)];
      shapes[name] = {
        ...(await firstCalls(() => on('bench.html', (each) => window.bench.firstCall(each), name))),
        ...(await on('bench.html', (each) => window.bench.headline(each), name)),
        frame: median(await on('bare.html', drag, { points })),
        pageFrame: median(await on('workbench.html', drag, { points })),
      };
    }
    const masses = {};
    for (const name of ['noise', 'bumps', 'interleaved', 'random']) {
      const [a, b] = measures(name, 10_000);
      const lists = {
        points: a.positions,
        pointsB: b.positions,
        masses: a.masses,
        massesB: b.masses,
      };
      masses[name] = { frame: median(await on('bare.html', drag, { ...lists, normalize: true })) };
    }
    return { version: browser.version(), shapes, masses };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
