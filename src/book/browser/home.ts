// Shows on the home page what the practice pages have stored.
import * as v from 'valibot';
import { byId, element } from '../../browser/dom';
import { type KataProgress, progressKey, progressSchema } from '../../workspace/kata-progress';
import { describeProgress, type KataStatus, whatNext } from '../../workspace/next-kata';

const cards = [...document.querySelectorAll<HTMLElement>('.katas > li')];

export function showProgress(): void {
  if (cards.length === 0) return;
  draw();
  // The Back button may bring this page back as it was, and practice may go on in another tab.
  addEventListener('pageshow', draw);
  addEventListener('storage', draw);
}

function draw(): void {
  const katas = cards.map(readCard);
  for (const { card, progress } of katas) {
    card.querySelector('.progress')!.replaceChildren(...(progress ? progressView(progress) : []));
  }
  const { kata, label } = whatNext(katas);
  copyLink(byId('first-action'), kata.card.querySelector('.button')!, label);
  copyLink(byId('about'), kata.card.querySelector('h3 a')!, `Read about ${kata.title}`);
}

function readCard(card: HTMLElement): KataStatus & { card: HTMLElement } {
  const { name = '', title = '', start = '' } = card.dataset;
  return { card, title, start, progress: readProgress(name) };
}

/** Storage that is refused, damaged or newer counts as empty. */
function readProgress(name: string): KataProgress | undefined {
  try {
    return v.parse(progressSchema, JSON.parse(localStorage.getItem(progressKey(name)) ?? ''));
  } catch {
    return undefined;
  }
}

function progressView(progress: KataProgress): (Node | string)[] {
  const bar = element('progress');
  bar.value = progress.done / Math.max(progress.steps, 1);
  bar.setAttribute('aria-hidden', 'true');
  return [describeProgress(progress), bar];
}

function copyLink(link: HTMLElement, from: Element, label: string): void {
  link.setAttribute('href', from.getAttribute('href')!);
  link.textContent = label;
}
