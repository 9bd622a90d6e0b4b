import type { ComponentChildren, JSX } from 'preact';
import { Main } from '../components/landmarks';
import type { AboutRoom } from './page-data';

interface Props extends AboutRoom {
  /** The way to the room's top. */
  top: string;
  /** The form, or why there is none. */
  children: ComponentChildren;
}

/** The join page's words. The host renders them too, for a browser without JavaScript. */
export function Invitation({
  top,
  address,
  kataTitle,
  needsTerminal,
  children,
}: Props): JSX.Element {
  return (
    <Main>
      <h1>Join the room</h1>
      <p>
        You will practise test-driven development on <b>{kataTitle}</b>
        {needsTerminal
          ? '. This kata needs Node, so it cannot run in a browser. Join from a terminal, or sit with someone who has one.'
          : ', here in the browser. There is nothing to install.'}
      </p>
      {!needsTerminal && children}
      <p>
        The teacher will see this name and, at each run, your light, step, failure, advice and code.
        They may watch you type, and show your screen or a run to the room, without your name. You
        are told while they watch.
      </p>
      <h2>{needsTerminal ? 'In' : 'Or in'} a terminal</h2>
      <p>If you have installed the workbook, run this in its folder:</p>
      <p>
        <code id="command">npx kata join {address}</code>
      </p>
      <p>
        <a href={`${top}book/`}>Read the book</a>
      </p>
    </Main>
  );
}
