# A fund that can crash (Merton), and a holder whose lifetime follows Gompertz's law
contract:
  type: glwb
  withdrawalRate: 4.5%
  fee: 1%
  ratchetEvery: 1
  deathBenefit: immediate
holder:
  age: 68
  mortality: { law: gompertz, mode: 88, dispersion: 9.5 }
  behaviour: static
market:
  rate: 3%
  fund: { model: merton, volatility: 15%, jumpIntensity: 0.1, jumpMean: -0.4, jumpVolatility: 0.2 }
