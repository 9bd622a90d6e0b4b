import type { Light } from '../runner/verdict';
import { type Html, html } from './html';

export function lightView(light: Light): Html {
  return html`<span class="light light-${light}">${light}</span>`;
}
