# A lifelong benefit under Hull–White rates, fitted to a curve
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
  rate:
    model: hull-white
    reversion: 0.1
    volatility: 1%
    fundCorrelation: -0.2
    curve:
      - { time: 1, rate: 3% }
      - { time: 5, rate: 3.4% }
      - { time: 10, rate: 3.8% }
      - { time: 30, rate: 4% }
  fund: { model: gbm, volatility: 20% }
