schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/rank-sum/size=4/untied/exact
  procedure: rank_sum_test
  inputs: {x: ["-11", "-25"], y: ["10", "22"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "3", pvalue: "1/3", n: "4", sizes: ["2", "2"], u_y: "4", effect_size: "0"}
  witness: brute-force
- id: grid/rank-sum/size=4/tied/exact
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "3", pvalue: "1/3", n: "4", sizes: ["2", "2"], u_y: "4", effect_size: "0"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/size=5/eighths/exact/greater
  procedure: rank_sum_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-5/4", "1/4"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "0.1", n: "5", sizes: ["3", "2"], u_y: "0", effect_size: "1"}
  witness: brute-force
- id: grid/rank-sum/size=5/varied/exact/two_sided=distance
  procedure: rank_sum_test
  inputs: {x: ["-2", "2"], y: ["0", "2", "2"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "5", pvalue: "0.7", n: "5", sizes: ["2", "3"], u_y: "4", effect_size: "1/3"}
  witness: brute-force
- id: grid/rank-sum/size=6/untied/exact
  procedure: rank_sum_test
  inputs: {x: ["17", "-11", "25", "26"], y: ["-2", "-14"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", rank_sum: "17", pvalue: "4/15", n: "6", sizes: ["4", "2"], u_y: "1", effect_size: "0.875"}
  witness: brute-force
- id: grid/rank-sum/size=6/tied/exact/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "2"], y: ["-2", "2", "0", "-2"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", rank_sum: "10", pvalue: "0.2", n: "6", sizes: ["2", "4"], u_y: "1", effect_size: "0.875"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/size=7/eighths/exact
  procedure: rank_sum_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["3/4", "7/4"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "15", pvalue: "2/21", n: "7", sizes: ["5", "2"], u_y: "10", effect_size: "0"}
  witness: brute-force
- id: grid/rank-sum/size=7/varied/exact/mu=37.5/less
  procedure: rank_sum_test
  inputs: {x: ["75/2", "71/2"], y: ["2", "2", "0", "0", "0"]}
  options: {mu: "37.5", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5", rank_sum: "4.5", pvalue: "4/21", n: "7", sizes: ["2", "5"], u_y: "8.5", effect_size: "0.15"}
  witness: brute-force
- id: grid/rank-sum/size=6/highest/exact
  procedure: rank_sum_test
  inputs: {x: {range: ["25", "28"]}, y: ["-6", "-18"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "18", pvalue: "2/15", n: "6", sizes: ["4", "2"], u_y: "0", effect_size: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/rank-sum/size=9/untied/exact
  procedure: rank_sum_test
  inputs: {x: ["25", "-15", "-3", "-29", "-30", "-31"], y: ["-18", "14", "-6"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "27", pvalue: "23/42", n: "9", sizes: ["6", "3"], u_y: "12", effect_size: "1/3"}
  witness: brute-force
- id: grid/rank-sum/size=9/tied/exact/less
  procedure: rank_sum_test
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "-3", "3", "1", "1", "-1"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "9", pvalue: "5/42", n: "9", sizes: ["3", "6"], u_y: "15", effect_size: "1/6"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/size=10/eighths/exact/greater
  procedure: rank_sum_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-7/4", "11/4", "3/4", "-5/4"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "45", pvalue: "1/210", n: "10", sizes: ["6", "4"], u_y: "0", effect_size: "1"}
  witness: brute-force
- id: grid/rank-sum/size=10/varied/exact/law=untied
  procedure: rank_sum_test
  inputs: {x: ["0", "2", "4", "4"], y: ["0", "0", "4", "4", "-2", "-2"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", rank_sum: "27", pvalue: "37/105", n: "10", sizes: ["4", "6"], u_y: "7", effect_size: "17/24"}
  witness: brute-force
- id: grid/rank-sum/size=9/lowest/exact/less
  procedure: rank_sum_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["6", "26", "-6"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "21", pvalue: "1/84", n: "9", sizes: ["6", "3"], u_y: "18", effect_size: "0"}
  trap: far-tail
  witness: brute-force
- id: grid/rank-sum/size=13/untied/exact
  procedure: rank_sum_test
  inputs: {x: ["21", "-7", "33", "5", "-23", "17", "37", "38"], y: ["-2", "22", "-22", "2", "26"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "25", rank_sum: "61", pvalue: "674/1287", n: "13", sizes: ["8", "5"], u_y: "15", effect_size: "0.625"}
  witness: brute-force
- id: grid/rank-sum/size=13/tied/exact
  procedure: rank_sum_test
  inputs: {x: ["-3", "3", "3", "3", "3"], y: ["-1", "1", "-3", "-1", "3", "-3", "-1", "3"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "29", rank_sum: "44", pvalue: "74/429", n: "13", sizes: ["5", "8"], u_y: "11", effect_size: "0.725"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/size=14/eighths/exact/less
  procedure: rank_sum_test
  inputs: {x: ["-23/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["3/4", "17/4", "-7/4", "7/4", "-17/4"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "46", pvalue: "1/1001", n: "14", sizes: ["9", "5"], u_y: "44", effect_size: "1/45"}
  witness: brute-force
- id: grid/rank-sum/size=14/varied/exact/two_sided=distance
  procedure: rank_sum_test
  inputs: {x: ["0", "2", "-4", "-4", "-4"], y: ["-4", "0", "2", "4", "-2", "0", "2", "-4", "-2"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", rank_sum: "30", pvalue: "657/2002", n: "14", sizes: ["5", "9"], u_y: "30", effect_size: "1/3"}
  witness: brute-force
- id: grid/rank-sum/size=13/balanced/exact
  procedure: rank_sum_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", rank_sum: "39", pvalue: "1", n: "12", sizes: ["6", "6"], u_y: "18", effect_size: "0.5"}
  witness: brute-force
- id: grid/rank-sum/size=19/untied/exact
  procedure: rank_sum_test
  inputs: {x: ["-35", "1", "37", "-43", "-7", "29", "-51", "-15", "-61", "-62", "-63", "-64"], y: ["26", "-22", "46", "-2", "-50", "18", "-30"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "102", pvalue: "3583/25194", n: "19", sizes: ["12", "7"], u_y: "60", effect_size: "2/7"}
  witness: brute-force
- id: grid/rank-sum/size=19/tied/exact/less
  procedure: rank_sum_test
  inputs: {x: ["-1", "1", "-3", "-3", "-3", "-3", "-3"], y: ["-3", "3", "-1", "-3", "3", "-1", "-3", "3", "-1", "-3", "1", "-1"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24.5", rank_sum: "52.5", pvalue: "283/4199", n: "19", sizes: ["7", "12"], u_y: "59.5", effect_size: "7/24"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum/size=20/eighths/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["-5/4", "17/4", "-19/4", "3/4", "25/4", "-11/4", "11/4", "-25/4"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "96", rank_sum: "174", pvalue: "1/62985", n: "20", sizes: ["12", "8"], u_y: "0", effect_size: "1"}
  witness: brute-force
- id: grid/rank-sum/size=20/varied/exact/mu=37.5/greater
  procedure: rank_sum_test
  inputs: {x: ["79/2", "67/2", "79/2", "67/2", "79/2", "67/2", "75/2", "83/2"], y: ["0", "4", "-2", "0", "4", "-2", "2", "4", "-2", "2", "-4", "-2"]}
  options: {mu: "37.5", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42", rank_sum: "78", pvalue: "44734/62985", n: "20", sizes: ["8", "12"], u_y: "54", effect_size: "0.4375"}
  witness: brute-force
- id: grid/rank-sum/size=19/highest/exact/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["61", "72"]}, y: ["50", "-18", "30", "-38", "10", "58", "-10"]}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "84", rank_sum: "162", pvalue: "1/50388", n: "19", sizes: ["12", "7"], u_y: "0", effect_size: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/rank-sum/size=28/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["38", "48"], multiply: "108", modulo: "148", add: "-71"}, {range: ["77", "82"]}]}, y: ["-6", "26", "58", "-58", "-26", "6", "38", "70", "-46", "-14", "18"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "119", rank_sum: "272", pvalue: "1310689/5368545", n: "28", sizes: ["17", "11"], u_y: "68", effect_size: "7/11"}
  witness: counting
- id: grid/rank-sum/size=28/tied/exact/greater
  procedure: rank_sum_test
  inputs: {x: ["-1", "-3", "1", "-3", "1", "-1", "3", "3", "3", "3", "3"], y: {join: [{range: ["56", "72"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "114", rank_sum: "180", pvalue: "24001/137655", n: "28", sizes: ["11", "17"], u_y: "73", effect_size: "114/187"}
  trap: ties
  witness: counting
- id: grid/rank-sum/size=29/eighths/exact/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["51", "57"], multiply: "108", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["-17/4", "-1/4", "15/4", "31/4", "-27/4", "-11/4", "5/4", "21/4", "37/4", "-21/4", "-5/4"]}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "40", rank_sum: "211", pvalue: "662/190095", n: "29", sizes: ["18", "11"], u_y: "158", effect_size: "20/99"}
  witness: counting
- id: grid/rank-sum/size=29/varied/exact/law=untied/less
  procedure: rank_sum_test
  inputs: {x: ["4", "-4", "4", "-4", "-2", "-4", "-2", "0", "-2", "-4", "-4"], y: {join: [{range: ["94", "111"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "10", add: "-4"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "75.5", rank_sum: "141.5", pvalue: "5491487/34597290", n: "29", sizes: ["11", "18"], u_y: "122.5", effect_size: "151/396"}
  witness: counting
- id: grid/rank-sum/size=28/lowest/exact
  procedure: rank_sum_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["74", "34", "-6", "-46", "62", "22", "-18", "-58", "50", "10", "-30"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "153", pvalue: "1/10737090", n: "28", sizes: ["17", "11"], u_y: "187", effect_size: "0"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/size=41/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["22", "42"], multiply: "76", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["23", "38"], multiply: "80", modulo: "212", add: "-102"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "168", rank_sum: "493", pvalue: "20830914562/51538723353", n: "41", sizes: ["25", "16"], u_y: "232", effect_size: "0.42"}
  witness: counting
- id: grid/rank-sum/size=41/tied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["25", "34"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "6"}]}, y: {join: [{range: ["26", "50"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "139.5", rank_sum: "275.5", pvalue: "43376239/440501909", n: "41", sizes: ["16", "25"], u_y: "260.5", effect_size: "0.34875"}
  trap: ties
  witness: counting
- id: grid/rank-sum/size=42/eighths/exact/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["49", "60"], multiply: "80", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["50", "65"], multiply: "84", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "310", rank_sum: "661", pvalue: "208236449/55503240534", n: "42", sizes: ["26", "16"], u_y: "106", effect_size: "155/208"}
  witness: counting
- id: grid/rank-sum/size=42/varied/exact/two_sided=distance
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["33", "46"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "2"}]}, y: {join: [{range: ["34", "59"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "10", add: "-4"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "235.5", rank_sum: "371.5", pvalue: "28126409743/55503240534", n: "42", sizes: ["16", "26"], u_y: "180.5", effect_size: "471/832"}
  witness: counting
- id: grid/rank-sum/size=41/balanced/exact
  procedure: rank_sum_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", rank_sum: "410", pvalue: "1", n: "40", sizes: ["20", "20"], u_y: "200", effect_size: "0.5"}
  witness: counting
- id: grid/rank-sum/size=61/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["74", "106"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["75", "98"], multiply: "228", modulo: "316", add: "-154"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "479", rank_sum: "1182", pvalue: "503716312514/821587115945", n: "61", sizes: ["37", "24"], u_y: "409", effect_size: "479/888"}
  witness: counting
- id: grid/rank-sum/size=61/tied/exact/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["2", "17"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "8"}]}, y: {join: [{range: ["3", "39"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "556", rank_sum: "856", pvalue: "1953249801989/48127708423515", n: "61", sizes: ["24", "37"], u_y: "332", effect_size: "139/222"}
  trap: ties
  witness: counting
- id: grid/rank-sum/size=62/eighths/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["8", "28"], multiply: "188", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["9", "32"], multiply: "112", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "250", rank_sum: "991", pvalue: "8471137743788/3344045947358025", n: "62", sizes: ["38", "24"], u_y: "662", effect_size: "125/456"}
  witness: counting
- id: grid/rank-sum/size=62/varied/exact/mu=37.5
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{join: [{range: ["8", "27"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["-4"], repeat: "4"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["9", "46"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "10", add: "-4"}}
  options: {mu: "37.5", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "415.5", rank_sum: "715.5", pvalue: "52704519969420764/96977332473382725", n: "62", sizes: ["24", "38"], u_y: "496.5", effect_size: "277/608"}
  witness: counting
- id: grid/rank-sum/size=61/highest/exact
  procedure: rank_sum_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["77", "100"], multiply: "204", modulo: "316", add: "-154"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "888", rank_sum: "1591", pvalue: "2/59437719903041025", n: "61", sizes: ["37", "24"], u_y: "0", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/size=91/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["74", "123"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["75", "110"], multiply: "104", modulo: "452", add: "-222"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "892", rank_sum: "2432", pvalue: "6164289265934448529741625/14313021591694926582522222", n: "91", sizes: ["55", "36"], u_y: "1088", effect_size: "223/495"}
  witness: counting
- id: grid/rank-sum/size=91/tied/exact/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["39", "65"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "9"}]}, y: {join: [{range: ["40", "94"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "877.5", rank_sum: "1543.5", pvalue: "23347023848580624368021/141014991051181542684948", n: "91", sizes: ["36", "55"], u_y: "1102.5", effect_size: "39/88"}
  trap: ties
  witness: counting
- id: grid/rank-sum/size=92/eighths/exact/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["7", "42"], multiply: "140", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["8", "43"], multiply: "272", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1390", rank_sum: "2986", pvalue: "23693439409225628655869/23514249757784522242715079", n: "92", sizes: ["56", "36"], u_y: "626", effect_size: "695/1008"}
  witness: counting
- id: grid/rank-sum/size=92/varied/exact/law=untied/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["79", "109"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "5"}]}, y: {join: [{range: ["80", "135"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "10", add: "-4"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1149", rank_sum: "1815", pvalue: "6171551184109642092468595/47028499515569044485430158", n: "92", sizes: ["36", "56"], u_y: "867", effect_size: "383/672"}
  witness: counting
- id: grid/rank-sum/size=91/lowest/exact/less
  procedure: rank_sum_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["59", "94"], multiply: "184", modulo: "452", add: "-222"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "1540", pvalue: "1/28626043183389853165044444", n: "91", sizes: ["55", "36"], u_y: "1980", effect_size: "0"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/size=135/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["88", "156"], multiply: "248", modulo: "652", add: "-323"}, {range: ["329", "340"]}]}, y: {range: ["89", "142"], multiply: "268", modulo: "652", add: "-322"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2476", rank_sum: "5797", pvalue: "9839037478166880800932877430334065089/50261776714923752158062431669365780150", n: "135", sizes: ["81", "54"], u_y: "1898", effect_size: "1238/2187"}
  witness: counting
- id: grid/rank-sum/size=135/tied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["72", "114"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}, y: {join: [{range: ["73", "153"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2544.5", rank_sum: "4029.5", pvalue: "36573124112045737625862959704459/389606544747154229888125262443100", n: "135", sizes: ["54", "81"], u_y: "1829.5", effect_size: "5089/8748"}
  trap: ties
  witness: counting
- id: grid/rank-sum/size=136/eighths/exact/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["87", "143"], multiply: "428", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["88", "141"], multiply: "208", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1540", rank_sum: "4943", pvalue: "425212541259124889458820686172731121/333443982108762453341292229611402248800", n: "136", sizes: ["82", "54"], u_y: "2888", effect_size: "385/1107"}
  witness: counting
- id: grid/rank-sum/size=136/varied/exact/two_sided=distance
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["33", "79"], multiply: "101", modulo: "167"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["-4"], repeat: "7"}]}, y: {join: [{range: ["34", "115"], multiply: "59", modulo: "167"}], multiply: "2", modulo: "10", add: "-4"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1924", rank_sum: "3409", pvalue: "26185246981207164414177072262274461/140102513491076661067769844374538760", n: "136", sizes: ["54", "82"], u_y: "2504", effect_size: "481/1107"}
  witness: counting
- id: grid/rank-sum/size=135/balanced/exact
  procedure: rank_sum_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2244.5", rank_sum: "4522.5", pvalue: "1", n: "134", sizes: ["67", "67"], u_y: "2244.5", effect_size: "0.5"}
  witness: counting
- id: grid/rank-sum/size=200/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["51", "162"], multiply: "368", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["52", "131"], multiply: "396", modulo: "964", add: "-478"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4498", rank_sum: "11758", pvalue: "74622306023030967600096364044555166893104438931432765751/164727865245176267878812883311087071298303844651748094540", n: "200", sizes: ["120", "80"], u_y: "5102", effect_size: "2249/4800"}
  witness: counting
- id: grid/rank-sum/size=200/tied/exact/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["59", "124"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}, y: {join: [{range: ["60", "179"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {mu: "0", alternative: less, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4246", rank_sum: "7486", pvalue: "1518064114852328530608889418375152651058958028678801/19880023804344174928954862156030831307648211420541400", n: "200", sizes: ["80", "120"], u_y: "5354", effect_size: "2123/4800"}
  trap: ties
  witness: counting
- id: grid/rank-sum/size=199/eighths/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["86", "175"], multiply: "224", modulo: "964", add: "-479"}, {range: ["485", "514"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["87", "165"], multiply: "620", modulo: "964", add: "-478"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5881", rank_sum: "13141", pvalue: "217286171299946931240206450678024960938681263624023339/54909288415058755959604294437029023766101281550582698180", n: "199", sizes: ["120", "79"], u_y: "3599", effect_size: "5881/9480"}
  witness: counting
- id: grid/rank-sum/size=199/varied/exact/mu=37.5
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{join: [{range: ["85", "155"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "8"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["86", "205"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "10", add: "-4"}}
  options: {mu: "37.5", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5092", rank_sum: "8252", pvalue: "65670829450051718414229667318009644770198118692735689/181518308810111589949105105576955450466450517522587432", n: "199", sizes: ["79", "120"], u_y: "4388", effect_size: "1273/2370"}
  witness: counting
- id: grid/rank-sum/size=200/highest/exact/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["67", "146"], multiply: "704", modulo: "964", add: "-478"}}
  options: {mu: "0", alternative: greater, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9600", rank_sum: "16860", pvalue: "1/1647278652451762678788128833110870712983038446517480945400", n: "200", sizes: ["120", "80"], u_y: "0", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/rank-sum/size=300/untied/exact
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["14", "183"], multiply: "344", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["15", "134"], multiply: "944", modulo: "1468", add: "-730"}}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11840", rank_sum: "28130", pvalue: "0.15810474713208654257", n: "300", sizes: ["180", "120"], u_y: "9760", effect_size: "74/135"}
  witness: counting
- id: grid/rank-sum/size=7/small-unit/exact
  procedure: rank_sum_test
  inputs: {x: ["-7/1180591620717411303424", "17/1180591620717411303424", "-3/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712"], y: ["11/590295810358705651712", "-5/590295810358705651712"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", rank_sum: "22", pvalue: "4/7", n: "7", sizes: ["5", "2"], u_y: "3", effect_size: "0.7"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/size=7/large-unit/exact
  procedure: rank_sum_test
  inputs: {x: ["-3541774862152233910272", "10625324586456701730816", "24792424035065637371904", "29514790517935282585600", "30695382138652693889024"], y: ["-11805916207174113034240", "7083549724304467820544"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", rank_sum: "24", pvalue: "4/21", n: "7", sizes: ["5", "2"], u_y: "1", effect_size: "0.9"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/size=7/offset/exact
  procedure: rank_sum_test
  inputs: {x: ["1699999981", "1699999997", "1700000013", "1699999985", "1700000025"], y: ["1700000014", "1700000002"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "18", pvalue: "4/7", n: "7", sizes: ["5", "2"], u_y: "7", effect_size: "0.3"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum/size=7/infinities/exact
  procedure: rank_sum_test
  inputs: {x: ["inf", "5", "21", "-7", "25"], y: ["6", "-inf"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "23", pvalue: "8/21", n: "7", sizes: ["5", "2"], u_y: "2", effect_size: "0.8"}
  trap: special-values
  witness: brute-force
- id: grid/rank-sum/size=7/missing/exact/nan_policy=omit
  procedure: rank_sum_test
  inputs: {x: ["NaN", "17", "-11", "5", "21", "25", "0.5"], y: ["0.25", "-10", "6", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: exact, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "13", rank_sum: "34", pvalue: "8/21", n: "9", omitted: "2", sizes: ["6", "3"], u_y: "5", effect_size: "13/18"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum/size=4/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-15", "-25"], y: ["22", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "3", pvalue: "0.24527811680677284311", n: "4", sizes: ["2", "2"], u_y: "4", effect_size: "0", null_mean: "2", null_variance: "5/3", z: "-1.1618950038622250656"}
  witness: closed-form
- id: grid/rank-sum/size=4/tied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-1", "-1"], y: ["1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", rank_sum: "4", pvalue: "0.61707507745197379272", n: "4", sizes: ["2", "2"], u_y: "3", effect_size: "0.25", null_mean: "2", null_variance: "1", z: "-0.5"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=5/eighths/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-7/4", "-3/4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "12", pvalue: "0.074457336589382851411", n: "5", sizes: ["3", "2"], u_y: "0", effect_size: "1", null_mean: "3", null_variance: "3", z: "1.4433756729740644113"}
  witness: closed-form
- id: grid/rank-sum/size=5/varied/asymptotic/no-continuity/greater
  procedure: rank_sum_test
  inputs: {x: ["0", "2"], y: ["2", "-2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", rank_sum: "6", pvalue: "0.50000000000000000000", n: "5", sizes: ["2", "3"], u_y: "3", effect_size: "0.5", null_mean: "3", null_variance: "2.4", z: "0"}
  witness: closed-form
- id: grid/rank-sum/size=6/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-7", "5", "17", "25"], y: ["-14", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", rank_sum: "16", pvalue: "0.48745329036403491852", n: "6", sizes: ["4", "2"], u_y: "2", effect_size: "0.75", null_mean: "4", null_variance: "14/3", z: "0.69436507482941359617"}
  witness: closed-form
- id: grid/rank-sum/size=6/tied/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["2", "2"], y: ["0", "-2", "0", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", rank_sum: "10", pvalue: "0.10564977366685525769", n: "6", sizes: ["2", "4"], u_y: "1", effect_size: "0.875", null_mean: "4", null_variance: "4", z: "1.25"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=7/eighths/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["-9/4", "-3/4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "15", pvalue: "0.081361129234075490929", n: "7", sizes: ["5", "2"], u_y: "10", effect_size: "0", null_mean: "5", null_variance: "20/3", z: "-1.7428425057933375983"}
  witness: closed-form
- id: grid/rank-sum/size=7/varied/asymptotic/mu=37.5/less
  procedure: rank_sum_test
  inputs: {x: ["75/2", "71/2"], y: ["2", "2", "-2", "-2", "-2"]}
  options: {mu: "37.5", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", rank_sum: "7.5", pvalue: "0.50000000000000000000", n: "7", sizes: ["2", "5"], u_y: "5.5", effect_size: "0.45", null_mean: "5", null_variance: "75/14", z: "0"}
  witness: closed-form
- id: grid/rank-sum/size=6/highest/asymptotic
  procedure: rank_sum_test
  inputs: {x: {range: ["25", "28"]}, y: ["14", "-6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "18", pvalue: "0.10519250512004146916", n: "6", sizes: ["4", "2"], u_y: "0", effect_size: "1", null_mean: "4", null_variance: "14/3", z: "1.6201851746019650577"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=9/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-3", "-23", "9", "-11", "-29", "-30"], y: ["-22", "-6", "10"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", rank_sum: "26", pvalue: "0.36615656019406047256", n: "9", sizes: ["6", "3"], u_y: "13", effect_size: "5/18", null_mean: "9", null_variance: "15", z: "-0.90369611411506393988"}
  witness: closed-form
- id: grid/rank-sum/size=9/tied/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: ["-3", "-3", "-3"], y: ["3", "3", "3", "-3", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4.5", rank_sum: "10.5", pvalue: "0.10436256558766105630", n: "9", sizes: ["3", "6"], u_y: "13.5", effect_size: "0.25", null_mean: "9", null_variance: "10.125", z: "-1.2570787221094178212"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=10/eighths/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["1/4", "11/4", "-5/4", "5/4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", rank_sum: "45", pvalue: "0.0071070194345410302073", n: "10", sizes: ["6", "4"], u_y: "0", effect_size: "1", null_mean: "12", null_variance: "22", z: "2.4518082380895199944"}
  witness: closed-form
- id: grid/rank-sum/size=10/varied/asymptotic/no-tie-correction
  procedure: rank_sum_test
  inputs: {x: ["-4", "2", "4", "4"], y: ["2", "2", "-2", "-2", "-2", "4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "15", rank_sum: "25", pvalue: "0.59403234059904156592", n: "10", sizes: ["4", "6"], u_y: "9", effect_size: "0.625", null_mean: "12", null_variance: "22", z: "0.53300179088902608575"}
  witness: closed-form
- id: grid/rank-sum/size=9/lowest/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["10", "-10", "22"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "21", pvalue: "0.014092901073953687236", n: "9", sizes: ["6", "3"], u_y: "18", effect_size: "0", null_mean: "9", null_variance: "15", z: "-2.1946905628508695683"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=13/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-27", "21", "1", "-19", "29", "9", "37", "38"], y: ["10", "26", "-26", "-10", "6"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "25", rank_sum: "61", pvalue: "0.51006752755753445007", n: "13", sizes: ["8", "5"], u_y: "15", effect_size: "0.625", null_mean: "20", null_variance: "140/3", z: "0.65873254924025989606"}
  witness: closed-form
- id: grid/rank-sum/size=13/tied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["3", "5", "5", "5", "5"], y: ["-1", "1", "3", "3", "5", "-5", "-3", "-3"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "36", rank_sum: "51", pvalue: "0.018715810706457808260", n: "13", sizes: ["5", "8"], u_y: "4", effect_size: "0.9", null_mean: "20", null_variance: "565/13", z: "2.3511435741346571933"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=14/eighths/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["-41", "-49", "-1"]}], multiply: "1/8", add: "0"}, y: ["-1/4", "13/4", "-11/4", "3/4", "17/4"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "45", pvalue: "0.0016767182274731613286", n: "14", sizes: ["9", "5"], u_y: "45", effect_size: "0", null_mean: "22.5", null_variance: "56.25", z: "-44/15"}
  witness: closed-form
- id: grid/rank-sum/size=14/varied/asymptotic/no-continuity
  procedure: rank_sum_test
  inputs: {x: ["2", "-6", "-6", "-6", "-6"], y: ["-6", "-6", "4", "4", "0", "0", "0", "-4", "-4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11", rank_sum: "26", pvalue: "0.10795193139441666032", n: "14", sizes: ["5", "9"], u_y: "34", effect_size: "11/45", null_mean: "22.5", null_variance: "9315/182", z: "-1.6074671434539340584"}
  witness: closed-form
- id: grid/rank-sum/size=13/balanced/asymptotic
  procedure: rank_sum_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", rank_sum: "39", pvalue: "1.0000000000000000000", n: "12", sizes: ["6", "6"], u_y: "18", effect_size: "0.5", null_mean: "18", null_variance: "420/11", z: "0"}
  witness: closed-form
- id: grid/rank-sum/size=19/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["21", "-51", "-7", "37", "-35", "9", "53", "-19", "25", "-47", "-61", "-62"], y: ["-18", "30", "-38", "10", "58", "-10", "38"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "27", rank_sum: "105", pvalue: "0.22039680493084355279", n: "19", sizes: ["12", "7"], u_y: "57", effect_size: "9/28", null_mean: "42", null_variance: "140", z: "-1.2254736693563490374"}
  witness: closed-form
- id: grid/rank-sum/size=19/tied/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: ["-5", "7", "-7", "-7", "-7", "-7", "-7"], y: ["-1", "-7", "-3", "7", "-5", "5", "-1", "3", "-3", "1", "-5", "5"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", rank_sum: "44", pvalue: "0.014011087050135887826", n: "19", sizes: ["7", "12"], u_y: "68", effect_size: "4/21", null_mean: "42", null_variance: "7679/57", z: "-2.1969758067997694388"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=20/eighths/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["29/4", "13/4", "-3/4", "-19/4", "23/4", "7/4", "-9/4", "-25/4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "96", rank_sum: "174", pvalue: "0.00024762425752779678977", n: "20", sizes: ["12", "8"], u_y: "0", effect_size: "1", null_mean: "48", null_variance: "168", z: "3.6647045615996828687"}
  witness: closed-form
- id: grid/rank-sum/size=20/varied/asymptotic/mu=37.5/greater
  procedure: rank_sum_test
  inputs: {x: ["79/2", "79/2", "63/2", "63/2", "63/2", "91/2", "95/2", "95/2"], y: ["-4", "-8", "10", "-8", "10", "6", "2", "6", "2", "-2", "2", "-2"]}
  options: {mu: "37.5", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "51", rank_sum: "87", pvalue: "0.42245403673181093135", n: "20", sizes: ["8", "12"], u_y: "45", effect_size: "0.53125", null_mean: "48", null_variance: "15516/95", z: "0.19561940150432032637"}
  witness: closed-form
- id: grid/rank-sum/size=19/highest/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["61", "72"]}, y: ["-42", "-2", "38", "-38", "2", "42", "-34"]}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "84", rank_sum: "162", pvalue: "0.00022626256673846491842", n: "19", sizes: ["12", "7"], u_y: "0", effect_size: "1", null_mean: "42", null_variance: "140", z: "3.5073901571233437967"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=28/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["77", "90"], multiply: "44", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["-14", "74", "14", "-46", "42", "-18", "70", "10", "-50", "38", "-22"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "110", rank_sum: "263", pvalue: "0.45166262005977399547", n: "28", sizes: ["17", "11"], u_y: "77", effect_size: "10/17", null_mean: "93.5", null_variance: "5423/12", z: "0.75264607899640035633"}
  witness: closed-form
- id: grid/rank-sum/size=28/tied/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: ["-5", "3", "1", "-1", "7", "5", "3", "11", "13", "13", "13"], y: {join: [{range: ["49", "65"], multiply: "14", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "139.5", rank_sum: "205.5", pvalue: "0.015681074553075486672", n: "28", sizes: ["11", "17"], u_y: "47.5", effect_size: "279/374", null_mean: "93.5", null_variance: "675631/1512", z: "2.1524472062923831242"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=29/eighths/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["51", "51"], multiply: "44", modulo: "148", add: "-71"}, {range: ["-77", "-93", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["33/4", "3/4", "-27/4", "17/4", "-13/4", "31/4", "1/4", "-29/4", "15/4", "-15/4", "29/4"]}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", rank_sum: "173", pvalue: "7.2104640424812342911e-6", n: "29", sizes: ["18", "11"], u_y: "196", effect_size: "1/99", null_mean: "99", null_variance: "495", z: "-4.3373524485135240882"}
  witness: closed-form
- id: grid/rank-sum/size=29/varied/asymptotic/no-tie-correction/less
  procedure: rank_sum_test
  inputs: {x: ["10", "-6", "-8", "-10", "4", "2", "-14", "14", "-14", "-14", "-14"], y: {join: [{range: ["69", "86"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "92.5", rank_sum: "158.5", pvalue: "0.39370324533313464347", n: "29", sizes: ["11", "18"], u_y: "105.5", effect_size: "185/396", null_mean: "99", null_variance: "495", z: "-0.26967994498529683450"}
  witness: closed-form
- id: grid/rank-sum/size=28/lowest/asymptotic
  procedure: rank_sum_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["10", "-50", "38", "-22", "66", "6", "-54", "34", "-26", "62", "2"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "153", pvalue: "1.2156875189043744005e-5", n: "28", sizes: ["17", "11"], u_y: "187", effect_size: "0", null_mean: "93.5", null_variance: "5423/12", z: "-4.3747553341665770712"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=41/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["96", "116"], multiply: "48", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["97", "112"], multiply: "136", modulo: "212", add: "-102"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "166", rank_sum: "491", pvalue: "0.37061329422816600536", n: "41", sizes: ["25", "16"], u_y: "234", effect_size: "0.415", null_mean: "200", null_variance: "1400", z: "-0.89532516040662168869"}
  witness: closed-form
- id: grid/rank-sum/size=41/tied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["94", "103"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["95", "119"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "108", rank_sum: "244", pvalue: "0.014123239872755405122", n: "41", sizes: ["16", "25"], u_y: "292", effect_size: "0.27", null_mean: "200", null_variance: "56995/41", z: "-2.4541134940126277646"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=42/eighths/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["66", "77"], multiply: "128", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["67", "82"], multiply: "76", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "328", rank_sum: "679", pvalue: "0.00098366302787304617945", n: "42", sizes: ["26", "16"], u_y: "88", effect_size: "41/52", null_mean: "208", null_variance: "4472/3", z: "3.0951210235253057573"}
  witness: closed-form
- id: grid/rank-sum/size=42/varied/asymptotic/no-continuity
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["37", "48"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["38", "63"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "252", rank_sum: "388", pvalue: "0.25353613542261290415", n: "42", sizes: ["16", "26"], u_y: "164", effect_size: "63/104", null_mean: "208", null_variance: "426192/287", z: "1.1418024700357084334"}
  witness: closed-form
- id: grid/rank-sum/size=41/balanced/asymptotic
  procedure: rank_sum_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", rank_sum: "410", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], u_y: "200", effect_size: "0.5", null_mean: "200", null_variance: "53200/39", z: "0"}
  witness: closed-form
- id: grid/rank-sum/size=61/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["58", "90"], multiply: "100", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["59", "82"], multiply: "188", modulo: "316", add: "-154"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "539", rank_sum: "1242", pvalue: "0.16297138546314624251", n: "61", sizes: ["37", "24"], u_y: "349", effect_size: "539/888", null_mean: "444", null_variance: "4588", z: "1.3951474315320762038"}
  witness: closed-form
- id: grid/rank-sum/size=61/tied/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["77", "92"], multiply: "47", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["78", "114"], multiply: "28", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "551", rank_sum: "851", pvalue: "0.057536880891123085024", n: "61", sizes: ["24", "37"], u_y: "337", effect_size: "551/888", null_mean: "444", null_variance: "1393161/305", z: "1.5757919345047690020"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=62/eighths/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["18", "38"], multiply: "120", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["19", "42"], multiply: "128", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "234", rank_sum: "975", pvalue: "0.0013691305215423733969", n: "62", sizes: ["38", "24"], u_y: "678", effect_size: "39/152", null_mean: "456", null_variance: "4788", z: "-3.2010809708265429693"}
  witness: closed-form
- id: grid/rank-sum/size=62/varied/asymptotic/mu=37.5
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{join: [{range: ["74", "93"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["75", "112"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {mu: "37.5", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "351", rank_sum: "651", pvalue: "0.13052233997917547306", n: "62", sizes: ["24", "38"], u_y: "561", effect_size: "117/304", null_mean: "456", null_variance: "9032220/1891", z: "-1.5120452953598394569"}
  witness: closed-form
- id: grid/rank-sum/size=61/highest/asymptotic
  procedure: rank_sum_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["45", "68"], multiply: "228", modulo: "316", add: "-154"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "888", rank_sum: "1591", pvalue: "5.8470370484019380581e-11", n: "61", sizes: ["37", "24"], u_y: "0", effect_size: "1", null_mean: "444", null_variance: "4588", z: "6.5475966760261989035"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=91/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["31", "80"], multiply: "272", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["32", "67"], multiply: "160", modulo: "452", add: "-222"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "897", rank_sum: "2437", pvalue: "0.45279219353874035609", n: "91", sizes: ["55", "36"], u_y: "1083", effect_size: "299/660", null_mean: "990", null_variance: "15180", z: "-0.75076816173474738326"}
  witness: closed-form
- id: grid/rank-sum/size=91/tied/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["7", "33"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["8", "62"], multiply: "68", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "829.5", rank_sum: "1495.5", pvalue: "0.096836315685030716241", n: "91", sizes: ["36", "55"], u_y: "1150.5", effect_size: "553/1320", null_mean: "990", null_variance: "1378905/91", z: "-1.2997909405076311853"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=92/eighths/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["3", "38"], multiply: "104", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["4", "39"], multiply: "288", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1420", rank_sum: "3016", pvalue: "0.00049720177123417393826", n: "92", sizes: ["56", "36"], u_y: "596", effect_size: "355/504", null_mean: "1008", null_variance: "15624", z: "3.2921053490567816957"}
  witness: closed-form
- id: grid/rank-sum/size=92/varied/asymptotic/no-tie-correction/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["5", "35"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{range: ["6", "61"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "1137", rank_sum: "1803", pvalue: "0.15196717655422034099", n: "92", sizes: ["36", "56"], u_y: "879", effect_size: "379/672", null_mean: "1008", null_variance: "15624", z: "1.0280328975790922185"}
  witness: closed-form
- id: grid/rank-sum/size=91/lowest/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["66", "101"], multiply: "140", modulo: "452", add: "-222"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", rank_sum: "1540", pvalue: "4.8265771202593143036e-16", n: "91", sizes: ["55", "36"], u_y: "1980", effect_size: "0", null_mean: "990", null_variance: "15180", z: "-8.0311902274219733594"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=135/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["55", "129"], multiply: "152", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["56", "109"], multiply: "420", modulo: "652", add: "-322"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2357", rank_sum: "5678", pvalue: "0.44648245175532398776", n: "135", sizes: ["81", "54"], u_y: "2017", effect_size: "2357/4374", null_mean: "2187", null_variance: "49572", z: "0.76129237858626738910"}
  witness: closed-form
- id: grid/rank-sum/size=135/tied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["36", "78"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["37", "117"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2648.5", rank_sum: "4133.5", pvalue: "0.038301874434927093265", n: "135", sizes: ["54", "81"], u_y: "1725.5", effect_size: "5297/8748", null_mean: "2187", null_variance: "6635763/134", z: "2.0716094873696996521"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=136/eighths/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["31", "87"], multiply: "428", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["32", "85"], multiply: "208", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1504", rank_sum: "4907", pvalue: "0.00080090188224701678646", n: "136", sizes: ["82", "54"], u_y: "2924", effect_size: "376/1107", null_mean: "2214", null_variance: "50553", z: "-3.1555780984037634557"}
  witness: closed-form
- id: grid/rank-sum/size=136/varied/asymptotic/no-continuity/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["20", "66"], multiply: "64", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}, y: {join: [{range: ["21", "102"], multiply: "69", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1936", rank_sum: "3421", pvalue: "0.10807199044022027057", n: "136", sizes: ["54", "82"], u_y: "2492", effect_size: "484/1107", null_mean: "2214", null_variance: "17176581/340", z: "-1.2368467538107672452"}
  witness: closed-form
- id: grid/rank-sum/size=135/balanced/asymptotic
  procedure: rank_sum_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2244.5", rank_sum: "4522.5", pvalue: "1.0000000000000000000", n: "134", sizes: ["67", "67"], u_y: "2244.5", effect_size: "0.5", null_mean: "2244.5", null_variance: "6715544/133", z: "0"}
  witness: closed-form
- id: grid/rank-sum/size=200/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["44", "155"], multiply: "580", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["45", "124"], multiply: "344", modulo: "964", add: "-478"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4421", rank_sum: "11681", pvalue: "0.34522422251582893602", n: "200", sizes: ["120", "80"], u_y: "5179", effect_size: "4421/9600", null_mean: "4800", null_variance: "160800", z: "-0.94389320929184763449"}
  witness: closed-form
- id: grid/rank-sum/size=200/tied/asymptotic/less
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["45", "110"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["46", "165"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {mu: "0", alternative: less, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3913.5", rank_sum: "7153.5", pvalue: "0.013541290224566522905", n: "200", sizes: ["80", "120"], u_y: "5686.5", effect_size: "2609/6400", null_mean: "4800", null_variance: "31974816/199", z: "-2.2103254950416018581"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=201/eighths/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["15", "105"], multiply: "316", modulo: "1004", add: "-499"}, {range: ["505", "534"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["16", "95"], multiply: "604", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6108", rank_sum: "13489", pvalue: "0.0016896626716993719636", n: "201", sizes: ["121", "80"], u_y: "3572", effect_size: "1527/2420", null_mean: "4840", null_variance: "488840/3", z: "3.1399680399968958072"}
  witness: closed-form
- id: grid/rank-sum/size=201/varied/asymptotic/mu=37.5
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{join: [{range: ["90", "161"], multiply: "103", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["91", "211"], multiply: "183", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}}
  options: {mu: "37.5", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5413.5", rank_sum: "8653.5", pvalue: "0.15570973717088941852", n: "201", sizes: ["80", "121"], u_y: "4266.5", effect_size: "10827/19360", null_mean: "4840", null_variance: "54574751/335", z: "1.4196495334145446657"}
  witness: closed-form
- id: grid/rank-sum/size=200/highest/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["74", "153"], multiply: "704", modulo: "964", add: "-478"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9600", rank_sum: "16860", pvalue: "2.5865671792017072665e-33", n: "200", sizes: ["120", "80"], u_y: "0", effect_size: "1", null_mean: "4800", null_variance: "160800", z: "11.968865146621460295"}
  trap: far-tail
  witness: closed-form
- id: grid/rank-sum/size=300/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["13", "182"], multiply: "464", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["14", "133"], multiply: "888", modulo: "1468", add: "-730"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "11323", rank_sum: "27613", pvalue: "0.47779694861010007503", n: "300", sizes: ["180", "120"], u_y: "10277", effect_size: "11323/21600", null_mean: "10800", null_variance: "541800", z: "0.70985033958873950819"}
  witness: closed-form
- id: grid/rank-sum/size=300/tied/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["30", "136"], multiply: "116", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "13"}]}, y: {join: [{range: ["31", "210"], multiply: "222", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12124", rank_sum: "19384", pvalue: "0.036066378681969273891", n: "300", sizes: ["120", "180"], u_y: "9476", effect_size: "3031/5400", null_mean: "10800", null_variance: "12458376/23", z: "1.7982793063033081058"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=450/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["92", "349"], multiply: "684", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["93", "272"], multiply: "1308", modulo: "2164", add: "-1078"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23087", rank_sum: "59672", pvalue: "0.36963788583923965812", n: "450", sizes: ["270", "180"], u_y: "25513", effect_size: "23087/48600", null_mean: "24300", null_variance: "1826550", z: "-0.89715186592453623227"}
  witness: closed-form
- id: grid/rank-sum/size=450/tied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["63", "221"], multiply: "349", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["64", "333"], multiply: "171", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20981", rank_sum: "37271", pvalue: "0.014061733988015621770", n: "450", sizes: ["180", "270"], u_y: "27619", effect_size: "20981/48600", null_mean: "24300", null_variance: "819946584/449", z: "-2.4556824814708799956"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=2000/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["29", "1203"], multiply: "3460", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["30", "829"], multiply: "3712", modulo: "9644", add: "-4818"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "489114", rank_sum: "1209714", pvalue: "0.47133699142079931940", n: "2000", sizes: ["1200", "800"], u_y: "470886", effect_size: "81519/160000", null_mean: "480000", null_variance: "160080000", z: "0.72030538255689148023"}
  witness: closed-form
- id: grid/rank-sum/size=2000/tied/asymptotic/greater
  procedure: rank_sum_test
  inputs: {x: {join: [{join: [{range: ["34", "789"], multiply: "1556", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["35", "1234"], multiply: "763", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", alternative: greater, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "507115", rank_sum: "827515", pvalue: "0.016051516729685454469", n: "2000", sizes: ["800", "1200"], u_y: "452885", effect_size: "101423/192000", null_mean: "480000", null_variance: "319978533120/1999", z: "2.1431253619683720909"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum/size=20000/untied/asymptotic
  procedure: rank_sum_test
  inputs: {x: {join: [{range: ["69", "11989"], multiply: "34452", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48083", "-1"]}]}, y: {range: ["70", "8069"], multiply: "36976", modulo: "96004", add: "-47998"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "47643024", rank_sum: "119649024", pvalue: "0.37216976258331776360", n: "20000", sizes: ["12000", "8000"], u_y: "48356976", effect_size: "992563/2000000", null_mean: "48000000", null_variance: "160008000000", z: "-0.89241643986787646876"}
  witness: closed-form
- id: grid/rank-sum/size=7/small-unit/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-11/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712", "27/1180591620717411303424", "7/295147905179352825856"], y: ["7/590295810358705651712", "11/590295810358705651712"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "23", pvalue: "0.33292160806556592767", n: "7", sizes: ["5", "2"], u_y: "2", effect_size: "0.8", null_mean: "5", null_variance: "20/3", z: "0.96824583655185422129"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum/size=7/large-unit/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["-8264141345021879123968", "24792424035065637371904", "5902958103587056517120", "29514790517935282585600", "30695382138652693889024"], y: ["21250649172913403461632", "-16528282690043758247936"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "23", pvalue: "0.33292160806556592767", n: "7", sizes: ["5", "2"], u_y: "2", effect_size: "0.8", null_mean: "5", null_variance: "20/3", z: "0.96824583655185422129"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum/size=7/offset/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["1699999997", "1700000009", "1700000021", "1700000025", "1700000026"], y: ["1699999994", "1700000018"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "23", pvalue: "0.33292160806556592767", n: "7", sizes: ["5", "2"], u_y: "2", effect_size: "0.8", null_mean: "5", null_variance: "20/3", z: "0.96824583655185422129"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum/size=7/infinities/asymptotic
  procedure: rank_sum_test
  inputs: {x: ["inf", "-3", "9", "21", "25"], y: ["14", "-inf"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", rank_sum: "23", pvalue: "0.33292160806556592767", n: "7", sizes: ["5", "2"], u_y: "2", effect_size: "0.8", null_mean: "5", null_variance: "20/3", z: "0.96824583655185422129"}
  trap: special-values
  witness: closed-form
- id: grid/rank-sum/size=7/missing/asymptotic/nan_policy=omit
  procedure: rank_sum_test
  inputs: {x: ["NaN", "5", "17", "-15", "25", "26", "0.5"], y: ["0.25", "10", "-10", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "13", rank_sum: "34", pvalue: "0.36615656019406047256", n: "9", omitted: "2", sizes: ["6", "3"], u_y: "5", effect_size: "13/18", null_mean: "9", null_variance: "15", z: "0.90369611411506393988"}
  trap: missing-values
  witness: closed-form
- id: grid/ks-two-sample/size=4/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-25", "-26"], y: ["2", "18"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "1/3", n: "4", sizes: ["2", "2"]}
  witness: brute-force
- id: grid/ks-two-sample/size=4/tied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "1/3", n: "4", sizes: ["2", "2"]}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/size=5/eighths/exact/less
  procedure: ks_two_sample_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-1/4", "5/4"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "0.1", n: "5", sizes: ["3", "2"]}
  witness: brute-force
- id: grid/ks-two-sample/size=5/varied/exact/law=untied/less
  procedure: ks_two_sample_test
  inputs: {x: ["2", "2"], y: ["0", "0", "2"]}
  options: {alternative: less, method: exact, law: untied, nan_policy: raise}
  expect: {d_minus: "2/3", pvalue: "0.3", n: "5", sizes: ["2", "3"]}
  witness: brute-force
- id: grid/ks-two-sample/size=6/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["5", "13", "21", "25"], y: ["6", "-10"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.75", d_plus: "0", d_minus: "0.75", pvalue: "0.4", n: "6", sizes: ["4", "2"]}
  witness: brute-force
- id: grid/ks-two-sample/size=6/tied/exact/less
  procedure: ks_two_sample_test
  inputs: {x: ["2", "2"], y: ["2", "-2", "-2", "0"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0.75", pvalue: "0.2", n: "6", sizes: ["2", "4"]}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/size=7/eighths/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["5/4", "-9/4"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "2/21", n: "7", sizes: ["5", "2"]}
  witness: brute-force
- id: grid/ks-two-sample/size=7/varied/exact/law=untied/greater
  procedure: ks_two_sample_test
  inputs: {x: ["0", "-2"], y: ["2", "0", "-2", "-2", "2"]}
  options: {alternative: greater, method: exact, law: untied, nan_policy: raise}
  expect: {d_plus: "0.4", pvalue: "4/7", n: "7", sizes: ["2", "5"]}
  witness: brute-force
- id: grid/ks-two-sample/size=6/highest/exact
  procedure: ks_two_sample_test
  inputs: {x: {range: ["25", "28"]}, y: ["-2", "14"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "2/15", n: "6", sizes: ["4", "2"]}
  trap: far-tail
  witness: brute-force
- id: grid/ks-two-sample/size=9/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-3", "-19", "17", "1", "-29", "-30"], y: ["14", "26", "-14"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0.5", d_minus: "0", pvalue: "19/28", n: "9", sizes: ["6", "3"]}
  witness: brute-force
- id: grid/ks-two-sample/size=9/tied/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "3", "-1", "-3", "1", "-1"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "2/3", pvalue: "5/42", n: "9", sizes: ["3", "6"]}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/size=10/eighths/exact/less
  procedure: ks_two_sample_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["13/4", "-3/4", "7/4", "-9/4"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "1/210", n: "10", sizes: ["6", "4"]}
  witness: brute-force
- id: grid/ks-two-sample/size=10/varied/exact/law=untied
  procedure: ks_two_sample_test
  inputs: {x: ["2", "0", "4", "4"], y: ["0", "4", "4", "-2", "-2", "-2"]}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0", d_minus: "0.5", pvalue: "58/105", n: "10", sizes: ["4", "6"]}
  witness: brute-force
- id: grid/ks-two-sample/size=9/lowest/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["-14", "22", "6"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "1/84", n: "9", sizes: ["6", "3"]}
  trap: far-tail
  witness: brute-force
- id: grid/ks-two-sample/size=13/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-27", "-7", "13", "33", "37", "38", "39", "40"], y: ["18", "-10", "30", "2", "-26"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.625", d_plus: "0.125", d_minus: "0.625", pvalue: "18/143", n: "13", sizes: ["8", "5"]}
  witness: brute-force
- id: grid/ks-two-sample/size=13/tied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "5", "5", "5", "5"], y: ["-3", "-5", "3", "1", "-1", "-5", "5", "1"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.675", d_plus: "0", d_minus: "0.675", pvalue: "92/1287", n: "13", sizes: ["5", "8"]}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/size=14/eighths/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["-41", "-49", "-1"]}], multiply: "1/8", add: "0"}, y: ["13/4", "-11/4", "3/4", "17/4", "-7/4"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "1/2002", n: "14", sizes: ["9", "5"]}
  witness: brute-force
- id: grid/ks-two-sample/size=14/varied/exact/law=untied
  procedure: ks_two_sample_test
  inputs: {x: ["-4", "-6", "2", "-6", "-6"], y: ["-6", "6", "4", "2", "4", "2", "0", "2", "0"]}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "31/45", d_plus: "31/45", d_minus: "0", pvalue: "8/143", n: "14", sizes: ["5", "9"]}
  witness: brute-force
- id: grid/ks-two-sample/size=13/balanced/exact
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1", n: "12", sizes: ["6", "6"]}
  witness: closed-form
- id: grid/ks-two-sample/size=19/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: ["1", "-47", "21", "-27", "41", "-7", "-55", "13", "-35", "33", "-61", "-62"], y: ["-22", "18", "58", "-18", "22", "-54", "-14"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "5/14", d_plus: "5/14", d_minus: "1/14", pvalue: "6199/12597", n: "19", sizes: ["12", "7"]}
  witness: brute-force
- id: grid/ks-two-sample/size=19/tied/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: ["3", "-5", "-7", "-7", "-7", "-7", "-7"], y: ["5", "5", "5", "-1", "-1", "-1", "-1", "-7", "-7", "-7", "-7", "3"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "11/21", pvalue: "335/8398", n: "19", sizes: ["7", "12"]}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/size=20/eighths/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["13/4", "-3/4", "-19/4", "23/4", "7/4", "-9/4", "-25/4", "17/4"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "1/62985", n: "20", sizes: ["12", "8"]}
  witness: brute-force
- id: grid/ks-two-sample/size=20/varied/exact/law=untied/less
  procedure: ks_two_sample_test
  inputs: {x: ["-4", "2", "0", "6", "-10", "-4", "10", "10"], y: ["10", "0", "-10", "2", "0", "-10", "2", "-8", "-10", "2", "-8", "4"]}
  options: {alternative: less, method: exact, law: untied, nan_policy: raise}
  expect: {d_minus: "7/24", pvalue: "49069/125970", n: "20", sizes: ["8", "12"]}
  witness: brute-force
- id: grid/ks-two-sample/size=19/highest/exact/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["61", "72"]}, y: ["-34", "6", "46", "-30", "10", "50", "-26"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "1/50388", n: "19", sizes: ["12", "7"]}
  trap: far-tail
  witness: brute-force
- id: grid/ks-two-sample/size=28/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["52", "62"], multiply: "92", modulo: "148", add: "-71"}, {range: ["77", "82"]}]}, y: ["42", "-62", "-18", "26", "70", "-34", "10", "54", "-50", "-6", "38"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "71/187", d_plus: "1/17", d_minus: "71/187", pvalue: "761171/3579030", n: "28", sizes: ["17", "11"]}
  witness: counting
- id: grid/ks-two-sample/size=28/tied/exact/less
  procedure: ks_two_sample_test
  inputs: {x: ["-13", "-13", "5", "5", "-5", "-5", "13", "13", "13", "13", "13"], y: {join: [{range: ["74", "90"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "86/187", pvalue: "226186/5368545", n: "28", sizes: ["11", "17"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=29/eighths/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["95", "95"], multiply: "44", modulo: "148", add: "-71"}, {range: ["-77", "-93", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["-29/4", "15/4", "-15/4", "29/4", "-1/4", "-31/4", "13/4", "-17/4", "27/4", "-3/4", "-33/4"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "17/18", pvalue: "2/5766215", n: "29", sizes: ["18", "11"]}
  witness: counting
- id: grid/ks-two-sample/size=29/varied/exact/law=untied/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-6", "8", "8", "-8", "-8", "-8", "6", "6", "-14", "-14", "-14"], y: {join: [{range: ["92", "109"], multiply: "13", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {alternative: greater, method: exact, law: untied, nan_policy: raise}
  expect: {d_plus: "10/33", pvalue: "566351/2471235", n: "29", sizes: ["11", "18"]}
  witness: counting
- id: grid/ks-two-sample/size=28/lowest/exact
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["-38", "18", "74", "-18", "38", "-54", "2", "58", "-34", "22", "-70"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "1/10737090", n: "28", sizes: ["17", "11"]}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/size=41/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["36", "56"], multiply: "64", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["37", "52"], multiply: "128", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.28", d_plus: "0.28", d_minus: "0", pvalue: "5918005124/17179574451", n: "41", sizes: ["25", "16"]}
  witness: counting
- id: grid/ks-two-sample/size=41/tied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["2", "11"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["3", "27"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.3575", d_plus: "0.3575", d_minus: "0.0225", pvalue: "555839130/5726524817", n: "41", sizes: ["16", "25"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=42/eighths/exact/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["34", "45"], multiply: "128", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["35", "50"], multiply: "76", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "115/208", pvalue: "3858123/3083513363", n: "42", sizes: ["26", "16"]}
  witness: counting
- id: grid/ks-two-sample/size=42/varied/exact/law=untied
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["78", "89"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["79", "104"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "77/208", d_plus: "0", d_minus: "77/208", pvalue: "8231291296/83254860801", n: "42", sizes: ["16", "26"]}
  witness: counting
- id: grid/ks-two-sample/size=41/balanced/exact
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1", n: "40", sizes: ["20", "20"]}
  witness: closed-form
- id: grid/ks-two-sample/size=61/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["2", "30"], multiply: "204", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, y: {range: ["3", "26"], multiply: "100", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "9/37", d_plus: "3/296", d_minus: "9/37", pvalue: "17245691283895849/59437719903041025", n: "61", sizes: ["37", "24"]}
  witness: counting
- id: grid/ks-two-sample/size=61/tied/exact/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["75", "90"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["76", "112"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "149/444", pvalue: "60342941686477/2830367614430525", n: "61", sizes: ["24", "37"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=62/eighths/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["28", "48"], multiply: "120", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["29", "52"], multiply: "128", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "9/19", d_plus: "9/19", d_minus: "0", pvalue: "49372115083976/32325777491127575", n: "62", sizes: ["38", "24"]}
  witness: counting
- id: grid/ks-two-sample/size=62/varied/exact/law=untied
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["20", "38"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "5"}]}, y: {join: [{range: ["21", "58"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "109/456", d_plus: "109/456", d_minus: "0", pvalue: "10033392208735541/32325777491127575", n: "62", sizes: ["24", "38"]}
  witness: counting
- id: grid/ks-two-sample/size=61/highest/exact
  procedure: ks_two_sample_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["55", "78"], multiply: "228", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "2/59437719903041025", n: "61", sizes: ["37", "24"]}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/size=91/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["83", "127"], multiply: "184", modulo: "452", add: "-223"}, {range: ["-229", "-238", "-1"]}]}, y: {range: ["84", "119"], multiply: "328", modulo: "452", add: "-222"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "137/660", d_plus: "137/660", d_minus: "1/55", pvalue: "141640451159978914505009/550500830449804868558547", n: "91", sizes: ["55", "36"]}
  witness: counting
- id: grid/ks-two-sample/size=91/tied/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["84", "110"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["85", "139"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "497/1980", pvalue: "19652334801519948138853/502211283919120230965692", n: "91", sizes: ["36", "55"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=92/eighths/exact/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["93", "128"], multiply: "104", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["94", "129"], multiply: "288", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "23/63", pvalue: "671044881606256330883/331186616306824256939649", n: "92", sizes: ["56", "36"]}
  witness: counting
- id: grid/ks-two-sample/size=92/varied/exact/law=untied/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["65", "95"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{range: ["66", "121"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {alternative: less, method: exact, law: untied, nan_policy: raise}
  expect: {d_minus: "11/84", pvalue: "10099314378314843118670432/23514249757784522242715079", n: "92", sizes: ["36", "56"]}
  witness: counting
- id: grid/ks-two-sample/size=91/lowest/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["92", "127"], multiply: "104", modulo: "452", add: "-222"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "1/28626043183389853165044444", n: "91", sizes: ["55", "36"]}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/size=135/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["2", "70"], multiply: "420", modulo: "652", add: "-323"}, {range: ["329", "340"]}]}, y: {range: ["3", "56"], multiply: "204", modulo: "652", add: "-322"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "14/81", d_plus: "1/81", d_minus: "14/81", pvalue: "3830243114771460594903409835705362523/14360507632835357759446409048390222900", n: "135", sizes: ["81", "54"]}
  witness: counting
- id: grid/ks-two-sample/size=135/tied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["14", "56"], multiply: "105", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["15", "95"], multiply: "51", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "17/81", d_plus: "0", d_minus: "17/81", pvalue: "2253778632610339090120849159681990717/25130888357461876079031215834682890075", n: "135", sizes: ["54", "81"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=136/eighths/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["25", "81"], multiply: "256", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["26", "79"], multiply: "276", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "344/1107", pvalue: "56798408056720148192230724434053909/41680497763595306667661528701425281100", n: "136", sizes: ["82", "54"]}
  witness: counting
- id: grid/ks-two-sample/size=136/varied/exact/law=untied/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["56", "102"], multiply: "64", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}, y: {join: [{range: ["57", "138"], multiply: "69", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {alternative: greater, method: exact, law: untied, nan_policy: raise}
  expect: {d_plus: "115/738", pvalue: "3576336290573096591495352911427932261/19614351888750732549487778212435426400", n: "136", sizes: ["54", "82"]}
  witness: counting
- id: grid/ks-two-sample/size=135/balanced/exact
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1", n: "134", sizes: ["67", "67"]}
  witness: closed-form
- id: grid/ks-two-sample/size=200/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["45", "156"], multiply: "580", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["46", "125"], multiply: "344", modulo: "964", add: "-478"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "13/120", d_plus: "13/120", d_minus: "1/48", pvalue: "100261922992966851129829300632803423357183723701261903/166999052357234659244538608385124768145076890360652975", n: "200", sizes: ["120", "80"]}
  witness: counting
- id: grid/ks-two-sample/size=200/tied/exact/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["2", "67"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["3", "122"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "11/60", pvalue: "2019270209747077932926084692391747740736648585839309363/63356871248144718414928032042725796653193786404518497900", n: "200", sizes: ["80", "120"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=201/eighths/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["2", "76"], multiply: "732", modulo: "1004", add: "-499"}, {range: ["505", "550"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["3", "82"], multiply: "236", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "46/121", d_plus: "4/121", d_minus: "46/121", pvalue: "239879364571423133276229702669535485779542178021/242501639960336070407901406112424974812277698657657350", n: "201", sizes: ["121", "80"]}
  witness: counting
- id: grid/ks-two-sample/size=201/varied/exact/law=untied
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["42", "113"], multiply: "103", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{range: ["43", "163"], multiply: "183", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "1171/9680", d_plus: "41/9680", d_minus: "1171/9680", pvalue: "73594749368359300218324064207617340576259821620477028/167917802240576351158735853373380180153518750101436275", n: "201", sizes: ["80", "121"]}
  witness: counting
- id: grid/ks-two-sample/size=200/highest/exact/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["29", "108"], multiply: "580", modulo: "964", add: "-478"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "1/1647278652451762678788128833110870712983038446517480945400", n: "200", sizes: ["120", "80"]}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/size=300/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["91", "250"], multiply: "888", modulo: "1468", add: "-731"}, {range: ["737", "756"]}]}, y: {range: ["92", "211"], multiply: "524", modulo: "1468", add: "-730"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "23/180", d_plus: "1/30", d_minus: "23/180", pvalue: "0.17954581889607533402", n: "300", sizes: ["180", "120"]}
  witness: counting
- id: grid/ks-two-sample/size=300/tied/exact/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["33", "135"], multiply: "268", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["34", "213"], multiply: "86", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "19/120", pvalue: "0.021564141298579429135", n: "300", sizes: ["120", "180"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=450/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["42", "287"], multiply: "1308", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1108", "-1"]}]}, y: {range: ["43", "222"], multiply: "776", modulo: "2164", add: "-1078"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "17/180", d_plus: "17/180", d_minus: "1/108", pvalue: "0.27827849217464415715", n: "450", sizes: ["270", "180"]}
  witness: counting
- id: grid/ks-two-sample/size=450/tied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["68", "226"], multiply: "396", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["69", "338"], multiply: "127", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "13/108", d_plus: "13/108", d_minus: "1/90", pvalue: "0.070073104616078946997", n: "450", sizes: ["180", "270"]}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/size=2000/untied/exact
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["92", "1241"], multiply: "6224", modulo: "9644", add: "-4819"}, {range: ["4825", "4874"]}]}, y: {range: ["93", "892"], multiply: "3052", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "109/2400", d_plus: "1/600", d_minus: "109/2400", pvalue: "0.26969030595389577570", n: "2000", sizes: ["1200", "800"]}
  witness: counting
- id: grid/ks-two-sample/size=7/small-unit/exact
  procedure: ks_two_sample_test
  inputs: {x: ["17/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712", "27/1180591620717411303424", "7/295147905179352825856"], y: ["1/590295810358705651712", "9/590295810358705651712"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.8", d_plus: "0", d_minus: "0.8", pvalue: "2/7", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/size=7/large-unit/exact
  procedure: ks_two_sample_test
  inputs: {x: ["-8264141345021879123968", "10625324586456701730816", "29514790517935282585600", "30695382138652693889024", "31875973759370105192448"], y: ["-7083549724304467820544", "-21250649172913403461632"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.8", d_plus: "0", d_minus: "0.8", pvalue: "2/7", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/size=7/offset/exact
  procedure: ks_two_sample_test
  inputs: {x: ["1700000017", "1699999981", "1699999989", "1700000025", "1700000026"], y: ["1699999982", "1700000010"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0.2", d_minus: "0.6", pvalue: "4/7", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/size=7/infinities/exact
  procedure: ks_two_sample_test
  inputs: {x: ["inf", "-7", "9", "25", "26"], y: ["6", "-inf"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.8", d_plus: "0", d_minus: "0.8", pvalue: "2/7", n: "7", sizes: ["5", "2"]}
  trap: special-values
  witness: brute-force
- id: grid/ks-two-sample/size=7/missing/exact/nan_policy=omit
  procedure: ks_two_sample_test
  inputs: {x: ["NaN", "9", "-3", "-15", "17", "25", "0.5"], y: ["0.25", "-14", "-6", "NaN"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: omit}
  expect: {statistic: "2/3", d_plus: "1/6", d_minus: "2/3", pvalue: "1/3", n: "9", omitted: "2", sizes: ["6", "3"]}
  trap: missing-values
  witness: brute-force
- id: grid/ks-two-sample/size=4/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-25", "-26"], y: ["-6", "2"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "0.26999967167735452120", n: "4", sizes: ["2", "2"]}
  witness: closed-form
- id: grid/ks-two-sample/size=4/tied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "0.26999967167735452120", n: "4", sizes: ["2", "2"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=5/eighths/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["1/4", "-5/4"]}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "0.090717953289412503375", n: "5", sizes: ["3", "2"]}
  witness: closed-form
- id: grid/ks-two-sample/size=6/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["21", "1", "25", "26"], y: ["14", "-18"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.75", d_plus: "0", d_minus: "0.75", pvalue: "0.44130555778619712181", n: "6", sizes: ["4", "2"]}
  witness: closed-form
- id: grid/ks-two-sample/size=6/tied/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: ["2", "2"], y: ["-2", "-2", "-2", "0"]}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "0.069483451222801534779", n: "6", sizes: ["2", "4"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=7/eighths/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["-3/4", "9/4"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "0.11484347826838822770", n: "7", sizes: ["5", "2"]}
  witness: closed-form
- id: grid/ks-two-sample/size=6/highest/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["25", "28"]}, y: ["18", "-14"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "0.13892028431881988585", n: "6", sizes: ["4", "2"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=9/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-15", "17", "-3", "-23", "-29", "-30"], y: ["-2", "14", "-22"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0.5", d_minus: "1/6", pvalue: "0.69937419913101562701", n: "9", sizes: ["6", "3"]}
  witness: closed-form
- id: grid/ks-two-sample/size=9/tied/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-3", "-3", "-3"], y: ["-1", "3", "1", "-3", "3", "-1"]}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "5/6", pvalue: "0.062176524022116311495", n: "9", sizes: ["3", "6"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=10/eighths/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-5/4", "5/4", "-11/4", "-1/4"]}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "0.0082297470490200288414", n: "10", sizes: ["6", "4"]}
  witness: closed-form
- id: grid/ks-two-sample/size=9/lowest/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["22", "2", "-18"]}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "0.018315638888734180294", n: "9", sizes: ["6", "3"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=13/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["29", "9", "-11", "-31", "37", "38", "39", "40"], y: ["6", "22", "-30", "-14", "2"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.625", d_plus: "0.125", d_minus: "0.625", pvalue: "0.18060602777515378250", n: "13", sizes: ["8", "5"]}
  witness: closed-form
- id: grid/ks-two-sample/size=13/tied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-3", "5", "5", "5", "5"], y: ["3", "5", "-5", "-5", "-3", "-1", "-1", "1"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.675", d_plus: "0", d_minus: "0.675", pvalue: "0.12112632309727125140", n: "13", sizes: ["5", "8"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=14/eighths/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["-41", "-49", "-1"]}], multiply: "1/8", add: "0"}, y: ["19/4", "-5/4", "9/4", "-15/4", "-1/4"]}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "0.0016147559818205851344", n: "14", sizes: ["9", "5"]}
  witness: closed-form
- id: grid/ks-two-sample/size=13/balanced/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1.0000000000000000000", n: "12", sizes: ["6", "6"]}
  witness: closed-form
- id: grid/ks-two-sample/size=19/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["9", "-35", "37", "-7", "-51", "21", "-23", "49", "-61", "-62", "-63", "-64"], y: ["14", "50", "-30", "6", "42", "-38", "-2"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "5/12", d_plus: "5/12", d_minus: "0", pvalue: "0.42656724887764476706", n: "19", sizes: ["12", "7"]}
  witness: closed-form
- id: grid/ks-two-sample/size=19/tied/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-7", "7", "-1", "-7", "-7", "-7", "-7"], y: ["3", "-3", "-3", "-3", "-3", "7", "7", "7", "1", "1", "1", "1"]}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "5/7", pvalue: "0.010984410974353015083", n: "19", sizes: ["7", "12"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=20/eighths/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["-13/4", "29/4", "13/4", "-3/4", "-19/4", "23/4", "7/4", "-9/4"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "0.00013545747298166566152", n: "20", sizes: ["12", "8"]}
  witness: closed-form
- id: grid/ks-two-sample/size=19/highest/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["61", "72"]}, y: ["-30", "10", "50", "-26", "14", "54", "-22"]}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "0.00014451817740140620392", n: "19", sizes: ["12", "7"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=28/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["95", "105"], multiply: "52", modulo: "148", add: "-71"}, {range: ["77", "82"]}]}, y: ["-22", "34", "-58", "-2", "54", "-38", "18", "74", "-18", "38", "-54"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "6/17", d_plus: "1/17", d_minus: "6/17", pvalue: "0.37623749670274475800", n: "28", sizes: ["17", "11"]}
  witness: closed-form
- id: grid/ks-two-sample/size=28/tied/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: ["7", "5", "-7", "-9", "-11", "5", "13", "13", "13", "13", "13"], y: {join: [{range: ["66", "82"], multiply: "13", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "81/187", pvalue: "0.081584863093615663143", n: "28", sizes: ["11", "17"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=29/eighths/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["81", "81"], multiply: "44", modulo: "148", add: "-71"}, {range: ["-77", "-93", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["21/4", "-9/4", "35/4", "5/4", "-25/4", "19/4", "-11/4", "33/4", "3/4", "-27/4", "17/4"]}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "1.1739077539506894240e-6", n: "29", sizes: ["18", "11"]}
  witness: closed-form
- id: grid/ks-two-sample/size=28/lowest/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["2", "46", "-58", "-14", "30", "74", "-30", "14", "58", "-46", "-2"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "3.1629808229721157266e-6", n: "28", sizes: ["17", "11"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=41/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["43", "59"], multiply: "84", modulo: "212", add: "-103"}, {range: ["-109", "-116", "-1"]}]}, y: {range: ["44", "59"], multiply: "152", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.3775", d_plus: "0.3775", d_minus: "0", pvalue: "0.12397182713822319012", n: "41", sizes: ["25", "16"]}
  witness: closed-form
- id: grid/ks-two-sample/size=41/tied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["17", "24"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "8"}]}, y: {join: [{range: ["18", "42"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.4425", d_plus: "0.4425", d_minus: "0.0225", pvalue: "0.043828407453487662351", n: "41", sizes: ["16", "25"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=42/eighths/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["10", "21"], multiply: "128", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["11", "26"], multiply: "76", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "7/13", pvalue: "0.0032032487699036907589", n: "42", sizes: ["26", "16"]}
  witness: closed-form
- id: grid/ks-two-sample/size=41/balanced/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"]}
  witness: closed-form
- id: grid/ks-two-sample/size=61/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["47", "75"], multiply: "112", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, y: {range: ["48", "71"], multiply: "120", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "8/37", d_plus: "11/296", d_minus: "8/37", pvalue: "0.50412649031660926391", n: "61", sizes: ["37", "24"]}
  witness: closed-form
- id: grid/ks-two-sample/size=61/tied/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["3", "20"], multiply: "28", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "6"}]}, y: {join: [{range: ["4", "40"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "0.25", pvalue: "0.16207888284058094206", n: "61", sizes: ["24", "37"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=62/eighths/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["28", "48"], multiply: "120", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["29", "52"], multiply: "128", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "9/19", d_plus: "9/19", d_minus: "0", pvalue: "0.0027179659316647144078", n: "62", sizes: ["38", "24"]}
  witness: closed-form
- id: grid/ks-two-sample/size=61/highest/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["69", "92"], multiply: "228", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "4.5357901000796466207e-13", n: "61", sizes: ["37", "24"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=91/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["86", "135"], multiply: "140", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["87", "122"], multiply: "272", modulo: "452", add: "-222"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "37/220", d_plus: "37/220", d_minus: "1/33", pvalue: "0.56956059333162061933", n: "91", sizes: ["55", "36"]}
  witness: closed-form
- id: grid/ks-two-sample/size=91/tied/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["47", "74"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "8"}]}, y: {join: [{range: ["48", "102"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "47/220", pvalue: "0.13722767295390448872", n: "91", sizes: ["36", "55"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=92/eighths/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["60", "95"], multiply: "104", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["61", "96"], multiply: "288", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "5/14", pvalue: "0.0037347958825841889595", n: "92", sizes: ["56", "36"]}
  witness: closed-form
- id: grid/ks-two-sample/size=91/lowest/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["70", "105"], multiply: "272", modulo: "452", add: "-222"}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "1.2619185863170024193e-19", n: "91", sizes: ["55", "36"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=135/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["76", "144"], multiply: "420", modulo: "652", add: "-323"}, {range: ["329", "340"]}]}, y: {range: ["77", "130"], multiply: "204", modulo: "652", add: "-322"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "14/81", d_plus: "2/81", d_minus: "14/81", pvalue: "0.28774953829467834598", n: "135", sizes: ["81", "54"]}
  witness: closed-form
- id: grid/ks-two-sample/size=135/tied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["75", "117"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["76", "156"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "35/162", d_plus: "0", d_minus: "35/162", pvalue: "0.097134488370710928809", n: "135", sizes: ["54", "81"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=136/eighths/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["73", "129"], multiply: "404", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["74", "127"], multiply: "236", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "27/82", pvalue: "0.00085886434574670377134", n: "136", sizes: ["82", "54"]}
  witness: closed-form
- id: grid/ks-two-sample/size=135/balanced/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1.0000000000000000000", n: "134", sizes: ["67", "67"]}
  witness: closed-form
- id: grid/ks-two-sample/size=200/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["17", "120"], multiply: "344", modulo: "964", add: "-479"}, {range: ["-485", "-500", "-1"]}]}, y: {range: ["18", "97"], multiply: "368", modulo: "964", add: "-478"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.1375", d_plus: "0.1375", d_minus: "1/48", pvalue: "0.32426976171008523895", n: "200", sizes: ["120", "80"]}
  witness: closed-form
- id: grid/ks-two-sample/size=200/tied/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["96", "161"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["97", "216"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "0.175", pvalue: "0.052865728738350363408", n: "200", sizes: ["80", "120"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=201/eighths/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["39", "129"], multiply: "360", modulo: "1004", add: "-499"}, {range: ["505", "534"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["40", "119"], multiply: "384", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "31/121", d_plus: "2/121", d_minus: "31/121", pvalue: "0.0035923047487694516826", n: "201", sizes: ["121", "80"]}
  witness: closed-form
- id: grid/ks-two-sample/size=200/highest/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["17", "96"], multiply: "368", modulo: "964", add: "-478"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "2.0310926627348109257e-42", n: "200", sizes: ["120", "80"]}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/size=300/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["67", "226"], multiply: "888", modulo: "1468", add: "-731"}, {range: ["737", "756"]}]}, y: {range: ["68", "187"], multiply: "524", modulo: "1468", add: "-730"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "11/90", d_plus: "1/30", d_minus: "11/90", pvalue: "0.23234303471261488991", n: "300", sizes: ["180", "120"]}
  witness: closed-form
- id: grid/ks-two-sample/size=300/tied/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["25", "131"], multiply: "116", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "13"}]}, y: {join: [{range: ["26", "205"], multiply: "222", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "47/360", pvalue: "0.085910910469359184123", n: "300", sizes: ["120", "180"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=450/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["35", "280"], multiply: "1308", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1108", "-1"]}]}, y: {range: ["36", "215"], multiply: "776", modulo: "2164", add: "-1078"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "49/540", d_plus: "49/540", d_minus: "1/135", pvalue: "0.33614940966012166947", n: "450", sizes: ["270", "180"]}
  witness: closed-form
- id: grid/ks-two-sample/size=450/tied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["78", "236"], multiply: "349", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["79", "348"], multiply: "171", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "67/540", d_plus: "67/540", d_minus: "1/540", pvalue: "0.071928369078909419070", n: "450", sizes: ["180", "270"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=2000/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["94", "1243"], multiply: "5836", modulo: "9644", add: "-4819"}, {range: ["4825", "4874"]}]}, y: {range: ["95", "894"], multiply: "3460", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.0425", d_plus: "0.0025", d_minus: "0.0425", pvalue: "0.35120941032333532874", n: "2000", sizes: ["1200", "800"]}
  witness: closed-form
- id: grid/ks-two-sample/size=2000/tied/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["21", "776"], multiply: "865", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["22", "1221"], multiply: "928", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "4/75", pvalue: "0.065175824631637418884", n: "2000", sizes: ["800", "1200"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=20000/untied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["54", "11895"], multiply: "36976", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48162", "-1"]}]}, y: {range: ["55", "8054"], multiply: "39764", modulo: "96004", add: "-47998"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "323/24000", d_plus: "323/24000", d_minus: "1/12000", pvalue: "0.34954956575823243284", n: "20000", sizes: ["12000", "8000"]}
  witness: closed-form
- id: grid/ks-two-sample/size=100000/tied/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [{range: ["82", "39770"], multiply: "77497", modulo: "120011"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "311"}]}, y: {join: [{range: ["83", "60082"], multiply: "37998", modulo: "120011"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "467/60000", d_plus: "1/120000", d_minus: "467/60000", pvalue: "0.10916782817563914968", n: "100000", sizes: ["40000", "60000"]}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/size=7/small-unit/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-11/1180591620717411303424", "5/1180591620717411303424", "21/1180591620717411303424", "-7/1180591620717411303424", "25/1180591620717411303424"], y: ["3/590295810358705651712", "11/590295810358705651712"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0.6", d_minus: "0.2", pvalue: "0.68255017073225508478", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: closed-form
- id: grid/ks-two-sample/size=7/large-unit/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["-8264141345021879123968", "24792424035065637371904", "5902958103587056517120", "29514790517935282585600", "30695382138652693889024"], y: ["21250649172913403461632", "-16528282690043758247936"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0", d_minus: "0.6", pvalue: "0.68255017073225508478", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: closed-form
- id: grid/ks-two-sample/size=7/offset/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["1699999981", "1700000009", "1699999993", "1700000021", "1700000025"], y: ["1699999994", "1700000006"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.6", d_plus: "0.4", d_minus: "0.6", pvalue: "0.68255017073225508478", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: closed-form
- id: grid/ks-two-sample/size=7/infinities/asymptotic
  procedure: ks_two_sample_test
  inputs: {x: ["inf", "-11", "1", "13", "25"], y: ["-2", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "0.8", d_plus: "0", d_minus: "0.8", pvalue: "0.31995401639623066184", n: "7", sizes: ["5", "2"]}
  trap: special-values
  witness: closed-form
- id: grid/ks-two-sample/size=7/missing/asymptotic/nan_policy=omit
  procedure: ks_two_sample_test
  inputs: {x: ["NaN", "17", "-11", "5", "25", "26", "0.5"], y: ["0.25", "-10", "6", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: omit}
  expect: {statistic: "0.5", d_plus: "1/6", d_minus: "0.5", pvalue: "0.69937419913101562701", n: "9", omitted: "2", sizes: ["6", "3"]}
  trap: missing-values
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=4/untied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-11", "-25"], y: ["-6", "22"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.375", pvalue: "1/3", n: "4", sizes: ["2", "2"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=4/tied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.5", pvalue: "1/3", n: "4", sizes: ["2", "2"]}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=5/eighths/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["7/4", "-9/4"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "13/30", pvalue: "0.2", n: "5", sizes: ["3", "2"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=6/untied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "17", "25", "26"], y: ["18", "-10"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "5/36", pvalue: "2/3", n: "6", sizes: ["4", "2"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=6/tied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["2", "2"], y: ["-2", "-2", "-2", "0"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "43/72", pvalue: "1/15", n: "6", sizes: ["2", "4"]}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=7/eighths/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["3/4", "7/4"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0.5", pvalue: "2/21", n: "7", sizes: ["5", "2"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=6/highest/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["25", "28"]}, y: ["-6", "-18"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "17/36", pvalue: "2/15", n: "6", sizes: ["4", "2"]}
  trap: far-tail
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=9/untied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-15", "5", "25", "-7", "-29", "-30"], y: ["6", "26", "-6"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "8/27", pvalue: "1/6", n: "9", sizes: ["6", "3"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=9/tied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "-3", "3", "3", "1", "-1"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "31/54", pvalue: "1/6", n: "9", sizes: ["3", "6"]}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=10/eighths/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-3/4", "-11/4", "7/4", "-1/4"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "49/60", pvalue: "1/105", n: "10", sizes: ["6", "4"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=9/lowest/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["-18", "10", "-14"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "37/54", pvalue: "1/42", n: "9", sizes: ["6", "3"]}
  trap: far-tail
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=13/untied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["9", "33", "-11", "13", "37", "38", "39", "40"], y: ["34", "-10", "14", "-30", "-6"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "31/104", pvalue: "200/1287", n: "13", sizes: ["8", "5"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=13/tied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "5", "5", "5", "5"], y: ["-5", "3", "1", "-1", "-5", "5", "1", "-1"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "3181/6760", pvalue: "16/429", n: "13", sizes: ["5", "8"]}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=14/eighths/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-15/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["7/4", "-17/4", "-3/4", "11/4", "-13/4"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "1097/1260", pvalue: "3/1001", n: "14", sizes: ["9", "5"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=13/balanced/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "12", sizes: ["6", "6"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=19/untied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-39", "33", "-11", "-55", "17", "-27", "45", "1", "-43", "29", "-61", "-62"], y: ["-10", "26", "-54", "-18", "18", "54", "-26"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "31/266", pvalue: "6986/12597", n: "19", sizes: ["12", "7"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=19/tied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-5", "3", "-1", "-5", "-5", "-5", "-5"], y: ["-5", "5", "3", "3", "1", "1", "-1", "-3", "-3", "-5", "-5", "5"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "8159/15162", pvalue: "1897/25194", n: "19", sizes: ["7", "12"]}
  trap: ties
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=20/eighths/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["29/4", "-7/4", "15/4", "-21/4", "1/4", "23/4", "-13/4", "9/4"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "193/120", pvalue: "1/62985", n: "20", sizes: ["12", "8"]}
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=19/highest/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["61", "72"]}, y: ["-18", "30", "-38", "10", "58", "-10", "38"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "169/114", pvalue: "1/25194", n: "19", sizes: ["12", "7"]}
  trap: far-tail
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=28/untied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["14", "27"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["70", "30", "-10", "-50", "58", "18", "-22", "-62", "46", "6", "-34"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "1035/10472", pvalue: "372578/596505", n: "28", sizes: ["17", "11"]}
  witness: counting
- id: grid/cramer-von-mises-two-sample/size=28/tied/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-6", "6", "-6", "6", "6", "6", "6", "6", "6", "6", "6"], y: {join: [{range: ["84", "100"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "17747/36652", pvalue: "113104/5368545", n: "28", sizes: ["11", "17"]}
  trap: ties
  witness: counting
- id: grid/cramer-von-mises-two-sample/size=27/eighths/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["81", "86"], multiply: "60", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["27/4", "7/4", "-13/4", "-33/4", "21/4", "1/4", "-19/4", "35/4", "15/4", "-5/4"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "12287/13770", pvalue: "6046/1687257", n: "27", sizes: ["17", "10"]}
  witness: counting
- id: grid/cramer-von-mises-two-sample/size=28/lowest/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["-14", "-54", "54", "14", "-26", "-66", "42", "2", "-38", "70", "30"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "125/56", pvalue: "1/10737090", n: "28", sizes: ["17", "11"]}
  trap: far-tail
  witness: counting
- id: grid/cramer-von-mises-two-sample/size=7/small-unit/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["17/1180591620717411303424", "-11/1180591620717411303424", "5/1180591620717411303424", "21/1180591620717411303424", "25/1180591620717411303424"], y: ["-5/590295810358705651712", "3/590295810358705651712"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "1/7", pvalue: "13/21", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=7/large-unit/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-8264141345021879123968", "24792424035065637371904", "5902958103587056517120", "29514790517935282585600", "30695382138652693889024"], y: ["21250649172913403461632", "-16528282690043758247936"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "13/70", pvalue: "8/21", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=7/offset/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1700000005", "1700000025", "1700000026", "1700000027", "1700000028"], y: ["1700000022", "1699999994"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "11/35", pvalue: "4/21", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=7/infinities/exact
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["inf", "9", "21", "-11", "25"], y: ["-6", "-inf"]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "11/35", pvalue: "4/21", n: "7", sizes: ["5", "2"]}
  trap: special-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=7/missing/exact/nan_policy=omit
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["NaN", "-7", "9", "-19", "25", "26", "0.5"], y: ["0.25", "-6", "-18", "NaN"]}
  options: {method: exact, nan_policy: omit}
  expect: {statistic: "2/9", pvalue: "1/3", n: "9", omitted: "2", sizes: ["6", "3"]}
  trap: missing-values
  witness: brute-force
- id: grid/cramer-von-mises-two-sample/size=4/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-25", "-26"], y: ["6", "-14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.375", pvalue: "0.082914860109947979722", n: "4", sizes: ["2", "2"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=4/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.5", pvalue: "0.032386067650565286498", n: "4", sizes: ["2", "2"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=5/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["9/4", "-1/4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "13/30", pvalue: "0.054268696314769278827", n: "5", sizes: ["3", "2"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=6/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["17", "-15", "25", "26"], y: ["-10", "14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "2/9", pvalue: "0.26794984001254038990", n: "6", sizes: ["4", "2"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=6/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["2", "2"], y: ["-2", "0", "-2", "0"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "5/9", pvalue: "0.022795764656409203756", n: "6", sizes: ["2", "4"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=7/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["-9/4", "7/4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.5", pvalue: "0.032496413831605062408", n: "7", sizes: ["5", "2"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=6/highest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["25", "28"]}, y: ["22", "-6"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "17/36", pvalue: "0.040413256701322463398", n: "6", sizes: ["4", "2"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=9/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-23", "-3", "17", "-15", "-29", "-30"], y: ["14", "-2", "-18"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "5/27", pvalue: "0.34255799272737880880", n: "9", sizes: ["6", "3"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=9/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-3", "-3", "-3"], y: ["3", "3", "3", "-3", "-3", "-3"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1/3", pvalue: "0.11118399764119586542", n: "9", sizes: ["3", "6"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=10/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["13/4", "1/4", "-11/4", "3/4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "49/60", pvalue: "0.0056470185723847229144", n: "10", sizes: ["6", "4"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=9/lowest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["-2", "18", "-14"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "37/54", pvalue: "0.011422760400200875189", n: "9", sizes: ["6", "3"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=13/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1", "21", "-27", "-7", "13", "33", "37", "38"], y: ["6", "-22", "18", "-10", "30"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "8/65", pvalue: "0.55110994043148766724", n: "13", sizes: ["8", "5"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=13/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["3", "5", "5", "5", "5"], y: ["-3", "-5", "-5", "5", "3", "1", "1", "-1"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "4083/6760", pvalue: "0.020574321772711027910", n: "13", sizes: ["5", "8"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=14/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-3/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["3/4", "15/4", "-11/4", "1/4", "13/4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1213/1260", pvalue: "0.0025394268086850047401", n: "14", sizes: ["9", "5"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=13/balanced/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "12", sizes: ["6", "6"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=19/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["57", "-19", "21", "-55", "-15", "25", "-51", "-11", "29", "-47", "-61", "-62"], y: ["-26", "18", "-54", "-10", "34", "-38", "6"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "73/798", pvalue: "0.69429296005762195848", n: "19", sizes: ["12", "7"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=19/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["5", "-3", "-1", "-7", "-7", "-7", "-7"], y: ["-1", "3", "-3", "1", "5", "-1", "3", "7", "1", "5", "-7", "3"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "20635/30324", pvalue: "0.013430519114477599748", n: "19", sizes: ["7", "12"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=20/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["-7/4", "29/4", "7/4", "-15/4", "21/4", "-1/4", "-23/4", "13/4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "193/120", pvalue: "8.0307009158766558355e-5", n: "20", sizes: ["12", "8"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=19/highest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["61", "72"]}, y: ["46", "-34", "2", "38", "-42", "-6", "30"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "169/114", pvalue: "0.00015357012510798331374", n: "19", sizes: ["12", "7"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=28/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["41", "53"], multiply: "92", modulo: "148", add: "-71"}, {range: ["77", "80"]}]}, y: ["2", "46", "-58", "-14", "30", "74", "-30", "14", "58", "-46", "-2"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "205/1496", pvalue: "0.45568518036663786136", n: "28", sizes: ["17", "11"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=28/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["-3", "13", "1", "-11", "-13", "3", "13", "13", "13", "13", "13"], y: {join: [{range: ["34", "50"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "25877/73304", pvalue: "0.097638694684158778893", n: "28", sizes: ["11", "17"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=29/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["70", "76"], multiply: "88", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["35/4", "-13/4", "13/4", "-35/4", "-9/4", "17/4", "-31/4", "-5/4", "21/4", "-27/4", "-1/4"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "2675/2871", pvalue: "0.0033483185316426279937", n: "29", sizes: ["18", "11"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=28/lowest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["-2", "58", "-30", "30", "-58", "2", "62", "-26", "34", "-54", "6"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "125/56", pvalue: "3.1319016185514342949e-6", n: "28", sizes: ["17", "11"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=41/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["87", "107"], multiply: "136", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["88", "103"], multiply: "64", modulo: "212", add: "-102"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1791/8200", pvalue: "0.24009116861832480733", n: "41", sizes: ["25", "16"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=41/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["17", "26"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["18", "42"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "199407/336200", pvalue: "0.022976656035844027475", n: "41", sizes: ["16", "25"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=42/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["35", "46"], multiply: "136", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["36", "51"], multiply: "64", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "22651/26208", pvalue: "0.0049638230541719982112", n: "42", sizes: ["26", "16"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=41/balanced/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=61/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["82", "110"], multiply: "72", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, y: {range: ["83", "106"], multiply: "204", modulo: "316", add: "-154"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1019/4514", pvalue: "0.22611903804044152434", n: "61", sizes: ["37", "24"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=61/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["71", "86"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["72", "108"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1595179/3304248", pvalue: "0.043980049162280565630", n: "61", sizes: ["24", "37"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=62/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["9", "29"], multiply: "228", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["10", "33"], multiply: "72", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "25693/28272", pvalue: "0.0039349497738573601221", n: "62", sizes: ["38", "24"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=61/highest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["80", "103"], multiply: "120", modulo: "316", add: "-154"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1777/366", pvalue: "5.0937591784323164957e-12", n: "61", sizes: ["37", "24"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=91/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["30", "74"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-238", "-1"]}]}, y: {range: ["31", "66"], multiply: "104", modulo: "452", add: "-222"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "146/715", pvalue: "0.26250127837951073705", n: "91", sizes: ["55", "36"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=91/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["48", "76"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "7"}]}, y: {join: [{range: ["49", "103"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "378611/1171170", pvalue: "0.11701135923365487644", n: "91", sizes: ["36", "55"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=92/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["18", "53"], multiply: "184", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["19", "54"], multiply: "328", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "23393/23184", pvalue: "0.0022986530944090163578", n: "92", sizes: ["56", "36"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=91/lowest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["67", "102"], multiply: "328", modulo: "452", add: "-222"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3961/546", pvalue: "3.0099184091772703892e-17", n: "91", sizes: ["55", "36"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=135/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["30", "98"], multiply: "476", modulo: "652", add: "-323"}, {range: ["329", "340"]}]}, y: {range: ["31", "84"], multiply: "152", modulo: "652", add: "-322"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1019/3645", pvalue: "0.15529469226955403750", n: "135", sizes: ["81", "54"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=135/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["67", "109"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["68", "148"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "511/1215", pvalue: "0.063850136588622945286", n: "135", sizes: ["54", "81"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=136/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["13", "69"], multiply: "236", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["14", "67"], multiply: "256", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "357473/301104", pvalue: "0.00088720164411043248138", n: "136", sizes: ["82", "54"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=135/balanced/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "134", sizes: ["67", "67"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=200/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["62", "173"], multiply: "620", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["63", "142"], multiply: "304", modulo: "964", add: "-478"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1037/12000", pvalue: "0.66149811173931268024", n: "200", sizes: ["120", "80"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=200/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["76", "141"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["77", "196"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.493125", pvalue: "0.041445326299331174286", n: "200", sizes: ["80", "120"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=201/eighths/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["60", "150"], multiply: "604", modulo: "1004", add: "-499"}, {range: ["505", "534"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["61", "140"], multiply: "360", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3126469/2918520", pvalue: "0.0016611057871521301125", n: "201", sizes: ["121", "80"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=200/highest/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["50", "129"], multiply: "396", modulo: "964", add: "-478"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "19201/1200", pvalue: "3.6617102404739042067e-36", n: "200", sizes: ["120", "80"]}
  trap: far-tail
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=300/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["34", "203"], multiply: "524", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["35", "154"], multiply: "564", modulo: "1468", add: "-730"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1511/10800", pvalue: "0.42389184587323328710", n: "300", sizes: ["180", "120"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=300/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["95", "197"], multiply: "152", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["96", "275"], multiply: "268", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "285059/540000", pvalue: "0.033840164004129855756", n: "300", sizes: ["120", "180"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=450/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["58", "315"], multiply: "776", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["59", "238"], multiply: "832", modulo: "2164", add: "-1078"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "46723/243000", pvalue: "0.28364951709818580685", n: "450", sizes: ["270", "180"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=450/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["67", "225"], multiply: "224", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["68", "337"], multiply: "396", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "332893/607500", pvalue: "0.030134016437747995231", n: "450", sizes: ["180", "270"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=2000/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["23", "1197"], multiply: "6224", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["24", "823"], multiply: "3052", modulo: "9644", add: "-4818"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "142169/1600000", pvalue: "0.64286645613986144984", n: "2000", sizes: ["1200", "800"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=2000/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["56", "811"], multiply: "569", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["57", "1256"], multiply: "1556", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3075361/8000000", pvalue: "0.079468089878577721265", n: "2000", sizes: ["800", "1200"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=20000/untied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{range: ["5", "11846"], multiply: "36976", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48162", "-1"]}]}, y: {range: ["6", "8005"], multiply: "39764", modulo: "96004", add: "-47998"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "46919397/160000000", pvalue: "0.14124689174883759132", n: "20000", sizes: ["12000", "8000"]}
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=100000/tied/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: {join: [{join: [{range: ["17", "39705"], multiply: "37998", modulo: "120011"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "311"}]}, y: {join: [{range: ["18", "60017"], multiply: "72672", modulo: "120011"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "28982994011/60000000000", pvalue: "0.043993970143621452281", n: "100000", sizes: ["40000", "60000"]}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=7/small-unit/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["17/1180591620717411303424", "-11/1180591620717411303424", "5/1180591620717411303424", "21/1180591620717411303424", "25/1180591620717411303424"], y: ["-5/590295810358705651712", "3/590295810358705651712"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "1/7", pvalue: "0.53804892179777064670", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=7/large-unit/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["10625324586456701730816", "29514790517935282585600", "30695382138652693889024", "31875973759370105192448", "33056565380087516495872"], y: ["21250649172913403461632", "-2361183241434822606848"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "11/35", pvalue: "0.12349639074041917616", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=7/offset/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["1699999981", "1700000013", "1700000001", "1700000025", "1700000026"], y: ["1699999990", "1699999998"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "19/70", pvalue: "0.17252422929234235092", n: "7", sizes: ["5", "2"]}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=7/infinities/asymptotic
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["inf", "-15", "-3", "9", "25"], y: ["-10", "-inf"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "11/35", pvalue: "0.12349639074041917616", n: "7", sizes: ["5", "2"]}
  trap: special-values
  witness: closed-form
- id: grid/cramer-von-mises-two-sample/size=7/missing/asymptotic/nan_policy=omit
  procedure: cramer_von_mises_two_sample_test
  inputs: {x: ["NaN", "17", "1", "-15", "25", "26", "0.5"], y: ["0.25", "22", "-10", "NaN"]}
  options: {method: asymptotic, nan_policy: omit}
  expect: {statistic: "7/54", pvalue: "0.55980396988001819631", n: "9", omitted: "2", sizes: ["6", "3"]}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-t/size=4/untied
  procedure: two_sample_t_test
  inputs: {x: ["13", "21"], y: ["-10", "18"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.89284366566647865589", df: "2", pvalue: "0.46615398447043181778", n: "4", sizes: ["2", "2"], estimate: "13", standard_error: "14.560219778561036542"}
  witness: closed-form
- id: grid/two-sample-t/size=4/tied
  procedure: two_sample_t_test
  inputs: {x: ["-1", "-1"], y: ["1", "-1"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1", df: "2", pvalue: "0.42264973081037423549", n: "4", sizes: ["2", "2"], estimate: "-1", standard_error: "1"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=5/eighths/greater
  procedure: two_sample_t_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-1/4", "3/4"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "7.8094964814716221920", df: "3", pvalue: "0.0021853067233641017979", n: "5", sizes: ["3", "2"], estimate: "3", standard_error: "0.38414768572053697125"}
  witness: closed-form
- id: grid/two-sample-t/size=5/varied/no-pooled/greater
  procedure: two_sample_t_test
  inputs: {x: ["0", "2"], y: ["0", "-2", "2"]}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "0.65465367070797714380", df: "49/17", pvalue: "0.28057544062004289723", n: "5", sizes: ["2", "3"], estimate: "1", standard_error: "1.5275252316519466689"}
  witness: closed-form
- id: grid/two-sample-t/size=6/untied
  procedure: two_sample_t_test
  inputs: {x: ["1", "-19", "5", "25"], y: ["-18", "-6"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.0700645625096325456", df: "4", pvalue: "0.34486374549977422535", n: "6", sizes: ["4", "2"], estimate: "15", standard_error: "14.017845768876186348"}
  witness: closed-form
- id: grid/two-sample-t/size=6/tied/greater
  procedure: two_sample_t_test
  inputs: {x: ["2", "2"], y: ["-2", "-2", "0", "0"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "3.4641016151377545871", df: "4", pvalue: "0.012860710371253261195", n: "6", sizes: ["2", "4"], estimate: "3", standard_error: "0.86602540378443864676"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=7/eighths
  procedure: two_sample_t_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["7/4", "1/4"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-10.329923381766717233", df: "5", pvalue: "0.00014627543271499282953", n: "7", sizes: ["5", "2"], estimate: "-4.375", standard_error: "0.42352685865243540656"}
  witness: closed-form
- id: grid/two-sample-t/size=7/varied/no-pooled/mu=37.5/less
  procedure: two_sample_t_test
  inputs: {x: ["75/2", "79/2"], y: ["2", "0", "2", "-2", "2"]}
  options: {mu: "37.5", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "0.15617376188860606552", df: "1681/689", pvalue: "0.55605422712856129180", n: "7", sizes: ["2", "5"], estimate: "37.7", standard_error: "1.2806248474865697373"}
  witness: closed-form
- id: grid/two-sample-t/size=6/highest
  procedure: two_sample_t_test
  inputs: {x: {range: ["25", "28"]}, y: ["-6", "10"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "4.9061365083532369267", df: "4", pvalue: "0.0080086178077200654738", n: "6", sizes: ["4", "2"], estimate: "24.5", standard_error: "4.9937460888595447289"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=9/untied
  procedure: two_sample_t_test
  inputs: {x: ["-23", "-7", "9", "25", "-29", "-30"], y: ["-2", "18", "-14"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.66692673313038162639", df: "7", pvalue: "0.52618415594524507759", n: "9", sizes: ["6", "3"], estimate: "-59/6", standard_error: "14.744248273237165714"}
  witness: closed-form
- id: grid/two-sample-t/size=9/tied/less
  procedure: two_sample_t_test
  inputs: {x: ["-3", "-3", "-3"], y: ["1", "1", "-1", "-1", "-1", "-3"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-2.5933550077223194111", df: "7", pvalue: "0.017884787485130844660", n: "9", sizes: ["3", "6"], estimate: "-7/3", standard_error: "0.89973541084243734672"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=10/eighths/greater
  procedure: two_sample_t_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-11/4", "-5/4", "1/4", "7/4"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "5.7279333392579780308", df: "8", pvalue: "0.00022000082629777394408", n: "10", sizes: ["6", "4"], estimate: "4.4375", standard_error: "0.77471222815851650486"}
  witness: closed-form
- id: grid/two-sample-t/size=10/varied/no-pooled
  procedure: two_sample_t_test
  inputs: {x: ["-2", "-4", "4", "4"], y: ["-2", "-4", "0", "-2", "-4", "0"]}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.1430748921480313267", df: "411845/109399", pvalue: "0.32045125211468458578", n: "10", sizes: ["4", "6"], estimate: "2.5", standard_error: "2.1870832936432332717"}
  witness: closed-form
- id: grid/two-sample-t/size=9/lowest/less
  procedure: two_sample_t_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["-6", "10", "26"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-6.7480630592738082740", df: "7", pvalue: "0.00013274039195144603951", n: "9", sizes: ["6", "3"], estimate: "-41.5", standard_error: "6.1499128913691591757"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=13/untied
  procedure: two_sample_t_test
  inputs: {x: ["-19", "21", "-7", "33", "5", "-23", "37", "38"], y: ["30", "-18", "2", "22", "-26"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.60976051655049636632", df: "11", pvalue: "0.55440712727057974551", n: "13", sizes: ["8", "5"], estimate: "8.625", standard_error: "14.144897489907800672"}
  witness: closed-form
- id: grid/two-sample-t/size=13/tied
  procedure: two_sample_t_test
  inputs: {x: ["-3", "5", "5", "5", "5"], y: ["-3", "-3", "-1", "-1", "-1", "1", "1", "1"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "2.8713957411578162528", df: "11", pvalue: "0.015203513776730868252", n: "13", sizes: ["5", "8"], estimate: "4.15", standard_error: "1.4452901564611987503"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=14/eighths/less
  procedure: two_sample_t_test
  inputs: {x: ["9/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["-3/4", "-17/4", "7/4", "-7/4", "17/4"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-3.1810621876584874793", df: "12", pvalue: "0.0039527962284811029105", n: "14", sizes: ["9", "5"], estimate: "-1681/360", standard_error: "1.4678884501410906492"}
  witness: closed-form
- id: grid/two-sample-t/size=14/varied/mu=37.5
  procedure: two_sample_t_test
  inputs: {x: ["83/2", "83/2", "75/2", "63/2", "63/2"], y: ["4", "2", "4", "2", "0", "2", "0", "-2", "0"]}
  options: {mu: "37.5", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.1497212114367285719", df: "12", pvalue: "0.27265727260767264962", n: "14", sizes: ["5", "9"], estimate: "1061/30", standard_error: "1.8555222884576091674"}
  witness: closed-form
- id: grid/two-sample-t/size=13/balanced
  procedure: two_sample_t_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0", df: "10", pvalue: "1.0000000000000000000", n: "12", sizes: ["6", "6"], estimate: "0", standard_error: "2.1602468994692867437"}
  witness: closed-form
- id: grid/two-sample-t/size=19/untied
  procedure: two_sample_t_test
  inputs: {x: ["-47", "1", "49", "-19", "29", "-39", "9", "57", "-61", "-62", "-63", "-64"], y: ["-14", "-46", "38", "6", "-26", "58", "26"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.1594490855458688498", df: "17", pvalue: "0.26229984567482935106", n: "19", sizes: ["12", "7"], estimate: "-23.5", standard_error: "20.268246612084907147"}
  witness: closed-form
- id: grid/two-sample-t/size=19/tied/less
  procedure: two_sample_t_test
  inputs: {x: ["-1", "7", "-7", "-7", "-7", "-7", "-7"], y: ["-3", "-1", "7", "-1", "1", "-7", "-5", "3", "-5", "-3", "5", "7"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-1.6691018721000138310", df: "17", pvalue: "0.056703743496393546084", n: "19", sizes: ["7", "12"], estimate: "-167/42", standard_error: "2.3822335488652665576"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=20/eighths
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["-5/4", "17/4", "-19/4", "3/4", "25/4", "-11/4", "11/4", "-25/4"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "6.6735831678170641564", df: "18", pvalue: "2.9228756958375212341e-6", n: "20", sizes: ["12", "8"], estimate: "8.4375", standard_error: "1.2643133063343413511"}
  witness: closed-form
- id: grid/two-sample-t/size=20/varied/no-pooled/greater
  procedure: two_sample_t_test
  inputs: {x: ["-2", "4", "10", "-6", "-8", "-2", "10", "10"], y: ["-8", "4", "-6", "6", "-4", "-6", "6", "-4", "8", "-2", "-4", "8"]}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "0.68317905257404730000", df: "24929597/1934479", pvalue: "0.25329548818103490619", n: "20", sizes: ["8", "12"], estimate: "13/6", standard_error: "3.1714477463897790162"}
  witness: closed-form
- id: grid/two-sample-t/size=19/highest/greater
  procedure: two_sample_t_test
  inputs: {x: {range: ["61", "72"]}, y: ["38", "6", "-26", "58", "26", "-6", "-38"]}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "5.8913570004196030891", df: "17", pvalue: "8.8883431366156726693e-6", n: "19", sizes: ["12", "7"], estimate: "815/14", standard_error: "9.8813033584859123071"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=28/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["24", "37"], multiply: "32", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["10", "-46", "46", "-10", "-66", "26", "-30", "62", "6", "-50", "42"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.60288536521509854636", df: "26", pvalue: "0.55180797054889203336", n: "28", sizes: ["17", "11"], estimate: "2106/187", standard_error: "18.680221374329444641"}
  witness: closed-form
- id: grid/two-sample-t/size=28/tied/greater
  procedure: two_sample_t_test
  inputs: {x: ["-3", "7", "7", "-11", "-11", "-11", "13", "13", "13", "13", "13"], y: {join: [{range: ["6", "22"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.3961447580244256988", df: "26", pvalue: "0.087239258756516288355", n: "28", sizes: ["11", "17"], estimate: "874/187", standard_error: "3.3476448373858964149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=29/eighths/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["32", "34"], multiply: "32", modulo: "148", add: "-71"}, {range: ["-77", "-91", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["3/4", "-25/4", "21/4", "-7/4", "-35/4", "11/4", "-17/4", "29/4", "1/4", "-27/4", "19/4"]}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-4.2848311673175175679", df: "27", pvalue: "0.00010377201027605304753", n: "29", sizes: ["18", "11"], estimate: "-12943/1584", standard_error: "1.9069796543935470874"}
  witness: closed-form
- id: grid/two-sample-t/size=29/varied/no-pooled/mu=37.5/less
  procedure: two_sample_t_test
  inputs: {x: ["103/2", "95/2", "59/2", "51/2", "103/2", "67/2", "59/2", "51/2", "75/2", "67/2", "47/2"], y: {join: [{range: ["96", "113"], multiply: "14", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {mu: "37.5", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "-0.62734397552980443439", df: "15901997884250/816979834633", pvalue: "0.26886210903474130421", n: "29", sizes: ["11", "18"], estimate: "6949/198", standard_error: "3.8320929152306662719"}
  witness: closed-form
- id: grid/two-sample-t/size=28/lowest
  procedure: two_sample_t_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["54", "-38", "18", "74", "-18", "38", "-54", "2", "58", "-34", "22"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-9.2087460319617298226", df: "26", pvalue: "1.1462896131281298576e-9", n: "28", sizes: ["17", "11"], estimate: "-1057/11", standard_error: "10.434744183127281017"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=41/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["68", "88"], multiply: "64", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["69", "84"], multiply: "128", modulo: "212", add: "-102"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.91420813251748144841", df: "39", pvalue: "0.36622523620207700008", n: "41", sizes: ["25", "16"], estimate: "-19.49", standard_error: "21.318996524708024365"}
  witness: closed-form
- id: grid/two-sample-t/size=41/tied
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["29", "37"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "7"}]}, y: {join: [{range: ["30", "54"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-2.3861787156485278109", df: "39", pvalue: "0.021974869673924042006", n: "41", sizes: ["16", "25"], estimate: "-8.41", standard_error: "3.5244635889371292728"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=42/eighths/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["14", "25"], multiply: "48", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["15", "30"], multiply: "136", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "2.8387233762873120188", df: "40", pvalue: "0.0035417496076839816657", n: "42", sizes: ["26", "16"], estimate: "3129/416", standard_error: "2.6496539529758457022"}
  witness: closed-form
- id: grid/two-sample-t/size=42/varied/no-pooled
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["94", "105"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["95", "120"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.5723837040309820737", df: "77420448075/2922012773", pvalue: "0.12772830322916435333", n: "42", sizes: ["16", "26"], estimate: "349/52", standard_error: "4.2683846470379205424"}
  witness: closed-form
- id: grid/two-sample-t/size=41/balanced
  procedure: two_sample_t_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0", df: "38", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], estimate: "0", standard_error: "3.7416573867739413856"}
  witness: closed-form
- id: grid/two-sample-t/size=61/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["12", "44"], multiply: "72", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["13", "36"], multiply: "204", modulo: "316", add: "-154"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.84314053697961253819", df: "59", pvalue: "0.40255514167820121268", n: "61", sizes: ["37", "24"], estimate: "2425/111", standard_error: "25.911275628033422368"}
  witness: closed-form
- id: grid/two-sample-t/size=61/tied/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["79", "94"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["80", "116"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.1855307803390545280", df: "59", pvalue: "0.12028027830834358478", n: "61", sizes: ["24", "37"], estimate: "1321/222", standard_error: "5.0192289809199708315"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=62/eighths
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["73", "93"], multiply: "100", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["74", "97"], multiply: "188", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-3.1438498114932958258", df: "60", pvalue: "0.0025921332216555544863", n: "62", sizes: ["38", "24"], estimate: "-3157/304", standard_error: "3.3032329925836780159"}
  witness: closed-form
- id: grid/two-sample-t/size=62/varied/mu=37.5
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{join: [{range: ["41", "60"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["42", "79"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {mu: "37.5", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.69125559469441750203", df: "60", pvalue: "0.49207092846997855286", n: "62", sizes: ["24", "38"], estimate: "2599/76", standard_error: "4.7777285338390044294"}
  witness: closed-form
- id: grid/two-sample-t/size=61/highest
  procedure: two_sample_t_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["81", "104"], multiply: "112", modulo: "316", add: "-154"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "11.556297503508542984", df: "59", pvalue: "8.6549606553899416116e-17", n: "61", sizes: ["37", "24"], estimate: "1063/6", standard_error: "15.330746427467628265"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=91/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["54", "103"], multiply: "172", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["55", "90"], multiply: "184", modulo: "452", add: "-222"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.65062185131503830974", df: "89", pvalue: "0.51696677261999974949", n: "91", sizes: ["55", "36"], estimate: "-9472/495", standard_error: "29.410868228106874847"}
  witness: closed-form
- id: grid/two-sample-t/size=91/tied/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["32", "58"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["33", "87"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-0.99276109632329166586", df: "89", pvalue: "0.16175892728622736492", n: "91", sizes: ["36", "55"], estimate: "-908/165", standard_error: "5.5431566803039254804"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=92/eighths/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["19", "40"], multiply: "160", modulo: "452", add: "-223"}, {range: ["229", "262"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["20", "55"], multiply: "172", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "4.4454606431083087795", df: "90", pvalue: "1.2476027880676841780e-5", n: "92", sizes: ["56", "36"], estimate: "7565/448", standard_error: "3.7985176497882002451"}
  witness: closed-form
- id: grid/two-sample-t/size=92/varied/no-pooled/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["88", "120"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "3"}]}, y: {join: [{range: ["89", "144"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {mu: "0", pooled: false, alternative: greater, nan_policy: raise}
  expect: {statistic: "0.83689741739412726667", df: "1032786204789530455/15344630288100353", pvalue: "0.20280596970738528848", n: "92", sizes: ["36", "56"], estimate: "1321/252", standard_error: "6.2636870219839646348"}
  witness: closed-form
- id: grid/two-sample-t/size=91/lowest/less
  procedure: two_sample_t_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["62", "97"], multiply: "104", modulo: "452", add: "-222"}}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-14.289901686035819151", df: "89", pvalue: "4.5757923242394425691e-25", n: "91", sizes: ["55", "36"], estimate: "-2285/9", standard_error: "17.767014390098337134"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=135/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["91", "165"], multiply: "392", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["92", "145"], multiply: "232", modulo: "652", add: "-322"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.4837011314317339436", df: "133", pvalue: "0.14025418978184262427", n: "135", sizes: ["81", "54"], estimate: "4082/81", standard_error: "33.965776975424360506"}
  witness: closed-form
- id: grid/two-sample-t/size=135/tied
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["2", "44"], multiply: "67", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["3", "83"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "2.2966563782246738691", df: "133", pvalue: "0.023201214814047692329", n: "135", sizes: ["54", "81"], estimate: "1343/81", standard_error: "7.2192980503234251304"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=136/eighths/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["3", "59"], multiply: "256", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["4", "57"], multiply: "276", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-2.7875456457332550296", df: "134", pvalue: "0.0030416456834903849169", n: "136", sizes: ["82", "54"], estimate: "-19327/1476", standard_error: "4.6973844040103732917"}
  witness: closed-form
- id: grid/two-sample-t/size=136/varied/no-pooled/mu=37.5/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{join: [{range: ["7", "56"], multiply: "101", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "4"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["8", "89"], multiply: "59", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {mu: "37.5", pooled: false, alternative: less, nan_policy: raise}
  expect: {statistic: "-0.33224554798610009306", df: "301262050721669523514/2772329941977301071", pvalue: "0.37017193639141609869", n: "136", sizes: ["54", "82"], estimate: "77725/2214", standard_error: "7.2050845719871087601"}
  witness: closed-form
- id: grid/two-sample-t/size=135/balanced
  procedure: two_sample_t_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0", df: "132", pvalue: "1.0000000000000000000", n: "134", sizes: ["67", "67"], estimate: "0", standard_error: "6.7330032922413853022"}
  witness: closed-form
- id: grid/two-sample-t/size=200/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["40", "153"], multiply: "580", modulo: "964", add: "-479"}, {range: ["-485", "-490", "-1"]}]}, y: {range: ["41", "120"], multiply: "344", modulo: "964", add: "-478"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.95581313983273985799", df: "198", pvalue: "0.34033217205216140483", n: "200", sizes: ["120", "80"], estimate: "-4777/120", standard_error: "41.648656703233326096"}
  witness: closed-form
- id: grid/two-sample-t/size=200/tied/less
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["31", "96"], multiply: "155", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["32", "151"], multiply: "76", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {mu: "0", pooled: true, alternative: less, nan_policy: raise}
  expect: {statistic: "-2.0606681391902655904", df: "198", pvalue: "0.020320971073635116280", n: "200", sizes: ["80", "120"], estimate: "-17.9", standard_error: "8.6865030130634039837"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=201/eighths
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["5", "78"], multiply: "732", modulo: "1004", add: "-499"}, {range: ["505", "551"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["6", "85"], multiply: "236", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "3.9221193647401571925", df: "199", pvalue: "0.00012077993916102726639", n: "201", sizes: ["121", "80"], estimate: "221137/9680", standard_error: "5.8245885146517347562"}
  witness: closed-form
- id: grid/two-sample-t/size=201/varied/no-pooled
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["4", "75"], multiply: "162", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{range: ["5", "125"], multiply: "79", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}}
  options: {mu: "0", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.1687855192958762986", df: "579659324333227475879253/3718736299629615925147", pvalue: "0.24427439741773427945", n: "201", sizes: ["80", "121"], estimate: "50651/4840", standard_error: "8.9538092933703426739"}
  witness: closed-form
- id: grid/two-sample-t/size=200/highest/greater
  procedure: two_sample_t_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["2", "81"], multiply: "580", modulo: "964", add: "-478"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "22.335141731253147731", df: "198", pvalue: "2.6441728323571301033e-56", n: "200", sizes: ["120", "80"], estimate: "570.5", standard_error: "25.542707848668360056"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-t/size=300/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["28", "197"], multiply: "564", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["29", "148"], multiply: "608", modulo: "1468", add: "-730"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.86008806205182446651", df: "298", pvalue: "0.39043190768383562993", n: "300", sizes: ["180", "120"], estimate: "7999/180", standard_error: "51.667835945630449705"}
  witness: closed-form
- id: grid/two-sample-t/size=300/tied/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["25", "127"], multiply: "131", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["26", "205"], multiply: "141", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.7053208355111395569", df: "298", pvalue: "0.044588339414584916655", n: "300", sizes: ["120", "180"], estimate: "3281/180", standard_error: "10.688767414440418737"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=450/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["3", "248"], multiply: "896", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1108", "-1"]}]}, y: {range: ["4", "183"], multiply: "1584", modulo: "2164", add: "-1078"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.6120125037049239383", df: "448", pvalue: "0.10766343628581666171", n: "450", sizes: ["270", "180"], estimate: "-1526/15", standard_error: "63.109518753432350287"}
  witness: closed-form
- id: grid/two-sample-t/size=450/tied
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["49", "207"], multiply: "194", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["50", "319"], multiply: "208", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-2.4615265013264491032", df: "448", pvalue: "0.014210536538759566193", n: "450", sizes: ["180", "270"], estimate: "-371/18", standard_error: "8.3733045734036780710"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=2000/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["77", "1251"], multiply: "2276", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["78", "877"], multiply: "6224", modulo: "9644", add: "-4818"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.61293912176868060806", df: "1998", pvalue: "0.53998635389978053070", n: "2000", sizes: ["1200", "800"], estimate: "78.905", standard_error: "128.73219737110899183"}
  witness: closed-form
- id: grid/two-sample-t/size=2000/tied/greater
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["25", "780"], multiply: "1764", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["26", "1225"], multiply: "569", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", pooled: true, alternative: greater, nan_policy: raise}
  expect: {statistic: "1.8621995279870947481", df: "1998", pvalue: "0.031360834526687049049", n: "2000", sizes: ["800", "1200"], estimate: "7.5425", standard_error: "4.0503178561928356219"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=20000/untied
  procedure: two_sample_t_test
  inputs: {x: {join: [{range: ["32", "11952"], multiply: "61992", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48083", "-1"]}]}, y: {range: ["33", "8032"], multiply: "30396", modulo: "96004", add: "-47998"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.84226654355819425153", df: "19998", pvalue: "0.39964884620249178886", n: "20000", sizes: ["12000", "8000"], estimate: "-1353011/4000", standard_error: "401.59822634178902513"}
  witness: closed-form
- id: grid/two-sample-t/size=100000/tied
  procedure: two_sample_t_test
  inputs: {x: {join: [{join: [{range: ["76", "39764"], multiply: "87854", modulo: "120011"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "311"}]}, y: {join: [{range: ["77", "60076"], multiply: "28330", modulo: "120011"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.8634164359099209996", df: "99998", pvalue: "0.062406628436657275307", n: "100000", sizes: ["40000", "60000"], estimate: "1.045", standard_error: "0.56079788707547716032"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t/size=7/small-unit
  procedure: two_sample_t_test
  inputs: {x: ["-3/1180591620717411303424", "21/1180591620717411303424", "1/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712"], y: ["1/590295810358705651712", "7/590295810358705651712"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.55197068009618925349", df: "5", pvalue: "0.60473109906774187754", n: "7", sizes: ["5", "2"], estimate: "3/590295810358705651712", standard_error: "9.2073689179290321934e-21"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/size=7/large-unit
  procedure: two_sample_t_test
  inputs: {x: ["10625324586456701730816", "-22431240793630814765056", "-3541774862152233910272", "15347691069326346944512", "29514790517935282585600"], y: ["-21250649172913403461632", "-2361183241434822606848"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.1348016237540045372", df: "5", pvalue: "0.30791324177895562563", n: "7", sizes: ["5", "2"], estimate: "17708874310761169551360", standard_error: "1.5605259932726349967e+22"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/size=7/offset
  procedure: two_sample_t_test
  inputs: {x: ["131093", "131065", "131081", "131097", "131098"], y: ["131066", "131082"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.1372859026883729083", df: "5", pvalue: "0.30696613482481271503", n: "7", sizes: ["5", "2"], estimate: "12.8", standard_error: "11.254865614479810394"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t/size=7/missing/nan_policy=omit
  procedure: two_sample_t_test
  inputs: {x: ["NaN", "-11", "21", "9", "-3", "25", "0.5"], y: ["0.25", "14", "22", "NaN"]}
  options: {mu: "0", pooled: true, alternative: two-sided, nan_policy: omit}
  expect: {statistic: "-0.55071264420926787159", df: "7", pvalue: "0.59895782656872485828", n: "9", omitted: "2", sizes: ["6", "3"], estimate: "-31/6", standard_error: "9.3817832602793133838"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-z/size=4/untied
  procedure: two_sample_z_test
  inputs: {x: ["9", "-7"], y: ["6", "18"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.1", pvalue: "0.27133212189276535035", n: "4", sizes: ["2", "2"], estimate: "-11", standard_error: "10"}
  witness: closed-form
- id: grid/two-sample-z/size=4/tied
  procedure: two_sample_z_test
  inputs: {x: ["-1", "-1"], y: ["-1", "1"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.31731050786291410283", n: "4", sizes: ["2", "2"], estimate: "-1", standard_error: "1"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=5/eighths/greater
  procedure: two_sample_z_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-5/4", "1/4"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "4.9770113724839792037", pvalue: "3.2286764579559880051e-7", n: "5", sizes: ["3", "2"], estimate: "3.75", standard_error: "0.75346422166771351834"}
  witness: closed-form
- id: grid/two-sample-z/size=5/varied/mu=37.5/greater
  procedure: two_sample_z_test
  inputs: {x: ["75/2", "79/2"], y: ["-2", "2", "0"]}
  options: {mu: "37.5", alternative: greater, nan_policy: raise}
  expect: {statistic: "0.65465367070797714380", pvalue: "0.25634538013096169163", n: "5", sizes: ["2", "3"], estimate: "38.5", standard_error: "1.5275252316519466689"}
  witness: closed-form
- id: grid/two-sample-z/size=6/untied
  procedure: two_sample_z_test
  inputs: {x: ["-19", "-7", "5", "25"], y: ["-2", "14"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.40555355282690634541", pvalue: "0.68507066231807674502", n: "6", sizes: ["4", "2"], estimate: "-5", standard_error: "12.328828005937952901"}
  witness: closed-form
- id: grid/two-sample-z/size=6/tied/greater
  procedure: two_sample_z_test
  inputs: {x: ["0", "2"], y: ["-2", "2", "-2", "0"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "1.0834726777719228069", pvalue: "0.13929933591898132405", n: "6", sizes: ["2", "4"], estimate: "1.5", standard_error: "1.3844373104863458088"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=7/eighths
  procedure: two_sample_z_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["-1/4", "5/4"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-5.1311565093346812893", pvalue: "2.8796733860670033304e-7", n: "7", sizes: ["5", "2"], estimate: "-3.875", standard_error: "0.75519037334966075427"}
  witness: closed-form
- id: grid/two-sample-z/size=7/varied/mu=37.5/less
  procedure: two_sample_z_test
  inputs: {x: ["79/2", "71/2"], y: ["0", "0", "0", "2", "2"]}
  options: {mu: "37.5", alternative: less, nan_policy: raise}
  expect: {statistic: "-0.38851434494290567229", pvalue: "0.34881772022643348934", n: "7", sizes: ["2", "5"], estimate: "36.7", standard_error: "2.0591260281974000632"}
  witness: closed-form
- id: grid/two-sample-z/size=6/highest
  procedure: two_sample_z_test
  inputs: {x: {range: ["25", "28"]}, y: ["-6", "-18"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "6.3798524404935413742", pvalue: "1.7725869556916773864e-10", n: "6", sizes: ["4", "2"], estimate: "38.5", standard_error: "6.0346223300772242003"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=9/untied
  procedure: two_sample_z_test
  inputs: {x: ["1", "-23", "5", "-19", "-29", "-30"], y: ["-22", "-6", "10"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.88391124991376259136", pvalue: "0.37674412379537311183", n: "9", sizes: ["6", "3"], estimate: "-59/6", standard_error: "11.124797126739485451"}
  witness: closed-form
- id: grid/two-sample-z/size=9/tied/less
  procedure: two_sample_z_test
  inputs: {x: ["3", "-3", "-3"], y: ["-3", "3", "3", "3", "1", "1"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-1.0528994657933269667", pvalue: "0.14619353548862716149", n: "9", sizes: ["3", "6"], estimate: "-7/3", standard_error: "2.2161026851459548536"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=10/eighths/greater
  procedure: two_sample_z_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-7/4", "11/4", "3/4", "-5/4"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "3.6918879492796947611", pvalue: "0.00011129776792814123173", n: "10", sizes: ["6", "4"], estimate: "3.8125", standard_error: "1.0326694776161441289"}
  witness: closed-form
- id: grid/two-sample-z/size=10/varied/mu=37.5
  procedure: two_sample_z_test
  inputs: {x: ["67/2", "83/2", "83/2", "83/2"], y: ["2", "-4", "-4", "-4", "0", "0"]}
  options: {mu: "37.5", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.6113865220998809802", pvalue: "0.10709550299999936176", n: "10", sizes: ["4", "6"], estimate: "247/6", standard_error: "2.2754730887834682932"}
  witness: closed-form
- id: grid/two-sample-z/size=9/lowest/less
  procedure: two_sample_z_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["26", "2", "-22"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-2.4139899479136816483", pvalue: "0.0078894488354351216093", n: "9", sizes: ["6", "3"], estimate: "-33.5", standard_error: "13.877439725444075346"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=13/untied
  procedure: two_sample_z_test
  inputs: {x: ["5", "21", "-31", "-15", "1", "37", "38", "39"], y: ["-2", "-30", "10", "-18", "22"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.1727334521565724323", pvalue: "0.24090271215101891066", n: "13", sizes: ["8", "5"], estimate: "15.475", standard_error: "13.195666902434298716"}
  witness: closed-form
- id: grid/two-sample-z/size=13/tied
  procedure: two_sample_z_test
  inputs: {x: ["-5", "3", "5", "5", "5"], y: ["-3", "-1", "-1", "-1", "1", "1", "1", "3"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.2703997072174672327", pvalue: "0.20394228750518150076", n: "13", sizes: ["5", "8"], estimate: "2.6", standard_error: "2.0465999678909966629"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=14/eighths/less
  procedure: two_sample_z_test
  inputs: {x: ["-7/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["11/4", "-13/4", "1/4", "15/4", "-9/4"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-3.6254652176195511483", pvalue: "0.00014422085980252585271", n: "14", sizes: ["9", "5"], estimate: "-127/24", standard_error: "1.4595827980777398996"}
  witness: closed-form
- id: grid/two-sample-z/size=14/varied/mu=37.5
  procedure: two_sample_z_test
  inputs: {x: ["87/2", "63/2", "63/2", "63/2", "63/2"], y: ["-6", "2", "-4", "4", "-2", "-4", "4", "-2", "6"]}
  options: {mu: "37.5", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.2087116853420978089", pvalue: "0.22677363076385884316", n: "14", sizes: ["5", "9"], estimate: "3071/90", standard_error: "2.7945272795321542032"}
  witness: closed-form
- id: grid/two-sample-z/size=13/balanced
  procedure: two_sample_z_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "12", sizes: ["6", "6"], estimate: "0", standard_error: "2.1602468994692867437"}
  witness: closed-form
- id: grid/two-sample-z/size=19/untied
  procedure: two_sample_z_test
  inputs: {x: ["-35", "1", "37", "-43", "-7", "29", "-51", "-15", "-61", "-62", "-63", "-64"], y: ["26", "-22", "46", "-2", "-50", "18", "-30"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.5552777104684550274", pvalue: "0.11987994350568291631", n: "19", sizes: ["12", "7"], estimate: "-155/6", standard_error: "16.610109666878877827"}
  witness: closed-form
- id: grid/two-sample-z/size=19/tied/less
  procedure: two_sample_z_test
  inputs: {x: ["7", "-1", "-7", "-7", "-7", "-7", "-7"], y: ["-3", "-3", "-3", "-3", "7", "7", "7", "1", "1", "1", "1", "-5"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-2.0093964434984051791", pvalue: "0.022247553553104004030", n: "19", sizes: ["7", "12"], estimate: "-101/21", standard_error: "2.3935166328603222464"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=20/eighths
  procedure: two_sample_z_test
  inputs: {x: ["33/8", "-15/8", "53/8", "61/8", "31/4", "63/8", "8", "65/8", "33/4", "67/8", "17/2", "69/8"], y: ["-5/4", "15/4", "-23/4", "-3/4", "17/4", "-21/4", "-1/4", "19/4"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "4.0855141125731943063", pvalue: "4.3979327172389483064e-5", n: "20", sizes: ["12", "8"], estimate: "331/48", standard_error: "1.6878740700249607966"}
  witness: closed-form
- id: grid/two-sample-z/size=20/varied/mu=37.5/greater
  procedure: two_sample_z_test
  inputs: {x: ["59/2", "59/2", "59/2", "75/2", "75/2", "75/2", "95/2", "95/2"], y: ["10", "-2", "0", "2", "-10", "-8", "2", "4", "-8", "-6", "-4", "6"]}
  options: {mu: "37.5", alternative: greater, nan_policy: raise}
  expect: {statistic: "0.20869862386918817407", pvalue: "0.41734175724032175145", n: "20", sizes: ["8", "12"], estimate: "229/6", standard_error: "3.1943989582055501579"}
  witness: closed-form
- id: grid/two-sample-z/size=19/highest/greater
  procedure: two_sample_z_test
  inputs: {x: {range: ["61", "72"]}, y: ["46", "-22", "26", "-42", "6", "54", "-14"]}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "4.3090186419698468830", pvalue: "8.1990273671323425991e-6", n: "19", sizes: ["12", "7"], estimate: "823/14", standard_error: "13.642483166153275859"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=28/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["82", "95"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["14", "-26", "-66", "42", "2", "-38", "70", "30", "-10", "-50", "58"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.42801221939575152648", pvalue: "0.66864222406127044028", n: "28", sizes: ["17", "11"], estimate: "1450/187", standard_error: "18.116330197614289244"}
  witness: closed-form
- id: grid/two-sample-z/size=28/tied/greater
  procedure: two_sample_z_test
  inputs: {x: ["-5", "-7", "1", "9", "-11", "-13", "13", "13", "13", "13", "13"], y: {join: [{range: ["82", "98"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "1.2043720128733029753", pvalue: "0.11422291215514343320", n: "28", sizes: ["11", "17"], estimate: "50/11", standard_error: "3.7741283398061793770"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=29/eighths/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["3", "9"], multiply: "108", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["29/4", "-29/4", "-13/4", "3/4", "19/4", "35/4", "-23/4", "-7/4", "9/4", "25/4", "-33/4"]}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-2.6544724458429826090", pvalue: "0.0039716263289939223518", n: "29", sizes: ["18", "11"], estimate: "-9989/1584", standard_error: "2.3756836800331557633"}
  witness: closed-form
- id: grid/two-sample-z/size=29/varied/mu=37.5/less
  procedure: two_sample_z_test
  inputs: {x: ["51/2", "55/2", "59/2", "91/2", "95/2", "67/2", "71/2", "75/2", "47/2", "47/2", "47/2"], y: {join: [{range: ["86", "103"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {mu: "37.5", alternative: less, nan_policy: raise}
  expect: {statistic: "-1.1762197486810351216", pvalue: "0.11975353739396952907", n: "29", sizes: ["11", "18"], estimate: "6653/198", standard_error: "3.3148481849263858417"}
  witness: closed-form
- id: grid/two-sample-z/size=28/lowest
  procedure: two_sample_z_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["-6", "-46", "62", "22", "-18", "-58", "50", "10", "-30", "-70", "38"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-5.9959402058707234311", pvalue: "2.0231145812387936794e-9", n: "28", sizes: ["17", "11"], estimate: "-889/11", standard_error: "13.478817173502065677"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=41/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["19", "39"], multiply: "76", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["20", "35"], multiply: "80", modulo: "212", add: "-102"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.59189183935220089157", pvalue: "0.55392301880589422167", n: "41", sizes: ["25", "16"], estimate: "-12.7", standard_error: "21.456622909178104551"}
  witness: closed-form
- id: grid/two-sample-z/size=41/tied
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["84", "93"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["85", "109"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-2.2416414156011445411", pvalue: "0.024984557008095607678", n: "41", sizes: ["16", "25"], estimate: "-8.165", standard_error: "3.6424202118920875547"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=42/eighths/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["8", "18"], multiply: "152", modulo: "212", add: "-103"}, {range: ["109", "123"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["9", "24"], multiply: "48", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "3.2023829002865389719", pvalue: "0.00068147850363391984667", n: "42", sizes: ["26", "16"], estimate: "1753/208", standard_error: "2.6317541898660885445"}
  witness: closed-form
- id: grid/two-sample-z/size=42/varied/mu=37.5
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{join: [{range: ["23", "34"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["24", "49"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {mu: "37.5", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.4259832973474071480", pvalue: "0.15387316338794746792", n: "42", sizes: ["16", "26"], estimate: "2271/52", standard_error: "4.3289966541403315578"}
  witness: closed-form
- id: grid/two-sample-z/size=41/balanced
  procedure: two_sample_z_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], estimate: "0", standard_error: "3.7416573867739413856"}
  witness: closed-form
- id: grid/two-sample-z/size=61/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["90", "118"], multiply: "228", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, y: {range: ["91", "114"], multiply: "72", modulo: "316", add: "-154"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.2457968359182757904", pvalue: "0.21283899150144420566", n: "61", sizes: ["37", "24"], estimate: "3595/111", standard_error: "25.997326733868826720"}
  witness: closed-form
- id: grid/two-sample-z/size=61/tied/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["50", "65"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["51", "87"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "1.8404904419961288622", pvalue: "0.032848133116272664930", n: "61", sizes: ["24", "37"], estimate: "1037/111", standard_error: "5.0760069865997121351"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=62/eighths
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["54", "74"], multiply: "188", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["55", "78"], multiply: "112", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-3.7605095889422197246", pvalue: "0.00016956757434065757655", n: "62", sizes: ["38", "24"], estimate: "-10751/912", standard_error: "3.1347818464939392816"}
  witness: closed-form
- id: grid/two-sample-z/size=62/varied/mu=37.5
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{join: [{range: ["44", "63"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["45", "82"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {mu: "37.5", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.2920382687896772849", pvalue: "0.19634389208609479053", n: "62", sizes: ["24", "38"], estimate: "596/19", standard_error: "4.7456635731944731585"}
  witness: closed-form
- id: grid/two-sample-z/size=61/highest
  procedure: two_sample_z_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["64", "87"], multiply: "204", modulo: "316", add: "-154"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "9.3127867805376079593", pvalue: "1.2452146102537903571e-20", n: "61", sizes: ["37", "24"], estimate: "178", standard_error: "19.113505355023754489"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=91/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["67", "116"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["68", "103"], multiply: "104", modulo: "452", add: "-222"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.73996163367208657848", pvalue: "0.45932327452554093010", n: "91", sizes: ["55", "36"], estimate: "-10558/495", standard_error: "28.824863288445828853"}
  witness: closed-form
- id: grid/two-sample-z/size=91/tied/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["74", "100"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["75", "129"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-1.3954742394168669524", pvalue: "0.081436438868765998176", n: "91", sizes: ["36", "55"], estimate: "-7879/990", standard_error: "5.7031406483802584369"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=92/eighths/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["71", "100"], multiply: "160", modulo: "452", add: "-223"}, {range: ["229", "254"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["72", "107"], multiply: "172", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "3.6325406616193138267", pvalue: "0.00014032216761539590151", n: "92", sizes: ["56", "36"], estimate: "54713/4032", standard_error: "3.7355927226615994357"}
  witness: closed-form
- id: grid/two-sample-z/size=92/varied/mu=37.5/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{join: [{range: ["78", "110"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "3"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["79", "134"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {mu: "37.5", alternative: greater, nan_policy: raise}
  expect: {statistic: "0.96651452850904111779", pvalue: "0.16689339029033457249", n: "92", sizes: ["36", "56"], estimate: "1213/28", standard_error: "6.0231154314967089835"}
  witness: closed-form
- id: grid/two-sample-z/size=91/lowest/less
  procedure: two_sample_z_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["88", "123"], multiply: "184", modulo: "452", add: "-222"}}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-11.149944727126794383", pvalue: "3.5825431140034134057e-29", n: "91", sizes: ["55", "36"], estimate: "-2237/9", standard_error: "22.292088583259309993"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=135/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["19", "93"], multiply: "204", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["20", "73"], multiply: "392", modulo: "652", add: "-322"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.4099197951793160568", pvalue: "0.15856336688541921104", n: "135", sizes: ["81", "54"], estimate: "3904/81", standard_error: "34.184590519964779195"}
  witness: closed-form
- id: grid/two-sample-z/size=135/tied
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["61", "103"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["62", "142"], multiply: "67", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.9271097188533164626", pvalue: "0.053965957802754997136", n: "135", sizes: ["54", "81"], estimate: "1166/81", standard_error: "7.4697675942190366084"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=136/eighths/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["58", "114"], multiply: "256", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["59", "112"], multiply: "276", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-2.8136139685065127353", pvalue: "0.0024494008775905229797", n: "136", sizes: ["82", "54"], estimate: "-6319/492", standard_error: "4.5647683295291475113"}
  witness: closed-form
- id: grid/two-sample-z/size=136/varied/mu=37.5/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{join: [{range: ["23", "69"], multiply: "101", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["24", "105"], multiply: "59", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {mu: "37.5", alternative: less, nan_policy: raise}
  expect: {statistic: "-0.75961921248359486155", pvalue: "0.22374111578532572398", n: "136", sizes: ["54", "82"], estimate: "70813/2214", standard_error: "7.2612809165057417957"}
  witness: closed-form
- id: grid/two-sample-z/size=135/balanced
  procedure: two_sample_z_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "134", sizes: ["67", "67"], estimate: "0", standard_error: "6.7330032922413853022"}
  witness: closed-form
- id: grid/two-sample-z/size=200/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["67", "178"], multiply: "368", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["68", "147"], multiply: "396", modulo: "964", add: "-478"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.94058608827431874863", pvalue: "0.34691701385441042316", n: "200", sizes: ["120", "80"], estimate: "-586/15", standard_error: "41.534387073852835446"}
  witness: closed-form
- id: grid/two-sample-z/size=200/tied/less
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["28", "93"], multiply: "76", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["29", "148"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {mu: "0", alternative: less, nan_policy: raise}
  expect: {statistic: "-1.4315741581337581214", pvalue: "0.076132864838113194081", n: "200", sizes: ["80", "120"], estimate: "-12.975", standard_error: "9.0634494387036078571"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=201/eighths
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["78", "168"], multiply: "412", modulo: "1004", add: "-499"}, {range: ["505", "534"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["79", "158"], multiply: "732", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "2.8501171754262089710", pvalue: "0.0043703125400041906116", n: "201", sizes: ["121", "80"], estimate: "38629/2420", standard_error: "5.6006106807969554859"}
  witness: closed-form
- id: grid/two-sample-z/size=201/varied/mu=37.5
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{join: [{range: ["59", "130"], multiply: "90", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["60", "180"], multiply: "96", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}}
  options: {mu: "37.5", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.2536418748415317846", pvalue: "0.20997220360801208596", n: "201", sizes: ["80", "121"], estimate: "234979/4840", standard_error: "8.8138250540537881489"}
  witness: closed-form
- id: grid/two-sample-z/size=200/highest/greater
  procedure: two_sample_z_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["97", "176"], multiply: "580", modulo: "964", add: "-478"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "17.358440321353200658", pvalue: "8.5143421022465441811e-68", n: "200", sizes: ["120", "80"], estimate: "551.05", standard_error: "31.745363627061290784"}
  trap: far-tail
  witness: closed-form
- id: grid/two-sample-z/size=300/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["85", "254"], multiply: "344", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["86", "205"], multiply: "944", modulo: "1468", add: "-730"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.74499500621380716910", pvalue: "0.45627473878355379448", n: "300", sizes: ["180", "120"], estimate: "6857/180", standard_error: "51.133825229308538515"}
  witness: closed-form
- id: grid/two-sample-z/size=300/tied/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["66", "173"], multiply: "131", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "12"}]}, y: {join: [{range: ["67", "246"], multiply: "141", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "1.5244733191966663922", pvalue: "0.063695258441305474631", n: "300", sizes: ["120", "180"], estimate: "2953/180", standard_error: "10.761457973039893158"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=450/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["24", "281"], multiply: "508", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["25", "204"], multiply: "1396", modulo: "2164", add: "-1078"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-1.0771672689045254058", pvalue: "0.28140554502004218838", n: "450", sizes: ["270", "180"], estimate: "-8926/135", standard_error: "61.381848880128686522"}
  witness: closed-form
- id: grid/two-sample-z/size=450/tied
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["47", "205"], multiply: "327", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["48", "317"], multiply: "194", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-2.1561389351289662962", pvalue: "0.031072818053213277048", n: "450", sizes: ["180", "270"], estimate: "-1663/90", standard_error: "8.5698456053679845686"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=2000/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["43", "1217"], multiply: "2276", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["44", "843"], multiply: "6224", modulo: "9644", add: "-4818"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.77519853787320482585", pvalue: "0.43822235204041344604", n: "2000", sizes: ["1200", "800"], estimate: "7454/75", standard_error: "128.20801615459551396"}
  witness: closed-form
- id: grid/two-sample-z/size=2000/tied/greater
  procedure: two_sample_z_test
  inputs: {x: {join: [{join: [{range: ["7", "762"], multiply: "928", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["8", "1207"], multiply: "998", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {mu: "0", alternative: greater, nan_policy: raise}
  expect: {statistic: "1.9487045745210202865", pvalue: "0.025665357590123258649", n: "2000", sizes: ["800", "1200"], estimate: "1909/240", standard_error: "4.0817714345550568530"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z/size=20000/untied
  procedure: two_sample_z_test
  inputs: {x: {join: [{range: ["50", "11970"], multiply: "61992", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48083", "-1"]}]}, y: {range: ["51", "8050"], multiply: "30396", modulo: "96004", add: "-47998"}}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.86693021931494759083", pvalue: "0.38598024470744334355", n: "20000", sizes: ["12000", "8000"], estimate: "-4172341/12000", standard_error: "401.06467116590266348"}
  witness: closed-form
- id: grid/two-sample-z/size=7/small-unit
  procedure: two_sample_z_test
  inputs: {x: ["-11/1180591620717411303424", "17/1180591620717411303424", "1/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712"], y: ["5/590295810358705651712", "11/590295810358705651712"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "-0.46914821269532297695", pvalue: "0.63896369931709473894", n: "7", sizes: ["5", "2"], estimate: "-11/2951479051793528258560", standard_error: "7.9440672842108774333e-21"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/size=7/large-unit
  procedure: two_sample_z_test
  inputs: {x: ["-3541774862152233910272", "-17708874310761169551360", "20070057552195992158208", "5902958103587056517120", "29514790517935282585600"], y: ["-7083549724304467820544", "2361183241434822606848"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "0.95837271500683136748", pvalue: "0.33787484873849694158", n: "7", sizes: ["5", "2"], estimate: "46043073207979040833536/5", standard_error: "9.6085943364217838024e+21"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/size=7/offset
  procedure: two_sample_z_test
  inputs: {x: ["131081", "131061", "131085", "131065", "131097"], y: ["131058", "131070"]}
  options: {mu: "0", alternative: two-sided, nan_policy: raise}
  expect: {statistic: "1.5444321095736660216", pvalue: "0.12248368630515821000", n: "7", sizes: ["5", "2"], estimate: "13.8", standard_error: "8.9353231614754706643"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z/size=7/missing/nan_policy=omit
  procedure: two_sample_z_test
  inputs: {x: ["NaN", "-15", "1", "17", "-11", "25", "0.5"], y: ["0.25", "2", "18", "NaN"]}
  options: {mu: "0", alternative: two-sided, nan_policy: omit}
  expect: {statistic: "-0.45102374523479580960", pvalue: "0.65197243519228408220", n: "9", omitted: "2", sizes: ["6", "3"], estimate: "-23/6", standard_error: "8.4991829672687427744"}
  trap: missing-values
  witness: closed-form
