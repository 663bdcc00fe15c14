schema: 1
title: "Geyer (2007)"
source: "C. J. Geyer, Stat 5102 Notes: Nonparametric Tests and Confidence Intervals, 2007"
data:
  running-example: ["-4.7", "3.7", "22.4", "23.5", "14.4", "13.6", "8.7", "9.1", "20.2", "6.5",
    "-7.8", "10.8", "15.6", "10.1", "-6.9"]
  by-magnitude: ["3.7", "-4.7", "6.5", "-6.9", "-7.8", "8.7", "9.1", "10.1", "10.8", "13.6", "14.4",
    "15.6", "20.2", "22.4", "23.5"]
cases:
- id: geyer/1.2/sign-upper
  procedure: sign_test
  inputs: {x: running-example}
  options: {mu: "0", alternative: greater, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "12", value: "12"}
    n_negative: {printed: "3", value: "3"}
    pvalue:
      printed: "0.01757813"
      value: "9/512"
      also: [{printed: "0.01757812", convention: half-even, reason: "9/512 ends in a 5 at the ninth
        place; the two printings round it differently."}]
  witness: document
- id: geyer/1.2/sign
  procedure: sign_test
  inputs: {x: running-example}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    continuity: true, differences: exact, nan_policy: raise}
  expect:
    pvalue:
      printed: "0.03515625"
      value: "9/256"
      also: [{printed: "0.035"}, {printed: "28", unit: reciprocal}, {printed: "0.0352"}]
  witness: document
  note: "0.0352 is in the summary table of section 2.5."
- id: geyer/1.3/sorted
  procedure: sorted_values
  inputs: {x: running-example}
  expect:
    values:
      printed: ["-7.8", "-6.9", "-4.7", "3.7", "6.5", "8.7", "9.1", "10.1", "10.8", "13.6", "14.4",
        "15.6", "20.2", "22.4", "23.5"]
      value: ["-7.8", "-6.9", "-4.7", "3.7", "6.5", "8.7", "9.1", "10.1", "10.8", "13.6", "14.4",
        "15.6", "20.2", "22.4", "23.5"]
  witness: document
- id: geyer/1.3/sign-interval/k=0
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "0",
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "-7.8", value: "-7.8"}
    high: {printed: "23.5", value: "23.5"}
    achieved_level: {printed: "0.99994", value: "16383/16384"}
  witness: document
- id: geyer/1.3/sign-interval/k=1
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "1",
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "-6.9", value: "-6.9"}
    high: {printed: "22.4", value: "22.4"}
    achieved_level:
      printed: "0.99902"
      value: "1023/1024"
      also: [{printed: "99.9", unit: percent}]
  witness: document
- id: geyer/1.3/sign-interval/k=2
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2",
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "-4.7", value: "-4.7"}
    high: {printed: "20.2", value: "20.2"}
    achieved_level:
      printed: "0.99261"
      value: "16263/16384"
      also: [{printed: "99.2", unit: percent, convention: truncated, reason: "The digits are cut
        off, not rounded."}]
  witness: document
- id: geyer/1.3/sign-interval/k=3
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "3",
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "3.7", value: "3.7"}
    high: {printed: "15.6", value: "15.6"}
    achieved_level: {printed: "0.96484", value: "247/256", also: [{printed: "96.5", unit: percent}]}
  witness: document
- id: geyer/1.3/sign-interval/k=4
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "4",
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "6.5", value: "6.5"}
    high: {printed: "14.4", value: "14.4"}
    achieved_level:
      printed: "0.88153"
      value: "14443/16384"
      also: [{printed: "88.2", unit: percent}]
  witness: document
