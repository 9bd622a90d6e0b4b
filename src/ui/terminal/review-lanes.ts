// Several reviews side by side in a terminal: their figures, and their lights on one scale.
import { duration, type NamedReview } from '../../review/rhythm';
import { HEADINGS, mainFigures } from '../../review/side-by-side';
import type { Lane } from '../../review/timeline';
import type { Light } from '../../runner/verdict';
import { columns, paint, plain } from './output';
import { LIGHT_COLOURS } from './verdict';
import { clip, textWidth } from './wrap';

const NAME_WIDTH = 22;
const SIGNS: Record<Light, string> = { green: '+', red: 'x', amber: '?' };

export function describeSideBySide(heading: string, reviews: NamedReview[]): string[] {
  const rows = reviews.map(({ name, review }) => [shortName(name), ...mainFigures(review)]);
  return columns([[heading, ...HEADINGS].map((it) => paint.bold(it)), ...rows]);
}

/** `seconds` is the length of the scale. */
export function describeLanes(rows: { label: string; lane: Lane }[], seconds: number): string[] {
  const width = Math.max(textWidth() - NAME_WIDTH - 2, 20);
  const lanes = rows.map(({ label, lane }) => [shortName(label), strip(lane, seconds, width)]);
  const scale = `0${duration(seconds).padStart(width - 1)}`;
  const key = Object.entries(SIGNS).map(([light, it]) => `${it} ${light}`);
  return columns([...lanes, ['', paint.dim(scale)], ['', paint.dim(key.join('  '))]]);
}

export function shortName(name: string): string {
  return clip(plain(name), NAME_WIDTH);
}

/** Each character is the light that lasted longest in its share of the time, or the last light. */
function strip({ bars }: Lane, seconds: number, width: number): string {
  const cells = Array.from({ length: width }, (_, cell) => {
    const [start, end] = [(cell * seconds) / width, ((cell + 1) * seconds) / width];
    const lasted = { green: 0, red: 0, amber: 0 };
    for (const { light, from, until } of bars)
      lasted[light] += Math.max(Math.min(until, end) - Math.max(from, start), 0);
    const [light] = (Object.keys(SIGNS) as Light[]).sort((a, b) => lasted[b] - lasted[a]);
    return lasted[light!] > 0 ? sign(light!) : ' ';
  });
  const last = bars.at(-1);
  if (last)
    cells[Math.min(Math.ceil((last.until * width) / seconds), width) - 1] = sign(last.light);
  return cells.join('');
}

function sign(light: Light): string {
  return LIGHT_COLOURS[light](SIGNS[light]);
}
