schema: 1
title: "Estimates from a root-finder"
explanation: "The Hodges-Lehmann estimate is an order statistic. Solving for it on a step function
  gives a nearby number instead, or fails when there is no sign change."
cases:
- id: traps/root-finder/one-sample
  procedure: hodges_lehmann
  inputs: {x: ["1", "1", "2", "6", "6", "10"]}
  options: {nan_policy: raise}
  expect: {value: "4"}
  witness: brute-force
  note: "A report of this kind of fault: https://github.com/AndriSignorell/DescTools/issues/97"
