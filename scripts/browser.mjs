import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

// The headless shell starts a page in a fraction of the whole browser's time.
const PROGRAMS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const FIREFOXES = ['firefox-esr', 'firefox', 'firefox.exe'];
const FIREFOX_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(process.env.PROGRAMFILES ?? '/', 'Mozilla Firefox', 'firefox.exe'),
];

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param {string[]} programs */
function onPath(programs) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program)));
}

/**
 * An ordinary Firefox: the one in FIREFOX_PATH, or one on the PATH or in its usual place.
 * @returns {string | undefined}
 */
export function findFirefox() {
  return [process.env.FIREFOX_PATH ?? '', ...onPath(FIREFOXES), ...FIREFOX_PLACES].find(isProgram);
}

/**
 * A Chromium for the browser tests: the one in CHROME_PATH, one on the PATH, or Playwright's own.
 * @returns {string | undefined}
 */
export function findBrowser() {
  return [process.env.CHROME_PATH ?? '', ...onPath(PROGRAMS), chromium.executablePath()].find(isProgram);
}
