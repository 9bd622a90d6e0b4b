// What esbuild needs to build for the oldest browsers that the pages run in.
const floor = require('../src/browser/floor.json');

module.exports = {
  target: Object.entries(floor).map(([browser, version]) => `${browser}${version}`),
  // All of them have `\p{…}`. esbuild counts only those that know the newest Unicode.
  supported: { 'regexp-unicode-property-escapes': true },
  // esbuild cannot lower a regular expression, and would leave it to fail in the browser.
  logOverride: { 'unsupported-regexp': 'error' },
};
