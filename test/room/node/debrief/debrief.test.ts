import { readDebrief } from '../../../../src/room/node/debrief/debrief';
import { describePlace } from '../../../../src/room/node/debrief/words';
import { folder, read, root } from '../../../support/folders';
import { codeOf, failing, roomLog, testOf, timeAt } from '../../../support/room-log';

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
  const { pairs } = await readDebrief(room.dir());
  expect(pairs.map((pair) => [pair.name, lightsOf(pair), cyclesOf(pair)])).toEqual([
    ['Zebras', 'red', []],
    ['Ants', 'red green red green', ['test-first', 'test-first']],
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
  const { pairs } = await readDebrief(room.dir());
  expect(pairs.map((pair) => [pair.name, describePlace(pair), cyclesOf(pair)])).toEqual([
    ['Early', 'double 01; left the room', []],
    ['New name', 'double finished; wallet 01', ['test-first']],
  ]);
  expect(pairs[0].review.rhythm.openWithoutGreenSeconds).toBe(20);
});

it('says that a pair was removed, and ends its open stretch there', async () => {
  const room = roomLog();
  const pair = room.join('Removed');
  pair.run(10, 'red', { test: testOf(1) });
  pair.add({ type: 'leave', time: timeAt(45), wasRemoved: true });
  cycle(room.join('Stays'), 100);
  const [removed] = (await readDebrief(room.dir())).pairs;
  expect(describePlace(removed)).toBe('double 01; was removed');
  expect(removed.review.rhythm.openWithoutGreenSeconds).toBe(35);
});

it('ends an open stretch with its sitting, when the room is used again next week', async () => {
  const room = roomLog();
  room.join('Monday').run(10, 'red', { test: testOf(1) });
  cycle(room.join('Also Monday'), 50);
  cycle(room.join('Next week', 604_800), 604_810);
  const { pairs, sittings } = await readDebrief(room.dir());
  expect([sittings.length, pairs[0].review.rhythm.openWithoutGreenSeconds]).toEqual([2, 60]);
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
  const [pair] = (await readDebrief(folder({ 'room.jsonl': `${log.join('\n')}\n` }))).pairs;
  expect([lightsOf(pair), cyclesOf(pair), describePlace(pair)]).toEqual([
    'amber red green',
    ['test-first'],
    'greetings 01',
  ]);
  expect(pair.review.rhythm.longestWithoutGreen).toEqual({ first: 0, last: 1, seconds: 4 });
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
    expect((await readDebrief(dir)).pairs.map(lightsOf)).toEqual(['red green']);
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
