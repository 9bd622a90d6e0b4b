// Pairs work at random against a real host, and its debrief must be the reviews that they see.
import { dirname } from 'node:path';
import fc from 'fast-check';
import { Coach } from '../../../../src/coach/coach';
import { toFiles } from '../../../../src/common/tree';
import { KataRunner } from '../../../../src/kata/kata-runner';
import { recallRuns } from '../../../../src/review/recall';
import { toReview } from '../../../../src/review/rhythm';
import { EventSender } from '../../../../src/room/event-sender';
import { carrySeat, joinRoom } from '../../../../src/room/membership';
import { post } from '../../../../src/room/node/client/post';
import { readDebrief } from '../../../../src/room/node/debrief/debrief';
import { RateLimit } from '../../../../src/room/node/host/rate-limit';
import { reviewJson } from '../../../../src/ui/terminal/review-json';
import { beginPractice } from '../../../../src/workspace/begin';
import { pageWorkspace } from '../../../support/page-workspace';
import { ask, cleanUp, logFile, serveRoom } from '../../../support/room';
import {
  EVERY_3,
  ONE,
  ONLY_3,
  SIX,
  THREE,
  toyKata,
  toyRunner,
  toySource,
  toyTests,
} from '../../../support/toy';

const kata = toyKata();
const EDITS = [
  ...['n', "''", ONLY_3, EVERY_3].map(toySource),
  ...[
    [ONE],
    [ONE, THREE],
    [ONE, THREE, SIX],
    [ONE, "says(3, 'Fuzz')"],
    [ONE, "skips(3, 'Fizz')"],
  ].map((tests) => toyTests(...tests)),
];
const MOVES = ['next', 'skip', 'revert', 'undo', 'call', 'ping-pong', 'tcr', 'predict'] as const;
const IN_THE_ROOM = [
  'deliver',
  'deliver',
  'outage',
  'attempt',
  'free',
  'earlier',
  'removal',
] as const;

const acts = fc.array(
  fc.tuple(
    fc.oneof(
      { arbitrary: fc.constantFrom(...EDITS), weight: 2 },
      fc.constantFrom(...MOVES),
      fc.constantFrom(...IN_THE_ROOM),
    ),
    fc.integer({ min: 1100, max: 200_000 }),
  ),
  { minLength: 40, maxLength: 60 },
);

afterEach(async () => {
  jest.restoreAllMocks();
  await cleanUp();
});

class SimulatedPair {
  attempts = [];
  current;
  isAway = false;

  constructor(private host) {}

  async begin(subject = kata) {
    const { progress, files } = beginPractice(subject ?? undefined, {});
    const { workspace, write } = pageWorkspace(progress, files);
    const coach = new Coach({
      workspace,
      kata: subject ?? undefined,
      runner: new KataRunner(toyRunner, subject ?? undefined),
    });
    const attempt = {
      workspace,
      write,
      coach,
      session: undefined,
      port: undefined,
      isFree: !subject,
    };
    attempt.port = this.portOf(attempt, subject ?? undefined);
    if (this.current) await carrySeat(attempt.port, this.current.session);
    else await joinRoom(attempt.port, this.host.join, 'Pair');
    this.attempts.push((this.current = attempt));
  }

  async act(what) {
    const { coach, write, isFree, port } = this.current;
    if (typeof what === 'object') {
      write(what);
      const { check } = await coach.checkWithConstraints({ predicted: 'red' });
      return coach.addIdleAdvice(check);
    }
    if (what === 'next' || what === 'skip') return isFree || coach.next({ skip: what === 'skip' });
    if (what === 'call') return isFree || coach.goTo('3');
    if (what === 'revert' || what === 'undo') return coach[what]();
    if (what === 'outage') return (this.isAway = !this.isAway);
    if (what === 'attempt' || what === 'free') return this.begin(what === 'free' ? null : kata);
    if (what === 'deliver') return new EventSender(port).deliver();
    if (what === 'earlier') return ((this.current = this.attempts[0]).session.isUnannounced = true);
    if (what !== 'removal') return coach.constrain([what]);
    if (this.isAway) return;
    await ask(`${this.host.coach}/seats/1/remove`, {});
    await joinRoom(port, this.host.join, 'Pair');
  }

  private portOf(attempt, subject) {
    const { workspace } = attempt;
    const { history } = workspace;
    const isBehind = (other) =>
      other !== attempt && other.session.cursor !== other.workspace.state.head;
    return {
      kata: subject,
      post: (request) => (this.isAway ? Promise.reject(new Error('away')) : post(request)),
      present: async () => history.entry(workspace.state.head),
      entriesAfter: async ({ cursor }) => history.entries(workspace.state.head, cursor),
      entryAt: async (id) => history.entry(id),
      filesAt: async (id) => history.tree(id),
      peekState: async () => workspace.state,
      othersBehind: async () => this.attempts.filter(isBehind).map(({ port }) => port),
      readSession: () => attempt.session,
      writeSession: (session) => (attempt.session = session),
      removeSession: () => (attempt.session = undefined),
    };
  }
}

async function ownReview({ workspace }, now) {
  const filesAt = async (id) => toFiles(workspace.history.tree(id));
  return toReview({ runs: await recallRuns(await workspace.entries(), filesAt), now });
}

it("is each pair's own review, through moves, new attempts, outages and rejoins", async () => {
  jest.spyOn(RateLimit.prototype, 'allows').mockReturnValue(true);
  let now = Date.UTC(2026, 0, 5, 9);
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  let cycles = 0;
  const property = fc.asyncProperty(acts, async (chosen) => {
    const host = await serveRoom();
    const pair = new SimulatedPair(host);
    await pair.begin();
    for (const [what, pause] of chosen) {
      now += pause;
      await pair.act(what);
    }
    pair.isAway = false;
    await pair.act('deliver');

    const { pairs } = await readDebrief(dirname(logFile(host)));
    expect(pairs).toHaveLength(1);
    const inDebrief = pairs[0].attempts
      .map(({ review }) => review)
      .filter(({ runs }) => runs.length > 0);
    const byFirstRun = (a, b) => a.runs[0].time - b.runs[0].time;
    const own = [];
    for (const attempt of pair.attempts) {
      const { runs } = await ownReview(attempt, undefined);
      // The pair's own clock runs on, and the debrief's stops with the room's last run.
      const end = inDebrief.find((it) => it.runs[0].commit === runs[0]?.commit)?.end;
      if (runs.length > 0)
        own.push(await ownReview(attempt, attempt === pair.current ? end : undefined));
    }
    expect(inDebrief.sort(byFirstRun).map(reviewJson)).toEqual(
      own.sort(byFirstRun).map(reviewJson),
    );
    cycles += own.flatMap((review) => review.cycles).length;
  });
  await fc.assert(property, { seed: 23, numRuns: 25, endOnFailure: true });
  expect(cycles).toBeGreaterThan(25);
}, 60_000);
