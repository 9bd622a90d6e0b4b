import { CHECK_OPTIONS } from '../../../shared/compile/type-errors';
import { PROVIDED_IN_PAGE } from '../../../shared/provided';

/** The terminal's options for a workspace. scripts/build-workers.js packs every file that they need. */
export const OPTIONS = {
  ...CHECK_OPTIONS,
  strict: true,
  types: ['jest', 'node'],
  typeRoots: ['/node_modules/@types'],
  paths: Object.fromEntries(PROVIDED_IN_PAGE.map((name) => [name, [`/node_modules/${name}`]])),
};

/** Node's types are most of all there are, and few katas need them. */
export const OPTIONS_WITHOUT_NODE = { ...OPTIONS, types: ['jest'], paths: undefined };

export const LIBRARIES = '/node_modules/typescript/lib';
