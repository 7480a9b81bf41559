// Writes locales/messages.d.ts, which gives the type checker each message's key and arguments.
import { writeFileSync } from 'node:fs';
import { BASE_LANGUAGE, catalogue } from '../../../src/views/language/catalogue.js';
import { findArguments } from './arguments.js';

function declareMessage(key: string, text: string): string {
  try {
    const found = [...findArguments(catalogue.message(BASE_LANGUAGE, key))];
    const fields = found.map(([name, type]) => `${name}: ${type}`).join('; ');
    return `  '${key}': (values: ${fields ? `{ ${fields} }` : 'unknown'}) => string;`;
  } catch (cause) {
    throw new Error(`${key} is not a valid ICU message: ${text}`, { cause });
  }
}

const lines = [
  '// Written by `npm run messages` from en.json. Do not edit it.',
  'export interface Messages {',
  ...Array.from(catalogue.read(BASE_LANGUAGE), ([key, text]) => declareMessage(key, text)),
  '}\n',
];
writeFileSync('locales/messages.d.ts', lines.join('\n'));
