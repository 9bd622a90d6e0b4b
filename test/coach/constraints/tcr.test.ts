import { judgeChange } from '../../../src/coach/constraints/tcr';
import { textAt } from '../../../src/common/files';
import {
  EVERY_3,
  ONE,
  ONLY_3,
  THREE,
  TOY_SOURCE,
  toyPractice,
  toySource,
  toyTests,
} from '../../support/toy';
import { amber, failing, passing, problem, ran } from '../../support/verdicts';

const blocked = amber('compile', problem({ kind: 'missing-member' }));
const broken = amber('compile', problem({ file: 'src/a.ts' }));
const red = ran(passing('old'), failing('new'));

it.each([
  ['a try that fails', red, red, 'take back'],
  ['a stub that lets the new test run', red, blocked, 'keep'],
  ['a stub in JavaScript', red, ran(failing('new', { kind: 'missing-member' })), 'keep'],
  ['a stub that breaks an old test', ran(failing('old'), failing('new')), blocked, 'take back'],
  ['half a stub', blocked, blocked, 'wait'],
  ['a rename that the tests cannot follow', blocked, ran(passing('old')), 'take back'],
  ['a source that does not compile', broken, blocked, 'take back'],
  ['a loop', amber('timeout'), red, 'take back'],
  ['a recursion too deep for a browser', amber('stack-overflow'), red, 'wait'],
  ['a snapshot to approve', ran(failing('new', { kind: 'new-snapshot' })), red, 'wait'],
])('judges %s', (_, now, without, ruling) => {
  expect(judgeChange(now, without, ['old'])).toBe(ruling);
});

describe.each([2, 'open'] as const)('in practice %s', (step) => {
  async function onRed() {
    const { coach, workspace, save } = await toyPractice(step);
    await save({ ...toySource('n'), ...toyTests(ONE) });
    await coach.constrain(['tcr']);
    const play = async (files = {}) => {
      workspace.write(files);
      const { check, said } = await coach.checkWithConstraints();
      const source = textAt(check.project.source.files, TOY_SOURCE).replace(';\n', '');
      return { source, said: said.join(' '), failed: check.facts.verdict.failed };
    };
    expect(await play(toyTests(ONE, THREE))).toEqual({ source: 'n', said: '', failed: 1 });
    return { coach, play };
  }

  it('takes a failing change back, keeps the new test, and says what failed', async () => {
    const { play } = await onRed();
    const said = expect.stringContaining('"3 is Fizz" fails (Expected: Fizz, Received: Fuzz)');
    expect(await play(toySource(ONLY_3.replace('Fizz', 'Fuzz')))).toEqual({
      source: 'n',
      said,
      failed: 1,
    });
  });

  it('goes back only as far as the last green', async () => {
    const { play } = await onRed();
    await play(toySource(EVERY_3));
    expect(await play(toySource('0'))).toMatchObject({ source: EVERY_3, failed: 0 });
  });

  it('leaves alone what undo brought back', async () => {
    const { coach, play } = await onRed();
    await play(toySource('0'));
    await coach.undo();
    expect(await play()).toEqual({ source: '0', said: '', failed: 2 });
  });

  it('stays dropped after an undo', async () => {
    const { coach, play } = await onRed();
    await play(toySource('0'));
    await coach.constrain([]);
    await coach.undo();
    expect(await play(toySource('2'))).toMatchObject({ source: '2' });
  });
});

it('spares the files that were there when it was taken up', async () => {
  const { coach, workspace } = await toyPractice();
  workspace.write(toySource('0'));
  await coach.constrain(['tcr']);
  expect((await coach.checkWithConstraints()).said).toEqual([]);
});
