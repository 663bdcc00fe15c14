schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/ecdf/spread
  procedure: ecdf
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["0", "1/9", "1/3", "4/9", "1", "1"]}
  witness: brute-force
- id: grid/fitted-normal/spread
  procedure: fitted_normal
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["4.4689640176825877254e-11", "0.022129814509715674871", "0.062283129735232740240", "0.071502142062850527227", "0.025327609804778799721", "5.8320715182551905118e-6"]}
  witness: closed-form
- id: grid/histogram/spread/width=2.5/origin=0
  procedure: histogram
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {width: "2.5", origin: "0", nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["0", "4/45", "2/45", "4/45", "2/45", "0"]}
  witness: brute-force
- id: grid/histogram/spread/width=2.5/origin=0.5
  procedure: histogram
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {width: "2.5", origin: "0.5", nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["0", "2/45", "4/45", "4/45", "2/45", "0"]}
  witness: brute-force
- id: grid/ecdf/ties
  procedure: ecdf
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["0", "0", "1", "1", "1", "1"]}
  witness: brute-force
- id: grid/fitted-normal/ties
  procedure: fitted_normal
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["1.9106080514406682972e-93", "0.014477209777579041181", "0.12409075256897127501", "0.0065894263651813548369", "5.2119521338632231826e-17", "2.0417664376976683788e-80"]}
  witness: closed-form
- id: grid/histogram/ties/width=2.5/origin=0
  procedure: histogram
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {width: "2.5", origin: "0", nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["0", "3/35", "2/35", "0", "0", "0"]}
  witness: brute-force
- id: grid/histogram/ties/width=2.5/origin=0.5
  procedure: histogram
  inputs: {x: ["1", "1", "1", "1", "-1", "-1", "2", "2", "2", "2", "2", "-2", "3", "3"]}
  options: {width: "2.5", origin: "0.5", nan_policy: raise}
  at: ["-30", "-2.5", "3", "5.25", "14", "30"]
  expect: {values: ["0", "0", "2/35", "2/35", "0", "0"]}
  witness: brute-force
- id: grid/kde/spread/gaussian/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.055610812509037914289", "0.053232113083842796731", "0.047261830953176838539", "0.031155200991823289277"]}
  witness: closed-form
- id: grid/kde/spread/gaussian/bandwidth=normal-reference
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: gaussian, bandwidth: normal-reference, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.056417715657694229880", "0.054180209918701758661", "0.047909071369040192489", "0.031147467196959224300"]}
  witness: closed-form
- id: grid/kde/spread/gaussian/bandwidth=silverman
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: gaussian, bandwidth: silverman, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.061463290195104870736", "0.057764923681078479498", "0.049900081780040466416", "0.032102633005226904447"]}
  witness: closed-form
- id: grid/kde/outside/gaussian/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: gaussian, bandwidth: "4", nan_policy: raise}
  at: ["-30", "30"]
  expect: {values: ["6.4671491157571125192e-13", "4.1763510862918790777e-6"]}
  trap: density
  witness: closed-form
- id: grid/kde/weighted/gaussian/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: gaussian, bandwidth: "4", weights: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.053861070163349049778", "0.053422800587072979793", "0.048556851725637262994", "0.033532388389546867801"]}
  trap: density
  witness: closed-form
- id: grid/kernel-smoother/pairs/gaussian/bandwidth=6.5
  procedure: kernel_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: gaussian, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["9.8706607703453014881", "10.585422672143773811", "10.807524966479700981", "11.212077676725029710"]}
  witness: closed-form
- id: grid/local-linear-smoother/pairs/gaussian/bandwidth=6.5
  procedure: local_linear_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: gaussian, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["4.2410877231984411251", "8.1210158972780254347", "9.1782690078265117444", "10.984307481149788308"]}
  witness: closed-form
- id: grid/kde/spread/uniform/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: uniform, bandwidth: "4", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["5/72", "1/18", "1/18", "1/36"]}
  witness: closed-form
- id: grid/kde/spread/uniform/bandwidth=normal-reference
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: uniform, bandwidth: normal-reference, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.073560673629496079959", "0.058848538903596863967", "0.058848538903596863967", "0.029424269451798431983"]}
  witness: closed-form
- id: grid/kde/spread/uniform/bandwidth=silverman
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: uniform, bandwidth: silverman, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.064181267563166109985", "0.064181267563166109985", "0.042787511708777406657", "0.042787511708777406657"]}
  witness: closed-form
- id: grid/kde/outside/uniform/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: uniform, bandwidth: "4", nan_policy: raise}
  at: ["-30", "30"]
  expect: {values: ["0", "0"]}
  trap: density
  witness: closed-form
- id: grid/kde/weighted/uniform/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: uniform, bandwidth: "4", weights: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["7/106", "11/212", "121/2120", "67/2120"]}
  trap: density
  witness: closed-form
