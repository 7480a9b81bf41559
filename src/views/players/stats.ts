import type { FindProfile, Names } from '../../app/core/display-names.js';
import type { Stats } from '../../app/players/stats.js';
import { VERSUS_DAYS } from '../../app/players/versus.js';
import { shorten } from '../../engine/shorten.js';
import { sum } from '../../engine/sum.js';
import { MAX_ALT_TEXT } from '../common/alt-text.js';
import {
  type Block,
  card,
  DIVIDER,
  heading,
  inPreferredStyle,
  picture,
  text,
} from '../common/card.js';
import type { Message } from '../common/message.js';
import {
  channelMention,
  joinFacts,
  joinLines,
  joinSentences,
  type Part,
  playerName,
  subtext,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { drawStats } from '../pictures/players/stats.js';
import { calendarAltText, calendarLabels, calendarText } from './calendar.js';

const BAR_WIDTH = 12;

/** Counts the wins for each number of guesses that the rules allow or that a game has taken. */
function guessDistribution({ wins, maxGuesses }: Stats): number[] {
  const length = Math.max(maxGuesses, wins.findLastIndex(Boolean) + 1);
  return Array.from({ length }, (_, index) => wins[index] ?? 0);
}

function textBars(t: Translator, counts: readonly number[]): string[] {
  const highest = Math.max(1, ...counts);
  return counts.map((wins, index) => {
    const bar = '█'.repeat(Math.ceil((wins / highest) * BAR_WIDTH)) || '▏';
    return `\`${String(index + 1).padStart(2)}\` ${bar} ${t.number(wins)}`;
  });
}

/** A season's rank comes with the points behind it, since `Points` beside it are for all time. */
function rankText(t: Translator, { ranked, hasSeason, points }: Stats): Part {
  if (!ranked) return hasSeason && points > 0 && t('stats.no-season-rank');
  const { rank } = ranked;
  return hasSeason
    ? t('stats.season-rank', { rank, points: ranked.points })
    : t('stats.rank', { rank });
}

function figureLines(t: Translator, stats: Stats): Part[] {
  const { played, wins, points, streak, bestStreak } = stats;
  const won = sum(wins);
  const guessesUsed = sum(wins.map((count, index) => count * (index + 1)));
  return [
    joinFacts(
      t('stats.played', { games: played }),
      t('stats.win-rate', { rate: played === 0 ? 0 : won / played }),
      t('stats.points', { points }),
    ),
    joinFacts(t('stats.streak', { days: streak }), t('stats.best-streak', { days: bestStreak })),
    joinFacts(won > 0 && t('stats.average', { guesses: guessesUsed / won }), rankText(t, stats)),
    won === 0 && t('stats.no-wins'),
  ];
}

function versusBlocks(t: Translator, { userId, versus }: Stats, names: Names): Block[] {
  if (!versus) return [];
  const { rivalId, wins, draws, losses } = versus;
  const hasDays = wins + draws + losses > 0;
  const lines = [
    t('stats.versus.title', {
      player: playerName(t, userId, names),
      rival: playerName(t, rivalId, names),
    }),
    hasDays &&
      joinFacts(
        t('stats.versus.wins', { days: wins }),
        t('stats.versus.draws', { days: draws }),
        t('stats.versus.losses', { days: losses }),
      ),
    hasDays
      ? subtext(t('stats.versus.note', { days: VERSUS_DAYS }))
      : t('stats.versus.no-days', { days: VERSUS_DAYS }),
  ];
  return [DIVIDER, text(lines)];
}

/** The distribution, if there is a win to put in it, above the calendar. */
function chartsBlock(t: Translator, stats: Stats): Block {
  const { weeks, preferences } = stats;
  const hasWins = sum(stats.wins) > 0;
  const counts = hasWins ? guessDistribution(stats) : [];
  return picture({
    draw() {
      const wins = t.list(
        counts.map((count, index) => t('stats.wins-in', { guesses: index + 1, wins: count })),
      );
      const altText = joinSentences(
        hasWins && t('alt-text.chart', { wins }),
        calendarAltText(t, weeks),
      );
      return {
        file: {
          name: 'stats.png',
          altText: shorten(altText, MAX_ALT_TEXT),
          data: drawStats(counts, weeks, calendarLabels(t, weeks), preferences.colors),
        },
        caption: joinLines(
          hasWins && subtext(t('stats.wins', { wins })),
          subtext(t('stats.picture-key')),
        ),
      };
    },
    inText: joinLines(
      hasWins && t('stats.distribution'),
      ...textBars(t, counts),
      calendarText(t, weeks),
    ),
  });
}

/** A profile's name is the present one, and is there even for someone who has never played. */
function presentNames({ names, userId, versus }: Stats, findProfile?: FindProfile): Names {
  const present = new Map(names);
  for (const id of versus ? [userId, versus.rivalId] : [userId]) {
    const profile = findProfile?.(id);
    if (profile) present.set(id, profile.name);
  }
  return present;
}

/** Shows one player's record in one channel, in the style that whoever asked prefers. */
export function statsMessage(t: Translator, stats: Stats, findProfile?: FindProfile): Message {
  const { userId, placeId, streak, preferences } = stats;
  const names = presentNames(stats, findProfile);
  const url = findProfile?.(userId)?.avatarUrl;
  const message = card(streak > 0 ? 'won' : 'neutral', [
    heading(
      t('stats.title', { player: playerName(t, userId, names), channel: channelMention(placeId) }),
    ),
    text(figureLines(t, stats), {
      thumbnail: url === undefined ? undefined : { url, altText: t('alt-text.avatar') },
    }),
    ...versusBlocks(t, stats, names),
    chartsBlock(t, stats),
  ]);
  return inPreferredStyle(message, preferences);
}
