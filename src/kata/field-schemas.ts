// The kinds of value that several of a kata's files hold.
import * as v from 'valibot';

export const text = v.pipe(v.string(), v.minLength(1, 'expected some text'));

export const path = v.pipe(
  v.string(),
  v.regex(
    /^(?!(.*\/)?\.\.(\/|$))[^/\\:][^\\:]*$/,
    'expected a path inside the project, written with "/", such as "src/main.ts"',
  ),
);