- id: geyer/1.3/sign-interval/k=5
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "5",
    differences: exact, nan_policy: raise}
  expect:
    achieved_level:
      printed: "0.69824"
      value: "715/1024"
      also: [{printed: "69", unit: percent, convention: truncated, reason: "The digits are cut off,
        not rounded."}]
  witness: document
- id: geyer/1.3/sign-interval/k=6
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "6",
    differences: exact, nan_policy: raise}
  expect:
    achieved_level:
      printed: "0.39276"
      value: "6435/16384"
      also: [{printed: "39", unit: percent}]
  witness: document
- id: geyer/1.4/median
  procedure: median
  inputs: {x: running-example}
  options: {nan_policy: raise}
  expect: {value: {printed: "10.1", value: "10.1"}}
  witness: document
- id: geyer/2/by-magnitude
  procedure: sorted_by_magnitude
  inputs: {x: running-example}
  expect:
    values:
      printed: ["3.7", "-4.7", "6.5", "-6.9", "-7.8", "8.7", "9.1", "10.1", "10.8", "13.6", "14.4",
        "15.6", "20.2", "22.4", "23.5"]
      value: ["3.7", "-4.7", "6.5", "-6.9", "-7.8", "8.7", "9.1", "10.1", "10.8", "13.6", "14.4",
        "15.6", "20.2", "22.4", "23.5"]
  witness: document
- id: geyer/2/signed-ranks
  procedure: signed_ranks
  inputs: {x: by-magnitude}
  options: {mu: "0", zeros: drop, differences: exact, nan_policy: raise}
  expect:
    values:
      printed: ["1", "-2", "3", "-4", "-5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15"]
      value: ["1", "-2", "3", "-4", "-5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15"]
  witness: document
- id: geyer/2.2/signed-rank
  procedure: signed_rank_test
  inputs: {x: running-example}
  options: {mu: "0", alternative: two-sided, method: exact, zeros: drop, two_sided: double,
    law: conditional, continuity: true, tie_correction: true, differences: exact, nan_policy: raise}
  expect:
    statistic: {printed: "109", value: "109"}
    pvalue: {printed: "0.003357", value: "55/16384", also: [{printed: "0.0034"}]}
  witness: document
  note: "0.0034 is in the summary table of section 2.5."
- id: geyer/2.3/walsh-averages
  procedure: walsh_averages
  inputs: {x: running-example}
  options: {nan_policy: raise}
  expect:
    values:
      printed: ["-7.80", "-7.35", "-6.90", "-6.25", "-5.80", "-4.70", "-2.05", "-1.60", "-0.65",
        "-0.50", "-0.20", "0.45", "0.65", "0.90", "0.90", "1.10", "1.15", "1.50", "1.60", "1.95",
        "2.00", "2.20", "2.70", "2.90", "3.05", "3.30", "3.35", "3.70", "3.75", "3.90", "4.35",
        "4.45", "4.85", "5.10", "5.45", "6.20", "6.20", "6.40", "6.50", "6.65", "6.90", "7.25",
        "7.30", "7.60", "7.75", "7.75", "7.80", "7.85", "8.30", "8.30", "8.65", "8.65", "8.70",
        "8.85", "8.90", "9.05", "9.10", "9.40", "9.40", "9.60", "9.65", "9.75", "9.95", "10.05",
        "10.10", "10.45", "10.45", "10.80", "11.05", "11.15", "11.35", "11.55", "11.75", "11.85",
        "11.95", "12.15", "12.20", "12.25", "12.35", "12.60", "12.85", "13.05", "13.20", "13.35",
        "13.60", "13.60", "14.00", "14.40", "14.45", "14.45", "14.60", "14.65", "15.00", "15.00",
        "15.15", "15.50", "15.55", "15.60", "15.75", "16.10", "16.25", "16.30", "16.60", "16.80",
        "16.90", "17.15", "17.30", "17.90", "18.00", "18.40", "18.55", "18.95", "19.00", "19.55",
        "20.20", "21.30", "21.85", "22.40", "22.95", "23.50"]
      value: ["-7.8", "-7.35", "-6.9", "-6.25", "-5.8", "-4.7", "-2.05", "-1.6", "-0.65", "-0.5",
        "-0.2", "0.45", "0.65", "0.9", "0.9", "1.1", "1.15", "1.5", "1.6", "1.95", "2", "2.2",
        "2.7", "2.9", "3.05", "3.3", "3.35", "3.7", "3.75", "3.9", "4.35", "4.45", "4.85", "5.1",
        "5.45", "6.2", "6.2", "6.4", "6.5", "6.65", "6.9", "7.25", "7.3", "7.6", "7.75", "7.75",
        "7.8", "7.85", "8.3", "8.3", "8.65", "8.65", "8.7", "8.85", "8.9", "9.05", "9.1", "9.4",
        "9.4", "9.6", "9.65", "9.75", "9.95", "10.05", "10.1", "10.45", "10.45", "10.8", "11.05",
        "11.15", "11.35", "11.55", "11.75", "11.85", "11.95", "12.15", "12.2", "12.25", "12.35",
        "12.6", "12.85", "13.05", "13.2", "13.35", "13.6", "13.6", "14", "14.4", "14.45", "14.45",
        "14.6", "14.65", "15", "15", "15.15", "15.5", "15.55", "15.6", "15.75", "16.1", "16.25",
        "16.3", "16.6", "16.8", "16.9", "17.15", "17.3", "17.9", "18", "18.4", "18.55", "18.95",
        "19", "19.55", "20.2", "21.3", "21.85", "22.4", "22.95", "23.5"]
  witness: document
- id: geyer/2.3/interval/k=0
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "0",
    differences: exact, nan_policy: raise}
  expect: {low: {printed: "-7.80", value: "-7.8"}, high: {printed: "23.50", value: "23.5"}}
  witness: document
