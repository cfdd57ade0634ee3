import { backoffSeconds } from './courier';

test.each([
  [1, 0, 0.8, 1],
  [4, 0, 6.4, 8],
  [2000, 0, 240, 300],
  [1, 90, 90, 90],
  [1, 1e9, 3600, 3600],
])(
  'after %i attempts and Retry-After %i, the pause is %d to %d seconds',
  (attempts, asked, least, most) => {
    const pause = backoffSeconds(attempts, asked);
    expect(pause).toBeGreaterThanOrEqual(least);
    expect(pause).toBeLessThanOrEqual(most);
  },
);
