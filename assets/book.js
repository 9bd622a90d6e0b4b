// Answers are folded. This opens them for a link that points at one, and for the printer.

function openLinkedAnswer() {
  const target = document.querySelector(':target');
  const answer = target?.closest('details');
  if (!answer) return;
  answer.open = true;
  target.scrollIntoView();
}

function openAnswersWhilePrinting() {
  const folded = document.querySelectorAll('.answer:not([open])');
  const setOpen = (open) => folded.forEach((answer) => (answer.open = open));
  setOpen(true);
  addEventListener('afterprint', () => setOpen(false), { once: true });
}

addEventListener('load', openLinkedAnswer);
addEventListener('hashchange', openLinkedAnswer);
addEventListener('beforeprint', openAnswersWhilePrinting);
