schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/ecdf/size=1/untied
  procedure: ecdf
  inputs: {x: ["-25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "1", "1", "1", "1"], n: "1"}
  witness: brute-force
- id: grid/ecdf/size=2/untied
  procedure: ecdf
  inputs: {x: ["-3", "25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "0", "0.5", "0.5", "1"], n: "2"}
  witness: brute-force
- id: grid/ecdf/size=3/untied
  procedure: ecdf
  inputs: {x: ["-11", "1", "-25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "1/3", "2/3", "1", "1"], n: "3"}
  witness: brute-force
- id: grid/ecdf/size=4/untied
  procedure: ecdf
  inputs: {x: ["-19", "-3", "13", "25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "0.25", "0.5", "0.5", "1"], n: "4"}
  witness: brute-force
- id: grid/ecdf/size=4/tied
  procedure: ecdf
  inputs: {x: ["-1", "-1", "1", "1"]}
  options: {nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["0", "0", "0.5", "0.5", "1"], n: "4"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=6/untied
  procedure: ecdf
  inputs: {x: ["25", "5", "-15", "17", "-3", "-29"]}
  options: {nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["0", "1/6", "1/3", "2/3", "1"], n: "6"}
  witness: brute-force
- id: grid/ecdf/size=6/tied
  procedure: ecdf
  inputs: {x: ["-1", "1", "-1", "-1", "-1", "-1"]}
  options: {nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["0", "0", "5/6", "5/6", "1"], n: "6"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=9/untied
  procedure: ecdf
  inputs: {x: ["-35", "-11", "13", "37", "-15", "9", "33", "41", "42"]}
  options: {nan_policy: raise}
  at: ["-189/4", "-93/4", "-17/4", "51/4", "191/4"]
  expect: {values: ["0", "1/9", "1/3", "4/9", "1"], n: "9"}
  witness: brute-force
- id: grid/ecdf/size=9/tied
  procedure: ecdf
  inputs: {x: ["3", "1", "1", "-1", "-1", "-3", "3", "3", "3"]}
  options: {nan_policy: raise}
  at: ["-17/4", "-9/4", "-1/4", "7/4", "19/4"]
  expect: {values: ["0", "1/9", "1/3", "5/9", "1"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=13/untied
  procedure: ecdf
  inputs: {x: ["13", "-31", "41", "-3", "-47", "25", "-19", "53", "9", "-35", "37", "-61", "-62"]}
  options: {nan_policy: raise}
  at: ["-277/4", "-137/4", "-25/4", "75/4", "279/4"]
  expect: {values: ["0", "4/13", "6/13", "9/13", "1"], n: "13"}
  witness: brute-force
- id: grid/ecdf/size=13/tied
  procedure: ecdf
  inputs: {x: ["-5", "5", "3", "3", "1", "-1", "-1", "-3", "-3", "-5", "-5", "-5", "-5"]}
  options: {nan_policy: raise}
  at: ["-25/4", "-13/4", "-1/4", "7/4", "27/4"]
  expect: {values: ["0", "5/13", "9/13", "10/13", "1"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=19/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["77", "93"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {nan_policy: raise}
  at: ["-381/4", "-189/4", "-33/4", "107/4", "383/4"]
  expect: {values: ["0", "4/19", "8/19", "11/19", "1"], n: "19"}
  witness: brute-force
- id: grid/ecdf/size=19/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["51", "65"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {nan_policy: raise}
  at: ["-37/4", "-17/4", "-1/4", "11/4", "39/4"]
  expect: {values: ["0", "3/19", "6/19", "11/19", "1"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=28/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["10", "34"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-545/4", "-273/4", "-49/4", "151/4", "547/4"]
  expect: {values: ["0", "2/7", "15/28", "0.75", "1"], n: "28"}
  witness: brute-force
- id: grid/ecdf/size=28/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["94", "116"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  at: ["-61/4", "-29/4", "-5/4", "19/4", "63/4"]
  expect: {values: ["0", "5/14", "15/28", "19/28", "1"], n: "28"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=41/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["78", "114"], multiply: "104", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {nan_policy: raise}
  at: ["-761/4", "-381/4", "-69/4", "207/4", "763/4"]
  expect: {values: ["0", "8/41", "17/41", "25/41", "1"], n: "41"}
  witness: brute-force
- id: grid/ecdf/size=41/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["14", "48"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  at: ["-89/4", "-45/4", "-9/4", "23/4", "91/4"]
  expect: {values: ["0", "9/41", "16/41", "24/41", "1"], n: "41"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=61/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["52", "108"], multiply: "116", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-1149/4", "-573/4", "-105/4", "315/4", "1151/4"]
  expect: {values: ["0", "16/61", "30/61", "41/61", "1"], n: "61"}
  witness: brute-force
- id: grid/ecdf/size=61/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["23", "75"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["0", "23/61", "32/61", "41/61", "1"], n: "61"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=91/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["18", "103"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {nan_policy: raise}
  at: ["-1717/4", "-857/4", "-157/4", "467/4", "1719/4"]
  expect: {values: ["0", "17/91", "38/91", "8/13", "1"], n: "91"}
  witness: brute-force
- id: grid/ecdf/size=91/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["12", "93"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {nan_policy: raise}
  at: ["-197/4", "-97/4", "-17/4", "55/4", "199/4"]
  expect: {values: ["0", "24/91", "6/13", "8/13", "1"], n: "91"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=135/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["57", "185"], multiply: "340", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-2425/4", "-1213/4", "-221/4", "663/4", "2427/4"]
  expect: {values: ["0", "4/15", "64/135", "2/3", "1"], n: "135"}
  witness: brute-force
- id: grid/ecdf/size=135/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["51", "174"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {nan_policy: raise}
  at: ["-289/4", "-145/4", "-25/4", "79/4", "291/4"]
  expect: {values: ["0", "43/135", "8/15", "94/135", "1"], n: "135"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=200/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["77", "268"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {nan_policy: raise}
  at: ["-3577/4", "-1789/4", "-325/4", "975/4", "3579/4"]
  expect: {values: ["0", "0.21", "0.43", "0.635", "1"], n: "200"}
  witness: brute-force
- id: grid/ecdf/size=200/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["31", "216"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  at: ["-441/4", "-221/4", "-41/4", "119/4", "443/4"]
  expect: {values: ["0", "0.205", "0.42", "0.605", "1"], n: "200"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=2000/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["17", "1991"], multiply: "3776", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-35333/4", "-17665/4", "-3213/4", "9635/4", "35335/4"]
  expect: {values: ["0", "0.234", "0.4565", "0.6545", "1"], n: "2000"}
  witness: brute-force
- id: grid/ecdf/size=2000/tied
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["65", "2020"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  at: ["-661/4", "-329/4", "-61/4", "179/4", "663/4"]
  expect: {values: ["0", "0.2475", "0.4655", "0.6615", "1"], n: "2000"}
  trap: ties
  witness: brute-force
- id: grid/ecdf/size=20000/untied
  procedure: ecdf
  inputs: {x: {join: [{range: ["58", "19978"], multiply: "61640", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}}
  options: {nan_policy: raise}
  at: ["-352441/4", "-176221/4", "-32041/4", "96119/4", "352443/4"]
  expect: {values: ["0", "0.22385", "0.4482", "0.6476", "1"], n: "20000"}
  witness: brute-force
- id: grid/ecdf/size=7/small-unit
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["21", "26"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  at: ["-165/4722366482869645213696", "-81/4722366482869645213696", "-13/4722366482869645213696", "47/4722366482869645213696", "167/4722366482869645213696"]
  expect: {values: ["0", "1/7", "2/7", "4/7", "1"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/ecdf/size=7/large-unit
  procedure: ecdf
  inputs: {x: {join: [{join: [{range: ["74", "79"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  at: ["-48699404354593216266240", "-23906980319527578894336", "-3836922767331586736128", "13871951543429582815232", "49289700164951921917952"]
  expect: {values: ["0", "1/7", "2/7", "4/7", "1"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/ecdf/size=7/offset
  procedure: ecdf
  inputs: {x: ["131061", "131081", "131101", "131053", "131073", "131093", "131109"]}
  options: {nan_policy: raise}
  at: ["524123/4", "524207/4", "524275/4", "524335/4", "524455/4"]
  expect: {values: ["0", "0", "2/7", "4/7", "1"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/ecdf/size=7/missing/nan_policy=omit
  procedure: ecdf
  inputs: {x: ["NaN", "-23", "25", "5", "-15", "33", "13", "37", "0.5"]}
  options: {nan_policy: omit}
  at: ["-165/4", "-81/4", "-13/4", "47/4", "167/4"]
  expect: {values: ["0", "0.125", "0.25", "0.5", "1"], n: "8", omitted: "1"}
  trap: missing-values
  witness: brute-force
- id: grid/histogram/size=1/untied
  procedure: histogram
  inputs: {x: ["-25"]}
  options: {width: "9", origin: "0", nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "0", "0", "0", "0"], n: "1"}
  witness: brute-force
- id: grid/histogram/size=2/untied
  procedure: histogram
  inputs: {x: ["9", "25"]}
  options: {width: "9", origin: "0", nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "0", "0", "0", "0"], n: "2"}
  witness: brute-force
- id: grid/histogram/size=3/untied
  procedure: histogram
  inputs: {x: ["-19", "-7", "-25"]}
  options: {width: "9", origin: "0", nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "0", "1/27", "0", "0"], n: "3"}
  witness: brute-force
- id: grid/histogram/size=4/untied
  procedure: histogram
  inputs: {x: ["-3", "13", "-15", "25"]}
  options: {width: "9", origin: "1/2", nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0", "1/36", "1/36", "0", "0"], n: "4"}
  witness: brute-force
- id: grid/histogram/size=4/tied
  procedure: histogram
  inputs: {x: ["-1", "1", "1", "1"]}
  options: {width: "1", origin: "0", nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["0", "0", "0.25", "0", "0"], n: "4"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=6/untied
  procedure: histogram
  inputs: {x: ["-3", "-23", "9", "-11", "21", "-29"]}
  options: {width: "10", origin: "0", nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["0", "1/60", "1/60", "1/60", "0"], n: "6"}
  witness: brute-force
- id: grid/histogram/size=6/tied
  procedure: histogram
  inputs: {x: ["-1", "-1", "1", "-1", "-1", "-1"]}
  options: {width: "1", origin: "0", nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["0", "0", "5/6", "0", "0"], n: "6"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=9/untied
  procedure: histogram
  inputs: {x: ["13", "37", "-15", "9", "33", "-19", "5", "41", "42"]}
  options: {width: "15", origin: "0", nan_policy: raise}
  at: ["-189/4", "-93/4", "-17/4", "51/4", "191/4"]
  expect: {values: ["0", "1/135", "1/135", "1/45", "0"], n: "9"}
  witness: brute-force
- id: grid/histogram/size=9/tied
  procedure: histogram
  inputs: {x: ["-3", "3", "-1", "3", "1", "-3", "3", "3", "3"]}
  options: {width: "2", origin: "0", nan_policy: raise}
  at: ["-17/4", "-9/4", "-1/4", "7/4", "19/4"]
  expect: {values: ["0", "1/9", "1/18", "1/18", "0"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=13/untied
  procedure: histogram
  inputs: {x: ["5", "-39", "33", "-11", "-55", "17", "-27", "45", "1", "-43", "29", "-61", "-62"]}
  options: {width: "21", origin: "0", nan_policy: raise}
  at: ["-277/4", "-137/4", "-25/4", "75/4", "279/4"]
  expect: {values: ["0", "2/273", "1/273", "1/91", "0"], n: "13"}
  witness: brute-force
- id: grid/histogram/size=13/tied
  procedure: histogram
  inputs: {x: ["-5", "-5", "-3", "-3", "-3", "-1", "-1", "1", "1", "-5", "-5", "-5", "-5"]}
  options: {width: "2", origin: "1/2", nan_policy: raise}
  at: ["-25/4", "-13/4", "-1/4", "7/4", "27/4"]
  expect: {values: ["0", "3/26", "1/13", "1/13", "0"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=19/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["48", "64"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}}
  options: {width: "29", origin: "1/2", nan_policy: raise}
  at: ["-381/4", "-189/4", "-33/4", "107/4", "383/4"]
  expect: {values: ["0", "3/551", "3/551", "2/551", "0"], n: "19"}
  witness: brute-force
- id: grid/histogram/size=19/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["29", "43"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}}
  options: {width: "3", origin: "0", nan_policy: raise}
  at: ["-37/4", "-17/4", "-1/4", "11/4", "39/4"]
  expect: {values: ["0", "5/57", "0", "4/57", "0"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=28/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["62", "86"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}}
  options: {width: "42", origin: "0", nan_policy: raise}
  at: ["-545/4", "-273/4", "-49/4", "151/4", "547/4"]
  expect: {values: ["0", "1/294", "1/392", "1/196", "0"], n: "28"}
  witness: brute-force
- id: grid/histogram/size=28/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["74", "96"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "5"}]}}
  options: {width: "5", origin: "0", nan_policy: raise}
  at: ["-61/4", "-29/4", "-5/4", "19/4", "63/4"]
  expect: {values: ["0", "1/35", "3/140", "3/140", "0"], n: "28"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=41/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["4", "40"], multiply: "104", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}}
  options: {width: "58", origin: "0", nan_policy: raise}
  at: ["-761/4", "-381/4", "-69/4", "207/4", "763/4"]
  expect: {values: ["0", "7/2378", "3/1189", "4/1189", "0"], n: "41"}
  witness: brute-force
- id: grid/histogram/size=41/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["42", "76"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}}
  options: {width: "7", origin: "0", nan_policy: raise}
  at: ["-89/4", "-45/4", "-9/4", "23/4", "91/4"]
  expect: {values: ["0", "11/287", "3/287", "2/287", "0"], n: "41"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=61/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["37", "93"], multiply: "116", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}}
  options: {width: "87", origin: "0", nan_policy: raise}
  at: ["-1149/4", "-573/4", "-105/4", "315/4", "1151/4"]
  expect: {values: ["0", "3/1769", "10/5307", "10/5307", "0"], n: "61"}
  witness: brute-force
- id: grid/histogram/size=61/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["69", "121"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}}
  options: {width: "10", origin: "1/2", nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["0", "4/305", "2/305", "7/610", "0"], n: "61"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=91/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["2", "87"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}}
  options: {width: "130", origin: "1/2", nan_policy: raise}
  at: ["-1717/4", "-857/4", "-157/4", "467/4", "1719/4"]
  expect: {values: ["0", "3/2366", "1/845", "1/845", "0"], n: "91"}
  witness: brute-force
- id: grid/histogram/size=91/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["44", "125"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}}
  options: {width: "15", origin: "0", nan_policy: raise}
  at: ["-197/4", "-97/4", "-17/4", "55/4", "199/4"]
  expect: {values: ["0", "1/91", "4/455", "2/195", "0"], n: "91"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=135/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["74", "202"], multiply: "792", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}}
  options: {width: "184", origin: "0", nan_policy: raise}
  at: ["-2425/4", "-1213/4", "-221/4", "663/4", "2427/4"]
  expect: {values: ["0", "11/12420", "11/12420", "7/8280", "0"], n: "135"}
  witness: brute-force
- id: grid/histogram/size=135/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["15", "138"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}}
  options: {width: "22", origin: "0", nan_policy: raise}
  at: ["-289/4", "-145/4", "-25/4", "79/4", "291/4"]
  expect: {values: ["0", "1/165", "7/990", "7/990", "0"], n: "135"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=200/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["11", "202"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}}
  options: {width: "271", origin: "0", nan_policy: raise}
  at: ["-3577/4", "-1789/4", "-325/4", "975/4", "3579/4"]
  expect: {values: ["0", "4/6775", "33/54200", "31/54200", "0"], n: "200"}
  witness: brute-force
- id: grid/histogram/size=200/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["13", "198"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}}
  options: {width: "34", origin: "0", nan_policy: raise}
  at: ["-441/4", "-221/4", "-41/4", "119/4", "443/4"]
  expect: {values: ["0", "31/6800", "2/425", "31/6800", "0"], n: "200"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=2000/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["45", "2019"], multiply: "5064", modulo: "16004", add: "-7999"}, {range: ["-8005", "-8029", "-1"]}]}}
  options: {width: "2677", origin: "0", nan_policy: raise}
  at: ["-35333/4", "-17665/4", "-3213/4", "9635/4", "35335/4"]
  expect: {values: ["0", "331/5354000", "41/669250", "331/5354000", "0"], n: "2000"}
  witness: brute-force
- id: grid/histogram/size=2000/tied
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["5", "1960"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "44"}]}}
  options: {width: "50", origin: "1/2", nan_policy: raise}
  at: ["-661/4", "-329/4", "-61/4", "179/4", "663/4"]
  expect: {values: ["0", "0.00334", "0.00327", "0.00332", "0"], n: "2000"}
  trap: ties
  witness: brute-force
- id: grid/histogram/size=20000/untied
  procedure: histogram
  inputs: {x: {join: [{range: ["59", "19979"], multiply: "117152", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}}
  options: {width: "26700", origin: "1/2", nan_policy: raise}
  at: ["-352441/4", "-176221/4", "-32041/4", "96119/4", "352443/4"]
  expect: {values: ["0", "277/44500000", "277/44500000", "3323/534000000", "0"], n: "20000"}
  witness: brute-force
- id: grid/histogram/size=7/small-unit
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["90", "95"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {width: "13/1180591620717411303424", origin: "0", nan_policy: raise}
  at: ["-165/4722366482869645213696", "-81/4722366482869645213696", "-13/4722366482869645213696", "47/4722366482869645213696", "167/4722366482869645213696"]
  expect: {values: ["0", "0", "1180591620717411303424/91", "1180591620717411303424/91", "0"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/histogram/size=7/large-unit
  procedure: histogram
  inputs: {x: {join: [{join: [{range: ["62", "67"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {width: "15347691069326346944512", origin: "0", nan_policy: raise}
  at: ["-48699404354593216266240", "-23906980319527578894336", "-3836922767331586736128", "13871951543429582815232", "49289700164951921917952"]
  expect: {values: ["0", "1/107433837485284428611584", "1/107433837485284428611584", "1/107433837485284428611584", "0"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/histogram/size=7/offset
  procedure: histogram
  inputs: {x: ["131061", "131081", "131101", "131053", "131073", "131093", "131109"]}
  options: {width: "13", origin: "0", nan_policy: raise}
  at: ["524123/4", "524207/4", "524275/4", "524335/4", "524455/4"]
  expect: {values: ["0", "0", "1/91", "1/91", "1/91"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/histogram/size=7/missing/nan_policy=omit
  procedure: histogram
  inputs: {x: ["NaN", "-11", "-31", "17", "-3", "-23", "25", "37", "0.5"]}
  options: {width: "13", origin: "0", nan_policy: omit}
  at: ["-165/4", "-81/4", "-13/4", "47/4", "167/4"]
  expect: {values: ["0", "1/104", "1/52", "1/104", "0"], n: "8", omitted: "1"}
  trap: missing-values
  witness: brute-force
- id: grid/fitted-normal/size=2/untied
  procedure: fitted_normal
  inputs: {x: ["-7", "-25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0.019724523592400627742", "0.031048994284679081037", "0.017487604988301132331", "0.0054963538508280310221", "6.4846659635998015561e-5"], n: "2", mean: "-16", standard_deviation: "12.727922061357855439"}
  witness: closed-form
- id: grid/fitted-normal/size=3/untied
  procedure: fitted_normal
  inputs: {x: ["9", "21", "25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["7.6581915558044988254e-9", "2.2664709090290623082e-5", "0.0022569521763892748029", "0.021361953426038256677", "0.021907999564781308298"], n: "3", mean: "55/3", standard_deviation: "8.3266639978645309411"}
  witness: closed-form
- id: grid/fitted-normal/size=4/untied
  procedure: fitted_normal
  inputs: {x: ["17", "5", "-7", "-25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["0.0079271101698840519516", "0.017958177121720762666", "0.022264619125117527249", "0.018905396876367227681", "0.0048645333675247248942"], n: "4", mean: "-2.5", standard_deviation: "17.916472867168917185"}
  witness: closed-form
- id: grid/fitted-normal/size=4/tied
  procedure: fitted_normal
  inputs: {x: ["1", "1", "-1", "-1"]}
  options: {nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["0.051755888315737729813", "0.19229645343550511497", "0.33749078611893245453", "0.27978968881018866946", "0.020267897078098892441"], n: "4", mean: "0", standard_deviation: "1.1547005383792515290"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=6/untied
  procedure: fitted_normal
  inputs: {x: ["-15", "13", "-11", "17", "-7", "29"]}
  options: {nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["0.0024047092487594811241", "0.011481298266780184102", "0.020483272901382836625", "0.021751538319561141172", "0.0057114278422846483582"], n: "6", mean: "13/3", standard_deviation: "17.783887838902568457"}
  witness: closed-form
- id: grid/fitted-normal/size=6/tied
  procedure: fitted_normal
  inputs: {x: ["0", "2", "2", "-2", "2", "2"]}
  options: {nan_policy: raise}
  at: ["-13/4", "-5/4", "-1/4", "3/4", "15/4"]
  expect: {values: ["0.0094740890949939852733", "0.096543065175478818187", "0.18036619123220387358", "0.23576754077964873103", "0.061778821318347791310"], n: "6", mean: "1", standard_deviation: "1.6733200530681510960"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=9/untied
  procedure: fitted_normal
  inputs: {x: ["-19", "5", "29", "-23", "1", "25", "-27", "-41", "-42"]}
  options: {nan_policy: raise}
  at: ["-189/4", "-93/4", "-17/4", "51/4", "191/4"]
  expect: {values: ["0.0056704953719080867540", "0.013343037644905913343", "0.014679962165239690519", "0.010339678628551798791", "0.0013743532378970680090"], n: "9", mean: "-92/9", standard_deviation: "26.494234173579059019"}
  witness: closed-form
- id: grid/fitted-normal/size=9/tied
  procedure: fitted_normal
  inputs: {x: ["-3", "-1", "-1", "1", "3", "3", "-3", "-3", "-3"]}
  options: {nan_policy: raise}
  at: ["-17/4", "-9/4", "-1/4", "7/4", "19/4"]
  expect: {values: ["0.061670323563750751008", "0.13282655972785423551", "0.15379121551209181237", "0.095722942962325816536", "0.014679588744286453975"], n: "9", mean: "-7/9", standard_deviation: "2.5385910352879694286"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=13/untied
  procedure: fitted_normal
  inputs: {x: ["21", "57", "-23", "13", "49", "-31", "5", "41", "-39", "-3", "33", "61", "62"]}
  options: {nan_policy: raise}
  at: ["-277/4", "-137/4", "-25/4", "75/4", "279/4"]
  expect: {values: ["0.00050205011210184012900", "0.0036392652605112615441", "0.0087595242756355874144", "0.011289331369617737939", "0.0040127629097214031116"], n: "13", mean: "246/13", standard_deviation: "35.337566267975922164"}
  witness: closed-form
- id: grid/fitted-normal/size=13/tied
  procedure: fitted_normal
  inputs: {x: ["1", "1", "3", "3", "3", "3", "3", "5", "5", "5", "5", "5", "5"]}
  options: {nan_policy: raise}
  at: ["-25/4", "-13/4", "-1/4", "7/4", "27/4"]
  expect: {values: ["1.1428318907963726279e-10", "7.7316942395753051974e-6", "0.0096900100596599412448", "0.12283821831095454128", "0.030102800019242154376"], n: "13", mean: "47/13", standard_deviation: "1.5021352323976215192"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=19/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["49", "65"], multiply: "56", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-381/4", "-189/4", "-33/4", "107/4", "383/4"]
  expect: {values: ["0.0020820273672915271880", "0.0060978839533181088149", "0.0077170589669522525248", "0.0058594328358218685453", "0.00088393527188849489887"], n: "19", mean: "-222/19", standard_deviation: "51.581707170467739773"}
  witness: closed-form
- id: grid/fitted-normal/size=19/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["82", "96"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {nan_policy: raise}
  at: ["-33/4", "-17/4", "-1/4", "11/4", "35/4"]
  expect: {values: ["0.027214525620621358208", "0.056689662298305420074", "0.071041237562476528287", "0.060281417704241283878", "0.018412131651391059911"], n: "19", mean: "-9/19", standard_deviation: "5.6111834863029621238"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=28/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["5", "29"], multiply: "172", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {nan_policy: raise}
  at: ["-545/4", "-273/4", "-49/4", "151/4", "547/4"]
  expect: {values: ["0.00081751689479749676889", "0.0031135930150339208244", "0.0050807925773291592295", "0.0049327648957523944776", "0.0012689379799524436703"], n: "28", mean: "263/28", standard_deviation: "75.346281721875096868"}
  witness: closed-form
- id: grid/fitted-normal/size=28/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["87", "109"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  at: ["-61/4", "-29/4", "-5/4", "19/4", "63/4"]
  expect: {values: ["0.0074280837104660689390", "0.025955966958936085008", "0.040515216836328301561", "0.041442991569754243203", "0.014413290045233726449"], n: "28", mean: "29/14", standard_deviation: "9.2292954324744735573"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=41/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["36", "72"], multiply: "212", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-761/4", "-381/4", "-69/4", "207/4", "763/4"]
  expect: {values: ["0.00093861051505888300565", "0.0027274419681278111688", "0.0036807088367630799565", "0.0031118957455996567964", "0.00064579721938122536599"], n: "41", mean: "-461/41", standard_deviation: "108.22055730955299374"}
  witness: closed-form
- id: grid/fitted-normal/size=41/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["74", "108"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  at: ["-89/4", "-45/4", "-9/4", "23/4", "91/4"]
  expect: {values: ["0.0096601557484834570416", "0.024041875833512289854", "0.030232752779212904708", "0.025079855669119370012", "0.0049757520109574118861"], n: "41", mean: "-95/41", standard_deviation: "13.195527697652420718"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=61/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["87", "143"], multiply: "368", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {nan_policy: raise}
  at: ["-1149/4", "-573/4", "-105/4", "315/4", "1151/4"]
  expect: {values: ["0.00037760959562582037452", "0.0014822147743544182857", "0.0024295152764770571672", "0.0023638073431221370241", "0.00059450532357376550660"], n: "61", mean: "1207/61", standard_deviation: "157.32451755888721625"}
  witness: closed-form
- id: grid/fitted-normal/size=61/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["54", "106"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["0.0035374135064517317314", "0.012591276679620118536", "0.019657561998082162451", "0.019796108075276107938", "0.0057772662891684098255"], n: "61", mean: "181/61", standard_deviation: "19.264792769120525111"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=91/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["58", "143"], multiply: "316", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-1717/4", "-857/4", "-157/4", "467/4", "1719/4"]
  expect: {values: ["0.00036968155603082455226", "0.0012059053026690112528", "0.0016961996478544052466", "0.0014369424145576730542", "0.00027078199230395922811"], n: "91", mean: "-1789/91", standard_deviation: "234.37753114628353007"}
  witness: closed-form
- id: grid/fitted-normal/size=91/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["82", "163"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {nan_policy: raise}
  at: ["-193/4", "-97/4", "-17/4", "55/4", "195/4"]
  expect: {values: ["0.0045221833326116705206", "0.011720235887225574027", "0.014475592799319103526", "0.011131403531690194521", "0.0019565625039256634983"], n: "91", mean: "-571/91", standard_deviation: "27.484972028795798352"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=135/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["41", "169"], multiply: "340", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {nan_policy: raise}
  at: ["-2425/4", "-1213/4", "-221/4", "663/4", "2427/4"]
  expect: {values: ["0.00018990257290466019512", "0.00073345044894222978754", "0.0011770881307440939127", "0.0011101501622872577688", "0.00025549060037021674971"], n: "135", mean: "3598/135", standard_deviation: "328.55457572771632209"}
  witness: closed-form
- id: grid/fitted-normal/size=135/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["67", "190"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {nan_policy: raise}
  at: ["-293/4", "-145/4", "-25/4", "83/4", "295/4"]
  expect: {values: ["0.0017153209009493216578", "0.0059788569413372822734", "0.0092543016435293109937", "0.0088249656785155839945", "0.0023875215749839008569"], n: "135", mean: "188/45", standard_deviation: "41.787284123616608838"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=200/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["3", "194"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-3577/4", "-1789/4", "-325/4", "975/4", "3579/4"]
  expect: {values: ["0.00016070730834660488846", "0.00056060842453573606696", "0.00082162936634046338385", "0.00071132747991106156097", "0.00013566035177539293655"], n: "200", mean: "-21.74", standard_deviation: "481.86137458983786056"}
  witness: closed-form
- id: grid/fitted-normal/size=200/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["86", "271"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  at: ["-441/4", "-221/4", "-41/4", "119/4", "443/4"]
  expect: {values: ["0.0015781472488116235811", "0.0047806497664114267911", "0.0065020691843619502139", "0.0054342044937635268599", "0.0010245045077135962950"], n: "200", mean: "-7.09", standard_deviation: "61.274667066583095512"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=2000/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["64", "2038"], multiply: "6164", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {nan_policy: raise}
  at: ["-35333/4", "-17665/4", "-3213/4", "9635/4", "35335/4"]
  expect: {values: ["1.3727232254042662829e-5", "5.3416735971346163170e-5", "8.3665580891844647276e-5", "7.5563981955970787942e-5", "1.4982715787264892316e-5"], n: "2000", mean: "108.68", standard_deviation: "4678.5717727225536418"}
  witness: closed-form
- id: grid/fitted-normal/size=2000/tied
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["95", "2050"], multiply: "944", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  at: ["-661/4", "-329/4", "-61/4", "179/4", "663/4"]
  expect: {values: ["0.00075069788663873949949", "0.0028721601225992135742", "0.0044426448776679124638", "0.0040201821399839486004", "0.00080247250437095415174"], n: "2000", mean: "1.815", standard_deviation: "88.130614871557655607"}
  trap: ties
  witness: closed-form
- id: grid/fitted-normal/size=20000/untied
  procedure: fitted_normal
  inputs: {x: {join: [{range: ["97", "20017"], multiply: "66288", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-352441/4", "-176221/4", "-32041/4", "96119/4", "352443/4"]
  expect: {values: ["1.4340433373144806098e-6", "5.5140718856915379673e-6", "8.4839025750945834367e-6", "7.4942580225369414692e-6", "1.3971367484247526527e-6"], n: "20000", mean: "-6360707/20000", standard_deviation: "46381.164729957846885"}
  witness: closed-form
- id: grid/fitted-normal/size=7/small-unit
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["58", "63"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  at: ["-165/4722366482869645213696", "-81/4722366482869645213696", "-13/4722366482869645213696", "47/4722366482869645213696", "167/4722366482869645213696"]
  expect: {values: ["3.9134875711082137032e+18", "1.2084990702902224679e+19", "1.8086949517996599391e+19", "1.7678918750482350657e+19", "5.8235419313507293548e+18"], n: "7", mean: "23/8264141345021879123968", standard_deviation: "2.1326142687445608705e-20"}
  trap: scale
  witness: closed-form
- id: grid/fitted-normal/size=7/large-unit
  procedure: fitted_normal
  inputs: {x: {join: [{join: [{range: ["40", "45"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  at: ["-48699404354593216266240", "-23906980319527578894336", "-3836922767331586736128", "13871951543429582815232", "49289700164951921917952"]
  expect: {values: ["1.8791783722531446754e-24", "7.1538843014806309200e-24", "1.2394575959879269064e-23", "1.3551192673273158645e-23", "5.3223714918229657907e-24"], n: "7", mean: "64932539139457621688320/7", standard_deviation: "2.9074119712367312271e+22"}
  trap: scale
  witness: closed-form
- id: grid/fitted-normal/size=7/offset
  procedure: fitted_normal
  inputs: {x: ["131101", "131057", "131081", "131105", "131061", "131085", "131109"]}
  options: {nan_policy: raise}
  at: ["524123/4", "524207/4", "524275/4", "524335/4", "524455/4"]
  expect: {values: ["0.00060158561290599318031", "0.0051293960374233739432", "0.013820991763076350899", "0.019070560587668709710", "0.0076735854737043132501"], n: "7", mean: "917599/7", standard_deviation: "20.839522890069107475"}
  trap: scale
  witness: closed-form
- id: grid/fitted-normal/size=7/missing/nan_policy=omit
  procedure: fitted_normal
  inputs: {x: ["NaN", "-23", "-7", "9", "25", "-27", "-11", "37", "0.5"]}
  options: {nan_policy: omit}
  at: ["-165/4", "-81/4", "-13/4", "47/4", "167/4"]
  expect: {values: ["0.0031401562295715940404", "0.011629030799999517226", "0.017596081566916259803", "0.015695238368770994778", "0.0032393810455383864836"], n: "8", omitted: "1", mean: "0.4375", standard_deviation: "22.366169446605865198"}
  trap: missing-values
  witness: closed-form
- id: grid/kde/size=2/untied
  procedure: kde
  inputs: {x: ["-7", "-25"]}
  options: {kernel: gaussian, bandwidth: "13", nan_policy: raise}
  at: ["-61/4", "11/4", "75/4"]
  expect: {values: ["0.024127581329650754171", "0.013154334841260596495", "0.0022108811460842313711"], n: "2", bandwidth: "13"}
  witness: closed-form
- id: grid/kde/size=3/untied
  procedure: kde
  inputs: {x: ["13", "-15", "25"]}
  options: {kernel: gaussian, bandwidth: "13", nan_policy: raise}
  at: ["-61/4", "11/4", "75/4"]
  expect: {values: ["0.011276925957691697087", "0.013888274481357446551", "0.018740691088933346146"], n: "3", bandwidth: "13"}
  witness: closed-form
- id: grid/kde/size=4/untied
  procedure: kde
  inputs: {x: ["-11", "13", "-7", "-25"]}
  options: {kernel: gaussian, bandwidth: "13", nan_policy: raise}
  at: ["-61/4", "11/4", "75/4"]
  expect: {values: ["0.020060104316802075096", "0.016584565080413143281", "0.0086218505929004843621"], n: "4", bandwidth: "13"}
  witness: closed-form
- id: grid/kde/size=4/tied
  procedure: kde
  inputs: {x: ["-1", "1", "1", "-1"]}
  options: {kernel: gaussian, bandwidth: "2", nan_policy: raise}
  at: ["-5/4", "3/4", "7/4"]
  expect: {values: ["0.15192858318011223676", "0.16697317133082324712", "0.13171683983201552711"], n: "4", bandwidth: "2"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=5/varied/triangle
  procedure: kde
  inputs: {x: ["2", "-2", "-2", "-2", "2"]}
  options: {kernel: triangle, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["0.15", "17/180", "0.1"], n: "5"}
  witness: closed-form
- id: grid/kde/size=6/untied
  procedure: kde
  inputs: {x: ["17", "1", "-15", "21", "5", "29"]}
  options: {kernel: gaussian, bandwidth: "15", nan_policy: raise}
  at: ["-69/4", "15/4", "83/4"]
  expect: {values: ["0.0085098947527952386543", "0.017169402786920156496", "0.017215094122115280128"], n: "6", bandwidth: "15"}
  witness: closed-form
- id: grid/kde/size=6/tied
  procedure: kde
  inputs: {x: ["2", "0", "2", "-2", "2", "2"]}
  options: {kernel: gaussian, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["0.091102727891099744427", "0.11732471864095334203", "0.10681458413388278172"], n: "6", bandwidth: "3"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=7/varied/epanechnikov
  procedure: kde
  inputs: {x: ["2", "-2", "0", "2", "0", "2", "-2"]}
  options: {kernel: epanechnikov, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["127/1008", "673/4032", "451/4032"], n: "7"}
  witness: closed-form
- id: grid/kde/size=9/untied
  procedure: kde
  inputs: {x: ["29", "-31", "-15", "1", "17", "33", "-27", "-41", "-42"]}
  options: {kernel: gaussian, bandwidth: "22", nan_policy: raise}
  at: ["-101/4", "19/4", "123/4"]
  expect: {values: ["0.010294932520535797798", "0.0087307161108737904678", "0.0068314635097532905997"], n: "9", bandwidth: "22"}
  witness: closed-form
- id: grid/kde/size=9/tied
  procedure: kde
  inputs: {x: ["1", "-3", "1", "-1", "3", "-1", "-3", "-3", "-3"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["-9/4", "3/4", "11/4"]
  expect: {values: ["0.085277536807180198415", "0.080284876976706476252", "0.061257085730058570988"], n: "9", bandwidth: "4"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=10/varied/bandwidth=silverman
  procedure: kde
  inputs: {x: ["0", "0", "-4", "2", "2", "-2", "4", "4", "4", "4"]}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["-9/4", "3/4", "15/4"]
  expect: {values: ["0.058447816774862964867", "0.10012786526749320721", "0.12868214856493512217"], n: "10", bandwidth: "1.6106105436531166848"}
  witness: closed-form
- id: grid/kde/size=13/untied
  procedure: kde
  inputs: {x: ["29", "-19", "49", "1", "-47", "21", "-27", "41", "-7", "-55", "13", "61", "62"]}
  options: {kernel: gaussian, bandwidth: "32", nan_policy: raise}
  at: ["-149/4", "27/4", "179/4"]
  expect: {values: ["0.0052116333705296131314", "0.0073929775688069616237", "0.0066078760567088072589"], n: "13", bandwidth: "32"}
  witness: closed-form
- id: grid/kde/size=13/tied
  procedure: kde
  inputs: {x: ["-1", "-5", "1", "-3", "5", "1", "-5", "3", "-1", "5", "5", "5", "5"]}
  options: {kernel: gaussian, bandwidth: "6", nan_policy: raise}
  at: ["-13/4", "3/4", "19/4"]
  expect: {values: ["0.045317620263198078501", "0.055360198542572445893", "0.050282453329408614914"], n: "13", bandwidth: "6"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=14/varied/bandwidth=normal-reference
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["57", "68"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-17/4", "3/4", "19/4"]
  expect: {values: ["0.066370861896706097952", "0.061467717630379652948", "0.051877041389931885705"], n: "14", bandwidth: "2.7932993741407067232"}
  witness: closed-form
- id: grid/kde/size=19/untied
  procedure: kde
  inputs: {x: {join: [{range: ["10", "26"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "44", nan_policy: raise}
  at: ["-209/4", "35/4", "243/4"]
  expect: {values: ["0.0044880202303532272160", "0.0053128596268087773989", "0.0040507241986509947438"], n: "19", bandwidth: "44"}
  witness: closed-form
- id: grid/kde/size=19/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["31", "45"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {kernel: gaussian, bandwidth: "8", nan_policy: raise}
  at: ["-17/4", "3/4", "23/4"]
  expect: {values: ["0.039004903235720866979", "0.041001444611955229835", "0.033324674959568379903"], n: "19", bandwidth: "8"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=20/varied/uniform
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["9", "26"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {kernel: uniform, bandwidth: "6", nan_policy: raise}
  at: ["-25/4", "7/4", "31/4"]
  expect: {values: ["0.025", "7/240", "11/240"], n: "20"}
  witness: closed-form
- id: grid/kde/size=28/untied
  procedure: kde
  inputs: {x: {join: [{range: ["74", "98"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {kernel: gaussian, bandwidth: "62", nan_policy: raise}
  at: ["-297/4", "51/4", "347/4"]
  expect: {values: ["0.0027897653031878764342", "0.0036533820192446455278", "0.0032831878446537874029"], n: "28", bandwidth: "62"}
  witness: closed-form
- id: grid/kde/size=28/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["93", "115"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {kernel: gaussian, bandwidth: "7", nan_policy: raise}
  at: ["-33/4", "7/4", "39/4"]
  expect: {values: ["0.025726107030475967469", "0.030137177728198718219", "0.028323066340341127092"], n: "28", bandwidth: "7"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=29/varied/triangle
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["36", "61"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {kernel: triangle, bandwidth: "8", nan_policy: raise}
  at: ["-33/4", "7/4", "43/4"]
  expect: {values: ["249/7424", "7/232", "49/1856"], n: "29"}
  witness: closed-form
- id: grid/kde/size=41/untied
  procedure: kde
  inputs: {x: {join: [{range: ["70", "106"], multiply: "116", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "87", nan_policy: raise}
  at: ["-413/4", "71/4", "487/4"]
  expect: {values: ["0.0023544000225975237566", "0.0025986480731695377415", "0.0019373665755966631410"], n: "41", bandwidth: "87"}
  witness: closed-form
- id: grid/kde/size=41/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["85", "119"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {kernel: gaussian, bandwidth: "10", nan_policy: raise}
  at: ["-45/4", "11/4", "55/4"]
  expect: {values: ["0.022447450013029514676", "0.020318780514777325848", "0.014688262620764061573"], n: "41", bandwidth: "10"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=42/varied/epanechnikov
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["16", "53"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {kernel: epanechnikov, bandwidth: "11", nan_policy: raise}
  at: ["-49/4", "11/4", "59/4"]
  expect: {values: ["13359/596288", "3363/170368", "29251/1192576"], n: "42"}
  witness: closed-form
- id: grid/kde/size=61/untied
  procedure: kde
  inputs: {x: {join: [{range: ["16", "72"], multiply: "208", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {kernel: gaussian, bandwidth: "131", nan_policy: raise}
  at: ["-625/4", "107/4", "731/4"]
  expect: {values: ["0.0014261298359136561978", "0.0017898186422011508486", "0.0014521971483540216807"], n: "61", bandwidth: "131"}
  witness: closed-form
- id: grid/kde/size=61/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["86", "138"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {kernel: gaussian, bandwidth: "15", nan_policy: raise}
  at: ["-69/4", "15/4", "83/4"]
  expect: {values: ["0.011960385507301752361", "0.013988439166040990664", "0.013089484530415665797"], n: "61", bandwidth: "15"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=62/varied/bandwidth=silverman
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["97", "154"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["-73/4", "15/4", "87/4"]
  expect: {values: ["0.016398649975911642213", "0.012854357967226354962", "0.015074314068803123159"], n: "62", bandwidth: "7.4179289601183440953"}
  witness: closed-form
- id: grid/kde/size=91/untied
  procedure: kde
  inputs: {x: {join: [{range: ["54", "139"], multiply: "556", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "195", nan_policy: raise}
  at: ["-933/4", "159/4", "1091/4"]
  expect: {values: ["0.0010523946718707276115", "0.0011760820595165178099", "0.00087435902204777810949"], n: "91", bandwidth: "195"}
  witness: closed-form
- id: grid/kde/size=91/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["58", "139"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {kernel: gaussian, bandwidth: "22", nan_policy: raise}
  at: ["-105/4", "19/4", "123/4"]
  expect: {values: ["0.0096599430465594072895", "0.0097319395689236932806", "0.0072159098485045096234"], n: "91", bandwidth: "22"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=92/varied/bandwidth=normal-reference
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["58", "144"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-113/4", "19/4", "131/4"]
  expect: {values: ["0.0095383206789455687627", "0.0098691287250437450320", "0.0094438698997585403850"], n: "92", bandwidth: "12.457084854963799573"}
  witness: closed-form
- id: grid/kde/size=135/untied
  procedure: kde
  inputs: {x: {join: [{range: ["55", "183"], multiply: "340", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {kernel: gaussian, bandwidth: "276", nan_policy: raise}
  at: ["-1321/4", "223/4", "1543/4"]
  expect: {values: ["0.00069197572475832673050", "0.00084853814957429974255", "0.00067916089217647663372"], n: "135", bandwidth: "276"}
  witness: closed-form
- id: grid/kde/size=135/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["52", "175"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {kernel: gaussian, bandwidth: "34", nan_policy: raise}
  at: ["-161/4", "27/4", "187/4"]
  expect: {values: ["0.0055022425815129562720", "0.0066613239041061334404", "0.0056203524052005520611"], n: "135", bandwidth: "34"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=136/varied/uniform
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["22", "150"], multiply: "167", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {kernel: uniform, bandwidth: "35", nan_policy: raise}
  at: ["-165/4", "27/4", "195/4"]
  expect: {values: ["9/1360", "13/1904", "3/560"], n: "136"}
  witness: closed-form
- id: grid/kde/size=200/untied
  procedure: kde
  inputs: {x: {join: [{range: ["48", "239"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "407", nan_policy: raise}
  at: ["-1949/4", "327/4", "2279/4"]
  expect: {values: ["0.00049328564477464147267", "0.00057182152647521093831", "0.00043073826356363616466"], n: "200", bandwidth: "407"}
  witness: closed-form
- id: grid/kde/size=200/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["51", "236"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {kernel: gaussian, bandwidth: "50", nan_policy: raise}
  at: ["-237/4", "43/4", "279/4"]
  expect: {values: ["0.0040967529429195496761", "0.0044607732212127447428", "0.0033572320383698721746"], n: "200", bandwidth: "50"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=201/varied/triangle
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["20", "212"], multiply: "146", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {kernel: triangle, bandwidth: "51", nan_policy: raise}
  at: ["-241/4", "43/4", "283/4"]
  expect: {values: ["9757/2091204", "2467/522801", "3211/697068"], n: "201"}
  witness: closed-form
- id: grid/kde/size=2000/untied
  procedure: kde
  inputs: {x: {join: [{range: ["46", "2020"], multiply: "5064", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {kernel: gaussian, bandwidth: "4015", nan_policy: raise}
  at: ["-19269/4", "3215/4", "22483/4"]
  expect: {values: ["4.8441487849832669955e-5", "5.8829768875358632453e-5", "4.5696974715914649394e-5"], n: "2000", bandwidth: "4015"}
  witness: closed-form
- id: grid/kde/size=2000/tied
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["56", "2011"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {kernel: gaussian, bandwidth: "75", nan_policy: raise}
  at: ["-357/4", "63/4", "419/4"]
  expect: {values: ["0.0026191696479115275464", "0.0031248147612615785282", "0.0024219604510885176664"], n: "2000", bandwidth: "75"}
  trap: ties
  witness: closed-form
- id: grid/kde/size=7/small-unit
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["55", "60"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {kernel: gaussian, bandwidth: "19/1180591620717411303424", nan_policy: raise}
  at: ["-89/4722366482869645213696", "15/4722366482869645213696", "107/4722366482869645213696"]
  expect: {values: ["1.0840900358349121064e+19", "1.5110910012615974658e+19", "1.2697970872263400320e+19"], n: "7", bandwidth: "19/1180591620717411303424"}
  trap: scale
  witness: closed-form
- id: grid/kde/size=7/large-unit
  procedure: kde
  inputs: {x: {join: [{join: [{range: ["26", "31"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {kernel: gaussian, bandwidth: "22431240793630814765056", nan_policy: raise}
  at: ["-26268163560962401501184", "4427218577690292387840", "31580825854190752366592"]
  expect: {values: ["6.4360831717708276921e-24", "9.9820570508459582077e-24", "1.0718117011410332337e-23"], n: "7", bandwidth: "22431240793630814765056"}
  trap: scale
  witness: closed-form
- id: grid/kde/size=7/offset
  procedure: kde
  inputs: {x: ["131105", "131053", "131069", "131085", "131101", "131049", "131109"]}
  options: {kernel: gaussian, bandwidth: "19", nan_policy: raise}
  at: ["524199/4", "524303/4", "524395/4"]
  expect: {values: ["0.0084310564710767584280", "0.010864690248101380067", "0.011865023874358201122"], n: "7", bandwidth: "19"}
  trap: scale
  witness: closed-form
- id: grid/kde/size=7/missing/nan_policy=omit
  procedure: kde
  inputs: {x: ["NaN", "1", "25", "-19", "5", "29", "-15", "37", "0.5"]}
  options: {kernel: gaussian, bandwidth: "19", nan_policy: omit}
  at: ["-89/4", "15/4", "107/4"]
  expect: {values: ["0.0086967470989577523583", "0.013754351255765713591", "0.011289609390981331442"], n: "8", omitted: "1", bandwidth: "19"}
  trap: missing-values
  witness: closed-form
- id: grid/kernel-smoother/size=4/untied
  procedure: kernel_smoother
  inputs: {x: ["9", "21", "-11", "25"], y: ["18", "-2", "22", "-25"]}
  options: {kernel: gaussian, bandwidth: "13", nan_policy: raise}
  at: ["-61/4", "11/4", "75/4"]
  expect: {values: ["20.625805830951085055", "10.685077742094598026", "-3.3474340065882680539"], n: "4", bandwidth: "13"}
  witness: closed-form
- id: grid/kernel-smoother/size=4/tied
  procedure: kernel_smoother
  inputs: {x: ["1", "-1", "1", "1"], y: ["1", "1", "-1", "-1"]}
  options: {kernel: gaussian, bandwidth: "2", nan_policy: raise}
  at: ["-5/4", "3/4", "7/4"]
  expect: {values: ["0.17834882728279047943", "-0.084807753763101205212", "-0.17066477281290945657"], n: "4", bandwidth: "2"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=5/varied/bandwidth=normal-reference
  procedure: kernel_smoother
  inputs: {x: ["-2", "2", "-2", "2", "2"], y: ["0", "0", "0", "2", "2"]}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["0.27245615456525729440", "1.0829331965490071736", "1.3152735148763741310"], n: "5", bandwidth: "1.6831874451132737558"}
  witness: closed-form
- id: grid/kernel-smoother/size=6/untied
  procedure: kernel_smoother
  inputs: {x: ["9", "-23", "-3", "17", "-15", "29"], y: ["-22", "14", "-2", "-18", "18", "29"]}
  options: {kernel: gaussian, bandwidth: "15", nan_policy: raise}
  at: ["-69/4", "15/4", "83/4"]
  expect: {values: ["8.3048476258467733939", "-4.8337765658797504468", "-2.7455860049122613152"], n: "6", bandwidth: "15"}
  witness: closed-form
- id: grid/kernel-smoother/size=6/tied
  procedure: kernel_smoother
  inputs: {x: ["2", "2", "-2", "-2", "2", "2"], y: ["-2", "0", "2", "2", "2", "2"]}
  options: {kernel: gaussian, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["1.1984843871183336507", "0.89565049799984225949", "0.69256824271474325222"], n: "6", bandwidth: "3"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=7/varied/uniform
  procedure: kernel_smoother
  inputs: {x: ["2", "-2", "-2", "-2", "0", "0", "2"], y: ["-2", "2", "-2", "0", "-2", "0", "-2"]}
  options: {kernel: uniform, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["-0.4", "-6/7", "-1.5"], n: "7"}
  witness: closed-form
- id: grid/kernel-smoother/size=9/untied
  procedure: kernel_smoother
  inputs: {x: ["-7", "21", "-27", "1", "29", "-19", "9", "41", "42"], y: ["22", "-26", "2", "30", "-18", "10", "38", "-41", "-42"]}
  options: {kernel: gaussian, bandwidth: "22", nan_policy: raise}
  at: ["-101/4", "19/4", "123/4"]
  expect: {values: ["13.402316501189962623", "7.5833833112292919680", "-14.694248798202549585"], n: "9", bandwidth: "22"}
  witness: closed-form
- id: grid/kernel-smoother/size=9/tied
  procedure: kernel_smoother
  inputs: {x: ["3", "1", "-3", "1", "-1", "3", "3", "3", "3"], y: ["3", "3", "1", "-1", "-1", "-3", "-3", "-3", "-3"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["-9/4", "3/4", "11/4"]
  expect: {values: ["-0.42573531569762174026", "-0.76127370458635033198", "-0.95460143746085896836"], n: "9", bandwidth: "4"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=10/varied/triangle
  procedure: kernel_smoother
  inputs: {x: ["-4", "2", "2", "-2", "4", "4", "0", "-4", "4", "4"], y: ["2", "0", "-2", "0", "-2", "0", "-2", "-4", "4", "4"]}
  options: {kernel: triangle, bandwidth: "5", nan_policy: raise}
  at: ["-9/4", "3/4", "15/4"]
  expect: {values: ["-27/31", "-12/43", "78/107"], n: "10"}
  witness: closed-form
- id: grid/kernel-smoother/size=13/untied
  procedure: kernel_smoother
  inputs: {x: ["1", "49", "-19", "29", "-39", "9", "57", "-11", "37", "-31", "17", "61", "62"], y: ["-46", "38", "6", "-26", "58", "26", "-6", "-38", "46", "14", "-18", "61", "62"]}
  options: {kernel: gaussian, bandwidth: "32", nan_policy: raise}
  at: ["-149/4", "27/4", "179/4"]
  expect: {values: ["6.9907024634159402210", "1.8573870026468207331", "18.414418206225544235"], n: "13", bandwidth: "32"}
  witness: closed-form
- id: grid/kernel-smoother/size=13/tied
  procedure: kernel_smoother
  inputs: {x: ["-1", "-5", "1", "-3", "5", "1", "-5", "3", "-1", "5", "5", "5", "5"], y: ["3", "3", "3", "3", "5", "5", "5", "5", "-5", "5", "5", "5", "5"]}
  options: {kernel: gaussian, bandwidth: "6", nan_policy: raise}
  at: ["-13/4", "3/4", "19/4"]
  expect: {values: ["3.1201160187613414176", "3.4841561454796523106", "3.9188204426212241188"], n: "13", bandwidth: "6"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=14/varied/epanechnikov
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["54", "65"], multiply: "12", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}, y: {join: [{join: [{range: ["55", "66"], multiply: "21", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {kernel: epanechnikov, bandwidth: "7", nan_policy: raise}
  at: ["-17/4", "3/4", "19/4"]
  expect: {values: ["-687/647", "-2751/3361", "-4202/2971"], n: "14"}
  witness: closed-form
- id: grid/kernel-smoother/size=19/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["96", "112"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["97", "113"], multiply: "104", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "44", nan_policy: raise}
  at: ["-209/4", "35/4", "243/4"]
  expect: {values: ["-3.9946474838577531682", "-0.93824694314448506200", "-14.652194517400103608"], n: "19", bandwidth: "44"}
  witness: closed-form
- id: grid/kernel-smoother/size=19/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["13", "27"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["14", "28"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {kernel: gaussian, bandwidth: "8", nan_policy: raise}
  at: ["-17/4", "3/4", "23/4"]
  expect: {values: ["-1.6933132150679780932", "-2.2096546416526315355", "-2.7005089220345859198"], n: "19", bandwidth: "8"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=20/varied/bandwidth=silverman
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["68", "85"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}, y: {join: [{join: [{range: ["69", "86"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["-25/4", "7/4", "31/4"]
  expect: {values: ["-1.0010714019110557944", "-2.3814392898565153233", "3.7513933835117588589"], n: "20", bandwidth: "3.3202762689475946989"}
  witness: closed-form
- id: grid/kernel-smoother/size=28/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["6", "30"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["7", "31"], multiply: "84", modulo: "236", add: "-114"}, {range: ["121", "123"]}]}}
  options: {kernel: gaussian, bandwidth: "62", nan_policy: raise}
  at: ["-297/4", "51/4", "347/4"]
  expect: {values: ["14.557958017734604728", "7.3869909420847482370", "25.495580460902166309"], n: "28", bandwidth: "62"}
  witness: closed-form
- id: grid/kernel-smoother/size=28/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["4", "26"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["5", "27"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {kernel: gaussian, bandwidth: "7", nan_policy: raise}
  at: ["-33/4", "7/4", "39/4"]
  expect: {values: ["-0.066829154993079877455", "0.84560842289518603268", "2.1915080240093918074"], n: "28", bandwidth: "7"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=29/varied/bandwidth=normal-reference
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["29", "54"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}, y: {join: [{join: [{range: ["30", "55"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-33/4", "7/4", "43/4"]
  expect: {values: ["-1.8953603255897168078", "-0.76979384051782110001", "-2.1655589779516737350"], n: "29", bandwidth: "4.9532413385301294196"}
  witness: closed-form
- id: grid/kernel-smoother/size=41/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["70", "106"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["71", "107"], multiply: "136", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "87", nan_policy: raise}
  at: ["-413/4", "71/4", "487/4"]
  expect: {values: ["-15.480401519131962177", "-6.8240532094175741036", "-16.284283159875802479"], n: "41", bandwidth: "87"}
  witness: closed-form
- id: grid/kernel-smoother/size=41/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["12", "46"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{join: [{range: ["13", "47"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {kernel: gaussian, bandwidth: "10", nan_policy: raise}
  at: ["-45/4", "11/4", "55/4"]
  expect: {values: ["-1.3235078824753170550", "-1.5851257734135370278", "-5.5668365375721707332"], n: "41", bandwidth: "10"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=42/varied/uniform
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["14", "51"], multiply: "36", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{join: [{range: ["15", "52"], multiply: "65", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {kernel: uniform, bandwidth: "11", nan_policy: raise}
  at: ["-49/4", "11/4", "59/4"]
  expect: {values: ["10/19", "-26/21", "12/19"], n: "42"}
  witness: closed-form
- id: grid/kernel-smoother/size=61/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["90", "146"], multiply: "304", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["91", "147"], multiply: "180", modulo: "508", add: "-250"}, {range: ["257", "260"]}]}}
  options: {kernel: gaussian, bandwidth: "131", nan_policy: raise}
  at: ["-625/4", "107/4", "731/4"]
  expect: {values: ["-2.8358396580954917873", "-6.6112863896617445034", "24.306507483344721871"], n: "61", bandwidth: "131"}
  witness: closed-form
- id: grid/kernel-smoother/size=61/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["61", "113"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["62", "114"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {kernel: gaussian, bandwidth: "15", nan_policy: raise}
  at: ["-69/4", "15/4", "83/4"]
  expect: {values: ["2.8246010581206827898", "3.1212815880694475401", "6.7336588430993448946"], n: "61", bandwidth: "15"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=62/varied/triangle
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["79", "136"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}, y: {join: [{join: [{range: ["80", "137"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {kernel: triangle, bandwidth: "16", nan_policy: raise}
  at: ["-73/4", "15/4", "87/4"]
  expect: {values: ["-1506/311", "-1604/929", "-4909/496"], n: "62"}
  witness: closed-form
- id: grid/kernel-smoother/size=91/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["37", "122"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["38", "123"], multiply: "460", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "195", nan_policy: raise}
  at: ["-933/4", "159/4", "1091/4"]
  expect: {values: ["-3.6867598436584307784", "-1.0334171472803384775", "-20.432188906662180488"], n: "91", bandwidth: "195"}
  witness: closed-form
- id: grid/kernel-smoother/size=91/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["76", "157"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "9"}]}, y: {join: [{join: [{range: ["77", "158"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {kernel: gaussian, bandwidth: "22", nan_policy: raise}
  at: ["-105/4", "19/4", "123/4"]
  expect: {values: ["-1.4133064820201653282", "-4.6616853755918137578", "-9.1436530592626066623"], n: "91", bandwidth: "22"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=92/varied/epanechnikov
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["23", "109"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{join: [{range: ["24", "110"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {kernel: epanechnikov, bandwidth: "24", nan_policy: raise}
  at: ["-113/4", "19/4", "131/4"]
  expect: {values: ["-15694/33879", "56169/131978", "10523/7196"], n: "92"}
  witness: closed-form
- id: grid/kernel-smoother/size=135/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["27", "155"], multiply: "252", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["28", "156"], multiply: "696", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {kernel: gaussian, bandwidth: "276", nan_policy: raise}
  at: ["-1321/4", "223/4", "1543/4"]
  expect: {values: ["5.3330193549363807331", "17.920352631421128535", "53.564116045164787279"], n: "135", bandwidth: "276"}
  witness: closed-form
- id: grid/kernel-smoother/size=135/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["92", "215"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{join: [{range: ["93", "216"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {kernel: gaussian, bandwidth: "34", nan_policy: raise}
  at: ["-161/4", "27/4", "187/4"]
  expect: {values: ["2.6978100847425476496", "-0.85109840101595533659", "7.2728117780134251178"], n: "135", bandwidth: "34"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=136/varied/bandwidth=silverman
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["63", "191"], multiply: "106", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}, y: {join: [{join: [{range: ["64", "192"], multiply: "114", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["-165/4", "27/4", "195/4"]
  expect: {values: ["3.5989926115403977989", "3.2251667873243323179", "-13.463184345906224615"], n: "136", bandwidth: "14.092760839638001065"}
  witness: closed-form
- id: grid/kernel-smoother/size=200/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["34", "225"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["35", "226"], multiply: "572", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "407", nan_policy: raise}
  at: ["-1949/4", "327/4", "2279/4"]
  expect: {values: ["-3.4688182746198270291", "-11.537957634922452770", "-44.753473738596750763"], n: "200", bandwidth: "407"}
  witness: closed-form
- id: grid/kernel-smoother/size=200/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["53", "238"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{join: [{range: ["54", "239"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {kernel: gaussian, bandwidth: "50", nan_policy: raise}
  at: ["-237/4", "43/4", "279/4"]
  expect: {values: ["-0.17589098797202183860", "-3.1155619588450171218", "-13.887718146263640939"], n: "200", bandwidth: "50"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=201/varied/bandwidth=normal-reference
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["78", "270"], multiply: "169", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{join: [{range: ["79", "271"], multiply: "299", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-241/4", "43/4", "283/4"]
  expect: {values: ["3.3460445649935713104", "-2.1886531537552402500", "6.0355534348483326002"], n: "201", bandwidth: "22.444466923235123877"}
  witness: closed-form
- id: grid/kernel-smoother/size=2000/untied
  procedure: kernel_smoother
  inputs: {x: {join: [{range: ["29", "2003"], multiply: "5740", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["30", "2004"], multiply: "6164", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {kernel: gaussian, bandwidth: "4015", nan_policy: raise}
  at: ["-19269/4", "3215/4", "22483/4"]
  expect: {values: ["20.706288743187081491", "56.288985088254061535", "198.94496499772749309"], n: "2000", bandwidth: "4015"}
  witness: closed-form
- id: grid/kernel-smoother/size=2000/tied
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["60", "2015"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{join: [{range: ["61", "2016"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {kernel: gaussian, bandwidth: "75", nan_policy: raise}
  at: ["-357/4", "63/4", "419/4"]
  expect: {values: ["-1.1933708301917718570", "-0.72206460088732594897", "3.5207885375351451514"], n: "2000", bandwidth: "75"}
  trap: ties
  witness: closed-form
- id: grid/kernel-smoother/size=7/small-unit
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["82", "87"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["83", "88"], multiply: "24", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {kernel: gaussian, bandwidth: "19/1180591620717411303424", nan_policy: raise}
  at: ["-89/4722366482869645213696", "15/4722366482869645213696", "107/4722366482869645213696"]
  expect: {values: ["3.3759487860652865070e-21", "-3.7346320367846088872e-21", "-3.9454873263761704852e-21"], n: "7", bandwidth: "19/1180591620717411303424"}
  trap: scale
  witness: closed-form
- id: grid/kernel-smoother/size=7/large-unit
  procedure: kernel_smoother
  inputs: {x: {join: [{join: [{range: ["25", "30"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["26", "31"], multiply: "20", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {kernel: gaussian, bandwidth: "22431240793630814765056", nan_policy: raise}
  at: ["-26268163560962401501184", "4427218577690292387840", "31580825854190752366592"]
  expect: {values: ["2.4495668395407452398e+22", "8.7165144210642436173e+21", "6.1127314864642824589e+21"], n: "7", bandwidth: "22431240793630814765056"}
  trap: scale
  witness: closed-form
- id: grid/kernel-smoother/size=7/offset
  procedure: kernel_smoother
  inputs: {x: ["131041", "131065", "131089", "131045", "131069", "131093", "131109"], y: ["131070", "131098", "131058", "131086", "131046", "131074", "131109"]}
  options: {kernel: gaussian, bandwidth: "19", nan_policy: raise}
  at: ["524199/4", "524303/4", "524395/4"]
  expect: {values: ["131076.07524939735806", "131071.87114754879359", "131078.07832525414619"], n: "7", bandwidth: "19"}
  trap: scale
  witness: closed-form
- id: grid/kernel-smoother/size=7/missing/nan_policy=omit
  procedure: kernel_smoother
  inputs: {x: ["NaN", "1", "25", "-19", "5", "29", "-15", "37", "0.5"], y: ["0.25", "26", "-18", "6", "30", "-14", "10", "37", "NaN"]}
  options: {kernel: gaussian, bandwidth: "19", nan_policy: omit}
  at: ["-89/4", "15/4", "107/4"]
  expect: {values: ["13.214924076082262132", "13.471357697472147573", "6.9826195795553188637"], n: "7", omitted: "2", bandwidth: "19"}
  trap: missing-values
  witness: closed-form
- id: grid/local-linear-smoother/size=4/untied
  procedure: local_linear_smoother
  inputs: {x: ["5", "17", "-15", "25"], y: ["10", "-10", "14", "-25"]}
  options: {kernel: gaussian, bandwidth: "13", nan_policy: raise}
  at: ["-61/4", "11/4", "75/4"]
  expect: {values: ["14.595614743306229357", "5.3898713802766657657", "-13.684877623870321381"], n: "4", bandwidth: "13"}
  witness: closed-form
- id: grid/local-linear-smoother/size=4/tied
  procedure: local_linear_smoother
  inputs: {x: ["-1", "-1", "-1", "1"], y: ["1", "-1", "1", "-1"]}
  options: {kernel: gaussian, bandwidth: "2", nan_policy: raise}
  at: ["-5/4", "3/4", "7/4"]
  expect: {values: ["0.50000000000000000000", "-0.83333333333333333333", "-1.5000000000000000000"], n: "4", bandwidth: "2"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=5/varied/bandwidth=normal-reference
  procedure: local_linear_smoother
  inputs: {x: ["2", "0", "-2", "0", "2"], y: ["2", "-2", "-2", "-2", "2"]}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["-2.0335558984497180638", "-0.36486892192694507267", "3.4808449253007441595"], n: "5", bandwidth: "1.2855556460051508814"}
  witness: closed-form
- id: grid/local-linear-smoother/size=6/untied
  procedure: local_linear_smoother
  inputs: {x: ["21", "-11", "9", "-23", "-3", "29"], y: ["10", "-6", "-22", "14", "-2", "29"]}
  options: {kernel: gaussian, bandwidth: "15", nan_policy: raise}
  at: ["-69/4", "15/4", "83/4"]
  expect: {values: ["5.4772973091986684507", "-3.2127135395848853384", "10.802841087249427647"], n: "6", bandwidth: "15"}
  witness: closed-form
- id: grid/local-linear-smoother/size=6/tied
  procedure: local_linear_smoother
  inputs: {x: ["2", "-2", "-2", "0", "2", "2"], y: ["2", "0", "-2", "0", "2", "2"]}
  options: {kernel: gaussian, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["-0.53453054721091837824", "0.96961667596008712840", "2.5527196831490518582"], n: "6", bandwidth: "3"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=7/varied/uniform
  procedure: local_linear_smoother
  inputs: {x: ["2", "2", "-2", "-2", "-2", "0", "2"], y: ["2", "-2", "2", "-2", "0", "-2", "-2"]}
  options: {kernel: uniform, bandwidth: "3", nan_policy: raise}
  at: ["-5/4", "3/4", "11/4"]
  expect: {values: ["-0.75", "-39/56", "-1/6"], n: "7"}
  witness: closed-form
- id: grid/local-linear-smoother/size=9/untied
  procedure: local_linear_smoother
  inputs: {x: ["5", "33", "-15", "13", "-35", "-7", "21", "41", "42"], y: ["34", "-14", "14", "-34", "-6", "22", "-26", "-41", "-42"]}
  options: {kernel: gaussian, bandwidth: "22", nan_policy: raise}
  at: ["-101/4", "19/4", "123/4"]
  expect: {values: ["6.6643281208015307812", "0.33876622947909366679", "-27.134912739006211681"], n: "9", bandwidth: "22"}
  witness: closed-form
- id: grid/local-linear-smoother/size=9/tied
  procedure: local_linear_smoother
  inputs: {x: ["-3", "-3", "3", "3", "1", "1", "3", "3", "3"], y: ["-3", "3", "-1", "3", "1", "-3", "-3", "-3", "-3"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["-9/4", "3/4", "11/4"]
  expect: {values: ["-0.18801291914218831323", "-0.89376690864252964914", "-1.3540330371278899800"], n: "9", bandwidth: "4"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=10/varied/triangle
  procedure: local_linear_smoother
  inputs: {x: ["-2", "-2", "4", "0", "0", "-4", "-4", "2", "4", "4"], y: ["-2", "-4", "4", "-4", "4", "-4", "4", "2", "4", "4"]}
  options: {kernel: triangle, bandwidth: "5", nan_policy: raise}
  at: ["-9/4", "3/4", "15/4"]
  expect: {values: ["-13329/10672", "2559/4010", "3.75"], n: "10"}
  witness: closed-form
- id: grid/local-linear-smoother/size=13/untied
  procedure: local_linear_smoother
  inputs: {x: ["-47", "1", "49", "-19", "29", "-39", "9", "57", "-11", "37", "-31", "61", "62"], y: ["-14", "-46", "38", "6", "-26", "58", "26", "-6", "-38", "46", "14", "61", "62"]}
  options: {kernel: gaussian, bandwidth: "32", nan_policy: raise}
  at: ["-149/4", "27/4", "179/4"]
  expect: {values: ["10.866406338342104876", "3.5123144004502542121", "27.070374827537260373"], n: "13", bandwidth: "32"}
  witness: closed-form
- id: grid/local-linear-smoother/size=13/tied
  procedure: local_linear_smoother
  inputs: {x: ["-1", "-1", "1", "1", "1", "3", "3", "5", "5", "5", "5", "5", "5"], y: ["-5", "1", "-3", "5", "1", "-5", "3", "-1", "-5", "5", "5", "5", "5"]}
  options: {kernel: gaussian, bandwidth: "6", nan_policy: raise}
  at: ["-13/4", "3/4", "19/4"]
  expect: {values: ["-2.6870723029110660543", "-0.35747132050780746065", "1.9448833248259643659"], n: "13", bandwidth: "6"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=14/varied/epanechnikov
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["86", "97"], multiply: "12", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "2"}]}, y: {join: [{join: [{range: ["87", "98"], multiply: "21", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {kernel: epanechnikov, bandwidth: "7", nan_policy: raise}
  at: ["-17/4", "3/4", "19/4"]
  expect: {values: ["-158377933/70203848", "-95913129/61383662", "-100501183/45922028"], n: "14"}
  witness: closed-form
- id: grid/local-linear-smoother/size=19/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["13", "29"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["14", "30"], multiply: "104", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "44", nan_policy: raise}
  at: ["-209/4", "35/4", "243/4"]
  expect: {values: ["-7.2281567022123157753", "-0.69061244377792728657", "-15.273915240888254125"], n: "19", bandwidth: "44"}
  witness: closed-form
- id: grid/local-linear-smoother/size=19/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["41", "55"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["42", "56"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {kernel: gaussian, bandwidth: "8", nan_policy: raise}
  at: ["-17/4", "3/4", "23/4"]
  expect: {values: ["-0.54683051286758693823", "-1.3240429044836610771", "-3.2755292606805367382"], n: "19", bandwidth: "8"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=20/varied/bandwidth=silverman
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["60", "77"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}, y: {join: [{join: [{range: ["61", "78"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["-25/4", "7/4", "31/4"]
  expect: {values: ["0.14618820027082590214", "-0.27222756093388899324", "2.3575286264380554013"], n: "20", bandwidth: "3.7336558399924141487"}
  witness: closed-form
- id: grid/local-linear-smoother/size=28/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["51", "75"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["52", "76"], multiply: "84", modulo: "236", add: "-114"}, {range: ["121", "123"]}]}}
  options: {kernel: gaussian, bandwidth: "62", nan_policy: raise}
  at: ["-297/4", "51/4", "347/4"]
  expect: {values: ["-7.5532473957766528044", "5.3460301012026234192", "52.398412902797234911"], n: "28", bandwidth: "62"}
  witness: closed-form
- id: grid/local-linear-smoother/size=28/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["92", "114"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["93", "115"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {kernel: gaussian, bandwidth: "7", nan_policy: raise}
  at: ["-33/4", "7/4", "39/4"]
  expect: {values: ["-1.2640106787859910262", "1.2721210302342132862", "7.2252855523431126463"], n: "28", bandwidth: "7"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=29/varied/bandwidth=normal-reference
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["58", "83"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["14"], repeat: "3"}]}, y: {join: [{join: [{range: ["59", "84"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-33/4", "7/4", "43/4"]
  expect: {values: ["-2.3907448325436495078", "-0.31584759624812187808", "-2.7991794488754140161"], n: "29", bandwidth: "5.1085906234830584543"}
  witness: closed-form
- id: grid/local-linear-smoother/size=41/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["25", "61"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["26", "62"], multiply: "136", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "87", nan_policy: raise}
  at: ["-413/4", "71/4", "487/4"]
  expect: {values: ["17.637316168715618034", "5.9909067344752280770", "-56.437206274562012198"], n: "41", bandwidth: "87"}
  witness: closed-form
- id: grid/local-linear-smoother/size=41/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["78", "112"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{join: [{range: ["79", "113"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {kernel: gaussian, bandwidth: "10", nan_policy: raise}
  at: ["-45/4", "11/4", "55/4"]
  expect: {values: ["-1.3692018671041477158", "-1.7780710902181834412", "-6.5975614503690974955"], n: "41", bandwidth: "10"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=42/varied/uniform
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["38", "75"], multiply: "36", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{join: [{range: ["39", "76"], multiply: "65", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {kernel: uniform, bandwidth: "11", nan_policy: raise}
  at: ["-49/4", "11/4", "59/4"]
  expect: {values: ["-3121/8440", "-35359/15256", "12261/8008"], n: "42"}
  witness: closed-form
- id: grid/local-linear-smoother/size=61/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["84", "140"], multiply: "304", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["85", "141"], multiply: "180", modulo: "508", add: "-250"}, {range: ["257", "260"]}]}}
  options: {kernel: gaussian, bandwidth: "131", nan_policy: raise}
  at: ["-625/4", "107/4", "731/4"]
  expect: {values: ["8.0151506754415062967", "8.9160854957266979430", "46.455446221931255449"], n: "61", bandwidth: "131"}
  witness: closed-form
- id: grid/local-linear-smoother/size=61/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["49", "101"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["50", "102"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {kernel: gaussian, bandwidth: "15", nan_policy: raise}
  at: ["-69/4", "15/4", "83/4"]
  expect: {values: ["-3.0282335614911493718", "-2.0676539854007527579", "7.9394009805144532074"], n: "61", bandwidth: "15"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=62/varied/triangle
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["67", "124"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["30"], repeat: "4"}]}, y: {join: [{join: [{range: ["68", "125"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {kernel: triangle, bandwidth: "16", nan_policy: raise}
  at: ["-73/4", "15/4", "87/4"]
  expect: {values: ["1225093/10111616", "37375937/12402816", "-112618757/17593336"], n: "62"}
  witness: closed-form
- id: grid/local-linear-smoother/size=91/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["76", "161"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["77", "162"], multiply: "460", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "195", nan_policy: raise}
  at: ["-933/4", "159/4", "1091/4"]
  expect: {values: ["-1.9249880402146328687", "-8.4484540247146125788", "-51.011217276275714345"], n: "91", bandwidth: "195"}
  witness: closed-form
- id: grid/local-linear-smoother/size=91/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["25", "106"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "9"}]}, y: {join: [{join: [{range: ["26", "107"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {kernel: gaussian, bandwidth: "22", nan_policy: raise}
  at: ["-105/4", "19/4", "123/4"]
  expect: {values: ["-5.3892519447620393389", "-3.2157144090246202503", "-12.563231136694779226"], n: "91", bandwidth: "22"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=92/varied/epanechnikov
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["75", "161"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{join: [{range: ["76", "162"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {kernel: epanechnikov, bandwidth: "24", nan_policy: raise}
  at: ["-113/4", "19/4", "131/4"]
  expect: {values: ["1331294032414/482883472015", "-18935221529797/8211661415536", "21624182173463/7483222179900"], n: "92"}
  witness: closed-form
- id: grid/local-linear-smoother/size=135/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["12", "140"], multiply: "252", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["13", "141"], multiply: "696", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {kernel: gaussian, bandwidth: "276", nan_policy: raise}
  at: ["-1321/4", "223/4", "1543/4"]
  expect: {values: ["26.875966455004689867", "18.743532545030279491", "73.286384555635804517"], n: "135", bandwidth: "276"}
  witness: closed-form
- id: grid/local-linear-smoother/size=135/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["34", "157"], multiply: "164", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{join: [{range: ["35", "158"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {kernel: gaussian, bandwidth: "34", nan_policy: raise}
  at: ["-161/4", "27/4", "187/4"]
  expect: {values: ["-9.2790438223856650247", "2.1894117908666910953", "21.042946284124028074"], n: "135", bandwidth: "34"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=136/varied/bandwidth=silverman
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["89", "217"], multiply: "106", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["68"], repeat: "7"}]}, y: {join: [{join: [{range: ["90", "218"], multiply: "114", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["-165/4", "27/4", "195/4"]
  expect: {values: ["4.5467208870630108975", "3.5441083012042237501", "-13.406398746430497804"], n: "136", bandwidth: "14.153869391468925327"}
  witness: closed-form
- id: grid/local-linear-smoother/size=200/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["10", "201"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["11", "202"], multiply: "572", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {kernel: gaussian, bandwidth: "407", nan_policy: raise}
  at: ["-1949/4", "327/4", "2279/4"]
  expect: {values: ["10.686843285061104881", "-3.6726346007115377280", "-83.196835464843991991"], n: "200", bandwidth: "407"}
  witness: closed-form
- id: grid/local-linear-smoother/size=200/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["64", "249"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{join: [{range: ["65", "250"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {kernel: gaussian, bandwidth: "50", nan_policy: raise}
  at: ["-237/4", "43/4", "279/4"]
  expect: {values: ["-1.7597114861285040920", "-3.7140709599738659613", "-19.197929343100404634"], n: "200", bandwidth: "50"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=201/varied/bandwidth=normal-reference
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["61", "253"], multiply: "169", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{join: [{range: ["62", "254"], multiply: "299", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["-241/4", "43/4", "283/4"]
  expect: {values: ["2.1893741633455533270", "-5.0441560649476927980", "6.1844981799346843688"], n: "201", bandwidth: "22.425795134353187614"}
  witness: closed-form
- id: grid/local-linear-smoother/size=2000/untied
  procedure: local_linear_smoother
  inputs: {x: {join: [{range: ["54", "2028"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["55", "2029"], multiply: "5740", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {kernel: gaussian, bandwidth: "4015", nan_policy: raise}
  at: ["-19269/4", "3215/4", "22483/4"]
  expect: {values: ["-1.2276807986560213307", "55.144451488496109745", "337.39111259949005895"], n: "2000", bandwidth: "4015"}
  witness: closed-form
- id: grid/local-linear-smoother/size=2000/tied
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["40", "1995"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{join: [{range: ["41", "1996"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {kernel: gaussian, bandwidth: "75", nan_policy: raise}
  at: ["-357/4", "63/4", "419/4"]
  expect: {values: ["-0.74667421561197330543", "-0.34709634268549075229", "7.8365642102407653264"], n: "2000", bandwidth: "75"}
  trap: ties
  witness: closed-form
- id: grid/local-linear-smoother/size=7/small-unit
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["90", "95"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["91", "96"], multiply: "24", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {kernel: gaussian, bandwidth: "19/1180591620717411303424", nan_policy: raise}
  at: ["-89/4722366482869645213696", "15/4722366482869645213696", "107/4722366482869645213696"]
  expect: {values: ["1.7906194560010854553e-20", "4.0666657353668703902e-21", "6.4031396186620148278e-21"], n: "7", bandwidth: "19/1180591620717411303424"}
  trap: scale
  witness: closed-form
- id: grid/local-linear-smoother/size=7/large-unit
  procedure: local_linear_smoother
  inputs: {x: {join: [{join: [{range: ["61", "66"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["62", "67"], multiply: "40", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {kernel: gaussian, bandwidth: "22431240793630814765056", nan_policy: raise}
  at: ["-26268163560962401501184", "4427218577690292387840", "31580825854190752366592"]
  expect: {values: ["6.7487667704283180916e+21", "1.9997150633371691960e+21", "9.6231782935639577293e+21"], n: "7", bandwidth: "22431240793630814765056"}
  trap: scale
  witness: closed-form
- id: grid/local-linear-smoother/size=7/offset
  procedure: local_linear_smoother
  inputs: {x: ["131057", "131081", "131105", "131061", "131085", "131041", "131109"], y: ["131066", "131094", "131054", "131082", "131042", "131070", "131109"]}
  options: {kernel: gaussian, bandwidth: "19", nan_policy: raise}
  at: ["524199/4", "524303/4", "524395/4"]
  expect: {values: ["131071.77784562001927", "131072.09800789424205", "131075.79660504394263"], n: "7", bandwidth: "19"}
  trap: scale
  witness: closed-form
- id: grid/local-linear-smoother/size=7/missing/nan_policy=omit
  procedure: local_linear_smoother
  inputs: {x: ["NaN", "5", "29", "-15", "9", "33", "-11", "37", "0.5"], y: ["0.25", "30", "-14", "10", "34", "-10", "14", "37", "NaN"]}
  options: {kernel: gaussian, bandwidth: "19", nan_policy: omit}
  at: ["-89/4", "15/4", "107/4"]
  expect: {values: ["8.0050627260789667680", "18.901054504492047862", "9.9646478153166269570"], n: "7", omitted: "2", bandwidth: "19"}
  trap: missing-values
  witness: closed-form
- id: grid/least-squares-line/size=4/untied
  procedure: least_squares_line
  inputs: {x: ["13", "-3", "-19", "25"], y: ["14", "-18", "-6", "-25"]}
  options: {nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["-4217/880", "-5729/880", "-1405/176", "-1621/176", "-11.7875"], n: "4", intercept: "-1817/220", slope: "-27/220", residual_sum_of_squares: "9440/11"}
  witness: closed-form
- id: grid/least-squares-line/size=4/tied
  procedure: least_squares_line
  inputs: {x: ["-1", "-1", "-1", "1"], y: ["1", "-1", "1", "-1"]}
  options: {nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["7/6", "0.5", "-1/6", "-5/6", "-13/6"], n: "4", intercept: "-1/3", slope: "-2/3", residual_sum_of_squares: "8/3"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=6/untied
  procedure: least_squares_line
  inputs: {x: ["1", "21", "-11", "9", "-23", "29"], y: ["22", "-10", "10", "-22", "-2", "29"]}
  options: {nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["-10451/11408", "17497/11408", "38869/11408", "58597/11408", "99697/11408"], n: "6", intercept: "11053/2852", slope: "411/2852", residual_sum_of_squares: "1320486/713"}
  witness: closed-form
- id: grid/least-squares-line/size=6/tied
  procedure: least_squares_line
  inputs: {x: ["-2", "0", "0", "2", "2", "2"], y: ["0", "2", "-2", "-2", "2", "2"]}
  options: {nan_policy: raise}
  at: ["-13/4", "-5/4", "-1/4", "3/4", "15/4"]
  expect: {values: ["-0.45", "-0.05", "0.15", "0.35", "0.95"], n: "6", intercept: "0.2", slope: "0.2", residual_sum_of_squares: "18.8"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=9/untied
  procedure: least_squares_line
  inputs: {x: ["-7", "21", "-27", "1", "29", "-19", "9", "41", "42"], y: ["-6", "-30", "22", "-2", "-26", "26", "2", "-41", "-42"]}
  options: {nan_policy: raise}
  at: ["-189/4", "-93/4", "-17/4", "51/4", "191/4"]
  expect: {values: ["8117605/181728", "3893509/181728", "549433/181728", "-2442635/181728", "-8602775/181728"], n: "9", intercept: "-24823/22716", slope: "-4889/5048", residual_sum_of_squares: "20196679/45432"}
  witness: closed-form
- id: grid/least-squares-line/size=9/tied
  procedure: least_squares_line
  inputs: {x: ["1", "-3", "1", "-1", "3", "-1", "3", "3", "3"], y: ["3", "1", "-1", "-1", "-3", "-3", "-3", "-3", "-3"]}
  options: {nan_policy: raise}
  at: ["-17/4", "-9/4", "-1/4", "7/4", "19/4"]
  expect: {values: ["85/72", "13/72", "-59/72", "-131/72", "-239/72"], n: "9", intercept: "-17/18", slope: "-0.5", residual_sum_of_squares: "254/9"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=13/untied
  procedure: least_squares_line
  inputs: {x: ["21", "-47", "1", "49", "-19", "29", "-39", "9", "57", "-11", "37", "61", "62"], y: ["18", "-14", "-46", "38", "6", "-26", "58", "26", "-6", "-38", "46", "61", "62"]}
  options: {nan_policy: raise}
  at: ["-277/4", "-137/4", "-25/4", "75/4", "279/4"]
  expect: {values: ["-15617009/871920", "-4131829/871920", "1011263/174384", "294667/19376", "9998521/290640"], n: "13", intercept: "8461/1038", slope: "82037/217980", residual_sum_of_squares: "3266502227/217980"}
  witness: closed-form
- id: grid/least-squares-line/size=13/tied
  procedure: least_squares_line
  inputs: {x: ["-5", "1", "-3", "5", "-1", "-5", "3", "-1", "5", "5", "5", "5", "5"], y: ["-5", "-5", "-5", "-5", "-3", "-3", "-3", "-3", "-3", "5", "5", "5", "5"]}
  options: {nan_policy: raise}
  at: ["-25/4", "-13/4", "-1/4", "7/4", "27/4"]
  expect: {values: ["-15823/2512", "-10795/2512", "-5767/2512", "-2415/2512", "5965/2512"], n: "13", intercept: "-1337/628", slope: "419/628", residual_sum_of_squares: "22243/157"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=19/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["40", "56"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["41", "57"], multiply: "104", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-381/4", "-189/4", "-33/4", "107/4", "383/4"]
  expect: {values: ["164793541/4132168", "73892869/4132168", "36073/4132168", "-66245667/4132168", "-196915383/4132168"], n: "19", intercept: "-1948435/516521", slope: "-473441/1033042", residual_sum_of_squares: "44117688337/1033042"}
  witness: closed-form
- id: grid/least-squares-line/size=19/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["94", "108"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["95", "109"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {nan_policy: raise}
  at: ["-33/4", "-17/4", "-1/4", "11/4", "35/4"]
  expect: {values: ["3951/10016", "-8641/10016", "-21233/10016", "-30677/10016", "-49565/10016"], n: "19", intercept: "-5505/2504", slope: "-787/2504", residual_sum_of_squares: "255757/626"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=28/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["56", "80"], multiply: "140", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["57", "81"], multiply: "84", modulo: "236", add: "-114"}, {range: ["121", "123"]}]}}
  options: {nan_policy: raise}
  at: ["-545/4", "-273/4", "-49/4", "151/4", "547/4"]
  expect: {values: ["-16792686/325543", "-7477774/325543", "193330/325543", "7042530/325543", "20603946/325543"], n: "28", intercept: "1871384/325543", slope: "136984/325543", residual_sum_of_squares: "41796411262/325543"}
  witness: closed-form
- id: grid/least-squares-line/size=28/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["21", "43"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["22", "44"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {nan_policy: raise}
  at: ["-61/4", "-29/4", "-5/4", "19/4", "63/4"]
  expect: {values: ["-58793/31608", "-5507/10536", "1687/3512", "15629/10536", "105011/31608"], n: "28", intercept: "5447/7902", slope: "1321/7902", residual_sum_of_squares: "8300108/3951"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=41/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["51", "87"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["52", "88"], multiply: "136", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-761/4", "-381/4", "-69/4", "207/4", "763/4"]
  expect: {values: ["574861107/18703370", "19069561/2671910", "-45780901/3740674", "-78497363/2671910", "-1195281657/18703370"], n: "41", intercept: "-154524382/9351685", slope: "-2323022/9351685", residual_sum_of_squares: "3914994232402/9351685"}
  witness: closed-form
- id: grid/least-squares-line/size=41/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["51", "85"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{join: [{range: ["52", "86"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {nan_policy: raise}
  at: ["-89/4", "-45/4", "-9/4", "23/4", "91/4"]
  expect: {values: ["602147/285400", "-110609/285400", "-693773/285400", "-1212141/285400", "-2313673/285400"], n: "41", intercept: "-209891/71350", slope: "-16199/71350", residual_sum_of_squares: "226998278/35675"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=61/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["43", "99"], multiply: "304", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["44", "100"], multiply: "180", modulo: "508", add: "-250"}, {range: ["257", "260"]}]}}
  options: {nan_policy: raise}
  at: ["-1149/4", "-573/4", "-105/4", "315/4", "1151/4"]
  expect: {values: ["-1364514079/87272802", "36589217/87272802", "1174985645/87272802", "2196623465/87272802", "1410056407/29090934"], n: "61", intercept: "715197550/43636401", slope: "4864942/43636401", residual_sum_of_squares: "63623917952218/43636401"}
  witness: closed-form
- id: grid/least-squares-line/size=61/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["6", "58"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["7", "59"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["-3676475/280112", "-1439133/200080", "-744083/280112", "2144369/1400560", "350309/34160"], n: "61", intercept: "-533009/350140", slope: "2003/5740", residual_sum_of_squares: "1548615651/87535"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=91/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["41", "126"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["42", "127"], multiply: "460", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-1717/4", "-857/4", "-157/4", "467/4", "1719/4"]
  expect: {values: ["38573331711/888730156", "14308484171/888730156", "-5441973129/888730156", "-23048095065/888730156", "-58373198693/888730156"], n: "91", intercept: "-2467929638/222182539", slope: "-28214939/222182539", residual_sum_of_squares: "1071587135855566/222182539"}
  witness: closed-form
- id: grid/least-squares-line/size=91/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["76", "157"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "9"}]}, y: {join: [{join: [{range: ["77", "158"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {nan_policy: raise}
  at: ["-193/4", "-97/4", "-17/4", "55/4", "195/4"]
  expect: {values: ["48372041/6698032", "6737513/6698032", "-27957927/6698032", "-59183823/6698032", "-119900843/6698032"], n: "91", intercept: "-8832677/1674508", slope: "-433693/1674508", residual_sum_of_squares: "25978219533/418627"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=135/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["94", "222"], multiply: "696", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["95", "223"], multiply: "340", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {nan_policy: raise}
  at: ["-2425/4", "-1213/4", "-221/4", "663/4", "2427/4"]
  expect: {values: ["-242522711021/7700527424", "-30505343969/7700527424", "143027022463/7700527424", "297666752227/7700527424", "606246484471/7700527424"], n: "135", intercept: "22710869363/962565928", slope: "174931821/1925131856", residual_sum_of_squares: "27649837870316145/1925131856"}
  witness: closed-form
- id: grid/least-squares-line/size=135/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["30", "153"], multiply: "97", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{join: [{range: ["31", "154"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {nan_policy: raise}
  at: ["-293/4", "-145/4", "-25/4", "83/4", "295/4"]
  expect: {values: ["-372576707/31886384", "-117199895/31886384", "89862385/31886384", "276218437/31886384", "642028465/31886384"], n: "135", intercept: "16625045/3985798", slope: "1725519/7971596", residual_sum_of_squares: "438009256513/1992899"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=200/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["37", "228"], multiply: "664", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["38", "229"], multiply: "1172", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-3577/4", "-1789/4", "-325/4", "975/4", "3579/4"]
  expect: {values: ["21563369554/287459975", "9076853674/287459975", "-1147004966/287459975", "-10225567966/287459975", "-28410628006/287459975"], n: "200", intercept: "-310604156/26132725", slope: "-5586808/57491995", residual_sum_of_squares: "13098906474315796/287459975"}
  witness: closed-form
- id: grid/least-squares-line/size=200/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["2", "187"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{join: [{range: ["3", "188"], multiply: "94", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {nan_policy: raise}
  at: ["-441/4", "-221/4", "-41/4", "119/4", "443/4"]
  expect: {values: ["2281257029/148214396", "703736249/148214396", "-586962571/148214396", "-1734250411/148214396", "-4057508287/148214396"], n: "200", intercept: "-220238770/37053599", slope: "-7170549/37053599", residual_sum_of_squares: "25953057090728/37053599"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=2000/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["24", "1998"], multiply: "6628", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["25", "1999"], multiply: "11712", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {nan_policy: raise}
  at: ["-35333/4", "-17665/4", "-3213/4", "9635/4", "35335/4"]
  expect: {values: ["-2222745112674107/10937274967848", "-154909457041115/3645758322616", "973287134247473/10937274967848", "750566677672035/3645758322616", "4808923842041155/10937274967848"], n: "2000", intercept: "2585979723623155/21874549935696", slope: "199005743893/5468637483924", residual_sum_of_squares: "955923057736860889947019/21874549935696"}
  witness: closed-form
- id: grid/least-squares-line/size=2000/tied
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["22", "1977"], multiply: "1435", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{join: [{range: ["23", "1978"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {nan_policy: raise}
  at: ["-661/4", "-329/4", "-61/4", "179/4", "663/4"]
  expect: {values: ["-38023248639/7752468944", "-10092488699/7752468944", "12454028361/7752468944", "32644939161/7752468944", "73363275941/7752468944"], n: "2000", intercept: "2198235607/969058618", slope: "84128795/1938117236", residual_sum_of_squares: "15078041784667645/969058618"}
  trap: ties
  witness: closed-form
- id: grid/least-squares-line/size=20000/untied
  procedure: least_squares_line
  inputs: {x: {join: [{range: ["32", "19952"], multiply: "66288", modulo: "160036", add: "-80015"}, {range: ["80021", "80099"]}]}, y: {join: [{range: ["33", "19953"], multiply: "117152", modulo: "160036", add: "-80014"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {nan_policy: raise}
  at: ["-352441/4", "-176221/4", "-32041/4", "96119/4", "352443/4"]
  expect: {values: ["1113292304293207332751/1720841295044797550", "290276019920157441451/1720841295044797550", "-383100940021428833249/1720841295044797550", "-981658237747283299649/1720841295044797550", "-2178791514762591666109/1720841295044797550"], n: "20000", intercept: "-266372467421896154132/860420647522398775", slope: "-1868156359943366/172084129504479755", residual_sum_of_squares: "37011598124451568371028066452424/860420647522398775"}
  witness: closed-form
- id: grid/least-squares-line/size=7/small-unit
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["76", "81"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["77", "82"], multiply: "24", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  at: ["-165/4722366482869645213696", "-81/4722366482869645213696", "-13/4722366482869645213696", "47/4722366482869645213696", "167/4722366482869645213696"]
  expect: {values: ["-99105/12485936980707341945012224", "-2925/12485936980707341945012224", "74935/12485936980707341945012224", "143635/12485936980707341945012224", "281035/12485936980707341945012224"], n: "7", intercept: "22455/3121484245176835486253056", slope: "1145/2644", residual_sum_of_squares: "410179/230324884003574092133673590284696358678953984"}
  trap: scale
  witness: closed-form
- id: grid/least-squares-line/size=7/large-unit
  procedure: least_squares_line
  inputs: {x: {join: [{join: [{range: ["97", "102"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["1", "6"], multiply: "40", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {nan_policy: raise}
  at: ["-48699404354593216266240", "-23906980319527578894336", "-3836922767331586736128", "13871951543429582815232", "49289700164951921917952"]
  expect: {values: ["97435702197333851635712/15", "10145709240540253388800", "589521047107609850544128/45", "706842339416402598821888/45", "941484924033988095377408/45"], n: "7", intercept: "68326740049020179185664/5", slope: "53/360", residual_sum_of_squares: "16673988425626365290136987355980771793502732288/5"}
  trap: scale
  witness: closed-form
- id: grid/least-squares-line/size=7/offset
  procedure: least_squares_line
  inputs: {x: ["131065", "131093", "131053", "131081", "131041", "131069", "131109"], y: ["131102", "131082", "131062", "131042", "131090", "131070", "131109"]}
  options: {nan_policy: raise}
  at: ["524123/4", "524207/4", "524275/4", "524335/4", "524455/4"]
  expect: {values: ["998234585/7616", "58721653/448", "58723249/448", "998319173/7616", "998367053/7616"], n: "7", intercept: "197277377/1904", slope: "57/272", residual_sum_of_squares: "1500531/476"}
  trap: scale
  witness: closed-form
- id: grid/least-squares-line/size=7/missing/nan_policy=omit
  procedure: least_squares_line
  inputs: {x: ["NaN", "-3", "21", "-23", "1", "25", "-19", "37", "0.5"], y: ["0.25", "22", "-22", "2", "26", "-18", "6", "37", "NaN"]}
  options: {nan_policy: omit}
  at: ["-165/4", "-81/4", "-13/4", "47/4", "167/4"]
  expect: {values: ["177787/21824", "172159/21824", "167603/21824", "163583/21824", "155543/21824"], n: "7", omitted: "2", intercept: "41683/5456", slope: "-67/5456", residual_sum_of_squares: "4058233/1364"}
  trap: missing-values
  witness: closed-form
- id: grid/smoothing-spline/size=4/untied
  procedure: smoothing_spline
  inputs: {x: ["5", "21", "-7", "25"], y: ["22", "-6", "10", "-25"]}
  options: {penalty: "8", nan_policy: raise}
  at: ["-113/4", "-57/4", "-9/4", "31/4", "115/4"]
  expect: {values: ["-19050973/975712", "17307/975712", "1027872077/62445568", "1344235475/62445568", "-40733017/975712"], n: "4"}
  witness: brute-force
- id: grid/smoothing-spline/size=4/tied
  procedure: smoothing_spline
  inputs: {x: ["1", "-1", "1", "1"], y: ["-1", "1", "-1", "-1"]}
  options: {penalty: "64", nan_policy: raise}
  at: ["-9/4", "-5/4", "-1/4", "3/4", "11/4"]
  expect: {values: ["2.25", "1.25", "0.25", "-0.75", "-2.75"], n: "4"}
  trap: ties
  witness: brute-force
- id: grid/smoothing-spline/size=6/untied
  procedure: smoothing_spline
  inputs: {x: ["5", "-15", "17", "-3", "-23", "29"], y: ["-18", "-2", "14", "-22", "-6", "29"]}
  options: {penalty: "64", nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["-35129533/7218912", "-13079629625/2464055296", "-23968685277/1232027648", "-31922050661/3696082944", "129232355/3609456"], n: "6"}
  witness: brute-force
- id: grid/smoothing-spline/size=6/tied
  procedure: smoothing_spline
  inputs: {x: ["-2", "-2", "2", "2", "2", "2"], y: ["-2", "0", "-2", "0", "2", "2"]}
  options: {penalty: "512", nan_policy: raise}
  at: ["-13/4", "-5/4", "-1/4", "3/4", "15/4"]
  expect: {values: ["-1.46875", "-0.71875", "-0.34375", "0.03125", "1.15625"], n: "6"}
  trap: ties
  witness: brute-force
- id: grid/smoothing-spline/size=9/untied
  procedure: smoothing_spline
  inputs: {x: ["-35", "-11", "13", "37", "-15", "9", "33", "41", "42"], y: ["10", "-22", "22", "-10", "34", "2", "-30", "-41", "-42"]}
  options: {penalty: "512", nan_policy: raise}
  at: ["-189/4", "-93/4", "-17/4", "51/4", "191/4"]
  expect: {values: ["1674076861148900851329/154186470454760388784", "458039488064028845210623/39471736436418659528704", "204290530152587359704077/39471736436418659528704", "314957696359201294709411/39471736436418659528704", "-15833779454531927359253/308372940909520777568"], n: "9"}
  witness: brute-force
- id: grid/smoothing-spline/size=9/tied
  procedure: smoothing_spline
  inputs: {x: ["1", "3", "-1", "3", "-3", "1", "3", "3", "3"], y: ["-1", "-1", "-1", "1", "1", "1", "-3", "-3", "-3"]}
  options: {penalty: "8", nan_policy: raise}
  at: ["-17/4", "-9/4", "-1/4", "7/4", "19/4"]
  expect: {values: ["14363/11388", "115247/242944", "-109357/485888", "-494201/485888", "-15155/5694"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/smoothing-spline/size=13/untied
  procedure: smoothing_spline
  inputs: {x: ["21", "45", "-47", "-23", "1", "25", "49", "-43", "-19", "5", "29", "61", "62"], y: ["14", "-30", "42", "-2", "-46", "26", "-18", "54", "10", "-34", "38", "61", "62"]}
  options: {penalty: "8", nan_policy: raise}
  at: ["-277/4", "-137/4", "-25/4", "75/4", "279/4"]
  expect: {values: ["-12.213910187963214349", "32.681797575908966309", "-30.426260591526909404", "6.8627898173559533301", "114.56990280614467919"], n: "13"}
  witness: closed-form
- id: grid/smoothing-spline/size=13/tied
  procedure: smoothing_spline
  inputs: {x: ["3", "-3", "3", "-1", "5", "-1", "-5", "1", "-5", "5", "5", "5", "5"], y: ["5", "5", "3", "3", "3", "1", "1", "-1", "-1", "5", "5", "5", "5"]}
  options: {penalty: "64", nan_policy: raise}
  at: ["-25/4", "-13/4", "-1/4", "7/4", "27/4"]
  expect: {values: ["358245277/1115864200", "354152651/256889600", "80014147171/35707654400", "105189196381/35707654400", "5925915113/1115864200"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/smoothing-spline/size=19/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["66", "82"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, y: {join: [{range: ["67", "83"], multiply: "120", modulo: "164", add: "-78"}, {range: ["-85", "-86", "-1"]}]}}
  options: {penalty: "64", nan_policy: raise}
  at: ["-381/4", "-189/4", "-33/4", "107/4", "383/4"]
  expect: {values: ["194.30988957095471017", "-1.7020169558574361383", "47.048117644685807788", "-34.384885740217215670", "-128.73538837295896851"], n: "19"}
  witness: closed-form
- id: grid/smoothing-spline/size=19/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["32", "46"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["7"], repeat: "4"}]}, y: {join: [{join: [{range: ["33", "47"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {penalty: "512", nan_policy: raise}
  at: ["-33/4", "-17/4", "-1/4", "11/4", "35/4"]
  expect: {values: ["253355450920640157/205012330002443000", "-409506163469652957/13120789120156352000", "-14721050135154084433/13120789120156352000", "-24935276638160297813/13120789120156352000", "-760130580195936351/205012330002443000"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/smoothing-spline/size=28/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["72", "96"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}, y: {join: [{range: ["73", "97"], multiply: "72", modulo: "236", add: "-114"}, {range: ["121", "123"]}]}}
  options: {penalty: "512", nan_policy: raise}
  at: ["-545/4", "-273/4", "-49/4", "151/4", "547/4"]
  expect: {values: ["-17.860335103513631330", "-66.794933983314166267", "25.782848366935263143", "-3.9750381541127802983", "212.60837011566732657"], n: "28"}
  witness: closed-form
- id: grid/smoothing-spline/size=28/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["53", "75"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, y: {join: [{join: [{range: ["54", "76"], multiply: "13", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {penalty: "8", nan_policy: raise}
  at: ["-61/4", "-29/4", "-5/4", "19/4", "63/4"]
  expect: {values: ["7.6138041678654191225", "1.5391077122967729378", "-1.9333341692439282096", "-0.32233476458238295778", "20.051903714708073093"], n: "28"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=41/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["75", "111"], multiply: "240", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, y: {join: [{range: ["76", "112"], multiply: "76", modulo: "332", add: "-162"}, {range: ["-169", "-172", "-1"]}]}}
  options: {penalty: "8", nan_policy: raise}
  at: ["-761/4", "-381/4", "-69/4", "207/4", "763/4"]
  expect: {values: ["-364.70337722245942480", "-126.63892498822301634", "48.685856124865124551", "70.311426194031807453", "-280.58131498317281617"], n: "41"}
  witness: closed-form
- id: grid/smoothing-spline/size=41/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["23", "57"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, y: {join: [{join: [{range: ["24", "58"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {penalty: "64", nan_policy: raise}
  at: ["-89/4", "-45/4", "-9/4", "23/4", "91/4"]
  expect: {values: ["2.8434071443906823483", "3.4497907634115820134", "0.26896590885556151547", "3.7366150691014496386", "-28.115182130439304416"], n: "41"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=61/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["47", "103"], multiply: "328", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}, y: {join: [{range: ["48", "104"], multiply: "160", modulo: "508", add: "-250"}, {range: ["257", "260"]}]}}
  options: {penalty: "64", nan_policy: raise}
  at: ["-1149/4", "-573/4", "-105/4", "315/4", "1151/4"]
  expect: {values: ["-1319.9872461491433286", "-176.59016535255350178", "93.575016350406303148", "54.213325480628211516", "1063.3092777878140593"], n: "61"}
  witness: closed-form
- id: grid/smoothing-spline/size=61/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["22", "74"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{join: [{range: ["23", "75"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {penalty: "512", nan_policy: raise}
  at: ["-133/4", "-65/4", "-13/4", "35/4", "135/4"]
  expect: {values: ["14.475114328781985079", "-1.9208285206499010796", "0.84064279466936556071", "-4.5617529721257209860", "30.569396588591953164"], n: "61"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=91/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["86", "171"], multiply: "272", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, y: {join: [{range: ["87", "172"], multiply: "292", modulo: "764", add: "-378"}, {range: ["-385", "-389", "-1"]}]}}
  options: {penalty: "512", nan_policy: raise}
  at: ["-1717/4", "-857/4", "-157/4", "467/4", "1719/4"]
  expect: {values: ["-19.643717785519368444", "122.50447259487428272", "-135.43686694946341797", "-118.90393885217297977", "-1631.8092824739747531"], n: "91"}
  witness: closed-form
- id: grid/smoothing-spline/size=91/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["62", "143"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["43"], repeat: "9"}]}, y: {join: [{join: [{range: ["63", "144"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {penalty: "8", nan_policy: raise}
  at: ["-193/4", "-97/4", "-17/4", "55/4", "195/4"]
  expect: {values: ["-26.977561557470063871", "4.9739742301162002218", "3.5649333702057521347", "-2.8690340120309743146", "-93.132397908625739117"], n: "91"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=135/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["27", "155"], multiply: "252", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}, y: {join: [{range: ["28", "156"], multiply: "696", modulo: "1084", add: "-538"}, {range: ["545", "550"]}]}}
  options: {penalty: "8", nan_policy: raise}
  at: ["-2425/4", "-1213/4", "-221/4", "663/4", "2427/4"]
  expect: {values: ["9684.7324611934112496", "-424.38174131396430798", "-43.887136259536812439", "-706.44926204470824397", "1210.6958883579618955"], n: "135"}
  witness: closed-form
- id: grid/smoothing-spline/size=135/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["30", "153"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{join: [{range: ["31", "154"], multiply: "174", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {penalty: "64", nan_policy: raise}
  at: ["-293/4", "-145/4", "-25/4", "83/4", "295/4"]
  expect: {values: ["45.023577298029166777", "-2.0544059969760231051", "1.6648263519577743722", "12.326886429157686760", "119.28410040704088217"], n: "135"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=200/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["43", "234"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, y: {join: [{range: ["44", "235"], multiply: "572", modulo: "1604", add: "-798"}, {range: ["-805", "-812", "-1"]}]}}
  options: {penalty: "64", nan_policy: raise}
  at: ["-3577/4", "-1789/4", "-325/4", "975/4", "3579/4"]
  expect: {values: ["-7323.0867573237433033", "124.99201626969319003", "-345.01054959642825268", "-20.875737835472553873", "-1365.8201323967694680"], n: "200"}
  witness: closed-form
- id: grid/smoothing-spline/size=200/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["72", "257"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, y: {join: [{join: [{range: ["73", "258"], multiply: "143", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {penalty: "512", nan_policy: raise}
  at: ["-441/4", "-221/4", "-41/4", "119/4", "443/4"]
  expect: {values: ["12.848991100735622146", "-0.99008321145600613693", "6.4287490146003599111", "4.8555739178484803494", "-222.09952094261265960"], n: "200"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=2000/untied
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["46", "2020"], multiply: "3776", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}, y: {join: [{range: ["47", "2021"], multiply: "10332", modulo: "16004", add: "-7998"}, {range: ["8005", "8029"]}]}}
  options: {penalty: "512", nan_policy: raise}
  at: ["-35333/4", "-17665/4", "-3213/4", "9635/4", "35335/4"]
  expect: {values: ["-337012.53538681601152", "3327.1994515478614809", "-3775.5062845666686919", "1289.3709277947901754", "-9139.9013292918152016"], n: "2000"}
  witness: closed-form
- id: grid/smoothing-spline/size=2000/tied
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["6", "1961"], multiply: "1266", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{join: [{range: ["7", "1962"], multiply: "2422", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {penalty: "8", nan_policy: raise}
  at: ["-661/4", "-329/4", "-61/4", "179/4", "663/4"]
  expect: {values: ["215.10090984641958365", "-3.8532900700069013661", "16.876581672918555525", "-26.299256002077516005", "815.70449509980146375"], n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/smoothing-spline/size=7/small-unit
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["75", "80"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["76", "81"], multiply: "48", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {penalty: "1/205688069665150755269371147819668813122841983204197482918576128", nan_policy: raise}
  at: ["-165/4722366482869645213696", "-81/4722366482869645213696", "-13/4722366482869645213696", "47/4722366482869645213696", "167/4722366482869645213696"]
  expect: {values: ["34151551928557/510956145896015162736757255962624", "182962784160529/16350596668672485207576232190803968", "-8298379467001/32701193337344970415152464381607936", "-59696336284931/4087649167168121301894058047700992", "33662952757049/510956145896015162736757255962624"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/smoothing-spline/size=7/large-unit
  procedure: smoothing_spline
  inputs: {x: {join: [{join: [{range: ["64", "69"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{join: [{range: ["65", "70"], multiply: "16", modulo: "68", add: "-30"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}}
  options: {penalty: "13164036458569648337239753460458804039861886925068638906788872192", nan_policy: raise}
  at: ["-48699404354593216266240", "-23906980319527578894336", "-3836922767331586736128", "13871951543429582815232", "49289700164951921917952"]
  expect: {values: ["-4871404593355538371012978909642752/161107527743", "-5572262348065111418686226468700160/483322583229", "-2374344952579749925698651111292928/161107527743", "3110082324358485159348814166884352/161107527743", "10858092961720286723627487183503360/161107527743"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/smoothing-spline/size=7/offset
  procedure: smoothing_spline
  inputs: {x: ["131049", "131069", "131089", "131041", "131061", "131081", "131109"], y: ["131098", "131070", "131042", "131082", "131054", "131094", "131109"]}
  options: {penalty: "8", nan_policy: raise}
  at: ["524123/4", "524207/4", "524275/4", "524335/4", "524455/4"]
  expect: {values: ["2636205574941808117/20115599447456", "63286407214951442813/482774386738944", "21092305135982574771/160924795579648", "168747843176418941539/1287398364637184", "2637995909120620201/20115599447456"], n: "7"}
  trap: scale
  witness: brute-force
- id: grid/smoothing-spline/size=7/missing/nan_policy=omit
  procedure: smoothing_spline
  inputs: {x: ["NaN", "9", "29", "-19", "1", "21", "-27", "37", "0.5"], y: ["0.25", "22", "-6", "34", "6", "-22", "18", "37", "NaN"]}
  options: {penalty: "8", nan_policy: omit}
  at: ["-165/4", "-81/4", "-13/4", "47/4", "167/4"]
  expect: {values: ["-254941758387627/14473776680728", "59564559379891041/1852643415133184", "7739044935131167/926321707566592", "1137467910873325/86842660084368", "935560096817925/14473776680728"], n: "7", omitted: "2"}
  trap: missing-values
  witness: brute-force
