export { launchBrowser, withBrowser } from './launch.js';
export { openPage, ORIGIN } from './page.js';
