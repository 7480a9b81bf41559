/** The code of a driver's or the system's error, such as `ENOENT`. It is empty if there is none. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}
