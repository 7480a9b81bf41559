// Finds the words near a query by a beam search of a trie. Each node that it visits gets one row of
// the edit-distance table, computed from its parent's row. Only the best nodes of a level go on.
import type { EditDistance } from '../costs/edits.js';
import type { Trie } from '../model/model.js';
import { tierRarity } from '../model/rarity.js';
import { Shortlist } from './shortlist.js';

const NODES_PER_LEVEL = 200;
const MAX_COST = 25;
/** The assumed cost of each symbol by which a word must be longer or shorter than the query. */
const LENGTH_GAP_COST = 1.2;
const RARITY_SHARE = 0.5;
/** No node has more children than there are phonemes. */
const MAX_CHILDREN = 41;
const ROWS_PER_LEVEL = NODES_PER_LEVEL * MAX_CHILDREN;

interface Visit {
  readonly node: number;
  /** The offsets in `rows` of this node's row and its parent's. */
  readonly row: number;
  readonly parentRow: number;
  readonly estimate: number;
}

/** Holds the rows of the last three levels, as a swap looks two back. All searches share it. */
let rows = new Float32Array(0);

/** Estimates the best cost of any word under a node, from its row, word lengths and rarity. */
function estimateBestCost(
  trie: Trie,
  node: number,
  depth: number,
  row: number,
  width: number,
): number {
  const fewest = (trie.shortest[node] ?? 0) - depth;
  const most = (trie.longest[node] ?? 0) - depth;
  let best = Infinity;
  for (let place = 0; place < width; place++) {
    const left = width - 1 - place;
    const gap = left < fewest ? fewest - left : left > most ? left - most : 0;
    const cost = (rows[row + place] ?? 0) + LENGTH_GAP_COST * gap;
    if (cost < best) best = cost;
  }
  return best + RARITY_SHARE * tierRarity(trie.bestTier[node] ?? 0);
}

/** Returns the ids of up to `count` words, favouring near and common ones. */
export function search(
  trie: Trie,
  tiers: Uint8Array,
  query: EditDistance,
  count: number,
): number[] {
  const { width } = query;
  const levelSize = ROWS_PER_LEVEL * width;
  if (rows.length < 3 * levelSize) rows = new Float32Array(3 * levelSize);
  query.begin(rows);

  const found = new Shortlist<number>(count, MAX_COST);
  let level: Visit[] = [{ node: 0, row: 0, parentRow: 0, estimate: 0 }];
  for (let depth = 1; level.length > 0; depth++) {
    const next = new Shortlist<Visit>(NODES_PER_LEVEL, found.limit);
    let row = (depth % 3) * levelSize;
    for (const parent of level) {
      if (parent.estimate >= next.limit) break;
      const previous = parent.node === 0 ? -1 : (trie.symbol[parent.node] ?? 0);
      const end = trie.firstChild[parent.node + 1] ?? 0;
      for (let node = trie.firstChild[parent.node] ?? 0; node < end; node++) {
        query.advance(rows, parent.parentRow, parent.row, row, previous, trie.symbol[node] ?? 0);
        const estimate = estimateBestCost(trie, node, depth, row, width);
        if (estimate >= next.limit) continue;
        next.add({ node, row, parentRow: parent.row, estimate }, estimate);
        row += width;
      }
    }
    level = next.items();
    for (const visit of level) {
      const edits = rows[visit.row + width - 1] ?? 0;
      const end = trie.firstWord[visit.node + 1] ?? 0;
      for (let place = trie.firstWord[visit.node] ?? 0; place < end; place++) {
        const word = trie.words[place] ?? 0;
        const cost = edits + RARITY_SHARE * tierRarity(tiers[word] ?? 0);
        if (cost < found.limit) found.add(word, cost);
      }
    }
  }
  return found.items();
}
