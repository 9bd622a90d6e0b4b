import type { Kata } from '../../kata/kata';
import type { Passage } from '../passage';
import { stepAddress } from './addresses';
import { plainText } from './markdown';
import { isWalkthrough, splitSections } from './sections';
import { lessonOf, statementOf, type Text } from './texts';

/** A script, because a page that was opened from disk may fetch no data. */
export function searchIndex(katas: Kata[]): string {
  const passages = katas.flatMap((kata) => [
    ...passagesOf(kata, 'index.html', statementOf(kata, katas)),
    ...kata.steps.flatMap((step) => passagesOf(kata, stepAddress(step), lessonOf(step, katas))),
  ]);
  return `var bookPassages = ${JSON.stringify(passages)};\n`;
}

function passagesOf(kata: Kata, page: string, { title, tokens }: Text): Passage[] {
  const sections = splitSections(tokens).filter(({ heading, body }) => heading[0] ?? body[0]);
  return sections.map((section) => {
    const [opening] = section.heading;
    const [isPart, isAnswer] = [opening?.tag === 'h2', isWalkthrough(section)];
    // An address inside a fold would open it.
    const hash = isPart && !isAnswer ? `#${opening?.attrGet('id')}` : '';
    return {
      address: `${kata.name}/${page}${hash}`,
      page: title === kata.title ? title : `${kata.title} · ${title}`,
      heading: isPart ? plainText(section.heading) : '',
      text: plainText(section.body),
      isAnswer,
    };
  });
}
