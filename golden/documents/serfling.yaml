schema: 1
title: "Serfling (2006)"
source: "R. J. Serfling, Inference Procedures for One Sample and Paired-Data Location Problems,
  2006"
data:
  scores: ["86", "90", "93", "93", "59", "NaN", "92", "67", "96", "76", "92", "92", "95", "102",
    "87", "73", "104", "80", "90", "92", "NaN", "NaN", "80", "69", "96", "74", "56", "86", "92",
    "66", "65", "77", "84", "89", "90", "78", "77", "98", "98", "81", "105", "80", "105", "87",
    "92", "87", "99", "96", "83", "81", "68", "101", "92", "80", "77", "NaN", "108", "92", "87",
    "102", "83", "96", "78", "105", "NaN", "99", "88", "90", "93", "93", "99", "80", "87", "84",
    "84", "105"]
cases:
- id: serfling/4/efficiency/normal/median
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Normal, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect:
    value:
      printed: ".637"
      value: "0.63661977236758134308"
      also: [{printed: "64", unit: percent}]
  witness: document
- id: serfling/4/efficiency/normal/hodges-lehmann
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Normal, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect:
    value:
      printed: ".955"
      value: "0.95492965855137201461"
      also: [{printed: "95.5", unit: percent}]
  witness: document
- id: serfling/4/efficiency/uniform/median
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Uniform, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect: {value: {printed: ".333", value: "1/3"}}
  witness: document
- id: serfling/4/efficiency/uniform/hodges-lehmann
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Uniform, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect: {value: {printed: "1.000", value: "1"}}
  witness: document
- id: serfling/4/efficiency/laplace/median
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Laplace, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect: {value: {printed: "2.000", value: "2"}}
  witness: document
- id: serfling/4/efficiency/laplace/hodges-lehmann
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Laplace, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect: {value: {printed: "1.500", value: "1.5"}}
  witness: document
- id: serfling/4/efficiency/bound
  procedure: relative_efficiency
  inputs:
    estimator: hodges-lehmann
    distribution: {distribution: Parabolic, parameters: ["0", "1"]}
  options: {versus: mean}
  expect: {value: {printed: ".864", value: "0.864", also: [{printed: "86.4", unit: percent}]}}
  witness: document
- id: serfling/4/median-efficiency/n=5
  procedure: median_efficiency
  inputs: {n: "5"}
  expect:
    value:
      printed: ".95"
      value: "0.697268231630393"
      misprint: "This is not Var(mean) / Var(median). It is near the power efficiency of the sign
        test against t."
  witness: closed-form
- id: serfling/4/median-efficiency/n=10
  procedure: median_efficiency
  inputs: {n: "10"}
  expect:
    value:
      printed: ".80"
      value: "0.722927612465962"
      misprint: "This is not Var(mean) / Var(median). It is near the power efficiency of the sign
        test against t."
  witness: closed-form
- id: serfling/4/median-efficiency/n=20
  procedure: median_efficiency
  inputs: {n: "20"}
  expect:
    value:
      printed: ".70"
      value: "0.680855442581581"
      misprint: "This is not Var(mean) / Var(median). It is near the power efficiency of the sign
        test against t."
  witness: closed-form
- id: serfling/6/listing
  procedure: listing
  inputs: {x: scores}
  expect:
    entries: {printed: "71", value: "76", misprint: "There are 71 numbers and 5 missing marks."}
    present:
      printed: "66"
      value: "71"
      misprint: "The missing values are taken off twice; 66 is what remains once the five values of
        80 are dropped."
  witness: document
- id: serfling/6.1/summary
  procedure: summary
  inputs: {x: scores}
  options: {nan_policy: omit}
  expect:
    n: {printed: "71", value: "71"}
    omitted: {printed: "5", value: "5"}
    mean: {printed: "87.34", value: "6201/71"}
    standard_deviation: {printed: "11.46", value: "11.459174318262988540"}
    standard_error: {printed: "1.36", value: "1.3599537898960568300"}
  witness: document
- id: serfling/6.1/t-interval
  procedure: t_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: omit}
  expect:
    low: {printed: "84.63", value: "84.625685860151513843"}
    high: {printed: "90.05", value: "90.050370477876655171"}
  witness: document
