import type { Findings } from '../../core/verdict';

/** The names that Jest 30 removed, and the matchers that they stood for. */
export const REMOVED_MATCHERS: Record<string, string> = {
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
  toThrowError: 'toThrow',
};

const IN_TYPES = /^Property '(\w+)' does not exist on type '\w*Matchers/;
const AT_RUN_TIME = /^TypeError: .*\.(\w+) is not a function/;

/** Names the new matcher where a test uses a removed one, as older tutorials still teach. */
export function explainRemovedMatchers<Found extends Findings>(findings: Found): Found {
  const { tests, problems } = findings;
  return { ...findings, tests: tests?.map(explain), problems: problems?.map(explain) };
}

function explain<Failure extends { message: string }>(failure: Failure): Failure {
  const [, name = ''] = IN_TYPES.exec(failure.message) ?? AT_RUN_TIME.exec(failure.message) ?? [];
  if (!Object.hasOwn(REMOVED_MATCHERS, name)) return failure;
  const message = `Jest 30 removed ${name}. Write ${REMOVED_MATCHERS[name]} instead.`;
  return { ...failure, message, kind: 'removed-matcher' };
}
