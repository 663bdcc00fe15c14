schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/permutation/size=4/untied/asymptotic
  procedure: permutation_test
  inputs: {x: ["-11", "-25"], y: ["-6", "22"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-26", pvalue: "0.18723013354933839704", n: "4"}
  witness: closed-form
- id: grid/permutation/size=4/tied/asymptotic
  procedure: permutation_test
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2", pvalue: "0.083264516663550401855", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=5/eighths/asymptotic/greater
  procedure: permutation_test
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-7/4", "-3/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.023936732490691567148", n: "5"}
  witness: closed-form
- id: grid/permutation/size=6/untied/asymptotic
  procedure: permutation_test
  inputs: {x: ["17", "-11", "25", "26"], y: ["-10", "6"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "16.25", pvalue: "0.25850538244031003434", n: "6"}
  witness: closed-form
- id: grid/permutation/size=6/tied/asymptotic/greater
  procedure: permutation_test
  inputs: {x: ["2", "2"], y: ["-2", "-2", "0", "0"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.026403755708056810747", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=7/eighths/asymptotic
  procedure: permutation_test
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["1/4", "5/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-4.125", pvalue: "0.015645587400114184017", n: "7"}
  witness: closed-form
- id: grid/permutation/size=6/highest/asymptotic
  procedure: permutation_test
  inputs: {x: {range: ["25", "28"]}, y: ["-6", "-18"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "38.5", pvalue: "0.028254027550050186146", n: "6"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=9/untied/asymptotic
  procedure: permutation_test
  inputs: {x: ["5", "-19", "9", "-15", "-29", "-30"], y: ["10", "26", "-10"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-131/6", pvalue: "0.11064323567805315533", n: "9"}
  witness: closed-form
- id: grid/permutation/size=9/tied/asymptotic/less
  procedure: permutation_test
  inputs: {x: ["-3", "-3", "-3"], y: ["1", "1", "-1", "-1", "-1", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-7/3", pvalue: "0.023857440118675594742", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=10/eighths/asymptotic/greater
  procedure: permutation_test
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-9/4", "-3/4", "3/4", "9/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.9375", pvalue: "0.0043782081323773088058", n: "10"}
  witness: closed-form
- id: grid/permutation/size=9/lowest/asymptotic/less
  procedure: permutation_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, y: ["6", "-18", "10"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-185/6", pvalue: "0.0057131122308986620376", n: "9"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=13/untied/asymptotic
  procedure: permutation_test
  inputs: {x: ["9", "-19", "21", "-7", "33", "5", "37", "38"], y: ["18", "-26", "-2", "22", "-22"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "16.625", pvalue: "0.19032892446192845944", n: "13"}
  witness: closed-form
- id: grid/permutation/size=13/tied/asymptotic
  procedure: permutation_test
  inputs: {x: ["-3", "5", "5", "5", "5"], y: ["-5", "5", "3", "1", "1", "-1", "-3", "-3"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "3.65", pvalue: "0.090522684959102791830", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=14/eighths/asymptotic/less
  procedure: permutation_test
  inputs: {x: {join: [{range: ["-41", "-49", "-1"]}], multiply: "1/8", add: "0"}, y: ["9/4", "-3/4", "-15/4", "11/4", "-1/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-5.675", pvalue: "0.00069693992244291773657", n: "14"}
  witness: closed-form
- id: grid/permutation/size=13/balanced/asymptotic
  procedure: permutation_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "12"}
  witness: closed-form
- id: grid/permutation/size=19/untied/asymptotic
  procedure: permutation_test
  inputs: {x: ["33", "-11", "-55", "17", "-27", "45", "1", "-43", "29", "-15", "-61", "-62"], y: ["26", "-54", "-18", "18", "54", "-26", "10"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1163/84", pvalue: "0.43170178265205829389", n: "19"}
  witness: closed-form
- id: grid/permutation/size=19/tied/asymptotic/less
  procedure: permutation_test
  inputs: {x: ["-3", "-1", "7", "-7", "-7", "-7", "-7"], y: ["-3", "1", "-5", "-1", "-7", "-3", "1", "-5", "-1", "3", "-3", "1"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-73/42", pvalue: "0.17652227290227156066", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=20/eighths/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["61", "72"]}], multiply: "1/8", add: "0"}, y: ["15/4", "-21/4", "1/4", "23/4", "-13/4", "9/4", "-27/4", "-5/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "8.875", pvalue: "0.00018865173810945461250", n: "20"}
  witness: closed-form
- id: grid/permutation/size=19/highest/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {range: ["61", "72"]}, y: ["-2", "46", "-22", "26", "-42", "6", "54"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "799/14", pvalue: "0.00029195311762464593600", n: "19"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=28/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["78", "91"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["26", "-14", "-54", "54", "14", "-26", "-66", "42", "2", "-38", "70"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "2206/187", pvalue: "0.52579353970570679880", n: "28"}
  witness: closed-form
- id: grid/permutation/size=28/tied/asymptotic/greater
  procedure: permutation_test
  inputs: {x: ["3", "-9", "-11", "5", "-7", "9", "13", "13", "13", "13", "13"], y: {join: [{range: ["87", "103"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "112/17", pvalue: "0.031025799203054713233", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=29/eighths/asymptotic/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["38", "44"], multiply: "108", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["-3/4", "13/4", "29/4", "-29/4", "-13/4", "3/4", "19/4", "35/4", "-23/4", "-7/4", "9/4"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-6.9375", pvalue: "0.0031754309808998056974", n: "29"}
  witness: closed-form
- id: grid/permutation/size=28/lowest/asymptotic
  procedure: permutation_test
  inputs: {x: {range: ["-77", "-93", "-1"]}, y: ["-18", "-58", "50", "10", "-30", "-70", "38", "-2", "-42", "66", "26"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-905/11", pvalue: "1.6712034631161567340e-5", n: "28"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=41/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["56", "76"], multiply: "76", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["57", "72"], multiply: "80", modulo: "212", add: "-102"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-17.02", pvalue: "0.42551832212771194617", n: "41"}
  witness: closed-form
- id: grid/permutation/size=41/tied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["59", "68"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["60", "84"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-6.875", pvalue: "0.070661549833201889335", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=42/eighths/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["81", "92"], multiply: "80", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["82", "97"], multiply: "84", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1905/208", pvalue: "0.00070629856601165969848", n: "42"}
  witness: closed-form
- id: grid/permutation/size=41/balanced/asymptotic
  procedure: permutation_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40"}
  witness: closed-form
- id: grid/permutation/size=61/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["11", "43"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["12", "35"], multiply: "228", modulo: "316", add: "-154"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "4571/222", pvalue: "0.41002849104088773738", n: "61"}
  witness: closed-form
- id: grid/permutation/size=61/tied/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["97", "112"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["1", "37"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1471/222", pvalue: "0.087112116554820763053", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=62/eighths/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["19", "39"], multiply: "188", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["20", "43"], multiply: "112", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-2483/228", pvalue: "0.0018502219536336615286", n: "62"}
  witness: closed-form
- id: grid/permutation/size=61/highest/asymptotic
  procedure: permutation_test
  inputs: {x: {range: ["161", "197"]}, y: {range: ["71", "94"], multiply: "204", modulo: "316", add: "-154"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1111/6", pvalue: "6.3108777482689472932e-11", n: "61"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=91/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["97", "146"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["1", "36"], multiply: "104", modulo: "452", add: "-222"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1658/55", pvalue: "0.30965800293237542900", n: "91"}
  witness: closed-form
- id: grid/permutation/size=91/tied/asymptotic/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["21", "47"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["22", "76"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-7231/990", pvalue: "0.096104722877412877407", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=92/eighths/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["24", "59"], multiply: "140", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["25", "60"], multiply: "272", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "24509/2016", pvalue: "0.0015667415312845766228", n: "92"}
  witness: closed-form
- id: grid/permutation/size=91/lowest/asymptotic/less
  procedure: permutation_test
  inputs: {x: {range: ["-229", "-283", "-1"]}, y: {range: ["19", "54"], multiply: "184", modulo: "452", add: "-222"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-814/3", pvalue: "5.1687915445029071730e-16", n: "91"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=135/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["6", "80"], multiply: "204", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["7", "60"], multiply: "392", modulo: "652", add: "-322"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "4250/81", pvalue: "0.13213970454445084548", n: "135"}
  witness: closed-form
- id: grid/permutation/size=135/tied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["67", "109"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["68", "148"], multiply: "67", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "41/3", pvalue: "0.067626399988386666234", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=136/eighths/asymptotic/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["4", "60"], multiply: "256", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["5", "58"], multiply: "276", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-28153/2214", pvalue: "0.0047435755788918609467", n: "136"}
  witness: closed-form
- id: grid/permutation/size=135/balanced/asymptotic
  procedure: permutation_test
  inputs: {x: {range: ["-66", "66", "2"]}, y: {range: ["-66", "66", "2"]}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "134"}
  witness: closed-form
- id: grid/permutation/size=200/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["12", "123"], multiply: "368", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["13", "92"], multiply: "396", modulo: "964", add: "-478"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1781/60", pvalue: "0.47857371492489220387", n: "200"}
  witness: closed-form
- id: grid/permutation/size=200/tied/asymptotic/less
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["92", "157"], multiply: "76", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["93", "212"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1129/60", pvalue: "0.014074669640608469615", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=201/eighths/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["55", "127"], multiply: "732", modulo: "1004", add: "-499"}, {range: ["505", "552"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["56", "135"], multiply: "236", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "62807/2420", pvalue: "2.0784598684986373823e-5", n: "201"}
  witness: closed-form
- id: grid/permutation/size=200/highest/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {range: ["485", "604"]}, y: {range: ["84", "163"], multiply: "580", modulo: "964", add: "-478"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "547.75", pvalue: "4.6734222022122908835e-32", n: "200"}
  trap: far-tail
  witness: closed-form
- id: grid/permutation/size=300/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["56", "225"], multiply: "344", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["57", "176"], multiply: "944", modulo: "1468", add: "-730"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "9751/180", pvalue: "0.29264527326181757114", n: "300"}
  witness: closed-form
- id: grid/permutation/size=300/tied/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["54", "160"], multiply: "131", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "13"}]}, y: {join: [{range: ["55", "234"], multiply: "141", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "553/30", pvalue: "0.041233002761656797635", n: "300"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=450/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["5", "262"], multiply: "508", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["6", "185"], multiply: "1396", modulo: "2164", add: "-1078"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-9332/135", pvalue: "0.26205933344695984175", n: "450"}
  witness: closed-form
- id: grid/permutation/size=450/tied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["80", "238"], multiply: "327", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["81", "350"], multiply: "194", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-872/45", pvalue: "0.021968674819992366723", n: "450"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=2000/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["57", "1231"], multiply: "2276", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["58", "857"], multiply: "6224", modulo: "9644", add: "-4818"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "14813/150", pvalue: "0.44262846557389482679", n: "2000"}
  witness: closed-form
- id: grid/permutation/size=2000/tied/asymptotic/greater
  procedure: permutation_test
  inputs: {x: {join: [{join: [{range: ["18", "773"], multiply: "928", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["19", "1218"], multiply: "998", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "7.4975", pvalue: "0.032044110596906691696", n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/permutation/size=20000/untied/asymptotic
  procedure: permutation_test
  inputs: {x: {join: [{range: ["95", "12015"], multiply: "39764", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48083", "-1"]}]}, y: {range: ["96", "8095"], multiply: "70276", modulo: "96004", add: "-47998"}}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-789721/2400", pvalue: "0.41257961414795029749", n: "20000"}
  witness: closed-form
- id: grid/permutation/size=7/small-unit/asymptotic
  procedure: permutation_test
  inputs: {x: ["17/1180591620717411303424", "-3/1180591620717411303424", "21/1180591620717411303424", "1/1180591620717411303424", "25/1180591620717411303424"], y: ["-5/590295810358705651712", "1/590295810358705651712"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "81/5902958103587056517120", pvalue: "0.14664342309006629929", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/permutation/size=7/large-unit/asymptotic
  procedure: permutation_test
  inputs: {x: ["-12986507827891524337664", "1180591620717411303424", "15347691069326346944512", "-22431240793630814765056", "29514790517935282585600"], y: ["25973015655783048675328", "2361183241434822606848"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-60210172656587976474624/5", pvalue: "0.45665052579639225823", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/permutation/size=7/offset/asymptotic
  procedure: permutation_test
  inputs: {x: ["131073", "131053", "131077", "131057", "131097"], y: ["131054", "131066"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "11.4", pvalue: "0.38768778874829629023", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/permutation/size=7/missing/asymptotic/nan_policy=omit
  procedure: permutation_test
  inputs: {x: ["NaN", "5", "21", "-7", "9", "25", "0.5"], y: ["0.25", "22", "-6", "NaN"]}
  options: {statistic: mean-difference, design: independent, mu: "0", alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: omit}
  expect: {statistic: "3.5", pvalue: "0.68619878257590716259", n: "9", omitted: "2"}
  trap: missing-values
  witness: closed-form
