/** Barndorff-Nielsen's (1997) normal inverse Gaussian model. */
export const models = [
  {
    name: 'nig',
    keys: ['alpha', 'beta', 'delta'],
    // δ (√(α² − β²) − √(α² − (β + s)²))
    exponent({ re, im }, { alpha, beta, delta }) {
      const [x, y] = [alpha ** 2 - (beta + re) ** 2 + im ** 2, -2 * (beta + re) * im];
      const [root, angle] = [Math.sqrt(Math.hypot(x, y)), Math.atan2(y, x) / 2];
      return {
        re: delta * (Math.sqrt(alpha ** 2 - beta ** 2) - root * Math.cos(angle)),
        im: -delta * root * Math.sin(angle),
      };
    },
  },
];
