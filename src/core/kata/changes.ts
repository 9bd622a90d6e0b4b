import { diffFiles, type FileDiff } from '../diff';
import type { Files } from '../files';
import { allFiles } from '../project';
import { readPhase } from './contents';
import type { Phase } from './kata';

/** What changed from one phase to another. Before the first phase there are no files. */
export function diffPhases(from: Phase | undefined, to: Phase): FileDiff[] {
  return diffFiles(phaseFiles(from), phaseFiles(to));
}

export function phaseFiles(phase?: Phase): Files {
  return phase ? allFiles(readPhase(phase)) : new Map();
}
