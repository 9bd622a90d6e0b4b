// The pages that room.js draws. The host sends only their data. `top` is the way to the room's top.
import type { ComponentChildren, JSX } from 'preact';
import { Page, renderPage } from '../../../components/page';
import type { Kata } from '../../../kata/kata';
import { Invitation } from '../../invitation';
import { needsTerminal } from '../../../book/node/practice/needs';
import { type KataOutline, PAGE_DATA, type PageData } from '../../page-data';

interface Props {
  top: string;
  title: string;
  /** The names of its style sheets, besides the one that every page has. */
  styles: string[];
  data: PageData;
  children?: ComponentChildren;
}

export function teacherPage(top: string, katas: Kata[]): string {
  const data: PageData = { page: 'room', katas: katas.map(outlineOf) };
  const styles = ['room-code.css', 'room.css'];
  return renderPage(<ScriptedPage top={top} title="The room" styles={styles} data={data} />);
}

export function projectorPage(top: string): string {
  const data: PageData = { page: 'projector' };
  const styles = ['room-code.css', 'room-join.css'];
  return renderPage(<ScriptedPage top={top} title="Projector" styles={styles} data={data} />);
}

export function joinPage(top: string, address: string, kata: Kata): string {
  const about = { address, kataTitle: kata.title, needsTerminal: needsTerminal(kata) };
  const data: PageData = { page: 'join', ...about };
  return renderPage(
    <ScriptedPage top={top} title="Join the room" styles={['room-join.css']} data={data}>
      <noscript>
        <Invitation top={top} {...about}>
          <p>This page needs JavaScript. The terminal's way, below, does not.</p>
        </Invitation>
      </noscript>
    </ScriptedPage>,
  );
}

function ScriptedPage({ top, title, styles, data, children }: Props): JSX.Element {
  const addressOf = (asset: string): string => `${top}assets/${asset}`;
  return (
    <Page
      title={title}
      styles={['base.css', ...styles].map(addressOf)}
      scripts={['browser-check.js', 'room.js'].map(addressOf)}
      head={<meta name={PAGE_DATA} content={JSON.stringify(data)} />}
      bodyClass={data.page}
    >
      {children}
    </Page>
  );
}

function outlineOf(kata: Kata): KataOutline {
  const steps = kata.steps.map(({ number, title }) => ({ number, title }));
  return { name: kata.name, steps, needsTerminal: needsTerminal(kata) };
}
