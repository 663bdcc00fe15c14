schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/pearson/n=3/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=3/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=3/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/6"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=3/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=3/mirror/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/6"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=3/mirror/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=5/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/60"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=5/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=5/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/120"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=5/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/60"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=5/mirror/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/120"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=5/mirror/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=8/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.30037570459305532204", pvalue: "1369/2880"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=8/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.30037570459305532204", pvalue: "31303/40320"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=8/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.30037570459305532204", pvalue: "1369/5760"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=8/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.30037570459305532204", pvalue: "1369/2880"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=8/mirror/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.30037570459305532204", pvalue: "1369/5760"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/n=8/mirror/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.30037570459305532204", pvalue: "31303/40320"}
  trap: switch-points
  witness: brute-force
- id: grid/pearson/centre/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/pearson/centre/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/pearson/centre/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/pearson/centre/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/pearson/centre/mirror/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/pearson/centre/mirror/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/pearson/perfect/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/60"}
  trap: approximation-range
  witness: brute-force
- id: grid/pearson/perfect/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: approximation-range
  witness: brute-force
- id: grid/pearson/perfect/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/120"}
  trap: approximation-range
  witness: brute-force
- id: grid/pearson/perfect/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/60"}
  trap: approximation-range
  witness: brute-force
- id: grid/pearson/perfect/mirror/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/120"}
  trap: approximation-range
  witness: brute-force
- id: grid/pearson/perfect/mirror/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1"}
  trap: approximation-range
  witness: brute-force
- id: grid/pearson/usual/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "349/2520"}
  witness: brute-force
- id: grid/pearson/usual/less
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "1567/1680"}
  witness: brute-force
- id: grid/pearson/usual/greater
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "349/5040"}
  witness: brute-force
- id: grid/pearson/usual/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "349/2520"}
  witness: brute-force
- id: grid/pearson/usual/mirror/less
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "349/5040"}
  witness: brute-force
- id: grid/pearson/usual/mirror/greater
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "1567/1680"}
  witness: brute-force
- id: grid/pearson/usual/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "0.12676868081359722103"}
  witness: closed-form
- id: grid/pearson/usual/asymptotic/less
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "0.93661565959320138948"}
  witness: closed-form
- id: grid/pearson/usual/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "0.063384340406798610516"}
  witness: closed-form
- id: grid/pearson/usual/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "0.12676868081359722103"}
  witness: closed-form
- id: grid/pearson/usual/asymptotic/mirror/less
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "0.063384340406798610516"}
  witness: closed-form
- id: grid/pearson/usual/asymptotic/mirror/greater
  procedure: pearson_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "0.93661565959320138948"}
  witness: closed-form
- id: grid/pearson/ties-in-x/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-x/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "137/140"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-x/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-x/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-x/mirror/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-x/mirror/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "137/140"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-x/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "0.052943322459865748157"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-x/asymptotic/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "0.97352833877006712592"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-x/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "0.026471661229932874078"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-x/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "0.052943322459865748157"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-x/asymptotic/mirror/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "0.026471661229932874078"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-x/asymptotic/mirror/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "0.97352833877006712592"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-y/two-sided
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-y/less
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "137/140"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-y/greater
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-y/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-y/mirror/less
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-y/mirror/greater
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "137/140"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-y/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "0.052943322459865748157"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-y/asymptotic/less
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "0.97352833877006712592"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-y/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.74845519918374886334", pvalue: "0.026471661229932874078"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-y/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "0.052943322459865748157"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-y/asymptotic/mirror/less
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "0.026471661229932874078"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-y/asymptotic/mirror/greater
  procedure: pearson_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.74845519918374886334", pvalue: "0.97352833877006712592"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "8/105"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-both/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "103/105"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-both/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "4/105"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-both/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "8/105"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-both/mirror/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "4/105"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-both/mirror/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "103/105"}
  trap: ties
  witness: brute-force
- id: grid/pearson/ties-in-both/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "0.036596809128136127831"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/asymptotic/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "0.98170159543593193608"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "0.018298404564068063916"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "0.036596809128136127831"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/asymptotic/mirror/less
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "0.018298404564068063916"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/asymptotic/mirror/greater
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "0.98170159543593193608"}
  trap: ties
  witness: closed-form
- id: grid/pearson/two-by-two/two-sided
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "2/7"}
  trap: ties
  witness: brute-force
- id: grid/pearson/two-by-two/less
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/pearson/two-by-two/greater
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "1/7"}
  trap: ties
  witness: brute-force
- id: grid/pearson/two-by-two/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "2/7"}
  trap: ties
  witness: brute-force
- id: grid/pearson/two-by-two/mirror/less
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "1/7"}
  trap: ties
  witness: brute-force
- id: grid/pearson/two-by-two/mirror/greater
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: exact, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/pearson/two-by-two/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.062352416002150402973"}
  trap: ties
  witness: closed-form
- id: grid/pearson/two-by-two/asymptotic/less
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.96882379199892479851"}
  trap: ties
  witness: closed-form
- id: grid/pearson/two-by-two/asymptotic/greater
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.031176208001075201487"}
  trap: ties
  witness: closed-form
- id: grid/pearson/two-by-two/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.062352416002150402973"}
  trap: ties
  witness: closed-form
- id: grid/pearson/two-by-two/asymptotic/mirror/less
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.031176208001075201487"}
  trap: ties
  witness: closed-form
- id: grid/pearson/two-by-two/asymptotic/mirror/greater
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.96882379199892479851"}
  trap: ties
  witness: closed-form
