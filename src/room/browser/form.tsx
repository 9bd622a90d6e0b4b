import type { ComponentProps, JSX } from 'preact';

type Props = Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit(): void };

/** A form that the script handles. The browser sends it nowhere. */
export function Form({ onSubmit, ...props }: Props): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit();
  };
  return <form {...props} onSubmit={submit} />;
}
