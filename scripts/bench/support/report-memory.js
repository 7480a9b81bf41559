// The soak test loads this into the bot, to record its heap and resident megabytes. It collects
// garbage first. Otherwise the resident size would swing by a third, and hide any trend.
import { appendFileSync } from 'node:fs';

const { MEMORY_FILE: file } = process.env;
if (!file || !gc) throw new Error('This needs MEMORY_FILE and --expose-gc');
const collect = gc;

setInterval(() => {
  collect();
  const { heapUsed, rss } = process.memoryUsage();
  appendFileSync(file, `${heapUsed / 2 ** 20} ${rss / 2 ** 20}\n`);
}, 5000).unref();
