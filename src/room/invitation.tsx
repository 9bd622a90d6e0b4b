import type { ComponentChildren, JSX } from 'preact';
import { Main } from '../components/landmarks';

interface Props {
  /** The way to the room's top. */
  top: string;
  address: string;
  kataTitle: string;
  /** The form, or why there is none. */
  children: ComponentChildren;
}

/** The join page's words. The host renders them too, for a browser without JavaScript. */
export function Invitation({ top, address, kataTitle, children }: Props): JSX.Element {
  return (
    <Main>
      <h1>Join the room</h1>
      <p>
        You will practise test-driven development on <b>{kataTitle}</b>, here in the browser. There
        is nothing to install.
      </p>
      {children}
      <p>
        The teacher will see this name and, at each run, your light, step, failure, advice and code.
        They may show a run to the room, without your name.
      </p>
      <h2>Or in a terminal</h2>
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
