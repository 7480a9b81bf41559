import { type Logger, pino } from 'pino';

/** Only these parts: discord.js's errors also hold the request, with its token and its text. */
function safeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    message: error.message,
    code: 'code' in error ? error.code : undefined,
    stack: error.stack,
  };
}

/** JSON, or plain lines on a terminal. */
export async function createLog(
  level: string,
  output: NodeJS.WriteStream = process.stdout,
): Promise<Logger> {
  const stream = output.isTTY
    ? (await import('pino-pretty')).default({ destination: output })
    : output;
  return pino({ level, base: null, serializers: { err: safeError } }, stream);
}
