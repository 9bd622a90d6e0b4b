import { readLesson } from '../../kata/contents';
import { findStage, namesStep } from '../../kata/find-step';
import { readOpenStatement } from '../../kata/open/open-kata';
import { chooseKata } from '../choose-kata';
import type { Options } from '../options';
import { type ExitCode, report } from '../../ui/terminal/output';
import { renderMarkdown } from '../../ui/terminal/markdown';
import { textWidth } from '../../ui/terminal/wrap';

const STATEMENT = 'statement';

export function run(options: Options, typed: string = STATEMENT): ExitCode {
  const kata = chooseKata(options);
  if (typed === STATEMENT && !namesStep(kata, typed)) {
    const lesson = readOpenStatement(kata);
    const data = { number: null, name: kata.name, title: kata.title, lesson };
    report(options, data, () => renderMarkdown(lesson, textWidth()));
    return 0;
  }
  const { step } = findStage(kata, typed);
  const { number, name, title } = step;
  const lesson = readLesson(step);
  report(options, { number, name, title, lesson }, () => renderMarkdown(lesson, textWidth()));
  return 0;
}
