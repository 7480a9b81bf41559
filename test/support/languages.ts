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
  for (const method of ['languages', 'languagesFor', 'read', 'message', 'fingerprint'] as const) {
    const spy = vi.spyOn(catalogue, method).mockImplementation(other[method].bind(other));
    onTestFinished(() => spy.mockRestore());
  }
}
