import { describeProgress, whatNext } from '../../src/workspace/next-kata';

const BEGUN = { format: 1, step: 3, steps: 9, done: 2, finished: false, attempt: 1 } as const;
const begun = (time) => ({ ...BEGUN, time });
const finished = (time) => ({ ...BEGUN, finished: true, time });
const _ = undefined;

it.each([
  [[_, _, _], 'Start A'],
  [[begun(1), begun(2), finished(3)], 'Carry on with B'],
  [[finished(1), _, _], 'Start B'],
  [[_, finished(1), _], 'Start C'],
  [[finished(1), _, finished(2)], 'Start B'],
  [[finished(2), finished(1), finished(3)], 'Practise B again'],
])('knows what is next, case %#', (stored, label) => {
  const katas = [...'ABC'].map((title, index) => ({
    title,
    start: `Start ${title}`,
    progress: stored[index],
  }));
  expect(whatNext(katas).label).toBe(label);
});

it.each([
  [begun(1), '2 of 9 steps done'],
  [{ ...begun(1), step: null }, '2 of 9 requirements done'],
  [{ ...finished(1), done: 9, attempt: 2 }, 'Finished, attempt 2'],
  [finished(1), 'Finished, with 2 of 9 steps done'],
])('describes %j', (progress, words) => {
  expect(describeProgress(progress)).toBe(words);
});

it('suggests the rest of the path before a side trip', () => {
  const katas = [
    { title: 'A', start: 'Start A' },
    { title: 'B', start: 'Start B', progress: finished(1) },
    { title: 'C', start: 'Start C', sideTrip: true },
  ];
  expect(whatNext(katas).label).toBe('Start A');
});
