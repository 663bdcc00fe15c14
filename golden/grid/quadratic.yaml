schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/cramer-von-mises/uniform
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2899/6144", pvalue: "0.044650391632862395015"}
  witness: closed-form
- id: grid/cramer-von-mises/uniform/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2899/6144", pvalue: "0.044650391632862395015"}
  witness: closed-form
- id: grid/cramer-von-mises/normal
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.78490939753876192432", pvalue: "0.0063686440309020435433"}
  witness: closed-form
- id: grid/cramer-von-mises/normal/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.78490939753876192432", pvalue: "0.0063686440309020435433"}
  witness: closed-form
- id: grid/cramer-von-mises/laplace
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.78117245955563258365", pvalue: "0.0065201136884171863777"}
  witness: closed-form
- id: grid/cramer-von-mises/laplace/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.78117245955563258365", pvalue: "0.0065201136884171863777"}
  witness: closed-form
- id: grid/cramer-von-mises/logistic
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.71413946456851452890", pvalue: "0.0099186593759053320382"}
  witness: closed-form
- id: grid/cramer-von-mises/logistic/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.71413946456851452890", pvalue: "0.0099186593759053320382"}
  witness: closed-form
- id: grid/cramer-von-mises/cauchy
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.77375130598381130915", pvalue: "0.0068313991698321335783"}
  witness: closed-form
- id: grid/cramer-von-mises/cauchy/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.77375130598381130915", pvalue: "0.0068313991698321335783"}
  witness: closed-form
- id: grid/cramer-von-mises/student-t
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.3043603516508038884", pvalue: "0.00048422762969005057931"}
  witness: closed-form
- id: grid/cramer-von-mises/student-t/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.3043603516508038884", pvalue: "0.00048422762969005057931"}
  witness: closed-form
- id: grid/cramer-von-mises/exponential
  procedure: cramer_von_mises_test
  inputs: {x: ["0.5", "1", "2.25", "3", "4.5", "7", "11"], cdf: {distribution: Exponential, parameters: ["3"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.10377835203816008236", pvalue: "0.57923560535512210330"}
  witness: closed-form
- id: grid/cramer-von-mises/normal/approximation=limit
  procedure: cramer_von_mises_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: limit, nan_policy: raise}
  expect: {statistic: "0.78490939753876192432", pvalue: "0.0079503186013697528616"}
  witness: closed-form
- id: grid/cramer-von-mises/normal/approximation=limit/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: limit, nan_policy: raise}
  expect: {statistic: "0.78490939753876192432", pvalue: "0.0079503186013697528616"}
  witness: closed-form
- id: grid/cramer-von-mises/far
  procedure: cramer_von_mises_test
  inputs: {x: {range: ["1", "40"], add: "20"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "68581/12288", pvalue: "1.6444745180544017011e-13"}
  trap: approximation-range
  witness: closed-form
- id: grid/cramer-von-mises/far/mirror
  procedure: cramer_von_mises_test
  inputs: {x: {join: [{range: ["1", "40"], add: "20"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "68581/12288", pvalue: "1.6444745180544017011e-13"}
  trap: approximation-range
  witness: closed-form
- id: grid/cramer-von-mises/ties
  procedure: cramer_von_mises_test
  inputs: {x: ["1", "1", "1", "4", "4", "9", "-3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "6529/21504", pvalue: "0.13094762820374503438"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/ties/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-1", "-1", "-1", "-4", "-4", "-9", "3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "6529/21504", pvalue: "0.13094762820374503438"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/nan
  procedure: cramer_von_mises_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1807/5376", pvalue: "0.10549272479855642395"}
  trap: missing-values
  witness: closed-form
- id: grid/cramer-von-mises/nan/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1807/5376", pvalue: "0.10549272479855642395"}
  trap: missing-values
  witness: closed-form
- id: grid/cramer-von-mises/nan/nan_policy=omit
  procedure: cramer_von_mises_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: omit}
  expect: {statistic: "1807/5376", pvalue: "0.10549272479855642395"}
  trap: missing-values
  witness: closed-form
- id: grid/cramer-von-mises/nan/nan_policy=omit/mirror
  procedure: cramer_von_mises_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: omit}
  expect: {statistic: "1807/5376", pvalue: "0.10549272479855642395"}
  trap: missing-values
  witness: closed-form
- id: grid/anderson-darling/uniform
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.2042994423938788850", pvalue: "0.072548962578233701336"}
  witness: closed-form
- id: grid/anderson-darling/uniform/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.2042994423938788850", pvalue: "0.072548962578233701336"}
  witness: closed-form
- id: grid/anderson-darling/normal
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.6948298098355875682", pvalue: "0.0042882603415936913638"}
  witness: closed-form
- id: grid/anderson-darling/normal/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.6948298098355875682", pvalue: "0.0042882603415936913638"}
  witness: closed-form
- id: grid/anderson-darling/laplace
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.3818277587298821460", pvalue: "0.0060320680269838419393"}
  witness: closed-form
- id: grid/anderson-darling/laplace/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.3818277587298821460", pvalue: "0.0060320680269838419393"}
  witness: closed-form
- id: grid/anderson-darling/logistic
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "3.8406476549480861502", pvalue: "0.010971588513111998046"}
  witness: closed-form
- id: grid/anderson-darling/logistic/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "3.8406476549480861502", pvalue: "0.010971588513111998046"}
  witness: closed-form
- id: grid/anderson-darling/cauchy
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.1780954475444360403", pvalue: "0.0075464626570218035759"}
  witness: closed-form
- id: grid/anderson-darling/cauchy/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.1780954475444360403", pvalue: "0.0075464626570218035759"}
  witness: closed-form
- id: grid/anderson-darling/student-t
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "15.328194297164233250", pvalue: "5.4395466980729816040e-8"}
  witness: closed-form
- id: grid/anderson-darling/student-t/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "15.328194297164233250", pvalue: "5.4395466980729816040e-8"}
  witness: closed-form
- id: grid/anderson-darling/exponential
  procedure: anderson_darling_test
  inputs: {x: ["0.5", "1", "2.25", "3", "4.5", "7", "11"], cdf: {distribution: Exponential, parameters: ["3"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.64919589008797379271", pvalue: "0.59658361856805922665"}
  witness: closed-form
- id: grid/anderson-darling/normal/approximation=limit
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: limit, nan_policy: raise}
  expect: {statistic: "4.6948298098355875682", pvalue: "0.0040222181938129543076"}
  witness: closed-form
- id: grid/anderson-darling/normal/approximation=limit/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {method: asymptotic, approximation: limit, nan_policy: raise}
  expect: {statistic: "4.6948298098355875682", pvalue: "0.0040222181938129543076"}
  witness: closed-form
- id: grid/anderson-darling/far
  procedure: anderson_darling_test
  inputs: {x: {range: ["1", "40"], add: "20"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "26.240975847077345302", pvalue: "7.6075453583083184474e-13"}
  trap: approximation-range
  witness: closed-form
- id: grid/anderson-darling/far/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "40"], add: "20"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "26.240975847077345302", pvalue: "7.6075453583083184474e-13"}
  trap: approximation-range
  witness: closed-form
- id: grid/anderson-darling/ties
  procedure: anderson_darling_test
  inputs: {x: ["1", "1", "1", "4", "4", "9", "-3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.5141017507741829311", pvalue: "0.17366353497700005110"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/ties/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-1", "-1", "-1", "-4", "-4", "-9", "3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.5141017507741829311", pvalue: "0.17366353497700005110"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/nan
  procedure: anderson_darling_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1.6693389957430647603", pvalue: "0.14188479878214376593"}
  trap: missing-values
  witness: closed-form
- id: grid/anderson-darling/nan/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1.6693389957430647603", pvalue: "0.14188479878214376593"}
  trap: missing-values
  witness: closed-form
- id: grid/anderson-darling/nan/nan_policy=omit
  procedure: anderson_darling_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: omit}
  expect: {statistic: "1.6693389957430647603", pvalue: "0.14188479878214376593"}
  trap: missing-values
  witness: closed-form
- id: grid/anderson-darling/nan/nan_policy=omit/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: omit}
  expect: {statistic: "1.6693389957430647603", pvalue: "0.14188479878214376593"}
  trap: missing-values
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/2+2
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["3", "6", "3"], add: "0.5"}, y: {range: ["0", "2", "2"]}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.375", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/2+2/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["3", "6", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "2", "2"]}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.375", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/3+9
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "7/72", pvalue: "41/55"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/3+9/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "7/72", pvalue: "41/55"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/9+3
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "137/216", pvalue: "1/55"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/9+3/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "137/216", pvalue: "1/55"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/8+8
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "14", "2"]}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.390625", pvalue: "37/429"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/8+8/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "14", "2"]}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.390625", pvalue: "37/429"}
  trap: switch-points
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/12+13
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["3", "36", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "701/1950", pvalue: "507933/5200300"}
  trap: switch-points
  witness: counting
