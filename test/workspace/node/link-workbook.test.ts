import fs from 'node:fs';
import { join } from 'node:path';
import { linkWorkbook } from '../../../src/workspace/node/link-workbook';
import { folder } from '../../support/folders';

afterEach(() => jest.restoreAllMocks());

it('links the packages anew when the workbook has moved', () => {
  const dir = folder();
  fs.symlinkSync(join(dir, 'gone'), join(dir, 'node_modules'), 'junction');
  linkWorkbook(dir);
  expect(fs.existsSync(join(dir, 'node_modules/jest'))).toBe(true);
});

it('lets practice go on where no link can be made', () => {
  jest.spyOn(fs, 'symlinkSync').mockImplementation(() => {
    throw new Error('EPERM');
  });
  expect(() => linkWorkbook(folder())).not.toThrow();
});
