import type { JSX } from 'preact';
import { useCallback } from 'preact/hooks';
import { isScript } from '../../../common/paths';
import { useApp } from '../app';
import { openDialog } from '../dialog';
import type { SideName } from '../editor/file-names';
import { CommandButton } from './command-button';
import { FilesDialog } from './dialogs/files';

const EXAMPLE = `it('says what it proves', () => {
  expect(1 + 1).toBe(2);
});`;

/** Its tools come after its editor, so that Tab reaches the editor sooner. */
export function EditorPane({ side }: { side: SideName }): JSX.Element {
  const { practice, editors } = useApp();
  const pane = editors.panes[side];
  const [shown, wanted] = [pane.path.value, practice.report.value.files];
  const isActive = editors.activeSide.value === side;
  const isEmpty = !practice.tree.value.get(shown)?.bytes.length;
  const mount = useCallback(
    (host: HTMLElement | null) => host?.replaceChildren(pane.element),
    [pane],
  );
  return (
    <section
      id={side}
      class={isActive ? 'pane active' : 'pane'}
      aria-label={side === 'tests' ? 'Tests' : 'Source'}
    >
      <div id={`${side}-tabs`} class="tabs">
        {pane.paths.value.map((path) => (
          <button
            key={path}
            class={wanted.includes(path) ? 'wanted' : ''}
            aria-current={path === shown}
            onClick={() => editors.open(path)}
          >
            {path}
          </button>
        ))}
      </div>
      <div class="editor" onFocusIn={() => (editors.activeSide.value = side)}>
        <div ref={mount} />
        {isEmpty && <WhenEmpty side={side} />}
      </div>
      <div class="tools">
        {isActive && isScript(shown) && <CommandButton command="refactor">Refactor</CommandButton>}
        {isActive && isScript(shown) && <CommandButton command="format">Format</CommandButton>}
        <button
          aria-label={`Files: add, rename or remove (${side})`}
          onClick={() => openDialog(<FilesDialog side={side} />)}
        >
          Files
        </button>
      </div>
    </section>
  );
}

function WhenEmpty({ side }: { side: SideName }): JSX.Element {
  if (side === 'source')
    return <p class="when-empty">The code goes here, once a failing test asks for it.</p>;
  return (
    <div class="when-empty">
      <p>Type your test here. A test looks like this:</p>
      <pre>{EXAMPLE}</pre>
      <p>
        Then press <b>Run</b>.
      </p>
    </div>
  );
}
