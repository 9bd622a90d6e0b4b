// The build inlines the compiler's client, which finds the compiler from its own `import.meta.url`.
// This stands in for that.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageDir } from '../../../node/install';

const url = pathToFileURL(join(packageDir('typescript-native'), 'lib', 'getExePath.js')).href;

export { url as 'import.meta.url' };
