// All the files of the kata that some steps make.
import { type Files, filterFiles, mergeFiles, moveFiles, textAt, textFiles } from '../common/files';
import { parseStored } from '../common/stored';
import { twoDigits } from '../common/text';
import { KATA_FORMAT, kataSchema, type KataSettings } from '../kata/schema';
import { endOf } from './draft';
import { generatedCheck } from './generated-check';
import { slugsOf, titleOfStep } from './names';
import { todo } from './prose';
import type { ProvedStep } from './prove';
import { renumber } from './renumber';
import { toJsonText } from './settings';
import { newStatement, withRows } from './statement';
import { stepFiles } from './step-files';
import { STORE, storedNames } from './stored';

export interface KataOutline {
  name: string;
  title: string;
  /** The way from the kata's folder to its schemas. */
  schemas: string;
  /** What the runs were made with. */
  settings: Partial<Pick<KataSettings, 'timeout' | 'entries'>>;
  store: Files;
  /** The subjects that may give titles. */
  subjects: string[];
  /** What a new kata's checks share. */
  sharedChecks: Files;
}

const MINUTES_A_STEP = 5;

export function kataFiles(steps: ProvedStep[], outline: KataOutline): Files {
  const { store, schemas, subjects } = outline;
  const titles = steps.map((step) => titleOfStep(step, subjects));
  const rows = slugsOf(steps, titles).map((slug, index) => ({
    name: `${twoDigits(index + 1)}-${slug}`,
    title: titles[index]!,
    was: steps[index]!.stored?.name,
  }));
  const renames = new Map(
    storedNames(store).map((old) => [old, rows.find(({ was }) => was === old)?.name]),
  );
  const others = filterFiles(
    store,
    (path) => ![...renames.keys()].some((old) => path.startsWith(`steps/${old}/`)),
  );
  const pages = [...others.keys()].filter((path) => path.endsWith('.md'));
  const statement = store.has('KATA.md')
    ? withRows(textAt(store, 'KATA.md'), rows, renames)
    : newStatement(outline.title, rows);
  const check = generatedCheck(endOf(steps.at(-1)!).project.source);
  // A kata that comes back from its repository has the checks that its author chose.
  const checks = store.has('steps/kata.json')
    ? []
    : [outline.sharedChecks, moveFiles(check, `steps/${rows.at(-1)!.name}/checks`)];
  return mergeFiles(
    ...checks,
    others,
    textFiles(Object.fromEntries(pages.map((it) => [it, renumber(textAt(store, it), renames)]))),
    textFiles({ 'KATA.md': statement, 'steps/kata.json': kataJson(outline, steps.length) }),
    ...rows.map(({ name, title }, index) => {
      const place = { number: index + 1, title, store, renames, schemas };
      return moveFiles(stepFiles(steps[index]!, place), `steps/${name}`);
    }),
  );
}

export function storedSettings(store: Files): KataSettings | undefined {
  const bytes = store.get('steps/kata.json');
  return bytes && parseStored(bytes, `${STORE}/steps/kata.json`, kataSchema, KATA_FORMAT);
}

function kataJson({ name, title, schemas, settings, store }: KataOutline, steps: number): string {
  const old = textAt(store, 'steps/kata.json').replace(/(?<="name": *)"[^"]*"/, `"${name}"`);
  const fresh = {
    format: KATA_FORMAT,
    name,
    title,
    teaches: todo('what it teaches'),
    minutes: steps * MINUTES_A_STEP,
    timeout: settings.timeout,
    entries: settings.entries?.length ? settings.entries : undefined,
  };
  const schema = `../${schemas}/kata.schema.json`;
  return toJsonText(old ? (JSON.parse(old) as typeof fresh) : fresh, schema, old || undefined);
}