- id: geyer/2.3/interval/k=1
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "1",
    differences: exact, nan_policy: raise}
  expect: {low: {printed: "-7.35", value: "-7.35"}, high: {printed: "22.95", value: "22.95"}}
  witness: document
- id: geyer/2.3/interval/k=2
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "2",
    differences: exact, nan_policy: raise}
  expect: {low: {printed: "-6.90", value: "-6.9"}, high: {printed: "22.40", value: "22.4"}}
  witness: document
- id: geyer/2.3/interval/k=3
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "3",
    differences: exact, nan_policy: raise}
  expect: {low: {printed: "-6.25", value: "-6.25"}, high: {printed: "21.85", value: "21.85"}}
  witness: document
- id: geyer/2.3/level/k=13
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "13",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9946", value: "2037/2048"}}
  witness: document
- id: geyer/2.3/level/k=14
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "14",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9933", value: "8137/8192"}}
  witness: document
- id: geyer/2.3/level/k=15
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "15",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9916", value: "16247/16384"}}
  witness: document
- id: geyer/2.3/level/k=16
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "16",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9897", value: "2027/2048"}}
  witness: document
- id: geyer/2.3/level/k=17
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "17",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9875", value: "4045/4096"}}
  witness: document
- id: geyer/2.3/level/k=18
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "18",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9849", value: "16137/16384"}}
  witness: document
- id: geyer/2.3/level/k=19
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "19",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9819", value: "2011/2048"}}
  witness: document
- id: geyer/2.3/level/k=20
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "20",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9785", value: "16031/16384"}}
  witness: document
- id: geyer/2.3/level/k=21
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "21",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9744", value: "15965/16384"}}
  witness: document
- id: geyer/2.3/level/k=22
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "22",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9698", value: "7945/8192"}}
  witness: document
- id: geyer/2.3/level/k=23
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "23",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9647", value: "15805/16384"}}
  witness: document
- id: geyer/2.3/level/k=24
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "24",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9587", value: "3927/4096"}}
  witness: document
- id: geyer/2.3/level/k=25
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "25",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9521", value: "15599/16384"}}
  witness: document
- id: geyer/2.3/level/k=26
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "26",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9446", value: "15477/16384"}}
  witness: document
- id: geyer/2.3/level/k=27
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "27",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9363", value: "3835/4096"}}
  witness: document
- id: geyer/2.3/level/k=28
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "28",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9270", value: "3797/4096"}}
  witness: document
- id: geyer/2.3/level/k=29
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "29",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9167", value: "3755/4096"}}
  witness: document
- id: geyer/2.3/level/k=30
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "30",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.9054", value: "7417/8192"}}
  witness: document
- id: geyer/2.3/level/k=31
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "31",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.8930", value: "14631/16384"}}
  witness: document
- id: geyer/2.3/level/k=32
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "32",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.8795", value: "14409/16384"}}
  witness: document
- id: geyer/2.3/level/k=33
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "33",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.8646", value: "7083/8192"}}
  witness: document
