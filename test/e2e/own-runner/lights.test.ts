import { git, kata, kataJson } from '../../support/commands';
import { read, write } from '../../support/folders';
import { npmTest, ownProject, PROJECTS } from '../../support/own-projects';

const STATES = [
  ['green', (code) => code],
  ['red', (code) => code.replace('a + b', 'a - b')],
  ['amber', (code) => code.replace('a + b;', 'a + ;')],
] as const;

describe.each(Object.entries(PROJECTS))('%s', (_name, project) => {
  const { runner, source } = { source: 'src/add.ts', ...project };
  let dir, code;
  beforeAll(() => {
    dir = ownProject(project);
    code = read(dir, source);
  });

  it.each(STATES)(
    'is %s with the counts of its own npm test, and nothing is written',
    (light, edit) => {
      write(dir, { [source]: edit(code) });
      const changes = git(dir, 'status', '--porcelain', '--ignored');

      const verdict = kataJson(['test', '.'], dir);

      expect(git(dir, 'status', '--porcelain', '--ignored')).toBe(changes);
      expect(verdict).toMatchObject({ runner, light });
      expect(verdict).toMatchObject(npmTest(dir));
      if (light === 'amber')
        expect(verdict.problems).toMatchObject([{ file: source, line: expect.any(Number) }]);
      if (light === 'red')
        expect(verdict.tests).toContainEqual(
          expect.objectContaining({
            name: 'add adds',
            message: expect.stringMatching(/Expected: 5\nReceived: -1/),
            failedAt: expect.objectContaining({ file: expect.stringContaining('src/add.test.') }),
          }),
        );
    },
  );
});

it('names the runner on the screen', () => {
  const { stdout } = kata(['test', '.'], ownProject(PROJECTS['Vitest 2']));
  expect(stdout).toMatch(/Your Vitest 2\.\d+\.\d+ ran the tests\.\nGREEN/);
});
