schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/kruskal-wallis/2+2+2
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "4"], ["2", "6"], ["3", "5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6/7", pvalue: "0.8"}
  witness: brute-force
- id: grid/kruskal-wallis/2+2+2/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-4"], ["-2", "-6"], ["-3", "-5"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6/7", pvalue: "0.8"}
  witness: brute-force
- id: grid/kruskal-wallis/2+2+2/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "4"], ["2", "6"], ["3", "5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6/7", pvalue: "0.65143905753105559000"}
  witness: closed-form
- id: grid/kruskal-wallis/2+2+2/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-4"], ["-2", "-6"], ["-3", "-5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "6/7", pvalue: "0.65143905753105559000"}
  witness: closed-form
- id: grid/kruskal-wallis/3+3+3
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "5"], ["3", "6", "7"], ["4", "8", "9"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "172/45", pvalue: "47/280"}
  witness: brute-force
- id: grid/kruskal-wallis/3+3+3/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-2", "-5"], ["-3", "-6", "-7"], ["-4", "-8", "-9"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "172/45", pvalue: "47/280"}
  witness: brute-force
- id: grid/kruskal-wallis/3+3+3/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "5"], ["3", "6", "7"], ["4", "8", "9"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "172/45", pvalue: "0.14791594420637937270"}
  witness: closed-form
- id: grid/kruskal-wallis/3+3+3/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-2", "-5"], ["-3", "-6", "-7"], ["-4", "-8", "-9"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "172/45", pvalue: "0.14791594420637937270"}
  witness: closed-form
- id: grid/kruskal-wallis/1+3+5
  procedure: kruskal_wallis_test
  inputs: {groups: [["9"], ["1", "4", "6"], ["2", "3", "5", "7", "8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "128/45", pvalue: "65/252"}
  witness: brute-force
- id: grid/kruskal-wallis/1+3+5/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-9"], ["-1", "-4", "-6"], ["-2", "-3", "-5", "-7", "-8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "128/45", pvalue: "65/252"}
  witness: brute-force
- id: grid/kruskal-wallis/1+3+5/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["9"], ["1", "4", "6"], ["2", "3", "5", "7", "8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "128/45", pvalue: "0.24117747102015143428"}
  witness: closed-form
- id: grid/kruskal-wallis/1+3+5/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-9"], ["-1", "-4", "-6"], ["-2", "-3", "-5", "-7", "-8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "128/45", pvalue: "0.24117747102015143428"}
  witness: closed-form
- id: grid/kruskal-wallis/5+4
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "3", "4", "6", "9"], ["2", "5", "7", "8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.24", pvalue: "46/63"}
  witness: brute-force
- id: grid/kruskal-wallis/5+4/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-3", "-4", "-6", "-9"], ["-2", "-5", "-7", "-8"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.24", pvalue: "46/63"}
  witness: brute-force
- id: grid/kruskal-wallis/5+4/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "3", "4", "6", "9"], ["2", "5", "7", "8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.24", pvalue: "0.62420611476640595336"}
  witness: closed-form
- id: grid/kruskal-wallis/5+4/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-3", "-4", "-6", "-9"], ["-2", "-5", "-7", "-8"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.24", pvalue: "0.62420611476640595336"}
  witness: closed-form
- id: grid/kruskal-wallis/four-groups
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "3"], ["2", "6"], ["4", "7"], ["5", "8", "9"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "221/45", pvalue: "19/105"}
  witness: brute-force
- id: grid/kruskal-wallis/four-groups/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-3"], ["-2", "-6"], ["-4", "-7"], ["-5", "-8", "-9"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "221/45", pvalue: "19/105"}
  witness: brute-force
- id: grid/kruskal-wallis/four-groups/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "3"], ["2", "6"], ["4", "7"], ["5", "8", "9"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "221/45", pvalue: "0.17842294492915512387"}
  witness: closed-form
