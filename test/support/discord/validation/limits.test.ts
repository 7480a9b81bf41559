import { describe, expect, it } from 'vitest';
import { buttons, COMMANDS, MODAL, option } from '../fixture.js';
import { choicesProblems, commandProblems, messageProblems, modalProblems } from './limits.js';

const long = (length: number) => 'x'.repeat(length);
const times = <T>(count: number, make: (name: string) => T) =>
  Array.from({ length: count }, (_, at) => make(`n${at}`));
const row = (button: object) => [{ type: 1, components: [{ type: 2, style: 1, ...button }] }];
const choice = (name: string) => ({ name, value: name });
const MENU = { type: 3, custom_id: 'a', options: [{ label: 'a', value: 'a' }] };

describe('a message', () => {
  it.each([
    { content: '🟩'.repeat(2000) },
    { components: buttons('a', 'b', 'c', 'd', 'e') },
    { attachments: [{ id: 0, description: long(1024) }] },
    { content: 'Hi', flags: 64, nonce: long(25), allowed_mentions: { parse: [], users: ['1'] } },
  ])('is accepted at the limit (%#)', (body) => {
    expect(messageProblems(body)).toEqual([]);
  });

  it.each<[string, object]>([
    ['content', { content: long(2001) }],
    ['empty', { content: ' ' }],
    ['6000', { embeds: times(2, () => ({ description: long(3001) })) }],
    ['title', { embeds: [{ title: long(257) }] }],
    ['1 to 5 items', { components: buttons(...times(6, String)) }],
    ['0 to 5 items', { components: times(6, buttons).flat() }],
    ['used twice', { components: [...buttons('a'), ...buttons('a')] }],
    ['custom_id', { components: row({ label: 'a', custom_id: long(101) }) }],
    ['label', { components: row({ label: long(81), custom_id: 'a' }) }],
    ['link button', { components: row({ style: 5, label: 'a', custom_id: 'a' }) }],
    ['description', { attachments: [{ id: 0, description: long(1025) }] }],
    ['both parsed', { content: 'Hi', allowed_mentions: { parse: ['users'], users: ['1'] } }],
    ['required', { components: [{ type: 1, components: [{ ...MENU, min_values: 0 }] }] }],
    ['nonce', { content: 'Hi', nonce: long(26) }],
    ['flags', { content: 'Hi', flags: 1 }],
  ])('is refused for: %s', (problem, body) => {
    expect(messageProblems(body)).toEqual([expect.stringContaining(problem)]);
  });
});

describe('a modal', () => {
  const input = { type: 4, custom_id: 'a', style: 1 };
  const labelled = (more: object) => [{ type: 18, label: 'A', component: { ...input, ...more } }];

  it('is accepted with a Label around each input', () => {
    expect(modalProblems(MODAL)).toEqual([]);
  });

  it.each<[string, object]>([
    ['title', { title: long(46) }],
    ['1 to 5', { components: [] }],
    ['must be a Label', { components: [{ type: 1, components: [input] }] }],
    ['belongs on the Label', { components: labelled({ label: 'A' }) }],
    ['exceeds', { components: labelled({ min_length: 6, max_length: 5 }) }],
    ['used twice', { components: [...labelled({}), ...labelled({})] }],
  ])('is refused for: %s', (problem, change) => {
    expect(modalProblems({ ...MODAL, ...change })).toEqual([expect.stringContaining(problem)]);
  });
});

it('takes up to 25 choices of up to 100 characters', () => {
  expect(choicesProblems(times(25, choice))).toEqual([]);
  expect(choicesProblems(times(26, choice))).toHaveLength(1);
  expect(choicesProblems([choice(long(101))])).toHaveLength(2);
});

describe('commands', () => {
  const holding = (...options: object[]) => [option(1, 'a', { options })];
  const wordy = times(25, (name) => choice(name + long(90)));

  it('have contexts only when global', () => {
    expect(commandProblems(COMMANDS, 'global')).toEqual([]);
    expect(commandProblems(COMMANDS, 'guild')).toEqual([expect.stringContaining('global')]);
  });

  it.each<[string, object[]]>([
    ['lowercase', [option(1, 'Play')]],
    ['1 to 32', [option(1, 'two words')]],
    ['description', [option(1, 'a', { description: long(101) })]],
    ['used twice', [option(1, 'a'), option(1, 'a')]],
    ['used twice', holding(option(3, 'b'), option(4, 'b'))],
    ['0 to 25', holding(...times(26, (name) => option(3, name)))],
    ['come first', holding(option(3, 'b'), option(3, 'c', { required: true }))],
    ['beside', holding(option(1, 'b'), option(3, 'c'))],
    ['holds no', holding(option(1, 'b', { options: [option(1, 'c')] }))],
    ['holds only', holding(option(2, 'b', { options: [option(3, 'c')] }))],
    ['exclude', holding(option(3, 'b', { autocomplete: true, choices: [choice('c')] }))],
    ['type of its option', holding(option(4, 'b', { choices: [choice('c')] }))],
    ['description_localizations.es:', [option(1, 'a', { description_localizations: { es: 'b' } })]],
    [
      'name_localizations.pt:',
      holding(option(3, 'b', { choices: [{ ...choice('c'), name_localizations: { pt: 'd' } }] })),
    ],
    ['8000', holding(...times(2, (name) => option(3, name, { choices: wordy })))],
  ])('are refused for: %s', (problem, commands) => {
    expect(commandProblems(commands, 'global')).toEqual([expect.stringContaining(problem)]);
  });
});
