# A GMWB with one optimal withdrawal a year
contract:
  type: gmwb
  withdrawalRate: 10%
  fee: 129bp
  surrenderCharge: 10%
market:
  rate: 5%
  fund: { model: gbm, volatility: 20% }
