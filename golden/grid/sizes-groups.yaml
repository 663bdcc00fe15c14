schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/kruskal-wallis/size=4/untied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "-25"], ["-2", "14"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.6", pvalue: "2/3", n: "4", sizes: ["2", "2"], df: "1", rank_sums: ["4", "6"], effect_size: "0.2"}
  witness: brute-force
- id: grid/kruskal-wallis/size=4/tied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-1"], ["1", "1"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1/3", n: "4", sizes: ["2", "2"], df: "1", rank_sums: ["3", "7"], effect_size: "1"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/size=5/eighths/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["25/8", "13/4", "27/8"], ["3/4", "7/4"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.2", n: "5", sizes: ["3", "2"], df: "1", rank_sums: ["12", "3"], effect_size: "0.75"}
  witness: brute-force
- id: grid/kruskal-wallis/size=5/varied/exact/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "2"], ["2", "2", "2"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.75", pvalue: "0.4", n: "5", sizes: ["2", "3"], df: "1", rank_sums: ["4.5", "10.5"], effect_size: "0.1875"}
  witness: brute-force
- id: grid/kruskal-wallis/size=6/untied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["13", "25"], ["-18", "-25"], ["-1", "15"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "26/7", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2", rank_sums: ["10", "3", "8"], effect_size: "26/35"}
  witness: brute-force
- id: grid/kruskal-wallis/size=6/tied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["2", "2"], ["-2", "-2"], ["-2", "-2"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2", rank_sums: ["11", "5", "5"], effect_size: "1"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/size=7/eighths/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-25/8", "-13/4", "-27/8"], ["25/8", "13/4"], ["-9/8", "7/8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75/14", pvalue: "1/35", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["6", "13", "9"], effect_size: "25/28"}
  witness: brute-force
- id: grid/kruskal-wallis/size=7/varied/exact/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "-2"], ["0", "2"], ["0", "-2", "0"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "24/7", pvalue: "0.2", n: "7", sizes: ["2", "2", "3"], df: "2", rank_sums: ["4", "12", "12"], effect_size: "4/7"}
  witness: brute-force
- id: grid/kruskal-wallis/size=6/highest/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["25", "26"], ["-25", "-26"], ["19", "-13"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "32/7", pvalue: "1/15", n: "6", sizes: ["2", "2", "2"], df: "2", rank_sums: ["11", "3", "7"], effect_size: "32/35"}
  trap: far-tail
  witness: brute-force
- id: grid/kruskal-wallis/size=9/untied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-3", "-15", "-25", "-26"], ["-6", "25", "26"], ["-13", "15"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "197/45", pvalue: "11/105", n: "9", sizes: ["4", "3", "2"], df: "2", rank_sums: ["12", "22", "11"], effect_size: "197/360"}
  witness: brute-force
- id: grid/kruskal-wallis/size=9/tied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-3", "-3"], ["3", "3", "3"], ["-1", "-3", "1", "-1"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "252/37", pvalue: "1/105", n: "9", sizes: ["2", "3", "4"], df: "2", rank_sums: ["4", "24", "17"], effect_size: "63/74"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/size=10/eighths/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["25/8", "13/4", "27/8", "7/2", "29/8"], ["-25/8", "-13/4", "-27/8"], ["-1/8", "15/8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "84/11", pvalue: "1/420", n: "10", sizes: ["5", "3", "2"], df: "2", rank_sums: ["40", "6", "9"], effect_size: "28/33"}
  witness: brute-force
- id: grid/kruskal-wallis/size=10/varied/exact/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "4"], ["-4", "2", "-4"], ["-4", "-4", "-2", "-2", "0"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "19/11", pvalue: "47/105", n: "10", sizes: ["2", "3", "5"], df: "2", rank_sums: ["16", "14", "25"], effect_size: "19/99"}
  witness: brute-force
- id: grid/kruskal-wallis/size=9/lowest/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-25", "-26", "-27", "-28"], ["25", "26", "27"], ["-13", "-5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7", pvalue: "1/210", n: "9", sizes: ["4", "3", "2"], df: "2", rank_sums: ["10", "24", "11"], effect_size: "0.875"}
  trap: far-tail
  witness: brute-force
- id: grid/kruskal-wallis/size=13/untied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-19", "-3", "13", "29", "-23", "-7", "37"], ["6", "-22", "18", "-37"], ["-25", "-5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2007/1274", pvalue: "3196/6435", n: "13", sizes: ["7", "4", "2"], df: "2", rank_sums: ["57", "25", "9"], effect_size: "669/5096"}
  witness: brute-force
- id: grid/kruskal-wallis/size=13/tied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["4", "4"], ["-4", "-4", "-4", "-4"], ["0", "-4", "-4", "2", "2", "-2", "-2"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9306/1141", pvalue: "28/6435", n: "13", sizes: ["2", "4", "7"], df: "2", rank_sums: ["25", "14", "52"], effect_size: "1551/2282"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/size=14/eighths/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4", "-43/8"], ["37/8", "19/4", "39/8", "5"], ["-5/8", "19/8", "-25/8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11", pvalue: "1/20020", n: "14", sizes: ["7", "4", "3"], df: "2", rank_sums: ["28", "50", "27"], effect_size: "11/13"}
  witness: brute-force
- id: grid/kruskal-wallis/size=14/varied/exact/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["4", "2", "-4"], ["2", "2", "-2", "4"], ["-4", "2", "2", "2", "-2", "-2", "-2"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2113/1470", pvalue: "9203/20020", n: "14", sizes: ["3", "4", "7"], df: "2", rank_sums: ["24.5", "37", "43.5"], effect_size: "2113/19110"}
  witness: brute-force
- id: grid/kruskal-wallis/size=13/balanced/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-3", "-1", "1", "3"], ["-3", "-1", "1", "3"], ["-3", "-1", "1", "3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "12", sizes: ["4", "4", "4"], df: "2", rank_sums: ["26", "26", "26"], effect_size: "0"}
  witness: brute-force
- id: grid/kruskal-wallis/size=19/untied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-15", "13", "-35", "-7", "21", "-27", "1", "-41", "-42"], ["14", "-34", "-6", "22", "41", "42"], ["-33", "19", "-5", "-29"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4429/1140", pvalue: "1396229/9699690", n: "19", sizes: ["9", "6", "4"], df: "2", rank_sums: ["71", "82", "37"], effect_size: "4429/20520"}
  witness: counting
- id: grid/kruskal-wallis/size=19/tied/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-3", "-3", "-3", "-3"], ["-3", "-3", "3", "3", "3", "3"], ["-3", "-1", "3", "-1", "1", "-3", "1", "3", "-1"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2951/508", pvalue: "153789/3233230", n: "19", sizes: ["4", "6", "9"], df: "2", rank_sums: ["18", "75", "97"], effect_size: "2951/9144"}
  trap: ties
  witness: counting
- id: grid/kruskal-wallis/size=18/eighths/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["37/8", "19/4", "39/8", "5", "41/8", "21/4", "43/8", "11/2"], ["-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], ["7/8", "23/8", "-29/8", "-13/8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "280/19", pvalue: "1/1531530", n: "18", sizes: ["8", "6", "4"], df: "2", rank_sums: ["116", "21", "34"], effect_size: "280/323"}
  witness: counting
