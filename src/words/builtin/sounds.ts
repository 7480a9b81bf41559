// Loads the sound model and the ranking weights that the build wrote.
import { deserialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import { once } from '../../engine/once.js';
import { Ranker } from '../../sound/match/ranking.js';
import type { Model } from '../../sound/model/model.js';
import type { Weights } from '../../sound/model/weights.js';
import { readDataFile } from './data-file.js';

/** A gzip file ends with the size of its contents, in this many bytes. */
const SIZE_BYTES = 4;

export function readModel(): Model {
  const zipped = readDataFile('sound-model.bin.gz');
  // Unzipping into one large chunk saves the memory that joining small ones would take.
  const chunkSize = zipped.readUInt32LE(zipped.length - SIZE_BYTES) + 1;
  return deserialize(gunzipSync(zipped, { chunkSize })) as Model;
}

/** The first call blocks while the model loads, so the bot calls this only in a worker thread. */
export const loadRanker = once(() => {
  const weights = JSON.parse(readDataFile('sound-weights.json').toString()) as Weights;
  return new Ranker(readModel(), weights);
});
