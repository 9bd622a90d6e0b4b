// Reads the files of a kata. Every read comes through here, so that no link can lead out of it.
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, shortPath, unlessMissing } from '../../node/disk';
import { walk } from '../../node/read-project';
import { KataError } from '../errors';
import { type Files, moveFiles } from '../files';
import { type Candidate, overlay, type Project, type Side, toProject } from '../project';
import { decode } from '../text';
import { type Bug, type Folder, lastPhase, type Phase, type Step } from './kata';

export function readPhase(phase: Phase): Project {
  return toProject(phase.dir, walkInside(phase), []);
}

/** A step's own tests and source. */
export function readStep(step: Step): Project {
  return readPhase(lastPhase(step));
}

/** The step's tests together with its `checks/`. */
export function readTestsAndChecks(step: Step): Side {
  return overlay(readStep(step).tests, moveFiles(readFolder(step, 'checks'), 'checks'));
}

export function readBug(step: Step, bug: Bug): Side {
  return overlay(readStep(step).source, toProject(bug.dir, walkInside(bug), []).source.files);
}

export function readFolder({ dir, root }: Folder, name: string): Files {
  const found = [...walkInside({ dir: join(dir, name), root })];
  return new Map(found.map(({ path, read }) => [path, read()]));
}

export function readLesson(step: Step): string {
  return decode(readRequired(step, 'README.md'));
}

export function readStatement(kata: Folder): string {
  return decode(readRequired(kata, 'KATA.md'));
}

export function readRequired(folder: Folder, name: string): Uint8Array {
  const bytes = readOptional(folder, name);
  if (bytes) return bytes;
  throw new KataError(
    `${shortPath(join(folder.dir, name))} is missing.`,
    'Add it. docs/kata-format.md says what it holds.',
  );
}

export function readOptional({ dir, root }: Folder, name: string): Uint8Array | undefined {
  return unlessMissing(() => readFileSync(checkInside(root, join(dir, name))));
}

function* walkInside({ dir, root }: Folder): Generator<Candidate> {
  for (const candidate of walk(dir)) {
    unlessMissing(() => checkInside(root, join(dir, candidate.path)));
    yield candidate;
  }
}

function checkInside(root: string, file: string): string {
  if (isInside(root, realpathSync.native(file))) return file;
  throw new KataError(
    `${shortPath(file)} leads outside the kata.`,
    'Put a copy of the file in the kata, and use that.',
  );
}
