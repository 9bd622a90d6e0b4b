import { renderToString } from 'preact-render-to-string';
import { Words } from '../../src/components/words';

it('sets what stands in backticks as code, and keeps all of it as text', () => {
  expect(renderToString(<Words text="Use `<b>`, not <i>." />)).toBe(
    'Use <code>&lt;b></code>, not &lt;i>.',
  );
});
