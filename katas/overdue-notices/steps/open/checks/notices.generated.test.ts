import { addresses, compareRuns, mails, records } from './any-run';
import { recent, stories } from './any-story';

it('notice: any late loan', () =>
  compareRuns(addresses, stories({ borrowers: 1, oneLoanEach: true }), 15));

it('wording: any late title', () =>
  compareRuns(mails, stories({ borrowers: 1, oneLoanEach: true }), 15));

it('everyone: any late borrowers', () =>
  compareRuns(addresses, stories({ oneLoanEach: true }), 20));

it('one-each: any late loans of one borrower', () =>
  compareRuns(mails, stories({ borrowers: 1 }), 20));

it('recorded: any notice', () =>
  compareRuns(records, stories({ borrowers: 1, oneLoanEach: true }), 15));

it('once-a-day: any recent notice', () =>
  compareRuns(addresses, stories({ borrowers: 1, oneLoanEach: true, noticed: recent }), 20));
