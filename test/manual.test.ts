// The manual's links, and the commands that it names in passing. test/e2e/manual.test.ts runs its examples.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseMarkdown } from '../src/book/node/markdown';
import { buildProgram } from '../src/cli/program';
import { read, root } from './support/folders';
import { PAGES } from './support/manual';

const program = buildProgram();

function parse(text) {
  const addresses = [];
  const note = (address) => (addresses.push(address), address);
  const ids = parseMarkdown(text, { link: note, image: note }).map((token) => token.attrGet('id'));
  return { addresses, ids };
}

function leadsNowhere(page, address) {
  const [path, id] = address.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(root, target))) return true;
  return id !== undefined && !parse(read(root, target)).ids.includes(id);
}

function isUnknown(line) {
  const name = line.split(' ')[1];
  const command = program.commands.find((it) => it.name() === name);
  const flags = [...program.options, ...(command?.options ?? [])].map(({ long }) => long);
  const isFlag = (word) => [...flags, '--help'].includes(word);
  const isCommand = command || name === 'help' || isFlag(name);
  return !isCommand || !(line.match(/--[a-z-]+/g) ?? []).every(isFlag);
}

describe.each(PAGES)('%s', (page, text) => {
  it('has no link that leads nowhere', () => {
    const own = parse(text).addresses.filter((address) => !address.startsWith('http'));
    expect(own.filter((address) => leadsNowhere(page, address))).toEqual([]);
  });

  it('names only commands and flags that exist', () => {
    const named = [...text.matchAll(/`(?:npx )?(kata [a-z-][^`]*)`/g)].map(([, line]) => line);
    expect(named.filter(isUnknown)).toEqual([]);
  });
});

it('lists every page of the manual on its first', () => {
  const listed = parse(read(root, 'docs/README.md')).addresses.map((it) => `docs/${it}`);
  const pages = PAGES.map(([path]) => path).filter((path) => /^docs\/[a-z-]+\.md$/.test(path));
  expect(listed).toEqual(expect.arrayContaining(pages));
});
