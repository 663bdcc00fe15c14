schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/lilliefors/fitted-spread
  procedure: lilliefors_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.11950215290235425769"}
  witness: closed-form
- id: grid/lilliefors/fitted-spread/mirror
  procedure: lilliefors_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.11950215290235425769"}
  witness: closed-form
- id: grid/lilliefors/fitted-skewed
  procedure: lilliefors_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  witness: closed-form
- id: grid/lilliefors/fitted-skewed/mirror
  procedure: lilliefors_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  witness: closed-form
- id: grid/lilliefors/fitted-ties
  procedure: lilliefors_test
  inputs: {x: ["1", "1", "1", "1", "1", "2", "2", "2", "3", "3", "5", "9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.26455383059930193412", pvalue: "0.020083295534908718766"}
  witness: closed-form
- id: grid/lilliefors/fitted-ties/mirror
  procedure: lilliefors_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-2", "-2", "-2", "-3", "-3", "-5", "-9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.26455383059930193412", pvalue: "0.020083295534908718766"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=8
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["1", "6"]}, ["24", "32"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.37217140910981749650", pvalue: "0.0016989510046923198340"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=8/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["1", "6"]}, ["24", "32"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.37217140910981749650", pvalue: "0.0016989510046923198340"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=11
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["1", "9"]}, ["33", "44"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.37758985671285112482", pvalue: "9.5740976185005169669e-5"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=11/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["1", "9"]}, ["33", "44"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.37758985671285112482", pvalue: "9.5740976185005169669e-5"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=12
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["1", "10"]}, ["36", "48"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.37623901006505687620", pvalue: "4.3653462048711517573e-5"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=12/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["1", "10"]}, ["36", "48"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.37623901006505687620", pvalue: "4.3653462048711517573e-5"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=25
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["1", "23"]}, ["75", "100"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.33154707557846339433", pvalue: "1.0823210237565230573e-7"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=25/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["1", "23"]}, ["75", "100"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.33154707557846339433", pvalue: "1.0823210237565230573e-7"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=50
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["1", "48"]}, ["150", "200"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.25916790715195948284", pvalue: "4.7249387482645921618e-9"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=50/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["1", "48"]}, ["150", "200"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.25916790715195948284", pvalue: "4.7249387482645921618e-9"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=101
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["1", "99"]}, ["303", "404"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.18269997154084562280", pvalue: "7.3714037036615783123e-9"}
  witness: closed-form
- id: grid/lilliefors/fitted-n=101/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["1", "99"]}, ["303", "404"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.18269997154084562280", pvalue: "7.3714037036615783123e-9"}
  witness: closed-form
- id: grid/lilliefors/fitted-outlier
  procedure: lilliefors_test
  inputs: {x: {join: [{range: ["0", "78"], modulo: "5"}, ["1000"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.52480447957540231763", pvalue: "6.0297406951563949881e-64"}
  trap: approximation-range
  witness: closed-form
- id: grid/lilliefors/fitted-outlier/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [{range: ["0", "78"], modulo: "5"}, ["1000"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.52480447957540231763", pvalue: "6.0297406951563949881e-64"}
  trap: approximation-range
  witness: closed-form
- id: grid/lilliefors/fitted-tiny
  procedure: lilliefors_test
  inputs: {x: {join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: scale
  witness: closed-form
- id: grid/lilliefors/fitted-tiny/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: scale
  witness: closed-form
- id: grid/lilliefors/fitted-offset
  procedure: lilliefors_test
  inputs: {x: {join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1", add: "131072"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: scale
  witness: closed-form
- id: grid/lilliefors/fitted-offset/mirror
  procedure: lilliefors_test
  inputs: {x: {join: [{join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: scale
  witness: closed-form
- id: grid/lilliefors/fitted-constant-n=8
  procedure: lilliefors_test
  inputs: {x: {values: ["5"], repeat: "8"}}
  options: {method: asymptotic, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/lilliefors/fitted-constant-n=13
  procedure: lilliefors_test
  inputs: {x: {values: ["5"], repeat: "13"}}
  options: {method: asymptotic, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/lilliefors/nan
  procedure: lilliefors_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90", "NaN"]}
  options: {method: asymptotic, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: missing-values
  witness: closed-form
- id: grid/lilliefors/nan/mirror
  procedure: lilliefors_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90", "NaN"]}
  options: {method: asymptotic, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: missing-values
  witness: closed-form
- id: grid/lilliefors/nan/nan_policy=omit
  procedure: lilliefors_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90", "NaN"]}
  options: {method: asymptotic, nan_policy: omit}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: missing-values
  witness: closed-form
- id: grid/lilliefors/nan/nan_policy=omit/mirror
  procedure: lilliefors_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90", "NaN"]}
  options: {method: asymptotic, nan_policy: omit}
  expect: {statistic: "0.30157831270848636588", pvalue: "0.0035036468793448155458"}
  trap: missing-values
  witness: closed-form
- id: grid/anderson-darling/fitted-spread
  procedure: anderson_darling_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.15143987017867701353", pvalue: "0.93620820483994258224"}
  witness: closed-form
- id: grid/anderson-darling/fitted-spread/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.15143987017867701353", pvalue: "0.93620820483994258224"}
  witness: closed-form
- id: grid/anderson-darling/fitted-skewed
  procedure: anderson_darling_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6792904123961176953", pvalue: "0.00012572788761771145124"}
  witness: closed-form
- id: grid/anderson-darling/fitted-skewed/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6792904123961176953", pvalue: "0.00012572788761771145124"}
  witness: closed-form
- id: grid/anderson-darling/fitted-ties
  procedure: anderson_darling_test
  inputs: {x: ["1", "1", "1", "1", "1", "2", "2", "2", "3", "3", "5", "9"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.3161024065910434672", pvalue: "0.0011482884937902441752"}
  witness: closed-form
- id: grid/anderson-darling/fitted-ties/mirror
  procedure: anderson_darling_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-2", "-2", "-2", "-3", "-3", "-5", "-9"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.3161024065910434672", pvalue: "0.0011482884937902441752"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=8
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "6"]}, ["24", "32"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.0696172689493047920", pvalue: "0.0037998861494199402848"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=8/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["1", "6"]}, ["24", "32"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.0696172689493047920", pvalue: "0.0037998861494199402848"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=11
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "9"]}, ["33", "44"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6402348054996317018", pvalue: "0.00014717543439425035291"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=11/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["1", "9"]}, ["33", "44"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6402348054996317018", pvalue: "0.00014717543439425035291"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=12
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "10"]}, ["36", "48"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.8177925290718747606", pvalue: "5.4169004316391889265e-5"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=12/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["1", "10"]}, ["36", "48"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.8177925290718747606", pvalue: "5.4169004316391889265e-5"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=25
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "23"]}, ["75", "100"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "3.5368148731374584667", pvalue: "4.0366531144618779345e-9"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=25/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["1", "23"]}, ["75", "100"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "3.5368148731374584667", pvalue: "4.0366531144618779345e-9"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=50
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "48"]}, ["150", "200"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "5.0486416376409873419", pvalue: "1.1422870841414011280e-12"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=50/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["1", "48"]}, ["150", "200"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "5.0486416376409873419", pvalue: "1.1422870841414011280e-12"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=101
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["1", "99"]}, ["303", "404"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "5.7007414481999491831", pvalue: "3.8545554496537741135e-14"}
  witness: closed-form
- id: grid/anderson-darling/fitted-n=101/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["1", "99"]}, ["303", "404"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "5.7007414481999491831", pvalue: "3.8545554496537741135e-14"}
  witness: closed-form
- id: grid/anderson-darling/fitted-outlier
  procedure: anderson_darling_test
  inputs: {x: {join: [{range: ["0", "78"], modulo: "5"}, ["1000"]]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "29.615633895998556556"}
  trap: approximation-range
  witness: closed-form
- id: grid/anderson-darling/fitted-outlier/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [{range: ["0", "78"], modulo: "5"}, ["1000"]]}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "29.615633895998556556"}
  trap: approximation-range
  witness: closed-form
- id: grid/anderson-darling/fitted-tiny
  procedure: anderson_darling_test
  inputs: {x: {join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6792904123961176953", pvalue: "0.00012572788761771145124"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/fitted-tiny/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6792904123961176953", pvalue: "0.00012572788761771145124"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/fitted-offset
  procedure: anderson_darling_test
  inputs: {x: {join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1", add: "131072"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6792904123961176953", pvalue: "0.00012572788761771145124"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/fitted-offset/mirror
  procedure: anderson_darling_test
  inputs: {x: {join: [{join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6792904123961176953", pvalue: "0.00012572788761771145124"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/fitted-constant-n=8
  procedure: anderson_darling_test
  inputs: {x: {values: ["5"], repeat: "8"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/anderson-darling/fitted-constant-n=13
  procedure: anderson_darling_test
  inputs: {x: {values: ["5"], repeat: "13"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/shapiro-wilk/fitted-spread
  procedure: shapiro_wilk_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.97035382311169270146", pvalue: "0.89773846301903219434"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-spread/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.97035382311169270146", pvalue: "0.89773846301903219434"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-skewed
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-skewed/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-ties
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "1", "1", "1", "1", "2", "2", "2", "3", "3", "5", "9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.71269236682031367764", pvalue: "0.0011196719069010480567"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-ties/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-2", "-2", "-2", "-3", "-3", "-5", "-9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.71269236682031367764", pvalue: "0.0011196719069010480567"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=8
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["1", "6"]}, ["24", "32"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.72804446278453191971", pvalue: "0.0046561527235254004906"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=8/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["1", "6"]}, ["24", "32"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.72804446278453191971", pvalue: "0.0046561527235254004906"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=11
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["1", "9"]}, ["33", "44"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.67804668595112210215", pvalue: "0.00024477224073064508788"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=11/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["1", "9"]}, ["33", "44"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.67804668595112210215", pvalue: "0.00024477224073064508788"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=12
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["1", "10"]}, ["36", "48"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66634170110119893340", pvalue: "0.00040710098404869726679"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=12/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["1", "10"]}, ["36", "48"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66634170110119893340", pvalue: "0.00040710098404869726679"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=25
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["1", "23"]}, ["75", "100"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.60142054654405993666", pvalue: "4.4206198040776338223e-7"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=25/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["1", "23"]}, ["75", "100"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.60142054654405993666", pvalue: "4.4206198040776338223e-7"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=50
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["1", "48"]}, ["150", "200"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.59541013773731514770", pvalue: "1.6658675281842603523e-10"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=50/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["1", "48"]}, ["150", "200"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.59541013773731514770", pvalue: "1.6658675281842603523e-10"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=101
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["1", "99"]}, ["303", "404"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.63893257562798374335", pvalue: "2.1159853517089533875e-14"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-n=101/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["1", "99"]}, ["303", "404"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.63893257562798374335", pvalue: "2.1159853517089533875e-14"}
  witness: closed-form
- id: grid/shapiro-wilk/fitted-outlier
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{range: ["0", "78"], modulo: "5"}, ["1000"]]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.095823901678147250093", pvalue: "7.4724378600883919335e-20"}
  trap: approximation-range
  witness: closed-form
- id: grid/shapiro-wilk/fitted-outlier/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [{range: ["0", "78"], modulo: "5"}, ["1000"]]}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.095823901678147250093", pvalue: "7.4724378600883919335e-20"}
  trap: approximation-range
  witness: closed-form
- id: grid/shapiro-wilk/fitted-tiny
  procedure: shapiro_wilk_test
  inputs: {x: {join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/fitted-tiny/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/fitted-offset
  procedure: shapiro_wilk_test
  inputs: {x: {join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1", add: "131072"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/fitted-offset/mirror
  procedure: shapiro_wilk_test
  inputs: {x: {join: [{join: [["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/fitted-constant-n=8
  procedure: shapiro_wilk_test
  inputs: {x: {values: ["5"], repeat: "8"}}
  options: {method: asymptotic, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/shapiro-wilk/fitted-constant-n=13
  procedure: shapiro_wilk_test
  inputs: {x: {values: ["5"], repeat: "13"}}
  options: {method: asymptotic, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/shapiro-wilk/nan
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90", "NaN"]}
  options: {method: asymptotic, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: missing-values
  witness: closed-form
- id: grid/shapiro-wilk/nan/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90", "NaN"]}
  options: {method: asymptotic, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: missing-values
  witness: closed-form
- id: grid/shapiro-wilk/nan/nan_policy=omit
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "1.5", "2", "2.25", "3", "3.5", "5", "8", "14", "30", "47", "90", "NaN"]}
  options: {method: asymptotic, nan_policy: omit}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: missing-values
  witness: closed-form
- id: grid/shapiro-wilk/nan/nan_policy=omit/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-1.5", "-2", "-2.25", "-3", "-3.5", "-5", "-8", "-14", "-30", "-47", "-90", "NaN"]}
  options: {method: asymptotic, nan_policy: omit}
  expect: {statistic: "0.66671262922415013688", pvalue: "0.00041029614273581872661"}
  trap: missing-values
  witness: closed-form
- id: grid/shapiro-wilk/1-2-4
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "2", "4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "27/28", pvalue: "0.63688684502896981315"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-4/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-2", "-4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "27/28", pvalue: "0.63688684502896981315"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-3
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "2", "3"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1.0000000000000000000"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-3/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-2", "-3"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1.0000000000000000000"}
  witness: closed-form
- id: grid/shapiro-wilk/0-1-100
  procedure: shapiro_wilk_test
  inputs: {x: ["0", "1", "100"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "7500/9901", pvalue: "0.016622562028922964415"}
  witness: closed-form
- id: grid/shapiro-wilk/0-1-100/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-0", "-1", "-100"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "7500/9901", pvalue: "0.016622562028922964415"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-4-9
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "2", "4", "9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.89468627083933460077", pvalue: "0.40514721117388911555"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-4-9/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-2", "-4", "-9"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.89468627083933460077", pvalue: "0.40514721117388911555"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-4-9-11
  procedure: shapiro_wilk_test
  inputs: {x: ["1", "2", "4", "9", "11"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.90009637166219212748", pvalue: "0.41041840047435548119"}
  witness: closed-form
- id: grid/shapiro-wilk/1-2-4-9-11/mirror
  procedure: shapiro_wilk_test
  inputs: {x: ["-1", "-2", "-4", "-9", "-11"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.90009637166219212748", pvalue: "0.41041840047435548119"}
  witness: closed-form
