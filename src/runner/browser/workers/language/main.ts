// The worker with TypeScript. It runs none of the learner's code.
import { type LanguageTasks, NEEDS_NODE_TYPES, type Texts } from '../../protocol';
import { serve } from '../serve';
import { actions, apply } from './actions/code-actions';
import { check } from './check';
import { compile, writeInline } from './compile';
import { addTypes, NodeTypesMissing } from './disk';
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
  /** The declarations that are loaded late: those of Node, or of fast-check. */
  types?: Texts;
}

serve(async ({ task, given, types = {} }: Request) => {
  addTypes(types);
  try {
    return { reply: await Reflect.apply(tasks[task], undefined, given), spent: false };
  } catch (error) {
    if (error instanceof NodeTypesMissing) return { reply: NEEDS_NODE_TYPES, spent: false };
    throw error;
  }
});

// The first check is the slow one. It is made now, while the page is still loading.
setTimeout(() => {
  const texts = { 'a.test.ts': "it('warms up', () => expect(1).toBe(1));" };
  compile(texts, ['a.test.ts']);
  void check(texts, ['a.test.ts']);
});
