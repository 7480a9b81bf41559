// A day in each language, with its own words and its own translation, through the real client.
import { PermissionFlagsBits } from 'discord.js';
import { expect, it } from 'vitest';
import { HOUR } from '../../../src/engine/time/calendar.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { asMessage } from '../../support/discord/index.js';
import { liveBot } from '../../support/live-bot.js';

/** Common English words that none of the nine languages has. */
const ENGLISH = /\b(the|you|your|and|with|guess(es)?|word|today)\b/i;

it.each([
  ['es-419', 'árbol', 'ÁRBOL', ['NIÑOS', 'Lápiz', 'comen'], 'arbol'],
  ['pt-BR', 'avião', 'AVIÃO', ['AÇÕES', 'Lápis', 'falou'], 'aviao'],
  ['fr', 'école', 'ÉCOLE', ['CŒUR', 'Fêtes', 'avons'], 'ecole'],
  ['de', 'küche', 'KÜCHE', ['GROß', 'Äpfel', 'gehst'], 'KÜCHE'],
  ['it', 'città', 'CITTÀ', ['CAFFÈ', 'Virtù', 'gatti'], 'citta'],
  ['nl', 'ijzer', 'IJZER', ['RUÏNE', 'Blĳf', 'loopt'], 'ĲZER'],
  ['pl', 'łóżko', 'ŁÓŻKO', ['KSIĄG', 'Część', 'domem'], 'Łóżko'],
  ['tr', 'çiçek', 'ÇİÇEK', ['KADIN', 'İnsan', 'evler'], 'ÇİÇEK'],
  ['ru', 'актёр', 'АКТЁР', ['ПОЛЁТ', 'Чайка', 'книги'], 'актер'],
])('a server that reads %s plays a day', async (locale, answer, shown, misses, typed) => {
  const { discord, channel, skip, warnings } = await liveBot({ foreignAnswers: [answer] });
  const t = createTranslator(locale);
  const permissions = PermissionFlagsBits.ManageGuild;
  const admin = discord.user('admin', channel, { locale, permissions });
  const [ann, bob] = ['ann', 'bob'].map((name) => discord.user(name, channel, { locale }));
  const dm = discord.dmWith('bob');
  const guess = async (player, word: string) => asMessage(await player.command('guess', { word }));
  const isShown = (text: string) =>
    discord.until(() => channel.messages.some((message) => message.text.includes(text)));

  await admin.click(await admin.command('wordz-admin setup'), t('buttons.use-own-language'));
  await bob.command('wordz remind');
  for (const word of misses) await guess(ann, word);
  const hinted = asMessage(await ann.click(await ann.command('wordz play'), t('buttons.hint')));
  const won = await ann.submit(await ann.click(hinted, t('buttons.guess')), typed);
  const review = asMessage(await ann.click(won, t('buttons.review')));
  expect(review.text).toContain(shown);
  const shared = asMessage(await ann.click(won, t('buttons.share')));
  expect(shared).toMatchObject({ ephemeral: false, text: expect.stringContaining('4/6') });
  await guess(admin, typed);
  await ann.click(won, t('buttons.guesses'));

  await ann.click(won, t('buttons.play-another'));
  expect((await guess(ann, typed)).text).toContain(shown);
  await ann.command('wordz challenge', { word: misses[2] });
  const card = await discord.until(() =>
    channel.messages.find(({ controls }) =>
      controls.some(({ label }) => label === t('buttons.results')),
    ),
  );
  await bob.click(card, t('buttons.play'));
  await guess(bob, typed);
  await bob.click(await guess(bob, misses[2]), t('buttons.review'));

  skip(9 * HOUR);
  await discord.until(() => dm.messages.length > 0);
  skip(4 * HOUR);
  await isShown(shown);

  const everything = [...channel.messages, ...channel.privateMessages, ...dm.messages];
  for (const { text, controls } of everything) {
    const prose = text.replace(/<\/[^>]+>|`[^`]+`/g, '');
    expect([prose, ...controls.map(({ label }) => label)].join('\n')).not.toMatch(ENGLISH);
  }
  expect([discord.refusals, warnings()]).toEqual([[], []]);
});
