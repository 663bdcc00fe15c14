schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/sign-interval/n=2/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=2/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=4/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-inf", high: "4.75", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-239.25", high: "inf", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-inf", high: "239.25", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-4.75", high: "inf", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=5/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/sign-interval/n=6/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-228.25", high: "131.75", achieved_level: "0.96875"}
  witness: brute-force
- id: grid/sign-interval/n=6/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-inf", high: "131.75", achieved_level: "0.984375"}
  witness: brute-force
- id: grid/sign-interval/n=6/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-228.25", high: "inf", achieved_level: "0.984375"}
  witness: brute-force
- id: grid/sign-interval/n=6/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-131.75", high: "228.25", achieved_level: "0.96875"}
  witness: brute-force
- id: grid/sign-interval/n=6/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-inf", high: "228.25", achieved_level: "0.984375"}
  witness: brute-force
- id: grid/sign-interval/n=6/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-131.75", high: "inf", achieved_level: "0.984375"}
  witness: brute-force
- id: grid/sign-interval/n=6/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-inf", high: "inf", achieved_level: "1"}
  witness: brute-force
- id: grid/sign-interval/n=6/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-inf", high: "inf", achieved_level: "1"}
  witness: brute-force
- id: grid/sign-interval/n=9/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "518.75", achieved_level: "123/128"}
  witness: brute-force
- id: grid/sign-interval/n=9/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "518.75", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/n=9/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "inf", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/n=9/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "183.25", achieved_level: "123/128"}
  witness: brute-force
- id: grid/sign-interval/n=9/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "183.25", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/n=9/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "inf", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/n=9/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-244.25", high: "635.75", achieved_level: "255/256"}
  witness: brute-force
- id: grid/sign-interval/n=9/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-635.75", high: "244.25", achieved_level: "255/256"}
  witness: brute-force
- id: grid/sign-interval/n=20/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "10.75", high: "446.75", achieved_level: "125647/131072"}
  witness: counting
- id: grid/sign-interval/n=20/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "-inf", high: "446.75", achieved_level: "256719/262144"}
  witness: counting
- id: grid/sign-interval/n=20/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "10.75", high: "inf", achieved_level: "256719/262144"}
  witness: counting
- id: grid/sign-interval/n=20/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-446.75", high: "-10.75", achieved_level: "125647/131072"}
  witness: counting
- id: grid/sign-interval/n=20/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-inf", high: "-10.75", achieved_level: "256719/262144"}
  witness: counting
- id: grid/sign-interval/n=20/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-446.75", high: "inf", achieved_level: "256719/262144"}
  witness: counting
- id: grid/sign-interval/n=20/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "-53.25", high: "568.75", achieved_level: "522937/524288"}
  witness: counting
- id: grid/sign-interval/n=20/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-568.75", high: "53.25", achieved_level: "522937/524288"}
  witness: counting
- id: grid/sign-interval/n=26/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "123.75", high: "411.75", achieved_level: "509105/524288"}
  witness: counting
- id: grid/sign-interval/n=26/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "-inf", high: "410.75", achieved_level: "64574877/67108864"}
  witness: counting
- id: grid/sign-interval/n=26/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "124.75", high: "inf", achieved_level: "64574877/67108864"}
  witness: counting
- id: grid/sign-interval/n=26/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-411.75", high: "-123.75", achieved_level: "509105/524288"}
  witness: counting
- id: grid/sign-interval/n=26/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-inf", high: "-124.75", achieved_level: "64574877/67108864"}
  witness: counting
- id: grid/sign-interval/n=26/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-410.75", high: "inf", achieved_level: "64574877/67108864"}
  witness: counting
- id: grid/sign-interval/n=26/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "-16.25", high: "550.75", achieved_level: "4155065/4194304"}
  witness: counting
- id: grid/sign-interval/n=26/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-550.75", high: "16.25", achieved_level: "4155065/4194304"}
  witness: counting
- id: grid/sign-interval/ties/two-sided
  procedure: sign_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-1", high: "2", achieved_level: "4043/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/less
  procedure: sign_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-inf", high: "2", achieved_level: "7957/8192"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/greater
  procedure: sign_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "1", high: "inf", achieved_level: "7957/8192"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-2", high: "1", achieved_level: "4043/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/mirror/less
  procedure: sign_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-inf", high: "-1", achieved_level: "7957/8192"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/mirror/greater
  procedure: sign_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-2", high: "inf", achieved_level: "7957/8192"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-1", high: "3", achieved_level: "8177/8192"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/ties/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "1", achieved_level: "8177/8192"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/zeros/two-sided
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "3", achieved_level: "1969/2048"}
  witness: brute-force
