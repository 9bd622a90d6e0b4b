import { renderPage } from '../../../components/page';
import type { Kata } from '../../../kata/kata';
import { KataPage, PractiseButton } from '../frame';
import { Lesson } from '../lesson';
import { StepLink } from '../step-link';
import type { Text } from '../texts';

export function statementPage(kata: Kata, statement: Text): string {
  const [first] = kata.steps;
  return renderPage(
    <KataPage kata={kata} title="The kata">
      <Lesson text={statement} action={<PractiseButton />} />
      <nav class="turn" aria-label="Turn the page">
        {first ? <StepLink step={first} rel="next" /> : <a href="../index.html">All katas</a>}
      </nav>
    </KataPage>,
  );
}
