import { rollsOf, scoreOf } from './games';

describe('gutter:', () => {
  it('scores 0 for 20 rolls of 0', () => {
    expect(scoreOf(rollsOf(0, 20))).toBe(0);
  });
});

describe('open-frames:', () => {
  it('scores 20 for 20 rolls of 1', () => {
    expect(scoreOf(rollsOf(1, 20))).toBe(20);
  });

  it('scores 7 for 3, 4, then 18 gutter balls', () => {
    expect(scoreOf([3, 4, ...rollsOf(0, 18)])).toBe(7);
  });

  it('scores 80 for 20 rolls of 4', () => {
    expect(scoreOf(rollsOf(4, 20))).toBe(80);
  });

  it('scores 18 for 16 gutter balls, then 9, 0, 0, 9', () => {
    expect(scoreOf([...rollsOf(0, 16), 9, 0, 0, 9])).toBe(18);
  });
});

describe('spare:', () => {
  it('scores 18 for 6, 4, 3, 2, then 16 gutter balls', () => {
    expect(scoreOf([6, 4, 3, 2, ...rollsOf(0, 16)])).toBe(18);
  });

  it('scores 24 for 1, 2, 9, 1, 4, 3, then 14 gutter balls', () => {
    expect(scoreOf([1, 2, 9, 1, 4, 3, ...rollsOf(0, 14)])).toBe(24);
  });

  it('scores 20 for 0, 10, 4, 2, then 16 gutter balls', () => {
    expect(scoreOf([0, 10, 4, 2, ...rollsOf(0, 16)])).toBe(20);
  });

  it('scores 32 for 6, 4, 7, 3, 2, 1, then 14 gutter balls', () => {
    expect(scoreOf([6, 4, 7, 3, 2, 1, ...rollsOf(0, 14)])).toBe(32);
  });
});

describe('no-spare:', () => {
  it('scores 13 for 1, 6, 4, 2, then 16 gutter balls', () => {
    expect(scoreOf([1, 6, 4, 2, ...rollsOf(0, 16)])).toBe(13);
  });

  it('scores 13 for 0, 5, 5, 3, then 16 gutter balls', () => {
    expect(scoreOf([0, 5, 5, 3, ...rollsOf(0, 16)])).toBe(13);
  });

  it('scores 21 for 2, 2, 0, 9, 1, 7, then 14 gutter balls', () => {
    expect(scoreOf([2, 2, 0, 9, 1, 7, ...rollsOf(0, 14)])).toBe(21);
  });
});

describe('strike:', () => {
  it('scores 24 for 10, 3, 4, then 16 gutter balls', () => {
    expect(scoreOf([10, 3, 4, ...rollsOf(0, 16)])).toBe(24);
  });

  it('scores 29 for 1, 2, 10, 6, 2, then 14 gutter balls', () => {
    expect(scoreOf([1, 2, 10, 6, 2, ...rollsOf(0, 14)])).toBe(29);
  });

  it('scores 18 for 10, 0, 4, then 16 gutter balls', () => {
    expect(scoreOf([10, 0, 4, ...rollsOf(0, 16)])).toBe(18);
  });

  it('scores 42 for 10, 1, 2, 10, 5, 3, then 12 gutter balls', () => {
    expect(scoreOf([10, 1, 2, 10, 5, 3, ...rollsOf(0, 12)])).toBe(42);
  });
});

describe('strikes:', () => {
  it('scores 46 for 10, 10, 4, 2, then 14 gutter balls', () => {
    expect(scoreOf([10, 10, 4, 2, ...rollsOf(0, 14)])).toBe(46);
  });

  it('scores 82 for 1, 2, 10, 10, 10, 3, 5, then 10 gutter balls', () => {
    expect(scoreOf([1, 2, 10, 10, 10, 3, 5, ...rollsOf(0, 10)])).toBe(82);
  });
});

describe('mixed:', () => {
  it('scores 44 for 10, 7, 3, 6, 2, then 14 gutter balls', () => {
    expect(scoreOf([10, 7, 3, 6, 2, ...rollsOf(0, 14)])).toBe(44);
  });

  it('scores 42 for 8, 2, 10, 1, 5, then 14 gutter balls', () => {
    expect(scoreOf([8, 2, 10, 1, 5, ...rollsOf(0, 14)])).toBe(42);
  });
});

describe('last-spare:', () => {
  it('scores 14 for 18 gutter balls, then 7, 3, 4', () => {
    expect(scoreOf([...rollsOf(0, 18), 7, 3, 4])).toBe(14);
  });

  it('scores 20 for 18 gutter balls, then 2, 8, 10', () => {
    expect(scoreOf([...rollsOf(0, 18), 2, 8, 10])).toBe(20);
  });

  it('scores 150 for 21 rolls of 5', () => {
    expect(scoreOf(rollsOf(5, 21))).toBe(150);
  });
});

describe('last-strike:', () => {
  it('scores 17 for 18 gutter balls, then 10, 3, 4', () => {
    expect(scoreOf([...rollsOf(0, 18), 10, 3, 4])).toBe(17);
  });

  it('scores 20 for 18 gutter balls, then 10, 6, 4', () => {
    expect(scoreOf([...rollsOf(0, 18), 10, 6, 4])).toBe(20);
  });

  it('scores 30 for 18 gutter balls, then 10, 10, 10', () => {
    expect(scoreOf([...rollsOf(0, 18), 10, 10, 10])).toBe(30);
  });

  it('scores 300 for 12 rolls of 10', () => {
    expect(scoreOf(rollsOf(10, 12))).toBe(300);
  });
});