- id: grid/sign-interval/zeros/less
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-inf", high: "3", achieved_level: "4017/4096"}
  witness: brute-force
- id: grid/sign-interval/zeros/greater
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "inf", achieved_level: "4017/4096"}
  witness: brute-force
- id: grid/sign-interval/zeros/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "0", achieved_level: "1969/2048"}
  witness: brute-force
- id: grid/sign-interval/zeros/mirror/less
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-inf", high: "0", achieved_level: "4017/4096"}
  witness: brute-force
- id: grid/sign-interval/zeros/mirror/greater
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "inf", achieved_level: "4017/4096"}
  witness: brute-force
- id: grid/sign-interval/zeros/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-1", high: "5", achieved_level: "2035/2048"}
  witness: brute-force
- id: grid/sign-interval/zeros/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-5", high: "1", achieved_level: "2035/2048"}
  witness: brute-force
- id: grid/sign-interval/paired/two-sided
  procedure: sign_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4", low: "-0.5", high: "7", achieved_level: "123/128"}
  witness: brute-force
- id: grid/sign-interval/paired/less
  procedure: sign_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4", low: "-inf", high: "7", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/paired/greater
  procedure: sign_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4", low: "-0.5", high: "inf", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/paired/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-7", high: "0.5", achieved_level: "123/128"}
  witness: brute-force
- id: grid/sign-interval/paired/mirror/less
  procedure: sign_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "0.5", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/paired/mirror/greater
  procedure: sign_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-7", high: "inf", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/paired/level=0.99/two-sided
  procedure: sign_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4", low: "-1.5", high: "8", achieved_level: "255/256"}
  witness: brute-force
- id: grid/sign-interval/paired/level=0.99/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-8", high: "1.5", achieved_level: "255/256"}
  witness: brute-force
- id: grid/sign-interval/usual/rule=nearest/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "518.75", achieved_level: "123/128"}
  witness: brute-force
- id: grid/sign-interval/usual/rule=nearest/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "518.75", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/usual/rule=nearest/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "inf", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/usual/rule=nearest/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "183.25", achieved_level: "123/128"}
  witness: brute-force
- id: grid/sign-interval/usual/rule=nearest/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "183.25", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/usual/rule=nearest/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "inf", achieved_level: "251/256"}
  witness: brute-force
- id: grid/sign-interval/usual/k=2/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-66.25", high: "401.75", achieved_level: "105/128"}
  witness: brute-force
- id: grid/sign-interval/usual/k=2/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "401.75", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/k=2/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-66.25", high: "inf", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/k=2/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "66.25", achieved_level: "105/128"}
  witness: brute-force
- id: grid/sign-interval/usual/k=2/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "66.25", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/k=2/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "inf", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/asymptotic/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "518.75", achieved_level: "0.95449973610364158560"}
  witness: closed-form
- id: grid/sign-interval/usual/asymptotic/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "518.75", achieved_level: "0.97724986805182079280"}
  witness: closed-form
- id: grid/sign-interval/usual/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "inf", achieved_level: "0.97724986805182079280"}
  witness: closed-form
- id: grid/sign-interval/usual/asymptotic/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "183.25", achieved_level: "0.95449973610364158560"}
  witness: closed-form
- id: grid/sign-interval/usual/asymptotic/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "183.25", achieved_level: "0.97724986805182079280"}
  witness: closed-form
- id: grid/sign-interval/usual/asymptotic/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "inf", achieved_level: "0.97724986805182079280"}
  witness: closed-form
- id: grid/sign-interval/usual/level=0.8/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.8", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-66.25", high: "401.75", achieved_level: "105/128"}
  witness: brute-force
- id: grid/sign-interval/usual/level=0.8/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.8", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "401.75", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/level=0.8/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.8", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-66.25", high: "inf", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/level=0.8/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.8", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "66.25", achieved_level: "105/128"}
  witness: brute-force
- id: grid/sign-interval/usual/level=0.8/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.8", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "66.25", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/usual/level=0.8/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.8", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "inf", achieved_level: "233/256"}
  witness: brute-force
