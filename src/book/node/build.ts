import { type Files, mergeFiles, moveFiles, textFiles } from '../../common/files';
import type { Kata, Step } from '../../kata/kata';
import { KataRunner } from '../../kata/kata-runner';
import type { Runner } from '../../runner/node/runner';
import { readAssets } from './assets';
import { stepFile } from './addresses';
import { buildManual } from './manual/pages';
import { readManual } from './manual/read';
import { comparePage } from './pages/compare';
import { homePage } from './pages/home';
import { presentPage } from './pages/present';
import { statementPage } from './pages/statement';
import { stepPage } from './pages/step';
import { buildPractice } from './practice/build';
import { type PhaseRun, runPhases } from './run-phases';
import { searchIndex } from './search-index';
import { lessonOf, statementOf } from './texts';

export interface BookOptions {
  /** The limit for one run of the tests, in place of each kata's own. */
  seconds?: number;
  /** Called before the phases of each step are run. */
  onProgress?(kata: Kata, step: Step): void;
}

const ASSETS = [
  'base.css',
  'book.css',
  'home.css',
  'present.css',
  'book.js',
  'present.js',
  'compare.js',
  'diff.js',
];

/** Runs every phase of the katas, and gives the whole book. Its first page is index.html. */
export async function buildBook(
  katas: Kata[],
  runner: Runner,
  options: BookOptions = {},
): Promise<Files> {
  const parts = [buildWithoutRuns(katas)];
  for (const kata of katas) parts.push(await buildKataPages(kata, katas, runner, options));
  return mergeFiles(...parts);
}

/** The home page, the manual, the search and the practice pages, for which no test has to run. */
export function buildWithoutRuns(katas: Kata[]): Files {
  const manual = readManual(katas);
  const top = {
    'index.html': homePage(katas),
    'search-index.js': searchIndex(katas, manual),
    '.nojekyll': '',
  };
  return mergeFiles(readAssets(ASSETS), textFiles(top), buildManual(manual), buildPractice(katas));
}

/** One kata's statement, lessons, slides and comparison. They may link to any of `katas`. */
export async function buildKataPages(
  kata: Kata,
  katas: Kata[],
  runner: Runner,
  { seconds, onProgress }: BookOptions,
): Promise<Files> {
  const kataRunner = new KataRunner(runner, kata, seconds);
  const statement = statementOf(kata, katas);
  const pages: Record<string, string> = { 'index.html': statementPage(kata, statement) };
  const images = [statement.images];
  const allRuns: PhaseRun[] = [];
  for (const step of kata.steps) {
    onProgress?.(kata, step);
    const runs = await runPhases(kata, step, kataRunner);
    const lesson = lessonOf(step, katas);
    pages[stepFile(step)] = stepPage({ kata, katas, step, lesson, runs });
    images.push(lesson.images);
    allRuns.push(...runs);
  }
  if (kata.steps.length > 0) {
    pages['compare.html'] = comparePage(kata);
    pages['present.html'] = presentPage(kata, katas, allRuns);
  }
  return moveFiles(mergeFiles(textFiles(pages), ...images), kata.name);
}
