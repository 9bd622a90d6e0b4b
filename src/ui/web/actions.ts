// What each button and form of the page does. The coach's commands only send an event to the loop.
import { removeWorkFile } from '../../workspace/moves/file-moves';
import type { Light } from '../../runner/verdict';
import type { Command } from '../../coach/watch/state';
import { byId } from '../../browser/dom';
import type { App } from './app';
import { type SideName, sideOf } from './editor/file-names';
import { nameFile, openFiles } from './files-dialog';
import type { ModeName } from './mode';
import { openReview, saveReview } from './review';
import { closeDialog, openDialog } from './view/dialog';
import { historyView, savedStateView } from './view/history';
import { moreView } from './view/more';
import { pastLightView } from './view/past-light';
import { decline } from './view/room';
import { stepsView } from './view/steps';
import { downloadZip } from './zip-actions';

/** `argument` is the element's `data-with`, and `typed` what a form's field holds. */
export type ButtonAction = (app: App, argument: string, typed: string) => unknown;

const COMMANDS: Command[] = ['run', 'next', 'skip', 'hint', 'revert', 'mutants', 'compare'];

const ask =
  (command: Command): ButtonAction =>
  ({ practice }) => {
    closeDialog();
    practice.send({ type: 'asked', command });
  };

const showPast: ButtonAction = ({ practice: { workspace, runs } }, number) =>
  openDialog(pastLightView(workspace.history, runs, Number(number)));

const closing =
  (action: ButtonAction): ButtonAction =>
  (...given) => {
    closeDialog();
    return action(...given);
  };

export const ACTIONS: Record<string, ButtonAction> = {
  ...Object.fromEntries(COMMANDS.map((command) => [command, ask(command)])),
  undo: ask('undoLastMove'),
  approve: ({ practice }) =>
    practice.editors.isEdited
      ? practice.say('You have edited since. Press Run, and approve what that shows.')
      : practice.send({ type: 'asked', command: 'approve' }),
  details: ({ practice }) => practice.send({ type: 'turned', page: { type: 'details' } }),
  lesson: ({ practice }) =>
    practice.send({ type: 'turned', page: { type: 'lesson', markdown: '' } }),
  constraints: ({ practice }) => practice.send({ type: 'turned', page: { type: 'constraints' } }),
  constrain: ({ practice }, name) => practice.toggle(name),
  predict: ({ practice }, light) => {
    practice.send({ type: 'predicted', light: light as Light });
    practice.editors.focus();
  },
  steps: ({ kata, practice }) => openDialog(stepsView(kata, practice.workspace.state.progress)),
  goto: closing(({ practice }, step) => practice.send({ type: 'chose', step })),
  past: showPast,
  earlier: showPast,
  later: showPast,
  history: ({ practice }) => openDialog(historyView(practice)),
  state: ({ practice }, number) => openDialog(savedStateView(practice, Number(number))),
  restore: closing(({ practice }, choice) => {
    const [, number, path] = /^(\d+)(?::(.*))?$/s.exec(choice) ?? [];
    practice.send({ type: 'restored', number: Number(number), path });
  }),

  open: ({ practice }, path) => practice.editors.open(path),
  show: ({ practice }, place) => {
    const [, path = '', line] = /^(.*?)(?::(\d+))?$/.exec(place) ?? [];
    practice.editors.open(path, Number(line));
  },
  files: ({ practice }, side) => openFiles(practice, side as SideName),
  add: ({ practice }, side, typed) => nameFile(practice, typed, side as SideName),
  rename: ({ practice }, path, typed) => nameFile(practice, typed, sideOf(path), path),
  remove: closing(async ({ practice }, path) => {
    await removeWorkFile(practice.workspace, path);
    practice.say(`${path} is removed. Undo brings it back.`);
  }),

  review: openReview,
  saveReview,
  download: ({ practice }) => downloadZip(practice),
  pickZip: () => byId('zip').click(),
  more: (app) => openDialog(moreView(app)),
  begin: closing((app, mode) => app.begin(mode as ModeName)),
  again: (app) => app.begin(app.mode),
  take: closing((app, number) => app.take(Number(number))),

  hand: ({ seat }, way) => seat.setHand(way === 'up'),
  leave: closing(({ seat }) => seat.leave()),
  decline: (_app, offer) => decline(offer),
  answerCall: async (app, step) => {
    if (app.mode !== 'steps') await app.carryOn('steps');
    app.practice.send({ type: 'chose', step });
  },

  close: closeDialog,
  reload: () => location.reload(),
};
