// All that the service knows of the world outside it.

export interface Loan {
  /** An address, such as a@example.org. */
  borrower: string;
  title: string;
  due: Date;
}

export interface Clock {
  now(): Date;
  /** Resolves when that many milliseconds have passed. */
  sleep(ms: number): Promise<void>;
}

export interface LoanStore {
  /** Every loan that has not come back, late or not. */
  openLoans(): Loan[];
  /** The time that was last recorded for this borrower, if there is one. */
  lastNotice(borrower: string): Date | undefined;
  recordNotice(borrower: string, at: Date): void;
}

export interface Mailer {
  /** Resolves when the mail has gone, and rejects if it could not be sent. */
  send(to: string, text: string): Promise<void>;
}
