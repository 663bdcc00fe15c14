schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/t/far-origin/mu=33554434
  procedure: t_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {mu: "33554434", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.8547973036271812836", df: "7", pvalue: "0.10601805580371565796", n: "8", estimate: "33554440", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775"}
  trap: scale
  witness: closed-form
- id: grid/z/far-origin/mu=33554434
  procedure: z_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {mu: "33554434", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.8547973036271812836", pvalue: "0.063625177246027847747", n: "8", estimate: "33554440", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775"}
  trap: scale
  witness: closed-form
- id: grid/t-interval/far-origin
  procedure: t_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "33554440", low: "33554432.350783839392", high: "33554447.649216160608", achieved_level: "0.95", n: "8", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775", df: "7", critical_value: "2.3646242515927853417"}
  trap: scale
  witness: closed-form
- id: grid/z-interval/far-origin
  procedure: z_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "33554440", low: "33554433.659801055219", high: "33554446.340198944781", achieved_level: "0.95", n: "8", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank-interval/far-origin
  procedure: signed_rank_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "33554438", low: "33554434", high: "33554449", achieved_level: "123/128", n: "8"}
  trap: scale
  witness: brute-force
- id: grid/mean/far-origin
  procedure: mean
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {nan_policy: raise}
  expect: {value: "33554440"}
  trap: scale
  witness: closed-form
- id: grid/summary/far-origin
  procedure: summary
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {nan_policy: raise}
  expect: {minimum: "33554433", lower_quartile: "134217739/4", median: "67108873/2", mean: "33554440", upper_quartile: "67108883/2", maximum: "33554461", variance: "586/7", standard_deviation: "9.1495511209176657775", standard_error: "3.2348548212069292625", n: "8"}
  trap: scale
  witness: closed-form
- id: grid/walsh-averages/far-origin
  procedure: walsh_averages
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {nan_policy: raise}
  expect: {values: ["33554433", "67108867/2", "33554434", "33554434", "67108869/2", "67108869/2", "33554435", "33554435", "33554435", "67108871/2", "67108871/2", "33554436", "33554436", "67108873/2", "33554437", "33554437", "67108875/2", "33554438", "33554438", "67108877/2", "67108877/2", "33554439", "33554439", "67108879/2", "33554440", "33554441", "33554442", "33554443", "33554447", "67108895/2", "33554448", "67108897/2", "33554449", "33554451", "33554452", "33554461"]}
  trap: scale
  witness: brute-force
- id: grid/two-sample-t/far-origin
  procedure: two_sample_t_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.62775567155086424880", df: "10", pvalue: "0.54423197350829741496", n: "12", sizes: ["8", "4"], estimate: "3.25", standard_error: "5.1771734566266948673"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t-interval/far-origin
  procedure: two_sample_t_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "3.25", low: "-8.2854613221820176858", high: "14.785461322182017686", achieved_level: "0.95", n: "12", sizes: ["8", "4"], standard_error: "5.1771734566266948673", df: "10", critical_value: "2.2281388519862747484"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/far-origin
  procedure: two_sample_z_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.70596392137157525919", pvalue: "0.48021057428734328025", n: "12", sizes: ["8", "4"], estimate: "3.25", standard_error: "4.6036346923873511178"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z-interval/far-origin
  procedure: two_sample_z_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "3.25", low: "-5.7729581950583395826", high: "12.272958195058339583", achieved_level: "0.95", n: "12", sizes: ["8", "4"], standard_error: "4.6036346923873511178", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum-interval/far-origin
  procedure: rank_sum_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2.5", low: "-8", high: "12", achieved_level: "157/165", n: "12"}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/far-origin
  procedure: pairwise_differences
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {nan_policy: raise}
  expect: {values: ["-12", "-11", "-10", "-9", "-8", "-6", "-5", "-4", "-4", "-3", "-2", "-2", "1", "2", "2", "2", "3", "3", "4", "4", "4", "5", "5", "6", "9", "10", "11", "12", "16", "22", "29", "30"]}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/far-origin
  procedure: hodges_lehmann
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {nan_policy: raise}
  expect: {value: "2.5"}
  trap: scale
  witness: brute-force
