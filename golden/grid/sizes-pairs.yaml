schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/pearson/size=4/untied/exact
  procedure: pearson_test
  inputs: {x: ["5", "-7", "25", "26"], y: ["18", "-18", "-25", "-26"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.45882832915916587890", pvalue: "7/12", n: "4"}
  witness: brute-force
- id: grid/pearson/size=4/tied/exact
  procedure: pearson_test
  inputs: {x: ["-1", "1", "1", "1"], y: ["1", "-1", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.5", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/pearson/size=5/eighths/exact/greater
  procedure: pearson_test
  inputs: {x: ["9/8", "25/8", "13/4", "27/8", "7/2"], y: ["-9/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.99632347061189009325", pvalue: "1/120", n: "5"}
  witness: brute-force
- id: grid/pearson/size=5/varied/exact/two_sided=distance
  procedure: pearson_test
  inputs: {x: ["0", "2", "0", "2", "2"], y: ["2", "0", "2", "-2", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-0.61237243569579452455", pvalue: "0.4", n: "5"}
  witness: brute-force
- id: grid/pearson/size=6/untied/exact
  procedure: pearson_test
  inputs: {x: ["-3", "13", "-23", "-7", "9", "29"], y: ["2", "-22", "6", "-18", "10", "29"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.35634278807643589209", pvalue: "22/45", n: "6"}
  witness: brute-force
- id: grid/pearson/size=6/tied/exact/greater
  procedure: pearson_test
  inputs: {x: ["-2", "0", "2", "2", "2", "2"], y: ["0", "-2", "2", "2", "2", "2"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.2", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/pearson/size=7/eighths/exact
  procedure: pearson_test
  inputs: {x: ["-11/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["-9/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.99305666508130974803", pvalue: "1/2520", n: "7"}
  witness: brute-force
- id: grid/pearson/size=7/varied/exact/two_sided=distance
  procedure: pearson_test
  inputs: {x: ["2", "0", "2", "0", "-2", "0", "2"], y: ["2", "0", "-2", "-2", "2", "0", "-2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-0.42008402520840294106", pvalue: "27/70", n: "7"}
  witness: brute-force
- id: grid/pearson/size=6/highest/exact
  procedure: pearson_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/360", n: "6"}
  trap: far-tail
  witness: brute-force
- id: grid/pearson/size=9/untied/exact
  procedure: pearson_test
  inputs: {x: ["-11", "37", "9", "-19", "29", "1", "-27", "41", "42"], y: ["2", "26", "-26", "-2", "22", "-30", "-6", "-41", "-42"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.15184090054474248221", pvalue: "3547/5184", n: "9"}
  witness: counting
- id: grid/pearson/size=9/tied/exact/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "-1", "-3", "-3", "3", "3", "3", "3"], y: ["-1", "1", "-3", "1", "3", "-1", "-3", "-3", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.70466426341764418618", pvalue: "25/756", n: "9"}
  trap: ties
  witness: counting
- id: grid/pearson/size=8/eighths/exact/greater
  procedure: pearson_test
  inputs: {x: ["-27/8", "13/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["-5/4", "5/4", "37/8", "19/4", "39/8", "5", "41/8", "21/4"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.98439471354106311597", pvalue: "1/40320", n: "8"}
  witness: brute-force
- id: grid/pearson/size=8/varied/exact/two_sided=distance
  procedure: pearson_test
  inputs: {x: ["2", "-2", "-2", "-2", "-2", "4", "4", "4"], y: ["0", "0", "-4", "-4", "2", "-2", "4", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "0.53241390564966826218", pvalue: "13/70", n: "8"}
  witness: brute-force
- id: grid/pearson/size=9/lowest/exact/less
  procedure: pearson_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/362880", n: "9"}
  trap: far-tail
  witness: counting
- id: grid/pearson/size=7/small-unit/exact
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["8", "13"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["9", "14"], multiply: "48", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.18253162824142389404", pvalue: "1721/2520", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/pearson/size=7/large-unit/exact
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["69", "74"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["70", "75"], multiply: "16", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.24367497156128149599", pvalue: "1481/2520", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/pearson/size=7/offset/exact
  procedure: pearson_test
  inputs: {x: ["131093", "131065", "131105", "131109", "131110", "131111", "131112"], y: ["131070", "131094", "131050", "131109", "131110", "131111", "131112"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.25838100335706298011", pvalue: "1429/2520", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/pearson/size=7/missing/exact/nan_policy=omit
  procedure: pearson_test
  inputs: {x: ["NaN", "33", "-11", "13", "-31", "-7", "37", "38", "0.5"], y: ["0.25", "-18", "10", "-30", "-2", "26", "37", "38", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: omit}
  expect: {statistic: "0.22219824905668500407", pvalue: "17/28", n: "7", omitted: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/pearson/size=4/untied/asymptotic
  procedure: pearson_test
  inputs: {x: ["-15", "-3", "9", "25"], y: ["14", "-6", "18", "-25"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.64796923192536905348", pvalue: "0.35203076807463094652", n: "4", t: "-1.2031077409350941106", df: "2"}
  witness: closed-form
- id: grid/pearson/size=4/tied/asymptotic
  procedure: pearson_test
  inputs: {x: ["-1", "-1", "1", "1"], y: ["1", "-1", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.57735026918962576451", pvalue: "0.42264973081037423549", n: "4", t: "-1", df: "2"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=5/eighths/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["21/8", "25/8", "13/4", "27/8", "7/2"], y: ["7/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.97384120974179323626", pvalue: "0.0025294079792929561424", n: "5", t: "7.4230748895809026865", df: "3"}
  witness: closed-form
- id: grid/pearson/size=6/untied/asymptotic
  procedure: pearson_test
  inputs: {x: ["-11", "5", "21", "-15", "1", "29"], y: ["26", "-6", "14", "-18", "2", "29"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.53394926503457052537", pvalue: "0.27519105544017931463", n: "6", t: "1.2630132081594472727", df: "4"}
  witness: closed-form
- id: grid/pearson/size=6/tied/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["-2", "-2", "0", "2", "2", "2"], y: ["-2", "0", "0", "2", "2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.91350027839113965711", pvalue: "0.0054498492847968063215", n: "6", t: "4.4907311951024931800", df: "4"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=7/eighths/asymptotic
  procedure: pearson_test
  inputs: {x: ["-19/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["-5/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.99719618126406243429", pvalue: "7.9831820175478140142e-7", n: "7", t: "-29.797530888175907068", df: "5"}
  witness: closed-form
- id: grid/pearson/size=6/highest/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "6", df: "4"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=9/untied/asymptotic
  procedure: pearson_test
  inputs: {x: ["37", "-15", "9", "33", "-19", "5", "29", "-23", "41"], y: ["-10", "34", "2", "-30", "14", "-18", "26", "-6", "-41"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.52981151603586500843", pvalue: "0.14235472668147908050", n: "9", t: "-1.6527815531591591956", df: "7"}
  witness: closed-form
- id: grid/pearson/size=9/tied/asymptotic/less
  procedure: pearson_test
  inputs: {x: ["3", "1", "-3", "3", "3", "3", "3", "3", "3"], y: ["1", "1", "-1", "-3", "-3", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.38835610375075002864", pvalue: "0.15082843966217493437", n: "9", t: "-1.1150116248532249848", df: "7"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=10/eighths/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["5/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"], y: ["19/4", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8", "7", "57/8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.94604567036321459573", pvalue: "1.7364143965613309769e-5", n: "10", t: "8.2578583956819200257", df: "8"}
  witness: closed-form
- id: grid/pearson/size=9/lowest/asymptotic/less
  procedure: pearson_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0", n: "9", df: "7"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=13/untied/asymptotic
  procedure: pearson_test
  inputs: {x: ["13", "-35", "33", "-15", "53", "5", "-43", "25", "-23", "45", "-3", "61", "62"], y: ["26", "-50", "-10", "30", "-46", "-6", "34", "-42", "-2", "38", "-38", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.28503011772293076896", pvalue: "0.34520784271737939540", n: "13", t: "0.98624898128612375451", df: "11"}
  witness: closed-form
- id: grid/pearson/size=13/tied/asymptotic
  procedure: pearson_test
  inputs: {x: ["1", "-3", "3", "-3", "3", "-1", "5", "-1", "-5", "5", "5", "5", "5"], y: ["-5", "-5", "5", "5", "3", "3", "3", "1", "1", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.50398644077510350481", pvalue: "0.079072111173791757801", n: "13", t: "1.9352918164035312490", df: "11"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=14/eighths/asymptotic/less
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["84", "89"], multiply: "24", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["85", "90"], multiply: "72", modulo: "116", add: "-54"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.85220484140239231864", pvalue: "5.4293787056728765961e-5", n: "14", t: "-5.6423498225247360907", df: "12"}
  witness: closed-form
- id: grid/pearson/size=13/balanced/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "13", t: "0", df: "11"}
  witness: closed-form
- id: grid/pearson/size=19/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["77", "93"], multiply: "104", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["78", "94"], multiply: "48", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.22807932457965283445", pvalue: "0.34765814086687047079", n: "19", t: "-0.96585255340696393331", df: "17"}
  witness: closed-form
- id: grid/pearson/size=19/tied/asymptotic/less
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["41", "50"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "9"}]}, y: {join: [{join: [{range: ["42", "51"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.44639713325070463637", pvalue: "0.027690792366095538139", n: "19", t: "-2.0568513980563720872", df: "17"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=20/eighths/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["76", "80"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "99"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["77", "81"], multiply: "56", modulo: "164", add: "-78"}, {range: ["85", "99"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.84508516010594764474", pvalue: "2.7417495570607623881e-6", n: "20", t: "6.7062850452733280057", df: "18"}
  witness: closed-form
- id: grid/pearson/size=19/highest/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["85", "103"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "19", df: "17"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=28/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["21", "45"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["22", "46"], multiply: "172", modulo: "236", add: "-114"}, {range: ["121", "123"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.31112923351572897787", pvalue: "0.10705560529340995704", n: "28", t: "1.6693056571564339668", df: "26"}
  witness: closed-form
- id: grid/pearson/size=28/tied/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["33", "55"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["34", "56"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.29828305927664697073", pvalue: "0.061568018423489009270", n: "28", t: "1.5934908971894932200", df: "26"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=29/eighths/asymptotic/less
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["14", "31"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["15", "32"], multiply: "172", modulo: "236", add: "-114"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.61934045826854711026", pvalue: "0.00017023239343505819123", n: "29", t: "-4.0989619767414804214", df: "27"}
  witness: closed-form
- id: grid/pearson/size=28/lowest/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["121", "148"]}, y: {range: ["-121", "-148", "-1"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0", n: "28", df: "26"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=41/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["93", "129"], multiply: "116", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["94", "130"], multiply: "124", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.20743890078643854567", pvalue: "0.19312524547557722613", n: "41", t: "-1.3242608746006648385", df: "39"}
  witness: closed-form
- id: grid/pearson/size=41/tied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["32", "68"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "4"}]}, y: {join: [{join: [{range: ["33", "69"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "4"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.38800019504110216814", pvalue: "0.012188289860722111595", n: "41", t: "-2.6290197094805409715", df: "39"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=42/eighths/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["78", "105"], multiply: "84", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["79", "106"], multiply: "228", modulo: "356", add: "-174"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.51239242762870713109", pvalue: "0.00026110892126013246452", n: "42", t: "3.7736813954742322045", df: "40"}
  witness: closed-form
- id: grid/pearson/size=41/balanced/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["-40", "40", "2"]}, y: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "41", t: "0", df: "39"}
  witness: closed-form
- id: grid/pearson/size=61/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["16", "73"], multiply: "368", modulo: "508", add: "-251"}, {range: ["257", "259"]}]}, y: {join: [{range: ["17", "74"], multiply: "116", modulo: "508", add: "-250"}, {range: ["257", "259"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.17078541056862413401", pvalue: "0.18818285858285822215", n: "61", t: "1.3313880533091351057", df: "59"}
  witness: closed-form
- id: grid/pearson/size=61/tied/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["74", "126"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["75", "127"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.21253518016635804526", pvalue: "0.050040682218891929855", n: "61", t: "1.6706830981806572204", df: "59"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=62/eighths/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["25", "69"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "273"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["26", "70"], multiply: "304", modulo: "508", add: "-250"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.54644873436787262541", pvalue: "4.3370796224801614168e-6", n: "62", t: "-5.0541030689233275667", df: "60"}
  witness: closed-form
- id: grid/pearson/size=61/highest/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["257", "317"]}, y: {range: ["257", "317"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "61", df: "59"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=91/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["47", "132"], multiply: "556", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["48", "133"], multiply: "180", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.14478362695652508123", pvalue: "0.17091123662527263272", n: "91", t: "-1.3804311383845929961", df: "89"}
  witness: closed-form
- id: grid/pearson/size=91/tied/asymptotic/less
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["11", "92"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "9"}]}, y: {join: [{join: [{range: ["12", "93"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.19504986944208004436", pvalue: "0.031957403858288785956", n: "91", t: "-1.8761310250053166353", df: "89"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=92/eighths/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["93", "164"], multiply: "460", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["94", "165"], multiply: "272", modulo: "764", add: "-378"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.45723128906746286962", pvalue: "2.3043563758927180871e-6", n: "92", t: "4.8773682985285607084", df: "90"}
  witness: closed-form
- id: grid/pearson/size=91/lowest/asymptotic/less
  procedure: pearson_test
  inputs: {x: {range: ["385", "475"]}, y: {range: ["-385", "-475", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0", n: "91", df: "89"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=135/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["56", "184"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["57", "185"], multiply: "388", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.10714372592623722423", pvalue: "0.21612967382325402239", n: "135", t: "1.2427958271107152109", df: "133"}
  witness: closed-form
- id: grid/pearson/size=135/tied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["96", "222"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "8"}]}, y: {join: [{join: [{range: ["97", "223"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "8"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.17548174976788139332", pvalue: "0.041772526384246105768", n: "135", t: "2.0556524719942838791", df: "133"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=136/eighths/asymptotic/less
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["93", "203"], multiply: "668", modulo: "1108", add: "-551"}, {range: ["557", "581"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["94", "204"], multiply: "396", modulo: "1108", add: "-550"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.34103630144220887704", pvalue: "2.4232232326482559577e-5", n: "136", t: "-4.1995426524895204607", df: "134"}
  witness: closed-form
- id: grid/pearson/size=135/balanced/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["-134", "134", "2"]}, y: {join: [{range: ["134", "0", "-2"]}, {range: ["2", "134", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "135", t: "0", df: "133"}
  witness: closed-form
- id: grid/pearson/size=200/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["89", "280"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["90", "281"], multiply: "1032", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.064786882672531871776", pvalue: "0.36206363309144130608", n: "200", t: "-0.91355150582974904573", df: "198"}
  witness: closed-form
- id: grid/pearson/size=200/tied/asymptotic/less
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["33", "223"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "9"}]}, y: {join: [{join: [{range: ["34", "224"], multiply: "166", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.089739616949308367227", pvalue: "0.10316773662853804569", n: "200", t: "-1.2678638405229817957", df: "198"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=201/eighths/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["81", "251"], multiply: "584", modulo: "1636", add: "-815"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["82", "252"], multiply: "628", modulo: "1636", add: "-814"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.34723803762383127586", pvalue: "4.4117649160847241885e-7", n: "201", t: "5.2234115335676561140", df: "199"}
  witness: closed-form
- id: grid/pearson/size=200/highest/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {range: ["805", "1004"]}, y: {range: ["805", "1004"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "200", df: "198"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/size=2000/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["33", "2007"], multiply: "5064", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["34", "2008"], multiply: "9688", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.018554788961441289526", pvalue: "0.40690751168512783832", n: "2000", t: "0.82952319354350430381", df: "1998"}
  witness: closed-form
- id: grid/pearson/size=2000/tied/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["30", "2005"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "24"}]}, y: {join: [{join: [{range: ["31", "2006"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "24"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.038669834153653221497", pvalue: "0.041910539682250277732", n: "2000", t: "1.7297964715558446525", df: "1998"}
  trap: ties
  witness: closed-form
- id: grid/pearson/size=20000/untied/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{range: ["43", "19963"], multiply: "61640", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}, y: {join: [{range: ["44", "19964"], multiply: "66288", modulo: "160036", add: "-80014"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.010534813123997709260", pvalue: "0.13627794151648914375", n: "20000", t: "-1.4898557415550991869", df: "19998"}
  witness: closed-form
- id: grid/pearson/size=7/small-unit/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["55", "59"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["56", "60"], multiply: "28", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.43256340215377361580", pvalue: "0.33238564642832781913", n: "7", t: "1.0728010182002350316", df: "5"}
  trap: scale
  witness: closed-form
- id: grid/pearson/size=7/large-unit/asymptotic
  procedure: pearson_test
  inputs: {x: {join: [{join: [{range: ["38", "43"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["39", "44"], multiply: "20", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.45096879074434104086", pvalue: "0.30982544023550496328", n: "7", t: "1.1298061593303816569", df: "5"}
  trap: scale
  witness: closed-form
- id: grid/pearson/size=7/offset/asymptotic
  procedure: pearson_test
  inputs: {x: ["131077", "131101", "131057", "131081", "131105", "131061", "131085"], y: ["131102", "131058", "131082", "131106", "131062", "131086", "131042"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.49408003686119543937", pvalue: "0.25973623010664623312", n: "7", t: "-1.2707334702760510257", df: "5"}
  trap: scale
  witness: closed-form
- id: grid/pearson/size=7/missing/asymptotic/nan_policy=omit
  procedure: pearson_test
  inputs: {x: ["NaN", "-3", "21", "-23", "1", "25", "-19", "37", "0.5"], y: ["0.25", "-26", "2", "30", "-10", "18", "-22", "37", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: omit}
  expect: {statistic: "0.43812120125241870834", pvalue: "0.32550132370730608133", n: "7", omitted: "2", t: "1.0898336291862299615", df: "5"}
  trap: missing-values
  witness: closed-form
- id: grid/spearman/size=4/untied/exact
  procedure: spearman_test
  inputs: {x: ["-3", "13", "-15", "25"], y: ["14", "-14", "2", "-25"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.8", pvalue: "1/3", n: "4", squared_rank_differences: "18"}
  witness: brute-force
- id: grid/spearman/size=4/tied/exact
  procedure: spearman_test
  inputs: {x: ["1", "-1", "-1", "1"], y: ["-1", "1", "1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/3", n: "4", squared_rank_differences: "16"}
  trap: ties
  witness: brute-force
- id: grid/spearman/size=5/eighths/exact/greater
  procedure: spearman_test
  inputs: {x: ["1/8", "25/8", "13/4", "27/8", "7/2"], y: ["1/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/120", n: "5", squared_rank_differences: "0"}
  witness: brute-force
- id: grid/spearman/size=5/varied/exact/two_sided=distance
  procedure: spearman_test
  inputs: {x: ["0", "0", "2", "2", "2"], y: ["2", "-2", "2", "2", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.61237243569579452455", pvalue: "0.4", n: "5", squared_rank_differences: "5"}
  witness: brute-force
- id: grid/spearman/size=6/untied/exact
  procedure: spearman_test
  inputs: {x: ["-19", "13", "-7", "25", "5", "29"], y: ["22", "-14", "2", "18", "-18", "29"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "9/35", pvalue: "79/120", n: "6", squared_rank_differences: "26"}
  witness: brute-force
- id: grid/spearman/size=6/tied/exact/greater
  procedure: spearman_test
  inputs: {x: ["0", "-2", "0", "2", "2", "2"], y: ["2", "0", "-2", "2", "2", "2"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.71203932475671594749", pvalue: "2/15", n: "6", squared_rank_differences: "8"}
  trap: ties
  witness: brute-force
- id: grid/spearman/size=7/eighths/exact
  procedure: spearman_test
  inputs: {x: ["-7/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["15/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/2520", n: "7", squared_rank_differences: "112"}
  witness: brute-force
- id: grid/spearman/size=7/varied/exact/two_sided=distance
  procedure: spearman_test
  inputs: {x: ["2", "0", "0", "-2", "2", "0", "2"], y: ["-2", "2", "-2", "2", "-2", "2", "-2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.77951195557790445533", pvalue: "4/35", n: "7", squared_rank_differences: "80"}
  witness: brute-force
- id: grid/spearman/size=6/highest/exact
  procedure: spearman_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/360", n: "6", squared_rank_differences: "0"}
  trap: far-tail
  witness: brute-force
- id: grid/spearman/size=9/untied/exact
  procedure: spearman_test
  inputs: {x: ["33", "1", "-31", "13", "-19", "25", "-7", "37", "41"], y: ["34", "-18", "6", "30", "-22", "2", "26", "-26", "-41"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.3", pvalue: "26407/60480", n: "9", squared_rank_differences: "156"}
  witness: counting
- id: grid/spearman/size=9/tied/exact/less
  procedure: spearman_test
  inputs: {x: ["-3", "-1", "3", "3", "3", "3", "3", "3", "3"], y: ["1", "1", "3", "-3", "-3", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.61373781628872857231", pvalue: "1/12", n: "9", squared_rank_differences: "119"}
  trap: ties
  witness: counting
- id: grid/spearman/size=10/eighths/exact/greater
  procedure: spearman_test
  inputs: {x: ["45/8", "-15/8", "17/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["-7/4", "9/4", "-21/4", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "53/55", pvalue: "89/3628800", n: "10", squared_rank_differences: "6"}
  witness: counting
- id: grid/spearman/size=10/varied/exact/two_sided=distance
  procedure: spearman_test
  inputs: {x: ["2", "4", "2", "4", "-4", "4", "-4", "4", "4", "4"], y: ["0", "4", "-2", "-4", "0", "4", "-2", "-4", "4", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.28676966733820220738", pvalue: "181/420", n: "10", squared_rank_differences: "100"}
  witness: counting
- id: grid/spearman/size=9/lowest/exact/less
  procedure: spearman_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/362880", n: "9", squared_rank_differences: "240"}
  trap: far-tail
  witness: counting
- id: grid/spearman/size=13/untied/exact
  procedure: spearman_test
  inputs: {x: ["-43", "25", "-23", "45", "-3", "-51", "17", "-31", "37", "-11", "57", "9", "61"], y: ["34", "-42", "-2", "38", "-38", "2", "42", "-34", "6", "46", "-30", "10", "61"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "19/91", pvalue: "17458409/35380800", n: "13", squared_rank_differences: "288"}
  witness: counting
- id: grid/spearman/size=13/tied/exact
  procedure: spearman_test
  inputs: {x: ["3", "-3", "-1", "3", "-3", "1", "3", "3", "3", "3", "3", "3", "3"], y: ["1", "3", "-3", "-3", "-1", "1", "3", "3", "3", "3", "3", "3", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.43668706378230200730", pvalue: "358/2145", n: "13", squared_rank_differences: "147"}
  trap: ties
  witness: counting
- id: grid/spearman/size=12/eighths/exact/less
  procedure: spearman_test
  inputs: {x: ["13/8", "37/8", "-55/8", "-31/8", "-7/8", "61/8", "31/4", "63/8", "8", "65/8", "33/4", "67/8"], y: ["-5/4", "-27/4", "9/4", "-13/4", "23/4", "-61/8", "-31/4", "-63/8", "-8", "-65/8", "-33/4", "-67/8"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-138/143", pvalue: "13/7484400", n: "12", squared_rank_differences: "562"}
  witness: counting
- id: grid/spearman/size=12/varied/exact/two_sided=distance
  procedure: spearman_test
  inputs: {x: ["-2", "2", "-2", "2", "-2", "2", "-4", "2", "-4", "2", "-4", "4"], y: ["4", "-4", "0", "4", "-2", "0", "4", "-2", "0", "4", "-2", "-4"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.28194619377743331405", pvalue: "293/792", n: "12", squared_rank_differences: "336.5"}
  witness: counting
- id: grid/spearman/size=13/balanced/exact
  procedure: spearman_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "13", squared_rank_differences: "361"}
  witness: counting
- id: grid/spearman/size=7/small-unit/exact
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["26", "30"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["27", "31"], multiply: "16", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "19/28", pvalue: "23/210", n: "7", squared_rank_differences: "18"}
  trap: scale
  witness: brute-force
- id: grid/spearman/size=7/large-unit/exact
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["56", "61"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["57", "62"], multiply: "20", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "11/28", pvalue: "997/2520", n: "7", squared_rank_differences: "34"}
  trap: scale
  witness: brute-force
- id: grid/spearman/size=7/offset/exact
  procedure: spearman_test
  inputs: {x: ["1700000005", "1699999977", "1700000017", "1699999989", "1700000029", "1700000037", "1700000038"], y: ["1700000002", "1700000026", "1699999982", "1700000006", "1700000030", "1700000037", "1700000038"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "9/14", pvalue: "5/36", n: "7", squared_rank_differences: "20"}
  trap: scale
  witness: brute-force
- id: grid/spearman/size=7/infinities/exact
  procedure: spearman_test
  inputs: {x: ["inf", "37", "38", "39", "40", "41", "42"], y: ["-30", "37", "38", "39", "40", "41", "-inf"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.25", pvalue: "1499/2520", n: "7", squared_rank_differences: "70"}
  trap: special-values
  witness: brute-force
- id: grid/spearman/size=7/missing/exact/nan_policy=omit
  procedure: spearman_test
  inputs: {x: ["NaN", "5", "-23", "17", "-11", "29", "37", "38", "0.5"], y: ["0.25", "-26", "-6", "14", "34", "-14", "37", "38", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: omit}
  expect: {statistic: "15/28", pvalue: "33/140", n: "7", omitted: "2", squared_rank_differences: "26"}
  trap: missing-values
  witness: brute-force
- id: grid/spearman/size=4/untied/asymptotic
  procedure: spearman_test
  inputs: {x: ["-11", "13", "-7", "17"], y: ["-2", "10", "22", "-10"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.4", pvalue: "0.48842231662259357428", n: "4", squared_rank_differences: "14", z: "-0.69282032302755091741"}
  witness: closed-form
- id: grid/spearman/size=4/tied/asymptotic
  procedure: spearman_test
  inputs: {x: ["-1", "-1", "1", "1"], y: ["1", "1", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.083264516663550401855", n: "4", squared_rank_differences: "16", z: "-1.7320508075688772935"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=5/eighths/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["-19/8", "25/8", "13/4", "27/8", "7/2"], y: ["-5/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.022750131948179207200", n: "5", squared_rank_differences: "0", z: "2"}
  witness: closed-form
- id: grid/spearman/size=6/untied/asymptotic
  procedure: spearman_test
  inputs: {x: ["25", "-7", "13", "-19", "1", "29"], y: ["-14", "22", "6", "-10", "26", "29"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "9/35", pvalue: "0.56529879830978924363", n: "6", squared_rank_differences: "26", z: "0.57498890849994592193"}
  witness: closed-form
- id: grid/spearman/size=6/tied/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "2", "2"], y: ["2", "0", "2", "-2", "2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.48989794855663561964", pvalue: "0.13666083914614907252", n: "6", squared_rank_differences: "12.5", z: "1.0954451150103322269"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=7/eighths/asymptotic
  procedure: spearman_test
  inputs: {x: ["-31/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["-3/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.014305878435429639526", n: "7", squared_rank_differences: "112", z: "-2.4494897427831780982"}
  witness: closed-form
- id: grid/spearman/size=6/highest/asymptotic
  procedure: spearman_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.025347318677468263932", n: "6", squared_rank_differences: "0", z: "2.2360679774997896964"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=9/untied/asymptotic
  procedure: spearman_test
  inputs: {x: ["-19", "9", "37", "-11", "17", "-31", "-3", "25", "41"], y: ["26", "2", "-22", "30", "6", "-18", "34", "10", "-41"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-31/60", pvalue: "0.14391831366539381708", n: "9", squared_rank_differences: "182", z: "-1.4613540144521982171"}
  witness: closed-form
- id: grid/spearman/size=9/tied/asymptotic/less
  procedure: spearman_test
  inputs: {x: ["3", "-1", "1", "-3", "1", "-3", "3", "3", "3"], y: ["3", "3", "3", "3", "-3", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.31950482521134689952", pvalue: "0.18307828009703023628", n: "9", squared_rank_differences: "130.5", z: "-0.90369611411506393988"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=10/eighths/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["-43/8", "-15/8", "13/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["5/4", "-15/4", "11/4", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "163/165", pvalue: "0.0015201366169262288049", n: "10", squared_rank_differences: "2", z: "163/55"}
  witness: closed-form
- id: grid/spearman/size=9/lowest/asymptotic/less
  procedure: spearman_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.0023388674905236329190", n: "9", squared_rank_differences: "240", z: "-2.8284271247461900976"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=13/untied/asymptotic
  procedure: spearman_test
  inputs: {x: ["-15", "9", "33", "57", "-35", "-11", "13", "37", "-55", "-31", "-7", "17", "61"], y: ["22", "-22", "50", "6", "-38", "34", "-10", "-54", "18", "-26", "46", "2", "61"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "3/13", pvalue: "0.42405383548305194318", n: "13", squared_rank_differences: "280", z: "0.79940806503178952009"}
  witness: closed-form
- id: grid/spearman/size=13/tied/asymptotic
  procedure: spearman_test
  inputs: {x: ["-3", "-3", "-3", "-3", "-1", "-1", "-1", "-1", "-1", "5", "5", "5", "5"], y: ["3", "3", "5", "-5", "-5", "-3", "-1", "-1", "1", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.44676254788595293252", pvalue: "0.12171119616643582304", n: "13", squared_rank_differences: "184", z: "1.5476308637147879797"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=14/eighths/asymptotic/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["89", "94"], multiply: "72", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["90", "95"], multiply: "36", modulo: "116", add: "-54"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-449/455", pvalue: "0.00018684071399094276993", n: "14", squared_rank_differences: "904", z: "-3.5580055443589696541"}
  witness: closed-form
- id: grid/spearman/size=13/balanced/asymptotic
  procedure: spearman_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "13", squared_rank_differences: "361", z: "0"}
  witness: closed-form
- id: grid/spearman/size=19/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["66", "82"], multiply: "60", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["67", "83"], multiply: "64", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-51/190", pvalue: "0.25478070823404026697", n: "19", squared_rank_differences: "1446", z: "-1.1388140791741239077"}
  witness: closed-form
- id: grid/spearman/size=19/tied/asymptotic/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["22", "36"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["23", "37"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.50341693967624303462", pvalue: "0.016347158678018738200", n: "19", squared_rank_differences: "1653", z: "-2.1358171908555034693"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=20/eighths/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["96", "106"], multiply: "120", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["97", "107"], multiply: "36", modulo: "164", add: "-78"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "31/35", pvalue: "0.00011304457609009968960", n: "20", squared_rank_differences: "152", z: "3.8607390642788822891"}
  witness: closed-form
- id: grid/spearman/size=19/highest/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["85", "103"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1.1045248499292720686e-5", n: "19", squared_rank_differences: "0", z: "4.2426406871192851464"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=28/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["92", "117"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "122"]}]}, y: {join: [{range: ["93", "118"], multiply: "84", modulo: "236", add: "-114"}, {range: ["121", "122"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "71/261", pvalue: "0.15750502164443340333", n: "28", squared_rank_differences: "2660", z: "1.4135127280159803200"}
  witness: closed-form
- id: grid/spearman/size=28/tied/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["75", "99"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "3"}]}, y: {join: [{join: [{range: ["76", "100"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "3"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.16733295176849013487", pvalue: "0.19229026487894751914", n: "28", squared_rank_differences: "3020.5", z: "0.86948752273049199599"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=29/eighths/asymptotic/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["8", "25"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["9", "26"], multiply: "84", modulo: "236", add: "-114"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1419/2030", pvalue: "0.00010829416350989415836", n: "29", squared_rank_differences: "6898", z: "-3.6988385324144374856"}
  witness: closed-form
- id: grid/spearman/size=28/lowest/asymptotic
  procedure: spearman_test
  inputs: {x: {range: ["121", "148"]}, y: {range: ["-121", "-148", "-1"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "2.0345546145444320814e-7", n: "28", squared_rank_differences: "7308", z: "-5.1961524227066318806"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=41/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["67", "103"], multiply: "76", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["68", "104"], multiply: "212", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-491/2870", pvalue: "0.27924994823035097908", n: "41", squared_rank_differences: "13444", z: "-1.0820058056743374578"}
  witness: closed-form
- id: grid/spearman/size=41/tied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["26", "60"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{join: [{range: ["27", "61"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.28797797838419862626", pvalue: "0.068556305389174075041", n: "41", squared_rank_differences: "14672", z: "-1.8213326553296075049"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=42/eighths/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["44", "74"], multiply: "112", modulo: "356", add: "-175"}, {range: ["181", "191"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["45", "75"], multiply: "212", modulo: "356", add: "-174"}, {range: ["181", "191"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1029/1763", pvalue: "9.3012921369115484803e-5", n: "42", squared_rank_differences: "5138", z: "3.7372744414738521261"}
  witness: closed-form
- id: grid/spearman/size=41/balanced/asymptotic
  procedure: spearman_test
  inputs: {x: {range: ["-40", "40", "2"]}, y: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "41", squared_rank_differences: "11470", z: "0"}
  witness: closed-form
- id: grid/spearman/size=61/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["74", "130"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["75", "131"], multiply: "304", modulo: "508", add: "-250"}, {range: ["257", "260"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "2931/18910", pvalue: "0.22990471046109909595", n: "61", squared_rank_differences: "31958", z: "1.2006043561855038488"}
  witness: closed-form
- id: grid/spearman/size=61/tied/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["42", "94"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["43", "95"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.26313909080937773827", pvalue: "0.020761637457322994562", n: "61", squared_rank_differences: "27739.5", z: "2.0382666328817622631"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=62/eighths/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["87", "131"], multiply: "368", modulo: "508", add: "-251"}, {range: ["257", "273"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["88", "132"], multiply: "116", modulo: "508", add: "-250"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-25213/39711", pvalue: "7.0921500530977764160e-7", n: "62", squared_rank_differences: "64924", z: "-4.9588231240370294689"}
  witness: closed-form
- id: grid/spearman/size=61/highest/asymptotic
  procedure: spearman_test
  inputs: {x: {range: ["257", "317"]}, y: {range: ["257", "317"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "9.4857375710738483885e-15", n: "61", squared_rank_differences: "0", z: "7.7459666924148337704"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=91/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["62", "147"], multiply: "460", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["63", "148"], multiply: "272", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-4231/62790", pvalue: "0.52265737985967092091", n: "91", squared_rank_differences: "134042", z: "-0.63925450454717692086"}
  witness: closed-form
- id: grid/spearman/size=91/tied/asymptotic/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["33", "119"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "4"}]}, y: {join: [{join: [{range: ["34", "120"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "4"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.18364565911885337793", pvalue: "0.040735354269435091951", n: "91", squared_rank_differences: "148528", z: "-1.7422156956553423658"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=92/eighths/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["23", "94"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["24", "95"], multiply: "556", modulo: "764", add: "-378"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "34029/64883", pvalue: "2.8208203863562726592e-7", n: "92", squared_rank_differences: "61708", z: "5.0030974346157303909"}
  witness: closed-form
- id: grid/spearman/size=91/lowest/asymptotic/less
  procedure: spearman_test
  inputs: {x: {range: ["385", "475"]}, y: {range: ["-385", "-475", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1.1908000821981494029e-21", n: "91", squared_rank_differences: "251160", z: "-9.4868329805051379960"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=135/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["63", "191"], multiply: "448", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["64", "192"], multiply: "792", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "6028/51255", pvalue: "0.17338369365782581354", n: "135", squared_rank_differences: "361816", z: "1.3614114691253434622"}
  witness: closed-form
- id: grid/spearman/size=135/tied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["49", "173"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "10"}]}, y: {join: [{join: [{range: ["50", "174"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "10"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.21600384710667311212", pvalue: "0.012404428846134867927", n: "135", squared_rank_differences: "321224", z: "2.5004253044820842841"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=136/eighths/asymptotic/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["97", "207"], multiply: "808", modulo: "1108", add: "-551"}, {range: ["557", "581"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["1", "111"], multiply: "260", modulo: "1108", add: "-550"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-45653/104805", pvalue: "2.0830397897013091426e-7", n: "136", squared_rank_differences: "601832", z: "-5.0612082067956834996"}
  witness: closed-form
- id: grid/spearman/size=135/balanced/asymptotic
  procedure: spearman_test
  inputs: {x: {range: ["-134", "134", "2"]}, y: {join: [{range: ["134", "0", "-2"]}, {range: ["2", "134", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "135", squared_rank_differences: "820013/2", z: "0"}
  witness: closed-form
- id: grid/spearman/size=200/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["19", "210"], multiply: "1032", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["20", "211"], multiply: "504", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-36047/666650", pvalue: "0.44559619895056332427", n: "200", squared_rank_differences: "1405394", z: "-0.76277733722195475268"}
  witness: closed-form
- id: grid/spearman/size=200/tied/asymptotic/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["68", "260"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "7"}]}, y: {join: [{join: [{range: ["69", "261"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "7"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.12449280115156469588", pvalue: "0.039528235259926941711", n: "200", squared_rank_differences: "1499013", z: "-1.7561870772141681448"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=201/eighths/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["29", "207"], multiply: "1056", modulo: "1636", add: "-815"}, {range: ["821", "842"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["30", "208"], multiply: "516", modulo: "1636", add: "-814"}, {range: ["821", "842"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "218429/676700", pvalue: "4.9978631329520271373e-6", n: "201", squared_rank_differences: "916542", z: "4.5648774082398814602"}
  witness: closed-form
- id: grid/spearman/size=200/highest/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {range: ["805", "1004"]}, y: {range: ["805", "1004"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1.7259450094230632151e-45", n: "200", squared_rank_differences: "0", z: "14.106735979665884425"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=2000/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["82", "2056"], multiply: "6628", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["83", "2057"], multiply: "11712", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "23144099/666666500", pvalue: "0.12062261428811685217", n: "2000", squared_rank_differences: "1287044802", z: "1.5521655604316967858"}
  witness: closed-form
- id: grid/spearman/size=2000/tied/asymptotic/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["68", "2023"], multiply: "2583", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{join: [{range: ["69", "2024"], multiply: "1266", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.042250096267519041315", pvalue: "0.029445290161926065740", n: "2000", squared_rank_differences: "1276917127", z: "1.8890093167040331530"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=20000/untied/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{range: ["66", "19986"], multiply: "66288", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}, y: {join: [{range: ["67", "19987"], multiply: "117152", modulo: "160036", add: "-80014"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-935591343/83333333125", pvalue: "0.11235159839804025072", n: "20000", squared_rank_differences: "1348302791488", z: "-1.5877114690254606634"}
  witness: closed-form
- id: grid/spearman/size=7/small-unit/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["28", "33"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["29", "34"], multiply: "24", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "9/14", pvalue: "0.11533217926801937987", n: "7", squared_rank_differences: "20", z: "1.5746719775034716346"}
  trap: scale
  witness: closed-form
- id: grid/spearman/size=7/large-unit/asymptotic
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["70", "74"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["71", "75"], multiply: "24", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "9/14", pvalue: "0.11533217926801937987", n: "7", squared_rank_differences: "20", z: "1.5746719775034716346"}
  trap: scale
  witness: closed-form
- id: grid/spearman/size=7/offset/asymptotic
  procedure: spearman_test
  inputs: {x: ["1699999989", "1700000017", "1699999977", "1700000005", "1700000033", "1699999993", "1700000021"], y: ["1699999994", "1699999974", "1700000022", "1700000002", "1699999982", "1700000030", "1700000010"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.5", pvalue: "0.22067136191984679260", n: "7", squared_rank_differences: "84", z: "-1.2247448713915890491"}
  trap: scale
  witness: closed-form
- id: grid/spearman/size=7/infinities/asymptotic
  procedure: spearman_test
  inputs: {x: ["inf", "-23", "-7", "9", "25", "-27", "37"], y: ["-10", "30", "2", "-26", "14", "-14", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-2/7", pvalue: "0.48401835470478187948", n: "7", squared_rank_differences: "72", z: "-0.69985421222376517091"}
  trap: special-values
  witness: closed-form
- id: grid/spearman/size=7/missing/asymptotic/nan_policy=omit
  procedure: spearman_test
  inputs: {x: ["NaN", "25", "-3", "-31", "9", "-19", "21", "37", "0.5"], y: ["0.25", "18", "-30", "-10", "10", "30", "-18", "37", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: omit}
  expect: {statistic: "11/28", pvalue: "0.33589915908793236001", n: "7", omitted: "2", squared_rank_differences: "34", z: "0.96229954180767711001"}
  trap: missing-values
  witness: closed-form
- id: grid/spearman/size=4/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["-11", "17", "1", "25"], y: ["10", "22", "-10", "-25"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.4", pvalue: "0.60000000000000000000", n: "4", squared_rank_differences: "14", t: "-0.61721339984836764104", df: "2"}
  witness: closed-form
- id: grid/spearman/size=4/tied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["-1", "-1", "-1", "1"], y: ["1", "1", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.57735026918962576451", pvalue: "0.42264973081037423549", n: "4", squared_rank_differences: "11", t: "-1", df: "2"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=5/eighths/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["-11/8", "5/8", "21/8", "-7/8", "25/8"], y: ["-7/4", "9/4", "3/4", "-3/4", "25/8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.9", pvalue: "0.018693036734249322861", n: "5", squared_rank_differences: "2", t: "3.5762373640756182776", df: "3"}
  witness: closed-form
- id: grid/spearman/size=6/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["25", "-7", "13", "-19", "29", "30"], y: ["-14", "22", "6", "-10", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.6", pvalue: "0.20800000000000000000", n: "6", squared_rank_differences: "14", t: "1.5", df: "4"}
  witness: closed-form
- id: grid/spearman/size=6/tied/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["2", "-2", "2", "2", "2", "2"], y: ["-2", "-2", "2", "2", "2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.63245553203367586640", pvalue: "0.088903904178110686840", n: "6", squared_rank_differences: "7.5", t: "1.6329931618554520655", df: "4"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=7/eighths/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["9/8", "29/8", "-19/8", "1/8", "21/8", "37/8", "19/4"], y: ["11/4", "-3/4", "17/4", "3/4", "-11/4", "-37/8", "-19/4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-13/14", pvalue: "0.0025194724037947091896", n: "7", squared_rank_differences: "108", t: "-5.5943092778551577230", df: "5"}
  witness: closed-form
- id: grid/spearman/size=6/highest/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "6", squared_rank_differences: "0", df: "4"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=9/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["21", "-3", "-27", "25", "1", "-23", "29", "5", "41"], y: ["-30", "-14", "2", "18", "34", "-26", "-10", "6", "-41"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-13/60", pvalue: "0.57551489571192582813", n: "9", squared_rank_differences: "146", t: "-0.58719454625371139518", df: "7"}
  witness: closed-form
- id: grid/spearman/size=9/tied/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: ["-3", "-1", "-1", "1", "3", "3", "3", "3", "3"], y: ["-3", "1", "-1", "3", "-1", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-9/22", pvalue: "0.13712923686681901443", n: "9", squared_rank_differences: "139.5", t: "-1.1861483426700298521", df: "7"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=10/eighths/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["-11/8", "17/8", "45/8", "-19/8", "9/8", "49/8", "25/4", "51/8", "13/2", "53/8"], y: ["15/4", "-5/4", "21/4", "1/4", "-19/4", "49/8", "25/4", "51/8", "13/2", "53/8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "149/165", pvalue: "0.00017180609888164005133", n: "10", squared_rank_differences: "16", t: "5.9457472892837850334", df: "8"}
  witness: closed-form
- id: grid/spearman/size=9/lowest/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0", n: "9", squared_rank_differences: "240", df: "7"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=13/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["10", "22"], multiply: "48", modulo: "116", add: "-55"}, y: {range: ["11", "23"], multiply: "84", modulo: "116", add: "-54"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "15/91", pvalue: "0.59047898865200495857", n: "13", squared_rank_differences: "304", t: "0.55427829562145120497", df: "11"}
  witness: closed-form
- id: grid/spearman/size=13/tied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["1", "-5", "1", "-3", "3", "-3", "3", "-1", "5", "5", "5", "5", "5"], y: ["-3", "-3", "-5", "-5", "5", "5", "3", "3", "3", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.60112452839426387148", pvalue: "0.029782199093820798510", n: "13", squared_rank_differences: "132.5", t: "2.4947645903505198696", df: "11"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=14/eighths/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["64", "69"], multiply: "36", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["65", "70"], multiply: "68", modulo: "116", add: "-54"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-85/91", pvalue: "5.1398938465421914462e-7", n: "14", squared_rank_differences: "880", t: "-9.0610304451134434577", df: "12"}
  witness: closed-form
- id: grid/spearman/size=13/balanced/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "13", squared_rank_differences: "361", t: "0", df: "11"}
  witness: closed-form
- id: grid/spearman/size=19/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["63", "79"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["64", "80"], multiply: "60", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-5/38", pvalue: "0.59130471227170057944", n: "19", squared_rank_differences: "1290", t: "-0.54727204830461793359", df: "17"}
  witness: closed-form
- id: grid/spearman/size=19/tied/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["26", "40"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["27", "41"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.41666683947089005719", pvalue: "0.037978896480474549533", n: "19", squared_rank_differences: "1555.5", t: "-1.8898233134693297451", df: "17"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=20/eighths/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["63", "73"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["64", "74"], multiply: "104", modulo: "164", add: "-78"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "549/665", pvalue: "7.3988242710920968427e-6", n: "20", squared_rank_differences: "232", t: "6.2068358373443643584", df: "18"}
  witness: closed-form
- id: grid/spearman/size=19/highest/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["85", "103"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "19", squared_rank_differences: "0", df: "17"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=28/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["62", "88"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "121"]}]}, y: {join: [{range: ["63", "89"], multiply: "172", modulo: "236", add: "-114"}, {range: ["121", "121"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "37/203", pvalue: "0.35325312261034176155", n: "28", squared_rank_differences: "2988", t: "0.94521092607899770609", df: "26"}
  witness: closed-form
- id: grid/spearman/size=28/tied/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["84", "106"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["85", "107"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.32180258274932469053", pvalue: "0.047465469919021134849", n: "28", squared_rank_differences: "2431", t: "1.7330649359094284574", df: "26"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=29/eighths/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["39", "56"], multiply: "84", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["40", "57"], multiply: "88", modulo: "236", add: "-114"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-153/203", pvalue: "1.1790266098322267441e-6", n: "29", squared_rank_differences: "7120", t: "-5.9588617795569959452", df: "27"}
  witness: closed-form
- id: grid/spearman/size=28/lowest/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["121", "148"]}, y: {range: ["-121", "-148", "-1"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0", n: "28", squared_rank_differences: "7308", df: "26"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=41/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["55", "92"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "171"]}]}, y: {join: [{range: ["56", "93"], multiply: "136", modulo: "332", add: "-162"}, {range: ["-169", "-171", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-50/287", pvalue: "0.27598368160743741711", n: "41", squared_rank_differences: "13480", t: "-1.1048750954062342025", df: "39"}
  witness: closed-form
- id: grid/spearman/size=41/tied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["36", "72"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "4"}]}, y: {join: [{join: [{range: ["37", "73"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "4"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.21565284302422136395", pvalue: "0.17569024158569129212", n: "41", squared_rank_differences: "13878.5", t: "-1.3792041113133510253", df: "39"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=42/eighths/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["74", "101"], multiply: "112", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["75", "102"], multiply: "212", modulo: "356", add: "-174"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "8663/12341", pvalue: "1.1092319046514438308e-7", n: "42", squared_rank_differences: "3678", t: "6.2336360549978004362", df: "40"}
  witness: closed-form
- id: grid/spearman/size=41/balanced/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["-40", "40", "2"]}, y: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "41", squared_rank_differences: "11470", t: "0", df: "39"}
  witness: closed-form
- id: grid/spearman/size=61/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["6", "62"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["7", "63"], multiply: "208", modulo: "508", add: "-250"}, {range: ["257", "260"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "3309/18910", pvalue: "0.17738511959087566560", n: "61", squared_rank_differences: "31202", t: "1.3651623429930288712", df: "59"}
  witness: closed-form
- id: grid/spearman/size=61/tied/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["25", "79"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "6"}]}, y: {join: [{join: [{range: ["26", "80"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "6"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.27491117704853905877", pvalue: "0.016008143509444563789", n: "61", squared_rank_differences: "27346", t: "2.1962553554306999587", df: "59"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=62/eighths/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["92", "136"], multiply: "116", modulo: "508", add: "-251"}, {range: ["257", "273"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["93", "137"], multiply: "328", modulo: "508", add: "-250"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-8137/13237", pvalue: "1.0661363208620253517e-7", n: "62", squared_rank_differences: "64122", t: "-6.0368717639802342307", df: "60"}
  witness: closed-form
- id: grid/spearman/size=61/highest/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["257", "317"]}, y: {range: ["257", "317"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "61", squared_rank_differences: "0", df: "59"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=91/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["40", "124"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "390"]}]}, y: {join: [{range: ["41", "125"], multiply: "460", modulo: "764", add: "-378"}, {range: ["-385", "-390", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-9641/62790", pvalue: "0.14619707469431486083", n: "91", squared_rank_differences: "144862", t: "-1.4659099637471413272", df: "89"}
  witness: closed-form
- id: grid/spearman/size=91/tied/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["56", "137"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "9"}]}, y: {join: [{join: [{range: ["57", "138"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.20499652868913491728", pvalue: "0.025631965398713445217", n: "91", squared_rank_differences: "301989/2", t: "-1.9758960813211788191", df: "89"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=92/eighths/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["58", "135"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "398"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["59", "136"], multiply: "556", modulo: "764", add: "-378"}, {range: ["385", "398"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "25825/64883", pvalue: "4.2622360423150696041e-5", n: "92", squared_rank_differences: "78116", t: "4.1160798253244048472", df: "90"}
  witness: closed-form
- id: grid/spearman/size=91/lowest/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {range: ["385", "475"]}, y: {range: ["-385", "-475", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0", n: "91", squared_rank_differences: "251160", df: "89"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=135/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["93", "221"], multiply: "416", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["94", "222"], multiply: "448", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5512/51255", pvalue: "0.21442291930326005787", n: "135", squared_rank_differences: "365944", t: "1.2474545624070752857", df: "133"}
  witness: closed-form
- id: grid/spearman/size=135/tied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["44", "170"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "8"}]}, y: {join: [{join: [{range: ["45", "171"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "8"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.17177564595379333526", pvalue: "0.046357192361867009895", n: "135", squared_rank_differences: "678869/2", t: "2.0109032624370606583", df: "133"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=136/eighths/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["15", "131"], multiply: "424", modulo: "1108", add: "-551"}, {range: ["557", "575"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["16", "132"], multiply: "456", modulo: "1108", add: "-550"}, {range: ["-557", "-575", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-35527/104805", pvalue: "2.7084113989362373148e-5", n: "136", squared_rank_differences: "561328", t: "-4.1709492638941695760", df: "134"}
  witness: closed-form
- id: grid/spearman/size=135/balanced/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["-134", "134", "2"]}, y: {join: [{range: ["134", "0", "-2"]}, {range: ["2", "134", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "135", squared_rank_differences: "820013/2", t: "0", df: "133"}
  witness: closed-form
- id: grid/spearman/size=200/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["85", "276"], multiply: "504", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["86", "277"], multiply: "968", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-15341/133330", pvalue: "0.10471925090243357884", n: "200", squared_rank_differences: "1486710", t: "-1.6298677765780391402", df: "198"}
  witness: closed-form
- id: grid/spearman/size=200/tied/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["49", "234"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{join: [{range: ["50", "235"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.15684249714863655479", pvalue: "0.013279811333053663707", n: "200", squared_rank_differences: "1541488", t: "-2.2346261249407445632", df: "198"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=201/eighths/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["9", "187"], multiply: "584", modulo: "1636", add: "-815"}, {range: ["821", "842"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["10", "188"], multiply: "628", modulo: "1636", add: "-814"}, {range: ["821", "842"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "52579/169175", pvalue: "7.1045945353683361059e-6", n: "201", squared_rank_differences: "932768", t: "4.6127647180193001578", df: "199"}
  witness: closed-form
- id: grid/spearman/size=200/highest/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {range: ["805", "1004"]}, y: {range: ["805", "1004"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0", n: "200", squared_rank_differences: "0", df: "198"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/size=2000/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["43", "2025"], multiply: "5740", modulo: "16004", add: "-7999"}, {range: ["8005", "8021"]}]}, y: {join: [{range: ["44", "2026"], multiply: "6164", modulo: "16004", add: "-7998"}, {range: ["8005", "8021"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "19145647/666666500", pvalue: "0.19921502138085170616", n: "2000", squared_rank_differences: "1295041706", t: "1.2842167294625149159", df: "1998"}
  witness: closed-form
- id: grid/spearman/size=2000/tied/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["2", "1975"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "26"}]}, y: {join: [{join: [{range: ["3", "1976"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "26"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.037922139872073314482", pvalue: "0.044992273077342563646", n: "2000", squared_rank_differences: "2565398323/2", t: "1.6963016301281276012", df: "1998"}
  trap: ties
  witness: closed-form
- id: grid/spearman/size=20000/untied/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{range: ["80", "20000"], multiply: "37776", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}, y: {join: [{range: ["81", "20001"], multiply: "103340", modulo: "160036", add: "-80014"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-7698122021/666666665000", pvalue: "0.10247516776719231106", n: "20000", squared_rank_differences: "1348729574042", t: "-1.6330455128426382704", df: "19998"}
  witness: closed-form
- id: grid/spearman/size=7/small-unit/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["86", "91"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["87", "92"], multiply: "20", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "2/7", pvalue: "0.53450922860104063856", n: "7", squared_rank_differences: "40", t: "2/3", df: "5"}
  trap: scale
  witness: closed-form
- id: grid/spearman/size=7/large-unit/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {join: [{join: [{range: ["20", "24"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["21", "25"], multiply: "28", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "13/28", pvalue: "0.29393410760025176100", n: "7", squared_rank_differences: "30", t: "1.1721705250676619765", df: "5"}
  trap: scale
  witness: closed-form
- id: grid/spearman/size=7/offset/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["1700000025", "1699999997", "1699999969", "1700000009", "1699999981", "1700000037", "1700000038"], y: ["1700000018", "1699999970", "1699999990", "1700000010", "1700000030", "1700000037", "1700000038"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.071343561467537730982", n: "7", squared_rank_differences: "16", t: "2.2821773229381921394", df: "5"}
  trap: scale
  witness: closed-form
- id: grid/spearman/size=7/infinities/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: ["inf", "13", "-7", "-27", "21", "37", "38"], y: ["30", "-22", "-6", "10", "26", "37", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.25", pvalue: "0.58872444808968321645", n: "7", squared_rank_differences: "42", t: "0.57735026918962576451", df: "5"}
  trap: special-values
  witness: closed-form
- id: grid/spearman/size=7/missing/asymptotic/approximation=t/nan_policy=omit
  procedure: spearman_test
  inputs: {x: ["NaN", "33", "-7", "21", "-19", "9", "-31", "37", "0.5"], y: ["0.25", "18", "-2", "-22", "26", "6", "-14", "37", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: omit}
  expect: {statistic: "11/28", pvalue: "0.38331687042697278276", n: "7", omitted: "2", squared_rank_differences: "34", t: "0.95525852715132791091", df: "5"}
  trap: missing-values
  witness: closed-form
- id: grid/kendall/size=4/untied/exact
  procedure: kendall_test
  inputs: {x: ["9", "-19", "-3", "25"], y: ["-18", "-2", "14", "-25"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-2/3", tau_a: "-2/3", pvalue: "1/3", n: "4", concordant: "1", discordant: "5", score: "-4"}
  witness: brute-force
- id: grid/kendall/size=4/tied/exact
  procedure: kendall_test
  inputs: {x: ["-1", "-1", "1", "1"], y: ["1", "1", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-2/3", pvalue: "1/3", n: "4", concordant: "0", discordant: "4", score: "-4"}
  trap: ties
  witness: brute-force
- id: grid/kendall/size=5/eighths/exact/greater
  procedure: kendall_test
  inputs: {x: ["-3/8", "25/8", "13/4", "27/8", "7/2"], y: ["1/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/120", n: "5", concordant: "10", discordant: "0", score: "10"}
  witness: brute-force
- id: grid/kendall/size=5/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: ["0", "-2", "2", "2", "2"], y: ["-2", "0", "2", "2", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/7", tau_a: "0.5", pvalue: "0.1", n: "5", concordant: "6", discordant: "1", score: "5"}
  witness: brute-force
- id: grid/kendall/size=6/untied/exact
  procedure: kendall_test
  inputs: {x: ["1", "21", "-11", "9", "29", "30"], y: ["26", "10", "-6", "-22", "29", "30"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.6", tau_a: "0.6", pvalue: "49/360", n: "6", concordant: "12", discordant: "3", score: "9"}
  witness: brute-force
- id: grid/kendall/size=6/tied/exact/greater
  procedure: kendall_test
  inputs: {x: ["2", "-2", "2", "-2", "2", "2"], y: ["2", "0", "-2", "-2", "2", "2"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.53300179088902608575", tau_a: "1/3", pvalue: "0.2", n: "6", concordant: "6", discordant: "1", score: "5"}
  trap: ties
  witness: brute-force
- id: grid/kendall/size=7/eighths/exact
  procedure: kendall_test
  inputs: {x: ["21/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["-11/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/2520", n: "7", concordant: "0", discordant: "21", score: "-21"}
  witness: brute-force
- id: grid/kendall/size=7/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: ["-2", "2", "-2", "0", "-2", "0", "2"], y: ["0", "0", "2", "-2", "-2", "0", "-2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.25819888974716112568", tau_a: "-4/21", pvalue: "23/35", n: "7", concordant: "3", discordant: "7", score: "-4"}
  witness: brute-force
- id: grid/kendall/size=6/highest/exact
  procedure: kendall_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/360", n: "6", concordant: "15", discordant: "0", score: "15"}
  trap: far-tail
  witness: brute-force
- id: grid/kendall/size=9/untied/exact
  procedure: kendall_test
  inputs: {x: ["-11", "-35", "17", "-7", "-31", "21", "-3", "-27", "41"], y: ["-34", "-18", "-2", "14", "30", "-30", "-14", "2", "-41"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-7/18", tau_a: "-7/18", pvalue: "8173/45360", n: "9", concordant: "11", discordant: "25", score: "-14"}
  witness: counting
- id: grid/kendall/size=9/tied/exact/less
  procedure: kendall_test
  inputs: {x: ["-3", "3", "1", "1", "-1", "-1", "3", "3", "3"], y: ["3", "1", "1", "-1", "-1", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/28", tau_a: "-11/36", pvalue: "104/945", n: "9", concordant: "6", discordant: "17", score: "-11"}
  trap: ties
  witness: counting
- id: grid/kendall/size=10/eighths/exact/greater
  procedure: kendall_test
  inputs: {x: ["21/8", "-19/8", "33/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["-3/4", "13/4", "-17/4", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "13/15", tau_a: "13/15", pvalue: "209/3628800", n: "10", concordant: "42", discordant: "3", score: "39"}
  witness: counting
- id: grid/kendall/size=10/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: ["2", "-2", "4", "4", "0", "-4", "-4", "2", "4", "4"], y: ["-2", "0", "-2", "0", "-2", "-4", "-2", "-4", "4", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.46579713069851231853", tau_a: "17/45", pvalue: "1993/18900", n: "10", concordant: "23", discordant: "6", score: "17"}
  witness: counting
- id: grid/kendall/size=9/lowest/exact/less
  procedure: kendall_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/362880", n: "9", concordant: "0", discordant: "36", score: "-36"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=13/untied/exact
  procedure: kendall_test
  inputs: {x: ["-55", "-7", "41", "-27", "21", "-47", "1", "49", "-19", "29", "-39", "61", "62"], y: ["30", "-2", "-34", "50", "18", "-14", "-46", "38", "6", "-26", "58", "61", "62"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4/39", tau_a: "4/39", pvalue: "350494819/518918400", n: "13", concordant: "43", discordant: "35", score: "8"}
  witness: counting
- id: grid/kendall/size=13/tied/exact
  procedure: kendall_test
  inputs: {x: ["1", "-3", "3", "1", "-3", "3", "3", "3", "3", "3", "3", "3", "3"], y: ["-3", "-3", "-3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.40414518843273803516", tau_a: "7/39", pvalue: "49/143", n: "13", concordant: "17", discordant: "3", score: "14"}
  trap: ties
  witness: counting
- id: grid/kendall/size=14/eighths/exact/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["41", "46"], multiply: "40", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["42", "47"], multiply: "44", modulo: "116", add: "-54"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-71/91", tau_a: "-71/91", pvalue: "23239/2421619200", n: "14", concordant: "10", discordant: "81", score: "-71"}
  witness: counting
- id: grid/kendall/size=14/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["79", "90"], multiply: "12", modulo: "29"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "2"}]}, y: {join: [{join: [{range: ["80", "91"], multiply: "21", modulo: "29"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["-4"], repeat: "2"}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.39207842352784274499", tau_a: "-4/13", pvalue: "1395/14014", n: "14", concordant: "15", discordant: "43", score: "-28"}
  witness: counting
- id: grid/kendall/size=13/balanced/exact
  procedure: kendall_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1", n: "13", concordant: "36", discordant: "36", score: "0"}
  witness: counting
- id: grid/kendall/size=19/untied/exact
  procedure: kendall_test
  inputs: {x: {range: ["77", "95"], multiply: "64", modulo: "164", add: "-79"}, y: {range: ["78", "96"], multiply: "120", modulo: "164", add: "-78"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-13/171", tau_a: "-13/171", pvalue: "20640898489460113/30411275102208000", n: "19", concordant: "79", discordant: "92", score: "-13"}
  witness: counting
- id: grid/kendall/size=19/tied/exact/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["65", "79"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "4"}]}, y: {join: [{join: [{range: ["66", "80"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "4"}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.31786766261238921658", tau_a: "-41/171", pvalue: "41822519/698377680", n: "19", concordant: "30", discordant: "71", score: "-41"}
  trap: ties
  witness: counting
- id: grid/kendall/size=18/eighths/exact
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["42", "50"], multiply: "56", modulo: "148", add: "-71"}, {range: ["77", "85"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["43", "51"], multiply: "60", modulo: "148", add: "-70"}, {range: ["77", "85"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "113/153", tau_a: "113/153", pvalue: "80720489/32011868528640", n: "18", concordant: "133", discordant: "20", score: "113"}
  witness: counting
- id: grid/kendall/size=18/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["20", "35"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "2"}]}, y: {join: [{join: [{range: ["21", "36"], multiply: "13", modulo: "37"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "2"}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.11811389781538350850", tau_a: "-5/51", pvalue: "1944807409/3430627200", n: "18", concordant: "44", discordant: "59", score: "-15"}
  witness: counting
- id: grid/kendall/size=19/highest/exact/greater
  procedure: kendall_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["85", "103"]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/121645100408832000", n: "19", concordant: "171", discordant: "0", score: "171"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=28/untied/exact
  procedure: kendall_test
  inputs: {x: {join: [{range: ["15", "41"], multiply: "88", modulo: "236", add: "-115"}, {range: ["121", "121"]}]}, y: {join: [{range: ["16", "42"], multiply: "96", modulo: "236", add: "-114"}, {range: ["121", "121"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2/21", tau_a: "2/21", pvalue: "121955648637422973901043041/247474305691326185472000000", n: "28", concordant: "207", discordant: "171", score: "36"}
  witness: counting
- id: grid/kendall/size=27/eighths/exact/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["49", "64"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["50", "65"], multiply: "84", modulo: "236", add: "-114"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-25/39", tau_a: "-25/39", pvalue: "2343067491065342632309/10888869450418352160768000000", n: "27", concordant: "63", discordant: "288", score: "-225"}
  witness: counting
- id: grid/kendall/size=27/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{range: ["34", "57"], multiply: "88", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["35", "58"], multiply: "96", modulo: "236", add: "-114"}, {range: ["-121", "-123", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-19/117", tau_a: "-19/117", pvalue: "5027516492531765981341711/20467799718831489024000000", n: "27", concordant: "147", discordant: "204", score: "-57"}
  witness: counting
- id: grid/kendall/size=28/highest/exact
  procedure: kendall_test
  inputs: {x: {range: ["121", "148"]}, y: {range: ["121", "148"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/152444172305856930250752000000", n: "28", concordant: "378", discordant: "0", score: "378"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=41/untied/exact
  procedure: kendall_test
  inputs: {x: {join: [{range: ["70", "106"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["71", "107"], multiply: "136", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14/205", tau_a: "-14/205", pvalue: "751402421212869654824456302173800741435629908779/1393855275548491962840419252226697986048000000000", n: "41", concordant: "382", discordant: "438", score: "-56"}
  witness: counting
- id: grid/kendall/size=40/eighths/exact/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["79", "105"], multiply: "76", modulo: "332", add: "-163"}, {range: ["169", "181"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["80", "106"], multiply: "212", modulo: "332", add: "-162"}, {range: ["169", "181"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "211/390", tau_a: "211/390", pvalue: "43792889961833513373698467288052415782609/407957641623948867172805634798057947136000000000", n: "40", concordant: "601", discordant: "179", score: "422"}
  witness: counting
- id: grid/kendall/size=40/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{range: ["73", "108"], multiply: "104", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["74", "109"], multiply: "200", modulo: "332", add: "-162"}, {range: ["169", "172"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "23/195", tau_a: "23/195", pvalue: "10795345297628915598508567712887560333193788221/37087058329449897015709603163459813376000000000", n: "40", concordant: "436", discordant: "344", score: "92"}
  witness: counting
- id: grid/kendall/size=41/lowest/exact/less
  procedure: kendall_test
  inputs: {x: {range: ["169", "209"]}, y: {range: ["-169", "-209", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/33452526613163807108170062053440751665152000000000", n: "41", concordant: "0", discordant: "820", score: "-820"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=61/untied/exact
  procedure: kendall_test
  inputs: {x: {join: [{range: ["23", "81"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "258"]}]}, y: {join: [{range: ["24", "82"], multiply: "208", modulo: "508", add: "-250"}, {range: ["257", "258"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4/61", tau_a: "4/61", pvalue: "0.46060881509938588476", n: "61", concordant: "975", discordant: "855", score: "120"}
  witness: counting
- id: grid/kendall/size=60/eighths/exact
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["94", "141"], multiply: "304", modulo: "508", add: "-251"}, {range: ["257", "268"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["95", "142"], multiply: "180", modulo: "508", add: "-250"}, {range: ["-257", "-268", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-319/885", tau_a: "-319/885", pvalue: "3.2956296507047398497e-5", n: "60", concordant: "566", discordant: "1204", score: "-638"}
  witness: counting
- id: grid/kendall/size=60/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{range: ["46", "101"], multiply: "116", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["47", "102"], multiply: "328", modulo: "508", add: "-250"}, {range: ["-257", "-260", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-61/885", tau_a: "-61/885", pvalue: "0.44192784938037372547", n: "60", concordant: "824", discordant: "946", score: "-122"}
  witness: counting
- id: grid/kendall/size=61/highest/exact
  procedure: kendall_test
  inputs: {x: {range: ["257", "317"]}, y: {range: ["257", "317"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/253790106938612399400428406088312613613002264494018001549702969740492800000000000000", n: "61", concordant: "1830", discordant: "0", score: "1830"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=91/untied/exact
  procedure: kendall_test
  inputs: {x: {join: [{range: ["25", "110"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["26", "111"], multiply: "460", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-83/1365", tau_a: "-83/1365", pvalue: "0.39627605121177747091", n: "91", concordant: "1923", discordant: "2172", score: "-249"}
  witness: counting
- id: grid/kendall/size=90/eighths/exact/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["66", "142"], multiply: "256", modulo: "724", add: "-359"}, {range: ["365", "377"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["67", "143"], multiply: "276", modulo: "724", add: "-358"}, {range: ["365", "377"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1319/4005", tau_a: "1319/4005", pvalue: "1.4169529017632627332e-6", n: "90", concordant: "2662", discordant: "1343", score: "1319"}
  witness: counting
- id: grid/kendall/size=90/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{range: ["18", "104"], multiply: "296", modulo: "724", add: "-359"}, {range: ["365", "367"]}]}, y: {join: [{range: ["19", "105"], multiply: "528", modulo: "724", add: "-358"}, {range: ["365", "367"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "347/4005", tau_a: "347/4005", pvalue: "0.22857855522143108435", n: "90", concordant: "2176", discordant: "1829", score: "347"}
  witness: counting
- id: grid/kendall/size=91/lowest/exact/less
  procedure: kendall_test
  inputs: {x: {range: ["385", "475"]}, y: {range: ["-385", "-475", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "7.3964413466096863943e-141", n: "91", concordant: "0", discordant: "4095", score: "-4095"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=135/untied/exact
  procedure: kendall_test
  inputs: {x: {join: [{range: ["20", "148"], multiply: "792", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["21", "149"], multiply: "252", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "593/9045", tau_a: "593/9045", pvalue: "0.26067981891689107198", n: "135", concordant: "4819", discordant: "4226", score: "593"}
  witness: counting
- id: grid/kendall/size=134/eighths/exact/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["72", "188"], multiply: "340", modulo: "1076", add: "-535"}, {range: ["541", "557"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["73", "189"], multiply: "648", modulo: "1076", add: "-534"}, {range: ["-541", "-557", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-2057/8911", tau_a: "-2057/8911", pvalue: "3.3138756678678517726e-5", n: "134", concordant: "3427", discordant: "5484", score: "-2057"}
  witness: counting
- id: grid/kendall/size=134/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{range: ["95", "224"], multiply: "648", modulo: "1076", add: "-535"}, {range: ["541", "544"]}]}, y: {join: [{range: ["96", "225"], multiply: "384", modulo: "1076", add: "-534"}, {range: ["-541", "-544", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-685/8911", tau_a: "-685/8911", pvalue: "0.18867678450128184641", n: "134", concordant: "4113", discordant: "4798", score: "-685"}
  witness: counting
- id: grid/kendall/size=135/highest/exact
  procedure: kendall_test
  inputs: {x: {range: ["545", "679"]}, y: {range: ["545", "679"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "7.4336379423587023429e-231", n: "135", concordant: "9045", discordant: "0", score: "9045"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=200/untied/exact
  procedure: kendall_test
  inputs: {x: {join: [{range: ["74", "265"], multiply: "664", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["75", "266"], multiply: "1172", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-131/1990", tau_a: "-131/1990", pvalue: "0.16678987462996367151", n: "200", concordant: "9295", discordant: "10605", score: "-1310"}
  witness: counting
- id: grid/kendall/size=199/eighths/exact
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["60", "235"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["805", "827"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["61", "236"], multiply: "664", modulo: "1604", add: "-798"}, {range: ["805", "827"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1589/6567", tau_a: "1589/6567", pvalue: "2.9214040584479609121e-7", n: "199", concordant: "12234", discordant: "7467", score: "4767"}
  witness: counting
- id: grid/kendall/size=199/varied/exact/two_sided=distance
  procedure: kendall_test
  inputs: {x: {join: [{range: ["12", "205"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["805", "809"]}]}, y: {join: [{range: ["13", "206"], multiply: "616", modulo: "1604", add: "-798"}, {range: ["805", "809"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1141/19701", tau_a: "1141/19701", pvalue: "0.22516368314108590941", n: "199", concordant: "10421", discordant: "9280", score: "1141"}
  witness: counting
- id: grid/kendall/size=200/lowest/exact/less
  procedure: kendall_test
  inputs: {x: {range: ["805", "1004"]}, y: {range: ["-805", "-1004", "-1"]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1.2679769534809624218e-375", n: "200", concordant: "0", discordant: "19900", score: "-19900"}
  trap: far-tail
  witness: counting
- id: grid/kendall/size=7/small-unit/exact
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["97", "101"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["1", "5"], multiply: "20", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3/7", tau_a: "3/7", pvalue: "43/180", n: "7", concordant: "15", discordant: "6", score: "9"}
  trap: scale
  witness: brute-force
- id: grid/kendall/size=7/large-unit/exact
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["81", "85"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["82", "86"], multiply: "48", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3/7", tau_a: "3/7", pvalue: "43/180", n: "7", concordant: "15", discordant: "6", score: "9"}
  trap: scale
  witness: brute-force
- id: grid/kendall/size=7/offset/exact
  procedure: kendall_test
  inputs: {x: ["1699999969", "1700000017", "1699999997", "1699999977", "1700000025", "1700000037", "1700000038"], y: ["1699999986", "1700000002", "1700000018", "1700000034", "1699999982", "1700000037", "1700000038"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1/3", tau_a: "1/3", pvalue: "961/2520", n: "7", concordant: "14", discordant: "7", score: "7"}
  trap: scale
  witness: brute-force
- id: grid/kendall/size=7/infinities/exact
  procedure: kendall_test
  inputs: {x: ["inf", "-31", "-7", "17", "-27", "37", "38"], y: ["-30", "-6", "18", "-26", "-2", "37", "-inf"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-5/21", tau_a: "-5/21", pvalue: "59/105", n: "7", concordant: "8", discordant: "13", score: "-5"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/size=7/missing/exact/nan_policy=omit
  procedure: kendall_test
  inputs: {x: ["NaN", "-11", "13", "-31", "-7", "17", "37", "38", "0.5"], y: ["0.25", "10", "-30", "-2", "26", "-14", "37", "38", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "3/7", tau_a: "3/7", pvalue: "43/180", n: "7", omitted: "2", concordant: "15", discordant: "6", score: "9"}
  trap: missing-values
  witness: brute-force
- id: grid/kendall/size=4/untied/asymptotic
  procedure: kendall_test
  inputs: {x: ["-7", "1", "25", "26"], y: ["-14", "14", "-25", "-26"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-2/3", tau_a: "-2/3", pvalue: "0.30817954746705403412", n: "4", concordant: "1", discordant: "5", score: "-4", null_variance: "26/3", z: "-1.0190493307301361755"}
  witness: closed-form
- id: grid/kendall/size=4/tied/asymptotic
  procedure: kendall_test
  inputs: {x: ["-1", "1", "1", "1"], y: ["1", "-1", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-0.5", pvalue: "0.24821307898992358347", n: "4", concordant: "0", discordant: "3", score: "-3", null_variance: "3", z: "-1.1547005383792515290"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=5/eighths/asymptotic/greater
  procedure: kendall_test
  inputs: {x: ["5/8", "25/8", "13/4", "27/8", "7/2"], y: ["-1/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "0.013743168055755173596", n: "5", concordant: "10", discordant: "0", score: "10", null_variance: "50/3", z: "2.2045407685048602884"}
  witness: closed-form
- id: grid/kendall/size=5/varied/asymptotic/no-tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["0", "2", "0", "-2", "0"], y: ["2", "2", "-2", "-2", "-2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.61721339984836764104", tau_a: "0.4", pvalue: "0.23121636322523815029", n: "5", concordant: "4", discordant: "0", score: "4", null_variance: "50/3", z: "0.73484692283495342946"}
  witness: closed-form
- id: grid/kendall/size=6/untied/asymptotic
  procedure: kendall_test
  inputs: {x: ["1", "21", "-11", "9", "29", "30"], y: ["26", "10", "-6", "-22", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.6", tau_a: "0.6", pvalue: "0.13285495573105383895", n: "6", concordant: "12", discordant: "3", score: "9", null_variance: "85/3", z: "1.5029382986043587764"}
  witness: closed-form
- id: grid/kendall/size=6/tied/asymptotic/greater
  procedure: kendall_test
  inputs: {x: ["-2", "0", "2", "2", "2", "2"], y: ["-2", "-2", "2", "2", "2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.94280904158206336587", tau_a: "8/15", pvalue: "0.027617126859031921300", n: "6", concordant: "8", discordant: "0", score: "8", null_variance: "40/3", z: "1.9170289512680813971"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=7/eighths/asymptotic
  procedure: kendall_test
  inputs: {x: ["-23/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["15/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "0.0026666817936140934870", n: "7", concordant: "0", discordant: "21", score: "-21", null_variance: "133/3", z: "-3.0037570459305532204"}
  witness: closed-form
- id: grid/kendall/size=7/varied/asymptotic/no-tie-correction/less
  procedure: kendall_test
  inputs: {x: ["-2", "0", "2", "-2", "2", "-2", "2"], y: ["-2", "2", "-2", "2", "-2", "2", "-2"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.59628479399994391904", tau_a: "-8/21", pvalue: "0.14655697783665513779", n: "7", concordant: "1", discordant: "9", score: "-8", null_variance: "133/3", z: "-1.0513149660756936271"}
  witness: closed-form
- id: grid/kendall/size=6/highest/asymptotic
  procedure: kendall_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "0.0085349204142270811324", n: "6", concordant: "15", discordant: "0", score: "15", null_variance: "85/3", z: "2.6301420225576278587"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=9/untied/asymptotic
  procedure: kendall_test
  inputs: {x: ["25", "-27", "-3", "21", "-31", "-7", "17", "41", "42"], y: ["26", "-22", "6", "34", "-14", "14", "-34", "-41", "-42"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-2/9", tau_a: "-2/9", pvalue: "0.46551216987418661843", n: "9", concordant: "14", discordant: "22", score: "-8", null_variance: "92", z: "-0.72980044919976166937"}
  witness: closed-form
- id: grid/kendall/size=9/tied/asymptotic/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "1", "-1", "3", "3", "3", "3", "3"], y: ["1", "-3", "1", "-1", "-3", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.65275336576821963595", tau_a: "-7/18", pvalue: "0.032802744505012146603", n: "9", concordant: "2", discordant: "16", score: "-14", null_variance: "349/7", z: "-1.8411096691271765905"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=10/eighths/asymptotic/greater
  procedure: kendall_test
  inputs: {x: ["-11/8", "21/8", "-39/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["15/4", "-13/4", "5/4", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "41/45", tau_a: "41/45", pvalue: "0.00017330967556733348752", n: "10", concordant: "43", discordant: "2", score: "41", null_variance: "125", z: "3.5777087639996635143"}
  witness: closed-form
- id: grid/kendall/size=10/varied/asymptotic/no-tie-correction
  procedure: kendall_test
  inputs: {x: ["4", "2", "-4", "0", "-2", "2", "-4", "0", "4", "4"], y: ["0", "0", "0", "-4", "-4", "2", "2", "-2", "4", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "16/39", tau_a: "16/45", pvalue: "0.17971249487899984212", n: "10", concordant: "25", discordant: "9", score: "16", null_variance: "125", z: "1.3416407864998738178"}
  witness: closed-form
- id: grid/kendall/size=9/lowest/asymptotic/less
  procedure: kendall_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "0.00013163040135175774583", n: "9", concordant: "0", discordant: "36", score: "-36", null_variance: "92", z: "-3.6490022459988083469"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=13/untied/asymptotic
  procedure: kendall_test
  inputs: {x: ["53", "9", "-35", "37", "-7", "-51", "21", "-23", "49", "5", "-39", "61", "62"], y: ["-22", "14", "50", "-30", "6", "42", "-38", "-2", "34", "-46", "-10", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2/13", tau_a: "2/13", pvalue: "0.50215825150074853852", n: "13", concordant: "45", discordant: "33", score: "12", null_variance: "806/3", z: "0.67109776369521942087"}
  witness: closed-form
- id: grid/kendall/size=13/tied/asymptotic
  procedure: kendall_test
  inputs: {x: ["1", "-3", "-5", "3", "-1", "-3", "5", "1", "-1", "5", "5", "5", "5"], y: ["-5", "-5", "5", "3", "3", "1", "-1", "-1", "-3", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24/65", tau_a: "4/13", pvalue: "0.13081563396476831085", n: "13", concordant: "41", discordant: "17", score: "24", null_variance: "198827/858", z: "1.5108933165085977044"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=14/eighths/asymptotic/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["68", "73"], multiply: "48", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["69", "74"], multiply: "84", modulo: "116", add: "-54"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-79/91", tau_a: "-79/91", pvalue: "9.7692044740203146934e-6", n: "14", concordant: "6", discordant: "85", score: "-79", null_variance: "1001/3", z: "-4.2701014313205996449"}
  witness: closed-form
- id: grid/kendall/size=14/varied/asymptotic/no-tie-correction
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["82", "94"], multiply: "9", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "1"}]}, y: {join: [{join: [{range: ["83", "95"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "1"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.11613144917081456326", tau_a: "-9/91", pvalue: "0.66141591700786320858", n: "14", concordant: "28", discordant: "37", score: "-9", null_variance: "1001/3", z: "-0.43795912116108714307"}
  witness: closed-form
- id: grid/kendall/size=13/balanced/asymptotic
  procedure: kendall_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1.0000000000000000000", n: "13", concordant: "36", discordant: "36", score: "0", null_variance: "788/3", z: "0"}
  witness: closed-form
- id: grid/kendall/size=19/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["39", "55"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["40", "56"], multiply: "56", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-3/19", tau_a: "-3/19", pvalue: "0.36302038494401497299", n: "19", concordant: "72", discordant: "99", score: "-27", null_variance: "817", z: "-0.90962485710371542834"}
  witness: closed-form
- id: grid/kendall/size=19/tied/asymptotic/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["46", "60"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["47", "61"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.31438302918260603831", tau_a: "-47/171", pvalue: "0.046472207973207389491", n: "19", concordant: "44", discordant: "91", score: "-47", null_variance: "726418/969", z: "-1.6800663044745966806"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=20/eighths/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["95", "105"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["96", "106"], multiply: "60", modulo: "164", add: "-78"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "77/95", tau_a: "77/95", pvalue: "6.9064664352519319809e-7", n: "20", concordant: "172", discordant: "18", score: "154", null_variance: "950", z: "4.9639754866013336678"}
  witness: closed-form
- id: grid/kendall/size=20/varied/asymptotic/no-tie-correction/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["84", "101"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}, y: {join: [{join: [{range: ["85", "102"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.22698984612511291586", tau_a: "39/190", pvalue: "0.10880974662335744061", n: "20", concordant: "97", discordant: "58", score: "39", null_variance: "950", z: "1.2328828005937952901"}
  witness: closed-form
- id: grid/kendall/size=19/highest/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["85", "103"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1.3609519423247482518e-9", n: "19", concordant: "171", discordant: "0", score: "171", null_variance: "817", z: "5.9475471426012162622"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=28/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["52", "76"], multiply: "52", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["53", "77"], multiply: "152", modulo: "236", add: "-114"}, {range: ["121", "123"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4/21", tau_a: "4/21", pvalue: "0.16070247376846505313", n: "28", concordant: "225", discordant: "153", score: "72", null_variance: "2562", z: "1.4027128839561393188"}
  witness: closed-form
- id: grid/kendall/size=28/tied/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["37", "59"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["38", "60"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.28898455895987403146", tau_a: "101/378", pvalue: "0.022160094220092503722", n: "28", concordant: "216", discordant: "115", score: "101", null_variance: "192863/78", z: "2.0110498792668078240"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=29/eighths/asymptotic/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["70", "87"], multiply: "52", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["71", "88"], multiply: "152", modulo: "236", add: "-114"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-139/203", tau_a: "-139/203", pvalue: "1.0182036393837466905e-7", n: "29", concordant: "64", discordant: "342", score: "-278", null_variance: "2842", z: "-5.1959831288775925988"}
  witness: closed-form
- id: grid/kendall/size=29/varied/asymptotic/no-tie-correction/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["91", "116"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}, y: {join: [{join: [{range: ["92", "117"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.077824219279400868453", tau_a: "-15/203", pvalue: "0.29322631271616084546", n: "29", concordant: "169", discordant: "199", score: "-30", null_variance: "2842", z: "-0.54398379327599344898"}
  witness: closed-form
- id: grid/kendall/size=28/lowest/asymptotic
  procedure: kendall_test
  inputs: {x: {range: ["121", "148"]}, y: {range: ["-121", "-148", "-1"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "9.4616677206242649006e-14", n: "28", concordant: "0", discordant: "378", score: "-378", null_variance: "2562", z: "-7.4482078486121763827"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=41/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["53", "89"], multiply: "104", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["54", "90"], multiply: "200", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-69/410", tau_a: "-69/410", pvalue: "0.12385910748901887239", n: "41", concordant: "341", discordant: "479", score: "-138", null_variance: "23780/3", z: "-1.5387755227243433490"}
  witness: closed-form
- id: grid/kendall/size=41/tied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["40", "74"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{join: [{range: ["41", "75"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.25128886844458494694", tau_a: "-39/164", pvalue: "0.027685243356701742327", n: "41", concordant: "276", discordant: "471", score: "-195", null_variance: "248289631/31980", z: "-2.2017178739156711519"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=42/eighths/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["92", "122"], multiply: "260", modulo: "356", add: "-175"}, {range: ["181", "191"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["93", "123"], multiply: "84", modulo: "356", add: "-174"}, {range: ["181", "191"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "127/287", tau_a: "127/287", pvalue: "1.9091503853772562399e-5", n: "42", concordant: "621", discordant: "240", score: "381", null_variance: "25543/3", z: "4.1182079465551469963"}
  witness: closed-form
- id: grid/kendall/size=42/varied/asymptotic/no-tie-correction
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["93", "131"], multiply: "28", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "3"}]}, y: {join: [{join: [{range: ["94", "132"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "3"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.099345904019351307719", tau_a: "27/287", pvalue: "0.38594686059711679329", n: "42", concordant: "427", discordant: "346", score: "81", null_variance: "25543/3", z: "0.86699114664318884132"}
  witness: closed-form
- id: grid/kendall/size=41/balanced/asymptotic
  procedure: kendall_test
  inputs: {x: {range: ["-40", "40", "2"]}, y: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1.0000000000000000000", n: "41", concordant: "400", discordant: "400", score: "0", null_variance: "23720/3", z: "0"}
  witness: closed-form
- id: grid/kendall/size=61/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["44", "102"], multiply: "328", modulo: "508", add: "-251"}, {range: ["257", "258"]}]}, y: {join: [{range: ["45", "103"], multiply: "160", modulo: "508", add: "-250"}, {range: ["257", "258"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "46/915", tau_a: "46/915", pvalue: "0.57119989280573831618", n: "61", concordant: "961", discordant: "869", score: "92", null_variance: "77470/3", z: "0.56628523952641216143"}
  witness: closed-form
- id: grid/kendall/size=61/tied/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["54", "106"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["55", "107"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.19004527926800972602", tau_a: "56/305", pvalue: "0.018114842867988152384", n: "61", concordant: "1035", discordant: "699", score: "336", null_variance: "920824791/35990", z: "2.0943401994915437427"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=62/eighths/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["94", "142"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "269"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["95", "143"], multiply: "208", modulo: "508", add: "-250"}, {range: ["-257", "-269", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-751/1891", tau_a: "-751/1891", pvalue: "5.2245866556128438182e-6", n: "62", concordant: "570", discordant: "1321", score: "-751", null_variance: "81313/3", z: "-4.5555613380184272532"}
  witness: closed-form
- id: grid/kendall/size=62/varied/asymptotic/no-tie-correction
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["75", "132"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}, y: {join: [{join: [{range: ["76", "133"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.12257743962624495646", tau_a: "-224/1891", pvalue: "0.17557046123972525549", n: "62", concordant: "773", discordant: "997", score: "-224", null_variance: "81313/3", z: "-1.3545202378374790366"}
  witness: closed-form
- id: grid/kendall/size=61/highest/asymptotic
  procedure: kendall_test
  inputs: {x: {range: ["257", "317"]}, y: {range: ["257", "317"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "5.1577731690284834351e-30", n: "61", concordant: "1830", discordant: "0", score: "1830", null_variance: "77470/3", z: "11.381711023008877399"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=91/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["88", "176"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "386"]}]}, y: {join: [{range: ["89", "177"], multiply: "556", modulo: "764", add: "-378"}, {range: ["-385", "-386", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-151/4095", tau_a: "-151/4095", pvalue: "0.60708511347094109802", n: "91", concordant: "1972", discordant: "2123", score: "-151", null_variance: "85085", z: "-0.51423870032508166657"}
  witness: closed-form
- id: grid/kendall/size=91/tied/asymptotic/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["69", "153"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "6"}]}, y: {join: [{join: [{range: ["70", "154"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "6"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.12139312872297071200", tau_a: "-488/4095", pvalue: "0.047263503242720326697", n: "91", concordant: "1736", discordant: "2224", score: "-488", null_variance: "347413231/4095", z: "-1.6719863868832340095"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=92/eighths/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["14", "90"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "399"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["15", "91"], multiply: "460", modulo: "764", add: "-378"}, {range: ["385", "399"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "589/2093", tau_a: "589/2093", pvalue: "3.5968457651977384535e-5", n: "92", concordant: "2682", discordant: "1504", score: "1178", null_variance: "87906", z: "3.9697869842351099409"}
  witness: closed-form
- id: grid/kendall/size=92/varied/asymptotic/no-tie-correction/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["71", "157"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{join: [{range: ["72", "158"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.087083692326971620646", tau_a: "179/2093", pvalue: "0.11427739345946838087", n: "92", concordant: "2202", discordant: "1844", score: "358", null_variance: "87906", z: "1.2040900198572083678"}
  witness: closed-form
- id: grid/kendall/size=91/lowest/asymptotic/less
  procedure: kendall_test
  inputs: {x: {range: ["385", "475"]}, y: {range: ["-385", "-475", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "4.7405068979474421513e-45", n: "91", concordant: "0", discordant: "4095", score: "-4095", null_variance: "85085", z: "-14.035288260872562286"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=135/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["87", "215"], multiply: "696", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["88", "216"], multiply: "340", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "859/9045", tau_a: "859/9045", pvalue: "0.10266543082130537267", n: "135", concordant: "4952", discordant: "4093", score: "859", null_variance: "276375", z: "1.6320667238335496801"}
  witness: closed-form
- id: grid/kendall/size=135/tied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["72", "201"], multiply: "198", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "5"}]}, y: {join: [{join: [{range: ["73", "202"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "5"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.093509114464778490882", tau_a: "31/335", pvalue: "0.11162446626011687546", n: "135", concordant: "4852", discordant: "4015", score: "837", null_variance: "3163582975/11457", z: "1.5909338382756654313"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=136/eighths/asymptotic/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["56", "173"], multiply: "668", modulo: "1108", add: "-551"}, {range: ["557", "574"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["57", "174"], multiply: "396", modulo: "1108", add: "-550"}, {range: ["-557", "-574", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1141/4590", tau_a: "-1141/4590", pvalue: "8.8829151952289385816e-6", n: "136", concordant: "3449", discordant: "5731", score: "-2282", null_variance: "282540", z: "-4.2912648059614727428"}
  witness: closed-form
- id: grid/kendall/size=136/varied/asymptotic/no-tie-correction/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["5", "139"], multiply: "114", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "1"}]}, y: {join: [{join: [{range: ["6", "140"], multiply: "202", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "1"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.0099350288412662318488", tau_a: "-1/102", pvalue: "0.43351331915033497259", n: "136", concordant: "4424", discordant: "4514", score: "-90", null_variance: "282540", z: "-0.16743646108310875674"}
  witness: closed-form
- id: grid/kendall/size=135/balanced/asymptotic
  procedure: kendall_test
  inputs: {x: {range: ["-134", "134", "2"]}, y: {join: [{range: ["134", "0", "-2"]}, {range: ["2", "134", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1.0000000000000000000", n: "135", concordant: "4489", discordant: "4489", score: "0", null_variance: "276308", z: "0"}
  witness: closed-form
- id: grid/kendall/size=200/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["10", "204"], multiply: "1172", modulo: "1604", add: "-799"}, {range: ["805", "809"]}]}, y: {join: [{range: ["11", "205"], multiply: "376", modulo: "1604", add: "-798"}, {range: ["-805", "-809", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-34/995", tau_a: "-34/995", pvalue: "0.47305027558395535236", n: "200", concordant: "9610", discordant: "10290", score: "-680", null_variance: "895500", z: "-0.71752490389975982746"}
  witness: closed-form
- id: grid/kendall/size=200/tied/asymptotic/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["20", "212"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "7"}]}, y: {join: [{join: [{range: ["21", "213"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "7"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.068747470747615212312", tau_a: "-1359/19900", pvalue: "0.075593017323185211645", n: "200", concordant: "9149", discordant: "10508", score: "-1359", null_variance: "29391250297/32835", z: "-1.4353547459845321692"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=201/eighths/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["11", "190"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["821", "841"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["12", "191"], multiply: "988", modulo: "1636", add: "-814"}, {range: ["821", "841"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "777/3350", tau_a: "777/3350", pvalue: "1.0143595004607421038e-6", n: "201", concordant: "12381", discordant: "7719", score: "4662", null_variance: "2726900/3", z: "4.8888321229309883373"}
  witness: closed-form
- id: grid/kendall/size=201/varied/asymptotic/no-tie-correction
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["93", "285"], multiply: "247", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{join: [{range: ["94", "286"], multiply: "146", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.042814756586039312527", tau_a: "851/20100", pvalue: "0.37263501380622438642", n: "201", concordant: "10266", discordant: "9415", score: "851", null_variance: "2726900/3", z: "0.89154844550339843095"}
  witness: closed-form
- id: grid/kendall/size=200/highest/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {range: ["805", "1004"]}, y: {range: ["805", "1004"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1.8173987802906125874e-98", n: "200", concordant: "19900", discordant: "0", score: "19900", null_variance: "895500", z: "21.028023656408425341"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=2000/untied/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{range: ["86", "2060"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["87", "2061"], multiply: "5740", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "193/7996", tau_a: "193/7996", pvalue: "0.10572411081226324786", n: "2000", concordant: "1023625", discordant: "975375", score: "48250", null_variance: "889555000", z: "1.6177146337575094014"}
  witness: closed-form
- id: grid/kendall/size=2000/tied/asymptotic/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["2", "1972"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "29"}]}, y: {join: [{join: [{range: ["3", "1973"], multiply: "2583", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "29"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.031258271895088497450", tau_a: "62067/1999000", pvalue: "0.018712096798555190582", n: "2000", concordant: "1017365", discordant: "955298", score: "62067", null_variance: "592074133554138547/665667000", z: "2.0811061222693065176"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=7/small-unit/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["86", "91"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["87", "92"], multiply: "16", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-5/21", tau_a: "-5/21", pvalue: "0.54800557236130921829", n: "7", concordant: "8", discordant: "13", score: "-5", null_variance: "133/3", z: "-0.60075140918611064408"}
  trap: scale
  witness: closed-form
- id: grid/kendall/size=7/large-unit/asymptotic
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["33", "37"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["34", "38"], multiply: "16", modulo: "68", add: "-30"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.13312848419605981195", n: "7", concordant: "16", discordant: "5", score: "11", null_variance: "133/3", z: "1.5018785229652766102"}
  trap: scale
  witness: closed-form
- id: grid/kendall/size=7/offset/asymptotic
  procedure: kendall_test
  inputs: {x: ["1700000009", "1700000033", "1699999989", "1700000013", "1699999969", "1699999993", "1700000037"], y: ["1700000034", "1699999990", "1700000014", "1699999970", "1699999994", "1700000018", "1700000037"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/21", tau_a: "5/21", pvalue: "0.54800557236130921829", n: "7", concordant: "13", discordant: "8", score: "5", null_variance: "133/3", z: "0.60075140918611064408"}
  trap: scale
  witness: closed-form
- id: grid/kendall/size=7/infinities/asymptotic
  procedure: kendall_test
  inputs: {x: ["inf", "-11", "13", "-31", "-7", "17", "37"], y: ["-10", "14", "-30", "-6", "18", "-26", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1/3", tau_a: "-1/3", pvalue: "0.36752073824214300246", n: "7", concordant: "7", discordant: "14", score: "-7", null_variance: "133/3", z: "-0.90112711377916596613"}
  trap: special-values
  witness: closed-form
- id: grid/kendall/size=7/missing/asymptotic/nan_policy=omit
  procedure: kendall_test
  inputs: {x: ["NaN", "9", "-19", "21", "-7", "33", "5", "37", "0.5"], y: ["0.25", "10", "30", "-18", "2", "22", "-26", "37", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistic: "5/21", tau_a: "5/21", pvalue: "0.54800557236130921829", n: "7", omitted: "2", concordant: "13", discordant: "8", score: "5", null_variance: "133/3", z: "0.60075140918611064408"}
  trap: missing-values
  witness: closed-form
- id: grid/kendall/size=4/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["17", "-15", "-3", "9"], y: ["-10", "14", "-6", "18"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1/3", tau_a: "-1/3", pvalue: "0.49690584756476792801", n: "4", concordant: "2", discordant: "4", score: "-2", null_variance: "26/3", z: "-0.67936622048675745037"}
  witness: closed-form
- id: grid/kendall/size=4/tied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["-1", "-1", "-1", "1"], y: ["1", "1", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.57735026918962576451", tau_a: "-1/3", pvalue: "0.31731050786291410283", n: "4", concordant: "0", discordant: "2", score: "-2", null_variance: "4", z: "-1"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=5/eighths/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: ["13/8", "25/8", "13/4", "27/8", "7/2"], y: ["-7/4", "25/8", "13/4", "27/8", "7/2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "0.0071529392177148197629", n: "5", concordant: "10", discordant: "0", score: "10", null_variance: "50/3", z: "2.4494897427831780982"}
  witness: closed-form
- id: grid/kendall/size=6/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["-3", "17", "-15", "5", "25", "29"], y: ["18", "-14", "6", "26", "-6", "29"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.2", tau_a: "0.2", pvalue: "0.57302511935539036006", n: "6", concordant: "9", discordant: "6", score: "3", null_variance: "85/3", z: "0.56360186197663454114"}
  witness: closed-form
- id: grid/kendall/size=6/tied/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: ["2", "0", "-2", "-2", "2", "2"], y: ["0", "-2", "-2", "-2", "2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9/11", tau_a: "0.6", pvalue: "0.022350947745260028203", n: "6", concordant: "9", discordant: "0", score: "9", null_variance: "20.1", z: "2.0074488153546173832"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=7/eighths/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["17/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["7/4", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "0.0016107949638926145329", n: "7", concordant: "0", discordant: "21", score: "-21", null_variance: "133/3", z: "-3.1539448982270808814"}
  witness: closed-form
- id: grid/kendall/size=6/highest/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {range: ["29", "34"]}, y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "0.0048322408688961477777", n: "6", concordant: "15", discordant: "0", score: "15", null_variance: "85/3", z: "2.8180093098831727057"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=9/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["-23", "5", "33", "-15", "13", "-35", "-7", "41", "42"], y: ["-14", "38", "14", "-10", "-34", "18", "-6", "-41", "-42"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-7/18", tau_a: "-7/18", pvalue: "0.14439979221307139952", n: "9", concordant: "11", discordant: "25", score: "-14", null_variance: "92", z: "-1.4596008983995233387"}
  witness: closed-form
- id: grid/kendall/size=9/tied/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: ["-3", "-3", "-1", "3", "3", "3", "3", "3", "3"], y: ["-3", "1", "-1", "-3", "-3", "-3", "-3", "-3", "-3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.69282032302755091741", tau_a: "-1/3", pvalue: "0.018674260515055087306", n: "9", concordant: "1", discordant: "13", score: "-12", null_variance: "299/9", z: "-2.0819337550784648001"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=10/eighths/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: ["9/8", "41/8", "-19/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["21/4", "-9/4", "7/4", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "41/45", tau_a: "41/45", pvalue: "0.00012263375370546031260", n: "10", concordant: "43", discordant: "2", score: "41", null_variance: "125", z: "3.6671514830996551021"}
  witness: closed-form
- id: grid/kendall/size=9/lowest/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {range: ["41", "49"]}, y: {range: ["-41", "-49", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "8.7275013351730303824e-5", n: "9", concordant: "0", discordant: "36", score: "-36", null_variance: "92", z: "-3.7532594530273457282"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=13/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["-39", "9", "57", "-11", "37", "-31", "17", "-51", "-3", "45", "-23", "25", "61"], y: ["30", "-2", "-34", "50", "18", "-14", "-46", "38", "6", "-26", "58", "26", "61"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-3/13", tau_a: "-3/13", pvalue: "0.27213463937597448344", n: "13", concordant: "30", discordant: "48", score: "-18", null_variance: "806/3", z: "-1.0981599769558135978"}
  witness: closed-form
- id: grid/kendall/size=13/tied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["1", "1", "-1", "-1", "-1", "-3", "-3", "5", "5", "5", "5", "5", "5"], y: ["-3", "5", "1", "-1", "-5", "3", "1", "5", "5", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.57903648523346704011", tau_a: "11/26", pvalue: "0.018621692077964953597", n: "13", concordant: "42", discordant: "9", score: "33", null_variance: "84379/429", z: "2.3530188098536314710"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=14/eighths/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["19", "24"], multiply: "68", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["20", "25"], multiply: "40", modulo: "116", add: "-54"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-79/91", tau_a: "-79/91", pvalue: "7.6319116610900520513e-6", n: "14", concordant: "6", discordant: "85", score: "-79", null_variance: "1001/3", z: "-4.3248463214657355378"}
  witness: closed-form
- id: grid/kendall/size=13/balanced/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {range: ["-12", "12", "2"]}, y: ["12", "10", "8", "6", "4", "2", "0", "2", "4", "6", "8", "10", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1.0000000000000000000", n: "13", concordant: "36", discordant: "36", score: "0", null_variance: "788/3", z: "0"}
  witness: closed-form
- id: grid/kendall/size=19/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["96", "112"], multiply: "120", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["97", "113"], multiply: "36", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-3/19", tau_a: "-3/19", pvalue: "0.34485780095991742189", n: "19", concordant: "72", discordant: "99", score: "-27", null_variance: "817", z: "-0.94461042853078140636"}
  witness: closed-form
- id: grid/kendall/size=19/tied/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["37", "52"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "3"}]}, y: {join: [{join: [{range: ["38", "53"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "3"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.20069695962464870697", tau_a: "-10/57", pvalue: "0.13732778395492368255", n: "19", concordant: "52", discordant: "82", score: "-30", null_variance: "730802/969", z: "-1.0924039947890969034"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=20/eighths/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["7", "17"], multiply: "60", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["8", "18"], multiply: "64", modulo: "164", add: "-78"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14/19", tau_a: "14/19", pvalue: "5.5670242369280005501e-6", n: "20", concordant: "165", discordant: "25", score: "140", null_variance: "950", z: "4.5421997916613510686"}
  witness: closed-form
- id: grid/kendall/size=19/highest/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {range: ["85", "103"]}, y: {range: ["85", "103"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1.0984718386322325969e-9", n: "19", concordant: "171", discordant: "0", score: "171", null_variance: "817", z: "5.9825327140282822403"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=28/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["70", "96"], multiply: "88", modulo: "236", add: "-115"}, {range: ["121", "121"]}]}, y: {join: [{range: ["71", "97"], multiply: "96", modulo: "236", add: "-114"}, {range: ["121", "121"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2/21", tau_a: "2/21", pvalue: "0.47693880794487263627", n: "28", concordant: "207", discordant: "171", score: "36", null_variance: "2562", z: "0.71123470172423965458"}
  witness: closed-form
- id: grid/kendall/size=28/tied/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["67", "89"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["68", "90"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.24751692907401951823", tau_a: "29/126", pvalue: "0.040285923745353741476", n: "28", concordant: "211", discordant: "124", score: "87", null_variance: "937037/378", z: "1.7473776744841742544"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=29/eighths/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["90", "107"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["91", "108"], multiply: "72", modulo: "236", add: "-114"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-106/203", tau_a: "-106/203", pvalue: "3.4937777338307446780e-5", n: "29", concordant: "97", discordant: "309", score: "-212", null_variance: "2842", z: "-3.9767091094658831442"}
  witness: closed-form
- id: grid/kendall/size=28/lowest/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {range: ["121", "148"]}, y: {range: ["-121", "-148", "-1"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "8.1444889084087006980e-14", n: "28", concordant: "0", discordant: "378", score: "-378", null_variance: "2562", z: "-7.4679643681045163731"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=41/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["32", "68"], multiply: "136", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["33", "69"], multiply: "240", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-29/205", tau_a: "-29/205", pvalue: "0.19260725744452826405", n: "41", concordant: "352", discordant: "468", score: "-116", null_variance: "23780/3", z: "-1.3029048221607578721"}
  witness: closed-form
- id: grid/kendall/size=41/tied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["41", "77"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "4"}]}, y: {join: [{join: [{range: ["42", "78"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "4"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.23214455671843973220", tau_a: "-91/410", pvalue: "0.039616986788555831626", n: "41", concordant: "286", discordant: "468", score: "-182", null_variance: "16678511/2132", z: "-2.0577203391601946292"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=42/eighths/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["20", "47"], multiply: "212", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["21", "48"], multiply: "124", modulo: "356", add: "-174"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "61/123", tau_a: "61/123", pvalue: "1.8499484478453298957e-6", n: "42", concordant: "644", discordant: "217", score: "427", null_variance: "25543/3", z: "4.6275652452080204406"}
  witness: closed-form
- id: grid/kendall/size=41/balanced/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {range: ["-40", "40", "2"]}, y: {join: [{range: ["40", "0", "-2"]}, {range: ["2", "40", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1.0000000000000000000", n: "41", concordant: "400", discordant: "400", score: "0", null_variance: "23720/3", z: "0"}
  witness: closed-form
- id: grid/kendall/size=61/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["61", "119"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "258"]}]}, y: {join: [{range: ["62", "120"], multiply: "208", modulo: "508", add: "-250"}, {range: ["257", "258"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "76/915", tau_a: "76/915", pvalue: "0.34420824610672012545", n: "61", concordant: "991", discordant: "839", score: "152", null_variance: "77470/3", z: "0.94588303745071042350"}
  witness: closed-form
- id: grid/kendall/size=61/tied/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["31", "83"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["32", "84"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.19153175473872181602", tau_a: "337/1830", pvalue: "0.017450988140465917028", n: "61", concordant: "1027", discordant: "690", score: "337", null_variance: "459256303/17995", z: "2.1094938503282362765"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=62/eighths/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["5", "54"], multiply: "208", modulo: "508", add: "-251"}, {range: ["257", "268"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["6", "55"], multiply: "368", modulo: "508", add: "-250"}, {range: ["-257", "-268", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-783/1891", tau_a: "-783/1891", pvalue: "1.9746056683106642265e-6", n: "62", concordant: "554", discordant: "1337", score: "-783", null_variance: "81313/3", z: "-4.7560060368912380523"}
  witness: closed-form
- id: grid/kendall/size=61/highest/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {range: ["257", "317"]}, y: {range: ["257", "317"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "4.8024186638028612274e-30", n: "61", concordant: "1830", discordant: "0", score: "1830", null_variance: "77470/3", z: "11.387933937728947862"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=91/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["45", "130"], multiply: "492", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["46", "131"], multiply: "240", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-137/1365", tau_a: "-137/1365", pvalue: "0.15883101696620957141", n: "91", concordant: "1842", discordant: "2253", score: "-411", null_variance: "85085", z: "-1.4090140388907237664"}
  witness: closed-form
- id: grid/kendall/size=91/tied/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["26", "107"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "9"}]}, y: {join: [{join: [{range: ["27", "108"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.14190136668862697670", tau_a: "-562/4095", pvalue: "0.026618367625943527879", n: "91", concordant: "1650", discordant: "2212", score: "-562", null_variance: "6161476436/72891", z: "-1.9329956372031200100"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=92/eighths/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["6", "77"], multiply: "180", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["7", "78"], multiply: "492", modulo: "764", add: "-378"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "722/2093", tau_a: "722/2093", pvalue: "5.5707448567290225883e-7", n: "92", concordant: "2815", discordant: "1371", score: "1444", null_variance: "87906", z: "4.8703248982459632580"}
  witness: closed-form
- id: grid/kendall/size=91/lowest/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {range: ["385", "475"]}, y: {range: ["-385", "-475", "-1"]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "4.5166916635975862490e-45", n: "91", concordant: "0", discordant: "4095", score: "-4095", null_variance: "85085", z: "-14.038716518874729497"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=135/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["87", "215"], multiply: "252", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["88", "216"], multiply: "696", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "47/603", tau_a: "47/603", pvalue: "0.17990946374775440881", n: "135", concordant: "4875", discordant: "4170", score: "705", null_variance: "276375", z: "1.3410338465065880239"}
  witness: closed-form
- id: grid/kendall/size=135/tied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["39", "166"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "7"}]}, y: {join: [{join: [{range: ["40", "167"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "7"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.10423787348337345845", tau_a: "61/603", pvalue: "0.081216474158917180458", n: "135", concordant: "4727", discordant: "3812", score: "915", null_variance: "110421096143/400995", z: "1.7436710046594308282"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=136/eighths/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["75", "192"], multiply: "668", modulo: "1108", add: "-551"}, {range: ["557", "574"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["76", "193"], multiply: "396", modulo: "1108", add: "-550"}, {range: ["-557", "-574", "-1"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-383/1530", tau_a: "-383/1530", pvalue: "7.6874698762800721277e-6", n: "136", concordant: "3441", discordant: "5739", score: "-2298", null_variance: "282540", z: "-4.3232470513368980110"}
  witness: closed-form
- id: grid/kendall/size=135/balanced/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {range: ["-134", "134", "2"]}, y: {join: [{range: ["134", "0", "-2"]}, {range: ["2", "134", "2"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1.0000000000000000000", n: "135", concordant: "4489", discordant: "4489", score: "0", null_variance: "276308", z: "0"}
  witness: closed-form
- id: grid/kendall/size=200/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["37", "228"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["38", "229"], multiply: "572", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-13/199", tau_a: "-13/199", pvalue: "0.16951650705413933830", n: "200", concordant: "9300", discordant: "10600", score: "-1300", null_variance: "895500", z: "-1.3737590207211896549"}
  witness: closed-form
- id: grid/kendall/size=200/tied/asymptotic/no-continuity/less
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["34", "219"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "14"}]}, y: {join: [{join: [{range: ["35", "220"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "14"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.074674406971333152465", tau_a: "-1433/19900", pvalue: "0.064507179428046569897", n: "200", concordant: "8569", discordant: "10002", score: "-1433", null_variance: "1755646270751/1970100", z: "-1.5180001579128504605"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=201/eighths/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["36", "216"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["821", "840"]}]}], multiply: "1/8", add: "0"}, y: {join: [{join: [{range: ["37", "217"], multiply: "988", modulo: "1636", add: "-814"}, {range: ["821", "840"]}]}], multiply: "1/8", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "381/1675", tau_a: "381/1675", pvalue: "1.6228433976325646987e-6", n: "201", concordant: "12336", discordant: "7764", score: "4572", null_variance: "2726900/3", z: "4.7954817562841619133"}
  witness: closed-form
- id: grid/kendall/size=200/highest/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {range: ["805", "1004"]}, y: {range: ["805", "1004"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1.7773696479376825914e-98", n: "200", concordant: "19900", discordant: "0", score: "19900", null_variance: "895500", z: "21.029080394116672410"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/size=2000/untied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{range: ["86", "2060"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["87", "2061"], multiply: "5740", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "193/7996", tau_a: "193/7996", pvalue: "0.10571688199222308825", n: "2000", concordant: "1023625", discordant: "975375", score: "48250", null_variance: "889555000", z: "1.6177481622168299575"}
  witness: closed-form
- id: grid/kendall/size=2000/tied/asymptotic/no-continuity/greater
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["89", "2061"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "27"}]}, y: {join: [{join: [{range: ["90", "2062"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "27"}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.022751146882524847600", tau_a: "43977/1999000", pvalue: "0.069947040764250817709", n: "2000", concordant: "957348", discordant: "913371", score: "43977", null_variance: "73847590008915493/83208375", z: "1.4761855726013955841"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=20000/tied/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["2", "19898"], multiply: "24227", modulo: "40009"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "103"}]}, y: {join: [{join: [{range: ["3", "19899"], multiply: "14359", modulo: "40009"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "103"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.0092505878389342448593", tau_a: "-4471/499975", pvalue: "0.057573307879200058019", n: "20000", concordant: "92548332", discordant: "94336732", score: "-1788400", null_variance: "886839378112112646754781/999850005000", z: "-1.8989328319848739999"}
  trap: ties
  witness: closed-form
- id: grid/kendall/size=7/small-unit/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["76", "81"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["77", "82"], multiply: "24", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/21", tau_a: "5/21", pvalue: "0.45268921045840559295", n: "7", concordant: "13", discordant: "8", score: "5", null_variance: "133/3", z: "0.75093926148263830510"}
  trap: scale
  witness: closed-form
- id: grid/kendall/size=7/large-unit/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: {join: [{join: [{range: ["23", "28"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["24", "29"], multiply: "48", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1/7", tau_a: "1/7", pvalue: "0.65230413721176286359", n: "7", concordant: "12", discordant: "9", score: "3", null_variance: "133/3", z: "0.45056355688958298306"}
  trap: scale
  witness: closed-form
- id: grid/kendall/size=7/offset/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["1700000033", "1699999993", "1700000021", "1699999981", "1700000009", "1699999969", "1700000037"], y: ["1700000018", "1699999998", "1699999978", "1700000026", "1700000006", "1699999986", "1700000037"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1/3", tau_a: "1/3", pvalue: "0.29311395567331027558", n: "7", concordant: "14", discordant: "7", score: "7", null_variance: "133/3", z: "1.0513149660756936271"}
  trap: scale
  witness: closed-form
- id: grid/kendall/size=7/infinities/asymptotic/no-continuity
  procedure: kendall_test
  inputs: {x: ["inf", "-19", "-3", "13", "29", "-23", "37"], y: ["34", "6", "-22", "18", "-10", "30", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1/7", tau_a: "-1/7", pvalue: "0.65230413721176286359", n: "7", concordant: "9", discordant: "12", score: "-3", null_variance: "133/3", z: "-0.45056355688958298306"}
  trap: special-values
  witness: closed-form
- id: grid/kendall/size=7/missing/asymptotic/no-continuity/nan_policy=omit
  procedure: kendall_test
  inputs: {x: ["NaN", "1", "-27", "13", "-15", "25", "-3", "37", "0.5"], y: ["0.25", "-14", "10", "34", "-10", "14", "-30", "37", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: omit}
  expect: {statistic: "3/7", tau_a: "3/7", pvalue: "0.17647429077406884430", n: "7", omitted: "2", concordant: "15", discordant: "6", score: "9", null_variance: "133/3", z: "1.3516906706687489492"}
  trap: missing-values
  witness: closed-form
