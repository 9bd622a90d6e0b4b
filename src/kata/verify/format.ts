// A workbook that reads only format 1 must refuse a kata that needs more, and not misread it.
import { SHARED_CHECKS } from '../checks';
import { readFolder } from '../contents';
import type { Fact } from '../goals/schema';
import { hasRequirements, type Kata } from '../kata';
import { readOpenKata } from '../open/open-kata';

const FIELDS_OF_FORMAT_1 = ['select', 'in', 'file', 'each', 'least', 'most', 'examples'];

export function checkFormat(kata: Kata): string[] {
  if (kata.format > 1) return [];
  const phases = kata.steps.flatMap((step) => step.phases);
  const facts = phases.flatMap(({ goals }) => goals).flatMap((goal) => goal.facts);
  const open = hasRequirements(kata) ? readOpenKata(kata) : undefined;
  const newer = [
    readFolder(kata, SHARED_CHECKS).size > 0 && `${SHARED_CHECKS}/`,
    !!(open?.generated ?? open?.combined) && 'a round of generated checks',
    phases.some(({ question }) => question) && 'a question',
    facts.some(isNamedFact) && 'a fact other than "select" or "examples"',
  ];
  return newer
    .filter((it) => it !== false)
    .map((it) => `${it} needs "format": 2 in steps/kata.json`);
}

function isNamedFact(fact: Fact): boolean {
  const isNew = (field: string): boolean => !FIELDS_OF_FORMAT_1.includes(field);
  return typeof fact.each === 'object' || Object.keys(fact).some(isNew);
}
