import { termOf, type Scenario } from '@gmxb/core';

const percent = (x: number): string => `${Number((100 * x).toPrecision(6))}%`;

const pairs = (entries: object): string =>
  Object.entries(entries)
    .map(([key, value]) => `${key} ${String(value)}`)
    .join(', ');

/** A scenario in a few lines, to head a result. */
export function describeScenario(
  { contract, holder, market, state }: Scenario,
  withFee = true,
): string[][] {
  const rates = [contract.withdrawalRate].flat();
  const withdrawal =
    rates.length > 1
      ? `${percent(rates[0])} to ${percent(rates[rates.length - 1])}`
      : percent(rates[0]);
  const terms = [
    contract.type.toUpperCase(),
    `premium ${contract.premium}`,
    `withdrawals ${withdrawal}`,
    withFee && `fee ${percent(contract.fee)}`,
    ...(contract.type === 'glwb'
      ? [
          contract.bonus > 0 && `bonus ${percent(contract.bonus)}`,
          contract.ratchetEvery > 0 && `${contract.ratchetEvery}-year ratchet`,
          contract.accumulation && 'accumulation phase',
        ]
      : [
          `${Number(termOf(contract).toFixed(2))} years`,
          contract.withdrawalsPerYear === 'continuous'
            ? 'continuous'
            : `${contract.withdrawalsPerYear} a year`,
          contract.reset && 'reset',
        ]),
  ];
  const mortality =
    typeof holder.mortality === 'string'
      ? holder.mortality
      : 'law' in holder.mortality
        ? holder.mortality.law
        : (holder.mortality.name ?? 'own table');
  const life = mortality === 'none' ? 'no mortality' : `age ${holder.age}, ${mortality}`;
  const { model, ...parameters } = market.fund;
  return [
    ['Contract', terms.filter(Boolean).join(', ')],
    [
      'Holder',
      `${life}, ${typeof holder.behaviour === 'string' ? holder.behaviour : 'assumed'} behaviour`,
    ],
    ['Fund', `${model}: ${pairs(parameters)}`],
    [
      'Rate',
      typeof market.rate === 'number'
        ? percent(market.rate)
        : pairs(market.rate).replace('model cir,', 'cir:'),
    ],
    ...(state ? [['In force', pairs(state)]] : []),
  ];
}
