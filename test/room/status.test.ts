import { describeTimer, describeTimerOnce } from '../../src/room/status';

it.each([
  [0, 'Swap the keyboard in 5:00.', 'Swap the keyboard every 5:00.'],
  [299, 'Swap the keyboard in 0:01.', 'Swap the keyboard every 5:00.'],
  [300, 'Swap the keyboard now!', 'Swap the keyboard now, for turn 2.'],
  [315, 'Swap the keyboard in 4:45.', 'Swap the keyboard now, for turn 2.'],
])('words a timer of five minutes after %d seconds', (seconds, onScreen, aloud) => {
  const timer = { seconds: 300, startedAt: 0 };
  expect([describeTimer(timer, seconds * 1000), describeTimerOnce(timer, seconds * 1000)]).toEqual([
    onScreen,
    aloud,
  ]);
});
