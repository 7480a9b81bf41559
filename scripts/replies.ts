// Prints a language's replies as users see them, for a translator to read. The tests' walk through
// every command gives them, and that runs only under Vitest.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { startVitest } from 'vitest/node';
import { catalogue } from '../src/views/language/catalogue.js';

const [language = '', pictures] = process.argv.slice(2);
if (!catalogue.languages().includes(language)) {
  console.error('Usage: npm run -s replies -- LANGUAGE [FOLDER_FOR_PICTURES]');
  console.error(`The languages are ${catalogue.languages().join(', ')}.`);
  process.exit(2);
}

if (pictures) mkdirSync(pictures, { recursive: true });
const scratch = mkdtempSync(join(tmpdir(), 'wordz-replies-'));
const file = join(scratch, 'replies.txt');
try {
  const env = {
    REPLIES: JSON.stringify({ language, file, pictures: pictures && resolve(pictures) }),
  };
  const options = { include: ['test/replies/write.ts'], watch: false, reporters: ['dot'], env };
  await startVitest('test', [], options, {}, { stdout: process.stderr });
  process.stdout.write(readFileSync(file, 'utf8'));
} finally {
  rmSync(scratch, { recursive: true });
}
