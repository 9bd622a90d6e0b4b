#!/usr/bin/env node
var load = require('./load.js');

load('kata', 'cli/launch.js').main(process.argv);
