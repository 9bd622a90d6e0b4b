// Shows one slide at a time. The address names it, so a reload keeps the place.
import { byId } from '../../browser/by-id';
import { showPart, splitSlide } from './split-slide';

const slides = [...document.querySelectorAll<HTMLElement>('.slide')];
const stage = byId('page-main');
const leave = byId<HTMLAnchorElement>('leave');
const files = byId<HTMLDialogElement>('files');
const fileList = byId('file-list');
const back = byId('back');
const next = byId('next');
let current = { index: 0, part: 0, parts: 1 };

const KEYS: Record<string, () => void> = {
  ArrowRight: goOn,
  ArrowDown: goOn,
  PageDown: goOn,
  ' ': goOn,
  ArrowLeft: goBack,
  ArrowUp: goBack,
  PageUp: goBack,
  Home: () => show(0),
  End: () => show(slides.length - 1),
  Escape: () => leave.click(),
  f: toggleFiles,
  F: toggleFiles,
};

function show(index: number, wantedPart = 0): void {
  const slide = slides[index];
  if (!slide) return;
  slides.forEach((other) => (other.hidden = other !== slide));
  const parts = splitSlide(slide, () => stage.scrollHeight <= stage.clientHeight);
  const part = Math.min(wantedPart, parts.length - 1);
  showPart(slide, parts[part]!);
  slide.classList.toggle('goes-on', part < parts.length - 1);
  current = { index, part, parts: parts.length };

  const { id, place, lesson } = slide.dataset;
  const hash = part === 0 ? `#${id}` : `#${id}-${part + 1}`;
  // Browsers limit how often an address may change, and a window that is dragged resizes often.
  if (hash !== location.hash) history.replaceState(null, '', hash);
  const ofParts = parts.length > 1 ? `, part ${part + 1} of ${parts.length}` : '';
  byId('position').textContent = place + ofParts;
  leave.href = lesson!;
  back.setAttribute('aria-disabled', String(index === 0));
  next.setAttribute('aria-disabled', String(index === slides.length - 1));
  stage.scrollTo(0, 0);
  // Focus makes a screen reader read the new heading. A button keeps it, to be pressed again.
  if (!document.activeElement?.matches('button')) slide.querySelector('h2')?.focus();
}

function goOn(): void {
  const { index, part, parts } = current;
  if (part + 1 < parts) show(index, part + 1);
  else show(index + 1);
}

function goBack(): void {
  const { index, part } = current;
  if (part > 0) show(index, part - 1);
  else show(index - 1, Infinity);
}

function toggleFiles(): void {
  if (files.open) return files.close();
  const { files: template } = slides[current.index]!.dataset;
  if (!template) return;
  const { content } = byId<HTMLTemplateElement>(template);
  fileList.replaceChildren(content.cloneNode(true));
  files.showModal();
  fileList.focus();
  fileList.scrollTo(0, 0);
}

function showAddressed(): void {
  // Older books named the phase's kind, as in #step-7-1-red.
  const asked = location.hash.slice(1).replace(/-(red|green|refactor)$/, '');
  const [, id = asked, part = 1] = /^(.*-(?:given|code|light))-([1-9]\d*)$/.exec(asked) ?? [];
  const index = slides.findIndex(({ dataset }) => dataset.id === id);
  show(Math.max(index, 0), Number(part) - 1);
}

/** The open files scroll and close by the browser's own keys, and a space presses a button. */
function isOurs({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (altKey || ctrlKey || metaKey) return false;
  if (files.open) return key.toLowerCase() === 'f';
  return key !== ' ' || !document.activeElement?.matches('button');
}

addEventListener('keydown', (event) => {
  const act = KEYS[event.key];
  if (!act || !isOurs(event)) return;
  event.preventDefault();
  act();
});
back.addEventListener('click', goBack);
next.addEventListener('click', goOn);
byId('show-files').addEventListener('click', toggleFiles);
addEventListener('resize', () => show(current.index, current.part));
addEventListener('hashchange', showAddressed);
showAddressed();
