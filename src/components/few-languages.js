// The page's build puts this in the place of highlight.js's forty common languages. A learner's
// files have few, and the book has coloured the lessons already. It starts when a dialog needs it.
let hljs;

function load() {
  if (hljs) return hljs;
  hljs = require('highlight.js/lib/core');
  hljs.registerLanguage('javascript', require('highlight.js/lib/languages/javascript'));
  hljs.registerLanguage('json', require('highlight.js/lib/languages/json'));
  hljs.registerLanguage('typescript', require('highlight.js/lib/languages/typescript'));
  return hljs;
}

module.exports = {
  getLanguage: (name) => load().getLanguage(name),
  highlight: (code, options) => load().highlight(code, options),
};
