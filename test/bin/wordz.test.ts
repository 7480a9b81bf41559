import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { wordz } from '../support/executable.js';
import { scratchFolder } from '../support/folder.js';

const play = (lines: string[], args: string[] = [], options = {}) =>
  wordz(['play', ...args], { input: lines.join('\n'), ...options });

describe('wordz', () => {
  it('with no token says how to get one, and plays without leaving a file', async () => {
    const cwd = scratchFolder();
    const { status, stdout } = await wordz([], { cwd, input: 'aahed\n' });
    expect(status).toBe(0);
    expect(stdout).toMatch(/DISCORD_TOKEN is not set[^]*^[🟩🟨⬛]{5} AAHED$/mu);
    expect(readdirSync(cwd)).toEqual([]);
  });

  it('with no token fails in production', async () => {
    const { status, stderr } = await wordz([], { env: { NODE_ENV: 'production' } });
    expect([status, stderr]).toEqual([1, expect.stringContaining('DISCORD_TOKEN')]);
  });

  it('has a version and help', async () => {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect((await wordz(['--version'])).stdout).toBe(`${version}\n`);
    expect((await wordz(['--help'])).stdout).toMatch(/start[^]*play[^]*soundslike/);
  });
});

describe('wordz play', () => {
  it('plays a challenge, whose card a later one has followed', async () => {
    const lines = ['/wordz challenge heron', '/wordz challenge owl', ':as bob', ':press Play 2'];
    const { stdout } = await play([...lines, 'heron', ':press Results']);
    expect(stdout).toMatch(/edited in place[^]*1 player[^]*Solved in 1[^]*1st bob 1\/6/);
  });

  it('presses buttons, fills in modals and switches player', async () => {
    const lines = [':press guess', 'aahed', '/wordz giveup', ':press Confirm', ':press Share'];
    const { stdout } = await play([...lines, ':as bob', ':admin', '/guess word:abaci']);
    expect(stdout).toMatch(/You gave up[^]*everyone sees this\)\nyou/);
    expect(stdout).toMatch(/bob \(admin\)> .*\nDaily.*\n[🟩🟨⬛]{5} ABACI\n5 guesses left/u);
  });

  it('explains a line that it cannot run, and goes on', async () => {
    const { stdout } = await play(['/nothing', '/guess wrod:x', ':press Nothing', ':x', 'aahed']);
    expect(stdout).toMatch(/no such command[^]*Use: \/guess word:[^]*No such button[^]*AAHED/);
  });

  it('shows a reminder when the clock passes its time', async () => {
    const { stdout } = await play(['/wordz remind', ':wait 26h', ':press Stop reminders']);
    expect(stdout).toMatch(/a DM to you[^]*Play in #console[^]*no more reminders/);
  });

  it('moves the clock on, posting each recap on the way', async () => {
    const { stdout } = await play([
      ':admin',
      '/wordz-admin setup',
      'aahed',
      ':wait 2d',
      ':wait ever',
    ]);
    expect(stdout.match(/The word was/g)).toHaveLength(2);
    expect(stdout).toMatch(/Unfinished you[^]*Say how long/);
  });

  it("works the panel's menus and its form", async () => {
    const { stdout } = await play([
      ...[':admin', '/wordz-admin status', ':choose 16', ':choose 23 26', ':choose 1 2'],
      ...[':press Change time or guesses', '7am', 'paris', '', ':quit'],
    ]);
    expect(stdout).toMatch(/Word length: 5 → 6[^]*\[16\] ✓ Words of 6 letters/);
    expect(stdout).toMatch(/2 settings.*\nBoard: one each → shared\nHints: on → off[^]*at a time/);
    expect(stdout).toMatch(/Guesses \(Enter keeps 6\):[^]*7:00, Paris time[^]*allows 6 guesses/);
  });

  it('draws coloured tiles where there is colour', async () => {
    const { stdout } = await play(['aahed'], [], { env: { FORCE_COLOR: '1' } });
    expect(stdout.split('\x1b[48;5;')).toHaveLength(6);
  });

  it('keeps games in a file on request', async () => {
    const cwd = scratchFolder();
    await play(['aahed'], ['--database', 'mine.db'], { cwd });
    expect((await play([], ['--database', 'mine.db'], { cwd })).stdout).toContain('AAHED');
  });
});

describe('wordz soundslike', () => {
  it('prints a line of JSON for each line of input, whatever it holds', async () => {
    const args = ['soundslike', '--match', 'soundex', '--compare', 'Smythe', '--json'];
    const { stdout } = await wordz(args, { input: '\uFEFFsmith\r\n1234\r\n' });
    const [smith, digits] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(smith).toMatchObject({ word: 'smith', soundex: 'S530', difference: 4 });
    expect(smith.matches).toHaveLength(10);
    expect(smith.matches.map(({ word }) => word)).not.toContain('smith');
    expect(digits).toMatchObject({ word: '1234', soundex: null, matches: [] });
  });

  it('goes on from few rhymes to near rhymes, under their own key or heading', async () => {
    const args = ['soundslike', 'purple', 'night', '--match', 'rhymes'];
    const [json, text] = await Promise.all([wordz([...args, '--json']), wordz(args)]);
    const [purple, night] = json.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(purple.matches).toEqual([]);
    expect(purple.nearRhymes).toHaveLength(10);
    expect(purple.nearRhymes).toContainEqual({
      word: 'circle',
      ipa: expect.any(String),
      syllables: 2,
    });
    expect(night).not.toHaveProperty('nearRhymes');
    expect(text.stdout).toMatch(/^purple.*nothing rhymes with it; near rhymes: .*circle/);
  });

  it('prints as many matches as --limit asks for, and says how each word was read', async () => {
    const args = ['soundslike', 'read', 'nolij', '--match', 'rhymes', '--limit', '50', '--json'];
    const [read, nolij] = (await wordz(args)).stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(read.matches).toHaveLength(50);
    expect(new Set(read.matches.map((match) => match.pronunciation))).toEqual(
      new Set(read.pronunciations),
    );
    expect(nolij).toMatchObject({ takenAs: 'knowledge', ipa: 'ˈnɑlədʒ', guessed: true });
  });

  it.each(['0', '2.5', 'ten'])('refuses a --limit of %s', async (limit) => {
    const { stderr } = await wordz(['soundslike', 'cat', '--limit', limit]);
    expect(stderr).toMatch(/--limit.*whole number of 1 or more/);
  });

  it('prints text for words given as arguments', async () => {
    expect((await wordz(['soundslike', 'Hello', 'Two'])).stdout).toMatch(/H400[^]*T000/);
  });
});
