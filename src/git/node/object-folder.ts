import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { isSameBytes } from '../../common/files';
import { replaceFile } from '../../node/disk';
import { removeFile } from '../../node/remove';
import { type ObjectStore, toObject } from '../objects';
import type { Repository } from './git';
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
    return this.readFile(id) ?? this.packed.get(id) ?? this.readFromPack(id);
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

  private readFromPack(id: string): Uint8Array | undefined {
    try {
      const { type, body } = readObjects(this.repository, [id])[0]!;
      return this.packed.set(id, toObject(type, body).bytes).get(id);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  private fileOf(id: string): string {
    return join(this.dir, id.slice(0, 2), id.slice(2));
  }
}
