// The page's host for a learner's side of the room.
import type { Post, RoomPort } from '../../../room/port';
import type { Tie } from '../../../room/tie';
import type { Practice } from '../practice';
import { readTie, writeTie } from './ties';

/** Each attempt has a tie, for how far it has been sent. This one is the seat that they all share. */
export const SEAT = 'seat';

export function portOf({ workspace, kata }: Practice, attempt: string): RoomPort {
  const { history } = workspace;
  const setTie = (tie?: Tie): void => [attempt, SEAT].forEach((name) => writeTie(name, tie));
  return {
    kata,
    post,
    present: async () => ({ entry: history.entry(workspace.state.head), tree: workspace.tree }),
    async entriesAfter({ cursor, joinedAt }) {
      const entries = history.entries(workspace.state.head);
      const at = entries.findIndex(({ id }) => id === cursor);
      return at === -1 ? entries.filter(({ time }) => time >= joinedAt) : entries.slice(at + 1);
    },
    filesAt: async (id) => history.tree(id),
    peekState: async () => workspace.state,
    readTie() {
      const tie = readTie(attempt);
      // The pair may have left on another kata's page.
      return tie?.secret === readTie(SEAT)?.secret ? tie : undefined;
    },
    writeTie: setTie,
    removeTie: () => setTie(),
  };
}

const post: Post = async ({ url, secret, body, ms }) => {
  const response = await fetch(url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(secret && { authorization: `Bearer ${secret}` }),
    },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(ms),
  });
  return { status: response.status, data: await response.json() };
};
