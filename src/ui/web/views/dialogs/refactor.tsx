// The list of what can be done at the cursor, and the question that some of those things ask.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { KataError } from '../../../../common/errors';
import { isScript } from '../../../../common/paths';
import { type CodeAction, type Cursor, RENAME } from '../../../../runner/browser/protocol';
import { type App, useApp } from '../../app';
import { closeDialog, Dialog, openDialog } from '../../dialog';
import {
  applyAction,
  goToDefinition,
  listActions,
  PREDICT_FIRST,
  tryAction,
} from '../../editor/code-actions';
import { parseFileName, sideOf } from '../../editor/file-names';

interface Props {
  cursor: Cursor;
}

export function RefactorDialog({ cursor }: Props): JSX.Element {
  const app = useApp();
  const [actions, setActions] = useState<CodeAction[]>();
  const menu = useRef<HTMLUListElement>(null);
  useEffect(() => void app.safely(async () => setActions(await listActions(app, cursor))), []);
  useLayoutEffect(() => menu.current!.querySelector('button')?.focus(), [actions]);
  const help = app.practice.isLightSecret.value
    ? PREDICT_FIRST
    : 'Put the cursor on a name to rename or inline it. To extract, select a whole expression or whole lines.';
  const showDefinition = (): void => {
    closeDialog();
    void app.safely(() => goToDefinition(app, cursor));
  };
  return (
    <Dialog title="Refactor" size="popup">
      <ul class="menu" ref={menu} onKeyDown={moveByArrows}>
        {actions?.map((action) => (
          <li>
            <button onClick={() => app.safely(() => chooseAction(app, action, cursor))}>
              {action.title}
            </button>
          </li>
        ))}
        {actions?.some(({ title }) => title === RENAME) && (
          <li>
            <button onClick={showDefinition}>Go to the definition</button>
          </li>
        )}
      </ul>
      <p class="quiet" role="status">
        {actions ? help : 'Asking TypeScript…'}
      </p>
    </Dialog>
  );
}

export async function chooseAction(app: App, action: CodeAction, cursor: Cursor): Promise<void> {
  closeDialog();
  app.editors.focus();
  if (action.asks) openDialog(<QuestionDialog action={action} cursor={cursor} />);
  else await applyAction(app, action.title, cursor);
}

function QuestionDialog({
  action: { title, asks },
  cursor,
}: Props & { action: CodeAction }): JSX.Element {
  const app = useApp();
  const [refusal, setRefusal] = useState<string>();
  const [closing] = useState(() => new AbortController());
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current!.focus();
    field.current!.select();
    return () => closing.abort();
  }, []);

  const submit = async (): Promise<void> => {
    const typed = field.current!.value.trim();
    try {
      const answer = asks === 'file' ? scriptPath(typed, cursor) : typed;
      const why = await tryAction(app, title, cursor, { answer, cancelled: closing.signal });
      if (why) setRefusal(why);
      else closeDialog();
    } catch (error) {
      if (!(error instanceof KataError)) throw error;
      setRefusal(`Sorry, ${error.message} ${error.next}`);
    }
  };
  return (
    <Dialog title={title} size="popup">
      <form
        class="choices"
        onSubmit={(event) => {
          event.preventDefault();
          void app.safely(submit);
        }}
      >
        <label for="answer">{asks === 'file' ? 'File' : 'New name'}</label>
        <input
          id="answer"
          ref={field}
          defaultValue={title === RENAME ? wordAt(app, cursor) : ''}
          placeholder={asks === 'file' ? 'src/name.ts' : ''}
          required
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
        <button class="primary">OK</button>
      </form>
      <div role="alert">{refusal && <p class="note note-amber">{refusal}</p>}</div>
    </Dialog>
  );
}

function wordAt({ editors }: App, { path, from }: Cursor): string {
  const { state } = editors.editorOf(path).view;
  const word = state.wordAt(from);
  return word ? state.sliceDoc(word.from, word.to) : '';
}

/** The file may be there already, and its ending may be left out. */
function scriptPath(typed: string, { path }: Cursor): string {
  return parseFileName(isScript(typed) ? typed : `${typed}.ts`, sideOf(path), []);
}

function moveByArrows(event: KeyboardEvent): void {
  const item = (event.target as Element).closest('li');
  const next = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[
    event.key
  ];
  next?.querySelector('button')!.focus();
  if (next) event.preventDefault();
}
