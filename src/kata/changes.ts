import { diffFiles, type FileDiff } from '../common/diff';
import { type Files, filterFiles } from '../common/files';
import { isProgram } from '../common/paths';
import { allFiles, type Project, type Side } from '../runner/project';
import { readPhase } from './contents';
import type { Phase, Step } from './kata';

/** What changed from one phase to another. Before the first phase there are no files. */
export function diffPhases(from: Phase | undefined, to: Phase): FileDiff[] {
  return diffFiles(phaseFiles(from), phaseFiles(to));
}

export function phaseFiles(phase?: Phase): Files {
  return phase ? allFiles(readPhase(phase)) : new Map();
}

export interface Comparison {
  title: string;
  files: FileDiff[];
}

export function besideOurs(work: Project, step: Step, phase: Phase): Comparison {
  return {
    title: `yours (-) beside ${step.name}/${phase.name} (+)`,
    files: diffFiles(filterFiles(allFiles(work), isProgram), phaseFiles(phase)),
  };
}

/** Open practice has a solution, and no tests of ours. */
export function besideSolution(work: Project, solution: Side): Comparison {
  const [yours, ours] = [work.source, solution].map(({ files }) => filterFiles(files, isProgram));
  return { title: 'your source (-) beside ours (+)', files: diffFiles(yours!, ours!) };
}
