import { findPassages } from '../../../../src/book/browser/search/find-passages';

const PASSAGES = [
  ['answer', 'Wallet', 'Walkthrough', 'Share the fixture.'],
  ['top', 'Wallet', '', 'Money in a café.'],
  ['task', 'Wallet', 'Your task', 'Build a fixture (or two).'],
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
])('finds "%s" in %j', (query, addresses) => {
  expect(findPassages(PASSAGES, query).map(({ passage }) => passage.address)).toEqual(addresses);
});

it.each([
  ['cafe', ['Money in a ', 'café', '.']],
  ['middle', [expect.stringMatching(/^… Some/), 'Middle', expect.stringMatching(/words\. …$/)]],
  ['share', undefined],
])('quotes the place of "%s", unless it is an answer', (query, excerpt) => {
  expect(findPassages(PASSAGES, query)[0].excerpt).toEqual(excerpt);
});
