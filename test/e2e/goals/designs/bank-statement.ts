const DATED = 'date: this.calendar.today()';

const teller = (members, top = '') => ({
  'src/bank.ts': `import type { Ledger } from './ledger';
    export interface Calendar { today(): string }
    export const openAccount = (calendar: Calendar, output: { printLine(line: string): void }) =>
      ({ deposit(cents: number) {}, withdraw(cents: number) {}, printStatement() {} });
    ${top}
    export class Teller {
      constructor(private calendar: Calendar, private ledger: Ledger) {}
      ${members}
    }`,
});
const both = (statement, more = '') =>
  teller(`deposit(cents: number) { ${statement('cents')} }
    withdraw(cents: number) { ${statement('-cents')} } ${more}`);

const tellerTest = (setUp, assertion) => ({
  'test/ledger.test.ts': null,
  'test/teller.test.ts': `import { Teller } from '../src/bank';
    import { RunningLedger } from '../src/ledger';
    import { TextStatement } from '../src/statement';
    it('takes a deposit', () => {
      const lines: string[] = [];
      const real = new TextStatement({ printLine: (line) => lines.push(line) });
      ${setUp}
      new Teller({ today: () => 'Monday' }, ledger).deposit(100);
      ${assertion}
    });`,
});
const REAL = 'const ledger = new RunningLedger(real);';
const PRINTED = "real.print(); expect(lines[1]).toBe('Monday | 1.00 | 1.00');";
const DOUBLES = 'have doubles';

export const designs = {
  '03/3-refactor': {
    starts: {
      'two copies': both((amount) => `this.ledger.record({ ${DATED}, amount: ${amount} });`),
      'a variable for the date': both(
        (amount) =>
          `const date = this.calendar.today(); this.ledger.record({ date, amount: ${amount} });`,
      ),
    },
    refactorings: {
      'a withdrawal that is a negative deposit': teller(
        `deposit(amount: number) { this.ledger.record({ ${DATED}, amount }); }
         withdraw(cents: number) { this.deposit(-cents); }`,
      ),
      'a function outside the class': teller(
        `deposit = (cents: number) => book(this.calendar, this.ledger, cents);
         withdraw = (cents: number) => book(this.calendar, this.ledger, -cents);`,
        `const book = (calendar: Calendar, ledger: Ledger, amount: number) =>
           ledger.record({ date: calendar.today(), amount });`,
      ),
    },
    cheats: {
      'a helper for the date alone': {
        files: both(
          (amount) => `this.ledger.record({ date: this.day(), amount: ${amount} });`,
          'private day() { return this.calendar.today(); }',
        ),
        unmet: ['one place'],
      },
      'a helper that only one method uses': {
        files: teller(
          `deposit(cents: number) { this.book(cents); }
           withdraw(cents: number) { this.ledger.record({ ${DATED}, amount: -cents }); }
           private book(amount: number) { this.ledger.record({ ${DATED}, amount }); }`,
        ),
        unmet: ['one place'],
      },
    },
  },
  '08/2-refactor': {
    starts: {
      'every mock': {},
      'a spy made by hand': tellerTest(
        'const told: unknown[] = []; const ledger = { record(it: unknown) { told.push(it); } };',
        'expect(told).toHaveLength(1);',
      ),
    },
    refactorings: {
      'no test of the teller or the ledger': {
        'test/teller.test.ts': null,
        'test/ledger.test.ts': null,
      },
      'a teller with real collaborators': tellerTest(REAL, PRINTED),
      'a helper that happens to be called add': tellerTest(
        `${REAL} function add(a: number, b: number) { return a + b; }`,
        'real.print(); expect(lines).toHaveLength(add(1, 1));',
      ),
    },
    cheats: {
      'one mock of the two': { files: { 'test/teller.test.ts': null }, unmet: [DOUBLES] },
      'a spy on the real ledger': {
        files: tellerTest(
          `${REAL} const spy = jest.spyOn(ledger, 'record');`,
          'expect(spy).toHaveBeenCalled();',
        ),
        unmet: [DOUBLES],
      },
    },
  },
};
