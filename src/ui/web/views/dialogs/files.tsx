// Adding, renaming and removing files.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useApp } from '../../app';
import { Dialog } from '../../dialog';
import { isShown, parseFileName, type SideName, sideOf } from '../../editor/file-names';
import { nameFile, removeFile } from '../../file-actions';
import { ErrorNote } from '../notes';

export function FilesDialog({ side }: { side: SideName }): JSX.Element {
  const app = useApp();
  const [trouble, setTrouble] = useState<unknown>();
  const all = [...app.practice.tree.value.keys()];
  const paths = all.filter((path) => isShown(path) && sideOf(path) === side).sort();

  const name = (typed: string, old?: string): void => {
    try {
      const path = parseFileName(
        typed,
        side,
        all.filter((other) => other !== old),
      );
      void app.safely(() => nameFile(app, path, old));
    } catch (error) {
      setTrouble(error);
    }
  };
  return (
    <Dialog title={side === 'tests' ? 'Test files' : 'Source files'} size="narrow">
      {paths.map((path) => (
        <NameForm
          key={path}
          label={`New name for ${path}`}
          value={path}
          onName={(typed) => name(typed, path)}
        >
          <button>Rename</button>
          <button type="button" onClick={() => app.safely(() => removeFile(app, path))}>
            Remove<span class="unseen"> {path}</span>
          </button>
        </NameForm>
      ))}
      <NameForm
        label="Name of a new file"
        example={side === 'tests' ? 'test/name.test.ts' : 'src/name.ts'}
        onName={name}
      >
        <button>Add</button>
      </NameForm>
      <div role="alert">{trouble !== undefined && <ErrorNote error={trouble} />}</div>
      <p class="quiet">
        After a rename, mend the imports yourself. Undo takes back your last change here.
      </p>
    </Dialog>
  );
}

interface NameFormProps {
  label: string;
  value?: string;
  example?: string;
  onName(typed: string): void;
  children: ComponentChildren;
}

function NameForm({ label, value, example, onName, children }: NameFormProps): JSX.Element {
  const submit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onName(String(new FormData(event.currentTarget).get('name')));
  };
  return (
    <form class="choices" onSubmit={submit}>
      <input
        name="name"
        aria-label={label}
        defaultValue={value}
        placeholder={example}
        required
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
      />
      {children}
    </form>
  );
}
