import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Catalogue, catalogue } from '../../src/views/language/catalogue.js';
import { scratchFolder } from './folder.js';

/** For the length of the test, locales/ holds English and these files, by their language tags. */
export function addLanguages(files: Record<string, object>) {
  const folder = scratchFolder();
  copyFileSync('locales/en.json', join(folder, 'en.json'));
  for (const [tag, messages] of Object.entries(files))
    writeFileSync(join(folder, `${tag}.json`), JSON.stringify(messages));

  const other = new Catalogue(folder);
  for (const method of ['languages', 'languagesFor', 'read', 'message', 'fingerprint'] as const) {
    const real = catalogue[method];
    catalogue[method] = other[method].bind(other);
    onTestFinished(() => void (catalogue[method] = real));
  }
}

/** Adds languages whose messages are the English ones, each with a mark such as `«es»` before it. */
export function addMarkedLanguages(...tags: string[]) {
  const marked = (tag: string) =>
    JSON.parse(readFileSync('locales/en.json', 'utf8'), (_, value) =>
      typeof value === 'string' ? `«${tag}»${value}` : value,
    );
  addLanguages(Object.fromEntries(tags.map((tag) => [tag, marked(tag)])));
}

/** The marked languages that a message is in, such as `es` or `es de`. With no mark it is `en`. */
export function languageOf(message: object) {
  return [...new Set(JSON.stringify(message).match(/(?<=«)\w+(?=»)/g) ?? ['en'])].join(' ');
}
