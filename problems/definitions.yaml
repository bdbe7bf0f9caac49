# What "npm run problems" makes problems.json from. A released version's scenarios never change.
#
# A problem is one of the bases, with the changes in "set". "by" names the methods that value it, each
# with its tolerance, and "without" leaves out the fee or the delta. Tags for the contract, the holder
# and the market are added.
version: 1

methods:
  - &one-factor { monotone-fourier: 0.000002, fourier-transform: 0.000005, splitting-pde: 0.00002 }
  - &two-factors { monotone-fourier: 0.00001, fourier-transform: 0.0001, splitting-pde: 0.002 }
  - &withdrawals { monotone-fourier: 0.000002, splitting-pde: 0.00002 }
  - &no-transform { splitting-pde: 0.001, lsmc: 0.05 }

funds:
  - &heston { model: heston, variance: 0.04, meanVariance: 0.04, reversion: 1, volOfVariance: 0.2, correlation: -0.5 }
  - &skewed { model: heston, variance: 0.03, meanVariance: 0.04, reversion: 1.5, volOfVariance: 0.3, correlation: -0.6 }

charges:
  - &long-charge [{ until: 1, rate: 6% }, { until: 2, rate: 5% }, { until: 3, rate: 4% }, { until: 4, rate: 3% }, { until: 5, rate: 2% }, { until: 25, rate: 1% }]

bases:
  glwb:
    contract: { type: glwb, withdrawalRate: 0.05, fee: 0.015, bonus: 0.06, ratchetEvery: 3, surrenderCharge: [0.03, 0.02, 0.01] }
    holder: &man { age: 65, mortality: dav2004r-male }
    market: { rate: 0.04, fund: { model: gbm, volatility: 0.2 } }
  plain:
    contract: { type: glwb, withdrawalRate: 0.05, fee: 0.0035 }
    holder: { <<: *man, behaviour: static }
    market: { rate: 0.04, fund: { model: gbm, volatility: 0.15 } }
  rider:
    contract: { type: glwb, withdrawalRate: 0.05, fee: 0.012, bonus: 0.05, ratchetEvery: 1, surrenderCharge: [0.06, 0.05, 0.04, 0.03, 0.02, 0.01] }
    holder: *man
    market: &market { rate: 0.04, fund: { model: gbm, volatility: 0.18 } }
  accumulation:
    contract: { type: glwb, withdrawalRate: 0.05, fee: 0.01, feeBase: benefit-base, bonus: 0.06, ratchetEvery: 1, surrenderCharge: *long-charge, accumulation: {} }
    holder: *man
    market: { rate: 0.04, fund: { model: heston, variance: 0.0348, meanVariance: 0.0348, reversion: 1.15, volOfVariance: 0.39, correlation: -0.64 } }
  huang-kwok:
    contract: { type: glwb, withdrawalRate: 0.05, fee: 0.0196, bonus: 0.07, ratchetEvery: 5, surrenderCharge: *long-charge }
    holder: *man
    market: { rate: 0.04, fund: { model: three-halves, variance: 0.1147, meanVariance: 0.1147, reversion: 32.8837, volOfVariance: 7.9115, correlation: -0.7321 } }
  gmwb:
    contract: { type: gmwb, withdrawalRate: 0.1, fee: 0.0129, surrenderCharge: 0.1 }
    market: &five-percent { rate: 0.05, fund: { model: gbm, volatility: 0.2 } }
  static-gmwb:
    contract: { type: gmwb, withdrawalRate: 0.1, withdrawalsPerYear: 4, fee: 0.009581 }
    holder: { behaviour: static }
    market: *five-percent
  gmab:
    contract: { type: gmab, term: 10, fee: 0.02, surrenderCharge: [0.05, 0.04, 0.03, 0.02, 0.01] }
    holder: *man
    market: *market
  bauer-kling-russ:
    contract: { type: gmab, term: 25, surrenderCharge: 0.05 }
    holder:
      age: 40
      behaviour: static
      mortality:
        name: DAV 2004R, second order, male, aged 40 in 2006
        firstAge: 40
        q: [0.00126129, 0.00133911, 0.00141332, 0.00149114, 0.00157341, 0.00166016, 0.00175715, 0.00186329, 0.001973, 0.00208701, 0.00220261, 0.00232721, 0.0024539, 0.00257937, 0.00269759, 0.00280479, 0.00290613, 0.00301211, 0.00313024, 0.00327307, 0.00344578, 0.00367305, 0.00395521, 0.0042839, 0.00463693, 0.00498919, 0.00536471, 0.00583046, 0.00630186, 0.00678124, 0.00727863, 0.00781183, 0.00841024, 0.00909259, 0.00988599, 0.01086174, 0.01202394, 0.01343879, 0.01515417, 0.01724202, 0.01978921, 0.02284476, 0.02648681, 0.03074554, 0.03567099, 0.04132738, 0.04773741, 0.05498062, 0.06311128, 0.07216049, 0.08185662, 0.09189303, 0.10208314, 0.11225653, 0.12220566, 0.13170423, 0.14052183, 0.14844891, 0.15595538, 0.163352, 0.16854361, 0.17576638, 0.18298329, 0.19019316, 0.19739339, 0.20458094, 0.21175336, 0.21890591, 0.2260354, 0.23313552, 0.2402011, 0.24722442, 0.25419762, 0.26111136, 0.26795577, 0.27471745, 0.28138311, 0.28793741, 0.29436228, 0.30063703, 0.30674016, 1]
    market: { rate: 0.04, fund: { model: gbm, volatility: 0.15 } }

