import { A, at, B, C, HOUR, loan, runWith } from './library';

describe('notice:', () => {
  it('a loan of a@example.org that is days late gets them a mail', async () => {
    const { mailed } = await runWith([loan(A)]);
    expect(mailed).toEqual([A]);
  });

  it('a loan of b@example.org that is 1 ms late gets them a mail', async () => {
    const { mailed } = await runWith([loan(B, 'Utopia', at(-1))]);
    expect(mailed).toEqual([B]);
  });
});

describe('wording:', () => {
  it('a late Walden gives "Please return: Walden"', async () => {
    const { texts } = await runWith([loan(A, 'Walden')]);
    expect(texts).toEqual(['Please return: Walden']);
  });

  it('a late Bleak House gives "Please return: Bleak House"', async () => {
    const { texts } = await runWith([loan(A, 'Bleak House')]);
    expect(texts).toEqual(['Please return: Bleak House']);
  });
});

describe('not-late:', () => {
  it('a loan that is due in an hour gets no mail', async () => {
    const { mailed } = await runWith([loan(A, 'Walden', at(HOUR))]);
    expect(mailed).toEqual([]);
  });

  it('a loan that is due in 1 ms is not named beside a late one', async () => {
    const { texts } = await runWith([loan(A), loan(A, 'Utopia', at(1))]);
    expect(texts.join()).not.toContain('Utopia');
  });
});

describe('due-moment:', () => {
  it('a loan that is due right now gets no mail', async () => {
    const { mailed } = await runWith([loan(A, 'Walden', at(0))]);
    expect(mailed).toEqual([]);
  });
});

describe('everyone:', () => {
  it('two late borrowers each get a mail', async () => {
    const { mailed } = await runWith([loan(A), loan(B)]);
    expect(mailed.sort()).toEqual([A, B]);
  });

  it('three late borrowers each get a mail', async () => {
    const { mailed } = await runWith([loan(A), loan(B), loan(C)]);
    expect(mailed.sort()).toEqual([A, B, C]);
  });
});

describe('one-each:', () => {
  it('two late loans of one borrower give "Please return: Walden, Utopia"', async () => {
    const { texts } = await runWith([loan(A), loan(A, 'Utopia')]);
    expect(texts).toEqual(['Please return: Walden, Utopia']);
  });

  it('three late loans share a mail, though a loan of someone else stands between them', async () => {
    const { texts } = await runWith([loan(A), loan(B), loan(A, 'Utopia'), loan(A, 'Villette')]);
    expect(texts).toContain('Please return: Walden, Utopia, Villette');
  });
});

describe('recorded:', () => {
  it('a notice to a@example.org is recorded with the time of the run', async () => {
    const { recorded } = await runWith([loan(A)]);
    expect(recorded).toEqual({ [A]: at(0) });
  });

  it('a notice to b@example.org is recorded with the time of the run', async () => {
    const { recorded } = await runWith([loan(B)]);
    expect(recorded).toEqual({ [B]: at(0) });
  });
});

describe('once-a-day:', () => {
  it('a borrower whose last notice is an hour old gets no mail', async () => {
    const { mailed } = await runWith([loan(A)], { noticed: { [A]: at(-HOUR) } });
    expect(mailed).toEqual([]);
  });

  it('a borrower whose last notice is 1 ms short of 24 hours old gets no mail, and the next does', async () => {
    const noticed = { [A]: at(1 - 24 * HOUR) };
    const { mailed } = await runWith([loan(A), loan(B)], { noticed });
    expect(mailed).toEqual([B]);
  });
});

describe('next-day:', () => {
  it('a borrower whose last notice is two days old gets a mail', async () => {
    const { mailed } = await runWith([loan(A)], { noticed: { [A]: at(-48 * HOUR) } });
    expect(mailed).toEqual([A]);
  });

  it('a borrower whose last notice is exactly 24 hours old gets a mail', async () => {
    const { mailed } = await runWith([loan(A)], { noticed: { [A]: at(-24 * HOUR) } });
    expect(mailed).toEqual([A]);
  });
});

describe('retry:', () => {
  it('a mail that fails once goes at the second try', async () => {
    const { mailed } = await runWith([loan(A)], { failures: { [A]: 1 } });
    expect(mailed).toEqual([A]);
  });

  it('a mail that keeps failing is tried twice in all', async () => {
    const { tries } = await runWith([loan(A)], { failures: { [A]: 5 } });
    expect(tries).toEqual([A, A]);
  });
});

describe('wait:', () => {
  it('a mail that fails once is followed by one sleep of 60000 ms, before any other try', async () => {
    const { sleeps } = await runWith([loan(A)], { failures: { [A]: 1 } });
    expect(sleeps).toEqual([{ ms: 60_000, triesOnWaking: 1 }]);
  });
});

describe('others:', () => {
  it('when the first of two borrowers cannot be reached, the second gets a mail and run() resolves', async () => {
    const result = await runWith([loan(A), loan(B)], { failures: { [A]: 5 } });
    expect(result).toMatchObject({ status: 'fulfilled', mailed: [B] });
  });
});

describe('unsent:', () => {
  it('a mail that keeps failing leaves nothing in the store', async () => {
    const { recorded } = await runWith([loan(A)], { failures: { [A]: 5 } });
    expect(recorded).toEqual({});
  });
});
