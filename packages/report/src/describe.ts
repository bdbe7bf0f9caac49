import { mortalityOf, termOf, type Scenario } from '@gmxb/model';

const percent = (x: number): string => `${Number((100 * x).toPrecision(6))}%`;

const pairs = (entries: object): string =>
  Object.entries(entries)
    .map(([key, value]) => `${key} ${String(value)}`)
    .join(', ');

function mortalityName(mortality: Scenario['holder']['mortality']): string {
  if (typeof mortality === 'string') return mortality;
  if ('male' in mortality) return 'mortality by sex';
  return 'law' in mortality ? mortality.law : (mortality.name ?? 'own table');
}

function lifeOf(holder: Scenario['holder']): string {
  const mortality = holder.sex ? mortalityOf(holder) : holder.mortality;
  if (mortality === 'none') return 'no mortality';
  const age = holder.age !== undefined && `age ${holder.age}`;
  return [holder.sex, age, mortalityName(mortality)].filter(Boolean).join(', ');
}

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
  const { model, ...parameters } = market.fund;
  return [
    ['Contract', terms.filter(Boolean).join(', ')],
    [
      'Holder',
      `${lifeOf(holder)}, ${typeof holder.behaviour === 'string' ? holder.behaviour : 'assumed'} behaviour`,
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
