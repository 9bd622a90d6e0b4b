// A learner with examples of their own, who scans the text by character and uses no pattern.
import { learner } from '../../support/learner';

const calculator = (body) => ({
  'src/string-calculator.ts': `export const add = (text: string): number => { ${body} };`,
});
const scanner = ({ delimiters = "','", header = '', guard = '', worth = 'n' }) =>
  calculator(`let delimiters = ${delimiters}; ${header}
    const pieces = [''];
    for (const it of text) {
      if (delimiters.includes(it)) pieces.push('');
      else pieces[pieces.length - 1] += it;
    }
    const numbers = pieces.map(Number); ${guard}
    return numbers.reduce((total, n) => total + (${worth}), 0);`);

const delimiters = "',\\n'";
const header = "if (text[0] === '/') [delimiters, text] = [text[2], text.slice(4)];";
const guard = `const bad = numbers.filter((n) => n < 0);
  if (bad.length) throw new RangeError('negatives not allowed: ' + bad.join(', '));`;

it('can be finished in another style, and holds tests that pin too little', async () => {
  const me = await learner({ name: 'string-calculator' });
  const written = ["import { add } from '../src/string-calculator';"];
  const test = (claim) => {
    written.push(`test('example ${written.length}', () => { ${claim}; });`);
    return me.save({ 'test/add.spec.ts': written.join('\n') });
  };
  const gives = (text, total) => test(`expect(add(${JSON.stringify(text)})).toEqual(${total})`);
  const cycle = async (red, source) => {
    expect(await red).toMatchObject({ due: 'Make it pass' });
    expect(await me.save(source)).toMatchObject({ light: 'green' });
  };
  const missing = async () => (await me.next()).missing;

  await cycle(gives('', 0), calculator('return 0;'));
  expect(await missing()).toEqual([]);
  await cycle(gives('1', 1), calculator('return text.length;'));
  expect(await missing()).toEqual([expect.stringContaining('Write that test')]);
  await cycle(gives('7', 7), calculator('return +text;'));
  expect(await missing()).toEqual([]);
  await cycle(gives('5,6', 11), scanner({}));
  expect(await missing()).toEqual([]);
  expect(await missing()).toEqual([expect.stringContaining('None of your right tests')]);
  await gives('9,8,7', 24);
  expect(await missing()).toEqual([]);
  await cycle(gives('2\n3', 5), scanner({ delimiters }));
  expect(await missing()).toEqual([]);
  await cycle(gives('//&\n2&3', 5), scanner({ delimiters, header }));
  expect(await missing()).toEqual([]);

  const all = { delimiters, header, guard };
  await cycle(test("expect(() => add('-4')).toThrow(/-4/)"), scanner(all));
  expect(await missing()).toEqual([expect.stringContaining('lists only the first')]);
  await test("expect(() => add('-4,-5')).toThrow(/-4.*-5/)");
  expect(await missing()).toEqual([]);

  await cycle(gives('1,2000', 1), scanner({ ...all, worth: 'n <= 1000 ? n : 0' }));
  expect(await missing()).toHaveLength(2);
  await gives('1000,1001', 1000);
  expect(await missing()).toEqual([]);

  // This design never had the bug, so the test of the report passes at once.
  expect(await gives('//.\n120.45', 165)).toMatchObject({ light: 'green' });
  expect(await me.next()).toMatchObject({ finished: true, skippedSteps: [] });
}, 600_000);