- id: grid/kruskal-wallis/four-groups/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-3"], ["-2", "-6"], ["-4", "-7"], ["-5", "-8", "-9"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "221/45", pvalue: "0.17842294492915512387"}
  witness: closed-form
- id: grid/kruskal-wallis/light-ties
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8949/1304", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/light-ties/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8949/1304", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/light-ties/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8949/1304", pvalue: "0.032342761764998001017"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/light-ties/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "8949/1304", pvalue: "0.032342761764998001017"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/light-ties/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2983/440", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/light-ties/no-tie-correction/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2983/440", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/light-ties/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2983/440", pvalue: "0.033716338833145413837"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/light-ties/asymptotic/no-tie-correction/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "2983/440", pvalue: "0.033716338833145413837"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "65/12", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "65/12", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "65/12", pvalue: "0.066647793856468288137"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "65/12", pvalue: "0.066647793856468288137"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "52/11", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties/no-tie-correction/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "52/11", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "52/11", pvalue: "0.094077500440073865936"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties/asymptotic/no-tie-correction/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "52/11", pvalue: "0.094077500440073865936"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties-two-groups
  procedure: kruskal_wallis_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1078/243", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties-two-groups/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1078/243", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties-two-groups/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1078/243", pvalue: "0.035184189238856436064"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties-two-groups/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1078/243", pvalue: "0.035184189238856436064"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties-two-groups/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "49/13", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties-two-groups/no-tie-correction/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {method: exact, tie_correction: false, nan_policy: raise}
  expect: {statistic: "49/13", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/kruskal-wallis/heavy-ties-two-groups/asymptotic/no-tie-correction
  procedure: kruskal_wallis_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "49/13", pvalue: "0.052203635341314667530"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/heavy-ties-two-groups/asymptotic/no-tie-correction/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {method: asymptotic, tie_correction: false, nan_policy: raise}
  expect: {statistic: "49/13", pvalue: "0.052203635341314667530"}
  trap: ties
  witness: closed-form
- id: grid/kruskal-wallis/far-3x25/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "25"]}, {range: ["26", "50"]}, {range: ["51", "75"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1250/19", pvalue: "5.1760362093875672677e-15"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/far-3x25/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["1", "25"]}], multiply: "-1"}, {join: [{range: ["26", "50"]}], multiply: "-1"}, {join: [{range: ["51", "75"]}], multiply: "-1"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1250/19", pvalue: "5.1760362093875672677e-15"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/far-3x60/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "60"]}, {range: ["61", "120"]}, {range: ["121", "180"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "28800/181", pvalue: "2.8079851707223682453e-35"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/far-3x60/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["1", "60"]}], multiply: "-1"}, {join: [{range: ["61", "120"]}], multiply: "-1"}, {join: [{range: ["121", "180"]}], multiply: "-1"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "28800/181", pvalue: "2.8079851707223682453e-35"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/far-3x171/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "171"]}, {range: ["172", "342"]}, {range: ["343", "513"]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "116964/257", pvalue: "1.4910848957296836665e-99"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/far-3x171/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["1", "171"]}], multiply: "-1"}, {join: [{range: ["172", "342"]}], multiply: "-1"}, {join: [{range: ["343", "513"]}], multiply: "-1"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "116964/257", pvalue: "1.4910848957296836665e-99"}
  trap: far-tail
  witness: closed-form
- id: grid/kruskal-wallis/tiny/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "169/72", pvalue: "0.12550647143746911511"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/tiny/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "169/72", pvalue: "0.12550647143746911511"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/offset/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "169/72", pvalue: "0.12550647143746911511"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/offset/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "169/72", pvalue: "0.12550647143746911511"}
  trap: scale
  witness: closed-form
