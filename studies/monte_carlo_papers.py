#!/usr/bin/env python3
"""Prints Baek and Brock's Tables 1 to 4 and Diks and Panchenko's Table 1, and draws the latter's Figures 1 to 4."""

from common import FIGURES, study, table

rows = study("iid", "--length 320 --runs 2500 -s bb --lags 1..6 --epsilon 1,1.5 --cause x")
keys = [[row["epsilon"], row["causeLags"]] for row in rows]
tails = list(rows[0]["shareAbove"])
table(
    "Baek-Brock Table 1",
    ["Radius", "Lags"] + [("< " if z.startswith("-") else "> ") + z for z in tails],
    [
        key + [f"{100 * abs(z.startswith('-') - row['shareAbove'][z]):.1f}" for z in tails]
        for key, row in zip(keys, rows)
    ],
)
table(
    "Baek-Brock Table 2",
    ["Radius", "Lags", "Mean", "Median", "SD", "Skewness", "Kurtosis"],
    [
        key + [f"{v:.2f}" for v in (row["mean"], row["quantiles"]["0.5"], row["sd"], row["skewness"], row["kurtosis"])]
        for key, row in zip(keys, rows)
    ],
)
levels = [p for p in rows[0]["quantiles"] if p != "0.5"]
table(
    "Baek-Brock Table 3",
    ["Radius", "Lags"] + [f"{100 * float(p):g}%" for p in levels],
    [key + [f"{row['quantiles'][p]:.2f}" for p in levels] for key, row in zip(keys, rows)],
)
names = ["effectC", "causeC", "effectK", "causeK"]
table(
    "Baek-Brock Table 4",
    ["Radius"] + names,
    [[row["epsilon"]] + ["{mean:.4f} ({sd:.4f})".format(**row["details"][name]) for name in names] for row in rows[::6]],
)


def rate(row, field="rejectionRate"):
    return f"{row[field]:.3f}" + (f" ({row['undefinedRuns']} undefined)" if row["undefinedRuns"] else "")


SIZE, POWER = "arch-lagged:b=0.4 --cause x", "arch-lagged:b=0.1 --cause y"


def run(case, options):
    process, direction = case.split(" ", 1)
    return study(process, f"{direction} {options}")


table(
    "Diks-Panchenko Table 1",
    ["N", "Runs", "Test", "Radius", "Size", "Power"],
    [
        [n, runs, statistic, radius]
        + [rate(run(case, f"--length {n} --runs {runs} -s {statistic} --epsilon {radius}")[0]) for case in (SIZE, POWER)]
        for n, runs, *radii in [
            (1000, 1000, 1.0, 0.5), (5000, 1000, 0.7, 0.2), (10000, 500, 0.6, 0.15),
            (30000, 200, 0.44, 0.06), (60000, 200, 0.35, 0.05),
        ]
        for statistic, radius in zip(["dp", "hj"], radii)
    ],
)

plain = "--length 1000 --runs 4000 -s hj -s dp --epsilon 1,0.5 --resample local --replicates 1"
table(
    "Normal and locally permuted p-values at N = 1000",
    ["Process", "`hj` 1.0", "`dp` 1.0", "`hj` 0.5", "`hj` 1.0, `local`", "`dp` 1.0, `local`"],
    [
        [f"`{case}`"] + [rate(row, "asymptoticRejectionRate") for row in (hj, dp, small)] + [rate(hj), rate(dp)]
        for case in (SIZE, POWER, "arch-instant:b=0.4 --cause x")
        for hj, small, dp, _ in [run(case, plain)]
    ],
)

both = "-s dp -s hj --cause x --epsilon 1"
damped = "a=0.65,b={},c=0.5".format
figures = {
    "dp-1": ("arch-lagged", f"{both} --length 100,300,1000,3000,10000,30000,60000 --runs 300"),
    "dp-2-raw": (f"arch-instant:{damped(0.9)}", f"{both} --length 2000"),
    "dp-2-garch": (f"arch-instant:{damped(0.9)}", f"{both} --length 2000 -f garch:p=0"),
    "dp-3-raw": (f"arch-instant:{damped(0.2)}", f"{both} --length 2000"),
    "dp-3-uniform": (f"arch-instant:{damped(0.2)}", f"{both} --length 2000 -f uniform"),
    "dp-4": (f"arch-lagged:{damped(0.2)}", "-s dp -s hj --length 2000"),
}
table(
    "Rejection rates at 5% in Diks-Panchenko's figures",
    ["Figure", "Rates"],
    [
        [name, ", ".join(f"{r['statistic']} {r['cause']} {r['length']}: {rate(r)}" for r in study(*job, "--plot", FIGURES / f"{name}.png"))]
        for name, job in figures.items()
    ],
)
