import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Files } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { listNames, replaceFile } from '../../../node/disk';
import { removeFile } from '../../../node/remove';

interface KeptPages {
  version: string;
  pages: Files;
}

/** Keeps each kata's pages for the next host, in one file. gzip's checksum shows any damage. */
export class BookCache {
  constructor(
    private readonly dir: string,
    private readonly katas: Kata[],
    private readonly versionOf: (kata: Kata) => string,
  ) {}

  read(kata: Kata): Files | undefined {
    try {
      const bytes = readFileSync(join(this.dir, fileName(kata)));
      const { version, pages } = deserialize(gunzipSync(bytes)) as KeptPages;
      return version === this.versionOf(kata) ? pages : undefined;
    } catch {
      // Whether the file is missing or damaged, a new build mends it.
      return undefined;
    }
  }

  async buildAndKeep(kata: Kata, build: () => Promise<Files>): Promise<Files> {
    const version = this.versionOf(kata);
    const pages = await build();
    try {
      // After an edit during the build, the pages may be of either version.
      if (version === this.versionOf(kata)) this.write(kata, { version, pages });
    } catch {
      // A full disk costs the next host a build, and this one nothing.
    }
    return pages;
  }

  private write(kata: Kata, kept: KeptPages): void {
    const wanted = this.katas.map(fileName);
    for (const name of listNames(this.dir)) {
      if (!wanted.includes(name)) removeFile(join(this.dir, name));
    }
    mkdirSync(this.dir, { recursive: true });
    replaceFile(join(this.dir, fileName(kata)), gzipSync(serialize(kept)));
  }
}

function fileName({ name }: Kata): string {
  return `${name}.gz`;
}
