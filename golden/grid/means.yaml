schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/t/data-1/two-sided
  procedure: t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", df: "8", pvalue: "0.011597300320015303943"}
  witness: closed-form
- id: grid/t/data-1/less
  procedure: t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", df: "8", pvalue: "0.99420134983999234803"}
  witness: closed-form
- id: grid/t/data-1/greater
  procedure: t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", df: "8", pvalue: "0.0057986501600076519717"}
  witness: closed-form
- id: grid/t/data-1/mirror/two-sided
  procedure: t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", df: "8", pvalue: "0.011597300320015303943"}
  witness: closed-form
- id: grid/t/data-1/mirror/less
  procedure: t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", df: "8", pvalue: "0.0057986501600076519717"}
  witness: closed-form
- id: grid/t/data-1/mirror/greater
  procedure: t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", df: "8", pvalue: "0.99420134983999234803"}
  witness: closed-form
- id: grid/t-interval/data-1/two-sided
  procedure: t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "1.7505446999367014583", high: "10.249455300063298542", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-1/less
  procedure: t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "-inf", high: "9.4267355132510881347", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-1/greater
  procedure: t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "2.5732644867489118653", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-1/mirror/two-sided
  procedure: t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-10.249455300063298542", high: "-1.7505446999367014583", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-1/mirror/less
  procedure: t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-inf", high: "-2.5732644867489118653", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-1/mirror/greater
  procedure: t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-9.4267355132510881347", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t/data-2/two-sided
  procedure: t_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", df: "8", pvalue: "0.010604008578221838141"}
  witness: closed-form
- id: grid/t/data-2/less
  procedure: t_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", df: "8", pvalue: "0.99469799571088908093"}
  witness: closed-form
- id: grid/t/data-2/greater
  procedure: t_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", df: "8", pvalue: "0.0053020042891109190705"}
  witness: closed-form
- id: grid/t/data-2/mirror/two-sided
  procedure: t_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", df: "8", pvalue: "0.010604008578221838141"}
  witness: closed-form
- id: grid/t/data-2/mirror/less
  procedure: t_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", df: "8", pvalue: "0.0053020042891109190705"}
  witness: closed-form
- id: grid/t/data-2/mirror/greater
  procedure: t_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", df: "8", pvalue: "0.99469799571088908093"}
  witness: closed-form
