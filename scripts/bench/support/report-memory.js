// Loaded into the bot under --expose-gc. It notes the megabytes on the heap, and resident, after each
// collection: left alone, V8 lets garbage swing the resident size by a third, which hides any trend.
import { appendFileSync } from 'node:fs';

const { MEMORY_FILE: file } = process.env;
if (!file || !gc) throw new Error('This needs MEMORY_FILE and --expose-gc');
const collect = gc;

setInterval(() => {
  collect();
  const { heapUsed, rss } = process.memoryUsage();
  appendFileSync(file, `${heapUsed / 2 ** 20} ${rss / 2 ** 20}\n`);
}, 5000).unref();
