import { newProgress } from '../../src/workspace/progress';
import { textFiles } from '../../src/common/files';
import { recallRuns } from '../../src/review/recall';
import { toReview } from '../../src/review/rhythm';
import { describeMove } from '../../src/review/run';

const TEST = { 'test/a.test.ts': "import '../src/a'; it('doubles', () => expect(a(1)).toBe(2));" };
const source = (body) => ({ 'src/a.ts': `export const a = (n) => ${body};` });
const check = (light, files, more = {}) => ({
  event: 'check',
  run: { light, tests: 1, assertions: 1, skipped: 0 },
  files,
  ...more,
});

async function review(...saves) {
  const progress = newProgress(null, null);
  const entries = saves.map((save, index) => ({ id: `${index}`, time: index, progress, ...save }));
  return toReview({ runs: await recallRuns(entries, async (id) => textFiles(saves[id].files)) });
}

it.each([
  [
    { test: 'doubles', message: 'expect()\n\nExpected: 2\nReceived: 1', file: 'a.ts', line: 1 },
    '"doubles" fails (Expected: 2, Received: 1)',
  ],
  [{ message: 'No such name.\nMore.', file: 'a.ts', line: 3 }, 'a.ts: No such name.'],
  [undefined, 'no test ran'],
])('says why a run was not green', async (failure, trouble) => {
  const { runs } = await review(check('red', TEST, { shown: { summary: 'no test ran', failure } }));
  expect([runs[0].trouble, runs[0].failure]).toEqual([trouble, failure]);
});

it('finds a surprise in what the learner predicted', async () => {
  const { surprises } = await review(check('red', TEST, { predicted: 'amber' }));
  expect(surprises).toEqual([{ run: 0, commit: '0', predicted: 'amber', light: 'red' }]);
});

it('keeps advice once when an idle moment repeats it', async () => {
  const [early, late] = ['early', 'late'].map((code) => ({ code, message: code }));
  const { runs } = await review(check('red', TEST, { advice: [early] }), {
    event: 'note',
    advice: [early, late],
  });
  expect(runs[0].advice).toEqual([early, { ...late, isIdle: true }]);
});

it('goes on with a cycle whose code was taken back while its failing test stayed', async () => {
  const failing = { ...TEST, ...source('0') };
  const { runs, cycles } = await review(
    { event: 'start', files: source('0') },
    check('red', failing),
    check('red', { ...TEST, ...source('n * 3') }),
    { event: 'revert', constraint: 'tcr', replaces: '2', files: failing },
    check('red', failing),
    check('green', { ...TEST, ...source('n * 2') }),
  );
  expect(runs.flatMap((run) => describeMove(run) ?? [])).toEqual(['after tcr took a change back']);
  expect(cycles).toMatchObject([{ name: 'test-first', first: 0, last: 3 }]);
});
