/** Whether this is the engine of Safari and of WebKit. No other puts a `line` on its errors. */
export const isJavaScriptCore = Object.hasOwn(new Error(), 'line');

/** The name by which a script that was compiled for JavaScriptCore hands over what it catches. */
export const ON_CAUGHT = '__caught';
