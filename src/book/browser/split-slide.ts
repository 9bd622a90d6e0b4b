// Splits a slide into parts that fit. It measures, since only the browser knows its fonts and size.

/** Lines of code and paragraphs that are in view together. */
type Part = HTMLElement[];

const CHANGE = 'ins, del';
/** A row this short that does not fit is on a tiny screen, which may scroll. */
const SHORTEST_HALVED = 160;

export function splitSlide(slide: HTMLElement, fits: () => boolean): Part[] {
  const parts: Part[] = [];
  let rest = rowsOf(slide);
  while (rest.length > 0) {
    const length = countFitting(slide, rest, fits);
    if (length === 0 && rest[0]!.textContent.length > SHORTEST_HALVED) {
      rest.splice(1, 0, halve(rest[0]!));
      continue;
    }
    const end = bestEnd(rest, Math.max(length, 1));
    parts.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  const telling = parts.filter((part) => !part.every(isContext));
  return telling.length > 0 ? telling : [parts[0] ?? []];
}

export function showPart(slide: HTMLElement, part: Part): void {
  for (const row of rowsOf(slide)) row.classList.toggle('off', !part.includes(row));
  for (const listing of slide.querySelectorAll('.listing'))
    listing.classList.toggle('is-empty', !listing.querySelector('.line:not(.off)'));
}

function rowsOf(slide: HTMLElement): HTMLElement[] {
  return [...slide.querySelectorAll<HTMLElement>('.rows :is(.line, p)')];
}

function countFitting(slide: HTMLElement, rows: HTMLElement[], fits: () => boolean): number {
  showPart(slide, []);
  const tooMuch = rows.findIndex((row) => {
    row.classList.remove('off');
    row.closest('.listing')?.classList.remove('is-empty');
    return !fits();
  });
  return tooMuch === -1 ? rows.length : tooMuch;
}

/** Ends a part before a file, a hunk or a paragraph of code, unless that wastes half the screen. */
function bestEnd(rows: HTMLElement[], most: number): number {
  if (rows.slice(most).every(isContext)) return most;
  const candidates = rows.slice(0, most + 1);
  const ends = [startsBlock, followsGap].map((test) => candidates.findLastIndex(test));
  return ends.find((end) => end >= most / 2) ?? most;
}

function startsBlock(row: HTMLElement): boolean {
  return row.matches(':first-child, .hunk');
}

function followsGap(row: HTMLElement): boolean {
  return row.previousElementSibling?.textContent.trim() === '';
}

function isContext(row: HTMLElement): boolean {
  return row.matches('.diff .line') && !row.matches(CHANGE);
}

/** Moves the second half of a row's text to a new row below it, and returns that. */
function halve(row: HTMLElement): HTMLElement {
  const characters = [...row.textContent];
  const second = row.cloneNode() as HTMLElement;
  second.textContent = characters.splice(characters.length / 2).join('');
  row.textContent = characters.join('');
  row.after(second);
  return second;
}
