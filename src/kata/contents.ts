// The files of a kata, in the shapes that a run or a page needs.
import { KataError } from '../common/errors';
import type { Files } from '../common/files';
import type { Folder } from './folder';
import { overlay, type Project, type Side, toProject } from '../runner/project';
import { decode } from '../common/text';
import { type Bug, lastPhase, type Phase, type Step } from './kata';

export function readPhase(phase: Phase): Project {
  return toProject(phase.dir, phase.files(), phase.packages ?? []);
}

const stepsRead = new WeakMap<Step, Project>();

/** A step's own tests and source. Each check asks for them many times, so they are read once. */
export function readStep(step: Step): Project {
  if (!stepsRead.has(step)) stepsRead.set(step, readPhase(lastPhase(step)));
  return stepsRead.get(step)!;
}

export function readBug(step: Step, bug: Bug): Side {
  return overlay(readStep(step).source, toProject(bug.dir, bug.files(), []).source.files);
}

export function readFolder(folder: Folder, name: string): Files {
  return new Map([...folder.at(name).files()].map(({ path, read }) => [path, read()]));
}

export function readLesson(step: Step): string {
  return decode(readRequired(step, 'README.md'));
}

export function readStatement(kata: Folder): string {
  return decode(readRequired(kata, 'KATA.md'));
}

export function readRequired(folder: Folder, name: string): Uint8Array {
  const bytes = folder.read(name);
  if (bytes) return bytes;
  throw new KataError(
    `${folder.label(name)} is missing.`,
    'Add it. docs/kata-format.md says what it holds.',
  );
}
