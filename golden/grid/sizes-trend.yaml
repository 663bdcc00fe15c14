schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/jonckheere/size=4/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["9", "-7"], ["6", "-25"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "2/3", n: "4", sizes: ["2", "2"], effect_size: "0.25"}
  witness: brute-force
- id: grid/jonckheere/size=6/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["-3", "13"], ["2", "-10"], ["7", "15"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8", pvalue: "26/45", n: "6", sizes: ["2", "2", "2"], effect_size: "2/3"}
  witness: brute-force
- id: grid/jonckheere/size=6/tied/exact/greater
  procedure: jonckheere_test
  inputs: {groups: [["0", "0", "2", "-2"], ["2", "2"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.2", n: "6", sizes: ["4", "2"], effect_size: "0.875"}
  trap: ties
  witness: brute-force
- id: grid/jonckheere/size=9/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["-19", "1", "21", "-11", "9", "-23"], ["-10", "-29", "-30"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1/6", n: "9", sizes: ["6", "3"], effect_size: "1/6"}
  witness: brute-force
- id: grid/jonckheere/size=9/tied/exact/less
  procedure: jonckheere_test
  inputs: {groups: [["1", "3", "3", "3"], ["3", "1", "1"], ["-3", "-3"]]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3.5", pvalue: "19/1260", n: "9", sizes: ["4", "3", "2"], effect_size: "7/52"}
  trap: ties
  witness: brute-force
- id: grid/jonckheere/size=10/far/tied/exact/two_sided=distance
  procedure: jonckheere_test
  inputs: {groups: [["-3", "-3"], ["-3", "-3"], ["-3", "-1"], ["3", "3", "3", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "32", pvalue: "1/315", n: "10", sizes: ["2", "2", "2", "4"], effect_size: "8/9"}
  trap: ties
  witness: brute-force
- id: grid/jonckheere/size=13/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["25", "-15", "13", "-27", "1", "29", "-37"], ["-22", "26", "6", "-14"], ["35", "37"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "37", pvalue: "254/2145", n: "13", sizes: ["7", "4", "2"], effect_size: "0.74"}
  witness: counting
- id: grid/jonckheere/size=13/tied/exact
  procedure: jonckheere_test
  inputs: {groups: [["-3", "-3"], ["3", "3"], ["3", "1", "-3"], ["1", "1", "3", "3", "3", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "39", pvalue: "145/858", n: "13", sizes: ["2", "2", "3", "6"], effect_size: "39/58"}
  trap: ties
  witness: counting
- id: grid/jonckheere/size=19/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["-31", "21", "41", "42"], ["30", "-30", "-14", "2", "18", "34"], ["-21", "27", "-1", "-29", "19", "-9", "39", "-41", "-42"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "37", pvalue: "192737/1385670", n: "19", sizes: ["4", "6", "9"], effect_size: "37/114"}
  witness: counting
- id: grid/jonckheere/size=19/tied/exact/less
  procedure: jonckheere_test
  inputs: {groups: [["1", "-3", "1", "-1", "3", "-1", "-3", "3", "3"], ["3", "1", "-1", "-1", "-3", "-3"], ["1", "-1", "-3", "-3"]]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "40", pvalue: "41816/440895", n: "19", sizes: ["9", "6", "4"], effect_size: "20/57"}
  trap: ties
  witness: counting
- id: grid/jonckheere/size=20/far/tied/exact/two_sided=distance
  procedure: jonckheere_test
  inputs: {groups: [["-1", "-1", "1", "3", "3", "3", "3", "3", "3", "3"], ["3", "-1", "1", "3", "-1", "1"], ["-3", "-3", "-3", "-3"]]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "20", pvalue: "2719/2586584", n: "20", sizes: ["10", "6", "4"], effect_size: "5/31"}
  trap: ties
  witness: counting
- id: grid/jonckheere/size=28/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["-3", "45", "-23", "25", "-43", "5", "53", "-15", "33", "-35", "13", "-55", "-61"], ["34", "2", "-30", "54", "22", "-10", "-42", "42", "10"], ["-37", "-13", "11", "35", "59", "61"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "159", pvalue: "13697251241/93699005400", n: "28", sizes: ["13", "9", "6"], effect_size: "53/83"}
  witness: counting
- id: grid/jonckheere/size=28/tied/exact/greater
  procedure: jonckheere_test
  inputs: {groups: [["-3", "1", "3", "-1", "1", "3", "-1", "1", "-3", "-1", "-3", "-3", "-3"], ["-1", "1", "3", "3", "-3", "-1", "-1", "1", "3"], ["-1", "1", "1", "3", "3", "3"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "173.5", pvalue: "38362991/2677114440", n: "28", sizes: ["13", "9", "6"], effect_size: "347/498"}
  trap: ties
  witness: counting
- id: grid/jonckheere/size=41/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["46", "62"], multiply: "120", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, {range: ["47", "59"], multiply: "36", modulo: "164", add: "-78"}, ["-5", "-65", "39", "-21", "83", "23", "-37", "-85", "-86"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "221", pvalue: "8070226104670531/30425026352721000", n: "41", sizes: ["19", "13", "9"], effect_size: "221/535"}
  witness: counting
- id: grid/jonckheere/size=42/far/untied/exact/two_sided=distance
  procedure: jonckheere_test
  inputs: {groups: [["-91", "-92", "-93", "-94"], ["38", "-10", "-58", "68", "20", "-28"], ["39", "75", "-63", "-27", "9", "45", "81", "-57"], ["40", "-26", "82", "16", "-50", "58", "-8", "-74", "34", "-32"], {join: [{range: ["15", "17"], multiply: "54", modulo: "174", add: "-79"}, {range: ["91", "101"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "556", pvalue: "338491060972172107/1593611948861411525046000", n: "42", sizes: ["4", "6", "8", "10", "14"], effect_size: "139/169"}
  witness: counting
- id: grid/jonckheere/size=61/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [["-113", "-23", "67", "-89", "-127", "-128"], ["50", "-100", "-4", "92", "-58", "38", "-112", "-16", "80"], {range: ["95", "106"], multiply: "180", modulo: "246", add: "-117"}, {range: ["96", "110"], multiply: "54", modulo: "246", add: "-116"}, {join: [{range: ["97", "113"], multiply: "156", modulo: "246", add: "-115"}, {range: ["127", "128"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "844", pvalue: "277306716594024326911573095167080547/2549634685377741282670501697200656000", n: "61", sizes: ["6", "9", "12", "15", "19"], effect_size: "844/1437"}
  witness: counting
- id: grid/jonckheere/size=91/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["23", "53"], multiply: "105", modulo: "335", add: "-164"}, {range: ["171", "172"]}]}, {range: ["24", "49"], multiply: "200", modulo: "335", add: "-163"}, {range: ["25", "43"], multiply: "120", modulo: "335", add: "-162"}, ["74", "-136", "-11", "114", "-96", "29", "154", "-56", "69", "-141", "-16", "-171", "-172"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1370", pvalue: "624248353479577197354519432307455978132548003167/1698933094278752507658963572840073463741811407200", n: "91", sizes: ["33", "26", "19", "13"], effect_size: "1370/2993"}
  witness: counting
- id: grid/jonckheere/size=92/far/untied/exact/two_sided=distance
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["72", "106"], multiply: "212", modulo: "356", add: "-175"}, {range: ["181", "187"]}]}, {range: ["73", "102"], multiply: "124", modulo: "356", add: "-174"}, {join: [{range: ["74", "86"], multiply: "136", modulo: "356", add: "-173"}, {range: ["-181", "-187", "-1"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "951", pvalue: "91696395369350851343005669318890/26685257284865144152106006043877921", n: "92", sizes: ["42", "30", "20"], effect_size: "317/900"}
  witness: counting
- id: grid/jonckheere/size=135/untied/exact
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["75", "132"], multiply: "180", modulo: "508", add: "-251"}, {range: ["-257", "-258", "-1"]}]}, {range: ["76", "120"], multiply: "192", modulo: "508", add: "-250"}, {join: [{range: ["77", "104"], multiply: "208", modulo: "508", add: "-249"}, {range: ["257", "258"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3186", pvalue: "129196995090079417874456116091094245982437752748468569571/450892868366196676205307501774184455394438469001049087680", n: "135", sizes: ["60", "45", "30"], effect_size: "177/325"}
  witness: counting
- id: grid/jonckheere/size=9/small-unit/exact
  procedure: jonckheere_test
  inputs: {groups: [["-11/1180591620717411303424", "1/1180591620717411303424", "13/1180591620717411303424", "-25/1180591620717411303424"], ["-3/590295810358705651712", "5/590295810358705651712", "-9/590295810358705651712"], ["-1/1180591620717411303424", "25/1180591620717411303424"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17", pvalue: "4/9", n: "9", sizes: ["4", "3", "2"], effect_size: "17/26"}
  trap: scale
  witness: brute-force
- id: grid/jonckheere/size=9/large-unit/exact
  procedure: jonckheere_test
  inputs: {groups: [["15347691069326346944512", "-8264141345021879123968", "20070057552195992158208", "-29514790517935282585600"], ["11805916207174113034240", "25973015655783048675328", "-11805916207174113034240"], ["8264141345021879123968", "29514790517935282585600"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17", pvalue: "4/9", n: "9", sizes: ["4", "3", "2"], effect_size: "17/26"}
  trap: scale
  witness: brute-force
- id: grid/jonckheere/size=9/offset/exact
  procedure: jonckheere_test
  inputs: {groups: [["1700000001", "1700000009", "1700000017", "1699999975"], ["1700000014", "1699999998", "1699999982"], ["1700000015", "1700000025"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "18", pvalue: "34/105", n: "9", sizes: ["4", "3", "2"], effect_size: "9/13"}
  trap: scale
  witness: brute-force
- id: grid/jonckheere/size=9/infinities/exact
  procedure: jonckheere_test
  inputs: {groups: [["inf", "-26", "-27", "-28"], ["14", "-18", "-6"], ["25", "-inf"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "15", pvalue: "67/90", n: "9", sizes: ["4", "3", "2"], effect_size: "15/26"}
  trap: special-values
  witness: brute-force
- id: grid/jonckheere/size=9/missing/exact/nan_policy=omit
  procedure: jonckheere_test
  inputs: {groups: [["NaN", "-3", "21", "1", "-25", "0.5"], ["0.25", "2", "14", "-18", "NaN"], ["0.25", "11", "25", "NaN"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "30.5", pvalue: "1549/4620", n: "12", omitted: "3", sizes: ["5", "4", "3"], effect_size: "61/94"}
  trap: missing-values
  witness: counting
- id: grid/jonckheere/size=41/highest/exact
  procedure: jonckheere_test
  inputs: {groups: [{range: ["1", "19"]}, {range: ["20", "32"]}, {range: ["33", "41"]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "535", pvalue: "1/60850052705442000", n: "41", sizes: ["19", "13", "9"], effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/jonckheere/size=41/lowest/exact/less
  procedure: jonckheere_test
  inputs: {groups: [{range: ["33", "41"]}, {range: ["20", "32"]}, {range: ["1", "19"]}]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/121700105410884000", n: "41", sizes: ["9", "13", "19"], effect_size: "0"}
  trap: far-tail
  witness: counting
- id: grid/jonckheere/size=41/balanced/exact
  procedure: jonckheere_test
  inputs: {groups: [{range: ["-12", "12", "2"]}, {range: ["-12", "12", "2"]}, {range: ["-12", "12", "2"]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "253.5", pvalue: "1", n: "39", sizes: ["13", "13", "13"], effect_size: "0.5"}
  witness: counting
- id: grid/jonckheere/size=4/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["5", "-11"], ["-2", "-25"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.69853535830333872430", n: "4", sizes: ["2", "2"], effect_size: "0.25", null_mean: "2", null_variance: "5/3", z: "-0.38729833462074168852"}
  witness: closed-form
- id: grid/jonckheere/size=5/untied/asymptotic/no-continuity/less
  procedure: jonckheere_test
  inputs: {groups: [["21", "1"], ["14", "-18", "-25"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.12410653949496179174", n: "5", sizes: ["2", "3"], effect_size: "1/6", null_mean: "3", null_variance: "3", z: "-1.1547005383792515290"}
  witness: closed-form
- id: grid/jonckheere/size=6/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["13", "-25"], ["-14", "2"], ["23", "25"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.16429852736687301442", n: "6", sizes: ["2", "2", "2"], effect_size: "5/6", null_mean: "6", null_variance: "19/3", z: "1.3907589749182959969"}
  witness: closed-form
- id: grid/jonckheere/size=6/tied/asymptotic/greater
  procedure: jonckheere_test
  inputs: {groups: [["-2", "0", "0", "0"], ["2", "2"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.040059156863817090419", n: "6", sizes: ["4", "2"], effect_size: "1", null_mean: "4", null_variance: "4", z: "1.75"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=7/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["-15", "17", "-25"], ["2", "10"], ["15", "25"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.10779821387740948332", n: "7", sizes: ["3", "2", "2"], effect_size: "0.8125", null_mean: "8", null_variance: "29/3", z: "1.6081688022566922492"}
  witness: closed-form
- id: grid/jonckheere/size=6/tied/asymptotic/no-continuity/less
  procedure: jonckheere_test
  inputs: {groups: [["2", "2"], ["2", "2"], ["-2", "-2"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.026403755708056810747", n: "6", sizes: ["2", "2", "2"], effect_size: "1/6", null_mean: "6", null_variance: "64/15", z: "-1.9364916731037084426"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=9/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["-19", "13", "-7", "25", "5", "-15"], ["22", "-14", "-29"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.69853535830333872430", n: "9", sizes: ["6", "3"], effect_size: "7/18", null_mean: "9", null_variance: "15", z: "-0.38729833462074168852"}
  witness: closed-form
- id: grid/jonckheere/size=9/tied/asymptotic/less
  procedure: jonckheere_test
  inputs: {groups: [["3", "3", "3"], ["-3", "-3"], ["-3", "1"], ["-3", "-3"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.019088213935332615843", n: "9", sizes: ["3", "2", "2", "2"], effect_size: "0.2", null_mean: "15", null_variance: "4237/252", z: "-2.0729554278387161713"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=10/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["-23", "37"], ["2", "20"], ["3", "-27"], ["-26", "-8"], ["-1", "-37"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.10034824646229074155", n: "10", sizes: ["2", "2", "2", "2", "2"], effect_size: "0.275", null_mean: "20", null_variance: "30", z: "-1.6431676725154983404"}
  witness: closed-form
- id: grid/jonckheere/size=9/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["-3", "-3", "-3", "-3"], ["-3", "-3", "3"], ["3", "3"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "21", pvalue: "0.027229652270979648220", n: "9", sizes: ["4", "3", "2"], effect_size: "21/26", null_mean: "13", null_variance: "13.125", z: "2.2082097898955334969"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=10/far/tied/asymptotic/no-continuity/no-tie-correction
  procedure: jonckheere_test
  inputs: {groups: [["-4", "-4", "-4", "-4"], ["2", "-4"], ["0", "4"], ["4", "4"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.0085349204142270811324", n: "10", sizes: ["4", "2", "2", "2"], effect_size: "8/9", null_mean: "18", null_variance: "85/3", z: "2.6301420225576278587"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=13/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["-13", "29", "-43"], ["37", "-19"], ["38", "-11"], ["-10", "18"], ["-9", "-30"], ["-29", "43"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "39", pvalue: "0.66420016196643185295", n: "13", sizes: ["3", "2", "2", "2", "2", "2"], effect_size: "39/70", null_mean: "35", null_variance: "65", z: "0.43412157106222959667"}
  witness: closed-form
- id: grid/jonckheere/size=13/tied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["-5", "-5"], ["5", "-3"], ["-1", "3"], ["-1", "-5", "1"], ["-5", "5", "5", "5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "45.5", pvalue: "0.11907664809381203005", n: "13", sizes: ["2", "2", "2", "3", "4"], effect_size: "91/132", null_mean: "33", null_variance: "101713/1716", z: "1.5586609533307077255"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=14/untied/asymptotic/no-continuity/greater
  procedure: jonckheere_test
  inputs: {groups: [["17", "33", "-19", "-3", "13", "29", "-37"], ["-6", "34", "6", "-22"], ["3", "23", "37"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "37", pvalue: "0.21737351748599646435", n: "14", sizes: ["7", "4", "3"], effect_size: "37/61", null_mean: "30.5", null_variance: "69.25", z: "0.78109429856394258085"}
  witness: closed-form
- id: grid/jonckheere/size=13/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["3", "-5", "1", "5", "5", "5"], ["-5", "1", "-5"], ["-1", "1"], ["-5", "-5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12.5", pvalue: "0.024530506895666638011", n: "13", sizes: ["6", "3", "2", "2"], effect_size: "25/116", null_mean: "29", null_variance: "7699/143", z: "-2.2487170000941723870"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=19/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["55", "56"], ["20", "-46"], ["-45", "-3", "39"], ["28", "-2", "-32", "40"], ["5", "29", "53", "-25", "-1", "23", "-55", "-56"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53", pvalue: "0.35721822330005409690", n: "19", sizes: ["2", "2", "3", "4", "8"], effect_size: "53/132", null_mean: "66", null_variance: "553/3", z: "-0.92067865526294308323"}
  witness: closed-form
- id: grid/jonckheere/size=19/tied/asymptotic/less
  procedure: jonckheere_test
  inputs: {groups: [["-8", "4", "-2", "-8", "2", "-4", "8", "8", "8"], ["-4", "-2", "2", "4", "8", "-8"], ["-2", "-8", "-8", "-8"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "35", pvalue: "0.046487976319868133595", n: "19", sizes: ["9", "6", "4"], effect_size: "35/114", null_mean: "57", null_variance: "158720/969", z: "-1.6799042198899413021"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=20/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["-39", "21", "-14", "46", "11", "-24", "36", "51", "52"], ["37", "-28", "2", "32", "-33"], ["33", "-7", "48", "8"], ["-51", "-52"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "48", pvalue: "0.15511217582531457014", n: "20", sizes: ["9", "5", "4", "2"], effect_size: "48/137", null_mean: "68.5", null_variance: "2495/12", z: "-1.4217040778481082628"}
  witness: closed-form
- id: grid/jonckheere/size=19/tied/asymptotic/no-continuity/greater
  procedure: jonckheere_test
  inputs: {groups: [["-4", "8", "2", "-8", "4", "-2", "-8"], ["0", "-4", "-8", "-8", "6", "6", "2", "-2", "8", "8", "8", "8"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "54.5", pvalue: "0.14173469956730194719", n: "19", sizes: ["7", "12"], effect_size: "109/168", null_mean: "42", null_variance: "7742/57", z: "1.0725581748750721752"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=20/far/tied/asymptotic/less
  procedure: jonckheere_test
  inputs: {groups: [["1", "-5", "9", "9", "9", "9", "9"], ["3", "-7", "-3", "7"], ["3", "-9", "-1"], ["7", "-7"], ["9", "-1"], ["-9", "-9"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "42.5", pvalue: "0.0076967048715527836974", n: "20", sizes: ["7", "4", "3", "2", "2", "2"], effect_size: "85/314", null_mean: "78.5", null_variance: "122357/570", z: "-2.4229885997810050193"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=28/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["1", "-43", "29", "-15", "57", "13", "-31", "41", "-3", "-47", "25", "-19", "-61"], ["10", "46", "-34", "2", "38", "-42", "-6", "30", "-50"], ["7", "-41", "27", "-21", "47", "61"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "147", pvalue: "0.34522427616923681821", n: "28", sizes: ["13", "9", "6"], effect_size: "49/83", null_mean: "124.5", null_variance: "543.25", z: "0.94389310430831707207"}
  witness: closed-form
- id: grid/jonckheere/size=28/tied/asymptotic/greater
  procedure: jonckheere_test
  inputs: {groups: [["13", "1", "-1", "-13", "3", "1", "-11", "-13", "-13", "-13"], ["1", "-1", "-13", "3", "1", "-11", "-13", "3"], ["-11", "7", "-3", "-3", "-13", "-13"], ["-3", "13", "13", "13"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "173.5", pvalue: "0.095847995321006148266", n: "28", sizes: ["10", "8", "6", "4"], effect_size: "347/568", null_mean: "142", null_variance: "2770465/4914", z: "1.3055783386338910102"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=29/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["-67", "-11", "45", "-47", "9", "65", "-27", "29", "-63", "-7", "49"], {join: [{range: ["83", "97"], multiply: "60", modulo: "148", add: "-70"}, {range: ["77", "79"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "122", pvalue: "0.30124223950826196660", n: "29", sizes: ["11", "18"], effect_size: "61/99", null_mean: "99", null_variance: "495", z: "1.0337731224436378656"}
  witness: closed-form
- id: grid/jonckheere/size=28/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["-13", "-1", "11", "-11", "1", "13", "13", "13"], ["1", "-13", "-5", "9", "-11", "3"], ["1", "-9", "-13", "5", "-5"], ["11", "-9", "-7", "1"], ["-1", "-9", "5"], ["-13", "-13"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "114.5", pvalue: "0.079520828643840154121", n: "28", sizes: ["8", "6", "5", "4", "3", "2"], effect_size: "229/630", null_mean: "157.5", null_variance: "129895/216", z: "-1.7534731252795959526"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=41/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["73", "89"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, {range: ["74", "86"], multiply: "60", modulo: "164", add: "-78"}, ["-33", "31", "-69", "-5", "59", "-41", "23", "-85", "-86"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "205", pvalue: "0.13119870084569604152", n: "41", sizes: ["19", "13", "9"], effect_size: "41/107", null_mean: "267.5", null_variance: "1687.25", z: "-1.5093917471738439025"}
  witness: closed-form
- id: grid/jonckheere/size=41/tied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["-19", "11", "19", "19", "19"], ["-7", "13", "-7", "7", "-13", "7", "-13", "1"], ["-15", "1", "17", "-7", "9", "-9", "7", "-17", "-1", "-19", "-3"], {join: [{join: [{range: ["29", "42"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "3"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "214", pvalue: "0.053520011727548322604", n: "41", sizes: ["5", "8", "11", "17"], effect_size: "214/591", null_mean: "295.5", null_variance: "15010221/8528", z: "-1.9307012219523152882"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=42/untied/asymptotic/no-continuity/less
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["41", "57"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, {range: ["42", "55"], multiply: "104", modulo: "164", add: "-78"}, ["19", "67", "-49", "-1", "47", "-69", "-21", "-85", "-86"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "244", pvalue: "0.18956048582537037114", n: "42", sizes: ["19", "14", "9"], effect_size: "244/563", null_mean: "281.5", null_variance: "21815/12", z: "-0.87951708875957820587"}
  witness: closed-form
- id: grid/jonckheere/size=41/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["26", "41"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "3"}]}, ["3", "-19", "-1", "19", "-3", "15", "-7", "13", "-9", "9", "-13", "7", "-15"], ["-7", "11", "-11", "7", "-17", "1", "19", "19", "19"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "346.5", pvalue: "0.053701551437137646273", n: "41", sizes: ["19", "13", "9"], effect_size: "693/1070", null_mean: "267.5", null_variance: "5499931/3280", z: "1.9292361566503332640"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=42/far/untied/asymptotic/no-tie-correction
  procedure: jonckheere_test
  inputs: {groups: [{range: ["-81", "-86", "-1"]}, ["-8", "-53", "57", "12", "-33", "77", "32", "-13", "-58"], {range: ["96", "107"], multiply: "35", modulo: "155", add: "-72"}, {join: [{range: ["97", "101"], multiply: "100", modulo: "155", add: "-71"}, {range: ["81", "90"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "536", pvalue: "9.5873354641493773059e-7", n: "42", sizes: ["6", "9", "12", "15"], effect_size: "536/639", null_mean: "319.5", null_variance: "1943.25", z: "4.8999247782882398791"}
  witness: closed-form
- id: grid/jonckheere/size=61/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["-69", "-14", "41", "96", "-84", "-29", "-121", "-122"], {range: ["83", "95"], multiply: "150", modulo: "235", add: "-113"}, {range: ["84", "100"], multiply: "70", modulo: "235", add: "-112"}, {join: [{range: ["85", "105"], multiply: "140", modulo: "235", add: "-111"}, {range: ["121", "122"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "787", pvalue: "0.12026694390565085332", n: "61", sizes: ["8", "13", "17", "23"], effect_size: "787/1335", null_mean: "667.5", null_variance: "70399/12", z: "1.5536541139190293125"}
  witness: closed-form
- id: grid/jonckheere/size=61/tied/asymptotic/greater
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["60", "84"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "3"}]}, {join: [{range: ["61", "80"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, ["-3", "-15", "-25", "23", "11", "1", "-11", "-21", "27", "15", "29", "29", "29"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "706", pvalue: "0.062876502692634541672", n: "61", sizes: ["28", "20", "13"], effect_size: "353/592", null_mean: "592", null_variance: "98890728/17995", z: "1.5310663091001418028"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=62/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["76", "100"], multiply: "152", modulo: "236", add: "-115"}, {range: ["-121", "-124", "-1"]}]}, {range: ["77", "96"], multiply: "72", modulo: "236", add: "-114"}, ["-49", "91", "-5", "-101", "39", "-57", "83", "-13", "-109", "121", "122", "123", "124"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "723", pvalue: "0.13141383686583656210", n: "62", sizes: ["29", "20", "13"], effect_size: "723/1217", null_mean: "608.5", null_variance: "69131/12", z: "1.5085499338419343937"}
  witness: closed-form
- id: grid/jonckheere/size=61/tied/asymptotic/no-continuity/less
  procedure: jonckheere_test
  inputs: {groups: [["11", "-17", "-19", "13", "-15", "29", "29", "29"], ["5", "-19", "-17", "19", "-5", "-3", "-27", "-25", "11", "-13", "-11", "25", "1"], {join: [{range: ["62", "78"], multiply: "19", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}, {join: [{join: [{range: ["63", "82"], multiply: "34", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "3"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "552.5", pvalue: "0.066419922093067123141", n: "61", sizes: ["8", "13", "17", "23"], effect_size: "221/534", null_mean: "667.5", null_variance: "2528381509/431880", z: "-1.5029968969326274436"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=91/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["60", "97"], multiply: "240", modulo: "332", add: "-163"}, {range: ["169", "171"]}]}, {range: ["61", "90"], multiply: "76", modulo: "332", add: "-162"}, {join: [{range: ["62", "78"], multiply: "212", modulo: "332", add: "-161"}, {range: ["-169", "-171", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1205", pvalue: "0.37660172711021373000", n: "91", sizes: ["41", "30", "20"], effect_size: "241/530", null_mean: "1325", null_variance: "54800/3", z: "-0.88417504542307973322"}
  witness: closed-form
- id: grid/jonckheere/size=91/tied/asymptotic/less
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["48", "85"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "3"}]}, {join: [{range: ["49", "78"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{join: [{range: ["50", "66"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["-44"], repeat: "3"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1203.5", pvalue: "0.18516594835859150300", n: "91", sizes: ["41", "30", "20"], effect_size: "2407/5300", null_mean: "1325", null_variance: "1329756940/72891", z: "-0.89585184350529063808"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=92/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["76", "-144", "-9", "126", "-94", "41", "176", "-44", "91", "-129", "6", "181", "182"], {range: ["16", "34"], multiply: "145", modulo: "355", add: "-173"}, {range: ["17", "42"], multiply: "255", modulo: "355", add: "-172"}, {join: [{range: ["18", "49"], multiply: "80", modulo: "355", add: "-171"}, {range: ["-181", "-182", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1348", pvalue: "0.21003928869138754746", n: "92", sizes: ["13", "19", "26", "34"], effect_size: "1348/3051", null_mean: "1525.5", null_variance: "240635/12", z: "-1.2534574122990376208"}
  witness: closed-form
- id: grid/jonckheere/size=91/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["47", "83"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["-44"], repeat: "4"}]}, {join: [{range: ["48", "77"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{join: [{range: ["49", "64"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "4"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1507", pvalue: "0.17779460243357634745", n: "91", sizes: ["41", "30", "20"], effect_size: "1507/2650", null_mean: "1325", null_variance: "1329565585/72891", z: "1.3475765955124436795"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=92/far/tied/asymptotic/no-continuity/no-tie-correction
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["20", "54"], multiply: "57", modulo: "89"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "7"}]}, {join: [{range: ["21", "50"], multiply: "28", modulo: "89"}], multiply: "2", modulo: "92", add: "-45"}, {join: [{join: [{range: ["22", "34"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["-45"], repeat: "7"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "942.5", pvalue: "0.0029777541096992067837", n: "92", sizes: ["42", "30", "20"], effect_size: "377/1080", null_mean: "1350", null_variance: "18825", z: "-2.9700251070969397748"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=135/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["70", "126"], multiply: "208", modulo: "508", add: "-251"}, {range: ["-257", "-259", "-1"]}]}, {range: ["71", "115"], multiply: "368", modulo: "508", add: "-250"}, {join: [{range: ["72", "98"], multiply: "116", modulo: "508", add: "-249"}, {range: ["257", "259"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3128", pvalue: "0.40664029458534123057", n: "135", sizes: ["60", "45", "30"], effect_size: "1564/2925", null_mean: "2925", null_variance: "59550", z: "0.82982047161621056620"}
  witness: closed-form
- id: grid/jonckheere/size=135/tied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["36", "49"], multiply: "38", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["-66"], repeat: "5"}]}, {join: [{range: ["37", "64"], multiply: "41", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["38", "75"], multiply: "73", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{join: [{range: ["39", "83"], multiply: "23", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "5"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3795", pvalue: "0.042061068586168225860", n: "135", sizes: ["19", "28", "38", "50"], effect_size: "3795/6568", null_mean: "3284", null_variance: "570376262/9045", z: "2.0329154228172259598"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=136/untied/asymptotic/no-continuity/greater
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["27", "84"], multiply: "180", modulo: "508", add: "-251"}, {range: ["-257", "-259", "-1"]}]}, {range: ["28", "72"], multiply: "192", modulo: "508", add: "-250"}, {join: [{range: ["29", "55"], multiply: "208", modulo: "508", add: "-249"}, {range: ["257", "259"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3186", pvalue: "0.18232188095697222741", n: "136", sizes: ["61", "45", "30"], effect_size: "1062/1975", null_mean: "2962.5", null_variance: "243125/4", z: "0.90655198629534816717"}
  witness: closed-form
- id: grid/jonckheere/size=135/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["37", "91"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "5"}]}, {join: [{range: ["38", "82"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{join: [{range: ["39", "63"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["-66"], repeat: "5"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2536.5", pvalue: "0.11128990901414671027", n: "135", sizes: ["60", "45", "30"], effect_size: "1691/3900", null_mean: "2925", null_variance: "3182316605/53466", z: "-1.5924220322109591251"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=200/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["34", "57"], multiply: "450", modulo: "745", add: "-369"}, {range: ["376", "379"]}]}, {range: ["35", "76"], multiply: "265", modulo: "745", add: "-368"}, {range: ["36", "92"], multiply: "285", modulo: "745", add: "-367"}, {join: [{range: ["37", "105"], multiply: "305", modulo: "745", add: "-366"}, {range: ["-376", "-379", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6574", pvalue: "0.15472826765656811053", n: "200", sizes: ["28", "42", "57", "73"], effect_size: "6574/14437", null_mean: "7218.5", null_variance: "819229/4", z: "-1.4230272095012947892"}
  witness: closed-form
- id: grid/jonckheere/size=200/tied/asymptotic/less
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["55", "137"], multiply: "42", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "7"}]}, {join: [{range: ["56", "121"], multiply: "116", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["57", "93"], multiply: "57", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "7"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5575", pvalue: "0.029839389757859556261", n: "200", sizes: ["90", "66", "44"], effect_size: "5575/12804", null_mean: "6402", null_variance: "3833228091/19900", z: "-1.8831593246734016859"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=201/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["83", "168"], multiply: "276", modulo: "724", add: "-359"}, {range: ["365", "368"]}]}, {range: ["84", "150"], multiply: "296", modulo: "724", add: "-358"}, {join: [{range: ["85", "124"], multiply: "528", modulo: "724", add: "-357"}, {range: ["-365", "-368", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5957", pvalue: "0.24709413714567905735", n: "201", sizes: ["90", "67", "44"], effect_size: "5957/12938", null_mean: "6469", null_variance: "587039/3", z: "-1.1574363326905670464"}
  witness: closed-form
- id: grid/jonckheere/size=200/tied/asymptotic/no-continuity/greater
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["55", "76"], multiply: "35", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "6"}]}, {join: [{range: ["56", "97"], multiply: "96", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{range: ["57", "113"], multiply: "47", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["58", "124"], multiply: "90", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "6"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7935.5", pvalue: "0.056533218241808482405", n: "200", sizes: ["28", "42", "57", "73"], effect_size: "15871/28874", null_mean: "7218.5", null_variance: "1629799711/7960", z: "1.5845595721497790740"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=201/far/tied/asymptotic/greater
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["59", "133"], multiply: "132", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "15"}]}, {join: [{range: ["60", "126"], multiply: "42", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["61", "89"], multiply: "116", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "15"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8164.5", pvalue: "6.2996557831518356589e-5", n: "201", sizes: ["90", "67", "44"], effect_size: "16329/25876", null_mean: "6469", null_variance: "390856769339/1999950", z: "3.8341619469781548723"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=2000/untied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["21", "898"], multiply: "1680", modulo: "7132", add: "-3563"}, {range: ["-3569", "-3580", "-1"]}]}, {range: ["22", "687"], multiply: "4604", modulo: "7132", add: "-3562"}, {join: [{range: ["23", "454"], multiply: "2256", modulo: "7132", add: "-3561"}, {range: ["3569", "3580"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "660264", pvalue: "0.18287204023484875628", n: "2000", sizes: ["890", "666", "444"], effect_size: "55022/106967", null_mean: "641802", null_variance: "192109587", z: "1.3319639339412464118"}
  witness: closed-form
- id: grid/jonckheere/size=2000/tied/asymptotic/greater
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["80", "949"], multiply: "1151", modulo: "1783"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "20"}]}, {join: [{range: ["81", "746"], multiply: "564", modulo: "1783"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{join: [{range: ["82", "505"], multiply: "1079", modulo: "1783"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "20"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "667008", pvalue: "0.034487815880484496721", n: "2000", sizes: ["890", "666", "444"], effect_size: "55584/106967", null_mean: "641802", null_variance: "76801361037057/399800", z: "1.8185793426171313561"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=2000/untied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["21", "294"], multiply: "1690", modulo: "7165", add: "-3579"}, {range: ["-3586", "-3596", "-1"]}]}, {range: ["22", "449"], multiply: "4625", modulo: "7165", add: "-3578"}, {range: ["23", "593"], multiply: "2265", modulo: "7165", add: "-3577"}, {join: [{range: ["24", "728"], multiply: "4335", modulo: "7165", add: "-3576"}, {range: ["3586", "3596"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "741344", pvalue: "0.23083096187969013956", n: "2000", sizes: ["285", "428", "571", "716"], effect_size: "741344/1448447", null_mean: "1448447/2", null_variance: "2449854119/12", z: "1.1982210775664931281"}
  witness: closed-form
- id: grid/jonckheere/size=20000/tied/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["64", "8887"], multiply: "6382", modulo: "17783"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "66"}]}, {join: [{range: ["65", "6730"], multiply: "6849", modulo: "17783"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{join: [{range: ["66", "4443"], multiply: "7365", modulo: "17783"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "66"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "126652551/2", pvalue: "0.047233950102644859318", n: "20000", sizes: ["8890", "6666", "4444"], effect_size: "126652551/256783208", null_mean: "64195802", null_variance: "3291981019926885913/17142000", z: "-1.9841963966376186918"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=20000/tied/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["64", "2863"], multiply: "5129", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "57"}]}, {join: [{range: ["65", "4349"], multiply: "5505", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["66", "5779"], multiply: "5920", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{join: [{range: ["67", "7153"], multiply: "10463", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "57"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "147164279/2", pvalue: "0.012013452102280702189", n: "20000", sizes: ["2857", "4285", "5714", "7144"], effect_size: "147164279/289789794", null_mean: "144894897/2", null_variance: "1632403829089778728264601/7998800040000", z: "2.5117489410765618897"}
  trap: ties
  witness: closed-form
- id: grid/jonckheere/size=9/small-unit/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["5/1180591620717411303424", "21/1180591620717411303424", "-7/1180591620717411303424", "9/1180591620717411303424"], ["9/590295810358705651712", "3/590295810358705651712", "-3/590295810358705651712"], ["11/1180591620717411303424", "19/1180591620717411303424"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.42997856713828249713", n: "9", sizes: ["4", "3", "2"], effect_size: "17/26", null_mean: "13", null_variance: "59/3", z: "0.78922832940297029725"}
  trap: scale
  witness: closed-form
- id: grid/jonckheere/size=9/large-unit/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["5902958103587056517120", "20070057552195992158208", "-17708874310761169551360", "-29514790517935282585600"], ["-16528282690043758247936", "2361183241434822606848", "21250649172913403461632"], ["3541774862152233910272", "29514790517935282585600"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.21489553183491809331", n: "9", sizes: ["4", "3", "2"], effect_size: "19/26", null_mean: "13", null_variance: "59/3", z: "1.2402159462046676100"}
  trap: scale
  witness: closed-form
- id: grid/jonckheere/size=9/offset/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["1700000017", "1700000001", "1699999985", "1700000013"], ["1700000022", "1699999990", "1700000002"], ["1699999999", "1700000023"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "16", pvalue: "0.57293482004261496962", n: "9", sizes: ["4", "3", "2"], effect_size: "8/13", null_mean: "13", null_variance: "59/3", z: "0.56373452100212164089"}
  trap: scale
  witness: closed-form
- id: grid/jonckheere/size=9/offset/asymptotic/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["1700000017", "1700000001", "1699999985", "1700000013"], ["1700000022", "1699999990", "1700000002"], ["1699999999", "1700000023"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "16", pvalue: "0.49873503536612164761", n: "9", sizes: ["4", "3", "2"], effect_size: "8/13", null_mean: "13", null_variance: "59/3", z: "0.67648142520254596907"}
  trap: scale
  witness: closed-form
- id: grid/jonckheere/size=9/infinities/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [["inf", "-26", "-27", "-28"], ["22", "6", "-10"], ["25", "-inf"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.73518179773300399126", n: "9", sizes: ["4", "3", "2"], effect_size: "15/26", null_mean: "13", null_variance: "59/3", z: "0.33824071260127298454"}
  trap: special-values
  witness: closed-form
- id: grid/jonckheere/size=9/missing/asymptotic/nan_policy=omit
  procedure: jonckheere_test
  inputs: {groups: [["NaN", "9", "-19", "-3", "-25", "0.5"], ["0.25", "-18", "14", "2", "NaN"], ["0.25", "-9", "25", "NaN"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "30.5", pvalue: "0.33649835926487662653", n: "12", omitted: "3", sizes: ["5", "4", "3"], effect_size: "61/94", null_mean: "23.5", null_variance: "4025/88", z: "0.96110702217522797657"}
  trap: missing-values
  witness: closed-form
- id: grid/jonckheere/size=9/missing/asymptotic/nan_policy=omit/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["NaN", "9", "-19", "-3", "-25", "0.5"], ["0.25", "-18", "14", "2", "NaN"], ["0.25", "-9", "25", "NaN"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: omit}
  expect: {statistic: "30.5", pvalue: "0.30065101031067827219", n: "12", omitted: "3", sizes: ["5", "4", "3"], effect_size: "61/94", null_mean: "23.5", null_variance: "4025/88", z: "1.0350383315733224363"}
  trap: missing-values
  witness: closed-form
- id: grid/jonckheere/size=41/highest/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{range: ["1", "19"]}, {range: ["20", "32"]}, {range: ["33", "41"]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "535", pvalue: "8.0254620704910115225e-11", n: "41", sizes: ["19", "13", "9"], effect_size: "1", null_mean: "267.5", null_variance: "1687.25", z: "6.5001225241196180963"}
  trap: far-tail
  witness: closed-form
- id: grid/jonckheere/size=41/highest/asymptotic/no-continuity/greater
  procedure: jonckheere_test
  inputs: {groups: [{range: ["1", "19"]}, {range: ["20", "32"]}, {range: ["33", "41"]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "535", pvalue: "3.7005582743879822895e-11", n: "41", sizes: ["19", "13", "9"], effect_size: "1", null_mean: "267.5", null_variance: "1687.25", z: "6.5122950382097297407"}
  trap: far-tail
  witness: closed-form
- id: grid/jonckheere/size=41/lowest/asymptotic/less
  procedure: jonckheere_test
  inputs: {groups: [{range: ["33", "41"]}, {range: ["20", "32"]}, {range: ["1", "19"]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "4.0127310352455057612e-11", n: "41", sizes: ["9", "13", "19"], effect_size: "0", null_mean: "267.5", null_variance: "1687.25", z: "-6.5001225241196180963"}
  trap: far-tail
  witness: closed-form
- id: grid/jonckheere/size=41/balanced/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{range: ["-12", "12", "2"]}, {range: ["-12", "12", "2"]}, {range: ["-12", "12", "2"]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "253.5", pvalue: "1.0000000000000000000", n: "39", sizes: ["13", "13", "13"], effect_size: "0.5", null_mean: "253.5", null_variance: "2106585/1406", z: "0"}
  witness: closed-form
- id: grid/mann-kendall/size=4/untied/exact
  procedure: mann_kendall_test
  inputs: {x: ["1", "17", "-25", "-26"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "1/3", n: "4", tau_a: "-2/3", tau_b: "-2/3"}
  witness: brute-force
- id: grid/mann-kendall/size=6/untied/exact
  procedure: mann_kendall_test
  inputs: {x: ["1", "-19", "13", "-7", "25", "29"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9", pvalue: "49/360", n: "6", tau_a: "0.6", tau_b: "0.6"}
  witness: brute-force
- id: grid/mann-kendall/size=6/tied/exact/greater
  procedure: mann_kendall_test
  inputs: {x: ["-2", "2", "2", "2", "2", "2"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1/6", n: "6", tau_a: "1/3", tau_b: "0.57735026918962576451"}
  trap: ties
  witness: brute-force
- id: grid/mann-kendall/size=9/untied/exact
  procedure: mann_kendall_test
  inputs: {x: ["17", "-35", "-11", "13", "37", "-15", "9", "-41", "-42"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14", pvalue: "8173/45360", n: "9", tau_a: "-7/18", tau_b: "-7/18"}
  witness: counting
- id: grid/mann-kendall/size=9/tied/exact/less
  procedure: mann_kendall_test
  inputs: {x: ["1", "-1", "-3", "-3", "3", "1", "-3", "-3", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11", pvalue: "65/504", n: "9", tau_a: "-11/36", tau_b: "-11/30"}
  trap: ties
  witness: brute-force
- id: grid/mann-kendall/size=10/far/tied/exact/two_sided=distance
  procedure: mann_kendall_test
  inputs: {x: ["-4", "2", "-2", "-2", "4", "4", "4", "4", "4", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25", pvalue: "11/1260", n: "10", tau_a: "5/9", tau_b: "0.69204566544783307357"}
  trap: ties
  witness: brute-force
- id: grid/mann-kendall/size=13/untied/exact
  procedure: mann_kendall_test
  inputs: {x: ["29", "-3", "-35", "49", "17", "-15", "-47", "37", "5", "-27", "57", "25", "61"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "16", pvalue: "190652843/518918400", n: "13", tau_a: "8/39", tau_b: "8/39"}
  witness: counting
- id: grid/mann-kendall/size=13/tied/exact
  procedure: mann_kendall_test
  inputs: {x: ["1", "-1", "-5", "3", "1", "-3", "-5", "3", "-1", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "34", pvalue: "27193/737100", n: "13", tau_a: "17/39", tau_b: "0.46684978092392626582"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=19/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["67", "84"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-85", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-33", pvalue: "2319066292089269/8688935743488000", n: "19", tau_a: "-11/57", tau_b: "-11/57"}
  witness: counting
- id: grid/mann-kendall/size=19/tied/exact/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["11", "25"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "4"}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-50", pvalue: "5598806159/140792940288", n: "19", tau_a: "-50/171", tau_b: "-0.31219527052723132195"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=20/far/tied/exact/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["85", "98"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "20", add: "-9"}, {values: ["-9"], repeat: "6"}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-76", pvalue: "71985523/14504767200", n: "20", tau_a: "-0.4", tau_b: "-0.43864001560635030657"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=28/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["44", "68"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "80", pvalue: "356403824198008151970031049/2989101417761900593152000000", n: "28", tau_a: "40/189", tau_b: "40/189"}
  witness: counting
- id: grid/mann-kendall/size=28/tied/exact/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["82", "104"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "77", pvalue: "81462924419483413/1262912674383360000", n: "28", tau_a: "11/54", tau_b: "0.21510226137154843635"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=41/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["29", "67"], multiply: "136", modulo: "332", add: "-163"}, {range: ["-169", "-170", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-94", pvalue: "199549215429894916959818614785877813327643402603/669050532263276142163401241068815033303040000000", n: "41", tau_a: "-47/410", tau_b: "-47/410"}
  witness: counting
- id: grid/mann-kendall/size=41/tied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["85", "121"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "4"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-139", pvalue: "8431678356323918571353573117873569091707/70019896734970379756242125823180800000000", n: "41", tau_a: "-139/820", tau_b: "-0.17324992117515957400"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=42/far/untied/exact/two_sided=distance
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["11", "42"], multiply: "260", modulo: "356", add: "-175"}, {range: ["181", "190"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "369", pvalue: "78273484361278981669889507963521041904279007/1995747326353522583157873020233681207296000000000", n: "42", tau_a: "3/7", tau_b: "3/7"}
  witness: counting
- id: grid/mann-kendall/size=61/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["68", "124"], multiply: "304", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-108", pvalue: "0.50711431042909204933", n: "61", tau_a: "-18/305", tau_b: "-18/305"}
  witness: counting
- id: grid/mann-kendall/size=61/tied/exact/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["81", "133"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "347", pvalue: "0.015243527865820068851", n: "61", tau_a: "347/1830", tau_b: "0.19296815973939958946"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=91/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["69", "156"], multiply: "460", modulo: "764", add: "-379"}, {range: ["-385", "-387", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-125", pvalue: "0.67162522109233081214", n: "91", tau_a: "-25/819", tau_b: "-25/819"}
  witness: counting
- id: grid/mann-kendall/size=91/tied/exact/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["56", "137"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["-44"], repeat: "9"}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-428", pvalue: "0.071443902902627540784", n: "91", tau_a: "-428/4095", tau_b: "-0.10671637793299997161"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=92/far/tied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["58", "135"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["-45"], repeat: "14"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-932", pvalue: "0.0015168741392191270809", n: "92", tau_a: "-466/2093", tau_b: "-0.22759401005643389566"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=135/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["42", "170"], multiply: "448", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "811", pvalue: "0.12353139136264182989", n: "135", tau_a: "811/9045", tau_b: "811/9045"}
  witness: counting
- id: grid/mann-kendall/size=135/tied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["71", "196"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "9"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "950", pvalue: "0.070882111522551281518", n: "135", tau_a: "190/1809", tau_b: "0.10571636674253230191"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=200/untied/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["16", "207"], multiply: "1032", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1544", pvalue: "0.10303890929021274298", n: "200", tau_a: "-386/4975", tau_b: "-386/4975"}
  witness: counting
- id: grid/mann-kendall/size=200/tied/exact/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["77", "269"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "7"}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1456", pvalue: "0.062111006706791971114", n: "200", tau_a: "-364/4975", tau_b: "-0.073428278462403486100"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=199/far/tied/exact/two_sided=distance
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["13", "181"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "30"}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4880", pvalue: "1.4094882389668286706e-7", n: "199", tau_a: "4880/19701", tau_b: "0.25166233786868155552"}
  trap: ties
  witness: counting
- id: grid/mann-kendall/size=9/small-unit/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["14", "20"], multiply: "16", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "2323/6480", n: "9", tau_a: "5/18", tau_b: "5/18"}
  trap: scale
  witness: counting
- id: grid/mann-kendall/size=9/large-unit/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["27", "34"], multiply: "16", modulo: "76", add: "-35"}, {range: ["41", "41"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "2323/6480", n: "9", tau_a: "5/18", tau_b: "5/18"}
  trap: scale
  witness: counting
- id: grid/mann-kendall/size=9/offset/exact
  procedure: mann_kendall_test
  inputs: {x: ["1700000013", "1699999981", "1700000025", "1699999993", "1700000037", "1700000005", "1699999973", "1700000041", "1700000042"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12", pvalue: "47087/181440", n: "9", tau_a: "1/3", tau_b: "1/3"}
  trap: scale
  witness: counting
- id: grid/mann-kendall/size=9/infinities/exact
  procedure: mann_kendall_test
  inputs: {x: ["inf", "21", "-7", "-35", "13", "-15", "33", "41", "-inf"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-8", pvalue: "43247/90720", n: "9", tau_a: "-2/9", tau_b: "-2/9"}
  trap: special-values
  witness: counting
- id: grid/mann-kendall/size=9/missing/exact/nan_policy=omit
  procedure: mann_kendall_test
  inputs: {x: ["NaN", "13", "-15", "33", "5", "-23", "25", "-3", "41", "42", "0.5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "9", pvalue: "878737/1814400", n: "10", omitted: "1", tau_a: "0.2", tau_b: "0.2"}
  trap: missing-values
  witness: counting
- id: grid/mann-kendall/size=41/highest/exact
  procedure: mann_kendall_test
  inputs: {x: {range: ["1", "41"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "820", pvalue: "1/16726263306581903554085031026720375832576000000000", n: "41", tau_a: "1", tau_b: "1"}
  trap: far-tail
  witness: counting
- id: grid/mann-kendall/size=41/lowest/exact/less
  procedure: mann_kendall_test
  inputs: {x: {range: ["-1", "-41", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-820", pvalue: "1/33452526613163807108170062053440751665152000000000", n: "41", tau_a: "-1", tau_b: "-1"}
  trap: far-tail
  witness: counting
- id: grid/mann-kendall/size=41/balanced/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "41", tau_a: "0", tau_b: "0"}
  witness: counting
- id: grid/mann-kendall/size=4/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["9", "21", "-11", "-25"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "0.30817954746705403412", n: "4", tau_a: "-2/3", tau_b: "-2/3", null_variance: "26/3", z: "-1.0190493307301361755"}
  witness: closed-form
- id: grid/mann-kendall/size=5/untied/asymptotic/no-continuity/less
  procedure: mann_kendall_test
  inputs: {x: ["17", "-15", "-3", "9", "-25"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "0.16359343889515282358", n: "5", tau_a: "-0.4", tau_b: "-0.4", null_variance: "50/3", z: "-0.97979589711327123928"}
  witness: closed-form
- id: grid/mann-kendall/size=6/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["-19", "1", "21", "-11", "9", "29"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.13285495573105383895", n: "6", tau_a: "0.6", tau_b: "0.6", null_variance: "85/3", z: "1.5029382986043587764"}
  witness: closed-form
- id: grid/mann-kendall/size=6/tied/asymptotic/greater
  procedure: mann_kendall_test
  inputs: {x: ["-2", "-2", "2", "2", "2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.052596252560020734581", n: "6", tau_a: "8/15", tau_b: "0.73029674334022148461", null_variance: "56/3", z: "1.6201851746019650577"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=7/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["-15", "1", "17", "33", "-19", "-3", "37"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.29311395567331027558", n: "7", tau_a: "1/3", tau_b: "1/3", null_variance: "133/3", z: "1.0513149660756936271"}
  witness: closed-form
- id: grid/mann-kendall/size=6/tied/asymptotic/no-continuity/less
  procedure: mann_kendall_test
  inputs: {x: ["0", "2", "-2", "-2", "-2", "-2"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-7", pvalue: "0.057230368781852012614", n: "6", tau_a: "-7/15", tau_b: "-0.60246407607670929325", null_variance: "59/3", z: "-1.5784566588059405945"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=9/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["-23", "5", "33", "-15", "13", "-35", "-7", "-41", "-42"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-16", pvalue: "0.11785089502136510828", n: "9", tau_a: "-4/9", tau_b: "-4/9", null_variance: "92", z: "-1.5638581054280607201"}
  witness: closed-form
- id: grid/mann-kendall/size=9/tied/asymptotic/less
  procedure: mann_kendall_test
  inputs: {x: ["-1", "1", "1", "3", "-3", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-15", pvalue: "0.052207775531049784271", n: "9", tau_a: "-5/12", tau_b: "-0.5", null_variance: "223/3", z: "-1.6238138133568240136"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=10/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["21", "41", "-31", "-11", "9", "29", "-43", "-23", "-3", "-49"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-17", pvalue: "0.12837877285143117686", n: "10", tau_a: "-17/45", tau_b: "-17/45", null_variance: "125", z: "-1.5205262246998569936"}
  witness: closed-form
- id: grid/mann-kendall/size=9/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["-1", "1", "1", "3", "-3", "-3", "3", "3", "3"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.18332122622250844735", n: "9", tau_a: "1/3", tau_b: "0.37796447300922722721", null_variance: "244/3", z: "1.3305982877182311047"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=10/far/tied/asymptotic/no-continuity/no-tie-correction
  procedure: mann_kendall_test
  inputs: {x: ["-4", "0", "-2", "2", "-4", "4", "4", "4", "4", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "26", pvalue: "0.020044668622627464784", n: "10", tau_a: "26/45", tau_b: "0.66470299033438771208", null_variance: "125", z: "2.3255106965997812843"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=13/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["-51", "21", "-23", "49", "5", "-39", "33", "-11", "-55", "17", "-27", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.29966544843430203017", n: "13", tau_a: "3/13", tau_b: "3/13", null_variance: "806/3", z: "1.0371510893471572868"}
  witness: closed-form
- id: grid/mann-kendall/size=13/tied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["-5", "-5", "5", "3", "3", "1", "1", "5", "5", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "38", pvalue: "0.012882016004125825038", n: "13", tau_a: "19/39", tau_b: "0.58551687379329740657", null_variance: "664/3", z: "2.4870144679626256020"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=14/untied/asymptotic/no-continuity/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["52", "64"], multiply: "72", modulo: "116", add: "-55"}, {range: ["61", "61"]}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.31111087145780181506", n: "14", tau_a: "9/91", tau_b: "9/91", null_variance: "1001/3", z: "0.49270401130622303595"}
  witness: closed-form
- id: grid/mann-kendall/size=13/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["-5", "-5", "5", "3", "3", "1", "1", "-1", "-3", "-5", "-5", "-5", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-33", pvalue: "0.032551178688946701681", n: "13", tau_a: "-11/26", tau_b: "-0.47841162161610563085", null_variance: "715/3", z: "-2.1375759095832758825"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=19/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["81", "97"], multiply: "96", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-21", pvalue: "0.48410753779266245878", n: "19", tau_a: "-7/57", tau_b: "-7/57", null_variance: "817", z: "-0.69971142854131956026"}
  witness: closed-form
- id: grid/mann-kendall/size=19/tied/asymptotic/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["60", "75"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "3"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-56", pvalue: "0.025379130052646352152", n: "19", tau_a: "-56/171", tau_b: "-0.34508780443504997344", null_variance: "2378/3", z: "-1.9535178852108111079"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=20/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["53", "70"], multiply: "64", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-28", pvalue: "0.36364582238033566327", n: "20", tau_a: "-14/95", tau_b: "-14/95", null_variance: "950", z: "-0.90843995833227021372"}
  witness: closed-form
- id: grid/mann-kendall/size=19/tied/asymptotic/no-continuity/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["59", "73"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "39", pvalue: "0.081786713387013459710", n: "19", tau_a: "13/57", tau_b: "0.24270463942969262285", null_variance: "2351/3", z: "1.3931533378935282156"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=20/far/tied/asymptotic/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["94", "106"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "20", add: "-9"}, {values: ["-9"], repeat: "7"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-80", pvalue: "0.0034652608591718561554", n: "20", tau_a: "-8/19", tau_b: "-0.47075115315785046240", null_variance: "856", z: "-2.7001644117474198204"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=28/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["50", "75"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "122"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "66", pvalue: "0.19908116182657787191", n: "28", tau_a: "11/63", tau_b: "11/63", null_variance: "2562", z: "1.2841737670020993763"}
  witness: closed-form
- id: grid/mann-kendall/size=28/tied/asymptotic/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["25", "47"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "82", pvalue: "0.053473717544519013841", n: "28", tau_a: "41/189", tau_b: "0.22416423426122264900", null_variance: "7574/3", z: "1.6120666586923754386"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=29/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["61", "87"], multiply: "172", modulo: "236", add: "-115"}, {range: ["121", "122"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "74", pvalue: "0.16510763909611757846", n: "29", tau_a: "37/203", tau_b: "37/203", null_variance: "2842", z: "1.3880965759456384560"}
  witness: closed-form
- id: grid/mann-kendall/size=28/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["27", "52"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "2"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-72", pvalue: "0.15116915857917046862", n: "28", tau_a: "-4/21", tau_b: "-0.19851666679418605336", null_variance: "2516", z: "-1.4354140010920199986"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=41/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["68", "106"], multiply: "200", modulo: "332", add: "-163"}, {range: ["-169", "-170", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-82", pvalue: "0.36293485816471437537", n: "41", tau_a: "-0.1", tau_b: "-0.1", null_variance: "23780/3", z: "-0.90978698788811541071"}
  witness: closed-form
- id: grid/mann-kendall/size=41/tied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["77", "113"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "4"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-207", pvalue: "0.020008591971443154272", n: "41", tau_a: "-207/820", tau_b: "-0.25966449332783377186", null_variance: "23527/3", z: "-2.3261867169954002638"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=42/untied/asymptotic/no-continuity/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["42", "81"], multiply: "228", modulo: "356", add: "-175"}, {range: ["-181", "-182", "-1"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-71", pvalue: "0.22081173043170263949", n: "42", tau_a: "-71/861", tau_b: "-71/861", null_variance: "25543/3", z: "-0.76945464264583009667"}
  witness: closed-form
- id: grid/mann-kendall/size=41/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["74", "108"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "137", pvalue: "0.12234803120608942639", n: "41", tau_a: "137/820", tau_b: "0.17119383623534168141", null_variance: "7863", z: "1.5449926913679936054"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=42/far/untied/asymptotic/no-tie-correction
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["30", "57"], multiply: "144", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "469", pvalue: "3.9386706416795790878e-7", n: "42", tau_a: "67/123", tau_b: "67/123", null_variance: "25543/3", z: "5.0718982078626547217"}
  witness: closed-form
- id: grid/mann-kendall/size=61/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["80", "136"], multiply: "116", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "188", pvalue: "0.24455166908207235765", n: "61", tau_a: "94/915", tau_b: "94/915", null_variance: "77470/3", z: "1.1636850526531766394"}
  witness: closed-form
- id: grid/mann-kendall/size=61/tied/asymptotic/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["66", "121"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "334", pvalue: "0.018983717993578241611", n: "61", tau_a: "167/915", tau_b: "0.18526758533682354044", null_variance: "77248/3", z: "2.0752061166731639476"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=62/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["10", "67"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "217", pvalue: "0.18747829236951426349", n: "62", tau_a: "7/61", tau_b: "7/61", null_variance: "81313/3", z: "1.3180757471333316186"}
  witness: closed-form
- id: grid/mann-kendall/size=61/tied/asymptotic/no-continuity/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["65", "117"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-359", pvalue: "0.012527368712052471535", n: "61", tau_a: "-359/1830", tau_b: "-0.19998122563255590543", null_variance: "25673", z: "-2.2405577289206425051"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=91/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["48", "133"], multiply: "292", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-459", pvalue: "0.11638204098535323075", n: "91", tau_a: "-51/455", tau_b: "-51/455", null_variance: "85085", z: "-1.5701421649925826886"}
  witness: closed-form
- id: grid/mann-kendall/size=91/tied/asymptotic/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["11", "93"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["-44"], repeat: "8"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-521", pvalue: "0.037201466471202423284", n: "91", tau_a: "-521/4095", tau_b: "-0.12845761498016555329", null_variance: "254845/3", z: "-1.7841276027652425911"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=92/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["7", "93"], multiply: "460", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "304", pvalue: "0.30520677035054777508", n: "92", tau_a: "152/2093", tau_b: "152/2093", null_variance: "87906", z: "1.0253315575254659490"}
  witness: closed-form
- id: grid/mann-kendall/size=91/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["8", "89"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "595", pvalue: "0.041123040243642873411", n: "91", tau_a: "17/117", tau_b: "0.14699607444340961088", null_variance: "84879", z: "2.0422873089107098085"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=92/far/tied/asymptotic/no-continuity/no-tie-correction
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["24", "105"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["-45"], repeat: "10"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-803", pvalue: "0.0067616766682538365504", n: "92", tau_a: "-803/4186", tau_b: "-0.19413936930999802057", null_variance: "87906", z: "-2.7083593443847011746"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=135/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["42", "170"], multiply: "340", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "595", pvalue: "0.25852158898902647074", n: "135", tau_a: "119/1809", tau_b: "119/1809", null_variance: "276375", z: "1.1298923472693805478"}
  witness: closed-form
- id: grid/mann-kendall/size=135/tied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["90", "216"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "8"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1155", pvalue: "0.028102509795438887677", n: "135", tau_a: "77/603", tau_b: "0.12844974013608827827", null_variance: "828565/3", z: "2.1958523982942595763"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=136/untied/asymptotic/no-continuity/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["42", "173"], multiply: "712", modulo: "1108", add: "-551"}, {range: ["557", "560"]}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-204", pvalue: "0.64943181738449243094", n: "136", tau_a: "-1/45", tau_b: "-1/45", null_variance: "282540", z: "-0.38378694450510321769"}
  witness: closed-form
- id: grid/mann-kendall/size=135/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["90", "215"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["-66"], repeat: "9"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-904", pvalue: "0.085383506984817430583", n: "135", tau_a: "-904/9045", tau_b: "-0.10058620323954872655", null_variance: "828448/3", z: "-1.7202692681154632227"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=200/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["20", "214"], multiply: "664", modulo: "1604", add: "-799"}, {range: ["-805", "-809", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-434", pvalue: "0.64726324922610845941", n: "200", tau_a: "-217/9950", tau_b: "-217/9950", null_variance: "895500", z: "-0.45756742767098086199"}
  witness: closed-form
- id: grid/mann-kendall/size=200/tied/asymptotic/less
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["18", "208"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1815", pvalue: "0.027603441930785461465", n: "200", tau_a: "-363/3980", tau_b: "-0.091605082225569270898", null_variance: "895199", z: "-1.9172444468027805674"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=201/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["47", "239"], multiply: "1196", modulo: "1636", add: "-815"}, {range: ["-821", "-828", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1288", pvalue: "0.17670885023042739996", n: "201", tau_a: "-322/5025", tau_b: "-322/5025", null_variance: "2726900/3", z: "-1.3509581150686790342"}
  witness: closed-form
- id: grid/mann-kendall/size=200/tied/asymptotic/no-continuity/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["18", "208"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "9"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1596", pvalue: "0.045820892606519664065", n: "200", tau_a: "399/4975", tau_b: "0.080533538302077564234", null_variance: "895238", z: "1.6868001573322310561"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=201/far/tied/asymptotic/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["4", "181"], multiply: "129", modulo: "409"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "23"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3876", pvalue: "2.3637985743952879850e-5", n: "201", tau_a: "323/1675", tau_b: "0.19468490715144868033", null_variance: "2721154/3", z: "4.0687009826201785465"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=2000/untied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["21", "2005"], multiply: "6628", modulo: "16004", add: "-7999"}, {range: ["8005", "8019"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "48690", pvalue: "0.10258111200860732289", n: "2000", tau_a: "4869/199900", tau_b: "4869/199900", null_variance: "889555000", z: "1.6324671558585540684"}
  witness: closed-form
- id: grid/mann-kendall/size=2000/tied/asymptotic/greater
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["90", "2057"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "32"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "55649", pvalue: "0.031030749008385947704", n: "2000", tau_a: "55649/1999000", tau_b: "0.027936874876647903594", null_variance: "889493579", z: "1.8658561211569079697"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=2000/untied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["21", "2005"], multiply: "6628", modulo: "16004", add: "-7999"}, {range: ["8005", "8019"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "48690", pvalue: "0.10257405443449080240", n: "2000", tau_a: "4869/199900", tau_b: "4869/199900", null_variance: "889555000", z: "1.6325006843178746244"}
  witness: closed-form
- id: grid/mann-kendall/size=20000/tied/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["12", "19909"], multiply: "25835", modulo: "40009"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "102"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-2040269", pvalue: "0.030464412706873501185", n: "20000", tau_a: "-291467/28570000", tau_b: "-0.010235907729440732987", null_variance: "2666745119975/3", z: "-2.1639991751732732779"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=20000/tied/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["12", "19924"], multiply: "25835", modulo: "40009"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "87"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1695265", pvalue: "0.072165364425345692391", n: "20000", tau_a: "339053/39998000", tau_b: "0.0085050189479065317782", null_variance: "2666745529447/3", z: "1.7980734786075577151"}
  trap: ties
  witness: closed-form
- id: grid/mann-kendall/size=9/small-unit/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["65", "72"], multiply: "16", modulo: "76", add: "-35"}, {range: ["41", "41"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.34808262363292405398", n: "9", tau_a: "5/18", tau_b: "5/18", null_variance: "92", z: "0.93831486325683643205"}
  trap: scale
  witness: closed-form
- id: grid/mann-kendall/size=9/large-unit/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{join: [{range: ["24", "30"], multiply: "28", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.34808262363292405398", n: "9", tau_a: "5/18", tau_b: "5/18", null_variance: "92", z: "0.93831486325683643205"}
  trap: scale
  witness: closed-form
- id: grid/mann-kendall/size=9/offset/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["1699999985", "1700000009", "1700000033", "1699999981", "1700000005", "1700000029", "1699999977", "1700000041", "1700000042"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.25145218650802184080", n: "9", tau_a: "1/3", tau_b: "1/3", null_variance: "92", z: "1.1468292773139111947"}
  trap: scale
  witness: closed-form
- id: grid/mann-kendall/size=9/offset/asymptotic/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["1699999985", "1700000009", "1700000033", "1699999981", "1700000005", "1700000029", "1699999977", "1700000041", "1700000042"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.21090292605661037897", n: "9", tau_a: "1/3", tau_b: "1/3", null_variance: "92", z: "1.2510864843424485761"}
  trap: scale
  witness: closed-form
- id: grid/mann-kendall/size=9/infinities/asymptotic
  procedure: mann_kendall_test
  inputs: {x: ["inf", "17", "-35", "-11", "13", "37", "-15", "41", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-8", pvalue: "0.46551216987418661843", n: "9", tau_a: "-2/9", tau_b: "-2/9", null_variance: "92", z: "-0.72980044919976166937"}
  trap: special-values
  witness: closed-form
- id: grid/mann-kendall/size=9/missing/asymptotic/nan_policy=omit
  procedure: mann_kendall_test
  inputs: {x: ["NaN", "13", "-35", "-7", "21", "-27", "1", "29", "41", "42", "0.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "19", pvalue: "0.10740463633025373270", n: "10", omitted: "1", tau_a: "19/45", tau_b: "19/45", null_variance: "125", z: "1.6099689437998485814"}
  trap: missing-values
  witness: closed-form
- id: grid/mann-kendall/size=9/missing/asymptotic/nan_policy=omit/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["NaN", "-19", "-3", "13", "29", "-31", "-15", "1", "17", "33", "0.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: omit}
  expect: {statistic: "15", pvalue: "0.17971249487899984212", n: "10", omitted: "1", tau_a: "1/3", tau_b: "1/3", null_variance: "125", z: "1.3416407864998738178"}
  trap: missing-values
  witness: closed-form
- id: grid/mann-kendall/size=41/highest/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {range: ["1", "41"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "820", pvalue: "3.6143981849545079151e-20", n: "41", tau_a: "1", tau_b: "1", null_variance: "23780/3", z: "9.1989573219798335972"}
  trap: far-tail
  witness: closed-form
- id: grid/mann-kendall/size=41/highest/asymptotic/no-continuity/greater
  procedure: mann_kendall_test
  inputs: {x: {range: ["1", "41"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "820", pvalue: "1.6277520770122403258e-20", n: "41", tau_a: "1", tau_b: "1", null_variance: "23780/3", z: "9.2101892601019090961"}
  trap: far-tail
  witness: closed-form
- id: grid/mann-kendall/size=41/lowest/asymptotic/less
  procedure: mann_kendall_test
  inputs: {x: {range: ["-1", "-41", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-820", pvalue: "1.8071990924772539575e-20", n: "41", tau_a: "-1", tau_b: "-1", null_variance: "23780/3", z: "-9.1989573219798335972"}
  trap: far-tail
  witness: closed-form
- id: grid/mann-kendall/size=41/balanced/asymptotic
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "41", tau_a: "0", tau_b: "0", null_variance: "23720/3", z: "0"}
  witness: closed-form
- id: grid/theil-sen-interval/size=4/untied/exact
  procedure: theil_sen_interval
  inputs: {x: ["-11", "5", "21", "25"], y: ["5", "21", "-7", "-25"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-31/24", low: "-inf", high: "inf", achieved_level: "1", n: "4", intercept: "329/24"}
  witness: brute-force
- id: grid/theil-sen-interval/size=6/untied/exact
  procedure: theil_sen_interval
  inputs: {x: ["1", "-19", "13", "-7", "25", "29"], y: ["5", "21", "-15", "1", "17", "29"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.5", low: "-5/3", high: "2.75", achieved_level: "59/60", n: "6", intercept: "4.5"}
  witness: brute-force
- id: grid/theil-sen-interval/size=6/tied/exact/greater
  procedure: theil_sen_interval
  inputs: {x: ["-2", "-2", "-2", "-2", "2", "2"], y: ["-11", "21", "1", "-19", "29", "30"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "8.625", low: "-inf", high: "inf", achieved_level: "1", n: "6", intercept: "12.25"}
  trap: ties
  witness: brute-force
- id: grid/theil-sen-interval/size=9/untied/exact
  procedure: theil_sen_interval
  inputs: {x: ["-31", "-7", "17", "-35", "-11", "13", "37", "41", "42"], y: ["29", "-3", "-35", "9", "-23", "21", "-11", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-3863/5852", low: "-4/3", high: "-2/11", achieved_level: "34669/36288", n: "9", intercept: "-81549/5852"}
  witness: counting
- id: grid/theil-sen-interval/size=9/tied/exact/less
  procedure: theil_sen_interval
  inputs: {x: ["1", "-3", "-1", "3", "-1", "1", "3", "3", "3"], y: ["5", "21", "37", "-23", "-7", "9", "-41", "-42", "-43"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-14", low: "-inf", high: "-22/3", achieved_level: "1199/1260", n: "9", intercept: "1"}
  trap: ties
  witness: brute-force
- id: grid/theil-sen-interval/size=10/far/tied/exact/k=1
  procedure: theil_sen_interval
  inputs: {x: ["4", "0", "0", "-4", "-4", "4", "4", "4", "4", "4"], y: ["13", "45", "-15", "17", "-43", "49", "50", "51", "52", "53"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "1", nan_policy: raise}
  expect: {estimate: "7", low: "-8", high: "17", achieved_level: "209/210", n: "10", intercept: "22.5"}
  trap: ties
  witness: brute-force
- id: grid/theil-sen-interval/size=13/untied/exact
  procedure: theil_sen_interval
  inputs: {x: ["45", "-47", "-23", "1", "25", "49", "-43", "-19", "5", "29", "53", "61", "62"], y: ["-31", "41", "-3", "-47", "25", "-19", "53", "9", "-35", "37", "-7", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "667/2398", low: "-0.625", high: "1", achieved_level: "59643539/62270208", n: "13", intercept: "34255/2398"}
  witness: counting
- id: grid/theil-sen-interval/size=13/tied/exact
  procedure: theil_sen_interval
  inputs: {x: ["-1", "-1", "-1", "1", "1", "3", "3", "3", "5", "5", "5", "5", "5"], y: ["-15", "-47", "37", "5", "-27", "57", "25", "-7", "-39", "61", "62", "63", "64"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "38/3", low: "2", high: "19", achieved_level: "346691/360360", n: "13", intercept: "-7/3"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=19/untied/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["96", "112"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["97", "113"], multiply: "120", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-39/62", low: "-1.2", high: "-3/23", achieved_level: "11567849219584783/12164510040883200", n: "19", intercept: "645/62"}
  witness: counting
- id: grid/theil-sen-interval/size=19/tied/exact/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["8", "22"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}, y: {join: [{range: ["9", "23"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-88", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "5.5", achieved_level: "498878531/523783260", n: "19", intercept: "-15"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=20/far/tied/exact/rule=nearest/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["50", "62"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "20", add: "-9"}, {values: ["9"], repeat: "7"}]}, y: {join: [{range: ["51", "63"], multiply: "120", modulo: "164", add: "-79"}, {range: ["-85", "-91", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "-4.875", low: "-inf", high: "-3.875", achieved_level: "512044897697/538748496000", n: "20", intercept: "-41.625"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=28/untied/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["66", "90"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["67", "91"], multiply: "72", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "1327/4040", low: "-1/11", high: "1", achieved_level: "940584182413938767633298761/989897222765304741888000000", n: "28", intercept: "19569/808"}
  witness: counting
- id: grid/theil-sen-interval/size=28/tied/exact/greater
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["18", "40"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{range: ["19", "41"], multiply: "84", modulo: "236", add: "-115"}, {range: ["121", "125"]}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7.6", low: "2", high: "inf", achieved_level: "56156321325606070788497/59075897625967622400000", n: "28", intercept: "-18.2"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=41/untied/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["36", "72"], multiply: "240", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["37", "73"], multiply: "76", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.375", low: "-47/70", high: "0.04", achieved_level: "252514784173278830596291876798720747387440490481/265496242961617516731508428995561521152000000000", n: "41", intercept: "-23.625"}
  witness: counting
- id: grid/theil-sen-interval/size=41/tied/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["41", "75"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{range: ["42", "76"], multiply: "136", modulo: "332", add: "-163"}, {range: ["-169", "-174", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2.7", low: "-169/28", high: "3/7", achieved_level: "1427167776783072544082600619270396547/1500769391610304778726040076800000000", n: "41", intercept: "-34.1"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=42/far/untied/exact/level=0.99
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["95", "122"], multiply: "124", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}, y: {join: [{range: ["96", "123"], multiply: "136", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7/9", low: "35/76", high: "1", achieved_level: "43470226009614220071697572439773630846572105250347/43906441179777496829473206445140986560512000000000", n: "42", intercept: "371/9"}
  witness: counting
- id: grid/theil-sen-interval/size=61/untied/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["90", "146"], multiply: "328", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["91", "147"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "25963/104653", low: "-1/17", high: "79/127", achieved_level: "0.95032244215195870682", n: "61", intercept: "2953182/104653"}
  witness: counting
- id: grid/theil-sen-interval/size=61/tied/exact/greater
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["71", "123"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["72", "124"], multiply: "180", modulo: "508", add: "-251"}, {range: ["257", "264"]}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "4", low: "48/19", high: "inf", achieved_level: "0.95087458303834834556", n: "61", intercept: "53"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=91/untied/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["78", "163"], multiply: "272", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["79", "164"], multiply: "292", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-12/49", low: "-11/29", high: "-21/515", achieved_level: "0.95031132707189397195", n: "91", intercept: "-407/49"}
  witness: counting
- id: grid/theil-sen-interval/size=91/tied/exact/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["25", "106"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, y: {join: [{range: ["26", "107"], multiply: "460", modulo: "764", add: "-379"}, {range: ["-385", "-393", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-207/128", low: "-inf", high: "4/19", achieved_level: "0.95058602316443750198", n: "91", intercept: "-1177/32"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=90/far/tied/exact/level=0.875
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["48", "123"], multiply: "109", modulo: "181"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "14"}]}, y: {join: [{range: ["49", "124"], multiply: "256", modulo: "724", add: "-359"}, {range: ["-365", "-378", "-1"]}]}}
  options: {level: "0.875", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-14525/6536", low: "-57/14", high: "-1.75", achieved_level: "0.87654648322374116921", n: "90", intercept: "-565711/6536"}
  trap: ties
  witness: counting
- id: grid/theil-sen-interval/size=9/small-unit/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["88", "94"], multiply: "24", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["89", "95"], multiply: "28", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "642/803", low: "0.4", high: "7/6", achieved_level: "34669/36288", n: "9", intercept: "6601/948015071436081276649472"}
  trap: scale
  witness: counting
- id: grid/theil-sen-interval/size=9/large-unit/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["56", "62"], multiply: "48", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["57", "63"], multiply: "24", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.5", low: "-6/7", high: "1", achieved_level: "34669/36288", n: "9", intercept: "7673845534663173472256"}
  trap: scale
  witness: counting
- id: grid/theil-sen-interval/size=9/offset/exact
  procedure: theil_sen_interval
  inputs: {x: ["131081", "131049", "131093", "131061", "131105", "131073", "131041", "131113", "131114"], y: ["131085", "131109", "131057", "131081", "131105", "131053", "131077", "131113", "131114"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "147/292", low: "-5/13", high: "1", achieved_level: "34669/36288", n: "9", intercept: "19010225/292"}
  trap: scale
  witness: counting
- id: grid/theil-sen-interval/size=9/missing/exact/nan_policy=omit
  procedure: theil_sen_interval
  inputs: {x: ["NaN", "37", "5", "-27", "17", "-15", "29", "-3", "41", "42", "0.5"], y: ["0.25", "-27", "-3", "21", "-31", "-7", "17", "-35", "41", "42", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: omit}
  expect: {estimate: "215/506", low: "-0.75", high: "19/11", achieved_level: "34669/36288", n: "9", omitted: "2", intercept: "-317/506"}
  trap: missing-values
  witness: counting
- id: grid/theil-sen-interval/size=4/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["5", "13", "21", "25"], y: ["5", "-11", "17", "-25"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4/3", low: "-inf", high: "inf", achieved_level: "1", n: "4", intercept: "10"}
  witness: closed-form
- id: grid/theil-sen-interval/size=6/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["-3", "13", "-23", "-7", "9", "29"], y: ["9", "-23", "-3", "17", "-15", "29"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.375", low: "-2", high: "2.2", achieved_level: "0.97582945282545473003", n: "6", intercept: "-1.875"}
  witness: closed-form
- id: grid/theil-sen-interval/size=6/tied/asymptotic/greater
  procedure: theil_sen_interval
  inputs: {x: ["2", "-2", "0", "-2", "2", "2"], y: ["-11", "5", "21", "-15", "29", "30"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "6", low: "-16", high: "inf", achieved_level: "0.98008782231759463303", n: "6", intercept: "17"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=9/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["-31", "13", "-19", "25", "-7", "37", "5", "41", "42"], y: ["5", "29", "-23", "1", "25", "-27", "-3", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.75", low: "-7/3", high: "0.2", achieved_level: "0.95239604527212849252", n: "9", intercept: "0.75"}
  witness: closed-form
- id: grid/theil-sen-interval/size=9/tied/asymptotic/less
  procedure: theil_sen_interval
  inputs: {x: ["-1", "3", "-1", "-3", "1", "-3", "3", "3", "3"], y: ["33", "1", "-31", "13", "-19", "25", "-41", "-42", "-43"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9.25", low: "-inf", high: "-2.5", achieved_level: "0.95186858448192412487", n: "9", intercept: "-13.25"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=10/far/tied/asymptotic/k=1
  procedure: theil_sen_interval
  inputs: {x: ["0", "2", "0", "2", "0", "4", "4", "4", "4", "4"], y: ["9", "37", "-27", "1", "29", "49", "50", "51", "52", "53"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, k: "1", nan_policy: raise}
  expect: {estimate: "10.5", low: "-4", high: "26", achieved_level: "0.99404113803188138108", n: "10", intercept: "9"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=13/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["-55", "-19", "17", "53", "-27", "9", "45", "-35", "1", "37", "-43", "61", "62"], y: ["13", "-35", "33", "-15", "53", "5", "-43", "25", "-23", "45", "-3", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "133/368", low: "-5/11", high: "57/53", achieved_level: "0.95591621625867902778", n: "13", intercept: "9883/368"}
  witness: closed-form
- id: grid/theil-sen-interval/size=13/tied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["-3", "-3", "-5", "-5", "5", "3", "3", "1", "-1", "5", "5", "5", "5"], y: ["-35", "13", "-55", "-7", "41", "-27", "21", "-47", "1", "61", "62", "63", "64"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "10", low: "4.8", high: "18", achieved_level: "0.95743134162715461843", n: "13", intercept: "11"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=19/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["50", "66"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["51", "67"], multiply: "60", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.1", low: "-29/42", high: "11/13", achieved_level: "0.95755832372998903894", n: "19", intercept: "-10.5"}
  witness: closed-form
- id: grid/theil-sen-interval/size=19/tied/asymptotic/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["47", "61"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}, y: {join: [{range: ["48", "62"], multiply: "36", modulo: "164", add: "-79"}, {range: ["-85", "-88", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5", low: "-inf", high: "2/3", achieved_level: "0.95679531614795004805", n: "19", intercept: "-11"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=20/far/tied/asymptotic/rule=nearest/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["82", "94"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "20", add: "-9"}, {values: ["9"], repeat: "7"}]}, y: {join: [{range: ["83", "95"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-91", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: nearest, nan_policy: raise}
  expect: {estimate: "-6.25", low: "-inf", high: "-23/14", achieved_level: "0.95064748881906879459", n: "20", intercept: "-29.25"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=28/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["35", "59"], multiply: "172", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["36", "60"], multiply: "52", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "1424/2943", low: "1/26", high: "1.03125", achieved_level: "0.95400165195854913647", n: "28", intercept: "-947/2943"}
  witness: closed-form
- id: grid/theil-sen-interval/size=28/tied/asymptotic/greater
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["91", "113"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{range: ["92", "114"], multiply: "88", modulo: "236", add: "-115"}, {range: ["121", "125"]}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "449/126", low: "1.6", high: "inf", achieved_level: "0.95127566913694428297", n: "28", intercept: "-13/14"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=41/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["57", "93"], multiply: "212", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["58", "94"], multiply: "104", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4/11", low: "-17/26", high: "1/18", achieved_level: "0.95065391403656315687", n: "41", intercept: "-305/11"}
  witness: closed-form
- id: grid/theil-sen-interval/size=41/tied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["80", "114"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{range: ["81", "115"], multiply: "240", modulo: "332", add: "-163"}, {range: ["-169", "-174", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-596/143", low: "-22/3", high: "-1.8", achieved_level: "0.95183610935341954029", n: "41", intercept: "-3697/143"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=42/far/untied/asymptotic/level=0.99
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["86", "113"], multiply: "228", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}, y: {join: [{range: ["87", "114"], multiply: "112", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}}
  options: {level: "0.99", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "5/7", low: "13/36", high: "1", achieved_level: "0.99009988486725867287", n: "42", intercept: "365/7"}
  witness: closed-form
- id: grid/theil-sen-interval/size=61/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["87", "143"], multiply: "368", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["88", "144"], multiply: "116", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "5227/27907", low: "-7/61", high: "19/34", achieved_level: "0.95002970049746354445", n: "61", intercept: "24388/2537"}
  witness: closed-form
- id: grid/theil-sen-interval/size=61/tied/asymptotic/greater
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["9", "61"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["10", "62"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "264"]}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "4", low: "16/11", high: "inf", achieved_level: "0.95020454732610866570", n: "61", intercept: "61"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=91/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["86", "171"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["87", "172"], multiply: "556", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-53/283", low: "-16/39", high: "3/124", achieved_level: "0.95011672812855094376", n: "91", intercept: "-7596/283"}
  witness: closed-form
- id: grid/theil-sen-interval/size=91/tied/asymptotic/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["20", "101"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, y: {join: [{range: ["21", "102"], multiply: "240", modulo: "764", add: "-379"}, {range: ["-385", "-393", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-6/17", low: "-inf", high: "22/13", achieved_level: "0.95033625333604899329", n: "91", intercept: "-43"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=92/far/tied/asymptotic/level=0.875
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["90", "167"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "14"}]}, y: {join: [{range: ["91", "168"], multiply: "316", modulo: "764", add: "-379"}, {range: ["-385", "-398", "-1"]}]}}
  options: {level: "0.875", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10/3", low: "-391/82", high: "-49/24", achieved_level: "0.87626061509082354368", n: "92", intercept: "-233/3"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=135/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["40", "168"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["41", "169"], multiply: "388", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "11/108", low: "-17/178", high: "23/78", achieved_level: "0.95035908827731361038", n: "135", intercept: "2629/108"}
  witness: closed-form
- id: grid/theil-sen-interval/size=135/tied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["36", "159"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["37", "160"], multiply: "448", modulo: "1084", add: "-539"}, {range: ["545", "555"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "128/49", low: "64/61", high: "114/31", achieved_level: "0.95027266122862449286", n: "135", intercept: "1653/49"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=200/untied/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["4", "195"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["5", "196"], multiply: "1032", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5/79", low: "-53/276", high: "19/181", achieved_level: "0.95003324179874118180", n: "200", intercept: "-3232/79"}
  witness: closed-form
- id: grid/theil-sen-interval/size=200/tied/asymptotic/less
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["8", "193"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{range: ["9", "194"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["-805", "-818", "-1"]}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-110/63", low: "-inf", high: "-27/38", achieved_level: "0.95021402045903071552", n: "200", intercept: "-1763/21"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=199/far/tied/asymptotic/level=0.999/greater
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["54", "222"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "30"}]}, y: {join: [{range: ["55", "223"], multiply: "1032", modulo: "1604", add: "-799"}, {range: ["805", "834"]}]}}
  options: {level: "0.999", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "2.8", low: "41/37", high: "inf", achieved_level: "0.99900690497349104908", n: "199", intercept: "149.8"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=2000/tied/asymptotic/greater
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["33", "1988"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["34", "1989"], multiply: "10332", modulo: "16004", add: "-7999"}, {range: ["8005", "8048"]}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "595/176", low: "60/37", high: "inf", achieved_level: "0.95000511887978191175", n: "2000", intercept: "31695/176"}
  trap: ties
  witness: closed-form
- id: grid/theil-sen-interval/size=9/small-unit/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["39", "45"], multiply: "16", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["40", "46"], multiply: "48", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "2/7", low: "-0.8", high: "9/7", achieved_level: "0.95239604527212849252", n: "9", intercept: "9/8264141345021879123968"}
  trap: scale
  witness: closed-form
- id: grid/theil-sen-interval/size=9/large-unit/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {join: [{join: [{range: ["28", "34"], multiply: "28", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["29", "35"], multiply: "28", modulo: "76", add: "-35"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "1381/2340", low: "-7/12", high: "1", achieved_level: "0.95239604527212849252", n: "9", intercept: "3962655774937991039942656/195"}
  trap: scale
  witness: closed-form
- id: grid/theil-sen-interval/size=9/offset/asymptotic
  procedure: theil_sen_interval
  inputs: {x: ["131097", "131045", "131069", "131093", "131041", "131065", "131089", "131113", "131114"], y: ["131077", "131045", "131089", "131057", "131101", "131069", "131037", "131113", "131114"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "137/234", low: "-3/7", high: "2.25", achieved_level: "0.95239604527212849252", n: "9", intercept: "12714241/234"}
  trap: scale
  witness: closed-form
- id: grid/theil-sen-interval/size=9/missing/asymptotic/nan_policy=omit
  procedure: theil_sen_interval
  inputs: {x: ["NaN", "-31", "-3", "25", "-23", "5", "33", "-15", "41", "42", "0.5"], y: ["0.25", "-3", "25", "-23", "5", "33", "-15", "13", "41", "42", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: omit}
  expect: {estimate: "1381/2340", low: "-5/14", high: "1", achieved_level: "0.95239604527212849252", n: "9", omitted: "2", intercept: "6713/390"}
  trap: missing-values
  witness: closed-form
