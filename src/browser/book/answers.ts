// Answers are folded. This opens them for a link that points at one, and for the printer.

function openLinkedAnswer(): void {
  const target = document.querySelector(':target');
  const answer = target?.closest('details');
  if (!target || !answer) return;
  answer.open = true;
  target.scrollIntoView();
}

function openAnswersWhilePrinting(): void {
  const folded = document.querySelectorAll<HTMLDetailsElement>('.answer:not([open])');
  const setOpen = (open: boolean): void => folded.forEach((answer) => (answer.open = open));
  setOpen(true);
  addEventListener('afterprint', () => setOpen(false), { once: true });
}

addEventListener('load', openLinkedAnswer);
addEventListener('hashchange', openLinkedAnswer);
addEventListener('beforeprint', openAnswersWhilePrinting);
