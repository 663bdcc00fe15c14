schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/mean/size=1/untied
  procedure: mean
  inputs: {x: ["-25"]}
  options: {nan_policy: raise}
  expect: {value: "-25"}
  witness: closed-form
- id: grid/mean/size=2/untied
  procedure: mean
  inputs: {x: ["21", "25"]}
  options: {nan_policy: raise}
  expect: {value: "23"}
  witness: closed-form
- id: grid/mean/size=3/untied
  procedure: mean
  inputs: {x: ["21", "9", "-25"]}
  options: {nan_policy: raise}
  expect: {value: "5/3"}
  witness: closed-form
- id: grid/mean/size=4/untied
  procedure: mean
  inputs: {x: ["13", "-19", "-7", "25"]}
  options: {nan_policy: raise}
  expect: {value: "3"}
  witness: closed-form
- id: grid/mean/size=4/tied
  procedure: mean
  inputs: {x: ["-1", "-1", "1", "1"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=6/untied
  procedure: mean
  inputs: {x: ["9", "-23", "-3", "17", "-15", "-29"]}
  options: {nan_policy: raise}
  expect: {value: "-22/3"}
  witness: closed-form
- id: grid/mean/size=6/tied
  procedure: mean
  inputs: {x: ["-1", "1", "-1", "1", "-1", "-1"]}
  options: {nan_policy: raise}
  expect: {value: "-1/3"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=9/untied
  procedure: mean
  inputs: {x: ["33", "-15", "13", "-35", "-7", "21", "-27", "41", "42"]}
  options: {nan_policy: raise}
  expect: {value: "22/3"}
  witness: closed-form
- id: grid/mean/size=9/tied
  procedure: mean
  inputs: {x: ["-1", "3", "-1", "1", "-3", "1", "3", "3", "3"]}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=13/untied
  procedure: mean
  inputs: {x: ["-11", "29", "-47", "-7", "33", "-43", "-3", "37", "-39", "1", "41", "-61", "-62"]}
  options: {nan_policy: raise}
  expect: {value: "-132/13"}
  witness: closed-form
- id: grid/mean/size=13/tied
  procedure: mean
  inputs: {x: ["-5", "-3", "-3", "-1", "-1", "1", "3", "3", "5", "-5", "-5", "-5", "-5"]}
  options: {nan_policy: raise}
  expect: {value: "-21/13"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=19/untied
  procedure: mean
  inputs: {x: {join: [{range: ["81", "97"], multiply: "48", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {nan_policy: raise}
  expect: {value: "112/19"}
  witness: closed-form
- id: grid/mean/size=19/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["97", "111"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {nan_policy: raise}
  expect: {value: "24/19"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=28/untied
  procedure: mean
  inputs: {x: {join: [{range: ["28", "52"], multiply: "88", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-437/28"}
  witness: closed-form
- id: grid/mean/size=28/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["51", "73"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  expect: {value: "-11/14"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=41/untied
  procedure: mean
  inputs: {x: {join: [{range: ["7", "43"], multiply: "200", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {nan_policy: raise}
  expect: {value: "371/41"}
  witness: closed-form
- id: grid/mean/size=41/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["5", "39"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  expect: {value: "145/41"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=61/untied
  procedure: mean
  inputs: {x: {join: [{range: ["62", "118"], multiply: "192", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-661/61"}
  witness: closed-form
- id: grid/mean/size=61/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["11", "63"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  expect: {value: "-5"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=91/untied
  procedure: mean
  inputs: {x: {join: [{range: ["95", "180"], multiply: "180", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {nan_policy: raise}
  expect: {value: "2953/91"}
  witness: closed-form
- id: grid/mean/size=91/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["88", "169"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {nan_policy: raise}
  expect: {value: "276/91"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=135/untied
  procedure: mean
  inputs: {x: {join: [{range: ["66", "194"], multiply: "416", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-416/15"}
  witness: closed-form
- id: grid/mean/size=135/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["51", "174"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {nan_policy: raise}
  expect: {value: "-175/27"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=200/untied
  procedure: mean
  inputs: {x: {join: [{range: ["3", "194"], multiply: "504", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {nan_policy: raise}
  expect: {value: "46.64"}
  witness: closed-form
- id: grid/mean/size=200/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["56", "241"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  expect: {value: "5.77"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=2000/untied
  procedure: mean
  inputs: {x: {join: [{range: ["29", "2003"], multiply: "10332", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-100.527"}
  witness: closed-form
- id: grid/mean/size=2000/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["36", "1991"], multiply: "1657", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  expect: {value: "-4.386"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=20000/untied
  procedure: mean
  inputs: {x: {join: [{range: ["40", "19960"], multiply: "61640", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}}
  options: {nan_policy: raise}
  expect: {value: "6402517/20000"}
  witness: closed-form
- id: grid/mean/size=100000/tied
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["4", "99692"], multiply: "63325", modulo: "200003"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "311"}]}}
  options: {nan_policy: raise}
  expect: {value: "-0.48918"}
  trap: ties
  witness: closed-form
- id: grid/mean/size=7/small-unit
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["37", "42"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "31/8264141345021879123968"}
  trap: scale
  witness: closed-form
- id: grid/mean/size=7/large-unit
  procedure: mean
  inputs: {x: {join: [{join: [{range: ["77", "82"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "31875973759370105192448/7"}
  trap: scale
  witness: closed-form
- id: grid/mean/size=7/offset
  procedure: mean
  inputs: {x: ["131053", "131077", "131101", "131057", "131081", "131105", "131109"]}
  options: {nan_policy: raise}
  expect: {value: "917583/7"}
  trap: scale
  witness: closed-form
- id: grid/mean/size=7/missing/nan_policy=omit
  procedure: mean
  inputs: {x: ["NaN", "-23", "5", "33", "-7", "21", "-19", "37", "0.5"]}
  options: {nan_policy: omit}
  expect: {value: "5.9375"}
  trap: missing-values
  witness: closed-form
- id: grid/median/size=1/untied
  procedure: median
  inputs: {x: ["-25"]}
  options: {nan_policy: raise}
  expect: {value: "-25"}
  witness: brute-force
- id: grid/median/size=2/untied
  procedure: median
  inputs: {x: ["17", "25"]}
  options: {nan_policy: raise}
  expect: {value: "21"}
  witness: brute-force
- id: grid/median/size=3/untied
  procedure: median
  inputs: {x: ["9", "21", "-25"]}
  options: {nan_policy: raise}
  expect: {value: "9"}
  witness: brute-force
- id: grid/median/size=4/untied
  procedure: median
  inputs: {x: ["-3", "-15", "17", "25"]}
  options: {nan_policy: raise}
  expect: {value: "7"}
  witness: brute-force
- id: grid/median/size=4/tied
  procedure: median
  inputs: {x: ["1", "-1", "1", "1"]}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=6/untied
  procedure: median
  inputs: {x: ["-3", "25", "1", "-23", "5", "-29"]}
  options: {nan_policy: raise}
  expect: {value: "-1"}
  witness: brute-force
- id: grid/median/size=6/tied
  procedure: median
  inputs: {x: ["-1", "-1", "1", "-1", "-1", "-1"]}
  options: {nan_policy: raise}
  expect: {value: "-1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=9/untied
  procedure: median
  inputs: {x: ["37", "-15", "9", "33", "-19", "5", "29", "41", "42"]}
  options: {nan_policy: raise}
  expect: {value: "29"}
  witness: brute-force
- id: grid/median/size=9/tied
  procedure: median
  inputs: {x: ["-3", "3", "1", "1", "-1", "-3", "3", "3", "3"]}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=13/untied
  procedure: median
  inputs: {x: ["-35", "9", "53", "-19", "25", "-47", "-3", "41", "-31", "13", "57", "-61", "-62"]}
  options: {nan_policy: raise}
  expect: {value: "-3"}
  witness: brute-force
- id: grid/median/size=13/tied
  procedure: median
  inputs: {x: ["1", "3", "3", "3", "5", "5", "-5", "-5", "-3", "-5", "-5", "-5", "-5"]}
  options: {nan_policy: raise}
  expect: {value: "-3"}
  trap: ties
  witness: brute-force
- id: grid/median/size=19/untied
  procedure: median
  inputs: {x: {join: [{range: ["89", "105"], multiply: "120", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {nan_policy: raise}
  expect: {value: "17"}
  witness: brute-force
- id: grid/median/size=19/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["21", "35"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {nan_policy: raise}
  expect: {value: "4"}
  trap: ties
  witness: brute-force
- id: grid/median/size=28/untied
  procedure: median
  inputs: {x: {join: [{range: ["97", "121"], multiply: "84", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-19"}
  witness: brute-force
- id: grid/median/size=28/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["30", "52"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  expect: {value: "-5"}
  trap: ties
  witness: brute-force
- id: grid/median/size=41/untied
  procedure: median
  inputs: {x: {join: [{range: ["58", "94"], multiply: "136", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {nan_policy: raise}
  expect: {value: "17"}
  witness: brute-force
- id: grid/median/size=41/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["71", "105"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=61/untied
  procedure: median
  inputs: {x: {join: [{range: ["74", "130"], multiply: "180", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-19"}
  witness: brute-force
- id: grid/median/size=61/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["25", "77"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  expect: {value: "-11"}
  trap: ties
  witness: brute-force
- id: grid/median/size=91/untied
  procedure: median
  inputs: {x: {join: [{range: ["40", "125"], multiply: "492", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {nan_policy: raise}
  expect: {value: "41"}
  witness: brute-force
- id: grid/median/size=91/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["13", "94"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {nan_policy: raise}
  expect: {value: "2"}
  trap: ties
  witness: brute-force
- id: grid/median/size=135/untied
  procedure: median
  inputs: {x: {join: [{range: ["86", "214"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-19"}
  witness: brute-force
- id: grid/median/size=135/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["15", "138"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {nan_policy: raise}
  expect: {value: "-7"}
  trap: ties
  witness: brute-force
- id: grid/median/size=200/untied
  procedure: median
  inputs: {x: {join: [{range: ["76", "267"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {nan_policy: raise}
  expect: {value: "35"}
  witness: brute-force
- id: grid/median/size=200/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["54", "239"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  expect: {value: "6"}
  trap: ties
  witness: brute-force
- id: grid/median/size=2000/untied
  procedure: median
  inputs: {x: {join: [{range: ["55", "2029"], multiply: "3776", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-101"}
  witness: brute-force
- id: grid/median/size=2000/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["87", "2042"], multiply: "2422", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  expect: {value: "-5"}
  trap: ties
  witness: brute-force
- id: grid/median/size=20000/untied
  procedure: median
  inputs: {x: {join: [{range: ["26", "19946"], multiply: "117152", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}}
  options: {nan_policy: raise}
  expect: {value: "317"}
  witness: brute-force
- id: grid/median/size=100000/tied
  procedure: median
  inputs: {x: {join: [{join: [{range: ["26", "99714"], multiply: "146412", modulo: "200003"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "311"}]}}
  options: {nan_policy: raise}
  expect: {value: "-1"}
  trap: ties
  witness: brute-force
- id: grid/median/size=7/small-unit
  procedure: median
  inputs: {x: {join: [{join: [{range: ["64", "69"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "-3/1180591620717411303424"}
  trap: scale
  witness: brute-force
- id: grid/median/size=7/large-unit
  procedure: median
  inputs: {x: {join: [{join: [{range: ["6", "11"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "5902958103587056517120"}
  trap: scale
  witness: brute-force
- id: grid/median/size=7/offset
  procedure: median
  inputs: {x: ["1699999973", "1699999997", "1700000021", "1699999977", "1700000001", "1700000025", "1700000037"]}
  options: {nan_policy: raise}
  expect: {value: "1700000001"}
  trap: scale
  witness: brute-force
- id: grid/median/size=7/infinities
  procedure: median
  inputs: {x: ["inf", "-19", "5", "29", "-15", "9", "-inf"]}
  options: {nan_policy: raise}
  expect: {value: "5"}
  trap: special-values
  witness: brute-force
- id: grid/median/size=7/missing/nan_policy=omit
  procedure: median
  inputs: {x: ["NaN", "-31", "9", "-19", "21", "-7", "33", "37", "0.5"]}
  options: {nan_policy: omit}
  expect: {value: "4.75"}
  trap: missing-values
  witness: brute-force
- id: grid/quantile/size=1/untied
  procedure: quantile
  inputs: {x: ["-25"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-25"}
  witness: closed-form
- id: grid/quantile/size=2/untied
  procedure: quantile
  inputs: {x: ["21", "25"], probability: "0.25"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "22"}
  witness: closed-form
- id: grid/quantile/size=3/untied
  procedure: quantile
  inputs: {x: ["-11", "5", "-25"], probability: "0.9375"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "3"}
  witness: closed-form
- id: grid/quantile/size=4/untied
  procedure: quantile
  inputs: {x: ["17", "-3", "21", "25"], probability: "0.03125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-1.125"}
  witness: closed-form
- id: grid/quantile/size=4/tied
  procedure: quantile
  inputs: {x: ["-1", "-1", "1", "1"], probability: "0.75"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=5/varied/definition=weibull
  procedure: quantile
  inputs: {x: ["0", "0", "2", "2", "-2"], probability: "0.9921875"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "2"}
  witness: closed-form
- id: grid/quantile/size=6/untied
  procedure: quantile
  inputs: {x: ["-19", "17", "1", "-15", "21", "-29"], probability: "0.75"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "13"}
  witness: closed-form
- id: grid/quantile/size=6/tied
  procedure: quantile
  inputs: {x: ["-1", "1", "1", "1", "-1", "-1"], probability: "0.3125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-1"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=7/varied/definition=median-unbiased
  procedure: quantile
  inputs: {x: ["0", "2", "-2", "0", "-2", "0", "2"], probability: "0.5"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "0"}
  witness: closed-form
- id: grid/quantile/size=9/untied
  procedure: quantile
  inputs: {x: ["33", "-27", "-11", "5", "21", "37", "-23", "41", "42"], probability: "0.3125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-3"}
  witness: closed-form
- id: grid/quantile/size=9/tied
  procedure: quantile
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "1", "3", "3", "3"], probability: "0.9921875"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "3"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=10/varied/definition=normal-unbiased
  procedure: quantile
  inputs: {x: ["0", "2", "0", "2", "0", "2", "4", "2", "-4", "-4"], probability: "0.25"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "-0.25"}
  witness: closed-form
- id: grid/quantile/size=13/untied
  procedure: quantile
  inputs: {x: ["57", "-23", "13", "49", "-31", "5", "41", "-39", "-3", "33", "-47", "-61", "-62"], probability: "0.9921875"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "56.25"}
  witness: closed-form
- id: grid/quantile/size=13/tied
  procedure: quantile
  inputs: {x: ["1", "3", "3", "3", "5", "5", "-5", "-5", "-3", "-5", "-5", "-5", "-5"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-3"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=14/varied/definition=inverted-cdf
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["11", "22"], multiply: "9", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}, probability: "0.9375"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "6"}
  witness: brute-force
- id: grid/quantile/size=19/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["77", "93"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-11"}
  witness: closed-form
- id: grid/quantile/size=19/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["32", "46"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}, probability: "0.25"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-7"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=20/varied/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["30", "47"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["-10"], repeat: "2"}]}, probability: "0.03125"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "-10"}
  witness: brute-force
- id: grid/quantile/size=28/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["60", "84"], multiply: "172", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}, probability: "0.25"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-75"}
  witness: closed-form
- id: grid/quantile/size=28/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["22", "44"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}, probability: "0.9375"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "9.625"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=29/varied/definition=hazen
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["46", "71"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}, probability: "0.75"}
  options: {definition: hazen, nan_policy: raise}
  expect: {value: "10"}
  witness: closed-form
- id: grid/quantile/size=41/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["30", "66"], multiply: "212", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, probability: "0.9375"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "169.5"}
  witness: closed-form
- id: grid/quantile/size=41/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["8", "42"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, probability: "0.03125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-19"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=42/varied/definition=weibull
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["25", "62"], multiply: "28", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["-20"], repeat: "4"}]}, probability: "0.3125"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "-12"}
  witness: closed-form
- id: grid/quantile/size=61/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["39", "95"], multiply: "368", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}, probability: "0.03125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-258.125"}
  witness: closed-form
- id: grid/quantile/size=61/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["40", "92"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}, probability: "0.75"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "15"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=62/varied/definition=median-unbiased
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["83", "140"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}, probability: "0.9921875"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "30"}
  witness: closed-form
- id: grid/quantile/size=91/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["28", "113"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, probability: "0.75"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "231"}
  witness: closed-form
- id: grid/quantile/size=91/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["82", "163"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, probability: "0.3125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-17.75"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=92/varied/definition=normal-unbiased
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["14", "100"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "5"}]}, probability: "0.5"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "-4"}
  witness: closed-form
- id: grid/quantile/size=135/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["79", "207"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}, probability: "0.3125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-243.5"}
  witness: closed-form
- id: grid/quantile/size=135/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["51", "174"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}, probability: "0.9921875"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "2077/32"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=136/varied/definition=inverted-cdf
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["53", "181"], multiply: "87", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}, probability: "0.25"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "-34"}
  witness: brute-force
- id: grid/quantile/size=200/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["7", "198"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, probability: "0.9921875"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "103737/128"}
  witness: closed-form
- id: grid/quantile/size=200/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["15", "200"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "6"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=201/varied/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["63", "255"], multiply: "264", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["-100"], repeat: "8"}]}, probability: "0.9375"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "86"}
  witness: brute-force
- id: grid/quantile/size=2000/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["75", "2049"], multiply: "5064", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}, probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-105"}
  witness: closed-form
- id: grid/quantile/size=2000/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["79", "2034"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}, probability: "0.25"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-81"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=20000/untied
  procedure: quantile
  inputs: {x: {join: [{range: ["66", "19986"], multiply: "66288", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}, probability: "0.25"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-39844"}
  witness: closed-form
- id: grid/quantile/size=100000/tied
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["67", "99755"], multiply: "129152", modulo: "200003"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "311"}]}, probability: "0.03125"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-141"}
  trap: ties
  witness: closed-form
- id: grid/quantile/size=7/small-unit
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["58", "63"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "1/1180591620717411303424"}
  trap: scale
  witness: closed-form
- id: grid/quantile/size=7/large-unit
  procedure: quantile
  inputs: {x: {join: [{join: [{range: ["8", "13"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "15347691069326346944512"}
  trap: scale
  witness: closed-form
- id: grid/quantile/size=7/offset
  procedure: quantile
  inputs: {x: ["1700000009", "1700000025", "1699999973", "1699999989", "1700000005", "1700000021", "1700000037"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "1700000009"}
  trap: scale
  witness: closed-form
- id: grid/quantile/size=7/infinities
  procedure: quantile
  inputs: {x: ["inf", "-27", "-11", "5", "21", "-31", "-inf"], probability: "0.5"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-11"}
  trap: special-values
  witness: closed-form
- id: grid/quantile/size=7/missing/nan_policy=omit
  procedure: quantile
  inputs: {x: ["NaN", "25", "-27", "-11", "5", "21", "-31", "37", "0.5"], probability: "0.5"}
  options: {definition: linear, nan_policy: omit}
  expect: {value: "2.75"}
  trap: missing-values
  witness: closed-form
- id: grid/trimmed-mean/size=1/untied
  procedure: trimmed_mean
  inputs: {x: ["-25"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "-25"}
  witness: brute-force
- id: grid/trimmed-mean/size=2/untied
  procedure: trimmed_mean
  inputs: {x: ["17", "25"], proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "21"}
  witness: brute-force
- id: grid/trimmed-mean/size=3/untied
  procedure: trimmed_mean
  inputs: {x: ["5", "21", "-25"], proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "5"}
  witness: brute-force
- id: grid/trimmed-mean/size=4/untied
  procedure: trimmed_mean
  inputs: {x: ["17", "-3", "21", "25"], proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "15"}
  witness: brute-force
- id: grid/trimmed-mean/size=4/tied
  procedure: trimmed_mean
  inputs: {x: ["1", "-1", "1", "1"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=6/untied
  procedure: trimmed_mean
  inputs: {x: ["9", "-7", "-23", "13", "-3", "-29"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "-6"}
  witness: brute-force
- id: grid/trimmed-mean/size=6/tied
  procedure: trimmed_mean
  inputs: {x: ["1", "-1", "-1", "1", "-1", "-1"], proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "-1/3"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=9/untied
  procedure: trimmed_mean
  inputs: {x: ["29", "-31", "-15", "1", "17", "33", "-27", "41", "42"], proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "79/7"}
  witness: brute-force
- id: grid/trimmed-mean/size=9/tied
  procedure: trimmed_mean
  inputs: {x: ["-1", "-3", "-3", "3", "1", "1", "3", "3", "3"], proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "5/3"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=13/untied
  procedure: trimmed_mean
  inputs: {x: ["-7", "-51", "21", "-23", "49", "5", "-39", "33", "-11", "-55", "17", "-61", "-62"], proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "-15"}
  witness: brute-force
- id: grid/trimmed-mean/size=13/tied
  procedure: trimmed_mean
  inputs: {x: ["1", "1", "3", "3", "3", "3", "3", "5", "5", "-5", "-5", "-5", "-5"], proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "7/13"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=19/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["67", "83"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "189/17"}
  witness: brute-force
- id: grid/trimmed-mean/size=19/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["41", "55"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}, proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "10/11"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=28/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["61", "85"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}, proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "-23/7"}
  witness: brute-force
- id: grid/trimmed-mean/size=28/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["13", "35"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}, proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "-45/11"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=41/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["59", "95"], multiply: "104", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "635/31"}
  witness: brute-force
- id: grid/trimmed-mean/size=41/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["92", "126"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "47/11"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=61/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["31", "87"], multiply: "116", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}, proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "-11"}
  witness: brute-force
- id: grid/trimmed-mean/size=61/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["13", "65"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}, proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "-289/55"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=91/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["63", "148"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "1801/81"}
  witness: brute-force
- id: grid/trimmed-mean/size=91/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["67", "148"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "194/47"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=135/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["82", "210"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}, proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "-681/23"}
  witness: brute-force
- id: grid/trimmed-mean/size=135/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["50", "173"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}, proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "-865/103"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=200/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["40", "231"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "97/3"}
  witness: brute-force
- id: grid/trimmed-mean/size=200/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["33", "218"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "8.24"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=2000/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["11", "1985"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}, proportion: "0.375"}
  options: {nan_policy: raise}
  expect: {value: "-96.416"}
  witness: brute-force
- id: grid/trimmed-mean/size=2000/tied
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["8", "1963"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}, proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "-3883/875"}
  trap: ties
  witness: brute-force
- id: grid/trimmed-mean/size=20000/untied
  procedure: trimmed_mean
  inputs: {x: {join: [{range: ["5", "19925"], multiply: "37776", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}, proportion: "0.0625"}
  options: {nan_policy: raise}
  expect: {value: "195748/625"}
  witness: brute-force
- id: grid/trimmed-mean/size=7/small-unit
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["10", "15"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "53/5902958103587056517120"}
  trap: scale
  witness: brute-force
- id: grid/trimmed-mean/size=7/large-unit
  procedure: trimmed_mean
  inputs: {x: {join: [{join: [{range: ["25", "30"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "62571355898022799081472/5"}
  trap: scale
  witness: brute-force
- id: grid/trimmed-mean/size=7/offset
  procedure: trimmed_mean
  inputs: {x: ["1700000033", "1699999981", "1699999997", "1700000013", "1700000029", "1699999977", "1700000037"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "8500000053/5"}
  trap: scale
  witness: brute-force
- id: grid/trimmed-mean/size=7/infinities
  procedure: trimmed_mean
  inputs: {x: ["inf", "-23", "5", "33", "-7", "21", "-inf"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "5.8"}
  trap: special-values
  witness: brute-force
- id: grid/trimmed-mean/size=7/missing/nan_policy=omit
  procedure: trimmed_mean
  inputs: {x: ["NaN", "25", "5", "-15", "33", "13", "-7", "37", "0.5"], proportion: "0.25"}
  options: {nan_policy: omit}
  expect: {value: "10.875"}
  trap: missing-values
  witness: brute-force
- id: grid/summary/size=2/untied
  procedure: summary
  inputs: {x: ["17", "-25"]}
  options: {nan_policy: raise}
  expect: {minimum: "-25", lower_quartile: "-14.5", median: "-4", mean: "-4", upper_quartile: "6.5", maximum: "17", variance: "882", standard_deviation: "29.698484809834996025", standard_error: "21", n: "2"}
  witness: closed-form
- id: grid/summary/size=3/untied
  procedure: summary
  inputs: {x: ["-11", "21", "25"]}
  options: {nan_policy: raise}
  expect: {minimum: "-11", lower_quartile: "5", median: "21", mean: "35/3", upper_quartile: "23", maximum: "25", variance: "1168/3", standard_deviation: "19.731531449264989409", standard_error: "11.392004993756708224", n: "3"}
  witness: closed-form
- id: grid/summary/size=4/untied
  procedure: summary
  inputs: {x: ["21", "-11", "1", "-25"]}
  options: {nan_policy: raise}
  expect: {minimum: "-25", lower_quartile: "-14.5", median: "-5", mean: "-3.5", upper_quartile: "6", maximum: "21", variance: "1139/3", standard_deviation: "19.485036994233977247", standard_error: "9.7425184971169886235", n: "4"}
  witness: closed-form
- id: grid/summary/size=4/tied
  procedure: summary
  inputs: {x: ["1", "1", "-1", "-1"]}
  options: {nan_policy: raise}
  expect: {minimum: "-1", lower_quartile: "-1", median: "0", mean: "0", upper_quartile: "1", maximum: "1", variance: "4/3", standard_deviation: "1.1547005383792515290", standard_error: "0.57735026918962576451", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=6/untied
  procedure: summary
  inputs: {x: ["1", "21", "-11", "9", "-23", "29"]}
  options: {nan_policy: raise}
  expect: {minimum: "-23", lower_quartile: "-8", median: "5", mean: "13/3", upper_quartile: "18", maximum: "29", variance: "5704/15", standard_deviation: "19.500427345744673876", standard_error: "7.9610161272150289356", n: "6"}
  witness: closed-form
- id: grid/summary/size=6/tied
  procedure: summary
  inputs: {x: ["0", "-2", "2", "-2", "2", "2"]}
  options: {nan_policy: raise}
  expect: {minimum: "-2", lower_quartile: "-1.5", median: "1", mean: "1/3", upper_quartile: "2", maximum: "2", variance: "58/15", standard_deviation: "1.9663841605003501112", standard_error: "0.80277297191948636534", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=9/untied
  procedure: summary
  inputs: {x: ["1", "29", "-19", "9", "37", "-11", "17", "-41", "-42"]}
  options: {nan_policy: raise}
  expect: {minimum: "-42", lower_quartile: "-19", median: "1", mean: "-20/9", upper_quartile: "17", maximum: "37", variance: "14543/18", standard_deviation: "28.424363571493459991", standard_error: "9.4747878571644866638", n: "9"}
  witness: closed-form
- id: grid/summary/size=9/tied
  procedure: summary
  inputs: {x: ["3", "1", "1", "-1", "-3", "-3", "-3", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {minimum: "-3", lower_quartile: "-3", median: "-3", mean: "-11/9", upper_quartile: "1", maximum: "3", variance: "49/9", standard_deviation: "7/3", standard_error: "7/9", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=13/untied
  procedure: summary
  inputs: {x: ["-39", "1", "41", "-35", "5", "45", "-31", "9", "49", "-27", "13", "61", "62"]}
  options: {nan_policy: raise}
  expect: {minimum: "-39", lower_quartile: "-27", median: "9", mean: "154/13", upper_quartile: "45", maximum: "62", variance: "53819/39", standard_deviation: "37.148006123806415868", standard_error: "10.303003143125715976", n: "13"}
  witness: closed-form
- id: grid/summary/size=13/tied
  procedure: summary
  inputs: {x: ["5", "-5", "-5", "-5", "-3", "-3", "-1", "-1", "-1", "5", "5", "5", "5"]}
  options: {nan_policy: raise}
  expect: {minimum: "-5", lower_quartile: "-3", median: "-1", mean: "1/13", upper_quartile: "5", maximum: "5", variance: "718/39", standard_deviation: "4.2907174703371475023", standard_error: "1.1900309113715172171", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=19/untied
  procedure: summary
  inputs: {x: {join: [{range: ["73", "89"], multiply: "48", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-86", lower_quartile: "-55", median: "-11", mean: "-198/19", upper_quartile: "33", maximum: "77", variance: "483575/171", standard_deviation: "53.178228407950815586", standard_error: "12.199922296146391816", n: "19"}
  witness: closed-form
- id: grid/summary/size=19/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["82", "96"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-7", lower_quartile: "-7", median: "-3", mean: "-51/19", upper_quartile: "0", maximum: "7", variance: "3440/171", standard_deviation: "4.4851933140420475504", standard_error: "1.0289739156922933435", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=28/untied
  procedure: summary
  inputs: {x: {join: [{range: ["15", "39"], multiply: "88", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-103", lower_quartile: "-40", median: "19", mean: "487/28", upper_quartile: "78", maximum: "123", variance: "1381489/252", standard_deviation: "74.041199384864143010", standard_error: "13.992471453235647480", n: "28"}
  witness: closed-form
- id: grid/summary/size=28/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["29", "51"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-13", lower_quartile: "-7", median: "0", mean: "17/14", upper_quartile: "11", maximum: "13", variance: "1819/21", standard_deviation: "9.3069354579822685610", standard_error: "1.7588454778535794941", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=41/untied
  procedure: summary
  inputs: {x: {join: [{range: ["4", "40"], multiply: "200", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-172", lower_quartile: "-135", median: "-23", mean: "-1281/41", upper_quartile: "53", maximum: "133", variance: "8493961/820", standard_deviation: "101.77666247421480416", standard_error: "15.894844251065051092", n: "41"}
  witness: closed-form
- id: grid/summary/size=41/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["66", "100"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-19", lower_quartile: "-17", median: "-13", mean: "-277/41", upper_quartile: "3", maximum: "19", variance: "5348/41", standard_deviation: "11.420990517036773306", standard_error: "1.7836590535397289102", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=61/untied
  procedure: summary
  inputs: {x: {join: [{range: ["69", "125"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-243", lower_quartile: "-119", median: "17", mean: "1307/61", upper_quartile: "165", maximum: "260", variance: "44968313/1830", standard_deviation: "156.75729212346002190", standard_error: "20.070714590217350551", n: "61"}
  witness: closed-form
- id: grid/summary/size=61/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["88", "140"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-29", lower_quartile: "-9", median: "9", mean: "345/61", upper_quartile: "21", maximum: "29", variance: "325706/915", standard_deviation: "18.866977540932586927", standard_error: "2.4156689381050305629", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=91/untied
  procedure: summary
  inputs: {x: {join: [{range: ["92", "177"], multiply: "180", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-389", lower_quartile: "-209", median: "5", mean: "-753/91", upper_quartile: "191", maximum: "381", variance: "14860537/273", standard_deviation: "233.31138305963870224", standard_error: "24.457678509603829124", n: "91"}
  witness: closed-form
- id: grid/summary/size=91/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["15", "96"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-43", lower_quartile: "-27", median: "-5", mean: "-417/91", upper_quartile: "19", maximum: "43", variance: "3123308/4095", standard_deviation: "27.617251425740692499", standard_error: "2.8950745901540747098", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=135/untied
  procedure: summary
  inputs: {x: {join: [{range: ["67", "195"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-531", lower_quartile: "-253", median: "41", mean: "778/27", upper_quartile: "307", maximum: "550", variance: "194034668/1809", standard_deviation: "327.50684589370276235", standard_error: "28.187301331449549660", n: "135"}
  witness: closed-form
- id: grid/summary/size=135/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["31", "154"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-66", lower_quartile: "-31", median: "4", mean: "562/135", upper_quartile: "41", maximum: "66", variance: "15852808/9045", standard_deviation: "41.864780090797763881", standard_error: "3.6031465796510126589", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=200/untied
  procedure: summary
  inputs: {x: {join: [{range: ["2", "193"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-812", lower_quartile: "-451", median: "-41", mean: "-35.64", upper_quartile: "382", maximum: "789", variance: "1152806252/4975", standard_deviation: "481.37288005063310383", standard_error: "34.038202776310121015", n: "200"}
  witness: closed-form
- id: grid/summary/size=200/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["27", "212"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-99", lower_quartile: "-61", median: "-8", mean: "-7.8", upper_quartile: "45", maximum: "97", variance: "763608/199", standard_deviation: "61.945347933910794458", standard_error: "4.3801975587028413915", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=2000/untied
  procedure: summary
  inputs: {x: {join: [{range: ["82", "2056"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-7995", lower_quartile: "-3941", median: "123", mean: "111.162", upper_quartile: "4148", maximum: "8029", variance: "5464018859939/249875", standard_deviation: "4676.2173756390018847", standard_error: "104.56339929494477289", n: "2000"}
  witness: closed-form
- id: grid/summary/size=2000/tied
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["49", "2004"], multiply: "1657", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-149", lower_quartile: "-73", median: "1", mean: "2.285", upper_quartile: "79", maximum: "149", variance: "310795151/39980", standard_deviation: "88.168960852609091285", standard_error: "1.9715178997195174410", n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/summary/size=20000/untied
  procedure: summary
  inputs: {x: {join: [{range: ["14", "19934"], multiply: "66288", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {minimum: "-80099", lower_quartile: "-40482", median: "-305", mean: "-6255043/20000", upper_quartile: "39860", maximum: "80013", variance: "860435830267968151/399980000", standard_deviation: "46380.999725390748765", standard_error: "327.96319424035197004", n: "20000"}
  witness: closed-form
- id: grid/summary/size=7/small-unit
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["27", "32"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {minimum: "-27/1180591620717411303424", lower_quartile: "-7/1180591620717411303424", median: "13/1180591620717411303424", mean: "9/1180591620717411303424", upper_quartile: "27/1180591620717411303424", maximum: "37/1180591620717411303424", variance: "53/130668428897640369969935849253798993199104", standard_deviation: "2.0139681593754021357e-20", standard_error: "7.6120841401568721918e-21", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/summary/size=7/large-unit
  procedure: summary
  inputs: {x: {join: [{join: [{range: ["8", "13"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {minimum: "-17708874310761169551360", lower_quartile: "-1180591620717411303424", median: "15347691069326346944512", mean: "15347691069326346944512", upper_quartile: "34237157000804927799296", maximum: "43681889966544218226688", variance: "1650255144691266112473643152175978751442550784/3", standard_deviation: "2.3453891963391108737e+22", standard_error: "8.8647379159584700968e+21", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/summary/size=7/offset
  procedure: summary
  inputs: {x: ["131085", "131041", "131065", "131089", "131045", "131069", "131109"]}
  options: {nan_policy: raise}
  expect: {minimum: "131041", lower_quartile: "131055", median: "131069", mean: "917503/7", upper_quartile: "131087", maximum: "131109", variance: "12512/21", standard_deviation: "24.409209815344777144", standard_error: "9.2258141244284453317", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/summary/size=7/missing/nan_policy=omit
  procedure: summary
  inputs: {x: ["NaN", "33", "-7", "21", "-19", "9", "-31", "37", "0.5"]}
  options: {nan_policy: omit}
  expect: {minimum: "-31", lower_quartile: "-10", median: "4.75", mean: "5.4375", upper_quartile: "24", maximum: "37", variance: "131671/224", standard_deviation: "24.244936879392247362", standard_error: "8.5718796384290351114", n: "8", omitted: "1"}
  trap: missing-values
  witness: closed-form
- id: grid/hodges-lehmann/size=1/untied
  procedure: hodges_lehmann
  inputs: {x: ["-25"]}
  options: {nan_policy: raise}
  expect: {value: "-25"}
  witness: brute-force
- id: grid/hodges-lehmann/size=2/untied
  procedure: hodges_lehmann
  inputs: {x: ["-3", "25"]}
  options: {nan_policy: raise}
  expect: {value: "11"}
  witness: brute-force
- id: grid/hodges-lehmann/size=3/untied
  procedure: hodges_lehmann
  inputs: {x: ["1", "-19", "-25"]}
  options: {nan_policy: raise}
  expect: {value: "-15.5"}
  witness: brute-force
- id: grid/hodges-lehmann/size=4/untied
  procedure: hodges_lehmann
  inputs: {x: ["21", "-7", "9", "25"]}
  options: {nan_policy: raise}
  expect: {value: "12"}
  witness: brute-force
- id: grid/hodges-lehmann/size=4/tied
  procedure: hodges_lehmann
  inputs: {x: ["-1", "1", "1", "1"]}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=5/eighths
  procedure: hodges_lehmann
  inputs: {x: ["-25/8", "-13/4", "-27/8"], y: ["-1/4", "-7/4"]}
  options: {nan_policy: raise}
  expect: {value: "-2.25"}
  witness: brute-force
- id: grid/hodges-lehmann/size=6/untied
  procedure: hodges_lehmann
  inputs: {x: ["-23", "-7", "9", "25", "-11", "-29"]}
  options: {nan_policy: raise}
  expect: {value: "-7"}
  witness: brute-force
- id: grid/hodges-lehmann/size=6/tied
  procedure: hodges_lehmann
  inputs: {x: ["-1", "-1", "1", "1", "-1", "-1"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=7/eighths
  procedure: hodges_lehmann
  inputs: {x: ["25/8", "13/4", "27/8", "7/2", "29/8"], y: ["-3/4", "9/4"]}
  options: {nan_policy: raise}
  expect: {value: "2.625"}
  witness: brute-force
- id: grid/hodges-lehmann/size=9/untied
  procedure: hodges_lehmann
  inputs: {x: ["17", "-11", "37", "9", "-19", "29", "1", "41", "42"]}
  options: {nan_policy: raise}
  expect: {value: "15.5"}
  witness: brute-force
- id: grid/hodges-lehmann/size=9/tied
  procedure: hodges_lehmann
  inputs: {x: ["3", "1", "-3", "1", "-1", "3", "3", "3", "3"]}
  options: {nan_policy: raise}
  expect: {value: "2"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=10/eighths
  procedure: hodges_lehmann
  inputs: {x: ["-29/8", "-15/4", "-31/8", "-4", "-33/8", "-17/4"], y: ["1/4", "11/4", "-5/4", "5/4"]}
  options: {nan_policy: raise}
  expect: {value: "-4.6875"}
  witness: brute-force
- id: grid/hodges-lehmann/size=13/untied
  procedure: hodges_lehmann
  inputs: {x: ["41", "-27", "21", "-47", "1", "49", "-19", "29", "-39", "9", "57", "-61", "-62"]}
  options: {nan_policy: raise}
  expect: {value: "-3"}
  witness: brute-force
- id: grid/hodges-lehmann/size=13/tied
  procedure: hodges_lehmann
  inputs: {x: ["-3", "-5", "3", "-1", "-3", "5", "1", "-1", "-5", "-5", "-5", "-5", "-5"]}
  options: {nan_policy: raise}
  expect: {value: "-3"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=14/eighths
  procedure: hodges_lehmann
  inputs: {x: ["-7/8", "41/8", "21/4", "43/8", "11/2", "45/8", "23/4", "47/8", "6"], y: ["-3/4", "-15/4", "11/4", "-1/4", "-13/4"]}
  options: {nan_policy: raise}
  expect: {value: "6.125"}
  witness: brute-force
- id: grid/hodges-lehmann/size=19/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["94", "110"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {nan_policy: raise}
  expect: {value: "13"}
  witness: brute-force
- id: grid/hodges-lehmann/size=19/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["47", "61"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {nan_policy: raise}
  expect: {value: "2"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=20/eighths
  procedure: hodges_lehmann
  inputs: {x: ["29/8", "-47/8", "-7/8", "-61/8", "-31/4", "-63/8", "-8", "-65/8", "-33/4", "-67/8", "-17/2", "-69/8"], y: ["-11/4", "11/4", "-25/4", "-3/4", "19/4", "-17/4", "5/4", "27/4"]}
  options: {nan_policy: raise}
  expect: {value: "-7.0625"}
  witness: brute-force
- id: grid/hodges-lehmann/size=28/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["67", "91"], multiply: "140", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-10"}
  witness: brute-force
- id: grid/hodges-lehmann/size=28/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["92", "114"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  expect: {value: "-2"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=29/eighths
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["37", "43"], multiply: "32", modulo: "148", add: "-71"}, {range: ["77", "87"]}]}], multiply: "1/8", add: "0"}, y: ["11/4", "-17/4", "29/4", "1/4", "-27/4", "19/4", "-9/4", "37/4", "9/4", "-19/4", "27/4"]}
  options: {nan_policy: raise}
  expect: {value: "4.625"}
  witness: brute-force
- id: grid/hodges-lehmann/size=41/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["76", "112"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {nan_policy: raise}
  expect: {value: "21"}
  witness: brute-force
- id: grid/hodges-lehmann/size=41/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["26", "60"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  expect: {value: "2"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=42/eighths
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["50", "61"], multiply: "84", modulo: "212", add: "-103"}, {range: ["-109", "-122", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["51", "66"], multiply: "152", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "-8.125"}
  witness: brute-force
- id: grid/hodges-lehmann/size=61/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["94", "150"], multiply: "304", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-31"}
  witness: brute-force
- id: grid/hodges-lehmann/size=61/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["20", "72"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  expect: {value: "-3"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=62/eighths
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["62", "82"], multiply: "112", modulo: "316", add: "-155"}, {range: ["161", "177"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["63", "86"], multiply: "120", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "9.5625"}
  witness: brute-force
- id: grid/hodges-lehmann/size=91/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["68", "153"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {nan_policy: raise}
  expect: {value: "25"}
  witness: brute-force
- id: grid/hodges-lehmann/size=91/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["97", "178"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {nan_policy: raise}
  expect: {value: "7"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=92/eighths
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["61", "96"], multiply: "288", modulo: "452", add: "-223"}, {range: ["-229", "-248", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["62", "97"], multiply: "140", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "-10.125"}
  witness: brute-force
- id: grid/hodges-lehmann/size=135/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["44", "172"], multiply: "696", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-23"}
  witness: brute-force
- id: grid/hodges-lehmann/size=135/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["58", "181"], multiply: "198", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {nan_policy: raise}
  expect: {value: "-9"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=136/eighths
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["82", "138"], multiply: "236", modulo: "668", add: "-331"}, {range: ["337", "361"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["83", "136"], multiply: "256", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "14.6875"}
  witness: brute-force
- id: grid/hodges-lehmann/size=200/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["61", "252"], multiply: "664", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {nan_policy: raise}
  expect: {value: "33"}
  witness: brute-force
- id: grid/hodges-lehmann/size=200/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["22", "207"], multiply: "143", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  expect: {value: "6"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=201/eighths
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["31", "121"], multiply: "604", modulo: "1004", add: "-499"}, {range: ["-505", "-534", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["32", "111"], multiply: "360", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "-14.625"}
  witness: brute-force
- id: grid/hodges-lehmann/size=2000/untied
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["65", "2039"], multiply: "10332", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {value: "-97"}
  witness: brute-force
- id: grid/hodges-lehmann/size=2000/tied
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["53", "2008"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  expect: {value: "-4"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/size=7/small-unit
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["83", "88"], multiply: "16", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "1/295147905179352825856"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/size=7/large-unit
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [{range: ["48", "53"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "9444732965739290427392"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/size=7/offset
  procedure: hodges_lehmann
  inputs: {x: ["131105", "131077", "131049", "131089", "131061", "131101", "131109"]}
  options: {nan_policy: raise}
  expect: {value: "131084"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/size=7/missing/nan_policy=omit
  procedure: hodges_lehmann
  inputs: {x: ["NaN", "21", "-23", "1", "25", "-19", "5", "37", "0.5"]}
  options: {nan_policy: omit}
  expect: {value: "4"}
  trap: missing-values
  witness: brute-force
- id: grid/jackknife/size=3/untied
  procedure: jackknife
  inputs: {x: ["-11", "1", "-25"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-35/3", bias: "0", variance: "508/9", standard_error: "7.5129517797230965886", n: "3", replicates: ["-12", "-18", "-5"]}
  witness: brute-force
- id: grid/jackknife/size=4/untied
  procedure: jackknife
  inputs: {x: ["-3", "13", "-15", "25"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "5", bias: "0", variance: "192", standard_error: "13.856406460551018348", n: "4", replicates: ["13", "-3", "13", "-3"]}
  witness: brute-force
- id: grid/jackknife/size=4/tied
  procedure: jackknife
  inputs: {x: ["-1", "-1", "1", "1"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "0", bias: "0", variance: "3", standard_error: "1.7320508075688772935", n: "4", replicates: ["1", "1", "-1", "-1"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=6/untied
  procedure: jackknife
  inputs: {x: ["9", "-11", "21", "1", "-19", "-29"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-5", bias: "0", variance: "180", standard_error: "13.416407864998738178", n: "6", replicates: ["-11", "1", "-11", "-11", "1", "1"]}
  witness: brute-force
- id: grid/jackknife/size=6/tied
  procedure: jackknife
  inputs: {x: ["1", "-1", "-1", "1", "-1", "-1"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-1/3", bias: "0", variance: "8/45", standard_error: "0.42163702135578391093", n: "6", replicates: ["-0.6", "-0.2", "-0.2", "-0.6", "-0.2", "-0.2"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=9/untied
  procedure: jackknife
  inputs: {x: ["-35", "-11", "13", "37", "-15", "9", "33", "41", "42"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "38/3", bias: "0", variance: "785/9", standard_error: "9.3392838174145999246", n: "9", replicates: ["18.625", "15.625", "12.625", "9.625", "16.125", "13.125", "10.125", "9.125", "9"]}
  witness: brute-force
- id: grid/jackknife/size=9/tied
  procedure: jackknife
  inputs: {x: ["-3", "-3", "3", "1", "1", "-1", "3", "3", "3"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "7/9", bias: "0", variance: "58/81", standard_error: "0.84619701176265647618", n: "9", replicates: ["1.25", "1.25", "0.5", "0.75", "0.75", "1", "0.5", "0.5", "0.5"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=13/untied
  procedure: jackknife
  inputs: {x: ["29", "53", "-39", "-15", "9", "33", "57", "-35", "-11", "13", "37", "-61", "-62"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "8/13", bias: "0", variance: "65842/507", standard_error: "11.395871081757267676", n: "13", replicates: ["-1.75", "-3.75", "47/12", "23/12", "-1/12", "-25/12", "-49/12", "43/12", "19/12", "-5/12", "-29/12", "5.75", "35/6"]}
  witness: brute-force
- id: grid/jackknife/size=13/tied
  procedure: jackknife
  inputs: {x: ["3", "5", "5", "5", "5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-5", bias: "0", variance: "0", standard_error: "0", n: "13", replicates: ["-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=19/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["58", "74"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "17", bias: "0", variance: "5184/19", standard_error: "16.517932838680447145", n: "19", replicates: ["13", "21", "21", "13", "21", "17", "13", "21", "13", "21", "21", "13", "21", "13", "21", "21", "13", "13", "13"]}
  witness: brute-force
- id: grid/jackknife/size=19/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["93", "107"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "4", bias: "0", variance: "0", standard_error: "0", n: "19", replicates: ["4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=28/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["23", "47"], multiply: "152", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-13", bias: "0", variance: "972", standard_error: "31.176914536239791283", n: "28", replicates: ["-19", "-19", "-7", "-19", "-7", "-7", "-19", "-7", "-19", "-19", "-7", "-19", "-19", "-7", "-19", "-19", "-7", "-19", "-7", "-7", "-19", "-7", "-19", "-19", "-7", "-7", "-7", "-7"]}
  witness: brute-force
- id: grid/jackknife/size=28/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["89", "111"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-41/14", bias: "0", variance: "14755/5292", standard_error: "1.6697816695260220754", n: "28", replicates: ["-79/27", "-71/27", "-85/27", "-71/27", "-91/27", "-77/27", "-91/27", "-83/27", "-23/9", "-83/27", "-25/9", "-89/27", "-25/9", "-95/27", "-3", "-73/27", "-29/9", "-73/27", "-31/9", "-79/27", "-31/9", "-85/27", "-71/27", "-23/9", "-23/9", "-23/9", "-23/9", "-23/9"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=41/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["15", "51"], multiply: "240", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "843/41", bias: "0", variance: "9101797/33620", standard_error: "16.453743320123154365", n: "41", replicates: ["18.15", "20.45", "22.75", "25.05", "19.05", "21.35", "23.65", "17.65", "19.95", "22.25", "24.55", "18.55", "20.85", "23.15", "17.15", "19.45", "21.75", "24.05", "18.05", "20.35", "22.65", "24.95", "18.95", "21.25", "23.55", "17.55", "19.85", "22.15", "24.45", "18.45", "20.75", "23.05", "17.05", "19.35", "21.65", "23.95", "17.95", "16.85", "16.825", "16.8", "16.775"]}
  witness: brute-force
- id: grid/jackknife/size=41/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["71", "105"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "109/41", bias: "0", variance: "36322/8405", standard_error: "2.0788158437711837756", n: "41", replicates: ["2.85", "3", "3", "3.15", "2.3", "2.3", "2.45", "2.6", "2.75", "2.75", "2.9", "3.05", "3.2", "3.2", "2.35", "2.5", "2.5", "2.65", "2.8", "2.95", "2.95", "3.1", "2.25", "2.25", "2.4", "2.55", "2.7", "2.7", "2.85", "3", "3.15", "3.15", "2.3", "2.45", "2.45", "2.25", "2.25", "2.25", "2.25", "2.25", "2.25"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=61/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["67", "123"], multiply: "328", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-965/61", bias: "0", variance: "44265413/111630", standard_error: "19.913234034806710000", n: "61", replicates: ["-14.1", "-587/30", "-497/30", "-407/30", "-571/30", "-481/30", "-391/30", "-18.5", "-15.5", "-12.5", "-539/30", "-449/30", "-359/30", "-523/30", "-433/30", "-19.9", "-16.9", "-13.9", "-581/30", "-491/30", "-401/30", "-113/6", "-95/6", "-77/6", "-18.3", "-15.3", "-12.3", "-533/30", "-443/30", "-607/30", "-517/30", "-427/30", "-19.7", "-16.7", "-13.7", "-115/6", "-97/6", "-79/6", "-559/30", "-469/30", "-379/30", "-18.1", "-15.1", "-12.1", "-527/30", "-437/30", "-601/30", "-511/30", "-421/30", "-19.5", "-16.5", "-13.5", "-569/30", "-479/30", "-389/30", "-553/30", "-463/30", "-11.8", "-707/60", "-353/30", "-11.75"]}
  witness: brute-force
- id: grid/jackknife/size=61/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["87", "139"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-3", bias: "-1860/61", variance: "55800/3721", standard_error: "3.8724628888582677146", n: "61", replicates: ["-4", "-4", "-4", "-4", "-3", "-4", "-3", "-4", "-4", "-3", "-4", "-3", "-4", "-3", "-4", "-4", "-3", "-4", "-3", "-4", "-3", "-3", "-4", "-3", "-4", "-3", "-3", "-4", "-3", "-4", "-3", "-4", "-4", "-3", "-4", "-3", "-4", "-3", "-3", "-4", "-3", "-4", "-3", "-4", "-4", "-4", "-4", "-3", "-4", "-4", "-4", "-4", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=91/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["62", "147"], multiply: "272", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "29", bias: "0", variance: "291600/91", standard_error: "56.607381182983587972", n: "91", replicates: ["35", "35", "23", "35", "35", "23", "35", "23", "23", "35", "23", "23", "35", "23", "35", "35", "23", "35", "35", "23", "35", "23", "23", "35", "23", "23", "35", "23", "35", "35", "23", "35", "35", "23", "35", "29", "23", "35", "23", "23", "35", "23", "35", "35", "23", "35", "35", "23", "35", "35", "23", "35", "23", "23", "35", "23", "35", "35", "23", "35", "35", "23", "35", "35", "23", "35", "23", "23", "35", "23", "23", "35", "23", "35", "35", "23", "35", "35", "23", "35", "23", "23", "35", "23", "23", "35", "23", "23", "23", "23", "23"]}
  witness: brute-force
- id: grid/jackknife/size=91/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["91", "172"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "0", bias: "4140/91", variance: "186300/8281", standard_error: "4.7431300780015907554", n: "91", replicates: ["0", "1", "1", "0", "1", "0", "1", "0", "1", "0", "1", "1", "0", "1", "0", "1", "1", "0", "1", "0", "1", "0", "0", "1", "1", "1", "0", "1", "0", "1", "1", "0", "1", "0", "1", "0", "0", "1", "0", "1", "0", "1", "1", "1", "1", "0", "1", "0", "1", "0", "0", "1", "0", "1", "0", "1", "1", "0", "1", "0", "1", "1", "1", "0", "0", "1", "0", "1", "0", "1", "1", "0", "1", "0", "1", "1", "0", "1", "0", "1", "0", "1", "0", "0", "0", "0", "0", "0", "0", "0", "0"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=135/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["52", "180"], multiply: "340", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}, statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-19", bias: "-18224/45", variance: "6751456/2025", standard_error: "57.741253412781163368", n: "135", replicates: ["-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-25", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-17", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-27", "-27", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17"]}
  witness: brute-force
- id: grid/jackknife/size=135/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["91", "214"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-343/45", bias: "0", variance: "1661908/135675", standard_error: "3.4998833853536117980", n: "135", replicates: ["-524/67", "-521/67", "-518/67", "-515/67", "-505/67", "-502/67", "-499/67", "-496/67", "-486/67", "-483/67", "-546/67", "-543/67", "-540/67", "-530/67", "-527/67", "-524/67", "-521/67", "-511/67", "-508/67", "-505/67", "-502/67", "-492/67", "-489/67", "-486/67", "-483/67", "-546/67", "-8", "-533/67", "-530/67", "-527/67", "-517/67", "-514/67", "-511/67", "-508/67", "-498/67", "-495/67", "-492/67", "-489/67", "-486/67", "-542/67", "-539/67", "-8", "-533/67", "-523/67", "-520/67", "-517/67", "-514/67", "-504/67", "-501/67", "-498/67", "-495/67", "-485/67", "-482/67", "-545/67", "-542/67", "-539/67", "-529/67", "-526/67", "-523/67", "-520/67", "-510/67", "-507/67", "-504/67", "-501/67", "-491/67", "-488/67", "-485/67", "-482/67", "-545/67", "-535/67", "-532/67", "-529/67", "-526/67", "-516/67", "-513/67", "-510/67", "-507/67", "-497/67", "-494/67", "-491/67", "-488/67", "-485/67", "-541/67", "-538/67", "-535/67", "-532/67", "-522/67", "-519/67", "-516/67", "-513/67", "-503/67", "-500/67", "-497/67", "-494/67", "-484/67", "-547/67", "-544/67", "-541/67", "-538/67", "-528/67", "-525/67", "-522/67", "-519/67", "-509/67", "-506/67", "-503/67", "-500/67", "-490/67", "-487/67", "-484/67", "-547/67", "-544/67", "-534/67", "-531/67", "-528/67", "-525/67", "-515/67", "-512/67", "-509/67", "-506/67", "-496/67", "-493/67", "-490/67", "-487/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67", "-482/67"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=200/untied
  procedure: jackknife
  inputs: {x: {join: [{range: ["8", "199"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "40.36", bias: "0", variance: "288472463/248750", standard_error: "34.054196414940357295", n: "200", replicates: ["8755/199", "8139/199", "7523/199", "8511/199", "7895/199", "7279/199", "8267/199", "7651/199", "8639/199", "8023/199", "7407/199", "8395/199", "7779/199", "8767/199", "8151/199", "7535/199", "8523/199", "7907/199", "7291/199", "8279/199", "7663/199", "8651/199", "8035/199", "7419/199", "8407/199", "7791/199", "8779/199", "8163/199", "7547/199", "8535/199", "7919/199", "7303/199", "8291/199", "7675/199", "8663/199", "8047/199", "7431/199", "8419/199", "7803/199", "8791/199", "8175/199", "7559/199", "8547/199", "7931/199", "7315/199", "8303/199", "7687/199", "8675/199", "8059/199", "7443/199", "8431/199", "7815/199", "8803/199", "8187/199", "7571/199", "8559/199", "7943/199", "7327/199", "8315/199", "7699/199", "8687/199", "8071/199", "7455/199", "8443/199", "7827/199", "8815/199", "8199/199", "7583/199", "8571/199", "7955/199", "7339/199", "8327/199", "7711/199", "8699/199", "8083/199", "7467/199", "8455/199", "7839/199", "8827/199", "8211/199", "7595/199", "8583/199", "7967/199", "7351/199", "8339/199", "7723/199", "8711/199", "8095/199", "7479/199", "8467/199", "7851/199", "8839/199", "8223/199", "7607/199", "8595/199", "7979/199", "37", "8351/199", "7735/199", "8723/199", "8107/199", "7491/199", "8479/199", "7863/199", "8851/199", "8235/199", "7619/199", "8607/199", "7991/199", "7375/199", "8363/199", "7747/199", "8735/199", "8119/199", "7503/199", "8491/199", "7875/199", "8863/199", "8247/199", "7631/199", "8619/199", "8003/199", "7387/199", "8375/199", "7759/199", "8747/199", "8131/199", "7515/199", "8503/199", "7887/199", "7271/199", "8259/199", "7643/199", "8631/199", "8015/199", "7399/199", "8387/199", "7771/199", "8759/199", "8143/199", "7527/199", "8515/199", "7899/199", "7283/199", "8271/199", "7655/199", "8643/199", "8027/199", "7411/199", "8399/199", "7783/199", "8771/199", "8155/199", "7539/199", "8527/199", "7911/199", "7295/199", "8283/199", "7667/199", "8655/199", "8039/199", "7423/199", "8411/199", "7795/199", "8783/199", "8167/199", "7551/199", "8539/199", "7923/199", "7307/199", "8295/199", "7679/199", "8667/199", "8051/199", "7435/199", "8423/199", "7807/199", "8795/199", "8179/199", "7563/199", "8551/199", "7935/199", "7319/199", "8307/199", "7691/199", "8679/199", "8063/199", "7447/199", "8435/199", "7819/199", "8807/199", "8191/199", "7267/199", "7266/199", "7265/199", "7264/199", "7263/199", "7262/199", "7261/199", "7260/199"]}
  witness: brute-force
- id: grid/jackknife/size=200/tied
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["43", "228"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "6.96", bias: "0", variance: "2345149/124375", standard_error: "4.3422884918823240644", n: "200", replicates: ["1329/199", "1447/199", "1365/199", "1481/199", "1399/199", "1315/199", "1433/199", "1351/199", "1467/199", "1385/199", "1301/199", "1419/199", "1337/199", "1453/199", "1371/199", "1489/199", "1405/199", "1323/199", "1439/199", "1357/199", "1475/199", "1391/199", "1309/199", "1425/199", "1343/199", "1461/199", "1377/199", "1295/199", "1411/199", "1329/199", "1447/199", "1363/199", "1481/199", "1397/199", "1315/199", "1433/199", "1349/199", "1467/199", "1383/199", "1301/199", "1419/199", "1335/199", "1453/199", "1369/199", "1487/199", "1405/199", "1321/199", "1439/199", "1355/199", "1473/199", "1391/199", "1307/199", "1425/199", "1341/199", "1459/199", "1377/199", "1293/199", "1411/199", "1327/199", "1445/199", "1363/199", "1479/199", "1397/199", "1313/199", "1431/199", "1349/199", "1465/199", "1383/199", "1299/199", "1417/199", "1335/199", "1451/199", "1369/199", "1487/199", "1403/199", "1321/199", "1437/199", "1355/199", "1473/199", "1389/199", "1307/199", "1423/199", "1341/199", "1459/199", "1375/199", "1293/199", "1409/199", "1327/199", "1445/199", "1361/199", "1479/199", "1395/199", "1313/199", "1431/199", "1347/199", "1465/199", "1381/199", "1299/199", "1417/199", "1333/199", "1451/199", "1367/199", "1485/199", "1403/199", "1319/199", "1437/199", "1353/199", "1471/199", "1389/199", "1305/199", "1423/199", "1339/199", "1457/199", "1375/199", "1491/199", "1409/199", "1325/199", "1443/199", "1361/199", "1477/199", "1395/199", "1311/199", "1429/199", "1347/199", "1463/199", "1381/199", "1297/199", "1415/199", "1333/199", "1449/199", "1367/199", "1485/199", "1401/199", "1319/199", "1435/199", "1353/199", "1471/199", "1387/199", "1305/199", "1421/199", "1339/199", "1457/199", "1373/199", "1491/199", "1407/199", "1325/199", "1443/199", "1359/199", "1477/199", "7", "1311/199", "1429/199", "1345/199", "1463/199", "1379/199", "1297/199", "1415/199", "1331/199", "1449/199", "1365/199", "1483/199", "1401/199", "1317/199", "1435/199", "1351/199", "1469/199", "1387/199", "1303/199", "1421/199", "1337/199", "1455/199", "1373/199", "1489/199", "1407/199", "1323/199", "1441/199", "1359/199", "1475/199", "7", "1309/199", "1427/199", "1345/199", "1461/199", "1379/199", "1295/199", "1413/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199", "1293/199"]}
  trap: ties
  witness: brute-force
- id: grid/jackknife/size=7/small-unit
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["40", "45"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "55/8264141345021879123968", bias: "0", variance: "121/2134251005328126042842285537812050222252032", standard_error: "7.5295658854987120071e-21", n: "7", replicates: ["13/1180591620717411303424", "9/1180591620717411303424", "5/1180591620717411303424", "37/3541774862152233910272", "25/3541774862152233910272", "13/3541774862152233910272", "3/1180591620717411303424"]}
  trap: scale
  witness: brute-force
- id: grid/jackknife/size=7/large-unit
  procedure: jackknife
  inputs: {x: {join: [{join: [{range: ["87", "92"], multiply: "16", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "93266738036675492970496/7", bias: "0", variance: "11685590484030046526164716374867741429133737984/147", standard_error: "8.9159302832924242617e+21", n: "7", replicates: ["15347691069326346944512", "36598340242239750406144/3", "27153607276500459978752/3", "57848989415153153867776/3", "48404256449413863440384/3", "12986507827891524337664", "8264141345021879123968"]}
  trap: scale
  witness: brute-force
- id: grid/jackknife/size=7/offset
  procedure: jackknife
  inputs: {x: ["131053", "131073", "131093", "131045", "131065", "131085", "131109"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "917523/7", bias: "0", variance: "10736/147", standard_error: "8.5459940092093545108", n: "7", replicates: ["393235/3", "131075", "393215/3", "393239/3", "393229/3", "131073", "131069"]}
  trap: scale
  witness: brute-force
- id: grid/jackknife/size=7/missing/nan_policy=omit
  procedure: jackknife
  inputs: {x: ["NaN", "21", "-27", "-7", "13", "33", "-15", "37", "0.5"], statistic: mean}
  options: {nan_policy: omit}
  expect: {estimate: "6.9375", bias: "0", variance: "117959/1792", standard_error: "8.1132813843369546620", n: "8", omitted: "1", replicates: ["69/14", "165/14", "125/14", "85/14", "45/14", "141/14", "37/14", "55/7"]}
  trap: missing-values
  witness: brute-force
- id: grid/probability-of-superiority/size=4/untied
  procedure: probability_of_superiority
  inputs: {x: ["17", "-25"], y: ["-10", "14"]}
  options: {nan_policy: raise}
  expect: {value: "0.5"}
  witness: closed-form
- id: grid/probability-of-superiority/size=4/tied
  procedure: probability_of_superiority
  inputs: {x: ["-1", "-1"], y: ["1", "1"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=6/untied
  procedure: probability_of_superiority
  inputs: {x: ["9", "-19", "-3", "25"], y: ["-18", "14"]}
  options: {nan_policy: raise}
  expect: {value: "0.5"}
  witness: closed-form
- id: grid/probability-of-superiority/size=6/tied
  procedure: probability_of_superiority
  inputs: {x: ["2", "2"], y: ["0", "0", "0", "2"]}
  options: {nan_policy: raise}
  expect: {value: "0.875"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=9/untied
  procedure: probability_of_superiority
  inputs: {x: ["-11", "9", "-23", "-3", "-29", "-30"], y: ["10", "-22", "-2"]}
  options: {nan_policy: raise}
  expect: {value: "2/9"}
  witness: closed-form
- id: grid/probability-of-superiority/size=9/tied
  procedure: probability_of_superiority
  inputs: {x: ["-3", "-3", "-3"], y: ["3", "-3", "-3", "-1", "1", "1"]}
  options: {nan_policy: raise}
  expect: {value: "1/6"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=13/untied
  procedure: probability_of_superiority
  inputs: {x: ["25", "-3", "-31", "9", "-19", "21", "37", "38"], y: ["14", "-30", "-6", "18", "-26"]}
  options: {nan_policy: raise}
  expect: {value: "0.7"}
  witness: closed-form
- id: grid/probability-of-superiority/size=13/tied
  procedure: probability_of_superiority
  inputs: {x: ["-3", "5", "5", "5", "5"], y: ["-5", "3", "1", "-3", "-5", "3", "1", "-1"]}
  options: {nan_policy: raise}
  expect: {value: "0.8625"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=19/untied
  procedure: probability_of_superiority
  inputs: {x: ["-55", "17", "-27", "45", "1", "-43", "29", "-15", "57", "13", "-61", "-62"], y: ["-18", "18", "54", "-26", "10", "46", "-34"]}
  options: {nan_policy: raise}
  expect: {value: "8/21"}
  witness: closed-form
- id: grid/probability-of-superiority/size=19/tied
  procedure: probability_of_superiority
  inputs: {x: ["7", "-1", "-3", "-7", "-7", "-7", "-7"], y: ["-1", "-1", "-7", "-7", "-7", "-7", "3", "3", "3", "-3", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {value: "67/168"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=28/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["26", "39"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["34", "-6", "-46", "62", "22", "-18", "-58", "50", "10", "-30", "-70"]}
  options: {nan_policy: raise}
  expect: {value: "11/17"}
  witness: closed-form
- id: grid/probability-of-superiority/size=28/tied
  procedure: probability_of_superiority
  inputs: {x: ["1", "-9", "-9", "-9", "9", "9", "13", "13", "13", "13", "13"], y: {join: [{range: ["56", "72"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {nan_policy: raise}
  expect: {value: "12/17"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=41/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["38", "58"], multiply: "76", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["39", "54"], multiply: "80", modulo: "212", add: "-102"}}
  options: {nan_policy: raise}
  expect: {value: "0.415"}
  witness: closed-form
- id: grid/probability-of-superiority/size=41/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["63", "72"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["64", "88"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {nan_policy: raise}
  expect: {value: "0.3075"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=61/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["93", "125"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["94", "117"], multiply: "228", modulo: "316", add: "-154"}}
  options: {nan_policy: raise}
  expect: {value: "469/888"}
  witness: closed-form
- id: grid/probability-of-superiority/size=61/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["52", "67"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["53", "89"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {nan_policy: raise}
  expect: {value: "571/888"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=91/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["93", "142"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["94", "129"], multiply: "104", modulo: "452", add: "-222"}}
  options: {nan_policy: raise}
  expect: {value: "74/165"}
  witness: closed-form
- id: grid/probability-of-superiority/size=91/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["71", "97"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["72", "126"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {nan_policy: raise}
  expect: {value: "551/1320"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=135/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["65", "139"], multiply: "232", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["66", "119"], multiply: "248", modulo: "652", add: "-322"}}
  options: {nan_policy: raise}
  expect: {value: "1159/2187"}
  witness: closed-form
- id: grid/probability-of-superiority/size=135/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["39", "81"], multiply: "98", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["40", "120"], multiply: "58", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {nan_policy: raise}
  expect: {value: "4547/8748"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=200/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["55", "166"], multiply: "704", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["56", "135"], multiply: "224", modulo: "964", add: "-478"}}
  options: {nan_policy: raise}
  expect: {value: "1117/2400"}
  witness: closed-form
- id: grid/probability-of-superiority/size=200/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["15", "80"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["16", "135"], multiply: "155", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {nan_policy: raise}
  expect: {value: "3781/9600"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=300/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["68", "237"], multiply: "608", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["69", "188"], multiply: "1072", modulo: "1468", add: "-730"}}
  options: {nan_policy: raise}
  expect: {value: "1871/3600"}
  witness: closed-form
- id: grid/probability-of-superiority/size=300/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["41", "143"], multiply: "141", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["42", "221"], multiply: "152", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {nan_policy: raise}
  expect: {value: "12191/21600"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=450/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["31", "288"], multiply: "896", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["32", "211"], multiply: "1584", modulo: "2164", add: "-1078"}}
  options: {nan_policy: raise}
  expect: {value: "2929/6075"}
  witness: closed-form
- id: grid/probability-of-superiority/size=450/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["8", "166"], multiply: "208", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["9", "278"], multiply: "224", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {nan_policy: raise}
  expect: {value: "21613/48600"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=2000/untied
  procedure: probability_of_superiority
  inputs: {x: {join: [{range: ["62", "1236"], multiply: "2276", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["63", "862"], multiply: "6224", modulo: "9644", add: "-4818"}}
  options: {nan_policy: raise}
  expect: {value: "61189/120000"}
  witness: closed-form
- id: grid/probability-of-superiority/size=2000/tied
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [{range: ["80", "835"], multiply: "928", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["81", "1280"], multiply: "998", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {nan_policy: raise}
  expect: {value: "252067/480000"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/size=7/small-unit
  procedure: probability_of_superiority
  inputs: {x: ["13/1180591620717411303424", "1/1180591620717411303424", "-11/1180591620717411303424", "21/1180591620717411303424", "25/1180591620717411303424"], y: ["-1/590295810358705651712", "3/590295810358705651712"]}
  options: {nan_policy: raise}
  expect: {value: "0.7"}
  trap: scale
  witness: closed-form
- id: grid/probability-of-superiority/size=7/large-unit
  procedure: probability_of_superiority
  inputs: {x: ["10625324586456701730816", "-22431240793630814765056", "-3541774862152233910272", "15347691069326346944512", "29514790517935282585600"], y: ["-21250649172913403461632", "16528282690043758247936"]}
  options: {nan_policy: raise}
  expect: {value: "0.5"}
  trap: scale
  witness: closed-form
- id: grid/probability-of-superiority/size=7/offset
  procedure: probability_of_superiority
  inputs: {x: ["1699999981", "1699999997", "1700000013", "1699999985", "1700000025"], y: ["1699999998", "1700000014"]}
  options: {nan_policy: raise}
  expect: {value: "0.3"}
  trap: scale
  witness: closed-form
- id: grid/probability-of-superiority/size=7/infinities
  procedure: probability_of_superiority
  inputs: {x: ["inf", "-11", "1", "13", "25"], y: ["22", "-inf"]}
  options: {nan_policy: raise}
  expect: {value: "0.7"}
  trap: special-values
  witness: closed-form
- id: grid/probability-of-superiority/size=7/missing/nan_policy=omit
  procedure: probability_of_superiority
  inputs: {x: ["NaN", "21", "-7", "9", "-19", "25", "0.5"], y: ["0.25", "-6", "10", "NaN"]}
  options: {nan_policy: omit}
  expect: {value: "5/9"}
  trap: missing-values
  witness: closed-form
- id: grid/ranks/size=1/untied
  procedure: ranks
  inputs: {x: ["-25"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["1"]}
  witness: closed-form
- id: grid/ranks/size=2/untied
  procedure: ranks
  inputs: {x: ["-11", "25"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["1", "2"]}
  witness: closed-form
- id: grid/ranks/size=3/untied
  procedure: ranks
  inputs: {x: ["-15", "-3", "-25"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["2", "3", "1"]}
  witness: closed-form
- id: grid/ranks/size=4/untied
  procedure: ranks
  inputs: {x: ["13", "-15", "1", "25"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "1", "2", "4"]}
  witness: closed-form
- id: grid/ranks/size=4/tied
  procedure: ranks
  inputs: {x: ["-1", "-1", "1", "1"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["1.5", "1.5", "3.5", "3.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=5/varied/ties=max
  procedure: ranks
  inputs: {x: ["2", "-2", "0", "-2", "-2"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["5", "3", "4", "3", "3"]}
  witness: closed-form
- id: grid/ranks/size=6/untied
  procedure: ranks
  inputs: {x: ["-11", "21", "1", "-19", "13", "-29"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "6", "4", "2", "5", "1"]}
  witness: closed-form
- id: grid/ranks/size=6/tied
  procedure: ranks
  inputs: {x: ["1", "-1", "-1", "1", "-1", "-1"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["5.5", "2.5", "2.5", "5.5", "2.5", "2.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=7/varied/ties=min
  procedure: ranks
  inputs: {x: ["0", "-2", "-2", "2", "0", "0", "2"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["3", "1", "1", "6", "3", "3", "6"]}
  witness: closed-form
- id: grid/ranks/size=9/untied
  procedure: ranks
  inputs: {x: ["9", "33", "-19", "5", "29", "-23", "1", "41", "42"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["5", "7", "2", "4", "6", "1", "3", "8", "9"]}
  witness: closed-form
- id: grid/ranks/size=9/tied
  procedure: ranks
  inputs: {x: ["1", "-1", "-1", "-3", "3", "3", "3", "3", "3"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["4", "2.5", "2.5", "1", "7", "7", "7", "7", "7"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=10/varied/ties=max
  procedure: ranks
  inputs: {x: ["2", "4", "-4", "4", "-4", "4", "-4", "-2", "-4", "-4"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["7", "10", "5", "10", "5", "10", "5", "6", "5", "5"]}
  witness: closed-form
- id: grid/ranks/size=13/untied
  procedure: ranks
  inputs: {x: ["45", "-35", "1", "37", "-43", "-7", "29", "-51", "-15", "21", "57", "-61", "-62"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["12", "5", "8", "11", "4", "7", "10", "3", "6", "9", "13", "2", "1"]}
  witness: closed-form
- id: grid/ranks/size=13/tied
  procedure: ranks
  inputs: {x: ["1", "3", "3", "5", "5", "-5", "-5", "-5", "-3", "-5", "-5", "-5", "-5"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["9", "10.5", "10.5", "12.5", "12.5", "4", "4", "4", "8", "4", "4", "4", "4"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=14/varied/ties=min
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["22", "33"], multiply: "9", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["6", "7", "10", "3", "4", "7", "10", "1", "4", "7", "10", "1", "10", "10"]}
  witness: closed-form
- id: grid/ranks/size=19/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["71", "87"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "9", "15", "4", "10", "16", "5", "11", "17", "6", "12", "1", "7", "13", "2", "8", "14", "18", "19"]}
  witness: closed-form
- id: grid/ranks/size=19/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["47", "61"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["7.5", "7.5", "7.5", "7.5", "15.5", "15.5", "15.5", "15.5", "3", "3", "3", "3", "3", "10.5", "10.5", "15.5", "15.5", "15.5", "15.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=20/varied/ties=max
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["28", "45"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["-10"], repeat: "2"}]}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["15", "11", "7", "4", "6", "20", "17", "15", "11", "13", "9", "6", "20", "4", "18", "16", "13", "9", "4", "4"]}
  witness: closed-form
- id: grid/ranks/size=28/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["72", "96"], multiply: "172", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["15", "8", "26", "20", "13", "6", "24", "18", "11", "4", "22", "16", "9", "27", "21", "14", "7", "25", "19", "12", "5", "23", "17", "10", "28", "3", "2", "1"]}
  witness: closed-form
- id: grid/ranks/size=28/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["59", "81"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["4", "19.5", "24.5", "14.5", "21", "8.5", "16.5", "22.5", "10.5", "18", "27.5", "12.5", "19.5", "4", "14.5", "24.5", "8.5", "16.5", "26", "10.5", "22.5", "27.5", "12.5", "4", "4", "4", "4", "4"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=29/varied/ties=min
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["73", "98"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["24", "10", "20", "6", "17", "1", "13", "24", "8", "20", "4", "15", "1", "11", "22", "8", "18", "4", "15", "26", "11", "22", "6", "18", "3", "13", "26", "26", "26"]}
  witness: closed-form
- id: grid/ranks/size=41/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["35", "71"], multiply: "212", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["14", "37", "24", "10", "34", "21", "7", "31", "18", "4", "28", "15", "1", "25", "11", "35", "22", "8", "32", "19", "5", "29", "16", "2", "26", "12", "36", "23", "9", "33", "20", "6", "30", "17", "3", "27", "13", "38", "39", "40", "41"]}
  witness: closed-form
- id: grid/ranks/size=41/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["95", "129"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["2", "21", "36.5", "19.5", "4", "17", "2", "13.5", "36.5", "19.5", "29.5", "17", "2", "13.5", "36.5", "9.5", "29.5", "17", "26", "13.5", "36.5", "9.5", "29.5", "6.5", "26", "13.5", "23.5", "9.5", "29.5", "6.5", "26", "5", "23.5", "9.5", "22", "36.5", "36.5", "36.5", "36.5", "36.5", "36.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=42/varied/ties=max
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["27", "64"], multiply: "28", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["-20"], repeat: "4"}]}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["10", "23", "27", "39", "15", "18", "31", "42", "8", "21", "34", "8", "12", "25", "37", "40", "16", "29", "32", "5", "19", "23", "35", "10", "15", "27", "39", "15", "18", "31", "42", "8", "21", "34", "37", "12", "25", "29", "5", "5", "5", "5"]}
  witness: closed-form
- id: grid/ranks/size=61/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["51", "107"], multiply: "368", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["58", "42", "26", "11", "52", "36", "20", "5", "46", "30", "15", "56", "40", "24", "9", "50", "34", "18", "60", "44", "28", "13", "54", "38", "22", "7", "48", "32", "17", "59", "43", "27", "12", "53", "37", "21", "6", "47", "31", "16", "57", "41", "25", "10", "51", "35", "19", "61", "45", "29", "14", "55", "39", "23", "8", "49", "33", "4", "3", "2", "1"]}
  witness: closed-form
- id: grid/ranks/size=61/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["17", "69"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["53", "28", "47.5", "16", "37", "52", "25", "45.5", "13.5", "34.5", "51", "22.5", "43.5", "11.5", "32.5", "50", "20.5", "41.5", "5.5", "30.5", "49", "18.5", "39.5", "60.5", "28", "47.5", "16", "37", "58.5", "25", "45.5", "13.5", "34.5", "57", "22.5", "43.5", "11.5", "32.5", "56", "20.5", "41.5", "5.5", "30.5", "55", "18.5", "39.5", "60.5", "28", "54", "16", "37", "58.5", "25", "5.5", "5.5", "5.5", "5.5", "5.5", "5.5", "5.5", "5.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=62/varied/ties=min
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["33", "90"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["14", "10", "5", "54", "51", "47", "43", "34", "31", "27", "23", "14", "10", "5", "1", "56", "47", "43", "39", "36", "27", "23", "19", "16", "5", "1", "56", "52", "49", "39", "36", "32", "29", "19", "16", "12", "8", "3", "52", "49", "45", "41", "32", "29", "25", "21", "12", "8", "3", "58", "54", "45", "41", "38", "34", "25", "21", "18", "58", "58", "58", "58"]}
  witness: closed-form
- id: grid/ranks/size=91/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["30", "115"], multiply: "316", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["36", "72", "21", "57", "6", "42", "78", "27", "63", "12", "48", "84", "33", "69", "18", "54", "3", "39", "75", "24", "60", "9", "45", "81", "30", "66", "15", "51", "86", "35", "71", "20", "56", "5", "41", "77", "26", "62", "11", "47", "83", "32", "68", "17", "53", "2", "38", "74", "23", "59", "8", "44", "80", "29", "65", "14", "50", "85", "34", "70", "19", "55", "4", "40", "76", "25", "61", "10", "46", "82", "31", "67", "16", "52", "1", "37", "73", "22", "58", "7", "43", "79", "28", "64", "13", "49", "87", "88", "89", "90", "91"]}
  witness: closed-form
- id: grid/ranks/size=91/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["64", "145"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["40.5", "65.5", "11.5", "21", "47.5", "72.5", "21", "28.5", "54.5", "79.5", "5", "35.5", "60.5", "67.5", "13.5", "42.5", "49.5", "74.5", "23.5", "30.5", "56.5", "86", "8", "37.5", "62.5", "8", "16", "44.5", "69.5", "76.5", "25.5", "51.5", "58", "1.5", "32.5", "39", "64", "10", "18.5", "46", "71", "18.5", "27", "53", "78", "3", "34", "59", "65.5", "11.5", "40.5", "47.5", "72.5", "21", "28.5", "54.5", "79.5", "5", "35.5", "60.5", "5", "13.5", "42.5", "67.5", "74.5", "23.5", "49.5", "56.5", "86", "30.5", "37.5", "62.5", "8", "16", "44.5", "69.5", "16", "25.5", "51.5", "76.5", "1.5", "32.5", "86", "86", "86", "86", "86", "86", "86", "86", "86"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=92/varied/ties=max
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["89", "175"], multiply: "73", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "5"}]}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["15", "62", "24", "66", "27", "75", "31", "78", "35", "82", "44", "86", "47", "8", "51", "13", "55", "16", "64", "19", "67", "24", "70", "33", "75", "36", "84", "39", "87", "44", "90", "53", "8", "56", "13", "59", "21", "64", "25", "72", "28", "76", "33", "79", "41", "84", "45", "92", "48", "10", "53", "15", "62", "17", "66", "21", "68", "31", "72", "35", "82", "37", "86", "41", "88", "51", "92", "55", "10", "57", "19", "62", "24", "70", "27", "75", "31", "78", "39", "82", "44", "90", "47", "8", "51", "13", "59", "8", "8", "8", "8", "8"]}
  witness: closed-form
- id: grid/ranks/size=135/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["33", "161"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["131", "80", "29", "107", "56", "135", "84", "33", "111", "60", "10", "88", "37", "115", "64", "13", "91", "40", "118", "67", "16", "94", "43", "121", "70", "19", "97", "46", "124", "73", "22", "100", "49", "127", "76", "25", "103", "52", "130", "79", "28", "106", "55", "134", "83", "32", "110", "59", "9", "87", "36", "114", "63", "12", "90", "39", "117", "66", "15", "93", "42", "120", "69", "18", "96", "45", "123", "72", "21", "99", "48", "126", "75", "24", "102", "51", "129", "78", "27", "105", "54", "133", "82", "31", "109", "58", "8", "86", "35", "113", "62", "11", "89", "38", "116", "65", "14", "92", "41", "119", "68", "17", "95", "44", "122", "71", "20", "98", "47", "125", "74", "23", "101", "50", "128", "77", "26", "104", "53", "132", "81", "30", "108", "57", "7", "85", "34", "112", "61", "6", "5", "4", "3", "2", "1"]}
  witness: closed-form
- id: grid/ranks/size=135/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["18", "141"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["108.5", "102.5", "97", "91.5", "72.5", "66.5", "61", "55.5", "36.5", "30.5", "24.5", "17", "6.5", "120.5", "114.5", "108.5", "102.5", "84.5", "78.5", "72.5", "66.5", "48.5", "42.5", "36.5", "30.5", "24.5", "130.5", "125.5", "120.5", "114.5", "95.5", "89.5", "84.5", "78.5", "59.5", "53.5", "48.5", "42.5", "22", "15.5", "134.5", "130.5", "125.5", "106.5", "100.5", "95.5", "89.5", "70.5", "64.5", "59.5", "53.5", "34.5", "28.5", "22", "15.5", "134.5", "118.5", "112.5", "106.5", "100.5", "82.5", "76.5", "70.5", "64.5", "46.5", "40.5", "34.5", "28.5", "22", "128.5", "123.5", "118.5", "112.5", "93.5", "87.5", "82.5", "76.5", "57.5", "51.5", "46.5", "40.5", "19", "13.5", "132.5", "128.5", "123.5", "104.5", "98.5", "93.5", "87.5", "68.5", "62.5", "57.5", "51.5", "32.5", "26.5", "19", "13.5", "132.5", "116.5", "110.5", "104.5", "98.5", "80.5", "74.5", "68.5", "62.5", "44.5", "38.5", "32.5", "26.5", "19", "127", "122", "116.5", "110.5", "91.5", "86", "80.5", "74.5", "55.5", "50", "44.5", "38.5", "6.5", "6.5", "6.5", "6.5", "6.5", "6.5", "6.5", "6.5", "6.5", "6.5", "6.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=136/varied/ties=min
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["59", "187"], multiply: "87", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["18", "52", "82", "116", "23", "53", "87", "121", "24", "58", "92", "126", "28", "62", "96", "127", "32", "66", "97", "1", "36", "67", "100", "6", "37", "70", "104", "7", "40", "74", "108", "10", "44", "78", "109", "14", "48", "79", "112", "18", "49", "82", "116", "20", "53", "87", "121", "24", "58", "92", "123", "28", "62", "94", "127", "32", "64", "97", "1", "34", "67", "100", "4", "37", "70", "104", "7", "40", "74", "106", "10", "44", "76", "109", "14", "46", "79", "112", "16", "49", "82", "116", "20", "53", "87", "119", "24", "58", "90", "123", "28", "61", "94", "127", "31", "64", "97", "1", "34", "67", "100", "4", "37", "70", "103", "7", "40", "73", "106", "10", "43", "76", "109", "13", "46", "79", "112", "16", "49", "82", "115", "20", "53", "86", "119", "24", "57", "90", "123", "130", "130", "130", "130", "130", "130", "130"]}
  witness: closed-form
- id: grid/ranks/size=200/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["76", "267"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["157", "10", "55", "100", "145", "190", "43", "88", "133", "178", "31", "76", "121", "166", "19", "64", "109", "154", "7", "52", "97", "142", "187", "40", "85", "130", "175", "28", "73", "118", "163", "16", "61", "106", "151", "4", "49", "94", "139", "184", "37", "82", "127", "172", "25", "70", "115", "160", "13", "58", "103", "148", "1", "46", "91", "136", "181", "34", "79", "124", "169", "22", "67", "112", "158", "11", "56", "101", "146", "191", "44", "89", "134", "179", "32", "77", "122", "167", "20", "65", "110", "155", "8", "53", "98", "143", "188", "41", "86", "131", "176", "29", "74", "119", "164", "17", "62", "107", "152", "5", "50", "95", "140", "185", "38", "83", "128", "173", "26", "71", "116", "161", "14", "59", "104", "149", "2", "47", "92", "137", "182", "35", "80", "125", "170", "23", "68", "113", "159", "12", "57", "102", "147", "192", "45", "90", "135", "180", "33", "78", "123", "168", "21", "66", "111", "156", "9", "54", "99", "144", "189", "42", "87", "132", "177", "30", "75", "120", "165", "18", "63", "108", "153", "6", "51", "96", "141", "186", "39", "84", "129", "174", "27", "72", "117", "162", "15", "60", "105", "150", "3", "48", "93", "138", "183", "36", "81", "126", "171", "24", "69", "114", "193", "194", "195", "196", "197", "198", "199", "200"]}
  witness: closed-form
- id: grid/ranks/size=200/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["59", "244"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["81.5", "157.5", "49.5", "126", "16.5", "94.5", "170.5", "62.5", "139", "29.5", "107.5", "183.5", "75.5", "152", "42.5", "120.5", "11", "88.5", "165", "55.5", "133.5", "24", "101.5", "178", "68.5", "146.5", "37", "114.5", "5.5", "81.5", "159.5", "49.5", "127.5", "18.5", "94.5", "172.5", "62.5", "140.5", "31.5", "107.5", "192.5", "75.5", "153.5", "44.5", "120.5", "12.5", "88.5", "166.5", "57.5", "133.5", "25.5", "101.5", "179.5", "70.5", "146.5", "38.5", "114.5", "5.5", "83.5", "159.5", "51.5", "127.5", "18.5", "96.5", "172.5", "64.5", "140.5", "31.5", "109.5", "192.5", "77.5", "153.5", "44.5", "122.5", "12.5", "90.5", "166.5", "57.5", "135.5", "25.5", "103.5", "179.5", "70.5", "148.5", "38.5", "116.5", "7.5", "83.5", "161.5", "51.5", "129.5", "20.5", "96.5", "174.5", "64.5", "142.5", "33.5", "109.5", "1.5", "77.5", "155.5", "46.5", "122.5", "14.5", "90.5", "168.5", "59.5", "135.5", "27.5", "103.5", "181.5", "72.5", "148.5", "40.5", "116.5", "7.5", "85.5", "161.5", "53.5", "129.5", "20.5", "98.5", "174.5", "66.5", "142.5", "33.5", "111.5", "1.5", "79.5", "155.5", "46.5", "124.5", "14.5", "92.5", "168.5", "59.5", "137.5", "27.5", "105.5", "181.5", "72.5", "150.5", "40.5", "118.5", "9.5", "85.5", "163.5", "53.5", "131.5", "22.5", "98.5", "176.5", "66.5", "144.5", "35.5", "111.5", "3.5", "79.5", "157.5", "48", "124.5", "16.5", "92.5", "170.5", "61", "137.5", "29.5", "105.5", "183.5", "74", "150.5", "42.5", "118.5", "9.5", "87", "163.5", "55.5", "131.5", "22.5", "100", "176.5", "68.5", "144.5", "35.5", "113", "3.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5", "192.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=201/varied/ties=max
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["89", "281"], multiply: "264", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["-100"], repeat: "8"}]}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["167", "84", "201", "118", "35", "151", "68", "185", "102", "20", "136", "53", "161", "87", "195", "112", "38", "146", "63", "180", "97", "14", "131", "48", "164", "81", "190", "115", "32", "141", "65", "175", "92", "17", "126", "43", "158", "76", "192", "109", "28", "143", "60", "170", "94", "11", "121", "45", "154", "71", "187", "105", "23", "138", "56", "172", "89", "198", "123", "40", "148", "73", "182", "99", "25", "133", "50", "167", "84", "201", "118", "35", "151", "68", "177", "102", "20", "128", "53", "161", "78", "195", "112", "30", "146", "63", "180", "97", "14", "131", "48", "156", "81", "190", "107", "32", "141", "58", "175", "92", "17", "126", "43", "158", "76", "184", "109", "28", "135", "60", "170", "86", "11", "121", "37", "154", "71", "187", "105", "23", "138", "56", "163", "89", "198", "114", "40", "148", "64", "182", "99", "15", "133", "50", "167", "84", "191", "118", "35", "142", "68", "177", "93", "20", "128", "44", "161", "78", "195", "112", "30", "146", "63", "171", "97", "14", "122", "48", "156", "72", "190", "107", "24", "141", "58", "175", "92", "199", "126", "43", "149", "76", "184", "100", "28", "135", "51", "170", "86", "11", "121", "37", "154", "71", "178", "105", "23", "129", "56", "163", "79", "198", "114", "11", "11", "11", "11", "11", "11", "11", "11"]}
  witness: closed-form
- id: grid/ranks/size=2000/untied
  procedure: ranks
  inputs: {x: {join: [{range: ["85", "2059"], multiply: "5064", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["1795", "445", "1070", "1694", "344", "969", "1594", "244", "869", "1494", "144", "769", "1394", "44", "669", "1294", "1919", "569", "1194", "1819", "469", "1094", "1718", "368", "993", "1618", "268", "893", "1518", "168", "793", "1418", "68", "693", "1318", "1943", "593", "1218", "1843", "493", "1118", "1742", "392", "1017", "1642", "292", "917", "1542", "192", "817", "1442", "92", "717", "1342", "1967", "617", "1242", "1867", "517", "1142", "1766", "416", "1041", "1665", "315", "940", "1565", "215", "840", "1465", "115", "740", "1365", "1990", "640", "1265", "1890", "540", "1165", "1789", "439", "1064", "1688", "338", "963", "1588", "238", "863", "1488", "138", "763", "1388", "38", "663", "1288", "1913", "563", "1188", "1813", "463", "1088", "1712", "362", "987", "1612", "262", "887", "1512", "162", "787", "1412", "62", "687", "1312", "1937", "587", "1212", "1837", "487", "1112", "1736", "386", "1011", "1636", "286", "911", "1536", "186", "811", "1436", "86", "711", "1336", "1961", "611", "1236", "1861", "511", "1136", "1760", "410", "1035", "1659", "309", "934", "1559", "209", "834", "1459", "109", "734", "1359", "1984", "634", "1259", "1884", "534", "1159", "1783", "433", "1058", "1682", "332", "957", "1582", "232", "857", "1482", "132", "757", "1382", "32", "657", "1282", "1907", "557", "1182", "1807", "457", "1082", "1706", "356", "981", "1606", "256", "881", "1506", "156", "781", "1406", "56", "681", "1306", "1931", "581", "1206", "1831", "481", "1106", "1730", "380", "1005", "1630", "280", "905", "1530", "180", "805", "1430", "80", "705", "1330", "1955", "605", "1230", "1855", "505", "1130", "1754", "404", "1029", "1654", "304", "929", "1554", "204", "829", "1454", "104", "729", "1354", "1979", "629", "1254", "1879", "529", "1154", "1778", "428", "1053", "1677", "327", "952", "1577", "227", "852", "1477", "127", "752", "1377", "27", "652", "1277", "1902", "552", "1177", "1802", "452", "1077", "1701", "351", "976", "1601", "251", "876", "1501", "151", "776", "1401", "51", "676", "1301", "1926", "576", "1201", "1826", "476", "1101", "1725", "375", "1000", "1625", "275", "900", "1525", "175", "800", "1425", "75", "700", "1325", "1950", "600", "1225", "1850", "500", "1125", "1749", "399", "1024", "1649", "299", "924", "1549", "199", "824", "1449", "99", "724", "1349", "1974", "624", "1249", "1874", "524", "1149", "1773", "423", "1048", "1672", "322", "947", "1572", "222", "847", "1472", "122", "747", "1372", "1997", "647", "1272", "1897", "547", "1172", "1797", "447", "1072", "1696", "346", "971", "1596", "246", "871", "1496", "146", "771", "1396", "46", "671", "1296", "1921", "571", "1196", "1821", "471", "1096", "1720", "370", "995", "1620", "270", "895", "1520", "170", "795", "1420", "70", "695", "1320", "1945", "595", "1220", "1845", "495", "1120", "1744", "394", "1019", "1644", "294", "919", "1544", "194", "819", "1444", "94", "719", "1344", "1969", "619", "1244", "1869", "519", "1144", "1768", "418", "1043", "1667", "317", "942", "1567", "217", "842", "1467", "117", "742", "1367", "1992", "642", "1267", "1892", "542", "1167", "1791", "441", "1066", "1690", "340", "965", "1590", "240", "865", "1490", "140", "765", "1390", "40", "665", "1290", "1915", "565", "1190", "1815", "465", "1090", "1714", "364", "989", "1614", "264", "889", "1514", "164", "789", "1414", "64", "689", "1314", "1939", "589", "1214", "1839", "489", "1114", "1738", "388", "1013", "1638", "288", "913", "1538", "188", "813", "1438", "88", "713", "1338", "1963", "613", "1238", "1863", "513", "1138", "1762", "412", "1037", "1661", "311", "936", "1561", "211", "836", "1461", "111", "736", "1361", "1986", "636", "1261", "1886", "536", "1161", "1785", "435", "1060", "1684", "334", "959", "1584", "234", "859", "1484", "134", "759", "1384", "34", "659", "1284", "1909", "559", "1184", "1809", "459", "1084", "1708", "358", "983", "1608", "258", "883", "1508", "158", "783", "1408", "58", "683", "1308", "1933", "583", "1208", "1833", "483", "1108", "1732", "382", "1007", "1632", "282", "907", "1532", "182", "807", "1432", "82", "707", "1332", "1957", "607", "1232", "1857", "507", "1132", "1756", "406", "1031", "1656", "306", "931", "1556", "206", "831", "1456", "106", "731", "1356", "1981", "631", "1256", "1881", "531", "1156", "1780", "430", "1055", "1679", "329", "954", "1579", "229", "854", "1479", "129", "754", "1379", "29", "654", "1279", "1904", "554", "1179", "1804", "454", "1079", "1703", "353", "978", "1603", "253", "878", "1503", "153", "778", "1403", "53", "678", "1303", "1928", "578", "1203", "1828", "478", "1103", "1727", "377", "1002", "1627", "277", "902", "1527", "177", "802", "1427", "77", "702", "1327", "1952", "602", "1227", "1852", "502", "1127", "1751", "401", "1026", "1651", "301", "926", "1551", "201", "826", "1451", "101", "726", "1351", "1976", "626", "1251", "1876", "526", "1151", "1775", "425", "1050", "1674", "324", "949", "1574", "224", "849", "1474", "124", "749", "1374", "1999", "649", "1274", "1899", "549", "1174", "1799", "449", "1074", "1698", "348", "973", "1598", "248", "873", "1498", "148", "773", "1398", "48", "673", "1298", "1923", "573", "1198", "1823", "473", "1098", "1722", "372", "997", "1622", "272", "897", "1522", "172", "797", "1422", "72", "697", "1322", "1947", "597", "1222", "1847", "497", "1122", "1746", "396", "1021", "1646", "296", "921", "1546", "196", "821", "1446", "96", "721", "1346", "1971", "621", "1246", "1871", "521", "1146", "1770", "420", "1045", "1669", "319", "944", "1569", "219", "844", "1469", "119", "744", "1369", "1994", "644", "1269", "1894", "544", "1169", "1793", "443", "1068", "1692", "342", "967", "1592", "242", "867", "1492", "142", "767", "1392", "42", "667", "1292", "1917", "567", "1192", "1817", "467", "1092", "1716", "366", "991", "1616", "266", "891", "1516", "166", "791", "1416", "66", "691", "1316", "1941", "591", "1216", "1841", "491", "1116", "1740", "390", "1015", "1640", "290", "915", "1540", "190", "815", "1440", "90", "715", "1340", "1965", "615", "1240", "1865", "515", "1140", "1764", "414", "1039", "1663", "313", "938", "1563", "213", "838", "1463", "113", "738", "1363", "1988", "638", "1263", "1888", "538", "1163", "1787", "437", "1062", "1686", "336", "961", "1586", "236", "861", "1486", "136", "761", "1386", "36", "661", "1286", "1911", "561", "1186", "1811", "461", "1086", "1710", "360", "985", "1610", "260", "885", "1510", "160", "785", "1410", "60", "685", "1310", "1935", "585", "1210", "1835", "485", "1110", "1734", "384", "1009", "1634", "284", "909", "1534", "184", "809", "1434", "84", "709", "1334", "1959", "609", "1234", "1859", "509", "1134", "1758", "408", "1033", "1658", "308", "933", "1558", "208", "833", "1458", "108", "733", "1358", "1983", "633", "1258", "1883", "533", "1158", "1782", "432", "1057", "1681", "331", "956", "1581", "231", "856", "1481", "131", "756", "1381", "31", "656", "1281", "1906", "556", "1181", "1806", "456", "1081", "1705", "355", "980", "1605", "255", "880", "1505", "155", "780", "1405", "55", "680", "1305", "1930", "580", "1205", "1830", "480", "1105", "1729", "379", "1004", "1629", "279", "904", "1529", "179", "804", "1429", "79", "704", "1329", "1954", "604", "1229", "1854", "504", "1129", "1753", "403", "1028", "1653", "303", "928", "1553", "203", "828", "1453", "103", "728", "1353", "1978", "628", "1253", "1878", "528", "1153", "1777", "427", "1052", "1676", "326", "951", "1576", "226", "851", "1476", "126", "751", "1376", "26", "651", "1276", "1901", "551", "1176", "1801", "451", "1076", "1700", "350", "975", "1600", "250", "875", "1500", "150", "775", "1400", "50", "675", "1300", "1925", "575", "1200", "1825", "475", "1100", "1724", "374", "999", "1624", "274", "899", "1524", "174", "799", "1424", "74", "699", "1324", "1949", "599", "1224", "1849", "499", "1124", "1748", "398", "1023", "1648", "298", "923", "1548", "198", "823", "1448", "98", "723", "1348", "1973", "623", "1248", "1873", "523", "1148", "1772", "422", "1047", "1671", "321", "946", "1571", "221", "846", "1471", "121", "746", "1371", "1996", "646", "1271", "1896", "546", "1171", "1796", "446", "1071", "1695", "345", "970", "1595", "245", "870", "1495", "145", "770", "1395", "45", "670", "1295", "1920", "570", "1195", "1820", "470", "1095", "1719", "369", "994", "1619", "269", "894", "1519", "169", "794", "1419", "69", "694", "1319", "1944", "594", "1219", "1844", "494", "1119", "1743", "393", "1018", "1643", "293", "918", "1543", "193", "818", "1443", "93", "718", "1343", "1968", "618", "1243", "1868", "518", "1143", "1767", "417", "1042", "1666", "316", "941", "1566", "216", "841", "1466", "116", "741", "1366", "1991", "641", "1266", "1891", "541", "1166", "1790", "440", "1065", "1689", "339", "964", "1589", "239", "864", "1489", "139", "764", "1389", "39", "664", "1289", "1914", "564", "1189", "1814", "464", "1089", "1713", "363", "988", "1613", "263", "888", "1513", "163", "788", "1413", "63", "688", "1313", "1938", "588", "1213", "1838", "488", "1113", "1737", "387", "1012", "1637", "287", "912", "1537", "187", "812", "1437", "87", "712", "1337", "1962", "612", "1237", "1862", "512", "1137", "1761", "411", "1036", "1660", "310", "935", "1560", "210", "835", "1460", "110", "735", "1360", "1985", "635", "1260", "1885", "535", "1160", "1784", "434", "1059", "1683", "333", "958", "1583", "233", "858", "1483", "133", "758", "1383", "33", "658", "1283", "1908", "558", "1183", "1808", "458", "1083", "1707", "357", "982", "1607", "257", "882", "1507", "157", "782", "1407", "57", "682", "1307", "1932", "582", "1207", "1832", "482", "1107", "1731", "381", "1006", "1631", "281", "906", "1531", "181", "806", "1431", "81", "706", "1331", "1956", "606", "1231", "1856", "506", "1131", "1755", "405", "1030", "1655", "305", "930", "1555", "205", "830", "1455", "105", "730", "1355", "1980", "630", "1255", "1880", "530", "1155", "1779", "429", "1054", "1678", "328", "953", "1578", "228", "853", "1478", "128", "753", "1378", "28", "653", "1278", "1903", "553", "1178", "1803", "453", "1078", "1702", "352", "977", "1602", "252", "877", "1502", "152", "777", "1402", "52", "677", "1302", "1927", "577", "1202", "1827", "477", "1102", "1726", "376", "1001", "1626", "276", "901", "1526", "176", "801", "1426", "76", "701", "1326", "1951", "601", "1226", "1851", "501", "1126", "1750", "400", "1025", "1650", "300", "925", "1550", "200", "825", "1450", "100", "725", "1350", "1975", "625", "1250", "1875", "525", "1150", "1774", "424", "1049", "1673", "323", "948", "1573", "223", "848", "1473", "123", "748", "1373", "1998", "648", "1273", "1898", "548", "1173", "1798", "448", "1073", "1697", "347", "972", "1597", "247", "872", "1497", "147", "772", "1397", "47", "672", "1297", "1922", "572", "1197", "1822", "472", "1097", "1721", "371", "996", "1621", "271", "896", "1521", "171", "796", "1421", "71", "696", "1321", "1946", "596", "1221", "1846", "496", "1121", "1745", "395", "1020", "1645", "295", "920", "1545", "195", "820", "1445", "95", "720", "1345", "1970", "620", "1245", "1870", "520", "1145", "1769", "419", "1044", "1668", "318", "943", "1568", "218", "843", "1468", "118", "743", "1368", "1993", "643", "1268", "1893", "543", "1168", "1792", "442", "1067", "1691", "341", "966", "1591", "241", "866", "1491", "141", "766", "1391", "41", "666", "1291", "1916", "566", "1191", "1816", "466", "1091", "1715", "365", "990", "1615", "265", "890", "1515", "165", "790", "1415", "65", "690", "1315", "1940", "590", "1215", "1840", "490", "1115", "1739", "389", "1014", "1639", "289", "914", "1539", "189", "814", "1439", "89", "714", "1339", "1964", "614", "1239", "1864", "514", "1139", "1763", "413", "1038", "1662", "312", "937", "1562", "212", "837", "1462", "112", "737", "1362", "1987", "637", "1262", "1887", "537", "1162", "1786", "436", "1061", "1685", "335", "960", "1585", "235", "860", "1485", "135", "760", "1385", "35", "660", "1285", "1910", "560", "1185", "1810", "460", "1085", "1709", "359", "984", "1609", "259", "884", "1509", "159", "784", "1409", "59", "684", "1309", "1934", "584", "1209", "1834", "484", "1109", "1733", "383", "1008", "1633", "283", "908", "1533", "183", "808", "1433", "83", "708", "1333", "1958", "608", "1233", "1858", "508", "1133", "1757", "407", "1032", "1657", "307", "932", "1557", "207", "832", "1457", "107", "732", "1357", "1982", "632", "1257", "1882", "532", "1157", "1781", "431", "1056", "1680", "330", "955", "1580", "230", "855", "1480", "130", "755", "1380", "30", "655", "1280", "1905", "555", "1180", "1805", "455", "1080", "1704", "354", "979", "1604", "254", "879", "1504", "154", "779", "1404", "54", "679", "1304", "1929", "579", "1204", "1829", "479", "1104", "1728", "378", "1003", "1628", "278", "903", "1528", "178", "803", "1428", "78", "703", "1328", "1953", "603", "1228", "1853", "503", "1128", "1752", "402", "1027", "1652", "302", "927", "1552", "202", "827", "1452", "102", "727", "1352", "1977", "627", "1252", "1877", "527", "1152", "1776", "426", "1051", "1675", "325", "950", "1575", "225", "850", "1475", "125", "750", "1375", "2000", "650", "1275", "1900", "550", "1175", "1800", "450", "1075", "1699", "349", "974", "1599", "249", "874", "1499", "149", "774", "1399", "49", "674", "1299", "1924", "574", "1199", "1824", "474", "1099", "1723", "373", "998", "1623", "273", "898", "1523", "173", "798", "1423", "73", "698", "1323", "1948", "598", "1223", "1848", "498", "1123", "1747", "397", "1022", "1647", "297", "922", "1547", "197", "822", "1447", "97", "722", "1347", "1972", "622", "1247", "1872", "522", "1147", "1771", "421", "1046", "1670", "320", "945", "1570", "220", "845", "1470", "120", "745", "1370", "1995", "645", "1270", "1895", "545", "1170", "1794", "444", "1069", "1693", "343", "968", "1593", "243", "868", "1493", "143", "768", "1393", "43", "668", "1293", "1918", "568", "1193", "1818", "468", "1093", "1717", "367", "992", "1617", "267", "892", "1517", "167", "792", "1417", "67", "692", "1317", "1942", "592", "1217", "1842", "492", "1117", "1741", "391", "1016", "1641", "291", "916", "1541", "191", "816", "1441", "91", "716", "1341", "1966", "616", "1241", "1866", "516", "1141", "1765", "415", "1040", "1664", "314", "939", "1564", "214", "839", "1464", "114", "739", "1364", "1989", "639", "1264", "1889", "539", "1164", "1788", "438", "1063", "1687", "337", "962", "1587", "237", "862", "1487", "137", "762", "1387", "37", "662", "1287", "1912", "562", "1187", "1812", "462", "1087", "1711", "361", "986", "1611", "261", "886", "1511", "161", "786", "1411", "61", "686", "1311", "1936", "586", "1211", "1836", "486", "1111", "1735", "385", "1010", "1635", "285", "910", "1535", "185", "810", "1435", "85", "710", "1335", "1960", "610", "1235", "1860", "510", "1135", "1759", "409", "1034", "25", "24", "23", "22", "21", "20", "19", "18", "17", "16", "15", "14", "13", "12", "11", "10", "9", "8", "7", "6", "5", "4", "3", "2", "1"]}
  witness: closed-form
- id: grid/ranks/size=2000/tied
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["28", "1983"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["391", "972", "220.5", "801.5", "1381.5", "1940.5", "1210.5", "1777.5", "391", "972", "1547", "801.5", "1381.5", "1940.5", "562.5", "1777.5", "391", "972", "1547", "801.5", "1381.5", "1940.5", "562.5", "1777.5", "391", "972", "1547", "152.5", "1381.5", "1940.5", "562.5", "1142.5", "391", "972", "1547", "152.5", "1381.5", "1940.5", "562.5", "1142.5", "391", "972", "1547", "152.5", "733.5", "1940.5", "562.5", "1142.5", "1712.5", "972", "1547", "152.5", "733.5", "1940.5", "562.5", "1142.5", "1712.5", "972", "1547", "152.5", "733.5", "1314.5", "562.5", "1142.5", "1712.5", "324.5", "1547", "152.5", "733.5", "1314.5", "562.5", "1142.5", "1712.5", "324.5", "1547", "152.5", "733.5", "1314.5", "562.5", "1142.5", "1712.5", "324.5", "906.5", "152.5", "733.5", "1314.5", "1877", "1142.5", "1712.5", "324.5", "906.5", "152.5", "733.5", "1314.5", "1877", "1142.5", "1712.5", "324.5", "906.5", "1485", "733.5", "1314.5", "1877", "497.5", "1712.5", "324.5", "906.5", "1485", "733.5", "1314.5", "1877", "497.5", "1712.5", "324.5", "906.5", "1485", "89.5", "1314.5", "1877", "497.5", "1079.5", "324.5", "906.5", "1485", "89.5", "1314.5", "1877", "497.5", "1079.5", "324.5", "906.5", "1485", "89.5", "670.5", "1877", "497.5", "1079.5", "1651.5", "906.5", "1485", "89.5", "670.5", "1877", "497.5", "1079.5", "1651.5", "906.5", "1485", "89.5", "670.5", "1251.5", "497.5", "1079.5", "1651.5", "261.5", "1485", "89.5", "670.5", "1251.5", "497.5", "1079.5", "1651.5", "261.5", "1485", "89.5", "670.5", "1251.5", "497.5", "1079.5", "1651.5", "261.5", "843.5", "89.5", "670.5", "1251.5", "1817", "1079.5", "1651.5", "261.5", "843.5", "89.5", "670.5", "1251.5", "1817", "1079.5", "1651.5", "261.5", "843.5", "1424", "670.5", "1251.5", "1817", "434.5", "1651.5", "261.5", "843.5", "1424", "670.5", "1251.5", "1817", "434.5", "1651.5", "261.5", "843.5", "1424", "1984", "1251.5", "1817", "434.5", "1016.5", "261.5", "843.5", "1424", "1984", "1251.5", "1817", "434.5", "1016.5", "261.5", "843.5", "1424", "1984", "607.5", "1817", "434.5", "1016.5", "1590.5", "843.5", "1424", "1984", "607.5", "1817", "434.5", "1016.5", "1590.5", "843.5", "1424", "1984", "607.5", "1187.5", "434.5", "1016.5", "1590.5", "197.5", "1424", "1984", "607.5", "1187.5", "434.5", "1016.5", "1590.5", "197.5", "1424", "1984", "607.5", "1187.5", "434.5", "1016.5", "1590.5", "197.5", "777.5", "1984", "607.5", "1187.5", "1754", "1016.5", "1590.5", "197.5", "777.5", "1984", "607.5", "1187.5", "1754", "1016.5", "1590.5", "197.5", "777.5", "1356.5", "607.5", "1187.5", "1754", "365.5", "1590.5", "197.5", "777.5", "1356.5", "607.5", "1187.5", "1754", "365.5", "1590.5", "197.5", "777.5", "1356.5", "1916", "1187.5", "1754", "365.5", "945.5", "197.5", "777.5", "1356.5", "1916", "1187.5", "1754", "365.5", "945.5", "197.5", "777.5", "1356.5", "1916", "535.5", "1754", "365.5", "945.5", "1520.5", "777.5", "1356.5", "1916", "535.5", "1754", "365.5", "945.5", "1520.5", "777.5", "1356.5", "1916", "535.5", "1115.5", "365.5", "945.5", "1520.5", "125.5", "1356.5", "1916", "535.5", "1115.5", "365.5", "945.5", "1520.5", "125.5", "1356.5", "1916", "535.5", "1115.5", "365.5", "945.5", "1520.5", "125.5", "706.5", "1916", "535.5", "1115.5", "1686", "945.5", "1520.5", "125.5", "706.5", "1916", "535.5", "1115.5", "1686", "945.5", "1520.5", "125.5", "706.5", "1287.5", "535.5", "1115.5", "1686", "297.5", "1520.5", "125.5", "706.5", "1287.5", "535.5", "1115.5", "1686", "297.5", "1520.5", "125.5", "706.5", "1287.5", "1852", "1115.5", "1686", "297.5", "879.5", "125.5", "706.5", "1287.5", "1852", "1115.5", "1686", "297.5", "879.5", "125.5", "706.5", "1287.5", "1852", "470.5", "1686", "297.5", "879.5", "1458.5", "706.5", "1287.5", "1852", "470.5", "1686", "297.5", "879.5", "1458.5", "706.5", "1287.5", "1852", "470.5", "1052.5", "297.5", "879.5", "1458.5", "62.5", "1287.5", "1852", "470.5", "1052.5", "297.5", "879.5", "1458.5", "62.5", "1287.5", "1852", "470.5", "1052.5", "297.5", "879.5", "1458.5", "62.5", "643.5", "1852", "470.5", "1052.5", "1625", "879.5", "1458.5", "62.5", "643.5", "1852", "470.5", "1052.5", "1625", "879.5", "1458.5", "62.5", "643.5", "1224.5", "470.5", "1052.5", "1625", "234.5", "1458.5", "62.5", "643.5", "1224.5", "470.5", "1052.5", "1625", "234.5", "1458.5", "62.5", "643.5", "1224.5", "1792", "1052.5", "1625", "234.5", "816.5", "62.5", "643.5", "1224.5", "1792", "1052.5", "1625", "234.5", "816.5", "62.5", "643.5", "1224.5", "1792", "407.5", "1625", "234.5", "816.5", "1397.5", "643.5", "1224.5", "1792", "407.5", "1625", "234.5", "816.5", "1397.5", "643.5", "1224.5", "1792", "407.5", "989.5", "234.5", "816.5", "1397.5", "1957.5", "1224.5", "1792", "407.5", "989.5", "234.5", "816.5", "1397.5", "1957.5", "1224.5", "1792", "407.5", "989.5", "234.5", "816.5", "1397.5", "1957.5", "580.5", "1792", "407.5", "989.5", "1564", "816.5", "1397.5", "1957.5", "580.5", "1792", "407.5", "989.5", "1564", "816.5", "1397.5", "1957.5", "580.5", "1160.5", "407.5", "989.5", "1564", "170.5", "1397.5", "1957.5", "580.5", "1160.5", "407.5", "989.5", "1564", "170.5", "1397.5", "1957.5", "580.5", "1160.5", "1729.5", "989.5", "1564", "170.5", "751", "1957.5", "580.5", "1160.5", "1729.5", "989.5", "1564", "170.5", "751", "1957.5", "580.5", "1160.5", "1729.5", "340.5", "1564", "170.5", "751", "1331", "580.5", "1160.5", "1729.5", "340.5", "1564", "170.5", "751", "1331", "580.5", "1160.5", "1729.5", "340.5", "921.5", "170.5", "751", "1331", "1892", "1160.5", "1729.5", "340.5", "921.5", "170.5", "751", "1331", "1892", "1160.5", "1729.5", "340.5", "921.5", "170.5", "751", "1331", "1892", "512", "1729.5", "340.5", "921.5", "1498", "751", "1331", "1892", "512", "1729.5", "340.5", "921.5", "1498", "751", "1331", "1892", "512", "1093", "340.5", "921.5", "1498", "103", "1331", "1892", "512", "1093", "340.5", "921.5", "1498", "103", "1331", "1892", "512", "1093", "1665", "921.5", "1498", "103", "684", "1892", "512", "1093", "1665", "921.5", "1498", "103", "684", "1892", "512", "1093", "1665", "275", "1498", "103", "684", "1265", "512", "1093", "1665", "275", "1498", "103", "684", "1265", "512", "1093", "1665", "275", "857", "103", "684", "1265", "1830", "1093", "1665", "275", "857", "103", "684", "1265", "1830", "1093", "1665", "275", "857", "103", "684", "1265", "1830", "448", "1665", "275", "857", "1436.5", "684", "1265", "1830", "448", "1665", "275", "857", "1436.5", "684", "1265", "1830", "448", "1030", "275", "857", "1436.5", "1996.5", "1265", "1830", "448", "1030", "275", "857", "1436.5", "1996.5", "1265", "1830", "448", "1030", "1604", "857", "1436.5", "1996.5", "621", "1830", "448", "1030", "1604", "857", "1436.5", "1996.5", "621", "1830", "448", "1030", "1604", "211", "1436.5", "1996.5", "621", "1201", "448", "1030", "1604", "211", "1436.5", "1996.5", "621", "1201", "448", "1030", "1604", "211", "791", "1996.5", "621", "1201", "1767", "1030", "1604", "211", "791", "1996.5", "621", "1201", "1767", "1030", "1604", "211", "791", "1370", "621", "1201", "1767", "379", "1604", "211", "791", "1370", "621", "1201", "1767", "379", "1604", "211", "791", "1370", "621", "1201", "1767", "379", "959", "211", "791", "1370", "1928.5", "1201", "1767", "379", "959", "211", "791", "1370", "1928.5", "1201", "1767", "379", "959", "1534", "791", "1370", "1928.5", "549", "1767", "379", "959", "1534", "791", "1370", "1928.5", "549", "1767", "379", "959", "1534", "139", "1370", "1928.5", "549", "1129", "379", "959", "1534", "139", "1370", "1928.5", "549", "1129", "379", "959", "1534", "139", "720", "1928.5", "549", "1129", "1699", "959", "1534", "139", "720", "1928.5", "549", "1129", "1699", "959", "1534", "139", "720", "1301", "549", "1129", "1699", "311", "1534", "139", "720", "1301", "549", "1129", "1699", "311", "1534", "139", "720", "1301", "549", "1129", "1699", "311", "893", "139", "720", "1301", "1864.5", "1129", "1699", "311", "893", "139", "720", "1301", "1864.5", "1129", "1699", "311", "893", "1472", "720", "1301", "1864.5", "484", "1699", "311", "893", "1472", "720", "1301", "1864.5", "484", "1699", "311", "893", "1472", "76", "1301", "1864.5", "484", "1066", "311", "893", "1472", "76", "1301", "1864.5", "484", "1066", "311", "893", "1472", "76", "657", "1864.5", "484", "1066", "1638", "893", "1472", "76", "657", "1864.5", "484", "1066", "1638", "893", "1472", "76", "657", "1238", "484", "1066", "1638", "248", "1472", "76", "657", "1238", "484", "1066", "1638", "248", "1472", "76", "657", "1238", "484", "1066", "1638", "248", "830", "76", "657", "1238", "1804.5", "1066", "1638", "248", "830", "76", "657", "1238", "1804.5", "1066", "1638", "248", "830", "1411", "657", "1238", "1804.5", "421", "1638", "248", "830", "1411", "657", "1238", "1804.5", "421", "1638", "248", "830", "1411", "1971", "1238", "1804.5", "421", "1003", "248", "830", "1411", "1971", "1238", "1804.5", "421", "1003", "248", "830", "1411", "1971", "594", "1804.5", "421", "1003", "1577", "830", "1411", "1971", "594", "1804.5", "421", "1003", "1577", "830", "1411", "1971", "594", "1174", "421", "1003", "1577", "184", "1411", "1971", "594", "1174", "421", "1003", "1577", "184", "1411", "1971", "594", "1174", "421", "1003", "1577", "184", "764", "1971", "594", "1174", "1741.5", "1003", "1577", "184", "764", "1971", "594", "1174", "1741.5", "1003", "1577", "184", "764", "1343", "594", "1174", "1741.5", "352", "1577", "184", "764", "1343", "594", "1174", "1741.5", "352", "1577", "184", "764", "1343", "1903", "1174", "1741.5", "352", "932", "184", "764", "1343", "1903", "1174", "1741.5", "352", "932", "184", "764", "1343", "1903", "522", "1741.5", "352", "932", "1507", "764", "1343", "1903", "522", "1741.5", "352", "932", "1507", "764", "1343", "1903", "522", "1102", "352", "932", "1507", "112", "1343", "1903", "522", "1102", "352", "932", "1507", "112", "1343", "1903", "522", "1102", "352", "932", "1507", "112", "693", "1903", "522", "1102", "1673.5", "932", "1507", "112", "693", "1903", "522", "1102", "1673.5", "932", "1507", "112", "693", "1274", "522", "1102", "1673.5", "284", "1507", "112", "693", "1274", "522", "1102", "1673.5", "284", "1507", "112", "693", "1274", "1839", "1102", "1673.5", "284", "866", "112", "693", "1274", "1839", "1102", "1673.5", "284", "866", "112", "693", "1274", "1839", "457", "1673.5", "284", "866", "1445", "693", "1274", "1839", "457", "1673.5", "284", "866", "1445", "693", "1274", "1839", "457", "1039", "284", "866", "1445", "27", "1274", "1839", "457", "1039", "284", "866", "1445", "27", "1274", "1839", "457", "1039", "284", "866", "1445", "27", "630", "1839", "457", "1039", "1612.5", "866", "1445", "27", "630", "1839", "457", "1039", "1612.5", "866", "1445", "27", "630", "1210.5", "457", "1039", "1612.5", "220.5", "1445", "27", "630", "1210.5", "457", "1039", "1612.5", "220.5", "1445", "27", "630", "1210.5", "1777.5", "1039", "1612.5", "220.5", "801.5", "27", "630", "1210.5", "1777.5", "1039", "1612.5", "220.5", "801.5", "27", "630", "1210.5", "1777.5", "391", "1612.5", "220.5", "801.5", "1381.5", "630", "1210.5", "1777.5", "391", "1612.5", "220.5", "801.5", "1381.5", "630", "1210.5", "1777.5", "391", "972", "220.5", "801.5", "1381.5", "1940.5", "1210.5", "1777.5", "391", "972", "220.5", "801.5", "1381.5", "1940.5", "1210.5", "1777.5", "391", "972", "220.5", "801.5", "1381.5", "1940.5", "562.5", "1777.5", "391", "972", "1547", "801.5", "1381.5", "1940.5", "562.5", "1777.5", "391", "972", "1547", "801.5", "1381.5", "1940.5", "562.5", "1142.5", "391", "972", "1547", "152.5", "1381.5", "1940.5", "562.5", "1142.5", "391", "972", "1547", "152.5", "1381.5", "1940.5", "562.5", "1142.5", "1712.5", "972", "1547", "152.5", "733.5", "1940.5", "562.5", "1142.5", "1712.5", "972", "1547", "152.5", "733.5", "1940.5", "562.5", "1142.5", "1712.5", "324.5", "1547", "152.5", "733.5", "1314.5", "562.5", "1142.5", "1712.5", "324.5", "1547", "152.5", "733.5", "1314.5", "562.5", "1142.5", "1712.5", "324.5", "906.5", "152.5", "733.5", "1314.5", "1877", "1142.5", "1712.5", "324.5", "906.5", "152.5", "733.5", "1314.5", "1877", "1142.5", "1712.5", "324.5", "906.5", "152.5", "733.5", "1314.5", "1877", "497.5", "1712.5", "324.5", "906.5", "1485", "733.5", "1314.5", "1877", "497.5", "1712.5", "324.5", "906.5", "1485", "733.5", "1314.5", "1877", "497.5", "1079.5", "324.5", "906.5", "1485", "89.5", "1314.5", "1877", "497.5", "1079.5", "324.5", "906.5", "1485", "89.5", "1314.5", "1877", "497.5", "1079.5", "1651.5", "906.5", "1485", "89.5", "670.5", "1877", "497.5", "1079.5", "1651.5", "906.5", "1485", "89.5", "670.5", "1877", "497.5", "1079.5", "1651.5", "261.5", "1485", "89.5", "670.5", "1251.5", "497.5", "1079.5", "1651.5", "261.5", "1485", "89.5", "670.5", "1251.5", "497.5", "1079.5", "1651.5", "261.5", "843.5", "89.5", "670.5", "1251.5", "1817", "1079.5", "1651.5", "261.5", "843.5", "89.5", "670.5", "1251.5", "1817", "1079.5", "1651.5", "261.5", "843.5", "89.5", "670.5", "1251.5", "1817", "434.5", "1651.5", "261.5", "843.5", "1424", "670.5", "1251.5", "1817", "434.5", "1651.5", "261.5", "843.5", "1424", "670.5", "1251.5", "1817", "434.5", "1016.5", "261.5", "843.5", "1424", "1984", "1251.5", "1817", "434.5", "1016.5", "261.5", "843.5", "1424", "1984", "1251.5", "1817", "434.5", "1016.5", "1590.5", "843.5", "1424", "1984", "607.5", "1817", "434.5", "1016.5", "1590.5", "843.5", "1424", "1984", "607.5", "1817", "434.5", "1016.5", "1590.5", "197.5", "1424", "1984", "607.5", "1187.5", "434.5", "1016.5", "1590.5", "197.5", "1424", "1984", "607.5", "1187.5", "434.5", "1016.5", "1590.5", "197.5", "777.5", "1984", "607.5", "1187.5", "1754", "1016.5", "1590.5", "197.5", "777.5", "1984", "607.5", "1187.5", "1754", "1016.5", "1590.5", "197.5", "777.5", "1356.5", "607.5", "1187.5", "1754", "365.5", "1590.5", "197.5", "777.5", "1356.5", "607.5", "1187.5", "1754", "365.5", "1590.5", "197.5", "777.5", "1356.5", "607.5", "1187.5", "1754", "365.5", "945.5", "197.5", "777.5", "1356.5", "1916", "1187.5", "1754", "365.5", "945.5", "197.5", "777.5", "1356.5", "1916", "1187.5", "1754", "365.5", "945.5", "1520.5", "777.5", "1356.5", "1916", "535.5", "1754", "365.5", "945.5", "1520.5", "777.5", "1356.5", "1916", "535.5", "1754", "365.5", "945.5", "1520.5", "125.5", "1356.5", "1916", "535.5", "1115.5", "365.5", "945.5", "1520.5", "125.5", "1356.5", "1916", "535.5", "1115.5", "365.5", "945.5", "1520.5", "125.5", "706.5", "1916", "535.5", "1115.5", "1686", "945.5", "1520.5", "125.5", "706.5", "1916", "535.5", "1115.5", "1686", "945.5", "1520.5", "125.5", "706.5", "1287.5", "535.5", "1115.5", "1686", "297.5", "1520.5", "125.5", "706.5", "1287.5", "535.5", "1115.5", "1686", "297.5", "1520.5", "125.5", "706.5", "1287.5", "535.5", "1115.5", "1686", "297.5", "879.5", "125.5", "706.5", "1287.5", "1852", "1115.5", "1686", "297.5", "879.5", "125.5", "706.5", "1287.5", "1852", "1115.5", "1686", "297.5", "879.5", "1458.5", "706.5", "1287.5", "1852", "470.5", "1686", "297.5", "879.5", "1458.5", "706.5", "1287.5", "1852", "470.5", "1686", "297.5", "879.5", "1458.5", "62.5", "1287.5", "1852", "470.5", "1052.5", "297.5", "879.5", "1458.5", "62.5", "1287.5", "1852", "470.5", "1052.5", "297.5", "879.5", "1458.5", "62.5", "643.5", "1852", "470.5", "1052.5", "1625", "879.5", "1458.5", "62.5", "643.5", "1852", "470.5", "1052.5", "1625", "879.5", "1458.5", "62.5", "643.5", "1224.5", "470.5", "1052.5", "1625", "234.5", "1458.5", "62.5", "643.5", "1224.5", "470.5", "1052.5", "1625", "234.5", "1458.5", "62.5", "643.5", "1224.5", "470.5", "1052.5", "1625", "234.5", "816.5", "62.5", "643.5", "1224.5", "1792", "1052.5", "1625", "234.5", "816.5", "62.5", "643.5", "1224.5", "1792", "1052.5", "1625", "234.5", "816.5", "1397.5", "643.5", "1224.5", "1792", "407.5", "1625", "234.5", "816.5", "1397.5", "643.5", "1224.5", "1792", "407.5", "1625", "234.5", "816.5", "1397.5", "1957.5", "1224.5", "1792", "407.5", "989.5", "234.5", "816.5", "1397.5", "1957.5", "1224.5", "1792", "407.5", "989.5", "234.5", "816.5", "1397.5", "1957.5", "580.5", "1792", "407.5", "989.5", "1564", "816.5", "1397.5", "1957.5", "580.5", "1792", "407.5", "989.5", "1564", "816.5", "1397.5", "1957.5", "580.5", "1160.5", "407.5", "989.5", "1564", "170.5", "1397.5", "1957.5", "580.5", "1160.5", "407.5", "989.5", "1564", "170.5", "1397.5", "1957.5", "580.5", "1160.5", "407.5", "989.5", "1564", "170.5", "751", "1957.5", "580.5", "1160.5", "1729.5", "989.5", "1564", "170.5", "751", "1957.5", "580.5", "1160.5", "1729.5", "989.5", "1564", "170.5", "751", "1331", "580.5", "1160.5", "1729.5", "340.5", "1564", "170.5", "751", "1331", "580.5", "1160.5", "1729.5", "340.5", "1564", "170.5", "751", "1331", "1892", "1160.5", "1729.5", "340.5", "921.5", "170.5", "751", "1331", "1892", "1160.5", "1729.5", "340.5", "921.5", "170.5", "751", "1331", "1892", "512", "1729.5", "340.5", "921.5", "1498", "751", "1331", "1892", "512", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27", "27"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/size=7/small-unit
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["14", "19"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "6", "4", "1", "5", "2", "7"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/size=7/large-unit
  procedure: ranks
  inputs: {x: {join: [{join: [{range: ["21", "26"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["2", "4", "6", "1", "3", "5", "7"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/size=7/offset
  procedure: ranks
  inputs: {x: ["1700000021", "1699999973", "1699999993", "1700000013", "1700000033", "1699999985", "1700000037"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["5", "1", "3", "4", "6", "2", "7"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/size=7/infinities
  procedure: ranks
  inputs: {x: ["inf", "-19", "-3", "13", "29", "-23", "-inf"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["7", "3", "4", "5", "6", "2", "1"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/size=7/missing/nan_policy=omit
  procedure: ranks
  inputs: {x: ["NaN", "-7", "9", "25", "-27", "-11", "5", "37", "0.5"]}
  options: {ties: average, nan_policy: omit}
  expect: {values: ["3", "6", "7", "1", "2", "5", "8", "4"]}
  trap: missing-values
  witness: closed-form
- id: grid/signed-ranks/size=1/untied
  procedure: signed_ranks
  inputs: {x: ["-25"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-1"]}
  witness: closed-form
- id: grid/signed-ranks/size=2/untied
  procedure: signed_ranks
  inputs: {x: ["17", "25"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["1", "2"]}
  witness: closed-form
- id: grid/signed-ranks/size=3/untied
  procedure: signed_ranks
  inputs: {x: ["-11", "-3", "-25"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-2", "-1", "-3"]}
  witness: closed-form
- id: grid/signed-ranks/size=4/untied
  procedure: signed_ranks
  inputs: {x: ["-15", "13", "-3", "25"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3", "2", "-1", "4"]}
  witness: closed-form
- id: grid/signed-ranks/size=4/tied
  procedure: signed_ranks
  inputs: {x: ["-1", "1", "1", "1"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-2.5", "2.5", "2.5", "2.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=5/eighths
  procedure: signed_ranks
  inputs: {x: ["-3/8", "-25/8", "-13/4", "-27/8", "-7/2"], y: ["11/4", "3/4", "-5/4", "9/4", "1/4"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-2", "-4", "-1", "-5", "-3"]}
  witness: closed-form
- id: grid/signed-ranks/size=5/varied/mu=37.5
  procedure: signed_ranks
  inputs: {x: ["79/2", "79/2", "71/2", "71/2", "71/2"]}
  options: {mu: "37.5", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["3", "3", "-3", "-3", "-3"]}
  witness: closed-form
- id: grid/signed-ranks/size=6/untied
  procedure: signed_ranks
  inputs: {x: ["25", "-7", "13", "-19", "1", "-29"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["5", "-2", "3", "-4", "1", "-6"]}
  witness: closed-form
- id: grid/signed-ranks/size=6/tied
  procedure: signed_ranks
  inputs: {x: ["-1", "1", "1", "1", "-1", "-1"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3.5", "3.5", "3.5", "3.5", "-3.5", "-3.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=7/eighths
  procedure: signed_ranks
  inputs: {x: ["-15/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], y: ["5/4", "17/4", "-5/4", "7/4", "-15/4", "-3/4", "9/4"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3.5", "1", "6", "3.5", "7", "5", "2"]}
  witness: closed-form
- id: grid/signed-ranks/size=7/varied/zeros=pratt
  procedure: signed_ranks
  inputs: {x: ["-2", "0", "2", "0", "2", "0", "2"]}
  options: {mu: "0", zeros: pratt, differences: exact, nan_policy: raise}
  expect: {values: ["-5.5", "0", "5.5", "0", "5.5", "0", "5.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=9/untied
  procedure: signed_ranks
  inputs: {x: ["-35", "-7", "21", "-27", "1", "29", "-19", "41", "42"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-7", "-2", "4", "-5", "1", "6", "-3", "8", "9"]}
  witness: closed-form
- id: grid/signed-ranks/size=9/tied
  procedure: signed_ranks
  inputs: {x: ["-1", "-1", "-1", "1", "1", "1", "3", "3", "3"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3.5", "-3.5", "-3.5", "3.5", "3.5", "3.5", "8", "8", "8"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=10/eighths
  procedure: signed_ranks
  inputs: {x: ["-27/8", "1/8", "29/8", "-49/8", "-25/4", "-51/8", "-13/2", "-53/8", "-27/4", "-55/8"], y: ["-13/4", "13/4", "-7/4", "19/4", "-1/4", "-21/4", "5/4", "-15/4", "11/4", "-9/4"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-1", "-4", "6", "-10", "-7", "-2", "-8", "-3", "-9", "-5"]}
  witness: closed-form
- id: grid/signed-ranks/size=10/varied/mu=37.5
  procedure: signed_ranks
  inputs: {x: ["75/2", "67/2", "71/2", "83/2", "75/2", "67/2", "71/2", "83/2", "67/2", "67/2"]}
  options: {mu: "37.5", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-5.5", "-1.5", "5.5", "-5.5", "-1.5", "5.5", "-5.5", "-5.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=13/untied
  procedure: signed_ranks
  inputs: {x: ["5", "29", "53", "-39", "-15", "9", "33", "57", "-35", "-11", "13", "-61", "-62"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["1", "6", "10", "-9", "-5", "2", "7", "11", "-8", "-3", "4", "-12", "-13"]}
  witness: closed-form
- id: grid/signed-ranks/size=13/tied
  procedure: signed_ranks
  inputs: {x: ["3", "3", "1", "1", "-1", "-1", "-1", "-3", "-3", "-5", "-5", "-5", "-5"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["7.5", "7.5", "3", "3", "-3", "-3", "-3", "-7.5", "-7.5", "-11.5", "-11.5", "-11.5", "-11.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=14/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["96", "101"], multiply: "72", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["97", "110"], multiply: "36", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["10", "-5.5", "3", "8", "-7", "1.5", "1.5", "12", "9", "4", "13", "11", "5.5", "14"]}
  witness: closed-form
- id: grid/signed-ranks/size=14/varied/zeros=pratt
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["39", "50"], multiply: "6", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}}
  options: {mu: "0", zeros: pratt, differences: exact, nan_policy: raise}
  expect: {values: ["-4", "-7", "-11.5", "11.5", "7", "0", "-4", "-7", "-11.5", "11.5", "4", "0", "11.5", "11.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=19/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["32", "48"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["1", "14", "-8", "7", "-15", "-2", "13", "-10", "5", "-17", "-4", "11", "-12", "3", "16", "-6", "9", "18", "19"]}
  witness: closed-form
- id: grid/signed-ranks/size=19/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["67", "81"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-6", "2.5", "9.5", "-9.5", "-14.5", "-2.5", "-6", "2.5", "14.5", "9.5", "-9.5", "-2.5", "6", "14.5", "14.5", "14.5", "14.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=20/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["40", "50"], multiply: "120", modulo: "164", add: "-79"}, {range: ["-85", "-93", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["41", "60"], multiply: "36", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["6.5", "-5", "8", "-4", "-16", "18", "9", "-3", "-14", "-1", "11", "-12", "-15", "-19", "-2", "-10", "-13", "-17", "-20", "-6.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=20/varied/mu=37.5
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{join: [{range: ["29", "46"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["-10"], repeat: "2"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["11", "15.5", "-5.5", "-2", "2", "15.5", "-15.5", "-11", "2", "5.5", "-15.5", "-11", "-8.5", "-5.5", "5.5", "8.5", "-15.5", "-15.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=28/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["47", "71"], multiply: "152", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-10", "23", "5", "-14", "19", "1", "-18", "15", "-4", "-22", "11", "-7", "-25", "8", "-9", "24", "6", "-13", "20", "2", "-17", "16", "-3", "-21", "12", "-26", "-27", "-28"]}
  witness: closed-form
- id: grid/signed-ranks/size=28/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["32", "54"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-17.5", "13.5", "2", "-24", "10", "-10", "24", "7", "-13.5", "17.5", "-4.5", "-17.5", "13.5", "-7", "-24", "2", "-10", "24", "-2", "-13.5", "7", "-4.5", "-17.5", "-24", "-24", "-24", "-24", "-24"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=29/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["67", "84"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["68", "96"], multiply: "84", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["21", "-10", "1", "11", "-20", "-12.5", "-3", "8", "19", "-14", "-4", "7", "17.5", "-16", "-6", "5", "-25", "22.5", "17.5", "2", "26", "15", "29", "24", "12.5", "28", "22.5", "9", "27"]}
  witness: closed-form
- id: grid/signed-ranks/size=29/varied/zeros=pratt
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["54", "79"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}}
  options: {mu: "0", zeros: pratt, differences: exact, nan_policy: raise}
  expect: {values: ["18", "0", "-21.5", "14.5", "-8", "-26.5", "8", "-14.5", "21.5", "0", "-18", "14.5", "-8", "-26.5", "8", "-11.5", "21.5", "0", "-18", "14.5", "-4.5", "-26.5", "8", "-11.5", "21.5", "4.5", "26.5", "26.5", "26.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=41/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["65", "101"], multiply: "240", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["37", "17", "-4", "-24", "29", "9", "-12", "-32", "21", "1", "-20", "33", "13", "-8", "-28", "25", "5", "-16", "-36", "18", "-3", "-23", "30", "10", "-11", "-31", "22", "2", "-19", "34", "14", "-7", "-27", "26", "6", "-15", "-35", "38", "39", "40", "41"]}
  witness: closed-form
- id: grid/signed-ranks/size=41/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["88", "122"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-27", "-5.5", "27", "-13", "9.5", "-31", "2", "22.5", "-16", "16", "-37", "-2", "31", "-19", "13", "-27", "-5.5", "27", "-22.5", "9.5", "-31", "-9.5", "22.5", "-16", "5.5", "-37", "-2", "19", "-19", "13", "37", "-5.5", "27", "-22.5", "9.5", "37", "37", "37", "37", "37", "37"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=42/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["20", "47"], multiply: "228", modulo: "356", add: "-175"}, {range: ["-181", "-194", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["21", "62"], multiply: "112", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["13", "-26", "-9", "12", "-27", "-11", "10", "-28", "39", "8", "-29", "38", "7", "-31", "37", "6", "-32", "-15", "4", "24", "-16", "3", "22", "-18", "2", "21", "-19", "-1", "-25", "-36", "-5", "-23", "-35", "-42", "-20", "-34", "-41", "-17", "-33", "-40", "-14", "-30"]}
  witness: closed-form
- id: grid/signed-ranks/size=42/varied/mu=37.5
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{join: [{range: ["78", "115"], multiply: "21", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["-20"], repeat: "4"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["13", "13", "13", "-13", "-13", "-13", "-13", "-34", "-34", "-34", "-34", "-34", "18.5", "18.5", "18.5", "18.5", "2.5", "2.5", "2.5", "2.5", "-7.5", "-7.5", "-7.5", "-7.5", "-27", "-27", "-27", "-27", "-27", "22.5", "22.5", "22.5", "22.5", "5", "-34", "-34", "-34", "-34"]}
  witness: closed-form
- id: grid/signed-ranks/size=61/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["38", "94"], multiply: "328", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["6", "-36", "39", "-3", "-44", "31", "-11", "-51", "24", "-18", "57", "17", "-25", "50", "10", "-32", "43", "2", "-40", "35", "-7", "-47", "28", "-14", "-54", "21", "-20", "55", "15", "-27", "48", "8", "-34", "41", "-1", "-42", "33", "-9", "-49", "26", "-16", "-56", "19", "-22", "53", "13", "-29", "46", "5", "-37", "38", "-4", "-45", "30", "-12", "-52", "23", "-58", "-59", "-60", "-61"]}
  witness: closed-form
- id: grid/signed-ranks/size=61/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["19", "71"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-19", "33", "4.5", "-47.5", "28.5", "1.5", "-55.5", "24.5", "-24.5", "55.5", "21.5", "-28.5", "47.5", "-4.5", "-33", "44", "-8.5", "-37.5", "16", "-12.5", "-41", "12.5", "-16", "37.5", "8.5", "-44", "33", "4.5", "-47.5", "28.5", "-21.5", "-55.5", "24.5", "-24.5", "55.5", "-1.5", "-28.5", "47.5", "-4.5", "-33", "19", "-8.5", "-37.5", "16", "-12.5", "41", "12.5", "-41", "37.5", "8.5", "-44", "33", "-19", "-55.5", "-55.5", "-55.5", "-55.5", "-55.5", "-55.5", "-55.5", "-55.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=62/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["77", "121"], multiply: "368", modulo: "508", add: "-251"}, {range: ["257", "273"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["78", "139"], multiply: "116", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-1", "41", "-2", "39", "-3", "-43.5", "-4", "38", "-5", "-45", "-6", "37", "-7", "-46", "59.5", "35", "-8", "-47", "-10", "34", "-11", "33", "-12", "32", "-13", "31", "-14", "-48", "-15", "30", "-16", "-50", "57", "29", "-17", "-51", "56", "27", "-18", "-53", "-19", "26", "-21", "25", "-22", "59.5", "52", "40", "23", "62", "55", "43.5", "28", "9", "58", "49", "36", "20", "61", "54", "42", "24"]}
  witness: closed-form
- id: grid/signed-ranks/size=62/varied/zeros=pratt
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["20", "77"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}}
  options: {mu: "0", zeros: pratt, differences: exact, nan_policy: raise}
  expect: {values: ["-29.5", "4.5", "37", "-58.5", "-21.5", "12", "33.5", "-48", "-15", "8.5", "40.5", "-40.5", "-18", "15", "48", "-44", "-12", "21.5", "58.5", "-37", "-4.5", "29.5", "52.5", "-29.5", "4.5", "25.5", "-58.5", "-21.5", "0", "33.5", "-48", "-25.5", "8.5", "40.5", "-52.5", "-18", "15", "48", "-44", "-12", "21.5", "44", "-37", "-4.5", "18", "52.5", "-29.5", "-8.5", "25.5", "-58.5", "-33.5", "0", "33.5", "-48", "-25.5", "8.5", "40.5", "-52.5", "58.5", "58.5", "58.5", "58.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=91/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["4", "89"], multiply: "272", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-14", "49", "-64", "-2", "61", "-52", "11", "73", "-40", "23", "84", "-28", "35", "-78", "-17", "46", "-67", "-5", "58", "-55", "8", "70", "-43", "20", "81", "-31", "32", "-80", "-19", "44", "-69", "-7", "56", "-57", "6", "68", "-45", "18", "79", "-33", "30", "-82", "-21", "42", "-71", "-9", "54", "-59", "4", "66", "-47", "16", "77", "-36", "27", "-85", "-24", "39", "-74", "-12", "51", "-62", "1", "63", "-50", "13", "75", "-38", "25", "86", "-26", "37", "-76", "-15", "48", "-65", "-3", "60", "-53", "10", "72", "-41", "22", "83", "-29", "34", "87", "88", "89", "90", "91"]}
  witness: closed-form
- id: grid/signed-ranks/size=91/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["18", "99"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-11.5", "3", "-21.5", "-42.5", "-70", "-53.5", "83", "49.5", "65.5", "39", "18", "-7.5", "7.5", "-18", "-39", "-65.5", "-49.5", "-83", "53.5", "70", "42.5", "21.5", "-3", "11.5", "-15", "-36", "-61.5", "-46", "-74.5", "57.5", "74.5", "46", "25", "15", "-11.5", "-33", "-57.5", "-42.5", "-70", "61.5", "83", "49.5", "28", "3", "18", "-7.5", "-30.5", "-53.5", "-39", "-65.5", "65.5", "-83", "53.5", "30.5", "7.5", "21.5", "-3", "-28", "-49.5", "-36", "-61.5", "70", "-74.5", "57.5", "33", "11.5", "25", "-25", "-46", "-33", "-57.5", "74.5", "-70", "61.5", "36", "15", "28", "3", "-21.5", "-42.5", "83", "83", "83", "83", "83", "83", "83", "83", "83"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=92/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["80", "151"], multiply: "316", modulo: "764", add: "-379"}, {range: ["-385", "-404", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["81", "172"], multiply: "556", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-88", "-25", "64", "29", "-18", "-55", "37", "90", "-49", "44", "-1", "-45", "-72", "8", "81", "-69", "17", "-30", "62", "24", "-21", "67", "-83", "-12", "-53", "40", "-4", "-46", "47", "5", "-39", "54", "13", "-34", "-65", "22", "85", "-61", "31", "-16", "70", "-80", "-7", "73", "-77", "2", "-43", "51", "9", "-36", "56", "19", "-28", "-63", "26", "-20", "-57", "35", "-10", "-52", "42", "-3", "76", "-75", "6", "78", "-71", "14", "-33", "59", "-87", "-23", "-48", "-11", "-84", "-66", "-38", "-91", "-79", "-58", "-27", "-89", "-74", "-50", "-15", "-86", "-68", "-41", "-92", "-82", "-60", "-32"]}
  witness: closed-form
- id: grid/signed-ranks/size=92/varied/mu=37.5
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{join: [{range: ["69", "155"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["-46"], repeat: "5"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-48", "17.5", "-77", "-10.5", "64.5", "-40.5", "24.5", "-68.5", "-3.5", "72.5", "-32.5", "32.5", "-60.5", "3.5", "81.5", "-24.5", "40.5", "-54.5", "10.5", "-87.5", "-17.5", "48", "-48", "17.5", "-77", "-10.5", "54.5", "-40.5", "24.5", "-81.5", "-3.5", "60.5", "-32.5", "32.5", "-72.5", "3.5", "68.5", "-24.5", "40.5", "-64.5", "10.5", "77", "-17.5", "48", "-57.5", "17.5", "87.5", "-10.5", "54.5", "-51.5", "24.5", "-81.5", "-3.5", "60.5", "-44.5", "32.5", "-72.5", "3.5", "68.5", "-36.5", "40.5", "-64.5", "10.5", "77", "-28.5", "48", "-57.5", "17.5", "87.5", "-21", "54.5", "-51.5", "24.5", "-81.5", "-14", "60.5", "-44.5", "32.5", "-72.5", "-7", "68.5", "-36.5", "40.5", "-64.5", "77", "-28.5", "-87.5", "-87.5", "-87.5", "-87.5", "-87.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=135/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["32", "160"], multiply: "448", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-71", "36", "-116", "-9", "99", "-53", "54", "-98", "10", "117", "-35", "72", "-81", "26", "-126", "-19", "88", "-64", "43", "-109", "-2", "106", "-46", "61", "-91", "16", "123", "-29", "78", "-75", "32", "-120", "-13", "94", "-58", "49", "-103", "5", "112", "-40", "67", "-85", "22", "129", "-23", "84", "-68", "39", "-113", "-6", "102", "-50", "57", "-95", "12", "119", "-33", "74", "-79", "28", "-124", "-17", "90", "-62", "45", "-107", "1", "108", "-44", "63", "-89", "18", "125", "-27", "80", "-73", "34", "-118", "-11", "97", "-55", "52", "-100", "8", "115", "-37", "70", "-82", "25", "-127", "-20", "87", "-65", "42", "-110", "-3", "105", "-47", "60", "-92", "15", "122", "-30", "77", "-76", "31", "-121", "-14", "93", "-59", "48", "-104", "4", "111", "-41", "66", "-86", "21", "128", "-24", "83", "-69", "38", "-114", "-7", "101", "-51", "56", "-96", "-130", "-131", "-132", "-133", "-134", "-135"]}
  witness: closed-form
- id: grid/signed-ranks/size=135/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["35", "158"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-79.5", "35.5", "-127.5", "-6.5", "109.5", "-46.5", "67.5", "-87.5", "27.5", "-101", "-14.5", "101", "-27.5", "60", "-67.5", "46.5", "-109.5", "6.5", "127.5", "-35.5", "79.5", "-75.5", "39", "-91", "-2.5", "113.5", "-18", "71.5", "-57", "57", "-97", "18", "-113.5", "-24", "91", "-63.5", "50", "-79.5", "10.5", "-127.5", "-6.5", "83.5", "-46.5", "67.5", "-87.5", "27.5", "-101", "-14.5", "101", "-53.5", "60", "-67.5", "21", "-109.5", "6.5", "94", "-35.5", "79.5", "-75.5", "39", "-117.5", "-2.5", "113.5", "-42.5", "71.5", "-57", "31.5", "-97", "18", "105.5", "-24", "91", "-63.5", "50", "-105.5", "10.5", "-127.5", "-31.5", "83.5", "-46.5", "42.5", "-87.5", "27.5", "117.5", "-14.5", "101", "-53.5", "60", "-94", "21", "-109.5", "-21", "94", "-35.5", "53.5", "-75.5", "39", "-117.5", "-2.5", "113.5", "-42.5", "71.5", "-83.5", "31.5", "-97", "-10.5", "105.5", "-24", "63.5", "-63.5", "50", "-105.5", "10.5", "-127.5", "-31.5", "83.5", "-71.5", "42.5", "-87.5", "2.5", "117.5", "-14.5", "75.5", "-53.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5", "-127.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=136/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["46", "156"], multiply: "424", modulo: "1108", add: "-551"}, {range: ["557", "581"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["47", "182"], multiply: "456", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["59", "53", "45", "40", "-129", "27", "20", "13", "6", "-1", "-7", "-14", "-21", "-28", "128", "-41", "-46", "-54", "-60", "117", "-68", "-73", "-80", "-85", "105", "-92", "95", "93", "-103", "86", "-111", "77", "71", "-116", "61", "57", "49", "43", "-127", "31", "25", "17", "10.5", "4", "-3", "-9", "-16", "-23", "131", "-36", "-42", "-48", "-56", "119", "-65", "-69", "-76", "-82", "108", "-89", "99", "94", "-101", "88", "-109", "81", "75", "-114", "64", "-120", "55", "47", "-126", "34", "30", "22", "15", "8", "2", "-5", "-12", "-18", "132", "-32", "-37", "-44", "-50.5", "122", "-63", "-66", "-72", "-78", "110", "-87", "102", "98", "-97", "91", "-106", "83", "79", "-113", "67", "-118", "58", "52", "-124", "38", "33", "26", "19", "135", "104", "35", "121", "70", "133", "96", "24", "115", "62", "130", "90", "10.5", "112", "50.5", "125", "84", "136", "107", "39", "123", "74", "134", "100", "29"]}
  witness: closed-form
- id: grid/signed-ranks/size=136/varied/zeros=pratt
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["6", "134"], multiply: "202", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}}
  options: {mu: "0", zeros: pratt, differences: exact, nan_policy: raise}
  expect: {values: ["1.5", "-22", "-41.5", "-63", "-84.5", "-107", "-127", "108.5", "86", "67", "45", "23.5", "1.5", "-19", "-41.5", "-63", "-84.5", "-103.5", "-127", "108.5", "89.5", "67", "45", "23.5", "5.5", "-19", "-41.5", "-63", "-80.5", "-103.5", "-127", "113", "89.5", "67", "45", "28", "5.5", "-19", "-41.5", "-58", "-80.5", "-103.5", "-127", "113", "89.5", "67", "50.5", "28", "5.5", "-19", "-35.5", "-58", "-80.5", "-103.5", "-120.5", "113", "89.5", "73.5", "50.5", "28", "5.5", "-12.5", "-35.5", "-58", "-80.5", "-96.5", "-120.5", "113", "96.5", "73.5", "50.5", "28", "12.5", "-12.5", "-35.5", "-58", "-73.5", "-96.5", "-120.5", "120.5", "96.5", "73.5", "50.5", "35.5", "12.5", "-12.5", "-35.5", "-50.5", "-73.5", "-96.5", "-120.5", "120.5", "96.5", "73.5", "58", "35.5", "12.5", "-12.5", "-28", "-50.5", "-73.5", "-96.5", "-113", "120.5", "96.5", "80.5", "58", "35.5", "12.5", "-5.5", "-28", "-50.5", "-73.5", "-89.5", "-113", "120.5", "103.5", "80.5", "58", "35.5", "19", "-5.5", "-28", "-50.5", "-67", "-89.5", "-113", "127", "103.5", "133", "133", "133", "133", "133", "133", "133"]}
  witness: closed-form
- id: grid/signed-ranks/size=200/untied
  procedure: signed_ranks
  inputs: {x: {join: [{range: ["9", "200"], multiply: "1032", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["113", "-25", "-162", "86", "-52", "-189", "59", "-79", "169", "32", "-106", "142", "5", "-133", "116", "-22", "-159", "89", "-49", "-186", "62", "-76", "172", "35", "-103", "145", "8", "-130", "119", "-19", "-156", "92", "-46", "-183", "65", "-73", "175", "38", "-100", "148", "11", "-127", "122", "-16", "-153", "95", "-43", "-180", "68", "-70", "178", "41", "-97", "151", "14", "-124", "125", "-13", "-150", "98", "-40", "-177", "71", "-67", "181", "44", "-94", "154", "17", "-121", "128", "-10", "-147", "101", "-37", "-174", "74", "-64", "184", "47", "-91", "157", "20", "-118", "131", "-7", "-144", "104", "-34", "-171", "77", "-61", "187", "50", "-88", "160", "23", "-115", "134", "-4", "-141", "107", "-31", "-168", "80", "-58", "190", "53", "-85", "163", "26", "-112", "136", "-2", "-139", "109", "-29", "-166", "82", "-56", "192", "55", "-83", "165", "28", "-110", "138", "1", "-137", "111", "-27", "-164", "84", "-54", "-191", "57", "-81", "167", "30", "-108", "140", "3", "-135", "114", "-24", "-161", "87", "-51", "-188", "60", "-78", "170", "33", "-105", "143", "6", "-132", "117", "-21", "-158", "90", "-48", "-185", "63", "-75", "173", "36", "-102", "146", "9", "-129", "120", "-18", "-155", "93", "-45", "-182", "66", "-72", "176", "39", "-99", "149", "12", "-126", "123", "-15", "-152", "96", "-42", "-179", "69", "193", "194", "195", "196", "197", "198", "199", "200"]}
  witness: closed-form
- id: grid/signed-ranks/size=200/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["33", "218"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-16.5", "-43.5", "-73.5", "-103", "-132.5", "-159", "192", "156.5", "129.5", "100", "70.5", "40.5", "13.5", "-16.5", "-46.5", "-76.5", "-103", "-132.5", "-161.5", "192", "156.5", "126.5", "96.5", "70.5", "40.5", "10.5", "-20.5", "-46.5", "-76.5", "-106.5", "-136.5", "-161.5", "181.5", "152.5", "126.5", "96.5", "66.5", "36.5", "10.5", "-20.5", "-50.5", "-80.5", "-106.5", "-136.5", "-165.5", "181.5", "152.5", "122.5", "92.5", "66.5", "36.5", "6.5", "-24.5", "-50.5", "-80.5", "-110.5", "-140.5", "-165.5", "177.5", "148.5", "122.5", "92.5", "62.5", "32.5", "6.5", "-24.5", "-54.5", "-84.5", "-110.5", "-140.5", "-169.5", "177.5", "148.5", "118.5", "88.5", "62.5", "32.5", "2.5", "-28.5", "-54.5", "-84.5", "-114.5", "-144.5", "-169.5", "173.5", "144.5", "118.5", "88.5", "58.5", "28.5", "2.5", "-28.5", "-58.5", "-88.5", "-114.5", "-144.5", "-173.5", "173.5", "144.5", "114.5", "84.5", "58.5", "28.5", "-2.5", "-32.5", "-58.5", "-88.5", "-118.5", "-148.5", "-173.5", "169.5", "140.5", "114.5", "84.5", "54.5", "24.5", "-2.5", "-32.5", "-62.5", "-92.5", "-118.5", "-148.5", "-177.5", "169.5", "140.5", "110.5", "80.5", "54.5", "24.5", "-6.5", "-36.5", "-62.5", "-92.5", "-122.5", "-152.5", "-177.5", "165.5", "136.5", "110.5", "80.5", "50.5", "20.5", "-6.5", "-36.5", "-66.5", "-96.5", "-122.5", "-152.5", "-181.5", "165.5", "136.5", "106.5", "76.5", "50.5", "20.5", "-10.5", "-40.5", "-66.5", "-96.5", "-126.5", "-156.5", "-181.5", "161.5", "132.5", "106.5", "76.5", "46.5", "16.5", "-10.5", "-40.5", "-70.5", "-100", "-126.5", "-156.5", "-192", "161.5", "132.5", "103", "73.5", "46.5", "16.5", "-13.5", "-43.5", "-70.5", "-100", "-129.5", "192", "192", "192", "192", "192", "192", "192", "192", "192", "192", "192", "192", "192", "192"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=199/eighths
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["60", "228"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["-805", "-834", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["61", "259"], multiply: "616", modulo: "1604", add: "-798"}], multiply: "1/8", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-11", "-20", "-25", "-37", "-46", "-52", "-63", "186", "-76", "-87", "174", "-99", "170", "-111", "-123", "154", "-129", "-142", "134", "-149", "128", "116", "-165", "106", "94", "91", "80", "-182", "67", "56", "-189", "41", "29", "24", "15", "4", "-5", "-16", "197", "-30", "-42", "-48", "-59", "-68", "-72", "-83", "178", "-95", "-107", "164", "-117", "160", "148", "-135", "139.5", "-145", "-157", "120", "-161", "110", "98", "-175", "86", "75", "71", "62", "51", "45", "35.5", "-194", "19", "8", "-1", "-12", "-21", "-26", "-38", "-47", "-53", "-64", "185", "-77", "-88", "173", "-102.5", "168", "-113", "-125", "152", "-131", "-144", "132", "-151", "126", "114", "-167", "104", "92", "89", "78", "-184", "65", "54", "-191", "39", "27", "22", "13", "2", "-7", "-18", "195", "-32.5", "-44", "-50", "-61", "-70", "-74", "-85", "176", "-97", "-109", "162", "-119", "158", "146", "-137", "136", "-147", "-159", "118", "-163", "108", "96", "-177", "84", "73", "69", "60", "49", "43", "31", "-196", "17", "6", "-3", "-14", "-23", "-28", "-40", "190", "-55", "-66", "183", "-79", "-90", "-93", "-105", "166", "-115", "-127", "150", "-133", "143", "130", "-153", "124", "112", "-169", "-100", "-179", "-32.5", "-138", "-192", "-81", "-171", "-9", "-121", "-187", "-57", "-155", "-198", "-101", "-180", "-34", "-139.5", "-193", "-82", "-172", "-10", "-122", "-188", "-58", "-156", "-199", "-102.5", "-181", "-35.5", "-141"]}
  witness: closed-form
- id: grid/signed-ranks/size=199/varied/mu=37.5
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{join: [{range: ["71", "261"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["-98"], repeat: "8"}]}], multiply: "1", add: "37.5"}}
  options: {mu: "37.5", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-89.5", "10.5", "115.5", "-178", "-75.5", "28.5", "110.5", "-163.5", "-58.5", "23.5", "127.5", "-146.5", "-63.5", "39.5", "139.5", "-151.5", "-47.5", "51.5", "156.5", "-135.5", "-35.5", "68.5", "151.5", "-123", "-18", "63.5", "168", "-105", "-23.5", "80", "183.5", "-110.5", "-6", "94", "-178", "-94", "6", "110.5", "-183.5", "-80", "23.5", "105", "-168", "-63.5", "18", "123", "-151.5", "-68.5", "35.5", "135.5", "-156.5", "-51.5", "47.5", "151.5", "-139.5", "-39.5", "63.5", "146.5", "-127.5", "-23.5", "58.5", "163.5", "-110.5", "-28.5", "75.5", "178", "-115.5", "-10.5", "89.5", "-183.5", "-98", "2", "105", "-192.5", "-84", "18", "101", "-172", "-68.5", "14", "119", "-156.5", "-72", "32", "132.5", "-160", "-55", "44.5", "146.5", "-143", "-42.5", "58.5", "143", "-130.5", "-28.5", "55", "160", "-115.5", "-32", "72", "174.5", "-119", "-14", "86.5", "-192.5", "-101", "101", "192.5", "-86.5", "14", "98", "-174.5", "-72", "10.5", "115.5", "-160", "-75.5", "28.5", "130.5", "-163.5", "-58.5", "42.5", "143", "-146.5", "-44.5", "55", "139.5", "-132.5", "-32", "51.5", "156.5", "-119", "-35.5", "68.5", "172", "-123", "-18", "84", "192.5", "-105", "-2", "98", "183.5", "-89.5", "10.5", "94", "-178", "-75.5", "6", "110.5", "-163.5", "-80", "23.5", "127.5", "-168", "-63.5", "39.5", "139.5", "-151.5", "-47.5", "51.5", "135.5", "-135.5", "-35.5", "47.5", "151.5", "-123", "-39.5", "63.5", "168", "-127.5", "-23.5", "80", "183.5", "-110.5", "-6", "94", "178", "-94", "6", "89.5", "-183.5", "-80", "2", "105", "-168", "-84", "18", "123", "-172", "-192.5", "-192.5", "-192.5", "-192.5", "-192.5", "-192.5", "-192.5", "-192.5"]}
  witness: closed-form
- id: grid/signed-ranks/size=2000/tied
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["23", "1978"], multiply: "1266", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-357", "1373.5", "-829.5", "-1736", "-14", "1709", "803.5", "-1399.5", "330", "-595", "1140", "-1063", "1965.5", "-251", "1477.5", "568.5", "-1632", "93", "1814", "907.5", "-1295.5", "437", "-490", "1243", "-958.5", "-1866.5", "-146", "1581", "674", "-1529", "198.5", "-725.5", "1010.5", "-1192", "1814", "-384", "1347", "-855.5", "-1762.5", "-41", "1683", "777.5", "-1425.5", "303.5", "-621.5", "1114", "-1089", "1917.5", "-277.5", "1451.5", "542.5", "-1658", "67", "-855.5", "881.5", "-1321", "410.5", "-516.5", "1217", "-984.5", "-1892", "-172.5", "1555.5", "647.5", "-1555.5", "172.5", "-751.5", "984.5", "-1217", "1788", "-410.5", "1321", "410.5", "-1788", "-67", "-984.5", "751.5", "-1451.5", "277.5", "-647.5", "1089", "-1114", "1892", "-303.5", "1425.5", "516.5", "-1683", "41", "-881.5", "855.5", "-1347", "1658", "-542.5", "1192", "277.5", "-1917.5", "-198.5", "1529", "621.5", "-1581", "146", "-777.5", "958.5", "-1243", "1762.5", "-437", "1295.5", "384", "-1814", "-93", "-1010.5", "725.5", "-1477.5", "1529", "-674", "1063", "-1140", "1866.5", "-330", "1399.5", "490", "-1709", "14", "-907.5", "829.5", "-1373.5", "1632", "-568.5", "1166.5", "251", "-1965.5", "-224.5", "-1140", "595", "-1606", "119.5", "-803.5", "933", "-1269.5", "1736", "-463.5", "1269.5", "357", "-1840.5", "-119.5", "-1036.5", "700", "-1503", "1503", "-700", "1036.5", "119.5", "1840.5", "-357", "-1269.5", "463.5", "-1736", "-14", "-933", "803.5", "-1399.5", "1606", "-595", "1140", "224.5", "1965.5", "-251", "-1166.5", "568.5", "-1632", "1373.5", "-829.5", "907.5", "-14", "1709", "-490", "1243", "330", "-1866.5", "-146", "-1063", "674", "-1529", "1477.5", "-725.5", "1010.5", "93", "1814", "-384", "-1295.5", "437", "-1762.5", "1243", "-958.5", "777.5", "-1425.5", "1581", "-621.5", "1114", "198.5", "1917.5", "-277.5", "-1192", "542.5", "-1658", "1347", "-855.5", "881.5", "-41", "1683", "-516.5", "-1425.5", "303.5", "-1892", "-172.5", "-1089", "647.5", "-1555.5", "1451.5", "-751.5", "984.5", "67", "1788", "-410.5", "-1321", "410.5", "-1788", "1217", "-984.5", "751.5", "-172.5", "1555.5", "-647.5", "-1555.5", "172.5", "1892", "-303.5", "-1217", "516.5", "-1683", "1321", "-881.5", "855.5", "-67", "1658", "-542.5", "-1451.5", "277.5", "-1917.5", "1089", "-1114", "621.5", "-303.5", "1425.5", "-777.5", "958.5", "41", "1762.5", "-437", "-1347", "384", "-1814", "1192", "-1010.5", "725.5", "-198.5", "1529", "-674", "-1581", "146", "1866.5", "958.5", "-1243", "490", "-1709", "1295.5", "-907.5", "829.5", "-93", "1632", "-568.5", "-1477.5", "251", "-1965.5", "1063", "-1140", "595", "-330", "1399.5", "-803.5", "-1709", "14", "1736", "-463.5", "-1373.5", "357", "-1840.5", "1166.5", "-1036.5", "700", "-224.5", "1503", "-700", "-1606", "119.5", "1840.5", "933", "-1269.5", "463.5", "-463.5", "1269.5", "-933", "-1840.5", "-119.5", "1606", "-595", "-1503", "224.5", "1965.5", "1036.5", "-1166.5", "568.5", "-357", "1373.5", "-829.5", "-1736", "-14", "1709", "803.5", "-1399.5", "330", "-595", "1140", "-1063", "674", "-251", "1477.5", "-725.5", "-1632", "93", "1814", "907.5", "-1295.5", "437", "-490", "1243", "-958.5", "-1866.5", "-146", "1581", "674", "-1529", "198.5", "1917.5", "1010.5", "-1192", "542.5", "-384", "1347", "-855.5", "-1762.5", "-41", "1683", "777.5", "-1425.5", "303.5", "-621.5", "1114", "-1089", "1917.5", "-277.5", "1451.5", "-751.5", "-1658", "67", "1788", "881.5", "-1321", "410.5", "-516.5", "1217", "-984.5", "-1892", "-172.5", "1555.5", "647.5", "-1555.5", "172.5", "-751.5", "984.5", "-1217", "516.5", "-410.5", "1321", "-881.5", "-1788", "-67", "1658", "751.5", "-1451.5", "277.5", "-647.5", "1089", "-1114", "1892", "-303.5", "1425.5", "516.5", "-1683", "41", "-881.5", "855.5", "-1347", "384", "-542.5", "1192", "-1010.5", "-1917.5", "-198.5", "1529", "621.5", "-1581", "146", "-777.5", "958.5", "-1243", "1762.5", "-437", "1295.5", "384", "-1814", "-93", "1632", "725.5", "-1477.5", "251", "-674", "1063", "-1140", "1866.5", "-330", "1399.5", "490", "-1709", "14", "-907.5", "829.5", "-1373.5", "1632", "-568.5", "1166.5", "-1036.5", "-1965.5", "-224.5", "1503", "595", "-1606", "119.5", "-803.5", "933", "-1269.5", "1736", "-463.5", "1269.5", "357", "-1840.5", "-119.5", "-1036.5", "700", "-1503", "224.5", "-700", "1036.5", "-1166.5", "1840.5", "-357", "1373.5", "463.5", "-1736", "-14", "-933", "803.5", "-1399.5", "1606", "-595", "1140", "224.5", "1965.5", "-251", "-1166.5", "568.5", "-1632", "93", "-829.5", "907.5", "-1295.5", "1709", "-490", "1243", "330", "-1866.5", "-146", "-1063", "674", "-1529", "1477.5", "-725.5", "1010.5", "93", "1814", "-384", "1347", "437", "-1762.5", "-41", "-958.5", "777.5", "-1425.5", "1581", "-621.5", "1114", "198.5", "1917.5", "-277.5", "-1192", "542.5", "-1658", "1347", "-855.5", "881.5", "-1321", "1683", "-516.5", "1217", "303.5", "-1892", "-172.5", "-1089", "647.5", "-1555.5", "1451.5", "-751.5", "984.5", "67", "1788", "-410.5", "-1321", "410.5", "-1788", "-67", "-984.5", "751.5", "-1451.5", "1555.5", "-647.5", "1089", "172.5", "1892", "-303.5", "-1217", "516.5", "-1683", "1321", "-881.5", "855.5", "-67", "1658", "-542.5", "-1451.5", "277.5", "-1917.5", "-198.5", "-1114", "621.5", "-1581", "1425.5", "-777.5", "958.5", "41", "1762.5", "-437", "-1347", "384", "-1814", "1192", "-1010.5", "725.5", "-198.5", "1529", "-674", "1063", "146", "1866.5", "-330", "-1243", "490", "-1709", "1295.5", "-907.5", "829.5", "-93", "1632", "-568.5", "-1477.5", "251", "-1965.5", "1063", "-1140", "595", "-1606", "1399.5", "-803.5", "933", "14", "1736", "-463.5", "-1373.5", "357", "-1840.5", "1166.5", "-1036.5", "700", "-224.5", "1503", "-700", "-1606", "119.5", "1840.5", "-357", "-1269.5", "463.5", "-1736", "1269.5", "-933", "803.5", "-119.5", "1606", "-595", "-1503", "224.5", "1965.5", "1036.5", "-1166.5", "568.5", "-357", "1373.5", "-829.5", "-1736", "-14", "1709", "-490", "-1399.5", "330", "-1866.5", "1140", "-1063", "674", "-251", "1477.5", "-725.5", "-1632", "93", "1814", "907.5", "-1295.5", "437", "-490", "1243", "-958.5", "777.5", "-146", "1581", "-621.5", "-1529", "198.5", "1917.5", "1010.5", "-1192", "542.5", "-384", "1347", "-855.5", "-1762.5", "-41", "1683", "777.5", "-1425.5", "303.5", "-1892", "1114", "-1089", "647.5", "-277.5", "1451.5", "-751.5", "-1658", "67", "1788", "881.5", "-1321", "410.5", "-516.5", "1217", "-984.5", "-1892", "-172.5", "1555.5", "-647.5", "-1555.5", "172.5", "1892", "984.5", "-1217", "516.5", "-410.5", "1321", "-881.5", "-1788", "-67", "1658", "751.5", "-1451.5", "277.5", "-647.5", "1089", "-1114", "621.5", "-303.5", "1425.5", "-777.5", "-1683", "41", "1762.5", "855.5", "-1347", "384", "-542.5", "1192", "-1010.5", "-1917.5", "-198.5", "1529", "621.5", "-1581", "146", "-777.5", "958.5", "-1243", "490", "-437", "1295.5", "-907.5", "-1814", "-93", "1632", "725.5", "-1477.5", "251", "-674", "1063", "-1140", "1866.5", "-330", "1399.5", "490", "-1709", "14", "1736", "829.5", "-1373.5", "357", "-568.5", "1166.5", "-1036.5", "-1965.5", "-224.5", "1503", "595", "-1606", "119.5", "-803.5", "933", "-1269.5", "1736", "-463.5", "1269.5", "-933", "-1840.5", "-119.5", "1606", "700", "-1503", "224.5", "-700", "1036.5", "-1166.5", "1840.5", "-357", "1373.5", "463.5", "-1736", "-14", "-933", "803.5", "-1399.5", "330", "-595", "1140", "-1063", "1965.5", "-251", "1477.5", "568.5", "-1632", "93", "-829.5", "907.5", "-1295.5", "1709", "-490", "1243", "330", "-1866.5", "-146", "-1063", "674", "-1529", "198.5", "-725.5", "1010.5", "-1192", "1814", "-384", "1347", "437", "-1762.5", "-41", "-958.5", "777.5", "-1425.5", "1581", "-621.5", "1114", "198.5", "1917.5", "-277.5", "1451.5", "542.5", "-1658", "67", "-855.5", "881.5", "-1321", "1683", "-516.5", "1217", "303.5", "-1892", "-172.5", "-1089", "647.5", "-1555.5", "1451.5", "-751.5", "984.5", "-1217", "1788", "-410.5", "1321", "410.5", "-1788", "-67", "-984.5", "751.5", "-1451.5", "1555.5", "-647.5", "1089", "172.5", "1892", "-303.5", "-1217", "516.5", "-1683", "41", "-881.5", "855.5", "-1347", "1658", "-542.5", "1192", "277.5", "-1917.5", "-198.5", "-1114", "621.5", "-1581", "1425.5", "-777.5", "958.5", "41", "1762.5", "-437", "-1347", "384", "-1814", "-93", "-1010.5", "725.5", "-1477.5", "1529", "-674", "1063", "146", "1866.5", "-330", "-1243", "490", "-1709", "1295.5", "-907.5", "829.5", "-93", "1632", "-568.5", "1166.5", "251", "-1965.5", "-224.5", "-1140", "595", "-1606", "1399.5", "-803.5", "933", "14", "1736", "-463.5", "-1373.5", "357", "-1840.5", "1166.5", "-1036.5", "700", "-1503", "1503", "-700", "1036.5", "119.5", "1840.5", "-357", "-1269.5", "463.5", "-1736", "1269.5", "-933", "803.5", "-119.5", "1606", "-595", "-1503", "224.5", "1965.5", "-251", "-1166.5", "568.5", "-1632", "1373.5", "-829.5", "907.5", "-14", "1709", "-490", "-1399.5", "330", "-1866.5", "1140", "-1063", "674", "-251", "1477.5", "-725.5", "-1632", "93", "1814", "-384", "-1295.5", "437", "-1762.5", "1243", "-958.5", "777.5", "-146", "1581", "-621.5", "-1529", "198.5", "1917.5", "1010.5", "-1192", "542.5", "-384", "1347", "-855.5", "881.5", "-41", "1683", "-516.5", "-1425.5", "303.5", "-1892", "1114", "-1089", "647.5", "-277.5", "1451.5", "-751.5", "-1658", "67", "1788", "881.5", "-1321", "410.5", "-1788", "1217", "-984.5", "751.5", "-172.5", "1555.5", "-647.5", "-1555.5", "172.5", "1892", "984.5", "-1217", "516.5", "-410.5", "1321", "-881.5", "-1788", "-67", "1658", "-542.5", "-1451.5", "277.5", "-1917.5", "1089", "-1114", "621.5", "-303.5", "1425.5", "-777.5", "-1683", "41", "1762.5", "855.5", "-1347", "384", "-542.5", "1192", "-1010.5", "-1917.5", "-198.5", "1529", "-674", "-1581", "146", "1866.5", "958.5", "-1243", "490", "-437", "1295.5", "-907.5", "-1814", "-93", "1632", "725.5", "-1477.5", "251", "-674", "1063", "-1140", "595", "-330", "1399.5", "-803.5", "-1709", "14", "1736", "829.5", "-1373.5", "357", "-568.5", "1166.5", "-1036.5", "-1965.5", "-224.5", "1503", "595", "-1606", "119.5", "1840.5", "933", "-1269.5", "463.5", "-463.5", "1269.5", "-933", "-1840.5", "-119.5", "1606", "700", "-1503", "224.5", "-700", "1036.5", "-1166.5", "1840.5", "-357", "1373.5", "-829.5", "-1736", "-14", "1709", "803.5", "-1399.5", "330", "-595", "1140", "-1063", "1965.5", "-251", "1477.5", "568.5", "-1632", "93", "-829.5", "907.5", "-1295.5", "437", "-490", "1243", "-958.5", "-1866.5", "-146", "1581", "674", "-1529", "198.5", "-725.5", "1010.5", "-1192", "1814", "-384", "1347", "437", "-1762.5", "-41", "-958.5", "777.5", "-1425.5", "303.5", "-621.5", "1114", "-1089", "1917.5", "-277.5", "1451.5", "542.5", "-1658", "67", "-855.5", "881.5", "-1321", "1683", "-516.5", "1217", "303.5", "-1892", "-172.5", "1555.5", "647.5", "-1555.5", "172.5", "-751.5", "984.5", "-1217", "1788", "-410.5", "1321", "410.5", "-1788", "-67", "-984.5", "751.5", "-1451.5", "1555.5", "-647.5", "1089", "-1114", "1892", "-303.5", "1425.5", "516.5", "-1683", "41", "-881.5", "855.5", "-1347", "1658", "-542.5", "1192", "277.5", "-1917.5", "-198.5", "-1114", "621.5", "-1581", "146", "-777.5", "958.5", "-1243", "1762.5", "-437", "1295.5", "384", "-1814", "-93", "-1010.5", "725.5", "-1477.5", "1529", "-674", "1063", "146", "1866.5", "-330", "-1243", "490", "-1709", "14", "-907.5", "829.5", "-1373.5", "1632", "-568.5", "1166.5", "251", "-1965.5", "-224.5", "-1140", "595", "-1606", "1399.5", "-803.5", "933", "14", "1736", "-463.5", "1269.5", "357", "-1840.5", "-119.5", "-1036.5", "700", "-1503", "1503", "-700", "1036.5", "119.5", "1840.5", "-357", "-1269.5", "463.5", "-1736", "1269.5", "-933", "803.5", "-1399.5", "1606", "-595", "1140", "224.5", "1965.5", "-251", "-1166.5", "568.5", "-1632", "1373.5", "-829.5", "907.5", "-14", "1709", "-490", "-1399.5", "330", "-1866.5", "-146", "-1063", "674", "-1529", "1477.5", "-725.5", "1010.5", "93", "1814", "-384", "-1295.5", "437", "-1762.5", "1243", "-958.5", "777.5", "-146", "1581", "-621.5", "-1529", "198.5", "1917.5", "-277.5", "-1192", "542.5", "-1658", "1347", "-855.5", "881.5", "-41", "1683", "-516.5", "-1425.5", "303.5", "-1892", "1114", "-1089", "647.5", "-277.5", "1451.5", "-751.5", "984.5", "67", "1788", "-410.5", "-1321", "410.5", "-1788", "1217", "-984.5", "751.5", "-172.5", "1555.5", "-647.5", "-1555.5", "172.5", "1892", "984.5", "-1217", "516.5", "-1683", "1321", "-881.5", "855.5", "-67", "1658", "-542.5", "-1451.5", "277.5", "-1917.5", "1089", "-1114", "621.5", "-303.5", "1425.5", "-777.5", "-1683", "41", "1762.5", "-437", "-1347", "384", "-1814", "1192", "-1010.5", "725.5", "-198.5", "1529", "-674", "-1581", "146", "1866.5", "958.5", "-1243", "490", "-437", "1295.5", "-907.5", "-1814", "-93", "1632", "-568.5", "-1477.5", "251", "-1965.5", "1063", "-1140", "595", "-330", "1399.5", "-803.5", "-1709", "14", "1736", "829.5", "-1373.5", "357", "-568.5", "1166.5", "-1036.5", "700", "-224.5", "1503", "-700", "-1606", "119.5", "1840.5", "933", "-1269.5", "463.5", "-463.5", "1269.5", "-933", "-1840.5", "-119.5", "1606", "700", "-1503", "224.5", "1965.5", "1036.5", "-1166.5", "568.5", "-357", "1373.5", "-829.5", "-1736", "-14", "1709", "803.5", "-1399.5", "330", "-595", "1140", "-1063", "1965.5", "-251", "1477.5", "-725.5", "-1632", "93", "1814", "907.5", "-1295.5", "437", "-490", "1243", "-958.5", "-1866.5", "-146", "1581", "674", "-1529", "198.5", "-725.5", "1010.5", "-1192", "542.5", "-384", "1347", "-855.5", "-1762.5", "-41", "1683", "777.5", "-1425.5", "303.5", "-621.5", "1114", "-1089", "1917.5", "-277.5", "1451.5", "542.5", "-1658", "67", "-855.5", "881.5", "-1321", "410.5", "-516.5", "1217", "-984.5", "-1892", "-172.5", "1555.5", "647.5", "-1555.5", "172.5", "-751.5", "984.5", "-1217", "1788", "-410.5", "1321", "410.5", "-1788", "-67", "1658", "751.5", "-1451.5", "277.5", "-647.5", "1089", "-1114", "1892", "-303.5", "1425.5", "516.5", "-1683", "41", "-881.5", "855.5", "-1347", "1658", "-542.5", "1192", "-1010.5", "-1917.5", "-198.5", "1529", "621.5", "-1581", "146", "-777.5", "958.5", "-1243", "1762.5", "-437", "1295.5", "384", "-1814", "-93", "-1010.5", "725.5", "-1477.5", "251", "-674", "1063", "-1140", "1866.5", "-330", "1399.5", "490", "-1709", "14", "-907.5", "829.5", "-1373.5", "1632", "-568.5", "1166.5", "251", "-1965.5", "-224.5", "-1140", "595", "-1606", "119.5", "-803.5", "933", "-1269.5", "1736", "-463.5", "1269.5", "357", "-1840.5", "-119.5", "-1036.5", "700", "-1503", "1503", "-700", "1036.5", "119.5", "1840.5", "-357", "1373.5", "463.5", "-1736", "-14", "-933", "803.5", "-1399.5", "1606", "-595", "1140", "224.5", "1965.5", "-251", "-1166.5", "568.5", "-1632", "1373.5", "-829.5", "907.5", "-1295.5", "1709", "-490", "1243", "330", "-1866.5", "-146", "-1063", "674", "-1529", "1477.5", "-725.5", "1010.5", "93", "1814", "-384", "-1295.5", "437", "-1762.5", "-41", "-958.5", "777.5", "-1425.5", "1581", "-621.5", "1114", "198.5", "1917.5", "-277.5", "-1192", "542.5", "-1658", "1347", "-855.5", "881.5", "-41", "1683", "-516.5", "-1425.5", "303.5", "-1892", "-172.5", "-1089", "647.5", "-1555.5", "1451.5", "-751.5", "984.5", "67", "1788", "-410.5", "-1321", "410.5", "-1788", "1217", "-984.5", "751.5", "-172.5", "1555.5", "-647.5", "1089", "172.5", "1892", "-303.5", "-1217", "516.5", "-1683", "1321", "-881.5", "855.5", "-67", "1658", "-542.5", "-1451.5", "277.5", "-1917.5", "1089", "-1114", "621.5", "-1581", "1425.5", "-777.5", "958.5", "41", "1762.5", "-437", "-1347", "384", "-1814", "1192", "-1010.5", "725.5", "-198.5", "1529", "-674", "-1581", "146", "1866.5", "-330", "-1243", "490", "-1709", "1295.5", "-907.5", "829.5", "-93", "1632", "-568.5", "-1477.5", "251", "-1965.5", "1063", "-1140", "595", "-330", "1399.5", "-803.5", "-1709", "14", "1736", "-463.5", "-1373.5", "357", "-1840.5", "1166.5", "-1036.5", "700", "-224.5", "1503", "-700", "-1606", "119.5", "1840.5", "933", "-1269.5", "463.5", "-463.5", "1269.5", "-933", "803.5", "-119.5", "1606", "-595", "-1503", "224.5", "1965.5", "1036.5", "-1166.5", "568.5", "-357", "1373.5", "-829.5", "-1736", "-14", "1709", "803.5", "-1399.5", "330", "-1866.5", "1140", "-1063", "674", "-251", "1477.5", "-725.5", "-1632", "93", "1814", "907.5", "-1295.5", "437", "-490", "1243", "-958.5", "-1866.5", "-146", "1581", "-621.5", "-1529", "198.5", "1917.5", "1010.5", "-1192", "542.5", "-384", "1347", "-855.5", "-1762.5", "-41", "1683", "777.5", "-1425.5", "303.5", "-621.5", "1114", "-1089", "647.5", "-277.5", "1451.5", "-751.5", "-1658", "67", "1788", "881.5", "-1321", "410.5", "-516.5", "1217", "-984.5", "-1892", "-172.5", "1555.5", "647.5", "-1555.5", "172.5", "-751.5", "984.5", "-1217", "516.5", "-410.5", "1321", "-881.5", "-1788", "-67", "1658", "751.5", "-1451.5", "277.5", "-647.5", "1089", "-1114", "1892", "-303.5", "1425.5", "516.5", "-1683", "41", "1762.5", "855.5", "-1347", "384", "-542.5", "1192", "-1010.5", "-1917.5", "-198.5", "1529", "621.5", "-1581", "146", "-777.5", "958.5", "-1243", "1762.5", "-437", "1295.5", "-907.5", "-1814", "-93", "1632", "725.5", "-1477.5", "251", "-674", "1063", "-1140", "1866.5", "-330", "1399.5", "490", "-1709", "14", "-907.5", "829.5", "-1373.5", "357", "-568.5", "1166.5", "-1036.5", "-1965.5", "-224.5", "1503", "595", "-1606", "119.5", "-803.5", "933", "-1269.5", "1736", "-463.5", "1269.5", "357", "-1840.5", "-119.5", "-1036.5", "700", "-1503", "224.5", "-700", "1036.5", "-1166.5", "1840.5", "-357", "1373.5", "463.5", "-1736", "-14", "-933", "803.5", "-1399.5", "1606", "-595", "1140", "224.5", "1965.5", "-251", "1477.5", "568.5", "-1632", "93", "-829.5", "907.5", "-1295.5", "1709", "-490", "1243", "330", "-1866.5", "-146", "-1063", "674", "-1529", "1477.5", "-725.5", "1010.5", "-1192", "1814", "-384", "1347", "437", "-1762.5", "-41", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5", "-1965.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/size=7/small-unit
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["82", "87"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["83", "89"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["3.5", "-2", "5", "-7", "-1", "6", "3.5"]}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/size=7/large-unit
  procedure: signed_ranks
  inputs: {x: {join: [{join: [{range: ["43", "48"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["44", "50"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-1", "-7", "-2", "6", "-3", "5", "4"]}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/size=7/offset
  procedure: signed_ranks
  inputs: {x: ["1699999993", "1700000021", "1699999981", "1700000009", "1699999969", "1699999997", "1700000037"], y: ["1700000030", "1700000010", "1699999990", "1699999970", "1700000018", "1699999998", "1699999978"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-4", "3", "-2", "5", "-6", "-1", "7"]}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/size=7/infinities
  procedure: signed_ranks
  inputs: {x: ["inf", "29", "1", "-27", "13", "-15", "-inf"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["6.5", "5", "1", "-4", "2", "-3", "-6.5"]}
  trap: special-values
  witness: closed-form
- id: grid/signed-ranks/size=7/missing/nan_policy=omit
  procedure: signed_ranks
  inputs: {x: ["NaN", "25", "-23", "-3", "17", "-31", "-11", "37", "0.5"], y: ["0.25", "-14", "26", "-2", "-30", "10", "-18", "22", "NaN"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: omit}
  expect: {values: ["4", "-7", "-1", "6", "-5", "2", "3"]}
  trap: missing-values
  witness: closed-form
- id: grid/walsh-averages/size=1/untied
  procedure: walsh_averages
  inputs: {x: ["-25"]}
  options: {nan_policy: raise}
  expect: {values: ["-25"]}
  witness: brute-force
- id: grid/walsh-averages/size=2/untied
  procedure: walsh_averages
  inputs: {x: ["-15", "25"]}
  options: {nan_policy: raise}
  expect: {values: ["-15", "5", "25"]}
  witness: brute-force
- id: grid/walsh-averages/size=3/untied
  procedure: walsh_averages
  inputs: {x: ["-15", "-3", "-25"]}
  options: {nan_policy: raise}
  expect: {values: ["-25", "-20", "-15", "-14", "-9", "-3"]}
  witness: brute-force
- id: grid/walsh-averages/size=4/untied
  procedure: walsh_averages
  inputs: {x: ["-19", "13", "1", "25"]}
  options: {nan_policy: raise}
  expect: {values: ["-19", "-9", "-3", "1", "3", "7", "13", "13", "19", "25"]}
  witness: brute-force
- id: grid/walsh-averages/size=4/tied
  procedure: walsh_averages
  inputs: {x: ["-1", "-1", "1", "1"]}
  options: {nan_policy: raise}
  expect: {values: ["-1", "-1", "-1", "0", "0", "0", "0", "1", "1", "1"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=6/untied
  procedure: walsh_averages
  inputs: {x: ["-23", "5", "-19", "9", "-15", "-29"]}
  options: {nan_policy: raise}
  expect: {values: ["-29", "-26", "-24", "-23", "-22", "-21", "-19", "-19", "-17", "-15", "-12", "-10", "-9", "-7", "-7", "-5", "-5", "-3", "5", "7", "9"]}
  witness: brute-force
- id: grid/walsh-averages/size=6/tied
  procedure: walsh_averages
  inputs: {x: ["-1", "-1", "-1", "1", "-1", "-1"]}
  options: {nan_policy: raise}
  expect: {values: ["-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "1"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=9/untied
  procedure: walsh_averages
  inputs: {x: ["17", "-35", "-11", "13", "37", "-15", "9", "41", "42"]}
  options: {nan_policy: raise}
  expect: {values: ["-35", "-25", "-23", "-15", "-13", "-13", "-11", "-11", "-9", "-3", "-1", "-1", "1", "1", "1", "3", "3", "3.5", "9", "11", "11", "13", "13", "13", "13", "13.5", "15", "15", "15.5", "17", "23", "25", "25", "25.5", "27", "27", "27.5", "29", "29.5", "37", "39", "39.5", "41", "41.5", "42"]}
  witness: brute-force
- id: grid/walsh-averages/size=9/tied
  procedure: walsh_averages
  inputs: {x: ["1", "-1", "-1", "-3", "-3", "-3", "3", "3", "3"]}
  options: {nan_policy: raise}
  expect: {values: ["-3", "-3", "-3", "-3", "-3", "-3", "-2", "-2", "-2", "-2", "-2", "-2", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "1", "1", "1", "1", "1", "1", "2", "2", "2", "3", "3", "3", "3", "3", "3"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=13/untied
  procedure: walsh_averages
  inputs: {x: ["13", "-19", "-51", "33", "1", "-31", "53", "21", "-11", "-43", "41", "-61", "-62"]}
  options: {nan_policy: raise}
  expect: {values: ["-62", "-61.5", "-61", "-56.5", "-56", "-52.5", "-52", "-51", "-47", "-46.5", "-46", "-43", "-41", "-40.5", "-40", "-37", "-36.5", "-36", "-35", "-31", "-31", "-31", "-30.5", "-30", "-27", "-25", "-25", "-24.5", "-24", "-21", "-21", "-20.5", "-20", "-19", "-19", "-15", "-15", "-15", "-15", "-14.5", "-14", "-11", "-11", "-10.5", "-10", "-9", "-9", "-9", "-5", "-5", "-5", "-5", "-4.5", "-4", "-3", "-1", "1", "1", "1", "1", "1", "5", "5", "5", "7", "7", "11", "11", "11", "11", "13", "15", "17", "17", "17", "21", "21", "21", "23", "27", "27", "27", "31", "33", "33", "37", "37", "41", "43", "47", "53"]}
  witness: brute-force
- id: grid/walsh-averages/size=13/tied
  procedure: walsh_averages
  inputs: {x: ["-3", "3", "-1", "-5", "1", "-3", "5", "1", "-5", "-5", "-5", "-5", "-5"]}
  options: {nan_policy: raise}
  expect: {values: ["-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "1", "1", "1", "1", "1", "2", "2", "2", "3", "3", "3", "4", "5"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=19/untied
  procedure: walsh_averages
  inputs: {x: {join: [{range: ["35", "51"], multiply: "60", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {nan_policy: raise}
  expect: {values: ["-79", "-71", "-65", "-63", "-63", "-57", "-57", "-55", "-55", "-51", "-49", "-49", "-49", "-47", "-47", "-43", "-41", "-41", "-41", "-41", "-39", "-35", "-35", "-35", "-33", "-33", "-33", "-33", "-31", "-27", "-27", "-27", "-27", "-25", "-25", "-25", "-25", "-21", "-19", "-19", "-19", "-19", "-19", "-19", "-17", "-17", "-17", "-13", "-13", "-13", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-9", "-9", "-5", "-5", "-5", "-5", "-5", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-1", "1", "3", "3", "3", "3", "3", "3", "3", "3.5", "5", "5", "5", "5", "5", "9", "9", "9", "11", "11", "11", "11", "11", "11", "11", "11", "11.5", "13", "13", "13", "13", "17", "17", "17", "17", "17.5", "19", "19", "19", "19", "19", "19", "19", "19.5", "21", "21", "25", "25", "25", "25", "25", "25.5", "27", "27", "27", "27", "27", "27.5", "29", "31", "33", "33", "33", "33", "33", "33.5", "35", "35", "35", "39", "39", "41", "41", "41", "41", "41", "41", "41.5", "43", "43", "47", "47", "47", "47.5", "49", "49", "49", "49", "49.5", "51", "53", "55", "55", "55", "55.5", "57", "57", "57", "57.5", "61", "63", "63", "63", "63.5", "65", "69", "69", "69.5", "71", "71", "71.5", "73", "77", "77.5", "79", "79.5", "85", "85.5", "86"]}
  witness: brute-force
- id: grid/walsh-averages/size=19/tied
  procedure: walsh_averages
  inputs: {x: {join: [{join: [{range: ["63", "77"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {nan_policy: raise}
  expect: {values: ["-8", "-8", "-8", "-7", "-7", "-6", "-6", "-6", "-6", "-6", "-5", "-5", "-5", "-5", "-5", "-5", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=28/untied
  procedure: walsh_averages
  inputs: {x: {join: [{range: ["91", "115"], multiply: "72", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {nan_policy: raise}
  expect: {values: ["-123", "-122.5", "-122", "-122", "-121.5", "-121", "-115", "-114.5", "-114", "-111", "-110.5", "-110", "-109", "-108.5", "-108", "-107", "-105", "-104.5", "-104", "-103", "-101", "-99", "-99", "-98.5", "-98", "-97", "-97", "-95", "-95", "-94.5", "-94", "-93", "-91", "-91", "-89", "-88.5", "-88", "-87", "-87", "-87", "-85", "-85", "-84.5", "-84", "-83", "-81", "-81", "-81", "-79", "-78.5", "-78", "-77", "-77", "-77", "-75", "-75", "-75", "-74.5", "-74", "-73", "-71", "-71", "-71", "-71", "-69", "-68.5", "-68", "-67", "-67", "-67", "-67", "-65", "-65", "-63", "-63", "-62.5", "-62", "-61", "-61", "-61", "-61", "-61", "-59", "-58.5", "-58", "-57", "-57", "-57", "-55", "-55", "-55", "-55", "-53", "-52.5", "-52", "-51", "-51", "-51", "-51", "-51", "-51", "-49", "-49", "-48.5", "-48", "-47", "-47", "-47", "-45", "-45", "-45", "-45", "-45", "-43", "-42.5", "-42", "-41", "-41", "-41", "-41", "-41", "-41", "-39", "-39", "-39", "-38.5", "-38", "-37", "-37", "-35", "-35", "-35", "-35", "-35", "-35", "-35", "-33", "-32.5", "-32", "-31", "-31", "-31", "-31", "-31", "-31", "-29", "-29", "-29", "-29", "-28.5", "-28", "-27", "-27", "-27", "-26.5", "-26", "-25", "-25", "-25", "-25", "-25", "-25", "-25", "-25", "-23", "-22.5", "-22", "-21", "-21", "-21", "-21", "-21", "-21", "-19", "-19", "-19", "-19", "-19", "-17", "-17", "-16.5", "-16", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-13", "-13", "-12.5", "-12", "-11", "-11", "-11", "-11", "-11", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-7", "-6.5", "-6", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-3", "-3", "-3", "-3", "-2.5", "-2", "-1", "-1", "-1", "-1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "7", "7", "7", "7", "9", "9", "9", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "15", "15", "15", "15", "15", "15", "15", "17", "17", "17", "17", "17", "19", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "25", "25", "25", "25", "25", "25", "27", "27", "27", "27", "27", "31", "31", "31", "31", "31", "31", "31", "31", "31", "33", "35", "35", "35", "35", "37", "37", "37", "37", "37", "37", "41", "41", "41", "41", "41", "41", "41", "43", "43", "45", "45", "45", "47", "47", "47", "47", "47", "47", "51", "51", "51", "51", "51", "53", "53", "53", "55", "57", "57", "57", "57", "57", "57", "57", "61", "61", "61", "61", "63", "63", "63", "65", "67", "67", "67", "67", "67", "67", "69", "71", "71", "71", "73", "73", "73", "77", "77", "77", "77", "77", "79", "81", "81", "83", "83", "83", "87", "87", "87", "89", "89", "91", "93", "93", "93", "97", "97", "99", "103", "103", "107", "109", "113", "117"]}
  witness: brute-force
- id: grid/walsh-averages/size=28/tied
  procedure: walsh_averages
  inputs: {x: {join: [{join: [{range: ["83", "105"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  expect: {values: ["-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-12", "-12", "-12", "-12", "-12", "-12", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "8", "8", "8", "8", "8", "8", "8", "8", "9", "9", "9", "9", "9", "9", "9", "10", "10", "10", "10", "11", "11", "11", "11", "11", "11", "11", "12", "12", "12", "12", "13", "13", "13"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=41/untied
  procedure: walsh_averages
  inputs: {x: {join: [{range: ["17", "53"], multiply: "76", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {nan_policy: raise}
  expect: {values: ["-159", "-155", "-151", "-149", "-145", "-145", "-141", "-141", "-139", "-139", "-137", "-135", "-135", "-135", "-131", "-131", "-131", "-131", "-129", "-127", "-127", "-125", "-125", "-125", "-123", "-121", "-121", "-121", "-121", "-121", "-119", "-117", "-117", "-117", "-117", "-115", "-115", "-113", "-113", "-111", "-111", "-111", "-111", "-111", "-107", "-107", "-107", "-107", "-107", "-107", "-105", "-103", "-103", "-103", "-103", "-103", "-101", "-101", "-101", "-99", "-99", "-97", "-97", "-97", "-97", "-97", "-97", "-93", "-93", "-93", "-93", "-93", "-93", "-93", "-91", "-91", "-89", "-89", "-89", "-89", "-87", "-87", "-87", "-87", "-87", "-85", "-83", "-83", "-83", "-83", "-83", "-83", "-83", "-83", "-83", "-79", "-79", "-79", "-79", "-79", "-79", "-79", "-77", "-77", "-77", "-75", "-75", "-75", "-75", "-73", "-73", "-73", "-73", "-73", "-73", "-73", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-67", "-65", "-65", "-65", "-65", "-65", "-65", "-65", "-63", "-63", "-63", "-63", "-63", "-61", "-61", "-61", "-59", "-59", "-59", "-59", "-59", "-59", "-59", "-59", "-59", "-55", "-55", "-55", "-55", "-55", "-55", "-55", "-55", "-55", "-55", "-55", "-53", "-53", "-51", "-51", "-51", "-51", "-51", "-51", "-49", "-49", "-49", "-49", "-49", "-49", "-49", "-47", "-47", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-41", "-41", "-41", "-41", "-41", "-41", "-41", "-41", "-41", "-41", "-39", "-39", "-39", "-39", "-37", "-37", "-37", "-37", "-37", "-35", "-35", "-35", "-35", "-35", "-35", "-35", "-35", "-35", "-35", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-31", "-29", "-27", "-27", "-27", "-27", "-27", "-27", "-27", "-27", "-27", "-27", "-25", "-25", "-25", "-25", "-25", "-25", "-23", "-23", "-23", "-23", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-15", "-15", "-15", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-9", "-9", "-9", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-1", "-1", "-1", "-1", "-1", "1", "1", "1", "1", "1", "1", "1", "1", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "5", "5", "5.5", "6", "6.5", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "9", "9", "9.5", "10", "10.5", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "13", "13", "13", "13", "13", "13", "13", "13", "15", "15", "15", "15", "15", "15", "15.5", "16", "16.5", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "19", "19.5", "20", "20.5", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "21", "23", "23", "23", "23", "23.5", "24", "24.5", "25", "25", "25", "25", "25", "25", "25", "25", "25", "25.5", "26", "26.5", "27", "27", "27", "27", "27", "27", "27", "27", "29", "29", "29", "29", "29.5", "30", "30.5", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "33", "33.5", "34", "34.5", "35", "35", "35", "35", "35", "35", "35", "35", "35", "35", "35", "37", "37", "37", "37", "39", "39", "39", "39", "39", "39", "39", "39.5", "40", "40.5", "41", "41", "41", "41", "41", "41", "41", "41", "41", "43", "43", "43.5", "44", "44.5", "45", "45", "45", "45", "45", "45", "45", "45", "45", "45", "45", "45", "45", "47", "47.5", "48", "48.5", "49", "49", "49", "49", "49", "49", "49", "49", "49", "51", "51", "51", "51", "51", "53", "53", "53", "53", "53", "53.5", "54", "54.5", "55", "55", "55", "55", "55", "55", "55", "55", "55", "57", "57.5", "58", "58.5", "59", "59", "59", "59", "59", "59", "59", "59", "59", "59", "59", "61", "61", "61", "61.5", "62", "62.5", "63", "63", "63", "63", "63", "63", "65", "65", "65", "65", "65", "65", "67", "67", "67", "67.5", "68", "68.5", "69", "69", "69", "69", "69", "69", "69", "69", "69", "69", "71", "71.5", "72", "72.5", "73", "73", "73", "73", "73", "73", "73", "73", "75", "75", "75", "77", "77", "77", "77", "77", "77", "77.5", "78", "78.5", "79", "79", "79", "79", "79", "79", "81", "81", "81.5", "82", "82.5", "83", "83", "83", "83", "83", "83", "83", "83", "83", "85", "85.5", "86", "86.5", "87", "87", "87", "87", "87", "87", "89", "89", "89", "89", "91", "91", "91", "91", "91.5", "92", "92.5", "93", "93", "93", "93", "93", "93", "95", "95.5", "96", "96.5", "97", "97", "97", "97", "97", "97", "97", "97", "99", "99", "99.5", "100", "100.5", "101", "101", "101", "101", "103", "103", "103", "103", "105", "105", "105", "105.5", "106", "106.5", "107", "107", "107", "107", "107", "107", "109", "109.5", "110", "110.5", "111", "111", "111", "111", "111", "113", "113", "115", "115", "115", "115", "115.5", "116", "116.5", "117", "117", "117", "117", "119", "119", "119.5", "120", "120.5", "121", "121", "121", "121", "121", "123", "123.5", "124", "124.5", "125", "125", "125", "125", "127", "127", "129", "129", "129", "129.5", "130", "130.5", "131", "131", "131", "133", "133", "133.5", "134", "134.5", "135", "135", "135", "135", "137", "137", "137.5", "138", "138.5", "139", "139", "141", "141", "143", "143", "143.5", "144", "144.5", "145", "145", "145", "147", "147.5", "148", "148.5", "149", "149", "151", "151", "151.5", "152", "152.5", "153", "153", "153.5", "154", "154.5", "155", "157", "157.5", "158", "158.5", "159", "161", "161.5", "162", "162.5", "165", "167", "167.5", "168", "168.5", "169", "169.5", "170", "170", "170.5", "170.5", "171", "171", "171.5", "172"]}
  witness: brute-force
- id: grid/walsh-averages/size=41/tied
  procedure: walsh_averages
  inputs: {x: {join: [{join: [{range: ["14", "48"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  expect: {values: ["-19", "-19", "-19", "-18", "-18", "-18", "-18", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-15", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-11", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-7", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "3", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "5", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "9", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "13", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "17", "18", "18", "18", "18", "18", "18", "18", "18", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19", "19"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/size=7/small-unit
  procedure: walsh_averages
  inputs: {x: {join: [{join: [{range: ["74", "79"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {values: ["-27/1180591620717411303424", "-21/1180591620717411303424", "-17/1180591620717411303424", "-15/1180591620717411303424", "-11/1180591620717411303424", "-7/1180591620717411303424", "-7/1180591620717411303424", "-3/1180591620717411303424", "-1/1180591620717411303424", "3/1180591620717411303424", "3/1180591620717411303424", "3/1180591620717411303424", "5/1180591620717411303424", "7/1180591620717411303424", "9/1180591620717411303424", "11/1180591620717411303424", "13/1180591620717411303424", "13/1180591620717411303424", "15/1180591620717411303424", "17/1180591620717411303424", "21/1180591620717411303424", "23/1180591620717411303424", "25/1180591620717411303424", "27/1180591620717411303424", "29/1180591620717411303424", "33/1180591620717411303424", "35/1180591620717411303424", "37/1180591620717411303424"]}
  trap: scale
  witness: brute-force
- id: grid/walsh-averages/size=7/large-unit
  procedure: walsh_averages
  inputs: {x: {join: [{join: [{range: ["87", "92"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  expect: {values: ["-31875973759370105192448", "-24792424035065637371904", "-17708874310761169551360", "-15347691069326346944512", "-8264141345021879123968", "-8264141345021879123968", "-1180591620717411303424", "-1180591620717411303424", "1180591620717411303424", "1180591620717411303424", "5902958103587056517120", "5902958103587056517120", "8264141345021879123968", "8264141345021879123968", "12986507827891524337664", "15347691069326346944512", "15347691069326346944512", "17708874310761169551360", "22431240793630814765056", "22431240793630814765056", "24792424035065637371904", "29514790517935282585600", "29514790517935282585600", "31875973759370105192448", "34237157000804927799296", "36598340242239750406144", "38959523483674573012992", "43681889966544218226688"]}
  trap: scale
  witness: brute-force
- id: grid/walsh-averages/size=7/offset
  procedure: walsh_averages
  inputs: {x: ["131089", "131045", "131069", "131093", "131049", "131073", "131109"]}
  options: {nan_policy: raise}
  expect: {values: ["131045", "131047", "131049", "131057", "131059", "131059", "131061", "131067", "131069", "131069", "131069", "131071", "131071", "131073", "131077", "131079", "131079", "131081", "131081", "131083", "131089", "131089", "131091", "131091", "131093", "131099", "131101", "131109"]}
  trap: scale
  witness: brute-force
- id: grid/walsh-averages/size=7/missing/nan_policy=omit
  procedure: walsh_averages
  inputs: {x: ["NaN", "1", "-27", "13", "-15", "25", "-3", "37", "0.5"]}
  options: {nan_policy: omit}
  expect: {values: ["-27", "-21", "-15", "-15", "-13.25", "-13", "-9", "-7.25", "-7", "-7", "-3", "-1.25", "-1", "-1", "-1", "0.5", "0.75", "1", "5", "5", "5", "6.75", "7", "11", "11", "12.75", "13", "13", "17", "18.75", "19", "19", "25", "25", "31", "37"]}
  trap: missing-values
  witness: brute-force
- id: grid/pairwise-differences/size=4/untied
  procedure: pairwise_differences
  inputs: {x: ["-3", "-25"], y: ["2", "-10"]}
  options: {nan_policy: raise}
  expect: {values: ["-27", "-15", "-5", "7"]}
  witness: brute-force
- id: grid/pairwise-differences/size=4/tied
  procedure: pairwise_differences
  inputs: {x: ["-1", "-1"], y: ["1", "-1"]}
  options: {nan_policy: raise}
  expect: {values: ["-2", "-2", "0", "0"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=6/untied
  procedure: pairwise_differences
  inputs: {x: ["1", "13", "-19", "25"], y: ["2", "-18"]}
  options: {nan_policy: raise}
  expect: {values: ["-21", "-1", "-1", "11", "19", "23", "31", "43"]}
  witness: brute-force
- id: grid/pairwise-differences/size=6/tied
  procedure: pairwise_differences
  inputs: {x: ["2", "2"], y: ["2", "-2", "0", "-2"]}
  options: {nan_policy: raise}
  expect: {values: ["0", "0", "2", "2", "4", "4", "4", "4"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=9/untied
  procedure: pairwise_differences
  inputs: {x: ["1", "-19", "13", "-7", "-29", "-30"], y: ["6", "22", "-14"]}
  options: {nan_policy: raise}
  expect: {values: ["-52", "-51", "-41", "-36", "-35", "-29", "-25", "-21", "-16", "-15", "-13", "-9", "-5", "-5", "7", "7", "15", "27"]}
  witness: brute-force
- id: grid/pairwise-differences/size=9/tied
  procedure: pairwise_differences
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "-3", "-1", "-1", "-1", "1"]}
  options: {nan_policy: raise}
  expect: {values: ["-4", "-4", "-4", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "0", "0", "0", "0", "0", "0"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=13/untied
  procedure: pairwise_differences
  inputs: {x: ["-3", "21", "-23", "1", "25", "-19", "37", "38"], y: ["22", "-22", "2", "26", "-18"]}
  options: {nan_policy: raise}
  expect: {values: ["-49", "-45", "-45", "-41", "-29", "-25", "-25", "-25", "-21", "-21", "-5", "-5", "-5", "-1", "-1", "-1", "-1", "-1", "3", "3", "11", "12", "15", "15", "16", "19", "19", "19", "23", "23", "35", "36", "39", "43", "43", "47", "55", "56", "59", "60"]}
  witness: brute-force
- id: grid/pairwise-differences/size=13/tied
  procedure: pairwise_differences
  inputs: {x: ["1", "5", "5", "5", "5"], y: ["-1", "1", "3", "-5", "-3", "1", "3", "-5"]}
  options: {nan_policy: raise}
  expect: {values: ["-2", "-2", "0", "0", "2", "2", "2", "2", "2", "2", "2", "2", "2", "4", "4", "4", "4", "4", "4", "4", "4", "4", "6", "6", "6", "6", "6", "6", "8", "8", "8", "8", "10", "10", "10", "10", "10", "10", "10", "10"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=19/untied
  procedure: pairwise_differences
  inputs: {x: ["21", "57", "-23", "13", "49", "-31", "5", "41", "-39", "-3", "-61", "-62"], y: ["-10", "58", "10", "-38", "30", "-18", "50"]}
  options: {nan_policy: raise}
  expect: {values: ["-120", "-119", "-112", "-111", "-97", "-92", "-91", "-89", "-89", "-81", "-81", "-73", "-72", "-71", "-69", "-61", "-61", "-53", "-53", "-53", "-52", "-51", "-49", "-45", "-45", "-44", "-43", "-41", "-37", "-37", "-33", "-33", "-29", "-29", "-25", "-24", "-23", "-21", "-21", "-17", "-17", "-13", "-13", "-13", "-9", "-9", "-9", "-5", "-5", "-1", "-1", "-1", "3", "7", "7", "7", "11", "11", "15", "15", "15", "19", "23", "23", "27", "31", "31", "31", "35", "39", "39", "43", "47", "51", "51", "59", "59", "59", "67", "67", "75", "79", "87", "95"]}
  witness: brute-force
- id: grid/pairwise-differences/size=19/tied
  procedure: pairwise_differences
  inputs: {x: ["1", "-5", "-5", "-7", "-7", "-7", "-7"], y: ["-1", "-5", "7", "3", "-1", "1", "-3", "-7", "5", "1", "3", "-1"]}
  options: {nan_policy: raise}
  expect: {values: ["-14", "-14", "-14", "-14", "-12", "-12", "-12", "-12", "-12", "-12", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "0", "0", "0", "0", "0", "0", "0", "0", "2", "2", "2", "2", "2", "4", "6", "8"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=28/untied
  procedure: pairwise_differences
  inputs: {x: {join: [{range: ["50", "63"], multiply: "56", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["30", "-58", "2", "62", "-26", "34", "-54", "6", "66", "-22", "38"]}
  options: {nan_policy: raise}
  expect: {values: ["-129", "-125", "-125", "-121", "-109", "-105", "-101", "-97", "-97", "-93", "-93", "-93", "-89", "-89", "-89", "-85", "-81", "-77", "-73", "-73", "-69", "-69", "-69", "-65", "-65", "-65", "-65", "-61", "-61", "-61", "-57", "-57", "-53", "-53", "-49", "-49", "-45", "-45", "-41", "-41", "-41", "-37", "-37", "-37", "-37", "-37", "-33", "-33", "-33", "-33", "-33", "-29", "-29", "-29", "-25", "-25", "-21", "-21", "-17", "-17", "-17", "-13", "-13", "-13", "-9", "-9", "-9", "-9", "-9", "-5", "-5", "-5", "-5", "-5", "-5", "-1", "-1", "-1", "-1", "-1", "-1", "3", "3", "3", "3", "7", "7", "11", "11", "11", "11", "12", "13", "15", "15", "15", "15", "15", "16", "17", "19", "19", "19", "19", "23", "23", "23", "27", "27", "27", "27", "31", "31", "31", "31", "31", "35", "35", "35", "35", "39", "39", "39", "40", "41", "43", "43", "44", "45", "47", "47", "47", "47", "48", "49", "51", "51", "51", "51", "55", "55", "55", "59", "59", "63", "63", "67", "67", "71", "71", "71", "72", "73", "75", "75", "75", "76", "77", "79", "83", "87", "87", "87", "91", "91", "91", "95", "99", "100", "101", "103", "103", "104", "105", "107", "107", "111", "119", "123", "123", "127", "131", "132", "133", "135", "136", "137"]}
  witness: brute-force
- id: grid/pairwise-differences/size=28/tied
  procedure: pairwise_differences
  inputs: {x: ["-11", "-3", "-5", "-7", "1", "-1", "13", "13", "13", "13", "13"], y: {join: [{range: ["26", "42"], multiply: "14", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {nan_policy: raise}
  expect: {values: ["-24", "-24", "-20", "-20", "-18", "-18", "-16", "-16", "-16", "-16", "-14", "-14", "-14", "-14", "-14", "-12", "-12", "-12", "-12", "-10", "-10", "-10", "-10", "-10", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "4", "4", "4", "4", "4", "4", "4", "6", "6", "6", "6", "6", "6", "6", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "12", "12", "12", "14", "14", "14", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "20", "20", "20", "20", "20", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=41/untied
  procedure: pairwise_differences
  inputs: {x: {join: [{range: ["4", "24"], multiply: "128", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["5", "20"], multiply: "76", modulo: "212", add: "-102"}}
  options: {nan_policy: raise}
  expect: {values: ["-210", "-209", "-208", "-207", "-197", "-194", "-193", "-193", "-192", "-191", "-189", "-185", "-182", "-181", "-181", "-180", "-179", "-178", "-177", "-177", "-176", "-175", "-173", "-169", "-169", "-166", "-165", "-165", "-165", "-164", "-163", "-161", "-161", "-157", "-157", "-153", "-153", "-153", "-150", "-149", "-149", "-149", "-148", "-147", "-145", "-145", "-141", "-141", "-137", "-137", "-134", "-133", "-133", "-133", "-132", "-131", "-129", "-129", "-125", "-125", "-125", "-121", "-121", "-121", "-118", "-117", "-117", "-117", "-117", "-116", "-115", "-113", "-113", "-113", "-113", "-109", "-109", "-109", "-109", "-106", "-105", "-105", "-105", "-105", "-104", "-103", "-101", "-101", "-101", "-97", "-97", "-97", "-97", "-93", "-93", "-93", "-93", "-90", "-89", "-89", "-89", "-89", "-88", "-87", "-85", "-85", "-85", "-85", "-81", "-81", "-81", "-81", "-81", "-77", "-77", "-77", "-77", "-74", "-73", "-73", "-73", "-73", "-73", "-72", "-71", "-69", "-69", "-69", "-69", "-69", "-69", "-65", "-65", "-65", "-65", "-65", "-61", "-61", "-61", "-61", "-58", "-57", "-57", "-57", "-57", "-57", "-56", "-55", "-53", "-53", "-53", "-53", "-53", "-49", "-49", "-49", "-49", "-49", "-46", "-45", "-45", "-45", "-45", "-45", "-44", "-43", "-42", "-41", "-41", "-41", "-41", "-41", "-41", "-40", "-39", "-37", "-37", "-37", "-37", "-37", "-37", "-33", "-33", "-33", "-33", "-33", "-33", "-30", "-29", "-29", "-29", "-29", "-29", "-29", "-29", "-28", "-27", "-25", "-25", "-25", "-25", "-25", "-25", "-25", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-17", "-17", "-17", "-17", "-17", "-17", "-14", "-13", "-13", "-13", "-13", "-13", "-13", "-12", "-11", "-9", "-9", "-9", "-9", "-9", "-9", "-5", "-5", "-5", "-5", "-5", "-5", "-1", "-1", "-1", "-1", "-1", "3", "3", "3", "3", "3", "3", "7", "7", "7", "7", "7", "7", "7", "11", "11", "11", "11", "11", "11", "11", "15", "15", "15", "15", "15", "15", "19", "19", "19", "19", "19", "19", "23", "23", "23", "23", "23", "23", "27", "27", "27", "27", "27", "31", "31", "31", "31", "35", "35", "35", "35", "35", "39", "39", "39", "39", "39", "43", "43", "43", "43", "47", "47", "47", "47", "51", "51", "51", "51", "51", "55", "55", "55", "55", "55", "55", "59", "59", "59", "59", "63", "63", "63", "63", "67", "67", "67", "67", "67", "71", "71", "71", "71", "75", "75", "75", "79", "79", "79", "79", "83", "83", "83", "83", "87", "87", "87", "91", "91", "91", "95", "95", "95", "95", "99", "99", "99", "99", "103", "103", "103", "107", "107", "107", "111", "111", "111", "115", "115", "119", "119", "123", "123", "127", "127", "131", "131", "135", "135", "139", "139", "139", "143", "143", "147", "147", "151", "151", "155", "155", "159", "163", "167", "171", "175", "179", "183"]}
  witness: brute-force
- id: grid/pairwise-differences/size=41/tied
  procedure: pairwise_differences
  inputs: {x: {join: [{join: [{range: ["28", "37"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["29", "53"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {nan_policy: raise}
  expect: {values: ["-34", "-34", "-34", "-34", "-34", "-34", "-32", "-32", "-32", "-32", "-32", "-32", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-28", "-28", "-28", "-28", "-28", "-28", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "14", "14", "14", "14", "14", "14", "14", "16", "16", "16", "16", "16", "16", "18", "18", "18", "18", "18", "18", "20", "20", "20", "20", "20", "20", "22", "22", "22", "22", "22", "24", "24", "24", "24", "24", "26", "26", "26", "26", "26", "26", "28", "28", "28", "28", "28", "28", "30", "30", "30", "30", "30", "32", "32"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=61/untied
  procedure: pairwise_differences
  inputs: {x: {join: [{range: ["38", "70"], multiply: "120", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["39", "62"], multiply: "128", modulo: "316", add: "-154"}}
  options: {nan_policy: raise}
  expect: {values: ["-277", "-269", "-265", "-261", "-257", "-257", "-253", "-249", "-249", "-245", "-245", "-241", "-241", "-237", "-233", "-233", "-233", "-229", "-225", "-225", "-225", "-221", "-221", "-217", "-217", "-217", "-213", "-213", "-213", "-209", "-209", "-209", "-205", "-205", "-205", "-201", "-201", "-201", "-201", "-197", "-197", "-197", "-197", "-193", "-193", "-193", "-189", "-189", "-189", "-189", "-189", "-185", "-185", "-185", "-181", "-181", "-181", "-181", "-181", "-177", "-177", "-173", "-173", "-173", "-173", "-173", "-169", "-169", "-169", "-165", "-165", "-165", "-165", "-165", "-161", "-161", "-161", "-157", "-157", "-157", "-157", "-157", "-153", "-153", "-153", "-153", "-149", "-149", "-149", "-149", "-149", "-149", "-145", "-145", "-145", "-145", "-141", "-141", "-141", "-141", "-141", "-141", "-137", "-137", "-137", "-137", "-137", "-137", "-133", "-133", "-133", "-133", "-133", "-129", "-129", "-129", "-129", "-129", "-129", "-129", "-125", "-125", "-125", "-125", "-125", "-121", "-121", "-121", "-121", "-121", "-121", "-121", "-117", "-117", "-117", "-117", "-113", "-113", "-113", "-113", "-113", "-113", "-113", "-109", "-109", "-109", "-109", "-105", "-105", "-105", "-105", "-105", "-105", "-105", "-101", "-101", "-101", "-101", "-97", "-97", "-97", "-97", "-97", "-97", "-97", "-93", "-93", "-93", "-93", "-93", "-93", "-89", "-89", "-89", "-89", "-89", "-89", "-89", "-89", "-85", "-85", "-85", "-85", "-85", "-85", "-81", "-81", "-81", "-81", "-81", "-81", "-81", "-81", "-77", "-77", "-77", "-77", "-77", "-77", "-77", "-77", "-73", "-73", "-73", "-73", "-73", "-73", "-73", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-69", "-65", "-65", "-65", "-65", "-65", "-65", "-61", "-61", "-61", "-61", "-61", "-61", "-61", "-61", "-61", "-57", "-57", "-57", "-57", "-57", "-57", "-53", "-53", "-53", "-53", "-53", "-53", "-53", "-53", "-53", "-49", "-49", "-49", "-49", "-49", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-45", "-41", "-41", "-41", "-41", "-41", "-37", "-37", "-37", "-37", "-37", "-37", "-37", "-37", "-37", "-37", "-33", "-33", "-33", "-33", "-33", "-33", "-33", "-29", "-29", "-29", "-29", "-29", "-29", "-29", "-29", "-29", "-29", "-25", "-25", "-25", "-25", "-25", "-25", "-25", "-25", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-21", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-17", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-13", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-9", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "3", "3", "3", "3", "3", "3", "3", "3", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "7", "11", "11", "11", "11", "11", "11", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "15", "19", "19", "19", "19", "19", "19", "23", "23", "23", "23", "23", "23", "23", "23", "23", "23", "23", "23", "27", "27", "27", "27", "27", "27", "27", "27", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "31", "32", "33", "34", "35", "35", "35", "35", "35", "35", "35", "35", "35", "39", "39", "39", "39", "39", "39", "39", "39", "39", "39", "39", "39", "40", "41", "42", "43", "43", "43", "43", "43", "43", "43", "43", "43", "43", "47", "47", "47", "47", "47", "47", "47", "47", "47", "47", "47", "48", "49", "50", "51", "51", "51", "51", "51", "51", "51", "51", "51", "51", "55", "55", "55", "55", "55", "55", "55", "55", "55", "56", "57", "58", "59", "59", "59", "59", "59", "59", "59", "59", "59", "59", "63", "63", "63", "63", "63", "63", "63", "63", "64", "65", "66", "67", "67", "67", "67", "67", "67", "67", "67", "67", "67", "71", "71", "71", "71", "71", "75", "75", "75", "75", "75", "75", "75", "75", "75", "75", "79", "79", "79", "79", "79", "83", "83", "83", "83", "83", "83", "83", "83", "83", "87", "87", "87", "87", "87", "87", "91", "91", "91", "91", "91", "91", "91", "91", "91", "91", "92", "93", "94", "95", "95", "95", "95", "95", "95", "99", "99", "99", "99", "99", "99", "99", "99", "99", "99", "100", "101", "102", "103", "103", "103", "103", "103", "103", "103", "107", "107", "107", "107", "107", "107", "107", "107", "107", "108", "109", "110", "111", "111", "111", "111", "111", "111", "111", "111", "115", "115", "115", "115", "115", "115", "115", "116", "117", "118", "119", "119", "119", "119", "119", "119", "119", "119", "123", "123", "123", "123", "123", "123", "123", "124", "125", "126", "127", "127", "127", "127", "127", "127", "127", "131", "131", "131", "131", "135", "135", "135", "135", "135", "135", "135", "139", "139", "139", "139", "143", "143", "143", "143", "143", "143", "143", "147", "147", "147", "147", "151", "151", "151", "151", "151", "151", "151", "155", "155", "155", "155", "155", "159", "159", "159", "159", "159", "159", "159", "159", "160", "161", "162", "163", "163", "163", "163", "163", "167", "167", "167", "167", "167", "167", "167", "168", "169", "170", "171", "171", "171", "171", "171", "171", "175", "175", "175", "175", "175", "176", "177", "178", "179", "179", "179", "179", "179", "179", "183", "183", "183", "183", "183", "184", "185", "186", "187", "187", "187", "187", "187", "191", "191", "191", "195", "195", "195", "195", "195", "199", "199", "199", "203", "203", "203", "203", "203", "207", "207", "211", "211", "211", "211", "211", "215", "215", "215", "219", "219", "219", "219", "219", "219", "220", "221", "222", "223", "223", "223", "227", "227", "227", "227", "227", "228", "229", "230", "231", "231", "231", "231", "235", "235", "235", "235", "236", "237", "238", "239", "239", "239", "243", "243", "243", "243", "244", "245", "246", "247", "247", "247", "251", "251", "251", "252", "253", "254", "255", "255", "255", "259", "263", "263", "263", "267", "271", "271", "275", "275", "279", "279", "279", "280", "281", "282", "283", "287", "287", "287", "288", "289", "290", "291", "295", "295", "296", "297", "298", "299", "303", "304", "305", "306", "307", "311", "312", "313", "314"]}
  witness: brute-force
- id: grid/pairwise-differences/size=61/tied
  procedure: pairwise_differences
  inputs: {x: {join: [{join: [{range: ["24", "39"], multiply: "28", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["25", "61"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {nan_policy: raise}
  expect: {values: ["-58", "-58", "-54", "-54", "-52", "-52", "-50", "-50", "-48", "-48", "-48", "-48", "-46", "-46", "-44", "-44", "-44", "-44", "-42", "-42", "-42", "-42", "-42", "-42", "-42", "-42", "-40", "-40", "-40", "-40", "-38", "-38", "-38", "-38", "-38", "-38", "-38", "-38", "-36", "-36", "-36", "-36", "-36", "-36", "-36", "-36", "-36", "-34", "-34", "-34", "-34", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-32", "-30", "-30", "-30", "-30", "-30", "-30", "-30", "-28", "-28", "-28", "-28", "-28", "-28", "-28", "-28", "-28", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-26", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-24", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-22", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-20", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-18", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-16", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-14", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-12", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-10", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-8", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-6", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-4", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "4", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "6", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "8", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "10", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "12", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "14", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "16", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "18", "20", "20", "20", "20", "20", "20", "20", "20", "20", "20", "20", "20", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "22", "24", "24", "24", "24", "24", "24", "24", "24", "24", "24", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "26", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "28", "30", "30", "30", "30", "30", "30", "30", "30", "30", "30", "30", "30", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "32", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "34", "36", "36", "36", "36", "36", "36", "36", "36", "36", "36", "36", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "38", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "40", "42", "42", "42", "42", "42", "42", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "44", "46", "46", "46", "46", "46", "46", "48", "48", "48", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "50", "52", "52", "52", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "54", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56", "56"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/size=7/small-unit
  procedure: pairwise_differences
  inputs: {x: ["-3/1180591620717411303424", "9/1180591620717411303424", "21/1180591620717411303424", "-11/1180591620717411303424", "25/1180591620717411303424"], y: ["-3/590295810358705651712", "9/590295810358705651712"]}
  options: {nan_policy: raise}
  expect: {values: ["-29/1180591620717411303424", "-21/1180591620717411303424", "-9/1180591620717411303424", "-5/1180591620717411303424", "3/1180591620717411303424", "3/1180591620717411303424", "7/1180591620717411303424", "15/1180591620717411303424", "27/1180591620717411303424", "31/1180591620717411303424"]}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/size=7/large-unit
  procedure: pairwise_differences
  inputs: {x: ["-3541774862152233910272", "24792424035065637371904", "1180591620717411303424", "-22431240793630814765056", "29514790517935282585600"], y: ["2361183241434822606848", "16528282690043758247936"]}
  options: {nan_policy: raise}
  expect: {values: ["-38959523483674573012992", "-24792424035065637371904", "-20070057552195992158208", "-15347691069326346944512", "-5902958103587056517120", "-1180591620717411303424", "8264141345021879123968", "12986507827891524337664", "22431240793630814765056", "27153607276500459978752"]}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/size=7/offset
  procedure: pairwise_differences
  inputs: {x: ["131053", "131081", "131065", "131093", "131097"], y: ["131066", "131078"]}
  options: {nan_policy: raise}
  expect: {values: ["-25", "-13", "-13", "-1", "3", "15", "15", "19", "27", "31"]}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/size=7/missing/nan_policy=omit
  procedure: pairwise_differences
  inputs: {x: ["NaN", "-15", "1", "17", "-11", "25", "0.5"], y: ["0.25", "22", "10", "NaN"]}
  options: {nan_policy: omit}
  expect: {values: ["-37", "-33", "-25", "-21.5", "-21", "-21", "-15.25", "-11.25", "-9.5", "-9", "-5", "0.25", "0.75", "3", "7", "15", "16.75", "24.75"]}
  trap: missing-values
  witness: brute-force
