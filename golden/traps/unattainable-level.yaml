schema: 1
title: "Levels that cannot be reached"
explanation: "A rank interval has only a few levels. In a small sample even the widest finite one
  may fall short of the level asked for, and reporting it at that level overstates its coverage. The
  right answer is unbounded; a finite interval with its true level is a documented difference."
cases:
- id: traps/unattainable-level/signed-rank/widest
  procedure: signed_rank_interval
  inputs: {x: ["1.5", "2.25", "4", "7.125", "12"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "0",
    differences: exact, nan_policy: raise}
  expect: {achieved_level: "15/16", low: "1.5", high: "12"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/kassambara/rstatix/issues/127"
- id: traps/unattainable-level/signed-rank/level=0.95
  procedure: signed_rank_interval
  inputs: {x: ["1.5", "2.25", "4", "7.125", "12"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative,
    differences: exact, nan_policy: raise}
  expect: {achieved_level: "1", low: "-inf", high: "inf"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/kassambara/rstatix/issues/127"
