/**
 * The built-in contracts, stated again as own contracts from docs/scenarios.md, docs/riders.md and
 * docs/behaviour.md. Nothing here may come from `model`: all methods share those rules, so only
 * this can confirm them. Each function takes the terms as a scenario writes them.
 */
const { max, min, ceil, expm1 } = Math;

const datesOver = (years, perYear) =>
  Array.from({ length: Math.round(years * perYear) }, (_, k) => (k + 1) / perYear);
const falls = (time, perYear) => Math.abs(time * perYear - Math.round(time * perYear)) < 1e-9;
const policyYear = (time) => ceil(time - 1e-9);
const byYear = (list, year) => (Array.isArray(list) ? list[min(year, list.length) - 1] : list);

function chargeOn({ surrenderCharge = 0 }, time) {
  if (!Array.isArray(surrenderCharge)) return surrenderCharge;
  return typeof surrenderCharge[0] === 'number'
    ? (surrenderCharge[policyYear(time) - 1] ?? 0)
    : (surrenderCharge.find(({ until }) => time <= until + 1e-9)?.rate ?? 0);
}

const grows = ({ growthUntilAge }, date) => !growthUntilAge || date.age <= growthUntilAge;

const rolledUp = (base, terms, date) =>
  falls(date.time, 1) && grows(terms, date) ? base * (1 + (terms.rollUp ?? 0)) : base;

const ratcheted = (base, account, terms, date) =>
  terms.ratchetEvery && falls(date.time, 1 / terms.ratchetEvery) && grows(terms, date)
    ? max(base, account)
    : base;

const onBase = ({ feeBase }) => feeBase === 'benefit-base';

/** What leaves the account continuously. */
export const accountFee = (terms) =>
  (onBase(terms) ? 0 : (terms.fee ?? 0)) + (terms.managementFee ?? 0);

function lessFee(account, benefitBase, terms, { time }, feesPerYear) {
  const due = onBase(terms) && falls(time, feesPerYear);
  return due ? max(account - (terms.fee * benefitBase) / feesPerYear, 0) : account;
}

/** The value counts a management fee as a payment. This pays it with its gains, on the next date. */
function paidToManager(contract, terms) {
  if (!terms.managementFee) return contract;
  const [fee, perYear] = [accountFee(terms), contract.perYear];
  const paid = ({ account }, { time }) => {
    const since = time - (ceil(time * perYear - 1e-9) - 1) / perYear;
    return (account * expm1(fee * since) * terms.managementFee) / fee;
  };
  return {
    ...contract,
    death: (state, date) => (contract.death?.(state, date) ?? state.account) + paid(state, date),
    actions: (state, date) =>
      contract
        .actions(state, date)
        .map((action) => ({ ...action, cash: (action.cash ?? 0) + paid(state, date) })),
  };
}

/** The share that surrenders on a date, where that is assumed. */
function lapsing({ lapse = 0, dynamicLapse }, { account, benefitBase }, time, perYear) {
  const share = 1 - (1 - byYear(lapse, policyYear(time))) ** (1 / perYear);
  if (!dynamicLapse) return share;
  const { sensitivity = 1.25, trigger = 1.1, floor: least = 0.5, cap = 1 } = dynamicLapse;
  return min(share * min(max(1 - sensitivity * (benefitBase / account - trigger), least), cap), 1);
}

