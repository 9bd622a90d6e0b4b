import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, jestProject, KATA, peer, root, runNode } from './support.mjs';

export function measure() {
  // Without its tests of multiples of 5, so that some mutants survive and the two can disagree.
  const dir = jestProject(join(root, 'steps/12-multiples-of-fifteen/3-refactor'));
  const tests = join(dir, 'test/fizz-buzz.test.ts');
  writeFileSync(tests, readFileSync(tests, 'utf8').replace(/it\('says Buzz[^]*?\n {2}\}\);/g, ''));
  const config = {
    testRunner: 'jest',
    reporters: ['json'],
    plugins: [peer('@stryker-mutator/jest-runner/dist/src/index.js')],
  };
  writeFileSync(join(dir, 'stryker.config.json'), JSON.stringify(config));

  let last;
  const [ours, theirs] = interleave(3, [
    () => (last = runNode([KATA, 'mutate', '.', '--json'], dir, /"killed"/)),
    () => runNode([peer('@stryker-mutator/core/bin/stryker.js'), 'run'], dir, /Done in/),
  ]);

  const { caught, survived } = JSON.parse(last.stdout);
  const report = JSON.parse(readFileSync(join(dir, 'reports/mutation/mutation.json'), 'utf8'));
  const shared = Object.values(report.files).flatMap(({ mutants }) => mutants);
  const agreed = shared.filter(({ status, replacement, location: { start } }) =>
    (['Killed', 'Timeout'].includes(status) ? caught : survived).some(
      (mutant) =>
        mutant.line === start.line &&
        mutant.column === start.column &&
        mutant.replacement === replacement,
    ),
  );
  return [
    {
      work: `\`kata mutate\`, ${caught.length + survived.length} mutants, ${survived.length} surviving`,
      peer: `\`stryker run\`, ${shared.length} mutants`,
      ours: ours / 1000,
      theirs: theirs / 1000,
      unit: 's',
      limit: 0.3,
    },
    {
      work: 'Shared mutants judged differently',
      peer: 'shared mutants',
      ours: shared.length - agreed.length,
      theirs: shared.length,
      unit: '',
      limit: 0,
    },
  ];
}
