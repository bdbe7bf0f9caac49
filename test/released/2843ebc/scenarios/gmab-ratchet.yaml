# At least the highest anniversary value after ten years
contract: { type: gmab, term: 10, ratchetEvery: 1, fee: 2%, surrenderCharge: [5%, 4%, 3%, 2%, 1%] }
holder: { age: 60, mortality: dav2004r-male }
market: { rate: 4%, fund: { model: gbm, volatility: 18% } }
