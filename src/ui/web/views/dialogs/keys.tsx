import type { JSX } from 'preact';
import { Dialog } from '../../dialog';
import { keyLabel, SHORTCUTS } from '../../shortcuts';

/** The editor handles these itself. */
const OF_THE_EDITOR = [
  { does: 'Find and replace', keys: ['Ctrl+F'] },
  { does: 'Leave the editor', keys: ['Tab'] },
];

export function KeysDialog(): JSX.Element {
  return (
    <Dialog title="Keys" size="narrow">
      <table class="keys">
        <tbody>
          {[...Object.values(SHORTCUTS), ...OF_THE_EDITOR].map(({ does, keys }) => (
            <tr>
              <th scope="row">{does}</th>
              <td>
                {keys.map((key) => (
                  <kbd>{keyLabel(key)}</kbd>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
