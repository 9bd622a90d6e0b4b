// Answers are folded. They open for a link that points at one, for the printer, and as they were
// before a reload, which lets the browser scroll back to the reader's place.

const answers = [...document.querySelectorAll<HTMLDetailsElement>('details.answer')];

export function keepFolds(): void {
  if (answers.length === 0) return;
  const { open } = Object(history.state) as { open?: number[] };
  if (open) answers.forEach((answer, index) => (answer.open = open.includes(index)));
  else addEventListener('load', openLinkedAnswer);
  for (const answer of answers) answer.addEventListener('toggle', remember);
  addEventListener('hashchange', openLinkedAnswer);
  addEventListener('beforeprint', openWhilePrinting);
}

/** In the tab's history and not in storage, so that a new visit starts folded. */
function remember(): void {
  const open = answers.flatMap((answer, index) => (answer.open ? index : []));
  history.replaceState({ open }, '');
}

function openLinkedAnswer(): void {
  const target = document.querySelector(':target');
  const answer = target?.closest('details');
  if (target && answer) {
    answer.open = true;
    target.scrollIntoView();
  }
  remember();
}

function openWhilePrinting(): void {
  const folded = answers.filter(({ open }) => !open);
  const setOpen = (open: boolean): void => folded.forEach((answer) => (answer.open = open));
  setOpen(true);
  addEventListener('afterprint', () => setOpen(false), { once: true });
}
