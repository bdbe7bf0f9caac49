# A death pays at least the premium with 4% a year, up to age 80
contract:
  { type: gmdb, rollUp: 4%, growthUntilAge: 80, fee: 0.8%, surrenderCharge: [5%, 4%, 3%, 2%, 1%] }
holder: { age: 60, mortality: dav2004r-male }
market: { rate: 4%, fund: { model: gbm, volatility: 18% } }
