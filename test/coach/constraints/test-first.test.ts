import { game, IMPORT, learner, says, SOURCE, TESTS, WHOLE_GAME } from '../../support/learner';

const NUMBERS = { [SOURCE]: game('String(n)') };
const FIZZ = { [SOURCE]: game("n % 3 === 0 ? 'Fizz' : String(n)") };
const BACK_ON_TRACK = expect.stringMatching(/test was red for it first.* for a moment/);

async function testFirst(options) {
  const me = await learner(options);
  await me.coach.constrain(['test-first']);
  return me;
}

describe('in steps', () => {
  it('counts a step whose test was red first', async () => {
    const me = await testFirst({ at: 7 });
    await me.addTest(says(3, 'Fizz'));
    await me.save(FIZZ);
    expect((await me.next()).done).toBe(true);
  });

  it('holds a step whose code came first, until its test has been seen to fail', async () => {
    const me = await testFirst({ at: 7 });
    await me.save(FIZZ);
    expect(await me.addTest(says(3, 'Fizz'))).toMatchObject({ task: BACK_ON_TRACK });
    expect(await me.next()).toMatchObject({ done: false, missing: [BACK_ON_TRACK] });

    expect((await me.save(NUMBERS)).action).toBe('make-pass');
    await me.save(FIZZ);
    expect((await me.next()).done).toBe(true);
  });

  it('counts the red of a test that was written in an earlier step', async () => {
    const me = await testFirst({ at: 7 });
    await me.addTest(says(3, 'Fizz') + says(6, 'Fizz') + says(9, 'Fizz'));
    await me.save(FIZZ);
    expect(await me.next()).toMatchObject({ step: 8, task: BACK_ON_TRACK });
    await me.save({ [SOURCE]: game("n === 3 ? 'Fizz' : String(n)") });
    await me.save(FIZZ);
    expect((await me.next()).done).toBe(true);
  });

  it('asks first for a test that would be an honest red', async () => {
    const me = await testFirst({ at: 8 });
    await me.save({ [SOURCE]: game("n === 3 || n === 6 ? 'Fizz' : String(n)") });
    expect((await me.addTest(says(6, 'Fizz'))).task).not.toEqual(BACK_ON_TRACK);
  });

  it('asks for no red where the lesson has none', async () => {
    const me = await testFirst({ at: 6 });
    await me.copy(me.kata.steps[5].phases[0]);
    expect((await me.next()).done).toBe(true);
  });
});

describe('in open practice', () => {
  const stateOf = ({ requirements }, word) =>
    requirements.find(({ title }) => title.endsWith(word)).state;
  const ALL = {
    [TESTS]: `${IMPORT}it('plays', () => {
      const answers = new FizzBuzz().generate();
      expect(answers).toHaveLength(100);
      expect([1, 3, 5, 15].map((n) => answers[n - 1])).toEqual(['1', 'Fizz', 'Buzz', 'FizzBuzz']);
    });`,
  };

  it('counts nothing of a pasted solution, until tests have been seen to fail', async () => {
    const me = await testFirst({ open: true });
    await me.save({ [SOURCE]: WHOLE_GAME });
    expect(await me.save(ALL)).toMatchObject({
      finished: false,
      progress: { done: 0 },
      task: BACK_ON_TRACK,
    });

    const broken = { [SOURCE]: game("''").replace('100', '0') };
    const actions = [(await me.save(broken)).action, (await me.save()).action];
    expect(actions).toEqual(['make-pass', 'make-pass']);
    expect((await me.save({ [SOURCE]: WHOLE_GAME })).finished).toBe(true);
  });

  it('counts a test that does not compile yet, for its own requirement alone', async () => {
    const me = await testFirst({ open: true });
    await me.save({ [TESTS]: IMPORT + says(3, 'Fizz') });
    await me.save({ [SOURCE]: WHOLE_GAME });
    const report = await me.addTest(says(5, 'Buzz'));
    expect([stateOf(report, ' Fizz'), stateOf(report, ' Buzz')]).toEqual(['done', 'untested']);
  });

  it('counts two tests that share the work of one', async () => {
    const me = await testFirst({ open: true });
    const has = (word) =>
      `it('${word}', () => expect(new FizzBuzz().generate()[14]).toContain('${word}'));`;
    await me.save({ ...NUMBERS, [TESTS]: IMPORT + has('Fizz') + '\n' + has('Buzz') });
    expect(stateOf(await me.save({ [SOURCE]: WHOLE_GAME }), ' FizzBuzz')).toBe('done');
  });

  it('says which tests can count, to a learner who tests a helper of their own', async () => {
    const me = await testFirst({ open: true });
    await me.save({ [SOURCE]: `${WHOLE_GAME} export const own = 1;`, ...ALL });
    const own = "import { own } from '../src/fizz-buzz'; it('own', () => expect(own).toBe(1));";
    expect((await me.addTest(own)).task).toContain('must use only the names in the statement');
  });

  it('does not count the red of a wrong test', async () => {
    const me = await testFirst({ open: true });
    await me.save({ ...NUMBERS, [TESTS]: IMPORT + says(3, 'Buzz') });
    const report = await me.save({ ...FIZZ, [TESTS]: IMPORT + says(3, 'Fizz') });
    expect(stateOf(report, ' Fizz')).toBe('untested');
  });

  it('keeps what was done before it was taken up', async () => {
    const me = await learner({ open: true });
    await me.save({ [SOURCE]: WHOLE_GAME, ...ALL });
    await me.coach.constrain(['test-first']);
    expect((await me.save()).finished).toBe(true);
  });
});

describe('in free practice', () => {
  const tests = (...lines) => ({ [TESTS]: IMPORT + lines.join('') });
  const [ONE, THREE] = [says(1, '1'), says(3, 'Fizz')];

  async function afterOneCycle() {
    const me = await testFirst({ name: null });
    await me.save(tests(ONE));
    expect((await me.save(NUMBERS)).action).toBe('refactor');
    return me;
  }

  it('asks to see a test fail whose code came first', async () => {
    const me = await afterOneCycle();
    await me.save(FIZZ);
    const asked = { action: 'write-test', task: expect.stringContaining('has never been red') };
    expect(await me.save(tests(ONE, THREE))).toMatchObject(asked);
    expect(await me.save({})).toMatchObject(asked);

    await me.save(NUMBERS);
    expect((await me.save(FIZZ)).action).toBe('refactor');
  });

  it('takes a renamed test for the same one', async () => {
    const me = await afterOneCycle();
    expect((await me.save(tests(ONE.replace(/it\('/, "it('really ")))).action).toBe('refactor');
  });
});
