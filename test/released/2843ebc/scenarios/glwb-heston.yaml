# A lifelong benefit with bonus and ratchet, under Heston (Lu and Dang's base case)
contract:
  type: glwb
  premium: 100
  withdrawalRate: 5% # of the benefit base, each year for life
  fee: 146bp # a year, from the account
  bonus: 6% # growth of the benefit base in a year without a withdrawal
  ratchetEvery: 3 # years
  surrenderCharge: [3%, 2%, 1%] # by policy year, then none
holder:
  age: 65
  mortality: dav2004r-male
  behaviour: optimal # or static, no-surrender, no-deferral
market:
  rate: 4%
  fund:
    model: heston
    variance: 0.04
    meanVariance: 0.04
    reversion: 1
    volOfVariance: 0.2
    correlation: -0.5
