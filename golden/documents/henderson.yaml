schema: 1
title: "Henderson (2020)"
source: "N. Henderson, Elements of Nonparametric Statistics, 2020"
credit: "The magnesium values are from S. Aeberhard and M. Forina, Wine, UCI Machine Learning
  Repository, https://doi.org/10.24432/C5PC7J, measured by M. Forina et al. (PARVUS), Genoa. Licence
  CC BY 4.0, https://creativecommons.org/licenses/by/4.0/. Only the magnesium of cultivars 1 and 2
  is kept."
data:
  wine-1: ["127", "100", "101", "113", "118", "112", "96", "121", "97", "98", "105", "95", "89",
    "91", "102", "112", "120", "115", "108", "116", "126", "102", "101", "95", "96", "124", "93",
    "94", "107", "96", "101", "106", "104", "132", "110", "100", "110", "98", "98", "128", "117",
    "90", "101", "103", "107", "111", "102", "101", "103", "108", "92", "94", "111", "115", "118",
    "116", "118", "102", "108"]
  wine-2: ["88", "101", "100", "94", "87", "104", "98", "78", "78", "110", "151", "103", "86", "87",
    "139", "101", "97", "86", "112", "136", "101", "86", "86", "78", "85", "94", "99", "90", "88",
    "84", "70", "81", "86", "80", "88", "98", "162", "134", "85", "88", "88", "97", "88", "98",
    "86", "85", "90", "80", "84", "92", "94", "107", "88", "103", "88", "84", "85", "86", "108",
    "80", "87", "96", "119", "102", "86", "82", "85", "86", "92", "88", "80"]
cases:
- id: henderson/1.5/bootstrap
  procedure: bootstrap
  inputs: {x: ["0.20", "0.50", "0.30", "0.80", "0.70"], statistic: mean}
  options: {level: "0.95", method: monte-carlo, resamples: [["0.20", "0.20", "0.30", "0.30",
    "0.70"], ["0.80", "0.80", "0.50", "0.70", "0.20"], ["0.20", "0.20", "0.80", "0.50", "0.30"],
    ["0.30", "0.70", "0.20", "0.50", "0.20"]], nan_policy: raise}
  expect:
    estimate: {printed: "0.50", value: "0.5"}
    replicates: {printed: ["0.34", "0.60", "0.40", "0.38"], value: ["0.34", "0.6", "0.4", "0.38"]}
    replicate_mean: {printed: "0.43", value: "0.43"}
    standard_error: {printed: "0.116", value: "0.11604596790352806854"}
  witness: document
- id: henderson/1.5/normal-point
  procedure: distribution_quantile
  inputs: {distribution: {distribution: Normal, parameters: ["0", "1"]}, probability: "0.975"}
  expect: {value: {printed: "1.96", value: "1.9599639845400542355"}}
  witness: document
