schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/permutation/size=4/untied/exact
  procedure: permutation_test
  inputs: {x: ["-15", "-25"], y: ["18", "-14"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-22", pvalue: "1/3", n: "4"}
  witness: brute-force
- id: grid/permutation/size=4/tied/exact
  procedure: permutation_test
  inputs: {x: ["-1", "-1"], y: ["1", "-1"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=5/eighths/exact/greater
  procedure: permutation_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["1/4", "7/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.25", pvalue: "0.1", n: "5"}
  witness: brute-force
- id: grid/permutation/size=5/varied/exact/t/greater
  procedure: permutation_test
  inputs: {x: ["0", "2"], y: ["2", "-2", "0"]}
  options: {statistic: t, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.6", pvalue: "0.5", n: "5"}
  witness: brute-force
- id: grid/permutation/size=6/untied/exact
  procedure: permutation_test
  inputs: {x: ["-3", "-15", "17", "25"], y: ["-6", "2"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "8", pvalue: "2/3", n: "6"}
  witness: brute-force
- id: grid/permutation/size=6/tied/exact/greater
  procedure: permutation_test
  inputs: {x: ["2", "2"], y: ["2", "-2", "-2", "-2"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.2", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=7/eighths/exact
  procedure: permutation_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["7/4", "-7/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-3.375", pvalue: "2/21", n: "7"}
  witness: brute-force
- id: grid/permutation/size=7/varied/exact/two_sided=distance
  procedure: permutation_test
  inputs: {x: ["-2", "-2"], y: ["-2", "2", "-2", "2", "0"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "3/7", n: "7"}
  witness: brute-force
- id: grid/permutation/size=6/highest/exact
  procedure: permutation_test
  inputs: {x: {range: ["25", "28"]}, y: ["-10", "6"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "28.5", pvalue: "2/15", n: "6"}
  trap: far-tail
  witness: brute-force
- id: grid/permutation/size=9/untied/exact
  procedure: permutation_test
  inputs: {x: ["-23", "-11", "1", "13", "-29", "-30"], y: ["10", "-10", "22"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-20.5", pvalue: "1/6", n: "9"}
  witness: brute-force
- id: grid/permutation/size=9/tied/exact/less
  procedure: permutation_test
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "-1", "1", "1", "3", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-8/3", pvalue: "5/42", n: "9"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=10/eighths/exact/greater
  procedure: permutation_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-11/4", "-1/4", "9/4", "-7/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "4.5625", pvalue: "1/210", n: "10"}
  witness: brute-force
- id: grid/permutation/size=10/varied/exact/mu=37.5
  procedure: permutation_test
  inputs: {x: ["79/2", "75/2", "83/2", "83/2"], y: ["2", "0", "4", "2", "-4", "4"]}
  options: {statistic: mean-difference, design: independent, mu: "37.5", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "7/6", pvalue: "79/105", n: "10"}
  witness: brute-force
- id: grid/permutation/size=9/lowest/exact/less
  procedure: permutation_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["-6", "6", "18"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-37.5", pvalue: "1/84", n: "9"}
  trap: far-tail
  witness: brute-force
- id: grid/permutation/size=13/untied/exact
  procedure: permutation_test
  inputs: {x: ["25", "-3", "-31", "9", "-19", "21", "37", "38"], y: ["18", "-30", "-10", "10", "30"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "6.025", pvalue: "290/429", n: "13"}
  witness: brute-force
- id: grid/permutation/size=13/tied/exact
  procedure: permutation_test
  inputs: {x: ["1", "5", "5", "5", "5"], y: ["3", "3", "3", "5", "5", "-5", "-5", "-5"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.7", pvalue: "28/143", n: "13"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=14/eighths/exact/less
  procedure: permutation_test
  inputs: {x: ["9/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["7/4", "19/4", "-7/4", "5/4", "17/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2473/360", pvalue: "1/1001", n: "14"}
  witness: brute-force
- id: grid/permutation/size=14/varied/exact/t
  procedure: permutation_test
  inputs: {x: ["6", "4", "2", "4", "-6"], y: ["0", "-6", "6", "0", "-2", "-4", "4", "2", "-4"]}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1.0372436228465055857", pvalue: "381/1001", n: "14"}
  witness: brute-force
- id: grid/permutation/size=13/balanced/exact
  procedure: permutation_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "12"}
  witness: brute-force
- id: grid/permutation/size=19/untied/exact
  procedure: permutation_test
  inputs: {x: ["-43", "-3", "37", "-39", "1", "41", "-35", "5", "-61", "-62", "-63", "-64"], y: ["38", "-34", "10", "54", "-18", "26", "-46"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1181/42", pvalue: "3647/25194", n: "19"}
  witness: counting
- id: grid/permutation/size=19/tied/exact/less
  procedure: permutation_test
  inputs: {x: ["5", "-1", "-5", "-5", "-5", "-5", "-5"], y: ["-5", "-5", "5", "5", "3", "3", "1", "1", "1", "-1", "-1", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-10/3", pvalue: "548/12597", n: "19"}
  trap: ties
  witness: counting
- id: grid/permutation/size=20/eighths/exact
  procedure: permutation_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["-13/4", "29/4", "13/4", "-3/4", "-19/4", "23/4", "7/4", "-9/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "7.4375", pvalue: "1/62985", n: "20"}
  witness: counting
- id: grid/permutation/size=20/varied/exact/two_sided=distance
  procedure: permutation_test
  inputs: {x: ["-6", "6", "4", "4", "2", "0", "6", "6"], y: ["4", "2", "0", "-4", "-6", "6", "4", "2", "-2", "-4", "-6", "6"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "31/12", pvalue: "27971/125970", n: "20"}
  witness: counting
- id: grid/permutation/size=19/highest/exact/greater
  procedure: permutation_test
  inputs: {x: {range: ["61", "72"]}, y: ["42", "-34", "6", "46", "-30", "10", "50"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "751/14", pvalue: "1/50388", n: "19"}
  trap: far-tail
  witness: counting
- id: grid/permutation/size=28/untied/exact
  procedure: permutation_test
  inputs: {x: {join: [{range: ["39", "52"], multiply: "32", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["58", "2", "-54", "38", "-18", "74", "18", "-38", "54", "-2", "-58"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1338/187", pvalue: "3784679/5368545", n: "28"}
  witness: counting
- id: grid/permutation/size=28/tied/exact/greater
  procedure: permutation_test
  inputs: {x: ["4", "-2", "-4", "4", "-2", "-4", "6", "6", "6", "6", "6"], y: {join: [{range: ["22", "38"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "684/187", pvalue: "523153/21474180", n: "28"}
  trap: ties
  witness: counting
- id: grid/permutation/size=29/eighths/exact/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["25", "31"], multiply: "92", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["19/4", "-33/4", "-11/4", "11/4", "33/4", "-19/4", "3/4", "25/4", "-27/4", "-5/4", "17/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-11237/1584", pvalue: "981/606970", n: "29"}
  witness: counting
- id: grid/permutation/size=29/varied/exact/mu=37.5/less
  procedure: permutation_test
  inputs: {x: ["83/2", "79/2", "83/2", "79/2", "83/2", "79/2", "75/2", "79/2", "63/2", "63/2", "63/2"], y: {join: [{range: ["91", "108"], multiply: "13", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "37.5", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "73/99", pvalue: "12264503/17298645", n: "29"}
  witness: counting
- id: grid/permutation/size=28/lowest/exact
  procedure: permutation_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["-66", "-10", "46", "-46", "10", "66", "-26", "30", "-62", "-6", "50"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-921/11", pvalue: "1/10737090", n: "28"}
  trap: far-tail
  witness: counting
- id: grid/permutation/size=41/untied/exact
  procedure: permutation_test
  inputs: {x: {join: [{range: ["81", "101"], multiply: "64", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["82", "97"], multiply: "128", modulo: "212", add: "-102"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-23.72", pvalue: "14224967051/51538723353", n: "41"}
  witness: counting
- id: grid/permutation/size=41/tied/exact
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["59", "68"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "6"}]}, y: {join: [{range: ["60", "84"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2.165", pvalue: "3476400353/51538723353", n: "41"}
  trap: ties
  witness: counting
- id: grid/permutation/size=40/eighths/exact/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["24", "34"], multiply: "152", modulo: "212", add: "-103"}, {range: ["109", "121"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["25", "40"], multiply: "48", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "781/96", pvalue: "95449204/31426050825", n: "40"}
  witness: counting
- id: grid/permutation/size=40/varied/exact/t
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["22", "33"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, y: {join: [{range: ["23", "46"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: t, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.43349180228481207268", pvalue: "447834214/616197075", n: "40"}
  witness: counting
- id: grid/permutation/size=41/balanced/exact
  procedure: permutation_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "40"}
  witness: counting
- id: grid/permutation/size=61/tied/exact/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["60", "77"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "6"}]}, y: {join: [{range: ["61", "97"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "917/444", pvalue: "213349863409/5470567869585", n: "61"}
  trap: ties
  witness: counting
- id: grid/permutation/size=60/eighths/exact
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["91", "98"], multiply: "47", modulo: "73"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "16"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["92", "127"], multiply: "23", modulo: "73"}], multiply: "2", modulo: "12", add: "-5"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.40625", pvalue: "1354268588618/1716780356293925", n: "60"}
  witness: counting
- id: grid/permutation/size=60/varied/exact/two_sided=distance
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["57", "76"], multiply: "28", modulo: "73"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}, y: {join: [{range: ["58", "93"], multiply: "30", modulo: "73"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-11/9", pvalue: "3573123752055573/12017462494057475", n: "60"}
  witness: counting
- id: grid/permutation/size=91/tied/exact/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["47", "73"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "9"}]}, y: {join: [{range: ["48", "102"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1249/990", pvalue: "1555090588084736628387985/28626043183389853165044444", n: "91"}
  trap: ties
  witness: counting
- id: grid/permutation/size=90/eighths/exact/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["47", "62"], multiply: "39", modulo: "109"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "20"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["48", "101"], multiply: "41", modulo: "109"}], multiply: "2", modulo: "14", add: "-6"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "37/72", pvalue: "24211133998708596013/8650727335639790791634310", n: "90"}
  witness: counting
- id: grid/permutation/size=90/varied/exact/mu=37.5/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["8", "41"], multiply: "39", modulo: "109"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["9", "62"], multiply: "41", modulo: "109"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "37.5", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "19/27", pvalue: "1253693107811374070843483/5767151557093193861089540", n: "90"}
  witness: counting
- id: grid/permutation/size=135/tied/exact
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["90", "132"], multiply: "51", modulo: "163"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "11"}]}, y: {join: [{range: ["91", "171"], multiply: "98", modulo: "163"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "31/27", pvalue: "1261400880582656203114744169184157007/9138504857258864028738623939884687300", n: "135"}
  trap: ties
  witness: counting
- id: grid/permutation/size=134/eighths/exact/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["38", "65"], multiply: "51", modulo: "163"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "25"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["39", "119"], multiply: "98", modulo: "163"}], multiply: "2", modulo: "12", add: "-5"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-625/1908", pvalue: "6033206224605094575917312957/340054644395817138514004476637230", n: "134"}
  witness: counting
- id: grid/permutation/size=134/varied/exact/t/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["81", "129"], multiply: "51", modulo: "163"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}, y: {join: [{range: ["82", "162"], multiply: "98", modulo: "163"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: t, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.43599722260694414069", pvalue: "162365306384826241012662429721017223/467551411301616299144766806226658420", n: "134"}
  witness: counting
- id: grid/permutation/size=200/tied/exact/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["34", "99"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "14"}]}, y: {join: [{range: ["35", "154"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.85", pvalue: "4105953971011976730857431169813444560441766109357031807/78441840592941079942291849195755748237287545072260997400", n: "200"}
  trap: ties
  witness: counting
- id: grid/permutation/size=199/eighths/exact
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["86", "134"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "30"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["87", "206"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "14", add: "-6"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "11119/37920", pvalue: "9524844473326652064910659221825805655969736390363/73050051106508322784395957122433291041376427783480308", n: "199"}
  witness: counting
- id: grid/permutation/size=199/varied/exact/two_sided=distance
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["95", "165"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "8"}]}, y: {join: [{range: ["96", "215"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "239/316", pvalue: "747139247190914834162179388446828499993757761627671169/3379033133234384982129495042278709154837001941574319888", n: "199"}
  witness: counting
- id: grid/permutation/size=7/small-unit/exact
  procedure: permutation_test
  inputs: {x: ["13/1180591620717411303424", "-15/1180591620717411303424", "1/1180591620717411303424", "17/1180591620717411303424", "25/1180591620717411303424"], y: ["-7/590295810358705651712", "1/590295810358705651712"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "71/5902958103587056517120", pvalue: "10/21", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/large-unit/exact
  procedure: permutation_test
  inputs: {x: ["-17708874310761169551360", "-8264141345021879123968", "1180591620717411303424", "10625324586456701730816", "29514790517935282585600"], y: ["2361183241434822606848", "-16528282690043758247936"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "50765439690848686047232/5", pvalue: "2/3", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/offset/exact
  procedure: permutation_test
  inputs: {x: ["131053", "131081", "131065", "131097", "131098"], y: ["131066", "131078"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "6.8", pvalue: "2/3", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/missing/exact/nan_policy=omit
  procedure: permutation_test
  inputs: {x: ["NaN", "5", "-7", "-19", "13", "25", "0.5"], y: ["0.25", "-10", "-2", "NaN"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: omit}
  expect: {statistic: "41/6", pvalue: "11/21", n: "9", omitted: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/permutation/size=4/untied/exact/paired
  procedure: permutation_test
  inputs: {x: ["-7", "17", "-3", "-25"], y: ["22", "-10", "2", "14"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-11.5", pvalue: "0.375", n: "4"}
  witness: brute-force
- id: grid/permutation/size=4/tied/exact/paired
  procedure: permutation_test
  inputs: {x: ["-1", "-1", "-1", "-1"], y: ["1", "-1", "-1", "1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.5", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=5/eighths/exact/paired/greater
  procedure: permutation_test
  inputs: {x: ["17/8", "25/8", "13/4", "27/8", "7/2"], y: ["-5/4", "1/4", "7/4", "-9/4", "-3/4"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.525", pvalue: "0.03125", n: "5"}
  witness: brute-force
- id: grid/permutation/size=5/varied/exact/paired/t/greater
  procedure: permutation_test
  inputs: {x: ["2", "0", "2", "2", "2"], y: ["0", "2", "-2", "2", "-2"]}
  options: {statistic: t, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1.3719886811400706990", pvalue: "0.1875", n: "5"}
  witness: brute-force
- id: grid/permutation/size=6/untied/exact/paired
  procedure: permutation_test
  inputs: {x: ["25", "-15", "-3", "9", "29", "30"], y: ["-18", "14", "-6", "26", "6", "-14"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "67/6", pvalue: "0.4375", n: "6"}
  witness: brute-force
- id: grid/permutation/size=6/tied/exact/paired/greater
  procedure: permutation_test
  inputs: {x: ["2", "-2", "2", "0", "2", "2"], y: ["-2", "-2", "2", "0", "0", "-2"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5/3", pvalue: "0.125", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=7/eighths/exact/paired
  procedure: permutation_test
  inputs: {x: ["-11/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["-3/4", "-13/4", "11/4", "1/4", "-9/4", "15/4", "5/4"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-131/28", pvalue: "0.015625", n: "7"}
  witness: brute-force
- id: grid/permutation/size=7/varied/exact/paired/two_sided=distance
  procedure: permutation_test
  inputs: {x: ["-2", "0", "-2", "0", "-2", "-2", "-2"], y: ["-2", "-2", "2", "0", "0", "-2", "2"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-8/7", pvalue: "0.375", n: "7"}
  witness: brute-force
- id: grid/permutation/size=6/highest/exact/paired
  procedure: permutation_test
  inputs: {x: {range: ["29", "34"]}, y: ["6", "26", "-6", "14", "-18", "2"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "27.5", pvalue: "0.03125", n: "6"}
  trap: far-tail
  witness: brute-force
- id: grid/permutation/size=9/untied/exact/paired
  procedure: permutation_test
  inputs: {x: ["-7", "9", "25", "-35", "-19", "-3", "13", "-41", "-42"], y: ["22", "-6", "-34", "14", "-14", "34", "6", "-22", "26"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-14", pvalue: "77/256", n: "9"}
  witness: brute-force
- id: grid/permutation/size=9/tied/exact/paired/less
  procedure: permutation_test
  inputs: {x: ["-3", "-3", "3", "1", "1", "-1", "-3", "-3", "-3"], y: ["-3", "3", "1", "1", "-1", "-1", "-3", "3", "3"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-14/9", pvalue: "0.125", n: "9"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=10/eighths/exact/paired/greater
  procedure: permutation_test
  inputs: {x: ["-7/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], y: ["-1/4", "-21/4", "5/4", "-15/4", "11/4", "-9/4", "17/4", "-3/4", "23/4", "3/4"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5.625", pvalue: "1/512", n: "10"}
  witness: brute-force
- id: grid/permutation/size=10/varied/exact/paired/mu=37.5
  procedure: permutation_test
  inputs: {x: ["71/2", "75/2", "71/2", "75/2", "71/2", "75/2", "79/2", "75/2", "83/2", "83/2"], y: ["-2", "2", "-4", "0", "-2", "2", "-4", "4", "-2", "2"]}
  options: {statistic: mean-difference, design: paired, mu: "37.5", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.8", pvalue: "0.578125", n: "10"}
  witness: brute-force
- id: grid/permutation/size=9/lowest/exact/paired/less
  procedure: permutation_test
  inputs: {x: {range: ["-41", "-49", "-1"]}, y: ["34", "-26", "-10", "6", "22", "38", "-22", "-6", "10"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-451/9", pvalue: "1/512", n: "9"}
  trap: far-tail
  witness: brute-force
- id: grid/permutation/size=13/untied/exact/paired
  procedure: permutation_test
  inputs: {x: ["-43", "-7", "29", "-51", "-15", "21", "57", "-23", "13", "49", "-31", "61", "62"], y: {range: ["40", "52"], multiply: "68", modulo: "116", add: "-54"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "64/13", pvalue: "2585/4096", n: "13"}
  witness: brute-force
- id: grid/permutation/size=13/tied/exact/paired
  procedure: permutation_test
  inputs: {x: ["-5", "5", "5", "3", "3", "5", "5", "5", "5", "5", "5", "5", "5"], y: ["5", "1", "-3", "-5", "3", "-1", "-3", "5", "1", "-1", "-5", "3", "1"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "50/13", pvalue: "0.03125", n: "13"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=14/eighths/exact/paired/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["35", "35"], multiply: "24", modulo: "116", add: "-55"}, {range: ["-61", "-73", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["36", "49"], multiply: "72", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-495/56", pvalue: "1/16384", n: "14"}
  witness: brute-force
- id: grid/permutation/size=14/varied/exact/paired/t
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["90", "101"], multiply: "9", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}, y: {join: [{range: ["91", "104"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: t, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1.4210620942549116280", pvalue: "423/2048", n: "14"}
  witness: brute-force
- id: grid/permutation/size=13/balanced/exact/paired
  procedure: permutation_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: {range: ["-12", "12", "2"]}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "13"}
  witness: brute-force
- id: grid/permutation/size=19/untied/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{range: ["54", "70"], multiply: "56", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}, y: {range: ["55", "73"], multiply: "60", modulo: "164", add: "-78"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-192/19", pvalue: "120775/262144", n: "19"}
  witness: counting
- id: grid/permutation/size=19/tied/exact/paired/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["53", "67"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "4"}]}, y: {join: [{range: ["54", "72"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-22/19", pvalue: "5853/32768", n: "19"}
  trap: ties
  witness: counting
- id: grid/permutation/size=20/eighths/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["7", "8"], multiply: "48", modulo: "164", add: "-79"}, {range: ["85", "102"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["8", "27"], multiply: "96", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "9.55625", pvalue: "5/32768", n: "20"}
  witness: counting
- id: grid/permutation/size=20/varied/exact/paired/two_sided=distance
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["17", "32"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, y: {join: [{range: ["18", "37"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "1", pvalue: "34821/65536", n: "20"}
  witness: counting
- id: grid/permutation/size=19/highest/exact/paired/greater
  procedure: permutation_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["92", "110"], multiply: "36", modulo: "164", add: "-78"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1752/19", pvalue: "1/524288", n: "19"}
  trap: far-tail
  witness: counting
- id: grid/permutation/size=28/untied/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{range: ["84", "108"], multiply: "172", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {range: ["85", "112"], multiply: "52", modulo: "236", add: "-114"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "555/28", pvalue: "327599/1048576", n: "28"}
  witness: counting
- id: grid/permutation/size=28/tied/exact/paired/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["80", "102"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "5"}]}, y: {join: [{range: ["81", "108"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "15/7", pvalue: "23695/1048576", n: "28"}
  trap: ties
  witness: counting
- id: grid/permutation/size=29/eighths/exact/paired/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["40", "51"], multiply: "96", modulo: "236", add: "-115"}, {range: ["-121", "-137", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["41", "69"], multiply: "172", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2239/232", pvalue: "40725/268435456", n: "29"}
  witness: counting
- id: grid/permutation/size=29/varied/exact/paired/mu=37.5/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["54", "80"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["55", "83"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "37.5", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-16/29", pvalue: "10516771/33554432", n: "29"}
  witness: counting
- id: grid/permutation/size=28/lowest/exact/paired
  procedure: permutation_test
  inputs: {x: {range: ["-121", "-148", "-1"]}, y: {range: ["10", "37"], multiply: "96", modulo: "236", add: "-114"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1899/14", pvalue: "1/134217728", n: "28"}
  trap: far-tail
  witness: counting
- id: grid/permutation/size=41/untied/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{range: ["45", "81"], multiply: "212", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}, y: {range: ["46", "86"], multiply: "104", modulo: "332", add: "-162"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-799/41", pvalue: "185021369257/549755813888", n: "41"}
  witness: counting
- id: grid/permutation/size=41/tied/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["15", "45"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "10"}]}, y: {join: [{range: ["16", "56"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-58/41", pvalue: "1734674285/17179869184", n: "41"}
  trap: ties
  witness: counting
- id: grid/permutation/size=40/eighths/exact/paired/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["57", "83"], multiply: "200", modulo: "332", add: "-163"}, {range: ["169", "181"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["58", "97"], multiply: "116", modulo: "332", add: "-162"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "8.85625", pvalue: "1114264307/1099511627776", n: "40"}
  witness: counting
- id: grid/permutation/size=40/varied/exact/paired/t
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["70", "105"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, y: {join: [{range: ["71", "110"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: t, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.58564110762557592465", pvalue: "5119024093/8589934592", n: "40"}
  witness: counting
- id: grid/permutation/size=41/balanced/exact/paired
  procedure: permutation_test
  inputs: {x: {range: ["-40", "40", "2"]}, y: {range: ["-40", "40", "2"]}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "41"}
  witness: counting
- id: grid/permutation/size=61/tied/exact/paired/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["42", "94"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "8"}]}, y: {join: [{range: ["43", "103"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "46/61", pvalue: "414820877935133/2251799813685248", n: "61"}
  trap: ties
  witness: counting
- id: grid/permutation/size=60/eighths/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["25", "55"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "29"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["26", "85"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "12", add: "-5"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.3125", pvalue: "169921120165/281474976710656", n: "60"}
  witness: counting
- id: grid/permutation/size=60/varied/exact/paired/two_sided=distance
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["28", "83"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}, y: {join: [{range: ["29", "88"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-0.4", pvalue: "2793294317829929/4503599627370496", n: "60"}
  witness: counting
- id: grid/permutation/size=91/tied/exact/paired/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["89", "164"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "15"}]}, y: {join: [{range: ["90", "180"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-64/91", pvalue: "1707349579375585089337/18889465931478580854784", n: "91"}
  trap: ties
  witness: counting
- id: grid/permutation/size=90/eighths/exact/paired/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["14", "83"], multiply: "42", modulo: "181"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "20"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["15", "104"], multiply: "116", modulo: "181"}], multiply: "2", modulo: "14", add: "-6"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "23/120", pvalue: "2949859391073449037/590295810358705651712", n: "90"}
  witness: counting
- id: grid/permutation/size=90/varied/exact/paired/mu=37.5/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["13", "97"], multiply: "116", modulo: "181"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "5"}]}], multiply: "1", add: "37.5"}, y: {join: [{range: ["14", "103"], multiply: "57", modulo: "181"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "37.5", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "14/45", pvalue: "48656573631288725409989/151115727451828646838272", n: "90"}
  witness: counting
- id: grid/permutation/size=135/tied/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["70", "182"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "22"}]}, y: {join: [{range: ["71", "205"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "14/15", pvalue: "9849272025965066457202839084393/162259276829213363391578010288128", n: "135"}
  trap: ties
  witness: counting
- id: grid/permutation/size=134/eighths/exact/paired/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["63", "149"], multiply: "103", modulo: "269"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "47"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["64", "197"], multiply: "111", modulo: "269"}], multiply: "2", modulo: "12", add: "-5"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-14/67", pvalue: "190089561081606874626754603279/2596148429267413814265248164610048", n: "134"}
  witness: counting
- id: grid/permutation/size=134/varied/exact/paired/t/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["53", "180"], multiply: "103", modulo: "269"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "6"}]}, y: {join: [{range: ["54", "187"], multiply: "111", modulo: "269"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: t, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1.0617121462038809568", pvalue: "197864284247476157953598429489139/1298074214633706907132624082305024", n: "134"}
  witness: counting
- id: grid/permutation/size=200/tied/exact/paired/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["2", "176"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "12", add: "-5"}, {values: ["-5"], repeat: "25"}]}, y: {join: [{range: ["3", "202"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "12", add: "-5"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63", pvalue: "116266944773768408774767054940510386766561418677/2923003274661805836407369665432566039311865085952", n: "200"}
  trap: ties
  witness: counting
- id: grid/permutation/size=199/eighths/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{join: [{range: ["57", "195"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "60"}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["58", "256"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "253/796", pvalue: "802583783867107217577463673466619554829729095/5986310706507378352962293074805895248510699696029696", n: "199"}
  witness: counting
- id: grid/permutation/size=199/varied/exact/paired/two_sided=distance
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["57", "247"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "8"}]}, y: {join: [{range: ["58", "256"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "40/199", pvalue: "237449973445276914406528099425142192009153662315853/374144419156711147060143317175368453031918731001856", n: "199"}
  witness: counting
- id: grid/permutation/size=7/small-unit/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["76", "80"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["77", "83"], multiply: "28", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "33/4132070672510939561984", pvalue: "0.34375", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/large-unit/exact/paired
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["95", "99"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["96", "102"], multiply: "40", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "153476910693263469445120/7", pvalue: "0.25", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/offset/exact/paired
  procedure: permutation_test
  inputs: {x: ["131065", "131081", "131097", "131045", "131061", "131077", "131109"], y: ["131074", "131046", "131086", "131058", "131098", "131070", "131042"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "61/7", pvalue: "0.578125", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/missing/exact/paired/nan_policy=omit
  procedure: permutation_test
  inputs: {x: ["NaN", "-3", "-31", "9", "-19", "21", "37", "38", "0.5"], y: ["0.25", "-30", "-10", "10", "30", "-18", "2", "22", "NaN"]}
  options: {statistic: mean-difference, design: paired, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: omit}
  expect: {statistic: "46/7", pvalue: "0.59375", n: "7", omitted: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/permutation/size=4/untied/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["-25", "-26"], y: ["-14", "18"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-27.5", pvalue: "1/3", n: "4"}
  witness: brute-force
- id: grid/permutation/size=4/tied/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "1/3", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=5/eighths/exact/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["11/4", "-3/4"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "2.25", pvalue: "0.1", n: "5"}
  witness: brute-force
- id: grid/permutation/size=6/untied/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["1", "-15", "13", "25"], y: ["-10", "2"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "11", pvalue: "2/3", n: "6"}
  witness: brute-force
- id: grid/permutation/size=6/tied/exact/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["2", "2"], y: ["-2", "0", "-2", "2"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.2", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=7/eighths/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["-5/4", "9/4"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-3.875", pvalue: "2/21", n: "7"}
  witness: brute-force
- id: grid/permutation/size=6/highest/exact/median-difference
  procedure: permutation_test
  inputs: {x: {range: ["25", "28"]}, y: ["-2", "6"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "24.5", pvalue: "2/15", n: "6"}
  trap: far-tail
  witness: brute-force
- id: grid/permutation/size=9/untied/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["17", "-19", "-3", "13", "-29", "-30"], y: ["-2", "26", "2"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-13", pvalue: "11/21", n: "9"}
  witness: brute-force
- id: grid/permutation/size=9/tied/exact/median-difference/less
  procedure: permutation_test
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "3", "1", "-3", "3", "1"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-4", pvalue: "5/42", n: "9"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=10/eighths/exact/median-difference/greater
  procedure: permutation_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-7/4", "1/4", "9/4", "-9/4"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "4.6875", pvalue: "1/70", n: "10"}
  witness: brute-force
- id: grid/permutation/size=9/lowest/exact/median-difference/less
  procedure: permutation_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["-2", "14", "-22"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-29.5", pvalue: "1/28", n: "9"}
  trap: far-tail
  witness: brute-force
- id: grid/permutation/size=13/untied/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["-15", "9", "33", "-11", "13", "-31", "37", "38"], y: ["10", "34", "-10", "14", "-30"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1", n: "13"}
  witness: brute-force
- id: grid/permutation/size=13/tied/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["1", "5", "5", "5", "5"], y: ["1", "-3", "-5", "3", "-1", "-5", "3", "1"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5", pvalue: "10/143", n: "13"}
  trap: ties
  witness: brute-force
- id: grid/permutation/size=12/eighths/exact/median-difference/less
  procedure: permutation_test
  inputs: {x: ["-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4", "-43/8", "-11/2"], y: ["-1/4", "13/4", "-7/4", "7/4"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5.8125", pvalue: "4/495", n: "12"}
  witness: brute-force
- id: grid/permutation/size=13/balanced/exact/median-difference
  procedure: permutation_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "12"}
  witness: brute-force
- id: grid/permutation/size=7/small-unit/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["-3/1180591620717411303424", "-19/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712", "27/1180591620717411303424"], y: ["-9/590295810358705651712", "-3/590295810358705651712"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "37/1180591620717411303424", pvalue: "2/7", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/large-unit/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["20070057552195992158208", "29514790517935282585600", "30695382138652693889024", "31875973759370105192448", "33056565380087516495872"], y: ["25973015655783048675328", "-11805916207174113034240"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "23611832414348226068480", pvalue: "4/21", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/offset/exact/median-difference
  procedure: permutation_test
  inputs: {x: ["131065", "131089", "131069", "131097", "131098"], y: ["131094", "131062"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "11", pvalue: "2/3", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/permutation/size=7/missing/exact/median-difference/nan_policy=omit
  procedure: permutation_test
  inputs: {x: ["NaN", "13", "-15", "1", "17", "25", "0.5"], y: ["0.25", "-10", "22", "NaN"]}
  options: {statistic: median-difference, design: independent, mu: "0", alternative: two-sided, method: exact, two_sided: double, nan_policy: omit}
  expect: {statistic: "6.75", pvalue: "29/42", n: "9", omitted: "2"}
  trap: missing-values
  witness: brute-force
