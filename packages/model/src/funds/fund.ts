/** The list of fund models. */
import { either, oneOf } from '../scenario/fields.ts';
import { InputError } from '../scenario/input-error.ts';
import { matchWord } from '../scenario/suggest.ts';
import { bates } from './bates.ts';
import type { FundDefinition } from './definition.ts';
import { gbm } from './gbm.ts';
import { heston } from './heston.ts';
import { kou } from './kou.ts';
import { merton } from './merton.ts';
import { one } from './one.ts';
import { ownFund, type FundModel } from './own.ts';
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

const builtIn = oneOf<Fund>('model', MODELS);

/** Users' own models, and how many calls are using each. */
const loaded = new Map<
  string,
  { model: FundModel; fund: ReturnType<typeof ownFund>; users: number }
>();

export const fundField = either<Fund>([builtIn], () =>
  loaded.size === 0
    ? builtIn
    : oneOf('model', {
        ...MODELS,
        ...Object.fromEntries([...loaded].map(([name, { fund }]) => [name, fund])),
      }),
);

export function fundProcess(fund: Fund): FundProcess {
  const model = loaded.get(fund.model)?.fund ?? (MODELS[fund.model] as object | undefined);
  if (model) return checkedParts((model as Pick<FundDefinition<Fund>, 'process'>).process(fund));
  throw new InputError(
    `market.fund.model: ${fund.model} is a plugin's model, and the plugin is not loaded.`,
  );
}

/** Makes models known until the function returned is called. */
export function loadFundModels(models: readonly FundModel[]): () => void {
  for (const [k, { name }] of models.entries()) {
    const other = loaded.get(name)?.model ?? models.find((each) => each.name === name);
    if (matchWord(name, Object.keys(MODELS)) || other !== models[k])
      throw new InputError(`plugins: another model is already named ${name}.`);
  }
  const entries = models.map((model) => {
    const entry = loaded.get(model.name) ?? { model, fund: ownFund(model), users: 0 };
    loaded.set(model.name, entry);
    entry.users++;
    return entry;
  });
  return () => entries.forEach((entry) => --entry.users === 0 && loaded.delete(entry.model.name));
}
