/** Curves, Gaussian rates, regimes and Bates, put at random in the place of a plainer market. */
import { featuresOf, isContinuous, searchesAmounts, type Scenario } from '@gmxb/model';
import { methodsFor } from '@gmxb/workbench';
import { vary } from '../framework/experiment.ts';
import { Dice } from './dice.ts';

function curve(dice: Dice, level: number): object[] {
  const slope = dice.between(-0.015, 0.02);
  return [1, 3, 10, 30].map((time) => ({ time, rate: level + slope * (1 - Math.exp(-time / 8)) }));
}

function gaussianRate(dice: Dice, level: number): object {
  const keys = {
    reversion: dice.spanning(0.04, 0.6),
    volatility: dice.between(0.003, 0.018),
    fundCorrelation: dice.between(-0.4, 0.4),
  };
  return dice.chance(0.3)
    ? { model: 'vasicek', initial: level, mean: dice.between(0.02, 0.07), ...keys }
    : { model: 'hull-white', curve: curve(dice, level), ...keys };
}

function regimes(dice: Dice): object {
  const each = Array.from({ length: dice.pick(2, 2, 3, 4) }, () => ({
    volatility: dice.spanning(0.07, 0.45),
    rateShift: dice.pick(0, dice.between(-0.02, 0.02)),
  }));
  const switching = each.map(() => each.map(() => dice.spanning(0.03, 2)));
  return { model: 'regime-switching', regimes: each, switching, regime: dice.pick(1, 2) };
}

export const hasSecondBase = (scenario: Scenario): boolean =>
  featuresOf(scenario).includes('a second base');

export function withMarket(index: number, drawn: Scenario): Scenario {
  const dice = new Dice(`markets/${index}`);
  const { rate, fund } = drawn.market;
  if (typeof rate !== 'number') return drawn;
  if (fund.model === 'heston' && dice.chance(0.25) && !isContinuous(drawn)) {
    const jumps = {
      jumpIntensity: dice.spanning(0.05, 1),
      jumpMean: dice.between(-0.3, 0.05),
      jumpVolatility: dice.between(0.05, 0.25),
    };
    const bates = vary(drawn, { 'market.fund': { ...fund, model: 'bates', ...jumps } });
    return methodsFor(bates).able.length > 1 ? bates : drawn;
  }
  // A further factor comes only with one base and few amounts, so that the study stays affordable.
  const roomy = fund.model === 'gbm' && !searchesAmounts(drawn) && !hasSecondBase(drawn);
  if (roomy && dice.chance(0.25)) return vary(drawn, { 'market.rate': gaussianRate(dice, rate) });
  if (roomy && drawn.contract.type !== 'gmib' && dice.chance(0.3))
    return vary(drawn, { 'market.fund': regimes(dice) });
  return dice.chance(0.12) ? vary(drawn, { 'market.rate': { curve: curve(dice, rate) } }) : drawn;
}
