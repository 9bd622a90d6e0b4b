// The banner for work that is not being saved.
import { buttonView } from '../../../html/button';
import { html } from '../../../html/html';
import { byId } from '../../../browser/dom';
import type { Trouble } from '../../../workspace/browser/storage';
import { fill } from './fill';

const REASONS: Record<Trouble, string> = {
  refused: 'This browser refuses to store it.',
  full: "This browser's storage is full.",
};

let isAtRisk = false;

addEventListener('beforeunload', (event) => isAtRisk && event.preventDefault());

export function drawAlarm(trouble?: Trouble): void {
  isAtRisk = trouble !== undefined;
  const words =
    trouble &&
    html`<p><b>Your work is not being saved.</b> ${REASONS[trouble]} You can go on, but download it before you close this tab.</p>${buttonView('download', 'Save a ZIP now')}`;
  fill(byId('alarm'), html`${words}`);
}