- id: grid/kruskal-wallis/size=18/varied/exact/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "-2", "4", "4"], ["-4", "-4", "2", "-2", "-4", "-4"], ["4", "-4", "4", "-4", "-2", "-4", "-2", "-4"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2545/684", pvalue: "2887/24310", n: "18", sizes: ["4", "6", "8"], df: "2", rank_sums: ["55", "43", "73"], effect_size: "2545/11628"}
  witness: counting
- id: grid/kruskal-wallis/size=19/highest/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["41", "49"]}, {range: ["-41", "-46", "-1"]}, ["-5", "23", "-25", "3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "585/38", pvalue: "1/3233230", n: "19", sizes: ["9", "6", "4"], df: "2", rank_sums: ["135", "21", "34"], effect_size: "65/76"}
  trap: far-tail
  witness: counting
- id: grid/kruskal-wallis/size=7/small-unit/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["17/1180591620717411303424", "-3/1180591620717411303424", "25/1180591620717411303424"], ["-5/590295810358705651712", "-25/1180591620717411303424"], ["-5/1180591620717411303424", "11/1180591620717411303424"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "125/28", pvalue: "11/105", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["17", "3", "8"], effect_size: "125/168"}
  trap: scale
  witness: brute-force
- id: grid/kruskal-wallis/size=7/large-unit/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["-17708874310761169551360", "-3541774862152233910272", "29514790517935282585600"], ["16528282690043758247936", "-29514790517935282585600"], ["12986507827891524337664", "27153607276500459978752"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6/7", pvalue: "24/35", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["12", "6", "10"], effect_size: "1/7"}
  trap: scale
  witness: brute-force
- id: grid/kruskal-wallis/size=7/offset/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["1699999989", "1700000021", "1700000025"], ["1700000014", "1699999975"], ["1699999991", "1700000019"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "45/28", pvalue: "11/21", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["15", "5", "8"], effect_size: "15/56"}
  trap: scale
  witness: brute-force
- id: grid/kruskal-wallis/size=7/infinities/exact
  procedure: kruskal_wallis_test
  inputs: {groups: [["inf", "-3", "21"], ["-10", "2"], ["-5", "-inf"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "101/28", pvalue: "5/21", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["17", "7", "4"], effect_size: "101/168"}
  trap: special-values
  witness: brute-force
- id: grid/kruskal-wallis/size=7/missing/exact/nan_policy=omit
  procedure: kruskal_wallis_test
  inputs: {groups: [["NaN", "-19", "9", "25", "0.5"], ["0.25", "-6", "-25", "NaN"], ["0.25", "-13", "11", "NaN"]]}
  options: {method: exact, tie_correction: true, nan_policy: omit}
  expect: {statistic: "669/328", pvalue: "817/2100", n: "10", omitted: "3", sizes: ["4", "3", "3"], df: "2", rank_sums: ["27", "10.5", "17.5"], effect_size: "223/984"}
  trap: missing-values
  witness: brute-force
- id: grid/kruskal-wallis/size=4/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["5", "-25"], ["6", "18"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.4", pvalue: "0.12133525035848214653", n: "4", sizes: ["2", "2"], df: "1", rank_sums: ["3", "7"], effect_size: "0.8"}
  witness: closed-form
- id: grid/kruskal-wallis/size=4/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-1"], ["1", "-1"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.31731050786291410283", n: "4", sizes: ["2", "2"], df: "1", rank_sums: ["4", "6"], effect_size: "1/3"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=5/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["25/8", "13/4", "27/8"], ["-3/4", "9/4"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.083264516663550401855", n: "5", sizes: ["3", "2"], df: "1", rank_sums: ["12", "3"], effect_size: "0.75"}
  witness: closed-form
- id: grid/kruskal-wallis/size=5/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["0", "2"], ["0", "-2", "0"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "4/3", pvalue: "0.24821307898992358347", n: "5", sizes: ["2", "3"], df: "1", rank_sums: ["8", "7"], effect_size: "1/3"}
  witness: closed-form
- id: grid/kruskal-wallis/size=6/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-15", "17", "5", "25"], ["2", "10"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3/14", pvalue: "0.64342884356362052297", n: "6", sizes: ["4", "2"], df: "1", rank_sums: ["15", "6"], effect_size: "3/70"}
  witness: closed-form
- id: grid/kruskal-wallis/size=6/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["2", "2"], ["0", "-2", "-2", "2"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.25", pvalue: "0.13361440253771613201", n: "6", sizes: ["2", "4"], df: "1", rank_sums: ["10", "11"], effect_size: "0.45"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=7/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-25/8", "-13/4", "-27/8"], ["25/8", "13/4"], ["7/8", "15/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75/14", pvalue: "0.068661171513084989102", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["6", "13", "9"], effect_size: "25/28"}
  witness: closed-form
- id: grid/kruskal-wallis/size=7/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["0", "-2"], ["0", "2"], ["0", "0", "0"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "27/14", pvalue: "0.38125542780903018461", n: "7", sizes: ["2", "2", "3"], df: "2", rank_sums: ["5", "11", "12"], effect_size: "9/28"}
  witness: closed-form
- id: grid/kruskal-wallis/size=6/highest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["25", "28"]}, ["18", "-10"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24/7", pvalue: "0.064077506451059532363", n: "6", sizes: ["4", "2"], df: "1", rank_sums: ["18", "3"], effect_size: "24/35"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=9/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-19", "16", "-31"], ["2", "31"], ["3", "-22"], ["-21", "-6"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "98/45", pvalue: "0.53633870918288735005", n: "9", sizes: ["3", "2", "2", "2"], df: "3", rank_sums: ["13", "15", "9", "8"], effect_size: "49/180"}
  witness: closed-form
- id: grid/kruskal-wallis/size=9/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-3", "-3"], ["3", "3"], ["1", "-1"], ["3", "1", "-3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1738/333", pvalue: "0.15643085932010132273", n: "9", sizes: ["2", "2", "2", "3"], df: "3", rank_sums: ["4", "16", "9.5", "15.5"], effect_size: "869/1332"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=10/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["37/8", "19/4"], ["-37/8", "-19/4"], ["27/8", "9/8"], ["2", "7/2"], ["-1/8", "-25/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8.4", pvalue: "0.077976999466484072302", n: "10", sizes: ["2", "2", "2", "2", "2"], df: "4", rank_sums: ["19", "3", "12", "14", "7"], effect_size: "14/15"}
  witness: closed-form
- id: grid/kruskal-wallis/size=10/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["4", "4"], ["-4", "-4"], ["2", "4"], ["-4", "0"], ["-4", "2"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "729/110", pvalue: "0.15694574425099748371", n: "10", sizes: ["2", "2", "2", "2", "2"], df: "4", rank_sums: ["18", "5", "15.5", "7.5", "9"], effect_size: "81/110"}
  witness: closed-form
- id: grid/kruskal-wallis/size=9/lowest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-31", "-32", "-33"], ["31", "32"], ["3", "-17"], ["-11", "4"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "107/15", pvalue: "0.067767250051929638200", n: "9", sizes: ["3", "2", "2", "2"], df: "3", rank_sums: ["6", "17", "10", "12"], effect_size: "107/120"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=13/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["25", "-23", "-3", "17", "-31", "37", "38"], ["-14", "26", "-37", "-38"], ["-9", "15"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2673/1274", pvalue: "0.35026751608765302486", n: "13", sizes: ["7", "4", "2"], df: "2", rank_sums: ["58", "19", "14"], effect_size: "891/5096"}
  witness: closed-form
- id: grid/kruskal-wallis/size=13/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["5", "5"], ["-5", "-5", "-5", "-5"], ["5", "3", "-1", "-3", "-5", "3", "1"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6672/791", pvalue: "0.014736228836023988799", n: "13", sizes: ["2", "4", "7"], df: "2", rank_sums: ["24", "12", "55"], effect_size: "556/791"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=14/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-31/8", "-4", "-33/8", "-17/4", "-35/8"], ["31/8", "4", "33/8", "17/4"], ["-1/4", "13/8", "7/2"], ["-11/8", "9/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "247/21", pvalue: "0.0082449115509662007874", n: "14", sizes: ["5", "4", "3", "2"], df: "3", rank_sums: ["15", "50", "26", "14"], effect_size: "19/21"}
  witness: closed-form
- id: grid/kruskal-wallis/size=14/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-6", "-6"], ["-2", "6", "6"], ["2", "-6", "0", "-2"], ["-2", "6", "0", "0", "-6"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "19547/4200", pvalue: "0.19895434026387721493", n: "14", sizes: ["2", "3", "4", "5"], df: "3", rank_sums: ["5", "32", "28.5", "39.5"], effect_size: "19547/54600"}
  witness: closed-form
- id: grid/kruskal-wallis/size=13/balanced/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-3", "-1", "1", "3"], ["-3", "-1", "1", "3"], ["-3", "-1", "1", "3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "12", sizes: ["4", "4", "4"], df: "2", rank_sums: ["26", "26", "26"], effect_size: "0"}
  witness: closed-form
- id: grid/kruskal-wallis/size=19/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["29", "-23", "1", "25", "-27", "-3", "21", "-41", "-42"], ["18", "-30", "-2", "26", "41", "42"], ["-29", "-1", "27", "-21"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2293/1140", pvalue: "0.36578785148603046966", n: "19", sizes: ["9", "6", "4"], df: "2", rank_sums: ["77", "76", "37"], effect_size: "2293/20520"}
  witness: closed-form
- id: grid/kruskal-wallis/size=19/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["7", "-7", "-7", "-7"], ["-1", "3", "-3", "7", "7", "7"], ["-1", "7", "-1", "7", "-7", "1", "-7", "1", "-7"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7391/2130", pvalue: "0.17640434118471388305", n: "19", sizes: ["4", "6", "9"], df: "2", rank_sums: ["27", "78.5", "84.5"], effect_size: "7391/38340"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=20/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["51", "59"]}], multiply: "1/8", add: "0"}, ["-51/8", "-13/2", "-53/8", "-27/4", "-55/8"], ["-7/8", "-21/4", "9/4", "-17/8"], ["-41/8", "-11/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2313/140", pvalue: "0.00088636815071131667244", n: "20", sizes: ["9", "5", "4", "2"], df: "3", rank_sums: ["144", "15", "35", "16"], effect_size: "2313/2660"}
  witness: closed-form
- id: grid/kruskal-wallis/size=20/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["10", "10"], ["2", "10", "-10", "-10"], ["0", "-10", "2", "-2", "10"], ["2", "8", "-8", "-8", "-2", "-2", "4", "4", "10"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "24989/6300", pvalue: "0.26510345266256061346", n: "20", sizes: ["2", "4", "5", "9"], df: "3", rank_sums: ["36", "33", "47", "94"], effect_size: "24989/119700"}
  witness: closed-form
- id: grid/kruskal-wallis/size=19/highest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["41", "49"]}, {range: ["-41", "-46", "-1"]}, ["-9", "35", "3", "-29"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "585/38", pvalue: "0.00045402040270554755701", n: "19", sizes: ["9", "6", "4"], df: "2", rank_sums: ["135", "21", "34"], effect_size: "65/76"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=28/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-34", "50", "15", "-20", "-55", "64", "65", "66"], ["-19", "9", "37", "-64", "-65", "-66"], ["45", "-4", "-53", "17", "-32"], ["32", "-52", "-17", "18"], ["-51", "19", "-30"], ["-8", "34"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "18107/4060", pvalue: "0.48527297786927644707", n: "28", sizes: ["8", "6", "5", "4", "3", "2"], df: "5", rank_sums: ["146", "57", "71", "59", "37", "36"], effect_size: "18107/109620"}
  witness: closed-form
- id: grid/kruskal-wallis/size=28/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["13", "13"], ["-13", "-13", "-13"], ["11", "-11", "1", "13"], ["-11", "1", "13", "-9", "3"], ["9", "-11", "3", "-11", "-3", "11"], ["5", "-5", "-9", "9", "-1", "-11", "13", "3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "415557/36020", pvalue: "0.041715862163758501171", n: "28", sizes: ["2", "3", "4", "5", "6", "8"], df: "5", rank_sums: ["52", "6", "69", "73", "84", "122"], effect_size: "15391/36020"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=29/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["-81", "-89", "-1"]}], multiply: "1/8", add: "0"}, ["81/8", "41/4", "83/8", "21/2", "85/8"], ["-53/8", "3/8", "59/8", "-37/8"], ["1/2", "15/2", "-9/2", "5/2"], ["-3/8", "-51/8", "53/8"], ["-13/4", "3/4"], ["-1/8", "-57/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "20791/870", pvalue: "0.00054537473112423118119", n: "29", sizes: ["9", "5", "4", "4", "3", "2", "2"], df: "6", rank_sums: ["45", "135", "65", "78", "50", "35", "27"], effect_size: "20791/24360"}
  witness: closed-form
- id: grid/kruskal-wallis/size=29/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-14", "-14"], ["14", "14"], ["2", "-14", "-8"], ["-10", "8", "-4", "-8"], ["-8", "-8", "0", "8"], ["4", "-10", "14", "0", "-14"], ["-12", "0", "12", "-14", "-2", "10", "-8", "-4", "8"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "8161/870", pvalue: "0.15328465285846266926", n: "29", sizes: ["2", "2", "3", "4", "4", "5", "9"], df: "6", rank_sums: ["6", "56", "34", "56", "63", "77.5", "142.5"], effect_size: "8161/24360"}
  witness: closed-form
- id: grid/kruskal-wallis/size=28/lowest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["-64", "-71", "-1"]}, {range: ["64", "69"]}, ["-46", "38", "3", "-32", "52"], ["18", "46", "-45", "-17"], ["-44", "26", "-23"], ["48", "-36"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3314/145", pvalue: "0.00035977797838906478967", n: "28", sizes: ["8", "6", "5", "4", "3", "2"], df: "5", rank_sums: ["36", "153", "79", "62", "43", "33"], effect_size: "3314/3915"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=41/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-71", "65", "-31", "105", "9", "-87", "49", "-47", "-121", "-122", "-123", "-124"], ["-102", "-22", "58", "-94", "121", "122", "123", "124"], ["11", "99", "-45", "43", "-101", "-13", "75"], ["-92", "4", "100", "-36", "60"], ["-27", "-91", "77", "13"], ["-2", "46", "94"], ["119", "31"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "898573/120540", pvalue: "0.28084511024134839421", n: "41", sizes: ["12", "8", "7", "5", "4", "3", "2"], df: "6", rank_sums: ["172", "215", "149", "106", "80", "78", "61"], effect_size: "898573/4821600"}
  witness: closed-form
- id: grid/kruskal-wallis/size=41/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-19", "-19"], ["19", "19", "19"], ["-1", "17", "-5", "-5"], ["-9", "-15", "1", "-5", "11"], ["-17", "3", "-17", "-15", "5", "-15", "-13"], ["11", "-7", "-3", "19", "-17", "5", "-13", "-9"], ["-15", "9", "-7", "-1", "-17", "-11", "13", "-3", "3", "-13", "-7", "17"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1894957/120015", pvalue: "0.014930486595672580024", n: "41", sizes: ["2", "3", "4", "5", "7", "8", "12"], df: "6", rank_sums: ["3", "118.5", "104", "105.5", "97", "177", "256"], effect_size: "1894957/4800600"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=42/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["86", "88"], multiply: "64", modulo: "212", add: "-103"}, {range: ["109", "131"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["87", "102"], multiply: "128", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "102675/4472", pvalue: "1.6544830904652828686e-6", n: "42", sizes: ["26", "16"], df: "1", rank_sums: ["744", "159"], effect_size: "102675/183352"}
  witness: closed-form
- id: grid/kruskal-wallis/size=42/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["55", "68"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "2"}]}, {join: [{range: ["56", "81"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2523/4472", pvalue: "0.45258210366762698116", n: "42", sizes: ["16", "26"], df: "1", rank_sums: ["315", "588"], effect_size: "2523/183352"}
  witness: closed-form
- id: grid/kruskal-wallis/size=41/balanced/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-4", "-2", "0", "2", "4"], ["-4", "-2", "0", "2", "4"], ["-4", "-2", "0", "2", "4"], ["-4", "-2", "0", "2", "4"], ["-4", "-2", "0", "2", "4"], ["-4", "-2", "0", "2", "4"], ["-4", "-2", "0", "2", "4"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "35", sizes: ["5", "5", "5", "5", "5", "5", "5"], df: "6", rank_sums: ["90", "90", "90", "90", "90", "90", "90"], effect_size: "0"}
  witness: closed-form
- id: grid/kruskal-wallis/size=61/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["96", "119"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "124"]}]}, {join: [{range: ["97", "112"], multiply: "72", modulo: "236", add: "-114"}, {range: ["-121", "-124", "-1"]}]}, {range: ["1", "13"], multiply: "140", modulo: "236", add: "-113"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "194478/66185", pvalue: "0.23010950612417700277", n: "61", sizes: ["28", "20", "13"], df: "2", rank_sums: ["953", "509", "429"], effect_size: "32413/661850"}
  witness: closed-form
- id: grid/kruskal-wallis/size=61/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["21", "-27", "-15", "-5", "7", "17", "29", "-19", "-9", "29", "29", "29", "29"], {join: [{join: [{range: ["11", "26"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "4"}]}, {join: [{range: ["12", "39"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "27598203/6867406", pvalue: "0.13407424831405532956", n: "61", sizes: ["13", "20", "28"], df: "2", rank_sums: ["504.5", "523", "863.5"], effect_size: "9199401/137348120"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=62/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["22", "33"], multiply: "60", modulo: "265", add: "-129"}, {range: ["-136", "-147", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["23", "27"], multiply: "170", modulo: "265", add: "-128"}, {range: ["136", "147"]}]}], multiply: "1/8", add: "0"}, ["-31/4", "9/4", "49/4", "-87/8", "-7/8", "73/8", "-14", "-4", "6", "16", "-57/8", "23/8", "103/8"], ["-101/8", "59/8", "-23/4", "57/4", "9/8", "-12", "8", "-41/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3634529/132804", pvalue: "4.9298592146949042750e-6", n: "62", sizes: ["24", "17", "13", "8"], df: "3", rank_sums: ["451", "827", "429", "246"], effect_size: "3634529/8101044"}
  witness: closed-form
- id: grid/kruskal-wallis/size=62/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-28", "-22", "2", "8", "-30", "-6", "-30", "-30"], ["-22", "10", "-20", "12", "0", "-30", "2", "-10", "22", "-8", "-20", "30", "30"], {join: [{range: ["41", "57"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "62", add: "-30"}, {join: [{range: ["42", "65"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "62", add: "-30"}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "4336913/986544", pvalue: "0.22175039401938627904", n: "62", sizes: ["8", "13", "17", "24"], df: "3", rank_sums: ["154.5", "458.5", "558", "782"], effect_size: "4336913/60179184"}
  witness: closed-form
- id: grid/kruskal-wallis/size=61/highest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["121", "148"]}, {range: ["-121", "-140", "-1"]}, {range: ["82", "94"], multiply: "96", modulo: "236", add: "-113"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "97416/1891", pvalue: "6.5092289618390637705e-12", n: "61", sizes: ["28", "20", "13"], df: "2", rank_sums: ["1330", "210", "351"], effect_size: "8118/9455"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=91/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["55", "90"], multiply: "136", modulo: "332", add: "-163"}, {range: ["-169", "-173", "-1"]}]}, {join: [{range: ["56", "80"], multiply: "240", modulo: "332", add: "-162"}, {range: ["169", "173"]}]}, {range: ["57", "76"], multiply: "76", modulo: "332", add: "-161"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "393347/85813", pvalue: "0.10107578676862166595", n: "91", sizes: ["41", "30", "20"], df: "2", rank_sums: ["1676", "1628", "882"], effect_size: "393347/7723170"}
  witness: closed-form
- id: grid/kruskal-wallis/size=91/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["36", "50"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "5"}]}, {join: [{join: [{range: ["37", "61"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "5"}]}, {join: [{range: ["38", "78"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "88", add: "-43"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "42197319/10287146", pvalue: "0.12860969535701368122", n: "91", sizes: ["20", "30", "41"], df: "2", rank_sums: ["723", "1543.5", "1919.5"], effect_size: "4688591/102871460"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=92/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["80", "100"], multiply: "255", modulo: "355", add: "-174"}, {range: ["181", "193"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["81", "93"], multiply: "80", modulo: "355", add: "-173"}, {range: ["-181", "-193", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["82", "100"], multiply: "225", modulo: "355", add: "-172"}], multiply: "1/8", add: "0"}, ["21/2", "-161/8", "-51/8", "59/8", "169/8", "-19/2", "17/4", "18", "-101/8", "9/8", "119/8", "-63/4", "-2"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "70521645/2993887", pvalue: "3.0932797519413086744e-5", n: "92", sizes: ["34", "26", "19", "13"], df: "3", rank_sums: ["2076", "710", "895", "597"], effect_size: "70521645/272443717"}
  witness: closed-form
- id: grid/kruskal-wallis/size=92/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-28", "30", "-6", "4", "-32", "-22", "36", "0", "10", "-26", "46", "46", "46"], {join: [{join: [{range: ["16", "31"], multiply: "51", modulo: "71"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "3"}]}, {join: [{range: ["17", "42"], multiply: "16", modulo: "71"}], multiply: "2", modulo: "94", add: "-46"}, {join: [{range: ["18", "51"], multiply: "45", modulo: "71"}], multiply: "2", modulo: "94", add: "-46"}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "93352781/23951096", pvalue: "0.27273126148694008111", n: "92", sizes: ["13", "19", "26", "34"], df: "3", rank_sums: ["776", "797.5", "1163", "1541.5"], effect_size: "93352781/2179549736"}
  witness: closed-form
- id: grid/kruskal-wallis/size=91/lowest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["-169", "-209", "-1"]}, {range: ["169", "198"]}, {range: ["45", "64"], multiply: "76", modulo: "332", add: "-161"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "324825/4186", pvalue: "1.4119529465387034272e-17", n: "91", sizes: ["41", "30", "20"], df: "2", rank_sums: ["861", "2295", "1030"], effect_size: "21655/25116"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=135/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["49", "84"], multiply: "216", modulo: "534", add: "-263"}, {range: ["271", "276"]}]}, {join: [{range: ["50", "76"], multiply: "390", modulo: "534", add: "-262"}, {range: ["-271", "-276", "-1"]}]}, {range: ["51", "77"], multiply: "126", modulo: "534", add: "-261"}, {range: ["52", "71"], multiply: "342", modulo: "534", add: "-260"}, {range: ["53", "65"], multiply: "168", modulo: "534", add: "-259"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "603713377/91891800", pvalue: "0.16044344704181606949", n: "135", sizes: ["42", "33", "27", "20", "13"], df: "4", rank_sums: ["3197", "1778", "1818", "1423", "964"], effect_size: "603713377/12313501200"}
  witness: closed-form
- id: grid/kruskal-wallis/size=135/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-8", "60", "-50", "18", "-48", "-24", "44", "-66", "2", "66", "66", "66", "66"], {join: [{join: [{range: ["83", "98"], multiply: "36", modulo: "89"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["-66"], repeat: "4"}]}, {join: [{range: ["84", "110"], multiply: "65", modulo: "89"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["85", "117"], multiply: "21", modulo: "89"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["86", "127"], multiply: "57", modulo: "89"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1533770913931/221491670400", pvalue: "0.13991954776525298859", n: "135", sizes: ["13", "20", "27", "33", "42"], df: "4", rank_sums: ["1171", "1068.5", "1831", "2252", "2857.5"], effect_size: "22892103193/442983340800"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=136/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["37", "58"], multiply: "119", modulo: "511", add: "-251"}, {range: ["-260", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["38", "53"], multiply: "329", modulo: "511", add: "-250"}, {range: ["260", "273"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["39", "63"], multiply: "161", modulo: "511", add: "-249"}], multiply: "1/8", add: "0"}, {join: [{range: ["40", "59"], multiply: "308", modulo: "511", add: "-248"}], multiply: "1/8", add: "0"}, {join: [{range: ["41", "55"], multiply: "182", modulo: "511", add: "-247"}], multiply: "1/8", add: "0"}, ["-95/4", "3/4", "101/4", "-113/8", "83/8", "-29", "-9/2", "20", "-155/8", "41/8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "42822211/1397400", pvalue: "1.1010906626836075346e-5", n: "136", sizes: ["36", "30", "25", "20", "15", "10"], df: "5", rank_sums: ["1543", "2886", "1751", "1472", "1035", "629"], effect_size: "42822211/188649000"}
  witness: closed-form
- id: grid/kruskal-wallis/size=136/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["-44", "50", "-2", "-54", "40", "-12", "-68", "-68", "-68", "-68"], {join: [{join: [{range: ["23", "33"], multiply: "23", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "4"}]}, {join: [{range: ["24", "43"], multiply: "44", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {join: [{range: ["25", "49"], multiply: "26", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {join: [{range: ["26", "55"], multiply: "28", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {join: [{range: ["27", "62"], multiply: "30", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "1611203/174675", pvalue: "0.10045608378506454436", n: "136", sizes: ["10", "15", "20", "25", "30", "36"], df: "5", rank_sums: ["430", "1331", "1518", "1667", "1936", "2434"], effect_size: "1611203/23581125"}
  witness: closed-form
- id: grid/kruskal-wallis/size=135/balanced/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["-26", "26", "2"]}, {range: ["-26", "26", "2"]}, {range: ["-26", "26", "2"]}, {range: ["-26", "26", "2"]}, {range: ["-26", "26", "2"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "135", sizes: ["27", "27", "27", "27", "27"], df: "4", rank_sums: ["1836", "1836", "1836", "1836", "1836"], effect_size: "0"}
  witness: closed-form
- id: grid/kruskal-wallis/size=200/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["9", "76"], multiply: "235", modulo: "745", add: "-369"}, {range: ["-376", "-380", "-1"]}]}, {join: [{range: ["10", "61"], multiply: "450", modulo: "745", add: "-368"}, {range: ["376", "380"]}]}, {range: ["11", "52"], multiply: "265", modulo: "745", add: "-367"}, {range: ["12", "39"], multiply: "285", modulo: "745", add: "-366"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25533803/13010060", pvalue: "0.58020121355265396539", n: "200", sizes: ["73", "57", "42", "28"], df: "3", rank_sums: ["6913", "6202", "4141", "2844"], effect_size: "25533803/2589001940"}
  witness: closed-form
- id: grid/kruskal-wallis/size=200/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["23", "44"], multiply: "61", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "6"}]}, {join: [{join: [{range: ["24", "59"], multiply: "109", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "6"}]}, {join: [{range: ["25", "81"], multiply: "35", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{range: ["26", "98"], multiply: "96", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4893055183/778476672", pvalue: "0.098520064497371592488", n: "200", sizes: ["28", "42", "57", "73"], df: "3", rank_sums: ["2224.5", "4811.5", "5624", "7440"], effect_size: "24588217/778476672"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=201/eighths/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["69", "113"], multiply: "492", modulo: "762", add: "-377"}, {range: ["385", "400"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["70", "103"], multiply: "240", modulo: "762", add: "-376"}, {range: ["-385", "-400", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["71", "110"], multiply: "456", modulo: "762", add: "-375"}], multiply: "1/8", add: "0"}, {join: [{range: ["72", "101"], multiply: "270", modulo: "762", add: "-374"}], multiply: "1/8", add: "0"}, {join: [{range: ["73", "92"], multiply: "288", modulo: "762", add: "-373"}], multiply: "1/8", add: "0"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2761261817/123836100", pvalue: "0.00017484311873715975362", n: "201", sizes: ["61", "50", "40", "30", "20"], df: "4", rank_sums: ["7575", "3639", "3791", "3145", "2151"], effect_size: "2761261817/24767220000"}
  witness: closed-form
- id: grid/kruskal-wallis/size=201/varied/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["14", "29"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "4"}]}, {join: [{join: [{range: ["15", "40"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["-100"], repeat: "4"}]}, {join: [{range: ["16", "55"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {join: [{range: ["17", "66"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {join: [{range: ["18", "78"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "1397993959/247672200", pvalue: "0.22731398859102130294", n: "201", sizes: ["20", "30", "40", "50", "61"], df: "4", rank_sums: ["2442.5", "2686", "4442", "4779", "5951.5"], effect_size: "1397993959/49534440000"}
  witness: closed-form
- id: grid/kruskal-wallis/size=200/highest/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["376", "448"]}, {range: ["-376", "-432", "-1"]}, {range: ["44", "85"], multiply: "235", modulo: "745", add: "-367"}, {range: ["45", "72"], multiply: "450", modulo: "745", add: "-366"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "991735/5628", pvalue: "5.7932227825666667983e-38", n: "200", sizes: ["73", "57", "42", "28"], df: "3", rank_sums: ["11972", "1653", "3923", "2552"], effect_size: "991735/1119972"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/size=300/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["17", "186"], multiply: "524", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, {range: ["18", "137"], multiply: "564", modulo: "1468", add: "-730"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "426409/541800", pvalue: "0.37500185999285062044", n: "300", sizes: ["180", "120"], df: "1", rank_sums: ["27743", "17407"], effect_size: "426409/161998200"}
  witness: closed-form
- id: grid/kruskal-wallis/size=300/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["9", "111"], multiply: "86", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, {join: [{range: ["10", "189"], multiply: "236", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3056021891/647814096", pvalue: "0.029858223377268571679", n: "300", sizes: ["120", "180"], df: "1", rank_sums: ["19658.5", "25491.5"], effect_size: "10220809/647814096"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=450/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["19", "276"], multiply: "776", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, {range: ["20", "199"], multiply: "832", modulo: "2164", add: "-1078"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4355569/1826550", pvalue: "0.12253720357608712760", n: "450", sizes: ["270", "180"], df: "1", rank_sums: ["58798", "42677"], effect_size: "4355569/820120950"}
  witness: closed-form
- id: grid/kruskal-wallis/size=450/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["92", "250"], multiply: "127", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, {join: [{range: ["93", "362"], multiply: "349", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14035417169/3279757608", pvalue: "0.038576808225869313692", n: "450", sizes: ["180", "270"], df: "1", rank_sums: ["37794.5", "63680.5"], effect_size: "31259281/3279757608"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=2000/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["89", "779"], multiply: "2965", modulo: "7165", add: "-3579"}, {range: ["3586", "3610"]}]}, {join: [{range: ["90", "635"], multiply: "5245", modulo: "7165", add: "-3578"}, {range: ["-3586", "-3610", "-1"]}]}, {range: ["91", "518"], multiply: "1690", modulo: "7165", add: "-3577"}, {range: ["92", "376"], multiply: "4625", modulo: "7165", add: "-3576"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "62533240137163/13677288976875", pvalue: "0.20595298300656580550", n: "2000", sizes: ["716", "571", "428", "285"], df: "3", rank_sums: ["736236", "547923", "430340", "286501"], effect_size: "62533240137163/27340900664773125"}
  witness: closed-form
- id: grid/kruskal-wallis/size=2000/tied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [{range: ["71", "345"], multiply: "514", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "10"}]}, {join: [{join: [{range: ["72", "489"], multiply: "551", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "10"}]}, {join: [{range: ["73", "643"], multiply: "593", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["74", "789"], multiply: "1049", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "93604625740350220369/11081390891911681760", pvalue: "0.037622607166704677797", n: "2000", sizes: ["285", "428", "571", "716"], df: "3", rank_sums: ["305664", "428843", "1088323/2", "1444663/2"], effect_size: "46825725733041631/11081390891911681760"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/size=20000/untied/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["90", "7154"], multiply: "46145", modulo: "71465", add: "-35729"}, {range: ["-35736", "-35814", "-1"]}]}, {join: [{range: ["91", "5725"], multiply: "22625", modulo: "71465", add: "-35728"}, {range: ["35736", "35814"]}]}, {range: ["92", "4376"], multiply: "43275", modulo: "71465", add: "-35727"}, {range: ["93", "2949"], multiply: "25645", modulo: "71465", add: "-35726"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "55637810380494048/9110726167699375", pvalue: "0.10652603569416949712", n: "20000", sizes: ["7144", "5714", "4285", "2857"], df: "3", rank_sums: ["70634560", "57942174", "42872815", "28560451"], effect_size: "7948258625784864/26029344661117114375"}
  witness: closed-form
- id: grid/kruskal-wallis/size=7/small-unit/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-19/1180591620717411303424", "-11/1180591620717411303424", "25/1180591620717411303424"], ["5/590295810358705651712", "-25/1180591620717411303424"], ["7/1180591620717411303424", "19/1180591620717411303424"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6/7", pvalue: "0.65143905753105559000", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["12", "6", "10"], effect_size: "1/7"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/size=7/large-unit/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1180591620717411303424", "20070057552195992158208", "29514790517935282585600"], ["21250649172913403461632", "-29514790517935282585600"], ["-1180591620717411303424", "-15347691069326346944512"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "31/14", pvalue: "0.33050190452744907699", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["16", "7", "5"], effect_size: "31/84"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/size=7/offset/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1699999989", "1699999997", "1700000025"], ["1699999994", "1699999975"], ["1700000019", "1699999987"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "45/28", pvalue: "0.44772708002678984258", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["15", "5", "8"], effect_size: "15/56"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/size=7/infinities/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["inf", "17", "25"], ["22", "-25"], ["23", "-inf"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.36787944117144232160", n: "7", sizes: ["3", "2", "2"], df: "2", rank_sums: ["16", "6", "6"], effect_size: "1/3"}
  trap: special-values
  witness: closed-form
- id: grid/kruskal-wallis/size=7/missing/asymptotic/nan_policy=omit
  procedure: kruskal_wallis_test
  inputs: {groups: [["NaN", "21", "-15", "25", "0.5"], ["0.25", "18", "-25", "NaN"], ["0.25", "23", "-9", "NaN"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: omit}
  expect: {statistic: "42/41", pvalue: "0.59917886348968157528", n: "10", omitted: "3", sizes: ["4", "3", "3"], df: "2", rank_sums: ["26", "12.5", "16.5"], effect_size: "14/123"}
  trap: missing-values
  witness: closed-form
- id: grid/van-der-waerden/size=4/untied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["-25", "-26"], ["18", "-10"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3280359224143771570", pvalue: "1/3", n: "4", sizes: ["2", "2"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=4/tied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-1"], ["1", "1"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.0000000000000000000", pvalue: "1/3", n: "4", sizes: ["2", "2"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/size=5/eighths/exact/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["25/8", "13/4", "27/8"], ["-5/4", "1/4"]]}
  options: {alternative: greater, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9052480472605281507", pvalue: "0.1", n: "5", sizes: ["3", "2"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=5/varied/exact/tie_scores=average/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "2"], ["0", "2", "-2"]]}
  options: {alternative: greater, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.7", n: "5", sizes: ["2", "3"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=6/untied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["13", "25"], ["-2", "-25"], ["23", "7"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.6633678011832327634", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2"}
  witness: brute-force
- id: grid/van-der-waerden/size=6/tied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "2"], ["-2", "-2"], ["-2", "-2"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.0000000000000000000", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/size=7/eighths/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["-25/8", "-13/4", "-27/8"], ["25/8", "13/4"], ["-1/8", "-13/8"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.1824677314769938799", pvalue: "1/35", n: "7", sizes: ["3", "2", "2"], df: "2"}
  witness: brute-force
- id: grid/van-der-waerden/size=7/varied/exact/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "-2"], ["0", "2"], ["2", "2", "-2"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2.8333333333333333333", pvalue: "17/35", n: "7", sizes: ["2", "2", "3"], df: "2"}
  witness: brute-force
- id: grid/van-der-waerden/size=6/highest/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["25", "26"], ["-25", "-26"], ["3", "19"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.4699288782360304686", pvalue: "1/15", n: "6", sizes: ["2", "2", "2"], df: "2"}
  trap: far-tail
  witness: brute-force
- id: grid/van-der-waerden/size=9/untied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["9", "17", "-25", "-26"], ["-2", "25", "26"], ["-17", "-5"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.3571871921586310795", pvalue: "0.2", n: "9", sizes: ["4", "3", "2"], df: "2"}
  witness: brute-force
- id: grid/van-der-waerden/size=9/tied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["-3", "-3"], ["3", "3", "3"], ["1", "-1", "3", "-1"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.5932584025505458209", pvalue: "1/70", n: "9", sizes: ["2", "3", "4"], df: "2"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/size=10/eighths/exact/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["29/8", "15/4", "31/8", "4", "33/8", "17/4"], ["-11/4", "-1/4", "9/4", "-7/4"]]}
  options: {alternative: greater, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.1655664690657505377", pvalue: "1/210", n: "10", sizes: ["6", "4"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=10/varied/exact/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "-4", "4", "4"], ["-2", "-4", "0", "-2", "-4", "0"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "0.91035147097219124939", pvalue: "8/21", n: "10", sizes: ["4", "6"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=9/lowest/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["-25", "-26", "-27", "-28"], ["25", "26", "27"], ["19", "3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.6508142561419917739", pvalue: "1/210", n: "9", sizes: ["4", "3", "2"], df: "2"}
  trap: far-tail
  witness: brute-force
- id: grid/van-der-waerden/size=13/untied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["33", "5", "-23", "17", "-11", "29", "37", "38"], ["22", "-26", "-6", "14", "34"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.68092831961128056846", pvalue: "188/429", n: "13", sizes: ["8", "5"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=13/tied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "5", "5", "5", "5"], ["3", "1", "-1", "-1", "-3", "-5", "-5", "5"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.3573593095265991995", pvalue: "2/99", n: "13", sizes: ["5", "8"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/size=14/eighths/exact/less
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["-41", "-49", "-1"]}], multiply: "1/8", add: "0"}, ["-11/4", "-3/4", "5/4", "13/4", "-17/4"]]}
  options: {alternative: less, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "8.4873310019945099889", pvalue: "1/2002", n: "14", sizes: ["9", "5"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=14/varied/exact/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "0", "-2", "0", "-6"], ["4", "2", "-4", "-6", "2", "0", "-2", "6", "4"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1.0524113413988030884", pvalue: "639/2002", n: "14", sizes: ["5", "9"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=13/balanced/exact
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-5", "5", "2"]}, {range: ["-5", "5", "2"]}]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "12", sizes: ["6", "6"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=19/untied/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["9", "-39", "29", "-19", "49", "1", "-47", "21", "-27", "41", "-61", "-62"], ["10", "50", "-26", "14", "54", "-22", "18"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.2210026327022687804", pvalue: "3529/25194", n: "19", sizes: ["12", "7"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=19/tied/exact/less
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "1", "-7", "-7", "-7", "-7", "-7"], ["-5", "5", "-7", "-3", "7", "-5", "-1", "-7", "-3", "1", "-5", "-1"]]}
  options: {alternative: less, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9073924214711002423", pvalue: "789/16796", n: "19", sizes: ["7", "12"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/size=18/eighths/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["41/8", "1/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], ["-11/4", "5/4", "21/4", "-9/4", "7/4", "23/4", "-7/4"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "8.2667085446867965079", pvalue: "7/3978", n: "18", sizes: ["11", "7"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=18/varied/exact/tie_scores=average/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["4", "4", "-4", "-4", "-4", "6", "8"], ["-2", "-6", "8", "-6", "8", "4", "0", "4", "0", "-4", "0"]]}
  options: {alternative: greater, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "0.16647324295551890022", pvalue: "1351/3978", n: "18", sizes: ["7", "11"], df: "1"}
  witness: brute-force
- id: grid/van-der-waerden/size=19/highest/exact/greater
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["61", "72"]}, ["-42", "2", "46", "-26", "18", "-54", "-10"]]}
  options: {alternative: greater, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11.720981494502079723", pvalue: "1/50388", n: "19", sizes: ["12", "7"], df: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/van-der-waerden/size=7/small-unit/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["-3/1180591620717411303424", "-19/1180591620717411303424", "25/1180591620717411303424"], ["-9/590295810358705651712", "-25/1180591620717411303424"], ["7/1180591620717411303424", "-13/1180591620717411303424"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.4207867793967084153", pvalue: "8/21", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: scale
  witness: brute-force
- id: grid/van-der-waerden/size=7/large-unit/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["10625324586456701730816", "24792424035065637371904", "29514790517935282585600"], ["7083549724304467820544", "-29514790517935282585600"], ["27153607276500459978752", "-5902958103587056517120"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.8699343462118915334", pvalue: "2/7", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: scale
  witness: brute-force
- id: grid/van-der-waerden/size=7/offset/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["1700000021", "1699999985", "1700000025"], ["1700000018", "1699999975"], ["1700000023", "1699999991"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.4928032179823836205", pvalue: "19/35", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: scale
  witness: brute-force
- id: grid/van-der-waerden/size=7/infinities/exact
  procedure: van_der_waerden_test
  inputs: {groups: [["inf", "5", "25"], ["-14", "-25"], ["3", "-inf"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.2871780943337511711", pvalue: "11/105", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: special-values
  witness: brute-force
- id: grid/van-der-waerden/size=7/missing/exact/nan_policy=omit
  procedure: van_der_waerden_test
  inputs: {groups: [["NaN", "-19", "13", "25", "0.5"], ["0.25", "-10", "-25", "NaN"], ["0.25", "-5", "23", "NaN"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "2.6675806037207817289", pvalue: "17/60", n: "10", omitted: "3", sizes: ["4", "3", "3"], df: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/van-der-waerden/size=4/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["-19", "-25"], ["-10", "-2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3280359224143771570", pvalue: "0.12706210675153477916", n: "4", sizes: ["2", "2"], df: "1", z: "-1.5257902616068753625"}
  witness: closed-form
- id: grid/van-der-waerden/size=4/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-1"], ["1", "1"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.0000000000000000000", pvalue: "0.083264516663550401855", n: "4", sizes: ["2", "2"], df: "1", z: "-1.7320508075688772935"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=5/eighths/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["25/8", "13/4", "27/8"], ["-5/4", "1/4"]]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9052480472605281507", pvalue: "0.044145834840507901478", n: "5", sizes: ["3", "2"], df: "1", z: "1.7044788198333613059"}
  witness: closed-form
- id: grid/van-der-waerden/size=5/varied/asymptotic/tie_scores=average/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "2"], ["0", "2", "0"]]}
  options: {alternative: greater, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "0.11965336980654618394", pvalue: "0.63529462881683323221", n: "5", sizes: ["2", "3"], df: "1", z: "-0.34590948209979180035"}
  witness: closed-form
- id: grid/van-der-waerden/size=6/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["9", "21", "25", "26"], ["6", "22"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.98970769871830239678", pvalue: "0.31981382597037212753", n: "6", sizes: ["4", "2"], df: "1", z: "0.99484053934201052781"}
  witness: closed-form
- id: grid/van-der-waerden/size=6/tied/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "2"], ["0", "2", "-2", "2"]]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.1710268201736295920", pvalue: "0.13959517852240290220", n: "6", sizes: ["2", "4"], df: "1", z: "1.0821399263374536409"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=7/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["-25/8", "-13/4", "-27/8"], ["25/8", "13/4"], ["-5/8", "23/8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.1824677314769938799", pvalue: "0.074927532510864666202", n: "7", sizes: ["3", "2", "2"], df: "2"}
  witness: closed-form
- id: grid/van-der-waerden/size=7/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["0", "-2"], ["2", "2"], ["-2", "0", "-2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.3540591484550537469", pvalue: "0.11337781131755673487", n: "7", sizes: ["2", "2", "3"], df: "2"}
  witness: closed-form
- id: grid/van-der-waerden/size=6/highest/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["25", "28"]}, ["-2", "-14"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.3524466586770228514", pvalue: "0.067105203676573385999", n: "6", sizes: ["4", "2"], df: "1", z: "1.8309687759972923283"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=9/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["25", "-11", "5", "21", "-29", "-30"], ["6", "26", "-6"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.2211500733651186379", pvalue: "0.26913506770336307888", n: "9", sizes: ["6", "3"], df: "1", z: "-1.1050565928336515010"}
  witness: closed-form
- id: grid/van-der-waerden/size=9/tied/asymptotic/less
  procedure: van_der_waerden_test
  inputs: {groups: [["-3", "-3", "-3"], ["1", "1", "3", "-3", "-3", "-1"]]}
  options: {alternative: less, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.7684563918211959701", pvalue: "0.048069415468700842345", n: "9", sizes: ["3", "6"], df: "1", z: "-1.6638679009528358499"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=10/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["37/8", "19/4"], ["-37/8", "-19/4"], ["15/8", "-15/8"], ["-5/2", "-1/4"], ["29/8", "-13/8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "7.6362085251003048070", pvalue: "0.10585090639991371607", n: "10", sizes: ["2", "2", "2", "2", "2"], df: "4"}
  witness: closed-form
- id: grid/van-der-waerden/size=10/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["4", "4"], ["-4", "-4"], ["4", "2"], ["-4", "0"], ["-2", "2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "7.7657480203122018410", pvalue: "0.10054599171696639276", n: "10", sizes: ["2", "2", "2", "2", "2"], df: "4"}
  witness: closed-form
- id: grid/van-der-waerden/size=9/lowest/asymptotic/less
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-29", "-34", "-1"]}, ["18", "-18", "-2"]]}
  options: {alternative: less, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.2118614032411331021", pvalue: "0.011216652359059808209", n: "9", sizes: ["6", "3"], df: "1", z: "-2.2829501534727237890"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=13/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["21", "-7", "33", "5", "-23", "17", "37", "38"], ["-2", "22", "-22", "2", "26"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.50509218077103413693", pvalue: "0.47727116662735693692", n: "13", sizes: ["8", "5"], df: "1", z: "0.71069837538229545114"}
  witness: closed-form
- id: grid/van-der-waerden/size=13/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["3", "5", "5", "5", "5"], ["-3", "1", "3", "-5", "-3", "-1", "3", "5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.6324557890976472022", pvalue: "0.017630914561372137789", n: "13", sizes: ["5", "8"], df: "1", z: "2.3732795429737406309"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=14/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["-31/8", "-4", "-33/8", "-17/4", "-35/8"], ["31/8", "4", "33/8", "17/4"], ["13/8", "7/2", "-3/2"], ["9/8", "29/8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11.119073628351083394", pvalue: "0.011099119962458905293", n: "14", sizes: ["5", "4", "3", "2"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=14/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "-6"], ["-2", "6", "6"], ["6", "0", "0", "-6"], ["-2", "6", "0", "-6", "-4"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2.0662284119040849733", pvalue: "0.55877514082669621252", n: "14", sizes: ["2", "3", "4", "5"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=13/balanced/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-5", "5", "2"]}, {range: ["-5", "5", "2"]}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "12", sizes: ["6", "6"], df: "1", z: "0"}
  witness: closed-form
- id: grid/van-der-waerden/size=19/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["21", "-51", "-7", "37", "-35", "9", "53", "-19", "25", "-47", "-61", "-62"], ["-18", "30", "-38", "10", "58", "-10", "38"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.8755881413008629897", pvalue: "0.17083643265105023005", n: "19", sizes: ["12", "7"], df: "1", z: "-1.3695211357627391468"}
  witness: closed-form
- id: grid/van-der-waerden/size=19/tied/asymptotic/less
  procedure: van_der_waerden_test
  inputs: {groups: [["-7", "3", "-3", "-7", "-7", "-7", "-7"], ["3", "-5", "-3", "-1", "1", "-7", "-5", "-3", "5", "7", "-7", "1"]]}
  options: {alternative: less, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.7463916910297703874", pvalue: "0.026460819728574742364", n: "19", sizes: ["7", "12"], df: "1", z: "-1.9355597875110369185"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=20/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["51", "59"]}], multiply: "1/8", add: "0"}, ["-51/8", "-13/2", "-53/8", "-27/4", "-55/8"], ["-4", "-1/4", "7/2", "-37/8"], ["-31/8", "3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15.545152719736053855", pvalue: "0.0014053585877210081842", n: "20", sizes: ["9", "5", "4", "2"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=20/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["4", "10"], ["4", "-8", "-4", "-10"], ["-8", "0", "-8", "0", "8"], ["10", "-4", "-2", "6", "-8", "-6", "2", "4", "-10"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3.9990933862867833557", pvalue: "0.26156204449351003728", n: "20", sizes: ["2", "4", "5", "9"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=19/highest/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["61", "72"]}, ["-2", "-46", "26", "-18", "54", "10", "-34"]]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11.720981494502079723", pvalue: "0.00030899675981457607131", n: "19", sizes: ["12", "7"], df: "1", z: "3.4235918995262971797"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=28/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["65", "78"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, ["-46", "62", "22", "-18", "-58", "50", "10", "-30", "-70", "38", "-2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.0249973595840725520", pvalue: "0.31133654718549934492", n: "28", sizes: ["17", "11"], df: "1", z: "1.0124215325565100564"}
  witness: closed-form
- id: grid/van-der-waerden/size=28/tied/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "3", "-13", "-11", "-9", "13", "13", "13", "13", "13", "13"], {join: [{range: ["36", "52"], multiply: "27", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2529561850368750053", pvalue: "0.035647382821645810472", n: "28", sizes: ["11", "17"], df: "1", z: "1.8035953495828478115"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=29/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["-81", "-89", "-1"]}], multiply: "1/8", add: "0"}, ["81/8", "41/4", "83/8", "21/2", "85/8"], ["3/8", "59/8", "-37/8", "19/8"], ["-1/2", "-13/2", "13/2", "1/2"], ["-27/8", "5/8", "37/8"], ["-1/4", "-29/4"], ["15/8", "63/8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "23.868484341520365869", pvalue: "0.00055215971531440518814", n: "29", sizes: ["9", "5", "4", "4", "3", "2", "2"], df: "6"}
  witness: closed-form
- id: grid/van-der-waerden/size=29/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["-6", "-14"], ["-8", "14"], ["-12", "2", "-14"], ["2", "-14", "-8", "6"], ["-10", "8", "-4", "-8"], ["-8", "-8", "0", "8", "-14"], ["4", "-10", "14", "0", "-14", "10", "-4", "-10", "6"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.2875767677716786801", pvalue: "0.63782178059298589114", n: "29", sizes: ["2", "2", "3", "4", "4", "5", "9"], df: "6"}
  witness: closed-form
- id: grid/van-der-waerden/size=28/lowest/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-77", "-93", "-1"]}, ["-42", "66", "26", "-14", "-54", "54", "14", "-26", "-66", "42", "2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "17.644706851611338071", pvalue: "2.6625523843463349633e-5", n: "28", sizes: ["17", "11"], df: "1", z: "-4.2005603021039155260"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=41/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["53", "73"], multiply: "76", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, {range: ["54", "69"], multiply: "80", modulo: "212", add: "-102"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.2950840083607848740", pvalue: "0.25511314234242245254", n: "41", sizes: ["25", "16"], df: "1", z: "-1.1380175782301365111"}
  witness: closed-form
- id: grid/van-der-waerden/size=41/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["7", "16"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, {join: [{range: ["8", "32"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2832678734104971998", pvalue: "0.069989442365035980312", n: "41", sizes: ["16", "25"], df: "1", z: "-1.8119789936449310835"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=42/eighths/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["8", "19"], multiply: "64", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["9", "24"], multiply: "128", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "7.9889104420285835323", pvalue: "0.0023532364955292046975", n: "42", sizes: ["26", "16"], df: "1", z: "2.8264660694989040558"}
  witness: closed-form
- id: grid/van-der-waerden/size=42/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["19", "30"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, {join: [{range: ["20", "45"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1.3586822787478129232", pvalue: "0.24376598476534044558", n: "42", sizes: ["16", "26"], df: "1", z: "1.1656252737255712590"}
  witness: closed-form
- id: grid/van-der-waerden/size=41/balanced/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-19", "19", "2"]}, {range: ["-19", "19", "2"]}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], df: "1", z: "0"}
  witness: closed-form
- id: grid/van-der-waerden/size=61/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["93", "125"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, {range: ["94", "117"], multiply: "228", modulo: "316", add: "-154"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.21531043302423214908", pvalue: "0.64263660295164738756", n: "61", sizes: ["37", "24"], df: "1", z: "0.46401555256718728768"}
  witness: closed-form
- id: grid/van-der-waerden/size=61/tied/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["51", "68"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "6"}]}, {join: [{range: ["52", "88"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.1107186224933234178", pvalue: "0.021306126236889347982", n: "61", sizes: ["24", "37"], df: "1", z: "2.0274907206922855403"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=62/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["48", "59"], multiply: "170", modulo: "265", add: "-129"}, {range: ["-136", "-147", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["49", "53"], multiply: "80", modulo: "265", add: "-128"}, {range: ["136", "147"]}]}], multiply: "1/8", add: "0"}, ["-77/8", "83/8", "-11/4", "-127/8", "33/8", "-9", "11", "-17/8", "-61/4", "19/4", "-67/8", "93/8", "-3/2"], ["-51/8", "11/2", "-63/4", "-31/8", "8", "-53/4", "-11/8", "21/2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "27.091221382606816159", pvalue: "5.6337200014516308608e-6", n: "62", sizes: ["24", "17", "13", "8"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=62/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["10", "-20", "-6", "26", "-4", "10", "-20", "-30"], ["6", "-14", "10", "-28", "-4", "-24", "0", "24", "-14", "10", "-10", "14", "30"], {join: [{range: ["89", "105"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "62", add: "-30"}, {join: [{range: ["90", "113"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "62", add: "-30"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1.5119091716979700832", pvalue: "0.67952444003310519921", n: "62", sizes: ["8", "13", "17", "24"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=61/highest/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["161", "197"]}, {range: ["35", "58"], multiply: "128", modulo: "316", add: "-154"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "38.461769824583352802", pvalue: "5.5836820211742942077e-10", n: "61", sizes: ["37", "24"], df: "1", z: "6.2017553825173847147"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=91/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["73", "122"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, {range: ["74", "109"], multiply: "104", modulo: "452", add: "-222"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.36847549304059697049", pvalue: "0.54383642993137194257", n: "91", sizes: ["55", "36"], df: "1", z: "-0.60702182254067025468"}
  witness: closed-form
- id: grid/van-der-waerden/size=91/tied/asymptotic/less
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["46", "72"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, {join: [{range: ["47", "101"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}]}
  options: {alternative: less, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.0004547890852220418", pvalue: "0.022743994194953465210", n: "91", sizes: ["36", "55"], df: "1", z: "-2.0001136940397218434"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=92/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["16", "36"], multiply: "145", modulo: "355", add: "-174"}, {range: ["181", "193"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["17", "29"], multiply: "255", modulo: "355", add: "-173"}, {range: ["-181", "-193", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["18", "36"], multiply: "80", modulo: "355", add: "-172"}], multiply: "1/8", add: "0"}, ["-39/2", "69/8", "-61/8", "41/2", "17/4", "-12", "129/8", "-1/8", "-131/8", "47/4", "-9/2", "-83/4", "59/8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "28.712770530846615797", pvalue: "2.5732567511803542065e-6", n: "92", sizes: ["34", "26", "19", "13"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=92/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["22", "-30", "-34", "8", "-44", "46", "-6", "-10", "32", "-20", "-24", "46", "46"], {join: [{join: [{range: ["1", "17"], multiply: "22", modulo: "71"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "2"}]}, {join: [{range: ["2", "27"], multiply: "42", modulo: "71"}], multiply: "2", modulo: "94", add: "-46"}, {join: [{range: ["3", "36"], multiply: "25", modulo: "71"}], multiply: "2", modulo: "94", add: "-46"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1.6512580972729033766", pvalue: "0.64782403314476919443", n: "92", sizes: ["13", "19", "26", "34"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=91/lowest/asymptotic/less
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-229", "-283", "-1"]}, {range: ["43", "78"], multiply: "184", modulo: "452", add: "-222"}]}
  options: {alternative: less, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "57.332292037185331538", pvalue: "1.8403113140945714312e-14", n: "91", sizes: ["55", "36"], df: "1", z: "-7.5718090333278566871"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=135/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["45", "119"], multiply: "248", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, {range: ["46", "99"], multiply: "268", modulo: "652", add: "-322"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.50380147974140779299", pvalue: "0.47783453039535888647", n: "135", sizes: ["81", "54"], df: "1", z: "0.70978974333348026549"}
  witness: closed-form
- id: grid/van-der-waerden/size=135/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["68", "113"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "8"}]}, {join: [{range: ["69", "149"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.0876730784258368893", pvalue: "0.078887543997472512289", n: "135", sizes: ["54", "81"], df: "1", z: "1.7571775887558539225"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=136/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["92", "114"], multiply: "182", modulo: "511", add: "-251"}, {range: ["-260", "-272", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["93", "109"], multiply: "196", modulo: "511", add: "-250"}, {range: ["260", "272"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["94", "118"], multiply: "210", modulo: "511", add: "-249"}], multiply: "1/8", add: "0"}, {join: [{range: ["95", "114"], multiply: "371", modulo: "511", add: "-248"}], multiply: "1/8", add: "0"}, {join: [{range: ["96", "110"], multiply: "119", modulo: "511", add: "-247"}], multiply: "1/8", add: "0"}, ["-15/8", "-197/8", "33/2", "-25/4", "-29", "97/8", "-85/8", "61/2", "31/4", "-15"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "31.660008377138279156", pvalue: "6.9369871556577071218e-6", n: "136", sizes: ["36", "30", "25", "20", "15", "10"], df: "5"}
  witness: closed-form
- id: grid/van-der-waerden/size=136/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["42", "-10", "-62", "32", "-20", "-64", "22", "-30", "-68", "-68"], {join: [{join: [{range: ["41", "53"], multiply: "23", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "2"}]}, {join: [{range: ["42", "61"], multiply: "44", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {join: [{range: ["43", "67"], multiply: "26", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {join: [{range: ["44", "73"], multiply: "28", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}, {join: [{range: ["45", "80"], multiply: "30", modulo: "73"}], multiply: "2", modulo: "138", add: "-68"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.4471889501632621691", pvalue: "0.26510321110463660637", n: "136", sizes: ["10", "15", "20", "25", "30", "36"], df: "5"}
  witness: closed-form
- id: grid/van-der-waerden/size=135/balanced/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["-66", "66", "2"]}, {range: ["-66", "66", "2"]}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "134", sizes: ["67", "67"], df: "1", z: "0"}
  witness: closed-form
- id: grid/van-der-waerden/size=200/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["78", "189"], multiply: "304", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, {range: ["79", "158"], multiply: "580", modulo: "964", add: "-478"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.0734877832997022047", pvalue: "0.30015896500486885019", n: "200", sizes: ["120", "80"], df: "1", z: "-1.0360925553731684857"}
  witness: closed-form
- id: grid/van-der-waerden/size=200/tied/asymptotic/less
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["54", "119"], multiply: "155", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, {join: [{range: ["55", "174"], multiply: "76", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {alternative: less, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.0611399541720567145", pvalue: "0.021940433660122624106", n: "200", sizes: ["80", "120"], df: "1", z: "-2.0152270229857619479"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=201/eighths/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["64", "108"], multiply: "288", modulo: "762", add: "-377"}, {range: ["385", "400"]}]}], multiply: "1/8", add: "0"}, {join: [{join: [{range: ["65", "98"], multiply: "312", modulo: "762", add: "-376"}, {range: ["-385", "-400", "-1"]}]}], multiply: "1/8", add: "0"}, {join: [{range: ["66", "105"], multiply: "552", modulo: "762", add: "-375"}], multiply: "1/8", add: "0"}, {join: [{range: ["67", "96"], multiply: "174", modulo: "762", add: "-374"}], multiply: "1/8", add: "0"}, {join: [{range: ["68", "87"], multiply: "492", modulo: "762", add: "-373"}], multiply: "1/8", add: "0"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "33.649501154725608942", pvalue: "8.7927986122377510735e-7", n: "201", sizes: ["61", "50", "40", "30", "20"], df: "4"}
  witness: closed-form
- id: grid/van-der-waerden/size=201/varied/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["97", "114"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "2"}]}, {join: [{join: [{range: ["1", "28"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["-100"], repeat: "2"}]}, {join: [{range: ["2", "41"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {join: [{range: ["3", "52"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}, {join: [{range: ["4", "64"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "202", add: "-100"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3.2530633516531233771", pvalue: "0.51640318393201339319", n: "201", sizes: ["20", "30", "40", "50", "61"], df: "4"}
  witness: closed-form
- id: grid/van-der-waerden/size=200/highest/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["485", "604"]}, {range: ["85", "164"], multiply: "368", modulo: "964", add: "-478"}]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "125.70645286583782939", pvalue: "1.7825150066589032956e-29", n: "200", sizes: ["120", "80"], df: "1", z: "11.211888907130583471"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/size=300/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["73", "242"], multiply: "888", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, {range: ["74", "193"], multiply: "524", modulo: "1468", add: "-730"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.44553888262035279775", pvalue: "0.50446111674871121350", n: "300", sizes: ["180", "120"], df: "1", z: "0.66748699060008113221"}
  witness: closed-form
- id: grid/van-der-waerden/size=300/tied/asymptotic/greater
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["6", "108"], multiply: "131", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, {join: [{range: ["7", "186"], multiply: "141", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {alternative: greater, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.3778517231855833839", pvalue: "0.033039065976541572040", n: "300", sizes: ["120", "180"], df: "1", z: "1.8378932839492023629"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=450/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["87", "344"], multiply: "1308", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, {range: ["88", "267"], multiply: "776", modulo: "2164", add: "-1078"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.6376450562481301325", pvalue: "0.20064888221956870157", n: "450", sizes: ["270", "180"], df: "1", z: "-1.2797050661180216382"}
  witness: closed-form
- id: grid/van-der-waerden/size=450/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["63", "228"], multiply: "208", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "14"}]}, {join: [{range: ["64", "333"], multiply: "224", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3279413941418430732", pvalue: "0.12706982404549188602", n: "450", sizes: ["180", "270"], df: "1", z: "-1.5257592844685045773"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=2000/untied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["53", "758"], multiply: "4335", modulo: "7165", add: "-3579"}, {range: ["3586", "3595"]}]}, {join: [{range: ["54", "614"], multiply: "2570", modulo: "7165", add: "-3578"}, {range: ["-3586", "-3595", "-1"]}]}, {range: ["55", "482"], multiply: "2755", modulo: "7165", add: "-3577"}, {range: ["56", "340"], multiply: "2965", modulo: "7165", add: "-3576"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.8567877841236459392", pvalue: "0.27734949783885906187", n: "2000", sizes: ["716", "571", "428", "285"], df: "3"}
  witness: closed-form
- id: grid/van-der-waerden/size=2000/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["48", "318"], multiply: "338", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "14"}]}, {join: [{join: [{range: ["49", "462"], multiply: "925", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "14"}]}, {join: [{range: ["50", "620"], multiply: "453", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["51", "766"], multiply: "867", modulo: "1433"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "7.9301507050864179333", pvalue: "0.047477554170877834412", n: "2000", sizes: ["285", "428", "571", "716"], df: "3"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=20000/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["56", "2876"], multiply: "3374", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "36"}]}, {join: [{join: [{range: ["57", "4305"], multiply: "9229", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "36"}]}, {join: [{range: ["58", "5771"], multiply: "4525", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["59", "7202"], multiply: "8655", modulo: "14293"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.2706523584340175231", pvalue: "0.099159745739766758753", n: "20000", sizes: ["2857", "4285", "5714", "7144"], df: "3"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=100000/tied/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [{range: ["7", "7343"], multiply: "18612", modulo: "51859"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "70"}]}, {join: [{join: [{range: ["8", "11048"], multiply: "19974", modulo: "51859"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "70"}]}, {join: [{range: ["9", "14822"], multiply: "21480", modulo: "51859"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["10", "18527"], multiply: "37963", modulo: "51859"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["11", "22232"], multiply: "12242", modulo: "51859"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["12", "25939"], multiply: "33488", modulo: "51859"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "9.1902365954625488601", pvalue: "0.10171263687970394864", n: "100000", sizes: ["7407", "11111", "14814", "18518", "22222", "25928"], df: "5"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/size=7/small-unit/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["21/1180591620717411303424", "9/1180591620717411303424", "25/1180591620717411303424"], ["11/590295810358705651712", "-25/1180591620717411303424"], ["19/1180591620717411303424", "3/1180591620717411303424"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.2476901218523534953", pvalue: "0.53587997998336862892", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/size=7/large-unit/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["-12986507827891524337664", "5902958103587056517120", "29514790517935282585600"], ["-16528282690043758247936", "-29514790517935282585600"], ["3541774862152233910272", "12986507827891524337664"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.7242645504932863153", pvalue: "0.15534104711070096296", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/size=7/offset/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1699999989", "1700000001", "1700000025"], ["1699999994", "1699999975"], ["1700000011", "1699999983"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.7599265831528875580", pvalue: "0.41479813798785239718", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/size=7/infinities/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["inf", "13", "25"], ["10", "-25"], ["-17", "-inf"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.5291665013936285635", pvalue: "0.10387331465319349943", n: "7", sizes: ["3", "2", "2"], df: "2"}
  trap: special-values
  witness: closed-form
- id: grid/van-der-waerden/size=7/missing/asymptotic/nan_policy=omit
  procedure: van_der_waerden_test
  inputs: {groups: [["NaN", "13", "-15", "25", "0.5"], ["0.25", "-14", "-25", "NaN"], ["0.25", "23", "11", "NaN"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "3.2712696273500963625", pvalue: "0.19482865214136011265", n: "10", omitted: "3", sizes: ["4", "3", "3"], df: "2"}
  trap: missing-values
  witness: closed-form
