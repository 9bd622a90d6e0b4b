import { interleave, KATA, newFolder, runNode } from './support.mjs';

export function measure() {
  const dir = newFolder();
  runNode([KATA, 'start'], dir);
  runNode([KATA, 'goto', '7'], dir);
  const commands = { list: /Three is Fizz/, status: /GREEN/, '--help': /Usage/ };
  const contenders = Object.entries(commands).map(
    ([name, expected]) =>
      () =>
        runNode([KATA, name], dir, expected),
  );
  const [theirs, ...ours] = interleave(31, [() => runNode(['-e', '0'], dir), ...contenders]);
  return Object.keys(commands).map((name, index) => ({
    work: `\`kata ${name}\``,
    peer: '`node -e 0`',
    ours: ours[index],
    theirs,
    unit: 'ms',
    limit: 2.5,
  }));
}
