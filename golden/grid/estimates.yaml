schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/mean/odd
  procedure: mean
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  expect: {value: "6"}
  witness: closed-form
- id: grid/mean/odd/mirror
  procedure: mean
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {nan_policy: raise}
  expect: {value: "-6"}
  witness: closed-form
- id: grid/median/odd
  procedure: median
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  expect: {value: "6.5"}
  witness: brute-force
- id: grid/median/odd/mirror
  procedure: median
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {nan_policy: raise}
  expect: {value: "-6.5"}
  witness: brute-force
- id: grid/hodges-lehmann/odd
  procedure: hodges_lehmann
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  expect: {value: "6"}
  witness: brute-force
- id: grid/hodges-lehmann/odd/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {nan_policy: raise}
  expect: {value: "-6"}
  witness: brute-force
- id: grid/summary/odd
  procedure: summary
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  expect: {minimum: "-2.5", lower_quartile: "3", median: "6.5", mean: "6", upper_quartile: "9", maximum: "14", variance: "30.5625", standard_deviation: "5.5283360968739952325", standard_error: "1.8427786989579984108"}
  witness: closed-form
- id: grid/summary/odd/mirror
  procedure: summary
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {nan_policy: raise}
  expect: {minimum: "-14", lower_quartile: "-9", median: "-6.5", mean: "-6", upper_quartile: "-3", maximum: "2.5", variance: "30.5625", standard_deviation: "5.5283360968739952325", standard_error: "1.8427786989579984108"}
  witness: closed-form
- id: grid/signed-ranks/odd
  procedure: signed_ranks
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["3", "-1", "6", "4", "8", "5", "-2", "7", "9"]}
  witness: closed-form
- id: grid/signed-ranks/odd/mirror
  procedure: signed_ranks
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3", "1", "-6", "-4", "-8", "-5", "2", "-7", "-9"]}
  witness: closed-form
- id: grid/walsh-averages/odd
  procedure: walsh_averages
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  expect: {values: ["-2.5", "-1.75", "-1", "0.25", "1", "1.25", "2", "2", "2.75", "2.75", "3", "3.25", "3.5", "4", "4", "4.75", "4.75", "5", "5.5", "5.5", "5.75", "5.75", "6", "6.5", "6.5", "6.5", "7", "7.25", "7.5", "7.75", "8", "8.5", "8.5", "8.5", "9", "9.25", "9.5", "10", "10.25", "10.5", "11", "11.5", "12", "13", "14"]}
  witness: brute-force
- id: grid/walsh-averages/odd/mirror
  procedure: walsh_averages
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {nan_policy: raise}
  expect: {values: ["-14", "-13", "-12", "-11.5", "-11", "-10.5", "-10.25", "-10", "-9.5", "-9.25", "-9", "-8.5", "-8.5", "-8.5", "-8", "-7.75", "-7.5", "-7.25", "-7", "-6.5", "-6.5", "-6.5", "-6", "-5.75", "-5.75", "-5.5", "-5.5", "-5", "-4.75", "-4.75", "-4", "-4", "-3.5", "-3.25", "-3", "-2.75", "-2.75", "-2", "-2", "-1.25", "-1", "-0.25", "1", "1.75", "2.5"]}
  witness: brute-force
- id: grid/ranks/odd/ties=average
  procedure: ranks
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "2", "6", "4", "8", "5", "1", "7", "9"]}
  witness: closed-form
- id: grid/ranks/odd/ties=average/mirror
  procedure: ranks
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["7", "8", "4", "6", "2", "5", "9", "3", "1"]}
  witness: closed-form
- id: grid/ranks/odd/ties=min
  procedure: ranks
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["3", "2", "6", "4", "8", "5", "1", "7", "9"]}
  witness: closed-form
- id: grid/ranks/odd/ties=min/mirror
  procedure: ranks
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["7", "8", "4", "6", "2", "5", "9", "3", "1"]}
  witness: closed-form
- id: grid/ranks/odd/ties=max
  procedure: ranks
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["3", "2", "6", "4", "8", "5", "1", "7", "9"]}
  witness: closed-form
- id: grid/ranks/odd/ties=max/mirror
  procedure: ranks
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["7", "8", "4", "6", "2", "5", "9", "3", "1"]}
  witness: closed-form
- id: grid/hodges-lehmann/odd-against-even
  procedure: hodges_lehmann
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "4.5"}
  witness: brute-force
- id: grid/hodges-lehmann/odd-against-even/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-4.5"}
  witness: brute-force
- id: grid/pairwise-differences/odd-against-even
  procedure: pairwise_differences
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-9.5", "-8", "-6.5", "-5", "-4.5", "-4", "-3.5", "-3", "-3", "-2", "-2", "-1.5", "-1", "-0.5", "0.5", "1", "1", "1", "2", "2", "2", "2.5", "2.5", "3", "4", "4", "4.5", "4.5", "5", "5", "5.5", "6", "6", "6", "7", "7", "7", "7.5", "8", "8", "8", "8.5", "9.5", "10", "10", "11", "11", "11.5", "12", "12", "13", "13.5", "15", "17"]}
  witness: brute-force
- id: grid/pairwise-differences/odd-against-even/mirror
  procedure: pairwise_differences
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-17", "-15", "-13.5", "-13", "-12", "-12", "-11.5", "-11", "-11", "-10", "-10", "-9.5", "-8.5", "-8", "-8", "-8", "-7.5", "-7", "-7", "-7", "-6", "-6", "-6", "-5.5", "-5", "-5", "-4.5", "-4.5", "-4", "-4", "-3", "-2.5", "-2.5", "-2", "-2", "-2", "-1", "-1", "-1", "-0.5", "0.5", "1", "1.5", "2", "2", "3", "3", "3.5", "4", "4.5", "5", "6.5", "8", "9.5"]}
  witness: brute-force
- id: grid/probability-of-superiority/odd-against-even
  procedure: probability_of_superiority
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "20/27"}
  witness: closed-form
- id: grid/probability-of-superiority/odd-against-even/mirror
  procedure: probability_of_superiority
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9", "-14"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "7/27"}
  witness: closed-form
- id: grid/mean/even
  procedure: mean
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "23/12"}
  witness: closed-form
- id: grid/mean/even/mirror
  procedure: mean
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-23/12"}
  witness: closed-form
