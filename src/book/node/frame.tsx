// What surrounds the content of a kata's pages.
import type { ComponentChildren, JSX } from 'preact';
import { twoDigits } from '../../common/text';
import { Header, Main } from '../../components/landmarks';
import { Page } from '../../components/page';
import type { Kata, Step } from '../../kata/kata';
import { practiceAddress, slideId, stepAddress } from './addresses';

export const BOOK_TITLE = 'TDD katas';

interface Place {
  kata: Kata;
  step?: Step;
}

interface KataPageProps extends Place {
  title: string;
  scripts?: string[];
  children: ComponentChildren;
}

export function KataPage({
  kata,
  step,
  title,
  scripts = [],
  children,
}: KataPageProps): JSX.Element {
  const hasSteps = kata.steps.length > 0;
  return (
    <Page
      title={`${title} · ${kata.title}`}
      styles={['../base.css', '../book.css']}
      scripts={['../book.js', ...scripts]}
      bodyClass={hasSteps ? 'with-steps' : undefined}
    >
      <Header>
        <Breadcrumbs kata={kata} />
        <nav aria-label="Views">
          {hasSteps && <ViewLinks step={step} />}
          <SearchButton />
        </nav>
      </Header>
      <Main>{children}</Main>
      {hasSteps && <StepList kata={kata} step={step} />}
    </Page>
  );
}

export function stepTitle({ number, title }: Step): string {
  return `Step ${twoDigits(number)}: ${title}`;
}

export function Breadcrumbs({ kata }: { kata: Kata }): JSX.Element {
  return (
    <nav aria-label="Book">
      <a href="../index.html">{BOOK_TITLE}</a> / <a href="index.html">{kata.title}</a>
    </nav>
  );
}

/** book.js shows it, since it does nothing without that. */
export function SearchButton(): JSX.Element {
  return (
    <button class="search-button" type="button" aria-keyshortcuts="/" hidden>
      Search <kbd aria-hidden="true">/</kbd>
    </button>
  );
}

export function PractiseButton({ step }: { step?: Step }): JSX.Element {
  return (
    <p class="actions">
      <a class="button main" href={practiceAddress(step)}>
        Practise this {step ? 'step' : 'kata'}
      </a>
    </p>
  );
}

function ViewLinks({ step }: { step?: Step }): JSX.Element {
  const slide = step ? `#${slideId(step, step.phases[0]!)}` : '';
  const pair = step ? `#from=${step.number - 1}&to=${step.number}` : '';
  return (
    <>
      <a href={`present.html${slide}`}>Present</a> <a href={`compare.html${pair}`}>Compare</a>
    </>
  );
}

function StepList({ kata, step: current }: Place): JSX.Element {
  return (
    <nav class="steps" aria-label="Steps">
      <ol>
        {kata.steps.map((step) => (
          <li>
            <a href={stepAddress(step)} aria-current={step === current ? 'page' : 'false'}>
              <span class="number">{twoDigits(step.number)}</span> {step.title}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
