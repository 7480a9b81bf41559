import { existsSync, readFileSync } from 'node:fs';
import dotenv from 'dotenv';
import { FixableError } from '../../src/app/core/fixable-error.js';

/** Notepad and PowerShell may save UTF-16, which starts with a byte-order mark or a zero byte. */
function detectEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  return 'utf-8';
}

/** In double quotes, dotenv would turn the `\r` and `\n` of `C:\robert\new.db` into line breaks. */
function restoreBackslashes(value: string): string {
  return value.trim().replaceAll('\r', '\\r').replaceAll('\n', '\\n');
}

export function parseEnvFile(bytes: Uint8Array): Record<string, string> {
  const values = dotenv.parse(new TextDecoder(detectEncoding(bytes)).decode(bytes));
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name.toUpperCase(), restoreBackslashes(value)]),
  );
}

/** Reads the working folder's `.env`, if any. An environment variable wins unless it is empty. */
export function readEnvironment(): Record<string, string | undefined> {
  try {
    const file = existsSync('.env') ? parseEnvFile(readFileSync('.env')) : {};
    return {
      ...file,
      ...Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)),
    };
  } catch (error) {
    throw new FixableError(`Cannot read .env (${String(error)}). It must be a file you may read.`);
  }
}
