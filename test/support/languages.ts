import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { Catalogue, catalogue } from '../../src/views/language/catalogue.js';
import { scratchFolder } from './folder.js';

/** For the length of the test, locales/ holds English and these files, by their language tags. */
export function addLanguages(files: Record<string, object>) {
  const folder = scratchFolder();
  copyFileSync('locales/en.json', join(folder, 'en.json'));
  for (const [tag, messages] of Object.entries(files))
    writeFileSync(join(folder, `${tag}.json`), JSON.stringify(messages));

  const other = new Catalogue(folder);
  const languagesFor = vi.spyOn(catalogue, 'languagesFor');
  const message = vi.spyOn(catalogue, 'message');
  languagesFor.mockImplementation((locale) => other.languagesFor(locale));
  message.mockImplementation((locale, key) => other.message(locale, key));
  onTestFinished(() => {
    languagesFor.mockRestore();
    message.mockRestore();
  });
}
