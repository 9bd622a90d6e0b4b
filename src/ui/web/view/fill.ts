import type { Html } from '../../../html/html';

const drawn = new WeakMap<Element, string>();

/** Puts a view into the page. One that is the same stays, with its focus, selection and scroll. */
export function fill(node: Element, { markup }: Html): boolean {
  if (drawn.get(node) === markup) return false;
  const focused = node.contains(document.activeElement) && (document.activeElement as HTMLElement);
  drawn.set(node, markup);
  node.innerHTML = markup;
  if (focused && focused !== node) refocus(node, focused.dataset);
  return true;
}

/** The keyboard stays on the same button, or else near it, and does not fall back to the top. */
function refocus(node: Element, was: DOMStringMap): void {
  const alike = [...node.querySelectorAll<HTMLElement>('[data-do]')].filter(
    ({ dataset }) => dataset.do === was.do,
  );
  const same = alike.find(({ dataset }) => dataset.with === was.with) ?? alike.at(-1);
  (same ?? node.closest<HTMLElement>('[tabindex]'))?.focus({ preventScroll: true });
}
