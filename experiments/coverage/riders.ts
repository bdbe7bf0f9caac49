/** The terms of riders as they are sold, added at random to a GLWB. */
import { fundProcess, moveSizeOf, randomFactors, type Glwb, type Scenario } from '@gmxb/model';
import { vary, type Changes } from '../framework/experiment.ts';
import { Dice } from './dice.ts';

/** A GMAB, a GMDB or a GMIB in the GLWB's place. */
function singlePayment(dice: Dice, { contract, holder, state }: Scenario<Glwb>): Changes {
  const { fee, feeBase, surrenderCharge, deathBenefit, ratchetEvery } = contract;
  const type = dice.pick('gmab', 'gmdb', 'gmib');
  const term = type === 'gmdb' && dice.chance(0.5) ? undefined : dice.pick(5, 10, 20);
  const annuity = type === 'gmib' && {
    annuityRate: dice.between(0.04, 0.09),
    annuityFactor: dice.pick(undefined, dice.between(8, 16)),
  };
  const { behaviour } = holder;
  const rollUp = dice.pick(0, dice.between(0, 0.06));
  const kept = { fee, feeBase, surrenderCharge, deathBenefit, ratchetEvery };
  const named = behaviour === 'static' ? behaviour : 'optimal';
  return {
    contract: { type, term, ...kept, rollUp, ...annuity },
    'holder.behaviour': typeof behaviour === 'object' ? { ...behaviour, startYear: 1 } : named,
    state: state ?? null,
  };
}

function lifelong(dice: Dice, { contract, holder, state }: Scenario<Glwb>): Changes {
  const [age, rate] = [holder.age as number, [contract.withdrawalRate].flat()[0] as number];
  const bands = [0, 4].map((years) => ({
    fromAge: Math.ceil(age) + years - 1,
    rate: rate * (1 + years / 20),
  }));
  return {
    ...dice.sometimes(state ? 0 : 0.25, { 'contract.withdrawalRate': bands }),
    ...dice.sometimes(0.3, { 'contract.bonusYears': dice.pick(3, 10) }),
    ...dice.sometimes(contract.accumulation && state ? 0 : 0.25, {
      'contract.withdrawalsPerYear': dice.pick(2, 4, age > 80 ? 12 : 4),
    }),
  };
}

function secondBase(dice: Dice, { contract, holder, state }: Scenario): Changes {
  if (contract.type === 'gmdb') return {};
  if (contract.type === 'glwb' && dice.chance(0.3))
    return {
      'contract.bonusCompounding': 'simple',
      'contract.bonus': dice.between(0.04, 0.1),
      'contract.bonusYears': 10,
    };
  return {
    'contract.deathGuarantee': {
      rollUp: dice.pick(0, dice.between(0, 0.05)),
      ratchetEvery: dice.pick(0, 0, 1, 3),
      growthUntilAge: dice.pick(undefined, (holder.age as number) + 10),
      reduction: dice.pick('pro-rata', 'dollar'),
    },
    ...(state && { 'state.deathBase': dice.between(60, 140) }),
  };
}

/** Half of the GLWBs get some. Further dates and bases come with a plain fund, so that the study stays affordable. */
export function withRiders(index: number, drawn: Scenario): Scenario {
  const dice = new Dice(`riders/${index}`);
  if (drawn.contract.type !== 'glwb' || dice.chance(0.5)) return drawn;
  const [age, oneFactor] = [drawn.holder.age as number, randomFactors(drawn) === 0];
  const terms = dice.chance(0.45) ? singlePayment : oneFactor && lifelong;
  const typed = vary(drawn, terms ? terms(dice, drawn as Scenario<Glwb>) : {});
  const { diffusion, extreme } = moveSizeOf(fundProcess(drawn.market.fund));
  const roomy =
    oneFactor &&
    extreme < 10 * diffusion &&
    diffusion > 0.08 &&
    drawn.contract.deathBenefit === 'year-end';
  const several = 'withdrawalsPerYear' in typed.contract;
  return vary(typed, {
    ...dice.sometimes(0.3, { 'contract.managementFee': dice.between(0, 0.02) }),
    ...dice.sometimes(0.3, { 'contract.growthUntilAge': age + dice.between(2, 20) }),
    ...dice.sometimes(oneFactor && drawn.contract.feeBase !== 'account' ? 0.3 : 0, {
      'contract.feesPerYear': dice.pick(2, 4),
    }),
    ...dice.sometimes(0.2, { 'holder.mortalityMultiple': dice.between(0.6, 1.1) }),
    ...dice.sometimes(0.2, {
      'holder.issueYear': 2026,
      'holder.improvement': { rate: dice.between(0, 0.02), baseYear: 2010 },
    }),
    ...dice.sometimes(0.25, {
      'holder.spouse': {
        age: Math.min(age + dice.between(0, 6), 100),
        mortality: 'dav2004r-female',
      },
      ...(typed.state && { 'state.alive': dice.pick('both', 'both', 'holder', 'spouse') }),
    }),
    ...dice.sometimes(
      roomy && !several && !drawn.contract.accumulation ? 0.8 : 0,
      secondBase(dice, typed),
    ),
  });
}
