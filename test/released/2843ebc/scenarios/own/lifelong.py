"""A static GLWB under GBM, by backward induction. It reads and writes one line of JSON at a time."""
import json
import math
import sys

POINTS = 41
PLAIN = {"type", "premium", "fee", "withdrawalRate", "surrenderCharge", "bonus"}
USUAL = {"feeBase": "account", "ratchetEvery": 0, "deathBenefit": "year-end"}


def supports(scenario):
    contract, holder, market = (scenario[key] for key in ("contract", "holder", "market"))
    terms = {key: value for key, value in contract.items() if key not in PLAIN}
    return (
        (contract["type"], terms, holder["behaviour"]) == ("glwb", USUAL, "static")
        and isinstance(contract["withdrawalRate"], (int, float))
        and isinstance(market["rate"], (int, float))
        and market["fund"]["model"] == "gbm"
        and "state" not in scenario
    )


def on_grid(contract, market, death_rates, n):
    """With the account w in premiums, node i holds value / (1 + w) at w / (1 + w) = i / n."""
    rate, sigma = market["rate"], market["fund"]["volatility"]
    fee, amount = contract["fee"], contract["withdrawalRate"]
    zs = [12 * k / (POINTS - 1) - 6 for k in range(POINTS)]
    total = sum(math.exp(-z * z / 2) for z in zs)
    moves = [(math.exp(rate - fee + sigma * (z - sigma / 2)), math.exp(-z * z / 2) / total) for z in zs]
    f = [0.0] * (n + 1)

    def value_at(w):
        j, share = divmod(n * w / (1 + w), 1)
        return (1 + w) * ((1 - share) * f[int(j)] + share * f[int(j) + 1])

    def year_earlier(i, q):
        on_death = q * math.exp(-fee) * i / n
        if i == n:
            return on_death + (1 - q) * math.exp(-fee) * f[n]
        mean = sum(p * value_at(max(growth * i / (n - i) - amount, 0)) for growth, p in moves)
        return on_death + (1 - q) * math.exp(-rate) * (amount + mean) * (1 - i / n)

    for q in reversed(death_rates):
        f = [year_earlier(i, q) for i in range(n + 1)]
    return 2 * contract["premium"] * f[n // 2]


def answer(request):
    scenario = request["scenario"]
    if not supports(scenario):
        return {"unsupported": "it needs a plain static GLWB at issue, under GBM at a flat rate."}
    problem = scenario["contract"], scenario["market"], request["deathRates"]
    n, coarse = 100, on_grid(*problem, 50)
    while True:
        fine = on_grid(*problem, n)
        error = abs(fine - coarse) / 3  # The scheme is of second order.
        if error <= request["tolerance"] or n > 1000:
            return {"value": fine + (fine - coarse) / 3, "error": error}
        n, coarse = 2 * n, fine


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
