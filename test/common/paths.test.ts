import { isIgnored, isProgram, isTest, isTestSide } from '../../src/common/paths';

it.each([
  ['test/a.test.ts', 'test side program'],
  ['src/a.spec.js', 'test side program'],
  ['src/__tests__/a.ts', 'test side program'],
  ['test/help.ts', 'side program'],
  ['test/note.txt', 'side program'],
  ['src/a.ts', 'program'],
  ['lib/a.mjs', 'program'],
  ['jest.config.js', ''],
  ['notes.md', ''],
  ['src/.a.ts.swp', 'program ignored'],
  ['dist/a.js', 'program ignored'],
])('knows what %s is for', (path, roles) => {
  const questions = { test: isTest, side: isTestSide, program: isProgram, ignored: isIgnored };
  expect(
    Object.keys(questions)
      .filter((role) => questions[role](path))
      .join(' '),
  ).toBe(roles);
});
