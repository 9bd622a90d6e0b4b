// Plain Jest takes a file's console and modules away after its last test. To use either then leaves
// every test green, and makes Jest exit with 1. Here it fails the test that did not wait.

/** Taken now, before a test can replace it. */
const reject = Promise.reject.bind(Promise);

/** Plain Jest needs some turns of promises to close a file, and what happens in them is in time. */
const TURNS_TO_CLOSE = 100;

export class LateUse {
  private isLate = false;

  /** Call after the last test. */
  async begin(): Promise<void> {
    for (let turn = 0; turn < TURNS_TO_CLOSE; turn++) await undefined;
    this.isLate = true;
  }

  /** Call while Jest still listens for errors. */
  end(): void {
    this.isLate = false;
  }

  failIfLate(action: 'log' | 'import'): void {
    if (!this.isLate) return;
    // One is enough, and an interval would give hundreds.
    this.isLate = false;
    // The user's code could catch a throw. Jest puts a rejection down to the test that led here.
    void reject(new Error(`Cannot ${action} after the tests are done.`));
  }
}