- id: serfling/6.1/t-bound/level=0.99
  procedure: t_interval
  inputs: {x: scores}
  options: {level: "0.99", alternative: greater, differences: exact, nan_policy: omit}
  expect: {low: {printed: "84.10", value: "84.100240010458961586"}}
  witness: document
- id: serfling/6.1/t-bound/level=0.95
  procedure: t_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: omit}
  expect: {low: {printed: "85.07", value: "85.071101505789324827"}}
  witness: document
- id: serfling/6.1/t/mu=80
  procedure: t_test
  inputs: {x: scores}
  options: {mu: "80", alternative: two-sided, differences: exact, nan_policy: omit}
  expect:
    statistic: {printed: "5.40", value: "5.3957922861297664106"}
    pvalue: {printed: "0.000", value: "8.7900339871977251237e-7"}
  witness: document
- id: serfling/6.1/t/mu=80/greater
  procedure: t_test
  inputs: {x: scores}
  options: {mu: "80", alternative: greater, differences: exact, nan_policy: omit}
  expect:
    statistic: {printed: "5.40", value: "5.3957922861297664106", repeat: true}
    pvalue: {printed: "0.000", value: "4.3950169935988625619e-7"}
  witness: document
- id: serfling/6.1/t/mu=85
  procedure: t_test
  inputs: {x: scores}
  options: {mu: "85", alternative: two-sided, differences: exact, nan_policy: omit}
  expect:
    statistic: {printed: "1.72", value: "1.7191967744674495665"}
    pvalue: {printed: "0.090", value: "0.089998001493529961553"}
  witness: document
- id: serfling/6.1/t/mu=85/greater
  procedure: t_test
  inputs: {x: scores}
  options: {mu: "85", alternative: greater, differences: exact, nan_policy: omit}
  expect:
    statistic: {printed: "1.72", value: "1.7191967744674495665", repeat: true}
    pvalue: {printed: "0.045", value: "0.044999000746764980776"}
  witness: document
- id: serfling/6.2/sign/mu=80
  procedure: sign_test
  inputs: {x: scores}
  options: {mu: "80", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: omit}
  expect:
    n_negative: {printed: "15", value: "15"}
    n_zero: {printed: "5", value: "5"}
    statistic: {printed: "51", value: "51"}
    pvalue: {printed: "0.0000", value: "93120338690785/9223372036854775808"}
  witness: document
- id: serfling/6.2/median
  procedure: median
  inputs: {x: scores}
  options: {nan_policy: omit}
  expect: {value: {printed: "89.00", value: "89"}}
  witness: document
- id: serfling/6.2/sign-interval/position=28
  procedure: sign_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact,
    nan_policy: omit}
  expect:
    position: {printed: "28", value: "28"}
    low: {printed: "86.00", value: "86"}
    high: {printed: "92.00", value: "92"}
    achieved_level:
      printed: "0.9424"
      value: "8699349125126118291/9223372036854775808"
      convention: method=asymptotic
      reason: "Minitab uses the normal approximation with a continuity correction, not the binomial
        law."
  witness: document
- id: serfling/6.2/sign-interval/position=27
  procedure: sign_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: omit}
  expect:
    position: {printed: "27", value: "27"}
    low: {printed: "84.00", value: "84"}
    high: {printed: "92.00", value: "92"}
    achieved_level:
      printed: "0.9673"
      value: "142862335086085516321/147573952589676412928"
      convention: method=asymptotic
      reason: "Minitab uses the normal approximation with a continuity correction, not the binomial
        law."
  witness: document
- id: serfling/6.2/sign-interval/position=26
  procedure: sign_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "25",
    differences: exact, nan_policy: omit}
  expect:
    position: {printed: "26", value: "26"}
    low: {printed: "84.00", value: "84"}
    high: {printed: "92.00", value: "92"}
    achieved_level:
      printed: "0.9824"
      value: "18133248067065761315/18446744073709551616"
      convention: method=asymptotic
      reason: "Minitab uses the normal approximation with a continuity correction, not the binomial
        law."
  witness: document
- id: serfling/6.2/sign-interval/position=25
  procedure: sign_interval
  inputs: {x: scores}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: omit}
  expect:
    position: {printed: "25", value: "25"}
    low: {printed: "84.00", value: "84"}
    high: {printed: "92.00", value: "92"}
    achieved_level:
      printed: "0.9910"
      value: "146311525530253371589/147573952589676412928"
      convention: method=asymptotic
      reason: "Minitab uses the normal approximation with a continuity correction, not the binomial
        law."
  witness: document
