import { join } from 'node:path';
import { kata, kataJson } from '../../support/commands';
import { contents, folder, write } from '../../support/folders';

const dir = folder();
const [first, second] = ['workspace', 'workspace-fizzbuzz-2'].map((name) => join(dir, name));

it('starts anew beside the old attempt, which stays as it is', () => {
  kata(['start'], dir);
  kata(['goto', '7'], dir);
  const before = contents(first, ['src', 'test', '.git', '.kata/history']);
  expect(kataJson(['start', '--again'], dir)).toMatchObject({ step: 1, workspace: second });
  expect(contents(first, ['src', 'test', '.git', '.kata/history'])).toEqual(before);
});

it('means the new attempt from then on, unless the old one is named or stood in', () => {
  expect(kataJson(['status'], dir).workspace).toBe(second);
  expect(kataJson(['status', '--kata', 'fizzbuzz'], dir).workspace).toBe(second);
  expect(kataJson(['status', '--workspace', 'workspace'], dir).step).toBe(7);
  expect(kata(['status'], first)).toMatchObject({
    stdout: expect.stringContaining('step 07'),
    stderr: expect.stringContaining(second),
  });
});

it('reviews the attempts side by side, open ones too, though one is deleted', () => {
  kata(['start', '--open'], dir);
  const { workspace, requirements } = kataJson(['start', '--again', '--open'], dir);
  expect(requirements.length).toBeGreaterThan(0);
  write(second, { '.': null });
  expect(kataJson(['start', '--open'], dir).workspace).toBe(workspace);
  const { attempts } = kataJson(['review'], dir);
  expect(attempts.map(({ name, runs }) => [name, runs.length])).toEqual([
    ['Attempt 1', 1],
    ['Attempt 3, open', 0],
  ]);
});
