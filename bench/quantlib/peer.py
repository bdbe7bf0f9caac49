"""QuantLib's side of two comparisons. Prints JSON. The case is Lewis's Heston call."""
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


PATHS, STEPS = 20_000, 200
paths = timed(ql.MCEuropeanHestonEngine(process, "pseudorandom", timeSteps=STEPS, requiredSamples=PATHS, seed=1))
grids = [timed(ql.FdHestonVanillaEngine(ql.HestonModel(process), n // 2, n, n // 2)) for n in (50, 100, 200)]
print(json.dumps({"stepsPerSecond": PATHS * STEPS / paths["seconds"], "grids": grids}))
