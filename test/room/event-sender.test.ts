import { newProgress } from '../../src/workspace/progress';
import { textFiles } from '../../src/common/files';
import { EventSender } from '../../src/room/event-sender';
import { carrySeat, joinRoom, leaveRoom } from '../../src/room/membership';
import { toTree } from '../../src/common/tree';

const URL = 'https://example.test/a/path/join/code';
const tree = toTree(textFiles({ 'src/a.ts': 'a' }));
const run = { light: 'red', tests: 1, assertions: 1, skipped: 0 };
const shown = { summary: '1 failed', due: 'Make it pass', goals: [] };

/** A workspace in memory, with a host that notes each letter and gives `answer`. */
function newPort(steps = [{ number: 1, slug: 'first', title: 'The first' }]) {
  const progress = newProgress({ name: 'tiny', dirs: [] }, steps[0]?.slug ?? null);
  const entries = [];
  const port = {
    kata: { steps },
    session: undefined,
    letters: [],
    answer: { status: 200, data: { secret: 'secret', offer: null, timer: null } as object },
    add: (entry) => entries.push({ id: `${entries.length}`, time: 0, progress, ...entry }),
    sent: () => port.letters.flatMap(({ body }) => body.events ?? []),
    present: async () => entries.at(-1),
    entryAt: async (id) => entries[Number(id)],
    othersBehind: async () => [],
    entriesAfter: async ({ cursor }) => entries.slice(Number(cursor) + 1),
    filesAt: async () => tree,
    peekState: async () => undefined,
    readSession: () => port.session,
    writeSession: (session) => (port.session = session),
    removeSession: () => (port.session = undefined),
    post: async (request) => {
      if (!port.answer) throw new Error('no network');
      port.letters.push(request);
      return port.answer;
    },
  };
  port.add({ event: 'start' });
  return port as typeof port & Parameters<typeof joinRoom>[0];
}

async function seated(port = newPort()) {
  await joinRoom(port, URL, 'Pair 1');
  return { port, sender: new EventSender(port) };
}

it('sends all that a review needs of a run, under the path of the room', async () => {
  const { port, sender } = await seated();
  port.add({ event: 'check', run, shown, advice: [{ code: 'slip', message: 'Look.' }] });
  await sender.deliver();
  expect(port.letters.at(-1).url).toBe('https://example.test/a/path/events');
  expect(port.sent()).toMatchObject([
    { event: 'check', light: 'red', title: 'The first', run, shown, codes: ['slip'] },
  ]);
});

it('sends once what happened while the host was away', async () => {
  const { port, sender } = await seated();
  const { answer } = port;
  port.answer = undefined;
  port.add({ event: 'check', run });
  await sender.deliver();
  expect(sender.roomStatus.trouble).toContain('host is away');
  port.answer = answer;
  await sender.deliver();
  await sender.deliver();
  expect([port.sent().length, sender.roomStatus.trouble]).toEqual([1, undefined]);
});

it('raises a hand once, so that the teacher can lower it', async () => {
  const { port, sender } = await seated();
  sender.setHand(true);
  expect(sender.roomStatus.hand).toBe(true);
  port.answer.data = { offer: null, timer: null, hand: false };
  await sender.deliver();
  await sender.deliver();
  expect(port.letters.slice(1).map(({ body }) => body.hand)).toEqual([true, undefined]);
  expect(sender.roomStatus.hand).toBe(false);
});

it('tells the host of a workspace that took over the seat, though nothing has run there', async () => {
  const [{ port: first }, second] = [await seated(), newPort([])];
  await carrySeat(second, first.session);
  await new EventSender(second).deliver();
  await new EventSender(second).deliver();
  expect(second.sent()).toMatchObject([{ step: null, files: [{ path: 'src/a.ts' }] }]);
  expect(second.letters[0].secret).toBe('secret');
});

it('knows a seat that is gone from a host that is away', async () => {
  const { port, sender } = await seated();
  port.answer = { status: 401, data: { reason: 'unknown.', next: 'Join.' } };
  await sender.deliver();
  expect(sender.roomStatus).toEqual({ hasLostSeat: true });
});

it('leaves out a constraint that it does not know', async () => {
  const { port, sender } = await seated();
  port.answer.data = { offer: { kata: 'tiny', step: 2 }, timer: null, constraint: 'mute' };
  await sender.deliver();
  expect(sender.roomStatus).toMatchObject({ offer: { step: 2 }, constraint: null });
});

it('offers a constraint until the pair has taken it up', async () => {
  const { port, sender } = await seated();
  port.answer.data = { offer: null, timer: null, constraint: 'tcr' };
  await sender.deliver();
  expect(sender.roomStatus.constraint).toBe('tcr');
  port.peekState = async () => ({ progress: { constraints: ['tcr'] } });
  await sender.deliver();
  expect(sender.roomStatus.constraint).toBeNull();
});

it('leaves without a host, and then sends nothing', async () => {
  const { port, sender } = await seated();
  port.answer = undefined;
  await leaveRoom(port);
  await sender.deliver();
  expect([port.session, sender.roomStatus]).toEqual([undefined, {}]);
});