- id: grid/kruskal-wallis/signed-zeros/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["-0.0", "1", "2", "4", "6"], ["0.0", "-1", "3", "-2"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1521/595", pvalue: "0.10985524288571237734"}
  trap: special-values
  witness: closed-form
- id: grid/kruskal-wallis/signed-zeros/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["0.0", "-1", "-2", "-4", "-6"], ["-0.0", "1", "-3", "2"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1521/595", pvalue: "0.10985524288571237734"}
  trap: special-values
  witness: closed-form
- id: grid/kruskal-wallis/infinities/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["inf", "1", "2", "4", "6"], ["-inf", "-1", "3", "5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "0.22067136191984679260"}
  trap: special-values
  witness: closed-form
- id: grid/kruskal-wallis/infinities/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-inf", "-1", "-2", "-4", "-6"], ["inf", "1", "-3", "-5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1.5", pvalue: "0.22067136191984679260"}
  trap: special-values
  witness: closed-form
- id: grid/kruskal-wallis/nan/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], ["0.5", "NaN", "-1", "2.5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "11/7", pvalue: "0.20999967175560950109"}
  trap: missing-values
  witness: closed-form
- id: grid/kruskal-wallis/nan/asymptotic/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], ["-0.5", "NaN", "1", "-2.5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "11/7", pvalue: "0.20999967175560950109"}
  trap: missing-values
  witness: closed-form
- id: grid/kruskal-wallis/nan/asymptotic/nan_policy=omit
  procedure: kruskal_wallis_test
  inputs: {groups: [["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], ["0.5", "NaN", "-1", "2.5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: omit}
  expect: {statistic: "11/7", pvalue: "0.20999967175560950109"}
  trap: missing-values
  witness: closed-form
- id: grid/kruskal-wallis/nan/asymptotic/nan_policy=omit/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], ["-0.5", "NaN", "1", "-2.5"]]}
  options: {method: asymptotic, tie_correction: true, nan_policy: omit}
  expect: {statistic: "11/7", pvalue: "0.20999967175560950109"}
  trap: missing-values
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-2x3/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "3"}, {values: ["5"], repeat: "3"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-2x13/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "13"}, {values: ["5"], repeat: "13"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-2x20/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "20"}, {values: ["5"], repeat: "20"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-2x34/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "34"}, {values: ["5"], repeat: "34"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-3x5/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "5"}, {values: ["5"], repeat: "5"}, {values: ["5"], repeat: "5"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-3x28/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "28"}, {values: ["5"], repeat: "28"}, {values: ["5"], repeat: "28"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/all-equal-3x35/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{values: ["5"], repeat: "35"}, {values: ["5"], repeat: "35"}, {values: ["5"], repeat: "35"}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/2+2+2
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "4"], ["2", "6"], ["3", "5"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.99531234275427199035", pvalue: "11/15"}
  witness: brute-force
- id: grid/van-der-waerden/2+2+2/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-4"], ["-2", "-6"], ["-3", "-5"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.99531234275427199035", pvalue: "11/15"}
  witness: brute-force
- id: grid/van-der-waerden/2+2+2/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "4"], ["2", "6"], ["3", "5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.99531234275427199035", pvalue: "0.60795393093386017350"}
  witness: closed-form
- id: grid/van-der-waerden/2+2+2/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-4"], ["-2", "-6"], ["-3", "-5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.99531234275427199035", pvalue: "0.60795393093386017350"}
  witness: closed-form
- id: grid/van-der-waerden/3+3+3
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "5"], ["3", "6", "7"], ["4", "8", "9"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.9993315779044317018", pvalue: "41/280"}
  witness: brute-force
- id: grid/van-der-waerden/3+3+3/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-2", "-5"], ["-3", "-6", "-7"], ["-4", "-8", "-9"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.9993315779044317018", pvalue: "41/280"}
  witness: brute-force
- id: grid/van-der-waerden/3+3+3/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "5"], ["3", "6", "7"], ["4", "8", "9"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.9993315779044317018", pvalue: "0.13538052134254167581"}
  witness: closed-form
- id: grid/van-der-waerden/3+3+3/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-2", "-5"], ["-3", "-6", "-7"], ["-4", "-8", "-9"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.9993315779044317018", pvalue: "0.13538052134254167581"}
  witness: closed-form
