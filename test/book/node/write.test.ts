import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { textFiles } from '../../../src/common/files';
import { writeFiles } from '../../../src/node/disk';
import { writeBook } from '../../../src/book/node/write';

const FIRST = textFiles({ 'index.html': 'first', 'old/index.html': 'old' });
const SECOND = textFiles({ 'index.html': 'second', 'new/index.html': 'new' });

let dir: string;
let out: string;
const read = (path: string): string => readFileSync(join(out, path), 'utf8');

beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'book-'));
  out = join(dir, 'book');
  writeBook(out, FIRST);
});

afterEach(() => rmSync(dir, { recursive: true }));

it('replaces an earlier book, and removes the pages that it no longer has', () => {
  writeBook(out, SECOND);
  expect(read('index.html')).toBe('second');
  expect(readdirSync(out).sort()).toEqual(['index.html', 'kata-book.json', 'new']);
});

it('keeps the files that someone added', () => {
  writeFiles(out, textFiles({ CNAME: 'mine', 'old/notes.txt': 'mine' }));
  writeBook(out, SECOND);
  expect([read('CNAME'), read('old/notes.txt')]).toEqual(['mine', 'mine']);
});

it("changes nothing when someone's file is in the way", () => {
  writeFiles(out, textFiles({ 'new/index.html': 'mine' }));
  expect(() => writeBook(out, SECOND)).toThrow('is in the way');
  expect([read('index.html'), read('new/index.html')]).toEqual(['first', 'mine']);
});

it('does not write through a link', () => {
  mkdirSync(join(dir, 'elsewhere'));
  symlinkSync(join(dir, 'elsewhere'), join(out, 'new'), 'junction');
  expect(() => writeBook(out, SECOND)).toThrow('is in the way');
  expect(readdirSync(join(dir, 'elsewhere'))).toEqual([]);
});

it('refuses a file in place of a folder', () => {
  expect(() => writeBook(join(out, 'index.html'), SECOND)).toThrow('is a file');
});

it.each([
  [{ format: 1, files: ['../notes.txt'] }, 'expected a path inside the book'],
  [{ format: 2, files: [] }, 'has format 2'],
])('refuses the list %j', (list, message) => {
  writeFiles(out, textFiles({ 'kata-book.json': JSON.stringify(list) }));
  expect(() => writeBook(out, SECOND)).toThrow(message);
});
