schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/kruskal-wallis/two-of-nine-missing/nan_policy=omit
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "NaN"], ["3", "4", "5"], ["6", "7", "NaN"]]}
  options: {method: exact, tie_correction: true, nan_policy: omit}
  expect: {statistic: "75/14", pvalue: "1/35", n: "7", omitted: "2", sizes: ["2", "3", "2"], df: "2", rank_sums: ["3", "12", "13"], effect_size: "25/28"}
  trap: missing-values
  witness: brute-force
- id: grid/kruskal-wallis/two-of-nine-missing/asymptotic/nan_policy=omit
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "NaN"], ["3", "4", "5"], ["6", "7", "NaN"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: omit}
  expect: {statistic: "75/14", pvalue: "0.068661171513084989102", n: "7", omitted: "2", sizes: ["2", "3", "2"], df: "2", rank_sums: ["3", "12", "13"], effect_size: "25/28"}
  trap: missing-values
  witness: closed-form
- id: grid/median/beside-infinity
  procedure: median
  inputs: {x: ["4", "5", "inf"]}
  options: {nan_policy: raise}
  expect: {value: "5"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/beside-infinity
  procedure: quantile
  inputs: {x: ["4", "5", "inf"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "5"}
  trap: special-values
  witness: closed-form
- id: grid/median/beside-minus-infinity
  procedure: median
  inputs: {x: ["-inf", "4", "5"]}
  options: {nan_policy: raise}
  expect: {value: "4"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/beside-minus-infinity
  procedure: quantile
  inputs: {x: ["-inf", "4", "5"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "4"}
  trap: special-values
  witness: closed-form
- id: grid/median/between-infinities
  procedure: median
  inputs: {x: ["-inf", "-inf", "3", "inf", "inf"]}
  options: {nan_policy: raise}
  expect: {value: "3"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/between-infinities
  procedure: quantile
  inputs: {x: ["-inf", "-inf", "3", "inf", "inf"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "3"}
  trap: special-values
  witness: closed-form
- id: grid/median/halfway-to-infinity
  procedure: median
  inputs: {x: ["1", "2", "inf", "inf"]}
  options: {nan_policy: raise}
  expect: {value: "inf"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/halfway-to-infinity
  procedure: quantile
  inputs: {x: ["1", "2", "inf", "inf"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "inf"}
  trap: special-values
  witness: closed-form
- id: grid/median/mostly-infinite
  procedure: median
  inputs: {x: ["1", "inf", "inf"]}
  options: {nan_policy: raise}
  expect: {value: "inf"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/mostly-infinite
  procedure: quantile
  inputs: {x: ["1", "inf", "inf"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "inf"}
  trap: special-values
  witness: closed-form
- id: grid/median/widest-gap
  procedure: median
  inputs: {x: ["-1e308", "1e308"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: overflow
  witness: brute-force
- id: grid/quantile/widest-gap
  procedure: quantile
  inputs: {x: ["-1e308", "1e308"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "0"}
  trap: overflow
  witness: closed-form
- id: grid/median/near-overflow
  procedure: median
  inputs: {x: ["1.25e308", "1.5e308"]}
  options: {nan_policy: raise}
  expect: {value: "1.3750000000000000000e+308"}
  trap: overflow
  witness: brute-force
- id: grid/quantile/near-overflow
  procedure: quantile
  inputs: {x: ["1.25e308", "1.5e308"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "1.3750000000000000000e+308"}
  trap: overflow
  witness: closed-form
- id: grid/quantile/infinities/definition=inverted-cdf
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0.375"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "3"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/infinities/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0.375"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "3.5"}
  trap: special-values
  witness: brute-force
- id: grid/quantile/infinities/definition=hazen
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0.375"}
  options: {definition: hazen, nan_policy: raise}
  expect: {value: "3.5"}
  trap: special-values
  witness: closed-form
- id: grid/quantile/infinities/definition=weibull
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0.375"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "3.375"}
  trap: special-values
  witness: closed-form
- id: grid/quantile/infinities/definition=median-unbiased
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0.375"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "83/24"}
  trap: special-values
  witness: closed-form
- id: grid/quantile/infinities/definition=normal-unbiased
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0.375"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "3.46875"}
  trap: special-values
  witness: closed-form
- id: grid/quantile/infinities/p=0
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "0"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-inf"}
  trap: special-values
  witness: closed-form
- id: grid/quantile/infinities/p=1
  procedure: quantile
  inputs: {x: ["2", "-inf", "7", "3", "inf", "5", "4", "6"], probability: "1"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "inf"}
  trap: special-values
  witness: closed-form
- id: grid/ks/size=41/beyond-the-support
  procedure: ks_test
  inputs: {x: {range: ["2", "42"]}, cdf: {distribution: Uniform, parameters: ["-1", "1"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "0", n: "41"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=135/beyond-the-support
  procedure: ks_test
  inputs: {x: {range: ["-2", "-136", "-1"]}, cdf: {distribution: Uniform, parameters: ["-1", "1"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "0", n: "135"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=28/beyond-the-support/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["2", "29"]}, cdf: {distribution: Uniform, parameters: ["-1", "1"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "9.5617857677709381626e-25", n: "28"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=91/beyond-the-support/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["-2", "-92", "-1"]}, cdf: {distribution: Uniform, parameters: ["-1", "1"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "1.8173320646958614961e-79", n: "91"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=600/shifted/alternative=less
  procedure: ks_test
  inputs: {x: {range: ["19", "618"], multiply: "497", modulo: "1201", add: "50"}, cdf: {distribution: Uniform, parameters: ["0", "1201"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "4001/90075", pvalue: "0.090954653469609050225", n: "600"}
  witness: closed-form
- id: grid/ks/size=2000/shifted/alternative=greater
  procedure: ks_test
  inputs: {x: {range: ["61", "2060"], multiply: "1657", modulo: "4001", add: "-100"}, cdf: {distribution: Uniform, parameters: ["0", "4001"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "208709/8002000", pvalue: "0.064660517312292236968", n: "2000"}
  witness: closed-form
- id: grid/chi-square/size=15/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["15"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "135", pvalue: "1.1086792402224060981e-24", n: "15", df: "9", least_expected: "1.5"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=40/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["40"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "360", pvalue: "4.6055587975185122538e-72", n: "40", df: "9", least_expected: "4"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=120/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["120"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "1080", pvalue: "9.5836832440433102169e-227", n: "120", df: "9", least_expected: "12"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=400/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["400"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "3600", pvalue: "3.9681392348481592012e-772", n: "400", df: "9", least_expected: "40"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=1200/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["1200"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "10800", pvalue: "6.4241127595173500347e-2334", n: "1200", df: "9", least_expected: "120"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=4000/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["4000"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "36000", pvalue: "3.3668185105644124046e-7804", n: "4000", df: "9", least_expected: "400"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=12000/one-cell-of-ten/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [["12000"], {values: ["0"], repeat: "9"}]}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "108000", pvalue: "3.9422056871125017691e-23437", n: "12000", df: "9", least_expected: "1200"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/cells=300/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [{range: ["10", "309"], multiply: "190", modulo: "601"}], modulo: "17", add: "15"}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "2196251/6893", pvalue: "0.20823682575072824461", n: "6893", df: "299", least_expected: "6893/300"}
  witness: closed-form
- id: grid/chi-square/cells=1500/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [{range: ["46", "1545"], multiply: "950", modulo: "3001"}], modulo: "17", add: "15"}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "10771255/6893", pvalue: "0.12336826543461398315", n: "34465", df: "1499", least_expected: "6893/300"}
  witness: closed-form
- id: grid/chi-square/cells=12000/asymptotic
  procedure: chi_square_test
  inputs: {observed: {join: [{range: ["70", "12069"], multiply: "9941", modulo: "24001"}], modulo: "17", add: "15"}}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "1727435662/137987", pvalue: "0.00046209813280143137896", n: "275974", df: "11999", least_expected: "137987/6000"}
  witness: closed-form
- id: grid/regression-tree/timestamps
  procedure: regression_tree
  inputs: {X: [["1700000000"], ["1700000001"], ["1700000002"], ["1700000003"]], y: ["0", "0", "1", "1"]}
  options: {min_leaf_size: "1", complexity: "0"}
  at: [["1700000000"], ["1700000001"], ["1700000002"], ["1700000003"]]
  expect: {values: ["0", "0", "1", "1"], leaves: "2", n: "4"}
  trap: float32
  witness: brute-force
- id: grid/regression-tree/on-the-threshold
  procedure: regression_tree
  inputs: {X: [["1"], ["3"]], y: ["0", "10"]}
  options: {min_leaf_size: "1", complexity: "0"}
  at: [["1.5"], ["2"], ["2.5"]]
  expect: {values: ["0", "0", "10"], leaves: "2", n: "2"}
  witness: brute-force
- id: grid/classification-tree/timestamps
  procedure: classification_tree
  inputs: {X: [["1700000000"], ["1700000001"], ["1700000002"], ["1700000003"]], y: ["0", "0", "1", "1"]}
  options: {min_leaf_size: "1", complexity: "0"}
  at: [["1700000000"], ["1700000001"], ["1700000002"], ["1700000003"]]
  expect: {values: ["0", "0", "1", "1"], leaves: "2", n: "4"}
  trap: float32
  witness: brute-force
- id: grid/classification-tree/on-the-threshold
  procedure: classification_tree
  inputs: {X: [["1"], ["3"]], y: ["0", "10"]}
  options: {min_leaf_size: "1", complexity: "0"}
  at: [["1.5"], ["2"], ["2.5"]]
  expect: {values: ["0", "0", "10"], leaves: "2", n: "2"}
  witness: brute-force
- id: grid/smoothing-spline/thousands/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "11000", "1000"]}, y: ["1", "3", "2", "5", "4", "7", "5", "6", "3", "4", "1", "2"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["1500", "5000", "8250"]
  expect: {values: {value: ["2.90301", "5.19361", "3.95215"], tolerance: "0.076"}, n: "12"}
  trap: scale
  witness: closed-form
