import type { JSX } from 'preact';
import { count } from '../../../common/text';
import { Header, Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import type { Kata } from '../../../kata/kata';
import { isBuiltIn } from '../../../kata/node/catalogue';
import type { ListedKata } from '../../views/kata-card';
import { Overview } from '../../views/overview';
import { MANUAL, practiceAddress } from '../addresses';
import { BOOK_TITLE, SearchButton } from '../frame';
import { nodeModulesOf } from '../practice/needs';

export function homePage(katas: Kata[]): string {
  const listed = katas.map(toListedKata);
  return renderPage(
    <Page
      title={BOOK_TITLE}
      styles={['base.css', 'book.css', 'home.css']}
      scripts={['book.js']}
      bodyClass="home"
    >
      <Header>
        <strong>{BOOK_TITLE}</strong>
        <nav aria-label="Manual">
          <a href={`${MANUAL}/course.html`}>Course</a> <a href={`${MANUAL}/index.html`}>Manual</a>{' '}
          <SearchButton />
        </nav>
      </Header>
      <Main>
        <div data-katas={JSON.stringify(listed)}>
          <Overview katas={listed} />
        </div>
        {katas.length > 1 && <ForTeachers />}
        <InTerminal katas={katas} />
      </Main>
    </Page>,
  );
}

function toListedKata(kata: Kata): ListedKata {
  const { name, title, teaches, steps, minutes, order, sideTrip } = kata;
  const length = steps.length > 0 ? count(steps.length, 'step') : 'You choose the tests';
  const needsNode = nodeModulesOf(kata).length > 0;
  return {
    name,
    title,
    teaches,
    order,
    sideTrip,
    size: `${length}, about ${count(minutes, 'minute')}`,
    start: needsNode ? `Start ${title}` : `Start ${title} in your browser`,
    statementAddress: `${name}/index.html`,
    practiceAddress: `${name}/${practiceAddress()}`,
  };
}

function ForTeachers(): JSX.Element {
  return (
    <>
      <h2>With a team</h2>
      <p>
        <a href={`${MANUAL}/course.html`}>The course</a> takes a team along the path in six
        meetings, with notes and slides for whoever leads it.{' '}
        <a href={`${MANUAL}/teach.html`}>Teach a workshop</a> says how to open a room.
      </p>
    </>
  );
}

function InTerminal({ katas }: { katas: Kata[] }): JSX.Element {
  const other = katas.filter(isBuiltIn)[1];
  return (
    <>
      <h2>In a terminal, with your own editor</h2>
      <p>
        This book is part of the TDD kata workbook, whose coach also runs in a terminal. You need
        Node.js, git, and a copy of the workbook: clone or download its repository, or ask whoever
        gave you this book. Then, in its folder:
      </p>
      <dl class="commands">
        <Command line="npm start" use="Installs, then opens the first kata at your step" />
        <Command line="npx kata list" use="Lists the workbook's katas" />
        {other && (
          <Command line={`npx kata start --kata ${other.name}`} use={`Starts ${other.title}`} />
        )}
      </dl>
      {!katas.every(isBuiltIn) && (
        <p>
          For a kata that is not the workbook's own, get its folder too, and name that after{' '}
          <code>--kata</code>.
        </p>
      )}
    </>
  );
}

function Command({ line, use }: { line: string; use: string }): JSX.Element {
  return (
    <>
      <dt>
        <code>{line}</code>
      </dt>
      <dd>{use}</dd>
    </>
  );
}
