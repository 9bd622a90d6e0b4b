// `npm run bench [NAME...]`: each figure is a ratio to a peer that is measured in the same run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { peer } from './support.mjs';

const PARTS = [
  'startup',
  'cold',
  'watch',
  'endurance',
  'page',
  'page-endurance',
  'phases',
  'mutate',
  'own-runner',
  'fizzbuzz',
  'room',
  'pairs',
  'debrief',
  'restart',
];
const names = process.argv.length > 2 ? process.argv.slice(2) : PARTS;

if (!names.every((name) => PARTS.includes(name))) {
  console.error(`The benchmark has these parts: ${PARTS.join(', ')}.`);
  process.exit(2);
}
if (!existsSync(peer('vitest')))
  spawnSync('npm', ['ci'], { cwd: import.meta.dirname, stdio: ['ignore', 2, 2] });

console.log(
  `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0].model}\n`,
);
console.log(
  '| Work | Peer | Ours | Theirs | Ratio | At most | Met |\n|---|---|--:|--:|--:|--:|---|',
);
for (const name of names) {
  const { measure } = await import(`./${name}.mjs`);
  for (const row of await measure()) printRow(row);
}

function printRow({ work, peer, ours, theirs, unit, limit }) {
  const isMet = ours <= limit * theirs;
  const amount = (value) => `${Number(value.toPrecision(3))} ${unit}`;
  const ratio = theirs === 0 ? '' : (ours / theirs).toFixed(2);
  const cells = [
    work,
    peer,
    amount(ours),
    amount(theirs),
    ratio,
    Number(limit.toFixed(2)),
    isMet ? 'yes' : 'NO',
  ];
  console.log(`| ${cells.join(' | ')} |`);
  if (!isMet) process.exitCode = 1;
}