- id: grid/van-der-waerden/1+3+5
  procedure: van_der_waerden_test
  inputs: {groups: [["9"], ["1", "4", "6"], ["2", "3", "5", "7", "8"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2564001956403163676", pvalue: "47/252"}
  witness: brute-force
- id: grid/van-der-waerden/1+3+5/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-9"], ["-1", "-4", "-6"], ["-2", "-3", "-5", "-7", "-8"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2564001956403163676", pvalue: "47/252"}
  witness: brute-force
- id: grid/van-der-waerden/1+3+5/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["9"], ["1", "4", "6"], ["2", "3", "5", "7", "8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2564001956403163676", pvalue: "0.19628254575638653528"}
  witness: closed-form
- id: grid/van-der-waerden/1+3+5/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-9"], ["-1", "-4", "-6"], ["-2", "-3", "-5", "-7", "-8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "3.2564001956403163676", pvalue: "0.19628254575638653528"}
  witness: closed-form
- id: grid/van-der-waerden/5+4
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "3", "4", "6", "9"], ["2", "5", "7", "8"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.18402024034819151529", pvalue: "5/7"}
  witness: brute-force
- id: grid/van-der-waerden/5+4/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-3", "-4", "-6", "-9"], ["-2", "-5", "-7", "-8"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.18402024034819151529", pvalue: "5/7"}
  witness: brute-force
- id: grid/van-der-waerden/5+4/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "3", "4", "6", "9"], ["2", "5", "7", "8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.18402024034819151529", pvalue: "0.66794083322951358611"}
  witness: closed-form
- id: grid/van-der-waerden/5+4/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-3", "-4", "-6", "-9"], ["-2", "-5", "-7", "-8"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "0.18402024034819151529", pvalue: "0.66794083322951358611"}
  witness: closed-form
- id: grid/van-der-waerden/four-groups
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "3"], ["2", "6"], ["4", "7"], ["5", "8", "9"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.9714022441909779026", pvalue: "53/315"}
  witness: brute-force
- id: grid/van-der-waerden/four-groups/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-3"], ["-2", "-6"], ["-4", "-7"], ["-5", "-8", "-9"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.9714022441909779026", pvalue: "53/315"}
  witness: brute-force
- id: grid/van-der-waerden/four-groups/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "3"], ["2", "6"], ["4", "7"], ["5", "8", "9"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.9714022441909779026", pvalue: "0.17390322962820548282"}
  witness: closed-form
- id: grid/van-der-waerden/four-groups/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-3"], ["-2", "-6"], ["-4", "-7"], ["-5", "-8", "-9"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.9714022441909779026", pvalue: "0.17390322962820548282"}
  witness: closed-form
