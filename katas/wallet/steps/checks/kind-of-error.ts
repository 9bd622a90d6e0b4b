/** Completes "your code gives …". By itself, `compare` tells errors apart only by their messages. */
export function kindOfError(
  act: () => unknown,
  wanted: new (...parts: never[]) => unknown,
  name: string,
): string {
  try {
    act();
    return 'no error';
  } catch (error) {
    return error instanceof wanted ? name : `an error that is not ${name}`;
  }
}
