import type { ComponentChildren, JSX } from 'preact';
import { useApp } from '../app';
import { runCommand } from '../commands';
import { ariaKeys, keyLabel, type ShortcutName, SHORTCUTS } from '../shortcuts';

interface Props {
  command: ShortcutName;
  class?: string;
  children: ComponentChildren;
}

/** A button for a command that has a key too. */
export function CommandButton({ command, ...props }: Props): JSX.Element {
  const app = useApp();
  // The second click of a double click would be meant for the step that has gone.
  const press = ({ detail }: MouseEvent): void => {
    if (command !== 'next' || detail < 2) runCommand(app, command);
  };
  const key = keyLabel(SHORTCUTS[command].keys[0]!);
  return (
    <button
      {...props}
      id={command}
      title={key}
      aria-keyshortcuts={ariaKeys(command)}
      onClick={press}
    />
  );
}
