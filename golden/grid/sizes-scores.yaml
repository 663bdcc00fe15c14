schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/linear-rank/size=4/untied/exact/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["-3", "13"], ["2", "25"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-0.58827413043711440638", pvalue: "2/3", n: "4", sizes: ["2", "2"], df: "1", score_sums: ["-0.58827413043711440638", "0.58827413043711440638"]}
  witness: brute-force
- id: grid/linear-rank/size=5/untied/exact/scores=klotz/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["21", "5"], ["-14", "25", "26"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.18552600635835861454", pvalue: "0.3", n: "5", sizes: ["2", "3"], df: "1", score_sums: ["0.18552600635835861454", "2.0573349794756944423"]}
  witness: brute-force
- id: grid/linear-rank/size=5/untied/exact/scores=wilcoxon/tie_scores=average/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-3", "5", "13"], ["22", "25"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.2", n: "5", sizes: ["3", "2"], df: "1", score_sums: ["6", "9"]}
  witness: brute-force
- id: grid/linear-rank/size=6/untied/exact/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["13", "25"], ["-18", "6", "-14", "10"]]}
  options: {scores: savage, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.9", pvalue: "2/15", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["1.9", "-1.9"]}
  witness: brute-force
- id: grid/linear-rank/size=6/tied/exact/scores=siegel-tukey/greater
  procedure: linear_rank_test
  inputs: {groups: [["2", "0", "2", "2"], ["-2", "0"]]}
  options: {scores: siegel-tukey, alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15.5", pvalue: "0.8", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["15.5", "5.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=7/untied/exact/scores=mood/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["13", "-19", "-7", "5", "25"], ["-18", "-2"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "24", pvalue: "10/21", n: "7", sizes: ["5", "2"], df: "1", score_sums: ["24", "4"]}
  witness: brute-force
- id: grid/linear-rank/size=6/tied/exact/scores=van-der-waerden/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-2", "0"], ["2", "2", "2", "2"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-1.6335193458110047560", pvalue: "1/15", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["-1.6335193458110047560", "1.4644254272022785466"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=6/tied/exact/scores=klotz/tie_scores=average/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-2", "0", "0", "0"], ["2", "2"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1.5248137990574166281", pvalue: "0.4", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["1.5248137990574166281", "1.4600048925006454623"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=9/untied/exact/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["25", "5", "-15", "17", "-3", "-23"], ["18", "29", "30"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9648772660748238635", pvalue: "25/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["2.9648772660748238635", "2.4148854706179117759"]}
  witness: brute-force
- id: grid/linear-rank/size=9/tied/exact/scores=wilcoxon/less
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "1", "3", "3", "3"], ["3", "3", "3"]]}
  options: {scores: wilcoxon, alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "25.5", pvalue: "5/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["25.5", "19.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=10/untied/exact/scores=ansari-bradley/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-15", "5", "25", "-7"], ["6", "26", "-6", "14", "29", "30"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "88/105", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["11", "19"]}
  witness: brute-force
- id: grid/linear-rank/size=9/tied/exact/scores=savage/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["1", "1", "1", "3", "3", "3"], ["1", "-1", "-3"]]}
  options: {scores: savage, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3337/1680", pvalue: "5/84", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["3337/1680", "-3337/1680"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=10/untied/exact/scores=siegel-tukey/tie_scores=average/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-15", "5", "25", "-7", "13", "-19"], ["6", "26", "29", "30"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "35", pvalue: "16/21", n: "10", sizes: ["6", "4"], df: "1", score_sums: ["35", "20"]}
  witness: brute-force
