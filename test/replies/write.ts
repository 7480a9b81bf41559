// `npm run replies` runs this, to write down what the walk shows in one language.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import type { Message } from '../../src/views/common/message.js';
import { catalogue } from '../../src/views/language/catalogue.js';
import { createTranslator } from '../../src/views/language/translator.js';
import { translationProblems } from '../support/translations.js';
import { SCENES } from '../support/walk/index.js';
import { findOverflows, messagesIn, withPicture } from '../support/walk/overflows.js';
import { createStage, type Sent } from '../support/walk/stage.js';
import { commandText, menuText, messageText, otherText, readable } from './text.js';
import { trackWordings } from './unseen.js';

const { language, file, pictures } = JSON.parse(process.env.REPLIES);
const problems = translationProblems(language);
const { isNew, keysSeen } = trackWordings();
const lines: string[] = [];
let picturesDrawn = 0;

function pictureText(message: Message): string[] {
  const picture = withPicture(message)?.files[0];
  if (!picture || !isNew(picture.altText)) return [];
  const name = `${String(++picturesDrawn).padStart(2, '0')}-${picture.name}`;
  if (pictures) writeFileSync(join(pictures, name), picture.data);
  return [`Picture ${name}: ${picture.altText}`];
}

function newTexts(sent: Sent): string[] {
  const messages = messagesIn(sent);
  if (messages.length === 0) return [otherText(sent)].filter(isNew);
  return messages.flatMap((message) => [
    ...[messageText(message), ...(message.menus ?? []).map(menuText)].filter(isNew),
    ...pictureText(message),
  ]);
}

function addSection(title: string, texts: string[], separator = '\n\n') {
  if (texts.length > 0) lines.push(`===== ${title} =====\n\n${readable(texts.join(separator))}\n`);
}

it('the commands', () => {
  const t = createTranslator(language);
  addSection('the commands', COMMANDS.flatMap((each) => commandText(t, each)).filter(isNew), '\n');
});

it.each(Object.keys(SCENES))('%s', async (name) => {
  const stage = await createStage(language);
  await SCENES[name](stage).finally(() => {
    addSection(name, stage.replies.flatMap(newTexts));
    problems.push(...findOverflows(stage.replies));
  });
});

afterAll(() => {
  const own = catalogue.read(language);
  const others = [...own]
    .filter(([key]) => !keysSeen.has(key))
    .map(([key, text]) => `${key}: ${text}`);
  addSection(`${others.length} of ${own.size} messages that were not shown above`, others, '\n');
  addSection('to put right', problems, '\n');
  writeFileSync(file, lines.join('\n'));
});
