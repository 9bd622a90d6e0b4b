// The worker with TypeScript. It runs none of the learner's code.
import type { LanguageTasks } from '../../protocol';
import { serve } from '../serve';
import { check } from './check';
import { compile, writeInline } from './compile';
import { complete, errors, hover } from './editor';

const tasks: LanguageTasks = { check, compile, writeInline, complete, errors, hover };

serve(async ({ task, given }: { task: keyof LanguageTasks; given: unknown[] }) => ({
  reply: await Reflect.apply(tasks[task], undefined, given),
  spent: false,
}));
