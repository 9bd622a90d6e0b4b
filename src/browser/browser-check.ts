// Says why a page did not start. It is a script of its own, in old syntax, because an older browser
// may not even parse the page's script. So it must use nothing new, and no helper that does.
import { chrome, firefox, safari } from './floor.json';
import { hasStarted, isNewEnough } from './start-page';

const TOO_OLD = [
  'This browser is too old for this page',
  `It needs at least Safari ${safari}, Firefox ${firefox}, or Chrome or Edge ${chrome}. On an iPad or an iPhone, every browser needs version ${safari} of the system.`,
  'Update this browser, or open the same address in a newer one. Any work that is stored here is kept.',
];

const DID_NOT_START = [
  'This page did not start',
  'Its script did not load, or failed at once.',
  'Check your connection, or that the book was copied whole. Then reload the page. Any work that is stored here is kept.',
];

// A page's scripts are deferred, so all of them have run by then.
document.addEventListener('DOMContentLoaded', () => {
  if (!hasStarted()) showInstead(isNewEnough() ? DID_NOT_START : TOO_OLD);
});

function showInstead(texts: string[]): void {
  const main = document.createElement('main');
  main.setAttribute('role', 'alert');
  texts.forEach((text, index) => {
    main.appendChild(document.createElement(index === 0 ? 'h1' : 'p')).textContent = text;
  });
  document.body.className = document.body.textContent = '';
  document.body.appendChild(main);
}
