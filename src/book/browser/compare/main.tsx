// compare.js. The address names the two steps, so a reload keeps them.
import { render } from 'preact';
import { byId } from '../../../browser/by-id';
import { type Choice, NO_STEP, readChoice } from './choice';
import { Comparison } from './comparison';
import { readSteps } from './steps';

const steps = readSteps();

addEventListener('hashchange', showAddressed);
showAddressed();

function showAddressed(): void {
  show(readChoice(location.hash, steps));
}

function choose({ from, to, unknown }: Choice): void {
  if (from === NO_STEP || to === NO_STEP) return show({ from, to, unknown });
  history.replaceState(null, '', `#from=${from}&to=${to}`);
  show({ from, to });
}

function show(choice: Choice): void {
  render(<Comparison steps={steps} choice={choice} onChoose={choose} />, byId('comparison'));
}
