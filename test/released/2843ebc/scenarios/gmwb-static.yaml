# A GMWB whose holder takes the contractual amount each quarter (Luo and Shevchenko)
contract: { type: gmwb, withdrawalRate: 10%, withdrawalsPerYear: 4, fee: 95.81bp }
holder: { behaviour: static }
market: { rate: 5%, fund: { model: gbm, volatility: 20% } }
