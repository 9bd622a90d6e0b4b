// Shows one phase at a time. The address names the phase, so a reload keeps the place.

const slides = [...document.querySelectorAll('.slide')];
const [leave, position, back, next] = ['leave', 'position', 'back', 'next'].map((id) =>
  document.getElementById(id),
);
const stage = document.querySelector('main');
let current = 0;

const KEYS = {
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

function show(index) {
  current = index;
  slides.forEach((slide, other) => (slide.hidden = other !== index));
  position.textContent = `${index + 1} of ${slides.length}`;
  leave.href = slides[index].dataset.lesson;
  back.ariaDisabled = String(index === 0);
  next.ariaDisabled = String(index === slides.length - 1);
  stage.scrollTo(0, 0);
  // Focus makes a screen reader read the new heading. A button keeps it, to be pressed again.
  if (!document.activeElement.matches('button')) slides[index].querySelector('h2').focus();
}

function go(index) {
  if (!slides[index]) return;
  show(index);
  history.replaceState(null, '', `#${slides[index].dataset.id}`);
}

/** A clicker has only these two keys, so they also reach the end of a long phase. */
function scrollOrGo(direction) {
  const before = stage.scrollTop;
  stage.scrollBy(0, direction * stage.clientHeight * 0.8);
  if (stage.scrollTop === before) go(current + direction);
}

function toggleFiles() {
  const files = slides[current].querySelector('.files');
  files.open = !files.open;
  (files.open ? files : slides[current]).scrollIntoView();
}

function showAddressed() {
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
