import { readFileSync } from 'node:fs';

const [path] = process.argv.slice(2);
console.log(readFileSync(path, 'utf8'));
