import type { JSX } from 'preact';
import type { Light } from '../runner/verdict';

export function LightBadge({ light }: { light: Light }): JSX.Element {
  return <span class={`light light-${light}`}>{light}</span>;
}