- id: geyer/2.3/level/k=34
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "34",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.8486", value: "13903/16384"}}
  witness: document
- id: geyer/2.3/level/k=35
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "35",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.8312", value: "6809/8192"}}
  witness: document
- id: geyer/2.3/level/k=36
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "36",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: {printed: "0.8124", value: "6655/8192"}}
  witness: document
- id: geyer/2.3/positive-walsh-averages
  procedure: walsh_counts
  inputs: {x: running-example}
  options: {mu: "0"}
  expect: {above: {printed: "109", value: "109"}}
  witness: document
- id: geyer/2.3/interval
  procedure: signed_rank_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: raise}
  expect:
    low: {printed: "3.30", value: "3.3"}
    high: {printed: "15.15", value: "15.15"}
    achieved_level:
      printed: "0.9520874"
      value: "15599/16384"
      also: [{printed: "95.21", unit: percent}, {printed: "95.2", unit: percent}]
    estimate: {printed: "9.625", value: "9.625", repeat: true}
  witness: document
- id: geyer/2.4/pseudomedian
  procedure: hodges_lehmann
  inputs: {x: running-example}
  options: {nan_policy: raise}
  expect: {value: {printed: "9.625", value: "9.625"}}
  witness: document
- id: geyer/2.5/sign-interval
  procedure: sign_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: raise}
  expect:
    estimate: {printed: "10.1", value: "10.1", repeat: true}
    low: {printed: "3.70", value: "3.7", repeat: true}
    high: {printed: "15.60", value: "15.6", repeat: true}
    achieved_level: {printed: "96.5", value: "247/256", repeat: true, unit: percent}
  witness: document
- id: geyer/2.5/t
  procedure: t_test
  inputs: {x: running-example}
  options: {mu: "0", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {pvalue: {printed: "0.0027", value: "0.0027104269962977921475"}}
  witness: document
- id: geyer/2.5/t-interval
  procedure: t_interval
  inputs: {x: running-example}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect:
    estimate: {printed: "9.28", value: "9.28"}
    low: {printed: "3.80", value: "3.8026714160383697024"}
    high: {printed: "14.76", value: "14.757328583961630298"}
  witness: document
- id: geyer/3.1/breakdown/mean
  procedure: breakdown_point
  inputs: {estimator: mean}
  expect: {value: {printed: "0", value: "0"}}
  witness: document
- id: geyer/3.1/breakdown/median
  procedure: breakdown_point
  inputs: {estimator: median}
  expect: {value: {printed: "50", value: "0.5", unit: percent}}
  witness: document
- id: geyer/3.1/breakdown/hodges-lehmann
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann}
  expect: {value: {printed: "0.2928932", value: "0.29289321881345247560"}}
  witness: document
- id: geyer/4/normal-point
  procedure: distribution_quantile
  inputs: {distribution: {distribution: Normal, parameters: ["0", "1"]}, probability: "0.975"}
  expect: {value: {printed: "1.96", value: "1.9599639845400542355"}}
  witness: document
- id: geyer/4/efficiency/df=1
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["1"]}}
  expect:
    values:
      printed: ["0.000", "0.228", "0.419", "0.696", "0.844", "0.876", "0.811", "0.608"]
      value: ["0", "0.22798261835470527124", "0.41915795711023110303", "0.69632305170498361043",
        "0.84377112093850530074", "0.87615014998929446172", "0.81056946913870217155",
        "0.60792710185402662866"]
  witness: document
- id: geyer/4/efficiency/df=2
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["2"]}}
  expect:
    values:
      printed: ["0.000", "0.676", "0.815", "0.943", "0.967", "0.924", "0.833", "0.867"]
      value: ["0", "0.67599013691085937030", "0.81528515661950265083", "0.94295979449509527667",
        "0.96664136726960755601", "0.92423438733866668982", "0.83333333333333333333",
        "0.86744569931449440986"]
  witness: document
- id: geyer/4/efficiency/df=3
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["3"]}}
  expect:
    values:
      printed: ["0.500", "0.849", "0.932", "0.987", "0.968", "0.905", "0.811", "0.950"]
      value: ["0.5", "0.84946023506902407357", "0.93242694128838386023", "0.98690505394368288416",
        "0.96829586378794264908", "0.90535879404810180366", "0.81056946913870217155",
        "0.94988609664691660729"]
  witness: document
