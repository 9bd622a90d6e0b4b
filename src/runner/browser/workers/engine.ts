let hasLineOnErrors: boolean | undefined;

/**
 * Whether this is the engine of Safari and of WebKit. No other puts a `line` on its errors.
 * It is no constant, since an error made while a worker starts has V8 parse the whole script again.
 */
export function isJavaScriptCore(): boolean {
  return (hasLineOnErrors ??= Object.hasOwn(new Error(), 'line'));
}

/** The name by which a script that was compiled for JavaScriptCore hands over what it catches. */
export const ON_CAUGHT = '__caught';
