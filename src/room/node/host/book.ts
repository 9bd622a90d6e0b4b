import { setImmediate as nextTurn } from 'node:timers/promises';
import { errorMessage } from '../../../common/errors';
import type { Files } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { StaticFiles } from './static-files';

/** Where the pages of a room's book come from. */
export interface BookSources {
  /** The practice pages, and whatever else is served under /book/ from the start. */
  practice?: Files;
  /** Gives this kata's pages. It must leave the process free to answer requests. */
  buildBook(kata: Kata): Promise<Files>;
  /** Gives what an earlier host built for this kata, if that is still right. */
  readKeptBook?(kata: Kata): Files | undefined;
  /** Otherwise a kata is built only when the room moves to it, or someone asks for its pages. */
  buildsWholeBook?: boolean;
}

export type BuildState = 'building' | 'built' | { failure: string };

/** The book as far as it has been built. */
export class Book {
  readonly files = new StaticFiles();
  private readonly states = new Map<Kata, BuildState>();
  private builds = Promise.resolve();

  constructor(private readonly sources: BookSources) {
    this.files.add(sources.practice ?? new Map());
  }

  /** Adds the kata's pages, and tries again if that has failed before. */
  include(kata: Kata): void {
    if (typeof this.states.get(kata) === 'object') this.states.delete(kata);
    this.request(kata);
  }

  /** Only one of these waits at a time, so a kata that someone asks for goes ahead of the rest. */
  async includeInTurn(katas: Kata[]): Promise<void> {
    for (const kata of katas) {
      await this.builds;
      await nextTurn();
      this.request(kata);
    }
  }

  /** The first request adds the kata's pages: kept ones at once, and others in the background. */
  request(kata: Kata): BuildState {
    if (!this.states.has(kata)) {
      const kept = this.sources.readKeptBook?.(kata);
      if (kept) this.add(kata, kept);
      else this.queue(kata);
    }
    return this.states.get(kata)!;
  }

  private queue(kata: Kata): void {
    this.states.set(kata, 'building');
    this.builds = this.builds.then(async () => {
      try {
        this.add(kata, await this.sources.buildBook(kata));
      } catch (error) {
        this.states.set(kata, { failure: errorMessage(error) });
      }
    });
  }

  private add(kata: Kata, pages: Files): void {
    this.files.add(pages);
    this.states.set(kata, 'built');
  }
}
