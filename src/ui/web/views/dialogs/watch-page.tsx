// What the watch calls a page: the details, some changes, a hint's diff, the mutants or the constraints.
import type { JSX } from 'preact';
import { APPROVED, type WatchPage } from '../../../../coach/watch/state';
import { diffFiles } from '../../../../common/diff';
import { filterFiles, textFiles } from '../../../../common/files';
import { count, twoDigits } from '../../../../common/text';
import { Diffs } from '../../../../components/diff';
import { FailureListing } from '../../../../components/failure';
import { Findings, Headline } from '../../../../components/verdict';
import { Words } from '../../../../components/words';
import type { Comparison } from '../../../../kata/changes';
import type { Mutation } from '../../../../runner/mutants';
import type { Side } from '../../../../runner/project';
import { useApp } from '../../app';
import { Dialog } from '../../dialog';
import { LessonDialog } from '../lesson';
import { Checklist } from '../lists';
import { ConstraintsDialog } from './constraints';
import { Hints } from '../notes';

export function WatchPageDialog({ page }: { page: WatchPage }): JSX.Element {
  switch (page.type) {
    case 'lesson':
      return <LessonDialog />;
    case 'hint':
      return (
        <Dialog title="Hint">
          <Hints hint={page.hint} />
        </Dialog>
      );
    case 'details':
      return <DetailsDialog />;
    case 'constraints':
      return <ConstraintsDialog />;
    case 'changes':
      return <ChangesDialog title={page.title} files={page.files} />;
    case 'mutants':
      return (
        <Dialog title="Mutants">
          <Mutants mutation={page.mutation} source={page.source} />
        </Dialog>
      );
  }
}

function DetailsDialog(): JSX.Element {
  const { verdict, advice, notes } = useApp().practice.report.value;
  const remarks = [...advice.map(({ message }) => message), ...notes];
  const passed = verdict.tests.filter(({ status }) => status === 'passed');
  return (
    <Dialog title="Details">
      <Headline verdict={verdict} />
      <Findings verdict={verdict} />
      {verdict.warnings.map((warning) => (
        <FailureListing failure={warning} />
      ))}
      {remarks.map((text) => (
        <p class="note">
          <Words text={text} />
        </p>
      ))}
      <Checklist title="Passed" items={passed.map(({ name }) => ({ say: name, met: true }))} />
    </Dialog>
  );
}

function ChangesDialog({ title, files }: Comparison): JSX.Element {
  const { step, finished } = useApp().practice.report.value;
  if (title === APPROVED)
    return (
      <Dialog title={title}>
        <Diffs diffs={files} />
      </Dialog>
    );
  const ours =
    step === null || finished
      ? 'our finished code'
      : `ours at the end of step ${twoDigits(step - 1)}, the last that you have left. To see ours for this step, finish it first`;
  return (
    <Dialog title="Yours beside ours">
      <p>Your code as of your last run (−), beside {ours}. Lines of ours are marked +.</p>
      <Diffs diffs={files} />
    </Dialog>
  );
}

function Mutants({
  mutation: { killed, survived },
  source,
}: {
  mutation: Mutation;
  source: Side;
}): JSX.Element {
  const total = killed.length + survived.length;
  if (total === 0) return <p>There is nothing in the source to mutate.</p>;
  const diffs = survived.flatMap(({ file, text }) =>
    diffFiles(
      filterFiles(source.files, (path) => path === file),
      textFiles({ [file]: text }),
      1,
    ),
  );
  return (
    <>
      <p>
        A mutant is your source with one small bug planted in it.{' '}
        <b>
          Your tests caught {killed.length} of {count(total, 'mutant')}.
        </b>
      </p>
      {diffs.length > 0 && (
        <p>These survived. For each, write a test that it would fail, or find why none can.</p>
      )}
      {diffs.length > 0 && <Diffs diffs={diffs} />}
    </>
  );
}
