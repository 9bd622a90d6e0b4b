// What a page's script and browser-check.ts agree on.

/** The oldest browsers in floor.json were the first of their kind to have both of these. */
export function isNewEnough(): boolean {
  try {
    new RegExp('(?<=a)');
  } catch {
    return false;
  }
  return 'toSorted' in Array.prototype;
}

/** In an older browser the page does not start at all, since its lights could be wrong. */
export function startPage(start: () => void): void {
  if (!isNewEnough()) return;
  start();
  document.documentElement.setAttribute('data-started', '');
}

export function hasStarted(): boolean {
  return document.documentElement.hasAttribute('data-started');
}
