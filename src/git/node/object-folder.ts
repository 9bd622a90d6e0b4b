import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { isSameBytes } from '../../common/files';
import { replaceFile } from '../../node/disk';
import { removeFile } from '../../node/remove';
import type { ObjectStore } from '../objects';
import { gitText, type Repository } from './git';
import { GitError } from './git-error';
import { readObjects } from './read-commits';

interface Inflated {
  buffer: Buffer;
  engine: { bytesWritten: number };
}

/** A repository's objects. Each is a file of its own, until `git gc` packs them. */
export class ObjectFolder implements ObjectStore {
  private readonly packed = new Map<string, Uint8Array>();

  constructor(
    private readonly repository: Repository,
    private readonly dir: string,
  ) {}

  get(id: string): Uint8Array | undefined {
    return this.readFile(id) ?? this.packed.get(id) ?? this.readPacks().get(id);
  }

  /** git would trust a file that is there, so a damaged one would spoil each later commit of its text. */
  set(id: string, bytes: Uint8Array): void {
    const [file, stored] = [this.fileOf(id), this.readFile(id)];
    if (stored && isSameBytes(stored, bytes)) return;
    mkdirSync(dirname(file), { recursive: true });
    // git makes its objects read-only, and Windows renames nothing over such a file.
    removeFile(file);
    replaceFile(file, deflateSync(bytes), join(this.dir, `tmp_obj_${process.pid}`));
  }

  private readFile(id: string): Uint8Array | undefined {
    try {
      const stored = readFileSync(this.fileOf(id));
      // With `info`, zlib tells how much it read. git refuses an object with anything after its end.
      const { buffer, engine } = inflateSync(stored, { info: true }) as unknown as Inflated;
      return engine.bytesWritten === stored.length ? buffer : undefined;
    } catch {
      return undefined;
    }
  }

  /** All at once, since a history needs thousands, and each start of git takes milliseconds. */
  private readPacks(): Map<string, Uint8Array> {
    const question = ['cat-file', '--batch-all-objects', '--batch-check=%(objectname)'];
    const isNew = (id: string): boolean => !this.packed.has(id) && !existsSync(this.fileOf(id));
    try {
      const ids = gitText(this.repository, question).split('\n').filter(isNew);
      for (const { id, bytes } of readObjects(this.repository, ids)) this.packed.set(id, bytes);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
    }
    return this.packed;
  }

  private fileOf(id: string): string {
    return join(this.dir, id.slice(0, 2), id.slice(2));
  }
}