- id: geyer/4/efficiency/df=4
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["4"]}}
  expect:
    values:
      printed: ["0.700", "0.922", "0.973", "0.991", "0.953", "0.882", "0.788", "0.981"]
      value: ["0.7", "0.92174684202514509284", "0.97333853268014386259", "0.99119521829663162099",
        "0.95348702547469402578", "0.88245226930939064841", "0.78750000000000000000",
        "0.98064143327045077267"]
  witness: document
- id: geyer/4/efficiency/df=5
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["5"]}}
  expect:
    values:
      printed: ["0.800", "0.956", "0.989", "0.986", "0.938", "0.863", "0.769", "0.993"]
      value: ["0.8", "0.95613970808853666629", "0.98892071487788862866", "0.98573994241176524500",
        "0.93770682617126646177", "0.86280729058501672293", "0.76853994110928798488",
        "0.99294759969491016015"]
  witness: document
- id: geyer/4/efficiency/df=6
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["6"]}}
  expect:
    values:
      printed: ["0.857", "0.974", "0.995", "0.978", "0.924", "0.847", "0.753", "0.998"]
      value: ["6/7", "0.97405945802969323145", "0.99458944159109572241", "0.97804198208413076171",
        "0.92373972701665223327", "0.84676821808040506117", "0.75334821428571428571",
        "0.99766184359011363572"]
  witness: document
- id: geyer/4/efficiency/df=7
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["7"]}}
  expect:
    values:
      printed: ["0.893", "0.984", "0.996", "0.970", "0.912", "0.834", "0.741", "0.999"]
      value: ["25/28", "0.98394999554785100699", "0.99596768627809575688", "0.97029049372062980943",
        "0.91186259978088113225", "0.83369155863010335344", "0.74109208606967055685",
        "0.99895992635997245327"]
  witness: document
- id: geyer/4/efficiency/df=8
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["8"]}}
  expect:
    values:
      printed: ["0.917", "0.990", "0.995", "0.963", "0.902", "0.823", "0.731", "0.999"]
      value: ["11/12", "0.98958599821570840043", "0.99538881200082938008", "0.96313252464117804746",
        "0.90182482956919110202", "0.82292168471783033786", "0.73106553819444444444",
        "0.99864395355298279867"]
  witness: document
- id: geyer/4/efficiency/df=9
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["9"]}}
  expect:
    values:
      printed: ["0.933", "0.993", "0.994", "0.957", "0.893", "0.814", "0.723", "0.998"]
      value: ["14/15", "0.99282421113260861752", "0.99391131729129758886", "0.95671537071385723188",
        "0.89330515202593453807", "0.81393859321946999666", "0.72274123441461204782",
        "0.99755765025127148772"]
  witness: document
- id: geyer/4/efficiency/df=10
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["10"]}}
  expect:
    values:
      printed: ["0.945", "0.995", "0.992", "0.951", "0.886", "0.806", "0.716", "0.996"]
      value: ["52/55", "0.99464756352188648537", "0.99204536159092774791", "0.95101885621683883762",
        "0.88601839123343096036", "0.80635133774286194321", "0.71573430841619318182",
        "0.99611914739584838115"]
  witness: document
- id: geyer/4/efficiency/df=15
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["15"]}}
  expect:
    values:
      printed: ["0.975", "0.996", "0.983", "0.931", "0.861", "0.781", "0.693", "0.988"]
      value: ["0.975", "0.99567469067769497914", "0.98251512594181411854", "0.93071512005519663041",
        "0.86147403696960459095", "0.78130692326658384104", "0.69273451975775813669",
        "0.98845151194330453712"]
  witness: document
- id: geyer/4/efficiency/df=20
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["20"]}}
  expect:
    values:
      printed: ["0.986", "0.993", "0.975", "0.919", "0.848", "0.767", "0.680", "0.983"]
      value: ["69/70", "0.99346989740488388934", "0.97535939240062479941", "0.91862132669252436282",
        "0.84758364407529014047", "0.76740919803367178087", "0.68004212008201561513",
        "0.98253064334894401547"]
  witness: document
