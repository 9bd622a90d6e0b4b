import { describeTurn, parsePeople, turnOf } from '../../src/workspace/turns';

it.each([
  [{}, undefined],
  [{ turns: { driver: 1 } }, undefined],
  [{ constraints: ['ping-pong'] }, 'Person 1 has the keyboard. Person 2 is next.'],
  [{ turns: { seconds: 60, driver: 1 } }, 'Person 2 has the keyboard. Person 1 is next.'],
  [{ turns: { people: ['Zoë', 'Bo', 'Cy'], driver: 2 } }, 'Cy has the keyboard. Zoë is next.'],
])('says of %j: %s', (progress, words) => {
  const turn = turnOf(progress as never);
  expect(turn && describeTurn(turn)).toBe(words);
});

it.each([
  [' Ann  Lee,Bo, ', ['Ann Lee', 'Bo']],
  ['none', undefined],
  ['', undefined],
])('reads the people "%s"', (typed, people) => {
  expect(parsePeople(typed)).toEqual({ people, driver: 0 });
});

it.each([
  ['Ann Bo', 'for 2 to 8 people, and this names 1'],
  ['a,b,c,d,e,f,g,h,i', 'this names 9'],
  ['Bo,Ann,Bo', 'two people are called Bo'],
  [`Bo,${'n'.repeat(41)}`, 'at most 40 characters'],
])('refuses the people "%s"', (typed, cause) => {
  expect(() => parsePeople(typed)).toThrow(cause);
});