- id: grid/permutation/far-origin
  procedure: permutation_test
  inputs: {x: {join: [["4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "8.5", pvalue: "9/35", n: "8"}
  trap: scale
  witness: brute-force
- id: grid/pearson/far-origin/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.55664598372216096075", pvalue: "0.15184669809364592541", n: "8", t: "1.6412867136522780815", df: "6"}
  trap: scale
  witness: closed-form
- id: grid/jackknife/far-origin
  procedure: jackknife
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "67108873/2", bias: "0", variance: "1.75", standard_error: "1.3228756555322952953", n: "8", replicates: ["33554437", "33554437", "33554436", "33554437", "33554437", "33554436", "33554436", "33554436"]}
  trap: scale
  witness: brute-force
- id: grid/bootstrap/far-origin
  procedure: bootstrap
  inputs: {x: {join: [["7", "-1", "0", "13"]], multiply: "1", add: "33554432"}, statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "67108871/2", bias: "0.78125", variance: "16553/1024", standard_error: "4.0205769564205583055", low: "33554431", high: "33554445", n: "4", replicate_mean: "1073741961/32"}
  trap: scale
  witness: brute-force
- id: grid/fitted-normal/far-origin
  procedure: fitted_normal
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {nan_policy: raise}
  at: ["67108867/2", "134217753/4", "67108885/2"]
  expect: {values: ["0.033877988920885298081", "0.042812090168243078950", "0.042004744407240097028"], n: "8", mean: "33554440", standard_deviation: "9.1495511209176657775"}
  trap: scale
  witness: closed-form
- id: grid/histogram/far-origin/width=4
  procedure: histogram
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {width: "4", origin: "0", nan_policy: raise}
  at: ["67108867/2", "134217753/4", "67108885/2"]
  expect: {values: ["0.09375", "0.0625", "0.0625"], n: "8"}
  trap: scale
  witness: brute-force
- id: grid/kernel-smoother/far-origin/bandwidth=4
  procedure: kernel_smoother
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["67108867/2", "134217753/4", "67108885/2"]
  expect: {values: ["5.4641132622512497654", "5.1316332673035560466", "6.7799476159165240648"], n: "8", bandwidth: "4"}
  trap: scale
  witness: closed-form
- id: grid/local-linear-smoother/far-origin/bandwidth=4
  procedure: local_linear_smoother
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["67108867/2", "134217753/4", "67108885/2"]
  expect: {values: ["6.8028886104805719189", "5.4199918776459795226", "9.0630383520258271996"], n: "8", bandwidth: "4"}
  trap: scale
  witness: closed-form
- id: grid/smoothing-spline/far-origin/penalty=2
  procedure: smoothing_spline
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {penalty: "2", nan_policy: raise}
  at: ["67108867/2", "134217753/4", "67108885/2"]
  expect: {values: ["9781074768041/1219868089604", "30294735914597/19517889433664", "94493560021073/9758944716832"], n: "8"}
  trap: scale
  witness: brute-force
- id: grid/lilliefors/far-origin
  procedure: lilliefors_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.25350066867001660818", pvalue: "0.13577388898217564705", n: "8"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/far-origin
  procedure: shapiro_wilk_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.74509371708345319508", pvalue: "0.0072080270555214861674", n: "8"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/far-origin
  procedure: anderson_darling_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.87490069473974289239", pvalue: "0.013209414383636960826", n: "8"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/far-origin
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "33554432"}, cdf: {distribution: Normal, parameters: ["33554444", "8"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.51136798869036718960", pvalue: "0.034603285068821109479", n: "8"}
  trap: scale
  witness: closed-form
- id: grid/sign-interval/tenths/differences=float64
  procedure: sign_interval
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: float64, nan_policy: raise}
  expect: {estimate: "5999999999999999/10000000000000000", low: "-29999999999999993/100000000000000000", high: "6000000000000001/5000000000000000", achieved_level: "0.984375", n: "7"}
  trap: round-off
  witness: brute-force
- id: grid/sign/tenths/differences=float64
  procedure: sign_test
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: float64, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.453125", n: "7", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank-interval/tenths/differences=float64
  procedure: signed_rank_interval
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: float64, nan_policy: raise}
  expect: {estimate: "170000000000000027/400000000000000000", low: "-0.1", high: "18000000000000003/20000000000000000", achieved_level: "0.953125", n: "7"}
  trap: round-off
  witness: brute-force
- id: grid/signed-rank/tenths/differences=float64
  procedure: signed_rank_test
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: float64, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.15625", n: "7", n_zero: "0", t_plus: "23", t_minus: "5", signed_sum: "18", effect_size: "9/14"}
  trap: round-off
  witness: brute-force
- id: grid/signed-ranks/tenths/differences=float64
  procedure: signed_ranks
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {mu: "0", zeros: drop, differences: float64, nan_policy: raise}
  expect: {values: ["1", "-2", "4", "5", "-3", "6", "7"]}
  trap: round-off
  witness: closed-form
- id: grid/t-interval/tenths/differences=float64
  procedure: t_interval
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {level: "0.95", alternative: two-sided, differences: float64, nan_policy: raise}
  expect: {estimate: "12000000000000001/28000000000000000", low: "-0.077182749123940312531", high: "0.93432560626679752682", achieved_level: "0.95", n: "7", standard_error: "0.20669080394486387234", standard_deviation: "0.54685246552211784303", df: "6", critical_value: "2.4469118511449699711"}
  trap: round-off
  witness: closed-form
- id: grid/t/tenths/differences=float64
  procedure: t_test
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {mu: "0", alternative: two-sided, differences: float64, nan_policy: raise}
  expect: {statistic: "2.0734905491284113771", df: "6", pvalue: "0.083483257794790587004", n: "7", estimate: "12000000000000001/28000000000000000", standard_error: "0.20669080394486387234", standard_deviation: "0.54685246552211784303"}
  trap: round-off
  witness: closed-form
- id: grid/z-interval/tenths/differences=float64
  procedure: z_interval
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {level: "0.95", alternative: two-sided, differences: float64, nan_policy: raise}
  expect: {estimate: "12000000000000001/28000000000000000", low: "0.023464896903866051464", high: "0.83367796023899116282", achieved_level: "0.95", n: "7", standard_error: "0.20669080394486387234", standard_deviation: "0.54685246552211784303", critical_value: "1.9599639845400542355"}
  trap: round-off
  witness: closed-form
- id: grid/z/tenths/differences=float64
  procedure: z_test
  inputs: {x: ["0.3", "0.1", "1.7", "2.2", "0.9", "1.3", "3.1"], y: ["0.2", "0.2", "1.1", "1.6", "1.2", "0.4", "1.9"]}
  options: {mu: "0", alternative: two-sided, differences: float64, nan_policy: raise}
  expect: {statistic: "2.0734905491284113771", pvalue: "0.038126649760243704161", n: "7", estimate: "12000000000000001/28000000000000000", standard_error: "0.20669080394486387234", standard_deviation: "0.54685246552211784303"}
  trap: round-off
  witness: closed-form
- id: grid/regression-tree/step/negative/max_depth=1
  procedure: regression_tree
  inputs: {X: [["-7"], ["-5"], ["-4"], ["-2"], ["1"], ["2"], ["5"], ["6"]], y: ["-5.5", "-4.25", "-6", "-5", "3.5", "2", "4.25", "3"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["-9"], ["-1"], ["0"], ["3"]]
  expect: {values: ["-5.1875", "-5.1875", "3.1875", "3.1875"], leaves: "2", n: "8"}
  witness: brute-force
- id: grid/regression-tree/step/eighths/max_depth=1
  procedure: regression_tree
  inputs: {X: [["-7/8"], ["-5/8"], ["-1/2"], ["-1/4"], ["1/8"], ["1/4"], ["5/8"], ["3/4"]], y: ["-5.5", "-4.25", "-6", "-5", "3.5", "2", "4.25", "3"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["-9/8"], ["-1/8"], ["0"], ["3/8"]]
  expect: {values: ["-5.1875", "-5.1875", "3.1875", "3.1875"], leaves: "2", n: "8"}
  witness: brute-force
- id: grid/regression-tree/step/far-origin/max_depth=1
  procedure: regression_tree
  inputs: {X: [["33554427"], ["33554429"], ["33554430"], ["33554432"], ["33554435"], ["33554436"], ["33554439"], ["33554440"]], y: ["-5.5", "-4.25", "-6", "-5", "3.5", "2", "4.25", "3"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["33554425"], ["33554433"], ["33554434"], ["33554437"]]
  expect: {values: ["-5.1875", "-5.1875", "3.1875", "3.1875"], leaves: "2", n: "8"}
  trap: scale
  witness: brute-force
- id: grid/classification-tree/step/negative/max_depth=1
  procedure: classification_tree
  inputs: {X: [["-7"], ["-5"], ["-4"], ["-2"], ["1"], ["2"], ["5"], ["6"]], y: ["-1", "-1", "-1", "-1", "1", "1", "1", "1"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["-9"], ["-1"], ["0"], ["3"]]
  expect: {values: ["-1", "-1", "1", "1"], leaves: "2", n: "8"}
  witness: brute-force
- id: grid/classification-tree/step/eighths/max_depth=1
  procedure: classification_tree
  inputs: {X: [["-7/8"], ["-5/8"], ["-1/2"], ["-1/4"], ["1/8"], ["1/4"], ["5/8"], ["3/4"]], y: ["-1", "-1", "-1", "-1", "1", "1", "1", "1"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["-9/8"], ["-1/8"], ["0"], ["3/8"]]
  expect: {values: ["-1", "-1", "1", "1"], leaves: "2", n: "8"}
  witness: brute-force
- id: grid/classification-tree/step/far-origin/max_depth=1
  procedure: classification_tree
  inputs: {X: [["33554427"], ["33554429"], ["33554430"], ["33554432"], ["33554435"], ["33554436"], ["33554439"], ["33554440"]], y: ["-1", "-1", "-1", "-1", "1", "1", "1", "1"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["33554425"], ["33554433"], ["33554434"], ["33554437"]]
  expect: {values: ["-1", "-1", "1", "1"], leaves: "2", n: "8"}
  trap: scale
  witness: brute-force
- id: grid/bootstrap/mean/negative
  procedure: bootstrap
  inputs: {x: ["-7", "-2", "1", "-4", "-12"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "-4.8", bias: "0", variance: "3.952", standard_error: "1.9879637823662683619", low: "-9", high: "-1.2", n: "5", replicate_mean: "-4.8"}
  witness: brute-force
- id: grid/bootstrap/hodges-lehmann/size=4
  procedure: bootstrap
  inputs: {x: ["-7", "-2", "1", "-4"], statistic: hodges-lehmann}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "-3", bias: "0", variance: "781/256", standard_error: "1.7466485765602650271", low: "-7", high: "1", n: "4", replicate_mean: "-3"}
  witness: brute-force
- id: grid/jackknife/mean/negative
  procedure: jackknife
  inputs: {x: ["-7", "-2", "1", "-4", "-12"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-4.8", bias: "0", variance: "4.94", standard_error: "2.2226110770892868921", n: "5", replicates: ["-4.25", "-5.5", "-6.25", "-5", "-3"]}
  witness: brute-force
- id: grid/jackknife/hodges-lehmann/size=4
  procedure: jackknife
  inputs: {x: ["-7", "-2", "1", "-4"], statistic: hodges-lehmann}
  options: {nan_policy: raise}
  expect: {estimate: "-3", bias: "0", variance: "2.71875", standard_error: "1.6488632447841148964", n: "4", replicates: ["-1.75", "-3.5", "-4.25", "-2.5"]}
  witness: brute-force
- id: grid/bootstrap/missing/nan_policy=omit
  procedure: bootstrap
  inputs: {x: ["5", "NaN", "-2", "11", "3"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: omit}
  expect: {estimate: "4.25", bias: "0", variance: "347/64", standard_error: "2.3284920012746447053", low: "-0.25", high: "9", n: "4", omitted: "1", replicate_mean: "4.25"}
  trap: missing-values
  witness: brute-force
- id: grid/asymptotic-variance/mle/logistic
  procedure: asymptotic_variance
  inputs: {estimator: mle, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  expect: {value: "3.0000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/mle/logistic
  procedure: relative_efficiency
  inputs: {estimator: mle, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: mean}
  expect: {value: "1.0966227112321509576"}
  witness: brute-force
- id: grid/relative-efficiency/mean/logistic/versus=median
  procedure: relative_efficiency
  inputs: {estimator: mean, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: median}
  expect: {value: "1.2158542037080532573"}
  witness: brute-force
- id: grid/relative-efficiency/mean/logistic/versus=hodges-lehmann
  procedure: relative_efficiency
  inputs: {estimator: mean, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: hodges-lehmann}
  expect: {value: "0.91189065278103994299"}
  witness: brute-force
- id: grid/cramer-von-mises/with-zeros
  procedure: cramer_von_mises_test
  inputs: {x: ["0", "1.5", "-0.25", "2", "0.75", "1.25", "0", "3"], cdf: {distribution: Normal, parameters: ["0", "2"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.37477332918685762304", pvalue: "0.082235494138963313535", n: "8"}
  witness: closed-form
- id: grid/z/z-near-6
  procedure: z_test
  inputs: {x: {range: ["1", "13"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "6.4807406984078602310", pvalue: "9.1273417992891937041e-11", n: "13", estimate: "7", standard_error: "1.0801234497346433718", standard_deviation: "3.8944404818493075369"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/shifted-40+40/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["1", "40"]}, y: {range: ["24", "63"], add: "0.5"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0.6", d_minus: "0", pvalue: "1.1147807385389196096e-6", n: "80", sizes: ["40", "40"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/further-40+40/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["1", "40"]}, y: {range: ["29", "68"], add: "0.5"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.725", d_plus: "0.725", d_minus: "0", pvalue: "1.4790692687792556533e-9", n: "80", sizes: ["40", "40"]}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/44-10-6/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["44", "10", "6"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "43.6", pvalue: "3.4070640224298935338e-10", n: "60", df: "2", least_expected: "20"}
  trap: far-tail
  witness: closed-form
- id: grid/probability-of-superiority/size=2500+10
  procedure: probability_of_superiority
  inputs: {x: {range: ["0", "2499"], multiply: "5", modulo: "11"}, y: {range: ["0", "9"], multiply: "0.75"}}
  options: {nan_policy: raise}
  expect: {value: "0.64992"}
  witness: closed-form
- id: grid/hodges-lehmann/size=2500+10
  procedure: hodges_lehmann
  inputs: {x: {range: ["0", "2499"], multiply: "5", modulo: "11"}, y: {range: ["0", "9"], multiply: "0.75"}}
  options: {nan_policy: raise}
  expect: {value: "1.625"}
  witness: brute-force
- id: grid/rank-sum-interval/size=2500+10/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {range: ["0", "2499"], multiply: "5", modulo: "11"}, y: {range: ["0", "9"], multiply: "0.75"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "1.625", low: "-0.25", high: "3.5", achieved_level: "0.95003499115239690512", n: "2510"}
  witness: closed-form
- id: grid/sign/size=2500
  procedure: sign_test
  inputs: {x: {join: [{values: ["1"], repeat: "1290"}, {values: ["-1"], repeat: "1210"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1290", pvalue: "0.11408881817469184932", n: "2500", n_positive: "1290", n_negative: "1210", n_zero: "0", signed_sum: "80", effect_size: "0.516"}
  witness: counting
- id: grid/kde/size=2500/epanechnikov/bandwidth=3
  procedure: kde
  inputs: {x: {range: ["0", "2499"], multiply: "5", modulo: "11"}}
  options: {kernel: epanechnikov, bandwidth: "3", nan_policy: raise}
  at: ["2.5", "7.25"]
  expect: {values: ["8291/90000", "0.091175"], n: "2500"}
  witness: closed-form
- id: grid/kernel-smoother/size=2500/epanechnikov/bandwidth=3
  procedure: kernel_smoother
  inputs: {x: {range: ["0", "2499"], multiply: "5", modulo: "11"}, y: {range: ["0", "2499"], multiply: "3", modulo: "22"}}
  options: {kernel: epanechnikov, bandwidth: "3", nan_policy: raise}
  at: ["2.5", "7.25"]
  expect: {values: ["193525/16582", "15638/1563"], n: "2500"}
  witness: closed-form
- id: grid/local-linear-smoother/size=2500/epanechnikov/bandwidth=3
  procedure: local_linear_smoother
  inputs: {x: {range: ["0", "2499"], multiply: "5", modulo: "11"}, y: {range: ["0", "2499"], multiply: "3", modulo: "22"}}
  options: {kernel: epanechnikov, bandwidth: "3", nan_policy: raise}
  at: ["2.5", "7.25"]
  expect: {values: ["193525/16582", "78801633275/7873777421"], n: "2500"}
  witness: closed-form
- id: grid/signed-rank-interval/size=250
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "250"], multiply: "37", modulo: "101"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "50", low: "46.5", high: "54", achieved_level: "0.95009570046402696103", n: "250"}
  witness: counting
- id: grid/signed-rank-interval/size=2500/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "2500"], multiply: "37", modulo: "101"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "50", low: "49", high: "51", achieved_level: "0.95000056587638847990", n: "2500"}
  witness: closed-form
- id: grid/jackknife/median/size=250
  procedure: jackknife
  inputs: {x: {range: ["0", "249"], multiply: "37", modulo: "251"}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "124.5", bias: "0", variance: "62.25", standard_error: "7.8898669190297500226", n: "250", replicates: ["125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "125", "124", "124", "124", "125", "125", "125", "124", "124", "124", "124", "125", "125", "125", "124", "124"]}
  witness: brute-force
- id: grid/chi-square/two-cells/140+110
  procedure: chi_square_test
  inputs: {observed: ["140", "110"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "3.6", pvalue: "0.066421151240043312051", n: "250", df: "1", least_expected: "125"}
  witness: brute-force
- id: grid/chi-square/two-cells/1290+1210
  procedure: chi_square_test
  inputs: {observed: ["1290", "1210"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "2.56", pvalue: "0.11408881817469184932", n: "2500", df: "1", least_expected: "1250"}
  witness: brute-force
- id: grid/anderson-darling/skewed/n=2600/2
  procedure: anderson_darling_test
  inputs: {x: {values: ["-2722", "201", "-109", "-426", "1426", "-787", "848", "-1294", "462", "135", "-174", "-496", "1272", "-875", "759", "-1451", "391", "71", "-239", "2251", "-568", "1142", "-969", "675", "-1655", "322", "6", "-304", "1825", "-643", "1028", "-1072", "596", "-1974", "254", "-58", "-371", "1576", "-721", "924", "-1188", "520", "188", "-122", "-440", "1393", "-804", "830", "-1323", "447", "122", "-186", "-510", "1245", "-893", "742", "-1487", "377", "58", "-252", "2136", "-583", "1118", "-989", "659", "-1705", "308", "-6", "-318", "1767", "-658", "1006", "-1094", "581", "-2072", "241", "-71", "-385", "1536", "-738", "905", "-1213", "505", "175", "-135", "-454", "1361", "-821", "812", "-1353", "433", "110", "-199", "3039", "-524", "1218", "-911", "725", "-1525", "363", "45", "-265", "2041", "-598", "1095", "-1009", "643", "-1761", "294", "-19", "-331", "1714", "-674", "985", "-1117", "565", "-2197", "227", "-83", "-398", "1498", "-754", "886", "-1239", "491", "162", "-148", "-468", "1331", "-839", "794", "-1384", "419", "97", "-212", "2613", "-539", "1192", "-930", "708", "-1565", "349", "32", "-278", "1960", "-612", "1072", "-1030", "627", "-1823", "281", "-32", "-344", "1665", "-689", "965", "-1140", "550", "-2376", "214", "-96", "-412", "1461", "-771", "867", "-1266", "476", "149", "-161", "-482", "1301", "-857", "776", "-1416", "405", "84", "-225", "2399", "-553", "1167", "-949", "692", "-1608", "335", "19", "-291", "1888", "-628", "1049", "-1051", "612", "-1893", "267", "-45", "-358", "1619", "-705", "944", "-1164", "535"], repeat: "13"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.47366226257571256841", pvalue: "0.24184065990811838186", n: "2600"}
  witness: closed-form
- id: grid/median-efficiency/size=251
  procedure: median_efficiency
  inputs: {n: "251"}
  expect: {value: "0.637711029011167"}
  witness: brute-force
- id: grid/t/farther-origin/mu=1073741826
  procedure: t_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "1073741824"}}
  options: {mu: "1073741826", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.8547973036271812836", df: "7", pvalue: "0.10601805580371565796", n: "8", estimate: "1073741832", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775"}
  trap: scale
  witness: closed-form
- id: grid/z/farther-origin/mu=1073741826
  procedure: z_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "1073741824"}}
  options: {mu: "1073741826", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.8547973036271812836", pvalue: "0.063625177246027847747", n: "8", estimate: "1073741832", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775"}
  trap: scale
  witness: closed-form
- id: grid/summary/farther-origin
  procedure: summary
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "1073741824"}}
  options: {nan_policy: raise}
  expect: {minimum: "1073741825", lower_quartile: "4294967307/4", median: "2147483657/2", mean: "1073741832", upper_quartile: "2147483667/2", maximum: "1073741853", variance: "586/7", standard_deviation: "9.1495511209176657775", standard_error: "3.2348548212069292625", n: "8"}
  trap: scale
  witness: closed-form
- id: grid/t-interval/farther-origin
  procedure: t_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "1073741824"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "1073741832", low: "1073741824.3507838394", high: "1073741839.6492161606", achieved_level: "0.95", n: "8", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775", df: "7", critical_value: "2.3646242515927853417"}
  trap: scale
  witness: closed-form
- id: grid/z-interval/farther-origin
  procedure: z_interval
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "1073741824"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "1073741832", low: "1073741825.6598010552", high: "1073741838.3401989448", achieved_level: "0.95", n: "8", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/pearson/farther-origin/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [["1", "3", "5", "2", "4", "9", "11", "29"]], multiply: "1", add: "1073741824"}, y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.55664598372216096075", pvalue: "0.15184669809364592541", n: "8", t: "1.6412867136522780815", df: "6"}
  trap: scale
  witness: closed-form
- id: grid/ranks/twelve-digits-alike
  procedure: ranks
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["1", "2", "3", "4", "5"]}
  trap: scale
  witness: closed-form
- id: grid/ecdf/twelve-digits-alike
  procedure: ecdf
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}}
  options: {nan_policy: raise}
  at: ["4398046511104", "4398046511107"]
  expect: {values: ["0.2", "0.6"], n: "5"}
  trap: scale
  witness: brute-force
- id: grid/sign/twelve-digits-alike/mu=4398046511107
  procedure: sign_test
  inputs: {x: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "4398046511107", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.375", n: "5", n_positive: "4", n_negative: "1", n_zero: "0", signed_sum: "3", effect_size: "0.8"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/twelve-digits-alike/mu=4398046511107
  procedure: signed_rank_test
  inputs: {x: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "4398046511107", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.125", n: "5", n_zero: "0", t_plus: "14", t_minus: "1", signed_sum: "13", effect_size: "13/15"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/twelve-digits-alike
  procedure: rank_sum_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "21", pvalue: "2/9", n: "10", sizes: ["5", "5"], u_y: "19", effect_size: "0.24"}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/twelve-digits-alike
  procedure: ks_two_sample_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0.6", d_minus: "0", pvalue: "5/14", n: "10", sizes: ["5", "5"]}
  trap: scale
  witness: brute-force
- id: grid/probability-of-superiority/twelve-digits-alike
  procedure: probability_of_superiority
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {nan_policy: raise}
  expect: {value: "0.24"}
  trap: scale
  witness: closed-form
- id: grid/spearman/twelve-digits-alike
  procedure: spearman_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: ["1", "2", "4", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.9", pvalue: "1/12", n: "5", squared_rank_differences: "2"}
  trap: scale
  witness: brute-force
- id: grid/kendall/twelve-digits-alike
  procedure: kendall_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: ["1", "2", "4", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.8", tau_a: "0.8", pvalue: "1/12", n: "5", concordant: "9", discordant: "1", score: "8"}
  trap: scale
  witness: brute-force
- id: grid/kruskal-wallis/twelve-digits-alike/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "507/275", pvalue: "0.17452534056858323919", n: "10", sizes: ["5", "5"], df: "1", rank_sums: ["21", "34"], effect_size: "169/825"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/equal-sizes/no-pooled
  procedure: two_sample_t_test
  inputs: {x: ["1", "1.25", "0.75", "1.125"], y: ["2", "4", "6", "8"]}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-3.0637266442248829745", df: "3188883/1048625", pvalue: "0.053864884255248565184", n: "8", sizes: ["4", "4"], estimate: "-3.96875", standard_error: "1.2953995120553864611"}
  witness: closed-form
- id: grid/two-sample-t-interval/equal-sizes/no-pooled
  procedure: two_sample_t_interval
  inputs: {x: ["1", "1.25", "0.75", "1.125"], y: ["2", "4", "6", "8"]}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-3.96875", low: "-8.0600130422045640660", high: "0.12251304220456406600", achieved_level: "0.95", n: "8", sizes: ["4", "4"], standard_error: "1.2953995120553864611", df: "3188883/1048625", critical_value: "3.1583021331488944453"}
  witness: closed-form
- id: grid/t-interval/eight-values/level=0.9625
  procedure: t_interval
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"]}
  options: {level: "0.9625", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "8", low: "-0.28427784903118026243", high: "16.284277849031180262", achieved_level: "0.9625", n: "8", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775", df: "7", critical_value: "2.5609427028135697215"}
  witness: closed-form
- id: grid/z-interval/eight-values/level=0.9625
  procedure: z_interval
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"]}
  options: {level: "0.9625", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "8", low: "1.2706012183957230418", high: "14.729398781604276958", achieved_level: "0.9625", n: "8", standard_error: "3.2348548212069292625", standard_deviation: "9.1495511209176657775", critical_value: "2.0802784525252753135"}
  witness: closed-form
- id: grid/signed-rank-interval/eight-values/level=0.9625
  procedure: signed_rank_interval
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"]}
  options: {level: "0.9625", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "2", high: "19", achieved_level: "125/128", n: "8"}
  witness: brute-force
- id: grid/two-sample-t-interval/8+4/level=0.9625
  procedure: two_sample_t_interval
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"], y: ["7.5", "-1", "0", "13"]}
  options: {level: "0.9625", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "3.125", low: "-9.3064263303359388755", high: "15.556426330335938875", achieved_level: "0.9625", n: "12", sizes: ["8", "4"], standard_error: "5.1859937572272491119", df: "10", critical_value: "2.3971155601588196230"}
  witness: closed-form
- id: grid/two-sample-z-interval/8+4/level=0.9625
  procedure: two_sample_z_interval
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"], y: ["7.5", "-1", "0", "13"]}
  options: {level: "0.9625", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "3.125", low: "-6.4976264103377644211", high: "12.747626410337764421", achieved_level: "0.9625", n: "12", sizes: ["8", "4"], standard_error: "4.6256434558829089408", critical_value: "2.0802784525252753135"}
  witness: closed-form
- id: grid/rank-sum-interval/8+4/level=0.9625
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"], y: ["7.5", "-1", "0", "13"]}
  options: {level: "0.9625", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2.5", low: "-9", high: "16", achieved_level: "481/495", n: "12"}
  witness: brute-force
- id: grid/signed-ranks/twelve-digits-alike/ranked/mu=4398046511107
  procedure: signed_ranks
  inputs: {x: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "4398046511107", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-1", "2", "3", "4", "5"]}
  trap: scale
  witness: closed-form
- id: grid/sign/twelve-digits-alike/ranked/asymptotic/mu=4398046511107
  procedure: sign_test
  inputs: {x: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "4398046511107", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.37109336952269757379", n: "5", n_positive: "4", n_negative: "1", n_zero: "0", signed_sum: "3", effect_size: "0.8", null_mean: "2.5", null_variance: "1.25", z: "0.89442719099991587856"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank/twelve-digits-alike/ranked/asymptotic/mu=4398046511107
  procedure: signed_rank_test
  inputs: {x: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "4398046511107", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.10564542920187691392", n: "5", n_zero: "0", t_plus: "14", t_minus: "1", signed_sum: "13", effect_size: "13/15", null_mean: "7.5", null_variance: "13.75", z: "1.6180796699117810070"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum/twelve-digits-alike/ranked/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "21", pvalue: "0.21007504078665832365", n: "10", sizes: ["5", "5"], u_y: "19", effect_size: "0.24", null_mean: "12.5", null_variance: "275/12", z: "-1.2533591228810244349"}
  trap: scale
  witness: closed-form
- id: grid/ks-two-sample/twelve-digits-alike/ranked/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0.6", d_minus: "0", pvalue: "0.32910478909781504119", n: "10", sizes: ["5", "5"]}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/twelve-digits-alike/ranked
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.25", pvalue: "11/42", n: "10", sizes: ["5", "5"]}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/twelve-digits-alike/ranked/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.25", pvalue: "0.20488526554728310646", n: "10", sizes: ["5", "5"]}
  trap: scale
  witness: closed-form
- id: grid/spearman/twelve-digits-alike/ranked/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: ["1", "2", "4", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.9", pvalue: "0.071860638225851607921", n: "5", squared_rank_differences: "2", z: "1.8"}
  trap: scale
  witness: closed-form
- id: grid/spearman/twelve-digits-alike/ranked/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: ["1", "2", "4", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.9", pvalue: "0.037386073468498645722", n: "5", squared_rank_differences: "2", t: "3.5762373640756182776", df: "3"}
  trap: scale
  witness: closed-form
- id: grid/kendall/twelve-digits-alike/ranked/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: ["1", "2", "4", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.8", tau_a: "0.8", pvalue: "0.086410732973700025617", n: "5", concordant: "9", discordant: "1", score: "8", null_variance: "50/3", z: "1.7146428199482246687"}
  trap: scale
  witness: closed-form
- id: grid/kendall/twelve-digits-alike/ranked/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, y: ["1", "2", "4", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.8", tau_a: "0.8", pvalue: "0.050043521248705098948", n: "5", concordant: "9", discordant: "1", score: "8", null_variance: "50/3", z: "1.9595917942265424786"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/twelve-digits-alike/ranked
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "507/275", pvalue: "2/9", n: "10", sizes: ["5", "5"], df: "1", rank_sums: ["21", "34"], effect_size: "169/825"}
  trap: scale
  witness: brute-force
- id: grid/van-der-waerden/twelve-digits-alike/ranked
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.8724145929663942206", pvalue: "13/63", n: "10", sizes: ["5", "5"], df: "1"}
  trap: scale
  witness: brute-force
- id: grid/van-der-waerden/twelve-digits-alike/ranked/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [["0", "1", "3", "4", "8"]], multiply: "1", add: "4398046511104"}, {join: [["2", "5", "6", "7", "9"]], multiply: "1", add: "4398046511104"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.8724145929663942206", pvalue: "0.17119878921934718404", n: "10", sizes: ["5", "5"], df: "1", z: "-1.3683620109336542892"}
  trap: scale
  witness: closed-form
- id: grid/least-squares-line/long-mantissas
  procedure: least_squares_line
  inputs: {x: ["536871937/1024", "4194329/8", "536876287/1024", "268436671/512", "536875517/1024", "134220191/256", "536882939/1024", "268450749/512"], y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {nan_policy: raise}
  at: ["1048579/2", "2097177/4", "1048597/2"]
  expect: {values: ["1514631525/323827477", "2057530533/323827477", "2543282277/323827477"], n: "8", intercept: "-59921906306331/323827477", slope: "114294528/323827477", residual_sum_of_squares: "214933788721/1295309908"}
  trap: scale
  witness: closed-form
- id: grid/local-linear-smoother/long-mantissas/bandwidth=4
  procedure: local_linear_smoother
  inputs: {x: ["536871937/1024", "4194329/8", "536876287/1024", "268436671/512", "536875517/1024", "134220191/256", "536882939/1024", "268450749/512"], y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["1048579/2", "2097177/4", "1048597/2"]
  expect: {values: ["6.8955652037710987153", "5.2360651033376581105", "8.3829259791322196270"], n: "8", bandwidth: "4"}
  trap: scale
  witness: closed-form
- id: grid/smoothing-spline/long-mantissas/penalty=2
  procedure: smoothing_spline
  inputs: {x: ["536871937/1024", "4194329/8", "536876287/1024", "268436671/512", "536875517/1024", "134220191/256", "536882939/1024", "268450749/512"], y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {penalty: "2", nan_policy: raise}
  at: ["1048579/2", "2097177/4", "1048597/2"]
  expect: {values: ["7.8752740124914782218", "1.6951724513522882554", "7.8774442278659905916"], n: "8"}
  trap: scale
  witness: brute-force
- id: grid/kde/long-mantissas
  procedure: kde
  inputs: {x: ["536871937/1024", "4194329/8", "536876287/1024", "268436671/512", "536875517/1024", "134220191/256", "536882939/1024", "268450749/512"]}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["1048579/2", "2097177/4", "1048597/2"]
  expect: {values: ["0.041533363778165397952", "0.045519354865746824398", "0.035835596135446210375"], n: "8", bandwidth: "6.5691735736848896040"}
  trap: scale
  witness: closed-form
- id: grid/jackknife/long-mantissas
  procedure: jackknife
  inputs: {x: ["536871937/1024", "4194329/8", "536876287/1024", "268436671/512", "536875517/1024", "134220191/256", "536882939/1024", "268450749/512"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "1073759099/2048", bias: "0", variance: "323827477/29360128", standard_error: "3.3210688240897024104", n: "8", replicates: ["536880637/1024", "939540571/1792", "3758160109/7168", "1879081527/3584", "3758160879/7168", "33554961/64", "3758153457/7168", "268438207/512"]}
  trap: scale
  witness: brute-force
- id: grid/kde/far-tail/at=20/bandwidth=1
  procedure: kde
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"]}
  options: {kernel: gaussian, bandwidth: "1", nan_policy: raise}
  at: ["20"]
  expect: {values: ["2.5699433955657527657e-19"], n: "8", bandwidth: "1"}
  trap: density
  witness: closed-form
- id: grid/kde/far-tail/at=54/bandwidth=1
  procedure: kde
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"]}
  options: {kernel: gaussian, bandwidth: "1", nan_policy: raise}
  at: ["54"]
  expect: {values: ["9.5674121705242408246e-138"], n: "8", bandwidth: "1"}
  trap: density
  witness: closed-form
- id: grid/kde/far-tail/at=96
  procedure: kde
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"]}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["96"]
  expect: {values: ["1.2117700029010389312e-26"], n: "8", bandwidth: "6.3986396945580868544"}
  trap: density
  witness: closed-form
- id: grid/kernel-smoother/far-tail/bandwidth=1
  procedure: kernel_smoother
  inputs: {x: ["1", "3", "5", "2", "4", "9", "11", "29"], y: ["7", "-1", "0", "13", "6", "5", "12", "15"]}
  options: {kernel: gaussian, bandwidth: "1", nan_policy: raise}
  at: ["20"]
  expect: {values: ["13.499999991240097114"], n: "8", bandwidth: "1"}
  witness: closed-form
- id: grid/regression-tree/far-response/max_depth=1
  procedure: regression_tree
  inputs: {X: [["0"], ["1"], ["2"], ["3"], ["4"], ["5"], ["6"], ["7"]], y: {join: [["-5.5", "-4.25", "-6", "-5", "3.5", "2", "4.25", "3"]], multiply: "1", add: "16777216"}}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["1"], ["6"]]
  expect: {values: ["268435373/16", "268435507/16"], leaves: "2", n: "8"}
  trap: scale
  witness: brute-force
- id: grid/kruskal-wallis/size=20+2+1
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "20"]}, ["2.5", "4.5"], ["18.5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1953/460", pvalue: "64/759", n: "23", sizes: ["20", "2", "1"], df: "2", rank_sums: ["246", "9", "21"], effect_size: "1953/10120"}
  witness: brute-force
- id: grid/kruskal-wallis/size=30+2+1
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "30"]}, ["2.5", "4.5"], ["28.5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "15376/2805", pvalue: "223/8184", n: "33", sizes: ["30", "2", "1"], df: "2", rank_sums: ["521", "9", "31"], effect_size: "961/5610"}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=30+3
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["1", "30"]}, y: ["17.5", "24.5", "28.5"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "4/15", pvalue: "475/2728", n: "33", sizes: ["30", "3"]}
  witness: brute-force
- id: grid/permutation/size=250+2
  procedure: permutation_test
  inputs: {x: {range: ["1", "250"], multiply: "5", modulo: "11"}, y: ["7", "10"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-3.468", pvalue: "2738/15813", n: "252"}
  witness: counting
- id: grid/ks-two-sample/size=2500+6
  procedure: ks_two_sample_test
  inputs: {x: {range: ["1", "2500"]}, y: {range: ["900", "2400", "300"], add: "0.5"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.36", d_plus: "0.36", d_minus: "0.04", pvalue: "19160551557259475/56990336500469771", n: "2506", sizes: ["2500", "6"]}
  witness: counting
- id: grid/bootstrap/mean/normal-interval
  procedure: bootstrap
  inputs: {x: ["2", "3", "7", "16"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "7", bias: "0", variance: "7.625", standard_error: "2.7613402542968151936", low: "2.5", high: "12.75", n: "4", replicate_mean: "7", normal_low: "1.5878725525175674747", normal_high: "12.412127447482432525"}
  witness: brute-force
