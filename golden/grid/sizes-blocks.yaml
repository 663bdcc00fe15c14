schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/friedman/size=2/untied/exact
  procedure: friedman_test
  inputs: {treatments: [["31", "37"], ["32", "-22"], ["27", "3"], ["34", "-14"], ["-1", "-37"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "47/120", n: "2", df: "4", rank_sums: ["8", "6", "6", "8", "2"], kendall_w: "0.6"}
  witness: brute-force
- id: grid/friedman/size=3/untied/exact
  procedure: friedman_test
  inputs: {treatments: [["11", "-31", "-32"], ["-18", "-3", "12"], ["23", "-12", "8"], ["-11", "31", "32"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.6", pvalue: "151/288", n: "3", df: "3", rank_sums: ["5", "7", "8", "10"], kendall_w: "13/45"}
  witness: brute-force
- id: grid/friedman/size=4/untied/exact
  procedure: friedman_test
  inputs: {treatments: [["-7", "-19", "13", "25"], ["-18", "-10", "-2", "6"], ["11", "-5", "23", "-25"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "31/72", n: "4", df: "2", rank_sums: ["8", "6", "10"], kendall_w: "0.25"}
  witness: brute-force
- id: grid/friedman/size=6/untied/exact
  procedure: friedman_test
  inputs: {treatments: [["21", "-24", "-4", "16", "-36", "-37"], ["27", "-13", "12", "-28", "-3", "22"], ["-12", "13", "-27", "-2", "23", "-17"], ["-6", "-26", "19", "-1", "36", "37"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.8", pvalue: "1329491/1990656", n: "6", df: "3", rank_sums: ["13", "16", "13", "18"], kendall_w: "0.1"}
  witness: counting
- id: grid/friedman/size=6/tied/exact
  procedure: friedman_test
  inputs: {treatments: [["2", "0", "-2", "-2", "-2", "-2"], ["0", "-2", "-2", "-2", "-2", "-2"], ["-2", "2", "-2", "2", "2", "2"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "62/17", pvalue: "5/27", n: "6", df: "2", rank_sums: ["11.5", "9.5", "15"], kendall_w: "31/102"}
  trap: ties
  witness: brute-force
- id: grid/friedman/size=9/untied/exact
  procedure: friedman_test
  inputs: {treatments: [["17", "-35", "-11", "13", "37", "-15", "9", "33", "-19"], ["-34", "-6", "22", "-26", "2", "30", "-18", "-41", "-42"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "65/128", n: "9", df: "1", rank_sums: ["15", "12"], kendall_w: "1/9"}
  witness: brute-force
- id: grid/friedman/size=9/tied/exact
  procedure: friedman_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "3", "3", "3", "3"], ["1", "3", "-3", "-3", "-1", "1", "1", "3", "-3"], ["3", "1", "-3", "1", "-1", "3", "-3", "-3", "-3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "61/14", pvalue: "98/729", n: "9", df: "2", rank_sums: ["22.5", "15.5", "16"], kendall_w: "61/252"}
  trap: ties
  witness: counting
- id: grid/friedman/size=10/far/tied/exact/no-tie-correction
  procedure: friedman_test
  inputs: {treatments: [["1", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3"], ["-3", "1", "3", "-1", "1", "-3", "1", "3", "-1", "1"], ["-1", "3", "3", "3", "3", "3", "3", "3", "3", "3"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "12.05", pvalue: "25/46656", n: "10", df: "2", rank_sums: ["12.5", "19.5", "28"], kendall_w: "0.6025"}
  trap: ties
  witness: counting
- id: grid/friedman/size=13/untied/exact
  procedure: friedman_test
  inputs: {treatments: [["33", "-47", "-11", "25", "-55", "-19", "17", "53", "-27", "9", "45", "-35", "-61"], {range: ["26", "38"], multiply: "68", modulo: "116", add: "-54"}, ["-17", "23", "-53", "-13", "27", "-49", "-9", "31", "-45", "-5", "35", "-41", "61"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "33188611/80621568", n: "13", df: "2", rank_sums: ["29", "27", "22"], kendall_w: "1/13"}
  witness: counting
- id: grid/friedman/size=13/tied/exact
  procedure: friedman_test
  inputs: {treatments: [["3", "-3", "1", "-3", "1", "-3", "-1", "3", "-1", "-3", "-3", "-3", "-3"], ["-3", "1", "3", "-1", "1", "3", "-1", "1", "-3", "-1", "1", "-3", "-1"], ["-1", "1", "3", "3", "-3", "-1", "-1", "1", "3", "3", "3", "3", "3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "222/43", pvalue: "216907/2834352", n: "13", df: "2", rank_sums: ["21", "25.5", "31.5"], kendall_w: "111/559"}
  trap: ties
  witness: counting
- id: grid/friedman/size=19/untied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["83", "99"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, {range: ["84", "102"], multiply: "56", modulo: "164", add: "-78"}, {join: [{range: ["85", "101"], multiply: "60", modulo: "164", add: "-77"}, {range: ["-85", "-86", "-1"]}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14/19", pvalue: "12912637609627/16926659444736", n: "19", df: "2", rank_sums: ["41", "37", "36"], kendall_w: "7/361"}
  witness: counting
- id: grid/friedman/size=19/tied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["82", "92"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "8"}]}, {join: [{range: ["83", "101"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["84", "94"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "8"}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "392/59", pvalue: "96410633/2754990144", n: "19", df: "2", rank_sums: ["45", "38", "31"], kendall_w: "196/1121"}
  trap: ties
  witness: counting
- id: grid/friedman/size=20/far/tied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["62", "69"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "12"}]}, {join: [{range: ["63", "82"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["64", "71"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "12"}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "381/32", pvalue: "114966493/66119763456", n: "20", df: "2", rank_sums: ["50", "39.5", "30.5"], kendall_w: "381/1280"}
  trap: ties
  witness: counting
- id: grid/friedman/size=28/untied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["76", "100"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}, {range: ["77", "104"], multiply: "152", modulo: "236", add: "-114"}, {join: [{range: ["78", "102"], multiply: "72", modulo: "236", add: "-113"}, {range: ["121", "123"]}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "19/14", pvalue: "188359809008864729387/341163456359156416512", n: "28", df: "2", rank_sums: ["53", "54", "61"], kendall_w: "19/784"}
  witness: counting
- id: grid/friedman/size=28/tied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["2", "19"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "10"}]}, {join: [{range: ["3", "30"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["4", "21"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "10"}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "208/45", pvalue: "87919498394231/867623536069632", n: "28", df: "2", rank_sums: ["48", "58", "62"], kendall_w: "26/315"}
  trap: ties
  witness: counting
- id: grid/friedman/size=41/untied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["12", "47"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "173"]}]}, {range: ["13", "53"], multiply: "136", modulo: "332", add: "-162"}, {join: [{range: ["14", "49"], multiply: "240", modulo: "332", add: "-161"}, {range: ["-169", "-173", "-1"]}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "86/41", pvalue: "405798524961068665368196919273/1113957878236977838986570498048", n: "41", df: "2", rank_sums: ["89", "81", "76"], kendall_w: "43/1681"}
  witness: counting
- id: grid/friedman/size=41/tied/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["1", "31"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "10"}]}, {join: [{range: ["2", "42"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["3", "33"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "10"}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "327/68", pvalue: "12146681464037584986685/132794127254125814317056", n: "41", df: "2", rank_sums: ["91.5", "81", "73.5"], kendall_w: "327/5576"}
  trap: ties
  witness: counting
- id: grid/friedman/size=40/far/untied/exact/no-tie-correction
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["55", "74"], multiply: "212", modulo: "332", add: "-163"}, {range: ["-169", "-188", "-1"]}]}, {range: ["56", "95"], multiply: "104", modulo: "332", add: "-162"}, {join: [{range: ["57", "76"], multiply: "200", modulo: "332", add: "-161"}, {range: ["169", "188"]}]}]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "24.2", pvalue: "2404047879041203267687723/1113957878236977838986570498048", n: "40", df: "2", rank_sums: ["58", "80", "102"], kendall_w: "0.3025"}
  witness: counting
- id: grid/friedman/size=9/small-unit/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["8", "14"], multiply: "24", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{range: ["9", "17"], multiply: "28", modulo: "76", add: "-34"}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{join: [{range: ["10", "16"], multiply: "28", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "38/9", pvalue: "32327/209952", n: "9", df: "2", rank_sums: ["15", "16", "23"], kendall_w: "19/81"}
  trap: scale
  witness: counting
- id: grid/friedman/size=9/large-unit/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["49", "55"], multiply: "48", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1180591620717411303424", add: "0"}, {join: [{range: ["50", "58"], multiply: "24", modulo: "76", add: "-34"}], multiply: "1180591620717411303424", add: "0"}, {join: [{join: [{range: ["51", "57"], multiply: "44", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8/9", pvalue: "575621/839808", n: "9", df: "2", rank_sums: ["18", "16", "20"], kendall_w: "4/81"}
  trap: scale
  witness: counting
- id: grid/friedman/size=9/offset/exact
  procedure: friedman_test
  inputs: {treatments: [["1699999985", "1700000033", "1700000005", "1699999977", "1700000025", "1699999997", "1699999969", "1699999959", "1699999958"], {join: [{range: ["1", "9"], multiply: "24", modulo: "76", add: "-34"}], multiply: "1", add: "1700000000"}, ["1699999979", "1700000023", "1699999991", "1700000035", "1700000003", "1699999971", "1700000015", "1700000041", "1700000042"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8/9", pvalue: "575621/839808", n: "9", df: "2", rank_sums: ["16", "20", "18"], kendall_w: "4/81"}
  trap: scale
  witness: counting
- id: grid/friedman/size=9/infinities/exact
  procedure: friedman_test
  inputs: {treatments: [["inf", "-31", "-7", "17", "-35", "-41", "-42", "-43", "-44"], ["-14", "30", "-2", "-34", "10", "-22", "22", "-10", "34"], ["-5", "19", "-33", "-9", "15", "41", "42", "43", "-inf"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14/9", pvalue: "477845/839808", n: "9", df: "2", rank_sums: ["15", "19", "20"], kendall_w: "7/81"}
  trap: special-values
  witness: counting
- id: grid/friedman/size=9/missing/exact/nan_policy=omit
  procedure: friedman_test
  inputs: {treatments: [["NaN", "17", "-31", "-3", "25", "-23", "5", "33", "-41", "-42", "0.5"], ["0.25", "6", "-18", "34", "10", "-14", "38", "14", "-10", "-34", "NaN"], ["0.25", "7", "23", "39", "-21", "-5", "11", "27", "41", "42", "NaN"]]}
  options: {method: exact, tie_correction: true, nan_policy: omit}
  expect: {statistic: "26/9", pvalue: "116755/419904", n: "9", omitted: "2", df: "2", rank_sums: ["15", "17", "22"], kendall_w: "13/81"}
  trap: missing-values
  witness: counting
- id: grid/friedman/size=41/highest/exact
  procedure: friedman_test
  inputs: {treatments: [{range: ["1", "41"]}, {range: ["42", "82"]}, {range: ["83", "123"]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1/13367494538843734067838845976576", n: "41", df: "2", rank_sums: ["41", "82", "123"], kendall_w: "1"}
  trap: far-tail
  witness: counting
- id: grid/friedman/size=41/lowest/exact
  procedure: friedman_test
  inputs: {treatments: [{range: ["83", "123"]}, {range: ["42", "82"]}, {range: ["1", "41"]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1/13367494538843734067838845976576", n: "41", df: "2", rank_sums: ["123", "82", "41"], kendall_w: "1"}
  trap: far-tail
  witness: counting
- id: grid/friedman/size=41/balanced/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [["0", "2"]], repeat: "20"}, ["0"]]}, {join: [{join: [["1", "1"]], repeat: "20"}, ["0"]]}, {join: [{join: [["2", "0"]], repeat: "20"}, ["0"]]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "41", df: "2", rank_sums: ["82", "82", "82"], kendall_w: "0"}
  witness: counting
- id: grid/friedman/size=2/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["21", "25"], ["22", "-6"], ["-5", "-25"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.22313016014842982893", n: "2", df: "2", rank_sums: ["5", "5", "2"], kendall_w: "0.75"}
  witness: closed-form
- id: grid/friedman/size=3/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["19", "-5", "-37"], ["-10", "8", "26"], ["-21", "15", "-15"], ["28", "-20", "-2"], ["5", "29", "37"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3.2", pvalue: "0.52493094678610406206", n: "3", df: "4", rank_sums: ["7", "9", "7", "9", "13"], kendall_w: "4/15"}
  witness: closed-form
- id: grid/friedman/size=4/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-8", "-44", "55", "56"], ["-43", "-16", "11", "38"], ["12", "-33", "21", "-24"], ["13", "40", "-32", "-5"], ["-31", "5", "41", "-22"], ["6", "42", "-21", "15"], ["25", "-2", "-29", "43"], ["-28", "-10", "-55", "-56"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "37/6", pvalue: "0.52042910811282091880", n: "4", df: "7", rank_sums: ["21", "15", "16", "20", "18", "22", "23", "9"], kendall_w: "37/168"}
  witness: closed-form
- id: grid/friedman/size=6/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-4", "21", "-19", "6", "-36", "-37"], ["22", "-18", "7", "32", "-8", "17"], ["-22", "23", "3", "-17", "28", "8"], ["34", "-16", "-1", "14", "36", "37"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4.6", pvalue: "0.20354208167936524382", n: "6", df: "3", rank_sums: ["10", "17", "14", "19"], kendall_w: "23/90"}
  witness: closed-form
- id: grid/friedman/size=6/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-2", "-2", "0", "2", "2", "-2"], ["0", "-2", "2", "2", "2", "2"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.083264516663550401855", n: "6", df: "1", rank_sums: ["7.5", "10.5"], kendall_w: "0.5"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=9/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-23", "1", "25", "-27", "-3", "21", "-31", "-7", "17"], ["-30", "-2", "26", "-22", "6", "34", "-14", "14", "-41"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.31731050786291410283", n: "9", df: "1", rank_sums: ["12", "15"], kendall_w: "1/9"}
  witness: closed-form
- id: grid/friedman/size=9/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-1", "-3", "-3", "3", "3", "3", "3", "3", "3"], ["-3", "-3", "3", "1", "1", "-1", "-3", "-3", "3"], ["-3", "-1", "3", "-1", "1", "-3", "1", "3", "-1"], ["-3", "-3", "-3", "-3", "-1", "-1", "-1", "-1", "-1"], ["-1", "-1", "1", "3", "3", "-3", "-1", "-1", "1"], ["1", "-1", "3", "-1", "-3", "1", "-3", "3", "-1"], ["1", "-1", "-1", "-3", "-3", "-3", "-3", "-3", "-3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1311/113", pvalue: "0.071465791129496640130", n: "9", df: "6", rank_sums: ["47.5", "34", "38.5", "25.5", "42", "40", "24.5"], kendall_w: "437/2034"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=10/far/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["1", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3"], ["-1", "3", "-3", "-1", "3", "-3", "1", "3", "-3", "1"], ["-1", "1", "1", "3", "-3", "-1", "-1", "1", "3", "3"], ["1", "-3", "-1", "1", "3", "-1", "1", "3", "-3", "-1"], ["1", "-3", "3", "-1", "-3", "3", "-1", "-3", "1", "-1"], ["-3", "3", "3", "3", "3", "3", "3", "3", "3", "3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5135/311", pvalue: "0.0055263462301299010814", n: "10", df: "5", rank_sums: ["18.5", "34", "38", "36.5", "33", "50"], kendall_w: "1027/3110"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=13/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-95", "73", "9", "-55", "113", "49", "-15", "-79", "89", "-121", "-122", "-123", "-124"], {range: ["66", "78"], multiply: "48", modulo: "232", add: "-110"}, {range: ["67", "79"], multiply: "144", modulo: "232", add: "-109"}, {range: ["68", "80"], multiply: "72", modulo: "232", add: "-108"}, {range: ["69", "81"], multiply: "136", modulo: "232", add: "-107"}, {range: ["70", "82"], multiply: "80", modulo: "232", add: "-106"}, ["111", "-33", "55", "-89", "-1", "87", "-57", "31", "119", "121", "122", "123", "124"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "792/91", pvalue: "0.19096482966781685543", n: "13", df: "6", rank_sums: ["39", "53", "51", "46", "48", "59", "68"], kendall_w: "132/1183"}
  witness: closed-form
- id: grid/friedman/size=13/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["-3", "-3", "-3", "3", "3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3"], ["-3", "-3", "-3", "-3", "-1", "-1", "-1", "-1", "1", "1", "1", "3", "3"], ["1", "-3", "1", "3", "-1", "3", "-1", "3", "-3", "1", "-3", "1", "-3"], ["1", "-3", "-1", "3", "-3", "-1", "3", "-3", "-1", "3", "-3", "1", "3"], ["1", "3", "-3", "-3", "-1", "1", "1", "3", "-3", "-3", "-1", "1", "1"], ["3", "3", "-3", "-3", "-3", "3", "3", "3", "3", "3", "3", "3", "3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5335/386", pvalue: "0.016785671734065821275", n: "13", df: "5", rank_sums: ["29", "44.5", "46.5", "47", "44.5", "61.5"], kendall_w: "1067/5018"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=19/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["57", "71"], multiply: "168", modulo: "287", add: "-139"}, {range: ["148", "151"]}]}, {range: ["58", "76"], multiply: "98", modulo: "287", add: "-138"}, {range: ["59", "77"], multiply: "105", modulo: "287", add: "-137"}, {range: ["60", "78"], multiply: "112", modulo: "287", add: "-136"}, {range: ["61", "79"], multiply: "210", modulo: "287", add: "-135"}, {join: [{range: ["62", "76"], multiply: "63", modulo: "287", add: "-134"}, {range: ["-148", "-151", "-1"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "571/133", pvalue: "0.50801501402277221134", n: "19", df: "5", rank_sums: ["74", "70", "67", "69", "67", "52"], kendall_w: "571/12635"}
  witness: closed-form
- id: grid/friedman/size=19/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["14", "24"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "8"}]}, {join: [{range: ["15", "33"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["16", "26"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "8"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "554/67", pvalue: "0.016013416798719386613", n: "19", df: "2", rank_sums: ["47.5", "34.5", "32"], kendall_w: "277/1273"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=20/far/tied/asymptotic/no-tie-correction
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["88", "94"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "13"}]}, {join: [{range: ["89", "108"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["90", "109"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["91", "110"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["92", "98"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "13"}]}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "17.68", pvalue: "0.0014250558273576497265", n: "20", df: "4", rank_sums: ["81", "59", "60", "61", "39"], kendall_w: "0.221"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=28/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["40", "64"], multiply: "210", modulo: "354", add: "-173"}, {range: ["-181", "-183", "-1"]}]}, {range: ["41", "68"], multiply: "126", modulo: "354", add: "-172"}, {range: ["42", "69"], multiply: "132", modulo: "354", add: "-171"}, {range: ["43", "70"], multiply: "144", modulo: "354", add: "-170"}, {join: [{range: ["44", "68"], multiply: "258", modulo: "354", add: "-169"}, {range: ["181", "183"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "94/35", pvalue: "0.61171673368078837107", n: "28", df: "4", rank_sums: ["79", "75", "87", "87", "92"], kendall_w: "47/1960"}
  witness: closed-form
- id: grid/friedman/size=28/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["70", "87"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "10"}]}, {join: [{range: ["71", "98"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["72", "89"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "10"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "854/97", pvalue: "0.012252051879261958220", n: "28", df: "2", rank_sums: ["45", "57.5", "65.5"], kendall_w: "61/388"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=41/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["75", "107"], multiply: "136", modulo: "332", add: "-163"}, {range: ["169", "176"]}]}, {range: ["76", "116"], multiply: "240", modulo: "332", add: "-162"}, {join: [{range: ["77", "109"], multiply: "76", modulo: "332", add: "-161"}, {range: ["-169", "-176", "-1"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "98/41", pvalue: "0.30266704131660942934", n: "41", df: "2", rank_sums: ["89", "82", "75"], kendall_w: "49/1681"}
  witness: closed-form
- id: grid/friedman/size=41/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["42", "72"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "10"}]}, {join: [{range: ["43", "83"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["44", "84"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["45", "75"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "10"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2736/343", pvalue: "0.046496201874728820497", n: "41", df: "3", rank_sums: ["116.5", "104.5", "102.5", "86.5"], kendall_w: "912/14063"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=42/far/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["36", "63"], multiply: "144", modulo: "356", add: "-175"}, {range: ["-181", "-194", "-1"]}]}, {range: ["37", "78"], multiply: "260", modulo: "356", add: "-174"}, {join: [{range: ["38", "65"], multiply: "84", modulo: "356", add: "-173"}, {range: ["181", "194"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "307/21", pvalue: "0.00066913561222392808975", n: "42", df: "2", rank_sums: ["67", "83", "102"], kendall_w: "307/1764"}
  witness: closed-form
- id: grid/friedman/size=61/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["9", "61"], multiply: "225", modulo: "635", add: "-314"}, {range: ["-321", "-328", "-1"]}]}, {range: ["10", "70"], multiply: "240", modulo: "635", add: "-313"}, {range: ["11", "71"], multiply: "260", modulo: "635", add: "-312"}, {join: [{range: ["12", "64"], multiply: "460", modulo: "635", add: "-311"}, {range: ["321", "328"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "627/305", pvalue: "0.56091909326394395817", n: "61", df: "3", rank_sums: ["143", "150", "154", "163"], kendall_w: "209/18605"}
  witness: closed-form
- id: grid/friedman/size=61/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["90", "134"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "16"}]}, {join: [{range: ["91", "151"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["92", "136"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "16"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "79/13", pvalue: "0.047908538270260029130", n: "61", df: "2", rank_sums: ["110", "122.5", "133.5"], kendall_w: "79/1586"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=91/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["6", "86"], multiply: "460", modulo: "764", add: "-379"}, {range: ["385", "394"]}]}, {range: ["7", "97"], multiply: "272", modulo: "764", add: "-378"}, {join: [{range: ["8", "88"], multiply: "292", modulo: "764", add: "-377"}, {range: ["-385", "-394", "-1"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "146/91", pvalue: "0.44834251234236228758", n: "91", df: "2", rank_sums: ["190", "183", "173"], kendall_w: "73/8281"}
  witness: closed-form
- id: grid/friedman/size=91/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["96", "168"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "18"}]}, {join: [{range: ["97", "187"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["1", "91"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["2", "92"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["3", "75"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "18"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4847/384", pvalue: "0.013276087654848547576", n: "91", df: "4", rank_sums: ["307", "283", "264.5", "270.5", "240"], kendall_w: "4847/139776"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=92/far/tied/asymptotic/no-tie-correction
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["2", "65"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "28"}]}, {join: [{range: ["3", "94"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["4", "67"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "28"}]}]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "553/46", pvalue: "0.0024519551182445604943", n: "92", df: "2", rank_sums: ["208", "183", "161"], kendall_w: "553/8464"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=135/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["16", "144"], multiply: "1188", modulo: "1626", add: "-809"}, {range: ["-817", "-822", "-1"]}]}, {range: ["17", "151"], multiply: "378", modulo: "1626", add: "-808"}, {range: ["18", "152"], multiply: "1044", modulo: "1626", add: "-807"}, {range: ["19", "153"], multiply: "510", modulo: "1626", add: "-806"}, {join: [{range: ["20", "148"], multiply: "984", modulo: "1626", add: "-805"}, {range: ["817", "822"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "20/9", pvalue: "0.69496297426113400934", n: "135", df: "4", rank_sums: ["408", "387", "401", "404", "425"], kendall_w: "1/243"}
  witness: closed-form
- id: grid/friedman/size=135/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["11", "123"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "22"}]}, {join: [{range: ["12", "146"], multiply: "198", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["13", "125"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "22"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1123/217", pvalue: "0.075203492695453303138", n: "135", df: "2", rank_sums: ["253.5", "269.5", "287"], kendall_w: "1123/58590"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=200/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["24", "207"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["805", "820"]}]}, {range: ["25", "224"], multiply: "664", modulo: "1604", add: "-798"}, {join: [{range: ["26", "209"], multiply: "1172", modulo: "1604", add: "-797"}, {range: ["-805", "-820", "-1"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.33", pvalue: "0.51427352770663197410", n: "200", df: "2", rank_sums: ["412", "399", "389"], kendall_w: "0.003325"}
  witness: closed-form
- id: grid/friedman/size=200/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["31", "208"], multiply: "143", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "22"}]}, {join: [{range: ["32", "231"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["33", "232"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["34", "211"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "22"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3047/543", pvalue: "0.13212439481703461574", n: "200", df: "3", rank_sums: ["529.5", "502", "493", "475.5"], kendall_w: "3047/325800"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=201/far/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["37", "185"], multiply: "299", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "52"}]}, {join: [{range: ["38", "238"], multiply: "96", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["39", "187"], multiply: "264", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "52"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "16202/645", pvalue: "3.5107182124705513203e-6", n: "201", df: "2", rank_sums: ["354.5", "407.5", "444"], kendall_w: "8101/129645"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=2000/untied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["62", "2011"], multiply: "3776", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8054", "-1"]}]}, {range: ["63", "2062"], multiply: "10332", modulo: "16004", add: "-7998"}, {join: [{range: ["64", "2013"], multiply: "5064", modulo: "16004", add: "-7997"}, {range: ["8005", "8054"]}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.212", pvalue: "0.33087983690999211830", n: "2000", df: "2", rank_sums: ["3952", "4002", "4046"], kendall_w: "0.000553"}
  witness: closed-form
- id: grid/friedman/size=2000/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["52", "1963"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "88"}]}, {join: [{range: ["53", "2052"], multiply: "1657", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["54", "1965"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "88"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "23179/3182", pvalue: "0.026194490943731093623", n: "2000", df: "2", rank_sums: ["3926.5", "3995", "4078.5"], kendall_w: "23179/12728000"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=20000/tied/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["84", "19805"], multiply: "12667", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "278"}]}, {join: [{range: ["85", "20084"], multiply: "24227", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["86", "19807"], multiply: "14359", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "278"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "147902/21279", pvalue: "0.030952413860992060825", n: "20000", df: "2", rank_sums: ["40236.5", "39998", "39765.5"], kendall_w: "73951/425580000"}
  trap: ties
  witness: closed-form
- id: grid/friedman/size=9/small-unit/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["57", "63"], multiply: "24", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{range: ["58", "66"], multiply: "28", modulo: "76", add: "-34"}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{join: [{range: ["59", "65"], multiply: "28", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14/9", pvalue: "0.45942582403592661453", n: "9", df: "2", rank_sums: ["17", "16", "21"], kendall_w: "7/81"}
  trap: scale
  witness: closed-form
- id: grid/friedman/size=9/large-unit/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["78", "84"], multiply: "48", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1180591620717411303424", add: "0"}, {join: [{range: ["79", "87"], multiply: "24", modulo: "76", add: "-34"}], multiply: "1180591620717411303424", add: "0"}, {join: [{join: [{range: ["80", "86"], multiply: "44", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.36787944117144232160", n: "9", df: "2", rank_sums: ["15", "21", "18"], kendall_w: "1/9"}
  trap: scale
  witness: closed-form
- id: grid/friedman/size=9/offset/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["1700000033", "1700000001", "1699999969", "1700000013", "1699999981", "1699999959", "1699999958", "1699999957", "1699999956"], {join: [{range: ["63", "71"], multiply: "24", modulo: "76", add: "-34"}], multiply: "1", add: "1700000000"}, ["1700000011", "1700000039", "1699999991", "1700000019", "1699999971", "1700000041", "1700000042", "1700000043", "1700000044"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "38/9", pvalue: "0.12110333239232973147", n: "9", df: "2", rank_sums: ["13", "20", "21"], kendall_w: "19/81"}
  trap: scale
  witness: closed-form
- id: grid/friedman/size=9/infinities/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["inf", "13", "29", "-31", "-15", "-41", "-42", "-43", "-44"], ["34", "6", "-22", "26", "-2", "-30", "18", "-10", "38"], ["-13", "11", "35", "-17", "7", "41", "42", "43", "-inf"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.36787944117144232160", n: "9", df: "2", rank_sums: ["15", "18", "21"], kendall_w: "1/9"}
  trap: special-values
  witness: closed-form
- id: grid/friedman/size=9/missing/asymptotic/nan_policy=omit
  procedure: friedman_test
  inputs: {treatments: [["NaN", "-19", "29", "1", "-27", "21", "-7", "-35", "-41", "-42", "0.5"], ["0.25", "-2", "22", "-30", "-6", "18", "-34", "-10", "14", "38", "NaN"], ["0.25", "19", "-13", "31", "-1", "-33", "11", "-21", "41", "42", "NaN"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: omit}
  expect: {statistic: "26/9", pvalue: "0.23587708298570001373", n: "9", omitted: "2", df: "2", rank_sums: ["15", "17", "22"], kendall_w: "13/81"}
  trap: missing-values
  witness: closed-form
- id: grid/friedman/size=41/highest/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{range: ["1", "41"]}, {range: ["42", "82"]}, {range: ["83", "123"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1.5628821893349887681e-18", n: "41", df: "2", rank_sums: ["41", "82", "123"], kendall_w: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/friedman/size=41/lowest/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{range: ["83", "123"]}, {range: ["42", "82"]}, {range: ["1", "41"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1.5628821893349887681e-18", n: "41", df: "2", rank_sums: ["123", "82", "41"], kendall_w: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/friedman/size=41/balanced/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [["0", "2"]], repeat: "20"}, ["0"]]}, {join: [{join: [["1", "1"]], repeat: "20"}, ["0"]]}, {join: [{join: [["2", "0"]], repeat: "20"}, ["0"]]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "41", df: "2", rank_sums: ["82", "82", "82"], kendall_w: "0"}
  witness: closed-form
- id: grid/cochran/size=4/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [["0", "1", "1", "1"], ["0", "1", "0", "0"], ["1", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "5/9", n: "4", df: "2", successes: ["3", "1", "1"]}
  witness: brute-force
- id: grid/cochran/size=6/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [["0", "0", "1", "1", "0", "0"], ["0", "1", "0", "0", "1", "1"], ["1", "0", "0", "1", "1", "0"], ["0", "0", "1", "1", "1", "0"], ["1", "0", "1", "1", "1", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "3.2", pvalue: "0.63064", n: "6", df: "4", successes: ["2", "3", "3", "3", "5"]}
  witness: counting
- id: grid/cochran/size=6/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "0", "0", "0"], ["1", "0", "0", "0", "0", "1"], ["1", "0", "0", "0", "1", "1"], ["1", "0", "1", "1", "1", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "105/13", pvalue: "0.0625", n: "6", df: "3", successes: ["1", "2", "3", "5"]}
  witness: brute-force
- id: grid/cochran/size=9/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "0", "1", "1", "1", "1", "1"], ["1", "1", "0", "1", "1", "0", "0", "1", "0"], ["1", "0", "1", "1", "0", "0", "1", "0", "0"], ["1", "0", "0", "0", "0", "1", "1", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "15/7", pvalue: "533/768", n: "9", df: "3", successes: ["6", "5", "4", "3"]}
  witness: counting
- id: grid/cochran/size=9/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "1", "1", "1", "1", "1", "1"], ["1", "0", "0", "1", "1", "1", "0", "0", "0"], ["1", "0", "1", "0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "38/7", pvalue: "20/243", n: "9", df: "2", successes: ["7", "4", "2"]}
  witness: brute-force
- id: grid/cochran/size=10/far/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "0", "0", "0", "0", "0", "0", "0"], ["1", "0", "0", "1", "1", "0", "0", "1", "0", "0"], ["1", "0", "0", "0", "0", "1", "1", "0", "0", "0"], ["1", "0", "0", "0", "1", "1", "0", "0", "0", "1"], ["1", "0", "1", "1", "1", "1", "1", "1", "1", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "174/11", pvalue: "0.0014508", n: "10", df: "4", successes: ["1", "4", "3", "4", "9"]}
  witness: counting
- id: grid/cochran/size=13/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [["0", "0", "0", "1", "1", "0", "0", "0", "1", "0", "0", "0", "0"], ["0", "1", "1", "0", "0", "1", "0", "0", "1", "0", "0", "1", "1"], ["0", "1", "1", "0", "0", "0", "1", "1", "0", "1", "1", "1", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "19/6", pvalue: "42638/177147", n: "13", df: "2", successes: ["3", "6", "8"]}
  witness: counting
- id: grid/cochran/size=13/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "1", "1", "0", "0", "0", "0", "0", "0", "0", "0", "0"], ["1", "0", "1", "0", "0", "0", "1", "1", "1", "0", "0", "0", "1"], ["1", "0", "0", "1", "1", "0", "1", "1", "0", "0", "1", "0", "0"], ["1", "0", "0", "1", "0", "0", "1", "0", "1", "1", "0", "1", "1"], ["1", "0", "1", "0", "0", "1", "1", "1", "1", "1", "1", "1", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "8.4", pvalue: "105074529/1250000000", n: "13", df: "4", successes: ["3", "6", "6", "7", "10"]}
  witness: counting
- id: grid/cochran/size=19/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [{range: ["82", "100"], multiply: "26", modulo: "41"}], modulo: "2"}, {join: [{join: [{range: ["83", "99"], multiply: "12", modulo: "41"}], modulo: "2"}, {values: ["0"], repeat: "2"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "65/128", n: "19", df: "1", successes: ["9", "6"]}
  witness: brute-force
- id: grid/cochran/size=19/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["73", "83"], multiply: "22", modulo: "37"}], modulo: "2"}, {values: ["1"], repeat: "6"}]}, {join: [["1", "0"], {join: [{range: ["74", "90"], multiply: "13", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["75", "85"], multiply: "14", modulo: "37"}], modulo: "2"}, {values: ["0"], repeat: "6"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "50/13", pvalue: "1175/6561", n: "19", df: "2", successes: ["12", "7", "7"]}
  witness: counting
- id: grid/cochran/size=20/far/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["87", "93"], multiply: "15", modulo: "37"}], modulo: "2"}, {values: ["1"], repeat: "11"}]}, {join: [["1", "0"], {join: [{range: ["88", "105"], multiply: "27", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["89", "95"], multiply: "8", modulo: "37"}], modulo: "2"}, {values: ["0"], repeat: "11"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "182/15", pvalue: "10156/4782969", n: "20", df: "2", successes: ["16", "10", "5"]}
  witness: counting
- id: grid/cochran/size=28/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["81", "102"], multiply: "43", modulo: "59"}], modulo: "2"}, {values: ["0"], repeat: "6"}]}, {join: [{range: ["82", "109"], multiply: "13", modulo: "59"}], modulo: "2"}, {join: [{join: [{range: ["83", "104"], multiply: "38", modulo: "59"}], modulo: "2"}, {values: ["1"], repeat: "6"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "37/11", pvalue: "80158414/387420489", n: "28", df: "2", successes: ["11", "14", "18"]}
  witness: counting
- id: grid/cochran/size=28/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["29", "49"], multiply: "21", modulo: "53"}], modulo: "2"}, {values: ["0"], repeat: "5"}]}, {join: [["1", "0"], {join: [{range: ["30", "55"], multiply: "38", modulo: "53"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["31", "51"], multiply: "12", modulo: "53"}], modulo: "2"}, {values: ["1"], repeat: "5"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "14/3", pvalue: "46088534/387420489", n: "28", df: "2", successes: ["11", "14", "19"]}
  witness: counting
- id: grid/cochran/size=41/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["6", "38"], multiply: "31", modulo: "83"}], modulo: "2"}, {values: ["1"], repeat: "8"}]}, {join: [{range: ["7", "47"], multiply: "34", modulo: "83"}], modulo: "2"}, {join: [{join: [{range: ["8", "40"], multiply: "60", modulo: "83"}], modulo: "2"}, {values: ["0"], repeat: "8"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "49/17", pvalue: "501394245906874/1853020188851841", n: "41", df: "2", successes: ["24", "21", "16"]}
  witness: counting
- id: grid/cochran/size=41/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["38", "76"], multiply: "57", modulo: "79"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["39", "63"], multiply: "18", modulo: "79"}], modulo: "2"}, {values: ["0"], repeat: "14"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "32/11", pvalue: "35075/262144", n: "41", df: "1", successes: ["21", "13"]}
  witness: counting
- id: grid/cochran/size=42/far/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["82", "109"], multiply: "36", modulo: "89"}], modulo: "2"}, {values: ["0"], repeat: "14"}]}, {join: [{range: ["83", "124"], multiply: "65", modulo: "89"}], modulo: "2"}, {join: [{join: [{range: ["84", "111"], multiply: "21", modulo: "89"}], modulo: "2"}, {values: ["1"], repeat: "14"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "384/35", pvalue: "56763606334294/16677181699666569", n: "42", df: "2", successes: ["13", "21", "29"]}
  witness: counting
- id: grid/cochran/size=61/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [{range: ["67", "127"], multiply: "92", modulo: "127"}], modulo: "2"}, {join: [{join: [{range: ["68", "120"], multiply: "29", modulo: "127"}], modulo: "2"}, {values: ["1"], repeat: "8"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "1072796573/2147483648", n: "61", df: "1", successes: ["30", "35"]}
  witness: counting
- id: grid/cochran/size=61/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["72", "114"], multiply: "92", modulo: "127"}], modulo: "2"}, {values: ["0"], repeat: "16"}]}, {join: [["1", "0"], {join: [{range: ["73", "131"], multiply: "29", modulo: "127"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["74", "116"], multiply: "82", modulo: "127"}], modulo: "2"}, {values: ["1"], repeat: "16"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "434/51", pvalue: "1166380184530353644564/79766443076872509863361", n: "61", df: "2", successes: ["22", "30", "39"]}
  witness: counting
- id: grid/cochran/size=91/mixed/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["34", "114"], multiply: "45", modulo: "191"}], modulo: "2"}, {values: ["1"], repeat: "10"}]}, {join: [{range: ["35", "125"], multiply: "123", modulo: "191"}], modulo: "2"}, {join: [{join: [{range: ["36", "116"], multiply: "60", modulo: "191"}], modulo: "2"}, {values: ["0"], repeat: "10"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "61/37", pvalue: "1159722084030465490147341041418944/2503155504993241601315571986085849", n: "91", df: "2", successes: ["50", "46", "41"]}
  witness: counting
- id: grid/cochran/size=91/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["75", "148"], multiply: "42", modulo: "179"}], modulo: "2"}, {values: ["1"], repeat: "15"}]}, {join: [["1", "0"], {join: [{range: ["76", "164"], multiply: "115", modulo: "179"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["77", "150"], multiply: "56", modulo: "179"}], modulo: "2"}, {values: ["0"], repeat: "15"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "148/35", pvalue: "35505178065268384059136397298554/278128389443693511257285776231761", n: "91", df: "2", successes: ["51", "45", "37"]}
  witness: counting
- id: grid/cochran/size=90/far/tied-blocks/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["23", "110"], multiply: "115", modulo: "179"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["24", "75"], multiply: "56", modulo: "179"}], modulo: "2"}, {values: ["0"], repeat: "36"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "361/41", pvalue: "594286713/137438953472", n: "90", df: "1", successes: ["46", "27"]}
  witness: counting
- id: grid/cochran/size=41/highest/exact
  procedure: cochran_test
  inputs: {treatments: [{values: ["0"], repeat: "41"}, {values: ["0"], repeat: "41"}, {values: ["1"], repeat: "41"}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1/12157665459056928801", n: "41", df: "2", successes: ["0", "0", "41"]}
  trap: far-tail
  witness: counting
- id: grid/cochran/size=41/lowest/exact
  procedure: cochran_test
  inputs: {treatments: [{values: ["1"], repeat: "41"}, {values: ["0"], repeat: "41"}, {values: ["0"], repeat: "41"}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1/12157665459056928801", n: "41", df: "2", successes: ["41", "0", "0"]}
  trap: far-tail
  witness: counting
- id: grid/cochran/size=41/balanced/exact
  procedure: cochran_test
  inputs: {treatments: [{range: ["0", "39"], modulo: "2"}, {range: ["1", "40"], modulo: "2"}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "40", df: "1", successes: ["20", "20"]}
  witness: counting
- id: grid/cochran/size=4/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "0"], ["0", "0", "0", "1"], ["1", "1", "0", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "8/3", pvalue: "0.26359713811572677008", n: "4", df: "2", successes: ["1", "1", "3"]}
  witness: closed-form
- id: grid/cochran/size=6/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["0", "0", "0", "0", "0", "0"], ["1", "0", "0", "1", "1", "0"], ["0", "1", "1", "1", "0", "0"], ["1", "0", "0", "1", "1", "0"], ["0", "0", "1", "1", "1", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "92/15", pvalue: "0.18940967757102591880", n: "6", df: "4", successes: ["0", "3", "3", "3", "4"]}
  witness: closed-form
- id: grid/cochran/size=6/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "0", "0", "0"], ["1", "0", "0", "1", "1", "0"], ["1", "0", "0", "1", "0", "0"], ["1", "0", "1", "0", "0", "0"], ["1", "0", "0", "1", "1", "0"], ["1", "0", "1", "0", "1", "1"], ["1", "0", "1", "1", "0", "0"], ["1", "0", "1", "1", "1", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "609/59", pvalue: "0.17104668875160366378", n: "6", df: "7", successes: ["1", "3", "2", "2", "3", "4", "3", "5"]}
  witness: closed-form
- id: grid/cochran/size=9/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["0", "1", "1", "1", "1", "1", "1", "1", "1"], ["1", "0", "0", "0", "1", "1", "1", "0", "0"], ["0", "0", "1", "1", "0", "0", "0", "1", "1"], ["0", "0", "1", "1", "1", "0", "0", "0", "0"], ["0", "1", "1", "0", "0", "1", "0", "0", "1"], ["1", "1", "0", "0", "1", "0", "0", "1", "0"], ["0", "0", "0", "1", "1", "1", "0", "0", "0"], ["1", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "301/27", pvalue: "0.13228614849028361059", n: "9", df: "7", successes: ["8", "4", "4", "3", "4", "4", "3", "1"]}
  witness: closed-form
- id: grid/cochran/size=9/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "1", "0", "1", "1", "1", "1", "1"], ["1", "0", "1", "1", "0", "0", "0", "1", "1"], ["1", "0", "1", "0", "0", "0", "1", "1", "1"], ["1", "0", "0", "1", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "153/23", pvalue: "0.083850506993421363213", n: "9", df: "3", successes: ["7", "5", "5", "2"]}
  witness: closed-form
- id: grid/cochran/size=10/far/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "1", "0", "0", "1", "0", "0", "1"], ["1", "0", "1", "1", "1", "1", "1", "1", "1", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.025347318677468263932", n: "10", df: "1", successes: ["4", "9"]}
  witness: closed-form
- id: grid/cochran/size=13/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["0", "0", "0", "1", "1", "1", "0", "0", "0", "0", "1", "0", "0"], ["1", "1", "1", "1", "0", "0", "0", "0", "0", "1", "1", "1", "1"], ["0", "0", "1", "0", "0", "1", "0", "0", "1", "1", "0", "1", "1"], ["0", "1", "1", "0", "1", "1", "0", "1", "0", "0", "1", "1", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3.3", pvalue: "0.34764264473227456488", n: "13", df: "3", successes: ["4", "8", "6", "8"]}
  witness: closed-form
- id: grid/cochran/size=13/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "0", "0", "1", "1", "0", "1", "0", "0", "1", "0", "0", "1"], ["1", "0", "1", "0", "1", "1", "1", "1", "1", "1", "1", "1", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "25/7", pvalue: "0.058781721355358892851", n: "13", df: "1", successes: ["6", "11"]}
  witness: closed-form
- id: grid/cochran/size=19/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{range: ["33", "51"], multiply: "16", modulo: "41"}], modulo: "2"}, {join: [{join: [{range: ["34", "48"], multiply: "30", modulo: "41"}], modulo: "2"}, {values: ["0"], repeat: "4"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "9/11", pvalue: "0.36571229628151327240", n: "19", df: "1", successes: ["10", "7"]}
  witness: closed-form
- id: grid/cochran/size=19/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["8", "11"], multiply: "11", modulo: "37"}], modulo: "2"}, {values: ["1"], repeat: "13"}]}, {join: [["1", "0"], {join: [{range: ["9", "25"], multiply: "22", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["10", "26"], multiply: "13", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["11", "27"], multiply: "14", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["12", "28"], multiply: "15", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["13", "29"], multiply: "27", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["14", "17"], multiply: "8", modulo: "37"}], modulo: "2"}, {values: ["0"], repeat: "13"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1128/95", pvalue: "0.064846813004914252092", n: "19", df: "6", successes: ["15", "10", "10", "9", "10", "8", "5"]}
  witness: closed-form
- id: grid/cochran/size=20/far/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["32", "36"], multiply: "15", modulo: "37"}], modulo: "2"}, {values: ["1"], repeat: "13"}]}, {join: [["1", "0"], {join: [{range: ["33", "50"], multiply: "27", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["34", "51"], multiply: "8", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["35", "52"], multiply: "23", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["36", "53"], multiply: "11", modulo: "37"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["37", "41"], multiply: "22", modulo: "37"}], modulo: "2"}, {values: ["0"], repeat: "13"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "2605/149", pvalue: "0.0036689276763542770804", n: "20", df: "5", successes: ["16", "9", "10", "8", "9", "3"]}
  witness: closed-form
- id: grid/cochran/size=28/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["28", "52"], multiply: "18", modulo: "59"}], modulo: "2"}, {values: ["0"], repeat: "3"}]}, {join: [{range: ["29", "56"], multiply: "35", modulo: "59"}], modulo: "2"}, {join: [{range: ["30", "57"], multiply: "21", modulo: "59"}], modulo: "2"}, {join: [{join: [{range: ["31", "55"], multiply: "22", modulo: "59"}], modulo: "2"}, {values: ["1"], repeat: "3"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1.65", pvalue: "0.64810653381387158136", n: "28", df: "3", successes: ["12", "12", "14", "16"]}
  witness: closed-form
- id: grid/cochran/size=28/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["97", "113"], multiply: "19", modulo: "53"}], modulo: "2"}, {values: ["0"], repeat: "9"}]}, {join: [["1", "0"], {join: [{range: ["1", "26"], multiply: "20", modulo: "53"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["2", "18"], multiply: "21", modulo: "53"}], modulo: "2"}, {values: ["1"], repeat: "9"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3.92", pvalue: "0.14085842092104499615", n: "28", df: "2", successes: ["10", "15", "18"]}
  witness: closed-form
- id: grid/cochran/size=41/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["26", "58"], multiply: "53", modulo: "83"}], modulo: "2"}, {values: ["1"], repeat: "8"}]}, {join: [{range: ["27", "67"], multiply: "26", modulo: "83"}], modulo: "2"}, {join: [{join: [{range: ["28", "60"], multiply: "50", modulo: "83"}], modulo: "2"}, {values: ["0"], repeat: "8"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "63/17", pvalue: "0.15677538348504735746", n: "41", df: "2", successes: ["25", "19", "16"]}
  witness: closed-form
- id: grid/cochran/size=41/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["18", "44"], multiply: "32", modulo: "79"}], modulo: "2"}, {values: ["1"], repeat: "12"}]}, {join: [["1", "0"], {join: [{range: ["19", "57"], multiply: "57", modulo: "79"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["20", "58"], multiply: "18", modulo: "79"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["21", "59"], multiply: "51", modulo: "79"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["22", "48"], multiply: "25", modulo: "79"}], modulo: "2"}, {values: ["0"], repeat: "12"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "62/7", pvalue: "0.064771122336961928646", n: "41", df: "4", successes: ["26", "19", "20", "21", "13"]}
  witness: closed-form
- id: grid/cochran/size=42/far/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["64", "84"], multiply: "53", modulo: "89"}], modulo: "2"}, {values: ["0"], repeat: "21"}]}, {join: [{range: ["65", "106"], multiply: "31", modulo: "89"}], modulo: "2"}, {join: [{join: [{range: ["66", "86"], multiply: "34", modulo: "89"}], modulo: "2"}, {values: ["1"], repeat: "21"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "866/35", pvalue: "4.2379598523006711942e-6", n: "42", df: "2", successes: ["8", "21", "32"]}
  witness: closed-form
- id: grid/cochran/size=61/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["55", "107"], multiply: "76", modulo: "127"}], modulo: "2"}, {values: ["0"], repeat: "8"}]}, {join: [{range: ["56", "116"], multiply: "45", modulo: "127"}], modulo: "2"}, {join: [{range: ["57", "117"], multiply: "48", modulo: "127"}], modulo: "2"}, {join: [{range: ["58", "118"], multiply: "52", modulo: "127"}], modulo: "2"}, {join: [{join: [{range: ["59", "111"], multiply: "92", modulo: "127"}], modulo: "2"}, {values: ["1"], repeat: "8"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "166/75", pvalue: "0.69658897560802272268", n: "61", df: "4", successes: ["26", "30", "31", "31", "34"]}
  witness: closed-form
- id: grid/cochran/size=61/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["5", "51"], multiply: "48", modulo: "127"}], modulo: "2"}, {values: ["0"], repeat: "12"}]}, {join: [["1", "0"], {join: [{range: ["6", "64"], multiply: "52", modulo: "127"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["7", "53"], multiply: "92", modulo: "127"}], modulo: "2"}, {values: ["1"], repeat: "12"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "14/3", pvalue: "0.096971967864405062810", n: "61", df: "2", successes: ["25", "29", "37"]}
  witness: closed-form
- id: grid/cochran/size=91/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["28", "108"], multiply: "68", modulo: "191"}], modulo: "2"}, {values: ["1"], repeat: "10"}]}, {join: [{range: ["29", "119"], multiply: "73", modulo: "191"}], modulo: "2"}, {join: [{join: [{range: ["30", "110"], multiply: "79", modulo: "191"}], modulo: "2"}, {values: ["0"], repeat: "10"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "158/73", pvalue: "0.33885202178101981344", n: "91", df: "2", successes: ["51", "44", "41"]}
  witness: closed-form
- id: grid/cochran/size=91/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["6", "76"], multiply: "108", modulo: "179"}], modulo: "2"}, {values: ["1"], repeat: "18"}]}, {join: [["1", "0"], {join: [{range: ["7", "95"], multiply: "64", modulo: "179"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["8", "96"], multiply: "68", modulo: "179"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["9", "79"], multiply: "74", modulo: "179"}], modulo: "2"}, {values: ["0"], repeat: "18"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "290/47", pvalue: "0.10361636277788686020", n: "91", df: "3", successes: ["54", "46", "45", "37"]}
  witness: closed-form
- id: grid/cochran/size=92/far/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["63", "130"], multiply: "109", modulo: "181"}], modulo: "2"}, {values: ["1"], repeat: "22"}]}, {join: [["1", "0"], {join: [{range: ["64", "153"], multiply: "64", modulo: "181"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["65", "132"], multiply: "69", modulo: "181"}], modulo: "2"}, {values: ["0"], repeat: "22"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "798/71", pvalue: "0.0036256622784501892373", n: "92", df: "2", successes: ["57", "47", "34"]}
  witness: closed-form
- id: grid/cochran/size=135/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["48", "170"], multiply: "85", modulo: "271"}], modulo: "2"}, {values: ["0"], repeat: "12"}]}, {join: [{range: ["49", "183"], multiply: "164", modulo: "271"}], modulo: "2"}, {join: [{range: ["50", "184"], multiply: "97", modulo: "271"}], modulo: "2"}, {join: [{join: [{range: ["51", "173"], multiply: "104", modulo: "271"}], modulo: "2"}, {values: ["1"], repeat: "12"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "684/205", pvalue: "0.34258301696008132985", n: "135", df: "3", successes: ["59", "67", "68", "74"]}
  witness: closed-form
- id: grid/cochran/size=135/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["29", "139"], multiply: "173", modulo: "269"}], modulo: "2"}, {values: ["0"], repeat: "22"}]}, {join: [["1", "0"], {join: [{range: ["30", "162"], multiply: "85", modulo: "269"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["31", "141"], multiply: "162", modulo: "269"}], modulo: "2"}, {values: ["1"], repeat: "22"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "331/53", pvalue: "0.044040680762091845475", n: "135", df: "2", successes: ["57", "68", "78"]}
  witness: closed-form
- id: grid/cochran/size=200/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["63", "246"], multiply: "293", modulo: "401"}], modulo: "2"}, {values: ["1"], repeat: "16"}]}, {join: [{range: ["64", "263"], multiply: "94", modulo: "401"}], modulo: "2"}, {join: [{join: [{range: ["65", "248"], multiply: "258", modulo: "401"}], modulo: "2"}, {values: ["0"], repeat: "16"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "169/77", pvalue: "0.33373680774570489303", n: "200", df: "2", successes: ["107", "100", "92"]}
  witness: closed-form
- id: grid/cochran/size=200/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["93", "262"], multiply: "142", modulo: "397"}], modulo: "2"}, {values: ["1"], repeat: "28"}]}, {join: [["1", "0"], {join: [{range: ["94", "291"], multiply: "152", modulo: "397"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["95", "292"], multiply: "164", modulo: "397"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["96", "293"], multiply: "290", modulo: "397"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["97", "266"], multiply: "93", modulo: "397"}], modulo: "2"}, {values: ["0"], repeat: "28"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "2126/253", pvalue: "0.077877484046860206435", n: "200", df: "4", successes: ["116", "101", "99", "100", "87"]}
  witness: closed-form
- id: grid/cochran/size=201/far/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["13", "162"], multiply: "242", modulo: "401"}], modulo: "2"}, {values: ["0"], repeat: "49"}]}, {join: [["1", "0"], {join: [{range: ["14", "212"], multiply: "143", modulo: "401"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["15", "164"], multiply: "154", modulo: "401"}], modulo: "2"}, {values: ["1"], repeat: "49"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3314/157", pvalue: "2.6085260697437292402e-5", n: "201", df: "2", successes: ["77", "101", "124"]}
  witness: closed-form
- id: grid/cochran/size=2000/mixed/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [{join: [{range: ["81", "2030"], multiply: "2422", modulo: "4001"}], modulo: "2"}, {values: ["0"], repeat: "50"}]}, {join: [{range: ["82", "2081"], multiply: "1435", modulo: "4001"}], modulo: "2"}, {join: [{join: [{range: ["83", "2032"], multiply: "1541", modulo: "4001"}], modulo: "2"}, {values: ["1"], repeat: "50"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1406/507", pvalue: "0.24992665823931591746", n: "2000", df: "2", successes: ["975", "1000", "1028"]}
  witness: closed-form
- id: grid/cochran/size=2000/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["29", "1959"], multiply: "2928", modulo: "4001"}], modulo: "2"}, {values: ["0"], repeat: "67"}]}, {join: [["1", "0"], {join: [{range: ["30", "2027"], multiply: "944", modulo: "4001"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["31", "1961"], multiply: "2583", modulo: "4001"}], modulo: "2"}, {values: ["1"], repeat: "67"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3181/760", pvalue: "0.12334584047525336410", n: "2000", df: "2", successes: ["965", "1001", "1030"]}
  witness: closed-form
- id: grid/cochran/size=20000/tied-blocks/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["61", "19780"], multiply: "24227", modulo: "40009"}], modulo: "2"}, {values: ["1"], repeat: "278"}]}, {join: [["1", "0"], {join: [{range: ["62", "20059"], multiply: "14359", modulo: "40009"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["63", "19782"], multiply: "15410", modulo: "40009"}], modulo: "2"}, {values: ["0"], repeat: "278"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "38642/5027", pvalue: "0.021419674827479257247", n: "20000", df: "2", successes: ["10140", "10001", "9862"]}
  witness: closed-form
- id: grid/cochran/size=41/highest/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{values: ["0"], repeat: "41"}, {values: ["0"], repeat: "41"}, {values: ["1"], repeat: "41"}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1.5628821893349887681e-18", n: "41", df: "2", successes: ["0", "0", "41"]}
  trap: far-tail
  witness: closed-form
- id: grid/cochran/size=41/lowest/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{values: ["1"], repeat: "41"}, {values: ["0"], repeat: "41"}, {values: ["0"], repeat: "41"}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "82", pvalue: "1.5628821893349887681e-18", n: "41", df: "2", successes: ["41", "0", "0"]}
  trap: far-tail
  witness: closed-form
- id: grid/cochran/size=41/balanced/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{range: ["0", "39"], modulo: "2"}, {range: ["1", "40"], modulo: "2"}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40", df: "1", successes: ["20", "20"]}
  witness: closed-form
- id: grid/page/size=2/untied/exact
  procedure: page_test
  inputs: {treatments: [["1", "25"], ["18", "-10"], ["-1", "-25"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "21", pvalue: "5/18", n: "2", rank_sums: ["5", "5", "2"]}
  witness: brute-force
- id: grid/page/size=3/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [["19", "-29", "-37"], ["-28", "8", "-22"], ["-9", "9", "27"], ["22", "-20", "4"], ["-19", "5", "37"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "146", pvalue: "203443/1728000", n: "3", rank_sums: ["6", "7", "12", "10", "10"]}
  witness: counting
- id: grid/page/size=3/untied/exact
  procedure: page_test
  inputs: {treatments: [["19", "-29", "-37"], ["-28", "8", "-22"], ["-9", "9", "27"], ["22", "-20", "4"], ["-19", "5", "37"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "146", pvalue: "203443/864000", n: "3", rank_sums: ["6", "7", "12", "10", "10"]}
  witness: counting
- id: grid/page/size=4/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [["-26", "46", "19", "-55"], ["29", "47", "-34", "-16"], ["-24", "39", "3", "-33"], ["22", "49", "-23", "4"], ["41", "-4", "50", "5"], ["-21", "6", "33", "-39"], ["-11", "25", "-38", "-2"], ["26", "-37", "-1", "55"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "652", pvalue: "301896780573470251/660727073341440000", n: "4", rank_sums: ["14", "20", "15", "22", "25", "15", "14", "19"]}
  witness: counting
- id: grid/page/size=4/untied/exact
  procedure: page_test
  inputs: {treatments: [["-26", "46", "19", "55"], ["29", "47", "-34", "-16"], ["-24", "39", "3", "-33"], ["22", "49", "-23", "4"], ["41", "-4", "50", "5"], ["-21", "6", "33", "-39"], ["-11", "25", "-38", "-2"], ["26", "-37", "-1", "-55"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "603", pvalue: "36079420995432503/220242357780480000", n: "4", rank_sums: ["21", "20", "15", "22", "25", "15", "14", "12"]}
  witness: counting
- id: grid/page/size=5/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [["-4", "16", "-19", "1", "21"], ["2", "-13", "27", "12", "-3"], ["8", "18", "28", "-17", "-7"], ["9", "-11", "24", "4", "-16"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "127", pvalue: "817759/1990656", n: "5", rank_sums: ["11", "13", "14", "12"]}
  witness: counting
- id: grid/page/size=6/untied/exact
  procedure: page_test
  inputs: {treatments: [["11", "-19", "16", "-14", "21", "-36"], ["-13", "7", "27", "-18", "2", "22"], ["33", "-7", "18", "-22", "3", "28"], ["-6", "19", "-21", "4", "29", "36"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "160", pvalue: "17513539/95551488", n: "6", rank_sums: ["13", "13", "15", "19"]}
  witness: counting
- id: grid/page/size=6/tied/exact
  procedure: page_test
  inputs: {treatments: [["-2", "0", "2", "-2", "-2", "0"], ["0", "2", "2", "2", "2", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "29.5", pvalue: "0.0625", n: "6", rank_sums: ["6.5", "11.5"]}
  trap: ties
  witness: brute-force
- id: grid/page/size=7/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [["9", "-47", "33", "-23", "57", "1", "-73"], ["-54", "-14", "26", "66", "-30", "10", "50"], ["35", "-21", "59", "3", "-53", "27", "-29"], ["-36", "12", "60", "-28", "20", "68", "-20"], ["13", "61", "-27", "21", "69", "-19", "29"], ["14", "70", "-10", "46", "-34", "22", "-58"], ["7", "-33", "63", "23", "-17", "-57", "73"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "814", pvalue: "13769103354930804157837957/82606411253903523840000000", n: "7", rank_sums: ["21", "28", "28", "30", "30", "30", "29"]}
  witness: counting
- id: grid/page/size=6/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [["-2", "2", "0", "-2", "-2", "-2"], ["0", "0", "-2", "-2", "-2", "-2"], ["2", "-2", "2", "-2", "2", "-2"], ["-2", "0", "2", "-2", "-2", "0"], ["0", "0", "2", "2", "-2", "-2"], ["2", "-2", "-2", "0", "2", "2"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "468", pvalue: "85765507/1458000000", n: "6", rank_sums: ["18", "16.5", "22.5", "20.5", "23.5", "25"]}
  trap: ties
  witness: counting
- id: grid/page/size=9/untied/exact
  procedure: page_test
  inputs: {treatments: [["-11", "13", "37", "-15", "9", "33", "-19", "5", "29"], ["22", "-26", "2", "30", "-18", "10", "38", "-41", "-42"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "39", pvalue: "65/128", n: "9", rank_sums: ["15", "12"]}
  witness: brute-force
- id: grid/page/size=9/tied/exact/less
  procedure: page_test
  inputs: {treatments: [["-1", "3", "-1", "-3", "1", "3", "3", "3", "3"], ["-3", "-3", "-3", "3", "3", "1", "1", "-1", "-1"], ["-1", "-3", "1", "-3", "1", "-1", "3", "-1", "-3"], ["-3", "3", "1", "1", "-1", "-3", "-3", "3", "1"], ["3", "1", "1", "-1", "-3", "-3", "3", "1", "1"], ["3", "-1", "1", "-3", "1", "3", "-1", "3", "-3"], ["-3", "-3", "-1", "-1", "-1", "-3", "-3", "-3", "-3"]]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "948.5", pvalue: "246218714453911764577/7261988997312000000000", n: "9", rank_sums: ["46", "34.5", "33.5", "37.5", "40", "40.5", "20"]}
  trap: ties
  witness: counting
- id: grid/page/size=10/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [["50", "-48", "15", "78", "-20", "43", "-55", "8", "71", "-85"], ["-61", "51", "2", "-47", "65", "16", "-33", "79", "30", "-19"], ["66", "-60", "-25", "10", "45", "80", "-46", "-11", "24", "59"], ["-66", "32", "-31", "67", "4", "-59", "39", "-24", "74", "11"], ["61", "-51", "-2", "47", "-65", "-16", "33", "82", "-30", "19"], ["83", "13", "-57", "34", "-36", "55", "-15", "76", "6", "85"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "734", pvalue: "653848991631729117131060513/1247968747541495808000000000", n: "10", rank_sums: ["35", "37", "34", "34", "33", "37"]}
  witness: counting
- id: grid/page/size=9/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [["-1", "1", "1", "-3", "-3", "-3", "-3", "-3", "-3"], ["-1", "3", "-1", "-3", "1", "-3", "1", "-1", "3"], ["-3", "-3", "-3", "3", "3", "3", "3", "3", "3"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "114", pvalue: "1499/19683", n: "9", rank_sums: ["14.5", "19", "20.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=10/far/tied/exact/two_sided=distance
  procedure: page_test
  inputs: {treatments: [["3", "-1", "1", "-3", "-3", "-3", "-3", "-3", "-3", "-3"], ["1", "1", "1", "3", "3", "3", "-3", "-3", "-3", "-1"], ["1", "1", "3", "3", "3", "-3", "-3", "-3", "-1", "-1"], ["3", "-3", "-1", "3", "-3", "1", "3", "-3", "1", "3"], ["1", "1", "3", "3", "3", "3", "3", "3", "3", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "494", pvalue: "6415639/5625000000", n: "10", rank_sums: ["20", "29", "29.5", "30", "41.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=13/untied/exact
  procedure: page_test
  inputs: {treatments: [["-55", "81", "-15", "-111", "25", "-71", "65", "-31", "105", "9", "-87", "-121", "-122"], {range: ["27", "39"], multiply: "80", modulo: "232", add: "-110"}, {range: ["28", "40"], multiply: "88", modulo: "232", add: "-109"}, {range: ["29", "41"], multiply: "96", modulo: "232", add: "-108"}, {range: ["30", "42"], multiply: "168", modulo: "232", add: "-107"}, {range: ["31", "43"], multiply: "48", modulo: "232", add: "-106"}, ["95", "7", "-81", "63", "-25", "119", "31", "-57", "87", "-1", "-89", "121", "122"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1515", pvalue: "353517801604080863080145425587039043755012839/2256553961722565725468808167450214400000000000", n: "13", rank_sums: ["48", "45", "50", "52", "54", "56", "59"]}
  witness: counting
- id: grid/page/size=13/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [["-3", "1", "3", "-1", "3", "-3", "1", "-3", "-1", "-3", "-3", "-3", "-3"], ["-1", "-3", "3", "-1", "-3", "3", "-1", "-3", "1", "-1", "-3", "1", "-1"], ["-1", "-3", "-3", "-3", "3", "3", "1", "1", "-1", "-1", "-1", "-3", "-3"], ["3", "-3", "-3", "-3", "-3", "-1", "-1", "-1", "-1", "1", "1", "1", "3"], ["1", "-3", "1", "-3", "-1", "3", "-1", "3", "-1", "3", "3", "3", "3"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "610.5", pvalue: "8091472735155973/131220000000000000", n: "13", rank_sums: ["34.5", "38.5", "36.5", "38", "47.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=14/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["19", "30"], multiply: "48", modulo: "116", add: "-55"}, {range: ["-61", "-62", "-1"]}]}, {range: ["20", "33"], multiply: "84", modulo: "116", add: "-54"}, {join: [{range: ["21", "32"], multiply: "24", modulo: "116", add: "-53"}, {range: ["61", "62"]}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "174", pvalue: "3946690351/26121388032", n: "14", rank_sums: ["25", "28", "31"]}
  witness: counting
- id: grid/page/size=19/untied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["57", "71"], multiply: "84", modulo: "287", add: "-139"}, {range: ["148", "151"]}]}, {range: ["58", "76"], multiply: "168", modulo: "287", add: "-138"}, {range: ["59", "77"], multiply: "98", modulo: "287", add: "-137"}, {range: ["60", "78"], multiply: "105", modulo: "287", add: "-136"}, {range: ["61", "79"], multiply: "112", modulo: "287", add: "-135"}, {join: [{range: ["62", "76"], multiply: "210", modulo: "287", add: "-134"}, {range: ["-148", "-151", "-1"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1353", pvalue: "1057470794651011913597268694681096017170721515721407/5069746076954068031654436400005120000000000000000000", n: "19", rank_sums: ["75", "66", "66", "66", "72", "54"]}
  witness: counting
- id: grid/page/size=19/tied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["36", "50"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "4"}]}, {join: [{range: ["37", "55"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["38", "52"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "4"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "220", pvalue: "71033856569/396718580736", n: "19", rank_sums: ["41", "40", "33"]}
  trap: ties
  witness: counting
- id: grid/page/size=20/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["17", "34"], multiply: "84", modulo: "246", add: "-119"}, {range: ["-127", "-128", "-1"]}]}, {range: ["18", "37"], multiply: "90", modulo: "246", add: "-118"}, {range: ["19", "38"], multiply: "96", modulo: "246", add: "-117"}, {range: ["20", "39"], multiply: "180", modulo: "246", add: "-116"}, {join: [{range: ["21", "38"], multiply: "54", modulo: "246", add: "-115"}, {range: ["127", "128"]}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "901", pvalue: "1569066511530918786594620701903421864587/3194799993706229268480000000000000000000", n: "20", rank_sums: ["59", "59", "63", "60", "59"]}
  witness: counting
- id: grid/page/size=19/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["36", "50"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "4"}]}, {join: [{range: ["37", "55"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["38", "56"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["39", "57"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["40", "58"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["41", "59"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["42", "60"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["43", "57"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "4"}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3158", pvalue: "90227748960387714291314898721866976175550691036698907/818462613616105314498613776754346557440000000000000000", n: "19", rank_sums: ["75", "88", "78", "90", "86.5", "81", "89.5", "96"]}
  trap: ties
  witness: counting
- id: grid/page/size=20/far/tied/exact/two_sided=distance
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["95", "103"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}, {join: [{range: ["96", "115"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["97", "116"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["1", "9"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "11"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "462", pvalue: "18780964959128677/15776790092376440832", n: "20", rank_sums: ["63", "51", "47", "39"]}
  trap: ties
  witness: counting
- id: grid/page/size=28/untied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["84", "108"], multiply: "144", modulo: "354", add: "-173"}, {range: ["-181", "-183", "-1"]}]}, {range: ["85", "112"], multiply: "258", modulo: "354", add: "-172"}, {range: ["86", "113"], multiply: "78", modulo: "354", add: "-171"}, {range: ["87", "114"], multiply: "228", modulo: "354", add: "-170"}, {join: [{range: ["88", "112"], multiply: "108", modulo: "354", add: "-169"}, {range: ["181", "183"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1287", pvalue: "291090970544037711251688626440290553174133138514512298781/915803679783062524417246494720000000000000000000000000000", n: "28", rank_sums: ["75", "91", "78", "84", "92"]}
  witness: counting
- id: grid/page/size=28/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["35", "52"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "10"}]}, {join: [{range: ["36", "63"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["37", "54"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "10"}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "347", pvalue: "137082978605837/2602870608208896", n: "28", rank_sums: ["52", "53", "63"]}
  trap: ties
  witness: counting
- id: grid/page/size=29/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["75", "100"], multiply: "65", modulo: "295", add: "-144"}, {range: ["-151", "-153", "-1"]}]}, {range: ["76", "104"], multiply: "190", modulo: "295", add: "-143"}, {range: ["77", "105"], multiply: "90", modulo: "295", add: "-142"}, {join: [{range: ["78", "103"], multiply: "175", modulo: "295", add: "-141"}, {range: ["151", "153"]}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "739", pvalue: "228254914396862963633927385618281263283/1180004056267412975128582545957911003136", n: "29", rank_sums: ["69", "70", "74", "77"]}
  witness: counting
- id: grid/page/size=41/untied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["80", "116"], multiply: "116", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, {range: ["81", "121"], multiply: "124", modulo: "332", add: "-162"}, {join: [{range: ["82", "118"], multiply: "136", modulo: "332", add: "-161"}, {range: ["-169", "-172", "-1"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "482", pvalue: "986856982363802708123801672173/3341873634710933516959711494144", n: "41", rank_sums: ["86", "84", "76"]}
  witness: counting
- id: grid/page/size=41/tied/exact/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["32", "63"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "9"}]}, {join: [{range: ["33", "73"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["34", "74"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["35", "66"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "9"}]}]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "991", pvalue: "2741175427618058435318505105100709323/124453552809453712220592690393998426112", n: "41", rank_sums: ["115", "99.5", "105", "90.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=42/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["68", "105"], multiply: "144", modulo: "356", add: "-175"}, {range: ["-181", "-184", "-1"]}]}, {range: ["69", "110"], multiply: "260", modulo: "356", add: "-174"}, {join: [{range: ["70", "107"], multiply: "84", modulo: "356", add: "-173"}, {range: ["181", "184"]}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "511", pvalue: "3130549677259344729355243579/13054193885589584050623873024", n: "42", rank_sums: ["81", "83", "88"]}
  witness: counting
- id: grid/page/size=41/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["31", "65"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "6"}]}, {join: [{range: ["32", "72"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["33", "73"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["34", "74"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["35", "69"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "6"}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1889", pvalue: "2496971943626753864126603637269864558139348243586327639/36561584400629760000000000000000000000000000000000000000", n: "41", rank_sums: ["107", "128.5", "122.5", "127.5", "129.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=42/far/untied/exact/two_sided=distance
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["58", "78"], multiply: "228", modulo: "356", add: "-175"}, {range: ["-181", "-201", "-1"]}]}, {range: ["59", "100"], multiply: "112", modulo: "356", add: "-174"}, {join: [{range: ["60", "80"], multiply: "212", modulo: "356", add: "-173"}, {range: ["181", "201"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "547", pvalue: "1416658422665620224023233/835468408677733379239927873536", n: "42", rank_sums: ["62", "85", "105"]}
  witness: counting
- id: grid/page/size=61/untied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["83", "139"], multiply: "260", modulo: "635", add: "-314"}, {range: ["-321", "-324", "-1"]}]}, {range: ["84", "144"], multiply: "460", modulo: "635", add: "-313"}, {range: ["85", "145"], multiply: "145", modulo: "635", add: "-312"}, {join: [{range: ["86", "142"], multiply: "410", modulo: "635", add: "-311"}, {range: ["321", "324"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1540", pvalue: "0.52096259515380122125", n: "61", rank_sums: ["148", "150", "156", "156"]}
  witness: counting
- id: grid/page/size=61/tied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["34", "80"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}, {join: [{range: ["35", "95"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["36", "82"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "753.5", pvalue: "4138974811582114783979073053/141144487564119753772941115392", n: "61", rank_sums: ["111", "122.5", "132.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=62/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["88", "145"], multiply: "270", modulo: "762", add: "-377"}, {range: ["-385", "-388", "-1"]}]}, {range: ["89", "150"], multiply: "288", modulo: "762", add: "-376"}, {range: ["90", "151"], multiply: "312", modulo: "762", add: "-375"}, {range: ["91", "152"], multiply: "552", modulo: "762", add: "-374"}, {join: [{range: ["92", "149"], multiply: "174", modulo: "762", add: "-373"}, {range: ["385", "388"]}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2824", pvalue: "0.19774262482113948093", n: "62", rank_sums: ["180", "182", "187", "186", "195"]}
  witness: counting
- id: grid/page/size=61/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["33", "85"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "8"}]}, {join: [{range: ["34", "94"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["35", "87"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "8"}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "744", pvalue: "53643725405912474888660465037473621/421455181554660558849941803502665728", n: "61", rank_sums: ["117.5", "119", "129.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=91/untied/exact
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["83", "168"], multiply: "556", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, {range: ["84", "174"], multiply: "180", modulo: "764", add: "-378"}, {join: [{range: ["85", "170"], multiply: "492", modulo: "764", add: "-377"}, {range: ["-385", "-389", "-1"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1079", pvalue: "0.35475490402371852999", n: "91", rank_sums: ["188", "183", "175"]}
  witness: counting
- id: grid/page/size=91/tied/exact/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["92", "168"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}, {join: [{range: ["93", "183"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["94", "184"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["95", "185"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["96", "172"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4023", pvalue: "0.051569442837741974440", n: "91", rank_sums: ["286.5", "271", "285", "273", "249.5"]}
  trap: ties
  witness: counting
- id: grid/page/size=90/untied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["49", "133"], multiply: "276", modulo: "724", add: "-359"}, {range: ["-365", "-369", "-1"]}]}, {range: ["50", "139"], multiply: "296", modulo: "724", add: "-358"}, {join: [{range: ["51", "135"], multiply: "528", modulo: "724", add: "-357"}, {range: ["365", "369"]}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1091", pvalue: "0.21725330535752505319", n: "90", rank_sums: ["175", "179", "186"]}
  witness: counting
- id: grid/page/size=91/tied/exact/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["91", "172"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "9"}]}, {join: [{range: ["92", "182"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["93", "183"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["94", "175"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "9"}]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2328.5", pvalue: "0.016747185610862043553", n: "91", rank_sums: ["211.5", "224.5", "228", "246"]}
  trap: ties
  witness: counting
- id: grid/page/size=90/far/tied/exact/two_sided=distance
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["16", "91"], multiply: "57", modulo: "181"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}, {join: [{range: ["17", "106"], multiply: "109", modulo: "181"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["18", "93"], multiply: "64", modulo: "181"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1047", pvalue: "979663862268297610529006593267813784026634373013/154264683479902033451260805852219650693774052425728", n: "90", rank_sums: ["198", "177", "165"]}
  trap: ties
  witness: counting
- id: grid/page/size=9/small-unit/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["83", "89"], multiply: "48", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{range: ["84", "92"], multiply: "24", modulo: "76", add: "-34"}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{join: [{range: ["85", "91"], multiply: "44", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "112", pvalue: "349705/839808", n: "9", rank_sums: ["16", "18", "20"]}
  trap: scale
  witness: counting
- id: grid/page/size=9/large-unit/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["41", "47"], multiply: "24", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1180591620717411303424", add: "0"}, {join: [{range: ["42", "50"], multiply: "28", modulo: "76", add: "-34"}], multiply: "1180591620717411303424", add: "0"}, {join: [{join: [{range: ["43", "49"], multiply: "28", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "112", pvalue: "349705/839808", n: "9", rank_sums: ["17", "16", "21"]}
  trap: scale
  witness: counting
- id: grid/page/size=9/offset/exact
  procedure: page_test
  inputs: {treatments: [["1699999969", "1699999993", "1700000017", "1699999965", "1699999989", "1700000013", "1700000037", "1699999985", "1699999959"], {join: [{range: ["17", "25"], multiply: "44", modulo: "76", add: "-34"}], multiply: "1", add: "1700000000"}, ["1700000019", "1699999967", "1699999991", "1700000015", "1700000039", "1699999987", "1700000011", "1700000035", "1700000041"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "112", pvalue: "349705/839808", n: "9", rank_sums: ["16", "18", "20"]}
  trap: scale
  witness: counting
- id: grid/page/size=9/offset/exact/greater
  procedure: page_test
  inputs: {treatments: [["1699999969", "1699999993", "1700000017", "1699999965", "1699999989", "1700000013", "1700000037", "1699999985", "1699999959"], {join: [{range: ["17", "25"], multiply: "44", modulo: "76", add: "-34"}], multiply: "1", add: "1700000000"}, ["1700000019", "1699999967", "1699999991", "1700000015", "1700000039", "1699999987", "1700000011", "1700000035", "1700000041"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "112", pvalue: "349705/1679616", n: "9", rank_sums: ["16", "18", "20"]}
  trap: scale
  witness: counting
- id: grid/page/size=9/infinities/exact
  procedure: page_test
  inputs: {treatments: [["inf", "1", "-27", "21", "-7", "-41", "-42", "-43", "-44"], ["22", "-30", "-6", "18", "-34", "-10", "14", "38", "-14"], ["-13", "31", "-1", "-33", "11", "41", "42", "43", "-inf"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "113", pvalue: "247177/839808", n: "9", rank_sums: ["16", "17", "21"]}
  trap: special-values
  witness: counting
- id: grid/page/size=9/missing/exact/nan_policy=omit
  procedure: page_test
  inputs: {treatments: [["NaN", "-27", "-11", "5", "21", "37", "-23", "-7", "-41", "-42", "0.5"], ["0.25", "38", "10", "-18", "30", "2", "-26", "22", "-6", "-34", "NaN"], ["0.25", "27", "-25", "-1", "23", "-29", "-5", "19", "41", "42", "NaN"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "112", pvalue: "349705/839808", n: "9", omitted: "2", rank_sums: ["15", "20", "19"]}
  trap: missing-values
  witness: counting
- id: grid/page/size=9/missing/exact/nan_policy=omit/greater
  procedure: page_test
  inputs: {treatments: [["NaN", "-27", "-11", "5", "21", "37", "-23", "-7", "-41", "-42", "0.5"], ["0.25", "38", "10", "-18", "30", "2", "-26", "22", "-6", "-34", "NaN"], ["0.25", "27", "-25", "-1", "23", "-29", "-5", "19", "41", "42", "NaN"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "112", pvalue: "349705/1679616", n: "9", omitted: "2", rank_sums: ["15", "20", "19"]}
  trap: missing-values
  witness: counting
- id: grid/page/size=41/highest/exact
  procedure: page_test
  inputs: {treatments: [{range: ["1", "41"]}, {range: ["42", "82"]}, {range: ["83", "123"]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "574", pvalue: "1/40102483616531202203516537929728", n: "41", rank_sums: ["41", "82", "123"]}
  trap: far-tail
  witness: counting
- id: grid/page/size=41/highest/exact/greater
  procedure: page_test
  inputs: {treatments: [{range: ["1", "41"]}, {range: ["42", "82"]}, {range: ["83", "123"]}]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "574", pvalue: "1/80204967233062404407033075859456", n: "41", rank_sums: ["41", "82", "123"]}
  trap: far-tail
  witness: counting
- id: grid/page/size=41/lowest/exact/less
  procedure: page_test
  inputs: {treatments: [{range: ["83", "123"]}, {range: ["42", "82"]}, {range: ["1", "41"]}]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "410", pvalue: "1/80204967233062404407033075859456", n: "41", rank_sums: ["123", "82", "41"]}
  trap: far-tail
  witness: counting
- id: grid/page/size=41/balanced/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [["0", "2"]], repeat: "20"}, ["0"]]}, {join: [{join: [["1", "1"]], repeat: "20"}, ["0"]]}, {join: [{join: [["2", "0"]], repeat: "20"}, ["0"]]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "492", pvalue: "1", n: "41", rank_sums: ["82", "82", "82"]}
  witness: counting
- id: grid/page/size=2/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [["1", "25"], ["14", "-2"], ["-5", "-25"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "21", pvalue: "0.21129954733371051538", n: "2", rank_sums: ["5", "5", "2"], null_mean: "24", null_variance: "4", z: "-1.25"}
  witness: closed-form
- id: grid/page/size=3/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["7", "31", "-37"], ["32", "-10", "14"], ["9", "-9", "-27"], ["28", "-26", "-14"], ["-25", "17", "37"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "136", pvalue: "0.45403627762798755965", n: "3", rank_sums: ["8", "11", "8", "8", "10"], null_mean: "135", null_variance: "75", z: "0.11547005383792515290"}
  witness: closed-form
- id: grid/page/size=3/untied/asymptotic/no-continuity/less
  procedure: page_test
  inputs: {treatments: [["46", "-17", "19"], ["11", "-16", "-43"], ["39", "-42", "-24"], ["-41", "22", "-14"], ["-13", "14", "41"], ["-30", "24", "-21"], ["43", "-29", "-2"], ["8", "44", "-19"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "498", pvalue: "0.66873970822997126469", n: "3", rank_sums: ["18", "10", "9", "12", "16", "12", "15", "16"], null_mean: "486", null_variance: "756", z: "0.43643578047198476253"}
  witness: closed-form
- id: grid/page/size=3/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [["31", "-37", "-38"], ["8", "-10", "-28"], ["27", "-27", "-15"], ["-26", "16", "-8"], ["-7", "37", "38"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "146", pvalue: "0.22534569370166682731", n: "3", rank_sums: ["7", "8", "9", "9", "12"], null_mean: "135", null_variance: "75", z: "1.2124355652982141055"}
  witness: closed-form
- id: grid/page/size=4/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["-35", "-8", "19", "-55"], ["38", "-25", "11", "47"], ["-24", "12", "48", "-15"], ["-32", "40", "13", "-14"], ["5", "23", "41", "-40"], ["33", "-3", "-39", "24"], ["34", "-38", "-11", "16"], ["-37", "17", "-28", "55"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "649", pvalue: "0.48743657658886907775", n: "4", rank_sums: ["12", "21", "20", "20", "21", "17", "16", "17"], null_mean: "648", null_variance: "1008", z: "0.031497039417435602268"}
  witness: closed-form
- id: grid/page/size=4/untied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [["-19", "-4", "11", "-31"], ["22", "-13", "7", "27"], ["-12", "8", "28", "-7"], ["-16", "24", "9", "31"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "109", pvalue: "0.11903289845700783761", n: "4", rank_sums: ["7", "9", "12", "12"], null_mean: "100", null_variance: "100/3", z: "1.5588457268119895642"}
  witness: closed-form
- id: grid/page/size=4/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [["-35", "-8", "19", "55"], ["38", "-25", "11", "47"], ["-24", "12", "48", "-15"], ["-32", "40", "13", "-14"], ["5", "23", "41", "-40"], ["33", "-3", "-39", "24"], ["34", "-38", "-11", "16"], ["-37", "17", "-28", "-55"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "600", pvalue: "0.13462515595505497112", n: "4", rank_sums: ["19", "21", "20", "20", "21", "17", "16", "10"], null_mean: "648", null_variance: "1008", z: "-1.4961093723281911077"}
  witness: closed-form
- id: grid/page/size=5/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["21", "-19", "-4", "11", "26"], ["2", "22", "-13", "7", "27"], ["23", "-12", "8", "28", "-7"], ["-1", "-16", "24", "9", "-6"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "125", pvalue: "0.50000000000000000000", n: "5", rank_sums: ["12", "12", "15", "11"], null_mean: "125", null_variance: "125/3", z: "0"}
  witness: closed-form
- id: grid/page/size=5/untied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [["-7", "5", "17", "-15", "-3"], ["-14", "10", "-10", "14", "-25"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.65472084601857702940", n: "5", rank_sums: ["8", "7"], null_mean: "22.5", null_variance: "1.25", z: "-0.44721359549995793928"}
  witness: closed-form
- id: grid/page/size=6/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [["-24", "-9", "6", "21", "-29", "-36"], ["-18", "22", "-3", "-28", "12", "-13"], ["-2", "18", "-27", "-7", "13", "33"], ["4", "-26", "9", "-21", "14", "36"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "162", pvalue: "0.10387615706308498758", n: "6", rank_sums: ["12", "13", "16", "19"], null_mean: "150", null_variance: "50", z: "1.6263455967290593061"}
  witness: closed-form
- id: grid/page/size=6/tied/asymptotic
  procedure: page_test
  inputs: {treatments: [["-2", "0", "-2", "0", "-2", "2"], ["2", "2", "2", "2", "2", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "29.5", pvalue: "0.073638270120302653638", n: "6", rank_sums: ["6.5", "11.5"], null_mean: "27", null_variance: "1.25", z: "1.7888543819998317571"}
  trap: ties
  witness: closed-form
- id: grid/page/size=7/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["-7", "49", "-31", "25", "-55", "1", "-73"], ["-6", "-46", "50", "10", "-30", "66", "26"], ["35", "67", "-37", "-5", "27", "59", "-45"], ["-12", "68", "12", "-44", "36", "-20", "60"], ["5", "45", "-51", "-11", "29", "69", "-27"], ["14", "-42", "38", "-18", "62", "6", "-50"], ["7", "55", "-33", "15", "63", "-25", "73"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "814", pvalue: "0.16061093225827434906", n: "7", rank_sums: ["22", "29", "30", "27", "26", "28", "34"], null_mean: "784", null_variance: "2744/3", z: "0.99195010689916228025"}
  witness: closed-form
- id: grid/page/size=6/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["-2", "-2", "0", "2", "-2", "-2"], ["0", "-2", "0", "-2", "0", "-2"], ["-2", "0", "-2", "0", "-2", "2"], ["2", "2", "0", "-2", "-2", "2"], ["2", "2", "0", "0", "0", "0"], ["-2", "0", "2", "0", "2", "2"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "483", pvalue: "0.014229868458155288517", n: "6", rank_sums: ["16.5", "16.5", "17.5", "23", "26", "26.5"], null_mean: "441", null_variance: "367.5", z: "2.1908902300206644538"}
  trap: ties
  witness: closed-form
- id: grid/page/size=6/tied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [["-2", "-2", "0", "2", "2", "2"], ["0", "-2", "0", "-2", "0", "-2"], ["-2", "0", "-2", "0", "-2", "-2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "67.5", pvalue: "0.15472892348537849855", n: "6", rank_sums: ["14.5", "11.5", "10"], null_mean: "72", null_variance: "10", z: "-1.4230249470757706994"}
  trap: ties
  witness: closed-form
- id: grid/page/size=9/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [["-11", "5", "21", "37", "-23", "-7", "9", "25", "-35"], ["10", "-18", "30", "2", "-26", "-41", "-42", "-43", "-44"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "38", pvalue: "0.18242243945173573967", n: "9", rank_sums: ["16", "11"], null_mean: "40.5", null_variance: "2.25", z: "-4/3"}
  witness: closed-form
- id: grid/page/size=9/tied/asymptotic/less
  procedure: page_test
  inputs: {treatments: [["1", "1", "-1", "-1", "-3", "3", "3", "3", "3"], ["3", "-3", "1", "-3", "-1", "3", "-1", "1", "-3"], ["1", "1", "1", "1", "1", "3", "3", "3", "3"], ["1", "3", "-3", "-3", "-1", "1", "1", "3", "-3"], ["3", "1", "-3", "1", "-1", "3", "-1", "-3", "1"], ["1", "1", "-1", "-1", "-3", "-3", "-3", "3", "3"], ["-3", "1", "-1", "3", "-1", "-3", "-3", "-3", "-3"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "949.5", pvalue: "0.031959670737578712321", n: "9", rank_sums: ["40", "34", "50", "33.5", "36.5", "31", "27"], null_mean: "1008", null_variance: "980", z: "-1.8527420384998257485"}
  trap: ties
  witness: closed-form
- id: grid/page/size=10/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["71", "-34", "22", "78", "-27", "29", "-76", "-20", "-85", "-86"], ["-33", "23", "79", "-26", "30", "-75", "-19", "37", "-68", "-12"], ["-4", "59", "-39", "24", "-74", "-11", "52", "-46", "17", "80"], ["74", "25", "-24", "-73", "39", "-10", "-59", "53", "4", "-45"], ["19", "54", "-72", "-37", "-2", "33", "68", "-58", "-23", "12"], ["-8", "-71", "27", "-36", "62", "-1", "-64", "34", "85", "86"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "761", pvalue: "0.14673067122503616421", n: "10", rank_sums: ["30", "33", "36", "37", "35", "39"], null_mean: "735", null_variance: "612.5", z: "1.0505586463342991791"}
  witness: closed-form
- id: grid/page/size=9/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["-1", "-1", "-1", "-3", "-3", "3", "-3", "-3", "-3"], ["-1", "-3", "1", "-3", "3", "-1", "3", "1", "-3"], ["3", "1", "1", "-1", "-1", "-3", "3", "3", "3"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "117.5", pvalue: "0.012572380586678694331", n: "9", rank_sums: ["13.5", "17.5", "23"], null_mean: "108", null_variance: "18", z: "2.2391714737574004939"}
  trap: ties
  witness: closed-form
- id: grid/page/size=10/untied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [["61", "-29", "19", "67", "-23", "25", "-65", "-17", "73", "74"], ["-28", "20", "68", "-22", "26", "-64", "-16", "32", "-58", "-10"], ["-3", "51", "-33", "21", "-63", "-9", "45", "-39", "15", "69"], ["64", "22", "-20", "-62", "34", "-8", "-50", "46", "4", "-38"], ["17", "47", "-61", "-31", "-1", "29", "59", "-49", "-73", "-74"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "438", pvalue: "0.44788447826411194445", n: "10", rank_sums: ["34", "28", "30", "32", "26"], null_mean: "450", null_variance: "250", z: "-0.75894663844041103968"}
  witness: closed-form
- id: grid/page/size=10/far/tied/asymptotic
  procedure: page_test
  inputs: {treatments: [["-3", "-3", "-1", "-1", "-1", "1", "-3", "-3", "-3", "-3"], ["1", "-3", "-1", "1", "-3", "-1", "3", "-3", "-1", "3"], ["1", "1", "3", "-3", "-3", "-1", "1", "1", "3", "-3"], ["-3", "1", "3", "-3", "-1", "1", "-3", "-1", "1", "3"], ["-1", "3", "1", "-3", "3", "1", "-3", "3", "-1", "-3"], ["3", "3", "1", "-1", "-1", "-3", "3", "1", "1", "-1"], ["1", "-3", "1", "3", "-1", "1", "-3", "-1", "3", "-1"], ["1", "3", "3", "3", "-3", "-3", "3", "3", "3", "3"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1764", pvalue: "0.0024185863060312629888", n: "10", rank_sums: ["28.5", "38.5", "44", "44.5", "45", "52", "48.5", "59"], null_mean: "1620", null_variance: "2238", z: "3.0333453632812939409"}
  trap: ties
  witness: closed-form
- id: grid/page/size=13/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [["41", "-95", "1", "97", "-39", "57", "-79", "17", "113", "-23", "73", "-121", "-122"], {range: ["63", "75"], multiply: "168", modulo: "232", add: "-110"}, {range: ["64", "76"], multiply: "48", modulo: "232", add: "-109"}, {range: ["65", "77"], multiply: "144", modulo: "232", add: "-108"}, {range: ["66", "78"], multiply: "72", modulo: "232", add: "-107"}, {range: ["67", "79"], multiply: "136", modulo: "232", add: "-106"}, ["-1", "79", "-73", "7", "87", "-65", "15", "95", "-57", "23", "103", "121", "122"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1502", pvalue: "0.26960610456820898401", n: "13", rank_sums: ["49", "50", "47", "57", "47", "49", "65"], null_mean: "1456", null_variance: "5096/3", z: "1.1039701082909808568"}
  witness: closed-form
- id: grid/page/size=13/tied/asymptotic/greater
  procedure: page_test
  inputs: {treatments: [["3", "-1", "3", "-1", "3", "-3", "1", "-3", "1", "-3", "-3", "-3", "-3"], ["3", "-3", "-1", "3", "-3", "-1", "3", "-3", "1", "3", "-3", "1", "3"], ["-3", "-1", "1", "1", "3", "-3", "-3", "-1", "1", "1", "3", "-3", "-3"], ["-3", "-3", "-1", "-1", "1", "1", "1", "3", "3", "-3", "-3", "-3", "-1"], ["-3", "1", "3", "-1", "3", "-3", "1", "-3", "-1", "3", "-3", "1", "-3"], ["-1", "-3", "1", "-1", "3", "1", "-1", "3", "1", "3", "3", "3", "3"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "979", pvalue: "0.18367692604916312718", n: "13", rank_sums: ["42", "49", "42.5", "41", "43.5", "55"], null_mean: "955.5", null_variance: "651", z: "0.90144107192006358080"}
  trap: ties
  witness: closed-form
- id: grid/page/size=14/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["97", "108"], multiply: "68", modulo: "116", add: "-55"}, {range: ["-61", "-62", "-1"]}]}, {range: ["1", "14"], multiply: "40", modulo: "116", add: "-54"}, {join: [{range: ["2", "13"], multiply: "44", modulo: "116", add: "-53"}, {range: ["61", "62"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "172", pvalue: "0.22484589898444544868", n: "14", rank_sums: ["26", "28", "30"], null_mean: "168", null_variance: "28", z: "0.75592894601845445443"}
  witness: closed-form
- id: grid/page/size=13/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["-3", "-3", "-1", "-1", "1", "1", "1", "3", "3", "-3", "-3", "-3", "-3"], ["-3", "1", "3", "-1", "3", "-3", "1", "-3", "-1", "3", "-3", "1", "-3"], ["-1", "-3", "1", "-1", "3", "1", "-1", "3", "1", "-3", "3", "1", "-3"], ["-3", "3", "3", "3", "1", "1", "-1", "-1", "-3", "-3", "-3", "3", "3"], ["3", "3", "3", "3", "-3", "-3", "-3", "-3", "-1", "-1", "3", "3", "3"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "607", pvalue: "0.11116792434833321356", n: "13", rank_sums: ["34", "37", "40", "41", "43"], null_mean: "585", null_variance: "325", z: "1.2203404316955040684"}
  trap: ties
  witness: closed-form
- id: grid/page/size=13/tied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [["3", "-3", "-1", "3", "-3", "-1", "3", "3", "3", "3", "3", "3", "3"], ["-3", "-1", "1", "1", "3", "-3", "-3", "-1", "1", "1", "3", "-3", "-3"], ["-3", "-3", "-1", "-1", "1", "1", "1", "3", "3", "-3", "-3", "-3", "-1"], ["-3", "1", "3", "-1", "3", "-3", "1", "-3", "-1", "3", "-3", "1", "-3"], ["-1", "-3", "1", "-1", "3", "1", "-1", "3", "1", "-3", "3", "1", "-3"], ["-3", "3", "3", "3", "1", "1", "-1", "-1", "-3", "-3", "-3", "3", "3"], ["3", "3", "3", "3", "-3", "-3", "-3", "-3", "-1", "-1", "-1", "1", "1"], ["1", "-3", "-1", "3", "-1", "3", "-3", "-3", "-3", "-3", "-3", "-3", "-3"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2026", pvalue: "0.13786914588728165003", n: "13", rank_sums: ["76", "54.5", "52.5", "56", "61", "64.5", "60.5", "43"], null_mean: "2106", null_variance: "2907", z: "-1.4837730241990859408"}
  trap: ties
  witness: closed-form
- id: grid/page/size=19/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["21", "35"], multiply: "182", modulo: "287", add: "-139"}, {range: ["148", "151"]}]}, {range: ["22", "40"], multiply: "84", modulo: "287", add: "-138"}, {range: ["23", "41"], multiply: "168", modulo: "287", add: "-137"}, {range: ["24", "42"], multiply: "98", modulo: "287", add: "-136"}, {range: ["25", "43"], multiply: "105", modulo: "287", add: "-135"}, {join: [{range: ["26", "40"], multiply: "112", modulo: "287", add: "-134"}, {range: ["-148", "-151", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1362", pvalue: "0.31892729685022276534", n: "19", rank_sums: ["74", "67", "64", "68", "66", "60"], null_mean: "1396.5", null_variance: "1163.75", z: "-0.99666468488272112130"}
  witness: closed-form
- id: grid/page/size=19/tied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["23", "37"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "4"}]}, {join: [{range: ["24", "42"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["25", "39"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "4"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "219.5", pvalue: "0.15729920705028513066", n: "19", rank_sums: ["43", "36.5", "34.5"], null_mean: "228", null_variance: "32", z: "-1.4142135623730950488"}
  trap: ties
  witness: closed-form
- id: grid/page/size=20/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["3", "20"], multiply: "90", modulo: "246", add: "-119"}, {range: ["-127", "-128", "-1"]}]}, {range: ["4", "23"], multiply: "96", modulo: "246", add: "-118"}, {range: ["5", "24"], multiply: "180", modulo: "246", add: "-117"}, {range: ["6", "25"], multiply: "54", modulo: "246", add: "-116"}, {join: [{range: ["7", "24"], multiply: "156", modulo: "246", add: "-115"}, {range: ["127", "128"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "922", pvalue: "0.16258974004916395226", n: "20", rank_sums: ["58", "56", "58", "62", "66"], null_mean: "900", null_variance: "500", z: "0.98386991009990746642"}
  witness: closed-form
- id: grid/page/size=19/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["23", "37"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "4"}]}, {join: [{range: ["24", "42"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["25", "43"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["26", "44"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["27", "45"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["28", "46"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["29", "47"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["30", "44"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "4"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "3175", pvalue: "0.080483339757849262142", n: "19", rank_sums: ["78", "84", "79.5", "86", "82", "87", "85.5", "102"], null_mean: "3078", null_variance: "4788", z: "1.4018277840639939866"}
  trap: ties
  witness: closed-form
- id: grid/page/size=20/untied/asymptotic/no-continuity/less
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["3", "20"], multiply: "75", modulo: "205", add: "-99"}, {range: ["106", "107"]}]}, {range: ["4", "23"], multiply: "80", modulo: "205", add: "-98"}, {range: ["5", "24"], multiply: "150", modulo: "205", add: "-97"}, {join: [{range: ["6", "23"], multiply: "45", modulo: "205", add: "-96"}, {range: ["-106", "-107", "-1"]}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "495", pvalue: "0.34926767915166936215", n: "20", rank_sums: ["55", "46", "48", "51"], null_mean: "500", null_variance: "500/3", z: "-0.38729833462074168852"}
  witness: closed-form
- id: grid/page/size=20/far/tied/asymptotic/no-tie-correction/less
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["42", "61"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["43", "48"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "83", pvalue: "0.0018252172022209379968", n: "20", rank_sums: ["37", "23"], null_mean: "90", null_variance: "5", z: "-2.9068883707497266053"}
  trap: ties
  witness: closed-form
- id: grid/page/size=28/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["16", "40"], multiply: "210", modulo: "354", add: "-173"}, {range: ["-181", "-183", "-1"]}]}, {range: ["17", "44"], multiply: "126", modulo: "354", add: "-172"}, {range: ["18", "45"], multiply: "132", modulo: "354", add: "-171"}, {range: ["19", "46"], multiply: "144", modulo: "354", add: "-170"}, {join: [{range: ["20", "44"], multiply: "258", modulo: "354", add: "-169"}, {range: ["181", "183"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1288", pvalue: "0.29861767444881009268", n: "28", rank_sums: ["75", "88", "82", "84", "91"], null_mean: "1260", null_variance: "700", z: "1.0394023007753748748"}
  witness: closed-form
- id: grid/page/size=28/tied/asymptotic/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["59", "81"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "5"}]}, {join: [{range: ["60", "87"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["61", "83"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "5"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "343", pvalue: "0.16078402887430121920", n: "28", rank_sums: ["54", "53", "61"], null_mean: "336", null_variance: "43", z: "0.99124070716193033117"}
  trap: ties
  witness: closed-form
- id: grid/page/size=29/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["67", "93"], multiply: "90", modulo: "295", add: "-144"}, {range: ["-151", "-152", "-1"]}]}, {range: ["68", "96"], multiply: "175", modulo: "295", add: "-143"}, {range: ["69", "97"], multiply: "105", modulo: "295", add: "-142"}, {join: [{range: ["70", "96"], multiply: "110", modulo: "295", add: "-141"}, {range: ["151", "152"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "740", pvalue: "0.16729712979274276059", n: "29", rank_sums: ["65", "71", "83", "71"], null_mean: "725", null_variance: "725/3", z: "0.96490128135401534954"}
  witness: closed-form
- id: grid/page/size=28/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["59", "81"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "5"}]}, {join: [{range: ["60", "87"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["61", "83"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "5"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "343", pvalue: "0.17478740306164909496", n: "28", rank_sums: ["54", "53", "61"], null_mean: "336", null_variance: "56", z: "0.93541434669348534640"}
  trap: ties
  witness: closed-form
- id: grid/page/size=28/tied/asymptotic/no-continuity/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["60", "83"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "4"}]}, {join: [{range: ["61", "88"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["62", "89"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["63", "90"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["64", "87"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "4"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1231", pvalue: "0.11350993948947841743", n: "28", rank_sums: ["92", "90", "73", "85", "80"], null_mean: "1260", null_variance: "576.25", z: "-1.2080711935464687620"}
  trap: ties
  witness: closed-form
- id: grid/page/size=41/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["77", "113"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, {range: ["78", "118"], multiply: "136", modulo: "332", add: "-162"}, {join: [{range: ["79", "115"], multiply: "240", modulo: "332", add: "-161"}, {range: ["-169", "-172", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "481", pvalue: "0.24623979832000829253", n: "41", rank_sums: ["87", "83", "76"], null_mean: "492", null_variance: "82", z: "-1.1595310237858887144"}
  witness: closed-form
- id: grid/page/size=41/tied/asymptotic/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["94", "128"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "6"}]}, {join: [{range: ["95", "135"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["96", "136"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["97", "131"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "6"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "994.5", pvalue: "0.038849387936134572966", n: "41", rank_sums: ["112", "105", "99.5", "93.5"], null_mean: "1025", null_variance: "1735/6", z: "-1.7641972482791528462"}
  trap: ties
  witness: closed-form
- id: grid/page/size=42/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["86", "123"], multiply: "212", modulo: "356", add: "-175"}, {range: ["-181", "-184", "-1"]}]}, {range: ["87", "128"], multiply: "124", modulo: "356", add: "-174"}, {join: [{range: ["88", "125"], multiply: "136", modulo: "356", add: "-173"}, {range: ["181", "184"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "512", pvalue: "0.19136654444261303266", n: "42", rank_sums: ["82", "80", "90"], null_mean: "504", null_variance: "84", z: "0.87287156094396952506"}
  witness: closed-form
- id: grid/page/size=41/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["94", "128"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "6"}]}, {join: [{range: ["95", "135"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["96", "136"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["97", "137"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["1", "35"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "6"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "1881.5", pvalue: "0.12712888999579381592", n: "41", rank_sums: ["114.5", "125.5", "119.5", "120", "135.5"], null_mean: "1845", null_variance: "1025", z: "1.1400684617868242783"}
  trap: ties
  witness: closed-form
- id: grid/page/size=42/untied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["86", "123"], multiply: "212", modulo: "356", add: "-175"}, {range: ["181", "184"]}]}, {range: ["87", "128"], multiply: "124", modulo: "356", add: "-174"}, {join: [{range: ["88", "125"], multiply: "136", modulo: "356", add: "-173"}, {range: ["-181", "-184", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "496", pvalue: "0.38273308888522606533", n: "42", rank_sums: ["90", "80", "82"], null_mean: "504", null_variance: "84", z: "-0.87287156094396952506"}
  witness: closed-form
- id: grid/page/size=42/far/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["18", "45"], multiply: "325", modulo: "445", add: "-219"}, {range: ["-226", "-239", "-1"]}]}, {range: ["19", "60"], multiply: "105", modulo: "445", add: "-218"}, {range: ["20", "61"], multiply: "285", modulo: "445", add: "-217"}, {join: [{range: ["21", "48"], multiply: "140", modulo: "445", add: "-216"}, {range: ["226", "239"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1107", pvalue: "0.0025273126249659189864", n: "42", rank_sums: ["88", "102", "105", "125"], null_mean: "1050", null_variance: "350", z: "3.0200520336103955469"}
  witness: closed-form
- id: grid/page/size=61/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["66", "124"], multiply: "225", modulo: "635", add: "-314"}, {range: ["-321", "-322", "-1"]}]}, {range: ["67", "127"], multiply: "240", modulo: "635", add: "-313"}, {range: ["68", "128"], multiply: "260", modulo: "635", add: "-312"}, {join: [{range: ["69", "127"], multiply: "460", modulo: "635", add: "-311"}, {range: ["321", "322"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1539", pvalue: "0.54932678426799264223", n: "61", rank_sums: ["146", "155", "153", "156"], null_mean: "1525", null_variance: "1525/3", z: "0.59876922947320399710"}
  witness: closed-form
- id: grid/page/size=61/tied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["90", "142"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "8"}]}, {join: [{range: ["91", "151"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["92", "144"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "8"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "747", pvalue: "0.15108375768574392226", n: "61", rank_sums: ["114.5", "122", "129.5"], null_mean: "732", null_variance: "102", z: "1.4357139373161777483"}
  trap: ties
  witness: closed-form
- id: grid/page/size=62/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["93", "150"], multiply: "288", modulo: "762", add: "-377"}, {range: ["-385", "-388", "-1"]}]}, {range: ["94", "155"], multiply: "312", modulo: "762", add: "-376"}, {range: ["95", "156"], multiply: "552", modulo: "762", add: "-375"}, {range: ["96", "157"], multiply: "174", modulo: "762", add: "-374"}, {join: [{range: ["97", "154"], multiply: "492", modulo: "762", add: "-373"}, {range: ["385", "388"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2827", pvalue: "0.17365983834183913603", n: "62", rank_sums: ["177", "185", "185", "190", "193"], null_mean: "2790", null_variance: "1550", z: "0.93980093980140970235"}
  witness: closed-form
- id: grid/page/size=61/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["90", "142"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "8"}]}, {join: [{range: ["91", "151"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["92", "144"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "8"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "747", pvalue: "0.087226100378212757800", n: "61", rank_sums: ["114.5", "122", "129.5"], null_mean: "732", null_variance: "122", z: "1.3580361906377779640"}
  trap: ties
  witness: closed-form
- id: grid/page/size=61/tied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["93", "144"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "9"}]}, {join: [{range: ["94", "154"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["95", "155"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["96", "147"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "9"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1485.5", pvalue: "0.049672814472503855775", n: "61", rank_sums: ["168", "146.5", "157.5", "138"], null_mean: "1525", null_variance: "405", z: "-1.9627707802498154002"}
  trap: ties
  witness: closed-form
- id: grid/page/size=91/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["74", "159"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, {range: ["75", "165"], multiply: "460", modulo: "764", add: "-378"}, {join: [{range: ["76", "161"], multiply: "272", modulo: "764", add: "-377"}, {range: ["-385", "-389", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1083", pvalue: "0.52865407342197366938", n: "91", rank_sums: ["186", "183", "177"], null_mean: "1092", null_variance: "182", z: "-0.63006191916193600251"}
  witness: closed-form
- id: grid/page/size=91/tied/asymptotic/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["20", "101"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "9"}]}, {join: [{range: ["21", "111"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["22", "112"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["23", "113"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["24", "105"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "9"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4024.5", pvalue: "0.055421773113891452034", n: "91", rank_sums: ["292", "272.5", "272.5", "270", "258"], null_mean: "4095", null_variance: "1927.5", z: "-1.5944130731995469514"}
  trap: ties
  witness: closed-form
- id: grid/page/size=92/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["35", "121"], multiply: "180", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}, {range: ["36", "127"], multiply: "492", modulo: "764", add: "-378"}, {join: [{range: ["37", "123"], multiply: "240", modulo: "764", add: "-377"}, {range: ["385", "389"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "1116", pvalue: "0.18817224674932768718", n: "92", rank_sums: ["177", "186", "189"], null_mean: "1104", null_variance: "184", z: "0.88465173692938280075"}
  witness: closed-form
- id: grid/page/size=91/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["21", "97"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}, {join: [{range: ["22", "112"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["23", "113"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["24", "100"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2327", pvalue: "0.029492179387268929847", n: "91", rank_sums: ["211", "227.5", "225", "246.5"], null_mean: "2275", null_variance: "2275/3", z: "1.8883099019266635499"}
  trap: ties
  witness: closed-form
- id: grid/page/size=92/untied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["35", "121"], multiply: "180", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, {range: ["36", "127"], multiply: "492", modulo: "764", add: "-378"}, {join: [{range: ["37", "123"], multiply: "240", modulo: "764", add: "-377"}, {range: ["-385", "-389", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1096", pvalue: "0.55534631667142212650", n: "92", rank_sums: ["187", "186", "179"], null_mean: "1104", null_variance: "184", z: "-0.58976782461958853383"}
  witness: closed-form
- id: grid/page/size=92/far/tied/asymptotic/no-tie-correction
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["79", "151"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "19"}]}, {join: [{range: ["80", "171"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["81", "172"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["82", "173"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["83", "155"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "19"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "4001", pvalue: "0.0038779277610171274638", n: "92", rank_sums: ["305.5", "284.5", "275.5", "272.5", "242"], null_mean: "4140", null_variance: "2300", z: "-2.8879246346904854631"}
  trap: ties
  witness: closed-form
- id: grid/page/size=135/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["3", "131"], multiply: "984", modulo: "1626", add: "-809"}, {range: ["-817", "-822", "-1"]}]}, {range: ["4", "138"], multiply: "582", modulo: "1626", add: "-808"}, {range: ["5", "139"], multiply: "624", modulo: "1626", add: "-807"}, {range: ["6", "140"], multiply: "672", modulo: "1626", add: "-806"}, {join: [{range: ["7", "135"], multiply: "1188", modulo: "1626", add: "-805"}, {range: ["817", "822"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6141", pvalue: "0.25954445768401713536", n: "135", rank_sums: ["394", "399", "401", "409", "422"], null_mean: "6075", null_variance: "3375", z: "1.1274684852292702488"}
  witness: closed-form
- id: grid/page/size=135/tied/asymptotic/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["72", "195"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "11"}]}, {join: [{range: ["73", "207"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["74", "197"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1639.5", pvalue: "0.098817182666646169661", n: "135", rank_sums: ["260", "270.5", "279.5"], null_mean: "1620", null_variance: "217.5", z: "1.2883206568795397281"}
  trap: ties
  witness: closed-form
- id: grid/page/size=136/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["39", "167"], multiply: "530", modulo: "1385", add: "-689"}, {range: ["-696", "-702", "-1"]}]}, {range: ["40", "175"], multiply: "570", modulo: "1385", add: "-688"}, {range: ["41", "176"], multiply: "1010", modulo: "1385", add: "-687"}, {join: [{range: ["42", "170"], multiply: "325", modulo: "1385", add: "-686"}, {range: ["696", "702"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "3428", pvalue: "0.20278239334448801732", n: "136", rank_sums: ["333", "340", "333", "354"], null_mean: "3400", null_variance: "3400/3", z: "0.83172393610040641969"}
  witness: closed-form
- id: grid/page/size=135/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["72", "195"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "11"}]}, {join: [{range: ["73", "207"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["74", "197"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "1639.5", pvalue: "0.11766663325479291522", n: "135", rank_sums: ["260", "270.5", "279.5"], null_mean: "1620", null_variance: "270", z: "1.1867322079278599125"}
  trap: ties
  witness: closed-form
- id: grid/page/size=135/tied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["72", "195"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}, {join: [{range: ["73", "207"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["74", "208"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["75", "209"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["76", "199"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "11"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6004.5", pvalue: "0.19371636759877884263", n: "135", rank_sums: ["422", "409.5", "398.5", "407", "388"], null_mean: "6075", null_variance: "2942.5", z: "-1.2996633771087769610"}
  trap: ties
  witness: closed-form
- id: grid/page/size=200/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["91", "282"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, {range: ["92", "291"], multiply: "1032", modulo: "1604", add: "-798"}, {join: [{range: ["93", "284"], multiply: "504", modulo: "1604", add: "-797"}, {range: ["-805", "-812", "-1"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2385", pvalue: "0.46845203042538980190", n: "200", rank_sums: ["410", "395", "395"], null_mean: "2400", null_variance: "400", z: "-0.725"}
  witness: closed-form
- id: grid/page/size=200/tied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["89", "274"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}, {join: [{range: ["90", "289"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["91", "290"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["92", "277"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4949", pvalue: "0.17492416769738574188", n: "200", rank_sums: ["518.5", "497", "501.5", "483"], null_mean: "5000", null_variance: "8315/6", z: "-1.3565502212251314571"}
  trap: ties
  witness: closed-form
- id: grid/page/size=201/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["97", "289"], multiply: "676", modulo: "1636", add: "-815"}, {range: ["-821", "-828", "-1"]}]}, {range: ["1", "201"], multiply: "1196", modulo: "1636", add: "-814"}, {join: [{range: ["2", "194"], multiply: "384", modulo: "1636", add: "-813"}, {range: ["821", "828"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2429", pvalue: "0.19825158439591912402", n: "201", rank_sums: ["391", "407", "408"], null_mean: "2412", null_variance: "402", z: "0.84788293569148796757"}
  witness: closed-form
- id: grid/page/size=200/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["89", "274"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}, {join: [{range: ["90", "289"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["91", "290"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["92", "291"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["93", "278"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "9108", pvalue: "0.063336920806055205175", n: "200", rank_sums: ["575", "594.5", "603", "602.5", "625"], null_mean: "9000", null_variance: "5000", z: "1.5273506473629426527"}
  trap: ties
  witness: closed-form
- id: grid/page/size=201/untied/asymptotic/no-continuity/less
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["97", "289"], multiply: "676", modulo: "1636", add: "-815"}, {range: ["821", "828"]}]}, {range: ["1", "201"], multiply: "1196", modulo: "1636", add: "-814"}, {join: [{range: ["2", "194"], multiply: "384", modulo: "1636", add: "-813"}, {range: ["-821", "-828", "-1"]}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2397", pvalue: "0.22719027037783407321", n: "201", rank_sums: ["407", "407", "392"], null_mean: "2412", null_variance: "402", z: "-0.74813200208072467727"}
  witness: closed-form
- id: grid/page/size=201/far/tied/asymptotic/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["27", "197"], multiply: "96", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "30"}]}, {join: [{range: ["28", "228"], multiply: "264", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{range: ["29", "229"], multiply: "129", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["30", "200"], multiply: "247", modulo: "409"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "30"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5148.5", pvalue: "0.00048837254228540332614", n: "201", rank_sums: ["462.5", "503", "498", "546.5"], null_mean: "5025", null_variance: "4175/3", z: "3.2971408408727247155"}
  trap: ties
  witness: closed-form
- id: grid/page/size=2000/untied/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["33", "2007"], multiply: "11712", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}, {range: ["34", "2033"], multiply: "3776", modulo: "16004", add: "-7998"}, {join: [{range: ["35", "2009"], multiply: "10332", modulo: "16004", add: "-7997"}, {range: ["8005", "8029"]}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24039", pvalue: "0.54269781701301672257", n: "2000", rank_sums: ["3981", "3999", "4020"], null_mean: "24000", null_variance: "4000", z: "0.60873844958241302141"}
  witness: closed-form
- id: grid/page/size=2000/tied/asymptotic/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["38", "1993"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "44"}]}, {join: [{range: ["39", "2038"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["40", "1995"], multiply: "1657", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "44"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24056", pvalue: "0.16311781363328185673", n: "2000", rank_sums: ["3966", "4012", "4022"], null_mean: "24000", null_variance: "3196", z: "0.98172442852714971970"}
  trap: ties
  witness: closed-form
- id: grid/page/size=2000/untied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{range: ["33", "2007"], multiply: "11712", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}, {range: ["34", "2033"], multiply: "3776", modulo: "16004", add: "-7998"}, {join: [{range: ["35", "2009"], multiply: "10332", modulo: "16004", add: "-7997"}, {range: ["8005", "8029"]}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "24039", pvalue: "0.26873473547782675251", n: "2000", rank_sums: ["3981", "3999", "4020"], null_mean: "24000", null_variance: "4000", z: "0.61664414373283396974"}
  witness: closed-form
- id: grid/page/size=2000/tied/asymptotic/no-continuity/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["38", "1993"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "44"}]}, {join: [{range: ["39", "2038"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["40", "1995"], multiply: "1657", modulo: "4001"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "44"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "23901", pvalue: "0.039957100332912917831", n: "2000", rank_sums: ["4043.5", "4012", "3944.5"], null_mean: "24000", null_variance: "3196", z: "-1.7511841157511319324"}
  trap: ties
  witness: closed-form
- id: grid/page/size=20000/tied/asymptotic/less
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["46", "19906"], multiply: "15410", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "139"}]}, {join: [{range: ["47", "20046"], multiply: "16572", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["48", "19908"], multiply: "29288", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "139"}]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "479511/2", pvalue: "0.085904186831837108965", n: "20000", rank_sums: ["40122", "40000.5", "39877.5"], null_mean: "240000", null_variance: "31887", z: "-1.3664161784633300757"}
  trap: ties
  witness: closed-form
- id: grid/page/size=20000/tied/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["46", "19906"], multiply: "15410", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "139"}]}, {join: [{range: ["47", "20046"], multiply: "16572", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["48", "19908"], multiply: "29288", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "139"}]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "480489/2", pvalue: "0.11075930194425217458", n: "20000", rank_sums: ["39877.5", "40000.5", "40122"], null_mean: "240000", null_variance: "40000", z: "1.2225"}
  trap: ties
  witness: closed-form
- id: grid/page/size=20000/tied/asymptotic/no-continuity
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["46", "19906"], multiply: "15410", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "139"}]}, {join: [{range: ["47", "20046"], multiply: "16572", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["48", "19908"], multiply: "29288", modulo: "40009"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "139"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "480489/2", pvalue: "0.17093169993108416731", n: "20000", rank_sums: ["39877.5", "40000.5", "40122"], null_mean: "240000", null_variance: "31887", z: "1.3692162116159188669"}
  trap: ties
  witness: closed-form
- id: grid/page/size=9/small-unit/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["53", "59"], multiply: "24", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{range: ["54", "62"], multiply: "44", modulo: "76", add: "-34"}], multiply: "1/1180591620717411303424", add: "0"}, {join: [{join: [{range: ["55", "61"], multiply: "24", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1/1180591620717411303424", add: "0"}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "112", pvalue: "0.40939548620991878730", n: "9", rank_sums: ["16", "18", "20"], null_mean: "108", null_variance: "18", z: "0.82495791138430544513"}
  trap: scale
  witness: closed-form
- id: grid/page/size=9/large-unit/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["14", "20"], multiply: "44", modulo: "76", add: "-35"}, {range: ["-41", "-42", "-1"]}]}], multiply: "1180591620717411303424", add: "0"}, {join: [{range: ["15", "23"], multiply: "24", modulo: "76", add: "-34"}], multiply: "1180591620717411303424", add: "0"}, {join: [{join: [{range: ["16", "22"], multiply: "28", modulo: "76", add: "-33"}, {range: ["41", "42"]}]}], multiply: "1180591620717411303424", add: "0"}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "113", pvalue: "0.28884436634648486840", n: "9", rank_sums: ["16", "17", "21"], null_mean: "108", null_variance: "18", z: "1.0606601717798212866"}
  trap: scale
  witness: closed-form
- id: grid/page/size=9/offset/asymptotic
  procedure: page_test
  inputs: {treatments: [["1700000017", "1699999969", "1699999997", "1700000025", "1699999977", "1700000005", "1700000033", "1699999959", "1699999958"], {join: [{range: ["49", "57"], multiply: "52", modulo: "76", add: "-34"}], multiply: "1", add: "1700000000"}, ["1700000007", "1700000023", "1700000039", "1699999979", "1699999995", "1700000011", "1700000027", "1700000041", "1700000042"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "115", pvalue: "0.12550647143746911511", n: "9", rank_sums: ["15", "17", "22"], null_mean: "108", null_variance: "18", z: "1.5320646925708529695"}
  trap: scale
  witness: closed-form
- id: grid/page/size=9/offset/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["1700000005", "1699999981", "1700000033", "1700000009", "1699999985", "1700000037", "1700000013", "1699999989", "1699999959"], {join: [{range: ["50", "58"], multiply: "16", modulo: "76", add: "-34"}], multiply: "1", add: "1700000000"}, ["1699999983", "1700000031", "1700000003", "1699999975", "1700000023", "1699999995", "1699999967", "1700000015", "1700000041"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "108", pvalue: "0.50000000000000000000", n: "9", rank_sums: ["17", "20", "17"], null_mean: "108", null_variance: "18", z: "0"}
  trap: scale
  witness: closed-form
- id: grid/page/size=9/infinities/asymptotic
  procedure: page_test
  inputs: {treatments: [["inf", "17", "-31", "-3", "25", "-23", "5", "-41", "-42"], ["18", "-30", "-2", "26", "-22", "6", "34", "-14", "14"], ["7", "-17", "35", "11", "-13", "39", "15", "41", "-inf"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "111", pvalue: "0.55568979028279458555", n: "9", rank_sums: ["16", "19", "19"], null_mean: "108", null_variance: "18", z: "0.58925565098878960367"}
  trap: special-values
  witness: closed-form
- id: grid/page/size=9/missing/asymptotic/nan_policy=omit
  procedure: page_test
  inputs: {treatments: [["NaN", "9", "33", "-19", "5", "29", "-41", "-42", "-43", "-44", "0.5"], ["0.25", "2", "-30", "14", "-18", "26", "-6", "38", "6", "-26", "NaN"], ["0.25", "-17", "7", "31", "-21", "3", "41", "42", "43", "44", "NaN"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "111", pvalue: "0.55568979028279458555", n: "9", omitted: "2", rank_sums: ["17", "17", "20"], null_mean: "108", null_variance: "18", z: "0.58925565098878960367"}
  trap: missing-values
  witness: closed-form
- id: grid/page/size=9/missing/asymptotic/nan_policy=omit/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [["NaN", "5", "-23", "25", "-3", "-31", "17", "-11", "-41", "-42", "0.5"], ["0.25", "10", "34", "-18", "6", "30", "-22", "2", "26", "-26", "NaN"], ["0.25", "3", "-29", "15", "-17", "27", "-5", "39", "41", "42", "NaN"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: omit}
  expect: {statistic: "110", pvalue: "0.31867594411696853330", n: "9", omitted: "2", rank_sums: ["16", "20", "18"], null_mean: "108", null_variance: "18", z: "0.47140452079103168293"}
  trap: missing-values
  witness: closed-form
- id: grid/page/size=41/highest/asymptotic
  procedure: page_test
  inputs: {treatments: [{range: ["1", "41"]}, {range: ["42", "82"]}, {range: ["83", "123"]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "574", pvalue: "2.2536971893712778141e-19", n: "41", rank_sums: ["41", "82", "123"], null_mean: "492", null_variance: "82", z: "9.0001693750999933545"}
  trap: far-tail
  witness: closed-form
- id: grid/page/size=41/highest/asymptotic/no-continuity/no-tie-correction/greater
  procedure: page_test
  inputs: {treatments: [{range: ["1", "41"]}, {range: ["42", "82"]}, {range: ["83", "123"]}]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "574", pvalue: "6.8043340732394605072e-20", n: "41", rank_sums: ["41", "82", "123"], null_mean: "492", null_variance: "82", z: "9.0553851381374166266"}
  trap: far-tail
  witness: closed-form
- id: grid/page/size=41/lowest/asymptotic/less
  procedure: page_test
  inputs: {treatments: [{range: ["83", "123"]}, {range: ["42", "82"]}, {range: ["1", "41"]}]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "410", pvalue: "1.1268485946856389071e-19", n: "41", rank_sums: ["123", "82", "41"], null_mean: "492", null_variance: "82", z: "-9.0001693750999933545"}
  trap: far-tail
  witness: closed-form
- id: grid/page/size=41/balanced/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [["0", "2"]], repeat: "20"}, ["0"]]}, {join: [{join: [["1", "1"]], repeat: "20"}, ["0"]]}, {join: [{join: [["2", "0"]], repeat: "20"}, ["0"]]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "492", pvalue: "1.0000000000000000000", n: "41", rank_sums: ["82", "82", "82"], null_mean: "492", null_variance: "80", z: "0"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=4/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-25"], ["-25"]], ys: [["18"], ["-6"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2/3", pvalue: "0.5", n: "4", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=5/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["-25"]], ys: [["2", "-18"], ["-2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/6", pvalue: "2/3", n: "5", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=5/untied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-25"], ["-25"]], ys: [["-18", "-6"], ["14"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1/3", n: "5", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=5/untied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-25"], ["-25"]], ys: [["-18", "-6"], ["14"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1/6", n: "5", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=6/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["21"], ["25"]], ys: [["18", "2"], ["-2", "22"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "2/9", n: "6", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=6/tied/exact/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["1"]], ys: [["-1", "1"], ["1", "-1"]]}
  options: {ranks: van-elteren, alternative: greater, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.25", pvalue: "4/9", n: "6", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=7/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5", "21"], ["25"]], ys: [["18", "6", "-6"], ["-2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/6", pvalue: "0.5", n: "7", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=6/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1"], ["-1"]], ys: [["1", "1"], ["1", "1"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.5", pvalue: "1/9", n: "6", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=6/tied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1"], ["-1"]], ys: [["1", "1"], ["1", "1"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1/9", n: "6", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=7/untied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5", "21"], ["25"]], ys: [["18", "6", "-6"], ["-2"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "16", pvalue: "0.35", n: "7", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-7"], ["-11"]], ys: [["18", "-14", "-2", "10", "22"], ["-2", "10"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "15/28", pvalue: "2/9", n: "9", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/tied/exact/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1"], ["-1"], ["-1"]], ys: [["-1", "1"], ["-1", "-1"], ["1", "-1"]]}
  options: {ranks: van-elteren, alternative: less, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.25", pvalue: "4/9", n: "9", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=10/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13", "-7", "17"], ["-25"]], ys: [["10", "22"], ["22", "-6", "10", "-18"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "0.28", n: "10", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["1"], ["1"]], ys: [["-1", "1"], ["-1", "-1"], ["1", "-1"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2", pvalue: "2/9", n: "9", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=10/untied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-15", "-25"], ["9", "21", "-25"]], ys: [["14", "-6", "18"], ["6", "22"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.16", n: "10", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/tied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["1"], ["1"]], ys: [["-1", "1"], ["-1", "-1"], ["1", "-1"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "21", pvalue: "2/9", n: "9", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=10/far/tied/exact/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["1", "1"]], ys: [["1", "1", "-1", "-1"], ["-1", "-1", "-1"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "13", pvalue: "0.12", n: "10", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=13/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["21", "-15"], ["25"], ["25"]], ys: [["18", "2", "-14", "14"], ["-2", "22"], ["10", "-18", "-2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2.55", pvalue: "7/30", n: "13", strata: "3"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=13/tied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["2", "-2", "2", "2"], ["2"]], ys: [["-2", "-2", "-2", "-2"], ["2", "0", "2", "-2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "10/3", pvalue: "3/35", n: "13", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=14/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["25"], ["13", "-15", "25"]], ys: [["-10", "2", "14", "-18", "-6"], ["-6", "6"], ["-14", "2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "251/84", pvalue: "5/18", n: "14", strata: "3"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=13/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2", "-2", "-2"], ["-2", "-2", "-2"]], ys: [["2", "-2", "2", "0", "2"], ["-2", "0"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25/12", pvalue: "11/280", n: "13", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=13/tied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1", "-1", "-1"], ["-1"], ["-1"]], ys: [["-1", "-1", "1"], ["-1", "-1"], ["-1", "1", "1"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12.5", pvalue: "0.5", n: "13", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=14/untied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5"], ["-7", "25"]], ys: [["-10", "18", "-6", "22", "-2", "26"], ["14", "-14", "2", "18", "-10"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25", pvalue: "32/49", n: "14", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=19/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["29", "-11", "17", "-23", "5", "33", "-37"], ["-29"]], ys: [["14", "-6", "-26", "22", "2"], ["-22", "10", "-10", "22", "2", "-18"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "389/104", pvalue: "899/1386", n: "19", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=19/tied/exact/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2"], ["-2"], ["-2", "2", "-2", "-2"]], ys: [["2", "0", "-2", "-2", "2", "0", "0"], ["0", "0", "0"], ["2", "-2", "0"]]}
  options: {ranks: van-elteren, alternative: less, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "391/180", pvalue: "51/1120", n: "19", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=20/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-7", "9", "25", "-11"], ["25", "-11", "5", "21", "-15", "-29"]], ys: [["-18", "10", "-14", "14", "-10", "18"], ["6", "26", "-6", "14"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "52/11", pvalue: "7856/11025", n: "20", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=19/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["0", "-2", "0", "2"], ["2"], ["2", "2"]], ys: [["-2", "-2", "0", "0"], ["0", "0", "0"], ["2", "-2", "0", "-2", "0"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "139/30", pvalue: "13/490", n: "19", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=20/untied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-31", "-15"], ["-7", "9", "25", "-29"]], ys: [["10", "-18", "22", "-6", "34", "6", "-22", "18"], ["-18", "10", "-14", "14", "-10", "18"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "27", pvalue: "118/315", n: "20", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=19/tied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["0", "-2", "2"], ["0", "2"], ["2"]], ys: [["-2", "-2", "0", "0", "0"], ["0", "0"], ["-2", "2", "0", "2", "0", "-2"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "74", pvalue: "9/56", n: "19", strata: "3"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=20/far/tied/exact/ranks=pooled/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["0", "-4", "2", "-4", "-4", "-4"], ["-4", "-4"]], ys: [["4", "4", "0", "0"], ["-2", "-2", "4", "0", "0", "-4", "-4", "2"]]}
  options: {ranks: pooled, alternative: less, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "56.5", pvalue: "2/525", n: "20", strata: "2"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=28/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["9"], ["13", "25"], ["5", "21", "-7", "25"], ["29"]], ys: [["10", "26", "-10", "6", "22", "-14"], ["10", "22", "-10", "2", "14"], ["22", "-6", "10"], ["22", "-18", "-6", "6", "18", "-22"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4.75", pvalue: "3054/12005", n: "28", strata: "4"}
  witness: brute-force
- id: grid/stratified-rank-sum/size=28/tied/exact/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "-1", "-3", "3"], ["3", "-1", "3", "3"], ["3", "3"]], ys: [["-1", "-3", "3", "3", "1", "-1", "-3"], ["-1", "-3", "-3"], ["1", "3", "-3", "1", "3", "-1", "1", "-3"]]}
  options: {ranks: van-elteren, alternative: greater, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3313/528", pvalue: "1928/86625", n: "28", strata: "3"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=29/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["9", "-15", "13", "-11", "17", "-7"], ["25"], ["-15", "17", "25"], ["13", "-3", "25"]], ys: [["-10", "6", "22", "-14", "2"], ["-10", "6", "22", "-6"], ["2", "10", "18", "-18", "-10"], ["14", "-18"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "131/18", pvalue: "179681/646800", n: "29", strata: "4"}
  witness: counting
- id: grid/stratified-rank-sum/size=28/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "-3"], ["-3", "-3"], ["-1", "1", "3", "3", "-3", "-3"]], ys: [["3", "1", "-3", "1", "-1", "3", "-1", "-3", "1"], ["-3", "3", "1", "-1", "-1"], ["1", "3", "3", "-3"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1073/264", pvalue: "3559/26950", n: "28", strata: "3"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=28/tied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2", "-2"], ["-2", "2", "0", "-2"], ["-2"], ["-2", "-2"]], ys: [["0", "0", "-2", "-2", "-2"], ["0", "2", "0"], ["-2", "0", "0", "2", "2", "-2"], ["0", "2", "0", "2", "-2"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25.5", pvalue: "989/36015", n: "28", strata: "4"}
  trap: ties
  witness: brute-force
- id: grid/stratified-rank-sum/size=29/untied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["21", "-7", "33", "5", "-23", "17", "37"], ["29"], ["21", "5", "-11", "29"]], ys: [["-2", "22", "-22", "2", "26"], ["-6", "14", "-18", "2", "22", "-10"], ["22", "-18", "-6", "6", "18", "-22"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "213", pvalue: "108473/582120", n: "29", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=41/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["37", "-35", "-15", "5", "25", "45"], ["25", "-11", "5", "21", "-15", "-29"], ["25", "-51", "-61"]], ys: [["-38", "18", "-18", "38", "2", "-34", "22", "-14", "42", "6"], ["-14", "14", "-10", "18"], {range: ["32", "43"], multiply: "44", modulo: "116", add: "-54"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "21365/2992", pvalue: "11538811/17390100", n: "41", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=41/tied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2", "0", "0", "0", "2", "2", "-2"], ["-2"], ["0", "2", "-2", "-2"], ["2", "2", "-2", "-2"]], ys: [["0", "0", "0", "2", "2", "2"], ["-2", "0", "0", "2", "-2", "0", "0"], ["2", "-2", "2", "-2", "2", "0", "2", "0"], ["2", "-2", "-2", "0"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7549/1092", pvalue: "1756081/11325600", n: "41", strata: "4"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=42/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-35", "1"], ["-11", "13", "37", "-15", "-41"], ["-3", "25", "-15", "13", "-27", "1", "29", "-37"]], ys: [{range: ["95", "106"], multiply: "68", modulo: "116", add: "-54"}, ["22", "-26", "2", "30", "-18", "10", "38", "-10", "18"], ["-2", "-22", "26", "6", "-14", "34"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "98/15", pvalue: "68598619/273546273", n: "42", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=41/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2", "0", "0", "0", "2"], ["-2", "2", "-2", "2"], ["2", "2"], ["2", "2", "2"]], ys: [["0", "0", "0", "2", "2", "2", "-2", "-2"], ["0", "0", "-2", "-2"], ["0", "0", "0", "-2", "-2", "-2", "2", "2", "0", "0"], ["2", "-2", "-2", "0", "0"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6848/819", pvalue: "164917/2312310", n: "41", strata: "4"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=42/untied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13", "33", "-15", "5", "25", "-23", "-3", "17"], ["-43", "-61"], ["-7", "21", "-27", "1", "-41"]], ys: [["30", "2", "-26", "14", "-14", "26"], {range: ["97", "108"], multiply: "44", modulo: "116", add: "-54"}, ["-6", "-30", "22", "-2", "-26", "26", "2", "-22", "30"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "94", pvalue: "12591588/91182091", n: "42", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=41/tied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["0", "2"], ["2", "2", "2"], ["-2", "-2", "0", "0", "0", "2", "2"], ["2"]], ys: [["0", "0", "0", "-2", "-2", "-2", "2", "2", "0", "0", "0"], ["2", "-2", "-2", "0", "0"], ["-2", "0", "0", "0", "2"], ["-2", "-2", "0", "2", "-2", "-2", "0"]]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "345.5", pvalue: "22639/384384", n: "41", strata: "4"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=42/far/untied/exact/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-7", "41", "42", "43", "44"], ["29", "-19", "1", "37", "38", "39", "40", "41"], ["61", "62"]], ys: [["22", "-6", "-34", "14", "-14", "34", "6", "-22", "26"], ["-6", "34", "6", "-22", "18", "-10"], {range: ["40", "51"], multiply: "44", modulo: "116", add: "-54"}]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "156", pvalue: "6206/39078039", n: "42", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=61/untied/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-31", "21", "-19", "33", "-7", "45", "5", "-35", "17", "-23", "49"], ["-7", "49"], ["-27", "37", "9", "-19", "45", "17", "49"], ["-11", "29", "1", "-27", "13", "-15", "37"]], ys: [["-38", "-6", "26", "-34", "-2", "30", "-30", "2"], ["46", "-10", "26", "-30", "6", "42", "-14", "22", "-34", "2"], ["6", "26", "46", "-26", "-6", "14", "34", "-38", "-18", "2", "22"], ["34", "-14", "6", "26", "-22"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3635/247", pvalue: "5006932024153/20955161500416", n: "61", strata: "4"}
  witness: counting
- id: grid/stratified-rank-sum/size=61/tied/exact/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["2", "2", "4", "4"], ["-4", "2", "-4", "2", "4", "4"], ["0", "4", "0", "4", "0", "-4", "0", "-4", "0", "-4", "0", "4", "4"]], ys: [{join: [{range: ["79", "98"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "10", add: "-4"}, ["-2", "0", "4", "-4", "-2", "2", "4", "-4", "0"], ["2", "2", "4", "4", "-4", "-4", "-4", "-2", "-2"]]}
  options: {ranks: van-elteren, alternative: greater, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "30217/2300", pvalue: "4475650357/101747509710", n: "61", strata: "3"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=60/untied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-19", "25", "-7", "37", "5", "41"], ["-31", "-3", "25", "-23", "5", "33", "-15", "13", "41"], ["-7", "-39", "61"], ["1", "-27", "21", "-7", "-35", "41"]], ys: [["-22", "2", "26", "-26", "-2", "22", "-30", "-6", "18"], ["-2", "26", "-22", "6", "34", "-14"], {range: ["14", "25"], multiply: "24", modulo: "116", add: "-54"}, ["-30", "-6", "18", "-34", "-10", "14", "38", "-14", "10"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "12.625", pvalue: "32051255090978/57045795681875", n: "60", strata: "4"}
  witness: counting
- id: grid/stratified-rank-sum/size=61/tied/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["77", "88"], multiply: "12", modulo: "29"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["-4"], repeat: "2"}]}, ["-4", "-4", "-4"], ["4", "2", "0", "0", "-2", "-4", "-4", "-4"]], ys: [["4", "-2", "0", "4", "-2", "2", "4", "-2", "2", "-4"], ["4", "2", "-2", "-4", "4", "0", "-2", "-4", "2", "0", "-4", "4"], {join: [{range: ["82", "95"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "10", add: "-4"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "185579/18400", pvalue: "18683008088/1371892443075", n: "61", strata: "3"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=61/tied/exact/ranks=within/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["2", "-2", "-2"], ["0", "2", "-2", "-2"], ["-2", "0", "-2", "0", "2", "0", "2", "-2", "-2", "-2"], ["-2", "-2"]], ys: [{join: [{range: ["78", "93"], multiply: "27", modulo: "37"}], multiply: "2", modulo: "6", add: "-2"}, ["0", "2", "0", "2", "0", "-2", "0", "-2"], ["2", "-2", "2", "0", "2", "0", "2", "0"], ["2", "0", "-2", "-2", "2", "0", "0", "-2", "-2", "2"]]}
  options: {ranks: within, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "130", pvalue: "122533673/4664165220", n: "61", strata: "4"}
  trap: ties
  witness: counting
- id: grid/stratified-rank-sum/size=60/untied/exact/ranks=pooled/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-23", "45", "-3", "-51", "17", "-31", "37", "61"], ["-35", "9", "53", "-19", "25", "-47", "-3", "41", "-31", "13", "57", "61"], ["1", "-39", "77", "78"]], ys: [{range: ["10", "21"], multiply: "40", modulo: "116", add: "-54"}, ["58", "-10", "38", "-30", "18", "-50", "-2", "46"], {range: ["14", "29"], multiply: "32", modulo: "148", add: "-70"}]}
  options: {ranks: pooled, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "781", pvalue: "596275206593/1130626414125", n: "60", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=9/small-unit/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13/1180591620717411303424", "25/1180591620717411303424"], ["25/1180591620717411303424"]], ys: [["-1/590295810358705651712", "3/590295810358705651712", "7/590295810358705651712", "11/590295810358705651712"], ["-7/590295810358705651712", "-1/590295810358705651712"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "57/28", pvalue: "2/9", n: "9", strata: "2"}
  trap: scale
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/large-unit/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-17708874310761169551360", "29514790517935282585600"], ["29514790517935282585600"]], ys: [["25973015655783048675328", "11805916207174113034240", "-2361183241434822606848", "-16528282690043758247936"], ["21250649172913403461632", "2361183241434822606848"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.75", pvalue: "28/45", n: "9", strata: "2"}
  trap: scale
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/offset/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1700000005", "1700000025"], ["1700000025"]], ys: [["1700000018", "1700000006", "1699999994", "1699999982"], ["1699999998", "1699999982"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "57/28", pvalue: "2/9", n: "9", strata: "2"}
  trap: scale
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/offset/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1700000005", "1700000025"], ["1700000025"]], ys: [["1700000018", "1700000006", "1699999994", "1699999982"], ["1699999998", "1699999982"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "57/28", pvalue: "2/9", n: "9", strata: "2"}
  trap: scale
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/infinities/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["inf", "13"], ["25"]], ys: [["14", "-14", "2", "18"], ["14", "-inf"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "57/28", pvalue: "2/9", n: "9", strata: "2"}
  trap: special-values
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/missing/exact/nan_policy=omit
  procedure: stratified_rank_sum_test
  inputs: {xs: [["NaN", "-15", "25", "0.5"], ["0.25", "25", "NaN"]], ys: [["0.25", "18", "-14", "-2", "10", "NaN"], ["0.25", "18", "-10", "NaN"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: omit}
  expect: {statistic: "101/36", pvalue: "157/280", n: "13", omitted: "4", strata: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/stratified-rank-sum/size=9/missing/exact/nan_policy=omit/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["NaN", "-15", "25", "0.5"], ["0.25", "25", "NaN"]], ys: [["0.25", "18", "-14", "-2", "10", "NaN"], ["0.25", "18", "-10", "NaN"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: omit}
  expect: {statistic: "101/36", pvalue: "311/560", n: "13", omitted: "4", strata: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/stratified-rank-sum/size=41/highest/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["7", "16"]}, ["7", "8", "9", "10"], {range: ["4", "15"]}], ys: [{range: ["1", "6"]}, {range: ["1", "6"]}, ["1", "2", "3"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25403/1496", pvalue: "1/382582200", n: "41", strata: "3"}
  trap: far-tail
  witness: counting
- id: grid/stratified-rank-sum/size=41/highest/exact/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["7", "16"]}, ["7", "8", "9", "10"], {range: ["4", "15"]}], ys: [{range: ["1", "6"]}, {range: ["1", "6"]}, ["1", "2", "3"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "25403/1496", pvalue: "1/382582200", n: "41", strata: "3"}
  trap: far-tail
  witness: counting
- id: grid/stratified-rank-sum/size=41/lowest/exact/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["1", "6"]}, {range: ["1", "6"]}, ["1", "2", "3"]], ys: [{range: ["7", "16"]}, ["7", "8", "9", "10"], {range: ["4", "15"]}]}
  options: {ranks: van-elteren, alternative: less, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5265/1496", pvalue: "1/765164400", n: "41", strata: "3"}
  trap: far-tail
  witness: counting
- id: grid/stratified-rank-sum/size=41/balanced/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["-5", "5", "2"]}, {range: ["-5", "5", "2"]}, ["-2", "0", "2"]], ys: [{range: ["-9", "9", "2"]}, ["-3", "-1", "1", "3"], {range: ["-11", "11", "2"]}]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "1", n: "41", strata: "3"}
  witness: counting
- id: grid/stratified-rank-sum/size=4/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-25"], ["-25"]], ys: [["2"], ["-14"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2/3", pvalue: "0.15729920705028513066", n: "4", strata: "2", null_mean: "1", null_variance: "1/18", z: "-1.4142135623730950488"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=5/untied/asymptotic/ranks=pooled/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13"], ["5"]], ys: [["10", "22"], ["22"]]}
  options: {ranks: pooled, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.17245791900198170510", n: "5", strata: "2", null_mean: "71/12", null_variance: "593/144", z: "-0.94449679670615909163"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=5/untied/asymptotic/ranks=within/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13"], ["5"]], ys: [["10", "22"], ["22"]]}
  options: {ranks: within, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.30075406722029492796", n: "5", strata: "2", null_mean: "3.5", null_variance: "11/12", z: "-0.52223296786709351453"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=6/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["25"], ["25"]], ys: [["-10", "2"], ["14", "-18"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "0.083264516663550401855", n: "6", strata: "2", null_mean: "1", null_variance: "1/12", z: "1.7320508075688772935"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=6/tied/asymptotic/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["1"]], ys: [["-1", "-1"], ["-1", "-1"]]}
  options: {ranks: van-elteren, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "0.022750131948179207200", n: "6", strata: "2", null_mean: "1", null_variance: "0.0625", z: "2"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=7/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-15", "1"], ["25"]], ys: [["22", "10", "-2"], ["18"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.54834293546281351250", n: "7", strata: "2", null_mean: "12.4", null_variance: "5.44", z: "-0.60024504799878093083"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=6/tied/asymptotic/ranks=pooled/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1"], ["-1"]], ys: [["-1", "-1"], ["1", "1"]]}
  options: {ranks: pooled, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.078649603525142565329", n: "6", strata: "2", null_mean: "7", null_variance: "2", z: "-1.4142135623730950488"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=6/tied/asymptotic/ranks=within/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1"], ["-1"]], ys: [["-1", "-1"], ["1", "1"]]}
  options: {ranks: within, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.078649603525142565329", n: "6", strata: "2", null_mean: "4", null_variance: "0.5", z: "-1.4142135623730950488"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13"], ["9"], ["-25"]], ys: [["-10", "18"], ["18", "-2"], ["-6", "10"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.25", pvalue: "0.47950012218695346232", n: "9", strata: "3", null_mean: "1.5", null_variance: "0.125", z: "-0.70710678118654752440"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/tied/asymptotic/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1", "-1"], ["-1"]], ys: [["-1", "-1", "-1", "1"], ["1", "-1"]]}
  options: {ranks: van-elteren, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "69/56", pvalue: "0.15919177438590978927", n: "9", strata: "2", null_mean: "1.5", null_variance: "113/1568", z: "-0.99778515785660895603"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=10/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "13", "-19"], ["-25"], ["-25"]], ys: [["10", "-18"], ["14"], ["22", "6"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.13857912549626432078", n: "10", strata: "3", null_mean: "1637/60", null_variance: "112601/3600", z: "-1.4811030115597677083"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1"], ["1"], ["1"]], ys: [["-1", "-1"], ["1", "-1"], ["-1", "-1"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "22.5", pvalue: "0.041226833337163694197", n: "9", strata: "3", null_mean: "15", null_variance: "13.5", z: "2.0412414523193150818"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=10/untied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "-25"], ["-19", "-3", "-25"]], ys: [["10", "-18", "-2"], ["14", "2"]]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.10247043485974942769", n: "10", strata: "2", null_mean: "15", null_variance: "6", z: "-1.6329931618554520655"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=10/far/tied/asymptotic/no-tie-correction
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "1", "1"], ["1"], ["1"]], ys: [["-1", "-1"], ["-1"], ["-1", "1"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: false, nan_policy: raise}
  expect: {statistic: "79/24", pvalue: "0.042825609230891358988", n: "10", strata: "3", null_mean: "2.5", null_variance: "11/72", z: "2.0254068053782991258"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=13/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["17", "-11", "25"], ["-7", "1", "25"]], ys: [["-2", "-14", "18", "6", "-6"], ["-14", "14"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "31/9", pvalue: "0.34577858615116031573", n: "13", strata: "2", null_mean: "3", null_variance: "2/9", z: "0.94280904158206336587"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=13/tied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "1", "1"], ["1"], ["1"]], ys: [["1", "1", "-1"], ["1", "1"], ["-1", "1", "-1"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "102/35", pvalue: "0.15754592766626288525", n: "13", strata: "3", null_mean: "2.5", null_variance: "421/4900", z: "1.4133735186028801444"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=14/untied/asymptotic/ranks=pooled/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-19"], ["13"], ["21", "25"], ["25"]], ys: [["-6", "6", "18", "-14", "-2"], ["-14"], ["22", "-14"], ["22"]]}
  options: {ranks: pooled, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.25817482921930908906", n: "14", strata: "4", null_mean: "253/6", null_variance: "314/9", z: "0.64898254518056538096"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=13/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2", "-2", "-2"], ["-2", "-2", "-2"]], ys: [["0", "2", "-2", "2", "-2"], ["0", "0"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "27", pvalue: "0.017087680961972055650", n: "13", strata: "2", null_mean: "41.6625", null_variance: "1693497/44800", z: "-2.3848156679962145157"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=13/tied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1", "1", "-1"], ["-1"], ["-1"]], ys: [["-1", "1", "1"], ["1", "1"], ["1", "-1", "1"]]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11.5", pvalue: "0.13736715468130685837", n: "13", strata: "3", null_mean: "15", null_variance: "5.55", z: "-1.4856672599230310854"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=19/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["17", "-19", "-11", "-3"], ["-25"], ["17", "-25"]], ys: [["-18", "10", "-6", "22"], ["-14", "10", "-10"], ["2", "18", "-10", "6", "22"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "491/180", pvalue: "0.16017883011906598035", n: "19", strata: "3", null_mean: "3.5", null_variance: "653/2160", z: "-1.4044703658952355717"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=19/tied/asymptotic/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-1"], ["-1"], ["-1", "-1", "-1"], ["-1"]], ys: [["-1", "-1", "1", "1", "1", "-1", "-1"], ["-1", "-1"], ["-1", "1"], ["1", "-1"]]}
  options: {ranks: van-elteren, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "59/24", pvalue: "0.058346100169589057901", n: "19", strata: "4", null_mean: "3", null_variance: "103/864", z: "-1.5688100740828028353"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=20/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["21", "-11", "9", "-29"], ["-7", "-23", "13", "-3", "-19", "-29"]], ys: [["-10", "10", "-22", "-2", "18", "-14"], ["-22", "-10", "2", "14"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "95", pvalue: "0.52811149570469879438", n: "20", strata: "2", null_mean: "103.3", null_variance: "173.08", z: "-0.63089146065568551679"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=19/tied/asymptotic/ranks=pooled/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["2", "2", "-2", "2"], ["2"], ["2", "2"]], ys: [["0", "2", "0", "2"], ["2", "0", "0"], ["2", "-2", "2", "0", "2"]]}
  options: {ranks: pooled, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "82.5", pvalue: "0.11216441433946515570", n: "19", strata: "3", null_mean: "1957/28", null_variance: "84397/784", z: "1.2150977053302425886"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=20/untied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-15"], ["9", "-3"], ["1", "-15", "-25"], ["-25"]], ys: [["2", "18", "-10", "6"], ["-14", "-6", "2"], ["-10", "2"], ["14", "-18", "-6", "6"]]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.20590321073206830887", n: "20", strata: "4", null_mean: "21", null_variance: "10", z: "-1.2649110640673517328"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=20/far/tied/asymptotic/ranks=within/no-tie-correction/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2", "-4", "-4", "-4"], ["-2", "-4", "-4", "-4", "-4", "-4"]], ys: [["-4", "4", "-2", "-4", "0", "-2"], ["-2", "-2", "2", "2"]]}
  options: {ranks: within, alternative: less, method: asymptotic, two_sided: double, tie_correction: false, nan_policy: raise}
  expect: {statistic: "38", pvalue: "0.0051908978948508815430", n: "20", strata: "2", null_mean: "55", null_variance: "44", z: "-2.5628464289109907925"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=28/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["9"], ["1", "25"], ["-3", "-15", "17", "25"], ["29"]], ys: [["-10", "6", "22", "-14", "2", "18"], ["18", "-10", "6", "22", "-6"], ["-6", "2", "10"], ["-18", "-2", "14", "-22", "-6", "10"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4.875", pvalue: "0.14148212148279340842", n: "28", strata: "4", null_mean: "4", null_variance: "17/48", z: "1.4702940882294102937"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=28/tied/asymptotic/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["4", "6", "-6", "6", "6"], ["-4", "-4", "-4", "2", "2", "6", "6", "6"]], ys: [["-4", "-6", "2", "-4", "4", "-2", "-4", "4", "-2"], ["2", "-2", "-6", "-2", "-6", "4"]]}
  options: {ranks: van-elteren, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "239/30", pvalue: "0.019105402884356320828", n: "28", strata: "2", null_mean: "6.5", null_variance: "651/1300", z: "2.0725862071180939376"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=29/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["21", "-7", "33", "5", "-23", "17", "37"], ["29"], ["-11", "9", "-23", "29"]], ys: [["-18", "2", "22", "-26", "-6"], ["-18", "-2", "14", "-22", "-6", "10"], ["10", "-22", "-2", "18", "-14", "6"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "214", pvalue: "0.15251497901551032176", n: "29", strata: "3", null_mean: "51083/280", null_variance: "419664881/862400", z: "1.4307043046157117287"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=28/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-2"], ["-2", "-2"], ["2", "0", "-2", "-2"], ["-2"]], ys: [["0", "2", "2", "-2", "0", "0"], ["-2", "-2", "-2", "0", "0"], ["0", "2", "-2"], ["2", "2", "2", "2", "0", "0"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "76.5", pvalue: "0.036954800726196634664", n: "28", strata: "4", null_mean: "765/7", null_variance: "72607/294", z: "-2.0862630613675924812"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=28/tied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-6", "-6", "-6", "-6", "-6"], ["2", "-2", "-6", "-6", "-6", "-6", "-6", "-6"]], ys: [["-6", "4", "4", "0", "0", "0", "-4", "-4", "-4"], ["-4", "2", "2", "-6", "-6", "-6"]]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "71.5", pvalue: "0.0074690307628690908180", n: "28", strata: "2", null_mean: "97.5", null_variance: "34383/364", z: "-2.6751747471653756927"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5", "49", "-31", "13", "57", "-23", "21", "-59", "-65", "-66"], ["-35", "17", "-7", "-31", "21", "-3", "-27", "-41", "-42"]], ys: [{range: ["56", "70"], multiply: "48", modulo: "124", add: "-58"}, ["-18", "-2", "14", "30", "-30", "-14", "2"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3687/442", pvalue: "0.19236819745093266839", n: "41", strata: "2", null_mean: "9.5", null_variance: "349/442", z: "-1.3036052860020510083"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/tied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "-3", "-5", "3", "1", "-3", "-5", "-5", "-5"], ["-5", "-5"], ["3", "3", "3", "5", "-5", "-5"]], ys: [["3", "3", "3", "1", "1", "1", "-1"], ["-5", "-3", "1", "3", "-5", "-3", "-1", "3"], ["-5", "3", "-1", "-5", "1", "-3", "5", "1", "-5"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "21413/2992", pvalue: "0.10022439794916313436", n: "41", strata: "3", null_mean: "8.5", null_variance: "13076867/19582640", z: "-1.6437667210921837438"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=42/untied/asymptotic/ranks=pooled/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["5", "57", "-39", "-77"], ["13", "-55", "-7", "41", "-27", "21", "-47", "-61"]], ys: [{range: ["85", "101"], multiply: "56", modulo: "148", add: "-70"}, {range: ["87", "99"], multiply: "84", modulo: "116", add: "-54"}]}
  options: {ranks: pooled, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "212", pvalue: "0.10069026656589717714", n: "42", strata: "2", null_mean: "770/3", null_variance: "55001/45", z: "-1.2776282548395710554"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "-1", "-5", "-7", "9", "9", "9", "9", "9", "9"], ["-1", "-9", "3", "9", "9", "9", "9", "9", "9"]], ys: [{join: [{range: ["44", "58"], multiply: "18", modulo: "31"}], multiply: "2", modulo: "20", add: "-9"}, ["7", "3", "-3", "-7", "7", "1", "-3"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "486.5", pvalue: "0.022228859425289595300", n: "41", strata: "2", null_mean: "64269/160", null_variance: "35229479/25600", z: "2.2864343718241519479"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=42/untied/asymptotic/ranks=within/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["13", "-31", "-7", "17", "-27", "-3", "21", "-23"], ["13", "-61"], ["5", "21", "37", "-23", "-41"]], ys: [["-30", "-6", "18", "-26", "-2", "22"], {range: ["87", "98"], multiply: "84", modulo: "116", add: "-54"}, ["-18", "30", "2", "-26", "22", "-6", "-34", "14", "-14"]]}
  options: {ranks: within, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "106", pvalue: "0.29546671884237310247", n: "42", strata: "3", null_mean: "112.5", null_variance: "146.25", z: "-0.53748384988656997682"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=42/far/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["77", "80"]}, ["25", "61", "62", "63", "64", "65", "66", "67"]], ys: [{range: ["49", "65"], multiply: "56", modulo: "148", add: "-70"}, {range: ["51", "63"], multiply: "84", modulo: "116", add: "-54"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "107/11", pvalue: "3.8795311371852909868e-6", n: "42", strata: "2", null_mean: "6", null_variance: "43/66", z: "4.6177339930364086131"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=61/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["94", "106"], multiply: "68", modulo: "116", add: "-55"}, {range: ["61", "61"]}]}, ["-7", "37", "61"], ["29", "-3", "-35", "49", "17", "-15", "61", "62"]], ys: [["34", "-42", "-2", "38", "-38", "2", "42", "-34", "6", "46"], {range: ["97", "108"], multiply: "48", modulo: "116", add: "-54"}, {range: ["2", "15"], multiply: "24", modulo: "116", add: "-54"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7856/575", pvalue: "0.25879462650678882562", n: "61", strata: "3", null_mean: "12.5", null_variance: "5851/5520", z: "1.1292446890746701088"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=61/tied/asymptotic/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["4", "2", "0", "-2", "-6", "14", "14"], ["-12", "6", "-6", "12", "-2", "-14", "14", "14", "14"]], ys: [{join: [{range: ["6", "35"], multiply: "39", modulo: "61"}], multiply: "2", modulo: "30", add: "-14"}, {join: [{range: ["8", "22"], multiply: "18", modulo: "31"}], multiply: "2", modulo: "30", add: "-14"}]}
  options: {ranks: van-elteren, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4416/475", pvalue: "0.086168133414486232022", n: "61", strata: "2", null_mean: "8", null_variance: "277404901/307211000", z: "1.3647352800290332883"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=62/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-27", "-71", "49", "5", "-39", "81", "37", "-7", "-51", "69", "85", "86"], {join: [{range: ["12", "26"], multiply: "92", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}], ys: [{range: ["11", "29"], multiply: "36", modulo: "164", add: "-78"}, {range: ["13", "25"], multiply: "44", modulo: "148", add: "-70"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1014.5", pvalue: "0.32464911187314063786", n: "62", strata: "2", null_mean: "29307/31", null_variance: "23658334/4805", z: "0.98494902223243536978"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=61/tied/asymptotic/ranks=pooled/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["5", "17"], multiply: "6", modulo: "29"}], multiply: "2", modulo: "20", add: "-9"}, {values: ["-9"], repeat: "1"}]}, ["1", "-9", "-9"], ["-3", "-3", "-3", "-1", "-1", "-1", "-9", "-9"]], ys: [["-7", "-9", "7", "5", "3", "-1", "-3", "-5", "-9", "9"], ["-9", "7", "1", "-3", "-7", "7", "3", "-3", "-7", "7", "3", "-1"], {join: [{range: ["10", "23"], multiply: "11", modulo: "29"}], multiply: "2", modulo: "20", add: "-9"}]}
  options: {ranks: pooled, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "707", pvalue: "0.11816153293500441714", n: "61", strata: "3", null_mean: "517567/660", null_variance: "12955825037/3049200", z: "-1.1842273816150059867"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=61/tied/asymptotic/ranks=within/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["4", "2", "0", "-2", "-14", "-14", "-14"], ["-12", "6", "-6", "12", "-2", "-14", "-14", "-14", "-14"]], ys: [{join: [{range: ["6", "35"], multiply: "39", modulo: "61"}], multiply: "2", modulo: "30", add: "-14"}, {join: [{range: ["8", "22"], multiply: "18", modulo: "31"}], multiply: "2", modulo: "30", add: "-14"}]}
  options: {ranks: within, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "181.5", pvalue: "0.018276674387162810598", n: "61", strata: "2", null_mean: "245.5", null_variance: "19138585/20424", z: "-2.0907180188468775080"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=91/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["93", "-151", "-39", "73", "-171", "-59", "53", "165", "-79", "-181", "-182"], {join: [{range: ["33", "43"], multiply: "64", modulo: "188", add: "-91"}, {range: ["-97", "-99", "-1"]}]}], ys: [{range: ["32", "75"], multiply: "212", modulo: "356", add: "-174"}, {range: ["34", "55"], multiply: "72", modulo: "188", add: "-90"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11607/1036", pvalue: "0.27562964110466697931", n: "91", strata: "2", null_mean: "12.5", null_variance: "8789/6216", z: "-1.0901895829676594152"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=91/tied/asymptotic/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["31", "48"], multiply: "27", modulo: "67"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["-21"], repeat: "4"}]}, {join: [{join: [{range: ["33", "48"], multiply: "10", modulo: "43"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["-21"], repeat: "5"}]}], ys: [{join: [{range: ["32", "64"], multiply: "49", modulo: "67"}], multiply: "2", modulo: "44", add: "-21"}, {join: [{range: ["34", "48"], multiply: "27", modulo: "43"}], multiply: "2", modulo: "44", add: "-21"}]}
  options: {ranks: van-elteren, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "41135/2072", pvalue: "0.10829024291799157703", n: "91", strata: "2", null_mean: "21.5", null_variance: "686607637/386386560", z: "-1.2356720636331167568"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=92/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["31", "50"], multiply: "40", modulo: "172", add: "-83"}, {range: ["-89", "-89", "-1"]}]}, ["29", "77", "-85", "-86"], ["-47", "13", "73", "-39", "21", "81", "-31", "29", "-83", "-23", "37", "-89", "-90"]], ys: [{range: ["32", "45"], multiply: "108", modulo: "172", add: "-82"}, {range: ["34", "52"], multiply: "96", modulo: "164", add: "-78"}, {range: ["36", "56"], multiply: "64", modulo: "172", add: "-82"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1642", pvalue: "0.34847065856883821271", n: "92", strata: "3", null_mean: "119275/68", null_variance: "83538847829/5849360", z: "-0.93755983893024910537"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=91/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1", "-3", "-5", "-9", "-13", "-17", "-19", "21", "21", "21", "21"], {join: [{join: [{range: ["34", "43"], multiply: "30", modulo: "47"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["21"], repeat: "4"}]}], ys: [{join: [{range: ["33", "76"], multiply: "21", modulo: "89"}], multiply: "2", modulo: "44", add: "-21"}, {join: [{range: ["35", "56"], multiply: "14", modulo: "47"}], multiply: "2", modulo: "44", add: "-21"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1356", pvalue: "0.10063025142112592721", n: "91", strata: "2", null_mean: "211709/180", null_variance: "388748429/32400", z: "1.6418058253910262235"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=92/untied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["31", "46"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-122", "-1"]}]}, {join: [{range: ["33", "56"], multiply: "72", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}], ys: [{range: ["32", "59"], multiply: "152", modulo: "236", add: "-114"}, {range: ["34", "52"], multiply: "140", modulo: "236", add: "-114"}]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "985", pvalue: "0.25066595564786681663", n: "92", strata: "2", null_mean: "1057.5", null_variance: "3983.25", z: "-1.1487333354200850684"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=92/far/tied/asymptotic/no-tie-correction
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["34", "50"], multiply: "26", modulo: "43"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "4"}]}, ["-14", "-14", "-14", "-14"], ["-10", "-4", "-2", "4", "10", "-14", "-12", "-6", "-14", "-14", "-14", "-14", "-14"]], ys: [{join: [{range: ["35", "48"], multiply: "15", modulo: "43"}], multiply: "2", modulo: "30", add: "-14"}, {join: [{range: ["37", "55"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "30", add: "-14"}, {join: [{range: ["39", "59"], multiply: "10", modulo: "43"}], multiply: "2", modulo: "30", add: "-14"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: false, nan_policy: raise}
  expect: {statistic: "4229/280", pvalue: "0.0020303321953994852381", n: "92", strata: "3", null_mean: "19", null_variance: "287/180", z: "-3.0857591356455216091"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=135/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["32", "60"], multiply: "92", modulo: "404", add: "-199"}, {range: ["205", "207"]}]}, {join: [{range: ["34", "62"], multiply: "84", modulo: "268", add: "-131"}, {range: ["137", "139"]}]}], ys: [{range: ["33", "81"], multiply: "260", modulo: "404", add: "-198"}, {range: ["35", "56"], multiply: "160", modulo: "268", add: "-130"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "153449/4510", pvalue: "0.21458380101551299984", n: "135", strata: "2", null_mean: "32", null_variance: "1636/615", z: "1.2410594145054673312"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=135/tied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["65", "89"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["21"], repeat: "2"}]}, ["17", "11", "19", "-17", "21", "-15", "21", "21", "21"], {join: [{join: [{range: ["69", "83"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["21"], repeat: "3"}]}], ys: [{join: [{range: ["66", "83"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}, {join: [{range: ["68", "103"], multiply: "28", modulo: "73"}], multiply: "2", modulo: "44", add: "-21"}, {join: [{range: ["70", "96"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1409/46", pvalue: "0.017541048317083224516", n: "135", strata: "3", null_mean: "27", null_variance: "271899/116380", z: "2.3751662348006859343"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=136/untied/asymptotic/ranks=pooled/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-203", "69", "-111", "161", "-19", "-199", "73", "-107", "165", "-15", "-195", "229", "230"], {join: [{range: ["27", "51"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "170"]}]}], ys: [{range: ["26", "80"], multiply: "160", modulo: "452", add: "-222"}, {range: ["28", "68"], multiply: "136", modulo: "332", add: "-162"}]}
  options: {ranks: pooled, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2746.5", pvalue: "0.50162158065495535411", n: "136", strata: "2", null_mean: "186817/68", null_variance: "24534138229/619616", z: "-0.0040647111120537906427"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=135/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["64", "90"], multiply: "65", modulo: "101"}], multiply: "2", modulo: "66", add: "-32"}, {values: ["-32"], repeat: "5"}]}, {join: [{join: [{range: ["66", "91"], multiply: "40", modulo: "67"}], multiply: "2", modulo: "66", add: "-32"}, {values: ["-32"], repeat: "6"}]}], ys: [{join: [{range: ["65", "113"], multiply: "31", modulo: "101"}], multiply: "2", modulo: "66", add: "-32"}, {join: [{range: ["67", "88"], multiply: "24", modulo: "67"}], multiply: "2", modulo: "66", add: "-32"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3903", pvalue: "0.058234449681239637067", n: "135", strata: "2", null_mean: "350336/81", null_variance: "86375972573/1738665", z: "-1.8939288864409857367"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=135/tied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["64", "87"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["-21"], repeat: "3"}]}, ["5", "-9", "-9", "21", "7", "-21", "-21", "-21", "-21"], {join: [{join: [{range: ["68", "81"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}, {values: ["-21"], repeat: "4"}]}], ys: [{join: [{range: ["65", "82"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}, {join: [{range: ["67", "102"], multiply: "26", modulo: "73"}], multiply: "2", modulo: "44", add: "-21"}, {join: [{range: ["69", "95"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "44", add: "-21"}]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1130", pvalue: "0.11118126081267408974", n: "135", strata: "3", null_mean: "1242", null_variance: "1087623/220", z: "-1.5929060859314625526"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=200/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["71", "114"], multiply: "136", modulo: "388", add: "-191"}, {range: ["-197", "-197", "-1"]}]}, ["137", "-59", "77", "-119", "17", "153", "-43", "93", "-103", "-169"], {join: [{range: ["75", "102"], multiply: "88", modulo: "388", add: "-191"}, {range: ["-197", "-198", "-1"]}]}], ys: [{range: ["72", "101"], multiply: "148", modulo: "388", add: "-190"}, {range: ["74", "113"], multiply: "240", modulo: "332", add: "-162"}, {range: ["76", "120"], multiply: "248", modulo: "388", add: "-190"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53627/1292", pvalue: "0.60142566229921489177", n: "200", strata: "3", null_mean: "42.5", null_variance: "42025/11628", z: "-0.52235143629350138287"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=200/tied/asymptotic/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["78", "90"], multiply: "67", modulo: "163"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["-49"], repeat: "7"}]}, {join: [{join: [{range: ["80", "112"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["-49"], repeat: "7"}]}], ys: [{join: [{range: ["79", "158"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "100", add: "-49"}, {join: [{range: ["81", "140"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "100", add: "-49"}]}
  options: {ranks: van-elteren, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2685/101", pvalue: "0.029963077335868708540", n: "200", strata: "2", null_mean: "30", null_variance: "3329204/1009899", z: "-1.8813365308588295383"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=201/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["69", "112"], multiply: "384", modulo: "596", add: "-295"}, {range: ["-301", "-304", "-1"]}]}, {join: [{range: ["71", "114"], multiply: "232", modulo: "388", add: "-191"}, {range: ["-197", "-200", "-1"]}]}], ys: [{range: ["70", "142"], multiply: "188", modulo: "596", add: "-294"}, {range: ["72", "103"], multiply: "136", modulo: "388", add: "-190"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9226.5", pvalue: "0.25776710005469730895", n: "201", strata: "2", null_mean: "5858946/605", null_variance: "4730037819611/28915975", z: "-1.1316845006058052399"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=200/tied/asymptotic/ranks=pooled/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["79", "120"], multiply: "71", modulo: "97"}], multiply: "2", modulo: "66", add: "-32"}, {values: ["32"], repeat: "3"}]}, ["22", "28", "-32", "8", "14", "-12", "-6", "32", "32", "32"], {join: [{join: [{range: ["83", "109"], multiply: "58", modulo: "97"}], multiply: "2", modulo: "66", add: "-32"}, {values: ["32"], repeat: "3"}]}], ys: [{join: [{range: ["80", "109"], multiply: "22", modulo: "97"}], multiply: "2", modulo: "66", add: "-32"}, {join: [{range: ["82", "121"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "66", add: "-32"}, {join: [{range: ["84", "128"], multiply: "34", modulo: "97"}], multiply: "2", modulo: "66", add: "-32"}]}
  options: {ranks: pooled, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9267", pvalue: "0.022801617778682149869", n: "200", strata: "3", null_mean: "8499.2", null_variance: "13372662391/90650", z: "1.9990473072254997891"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=201/untied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["70", "91"], multiply: "248", modulo: "788", add: "-391"}, {range: ["-397", "-398", "-1"]}]}, {join: [{range: ["72", "101"], multiply: "136", modulo: "388", add: "-191"}, {range: ["-197", "-198", "-1"]}]}], ys: [{range: ["71", "167"], multiply: "476", modulo: "788", add: "-390"}, {range: ["73", "120"], multiply: "148", modulo: "388", add: "-190"}]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2523", pvalue: "0.19892054634537675621", n: "201", strata: "2", null_mean: "2760", null_variance: "34036", z: "-1.2846330426606081482"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=201/far/tied/asymptotic/ranks=within/no-tie-correction/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["5", "37"], multiply: "61", modulo: "149"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["49"], repeat: "15"}]}, {join: [{join: [{range: ["7", "39"], multiply: "22", modulo: "97"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["49"], repeat: "15"}]}], ys: [{join: [{range: ["6", "78"], multiply: "109", modulo: "149"}], multiply: "2", modulo: "100", add: "-49"}, {join: [{range: ["8", "39"], multiply: "62", modulo: "97"}], multiply: "2", modulo: "100", add: "-49"}]}
  options: {ranks: within, alternative: greater, method: asymptotic, two_sided: double, tie_correction: false, nan_policy: raise}
  expect: {statistic: "5657", pvalue: "0.00012591106680919813000", n: "201", strata: "2", null_mean: "4872", null_variance: "45992", z: "3.6603996818078802760"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=2000/untied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["35", "222"], multiply: "2296", modulo: "6404", add: "-3199"}, {range: ["3205", "3216"]}]}, {join: [{range: ["37", "423"], multiply: "1988", modulo: "4804", add: "-2399"}, {range: ["2405", "2417"]}]}], ys: [{range: ["36", "835"], multiply: "2464", modulo: "6404", add: "-3198"}, {range: ["38", "637"], multiply: "3516", modulo: "4804", add: "-2398"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "306927/1001", pvalue: "0.25127559137145335505", n: "2000", strata: "2", null_mean: "300", null_variance: "100000/3003", z: "1.1472565852187000315"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=2000/tied/asymptotic/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["43", "420"], multiply: "431", modulo: "1201"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["74"], repeat: "22"}]}, {join: [{join: [{range: ["45", "622"], multiply: "497", modulo: "1201"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["74"], repeat: "22"}]}], ys: [{join: [{range: ["44", "643"], multiply: "462", modulo: "1201"}], multiply: "2", modulo: "150", add: "-74"}, {join: [{range: ["46", "445"], multiply: "879", modulo: "1201"}], multiply: "2", modulo: "150", add: "-74"}]}
  options: {ranks: van-elteren, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "511023/1001", pvalue: "0.048138132475236251375", n: "2000", strata: "2", null_mean: "500", null_variance: "4443480040/111222111", z: "1.6631807240332247116"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=2000/untied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{range: ["35", "476"], multiply: "1300", modulo: "3628", add: "-1811"}, {range: ["1817", "1824"]}]}, {join: [{range: ["37", "128"], multiply: "1340", modulo: "3236", add: "-1615"}, {range: ["1621", "1628"]}]}, {join: [{range: ["39", "329"], multiply: "856", modulo: "3628", add: "-1811"}, {range: ["1817", "1825"]}]}], ys: [{range: ["36", "335"], multiply: "1396", modulo: "3628", add: "-1810"}, {range: ["38", "437"], multiply: "2368", modulo: "3236", add: "-1614"}, {range: ["40", "489"], multiply: "2340", modulo: "3628", add: "-1810"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "867202", pvalue: "0.15141274436176200612", n: "2000", strata: "3", null_mean: "1699399/2", null_variance: "2781733896155947/18687550", z: "1.4345592128467802694"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=2000/tied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["44", "227"], multiply: "616", modulo: "1601"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["-74"], repeat: "16"}]}, {join: [{join: [{range: ["46", "428"], multiply: "879", modulo: "1201"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["-74"], repeat: "17"}]}], ys: [{join: [{range: ["45", "844"], multiply: "663", modulo: "1601"}], multiply: "2", modulo: "150", add: "-74"}, {join: [{range: ["47", "646"], multiply: "283", modulo: "1201"}], multiply: "2", modulo: "150", add: "-74"}]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "288222", pvalue: "0.036516166908051656619", n: "2000", strata: "2", null_mean: "300300", null_variance: "3702966880/111", z: "-2.0911327361008238971"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=20000/tied/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["43", "3973"], multiply: "3801", modulo: "12007"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["-74"], repeat: "69"}]}, {join: [{join: [{range: ["45", "5974"], multiply: "4309", modulo: "12007"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["-74"], repeat: "70"}]}], ys: [{join: [{range: ["44", "6043"], multiply: "7270", modulo: "12007"}], multiply: "2", modulo: "150", add: "-74"}, {join: [{range: ["46", "4045"], multiply: "4624", modulo: "12007"}], multiply: "2", modulo: "150", add: "-74"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "49653245/10001", pvalue: "0.078603777488695041846", n: "20000", strata: "2", null_mean: "5000", null_variance: "133309333270400/333366663333", z: "-1.7588453626731516620"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=20000/tied/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["43", "4496"], multiply: "2849", modulo: "9001"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["49"], repeat: "46"}]}, {join: [{join: [{range: ["45", "998"], multiply: "2874", modulo: "8009"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["49"], repeat: "46"}]}, {join: [{join: [{range: ["47", "2999"], multiply: "3728", modulo: "9001"}], multiply: "2", modulo: "100", add: "-49"}, {values: ["49"], repeat: "47"}]}], ys: [{join: [{range: ["44", "3043"], multiply: "5450", modulo: "9001"}], multiply: "2", modulo: "100", add: "-49"}, {join: [{range: ["46", "4045"], multiply: "3084", modulo: "8009"}], multiply: "2", modulo: "100", add: "-49"}, {join: [{range: ["48", "4547"], multiply: "6589", modulo: "9001"}], multiply: "2", modulo: "100", add: "-49"}]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "85716345", pvalue: "0.052544693859268400815", n: "20000", strata: "3", null_mean: "424871024/5", null_variance: "5493665897400922922/37487501", z: "1.9386440661284718421"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=20000/tied/asymptotic/ranks=within
  procedure: stratified_rank_sum_test
  inputs: {xs: [{join: [{join: [{range: ["44", "1989"], multiply: "9689", modulo: "16001"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["74"], repeat: "54"}]}, {join: [{join: [{range: ["46", "3991"], multiply: "4624", modulo: "12007"}], multiply: "2", modulo: "150", add: "-74"}, {values: ["74"], repeat: "54"}]}], ys: [{join: [{range: ["45", "8044"], multiply: "5742", modulo: "16001"}], multiply: "2", modulo: "150", add: "-74"}, {join: [{range: ["47", "6046"], multiply: "4973", modulo: "12007"}], multiply: "2", modulo: "150", add: "-74"}]}
  options: {ranks: within, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "30347861", pvalue: "0.058897681645857824735", n: "20000", strata: "2", null_mean: "30003000", null_variance: "30297599330000/909", z: "1.8889563215560153294"}
  trap: ties
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/small-unit/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-11/1180591620717411303424", "25/1180591620717411303424"], ["25/1180591620717411303424"]], ys: [["-3/590295810358705651712", "5/590295810358705651712", "-9/590295810358705651712", "-1/590295810358705651712"], ["-9/590295810358705651712", "7/590295810358705651712"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53/28", pvalue: "0.28834574471692752632", n: "9", strata: "2", null_mean: "1.5", null_variance: "23/168", z: "1.0617575959448483507"}
  trap: scale
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/large-unit/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["-8264141345021879123968", "29514790517935282585600"], ["29514790517935282585600"]], ys: [["21250649172913403461632", "-16528282690043758247936", "-2361183241434822606848", "11805916207174113034240"], ["-2361183241434822606848", "11805916207174113034240"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53/28", pvalue: "0.28834574471692752632", n: "9", strata: "2", null_mean: "1.5", null_variance: "23/168", z: "1.0617575959448483507"}
  trap: scale
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/offset/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1699999997", "1700000025"], ["1700000025"]], ys: [["1700000002", "1699999990", "1700000022", "1700000010"], ["1700000006", "1699999990"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53/28", pvalue: "0.28834574471692752632", n: "9", strata: "2", null_mean: "1.5", null_variance: "23/168", z: "1.0617575959448483507"}
  trap: scale
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/offset/asymptotic/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["1699999997", "1700000025"], ["1700000025"]], ys: [["1700000002", "1699999990", "1700000022", "1700000010"], ["1700000006", "1699999990"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "20", pvalue: "0.23021389858336362904", n: "9", strata: "2", null_mean: "15", null_variance: "521/30", z: "1.1998080460677154396"}
  trap: scale
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/infinities/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [["inf", "5"], ["25"]], ys: [["22", "6", "-10", "18"], ["14", "-inf"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "53/28", pvalue: "0.28834574471692752632", n: "9", strata: "2", null_mean: "1.5", null_variance: "23/168", z: "1.0617575959448483507"}
  trap: special-values
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/missing/asymptotic/nan_policy=omit
  procedure: stratified_rank_sum_test
  inputs: {xs: [["NaN", "-19", "25", "0.5"], ["0.25", "25", "NaN"]], ys: [["0.25", "-6", "6", "18", "-14", "NaN"], ["0.25", "18", "-14", "NaN"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: omit}
  expect: {statistic: "101/36", pvalue: "0.51288973665102043861", n: "13", omitted: "4", strata: "2", null_mean: "2.5", null_variance: "157/720", z: "0.65434472606089553612"}
  trap: missing-values
  witness: closed-form
- id: grid/stratified-rank-sum/size=9/missing/asymptotic/nan_policy=omit/ranks=pooled
  procedure: stratified_rank_sum_test
  inputs: {xs: [["NaN", "-19", "25", "0.5"], ["0.25", "25", "NaN"]], ys: [["0.25", "-6", "6", "18", "-14", "NaN"], ["0.25", "18", "-14", "NaN"]]}
  options: {ranks: pooled, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: omit}
  expect: {statistic: "40", pvalue: "0.48196844233282381091", n: "13", omitted: "4", strata: "2", null_mean: "35.0625", null_variance: "441813/8960", z: "0.70314010293131253235"}
  trap: missing-values
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/highest/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["11", "25"]}, {range: ["10", "16"]}], ys: [{range: ["1", "10"]}, {range: ["1", "9"]}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3478/221", pvalue: "9.7382328509335674365e-8", n: "41", strata: "2", null_mean: "11", null_variance: "349/442", z: "5.3315419314224508033"}
  trap: far-tail
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/highest/asymptotic/ranks=pooled/greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["11", "25"]}, {range: ["10", "16"]}], ys: [{range: ["1", "10"]}, {range: ["1", "9"]}]}
  options: {ranks: pooled, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "670.5", pvalue: "2.9372743002581353033e-8", n: "41", strata: "2", null_mean: "473.7", null_variance: "1317.16", z: "5.4225782450800380920"}
  trap: far-tail
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/lowest/asymptotic/less
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["1", "10"]}, {range: ["1", "9"]}], ys: [{range: ["11", "25"]}, {range: ["10", "16"]}]}
  options: {ranks: van-elteren, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2105/442", pvalue: "4.8691164254667837182e-8", n: "41", strata: "2", null_mean: "9.5", null_variance: "349/442", z: "-5.3315419314224508033"}
  trap: far-tail
  witness: closed-form
- id: grid/stratified-rank-sum/size=41/balanced/asymptotic
  procedure: stratified_rank_sum_test
  inputs: {xs: [{range: ["-9", "9", "2"]}, {range: ["-8", "8", "2"]}], ys: [{range: ["-14", "14", "2"]}, {range: ["-6", "6", "2"]}]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9.5", pvalue: "1.0000000000000000000", n: "41", strata: "2", null_mean: "9.5", null_variance: "472729/601120", z: "0"}
  witness: closed-form