- id: geyer/4/efficiency/df=25
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["25"]}}
  expect:
    values:
      printed: ["0.991", "0.991", "0.970", "0.911", "0.839", "0.759", "0.672", "0.978"]
      value: ["322/325", "0.99120434405133526139", "0.97024132482957826924",
        "0.91069879334762504134", "0.83869525055824104390", "0.75859972427068505155",
        "0.67201849938370000358", "0.97824188593545733571"]
  witness: document
- id: geyer/4/efficiency/df=30
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["30"]}}
  expect:
    values:
      printed: ["0.994", "0.989", "0.966", "0.905", "0.833", "0.753", "0.666", "0.975"]
      value: ["154/155", "0.98928342932202669659", "0.96647107146927963686",
        "0.90512847833679839083", "0.83252982215930049694", "0.75252301499302423598",
        "0.66649280630897539222", "0.97505894192412167265"]
  witness: document
- id: geyer/4/efficiency/df=40
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["40"]}}
  expect:
    values:
      printed: ["0.996", "0.986", "0.961", "0.898", "0.825", "0.745", "0.659", "0.971"]
      value: ["817/820", "0.98640492131490981505", "0.96134248488110969153",
        "0.89783122386585821533", "0.82454539244513267005", "0.74469132107592281637",
        "0.65938126879108616486", "0.97070100469352966769"]
  witness: document
- id: geyer/4/efficiency/df=50
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["50"]}}
  expect:
    values:
      printed: ["0.998", "0.984", "0.958", "0.893", "0.820", "0.740", "0.655", "0.968"]
      value: ["424/425", "0.98441644436882178546", "0.95803798812365979661",
        "0.89327031053212258759", "0.81960322160457260646", "0.73986363873648137225",
        "0.65500280683315781407", "0.96787735381601545420"]
  witness: document
- id: geyer/4/efficiency/df=100
  procedure: efficiencies
  inputs: {distribution: {distribution: StudentT, parameters: ["100"]}}
  expect:
    values:
      printed: ["0.999", "0.980", "0.951", "0.884", "0.809", "0.730", "0.646", "0.962"]
      value: ["5047/5050", "0.97983316489394771544", "0.95090237018561250413",
        "0.88372629314023694069", "0.80936869948120105394", "0.72991094052948519518",
        "0.64598812961474003738", "0.96174210273755998392"]
  witness: document
- id: geyer/4/efficiency/df=inf
  procedure: efficiencies
  inputs: {distribution: {distribution: Normal, parameters: ["0", "1"]}}
  expect:
    values:
      printed: ["1.000", "0.974", "0.943", "0.874", "0.799", "0.720", "0.637", "0.955"]
      value: ["1", "0.97441466056923742016", "0.94304236456833614583", "0.87360251294060601292",
        "0.79865359648539961657", "0.71955024746036953666", "0.63661977236758134308",
        "0.95492965855137201461"]
  witness: document
formulas:
- section: "1.1"
  kind: gap
  fault: "A continuous law is said to have one median."
  correction: "F must also rise through 1/2. Across a gap in the support, every point is a median."
- section: "1.3, 2.1"
  kind: gap
  fault: "Interval levels are called exact without continuity."
  correction: "With atoms, the closed interval has at least the stated level and the open one at
    most."
- section: "2.1"
  kind: error
  fault: "Exchangeability of X + theta and Y is said to centre X - Y at theta, and to be
    insufficient."
  correction: "It is sufficient for symmetry, and the centre is -theta."
- section: "3.1"
  kind: error
  fault: "The median's asymptotic breakdown point is given as n/2."
  correction: "It is 1/2."
- section: "3.1"
  kind: typo
  fault: "The trimmed mean is defined as keeping the k extremes at each end."
  correction: "They are removed."
- section: "3.1"
  kind: gap
  fault: "The median is called the 50(n - 2)/n % trimmed mean."
  correction: "That is for even n. For odd n it is 50(n - 1)/n %."
- section: "4"
  kind: gap
  fault: "The 30% trimmed mean is said to beat the median for every t law."
  correction: "It does in each row of the table, but not below about 0.864 degrees of freedom."
