import { readDebrief } from '../../../../src/room/node/debrief/debrief';
import { rowsOf } from '../../../../src/room/node/debrief/words';
import { folder, read, root } from '../../../support/folders';
import { codeOf, failing, roomLog, testOf, timeAt } from '../../../support/room-log';

const rowsIn = async (dir, options = {}) => rowsOf(await readDebrief(dir, options));
const lightsOf = ({ review }) => review.runs.map(({ light }) => light).join(' ');
const cyclesOf = ({ review }) => review.cycles.map(({ name }) => name);

function cycle(pair, at, n = 1) {
  pair.run(at, 'red', { test: testOf(n) }, failing());
  pair.run(at + 20, 'green', { code: codeOf(2 * n) });
}

it('reviews each pair, in the order of the seats', async () => {
  const room = roomLog();
  const [slow, quick] = [room.join('Zebras'), room.join('Ants')];
  cycle(quick, 10);
  slow.run(15, 'red', { test: testOf(1) }, failing());
  cycle(quick, 100, 2);
  const pairs = await rowsIn(room.dir());
  expect(pairs.map((pair) => [pair.name, lightsOf(pair), cyclesOf(pair)])).toEqual([
    ['1. Zebras', 'red', []],
    ['2. Ants', 'red green red green', ['test-first', 'test-first']],
  ]);
  expect(pairs[0].review).toMatchObject({
    runs: [{ trouble: '"doubles 1" fails (Expected: 2, Received: 0)', changes: [{ added: 2 }] }],
    rhythm: { openWithoutGreenSeconds: 105 },
  });
});

it('keeps a pair that left, was renamed or changed kata', async () => {
  const room = roomLog();
  const [gone, moved] = [room.join('Early'), room.join('Old name')];
  gone.run(10, 'red', { test: testOf(1) });
  gone.send(30, { event: 'note' });
  gone.add({ type: 'leave' });
  cycle(moved, 10);
  moved.send(40, { event: 'next', step: 2, finished: true });
  moved.rename('New name');
  moved.send(500, { event: 'start', kata: 'wallet', step: 1, finished: false });
  moved.run(501, 'green', { test: testOf(7, 8), code: codeOf('n + n') });
  const pairs = await rowsIn(room.dir());
  expect(pairs.map((pair) => [pair.name, pair.place, cyclesOf(pair)])).toEqual([
    ['1. Early', 'double 01; left the room', []],
    ['2. New name', 'double finished', ['test-first']],
    ['2. New name (2)', 'wallet 01', []],
  ]);
  expect(pairs[0].review.rhythm.openWithoutGreenSeconds).toBe(20);
});

it('says that a pair was removed, and ends its open stretch there', async () => {
  const room = roomLog();
  const pair = room.join('Removed');
  pair.run(10, 'red', { test: testOf(1) });
  pair.add({ type: 'leave', time: timeAt(45), wasRemoved: true });
  cycle(room.join('Stays'), 100);
  const [removed] = await rowsIn(room.dir());
  expect(removed.place).toBe('double 01; was removed');
  expect(removed.review.rhythm.openWithoutGreenSeconds).toBe(35);
});

it('ends an open stretch with its sitting, when the room is used again next week', async () => {
  const room = roomLog();
  room.join('Monday').run(10, 'red', { test: testOf(1) });
  cycle(room.join('Also Monday'), 50);
  cycle(room.join('Next week', 604_800), 604_810);
  const { pairs, sittings } = await readDebrief(room.dir());
  expect([sittings.length, pairs[0].attempts[0].review.rhythm.openWithoutGreenSeconds]).toEqual([
    2, 60,
  ]);
});

it('counts advice by its code, and idle advice once, however often it arrives', async () => {
  const room = roomLog();
  const [one, two] = [room.join('One'), room.join('Two')];
  one.run(10, 'red', {}, { advice: ['Slip here.'], codes: ['slip'] });
  const idle = { advice: ['Slip here.', 'Untested.'], codes: ['slip', 'untested-code'] };
  one.add({ type: 'advice', advice: idle.advice });
  one.send(12, { event: 'note', ...idle });
  one.add({ type: 'advice', advice: idle.advice });
  two.run(20, 'red', {}, { advice: ['Slip there.'], codes: ['slip'] });
  expect((await readDebrief(room.dir())).advice).toEqual([
    { code: 'slip', count: 2, pairs: 2, message: 'Slip there.' },
    { code: 'untested-code', count: 1, pairs: 1, message: 'Untested.' },
  ]);
});

