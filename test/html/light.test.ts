import { lightView } from '../../src/html/light';

it('shows a light as a word and a colour', () => {
  expect(lightView('amber').markup).toBe('<span class="light light-amber">amber</span>');
});
