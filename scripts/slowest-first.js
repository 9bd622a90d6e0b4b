// On a fresh clone Jest goes by a file's size, and would leave a slow one to run alone at the end.
const { default: Sequencer } = require('@jest/test-sequencer');

const SLOW =
  /(replay|install|every-kata|parity|contract|last-steps|laws|lights|model|with-tools)\.test\.ts$/;

module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    const isSlow = ({ path }) => Number(SLOW.test(path));
    return super.sort(tests).sort((a, b) => isSlow(b) - isSlow(a));
  }
};