it('gives a sound debrief of a log of the release', async () => {
  const { log } = JSON.parse(read(root, 'test/fixtures/released/room.json'));
  const [pair] = await rowsIn(folder({ 'room.jsonl': `${log.join('\n')}\n` }));
  expect([lightsOf(pair), cyclesOf(pair), pair.place]).toEqual([
    'amber red green',
    ['test-first'],
    'greetings 01',
  ]);
  expect(pair.review.rhythm.longestWithoutGreen).toEqual({ first: 0, last: 1, seconds: 4 });
});

it.each([
  [
    'a call that is undone',
    [
      ['goto', 13],
      ['undo', 1],
    ],
    'double 01',
  ],
  [
    'a call that is taken',
    [
      ['next', 2],
      ['goto', 13],
    ],
    'double 13, by a jump',
  ],
  [
    'work after a call',
    [
      ['goto', 7],
      ['next', 8],
    ],
    'double 08, after a jump to 07',
  ],
  [
    'a look back',
    [
      ['next', 2],
      ['next', 3],
      ['goto', 1],
    ],
    'double 03',
  ],
  [
    'a look back that is undone',
    [
      ['next', 2],
      ['goto', 1],
      ['undo', 2],
    ],
    'double 02',
  ],
])('tells how far a pair came, with %s', async (_, moves, place) => {
  const room = roomLog();
  const pair = room.join('Pair 1');
  moves.forEach(([event, step], index) => pair.send(index + 1, { event, step }));
  expect(await rowsIn(room.dir())).toMatchObject([{ place }]);
});

it.each([
  ['its name', 'Otters', {}],
  ['its last run', 'Other name', { light: 'green', id: '4'.padStart(40, '0') }],
])('knows by %s a pair that left and joined again', async (_, name, present) => {
  const room = roomLog();
  const first = room.join('Otters');
  cycle(first, 10);
  first.add({ type: 'leave', time: timeAt(40), wasRemoved: true });
  room.join(name, 50, { event: 'note', ...present });
  const rows = await rowsIn(room.dir());
  expect(rows.map((row) => [row.name, row.place, lightsOf(row)])).toEqual([
    [`2. ${name}`, 'double 01', 'red green'],
  ]);
});

it('follows a pair that went on from an earlier entry', async () => {
  const room = roomLog();
  const at = (id, parent = undefined) => ({
    id: id.repeat(40),
    parent: parent?.repeat(40),
    time: 0,
  });
  const pair = room.join('Pair 1', 0, at('a'));
  pair.run(1, 'red', {}, at('b', 'a'));
  pair.run(2, 'amber', {}, at('c', 'b'));
  pair.run(3, 'green', {}, at('d', 'b'));
  expect((await rowsIn(room.dir())).map(lightsOf)).toEqual(['red green']);
});

it('leaves out the seats that the teacher names, and those that were removed as trials', async () => {
  const room = roomLog();
  const [trial] = [room.join('Trial'), room.join('Stays'), room.join('Named')];
  trial.add({ type: 'leave', wasRemoved: true, isLeftOut: true });
  expect(await rowsIn(room.dir(), { without: [3] })).toMatchObject([{ name: '2. Stays' }]);
  await expect(rowsIn(room.dir(), { without: [4] })).rejects.toThrow('no seat 4');
});

describe('the log', () => {
  const room = roomLog();
  cycle(room.join('Pair é'), 10);

  it.each([
    ['a last line that is half written', (text) => `${text}{"type":"event","se`],
    ['CRLF, a BOM and a blank line', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`],
    ['a repeated event', (text) => `${text}${text.split('\n').at(-2)}\n`],
  ])('may have %s, and is left as it is', async (_, change) => {
    const dir = folder({ 'room.jsonl': change(room.text()) });
    expect((await rowsIn(dir)).map(lightsOf)).toEqual(['red green']);
    expect(read(dir, 'room.jsonl')).toBe(change(room.text()));
  });

  it.each([
    ['line 1 of', (text) => text.replace('"port":7357,"code":', '"code":"":')],
    ['has format 2', (text) => text.replace('"format":1', '"format":2')],
  ])('is refused with "%s", and is not quoted', async (cause, change) => {
    const error = await readDebrief(folder({ 'room.jsonl': change(room.text()) })).catch((e) => e);
    expect(error.message).toContain(cause);
    expect(error.message).not.toContain('k7mq');
  });
});
