// Real Chromium, on pages served from loopback.
import assert from 'node:assert/strict';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { findTool } from '../../scripts/tools.js';

export function launch() {
  return chromium.launch({
    executablePath: findTool('chromium'),
    args: ['--disable-quic'],
  });
}

/**
 * Runs `use` on a new page. Fails on any console error or uncaught exception that `tolerate` does
 * not match, and on any request to another host.
 */
export async function withPage(browser, url, { tolerate, before, ...options }, use) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 900 }, ...options });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => {
    const { host } = new URL(request.url());
    if (host && host !== new URL(url).host) faults.push(`request to ${host}`);
  });
  try {
    await before?.(page);
    await page.goto(url);
    const result = await use(page);
    assert.deepEqual(
      faults.filter((fault) => !tolerate?.test(fault)),
      [],
    );
    return result;
  } finally {
    await context.close();
  }
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' | ')}`),
    [],
  );
}