- id: grid/median/even
  procedure: median
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "1.5"}
  witness: brute-force
- id: grid/median/even/mirror
  procedure: median
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-1.5"}
  witness: brute-force
- id: grid/hodges-lehmann/even
  procedure: hodges_lehmann
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "2"}
  witness: brute-force
- id: grid/hodges-lehmann/even/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-2"}
  witness: brute-force
- id: grid/summary/even
  procedure: summary
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {minimum: "-3", lower_quartile: "0.625", median: "1.5", mean: "23/12", upper_quartile: "3.5", maximum: "7", variance: "1373/120", standard_deviation: "3.3825532762495650996", standard_error: "1.3809215924318239309"}
  witness: closed-form
- id: grid/summary/even/mirror
  procedure: summary
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {minimum: "-7", lower_quartile: "-3.5", median: "-1.5", mean: "-23/12", upper_quartile: "-0.625", maximum: "3", variance: "1373/120", standard_deviation: "3.3825532762495650996", standard_error: "1.3809215924318239309"}
  witness: closed-form
- id: grid/signed-ranks/even
  procedure: signed_ranks
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["2", "1", "5", "-4", "3", "6"]}
  witness: closed-form
- id: grid/signed-ranks/even/mirror
  procedure: signed_ranks
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-2", "-1", "-5", "4", "-3", "-6"]}
  witness: closed-form
- id: grid/walsh-averages/even
  procedure: walsh_averages
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-3", "-1.25", "-1", "-0.5", "0.5", "0.5", "0.75", "1", "1.25", "1.5", "2", "2", "2.25", "2.5", "3", "3.75", "4", "4", "4.5", "5.5", "7"]}
  witness: brute-force
- id: grid/walsh-averages/even/mirror
  procedure: walsh_averages
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-7", "-5.5", "-4.5", "-4", "-4", "-3.75", "-3", "-2.5", "-2.25", "-2", "-2", "-1.5", "-1.25", "-1", "-0.75", "-0.5", "-0.5", "0.5", "1", "1.25", "3"]}
  witness: brute-force
- id: grid/ranks/even/ties=average
  procedure: ranks
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  witness: closed-form
- id: grid/ranks/even/ties=average/mirror
  procedure: ranks
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  witness: closed-form
- id: grid/ranks/even/ties=min
  procedure: ranks
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  witness: closed-form
- id: grid/ranks/even/ties=min/mirror
  procedure: ranks
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  witness: closed-form
- id: grid/ranks/even/ties=max
  procedure: ranks
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  witness: closed-form
- id: grid/ranks/even/ties=max/mirror
  procedure: ranks
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  witness: closed-form
- id: grid/hodges-lehmann/even-against-even
  procedure: hodges_lehmann
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  witness: brute-force
- id: grid/hodges-lehmann/even-against-even/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  witness: brute-force
- id: grid/pairwise-differences/even-against-even
  procedure: pairwise_differences
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-10", "-7", "-6.5", "-6", "-5", "-5", "-4", "-3.5", "-3.5", "-3", "-3", "-2", "-1.5", "-1", "-0.5", "0", "0", "0", "0", "0", "0", "0.5", "1", "1.5", "2", "3", "3", "3.5", "3.5", "4", "5", "5", "6", "6.5", "7", "10"]}
  witness: brute-force
- id: grid/pairwise-differences/even-against-even/mirror
  procedure: pairwise_differences
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-10", "-7", "-6.5", "-6", "-5", "-5", "-4", "-3.5", "-3.5", "-3", "-3", "-2", "-1.5", "-1", "-0.5", "0", "0", "0", "0", "0", "0", "0.5", "1", "1.5", "2", "3", "3", "3.5", "3.5", "4", "5", "5", "6", "6.5", "7", "10"]}
  witness: brute-force