- id: grid/van-der-waerden/light-ties
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.5832741930181343516", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/light-ties/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.5832741930181343516", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/light-ties/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.5832741930181343516", pvalue: "0.037192911143929965700"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/light-ties/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "6.5832741930181343516", pvalue: "0.037192911143929965700"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/light-ties/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5823650523327212526", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/light-ties/tie_scores=average/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5823650523327212526", pvalue: "17/2100"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/light-ties/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "2", "4"], ["2", "5", "6"], ["6", "7", "9", "10"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5823650523327212526", pvalue: "0.037209821781540890281"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/light-ties/asymptotic/tie_scores=average/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-2", "-4"], ["-2", "-5", "-6"], ["-6", "-7", "-9", "-10"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "6.5823650523327212526", pvalue: "0.037209821781540890281"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.5592534965292674833", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.5592534965292674833", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.5592534965292674833", pvalue: "0.062061667679939119481"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "5.5592534965292674833", pvalue: "0.062061667679939119481"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5.5260647756027222556", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties/tie_scores=average/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5.5260647756027222556", pvalue: "7/150"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "1", "1", "2"], ["1", "2", "2"], ["2", "3", "3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5.5260647756027222556", pvalue: "0.063100133875222710294"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties/asymptotic/tie_scores=average/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "-1", "-1", "-2"], ["-1", "-2", "-2"], ["-2", "-3", "-3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "5.5260647756027222556", pvalue: "0.063100133875222710294"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties-two-groups
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.4671652775117274805", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties-two-groups/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.4671652775117274805", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties-two-groups/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.4671652775117274805", pvalue: "0.034552270641965320774"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties-two-groups/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "4.4671652775117274805", pvalue: "0.034552270641965320774"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties-two-groups/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.4641432288691998925", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties-two-groups/tie_scores=average/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {alternative: two-sided, method: exact, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.4641432288691998925", pvalue: "1/22"}
  trap: ties
  witness: brute-force
- id: grid/van-der-waerden/heavy-ties-two-groups/asymptotic/tie_scores=average
  procedure: van_der_waerden_test
  inputs: {groups: [["2", "3", "3"], ["1", "1", "1", "1", "1", "1", "2", "2", "3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.4641432288691998925", pvalue: "0.034613444311749662052"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/heavy-ties-two-groups/asymptotic/tie_scores=average/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-2", "-3", "-3"], ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: average, nan_policy: raise}
  expect: {statistic: "4.4641432288691998925", pvalue: "0.034613444311749662052"}
  trap: ties
  witness: closed-form
- id: grid/van-der-waerden/far-3x25/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["1", "25"]}, {range: ["26", "50"]}, {range: ["51", "75"]}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "60.300813684149921419", pvalue: "8.0509046165344247629e-14"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/far-3x25/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["1", "25"]}], multiply: "-1"}, {join: [{range: ["26", "50"]}], multiply: "-1"}, {join: [{range: ["51", "75"]}], multiply: "-1"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "60.300813684149921419", pvalue: "8.0509046165344247629e-14"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/far-3x60/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["1", "60"]}, {range: ["61", "120"]}, {range: ["121", "180"]}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "144.18910397689627459", pvalue: "4.8947881067857907187e-32"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/far-3x60/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["1", "60"]}], multiply: "-1"}, {join: [{range: ["61", "120"]}], multiply: "-1"}, {join: [{range: ["121", "180"]}], multiply: "-1"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "144.18910397689627459", pvalue: "4.8947881067857907187e-32"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/far-3x171/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{range: ["1", "171"]}, {range: ["172", "342"]}, {range: ["343", "513"]}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "409.15714780060230068", pvalue: "1.4211968605786089124e-89"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/far-3x171/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{range: ["1", "171"]}], multiply: "-1"}, {join: [{range: ["172", "342"]}], multiply: "-1"}, {join: [{range: ["343", "513"]}], multiply: "-1"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "409.15714780060230068", pvalue: "1.4211968605786089124e-89"}
  trap: far-tail
  witness: closed-form
- id: grid/van-der-waerden/tiny/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3503420650452150443", pvalue: "0.12525551984506371294"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/tiny/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3503420650452150443", pvalue: "0.12525551984506371294"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/offset/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3503420650452150443", pvalue: "0.12525551984506371294"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/offset/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [{join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.3503420650452150443", pvalue: "0.12525551984506371294"}
  trap: scale
  witness: closed-form
- id: grid/van-der-waerden/signed-zeros/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["-0.0", "1", "2", "4", "6"], ["0.0", "-1", "3", "-2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.6635971381297454760", pvalue: "0.10266831237139970162"}
  trap: special-values
  witness: closed-form
- id: grid/van-der-waerden/signed-zeros/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["0.0", "-1", "-2", "-4", "-6"], ["-0.0", "1", "-3", "2"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "2.6635971381297454760", pvalue: "0.10266831237139970162"}
  trap: special-values
  witness: closed-form
