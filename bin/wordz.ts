#!/usr/bin/env node
// The `wordz` command. Each subcommand is imported only when it is run, to keep the start quick.
import './node-version.js';
import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { FixableError } from '../src/app/core/fixable-error.js';
import type { CheckListOptions } from './cli/check-list.js';
import { MAX_LETTERS, MIN_LETTERS } from '../src/engine/language/letters.js';
import { MATCH_KINDS } from '../src/sound/sounds.js';
import { readEnvironment } from './runtime/env-file.js';
import type { PlayOptions } from './cli/play.js';
import type { SoundslikeOptions } from './cli/soundslike.js';
import type { WordsOptions } from './cli/words.js';

const { version, description } = createRequire(import.meta.url)('#package') as {
  version: string;
  description: string;
};

const DEFAULT_LIMIT = 10;

function parseLimit(text: string): number {
  if (/^\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number of 1 or more, such as 50.');
}

function parseLength(text: string): number {
  const length = /^\d+$/.test(text) ? Number(text) : NaN;
  if (length === 0 || (length >= MIN_LETTERS && length <= MAX_LETTERS)) return length;
  throw new InvalidArgumentError(
    `Give a number from ${MIN_LETTERS} to ${MAX_LETTERS}, or 0 for any.`,
  );
}

/** A reader such as `head` may stop listening before the output ends. */
function exitOnBrokenPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
}

async function play(options: PlayOptions): Promise<void> {
  await (await import('./cli/play.js')).play(options);
}

async function start(playIfNoToken: boolean): Promise<void> {
  const { NO_TOKEN, parseSettings } = await import('./runtime/settings.js');
  const settings = parseSettings(readEnvironment());
  if (settings.DISCORD_TOKEN) {
    // The bot must keep running when its log cannot be written, as on a full disk.
    process.stdout.off('error', exitOnBrokenPipe).on('error', () => undefined);
    await (await import('./cli/start.js')).start(settings.DISCORD_TOKEN, settings);
  } else if (playIfNoToken && settings.NODE_ENV !== 'production') {
    console.log(`${NO_TOKEN}\nUntil then, here is the same game in the terminal.\n`);
    await play({});
  } else {
    throw new FixableError(NO_TOKEN);
  }
}

const program = new Command('wordz')
  .description(`${description}.\nWith no command: start if DISCORD_TOKEN is set, else play.`)
  .version(version)
  .showHelpAfterError('Run wordz --help to see what it takes.');

program
  .command('start')
  .description('register the commands, print the invite link and run the bot')
  .action(() => start(false));

program
  .command('play')
  .description('play in the terminal, with no Discord')
  .option('--database <file>', 'keep games in this file, and not only until you quit')
  .option(
    '--language <language>',
    "the language of the replies, such as es (default: the system's)",
  )
  .action(play);

program
  .command('soundslike')
  .description('look up words; with none given, one for each line of standard input')
  .argument('[words...]')
  .addOption(
    new Option('--match <kind>', 'the kind of match').choices(MATCH_KINDS).default('closest'),
  )
  .option('--compare <word>', 'a second word to compare each with')
  .option('--limit <n>', 'the most matches to print for each word', parseLimit, DEFAULT_LIMIT)
  .option('--json', 'print a line of JSON for each word')
  .action(async (words: string[], options: SoundslikeOptions) => {
    await (await import('./cli/soundslike.js')).soundslike(words, options);
  });

program
  .command('check-list')
  .description('read a word list as /wordlist import would, storing nothing')
  .argument('<file>', 'text, CSV, TSV, JSON or xlsx')
  .option('--language <tag>', 'the language of the words', 'en')
  .option('--column <column>', 'the name, letter or number of the column of words')
  .option('--meanings <column>', 'the name, letter or number of the column of meanings')
  .option('--json', 'print the words and the whole report as JSON')
  .action(async (file: string, options: CheckListOptions) => {
    await (await import('./cli/check-list.js')).checkList(file, options);
  });

program
  .command('words')
  .description("print a built-in list's answers, one a line")
  .argument('<list>', 'such as english, english-sounds or spanish')
  .option('--length <n>', 'only words of this many letters, or sounds; 0 for any', parseLength, 0)
  .option('--guesses', 'print every word that the list accepts as a guess')
  .action(async (list: string, options: WordsOptions) => {
    (await import('./cli/words.js')).printWords(list, options);
  });

program
  .command('doctor')
  .description('check the settings, the database and the token, and name the fix for each fault')
  .action(async () => {
    await (await import('./cli/doctor.js')).doctor();
  });

program
  .command('backup')
  .description('copy the live SQLite database, consistently')
  .argument('<file>', 'a new file')
  .action(async (file: string) => {
    const { parseSettings } = await import('./runtime/settings.js');
    const { DATABASE_URL } = parseSettings(readEnvironment());
    await (await import('../src/storage/database.js')).backUp(DATABASE_URL, file);
    console.log(`Copied ${DATABASE_URL} to ${file}, and checked the copy.`);
  });

program
  .command('copy-db')
  .description('copy all data between SQLite and PostgreSQL, and verify the copy')
  .argument('<from>', 'a SQLite file or a postgres:// URL')
  .argument('<to>', 'another, which must be empty')
  .action(async (from: string, to: string) => {
    await (await import('./cli/copy-db.js')).copyDb(from, to);
  });

process.stdout.on('error', exitOnBrokenPipe);

try {
  await (process.argv.length > 2 ? program.parseAsync() : start(true));
} catch (error) {
  if (!(error instanceof FixableError)) throw error;
  console.error(error.message);
  process.exit(1);
}