- id: serfling/6.2/interpolated/level=0.95
  procedure: sign_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: interpolated,
    differences: exact, nan_policy: omit}
  expect:
    low:
      printed: "85.58"
      value: "5155453497299601381646/60210244754168978177"
      convention: method=asymptotic
      reason: "Minitab interpolates between its normal levels, not the exact ones."
    high: {printed: "92.00", value: "92"}
  witness: document
- id: serfling/6.2/interpolated/level=0.99
  procedure: sign_interval
  inputs: {x: scores}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: interpolated,
    differences: exact, nan_policy: omit}
  expect: {low: {printed: "84.00", value: "84"}, high: {printed: "92.00", value: "92"}}
  witness: document
- id: serfling/6.2/sign/mu=85
  procedure: sign_test
  inputs: {x: scores}
  options: {mu: "85", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: omit}
  expect:
    n_negative: {printed: "27", value: "27"}
    n_zero: {printed: "0", value: "0"}
    statistic: {printed: "44", value: "44"}
    pvalue:
      printed: "0.0576"
      value: "524022911728657517/9223372036854775808"
      convention: method=asymptotic
      reason: "Minitab uses the normal approximation with a continuity correction, not the binomial
        law."
  witness: document
- id: serfling/6.2/sign/mu=85/greater
  procedure: sign_test
  inputs: {x: scores}
  options: {mu: "85", alternative: greater, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: omit}
  expect:
    pvalue:
      printed: "0.0288"
      value: "524022911728657517/18446744073709551616"
      convention: method=asymptotic
      reason: "Minitab uses the normal approximation with a continuity correction, not the binomial
        law."
  witness: document
- id: serfling/6.3/histogram
  procedure: histogram
  inputs: {x: scores}
  options: {width: "5", origin: "52.5", nan_policy: omit}
  expect:
    counts:
      printed: ["1", "1", "3", "2", "6", "9", "12", "14", "9", "8", "5", "1"]
      value: ["1", "1", "3", "2", "6", "9", "12", "14", "9", "8", "5", "1"]
  witness: document
- id: serfling/6.3/signed-rank/mu=80
  procedure: signed_rank_test
  inputs: {x: scores}
  options: {mu: "80", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect:
    n: {printed: "66", value: "66"}
    statistic: {printed: "1826.5", value: "1826.5"}
    pvalue: {printed: "0.000", value: "23756344110863/18446744073709551616"}
  witness: document
- id: serfling/6.3/walsh-averages/mu=80
  procedure: walsh_counts
  inputs: {x: scores}
  options: {mu: "80"}
  expect: {total: {printed: "2211", value: "2211"}}
  witness: document
- id: serfling/6.3/interval/level=0.95
  procedure: signed_rank_interval
  inputs: {x: scores}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: omit}
  expect:
    estimate: {printed: "88.00", value: "88"}
    low: {printed: "85.00", value: "85"}
    high: {printed: "91.00", value: "91"}
    achieved_level:
      printed: "95.0"
      value: "1121600860540435763065/1180591620717411303424"
      unit: percent
  witness: document
- id: serfling/6.3/interval/level=0.99
  procedure: signed_rank_interval
  inputs: {x: scores}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: omit}
  expect:
    estimate: {printed: "88.00", value: "88", repeat: true}
    low: {printed: "84.00", value: "84"}
    high: {printed: "91.50", value: "91.5"}
    achieved_level:
      printed: "99.0"
      value: "1168875483515196224801/1180591620717411303424"
      unit: percent
  witness: document
- id: serfling/6.3/signed-rank/mu=85
  procedure: signed_rank_test
  inputs: {x: scores}
  options: {mu: "85", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect:
    n: {printed: "71", value: "71"}
    statistic: {printed: "1630.0", value: "1630"}
    pvalue:
      printed: "0.044"
      value: "12740290067561406677/295147905179352825856"
      convention: "method=asymptotic tie_correction=false"
      reason: "Minitab uses a normal approximation. It prints the same with or without either
        correction."
  witness: document
- id: serfling/6.3/signed-rank/mu=85/greater
  procedure: signed_rank_test
  inputs: {x: scores}
  options: {mu: "85", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {pvalue: {printed: "0.022", value: "12740290067561406677/590295810358705651712"}}
  witness: document
- id: serfling/7/n=3/k=6
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "6", value: "6", repeat: true}
    pvalue: {printed: ".125", value: "0.125"}
  witness: document
- id: serfling/7/n=4/k=9
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "4"], negate: ["1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "9", value: "9", repeat: true}
    pvalue: {printed: ".125", value: "0.125"}
  witness: document
- id: serfling/7/n=4/k=10
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "4"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "10", value: "10", repeat: true}
    pvalue:
      printed: ".062"
      value: "0.0625"
      convention: half-even
      reason: "1/16 = 0.0625 is rounded to the even digit."
  witness: document
