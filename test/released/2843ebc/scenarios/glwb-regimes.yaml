# A fund that switches between a calm and a volatile regime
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
  fund:
    model: regime-switching
    regimes: [{ volatility: 12% }, { volatility: 28%, rateShift: -1% }]
    switching: [[0, 0.2], [0.5, 0]]
