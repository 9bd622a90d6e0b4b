// Follows each page of the manual from the top: it writes the files that the page shows, and runs its commands.
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'shell-quote';
import {
  bin,
  commit,
  environment,
  eventually,
  git,
  kata,
  repository,
  startKata,
} from '../support/commands';
import { folder, root, write } from '../support/folders';
import { PAGES } from '../support/manual';
import { ownProject, plainVitest } from '../support/own-projects';
import { cleanUp, startHost } from '../support/room';

jest.setTimeout(900_000);

/** install.test.ts runs those that need a clone or a package, and book/every-kata.test.ts the whole book. */
const RUN_ELSEWHERE = /^(npm (ci|test|pack|install)|npx jest|npx kata book +#)/;

const withWork = (dir) =>
  ['start', 'goto 2', 'goto 3', 'goto 4'].forEach((it) => kata(it.split(' '), dir));
const withTags = (dir) => {
  git(dir, 'init', '--initial-branch=main');
  commit(dir, {});
  kata(['tag'], dir);
};

/** What a page takes for granted. Each may return what a placeholder in its commands stands for. */
const SET_UPS = {
  'README.md': withTags,
  'docs/tags.md': withTags,
  'docs/browser.md': withWork,
  'docs/going-back.md': withWork,
  async 'docs/review.md'(dir) {
    withWork(dir);
    const host = await startHost();
    kata(['join', host.join, '--name=Pair', '--kata=fizzbuzz'], dir);
    return { '.kata-room': join(host.dir, '.kata-room') };
  },
  'docs/upgrading.md'(dir) {
    const origin = repository();
    commit(origin, {});
    git(dir, 'clone', origin, '.');
  },
  'docs/your-repository.md'() {
    const partner = folder();
    kata(['start'], partner);
    git(join(partner, 'workspace'), 'add', '.');
    git(join(partner, 'workspace'), 'commit', '--no-verify', '--message=start');
    return { URL: join(partner, 'workspace') };
  },
  'docs/at-work.md'(dir) {
    const { 'src/add.ts': code, 'src/add.test.ts': tests } = plainVitest.files;
    const shop = ownProject(plainVitest);
    git(shop, 'switch', '--create', 'cart');
    commit(shop, {
      'src/cart/total.ts': code,
      'src/cart/total.test.ts': tests.replace('./add', './total'),
    });
    symlinkSync(shop, join(dir, '..', 'shop'), 'junction');
  },
};

const hosts = [];
afterEach(async () => {
  for (const { child, ended } of hosts.splice(0)) await (child.kill(), ended);
  await cleanUp();
});

/** It goes on running, on a free port. Resolves with the address at which to join. */
async function host(args, dir) {
  const running = startKata([...args, '--port=0', '--json'], dir);
  hosts.push(running);
  return eventually(() => JSON.parse(running.stdout).join);
}

function run([program, ...args], dir) {
  const inNode = { kata: bin, fizzbuzz: join(root, 'bin', 'fizzbuzz.js') }[program];
  const env = environment({
    GIT_SEQUENCE_EDITOR: 'true',
    GIT_COMMITTER_NAME: 'Test',
    GIT_COMMITTER_EMAIL: 'test@example.invalid',
  });
  const options = { cwd: dir, env, encoding: 'utf8' } as const;
  return inNode
    ? spawnSync(process.execPath, [inNode, ...args], options)
    : spawnSync(program, args, options);
}

const blocksOf = (text) => [...text.matchAll(/^```(sh|console|ts \S+)\n([^]*?)^```/gm)];

it.each(PAGES.filter(([, text]) => /^```(sh|console)/m.test(text)))(
  'can follow %s',
  async (page, text) => {
    const dir = folder();
    const placeholders = { ...(await SET_UPS[page]?.(dir)) };
    for (const [, kind, body] of blocksOf(text)) {
      if (kind.startsWith('ts ')) write(dir, { [kind.slice(3)]: body });
      const lines = kind === 'sh' ? body.trim().split('\n') : (body.match(/(?<=^\$ ).*/gm) ?? []);
      for (const line of lines.filter((it) => !RUN_ELSEWHERE.test(it))) {
        const [typed, comment = ''] = line
          .replace('npm start', 'kata start')
          .replace('npx ', '')
          .split(/ +# /);
        const words = parse(typed).map(
          (word) => placeholders[String(word).replace(/.*\/CODE$/, 'CODE')] ?? word,
        );
        if (words[1] === 'host') {
          placeholders.CODE = (await host(words.slice(1), dir)).replace(
            /\/\/[\d.]+/,
            '//127.0.0.1',
          );
          continue;
        }
        const { status, stdout, stderr } = run(words, dir);
        const isMeantToFail =
          /^(red|amber)/.test(comment) || (words[1] === 'mutate' && /survived/.test(stdout));
        expect({ line, status, stdout, stderr }).toMatchObject({
          line,
          status: isMeantToFail ? 1 : 0,
        });
        if (kind === 'console') expect(body).toBe(`$ ${line}\n${stdout}`);
      }
    }
  },
);
