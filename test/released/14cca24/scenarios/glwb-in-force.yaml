# A policy six and a half years old, whose account has fallen below its benefit base
contract:
  type: glwb
  withdrawalRate: 5%
  fee: 149bp
  bonus: 6%
  ratchetEvery: 3
holder:
  age: 65 # at issue
  mortality: dav2004r-female
market:
  rate: 4%
  fund: { model: gbm, volatility: 20% }
state: { time: 6.5, account: 70, benefitBase: 120 }
