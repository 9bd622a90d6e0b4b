import { filesToJson, filesFromJson } from '../../src/kata/packed';
import { encode } from '../../src/common/text';

it('carries text and other bytes through JSON', () => {
  const files = new Map([
    ['a.ts', encode('é\r\n')],
    ['b.bin', Uint8Array.of(255, 254, 0, 1)],
  ]);
  expect(filesFromJson(JSON.parse(JSON.stringify(filesToJson(files))))).toEqual(files);
});
