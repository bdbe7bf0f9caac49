"""QuantLib's side of the comparisons. Prints JSON. The cases are Lewis's Heston call and the DAX quotes."""
import csv
import json
import time

import QuantLib as ql

today = ql.Settings.instance().evaluationDate


def curve(rate):
    return ql.YieldTermStructureHandle(ql.FlatForward(today, rate, ql.Actual365Fixed()))


process = ql.HestonProcess(
    curve(0.01), curve(0.02), ql.QuoteHandle(ql.SimpleQuote(100)), 0.04, 4, 0.25, 1, -0.5, ql.HestonProcess.FullTruncation
)


def timed(engine):
    option = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Call, 100), ql.EuropeanExercise(today + 365))
    option.setPricingEngine(engine)
    started = time.perf_counter()
    return {"value": option.NPV(), "seconds": time.perf_counter() - started}


def calibration():
    """The start and the settings are those of QuantLib's own test on these quotes."""
    with open("examples/dax-2002-07-05.csv") as file:
        rows = csv.DictReader(line for line in file if not line.startswith("#"))
        quotes = [{key: float(cell) for key, cell in row.items()} for row in rows]
    started = time.process_time()
    days = [round(365 * quote["maturity"]) for quote in quotes]
    rates = sorted({day: quote["rate"] for day, quote in zip(days, quotes)}.items())
    dates, zeros = zip(*((today + day, rate) for day, rate in [(0, rates[0][1]), *rates]))
    rate = ql.YieldTermStructureHandle(ql.ZeroCurve(dates, zeros, ql.Actual365Fixed()))
    spot = quotes[0]["spot"]
    model = ql.HestonModel(ql.HestonProcess(rate, curve(0), ql.QuoteHandle(ql.SimpleQuote(spot)), 0.1, 1, 0.1, 0.5, -0.5))
    engine = ql.AnalyticHestonEngine(model, 64)
    helpers = []
    for day, quote in zip(days, quotes):
        volatility = ql.QuoteHandle(ql.SimpleQuote(quote["volatility"]))
        helper = ql.HestonModelHelper(
            ql.Period(day, ql.Days), ql.NullCalendar(), spot, quote["strike"], volatility, rate, curve(0),
            ql.BlackCalibrationHelper.ImpliedVolError,
        )
        helper.setPricingEngine(engine)
        helpers.append(helper)
    model.calibrate(helpers, ql.LevenbergMarquardt(1e-8, 1e-8, 1e-8), ql.EndCriteria(400, 40, 1e-8, 1e-8, 1e-8))
    seconds = time.process_time() - started
    return {"rmse": (sum(helper.calibrationError() ** 2 for helper in helpers) / len(helpers)) ** 0.5, "seconds": seconds}


PATHS, STEPS = 20_000, 200
paths = timed(ql.MCEuropeanHestonEngine(process, "pseudorandom", timeSteps=STEPS, requiredSamples=PATHS, seed=1))
grids = [timed(ql.FdHestonVanillaEngine(ql.HestonModel(process), n // 2, n, n // 2)) for n in (50, 100, 200)]
print(json.dumps({"stepsPerSecond": PATHS * STEPS / paths["seconds"], "grids": grids, "calibrations": [calibration() for _ in range(6)]}))
