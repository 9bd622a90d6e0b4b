/** The room's own address, with a slash at its end. A proxy may offer it under any path. */
export const roomTop: URL = new URL('..', (document.currentScript as HTMLScriptElement).src);
