// The simplest forms of the built-in contracts, to start your own from.
const { max, min } = Math;
const anniversaries = (count) => Array.from({ length: count }, (_, k) => k + 1);

const glwb = {
  name: 'plain-glwb',
  keys: { withdrawalRate: 0.05, bonus: 0.06, ratchetEvery: 3, surrenderCharge: [0.03, 0.02, 0.01] },
  bases: ['benefitBase'],
  scales: true,
  dates: (terms, { horizon }) => anniversaries(horizon),
  actions({ account, benefitBase }, { time }, terms) {
    const amount = terms.withdrawalRate * benefitBase;
    const left = max(account - amount, 0);
    const ratchets = time % terms.ratchetEvery === 0;
    const next = (held, base) => ({
      account: held,
      benefitBase: ratchets ? max(base, held) : base,
    });
    const charge = terms.surrenderCharge[time - 1] ?? 0;
    return [
      { name: 'withdraw', cash: amount, next: next(left, benefitBase) },
      { name: 'wait', next: next(account, (1 + terms.bonus) * benefitBase) },
      { name: 'surrender', cash: amount + (1 - charge) * left, ends: true },
    ];
  },
};

// The yearly amount is a share of the premium, so this one does not scale. The built-in GMWB also
// allows any amount in between.
const gmwb = {
  name: 'plain-gmwb',
  keys: { term: 10, withdrawalRate: 0.1, surrenderCharge: 0.1 },
  bases: ['benefitBase'],
  dates: ({ term }) => anniversaries(term),
  actions({ account, benefitBase }, { last }, { premium, withdrawalRate, surrenderCharge }) {
    const usual = min(withdrawalRate * premium, benefitBase);
    const net = (amount) => amount - surrenderCharge * max(amount - usual, 0);
    if (last) return [{ name: 'maturity', cash: max(account, net(benefitBase)) }];
    return Object.entries({ withdraw: usual, wait: 0, surrender: benefitBase }).map(
      ([name, amount]) => ({
        name,
        cash: net(amount),
        next: { account: max(account - amount, 0), benefitBase: benefitBase - amount },
      }),
    );
  },
};

const gmab = {
  name: 'plain-gmab',
  keys: { term: 10, rollUp: 0, surrenderCharge: 0 },
  bases: ['benefitBase'],
  scales: true,
  dates: ({ term }) => anniversaries(term),
  actions({ account, benefitBase }, { last }, { rollUp, surrenderCharge }) {
    const grown = (1 + rollUp) * benefitBase;
    if (last) return [{ name: 'maturity', cash: max(account, grown) }];
    return [
      { name: 'wait', next: { benefitBase: grown } },
      { name: 'surrender', cash: (1 - surrenderCharge) * account, ends: true },
    ];
  },
};

export const contracts = [glwb, gmwb, gmab];
