// Compares two steps. Their files wait in templates, already highlighted, one element to a line.
import { count, twoDigits } from '../../common/text';
import { byId, element } from '../../browser/dom';

/** The book's diff.js, which the page loads first. */
declare const Diff: typeof import('./diff');

const from = byId<HTMLSelectElement>('from');
const to = byId<HTMLSelectElement>('to');

for (const select of [from, to]) {
  select.addEventListener('change', () => {
    if (!from.value || !to.value) return;
    history.replaceState(null, '', `#from=${from.value}&to=${to.value}`);
    compare();
  });
}
addEventListener('hashchange', compareAddressed);
compareAddressed();

function compareAddressed(): void {
  const asked = new URLSearchParams(location.hash.slice(1));
  const [first, second] = [asked.get('from'), asked.get('to')];
  const last = to.length - 1;
  from.selectedIndex = first ? indexOf(first) : Math.min(1, last - 1);
  to.selectedIndex = second ? indexOf(second) : beside(from, 1);
  if (second && !first) from.selectedIndex = beside(to, -1);

  const unknown = [first, second].find((text) => text && indexOf(text) === -1);
  if (!unknown) return compare();
  byId('changes').replaceChildren();
  byId('changed').textContent =
    `This kata has no step "${unknown}": its last is ${twoDigits(last)}. Choose one above.`;
}

/** The step next to the chosen one, on the other side if need be. */
function beside({ options, selectedIndex: index }: HTMLSelectElement, way: 1 | -1): number {
  if (index === -1) return way === 1 ? options.length - 1 : 0;
  return options[index + way] ? index + way : index - way;
}

/** Finds a step as people write it: 7, 07, step-07 or its folder's name. */
function indexOf(text: string): number {
  const number = Number(/^(?:step-)?(\d+)$/.exec(text)?.[1]);
  return [...to.options].findIndex(
    ({ index, dataset }) => index === number || dataset.name === text,
  );
}

function compare(): void {
  const [before, after] = [filesOf(from), filesOf(to)];
  const views = [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .filter((path) => before.get(path)?.dataset.hash !== after.get(path)?.dataset.hash)
    .map((path) => diffView(path, linesOf(before.get(path)), linesOf(after.get(path))));
  byId('changes').replaceChildren(...views);
  byId('changed').textContent =
    views.length === 0 ? 'Nothing changed.' : `${count(views.length, 'file')} changed.`;
}

function filesOf(select: HTMLSelectElement): Map<string, HTMLElement> {
  const { content } = byId<HTMLTemplateElement>(`step-${select.value}`);
  const files = [...content.querySelectorAll<HTMLElement>('[data-path]')];
  return new Map(files.map((file) => [file.dataset.path!, file]));
}

function linesOf(file?: HTMLElement): Element[] {
  return [...(file?.querySelectorAll('.line') ?? [])];
}

function diffView(path: string, before: Element[], after: Element[]): HTMLElement {
  const rows = Diff.compareLines(before, after).map(({ tag, line }) =>
    element(tag, 'line', ...line.cloneNode(true).childNodes),
  );
  const tally = (tag: string): number => rows.filter((row) => row.matches(tag)).length;
  const counts = element('span', 'tally', `+${tally('ins')} −${tally('del')}`);
  const code = element('pre', '', element('code', '', ...rows));
  return element('figure', 'listing diff', element('figcaption', '', `${path} `, counts), code);
}
