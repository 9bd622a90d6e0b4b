import { join } from 'node:path';
import type { Kata } from '../../../src/kata/kata';
import { linksFrom } from '../../../src/book/node/links';

function kataAt(name: string): Kata {
  const root = join(__dirname, name);
  const dir = join(root, 'steps', '01-café');
  const phases = [{ name: '1-red', dir: join(dir, '1-red') }];
  return { name, root, dir: root, steps: [{ name: '01-café', root, dir, phases }] } as Kata;
}

const [one, two] = [kataAt('one'), kataAt('two')];
const relink = linksFrom(one.steps[0], [one, two]);

it.each([
  ['../../KATA.md#the-laws', '../one/index.html#the-laws'],
  ['/KATA.md', '../one/index.html'],
  ['../01-caf%C3%A9/', '../one/01-caf%C3%A9.html'],
  ['1-red/test/a.test.ts#L3', '../one/01-caf%C3%A9.html#phase-1-red'],
  ['../../../two/KATA.md', '../two/index.html'],
  ['https://example.com/a', 'https://example.com/a'],
  ['#discuss', '#discuss'],
  ['step.json', undefined],
])('turns the link %s into %s', (href, address) => {
  expect(relink(href)).toBe(address);
});
