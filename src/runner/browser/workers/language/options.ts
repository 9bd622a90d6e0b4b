import { CHECK_OPTIONS } from '../../../shared/compile/type-errors';
import { PROVIDED } from '../../../shared/provided';

/** Those of the provided packages that the page can run too. */
export const PACKAGES = PROVIDED.filter(
  (name) => !/^(esbuild-register|jest|jest-config)$/.test(name),
);

/** The terminal's options for a workspace. scripts/build-workers.js packs every file that they need. */
export const OPTIONS = {
  ...CHECK_OPTIONS,
  strict: true,
  types: ['jest', 'node'],
  typeRoots: ['/node_modules/@types'],
  paths: Object.fromEntries(PACKAGES.map((name) => [name, [`/node_modules/${name}`]])),
};

export const LIBRARIES = '/node_modules/typescript/lib';