- id: grid/probability-of-superiority/even-against-even
  procedure: probability_of_superiority
  inputs: {x: ["1", "0.5", "4", "-3", "2", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "0.5"}
  witness: closed-form
- id: grid/probability-of-superiority/even-against-even/mirror
  procedure: probability_of_superiority
  inputs: {x: ["-1", "-0.5", "-4", "3", "-2", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "0.5"}
  witness: closed-form
- id: grid/mean/ties
  procedure: mean
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  expect: {value: "8/7"}
  trap: ties
  witness: closed-form
- id: grid/mean/ties/mirror
  procedure: mean
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {value: "-8/7"}
  trap: ties
  witness: closed-form
- id: grid/median/ties
  procedure: median
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  expect: {value: "1.5"}
  trap: ties
  witness: brute-force
- id: grid/median/ties/mirror
  procedure: median
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {value: "-1.5"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/ties
  procedure: hodges_lehmann
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  expect: {value: "1.5"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/ties/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {value: "-1.5"}
  trap: ties
  witness: brute-force
- id: grid/summary/ties
  procedure: summary
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  expect: {minimum: "-2", lower_quartile: "1", median: "1.5", mean: "8/7", upper_quartile: "2", maximum: "3", variance: "16/7", standard_deviation: "1.5118578920369089089", standard_error: "0.40406101782088429966"}
  trap: ties
  witness: closed-form
- id: grid/summary/ties/mirror
  procedure: summary
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {minimum: "-3", lower_quartile: "-2", median: "-1.5", mean: "-8/7", upper_quartile: "-1", maximum: "2", variance: "16/7", standard_deviation: "1.5118578920369089089", standard_error: "0.40406101782088429966"}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/ties
  procedure: signed_ranks
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["3.5", "3.5", "3.5", "3.5", "-3.5", "-3.5", "9.5", "9.5", "9.5", "9.5", "9.5", "-9.5", "13.5", "13.5"]}
  trap: ties
  witness: closed-form
- id: grid/signed-ranks/ties/mirror
  procedure: signed_ranks
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3.5", "-3.5", "-3.5", "-3.5", "3.5", "3.5", "-9.5", "-9.5", "-9.5", "-9.5", "-9.5", "9.5", "-13.5", "-13.5"]}
  trap: ties
  witness: closed-form
- id: grid/walsh-averages/ties
  procedure: walsh_averages
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  expect: {values: ["-2", "-1.5", "-1.5", "-1", "-1", "-1", "-0.5", "-0.5", "-0.5", "-0.5", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "0.5", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "1.5", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2", "2.5", "2.5", "2.5", "2.5", "2.5", "2.5", "2.5", "2.5", "2.5", "2.5", "3", "3", "3"]}
  trap: ties
  witness: brute-force
- id: grid/walsh-averages/ties/mirror
  procedure: walsh_averages
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {nan_policy: raise}
  expect: {values: ["-3", "-3", "-3", "-2.5", "-2.5", "-2.5", "-2.5", "-2.5", "-2.5", "-2.5", "-2.5", "-2.5", "-2.5", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "-0.5", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0.5", "0.5", "0.5", "0.5", "1", "1", "1", "1.5", "1.5", "2"]}
  trap: ties
  witness: brute-force
- id: grid/ranks/ties/ties=average
  procedure: ranks
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["5.5", "5.5", "5.5", "5.5", "2.5", "2.5", "10", "10", "10", "10", "10", "1", "13.5", "13.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/ties/ties=average/mirror
  procedure: ranks
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["9.5", "9.5", "9.5", "9.5", "12.5", "12.5", "5", "5", "5", "5", "5", "14", "1.5", "1.5"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/ties/ties=min
  procedure: ranks
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["4", "4", "4", "4", "2", "2", "8", "8", "8", "8", "8", "1", "13", "13"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/ties/ties=min/mirror
  procedure: ranks
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["8", "8", "8", "8", "12", "12", "3", "3", "3", "3", "3", "14", "1", "1"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/ties/ties=max
  procedure: ranks
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["7", "7", "7", "7", "3", "3", "12", "12", "12", "12", "12", "1", "14", "14"]}
  trap: ties
  witness: closed-form
- id: grid/ranks/ties/ties=max/mirror
  procedure: ranks
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["11", "11", "11", "11", "13", "13", "7", "7", "7", "7", "7", "14", "2", "2"]}
  trap: ties
  witness: closed-form
- id: grid/hodges-lehmann/ties-against-even
  procedure: hodges_lehmann
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: ties
  witness: brute-force
- id: grid/hodges-lehmann/ties-against-even/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/ties-against-even
  procedure: pairwise_differences
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-9", "-8", "-8", "-6", "-6", "-6", "-6", "-6", "-5", "-5", "-5", "-5", "-5", "-5", "-5", "-4", "-4", "-4", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-2.5", "-2", "-2", "-2", "-2", "-2", "-2", "-2", "-1.5", "-1.5", "-1", "-1", "-1", "-1", "-1", "-1", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0.5", "0.5", "0.5", "0.5", "1", "1", "1", "1", "1", "1", "1", "1", "1.5", "1.5", "1.5", "1.5", "1.5", "2", "2", "2", "2", "2.5", "2.5", "4", "4", "4", "4", "5", "5", "5", "5", "5", "6", "6"]}
  trap: ties
  witness: brute-force
- id: grid/pairwise-differences/ties-against-even/mirror
  procedure: pairwise_differences
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-6", "-6", "-5", "-5", "-5", "-5", "-5", "-4", "-4", "-4", "-4", "-2.5", "-2.5", "-2", "-2", "-2", "-2", "-1.5", "-1.5", "-1.5", "-1.5", "-1.5", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-1", "-0.5", "-0.5", "-0.5", "-0.5", "0", "0", "0", "0", "0", "0", "0", "0", "0", "1", "1", "1", "1", "1", "1", "1.5", "1.5", "2", "2", "2", "2", "2", "2", "2", "2.5", "3", "3", "3", "3", "3", "3", "3", "4", "4", "4", "5", "5", "5", "5", "5", "5", "5", "6", "6", "6", "6", "6", "8", "8", "9"]}
  trap: ties
  witness: brute-force
- id: grid/probability-of-superiority/ties-against-even
  procedure: probability_of_superiority
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "11/24"}
  trap: ties
  witness: closed-form
- id: grid/probability-of-superiority/ties-against-even/mirror
  procedure: probability_of_superiority
  inputs: {x: ["-1", "-1", "-1", "-1", "1", "1", "-2", "-2", "-2", "-2", "-2", "2", "-3", "-3"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "13/24"}
  trap: ties
  witness: closed-form
- id: grid/mean/zeros
  procedure: mean
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {nan_policy: raise}
  expect: {value: "12/7"}
  trap: special-values
  witness: closed-form
- id: grid/mean/zeros/mirror
  procedure: mean
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-12/7"}
  trap: special-values
  witness: closed-form
- id: grid/median/zeros
  procedure: median
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: special-values
  witness: brute-force
- id: grid/median/zeros/mirror
  procedure: median
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-1"}
  trap: special-values
  witness: brute-force
- id: grid/hodges-lehmann/zeros
  procedure: hodges_lehmann
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {nan_policy: raise}
  expect: {value: "1.5"}
  trap: special-values
  witness: brute-force
- id: grid/hodges-lehmann/zeros/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-1.5"}
  trap: special-values
  witness: brute-force
- id: grid/summary/zeros
  procedure: summary
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {nan_policy: raise}
  expect: {minimum: "-2", lower_quartile: "0", median: "1", mean: "12/7", upper_quartile: "3", maximum: "7", variance: "60/7", standard_deviation: "2.9277002188455995381", standard_error: "1.1065666703449762529"}
  trap: special-values
  witness: closed-form
- id: grid/summary/zeros/mirror
  procedure: summary
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {nan_policy: raise}
  expect: {minimum: "-7", lower_quartile: "-3", median: "-1", mean: "-12/7", upper_quartile: "0", maximum: "2", variance: "60/7", standard_deviation: "2.9277002188455995381", standard_error: "1.1065666703449762529"}
  trap: special-values
  witness: closed-form
- id: grid/signed-ranks/zeros
  procedure: signed_ranks
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["1", "-2", "3.5", "3.5", "5"]}
  trap: special-values
  witness: closed-form
- id: grid/signed-ranks/zeros/mirror
  procedure: signed_ranks
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-1", "2", "-3.5", "-3.5", "-5"]}
  trap: special-values
  witness: closed-form
- id: grid/walsh-averages/zeros
  procedure: walsh_averages
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-2", "-1", "-1", "-0.5", "0", "0", "0", "0.5", "0.5", "0.5", "0.5", "1", "1.5", "1.5", "1.5", "1.5", "2", "2", "2.5", "3", "3", "3", "3.5", "3.5", "4", "5", "5", "7"]}
  trap: special-values
  witness: brute-force
- id: grid/walsh-averages/zeros/mirror
  procedure: walsh_averages
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-7", "-5", "-5", "-4", "-3.5", "-3.5", "-3", "-3", "-3", "-2.5", "-2", "-2", "-1.5", "-1.5", "-1.5", "-1.5", "-1", "-0.5", "-0.5", "-0.5", "-0.5", "0", "0", "0", "0.5", "1", "1", "2"]}
  trap: special-values
  witness: brute-force
- id: grid/ranks/zeros/ties=average
  procedure: ranks
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["2.5", "2.5", "4", "1", "5.5", "5.5", "7"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/zeros/ties=average/mirror
  procedure: ranks
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["5.5", "5.5", "4", "7", "2.5", "2.5", "1"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/zeros/ties=min
  procedure: ranks
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["2", "2", "4", "1", "5", "5", "7"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/zeros/ties=min/mirror
  procedure: ranks
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["5", "5", "4", "7", "2", "2", "1"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/zeros/ties=max
  procedure: ranks
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["3", "3", "4", "1", "6", "6", "7"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/zeros/ties=max/mirror
  procedure: ranks
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"]}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["6", "6", "4", "7", "3", "3", "1"]}
  trap: special-values
  witness: closed-form
- id: grid/hodges-lehmann/zeros-against-even
  procedure: hodges_lehmann
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "-0.5"}
  trap: special-values
  witness: brute-force
- id: grid/hodges-lehmann/zeros-against-even/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "0.5"}
  trap: special-values
  witness: brute-force
- id: grid/pairwise-differences/zeros-against-even
  procedure: pairwise_differences
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-9", "-7", "-7", "-6", "-6", "-4", "-4", "-4", "-4", "-4", "-3", "-3", "-2.5", "-2", "-2", "-1", "-1", "-1", "-1", "-1", "-0.5", "-0.5", "0", "0", "0.5", "1", "1", "1", "2", "2", "2.5", "2.5", "3", "3", "3", "4", "5", "6", "6", "6", "6.5", "10"]}
  trap: special-values
  witness: brute-force
- id: grid/pairwise-differences/zeros-against-even/mirror
  procedure: pairwise_differences
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-10", "-6.5", "-6", "-6", "-6", "-5", "-4", "-3", "-3", "-3", "-2.5", "-2.5", "-2", "-2", "-1", "-1", "-1", "-0.5", "0", "0", "0.5", "0.5", "1", "1", "1", "1", "1", "2", "2", "2.5", "3", "3", "4", "4", "4", "4", "4", "6", "6", "7", "7", "9"]}
  trap: special-values
  witness: brute-force
- id: grid/probability-of-superiority/zeros-against-even
  procedure: probability_of_superiority
  inputs: {x: ["0", "-0.0", "1", "-2", "3", "3", "7"], y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "19/42"}
  trap: special-values
  witness: closed-form
- id: grid/probability-of-superiority/zeros-against-even/mirror
  procedure: probability_of_superiority
  inputs: {x: ["-0", "0.0", "-1", "2", "-3", "-3", "-7"], y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "23/42"}
  trap: special-values
  witness: closed-form
- id: grid/mean/tiny
  procedure: mean
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "23/15211807202738752817960438464512"}
  trap: scale
  witness: closed-form
- id: grid/mean/tiny/mirror
  procedure: mean
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-23/15211807202738752817960438464512"}
  trap: scale
  witness: closed-form
- id: grid/median/tiny
  procedure: median
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "3/2535301200456458802993406410752"}
  trap: scale
  witness: brute-force
- id: grid/median/tiny/mirror
  procedure: median
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-3/2535301200456458802993406410752"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/tiny
  procedure: hodges_lehmann
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {nan_policy: raise}
  expect: {value: "1/633825300114114700748351602688"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/tiny/mirror
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-1/633825300114114700748351602688"}
  trap: scale
  witness: brute-force
- id: grid/summary/tiny
  procedure: summary
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {nan_policy: raise}
  expect: {minimum: "-3/1267650600228229401496703205376", lower_quartile: "5/10141204801825835211973625643008", median: "3/2535301200456458802993406410752", mean: "23/15211807202738752817960438464512", upper_quartile: "7/2535301200456458802993406410752", maximum: "7/1267650600228229401496703205376", variance: "1373/192832565311078833065035451080939512302664359253935140236165120", standard_deviation: "2.6683640394605311368e-30", standard_error: "1.0893550574450097512e-30"}
  trap: scale
  witness: closed-form
- id: grid/summary/tiny/mirror
  procedure: summary
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {minimum: "-7/1267650600228229401496703205376", lower_quartile: "-7/2535301200456458802993406410752", median: "-3/2535301200456458802993406410752", mean: "-23/15211807202738752817960438464512", upper_quartile: "-5/10141204801825835211973625643008", maximum: "3/1267650600228229401496703205376", variance: "1373/192832565311078833065035451080939512302664359253935140236165120", standard_deviation: "2.6683640394605311368e-30", standard_error: "1.0893550574450097512e-30"}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/tiny
  procedure: signed_ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["2", "1", "5", "-4", "3", "6"]}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/tiny/mirror
  procedure: signed_ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-2", "-1", "-5", "4", "-3", "-6"]}
  trap: scale
  witness: closed-form
- id: grid/walsh-averages/tiny
  procedure: walsh_averages
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {nan_policy: raise}
  expect: {values: ["-3/1267650600228229401496703205376", "-5/5070602400912917605986812821504", "-1/1267650600228229401496703205376", "-1/2535301200456458802993406410752", "1/2535301200456458802993406410752", "1/2535301200456458802993406410752", "3/5070602400912917605986812821504", "1/1267650600228229401496703205376", "5/5070602400912917605986812821504", "3/2535301200456458802993406410752", "1/633825300114114700748351602688", "1/633825300114114700748351602688", "9/5070602400912917605986812821504", "5/2535301200456458802993406410752", "3/1267650600228229401496703205376", "15/5070602400912917605986812821504", "1/316912650057057350374175801344", "1/316912650057057350374175801344", "9/2535301200456458802993406410752", "11/2535301200456458802993406410752", "7/1267650600228229401496703205376"]}
  trap: scale
  witness: brute-force
- id: grid/walsh-averages/tiny/mirror
  procedure: walsh_averages
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {values: ["-7/1267650600228229401496703205376", "-11/2535301200456458802993406410752", "-9/2535301200456458802993406410752", "-1/316912650057057350374175801344", "-1/316912650057057350374175801344", "-15/5070602400912917605986812821504", "-3/1267650600228229401496703205376", "-5/2535301200456458802993406410752", "-9/5070602400912917605986812821504", "-1/633825300114114700748351602688", "-1/633825300114114700748351602688", "-3/2535301200456458802993406410752", "-5/5070602400912917605986812821504", "-1/1267650600228229401496703205376", "-3/5070602400912917605986812821504", "-1/2535301200456458802993406410752", "-1/2535301200456458802993406410752", "1/2535301200456458802993406410752", "1/1267650600228229401496703205376", "5/5070602400912917605986812821504", "3/1267650600228229401496703205376"]}
  trap: scale
  witness: brute-force
- id: grid/ranks/tiny/ties=average
  procedure: ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/tiny/ties=average/mirror
  procedure: ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/tiny/ties=min
  procedure: ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/tiny/ties=min/mirror
  procedure: ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/tiny/ties=max
  procedure: ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/tiny/ties=max/mirror
  procedure: ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  trap: scale
  witness: closed-form
- id: grid/hodges-lehmann/tiny-against-even
  procedure: hodges_lehmann
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "-950737950171172051122527404031/633825300114114700748351602688"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/tiny-against-even/mirror
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "950737950171172051122527404031/633825300114114700748351602688"}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/tiny-against-even
  procedure: pairwise_differences
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["-8873554201597605810476922437635/1267650600228229401496703205376", "-17747108403195211620953844875263/2535301200456458802993406410752", "-8873554201597605810476922437631/1267650600228229401496703205376", "-4436777100798802905238461218815/633825300114114700748351602688", "-2218388550399401452619230609407/316912650057057350374175801344", "-8873554201597605810476922437625/1267650600228229401496703205376", "-5070602400912917605986812821507/1267650600228229401496703205376", "-10141204801825835211973625643007/2535301200456458802993406410752", "-5070602400912917605986812821503/1267650600228229401496703205376", "-2535301200456458802993406410751/633825300114114700748351602688", "-1267650600228229401496703205375/316912650057057350374175801344", "-5070602400912917605986812821497/1267650600228229401496703205376", "-2535301200456458802993406410755/1267650600228229401496703205376", "-5070602400912917605986812821503/2535301200456458802993406410752", "-2535301200456458802993406410751/1267650600228229401496703205376", "-1267650600228229401496703205375/633825300114114700748351602688", "-633825300114114700748351602687/316912650057057350374175801344", "-2535301200456458802993406410745/1267650600228229401496703205376", "-1267650600228229401496703205379/1267650600228229401496703205376", "-2535301200456458802993406410751/2535301200456458802993406410752", "-1267650600228229401496703205375/1267650600228229401496703205376", "-633825300114114700748351602687/633825300114114700748351602688", "-316912650057057350374175801343/316912650057057350374175801344", "-1267650600228229401496703205369/1267650600228229401496703205376", "-633825300114114700748351602691/1267650600228229401496703205376", "-1267650600228229401496703205375/2535301200456458802993406410752", "-633825300114114700748351602687/1267650600228229401496703205376", "-316912650057057350374175801343/633825300114114700748351602688", "-158456325028528675187087900671/316912650057057350374175801344", "-633825300114114700748351602681/1267650600228229401496703205376", "3802951800684688204490109616125/1267650600228229401496703205376", "7605903601369376408980219232257/2535301200456458802993406410752", "3802951800684688204490109616129/1267650600228229401496703205376", "1901475900342344102245054808065/633825300114114700748351602688", "950737950171172051122527404033/316912650057057350374175801344", "3802951800684688204490109616135/1267650600228229401496703205376"]}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/tiny-against-even/mirror
  procedure: pairwise_differences
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-3802951800684688204490109616135/1267650600228229401496703205376", "-950737950171172051122527404033/316912650057057350374175801344", "-1901475900342344102245054808065/633825300114114700748351602688", "-3802951800684688204490109616129/1267650600228229401496703205376", "-7605903601369376408980219232257/2535301200456458802993406410752", "-3802951800684688204490109616125/1267650600228229401496703205376", "633825300114114700748351602681/1267650600228229401496703205376", "158456325028528675187087900671/316912650057057350374175801344", "316912650057057350374175801343/633825300114114700748351602688", "633825300114114700748351602687/1267650600228229401496703205376", "1267650600228229401496703205375/2535301200456458802993406410752", "633825300114114700748351602691/1267650600228229401496703205376", "1267650600228229401496703205369/1267650600228229401496703205376", "316912650057057350374175801343/316912650057057350374175801344", "633825300114114700748351602687/633825300114114700748351602688", "1267650600228229401496703205375/1267650600228229401496703205376", "2535301200456458802993406410751/2535301200456458802993406410752", "1267650600228229401496703205379/1267650600228229401496703205376", "2535301200456458802993406410745/1267650600228229401496703205376", "633825300114114700748351602687/316912650057057350374175801344", "1267650600228229401496703205375/633825300114114700748351602688", "2535301200456458802993406410751/1267650600228229401496703205376", "5070602400912917605986812821503/2535301200456458802993406410752", "2535301200456458802993406410755/1267650600228229401496703205376", "5070602400912917605986812821497/1267650600228229401496703205376", "1267650600228229401496703205375/316912650057057350374175801344", "2535301200456458802993406410751/633825300114114700748351602688", "5070602400912917605986812821503/1267650600228229401496703205376", "10141204801825835211973625643007/2535301200456458802993406410752", "5070602400912917605986812821507/1267650600228229401496703205376", "8873554201597605810476922437625/1267650600228229401496703205376", "2218388550399401452619230609407/316912650057057350374175801344", "4436777100798802905238461218815/633825300114114700748351602688", "8873554201597605810476922437631/1267650600228229401496703205376", "17747108403195211620953844875263/2535301200456458802993406410752", "8873554201597605810476922437635/1267650600228229401496703205376"]}
  trap: scale
  witness: brute-force
- id: grid/probability-of-superiority/tiny-against-even
  procedure: probability_of_superiority
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "1/6"}
  trap: scale
  witness: closed-form
- id: grid/probability-of-superiority/tiny-against-even/mirror
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1/1267650600228229401496703205376", add: "0"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "5/6"}
  trap: scale
  witness: closed-form
- id: grid/mean/offset
  procedure: mean
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {nan_policy: raise}
  expect: {value: "1572887/12"}
  trap: scale
  witness: closed-form
- id: grid/mean/offset/mirror
  procedure: mean
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-1572887/12"}
  trap: scale
  witness: closed-form
- id: grid/median/offset
  procedure: median
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {nan_policy: raise}
  expect: {value: "262147/2"}
  trap: scale
  witness: brute-force
- id: grid/median/offset/mirror
  procedure: median
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-262147/2"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/offset
  procedure: hodges_lehmann
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {nan_policy: raise}
  expect: {value: "131074"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/offset/mirror
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-131074"}
  trap: scale
  witness: brute-force
- id: grid/summary/offset
  procedure: summary
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {nan_policy: raise}
  expect: {minimum: "131069", lower_quartile: "1048581/8", median: "262147/2", mean: "1572887/12", upper_quartile: "262151/2", maximum: "131079", variance: "1373/120", standard_deviation: "3.3825532762495650996", standard_error: "1.3809215924318239309"}
  trap: scale
  witness: closed-form
- id: grid/summary/offset/mirror
  procedure: summary
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {minimum: "-131079", lower_quartile: "-262151/2", median: "-262147/2", mean: "-1572887/12", upper_quartile: "-1048581/8", maximum: "-131069", variance: "1373/120", standard_deviation: "3.3825532762495650996", standard_error: "1.3809215924318239309"}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/offset
  procedure: signed_ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/signed-ranks/offset/mirror
  procedure: signed_ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect: {values: ["-3", "-2", "-5", "-1", "-4", "-6"]}
  trap: scale
  witness: closed-form
- id: grid/walsh-averages/offset
  procedure: walsh_averages
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {nan_policy: raise}
  expect: {values: ["131069", "524283/4", "131071", "262143/2", "262145/2", "262145/2", "524291/4", "131073", "524293/4", "262147/2", "131074", "131074", "524297/4", "262149/2", "131075", "524303/4", "131076", "131076", "262153/2", "262155/2", "131079"]}
  trap: scale
  witness: brute-force
- id: grid/walsh-averages/offset/mirror
  procedure: walsh_averages
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {values: ["-131079", "-262155/2", "-262153/2", "-131076", "-131076", "-524303/4", "-131075", "-262149/2", "-524297/4", "-131074", "-131074", "-262147/2", "-524293/4", "-131073", "-524291/4", "-262145/2", "-262145/2", "-262143/2", "-131071", "-524283/4", "-131069"]}
  trap: scale
  witness: brute-force
- id: grid/ranks/offset/ties=average
  procedure: ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/offset/ties=average/mirror
  procedure: ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/offset/ties=min
  procedure: ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/offset/ties=min/mirror
  procedure: ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {ties: min, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/offset/ties=max
  procedure: ranks
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["3", "2", "5", "1", "4", "6"]}
  trap: scale
  witness: closed-form
- id: grid/ranks/offset/ties=max/mirror
  procedure: ranks
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}}
  options: {ties: max, nan_policy: raise}
  expect: {values: ["4", "5", "2", "6", "3", "1"]}
  trap: scale
  witness: closed-form
- id: grid/hodges-lehmann/offset-against-even
  procedure: hodges_lehmann
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "131072"}
  trap: scale
  witness: brute-force
- id: grid/hodges-lehmann/offset-against-even/mirror
  procedure: hodges_lehmann
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "-131072"}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/offset-against-even
  procedure: pairwise_differences
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {values: ["131062", "131065", "262131/2", "131066", "131067", "131067", "131068", "262137/2", "262137/2", "131069", "131069", "131070", "262141/2", "131071", "262143/2", "131072", "131072", "131072", "131072", "131072", "131072", "262145/2", "131073", "262147/2", "131074", "131075", "131075", "262151/2", "262151/2", "131076", "131077", "131077", "131078", "262157/2", "131079", "131082"]}
  trap: scale
  witness: brute-force
- id: grid/pairwise-differences/offset-against-even/mirror
  procedure: pairwise_differences
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {values: ["-131082", "-131079", "-262157/2", "-131078", "-131077", "-131077", "-131076", "-262151/2", "-262151/2", "-131075", "-131075", "-131074", "-262147/2", "-131073", "-262145/2", "-131072", "-131072", "-131072", "-131072", "-131072", "-131072", "-262143/2", "-131071", "-262141/2", "-131070", "-131069", "-131069", "-262137/2", "-262137/2", "-131068", "-131067", "-131067", "-131066", "-262131/2", "-131065", "-131062"]}
  trap: scale
  witness: brute-force
- id: grid/probability-of-superiority/offset-against-even
  procedure: probability_of_superiority
  inputs: {x: {join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}, y: ["1", "0.5", "4", "-3", "2", "7"]}
  options: {nan_policy: raise}
  expect: {value: "1"}
  trap: scale
  witness: closed-form
- id: grid/probability-of-superiority/offset-against-even/mirror
  procedure: probability_of_superiority
  inputs: {x: {join: [{join: [["1", "0.5", "4", "-3", "2", "7"]], multiply: "1", add: "131072"}], multiply: "-1"}, y: ["-1", "-0.5", "-4", "3", "-2", "-7"]}
  options: {nan_policy: raise}
  expect: {value: "0"}
  trap: scale
  witness: closed-form
- id: grid/ranks/infinities
  procedure: ranks
  inputs: {x: ["inf", "1", "-inf", "0", "inf"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["4.5", "3", "1", "2", "4.5"]}
  trap: special-values
  witness: closed-form
- id: grid/ranks/infinities/mirror
  procedure: ranks
  inputs: {x: ["-inf", "-1", "inf", "-0", "-inf"]}
  options: {ties: average, nan_policy: raise}
  expect: {values: ["1.5", "3", "5", "4", "1.5"]}
  trap: special-values
  witness: closed-form
- id: grid/hodges-lehmann/n=60
  procedure: hodges_lehmann
  inputs: {x: {range: ["1", "60"], multiply: "17", modulo: "23", add: "0.5"}}
  options: {nan_policy: raise}
  expect: {value: "12"}
  trap: root-finder
  witness: brute-force
- id: grid/hodges-lehmann/n=60/mirror
  procedure: hodges_lehmann
  inputs: {x: {join: [{range: ["1", "60"], multiply: "17", modulo: "23", add: "0.5"}], multiply: "-1"}}
  options: {nan_policy: raise}
  expect: {value: "-12"}
  trap: root-finder
  witness: brute-force
- id: grid/mean/nan
  procedure: mean
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {nan_policy: raise}
  raises: InputError
  expect: {value: "22/7"}
  trap: missing-values
  witness: closed-form
- id: grid/mean/nan/mirror
  procedure: mean
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {nan_policy: raise}
  raises: InputError
  expect: {value: "-22/7"}
  trap: missing-values
  witness: closed-form
- id: grid/mean/nan/nan_policy=omit
  procedure: mean
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {nan_policy: omit}
  expect: {value: "22/7"}
  trap: missing-values
  witness: closed-form
- id: grid/mean/nan/nan_policy=omit/mirror
  procedure: mean
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {nan_policy: omit}
  expect: {value: "-22/7"}
  trap: missing-values
  witness: closed-form
- id: grid/mean/all-equal
  procedure: mean
  inputs: {x: {values: ["4"], repeat: "5"}}
  options: {nan_policy: raise}
  degenerate: true
  expect: {value: "4"}
  trap: all-equal
  witness: closed-form
- id: grid/median/nan
  procedure: median
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {nan_policy: raise}
  raises: InputError
  expect: {value: "4"}
  trap: missing-values
  witness: brute-force
- id: grid/median/nan/mirror
  procedure: median
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {nan_policy: raise}
  raises: InputError
  expect: {value: "-4"}
  trap: missing-values
  witness: brute-force
- id: grid/median/nan/nan_policy=omit
  procedure: median
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {nan_policy: omit}
  expect: {value: "4"}
  trap: missing-values
  witness: brute-force
- id: grid/median/nan/nan_policy=omit/mirror
  procedure: median
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {nan_policy: omit}
  expect: {value: "-4"}
  trap: missing-values
  witness: brute-force
- id: grid/median/all-equal
  procedure: median
  inputs: {x: {values: ["4"], repeat: "5"}}
  options: {nan_policy: raise}
  degenerate: true
  expect: {value: "4"}
  trap: all-equal
  witness: brute-force
- id: grid/hodges-lehmann/nan
  procedure: hodges_lehmann
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {nan_policy: raise}
  raises: InputError
  expect: {value: "3.5"}
  trap: missing-values
  witness: brute-force
- id: grid/hodges-lehmann/nan/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {nan_policy: raise}
  raises: InputError
  expect: {value: "-3.5"}
  trap: missing-values
  witness: brute-force
- id: grid/hodges-lehmann/nan/nan_policy=omit
  procedure: hodges_lehmann
  inputs: {x: ["1", "NaN", "2", "-3", "4", "NaN", "5", "6", "7"]}
  options: {nan_policy: omit}
  expect: {value: "3.5"}
  trap: missing-values
  witness: brute-force
- id: grid/hodges-lehmann/nan/nan_policy=omit/mirror
  procedure: hodges_lehmann
  inputs: {x: ["-1", "NaN", "-2", "3", "-4", "NaN", "-5", "-6", "-7"]}
  options: {nan_policy: omit}
  expect: {value: "-3.5"}
  trap: missing-values
  witness: brute-force
- id: grid/hodges-lehmann/all-equal
  procedure: hodges_lehmann
  inputs: {x: {values: ["4"], repeat: "5"}}
  options: {nan_policy: raise}
  degenerate: true
  expect: {value: "4"}
  trap: all-equal
  witness: brute-force
- id: grid/trimmed-mean/trim=0
  procedure: trimmed_mean
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], proportion: "0"}
  options: {nan_policy: raise}
  expect: {value: "5"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0/mirror
  procedure: trimmed_mean
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9"], proportion: "0"}
  options: {nan_policy: raise}
  expect: {value: "-5"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0.125
  procedure: trimmed_mean
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "61/12"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0.125/mirror
  procedure: trimmed_mean
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9"], proportion: "0.125"}
  options: {nan_policy: raise}
  expect: {value: "-61/12"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0.25
  procedure: trimmed_mean
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "5.625"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0.25/mirror
  procedure: trimmed_mean
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9"], proportion: "0.25"}
  options: {nan_policy: raise}
  expect: {value: "-5.625"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0.5
  procedure: trimmed_mean
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], proportion: "0.5"}
  options: {nan_policy: raise}
  expect: {value: "5.75"}
  witness: brute-force
- id: grid/trimmed-mean/trim=0.5/mirror
  procedure: trimmed_mean
  inputs: {x: ["-3", "1", "-8", "-5", "-12", "-6.5", "2.5", "-9"], proportion: "0.5"}
  options: {nan_policy: raise}
  expect: {value: "-5.75"}
  witness: brute-force
- id: grid/quantile/p=0/definition=linear
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: closed-form
- id: grid/quantile/p=0.25/definition=linear
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "2"}
  witness: closed-form
- id: grid/quantile/p=0.6875/definition=linear
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "7.71875"}
  witness: closed-form
