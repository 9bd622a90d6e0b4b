// The tests of the last run, and what one of them did.
import type { JSX } from 'preact';
import { isTestSide } from '../../../common/paths';
import { testFailure } from '../../../runner/failure';
import type { Trace, Variable } from '../../../runner/trace';
import type { TestResult } from '../../../runner/verdict';
import { useApp } from '../app';
import { labelOf } from '../editor/marks-of';
import { focusResult } from '../regions';
import { BriefFailure, PlaceLink, Printed } from './brief-failure';

const MOST_LISTED = 200;

export function TestList({ tests }: { tests: TestResult[] }): JSX.Element | null {
  const { practice, editors } = useApp();
  const choose = (test: TestResult): void => {
    practice.inspector.choose(test);
    editors.reveal(test);
    focusResult();
  };
  if (tests.length === 0) return null;
  return (
    <ul class="checklist test-list">
      {tests.slice(0, MOST_LISTED).map((test) => (
        <li class={test.status === 'failed' ? 'failed' : 'met'}>
          <button title="See what this test did" onClick={() => choose(test)}>
            {test.status === 'failed' ? `See the values in "${test.name}"` : test.name}
          </button>
        </li>
      ))}
    </ul>
  );
}

export function ChosenTest({ test }: { test: TestResult }): JSX.Element {
  const { inspector } = useApp().practice;
  const { trace, isTracing } = inspector.inspection.value;
  const showAll = (): void => {
    inspector.showAll();
    focusResult();
  };
  return (
    <>
      <div>
        <button class="all-tests" onClick={showAll}>
          All tests
        </button>
        {test.status === 'failed' ? (
          <BriefFailure failure={testFailure(test)} />
        ) : (
          <div>
            <h3>{test.name}</h3> <span class="quiet">{test.status}</span> <PlaceLink place={test} />
          </div>
        )}
        <Printed text={trace?.logs.map(({ text }) => text).join('\n') ?? ''} />
      </div>
      <div id="values">
        {trace && <Values trace={trace} />}
        {isTracing && <p class="quiet">Running it again, line by line…</p>}
        {!trace && !isTracing && test.status !== 'skipped' && (
          <p class="quiet">
            The page could not run this test line by line. That may have taken too long.
          </p>
        )}
      </div>
    </>
  );
}

function Values({ trace }: { trace: Trace }): JSX.Element {
  const lines = trace.lines.filter(({ file }) => !isTestSide(file));
  if (lines.length === 0)
    return (
      <p class="quiet">
        This test ran no line of your source. Code outside any test or hook does not count.
      </p>
    );
  const inOrder = lines.toSorted((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  return (
    <ul aria-label="Values">
      {inOrder.flatMap((line) =>
        line.variables.map((variable) => (
          <li>
            <PlaceLink place={line} /> <VariableValues variable={variable} />
          </li>
        )),
      )}
    </ul>
  );
}

/** With many, each has its number, so that the 15th of one line can be set beside the 15th of another. */
function VariableValues({ variable }: { variable: Variable }): JSX.Element {
  const { values, count } = variable;
  if (count === 1)
    return (
      <code>
        {labelOf(variable)} {values[0]}
      </code>
    );
  return (
    <details>
      <summary>
        <code>
          {labelOf(variable)} {values.slice(0, 3).join(', ')}
          {count > 3 && ', …'}
        </code>{' '}
        <small>{count} times</small>
      </summary>
      <ol>
        {values.map((value) => (
          <li>
            <code>{value}</code>
          </li>
        ))}
      </ol>
      {count > values.length && <p class="quiet">These are the first {values.length}.</p>}
    </details>
  );
}
