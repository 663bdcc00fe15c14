schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/breakdown-point/mean/n=1
  procedure: breakdown_point
  inputs: {estimator: mean, n: "1"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/mean/n=2
  procedure: breakdown_point
  inputs: {estimator: mean, n: "2"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/mean/n=7
  procedure: breakdown_point
  inputs: {estimator: mean, n: "7"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/mean/n=20
  procedure: breakdown_point
  inputs: {estimator: mean, n: "20"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/asymptotic-variance/mean/normal
  procedure: asymptotic_variance
  inputs: {estimator: mean, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  expect: {value: "4.0000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/mean/normal/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: mean, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  options: {versus: mle}
  expect: {value: "1.0000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/mean/laplace
  procedure: asymptotic_variance
  inputs: {estimator: mean, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  expect: {value: "18.000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/mean/laplace/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: mean, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  options: {versus: mle}
  expect: {value: "0.50000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/mean/logistic
  procedure: asymptotic_variance
  inputs: {estimator: mean, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  expect: {value: "3.2898681336964528729"}
  witness: brute-force
- id: grid/relative-efficiency/mean/logistic/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: mean, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: mle}
  expect: {value: "0.91189065278103994299"}
  witness: brute-force
- id: grid/asymptotic-variance/mean/student-t
  procedure: asymptotic_variance
  inputs: {estimator: mean, distribution: {distribution: StudentT, parameters: ["5"]}}
  expect: {value: "1.6666666666666666667"}
  witness: brute-force
- id: grid/relative-efficiency/mean/student-t/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: mean, distribution: {distribution: StudentT, parameters: ["5"]}}
  options: {versus: mle}
  expect: {value: "0.80000000000000000000"}
  witness: brute-force
- id: grid/breakdown-point/median/n=1
  procedure: breakdown_point
  inputs: {estimator: median, n: "1"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/median/n=2
  procedure: breakdown_point
  inputs: {estimator: median, n: "2"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/median/n=7
  procedure: breakdown_point
  inputs: {estimator: median, n: "7"}
  expect: {value: "3/7"}
  witness: brute-force
- id: grid/breakdown-point/median/n=20
  procedure: breakdown_point
  inputs: {estimator: median, n: "20"}
  expect: {value: "0.45"}
  witness: brute-force
- id: grid/asymptotic-variance/median/normal
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  expect: {value: "6.2831853071795864769"}
  witness: brute-force
- id: grid/relative-efficiency/median/normal/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  options: {versus: mle}
  expect: {value: "0.63661977236758134308"}
  witness: brute-force
- id: grid/asymptotic-variance/median/laplace
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  expect: {value: "9.0000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/median/laplace/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  options: {versus: mle}
  expect: {value: "1.0000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/median/logistic
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  expect: {value: "4.0000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/median/logistic/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: mle}
  expect: {value: "0.75000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/median/student-t
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: StudentT, parameters: ["5"]}}
  expect: {value: "1.7348913986289888197"}
  witness: brute-force
- id: grid/relative-efficiency/median/student-t/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: StudentT, parameters: ["5"]}}
  options: {versus: mle}
  expect: {value: "0.76853994110928798488"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/n=1
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "1"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/n=2
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "2"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/n=7
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "7"}
  expect: {value: "2/7"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/n=20
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "20"}
  expect: {value: "0.25"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/normal
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  expect: {value: "4.1887902047863909846"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/normal/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  options: {versus: mle}
  expect: {value: "0.95492965855137201461"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/laplace
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  expect: {value: "12.000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/laplace/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  options: {versus: mle}
  expect: {value: "0.75000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/logistic
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  expect: {value: "3.0000000000000000000"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/logistic/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: mle}
  expect: {value: "1.0000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/student-t
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: StudentT, parameters: ["5"]}}
  expect: {value: "1.3428033198761032134"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/student-t/versus=mle
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: StudentT, parameters: ["5"]}}
  options: {versus: mle}
  expect: {value: "0.99294759969491016015"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/n=1/proportion=0.25
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "1"}
  options: {proportion: "0.25"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/n=2/proportion=0.25
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "2"}
  options: {proportion: "0.25"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/n=7/proportion=0.25
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "7"}
  options: {proportion: "0.25"}
  expect: {value: "1/7"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/n=20/proportion=0.25
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "20"}
  options: {proportion: "0.25"}
  expect: {value: "0.25"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/normal/proportion=0.25
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  options: {proportion: "0.25"}
  expect: {value: "4.7807060688647324412"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/normal/versus=mle/proportion=0.25
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: Normal, parameters: ["1", "2"]}}
  options: {versus: mle, proportion: "0.25"}
  expect: {value: "0.83669649260613806878"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/laplace/proportion=0.25
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  options: {proportion: "0.25"}
  expect: {value: "11.046701499841968861"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/laplace/versus=mle/proportion=0.25
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: Laplace, parameters: ["0", "3"]}}
  options: {versus: mle, proportion: "0.25"}
  expect: {value: "0.81472283831773236365"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/logistic/proportion=0.25
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {proportion: "0.25"}
  expect: {value: "3.1581255505803000145"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/logistic/versus=mle/proportion=0.25
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: Logistic, parameters: ["0", "1"]}}
  options: {versus: mle, proportion: "0.25"}
  expect: {value: "0.94993056860857076353"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/student-t/proportion=0.25
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: StudentT, parameters: ["5"]}}
  options: {proportion: "0.25"}
  expect: {value: "1.3805497882766665412"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/student-t/versus=mle/proportion=0.25
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: StudentT, parameters: ["5"]}}
  options: {versus: mle, proportion: "0.25"}
  expect: {value: "0.96579880324180609625"}
  witness: brute-force
- id: grid/median-efficiency/n=3
  procedure: median_efficiency
  inputs: {n: "3"}
  expect: {value: "0.742934701905302"}
  witness: brute-force
- id: grid/median-efficiency/n=4
  procedure: median_efficiency
  inputs: {n: "4"}
  expect: {value: "0.838364587157638"}
  witness: brute-force
- id: grid/median-efficiency/n=15
  procedure: median_efficiency
  inputs: {n: "15"}
  expect: {value: "0.655557252043789"}
  witness: brute-force
- id: grid/sign-test-power/n=5/p=0.75/exact/two-sided
  procedure: sign_test_power
  inputs: {n: "5", p: "0.75"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0"}
  witness: brute-force
- id: grid/sign-test-power/n=5/p=0.75/exact/less
  procedure: sign_test_power
  inputs: {n: "5", p: "0.75"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "1/1024"}
  witness: brute-force
- id: grid/sign-test-power/n=5/p=0.75/exact/greater
  procedure: sign_test_power
  inputs: {n: "5", p: "0.75"}
  options: {alpha: "0.05", alternative: greater, method: exact}
  expect: {value: "243/1024"}
  witness: brute-force
- id: grid/sign-test-power/n=5/p=0.75/asymptotic/two-sided
  procedure: sign_test_power
  inputs: {n: "5", p: "0.75"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.16567083548751208470"}
  witness: closed-form
- id: grid/sign-test-power/n=5/p=0.75/asymptotic/less
  procedure: sign_test_power
  inputs: {n: "5", p: "0.75"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.00071060665133809468943"}
  witness: closed-form
- id: grid/sign-test-power/n=5/p=0.75/asymptotic/greater
  procedure: sign_test_power
  inputs: {n: "5", p: "0.75"}
  options: {alpha: "0.05", alternative: greater, method: asymptotic}
  expect: {value: "0.27148798752600780940"}
  witness: closed-form
- id: grid/sign-test-power/n=20/p=0.75/exact/two-sided
  procedure: sign_test_power
  inputs: {n: "20", p: "0.75"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "84824087789/137438953472"}
  witness: brute-force
- id: grid/sign-test-power/n=20/p=0.75/exact/less
  procedure: sign_test_power
  inputs: {n: "20", p: "0.75"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "1048117/274877906944"}
  witness: brute-force
- id: grid/sign-test-power/n=20/p=0.75/exact/greater
  procedure: sign_test_power
  inputs: {n: "20", p: "0.75"}
  options: {alpha: "0.05", alternative: greater, method: exact}
  expect: {value: "169647127461/274877906944"}
  witness: brute-force
- id: grid/sign-test-power/n=20/p=0.75/asymptotic/two-sided
  procedure: sign_test_power
  inputs: {n: "20", p: "0.75"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.62506815216679678222"}
  witness: closed-form
- id: grid/sign-test-power/n=20/p=0.75/asymptotic/less
  procedure: sign_test_power
  inputs: {n: "20", p: "0.75"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "3.7094474873537740475e-6"}
  witness: closed-form
- id: grid/sign-test-power/n=20/p=0.75/asymptotic/greater
  procedure: sign_test_power
  inputs: {n: "20", p: "0.75"}
  options: {alpha: "0.05", alternative: greater, method: asymptotic}
  expect: {value: "0.75259405192327146424"}
  witness: closed-form
- id: grid/sign-test-power/n=20/p=0.25/exact/two-sided
  procedure: sign_test_power
  inputs: {n: "20", p: "0.25"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "84824087789/137438953472"}
  witness: brute-force
- id: grid/sign-test-power/n=20/p=0.25/exact/less
  procedure: sign_test_power
  inputs: {n: "20", p: "0.25"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "169647127461/274877906944"}
  witness: brute-force
- id: grid/sign-test-power/n=20/p=0.25/exact/greater
  procedure: sign_test_power
  inputs: {n: "20", p: "0.25"}
  options: {alpha: "0.05", alternative: greater, method: exact}
  expect: {value: "1048117/274877906944"}
  witness: brute-force
- id: grid/sign-test-power/n=20/p=0.25/asymptotic/two-sided
  procedure: sign_test_power
  inputs: {n: "20", p: "0.25"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.62506815216679678222"}
  witness: closed-form
- id: grid/sign-test-power/n=20/p=0.25/asymptotic/less
  procedure: sign_test_power
  inputs: {n: "20", p: "0.25"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.75259405192327146424"}
  witness: closed-form
- id: grid/sign-test-power/n=20/p=0.25/asymptotic/greater
  procedure: sign_test_power
  inputs: {n: "20", p: "0.25"}
  options: {alpha: "0.05", alternative: greater, method: asymptotic}
  expect: {value: "3.7094474873537740475e-6"}
  witness: closed-form
- id: grid/sign-test-power/n=171/p=0.5625/exact/two-sided
  procedure: sign_test_power
  inputs: {n: "171", p: "0.5625"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.36199246110568051413"}
  witness: brute-force
- id: grid/sign-test-power/n=171/p=0.5625/exact/less
  procedure: sign_test_power
  inputs: {n: "171", p: "0.5625"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "0.00043853020040394195181"}
  witness: brute-force
- id: grid/sign-test-power/n=171/p=0.5625/exact/greater
  procedure: sign_test_power
  inputs: {n: "171", p: "0.5625"}
  options: {alpha: "0.05", alternative: greater, method: exact}
  expect: {value: "0.48207915526375611191"}
  witness: brute-force
- id: grid/sign-test-power/n=171/p=0.5625/asymptotic/two-sided
  procedure: sign_test_power
  inputs: {n: "171", p: "0.5625"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.37162070704954483855"}
  witness: closed-form
- id: grid/sign-test-power/n=171/p=0.5625/asymptotic/less
  procedure: sign_test_power
  inputs: {n: "171", p: "0.5625"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.00047426297259515174844"}
  witness: closed-form
- id: grid/sign-test-power/n=171/p=0.5625/asymptotic/greater
  procedure: sign_test_power
  inputs: {n: "171", p: "0.5625"}
  options: {alpha: "0.05", alternative: greater, method: asymptotic}
  expect: {value: "0.49587194554624647876"}
  witness: closed-form
- id: grid/sign-test-sample-size/p=0.75/two-sided
  procedure: sign_test_sample_size
  inputs: {p: "0.75"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "30"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=0.75/greater
  procedure: sign_test_sample_size
  inputs: {p: "0.75"}
  options: {power: "0.8", alpha: "0.05", alternative: greater}
  expect: {value: "23"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=0.25/less
  procedure: sign_test_sample_size
  inputs: {p: "0.25"}
  options: {power: "0.8", alpha: "0.05", alternative: less}
  expect: {value: "23"}
  witness: brute-force
- id: grid/local-power/sign/logistic/two-sided
  procedure: local_power
  inputs: {test: sign, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.32304115977680488933"}
  witness: closed-form
- id: grid/local-power/sign/logistic/less
  procedure: local_power
  inputs: {test: sign, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: less}
  expect: {value: "0.00083084973721782179572"}
  witness: closed-form
- id: grid/local-power/sign/logistic/greater
  procedure: local_power
  inputs: {test: sign, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: greater}
  expect: {value: "0.44241322025012336434"}
  witness: closed-form
- id: grid/local-power/signed-rank/logistic/two-sided
  procedure: local_power
  inputs: {test: signed-rank, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.40996811153759409942"}
  witness: closed-form
- id: grid/local-power/signed-rank/logistic/less
  procedure: local_power
  inputs: {test: signed-rank, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: less}
  expect: {value: "0.00036653257328497933739"}
  witness: closed-form
- id: grid/local-power/signed-rank/logistic/greater
  procedure: local_power
  inputs: {test: signed-rank, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: greater}
  expect: {value: "0.53474260981809260851"}
  witness: closed-form
- id: grid/local-power/t/logistic/two-sided
  procedure: local_power
  inputs: {test: t, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.37996174858476785926"}
  witness: closed-form
- id: grid/local-power/t/logistic/less
  procedure: local_power
  inputs: {test: t, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: less}
  expect: {value: "0.00048542560969860496807"}
  witness: closed-form
- id: grid/local-power/t/logistic/greater
  procedure: local_power
  inputs: {test: t, distribution: {distribution: Logistic, parameters: ["0", "1"]}, shift: "3"}
  options: {alpha: "0.05", alternative: greater}
  expect: {value: "0.50364351285707496404"}
  witness: closed-form
