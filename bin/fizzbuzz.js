#!/usr/bin/env node
const load = require('./load.js');

const { main } = load('fizzbuzz', 'fizzbuzz/command/main.js');

main(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
