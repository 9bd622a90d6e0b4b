// The fixture is a kata as `kata new greetings` wrote it in release 1.0.0.
import { kataJson } from '../../support/commands';
import { folder, read, root } from '../../support/folders';

const FILES = JSON.parse(read(root, 'test/fixtures/released/kata.json'));
const dir = folder(FILES);

it('lists its steps and their phases', () => {
  expect(kataJson(['list', '--kata', dir])).toMatchObject({
    kata: 'greetings',
    steps: [
      { number: 1, title: 'Greet by name', phases: ['1-red', '2-green'] },
      { number: 2, title: 'Greet a stranger', phases: ['1-red', '2-green', '3-refactor'] },
    ],
  });
});

it('shows a lesson', () => {
  const { lesson } = kataJson(['show', '2', '--kata', dir]);
  expect(lesson).toBe(FILES['steps/02-greet-a-stranger/README.md']);
});

it('verifies', () => {
  expect(kataJson(['verify', '--kata', dir])).toMatchObject({
    status: 0,
    katas: [{ kata: 'greetings', steps: 2, breaches: [] }],
  });
});
