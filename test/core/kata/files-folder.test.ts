import { textFiles } from '../../../src/core/files';
import { folderOf } from '../../../src/core/kata/files-folder';
import { describeFolder } from '../../contracts/folder';

describeFolder('the page', (texts) => folderOf(textFiles(texts), 'kata'));
