import { contractType, fields, mortalityOf, rateProcess, type Scenario } from '@gmxb/model';

const pairs = (entries: object): string =>
  Object.entries(entries)
    .map(([key, value]) => `${key} ${String(value)}`)
    .join(', ');

const keysOf = (model: object): string => pairs(model).replace(/^model ([^,]+),/, '$1:');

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
  const [first, ...others] = contractType(contract).summary(contract);
  const terms = [
    contract.type.toUpperCase(),
    `premium ${contract.premium}`,
    first,
    withFee && `fee ${fields.asPercent(contract.fee)}`,
    contract.managementFee && `management fee ${fields.asPercent(contract.managementFee)}`,
    ...others,
  ];
  return [
    ['Contract', terms.filter(Boolean).join(', ')],
    [
      'Holder',
      `${lifeOf(holder)}, ${typeof holder.behaviour === 'string' ? holder.behaviour : 'assumed'} behaviour`,
    ],
    ['Fund', keysOf(market.fund)],
    ['Rate', rateProcess(market.rate).summary ?? keysOf(market.rate as object)],
    ...(state ? [['In force', pairs(state)]] : []),
  ];
}
