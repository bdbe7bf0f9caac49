# A lifelong benefit with bonus and ratchet, under constant volatility
contract:
  type: glwb
  premium: 100
  withdrawalRate: 5%
  fee: 149bp
  bonus: 6%
  ratchetEvery: 3
  surrenderCharge: [3%, 2%, 1%]
holder:
  age: 65
  mortality: dav2004r-male
market:
  rate: 4%
  fund: { model: gbm, volatility: 20% }
