# After ten years, a base that has grown by 5% a year buys a life annuity
contract: { type: gmib, term: 10, rollUp: 5%, annuityRate: 5.5%, fee: 1%, feeBase: benefit-base }
holder: { age: 60, mortality: dav2004r-male, behaviour: { lapse: 3% } }
market: { rate: 4%, fund: { model: gbm, volatility: 18% } }
