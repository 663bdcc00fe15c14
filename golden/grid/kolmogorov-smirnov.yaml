schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/ks/n=1/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "0"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "11/12", d_plus: "11/12", d_minus: "1/12", pvalue: "1/6"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=1/less
  procedure: ks_test
  inputs: {x: {range: ["0", "0"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "1/12", pvalue: "11/12"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=1/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "0"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "11/12", pvalue: "1/12"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=1/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "0"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "11/12", d_plus: "1/12", d_minus: "11/12", pvalue: "1/6"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=1/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "0"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "11/12", pvalue: "1/12"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=1/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "0"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "1/12", pvalue: "11/12"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=2/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "1"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.75", d_plus: "0.75", d_minus: "1/12", pvalue: "0.125"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=2/less
  procedure: ks_test
  inputs: {x: {range: ["0", "1"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "1/12", pvalue: "131/144"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=2/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "1"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.75", pvalue: "0.0625"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=2/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "1"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.75", d_plus: "1/12", d_minus: "0.75", pvalue: "0.125"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=2/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "1"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.75", pvalue: "0.0625"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=2/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "1"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "1/12", pvalue: "131/144"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=8/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "7"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "13/24", d_plus: "13/24", d_minus: "1/12", pvalue: "551800453/55037657088"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=8/less
  procedure: ks_test
  inputs: {x: {range: ["0", "7"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "1/12", pvalue: "367233179/429981696"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=8/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "7"], multiply: "37", modulo: "11", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "13/24", pvalue: "551800453/110075314176"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=8/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "7"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "13/24", d_plus: "1/12", d_minus: "13/24", pvalue: "551800453/55037657088"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=8/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "7"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "13/24", pvalue: "551800453/110075314176"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=8/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "7"], multiply: "37", modulo: "11", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-12", "12"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "1/12", pvalue: "367233179/429981696"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=13/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "12"], multiply: "37", modulo: "17", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "7/26", d_plus: "7/26", d_minus: "3/26", pvalue: "23608503539065/93192340489924"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=13/less
  procedure: ks_test
  inputs: {x: {range: ["0", "12"], multiply: "37", modulo: "17", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "3/26", pvalue: "818255942841497425/1240576436601868288"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=13/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "12"], multiply: "37", modulo: "17", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "7/26", pvalue: "157347179062398107/1240576436601868288"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=13/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "12"], multiply: "37", modulo: "17", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "7/26", d_plus: "3/26", d_minus: "7/26", pvalue: "23608503539065/93192340489924"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=13/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "12"], multiply: "37", modulo: "17", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "7/26", pvalue: "157347179062398107/1240576436601868288"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=13/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "12"], multiply: "37", modulo: "17", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "3/26", pvalue: "818255942841497425/1240576436601868288"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=20/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "19"], multiply: "37", modulo: "29", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.25", d_plus: "0.05", d_minus: "0.25", pvalue: "180388755363825247333791/1310720000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=20/less
  procedure: ks_test
  inputs: {x: {range: ["0", "19"], multiply: "37", modulo: "29", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.25", pvalue: "2886804443846822828147/41943040000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=20/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "19"], multiply: "37", modulo: "29", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.05", pvalue: "91609103359668973874419219/104857600000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=20/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "19"], multiply: "37", modulo: "29", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.25", d_plus: "0.25", d_minus: "0.05", pvalue: "180388755363825247333791/1310720000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=20/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "19"], multiply: "37", modulo: "29", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.05", pvalue: "91609103359668973874419219/104857600000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=20/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "19"], multiply: "37", modulo: "29", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.25", pvalue: "2886804443846822828147/41943040000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=25/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "24"], multiply: "37", modulo: "29", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-25", "25"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.3", d_plus: "0.14", d_minus: "0.3", pvalue: "15623407601643917032086820068549007/909494701772928237915039062500000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=25/less
  procedure: ks_test
  inputs: {x: {range: ["0", "24"], multiply: "37", modulo: "29", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-25", "25"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.3", pvalue: "102389580167628174177956075985881581061/11920928955078125000000000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=25/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "24"], multiply: "37", modulo: "29", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-25", "25"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.14", pvalue: "511625991908972306319656569178415634708559/1490116119384765625000000000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=25/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "24"], multiply: "37", modulo: "29", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-25", "25"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.3", d_plus: "0.3", d_minus: "0.14", pvalue: "15623407601643917032086820068549007/909494701772928237915039062500000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=25/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "24"], multiply: "37", modulo: "29", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-25", "25"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.14", pvalue: "511625991908972306319656569178415634708559/1490116119384765625000000000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=25/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "24"], multiply: "37", modulo: "29", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-25", "25"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.3", pvalue: "102389580167628174177956075985881581061/11920928955078125000000000000000000000000"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=50/two-sided
  procedure: ks_test
  inputs: {x: {range: ["0", "49"], multiply: "37", modulo: "53", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.4", d_plus: "0.08", d_minus: "0.4", pvalue: "9.8635633644100785874e-8"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=50/less
  procedure: ks_test
  inputs: {x: {range: ["0", "49"], multiply: "37", modulo: "53", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.4", pvalue: "4.9317816822050392937e-8"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=50/greater
  procedure: ks_test
  inputs: {x: {range: ["0", "49"], multiply: "37", modulo: "53", add: "-10"}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.08", pvalue: "0.50089425878066701231"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=50/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "49"], multiply: "37", modulo: "53", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.4", d_plus: "0.4", d_minus: "0.08", pvalue: "9.8635633644100785874e-8"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=50/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "49"], multiply: "37", modulo: "53", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.08", pvalue: "0.50089425878066701231"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/n=50/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["0", "49"], multiply: "37", modulo: "53", add: "-10"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.4", pvalue: "4.9317816822050392937e-8"}
  trap: switch-points
  witness: closed-form
- id: grid/ks/uniform/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.421875", d_plus: "0.0625", d_minus: "0.421875", pvalue: "347965502736191569603/6058287395472553279488"}
  witness: closed-form
- id: grid/ks/uniform/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.421875", pvalue: "3818555357268270269/132966527198300209152"}
  witness: closed-form
- id: grid/ks/uniform/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.0625", pvalue: "61743719295/68719476736"}
  witness: closed-form
- id: grid/ks/uniform/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.421875", d_plus: "0.421875", d_minus: "0.0625", pvalue: "347965502736191569603/6058287395472553279488"}
  witness: closed-form
- id: grid/ks/uniform/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.0625", pvalue: "61743719295/68719476736"}
  witness: closed-form
- id: grid/ks/uniform/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.421875", pvalue: "3818555357268270269/132966527198300209152"}
  witness: closed-form
- id: grid/ks/normal/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.46924023905179088142", d_plus: "0.0098153286286453410814", d_minus: "0.46924023905179088142", pvalue: "0.024465845157427361960"}
  witness: closed-form
- id: grid/ks/normal/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.46924023905179088142", pvalue: "0.012232922585024512256"}
  witness: closed-form
- id: grid/ks/normal/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.0098153286286453410814", pvalue: "0.98938694253870154083"}
  witness: closed-form
- id: grid/ks/normal/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.46924023905179088142", d_plus: "0.46924023905179088142", d_minus: "0.0098153286286453410814", pvalue: "0.024465845157427361960"}
  witness: closed-form
- id: grid/ks/normal/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.0098153286286453410814", pvalue: "0.98938694253870154083"}
  witness: closed-form
- id: grid/ks/normal/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.46924023905179088142", pvalue: "0.012232922585024512256"}
  witness: closed-form
- id: grid/ks/laplace/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.50337195973076456146", d_plus: "0.030405031312608982498", d_minus: "0.50337195973076456146", pvalue: "0.012341443999798027045"}
  witness: closed-form
- id: grid/ks/laplace/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.50337195973076456146", pvalue: "0.0061707219998990135226"}
  witness: closed-form
- id: grid/ks/laplace/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.030405031312608982498", pvalue: "0.96136248204135154625"}
  witness: closed-form
- id: grid/ks/laplace/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.50337195973076456146", d_plus: "0.50337195973076456146", d_minus: "0.030405031312608982498", pvalue: "0.012341443999798027045"}
  witness: closed-form
- id: grid/ks/laplace/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.030405031312608982498", pvalue: "0.96136248204135154625"}
  witness: closed-form
- id: grid/ks/laplace/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Laplace, parameters: ["0", "5"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.50337195973076456146", pvalue: "0.0061707219998990135226"}
  witness: closed-form
- id: grid/ks/logistic/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.45695647695317075094", d_plus: "0.029312230751356318865", d_minus: "0.45695647695317075094", pvalue: "0.030859757514173064453"}
  witness: closed-form
- id: grid/ks/logistic/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.45695647695317075094", pvalue: "0.015429878886927056196"}
  witness: closed-form
- id: grid/ks/logistic/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.029312230751356318865", pvalue: "0.96306603467157347928"}
  witness: closed-form
- id: grid/ks/logistic/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.45695647695317075094", d_plus: "0.45695647695317075094", d_minus: "0.029312230751356318865", pvalue: "0.030859757514173064453"}
  witness: closed-form
- id: grid/ks/logistic/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.029312230751356318865", pvalue: "0.96306603467157347928"}
  witness: closed-form
- id: grid/ks/logistic/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Logistic, parameters: ["0", "4"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.45695647695317075094", pvalue: "0.015429878886927056196"}
  witness: closed-form
- id: grid/ks/cauchy/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.52777777777777777778", d_plus: "0.067193094872289451402", d_minus: "0.52777777777777777778", pvalue: "0.0072957353209508458207"}
  witness: closed-form
- id: grid/ks/cauchy/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.52777777777777777778", pvalue: "0.0036478676604754229103"}
  witness: closed-form
- id: grid/ks/cauchy/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.067193094872289451402", pvalue: "0.88695048664092251788"}
  witness: closed-form
- id: grid/ks/cauchy/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.52777777777777777778", d_plus: "0.52777777777777777778", d_minus: "0.067193094872289451402", pvalue: "0.0072957353209508458207"}
  witness: closed-form
- id: grid/ks/cauchy/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.067193094872289451402", pvalue: "0.88695048664092251788"}
  witness: closed-form
- id: grid/ks/cauchy/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Cauchy, parameters: ["0", "3"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.52777777777777777778", pvalue: "0.0036478676604754229103"}
  witness: closed-form
- id: grid/ks/student-t/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.73004479464442321175", d_plus: "0.046305251000355706554", d_minus: "0.73004479464442321175", pvalue: "2.0582567996515720778e-5"}
  witness: closed-form
- id: grid/ks/student-t/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.73004479464442321175", pvalue: "1.0291283998257860389e-5"}
  witness: closed-form
- id: grid/ks/student-t/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.046305251000355706554", pvalue: "0.93348838677123835918"}
  witness: closed-form
- id: grid/ks/student-t/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.73004479464442321175", d_plus: "0.73004479464442321175", d_minus: "0.046305251000355706554", pvalue: "2.0582567996515720778e-5"}
  witness: closed-form
- id: grid/ks/student-t/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.046305251000355706554", pvalue: "0.93348838677123835918"}
  witness: closed-form
- id: grid/ks/student-t/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: StudentT, parameters: ["2"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.73004479464442321175", pvalue: "1.0291283998257860389e-5"}
  witness: closed-form
- id: grid/ks/exponential/two-sided
  procedure: ks_test
  inputs: {x: ["0.5", "1", "2.25", "3", "4.5", "7", "11"], cdf: {distribution: Exponential, parameters: ["3"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.24191916154469957858", d_plus: "0.025561533206507399259", d_minus: "0.24191916154469957858", pvalue: "0.72601093163847605826"}
  witness: closed-form
- id: grid/ks/exponential/less
  procedure: ks_test
  inputs: {x: ["0.5", "1", "2.25", "3", "4.5", "7", "11"], cdf: {distribution: Exponential, parameters: ["3"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.24191916154469957858", pvalue: "0.38139473373833652915"}
  witness: closed-form
- id: grid/ks/exponential/greater
  procedure: ks_test
  inputs: {x: ["0.5", "1", "2.25", "3", "4.5", "7", "11"], cdf: {distribution: Exponential, parameters: ["3"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.025561533206507399259", pvalue: "0.97025888560867617166"}
  witness: closed-form
- id: grid/ks/normal/asymptotic/two-sided
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.46924023905179088142", d_plus: "0.0098153286286453410814", d_minus: "0.46924023905179088142", pvalue: "0.037998259889748036909"}
  witness: closed-form
- id: grid/ks/normal/asymptotic/less
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "0.46924023905179088142", pvalue: "0.018999260245578978868"}
  witness: closed-form
- id: grid/ks/normal/asymptotic/greater
  procedure: ks_test
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "0.0098153286286453410814", pvalue: "0.99826737056882679071"}
  witness: closed-form
- id: grid/ks/normal/asymptotic/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.46924023905179088142", d_plus: "0.46924023905179088142", d_minus: "0.0098153286286453410814", pvalue: "0.037998259889748036909"}
  witness: closed-form
- id: grid/ks/normal/asymptotic/mirror/less
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "0.0098153286286453410814", pvalue: "0.99826737056882679071"}
  witness: closed-form
- id: grid/ks/normal/asymptotic/mirror/greater
  procedure: ks_test
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], cdf: {distribution: Normal, parameters: ["0", "6"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "0.46924023905179088142", pvalue: "0.018999260245578978868"}
  witness: closed-form
- id: grid/ks/ties/two-sided
  procedure: ks_test
  inputs: {x: ["1", "1", "1", "4", "4", "9", "-3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.40625", d_plus: "13/56", d_minus: "0.40625", pvalue: "37292830836325/252649303703552"}
  trap: ties
  witness: closed-form
- id: grid/ks/ties/less
  procedure: ks_test
  inputs: {x: ["1", "1", "1", "4", "4", "9", "-3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.40625", pvalue: "42622914224851/577484122750976"}
  trap: ties
  witness: closed-form
- id: grid/ks/ties/greater
  procedure: ks_test
  inputs: {x: ["1", "1", "1", "4", "4", "9", "-3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "13/56", pvalue: "354225023219/863547424768"}
  trap: ties
  witness: closed-form
- id: grid/ks/ties/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-1", "-1", "-1", "-4", "-4", "-9", "3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.40625", d_plus: "0.40625", d_minus: "13/56", pvalue: "37292830836325/252649303703552"}
  trap: ties
  witness: closed-form
- id: grid/ks/ties/mirror/less
  procedure: ks_test
  inputs: {x: ["-1", "-1", "-1", "-4", "-4", "-9", "3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "13/56", pvalue: "354225023219/863547424768"}
  trap: ties
  witness: closed-form
- id: grid/ks/ties/mirror/greater
  procedure: ks_test
  inputs: {x: ["-1", "-1", "-1", "-4", "-4", "-9", "3"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.40625", pvalue: "42622914224851/577484122750976"}
  trap: ties
  witness: closed-form
- id: grid/ks/far-n=10/two-sided
  procedure: ks_test
  inputs: {x: {range: ["1", "10"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "11/256", d_minus: "481/512", pvalue: "819628286980801/618970019642690137449562112"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/less
  procedure: ks_test
  inputs: {x: {range: ["1", "10"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "481/512", pvalue: "819628286980801/1237940039285380274899124224"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/greater
  procedure: ks_test
  inputs: {x: {range: ["1", "10"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "11/256", pvalue: "1133069103578710429649959/1208925819614629174706176"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "10"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "481/512", d_minus: "11/256", pvalue: "819628286980801/618970019642690137449562112"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "10"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "11/256", pvalue: "1133069103578710429649959/1208925819614629174706176"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "10"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "481/512", pvalue: "819628286980801/1237940039285380274899124224"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/asymptotic/two-sided
  procedure: ks_test
  inputs: {x: {range: ["1", "10"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "11/256", d_minus: "481/512", pvalue: "4.3162390943388455359e-8"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/asymptotic/less
  procedure: ks_test
  inputs: {x: {range: ["1", "10"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "481/512", pvalue: "2.1581195471694227680e-8"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/asymptotic/greater
  procedure: ks_test
  inputs: {x: {range: ["1", "10"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "11/256", pvalue: "0.96374719026165974357"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/asymptotic/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "10"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "481/512", d_minus: "11/256", pvalue: "4.3162390943388455359e-8"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/asymptotic/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "10"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "11/256", pvalue: "0.96374719026165974357"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=10/asymptotic/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "10"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "481/512", pvalue: "2.1581195471694227680e-8"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/two-sided
  procedure: ks_test
  inputs: {x: {range: ["1", "30"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "0.00390625", d_minus: "481/512", pvalue: "5.8047296616730444615e-37"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/less
  procedure: ks_test
  inputs: {x: {range: ["1", "30"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "481/512", pvalue: "2.9023648308365222308e-37"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/greater
  procedure: ks_test
  inputs: {x: {range: ["1", "30"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.00390625", pvalue: "0.99562617283824785137"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "30"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "481/512", d_minus: "0.00390625", pvalue: "5.8047296616730444615e-37"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "30"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.00390625", pvalue: "0.99562617283824785137"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "30"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "481/512", pvalue: "2.9023648308365222308e-37"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/asymptotic/two-sided
  procedure: ks_test
  inputs: {x: {range: ["1", "30"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "0.00390625", d_minus: "481/512", pvalue: "2.0102797170235914394e-23"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/asymptotic/less
  procedure: ks_test
  inputs: {x: {range: ["1", "30"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "481/512", pvalue: "1.0051398585117957197e-23"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/asymptotic/greater
  procedure: ks_test
  inputs: {x: {range: ["1", "30"], multiply: "0.25", add: "56"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "0.00390625", pvalue: "0.99908489162354015263"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/asymptotic/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "30"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "481/512", d_plus: "481/512", d_minus: "0.00390625", pvalue: "2.0102797170235914394e-23"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/asymptotic/mirror/less
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "30"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "0.00390625", pvalue: "0.99908489162354015263"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/far-n=30/asymptotic/mirror/greater
  procedure: ks_test
  inputs: {x: {join: [{range: ["1", "30"], multiply: "0.25", add: "56"}], multiply: "-1"}, cdf: {distribution: Uniform, parameters: ["-64", "64"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "481/512", pvalue: "1.0051398585117957197e-23"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/tiny/two-sided
  procedure: ks_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, cdf: {distribution: Normal, parameters: ["0", "3/633825300114114700748351602688"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.46924023905179088142", d_plus: "0.0098153286286453410814", d_minus: "0.46924023905179088142", pvalue: "0.024465845157427361960"}
  trap: scale
  witness: closed-form
- id: grid/ks/tiny/mirror/two-sided
  procedure: ks_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, cdf: {distribution: Normal, parameters: ["0", "3/633825300114114700748351602688"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "0.46924023905179088142", d_plus: "0.46924023905179088142", d_minus: "0.0098153286286453410814", pvalue: "0.024465845157427361960"}
  trap: scale
  witness: closed-form
- id: grid/ks/nan/two-sided
  procedure: ks_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.40625", d_plus: "0.28125", d_minus: "0.40625", pvalue: "37292830836325/252649303703552"}
  trap: missing-values
  witness: closed-form
- id: grid/ks/nan/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.40625", d_plus: "0.40625", d_minus: "0.28125", pvalue: "37292830836325/252649303703552"}
  trap: missing-values
  witness: closed-form
- id: grid/ks/nan/nan_policy=omit/two-sided
  procedure: ks_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: omit}
  expect: {statistic: "0.40625", d_plus: "0.28125", d_minus: "0.40625", pvalue: "37292830836325/252649303703552"}
  trap: missing-values
  witness: closed-form
- id: grid/ks/nan/nan_policy=omit/mirror/two-sided
  procedure: ks_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], cdf: {distribution: Uniform, parameters: ["-16", "16"]}}
  options: {alternative: two-sided, method: exact, nan_policy: omit}
  expect: {statistic: "0.40625", d_plus: "0.40625", d_minus: "0.28125", pvalue: "37292830836325/252649303703552"}
  trap: missing-values
  witness: closed-form
- id: grid/ks-two-sample/1+1/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "0", d_minus: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+1/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+1/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "0", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/1+1/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "1", d_plus: "1", d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+1/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/1+1/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "0", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "1", pvalue: "0.5"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+6/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "2/3", d_plus: "2/3", d_minus: "1/3", pvalue: "6/7"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+6/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1/3", pvalue: "5/7"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+6/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "2/3", pvalue: "3/7"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+6/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "2/3", d_plus: "1/3", d_minus: "2/3", pvalue: "6/7"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+6/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "2/3", pvalue: "3/7"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/1+6/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "1/3", pvalue: "5/7"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/3+20/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.75", d_plus: "0.75", d_minus: "0.1", pvalue: "16/253"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/3+20/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0.1", pvalue: "1571/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/3+20/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "38", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0.75", pvalue: "8/253"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/3+20/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.75", d_plus: "0.1", d_minus: "0.75", pvalue: "16/253"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/3+20/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0.75", pvalue: "8/253"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/3+20/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "38", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0.1", pvalue: "1571/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/20+3/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.95", d_plus: "0", d_minus: "0.95", pvalue: "8/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/20+3/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0.95", pvalue: "4/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/20+3/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/20+3/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.95", d_plus: "0.95", d_minus: "0", pvalue: "8/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/20+3/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/20+3/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0.95", pvalue: "4/1771"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/8+9/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "29/72", d_plus: "0", d_minus: "29/72", pvalue: "291/715"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/8+9/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "29/72", pvalue: "2478/12155"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/8+9/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "24", "3"], add: "0.5"}, y: {range: ["0", "16", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/8+9/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "29/72", d_plus: "29/72", d_minus: "0", pvalue: "291/715"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/8+9/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/8+9/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "24", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "16", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "29/72", pvalue: "2478/12155"}
  trap: switch-points
  witness: brute-force
- id: grid/ks-two-sample/13+13/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "39", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "6/13", d_plus: "0", d_minus: "6/13", pvalue: "328887/2600150"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/13+13/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "39", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "6/13", pvalue: "143/2261"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/13+13/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "39", "3"], add: "0.5"}, y: {range: ["0", "24", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/13+13/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "39", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "6/13", d_plus: "6/13", d_minus: "0", pvalue: "328887/2600150"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/13+13/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "39", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/13+13/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "39", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "24", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "6/13", pvalue: "143/2261"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/20+21/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "40", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "149/420", d_plus: "0", d_minus: "149/420", pvalue: "8474599961/67282234305"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/20+21/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "40", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "149/420", pvalue: "85702/1360749"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/20+21/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "60", "3"], add: "0.5"}, y: {range: ["0", "40", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/20+21/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "40", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "149/420", d_plus: "149/420", d_minus: "0", pvalue: "8474599961/67282234305"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/20+21/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "40", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/20+21/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "60", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "40", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "149/420", pvalue: "85702/1360749"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/25+26/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "47/130", d_plus: "0", d_minus: "47/130", pvalue: "7134824528695/123979633237026"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/25+26/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "47/130", pvalue: "10246795/356108284"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/25+26/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/25+26/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "47/130", d_plus: "47/130", d_minus: "0", pvalue: "7134824528695/123979633237026"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/25+26/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/25+26/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "47/130", pvalue: "10246795/356108284"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/49+51/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "147", "3"], add: "0.5"}, y: {range: ["0", "100", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "820/2499", d_plus: "0", d_minus: "820/2499", pvalue: "788240516154897100648151/126811644727959016257934260"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/49+51/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "147", "3"], add: "0.5"}, y: {range: ["0", "100", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "820/2499", pvalue: "34157089604356140118571747/10990342543089781409020969200"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/49+51/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "147", "3"], add: "0.5"}, y: {range: ["0", "100", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/49+51/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "147", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "100", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "820/2499", d_plus: "820/2499", d_minus: "0", pvalue: "788240516154897100648151/126811644727959016257934260"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/49+51/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "147", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "100", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/49+51/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "147", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "100", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "820/2499", pvalue: "34157089604356140118571747/10990342543089781409020969200"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/100+101/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "300", "3"], add: "0.5"}, y: {range: ["0", "200", "2"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "687/2020", d_plus: "0", d_minus: "687/2020", pvalue: "7313414307637206802847848394755617616443087624118189/608785504611879833899058054340858875393879533207053810045"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/100+101/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "300", "3"], add: "0.5"}, y: {range: ["0", "200", "2"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "687/2020", pvalue: "78081716075873919260138282114781011/12999404907930037950882732938606192519484"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/100+101/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "300", "3"], add: "0.5"}, y: {range: ["0", "200", "2"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/100+101/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "300", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "200", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "687/2020", d_plus: "687/2020", d_minus: "0", pvalue: "7313414307637206802847848394755617616443087624118189/608785504611879833899058054340858875393879533207053810045"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/100+101/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "300", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "200", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: switch-points
  witness: closed-form
- id: grid/ks-two-sample/100+101/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "300", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "200", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "687/2020", pvalue: "78081716075873919260138282114781011/12999404907930037950882732938606192519484"}
  trap: switch-points
  witness: counting
- id: grid/ks-two-sample/25+26/asymptotic/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "47/130", d_plus: "0", d_minus: "47/130", pvalue: "0.071452422953216567122"}
  witness: closed-form
- id: grid/ks-two-sample/25+26/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "47/130", pvalue: "0.035727840874164226855"}
  witness: closed-form
- id: grid/ks-two-sample/25+26/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["3", "75", "3"], add: "0.5"}, y: {range: ["0", "50", "2"]}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1.0000000000000000000"}
  witness: closed-form
- id: grid/ks-two-sample/25+26/asymptotic/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "47/130", d_plus: "47/130", d_minus: "0", pvalue: "0.071452422953216567122"}
  witness: closed-form
- id: grid/ks-two-sample/25+26/asymptotic/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1.0000000000000000000"}
  witness: closed-form
- id: grid/ks-two-sample/25+26/asymptotic/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["3", "75", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "50", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "47/130", pvalue: "0.035727840874164226855"}
  witness: closed-form
- id: grid/ks-two-sample/far-20+20/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["19", "38"], add: "0.5"}, y: {range: ["1", "20"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.95", d_plus: "0", d_minus: "0.95", pvalue: "4/6892326441"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-20+20/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["19", "38"], add: "0.5"}, y: {range: ["1", "20"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0.95", pvalue: "2/6892326441"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-20+20/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["19", "38"], add: "0.5"}, y: {range: ["1", "20"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-20+20/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["19", "38"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "20"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.95", d_plus: "0.95", d_minus: "0", pvalue: "4/6892326441"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-20+20/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["19", "38"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "20"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-20+20/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["19", "38"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "20"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0.95", pvalue: "2/6892326441"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-30+35/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["34", "63"], add: "0.5"}, y: {range: ["1", "35"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "34/35", d_plus: "0", d_minus: "34/35", pvalue: "1/48533972665655568"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-30+35/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["34", "63"], add: "0.5"}, y: {range: ["1", "35"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "34/35", pvalue: "1/97067945331311136"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-30+35/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["34", "63"], add: "0.5"}, y: {range: ["1", "35"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-30+35/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["34", "63"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "35"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "34/35", d_plus: "34/35", d_minus: "0", pvalue: "1/48533972665655568"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-30+35/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["34", "63"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "35"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-30+35/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["34", "63"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "35"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "34/35", pvalue: "1/97067945331311136"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-85+86/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["85", "169"], add: "0.5"}, y: {range: ["1", "86"]}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "85/86", d_plus: "0", d_minus: "85/86", pvalue: "43/45458370799927206487847317131358618610412670543230"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-85+86/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["85", "169"], add: "0.5"}, y: {range: ["1", "86"]}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "85/86", pvalue: "43/90916741599854412975694634262717237220825341086460"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-85+86/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["85", "169"], add: "0.5"}, y: {range: ["1", "86"]}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["85", "169"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "85/86", d_plus: "85/86", d_minus: "0", pvalue: "43/45458370799927206487847317131358618610412670543230"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-85+86/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["85", "169"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["85", "169"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "85/86", pvalue: "43/90916741599854412975694634262717237220825341086460"}
  trap: far-tail
  witness: counting
- id: grid/ks-two-sample/far-85+86/asymptotic/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["85", "169"], add: "0.5"}, y: {range: ["1", "86"]}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "85/86", d_plus: "0", d_minus: "85/86", pvalue: "1.0680971395110957796e-36"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/asymptotic/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["85", "169"], add: "0.5"}, y: {range: ["1", "86"]}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "85/86", pvalue: "5.3404856975554788978e-37"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/asymptotic/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["85", "169"], add: "0.5"}, y: {range: ["1", "86"]}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/asymptotic/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["85", "169"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {statistic: "85/86", d_plus: "85/86", d_minus: "0", pvalue: "1.0680971395110957796e-36"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/asymptotic/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["85", "169"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {alternative: less, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/far-85+86/asymptotic/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["85", "169"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["1", "86"]}], multiply: "-1"}}
  options: {alternative: greater, method: asymptotic, law: conditional, nan_policy: raise}
  expect: {d_plus: "85/86", pvalue: "5.3404856975554788978e-37"}
  trap: far-tail
  witness: closed-form
- id: grid/ks-two-sample/light-ties/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "13/35", d_plus: "1/7", d_minus: "13/35", pvalue: "545/792"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/light-ties/less
  procedure: ks_two_sample_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "13/35", pvalue: "38/99"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/light-ties/greater
  procedure: ks_two_sample_test
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "1/7", pvalue: "82/99"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/light-ties/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "13/35", d_plus: "13/35", d_minus: "1/7", pvalue: "545/792"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/light-ties/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "1/7", pvalue: "82/99"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/light-ties/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "13/35", pvalue: "38/99"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-3+9/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "2/3", d_plus: "0", d_minus: "2/3", pvalue: "2/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-3+9/less
  procedure: ks_two_sample_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "2/3", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-3+9/greater
  procedure: ks_two_sample_test
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/heavy-ties-3+9/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "2/3", d_plus: "2/3", d_minus: "0", pvalue: "2/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-3+9/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/heavy-ties-3+9/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "2/3", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-9+3/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "2/3", d_plus: "2/3", d_minus: "0", pvalue: "2/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-9+3/less
  procedure: ks_two_sample_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/heavy-ties-9+3/greater
  procedure: ks_two_sample_test
  inputs: {x: ["1", "1", "1", "1", "1", "1", "2", "2", "3"], y: ["2", "3", "3"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "2/3", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-9+3/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "2/3", d_plus: "0", d_minus: "2/3", pvalue: "2/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-9+3/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "2/3", pvalue: "1/11"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/heavy-ties-9+3/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"], y: ["-2", "-3", "-3"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/two-values/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "18/35", d_plus: "0", d_minus: "18/35", pvalue: "142/2431"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/two-values/less
  procedure: ks_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "18/35", pvalue: "127/2431"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/two-values/greater
  procedure: ks_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/two-values/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "18/35", d_plus: "18/35", d_minus: "0", pvalue: "142/2431"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/two-values/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/two-values/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "18/35", pvalue: "127/2431"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/five-points-21+26/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "4/21", d_plus: "0", d_minus: "4/21", pvalue: "28496077645/63392725189"}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/five-points-21+26/less
  procedure: ks_two_sample_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "4/21", pvalue: "1592941468/6557868123"}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/five-points-21+26/greater
  procedure: ks_two_sample_test
  inputs: {x: {range: ["0", "20"], multiply: "3", modulo: "5"}, y: {range: ["0", "25"], multiply: "1", modulo: "4"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/five-points-21+26/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "4/21", d_plus: "4/21", d_minus: "0", pvalue: "28496077645/63392725189"}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/five-points-21+26/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {alternative: less, method: exact, law: conditional, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/five-points-21+26/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: {join: [{range: ["0", "20"], multiply: "3", modulo: "5"}], multiply: "-1"}, y: {join: [{range: ["0", "25"], multiply: "1", modulo: "4"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, law: conditional, nan_policy: raise}
  expect: {d_plus: "4/21", pvalue: "1592941468/6557868123"}
  trap: ties
  witness: counting
- id: grid/ks-two-sample/two-values/law=untied/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "18/35", d_plus: "0", d_minus: "18/35", pvalue: "1511/9724"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/two-values/law=untied/less
  procedure: ks_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {alternative: less, method: exact, law: untied, nan_policy: raise}
  expect: {d_minus: "18/35", pvalue: "1511/19448"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/two-values/law=untied/greater
  procedure: ks_two_sample_test
  inputs: {x: ["0", "0", "1", "1", "1", "1", "1"], y: ["0", "0", "0", "0", "0", "0", "0", "0", "1", "1"]}
  options: {alternative: greater, method: exact, law: untied, nan_policy: raise}
  expect: {d_plus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/two-values/law=untied/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, law: untied, nan_policy: raise}
  expect: {statistic: "18/35", d_plus: "18/35", d_minus: "0", pvalue: "1511/9724"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/two-values/law=untied/mirror/less
  procedure: ks_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {alternative: less, method: exact, law: untied, nan_policy: raise}
  expect: {d_minus: "0", pvalue: "1"}
  trap: ties
  witness: closed-form
- id: grid/ks-two-sample/two-values/law=untied/mirror/greater
  procedure: ks_two_sample_test
  inputs: {x: ["-0", "-0", "-1", "-1", "-1", "-1", "-1"], y: ["-0", "-0", "-0", "-0", "-0", "-0", "-0", "-0", "-1", "-1"]}
  options: {alternative: greater, method: exact, law: untied, nan_policy: raise}
  expect: {d_plus: "18/35", pvalue: "1511/19448"}
  trap: ties
  witness: brute-force
- id: grid/ks-two-sample/tiny/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "1/18", d_minus: "0.5", pvalue: "1369/5005"}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/tiny/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0.5", d_minus: "1/18", pvalue: "1369/5005"}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/offset/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}, y: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "1/18", d_minus: "0.5", pvalue: "1369/5005"}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/offset/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: {join: [{join: [["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}, y: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "281474976710656"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0.5", d_minus: "1/18", pvalue: "1369/5005"}
  trap: scale
  witness: brute-force
- id: grid/ks-two-sample/signed-zeros/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-0.0", "1", "2", "4", "6"], y: ["0.0", "-1", "3", "-2"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.55", d_plus: "0", d_minus: "0.55", pvalue: "8/21"}
  trap: special-values
  witness: brute-force
- id: grid/ks-two-sample/signed-zeros/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["0.0", "-1", "-2", "-4", "-6"], y: ["-0.0", "1", "-3", "2"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.55", d_plus: "0.55", d_minus: "0", pvalue: "8/21"}
  trap: special-values
  witness: brute-force
- id: grid/ks-two-sample/infinities/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["inf", "1", "2", "4", "6"], y: ["-inf", "-1", "3", "5"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0", d_minus: "0.5", pvalue: "71/126"}
  trap: special-values
  witness: brute-force
- id: grid/ks-two-sample/infinities/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-inf", "-1", "-2", "-4", "-6"], y: ["inf", "1", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0.5", d_minus: "0", pvalue: "71/126"}
  trap: special-values
  witness: brute-force
- id: grid/ks-two-sample/nan/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["0.5", "NaN", "-1", "2.5"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  raises: InputError
  expect: {statistic: "4/7", d_plus: "1/7", d_minus: "4/7", pvalue: "0.4"}
  trap: missing-values
  witness: brute-force
- id: grid/ks-two-sample/nan/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-0.5", "NaN", "1", "-2.5"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  raises: InputError
  expect: {statistic: "4/7", d_plus: "4/7", d_minus: "1/7", pvalue: "0.4"}
  trap: missing-values
  witness: brute-force
- id: grid/ks-two-sample/nan/nan_policy=omit/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["0.5", "NaN", "-1", "2.5"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: omit}
  expect: {statistic: "4/7", d_plus: "1/7", d_minus: "4/7", pvalue: "0.4"}
  trap: missing-values
  witness: brute-force
- id: grid/ks-two-sample/nan/nan_policy=omit/mirror/two-sided
  procedure: ks_two_sample_test
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: ["-0.5", "NaN", "1", "-2.5"]}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: omit}
  expect: {statistic: "4/7", d_plus: "4/7", d_minus: "1/7", pvalue: "0.4"}
  trap: missing-values
  witness: brute-force
- id: grid/ks-two-sample/all-equal-2+3
  procedure: ks_two_sample_test
  inputs: {x: {values: ["7"], repeat: "2"}, y: {values: ["7"], repeat: "3"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  degenerate: true
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/ks-two-sample/all-equal-5+6
  procedure: ks_two_sample_test
  inputs: {x: {values: ["7"], repeat: "5"}, y: {values: ["7"], repeat: "6"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  degenerate: true
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/ks-two-sample/all-equal-13+14
  procedure: ks_two_sample_test
  inputs: {x: {values: ["7"], repeat: "13"}, y: {values: ["7"], repeat: "14"}}
  options: {alternative: two-sided, method: exact, law: conditional, nan_policy: raise}
  degenerate: true
  expect: {statistic: "0", d_plus: "0", d_minus: "0", pvalue: "1"}
  trap: all-equal
  witness: closed-form
