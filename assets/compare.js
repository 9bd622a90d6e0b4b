// Compares two steps. Their files wait in templates, already highlighted, one element to a line.
/* global Diff */

/** Comparing takes time in the square of the changes, so past this a file counts as rewritten. */
const MAX_CHANGED_LINES = 2000;

const [from, to, changed, changes] = ['from', 'to', 'changed', 'changes'].map((id) =>
  document.getElementById(id),
);

function filesOf(select) {
  const files = [...document.getElementById(`step-${select.value}`).content.children];
  return new Map(files.map((file) => [file.dataset.path, file]));
}

function linesOf(file) {
  return [...(file?.querySelectorAll('.line') ?? [])];
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function compareLines(before, after) {
  const comparator = (a, b) => a.textContent === b.textContent;
  const parts = Diff.diffArrays(before, after, {
    comparator,
    maxEditLength: MAX_CHANGED_LINES,
  }) ?? [
    { removed: true, value: before },
    { added: true, value: after },
  ];
  return parts.flatMap(({ added, removed, value }) => {
    const tag = added ? 'ins' : removed ? 'del' : 'span';
    return value.map((line) => element(tag, 'line', ...line.cloneNode(true).childNodes));
  });
}

function diffView(path, rows) {
  const tally = (tag) => rows.filter((row) => row.matches(tag)).length;
  const counts = element('span', 'tally', `+${tally('ins')} −${tally('del')}`);
  const code = element('pre', '', element('code', '', ...rows));
  return element('figure', 'listing diff', element('figcaption', '', `${path} `, counts), code);
}

function compare() {
  const [before, after] = [filesOf(from), filesOf(to)];
  const views = [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .filter((path) => before.get(path)?.dataset.hash !== after.get(path)?.dataset.hash)
    .map((path) =>
      diffView(path, compareLines(linesOf(before.get(path)), linesOf(after.get(path)))),
    );
  changes.replaceChildren(...views);
  changed.textContent =
    ['Nothing changed.', '1 file changed.'][views.length] ?? `${views.length} files changed.`;
}

function compareAddressed() {
  const asked = new URLSearchParams(location.hash.slice(1));
  for (const select of [from, to]) {
    select.value = asked.get(select.id);
    if (select.selectedIndex === -1) select.selectedIndex = 0;
  }
  compare();
}

addEventListener('change', () => {
  history.replaceState(null, '', `#from=${from.value}&to=${to.value}`);
  compare();
});
addEventListener('hashchange', compareAddressed);
compareAddressed();
