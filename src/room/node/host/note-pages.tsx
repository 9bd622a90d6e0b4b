// The pages that only say why there is nothing else. `top` is the way to the room's top.
import type { ComponentChildren, JSX } from 'preact';
import { Main } from '../../../components/landmarks';
import { Page, renderPage } from '../../../components/page';

interface Props {
  top: string;
  title: string;
  head?: ComponentChildren;
  children: ComponentChildren;
}

export function bookPendingPage(top: string): string {
  const refresh = <meta http-equiv="refresh" content="3" />;
  return renderPage(
    <NotePage top={top} title="The book is being built" head={refresh}>
      <p>
        The host is running the tests of this kata's phases. The page that you asked for appears
        when that is done. The room is open already.
      </p>
    </NotePage>,
  );
}

export function bookFailedPage(top: string, reason: string): string {
  return renderPage(
    <NotePage top={top} title="The book could not be built">
      <p>{reason}</p>
      <p>
        The room works without it, and each step's lesson is in the practice page and in the watch.
      </p>
    </NotePage>,
  );
}

export function refusalPage(top: string, reason: string, next: string): string {
  return renderPage(
    <NotePage top={top} title="Refused">
      <p>Sorry, {reason}</p>
      <p>{next}</p>
    </NotePage>,
  );
}

function NotePage({ top, title, head, children }: Props): JSX.Element {
  return (
    <Page title={title} head={head} styles={[`${top}assets/base.css`]}>
      <Main>
        <h1>{title}</h1>
        {children}
      </Main>
    </Page>
  );
}
