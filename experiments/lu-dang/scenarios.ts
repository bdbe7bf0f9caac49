import { vary } from '../framework/vary.ts';
import suite from './suite.json' with { type: 'json' };

export const method = 'monotone-fourier';

/** Table 7.5. */
export const heston = vary(suite.scenarios.heston);
export const gbm = vary(suite.scenarios.gbm);

/** Table 7.3, at the fees in the caption of Table 7.4. A static holder earns no bonus and pays no charge. */
const validation = (behaviour: string, ratchetEvery: number, fee: number) =>
  vary(heston, {
    'contract.bonus': behaviour === 'static' ? 0 : 0.05,
    'contract.surrenderCharge': behaviour === 'static' ? 0 : [0.05, 0.04, 0.03, 0.02, 0.01],
    'contract.ratchetEvery': ratchetEvery,
    'contract.fee': fee,
    'holder.behaviour': behaviour,
    'market.fund.variance': 0.0225,
    'market.fund.meanVariance': 0.0225,
  });

export const validationCases = {
  'Static, ratchet': validation('static', 1, 0.006177),
  Static: validation('static', 0, 0.003706),
  'Optimal, ratchet': validation('optimal', 3, 0.007089),
  Optimal: validation('optimal', 0, 0.006428),
};