- id: grid/quantile/p=1/definition=linear
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: linear, nan_policy: raise}
  expect: {value: "12"}
  witness: closed-form
- id: grid/quantile/p=0/definition=inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: brute-force
- id: grid/quantile/p=0.25/definition=inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "-1"}
  witness: brute-force
- id: grid/quantile/p=0.6875/definition=inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "8"}
  witness: brute-force
- id: grid/quantile/p=1/definition=inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: inverted-cdf, nan_policy: raise}
  expect: {value: "12"}
  witness: brute-force
- id: grid/quantile/p=0/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: brute-force
- id: grid/quantile/p=0.25/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "1"}
  witness: brute-force
- id: grid/quantile/p=0.6875/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "8"}
  witness: brute-force
- id: grid/quantile/p=1/definition=averaged-inverted-cdf
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: averaged-inverted-cdf, nan_policy: raise}
  expect: {value: "12"}
  witness: brute-force
- id: grid/quantile/p=0/definition=hazen
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: hazen, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: closed-form
- id: grid/quantile/p=0.25/definition=hazen
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: hazen, nan_policy: raise}
  expect: {value: "1"}
  witness: closed-form
- id: grid/quantile/p=0.6875/definition=hazen
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: hazen, nan_policy: raise}
  expect: {value: "8"}
  witness: closed-form