- id: grid/sign-interval/tied/rule=conditional/level=0.9/two-sided
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "3", achieved_level: "1969/2048"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/tied/rule=conditional/level=0.9/less
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.9", alternative: less, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-inf", high: "3", achieved_level: "4017/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/tied/rule=conditional/level=0.9/greater
  procedure: sign_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "inf", achieved_level: "4017/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/tied/rule=conditional/level=0.9/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "0", achieved_level: "1969/2048"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/tied/rule=conditional/level=0.9/mirror/less
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.9", alternative: less, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-inf", high: "0", achieved_level: "4017/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/tied/rule=conditional/level=0.9/mirror/greater
  procedure: sign_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "inf", achieved_level: "4017/4096"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/tiny/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "671/5070602400912917605986812821504", low: "-733/5070602400912917605986812821504", high: "2075/5070602400912917605986812821504", achieved_level: "123/128"}
  trap: scale
  witness: brute-force
- id: grid/sign-interval/tiny/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-671/5070602400912917605986812821504", low: "-2075/5070602400912917605986812821504", high: "733/5070602400912917605986812821504", achieved_level: "123/128"}
  trap: scale
  witness: brute-force
- id: grid/sign-interval/nan/two-sided
  procedure: sign_interval
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {estimate: "4", low: "-3", high: "7", achieved_level: "0.984375"}
  trap: missing-values
  witness: brute-force
- id: grid/sign-interval/nan/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {estimate: "-4", low: "-7", high: "3", achieved_level: "0.984375"}
  trap: missing-values
  witness: brute-force
- id: grid/sign-interval/nan/nan_policy=omit/two-sided
  procedure: sign_interval
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "4", low: "-3", high: "7", achieved_level: "0.984375"}
  trap: missing-values
  witness: brute-force
- id: grid/sign-interval/nan/nan_policy=omit/mirror/two-sided
  procedure: sign_interval
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "-4", low: "-7", high: "3", achieved_level: "0.984375"}
  trap: missing-values
  witness: brute-force
- id: grid/sign-interval/all-equal
  procedure: sign_interval
  inputs: {x: {values: ["4"], repeat: "8"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {estimate: "4", low: "4", high: "4", achieved_level: "127/128"}
  trap: all-equal
  witness: brute-force
- id: grid/signed-rank-interval/n=2/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=2/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "2"], multiply: "40", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "240.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=4/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "4"], multiply: "52", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "170.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-inf", high: "4.75", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-239.25", high: "inf", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-inf", high: "239.25", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-4.75", high: "inf", achieved_level: "0.96875"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=5/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "5"], multiply: "61", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "117.25", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/signed-rank-interval/n=6/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-228.25", high: "131.75", achieved_level: "0.96875"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-inf", high: "59.75", achieved_level: "0.953125"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-156.25", high: "inf", achieved_level: "0.953125"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-131.75", high: "228.25", achieved_level: "0.96875"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-inf", high: "156.25", achieved_level: "0.953125"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-59.75", high: "inf", achieved_level: "0.953125"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-48.25", low: "-inf", high: "inf", achieved_level: "1"}
  witness: brute-force
- id: grid/signed-rank-interval/n=6/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "6"], multiply: "72", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "48.25", low: "-inf", high: "inf", achieved_level: "1"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-96.75", high: "460.25", achieved_level: "123/128"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "401.75", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-38.25", high: "inf", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-460.25", high: "96.75", achieved_level: "123/128"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "38.25", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "inf", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-213.75", high: "577.25", achieved_level: "127/128"}
  witness: brute-force
- id: grid/signed-rank-interval/n=9/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-577.25", high: "213.75", achieved_level: "127/128"}
  witness: brute-force
- id: grid/signed-rank-interval/n=20/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "228.75", low: "102.25", high: "382.75", achieved_level: "498891/524288"}
  witness: counting
- id: grid/signed-rank-interval/n=20/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "228.75", low: "-inf", high: "352.25", achieved_level: "997559/1048576"}
  witness: counting
- id: grid/signed-rank-interval/n=20/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "228.75", low: "132.75", high: "inf", achieved_level: "997559/1048576"}
  witness: counting
- id: grid/signed-rank-interval/n=20/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-228.75", low: "-382.75", high: "-102.25", achieved_level: "498891/524288"}
  witness: counting
