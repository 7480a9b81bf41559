import { describe, expect, it } from 'vitest';
import { latinLetters } from '../../../src/sound/model/latin.js';

describe('the Latin letters', () => {
  it.each([
    [' "CAFÉ!" ', 'cafe'],
    ['ﬁancée', 'fiancee'],
    ['Wordz™ 2', 'wordz'],
    ['да, yes', 'yes'],
    ['Straße', 'strasse'],
    ['Æsop’s œuvre', 'aesopsoeuvre'],
    ['Þórður', 'thordur'],
    ['Đakovo, Łódź, Tromsø', 'dakovolodztromso'],
    ['Ħamrun, Diyarbakır', 'hamrundiyarbakir'],
  ])('of %j are %s', (text, letters) => expect(latinLetters(text)).toBe(letters));
});
