#!/usr/bin/env node
var load = require('./load.js');

load('kata', 'cli/main.js').main(process.argv);
