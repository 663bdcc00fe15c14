schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/smoothing-spline/size=9/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "8"]}, y: ["13", "24", "31", "14", "9", "-9", "-13", "2", "0"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["17/16", "35/16", "71/16", "89/16", "125/16"]
  expect: {values: {value: ["24.4833", "25.3495", "-0.0645761", "-9.22087", "0.596788"], tolerance: "0.43"}, n: "9"}
  witness: closed-form
- id: grid/smoothing-spline/size=10/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "9"]}, y: ["12", "27", "35", "16", "18", "1", "-12", "-15", "-6", "18"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["19/16", "39/16", "79/16", "99/16", "139/16"]
  expect: {values: {value: ["27.9354", "27.3329", "1.85235", "-12.4058", "8.99236"], tolerance: "0.33"}, n: "10"}
  witness: closed-form
- id: grid/smoothing-spline/size=13/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "12"]}, y: ["13", "13", "25", "21", "18", "24", "4", "4", "-6", "-7", "-15", "3", "3"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["25/16", "51/16", "103/16", "129/16", "181/16"]
  expect: {values: {value: ["19.0858", "21.4308", "5.88223", "-4.47102", "-1.17776"], tolerance: "0.29"}, n: "13"}
  witness: closed-form
- id: grid/smoothing-spline/size=14/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "13"]}, y: ["2", "30", "22", "32", "19", "20", "7", "9", "5", "2", "-17", "-16", "0", "16"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["27/16", "55/16", "111/16", "139/16", "195/16"]
  expect: {values: {value: ["26.2506", "25.8534", "8.12696", "-0.663002", "1.32338"], tolerance: "0.4"}, n: "14"}
  witness: closed-form
- id: grid/smoothing-spline/size=19/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "18"]}, y: ["2", "17", "18", "20", "31", "24", "24", "13", "23", "3", "-4", "5", "-9", "0", "-19", "-1", "-9", "7", "16"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["37/16", "75/16", "151/16", "189/16", "265/16"]
  expect: {values: {value: ["20.0482", "25.1087", "5.15671", "-4.72942", "1.67849"], tolerance: "0.27"}, n: "19"}
  witness: closed-form
- id: grid/smoothing-spline/size=20/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "19"]}, y: ["13", "11", "18", "19", "27", "22", "28", "30", "17", "15", "6", "10", "4", "-13", "-10", "-18", "-12", "-13", "4", "13"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["39/16", "79/16", "159/16", "199/16", "279/16"]
  expect: {values: {value: ["18.7334", "25.5833", "10.6175", "-3.79816", "-4.21707"], tolerance: "0.13"}, n: "20"}
  witness: closed-form
- id: grid/smoothing-spline/size=28/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "27"]}, y: ["16", "19", "28", "16", "34", "20", "32", "24", "30", "21", "15", "15", "8", "6", "1", "-1", "0", "-8", "-6", "1", "-10", "-1", "-11", "-16", "-7", "-10", "-7", "2"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["55/16", "111/16", "223/16", "279/16", "391/16"]
  expect: {values: {value: ["25.1073", "25.9902", "2.97026", "-4.31523", "-8.25531"], tolerance: "0.24"}, n: "28"}
  witness: closed-form
- id: grid/smoothing-spline/size=29/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "28"]}, y: ["1", "6", "17", "21", "25", "20", "23", "27", "29", "34", "22", "26", "25", "7", "13", "-2", "6", "3", "-11", "0", "-14", "-1", "-3", "-10", "-13", "-3", "-3", "-2", "1"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["57/16", "115/16", "231/16", "289/16", "405/16"]
  expect: {values: {value: ["19.9179", "27.2561", "8.57059", "-3.0937", "-5.01271"], tolerance: "0.25"}, n: "29"}
  witness: closed-form
- id: grid/smoothing-spline/size=41/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "40"]}, y: ["3", "8", "13", "16", "18", "22", "24", "25", "25", "28", "28", "27", "26", "28", "27", "25", "28", "25", "23", "20", "1", "-1", "-4", "1", "-2", "-4", "-6", "1", "-1", "-2", "-3", "-17", "-17", "-17", "-6", "-4", "-2", "0", "-9", "-5", "0"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["81/16", "163/16", "327/16", "409/16", "573/16"]
  expect: {values: {value: ["21.8313", "27.7156", "0.976885", "-4.46214", "-1.77638"], tolerance: "0.27"}, n: "41"}
  witness: closed-form
- id: grid/smoothing-spline/size=42/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "41"]}, y: ["8", "11", "20", "15", "32", "29", "34", "23", "28", "20", "20", "27", "19", "32", "27", "30", "18", "20", "12", "12", "19", "11", "-1", "-4", "1", "6", "-8", "-14", "-12", "-1", "-9", "-17", "-16", "-7", "-1", "-10", "-10", "-2", "-4", "10", "8", "16"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["83/16", "167/16", "335/16", "419/16", "587/16"]
  expect: {values: {value: ["26.3278", "25.3436", "8.22253", "-5.95491", "-3.41638"], tolerance: "0.33"}, n: "42"}
  witness: closed-form
- id: grid/smoothing-spline/size=61/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "60"]}, y: ["2", "16", "22", "18", "15", "19", "20", "24", "26", "34", "21", "21", "35", "28", "27", "25", "24", "22", "26", "19", "28", "16", "30", "23", "18", "8", "8", "9", "21", "5", "13", "1", "15", "-1", "-6", "-8", "-2", "1", "6", "-12", "-2", "-13", "-8", "-14", "-17", "-13", "-11", "-7", "-3", "-17", "-17", "-2", "-8", "-8", "-8", "-7", "-7", "0", "10", "10", "2"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["121/16", "243/16", "487/16", "609/16", "853/16"]
  expect: {values: {value: ["23.4592", "25.928", "6.74683", "-5.07485", "-6.14181"], tolerance: "0.15"}, n: "61"}
  witness: closed-form
- id: grid/smoothing-spline/size=62/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "61"]}, y: ["2", "16", "22", "17", "15", "19", "20", "24", "26", "34", "20", "21", "35", "28", "27", "25", "24", "22", "26", "19", "28", "16", "31", "24", "18", "9", "8", "10", "22", "5", "14", "2", "16", "0", "-5", "-7", "-1", "2", "6", "-11", "-1", "-12", "-7", "-13", "-17", "-12", "-11", "-7", "-3", "-17", "-17", "-2", "-9", "-9", "-10", "-8", "-9", "-2", "8", "7", "-1", "16"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["123/16", "247/16", "495/16", "619/16", "867/16"]
  expect: {values: {value: ["23.4859", "25.8893", "6.76567", "-5.03863", "-5.87326"], tolerance: "0.14"}, n: "62"}
  witness: closed-form
- id: grid/smoothing-spline/size=91/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "90"]}, y: ["1", "14", "12", "12", "24", "18", "15", "25", "16", "32", "18", "29", "21", "27", "34", "25", "27", "31", "20", "19", "20", "31", "27", "25", "34", "27", "19", "30", "19", "34", "18", "27", "17", "21", "27", "17", "18", "21", "9", "7", "6", "16", "11", "4", "17", "9", "1", "11", "0", "14", "-2", "6", "-4", "0", "6", "-5", "-3", "-8", "-12", "-14", "3", "-4", "-8", "-15", "-1", "-9", "-16", "-6", "-16", "-1", "-16", "-18", "-15", "-10", "-13", "-13", "-10", "-14", "-16", "-16", "3", "-2", "-5", "-10", "5", "7", "-6", "7", "8", "16", "3"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["181/16", "363/16", "727/16", "909/16", "1273/16"]
  expect: {values: {value: ["24.108", "26.4849", "7.38304", "-4.30057", "-7.11142"], tolerance: "0.15"}, n: "91"}
  witness: closed-form
- id: grid/smoothing-spline/size=92/wave/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "91"]}, y: ["2", "14", "4", "9", "12", "15", "27", "20", "14", "32", "16", "24", "33", "23", "22", "21", "19", "31", "21", "25", "28", "32", "20", "37", "31", "26", "33", "19", "20", "19", "18", "18", "16", "29", "20", "24", "28", "10", "21", "16", "12", "7", "16", "3", "5", "5", "5", "7", "5", "-3", "13", "-5", "1", "8", "-3", "-6", "-8", "-12", "-1", "-12", "-8", "-6", "-3", "-15", "1", "-4", "-9", "-2", "-17", "-7", "-16", "-16", "-15", "-17", "-3", "-11", "-5", "0", "-16", "-4", "-7", "-9", "-10", "-1", "-12", "1", "-5", "-2", "3", "4", "-1", "18"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["183/16", "367/16", "735/16", "919/16", "1287/16"]
  expect: {values: {value: ["22.7712", "26.4503", "6.17388", "-5.04743", "-6.73646"], tolerance: "0.13"}, n: "92"}
  witness: closed-form
- id: grid/smoothing-spline/size=135/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "134"]}, y: ["12", "10", "21", "16", "9", "15", "24", "12", "18", "12", "18", "15", "26", "27", "15", "21", "29", "19", "20", "18", "26", "21", "34", "37", "23", "31", "28", "28", "31", "28", "37", "35", "23", "27", "35", "21", "20", "19", "24", "17", "30", "29", "16", "22", "16", "17", "17", "15", "21", "16", "28", "29", "20", "22", "18", "18", "20", "11", "25", "22", "8", "12", "5", "6", "4", "14", "7", "0", "12", "12", "0", "3", "-3", "4", "-2", "10", "1", "-3", "4", "9", "0", "2", "-2", "7", "0", "-8", "-5", "2", "-11", "-7", "-14", "-10", "-14", "-3", "-11", "-17", "-12", "-5", "-16", "-15", "-18", "-11", "-16", "-3", "-1", "-15", "-7", "-1", "-10", "-7", "-10", "-1", "-2", "-14", "-10", "-1", "-14", "-15", "-15", "-9", "-13", "-1", "0", "-13", "-6", "-10", "-8", "-6", "-7", "1", "-1", "12", "15", "3", "12"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["269/16", "539/16", "1079/16", "1349/16", "1889/16"]
  expect: {values: {value: ["22.8446", "26.9114", "6.03354", "-2.25409", "-9.63015"], tolerance: "0.14"}, n: "135"}
  witness: closed-form
- id: grid/smoothing-spline/size=200/wave/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {range: ["0", "199"]}, y: ["18", "9", "20", "11", "22", "14", "23", "15", "25", "17", "27", "18", "14", "20", "15", "21", "16", "16", "17", "17", "18", "18", "19", "19", "22", "19", "23", "20", "23", "31", "24", "31", "24", "31", "20", "32", "20", "32", "20", "32", "20", "35", "20", "35", "20", "35", "31", "35", "31", "35", "31", "35", "30", "30", "30", "30", "30", "29", "33", "29", "33", "28", "32", "17", "32", "16", "31", "16", "30", "15", "27", "14", "26", "13", "25", "18", "24", "17", "23", "16", "22", "15", "12", "14", "11", "13", "10", "10", "9", "9", "8", "8", "13", "7", "12", "6", "11", "5", "10", "18", "9", "17", "8", "16", "6", "15", "5", "14", "4", "13", "3", "-4", "2", "-5", "1", "-6", "-8", "-7", "-9", "-7", "-10", "-8", "-11", "-9", "-12", "-10", "-12", "-11", "-5", "-12", "-6", "-12", "-7", "3", "-7", "2", "-8", "2", "-8", "1", "-8", "1", "-8", "0", "-9", "-14", "-9", "-14", "-10", "-15", "-16", "-15", "-16", "-15", "-16", "-15", "-16", "-13", "-16", "-13", "-16", "-13", "-6", "-13", "-6", "-13", "-5", "-12", "-5", "-17", "-5", "-16", "-4", "-16", "0", "-15", "0", "-14", "1", "-2", "2", "-1", "3", "0", "4", "1", "1", "2", "3", "3", "4", "9", "6", "11", "7", "12", "9", "14", "0", "16"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["399/16", "799/16", "1599/16", "1999/16", "2799/16"]
  expect: {values: {value: ["21.3386", "31.6928", "11.1568", "-9.75388", "-6.44834"], tolerance: "0.18"}, n: "200"}
  witness: closed-form
- id: grid/smoothing-spline/size=16/small-unit/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["0", "15"]}], multiply: "1/1048576", add: "0"}, y: ["8", "17", "26", "35", "34", "21", "16", "19", "-1", "-1", "-9", "-10", "-17", "-4", "-7", "8"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["31/16777216", "63/16777216", "127/16777216", "159/16777216", "223/16777216"]
  expect: {values: {value: ["26.0639", "30.7014", "4.59977", "-8.01975", "-3.20001"], tolerance: "0.26"}, n: "16"}
  trap: scale
  witness: closed-form
- id: grid/smoothing-spline/size=17/large-unit/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["0", "16"]}], multiply: "1048576", add: "0"}, y: ["2", "22", "17", "25", "23", "29", "28", "18", "8", "3", "-9", "-3", "-11", "-19", "-8", "-1", "3"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["2162688", "4390912", "8847360", "11075584", "15532032"]
  expect: {values: {value: ["20.4091", "26.4659", "6.65492", "-6.66986", "-4.61025"], tolerance: "0.15"}, n: "17"}
  trap: scale
  witness: closed-form
- id: grid/smoothing-spline/size=16/small-unit/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["0", "15"]}], multiply: "1/1048576", add: "0"}, y: ["8", "17", "26", "35", "34", "21", "16", "19", "-1", "-1", "-9", "-10", "-17", "-4", "-7", "8"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["31/16777216", "63/16777216", "127/16777216", "159/16777216", "223/16777216"]
  expect: {values: {value: ["25.6352", "29.988", "4.67995", "-7.84409", "-3.18305"], tolerance: "0.35"}, n: "16"}
  trap: scale
  witness: closed-form
- id: grid/smoothing-spline/size=17/large-unit/penalty=generalized-cross-validation
  procedure: smoothing_spline
  inputs: {x: {join: [{range: ["0", "16"]}], multiply: "1048576", add: "0"}, y: ["2", "22", "17", "25", "23", "29", "28", "18", "8", "3", "-9", "-3", "-11", "-19", "-8", "-1", "3"]}
  options: {penalty: generalized-cross-validation, nan_policy: raise}
  at: ["2162688", "4390912", "8847360", "11075584", "15532032"]
  expect: {values: {value: ["20.3919", "26.4236", "6.68366", "-6.62968", "-4.6359"], tolerance: "0.17"}, n: "17"}
  trap: scale
  witness: closed-form
- id: grid/smoothing-spline/repeated-x/penalty=cross-validation
  procedure: smoothing_spline
  inputs: {x: ["0", "0", "1", "2", "2", "3", "4", "5", "5", "5", "6", "8", "9", "9"], y: ["1", "3", "4", "5", "8", "6", "9", "7", "10", "8", "6", "5", "1", "3"]}
  options: {penalty: cross-validation, nan_policy: raise}
  at: ["0.5", "2.5", "4.25", "7", "8.75"]
  expect: {values: {value: ["3.35344", "6.62472", "7.94572", "5.87094", "2.96523"], tolerance: "0.067"}, n: "14"}
  trap: ties
  witness: closed-form
