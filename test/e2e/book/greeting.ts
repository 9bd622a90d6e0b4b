// A tiny kata with awkward names, and the addresses of its pages.
export const MARKUP = '<img src=x onerror=alert(1)>';
const TEST = `import { greet } from '../src/greet';\n\nit('greets', () => expect(greet()).toBe('Hello'));\n`;
const LOUD_TEST = `${TEST.replace('Hello', 'HELLO')}console.log(__dirname, process.execPath);\n`;
const GIVEN = 'export const volume = 11;\n';
export const source = (word: string): string => `export const greet = (): string => '${word}';\n`;
const phase = (task: string, fails?: object): object => ({
  task,
  file: 'src/greet.ts',
  hints: ['a', 'b'],
  fails,
});

export const GREETING = {
  'KATA.md':
    '# Greeting\n\n| Step | Lesson |\n|--:|---|\n| 01 | [Hello](steps/01-hello/README.md) |\n',
  'steps/kata.json': JSON.stringify({
    format: 1,
    name: 'greeting',
    title: 'Greeting',
    teaches: 'manners',
    minutes: 5,
  }),
  'steps/01-hello/README.md': [
    '# Step 01: Hello',
    '## Your task',
    'Read [the statement](../../KATA.md), then [our code](2-green/src/greet.ts).',
    `${MARKUP} <script>alert(1)</script> ![A wave](pictures/wave.svg) ![Far away](https://example.com/a.png)`,
    'Greet the café.\n\n'.repeat(30),
    '## Walkthrough',
    'Return the word, which is called faking.',
    '```ts 2-green/src/greet.ts\n' + source('Hello') + '```',
    '## Discuss',
    'Was that enough?',
  ].join('\n\n'),
  'steps/01-hello/pictures/wave.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="20"/>',
  'steps/01-hello/step.json': JSON.stringify({
    title: 'Hello',
    phases: {
      '1-red': phase('Ask for a greeting.', { file: 'test/greet.test.ts', code: 'TS2307' }),
      '2-green': phase('Greet.'),
    },
  }),
  'steps/01-hello/1-red/test/greet.test.ts': TEST,
  'steps/01-hello/2-green/test/greet.test.ts': TEST,
  'steps/01-hello/2-green/src/greet.ts': source('Hello'),
  'steps/02-shout #2/README.md': 'A lesson with no title.',
  'steps/02-shout #2/step.json': JSON.stringify({
    title: `Shout ${MARKUP}`,
    phases: {
      '1-red': phase(`Try ${MARKUP}.`, { test: 'greets', message: 'HELLO' }),
      '2-green': phase('Shout.'),
    },
  }),
  'steps/02-shout #2/given/src/volume.ts': GIVEN,
  'steps/02-shout #2/1-red/src/volume.ts': GIVEN,
  'steps/02-shout #2/2-green/src/volume.ts': GIVEN,
  'steps/02-shout #2/1-red/test/greet.test.ts': LOUD_TEST,
  'steps/02-shout #2/1-red/src/greet.ts': source(MARKUP),
  'steps/02-shout #2/2-green/test/greet.test.ts': LOUD_TEST,
  'steps/02-shout #2/2-green/src/greet.ts': source('HELLO'),
};

export const HELLO = 'greeting/01-hello.html';
export const SHOUT = 'greeting/02-shout%20%232.html';
export const PRESENT = 'greeting/present.html';
export const COMPARE = 'greeting/compare.html';
