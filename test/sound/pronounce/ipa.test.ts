import { describe, expect, it } from 'vitest';
import { fromArpabet, PHONEMES } from '../../../src/sound/model/phonemes.js';
import { toIpa } from '../../../src/sound/pronounce/ipa.js';

const ipa = (said) => toIpa(fromArpabet(said));

describe('IPA', () => {
  it('has a different symbol for every sound, except the two short I sounds', () => {
    const symbols = PHONEMES.map((_, code) => toIpa(String.fromCharCode(code)));

    expect(symbols).not.toContain('');
    expect(symbols.filter((symbol, place) => symbols.indexOf(symbol) < place)).toEqual(['ɪ']);
  });

  it.each([
    ['K AE1 T', 'kæt'],
    ['B ER1 D', 'bɜrd'],
    ['CH EY1 N JH', 'tʃeɪndʒ'],
  ])('writes the one syllable %s as %s, with no stress mark', (said, written) => {
    expect(ipa(said)).toBe(written);
  });

  it.each([
    ['B AH1 T ER0', 'ˈbʌtər'],
    ['T S EH1 T S IY0', 'ˈtsɛtsi'],
    ['AE2 TH L EH1 T IH0 K', 'ˌæθˈlɛtɪk'],
    ['K R IY0 EY1 T', 'kriˈeɪt'],
    ['AH0 SH UH1 R', 'əˈʃʊr'],
    ['AH0 P L AY1', 'əˈplaɪ'],
    ['IH0 K S P L EY1 N', 'ɪkˈspleɪn'],
    ['AH0 T R AE1 K T', 'əˈtrækt'],
    ['D IH0 S T R OY1', 'dɪˈstrɔɪ'],
    ['IH0 K W IH1 P', 'ɪˈkwɪp'],
    ['IH0 K S K W IH1 Z AH0 T', 'ɪkˈskwɪzət'],
    ['AH0 G R IY1', 'əˈɡri'],
    ['AH0 D R EH1 S', 'əˈdrɛs'],
    ['B IH0 T W IY1 N', 'bɪˈtwin'],
    ['AH0 M Y UW1 Z', 'əˈmjuz'],
    ['M IH0 S T EY1 K', 'mɪˈsteɪk'],
    ['L AO1 NG AY2 L AH0 N D', 'ˈlɔŋˌaɪlənd'],
  ])('writes %s as %s, with stress marked where a syllable can start', (said, written) => {
    expect(ipa(said)).toBe(written);
  });
});
