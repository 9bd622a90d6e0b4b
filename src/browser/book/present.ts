// Shows one phase at a time. The address names the phase, so a reload keeps the place.
import { byId } from '../dom';

const slides = [...document.querySelectorAll<HTMLElement>('.slide')];
const stage = byId('page-main');
const leave = byId<HTMLAnchorElement>('leave');
const back = byId('back');
const next = byId('next');
let current = 0;

const KEYS: Record<string, () => void> = {
  ArrowRight: () => go(current + 1),
  ArrowLeft: () => go(current - 1),
  ArrowDown: () => stage.scrollBy(0, stage.clientHeight / 8),
  ArrowUp: () => stage.scrollBy(0, -stage.clientHeight / 8),
  PageDown: () => scrollOrGo(1),
  PageUp: () => scrollOrGo(-1),
  Home: () => go(0),
  End: () => go(slides.length - 1),
  Escape: () => leave.click(),
  f: toggleFiles,
  F: toggleFiles,
};

function show(index: number): void {
  const slide = slides[index]!;
  current = index;
  slides.forEach((other) => (other.hidden = other !== slide));
  byId('position').textContent = `${index + 1} of ${slides.length}`;
  leave.href = slide.dataset.lesson!;
  back.ariaDisabled = String(index === 0);
  next.ariaDisabled = String(index === slides.length - 1);
  stage.scrollTo(0, 0);
  // Focus makes a screen reader read the new heading. A button keeps it, to be pressed again.
  if (!document.activeElement?.matches('button')) slide.querySelector('h2')?.focus();
}

function go(index: number): void {
  const slide = slides[index];
  if (!slide) return;
  show(index);
  history.replaceState(null, '', `#${slide.dataset.id}`);
}

/** A clicker has only these two keys, so they also reach the end of a long phase. */
function scrollOrGo(direction: 1 | -1): void {
  const before = stage.scrollTop;
  stage.scrollBy(0, direction * stage.clientHeight * 0.8);
  if (stage.scrollTop === before) go(current + direction);
}

function toggleFiles(): void {
  const slide = slides[current]!;
  const files = slide.querySelector<HTMLDetailsElement>('.files')!;
  files.open = !files.open;
  (files.open ? files : slide).scrollIntoView();
}

function showAddressed(): void {
  const index = slides.findIndex(({ dataset }) => `#${dataset.id}` === location.hash);
  show(Math.max(index, 0));
}

addEventListener('keydown', (event) => {
  const act = KEYS[event.key];
  if (!act || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  act();
});
back.addEventListener('click', () => go(current - 1));
next.addEventListener('click', () => go(current + 1));
addEventListener('hashchange', showAddressed);
showAddressed();
