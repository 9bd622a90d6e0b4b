import * as hoisting from 'ts-jest/dist/transformers/hoist-jest';
import ts from 'typescript';
import { isDeclaration, isTest } from '../../../../common/paths';
import {
  type InlineSnapshot,
  writeInlineSnapshots,
} from '../../../shared/compile/inline-snapshots';
import { type Transpiled, Transpiler } from '../../../shared/compile/transpiler';
import { findUnseenTests } from '../../../shared/compile/unseen-tests';
import { toProblem } from '../../../shared/jest/failure';
import {
  type Compiled,
  type LanguageTasks,
  pathOf,
  SITE,
  type Texts,
  wholePath,
} from '../../protocol';
import { addProbes } from './add-probes';
import { catchErrors } from './catch-errors';
import { Disk } from './disk';

const plain = new Transpiler(ts, () => hoisting, { after: [catchErrors] });
const probing = new Transpiler(ts, () => hoisting, { before: [addProbes], after: [catchErrors] });

export function compile(texts: Texts, paths: string[], hasProbes = false): Compiled[] {
  return paths.map((path) => {
    const unseen = isTest(path) ? [] : findUnseenTests(ts, [path], () => texts[path]!);
    try {
      return { ...transpile(hasProbes ? probing : plain, texts, path), unseen };
    } catch (error) {
      const { message, stack } = error as Error;
      return { error: { message, stack }, unseen };
    }
  });
}

export function writeInline(
  texts: Texts,
  snapshots: InlineSnapshot[],
): ReturnType<LanguageTasks['writeInline']> {
  try {
    const written = writeInlineSnapshots(ts, snapshots, (file) => texts[pathOf(file)]!);
    return { written: Object.fromEntries(written.map(([file, text]) => [pathOf(file), text])) };
  } catch (error) {
    return { problems: [toProblem(error, SITE, '')] };
  }
}

function transpile(transpiler: Transpiler, texts: Texts, path: string): Transpiled {
  const declarations = Object.keys(texts).filter(isDeclaration).map(wholePath);
  return declarations.length > 0 && /\.tsx?$/.test(path)
    ? transpiler.beside(wholePath(path), declarations, {}, hostFor(new Disk(texts)))
    : transpiler.alone(wholePath(path), texts[path]!, {});
}

function hostFor(disk: Disk): ts.CompilerHost {
  return {
    ...disk,
    getSourceFile: (file, target) => {
      const text = disk.readFile(file);
      return text === undefined ? undefined : ts.createSourceFile(file, text, target);
    },
    getCanonicalFileName: (file) => file,
    getNewLine: () => '\n',
    writeFile: () => {},
  };
}
