import type { WatchState } from '../../../coach/watch/state';
import type { PageSize } from './keys';
import { layOut, widthOfText } from './layout';
import { describePage } from './words';

/** Where the watch is shown: a full screen, or line by line. */
export interface Display {
  draw(state: WatchState): void;
  /** Undefined when no page is up to be scrolled. */
  measurePage(state: WatchState): PageSize | undefined;
}

/** The terminal's second screen, with the cursor hidden. Leaving it brings back what was there. */
const [ENTER, LEAVE] = ['\x1b[?1049h\x1b[?25l', '\x1b[?25h\x1b[?1049l'];
const [HOME, CLEAR_LINE, CLEAR_BELOW] = ['\x1b[H', '\x1b[K', '\x1b[J'];

export function openScreen(): Display {
  const { stdout } = process;
  let last: WatchState | undefined;
  const draw = (state: WatchState): void => {
    last = state;
    const lines = layOut(state, stdout.columns || 80, stdout.rows || 24);
    stdout.write(HOME + lines.join(`${CLEAR_LINE}\n`) + CLEAR_BELOW);
  };
  stdout.write(ENTER);
  stdout.on('resize', () => last && draw(last));
  process.prependOnceListener('exit', () => stdout.write(LEAVE));
  const measurePage: Display['measurePage'] = (state) =>
    state.page && {
      lines: describePage(state, widthOfText(stdout.columns || 80)).length,
      height: (stdout.rows || 24) - 1,
    };
  return { draw, measurePage };
}
