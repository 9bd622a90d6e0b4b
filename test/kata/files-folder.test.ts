import { textFiles } from '../../src/common/files';
import { folderOf } from '../../src/kata/files-folder';
import { describeFolder } from '../contracts/folder';

describeFolder('the page', (texts) => folderOf(textFiles(texts), 'kata'));
