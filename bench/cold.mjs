import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  interleave,
  JEST,
  jestProject,
  KATA,
  multiplied,
  runNode,
  STEP_7,
  VITEST,
} from './support.mjs';

export function measure() {
  return [1, 10].flatMap((times) => {
    const dir = jestProject(STEP_7);
    const [tests, source] = ['test/fizz-buzz.test.ts', 'src/fizz-buzz.ts'].map((path) =>
      join(dir, path),
    );
    writeFileSync(tests, multiplied(readFileSync(tests, 'utf8'), times));
    const afterEdit =
      (...args) =>
      () => {
        for (const file of [tests, source]) appendFileSync(file, `// ${Math.random()}\n`);
        return runNode(args, dir, new RegExp(`${5 * times} passed`));
      };
    const [ours, vitest, jest] = interleave(9, [
      afterEdit(KATA, 'test', '.'),
      afterEdit(VITEST, 'run', '--globals'),
      afterEdit(JEST),
    ]);
    const row = { work: `Step 07 cold, changed files, ${5 * times} tests`, ours, unit: 'ms' };
    return [
      { ...row, peer: '`vitest run`', theirs: vitest, limit: 0.9 },
      { ...row, peer: '`jest`', theirs: jest, limit: 0.5 },
    ];
  });
}
