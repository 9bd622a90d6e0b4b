import { run } from './cli';

const ctrlC = new AbortController();
process.once('SIGINT', () => ctrlC.abort());

run(process.argv.slice(2), ctrlC.signal).then((code) => {
  process.exitCode = code;
});
