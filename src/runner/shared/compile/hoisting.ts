// ts-jest's plug-in lifts `jest.mock` above the imports. It is no public part of ts-jest, but a copy
// would drift from what plain Jest does.
import type { SourceFile, TransformerFactory } from 'typescript';
import type { TypeScript } from './typescript';

export type HoistingPlugIn = typeof import('ts-jest/dist/transformers/hoist-jest');

/** Of all that ts-jest gives its plug-ins, this one wants only a compiler and a logger. */
const logger = { child: () => ({ wrap: (_level: unknown, _text: string, run: unknown) => run }) };

export function hoistMocks(
  ts: TypeScript,
  load: () => HoistingPlugIn,
): TransformerFactory<SourceFile> {
  return (context) => (file) => {
    if (!file.text.includes('jest')) return file;
    return load().factory({ configSet: { compilerModule: ts, logger } } as never)(context)(file);
  };
}
