import { type Files, mergeFiles, moveFiles, textFiles } from '../../core/files';
import type { Kata, Step } from '../../core/kata/kata';
import { KataRunner } from '../../core/kata/kata-runner';
import type { Runner } from '../../node/runner/runner';
import { readAssets } from '../assets';
import { stepFile } from './addresses';
import { linksFrom } from './links';
import { comparePage } from './pages/compare';
import { homePage } from './pages/home';
import { presentPage } from './pages/present';
import { statementPage } from './pages/statement';
import { stepPage } from './pages/step';
import { type PhaseRun, runPhases } from './run-phases';

export interface BookOptions {
  /** The limit for one run of the tests, in place of each kata's own. */
  seconds?: number;
  /** Called before the phases of each step are run. */
  onProgress?(kata: Kata, step: Step): void;
}

const ASSETS = [
  'base.css',
  'book.css',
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
  const parts = [readAssets(ASSETS), textFiles({ 'index.html': homePage(katas), '.nojekyll': '' })];
  for (const kata of katas) {
    parts.push(moveFiles(await buildKata(kata, katas, runner, options), kata.name));
  }
  return mergeFiles(...parts);
}

async function buildKata(
  kata: Kata,
  katas: Kata[],
  runner: Runner,
  { seconds, onProgress }: BookOptions,
): Promise<Files> {
  const kataRunner = new KataRunner(runner, kata, seconds);
  const pages: Record<string, string> = {
    'index.html': statementPage(kata, linksFrom(kata, katas)),
    'compare.html': comparePage(kata),
  };
  const allRuns: PhaseRun[] = [];
  for (const step of kata.steps) {
    onProgress?.(kata, step);
    const runs = await runPhases(kata, step, kataRunner);
    pages[stepFile(step)] = stepPage(kata, step, runs, linksFrom(step, katas));
    allRuns.push(...runs);
  }
  return textFiles({ ...pages, 'present.html': presentPage(kata, allRuns) });
}
