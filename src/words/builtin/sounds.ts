// Loads the sound model and the ranking weights that the build wrote.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import { once } from '../../engine/once.js';
import { createSounds } from '../../sound/create-sounds.js';
import type { Model } from '../../sound/model/model.js';
import { buildCostTables } from '../../sound/match/cost-tables.js';
import type { Weights } from '../../sound/model/weights.js';
import { dataFile } from './data-file.js';

/** A gzip file ends with the size of its contents, in this many bytes. */
const SIZE_BYTES = 4;

export function readModel(): Model {
  const zipped = readFileSync(dataFile('sound-model.bin.gz'));
  // Unzipping into one large chunk saves the memory that joining small ones would take.
  const chunkSize = zipped.readUInt32LE(zipped.length - SIZE_BYTES) + 1;
  return deserialize(gunzipSync(zipped, { chunkSize })) as Model;
}

/** The first call blocks while the model loads, so the bot calls this only in a worker thread. */
export const loadSounds = once(() => {
  const weights = JSON.parse(readFileSync(dataFile('sound-weights.json'), 'utf8')) as Weights;
  const model = readModel();
  return createSounds(model, buildCostTables(model.ngrams, weights));
});
