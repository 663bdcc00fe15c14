schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/friedman/size=61/near/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["21", "73"], multiply: "328", modulo: "508", add: "-251"}, {range: ["-257", "-264", "-1"]}]}, {range: ["22", "82"], multiply: "160", modulo: "508", add: "-250"}, {join: [{range: ["23", "75"], multiply: "304", modulo: "508", add: "-249"}, {range: ["257", "264"]}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "314/61", pvalue: "408822460169317724893040004949150306812461585/5430408664521028609924750252641622651740094464", n: "61", df: "2", rank_sums: ["109", "123", "134"], kendall_w: "157/3721"}
  witness: counting
- id: grid/friedman/size=75/deep/exact
  procedure: friedman_test
  inputs: {treatments: [{join: [{range: ["93", "134"], multiply: "440", modulo: "604", add: "-299"}, {range: ["-305", "-337", "-1"]}]}, {range: ["94", "168"], multiply: "140", modulo: "604", add: "-298"}, {join: [{range: ["95", "136"], multiply: "388", modulo: "604", add: "-297"}, {range: ["305", "337"]}]}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "32.24", pvalue: "2299117348461545463213630052338358098658520640977/53193679461858262403856737876228196870083927814929645568", n: "75", df: "2", rank_sums: ["113", "155", "182"], kendall_w: "403/1875"}
  witness: counting
- id: grid/friedman/size=75/deep/asymptotic
  procedure: friedman_test
  inputs: {treatments: [{join: [{join: [{range: ["14", "49"], multiply: "97", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "39"}]}, {join: [{range: ["15", "89"], multiply: "47", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["16", "51"], multiply: "91", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "39"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8192/249", pvalue: "7.1770005649539554171e-8", n: "75", df: "2", rank_sums: ["118", "150", "182"], kendall_w: "4096/18675"}
  witness: closed-form
- id: grid/cochran/size=30/near/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["76", "92"], multiply: "13", modulo: "59"}], modulo: "2"}, {values: ["0"], repeat: "11"}]}, {join: [["1", "0"], {join: [{range: ["77", "104"], multiply: "38", modulo: "59"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["78", "94"], multiply: "18", modulo: "59"}], modulo: "2"}, {values: ["1"], repeat: "11"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "7.28", pvalue: "333249248/10460353203", n: "30", df: "2", successes: ["9", "15", "20"]}
  witness: counting
- id: grid/cochran/size=45/small/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["9", "26"], multiply: "34", modulo: "89"}], modulo: "2"}, {values: ["0"], repeat: "25"}]}, {join: [["1", "0"], {join: [{range: ["10", "52"], multiply: "36", modulo: "89"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["11", "28"], multiply: "65", modulo: "89"}], modulo: "2"}, {values: ["1"], repeat: "25"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "21", pvalue: "762638674614442/36472996377170786403", n: "45", df: "2", successes: ["10", "19", "34"]}
  witness: counting
- id: grid/cochran/size=75/deep/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["42", "75"], multiply: "47", modulo: "149"}], modulo: "2"}, {values: ["0"], repeat: "39"}]}, {join: [["1", "0"], {join: [{range: ["43", "115"], multiply: "90", modulo: "149"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["44", "77"], multiply: "53", modulo: "149"}], modulo: "2"}, {values: ["1"], repeat: "39"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "1261/31", pvalue: "10895284673467772180/42391158275216203514294433201", n: "75", df: "2", successes: ["17", "38", "58"]}
  witness: counting
- id: grid/cochran/size=110/near/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["30", "117"], multiply: "85", modulo: "223"}], modulo: "2"}, {values: ["0"], repeat: "20"}]}, {join: [["1", "0"], {join: [{range: ["31", "138"], multiply: "92", modulo: "223"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["32", "119"], multiply: "163", modulo: "223"}], modulo: "2"}, {values: ["1"], repeat: "20"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "542/85", pvalue: "163719173471319713081574308224276605326/3990838394187339929534246675572349035227", n: "110", df: "2", successes: ["45", "54", "64"]}
  witness: counting
- id: grid/cochran/size=165/near/exact
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["96", "233"], multiply: "127", modulo: "331"}], modulo: "2"}, {values: ["0"], repeat: "25"}]}, {join: [["1", "0"], {join: [{range: ["97", "259"], multiply: "137", modulo: "331"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["1", "138"], multiply: "242", modulo: "331"}], modulo: "2"}, {values: ["1"], repeat: "25"}]}]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "338/43", pvalue: "1052628957622121447556852670217219556069777048988677700102/48519278097689642681155855396759336072749841943521979872827", n: "165", df: "2", successes: ["69", "82", "95"]}
  witness: counting