- id: grid/quantile/p=1/definition=hazen
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: hazen, nan_policy: raise}
  expect: {value: "12"}
  witness: closed-form
- id: grid/quantile/p=0/definition=weibull
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: closed-form
- id: grid/quantile/p=0.25/definition=weibull
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "0"}
  witness: closed-form
- id: grid/quantile/p=0.6875/definition=weibull
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "8.1875"}
  witness: closed-form
- id: grid/quantile/p=1/definition=weibull
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: weibull, nan_policy: raise}
  expect: {value: "12"}
  witness: closed-form
- id: grid/quantile/p=0/definition=median-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: closed-form
- id: grid/quantile/p=0.25/definition=median-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "2/3"}
  witness: closed-form
- id: grid/quantile/p=0.6875/definition=median-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "8.0625"}
  witness: closed-form
- id: grid/quantile/p=1/definition=median-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: median-unbiased, nan_policy: raise}
  expect: {value: "12"}
  witness: closed-form
- id: grid/quantile/p=0/definition=normal-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "-2.5"}
  witness: closed-form
- id: grid/quantile/p=0.25/definition=normal-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.25"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "0.75"}
  witness: closed-form
- id: grid/quantile/p=0.6875/definition=normal-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "0.6875"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "515/64"}
  witness: closed-form
