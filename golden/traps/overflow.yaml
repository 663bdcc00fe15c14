schema: 1
title: "Overflow at large n"
explanation: "Counts of arrangements pass the largest double near n = 1,024, factorials at 171, and
  products such as mn or t^3 pass a 32-bit integer far sooner."
cases:
- id: traps/overflow/signed-rank/n=1041
  procedure: signed_rank_test
  inputs:
    x:
      join: [["-1"], {range: ["5", "1041", "4"]}, {range: ["2", "1041", "4"]}, {range: ["-3",
        "-1041", "-4"]}, {range: ["-4", "-1041", "-4"]}]
  options: {mu: "0", alternative: less, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect: {pvalue: "1/2"}
  witness: counting
  note: "A report of this kind of fault: https://aakinshin.net/posts/signrank-limitations"
