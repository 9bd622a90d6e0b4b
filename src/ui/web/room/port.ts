// The page's host for a learner's side of the room.
import type * as v from 'valibot';
import { askHost } from '../../../room/ask-host';
import type { Post, RoomPort } from '../../../room/port';
import type { RoomSession } from '../../../room/session';
import type { PageWorkspace } from '../../../workspace/browser/workspace';
import type { OpenKata } from '../open-kata';
import { readSession, roomBase, SEAT, writeSession } from './stored';

const ANSWER_MS = 10_000;

/** `headToSend` is the newest entry that the room may hear of. */
export function pagePort(
  app: OpenKata,
  number: number,
  workspace: PageWorkspace,
  headToSend = (): string | undefined => workspace.state.head,
): RoomPort {
  const { history } = workspace;
  const sessionOf = (attempt: number): RoomSession | undefined => {
    const session = readSession(sessionName(app, attempt));
    // The pair may have left on another kata's page.
    return session?.secret === readSession(SEAT)?.secret ? session : undefined;
  };
  const setSession = (session?: RoomSession): void => {
    writeSession(sessionName(app, number), session);
    if (number === app.practice.number) writeSession(SEAT, session);
  };
  return {
    kata: workspace.state.progress.kata ? app.kata : undefined,
    post,
    present: async () => history.entry(headToSend() ?? workspace.state.head),
    entriesAfter: async ({ cursor, joinedAt }) =>
      history.entriesSince(headToSend() ?? cursor, cursor, joinedAt),
    entryAt: async (id) => history.entry(id),
    filesAt: async (id) => history.tree(id),
    peekState: async () => workspace.state,
    othersBehind() {
      const behind = app.attempts.records.filter(({ number: other, state }) => {
        const session = other === number ? undefined : sessionOf(other);
        return session && session.cursor !== state.head;
      });
      return Promise.all(
        behind.map(async (other) =>
          pagePort(app, other.number, await app.attempts.take(other.number)),
        ),
      );
    },
    // A follower has no session of their own, and listens with the seat's.
    readSession: () =>
      sessionOf(number) ?? (app.practice.isFollowing.value ? readSession(SEAT) : undefined),
    writeSession: setSession,
    removeSession: () => setSession(),
  };
}

export function sessionName({ kata }: OpenKata, attempt: number): string {
  return `${kata.name}:${attempt}`;
}

/** Sends to a path of the room, as the seat if there is one. */
export function askRoom<T>(
  path: string,
  body: object,
  schema: v.GenericSchema<unknown, T>,
): Promise<T> {
  const request = {
    url: roomBase() + path,
    secret: readSession(SEAT)?.secret,
    body,
    ms: ANSWER_MS,
  };
  return askHost(post, request, schema);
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
