// The worker with TypeScript. It runs none of the learner's code.
import type { LanguageTasks, Texts } from '../../protocol';
import { serve } from '../serve';
import { actions, apply } from './actions/code-actions';
import { check } from './check';
import { compile, writeInline } from './compile';
import { addTypes } from './disk';
import { complete, definition, errors, hover } from './editor';

const tasks: LanguageTasks = {
  check,
  compile,
  writeInline,
  complete,
  errors,
  hover,
  definition,
  actions,
  apply,
};

interface Request {
  task: keyof LanguageTasks;
  given: unknown[];
  /** The declarations of a package that is loaded late. */
  types?: Texts;
}

serve(async ({ task, given, types = {} }: Request) => {
  addTypes(types);
  return { reply: await Reflect.apply(tasks[task], undefined, given), spent: false };
});
