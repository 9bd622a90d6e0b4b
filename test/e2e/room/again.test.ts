import { eventually } from '../../support/commands';
import { write } from '../../support/folders';
import { cards, cleanUp, kata, newFolder, serveRoom } from '../../support/room';

afterEach(cleanUp);

it.each([
  ['workspace', 'workspace-wallet-2'],
  ['ours', 'ours-2'],
])('keeps the seat of %s in the new attempt, %s', async (old, next) => {
  const [host, dir] = [await serveRoom(), newFolder()];
  await kata(dir, 'join', host.join, '--name=Pair 1', '--kata=wallet', `--workspace=${old}`);
  await kata(dir, 'start', '--again', `--workspace=${old}`);
  write(dir, { [`${next}/test/a.test.ts`]: "it('adds', () => expect(1).toBe(2));" });
  await eventually(async () => {
    await kata(dir, 'check', `--workspace=${next}`);
    expect(await cards(host)).toMatchObject([{ seat: 1, name: 'Pair 1', lights: ['red'] }]);
  });
});
