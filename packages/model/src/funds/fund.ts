/** The list of fund models. */
import { either, oneOf } from '../scenario/fields.ts';
import { registry } from '../scenario/registry.ts';
import { bates } from './bates.ts';
import type { FundDefinition } from './definition.ts';
import { gbm } from './gbm.ts';
import { heston } from './heston.ts';
import { kou } from './kou.ts';
import { merton } from './merton.ts';
import { one } from './one.ts';
import { ownFund } from './own.ts';
import { checkedParts, type FundProcess } from './process.ts';
import { regimeSwitching } from './regime-switching.ts';
import { threeHalves } from './three-halves.ts';

const MODELS = {
  gbm,
  heston,
  'three-halves': threeHalves,
  one,
  merton,
  kou,
  bates,
  'regime-switching': regimeSwitching,
};

export type Fund = Parameters<(typeof MODELS)[keyof typeof MODELS]['process']>[0];

export const FUND_MODELS: Readonly<Record<string, FundDefinition<Fund>>> = MODELS;

export const ownFunds = registry('model', 'market.fund.model', Object.keys(MODELS), ownFund);

const known = oneOf<Fund>('model', MODELS, ownFunds.loaded);

/** Wrapped as `contractField` is, since the published schemas number their definitions by each layer. */
export const fundField = either([known], () => known);

export function fundProcess(fund: Fund): FundProcess {
  const model = Object.hasOwn(MODELS, fund.model) ? MODELS[fund.model] : ownFunds.named(fund.model);
  return checkedParts((model as Pick<FundDefinition<Fund>, 'process'>).process(fund));
}
