import { join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import type { Kata } from '../../kata/kata';
import type { Folder } from '../../kata/folder';
import { isInside } from '../../node/disk';
import { kataAddress, phaseId, stepAddress } from './addresses';

/** Gives the book's address for a link in a lesson, or undefined when the book has no such page. */
export type Relink = (href: string) => string | undefined;

export function linksFrom(folder: Folder, katas: Kata[]): Relink {
  return (href) => {
    if (/^(https?:|mailto:|#)/i.test(href)) return href;
    const { target, hash } = follow(folder, href);
    return katas.map((kata) => addressIn(kata, target, hash)).find(Boolean);
  };
}

/** The file that an address in a lesson names. */
export function follow(folder: Folder, href: string): { target: string; hash: string } {
  const [, path = '', hash = ''] = /^([^?#]*)[^#]*(.*)$/s.exec(href) ?? [];
  // As on GitHub, a leading slash counts from the top.
  const base = path.startsWith('/') ? folder.root : folder.dir;
  return { target: resolve(join(base, unescape(path))), hash };
}

function addressIn(kata: Kata, target: string, hash: string): string | undefined {
  if ([kata.dir, join(kata.dir, 'KATA.md')].includes(target)) return kataAddress(kata) + hash;
  const step = kata.steps.find(({ dir }) => isInside(dir, target));
  if (!step) return undefined;
  const address = kataAddress(kata, stepAddress(step));
  if ([step.dir, join(step.dir, 'README.md')].includes(target)) return address + hash;
  const phase = step.phases.find(({ dir }) => isInside(dir, target));
  return phase && `${address}#${phaseId(phase)}`;
}
