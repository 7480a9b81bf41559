import { type Logger, pino } from 'pino';

/** Keeps only safe fields. An error from discord.js also holds the request's token and text. */
function serializeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack,
  };
}

/** The log is written as JSON, or as plain lines if the output is a terminal. */
export async function createLog(
  level: string,
  output: NodeJS.WriteStream = process.stdout,
): Promise<Logger> {
  const stream = output.isTTY
    ? (await import('pino-pretty')).default({ destination: output })
    : output;
  return pino({ level, base: null, serializers: { err: serializeError } }, stream);
}