- id: grid/signed-rank-interval/n=20/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-228.75", low: "-inf", high: "-132.75", achieved_level: "997559/1048576"}
  witness: counting
- id: grid/signed-rank-interval/n=20/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-228.75", low: "-352.25", high: "inf", achieved_level: "997559/1048576"}
  witness: counting
- id: grid/signed-rank-interval/n=20/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "228.75", low: "41.25", high: "445.25", achieved_level: "519341/524288"}
  witness: counting
- id: grid/signed-rank-interval/n=20/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-228.75", low: "-445.25", high: "-41.25", achieved_level: "519341/524288"}
  witness: counting
- id: grid/signed-rank-interval/n=26/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "125.75", high: "409.25", achieved_level: "15949313/16777216"}
  witness: counting
- id: grid/signed-rank-interval/n=26/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "-inf", high: "339.75", achieved_level: "7971967/8388608"}
  witness: counting
- id: grid/signed-rank-interval/n=26/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "194.75", high: "inf", achieved_level: "7971967/8388608"}
  witness: counting
- id: grid/signed-rank-interval/n=26/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-409.25", high: "-125.75", achieved_level: "15949313/16777216"}
  witness: counting
- id: grid/signed-rank-interval/n=26/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-inf", high: "-194.75", achieved_level: "7971967/8388608"}
  witness: counting
- id: grid/signed-rank-interval/n=26/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-339.75", high: "inf", achieved_level: "7971967/8388608"}
  witness: counting
- id: grid/signed-rank-interval/n=26/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "267.25", low: "124.25", high: "410.75", achieved_level: "16619803/16777216"}
  witness: counting
- id: grid/signed-rank-interval/n=26/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "26"], multiply: "712", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-267.25", low: "-410.75", high: "-124.25", achieved_level: "16619803/16777216"}
  witness: counting
- id: grid/signed-rank-interval/ties/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "2", achieved_level: "7787/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/less
  procedure: signed_rank_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-inf", high: "2", achieved_level: "7821/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/greater
  procedure: signed_rank_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0.5", high: "inf", achieved_level: "7821/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-2", high: "0", achieved_level: "7787/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/mirror/less
  procedure: signed_rank_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-inf", high: "-0.5", achieved_level: "7821/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-2", high: "inf", achieved_level: "7821/8192"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "2.5", achieved_level: "4061/4096"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/ties/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-2.5", high: "0", achieved_level: "4061/4096"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/zeros/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "3", achieved_level: "1961/2048"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/less
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-inf", high: "3", achieved_level: "3907/4096"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/greater
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "inf", achieved_level: "3907/4096"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "0", achieved_level: "1961/2048"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/mirror/less
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-inf", high: "0", achieved_level: "3907/4096"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "inf", achieved_level: "3907/4096"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-0.5", high: "4", achieved_level: "2029/2048"}
  witness: brute-force
- id: grid/signed-rank-interval/zeros/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-4", high: "0.5", achieved_level: "2029/2048"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.75", low: "0.75", high: "6.5", achieved_level: "123/128"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/less
  procedure: signed_rank_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.75", low: "-inf", high: "6", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/greater
  procedure: signed_rank_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.75", low: "1.75", high: "inf", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3.75", low: "-6.5", high: "-0.75", achieved_level: "123/128"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/mirror/less
  procedure: signed_rank_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3.75", low: "-inf", high: "-1.75", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3.75", low: "-6", high: "inf", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/level=0.99/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.75", low: "-1", high: "7.5", achieved_level: "127/128"}
  witness: brute-force
- id: grid/signed-rank-interval/paired/level=0.99/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-12", "-15", "-9", "-20", "-17", "-11", "-14", "-18", "-16.5"], y: ["-10", "-16.5", "-5", "-13", "-14.5", "-11.5", "-9", "-12", "-8.5"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3.75", low: "-7.5", high: "1", achieved_level: "127/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/rule=nearest/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-66.25", high: "401.75", achieved_level: "121/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/rule=nearest/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "401.75", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/rule=nearest/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-38.25", high: "inf", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/rule=nearest/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "66.25", achieved_level: "121/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/rule=nearest/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "38.25", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/rule=nearest/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "inf", achieved_level: "487/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/k=2/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "518.75", achieved_level: "253/256"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/k=2/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "518.75", achieved_level: "509/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/k=2/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-183.25", high: "inf", achieved_level: "509/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/k=2/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "183.25", achieved_level: "253/256"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/k=2/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "183.25", achieved_level: "509/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/k=2/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "2", differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-518.75", high: "inf", achieved_level: "509/512"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/asymptotic/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-96.75", high: "460.25", achieved_level: "0.95598901598704859004"}
  witness: closed-form