problems:
  # The lifelong benefit
  - id: glwb-static
    title: Static GLWB
    description: The simplest lifelong benefit tests survival, fees and an account that runs empty, with no choice to make.
    tags: [quick]
    base: plain
    by: *one-factor
  - id: glwb-static-ratchet
    title: Static GLWB with a yearly ratchet
    description: A ratchet puts a new kink in the value on every date.
    tags: [quick]
    base: plain
    set: { contract.ratchetEvery: 1, contract.fee: 0.0065 }
    by: *one-factor
  - id: glwb-optimal
    title: Optimal GLWB with bonus and ratchet
    description: The holder chooses each year between waiting, withdrawing and surrender, at a fee that is close to fair.
    tags: [quick]
    base: glwb
    by: *one-factor
  - id: glwb-no-surrender
    title: GLWB that cannot be surrendered
    description: The holder only chooses between the bonus and the withdrawal.
    base: glwb
    set: { holder.behaviour: no-surrender, contract.fee: 0.01 }
    by: *one-factor
  - id: glwb-paid-at-death
    title: GLWB that pays at the moment of death
    description: The death benefit is an integral over each year, and not a payment on its last day.
    base: glwb
    set: { contract.ratchetEvery: 0, contract.deathBenefit: immediate }
    by: *one-factor
    published:
      - { quantity: value, value: 99.80805, source: 'QuantPDE, by Azimzadeh', note: The limit of its grids. }
  - id: glwb-lapses
    title: GLWB with a start year and lapses
    description: The holder follows an insurer's assumptions, with income from year 6 and lapse rates by year.
    base: rider
    set: { holder.behaviour: { startYear: 6, lapse: [0.02, 0.03, 0.05] } }
    by: *one-factor
  - id: glwb-dynamic-lapses
    title: GLWB with dynamic lapses
    description: Lapses fall as the guarantee moves into the money, so the value need not be convex.
    base: rider
    set: { holder.behaviour: { startYear: 6, lapse: 0.04, dynamicLapse: true } }
    by: *one-factor
  - id: glwb-two-lives
    title: GLWB on two lives
    description: The best action depends on which of the two is alive.
    base: rider
    set: { contract.fee: 0.03, holder.spouse: { age: 62, mortality: dav2004r-female } }
    by: *one-factor
  - id: glwb-age-bands
    title: GLWB with rates by age
    description: The holder chooses when income starts, and the age on that date fixes its rate for life.
    base: rider
    set:
      contract.withdrawalRate: [{ fromAge: 0, rate: 0.035 }, { fromAge: 60, rate: 0.042 }, { fromAge: 65, rate: 0.05 }, { fromAge: 75, rate: 0.056 }]
      contract.accumulation: {}
      contract.bonusYears: 10
      contract.feeBase: benefit-base
      holder.age: 56
    by: *one-factor
  - id: glwb-quarterly
    title: GLWB with quarterly withdrawals
    description: Errors that are small on one date add up over 228 of them.
    base: rider
    set: { contract.withdrawalsPerYear: 4 }
    by: *one-factor
  - id: glwb-management-fee
    title: GLWB with a management fee
    description: A fee that leaves the account and does not reach the writer must be counted as a payment.
    base: rider
    set: { contract.managementFee: 0.013 }
    by: *one-factor
  - id: glwb-death-guarantee
    title: GLWB with a death guarantee
    description: A death base that rolls up adds a dimension that nothing random smooths.
    tags: [hard]
    base: rider
    set: { contract.fee: 0.025, contract.deathGuarantee: { rollUp: 0.04, growthUntilAge: 81 } }
    by: { monotone-fourier: 0.001, splitting-pde: 0.01 }
    without: [fee, delta]

  # The minimum withdrawal benefit
  - id: gmwb-optimal
    title: Optimal GMWB, yearly
    description: The holder may draw any amount, so each date needs a search over the guarantee.
    tags: [quick]
    base: gmwb
    by: { monotone-fourier: 0.0001, splitting-pde: 0.001 }
  - id: gmwb-reset
    title: Optimal GMWB with a reset
    description: An excess withdrawal caps the guarantee at the account, which makes the outcome jump.
    tags: [hard]
    base: gmwb
    set: { contract.reset: true, contract.surrenderCharge: [0.08, 0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01], contract.fee: 0.016 }
    by: { monotone-fourier: 0.001, splitting-pde: 0.005 }
  - id: gmwb-static-continuous
    title: Static GMWB, continuous
    description: The account is that of an Asian option, and drift outweighs diffusion as it nears zero.
    base: static-gmwb
    set: { contract.withdrawalsPerYear: continuous, contract.fee: 0.0097 }
    by: { splitting-pde: 0.00001, penalty-fd: 0.001, lsmc: 0.005 }
  - id: gmwb-mortality
    title: Static GMWB with mortality
    description: A death ends the withdrawals and pays the account, over a term of 20 years.
    tags: [quick]
    base: static-gmwb
    set: { contract.withdrawalRate: 0.05, contract.withdrawalsPerYear: 1, contract.fee: 0.002, holder.age: 65, holder.mortality: dav2004r-male }
    by: *withdrawals

  # Guarantees that pay once
  - id: gmab-static
    title: Static GMAB
    description: This is a Black–Scholes put weighted by survival, so a closed form checks it.
    tags: [quick]
    base: gmab
    set: { contract.rollUp: 0.01, holder.behaviour: static }
    by: *one-factor
  - id: gmab-surrender
    title: GMAB with optimal surrender
    description: The holder surrenders a large account to escape the fee, as with a Bermudan option.
    tags: [quick]
    base: gmab
    by: *one-factor
  - id: gmdb-whole-life
    title: Ratchet GMDB for life
    description: The guarantee pays at a random time, and stops growing at age 80.
    base: plain
    set: { contract: { type: gmdb, ratchetEvery: 1, growthUntilAge: 80, fee: 0.004 }, market: *market }
    by: *one-factor
  - id: gmib-surrender
    title: GMIB with optimal surrender
    description: The base both rolls up and ratchets, and then buys a life annuity.
    tags: [quick]
    base: gmab
    set: { contract.type: gmib, contract.rollUp: 0.03, contract.ratchetEvery: 1, contract.annuityRate: 0.05, holder.age: 56 }
    by: *one-factor

  # Markets
  - id: glwb-curve
    title: Static GLWB on a yield curve
    description: Drift and discounting change from year to year.
    base: rider
    set:
      holder.behaviour: static
      market.rate: { curve: [{ time: 1, rate: 0.02 }, { time: 2, rate: 0.023 }, { time: 5, rate: 0.028 }, { time: 10, rate: 0.032 }, { time: 20, rate: 0.036 }, { time: 30, rate: 0.037 }] }
    by: *one-factor
  - id: glwb-kou
    title: GLWB under Kou's jumps
    description: Frequent jumps have exponential tails and a density that is not smooth.
    base: glwb
    set: { market.fund: { model: kou, volatility: 0.16, jumpIntensity: 1, upProbability: 0.4, upRate: 10, downRate: 5 } }
    by: &smooth { monotone-fourier: 0.000002, fourier-transform: 0.000005, splitting-pde: 0.0001 }
  - id: gmdb-merton
    title: GMDB under Merton's jumps
    description: A jump can carry the account across the boundary of surrender.
    tags: [quick]
    base: gmab
    set:
      contract.type: gmdb
      contract.term: 20
      contract.rollUp: 0.04
      contract.fee: 0.008
      market.fund: { model: merton, volatility: 0.14, jumpIntensity: 0.2, jumpMean: -0.25, jumpVolatility: 0.2 }
    by: *smooth
  - id: glwb-regimes
    title: GLWB under three regimes
    description: The volatility and the rate switch together, and the holder sees the regime.
    base: rider
    set:
      market.fund:
        model: regime-switching
        regime: 2
        regimes: [{ volatility: 0.1, rateShift: 0.01 }, { volatility: 0.18 }, { volatility: 0.35, rateShift: -0.02 }]
        switching: [[0, 0.3, 0.05], [0.5, 0, 0.2], [0.1, 1.2, 0]]
    by: *smooth
  - id: gmab-heston
    title: Ratchet GMAB under Heston
    description: The variance starts away from its mean, and the boundary of surrender depends on it.
    base: gmab
    set: { contract.ratchetEvery: 2, market.fund: *skewed }
    by: *two-factors
  - id: gmwb-heston
    title: Static GMWB under Heston
    description: The variance's transition must be resolved over steps of a quarter.
    base: static-gmwb
    set: { market.fund: *heston }
    by: { monotone-fourier: 0.00001, splitting-pde: 0.002 }
  - id: glwb-bates
    title: GLWB under Bates
    description: The fund has both a random variance and jumps.
    base: rider
    set: { market.fund: { model: bates, variance: 0.03, meanVariance: 0.035, reversion: 1.8, volOfVariance: 0.35, correlation: -0.7, jumpIntensity: 0.15, jumpMean: -0.2, jumpVolatility: 0.15 } }
    by: *two-factors
  - id: glwb-hull-white
    title: GLWB under Hull–White
    description: A random rate moves the value of 57 years of income, and with it the holder's choice.
    base: rider
    set: { market.rate: { model: hull-white, reversion: 0.1, volatility: 0.01, fundCorrelation: -0.2, initial: 0.04 } }
    by: { fourier-transform: 0.00001, splitting-pde: 0.0005 }
  - id: gmib-vasicek
    title: Static GMIB under Vasicek
    description: The annuity is priced at the rates of its date, so this is an option on both the fund and bonds.
    base: plain
    set:
      contract: { type: gmib, term: 10, rollUp: 0.05, annuityRate: 0.045, fee: 0.01 }
      holder.age: 56
      market.rate: { model: vasicek, initial: 0.03, mean: 0.04, reversion: 0.2, volatility: 0.01, fundCorrelation: 0.2 }
    by: *smooth

  # Policies in force
  - id: glwb-in-force
    title: GLWB in force
    description: Six years on, the account has fallen far below the benefit base.
    tags: [quick]
    base: glwb
    set: { state: { time: 6, account: 70, benefitBase: 120 } }
    by: *one-factor
    without: [fee]
  - id: glwb-nearly-empty
    title: GLWB with a nearly empty account
    description: Between two dates the account holds about one more withdrawal, and the value is close to an annuity's.
    base: glwb
    set: { state: { time: 15.5, account: 5, benefitBase: 100 } }
    by: *one-factor
    without: [fee]
  - id: gmwb-in-force
    title: Static GMWB in force
    description: The first period is shorter than the others, and the account is below the guarantee.
    base: static-gmwb
    set: { state: { time: 3.6, account: 50, benefitBase: 65 } }
    by: *withdrawals
    without: [fee]
  - id: glwb-day-before-ratchet
    title: GLWB a day before a ratchet
    description: The account is at a kink that one day's moves hardly smooth, with 51 years still to run.
    tags: [hard]
    base: glwb
    set: { holder.behaviour: static, state: { time: 5.99726, account: 105, benefitBase: 100 } }
    by: *one-factor
    without: [fee]
  - id: gmab-day-before-term
    title: GMAB a day before its term
    description: An option at the money has one day left, and a closed form checks it.
    tags: [hard]
    base: gmab
    set: { holder: { behaviour: static }, state: { time: 9.99726, account: 100, benefitBase: 100 } }
    by: *one-factor
    without: [fee]

  # Parameters that break methods
  - id: glwb-zero-rate
    title: GLWB at a rate of zero
    description: Nothing discounts the distant years, and a formula that divides by the rate fails.
    tags: [hard]
    base: glwb
    set: { market.rate: 0 }
    by: *one-factor
    without: [fee]
  - id: glwb-negative-rate
    title: GLWB at a negative rate
    description: Discounting makes late errors grow.
    tags: [hard]
    base: glwb
    set: { market.rate: -0.012 }
    by: *one-factor
    without: [fee]
  - id: glwb-low-volatility
    title: GLWB at a volatility of 3%
    description: Drift outweighs diffusion, so kinks stay sharp from date to date.
    tags: [hard]
    base: glwb
    set: { market.fund.volatility: 0.03, contract.fee: 0.002 }
    by: *one-factor
    without: [fee]
  - id: glwb-high-volatility
    title: GLWB at a volatility of 60%
    description: The account spreads over many orders of magnitude, which tests the edges of a grid.
    tags: [hard]
    base: glwb
    set: { market.fund.volatility: 0.6 }
    by: *one-factor
  - id: glwb-heavy-jumps
    title: GLWB under heavy jumps
    description: A rare crash takes more than half of the fund, far outside the reach of its diffusion.
    tags: [hard]
    base: glwb
    set: { market.fund: { model: merton, volatility: 0.15, jumpIntensity: 0.1, jumpMean: -0.9, jumpVolatility: 0.45 } }
    by: *smooth
  - id: glwb-calm-variance
    title: GLWB with an almost certain variance
    description: Heston's transition has a Bessel function of order 799, which overflows unless it is scaled.
    tags: [hard]
    base: glwb
    set: { market.fund: { <<: *heston, volOfVariance: 0.01 } }
    by: *two-factors
  - id: glwb-feller
    title: GLWB with a failed Feller condition
    description: The Feller ratio is 0.04, so the variance spends most of its time next to zero.
    tags: [hard]
    base: glwb
    set: { market.fund: { <<: *heston, reversion: 0.5, volOfVariance: 1, correlation: -0.9 } }
    by: { monotone-fourier: 0.001, splitting-pde: 0.02 }
    without: [fee, delta]

  # The papers' own cases
  - id: lu-dang-gbm
    title: Lu and Dang, GBM
    description: Their base case has no fee, so the value is the whole cost of the guarantee.
    tags: [paper]
    base: glwb
    set: { contract.fee: 0 }
    by: *one-factor
    published:
      - { quantity: value, value: 111.2943, source: &lu-dang 'Lu and Dang (2023), Table 7.8', note: &level-2 'On their grid of level 2.' }
      - { quantity: fee, value: 0.0149, source: *lu-dang }
  - id: lu-dang-heston
    title: Lu and Dang, Heston
    description: The same contract has a random variance, on which the holder's choice depends.
    tags: [paper]
    base: glwb
    set: { contract.fee: 0, market.fund: *heston }
    by: { fourier-transform: 0.000005, monotone-fourier: 0.000005, splitting-pde: 0.0005 }
    published:
      - { quantity: value, value: 111.4136, source: *lu-dang, note: *level-2 }
      - { quantity: fee, value: 0.0146, source: *lu-dang }
  - id: huang-zeng-kwok
    title: Huang, Zeng and Kwok, base case
    description: The holder chooses when income starts, and the fee on the benefit base can empty the account.
    tags: [paper]
    base: accumulation
    by: *two-factors
    published:
      - { quantity: value, value: 100.20365, source: 'Huang, Zeng and Kwok (2017), Table 3', note: &finest On their finest grid. }
  - id: huang-zeng-kwok-purchases
    title: Huang, Zeng and Kwok, purchases
    description: For 20 years the holder may also pay in, so even an empty account has a choice.
    tags: [paper]
    base: accumulation
    set: { contract.accumulation: { years: 20, purchaseCap: 0.3 } }
    by: *two-factors
    published:
      - { quantity: value, value: 100.23693, source: 'Huang, Zeng and Kwok (2017), Table 5', note: On their finest grid in the account. }
  - id: huang-kwok-three-halves
    title: Huang and Kwok, 3/2 model
    description: The variance reverts fast and has a heavy tail.
    tags: [paper]
    base: huang-kwok
    by: *no-transform
    without: [delta]
    published:
      - { quantity: value, value: 99.8492, source: &huang-kwok 'Huang and Kwok (2016), Table 5', note: &low Their low estimate. }
      - { quantity: value, value: 100.0547, source: *huang-kwok, note: &high Their high estimate. }
      - { quantity: fee, value: 0.0196, source: 'Huang and Kwok (2016), Table 8' }
  - id: huang-kwok-one
    title: Huang and Kwok, ONE model
    description: The model has no characteristic function in closed form.
    tags: [paper]
    base: huang-kwok
    set: { market.fund: { model: one, variance: 0.0648, meanVariance: 0.0648, reversion: 1.7869, volOfVariance: 1.505, correlation: -0.7581 } }
    by: *no-transform
    without: [fee, delta]
    published:
      - { quantity: value, value: 99.8742, source: *huang-kwok, note: *low }
      - { quantity: value, value: 100.0832, source: *huang-kwok, note: *high }
  - id: huang-forsyth
    title: Huang and Forsyth, base case
    description: Withdrawals are continuous and of any size, which is a problem of singular control.
    tags: [paper, hard]
    base: gmwb
    set: { contract.withdrawalsPerYear: continuous, contract.fee: 0.013886 }
    by: &continuous { penalty-fd: 0.001, monotone-fourier: 0.01 }
    published:
      - { quantity: value, value: 99.9999, source: 'Huang and Forsyth (2012), Table 6.3', note: *finest }
      - { quantity: fee, value: 0.013886, source: 'Huang and Forsyth (2012), Table 6.4', note: *finest }
      - { quantity: fee, value: 0.013891, source: Chen and Forsyth (2008), note: &quoted As Huang and Forsyth quote it. }
  - id: huang-forsyth-no-fee
    title: Huang and Forsyth, no fee
    description: The account starts next to a boundary of withdrawal, where grids converge erratically.
    tags: [paper, hard]
    base: gmwb
    set: { contract.withdrawalsPerYear: continuous, contract.fee: 0, market.fund.volatility: 0.3 }
    by: *continuous
    without: [fee, delta]
    published:
      - { quantity: value, value: 115.8876, source: 'Huang and Forsyth (2012), Table 6.5', note: *finest }
      - { quantity: value, value: 115.8897, source: Chen and Forsyth (2008), note: *quoted }
  - id: gudkov-heston
    title: Gudkov et al., Heston
    description: Their base case at a constant rate has continuous withdrawals, and a variance that hardly reverts from zero.
    tags: [paper, hard]
    base: static-gmwb
    set:
      contract: &gudkov { type: gmwb, withdrawalRate: 0.07, withdrawalsPerYear: continuous, fee: 0.0069 }
      market.fund: { model: heston, variance: 0.04, meanVariance: 0.04, reversion: 0.005, volOfVariance: 0.1, correlation: -0.6 }
    by: { splitting-pde: 0.0009, lsmc: 0.02 }
    without: [fee, delta]
  - id: gudkov-cir
    title: Gudkov et al., CIR
    description: Their base case at a constant variance has continuous withdrawals, and a rate that is correlated with the fund.
    tags: [paper]
    base: static-gmwb
    set:
      contract: *gudkov
      market.rate: { model: cir, initial: 0.05, mean: 0.05, reversion: 0.3, volatility: 0.1, fundCorrelation: 0.3 }
    by: { splitting-pde: 0.0003, lsmc: 0.02 }
    without: [delta]
  - id: luo-shevchenko
    title: Luo and Shevchenko, quarterly
    description: This static GMWB is the usual first check of a new method.
    tags: [paper, quick]
    base: static-gmwb
    by: *withdrawals
    published:
      - { quantity: fee, value: 0.009581, source: Luo and Shevchenko (2014), note: &by-gudkov As Gudkov et al. quote it. }
  - id: liu
    title: Liu, monthly
    description: A static GMWB has 240 small withdrawals.
    tags: [paper]
    base: static-gmwb
    set: { contract.withdrawalRate: 0.05, contract.withdrawalsPerYear: 12, contract.fee: 0.002851 }
    by: *withdrawals
    published:
      - { quantity: fee, value: 0.002851, source: Liu (2010), note: *by-gudkov }
  - id: bauer-kling-russ-gmab
    title: Bauer, Kling and Russ, GMAB
    description: A yearly ratchet over 25 years is a discrete lookback option.
    tags: [paper]
    base: bauer-kling-russ
    set: { contract.ratchetEvery: 1, contract.fee: 0.0076 }
    by: *one-factor
    published:
      - { quantity: fee, value: 0.0076, source: 'Bauer, Kling and Russ (2008), Table 2', note: &cohort 'By Monte Carlo. They name no cohort, so ours is assumed.' }
  - id: bauer-kling-russ-gmdb
    title: Bauer, Kling and Russ, GMDB
    description: The base rolls up faster than the fund is expected to grow.
    tags: [paper]
    base: bauer-kling-russ
    set: { contract.type: gmdb, contract.rollUp: 0.06, contract.fee: 0.0014 }
    by: *one-factor
    published:
      - { quantity: fee, value: 0.0014, source: 'Bauer, Kling and Russ (2008), Table 1', note: *cohort }
  - id: bauer-kling-russ-gmib
    title: Bauer, Kling and Russ, GMIB
    description: The annuity is worth a fifth more than the highest anniversary value.
    tags: [paper]
    base: bauer-kling-russ
    set: { contract.type: gmib, contract.annuityRate: 0.1, contract.annuityFactor: 12, contract.ratchetEvery: 1, contract.fee: 0.0155 }
    by: *one-factor
    published:
      - { quantity: fee, value: 0.0155, source: 'Bauer, Kling and Russ (2008), Table 3', note: *cohort }