- id: serfling/7/n=5/k=13
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "5"], negate: ["2"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "13", value: "13", repeat: true}
    pvalue: {printed: ".094", value: "0.09375"}
  witness: document
- id: serfling/7/n=5/k=14
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "5"], negate: ["1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "14", value: "14", repeat: true}
    pvalue:
      printed: ".062"
      value: "0.0625"
      convention: half-even
      reason: "1/16 = 0.0625 is rounded to the even digit."
  witness: document
- id: serfling/7/n=5/k=15
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "5"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "15", value: "15", repeat: true}
    pvalue: {printed: ".031", value: "0.03125"}
  witness: document
- id: serfling/7/n=6/k=17
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "6"], negate: ["4"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "17", value: "17", repeat: true}
    pvalue: {printed: ".109", value: "0.109375"}
  witness: document
- id: serfling/7/n=6/k=19
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "6"], negate: ["2"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "19", value: "19", repeat: true}
    pvalue: {printed: ".047", value: "0.046875"}
  witness: document
- id: serfling/7/n=6/k=20
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "6"], negate: ["1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "20", value: "20", repeat: true}
    pvalue: {printed: ".031", value: "0.03125"}
  witness: document
- id: serfling/7/n=6/k=21
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "6"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "21", value: "21", repeat: true}
    pvalue: {printed: ".016", value: "0.015625"}
  witness: document
- id: serfling/7/n=7/k=22
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "7"], negate: ["6"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "22", value: "22", repeat: true}
    pvalue: {printed: ".109", value: "0.109375"}
  witness: document
- id: serfling/7/n=7/k=24
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "7"], negate: ["4"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "24", value: "24", repeat: true}
    pvalue: {printed: ".055", value: "0.0546875"}
  witness: document
- id: serfling/7/n=7/k=26
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "7"], negate: ["2"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "26", value: "26", repeat: true}
    pvalue: {printed: ".023", value: "0.0234375"}
  witness: document
- id: serfling/7/n=7/k=28
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "7"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "28", value: "28", repeat: true}
    pvalue: {printed: ".008", value: "0.0078125"}
  witness: document
- id: serfling/7/n=8/k=28
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "8"], negate: ["8"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "28", value: "28", repeat: true}
    pvalue: {printed: ".098", value: "25/256"}
  witness: document
- id: serfling/7/n=8/k=30
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "8"], negate: ["6"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "30", value: "30", repeat: true}
    pvalue: {printed: ".055", value: "0.0546875"}
  witness: document
- id: serfling/7/n=8/k=32
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "8"], negate: ["4"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "32", value: "32", repeat: true}
    pvalue: {printed: ".027", value: "7/256"}
  witness: document
- id: serfling/7/n=8/k=34
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "8"], negate: ["2"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "34", value: "34", repeat: true}
    pvalue: {printed: ".012", value: "3/256"}
  witness: document
- id: serfling/7/n=8/k=35
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "8"], negate: ["1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "35", value: "35", repeat: true}
    pvalue: {printed: ".008", value: "0.0078125"}
  witness: document
- id: serfling/7/n=8/k=36
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "8"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "36", value: "36", repeat: true}
    pvalue: {printed: ".004", value: "0.00390625"}
  witness: document
- id: serfling/7/n=9/k=34
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "9"], negate: ["2", "9"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "34", value: "34", repeat: true}
    pvalue: {printed: ".102", value: "13/128"}
  witness: document
- id: serfling/7/n=9/k=37
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "9"], negate: ["8"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "37", value: "37", repeat: true}
    pvalue: {printed: ".049", value: "25/512"}
  witness: document