- id: grid/kernel-smoother/pairs/uniform/bandwidth=6.5
  procedure: kernel_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: uniform, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["8.25", "10.4", "75/7", "100/9"]}
  witness: closed-form
- id: grid/local-linear-smoother/pairs/uniform/bandwidth=6.5
  procedure: local_linear_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: uniform, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["-7.1875", "1081/152", "2529/280", "158713/14624"]}
  witness: closed-form
- id: grid/kde/spread/triangle/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: triangle, bandwidth: "4", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["13/192", "1/18", "7/144", "11/288"]}
  witness: closed-form
- id: grid/kde/spread/triangle/bandwidth=normal-reference
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: triangle, bandwidth: normal-reference, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.067252438135771617790", "0.055360368247606963347", "0.047568279552658617774", "0.039368317166226000034"]}
  witness: closed-form
- id: grid/kde/spread/triangle/bandwidth=silverman
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: triangle, bandwidth: silverman, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.066574008536111446104", "0.050097068112052573073", "0.036144202145378194220", "0.044382672357407630736"]}
  witness: closed-form
- id: grid/kde/outside/triangle/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: triangle, bandwidth: "4", nan_policy: raise}
  at: ["-30", "30"]
  expect: {values: ["0", "0"]}
  trap: density
  witness: closed-form
- id: grid/kde/weighted/triangle/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: triangle, bandwidth: "4", weights: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["71/1060", "467/8480", "913/16960", "733/16960"]}
  trap: density
  witness: closed-form
- id: grid/kernel-smoother/pairs/triangle/bandwidth=6.5
  procedure: kernel_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: triangle, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["179/28", "9.2", "335/33", "494/43"]}
  witness: closed-form
- id: grid/local-linear-smoother/pairs/triangle/bandwidth=6.5
  procedure: local_linear_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: triangle, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["-7.1875", "21407/2952", "7472945/803384", "19069765/1682624"]}
  witness: closed-form
- id: grid/kde/spread/epanechnikov/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: epanechnikov, bandwidth: "4", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["827/12288", "179/3072", "161/3072", "215/6144"]}
  witness: closed-form
- id: grid/kde/spread/epanechnikov/bandwidth=normal-reference
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: epanechnikov, bandwidth: normal-reference, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.066524118510836442794", "0.058481190881908398466", "0.051516916667327045808", "0.036204869655535551892"]}
  witness: closed-form
- id: grid/kde/spread/epanechnikov/bandwidth=silverman
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: epanechnikov, bandwidth: silverman, nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["0.064447432036447539993", "0.054929833738637708221", "0.037413022350575958129", "0.039792421925028416071"]}
  witness: closed-form
- id: grid/kde/outside/epanechnikov/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: epanechnikov, bandwidth: "4", nan_policy: raise}
  at: ["-30", "30"]
  expect: {values: ["0", "0"]}
  trap: density
  witness: closed-form
- id: grid/kde/weighted/epanechnikov/bandwidth=4
  procedure: kde
  inputs: {x: ["3", "-1", "8", "5", "12", "6.5", "-2.5", "9", "14"]}
  options: {kernel: epanechnikov, bandwidth: "4", weights: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["17271/271360", "30723/542720", "62157/1085440", "8619/217088"]}
  trap: density
  witness: closed-form
- id: grid/kernel-smoother/pairs/epanechnikov/bandwidth=6.5
  procedure: kernel_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: epanechnikov, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["607/92", "8044/845", "33973/3325", "2656/233"]}
  witness: closed-form
- id: grid/local-linear-smoother/pairs/epanechnikov/bandwidth=6.5
  procedure: local_linear_smoother
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {kernel: epanechnikov, bandwidth: "6.5", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["-7.1875", "80117299/11012296", "50721401/5565784", "8796549571/782853344"]}
  witness: closed-form
- id: grid/least-squares-line/pairs
  procedure: least_squares_line
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["86749/14624", "122731/14624", "134725/14624", "158713/14624"]}
  witness: closed-form
- id: grid/smoothing-spline/pairs/penalty=0.125
  procedure: smoothing_spline
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {penalty: "0.125", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["-8887251464089/921339262624", "29730367808837/3685357050496", "10006730724577/921339262624", "21384516269869/1842678525248"]}
  witness: brute-force
- id: grid/smoothing-spline/pairs/penalty=2
  procedure: smoothing_spline
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {penalty: "2", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["-705019408273/316421723068", "79627740053/10726160104", "400394194278557/40501980552704", "968386604964149/81003961105408"]}
  witness: brute-force
