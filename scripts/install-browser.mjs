import { existsSync, readFileSync } from 'node:fs';
import { findBrowser, findFirefox } from './browser.mjs';
import { fail, succeeds, toolSucceeds } from './run.mjs';

// Ubuntu is left out: its chromium package only points to a snap.
function isRootOnDebian() {
  const release = '/etc/os-release';
  return (
    process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'))
  );
}

const missing = [
  ...(findBrowser() ? [] : ['chromium-headless-shell']),
  ...(findFirefox() ? [] : ['firefox-esr']),
];
if (missing.length > 0 && isRootOnDebian()) {
  process.env.DEBIAN_FRONTEND = 'noninteractive';
  succeeds('apt-get', 'update');
  succeeds('apt-get', 'install', '--yes', '--no-install-recommends', ...missing, 'fonts-liberation');
}
if (!findBrowser()) toolSucceeds('@playwright/test', 'install', '--no-shell', 'chromium');
if (!findBrowser()) {
  fail(
    'The browser tests need Chromium or Chrome. Install one, and put it on the PATH or name it in CHROME_PATH.',
  );
}
if (!findFirefox()) console.error('The test in Firefox needs it on the PATH, or named in FIREFOX_PATH.');
