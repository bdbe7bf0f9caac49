# A static GMWB with stochastic volatility, rates and mortality (Gudkov, Ignatieva and Ziveyi)
contract:
  type: gmwb
  withdrawalRate: 7%
  withdrawalsPerYear: continuous
  fee: 68bp
holder:
  age: 30
  mortality: { law: dahl-moller }
  behaviour: static
market:
  rate:
    {
      model: cir,
      initial: 5%,
      mean: 5%,
      reversion: 0.3,
      volatility: 0.1,
      fundCorrelation: 0.3,
      varianceCorrelation: 0.15,
    }
  fund:
    {
      model: heston,
      variance: 0.04,
      meanVariance: 0.04,
      reversion: 0.005,
      volOfVariance: 0.1,
      correlation: -0.6,
    }