- id: grid/signed-rank-interval/usual/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "401.75", achieved_level: "0.95139945584688265357"}
  witness: closed-form
- id: grid/signed-rank-interval/usual/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-38.25", high: "inf", achieved_level: "0.95139945584688265357"}
  witness: closed-form
- id: grid/signed-rank-interval/usual/asymptotic/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-460.25", high: "96.75", achieved_level: "0.95598901598704859004"}
  witness: closed-form
- id: grid/signed-rank-interval/usual/asymptotic/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "38.25", achieved_level: "0.95139945584688265357"}
  witness: closed-form
- id: grid/signed-rank-interval/usual/asymptotic/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-401.75", high: "inf", achieved_level: "0.95139945584688265357"}
  witness: closed-form
- id: grid/signed-rank-interval/usual/level=0.8/two-sided
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.8", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-7.75", high: "343.25", achieved_level: "107/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/level=0.8/less
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.8", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "-inf", high: "284.75", achieved_level: "105/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/level=0.8/greater
  procedure: signed_rank_interval
  inputs: {x: {range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}}
  options: {level: "0.8", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "167.75", low: "50.75", high: "inf", achieved_level: "105/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/level=0.8/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.8", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-343.25", high: "7.75", achieved_level: "107/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/level=0.8/mirror/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.8", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-inf", high: "-50.75", achieved_level: "105/128"}
  witness: brute-force
- id: grid/signed-rank-interval/usual/level=0.8/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.8", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-167.75", low: "-284.75", high: "inf", achieved_level: "105/128"}
  witness: brute-force
- id: grid/signed-rank-interval/tied/rule=conditional/level=0.9/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0", high: "3", achieved_level: "247/256"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/tied/rule=conditional/level=0.9/less
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.9", alternative: less, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "-inf", high: "2.5", achieved_level: "119/128"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/tied/rule=conditional/level=0.9/greater
  procedure: signed_rank_interval
  inputs: {x: ["0", "0", "1", "1", "-1", "2", "2", "-3", "3", "3", "5", "6"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "1.5", low: "0.5", high: "inf", achieved_level: "1943/2048"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/tied/rule=conditional/level=0.9/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-3", high: "0", achieved_level: "247/256"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/tied/rule=conditional/level=0.9/mirror/less
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.9", alternative: less, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-inf", high: "-0.5", achieved_level: "1943/2048"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/tied/rule=conditional/level=0.9/mirror/greater
  procedure: signed_rank_interval
  inputs: {x: ["-0", "-0", "-1", "-1", "1", "-2", "-2", "3", "-3", "-3", "-5", "-6"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conditional, differences: exact, nan_policy: raise}
  expect: {estimate: "-1.5", low: "-2.5", high: "inf", achieved_level: "119/128"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/tiny/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "671/5070602400912917605986812821504", low: "-387/5070602400912917605986812821504", high: "1841/5070602400912917605986812821504", achieved_level: "123/128"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank-interval/tiny/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["1", "9"], multiply: "117", modulo: "997", add: "-300.25"}], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-671/5070602400912917605986812821504", low: "-1841/5070602400912917605986812821504", high: "387/5070602400912917605986812821504", achieved_level: "123/128"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank-interval/nan/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {estimate: "3.5", low: "-0.5", high: "6", achieved_level: "0.953125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank-interval/nan/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  raises: InputError
  expect: {estimate: "-3.5", low: "-6", high: "0.5", achieved_level: "0.953125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank-interval/nan/nan_policy=omit/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "3.5", low: "-0.5", high: "6", achieved_level: "0.953125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank-interval/nan/nan_policy=omit/mirror/two-sided
  procedure: signed_rank_interval
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "-3.5", low: "-6", high: "0.5", achieved_level: "0.953125"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank-interval/all-equal
  procedure: signed_rank_interval
  inputs: {x: {values: ["4"], repeat: "8"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  degenerate: true
  expect: {estimate: "4", low: "4", high: "4", achieved_level: "123/128"}
  trap: all-equal
  witness: brute-force
- id: grid/rank-sum-interval/1+4/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "3", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/1+4/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "3", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-0.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "4.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "4.5", low: "-inf", high: "9.5", achieved_level: "0.95"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "4.5", low: "-0.5", high: "inf", achieved_level: "0.95"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4.5", low: "-inf", high: "0.5", achieved_level: "0.95"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4.5", low: "-9.5", high: "inf", achieved_level: "0.95"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "9", "3"], add: "0.5"}, y: {range: ["0", "4", "2"]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "4.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/3+3/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "9", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "4", "2"]}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4.5", low: "-inf", high: "inf", achieved_level: "1"}
  trap: unattainable-level
  witness: brute-force
- id: grid/rank-sum-interval/4+4/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "12", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "5", low: "-2.5", high: "12.5", achieved_level: "34/35"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "12", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "5", low: "-inf", high: "10.5", achieved_level: "34/35"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "12", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "5", low: "-0.5", high: "inf", achieved_level: "34/35"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "12", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5", low: "-12.5", high: "2.5", achieved_level: "34/35"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "12", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5", low: "-inf", high: "0.5", achieved_level: "34/35"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "12", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5", low: "-10.5", high: "inf", achieved_level: "34/35"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "12", "3"], add: "0.5"}, y: {range: ["0", "6", "2"]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "5", low: "-inf", high: "inf", achieved_level: "1"}
  witness: brute-force
- id: grid/rank-sum-interval/4+4/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "12", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "6", "2"]}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5", low: "-inf", high: "inf", achieved_level: "1"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "2.5", high: "18.5", achieved_level: "4757/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "-inf", high: "17.5", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "3.5", high: "inf", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-18.5", high: "-2.5", achieved_level: "4757/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-inf", high: "-3.5", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-17.5", high: "inf", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "-0.5", high: "21.5", achieved_level: "4967/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/9+6/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-21.5", high: "0.5", achieved_level: "4967/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/21+25/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "9.5", low: "-1.5", high: "20.5", achieved_level: "1650814066586/1735881645069"}
  witness: counting
- id: grid/rank-sum-interval/21+25/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "9.5", low: "-inf", high: "18.5", achieved_level: "6601758044975/6943526580276"}
  witness: counting
