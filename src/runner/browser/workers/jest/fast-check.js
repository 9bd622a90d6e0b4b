// The build bundles this by itself, for ../../fast-check.ts to load.
module.exports = require('fast-check');
