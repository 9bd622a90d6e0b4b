import type { JSX } from 'preact';
import type { Light } from '../runner/verdict';

export function LightBadge({ light }: { light: Light }): JSX.Element {
  return <span class={`light light-${light}`}>{light}</span>;
}

/** Follows the light of the inner tests, where there is an outer test. */
export function OuterLight({ light }: { light?: Light }): JSX.Element | null {
  if (!light) return null;
  return (
    <>
      {' '}
      <span class={`light light-${light}`}>outer {light}</span>
    </>
  );
}
