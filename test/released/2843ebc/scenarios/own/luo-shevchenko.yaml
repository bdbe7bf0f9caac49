# yaml-language-server: $schema=../../schemas/suite.json
title: Luo and Shevchenko's fees, as Gudkov et al. (2017) quote them
scenarios:
  base:
    contract: { type: gmwb, withdrawalRate: 10%, withdrawalsPerYear: 4 }
    holder: { behaviour: static }
    market: { rate: 5%, fund: { model: gbm, volatility: 20% } }
tolerance: 0.1bp
cells:
  - { row: g = 10%, scenario: base, quantity: fee, published: 95.81bp }
  - row: g = 5%
    scenario: base
    set: { contract.withdrawalRate: 5% }
    quantity: fee
    published: 28.33bp
