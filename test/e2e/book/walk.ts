/// <reference lib="dom" />
import type { Page } from 'playwright-core';

export const SCREENS = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
];

/** Presses → to the end. Lists all that was cut off, never shown, too small, or given away. */
export function walkSlides(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll<HTMLElement>(selector)];
    const shown = (selector) => all(selector).filter((it) => it.checkVisibility());
    const MUST_SHOW = '.slide :is(ins, del, .findings .line, .numbered .line, .light, .task)';
    const colours = ['--red-tint', '--green-tint', '--amber-tint'].map((name) => {
      const probe = document.body.appendChild(document.createElement('i'));
      probe.style.backgroundColor = `var(${name})`;
      const colour = getComputedStyle(probe).backgroundColor;
      probe.remove();
      return colour;
    });
    const [faults, seen] = [[], new Set()];
    const fault = (text) => faults.push(`${location.hash}: ${text}`);

    for (let hash; hash !== location.hash;) {
      hash = location.hash;
      const floor = Math.min(
        document.querySelector('.controls').getBoundingClientRect().top,
        innerHeight,
      );
      for (const part of shown(`${MUST_SHOW}, .slide figcaption, .slide p`)) {
        const { top, bottom, right } = part.getBoundingClientRect();
        const isCut = top < 0 || bottom > floor + 1 || right > innerWidth;
        if (isCut || part.scrollWidth > part.clientWidth + 1) fault(`cuts ${part.textContent}`);
        seen.add(part);
      }
      for (const line of shown('.slide .line')) {
        if (parseFloat(getComputedStyle(line).fontSize) < innerWidth / 54) fault('small code');
      }
      if (!/-light|#end/.test(hash)) {
        const around = shown('.slide header, .controls').map((it) => it.innerText);
        const words = [hash, document.title, ...around].join(' ');
        if (/\b(red|green|amber|refactor)\b/i.test(words)) fault(`tells: ${words}`);
        const isLit = (it) => colours.includes(getComputedStyle(it).backgroundColor);
        if (shown('.slide:not([hidden]) *').some(isLit)) fault('has the colour of a light');
      }
      dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    }
    if (location.hash !== '#end') fault('is not the end');
    const missed = all(MUST_SHOW).filter((it) => !seen.has(it));
    return [...faults, ...missed.map((it) => `never shows ${it.textContent}`)];
  });
}
