export { launchBrowser, withBrowser, type BrowserOptions } from './launch.js';
export { openPage, ORIGIN } from './page.js';
