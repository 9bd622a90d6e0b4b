import { readDebrief } from '../../../../src/room/node/debrief/debrief';
import { codeOf, roomLog, testOf } from '../../../support/room-log';

const OF_RELEASE = { event: undefined, run: undefined };
const WHOLE = { test: testOf(1, 2, 3), code: codeOf('n + n') };
const BROKEN = { code: codeOf(5) };
const GREEN = { code: codeOf(2) };

/** A pair that has done one cycle, and then what `act` does. Gives what came of that. */
async function after(act, fields = {}) {
  const room = roomLog();
  const pair = room.join('Pair 1');
  let second = 0;
  const run = (light, written) => pair.run((second += 10), light, written, fields);
  const move = (event, more = {}) => pair.send((second += 10), { event, ...more, ...fields });
  run('red', { test: testOf(1) });
  run('green', GREEN);
  act({ run, move });
  const { runs, cycles } = (await readDebrief(room.dir())).pairs[0].attempts[0].review;
  const describe = ({ move, changes }) => `${move ?? 'typed'} ${changes.length}`;
  return [runs.slice(2).map(describe), cycles.map(({ name }) => name)];
}

describe.each([
  ['a client that names its moves', {}],
  ['one that does not', OF_RELEASE],
])('in a log of %s', (_, fields) => {
  it('takes no catching up for work', async () => {
    const act = ({ run, move }) => [move('save'), move('goto', { step: 5 }), run('green', WHOLE)];
    expect(await after(act, fields)).toEqual([['goto 0'], ['test-first']]);
  });

  it('takes no revert for work', async () => {
    const act = ({ run, move }) => [
      [run('red', BROKEN), move('save'), move('revert'), run('green', GREEN)],
    ];
    expect(await after(act, fields)).toEqual([['typed 1', 'revert 0'], ['test-first']]);
  });

  it('takes the first run of the next step for work', async () => {
    const act = ({ run, move }) => [
      [move('next', { step: 2 }), run('red', { test: testOf(1, 2) })],
      run('green', { code: codeOf('n * 2') }),
    ];
    expect((await after(act, fields))[1]).toEqual(['test-first', 'test-first']);
  });
});

it("takes no step's given files for work", async () => {
  const act = ({ run, move }) => [move('save'), move('next', { step: 2 }), run('green', WHOLE)];
  expect(await after(act)).toEqual([['typed 0'], ['test-first']]);
});

it('takes what an undo brings back from a revert for work', async () => {
  const act = ({ run, move }) => [
    [run('red', BROKEN), move('save'), move('revert'), run('green', GREEN)],
    [move('save'), move('undo'), run('red', BROKEN)],
  ];
  expect((await after(act))[0]).toEqual(['typed 1', 'revert 0', 'undo 1']);
});

it('sees no change in a file that was too big to send', async () => {
  const act = ({ run }) => [run('green', { 'src/double.ts': null }), run('green', GREEN)];
  expect((await after(act))[0]).toEqual(['typed 0', 'typed 0']);
});

it('starts from the files and the light with which a pair joined', async () => {
  const room = roomLog();
  const files = [
    { path: 'src/double.ts', text: codeOf('n + n') },
    { path: 'test/double.test.ts', text: testOf(1, 2) },
  ];
  const pair = room.join('Late', 0, { event: 'note', light: 'green', files });
  pair.run(30, 'green', { test: testOf(1, 2), code: codeOf('n * 2') });
  expect((await readDebrief(room.dir())).pairs[0].attempts[0].review).toMatchObject({
    runs: [{ move: 'join', changes: [] }, { changes: [{ file: 'src/double.ts', added: 1 }] }],
    cycles: [{ name: 'refactor', seconds: 30 }],
  });
});
