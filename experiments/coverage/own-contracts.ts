/** A plugin for the study: contracts with jumps, uneven dates and bases that grow without limit. A key at zero is off. */
import type { OwnAction, OwnContract, OwnDate, OwnState, Scenario } from '@gmxb/model';
import { vary } from '../framework/experiment.ts';
import { Dice } from './dice.ts';
import { fund, mortality } from './draw.ts';

const { max, min } = Math;

const keys = {
  ...{ count: 5, spacing: 1, stub: 0 },
  /** Of the base: below the barrier a fee is taken, and above the trigger a coupon is paid and the base steps up. */
  ...{ barrier: 0, riderFee: 0, trigger: 1, coupon: 0, stepUp: 0, rollUp: 0 },
  /** At the term the holder gets between a floor and a cap, but no floor below the knock-out. */
  ...{ floor: 1, cap: 1e9, knockOut: 0 },
  ...{ withdrawalRate: 0, topUp: 0, charge: 0 },
  /** A share of the account that is added to a second base on each date. */
  accrual: 0,
};
type State = OwnState & { readonly base?: number; readonly reserve?: number };
type Terms = typeof keys & { readonly premium: number };

function actions(state: State, { last }: OwnDate, terms: Terms): OwnAction<string>[] {
  const { base = terms.premium, reserve } = state;
  const account = state.account * (state.account < terms.barrier * base ? 1 - terms.riderFee : 1);
  const triggered = account > terms.trigger * base;
  const coupon = triggered ? terms.coupon * base : 0;
  const floor = account < terms.knockOut * base ? 0 : terms.floor * (reserve ?? base);
  if (last) return [{ name: 'mature', cash: coupon + max(min(account, terms.cap * base), floor) }];

  const grown = base * (1 + terms.rollUp) + (triggered ? terms.stepUp * max(account - base, 0) : 0);
  const taking = (name: string, amount: number): OwnAction<string> => ({
    name,
    cash: coupon + amount,
    next: {
      account: max(account - amount, 0),
      ...('base' in state && {
        base: amount > 0 ? grown * (1 - terms.withdrawalRate) : grown - amount,
      }),
      ...(reserve !== undefined && { reserve: max(reserve - amount, 0) + terms.accrual * account }),
    },
  });
  return [
    ...(terms.withdrawalRate ? [taking('withdraw', terms.withdrawalRate * base)] : []),
    taking('wait', 0),
    ...(terms.topUp ? [taking('top up', -terms.topUp * base)] : []),
    { name: 'surrender', cash: coupon + (1 - terms.charge) * account, ends: true },
  ];
}

const contract = (name: string, bases: string[], scales: boolean): OwnContract<typeof keys> => ({
  ...{ name, keys, bases, scales, actions },
  dates: ({ count, spacing, stub }) =>
    Array.from({ length: count }, (_, k) => (k + 1 - stub) * spacing),
  death: ({ account, base, reserve }: State, _, { premium }) =>
    max(account, reserve ?? base ?? premium),
});

export const contracts = [
  contract('no-base', [], false),
  contract('one-base', ['base'], true),
  contract('one-base-unscaled', ['base'], false),
  contract('two-bases', ['base', 'reserve'], true),
] as unknown as OwnContract[];

/** The contracts must be loaded. */
export function drawOwn(index: number): Scenario {
  const dice = new Dice(`own/${index}`);
  const { name: type, bases = [], scales } = dice.pick(...contracts);
  // A second dimension comes with one factor and few dates, so that the study stays affordable.
  const roomy = bases.length === Number(scales);
  const terms = {
    ...{ type, fee: dice.between(0, 0.04), charge: dice.between(0, 0.08) },
    ...{ count: dice.pick(3, 5, roomy ? 20 : 8), spacing: dice.pick(0.25, 1, 1, 2) },
    ...{ floor: dice.between(0.7, 1.1), trigger: dice.between(0.9, 1.4) },
    ...dice.sometimes(0.5, { stub: dice.between(0.1, 0.8) }),
    ...dice.sometimes(0.5, {
      barrier: dice.between(0.7, 1.5),
      riderFee: dice.between(0.005, 0.05),
    }),
    ...dice.sometimes(0.5, { coupon: dice.between(0.005, 0.05) }),
    ...dice.sometimes(0.5, { stepUp: dice.pick(1, dice.between(0.3, 1)) }),
    ...dice.sometimes(0.5, { rollUp: dice.between(0, 0.06) }),
    ...dice.sometimes(0.5, { cap: dice.between(1.2, 2.5) }),
    ...dice.sometimes(0.5, { knockOut: dice.between(0.4, 0.8) }),
    ...dice.sometimes(0.5, { withdrawalRate: dice.between(0.03, 0.15) }),
    ...dice.sometimes(0.5, { topUp: dice.pick(0, 0.1), accrual: dice.between(0, 0.05) }),
  };
  const model = dice.pick('gbm', 'gbm', 'merton', roomy ? 'heston' : 'gbm', roomy ? 'kou' : 'gbm');
  const held = Object.fromEntries(bases.map((base) => [base, dice.between(80, 130)]));
  return vary({
    contract: terms,
    holder: {
      behaviour: dice.pick('optimal', 'optimal', 'static'),
      ...dice.sometimes(0.5, { age: dice.between(40, 90), mortality: mortality(dice) }),
    },
    market: { rate: dice.between(-0.01, 0.08), fund: fund(dice, model) },
    state: dice.chance(0.3)
      ? { time: dice.between(0.05, 0.5), account: dice.spanning(30, 250), ...held }
      : undefined,
  });
}