- id: grid/quantile/p=1/definition=normal-unbiased
  procedure: quantile
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9"], probability: "1"}
  options: {definition: normal-unbiased, nan_policy: raise}
  expect: {value: "12"}
  witness: closed-form
- id: grid/bootstrap/mean/1-2-6-11
  procedure: bootstrap
  inputs: {x: ["1", "2", "6", "11"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "5", bias: "0", variance: "3.875", standard_error: "1.9685019685029527549", low: "1.5", high: "8.75"}
  witness: brute-force
- id: grid/bootstrap/mean/1-2-6-11/mirror
  procedure: bootstrap
  inputs: {x: ["-1", "-2", "-6", "-11"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "-5", bias: "0", variance: "3.875", standard_error: "1.9685019685029527549", low: "-8.75", high: "-1.5"}
  witness: brute-force
- id: grid/bootstrap/mean/1-4-4-4-9
  procedure: bootstrap
  inputs: {x: ["1", "4", "4", "4", "9"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "4.4", bias: "0", variance: "1.328", standard_error: "1.1523888232710346796", low: "2.2", high: "7"}
  witness: brute-force
- id: grid/bootstrap/mean/1-4-4-4-9/mirror
  procedure: bootstrap
  inputs: {x: ["-1", "-4", "-4", "-4", "-9"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "-4.4", bias: "0", variance: "1.328", standard_error: "1.1523888232710346796", low: "-7", high: "-2.2"}
  witness: brute-force
- id: grid/bootstrap/median/1-2-6-11
  procedure: bootstrap
  inputs: {x: ["1", "2", "6", "11"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "4", bias: "0.625", variance: "943/128", standard_error: "2.7142563438260580033", low: "1", high: "11"}
  witness: brute-force
- id: grid/bootstrap/median/1-2-6-11/mirror
  procedure: bootstrap
  inputs: {x: ["-1", "-2", "-6", "-11"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "-4", bias: "-0.625", variance: "943/128", standard_error: "2.7142563438260580033", low: "-11", high: "-1"}
  witness: brute-force
- id: grid/bootstrap/median/1-4-4-4-9
  procedure: bootstrap
  inputs: {x: ["1", "4", "4", "4", "9"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "4", bias: "0.11584", variance: "19100206/9765625", standard_error: "1.3985210382400402059", low: "1", high: "9"}
  witness: brute-force
- id: grid/bootstrap/median/1-4-4-4-9/mirror
  procedure: bootstrap
  inputs: {x: ["-1", "-4", "-4", "-4", "-9"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "-4", bias: "-0.11584", variance: "19100206/9765625", standard_error: "1.3985210382400402059", low: "-9", high: "-1"}
  witness: brute-force
- id: grid/jackknife/mean/1-2-6-11
  procedure: jackknife
  inputs: {x: ["1", "2", "6", "11"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "5", bias: "0", variance: "31/6", standard_error: "2.2730302828309759821"}
  witness: brute-force
- id: grid/jackknife/mean/1-2-6-11/mirror
  procedure: jackknife
  inputs: {x: ["-1", "-2", "-6", "-11"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-5", bias: "0", variance: "31/6", standard_error: "2.2730302828309759821"}
  witness: brute-force
- id: grid/jackknife/mean/1-4-4-4-9
  procedure: jackknife
  inputs: {x: ["1", "4", "4", "4", "9"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "4.4", bias: "0", variance: "1.66", standard_error: "1.2884098726725125495"}
  witness: brute-force
- id: grid/jackknife/mean/1-4-4-4-9/mirror
  procedure: jackknife
  inputs: {x: ["-1", "-4", "-4", "-4", "-9"], statistic: mean}
  options: {nan_policy: raise}
  expect: {estimate: "-4.4", bias: "0", variance: "1.66", standard_error: "1.2884098726725125495"}
  witness: brute-force
- id: grid/jackknife/median/1-2-6-11
  procedure: jackknife
  inputs: {x: ["1", "2", "6", "11"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "4", bias: "0", variance: "12", standard_error: "3.4641016151377545871"}
  witness: brute-force
- id: grid/jackknife/median/1-2-6-11/mirror
  procedure: jackknife
  inputs: {x: ["-1", "-2", "-6", "-11"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-4", bias: "0", variance: "12", standard_error: "3.4641016151377545871"}
  witness: brute-force
- id: grid/jackknife/median/1-4-4-4-9
  procedure: jackknife
  inputs: {x: ["1", "4", "4", "4", "9"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "4", bias: "0", variance: "0", standard_error: "0"}
  witness: brute-force
- id: grid/jackknife/median/1-4-4-4-9/mirror
  procedure: jackknife
  inputs: {x: ["-1", "-4", "-4", "-4", "-9"], statistic: median}
  options: {nan_policy: raise}
  expect: {estimate: "-4", bias: "0", variance: "0", standard_error: "0"}
  witness: brute-force
