import type { ComponentChildren, JSX } from 'preact';

export function Header({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <header class="top">
      <a class="skip" href="#page-main">
        Skip to the content
      </a>
      {children}
    </header>
  );
}

export function Main({ children }: { children: ComponentChildren }): JSX.Element {
  return <main id="page-main">{children}</main>;
}