- id: serfling/7/n=9/k=39
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "9"], negate: ["6"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "39", value: "39", repeat: true}
    pvalue: {printed: ".027", value: "7/256"}
  witness: document
- id: serfling/7/n=9/k=42
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "9"], negate: ["3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "42", value: "42", repeat: true}
    pvalue: {printed: ".010", value: "5/512"}
  witness: document
- id: serfling/7/n=9/k=44
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "9"], negate: ["1"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "44", value: "44", repeat: true}
    pvalue: {printed: ".004", value: "0.00390625"}
  witness: document
- id: serfling/7/n=10/k=41
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["4", "10"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "41", value: "41", repeat: true}
    pvalue: {printed: ".097", value: "99/1024"}
  witness: document
- id: serfling/7/n=10/k=44
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["1", "10"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "44", value: "44", repeat: true}
    pvalue: {printed: ".053", value: "27/512"}
  witness: document
- id: serfling/7/n=10/k=47
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["8"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "47", value: "47", repeat: true}
    pvalue: {printed: ".024", value: "25/1024"}
  witness: document
- id: serfling/7/n=10/k=50
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["5"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "50", value: "50", repeat: true}
    pvalue: {printed: ".010", value: "5/512"}
  witness: document
- id: serfling/7/n=10/k=52
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "10"], negate: ["3"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "52", value: "52", repeat: true}
    pvalue: {printed: ".005", value: "5/1024"}
  witness: document
- id: serfling/7/n=12/k=56
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "12"], negate: ["10", "12"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "56", value: "56", repeat: true}
    pvalue: {printed: ".102", value: "417/4096"}
  witness: document
- id: serfling/7/n=12/k=60
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "12"], negate: ["6", "12"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "60", value: "60", repeat: true}
    pvalue: {printed: ".055", value: "225/4096"}
  witness: document
- id: serfling/7/n=12/k=61
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "12"], negate: ["5", "12"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "61", value: "61", repeat: true}
    pvalue: {printed: ".046", value: "189/4096"}
  witness: document
- id: serfling/7/n=12/k=64
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "12"], negate: ["2", "12"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "64", value: "64", repeat: true}
    pvalue: {printed: ".026", value: "107/4096"}
  witness: document
- id: serfling/7/n=12/k=68
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "12"], negate: ["10"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "68", value: "68", repeat: true}
    pvalue: {printed: ".010", value: "43/4096"}
  witness: document
- id: serfling/7/n=12/k=71
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "12"], negate: ["7"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "71", value: "71", repeat: true}
    pvalue: {printed: ".005", value: "19/4096"}
  witness: document
- id: serfling/7/n=13/k=64
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["2", "12", "13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "64", value: "64", repeat: true}
    pvalue: {printed: ".108", value: "443/4096"}
  witness: document
- id: serfling/7/n=13/k=65
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["1", "12", "13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "65", value: "65", repeat: true}
    pvalue: {printed: ".095", value: "391/4096"}
  witness: document
- id: serfling/7/n=13/k=69
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["9", "13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "69", value: "69", repeat: true}
    pvalue: {printed: ".055", value: "225/4096"}
  witness: document
- id: serfling/7/n=13/k=70
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["8", "13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "70", value: "70", repeat: true}
    pvalue: {printed: ".047", value: "193/4096"}
  witness: document
- id: serfling/7/n=13/k=74
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["4", "13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "74", value: "74", repeat: true}
    pvalue: {printed: ".024", value: "49/2048"}
  witness: document
- id: serfling/7/n=13/k=78
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "78", value: "78", repeat: true}
    pvalue: {printed: ".011", value: "11/1024"}
  witness: document
- id: serfling/7/n=13/k=79
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["12"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "79", value: "79", repeat: true}
    pvalue: {printed: ".009", value: "35/4096"}
  witness: document
- id: serfling/7/n=13/k=81
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "13"], negate: ["10"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "81", value: "81", repeat: true}
    pvalue: {printed: ".005", value: "43/8192"}
  witness: document
- id: serfling/7/n=14/k=73
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], negate: ["5", "13", "14"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "73", value: "73", repeat: true}
    pvalue: {printed: ".108", value: "887/8192"}
  witness: document
- id: serfling/7/n=14/k=74
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], negate: ["4", "13", "14"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "74", value: "74", repeat: true}
    pvalue: {printed: ".097", value: "1587/16384"}
  witness: document
- id: serfling/7/n=14/k=79
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], negate: ["12", "14"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "79", value: "79", repeat: true}
    pvalue: {printed: ".052", value: "213/4096"}
  witness: document
