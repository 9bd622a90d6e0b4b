import type { JSX } from 'preact';
import type { Step } from '../../kata/kata';
import { stepAddress } from './addresses';
import { stepTitle } from './frame';

export function StepLink({ step, rel }: { step: Step; rel: 'prev' | 'next' }): JSX.Element {
  return (
    <a rel={rel} href={stepAddress(step)}>
      {stepTitle(step)}
    </a>
  );
}
