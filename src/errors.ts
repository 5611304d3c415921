/** A failure that the user can do something about. It is shown as its cause and remedy, without a stack trace. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
  readonly remedy: string | undefined;

  constructor(message: string, options: { remedy?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.remedy = options.remedy;
  }
}

/** Stored data or a model was written by a later release. */
export class NewerFormatError extends UserError {
  override readonly name: string = 'NewerFormatError';

  constructor(what: string, found: number, supported: number) {
    super(`${what} has format version ${found}; this release reads up to version ${supported}.`, {
      remedy: 'Upgrade reviewpulse. Nothing was changed.',
    });
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
