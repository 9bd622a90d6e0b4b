import { debriefJson, describeDebrief } from '../../../../src/ui/terminal/debrief';
import { readDebrief } from '../../../../src/room/node/debrief/debrief';
import { debriefPageOf } from '../../../../src/room/node/debrief/in-background';
import { debriefPage } from '../../../../src/room/node/debrief/page';
import { folder } from '../../../support/folders';
import { codeOf, failing, KEYS, roomLog, testOf } from '../../../support/room-log';

async function outputs(dir, hideNames = false) {
  const debrief = await readDebrief(dir, { hideNames });
  const json = JSON.stringify(debriefJson(debrief));
  return [debriefPage(debrief), json, describeDebrief(debrief).join('\n')];
}

/** A room in which a pair has put that text wherever it can. */
function roomWith(text, name) {
  const room = roomLog();
  const pair = room.join('First name');
  const more = { ...failing(`Expected: ${text}`, text), advice: [text], codes: ['slip'] };
  pair.run(10, 'red', { test: `${testOf(1)}// ${text}\n`, [`src/${text}.ts`]: 'a' }, more);
  pair.send(20, { event: 'start', kata: text });
  pair.run(21, 'amber');
  pair.rename(name);
  return room.dir();
}

it('gives away no secret, even one that a pair typed', async () => {
  const secrets = [KEYS.code, KEYS.secret, `${KEYS.seat}1`];
  for (const output of await outputs(roomWith(secrets.join(' '), KEYS.code.toUpperCase()))) {
    expect(output).toContain('[secret]');
    expect(secrets.filter((secret) => output.toLowerCase().includes(secret))).toEqual([]);
  }
});

it('hides every name that a pair has had, and its parts, only on request', async () => {
  const dir = roomWith('First name, Otters & Émus (2), otters, Émus', 'Otters & Émus (2)');
  for (const output of await outputs(dir)) expect(output).toContain('Émus');
  for (const output of await outputs(dir, true)) {
    expect(output).toContain('Seat 1');
    expect(output).not.toMatch(/First name|otters|Émus/i);
  }
});

it('leaves the code alone where a short name is only part of a word', async () => {
  expect((await outputs(roomWith('doubled', 'Do'), true))[0]).toContain('// doubled');
});

it.each(['Test', 'Fizz & Buzz', 'Green'])(
  "leaves the kata's words and paths alone for the name %s",
  async (name) => {
    const room = roomLog();
    const pair = room.join(name, 0, { kata: 'fizzbuzz' });
    pair.run(10, 'red', { 'test/fizz-buzz.test.ts': '// green Fizz\n' });
    const [page] = await outputs(room.dir(), true);
    expect([page.includes('test/fizz-buzz.test.ts'), page.includes('[name]')]).toEqual([
      true,
      false,
    ]);
  },
);

it('calls the drivers by number when names are hidden, and words advice without its code', async () => {
  const room = roomLog();
  const more = { driver: 'Zoë', advice: ['Look here.'], codes: ['never-red'] };
  room.join('Pair 1').run(10, 'red', { test: '// by Zoë\n' }, more);
  const [page, , terminal] = await outputs(room.dir(), true);
  expect(page).toMatch(/Look here[^]*Person 1/);
  expect(page + terminal).not.toMatch(/Zoë|never-red/);
});

it("shows a pair's text as text", async () => {
  const [page, , terminal] = await outputs(roomWith('<img src=x>\x1b[2J', '<img src=y>\x1b[2J'));
  expect([page.includes('<img'), terminal.includes('\x1b[2J')]).toEqual([false, false]);
});

it('cuts a long change and a long failure short, and says so', async () => {
  const room = roomLog();
  const code = codeOf(2) + `// ${'long '.repeat(100)}\n`.repeat(300);
  room.join('Pair 1').run(10, 'red', { code }, failing('wrong '.repeat(5000)));
  const [[page], [empty]] = [await outputs(room.dir()), await outputs(roomLog().dir())];
  expect(page).toContain('… 262 more lines');
  expect(page.length - empty.length).toBeLessThan(12_000);
});

it('says when nobody has joined', async () => {
  const [page, json, terminal] = await outputs(roomLog().dir());
  expect([page, terminal]).toEqual(Array(2).fill(expect.stringContaining('Nobody has joined')));
  expect(JSON.parse(json).pairs).toEqual([]);
});

it('makes the same page in the background, or says why not', async () => {
  const dir = roomWith('text', 'Otters');
  expect(await debriefPageOf(dir, { hideNames: true })).toBe((await outputs(dir, true))[0]);
  await expect(debriefPageOf(folder({ 'room.jsonl': '{\n' }))).rejects.toThrow(/^line 1 of /);
});
