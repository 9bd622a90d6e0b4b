import { runShown, turnPage } from '../../../../src/room/browser/seat-dialog/reading';
import type { Card } from '../../../../src/room/stream';

const NEWEST = undefined;
const card = { snapshots: 3 } as Card;

it.each([
  ['goes back from the newest', NEWEST, -1, 2],
  ['stops at the first', 1, -1, 1],
  ['goes forward', 1, 1, 2],
  ['follows the newest again on reaching it', 2, 1, NEWEST],
  ['stops at the newest', NEWEST, 1, NEWEST],
])('%s', (_, run, by, reached) => {
  expect(turnPage({ card, run }, by).run).toBe(reached);
});

it('shows the chosen run, or else the newest', () => {
  expect([runShown({ card, run: 2 }), runShown({ card })]).toEqual([2, 3]);
});
