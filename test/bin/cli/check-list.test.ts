import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { wordz } from '../../support/executable.js';
import { scratchFolder } from '../../support/folder.js';

function checkList(text: string, ...options: string[]) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'list'), text);
  return wordz(['check-list', 'list', ...options], { cwd });
}

describe('wordz check-list', () => {
  it('prints the words, and the report apart from them with no control characters', async () => {
    const { status, stdout, stderr } = await checkList('Word\ncrane\n\x1b[2Jox\notter\n');
    expect([status, stdout]).toEqual([0, 'crane\notter\n']);
    expect(stderr).toContain('2 words');
    expect(stderr).toContain('line 3: "[2Jox"');
  });

  it('prints JSON, for a language and a column', async () => {
    const table = 'english,spanish\ncane,caña\ngrey,cana\ngnu,ñu\n';
    const options = ['--json', '--language', 'Spanish', '--column', 'B'];
    const { stdout, stderr } = await checkList(table, ...options);
    expect(stderr).toContain('Language: Spanish (es)');
    expect(stderr).not.toMatch(/mode|undo/);
    expect(JSON.parse(stdout)).toMatchObject({
      words: ['caña', 'cana'],
      skipped: [{ line: 4, text: 'ñu', reason: 'too-short' }],
      language: 'es',
    });
  });

  it('prints meanings beside the words, or in the JSON, and offers them otherwise', async () => {
    const table = 'Word,Definition\ncrane,"a tall\nbird"\notter,\n';
    expect((await checkList(table, '--meanings', 'B')).stdout).toBe(
      'crane\ta tall bird\notter\t\n',
    );
    const { stdout } = await checkList(table, '--meanings', 'definition', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      words: ['crane', 'otter'],
      meanings: { crane: 'a tall bird' },
      meaningColumn: { number: 2, name: 'Definition', column: '1!2', count: 1, shortened: 0 },
    });
    expect(await checkList(table)).toMatchObject({
      stdout: 'crane\notter\n',
      stderr: expect.stringContaining('set --meanings to B'),
    });
  });

  it('exits 1 with the cause of a refusal', async () => {
    const { status, stdout, stderr } = await checkList('%PDF-1.7', '--json');
    expect([status, JSON.parse(stdout).cause]).toEqual([1, 'other-format']);
    expect(stderr).toContain('PDF');
  });

  it('names a missing file and a bad language', async () => {
    expect(await wordz(['check-list', 'gone.txt'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^.*gone\.txt.*no such file.*\n$/),
    });
    expect((await checkList('crane', '--language', '??')).stderr).toContain('--language');
  });
});
