// Runs before `kata start`, so that `npm start` is all it takes after a clone or a pull.
const ready = require('./ready.js');
const { needsSetUp, setUpClone } = require('./set-up-clone.js');

ready();
if (needsSetUp()) setUpClone();
