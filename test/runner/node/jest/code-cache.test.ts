import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kata } from '../../../support/commands';
import { folder } from '../../../support/folders';

const home = folder();
const dir = join(home, 'tdd-kata-workbook');
const status = () => kata(['test', '7'], home, { XDG_CACHE_HOME: home }).status;
beforeAll(() => void status());

it('drops a cache that is damaged in the middle, and writes it anew', () => {
  const damaged = readdirSync(dir).map((name) => {
    const bytes = readFileSync(join(dir, name));
    const middle = Math.floor(bytes.length / 2);
    writeFileSync(join(dir, name), bytes.fill(0, middle, Math.min(middle + 4096, bytes.length)));
    return { file: join(dir, name), bytes };
  });
  expect(damaged.length).toBeGreaterThan(2);
  expect(status()).toBe(0);
  expect(
    damaged.filter(({ file, bytes }) => readFileSync(file).equals(bytes)).map(({ file }) => file),
  ).toEqual([]);
});

it.each([
  ["the command's bundle", 'buildProgram'],
  ['TypeScript', 'transpileModule'],
  ['a file of Jest that Node loads', 'requireModuleOrMock'],
  ['a file of Jest that Jest loads in its sandbox', 'toHaveBeenLastCalledWith'],
])('keeps the compiled code of %s', (_, nameInIt) => {
  expect(readdirSync(dir).some((name) => readFileSync(join(dir, name)).includes(nameInIt))).toBe(
    true,
  );
});
