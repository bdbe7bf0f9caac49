# Up to 20 years of saving before income starts, with further purchases (Huang, Zeng and Kwok)
contract:
  type: glwb
  withdrawalRate: [5%, 5%, 5%, 5%, 5%, 5.5%, 5.5%, 5.5%, 5.5%, 5.5%, 6%] # by the year income starts
  fee: 1%
  feeBase: benefit-base
  bonus: 6%
  ratchetEvery: 1
  surrenderCharge:
    - { until: 1, rate: 6% }
    - { until: 2, rate: 5% }
    - { until: 3, rate: 4% }
    - { until: 4, rate: 3% }
    - { until: 5, rate: 2% }
    - { until: 25, rate: 1% }
  accumulation: { years: 20, purchaseCap: 30% }
holder:
  age: 65
  mortality: dav2004r-male
market:
  rate: 4%
  fund:
    {
      model: heston,
      variance: 0.0348,
      meanVariance: 0.0348,
      reversion: 1.15,
      volOfVariance: 0.39,
      correlation: -0.64,
    }
