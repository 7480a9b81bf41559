import { once } from '../../engine/once.js';
import { Bitmap } from './drawing/bitmap.js';

const [WIDTH, HEIGHT] = [28, 20];

/** Three points rise from a band, and the outer two lean outwards. `x` and `y` are in pixels. */
function isInCrown(x: number, y: number): boolean {
  const fromMiddle = Math.abs(x - WIDTH / 2);
  if (fromMiddle > 14 - (y - 4) / 4 || (y > 16 && y < 17)) return false;
  return y > Math.min(fromMiddle * 1.7, 4 + (14 - fromMiddle) * 0.8);
}

export const getCrown = once((): Bitmap => {
  const crown = new Bitmap(WIDTH, HEIGHT);
  crown.fillShape(isInCrown, 'yellow');
  return crown;
});