- id: grid/smoothing-spline/pairs/penalty=1000
  procedure: smoothing_spline
  inputs: {x: ["12", "15", "9", "20", "17", "11", "14", "18", "16.5"], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {penalty: "1000", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["2046087062026387696963838615935/354087728719353257175333435344", "94736440541822571548540325709787/11330807319019304229610669931008", "26107616991547069913004712387189/2832701829754826057402667482752", "123366821640351690959269569472685/11330807319019304229610669931008"]}
  witness: brute-force
- id: grid/least-squares-line/repeated-x
  procedure: least_squares_line
  inputs: {x: ["1", "1", "2", "4", "4", "4", "7", "9"], y: ["2", "3", "5", "4", "6", "8", "3", "1"]}
  options: {nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["841/224", "643/224", "577/224", "445/224"]}
  witness: closed-form
- id: grid/smoothing-spline/repeated-x/penalty=0.125
  procedure: smoothing_spline
  inputs: {x: ["1", "1", "2", "4", "4", "4", "7", "9"], y: ["2", "3", "5", "4", "6", "8", "3", "1"]}
  options: {penalty: "0.125", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["19546957/3834160", "402631/1533664", "-9112591/7668320", "-31364083/7668320"]}
  witness: brute-force
- id: grid/smoothing-spline/repeated-x/penalty=2
  procedure: smoothing_spline
  inputs: {x: ["1", "1", "2", "4", "4", "4", "7", "9"], y: ["2", "3", "5", "4", "6", "8", "3", "1"]}
  options: {penalty: "2", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["9965651/1900160", "1457/11876", "-101237/59380", "-318281/59380"]}
  witness: brute-force
- id: grid/smoothing-spline/repeated-x/penalty=1000
  procedure: smoothing_spline
  inputs: {x: ["1", "1", "2", "4", "4", "4", "7", "9"], y: ["2", "3", "5", "4", "6", "8", "3", "1"]}
  options: {penalty: "1000", nan_policy: raise}
  at: ["5.25", "9.75", "11.25", "14.25"]
  expect: {values: ["247735051519891/65524063459456", "2888218116841/1023813491554", "2554593177415/1023813491554", "1887343298563/1023813491554"]}
  witness: brute-force
- id: grid/regression-tree/nine-rows
  procedure: regression_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {min_leaf_size: "1", complexity: "0"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"], leaves: "9"}
  witness: brute-force
- id: grid/regression-tree/nine-rows/max_depth=1
  procedure: regression_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["11.875", "11.875", "5", "11.875", "11.875", "11.875", "11.875", "11.875", "11.875"], leaves: "2"}
  witness: brute-force
- id: grid/regression-tree/nine-rows/min_leaf_size=3
  procedure: regression_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {min_leaf_size: "3", complexity: "0"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["8.875", "12.9", "8.875", "12.9", "12.9", "8.875", "8.875", "12.9", "12.9"], leaves: "2"}
  witness: brute-force
- id: grid/regression-tree/nine-rows/complexity=0.15
  procedure: regression_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["10", "16.5", "5", "13", "14.5", "11.5", "9", "12", "8.5"]}
  options: {min_leaf_size: "1", complexity: "0.15"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["9.5", "16.5", "5", "12.5", "14.5", "11.5", "9.5", "12.5", "8.5"], leaves: "7"}
  witness: brute-force
- id: grid/classification-tree/nine-rows
  procedure: classification_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["0", "1", "0", "2", "2", "1", "0", "2", "1"]}
  options: {min_leaf_size: "1", complexity: "0"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["0", "1", "0", "2", "2", "1", "0", "2", "1"], leaves: "5"}
  witness: brute-force
- id: grid/classification-tree/nine-rows/max_depth=1
  procedure: classification_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["0", "1", "0", "2", "2", "1", "0", "2", "1"]}
  options: {max_depth: "1", min_leaf_size: "1", complexity: "0"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["0", "0", "0", "2", "2", "0", "0", "2", "0"], leaves: "2"}
  witness: brute-force
- id: grid/classification-tree/nine-rows/min_leaf_size=3
  procedure: classification_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["0", "1", "0", "2", "2", "1", "0", "2", "1"]}
  options: {min_leaf_size: "3", complexity: "0"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["0", "1", "0", "2", "2", "0", "1", "2", "1"], leaves: "3"}
  witness: brute-force
- id: grid/classification-tree/nine-rows/complexity=0.15
  procedure: classification_tree
  inputs: {X: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]], y: ["0", "1", "0", "2", "2", "1", "0", "2", "1"]}
  options: {min_leaf_size: "1", complexity: "0.15"}
  at: [["12", "3"], ["15", "-1"], ["9", "8"], ["20", "5"], ["17", "12"], ["11", "6.5"], ["14", "-2.5"], ["18", "9"], ["16.5", "14"]]
  expect: {values: ["0", "1", "0", "2", "2", "0", "0", "2", "1"], leaves: "3"}
  witness: brute-force
