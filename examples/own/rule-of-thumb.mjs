// A holder who draws while the account is low against the benefit base, and leaves once it is high.
export const behaviours = [
  {
    name: 'rule-of-thumb',
    keys: { drawBelow: 1, leaveAbove: 1.5 },
    scales: true,
    choose({ account, benefitBase }, date, actions, { drawBelow, leaveAbove }) {
      if (account > leaveAbove * benefitBase) return 'surrender';
      return account < drawBelow * benefitBase ? 'withdraw' : 'wait';
    },
  },
];
