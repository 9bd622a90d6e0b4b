import { findPassages } from '../../../../src/book/browser/search/find-passages';

const PASSAGES = [
  ['answer', 'Wallet', 'Walkthrough', 'Share the fixture.'],
  ['top', 'Wallet', '', 'Money in a café.'],
  ['task', 'Wallet', 'Your task', 'Build a fixture (or two).'],
  ['quoted', 'Cat', 'Words', "Don't say 'Fizz' or “the end”. It’s late."],
  ['named', 'A fixture', '', `${'Some words. '.repeat(20)}Middle. ${'More words. '.repeat(20)}`],
].map(([address, page, heading, text]) => ({
  address,
  page,
  heading,
  text,
  isAnswer: address === 'answer',
}));

it.each([
  ['fixture', ['named', 'task', 'answer']],
  ['wallet', ['top']],
  ['  FIXT wallet ', ['task', 'answer']],
  ['cafe', ['top']],
  ['(or', ['task']],
  ['money fixture', []],
  [' ', []],
  ['"money"', ['top']],
  ['“money in”', ['top']],
  ["'money in a'", ['top']],
  ['‘money’', ['top']],
  ['„money“ «cafe»', ['top']],
  ['"money', ['top']],
  ['"fizz"', ['quoted']],
  ['"the end"', ['quoted']],
  ['don’t', ['quoted']],
  ["it's", ['quoted']],
  ['""', []],
])('finds "%s" in %j', (query, addresses) => {
  expect(findPassages(PASSAGES, query).map(({ passage }) => passage.address)).toEqual(addresses);
});

it.each([
  ['cafe', ['Money in a ', 'café', '.']],
  ['middle', [expect.stringMatching(/^… Some/), 'Middle', expect.stringMatching(/words\. …$/)]],
  ['"in a"', ['Money ', 'in a', ' café.']],
  ["it's", [expect.stringMatching(/end”\. $/), 'It’s', ' late.']],
  ['share', undefined],
])('quotes the place of "%s", unless it is an answer', (query, excerpt) => {
  expect(findPassages(PASSAGES, query)[0].excerpt).toEqual(excerpt);
});
