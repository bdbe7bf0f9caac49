// After Shevchenko and Luo (2016): a GMAB with a yearly ratchet, on an account that allows withdrawals.
export const contracts = [
  {
    name: 'pension-gmab',
    keys: { term: 10, allowance: 0.15 },
    bases: ['guarantee'],
    scales: true,
    dates: ({ term }) => Array.from({ length: term }, (_, k) => k + 1),
    actions({ account, guarantee }, { last }, { allowance }) {
      const locked = Math.max(guarantee, account);
      if (last) return [{ name: 'mature', cash: locked }];
      const cash = allowance * account;
      return [
        { name: 'stay', next: { guarantee: locked } },
        { name: 'draw', cash, next: { account: account - cash, guarantee: locked - cash } },
        { name: 'surrender', cash: account, ends: true },
      ];
    },
  },
];
