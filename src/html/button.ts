import { type Content, type Html, html } from './html';

/** The page's script does `action` when it is pressed, and passes it `argument`. */
export function buttonView(action: string, label: Content, argument?: string | number): Html {
  const data = argument !== undefined && html` data-with="${argument}"`;
  return html`<button type="button" data-do="${action}"${data}>${label}</button>`;
}
