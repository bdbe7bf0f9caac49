# A GMWB with continuous, optimal withdrawals (Huang and Forsyth)
contract:
  type: gmwb
  premium: 100
  withdrawalRate: 10% # of the premium, a year, so the term is ten years
  withdrawalsPerYear: continuous
  fee: 139bp
  surrenderCharge: 10%
holder: { behaviour: optimal }
market:
  rate: 5%
  fund: { model: gbm, volatility: 20% }
