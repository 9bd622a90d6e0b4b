import nativePath from 'node:path';

/** Matches the scripts of any run under the scratch folder. Jest leaves the separators to us. */
export function runFilePattern(scratchDir: string, path = nativePath): string {
  return String.raw`${path.basename(scratchDir)}[/\\]run-.*\.[cm]?[jt]sx?$`;
}
