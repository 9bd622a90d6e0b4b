import type { JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import { Main } from '../../../components/landmarks';
import { type App, AppContext, useApp } from '../app';
import { closeDialog, openDialog, openedDialog } from '../dialog';
import { CoachPanel } from './coach';
import { WatchPageDialog } from './dialogs/watch-page';
import { EditorPane } from './editor-pane';
import { KeyboardBar } from './keyboard-bar';
import { KeyRow } from './key-row';
import { LessonPanel } from './lesson';
import { ResultPanel } from './result';
import { Alarm, Paused } from './storage';
import { TopBar } from './top-bar';

/** The lesson is last, so that its links do not stand between Next and the editors. */
export function PracticePage({ app }: { app: App }): JSX.Element {
  return (
    <AppContext.Provider value={app}>
      <TopBar />
      <Main>
        <Alarm />
        <KeyboardBar />
        <CoachPanel />
        <EditorPane side="tests" />
        <EditorPane side="source" />
        <KeyRow />
        <ResultPanel />
        <LessonPanel />
      </Main>
      <OpenedDialog />
      <Paused />
    </AppContext.Provider>
  );
}

function OpenedDialog(): JSX.Element | undefined {
  const { practice } = useApp();
  const { page } = practice.state.value;
  useLayoutEffect(() => page && openDialog(<WatchPageDialog page={page} />), [page]);
  // A dialog may read a part of the history that is damaged.
  useErrorBoundary((error) => {
    closeDialog();
    practice.complain(error);
  });
  return openedDialog.value;
}
