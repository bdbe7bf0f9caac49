# Needs --plugin examples/own/pension-gmab.mjs
contract: { type: pension-gmab, fee: 3% }
market: { rate: 5%, fund: { model: gbm, volatility: 20% } }
