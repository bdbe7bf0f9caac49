# A lifelong benefit with terms that are typical today, for a couple
contract:
  type: glwb
  withdrawalRate:
    - { fromAge: 59, rate: 4% }
    - { fromAge: 65, rate: 5% }
    - { fromAge: 75, rate: 5.5% }
  accumulation: {}
  bonus: 6%
  bonusYears: 10
  ratchetEvery: 1
  growthUntilAge: 85
  fee: 1.4%
  feeBase: benefit-base
  feesPerYear: 4
  managementFee: 1.3%
  surrenderCharge: [7%, 6%, 5%, 4%, 3%, 2%, 1%]
  deathGuarantee: {} # a death returns at least the premium, less withdrawals pro rata
holder:
  age: 62
  sex: male
  mortality: dav2004r
  issueYear: 2026
  improvement: dav2004r
  spouse: { age: 60, sex: female, mortality: dav2004r, improvement: dav2004r }
  behaviour: { startYear: 6, lapse: 3%, dynamicLapse: true }
market: { rate: 4.5%, fund: { model: gbm, volatility: 13% } }