function glwb(terms, behaviour) {
  const { withdrawalRate, accumulation, deathGuarantee: cover, bonus = 0, settlement } = terms;
  const { withdrawalsPerYear = 1, feesPerYear = withdrawalsPerYear, bonusYears = Infinity } = terms;
  const perYear = max(withdrawalsPerYear, onBase(terms) ? feesPerYear : 1);
  const [simple, byAge] = [terms.bonusCompounding === 'simple', withdrawalRate[0]?.fromAge >= 0];
  const starts = byAge || !!accumulation;

  const rateOn = (date) =>
    byAge
      ? (withdrawalRate.findLast(({ fromAge }) => date.age >= fromAge)?.rate ?? 0)
      : byYear(withdrawalRate, policyYear(date.time));

  function withBonus({ benefitBase, premium }, date) {
    if (date.time > bonusYears + 1e-9 || !grows(terms, date)) return benefitBase;
    return simple
      ? benefitBase + (bonus * premium) / withdrawalsPerYear
      : benefitBase * (1 + bonus) ** (1 / withdrawalsPerYear);
  }

  /** Every base starts at the premium, so the first date clears `income`, the yearly amount. */
  const rateFixed = ({ income, benefitBase }, { time }) =>
    starts ? (time < 1.5 / perYear ? 0 : income / benefitBase) : withdrawalRate;

  function open(state, date) {
    const { benefitBase } = state;
    const deathBase = cover && rolledUp(state.deathBase, cover, date);
    const account = lessFee(state.account, benefitBase, terms, date, feesPerYear);
    const fixed = rateFixed(state, date);
    function action(name, cash, base, rate) {
      const left = max(account - cash, 0);
      const next = { account: left, benefitBase: ratcheted(base, left, terms, date) };
      if (starts) next.income = rate * next.benefitBase;
      if (cover) {
        const proRata = cash > 0 && cover.reduction !== 'dollar';
        const kept = proRata ? left && (deathBase * left) / account : max(deathBase - cash, 0);
        next.deathBase = ratcheted(kept, left, cover, date);
      }
      if (cover && settlement && left === 0) next.deathBase = 0;
      return { name, cash, next };
    }
    if (!falls(date.time, withdrawalsPerYear)) return [action('none', 0, benefitBase, fixed)];

    const rate = fixed || rateOn(date);
    const amount = (rate * benefitBase) / withdrawalsPerYear;
    const cash = amount + (1 - chargeOn(terms, date.time)) * max(account - amount, 0);
    const surrender = { name: 'surrender', cash, ends: true };
    const draw = action(fixed ? 'withdraw' : 'start income', amount, benefitBase, rate);
    const wait = action('wait', 0, withBonus(state, date), fixed);
    const rest = action(fixed || !rate ? 'wait' : 'lock rate', 0, benefitBase, rate);
    if (settlement && account === 0) return [rate ? draw : rest];
    if (!accumulation) return rate ? [draw, wait, surrender] : [wait, surrender];
    if (fixed || (rate && date.time > accumulation.years + 1e-9)) return [draw, rest, surrender];
    const bought = ((accumulation.purchaseCap ?? 0) * benefitBase) / withdrawalsPerYear;
    const purchase = action('purchase', -bought, withBonus(state, date) + bought, 0);
    return [rate && draw, wait, bought && purchase, rate && rest, surrender].filter(Boolean);
  }

  const barred = {
    'no-surrender': ['surrender'],
    'no-deferral': ['wait', 'purchase', 'lock rate'],
  }[behaviour];
  return {
    perYear,
    bases: ['benefitBase', cover && 'deathBase', simple && 'premium', starts && 'income'].filter(
      Boolean,
    ),
    scales: true,
    dates: (_, { horizon }) => datesOver(horizon, perYear),
    death: ({ account, deathBase }, date) =>
      cover ? max(account, rolledUp(deathBase, cover, date)) : account,
    actions: (state, date) =>
      open(state, date).filter(({ name }, k) => k === 0 || !barred?.includes(name)),
    choose(state, date, actions) {
      const { startYear = 1 } = behaviour;
      const account = lessFee(state.account, state.benefitBase, terms, date, feesPerYear);
      const amount =
        ((rateFixed(state, date) || rateOn(date)) * state.benefitBase) / withdrawalsPerYear;
      const fading = amount ? min(max(account / amount - 1, 0), 1) : 1;
      const share =
        fading * lapsing(behaviour, { ...state, account }, date.time, withdrawalsPerYear);
      const mayWait = !amount || date.time <= (accumulation?.years ?? Infinity) + 1e-9;
      const waits = policyYear(date.time) < startYear && mayWait;
      const stay = waits ? 'wait' : actions[0].name;
      return { [stay]: 1 - share, surrender: share };
    },
  };
}

