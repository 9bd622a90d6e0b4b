import { layOut } from './layout';
import type { Display, View } from './view';

/** The terminal's second screen, with the cursor hidden. Leaving it brings back what was there. */
const [ENTER, LEAVE] = ['\x1b[?1049h\x1b[?25l', '\x1b[?25h\x1b[?1049l'];
const [HOME, CLEAR_LINE, CLEAR_BELOW] = ['\x1b[H', '\x1b[K', '\x1b[J'];

export function openScreen(): Display {
  const { stdout } = process;
  let last: View | undefined;
  const draw = (view: View): void => {
    last = view;
    const lines = layOut(view, stdout.columns || 80, stdout.rows || 24);
    stdout.write(HOME + lines.join(`${CLEAR_LINE}\n`) + CLEAR_BELOW);
  };
  stdout.write(ENTER);
  stdout.on('resize', () => last && draw(last));
  process.prependOnceListener('exit', () => stdout.write(LEAVE));
  return { holdsPages: true, draw };
}
