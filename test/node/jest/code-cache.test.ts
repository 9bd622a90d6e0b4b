import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kata } from '../../support/commands';
import { folder } from '../../support/folders';

it('drops a cache that is damaged in the middle, and writes it anew', () => {
  const home = folder();
  const status = () => kata(['test', '7'], home, { XDG_CACHE_HOME: home }).status;
  status();
  const dir = join(home, 'tdd-kata-workbook');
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
