import { fileView } from '../../src/html/code';

it('names a binary file without showing its bytes', () => {
  expect(fileView('logo.png', Buffer.from([1, 0, 2])).markup).toContain('A binary file');
});
