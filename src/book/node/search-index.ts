import type { Kata } from '../../kata/kata';
import type { Passage } from '../passage';
import { MANUAL, stepAddress } from './addresses';
import type { ManualPage } from './manual/read';
import { plainText } from './markdown';
import { isWalkthrough, splitSections } from './sections';
import { lessonOf, statementOf, type Text } from './texts';

/** Their words would crowd out what a learner looks for. */
const FOR_DEVELOPERS = ['architecture.html', 'performance.html'];

/** A script, because a page that was opened from disk may fetch no data. */
export function searchIndex(katas: Kata[], manual: ManualPage[]): string {
  const passages = [
    ...katas.flatMap((kata) => [
      ...passagesOf(kata.title, `${kata.name}/index.html`, statementOf(kata, katas)),
      ...kata.steps.flatMap((step) =>
        passagesOf(kata.title, `${kata.name}/${stepAddress(step)}`, lessonOf(step, katas)),
      ),
    ]),
    ...manual
      .filter(({ file }) => !FOR_DEVELOPERS.includes(file))
      .flatMap((page) => passagesOf(page.part, `${MANUAL}/${page.file}`, page)),
  ];
  return `var bookPassages = ${JSON.stringify(passages)};\n`;
}

/** `within` is the title of the kata or of the part of the book that holds the page. */
function passagesOf(within: string, page: string, { title, tokens }: Text): Passage[] {
  const sections = splitSections(tokens).filter(({ heading, body }) => heading[0] ?? body[0]);
  return sections.map((section) => {
    const [opening] = section.heading;
    const [isPart, isAnswer] = [opening?.tag === 'h2', isWalkthrough(section)];
    // An address inside a fold would open it.
    const hash = isPart && !isAnswer ? `#${opening?.attrGet('id')}` : '';
    return {
      address: page + hash,
      page: title === within ? title : `${within} · ${title}`,
      heading: isPart ? plainText(section.heading) : '',
      text: plainText(section.body),
      isAnswer,
    };
  });
}
