import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { writeChunks } from '../../../src/fizzbuzz/command/output';

test('asks for the next chunk only when a slow reader has taken the last', async () => {
  const events: string[] = [];
  const slowReader = new Writable({
    async write(chunk, _encoding, done) {
      await setImmediate();
      events.push(`read ${chunk}`);
      done();
    },
  });
  function* makeChunks(): Generator<Buffer> {
    for (const text of ['a', 'b']) {
      events.push(`made ${text}`);
      yield Buffer.from(text);
    }
  }

  await writeChunks(makeChunks(), slowReader);

  expect(events).toEqual(['made a', 'read a', 'made b', 'read b']);
});

test.each(['', 'text'])('gives signals a turn while it writes %j without waiting', async (text) => {
  const quickReader = new Writable({ write: (_chunk, _encoding, done) => done() });

  const writing = writeChunks(
    [text, text, text].map((each) => Buffer.from(each)),
    quickReader,
  );

  expect(await Promise.race([writing, setImmediate('a turn')])).toBe('a turn');
});
