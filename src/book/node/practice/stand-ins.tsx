// What stands at a practice page's address when there can be no practice in the browser.
import type { ComponentChildren, JSX } from 'preact';
import { Excerpt } from '../../../components/code';
import { Header, Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';
import type { Kata } from '../../../kata/kata';
import { isBuiltIn } from '../../../kata/node/catalogue';
import { Breadcrumbs } from '../frame';

interface StandInProps {
  kata: Kata;
  /** Why the browser will not do. */
  children: ComponentChildren;
}

export function needsNodePage(kata: Kata, needs: string[]): string {
  const names = needs.map((name, index) => (
    <>
      {index > 0 && ', '}
      <code>{name}</code>
    </>
  ));
  return renderPage(
    <StandIn kata={kata}>This kata needs Node, since it uses {names}. A browser has none.</StandIn>,
  );
}

export function notBuiltPage(kata: Kata): string {
  return renderPage(
    <StandIn kata={kata}>
      This book was written by an install without its development packages, which hold the editor.
      To get it, run <code>npm ci</code> in the workbook, and write the book again.
    </StandIn>,
  );
}

function StandIn({ kata, children }: StandInProps): JSX.Element {
  const isOurs = isBuiltIn(kata);
  const withFolder = (
    <>
      , with this kata's folder in it as <code>{kata.name}</code>
    </>
  );
  return (
    <Page title={`Practise in a terminal · ${kata.title}`} styles={['../base.css']}>
      <Header>
        <Breadcrumbs kata={kata} />
      </Header>
      <Main>
        <h1>Practise this kata in a terminal</h1>
        <p>{children}</p>
        <p>
          You need Node, git and a clone of the workbook{!isOurs && withFolder}. Run this in the
          clone:
        </p>
        <Excerpt code={`npm start -- --kata ${isOurs ? '' : './'}${kata.name}`} />
        <p>
          In a workshop, run the command on the room's join page instead. It fetches the kata, and
          keeps you in the room.
        </p>
        <p>
          <a href="index.html">Read the lessons</a>, or{' '}
          <a href="../index.html">choose another kata</a>.
        </p>
      </Main>
    </Page>
  );
}