- id: grid/t-interval/data-2/two-sided
  procedure: t_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "65/18", low: "1.0998347146001225850", high: "6.1223875076220996372", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-2/less
  procedure: t_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "65/18", low: "-inf", high: "5.6361894808930548995", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-2/greater
  procedure: t_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "65/18", low: "1.5860327413291673228", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-2/mirror/two-sided
  procedure: t_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-65/18", low: "-6.1223875076220996372", high: "-1.0998347146001225850", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-2/mirror/less
  procedure: t_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-65/18", low: "-inf", high: "-1.5860327413291673228", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-2/mirror/greater
  procedure: t_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-65/18", low: "-5.6361894808930548995", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t/data-3/two-sided
  procedure: t_test
  inputs: {x: ["1", "4"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "5/3", df: "1", pvalue: "0.34404173924526134908"}
  witness: closed-form
- id: grid/t/data-3/less
  procedure: t_test
  inputs: {x: ["1", "4"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "5/3", df: "1", pvalue: "0.82797913037736932546"}
  witness: closed-form
- id: grid/t/data-3/greater
  procedure: t_test
  inputs: {x: ["1", "4"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "5/3", df: "1", pvalue: "0.17202086962263067454"}
  witness: closed-form
- id: grid/t/data-3/mirror/two-sided
  procedure: t_test
  inputs: {x: ["-1", "-4"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-5/3", df: "1", pvalue: "0.34404173924526134908"}
  witness: closed-form
- id: grid/t/data-3/mirror/less
  procedure: t_test
  inputs: {x: ["-1", "-4"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-5/3", df: "1", pvalue: "0.17202086962263067454"}
  witness: closed-form
- id: grid/t/data-3/mirror/greater
  procedure: t_test
  inputs: {x: ["-1", "-4"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-5/3", df: "1", pvalue: "0.82797913037736932546"}
  witness: closed-form
- id: grid/t-interval/data-3/two-sided
  procedure: t_interval
  inputs: {x: ["1", "4"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "2.5", low: "-16.559307104262056969", high: "21.559307104262056969", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-3/less
  procedure: t_interval
  inputs: {x: ["1", "4"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "2.5", low: "-inf", high: "11.970627272012564648", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-3/greater
  procedure: t_interval
  inputs: {x: ["1", "4"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "2.5", low: "-6.9706272720125646485", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-3/mirror/two-sided
  procedure: t_interval
  inputs: {x: ["-1", "-4"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-2.5", low: "-21.559307104262056969", high: "16.559307104262056969", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-3/mirror/less
  procedure: t_interval
  inputs: {x: ["-1", "-4"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-2.5", low: "-inf", high: "6.9706272720125646485", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t-interval/data-3/mirror/greater
  procedure: t_interval
  inputs: {x: ["-1", "-4"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-2.5", low: "-11.970627272012564648", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/t/data-1/mu=2.25/two-sided
  procedure: t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "2.0349703424076056071", df: "8", pvalue: "0.076266814765052342664"}
  trap: shift
  witness: closed-form
- id: grid/t/data-1/mu=2.25/less
  procedure: t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "2.0349703424076056071", df: "8", pvalue: "0.96186659261747382867"}
  trap: shift
  witness: closed-form
- id: grid/t/data-1/mu=2.25/greater
  procedure: t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "2.0349703424076056071", df: "8", pvalue: "0.038133407382526171332"}
  trap: shift
  witness: closed-form
- id: grid/t/data-1/mu=2.25/mirror/two-sided
  procedure: t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0349703424076056071", df: "8", pvalue: "0.076266814765052342664"}
  trap: shift
  witness: closed-form
- id: grid/t/data-1/mu=2.25/mirror/less
  procedure: t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0349703424076056071", df: "8", pvalue: "0.038133407382526171332"}
  trap: shift
  witness: closed-form
- id: grid/t/data-1/mu=2.25/mirror/greater
  procedure: t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0349703424076056071", df: "8", pvalue: "0.96186659261747382867"}
  trap: shift
  witness: closed-form
- id: grid/t-interval/data-1/level=0.999/two-sided
  procedure: t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "-3.2900102675616623451", high: "15.290010267561662345", achieved_level: "0.999"}
  witness: closed-form
- id: grid/t-interval/data-1/level=0.999/mirror/two-sided
  procedure: t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-15.290010267561662345", high: "3.2900102675616623451", achieved_level: "0.999"}
  witness: closed-form
- id: grid/t/far/two-sided
  procedure: t_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "213.97578674415341736", df: "39", pvalue: "1.7303287194238968205e-61"}
  trap: far-tail
  witness: closed-form
- id: grid/t/far/less
  procedure: t_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "213.97578674415341736", df: "39", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/t/far/greater
  procedure: t_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "213.97578674415341736", df: "39", pvalue: "8.6516435971194841026e-62"}
  trap: far-tail
  witness: closed-form
- id: grid/t/far/mirror/two-sided
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-213.97578674415341736", df: "39", pvalue: "1.7303287194238968205e-61"}
  trap: far-tail
  witness: closed-form
- id: grid/t/far/mirror/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-213.97578674415341736", df: "39", pvalue: "8.6516435971194841026e-62"}
  trap: far-tail
  witness: closed-form
- id: grid/t/far/mirror/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-213.97578674415341736", df: "39", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/t/tiny/two-sided
  procedure: t_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", df: "8", pvalue: "0.011597300320015303943"}
  trap: scale
  witness: closed-form
- id: grid/t/tiny/mirror/two-sided
  procedure: t_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", df: "8", pvalue: "0.011597300320015303943"}
  trap: scale
  witness: closed-form
- id: grid/t/offset/mu=131072/two-sided
  procedure: t_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}}
  options: {mu: "131072", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", df: "8", pvalue: "0.011597300320015303943"}
  trap: scale
  witness: closed-form
- id: grid/t/offset/mu=131072/mirror/two-sided
  procedure: t_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {mu: "-131072", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", df: "8", pvalue: "0.011597300320015303943"}
  trap: scale
  witness: closed-form
- id: grid/t/nan/two-sided
  procedure: t_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "2.4196773978523292713", df: "6", pvalue: "0.051885890524179133240"}
  trap: missing-values
  witness: closed-form
- id: grid/t/nan/mirror/two-sided
  procedure: t_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-2.4196773978523292713", df: "6", pvalue: "0.051885890524179133240"}
  trap: missing-values
  witness: closed-form
- id: grid/t/nan/nan_policy=omit/two-sided
  procedure: t_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {statistic: "2.4196773978523292713", df: "6", pvalue: "0.051885890524179133240"}
  trap: missing-values
  witness: closed-form
- id: grid/t/nan/nan_policy=omit/mirror/two-sided
  procedure: t_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {statistic: "-2.4196773978523292713", df: "6", pvalue: "0.051885890524179133240"}
  trap: missing-values
  witness: closed-form
- id: grid/t/all-zero-n=3
  procedure: t_test
  inputs: {x: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/t/all-zero-n=13
  procedure: t_test
  inputs: {x: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/z/data-1/two-sided
  procedure: z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", pvalue: "0.0011301263730061732912"}
  witness: closed-form
- id: grid/z/data-1/less
  procedure: z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", pvalue: "0.99943493681349691335"}
  witness: closed-form
- id: grid/z/data-1/greater
  procedure: z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", pvalue: "0.00056506318650308664558"}
  witness: closed-form
- id: grid/z/data-1/mirror/two-sided
  procedure: z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", pvalue: "0.0011301263730061732912"}
  witness: closed-form
- id: grid/z/data-1/mirror/less
  procedure: z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", pvalue: "0.00056506318650308664558"}
  witness: closed-form
- id: grid/z/data-1/mirror/greater
  procedure: z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", pvalue: "0.99943493681349691335"}
  witness: closed-form
- id: grid/z-interval/data-1/two-sided
  procedure: z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "2.3882201185647443445", high: "9.6117798814352556555", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-1/less
  procedure: z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "-inf", high: "9.0311012266499797594", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-1/greater
  procedure: z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "2.9688987733500202406", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-1/mirror/two-sided
  procedure: z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-9.6117798814352556555", high: "-2.3882201185647443445", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-1/mirror/less
  procedure: z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-inf", high: "-2.9688987733500202406", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-1/mirror/greater
  procedure: z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-9.0311012266499797594", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z/data-2/two-sided
  procedure: z_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", pvalue: "0.00091336047548995271689"}
  witness: closed-form
- id: grid/z/data-2/less
  procedure: z_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", pvalue: "0.99954331976225502364"}
  witness: closed-form
- id: grid/z/data-2/greater
  procedure: z_test
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.3159381287035076756", pvalue: "0.00045668023774497635844"}
  witness: closed-form
- id: grid/z/data-2/mirror/two-sided
  procedure: z_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", pvalue: "0.00091336047548995271689"}
  witness: closed-form
- id: grid/z/data-2/mirror/less
  procedure: z_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", pvalue: "0.00045668023774497635844"}
  witness: closed-form
- id: grid/z/data-2/mirror/greater
  procedure: z_test
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.3159381287035076756", pvalue: "0.99954331976225502364"}
  witness: closed-form
- id: grid/z-interval/data-2/two-sided
  procedure: z_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "65/18", low: "1.4766781249572132897", high: "5.7455440972650089325", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-2/less
  procedure: z_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "65/18", low: "-inf", high: "5.4023837398191277189", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-2/greater
  procedure: z_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "65/18", low: "1.8198384824030945033", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-2/mirror/two-sided
  procedure: z_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-65/18", low: "-5.7455440972650089325", high: "-1.4766781249572132897", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-2/mirror/less
  procedure: z_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-65/18", low: "-inf", high: "-1.8198384824030945033", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z-interval/data-2/mirror/greater
  procedure: z_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-65/18", low: "-5.4023837398191277189", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/z/data-1/mu=2.25/two-sided
  procedure: z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "2.0349703424076056071", pvalue: "0.041853857218568404876"}
  trap: shift
  witness: closed-form
- id: grid/z/data-1/mu=2.25/less
  procedure: z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "2.0349703424076056071", pvalue: "0.97907307139071579756"}
  trap: shift
  witness: closed-form
- id: grid/z/data-1/mu=2.25/greater
  procedure: z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "2.25", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "2.0349703424076056071", pvalue: "0.020926928609284202438"}
  trap: shift
  witness: closed-form
- id: grid/z/data-1/mu=2.25/mirror/two-sided
  procedure: z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0349703424076056071", pvalue: "0.041853857218568404876"}
  trap: shift
  witness: closed-form
- id: grid/z/data-1/mu=2.25/mirror/less
  procedure: z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0349703424076056071", pvalue: "0.020926928609284202438"}
  trap: shift
  witness: closed-form
- id: grid/z/data-1/mu=2.25/mirror/greater
  procedure: z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "-9/4", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0349703424076056071", pvalue: "0.97907307139071579756"}
  trap: shift
  witness: closed-form
- id: grid/z-interval/data-1/level=0.999/two-sided
  procedure: z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "6", low: "-0.063712569145148864191", high: "12.063712569145148864", achieved_level: "0.999"}
  witness: closed-form
- id: grid/z-interval/data-1/level=0.999/mirror/two-sided
  procedure: z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-12.063712569145148864", high: "0.063712569145148864191", achieved_level: "0.999"}
  witness: closed-form
- id: grid/z/far/two-sided
  procedure: z_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "22.735245228104724878", pvalue: "2.0084829997229656946e-114"}
  trap: far-tail
  witness: closed-form
- id: grid/z/far/less
  procedure: z_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "22.735245228104724878", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/z/far/greater
  procedure: z_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "22.735245228104724878", pvalue: "1.0042414998614828473e-114"}
  trap: far-tail
  witness: closed-form
- id: grid/z/far/mirror/two-sided
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-22.735245228104724878", pvalue: "2.0084829997229656946e-114"}
  trap: far-tail
  witness: closed-form
- id: grid/z/far/mirror/less
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}], multiply: "-1"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-22.735245228104724878", pvalue: "1.0042414998614828473e-114"}
  trap: far-tail
  witness: closed-form
- id: grid/z/far/mirror/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}], multiply: "-1"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "-22.735245228104724878", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/z/tiny/two-sided
  procedure: z_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", pvalue: "0.0011301263730061732912"}
  trap: scale
  witness: closed-form
- id: grid/z/tiny/mirror/two-sided
  procedure: z_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", pvalue: "0.0011301263730061732912"}
  trap: scale
  witness: closed-form
- id: grid/z/offset/mu=131072/two-sided
  procedure: z_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}}
  options: {mu: "131072", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.2559525478521689713", pvalue: "0.0011301263730061732912"}
  trap: scale
  witness: closed-form
- id: grid/z/offset/mu=131072/mirror/two-sided
  procedure: z_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {mu: "-131072", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.2559525478521689713", pvalue: "0.0011301263730061732912"}
  trap: scale
  witness: closed-form
- id: grid/z/nan/two-sided
  procedure: z_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "2.4196773978523292713", pvalue: "0.015534281597943421160"}
  trap: missing-values
  witness: closed-form
- id: grid/z/nan/mirror/two-sided
  procedure: z_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-2.4196773978523292713", pvalue: "0.015534281597943421160"}
  trap: missing-values
  witness: closed-form
- id: grid/z/nan/nan_policy=omit/two-sided
  procedure: z_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {statistic: "2.4196773978523292713", pvalue: "0.015534281597943421160"}
  trap: missing-values
  witness: closed-form
- id: grid/z/nan/nan_policy=omit/mirror/two-sided
  procedure: z_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {statistic: "-2.4196773978523292713", pvalue: "0.015534281597943421160"}
  trap: missing-values
  witness: closed-form
- id: grid/z/all-zero-n=3
  procedure: z_test
  inputs: {x: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/z/all-zero-n=13
  procedure: z_test
  inputs: {x: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/two-sample-t/data-1/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  witness: closed-form
- id: grid/two-sample-t/data-1/less
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.93410347597007675429"}
  witness: closed-form
- id: grid/two-sample-t/data-1/greater
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.065896524029923245714"}
  witness: closed-form
- id: grid/two-sample-t/data-1/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  witness: closed-form
- id: grid/two-sample-t/data-1/mirror/less
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.065896524029923245714"}
  witness: closed-form
- id: grid/two-sample-t/data-1/mirror/greater
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.93410347597007675429"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-1.4019440487734521270", high: "9.5686107154401187937", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/less
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "49/12", low: "-inf", high: "8.5798163169965692573", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/greater
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "49/12", low: "-0.41314965032990259065", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/mirror/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-9.5686107154401187937", high: "1.4019440487734521270", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/mirror/less
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-inf", high: "0.41314965032990259065", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/mirror/greater
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-8.5798163169965692573", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t/data-1/no-pooled/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", df: "583084960/44971157", pvalue: "0.099667730311676128938"}
  witness: closed-form
- id: grid/two-sample-t/data-1/no-pooled/less
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", df: "583084960/44971157", pvalue: "0.95016613484416193553"}
  witness: closed-form
- id: grid/two-sample-t/data-1/no-pooled/greater
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", df: "583084960/44971157", pvalue: "0.049833865155838064469"}
  witness: closed-form
- id: grid/two-sample-t/data-1/no-pooled/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", df: "583084960/44971157", pvalue: "0.099667730311676128938"}
  witness: closed-form
- id: grid/two-sample-t/data-1/no-pooled/mirror/less
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", df: "583084960/44971157", pvalue: "0.049833865155838064469"}
  witness: closed-form
- id: grid/two-sample-t/data-1/no-pooled/mirror/greater
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", df: "583084960/44971157", pvalue: "0.95016613484416193553"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/no-pooled/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-0.89284801965036020120", high: "9.0595146863170268679", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/no-pooled/less
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", pooled: false, alternative: less, nan_policy: raise}
  expect: {estimate: "49/12", low: "-inf", high: "8.1622202884653048644", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/no-pooled/greater
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", pooled: false, alternative: greater, nan_policy: raise}
  expect: {estimate: "49/12", low: "0.0044463782013618023089", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/no-pooled/mirror/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-9.0595146863170268679", high: "0.89284801965036020120", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/no-pooled/mirror/less
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", pooled: false, alternative: less, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-inf", high: "-0.0044463782013618023089", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/no-pooled/mirror/greater
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", pooled: false, alternative: greater, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-8.1622202884653048644", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t/data-2/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  witness: closed-form
- id: grid/two-sample-t/data-2/less
  procedure: two_sample_t_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.065896524029923245714"}
  witness: closed-form
- id: grid/two-sample-t/data-2/greater
  procedure: two_sample_t_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.93410347597007675429"}
  witness: closed-form
- id: grid/two-sample-t/data-2/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  witness: closed-form
- id: grid/two-sample-t/data-2/mirror/less
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.93410347597007675429"}
  witness: closed-form
- id: grid/two-sample-t/data-2/mirror/greater
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.065896524029923245714"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-9.5686107154401187937", high: "1.4019440487734521270", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/less
  procedure: two_sample_t_interval
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-inf", high: "0.41314965032990259065", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/greater
  procedure: two_sample_t_interval
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-8.5798163169965692573", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/mirror/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-1.4019440487734521270", high: "9.5686107154401187937", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/mirror/less
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "49/12", low: "-inf", high: "8.5798163169965692573", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/mirror/greater
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "49/12", low: "-0.41314965032990259065", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t/data-2/no-pooled/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", df: "583084960/44971157", pvalue: "0.099667730311676128938"}
  witness: closed-form
- id: grid/two-sample-t/data-2/no-pooled/less
  procedure: two_sample_t_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", df: "583084960/44971157", pvalue: "0.049833865155838064469"}
  witness: closed-form
- id: grid/two-sample-t/data-2/no-pooled/greater
  procedure: two_sample_t_test
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", df: "583084960/44971157", pvalue: "0.95016613484416193553"}
  witness: closed-form
- id: grid/two-sample-t/data-2/no-pooled/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", df: "583084960/44971157", pvalue: "0.099667730311676128938"}
  witness: closed-form
- id: grid/two-sample-t/data-2/no-pooled/mirror/less
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", df: "583084960/44971157", pvalue: "0.95016613484416193553"}
  witness: closed-form
- id: grid/two-sample-t/data-2/no-pooled/mirror/greater
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", df: "583084960/44971157", pvalue: "0.049833865155838064469"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/no-pooled/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-9.0595146863170268679", high: "0.89284801965036020120", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/no-pooled/less
  procedure: two_sample_t_interval
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", pooled: false, alternative: less, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-inf", high: "-0.0044463782013618023089", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/no-pooled/greater
  procedure: two_sample_t_interval
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {level: "0.95", pooled: false, alternative: greater, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-8.1622202884653048644", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/no-pooled/mirror/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-0.89284801965036020120", high: "9.0595146863170268679", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/no-pooled/mirror/less
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", pooled: false, alternative: less, nan_policy: raise}
  expect: {estimate: "49/12", low: "-inf", high: "8.1622202884653048644", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-2/no-pooled/mirror/greater
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {level: "0.95", pooled: false, alternative: greater, nan_policy: raise}
  expect: {estimate: "49/12", low: "0.0044463782013618023089", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-t/data-1/mu=2.25/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.72205571282533204828", df: "13", pvalue: "0.48304699200872194459"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-t/data-1/mu=2.25/less
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "0.72205571282533204828", df: "13", pvalue: "0.75847650399563902771"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-t/data-1/mu=2.25/greater
  procedure: two_sample_t_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "0.72205571282533204828", df: "13", pvalue: "0.24152349600436097229"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-t/data-1/mu=2.25/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.72205571282533204828", df: "13", pvalue: "0.48304699200872194459"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-t/data-1/mu=2.25/mirror/less
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-0.72205571282533204828", df: "13", pvalue: "0.24152349600436097229"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-t/data-1/mu=2.25/mirror/greater
  procedure: two_sample_t_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "-0.72205571282533204828", df: "13", pvalue: "0.75847650399563902771"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/level=0.999/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.999", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-6.6335564624936626849", high: "14.800223129160329352", achieved_level: "0.999"}
  witness: closed-form
- id: grid/two-sample-t-interval/data-1/level=0.999/mirror/two-sided
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.999", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-14.800223129160329352", high: "6.6335564624936626849", achieved_level: "0.999"}
  witness: closed-form
- id: grid/two-sample-t/far/two-sided
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "81.537083086113906550", df: "44", pvalue: "1.1814685714220583405e-49"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/far/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "81.537083086113906550", df: "44", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/far/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "81.537083086113906550", df: "44", pvalue: "5.9073428571102917027e-50"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/far/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-81.537083086113906550", df: "44", pvalue: "1.1814685714220583405e-49"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/far/mirror/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-81.537083086113906550", df: "44", pvalue: "5.9073428571102917027e-50"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/far/mirror/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "500"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "-81.537083086113906550", df: "44", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/tiny/two-sided
  procedure: two_sample_t_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/tiny/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/offset/two-sided
  procedure: two_sample_t_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/offset/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.6082149967473304712", df: "13", pvalue: "0.13179304805984649143"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/nan/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.64593856732717682413", df: "11", pvalue: "0.53156325560399850113"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-t/nan/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-0.64593856732717682413", df: "11", pvalue: "0.53156325560399850113"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-t/nan/nan_policy=omit/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: omit}
  expect: {statistic: "0.64593856732717682413", df: "11", pvalue: "0.53156325560399850113"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-t/nan/nan_policy=omit/mirror/two-sided
  procedure: two_sample_t_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: omit}
  expect: {statistic: "-0.64593856732717682413", df: "11", pvalue: "0.53156325560399850113"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-t/all-zero-n=3
  procedure: two_sample_t_test
  inputs: {x: {values: ["0"], repeat: "3"}, y: {values: ["0"], repeat: "3"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/two-sample-t/all-zero-n=13
  procedure: two_sample_t_test
  inputs: {x: {values: ["0"], repeat: "13"}, y: {values: ["0"], repeat: "13"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/two-sample-z/data-1/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", pvalue: "0.076191921663041440743"}
  witness: closed-form
- id: grid/two-sample-z/data-1/less
  procedure: two_sample_z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", pvalue: "0.96190403916847927963"}
  witness: closed-form
- id: grid/two-sample-z/data-1/greater
  procedure: two_sample_z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", pvalue: "0.038095960831520720372"}
  witness: closed-form
- id: grid/two-sample-z/data-1/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", pvalue: "0.076191921663041440743"}
  witness: closed-form
- id: grid/two-sample-z/data-1/mirror/less
  procedure: two_sample_z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", pvalue: "0.038095960831520720372"}
  witness: closed-form
- id: grid/two-sample-z/data-1/mirror/greater
  procedure: two_sample_z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", pvalue: "0.96190403916847927963"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/two-sided
  procedure: two_sample_z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-0.43002489182731085378", high: "8.5966915584939775204", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/less
  procedure: two_sample_z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "49/12", low: "-inf", high: "7.8710629574207358500", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/greater
  procedure: two_sample_z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "49/12", low: "0.29560370924593081665", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/mirror/two-sided
  procedure: two_sample_z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-8.5966915584939775204", high: "0.43002489182731085378", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/mirror/less
  procedure: two_sample_z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-inf", high: "-0.29560370924593081665", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/mirror/greater
  procedure: two_sample_z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-7.8710629574207358500", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/two-sample-z/data-1/mu=2.25/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.79614050685334290904", pvalue: "0.42595037240705429507"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-z/data-1/mu=2.25/less
  procedure: two_sample_z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", alternative: less, nan_policy: raise}
  expect: {statistic: "0.79614050685334290904", pvalue: "0.78702481379647285246"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-z/data-1/mu=2.25/greater
  procedure: two_sample_z_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "2.25", alternative: greater, nan_policy: raise}
  expect: {statistic: "0.79614050685334290904", pvalue: "0.21297518620352714754"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-z/data-1/mu=2.25/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.79614050685334290904", pvalue: "0.42595037240705429507"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-z/data-1/mu=2.25/mirror/less
  procedure: two_sample_z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", alternative: less, nan_policy: raise}
  expect: {statistic: "-0.79614050685334290904", pvalue: "0.21297518620352714754"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-z/data-1/mu=2.25/mirror/greater
  procedure: two_sample_z_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "-9/4", alternative: greater, nan_policy: raise}
  expect: {statistic: "-0.79614050685334290904", pvalue: "0.78702481379647285246"}
  trap: shift
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/level=0.999/two-sided
  procedure: two_sample_z_interval
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {level: "0.999", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "49/12", low: "-3.4940129882497554622", high: "11.660679654916422129", achieved_level: "0.999"}
  witness: closed-form
- id: grid/two-sample-z-interval/data-1/level=0.999/mirror/two-sided
  procedure: two_sample_z_interval
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {level: "0.999", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-49/12", low: "-11.660679654916422129", high: "3.4940129882497554622", achieved_level: "0.999"}
  witness: closed-form
- id: grid/two-sample-z/far/two-sided
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "19.140746703550122987", pvalue: "1.1560146946806743457e-81"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/far/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "19.140746703550122987", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/far/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "19.140746703550122987", pvalue: "5.7800734734033717286e-82"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/far/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-19.140746703550122987", pvalue: "1.1560146946806743457e-81"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/far/mirror/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-19.140746703550122987", pvalue: "5.7800734734033717286e-82"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/far/mirror/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["0", "39"], multiply: "37", modulo: "53"}], multiply: "1", add: "30"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "-19.140746703550122987", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/tiny/two-sided
  procedure: two_sample_z_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", pvalue: "0.076191921663041440743"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/tiny/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", pvalue: "0.076191921663041440743"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/offset/two-sided
  procedure: two_sample_z_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.7732220379915364792", pvalue: "0.076191921663041440743"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/offset/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "131072"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.7732220379915364792", pvalue: "0.076191921663041440743"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/nan/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.64679661402779575741", pvalue: "0.51776358407169697670"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-z/nan/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-0.64679661402779575741", pvalue: "0.51776358407169697670"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-z/nan/nan_policy=omit/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: omit}
  expect: {statistic: "0.64679661402779575741", pvalue: "0.51776358407169697670"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-z/nan/nan_policy=omit/mirror/two-sided
  procedure: two_sample_z_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", alternative: two-sided, nan_policy: omit}
  expect: {statistic: "-0.64679661402779575741", pvalue: "0.51776358407169697670"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-z/all-zero-n=3
  procedure: two_sample_z_test
  inputs: {x: {values: ["0"], repeat: "3"}, y: {values: ["0"], repeat: "3"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/two-sample-z/all-zero-n=13
  procedure: two_sample_z_test
  inputs: {x: {values: ["0"], repeat: "13"}, y: {values: ["0"], repeat: "13"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
