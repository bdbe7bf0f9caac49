"""QuantLib's discount factors from par yields, with flat forward rates. Prints JSON."""
import json

import QuantLib as ql

# On this day count, and with no holidays, a month is a twelfth of a year.
today = ql.Settings.instance().evaluationDate = ql.Date(15, 1, 2031)
DAYS, CALENDAR = ql.Thirty360(ql.Thirty360.BondBasis), ql.NullCalendar()


def months(count):
    return ql.Period(count, ql.Months)


def bond(term, rate, coupons):
    schedule = ql.Schedule(
        today, today + months(term), months(12 // coupons), CALENDAR, ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, False
    )
    return ql.FixedRateBondHelper(ql.QuoteHandle(ql.SimpleQuote(100)), 0, 100, schedule, [rate], DAYS, ql.Unadjusted)


def swap(term, rate, coupons):
    index = ql.IborIndex("floating", months(6), 0, ql.EURCurrency(), CALENDAR, ql.Unadjusted, False, DAYS)
    return ql.SwapRateHelper(rate, months(term), CALENDAR, coupons, ql.Unadjusted, DAYS, index)


def case(name, helper, coupons, quotes):
    curve = ql.PiecewiseFlatForward(today, [helper(term, rate, coupons) for term, rate in quotes.items()], DAYS)
    curve.enableExtrapolation()
    return {
        "name": name,
        "couponsPerYear": coupons,
        "yields": [{"time": term / 12, "rate": rate} for term, rate in quotes.items()],
        "factors": [{"time": term / 12, "factor": curve.discount(today + months(term))} for term in (3, 18, 120, 300, 480)],
    }


print(json.dumps([
    case("half-yearly bonds", bond, 2, {1: 0.0292, 6: 0.0304, 12: 0.0316, 60: 0.0389, 120: 0.0436, 360: 0.0489}),
    case("yearly swaps, some below zero", swap, 1, {12: -0.005, 24: -0.002, 84: 0.011, 240: 0.018, 600: 0.012}),
    case("quarterly bonds with short first coupons", bond, 4, {4: 0.09, 20: 0.08, 127: 0.06}),
]))
