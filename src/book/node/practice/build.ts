// The practice pages need no run of the tests, so a room can offer them before its book is built.
import { type Files, mergeFiles, moveFiles, textFiles } from '../../../common/files';
import type { Kata } from '../../../kata/kata';
import { listScripts, readAssets } from '../assets';
import { nodeModulesOf } from './needs';
import { practiceFiles, STYLES } from './page';
import { needsNodePage, notBuiltPage } from './stand-ins';

export function buildPractice(katas: Kata[]): Files {
  const scripts = listScripts().filter((name) =>
    /^(browser-check|practise|worker-.*)\.js$/.test(name),
  );
  const filesOf = (kata: Kata): Files => {
    const needs = nodeModulesOf(kata);
    if (needs.length > 0) return textFiles({ 'practise.html': needsNodePage(kata, needs) });
    if (scripts.includes('practise.js')) return practiceFiles(kata, katas);
    return textFiles({ 'practise.html': notBuiltPage(kata) });
  };
  const pages = katas.map((kata) => moveFiles(filesOf(kata), kata.name));
  return mergeFiles(readAssets([...STYLES, ...scripts]), ...pages);
}
