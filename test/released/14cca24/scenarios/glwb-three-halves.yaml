# A lifelong benefit under the 3/2 model (Huang and Kwok's base case)
contract:
  type: glwb
  withdrawalRate: 5%
  fee: 196bp
  bonus: 7%
  ratchetEvery: 5
  surrenderCharge:
    - { until: 1, rate: 6% }
    - { until: 2, rate: 5% }
    - { until: 3, rate: 4% }
    - { until: 4, rate: 3% }
    - { until: 5, rate: 2% }
    - { until: 25, rate: 1% }
holder:
  age: 65
  mortality: dav2004r-male
market:
  rate: 4%
  fund:
    {
      model: three-halves,
      variance: 0.1147,
      meanVariance: 0.1147,
      reversion: 32.8837,
      volOfVariance: 7.9115,
      correlation: -0.7321,
    }