- id: grid/rank-sum-interval/21+25/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "9.5", low: "0.5", high: "inf", achieved_level: "6601758044975/6943526580276"}
  witness: counting
- id: grid/rank-sum-interval/21+25/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9.5", low: "-20.5", high: "1.5", achieved_level: "1650814066586/1735881645069"}
  witness: counting
- id: grid/rank-sum-interval/21+25/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9.5", low: "-inf", high: "-0.5", achieved_level: "6601758044975/6943526580276"}
  witness: counting
- id: grid/rank-sum-interval/21+25/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9.5", low: "-18.5", high: "inf", achieved_level: "6601758044975/6943526580276"}
  witness: counting
- id: grid/rank-sum-interval/21+25/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "63", "3"], add: "0.5"}, y: {range: ["0", "48", "2"]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "9.5", low: "-5.5", high: "24.5", achieved_level: "573090109276/578627215023"}
  witness: counting
- id: grid/rank-sum-interval/21+25/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "63", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "48", "2"]}], multiply: "-1"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9.5", low: "-24.5", high: "5.5", achieved_level: "573090109276/578627215023"}
  witness: counting
- id: grid/rank-sum-interval/light-ties/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "-3", high: "6", achieved_level: "377/396"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/less
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "-inf", high: "6", achieved_level: "763/792"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/greater
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "inf", achieved_level: "763/792"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-6", high: "3", achieved_level: "377/396"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/mirror/less
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "2", achieved_level: "763/792"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-6", high: "inf", achieved_level: "763/792"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "-5", high: "9", achieved_level: "197/198"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/light-ties/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-9", high: "5", achieved_level: "197/198"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "1", low: "0", high: "2", achieved_level: "53/55"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/less
  procedure: rank_sum_interval
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "1", low: "-inf", high: "2", achieved_level: "0.95"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/greater
  procedure: rank_sum_interval
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "1", low: "0", high: "inf", achieved_level: "0.95"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-2", high: "0", achieved_level: "53/55"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/mirror/less
  procedure: rank_sum_interval
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "0", achieved_level: "0.95"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-2", high: "inf", achieved_level: "0.95"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/level=0.99/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["2", "3", "3"], y: ["1", "1", "1", "1", "1", "1", "2", "2", "3"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "1", low: "-1", high: "2", achieved_level: "109/110"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/heavy-ties-3+9/level=0.99/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-2", "-3", "-3"], y: ["-1", "-1", "-1", "-1", "-1", "-1", "-2", "-2", "-3"]}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-2", high: "1", achieved_level: "109/110"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/usual/rule=nearest/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "10.5", low: "2.5", high: "18.5", achieved_level: "4757/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/rule=nearest/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "10.5", low: "-inf", high: "17.5", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/rule=nearest/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "10.5", low: "3.5", high: "inf", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/rule=nearest/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-18.5", high: "-2.5", achieved_level: "4757/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/rule=nearest/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-inf", high: "-3.5", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/rule=nearest/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-17.5", high: "inf", achieved_level: "87/91"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/k=2/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2", nan_policy: raise}
  expect: {estimate: "10.5", low: "-3.5", high: "24.5", achieved_level: "4997/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/k=2/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "2", nan_policy: raise}
  expect: {estimate: "10.5", low: "-inf", high: "24.5", achieved_level: "5001/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/k=2/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "2", nan_policy: raise}
  expect: {estimate: "10.5", low: "-3.5", high: "inf", achieved_level: "5001/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/k=2/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2", nan_policy: raise}
  expect: {estimate: "-10.5", low: "-24.5", high: "3.5", achieved_level: "4997/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/k=2/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "2", nan_policy: raise}
  expect: {estimate: "-10.5", low: "-inf", high: "3.5", achieved_level: "5001/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/k=2/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "2", nan_policy: raise}
  expect: {estimate: "-10.5", low: "-24.5", high: "inf", achieved_level: "5001/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/asymptotic/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "1.5", high: "19.5", achieved_level: "0.96082983397001603818"}
  witness: closed-form
- id: grid/rank-sum-interval/usual/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "-inf", high: "17.5", achieved_level: "0.95625983303740139777"}
  witness: closed-form
- id: grid/rank-sum-interval/usual/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "3.5", high: "inf", achieved_level: "0.95625983303740139777"}
  witness: closed-form
- id: grid/rank-sum-interval/usual/asymptotic/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-19.5", high: "-1.5", achieved_level: "0.96082983397001603818"}
  witness: closed-form
- id: grid/rank-sum-interval/usual/asymptotic/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-inf", high: "-3.5", achieved_level: "0.95625983303740139777"}
  witness: closed-form
- id: grid/rank-sum-interval/usual/asymptotic/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-17.5", high: "inf", achieved_level: "0.95625983303740139777"}
  witness: closed-form
- id: grid/rank-sum-interval/usual/level=0.8/two-sided
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.8", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "4.5", high: "16.5", achieved_level: "4099/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/level=0.8/less
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.8", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "-inf", high: "14.5", achieved_level: "4033/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/level=0.8/greater
  procedure: rank_sum_interval
  inputs: {x: {range: ["3", "27", "3"], add: "0.5"}, y: {range: ["0", "10", "2"]}}
  options: {level: "0.8", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10.5", low: "6.5", high: "inf", achieved_level: "4033/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/level=0.8/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.8", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-16.5", high: "-4.5", achieved_level: "4099/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/level=0.8/mirror/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.8", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-inf", high: "-6.5", achieved_level: "4033/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/usual/level=0.8/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "-1"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.8", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10.5", low: "-14.5", high: "inf", achieved_level: "4033/5005"}
  witness: brute-force
- id: grid/rank-sum-interval/tied/rule=conditional/level=0.9/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conditional, nan_policy: raise}
  expect: {estimate: "2", low: "-1", high: "5", achieved_level: "65/72"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/tied/rule=conditional/level=0.9/less
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.9", alternative: less, method: exact, rule: conditional, nan_policy: raise}
  expect: {estimate: "2", low: "-inf", high: "4", achieved_level: "239/264"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/tied/rule=conditional/level=0.9/greater
  procedure: rank_sum_interval
  inputs: {x: ["1", "3", "5", "7", "7", "10", "12"], y: ["2", "3", "4", "6", "8"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conditional, nan_policy: raise}
  expect: {estimate: "2", low: "-1", high: "inf", achieved_level: "251/264"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/tied/rule=conditional/level=0.9/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conditional, nan_policy: raise}
  expect: {estimate: "-2", low: "-5", high: "1", achieved_level: "65/72"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/tied/rule=conditional/level=0.9/mirror/less
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.9", alternative: less, method: exact, rule: conditional, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "1", achieved_level: "251/264"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/tied/rule=conditional/level=0.9/mirror/greater
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-3", "-5", "-7", "-7", "-10", "-12"], y: ["-2", "-3", "-4", "-6", "-8"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conditional, nan_policy: raise}
  expect: {estimate: "-2", low: "-4", high: "inf", achieved_level: "239/264"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/tiny/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "1/1267650600228229401496703205376", add: "0"}, y: {join: [{range: ["0", "10", "2"]}], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "21/2535301200456458802993406410752", low: "5/2535301200456458802993406410752", high: "37/2535301200456458802993406410752", achieved_level: "4757/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum-interval/tiny/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["3", "27", "3"], add: "0.5"}], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: {join: [{join: [{range: ["0", "10", "2"]}], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-21/2535301200456458802993406410752", low: "-37/2535301200456458802993406410752", high: "-5/2535301200456458802993406410752", achieved_level: "4757/5005"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum-interval/nan/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  raises: InputError
  expect: {estimate: "-2", low: "-7", high: "3", achieved_level: "138/143"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum-interval/nan/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  raises: InputError
  expect: {estimate: "2", low: "-3", high: "7", achieved_level: "138/143"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum-interval/nan/nan_policy=omit/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"], y: {range: ["0", "10", "2"]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: omit}
  expect: {estimate: "-2", low: "-7", high: "3", achieved_level: "138/143"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum-interval/nan/nan_policy=omit/mirror/two-sided
  procedure: rank_sum_interval
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"], y: {join: [{range: ["0", "10", "2"]}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: omit}
  expect: {estimate: "2", low: "-3", high: "7", achieved_level: "138/143"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum-interval/all-equal
  procedure: rank_sum_interval
  inputs: {x: {values: ["4"], repeat: "8"}, y: {values: ["4"], repeat: "8"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  degenerate: true
  expect: {estimate: "0", low: "0", high: "0", achieved_level: "2038/2145"}
  trap: all-equal
  witness: brute-force
- id: grid/sign-interval/n=20/rule=interpolated/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "49295/1964", high: "876031/1964", achieved_level: "0.95"}
  witness: counting
- id: grid/sign-interval/n=20/rule=interpolated/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "-inf", high: "265537877/597988", achieved_level: "0.95"}
  witness: counting
- id: grid/sign-interval/n=20/rule=interpolated/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "39231365/597988", high: "inf", achieved_level: "0.95"}
  witness: counting
- id: grid/sign-interval/n=20/rule=interpolated/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-876031/1964", high: "-49295/1964", achieved_level: "0.95"}
  witness: counting
- id: grid/sign-interval/n=20/rule=interpolated/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-inf", high: "-39231365/597988", achieved_level: "0.95"}
  witness: counting
- id: grid/sign-interval/n=20/rule=interpolated/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-265537877/597988", high: "inf", achieved_level: "0.95"}
  witness: counting
- id: grid/sign-interval/n=20/rule=interpolated/asymptotic/two-sided
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "20.976332950381953274", high: "446.24706559260416623", achieved_level: "0.95"}
  witness: closed-form
- id: grid/sign-interval/n=20/rule=interpolated/asymptotic/less
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "-inf", high: "444.10573441286681542", achieved_level: "0.95"}
  witness: closed-form
- id: grid/sign-interval/n=20/rule=interpolated/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "227.25", low: "64.516733605041419829", high: "inf", achieved_level: "0.95"}
  witness: closed-form
- id: grid/sign-interval/n=20/rule=interpolated/asymptotic/mirror/two-sided
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-446.24706559260416623", high: "-20.976332950381953274", achieved_level: "0.95"}
  witness: closed-form
- id: grid/sign-interval/n=20/rule=interpolated/asymptotic/mirror/less
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-inf", high: "-64.516733605041419829", achieved_level: "0.95"}
  witness: closed-form
- id: grid/sign-interval/n=20/rule=interpolated/asymptotic/mirror/greater
  procedure: sign_interval
  inputs: {x: {join: [{range: ["1", "20"], multiply: "436", modulo: "997", add: "-300.25"}], multiply: "-1"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-227.25", low: "-444.10573441286681542", high: "inf", achieved_level: "0.95"}
  witness: closed-form
