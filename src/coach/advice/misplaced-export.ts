// Code that the learner has written, in another file than the one where the kata looks for it.
import type { Files } from '../../common/files';
import { nameOf, withoutEnding } from '../../common/paths';
import { allFiles, modulesOf } from '../../runner/project';
import { declaredNames, exportsAt, syntaxAt } from '../../runner/syntax';
import { type Classified, failures } from '../../runner/verdict';
import type { Situation } from '../modes/mode';

/** Goes by what our tests and checks could not find in the learner's source. */
export function misplacedForExamples(situation: Situation): string | undefined {
  const { examples } = situation.facts;
  const faults = examples ? [...examples.problems, ...failures(examples)] : [];
  return misplacedExport(faults, situation, allFiles(situation.work));
}

/** `faults` say what is missing, and `theirs` are the files in which it may be. */
export function misplacedExport(
  faults: Classified[],
  { mode, work }: Situation,
  theirs: Files,
): string | undefined {
  const ours = mode.reference?.current ?? new Map();
  for (const wanted of modulesOf({ files: ours })) {
    const own = exportsAt(work.source.files, wanted);
    for (const name of exportsAt(ours, wanted).filter((it) => !own.includes(it))) {
      if (!faults.some((fault) => isAbout(fault, wanted, name))) continue;
      const home = modulesOf({ files: theirs }).find(
        (path) => path !== wanted && declaredNames(syntaxAt(theirs, path)).includes(name),
      );
      if (home)
        return `${name} is in ${home}, and the kata looks for it in ${wanted}. Move it there, export it, and import it in your test.`;
    }
  }
  return undefined;
}

function isAbout({ kind, subject = '' }: Classified, path: string, name: string): boolean {
  if (kind === 'missing-module')
    return withoutEnding(nameOf(subject)) === withoutEnding(nameOf(path));
  return (kind === 'missing-export' || kind === 'missing-member') && subject === name;
}
