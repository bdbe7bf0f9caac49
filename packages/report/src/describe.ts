import {
  chargeSummary,
  contractType,
  isOwnContract,
  ownBehaviourOf,
  fields,
  improvementOf,
  livesOf,
  mortalityOf,
  rateProcess,
  type Life,
  type Scenario,
} from '@gmxb/model';
import { inline, joined } from './text.ts';

const pairs = (entries: object): string =>
  Object.entries(entries)
    .map(([key, value]) => `${key} ${typeof value === 'object' ? inline(value) : String(value)}`)
    .join(', ');

const keysOf = (model: object): string => pairs(model).replace(/^model ([^,]+),/, '$1:');

function mortalityName(mortality: Scenario['holder']['mortality']): string {
  if (typeof mortality === 'string') return mortality;
  if ('male' in mortality) return 'mortality by sex';
  return 'law' in mortality ? mortality.law : (mortality.name ?? 'own table');
}

function improvementName(life: Life): string | undefined {
  const { sex, improvement = 'none' } = life;
  if (improvement === 'dav2004r') return 'with the trend of DAV 2004R';
  if (improvement === 'none') return undefined;
  if (!sex && 'male' in improvement) return 'improving by sex';
  const chosen = improvementOf(life);
  if (!chosen) return undefined;
  const by = 'rate' in chosen ? `${fields.asPercent(chosen.rate)} a year` : chosen.name;
  return `improving by ${by ?? 'own scale'} from ${chosen.baseYear}`;
}

export function describeLife(life: Life): string {
  const { sex, age, mortalityMultiple: multiple = 1, issueYear } = life;
  const mortality = sex ? mortalityOf(life) : life.mortality;
  if (mortality === 'none') return 'no mortality';
  const improvement = improvementName(life);
  return joined(
    ', ',
    sex,
    age !== undefined && `age ${age}${improvement ? ` in ${issueYear}` : ''}`,
    `${multiple === 1 ? '' : `${fields.asPercent(multiple)} of `}${mortalityName(mortality)}`,
    improvement,
  );
}

function holderOf(holder: Scenario['holder']): string {
  const [own, ...spouse] = livesOf(holder).map((life) => describeLife(life));
  const behaviour =
    typeof holder.behaviour === 'string' ? holder.behaviour : (ownBehaviourOf(holder) ?? 'assumed');
  return [`${own}, ${behaviour} behaviour`, ...spouse].join('; spouse: ');
}

/** A scenario in a few lines, to head a result. */
export function describeScenario(
  { contract, holder, market, state }: Scenario,
  withFee = true,
): string[][] {
  const [first, ...others] = contractType(contract).summary(contract);
  const own = isOwnContract(contract);
  const terms = [
    own ? contract.type : contract.type.toUpperCase(),
    `premium ${contract.premium}`,
    first,
    withFee && `fee ${fields.asPercent(contract.fee)}`,
    !own && contract.managementFee && `management fee ${fields.asPercent(contract.managementFee)}`,
    ...others,
    !own && chargeSummary(contract.surrenderCharge),
  ];
  return [
    ['Contract', joined(', ', ...terms)],
    ['Holder', holderOf(holder)],
    ['Fund', keysOf(market.fund)],
    ['Rate', rateProcess(market.rate).summary ?? keysOf(market.rate as object)],
    ...(state ? [['In force', pairs(state)]] : []),
  ];
}
