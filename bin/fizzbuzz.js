#!/usr/bin/env node
require('./check-node.js');
const { main } = require('../dist/fizzbuzz/command/main.js');

main(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