- id: grid/pearson/ties-in-both/two_sided=distance/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "0.78482496535491523022", pvalue: "2/35"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/pearson/ties-in-both/two_sided=distance/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-0.78482496535491523022", pvalue: "2/35"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/pearson/two-by-two/two_sided=distance/two-sided
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "1/7"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/pearson/two-by-two/two_sided=distance/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "1/7"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/pearson/far-n=100/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "16399/16665", pvalue: "2.7717779442915355673e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/far-n=100/asymptotic/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "16399/16665", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/far-n=100/asymptotic/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "16399/16665", pvalue: "1.3858889721457677837e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/far-n=100/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-16399/16665", pvalue: "2.7717779442915355673e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/far-n=100/asymptotic/mirror/less
  procedure: pearson_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: less, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-16399/16665", pvalue: "1.3858889721457677837e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/far-n=100/asymptotic/mirror/greater
  procedure: pearson_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-16399/16665", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/pearson/tiny/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "0.12676868081359722103"}
  trap: scale
  witness: closed-form
- id: grid/pearson/tiny/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [{join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "0.12676868081359722103"}
  trap: scale
  witness: closed-form
- id: grid/pearson/offset/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1", add: "131072"}, y: {join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1", add: "131072"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.63333804297316765407", pvalue: "0.12676868081359722103"}
  trap: scale
  witness: closed-form
- id: grid/pearson/offset/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1", add: "131072"}, y: {join: [{join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "-0.63333804297316765407", pvalue: "0.12676868081359722103"}
  trap: scale
  witness: closed-form
- id: grid/pearson/n=70000/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: {range: ["1", "70000"], modulo: "13"}, y: {range: ["1", "70000"], multiply: "3", modulo: "221"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  expect: {statistic: "0.016655109701526935316", pvalue: "1.0493087191842813128e-5"}
  trap: overflow
  witness: closed-form
- id: grid/pearson/nan/asymptotic/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-0.16415215767748403529", pvalue: "0.72506597393808056532"}
  trap: missing-values
  witness: closed-form
- id: grid/pearson/nan/asymptotic/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  raises: InputError
  expect: {statistic: "0.16415215767748403529", pvalue: "0.72506597393808056532"}
  trap: missing-values
  witness: closed-form
- id: grid/pearson/nan/asymptotic/nan_policy=omit/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: omit}
  expect: {statistic: "-0.16415215767748403529", pvalue: "0.72506597393808056532"}
  trap: missing-values
  witness: closed-form
- id: grid/pearson/nan/asymptotic/nan_policy=omit/mirror/two-sided
  procedure: pearson_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: omit}
  expect: {statistic: "0.16415215767748403529", pvalue: "0.72506597393808056532"}
  trap: missing-values
  witness: closed-form
- id: grid/pearson/constant-n=3/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["1", "3"]}, y: {values: ["0.1"], repeat: "3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/pearson/constant-n=5/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["1", "5"]}, y: {values: ["0.1"], repeat: "5"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/pearson/constant-n=13/asymptotic
  procedure: pearson_test
  inputs: {x: {range: ["1", "13"]}, y: {values: ["0.1"], repeat: "13"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/spearman/n=3/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=3/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=3/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/6"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=3/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=3/mirror/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/6"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=3/mirror/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=5/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/60"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=5/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=5/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/120"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=5/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/60"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=5/mirror/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/120"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=5/mirror/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=8/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "13/42", pvalue: "133/288"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=8/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "13/42", pvalue: "15847/20160"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=8/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "13/42", pvalue: "133/576"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=8/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-13/42", pvalue: "133/288"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=8/mirror/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-13/42", pvalue: "133/576"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/n=8/mirror/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-13/42", pvalue: "15847/20160"}
  trap: switch-points
  witness: brute-force
- id: grid/spearman/centre/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/spearman/centre/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/spearman/centre/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/spearman/centre/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/spearman/centre/mirror/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/spearman/centre/mirror/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0", pvalue: "13/24"}
  trap: p-above-one
  witness: brute-force
- id: grid/spearman/perfect/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/60"}
  trap: approximation-range
  witness: brute-force
- id: grid/spearman/perfect/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1"}
  trap: approximation-range
  witness: brute-force
- id: grid/spearman/perfect/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "1", pvalue: "1/120"}
  trap: approximation-range
  witness: brute-force
- id: grid/spearman/perfect/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/60"}
  trap: approximation-range
  witness: brute-force
- id: grid/spearman/perfect/mirror/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1/120"}
  trap: approximation-range
  witness: brute-force
- id: grid/spearman/perfect/mirror/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-1", pvalue: "1"}
  trap: approximation-range
  witness: brute-force
- id: grid/spearman/usual/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "37/420"}
  witness: brute-force
- id: grid/spearman/usual/less
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "4873/5040"}
  witness: brute-force
- id: grid/spearman/usual/greater
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "37/840"}
  witness: brute-force
- id: grid/spearman/usual/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "37/420"}
  witness: brute-force
- id: grid/spearman/usual/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "37/840"}
  witness: brute-force
- id: grid/spearman/usual/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "4873/5040"}
  witness: brute-force
- id: grid/spearman/usual/asymptotic/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.080181224679344365937"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/less
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.95990938766032781703"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.040090612339672182968"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.080181224679344365937"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.040090612339672182968"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.95990938766032781703"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.071343561467537730982"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.96432821926623113451"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.035671780733768865491"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.071343561467537730982"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/approximation=t/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.035671780733768865491"}
  witness: closed-form
- id: grid/spearman/usual/asymptotic/approximation=t/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.96432821926623113451"}
  witness: closed-form
- id: grid/spearman/ties-in-x/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-x/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "407/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-x/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-x/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-x/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-x/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "407/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-x/asymptotic/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.073846689693658690124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.96307665515317065494"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.036923344846829345062"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.073846689693658690124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.036923344846829345062"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.96307665515317065494"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.062638299166167296248"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.96868085041691635188"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.031319149583083648124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.062638299166167296248"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/approximation=t/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.031319149583083648124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-x/asymptotic/approximation=t/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.96868085041691635188"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/two-sided
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-y/less
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "407/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-y/greater
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-y/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "17/210"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-y/mirror/less
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "17/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-y/mirror/greater
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "407/420"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-y/asymptotic/two-sided
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.073846689693658690124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/less
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.96307665515317065494"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.036923344846829345062"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.073846689693658690124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/mirror/less
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.036923344846829345062"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/mirror/greater
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.96307665515317065494"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.062638299166167296248"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.96868085041691635188"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.72976915885099175217", pvalue: "0.031319149583083648124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.062638299166167296248"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/approximation=t/mirror/less
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.031319149583083648124"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-y/asymptotic/approximation=t/mirror/greater
  procedure: spearman_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.72976915885099175217", pvalue: "0.96868085041691635188"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "1/35"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-both/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "209/210"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-both/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "1/70"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-both/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "1/35"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-both/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "1/70"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-both/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "209/210"}
  trap: ties
  witness: brute-force
