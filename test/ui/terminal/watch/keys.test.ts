import { eventForKey } from '../../../../src/ui/terminal/watch/keys';

const page = { lines: 30, height: 10 };
const menu = { page: { type: 'constraints' }, report: { constraints: ['tcr'] } };

it.each([
  ['n', {}, undefined, { type: 'asked', command: 'next' }],
  ['q', {}, undefined, 'quit'],
  ['x', {}, undefined, undefined],
  ['g', { calledTo: 7 }, undefined, { type: 'typed', prompt: '7' }],
  ['q', { prompt: '1' }, undefined, { type: 'typed', prompt: '1q' }],
  ['backspace', { prompt: '12' }, undefined, { type: 'typed', prompt: '1' }],
  ['return', { prompt: '12' }, undefined, { type: 'chose', step: '12' }],
  ['escape', { prompt: '12' }, undefined, { type: 'typed' }],
  ['space', { top: 15 }, page, { type: 'scrolled', top: 20 }],
  ['up', { top: 0 }, page, { type: 'scrolled', top: 0 }],
  ['g', { isHeld: true }, undefined, { type: 'predicted', light: 'green' }],
  ['h', { isHeld: true }, undefined, { type: 'asked', command: 'hint' }],
  ['1', menu, page, { type: 'constrained', constraints: ['predict', 'tcr'] }],
  ['3', menu, page, { type: 'constrained', constraints: [] }],
  ['q', {}, page, { type: 'turned' }],
])('reads %s in %j', (key, state, size, event) => {
  expect(eventForKey(key, state as never, size)).toEqual(event);
});
