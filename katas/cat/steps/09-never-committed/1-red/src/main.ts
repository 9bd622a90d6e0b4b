import { cat } from './cat';

const { status, stdout, stderr } = cat(process.argv.slice(2));
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status;
