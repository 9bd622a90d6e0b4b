// A long run of the simulated learners: `npm run simulate -- [MOVES] [KATA]`. It prints each law that
// the coach breaks, and keeps the verdicts in node_modules/.cache until the packages are installed again.
const fs = require('node:fs');
const path = require('node:path');
const { Runner } = require('../src/runner/node/runner');
const { listPractices, remembering, simulate } = require('../test/simulation/simulate');
const { at } = require('./ready.js');

const [wanted = '20000', onlyKata] = process.argv.slice(2);
const CACHE = at('node_modules', '.cache', 'kata-verdicts.jsonl');

function readVerdicts() {
  fs.mkdirSync(path.dirname(CACHE), { recursive: true });
  const lines = fs.existsSync(CACHE) ? fs.readFileSync(CACHE, 'utf8').split('\n') : [];
  const verdicts = new Map(lines.filter(Boolean).map((line) => JSON.parse(line)));
  return {
    get: (key) => verdicts.get(key),
    set(key, verdict) {
      if (!verdicts.has(key)) fs.appendFileSync(CACHE, `${JSON.stringify([key, verdict])}\n`);
      verdicts.set(key, verdict);
    },
  };
}

async function main() {
  const jest = new Runner();
  const runner = remembering(jest, readVerdicts());
  const practices = listPractices().filter(({ name }) => name === (onlyKata ?? name));
  let [moves, breaches] = [0, 0];
  for (let seed = 1; moves < Number(wanted); seed++) {
    const practice = practices[seed % practices.length];
    const result = await simulate(runner, practice, { seed, rounds: 14, movesPerRound: 10 });
    result.broken.forEach((breach) => console.log(JSON.stringify(breach)));
    moves += result.moves;
    breaches += result.broken.length;
    console.error(`${moves} moves, ${breaches} breaches`);
  }
  jest.close();
  process.exitCode = breaches > 0 ? 1 : 0;
}

void main();
