import { findSlip } from '../../../src/coach/advice/slips';
import { textFiles } from '../../../src/common/files';
import { situationOf } from '../../support/situations';
import { amber, factsOf, failing, passing, problem, ran, workOf } from '../../support/verdicts';

const GAME = 'export class Game { play() { return [1]; } }';
const ours = textFiles({ 'src/my-game.ts': GAME });
const red = ran(failing('a', { line: 1 }));
const lacking = (kind, subject) => amber('compile', problem({ kind, subject }));

function slipIn(verdict, test, source = { 'src/my-game.ts': GAME }) {
  const work = workOf({ ...source, 'test/a.test.ts': `it('a', () => { ${test}; });` });
  return findSlip(
    situationOf(factsOf(verdict), { work, reference: { current: ours, final: ours } }),
  );
}

it.each([
  [red, 'expect(game.play()).not.toThrow()', undefined, /Wrap the call: .*\)\.not\.toThrow/],
  [red, 'expect(game.play()).toThrow()', undefined, /\.\.\.\)\.toThrow/],
  [red, 'expect(game.play[0]).toBe(1)', undefined, /write play\(\)/],
  [red, 'expect(game.play).toEqual([1])', undefined, /write play\(\)/],
  [red, '', { 'src/mygame.ts': GAME }, /src\/my-game.ts, and yours is src\/mygame.ts/],
  [lacking('missing-module', '../src/my-gam'), '', undefined, /mean '..\/src\/my-game'/],
  [lacking('missing-export', 'Game'), '', { 'src/my-game.ts': 'class Game {}' }, /Write export/],
  [lacking('undeclared-name', 'Game'), '', undefined, /import { Game } from '..\/src\/my-game'/],
  [lacking('undeclared-name', 'Gamee'), '', {}, /Did you mean Game\?/],
  [lacking('missing-member', 'toBee'), 'expect(1).toBee(1)', undefined, /no matcher called toBee/],
  [
    lacking('missing-module', '../src/my-game'),
    '',
    { 'src/other.ts': GAME },
    /Game is in src\/other.ts/,
  ],
  [
    amber('compile', problem({ code: 'TS1127' })),
    'expect(“a”)',
    undefined,
    /curly double quote \(U\+201C\) at column 24/,
  ],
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
  [lacking('undeclared-name', 'Game'), '', {}],
  [lacking('missing-member', 'toJson'), 'expect(game.toJson()).toBe(1)', undefined],
])('sees no slip in case %#', (verdict, test, source) => {
  expect(slipIn(verdict, test, source)).toBeUndefined();
});

it('gives the line for a default import of a named export', () => {
  const work = workOf({
    'src/my-game.ts': GAME,
    'test/a.test.ts': "import Game from '../src/my-game';",
  });
  expect(
    findSlip(situationOf(factsOf(lacking('missing-export', undefined)), { work, step: null })),
  ).toContain("import { Game } from '../src/my-game';");
});
