// The page's host for a learner's side of the room.
import type { Post, RoomPort } from '../../../room/port';
import type { RoomSession } from '../../../room/session';
import type { Practice } from '../practice';
import { readSession, writeSession } from './stored-sessions';

/** Each attempt has a session, for how far it has been sent. This one is the seat that they all share. */
export const SEAT = 'seat';

export function pagePort({ workspace, kata }: Practice, attempt: string): RoomPort {
  const { history } = workspace;
  const setSession = (session?: RoomSession): void =>
    [attempt, SEAT].forEach((name) => writeSession(name, session));
  return {
    kata,
    post,
    present: async () => ({ entry: history.entry(workspace.state.head), tree: workspace.tree }),
    entriesAfter: async ({ cursor, joinedAt }) =>
      history.entriesSince(workspace.state.head, cursor, joinedAt),
    filesAt: async (id) => history.tree(id),
    peekState: async () => workspace.state,
    readSession() {
      const session = readSession(attempt);
      // The pair may have left on another kata's page.
      return session?.secret === readSession(SEAT)?.secret ? session : undefined;
    },
    writeSession: setSession,
    removeSession: () => setSession(),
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
