import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { Markup } from '../../../components/markup';

/**
 * Preact renders a whole tree without a pause, and the room would have to wait for it. This renders
 * one item at a time, so that the learners' requests are answered in between.
 */
export async function renderInTurns<Item>(
  items: Item[],
  view: (item: Item) => JSX.Element | Promise<JSX.Element>,
  wrapper: 'div' | 'span' = 'div',
): Promise<JSX.Element> {
  let html = '';
  for (const item of items) {
    await letOthersRun();
    html += renderToString(await view(item));
  }
  return <Markup as={wrapper} html={html} />;
}
