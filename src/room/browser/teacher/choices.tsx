// The room's kata and constraint. Drawing a list sets its value, so these read no signal but the
// settings. That way the cards and the clock leave a choice under way alone.
import type { JSX } from 'preact';
import { MEANINGS } from '../../../workspace/constraints';
import type { KataOutline } from '../../page-data';
import { postToHost } from '../host';
import { settings } from '../store';

export function KataChoice({ katas }: { katas: KataOutline[] }): JSX.Element {
  return (
    <label>
      Kata{' '}
      <select
        id="kata"
        value={settings.value?.kata}
        onChange={({ currentTarget }) => choose('kata', currentTarget.value)}
      >
        {katas.map((kata) => (
          <option value={kata.name}>{kataLabel(kata)}</option>
        ))}
      </select>
    </label>
  );
}

export function ConstraintChoice(): JSX.Element {
  return (
    <label>
      Constraint{' '}
      <select
        id="constraint"
        value={settings.value?.constraint ?? ''}
        onChange={({ currentTarget }) => choose('constraint', currentTarget.value || null)}
      >
        <option value="">none</option>
        {Object.entries(MEANINGS).map(([name, meaning]) => (
          <option value={name}>
            {name}: {meaning}
          </option>
        ))}
      </select>
    </label>
  );
}

async function choose(setting: 'kata' | 'constraint', choice: string | null): Promise<void> {
  if (await postToHost(setting, { [setting]: choice })) return;
  // It did not reach the host. A copy of the settings draws the list again, as the room has it.
  settings.value = settings.value && { ...settings.value };
}

export function kataLabel({ name, needsTerminal }: KataOutline): string {
  return needsTerminal ? `${name} (terminals only)` : name;
}
