import { createHash } from 'node:crypto';
import { hashFiles, textFiles } from '../../src/common/files';

it('hashes as the state files of earlier releases did', () => {
  const expected = createHash('sha256').update(['a', '2', 'éb', '0', ''].join('\0')).digest('hex');
  expect(hashFiles(textFiles({ b: '', a: 'é' }))).toBe(expected);
});
