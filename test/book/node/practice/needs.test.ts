import { findKata } from '../../../../src/kata/node/catalogue';
import { nodeModulesOf } from '../../../../src/book/node/practice/needs';
import { toyKata } from '../../../support/toy';

it.each([
  ["import { a } from './a';", []],
  ["import { jest } from '@jest/globals';", []],
  ["import type { Stats } from 'node:fs';", []],
  ["import fs from 'node:fs';", ['node:fs']],
  ["const pad = require('left-pad');", ['left-pad']],
  ["await import('path');", ['path']],
  ["import 'node:os';", ['node:os']],
  ['export * from\n"node:os";', ['node:os']],
  ["await import(/* late */ 'path');", ['path']],
  ["// import fs from 'node:fs';", []],
])('finds in `%s` the need for %j', (code, needs) => {
  expect(nodeModulesOf(toyKata({ 'steps/02-three/checks/a.test.ts': code }))).toEqual(needs);
});

it.each([
  ['fizzbuzz', false],
  ['cat', true],
])('knows whether %s needs Node', (name, needsNode) => {
  expect(nodeModulesOf(findKata(name)).length > 0).toBe(needsNode);
});
