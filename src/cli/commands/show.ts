import { readLesson } from '../../core/kata/contents';
import { findStage } from '../../core/kata/find-step';
import { chooseKata } from '../choose-kata';
import type { ExitCode, Options } from '../options';
import { renderMarkdown } from '../print/markdown';
import { report } from '../print/output';
import { textWidth } from '../print/wrap';

export function run(options: Options, typed: string): ExitCode {
  const { step } = findStage(chooseKata(options), typed);
  const { number, name, title } = step;
  const lesson = readLesson(step);
  report(options, { number, name, title, lesson }, () => renderMarkdown(lesson, textWidth()));
  return 0;
}
