// Writes docs/commands.md from the commands' declarations. With --check, fails if that is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { COMMANDS } from '../commands/index.js';
import { type Command, fullName } from '../src/discord/commands/command.js';
import type { Option } from '../src/discord/commands/options.js';
import { createTranslator, translatePhrase } from '../src/views/language/translator.js';

const t = createTranslator();
const FILE = 'docs/commands.md';
const WHO = { admins: 'For admins.', 'server-managers': 'Needs Manage Server.' };
const KINDS = {
  text: 'text',
  flag: 'true or false',
  user: 'a member',
  role: 'a role',
  file: 'a file',
};

function describeValues({ shape }: Option): string {
  if (shape.type === 'choice') return shape.choices.map((choice) => `\`${choice}\``).join(', ');
  return shape.type === 'integer' ? `${shape.min} to ${shape.max}` : KINDS[shape.type];
}

function commandSection(command: Command): string {
  const rows = Object.entries(command.options).map(
    ([name, option]) =>
      `| \`${option.required ? name : `[${name}]`}\` | ${describeValues(option)} | ${translatePhrase(t, option.description)} |`,
  );
  const table =
    rows.length > 0 ? ['| Option | Takes | Meaning |', '|-|-|-|', ...rows].join('\n') : '';
  return `## /${fullName(command)}\n\n${t(command.description)}. ${command.access ? WHO[command.access] : ''}\n\n${table}`;
}

const page = await format(
  [
    '# Commands',
    '<!-- Written by `npm run docs` from the declarations in commands/. -->',
    'An option in brackets may be left out.',
    ...COMMANDS.map(commandSection),
  ].join('\n\n'),
  { ...(await resolveConfig(FILE)), filepath: FILE },
);

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, page);
} else if (readFileSync(FILE, 'utf8') !== page) {
  console.error(`${FILE} is stale. Run npm run docs.`);
  process.exitCode = 1;
}