function gmwb(terms) {
  const { premium = 100, withdrawalRate, withdrawalsPerYear: perYear = 1 } = terms;
  const { term = 1 / withdrawalRate, reset, endsWhenExhausted } = terms;
  const whole = ceil(term * perYear - 1e-9) - 1;
  return {
    perYear,
    bases: ['benefitBase'],
    dates: () => [...datesOver(whole / perYear, perYear), term],
    actions({ account, benefitBase }, { time, last }) {
      const contractual = withdrawalRate * premium * (last ? term - whole / perYear : 1 / perYear);
      const net = (amount) => amount - chargeOn(terms, time) * max(amount - contractual, 0);
      if (last) return [{ name: 'maturity', cash: max(account, net(benefitBase)) }];
      function draw(name, amount) {
        const [left, rest] = [max(account - amount, 0), benefitBase - amount];
        const guarantee = reset && amount > contractual ? min(rest, left) : rest;
        return endsWhenExhausted && guarantee < 1e-9
          ? { name, cash: net(amount) + left, ends: true }
          : { name, cash: net(amount), next: { account: left, benefitBase: guarantee } };
      }
      const usual = min(contractual, benefitBase);
      return [draw('withdraw', usual), draw('wait', 0), draw('surrender', benefitBase)];
    },
  };
}

/** The GMAB, the GMIB and the GMDB. */
function singlePayment(terms, behaviour) {
  const { type, term, deathGuarantee: cover, feesPerYear = 1 } = terms;
  const perYear = onBase(terms) ? feesPerYear : 1;
  const multiple = { gmab: 1, gmdb: 0, gmib: terms.annuityRate * terms.annuityFactor }[type];
  function acting(state, date) {
    const benefitBase = rolledUp(state.benefitBase, terms, date);
    return { benefitBase, account: lessFee(state.account, benefitBase, terms, date, feesPerYear) };
  }
  return {
    perYear,
    bases: cover ? ['benefitBase', 'deathBase'] : ['benefitBase'],
    scales: true,
    dates: (_, { horizon }) => datesOver(term ?? horizon, perYear),
    death({ account, benefitBase, deathBase }, date) {
      if (type === 'gmdb') return max(account, rolledUp(benefitBase, terms, date));
      return cover ? max(account, rolledUp(deathBase, cover, date)) : account;
    },
    actions(state, date) {
      const { account, benefitBase } = acting(state, date);
      if (date.last) return [{ name: 'maturity', cash: max(account, multiple * benefitBase) }];
      const next = { account, benefitBase: ratcheted(benefitBase, account, terms, date) };
      if (cover)
        next.deathBase = ratcheted(rolledUp(state.deathBase, cover, date), account, cover, date);
      if (!falls(date.time, 1)) return [{ name: 'none', next }];
      const cash = (1 - chargeOn(terms, date.time)) * account;
      return [
        { name: 'wait', next },
        { name: 'surrender', cash, ends: true },
      ];
    },
    choose(state, date) {
      const share = lapsing(behaviour, acting(state, date), date.time, 1);
      return { wait: 1 - share, surrender: share };
    },
  };
}

/** A scenario with a built-in contract, as one with an own contract and its plugin. */
export function restated({ contract: terms, holder, market }) {
  const { behaviour = 'optimal' } = holder;
  const stated = ({ glwb, gmwb }[terms.type] ?? singlePayment)(terms, behaviour);
  const { bases, scales, dates, death, actions } = paidToManager(stated, terms);
  const assumed = typeof behaviour === 'object' && !behaviour.name;
  const own = behaviour === 'static' || behaviour.name ? behaviour : 'optimal';
  return {
    scenario: {
      contract: { type: 'restated', premium: terms.premium, fee: accountFee(terms) },
      holder: { ...holder, behaviour: assumed ? 'assumed' : own },
      market,
    },
    plugin: {
      contracts: [{ name: 'restated', bases, scales, dates, death, actions }],
      behaviours: assumed ? [{ name: 'assumed', scales: true, choose: stated.choose }] : [],
    },
  };
}
