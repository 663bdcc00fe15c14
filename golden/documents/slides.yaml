schema: 1
title: "One-sample slides"
source: "Nonparametric Statistics, Ch.2 One-sample (location) problem, slides, no author or date
  given"
data:
  example-1: ["1.12", "0.84", "-0.71", "-0.38", "-4.05", "-0.08", "1.68", "-0.49", "0.17", "3.51",
    "-0.04", "0.19", "0.13", "0.91", "-0.11", "0.74", "9.33", "0.35", "-3.04", "0.04"]
  example-2: ["14", "15", "13", "17", "16", "16", "15", "25", "14", "15"]
cases:
- id: slides/motivation/summary
  procedure: summary
  inputs: {x: example-1}
  options: {nan_policy: raise}
  expect:
    mean: {printed: "0.51", value: "0.5055"}
    standard_deviation: {printed: "2.59", value: "2.5871676750739153476"}
  witness: document
- id: slides/motivation/t
  procedure: t_test
  inputs: {x: example-2}
  options: {mu: "17", alternative: less, differences: exact, nan_policy: raise}
  expect:
    estimate: {printed: "16", value: "16"}
    pvalue:
      printed: "0.1861"
      value: "0.18604114410498200481"
      convention: t-rounded
      reason: "It follows if t is first rounded to -0.939. No t is printed, so it may instead be a
        slip for 0.1860."
  witness: document
- id: slides/sign/example-1
  procedure: sign_test
  inputs: {x: example-1}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "12", value: "12"}
    pvalue: {printed: "0.5034", value: "131975/262144"}
  witness: document
- id: slides/sign/example-2
  procedure: sign_test
  inputs: {x: example-2}
  options: {mu: "17", alternative: less, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "1", value: "1"}
    n: {printed: "9", value: "9"}
    pvalue: {printed: "0.0195", value: "5/256"}
  witness: document
- id: slides/signed-rank/pictured/low
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["6", "7", "8", "9", "10"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: {printed: "15", value: "15"}}
  witness: document
  note: "The picture is missing; these data have the ranks that are summed."
- id: slides/signed-rank/pictured/high
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["1", "2", "3", "4", "5"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: {printed: "40", value: "40"}}
  witness: document
  note: "The picture is missing; these data have the ranks that are summed."
- id: slides/signed-rank/example-1/ranks
  procedure: deviations
  inputs: {x: example-1}
  options: {mu: "0"}
  expect:
    ranks:
      printed: ["15", "13", "11", "9", "19", "3", "16", "10", "6", "18", "1.5", "7", "5", "14", "4",
        "12", "20", "8", "17", "1.5"]
      value: ["15", "13", "11", "9", "19", "3", "16", "10", "6", "18", "1.5", "7", "5", "14", "4",
        "12", "20", "8", "17", "1.5"]
  witness: document
- id: slides/signed-rank/example-1
  procedure: signed_rank_test
  inputs: {x: example-1}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "135.5", value: "135.5"}
    pvalue:
      printed: "0.2627"
      value: "138979/524288"
      convention: method=asymptotic
      reason: "It is called exact, but is the normal approximation that R falls back to under ties."
  witness: document
- id: slides/signed-rank/example-2/ranks
  procedure: deviations
  inputs: {x: example-2}
  options: {mu: "17"}
  expect:
    differences:
      printed: ["-3", "-2", "-4", "-1", "-1", "-2", "8", "-3", "-2"]
      value: ["-3", "-2", "-4", "-1", "-1", "-2", "8", "-3", "-2"]
    magnitudes:
      printed: ["3", "2", "4", "1", "1", "2", "8", "3", "2"]
      value: ["3", "2", "4", "1", "1", "2", "8", "3", "2"]
    ranks:
      printed: ["6.5", "4", "8", "1.5", "1.5", "4", "9", "6.5", "4"]
      value: ["6.5", "4", "8", "1.5", "1.5", "4", "9", "6.5", "4"]
  witness: document
- id: slides/signed-rank/example-2
  procedure: signed_rank_test
  inputs: {x: example-2}
  options: {mu: "17", alternative: less, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: {printed: "9", value: "9"}}
  witness: document
- id: slides/large-sample/sign
  procedure: sign_test
  inputs: {x: example-1}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double,
    continuity: false, differences: exact, nan_policy: raise}
  expect:
    z: {printed: "0.89", value: "0.89442719099991587856"}
    pvalue:
      printed: "0.3735"
      value: "0.37109336952269757379"
      convention: z-rounded
      reason: "z is rounded to two decimals before the table is consulted."
  witness: document
- id: slides/large-sample/signed-rank
  procedure: signed_rank_test
  inputs: {x: example-1}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double,
    law: conditional, continuity: false, tie_correction: false, differences: exact,
    nan_policy: raise}
  expect:
    z:
      printed: "1.14"
      value: "1.1386464242435000554"
      also: [{printed: "0.89", misprint: "The z inside the p-value is left over from the sign
        test."}]
    pvalue:
      printed: "0.2543"
      value: "0.25485065701245920338"
      convention: z-rounded
      reason: "z is rounded to two decimals before the table is consulted."
  witness: document
unreproducible:
- section: "signed rank"
  quantity: "sign count of the two pictured samples"
  values: ["5"]
  reason: "The picture and its data are missing."
formulas:
- section: t-test
  kind: error
  fault: "The lower-tail test rejects when t < t_alpha."
  correction: "It rejects when t < -t_alpha."
- section: t-test
  kind: gap
  fault: "A continuous law is said to have one median."
  correction: "F must also rise through 1/2."
- section: sign
  kind: error
  fault: "S near 1/2 is said to support the null hypothesis."
  correction: "It is S near n/2."
- section: sign
  kind: error
  fault: "The lower part of the two-sided region is s <= b(n, 1/2, alpha/2) - 1, under which
    everything rejects."
  correction: "It is s <= n - b(n, 1/2, alpha/2)."
- section: sign
  kind: error
  fault: "p = 2 P(B >= max(s, n - s)) can exceed 1."
  correction: "Cap it at 1."
- section: "signed rank"
  kind: error
  fault: "0.2627 is called exact, twice."
  correction: "It is a normal approximation. The exact p is 138979/524288."
- section: "large sample"
  kind: error
  fault: "In W = sum of i W_i, W_i belongs to the i-th largest magnitude."
  correction: "It belongs to the i-th smallest."
- section: "large sample"
  kind: typo
  fault: "W is introduced as the statistic of the sign test."
  correction: "It is the signed-rank statistic."
