import { errorMessage } from '../../../common/errors';
import type { Files } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { StaticFiles } from './static-files';

/** The book as far as it has been built. The practice pages are in it from the start. */
export class Book {
  readonly files = new StaticFiles();
  /** Why the last build failed, if it did. */
  failure?: string;
  private waiting = 0;
  private builds = Promise.resolve();

  constructor(
    private readonly build: (kata: Kata) => Promise<Files>,
    practice: Files = new Map(),
  ) {
    this.files.add(practice);
  }

  get isBuilding(): boolean {
    return this.waiting > 0;
  }

  /** Builds the kata's pages in the background, unless they are there. One build runs at a time. */
  include(kata: Kata): void {
    this.waiting++;
    this.builds = this.builds.then(() => this.addPagesOf(kata));
  }

  private async addPagesOf(kata: Kata): Promise<void> {
    try {
      if (!this.files.has(`${kata.name}/index.html`)) this.files.add(await this.build(kata));
      this.failure = undefined;
    } catch (error) {
      this.failure = errorMessage(error);
    } finally {
      this.waiting--;
    }
  }
}
