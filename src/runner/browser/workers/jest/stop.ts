// Ends a run at once. An error would not do: a test could catch it, and turn green.
import { toProblem } from '../../../shared/jest/failure';
import { SITE } from '../../protocol';
import { send } from '../serve';
import { current } from './current';

export function refuse(what: string): never {
  const error = new Error(
    `This page cannot run ${what}. Do without it, or download your work and go on in a terminal.`,
  );
  const problem = {
    ...toProblem(error, SITE, current.file),
    message: error.message,
    kind: 'thrown',
  };
  send({ type: 'done', reply: { problems: [problem] }, spent: true });
  throw error;
}

/** `report` is a message with its stack. */
export function crash(report: string): never {
  send({ type: 'crash', problem: toProblem(report, SITE, current.file) });
  throw new Error(report);
}

/** One of Node's objects, with only these members. To read any other is to be refused. */
export function partOf<T extends object>(name: string, members: T): T {
  return new Proxy(members, {
    get: (target, key) =>
      key in target || typeof key === 'symbol'
        ? Reflect.get(target, key)
        : refuse(`${name}.${key}`),
  });
}