- id: grid/linear-rank/size=10/far/tied/exact/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["4", "4", "4", "4"], ["0", "-4", "-4", "-4", "2", "2"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "41", pvalue: "12/35", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["41", "41.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=13/untied/exact/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["9", "-19", "21", "-7", "33", "5", "37", "38"], ["18", "-26", "-2", "22", "-22"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "59", pvalue: "932/1287", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["59", "32"]}
  witness: brute-force
- id: grid/linear-rank/size=13/tied/exact/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [["-5", "5", "5", "5", "5"], ["1", "3", "5", "-5", "-5", "-3", "-1", "-1"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "89", pvalue: "20/117", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["89", "80.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=14/untied/exact/scores=van-der-waerden/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["25", "1", "-23", "29", "5", "41", "42", "43", "44"], ["18", "34", "-26", "-10", "6"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.2489787173644103785", pvalue: "150/1001", n: "14", sizes: ["9", "5"], df: "1", score_sums: ["2.2489787173644103785", "-2.2489787173644103785"]}
  witness: brute-force
- id: grid/linear-rank/size=13/tied/exact/scores=klotz/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-5", "-3", "1", "3", "-5", "-3", "-1", "3"], ["1", "5", "5", "5", "5"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.2842461938735678726", pvalue: "797/1287", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["4.2842461938735678726", "3.3996955663380705944"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=13/tied/exact/scores=wilcoxon/tie_scores=average/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-5", "-3", "1", "3", "-5"], ["1", "3", "5", "-5", "5", "5", "5", "5"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "21", pvalue: "17/429", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["21", "70"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=19/untied/exact/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [["-27", "45", "1", "-43", "29", "-15", "57"], ["54", "-26", "10", "46", "-34", "2", "38", "-42", "-6", "30", "61", "62"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "61", pvalue: "6077/12597", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["61", "129"]}
  witness: brute-force
- id: grid/linear-rank/size=19/tied/exact/scores=ansari-bradley/less
  procedure: linear_rank_test
  inputs: {groups: [["6", "2", "-2", "-2", "-6", "-6", "8", "4", "4", "0", "-4", "-4"], {values: ["8"], repeat: "7"}]}
  options: {scores: ansari-bradley, alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "68.5", pvalue: "35/228", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["68.5", "31.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=18/untied/exact/scores=savage/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["37", "-23", "9", "41", "-19", "13", "45", "-15", "17", "-43", "-11"], ["-22", "10", "42", "-18", "14", "46", "49"]]}
  options: {scores: savage, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-2215397/816816", pvalue: "1739/10608", n: "18", sizes: ["11", "7"], df: "1", score_sums: ["-2215397/816816", "2215397/816816"]}
  witness: brute-force
- id: grid/linear-rank/size=19/tied/exact/scores=siegel-tukey/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-2", "-8", "4", "8", "8", "8", "8"], ["6", "2", "-2", "-2", "-6", "-6", "8", "4", "4", "0", "-4", "-4"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "791/15", pvalue: "2087/16796", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["791/15", "2059/15"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=18/untied/exact/scores=mood/tie_scores=average/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["-11", "41", "1", "-39", "13", "-27", "25", "-15", "37", "-3", "-43"], ["38", "-22", "10", "42", "-18", "49", "50"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "242.75", pvalue: "2447/7956", n: "18", sizes: ["11", "7"], df: "1", score_sums: ["242.75", "241.75"]}
  witness: brute-force
- id: grid/linear-rank/size=18/far/tied/exact/scores=van-der-waerden/tie_scores=average/less
  procedure: linear_rank_test
  inputs: {groups: [["-4", "-6", "2", "0", "8", "6", "-4", "-6", "-8", "0", "-2"], ["0", "-2", "8", "8", "8", "8", "8"]]}
  options: {scores: van-der-waerden, alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-4.3532158124163362171", pvalue: "11/2448", n: "18", sizes: ["11", "7"], df: "1", score_sums: ["-4.3532158124163362171", "4.3532158124163362171"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=9/small-unit/exact
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["75", "78"], multiply: "20", modulo: "52", add: "-23"}, {range: ["29", "30"]}]}], multiply: "1/1180591620717411303424", add: "0"}, ["5/590295810358705651712", "-3/590295810358705651712", "-11/590295810358705651712"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "33", pvalue: "23/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["33", "12"]}
  trap: scale
  witness: brute-force
- id: grid/linear-rank/size=9/large-unit/exact
  procedure: linear_rank_test
  inputs: {groups: [["-22431240793630814765056", "15347691069326346944512", "-8264141345021879123968", "29514790517935282585600", "34237157000804927799296", "35417748621522339102720"], ["25973015655783048675328", "-16528282690043758247936", "2361183241434822606848"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "33", pvalue: "23/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["33", "12"]}
  trap: scale
  witness: brute-force
- id: grid/linear-rank/size=9/offset/exact
  procedure: linear_rank_test
  inputs: {groups: [["1700000001", "1700000021", "1700000029", "1700000030", "1700000031", "1700000032"], ["1700000022", "1699999990", "1700000010"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "36", pvalue: "1/6", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["36", "9"]}
  trap: scale
  witness: brute-force
- id: grid/linear-rank/size=9/offset/exact/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["1700000001", "1700000021", "1700000029", "1700000030", "1700000031", "1700000032"], ["1700000022", "1699999990", "1700000010"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "36", pvalue: "1/6", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["36", "9"]}
  trap: scale
  witness: brute-force
- id: grid/linear-rank/size=9/infinities/exact
  procedure: linear_rank_test
  inputs: {groups: [["inf", "21", "1", "-19", "29", "30"], ["26", "-10", "-inf"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "35", pvalue: "11/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["35", "10"]}
  trap: special-values
  witness: brute-force
- id: grid/linear-rank/size=9/missing/exact/nan_policy=omit
  procedure: linear_rank_test
  inputs: {groups: [["NaN", "25", "-15", "-3", "9", "29", "30", "0.5"], ["0.25", "-18", "14", "-6", "NaN"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "49", pvalue: "38/165", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["49", "17"]}
  trap: missing-values
  witness: brute-force
- id: grid/linear-rank/size=9/missing/exact/nan_policy=omit/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [["NaN", "25", "-15", "-3", "9", "29", "30", "0.5"], ["0.25", "-18", "14", "-6", "NaN"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "49", pvalue: "38/165", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["49", "17"]}
  trap: missing-values
  witness: brute-force
- id: grid/linear-rank/size=19/highest/exact
  procedure: linear_rank_test
  inputs: {groups: [{range: ["13", "19"]}, {range: ["1", "12"]}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "112", pvalue: "1/25194", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["112", "78"]}
  trap: far-tail
  witness: brute-force
- id: grid/linear-rank/size=19/highest/exact/two_sided=distance
  procedure: linear_rank_test
  inputs: {groups: [{range: ["13", "19"]}, {range: ["1", "12"]}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "112", pvalue: "1/25194", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["112", "78"]}
  trap: far-tail
  witness: brute-force
- id: grid/linear-rank/size=19/lowest/exact/less
  procedure: linear_rank_test
  inputs: {groups: [{range: ["1", "12"]}, {range: ["13", "19"]}]}
  options: {scores: wilcoxon, alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "78", pvalue: "1/50388", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["78", "112"]}
  trap: far-tail
  witness: brute-force
- id: grid/linear-rank/size=19/balanced/exact
  procedure: linear_rank_test
  inputs: {groups: [{range: ["-8", "8", "2"]}, {range: ["-8", "8", "2"]}]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "85.5", pvalue: "1", n: "18", sizes: ["9", "9"], df: "1", score_sums: ["85.5", "85.5"]}
  witness: brute-force
- id: grid/linear-rank/size=6/groups/untied/exact/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["-3", "5"], ["25", "26"], ["-13", "-1"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.6633678011832327634", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2", score_sums: ["-0.38593645214015801502", "1.6335193458110047560", "-1.2475828936708467410"]}
  witness: brute-force
- id: grid/linear-rank/size=6/groups/tied/exact/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["2", "2"], ["2", "2"], ["-2", "0"]]}
  options: {scores: klotz, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9258566154556266389", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2", score_sums: ["0.26806772897957200286", "0.26806772897957200286", "1.4600048925006454623"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=7/groups/untied/exact/scores=wilcoxon/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["21", "-7", "9"], ["-6", "25"], ["-5", "-17"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "41/28", pvalue: "59/105", n: "7", sizes: ["3", "2", "2"], df: "2", score_sums: ["13", "10", "5"]}
  witness: brute-force
- id: grid/linear-rank/size=6/groups/tied/exact/scores=ansari-bradley/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["2", "2"], ["0", "0"], ["2", "2"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.2", n: "6", sizes: ["2", "2", "2"], df: "2", score_sums: ["4.5", "3", "4.5"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=9/groups/untied/exact/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["-19", "25"], ["-6", "6", "18"], ["-13", "11", "-9", "15"]]}
  options: {scores: savage, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3081053/3265710", pvalue: "923/1260", n: "9", sizes: ["2", "3", "4"], df: "2", score_sums: ["2369/2520", "101/840", "-334/315"]}
  witness: brute-force
- id: grid/linear-rank/size=9/groups/tied/exact/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["3", "3", "3", "3"], ["-1", "-1", "-1"], ["-1", "-1"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "8", pvalue: "1/126", n: "9", sizes: ["4", "3", "2"], df: "2", score_sums: ["18", "16.2", "10.8"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=8/groups/untied/exact/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["5", "21", "25", "26"], ["18", "6"], ["11", "19"]]}
  options: {scores: mood, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "19/6", pvalue: "22/105", n: "8", sizes: ["4", "2", "2"], df: "2", score_sums: ["33", "6.5", "2.5"]}
  witness: brute-force
- id: grid/linear-rank/size=9/groups/tied/exact/scores=van-der-waerden/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["-3", "-3"], ["3", "3", "3"], ["1", "-1", "3", "1"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5725471797427251536", pvalue: "1/126", n: "9", sizes: ["2", "3", "4"], df: "2", score_sums: ["-2.1231727991175146721", "2.1756903112210164412", "-0.052517512103501769091"]}
  trap: ties
  witness: brute-force
- id: grid/linear-rank/size=4/untied/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["-11", "17"], ["10", "25"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-0.58827413043711440638", pvalue: "0.41236767720570619925", n: "4", sizes: ["2", "2"], df: "1", score_sums: ["-0.58827413043711440638", "0.58827413043711440638"], null_mean: "0", null_variance: "0.51500737031206359274", z: "-0.81973415055469223938"}
  witness: closed-form
- id: grid/linear-rank/size=5/untied/asymptotic/scores=klotz/tie_scores=average/less
  procedure: linear_rank_test
  inputs: {groups: [["21", "1"], ["14", "-18", "25"]]}
  options: {scores: klotz, alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "0.37105201271671722908", pvalue: "0.14361415661926765610", n: "5", sizes: ["2", "3"], df: "1", score_sums: ["0.37105201271671722908", "1.8718089731173358278"], null_mean: "0.89714439433362122275", null_variance: "0.24437674009096529777", z: "-1.0642216241785081656"}
  witness: closed-form
- id: grid/linear-rank/size=6/untied/asymptotic/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["1", "25"], ["18", "-10", "6", "22"]]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "49/60", pvalue: "0.40126947189791313343", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["49/60", "-49/60"], null_mean: "0", null_variance: "71/75", z: "0.83935616953872627426"}
  witness: closed-form
- id: grid/linear-rank/size=6/tied/asymptotic/scores=siegel-tukey/greater
  procedure: linear_rank_test
  inputs: {groups: [["0", "-2", "2", "2"], ["-2", "-2"]]}
  options: {scores: siegel-tukey, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "43/3", pvalue: "0.58846836312093926194", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["43/3", "20/3"], null_mean: "14", null_variance: "20/9", z: "0.22360679774997896964"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=7/untied/asymptotic/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["-7", "-19", "13", "1", "25"], ["-18", "-10"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "23", pvalue: "0.50233495436050207584", n: "7", sizes: ["5", "2"], df: "1", score_sums: ["23", "5"], null_mean: "20", null_variance: "20", z: "0.67082039324993690892"}
  witness: closed-form
- id: grid/linear-rank/size=6/tied/asymptotic/scores=van-der-waerden/tie_scores=average/less
  procedure: linear_rank_test
  inputs: {groups: [["-2", "-2"], ["2", "2", "2", "2"]]}
  options: {scores: van-der-waerden, alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-1.6335193458110047560", pvalue: "0.012673659338734131966", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["-1.6335193458110047560", "1.6335193458110047560"], null_mean: "0", null_variance: "0.53367709062776258824", z: "-2.2360679774997896964"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=9/untied/asymptotic/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["-19", "1", "21", "-11", "9", "-23"], ["-10", "29", "30"]]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9648772660748238635", pvalue: "0.49645188080779331703", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["2.9648772660748238635", "2.4148854706179117759"], null_mean: "3.5865084911284904263", null_variance: "0.83549094991346203490", z: "-0.68008304289628533626"}
  witness: closed-form
- id: grid/linear-rank/size=9/tied/asymptotic/scores=wilcoxon/less
  procedure: linear_rank_test
  inputs: {groups: [["-3", "3", "3", "3", "1", "1"], ["3", "3", "3"]]}
  options: {scores: wilcoxon, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "25.5", pvalue: "0.082457411276650671323", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["25.5", "19.5"], null_mean: "30", null_variance: "10.5", z: "-1.3887301496588271923"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=10/untied/asymptotic/scores=ansari-bradley/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["17", "1", "-15", "21"], ["-14", "-2", "10", "22", "29", "30"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.38647623077123266493", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["14", "16"], null_mean: "12", null_variance: "16/3", z: "0.86602540378443864676"}
  witness: closed-form
- id: grid/linear-rank/size=9/tied/asymptotic/scores=savage/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["-1", "1", "3", "3", "3", "3"], ["-1", "-1", "1"]]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1571/840", pvalue: "0.067924866884307330889", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["1571/840", "-1571/840"], null_mean: "0", null_variance: "1481209/1411200", z: "1.8255049367852548382"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=10/far/tied/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["4", "4", "4", "4", "4", "4"], ["-4", "-2", "-4", "4"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "270/7", pvalue: "0.028574499311294910820", n: "10", sizes: ["6", "4"], df: "1", score_sums: ["270/7", "115/7"], null_mean: "33", null_variance: "136/21", z: "2.1893074765529752565"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=13/untied/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["25", "-3", "-31", "9", "-19", "21", "37", "38"], ["18", "-30", "-10", "10", "30"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "49", pvalue: "0.30550708686125391088", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["49", "42"], null_mean: "56", null_variance: "140/3", z: "-1.0246950765959598383"}
  witness: closed-form
- id: grid/linear-rank/size=13/tied/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [["-3", "5", "5", "5", "5"], ["-5", "-5", "-5", "-3", "-3", "-3", "-1", "-1"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "83.25", pvalue: "0.32916960387357303743", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["83.25", "86.25"], null_mean: "1695/26", null_variance: "231505/676", z: "0.97578785622022410930"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=14/untied/asymptotic/scores=van-der-waerden/tie_scores=average/greater
  procedure: linear_rank_test
  inputs: {groups: [["-19", "-3", "13", "29", "-31", "-15", "1", "41", "42"], ["-14", "34", "6", "-22", "26"]]}
  options: {scores: van-der-waerden, alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "0.18549864915674230980", pvalue: "0.45228043009468396648", n: "14", sizes: ["9", "5"], df: "1", score_sums: ["0.18549864915674230980", "-0.18549864915674230980"], null_mean: "0", null_variance: "2.3934776700588710516", z: "0.11990189894505187086"}
  witness: closed-form
- id: grid/linear-rank/size=13/tied/asymptotic/scores=klotz/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["-3", "-5", "3", "1", "-3", "-5", "3", "1"], ["-5", "5", "5", "5", "5"]]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3.2620470885508183259", pvalue: "0.028006611274582761681", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["3.2620470885508183259", "5.5380428369817547897"], null_mean: "5.4154399541738911481", null_variance: "0.96052755234729940390", z: "-2.1971937571349278987"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=19/untied/asymptotic/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [["49", "1", "-47", "21", "-27", "41", "-7"], ["54", "-22", "18", "58", "-18", "22", "-54", "-14", "26", "-50", "61", "62"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "64", pvalue: "0.61208988008925677471", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["64", "126"], null_mean: "70", null_variance: "140", z: "-0.50709255283710994651"}
  witness: closed-form
- id: grid/linear-rank/size=19/tied/asymptotic/scores=ansari-bradley/less
  procedure: linear_rank_test
  inputs: {groups: [["6", "6", "6", "2", "2", "2", "-2", "-2", "-2", "-6", "-6", "-6"], {values: ["8"], repeat: "7"}]}
  options: {scores: ansari-bradley, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "72", pvalue: "0.042779370831956410103", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["72", "28"], null_mean: "1200/19", null_variance: "9548/361", z: "1.7193055953510064094"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=20/untied/asymptotic/scores=savage/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{range: ["67", "78"], multiply: "36", modulo: "116", add: "-55"}, ["46", "-2", "-50", "18", "-30", "38", "61", "62"]]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "-30518749/11085360", pvalue: "0.17623136474554119287", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["-30518749/11085360", "30518749/11085360"], null_mean: "0", null_variance: "50910989/12286274", z: "-1.3524501214367420311"}
  witness: closed-form
- id: grid/linear-rank/size=19/tied/asymptotic/scores=siegel-tukey/tie_scores=average/greater
  procedure: linear_rank_test
  inputs: {groups: [["6", "2", "-2", "8", "8", "8", "8"], ["6", "6", "6", "2", "2", "2", "-2", "-2", "-2", "-6", "-6", "-6"]]}
  options: {scores: siegel-tukey, alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "58.5", pvalue: "0.15097896391791125206", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["58.5", "131.5"], null_mean: "70", null_variance: "21224/171", z: "-1.0322437857990567437"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=20/far/tied/asymptotic/scores=mood/less
  procedure: linear_rank_test
  inputs: {groups: [["-7", "-9", "7", "5", "1", "-1", "-3", "-7", "-9", "7", "5", "3"], {values: ["9"], repeat: "8"}]}
  options: {scores: mood, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "333", pvalue: "0.22128924740838327994", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["333", "288"], null_mean: "372.6", null_variance: "1263384/475", z: "-0.76784631519236188014"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=28/untied/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["53", "66"], multiply: "32", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, ["14", "-42", "50", "-6", "-62", "30", "-26", "66", "10", "-46", "46"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1258.25", pvalue: "0.33106262656247381732", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["1258.25", "568.75"], null_mean: "1109.25", null_variance: "70499/3", z: "0.97197572231891302970"}
  witness: closed-form
- id: grid/linear-rank/size=28/tied/asymptotic/scores=van-der-waerden/greater
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["95", "106"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, ["-9", "-11", "-3", "5", "3", "11", "-9", "-1", "-3", "5", "13"]]}
  options: {scores: van-der-waerden, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.0675033918667548614", pvalue: "0.062125307879170160242", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["3.0675033918667548614", "-3.6239554531275013026"], null_mean: "-0.33784589433688176783", null_variance: "4.9076893059598874566", z: "1.5371743664651124739"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=29/untied/asymptotic/scores=klotz/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["53", "-35", "25", "-63", "-3", "57", "-31", "29", "77", "78", "79"], {range: ["8", "25"], multiply: "108", modulo: "148", add: "-70"}]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "11.861418762485004515", pvalue: "0.24041190361496022191", n: "29", sizes: ["11", "18"], df: "1", score_sums: ["11.861418762485004515", "11.600142327060578484"], null_mean: "8.8992128270690142410", null_variance: "6.3668625935673170899", z: "1.1739578634740174060"}
  witness: closed-form
- id: grid/linear-rank/size=28/tied/asymptotic/scores=wilcoxon/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["95", "111"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, ["-9", "-11", "-3", "5", "3", "11", "13", "13", "13", "13", "13"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "206", pvalue: "0.054129252826823321748", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["206", "200"], null_mean: "246.5", null_variance: "27863/63", z: "-1.9258007897402957975"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=41/untied/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [{range: ["25", "49"], multiply: "64", modulo: "212", add: "-103"}, {join: [{range: ["26", "37"], multiply: "128", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "291", pvalue: "0.23795577474152813496", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["291", "150"], null_mean: "11025/41", null_variance: "589400/1681", z: "1.1801117429391467232"}
  witness: closed-form
- id: grid/linear-rank/size=41/tied/asymptotic/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["66", "81"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {join: [{join: [{range: ["67", "82"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "9"}]}]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-197147110167552593/29208025298612160", pvalue: "0.013346899974594350461", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["-197147110167552593/29208025298612160", "197147110167552593/29208025298612160"], null_mean: "0", null_variance: "71838637818406995335481251/9654130726170298962048000", z: "-2.4743763873605978012"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=42/untied/asymptotic/scores=siegel-tukey/tie_scores=average/less
  procedure: linear_rank_test
  inputs: {groups: [{range: ["81", "106"], multiply: "48", modulo: "212", add: "-103"}, {join: [{range: ["82", "93"], multiply: "136", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}]}
  options: {scores: siegel-tukey, alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "597", pvalue: "0.16250304174650084440", n: "42", sizes: ["26", "16"], df: "1", score_sums: ["597", "306"], null_mean: "559", null_variance: "4472/3", z: "0.98422258488670810691"}
  witness: closed-form
- id: grid/linear-rank/size=41/tied/asymptotic/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["63", "75"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "12"}]}, {join: [{range: ["64", "79"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3953", pvalue: "0.17774836961377922530", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["3953", "1787"], null_mean: "3500", null_variance: "4632130/41", z: "1.3477202713211489896"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=42/far/untied/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["13", "14"], multiply: "64", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}, {range: ["14", "39"], multiply: "128", modulo: "212", add: "-102"}]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "13.556160431042513552", pvalue: "4.0582386790665825413e-6", n: "42", sizes: ["16", "26"], df: "1", score_sums: ["13.556160431042513552", "-13.556160431042513552"], null_mean: "0", null_variance: "8.6532122005814797120", z: "4.6083772384450144783"}
  witness: closed-form
- id: grid/linear-rank/size=61/untied/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["17", "36"], multiply: "72", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, {range: ["18", "54"], multiply: "204", modulo: "316", add: "-154"}]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2742429668634819387", pvalue: "0.36640060594575429918", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["3.2742429668634819387", "-3.2742429668634819387"], null_mean: "0", null_variance: "13.140722364269431017", z: "0.90323609291798655098"}
  witness: closed-form
- id: grid/linear-rank/size=61/tied/asymptotic/scores=klotz/greater
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["78", "101"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "13"}]}, {join: [{range: ["79", "102"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}]}
  options: {scores: klotz, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "33.372730525820376098", pvalue: "0.10900824240167727906", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["33.372730525820376098", "14.986421470834455983"], null_mean: "29.332600391413586672", null_variance: "10.757131984075784469", z: "1.2318195872336081021"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=62/untied/asymptotic/scores=wilcoxon/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["3", "35"], multiply: "112", modulo: "316", add: "-155"}, {range: ["161", "165"]}]}, {range: ["4", "27"], multiply: "120", modulo: "316", add: "-154"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1236", pvalue: "0.57301176506097595217", n: "62", sizes: ["38", "24"], df: "1", score_sums: ["1236", "717"], null_mean: "1197", null_variance: "4788", z: "0.56362148019067799459"}
  witness: closed-form
- id: grid/linear-rank/size=61/tied/asymptotic/scores=ansari-bradley/tie_scores=average/less
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["77", "100"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {join: [{join: [{range: ["78", "106"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}]}
  options: {scores: ansari-bradley, alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "421", pvalue: "0.10071318714557434572", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["421", "540"], null_mean: "23064/61", null_variance: "20982478/18605", z: "1.2774983168036254427"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=91/untied/asymptotic/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [{range: ["13", "67"], multiply: "184", modulo: "452", add: "-223"}, {join: [{range: ["14", "46"], multiply: "328", modulo: "452", add: "-222"}, {range: ["229", "231"]}]}]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "-301434147384866394861467732315068625831/51340482496106389664605161218933949600", pvalue: "0.19762917690673445322", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["-301434147384866394861467732315068625831/51340482496106389664605161218933949600", "301434147384866394861467732315068625831/51340482496106389664605161218933949600"], null_mean: "0", null_variance: "61746693385280141091054866918320533666139/2973080668183615474213953426950993263200", z: "-1.2883355681375461802"}
  witness: closed-form
- id: grid/linear-rank/size=91/tied/asymptotic/scores=siegel-tukey/less
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["39", "93"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{join: [{range: ["40", "66"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}]}
  options: {scores: siegel-tukey, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2694", pvalue: "0.090861255383039381087", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["2694", "1492"], null_mean: "2530", null_variance: "1764433/117", z: "1.3354701739641655335"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=92/untied/asymptotic/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{range: ["28", "63"], multiply: "272", modulo: "452", add: "-223"}, {join: [{range: ["29", "79"], multiply: "160", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "22731", pvalue: "0.37057085543881290177", n: "92", sizes: ["36", "56"], df: "1", score_sums: ["22731", "42152"], null_mean: "25389", null_variance: "8811936", z: "-0.89540457588281301440"}
  witness: closed-form
- id: grid/linear-rank/size=91/tied/asymptotic/scores=van-der-waerden/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["39", "84"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, {join: [{range: ["40", "75"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "9.4304716599266186217", pvalue: "0.034678346045190065828", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["9.4304716599266186217", "-9.4304716599266186217"], null_mean: "0", null_variance: "19.936097270187472349", z: "2.1120944838104825294"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=92/far/tied/asymptotic/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["39", "94"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, {join: [{join: [{range: ["40", "61"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "14"}]}]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "37.499101835249802429", pvalue: "0.027084526415625671994", n: "92", sizes: ["56", "36"], df: "1", score_sums: ["37.499101835249802429", "40.924002630483862979"], null_mean: "47.735802718272665900", null_variance: "21.449569821883841621", z: "-2.2102974366288867191"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=135/untied/asymptotic/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["63", "137"], multiply: "392", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, {range: ["64", "117"], multiply: "232", modulo: "652", add: "-322"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5755", pvalue: "0.26726804825912024078", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["5755", "3425"], null_mean: "5508", null_variance: "49572", z: "1.1093759145180415641"}
  witness: closed-form
- id: grid/linear-rank/size=135/tied/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["85", "127"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, {join: [{range: ["86", "166"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1651", pvalue: "0.073775752076945550965", n: "135", sizes: ["54", "81"], df: "1", score_sums: ["1651", "2973"], null_mean: "1849.6", null_variance: "41330199/3350", z: "-1.7880015852038299896"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=136/untied/asymptotic/scores=wilcoxon/tie_scores=average/greater
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["91", "165"], multiply: "256", modulo: "668", add: "-331"}, {range: ["337", "343"]}]}, {range: ["92", "145"], multiply: "276", modulo: "668", add: "-330"}]}
  options: {scores: wilcoxon, alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5777", pvalue: "0.23835088626989596558", n: "136", sizes: ["82", "54"], df: "1", score_sums: ["5777", "3539"], null_mean: "5617", null_variance: "50553", z: "0.71161733015447801678"}
  witness: closed-form
- id: grid/linear-rank/size=135/tied/asymptotic/scores=ansari-bradley/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["85", "165"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{join: [{range: ["86", "128"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "8840/3", pvalue: "0.12092527774218527003", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["8840/3", "5032/3"], null_mean: "2774.4", null_variance: "41331279/3350", z: "1.5509015549331231594"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=200/untied/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [{range: ["18", "97"], multiply: "224", modulo: "964", add: "-479"}, {join: [{range: ["19", "130"], multiply: "620", modulo: "964", add: "-478"}, {range: ["485", "492"]}]}]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "244936", pvalue: "0.29411293692640562632", n: "200", sizes: ["80", "120"], df: "1", score_sums: ["244936", "421714"], null_mean: "266660", null_variance: "428757120", z: "-1.0491416333515740019"}
  witness: closed-form
- id: grid/linear-rank/size=200/tied/asymptotic/scores=siegel-tukey/less
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["34", "153"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["35", "100"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}]}
  options: {scores: siegel-tukey, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "12779.7", pvalue: "0.036129718666759541303", n: "200", sizes: ["120", "80"], df: "1", score_sums: ["12779.7", "7320.3"], null_mean: "12060", null_variance: "159513672/995", z: "1.7974800825305616707"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=201/untied/asymptotic/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{range: ["79", "199"], multiply: "412", modulo: "1004", add: "-499"}, {join: [{range: ["80", "151"], multiply: "732", modulo: "1004", add: "-498"}, {range: ["505", "512"]}]}]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "374460", pvalue: "0.11621958939898570280", n: "201", sizes: ["121", "80"], df: "1", score_sums: ["374460", "302240"], null_mean: "1222100/3", null_variance: "3949533896/9", z: "-1.5708409850242973450"}
  witness: closed-form
- id: grid/linear-rank/size=200/tied/asymptotic/scores=siegel-tukey/tie_scores=average/greater
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["34", "99"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, {join: [{range: ["35", "154"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {scores: siegel-tukey, alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "21712/3", pvalue: "0.022529885000457110392", n: "200", sizes: ["80", "120"], df: "1", score_sums: ["21712/3", "38588/3"], null_mean: "8040", null_variance: "159608664/995", z: "-2.0040960730745647490"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=201/far/tied/asymptotic/scores=mood/greater
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["38", "128"], multiply: "103", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "30"}]}, {join: [{range: ["39", "118"], multiply: "183", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {scores: mood, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "932687/2", pvalue: "0.0015119444066170134618", n: "201", sizes: ["121", "80"], df: "1", score_sums: ["932687/2", "415571/2"], null_mean: "81569609/201", null_variance: "168313235795771/404010", z: "2.9652989931705558766"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=2000/untied/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["79", "1253"], multiply: "3052", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, {range: ["80", "879"], multiply: "5836", modulo: "9644", add: "-4818"}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "595690", pvalue: "0.43766311373229874270", n: "2000", sizes: ["1200", "800"], df: "1", score_sums: ["595690", "405310"], null_mean: "600600", null_variance: "79999920000/1999", z: "-0.77614544458609763314"}
  witness: closed-form
- id: grid/linear-rank/size=2000/tied/asymptotic/scores=wilcoxon/greater
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["48", "1203"], multiply: "1764", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, {join: [{range: ["49", "848"], multiply: "569", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {scores: wilcoxon, alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1219092", pvalue: "0.071924994062351828929", n: "2000", sizes: ["1200", "800"], df: "1", score_sums: ["1219092", "781908"], null_mean: "1200600", null_variance: "319979103600/1999", z: "1.4616031593945753042"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=2000/untied/asymptotic/scores=ansari-bradley/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["79", "853"], multiply: "3052", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, {range: ["80", "1279"], multiply: "5836", modulo: "9644", add: "-4818"}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "392694", pvalue: "0.22317778687095782084", n: "2000", sizes: ["800", "1200"], df: "1", score_sums: ["392694", "608306"], null_mean: "400400", null_variance: "79999920000/1999", z: "-1.2181215470428652466"}
  witness: closed-form
- id: grid/linear-rank/size=20000/tied/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["76", "12075"], multiply: "9244", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{join: [{range: ["77", "7937"], multiply: "9941", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "139"}]}]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1842674213189939279291/15251113110870", pvalue: "0.041267974540616954489", n: "20000", sizes: ["12000", "8000"], df: "1", score_sums: ["1842674213189939279291/15251113110870", "1207700920115169420709/15251113110870"], null_mean: "120006000", null_variance: "4879466762036670116980714720/30500701110428913", z: "2.0408275159150459437"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=20000/tied/asymptotic/scores=mood/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["77", "7971"], multiply: "9941", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "105"}]}, {join: [{range: ["78", "12077"], multiply: "17569", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "812268004225/3", pvalue: "0.047711837664570399206", n: "20000", sizes: ["8000", "12000"], df: "1", score_sums: ["812268004225/3", "1187731990775/3"], null_mean: "266666666000", null_variance: "85313115606195090755200/19999", z: "1.9799260599080877848"}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=9/small-unit/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["84", "87"], multiply: "16", modulo: "52", add: "-23"}, {range: ["29", "30"]}]}], multiply: "1/1180591620717411303424", add: "0"}, ["7/590295810358705651712", "-9/590295810358705651712", "1/590295810358705651712"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "35", pvalue: "0.19670560245894688895", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["35", "10"], null_mean: "30", null_variance: "15", z: "1.2909944487358056284"}
  trap: scale
  witness: closed-form
- id: grid/linear-rank/size=9/large-unit/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [["-8264141345021879123968", "29514790517935282585600", "5902958103587056517120", "-17708874310761169551360", "34237157000804927799296", "35417748621522339102720"], ["2361183241434822606848", "21250649172913403461632", "-21250649172913403461632"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.30169958247834792447", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["34", "11"], null_mean: "30", null_variance: "15", z: "1.0327955589886445027"}
  trap: scale
  witness: closed-form
- id: grid/linear-rank/size=9/offset/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [["1699999989", "1700000025", "1700000009", "1699999993", "1700000029", "1700000030"], ["1699999994", "1700000006", "1700000018"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.60557661633534634785", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["32", "13"], null_mean: "30", null_variance: "15", z: "0.51639777949432225136"}
  trap: scale
  witness: closed-form
- id: grid/linear-rank/size=9/offset/asymptotic/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["1699999989", "1700000025", "1700000009", "1699999993", "1700000029", "1700000030"], ["1699999994", "1700000006", "1700000018"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "32", pvalue: "0.60557661633534634785", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["32", "13"], null_mean: "30", null_variance: "15", z: "0.51639777949432225136"}
  trap: scale
  witness: closed-form
- id: grid/linear-rank/size=9/infinities/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [["inf", "-3", "-19", "17", "29", "30"], ["2", "14", "-inf"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "35", pvalue: "0.19670560245894688895", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["35", "10"], null_mean: "30", null_variance: "15", z: "1.2909944487358056284"}
  trap: special-values
  witness: closed-form
- id: grid/linear-rank/size=9/missing/asymptotic/nan_policy=omit
  procedure: linear_rank_test
  inputs: {groups: [["NaN", "9", "-23", "-3", "17", "29", "30", "0.5"], ["0.25", "-22", "14", "-2", "NaN"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "47", pvalue: "0.34470422200695765808", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["47", "19"], null_mean: "42", null_variance: "28", z: "0.94491118252306806804"}
  trap: missing-values
  witness: closed-form
- id: grid/linear-rank/size=9/missing/asymptotic/nan_policy=omit/tie_scores=average
  procedure: linear_rank_test
  inputs: {groups: [["NaN", "9", "-23", "-3", "17", "29", "30", "0.5"], ["0.25", "-22", "14", "-2", "NaN"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: omit}
  expect: {statistic: "47", pvalue: "0.34470422200695765808", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["47", "19"], null_mean: "42", null_variance: "28", z: "0.94491118252306806804"}
  trap: missing-values
  witness: closed-form
- id: grid/linear-rank/size=41/highest/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [{range: ["26", "41"]}, {range: ["1", "25"]}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "536", pvalue: "9.0304886803647107777e-8", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["536", "325"], null_mean: "336", null_variance: "1400", z: "5.3452248382484876937"}
  trap: far-tail
  witness: closed-form
- id: grid/linear-rank/size=41/highest/asymptotic/tie_scores=average/greater
  procedure: linear_rank_test
  inputs: {groups: [{range: ["26", "41"]}, {range: ["1", "25"]}]}
  options: {scores: wilcoxon, alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "536", pvalue: "4.5152443401823553888e-8", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["536", "325"], null_mean: "336", null_variance: "1400", z: "5.3452248382484876937"}
  trap: far-tail
  witness: closed-form
- id: grid/linear-rank/size=41/lowest/asymptotic/less
  procedure: linear_rank_test
  inputs: {groups: [{range: ["1", "25"]}, {range: ["26", "41"]}]}
  options: {scores: wilcoxon, alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "325", pvalue: "4.5152443401823553888e-8", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["325", "536"], null_mean: "525", null_variance: "1400", z: "-5.3452248382484876937"}
  trap: far-tail
  witness: closed-form
- id: grid/linear-rank/size=41/balanced/asymptotic
  procedure: linear_rank_test
  inputs: {groups: [{range: ["-19", "19", "2"]}, {range: ["-19", "19", "2"]}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "410", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], df: "1", score_sums: ["410", "410"], null_mean: "410", null_variance: "53200/39", z: "0"}
  witness: closed-form
- id: grid/linear-rank/size=6/groups/untied/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["-11", "17"], ["25", "26"], ["19", "-1"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.6633678011832327634", pvalue: "0.16014367457392746743", n: "6", sizes: ["2", "2", "2"], df: "2", score_sums: ["-1.2475828936708467410", "1.6335193458110047560", "-0.38593645214015801502"]}
  witness: closed-form
- id: grid/linear-rank/size=6/groups/tied/asymptotic/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["2", "2"], ["2", "2"], ["-2", "0"]]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.9258566154556266389", pvalue: "0.23155721019200323570", n: "6", sizes: ["2", "2", "2"], df: "2", score_sums: ["0.26806772897957200286", "0.26806772897957200286", "1.4600048925006454623"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=9/groups/untied/asymptotic/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["-14", "31"], ["27", "2"], ["18", "-22"], ["-21", "-1", "19"]]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "188359/93306", pvalue: "0.56852971405273386052", n: "9", sizes: ["2", "2", "2", "3"], df: "3", score_sums: ["761/630", "181/315", "-2251/2520", "-249/280"]}
  witness: closed-form
- id: grid/linear-rank/size=9/groups/tied/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["3", "3", "3"], ["1", "-1"], ["1", "-1"], ["-3", "-3"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "914/121", pvalue: "0.056194127912673270720", n: "9", sizes: ["3", "2", "2", "2"], df: "3", score_sums: ["11", "14.5", "14.5", "5"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=13/groups/untied/asymptotic/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [["16", "-9", "31", "6", "-19", "21"], ["-18", "36", "37"], ["-7", "28"], ["24", "-21"]]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.5708862283509857684", pvalue: "0.20605388049354507328", n: "13", sizes: ["6", "3", "2", "2"], df: "3", score_sums: ["2.1515054843272851156", "3.9133085759509194488", "0.45433193353698152608", "2.2809439317173870252"]}
  witness: closed-form
- id: grid/linear-rank/size=13/groups/tied/asymptotic/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [["-5", "-1", "1"], ["5", "5"], ["1", "1"], ["3", "-1"], ["3", "1"], ["1", "-3"]]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2621/341", pvalue: "0.17439778857218329183", n: "13", sizes: ["3", "2", "2", "2", "2", "2"], df: "5", score_sums: ["11.5", "25", "14", "14", "17.5", "9"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=19/groups/untied/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [["-27", "22", "-20", "29", "50", "51"], ["9", "37", "-26", "2"], ["-11", "24", "-32"], ["25", "-31"], ["12", "-16"], ["-29", "-8"]]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "366/95", pvalue: "0.57082264849265843940", n: "19", sizes: ["6", "4", "3", "2", "2", "2"], df: "5", score_sums: ["46", "52", "28", "14", "28", "22"]}
  witness: closed-form
- id: grid/linear-rank/size=19/groups/tied/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [["8", "8", "8", "8"], ["-2", "4", "-8", "0", "6", "-6"], ["4", "-8", "0", "8", "-2", "6", "-6", "2", "-8"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11470719/3192778", pvalue: "0.16590266962193273909", n: "19", sizes: ["4", "6", "9"], df: "2", score_sums: ["196", "123.25", "236.25"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=28/groups/untied/asymptotic/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [["9", "33", "57", "-35", "-11", "13"], ["-22", "50", "6", "-38", "34", "-10", "61", "62", "63"], {range: ["82", "94"], multiply: "36", modulo: "116", add: "-53"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "30899/15834", pvalue: "0.37692207446780320409", n: "28", sizes: ["6", "9", "13"], df: "2", score_sums: ["87", "157", "162"]}
  witness: closed-form
- id: grid/linear-rank/size=28/groups/tied/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [["-3", "7", "-11", "-11", "-1", "-1", "9", "-9", "-9", "1"], {values: ["13"], repeat: "7"}, ["-3", "5", "3", "11", "-9"], ["-9", "7", "-5", "-7"], ["7", "-5"]]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "8883/1045", pvalue: "0.074872726240161607619", n: "28", sizes: ["10", "7", "5", "4", "2"], df: "4", score_sums: ["81.5", "28", "50", "31", "19.5"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=41/groups/untied/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["23", "35"], multiply: "55", modulo: "185", add: "-89"}, {range: ["96", "99"]}]}, ["-38", "72", "-3", "-78", "32", "-43", "67", "-8", "-83", "27", "-48"], ["58", "-62", "3", "68", "-52", "13", "78", "-42"], ["69", "-46", "24", "94", "-21"]]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1748779/731731", pvalue: "0.49551365534781801513", n: "41", sizes: ["17", "11", "8", "5"], df: "3", score_sums: ["2993", "1316", "870", "561"]}
  witness: closed-form
- id: grid/linear-rank/size=41/groups/tied/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["36", "48"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, ["-5", "1", "9", "15", "-19", "-11", "-5", "3", "9", "17", "-17", "-11", "-3"], ["-19", "7", "-5", "-19", "9", "-3", "-17", "11", "-1"]]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.0132015723974664862", pvalue: "0.081544957406980077871", n: "41", sizes: ["19", "13", "9"], df: "2", score_sums: ["6.0543287355424223777", "-2.5987617318206419030", "-3.7325490959731403722"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=61/groups/untied/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [{range: ["92", "119"], multiply: "52", modulo: "236", add: "-115"}, {join: [{range: ["93", "108"], multiply: "152", modulo: "236", add: "-114"}, {range: ["121", "124"]}]}, {range: ["94", "106"], multiply: "72", modulo: "236", add: "-113"}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1710042/1875965", pvalue: "0.63395542983386297743", n: "61", sizes: ["28", "20", "13"], df: "2", score_sums: ["462", "284", "215"]}
  witness: closed-form
- id: grid/linear-rank/size=61/groups/tied/asymptotic/scores=savage
  procedure: linear_rank_test
  inputs: {groups: [["-13", "13", "-21", "-21", "5", "-29", "-29", "-3"], ["-13", "-19", "9", "-23", "-29", "-1", "27", "-5", "-11", "29", "29", "29", "29"], {join: [{range: ["91", "107"], multiply: "28", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}, {join: [{range: ["92", "114"], multiply: "16", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}]}
  options: {scores: savage, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "62772572751838922031502482029763204883013228727440515480/5793656174046470355421815770791000150915170156991195811", pvalue: "0.012654087795657822644", n: "61", sizes: ["8", "13", "17", "23"], df: "3", score_sums: ["-208568051182307113597283989/73891680256426391719460100", "18269753446979490544882889/1977034923248866668079200", "38547580799832902074407731/53739403822855557614152800", "-70302254333109544782669949/9852224034190185562594680"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=91/groups/untied/asymptotic/scores=van-der-waerden
  procedure: linear_rank_test
  inputs: {groups: [["91", "1", "-89", "156", "66", "-24", "-114", "131", "41", "-49", "-139", "171", "172"], {range: ["54", "72"], multiply: "75", modulo: "335", add: "-163"}, {range: ["55", "80"], multiply: "215", modulo: "335", add: "-162"}, {range: ["56", "88"], multiply: "105", modulo: "335", add: "-161"}]}
  options: {scores: van-der-waerden, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.2617688426205612354", pvalue: "0.51988451962764331267", n: "91", sizes: ["13", "19", "26", "33"], df: "3", score_sums: ["4.8136155722601514631", "-1.5108681109208561391", "-1.8301684438624146203", "-1.4725790174768807037"]}
  witness: closed-form
- id: grid/linear-rank/size=91/groups/tied/asymptotic/scores=klotz
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["94", "116"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "18"}]}, {join: [{range: ["95", "124"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{range: ["96", "115"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}]}
  options: {scores: klotz, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.9279168349595268286", pvalue: "0.031305595811980971304", n: "91", sizes: ["41", "30", "20"], df: "2", score_sums: ["45.364657805586201673", "20.494615400496061042", "9.8191136182613385860"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=135/groups/untied/asymptotic/scores=siegel-tukey
  procedure: linear_rank_test
  inputs: {groups: [{range: ["39", "98"], multiply: "368", modulo: "508", add: "-251"}, {join: [{range: ["40", "78"], multiply: "116", modulo: "508", add: "-250"}, {range: ["257", "262"]}]}, {range: ["41", "70"], multiply: "328", modulo: "508", add: "-249"}]}
  options: {scores: siegel-tukey, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "148709/137700", pvalue: "0.58276306460931726831", n: "135", sizes: ["60", "45", "30"], df: "2", score_sums: ["4184", "2843", "2153"]}
  witness: closed-form
- id: grid/linear-rank/size=135/groups/tied/asymptotic/scores=mood
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["28", "77"], multiply: "65", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{join: [{range: ["29", "55"], multiply: "31", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, {join: [{range: ["30", "57"], multiply: "61", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["31", "49"], multiply: "36", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {scores: mood, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "57180320656513/7851378018722", pvalue: "0.063408797754272580150", n: "135", sizes: ["50", "38", "28", "19"], df: "3", score_sums: ["276375/4", "76089.5", "32907.5", "106859/4"]}
  trap: ties
  witness: closed-form
- id: grid/linear-rank/size=200/groups/untied/asymptotic/scores=wilcoxon
  procedure: linear_rank_test
  inputs: {groups: [{join: [{range: ["38", "99"], multiply: "305", modulo: "745", add: "-369"}, {range: ["376", "386"]}]}, {range: ["39", "95"], multiply: "545", modulo: "745", add: "-368"}, {range: ["40", "81"], multiply: "175", modulo: "745", add: "-367"}, {range: ["41", "68"], multiply: "480", modulo: "745", add: "-366"}]}
  options: {scores: wilcoxon, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "945032983/390301800", pvalue: "0.48968420962061278212", n: "200", sizes: ["73", "57", "42", "28"], df: "3", score_sums: ["7947", "5461", "3981", "2711"]}
  witness: closed-form
- id: grid/linear-rank/size=200/groups/tied/asymptotic/scores=ansari-bradley
  procedure: linear_rank_test
  inputs: {groups: [{join: [{join: [{range: ["26", "58"], multiply: "132", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "11"}]}, {join: [{range: ["27", "92"], multiply: "42", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{range: ["28", "117"], multiply: "116", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {scores: ansari-bradley, alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "799940797/146402520", pvalue: "0.065089553246939636030", n: "200", sizes: ["44", "66", "90"], df: "2", score_sums: ["1827.5", "3535.5", "4737"]}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=4/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: ["9", "-3"], y: ["-14", "25"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1/3", n: "4", sizes: ["2", "2"], df: "1", score_sums: ["4", "2"]}
  witness: brute-force
- id: grid/ansari-bradley/size=5/untied/exact/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: ["-7", "9"], y: ["10", "-18", "25"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.2", n: "5", sizes: ["2", "3"], df: "1", score_sums: ["5", "4"]}
  witness: brute-force
- id: grid/ansari-bradley/size=5/untied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: ["-7", "9", "-19"], y: ["10", "25"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.7", n: "5", sizes: ["3", "2"], df: "1", score_sums: ["6", "3"]}
  witness: brute-force
- id: grid/ansari-bradley/size=6/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: ["-7", "25"], y: ["22", "-10", "2", "14"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3", pvalue: "2/3", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["3", "9"]}
  witness: brute-force
- id: grid/ansari-bradley/size=6/tied/exact/greater
  procedure: ansari_bradley_test
  inputs: {x: ["0", "0", "2", "2"], y: ["-2", "2"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "9", pvalue: "1", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["9", "3"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=7/untied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["13", "-19", "-7", "25", "26"], y: ["-18", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "10", pvalue: "10/21", n: "7", sizes: ["5", "2"], df: "1", score_sums: ["10", "6"]}
  witness: brute-force
- id: grid/ansari-bradley/size=6/tied/exact/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: ["0", "0"], y: ["-2", "2", "2", "2"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5", pvalue: "1/15", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["5", "7"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=6/tied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: ["0", "0", "0", "0"], y: ["2", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "10", pvalue: "1/15", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["10", "3"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=9/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: ["-3", "17", "-15", "5", "25", "-7"], y: ["-2", "29", "30"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "18", pvalue: "29/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["18", "7"]}
  witness: brute-force
- id: grid/ansari-bradley/size=9/tied/exact/less
  procedure: ansari_bradley_test
  inputs: {x: ["1", "1", "1", "-1", "-1", "-1"], y: ["3", "3", "3"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "21", pvalue: "5/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["21", "6"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=10/untied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["9", "-7", "-23", "13"], y: ["18", "-22", "29", "30", "31", "32"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "13", pvalue: "88/105", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["13", "17"]}
  witness: brute-force
- id: grid/ansari-bradley/size=9/tied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["3", "1", "-3", "3", "3", "3"], y: ["1", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "14.5", pvalue: "2/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["14.5", "10.5"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=10/untied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: ["21", "-11", "9", "-23", "-3", "17"], y: ["10", "-6", "29", "30"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19", pvalue: "88/105", n: "10", sizes: ["6", "4"], df: "1", score_sums: ["19", "11"]}
  witness: brute-force
- id: grid/ansari-bradley/size=10/far/tied/exact/tie_scores=average/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: ["4", "4", "4", "4"], y: ["-2", "-2", "-2", "4", "4", "0"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "40/3", pvalue: "29/70", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["40/3", "50/3"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=13/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: ["33", "-11", "13", "-31", "37", "38", "39", "40"], y: ["-18", "10", "-30", "-2", "26"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "27", pvalue: "584/1287", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["27", "22"]}
  witness: brute-force
- id: grid/ansari-bradley/size=13/tied/exact
  procedure: ansari_bradley_test
  inputs: {x: ["-3", "5", "5", "5", "5"], y: ["-5", "3", "1", "-3", "-5", "3", "1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "13.5", pvalue: "140/1287", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["13.5", "35.5"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=14/untied/exact/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: ["21", "-27", "1", "29", "-19", "9", "37", "41", "42"], y: ["-26", "2", "30", "-18", "10"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "33", pvalue: "258/1001", n: "14", sizes: ["9", "5"], df: "1", score_sums: ["33", "23"]}
  witness: brute-force
- id: grid/ansari-bradley/size=13/tied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["-3", "-5", "3", "-1", "-5", "3", "1", "-3"], y: ["-5", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "37", pvalue: "14/429", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["37", "12"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=13/tied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: ["-5", "3", "1", "-3", "-5"], y: {values: ["5"], repeat: "8"}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15", pvalue: "37/1287", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["15", "36"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=19/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: ["45", "-35", "1", "37", "-43", "-7", "29"], y: ["-42", "26", "-22", "46", "-2", "-50", "18", "-30", "38", "-10", "61", "62"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "41", pvalue: "2297/4199", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["41", "59"]}
  witness: brute-force
- id: grid/ansari-bradley/size=19/tied/exact/less
  procedure: ansari_bradley_test
  inputs: {x: ["4", "0", "-2", "-4", "-6", "6", "2", "0", "-2", "-4", "-6", "4"], y: {values: ["6"], repeat: "7"}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "68.5", pvalue: "8269/50388", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["68.5", "31.5"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=20/untied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {range: ["67", "78"], multiply: "68", modulo: "116", add: "-55"}, y: ["-2", "38", "-38", "2", "42", "-34", "61", "62"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "70", pvalue: "7504/12597", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["70", "40"]}
  witness: brute-force
- id: grid/ansari-bradley/size=19/tied/exact/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: ["-6", "2", "-2", "6", "6", "6", "6"], y: ["4", "2", "2", "0", "-2", "-4", "-4", "-6", "6", "6", "4", "2"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "30", pvalue: "3329/25194", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["30", "70"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=20/untied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: {range: ["67", "78"], multiply: "68", modulo: "116", add: "-55"}, y: ["-2", "38", "-38", "2", "42", "-34", "61", "62"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "70", pvalue: "7504/12597", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["70", "40"]}
  witness: brute-force
- id: grid/ansari-bradley/size=20/far/tied/exact/less
  procedure: ansari_bradley_test
  inputs: {x: ["4", "-4", "4", "-4", "4", "-2", "4", "-2", "6", "-2", "6", "-2"], y: ["-6", "6", "6", "6", "6", "6", "6", "6"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "75", pvalue: "2649/41990", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["75", "36"]}
  trap: ties
  witness: brute-force
- id: grid/ansari-bradley/size=28/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["10", "23"], multiply: "56", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["-2", "58", "-30", "30", "-58", "2", "62", "-26", "34", "-54", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "120", pvalue: "11206/21735", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["120", "90"]}
  witness: counting
- id: grid/ansari-bradley/size=28/tied/exact/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["41", "52"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "5"}]}, y: ["2", "-4", "0", "-6", "2", "-4", "0", "-6", "2", "6", "0"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "123", pvalue: "473957/1533870", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["123", "88"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=29/untied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["1", "-39", "69", "29", "-11", "-51", "57", "17", "77", "78", "79"], y: {range: ["88", "105"], multiply: "32", modulo: "148", add: "-70"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "77", pvalue: "1687576/3459729", n: "29", sizes: ["11", "18"], df: "1", score_sums: ["77", "148"]}
  witness: counting
- id: grid/ansari-bradley/size=28/tied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["42", "58"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, y: ["-6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "142", pvalue: "39821/412965", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["142", "68"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=28/tied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["42", "58"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, y: ["-6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "143", pvalue: "170353/1789515", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["143", "68"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=41/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: {range: ["80", "104"], multiply: "128", modulo: "212", add: "-103"}, y: {join: [{range: ["81", "92"], multiply: "76", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "298", pvalue: "6580427573/51538723353", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["298", "143"]}
  witness: counting
- id: grid/ansari-bradley/size=41/tied/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["97", "112"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, y: {join: [{join: [{range: ["1", "19"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "6"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "201", pvalue: "5545024475/51538723353", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["201", "240"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=42/untied/exact/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: {range: ["16", "41"], multiply: "80", modulo: "212", add: "-103"}, y: {join: [{range: ["17", "28"], multiply: "84", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "308", pvalue: "11168270398/83254860801", n: "42", sizes: ["26", "16"], df: "1", score_sums: ["308", "154"]}
  witness: counting
- id: grid/ansari-bradley/size=41/tied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["2", "6"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "20"}]}, y: {join: [{range: ["3", "18"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "12985/46", pvalue: "438124166/1777197357", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["12985/46", "7301/46"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=42/untied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: {range: ["16", "31"], multiply: "80", modulo: "212", add: "-103"}, y: {join: [{range: ["17", "38"], multiply: "84", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "189", pvalue: "4820914418/9250540089", n: "42", sizes: ["16", "26"], df: "1", score_sums: ["189", "273"]}
  witness: counting
- id: grid/ansari-bradley/size=42/far/untied/exact/tie_scores=average/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: {range: ["109", "134"]}, y: {range: ["70", "85"], multiply: "76", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "326", pvalue: "1098116575/27751620267", n: "42", sizes: ["26", "16"], df: "1", score_sums: ["326", "136"]}
  witness: counting
- id: grid/ansari-bradley/size=61/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["5", "24"], multiply: "120", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["6", "42"], multiply: "128", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "336", pvalue: "692483740615132/3128301047528475", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["336", "625"]}
  witness: counting
- id: grid/ansari-bradley/size=61/tied/exact/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["6", "28"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "14"}]}, y: {join: [{range: ["7", "30"], multiply: "47", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "543.5", pvalue: "5796339275586521/59437719903041025", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["543.5", "417.5"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=62/untied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["49", "82"], multiply: "188", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["50", "73"], multiply: "112", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "582", pvalue: "44978482434832474/96977332473382725", n: "62", sizes: ["38", "24"], df: "1", score_sums: ["582", "410"]}
  witness: counting
- id: grid/ansari-bradley/size=61/tied/exact/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["6", "29"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, y: {join: [{join: [{range: ["7", "28"], multiply: "47", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "15"}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "399", pvalue: "4900285374876499/19812573301013675", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["399", "562"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=61/tied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["11", "47"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "14", add: "-6"}, y: {values: ["6"], repeat: "24"}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "615", pvalue: "590579437919005/2377508796121641", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["615", "348"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=91/untied/exact
  procedure: ansari_bradley_test
  inputs: {x: {range: ["14", "68"], multiply: "104", modulo: "452", add: "-223"}, y: {join: [{range: ["15", "45"], multiply: "288", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1352", pvalue: "490791879528180299314915/2044717370242132368931746", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["1352", "764"]}
  witness: counting
- id: grid/ansari-bradley/size=91/tied/exact/less
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["7", "61"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}, y: {join: [{join: [{range: ["8", "34"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "9"}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1384.5", pvalue: "581412249774445173100573/14313021591694926582522222", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["1384.5", "737.5"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=90/untied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {range: ["43", "78"], multiply: "180", modulo: "436", add: "-215"}, y: {join: [{range: ["44", "92"], multiply: "316", modulo: "436", add: "-214"}, {range: ["221", "225"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "866", pvalue: "1553040416913047058652103/2883575778546596930544770", n: "90", sizes: ["36", "54"], df: "1", score_sums: ["866", "1204"]}
  witness: counting
- id: grid/ansari-bradley/size=91/tied/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["8", "45"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "17"}]}, y: {join: [{range: ["9", "44"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1182", pvalue: "90587677967731947027152/1022358685121066184465873", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["1182", "934"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=90/untied/exact/two_sided=distance
  procedure: ansari_bradley_test
  inputs: {x: {range: ["43", "96"], multiply: "180", modulo: "436", add: "-215"}, y: {join: [{range: ["44", "74"], multiply: "316", modulo: "436", add: "-214"}, {range: ["221", "225"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1308", pvalue: "2440391013917366603147317/8650727335639790791634310", n: "90", sizes: ["54", "36"], df: "1", score_sums: ["1308", "762"]}
  witness: counting
- id: grid/ansari-bradley/size=90/far/tied/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["2", "37"], multiply: "39", modulo: "109"}], multiply: "2", modulo: "14", add: "-6"}, y: {join: [{join: [{range: ["3", "42"], multiply: "41", modulo: "109"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "14"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "973.5", pvalue: "134569704297395677150208/4325363667819895395817155", n: "90", sizes: ["36", "54"], df: "1", score_sums: ["973.5", "1132.5"]}
  trap: ties
  witness: counting
- id: grid/ansari-bradley/size=9/small-unit/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["96", "99"], multiply: "20", modulo: "52", add: "-23"}, {range: ["29", "30"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: ["-3/590295810358705651712", "7/590295810358705651712", "-9/590295810358705651712"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15", pvalue: "4/7", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["15", "10"]}
  trap: scale
  witness: brute-force
- id: grid/ansari-bradley/size=9/large-unit/exact
  procedure: ansari_bradley_test
  inputs: {x: ["24792424035065637371904", "-22431240793630814765056", "-8264141345021879123968", "5902958103587056517120", "34237157000804927799296", "35417748621522339102720"], y: ["7083549724304467820544", "-16528282690043758247936", "21250649172913403461632"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "14", pvalue: "2/7", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["14", "11"]}
  trap: scale
  witness: brute-force
- id: grid/ansari-bradley/size=9/offset/exact
  procedure: ansari_bradley_test
  inputs: {x: ["1700000001", "1700000017", "1700000029", "1700000030", "1700000031", "1700000032"], y: ["1700000022", "1699999998", "1700000026"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15", pvalue: "4/7", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["15", "10"]}
  trap: scale
  witness: brute-force
- id: grid/ansari-bradley/size=9/offset/exact/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["1700000001", "1700000017", "1700000029", "1700000030", "1700000031", "1700000032"], y: ["1700000022", "1699999998", "1700000026"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "15", pvalue: "4/7", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["15", "10"]}
  trap: scale
  witness: brute-force
- id: grid/ansari-bradley/size=9/infinities/exact
  procedure: ansari_bradley_test
  inputs: {x: ["inf", "30", "31", "32", "33", "34"], y: ["2", "22", "-inf"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19", pvalue: "8/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["19", "6"]}
  trap: special-values
  witness: brute-force
- id: grid/ansari-bradley/size=9/missing/exact/nan_policy=omit
  procedure: ansari_bradley_test
  inputs: {x: ["NaN", "-19", "17", "1", "-15", "29", "30", "0.5"], y: ["0.25", "26", "-14", "-2", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "21", pvalue: "20/33", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["21", "15"]}
  trap: missing-values
  witness: brute-force
- id: grid/ansari-bradley/size=9/missing/exact/nan_policy=omit/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["NaN", "-19", "17", "1", "-15", "29", "30", "0.5"], y: ["0.25", "26", "-14", "-2", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: omit}
  expect: {statistic: "21", pvalue: "20/33", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["21", "15"]}
  trap: missing-values
  witness: brute-force
- id: grid/ansari-bradley/size=41/highest/exact
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "110", pvalue: "1/134564468610", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["110", "331"]}
  trap: far-tail
  witness: counting
- id: grid/ansari-bradley/size=41/highest/exact/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "110", pvalue: "1/269128937220", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["110", "331"]}
  trap: far-tail
  witness: counting
- id: grid/ansari-bradley/size=41/lowest/exact/less
  procedure: ansari_bradley_test
  inputs: {x: {range: ["11", "31"]}, y: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "331", pvalue: "1/269128937220", n: "41", sizes: ["21", "20"], df: "1", score_sums: ["331", "110"]}
  trap: far-tail
  witness: counting
- id: grid/ansari-bradley/size=41/balanced/exact
  procedure: ansari_bradley_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "210", pvalue: "1", n: "40", sizes: ["20", "20"], df: "1", score_sums: ["210", "210"]}
  witness: counting
- id: grid/ansari-bradley/size=4/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["13", "-15"], y: ["-10", "25"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1.0000000000000000000", n: "4", sizes: ["2", "2"], df: "1", score_sums: ["3", "3"], null_mean: "3", null_variance: "1/3", z: "0"}
  witness: closed-form
- id: grid/ansari-bradley/size=5/untied/asymptotic/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: ["-15", "-7"], y: ["2", "-14", "25"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.33126029177002873531", n: "5", sizes: ["2", "3"], df: "1", score_sums: ["4", "5"], null_mean: "3.6", null_variance: "0.84", z: "0.43643578047198476253"}
  witness: closed-form
- id: grid/ansari-bradley/size=6/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["25", "26"], y: ["2", "18", "-10", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.33292160806556592767", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["3", "9"], null_mean: "4", null_variance: "16/15", z: "-0.96824583655185422129"}
  witness: closed-form
- id: grid/ansari-bradley/size=6/tied/asymptotic/greater
  procedure: ansari_bradley_test
  inputs: {x: ["-2", "-2", "2", "2"], y: ["0", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "7", pvalue: "0.056923149003329025139", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["7", "5"], null_mean: "8", null_variance: "0.4", z: "-1.5811388300841896660"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=7/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["-11", "1", "13", "-19", "25"], y: ["-6", "10"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.28274545993277458163", n: "7", sizes: ["5", "2"], df: "1", score_sums: ["10", "6"], null_mean: "80/7", null_variance: "260/147", z: "-1.0741723110591493208"}
  witness: closed-form
- id: grid/ansari-bradley/size=6/tied/asymptotic/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: ["-2", "-2"], y: ["0", "2", "2", "2"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.94307685099667097486", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["3", "9"], null_mean: "4", null_variance: "0.4", z: "-1.5811388300841896660"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=9/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["-15", "1", "17", "-19", "-3", "13"], y: ["-6", "22", "29"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.23672357063785736039", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["19", "6"], null_mean: "50/3", null_variance: "35/9", z: "1.1832159566199232085"}
  witness: closed-form
- id: grid/ansari-bradley/size=9/tied/asymptotic/less
  procedure: ansari_bradley_test
  inputs: {x: ["-1", "-3", "-3", "-3", "-3", "3"], y: ["3", "3", "3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "17.5", pvalue: "0.23975006109347673116", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["17.5", "7.5"], null_mean: "50/3", null_variance: "25/18", z: "0.70710678118654752440"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=10/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["21", "1", "-19", "13"], y: ["-10", "6", "22", "-14", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "14", pvalue: "0.38647623077123266493", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["14", "16"], null_mean: "12", null_variance: "16/3", z: "0.86602540378443864676"}
  witness: closed-form
- id: grid/ansari-bradley/size=9/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["3", "3", "3", "3", "3", "3"], y: ["-3", "3", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "132/7", pvalue: "0.043266934040424862473", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["132/7", "43/7"], null_mean: "50/3", null_variance: "74/63", z: "2.0211239657532352714"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=10/far/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["4", "4", "4", "4", "4", "4"], y: ["4", "0", "0", "0"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "144/7", pvalue: "0.016156931261181311366", n: "10", sizes: ["6", "4"], df: "1", score_sums: ["144/7", "66/7"], null_mean: "18", null_variance: "8/7", z: "2.4053511772118194622"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=13/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["-31", "17", "-3", "-23", "25", "5", "37", "38"], y: ["-14", "2", "18", "34", "-18"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "28", pvalue: "0.53193290231311220269", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["28", "21"], null_mean: "392/13", null_variance: "6020/507", z: "-0.62505813683097082867"}
  witness: closed-form
- id: grid/ansari-bradley/size=13/tied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["-3", "5", "5", "5", "5"], y: ["-1", "-1", "-1", "1", "1", "1", "3", "3"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "11", pvalue: "0.010649517185105545907", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["11", "38"], null_mean: "245/13", null_variance: "1595/169", z: "-2.5539937377642853087"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=14/untied/asymptotic/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: ["33", "-19", "5", "29", "-23", "1", "25", "41", "42"], y: ["-30", "14", "-18", "26", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "34", pvalue: "0.29546671884237310247", n: "14", sizes: ["9", "5"], df: "1", score_sums: ["34", "22"], null_mean: "36", null_variance: "180/13", z: "-0.53748384988656997682"}
  witness: closed-form
- id: grid/ansari-bradley/size=13/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["-3", "-1", "-1", "-1", "1", "1", "1", "3"], y: ["-1", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "35.5", pvalue: "0.076981708687345620240", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["35.5", "13.5"], null_mean: "392/13", null_variance: "13900/1521", z: "1.7684739183827393953"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=19/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["9", "-23", "-55", "29", "-3", "-35", "49"], y: ["38", "-54", "-30", "-6", "61", "62", "63", "64", "65", "66", "67", "68"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "42", pvalue: "0.38526124109031671115", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["42", "58"], null_mean: "700/19", null_variance: "12740/361", z: "0.86824314212445919333"}
  witness: closed-form
- id: grid/ansari-bradley/size=19/tied/asymptotic/less
  procedure: ansari_bradley_test
  inputs: {x: ["-8", "-8", "-8", "6", "6", "6", "2", "2", "2", "-2", "-2", "-2"], y: ["2", "0", "-6", "8", "8", "8", "8"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "70.5", pvalue: "0.15536820702524092999", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["70.5", "31.5"], null_mean: "1224/19", null_variance: "38948/1083", z: "1.0136780230604083685"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=20/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {range: ["21", "32"], multiply: "24", modulo: "116", add: "-55"}, y: ["22", "-22", "50", "6", "-38", "34", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "73", pvalue: "0.27827298131853019211", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["73", "37"], null_mean: "66", null_variance: "792/19", z: "1.0842071068320159766"}
  witness: closed-form
- id: grid/ansari-bradley/size=19/tied/asymptotic/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: ["2", "0", "-6", "-8", "8", "8", "8"], y: ["-6", "-4", "-2", "-4", "-2", "0", "-2", "0", "2", "0", "2", "4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "24.5", pvalue: "0.015941497433357709748", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["24.5", "75.5"], null_mean: "700/19", null_variance: "11942/361", z: "-2.1458744736682326311"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=20/far/tied/asymptotic/less
  procedure: ansari_bradley_test
  inputs: {x: ["1", "1", "1", "3", "3", "3", "5", "5", "5", "7", "7", "7"], y: {values: ["9"], repeat: "8"}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "75", pvalue: "0.067445477254795891788", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["75", "36"], null_mean: "66.6", null_variance: "14994/475", z: "1.4950900031928040497"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=28/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["81", "94"], multiply: "44", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["42", "-18", "70", "10", "-50", "38", "-22", "66", "6", "-54", "34"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "118", pvalue: "0.37052822674278718426", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["118", "92"], null_mean: "127.5", null_variance: "12155/108", z: "-0.89548435241585164526"}
  witness: closed-form
- id: grid/ansari-bradley/size=28/tied/asymptotic/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["7", "18"], multiply: "14", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: ["5", "7", "-9", "-7", "-5", "7", "9", "-7", "-5", "-3", "9"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "105.5", pvalue: "0.015302087203234554259", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["105.5", "105.5"], null_mean: "3587/28", null_variance: "257125/2352", z: "-2.1621816886739979669"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=29/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["-7", "45", "-51", "1", "53", "-43", "9", "61", "77", "78", "79"], y: {range: ["62", "79"], multiply: "56", modulo: "148", add: "-70"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "76", pvalue: "0.40172567176954018957", n: "29", sizes: ["11", "18"], df: "1", score_sums: ["76", "149"], null_mean: "2475/29", null_variance: "104445/841", z: "-0.83854324304316509852"}
  witness: closed-form
- id: grid/ansari-bradley/size=28/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["8", "24"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, y: ["1", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "140", pvalue: "0.17349903966790709627", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["140", "70"], null_mean: "127.5", null_variance: "63767/756", z: "1.3610463587082944790"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=41/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {range: ["58", "82"], multiply: "48", modulo: "212", add: "-103"}, y: {join: [{range: ["59", "70"], multiply: "136", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "295", pvalue: "0.16339909171127779822", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["295", "146"], null_mean: "11025/41", null_variance: "589400/1681", z: "1.3937302041334293530"}
  witness: closed-form
- id: grid/ansari-bradley/size=41/tied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["57", "72"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, y: {join: [{join: [{range: ["58", "68"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "14"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "187.5", pvalue: "0.32905803861637218993", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["187.5", "253.5"], null_mean: "7056/41", null_variance: "418635/1681", z: "0.97601296682212329257"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=42/untied/asymptotic/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: {range: ["78", "103"], multiply: "64", modulo: "212", add: "-103"}, y: {join: [{range: ["79", "90"], multiply: "128", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "305", pvalue: "0.16229704111791940949", n: "42", sizes: ["26", "16"], df: "1", score_sums: ["305", "157"], null_mean: "286", null_variance: "45760/123", z: "0.98506105380340751764"}
  witness: closed-form
- id: grid/ansari-bradley/size=41/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["57", "65"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "16"}]}, y: {join: [{range: ["58", "73"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "245.5", pvalue: "0.12360931540714862781", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["245.5", "195.5"], null_mean: "11025/41", null_variance: "388295/1681", z: "-1.5397991655647465304"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=42/far/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["37", "38"], multiply: "84", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}, y: {range: ["38", "63"], multiply: "152", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "127", pvalue: "0.011071922627573138770", n: "42", sizes: ["16", "26"], df: "1", score_sums: ["127", "335"], null_mean: "176", null_variance: "45760/123", z: "-2.5404206124403667560"}
  witness: closed-form
- id: grid/ansari-bradley/size=61/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["20", "39"], multiply: "100", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["21", "57"], multiply: "188", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "344", pvalue: "0.31421632777776225597", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["344", "617"], null_mean: "23064/61", null_variance: "4271428/3721", z: "-1.0064142788724505230"}
  witness: closed-form
- id: grid/ansari-bradley/size=61/tied/asymptotic/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["39", "60"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "15"}]}, y: {join: [{range: ["40", "63"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "525", pvalue: "0.037530850069227224390", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["525", "436"], null_mean: "35557/61", null_variance: "19684703/18605", z: "-1.7800871443985896254"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=62/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["84", "117"], multiply: "72", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["85", "108"], multiply: "204", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "588", pvalue: "0.56306221624082309985", n: "62", sizes: ["38", "24"], df: "1", score_sums: ["588", "404"], null_mean: "608", null_variance: "72960/61", z: "-0.57829907881770269060"}
  witness: closed-form
- id: grid/ansari-bradley/size=61/tied/asymptotic/tie_scores=average/less
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["38", "61"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, y: {join: [{join: [{range: ["39", "67"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "418", pvalue: "0.11617923602560326310", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["418", "543"], null_mean: "23064/61", null_variance: "62301932/55815", z: "1.1943055381610071274"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=91/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {range: ["21", "75"], multiply: "272", modulo: "452", add: "-223"}, y: {join: [{range: ["22", "52"], multiply: "160", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1347", pvalue: "0.26905674783062955644", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["1347", "769"], null_mean: "116380/91", null_variance: "31437780/8281", z: "1.1052373704525697642"}
  witness: closed-form
- id: grid/ansari-bradley/size=91/tied/asymptotic/less
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["25", "79"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, y: {join: [{join: [{range: ["26", "52"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1390", pvalue: "0.037097217751370766954", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["1390", "728"], null_mean: "116490/91", null_variance: "31370603/8281", z: "1.7854124820046309168"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=92/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {range: ["44", "79"], multiply: "172", modulo: "452", add: "-223"}, y: {join: [{range: ["45", "95"], multiply: "184", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "877", pvalue: "0.61982117053983314972", n: "92", sizes: ["36", "56"], df: "1", score_sums: ["877", "1285"], null_mean: "846", null_variance: "50760/13", z: "0.49610381104337153560"}
  witness: closed-form
- id: grid/ansari-bradley/size=91/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["26", "62"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "18"}]}, y: {join: [{range: ["27", "62"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1141.5", pvalue: "0.022594767706269103453", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["1141.5", "974.5"], null_mean: "116380/91", null_variance: "30068412/8281", z: "-2.2802179086471018356"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=92/far/tied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["80", "135"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, y: {join: [{join: [{range: ["81", "97"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "19"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1494.5", pvalue: "0.0035130197812814962745", n: "92", sizes: ["56", "36"], df: "1", score_sums: ["1494.5", "667.5"], null_mean: "1316", null_variance: "1118196/299", z: "2.9188706352611859039"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=135/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["96", "170"], multiply: "268", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["97", "150"], multiply: "476", modulo: "652", add: "-322"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2688", pvalue: "0.43771938727014419078", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["2688", "1936"], null_mean: "2774.4", null_variance: "309876/25", z: "-0.77605013030583632125"}
  witness: closed-form
- id: grid/ansari-bradley/size=135/tied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["76", "118"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["77", "157"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1653", pvalue: "0.076438968361675467286", n: "135", sizes: ["54", "81"], df: "1", score_sums: ["1653", "2971"], null_mean: "1849.6", null_variance: "41249199/3350", z: "-1.7717325221748017854"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=136/untied/asymptotic/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["23", "97"], multiply: "236", modulo: "668", add: "-331"}, {range: ["337", "343"]}]}, y: {range: ["24", "77"], multiply: "256", modulo: "668", add: "-330"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2730", pvalue: "0.18924068330432785536", n: "136", sizes: ["82", "54"], df: "1", score_sums: ["2730", "1962"], null_mean: "2829", null_variance: "12636.2", z: "-0.88069787620345125872"}
  witness: closed-form
- id: grid/ansari-bradley/size=135/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["76", "156"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, y: {join: [{join: [{range: ["77", "119"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "8939/3", pvalue: "0.064450764761231729432", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["8939/3", "4933/3"], null_mean: "2774.4", null_variance: "41284299/3350", z: "1.8490488119300044245"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=200/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {range: ["30", "109"], multiply: "620", modulo: "964", add: "-479"}, y: {join: [{range: ["31", "142"], multiply: "304", modulo: "964", add: "-478"}, {range: ["485", "492"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4196", pvalue: "0.43651804336044589444", n: "200", sizes: ["80", "120"], df: "1", score_sums: ["4196", "5904"], null_mean: "4040", null_variance: "7999200/199", z: "0.77808646168288098453"}
  witness: closed-form
- id: grid/ansari-bradley/size=200/tied/asymptotic/less
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["13", "132"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, y: {join: [{join: [{range: ["14", "82"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "11"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6359", pvalue: "0.068205858702228591367", n: "200", sizes: ["120", "80"], df: "1", score_sums: ["6359", "3742"], null_mean: "6060.6", null_variance: "199725594/4975", z: "1.4892873499508471701"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=201/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {range: ["67", "187"], multiply: "604", modulo: "1004", add: "-499"}, y: {join: [{range: ["68", "139"], multiply: "360", modulo: "1004", add: "-498"}, {range: ["505", "512"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6362", pvalue: "0.27333462999958031368", n: "201", sizes: ["121", "80"], df: "1", score_sums: ["6362", "3839"], null_mean: "1234321/201", null_variance: "1645924280/40401", z: "1.0954155378406686170"}
  witness: closed-form
- id: grid/ansari-bradley/size=200/tied/asymptotic/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["12", "77"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{range: ["13", "132"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3710", pvalue: "0.049667391773853940279", n: "200", sizes: ["80", "120"], df: "1", score_sums: ["3710", "6390"], null_mean: "4040", null_variance: "7978488/199", z: "-1.6480871756400664915"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=201/far/tied/asymptotic/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["36", "110"], multiply: "162", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "46"}]}, y: {join: [{range: ["37", "116"], multiply: "79", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5380.5", pvalue: "5.4822954418679023937e-5", n: "201", sizes: ["121", "80"], df: "1", score_sums: ["5380.5", "4820.5"], null_mean: "1234321/201", null_variance: "7806046864/202005", z: "-3.8681906852620925356"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=2000/untied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["11", "1185"], multiply: "3460", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["12", "811"], multiply: "3712", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "595540", pvalue: "0.42379388032360952815", n: "2000", sizes: ["1200", "800"], df: "1", score_sums: ["595540", "405460"], null_mean: "600600", null_variance: "79999920000/1999", z: "-0.79985660888098859953"}
  witness: closed-form
- id: grid/ansari-bradley/size=2000/tied/asymptotic/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["52", "1207"], multiply: "1556", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["53", "852"], multiply: "763", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "591373", pvalue: "0.072317991348007087894", n: "2000", sizes: ["1200", "800"], df: "1", score_sums: ["591373", "409627"], null_mean: "600600", null_variance: "79979104800/1999", z: "-1.4587425406396868870"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=2000/untied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["11", "785"], multiply: "3460", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["12", "1211"], multiply: "3712", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "393086", pvalue: "0.24761720185472465974", n: "2000", sizes: ["800", "1200"], df: "1", score_sums: ["393086", "607914"], null_mean: "400400", null_variance: "79999920000/1999", z: "-1.1561563710188835211"}
  witness: closed-form
- id: grid/ansari-bradley/size=20000/tied/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["16", "12015"], multiply: "8613", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, y: {join: [{join: [{range: ["17", "7877"], multiply: "9244", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "139"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "120835779/2", pvalue: "0.040615608140299879711", n: "20000", sizes: ["12000", "8000"], df: "1", score_sums: ["120835779/2", "79192159/2"], null_mean: "300041907/5", null_variance: "20001103948842234/499975", z: "2.0474328051004914488"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=20000/tied/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{join: [{range: ["16", "7876"], multiply: "8613", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "139"}]}, y: {join: [{range: ["17", "12016"], multiply: "9244", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1504578259/38", pvalue: "0.040431618235804762600", n: "20000", sizes: ["8000", "12000"], df: "1", score_sums: ["1504578259/38", "2295801741/38"], null_mean: "40004000", null_variance: "2171032812352800/54283", z: "-2.0493119770339999665"}
  trap: ties
  witness: closed-form
- id: grid/ansari-bradley/size=9/small-unit/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["29", "34"]}], multiply: "1/1180591620717411303424", add: "0"}, y: ["-9/590295810358705651712", "1/590295810358705651712", "11/590295810358705651712"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.23672357063785736039", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["19", "6"], null_mean: "50/3", null_variance: "35/9", z: "1.1832159566199232085"}
  trap: scale
  witness: closed-form
- id: grid/ansari-bradley/size=9/large-unit/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["-8264141345021879123968", "24792424035065637371904", "-3541774862152233910272", "29514790517935282585600", "34237157000804927799296", "35417748621522339102720"], y: ["21250649172913403461632", "-21250649172913403461632", "-2361183241434822606848"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "15", pvalue: "0.39802471950693782398", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["15", "10"], null_mean: "50/3", null_variance: "35/9", z: "-0.84515425472851657751"}
  trap: scale
  witness: closed-form
- id: grid/ansari-bradley/size=9/offset/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["29", "34"]}], multiply: "1", add: "1700000000"}, y: ["1699999994", "1699999978", "1700000014"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.23672357063785736039", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["19", "6"], null_mean: "50/3", null_variance: "35/9", z: "1.1832159566199232085"}
  trap: scale
  witness: closed-form
- id: grid/ansari-bradley/size=9/offset/asymptotic/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["29", "34"]}], multiply: "1", add: "1700000000"}, y: ["1699999994", "1699999978", "1700000014"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "19", pvalue: "0.23672357063785736039", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["19", "6"], null_mean: "50/3", null_variance: "35/9", z: "1.1832159566199232085"}
  trap: scale
  witness: closed-form
- id: grid/ansari-bradley/size=9/infinities/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: ["inf", "13", "29", "30", "31", "32"], y: ["14", "-2", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "18", pvalue: "0.49896229860376102001", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["18", "7"], null_mean: "50/3", null_variance: "35/9", z: "0.67612340378281326201"}
  trap: special-values
  witness: closed-form
- id: grid/ansari-bradley/size=9/missing/asymptotic/nan_policy=omit
  procedure: ansari_bradley_test
  inputs: {x: ["NaN", "-19", "-3", "13", "-23", "29", "30", "0.5"], y: ["0.25", "-10", "10", "-22", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "20", pvalue: "0.27741229217233360800", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["20", "16"], null_mean: "252/11", null_variance: "868/121", z: "-1.0861507732834090587"}
  trap: missing-values
  witness: closed-form
- id: grid/ansari-bradley/size=9/missing/asymptotic/nan_policy=omit/tie_scores=average
  procedure: ansari_bradley_test
  inputs: {x: ["NaN", "-19", "-3", "13", "-23", "29", "30", "0.5"], y: ["0.25", "-10", "10", "-22", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: omit}
  expect: {statistic: "20", pvalue: "0.27741229217233360800", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["20", "16"], null_mean: "252/11", null_variance: "868/121", z: "-1.0861507732834090587"}
  trap: missing-values
  witness: closed-form
- id: grid/ansari-bradley/size=41/highest/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "110", pvalue: "4.2846104140087952120e-8", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["110", "331"], null_mean: "8820/41", null_variance: "618870/1681", z: "-5.4787004373660852156"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/size=41/highest/asymptotic/tie_scores=average/greater
  procedure: ansari_bradley_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "110", pvalue: "2.1423052070043976060e-8", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["110", "331"], null_mean: "8820/41", null_variance: "618870/1681", z: "-5.4787004373660852156"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/size=41/lowest/asymptotic/less
  procedure: ansari_bradley_test
  inputs: {x: {range: ["11", "31"]}, y: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "331", pvalue: "2.1423052070043976060e-8", n: "41", sizes: ["21", "20"], df: "1", score_sums: ["331", "110"], null_mean: "9261/41", null_variance: "618870/1681", z: "5.4787004373660852156"}
  trap: far-tail
  witness: closed-form
- id: grid/ansari-bradley/size=41/balanced/asymptotic
  procedure: ansari_bradley_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "210", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], df: "1", score_sums: ["210", "210"], null_mean: "210", null_variance: "4400/13", z: "0"}
  witness: closed-form
- id: grid/mood/size=4/untied/exact
  procedure: mood_test
  inputs: {x: ["1", "-15"], y: ["-10", "25"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.5", pvalue: "1", n: "4", sizes: ["2", "2"], df: "1", score_sums: ["2.5", "2.5"]}
  witness: brute-force
- id: grid/mood/size=5/untied/exact/tie_scores=average/less
  procedure: mood_test
  inputs: {x: ["1", "-19"], y: ["-18", "-6", "25"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.9", n: "5", sizes: ["2", "3"], df: "1", score_sums: ["5", "5"]}
  witness: brute-force
- id: grid/mood/size=5/untied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: ["1", "-19", "5"], y: ["-18", "25"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5", pvalue: "0.8", n: "5", sizes: ["3", "2"], df: "1", score_sums: ["5", "5"]}
  witness: brute-force
- id: grid/mood/size=6/untied/exact
  procedure: mood_test
  inputs: {x: ["1", "25"], y: ["18", "-10", "6", "22"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "8.5", pvalue: "2/3", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["8.5", "9"]}
  witness: brute-force
- id: grid/mood/size=6/tied/exact/greater
  procedure: mood_test
  inputs: {x: ["2", "-2", "2", "2"], y: ["0", "0"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "13", pvalue: "1/15", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["13", "2"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=7/untied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: ["1", "-11", "21", "9", "25"], y: ["6", "14"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "26", pvalue: "2/7", n: "7", sizes: ["5", "2"], df: "1", score_sums: ["26", "2"]}
  witness: brute-force
- id: grid/mood/size=6/tied/exact/tie_scores=average/less
  procedure: mood_test
  inputs: {x: ["2", "-2"], y: ["0", "0", "2", "2"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "55/6", pvalue: "1", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["55/6", "25/3"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=6/tied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: ["0", "0", "2", "2"], y: ["2", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "10", pvalue: "7/15", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["10", "2"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=9/untied/exact
  procedure: mood_test
  inputs: {x: ["-3", "17", "-15", "5", "25", "-7"], y: ["-2", "29", "30"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "34", pvalue: "25/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["34", "26"]}
  witness: brute-force
- id: grid/mood/size=9/tied/exact/less
  procedure: mood_test
  inputs: {x: ["-1", "-3", "-3", "-3", "-3", "3"], y: ["3", "3", "3"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "31.25", pvalue: "2/3", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["31.25", "18.75"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=10/untied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: ["9", "-23", "-3", "17"], y: {range: ["29", "34"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "41", pvalue: "4/7", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["41", "41.5"]}
  witness: brute-force
- id: grid/mood/size=9/tied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: ["-1", "-3", "-3", "3", "3", "3"], y: ["-3", "-1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "293/6", pvalue: "19/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["293/6", "67/6"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=10/untied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: ["-3", "13", "-23", "-7", "9", "25"], y: {range: ["29", "32"]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "41.5", pvalue: "4/7", n: "10", sizes: ["6", "4"], df: "1", score_sums: ["41.5", "41"]}
  witness: brute-force
- id: grid/mood/size=10/far/tied/exact/tie_scores=average/two_sided=distance
  procedure: mood_test
  inputs: {x: ["4", "4", "4", "4"], y: ["-2", "0", "-2", "0", "2", "0"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "41", pvalue: "37/105", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["41", "41.5"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=13/untied/exact
  procedure: mood_test
  inputs: {x: ["-15", "9", "33", "-11", "13", "-31", "37", "38"], y: ["-6", "22", "-18", "10", "-30"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "130", pvalue: "6/13", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["130", "52"]}
  witness: brute-force
- id: grid/mood/size=13/tied/exact
  procedure: mood_test
  inputs: {x: ["5", "5", "5", "5", "5"], y: ["-5", "-5", "-5", "-3", "-3", "-3", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "80", pvalue: "4/11", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["80", "87.5"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=14/untied/exact/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: ["25", "-27", "-3", "21", "-31", "-7", "17", "41", "42"], y: ["26", "-22", "6", "34", "-14"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "162.25", pvalue: "306/1001", n: "14", sizes: ["9", "5"], df: "1", score_sums: ["162.25", "65.25"]}
  witness: brute-force
- id: grid/mood/size=13/tied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: ["-5", "-5", "-5", "-3", "-3", "-3", "-1", "-1"], y: ["5", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "92", pvalue: "38/143", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["92", "90"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=13/tied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: ["-1", "1", "1", "3", "5"], y: {values: ["5"], repeat: "8"}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "89.5", pvalue: "1/143", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["89.5", "32"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=19/untied/exact
  procedure: mood_test
  inputs: {x: ["53", "-27", "9", "45", "-35", "1", "37"], y: {range: ["61", "72"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "280", pvalue: "3037/12597", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["280", "290"]}
  witness: brute-force
- id: grid/mood/size=19/tied/exact/less
  procedure: mood_test
  inputs: {x: ["2", "4", "-6", "-2", "0", "4", "-6", "-4", "0", "4", "-6", "-4"], y: {values: ["6"], repeat: "7"}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "285", pvalue: "311/2652", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["285", "252"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=20/untied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: {range: ["83", "94"], multiply: "48", modulo: "116", add: "-55"}, y: ["42", "10", "-22", "-54", "30", "-2", "61", "62"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "353", pvalue: "31999/62985", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["353", "312"]}
  witness: brute-force
- id: grid/mood/size=19/tied/exact/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: ["0", "6", "6", "6", "6", "6", "6"], y: ["2", "4", "-6", "-2", "0", "4", "-6", "-4", "0", "4", "-6", "-4"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "827/3", pvalue: "4499/50388", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["827/3", "883/3"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=20/untied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: {range: ["83", "94"], multiply: "48", modulo: "116", add: "-55"}, y: ["42", "10", "-22", "-54", "30", "-2", "61", "62"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "353", pvalue: "21423/41990", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["353", "312"]}
  witness: brute-force
- id: grid/mood/size=20/far/tied/exact/less
  procedure: mood_test
  inputs: {x: ["4", "-4", "0", "6", "-2", "2", "-6", "0", "4", "-4", "2", "6"], y: ["-4", "6", "6", "6", "6", "6", "6", "6"]}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "333.5", pvalue: "36487/125970", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["333.5", "268"]}
  trap: ties
  witness: brute-force
- id: grid/mood/size=28/untied/exact
  procedure: mood_test
  inputs: {x: {join: [{range: ["21", "34"], multiply: "52", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["-22", "34", "-58", "-2", "54", "-38", "18", "74", "-18", "38", "-54"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1192.25", pvalue: "24409/40365", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["1192.25", "634.75"]}
  witness: counting
- id: grid/mood/size=28/tied/exact/greater
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["66", "72"], multiply: "13", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "10"}]}, y: ["6", "6", "2", "2", "2", "-2", "-2", "-6", "-6", "-6", "4"]}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1006.75", pvalue: "70919/161460", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["1006.75", "620.75"]}
  trap: ties
  witness: counting
- id: grid/mood/size=29/untied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: ["-31", "13", "57", "-47", "-3", "41", "-63", "-19", "77", "78", "79"], y: {range: ["12", "29"], multiply: "88", modulo: "148", add: "-70"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "965", pvalue: "1435562/5766215", n: "29", sizes: ["11", "18"], df: "1", score_sums: ["965", "1065"]}
  witness: counting
- id: grid/mood/size=28/tied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{range: ["65", "81"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, y: ["-6", "6", "4", "-2", "-4", "-6", "6", "6", "6", "6", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "9875/12", pvalue: "71884/1789515", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["9875/12", "12049/12"]}
  trap: ties
  witness: counting
- id: grid/mood/size=28/tied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: {join: [{range: ["65", "81"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "14", add: "-6"}, y: ["-6", "6", "4", "-2", "-4", "-6", "6", "6", "6", "6", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "774.75", pvalue: "27459/795340", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["774.75", "968.25"]}
  trap: ties
  witness: counting
- id: grid/mood/size=41/untied/exact
  procedure: mood_test
  inputs: {x: {range: ["26", "50"], multiply: "84", modulo: "212", add: "-103"}, y: {join: [{range: ["27", "38"], multiply: "152", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3110", pvalue: "893309309/2712564387", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["3110", "2630"]}
  witness: counting
- id: grid/mood/size=41/tied/exact
  procedure: mood_test
  inputs: {x: {join: [{range: ["81", "96"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, y: {join: [{join: [{range: ["82", "102"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1440", pvalue: "1623581927/51538723353", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["1440", "4125.5"]}
  trap: ties
  witness: counting
- id: grid/mood/size=40/untied/exact/tie_scores=average/less
  procedure: mood_test
  inputs: {x: {range: ["59", "82"], multiply: "136", modulo: "212", add: "-103"}, y: {join: [{range: ["60", "72"], multiply: "64", modulo: "212", add: "-102"}, {range: ["109", "111"]}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2808", pvalue: "950626838/6285210165", n: "40", sizes: ["24", "16"], df: "1", score_sums: ["2808", "2522"]}
  witness: counting
- id: grid/mood/size=41/tied/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["81", "93"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "12"}]}, y: {join: [{range: ["82", "97"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "14", add: "-6"}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "9383/3", pvalue: "4067937070/17179574451", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["9383/3", "7837/3"]}
  trap: ties
  witness: counting
- id: grid/mood/size=40/untied/exact/two_sided=distance
  procedure: mood_test
  inputs: {x: {range: ["58", "73"], multiply: "48", modulo: "212", add: "-103"}, y: {join: [{range: ["59", "78"], multiply: "136", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1770", pvalue: "95922404/283117575", n: "40", sizes: ["16", "24"], df: "1", score_sums: ["1770", "3560"]}
  witness: counting
- id: grid/mood/size=40/far/untied/exact/tie_scores=average/two_sided=distance
  procedure: mood_test
  inputs: {x: {range: ["109", "132"]}, y: {range: ["44", "59"], multiply: "80", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: exact, two_sided: distance, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2686", pvalue: "3640703263/20950700550", n: "40", sizes: ["24", "16"], df: "1", score_sums: ["2686", "2644"]}
  witness: counting
- id: grid/mood/size=9/small-unit/exact
  procedure: mood_test
  inputs: {x: {join: [{range: ["29", "34"]}], multiply: "1/1180591620717411303424", add: "0"}, y: ["7/590295810358705651712", "-5/590295810358705651712", "9/590295810358705651712"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "31", pvalue: "17/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["31", "29"]}
  trap: scale
  witness: brute-force
- id: grid/mood/size=9/large-unit/exact
  procedure: mood_test
  inputs: {x: ["5902958103587056517120", "29514790517935282585600", "-8264141345021879123968", "15347691069326346944512", "34237157000804927799296", "35417748621522339102720"], y: ["30695382138652693889024", "-7083549724304467820544", "16528282690043758247936"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "47", pvalue: "10/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["47", "13"]}
  trap: scale
  witness: brute-force
- id: grid/mood/size=9/offset/exact
  procedure: mood_test
  inputs: {x: ["1700000017", "1700000001", "1699999985", "1700000021", "1700000029", "1700000030"], y: ["1699999986", "1699999998", "1700000010"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "47", pvalue: "10/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["47", "13"]}
  trap: scale
  witness: brute-force
- id: grid/mood/size=9/offset/exact/tie_scores=average
  procedure: mood_test
  inputs: {x: ["1700000017", "1700000001", "1699999985", "1700000021", "1700000029", "1700000030"], y: ["1699999986", "1699999998", "1700000010"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "47", pvalue: "10/21", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["47", "13"]}
  trap: scale
  witness: brute-force
- id: grid/mood/size=9/infinities/exact
  procedure: mood_test
  inputs: {x: ["inf", "21", "29", "30", "31", "32"], y: ["-6", "14", "-inf"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "31", pvalue: "17/42", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["31", "29"]}
  trap: special-values
  witness: brute-force
- id: grid/mood/size=9/missing/exact/nan_policy=omit
  procedure: mood_test
  inputs: {x: ["NaN", "-23", "-7", "9", "25", "29", "30", "0.5"], y: ["0.25", "6", "-18", "10", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "86", pvalue: "10/33", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["86", "24"]}
  trap: missing-values
  witness: brute-force
- id: grid/mood/size=9/missing/exact/nan_policy=omit/tie_scores=average
  procedure: mood_test
  inputs: {x: ["NaN", "-23", "-7", "9", "25", "29", "30", "0.5"], y: ["0.25", "6", "-18", "10", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: average, nan_policy: omit}
  expect: {statistic: "86", pvalue: "10/33", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["86", "24"]}
  trap: missing-values
  witness: brute-force
- id: grid/mood/size=41/highest/exact
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4970", pvalue: "1/134564468610", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["4970", "770"]}
  trap: far-tail
  witness: counting
- id: grid/mood/size=41/highest/exact/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: greater, method: exact, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4970", pvalue: "1/269128937220", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["4970", "770"]}
  trap: far-tail
  witness: counting
- id: grid/mood/size=41/lowest/exact/less
  procedure: mood_test
  inputs: {x: {range: ["11", "31"]}, y: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}}
  options: {alternative: less, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "770", pvalue: "1/269128937220", n: "41", sizes: ["21", "20"], df: "1", score_sums: ["770", "4970"]}
  trap: far-tail
  witness: counting
- id: grid/mood/size=41/balanced/exact
  procedure: mood_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2660", pvalue: "1", n: "40", sizes: ["20", "20"], df: "1", score_sums: ["2660", "2660"]}
  witness: counting
- id: grid/mood/size=4/untied/asymptotic
  procedure: mood_test
  inputs: {x: ["17", "-3"], y: ["-10", "25"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.5", pvalue: "0.083264516663550401855", n: "4", sizes: ["2", "2"], df: "1", score_sums: ["0.5", "4.5"], null_mean: "2.5", null_variance: "4/3", z: "-1.7320508075688772935"}
  witness: closed-form
- id: grid/mood/size=5/untied/asymptotic/tie_scores=average/less
  procedure: mood_test
  inputs: {x: ["9", "-7"], y: ["6", "18", "25"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.50000000000000000000", n: "5", sizes: ["2", "3"], df: "1", score_sums: ["4", "6"], null_mean: "4", null_variance: "4.2", z: "0"}
  witness: closed-form
- id: grid/mood/size=6/untied/asymptotic
  procedure: mood_test
  inputs: {x: ["25", "26"], y: ["18", "2", "-14", "14"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "8.5", pvalue: "0.39802471950693782398", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["8.5", "9"], null_mean: "35/6", null_variance: "448/45", z: "0.84515425472851657751"}
  witness: closed-form
- id: grid/mood/size=6/tied/asymptotic/greater
  procedure: mood_test
  inputs: {x: ["0", "0", "2", "2"], y: ["0", "0"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.13177623864148636519", n: "6", sizes: ["4", "2"], df: "1", score_sums: ["10", "2"], null_mean: "8", null_variance: "3.2", z: "1.1180339887498948482"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=7/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["-11", "5", "21", "-7", "25"], y: ["6", "22"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "24", pvalue: "0.37109336952269757379", n: "7", sizes: ["5", "2"], df: "1", score_sums: ["24", "4"], null_mean: "20", null_variance: "20", z: "0.89442719099991587856"}
  witness: closed-form
- id: grid/mood/size=6/tied/asymptotic/tie_scores=average/less
  procedure: mood_test
  inputs: {x: ["0", "0"], y: ["0", "0", "2", "2"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.5", pvalue: "0.13177623864148636519", n: "6", sizes: ["2", "4"], df: "1", score_sums: ["4.5", "13"], null_mean: "35/6", null_variance: "64/45", z: "-1.1180339887498948482"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=9/untied/asymptotic
  procedure: mood_test
  inputs: {x: ["13", "25", "-15", "-3", "9", "21"], y: ["2", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "31", pvalue: "0.30505885926167825581", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["31", "29"], null_mean: "40", null_variance: "77", z: "-1.0256451881367415395"}
  witness: closed-form
- id: grid/mood/size=9/tied/asymptotic/less
  procedure: mood_test
  inputs: {x: ["1", "-1", "-3", "3", "-1", "-3"], y: ["3", "3", "3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "35.25", pvalue: "0.45000204804059129355", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["35.25", "18.75"], null_mean: "36", null_variance: "35.625", z: "-0.12565617248750865209"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=10/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["17", "-19", "-3", "13"], y: ["-2", "26", "2", "-22", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "21", pvalue: "0.31187296478602242628", n: "10", sizes: ["4", "6"], df: "1", score_sums: ["21", "61.5"], null_mean: "33", null_variance: "140.8", z: "-1.0112997936948631294"}
  witness: closed-form
- id: grid/mood/size=9/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["-3", "-3", "3", "3", "3", "3"], y: ["-1", "-3", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "148/3", pvalue: "0.070261225463377787398", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["148/3", "32/3"], null_mean: "40", null_variance: "319/12", z: "1.8102229147386605987"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=10/far/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["0", "4", "4", "4", "4", "4"], y: ["-2", "-4", "4", "-4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "221/6", pvalue: "0.066493081722063760628", n: "10", sizes: ["6", "4"], df: "1", score_sums: ["221/6", "137/3"], null_mean: "49.5", null_variance: "2144/45", z: "-1.8350850970548575138"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=13/untied/asymptotic
  procedure: mood_test
  inputs: {x: {range: ["37", "44"]}, y: ["34", "6", "-22", "18", "-10"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "92", pvalue: "0.37737955917024445867", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["92", "90"], null_mean: "112", null_variance: "1540/3", z: "-0.88273482950474952967"}
  witness: closed-form
- id: grid/mood/size=13/tied/asymptotic
  procedure: mood_test
  inputs: {x: ["5", "5", "5", "5", "5"], y: ["-3", "-3", "-3", "-1", "-1", "-1", "1", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "80", pvalue: "0.34128721897815254206", n: "13", sizes: ["5", "8"], df: "1", score_sums: ["80", "87.5"], null_mean: "1675/26", null_variance: "181125/676", z: "0.95162495874782584552"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=14/untied/asymptotic/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: ["-31", "17", "-11", "37", "9", "-19", "29", "41", "42"], y: ["30", "-22", "2", "26", "-26"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "160.25", pvalue: "0.30092248373171172613", n: "14", sizes: ["9", "5"], df: "1", score_sums: ["160.25", "67.25"], null_mean: "146.25", null_variance: "720", z: "0.52174919474995092916"}
  witness: closed-form
- id: grid/mood/size=13/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["-3", "-5", "3", "1", "-3", "-5", "3", "1"], y: ["-5", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "211/3", pvalue: "0.026473263041999815159", n: "13", sizes: ["8", "5"], df: "1", score_sums: ["211/3", "335/3"], null_mean: "112", null_variance: "41245/117", z: "-2.2191979124155719795"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=19/untied/asymptotic
  procedure: mood_test
  inputs: {x: ["-35", "13", "-55", "-7", "41", "-27", "21"], y: ["-22", "-54", "30", "-2", "-34", "50", "18", "-14", "-46", "38", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "180", pvalue: "0.60325930521118761550", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["180", "390"], null_mean: "210", null_variance: "3332", z: "-0.51971919650642780040"}
  witness: closed-form
- id: grid/mood/size=19/tied/asymptotic/less
  procedure: mood_test
  inputs: {x: ["-2", "0", "-2", "0", "2", "0", "2", "4", "2", "4", "6", "4"], y: {values: ["8"], repeat: "7"}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "283.5", pvalue: "0.11648705493099726364", n: "19", sizes: ["12", "7"], df: "1", score_sums: ["283.5", "252"], null_mean: "6426/19", null_variance: "3038245/1444", z: "-1.1927326103329416946"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=20/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {range: ["55", "66"], multiply: "84", modulo: "116", add: "-55"}, y: ["14", "38", "-54", "-30", "-6", "18", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "357", pvalue: "0.52826532805263418623", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["357", "308"], null_mean: "399", null_variance: "4435.2", z: "-0.63065622388689127031"}
  witness: closed-form
- id: grid/mood/size=19/tied/asymptotic/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: ["-6", "8", "8", "8", "8", "8", "8"], y: ["-2", "0", "6", "-6", "-4", "2", "4", "-8", "-6", "0", "6", "8"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "869/3", pvalue: "0.045450300037302676403", n: "19", sizes: ["7", "12"], df: "1", score_sums: ["869/3", "841/3"], null_mean: "210", null_variance: "379694/171", z: "1.6906660596749195153"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=20/far/tied/asymptotic/less
  procedure: mood_test
  inputs: {x: ["-3", "-3", "-3", "-1", "-1", "-1", "1", "1", "1", "3", "3", "3"], y: {values: ["9"], repeat: "8"}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "327", pvalue: "0.20144488828064786073", n: "20", sizes: ["12", "8"], df: "1", score_sums: ["327", "288"], null_mean: "369", null_variance: "239508/95", z: "-0.83647137005607858460"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=28/untied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["31", "44"], multiply: "92", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["6", "50", "-54", "-10", "34", "-70", "-26", "18", "62", "-42", "2"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1256.25", pvalue: "0.33759447978060419467", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["1256.25", "570.75"], null_mean: "1109.25", null_variance: "70499/3", z: "0.95892906832805513668"}
  witness: closed-form
- id: grid/mood/size=28/tied/asymptotic/greater
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["48", "59"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: ["-7", "-7", "11", "11", "1", "1", "1", "-9", "-9", "-9", "9"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1363.25", pvalue: "0.033251733406854720407", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["1363.25", "441.75"], null_mean: "30685/28", null_variance: "224674703/10584", z: "1.8350150009676315068"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=29/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["53", "-7", "-67", "21", "-39", "49", "-11", "-71", "77", "78", "79"], y: {range: ["68", "85"], multiply: "52", modulo: "148", add: "-70"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "1037", pvalue: "0.10815529792669661095", n: "29", sizes: ["11", "18"], df: "1", score_sums: ["1037", "993"], null_mean: "770", null_variance: "27621", z: "1.6065400711858509493"}
  witness: closed-form
- id: grid/mood/size=28/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{range: ["49", "65"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, y: ["-5", "-1", "13", "13", "13", "13", "13", "13", "13", "13", "13"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "895.25", pvalue: "0.10713879117102595753", n: "28", sizes: ["17", "11"], df: "1", score_sums: ["895.25", "931.75"], null_mean: "1109.25", null_variance: "2857921/162", z: "-1.6111878225394971912"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=41/untied/asymptotic
  procedure: mood_test
  inputs: {x: {range: ["40", "64"], multiply: "152", modulo: "212", add: "-103"}, y: {join: [{range: ["41", "52"], multiply: "48", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3132", pvalue: "0.35228243940584920647", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["3132", "2608"], null_mean: "3500", null_variance: "156520", z: "-0.93017122210257867845"}
  witness: closed-form
- id: grid/mood/size=41/tied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["43", "58"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, y: {join: [{join: [{range: ["44", "62"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1541.25", pvalue: "0.075860313824324823713", n: "41", sizes: ["16", "25"], df: "1", score_sums: ["1541.25", "4154.25"], null_mean: "91128/41", null_variance: "990612195/6724", z: "-1.7752276026218447632"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=42/untied/asymptotic/tie_scores=average/less
  procedure: mood_test
  inputs: {x: {range: ["86", "111"], multiply: "136", modulo: "212", add: "-103"}, y: {join: [{range: ["87", "98"], multiply: "64", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3426.5", pvalue: "0.17348003175816318802", n: "42", sizes: ["26", "16"], df: "1", score_sums: ["3426.5", "2744"], null_mean: "22919/6", null_variance: "1574144/9", z: "-0.94050211846381957490"}
  witness: closed-form
- id: grid/mood/size=41/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["44", "56"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "12"}]}, y: {join: [{range: ["45", "60"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4213.5", pvalue: "0.039559115066889900870", n: "41", sizes: ["25", "16"], df: "1", score_sums: ["4213.5", "1526.5"], null_mean: "3500", null_variance: "4926570/41", z: "2.0583232365457288852"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=42/far/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{range: ["17", "18"], multiply: "128", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}, y: {range: ["18", "43"], multiply: "76", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "3188", pvalue: "0.045268207581289048972", n: "42", sizes: ["16", "26"], df: "1", score_sums: ["3188", "2982.5"], null_mean: "7052/3", null_variance: "1574144/9", z: "2.0021536623568769256"}
  witness: closed-form
- id: grid/mood/size=61/untied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["79", "98"], multiply: "204", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["80", "116"], multiply: "100", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "9162", pvalue: "0.10631209222562801764", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["9162", "9748"], null_mean: "7440", null_variance: "5684532/5", z: "1.6149935474272012008"}
  witness: closed-form
- id: grid/mood/size=61/tied/asymptotic/greater
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["62", "90"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["63", "86"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "13503", pvalue: "0.022957093067821921682", n: "61", sizes: ["37", "24"], df: "1", score_sums: ["13503", "5331"], null_mean: "696858/61", null_variance: "20182722852/18605", z: "1.9961813553270705771"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=62/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{range: ["72", "105"], multiply: "228", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["73", "96"], multiply: "72", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "13217.5", pvalue: "0.34384516722796993297", n: "62", sizes: ["38", "24"], df: "1", score_sums: ["13217.5", "6638"], null_mean: "12169.5", null_variance: "1225728", z: "0.94659505006383099092"}
  witness: closed-form
- id: grid/mood/size=61/tied/asymptotic/tie_scores=average/less
  procedure: mood_test
  inputs: {x: {join: [{range: ["63", "86"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, y: {join: [{join: [{range: ["64", "87"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "13"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "16495/3", pvalue: "0.026786907502364777024", n: "61", sizes: ["24", "37"], df: "1", score_sums: ["16495/3", "40235/3"], null_mean: "7440", null_variance: "925839826/915", z: "-1.9302665855773073579"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=91/untied/asymptotic
  procedure: mood_test
  inputs: {x: {range: ["58", "112"], multiply: "160", modulo: "452", add: "-223"}, y: {join: [{range: ["59", "89"], multiply: "172", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "34300", pvalue: "0.20725545094765619827", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["34300", "28490"], null_mean: "37950", null_variance: "8376324", z: "-1.2611482181097958473"}
  witness: closed-form
- id: grid/mood/size=91/tied/asymptotic/less
  procedure: mood_test
  inputs: {x: {join: [{range: ["62", "116"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, y: {join: [{join: [{range: ["63", "89"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "130811/4", pvalue: "0.035174498866486845477", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["130811/4", "119801/4"], null_mean: "3445915/91", null_variance: "134886361599/16562", z: "-1.8096569802971356101"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=92/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {range: ["48", "83"], multiply: "184", modulo: "452", add: "-223"}, y: {join: [{range: ["49", "99"], multiply: "328", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "22555", pvalue: "0.33973248095728820867", n: "92", sizes: ["36", "56"], df: "1", score_sums: ["22555", "42328"], null_mean: "25389", null_variance: "8811936", z: "-0.95469396841681417712"}
  witness: closed-form
- id: grid/mood/size=91/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["63", "103"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "14"}]}, y: {join: [{range: ["64", "99"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "41860.5", pvalue: "0.16409702927068685534", n: "91", sizes: ["55", "36"], df: "1", score_sums: ["41860.5", "20929.5"], null_mean: "37950", null_variance: "2156296769/273", z: "1.3914235439211890876"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=92/far/tied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["31", "86"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, y: {join: [{join: [{range: ["32", "53"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "14"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "31488", pvalue: "0.0066414494122519980037", n: "92", sizes: ["56", "36"], df: "1", score_sums: ["31488", "33067"], null_mean: "903770/23", null_variance: "56882246400/6877", z: "-2.7143074624310150308"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=135/untied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["67", "141"], multiply: "420", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["68", "121"], multiply: "204", modulo: "652", add: "-322"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "131191", pvalue: "0.29188191459853774976", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["131191", "73829"], null_mean: "123012", null_variance: "301083804/5", z: "1.0540021897395391170"}
  witness: closed-form
- id: grid/mood/size=135/tied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["59", "102"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "10"}]}, y: {join: [{range: ["60", "140"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "388275/4", pvalue: "0.050033948306313515520", n: "135", sizes: ["54", "81"], df: "1", score_sums: ["388275/4", "431117/4"], null_mean: "81939.2", null_variance: "99838795398/1675", z: "1.9596736379944919370"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=136/untied/asymptotic/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: {join: [{range: ["37", "111"], multiply: "488", modulo: "668", add: "-331"}, {range: ["337", "343"]}]}, y: {range: ["38", "91"], multiply: "156", modulo: "668", add: "-330"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "266137/2", pvalue: "0.19851757205182376214", n: "136", sizes: ["82", "54"], df: "1", score_sums: ["266137/2", "76541.5"], null_mean: "252765/2", null_variance: "311608692/5", z: "0.84692819808737094736"}
  witness: closed-form
- id: grid/mood/size=135/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{range: ["59", "139"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, y: {join: [{join: [{range: ["60", "104"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "9"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "328951/3", pvalue: "0.084273804185358557715", n: "135", sizes: ["81", "54"], df: "1", score_sums: ["328951/3", "286109/3"], null_mean: "123012", null_variance: "20066819337/335", z: "-1.7264092981385276645"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=200/untied/asymptotic
  procedure: mood_test
  inputs: {x: {range: ["96", "175"], multiply: "396", modulo: "964", add: "-479"}, y: {join: [{range: ["97", "208"], multiply: "704", modulo: "964", add: "-478"}, {range: ["485", "492"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "245578", pvalue: "0.30861294738719181608", n: "200", sizes: ["80", "120"], df: "1", score_sums: ["245578", "421072"], null_mean: "266660", null_variance: "428757120", z: "-1.0181368032737011189"}
  witness: closed-form
- id: grid/mood/size=200/tied/asymptotic/less
  procedure: mood_test
  inputs: {x: {join: [{range: ["73", "192"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, y: {join: [{join: [{range: ["74", "142"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "11"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1475767/4", pvalue: "0.067480596543973473134", n: "200", sizes: ["120", "80"], df: "1", score_sums: ["1475767/4", "1189621/4"], null_mean: "1999041/5", null_variance: "2121231831246/4975", z: "-1.4948208892278830490"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=201/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {range: ["71", "191"], multiply: "236", modulo: "1004", add: "-499"}, y: {join: [{range: ["72", "143"], multiply: "648", modulo: "1004", add: "-498"}, {range: ["505", "512"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "377687", pvalue: "0.15654255184650480669", n: "201", sizes: ["121", "80"], df: "1", score_sums: ["377687", "299013"], null_mean: "1222100/3", null_variance: "3949533896/9", z: "-1.4167960946675284775"}
  witness: closed-form
- id: grid/mood/size=200/tied/asymptotic/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["73", "141"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "11"}]}, y: {join: [{range: ["74", "193"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "922300/3", pvalue: "0.024215863746801266951", n: "200", sizes: ["80", "120"], df: "1", score_sums: ["922300/3", "1077650/3"], null_mean: "266660", null_variance: "84938498400/199", z: "1.9735606002462009813"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=201/far/tied/asymptotic/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["86", "176"], multiply: "162", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "30"}]}, y: {join: [{range: ["87", "166"], multiply: "79", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "2812565/6", pvalue: "0.0013910419965549632059", n: "201", sizes: ["121", "80"], df: "1", score_sums: ["2812565/6", "1247635/6"], null_mean: "1222100/3", null_variance: "423480111472/1005", z: "2.9908430991471862807"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=2000/untied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["8", "1182"], multiply: "3992", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["9", "808"], multiply: "7056", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "406575140", pvalue: "0.31423623669419679558", n: "2000", sizes: ["1200", "800"], df: "1", score_sums: ["406575140", "260091360"], null_mean: "399999900", null_variance: "42687957312000", z: "1.0063728750559767616"}
  witness: closed-form
- id: grid/mood/size=2000/tied/asymptotic/greater
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["67", "1222"], multiply: "763", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["68", "867"], multiply: "1459", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "410739978", pvalue: "0.049651863513583830137", n: "2000", sizes: ["1200", "800"], df: "1", score_sums: ["410739978", "511767769/2"], null_mean: "799948635/2", null_variance: "170562679373505285/3998", z: "1.6482385597767326994"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=2000/untied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{range: ["8", "782"], multiply: "3992", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["9", "1208"], multiply: "7056", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "276258522", pvalue: "0.14207952852305866599", n: "2000", sizes: ["800", "1200"], df: "1", score_sums: ["276258522", "390407978"], null_mean: "266666600", null_variance: "42687957312000", z: "1.4680909169022993428"}
  witness: closed-form
- id: grid/mood/size=20000/tied/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["14", "12013"], multiply: "5665", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, y: {join: [{join: [{range: ["15", "7909"], multiply: "15498", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "105"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "395894979031", pvalue: "0.047840609341323916149", n: "20000", sizes: ["12000", "8000"], df: "1", score_sums: ["395894979031", "541483171537/2"], null_mean: "3999819388797/10", null_variance: "4265631479488676719227597/999950", z: "-1.9787815259602269076"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=20000/tied/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: {join: [{join: [{range: ["14", "7907"], multiply: "5665", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "106"}]}, y: {join: [{range: ["15", "12014"], multiply: "15498", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "812352760100/3", pvalue: "0.046195147905172870589", n: "20000", sizes: ["8000", "12000"], df: "1", score_sums: ["812352760100/3", "1187647234900/3"], null_mean: "266666666000", null_variance: "85313024065716748454400/19999", z: "1.9936058285667507425"}
  trap: ties
  witness: closed-form
- id: grid/mood/size=9/small-unit/asymptotic
  procedure: mood_test
  inputs: {x: ["17/1180591620717411303424", "-23/1180591620717411303424", "29/1180591620717411303424", "15/590295810358705651712", "31/1180591620717411303424", "1/36893488147419103232"], y: ["-11/590295810358705651712", "5/590295810358705651712", "-5/590295810358705651712"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "46", pvalue: "0.49412454440926378186", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["46", "14"], null_mean: "40", null_variance: "77", z: "0.68376345875782769302"}
  trap: scale
  witness: closed-form
- id: grid/mood/size=9/large-unit/asymptotic
  procedure: mood_test
  inputs: {x: ["29514790517935282585600", "-8264141345021879123968", "15347691069326346944512", "-22431240793630814765056", "34237157000804927799296", "35417748621522339102720"], y: ["-16528282690043758247936", "25973015655783048675328", "7083549724304467820544"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "49", pvalue: "0.30505885926167825581", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["49", "11"], null_mean: "40", null_variance: "77", z: "1.0256451881367415395"}
  trap: scale
  witness: closed-form
- id: grid/mood/size=9/offset/asymptotic
  procedure: mood_test
  inputs: {x: ["1699999985", "1700000005", "1700000025", "1699999993", "1700000029", "1700000030"], y: ["1700000006", "1700000026", "1699999994"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "52", pvalue: "0.17146020606432731078", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["52", "8"], null_mean: "40", null_variance: "77", z: "1.3675269175156553860"}
  trap: scale
  witness: closed-form
- id: grid/mood/size=9/offset/asymptotic/tie_scores=average
  procedure: mood_test
  inputs: {x: ["1699999985", "1700000005", "1700000025", "1699999993", "1700000029", "1700000030"], y: ["1700000006", "1700000026", "1699999994"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "52", pvalue: "0.17146020606432731078", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["52", "8"], null_mean: "40", null_variance: "77", z: "1.3675269175156553860"}
  trap: scale
  witness: closed-form
- id: grid/mood/size=9/infinities/asymptotic
  procedure: mood_test
  inputs: {x: ["inf", "-15", "1", "17", "29", "30"], y: ["14", "-18", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "35", pvalue: "0.56881140041333725892", n: "9", sizes: ["6", "3"], df: "1", score_sums: ["35", "25"], null_mean: "40", null_variance: "77", z: "-0.56980288229818974418"}
  trap: special-values
  witness: closed-form
- id: grid/mood/size=9/missing/asymptotic/nan_policy=omit
  procedure: mood_test
  inputs: {x: ["NaN", "29", "30", "31", "32", "33", "34", "0.5"], y: ["0.25", "10", "-22", "-2", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "59", pvalue: "0.45667598049758217301", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["59", "51"], null_mean: "70", null_variance: "218.4", z: "-0.74433144769605430752"}
  trap: missing-values
  witness: closed-form
- id: grid/mood/size=9/missing/asymptotic/nan_policy=omit/tie_scores=average
  procedure: mood_test
  inputs: {x: ["NaN", "29", "30", "31", "32", "33", "34", "0.5"], y: ["0.25", "10", "-22", "-2", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: omit}
  expect: {statistic: "59", pvalue: "0.45667598049758217301", n: "11", omitted: "2", sizes: ["7", "4"], df: "1", score_sums: ["59", "51"], null_mean: "70", null_variance: "218.4", z: "-0.74433144769605430752"}
  trap: missing-values
  witness: closed-form
- id: grid/mood/size=41/highest/asymptotic
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4970", pvalue: "8.6608582787369613868e-8", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["4970", "770"], null_mean: "2800", null_variance: "164346", z: "5.3527894967522721604"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/size=41/highest/asymptotic/tie_scores=average/greater
  procedure: mood_test
  inputs: {x: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}, y: {range: ["11", "31"]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4970", pvalue: "4.3304291393684806934e-8", n: "41", sizes: ["20", "21"], df: "1", score_sums: ["4970", "770"], null_mean: "2800", null_variance: "164346", z: "5.3527894967522721604"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/size=41/lowest/asymptotic/less
  procedure: mood_test
  inputs: {x: {range: ["11", "31"]}, y: {join: [{range: ["1", "10"]}, {range: ["32", "41"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "770", pvalue: "4.3304291393684806934e-8", n: "41", sizes: ["21", "20"], df: "1", score_sums: ["770", "4970"], null_mean: "2940", null_variance: "164346", z: "-5.3527894967522721604"}
  trap: far-tail
  witness: closed-form
- id: grid/mood/size=41/balanced/asymptotic
  procedure: mood_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2660", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], df: "1", score_sums: ["2660", "2660"], null_mean: "2660", null_variance: "1872640/13", z: "0"}
  witness: closed-form
- id: grid/median/size=4/untied/exact
  procedure: median_test
  inputs: {groups: [["-7", "5"], ["25", "26"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "1/3", n: "4", median: "15", above: ["0", "2"], sizes: ["2", "2"], df: "1"}
  witness: brute-force
- id: grid/median/size=5/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["-3", "9"], ["-10", "25", "26"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "20/9", pvalue: "0.4", n: "5", median: "9", above: ["0", "2"], sizes: ["2", "3"], df: "1"}
  witness: brute-force
- id: grid/median/size=6/untied/exact
  procedure: median_test
  inputs: {groups: [["25", "26"], ["2", "-10", "22", "10"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.4", n: "6", median: "16", above: ["2", "1"], sizes: ["2", "4"], df: "1"}
  witness: brute-force
- id: grid/median/size=6/tied/exact/greater
  procedure: median_test
  inputs: {groups: [["-2", "0", "2", "2"], ["-2", "-2"]]}
  options: {at_median: below, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.2", n: "6", median: "-1", above: ["3", "0"], sizes: ["4", "2"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=7/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["-3", "-15", "17", "5", "25"], ["-6", "2"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "2.1", pvalue: "3/7", n: "7", median: "2", above: ["3", "0"], sizes: ["5", "2"], df: "1"}
  witness: brute-force
- id: grid/median/size=6/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["0", "2"], ["2", "-2", "-2", "-2"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.4", n: "6", median: "-1", above: ["2", "1"], sizes: ["2", "4"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=9/untied/exact
  procedure: median_test
  inputs: {groups: [["13", "-3", "-19", "17", "1", "-15"], ["29", "30", "31"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "5.625", pvalue: "2/21", n: "9", median: "13", above: ["1", "3"], sizes: ["6", "3"], df: "1"}
  witness: brute-force
- id: grid/median/size=9/tied/exact/less
  procedure: median_test
  inputs: {groups: [["1", "3", "-3", "-3", "-1", "-1"], ["3", "3", "3"]]}
  options: {at_median: below, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "5.625", pvalue: "1/21", n: "9", median: "1", above: ["1", "3"], sizes: ["6", "3"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=10/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["21", "-19", "-7", "5"], ["6", "-14", "29", "30", "31", "32"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "5/3", pvalue: "11/21", n: "10", median: "13.5", above: ["1", "4"], sizes: ["4", "6"], df: "1"}
  witness: brute-force
- id: grid/median/size=9/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["1", "1", "3", "3", "3", "3"], ["1", "-1", "-3"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "1/6", n: "9", median: "1", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=10/far/tied/exact/two_sided=probability
  procedure: median_test
  inputs: {groups: [["0", "4", "4", "4", "4", "4"], ["-2", "-2", "-2", "2"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: probability, continuity: true, nan_policy: raise}
  expect: {statistic: "20/3", pvalue: "1/21", n: "10", median: "3", above: ["5", "0"], sizes: ["6", "4"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=13/untied/exact
  procedure: median_test
  inputs: {groups: [["17", "-23", "5", "33", "37", "38", "39", "40"], ["-26", "22", "2", "-18", "30"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3757/1680", pvalue: "14/39", n: "13", median: "22", above: ["5", "1"], sizes: ["8", "5"], df: "1"}
  witness: brute-force
- id: grid/median/size=13/tied/exact
  procedure: median_test
  inputs: {groups: [["3", "5", "5", "5", "5"], ["-1", "-3", "5", "3", "-1", "-3", "-5", "3"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "9477/1600", pvalue: "82/1287", n: "13", median: "3", above: ["4", "1"], sizes: ["5", "8"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=14/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["-11", "37", "9", "-19", "29", "41", "42", "43", "44"], ["2", "26", "-26", "-2", "22"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "2.8", pvalue: "38/143", n: "14", median: "24", above: ["6", "1"], sizes: ["9", "5"], df: "1"}
  witness: brute-force
- id: grid/median/size=13/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["3", "3", "1", "-1", "-1", "-3", "-5", "-5"], ["-1", "5", "5", "5", "5"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "1573/420", pvalue: "4/39", n: "13", median: "1", above: ["2", "4"], sizes: ["8", "5"], df: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=19/untied/exact
  procedure: median_test
  inputs: {groups: [["1", "25", "49", "-43", "-19", "5", "29"], ["-46", "26", "-18", "54", "10", "-34", "38", "-6", "61", "62", "63", "64"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "2375/1512", pvalue: "1847/4199", n: "19", median: "25", above: ["2", "7"], sizes: ["7", "12"], df: "1"}
  witness: counting
- id: grid/median/size=19/tied/exact/less
  procedure: median_test
  inputs: {groups: [["-8", "-6", "0", "2", "8", "-8", "-2", "4", "6", "-6", "-4", "2"], ["-2", "4", "6", "8", "8", "8", "8"]]}
  options: {at_median: below, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "5491/840", pvalue: "73/4199", n: "19", median: "2", above: ["3", "6"], sizes: ["12", "7"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=20/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{range: ["35", "46"], multiply: "48", modulo: "116", add: "-55"}, ["-46", "38", "6", "-26", "58", "26", "61", "62"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "5/6", pvalue: "2729/4199", n: "20", median: "13", above: ["5", "5"], sizes: ["12", "8"], df: "1"}
  witness: counting
- id: grid/median/size=19/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["8", "-8", "8", "8", "8", "8", "8"], ["-2", "-2", "2", "6", "6", "-8", "-8", "-4", "0", "0", "4", "8"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "5491/840", pvalue: "83/4199", n: "19", median: "4", above: ["6", "3"], sizes: ["7", "12"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=20/far/tied/exact/at_median=above/less
  procedure: median_test
  inputs: {groups: [["2", "-2", "-2", "-2", "-6", "-6", "-6", "-6", "8", "8", "8", "4"], {values: ["8"], repeat: "8"}]}
  options: {at_median: above, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "120/11", pvalue: "11/8398", n: "20", median: "8", above: ["3", "8"], sizes: ["12", "8"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=28/untied/exact
  procedure: median_test
  inputs: {groups: [{join: [{range: ["55", "67"], multiply: "108", modulo: "148", add: "-71"}, {range: ["77", "80"]}]}, ["-54", "-22", "10", "42", "74", "-42", "-10", "22", "54", "-62", "-30"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "252/187", pvalue: "8654/19665", n: "28", median: "13.5", above: ["10", "4"], sizes: ["17", "11"], df: "1"}
  witness: counting
- id: grid/median/size=28/tied/exact/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["10", "16"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "10"}]}, ["0", "8", "-2", "8", "-2", "8", "-2", "6", "-2", "6", "-4"]]}
  options: {at_median: below, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "700/187", pvalue: "1181/19665", n: "28", median: "7", above: ["11", "3"], sizes: ["17", "11"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=29/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["73", "-31", "13", "57", "-47", "-3", "41", "-63", "77", "78", "79"], {range: ["48", "65"], multiply: "88", modulo: "148", add: "-70"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "9947/5940", pvalue: "50098/190095", n: "29", median: "10", above: ["7", "7"], sizes: ["11", "18"], df: "1"}
  witness: counting
- id: grid/median/size=28/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{range: ["9", "25"], multiply: "27", modulo: "37"}], multiply: "2", modulo: "18", add: "-8"}, ["4", "2", "0", "-2", "-6", "-8", "8", "8", "8", "8", "8"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "78652/36465", pvalue: "11279/45885", n: "28", median: "0", above: ["6", "7"], sizes: ["17", "11"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=41/untied/exact
  procedure: median_test
  inputs: {groups: [{range: ["86", "110"], multiply: "84", modulo: "212", add: "-103"}, {join: [{range: ["87", "98"], multiply: "152", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1107/560", pvalue: "378633/1363783", n: "41", median: "-3", above: ["10", "10"], sizes: ["25", "16"], df: "1"}
  witness: counting
- id: grid/median/size=41/tied/exact
  procedure: median_test
  inputs: {groups: [{join: [{range: ["93", "108"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["94", "106"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "12"}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "21689/6720", pvalue: "567419/4091349", n: "41", median: "2", above: ["5", "15"], sizes: ["16", "25"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=42/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{range: ["58", "83"], multiply: "152", modulo: "212", add: "-103"}, {join: [{range: ["59", "66"], multiply: "48", modulo: "212", add: "-102"}, {range: ["109", "116"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "189/52", pvalue: "151241/1363783", n: "42", median: "23.5", above: ["10", "11"], sizes: ["26", "16"], df: "1"}
  witness: counting
- id: grid/median/size=41/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["93", "105"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "12"}]}, {join: [{range: ["94", "109"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "20787/3500", pvalue: "1161/47027", n: "41", median: "2", above: ["16", "4"], sizes: ["25", "16"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=42/far/untied/exact/at_median=drop
  procedure: median_test
  inputs: {groups: [{join: [{range: ["93", "94"], multiply: "76", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}, {range: ["94", "119"], multiply: "80", modulo: "212", add: "-102"}]}
  options: {at_median: drop, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "189/13", pvalue: "419/1363783", n: "42", median: "56", above: ["14", "7"], sizes: ["16", "26"], df: "1"}
  witness: counting
- id: grid/median/size=61/untied/exact
  procedure: median_test
  inputs: {groups: [{join: [{range: ["2", "17"], multiply: "120", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, {range: ["3", "39"], multiply: "128", modulo: "316", add: "-154"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "273829/206460", pvalue: "5910312052/15805487167", n: "61", median: "22", above: ["14", "16"], sizes: ["24", "37"], df: "1"}
  witness: counting
- id: grid/median/size=61/tied/exact/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["86", "116"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "6"}]}, {join: [{range: ["87", "110"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "198189/91760", pvalue: "1793305391/15805487167", n: "61", median: "0", above: ["21", "9"], sizes: ["37", "24"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=62/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{range: ["59", "92"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, {range: ["60", "83"], multiply: "228", modulo: "316", add: "-154"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "62/57", pvalue: "6867130222/15805487167", n: "62", median: "7.5", above: ["21", "10"], sizes: ["38", "24"], df: "1"}
  witness: counting
- id: grid/median/size=61/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{range: ["91", "114"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["92", "113"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "15"}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "5236789/825840", pvalue: "1998867544/110638410169", n: "61", median: "2", above: ["7", "23"], sizes: ["24", "37"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=91/untied/exact
  procedure: median_test
  inputs: {groups: [{range: ["42", "96"], multiply: "288", modulo: "452", add: "-223"}, {join: [{range: ["43", "73"], multiply: "140", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "18200/20493", pvalue: "1021442828829941/2188035193941741", n: "91", median: "17", above: ["25", "20"], sizes: ["55", "36"], df: "1"}
  witness: counting
- id: grid/median/size=91/tied/exact/less
  procedure: median_test
  inputs: {groups: [{join: [{range: ["14", "68"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["15", "41"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "9"}]}]}
  options: {at_median: below, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "2708888/494505", pvalue: "37111812649972/2188035193941741", n: "91", median: "2", above: ["17", "20"], sizes: ["55", "36"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=92/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{range: ["52", "87"], multiply: "104", modulo: "452", add: "-223"}, {join: [{range: ["53", "98"], multiply: "288", modulo: "452", add: "-222"}, {range: ["229", "238"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "23/14", pvalue: "624543530410955/2188035193941741", n: "92", median: "35", above: ["15", "31"], sizes: ["36", "56"], df: "1"}
  witness: counting
- id: grid/median/size=91/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["18", "57"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "15"}]}, {join: [{range: ["19", "54"], multiply: "68", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "12256699/3987720", pvalue: "23004302619/262307162254", n: "91", median: "2", above: ["27", "11"], sizes: ["55", "36"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=92/far/tied/exact/two_sided=probability
  procedure: median_test
  inputs: {groups: [{join: [{range: ["54", "109"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["55", "75"], multiply: "68", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "15"}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: probability, continuity: true, nan_policy: raise}
  expect: {statistic: "1376734/128205", pvalue: "25504240787889488/12430227936783030621", n: "92", median: "2", above: ["15", "22"], sizes: ["56", "36"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=135/untied/exact
  procedure: median_test
  inputs: {groups: [{join: [{range: ["71", "139"], multiply: "152", modulo: "652", add: "-323"}, {range: ["329", "340"]}]}, {range: ["72", "125"], multiply: "420", modulo: "652", add: "-322"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3645/9112", pvalue: "10062625954867204596453/15526936353291366552845", n: "135", median: "33", above: ["42", "25"], sizes: ["81", "54"], df: "1"}
  witness: counting
- id: grid/median/size=135/tied/exact
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["17", "54"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "16"}]}, {join: [{range: ["18", "98"], multiply: "105", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "315/79", pvalue: "622081608816674696028/8989278941379212214805", n: "135", median: "2", above: ["28", "28"], sizes: ["54", "81"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=136/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{range: ["33", "107"], multiply: "428", modulo: "668", add: "-331"}, {range: ["337", "343"]}]}, {range: ["34", "87"], multiply: "208", modulo: "668", add: "-330"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "544/1107", pvalue: "82342333369859677893/137406516400808553565", n: "136", median: "27.5", above: ["43", "25"], sizes: ["82", "54"], df: "1"}
  witness: counting
- id: grid/median/size=135/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{range: ["13", "93"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["14", "56"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "11"}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "7605/2278", pvalue: "65514913352053918563/817207176489019292255", n: "135", median: "0", above: ["35", "32"], sizes: ["81", "54"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=200/untied/exact
  procedure: median_test
  inputs: {groups: [{range: ["35", "114"], multiply: "368", modulo: "964", add: "-479"}, {join: [{range: ["36", "139"], multiply: "396", modulo: "964", add: "-478"}, {range: ["485", "500"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4/3", pvalue: "1001879158804889114925636184144679535/3207808012208655726115716096231777847", n: "200", median: "41.5", above: ["36", "64"], sizes: ["80", "120"], df: "1"}
  witness: counting
- id: grid/median/size=200/tied/exact/less
  procedure: median_test
  inputs: {groups: [{join: [{range: ["44", "163"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["45", "102"], multiply: "155", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "22"}]}]}
  options: {at_median: below, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "16/3", pvalue: "96511250977589765245923689396305573/6415616024417311452231432192463555694", n: "200", median: "1", above: ["52", "48"], sizes: ["120", "80"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=201/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{range: ["6", "126"], multiply: "604", modulo: "1004", add: "-499"}, {join: [{range: ["7", "70"], multiply: "360", modulo: "1004", add: "-498"}, {range: ["505", "520"]}]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "72561/32320", pvalue: "484082575360044579928108035005386069/3207808012208655726115716096231777847", n: "201", median: "53", above: ["55", "45"], sizes: ["121", "80"], df: "1"}
  witness: counting
- id: grid/median/size=200/tied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["43", "108"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "14"}]}, {join: [{range: ["44", "163"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "2500/1197", pvalue: "375004486724622611271828880974547581682/1940723847386236714300008238220225597435", n: "200", median: "0", above: ["43", "52"], sizes: ["80", "120"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=201/far/tied/exact/at_median=above/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["57", "127"], multiply: "90", modulo: "251"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "50"}]}, {join: [{range: ["58", "137"], multiply: "96", modulo: "251"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: above, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "409302129/24442000", pvalue: "43168260381382865701244040028882/1233772312387944510044506190858376095", n: "201", median: "4", above: ["75", "26"], sizes: ["121", "80"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=2000/untied/exact
  procedure: median_test
  inputs: {groups: [{join: [{range: ["65", "1239"], multiply: "7056", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, {range: ["66", "865"], multiply: "2276", modulo: "9644", add: "-4818"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "5/24", pvalue: "0.68123734765117293314", n: "2000", median: "52", above: ["605", "395"], sizes: ["1200", "800"], df: "1"}
  witness: counting
- id: grid/median/size=2000/tied/exact/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["15", "1170"], multiply: "1459", modulo: "2411"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "44"}]}, {join: [{range: ["16", "815"], multiply: "865", modulo: "2411"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: greater, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3136000/2977293", pvalue: "0.16342531826684340312", n: "2000", median: "0", above: ["559", "354"], sizes: ["1200", "800"], df: "1"}
  trap: ties
  witness: counting
- id: grid/median/size=2000/untied/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{join: [{range: ["65", "839"], multiply: "7056", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, {range: ["66", "1265"], multiply: "2276", modulo: "9644", add: "-4818"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "49/120", pvalue: "0.55294874556295764897", n: "2000", median: "56", above: ["407", "593"], sizes: ["800", "1200"], df: "1"}
  witness: counting
- id: grid/median/size=9/small-unit/exact
  procedure: median_test
  inputs: {groups: [["9/1180591620717411303424", "-23/1180591620717411303424", "29/1180591620717411303424", "15/590295810358705651712", "31/1180591620717411303424", "1/36893488147419103232"], ["-11/590295810358705651712", "7/590295810358705651712", "-1/590295810358705651712"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "5/21", n: "9", median: "7/590295810358705651712", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: brute-force
- id: grid/median/size=9/large-unit/exact
  procedure: median_test
  inputs: {groups: [["-17708874310761169551360", "20070057552195992158208", "34237157000804927799296", "35417748621522339102720", "36598340242239750406144", "37778931862957161709568"], ["-2361183241434822606848", "16528282690043758247936", "-25973015655783048675328"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "5/21", n: "9", median: "20070057552195992158208", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: brute-force
- id: grid/median/size=9/offset/exact
  procedure: median_test
  inputs: {groups: [["1700000009", "1700000021", "1700000029", "1700000030", "1700000031", "1700000032"], ["1700000026", "1700000006", "1699999986"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "5/21", n: "9", median: "1700000026", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: brute-force
- id: grid/median/size=9/offset/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [["1700000009", "1700000021", "1700000029", "1700000030", "1700000031", "1700000032"], ["1700000026", "1700000006", "1699999986"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "1/6", n: "9", median: "1700000026", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: brute-force
- id: grid/median/size=9/infinities/exact
  procedure: median_test
  inputs: {groups: [["inf", "-7", "9", "25", "29", "30"], ["6", "-18", "-inf"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "5/21", n: "9", median: "9", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: special-values
  witness: brute-force
- id: grid/median/size=9/missing/exact/nan_policy=omit
  procedure: median_test
  inputs: {groups: [["NaN", "9", "-15", "29", "30", "31", "32", "0.5"], ["0.25", "-10", "6", "22", "NaN"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: omit}
  expect: {statistic: "297/280", pvalue: "23/33", n: "11", omitted: "2", median: "9", above: ["4", "1"], sizes: ["7", "4"], df: "1"}
  trap: missing-values
  witness: brute-force
- id: grid/median/size=9/missing/exact/nan_policy=omit/two_sided=distance
  procedure: median_test
  inputs: {groups: [["NaN", "9", "-15", "29", "30", "31", "32", "0.5"], ["0.25", "-10", "6", "22", "NaN"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: omit}
  expect: {statistic: "297/280", pvalue: "6/11", n: "11", omitted: "2", median: "9", above: ["4", "1"], sizes: ["7", "4"], df: "1"}
  trap: missing-values
  witness: brute-force
- id: grid/median/size=41/highest/exact
  procedure: median_test
  inputs: {groups: [{range: ["26", "41"]}, {range: ["1", "25"]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "27.552", pvalue: "5/53187537", n: "41", median: "21", above: ["16", "4"], sizes: ["16", "25"], df: "1"}
  trap: far-tail
  witness: counting
- id: grid/median/size=41/highest/exact/two_sided=distance
  procedure: median_test
  inputs: {groups: [{range: ["26", "41"]}, {range: ["1", "25"]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: distance, continuity: true, nan_policy: raise}
  expect: {statistic: "27.552", pvalue: "5/106375074", n: "41", median: "21", above: ["16", "4"], sizes: ["16", "25"], df: "1"}
  trap: far-tail
  witness: counting
- id: grid/median/size=41/lowest/exact/less
  procedure: median_test
  inputs: {groups: [{range: ["1", "25"]}, {range: ["26", "41"]}]}
  options: {at_median: below, alternative: less, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "27.552", pvalue: "5/106375074", n: "41", median: "21", above: ["4", "16"], sizes: ["25", "16"], df: "1"}
  trap: far-tail
  witness: counting
- id: grid/median/size=41/balanced/exact
  procedure: median_test
  inputs: {groups: [{range: ["-19", "19", "2"]}, {range: ["-19", "19", "2"]}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "40", median: "0", above: ["10", "10"], sizes: ["20", "20"], df: "1"}
  witness: counting
- id: grid/median/size=6/groups/untied/exact
  procedure: median_test
  inputs: {groups: [["17", "1"], ["22", "25"], ["-1", "23"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.6", n: "6", median: "19.5", above: ["0", "2", "1"], sizes: ["2", "2", "2"], df: "2"}
  witness: brute-force
- id: grid/median/size=6/groups/tied/exact
  procedure: median_test
  inputs: {groups: [["-2", "2"], ["2", "2"], ["-2", "-2"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.6", n: "6", median: "0", above: ["1", "2", "0"], sizes: ["2", "2", "2"], df: "2"}
  trap: ties
  witness: brute-force
- id: grid/median/size=9/groups/untied/exact
  procedure: median_test
  inputs: {groups: [["25", "26"], ["-2", "22", "2"], ["3", "15", "-17", "-5"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.2625", pvalue: "8/21", n: "9", median: "3", above: ["2", "1", "1"], sizes: ["2", "3", "4"], df: "2"}
  witness: brute-force
- id: grid/median/size=9/groups/tied/exact
  procedure: median_test
  inputs: {groups: [["-3", "3", "3", "3"], ["1", "-1", "-1"], ["3", "1"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.9375", pvalue: "4/21", n: "9", median: "1", above: ["3", "0", "1"], sizes: ["4", "3", "2"], df: "2"}
  trap: ties
  witness: brute-force
- id: grid/median/size=13/groups/untied/exact
  procedure: median_test
  inputs: {groups: [["-7", "13", "33", "-15", "5", "25", "-23"], ["-10", "30", "37", "38"], ["7", "31"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "871/392", pvalue: "31/66", n: "13", median: "13", above: ["2", "3", "1"], sizes: ["7", "4", "2"], df: "2"}
  witness: brute-force
- id: grid/median/size=13/groups/tied/exact
  procedure: median_test
  inputs: {groups: [["0", "2", "0", "2", "4", "2", "4"], ["4", "4", "4", "4"], ["2", "-4"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1066/147", pvalue: "43/1716", n: "13", median: "2", above: ["2", "4", "0"], sizes: ["7", "4", "2"], df: "2"}
  trap: ties
  witness: brute-force
- id: grid/median/size=19/groups/untied/exact
  procedure: median_test
  inputs: {groups: [["-19", "5", "29", "-23", "1", "25", "-27", "41", "42"], ["38", "-10", "18", "-30", "-2", "26"], ["-9", "19", "-29", "-1"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3439/3240", pvalue: "32959/46189", n: "19", median: "1", above: ["5", "3", "1"], sizes: ["9", "6", "4"], df: "2"}
  witness: counting
- id: grid/median/size=19/groups/tied/exact
  procedure: median_test
  inputs: {groups: [["-4", "4", "4", "4"], ["0", "-4", "0", "-4", "0", "4"], ["0", "-2", "-4", "2", "0", "-2", "4", "2", "0"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3629/1008", pvalue: "63/323", n: "19", median: "0", above: ["3", "1", "3"], sizes: ["4", "6", "9"], df: "2"}
  trap: ties
  witness: counting
- id: grid/median/size=28/groups/untied/exact
  procedure: median_test
  inputs: {groups: [["25", "-7", "-39", "45", "13", "-19"], ["26", "50", "-42", "-18", "6", "30", "61", "62", "63"], {range: ["72", "84"], multiply: "72", modulo: "116", add: "-53"}]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "22/13", pvalue: "37253/74290", n: "28", median: "12", above: ["3", "6", "5"], sizes: ["6", "9", "13"], df: "2"}
  witness: counting
- id: grid/median/size=28/groups/tied/exact
  procedure: median_test
  inputs: {groups: [["2", "-4", "-2", "2", "4", "-4", "0", "2", "-4", "-2", "0", "4", "-4"], ["2", "-4", "0", "-4", "4", "4", "4", "4", "4"], ["4", "-2", "2", "4", "-2", "2"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "78820/20007", pvalue: "15091/88550", n: "28", median: "2", above: ["2", "5", "2"], sizes: ["13", "9", "6"], df: "2"}
  trap: ties
  witness: counting
- id: grid/median/size=41/groups/untied/exact
  procedure: median_test
  inputs: {groups: [{join: [{range: ["23", "33"], multiply: "48", modulo: "164", add: "-79"}, {range: ["85", "92"]}]}, {range: ["24", "36"], multiply: "96", modulo: "164", add: "-78"}, ["11", "67", "-41", "15", "71", "-37", "19", "75", "-33"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "51619/17290", pvalue: "41085411/156835045", n: "41", median: "21", above: ["12", "5", "3"], sizes: ["19", "13", "9"], df: "2"}
  witness: counting
- id: grid/median/size=41/groups/tied/exact
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["23", "31"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "10"}]}, ["0", "-2", "4", "2", "-2", "-4", "2", "-2", "-4", "2", "0", "-4", "2"], ["0", "-2", "4", "2", "0", "-4", "4", "2", "-2"]]}
  options: {at_median: below, alternative: two-sided, method: exact, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1553203/202293", pvalue: "2322849/115921555", n: "41", median: "2", above: ["10", "1", "2"], sizes: ["19", "13", "9"], df: "2"}
  trap: ties
  witness: counting
- id: grid/median/size=4/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["1", "9"], ["14", "25"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.31731050786291410283", n: "4", median: "11.5", above: ["0", "2"], sizes: ["2", "2"], df: "1"}
  witness: closed-form
- id: grid/median/size=5/untied/asymptotic/no-continuity/less
  procedure: median_test
  inputs: {groups: [["21", "-7"], ["6", "-6", "25"]]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "5/36", pvalue: "0.64530594249288682325", n: "5", median: "6", above: ["1", "1"], sizes: ["2", "3"], df: "1"}
  witness: closed-form
- id: grid/median/size=6/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["25", "26"], ["22", "-6", "10", "-18"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.38647623077123266493", n: "6", median: "16", above: ["2", "1"], sizes: ["2", "4"], df: "1"}
  witness: closed-form
- id: grid/median/size=6/tied/asymptotic/greater
  procedure: median_test
  inputs: {groups: [["2", "-2", "2", "2"], ["-2", "-2"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.19323811538561633247", n: "6", median: "0", above: ["3", "0"], sizes: ["4", "2"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=7/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [["9", "25", "26", "27", "28"], ["6", "22"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "2.1", pvalue: "0.14729913862267605919", n: "7", median: "25", above: ["3", "0"], sizes: ["5", "2"], df: "1"}
  witness: closed-form
- id: grid/median/size=6/tied/asymptotic/no-continuity/less
  procedure: median_test
  inputs: {groups: [["0", "0"], ["0", "0", "2", "2"]]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "0.11033568095992339630", n: "6", median: "0", above: ["0", "2"], sizes: ["2", "4"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=9/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["25", "1", "-23", "5", "-19", "9"], ["14", "29", "30"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "5.625", pvalue: "0.096875075026274585143", n: "9", median: "9", above: ["1", "3"], sizes: ["6", "3"], df: "1"}
  witness: closed-form
- id: grid/median/size=9/tied/asymptotic/less
  procedure: median_test
  inputs: {groups: [["3", "1", "-1", "-1", "-3", "-3"], ["3", "3", "3"]]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "5.625", pvalue: "0.048437537513137292571", n: "9", median: "1", above: ["1", "3"], sizes: ["6", "3"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=10/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [["25", "-15", "-3", "9"], ["-18", "14", "-6", "26", "29", "30"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "5/3", pvalue: "0.19670560245894688895", n: "10", median: "11.5", above: ["1", "4"], sizes: ["4", "6"], df: "1"}
  witness: closed-form
- id: grid/median/size=9/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [["3", "1", "1", "1", "3", "3"], ["-1", "1", "1"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "2.25", pvalue: "0.13361440253771613201", n: "9", median: "1", above: ["3", "0"], sizes: ["6", "3"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=10/far/tied/asymptotic/at_median=above
  procedure: median_test
  inputs: {groups: [["4", "4", "4", "4", "4", "4"], ["-2", "-4", "0", "-2"]]}
  options: {at_median: above, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "10", pvalue: "0.012298217061234269789", n: "10", median: "4", above: ["6", "0"], sizes: ["6", "4"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=13/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["1", "25", "-19", "5", "37", "38", "39", "40"], ["-10", "18", "-22", "6", "34"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3757/1680", pvalue: "0.35566979104428148774", n: "13", median: "18", above: ["5", "1"], sizes: ["8", "5"], df: "1"}
  witness: closed-form
- id: grid/median/size=13/tied/asymptotic
  procedure: median_test
  inputs: {groups: [["-3", "5", "5", "5", "5"], ["-3", "-1", "-1", "-1", "1", "1", "1", "3"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "9477/1600", pvalue: "0.064624764774130638424", n: "13", median: "1", above: ["4", "1"], sizes: ["5", "8"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=14/untied/asymptotic/no-continuity/greater
  procedure: median_test
  inputs: {groups: [["25", "-23", "5", "33", "-15", "13", "-35", "41", "42"], ["-22", "6", "34", "-14", "14"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "14/45", pvalue: "0.28849958112437036281", n: "14", median: "9.5", above: ["5", "2"], sizes: ["9", "5"], df: "1"}
  witness: closed-form
- id: grid/median/size=13/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [["-3", "-1", "-1", "-1", "1", "1", "1", "3"], ["-1", "1", "5", "5", "5"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "4693/1440", pvalue: "0.071031228595457118344", n: "13", median: "1", above: ["1", "3"], sizes: ["8", "5"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=19/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["45", "-3", "-51", "17", "-31", "37", "-11"], ["38", "-38", "2", "42", "-34", "6", "46", "-30", "61", "62", "63", "64"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "2375/1512", pvalue: "0.43713071126796617648", n: "19", median: "17", above: ["2", "7"], sizes: ["7", "12"], df: "1"}
  witness: closed-form
- id: grid/median/size=19/tied/asymptotic/less
  procedure: median_test
  inputs: {groups: [["2", "-2", "-2", "-2", "-6", "-6", "-6", "-6", "8", "8", "8", "4"], ["6", "0", "-6", "8", "8", "8", "8"]]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "2432/945", pvalue: "0.12966581642570960468", n: "19", median: "2", above: ["4", "5"], sizes: ["12", "7"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=20/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{range: ["21", "32"], multiply: "44", modulo: "116", add: "-55"}, ["-42", "6", "54", "-14", "34", "-34", "61", "62"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "5/6", pvalue: "0.36131042852617882054", n: "20", median: "3.5", above: ["5", "5"], sizes: ["12", "8"], df: "1"}
  witness: closed-form
- id: grid/median/size=19/tied/asymptotic/no-continuity/greater
  procedure: median_test
  inputs: {groups: [["2", "-2", "-2", "8", "8", "8", "8"], ["6", "0", "-6", "-8", "4", "2", "-4", "-6", "6", "0", "-2", "-8"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "2432/945", pvalue: "0.054331988413955207499", n: "19", median: "0", above: ["5", "4"], sizes: ["7", "12"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=20/far/tied/asymptotic/at_median=drop/less
  procedure: median_test
  inputs: {groups: [["-4", "-8", "-8", "6", "2", "2", "-2", "-6", "-6", "8", "8", "4"], ["-6", "8", "8", "8", "8", "8", "8", "8"]]}
  options: {at_median: drop, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "7.5", pvalue: "0.011239436683062640031", n: "20", median: "5", above: ["3", "7"], sizes: ["12", "8"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=28/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["39", "49"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "82"]}]}, ["-42", "66", "26", "-14", "-54", "54", "14", "-26", "-66", "42", "2"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "252/187", pvalue: "0.43898638711471448331", n: "28", median: "23", above: ["10", "4"], sizes: ["17", "11"], df: "1"}
  witness: closed-form
- id: grid/median/size=28/tied/asymptotic/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["63", "69"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "10"}]}, ["8", "6", "4", "4", "2", "0", "-2", "-2", "-4", "-6", "-8"]]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "70644/12155", pvalue: "0.021544286529307286476", n: "28", median: "4", above: ["11", "2"], sizes: ["17", "11"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=29/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [["-39", "69", "29", "-11", "-51", "57", "17", "-23", "77", "78", "79"], {range: ["15", "32"], multiply: "32", modulo: "148", add: "-70"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "580/2079", pvalue: "0.59737035812613931805", n: "29", median: "17", above: ["6", "8"], sizes: ["11", "18"], df: "1"}
  witness: closed-form
- id: grid/median/size=28/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{range: ["62", "78"], multiply: "14", modulo: "37"}], multiply: "2", modulo: "18", add: "-8"}, ["-4", "8", "0", "-6", "4", "-2", "8", "8", "8", "8", "8"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "78652/36465", pvalue: "0.14192915279090400728", n: "28", median: "0", above: ["6", "7"], sizes: ["17", "11"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=41/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{range: ["40", "64"], multiply: "128", modulo: "212", add: "-103"}, {join: [{range: ["41", "52"], multiply: "76", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "14063/24000", pvalue: "0.65615523203399189883", n: "41", median: "18", above: ["11", "9"], sizes: ["25", "16"], df: "1"}
  witness: closed-form
- id: grid/median/size=41/tied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["73", "88"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["74", "86"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "12"}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4961/736", pvalue: "0.022985149229300110458", n: "41", median: "4", above: ["3", "15"], sizes: ["16", "25"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=42/untied/asymptotic/no-continuity/less
  procedure: median_test
  inputs: {groups: [{range: ["46", "71"], multiply: "80", modulo: "212", add: "-103"}, {join: [{range: ["47", "58"], multiply: "84", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "21/13", pvalue: "0.10186826994475357528", n: "42", median: "7", above: ["11", "10"], sizes: ["26", "16"], df: "1"}
  witness: closed-form
- id: grid/median/size=41/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["73", "87"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "10"}]}, {join: [{range: ["74", "89"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "21689/6720", pvalue: "0.072409836052475102352", n: "41", median: "2", above: ["15", "5"], sizes: ["25", "16"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=42/far/untied/asymptotic/at_median=drop/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{range: ["81", "82"], multiply: "128", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}, {range: ["82", "107"], multiply: "76", modulo: "212", add: "-102"}]}
  options: {at_median: drop, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "1029/52", pvalue: "8.6503303685615045208e-6", n: "42", median: "60", above: ["15", "6"], sizes: ["16", "26"], df: "1"}
  witness: closed-form
- id: grid/median/size=61/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["52", "67"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, {range: ["53", "89"], multiply: "228", modulo: "316", add: "-154"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "273829/206460", pvalue: "0.37372192681857145251", n: "61", median: "9", above: ["14", "16"], sizes: ["24", "37"], df: "1"}
  witness: closed-form
- id: grid/median/size=61/tied/asymptotic/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["8", "33"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "11"}]}, {join: [{range: ["9", "32"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "205204/51615", pvalue: "0.041656621967873721886", n: "61", median: "0", above: ["22", "8"], sizes: ["37", "24"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=62/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{range: ["5", "34"], multiply: "112", modulo: "316", add: "-155"}, {range: ["161", "168"]}]}, {range: ["6", "29"], multiply: "120", modulo: "316", add: "-154"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "62/57", pvalue: "0.29697709161512467411", n: "62", median: "29.5", above: ["21", "10"], sizes: ["38", "24"], df: "1"}
  witness: closed-form
- id: grid/median/size=61/tied/asymptotic/no-continuity/less
  procedure: median_test
  inputs: {groups: [{join: [{range: ["4", "27"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["5", "33"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "8"}]}]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "23912/24975", pvalue: "0.16391667957223600191", n: "61", median: "2", above: ["8", "17"], sizes: ["24", "37"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=91/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{range: ["16", "70"], multiply: "288", modulo: "452", add: "-223"}, {join: [{range: ["17", "42"], multiply: "140", modulo: "452", add: "-222"}, {range: ["229", "238"]}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "856219/455400", pvalue: "0.24735827825668181493", n: "91", median: "33", above: ["24", "21"], sizes: ["55", "36"], df: "1"}
  witness: closed-form
- id: grid/median/size=91/tied/asymptotic/less
  procedure: median_test
  inputs: {groups: [{join: [{range: ["81", "135"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["82", "99"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "18"}]}]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "15379/2640", pvalue: "0.014010986501413027022", n: "91", median: "0", above: ["18", "21"], sizes: ["55", "36"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=92/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{range: ["83", "118"], multiply: "140", modulo: "452", add: "-223"}, {join: [{range: ["84", "134"], multiply: "272", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "46/63", pvalue: "0.39283174271079085156", n: "92", median: "28", above: ["16", "30"], sizes: ["36", "56"], df: "1"}
  witness: closed-form
- id: grid/median/size=91/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["82", "126"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "10"}]}, {join: [{range: ["83", "118"], multiply: "68", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "7812259/4059000", pvalue: "0.16534212004931923733", n: "91", median: "0", above: ["28", "13"], sizes: ["55", "36"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=92/far/tied/asymptotic/at_median=above
  procedure: median_test
  inputs: {groups: [{join: [{range: ["79", "134"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["80", "98"], multiply: "68", modulo: "113"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "17"}]}]}
  options: {at_median: above, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "59823/7280", pvalue: "0.0080219492440857488297", n: "92", median: "0", above: ["25", "27"], sizes: ["56", "36"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=135/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["20", "94"], multiply: "248", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, {range: ["21", "74"], multiply: "268", modulo: "652", add: "-322"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3645/9112", pvalue: "0.64782488975049776018", n: "135", median: "21", above: ["42", "25"], sizes: ["81", "54"], df: "1"}
  witness: closed-form
- id: grid/median/size=135/tied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["12", "54"], multiply: "62", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "11"}]}, {join: [{range: ["13", "93"], multiply: "67", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4205/1008", pvalue: "0.061987895944927361463", n: "135", median: "0", above: ["31", "32"], sizes: ["54", "81"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=136/untied/asymptotic/no-continuity/greater
  procedure: median_test
  inputs: {groups: [{join: [{range: ["74", "148"], multiply: "404", modulo: "668", add: "-331"}, {range: ["337", "343"]}]}, {range: ["75", "128"], multiply: "236", modulo: "668", add: "-330"}]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "544/1107", pvalue: "0.24164766897248498765", n: "136", median: "17.5", above: ["43", "25"], sizes: ["82", "54"], df: "1"}
  witness: closed-form
- id: grid/median/size=135/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{range: ["14", "94"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["15", "52"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "16"}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "980/253", pvalue: "0.049053605252093001490", n: "135", median: "0", above: ["34", "32"], sizes: ["81", "54"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=200/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{range: ["50", "129"], multiply: "304", modulo: "964", add: "-479"}, {join: [{range: ["51", "162"], multiply: "580", modulo: "964", add: "-478"}, {range: ["485", "492"]}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1/3", pvalue: "0.66500554210202910329", n: "200", median: "27.5", above: ["38", "62"], sizes: ["80", "120"], df: "1"}
  witness: closed-form
- id: grid/median/size=200/tied/asymptotic/less
  procedure: median_test
  inputs: {groups: [{join: [{range: ["80", "199"], multiply: "76", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["81", "146"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "14"}]}]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1600/1197", pvalue: "0.15585790524048085275", n: "200", median: "0", above: ["53", "42"], sizes: ["120", "80"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=201/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{range: ["57", "177"], multiply: "360", modulo: "1004", add: "-499"}, {join: [{range: ["58", "129"], multiply: "384", modulo: "1004", add: "-498"}, {range: ["505", "512"]}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "9817041/24442000", pvalue: "0.52624021653490946942", n: "201", median: "18", above: ["58", "42"], sizes: ["121", "80"], df: "1"}
  witness: closed-form
- id: grid/median/size=200/tied/asymptotic/no-continuity/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["80", "145"], multiply: "76", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "14"}]}, {join: [{range: ["81", "200"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "13225/7488", pvalue: "0.091929062456636916283", n: "200", median: "0", above: ["43", "53"], sizes: ["80", "120"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=201/far/tied/asymptotic/at_median=drop/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["16", "90"], multiply: "162", modulo: "251"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "46"}]}, {join: [{range: ["17", "96"], multiply: "79", modulo: "251"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: drop, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "912783/94276", pvalue: "0.0015433581073110452591", n: "181", median: "2", above: ["66", "25"], sizes: ["111", "70"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=2000/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["92", "1241"], multiply: "3460", modulo: "9644", add: "-4819"}, {range: ["4825", "4874"]}]}, {range: ["93", "892"], multiply: "3712", modulo: "9644", add: "-4818"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "0.675", pvalue: "0.43778424225271426938", n: "2000", median: "125.5", above: ["609", "391"], sizes: ["1200", "800"], df: "1"}
  witness: closed-form
- id: grid/median/size=2000/tied/asymptotic/greater
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["85", "1211"], multiply: "1764", modulo: "2411"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "73"}]}, {join: [{range: ["86", "885"], multiply: "569", modulo: "2411"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "49000/29853", pvalue: "0.10833968018198433346", n: "2000", median: "0", above: ["572", "358"], sizes: ["1200", "800"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=2000/untied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{range: ["91", "865"], multiply: "5836", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, {range: ["92", "1291"], multiply: "3460", modulo: "9644", add: "-4818"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "8/15", pvalue: "0.46520881845214168906", n: "2000", median: "61.5", above: ["408", "592"], sizes: ["800", "1200"], df: "1"}
  witness: closed-form
- id: grid/median/size=20000/tied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["91", "12090"], multiply: "14533", modulo: "24001"}], multiply: "2", modulo: "18", add: "-8"}, {join: [{join: [{range: ["92", "7952"], multiply: "8613", modulo: "24001"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "139"}]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "14440000/8244237", pvalue: "0.19055434674000664176", n: "20000", median: "0", above: ["5334", "3632"], sizes: ["12000", "8000"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=20000/tied/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["91", "7951"], multiply: "14533", modulo: "24001"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "139"}]}, {join: [{range: ["92", "12091"], multiply: "8613", modulo: "24001"}], multiply: "2", modulo: "18", add: "-8"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "62410000/32979013", pvalue: "0.16892971283144302514", n: "20000", median: "0", above: ["3635", "5334"], sizes: ["8000", "12000"], df: "1"}
  trap: ties
  witness: closed-form
- id: grid/median/size=9/small-unit/asymptotic
  procedure: median_test
  inputs: {groups: [["-19/1180591620717411303424", "9/1180591620717411303424", "29/1180591620717411303424", "15/590295810358705651712", "31/1180591620717411303424", "1/36893488147419103232"], ["13/590295810358705651712", "-5/590295810358705651712", "3/590295810358705651712"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "0.23567991342903756298", n: "9", median: "13/590295810358705651712", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: closed-form
- id: grid/median/size=9/large-unit/asymptotic
  procedure: median_test
  inputs: {groups: [["-27153607276500459978752", "-8264141345021879123968", "34237157000804927799296", "35417748621522339102720", "36598340242239750406144", "37778931862957161709568"], ["-2361183241434822606848", "21250649172913403461632", "-16528282690043758247936"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "0.23567991342903756298", n: "9", median: "21250649172913403461632", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: closed-form
- id: grid/median/size=9/offset/asymptotic
  procedure: median_test
  inputs: {groups: [["1700000013", "1699999989", "1700000029", "1700000030", "1700000031", "1700000032"], ["1700000022", "1699999986", "1700000002"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "0.23567991342903756298", n: "9", median: "1700000022", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: closed-form
- id: grid/median/size=9/offset/asymptotic/no-continuity
  procedure: median_test
  inputs: {groups: [["1699999989", "1700000005", "1700000021", "1699999985", "1700000029", "1700000030"], ["1700000014", "1699999990", "1700000018"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "0.225", pvalue: "0.63525629599724830591", n: "9", median: "1700000014", above: ["3", "1"], sizes: ["6", "3"], df: "1"}
  trap: scale
  witness: closed-form
- id: grid/median/size=9/infinities/asymptotic
  procedure: median_test
  inputs: {groups: [["inf", "13", "29", "30", "31", "32"], ["22", "6", "-inf"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3.6", pvalue: "0.23567991342903756298", n: "9", median: "29", above: ["4", "0"], sizes: ["6", "3"], df: "1"}
  trap: special-values
  witness: closed-form
- id: grid/median/size=9/missing/asymptotic/nan_policy=omit
  procedure: median_test
  inputs: {groups: [["NaN", "-11", "25", "9", "-7", "29", "30", "0.5"], ["0.25", "-6", "6", "18", "NaN"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: omit}
  expect: {statistic: "297/280", pvalue: "0.68877319139683481956", n: "11", omitted: "2", median: "6", above: ["4", "1"], sizes: ["7", "4"], df: "1"}
  trap: missing-values
  witness: closed-form
- id: grid/median/size=9/missing/asymptotic/nan_policy=omit/no-continuity
  procedure: median_test
  inputs: {groups: [["NaN", "-11", "25", "9", "-7", "29", "30", "0.5"], ["0.25", "-6", "6", "18", "NaN"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, nan_policy: omit}
  expect: {statistic: "297/280", pvalue: "0.30305232949008280015", n: "11", omitted: "2", median: "6", above: ["4", "1"], sizes: ["7", "4"], df: "1"}
  trap: missing-values
  witness: closed-form
- id: grid/median/size=41/highest/asymptotic
  procedure: median_test
  inputs: {groups: [{range: ["26", "41"]}, {range: ["1", "25"]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "27.552", pvalue: "8.2758057493908875971e-7", n: "41", median: "21", above: ["16", "4"], sizes: ["16", "25"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/median/size=41/highest/asymptotic/no-continuity/greater
  procedure: median_test
  inputs: {groups: [{range: ["26", "41"]}, {range: ["1", "25"]}]}
  options: {at_median: below, alternative: greater, method: asymptotic, two_sided: double, continuity: false, nan_policy: raise}
  expect: {statistic: "27.552", pvalue: "7.6463577350571774326e-8", n: "41", median: "21", above: ["16", "4"], sizes: ["16", "25"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/median/size=41/lowest/asymptotic/less
  procedure: median_test
  inputs: {groups: [{range: ["1", "25"]}, {range: ["26", "41"]}]}
  options: {at_median: below, alternative: less, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "27.552", pvalue: "4.1379028746954437986e-7", n: "41", median: "21", above: ["4", "16"], sizes: ["25", "16"], df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/median/size=41/balanced/asymptotic
  procedure: median_test
  inputs: {groups: [{range: ["-19", "19", "2"]}, {range: ["-19", "19", "2"]}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40", median: "0", above: ["10", "10"], sizes: ["20", "20"], df: "1"}
  witness: closed-form
- id: grid/median/size=6/groups/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["-15", "9"], ["18", "25"], ["3", "19"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.13533528323661269189", n: "6", median: "13.5", above: ["0", "2", "1"], sizes: ["2", "2", "2"], df: "2"}
  witness: closed-form
- id: grid/median/size=6/groups/tied/asymptotic
  procedure: median_test
  inputs: {groups: [["2", "0"], ["2", "2"], ["-2", "-2"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4", pvalue: "0.13533528323661269189", n: "6", median: "1", above: ["1", "2", "0"], sizes: ["2", "2", "2"], df: "2"}
  trap: ties
  witness: closed-form
- id: grid/median/size=9/groups/untied/asymptotic/at_median=above
  procedure: median_test
  inputs: {groups: [["31", "32"], ["-23", "-3"], ["-2", "18"], ["4", "-11", "29"]]}
  options: {at_median: above, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "4.275", pvalue: "0.23325941326072075491", n: "9", median: "4", above: ["2", "0", "1", "2"], sizes: ["2", "2", "2", "3"], df: "3"}
  witness: closed-form
- id: grid/median/size=9/groups/tied/asymptotic/at_median=drop
  procedure: median_test
  inputs: {groups: [["3", "3", "3"], ["-1", "3"], ["-1", "-1"], ["1", "-1"]]}
  options: {at_median: drop, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.11161022509471255998", n: "8", median: "1", above: ["3", "1", "0", "0"], sizes: ["3", "2", "2", "1"], df: "3"}
  trap: ties
  witness: closed-form
- id: grid/median/size=13/groups/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["-24", "11", "-19", "16", "-14", "21"], ["36", "37", "38"], ["8", "33"], ["34", "-6"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1417/252", pvalue: "0.13146326852431330600", n: "13", median: "16", above: ["1", "3", "1", "1"], sizes: ["6", "3", "2", "2"], df: "3"}
  witness: closed-form
- id: grid/median/size=13/groups/tied/asymptotic
  procedure: median_test
  inputs: {groups: [["3", "3", "5"], ["5", "5"], ["-3", "-5"], ["-5", "3"], ["-1", "5"], ["3", "-5"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "1625/216", pvalue: "0.18454805087886959928", n: "13", median: "3", above: ["1", "2", "0", "0", "1", "0"], sizes: ["3", "2", "2", "2", "2", "2"], df: "5"}
  trap: ties
  witness: closed-form
- id: grid/median/size=19/groups/untied/asymptotic/at_median=drop
  procedure: median_test
  inputs: {groups: [["29", "-27", "50", "51", "52", "53"], ["-26", "9", "44", "-12"], ["31", "3", "-25"], ["-24", "-3"], ["26", "-9"], ["-22", "6"]]}
  options: {at_median: drop, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "6", pvalue: "0.30621891841327840088", n: "18", median: "6", above: ["5", "2", "1", "0", "1", "0"], sizes: ["6", "4", "3", "2", "2", "1"], df: "5"}
  witness: closed-form
- id: grid/median/size=19/groups/tied/asymptotic
  procedure: median_test
  inputs: {groups: [["8", "8", "8", "8"], ["6", "-2", "-8", "4", "-4", "8"], ["4", "6", "-8", "-6", "-4", "0", "2", "6", "8"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "152/27", pvalue: "0.059915813233781758681", n: "19", median: "4", above: ["4", "2", "3"], sizes: ["4", "6", "9"], df: "2"}
  trap: ties
  witness: closed-form
- id: grid/median/size=28/groups/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["-7", "17", "41", "-51", "-27", "-3"], ["46", "2", "-42", "61", "62", "63", "64", "65", "66"], {range: ["4", "16"], multiply: "36", modulo: "116", add: "-53"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "484/117", pvalue: "0.12639086526220737057", n: "28", median: "14", above: ["2", "7", "5"], sizes: ["6", "9", "13"], df: "2"}
  witness: closed-form
- id: grid/median/size=28/groups/tied/asymptotic/at_median=above
  procedure: median_test
  inputs: {groups: [["3", "-11", "-7", "7", "-7", "-3", "11", "-3", "1", "-13"], {values: ["13"], repeat: "7"}, ["11", "-7", "-7", "3", "3"], ["13", "-1", "-5", "9"], ["-11", "-13"]]}
  options: {at_median: above, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "10444/975", pvalue: "0.030001307230084196809", n: "28", median: "3", above: ["3", "7", "3", "2", "0"], sizes: ["10", "7", "5", "4", "2"], df: "4"}
  trap: ties
  witness: closed-form
- id: grid/median/size=41/groups/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["3", "11"], multiply: "55", modulo: "185", add: "-89"}, {range: ["96", "103"]}]}, ["-18", "92", "17", "-58", "52", "-23", "87", "12", "-63", "47", "-28"], ["53", "-67", "-2", "63", "-57", "8", "73", "-47"], ["-36", "34", "-81", "-11", "59"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "18785831/3141600", pvalue: "0.11260196636923918906", n: "41", median: "34", above: ["12", "4", "3", "1"], sizes: ["17", "11", "8", "5"], df: "3"}
  witness: closed-form
- id: grid/median/size=41/groups/tied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["87", "95"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "10"}]}, ["9", "1", "-9", "-17", "15", "5", "-3", "-13", "19", "11", "1", "-7", "-17"], ["-9", "11", "-11", "7", "-15", "5", "-17", "1", "-19"]]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "3297917/464607", pvalue: "0.028749154714297134432", n: "41", median: "5", above: ["13", "4", "2"], sizes: ["19", "13", "9"], df: "2"}
  trap: ties
  witness: closed-form
- id: grid/median/size=61/groups/untied/asymptotic/at_median=above
  procedure: median_test
  inputs: {groups: [{range: ["3", "30"], multiply: "172", modulo: "236", add: "-115"}, {join: [{range: ["4", "19"], multiply: "52", modulo: "236", add: "-114"}, {range: ["121", "124"]}]}, {range: ["5", "17"], multiply: "152", modulo: "236", add: "-113"}]}
  options: {at_median: above, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "369477/141050", pvalue: "0.26989084441451692033", n: "61", median: "10", above: ["13", "13", "5"], sizes: ["28", "20", "13"], df: "2"}
  witness: closed-form
- id: grid/median/size=61/groups/tied/asymptotic/at_median=drop
  procedure: median_test
  inputs: {groups: [["29", "-27", "11", "-11", "-7", "-29", "-25", "13"], ["29", "3", "-23", "-15", "19", "29", "29", "29", "29", "29", "29", "29", "29"], {join: [{range: ["53", "69"], multiply: "11", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}, {join: [{range: ["54", "76"], multiply: "30", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}]}
  options: {at_median: drop, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "18552727/2153424", pvalue: "0.034865619268693863455", n: "59", median: "-1", above: ["3", "11", "6", "9"], sizes: ["8", "13", "17", "21"], df: "3"}
  trap: ties
  witness: closed-form
- id: grid/median/size=91/groups/untied/asymptotic
  procedure: median_test
  inputs: {groups: [["101", "-99", "36", "-164", "-29", "106", "-94", "41", "171", "172", "173", "174", "175"], {range: ["65", "83"], multiply: "245", modulo: "335", add: "-163"}, {range: ["66", "91"], multiply: "75", modulo: "335", add: "-162"}, {range: ["67", "99"], multiply: "215", modulo: "335", add: "-161"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "7869953/2595780", pvalue: "0.38674423206886212912", n: "91", median: "17", above: ["9", "8", "11", "17"], sizes: ["13", "19", "26", "33"], df: "3"}
  witness: closed-form
- id: grid/median/size=91/groups/tied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["43", "65"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "18"}]}, {join: [{range: ["44", "73"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{range: ["45", "64"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "40968109/5092200", pvalue: "0.017905747333850025992", n: "91", median: "6", above: ["27", "11", "7"], sizes: ["41", "30", "20"], df: "2"}
  trap: ties
  witness: closed-form
- id: grid/median/size=135/groups/untied/asymptotic/at_median=drop
  procedure: median_test
  inputs: {groups: [{range: ["60", "119"], multiply: "208", modulo: "508", add: "-251"}, {join: [{range: ["61", "99"], multiply: "368", modulo: "508", add: "-250"}, {range: ["257", "262"]}]}, {range: ["62", "91"], multiply: "116", modulo: "508", add: "-249"}]}
  options: {at_median: drop, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "67/55", pvalue: "0.54384504900322796075", n: "134", median: "22", above: ["28", "25", "14"], sizes: ["60", "44", "30"], df: "2"}
  witness: closed-form
- id: grid/median/size=135/groups/tied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["63", "112"], multiply: "36", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{join: [{range: ["64", "87"], multiply: "38", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "14"}]}, {join: [{range: ["65", "92"], multiply: "41", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["66", "84"], multiply: "73", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "199071/24472", pvalue: "0.043309462368421150756", n: "135", median: "-10", above: ["21", "26", "11", "8"], sizes: ["50", "38", "28", "19"], df: "3"}
  trap: ties
  witness: closed-form
- id: grid/median/size=200/groups/untied/asymptotic
  procedure: median_test
  inputs: {groups: [{join: [{range: ["16", "72"], multiply: "235", modulo: "745", add: "-369"}, {range: ["376", "391"]}]}, {range: ["17", "73"], multiply: "450", modulo: "745", add: "-368"}, {range: ["18", "59"], multiply: "265", modulo: "745", add: "-367"}, {range: ["19", "46"], multiply: "285", modulo: "745", add: "-366"}]}
  options: {at_median: below, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "35909/9709", pvalue: "0.29591179660119462825", n: "200", median: "33.5", above: ["43", "25", "19", "13"], sizes: ["73", "57", "42", "28"], df: "3"}
  witness: closed-form
- id: grid/median/size=200/groups/tied/asymptotic/at_median=above
  procedure: median_test
  inputs: {groups: [{join: [{join: [{range: ["76", "106"], multiply: "69", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "13"}]}, {join: [{range: ["77", "142"], multiply: "74", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{range: ["78", "167"], multiply: "132", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {at_median: above, alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, nan_policy: raise}
  expect: {statistic: "53800/9999", pvalue: "0.067862680029127868669", n: "200", median: "-3", above: ["29", "30", "42"], sizes: ["44", "66", "90"], df: "2"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=4/untied/exact
  procedure: brunner_munzel_test
  inputs: {x: ["21", "-15"], y: ["18", "25"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.70710678118654752440", pvalue: "2/3", n: "4", sizes: ["2", "2"], df: "2", effect_size: "0.25"}
  witness: brute-force
- id: grid/brunner-munzel/size=5/untied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["9", "-11"], y: ["-14", "25", "26"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.5", pvalue: "0.6", n: "5", sizes: ["2", "3"], df: "2", effect_size: "1/3"}
  witness: brute-force
- id: grid/brunner-munzel/size=6/untied/exact
  procedure: brunner_munzel_test
  inputs: {x: ["17", "25"], y: ["-10", "14", "-6", "18"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "2.1213203435596425732", pvalue: "4/15", n: "6", sizes: ["2", "4"], df: "3", effect_size: "0.875"}
  witness: brute-force
- id: grid/brunner-munzel/size=6/tied/exact/greater
  procedure: brunner_munzel_test
  inputs: {x: ["0", "2", "2", "2"], y: ["0", "0"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "3", pvalue: "0.2", n: "6", sizes: ["4", "2"], df: "3", effect_size: "0.875"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=7/untied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["13", "25", "26", "27", "28"], y: ["-10", "22"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "2.8284271247461900976", pvalue: "4/21", n: "7", sizes: ["5", "2"], df: "3.2", effect_size: "0.9"}
  witness: brute-force
- id: grid/brunner-munzel/size=6/tied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["0", "0"], y: ["-2", "2", "2", "2"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "0.4", n: "6", sizes: ["2", "4"], df: "3", effect_size: "0.25"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=9/untied/exact
  procedure: brunner_munzel_test
  inputs: {x: ["9", "-23", "-3", "17", "-15", "5"], y: ["-22", "29", "30"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.78446454055273612770", pvalue: "3/7", n: "9", sizes: ["6", "3"], df: "6760/3127", effect_size: "5/18"}
  witness: brute-force
- id: grid/brunner-munzel/size=9/tied/exact/less
  procedure: brunner_munzel_test
  inputs: {x: ["3", "3", "-3", "-3", "-1", "1"], y: ["3", "3", "3"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-3.1622776601683793320", pvalue: "5/42", n: "9", sizes: ["6", "3"], df: "5", effect_size: "1/6"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=10/untied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["5", "25", "-7", "13"], y: ["26", "-6", "14", "-18", "29", "30"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.87148934066119015806", pvalue: "37/105", n: "10", sizes: ["4", "6"], df: "93615/14783", effect_size: "1/3"}
  witness: brute-force
- id: grid/brunner-munzel/size=9/tied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["3", "3", "3", "3", "3", "3"], y: ["-3", "-3", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "2", pvalue: "1/12", n: "9", sizes: ["6", "3"], df: "2", effect_size: "5/6"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=10/far/tied/exact
  procedure: brunner_munzel_test
  inputs: {x: ["4", "4", "4", "4", "4", "4"], y: ["0", "0", "0", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "3", pvalue: "1/15", n: "10", sizes: ["6", "4"], df: "3", effect_size: "0.875"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=13/untied/exact
  procedure: brunner_munzel_test
  inputs: {x: ["33", "-19", "-3", "13", "29", "-23", "37", "38"], y: ["34", "6", "-22", "18", "-10"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.59022625284630394313", pvalue: "226/429", n: "13", sizes: ["8", "5"], df: "11576572/1059391", effect_size: "0.6"}
  witness: brute-force
- id: grid/brunner-munzel/size=13/tied/exact
  procedure: brunner_munzel_test
  inputs: {x: ["3", "1", "-1", "5", "5"], y: ["-3", "5", "3", "-1", "-3", "-5", "3", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.5402548286691049111", pvalue: "232/1287", n: "13", sizes: ["5", "8"], df: "399847/38081", effect_size: "0.725"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=12/untied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["1", "29", "-11", "17", "-23", "5", "37", "38"], y: ["34", "14", "-6", "-26"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "0.64807406984078602310", pvalue: "52/99", n: "12", sizes: ["8", "4"], df: "210/37", effect_size: "0.625"}
  witness: brute-force
- id: grid/brunner-munzel/size=13/tied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["3", "1", "-1", "-1", "-3", "-5", "-5", "5"], y: ["-3", "5", "3", "5", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.9879573401709054288", pvalue: "41/429", n: "13", sizes: ["8", "5"], df: "6145783/835528", effect_size: "0.2125"}
  trap: ties
  witness: brute-force
- id: grid/brunner-munzel/size=19/tied/exact/less
  procedure: brunner_munzel_test
  inputs: {x: ["-4", "8", "6", "0", "-6", "-8", "4"], y: ["-2", "0", "2", "0", "2", "4", "2", "4", "8", "8", "8", "8"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.2096869555996258696", pvalue: "2969/25194", n: "19", sizes: ["7", "12"], df: "1699201416/210857921", effect_size: "9/28"}
  trap: ties
  witness: counting
- id: grid/brunner-munzel/size=19/tied/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["2", "2", "6", "-8", "-8", "-4", "-4", "8", "8", "8", "8", "8"], y: ["6", "-6", "-4", "2", "4", "-8", "-6"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "1.5966986727408367213", pvalue: "7271/50388", n: "19", sizes: ["12", "7"], df: "13114016256/777698225", effect_size: "39/56"}
  trap: ties
  witness: counting
- id: grid/brunner-munzel/size=18/far/tied/exact/less
  procedure: brunner_munzel_test
  inputs: {x: ["0", "0", "-8", "2", "-6", "-6", "4", "-4", "6", "-2", "-2"], y: ["-4", "8", "8", "8", "8", "8", "8"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-4.0496070681170222283", pvalue: "3/884", n: "18", sizes: ["11", "7"], df: "429245/65987", effect_size: "15/154"}
  trap: ties
  witness: counting
- id: grid/brunner-munzel/size=9/small-unit/exact
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["16", "19"], multiply: "12", modulo: "52", add: "-23"}, {range: ["29", "30"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: ["1/590295810358705651712", "-9/590295810358705651712", "7/590295810358705651712"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.1180339887498948482", pvalue: "1/3", n: "9", sizes: ["6", "3"], df: "40960/7807", effect_size: "13/18"}
  trap: scale
  witness: brute-force
- id: grid/brunner-munzel/size=9/large-unit/exact
  procedure: brunner_munzel_test
  inputs: {x: ["1180591620717411303424", "-17708874310761169551360", "24792424035065637371904", "5902958103587056517120", "-12986507827891524337664", "34237157000804927799296"], y: ["-2361183241434822606848", "11805916207174113034240", "25973015655783048675328"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.51298917604257704773", pvalue: "25/42", n: "9", sizes: ["6", "3"], df: "57760/9487", effect_size: "7/18"}
  trap: scale
  witness: brute-force
- id: grid/brunner-munzel/size=9/offset/exact
  procedure: brunner_munzel_test
  inputs: {x: ["1700000025", "1699999989", "1700000005", "1700000021", "1700000029", "1700000030"], y: ["1700000006", "1700000026", "1699999994"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.51298917604257704773", pvalue: "25/42", n: "9", sizes: ["6", "3"], df: "57760/9487", effect_size: "11/18"}
  trap: scale
  witness: brute-force
- id: grid/brunner-munzel/size=9/offset/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["1700000025", "1699999989", "1700000005", "1700000021", "1700000029", "1700000030"], y: ["1700000006", "1700000026", "1699999994"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  expect: {statistic: "0.51298917604257704773", pvalue: "25/42", n: "9", sizes: ["6", "3"], df: "57760/9487", effect_size: "11/18"}
  trap: scale
  witness: brute-force
- id: grid/brunner-munzel/size=9/infinities/exact
  procedure: brunner_munzel_test
  inputs: {x: ["inf", "-15", "13", "-11", "29", "30"], y: ["-10", "6", "-inf"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.5504341823651057024", pvalue: "3/14", n: "9", sizes: ["6", "3"], df: "1690/253", effect_size: "7/9"}
  trap: special-values
  witness: brute-force
- id: grid/brunner-munzel/size=9/missing/exact/nan_policy=omit
  procedure: brunner_munzel_test
  inputs: {x: ["NaN", "-7", "21", "-3", "25", "29", "30", "0.5"], y: ["0.25", "18", "-18", "-2", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: omit}
  expect: {statistic: "1.5523646690046029554", pvalue: "28/165", n: "11", omitted: "2", sizes: ["7", "4"], df: "11163/1243", effect_size: "0.75"}
  trap: missing-values
  witness: brute-force
- id: grid/brunner-munzel/size=9/missing/exact/nan_policy=omit/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: ["NaN", "-7", "21", "-3", "25", "29", "30", "0.5"], y: ["0.25", "18", "-18", "-2", "NaN"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: omit}
  expect: {statistic: "1.5523646690046029554", pvalue: "28/165", n: "11", omitted: "2", sizes: ["7", "4"], df: "11163/1243", effect_size: "0.75"}
  trap: missing-values
  witness: brute-force
- id: grid/brunner-munzel/size=13/highest/exact
  procedure: brunner_munzel_test
  inputs: {x: {range: ["9", "13"]}, y: {range: ["1", "8"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  degenerate: true
  expect: {statistic: "inf", pvalue: "2/1287", n: "13", sizes: ["5", "8"], effect_size: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/brunner-munzel/size=13/highest/exact/two_sided=distance
  procedure: brunner_munzel_test
  inputs: {x: {range: ["9", "13"]}, y: {range: ["1", "8"]}}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: t, nan_policy: raise}
  degenerate: true
  expect: {statistic: "inf", pvalue: "2/1287", n: "13", sizes: ["5", "8"], effect_size: "1"}
  trap: far-tail
  witness: brute-force
- id: grid/brunner-munzel/size=13/lowest/exact/less
  procedure: brunner_munzel_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["9", "13"]}}
  options: {alternative: less, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  degenerate: true
  expect: {statistic: "-inf", pvalue: "1/1287", n: "13", sizes: ["8", "5"], effect_size: "0"}
  trap: far-tail
  witness: brute-force
- id: grid/brunner-munzel/size=13/balanced/exact
  procedure: brunner_munzel_test
  inputs: {x: {range: ["-5", "5", "2"]}, y: {range: ["-5", "5", "2"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1", n: "12", sizes: ["6", "6"], df: "10", effect_size: "0.5"}
  witness: brute-force
- id: grid/brunner-munzel/size=4/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["-7", "9"], y: ["-6", "25"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.70710678118654752440", pvalue: "0.55278640450004206072", n: "4", sizes: ["2", "2"], df: "2", effect_size: "0.25"}
  witness: closed-form
- id: grid/brunner-munzel/size=5/untied/asymptotic/approximation=normal/less
  procedure: brunner_munzel_test
  inputs: {x: ["21", "-15"], y: ["18", "2", "25"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.44721359549995793928", pvalue: "0.32736042300928851470", n: "5", sizes: ["2", "3"], df: "50/33", effect_size: "1/3"}
  witness: closed-form
- id: grid/brunner-munzel/size=6/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["13", "25"], y: ["-18", "-2", "14", "-14"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "2.1213203435596425732", pvalue: "0.12402706265755462523", n: "6", sizes: ["2", "4"], df: "3", effect_size: "0.875"}
  witness: closed-form
- id: grid/brunner-munzel/size=6/tied/asymptotic/greater
  procedure: brunner_munzel_test
  inputs: {x: ["2", "2", "2", "2"], y: ["-2", "2"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1", pvalue: "0.25000000000000000000", n: "6", sizes: ["4", "2"], df: "1", effect_size: "0.75"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=7/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["9", "-19", "-3", "25", "26"], y: ["-18", "-2"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.89442719099991587856", pvalue: "0.37109336952269757379", n: "7", sizes: ["5", "2"], df: "5", effect_size: "0.7"}
  witness: closed-form
- id: grid/brunner-munzel/size=6/tied/asymptotic/approximation=normal/less
  procedure: brunner_munzel_test
  inputs: {x: ["-2", "0"], y: ["2", "-2", "2", "2"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1.5811388300841896660", pvalue: "0.056923149003329025139", n: "6", sizes: ["2", "4"], df: "25/7", effect_size: "0.1875"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=9/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["-3", "-23", "9", "-11", "21", "1"], y: ["-22", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.78446454055273612770", pvalue: "0.50954395276410689392", n: "9", sizes: ["6", "3"], df: "6760/3127", effect_size: "5/18"}
  witness: closed-form
- id: grid/brunner-munzel/size=9/tied/asymptotic/less
  procedure: brunner_munzel_test
  inputs: {x: ["1", "3", "3", "-3", "-3", "-1"], y: ["3", "3", "3"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-3.1622776601683793320", pvalue: "0.012515507909226472769", n: "9", sizes: ["6", "3"], df: "5", effect_size: "1/6"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=10/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["13", "-19", "1", "21"], y: ["-18", "2", "22", "-10", "29", "30"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.86066296582387041893", pvalue: "0.38942369573502620169", n: "10", sizes: ["4", "6"], df: "10935/1367", effect_size: "1/3"}
  witness: closed-form
- id: grid/brunner-munzel/size=9/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["1", "-3", "3", "3", "3", "3"], y: ["1", "1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.6620562382863340816", pvalue: "0.096501498920705244247", n: "9", sizes: ["6", "3"], df: "327610/62077", effect_size: "7/9"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=10/far/tied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["-2", "4", "4", "4", "4", "4"], y: ["-2", "-4", "0", "-2"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "4.6291004988627573078", pvalue: "0.0029065371332206158730", n: "10", sizes: ["6", "4"], df: "735/113", effect_size: "11/12"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=13/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["33", "5", "-23", "17", "-11", "29", "37", "38"], y: ["-22", "2", "26", "-18", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.5044843149372530327", pvalue: "0.16250869998309610630", n: "13", sizes: ["8", "5"], df: "7028028/682823", effect_size: "0.725"}
  witness: closed-form
- id: grid/brunner-munzel/size=13/tied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["-1", "5", "5", "5", "5"], y: ["-5", "-5", "5", "3", "1", "1", "-1", "-3"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "2.7577286059515460460", pvalue: "0.025180232558176854814", n: "13", sizes: ["5", "8"], df: "286517/36451", effect_size: "0.8375"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=14/untied/asymptotic/approximation=normal/greater
  procedure: brunner_munzel_test
  inputs: {x: ["-31", "21", "-3", "-27", "25", "1", "-23", "29", "41"], y: ["30", "-30", "-14", "2", "18"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.063887656499993991326", pvalue: "0.47452984044296646654", n: "14", sizes: ["9", "5"], df: "480200/48873", effect_size: "23/45"}
  witness: closed-form
- id: grid/brunner-munzel/size=13/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["-1", "-3", "-5", "3", "1", "-3", "-5", "3"], y: ["-5", "5", "5", "5", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1.8490741316963661747", pvalue: "0.064447109089524434784", n: "13", sizes: ["8", "5"], df: "3352048/823579", effect_size: "0.175"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=19/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["-51", "21", "-23", "49", "5", "-39", "33"], y: ["42", "-38", "-2", "34", "-46", "-10", "26", "-54", "-18", "18", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.41820963690809228985", pvalue: "0.68191250221806156193", n: "19", sizes: ["7", "12"], df: "734252937/50561611", effect_size: "37/84"}
  witness: closed-form
- id: grid/brunner-munzel/size=19/tied/asymptotic/less
  procedure: brunner_munzel_test
  inputs: {x: ["0", "-6", "-8", "4", "-2", "-4", "8", "6", "0", "-6", "-8", "4"], y: ["-4", "-2", "-4", "8", "8", "8", "8"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.6631281443088907506", pvalue: "0.062779233966648028464", n: "19", sizes: ["12", "7"], df: "8803307337/831168955", effect_size: "47/168"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=20/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {range: ["36", "47"], multiply: "40", modulo: "116", add: "-55"}, y: ["-50", "-6", "38", "-34", "10", "54", "61", "62"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.99828167211626904336", pvalue: "0.31814279240357104878", n: "20", sizes: ["12", "8"], df: "183950382/20120299", effect_size: "17/48"}
  witness: closed-form
- id: grid/brunner-munzel/size=19/tied/asymptotic/approximation=normal/greater
  procedure: brunner_munzel_test
  inputs: {x: ["8", "8", "-6", "-6", "8", "8", "8"], y: ["2", "8", "-8", "-2", "0", "6", "-6", "-4", "2", "4", "-8", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.8366658492605272624", pvalue: "0.033129619868476234727", n: "19", sizes: ["7", "12"], df: "74718336/9716321", effect_size: "127/168"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=20/far/tied/asymptotic/less
  procedure: brunner_munzel_test
  inputs: {x: ["-7", "7", "3", "-1", "-7", "9", "3", "-1", "-5", "9", "5", "-1"], y: ["1", "3", "9", "9", "9", "9", "9", "9"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-3.5283174780779525810", pvalue: "0.0012299457774174367111", n: "20", sizes: ["12", "8"], df: "1360248736/77048841", effect_size: "17/96"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=28/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["96", "109"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["46", "6", "-34", "74", "34", "-6", "-46", "62", "22", "-18", "-58"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.94547190965274254487", pvalue: "0.35333364542943660878", n: "28", sizes: ["17", "11"], df: "926432720/36505117", effect_size: "113/187"}
  witness: closed-form
- id: grid/brunner-munzel/size=28/tied/asymptotic/greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["93", "104"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: ["-9", "-9", "9", "9", "-1", "-1", "-1", "-11", "-11", "-11", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.6381873901788855650", pvalue: "0.056807633956317615944", n: "28", sizes: ["17", "11"], df: "298177968080/11645857933", effect_size: "251/374"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=29/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["53", "-63", "-31", "1", "33", "65", "-51", "-19", "77", "78", "79"], y: {range: ["28", "45"], multiply: "92", modulo: "148", add: "-70"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.0613709039155207125", pvalue: "0.28852137443534322166", n: "29", sizes: ["11", "18"], df: "378075117770/25992370857", effect_size: "62/99"}
  witness: closed-form
- id: grid/brunner-munzel/size=28/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["93", "109"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}, y: ["-9", "-9", "9", "9", "-1", "-1", "13", "13", "13", "13", "13"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1.8181245877621190307", pvalue: "0.069045092745836994648", n: "28", sizes: ["17", "11"], df: "97703424720/6632670877", effect_size: "111/374"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=41/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {range: ["93", "117"], multiply: "84", modulo: "212", add: "-103"}, y: {join: [{range: ["94", "105"], multiply: "152", modulo: "212", add: "-102"}, {range: ["109", "112"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.5980409372726983206", pvalue: "0.12304708274627661737", n: "41", sizes: ["25", "16"], df: "214623441720/8893954573", effect_size: "0.35"}
  witness: closed-form
- id: grid/brunner-munzel/size=41/tied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["94", "109"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, y: {join: [{join: [{range: ["95", "107"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "12"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.6927293930977805677", pvalue: "0.098483791432948317573", n: "41", sizes: ["16", "25"], df: "36510989880/936369077", effect_size: "0.35125"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=42/untied/asymptotic/approximation=normal/less
  procedure: brunner_munzel_test
  inputs: {x: {range: ["88", "113"], multiply: "152", modulo: "212", add: "-103"}, y: {join: [{range: ["89", "102"], multiply: "48", modulo: "212", add: "-102"}, {range: ["109", "110"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.75450272692868350738", pvalue: "0.22527370428169707473", n: "42", sizes: ["26", "16"], df: "7322562075/271223333", effect_size: "89/208"}
  witness: closed-form
- id: grid/brunner-munzel/size=41/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["91", "109"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{range: ["92", "107"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.5781615125256344562", pvalue: "0.11452850962038906116", n: "41", sizes: ["25", "16"], df: "1217608123320/32101956733", effect_size: "0.64"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=42/far/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["48", "53"], multiply: "76", modulo: "212", add: "-103"}, {range: ["109", "118"]}]}, y: {range: ["49", "74"], multiply: "80", modulo: "212", add: "-102"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "3.4573446301850616195", pvalue: "0.0030704971361214796853", n: "42", sizes: ["16", "26"], df: "43629462075/2608824203", effect_size: "83/104"}
  witness: closed-form
- id: grid/brunner-munzel/size=61/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["26", "45"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["27", "63"], multiply: "228", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.3770344747276122158", pvalue: "0.17641782550983714835", n: "61", sizes: ["24", "37"], df: "803685617102592/20773779883163", effect_size: "539/888"}
  witness: closed-form
- id: grid/brunner-munzel/size=61/tied/asymptotic/greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["92", "121"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "7"}]}, y: {join: [{range: ["93", "116"], multiply: "47", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.3206969603302372017", pvalue: "0.095888332292495175622", n: "61", sizes: ["37", "24"], df: "9739888833440700/167494858073471", effect_size: "529/888"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=62/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["6", "39"], multiply: "112", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["7", "30"], multiply: "120", modulo: "316", add: "-154"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.89920920052082502247", pvalue: "0.36854124059931866041", n: "62", sizes: ["38", "24"], df: "3262909749174419/59650286744689", effect_size: "517/912"}
  witness: closed-form
- id: grid/brunner-munzel/size=61/tied/asymptotic/approximation=normal/less
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["90", "113"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, y: {join: [{join: [{range: ["91", "119"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1.8399743781457547154", pvalue: "0.032885999522151813196", n: "61", sizes: ["24", "37"], df: "37123365979847772/647368965845519", effect_size: "109/296"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=91/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {range: ["2", "56"], multiply: "328", modulo: "452", add: "-223"}, y: {join: [{range: ["3", "33"], multiply: "104", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.5819457370744360540", pvalue: "0.11867320135759353132", n: "91", sizes: ["55", "36"], df: "99431361279106290/1579354516954499", effect_size: "397/990"}
  witness: closed-form
- id: grid/brunner-munzel/size=91/tied/asymptotic/less
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["2", "56"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, y: {join: [{join: [{range: ["3", "29"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.9196536891473650617", pvalue: "0.030017400822646723966", n: "91", sizes: ["55", "36"], df: "5090891225658210/91497609038531", effect_size: "25/66"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=92/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {range: ["54", "89"], multiply: "288", modulo: "452", add: "-223"}, y: {join: [{range: ["55", "105"], multiply: "140", modulo: "452", add: "-222"}, {range: ["229", "233"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.82294179219893223604", pvalue: "0.41054109521987343723", n: "92", sizes: ["36", "56"], df: "2157942960393990/25640982534011", effect_size: "907/2016"}
  witness: closed-form
- id: grid/brunner-munzel/size=91/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["2", "47"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, y: {join: [{range: ["3", "38"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "90", add: "-44"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.7168920695855284017", pvalue: "0.085998894161654650652", n: "91", sizes: ["55", "36"], df: "5226049700745269760/60838523522818361", effect_size: "53/88"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=92/far/tied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["91", "146"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, y: {join: [{join: [{range: ["92", "113"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "14"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-2.9749355937184553880", pvalue: "0.0045448281054742455856", n: "92", sizes: ["56", "36"], df: "12203158270510130/249805851071681", effect_size: "425/1344"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=135/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["28", "102"], multiply: "232", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["29", "82"], multiply: "248", modulo: "652", add: "-322"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.0767434039401468512", pvalue: "0.28370598349370466424", n: "135", sizes: ["81", "54"], df: "14538223175687440/118405965250477", effect_size: "2423/4374"}
  witness: closed-form
- id: grid/brunner-munzel/size=135/tied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["1", "43"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["2", "82"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.9597067201864431838", pvalue: "0.053314377620421563336", n: "135", sizes: ["54", "81"], df: "817961134004202428560/9644816836521377077", effect_size: "2633/4374"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=136/untied/asymptotic/approximation=normal/greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["58", "132"], multiply: "276", modulo: "668", add: "-331"}, {range: ["337", "343"]}]}, y: {range: ["59", "112"], multiply: "488", modulo: "668", add: "-330"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.92095357741396186057", pvalue: "0.17853733219620416333", n: "136", sizes: ["82", "54"], df: "2976270530684541237/24042491282149337", effect_size: "403/738"}
  witness: closed-form
- id: grid/brunner-munzel/size=135/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["1", "81"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, y: {join: [{join: [{range: ["2", "44"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-2.1569463050958272024", pvalue: "0.031009848412254226850", n: "135", sizes: ["81", "54"], df: "383310153444313360/4330266968216173", effect_size: "1135/2916"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=200/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {range: ["67", "146"], multiply: "704", modulo: "964", add: "-479"}, y: {join: [{range: ["68", "179"], multiply: "224", modulo: "964", add: "-478"}, {range: ["485", "492"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.56708391671504227312", pvalue: "0.57135090980425363957", n: "200", sizes: ["80", "120"], df: "411806222928230370562/2246421592825057915", effect_size: "61/128"}
  witness: closed-form
- id: grid/brunner-munzel/size=200/tied/asymptotic/less
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["61", "180"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, y: {join: [{join: [{range: ["62", "127"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-1.6681177785604835823", pvalue: "0.048813932198341800744", n: "200", sizes: ["120", "80"], df: "618585355220724689/4617036060371443", effect_size: "2057/4800"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=201/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {range: ["89", "209"], multiply: "384", modulo: "1004", add: "-499"}, y: {join: [{range: ["90", "161"], multiply: "412", modulo: "1004", add: "-498"}, {range: ["505", "512"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1.2100227118497055225", pvalue: "0.22627017800970746384", n: "201", sizes: ["121", "80"], df: "673556417221172778120/4608597609695104231", effect_size: "4343/9680"}
  witness: closed-form
- id: grid/brunner-munzel/size=200/tied/asymptotic/approximation=normal/greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["61", "126"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{range: ["62", "181"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "2.2019826760411988250", pvalue: "0.013833266107186841581", n: "200", sizes: ["80", "120"], df: "188546845773206424/1339611683403661", effect_size: "569/960"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=201/far/tied/asymptotic/greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["13", "103"], multiply: "79", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "30"}]}, y: {join: [{range: ["14", "93"], multiply: "151", modulo: "251"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "3.7706901710157557367", pvalue: "0.00010746397192886248346", n: "201", sizes: ["121", "80"], df: "64761030458771274824520/327416533347664011271", effect_size: "78/121"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=2000/untied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["93", "1267"], multiply: "3712", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["94", "893"], multiply: "3992", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.81875413737575651406", pvalue: "0.41303763921695841956", n: "2000", sizes: ["1200", "800"], df: "230990818587828006784089521662374/131355247136236552907369351813", effect_size: "245159/480000"}
  witness: closed-form
- id: grid/brunner-munzel/size=2000/tied/asymptotic/greater
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["12", "1167"], multiply: "928", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["13", "812"], multiply: "998", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.3449946277605795619", pvalue: "0.089398560909091702714", n: "2000", sizes: ["1200", "800"], df: "174976024768542696725245073963913442/97621613767428412009433145082279", effect_size: "331261/640000"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=2000/untied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["93", "867"], multiply: "3712", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["94", "1293"], multiply: "3992", modulo: "9644", add: "-4818"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1.3025332639082663680", pvalue: "0.19273415445980484067", n: "2000", sizes: ["800", "1200"], df: "555504157502899870296569670792/338494630996527183851692979", effect_size: "41381/80000"}
  witness: closed-form
- id: grid/brunner-munzel/size=20000/tied/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{range: ["24", "12023"], multiply: "9941", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, y: {join: [{join: [{range: ["25", "7885"], multiply: "17569", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "139"}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-2.0653515076779627954", pvalue: "0.038905108671141354541", n: "20000", sizes: ["12000", "8000"], df: "183438245028400006463374860916103107764282069442/10956848083897651949604379140722362255755279", effect_size: "94342367/192000000"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=20000/tied/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["24", "7884"], multiply: "9941", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "139"}]}, y: {join: [{range: ["25", "12024"], multiply: "17569", modulo: "24001"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "2.0939228699137575600", pvalue: "0.036266851629265048696", n: "20000", sizes: ["8000", "12000"], df: "2037940163778750190880846461958409621090418/121705179609546925322664658471800819191", effect_size: "3256017/6400000"}
  trap: ties
  witness: closed-form
- id: grid/brunner-munzel/size=9/small-unit/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {join: [{join: [{range: ["9", "12"], multiply: "16", modulo: "52", add: "-23"}, {range: ["29", "30"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: ["11/590295810358705651712", "-5/590295810358705651712", "5/590295810358705651712"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.51298917604257704773", pvalue: "0.62603518493968341094", n: "9", sizes: ["6", "3"], df: "57760/9487", effect_size: "11/18"}
  trap: scale
  witness: closed-form
- id: grid/brunner-munzel/size=9/large-unit/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["10625324586456701730816", "-8264141345021879123968", "-27153607276500459978752", "15347691069326346944512", "34237157000804927799296", "35417748621522339102720"], y: ["21250649172913403461632", "-25973015655783048675328", "-11805916207174113034240"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.74535599249992989880", pvalue: "0.48860233724370847673", n: "9", sizes: ["6", "3"], df: "810/157", effect_size: "2/3"}
  trap: scale
  witness: closed-form
- id: grid/brunner-munzel/size=9/offset/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["1700000025", "1699999989", "1700000005", "1700000021", "1700000029", "1700000030"], y: ["1700000006", "1700000026", "1699999994"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.51298917604257704773", pvalue: "0.62603518493968341094", n: "9", sizes: ["6", "3"], df: "57760/9487", effect_size: "11/18"}
  trap: scale
  witness: closed-form
- id: grid/brunner-munzel/size=9/offset/asymptotic/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["1700000025", "1699999989", "1700000005", "1700000021", "1700000029", "1700000030"], y: ["1700000006", "1700000026", "1699999994"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.51298917604257704773", pvalue: "0.60795889217499918218", n: "9", sizes: ["6", "3"], df: "57760/9487", effect_size: "11/18"}
  trap: scale
  witness: closed-form
- id: grid/brunner-munzel/size=9/infinities/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: ["inf", "9", "-15", "13", "29", "30"], y: ["26", "-10", "-inf"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "1.5075567228888181132", pvalue: "0.20024919258823314741", n: "9", sizes: ["6", "3"], df: "1210/277", effect_size: "7/9"}
  trap: special-values
  witness: closed-form
- id: grid/brunner-munzel/size=9/missing/asymptotic/nan_policy=omit
  procedure: brunner_munzel_test
  inputs: {x: ["NaN", "9", "-11", "29", "30", "31", "32", "0.5"], y: ["0.25", "10", "26", "-10", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: omit}
  expect: {statistic: "1.2602520756252088232", pvalue: "0.24059852439661471752", n: "11", omitted: "2", sizes: ["7", "4"], df: "578/67", effect_size: "5/7"}
  trap: missing-values
  witness: closed-form
- id: grid/brunner-munzel/size=9/missing/asymptotic/nan_policy=omit/approximation=normal
  procedure: brunner_munzel_test
  inputs: {x: ["NaN", "9", "-11", "29", "30", "31", "32", "0.5"], y: ["0.25", "10", "26", "-10", "NaN"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: omit}
  expect: {statistic: "1.2602520756252088232", pvalue: "0.20757844233562406703", n: "11", omitted: "2", sizes: ["7", "4"], df: "578/67", effect_size: "5/7"}
  trap: missing-values
  witness: closed-form
- id: grid/brunner-munzel/size=41/balanced/asymptotic
  procedure: brunner_munzel_test
  inputs: {x: {range: ["-19", "19", "2"]}, y: {range: ["-19", "19", "2"]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "40", sizes: ["20", "20"], df: "38", effect_size: "0.5"}
  witness: closed-form