- id: grid/van-der-waerden/infinities/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["inf", "1", "2", "4", "6"], ["-inf", "-1", "3", "5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.7104587350825169868", pvalue: "0.19092586278733585845"}
  trap: special-values
  witness: closed-form
- id: grid/van-der-waerden/infinities/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-inf", "-1", "-2", "-4", "-6"], ["inf", "1", "-3", "-5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  expect: {statistic: "1.7104587350825169868", pvalue: "0.19092586278733585845"}
  trap: special-values
  witness: closed-form
- id: grid/van-der-waerden/nan/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], ["0.5", "NaN", "-1", "2.5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1.3490660588159721240", pvalue: "0.24544145602626387666"}
  trap: missing-values
  witness: closed-form
- id: grid/van-der-waerden/nan/asymptotic/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], ["-0.5", "NaN", "1", "-2.5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: InputError
  expect: {statistic: "1.3490660588159721240", pvalue: "0.24544145602626387666"}
  trap: missing-values
  witness: closed-form
- id: grid/van-der-waerden/nan/asymptotic/nan_policy=omit
  procedure: van_der_waerden_test
  inputs: {groups: [["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], ["0.5", "NaN", "-1", "2.5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "1.3490660588159721240", pvalue: "0.24544145602626387666"}
  trap: missing-values
  witness: closed-form
- id: grid/van-der-waerden/nan/asymptotic/nan_policy=omit/mirror
  procedure: van_der_waerden_test
  inputs: {groups: [["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], ["-0.5", "NaN", "1", "-2.5"]]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: omit}
  expect: {statistic: "1.3490660588159721240", pvalue: "0.24544145602626387666"}
  trap: missing-values
  witness: closed-form
- id: grid/van-der-waerden/all-equal-2x3/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "3"}, {values: ["5"], repeat: "3"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/all-equal-2x13/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "13"}, {values: ["5"], repeat: "13"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/all-equal-2x20/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "20"}, {values: ["5"], repeat: "20"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/all-equal-2x34/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "34"}, {values: ["5"], repeat: "34"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/all-equal-3x5/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "5"}, {values: ["5"], repeat: "5"}, {values: ["5"], repeat: "5"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/all-equal-3x28/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "28"}, {values: ["5"], repeat: "28"}, {values: ["5"], repeat: "28"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/van-der-waerden/all-equal-3x35/asymptotic
  procedure: van_der_waerden_test
  inputs: {groups: [{values: ["5"], repeat: "35"}, {values: ["5"], repeat: "35"}, {values: ["5"], repeat: "35"}]}
  options: {alternative: two-sided, method: asymptotic, tie_scores: midrank, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kruskal-wallis/3x6
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "16", "3"]}, {range: ["2", "22", "4"], add: "0.5"}, {range: ["9", "19", "2"], add: "0.25"}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "26/9", pvalue: "8042/32487"}
  witness: counting
- id: grid/kruskal-wallis/3x6/mirror
  procedure: kruskal_wallis_test
  inputs: {groups: [{join: [{range: ["1", "16", "3"]}], multiply: "-1"}, {join: [{range: ["2", "22", "4"], add: "0.5"}], multiply: "-1"}, {join: [{range: ["9", "19", "2"], add: "0.25"}], multiply: "-1"}]}
  options: {method: exact, tie_correction: true, nan_policy: raise}
  expect: {statistic: "26/9", pvalue: "8042/32487"}
  witness: counting
- id: grid/kruskal-wallis/n=75200/asymptotic
  procedure: kruskal_wallis_test
  inputs: {groups: [{range: ["1", "25000"], multiply: "3", modulo: "7"}, {range: ["1", "25000"], multiply: "2", modulo: "7"}, {join: [{range: ["1", "25000"], modulo: "7"}, {values: ["6"], repeat: "200"}]}]}
  options: {method: asymptotic, tie_correction: true, nan_policy: raise}
  expect: {statistic: "203931792730969034233/87481618003221120000", pvalue: "0.31174510611073239606"}
  trap: overflow
  witness: closed-form
