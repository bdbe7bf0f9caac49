/** What a user waits for, as whole commands. An argument has no spaces. FOLDER stands for a new folder, POLICIES for a file of `policies`, and LITERATURE for the tests' plugin of contracts. */
export type Command = [name: string, line: string];

const HESTON =
  'market.fund={"model":"heston","variance":0.04,"meanVariance":0.04,"reversion":1,"volOfVariance":0.2,"correlation":-0.5}';
const VASICEK =
  'market.rate={"model":"vasicek","initial":0.05,"mean":0.05,"reversion":0.035,"volatility":0.02}';
const BOTH_SEXES =
  'holder.mortality={"male":"dav2004r-male","female":"dav2004r-female"} --set holder.sex=male';
const YEARLY_GMWB =
  'price gmwb-heston-cir --set holder.behaviour=optimal --set contract.withdrawalsPerYear=1 --json';
const TYPICAL_RIDER = `price glwb-typical-rider --set ${HESTON} --json`;
const LSMC = 'price glwb-three-halves --method lsmc --tolerance 0.05';
const OWN_GLWB =
  'price glwb-gbm --plugin examples/own/plain.mjs --set contract={"type":"plain-glwb","fee":0.0149}';
const STEP_UP =
  'price glwb-gbm --plugin LITERATURE --set contract={"type":"step-up-gmwb","fee":0.02} --set holder.age=60 --set market.fund.volatility=0.18';

/** Every policy has an age and a duration of its own. */
export const policies = (): string =>
  [
    'id,age,sex,time,account,benefitBase,contract.fee',
    ...Array.from({ length: 1e5 }, (_, id) => [
      id,
      (500_000 + ((id * 104_729) % 300_007)) / 10_000,
      id % 2 ? 'male' : 'female',
      ((id * 7919) % 200_003) / 10_000,
      20 + (id % 181),
      100,
      [0.01, 0.0125, 0.015][id % 3],
    ]),
  ].join('\n');

/** The heavy tasks, whose ratios to another build are averaged. */
export const HEAVY = Object.entries({
  'Optimal yearly GMWB, Heston and CIR': YEARLY_GMWB,
  '`glwb-typical-rider` under Heston': TYPICAL_RIDER,
  '`glwb-gbm` with a death guarantee that rolls up at 3%':
    'price glwb-gbm --set contract.deathGuarantee={"rollUp":0.03} --json',
  '`hedge glwb-heston --paths 20000`': 'hedge glwb-heston --paths 20000',
  '`lsmc` on `glwb-three-halves`, to 0.05': `${LSMC} --json`,
  '100,000 policies of their own ages and durations, both sexes, three fees': `portfolio POLICIES --scenario glwb-gbm --set ${BOTH_SEXES} --out FOLDER/values.csv`,
});

export const OTHERS = Object.entries({
  'Fair fee of an optimal yearly GMWB under Vasicek': `fee gmwb-yearly --set ${VASICEK} --json`,
  '`gmwb-continuous` under Heston': `price gmwb-continuous --set ${HESTON} --json`,
  'Optimal monthly GMWB': 'price gmwb-yearly --set contract.withdrawalsPerYear=12 --json',
  '`price glwb-gbm`': 'price glwb-gbm --json',
  'GLWB as an own contract': `${OWN_GLWB} --json`,
  'GLWB as an own contract, Heston': `${OWN_GLWB} --set ${HESTON} --json`,
  'Step-up GMWB, an own contract with two bases': `${STEP_UP} --json`,
});

/** These take minutes, so they run only when named. */
export const LONG = Object.entries({ '`reproduce`': 'reproduce --out FOLDER' });

export const ON_THREADS = Object.entries({
  'Threads: `lsmc` on `glwb-three-halves`, to 0.05': LSMC,
  'Threads: `lsmc` on `glwb-three-halves`, to 0.01': LSMC.replace('0.05', '0.01'),
  'Threads: `lsmc` on `glwb-three-halves`, to 0.004': LSMC.replace('0.05', '0.004'),
  "Threads: `lsmc` on `glwb-three-halves`, by the paper's algorithm": `${LSMC} --option scheme=paper`,
  "Threads: `penalty-fd` on the paper's level 4": 'price gmwb-continuous --option level=4',
  'Threads: optimal yearly GMWB, Heston and CIR': YEARLY_GMWB,
  'Threads: `glwb-typical-rider` under Heston': TYPICAL_RIDER,
});
