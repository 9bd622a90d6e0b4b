// Compares two steps. Their files wait in templates, already highlighted, one element to a line.
import { count } from '../../core/text';
import { byId, element } from '../dom';

/** The book's diff.js, which the page loads first. */
declare const Diff: typeof import('./diff');

const from = byId<HTMLSelectElement>('from');
const to = byId<HTMLSelectElement>('to');

addEventListener('change', () => {
  history.replaceState(null, '', `#from=${from.value}&to=${to.value}`);
  compare();
});
addEventListener('hashchange', compareAddressed);
compareAddressed();

function compareAddressed(): void {
  const asked = new URLSearchParams(location.hash.slice(1));
  for (const select of [from, to]) {
    select.value = asked.get(select.id) ?? '';
    if (select.selectedIndex === -1) select.selectedIndex = 0;
  }
  compare();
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
