"""A GLWB with bonus, ratchet and surrender under GBM, by convolution on a grid of the log account."""
import json
import sys
import time

import numpy as np

PLAIN = {"premium", "fee", "withdrawalRate", "bonus", "ratchetEvery", "surrenderCharge"}
USUAL = {"type": "glwb", "feeBase": "account", "deathBenefit": "year-end"}


def supports(contract, holder, market, state=None):
    return (
        {key: value for key, value in contract.items() if key not in PLAIN} == USUAL
        and holder["behaviour"] in ("static", "optimal")
        and market["fund"]["model"] == "gbm"
        and "{" not in json.dumps([market["rate"], *(contract[key] for key in PLAIN)])
        and not (state or "spouse" in holder or isinstance(contract["withdrawalRate"], list))
    )


def on_level(level, death_rates, contract, holder, market):
    """Returns the value and delta. With a benefit base of 1, u is the value just after a date."""
    rate, sigma, amount = market["rate"], market["fund"]["volatility"], contract["withdrawalRate"]
    h = sigma / 4 / 2**level
    n, m = int(9 / h), int(8 * sigma / h)
    wide = np.exp(h * np.arange(-n - m, n + m + 1))
    moves = h * np.arange(-m, m + 1) - (rate - contract["fee"] - sigma**2 / 2)
    weights = h * np.exp(-rate - moves**2 / (2 * sigma**2)) / (sigma * np.sqrt(2 * np.pi))
    x, wide = np.append(0, wide[m:-m]), np.append(0, wide)
    u = np.zeros_like(x)
    for year, q in reversed(list(enumerate(death_rates, 1))):

        def after(account, base):
            if contract["ratchetEvery"] and year % contract["ratchetEvery"] == 0:
                base = np.maximum(base, account)
            return (base + account) * np.interp(account / base, x, u / (1 + x))

        left = np.maximum(wide - amount, 0)
        alive = amount + after(left, 1)
        if holder["behaviour"] == "optimal":
            charge = contract["surrenderCharge"]
            charge = sum(charge[year - 1 : year]) if isinstance(charge, list) else charge
            waiting, surrender = after(wide, 1 + contract["bonus"]), amount + (1 - charge) * left
            alive = np.maximum.reduce([alive, waiting, surrender])
        before = q * wide + (1 - q) * alive
        u = np.append(np.exp(-rate) * before[0], np.correlate(before[1:], weights))
    return contract["premium"] * u[n + 1], (u[n + 2] - u[n]) / (x[n + 2] - x[n])


def answer(scenario, tolerance, deathRates, level=None, **others):
    if not supports(**scenario):
        return {"unsupported": "it needs a plain GLWB at issue, under GBM at a flat rate."}
    started, values = time.perf_counter(), []
    for k in range(8) if level is None else [level]:
        value, delta = on_level(k, deathRates, **scenario)
        values.append(value)
        error = abs(values[-1] - values[-2]) if len(values) > 1 else None
        if error is not None and error <= tolerance:
            break
    return {"value": value, "error": error, "delta": delta, "seconds": time.perf_counter() - started}


for line in sys.stdin:
    request = json.loads(line)
    print(json.dumps({"id": request["id"], **answer(**request)}), flush=True)