- id: grid/spearman/ties-in-both/asymptotic/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "0.036030268809952911300"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "0.98198486559502354435"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "0.018015134404976455650"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "0.036030268809952911300"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "0.018015134404976455650"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "0.98198486559502354435"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "0.013980935902621229540"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "0.99300953204868938523"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "0.0069904679513106147702"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "0.013980935902621229540"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/approximation=t/mirror/less
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "0.0069904679513106147702"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/asymptotic/approximation=t/mirror/greater
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "0.99300953204868938523"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "2/7"}
  trap: ties
  witness: brute-force
- id: grid/spearman/two-by-two/less
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/spearman/two-by-two/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "1/7"}
  trap: ties
  witness: brute-force
- id: grid/spearman/two-by-two/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "2/7"}
  trap: ties
  witness: brute-force
- id: grid/spearman/two-by-two/mirror/less
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "1/7"}
  trap: ties
  witness: brute-force
- id: grid/spearman/two-by-two/mirror/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/spearman/two-by-two/asymptotic/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.073638270120302653638"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/less
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.96318086493984867318"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.036819135060151326819"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.073638270120302653638"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/mirror/less
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.036819135060151326819"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/mirror/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.96318086493984867318"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.062352416002150402973"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.96882379199892479851"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "0.031176208001075201487"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.062352416002150402973"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/approximation=t/mirror/less
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.031176208001075201487"}
  trap: ties
  witness: closed-form
- id: grid/spearman/two-by-two/asymptotic/approximation=t/mirror/greater
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "0.96882379199892479851"}
  trap: ties
  witness: closed-form
- id: grid/spearman/ties-in-both/two_sided=distance/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.85592751602551260868", pvalue: "1/42"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/spearman/ties-in-both/two_sided=distance/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.85592751602551260868", pvalue: "1/42"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/spearman/two-by-two/two_sided=distance/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", pvalue: "1/7"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/spearman/two-by-two/two_sided=distance/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, approximation: normal, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", pvalue: "1/7"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/spearman/far-n=100/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "16399/16665", pvalue: "2.7717779442915355673e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/far-n=100/asymptotic/approximation=t/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "16399/16665", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/far-n=100/asymptotic/approximation=t/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "16399/16665", pvalue: "1.3858889721457677837e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/far-n=100/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-16399/16665", pvalue: "2.7717779442915355673e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/far-n=100/asymptotic/approximation=t/mirror/less
  procedure: spearman_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: less, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-16399/16665", pvalue: "1.3858889721457677837e-75"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/far-n=100/asymptotic/approximation=t/mirror/greater
  procedure: spearman_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-16399/16665", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/spearman/tiny/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.071343561467537730982"}
  trap: scale
  witness: closed-form
- id: grid/spearman/tiny/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [{join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.071343561467537730982"}
  trap: scale
  witness: closed-form
- id: grid/spearman/offset/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1", add: "131072"}, y: {join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1", add: "131072"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "5/7", pvalue: "0.071343561467537730982"}
  trap: scale
  witness: closed-form
- id: grid/spearman/offset/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1", add: "131072"}, y: {join: [{join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "-5/7", pvalue: "0.071343561467537730982"}
  trap: scale
  witness: closed-form
- id: grid/spearman/n=70000/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: {range: ["1", "70000"], modulo: "13"}, y: {range: ["1", "70000"], multiply: "3", modulo: "221"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  expect: {statistic: "0.016656300636394745533", pvalue: "1.0477837185988169465e-5"}
  trap: overflow
  witness: closed-form
- id: grid/spearman/nan/asymptotic/approximation=t/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-2/7", pvalue: "0.53450922860104063856"}
  trap: missing-values
  witness: closed-form
- id: grid/spearman/nan/asymptotic/approximation=t/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: InputError
  expect: {statistic: "2/7", pvalue: "0.53450922860104063856"}
  trap: missing-values
  witness: closed-form
- id: grid/spearman/nan/asymptotic/approximation=t/nan_policy=omit/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: omit}
  expect: {statistic: "-2/7", pvalue: "0.53450922860104063856"}
  trap: missing-values
  witness: closed-form
- id: grid/spearman/nan/asymptotic/approximation=t/nan_policy=omit/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: omit}
  expect: {statistic: "2/7", pvalue: "0.53450922860104063856"}
  trap: missing-values
  witness: closed-form
