// Replaces the compiled executable with a bundle, which starts sooner.
import { bundle } from './bundle.js';

await bundle('bin/wordz.ts', 'dist/bin/wordz.js');
