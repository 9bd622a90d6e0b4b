#!/usr/bin/env node
require('./check-node.js');

var cli;
try {
  cli = require('../dist/cli/main.js');
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND') throw error;
  console.error('kata: the workbook is not installed or not built: run `npm ci` in its folder.');
  process.exit(2);
}
cli.main(process.argv);
