import { renderToString } from 'preact-render-to-string';
import { renderInTurns } from '../../../../src/room/node/host/render-in-turns';

it('lets other work run between two items, and keeps their text as text', async () => {
  const order: string[] = [];
  const rendered = await renderInTurns(['a', '<b'], (item) => {
    order.push(item);
    setImmediate(() => order.push('other work'));
    return <p>{item}</p>;
  });
  expect(order).toEqual(['a', 'other work', '<b']);
  expect(renderToString(rendered)).toBe('<div><p>a</p><p>&lt;b</p></div>');
});
