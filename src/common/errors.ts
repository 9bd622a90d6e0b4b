/** A fault that the user can mend: its message names the cause, and `next` says what to do. */
export class KataError extends Error {
  constructor(
    message: string,
    readonly next: string,
  ) {
    super(message);
  }
}

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function errorMessage(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}