- id: grid/spearman/constant-n=3/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["1", "3"]}, y: {values: ["0.1"], repeat: "3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/spearman/constant-n=5/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["1", "5"]}, y: {values: ["0.1"], repeat: "5"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/spearman/constant-n=13/asymptotic/approximation=t
  procedure: spearman_test
  inputs: {x: {range: ["1", "13"]}, y: {values: ["0.1"], repeat: "13"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, approximation: t, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/spearman/infinities/two-sided
  procedure: spearman_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["0.0", "-1", "4", "2", "inf", "7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "29/35", pvalue: "7/120"}
  trap: special-values
  witness: brute-force
- id: grid/spearman/infinities/less
  procedure: spearman_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["0.0", "-1", "4", "2", "inf", "7"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "29/35", pvalue: "59/60"}
  trap: special-values
  witness: brute-force
- id: grid/spearman/infinities/greater
  procedure: spearman_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["0.0", "-1", "4", "2", "inf", "7"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "29/35", pvalue: "7/240"}
  trap: special-values
  witness: brute-force
- id: grid/spearman/infinities/mirror/two-sided
  procedure: spearman_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["-0.0", "1", "-4", "-2", "-inf", "-7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-29/35", pvalue: "7/120"}
  trap: special-values
  witness: brute-force
- id: grid/spearman/infinities/mirror/less
  procedure: spearman_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["-0.0", "1", "-4", "-2", "-inf", "-7"]}
  options: {alternative: less, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-29/35", pvalue: "7/240"}
  trap: special-values
  witness: brute-force
- id: grid/spearman/infinities/mirror/greater
  procedure: spearman_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["-0.0", "1", "-4", "-2", "-inf", "-7"]}
  options: {alternative: greater, method: exact, two_sided: double, approximation: normal, nan_policy: raise}
  expect: {statistic: "-29/35", pvalue: "59/60"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/n=3/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=3/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=3/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {range: ["0", "2"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/6"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=3/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/3"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=3/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/6"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=3/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {join: [{range: ["0", "2"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=5/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/60"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=5/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=5/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["0", "4"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/120"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=5/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/60"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=5/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/120"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=5/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["0", "4"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=8/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/14", tau_a: "5/14", pvalue: "2773/10080"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=8/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/14", tau_a: "5/14", pvalue: "6119/6720"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=8/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "8"]}, y: {range: ["0", "7"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "5/14", tau_a: "5/14", pvalue: "2773/20160"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=8/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-5/14", tau_a: "-5/14", pvalue: "2773/10080"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=8/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-5/14", tau_a: "-5/14", pvalue: "2773/20160"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=8/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "8"]}, y: {join: [{range: ["0", "7"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-5/14", tau_a: "-5/14", pvalue: "6119/6720"}
  trap: switch-points
  witness: brute-force
- id: grid/kendall/n=9/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "9"]}, y: {range: ["0", "8"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1/3", tau_a: "1/3", pvalue: "47087/181440"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=9/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "9"]}, y: {range: ["0", "8"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1/3", tau_a: "1/3", pvalue: "82547/90720"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=9/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "9"]}, y: {range: ["0", "8"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1/3", tau_a: "1/3", pvalue: "47087/362880"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=9/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "9"]}, y: {join: [{range: ["0", "8"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1/3", tau_a: "-1/3", pvalue: "47087/181440"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=9/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "9"]}, y: {join: [{range: ["0", "8"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1/3", tau_a: "-1/3", pvalue: "47087/362880"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=9/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "9"]}, y: {join: [{range: ["0", "8"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1/3", tau_a: "-1/3", pvalue: "82547/90720"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=10/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "10"]}, y: {range: ["0", "9"], multiply: "2", modulo: "11"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17/45", tau_a: "17/45", pvalue: "141289/907200"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=10/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "10"]}, y: {range: ["0", "9"], multiply: "2", modulo: "11"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17/45", tau_a: "17/45", pvalue: "95341/100800"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=10/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "10"]}, y: {range: ["0", "9"], multiply: "2", modulo: "11"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "17/45", tau_a: "17/45", pvalue: "141289/1814400"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=10/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "10"]}, y: {join: [{range: ["0", "9"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-17/45", tau_a: "-17/45", pvalue: "141289/907200"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=10/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "10"]}, y: {join: [{range: ["0", "9"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-17/45", tau_a: "-17/45", pvalue: "141289/1814400"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=10/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "10"]}, y: {join: [{range: ["0", "9"], multiply: "2", modulo: "11"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-17/45", tau_a: "-17/45", pvalue: "95341/100800"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=20/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "20"]}, y: {range: ["0", "19"], multiply: "2", modulo: "29"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7/19", tau_a: "7/19", pvalue: "4124550151261637/173778714869760000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=20/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "20"]}, y: {range: ["0", "19"], multiply: "2", modulo: "29"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7/19", tau_a: "7/19", pvalue: "2408835251152760999/2432902008176640000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=20/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "20"]}, y: {range: ["0", "19"], multiply: "2", modulo: "29"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "7/19", tau_a: "7/19", pvalue: "4124550151261637/347557429739520000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=20/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "20"]}, y: {join: [{range: ["0", "19"], multiply: "2", modulo: "29"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-7/19", tau_a: "-7/19", pvalue: "4124550151261637/173778714869760000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=20/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "20"]}, y: {join: [{range: ["0", "19"], multiply: "2", modulo: "29"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-7/19", tau_a: "-7/19", pvalue: "4124550151261637/347557429739520000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=20/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "20"]}, y: {join: [{range: ["0", "19"], multiply: "2", modulo: "29"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-7/19", tau_a: "-7/19", pvalue: "2408835251152760999/2432902008176640000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=33/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "33"]}, y: {range: ["0", "32"], multiply: "2", modulo: "53"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "41/88", tau_a: "41/88", pvalue: "11807991945402345241472085955307/140053509980836878959970877440000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=33/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "33"]}, y: {range: ["0", "32"], multiply: "2", modulo: "53"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "41/88", tau_a: "41/88", pvalue: "8683001689104470898732043422143155727/8683317618811886495518194401280000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=33/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "33"]}, y: {range: ["0", "32"], multiply: "2", modulo: "53"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "41/88", tau_a: "41/88", pvalue: "11807991945402345241472085955307/280107019961673757919941754880000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=33/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "33"]}, y: {join: [{range: ["0", "32"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-41/88", tau_a: "-41/88", pvalue: "11807991945402345241472085955307/140053509980836878959970877440000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=33/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "33"]}, y: {join: [{range: ["0", "32"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-41/88", tau_a: "-41/88", pvalue: "11807991945402345241472085955307/280107019961673757919941754880000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=33/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "33"]}, y: {join: [{range: ["0", "32"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-41/88", tau_a: "-41/88", pvalue: "8683001689104470898732043422143155727/8683317618811886495518194401280000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=34/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "34"]}, y: {range: ["0", "33"], multiply: "2", modulo: "53"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "239/561", tau_a: "239/561", pvalue: "41943660859436862562733974312303/146444840793454434944255262720000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=34/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "34"]}, y: {range: ["0", "33"], multiply: "2", modulo: "53"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "239/561", tau_a: "239/561", pvalue: "295195594850550626630020444164747528337/295232799039604140847618609643520000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=34/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "34"]}, y: {range: ["0", "33"], multiply: "2", modulo: "53"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "239/561", tau_a: "239/561", pvalue: "41943660859436862562733974312303/292889681586908869888510525440000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=34/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "34"]}, y: {join: [{range: ["0", "33"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-239/561", tau_a: "-239/561", pvalue: "41943660859436862562733974312303/146444840793454434944255262720000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=34/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "34"]}, y: {join: [{range: ["0", "33"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-239/561", tau_a: "-239/561", pvalue: "41943660859436862562733974312303/292889681586908869888510525440000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=34/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "34"]}, y: {join: [{range: ["0", "33"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-239/561", tau_a: "-239/561", pvalue: "295195594850550626630020444164747528337/295232799039604140847618609643520000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=49/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "49"]}, y: {range: ["0", "48"], multiply: "2", modulo: "53"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "247/588", tau_a: "247/588", pvalue: "59898770956438592991290629572231490906383776439811838503/5069015533618896340602101361010794807396273594826752000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=49/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "49"]}, y: {range: ["0", "48"], multiply: "2", modulo: "53"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "247/588", tau_a: "247/588", pvalue: "304139286794971543817197774292419615807893071310114329541544243/304140932017133780436126081660647688443776415689605120000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=49/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "49"]}, y: {range: ["0", "48"], multiply: "2", modulo: "53"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "247/588", tau_a: "247/588", pvalue: "59898770956438592991290629572231490906383776439811838503/10138031067237792681204202722021589614792547189653504000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=49/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "49"]}, y: {join: [{range: ["0", "48"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-247/588", tau_a: "-247/588", pvalue: "59898770956438592991290629572231490906383776439811838503/5069015533618896340602101361010794807396273594826752000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=49/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "49"]}, y: {join: [{range: ["0", "48"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-247/588", tau_a: "-247/588", pvalue: "59898770956438592991290629572231490906383776439811838503/10138031067237792681204202722021589614792547189653504000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=49/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "49"]}, y: {join: [{range: ["0", "48"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-247/588", tau_a: "-247/588", pvalue: "304139286794971543817197774292419615807893071310114329541544243/304140932017133780436126081660647688443776415689605120000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=50/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "50"]}, y: {range: ["0", "49"], multiply: "2", modulo: "53"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "107/245", tau_a: "107/245", pvalue: "831256619790837227889564404599832639773614898391165056129/217243522869381271740090058329034063174126011206860800000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=50/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "50"]}, y: {range: ["0", "49"], multiply: "2", modulo: "53"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "107/245", tau_a: "107/245", pvalue: "3951928283270022438323155278846903170862228335152297081287371/3951935187332819392361305634883675785392105193472000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=50/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "50"]}, y: {range: ["0", "49"], multiply: "2", modulo: "53"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "107/245", tau_a: "107/245", pvalue: "831256619790837227889564404599832639773614898391165056129/434487045738762543480180116658068126348252022413721600000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=50/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "50"]}, y: {join: [{range: ["0", "49"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-107/245", tau_a: "-107/245", pvalue: "831256619790837227889564404599832639773614898391165056129/217243522869381271740090058329034063174126011206860800000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=50/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "50"]}, y: {join: [{range: ["0", "49"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-107/245", tau_a: "-107/245", pvalue: "831256619790837227889564404599832639773614898391165056129/434487045738762543480180116658068126348252022413721600000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=50/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "50"]}, y: {join: [{range: ["0", "49"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-107/245", tau_a: "-107/245", pvalue: "3951928283270022438323155278846903170862228335152297081287371/3951935187332819392361305634883675785392105193472000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=51/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "51"]}, y: {range: ["0", "50"], multiply: "2", modulo: "53"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "193/425", tau_a: "193/425", pvalue: "1373939714926430631928906533669547803469305039758869160149/1259024962083914188493703747134174684304593928585216000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=51/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "51"]}, y: {range: ["0", "50"], multiply: "2", modulo: "53"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "193/425", tau_a: "193/425", pvalue: "9634273184640006779457324393314000491406754986161738979027610883/9634277970729082485864863456331075845113414410043392000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=51/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "51"]}, y: {range: ["0", "50"], multiply: "2", modulo: "53"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "193/425", tau_a: "193/425", pvalue: "1373939714926430631928906533669547803469305039758869160149/2518049924167828376987407494268349368609187857170432000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=51/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "51"]}, y: {join: [{range: ["0", "50"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-193/425", tau_a: "-193/425", pvalue: "1373939714926430631928906533669547803469305039758869160149/1259024962083914188493703747134174684304593928585216000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=51/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "51"]}, y: {join: [{range: ["0", "50"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-193/425", tau_a: "-193/425", pvalue: "1373939714926430631928906533669547803469305039758869160149/2518049924167828376987407494268349368609187857170432000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/n=51/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "51"]}, y: {join: [{range: ["0", "50"], multiply: "2", modulo: "53"}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-193/425", tau_a: "-193/425", pvalue: "9634273184640006779457324393314000491406754986161738979027610883/9634277970729082485864863456331075845113414410043392000000000000"}
  trap: switch-points
  witness: counting
- id: grid/kendall/centre/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/kendall/centre/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "0.625"}
  trap: p-above-one
  witness: brute-force
- id: grid/kendall/centre/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "4"]}, y: ["2", "4", "1", "3"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "0.625"}
  trap: p-above-one
  witness: brute-force
- id: grid/kendall/centre/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "1"}
  trap: p-above-one
  witness: brute-force
- id: grid/kendall/centre/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "0.625"}
  trap: p-above-one
  witness: brute-force
- id: grid/kendall/centre/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "4"]}, y: ["-2", "-4", "-1", "-3"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0", tau_a: "0", pvalue: "0.625"}
  trap: p-above-one
  witness: brute-force
- id: grid/kendall/perfect/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/60"}
  trap: approximation-range
  witness: brute-force
- id: grid/kendall/perfect/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1"}
  trap: approximation-range
  witness: brute-force
- id: grid/kendall/perfect/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {range: ["2", "10", "2"]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "1", tau_a: "1", pvalue: "1/120"}
  trap: approximation-range
  witness: brute-force
- id: grid/kendall/perfect/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/60"}
  trap: approximation-range
  witness: brute-force
- id: grid/kendall/perfect/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1/120"}
  trap: approximation-range
  witness: brute-force
- id: grid/kendall/perfect/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {join: [{range: ["2", "10", "2"]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-1", tau_a: "-1", pvalue: "1"}
  trap: approximation-range
  witness: brute-force
- id: grid/kendall/usual/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "49/360"}
  witness: brute-force
- id: grid/kendall/usual/less
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "811/840"}
  witness: brute-force
- id: grid/kendall/usual/greater
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "49/720"}
  witness: brute-force
- id: grid/kendall/usual/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "49/360"}
  witness: brute-force
- id: grid/kendall/usual/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "49/720"}
  witness: brute-force
- id: grid/kendall/usual/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "811/840"}
  witness: brute-force
- id: grid/kendall/usual/asymptotic/continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.13312848419605981195"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.96424729177756278686"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.066564242098029905977"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.13312848419605981195"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.066564242098029905977"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.96424729177756278686"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.098521020620398963563"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/no-continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.95073948968980051822"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/no-continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["2", "1", "5", "3.5", "9", "4", "7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.049260510310199481781"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.098521020620398963563"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.049260510310199481781"}
  witness: closed-form
- id: grid/kendall/usual/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "2.5", "3", "4.5", "6", "8", "9"], y: ["-2", "-1", "-5", "-3.5", "-9", "-4", "-7"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.95073948968980051822"}
  witness: closed-form
- id: grid/kendall/ties-in-x/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "4/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-x/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "409/420"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-x/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "2/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-x/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "4/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-x/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "2/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-x/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "409/420"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-x/asymptotic/continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.11233872582982306707"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.97163088931240327863"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.056169362914911533535"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.11233872582982306707"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.056169362914911533535"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.97163088931240327863"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.080716258431121093429"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/no-continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.95964187078443945329"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/no-continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["2", "1", "5", "3", "7", "4", "6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.040358129215560546714"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.080716258431121093429"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.040358129215560546714"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-x/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "3", "3", "3", "4"], y: ["-2", "-1", "-5", "-3", "-7", "-4", "-6"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.95964187078443945329"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/two-sided
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "4/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-y/less
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "409/420"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-y/greater
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "2/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-y/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "4/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-y/mirror/less
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "2/35"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-y/mirror/greater
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "409/420"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-y/asymptotic/continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.11233872582982306707"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.97163088931240327863"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.056169362914911533535"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.11233872582982306707"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.056169362914911533535"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.97163088931240327863"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.080716258431121093429"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/no-continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.95964187078443945329"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/no-continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["1", "1", "2", "3", "3", "3", "4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.58218173642745945964", tau_a: "11/21", pvalue: "0.040358129215560546714"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.080716258431121093429"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.040358129215560546714"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-y/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["2", "1", "5", "3", "7", "4", "6"], y: ["-1", "-1", "-2", "-3", "-3", "-3", "-4"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.58218173642745945964", tau_a: "-11/21", pvalue: "0.95964187078443945329"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "1/21"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-both/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "209/210"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-both/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "1/42"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-both/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "1/21"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-both/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "1/42"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-both/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "209/210"}
  trap: ties
  witness: brute-force
- id: grid/kendall/ties-in-both/asymptotic/continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.049244244311445417034"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.98911095299000041728"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.024622122155722708517"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.049244244311445417034"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.024622122155722708517"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.98911095299000041728"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.033143269671547576702"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.98342836516422621165"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.016571634835773788351"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.033143269671547576702"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.016571634835773788351"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.98342836516422621165"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "2/7"}
  trap: ties
  witness: brute-force
- id: grid/kendall/two-by-two/less
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/kendall/two-by-two/greater
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "1/7"}
  trap: ties
  witness: brute-force
- id: grid/kendall/two-by-two/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "2/7"}
  trap: ties
  witness: brute-force
- id: grid/kendall/two-by-two/mirror/less
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "1/7"}
  trap: ties
  witness: brute-force
- id: grid/kendall/two-by-two/mirror/greater
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "1"}
  trap: ties
  witness: brute-force
- id: grid/kendall/two-by-two/asymptotic/continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "0.11752486809663919666"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "0.97791432754577869254"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "0.058762434048319598329"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "0.11752486809663919666"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "0.058762434048319598329"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "0.97791432754577869254"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "0.073638270120302653638"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/no-continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "0.96318086493984867318"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/no-continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "0.036819135060151326819"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "0.073638270120302653638"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "0.036819135060151326819"}
  trap: ties
  witness: closed-form
- id: grid/kendall/two-by-two/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "0.96318086493984867318"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/two_sided=distance/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "1/30"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/kendall/ties-in-both/two_sided=distance/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "1/30"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/kendall/two-by-two/two_sided=distance/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["0", "0", "0", "1", "0", "1", "1"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.73029674334022148461", tau_a: "8/21", pvalue: "1/7"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/kendall/two-by-two/two_sided=distance/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["0", "0", "0", "0", "0", "1", "1"], y: ["-0", "-0", "-0", "-1", "-0", "-1", "-1"]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.73029674334022148461", tau_a: "-8/21", pvalue: "1/7"}
  trap: two-sided-rule
  witness: brute-force
- id: grid/kendall/far-n=100/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "457/495", tau_a: "457/495", pvalue: "3.4927382638044260432e-42"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/far-n=100/asymptotic/no-continuity/tie-correction/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "457/495", tau_a: "457/495", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/far-n=100/asymptotic/no-continuity/tie-correction/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "457/495", tau_a: "457/495", pvalue: "1.7463691319022130216e-42"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/far-n=100/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-457/495", tau_a: "-457/495", pvalue: "3.4927382638044260432e-42"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/far-n=100/asymptotic/no-continuity/tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-457/495", tau_a: "-457/495", pvalue: "1.7463691319022130216e-42"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/far-n=100/asymptotic/no-continuity/tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "100"]}, y: {join: [{join: [{range: ["20", "1", "-1"]}, {range: ["21", "100"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-457/495", tau_a: "-457/495", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: closed-form
- id: grid/kendall/tiny/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.098521020620398963563"}
  trap: scale
  witness: closed-form
- id: grid/kendall/tiny/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [{join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.098521020620398963563"}
  trap: scale
  witness: closed-form
- id: grid/kendall/offset/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1", add: "131072"}, y: {join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1", add: "131072"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "11/21", tau_a: "11/21", pvalue: "0.098521020620398963563"}
  trap: scale
  witness: closed-form
- id: grid/kendall/offset/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {join: [["1", "2.5", "3", "4.5", "6", "8", "9"]], multiply: "1", add: "131072"}, y: {join: [{join: [["2", "1", "5", "3.5", "9", "4", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-11/21", tau_a: "-11/21", pvalue: "0.098521020620398963563"}
  trap: scale
  witness: closed-form
- id: grid/kendall/n=70000/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "70000"], modulo: "13"}, y: {range: ["1", "70000"], multiply: "3", modulo: "221"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.013001868522663394323", tau_a: "545278/43749375", pvalue: "7.0131919249908733988e-7"}
  trap: overflow
  witness: closed-form
- id: grid/kendall/nan/asymptotic/no-continuity/tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "-5/21", tau_a: "-5/21", pvalue: "0.45268921045840559295"}
  trap: missing-values
  witness: closed-form
- id: grid/kendall/nan/asymptotic/no-continuity/tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  raises: InputError
  expect: {statistic: "5/21", tau_a: "5/21", pvalue: "0.45268921045840559295"}
  trap: missing-values
  witness: closed-form
- id: grid/kendall/nan/asymptotic/no-continuity/tie-correction/nan_policy=omit/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: omit}
  expect: {statistic: "-5/21", tau_a: "-5/21", pvalue: "0.45268921045840559295"}
  trap: missing-values
  witness: closed-form
- id: grid/kendall/nan/asymptotic/no-continuity/tie-correction/nan_policy=omit/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: omit}
  expect: {statistic: "5/21", tau_a: "5/21", pvalue: "0.45268921045840559295"}
  trap: missing-values
  witness: closed-form
- id: grid/kendall/constant-n=3/asymptotic/no-continuity/tie-correction
  procedure: kendall_test
  inputs: {x: {range: ["1", "3"]}, y: {values: ["0.1"], repeat: "3"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kendall/constant-n=5/asymptotic/no-continuity/tie-correction
  procedure: kendall_test
  inputs: {x: {range: ["1", "5"]}, y: {values: ["0.1"], repeat: "5"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kendall/constant-n=13/asymptotic/no-continuity/tie-correction
  procedure: kendall_test
  inputs: {x: {range: ["1", "13"]}, y: {values: ["0.1"], repeat: "13"}}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  raises: UndefinedError
  expect: {pvalue: "1"}
  trap: all-equal
  witness: closed-form
- id: grid/kendall/infinities/two-sided
  procedure: kendall_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["0.0", "-1", "4", "2", "inf", "7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.6", tau_a: "0.6", pvalue: "49/360"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/infinities/less
  procedure: kendall_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["0.0", "-1", "4", "2", "inf", "7"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.6", tau_a: "0.6", pvalue: "35/36"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/infinities/greater
  procedure: kendall_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["0.0", "-1", "4", "2", "inf", "7"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "0.6", tau_a: "0.6", pvalue: "49/720"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/infinities/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["-0.0", "1", "-4", "-2", "-inf", "-7"]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.6", tau_a: "-0.6", pvalue: "49/360"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/infinities/mirror/less
  procedure: kendall_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["-0.0", "1", "-4", "-2", "-inf", "-7"]}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.6", tau_a: "-0.6", pvalue: "49/720"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/infinities/mirror/greater
  procedure: kendall_test
  inputs: {x: ["-inf", "1", "2", "3", "5", "inf"], y: ["-0.0", "1", "-4", "-2", "-inf", "-7"]}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-0.6", tau_a: "-0.6", pvalue: "35/36"}
  trap: special-values
  witness: brute-force
- id: grid/kendall/far-n=18/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "18"]}, y: {join: [["2", "1"], {range: ["3", "18"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "151/153", tau_a: "151/153", pvalue: "1/177843714048000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=18/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "18"]}, y: {join: [["2", "1"], {range: ["3", "18"]}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "151/153", tau_a: "151/153", pvalue: "6402373705727999/6402373705728000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=18/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "18"]}, y: {join: [["2", "1"], {range: ["3", "18"]}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "151/153", tau_a: "151/153", pvalue: "1/355687428096000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=18/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "18"]}, y: {join: [{join: [["2", "1"], {range: ["3", "18"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-151/153", tau_a: "-151/153", pvalue: "1/177843714048000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=18/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "18"]}, y: {join: [{join: [["2", "1"], {range: ["3", "18"]}]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-151/153", tau_a: "-151/153", pvalue: "1/355687428096000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=18/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "18"]}, y: {join: [{join: [["2", "1"], {range: ["3", "18"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-151/153", tau_a: "-151/153", pvalue: "6402373705727999/6402373705728000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=25/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [["2", "1"], {range: ["3", "25"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "149/150", tau_a: "149/150", pvalue: "1/310224200866619719680000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=25/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [["2", "1"], {range: ["3", "25"]}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "149/150", tau_a: "149/150", pvalue: "15511210043330985983999999/15511210043330985984000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=25/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [["2", "1"], {range: ["3", "25"]}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "149/150", tau_a: "149/150", pvalue: "1/620448401733239439360000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=25/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [{join: [["2", "1"], {range: ["3", "25"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-149/150", tau_a: "-149/150", pvalue: "1/310224200866619719680000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=25/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [{join: [["2", "1"], {range: ["3", "25"]}]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-149/150", tau_a: "-149/150", pvalue: "1/620448401733239439360000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=25/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "25"]}, y: {join: [{join: [["2", "1"], {range: ["3", "25"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-149/150", tau_a: "-149/150", pvalue: "15511210043330985983999999/15511210043330985984000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=60/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "60"]}, y: {join: [["2", "1"], {range: ["3", "60"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "884/885", tau_a: "884/885", pvalue: "1/69341559272844917868969509860194703172951438386343716270410647470080000000000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=60/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "60"]}, y: {join: [["2", "1"], {range: ["3", "60"]}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "884/885", tau_a: "884/885", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=60/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "60"]}, y: {join: [["2", "1"], {range: ["3", "60"]}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "884/885", tau_a: "884/885", pvalue: "1/138683118545689835737939019720389406345902876772687432540821294940160000000000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=60/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "60"]}, y: {join: [{join: [["2", "1"], {range: ["3", "60"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-884/885", tau_a: "-884/885", pvalue: "1/69341559272844917868969509860194703172951438386343716270410647470080000000000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=60/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "60"]}, y: {join: [{join: [["2", "1"], {range: ["3", "60"]}]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-884/885", tau_a: "-884/885", pvalue: "1/138683118545689835737939019720389406345902876772687432540821294940160000000000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=60/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "60"]}, y: {join: [{join: [["2", "1"], {range: ["3", "60"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-884/885", tau_a: "-884/885", pvalue: "1.0000000000000000000"}
  trap: far-tail
  witness: counting
- id: grid/kendall/far-n=170/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "170"]}, y: {join: [["2", "1"], {range: ["3", "170"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14363/14365", tau_a: "14363/14365", pvalue: "4.6848632904920199949e-305"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=170/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "170"]}, y: {join: [["2", "1"], {range: ["3", "170"]}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14363/14365", tau_a: "14363/14365", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=170/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "170"]}, y: {join: [["2", "1"], {range: ["3", "170"]}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14363/14365", tau_a: "14363/14365", pvalue: "2.3424316452460099975e-305"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=170/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "170"]}, y: {join: [{join: [["2", "1"], {range: ["3", "170"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14363/14365", tau_a: "-14363/14365", pvalue: "4.6848632904920199949e-305"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=170/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "170"]}, y: {join: [{join: [["2", "1"], {range: ["3", "170"]}]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14363/14365", tau_a: "-14363/14365", pvalue: "2.3424316452460099975e-305"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=170/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "170"]}, y: {join: [{join: [["2", "1"], {range: ["3", "170"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14363/14365", tau_a: "-14363/14365", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=171/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "171"]}, y: {join: [["2", "1"], {range: ["3", "171"]}]}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14533/14535", tau_a: "14533/14535", pvalue: "2.7558019355835411735e-307"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=171/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "171"]}, y: {join: [["2", "1"], {range: ["3", "171"]}]}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14533/14535", tau_a: "14533/14535", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=171/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "171"]}, y: {join: [["2", "1"], {range: ["3", "171"]}]}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "14533/14535", tau_a: "14533/14535", pvalue: "1.3779009677917705867e-307"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=171/mirror/two-sided
  procedure: kendall_test
  inputs: {x: {range: ["1", "171"]}, y: {join: [{join: [["2", "1"], {range: ["3", "171"]}]}], multiply: "-1"}}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14533/14535", tau_a: "-14533/14535", pvalue: "2.7558019355835411735e-307"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=171/mirror/less
  procedure: kendall_test
  inputs: {x: {range: ["1", "171"]}, y: {join: [{join: [["2", "1"], {range: ["3", "171"]}]}], multiply: "-1"}}
  options: {alternative: less, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14533/14535", tau_a: "-14533/14535", pvalue: "1.3779009677917705867e-307"}
  trap: overflow
  witness: counting
- id: grid/kendall/far-n=171/mirror/greater
  procedure: kendall_test
  inputs: {x: {range: ["1", "171"]}, y: {join: [{join: [["2", "1"], {range: ["3", "171"]}]}], multiply: "-1"}}
  options: {alternative: greater, method: exact, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistic: "-14533/14535", tau_a: "-14533/14535", pvalue: "1.0000000000000000000"}
  trap: overflow
  witness: counting
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/no-tie-correction/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.050885741216391277394"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/no-tie-correction/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.97455712939180436130"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/no-tie-correction/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["1", "2", "2", "2", "5", "3", "5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "0.74316053561753829531", tau_a: "13/21", pvalue: "0.025442870608195638697"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/no-tie-correction/mirror/two-sided
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: two-sided, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.050885741216391277394"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/no-tie-correction/mirror/less
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: less, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.025442870608195638697"}
  trap: ties
  witness: closed-form
- id: grid/kendall/ties-in-both/asymptotic/no-continuity/no-tie-correction/mirror/greater
  procedure: kendall_test
  inputs: {x: ["1", "1", "2", "2", "3", "4", "4"], y: ["-1", "-2", "-2", "-2", "-5", "-3", "-5"]}
  options: {alternative: greater, method: asymptotic, two_sided: double, continuity: false, tie_correction: false, nan_policy: raise}
  expect: {statistic: "-0.74316053561753829531", tau_a: "-13/21", pvalue: "0.97455712939180436130"}
  trap: ties
  witness: closed-form
