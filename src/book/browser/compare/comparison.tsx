import type { JSX } from 'preact';
import { count, twoDigits } from '../../../common/text';
import type { Choice } from './choice';
import { FileChanges } from './file-changes';
import { changedPaths, type ComparedStep } from './steps';

interface ComparisonProps {
  steps: ComparedStep[];
  choice: Choice;
  onChoose(choice: Choice): void;
}

interface StepMenuProps extends ComparisonProps {
  side: 'from' | 'to';
  label: string;
}

export function Comparison(props: ComparisonProps): JSX.Element {
  const { steps, choice } = props;
  const before = steps[choice.from];
  const after = steps[choice.to];
  const paths = before && after ? changedPaths(before, after) : [];
  return (
    <>
      <div class="pair">
        <StepMenu {...props} side="from" label="From" />
        <StepMenu {...props} side="to" label="To" />
      </div>
      <p role="status">
        {choice.unknown ? describeUnknown(choice.unknown, steps) : describeChanges(paths)}
      </p>
      {paths.map((path) => (
        <FileChanges
          key={path}
          path={path}
          before={before?.files.get(path)}
          after={after?.files.get(path)}
        />
      ))}
    </>
  );
}

function StepMenu({ steps, choice, onChoose, side, label }: StepMenuProps): JSX.Element {
  return (
    <div>
      <label for={side}>{label}</label>
      <select
        id={side}
        value={choice[side]}
        onChange={(event) => onChoose({ ...choice, [side]: event.currentTarget.selectedIndex })}
      >
        {steps.map(({ title }, number) => (
          <option value={number}>{title}</option>
        ))}
      </select>
    </div>
  );
}

function describeUnknown(text: string, steps: ComparedStep[]): string {
  const last = twoDigits(steps.length - 1);
  return `This kata has no step "${text}": its last is ${last}. Choose one above.`;
}

function describeChanges(paths: string[]): string {
  return paths.length === 0 ? 'Nothing changed.' : `${count(paths.length, 'file')} changed.`;
}
