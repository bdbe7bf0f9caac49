/** Figures 1 and 2: the law of a square-root process. The paper gives no horizon; ours is a year, from the mean. */
import { varianceDensity } from '@gmxb/model';
import { falling, lines, percent, rising, type Checks, type Figure } from '../framework/figure.ts';

const MEAN = 0.04;
type Density = (level: number) => number;

const densityOf = (reversion: number, volatility: number): Density =>
  varianceDensity({ initial: MEAN, mean: MEAN, reversion, volatility, correlation: 0 }, 1);

/** By the midpoint rule, up to a level that is as good as never passed. */
function chanceAbove(density: Density, level: number): number {
  const step = 2e-4;
  let sum = 0;
  for (let x = level + step / 2; x < 1.5; x += step) sum += step * density(x);
  return sum;
}

const chancesAbove = (densities: Density[], level: number): number[] =>
  densities.map((density) => chanceAbove(density, level));
const percents = (chances: number[]): string => chances.map((each) => percent(each)).join(', ');

function densityFigure(
  id: string,
  title: string,
  cases: Record<string, readonly [reversion: number, volatility: number]>,
  read: (densities: Density[]) => { checks: Checks; observations: string[] },
): Figure {
  return {
    id,
    title,
    draw() {
      const densities = Object.values(cases).map((each) => densityOf(...each));
      const levels = Array.from({ length: 239 }, (_, k) => (k + 2) / 2000);
      const series = Object.keys(cases).map((name, i) => ({
        name,
        points: levels.map((level) => [level, densities[i](level)] as const),
      }));
      return Promise.resolve({
        charts: [lines(title, 'Variance or rate after one year', 'Probability density', series)],
        ...read(densities),
      });
    },
  };
}

export const densityFigures: Figure[] = [
  densityFigure(
    '1',
    'The square-root density, by volatility',
    { 'Volatility 0.05': [1, 0.05], 'Volatility 0.25': [1, 0.25], 'Volatility 0.5': [1, 0.5] },
    (densities) => {
      const [above, near, far] = [1, 2, 4].map((times) => chancesAbove(densities, times * MEAN));
      return {
        checks: {
          'More of the mass lies below the mean as the volatility rises.': falling(above),
          'The right tail is thicker at a volatility of 0.25 than at 0.05.':
            near[1] > near[0] && far[1] > far[0],
        },
        observations: [
          `The paper finds the right tail lighter again at 0.5, without saying where it starts. In order of volatility, the chances of passing twice the mean are ${percents(near)}, and of passing four times the mean ${percents(far)}.`,
        ],
      };
    },
  ),
  densityFigure(
    '2',
    'The square-root density, by speed of reversion',
    { 'Reversion 0.1': [0.1, 0.1], 'Reversion 1': [1, 0.1], 'Reversion 5': [5, 0.1] },
    (densities) => {
      const [low, above, high] = [0.75, 1, 1.25].map((times) =>
        chancesAbove(densities, times * MEAN),
      );
      return {
        checks: {
          'Slower reversion puts more of the mass below the mean.': rising(above),
          'Faster reversion raises the density at the mean.': rising(
            densities.map((density) => density(MEAN)),
          ),
        },
        observations: [
          `In order of reversion, the chances of ending between 0.03 and 0.05 are ${percents(low.map((chance, i) => chance - high[i]))}.`,
        ],
      };
    },
  ),
];
