// The system's Firefox, which Playwright cannot drive.
import puppeteer from 'puppeteer-core';
import { findTool } from '../../scripts/tools.js';

export function launchFirefox() {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findTool('firefox'),
    timeout: 120_000,
  });
}