- id: serfling/7/n=14/k=84
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], negate: ["7", "14"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "84", value: "84", repeat: true}
    pvalue: {printed: ".025", value: "405/16384"}
  witness: document
- id: serfling/7/n=14/k=89
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], negate: ["2", "14"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "89", value: "89", repeat: true}
    pvalue: {printed: ".010", value: "83/8192"}
  witness: document
- id: serfling/7/n=14/k=92
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "14"], negate: ["13"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "92", value: "92", repeat: true}
    pvalue: {printed: ".005", value: "11/2048"}
  witness: document
- id: serfling/7/n=15/k=83
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["8", "14", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "83", value: "83", repeat: true}
    pvalue: {printed: ".104", value: "851/8192"}
  witness: document
- id: serfling/7/n=15/k=84
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["7", "14", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "84", value: "84", repeat: true}
    pvalue: {printed: ".094", value: "1537/16384"}
  witness: document
- id: serfling/7/n=15/k=89
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["2", "14", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "89", value: "89", repeat: true}
    pvalue: {printed: ".053", value: "1753/32768"}
  witness: document
- id: serfling/7/n=15/k=90
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["1", "14", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "90", value: "90", repeat: true}
    pvalue: {printed: ".047", value: "775/16384"}
  witness: document
- id: serfling/7/n=15/k=95
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["10", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "95", value: "95", repeat: true}
    pvalue: {printed: ".024", value: "785/32768"}
  witness: document
- id: serfling/7/n=15/k=100
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["5", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "100", value: "100", repeat: true}
    pvalue: {printed: ".011", value: "353/32768"}
  witness: document
- id: serfling/7/n=15/k=101
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["4", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "101", value: "101", repeat: true}
    pvalue: {printed: ".009", value: "37/4096"}
  witness: document
- id: serfling/7/n=15/k=104
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "15"], negate: ["1", "15"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "104", value: "104", repeat: true}
    pvalue: {printed: ".005", value: "21/4096"}
  witness: document
- id: serfling/7/n=16/k=93
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["12", "15", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "93", value: "93", repeat: true}
    pvalue: {printed: ".106", value: "433/4096"}
  witness: document
- id: serfling/7/n=16/k=94
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["11", "15", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "94", value: "94", repeat: true}
    pvalue: {printed: ".096", value: "3159/32768"}
  witness: document
- id: serfling/7/n=16/k=100
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["5", "15", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "100", value: "100", repeat: true}
    pvalue: {printed: ".052", value: "3427/65536"}
  witness: document
- id: serfling/7/n=16/k=106
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["14", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "106", value: "106", repeat: true}
    pvalue: {printed: ".025", value: "415/16384"}
  witness: document
- id: serfling/7/n=16/k=112
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["8", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "112", value: "112", repeat: true}
    pvalue: {printed: ".011", value: "701/65536"}
  witness: document
- id: serfling/7/n=16/k=113
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["7", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "113", value: "113", repeat: true}
    pvalue: {printed: ".009", value: "299/32768"}
  witness: document
- id: serfling/7/n=16/k=116
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "16"], negate: ["4", "16"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "116", value: "116", repeat: true}
    pvalue: {printed: ".005", value: "45/8192"}
  witness: document
- id: serfling/7/n=17/k=104
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "17"], negate: ["1", "15", "16", "17"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "104", value: "104", repeat: true}
    pvalue: {printed: ".103", value: "13559/131072"}
  witness: document
- id: serfling/7/n=17/k=105
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "17"], negate: ["15", "16", "17"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "105", value: "105", repeat: true}
    pvalue: {printed: ".095", value: "6229/65536"}
  witness: document
- id: serfling/7/n=17/k=112
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "17"], negate: ["8", "16", "17"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "112", value: "112", repeat: true}
    pvalue: {printed: ".049", value: "6447/131072"}
  witness: document
- id: serfling/7/n=17/k=118
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "17"], negate: ["2", "16", "17"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "118", value: "118", repeat: true}
    pvalue: {printed: ".025", value: "207/8192"}
  witness: document
- id: serfling/7/n=17/k=125
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "17"], negate: ["11", "17"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "125", value: "125", repeat: true}
    pvalue: {printed: ".010", value: "1321/131072"}
  witness: document
