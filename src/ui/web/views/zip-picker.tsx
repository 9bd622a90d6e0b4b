import { createRef, type JSX } from 'preact';
import { useApp } from '../app';
import { openZip } from '../zip-actions';

const picker = createRef<HTMLInputElement>();

export function pickZip(): void {
  picker.current!.click();
}

export function ZipPicker(): JSX.Element {
  const app = useApp();
  const open = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    if (file) await app.safely(() => openZip(app, file));
    // The same file may be chosen again.
    input.value = '';
  };
  return (
    <input
      id="zip"
      ref={picker}
      type="file"
      accept=".zip,application/zip"
      aria-label="A ZIP to open"
      hidden
      onChange={({ currentTarget }) => open(currentTarget)}
    />
  );
}
