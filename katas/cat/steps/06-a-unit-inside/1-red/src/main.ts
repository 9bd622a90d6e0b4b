import { existsSync, readFileSync } from 'node:fs';

const [path] = process.argv.slice(2);
if (existsSync(path)) {
  process.stdout.write(readFileSync(path, 'utf8'));
} else {
  process.stderr.write(`cat: ${path}: no such file\n`);
  process.exitCode = 1;
}