- id: henderson/3.1.1/ranks
  procedure: ranks
  inputs: {x: ["3", "7", "1", "12", "6"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: {printed: ["2", "4", "1", "5", "3"], value: ["2", "4", "1", "5", "3"]}}
  witness: document
- id: henderson/3.1.2/max-ranks/four
  procedure: ranks
  inputs: {x: ["0", "1", "1", "2"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: {printed: ["1", "3", "3", "4"], value: ["1", "3", "3", "4"]}}
  witness: document
- id: henderson/3.1.2/midranks/four
  procedure: ranks
  inputs: {x: ["0", "1", "1", "2"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: {printed: ["1.0", "2.5", "2.5", "4.0"], value: ["1", "2.5", "2.5", "4"]}}
  witness: document
- id: henderson/3.1.2/max-ranks/seven
  procedure: ranks
  inputs: {x: ["2", "9", "7", "7", "3", "2", "1"]}
  options: {ties: max, nan_policy: raise}
  expect:
    values:
      printed: ["3", "7", "6", "6", "4", "3", "1"]
      value: ["3", "7", "6", "6", "4", "3", "1"]
  witness: document
- id: henderson/3.1.2/midranks/seven
  procedure: ranks
  inputs: {x: ["2", "9", "7", "7", "3", "2", "1"]}
  options: {ties: average, nan_policy: raise}
  expect:
    values:
      printed: ["2.5", "7.0", "5.5", "5.5", "4.0", "2.5", "1.0"]
      value: ["2.5", "7", "5.5", "5.5", "4", "2.5", "1"]
  witness: document
- id: henderson/3.1.2/formula-3.3
  procedure: ranks
  inputs: {x: ["4", "3", "3", "1"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: {printed: ["4", "5/2", "5/2", "1"], value: ["4", "2.5", "2.5", "1"]}}
  witness: document
  note: "The middle two are printed as (4+1)/2."
- id: henderson/3.2.3/null-law
  procedure: rank_sum_law
  inputs: {m: "2", n: "2"}
  options: {alpha: "0.05"}
  expect:
    arrangements: {printed: "6", value: "6"}
    masses:
      printed: ["1/6", "1/6", "1/3", "1/6", "1/6"]
      value: ["1/6", "1/6", "1/3", "1/6", "1/6"]
  witness: document
- id: henderson/3.2.4/wine
  procedure: rank_sum_test
  inputs: {x: wine-1, y: wine-2}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "3381.5", value: "3381.5"}
    rank_sum: {printed: "5151.5", value: "5151.5"}
    pvalue: {printed: "8.71e-10", value: "8.7099714337340733407e-10"}
  witness: document
- id: henderson/3.2.4/wine-superiority
  procedure: probability_of_superiority
  inputs: {x: wine-1, y: wine-2}
  options: {nan_policy: raise}
  expect:
    value:
      printed: "0.8072332"
      value: "6763/8378"
      also: [{printed: "0.785", draws: "100", reason: "Estimated from 100 random pairs, with no seed
        given."}]
  witness: document
- id: henderson/3.2.5/wine-shift
  procedure: hodges_lehmann
  inputs: {x: wine-1, y: wine-2}
  options: {nan_policy: raise}
  expect:
    value:
      printed: "14.00005"
      value: "14"
      convention: root-finder
      reason: "R finds the estimate by a root-finder with tolerance 1e-4. The median of the 4189
        differences is exactly 14."
  witness: document
- id: henderson/3.3.1.2/sign-47-of-100
  procedure: sign_test
  inputs: {x: {join: [{values: ["1"], repeat: "47"}, {values: ["-1"], repeat: "53"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect:
    pvalue:
      printed: "0.7579408"
      value: "60050256339551171659252262051/79228162514264337593543950336"
      repeat: true
  witness: document
  note: "The data are random and not printed, but only 47 positive values give this p."
- id: henderson/3.3.1.3/sign-10-of-12
  procedure: sign_test
  inputs: {x: {join: [{values: ["1"], repeat: "10"}, {values: ["-1"], repeat: "2"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect: {null_mean: {printed: "6", value: "6"}, n_negative: {printed: "2", value: "2"}}
  witness: document
- id: henderson/3.3.3/power/signed-rank
  procedure: location_power
  inputs:
    test: signed-rank
    distribution: {distribution: StudentT, parameters: ["3", "0.4", "1"]}
    n: "50"
  options: {alpha: "0.05", replications: "500"}
  expect:
    value:
      printed: "0.614"
      value: "0.5815"
      error: "0.0004"
      draws: "500"
      reason: "Estimated from 500 simulated samples."
  witness: "simulation: 2,000,000 samples"
- id: henderson/3.3.3/power/sign
  procedure: location_power
  inputs:
    test: sign
    distribution: {distribution: StudentT, parameters: ["3", "0.4", "1"]}
    n: "50"
  options: {alpha: "0.05"}
  expect:
    value:
      printed: "0.488"
      value: "0.45884169465943238651"
      draws: "500"
      reason: "Estimated from 500 simulated samples."
  witness: closed-form
- id: henderson/exercise-3.1
  procedure: rank_moments
  inputs: {n: "3"}
  expect: {variance: "2/3", covariance: "-1/3"}
  witness: closed-form
- id: henderson/exercise-3.2
  procedure: rank_sum_law
  inputs: {m: "2", n: "2"}
  options: {alpha: "0.05"}
  expect: {least: "3", masses: ["1/6", "1/6", "1/3", "1/6", "1/6"]}
  witness: closed-form
- id: henderson/exercise-3.3
  procedure: rank_sum_test
  inputs: {x: ["6", "7", "8"], y: ["1", "2", "3", "4", "5"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional,
    continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/56"}
  witness: closed-form
  note: "The least one-sided p is 1/C(n + m, n); here n = 3 and m = 5."
- id: henderson/exercise-3.4
  procedure: signed_rank_test
  inputs: {x: ["-2", "1", "-1/2", "3/2", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {signed_sum: "5", statistic: "10", pvalue: "5/8"}
  witness: closed-form
- id: henderson/exercise-3.6
  procedure: signed_rank_law
  inputs: {n: "5"}
  options: {alpha: "0.05"}
  expect: {mean: "7.5", variance: "13.75"}
  witness: closed-form
  note: "The signed sum is 2 T+ - 15, so its mean is 0 and its variance n(n + 1)(2n + 1)/6 = 55."
- id: henderson/3.4.1/critical-value
  procedure: sign_test_critical_value
  inputs: {n: "100"}
  options: {alpha: "0.05", alternative: greater, method: asymptotic}
  expect: {value: "58.224268134757363574"}
  witness: closed-form
  note: "Formula (3.41), whose derivation is set as an exercise."
unreproducible:
- section: "3.3.1.2"
  quantity: "sign p for 100 random values"
  values: ["0.7579408"]
  reason: "The values are random, and no seed is given. A count of 47 gives this p, and is a case."
- section: "3.3.3"
  quantity: "rows, and zero differences"
  values: ["20", "1"]
  reason: "Data not printed: the Meat data of the PairedData package."
- section: "3.3.3"
  quantity: "summary of the differences"
  values: ["-1.60000", "-0.25000", "0.30000", "0.04211", "0.40000", "1.10000"]
  reason: "Data not printed: the Meat data of the PairedData package."
- section: "3.3.3"
  quantity: "two-sided sign p"
  values: ["0.6476059"]
  reason: "Data not printed: the Meat data of the PairedData package."
- section: "3.3.3"
  quantity: "signed-rank V, and its normal p"
  values: ["118.5", "0.3534"]
  reason: "Data not printed: the Meat data of the PairedData package. Both need subtraction in
    doubles, which splits a tie of eight differences. Exact decimals give 117.5 and 0.3717; see the
    trap round-off."
formulas:
- section: "1.5"
  kind: error
  fault: "The variance of the sample mean is given as sigma^2."
  correction: "It is sigma^2 / n."
- section: "1.6"
  kind: typo
  fault: "The spline's coefficients are said to solve (1.17)."
  correction: "They minimise (1.18)."
- section: "3.1.2"
  kind: gap
  fault: "A midrank is described as the mean of the two adjacent ranks."
  correction: "It is the mean of the positions that the tie group occupies. The two differ when tie
    groups are neighbours."
- section: "(3.12)"
  kind: typo
  fault: "The probability that U/mn estimates is set equal to 1/2."
  correction: "That holds only under the null hypothesis."
- section: "(3.17), (3.20), 3.3.2.1"
  kind: gap
  fault: "The null variances are stated without regard to ties."
  correction: "For tie groups of size t, subtract mn sum(t^3 - t) / (12 N (N - 1)) for the rank sum,
    and sum(t^3 - t) / 12 for the signed sum."
- section: "(3.23), (3.24)"
  kind: typo
  fault: "X_i is compared with Y_i."
  correction: "It is compared with Y_j."
- section: "(3.34), (3.35)"
  kind: error
  fault: "The two-sided sign p can exceed 1."
  correction: "Cap it at 1. Uncapped, 6 positives of 12 give 1255/1024."
- section: "3.3.3"
  kind: typo
  fault: "Both simulated powers are labelled signed-rank."
  correction: "0.488 is the sign test's."
- section: "3.4.1"
  kind: error
  fault: "p(delta) is given as 1 - F(delta)."
  correction: "It is 1 - F(-delta), as in (3.29)."
