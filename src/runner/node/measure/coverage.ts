import { createCoverageMap, type FileCoverage } from 'istanbul-lib-coverage';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { errorMessage, KataError } from '../../../common/errors';
import { textFiles } from '../../../common/files';
import type { RunOptions } from '../../test-runner';
import { overlay, type Project } from '../../project';
import { firstTrouble, toVerdict } from '../../verdict';
import type { Runner } from '../runner';
import { measuredFiles } from '../../mutation/measured';

export interface Share {
  covered: number;
  total: number;
}

export interface FileGaps {
  file: string;
  uncoveredLines: number[];
  uncoveredBranches: { line: number; branch: string }[];
}

export interface Coverage {
  lines: Share;
  branches: Share;
  files: FileGaps[];
}

/** Runs the tests on a copy of the source that counts what runs, as Jest's own coverage does. */
export async function measureCoverage(
  runner: Runner,
  { tests, source }: Project,
  options: RunOptions,
): Promise<Coverage> {
  const map = createCoverageMap();
  const counting: Record<string, string> = {};
  for (const [file, text] of measuredFiles(source, options.entries)) {
    const instrumenter = createInstrumenter({
      esModules: true,
      parserPlugins: ['typescript', 'decorators'],
    });
    try {
      counting[file] = instrumenter.instrumentSync(text, file);
    } catch (error) {
      throw new KataError(
        `cannot measure ${file}: ${errorMessage(error).split('\n')[0]}`,
        'Mend its syntax, then try again.',
      );
    }
    // Starting from zero makes a file that no test loads count too.
    map.addFileCoverage({ ...instrumenter.lastFileCoverage(), path: file });
  }

  const project = { tests, source: overlay(source, textFiles(counting)) };
  const findings = await runner.find(project, { ...options, types: false });
  if (findings.cause) {
    throw new KataError(
      `cannot measure coverage: ${firstTrouble(toVerdict(findings))}`,
      'Try again with a longer --timeout.',
    );
  }
  findings.counters?.forEach((counters) => map.addFileCoverage(counters));

  const { lines, branches } = map.getCoverageSummary();
  return {
    lines: { covered: lines.covered, total: lines.total },
    branches: { covered: branches.covered, total: branches.total },
    files: map.files().map((file) => findGaps(map.fileCoverageFor(file))),
  };
}

function findGaps(coverage: FileCoverage): FileGaps {
  const uncoveredBranches = Object.entries(coverage.branchMap).flatMap(
    ([id, { type, loc, locations }]) =>
      locations.flatMap((location, index) =>
        coverage.b[id]?.[index]
          ? []
          : [{ line: location.start.line ?? loc.start.line, branch: describeBranch(type, index) }],
      ),
  );
  return {
    file: coverage.path,
    uncoveredLines: coverage.getUncoveredLines().map(Number),
    uncoveredBranches,
  };
}

function describeBranch(type: string, index: number): string {
  if (type === 'if' || type === 'cond-expr') return `the condition is never ${index === 0}`;
  if (type === 'default-arg') return 'the default is never used';
  if (type === 'switch') return 'this case is never chosen';
  return `operand ${index + 1} is never reached`;
}
