import { readFileSync } from 'node:fs';

const [path] = process.argv.slice(2);
process.stdout.write(readFileSync(path, 'utf8'));
