/** The contracts and the behaviour that reference.json values. Those values are from a separate grid, checked by simulation. */
const { max, min } = Math;
const upTo = (years, perYear = 1) =>
  Array.from({ length: years * perYear }, (_, k) => (k + 1) / perYear);
const between = (low, x, high) => min(max(x, low), high);

/** The dates of a contract that pays `atTerm`, or else what it `holds` less a charge. */
const stayOrLeave = ({ last }, { charge }, { atTerm, holds, next }) =>
  last
    ? [{ name: 'mature', cash: atTerm }]
    : [
        { name: 'stay', next },
        { name: 'surrender', cash: holds - charge * holds, ends: true },
      ];

const collar = ({ account }, _, { premium, floor, cap }) =>
  premium * between(floor, account / premium, cap);

/** A loss counts only beyond the buffer, and a gain only up to the cap. */
function indexed({ account, yearStart }, _, { buffer, cap }) {
  const ratio = account / yearStart;
  return yearStart * (between(1, ratio, 1 + cap) - max(1 - buffer - ratio, 0));
}

export const contracts = [
  {
    name: 'capped-gmab',
    keys: { term: 10, floor: 1, cap: 1.8, charge: 0.02 },
    dates: ({ term }) => upTo(term),
    death: collar,
    actions: (state, date, terms) =>
      stayOrLeave(date, terms, {
        atTerm: collar(state, date, terms),
        holds: min(state.account, terms.cap * terms.premium),
      }),
  },
  {
    name: 'barrier-fee',
    keys: { term: 5, riderFee: 0.06, barrier: 1.1, charge: 0.01 },
    dates: ({ term }) => upTo(term, 12),
    actions({ account }, date, terms) {
      const charged = account < terms.barrier * terms.premium;
      const holds = account - (charged ? (account * terms.riderFee) / 12 : 0);
      const atTerm = max(holds, terms.premium);
      return stayOrLeave(date, terms, { atTerm, holds, next: { account: holds } });
    },
  },
  {
    name: 'buffered',
    keys: { term: 6, buffer: 0.1, cap: 0.15, charge: 0.01 },
    bases: ['yearStart'],
    scales: true,
    dates: ({ term }) => upTo(term),
    death: indexed,
    actions(state, date, terms) {
      const holds = indexed(state, date, terms);
      const next = { account: holds, yearStart: holds };
      return stayOrLeave(date, terms, { atTerm: holds, holds, next });
    },
  },
  {
    name: 'step-up-gmwb',
    keys: { term: 15, withdrawalRate: 0.1, charge: 0.05 },
    bases: ['benefitBase', 'remaining'],
    scales: true,
    dates: ({ term }) => upTo(term),
    actions(state, date, terms) {
      const amount = min(state.remaining, state.benefitBase * terms.withdrawalRate);
      const excess = max(state.account - amount, 0);
      if (date.last) return [{ name: 'mature', cash: amount + excess }];
      const steppedUp = (account, remaining) => ({
        account,
        benefitBase: max(account, state.benefitBase),
        remaining: max(account, remaining),
      });
      return [
        { name: 'withdraw', cash: amount, next: steppedUp(excess, state.remaining - amount) },
        { name: 'wait', next: steppedUp(state.account, state.remaining) },
        { name: 'surrender', cash: amount + excess - terms.charge * excess, ends: true },
      ];
    },
  },
  {
    name: 'three-bases',
    keys: { withdrawalRate: 0.05, bonus: 0.06, startYear: 6, riderFee: 0.0125, deathFee: 0.004 },
    bases: ['benefitBase', 'bonusBase', 'deathBase'],
    scales: true,
    dates: (_, { horizon }) => upTo(horizon),
    death: (state) => state.account && max(state.account, state.deathBase),
    actions(state, date, terms) {
      const next = { ...state };
      next.account -= terms.riderFee * state.benefitBase + terms.deathFee * state.deathBase;
      const draws = date.time >= terms.startYear || next.account <= 0;
      const cash = draws ? terms.withdrawalRate * state.benefitBase : 0;
      next.account = max(next.account - cash, 0);
      next.deathBase = max(state.deathBase - cash, next.account);
      if (!draws) next.benefitBase += terms.bonus * state.bonusBase;
      if (next.account > next.benefitBase) next.benefitBase = next.bonusBase = next.account;
      return [{ name: draws ? 'withdraw' : 'wait', cash, next }];
    },
  },
];

export const behaviours = [
  {
    name: 'when-under',
    keys: { ratio: 0.9, lapse: 0.05 },
    scales: true,
    choose(state, date, actions, keys) {
      if (state.account / state.benefitBase < keys.ratio) return 'withdraw';
      return { surrender: keys.lapse, wait: 1 - keys.lapse };
    },
  },
];
