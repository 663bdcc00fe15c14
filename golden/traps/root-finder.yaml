schema: 1
title: "Estimates from a root-finder"
explanation: "The Hodges-Lehmann estimate is an order statistic. Solving for it on a step function
  gives a nearby number instead, or fails when there is no sign change. And a search for a
  small chance that stops at an absolute tolerance leaves few of its digits right."
cases:
- id: traps/root-finder/one-sample
  procedure: hodges_lehmann
  inputs: {x: ["1", "1", "2", "6", "6", "10"]}
  options: {nan_policy: raise}
  expect: {value: "4"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/AndriSignorell/DescTools/issues/97"
- id: traps/root-finder/binomial-interval/rare
  procedure: binomial_interval
  inputs: {k: "1", n: "1000000"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {low: "2.5317807663794177544e-8", high: "5.5716306551722443319e-6"}
  witness: closed-form
  note: "The low end is 1 - 0.975^(1/n)."
