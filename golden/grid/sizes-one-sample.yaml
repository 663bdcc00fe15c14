schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/sign/size=4/untied/exact
  procedure: sign_test
  inputs: {x: ["-15", "1", "-25", "-26"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.625", n: "4", n_positive: "1", n_negative: "3", n_zero: "0", signed_sum: "-2", effect_size: "0.25"}
  witness: brute-force
- id: grid/sign/size=4/tied/exact
  procedure: sign_test
  inputs: {x: ["1", "-1", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.625", n: "4", n_positive: "1", n_negative: "3", n_zero: "0", signed_sum: "-2", effect_size: "0.25"}
  trap: ties
  witness: brute-force
- id: grid/sign/size=5/eighths/exact/greater
  procedure: sign_test
  inputs: {x: ["21/8", "25/8", "13/4", "27/8", "7/2"], y: ["-7/4", "-1/4", "5/4", "11/4", "-5/4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.03125", n: "5", n_positive: "5", n_negative: "0", n_zero: "0", signed_sum: "5", effect_size: "1"}
  witness: brute-force
- id: grid/sign/size=5/varied/exact/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: ["0", "0", "2", "2", "2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.125", n: "3", n_positive: "3", n_negative: "0", n_zero: "2", signed_sum: "3", effect_size: "1"}
  witness: brute-force
- id: grid/sign/size=6/untied/exact
  procedure: sign_test
  inputs: {x: ["17", "-3", "-23", "9", "29", "30"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.6875", n: "6", n_positive: "4", n_negative: "2", n_zero: "0", signed_sum: "2", effect_size: "2/3"}
  witness: brute-force
- id: grid/sign/size=6/tied/exact/greater
  procedure: sign_test
  inputs: {x: ["-2", "2", "0", "2", "2", "2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.1875", n: "5", n_positive: "4", n_negative: "1", n_zero: "1", signed_sum: "3", effect_size: "0.8"}
  trap: ties
  witness: brute-force
- id: grid/sign/size=7/eighths/exact
  procedure: sign_test
  inputs: {x: ["-11/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["7/4", "-15/4", "-3/4", "9/4", "-13/4", "-1/4", "11/4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.015625", n: "7", n_positive: "0", n_negative: "7", n_zero: "0", signed_sum: "-7", effect_size: "0"}
  witness: brute-force
- id: grid/sign/size=7/varied/exact/mu=37.5/less
  procedure: sign_test
  inputs: {x: ["71/2", "71/2", "75/2", "79/2", "79/2", "71/2", "71/2"]}
  options: {mu: "37.5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.34375", n: "6", n_positive: "2", n_negative: "4", n_zero: "1", signed_sum: "-2", effect_size: "1/3"}
  witness: brute-force
- id: grid/sign/size=6/highest/exact
  procedure: sign_test
  inputs: {x: {range: ["29", "34"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.03125", n: "6", n_positive: "6", n_negative: "0", n_zero: "0", signed_sum: "6", effect_size: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/sign/size=9/untied/exact
  procedure: sign_test
  inputs: {x: ["-11", "-35", "17", "-7", "-31", "21", "-3", "-41", "-42"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/128", n: "9", n_positive: "2", n_negative: "7", n_zero: "0", signed_sum: "-5", effect_size: "2/9"}
  witness: brute-force
- id: grid/sign/size=9/tied/exact/less
  procedure: sign_test
  inputs: {x: ["3", "1", "-1", "-1", "-3", "-3", "-3", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "23/256", n: "9", n_positive: "2", n_negative: "7", n_zero: "0", signed_sum: "-5", effect_size: "2/9"}
  trap: ties
  witness: brute-force
- id: grid/sign/size=10/eighths/exact/greater
  procedure: sign_test
  inputs: {x: ["-15/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], y: ["-15/4", "11/4", "-9/4", "17/4", "-3/4", "23/4", "3/4", "-17/4", "9/4", "-11/4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "1/1024", n: "10", n_positive: "10", n_negative: "0", n_zero: "0", signed_sum: "10", effect_size: "1"}
  witness: brute-force
- id: grid/sign/size=10/varied/exact/zeros=split
  procedure: sign_test
  inputs: {x: ["-2", "4", "0", "2", "-2", "4", "-4", "2", "4", "4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6.5", pvalue: "65/128", n: "10", n_positive: "6", n_negative: "3", n_zero: "1", signed_sum: "3", effect_size: "0.65"}
  witness: brute-force
- id: grid/sign/size=9/lowest/exact/less
  procedure: sign_test
  inputs: {x: {range: ["-41", "-49", "-1"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/512", n: "9", n_positive: "0", n_negative: "9", n_zero: "0", signed_sum: "-9", effect_size: "0"}
  trap: far-tail
  witness: brute-force
- id: grid/sign/size=13/untied/exact
  procedure: sign_test
  inputs: {x: ["-39", "33", "-11", "-55", "17", "-27", "45", "1", "-43", "61", "62", "63", "64"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "595/1024", n: "13", n_positive: "8", n_negative: "5", n_zero: "0", signed_sum: "3", effect_size: "8/13"}
  witness: brute-force
- id: grid/sign/size=13/tied/exact
  procedure: sign_test
  inputs: {x: ["-5", "3", "-3", "3", "-1", "5", "5", "5", "5", "5", "5", "5", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "189/2048", n: "13", n_positive: "10", n_negative: "3", n_zero: "0", signed_sum: "7", effect_size: "10/13"}
  trap: ties
  witness: brute-force
- id: grid/sign/size=14/eighths/exact/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["45", "45"], multiply: "24", modulo: "116", add: "-55"}, {range: ["-61", "-73", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["46", "59"], multiply: "72", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/16384", n: "14", n_positive: "0", n_negative: "14", n_zero: "0", signed_sum: "-14", effect_size: "0"}
  witness: brute-force
- id: grid/sign/size=14/varied/exact/two_sided=distance
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["41", "52"], multiply: "6", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "397/1024", n: "12", n_positive: "4", n_negative: "8", n_zero: "2", signed_sum: "-4", effect_size: "1/3"}
  witness: brute-force
- id: grid/sign/size=13/balanced/exact
  procedure: sign_test
  inputs: {x: {range: ["-12", "12", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "1", n: "12", n_positive: "6", n_negative: "6", n_zero: "1", signed_sum: "0", effect_size: "0.5"}
  witness: brute-force
- id: grid/sign/size=19/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["36", "52"], multiply: "64", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "84883/131072", n: "19", n_positive: "8", n_negative: "11", n_zero: "0", signed_sum: "-3", effect_size: "8/19"}
  witness: counting
- id: grid/sign/size=19/tied/exact/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["61", "71"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "8"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "11773/65536", n: "19", n_positive: "7", n_negative: "12", n_zero: "0", signed_sum: "-5", effect_size: "7/19"}
  trap: ties
  witness: counting
- id: grid/sign/size=20/eighths/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["41", "42"], multiply: "48", modulo: "164", add: "-79"}, {range: ["85", "102"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["42", "61"], multiply: "96", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "21/524288", n: "20", n_positive: "19", n_negative: "1", n_zero: "0", signed_sum: "18", effect_size: "0.95"}
  witness: counting
- id: grid/sign/size=20/varied/exact/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["23", "40"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "2"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "77691/131072", n: "18", n_positive: "9", n_negative: "9", n_zero: "2", signed_sum: "0", effect_size: "0.5"}
  witness: counting
- id: grid/sign/size=19/highest/exact/greater
  procedure: sign_test
  inputs: {x: {range: ["85", "103"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "1/524288", n: "19", n_positive: "19", n_negative: "0", n_zero: "0", signed_sum: "19", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/sign/size=28/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["3", "27"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "19179317/33554432", n: "28", n_positive: "16", n_negative: "12", n_zero: "0", signed_sum: "4", effect_size: "4/7"}
  witness: counting
- id: grid/sign/size=28/tied/exact/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["22", "40"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "9"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "342821/2097152", n: "26", n_positive: "16", n_negative: "10", n_zero: "2", signed_sum: "6", effect_size: "8/13"}
  trap: ties
  witness: counting
- id: grid/sign/size=29/eighths/exact/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["88", "94"], multiply: "96", modulo: "236", add: "-115"}, {range: ["-121", "-142", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["89", "117"], multiply: "172", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "109/134217728", n: "29", n_positive: "2", n_negative: "27", n_zero: "0", signed_sum: "-25", effect_size: "2/29"}
  witness: counting
- id: grid/sign/size=29/varied/exact/mu=37.5/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{join: [{range: ["14", "39"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "3"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "16628809/134217728", n: "27", n_positive: "10", n_negative: "17", n_zero: "2", signed_sum: "-7", effect_size: "10/27"}
  witness: counting
- id: grid/sign/size=28/lowest/exact
  procedure: sign_test
  inputs: {x: {range: ["-121", "-148", "-1"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/134217728", n: "28", n_positive: "0", n_negative: "28", n_zero: "0", signed_sum: "-28", effect_size: "0"}
  trap: far-tail
  witness: counting
- id: grid/sign/size=41/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["44", "76"], multiply: "76", modulo: "332", add: "-163"}, {range: ["-169", "-176", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "116011449653/549755813888", n: "41", n_positive: "16", n_negative: "25", n_zero: "0", signed_sum: "-9", effect_size: "16/41"}
  witness: counting
- id: grid/sign/size=41/tied/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["96", "124"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "12"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "790809289/68719476736", n: "41", n_positive: "12", n_negative: "29", n_zero: "0", signed_sum: "-17", effect_size: "12/41"}
  trap: ties
  witness: counting
- id: grid/sign/size=42/eighths/exact/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["45", "58"], multiply: "84", modulo: "356", add: "-175"}, {range: ["181", "208"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["46", "87"], multiply: "228", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "35", pvalue: "4149887/549755813888", n: "42", n_positive: "35", n_negative: "7", n_zero: "0", signed_sum: "28", effect_size: "5/6"}
  witness: counting
- id: grid/sign/size=42/varied/exact/zeros=split
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["19", "56"], multiply: "21", modulo: "89"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "43094160481/68719476736", n: "42", n_positive: "21", n_negative: "17", n_zero: "4", signed_sum: "4", effect_size: "23/42"}
  witness: counting
- id: grid/sign/size=41/balanced/exact
  procedure: sign_test
  inputs: {x: {range: ["-40", "40", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "1", n: "40", n_positive: "20", n_negative: "20", n_zero: "1", signed_sum: "0", effect_size: "0.5"}
  witness: counting
- id: grid/sign/size=61/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["88", "140"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "264"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "35", pvalue: "88105517708231333/288230376151711744", n: "61", n_positive: "35", n_negative: "26", n_zero: "0", signed_sum: "9", effect_size: "35/61"}
  witness: counting
- id: grid/sign/size=61/tied/exact/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["64", "111"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "13"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "34", pvalue: "5076292617730609/72057594037927936", n: "56", n_positive: "34", n_negative: "22", n_zero: "5", signed_sum: "12", effect_size: "17/28"}
  trap: ties
  witness: counting
- id: grid/sign/size=62/eighths/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["38", "72"], multiply: "160", modulo: "508", add: "-251"}, {range: ["-257", "-283", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["39", "100"], multiply: "304", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "406582639811581/2305843009213693952", n: "62", n_positive: "16", n_negative: "46", n_zero: "0", signed_sum: "-30", effect_size: "8/31"}
  witness: counting
- id: grid/sign/size=62/varied/exact/two_sided=distance
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["53", "110"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "4"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "24", pvalue: "1118283048321769/2251799813685248", n: "54", n_positive: "24", n_negative: "30", n_zero: "8", signed_sum: "-6", effect_size: "4/9"}
  witness: counting
- id: grid/sign/size=61/highest/exact
  procedure: sign_test
  inputs: {x: {range: ["257", "317"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", pvalue: "1/1152921504606846976", n: "61", n_positive: "61", n_negative: "0", n_zero: "0", signed_sum: "61", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/sign/size=91/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["1", "86"], multiply: "272", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "43", pvalue: "26121403704839196842406047/38685626227668133590597632", n: "91", n_positive: "43", n_negative: "48", n_zero: "0", signed_sum: "-5", effect_size: "43/91"}
  witness: counting
- id: grid/sign/size=91/tied/exact/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["71", "145"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "16"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", pvalue: "16106715788797761438332623/154742504910672534362390528", n: "91", n_positive: "39", n_negative: "52", n_zero: "0", signed_sum: "-13", effect_size: "3/7"}
  trap: ties
  witness: counting
- id: grid/sign/size=92/eighths/exact/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["97", "148"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "424"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["1", "92"], multiply: "316", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "68", pvalue: "12219338259164374862657/4951760157141521099596496896", n: "92", n_positive: "68", n_negative: "24", n_zero: "0", signed_sum: "44", effect_size: "17/23"}
  witness: counting
- id: grid/sign/size=92/varied/exact/zeros=pratt/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["52", "138"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "5"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "44", pvalue: "175631066951352673429189/604462909807314587353088", n: "82", n_positive: "44", n_negative: "38", n_zero: "10", signed_sum: "6", effect_size: "22/41"}
  witness: counting
- id: grid/sign/size=91/lowest/exact/less
  procedure: sign_test
  inputs: {x: {range: ["-385", "-475", "-1"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/2475880078570760549798248448", n: "91", n_positive: "0", n_negative: "91", n_zero: "0", signed_sum: "-91", effect_size: "0"}
  trap: far-tail
  witness: counting
- id: grid/sign/size=135/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["22", "150"], multiply: "388", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "72", pvalue: "83583975956885258767742986997265055253/170141183460469231731687303715884105728", n: "135", n_positive: "72", n_negative: "63", n_zero: "0", signed_sum: "9", effect_size: "8/15"}
  witness: counting
- id: grid/sign/size=135/tied/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["14", "126"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "22"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "72", pvalue: "9441288614057728437384966634144361/166153499473114484112975882535043072", n: "122", n_positive: "72", n_negative: "50", n_zero: "13", signed_sum: "22", effect_size: "36/61"}
  trap: ties
  witness: counting
- id: grid/sign/size=136/eighths/exact/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["9", "105"], multiply: "424", modulo: "1108", add: "-551"}, {range: ["-557", "-595", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["10", "145"], multiply: "456", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46", pvalue: "549344302643318760833137397249375643/5444517870735015415413993718908291383296", n: "136", n_positive: "46", n_negative: "90", n_zero: "0", signed_sum: "-44", effect_size: "23/68"}
  witness: counting
- id: grid/sign/size=136/varied/exact/mu=37.5/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{join: [{range: ["76", "204"], multiply: "178", modulo: "277"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "7"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "59", pvalue: "32651565927812891030668791915887285/83076749736557242056487941267521536", n: "122", n_positive: "59", n_negative: "63", n_zero: "14", signed_sum: "-4", effect_size: "59/122"}
  witness: counting
- id: grid/sign/size=135/balanced/exact
  procedure: sign_test
  inputs: {x: {range: ["-134", "134", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "67", pvalue: "1", n: "134", n_positive: "67", n_negative: "67", n_zero: "1", signed_sum: "0", effect_size: "0.5"}
  witness: counting
- id: grid/sign/size=200/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["46", "237"], multiply: "1172", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "96", pvalue: "124684116216362568193953886608123925978983514956632104705007/200867255532373784442745261542645325315275374222849104412672", n: "200", n_positive: "96", n_negative: "104", n_zero: "0", signed_sum: "-8", effect_size: "0.48"}
  witness: counting
- id: grid/sign/size=200/tied/exact/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["63", "248"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "14"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "92", pvalue: "14503645152247745535336764639882908213613102074322228764883/100433627766186892221372630771322662657637687111424552206336", n: "200", n_positive: "92", n_negative: "108", n_zero: "0", signed_sum: "-16", effect_size: "0.46"}
  trap: ties
  witness: counting
- id: grid/sign/size=201/eighths/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["7", "147"], multiply: "584", modulo: "1636", add: "-815"}, {range: ["821", "880"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["8", "208"], multiply: "628", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "134", pvalue: "2123072524370907591407225775188671403573809005516466207/803469022129495137770981046170581301261101496891396417650688", n: "201", n_positive: "134", n_negative: "67", n_zero: "0", signed_sum: "67", effect_size: "2/3"}
  witness: counting
- id: grid/sign/size=201/varied/exact/zeros=split
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["29", "221"], multiply: "129", modulo: "409"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "8"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "104", pvalue: "15658801527550486971352600791381417558061429590477509/23945242826029513411849172299223580994042798784118784", n: "201", n_positive: "93", n_negative: "86", n_zero: "22", signed_sum: "7", effect_size: "104/201"}
  witness: counting
- id: grid/sign/size=200/highest/exact/greater
  procedure: sign_test
  inputs: {x: {range: ["805", "1004"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", pvalue: "1/1606938044258990275541962092341162602522202993782792835301376", n: "200", n_positive: "200", n_negative: "0", n_zero: "0", signed_sum: "200", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/sign/size=2000/untied/exact
  procedure: sign_test
  inputs: {x: {join: [{range: ["85", "2059"], multiply: "10332", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1013", pvalue: "0.57616106239420474241", n: "2000", n_positive: "1013", n_negative: "987", n_zero: "0", signed_sum: "26", effect_size: "0.5065"}
  witness: counting
- id: grid/sign/size=2000/tied/exact/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["1", "1956"], multiply: "1266", modulo: "4001"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "44"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "911", pvalue: "0.18408133225370897808", n: "1783", n_positive: "911", n_negative: "872", n_zero: "217", signed_sum: "39", effect_size: "911/1783"}
  trap: ties
  witness: counting
- id: grid/sign/size=7/small-unit/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["93", "97"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["94", "100"], multiply: "40", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.453125", n: "7", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7"}
  trap: scale
  witness: brute-force
- id: grid/sign/size=7/large-unit/exact
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["14", "16"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "40"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["15", "21"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.125", n: "7", n_positive: "6", n_negative: "1", n_zero: "0", signed_sum: "5", effect_size: "6/7"}
  trap: scale
  witness: brute-force
- id: grid/sign/size=7/offset/exact
  procedure: sign_test
  inputs: {x: ["1700000009", "1699999981", "1700000021", "1700000037", "1700000038", "1700000039", "1700000040"], y: ["1700000010", "1700000030", "1699999982", "1700000002", "1700000022", "1699999974", "1699999994"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.453125", n: "7", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7"}
  trap: scale
  witness: brute-force
- id: grid/sign/size=7/infinities/exact
  procedure: sign_test
  inputs: {x: ["inf", "37", "38", "39", "40", "41", "-inf"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.125", n: "7", n_positive: "6", n_negative: "1", n_zero: "0", signed_sum: "5", effect_size: "6/7"}
  trap: special-values
  witness: brute-force
- id: grid/sign/size=7/missing/exact/nan_policy=omit
  procedure: sign_test
  inputs: {x: ["NaN", "21", "-7", "33", "5", "-23", "37", "38", "0.5"], y: ["0.25", "-2", "22", "-22", "2", "26", "-18", "6", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: omit}
  expect: {statistic: "5", pvalue: "0.453125", n: "7", omitted: "2", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7"}
  trap: missing-values
  witness: brute-force
- id: grid/sign/size=4/untied/asymptotic
  procedure: sign_test
  inputs: {x: ["-7", "-19", "13", "-25"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.61707507745197379272", n: "4", n_positive: "1", n_negative: "3", n_zero: "0", signed_sum: "-2", effect_size: "0.25", null_mean: "2", null_variance: "1", z: "-0.5"}
  witness: closed-form
- id: grid/sign/size=4/tied/asymptotic
  procedure: sign_test
  inputs: {x: ["-1", "1", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.61707507745197379272", n: "4", n_positive: "1", n_negative: "3", n_zero: "0", signed_sum: "-2", effect_size: "0.25", null_mean: "2", null_variance: "1", z: "-0.5"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=5/eighths/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["17/8", "25/8", "13/4", "27/8", "7/2"], y: ["1/4", "9/4", "-5/4", "3/4", "11/4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.036819135060151326819", n: "5", n_positive: "5", n_negative: "0", n_zero: "0", signed_sum: "5", effect_size: "1", null_mean: "2.5", null_variance: "1.25", z: "1.7888543819998317571"}
  witness: closed-form
- id: grid/sign/size=5/varied/asymptotic/no-continuity/greater
  procedure: sign_test
  inputs: {x: ["-2", "-2", "2", "0", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.50000000000000000000", n: "4", n_positive: "2", n_negative: "2", n_zero: "1", signed_sum: "0", effect_size: "0.5", null_mean: "2", null_variance: "1", z: "0"}
  witness: closed-form
- id: grid/sign/size=6/untied/asymptotic
  procedure: sign_test
  inputs: {x: ["1", "-23", "5", "-19", "9", "29"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.68309139830960870332", n: "6", n_positive: "4", n_negative: "2", n_zero: "0", signed_sum: "2", effect_size: "2/3", null_mean: "3", null_variance: "1.5", z: "0.40824829046386301637"}
  witness: closed-form
- id: grid/sign/size=6/tied/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["-2", "2", "2", "2", "2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.11033568095992339630", n: "6", n_positive: "5", n_negative: "1", n_zero: "0", signed_sum: "4", effect_size: "5/6", null_mean: "3", null_variance: "1.5", z: "1.2247448713915890491"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=7/eighths/asymptotic
  procedure: sign_test
  inputs: {x: ["-27/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["-7/4", "13/4", "-1/4", "-15/4", "5/4", "-9/4", "11/4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.023342202012890824055", n: "7", n_positive: "0", n_negative: "7", n_zero: "0", signed_sum: "-7", effect_size: "0", null_mean: "3.5", null_variance: "1.75", z: "-2.2677868380553633633"}
  witness: closed-form
- id: grid/sign/size=7/varied/asymptotic/mu=37.5/less
  procedure: sign_test
  inputs: {x: ["79/2", "79/2", "79/2", "71/2", "71/2", "71/2", "71/2"]}
  options: {mu: "37.5", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.50000000000000000000", n: "7", n_positive: "3", n_negative: "4", n_zero: "0", signed_sum: "-1", effect_size: "3/7", null_mean: "3.5", null_variance: "1.75", z: "0"}
  witness: closed-form
- id: grid/sign/size=6/highest/asymptotic
  procedure: sign_test
  inputs: {x: {range: ["29", "34"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.041226833337163694197", n: "6", n_positive: "6", n_negative: "0", n_zero: "0", signed_sum: "6", effect_size: "1", null_mean: "3", null_variance: "1.5", z: "2.0412414523193150818"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=9/untied/asymptotic
  procedure: sign_test
  inputs: {x: ["21", "-27", "1", "29", "-19", "-41", "-42", "-43", "-44"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.50498507509384582613", n: "9", n_positive: "3", n_negative: "6", n_zero: "0", signed_sum: "-3", effect_size: "1/3", null_mean: "4.5", null_variance: "2.25", z: "-2/3"}
  witness: closed-form
- id: grid/sign/size=9/tied/asymptotic/less
  procedure: sign_test
  inputs: {x: ["-1", "1", "-3", "1", "-3", "-1", "-3", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2", pvalue: "0.091211219725867869834", n: "9", n_positive: "2", n_negative: "7", n_zero: "0", signed_sum: "-5", effect_size: "2/9", null_mean: "4.5", null_variance: "2.25", z: "-4/3"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=10/eighths/asymptotic/greater
  procedure: sign_test
  inputs: {x: ["37/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], y: ["-19/4", "9/4", "-9/4", "19/4", "1/4", "-17/4", "11/4", "-7/4", "21/4", "3/4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.0022132629289599157523", n: "10", n_positive: "10", n_negative: "0", n_zero: "0", signed_sum: "10", effect_size: "1", null_mean: "5", null_variance: "2.5", z: "2.8460498941515413988"}
  witness: closed-form
- id: grid/sign/size=10/varied/asymptotic/zeros=split
  procedure: sign_test
  inputs: {x: ["4", "4", "0", "-4", "-4", "2", "4", "4", "4", "4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.20590321073206830887", n: "10", n_positive: "7", n_negative: "2", n_zero: "1", signed_sum: "5", effect_size: "0.75", null_mean: "5", null_variance: "2.5", z: "1.2649110640673517328"}
  witness: closed-form
- id: grid/sign/size=9/lowest/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["-41", "-49", "-1"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.0038303805675897355733", n: "9", n_positive: "0", n_negative: "9", n_zero: "0", signed_sum: "-9", effect_size: "0", null_mean: "4.5", null_variance: "2.25", z: "-8/3"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=13/untied/asymptotic
  procedure: sign_test
  inputs: {x: ["-7", "33", "-43", "-3", "37", "-39", "1", "41", "-35", "61", "62", "63", "64"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8", pvalue: "0.57909974195391884621", n: "13", n_positive: "8", n_negative: "5", n_zero: "0", signed_sum: "3", effect_size: "8/13", null_mean: "6.5", null_variance: "3.25", z: "0.55470019622522912202"}
  witness: closed-form
- id: grid/sign/size=13/tied/asymptotic
  procedure: sign_test
  inputs: {x: ["-1", "5", "1", "-5", "1", "-3", "5", "5", "5", "5", "5", "5", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.096092329455673309890", n: "13", n_positive: "10", n_negative: "3", n_zero: "0", signed_sum: "7", effect_size: "10/13", null_mean: "6.5", null_variance: "3.25", z: "1.6641005886756873661"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=14/eighths/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["73", "73"], multiply: "72", modulo: "116", add: "-55"}, {range: ["-61", "-73", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["74", "87"], multiply: "36", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.00025600226109495198594", n: "14", n_positive: "0", n_negative: "14", n_zero: "0", signed_sum: "-14", effect_size: "0", null_mean: "7", null_variance: "3.5", z: "-3.4743961448615170009"}
  witness: closed-form
- id: grid/sign/size=14/varied/asymptotic/no-continuity
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["55", "66"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.52708925686553808513", n: "10", n_positive: "4", n_negative: "6", n_zero: "4", signed_sum: "-2", effect_size: "0.4", null_mean: "5", null_variance: "2.5", z: "-0.63245553203367586640"}
  witness: closed-form
- id: grid/sign/size=13/balanced/asymptotic
  procedure: sign_test
  inputs: {x: {range: ["-12", "12", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "1.0000000000000000000", n: "12", n_positive: "6", n_negative: "6", n_zero: "1", signed_sum: "0", effect_size: "0.5", null_mean: "6", null_variance: "3", z: "0"}
  witness: closed-form
- id: grid/sign/size=19/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["58", "68"], multiply: "96", modulo: "164", add: "-79"}, {range: ["-85", "-92", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.16866861888781505053", n: "19", n_positive: "6", n_negative: "13", n_zero: "0", signed_sum: "-7", effect_size: "6/19", null_mean: "9.5", null_variance: "4.75", z: "-1.3764944032233705954"}
  witness: closed-form
- id: grid/sign/size=19/tied/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["90", "104"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.17939767894347080219", n: "19", n_positive: "7", n_negative: "12", n_zero: "0", signed_sum: "-5", effect_size: "7/19", null_mean: "9.5", null_variance: "4.75", z: "-0.91766293548224706363"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=20/eighths/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["5", "6"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "102"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["6", "25"], multiply: "56", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "2.1517864378120185893e-5", n: "20", n_positive: "20", n_negative: "0", n_zero: "0", signed_sum: "20", effect_size: "1", null_mean: "10", null_variance: "5", z: "4.2485291572496004232"}
  witness: closed-form
- id: grid/sign/size=20/varied/asymptotic/mu=37.5/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{join: [{range: ["6", "23"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "0.59316814211660405130", n: "18", n_positive: "9", n_negative: "9", n_zero: "2", signed_sum: "0", effect_size: "0.5", null_mean: "9", null_variance: "4.5", z: "-0.23570226039551584147"}
  witness: closed-form
- id: grid/sign/size=19/highest/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["85", "103"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "1.8178977601497694716e-5", n: "19", n_positive: "19", n_negative: "0", n_zero: "0", signed_sum: "19", effect_size: "1", null_mean: "9.5", null_variance: "4.75", z: "4.1294832096701117863"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=28/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["88", "112"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "0.57075038805817397524", n: "28", n_positive: "16", n_negative: "12", n_zero: "0", signed_sum: "4", effect_size: "4/7", null_mean: "14", null_variance: "7", z: "0.56694670951384084082"}
  witness: closed-form
- id: grid/sign/size=28/tied/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["63", "82"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "8"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.054799291699557993960", n: "25", n_positive: "17", n_negative: "8", n_zero: "3", signed_sum: "9", effect_size: "0.68", null_mean: "12.5", null_variance: "6.25", z: "1.6"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=29/eighths/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["82", "91"], multiply: "172", modulo: "236", add: "-115"}, {range: ["-121", "-139", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["83", "111"], multiply: "52", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.0014835529493238061426", n: "29", n_positive: "6", n_negative: "23", n_zero: "0", signed_sum: "-17", effect_size: "6/29", null_mean: "14.5", null_variance: "7.25", z: "-2.9711254108328298103"}
  witness: closed-form
- id: grid/sign/size=29/varied/asymptotic/zeros=split/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["18", "43"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "3"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13.5", pvalue: "0.42634184216732130141", n: "29", n_positive: "12", n_negative: "14", n_zero: "3", signed_sum: "-2", effect_size: "27/58", null_mean: "14.5", null_variance: "7.25", z: "-0.18569533817705186315"}
  witness: closed-form
- id: grid/sign/size=28/lowest/asymptotic
  procedure: sign_test
  inputs: {x: {range: ["-121", "-148", "-1"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "3.3515963066077320327e-7", n: "28", n_positive: "0", n_negative: "28", n_zero: "0", signed_sum: "-28", effect_size: "0", null_mean: "14", null_variance: "7", z: "-5.1025203856245675674"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=41/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["91", "123"], multiply: "124", modulo: "332", add: "-163"}, {range: ["-169", "-176", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.34873666013880512349", n: "41", n_positive: "17", n_negative: "24", n_zero: "0", signed_sum: "-7", effect_size: "17/41", null_mean: "20.5", null_variance: "10.25", z: "-0.93704257133163639314"}
  witness: closed-form
- id: grid/sign/size=41/tied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["9", "43"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "6"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.11834981273562831612", n: "41", n_positive: "15", n_negative: "26", n_zero: "0", signed_sum: "-11", effect_size: "15/41", null_mean: "20.5", null_variance: "10.25", z: "-1.5617376188860606552"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=42/eighths/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["94", "109"], multiply: "228", modulo: "356", add: "-175"}, {range: ["181", "206"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["95", "136"], multiply: "112", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", pvalue: "0.00019336539295277968536", n: "42", n_positive: "33", n_negative: "9", n_zero: "0", signed_sum: "24", effect_size: "11/14", null_mean: "21", null_variance: "10.5", z: "3.5489770491281139360"}
  witness: closed-form
- id: grid/sign/size=42/varied/asymptotic/no-continuity
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["8", "45"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.62187342433074098472", n: "37", n_positive: "17", n_negative: "20", n_zero: "5", signed_sum: "-3", effect_size: "17/37", null_mean: "18.5", null_variance: "9.25", z: "-0.49319696191607186668"}
  witness: closed-form
- id: grid/sign/size=41/balanced/asymptotic
  procedure: sign_test
  inputs: {x: {range: ["-40", "40", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20", pvalue: "1.0000000000000000000", n: "40", n_positive: "20", n_negative: "20", n_zero: "1", signed_sum: "0", effect_size: "0.5", null_mean: "20", null_variance: "10", z: "0"}
  witness: closed-form
- id: grid/sign/size=61/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["10", "66"], multiply: "208", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "33", pvalue: "0.60854776910777311045", n: "61", n_positive: "33", n_negative: "28", n_zero: "0", signed_sum: "5", effect_size: "33/61", null_mean: "30.5", null_variance: "15.25", z: "0.51214751973158389470"}
  witness: closed-form
- id: grid/sign/size=61/tied/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["91", "143"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "8"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "31", pvalue: "0.13590922162774753708", n: "53", n_positive: "31", n_negative: "22", n_zero: "8", signed_sum: "9", effect_size: "31/53", null_mean: "26.5", null_variance: "13.25", z: "1.0988845115895121919"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=62/eighths/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["91", "118"], multiply: "304", modulo: "508", add: "-251"}, {range: ["-257", "-290", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["92", "153"], multiply: "180", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13", pvalue: "8.7890050128360322907e-6", n: "62", n_positive: "13", n_negative: "49", n_zero: "0", signed_sum: "-36", effect_size: "13/62", null_mean: "31", null_variance: "15.5", z: "-4.4450044450066675111"}
  witness: closed-form
- id: grid/sign/size=62/varied/asymptotic/mu=37.5
  procedure: sign_test
  inputs: {x: {join: [{join: [{join: [{range: ["21", "78"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "4"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "25", pvalue: "0.58963855162656706885", n: "55", n_positive: "25", n_negative: "30", n_zero: "7", signed_sum: "-5", effect_size: "5/11", null_mean: "27.5", null_variance: "13.75", z: "-0.53935988997059366900"}
  witness: closed-form
- id: grid/sign/size=61/highest/asymptotic
  procedure: sign_test
  inputs: {x: {range: ["257", "317"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "61", pvalue: "1.5636381457841573921e-14", n: "61", n_positive: "61", n_negative: "0", n_zero: "0", signed_sum: "61", effect_size: "1", null_mean: "30.5", null_variance: "15.25", z: "7.6822127959737584205"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=91/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["96", "181"], multiply: "556", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "48", pvalue: "0.67498671397048932930", n: "91", n_positive: "48", n_negative: "43", n_zero: "0", signed_sum: "5", effect_size: "48/91", null_mean: "45.5", null_variance: "22.75", z: "0.41931393468876731831"}
  witness: closed-form
- id: grid/sign/size=91/tied/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["39", "115"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "14"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", pvalue: "0.10420640184207429215", n: "91", n_positive: "39", n_negative: "52", n_zero: "0", signed_sum: "-13", effect_size: "3/7", null_mean: "45.5", null_variance: "22.75", z: "-1.2579418040663019549"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=92/eighths/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["97", "148"], multiply: "272", modulo: "764", add: "-379"}, {range: ["385", "424"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["1", "92"], multiply: "292", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "65", pvalue: "5.7272437036030716871e-5", n: "92", n_positive: "65", n_negative: "27", n_zero: "0", signed_sum: "38", effect_size: "65/92", null_mean: "46", null_variance: "23", z: "3.8575166600558831095"}
  witness: closed-form
- id: grid/sign/size=92/varied/asymptotic/zeros=split/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["35", "121"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "5"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "46.5", pvalue: "0.50000000000000000000", n: "92", n_positive: "42", n_negative: "41", n_zero: "9", signed_sum: "1", effect_size: "93/184", null_mean: "46", null_variance: "23", z: "0"}
  witness: closed-form
- id: grid/sign/size=91/lowest/asymptotic/less
  procedure: sign_test
  inputs: {x: {range: ["-385", "-475", "-1"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.9631272855094667803e-21", n: "91", n_positive: "0", n_negative: "91", n_zero: "0", signed_sum: "-91", effect_size: "0", null_mean: "45.5", null_variance: "22.75", z: "-9.4345635304972646619"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=135/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["18", "146"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "72", pvalue: "0.49111885048067278489", n: "135", n_positive: "72", n_negative: "63", n_zero: "0", signed_sum: "9", effect_size: "8/15", null_mean: "67.5", null_variance: "33.75", z: "0.68853037265909633514"}
  witness: closed-form
- id: grid/sign/size=135/tied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["22", "134"], multiply: "198", modulo: "271"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "22"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "72", pvalue: "0.071334948977969107204", n: "123", n_positive: "72", n_negative: "51", n_zero: "12", signed_sum: "21", effect_size: "24/41", null_mean: "61.5", null_variance: "30.75", z: "1.8033392693348645792"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=136/eighths/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["21", "112"], multiply: "668", modulo: "1108", add: "-551"}, {range: ["-557", "-600", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["22", "157"], multiply: "396", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "47", pvalue: "0.00021928079778179762107", n: "136", n_positive: "47", n_negative: "89", n_zero: "0", signed_sum: "-42", effect_size: "47/136", null_mean: "68", null_variance: "34", z: "-3.5157209954214311663"}
  witness: closed-form
- id: grid/sign/size=136/varied/asymptotic/no-continuity/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["40", "168"], multiply: "87", modulo: "277"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["-8"], repeat: "7"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, differences: exact, nan_policy: raise}
  expect: {statistic: "57", pvalue: "0.20853852976028233684", n: "123", n_positive: "57", n_negative: "66", n_zero: "13", signed_sum: "-9", effect_size: "19/41", null_mean: "61.5", null_variance: "30.75", z: "-0.81150267120068906064"}
  witness: closed-form
- id: grid/sign/size=135/balanced/asymptotic
  procedure: sign_test
  inputs: {x: {range: ["-134", "134", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "67", pvalue: "1.0000000000000000000", n: "134", n_positive: "67", n_negative: "67", n_zero: "1", signed_sum: "0", effect_size: "0.5", null_mean: "67", null_variance: "33.5", z: "0"}
  witness: closed-form
- id: grid/sign/size=200/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["34", "225"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "96", pvalue: "0.62061794643768967970", n: "200", n_positive: "96", n_negative: "104", n_zero: "0", signed_sum: "-8", effect_size: "0.48", null_mean: "100", null_variance: "50", z: "-0.49497474683058326708"}
  witness: closed-form
- id: grid/sign/size=200/tied/asymptotic/less
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["71", "256"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "14"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "92", pvalue: "0.14442218317324243420", n: "200", n_positive: "92", n_negative: "108", n_zero: "0", signed_sum: "-16", effect_size: "0.46", null_mean: "100", null_variance: "50", z: "-1.0606601717798212866"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=201/eighths/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["61", "205"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["821", "876"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["62", "262"], multiply: "988", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "128", pvalue: "0.00013960540143097694445", n: "201", n_positive: "128", n_negative: "73", n_zero: "0", signed_sum: "55", effect_size: "128/201", null_mean: "100.5", null_variance: "50.25", z: "3.8088663256364306515"}
  witness: closed-form
- id: grid/sign/size=201/varied/asymptotic/mu=37.5
  procedure: sign_test
  inputs: {x: {join: [{join: [{join: [{range: ["87", "271"], multiply: "129", modulo: "409"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "16"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "98", pvalue: "0.29805575026846707131", n: "181", n_positive: "98", n_negative: "83", n_zero: "20", signed_sum: "15", effect_size: "98/181", null_mean: "90.5", null_variance: "45.25", z: "1.0406118047460328422"}
  witness: closed-form
- id: grid/sign/size=200/highest/asymptotic/greater
  procedure: sign_test
  inputs: {x: {range: ["805", "1004"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", pvalue: "2.8455499828422739865e-45", n: "200", n_positive: "200", n_negative: "0", n_zero: "0", signed_sum: "200", effect_size: "1", null_mean: "100", null_variance: "50", z: "14.071424945612295736"}
  trap: far-tail
  witness: closed-form
- id: grid/sign/size=2000/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["10", "1984"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1014", pvalue: "0.54601761034758431950", n: "2000", n_positive: "1014", n_negative: "986", n_zero: "0", signed_sum: "28", effect_size: "0.507", null_mean: "1000", null_variance: "500", z: "0.60373835392494321803"}
  witness: closed-form
- id: grid/sign/size=2000/tied/asymptotic/greater
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["87", "2042"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "44"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "913", pvalue: "0.15995140388444831191", n: "1783", n_positive: "913", n_negative: "870", n_zero: "217", signed_sum: "43", effect_size: "913/1783", null_mean: "891.5", null_variance: "445.75", z: "0.99465763083581753651"}
  trap: ties
  witness: closed-form
- id: grid/sign/size=20000/untied/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{range: ["70", "19990"], multiply: "57436", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9962", pvalue: "0.59588309056517770168", n: "20000", n_positive: "9962", n_negative: "10038", n_zero: "0", signed_sum: "-76", effect_size: "0.4981", null_mean: "10000", null_variance: "5000", z: "-0.53033008588991064330"}
  witness: closed-form
- id: grid/sign/size=7/small-unit/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["42", "46"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["43", "49"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.44969179796889089736", n: "7", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7", null_mean: "3.5", null_variance: "1.75", z: "0.75592894601845445443"}
  trap: scale
  witness: closed-form
- id: grid/sign/size=7/large-unit/asymptotic
  procedure: sign_test
  inputs: {x: {join: [{join: [{range: ["19", "23"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["20", "26"], multiply: "20", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.44969179796889089736", n: "7", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7", null_mean: "3.5", null_variance: "1.75", z: "0.75592894601845445443"}
  trap: scale
  witness: closed-form
- id: grid/sign/size=7/offset/asymptotic
  procedure: sign_test
  inputs: {x: ["1699999993", "1700000017", "1699999973", "1699999997", "1700000021", "1700000037", "1700000038"], y: ["1700000026", "1699999986", "1700000014", "1699999974", "1700000002", "1700000030", "1699999990"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.44969179796889089736", n: "7", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7", null_mean: "3.5", null_variance: "1.75", z: "0.75592894601845445443"}
  trap: scale
  witness: closed-form
- id: grid/sign/size=7/infinities/asymptotic
  procedure: sign_test
  inputs: {x: ["inf", "9", "33", "37", "38", "39", "-inf"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.13057001811573620240", n: "7", n_positive: "6", n_negative: "1", n_zero: "0", signed_sum: "5", effect_size: "6/7", null_mean: "3.5", null_variance: "1.75", z: "1.5118578920369089089"}
  trap: special-values
  witness: closed-form
- id: grid/sign/size=7/missing/asymptotic/nan_policy=omit
  procedure: sign_test
  inputs: {x: ["NaN", "29", "-11", "17", "-23", "5", "37", "38", "0.5"], y: ["0.25", "14", "-6", "-26", "22", "2", "-18", "30", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, differences: exact, nan_policy: omit}
  expect: {statistic: "5", pvalue: "0.44969179796889089736", n: "7", omitted: "2", n_positive: "5", n_negative: "2", n_zero: "0", signed_sum: "3", effect_size: "5/7", null_mean: "3.5", null_variance: "1.75", z: "0.75592894601845445443"}
  trap: missing-values
  witness: closed-form
- id: grid/signed-rank/size=4/untied/exact
  procedure: signed_rank_test
  inputs: {x: ["5", "-15", "9", "-25"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.625", n: "4", n_zero: "0", t_plus: "3", t_minus: "7", signed_sum: "-4", effect_size: "-0.4"}
  witness: brute-force
- id: grid/signed-rank/size=4/tied/exact
  procedure: signed_rank_test
  inputs: {x: ["-1", "1", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "0.625", n: "4", n_zero: "0", t_plus: "2.5", t_minus: "7.5", signed_sum: "-5", effect_size: "-0.5"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/size=5/eighths/exact/greater
  procedure: signed_rank_test
  inputs: {x: ["17/8", "25/8", "13/4", "27/8", "7/2"], y: ["-5/4", "7/4", "-3/4", "9/4", "-1/4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.03125", n: "5", n_zero: "0", t_plus: "15", t_minus: "0", signed_sum: "15", effect_size: "1"}
  witness: brute-force
- id: grid/signed-rank/size=5/varied/exact/zeros=pratt/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "2", "-2", "2", "2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.3125", n: "5", n_zero: "1", t_plus: "10.5", t_minus: "3.5", signed_sum: "7", effect_size: "0.5"}
  witness: brute-force
- id: grid/signed-rank/size=6/untied/exact
  procedure: signed_rank_test
  inputs: {x: ["25", "9", "-7", "-23", "13", "29"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "16", pvalue: "0.3125", n: "6", n_zero: "0", t_plus: "16", t_minus: "5", signed_sum: "11", effect_size: "11/21"}
  witness: brute-force
- id: grid/signed-rank/size=6/tied/exact/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "-2", "2", "2", "2", "2"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.1875", n: "5", n_zero: "1", t_plus: "12", t_minus: "3", signed_sum: "9", effect_size: "0.6"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/size=7/eighths/exact
  procedure: signed_rank_test
  inputs: {x: ["5/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["15/4", "-7/4", "5/4", "17/4", "-5/4", "7/4", "-15/4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.015625", n: "7", n_zero: "0", t_plus: "0", t_minus: "28", signed_sum: "-28", effect_size: "-1"}
  witness: brute-force
- id: grid/signed-rank/size=7/varied/exact/mu=37.5/less
  procedure: signed_rank_test
  inputs: {x: ["71/2", "75/2", "79/2", "71/2", "79/2", "71/2", "71/2"]}
  options: {mu: "37.5", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.34375", n: "6", n_zero: "1", t_plus: "7", t_minus: "14", signed_sum: "-7", effect_size: "-1/3"}
  witness: brute-force
- id: grid/signed-rank/size=6/highest/exact
  procedure: signed_rank_test
  inputs: {x: {range: ["29", "34"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "21", pvalue: "0.03125", n: "6", n_zero: "0", t_plus: "21", t_minus: "0", signed_sum: "21", effect_size: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/signed-rank/size=9/untied/exact
  procedure: signed_rank_test
  inputs: {x: ["-31", "17", "-11", "37", "9", "-41", "-42", "-43", "-44"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9", pvalue: "33/256", n: "9", n_zero: "0", t_plus: "9", t_minus: "36", signed_sum: "-27", effect_size: "-0.6"}
  witness: brute-force
- id: grid/signed-rank/size=9/tied/exact/less
  procedure: signed_rank_test
  inputs: {x: ["3", "3", "3", "-3", "-3", "-3", "-3", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", pvalue: "65/256", n: "9", n_zero: "0", t_plus: "15", t_minus: "30", signed_sum: "-15", effect_size: "-1/3"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/size=10/eighths/exact/greater
  procedure: signed_rank_test
  inputs: {x: ["-23/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], y: ["-13/4", "3/4", "19/4", "-11/4", "5/4", "21/4", "-9/4", "7/4", "23/4", "-7/4"]}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "1/1024", n: "10", n_zero: "0", t_plus: "55", t_minus: "0", signed_sum: "55", effect_size: "1"}
  witness: brute-force
- id: grid/signed-rank/size=10/varied/exact/zeros=split
  procedure: signed_rank_test
  inputs: {x: ["0", "2", "-2", "4", "-4", "2", "-2", "0", "4", "4"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "36", pvalue: "65/128", n: "10", n_zero: "2", t_plus: "36", t_minus: "19", signed_sum: "17", effect_size: "17/55"}
  witness: brute-force
- id: grid/signed-rank/size=9/lowest/exact/less
  procedure: signed_rank_test
  inputs: {x: {range: ["-41", "-49", "-1"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/512", n: "9", n_zero: "0", t_plus: "0", t_minus: "45", signed_sum: "-45", effect_size: "-1"}
  trap: far-tail
  witness: brute-force
- id: grid/signed-rank/size=13/untied/exact
  procedure: signed_rank_test
  inputs: {x: ["-19", "5", "29", "53", "-39", "-15", "9", "33", "57", "-35", "-11", "61", "62"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "62", pvalue: "35/128", n: "13", n_zero: "0", t_plus: "62", t_minus: "29", signed_sum: "33", effect_size: "33/91"}
  witness: brute-force
- id: grid/signed-rank/size=13/tied/exact
  procedure: signed_rank_test
  inputs: {x: ["5", "1", "-5", "1", "-3", "5", "5", "5", "5", "5", "5", "5", "5"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "79.5", pvalue: "29/2048", n: "13", n_zero: "0", t_plus: "79.5", t_minus: "11.5", signed_sum: "68", effect_size: "68/91"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank/size=14/eighths/exact/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["45", "45"], multiply: "68", modulo: "116", add: "-55"}, {range: ["-61", "-73", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["46", "59"], multiply: "40", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/16384", n: "14", n_zero: "0", t_plus: "0", t_minus: "105", signed_sum: "-105", effect_size: "-1"}
  witness: brute-force
- id: grid/signed-rank/size=14/varied/exact/two_sided=distance
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["87", "98"], multiply: "6", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "36", pvalue: "1121/2048", n: "13", n_zero: "1", t_plus: "36", t_minus: "55", signed_sum: "-19", effect_size: "-19/91"}
  witness: brute-force
- id: grid/signed-rank/size=13/balanced/exact
  procedure: signed_rank_test
  inputs: {x: {range: ["-12", "12", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", pvalue: "1", n: "12", n_zero: "1", t_plus: "39", t_minus: "39", signed_sum: "0", effect_size: "0"}
  witness: brute-force
- id: grid/signed-rank/size=19/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["34", "50"], multiply: "64", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "65", pvalue: "63243/262144", n: "19", n_zero: "0", t_plus: "65", t_minus: "125", signed_sum: "-60", effect_size: "-6/19"}
  witness: counting
- id: grid/signed-rank/size=19/tied/exact/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["7", "21"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "64", pvalue: "58713/524288", n: "19", n_zero: "0", t_plus: "64", t_minus: "126", signed_sum: "-62", effect_size: "-31/95"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=20/eighths/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["45", "46"], multiply: "104", modulo: "164", add: "-79"}, {range: ["85", "102"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["46", "65"], multiply: "48", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "199", pvalue: "55/524288", n: "20", n_zero: "0", t_plus: "199", t_minus: "11", signed_sum: "188", effect_size: "94/105"}
  witness: counting
- id: grid/signed-rank/size=20/varied/exact/law=untied/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["41", "58"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "94", pvalue: "96171/262144", n: "18", n_zero: "2", t_plus: "94", t_minus: "77", signed_sum: "17", effect_size: "17/171"}
  witness: counting
- id: grid/signed-rank/size=19/highest/exact/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["85", "103"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "190", pvalue: "1/524288", n: "19", n_zero: "0", t_plus: "190", t_minus: "0", signed_sum: "190", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/size=28/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["92", "116"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "250", pvalue: "19770139/67108864", n: "28", n_zero: "0", t_plus: "250", t_minus: "156", signed_sum: "94", effect_size: "47/203"}
  witness: counting
- id: grid/signed-rank/size=28/tied/exact/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["8", "27"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "8"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "281.5", pvalue: "9701897/268435456", n: "28", n_zero: "0", t_plus: "281.5", t_minus: "124.5", signed_sum: "157", effect_size: "157/406"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=29/eighths/exact/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["19", "25"], multiply: "88", modulo: "236", add: "-115"}, {range: ["-121", "-142", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["20", "48"], multiply: "96", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "23", pvalue: "307/268435456", n: "29", n_zero: "0", t_plus: "23", t_minus: "412", signed_sum: "-389", effect_size: "-389/435"}
  witness: counting
- id: grid/signed-rank/size=29/varied/exact/zeros=pratt/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["51", "77"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "2"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "193.5", pvalue: "5511973/16777216", n: "29", n_zero: "3", t_plus: "193.5", t_minus: "235.5", signed_sum: "-42", effect_size: "-14/143"}
  witness: counting
- id: grid/signed-rank/size=28/lowest/exact
  procedure: signed_rank_test
  inputs: {x: {range: ["-121", "-148", "-1"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/134217728", n: "28", n_zero: "0", t_plus: "0", t_minus: "406", signed_sum: "-406", effect_size: "-1"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/size=41/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["8", "44"], multiply: "240", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "359", pvalue: "99331989553/274877906944", n: "41", n_zero: "0", t_plus: "359", t_minus: "502", signed_sum: "-143", effect_size: "-143/861"}
  witness: counting
- id: grid/signed-rank/size=41/tied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["77", "108"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "9"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "284", pvalue: "31161024913/549755813888", n: "41", n_zero: "0", t_plus: "284", t_minus: "577", signed_sum: "-293", effect_size: "-293/861"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=42/eighths/exact/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["36", "52"], multiply: "212", modulo: "356", add: "-175"}, {range: ["181", "205"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["37", "78"], multiply: "124", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "756.5", pvalue: "135660787/4398046511104", n: "42", n_zero: "0", t_plus: "756.5", t_minus: "146.5", signed_sum: "610", effect_size: "610/903"}
  witness: counting
- id: grid/signed-rank/size=42/varied/exact/mu=37.5
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{join: [{range: ["16", "53"], multiply: "31", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "446.5", pvalue: "345807348751/549755813888", n: "40", n_zero: "2", t_plus: "446.5", t_minus: "373.5", signed_sum: "73", effect_size: "73/820"}
  witness: counting
- id: grid/signed-rank/size=41/balanced/exact
  procedure: signed_rank_test
  inputs: {x: {range: ["-40", "40", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "410", pvalue: "1", n: "40", n_zero: "1", t_plus: "410", t_minus: "410", signed_sum: "0", effect_size: "0"}
  witness: counting
- id: grid/signed-rank/size=61/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["69", "125"], multiply: "328", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1049", pvalue: "266393416285523079/576460752303423488", n: "61", n_zero: "0", t_plus: "1049", t_minus: "842", signed_sum: "207", effect_size: "207/1891"}
  witness: counting
- id: grid/signed-rank/size=61/tied/exact/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["78", "126"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "12"}]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1255", pvalue: "29214484597495475/2305843009213693952", n: "61", n_zero: "0", t_plus: "1255", t_minus: "636", signed_sum: "619", effect_size: "619/1891"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=62/eighths/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["59", "91"], multiply: "328", modulo: "508", add: "-251"}, {range: ["-257", "-285", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["60", "121"], multiply: "160", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "373.5", pvalue: "24073237558817/2305843009213693952", n: "62", n_zero: "0", t_plus: "373.5", t_minus: "1579.5", signed_sum: "-1206", effect_size: "-134/217"}
  witness: counting
- id: grid/signed-rank/size=62/varied/exact/zeros=split
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["29", "86"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "813.5", pvalue: "2301618171484791/9007199254740992", n: "62", n_zero: "2", t_plus: "813.5", t_minus: "1139.5", signed_sum: "-326", effect_size: "-326/1953"}
  witness: counting
- id: grid/signed-rank/size=61/highest/exact
  procedure: signed_rank_test
  inputs: {x: {range: ["257", "317"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1891", pvalue: "1/1152921504606846976", n: "61", n_zero: "0", t_plus: "1891", t_minus: "0", signed_sum: "1891", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/size=91/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["76", "161"], multiply: "272", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1909", pvalue: "145298977195244171229415123/309485009821345068724781056", n: "91", n_zero: "0", t_plus: "1909", t_minus: "2277", signed_sum: "-368", effect_size: "-8/91"}
  witness: counting
- id: grid/signed-rank/size=91/tied/exact/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["86", "167"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1633.5", pvalue: "85170282367537523658173187/2475880078570760549798248448", n: "91", n_zero: "0", t_plus: "1633.5", t_minus: "2552.5", signed_sum: "-919", effect_size: "-919/4186"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=92/eighths/exact/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["85", "142"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "418"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["86", "177"], multiply: "556", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3053.5", pvalue: "727503599982764463213161/4951760157141521099596496896", n: "92", n_zero: "0", t_plus: "3053.5", t_minus: "1224.5", signed_sum: "1829", effect_size: "59/138"}
  witness: counting
- id: grid/signed-rank/size=92/varied/exact/two_sided=distance
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["90", "176"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: distance, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2308", pvalue: "91739483062015350396543895/309485009821345068724781056", n: "90", n_zero: "2", t_plus: "2308", t_minus: "1787", signed_sum: "521", effect_size: "521/4095"}
  witness: counting
- id: grid/signed-rank/size=91/lowest/exact/less
  procedure: signed_rank_test
  inputs: {x: {range: ["-385", "-475", "-1"]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1/2475880078570760549798248448", n: "91", n_zero: "0", t_plus: "0", t_minus: "4186", signed_sum: "-4186", effect_size: "-1"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/size=135/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["97", "225"], multiply: "416", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5134", pvalue: "5083636217458990421568578227353265054569/21778071482940061661655974875633165533184", n: "135", n_zero: "0", t_plus: "5134", t_minus: "4046", signed_sum: "1088", effect_size: "16/135"}
  witness: counting
- id: grid/signed-rank/size=135/tied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["65", "184"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "15"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5236", pvalue: "433207528245415942310462179943145013571/5444517870735015415413993718908291383296", n: "133", n_zero: "2", t_plus: "5236", t_minus: "3675", signed_sum: "1561", effect_size: "223/1273"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=136/eighths/exact/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["44", "134"], multiply: "808", modulo: "1108", add: "-551"}, {range: ["-557", "-601", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["45", "180"], multiply: "260", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2715.5", pvalue: "767410120158121128510661794060499677/87112285931760246646623899502532662132736", n: "136", n_zero: "0", t_plus: "2715.5", t_minus: "6600.5", signed_sum: "-3885", effect_size: "-3885/9316"}
  witness: counting
- id: grid/signed-rank/size=136/varied/exact/law=untied/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["48", "176"], multiply: "65", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: untied, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4087", pvalue: "368470337259375141150952223420001053487/2722258935367507707706996859454145691648", n: "135", n_zero: "1", t_plus: "4087", t_minus: "5093", signed_sum: "-1006", effect_size: "-503/4590"}
  witness: counting
- id: grid/signed-rank/size=135/balanced/exact
  procedure: signed_rank_test
  inputs: {x: {range: ["-134", "134", "2"]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4522.5", pvalue: "1", n: "134", n_zero: "1", t_plus: "4522.5", t_minus: "4522.5", signed_sum: "0", effect_size: "0"}
  witness: counting
- id: grid/signed-rank/size=200/untied/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["15", "206"], multiply: "504", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9560", pvalue: "110701024657759658212676051318405549339258789083503312535999/200867255532373784442745261542645325315275374222849104412672", n: "200", n_zero: "0", t_plus: "9560", t_minus: "10540", signed_sum: "-980", effect_size: "-49/1005"}
  witness: counting
- id: grid/signed-rank/size=200/tied/exact/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["10", "195"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8660", pvalue: "72254422143594478696616840485738508229608197638581565547023/1606938044258990275541962092341162602522202993782792835301376", n: "200", n_zero: "0", t_plus: "8660", t_minus: "11440", signed_sum: "-2780", effect_size: "-139/1005"}
  trap: ties
  witness: counting
- id: grid/signed-rank/size=199/eighths/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "141"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["805", "862"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["2", "200"], multiply: "616", modulo: "1604", add: "-798"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13474", pvalue: "4633524875296731065648918046814823544106371738803159969/401734511064747568885490523085290650630550748445698208825344", n: "199", n_zero: "0", t_plus: "13474", t_minus: "6426", signed_sum: "7048", effect_size: "1762/4975"}
  witness: counting
- id: grid/signed-rank/size=199/varied/exact/zeros=pratt
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["20", "210"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "8"}]}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10468", pvalue: "26315163692296216605702285904992293566376590629102816123655/50216813883093446110686315385661331328818843555712276103168", n: "199", n_zero: "2", t_plus: "10468", t_minus: "9429", signed_sum: "1039", effect_size: "1039/19897"}
  witness: counting
- id: grid/signed-rank/size=200/highest/exact/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["805", "1004"]}}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20100", pvalue: "1/1606938044258990275541962092341162602522202993782792835301376", n: "200", n_zero: "0", t_plus: "20100", t_minus: "0", signed_sum: "20100", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/signed-rank/size=7/small-unit/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "6"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["2", "8"], multiply: "24", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.46875", n: "7", n_zero: "0", t_plus: "19", t_minus: "9", signed_sum: "10", effect_size: "5/14"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/size=7/large-unit/exact
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["51", "55"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["52", "58"], multiply: "24", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.6875", n: "7", n_zero: "0", t_plus: "17", t_minus: "11", signed_sum: "6", effect_size: "3/14"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/size=7/offset/exact
  procedure: signed_rank_test
  inputs: {x: ["1700000001", "1699999973", "1700000013", "1699999985", "1700000025", "1700000037", "1700000038"], y: ["1700000006", "1700000026", "1699999978", "1699999998", "1700000018", "1699999970", "1699999990"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.578125", n: "7", n_zero: "0", t_plus: "18", t_minus: "10", signed_sum: "8", effect_size: "2/7"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank/size=7/infinities/exact
  procedure: signed_rank_test
  inputs: {x: ["inf", "17", "-11", "29", "1", "37", "-inf"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19.5", pvalue: "0.390625", n: "7", n_zero: "0", t_plus: "19.5", t_minus: "8.5", signed_sum: "11", effect_size: "11/28"}
  trap: special-values
  witness: brute-force
- id: grid/signed-rank/size=7/missing/exact/nan_policy=omit
  procedure: signed_rank_test
  inputs: {x: ["NaN", "13", "33", "-15", "5", "25", "-23", "37", "0.5"], y: ["0.25", "30", "2", "-26", "14", "-14", "26", "-2", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "17", pvalue: "0.65625", n: "7", omitted: "2", n_zero: "0", t_plus: "17", t_minus: "11", signed_sum: "6", effect_size: "3/14"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank/size=4/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["-11", "5", "-25", "-26"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.20124262095772398775", n: "4", n_zero: "0", t_plus: "1", t_minus: "9", signed_sum: "-8", effect_size: "-0.8", null_mean: "5", null_variance: "7.5", z: "-1.2780193008453875981"}
  witness: closed-form
- id: grid/signed-rank/size=4/tied/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["1", "-1", "-1", "-1"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "0.42371079716679337115", n: "4", n_zero: "0", t_plus: "2.5", t_minus: "7.5", signed_sum: "-5", effect_size: "-0.5", null_mean: "5", null_variance: "6.25", z: "-0.8"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=5/eighths/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["21/8", "25/8", "13/4", "27/8", "7/2"], y: ["-3/4", "3/4", "9/4", "-7/4", "-1/4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.029529114545268370129", n: "5", n_zero: "0", t_plus: "15", t_minus: "0", signed_sum: "15", effect_size: "1", null_mean: "7.5", null_variance: "13.75", z: "1.8877596148970778415"}
  witness: closed-form
- id: grid/signed-rank/size=5/varied/asymptotic/no-continuity/greater
  procedure: signed_rank_test
  inputs: {x: ["2", "-2", "-2", "0", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.50000000000000000000", n: "4", n_zero: "1", t_plus: "5", t_minus: "5", signed_sum: "0", effect_size: "0", null_mean: "5", null_variance: "6.25", z: "0"}
  witness: closed-form
- id: grid/signed-rank/size=6/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["-3", "9", "21", "-19", "-7", "29"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.52936810618479791462", n: "6", n_zero: "0", t_plus: "14", t_minus: "7", signed_sum: "7", effect_size: "1/3", null_mean: "10.5", null_variance: "22.75", z: "0.62897090203315097746"}
  witness: closed-form
- id: grid/signed-rank/size=6/tied/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["0", "2", "2", "-2", "2", "2"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "12", pvalue: "0.11651899113695269182", n: "5", n_zero: "1", t_plus: "12", t_minus: "3", signed_sum: "9", effect_size: "0.6", null_mean: "7.5", null_variance: "11.25", z: "1.1925695879998878381"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=7/eighths/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["-27/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["5/4", "13/4", "-13/4", "-5/4", "3/4", "11/4", "-15/4"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.022014934443672879044", n: "7", n_zero: "0", t_plus: "0", t_minus: "28", signed_sum: "-28", effect_size: "-1", null_mean: "14", null_variance: "34.75", z: "-2.2901101101359215191"}
  witness: closed-form
- id: grid/signed-rank/size=7/varied/asymptotic/zeros=pratt/less
  procedure: signed_rank_test
  inputs: {x: ["-2", "0", "2", "-2", "-2", "0", "-2"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.10524885002766871052", n: "7", n_zero: "2", t_plus: "5", t_minus: "20", signed_sum: "-15", effect_size: "-0.6", null_mean: "12.5", null_variance: "31.25", z: "-1.2521980673998822300"}
  witness: closed-form
- id: grid/signed-rank/size=6/highest/asymptotic
  procedure: signed_rank_test
  inputs: {x: {range: ["29", "34"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "21", pvalue: "0.036031686218233574030", n: "6", n_zero: "0", t_plus: "21", t_minus: "0", signed_sum: "21", effect_size: "1", null_mean: "10.5", null_variance: "22.75", z: "2.0965696734438365915"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=9/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["-19", "33", "9", "-15", "37", "13", "-11", "-41", "-42"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.55361699196578038081", n: "9", n_zero: "0", t_plus: "17", t_minus: "28", signed_sum: "-11", effect_size: "-11/45", null_mean: "22.5", null_variance: "71.25", z: "-0.59234887775909235730"}
  witness: closed-form
- id: grid/signed-rank/size=9/tied/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: ["1", "1", "3", "-3", "-3", "-1", "-3", "-3", "-3"]}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10.5", pvalue: "0.079041583584154069048", n: "9", n_zero: "0", t_plus: "10.5", t_minus: "34.5", signed_sum: "-24", effect_size: "-8/15", null_mean: "22.5", null_variance: "66.375", z: "-1.4115477474440958285"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=10/eighths/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: ["45/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], y: ["21/4", "1/4", "-19/4", "7/4", "-13/4", "13/4", "-7/4", "19/4", "-1/4", "-21/4"]}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "55", pvalue: "0.0029607685120743561984", n: "10", n_zero: "0", t_plus: "55", t_minus: "0", signed_sum: "55", effect_size: "1", null_mean: "27.5", null_variance: "96.25", z: "2.7520948337631779410"}
  witness: closed-form
- id: grid/signed-rank/size=10/varied/asymptotic/mu=37.5
  procedure: signed_rank_test
  inputs: {x: ["83/2", "75/2", "75/2", "67/2", "79/2", "79/2", "71/2", "83/2", "83/2", "83/2"]}
  options: {mu: "37.5", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.17031047118644142976", n: "8", n_zero: "2", t_plus: "28", t_minus: "8", signed_sum: "20", effect_size: "5/9", null_mean: "18", null_variance: "48", z: "1.3712068893253611907"}
  witness: closed-form
- id: grid/signed-rank/size=9/lowest/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["-41", "-49", "-1"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.0045758444263250329307", n: "9", n_zero: "0", t_plus: "0", t_minus: "45", signed_sum: "-45", effect_size: "-1", null_mean: "22.5", null_variance: "71.25", z: "-2.6063350621400063721"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=13/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["-3", "-51", "17", "-31", "37", "-11", "57", "9", "-39", "29", "-19", "61", "62"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "56", pvalue: "0.48464167878831418194", n: "13", n_zero: "0", t_plus: "56", t_minus: "35", signed_sum: "21", effect_size: "3/13", null_mean: "45.5", null_variance: "204.75", z: "0.69885655781461219718"}
  witness: closed-form
- id: grid/signed-rank/size=13/tied/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["3", "5", "5", "-5", "-3", "-3", "-1", "-1", "1", "5", "5", "5", "5"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "67", pvalue: "0.13435727263318866137", n: "13", n_zero: "0", t_plus: "67", t_minus: "24", signed_sum: "43", effect_size: "43/91", null_mean: "45.5", null_variance: "196.75", z: "1.4971383121789900341"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=14/eighths/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["45", "45"], multiply: "68", modulo: "116", add: "-55"}, {range: ["-61", "-73", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["46", "59"], multiply: "40", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "0.00054852529286155206738", n: "14", n_zero: "0", t_plus: "0", t_minus: "105", signed_sum: "-105", effect_size: "-1", null_mean: "52.5", null_variance: "253.75", z: "-3.2643770669865912865"}
  witness: closed-form
- id: grid/signed-rank/size=14/varied/asymptotic/zeros=split
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["18", "30"], multiply: "10", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "1"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "42.5", pvalue: "0.54654409747006607150", n: "14", n_zero: "2", t_plus: "42.5", t_minus: "62.5", signed_sum: "-20", effect_size: "-4/21", null_mean: "52.5", null_variance: "248.25", z: "-0.60294677517660802038"}
  witness: closed-form
- id: grid/signed-rank/size=13/balanced/asymptotic
  procedure: signed_rank_test
  inputs: {x: {range: ["-12", "12", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "39", pvalue: "1.0000000000000000000", n: "12", n_zero: "1", t_plus: "39", t_minus: "39", signed_sum: "0", effect_size: "0", null_mean: "39", null_variance: "161.75", z: "0"}
  witness: closed-form
- id: grid/signed-rank/size=19/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["60", "76"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "76", pvalue: "0.45658591637076949495", n: "19", n_zero: "0", t_plus: "76", t_minus: "114", signed_sum: "-38", effect_size: "-0.2", null_mean: "95", null_variance: "617.5", z: "-0.74448036384161871852"}
  witness: closed-form
- id: grid/signed-rank/size=19/tied/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["25", "39"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "69.5", pvalue: "0.15524445230154487935", n: "19", n_zero: "0", t_plus: "69.5", t_minus: "120.5", signed_sum: "-51", effect_size: "-51/190", null_mean: "95", null_variance: "607.625", z: "-1.0141966965598431590"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=20/eighths/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["87", "88"], multiply: "104", modulo: "164", add: "-79"}, {range: ["85", "102"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["88", "107"], multiply: "48", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "200", pvalue: "0.00041881137631234736044", n: "20", n_zero: "0", t_plus: "200", t_minus: "10", signed_sum: "190", effect_size: "19/21", null_mean: "105", null_variance: "717.5", z: "3.5279372816724837783"}
  witness: closed-form
- id: grid/signed-rank/size=20/varied/asymptotic/no-tie-correction/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["28", "45"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "108", pvalue: "0.46282003479431164710", n: "20", n_zero: "0", t_plus: "108", t_minus: "102", signed_sum: "6", effect_size: "1/35", null_mean: "105", null_variance: "717.5", z: "0.093331674118319676675"}
  witness: closed-form
- id: grid/signed-rank/size=19/highest/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["85", "103"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "190", pvalue: "7.1510036696580275296e-5", n: "19", n_zero: "0", t_plus: "190", t_minus: "0", signed_sum: "190", effect_size: "1", null_mean: "95", null_variance: "617.5", z: "3.8028861828666469676"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=28/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["18", "42"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "239", pvalue: "0.41886867886183909662", n: "28", n_zero: "0", t_plus: "239", t_minus: "167", signed_sum: "72", effect_size: "36/203", null_mean: "203", null_variance: "1928.5", z: "0.80838553066673603099"}
  witness: closed-form
- id: grid/signed-rank/size=28/tied/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["69", "91"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "244", pvalue: "0.17702586519319603728", n: "28", n_zero: "0", t_plus: "244", t_minus: "162", signed_sum: "82", effect_size: "41/203", null_mean: "203", null_variance: "1909.75", z: "0.92675889670652155840"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=29/eighths/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["12", "20"], multiply: "88", modulo: "236", add: "-115"}, {range: ["-121", "-140", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["13", "41"], multiply: "96", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "38", pvalue: "5.4269181708338293836e-5", n: "29", n_zero: "0", t_plus: "38", t_minus: "397", signed_sum: "-359", effect_size: "-359/435", null_mean: "217.5", null_variance: "17109/8", z: "-3.8706661219635576532"}
  witness: closed-form
- id: grid/signed-rank/size=29/varied/asymptotic/no-continuity/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["70", "95"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "156", pvalue: "0.21329614174074095844", n: "27", n_zero: "2", t_plus: "156", t_minus: "222", signed_sum: "-66", effect_size: "-11/63", null_mean: "189", null_variance: "13783/8", z: "-0.79503647765249400346"}
  witness: closed-form
- id: grid/signed-rank/size=28/lowest/asymptotic
  procedure: signed_rank_test
  inputs: {x: {range: ["-121", "-148", "-1"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "4.0032562049052951223e-6", n: "28", n_zero: "0", t_plus: "0", t_minus: "406", signed_sum: "-406", effect_size: "-1", null_mean: "203", null_variance: "1928.5", z: "-4.6112132383102548247"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=41/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["53", "89"], multiply: "116", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "335", pvalue: "0.21830637580596256030", n: "41", n_zero: "0", t_plus: "335", t_minus: "526", signed_sum: "-191", effect_size: "-191/861", null_mean: "430.5", null_variance: "5955.25", z: "-1.2310440868140938623"}
  witness: closed-form
- id: grid/signed-rank/size=41/tied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["6", "40"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "288.5", pvalue: "0.066069334253661545776", n: "41", n_zero: "0", t_plus: "288.5", t_minus: "572.5", signed_sum: "-284", effect_size: "-284/861", null_mean: "430.5", null_variance: "47417/8", z: "-1.8379529797888044492"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=42/eighths/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["11", "28"], multiply: "212", modulo: "356", add: "-175"}, {range: ["181", "204"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["12", "53"], multiply: "124", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "751", pvalue: "9.2525615875039664678e-5", n: "42", n_zero: "0", t_plus: "751", t_minus: "152", signed_sum: "599", effect_size: "599/903", null_mean: "451.5", null_variance: "6396.25", z: "3.7385954521264980190"}
  witness: closed-form
- id: grid/signed-rank/size=42/varied/asymptotic/zeros=pratt
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["77", "114"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "521.5", pvalue: "0.38348873739458524965", n: "42", n_zero: "0", t_plus: "521.5", t_minus: "381.5", signed_sum: "140", effect_size: "20/129", null_mean: "451.5", null_variance: "50879/8", z: "0.87148620040030363019"}
  witness: closed-form
- id: grid/signed-rank/size=41/balanced/asymptotic
  procedure: signed_rank_test
  inputs: {x: {range: ["-40", "40", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "410", pvalue: "1.0000000000000000000", n: "40", n_zero: "1", t_plus: "410", t_minus: "410", signed_sum: "0", effect_size: "0", null_mean: "410", null_variance: "5532.5", z: "0"}
  witness: closed-form
- id: grid/signed-rank/size=61/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["6", "62"], multiply: "208", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1074", pvalue: "0.35788885425236823372", n: "61", n_zero: "0", t_plus: "1074", t_minus: "817", signed_sum: "257", effect_size: "257/1891", null_mean: "945.5", null_variance: "77531/4", z: "0.91939528570417570859"}
  witness: closed-form
- id: grid/signed-rank/size=61/tied/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["60", "112"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1112", pvalue: "0.11625911673170845800", n: "61", n_zero: "0", t_plus: "1112", t_minus: "779", signed_sum: "333", effect_size: "333/1891", null_mean: "945.5", null_variance: "77329/4", z: "1.1938970708696204432"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=62/eighths/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["65", "96"], multiply: "328", modulo: "508", add: "-251"}, {range: ["-257", "-286", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["66", "127"], multiply: "160", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "384.5", pvalue: "3.3674945829021610236e-5", n: "62", n_zero: "0", t_plus: "384.5", t_minus: "1568.5", signed_sum: "-1184", effect_size: "-1184/1953", null_mean: "976.5", null_variance: "20343.5", z: "-4.1470752164372086409"}
  witness: closed-form
- id: grid/signed-rank/size=62/varied/asymptotic/mu=37.5
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{join: [{range: ["8", "65"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "695", pvalue: "0.21446433854206188187", n: "58", n_zero: "4", t_plus: "695", t_minus: "1016", signed_sum: "-321", effect_size: "-321/1711", null_mean: "855.5", null_variance: "66449/4", z: "-1.2413828852300881516"}
  witness: closed-form
- id: grid/signed-rank/size=61/highest/asymptotic
  procedure: signed_rank_test
  inputs: {x: {range: ["257", "317"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1891", pvalue: "1.1391709252448911073e-11", n: "61", n_zero: "0", t_plus: "1891", t_minus: "0", signed_sum: "1891", effect_size: "1", null_mean: "945.5", null_variance: "77531/4", z: "6.7877230077378597236"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=91/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["50", "135"], multiply: "556", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1854", pvalue: "0.34518980269927216941", n: "91", n_zero: "0", t_plus: "1854", t_minus: "2332", signed_sum: "-478", effect_size: "-239/2093", null_mean: "2093", null_variance: "63836.5", z: "-0.94396056063166133976"}
  witness: closed-form
- id: grid/signed-rank/size=91/tied/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["33", "117"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "6"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1626.5", pvalue: "0.032509155114547762584", n: "91", n_zero: "0", t_plus: "1626.5", t_minus: "2559.5", signed_sum: "-933", effect_size: "-933/4186", null_mean: "2093", null_variance: "255139/4", z: "-1.8451321996487362577"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=92/eighths/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["28", "82"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "421"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["29", "120"], multiply: "556", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "3300", pvalue: "3.1085157395680435500e-6", n: "92", n_zero: "0", t_plus: "3300", t_minus: "978", signed_sum: "2322", effect_size: "387/713", null_mean: "2139", null_variance: "527619/8", z: "4.5188708057680988947"}
  witness: closed-form
- id: grid/signed-rank/size=92/varied/asymptotic/zeros=split/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["7", "93"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: split, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2403.5", pvalue: "0.15189095695019146611", n: "92", n_zero: "3", t_plus: "2403.5", t_minus: "1874.5", signed_sum: "529", effect_size: "23/186", null_mean: "2139", null_variance: "263621/4", z: "1.0283570292012897723"}
  witness: closed-form
- id: grid/signed-rank/size=91/lowest/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {range: ["-385", "-475", "-1"]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "6.0603458596866418513e-17", n: "91", n_zero: "0", t_plus: "0", t_minus: "4186", signed_sum: "-4186", effect_size: "-1", null_mean: "2093", null_variance: "63836.5", z: "-8.2819181262966513771"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=135/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["51", "179"], multiply: "416", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5000", pvalue: "0.36845545190451461095", n: "135", n_zero: "0", t_plus: "5000", t_minus: "4180", signed_sum: "820", effect_size: "41/459", null_mean: "4590", null_variance: "207315", z: "0.89937030282892517604"}
  witness: closed-form
- id: grid/signed-rank/size=135/tied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["9", "132"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "5098.5", pvalue: "0.14894684531024166894", n: "133", n_zero: "2", t_plus: "5098.5", t_minus: "3812.5", signed_sum: "1286", effect_size: "1286/8911", null_mean: "4455.5", null_variance: "1585427/8", z: "1.4432614130194564760"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=136/eighths/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["56", "149"], multiply: "668", modulo: "1108", add: "-551"}, {range: ["-557", "-598", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["57", "192"], multiply: "396", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2944", pvalue: "9.8816507737112093936e-5", n: "136", n_zero: "0", t_plus: "2944", t_minus: "6372", signed_sum: "-3428", effect_size: "-857/2329", null_mean: "4658", null_variance: "1695509/8", z: "-3.7220230004801484128"}
  witness: closed-form
- id: grid/signed-rank/size=136/varied/asymptotic/no-tie-correction/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["3", "133"], multiply: "178", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "5"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: false, differences: exact, nan_policy: raise}
  expect: {statistic: "4268", pvalue: "0.28634842457384989737", n: "134", n_zero: "2", t_plus: "4268", t_minus: "4777", signed_sum: "-509", effect_size: "-509/9045", null_mean: "4522.5", null_variance: "811035/4", z: "-0.56408417238447755798"}
  witness: closed-form
- id: grid/signed-rank/size=135/balanced/asymptotic
  procedure: signed_rank_test
  inputs: {x: {range: ["-134", "134", "2"]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "4522.5", pvalue: "1.0000000000000000000", n: "134", n_zero: "1", t_plus: "4522.5", t_minus: "4522.5", signed_sum: "0", effect_size: "0", null_mean: "4522.5", null_variance: "1622003/8", z: "0"}
  witness: closed-form
- id: grid/signed-rank/size=200/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["16", "207"], multiply: "504", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "9433", pvalue: "0.45190979855638373740", n: "200", n_zero: "0", t_plus: "9433", t_minus: "10667", signed_sum: "-1234", effect_size: "-617/10050", null_mean: "10050", null_variance: "671675", z: "-0.75223491775949323811"}
  witness: closed-form
- id: grid/signed-rank/size=200/tied/asymptotic/less
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["51", "236"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {mu: "0", alternative: less, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "8596.5", pvalue: "0.038104251455724196625", n: "200", n_zero: "0", t_plus: "8596.5", t_minus: "11503.5", signed_sum: "-2907", effect_size: "-969/6700", null_mean: "10050", null_variance: "5372099/8", z: "-1.7731219416390149402"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=201/eighths/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["30", "178"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["821", "872"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["31", "231"], multiply: "988", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "13470.5", pvalue: "5.8138251585768322284e-5", n: "201", n_zero: "0", t_plus: "13470.5", t_minus: "6830.5", signed_sum: "6640", effect_size: "6640/20301", null_mean: "10150.5", null_variance: "5454197/8", z: "4.0202425554692074653"}
  witness: closed-form
- id: grid/signed-rank/size=201/varied/asymptotic/no-continuity
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["92", "284"], multiply: "299", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: false, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "10552", pvalue: "0.45921809735952025930", n: "199", n_zero: "2", t_plus: "10552", t_minus: "9348", signed_sum: "1204", effect_size: "301/4975", null_mean: "9950", null_variance: "5292503/8", z: "0.74013497685121881013"}
  witness: closed-form
- id: grid/signed-rank/size=200/highest/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {range: ["805", "1004"]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "20100", pvalue: "7.2350086740512125144e-35", n: "200", n_zero: "0", t_plus: "20100", t_minus: "0", signed_sum: "20100", effect_size: "1", null_mean: "10050", null_variance: "671675", z: "12.262100253080336247"}
  trap: far-tail
  witness: closed-form
- id: grid/signed-rank/size=2000/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["45", "2019"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "1026259", pvalue: "0.31864392656794356321", n: "2000", n_zero: "0", t_plus: "1026259", t_minus: "974741", signed_sum: "51518", effect_size: "25759/1000500", null_mean: "1000500", null_variance: "667166750", z: "0.99724845485035164928"}
  witness: closed-form
- id: grid/signed-rank/size=2000/tied/asymptotic/greater
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["1", "1956"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {mu: "0", alternative: greater, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "2056709/2", pvalue: "0.14042665838192335190", n: "2000", n_zero: "0", t_plus: "2056709/2", t_minus: "1945291/2", signed_sum: "55709", effect_size: "1921/69000", null_mean: "1000500", null_variance: "2668528331/4", z: "1.0784044168584615459"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank/size=20000/untied/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{range: ["82", "20002"], multiply: "66288", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "99226212", pvalue: "0.34019489881114608932", n: "20000", n_zero: "0", t_plus: "99226212", t_minus: "100783788", signed_sum: "-1557576", effect_size: "-64899/8333750", null_mean: "100005000", null_variance: "666716667500", z: "-0.95378022984476926401"}
  witness: closed-form
- id: grid/signed-rank/size=7/small-unit/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["69", "74"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["70", "76"], multiply: "24", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.44687282071083082572", n: "7", n_zero: "0", t_plus: "19", t_minus: "9", signed_sum: "10", effect_size: "5/14", null_mean: "14", null_variance: "35", z: "0.76063882925566491976"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank/size=7/large-unit/asymptotic
  procedure: signed_rank_test
  inputs: {x: {join: [{join: [{range: ["76", "80"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["77", "83"], multiply: "24", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "17", pvalue: "0.67260381744151662474", n: "7", n_zero: "0", t_plus: "17", t_minus: "11", signed_sum: "6", effect_size: "3/14", null_mean: "14", null_variance: "35", z: "0.42257712736425828875"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank/size=7/offset/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["1700000001", "1699999981", "1700000029", "1700000009", "1699999989", "1699999969", "1700000037"], y: ["1699999974", "1699999990", "1700000006", "1700000022", "1699999970", "1699999986", "1700000002"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "22", pvalue: "0.20489389381637856827", n: "7", n_zero: "0", t_plus: "22", t_minus: "6", signed_sum: "16", effect_size: "4/7", null_mean: "14", null_variance: "35", z: "1.2677313820927748663"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank/size=7/infinities/asymptotic
  procedure: signed_rank_test
  inputs: {x: ["inf", "29", "1", "-27", "13", "37", "-inf"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {statistic: "18.5", pvalue: "0.49819405658410882725", n: "7", n_zero: "0", t_plus: "18.5", t_minus: "9.5", signed_sum: "9", effect_size: "9/28", null_mean: "14", null_variance: "34.875", z: "0.67733401066768266836"}
  trap: special-values
  witness: closed-form
- id: grid/signed-rank/size=7/missing/asymptotic/nan_policy=omit
  procedure: signed_rank_test
  inputs: {x: ["NaN", "29", "-15", "9", "33", "-11", "13", "37", "0.5"], y: ["0.25", "34", "-6", "22", "-18", "10", "-30", "-2", "NaN"]}
  options: {mu: "0", alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: omit}
  expect: {statistic: "18", pvalue: "0.55411313006944556302", n: "7", omitted: "2", n_zero: "0", t_plus: "18", t_minus: "10", signed_sum: "8", effect_size: "2/7", null_mean: "14", null_variance: "35", z: "0.59160797830996160426"}
  trap: missing-values
  witness: closed-form
- id: grid/t/size=3/untied
  procedure: t_test
  inputs: {x: ["-19", "-3", "-25"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.3860634880640047522", df: "2", pvalue: "0.13974800154982439121", n: "3", estimate: "-47/3", standard_error: "6.5659052011974031478", standard_deviation: "11.372481406154653869"}
  witness: closed-form
- id: grid/t/size=4/untied
  procedure: t_test
  inputs: {x: ["-3", "21", "1", "25"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5661106929916233423", df: "3", pvalue: "0.21530078677040288355", n: "4", estimate: "11", standard_error: "7.0237691685684925656", standard_deviation: "14.047538337136985131"}
  witness: closed-form
- id: grid/t/size=4/tied/greater
  procedure: t_test
  inputs: {x: ["-1", "1", "1", "1"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1", df: "3", pvalue: "0.19550110947788532096", n: "4", estimate: "0.5", standard_error: "0.5", standard_deviation: "1"}
  trap: ties
  witness: closed-form
- id: grid/t/size=5/eighths
  procedure: t_test
  inputs: {x: ["-19/8", "-25/8", "-13/4", "-27/8", "-7/2"], y: ["7/4", "1/4", "-5/4", "11/4", "5/4"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-5.9262932556098767275", df: "4", pvalue: "0.0040622865657509026228", n: "5", estimate: "-4.075", standard_error: "0.68761362697375333502", standard_deviation: "1.5375508121684954578"}
  witness: closed-form
- id: grid/t/size=5/varied/mu=37.5/less
  procedure: t_test
  inputs: {x: ["75/2", "75/2", "79/2", "79/2", "71/2"]}
  options: {mu: "37.5", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "0.53452248382484876937", df: "4", pvalue: "0.68934585248125149216", n: "5", estimate: "37.9", standard_error: "0.74833147735478827712", standard_deviation: "1.6733200530681510960"}
  witness: closed-form
- id: grid/t/size=6/untied
  procedure: t_test
  inputs: {x: ["-11", "25", "9", "-7", "-23", "-29"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.72939680862579700277", df: "5", pvalue: "0.49847927210019491852", n: "6", estimate: "-6", standard_error: "8.2259751195020439757", standard_deviation: "20.149441679609884416"}
  witness: closed-form
- id: grid/t/size=6/tied/less
  procedure: t_test
  inputs: {x: ["-1", "-1", "1", "-1", "-1", "-1"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-2", df: "5", pvalue: "0.050969739414929178123", n: "6", estimate: "-2/3", standard_error: "1/3", standard_deviation: "0.81649658092772603273"}
  trap: ties
  witness: closed-form
- id: grid/t/size=7/eighths/greater
  procedure: t_test
  inputs: {x: ["17/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["-3/4", "17/4", "3/4", "-11/4", "9/4", "-5/4", "15/4"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.7278284903928326767", df: "6", pvalue: "0.0048808324080203664220", n: "7", estimate: "51/14", standard_error: "0.97720620791576822967", standard_deviation: "2.5854446057736006972"}
  witness: closed-form
- id: grid/t/size=7/varied/mu=37.5
  procedure: t_test
  inputs: {x: ["75/2", "71/2", "75/2", "79/2", "71/2", "79/2", "79/2"]}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.42008402520840294106", df: "6", pvalue: "0.68905222644396537022", n: "7", estimate: "529/14", standard_error: "0.68013604081360476171", standard_deviation: "1.7994708216848746934"}
  witness: closed-form
- id: grid/t/size=6/lowest/less
  procedure: t_test
  inputs: {x: {range: ["-29", "-34", "-1"]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-41.243181254602560059", df: "5", pvalue: "7.9028079204281394581e-8", n: "6", estimate: "-31.5", standard_error: "0.76376261582597333443", standard_deviation: "1.8708286933869706928"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=9/untied
  procedure: t_test
  inputs: {x: ["9", "25", "-35", "-19", "-3", "13", "29", "41", "42"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.2850792082313725725", df: "8", pvalue: "0.23471893607859894849", n: "9", estimate: "34/3", standard_error: "8.8191710368819686350", standard_deviation: "26.457513110645905905"}
  witness: closed-form
- id: grid/t/size=9/tied
  procedure: t_test
  inputs: {x: ["-3", "3", "3", "1", "-1", "-1", "3", "3", "3"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "11/7", df: "8", pvalue: "0.15472582373323435505", n: "9", estimate: "11/9", standard_error: "7/9", standard_deviation: "7/3"}
  trap: ties
  witness: closed-form
- id: grid/t/size=10/eighths/less
  procedure: t_test
  inputs: {x: ["37/8", "-23/8", "9/8", "-49/8", "-25/4", "-51/8", "-13/2", "-53/8", "-27/4", "-55/8"], y: ["19/4", "-9/4", "9/4", "-19/4", "-1/4", "17/4", "-11/4", "7/4", "-21/4", "-3/4"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.4401244886718229520", df: "9", pvalue: "0.0036945302976460019700", n: "10", estimate: "-3.9625", standard_error: "1.1518478511601357423", standard_deviation: "3.6424627276366497121"}
  witness: closed-form
- id: grid/t/size=10/varied/mu=37.5
  procedure: t_test
  inputs: {x: ["67/2", "75/2", "83/2", "79/2", "67/2", "75/2", "71/2", "79/2", "67/2", "67/2"]}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.0476454436543673040", df: "9", pvalue: "0.32212063472248911146", n: "10", estimate: "36.5", standard_error: "0.95452140421842354363", standard_deviation: "3.0184617127124722089"}
  witness: closed-form
- id: grid/t/size=9/balanced
  procedure: t_test
  inputs: {x: {range: ["-8", "8", "2"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0", df: "8", pvalue: "1.0000000000000000000", n: "9", estimate: "0", standard_error: "1.8257418583505537115", standard_deviation: "5.4772255750516611346"}
  witness: closed-form
- id: grid/t/size=13/untied
  procedure: t_test
  inputs: {x: ["57", "13", "-31", "41", "-3", "-47", "25", "-19", "53", "9", "-35", "-61", "-62"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.40098734741515404617", df: "12", pvalue: "0.69547753767863469847", n: "13", estimate: "-60/13", standard_error: "11.510050491957720929", standard_deviation: "41.500077231933078132"}
  witness: closed-form
- id: grid/t/size=13/tied/less
  procedure: t_test
  inputs: {x: ["-3", "-5", "-5", "5", "3", "3", "1", "-1", "-1", "-5", "-5", "-5", "-5"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.7239228846904813224", df: "12", pvalue: "0.055181331488781061631", n: "13", estimate: "-23/13", standard_error: "1.0262818510866410548", standard_deviation: "3.7003118371709825813"}
  trap: ties
  witness: closed-form
- id: grid/t/size=14/eighths
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["76", "76"], multiply: "84", modulo: "116", add: "-55"}, {range: ["61", "73"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["77", "90"], multiply: "24", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "3.6942736896679960542", df: "13", pvalue: "0.0026993571064190611210", n: "14", estimate: "195/28", standard_error: "1.8851569481067857295", standard_deviation: "7.0536114201119745220"}
  witness: closed-form
- id: grid/t/size=14/varied/mu=37.5/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["88", "99"], multiply: "18", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "0.22447181760574044544", df: "13", pvalue: "0.41293988844354985025", n: "14", estimate: "529/14", standard_error: "1.2728292075226601082", standard_deviation: "4.7624908064287831566"}
  witness: closed-form
- id: grid/t/size=13/highest/greater
  procedure: t_test
  inputs: {x: {range: ["61", "73"]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "62.029946684760947925", df: "12", pvalue: "1.0200419434821232450e-16", n: "13", estimate: "67", standard_error: "1.0801234497346433718", standard_deviation: "3.8944404818493075369"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=19/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["96", "112"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.2913599540814260992", df: "18", pvalue: "0.21291671172857709228", n: "19", estimate: "292/19", standard_error: "11.900958368779128434", standard_deviation: "51.875074860792880566"}
  witness: closed-form
- id: grid/t/size=19/tied/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["1", "13"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "6"}]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.6785086548325647781", df: "18", pvalue: "0.055261971401027910602", n: "19", estimate: "48/19", standard_error: "1.5050954799668222182", standard_deviation: "6.5605590975552243617"}
  trap: ties
  witness: closed-form
- id: grid/t/size=20/eighths/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["53", "63"], multiply: "56", modulo: "164", add: "-79"}, {range: ["-85", "-93", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["54", "73"], multiply: "60", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.0226389752857429209", df: "19", pvalue: "0.0035007637227633618887", n: "20", estimate: "-6.6125", standard_error: "2.1876578890387967173", standard_deviation: "9.7835035028088830449"}
  witness: closed-form
- id: grid/t/size=20/varied/mu=37.5/less
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["28", "45"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["-10"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.1312184104111524172", df: "19", pvalue: "0.13602000559626524110", n: "20", estimate: "35.8", standard_error: "1.5028043959982213691", standard_deviation: "6.7207455726750718105"}
  witness: closed-form
- id: grid/t/size=19/lowest
  procedure: t_test
  inputs: {x: {range: ["-85", "-103", "-1"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-72.812086908699437441", df: "18", pvalue: "1.0801376247281299356e-23", n: "19", estimate: "-94", standard_error: "1.2909944487358056284", standard_deviation: "5.6273143387113773944"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=28/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["84", "108"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.54485076727503753594", df: "27", pvalue: "0.59032865394052110741", n: "28", estimate: "-7.75", standard_error: "14.224078344901815181", standard_deviation: "75.266747859418858601"}
  witness: closed-form
- id: grid/t/size=28/tied
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["71", "93"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.1365204643873905445", df: "27", pvalue: "0.041853084135189785829", n: "28", estimate: "-24/7", standard_error: "1.6047454193491709844", standard_deviation: "8.4915145943359307059"}
  trap: ties
  witness: closed-form
- id: grid/t/size=29/eighths/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["86", "95"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "139"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["87", "115"], multiply: "72", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "4.2179487430200042591", df: "28", pvalue: "0.00011682107951973122932", n: "29", estimate: "1167/116", standard_error: "2.3851273309649353867", standard_deviation: "12.844303763247020637"}
  witness: closed-form
- id: grid/t/size=29/varied/mu=37.5
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["16", "41"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.0338156042338073807", df: "28", pvalue: "0.31006942112629609774", n: "29", estimate: "2279/58", standard_error: "1.7344519089599023031", standard_deviation: "9.3403093797981246305"}
  witness: closed-form
- id: grid/t/size=28/balanced
  procedure: t_test
  inputs: {x: {range: ["-27", "27", "2"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0", df: "27", pvalue: "1.0000000000000000000", n: "28", estimate: "0", standard_error: "3.1091263510296050152", standard_deviation: "16.451950239004087951"}
  witness: closed-form
- id: grid/t/size=41/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["55", "91"], multiply: "104", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.98661953779239670108", df: "40", pvalue: "0.32975986070273499462", n: "41", estimate: "659/41", standard_error: "16.291153900795155717", standard_deviation: "104.31428239793015971"}
  witness: closed-form
- id: grid/t/size=41/tied/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["83", "117"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.2509530004841072403", df: "40", pvalue: "0.10910964800476854952", n: "41", estimate: "107/41", standard_error: "2.0862143474223445160", standard_deviation: "13.358289652460167786"}
  trap: ties
  witness: closed-form
- id: grid/t/size=42/eighths
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["73", "88"], multiply: "260", modulo: "356", add: "-175"}, {range: ["-181", "-206", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["74", "115"], multiply: "84", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-5.5618796167692692394", df: "41", pvalue: "1.8133402984592818092e-6", n: "42", estimate: "-1697/112", standard_error: "2.7242203640299098769", standard_deviation: "17.654965784600113375"}
  witness: closed-form
- id: grid/t/size=42/varied/mu=37.5
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["49", "88"], multiply: "28", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["-20"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.57506584194128213885", df: "41", pvalue: "0.56838936303373751801", n: "42", estimate: "509/14", standard_error: "1.9873500728179849061", standard_deviation: "12.879500498895339387"}
  witness: closed-form
- id: grid/t/size=41/highest
  procedure: t_test
  inputs: {x: {range: ["169", "209"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "101.02474944289641741", df: "40", pvalue: "8.4941060667762907627e-50", n: "41", estimate: "189", standard_error: "1.8708286933869706928", standard_deviation: "11.979148550710939406"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=61/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["68", "124"], multiply: "116", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.69907524571718821460", df: "60", pvalue: "0.48720620330881547055", n: "61", estimate: "-857/61", standard_error: "20.096807051801211027", standard_deviation: "156.96108076308897501"}
  witness: closed-form
- id: grid/t/size=61/tied/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["19", "71"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0689372868712062593", df: "60", pvalue: "0.021434081386932290651", n: "61", estimate: "-5", standard_error: "2.4166996417573172130", standard_deviation: "18.875027593798814541"}
  trap: ties
  witness: closed-form
- id: grid/t/size=62/eighths/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["1", "35"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "283"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["2", "63"], multiply: "208", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.6528536747370666130", df: "61", pvalue: "0.00027029621401331964219", n: "62", estimate: "6929/496", standard_error: "3.8243409970484722369", standard_deviation: "30.112891123665850520"}
  witness: closed-form
- id: grid/t/size=62/varied/mu=37.5/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["36", "93"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "0.30269472998415306987", df: "61", pvalue: "0.38157616472652898698", n: "62", estimate: "2371/62", standard_error: "2.4511014245600185208", standard_deviation: "19.299991916987152826"}
  witness: closed-form
- id: grid/t/size=61/lowest/less
  procedure: t_test
  inputs: {x: {range: ["-257", "-317", "-1"]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-126.26316603338518197", df: "60", pvalue: "8.5076315824512286663e-75", n: "61", estimate: "-287", standard_error: "2.2730302828309759821", standard_deviation: "17.752934029806641138"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=91/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["72", "157"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.81686633283925423732", df: "90", pvalue: "0.41616187280797844635", n: "91", estimate: "1821/91", standard_error: "24.497262534293774277", standard_deviation: "233.68899058865465163"}
  witness: closed-form
- id: grid/t/size=91/tied
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["1", "77"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "14"}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.6736780451319524320", df: "90", pvalue: "0.097666176485836046271", n: "91", estimate: "470/91", standard_error: "3.0859191705702098134", standard_deviation: "29.437792692109892356"}
  trap: ties
  witness: closed-form
- id: grid/t/size=92/eighths/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["7", "67"], multiply: "240", modulo: "764", add: "-379"}, {range: ["-385", "-415", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["8", "99"], multiply: "460", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.9060712644891434555", df: "91", pvalue: "8.9998948256628171980e-5", n: "92", estimate: "-13351/736", standard_error: "4.6440385809362212304", standard_deviation: "44.544053243868796491"}
  witness: closed-form
- id: grid/t/size=92/varied/mu=37.5/less
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["42", "130"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "3"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.15391932794654207444", df: "91", pvalue: "0.43900708849226938843", n: "92", estimate: "852/23", standard_error: "2.9659805900984050048", standard_deviation: "28.448686423055184970"}
  witness: closed-form
- id: grid/t/size=91/balanced
  procedure: t_test
  inputs: {x: {range: ["-90", "90", "2"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0", df: "90", pvalue: "1.0000000000000000000", n: "91", estimate: "0", standard_error: "5.5377492419453832351", standard_deviation: "52.826760895086750214"}
  witness: closed-form
- id: grid/t/size=135/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["50", "178"], multiply: "696", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.1251614004465595761", df: "134", pvalue: "0.26253195430823189389", n: "135", estimate: "-4276/135", standard_error: "28.150693812908185596", standard_deviation: "327.08150496473271560"}
  witness: closed-form
- id: grid/t/size=135/tied/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["41", "166"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "9"}]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.6505050801234760611", df: "134", pvalue: "0.050590815078522798908", n: "135", estimate: "-781/135", standard_error: "3.5050998963010700071", standard_deviation: "40.725580575502164127"}
  trap: ties
  witness: closed-form
- id: grid/t/size=136/eighths
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["85", "177"], multiply: "348", modulo: "1108", add: "-551"}, {range: ["557", "599"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["86", "221"], multiply: "668", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "4.2800047047650270361", df: "135", pvalue: "3.5185543682587872828e-5", n: "136", estimate: "24631/1088", standard_error: "5.2894303456025652846", standard_deviation: "61.684827792687021159"}
  witness: closed-form
- id: grid/t/size=136/varied/mu=37.5
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["63", "191"], multiply: "99", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.84297398129124168735", df: "135", pvalue: "0.40073405826370718675", n: "136", estimate: "2757/68", standard_error: "3.6111644186169749773", standard_deviation: "42.113052018665156176"}
  witness: closed-form
- id: grid/t/size=135/highest/greater
  procedure: t_test
  inputs: {x: {range: ["545", "679"]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "181.79108889051740316", df: "134", pvalue: "1.4222082805944142968e-162", n: "135", estimate: "612", standard_error: "3.3665016461206926511", standard_deviation: "39.115214431215892287"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=200/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["71", "262"], multiply: "664", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.95059744131706599194", df: "199", pvalue: "0.34296184466232042202", n: "200", estimate: "32.3", standard_error: "33.978631328154955083", standard_deviation: "480.53041255152069029"}
  witness: closed-form
- id: grid/t/size=200/tied/greater
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["55", "240"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.2225340493658395755", df: "199", pvalue: "0.11147584364760280758", n: "200", estimate: "5.32", standard_error: "4.3516170390179507137", standard_deviation: "61.541158348330358323"}
  trap: ties
  witness: closed-form
- id: grid/t/size=201/eighths/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["92", "262"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["-821", "-850", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["93", "293"], multiply: "988", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.7618622923753895153", df: "200", pvalue: "0.0031413380592906363264", n: "201", estimate: "-6847/402", standard_error: "6.1669759406464619393", standard_deviation: "87.431973801092784916"}
  witness: closed-form
- id: grid/t/size=201/varied/mu=37.5
  procedure: t_test
  inputs: {x: {join: [{join: [{join: [{range: ["5", "197"], multiply: "247", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["-100"], repeat: "8"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.5200500754179997291", df: "200", pvalue: "0.13007770394428073988", n: "201", estimate: "12439/402", standard_error: "4.3138144172948285594", standard_deviation: "61.158874746017073651"}
  witness: closed-form
- id: grid/t/size=200/lowest
  procedure: t_test
  inputs: {x: {range: ["-805", "-1004", "-1"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-221.00452484055614919", df: "199", pvalue: "5.9867336586472073467e-240", n: "200", estimate: "-904.5", standard_error: "4.0926763859362249850", standard_deviation: "57.879184513951127368"}
  trap: far-tail
  witness: closed-form
- id: grid/t/size=2000/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["59", "2033"], multiply: "5740", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.93324885351207512348", df: "1999", pvalue: "0.35080420316041936059", n: "2000", estimate: "-97.627", standard_error: "104.60982580648498320", standard_deviation: "4678.2936323542436589"}
  witness: closed-form
- id: grid/t/size=2000/tied
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["74", "2029"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.2495554130542409032", df: "1999", pvalue: "0.024585591438814696521", n: "2000", estimate: "-4.421", standard_error: "1.9652772162645106572", standard_deviation: "87.889869003980022909"}
  trap: ties
  witness: closed-form
- id: grid/t/size=20000/untied
  procedure: t_test
  inputs: {x: {join: [{range: ["89", "20009"], multiply: "50668", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.98487712504667299151", df: "19999", pvalue: "0.32469634546074282887", n: "20000", estimate: "6460141/20000", standard_error: "327.96685168689729281", standard_deviation: "46381.516966441553773"}
  witness: closed-form
- id: grid/t/size=100000/tied/less
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["10", "99698"], multiply: "121112", modulo: "200003"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "311"}]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.7620281959408770222", df: "99999", pvalue: "0.039033794304427162449", n: "100000", estimate: "-0.48406", standard_error: "0.27471751082934550118", standard_deviation: "86.873304735270410177"}
  trap: ties
  witness: closed-form
- id: grid/t/size=7/small-unit
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["42", "47"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["43", "49"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.58917128015274827535", df: "6", pvalue: "0.57724014340921004155", n: "7", estimate: "41/8264141345021879123968", standard_error: "8.4206293549966507005e-21", standard_deviation: "2.2278891155971366414e-20"}
  trap: scale
  witness: closed-form
- id: grid/t/size=7/large-unit
  procedure: t_test
  inputs: {x: {join: [{join: [{range: ["62", "66"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["63", "69"], multiply: "20", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.79567122863849263612", df: "6", pvalue: "0.45653858026834817211", n: "7", estimate: "101530879381697372094464/7", standard_error: "1.8229151461290872211e+22", standard_deviation: "4.8229801378305322561e+22"}
  trap: scale
  witness: closed-form
- id: grid/t/size=7/offset
  procedure: t_test
  inputs: {x: ["131089", "131105", "131053", "131069", "131085", "131101", "131109"], y: ["131066", "131106", "131078", "131050", "131090", "131062", "131102"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.0257374448168897111", df: "6", pvalue: "0.34457889487621385613", n: "7", estimate: "57/7", standard_error: "7.9385394225427454334", standard_deviation: "21.003401085130406633"}
  trap: scale
  witness: closed-form
- id: grid/t/size=7/missing/nan_policy=omit
  procedure: t_test
  inputs: {x: ["NaN", "-23", "25", "5", "-15", "33", "13", "37", "0.5"], y: ["0.25", "34", "-18", "-2", "14", "30", "-22", "-6", "NaN"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {statistic: "0.44457953511164151420", df: "6", pvalue: "0.67221098587608115444", n: "7", omitted: "2", estimate: "45/7", standard_error: "14.459890572689326540", standard_deviation: "38.257274440543299360"}
  trap: missing-values
  witness: closed-form
- id: grid/z/size=3/untied
  procedure: z_test
  inputs: {x: ["9", "-3", "-25"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.63616705367330379954", pvalue: "0.52466754460855762045", n: "3", estimate: "-19/3", standard_error: "9.9554563487120524419", standard_deviation: "17.243356208503416906"}
  witness: closed-form
- id: grid/z/size=4/untied
  procedure: z_test
  inputs: {x: ["17", "-15", "-3", "25"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.65595646537110326314", pvalue: "0.51185213562089558862", n: "4", estimate: "6", standard_error: "9.1469484893414955027", standard_deviation: "18.293896978682991005"}
  witness: closed-form
- id: grid/z/size=4/tied/greater
  procedure: z_test
  inputs: {x: ["-1", "1", "1", "1"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.15865525393145705141", n: "4", estimate: "0.5", standard_error: "0.5", standard_deviation: "1"}
  trap: ties
  witness: closed-form
- id: grid/z/size=5/eighths
  procedure: z_test
  inputs: {x: ["-3/8", "-25/8", "-13/4", "-27/8", "-7/2"], y: ["1/4", "7/4", "-9/4", "-3/4", "3/4"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.1600703288391808926", pvalue: "0.0015773106038115071983", n: "5", estimate: "-2.675", standard_error: "0.84650014766685067602", standard_deviation: "1.8928318731466881129"}
  witness: closed-form
- id: grid/z/size=5/varied/mu=37.5/less
  procedure: z_test
  inputs: {x: ["75/2", "75/2", "79/2", "71/2", "71/2"]}
  options: {mu: "37.5", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.53452248382484876937", pvalue: "0.29649004900871334736", n: "5", estimate: "37.1", standard_error: "0.74833147735478827712", standard_deviation: "1.6733200530681510960"}
  witness: closed-form
- id: grid/z/size=6/untied
  procedure: z_test
  inputs: {x: ["-7", "5", "17", "-23", "-11", "-29"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-8/7", pvalue: "0.25309790894711555710", n: "6", estimate: "-8", standard_error: "7", standard_deviation: "17.146428199482246687"}
  witness: closed-form
- id: grid/z/size=6/tied/less
  procedure: z_test
  inputs: {x: ["-1", "-1", "1", "-1", "-1", "-1"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "0.022750131948179207200", n: "6", estimate: "-2/3", standard_error: "1/3", standard_deviation: "0.81649658092772603273"}
  trap: ties
  witness: closed-form
- id: grid/z/size=7/eighths/greater
  procedure: z_test
  inputs: {x: ["29/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["3/4", "11/4", "-15/4", "-7/4", "1/4", "9/4", "17/4"]}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.9907982394798279401", pvalue: "3.2925641743391134481e-5", n: "7", estimate: "57/14", standard_error: "1.0202040612204071426", standard_deviation: "2.6992062325273120402"}
  witness: closed-form
- id: grid/z/size=7/varied/mu=37.5
  procedure: z_test
  inputs: {x: ["79/2", "71/2", "75/2", "75/2", "79/2", "71/2", "79/2"]}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.42008402520840294106", pvalue: "0.67442407223529371889", n: "7", estimate: "529/14", standard_error: "0.68013604081360476171", standard_deviation: "1.7994708216848746934"}
  witness: closed-form
- id: grid/z/size=6/lowest/less
  procedure: z_test
  inputs: {x: {range: ["-29", "-34", "-1"]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-41.243181254602560059", pvalue: "4.1480702929270805994e-372", n: "6", estimate: "-31.5", standard_error: "0.76376261582597333443", standard_deviation: "1.8708286933869706928"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=9/untied
  procedure: z_test
  inputs: {x: ["-31", "21", "-3", "-27", "25", "1", "-23", "41", "42"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.53772673449885986156", pvalue: "0.59076571944877734139", n: "9", estimate: "46/9", standard_error: "9.5050344035329866349", standard_deviation: "28.515103210598959905"}
  witness: closed-form
- id: grid/z/size=9/tied
  procedure: z_test
  inputs: {x: ["1", "-3", "1", "-1", "3", "3", "3", "3", "3"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.9824814143238606623", pvalue: "0.047425385508741104451", n: "9", estimate: "13/9", standard_error: "0.72860428047800007248", standard_deviation: "2.1858128414340002174"}
  trap: ties
  witness: closed-form
- id: grid/z/size=10/eighths/less
  procedure: z_test
  inputs: {x: ["-31/8", "-11/8", "9/8", "-49/8", "-25/4", "-51/8", "-13/2", "-53/8", "-27/4", "-55/8"], y: ["-13/4", "15/4", "-3/4", "-21/4", "7/4", "-11/4", "17/4", "-1/4", "-19/4", "9/4"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.4292241139360273908", pvalue: "0.00030265473736877376859", n: "10", estimate: "-4.4625", standard_error: "1.3013147731770699025", standard_deviation: "4.1151186360649298890"}
  witness: closed-form
- id: grid/z/size=10/varied/mu=37.5
  procedure: z_test
  inputs: {x: ["79/2", "71/2", "71/2", "83/2", "75/2", "75/2", "67/2", "67/2", "67/2", "67/2"]}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.5609177071190492633", pvalue: "0.11854316880057326444", n: "10", estimate: "36.1", standard_error: "0.89690826980491402114", standard_deviation: "2.8362729848243529826"}
  witness: closed-form
- id: grid/z/size=9/balanced
  procedure: z_test
  inputs: {x: {range: ["-8", "8", "2"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "9", estimate: "0", standard_error: "1.8257418583505537115", standard_deviation: "5.4772255750516611346"}
  witness: closed-form
- id: grid/z/size=13/untied
  procedure: z_test
  inputs: {x: ["-35", "33", "-15", "53", "5", "-43", "25", "-23", "45", "-3", "-51", "-61", "-62"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.91440578994510779783", pvalue: "0.36050366059484309798", n: "13", estimate: "-132/13", standard_error: "11.104310871058344811", standard_deviation: "40.037162224293057086"}
  witness: closed-form
- id: grid/z/size=13/tied/less
  procedure: z_test
  inputs: {x: ["1", "-5", "3", "-1", "-5", "1", "-3", "5", "-1", "-5", "-5", "-5", "-5"]}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.9682395540555423790", pvalue: "0.024520240583449916221", n: "13", estimate: "-25/13", standard_error: "0.97705430170552052455", standard_deviation: "3.5228193837119169366"}
  trap: ties
  witness: closed-form
- id: grid/z/size=14/eighths
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["53", "58"], multiply: "84", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["54", "67"], multiply: "24", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "2.8665954608842445601", pvalue: "0.0041491300499948649244", n: "14", estimate: "233/56", standard_error: "1.4514480129787307709", standard_deviation: "5.4308211792802275362"}
  witness: closed-form
- id: grid/z/size=14/varied/mu=37.5/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["66", "77"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.2352415133260910024", pvalue: "0.10837031673381188703", n: "14", estimate: "545/14", standard_error: "1.1565118344547577297", standard_deviation: "4.3272710482791259138"}
  witness: closed-form
- id: grid/z/size=13/highest/greater
  procedure: z_test
  inputs: {x: {range: ["61", "73"]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "62.029946684760947925", pvalue: "1.9393435378806442380e-838", n: "13", estimate: "67", standard_error: "1.0801234497346433718", standard_deviation: "3.8944404818493075369"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=19/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["86", "102"], multiply: "104", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.88037413285924593037", pvalue: "0.37865666469459565706", n: "19", estimate: "200/19", standard_error: "11.956639111245479795", standard_deviation: "52.117781590305019832"}
  witness: closed-form
- id: grid/z/size=19/tied/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["88", "102"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.1064130765250477174", pvalue: "0.13427388407219756489", n: "19", estimate: "28/19", standard_error: "1.3319475716563022229", standard_deviation: "5.8058248629442213437"}
  trap: ties
  witness: closed-form
- id: grid/z/size=20/eighths/less
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["19", "24"], multiply: "48", modulo: "164", add: "-79"}, {range: ["-85", "-98", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["20", "39"], multiply: "96", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-4.2039514795124254994", pvalue: "1.3114759373486619147e-5", n: "20", estimate: "-9.01875", standard_error: "2.1453030664012314127", standard_deviation: "9.5940869776237971271"}
  witness: closed-form
- id: grid/z/size=20/varied/mu=37.5/less
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["53", "70"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["-10"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "0.32875121389447005287", pvalue: "0.62882812960179666910", n: "20", estimate: "38", standard_error: "1.5209069316486272446", standard_deviation: "6.8017025732339136225"}
  witness: closed-form
- id: grid/z/size=19/lowest
  procedure: z_test
  inputs: {x: {range: ["-85", "-103", "-1"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-72.812086908699437441", pvalue: "6.4839860904352144135e-1154", n: "19", estimate: "-94", standard_error: "1.2909944487358056284", standard_deviation: "5.6273143387113773944"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=28/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["68", "91"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-124", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.75261496642912853777", pvalue: "0.45168132138006904691", n: "28", estimate: "-11.5", standard_error: "15.280057549962262173", standard_deviation: "80.854464591910102169"}
  witness: closed-form
- id: grid/z/size=28/tied
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["7", "29"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.0237381336981936090", pvalue: "0.042997102728738219908", n: "28", estimate: "-47/14", standard_error: "1.6588820466647975644", standard_deviation: "8.7779786997297990089"}
  trap: ties
  witness: closed-form
- id: grid/z/size=29/eighths/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["31", "40"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "139"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["32", "60"], multiply: "172", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "4.0002903862046305402", pvalue: "3.1632401943844147222e-5", n: "29", estimate: "1153/116", standard_error: "2.4847334100273341415", standard_deviation: "13.380698914790507387"}
  witness: closed-form
- id: grid/z/size=29/varied/mu=37.5
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["61", "86"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.0016612734507007416", pvalue: "0.31650721657956442699", n: "29", estimate: "2275/58", standard_error: "1.7212784168992238753", standard_deviation: "9.2693679539658933650"}
  witness: closed-form
- id: grid/z/size=28/balanced
  procedure: z_test
  inputs: {x: {range: ["-27", "27", "2"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "28", estimate: "0", standard_error: "3.1091263510296050152", standard_deviation: "16.451950239004087951"}
  witness: closed-form
- id: grid/z/size=41/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["49", "85"], multiply: "116", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.0086458251595879646", pvalue: "0.31314452186458348966", n: "41", estimate: "679/41", standard_error: "16.419019636685473453", standard_deviation: "105.13302259054664050"}
  witness: closed-form
- id: grid/z/size=41/tied/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["91", "125"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "0.95783231229937749080", pvalue: "0.16907366134915098457", n: "41", estimate: "81/41", standard_error: "2.0625841608484697945", standard_deviation: "13.206982632073930271"}
  trap: ties
  witness: closed-form
- id: grid/z/size=42/eighths
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["94", "114"], multiply: "228", modulo: "356", add: "-175"}, {range: ["-181", "-201", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["95", "136"], multiply: "112", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-4.3159375094449860316", pvalue: "1.5892693835536976194e-5", n: "42", estimate: "-2221/168", standard_error: "3.0631208321035607596", standard_deviation: "19.851291840754496335"}
  witness: closed-form
- id: grid/z/size=42/varied/mu=37.5
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["52", "90"], multiply: "31", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["-20"], repeat: "3"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.2188699000821899457", pvalue: "0.22289357568088315415", n: "42", estimate: "491/14", standard_error: "1.9924779735783670718", standard_deviation: "12.912733094050544701"}
  witness: closed-form
- id: grid/z/size=41/highest
  procedure: z_test
  inputs: {x: {range: ["169", "209"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "101.02474944289641741", pvalue: "4.9286568796938860712e-2219", n: "41", estimate: "189", standard_error: "1.8708286933869706928", standard_deviation: "11.979148550710939406"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=61/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["27", "83"], multiply: "208", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.64592855583953270631", pvalue: "0.51832562523024201246", n: "61", estimate: "-801/61", standard_error: "20.329102069061895678", standard_deviation: "158.77536284636396799"}
  witness: closed-form
- id: grid/z/size=61/tied/less
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["39", "91"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.7083623365982531980", pvalue: "0.043784565607508069710", n: "61", estimate: "-255/61", standard_error: "2.4469796478752067364", standard_deviation: "19.111522001767512704"}
  trap: ties
  witness: closed-form
- id: grid/z/size=62/eighths/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["21", "54"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "284"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["22", "83"], multiply: "304", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "3.5798224820924389086", pvalue: "0.00017191385037299647394", n: "62", estimate: "423/31", standard_error: "3.8116865734489882726", standard_deviation: "30.013250092602432901"}
  witness: closed-form
- id: grid/z/size=62/varied/mu=37.5/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["84", "140"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "5"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.2591068081326283020", pvalue: "0.10399587784611199427", n: "62", estimate: "2519/62", standard_error: "2.4851205933078544711", standard_deviation: "19.567859119574949620"}
  witness: closed-form
- id: grid/z/size=61/lowest/less
  procedure: z_test
  inputs: {x: {range: ["-257", "-317", "-1"]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-126.26316603338518197", pvalue: "4.5105957489667329372e-3465", n: "61", estimate: "-287", standard_error: "2.2730302828309759821", standard_deviation: "17.752934029806641138"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=91/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["42", "127"], multiply: "556", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.83775054601250847476", pvalue: "0.40217081879644613198", n: "91", estimate: "1849/91", standard_error: "24.253856252787139255", standard_deviation: "231.36704265065157484"}
  witness: closed-form
- id: grid/z/size=91/tied
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["83", "164"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5658759435915691198", pvalue: "0.11737766267227586846", n: "91", estimate: "62/13", standard_error: "3.0457270824991601148", standard_deviation: "29.054384608132125387"}
  trap: ties
  witness: closed-form
- id: grid/z/size=92/eighths/less
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["72", "132"], multiply: "292", modulo: "764", add: "-379"}, {range: ["-385", "-415", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["73", "164"], multiply: "316", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-3.8752695571627946975", pvalue: "5.3253365971333748177e-5", n: "92", estimate: "-12327/736", standard_error: "4.3219293670528630282", standard_deviation: "41.454490200086219777"}
  witness: closed-form
- id: grid/z/size=92/varied/mu=37.5/less
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["52", "138"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "5"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.1018857194425633109", pvalue: "0.13525567887703053478", n: "92", estimate: "786/23", standard_error: "3.0185407595665950708", standard_deviation: "28.952825858267594281"}
  witness: closed-form
- id: grid/z/size=91/balanced
  procedure: z_test
  inputs: {x: {range: ["-90", "90", "2"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "91", estimate: "0", standard_error: "5.5377492419453832351", standard_deviation: "52.826760895086750214"}
  witness: closed-form
- id: grid/z/size=135/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["44", "172"], multiply: "388", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.69831886498266679147", pvalue: "0.48497780398464881712", n: "135", estimate: "-2648/135", standard_error: "28.088622258975748510", standard_deviation: "326.36029868077208260"}
  witness: closed-form
- id: grid/z/size=135/tied/less
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["81", "206"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "9"}]}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.7049963654584128270", pvalue: "0.044097551139822197298", n: "135", estimate: "-809/135", standard_error: "3.5147245554282444308", standard_deviation: "40.837409009039573395"}
  trap: ties
  witness: closed-form
- id: grid/z/size=136/eighths
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["64", "157"], multiply: "348", modulo: "1108", add: "-551"}, {range: ["557", "598"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["65", "200"], multiply: "668", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "4.0989444913462637611", pvalue: "4.1503855011732123120e-5", n: "136", estimate: "23217/1088", standard_error: "5.2060120493986100604", standard_deviation: "60.712011648056582658"}
  witness: closed-form
- id: grid/z/size=136/varied/mu=37.5
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["16", "144"], multiply: "178", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.94500864960222457534", pvalue: "0.34465446015342733388", n: "136", estimate: "2781/68", standard_error: "3.5947383391245258275", standard_deviation: "41.921492659982404373"}
  witness: closed-form
- id: grid/z/size=135/highest/greater
  procedure: z_test
  inputs: {x: {range: ["545", "679"]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "181.79108889051740316", pvalue: "1.1463186683853372173e-7179", n: "135", estimate: "612", standard_error: "3.3665016461206926511", standard_deviation: "39.115214431215892287"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=200/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["52", "243"], multiply: "1172", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "1.4295838516089862586", pvalue: "0.15283649299112346883", n: "200", estimate: "48.6", standard_error: "33.995907232234788057", standard_deviation: "480.77473073004025506"}
  witness: closed-form
- id: grid/z/size=200/tied/greater
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["23", "208"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {mu: "0", alternative: greater, differences: exact, nan_policy: raise}
  expect: {statistic: "1.5284894516149177592", pvalue: "0.063195530274481515718", n: "200", estimate: "6.64", standard_error: "4.3441582099140702331", standard_deviation: "61.435674575549048976"}
  trap: ties
  witness: closed-form
- id: grid/z/size=201/eighths/less
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["52", "205"], multiply: "988", modulo: "1636", add: "-815"}, {range: ["-821", "-867", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["53", "253"], multiply: "584", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", alternative: less, differences: exact, nan_policy: raise}
  expect: {statistic: "-4.3599938767163957991", pvalue: "6.5033041786401582978e-6", n: "201", estimate: "-3679/134", standard_error: "6.2970785411455963962", standard_deviation: "89.276496508457514994"}
  witness: closed-form
- id: grid/z/size=201/varied/mu=37.5
  procedure: z_test
  inputs: {x: {join: [{join: [{join: [{range: ["68", "260"], multiply: "129", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["-100"], repeat: "8"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-1.4445658727549013949", pvalue: "0.14857986446333564112", n: "201", estimate: "12571/402", standard_error: "4.3119222452030617461", standard_deviation: "61.132048576700581579"}
  witness: closed-form
- id: grid/z/size=200/lowest
  procedure: z_test
  inputs: {x: {range: ["-805", "-1004", "-1"]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-221.00452484055614919", pvalue: "2.7216996943376829822e-10609", n: "200", estimate: "-904.5", standard_error: "4.0926763859362249850", standard_deviation: "57.879184513951127368"}
  trap: far-tail
  witness: closed-form
- id: grid/z/size=2000/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["20", "1994"], multiply: "5740", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-0.91890824780880732359", pvalue: "0.35814356551357248327", n: "2000", estimate: "-96.125", standard_error: "104.60783242420112814", standard_deviation: "4678.2044855884067848"}
  witness: closed-form
- id: grid/z/size=2000/tied
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["35", "1990"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "-2.2776934526919654375", pvalue: "0.022744848101522545121", n: "2000", estimate: "-4.499", standard_error: "1.9752438567546092767", standard_deviation: "88.335590716843269567"}
  trap: ties
  witness: closed-form
- id: grid/z/size=20000/untied
  procedure: z_test
  inputs: {x: {join: [{range: ["85", "20005"], multiply: "50668", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.97869622262772847610", pvalue: "0.32773009905097982926", n: "20000", estimate: "6419437/20000", standard_error: "327.95860715413188068", standard_deviation: "46380.351013436326253"}
  witness: closed-form
- id: grid/z/size=7/small-unit
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["13", "18"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["14", "20"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.80308372374036034692", pvalue: "0.42192634456798690719", n: "7", estimate: "37/8264141345021879123968", standard_error: "5.5749780719254319443e-21", standard_deviation: "1.4750005542953054987e-20"}
  trap: scale
  witness: closed-form
- id: grid/z/size=7/large-unit
  procedure: z_test
  inputs: {x: {join: [{join: [{range: ["55", "60"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["56", "62"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.453125", pvalue: "0.65045873432865480712", n: "7", estimate: "34237157000804927799296/7", standard_error: "75557863725914323419136/7", standard_deviation: "2.8558188144868213271e+22"}
  trap: scale
  witness: closed-form
- id: grid/z/size=7/offset
  procedure: z_test
  inputs: {x: ["131049", "131097", "131077", "131057", "131105", "131085", "131109"], y: ["131106", "131054", "131070", "131086", "131102", "131050", "131066"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {statistic: "0.44457953511164151420", pvalue: "0.65662363952283586506", n: "7", estimate: "45/7", standard_error: "14.459890572689326540", standard_deviation: "38.257274440543299360"}
  trap: scale
  witness: closed-form
- id: grid/z/size=7/missing/nan_policy=omit
  procedure: z_test
  inputs: {x: ["NaN", "9", "-31", "-3", "25", "-15", "37", "38", "0.5"], y: ["0.25", "-30", "18", "-2", "-22", "26", "6", "-14", "NaN"]}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {statistic: "0.70111120379988382176", pvalue: "0.48323361889844099306", n: "7", omitted: "2", estimate: "78/7", standard_error: "15.893138039251212568", standard_deviation: "42.049290804279412280"}
  trap: missing-values
  witness: closed-form
