// Loads the models and the weights that the build wrote for the sounds-like lookup.
import { gunzipSync } from 'node:zlib';
import { once } from '../../engine/once.js';
import type { SoundData } from '../../sound/lookup.js';
import { Ranker } from '../../sound/match/ranking.js';
import type { Model } from '../../sound/model/model.js';
import { unpackModel } from '../../sound/model/packing.js';
import type { Weights } from '../../sound/model/weights.js';
import type { NameModel } from '../../sound/names/model.js';
import { NameRanker } from '../../sound/names/ranking.js';
import type { NearRhymeModel } from '../../sound/near-rhymes/model.js';
import { NearRhymeFinder } from '../../sound/near-rhymes/near-rhymes.js';
import type { NearRhymeWeights } from '../../sound/near-rhymes/terms.js';
import type { PhraseModel } from '../../sound/phrases/model.js';
import { PhraseFinder, type PhraseWeights } from '../../sound/phrases/phrases.js';
import { readDataFile, readJsonFile } from './data-file.js';

/** A gzip file ends with the size of its contents, in this many bytes. */
const SIZE_BYTES = 4;

function readPacked(file: string): unknown {
  const zipped = readDataFile(file);
  // Unzipping into one large chunk saves the memory that joining small ones would take.
  const chunkSize = zipped.readUInt32LE(zipped.length - SIZE_BYTES) + 1;
  return unpackModel(gunzipSync(zipped, { chunkSize }));
}

export function readModel(): Model {
  return readPacked('sound-model.bin.gz') as Model;
}

export function readPhraseModel(): PhraseModel {
  return readPacked('phrase-model.bin.gz') as PhraseModel;
}

export function readNearRhymeModel(): NearRhymeModel {
  return readPacked('near-rhyme-model.bin.gz') as NearRhymeModel;
}

/** The first call blocks while the model loads, so the bot calls this only in a worker thread. */
export const loadRanker = once(
  () => new Ranker(readModel(), readJsonFile('sound-weights.json') as Weights),
);

export const SOUND_DATA: SoundData = {
  words: loadRanker,
  nearRhymes: once(
    () =>
      new NearRhymeFinder(
        readNearRhymeModel(),
        readJsonFile('near-rhyme-weights.json') as NearRhymeWeights,
      ),
  ),
  phrases: once(
    () => new PhraseFinder(readPhraseModel(), readJsonFile('phrase-weights.json') as PhraseWeights),
  ),
  names: once(
    () =>
      new NameRanker(
        loadRanker(),
        readPacked('name-model.bin.gz') as NameModel,
        new Map(Object.entries(readJsonFile('name-weights.json') as Record<string, number>)),
      ),
  ),
};
