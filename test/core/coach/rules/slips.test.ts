import { findSlip } from '../../../../src/core/coach/rules/slips';
import { textFiles } from '../../../../src/core/files';
import { amber, factsOf, failing, passing, problem, ran, workOf } from '../../../support/verdicts';

const GAME = 'export class Game { play() { return [1]; } }';
const ours = textFiles({ 'src/my-game.ts': GAME });
const red = ran(failing('a', { line: 1 }));
const lacking = (kind, subject) => amber('compile', problem({ kind, subject }));

function slipIn(verdict, test, source = { 'src/my-game.ts': GAME }) {
  const work = workOf({ ...source, 'test/a.test.ts': `it('a', () => { ${test}; });` });
  return findSlip({ facts: factsOf(verdict), work, ours: { step: ours, final: ours } });
}

it.each([
  [red, 'expect(game.play()).not.toThrow()', undefined, /Wrap the call/],
  [red, 'expect(game.play[0]).toBe(1)', undefined, /write play\(\)/],
  [red, 'expect(game.play).toEqual([1])', undefined, /write play\(\)/],
  [red, '', { 'src/mygame.ts': GAME }, /src\/my-game.ts, and yours is src\/mygame.ts/],
  [lacking('missing-module', '../src/my-gam'), '', undefined, /mean '..\/src\/my-game'/],
  [lacking('missing-export', 'Game'), '', { 'src/my-game.ts': 'class Game {}' }, /Write export/],
  [lacking('undeclared-name', 'Game'), '', undefined, /import { Game } from '..\/src\/my-game'/],
])('names slip %#', (verdict, test, source, message) => {
  expect(slipIn(verdict, test, source)).toMatch(message);
});

it.each([
  [red, 'expect(() => game.play()).not.toThrow()', undefined],
  [red, 'expect(game.play()).rejects.toThrow()', undefined],
  [red, 'expect(game.play()[0]).toBe(1)', undefined],
  [red, 'expect(game.scores[0]).toBe(1)', undefined],
  [ran(passing('a', { line: 1 })), 'expect(makeThrower()).toThrow()', undefined],
  [lacking('missing-module', '../src/my-game'), '', { 'src/helper.ts': '' }],
])('sees no slip in case %#', (verdict, test, source) => {
  expect(slipIn(verdict, test, source)).toBeUndefined();
});

it('gives the line for a default import of a named export', () => {
  const work = workOf({
    'src/my-game.ts': GAME,
    'test/a.test.ts': "import Game from '../src/my-game';",
  });
  expect(findSlip({ facts: factsOf(lacking('missing-export', undefined)), work })).toContain(
    "import { Game } from '../src/my-game';",
  );
});