- id: grid/cramer-von-mises-two-sample/12+13/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["3", "36", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "701/1950", pvalue: "507933/5200300"}
  trap: switch-points
  witness: counting
- id: grid/cramer-von-mises-two-sample/25+26/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3409/5850", pvalue: "0.024556901051233206731"}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/25+26/asymptotic/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3409/5850", pvalue: "0.024556901051233206731"}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/light-ties
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "53/504", pvalue: "62/99"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/light-ties/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "113/840", pvalue: "409/792"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/heavy-ties-3+9
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "97/144", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/heavy-ties-3+9/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "61/144", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/heavy-ties-9+3
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "97/144", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/heavy-ties-9+3/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "61/144", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/two-values
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "1296/2023", pvalue: "142/2431"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/two-values/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "648/1445", pvalue: "142/2431"}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/tiny
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "83/270", pvalue: "723/5005"}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/tiny/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "83/270", pvalue: "723/5005"}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/offset
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "83/270", pvalue: "723/5005"}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/offset/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "83/270", pvalue: "723/5005"}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/signed-zeros
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-0.0", "1", "2", "4", "6"], y: ["0.0", "-1", "3", "-2"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "101/324", pvalue: "10/63"}
  trap: special-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/signed-zeros/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["0.0", "-1", "-2", "-4", "-6"], y: ["-0.0", "1", "-3", "2"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "121/405", pvalue: "19/126"}
  trap: special-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/infinities
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["inf", "1", "2", "4", "6"], y: ["-inf", "-1", "3", "5"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "101/540", pvalue: "7/18"}
  trap: special-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/infinities/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-inf", "-1", "-2", "-4", "-6"], y: ["inf", "1", "-3", "-5"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "101/540", pvalue: "7/18"}
  trap: special-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/nan
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["0.5", "NaN", "-1", "2.5"]}
  options: {method: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "101/420", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/nan/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-0.5", "NaN", "1", "-2.5"]}
  options: {method: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "101/420", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/nan/nan_policy=omit
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["0.5", "NaN", "-1", "2.5"]}
  options: {method: exact, nan_policy: omit}
  expect: {statistic: "101/420", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/nan/nan_policy=omit/mirror
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-0.5", "NaN", "1", "-2.5"]}
  options: {method: exact, nan_policy: omit}
  expect: {statistic: "101/420", pvalue: "4/15"}
  trap: missing-values
  witness: brute-force
