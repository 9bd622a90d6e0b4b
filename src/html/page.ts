import { type Content, Html, html } from './html';

export interface Page {
  title: string;
  /** Addresses of style sheets and scripts. */
  styles?: string[];
  scripts?: string[];
  /** Our own CSS, for a page that has to travel as one file. */
  css?: string;
  head?: Content;
  bodyClass?: string;
  header?: Content;
  main: Content;
  /** What follows the main part, such as a list of pages. */
  after?: Content;
}

/** A whole document. Its empty icon keeps browsers from asking a server for one. */
export function page({ styles = [], scripts = [], ...parts }: Page): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${parts.title}</title>
<link rel="icon" href="data:,">
${styles.map((href) => html`<link rel="stylesheet" href="${href}">`)}
${scripts.map((src) => html`<script defer src="${src}"></script>`)}
${parts.css && new Html(`<style>${parts.css}</style>`)}
${parts.head}
</head>
<body class="${parts.bodyClass}">
${parts.header && html`<header class="top"><a class="skip" href="#page-main">Skip to the content</a>${parts.header}</header>`}
<main id="page-main">${parts.main}</main>
${parts.after}
</body>
</html>
`.markup;
}
