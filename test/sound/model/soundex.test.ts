import { describe, expect, it } from 'vitest';
import { difference, soundex } from '../../../src/sound/model/soundex.js';

describe('Soundex', () => {
  it.each([
    ['Hello', 'H400'],
    ['Principal', 'P652'],
    ['Principle', 'P652'],
    ['Smith', 'S530'],
    ['Smythe', 'S530'],
    ['Two', 'T000'],
    ['A', 'A000'],
    ['Ax', 'A200'],
    ['Ashcraft', 'A261'],
    ['backwise', 'B220'],
    ['hacksaw', 'H200'],
    ['scout', 'S300'],
    ['Pfister', 'P236'],
    ['Tymczak', 'T522'],
    ['Washington', 'W252'],
    ['swzz', 'S000'],
    ['cocoa', 'C200'],
    ['Émile', 'E540'],
    ['Straße', 'S362'],
    ['Øresund', 'O625'],
    [' 4 d-day!', 'D000'],
  ])('%s is %s', (text, code) => expect(soundex(text)).toBe(code));

  it.each(['', '1234', 'привет', '🙂'])('%j has no code', (text) => {
    expect(soundex(text)).toBeUndefined();
  });

  it.each([
    ['S530', 'S530', 4],
    ['S530', 'T530', 3],
    ['A500', 'A536', 2],
    ['B123', 'C312', 0],
  ])('%s and %s agree in %i places', (one, other, places) => {
    expect(difference(one, other)).toBe(places);
  });
});
