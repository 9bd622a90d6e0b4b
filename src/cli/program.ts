// Declares the arguments. Each command is in commands/, and is loaded only when it is used.
import { Command, Option } from 'commander';
import { readOwnManifest } from '../node/install';
import { collect, numberBetween, seatNumbers, stateNumber } from './options';
import type { ExitCode } from '../ui/terminal/output';

interface CommandFile {
  run(options: object, ...args: unknown[]): Promise<ExitCode> | ExitCode;
}

const COMMANDS: Record<string, () => Promise<CommandFile>> = {
  book: () => import('./commands/book.js'),
  check: () => import('./commands/check.js'),
  diff: () => import('./commands/diff.js'),
  doctor: () => import('./commands/doctor.js'),
  goto: () => import('./commands/goto.js'),
  hint: () => import('./commands/hint.js'),
  host: () => import('./commands/host.js'),
  'host-pages': () => import('./commands/host-pages.js'),
  join: () => import('./commands/join.js'),
  list: () => import('./commands/list.js'),
  mutate: () => import('./commands/mutate.js'),
  new: () => import('./commands/new.js'),
  next: () => import('./commands/next.js'),
  revert: () => import('./commands/revert.js'),
  review: () => import('./commands/review.js'),
  show: () => import('./commands/show.js'),
  start: () => import('./commands/start.js'),
  status: () => import('./commands/status.js'),
  tag: () => import('./commands/tag.js'),
  test: () => import('./commands/test.js'),
  undo: () => import('./commands/undo.js'),
  verify: () => import('./commands/verify.js'),
};

const POLL = 'look for saves without file events (WSL, shared folders)';
const MORE_HELP = `
Three commands run tests:
  check    runs your workspace's tests, records the light, and coaches you
  status   shows the same, but runs nothing unless a file has changed
  test     runs the tests of any step or project, with no coach and no record

Four ways to start:
  start           follow a kata's steps, with a lesson for each
  start --open    the same kata with no steps: you choose the tests
  start --free    no kata: an empty workspace for a problem of your own
  start --adopt   no kata: coach a project that you have already

A STEP is 7, 07, step-07 or its name. 7:red and 7:2 name a phase.
A TARGET is a STEP, a project's folder, or one file or folder in a project.

New here? Run \`kata start\`.`;

export function buildProgram(): Command {
  const program = new Command('kata')
    .description(
      'Learn and teach test-driven development: you write the tests, a coach checks them.',
    )
    .version(readOwnManifest().version)
    .option('--kata <name|dir>', "the kata to use (default: the workspace's, or the first)")
    .option('--workspace <dir>', 'the workspace (default: the one you are in, or ./workspace)')
    .option('--timeout <seconds>', 'the limit for one run of the tests', numberBetween(0.1, 3600))
    .option('--json', 'print JSON alone')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'kata:')) })
    .showHelpAfterError('Run `kata --help` to see the commands, or `kata help COMMAND` for one.')
    .addHelpText('after', MORE_HELP)
    .exitOverride();
  const add = (usage: string, description: string): Command =>
    program.command(usage).description(description).action(runCommand);

  program.commandsGroup('For learners:');
  add('start [part]', 'make or resume a workspace, and coach each save')
    .option('--free', 'no kata: an empty workspace for a problem of your own')
    .option('--open', "get the kata's statement and no steps: you choose the tests")
    .option(
      '--with <constraint>',
      'predict, baby-steps, tcr, test-first, ping-pong or none; repeat it for more',
      collect,
    )
    .option('--people <names>', 'who takes turns at the keyboard, such as Ann,Bo, or none')
    .option('--swap <minutes>', 'pass the keyboard on a timer; 0 stops it', numberBetween(0, 60))
    .option('--again', 'start a new attempt at the kata, and keep the old one')
    .option('--adopt', 'coach a project that you have already; PART is one file or folder of it')
    .option('--plain', 'print line by line, for screen readers')
    .option('--poll', POLL);
  add('check', 'run your tests once, and get what to do next').option(
    '--approve',
    'write the snapshots that are new or have changed',
  );
  add('hint', 'a nudge, then the approach, then the diff');
  add('next', 'move on, if the step is done').option('--skip', 'move on even if it is not');
  add('goto <step>', 'save your work, and catch up to the start of a step');
  add('revert', 'save your work, and go back to the last green');
  add('undo', 'take back a goto or a revert, or restore any saved state')
    .showHelpAfterError('Run `kata undo --list`, then `kata undo --to NUMBER` to restore a state.')
    .addOption(new Option('--list', 'list the saved states, newest first').conflicts('to'))
    .option('--to <number>', 'save your work, and restore that state', stateNumber)
    .option('--file <path>', 'with --to: restore this file alone')
    .option('--diff', 'with --to: show what would change, and change nothing');
  add('status', 'show your step, task and last light');
  add('list', 'list the katas and the steps');
  add('show <step>', "show a step's lesson, or with `statement` the kata's");
  add('diff [step] [step]', 'show what changed in a step, or between two').option(
    '--mine',
    "set your code beside the step's",
  );
  add('join [url]', 'join a room with this workspace')
    .option('--name <name>', 'what the teacher sees you as')
    .option('--yes', "take the room's kata without being asked")
    .option('--leave', 'stop sending to the room');
  add('doctor', 'check the set-up');

  program.commandsGroup('For any code, in a kata or at work:');
  add('test <target>', 'run the tests of a step, a project or a file')
    .option('--source <target>', "run them on another target's source")
    .option('--coverage', 'show the lines and branches that no test reaches')
    .option('--watch', 'run again on every save')
    .option('--poll', POLL);
  add('mutate [target]', 'plant bugs, and show those that the tests miss').option(
    '--since <commit>',
    'only in the lines that have changed since that commit',
  );
  add(
    'review [dir]',
    'show the rhythm of a workspace, a room, or a git repository, whose code it runs',
  )
    .option('--html <file>', 'write a page with the timeline and each change')
    .option('--hide-names', "in a room's review, call each pair by its seat")
    .option('--without <seats>', "in a room's review, leave out seats, such as 1,4", seatNumbers)
    .option('--range <commits>', 'review only these commits, such as HEAD~50..HEAD');

  program.commandsGroup('For teachers:');
  add('book', 'write the katas as web pages').option('--out <dir>', 'where to write them', 'book');
  add('host', 'serve the book and a live page of the room')
    .option('--lan', 'let other machines join')
    .option('--port <number>', 'the port to listen on', numberBetween(0, 65535))
    .option('--public-url <url>', 'the address under which a proxy or tunnel offers the room')
    .option('--room <dir>', "where the room's log is kept", '.kata-room');
  program.command('host-pages <name> <dirs...>', { hidden: true }).action(runCommand);

  program.commandsGroup('For authors of katas:');
  add('new <name>', 'write a small kata to build your own on').option(
    '--from <dir>',
    'make it from a workspace or a git history',
  );
  add('verify [kata...]', 'check every step of every kata, or of those named');
  add('tag', 'turn the steps into git commits and tags').option(
    '--into <dir>',
    'make a new repository there',
  );
  return program;
}

/** Calls `run(options, ...arguments)` of the file that has the command's name. */
async function runCommand(this: Command): Promise<void> {
  const { run } = await COMMANDS[this.name()]!();
  process.exitCode = await run(this.optsWithGlobals(), ...this.processedArgs);
}
