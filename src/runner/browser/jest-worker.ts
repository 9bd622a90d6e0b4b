import { limits } from '../limits';
import type { Findings } from '../verdict';
import { askJest, type JestChild } from '../shared/ask-jest';
import type { AskOptions } from '../shared/child';
import { conclude } from '../shared/found';
import type { Language } from './language';
import type { RunReply, WorkerRunRequest } from './protocol';
import { failedToStart } from './worker-child';
import { WorkerPair } from './worker-pair';

type Answer = RunReply & Findings;

/** Runs tests in a worker. */
export class JestWorker implements JestChild<Answer> {
  readonly child = new WorkerPair<Answer>();
  readonly timeoutHelp = 'Look for a loop or a promise that never ends.';
  readonly failedToStart = failedToStart.bind(null, 'Jest');

  constructor(private readonly language: Language) {}

  start(): void {
    this.child.start();
  }

  async run(
    request: WorkerRunRequest,
    options: AskOptions & { isChosen: boolean },
  ): Promise<Findings & Pick<RunReply, 'trace'>> {
    const answers: Answer[] = [];
    do {
      const tests = answers.at(-1)?.left ?? request.tests;
      const answer = await askJest<Answer>(this, { ...request, tests }, options);
      if (!('found' in answer)) return answer;
      answers.push(answer);
    } while (answers.at(-1)!.left.length > 0);

    const all = <T>(pick: (answer: Answer) => T[]): T[] => answers.flatMap(pick);
    const seen = new Set(all(({ loaded }) => loaded));
    const unloaded = Object.entries(request.scripts).filter(([path]) => !seen.has(path));
    const found = {
      tests: all(({ found }) => found.tests),
      problems: all(({ found }) => found.problems),
      warnings: all(({ found }) => found.warnings),
      empty: all(({ found }) => found.empty),
    };
    const reached = [...new Set(all(({ reachedOutside }) => reachedOutside))].sort((a, b) => a - b);
    const output = answers.map(({ output }) => output).join('');
    return {
      ...conclude(found, options.isChosen ? [] : unloaded.flatMap(([, { unseen }]) => unseen)),
      output: output.slice(0, limits.outputBytes),
      outputCut: output.length > limits.outputBytes || answers.some(({ outputCut }) => outputCut),
      logs: all(({ logs }) => logs),
      trace: answers.at(-1)!.trace,
      reachedOutside: reached.length > 0 ? reached : undefined,
      ...(request.approve && (await this.approved(request, answers))),
    };
  }

  private async approved({ texts }: WorkerRunRequest, answers: Answer[]): Promise<Findings> {
    const inline = answers.flatMap(({ inline }) => inline);
    const { written, problems } = await this.language.ask('writeInline', texts, inline);
    if (problems) return { cause: 'load', problems };
    return { written: Object.assign({}, ...answers.map(({ snapFiles }) => snapFiles), written) };
  }
}
