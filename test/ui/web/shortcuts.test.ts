import { shortcutOf } from '../../../src/ui/web/shortcuts';

it.each([
  ['Ctrl+Enter', { key: 'Enter', ctrlKey: true }, 'run'],
  ['Cmd+S with Caps Lock', { key: 'S', code: 'KeyS', metaKey: true }, 'run'],
  ['Ctrl+Shift+Enter', { key: 'Enter', ctrlKey: true, shiftKey: true }, 'next'],
  ['Ctrl+2 on a French keyboard', { key: 'é', code: 'Digit2', ctrlKey: true }, 'tests'],
  [
    'Ctrl+. on a French keyboard',
    { key: '.', code: 'Comma', ctrlKey: true, shiftKey: true },
    'refactor',
  ],
  ['Option+Shift+F on a Mac', { key: 'Ï', code: 'KeyF', altKey: true, shiftKey: true }, 'format'],
  ['?', { key: '?', code: 'Slash', shiftKey: true }, 'keys'],
  ['AltGr+S', { key: 'ś', code: 'KeyS', ctrlKey: true, altKey: true }, undefined],
  ['AltGr+2', { key: '@', code: 'Digit2', ctrlKey: true, altKey: true }, undefined],
  ['a letter', { key: 's', code: 'KeyS' }, undefined],
])('reads %s', (_, press, name) => {
  expect(shortcutOf({ code: '', ...press } as KeyboardEvent)).toBe(name);
});
