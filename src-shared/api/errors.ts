/** Whose fault it is: the request's (exit 2), or the library file's or the computation's (exit 1). */
export type ErrorCode = 'bad-request' | 'library' | 'computation';

/** An error as it crosses a process or network boundary. */
export interface ErrorData {
  code: ErrorCode;
  /** One line, in words for the user. */
  message: string;
}

export class ServiceError extends Error {
  override name = 'ServiceError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  toJSON(): ErrorData {
    return { code: this.code, message: this.message };
  }
}

export function badRequest(message: string): ServiceError {
  return new ServiceError('bad-request', message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