- id: grid/cochran/size=30/near/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["16", "35"], multiply: "18", modulo: "59"}], modulo: "2"}, {values: ["0"], repeat: "8"}]}, {join: [["1", "0"], {join: [{range: ["17", "44"], multiply: "35", modulo: "59"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["18", "37"], multiply: "21", modulo: "59"}], modulo: "2"}, {values: ["1"], repeat: "8"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "98/23", pvalue: "0.11878563669440887000", n: "30", df: "2", successes: ["11", "14", "19"]}
  witness: closed-form
- id: grid/cochran/size=45/small/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["14", "34"], multiply: "65", modulo: "89"}], modulo: "2"}, {values: ["0"], repeat: "22"}]}, {join: [["1", "0"], {join: [{range: ["15", "57"], multiply: "21", modulo: "89"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["16", "36"], multiply: "57", modulo: "89"}], modulo: "2"}, {values: ["1"], repeat: "22"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "397/19", pvalue: "2.9024553289173723554e-5", n: "45", df: "2", successes: ["12", "23", "35"]}
  witness: closed-form
- id: grid/cochran/size=75/deep/asymptotic
  procedure: cochran_test
  inputs: {treatments: [{join: [["1", "0"], {join: [{range: ["6", "32"], multiply: "109", modulo: "149"}], modulo: "2"}, {values: ["0"], repeat: "46"}]}, {join: [["1", "0"], {join: [{range: ["7", "79"], multiply: "35", modulo: "149"}], modulo: "2"}]}, {join: [["1", "0"], {join: [{range: ["8", "34"], multiply: "96", modulo: "149"}], modulo: "2"}, {values: ["1"], repeat: "46"}]}]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "3038/69", pvalue: "2.7493325587657401047e-10", n: "75", df: "2", successes: ["16", "38", "61"]}
  witness: closed-form
- id: grid/page/size=75/deep/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["68", "106"], multiply: "91", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "36"}]}, {join: [{range: ["69", "143"], multiply: "54", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["70", "108"], multiply: "58", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "36"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "966", pvalue: "46014638474292464764722419783592127/43003884122993349514708209023089954013577216", n: "75", rank_sums: ["120", "144", "186"]}
  witness: counting
- id: grid/page/size=135/near/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["27", "150"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "11"}]}, {join: [{range: ["28", "162"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["29", "152"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1645.5", pvalue: "0.087963024468819682975", n: "135", rank_sums: ["254.5", "275.5", "280"]}
  witness: counting
- id: grid/page/size=200/near/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["5", "190"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "14"}]}, {join: [{range: ["6", "205"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["7", "192"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "14"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2423.5", pvalue: "0.19527714073899398263", n: "200", rank_sums: ["388.5", "399.5", "412"]}
  witness: counting
- id: grid/page/size=300/near/exact
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["75", "345"], multiply: "248", modulo: "601"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "29"}]}, {join: [{range: ["76", "375"], multiply: "439", modulo: "601"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["77", "347"], multiply: "141", modulo: "601"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "29"}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "3642.5", pvalue: "0.051017919814014373904", n: "300", rank_sums: ["579", "599.5", "621.5"]}
  witness: counting
- id: grid/page/size=75/deep/asymptotic
  procedure: page_test
  inputs: {treatments: [{join: [{join: [{range: ["58", "95"], multiply: "110", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "37"}]}, {join: [{range: ["59", "133"], multiply: "35", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {join: [{join: [{range: ["60", "97"], multiply: "97", modulo: "151"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "37"}]}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "962.5", pvalue: "3.5382772342631321168e-8", n: "75", rank_sums: ["118", "151.5", "180.5"], null_mean: "900", null_variance: "126.5", z: "5.5124723834823994955"}
  witness: closed-form
- id: grid/stratified-rank-sum/size=92/near/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [["0", "0", "-2", "-2", "-2", "2", "2", "2", "2"], ["0", "-2", "-2", "2", "0", "0", "-2", "2", "2", "0", "2", "2", "2"], ["-2", "2", "2", "2"], ["0", "0", "2", "-2", "-2", "0", "2", "2", "2"]], ys: [{join: [{range: ["84", "97"], multiply: "10", modulo: "29"}], multiply: "2", modulo: "6", add: "-2"}, ["2", "-2", "-2", "-2", "0", "0", "2", "2", "2", "-2"], {join: [{range: ["88", "106"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "6", add: "-2"}, {join: [{range: ["90", "103"], multiply: "9", modulo: "29"}], multiply: "2", modulo: "6", add: "-2"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "931/48", pvalue: "1058091648465181123/9664684733560053890", n: "92", strata: "4"}
  witness: counting
- id: grid/stratified-rank-sum/size=136/deepest/exact
  procedure: stratified_rank_sum_test
  inputs: {xs: [{values: ["2"], repeat: "13"}, {values: ["2"], repeat: "20"}, ["2", "2", "2", "2", "2", "2"], {values: ["2"], repeat: "13"}], ys: [{join: [{range: ["24", "44"], multiply: "16", modulo: "43"}], multiply: "2", modulo: "6", add: "-2"}, {join: [{range: ["26", "39"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "6", add: "-2"}, {join: [{range: ["28", "55"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "6", add: "-2"}, {join: [{range: ["30", "50"], multiply: "26", modulo: "43"}], multiply: "2", modulo: "6", add: "-2"}]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1272/35", pvalue: "11267893/1391970819710407104115200", n: "136", strata: "4"}
  trap: far-tail
  witness: counting
- id: grid/jonckheere/size=50/small/exact
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["14", "28"], multiply: "136", modulo: "188", add: "-91"}, {range: ["-97", "-104", "-1"]}]}, {range: ["15", "30"], multiply: "44", modulo: "188", add: "-90"}, ["-49", "71", "3", "97", "98", "99", "100", "101", "102", "103", "104"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "651", pvalue: "9665487107177/6178318389645129000", n: "50", sizes: ["23", "16", "11"], effect_size: "651/797"}
  witness: counting
- id: grid/jonckheere/size=170/near/exact
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["46", "116"], multiply: "240", modulo: "628", add: "-311"}, {range: ["-317", "-322", "-1"]}]}, {range: ["47", "102"], multiply: "260", modulo: "628", add: "-310"}, {join: [{range: ["48", "78"], multiply: "456", modulo: "628", add: "-309"}, {range: ["317", "322"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5232", pvalue: "0.073694936842229978210", n: "170", sizes: ["77", "56", "37"], effect_size: "5232/9233"}
  witness: counting
- id: grid/jonckheere/size=250/near/exact
  procedure: jonckheere_test
  inputs: {groups: [{join: [{range: ["60", "164"], multiply: "376", modulo: "908", add: "-451"}, {range: ["-457", "-463", "-1"]}]}, {range: ["61", "143"], multiply: "664", modulo: "908", add: "-450"}, {join: [{range: ["62", "109"], multiply: "212", modulo: "908", add: "-449"}, {range: ["457", "463"]}]}]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11222", pvalue: "0.048230277162335826944", n: "250", sizes: ["112", "83", "55"], effect_size: "11222/20021"}
  witness: counting
- id: grid/jonckheere/size=200/deepest/asymptotic
  procedure: jonckheere_test
  inputs: {groups: [{join: [{join: [{range: ["20", "29"], multiply: "109", modulo: "181"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["-3"], repeat: "80"}]}, {join: [{range: ["21", "86"], multiply: "64", modulo: "181"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "44"}]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11369.5", pvalue: "4.8770782778346294341e-35", n: "200", sizes: ["90", "66", "44"], effect_size: "22739/25608", null_mean: "6402", null_variance: "3218951043/19900", z: "12.349902030261467058"}
  trap: far-tail
  witness: closed-form
- id: grid/mann-kendall/size=250/near/exact
  procedure: mann_kendall_test
  inputs: {x: {join: [{range: ["37", "276"], multiply: "636", modulo: "2012", add: "-1003"}, {range: ["1009", "1018"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "2447", pvalue: "0.064146274863040234483", n: "250", tau_a: "2447/31125", tau_b: "2447/31125"}
  witness: counting
- id: grid/theil-sen-interval/size=110/near/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["54", "153"], multiply: "368", modulo: "892", add: "-443"}, {range: ["449", "458"]}]}, y: {join: [{range: ["55", "154"], multiply: "652", modulo: "892", add: "-443"}, {range: ["449", "458"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "52/173", low: "19/179", high: "97/196", achieved_level: "0.95053042901578545956", n: "110", intercept: "10579/173"}
  witness: counting
- id: grid/theil-sen-interval/size=165/near/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["74", "225"], multiply: "548", modulo: "1324", add: "-659"}, {range: ["665", "677"]}]}, y: {join: [{range: ["75", "226"], multiply: "968", modulo: "1324", add: "-659"}, {range: ["665", "677"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "25/114", low: "5/89", high: "61/159", achieved_level: "0.95012141370558713563", n: "165", intercept: "8009/114"}
  witness: counting
- id: grid/theil-sen-interval/size=250/near/exact
  procedure: theil_sen_interval
  inputs: {x: {join: [{range: ["52", "285"], multiply: "1296", modulo: "2012", add: "-1003"}, {range: ["1009", "1024"]}]}, y: {join: [{range: ["53", "286"], multiply: "636", modulo: "2012", add: "-1003"}, {range: ["1009", "1024"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "29/154", low: "53/1365", high: "96/319", achieved_level: "0.95005528262526548664", n: "250", intercept: "10797/154"}
  witness: counting
- id: grid/linear-rank/size=28/near/exact
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["19", "30"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "5"}]}, ["-4", "-6", "6", "0", "-2", "-4", "4", "2", "0", "-6", "6"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "280.5", pvalue: "573052/5368545", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["280.5", "125.5"]}
  witness: counting
- id: grid/linear-rank/size=41/near/exact
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["59", "71"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "12"}]}, {join: [{range: ["60", "75"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "585.5", pvalue: "4922570438/51538723353", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["585.5", "275.5"]}
  witness: counting
- id: grid/linear-rank/size=61/deep/exact
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["22", "27"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "31"}]}, {join: [{range: ["23", "46"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1504", pvalue: "4429786/11887543980608205", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["1504", "387"]}
  witness: counting
- id: grid/linear-rank/size=91/deepest/exact
  procedure: linear_rank_test
  inputs: {groups: [{values: ["6"], repeat: "55"}, {join: [{range: ["24", "59"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3437.5", pvalue: "4/1855460408568178193223", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["3437.5", "748.5"]}
  trap: far-tail
  witness: counting
- id: grid/linear-rank/size=100000/near/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["2", "59506"], multiply: "72672", modulo: "120011"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "495"}]}, {join: [{range: ["3", "40002"], multiply: "43071", modulo: "120011"}], multiply: "2", modulo: "14", add: "-6"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3007878375", pvalue: "0.076206234448256163548", n: "100000", sizes: ["60000", "40000"], df: "1", score_sums: ["3007878375", "1992171625"], null_mean: "3000030000", null_variance: "653055329378720000/33333", z: "1.7731356346669946706"}
  witness: closed-form
- id: grid/ansari-bradley/size=135/near/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["46", "104"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "22"}]}, y: {join: [{range: ["47", "100"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2621.5", pvalue: "187298131012211180474636928019021516/1322678334603256635738485043930678425", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["2621.5", "2002.5"]}
  witness: counting
- id: grid/ansari-bradley/size=165/near/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["55", "117"], multiply: "76", modulo: "199"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "36"}]}, y: {join: [{range: ["56", "121"], multiply: "82", modulo: "199"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3842.5", pvalue: "44824141932658728644212606663933720329967492/2426509562819780362489074094713817545214545375", n: "165", sizes: ["99", "66"], df: "1", score_sums: ["3842.5", "3118.5"]}
  witness: counting
- id: grid/ansari-bradley/size=100000/near/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["21", "59398"], multiply: "46224", modulo: "120011"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "622"}]}, y: {join: [{range: ["22", "40021"], multiply: "49710", modulo: "120011"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1523060108", pvalue: "0.040672316880107847843", n: "100000", sizes: ["60000", "40000"], df: "1", score_sums: ["1523060108", "1023107573"], null_mean: "7638503043/5", null_variance: "1427738390309354826/277775", z: "-2.0468550680721307089"}
  witness: closed-form
- id: grid/mood/size=61/small/exact
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["44", "46"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "34"}]}, y: {join: [{range: ["45", "68"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5516.75", pvalue: "60020769154/3128301047528475", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["5516.75", "8786.75"]}
  witness: counting
- id: grid/mood/size=91/near/exact
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["50", "71"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "33"}]}, y: {join: [{range: ["51", "86"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "29946", pvalue: "586571822162872728996701/4771007197231642194174074", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["29946", "24915"]}
  witness: counting
- id: grid/mood/size=110/near/exact
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["21", "66"], multiply: "82", modulo: "137"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "20"}]}, y: {join: [{range: ["22", "65"], multiply: "49", modulo: "137"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "292425/4", pvalue: "70286600853432806901278868728/3658666747933883210675330516175", n: "110", sizes: ["66", "44"], df: "1", score_sums: ["292425/4", "133983/4"]}
  witness: counting
- id: grid/mood/size=75/small/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["46", "49"], multiply: "34", modulo: "97"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "41"}]}, y: {join: [{range: ["47", "76"], multiply: "37", modulo: "97"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "48979/4", pvalue: "5.4063808785457885386e-5", n: "75", sizes: ["45", "30"], df: "1", score_sums: ["48979/4", "66485/4"], null_mean: "17319.6", null_variance: "2923010739/1850", z: "-4.0373264671077380960"}
  witness: closed-form
- id: grid/mood/size=100000/near/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["29", "59517"], multiply: "87854", modulo: "120011"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "511"}]}, y: {join: [{range: ["30", "40029"], multiply: "28330", modulo: "120011"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "196731936245491/4", pvalue: "0.062401480448716511317", n: "100000", sizes: ["60000", "40000"], df: "1", score_sums: ["196731936245491/4", "129795519509369/4"], null_mean: "48979118363229", null_variance: "132988554122215035737868634/11111", z: "1.8634322198458346529"}
  witness: closed-form
- id: grid/median/size=200/deepest/exact
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["21", "51"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "89"}]}, {join: [{range: ["22", "101"], multiply: "155", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "13225/153", pvalue: "16314121458402995525/38743905171456143860025619010287412836066", n: "200", median: "6", above: ["91", "7"], sizes: ["120", "80"], df: "1"}
  trap: far-tail
  witness: counting
- id: grid/median/size=100000/near/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["16", "59393"], multiply: "43071", modulo: "120011"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "622"}]}, {join: [{range: ["17", "40016"], multiply: "46224", modulo: "120011"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "22916450000/7418598957", pvalue: "0.079932115923947065915", n: "100000", median: "0", above: ["27010", "17781"], sizes: ["60000", "40000"], df: "1"}
  witness: closed-form
- id: grid/brunner-munzel/size=28/near/exact
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["12", "16"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "12"}]}, y: ["-1", "1", "1", "3", "-3", "-3", "-1", "-1", "1", "3", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "3.0226111901300185883", pvalue: "43954/5368545", n: "28", sizes: ["17", "11"], df: "39893884880/1900536653", effect_size: "144/187"}
  witness: counting
- id: grid/brunner-munzel/size=41/small/exact
  procedure: brunner_munzel_test
  inputs: {x: {values: ["3"], repeat: "25"}, y: {join: [{range: ["81", "96"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "6.7082039324993690892", pvalue: "7/15189721", n: "41", sizes: ["25", "16"], df: "15", effect_size: "0.875"}
  witness: counting
- id: grid/brunner-munzel/size=61/deep/exact
  procedure: brunner_munzel_test
  inputs: {x: {values: ["3"], repeat: "37"}, y: {join: [{range: ["88", "111"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "9.3487967140161947154", pvalue: "8/279487273075", n: "61", sizes: ["37", "24"], df: "23", effect_size: "43/48"}
  witness: counting
- id: grid/brunner-munzel/size=91/near/exact
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["29", "72"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "8", add: "-3"}, {values: ["3"], repeat: "11"}]}, y: {join: [{range: ["30", "65"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.3362999464156605186", pvalue: "70214927407350769092922/376658462939340173224269", n: "91", sizes: ["55", "36"], df: "2475832033014753105/29716606577577163", effect_size: "2291/3960"}
  witness: counting
- id: grid/brunner-munzel/size=200/deepest/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {values: ["3"], repeat: "120"}, y: {join: [{range: ["78", "157"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "15.925814859760502096", pvalue: "2.2268467078037469146e-26", n: "200", sizes: ["120", "80"], df: "79", effect_size: "0.88125"}
  trap: far-tail
  witness: closed-form
- id: grid/brunner-munzel/size=135/deepest/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {values: ["3"], repeat: "81"}, y: {join: [{range: ["25", "78"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "8", add: "-3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "12.305631695633159513", pvalue: "8.4472929258100178306e-35", n: "135", sizes: ["81", "54"], df: "53", effect_size: "47/54"}
  trap: far-tail
  witness: closed-form
- id: grid/fisher/size=200/deepest/asymptotic
  procedure: fisher_test
  inputs: {table: [["87", "13"], ["7", "93"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1012713628759280/562964043850194222158973684609366800183091753059", pvalue: "4.4398458814568520792e-29", n: "200", odds_ratio: "8091/91", chi_square: "320000/2491", df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/independence/size=200/deepest/exact
  procedure: independence_test
  inputs: {table: [["87", "13"], ["6", "94"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "437400/3317", pvalue: "13704711368969/44519083266370499236151765138052011516995034390", n: "200", df: "1", least_expected: "46.5", corrected_statistic: "1280000/9951", effect_size: "0.81199182294565007504"}
  trap: far-tail
  witness: counting
- id: grid/mcnemar/size=75/small/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["11", "43"], ["10", "11"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1089/53", pvalue: "1.1049870690162544594e-5", n: "75", discordant: ["43", "10"], corrected_statistic: "1024/53", z: "4.3955380463580487675"}
  witness: closed-form
- id: grid/binomial/size=75/deep/exact
  procedure: binomial_test
  inputs: {k: "64", n: "75"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "64", pvalue: "91747371589/295147905179352825856", n: "75", estimate: "64/75"}
  witness: counting
- id: grid/binomial/size=200/deepest/asymptotic
  procedure: binomial_test
  inputs: {k: "180", n: "200"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "180", pvalue: "2.5072096078105592394e-29", n: "200", estimate: "0.9", null_mean: "100", null_variance: "50", z: "11.242997820866105638"}
  trap: far-tail
  witness: closed-form
- id: grid/page/either-tail/exact/alternative=less
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75", pvalue: "9743/11664", n: "6", rank_sums: ["11.5", "10", "14.5"]}
  witness: brute-force
- id: grid/page/either-tail/asymptotic/alternative=less
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75", pvalue: "0.85435357619109360692", n: "6", rank_sums: ["11.5", "10", "14.5"], null_mean: "72", null_variance: "11", z: "1.0552897060221726793"}
  witness: closed-form
- id: grid/page/either-tail/exact/alternative=greater
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75", pvalue: "2503/11664", n: "6", rank_sums: ["11.5", "10", "14.5"]}
  witness: brute-force
- id: grid/page/either-tail/asymptotic/alternative=greater
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75", pvalue: "0.22549115963444135664", n: "6", rank_sums: ["11.5", "10", "14.5"], null_mean: "72", null_variance: "11", z: "0.75377836144440905662"}
  witness: closed-form
- id: grid/stratified-rank-sum/either-tail/exact/alternative=less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: less, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "307/72", pvalue: "229/245", n: "15", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/either-tail/asymptotic/alternative=less
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: less, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "307/72", pvalue: "0.93608943402620775722", n: "15", strata: "2", null_mean: "3.5", null_variance: "761/3024", z: "1.5227505256546508740"}
  witness: closed-form
- id: grid/stratified-rank-sum/either-tail/exact/alternative=greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: greater, method: exact, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "307/72", pvalue: "143/1960", n: "15", strata: "2"}
  witness: brute-force
- id: grid/stratified-rank-sum/either-tail/asymptotic/alternative=greater
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: greater, method: asymptotic, two_sided: double, tie_correction: true, nan_policy: raise}
  expect: {statistic: "307/72", pvalue: "0.063910565973792242780", n: "15", strata: "2", null_mean: "3.5", null_variance: "761/3024", z: "1.5227505256546508740"}
  witness: closed-form
- id: grid/jonckheere/either-tail/exact/alternative=less
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "11461/11550", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375"}
  witness: counting
- id: grid/jonckheere/either-tail/asymptotic/alternative=less
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "0.99092512073788211993", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375", null_mean: "20", null_variance: "5794/165", z: "2.3625486609494023902"}
  witness: closed-form
- id: grid/jonckheere/either-tail/exact/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "5/462", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375"}
  witness: counting
- id: grid/jonckheere/either-tail/asymptotic/alternative=greater
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "0.014125068564147401196", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375", null_mean: "20", null_variance: "5794/165", z: "2.1937951851673022195"}
  witness: closed-form
- id: grid/mann-kendall/either-tail/exact/alternative=less
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24", pvalue: "1109/1120", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424"}
  witness: counting
- id: grid/mann-kendall/either-tail/asymptotic/alternative=less
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.98838416679251157380", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424", null_variance: "364/3", z: "2.2696032475080090744"}
  witness: closed-form
- id: grid/mann-kendall/either-tail/exact/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24", pvalue: "5077/302400", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424"}
  witness: counting
- id: grid/mann-kendall/either-tail/asymptotic/alternative=greater
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.018397339355272228227", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424", null_variance: "364/3", z: "2.0880349877073683485"}
  witness: closed-form
- id: grid/theil-sen-interval/either-tail/exact/alternative=less
  procedure: theil_sen_interval
  inputs: {x: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"], y: ["3", "1", "4", "6", "2", "7", "5", "12", "9", "8"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.8", low: "-inf", high: "1.5", achieved_level: "99919/103680", n: "10", intercept: "1.7"}
  witness: counting
- id: grid/theil-sen-interval/either-tail/asymptotic/alternative=less
  procedure: theil_sen_interval
  inputs: {x: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"], y: ["3", "1", "4", "6", "2", "7", "5", "12", "9", "8"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.8", low: "-inf", high: "1.5", achieved_level: "0.96318086493984867318", n: "10", intercept: "1.7"}
  witness: closed-form
- id: grid/theil-sen-interval/either-tail/exact/alternative=greater
  procedure: theil_sen_interval
  inputs: {x: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"], y: ["3", "1", "4", "6", "2", "7", "5", "12", "9", "8"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.8", low: "1/3", high: "inf", achieved_level: "99919/103680", n: "10", intercept: "1.7"}
  witness: counting
- id: grid/theil-sen-interval/either-tail/asymptotic/alternative=greater
  procedure: theil_sen_interval
  inputs: {x: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"], y: ["3", "1", "4", "6", "2", "7", "5", "12", "9", "8"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.8", low: "1/3", high: "inf", achieved_level: "0.96318086493984867318", n: "10", intercept: "1.7"}
  witness: closed-form
- id: grid/linear-rank/either-tail/exact/alternative=less
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "3/70", n: "8", sizes: ["4", "4"], df: "1", score_sums: ["11", "25"]}
  witness: brute-force
- id: grid/linear-rank/either-tail/asymptotic/alternative=less
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.019196790268554797379", n: "8", sizes: ["4", "4"], df: "1", score_sums: ["11", "25"], null_mean: "18", null_variance: "80/7", z: "-2.0706279240848656149"}
  witness: closed-form
- id: grid/linear-rank/either-tail/exact/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "1", n: "8", sizes: ["4", "4"], df: "1", score_sums: ["11", "25"]}
  witness: brute-force
- id: grid/linear-rank/either-tail/asymptotic/alternative=greater
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.98080320973144520262", n: "8", sizes: ["4", "4"], df: "1", score_sums: ["11", "25"], null_mean: "18", null_variance: "80/7", z: "-2.0706279240848656149"}
  witness: closed-form
- id: grid/ansari-bradley/either-tail/exact/alternative=less
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19.5", pvalue: "421/429", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["19.5", "29.5"]}
  witness: brute-force
- id: grid/ansari-bradley/either-tail/asymptotic/alternative=less
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19.5", pvalue: "0.97564967325067802184", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["19.5", "29.5"], null_mean: "343/13", null_variance: "4123/338", z: "-1.9712030649232325028"}
  witness: closed-form
- id: grid/ansari-bradley/either-tail/exact/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19.5", pvalue: "25/858", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["19.5", "29.5"]}
  witness: brute-force
- id: grid/ansari-bradley/either-tail/asymptotic/alternative=greater
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19.5", pvalue: "0.024350326749321978159", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["19.5", "29.5"], null_mean: "343/13", null_variance: "4123/338", z: "-1.9712030649232325028"}
  witness: closed-form
- id: grid/mood/either-tail/exact/alternative=less
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "140.75", pvalue: "139/143", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["140.75", "40.25"]}
  witness: brute-force
- id: grid/mood/either-tail/asymptotic/alternative=less
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "140.75", pvalue: "0.97153710582110904270", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["140.75", "40.25"], null_mean: "1267/13", null_variance: "698943/1352", z: "1.9038801999846071321"}
  witness: closed-form
- id: grid/mood/either-tail/exact/alternative=greater
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "140.75", pvalue: "25/858", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["140.75", "40.25"]}
  witness: brute-force
- id: grid/mood/either-tail/asymptotic/alternative=greater
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "140.75", pvalue: "0.028462894178890957303", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["140.75", "40.25"], null_mean: "1267/13", null_variance: "698943/1352", z: "1.9038801999846071321"}
  witness: closed-form
- id: grid/median/either-tail/exact/alternative=less
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "1/14", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: brute-force
- id: grid/median/either-tail/asymptotic/alternative=less
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "0.072063517408007631948", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: closed-form
- id: grid/median/either-tail/exact/alternative=greater
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "1", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: brute-force
- id: grid/median/either-tail/asymptotic/alternative=greater
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "0.99825649755392930762", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: closed-form
- id: grid/brunner-munzel/either-tail/exact/alternative=less
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.6391974268554668275", pvalue: "401/429", n: "13", sizes: ["7", "6"], df: "13598970/1252399", effect_size: "31/42"}
  witness: brute-force
- id: grid/brunner-munzel/either-tail/asymptotic/alternative=less
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.6391974268554668275", pvalue: "0.93510352573903972330", n: "13", sizes: ["7", "6"], df: "13598970/1252399", effect_size: "31/42"}
  witness: closed-form
- id: grid/brunner-munzel/either-tail/exact/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.6391974268554668275", pvalue: "29/429", n: "13", sizes: ["7", "6"], df: "13598970/1252399", effect_size: "31/42"}
  witness: brute-force
- id: grid/brunner-munzel/either-tail/asymptotic/alternative=greater
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.6391974268554668275", pvalue: "0.064896474260960276702", n: "13", sizes: ["7", "6"], df: "13598970/1252399", effect_size: "31/42"}
  witness: closed-form
- id: grid/pairwise-tests/either-tail/exact/alternative=less
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: ["277/1925", "19/1650", "43/231"], adjusted_pvalues: ["554/1925", "19/550", "554/1925"], n: "11"}
  witness: brute-force
- id: grid/pairwise-tests/either-tail/asymptotic/alternative=less
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: ["0.13246588326004479647", "0.013532749926182032773", "0.17572468834589474157"], adjusted_pvalues: ["0.26493176652008959294", "0.040598249778546098320", "0.26493176652008959294"], n: "11"}
  witness: closed-form
- id: grid/pairwise-tests/either-tail/exact/alternative=greater
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: ["4979/5775", "11437/11550", "1576/1925"], adjusted_pvalues: ["1", "1", "1"], n: "11"}
  witness: brute-force
- id: grid/pairwise-tests/either-tail/asymptotic/alternative=greater
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: ["0.86753411673995520353", "0.98646725007381796723", "0.82427531165410525843"], adjusted_pvalues: ["1", "1", "1"], n: "11"}
  witness: closed-form
- id: grid/fisher/either-tail/exact/alternative=less
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "168/2431", pvalue: "4825/4862", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: counting
- id: grid/fisher/either-tail/asymptotic/alternative=less
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "168/2431", pvalue: "0.99114696709631668789", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/fisher/either-tail/exact/alternative=greater
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "168/2431", pvalue: "373/4862", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: counting
- id: grid/fisher/either-tail/asymptotic/alternative=greater
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "168/2431", pvalue: "0.077364461742689249277", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/mcnemar/either-tail/exact/alternative=less
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "3", pvalue: "4017/4096", n: "23", discordant: ["9", "3"], corrected_statistic: "25/12"}
  witness: brute-force
- id: grid/mcnemar/either-tail/asymptotic/alternative=less
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "3", pvalue: "0.97834592859460401400", n: "23", discordant: ["9", "3"], corrected_statistic: "25/12", z: "2.0207259421636901758"}
  witness: closed-form
- id: grid/mcnemar/either-tail/exact/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "3", pvalue: "299/4096", n: "23", discordant: ["9", "3"], corrected_statistic: "25/12"}
  witness: brute-force
- id: grid/mcnemar/either-tail/asymptotic/alternative=greater
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "3", pvalue: "0.074457336589382851411", n: "23", discordant: ["9", "3"], corrected_statistic: "25/12", z: "1.4433756729740644113"}
  witness: closed-form
- id: grid/binomial/either-tail/exact/alternative=less
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "14", pvalue: "256719/262144", n: "20", estimate: "0.7"}
  witness: counting
- id: grid/binomial/either-tail/asymptotic/alternative=less
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "14", pvalue: "0.97791432754577869254", n: "20", estimate: "0.7", null_mean: "10", null_variance: "5", z: "2.0124611797498107268"}
  witness: closed-form
- id: grid/binomial/either-tail/exact/alternative=greater
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "14", pvalue: "15115/262144", n: "20", estimate: "0.7"}
  witness: counting
- id: grid/binomial/either-tail/asymptotic/alternative=greater
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "14", pvalue: "0.058762434048319598329", n: "20", estimate: "0.7", null_mean: "10", null_variance: "5", z: "1.5652475842498527875"}
  witness: closed-form
- id: grid/cochran/4-lone-successes/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "8.4", pvalue: "2/81", n: "6", df: "2", successes: ["5", "1", "0"]}
  witness: brute-force
- id: grid/cochran/4-lone-successes/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "8.4", pvalue: "0.014995576820477706212", n: "6", df: "2", successes: ["5", "1", "0"]}
  witness: closed-form
- id: grid/cochran/5-lone-successes/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "31/3", pvalue: "2/243", n: "7", df: "2", successes: ["6", "1", "0"]}
  witness: brute-force
- id: grid/cochran/5-lone-successes/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "31/3", pvalue: "0.0057035489980074030389", n: "7", df: "2", successes: ["6", "1", "0"]}
  witness: closed-form
- id: grid/cochran/6-lone-successes/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "86/7", pvalue: "2/729", n: "8", df: "2", successes: ["7", "1", "0"]}
  witness: brute-force
- id: grid/cochran/6-lone-successes/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "86/7", pvalue: "0.0021487754809097239558", n: "8", df: "2", successes: ["7", "1", "0"]}
  witness: closed-form
- id: grid/cochran/7-lone-successes/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "14.25", pvalue: "2/2187", n: "9", df: "2", successes: ["8", "1", "0"]}
  witness: brute-force
- id: grid/cochran/7-lone-successes/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "14.25", pvalue: "0.00080473301012461327069", n: "9", df: "2", successes: ["8", "1", "0"]}
  witness: closed-form
- id: grid/cochran/9-lone-successes/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "18.2", pvalue: "2/19683", n: "11", df: "2", successes: ["10", "1", "0"]}
  witness: counting
- id: grid/cochran/9-lone-successes/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "18.2", pvalue: "0.00011166580849011473564", n: "11", df: "2", successes: ["10", "1", "0"]}
  witness: closed-form
- id: grid/cochran/11-lone-successes/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "133/6", pvalue: "2/177147", n: "13", df: "2", successes: ["12", "1", "0"]}
  witness: counting
- id: grid/cochran/11-lone-successes/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "0"], ["0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "133/6", pvalue: "1.5366306526875673125e-5", n: "13", df: "2", successes: ["12", "1", "0"]}
  witness: closed-form
- id: grid/mood/36+36/exact
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "18"]}, {range: ["55", "72"]}]}, y: {range: ["19", "54"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "27213", pvalue: "1/221256270138418389602", n: "72", sizes: ["36", "36"], df: "1", score_sums: ["27213", "3885"]}
  trap: far-tail
  witness: counting
- id: grid/ansari-bradley/60+60/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "30"]}, {range: ["91", "120"]}]}, y: {range: ["31", "90"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "930", pvalue: "3.4360856767474990921e-21", n: "120", sizes: ["60", "60"], df: "1", score_sums: ["930", "2730"], null_mean: "1830", null_variance: "1079700/119", z: "-9.4485342014068091906"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/11+11/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "5"]}, {range: ["17", "22"]}]}, y: {range: ["6", "16"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "36", pvalue: "1/176358", n: "22", sizes: ["11", "11"], df: "1", score_sums: ["36", "96"]}
  witness: counting
- id: grid/brunner-munzel/40+39/exact
  procedure: brunner_munzel_test
  inputs: {x: {join: [{values: ["1"], repeat: "38"}, {values: ["2"], repeat: "2"}]}, y: {join: [{values: ["2"], repeat: "3"}, {values: ["3"], repeat: "36"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-289.03496633574610181", pvalue: "2/5375360436666808823081", n: "79", sizes: ["40", "39"], df: "37476075/506263", effect_size: "1/520"}
  trap: far-tail
  witness: counting
- id: grid/pairwise-tests/far-apart/test=rank-sum
  procedure: pairwise_tests
  inputs: {groups: [{range: ["1", "36"]}, {range: ["41", "76"]}, {range: ["81", "116"]}]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "0", "0"], pvalues: ["1/221256270138418389602", "1/221256270138418389602", "1/221256270138418389602"], adjusted_pvalues: ["3/221256270138418389602", "3/221256270138418389602", "3/221256270138418389602"], n: "108"}
  trap: far-tail
  witness: counting
- id: grid/fisher/equal-by-chance/exact
  procedure: fisher_test
  inputs: {table: [["2", "5"], ["10", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "231/3230", pvalue: "27/170", n: "21", odds_ratio: "0.16", chi_square: "3.5", df: "1"}
  witness: counting
- id: grid/fisher/deep-2x3/exact
  procedure: fisher_test
  inputs: {table: [["24", "1", "0"], ["2", "11", "14"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "75/9183676536076", pvalue: "309/18367353072152", n: "52", chi_square: "82888/2025", df: "2"}
  trap: far-tail
  witness: counting
- id: grid/independence/deep-2x3/exact
  procedure: independence_test
  inputs: {table: [["24", "1", "0"], ["2", "11", "14"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "82888/2025", pvalue: "309/18367353072152", n: "52", df: "2", least_expected: "75/13", effect_size: "0.88722065678565019186"}
  trap: far-tail
  witness: counting
- id: grid/fisher/near-miss/exact
  procedure: fisher_test
  inputs: {table: [["10", "8"], ["23", "38"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "11844080820/135000839099", pvalue: "87176145592/461844975865", n: "79", odds_ratio: "95/46", chi_square: "758716/416691", df: "1"}
  trap: equal-probabilities
  witness: counting
- id: grid/fisher/near-miss-2x3/exact
  procedure: fisher_test
  inputs: {table: [["8", "4", "4"], ["2", "7", "17"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "12375/23184311", pvalue: "2026693/417317598", n: "42", chi_square: "588/55", df: "2"}
  trap: equal-probabilities
  witness: counting
- id: grid/independence/near-miss-2x3/exact
  procedure: independence_test
  inputs: {table: [["8", "1", "7"], ["3", "16", "11"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "5402401/403920", pvalue: "10979641/9720527927", n: "46", df: "2", least_expected: "88/23", effect_size: "0.53922102033768551554"}
  trap: equal-probabilities
  witness: counting
- id: grid/binomial/near-miss/exact/p=0.25
  procedure: binomial_test
  inputs: {k: "39", n: "102"}
  options: {p: "0.25", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "39", pvalue: "18481282512698271868152410293280473679572647774688475216407/6427752177035961102167848369364650410088811975131171341205504", n: "102", estimate: "13/34"}
  trap: equal-probabilities
  witness: counting
- id: grid/median/equal-by-symmetry/two_sided=probability
  procedure: median_test
  inputs: {groups: [{range: ["1", "6"]}, {range: ["7", "18"]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: probability, continuity: true, nan_policy: raise}
  expect: {statistic: "9", pvalue: "2/221", n: "18", median: "9.5", above: ["0", "9"], sizes: ["6", "12"], df: "1"}
  witness: counting
- id: grid/median/nearly-equal/two_sided=probability
  procedure: median_test
  inputs: {groups: [["10.5", "900.5", "1100.5", "1200.5", "1400.5"], {range: ["1", "1496"]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: probability, continuity: true, nan_policy: raise}
  expect: {statistic: "1906463629/1053277500", pvalue: "244548876/1122749501", n: "1501", median: "750", above: ["4", "746"], sizes: ["5", "1496"], df: "1"}
  witness: counting
- id: grid/median/all-tiny/two_sided=probability
  procedure: median_test
  inputs: {groups: [{join: [{range: ["1", "33"]}, {range: ["101", "102"]}]}, {join: [{range: ["41", "43"]}, {range: ["111", "143"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: probability, continuity: true, nan_policy: raise}
  expect: {statistic: "9252791/176400", pvalue: "125581/5979899192930226746", n: "71", median: "43", above: ["2", "33"], sizes: ["35", "36"], df: "1"}
  witness: counting
- id: grid/page/untied-rise/asymptotic/alternative=greater
  procedure: page_test
  inputs: {treatments: [["1", "2", "1", "3", "6"], ["2", "1", "4", "2", "1"], ["4", "3", "7", "7", "2"], ["3", "5", "6", "5", "4"]]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "139", pvalue: "0.018245618171508476035", n: "5", rank_sums: ["10", "7", "17", "16"], null_mean: "125", null_variance: "125/3", z: "2.0914110069520051180"}
  witness: closed-form
- id: grid/jonckheere/2+2500+3
  procedure: jonckheere_test
  inputs: {groups: [["100.5", "900.5"], {range: ["1", "2500"]}, ["1200.5", "2300.5", "2450.5"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "9956", pvalue: "5040802184507/272898658422042", n: "2505", sizes: ["2", "2500", "3"], effect_size: "4978/6253"}
  witness: counting
- id: grid/mann-kendall/three-events
  procedure: mann_kendall_test
  inputs: {x: {join: [{values: ["0"], repeat: "1400"}, ["1"], {values: ["0"], repeat: "700"}, ["3"], {values: ["0"], repeat: "350"}, ["2", "0"]]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "4548", pvalue: "463238335/7380105612", n: "2454", tau_a: "1516/1003277", tau_b: "0.030565291378300082846"}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/3+400
  procedure: ansari_bradley_test
  inputs: {x: ["20.5", "61.5", "390.5"], y: {range: ["1", "400"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "95", pvalue: "360312/10827401", n: "403", sizes: ["3", "400"], df: "1", score_sums: ["95", "40709"]}
  witness: counting
- id: grid/ansari-bradley/3+2500
  procedure: ansari_bradley_test
  inputs: {x: ["20.5", "310.5", "2400.5"], y: {range: ["1", "2500"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "434", pvalue: "11964576/870140417", n: "2503", sizes: ["3", "2500"], df: "1", score_sums: ["434", "1567070"]}
  witness: counting
- id: grid/fisher/hundred-thousands/exact
  procedure: fisher_test
  inputs: {table: [["9", "300000"], ["2", "500000"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "19126246869021535705405673643570567481584679070449/6070070053438222202664757099120397181021243946277949", pvalue: "7182193571362191716938119472464563613370283413483/2023356684479407400888252366373465727007081315425983", n: "800011", odds_ratio: "7.5", chi_square: "2535034856250/275009350033", df: "1"}
  trap: overflow
  witness: counting
- id: grid/independence/hundred-thousands/exact
  procedure: independence_test
  inputs: {table: [["9", "300000"], ["2", "500000"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "2535034856250/275009350033", pvalue: "7182193571362191716938119472464563613370283413483/2023356684479407400888252366373465727007081315425983", n: "800011", df: "1", least_expected: "3300099/800011", corrected_statistic: "39200415798402801331/5280179520633600000", effect_size: "0.0033944565856609783133"}
  trap: overflow
  witness: counting
- id: grid/mcnemar/hundred-thousands/exact
  procedure: mcnemar_test
  inputs: {table: [["300000", "14"], ["5", "500000"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "81/19", pvalue: "2083/32768", n: "800019", discordant: ["14", "5"], corrected_statistic: "64/19"}
  trap: overflow
  witness: counting
- id: grid/fisher/hundred-thousands/asymptotic
  procedure: fisher_test
  inputs: {table: [["9", "300000"], ["2", "500000"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "19126246869021535705405673643570567481584679070449/6070070053438222202664757099120397181021243946277949", pvalue: "0.0064357123511998220759", n: "800011", odds_ratio: "7.5", chi_square: "2535034856250/275009350033", df: "1"}
  trap: overflow
  witness: closed-form
- id: grid/independence/hundred-thousands/asymptotic
  procedure: independence_test
  inputs: {table: [["9", "300000"], ["2", "500000"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "2535034856250/275009350033", pvalue: "0.0064357123511998220759", n: "800011", df: "1", least_expected: "3300099/800011", corrected_statistic: "39200415798402801331/5280179520633600000", effect_size: "0.0033944565856609783133"}
  trap: overflow
  witness: closed-form
- id: grid/mcnemar/hundred-thousands/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["300000", "14"], ["5", "500000"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "81/19", pvalue: "0.066457420016931183550", n: "800019", discordant: ["14", "5"], corrected_statistic: "64/19", z: "1.8353258709644941273"}
  trap: overflow
  witness: closed-form
- id: grid/fisher/billions/exact
  procedure: fisher_test
  inputs: {table: [["9", "3000000000"], ["2", "5000000000"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.0031506788449968815731", pvalue: "0.0035493829314688956019", n: "8000000011", odds_ratio: "7.5", chi_square: "253500000348562500000/27500000093500000033", df: "1"}
  trap: overflow
  witness: counting
- id: grid/independence/billions/exact
  procedure: independence_test
  inputs: {table: [["9", "3000000000"], ["2", "5000000000"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "253500000348562500000/27500000093500000033", pvalue: "0.0035493829314688956019", n: "8000000011", df: "1", least_expected: "33000000099/8000000011", corrected_statistic: "39200000041579999984028000001331/5280000017952000006336000000000", effect_size: "3.3945142853654335622e-5"}
  trap: overflow
  witness: counting
- id: grid/mcnemar/billions/exact
  procedure: mcnemar_test
  inputs: {table: [["3000000000", "14"], ["5", "5000000000"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "81/19", pvalue: "2083/32768", n: "8000000019", discordant: ["14", "5"], corrected_statistic: "64/19"}
  trap: overflow
  witness: counting
- id: grid/fisher/billions/asymptotic
  procedure: fisher_test
  inputs: {table: [["9", "3000000000"], ["2", "5000000000"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.0031506788449968815731", pvalue: "0.0064350912936697080667", n: "8000000011", odds_ratio: "7.5", chi_square: "253500000348562500000/27500000093500000033", df: "1"}
  trap: overflow
  witness: closed-form
- id: grid/independence/billions/asymptotic
  procedure: independence_test
  inputs: {table: [["9", "3000000000"], ["2", "5000000000"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "253500000348562500000/27500000093500000033", pvalue: "0.0064350912936697080667", n: "8000000011", df: "1", least_expected: "33000000099/8000000011", corrected_statistic: "39200000041579999984028000001331/5280000017952000006336000000000", effect_size: "3.3945142853654335622e-5"}
  trap: overflow
  witness: closed-form
- id: grid/mcnemar/billions/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["3000000000", "14"], ["5", "5000000000"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "81/19", pvalue: "0.066457420016931183550", n: "8000000019", discordant: ["14", "5"], corrected_statistic: "64/19", z: "1.8353258709644941273"}
  trap: overflow
  witness: closed-form
- id: grid/independence/ten-billion/asymptotic
  procedure: independence_test
  inputs: {table: [["3000000000", "3000000900"], ["2000080000", "1999950000"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "21320523716215433242224800/8333448582427340041536027", pvalue: "0.10971219190966399448", n: "10000030900", df: "1", least_expected: "199999535985270000/100000309", corrected_statistic: "6140154110272722769426879744223629/2400033191739073931962375776000000", effect_size: "1.5995060355171384397e-5"}
  trap: overflow
  witness: closed-form
- id: grid/binomial/50321-of-100001/asymptotic
  procedure: binomial_test
  inputs: {k: "50321", n: "100001"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "50321", pvalue: "0.042985836563320112741", n: "100001", estimate: "50321/100001", null_mean: "50000.5", null_variance: "100001/4", z: "2.0238475832951442651"}
  trap: overflow
  witness: closed-form
- id: grid/binomial-interval/50321-of-100001/asymptotic
  procedure: binomial_interval
  inputs: {k: "50321", n: "100001"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "50321/100001", low: "0.50010100839679227448", high: "0.50630868088345750033", achieved_level: "0.95", n: "100001"}
  trap: overflow
  witness: closed-form
- id: grid/binomial/2500060001-of-5000000003/asymptotic
  procedure: binomial_test
  inputs: {k: "2500060001", n: "5000000003"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "2500060001", pvalue: "0.089691368881878297951", n: "5000000003", estimate: "2500060001/5000000003", null_mean: "5000000003/2", null_variance: "5000000003/4", z: "1.6970279900673581997"}
  trap: overflow
  witness: closed-form
- id: grid/binomial-interval/2500060001-of-5000000003/asymptotic
  procedure: binomial_interval
  inputs: {k: "2500060001", n: "5000000003"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "2500060001/5000000003", low: "0.49999814076175355687", high: "0.50002585903821360427", achieved_level: "0.95", n: "5000000003"}
  trap: overflow
  witness: closed-form
- id: grid/independence/ten-billion/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["3000000000", "3000000900"], ["2000080000", "1999950000"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "21320523716215433242224800/8333448582427340041536027", pvalue: "0.10970765996002164161", n: "10000030900", df: "1", least_expected: "199999535985270000/100000309", effect_size: "1.5995060355171384397e-5"}
  trap: overflow
  witness: closed-form
- id: grid/binomial/50321-of-100001/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "50321", n: "100001"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "50321", pvalue: "0.042661405839543122236", n: "100001", estimate: "50321/100001", null_mean: "50000.5", null_variance: "100001/4", z: "2.0270098451440429280"}
  trap: overflow
  witness: closed-form
- id: grid/binomial-interval/50321-of-100001/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "50321", n: "100001"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "50321/100001", low: "0.50010600835320808427", high: "0.50630368132430564462", achieved_level: "0.95", n: "100001"}
  trap: overflow
  witness: closed-form
- id: grid/binomial/2500060001-of-5000000003/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "2500060001", n: "5000000003"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "2500060001", pvalue: "0.089688695342161617070", n: "5000000003", estimate: "2500060001/5000000003", null_mean: "5000000003/2", null_variance: "5000000003/4", z: "1.6970421322029776880"}
  trap: overflow
  witness: closed-form
- id: grid/binomial-interval/2500060001-of-5000000003/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "2500060001", n: "5000000003"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "2500060001/5000000003", low: "0.49999814086175355680", high: "0.50002585893821360447", achieved_level: "0.95", n: "5000000003"}
  trap: overflow
  witness: closed-form
- id: grid/binomial/33200-of-66001/alternative=greater
  procedure: binomial_test
  inputs: {k: "33200", n: "66001"}
  options: {p: "1/2", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "33200", pvalue: "0.060666356001182578492", n: "66001", estimate: "33200/66001"}
  witness: counting
- id: grid/binomial-interval/6-of-12/exact
  procedure: binomial_interval
  inputs: {k: "6", n: "12"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.5", low: "0.21094463823929666396", high: "0.78905536176070333604", achieved_level: "0.95", n: "12"}
  witness: closed-form
- id: grid/binomial-interval/41-of-3000/exact
  procedure: binomial_interval
  inputs: {k: "41", n: "3000"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "41/3000", low: "0.0098248081287451299325", high: "0.018495121750800408221", achieved_level: "0.95", n: "3000"}
  witness: closed-form
- id: grid/binomial-interval/7-of-100000/exact
  procedure: binomial_interval
  inputs: {k: "7", n: "100000"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "7e-5", low: "2.8144078805036792641e-5", high: "0.00014422140092234863467", achieved_level: "0.95", n: "100000"}
  witness: closed-form
- id: grid/friedman/4x4/exact
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "1", "3"], ["2", "1", "4", "2"], ["4", "3", "4", "7"], ["3", "5", "6", "5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "113/13", pvalue: "41/2304", n: "4", df: "3", rank_sums: ["6", "6.5", "13.5", "14"], kendall_w: "113/156"}
  witness: counting
- id: grid/cochran/4x4/exact
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1"], ["0", "1", "0", "1"], ["0", "0", "1", "0"], ["0", "0", "0", "1"]]}
  options: {method: exact, nan_policy: raise}
  expect: {statistic: "36/7", pvalue: "7/24", n: "4", df: "3", successes: ["4", "2", "1", "1"]}
  witness: brute-force
- id: grid/linear-rank/a-group-of-one/exact
  procedure: linear_rank_test
  inputs: {groups: [["1", "4", "2", "6"], ["9"], ["3", "7", "8", "5", "10"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2313/550", pvalue: "2/21", n: "10", sizes: ["4", "1", "5"], df: "2", score_sums: ["13", "9", "33"]}
  witness: brute-force
- id: grid/median/a-group-of-one/exact
  procedure: median_test
  inputs: {groups: [["1", "4", "2", "6"], ["9"], ["3", "7", "8", "5", "10"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "2.2", pvalue: "11/21", n: "10", median: "5.5", above: ["1", "1", "3"], sizes: ["4", "1", "5"], df: "2"}
  witness: brute-force
- id: grid/pairwise-tests/a-group-of-one/exact
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "6"], ["9"], ["3", "7", "8", "5", "10"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.6986625755147917117", "-1.6494259791230586186", "0.72362722698663269435"], pvalues: ["1/15", "32/315", "62/105"], adjusted_pvalues: ["0.2", "64/315", "62/105"], n: "10"}
  witness: brute-force
- id: grid/friedman/4x4/asymptotic
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "1", "3"], ["2", "1", "4", "2"], ["4", "3", "4", "7"], ["3", "5", "6", "5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "113/13", pvalue: "0.033674295338180990362", n: "4", df: "3", rank_sums: ["6", "6.5", "13.5", "14"], kendall_w: "113/156"}
  witness: closed-form
- id: grid/cochran/4x4/asymptotic
  procedure: cochran_test
  inputs: {treatments: [["1", "1", "1", "1"], ["0", "1", "0", "1"], ["0", "0", "1", "0"], ["0", "0", "0", "1"]]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "36/7", pvalue: "0.16163037938104874567", n: "4", df: "3", successes: ["4", "2", "1", "1"]}
  witness: closed-form
- id: grid/linear-rank/a-group-of-one/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [["1", "4", "2", "6"], ["9"], ["3", "7", "8", "5", "10"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2313/550", pvalue: "0.12212291117866419011", n: "10", sizes: ["4", "1", "5"], df: "2", score_sums: ["13", "9", "33"]}
  witness: closed-form
- id: grid/median/a-group-of-one/asymptotic
  procedure: median_test
  inputs: {groups: [["1", "4", "2", "6"], ["9"], ["3", "7", "8", "5", "10"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "2.2", pvalue: "0.33287108369807955329", n: "10", median: "5.5", above: ["1", "1", "3"], sizes: ["4", "1", "5"], df: "2"}
  witness: closed-form
- id: grid/pairwise-tests/a-group-of-one/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [["1", "4", "2", "6"], ["9"], ["3", "7", "8", "5", "10"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.6986625755147917117", "-1.6494259791230586186", "0.72362722698663269435"], pvalues: ["0.089382778720789044334", "0.099060396080635952650", "0.46929462134691536762"], adjusted_pvalues: ["0.26814833616236713300", "0.26814833616236713300", "0.46929462134691536762"], n: "10"}
  witness: closed-form
- id: grid/linear-rank/4-groups
  procedure: linear_rank_test
  inputs: {groups: [["1", "3", "5"], ["2", "4"], ["8", "6", "10"], ["9", "7"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "75/11", pvalue: "17/420", n: "10", sizes: ["3", "2", "3", "2"], df: "3", score_sums: ["9", "6", "24", "16"]}
  witness: brute-force
- id: grid/linear-rank/5-groups
  procedure: linear_rank_test
  inputs: {groups: [["1", "3"], ["2", "4"], ["8", "6"], ["5"], ["9", "7"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "104/15", pvalue: "2/35", n: "9", sizes: ["2", "2", "2", "1", "2"], df: "4", score_sums: ["4", "6", "14", "5", "16"]}
  witness: brute-force
- id: grid/median/4-groups
  procedure: median_test
  inputs: {groups: [["1", "3", "5"], ["2", "4"], ["8", "6", "10"], ["9", "7"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "1/63", n: "10", median: "5.5", above: ["0", "0", "3", "2"], sizes: ["3", "2", "3", "2"], df: "3"}
  witness: brute-force
- id: grid/median/5-groups
  procedure: median_test
  inputs: {groups: [["1", "3"], ["2", "4"], ["8", "6"], ["5"], ["9", "7"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "9", pvalue: "1/21", n: "9", median: "5", above: ["0", "0", "2", "0", "2"], sizes: ["2", "2", "2", "1", "2"], df: "4"}
  witness: brute-force
- id: grid/cochran/scattered-gaps/nan_policy=omit
  procedure: cochran_test
  inputs: {treatments: [["NaN", "1", "1", "0", "1", "1", "1", "0"], ["0", "0", "1", "NaN", "0", "1", "0", "0"], ["1", "0", "0", "1", "0", "1", "1", "NaN"]]}
  options: {method: exact, nan_policy: omit}
  expect: {statistic: "4.5", pvalue: "2/9", n: "5", omitted: "3", df: "2", successes: ["5", "2", "2"]}
  trap: missing-values
  witness: brute-force
- id: grid/pairwise-tests/scattered-gaps/nan_policy=omit/test=signed-rank
  procedure: pairwise_tests
  inputs: {groups: [["NaN", "1", "7", "2", "3", "5", "0"], ["3", "4", "5", "NaN", "11", "12", "6"], ["8", "9", "20", "6", "4", "19", "NaN"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistics: ["1", "0", "2.5"], pvalues: ["0.25", "0.125", "0.5"], adjusted_pvalues: ["0.5", "0.375", "0.5"], n: "4", omitted: "3"}
  trap: missing-values
  witness: brute-force
- id: grid/theil-sen-interval/timestamps/exact
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"], multiply: "60", add: "1700000000"}, y: ["2", "1", "5", "3.5", "9", "6.25", "12", "8"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "41/1920", low: "1/144", high: "11/300", achieved_level: "4883/5040", n: "8", intercept: "-6970000069/192"}
  trap: scale
  witness: counting
- id: grid/theil-sen-interval/eight/exact/rule=nearest
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"]}, y: ["2", "1", "5", "3.5", "9", "6.25", "12", "8"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "1.28125", low: "0.5", high: "2", achieved_level: "631/672", n: "8", intercept: "-0.359375"}
  witness: counting
- id: grid/theil-sen-interval/timestamps/asymptotic
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"], multiply: "60", add: "1700000000"}, y: ["2", "1", "5", "3.5", "9", "6.25", "12", "8"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "41/1920", low: "1/144", high: "11/300", achieved_level: "0.96455210744753925108", n: "8", intercept: "-6970000069/192"}
  trap: scale
  witness: closed-form
- id: grid/theil-sen-interval/eight/asymptotic/rule=nearest
  procedure: theil_sen_interval
  inputs: {x: {range: ["1", "8"]}, y: ["2", "1", "5", "3.5", "9", "6.25", "12", "8"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: nearest, nan_policy: raise}
  expect: {estimate: "1.28125", low: "0.5", high: "2", achieved_level: "0.93651346943923249931", n: "8", intercept: "-0.359375"}
  witness: closed-form
- id: grid/adjust-pvalues/sorted/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.001", "0.008", "0.009", "0.04"]}
  options: {adjust: holm}
  expect: {values: ["0.004", "0.024", "0.024", "0.04"]}
  witness: closed-form
- id: grid/adjust-pvalues/sorted/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["0.001", "0.008", "0.009", "0.04"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.004", "0.012", "0.012", "0.04"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-small/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["3e-10", "2e-11", "4e-10"]}
  options: {adjust: holm}
  expect: {values: ["6e-10", "6e-11", "6e-10"]}
  witness: closed-form
- id: grid/adjust-pvalues/all-small/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["3e-10", "2e-11", "4e-10"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["4e-10", "6e-11", "4e-10"]}
  witness: closed-form
- id: grid/friedman/idle/exact/no-tie-correction
  procedure: friedman_test
  inputs: {treatments: [["1", "2", "4", "3", "2", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "6", "4", "4", "7"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "67/12", pvalue: "83/1944", n: "6", df: "2", rank_sums: ["8.5", "11", "16.5"], kendall_w: "67/144"}
  witness: brute-force
- id: grid/page/idle/asymptotic/two_sided=distance
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75", pvalue: "0.45098231926888271328", n: "6", rank_sums: ["11.5", "10", "14.5"], null_mean: "72", null_variance: "11", z: "0.75377836144440905662"}
  witness: closed-form
- id: grid/page/idle/exact/no-continuity
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "75", pvalue: "2503/5832", n: "6", rank_sums: ["11.5", "10", "14.5"]}
  witness: brute-force
- id: grid/page/idle/exact/no-tie-correction
  procedure: page_test
  inputs: {treatments: [["1", "2", "4", "3", "5", "6"], ["2", "2", "1", "5", "4", "5"], ["3", "5", "3", "4", "4", "7"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "75", pvalue: "2503/5832", n: "6", rank_sums: ["11.5", "10", "14.5"]}
  witness: brute-force
- id: grid/stratified-rank-sum/idle/asymptotic/two_sided=distance
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: asymptotic, two_sided: distance, tie_correction: true, nan_policy: raise}
  expect: {statistic: "307/72", pvalue: "0.12782113194758448556", n: "15", strata: "2", null_mean: "3.5", null_variance: "761/3024", z: "1.5227505256546508740"}
  witness: closed-form
- id: grid/stratified-rank-sum/idle/exact/no-tie-correction
  procedure: stratified_rank_sum_test
  inputs: {xs: [["3", "5", "5", "8"], ["12", "15", "11"]], ys: [["1", "5", "4"], ["11", "9", "13", "10", "12"]]}
  options: {ranks: van-elteren, alternative: two-sided, method: exact, two_sided: double, tie_correction: false, nan_policy: raise}
  expect: {statistic: "307/72", pvalue: "143/980", n: "15", strata: "2"}
  witness: brute-force
- id: grid/jonckheere/idle/asymptotic/two_sided=distance
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "0.028250137128294802392", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375", null_mean: "20", null_variance: "5794/165", z: "2.1937951851673022195"}
  witness: closed-form
- id: grid/jonckheere/idle/exact/no-continuity
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "5/231", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375"}
  witness: counting
- id: grid/jonckheere/idle/exact/no-tie-correction
  procedure: jonckheere_test
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "33.5", pvalue: "5/231", n: "11", sizes: ["4", "3", "4"], effect_size: "0.8375"}
  witness: counting
- id: grid/mann-kendall/idle/asymptotic/two_sided=distance
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.036794678710544456454", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424", null_variance: "364/3", z: "2.0880349877073683485"}
  witness: closed-form
- id: grid/mann-kendall/idle/exact/no-continuity
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "24", pvalue: "5077/151200", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424"}
  witness: counting
- id: grid/mann-kendall/idle/exact/no-tie-correction
  procedure: mann_kendall_test
  inputs: {x: ["3", "1", "4", "4", "2", "7", "5", "9", "4", "8"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistic: "24", pvalue: "5077/151200", n: "10", tau_a: "8/15", tau_b: "0.55205244747388337424"}
  witness: counting
- id: grid/linear-rank/idle/asymptotic/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.038393580537109594759", n: "8", sizes: ["4", "4"], df: "1", score_sums: ["11", "25"], null_mean: "18", null_variance: "80/7", z: "-2.0706279240848656149"}
  witness: closed-form
- id: grid/ansari-bradley/idle/asymptotic/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19.5", pvalue: "0.048700653498643956318", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["19.5", "29.5"], null_mean: "343/13", null_variance: "4123/338", z: "-1.9712030649232325028"}
  witness: closed-form
- id: grid/mood/idle/asymptotic/two_sided=distance
  procedure: mood_test
  inputs: {x: ["1", "2", "5", "9", "11", "14", "14"], y: ["4", "5", "6", "7", "8", "12"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "140.75", pvalue: "0.056925788357781914606", n: "13", sizes: ["7", "6"], df: "1", score_sums: ["140.75", "40.25"], null_mean: "1267/13", null_variance: "698943/1352", z: "1.9038801999846071321"}
  witness: closed-form
- id: grid/median/idle/asymptotic/two_sided=probability
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "0.14412703481601526390", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: closed-form
- id: grid/median/idle/asymptotic/two_sided=distance
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "0.14412703481601526390", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: closed-form
- id: grid/median/idle/exact/no-continuity
  procedure: median_test
  inputs: {groups: [["1", "2", "4", "4"], ["4", "6", "8", "9"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "4.8", pvalue: "1/7", n: "8", median: "4", above: ["0", "3"], sizes: ["4", "4"], df: "1"}
  witness: brute-force
- id: grid/brunner-munzel/idle/asymptotic/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "1.6391974268554668275", pvalue: "0.12979294852192055340", n: "13", sizes: ["7", "6"], df: "13598970/1252399", effect_size: "31/42"}
  witness: closed-form
- id: grid/brunner-munzel/idle/exact/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["4", "6", "7", "9", "11", "14", "14"], y: ["1", "4", "5", "7", "8", "10"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.6391974268554668275", pvalue: "58/429", n: "13", sizes: ["7", "6"], df: "13598970/1252399", effect_size: "31/42"}
  witness: brute-force
- id: grid/pairwise-tests/idle/asymptotic/two_sided=distance
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: ["0.26493176652008959294", "0.027065499852364065547", "0.35144937669178948313"], adjusted_pvalues: ["0.52986353304017918588", "0.081196499557092196640", "0.52986353304017918588"], n: "11"}
  witness: closed-form
- id: grid/pairwise-tests/idle/exact/no-continuity
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.1148101954465339897", "-2.2105718506704875224", "-0.93178165589561049883"], pvalues: ["554/1925", "19/825", "86/231"], adjusted_pvalues: ["1108/1925", "19/275", "1108/1925"], n: "11"}
  witness: brute-force
- id: grid/pairwise-tests/idle/exact/no-tie-correction
  procedure: pairwise_tests
  inputs: {groups: [["1", "2", "4", "4"], ["2", "5", "7"], ["4", "6", "8", "9"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistics: ["-1.1020690890576130555", "-2.1853073426450069516", "-0.92113237294367658374"], pvalues: ["554/1925", "19/825", "86/231"], adjusted_pvalues: ["1108/1925", "19/275", "1108/1925"], n: "11"}
  witness: brute-force
- id: grid/fisher/idle/asymptotic/two_sided=double
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true}
  expect: {statistic: "168/2431", pvalue: "0.15472892348537849855", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/fisher/idle/asymptotic/two_sided=distance
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: distance, continuity: true}
  expect: {statistic: "168/2431", pvalue: "0.15472892348537849855", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/fisher/idle/exact/no-continuity
  procedure: fisher_test
  inputs: {table: [["7", "3"], ["2", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: false}
  expect: {statistic: "168/2431", pvalue: "373/2431", n: "18", odds_ratio: "7", chi_square: "3.6", df: "1"}
  witness: counting
- id: grid/independence/idle/exact/no-continuity
  procedure: independence_test
  inputs: {table: [["5", "2", "1"], ["1", "3", "4"]]}
  options: {method: exact, continuity: false}
  expect: {statistic: "14/3", pvalue: "17/117", n: "16", df: "2", least_expected: "2.5", effect_size: "0.54006172486732168591"}
  witness: counting
- id: grid/mcnemar/idle/exact/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["6", "9"], ["3", "5"]]}
  options: {alternative: two-sided, method: exact, continuity: false}
  expect: {statistic: "3", pvalue: "299/2048", n: "23", discordant: ["9", "3"]}
  witness: brute-force
- id: grid/binomial/idle/asymptotic/two_sided=double
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: double, continuity: true}
  expect: {statistic: "14", pvalue: "0.11752486809663919666", n: "20", estimate: "0.7", null_mean: "10", null_variance: "5", z: "1.5652475842498527875"}
  witness: closed-form
- id: grid/binomial/idle/asymptotic/two_sided=distance
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: distance, continuity: true}
  expect: {statistic: "14", pvalue: "0.11752486809663919666", n: "20", estimate: "0.7", null_mean: "10", null_variance: "5", z: "1.5652475842498527875"}
  witness: closed-form
- id: grid/binomial/idle/exact/no-continuity
  procedure: binomial_test
  inputs: {k: "14", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: false}
  expect: {statistic: "14", pvalue: "15115/131072", n: "20", estimate: "0.7"}
  witness: counting
- id: grid/binomial-interval/idle/exact/no-continuity
  procedure: binomial_interval
  inputs: {k: "14", n: "20"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: false}
  expect: {estimate: "0.7", low: "0.45721081772371083340", high: "0.88106840959427232606", achieved_level: "0.95", n: "20"}
  witness: closed-form
