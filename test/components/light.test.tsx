import { renderToString } from 'preact-render-to-string';
import { LightBadge } from '../../src/components/light';

it('shows a light as a word and a colour', () => {
  expect(renderToString(<LightBadge light="amber" />)).toBe(
    '<span class="light light-amber">amber</span>',
  );
});