- id: serfling/7/n=17/k=129
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "17"], negate: ["7", "17"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "129", value: "129", repeat: true}
    pvalue: {printed: ".005", value: "45/8192"}
  witness: document
- id: serfling/7/n=18/k=116
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "18"], negate: ["4", "16", "17", "18"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "116", value: "116", repeat: true}
    pvalue: {printed: ".098", value: "25741/262144"}
  witness: document
- id: serfling/7/n=18/k=124
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "18"], negate: ["12", "17", "18"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "124", value: "124", repeat: true}
    pvalue: {printed: ".049", value: "6471/131072"}
  witness: document
- id: serfling/7/n=18/k=131
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "18"], negate: ["5", "17", "18"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "131", value: "131", repeat: true}
    pvalue: {printed: ".024", value: "791/32768"}
  witness: document
- id: serfling/7/n=18/k=138
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "18"], negate: ["15", "18"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "138", value: "138", repeat: true}
    pvalue: {printed: ".010", value: "341/32768"}
  witness: document
- id: serfling/7/n=18/k=143
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "18"], negate: ["10", "18"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "143", value: "143", repeat: true}
    pvalue: {printed: ".005", value: "341/65536"}
  witness: document
- id: serfling/7/n=19/k=128
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "19"], negate: ["8", "17", "18", "19"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "128", value: "128", repeat: true}
    pvalue: {printed: ".098", value: "12821/131072"}
  witness: document
- id: serfling/7/n=19/k=136
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "19"], negate: ["17", "18", "19"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "136", value: "136", repeat: true}
    pvalue: {printed: ".052", value: "3413/65536"}
  witness: document
- id: serfling/7/n=19/k=137
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "19"], negate: ["16", "18", "19"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "137", value: "137", repeat: true}
    pvalue: {printed: ".048", value: "12519/262144"}
  witness: document
- id: serfling/7/n=19/k=144
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "19"], negate: ["9", "18", "19"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "144", value: "144", repeat: true}
    pvalue: {printed: ".025", value: "12941/524288"}
  witness: document
- id: serfling/7/n=19/k=152
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "19"], negate: ["1", "18", "19"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "152", value: "152", repeat: true}
    pvalue: {printed: ".010", value: "5351/524288"}
  witness: document
- id: serfling/7/n=19/k=157
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "19"], negate: ["14", "19"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "157", value: "157", repeat: true}
    pvalue: {printed: ".005", value: "1419/262144"}
  witness: document
- id: serfling/7/n=20/k=140
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "20"], negate: ["13", "18", "19", "20"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "140", value: "140", repeat: true}
    pvalue: {printed: ".101", value: "53071/524288"}
  witness: document
- id: serfling/7/n=20/k=150
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "20"], negate: ["3", "18", "19", "20"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "150", value: "150", repeat: true}
    pvalue: {printed: ".049", value: "51017/1048576"}
  witness: document
- id: serfling/7/n=20/k=158
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "20"], negate: ["13", "19", "20"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "158", value: "158", repeat: true}
    pvalue: {printed: ".024", value: "25397/1048576"}
  witness: document
- id: serfling/7/n=20/k=167
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "20"], negate: ["4", "19", "20"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "167", value: "167", repeat: true}
    pvalue: {printed: ".010", value: "2521/262144"}
  witness: document
- id: serfling/7/n=20/k=172
  procedure: signed_rank_test
  inputs: {x: {range: ["1", "20"], negate: ["18", "20"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "172", value: "172", repeat: true}
    pvalue: {printed: ".005", value: "1401/262144"}
  witness: document
formulas:
- section: "2, 3"
  kind: gap
  fault: "Values equal to the null median are counted as negative."
  correction: "The worked output drops them."
- section: "3"
  kind: error
  fault: "W+ is said to count the Walsh averages above the null value whenever the sample has no
    ties."
  correction: "The condition is that no average equals the null value. For -1, 1 the two are 1.5 and
    1."
- section: "6.2"
  kind: error
  fault: "The achieved confidences are said to follow section 2, with n = 66."
  correction: "They use n = 71, and the normal approximation."
- section: "6.3"
  kind: error
  fault: "1826.5 is called the number of Walsh averages above 80."
  correction: "1811 are above it, and the 31 equal to it count one half each."
