import type { ComponentChildren, JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';

interface PageProps {
  title: string;
  /** Addresses of style sheets and scripts. */
  styles?: string[];
  scripts?: string[];
  /** Our own CSS, for a page that has to travel as one file. */
  css?: string;
  head?: ComponentChildren;
  bodyClass?: string;
  /** Asks a phone to shrink the page when its keyboard opens, and not to cover it. */
  fitsAboveKeyboard?: boolean;
  /** The whole body. */
  children?: ComponentChildren;
}

/** The text of a file that holds this `Page`. */
export function renderPage(page: JSX.Element): string {
  return `<!doctype html>\n${renderToString(page)}\n`;
}

/** A whole document. Its empty icon keeps browsers from asking a server for one. */
export function Page({ styles = [], scripts = [], ...props }: PageProps): JSX.Element {
  const keyboard = props.fitsAboveKeyboard ? ', interactive-widget=resizes-content' : '';
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content={`width=device-width, initial-scale=1${keyboard}`} />
        <title>{props.title}</title>
        <link rel="icon" href="data:," />
        {props.head}
        {styles.map((href) => (
          <link rel="stylesheet" href={href} />
        ))}
        {scripts.map((src) => (
          <script defer src={src} />
        ))}
        {props.css && <style dangerouslySetInnerHTML={{ __html: props.css }} />}
      </head>
      <body class={props.bodyClass}>{props.children}</body>
    </html>
  );
}
