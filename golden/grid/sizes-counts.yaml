schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/fisher/size=4/even/exact
  procedure: fisher_test
  inputs: {table: [["0", "2"], ["2", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/6", pvalue: "1/3", n: "4", odds_ratio: "0", chi_square: "4", df: "1"}
  witness: brute-force
- id: grid/fisher/size=5/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["1", "2"], ["2", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0.3", pvalue: "0.6", n: "5", odds_ratio: "0", chi_square: "20/9", df: "1"}
  witness: brute-force
- id: grid/fisher/size=6/even/exact
  procedure: fisher_test
  inputs: {table: [["2", "0"], ["1", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.2", pvalue: "0.4", n: "6", chi_square: "3", df: "1"}
  witness: brute-force
- id: grid/fisher/size=6/lopsided/exact/greater
  procedure: fisher_test
  inputs: {table: [["2", "1"], ["0", "3"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.2", pvalue: "0.2", n: "6", chi_square: "3", df: "1"}
  witness: brute-force
- id: grid/fisher/size=7/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["3", "1"], ["0", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "4/35", pvalue: "8/35", n: "7", chi_square: "3.9375", df: "1"}
  witness: brute-force
- id: grid/fisher/size=6/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["0", "3"], ["3", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0.05", pvalue: "0.1", n: "6", odds_ratio: "0", chi_square: "6", df: "1"}
  witness: brute-force
- id: grid/fisher/size=9/even/exact
  procedure: fisher_test
  inputs: {table: [["2", "2"], ["5", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/6", pvalue: "1/6", n: "9", odds_ratio: "0", chi_square: "45/14", df: "1"}
  witness: brute-force
- id: grid/fisher/size=9/lopsided/exact/less
  procedure: fisher_test
  inputs: {table: [["1", "4"], ["4", "0"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "5/126", pvalue: "5/126", n: "9", odds_ratio: "0", chi_square: "5.76", df: "1"}
  witness: brute-force
- id: grid/fisher/size=10/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["0", "5"], ["3", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "1/12", pvalue: "1/6", n: "10", odds_ratio: "0", chi_square: "30/7", df: "1"}
  witness: brute-force
- id: grid/fisher/size=9/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["4", "1"], ["0", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "5/126", pvalue: "5/63", n: "9", chi_square: "5.76", df: "1"}
  witness: brute-force
- id: grid/fisher/size=10/far/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["5", "0"], ["0", "5"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/252", pvalue: "1/126", n: "10", chi_square: "10", df: "1"}
  witness: brute-force
- id: grid/fisher/size=13/even/exact
  procedure: fisher_test
  inputs: {table: [["4", "2"], ["1", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "35/429", pvalue: "4/39", n: "13", odds_ratio: "12", chi_square: "1573/420", df: "1"}
  witness: brute-force
- id: grid/fisher/size=13/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["5", "2"], ["0", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "7/429", pvalue: "3/143", n: "13", chi_square: "195/28", df: "1"}
  witness: brute-force
- id: grid/fisher/size=14/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["3", "3"], ["2", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "40/143", pvalue: "98/143", n: "14", odds_ratio: "3", chi_square: "14/15", df: "1"}
  witness: brute-force
- id: grid/fisher/size=13/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["2", "5"], ["6", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "7/429", pvalue: "14/429", n: "13", odds_ratio: "0", chi_square: "195/28", df: "1"}
  witness: brute-force
- id: grid/fisher/size=19/even/exact
  procedure: fisher_test
  inputs: {table: [["5", "5"], ["7", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "756/4199", pvalue: "113/323", n: "19", odds_ratio: "2/7", chi_square: "2375/1512", df: "1"}
  witness: counting
- id: grid/fisher/size=19/lopsided/exact/less
  procedure: fisher_test
  inputs: {table: [["6", "7"], ["6", "0"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "11/323", pvalue: "11/323", n: "19", odds_ratio: "0", chi_square: "133/26", df: "1"}
  witness: counting
- id: grid/fisher/size=20/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["4", "5"], ["8", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "693/4199", pvalue: "1721/4199", n: "20", odds_ratio: "0.3", chi_square: "490/297", df: "1"}
  witness: counting
- id: grid/fisher/size=19/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["6", "7"], ["0", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "143/2261", pvalue: "286/2261", n: "19", chi_square: "684/169", df: "1"}
  witness: counting
- id: grid/fisher/size=20/far/lopsided/exact/two_sided=distance
  procedure: fisher_test
  inputs: {table: [["3", "10"], ["7", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true}
  expect: {statistic: "1/646", pvalue: "1/323", n: "20", odds_ratio: "0", chi_square: "140/13", df: "1"}
  witness: counting
- id: grid/fisher/size=28/even/exact
  procedure: fisher_test
  inputs: {table: [["7", "9"], ["3", "9"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1760/9177", pvalue: "949/2185", n: "28", odds_ratio: "7/3", chi_square: "1.05", df: "1"}
  witness: counting
- id: grid/fisher/size=28/lopsided/exact/greater
  procedure: fisher_test
  inputs: {table: [["7", "12"], ["1", "8"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1292/8855", pvalue: "646/3795", n: "28", odds_ratio: "14/3", chi_square: "1694/855", df: "1"}
  witness: counting
- id: grid/fisher/size=29/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["6", "7"], ["5", "11"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "13728/63365", pvalue: "125602/190095", n: "29", odds_ratio: "66/35", chi_square: "27869/41184", df: "1"}
  witness: counting
- id: grid/fisher/size=28/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["10", "8"], ["9", "1"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "51/805", pvalue: "68/483", n: "28", odds_ratio: "5/36", chi_square: "26908/7695", df: "1"}
  witness: counting
- id: grid/fisher/size=41/even/exact
  procedure: fisher_test
  inputs: {table: [["12", "9"], ["14", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "734825/4091349", pvalue: "709708/1363783", n: "41", odds_ratio: "4/7", chi_square: "3321/4550", df: "1"}
  witness: counting
- id: grid/fisher/size=41/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["17", "11"], ["12", "1"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "56511/1598918", pvalue: "7800593/121517768", n: "41", odds_ratio: "17/132", chi_square: "542225/126672", df: "1"}
  witness: counting
- id: grid/fisher/size=42/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["11", "11"], ["14", "6"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "439280/4091349", pvalue: "430313/1363783", n: "42", odds_ratio: "3/7", chi_square: "3696/2125", df: "1"}
  witness: counting
- id: grid/fisher/size=41/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["11", "17"], ["1", "12"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "56511/1598918", pvalue: "250677/3197836", n: "41", odds_ratio: "132/17", chi_square: "542225/126672", df: "1"}
  witness: counting
- id: grid/fisher/size=42/far/even/exact
  procedure: fisher_test
  inputs: {table: [["18", "4"], ["2", "18"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "19855/7339880106", pvalue: "17443/6116566755", n: "42", odds_ratio: "40.5", chi_square: "131061/6050", df: "1"}
  witness: counting
- id: grid/fisher/size=61/even/exact
  procedure: fisher_test
  inputs: {table: [["12", "16"], ["10", "23"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "2010330036/15805487167", pvalue: "6687794323/15805487167", n: "61", odds_ratio: "1.725", chi_square: "102602/99099", df: "1"}
  witness: counting
- id: grid/fisher/size=61/lopsided/exact/greater
  procedure: fisher_test
  inputs: {table: [["11", "36"], ["0", "14"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "70514711/1692688878", pvalue: "70514711/1692688878", n: "61", chi_square: "4697/1175", df: "1"}
  witness: counting
- id: grid/fisher/size=62/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["14", "18"], ["10", "20"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "2308513680/15805487167", pvalue: "8887079692/15805487167", n: "62", odds_ratio: "14/9", chi_square: "3875/5472", df: "1"}
  witness: counting
- id: grid/fisher/size=61/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["36", "11"], ["14", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "70514711/1692688878", pvalue: "70514711/846344439", n: "61", odds_ratio: "0", chi_square: "4697/1175", df: "1"}
  witness: counting
- id: grid/fisher/size=91/even/exact
  procedure: fisher_test
  inputs: {table: [["25", "20"], ["32", "14"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "49078945503423/729345064647247", pvalue: "431671884923819/2188035193941741", n: "91", odds_ratio: "0.546875", chi_square: "382655/200583", df: "1"}
  witness: counting
- id: grid/fisher/size=91/lopsided/exact/less
  procedure: fisher_test
  inputs: {table: [["49", "19"], ["21", "2"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "68159068528760/1775713698282861", pvalue: "84848611198154/1775713698282861", n: "91", odds_ratio: "14/57", chi_square: "168259/46920", df: "1"}
  witness: counting
- id: grid/fisher/size=92/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["29", "18"], ["31", "14"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "150964025022800/1124922048862703", pvalue: "793669250271/1291529332793", n: "92", odds_ratio: "203/279", chi_square: "16606/31725", df: "1"}
  witness: counting
- id: grid/fisher/size=91/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["20", "47"], ["2", "22"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "22452399044768/986507610157145", pvalue: "97929732592496/1775713698282861", n: "91", odds_ratio: "220/47", chi_square: "2723539/610236", df: "1"}
  witness: counting
- id: grid/fisher/size=92/far/lopsided/exact/two_sided=distance
  procedure: fisher_test
  inputs: {table: [["40", "23"], ["27", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: distance, continuity: true}
  expect: {statistic: "1974610082795/1137701232541978", pvalue: "406339830925363/87207272737891618", n: "92", odds_ratio: "80/621", chi_square: "26926652/3060225", df: "1"}
  witness: counting
- id: grid/fisher/size=135/even/exact
  procedure: fisher_test
  inputs: {table: [["27", "40"], ["21", "47"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "210265158165550263104/2806072834932174678225", pvalue: "8760887448905621206547/30866801184253921460475", n: "135", odds_ratio: "423/280", chi_square: "2760615/2113984", df: "1"}
  witness: counting
- id: grid/fisher/size=135/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["26", "74"], ["4", "31"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "404900516973953700/10368071386276544639", pvalue: "30570040947290355929/311042141588296339170", n: "135", odds_ratio: "403/148", chi_square: "7803/2450", df: "1"}
  witness: counting
- id: grid/fisher/size=136/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["27", "41"], ["22", "46"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "2952686946678428389808/30866801184253921460475", pvalue: "4888753780754159328721/10288933728084640486825", n: "136", odds_ratio: "621/451", chi_square: "3400/4263", df: "1"}
  witness: counting
- id: grid/fisher/size=135/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["74", "26"], ["31", "4"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "404900516973953700/10368071386276544639", pvalue: "25591287276563656641/228097570498083982058", n: "135", odds_ratio: "148/403", chi_square: "7803/2450", df: "1"}
  witness: counting
- id: grid/fisher/size=200/even/exact
  procedure: fisher_test
  inputs: {table: [["62", "36"], ["70", "32"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "6405499560324328507599778276824/74158340589526026930606851647435", pvalue: "264640373775495347792599040448398/578435056598303010058733442849993", n: "200", odds_ratio: "248/315", chi_square: "897800/1401939", df: "1"}
  witness: counting
- id: grid/fisher/size=200/lopsided/exact/less
  procedure: fisher_test
  inputs: {table: [["121", "33"], ["40", "6"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "58777361391763401953395649099/727073324189431883347114794714", pvalue: "53341190308868619682122811760/363536662094715941673557397357", n: "200", odds_ratio: "0.55", chi_square: "534600/336973", df: "1"}
  witness: counting
- id: grid/fisher/size=201/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["64", "36"], ["69", "32"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "8570425315293470704033578082925/88990008707431232316728221976922", pvalue: "119318798219792225451641664289721/192811685532767670019577814283331", n: "201", odds_ratio: "512/621", chi_square: "2388081/5709025", df: "1"}
  witness: counting
- id: grid/fisher/size=200/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["36", "114"], ["7", "43"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "322649599510087799414511017125/5953564553548535780132404782531", pvalue: "14782771616284051262855867615930/77396339196130965141721262172903", n: "200", odds_ratio: "258/133", chi_square: "15000/6751", df: "1"}
  witness: counting
- id: grid/fisher/size=201/far/lopsided/exact/greater
  procedure: fisher_test
  inputs: {table: [["51", "89"], ["8", "53"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "5826472007301864412681332200089815/15959444039782531537446886592642117041", pvalue: "161241270904968495681288968763904513/335148324835433162286384618445484457861", n: "201", odds_ratio: "2703/712", chi_square: "796780281/71548120", df: "1"}
  witness: counting
- id: grid/fisher/size=2000/even/exact
  procedure: fisher_test
  inputs: {table: [["344", "656"], ["330", "670"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.030306339689162221888", pvalue: "0.53858762375460705971", n: "2000", odds_ratio: "2881/2706", chi_square: "98000/223431", df: "1"}
  witness: counting
- id: grid/fisher/size=2000/lopsided/exact/greater
  procedure: fisher_test
  inputs: {table: [["283", "1303"], ["65", "349"]]}
  options: {alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.035042691214101146714", pvalue: "0.17088064157293768674", n: "2000", odds_ratio: "98767/84695", chi_square: "6188162000/5898109581", df: "1"}
  witness: counting
- id: grid/fisher/size=2000/even/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["344", "656"], ["330", "670"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0.030306339689162221888", pvalue: "0.53858762375460705971", n: "2000", odds_ratio: "2881/2706", chi_square: "98000/223431", df: "1"}
  witness: counting
- id: grid/fisher/size=20000/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["13148", "2769"], ["3426", "657"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.0026279958939131754589", pvalue: "0.050492452703006757933", n: "20000", odds_ratio: "479902/527033", chi_square: "399839608980000/102506826530449", df: "1"}
  witness: counting
- id: grid/fisher/size=20000/lopsided/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["2769", "13148"], ["657", "3426"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0.0026279958939131754589", pvalue: "0.049937417971063796174", n: "20000", odds_ratio: "527033/479902", chi_square: "399839608980000/102506826530449", df: "1"}
  witness: counting
- id: grid/fisher/size=41/highest/exact
  procedure: fisher_test
  inputs: {table: [["13", "0"], ["0", "28"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/17620076360", pvalue: "1/17620076360", n: "41", chi_square: "41", df: "1"}
  trap: far-tail
  witness: counting
- id: grid/fisher/size=41/highest/exact/two_sided=double
  procedure: fisher_test
  inputs: {table: [["13", "0"], ["0", "28"]]}
  options: {alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "1/17620076360", pvalue: "1/8810038180", n: "41", chi_square: "41", df: "1"}
  trap: far-tail
  witness: counting
- id: grid/fisher/size=41/lowest/exact/less
  procedure: fisher_test
  inputs: {table: [["0", "13"], ["28", "0"]]}
  options: {alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/17620076360", pvalue: "1/17620076360", n: "41", odds_ratio: "0", chi_square: "41", df: "1"}
  trap: far-tail
  witness: counting
- id: grid/fisher/size=41/balanced/exact
  procedure: fisher_test
  inputs: {table: [["6", "6"], ["13", "13"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "9044/33263", pvalue: "1", n: "38", odds_ratio: "1", chi_square: "0", df: "1"}
  witness: counting
- id: grid/fisher/size=6/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["2", "0", "2"], ["1", "1", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0.2", pvalue: "0.6", n: "6", chi_square: "3", df: "2"}
  witness: brute-force
- id: grid/fisher/size=6/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["0", "0", "3"], ["0", "1", "0"], ["2", "0", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1/60", pvalue: "1/60", n: "6", chi_square: "12", df: "4"}
  witness: brute-force
- id: grid/fisher/size=9/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["3", "0", "1"], ["0", "1", "1"], ["0", "1", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "2/105", pvalue: "29/105", n: "9", chi_square: "6.1875", df: "4"}
  witness: brute-force
- id: grid/fisher/size=9/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["4", "0"], ["0", "1"], ["1", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "2/63", pvalue: "5/63", n: "9", chi_square: "5.9625", df: "2"}
  witness: brute-force
- id: grid/fisher/size=13/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["1", "0", "3"], ["0", "2", "0"], ["1", "1", "0"], ["3", "1", "1"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "16/9009", pvalue: "25/143", n: "13", chi_square: "10.3675", df: "6"}
  witness: counting
- id: grid/fisher/size=13/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["4", "0", "0", "4"], ["0", "0", "1", "0"], ["2", "1", "0", "1"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "5/429", pvalue: "227/1287", n: "13", chi_square: "15.6", df: "6"}
  witness: counting
- id: grid/fisher/size=19/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["3", "1", "1", "3"], ["1", "2", "0", "2"], ["1", "1", "2", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "200/46189", pvalue: "120667/138567", n: "19", chi_square: "196669/50400", df: "6"}
  witness: counting
- id: grid/fisher/size=19/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["5", "1", "5"], ["1", "1", "0"], ["0", "1", "5"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "18/4199", pvalue: "9617/117572", n: "19", chi_square: "1349/198", df: "4"}
  witness: counting
- id: grid/fisher/size=28/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["3", "3", "2", "6"], ["8", "2", "2", "2"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "154/22287", pvalue: "16195/66861", n: "28", chi_square: "246/55", df: "3"}
  witness: counting
- id: grid/fisher/size=28/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["6", "7"], ["3", "0"], ["2", "2"], ["8", "0"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "6/4025", pvalue: "7361/265650", n: "28", chi_square: "19124/2223", df: "3"}
  witness: counting
- id: grid/fisher/size=41/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["6", "4"], ["4", "6"], ["4", "5"], ["3", "9"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "2716560/336854401", pvalue: "118744939/271656775", n: "41", chi_square: "205451/73440", df: "3"}
  witness: counting
- id: grid/fisher/size=41/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["8", "4", "12"], ["0", "2", "4"], ["0", "0", "11"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1035/5455132", pvalue: "293116957/17620076360", n: "41", chi_square: "943/81", df: "4"}
  witness: counting
- id: grid/fisher/size=61/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["15", "6", "12"], ["16", "7", "5"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "9734229648/584803025179", pvalue: "22304358062689/77778802348807", n: "61", chi_square: "2742255/1055054", df: "2"}
  witness: counting
- id: grid/fisher/size=61/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["16", "21"], ["3", "2"], ["16", "3"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "113331350/110638410169", pvalue: "905933683/110638410169", n: "61", chi_square: "13802836/1599325", df: "2"}
  witness: counting
- id: grid/fisher/size=91/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["14", "19"], ["10", "18"], ["9", "21"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "18771056267354820000/808790434504077673969", pvalue: "454520222062204001869/808790434504077673969", n: "91", chi_square: "666211/631620", df: "2"}
  witness: counting
- id: grid/fisher/size=91/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["18", "8", "40"], ["2", "3", "20"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "13599739672750/1657086577832881", pvalue: "397220400238244068/2921443636719369203", n: "91", chi_square: "1115933/272250", df: "2"}
  witness: counting
- id: grid/fisher/size=135/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["33", "13", "22"], ["39", "13", "15"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "352093936305361047454720/31104702992960350105668261", pvalue: "66024899429865912650454433/155523514964801750528341305", n: "135", chi_square: "2450385/1348576", df: "2"}
  witness: counting
- id: grid/fisher/size=135/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["59", "25"], ["16", "3"], ["27", "5"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "779037689106254592/83508366982324803475", pvalue: "101698342088755989115823/477818174199466060523255", n: "135", chi_square: "492615/144704", df: "2"}
  witness: counting
- id: grid/fisher/size=200/larger/even/exact
  procedure: fisher_test
  inputs: {table: [["29", "42"], ["15", "42"], ["25", "47"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "9608577174294240702157494791805665846784/2267678631262241427889023304170563998210847", pvalue: "53388444000232017085687925091402412608247853/227074306184502824062941387620322692253275355", n: "200", chi_square: "324404800/109742499", df: "2"}
  witness: counting
- id: grid/fisher/size=200/larger/lopsided/exact
  procedure: fisher_test
  inputs: {table: [["34", "20", "97"], ["4", "7", "38"]]}
  options: {alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "9635040212199234055662916409625/4130750336235239429034591524543668", pvalue: "74456498920510576630002660336575/967727637424712671405927766205572", n: "200", chi_square: "6341800/1265229", df: "2"}
  witness: counting
- id: grid/fisher/size=4/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["0", "2"], ["2", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/6", pvalue: "0.31731050786291410283", n: "4", odds_ratio: "0", chi_square: "4", df: "1"}
  witness: closed-form
- id: grid/fisher/size=6/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["3", "0"], ["0", "3"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.05", pvalue: "0.10247043485974942769", n: "6", chi_square: "6", df: "1"}
  witness: closed-form
- id: grid/fisher/size=6/lopsided/asymptotic/greater
  procedure: fisher_test
  inputs: {table: [["3", "1"], ["0", "2"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.2", pvalue: "0.19323811538561633247", n: "6", chi_square: "3", df: "1"}
  witness: closed-form
- id: grid/fisher/size=9/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["1", "3"], ["4", "1"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "10/63", pvalue: "0.32956025996062076654", n: "9", odds_ratio: "1/12", chi_square: "2.7225", df: "1"}
  witness: closed-form
- id: grid/fisher/size=9/lopsided/asymptotic/less
  procedure: fisher_test
  inputs: {table: [["2", "4"], ["3", "0"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "5/42", pvalue: "0.11783995671451878149", n: "9", odds_ratio: "0", chi_square: "3.6", df: "1"}
  witness: closed-form
- id: grid/fisher/size=10/far/lopsided/asymptotic/no-continuity
  procedure: fisher_test
  inputs: {table: [["5", "0"], ["0", "5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "1/252", pvalue: "0.0015654022580025496775", n: "10", chi_square: "10", df: "1"}
  witness: closed-form
- id: grid/fisher/size=13/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["4", "2"], ["1", "6"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "35/429", pvalue: "0.17273132149675783245", n: "13", odds_ratio: "12", chi_square: "1573/420", df: "1"}
  witness: closed-form
- id: grid/fisher/size=13/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["6", "2"], ["0", "5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "7/429", pvalue: "0.038714235668224529769", n: "13", chi_square: "195/28", df: "1"}
  witness: closed-form
- id: grid/fisher/size=19/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["4", "6"], ["7", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "420/4199", pvalue: "0.23014036204786886484", n: "19", odds_ratio: "4/21", chi_square: "5491/1980", df: "1"}
  witness: closed-form
- id: grid/fisher/size=19/lopsided/asymptotic/less
  procedure: fisher_test
  inputs: {table: [["7", "6"], ["6", "0"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "143/2261", pvalue: "0.069315548877130919592", n: "19", odds_ratio: "0", chi_square: "684/169", df: "1"}
  witness: closed-form
- id: grid/fisher/size=20/far/lopsided/asymptotic/no-continuity/less
  procedure: fisher_test
  inputs: {table: [["5", "7"], ["8", "0"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "33/3230", pvalue: "0.0036870891083035419038", n: "20", odds_ratio: "0", chi_square: "280/39", df: "1"}
  witness: closed-form
- id: grid/fisher/size=28/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["7", "6"], ["3", "12"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "26/437", pvalue: "0.14191811777548771682", n: "28", odds_ratio: "14/3", chi_square: "3388/975", df: "1"}
  witness: closed-form
- id: grid/fisher/size=28/lopsided/asymptotic/greater
  procedure: fisher_test
  inputs: {table: [["8", "11"], ["0", "9"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "646/26565", pvalue: "0.031766085771376363233", n: "28", chi_square: "504/95", df: "1"}
  witness: closed-form
- id: grid/fisher/size=41/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["11", "9"], ["15", "6"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "587860/4091349", pvalue: "0.44289106991961858373", n: "41", odds_ratio: "22/45", chi_square: "21689/18200", df: "1"}
  witness: closed-form
- id: grid/fisher/size=41/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["17", "10"], ["13", "1"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "239085/6395672", pvalue: "0.093544196942071959286", n: "41", odds_ratio: "17/130", chi_square: "523529/124740", df: "1"}
  witness: closed-form
- id: grid/fisher/size=42/far/even/asymptotic/no-continuity
  procedure: fisher_test
  inputs: {table: [["18", "4"], ["2", "18"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "19855/7339880106", pvalue: "3.2500411616049912147e-6", n: "42", odds_ratio: "40.5", chi_square: "131061/6050", df: "1"}
  witness: closed-form
- id: grid/fisher/size=61/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["15", "18"], ["7", "21"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "6137116128/110638410169", pvalue: "0.16443193683211339940", n: "61", odds_ratio: "2.5", chi_square: "34587/12584", df: "1"}
  witness: closed-form
- id: grid/fisher/size=61/lopsided/asymptotic/greater
  procedure: fisher_test
  inputs: {table: [["12", "35"], ["1", "13"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1833382486/16456697425", pvalue: "0.13499552631252202201", n: "61", odds_ratio: "156/35", chi_square: "893101/410592", df: "1"}
  witness: closed-form
- id: grid/fisher/size=91/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["29", "18"], ["31", "13"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "173608628776220/1446328348537761", pvalue: "0.50985402658412572783", n: "91", odds_ratio: "377/558", chi_square: "2981251/3846480", df: "1"}
  witness: closed-form
- id: grid/fisher/size=91/lopsided/asymptotic/less
  procedure: fisher_test
  inputs: {table: [["53", "17"], ["19", "2"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "3292761781008/36125630794487", pvalue: "0.12431692399389998850", n: "91", odds_ratio: "106/323", chi_square: "87451/41040", df: "1"}
  witness: closed-form
- id: grid/fisher/size=92/far/lopsided/asymptotic/no-continuity
  procedure: fisher_test
  inputs: {table: [["39", "24"], ["27", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "9873050413975/8795305682343753", pvalue: "0.0020168421457286171803", n: "92", odds_ratio: "13/108", chi_square: "830300/87087", df: "1"}
  witness: closed-form
- id: grid/fisher/size=135/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["26", "41"], ["21", "47"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "84618905115404374176/935357611644058226075", pvalue: "0.43211098933608944758", n: "135", odds_ratio: "1222/861", chi_square: "17593335/18843616", df: "1"}
  witness: closed-form
- id: grid/fisher/size=135/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["27", "72"], ["5", "31"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4654170767807274784/91070897311888567775", pvalue: "0.16507002095189134569", n: "135", odds_ratio: "2.325", chi_square: "379215/145024", df: "1"}
  witness: closed-form
- id: grid/fisher/size=200/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["61", "39"], ["69", "31"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1483211152728764998794671997504000/25258330804792564772564693671116361", pvalue: "0.29938690580360128733", n: "200", odds_ratio: "1891/2691", chi_square: "128/91", df: "1"}
  witness: closed-form
- id: grid/fisher/size=200/lopsided/asymptotic/less
  procedure: fisher_test
  inputs: {table: [["116", "36"], ["42", "6"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "3172179742109888700861793474/75361576627196655444713984589", pvalue: "0.072802437654362881002", n: "200", odds_ratio: "29/63", chi_square: "28900/10507", df: "1"}
  witness: closed-form
- id: grid/fisher/size=201/far/lopsided/asymptotic/no-continuity/greater
  procedure: fisher_test
  inputs: {table: [["53", "89"], ["7", "52"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "26935493541952881383215339023366030/207472772517172909986809525704347521533", pvalue: "0.00016408952736429273872", n: "201", odds_ratio: "2756/623", chi_square: "101609721/7875320", df: "1"}
  witness: closed-form
- id: grid/fisher/size=2000/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["341", "659"], ["330", "670"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.032982625426433225128", pvalue: "0.63580107820757473036", n: "2000", odds_ratio: "2077/1977", chi_square: "22000/81069", df: "1"}
  witness: closed-form
- id: grid/fisher/size=2000/lopsided/asymptotic/greater
  procedure: fisher_test
  inputs: {table: [["285", "1301"], ["66", "348"]]}
  options: {alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.037002466184935996272", pvalue: "0.18584762754312069802", n: "2000", odds_ratio: "16530/14311", chi_square: "9847922000/10556714961", df: "1"}
  witness: closed-form
- id: grid/fisher/size=20000/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["13145", "2769"], ["3428", "658"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.0027007537893814950606", pvalue: "0.052642394819399578748", n: "20000", odds_ratio: "4324705/4746066", chi_square: "3550901846420000/923279003922321", df: "1"}
  witness: closed-form
- id: grid/fisher/size=41/highest/asymptotic
  procedure: fisher_test
  inputs: {table: [["13", "0"], ["0", "28"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/17620076360", pvalue: "1.5173614194274178231e-9", n: "41", chi_square: "41", df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/fisher/size=41/lowest/asymptotic/less
  procedure: fisher_test
  inputs: {table: [["0", "13"], ["28", "0"]]}
  options: {alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/17620076360", pvalue: "7.5868070971370891157e-10", n: "41", odds_ratio: "0", chi_square: "41", df: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/fisher/size=41/balanced/asymptotic
  procedure: fisher_test
  inputs: {table: [["6", "6"], ["13", "13"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "9044/33263", pvalue: "1.0000000000000000000", n: "38", odds_ratio: "1", chi_square: "0", df: "1"}
  witness: closed-form
- id: grid/fisher/size=6/larger/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["1", "1", "2"], ["1", "1", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4/15", pvalue: "0.47236655274101470714", n: "6", chi_square: "1.5", df: "2"}
  witness: closed-form
- id: grid/fisher/size=6/larger/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["1", "0", "2"], ["0", "1", "0"], ["2", "0", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0.05", pvalue: "0.069993219930351803502", n: "6", chi_square: "26/3", df: "4"}
  witness: closed-form
- id: grid/fisher/size=9/larger/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "0", "2"], ["0", "1", "1"], ["0", "0", "3"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/21", pvalue: "0.14970426761353890181", n: "9", chi_square: "6.75", df: "4"}
  witness: closed-form
- id: grid/fisher/size=9/larger/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["4", "0"], ["0", "2"], ["1", "0"], ["0", "2"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1/126", pvalue: "0.029290886534888232107", n: "9", chi_square: "9", df: "3"}
  witness: closed-form
- id: grid/fisher/size=13/larger/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "3"], ["3", "0"], ["1", "1"], ["3", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4/143", pvalue: "0.17037885106971094361", n: "13", chi_square: "1807/360", df: "3"}
  witness: closed-form
- id: grid/fisher/size=13/larger/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "0", "6"], ["4", "1", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "5/429", pvalue: "0.025139038224513383744", n: "13", chi_square: "221/30", df: "2"}
  witness: closed-form
- id: grid/fisher/size=19/larger/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["2", "0", "1"], ["0", "2", "0"], ["1", "0", "2"], ["2", "0", "1"], ["0", "1", "1"], ["1", "0", "2"], ["1", "1", "1"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "9/230945", pvalue: "0.28156258418038229773", n: "19", chi_square: "4807/336", df: "12"}
  witness: closed-form
- id: grid/fisher/size=19/larger/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["4", "1", "5"], ["0", "2", "2"], ["0", "0", "5"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "18/4199", pvalue: "0.060477628497709783451", n: "19", chi_square: "9.025", df: "4"}
  witness: closed-form
- id: grid/fisher/size=28/larger/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["4", "3", "3"], ["4", "5", "0"], ["5", "4", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "378/96577", pvalue: "0.17200192657099416359", n: "28", chi_square: "22421/3510", df: "4"}
  witness: closed-form
- id: grid/fisher/size=28/larger/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["7", "0", "2", "7"], ["2", "0", "2", "0"], ["6", "2", "0", "0"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "8/111435", pvalue: "0.013843704547753881807", n: "28", chi_square: "959/60", df: "6"}
  witness: closed-form
- id: grid/fisher/size=41/larger/even/asymptotic
  procedure: fisher_test
  inputs: {table: [["3", "4", "2", "6"], ["2", "2", "4", "2"], ["5", "1", "2", "8"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "388962000/3272488681961", pvalue: "0.34598119041781982612", n: "41", chi_square: "943/140", df: "6"}
  witness: closed-form
- id: grid/fisher/size=41/larger/lopsided/asymptotic
  procedure: fisher_test
  inputs: {table: [["9", "2", "3", "1", "3", "9"], ["0", "2", "0", "1", "2", "9"]]}
  options: {alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4290/25911877", pvalue: "0.10982631953903191892", n: "41", chi_square: "943/105", df: "5"}
  witness: closed-form
- id: grid/independence/size=4/even/exact
  procedure: independence_test
  inputs: {table: [["0", "3"], ["1", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "4", pvalue: "0.25", n: "4", df: "1", least_expected: "0.25", corrected_statistic: "4/9", effect_size: "1"}
  witness: brute-force
- id: grid/independence/size=6/even/exact
  procedure: independence_test
  inputs: {table: [["3", "1"], ["0", "2"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "3", pvalue: "0.4", n: "6", df: "1", least_expected: "1", corrected_statistic: "0.75", effect_size: "0.70710678118654752440"}
  witness: brute-force
- id: grid/independence/size=6/lopsided/exact
  procedure: independence_test
  inputs: {table: [["3", "0"], ["0", "3"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "6", pvalue: "0.1", n: "6", df: "1", least_expected: "1.5", corrected_statistic: "8/3", effect_size: "1"}
  witness: brute-force
- id: grid/independence/size=9/even/exact
  procedure: independence_test
  inputs: {table: [["1", "4"], ["3", "1"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "2.7225", pvalue: "13/63", n: "9", df: "1", least_expected: "16/9", corrected_statistic: "0.950625", effect_size: "0.55"}
  witness: brute-force
- id: grid/independence/size=9/lopsided/exact
  procedure: independence_test
  inputs: {table: [["0", "4"], ["5", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "9", pvalue: "1/126", n: "9", df: "1", least_expected: "16/9", corrected_statistic: "8649/1600", effect_size: "1"}
  witness: brute-force
- id: grid/independence/size=10/far/lopsided/exact
  procedure: independence_test
  inputs: {table: [["5", "0"], ["0", "5"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "10", pvalue: "1/126", n: "10", df: "1", least_expected: "2.5", corrected_statistic: "6.4", effect_size: "1"}
  witness: brute-force
- id: grid/independence/size=13/even/exact
  procedure: independence_test
  inputs: {table: [["4", "3"], ["1", "5"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "3757/1680", pvalue: "38/143", n: "13", df: "1", least_expected: "30/13", corrected_statistic: "0.853125", effect_size: "0.41475753100312660123"}
  witness: brute-force
- id: grid/independence/size=13/lopsided/exact
  procedure: independence_test
  inputs: {table: [["5", "2"], ["0", "6"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "195/28", pvalue: "3/143", n: "13", df: "1", least_expected: "30/13", corrected_statistic: "28717/6720", effect_size: "0.73192505471139988452"}
  witness: brute-force
- id: grid/independence/size=19/even/exact
  procedure: independence_test
  inputs: {table: [["4", "6"], ["7", "2"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "5491/1980", pvalue: "713/4199", n: "19", df: "1", least_expected: "72/19", corrected_statistic: "45619/31680", effect_size: "0.38204658872917051554"}
  witness: counting
- id: grid/independence/size=19/lopsided/exact
  procedure: independence_test
  inputs: {table: [["5", "7"], ["6", "1"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "26011/7392", pvalue: "1237/8398", n: "19", df: "1", least_expected: "56/19", corrected_statistic: "5225/2688", effect_size: "0.43034894730929277622"}
  witness: counting
- id: grid/independence/size=20/far/lopsided/exact
  procedure: independence_test
  inputs: {table: [["3", "8"], ["9", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "120/11", pvalue: "29/20995", n: "20", df: "1", least_expected: "3.6", corrected_statistic: "4805/594", effect_size: "0.73854894587599639641"}
  witness: counting
- id: grid/independence/size=28/even/exact
  procedure: independence_test
  inputs: {table: [["7", "8"], ["3", "10"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "14812/8775", pvalue: "1667/6555", n: "28", df: "1", least_expected: "65/14", corrected_statistic: "7168/8775", effect_size: "0.24552983583446693801"}
  witness: counting
- id: grid/independence/size=28/lopsided/exact
  procedure: independence_test
  inputs: {table: [["8", "10"], ["1", "9"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "26908/7695", pvalue: "11279/115115", n: "28", df: "1", least_expected: "45/14", corrected_statistic: "1792/855", effect_size: "0.35339254349599752177"}
  witness: counting
- id: grid/independence/size=41/even/exact
  procedure: independence_test
  inputs: {table: [["10", "9"], ["16", "6"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "24108/13585", pvalue: "865225/4091349", n: "41", df: "1", least_expected: "285/41", corrected_statistic: "661289/652080", effect_size: "0.20804574678833731746"}
  witness: counting
- id: grid/independence/size=41/lopsided/exact
  procedure: independence_test
  inputs: {table: [["19", "10"], ["11", "1"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "339521/114840", pvalue: "15592223/121517768", n: "41", df: "1", least_expected: "132/41", corrected_statistic: "90569/51040", effect_size: "0.26853122955617709947"}
  witness: counting
- id: grid/independence/size=42/far/even/exact
  procedure: independence_test
  inputs: {table: [["17", "5"], ["2", "18"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "459984/24035", pvalue: "6451/531875370", n: "42", df: "1", least_expected: "190/21", corrected_statistic: "28875/1748", effect_size: "0.67503245574531346011"}
  witness: counting
- id: grid/independence/size=61/even/exact
  procedure: independence_test
  inputs: {table: [["15", "17"], ["8", "21"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "1954501/811072", pvalue: "71622827/385499687", n: "61", df: "1", least_expected: "667/61", corrected_statistic: "5380749/3244288", effect_size: "0.19875740895527327677"}
  witness: counting
- id: grid/independence/size=61/lopsided/exact
  procedure: independence_test
  inputs: {table: [["14", "29"], ["2", "16"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "420229/139320", pvalue: "3419810071/29898638515", n: "61", df: "1", least_expected: "288/61", corrected_statistic: "4479901/2229120", effect_size: "0.22236752355635669672"}
  witness: counting
- id: grid/independence/size=91/even/exact
  procedure: independence_test
  inputs: {table: [["26", "18"], ["32", "15"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "262353/329846", pvalue: "167340344178598577/426666862818639495", n: "91", df: "1", least_expected: "1452/91", corrected_statistic: "7185451/15832608", effect_size: "0.093490333775929758318"}
  witness: counting
- id: grid/independence/size=91/lopsided/exact
  procedure: independence_test
  inputs: {table: [["47", "21"], ["20", "3"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "2361177/838304", pvalue: "12538665485587993/115421390388385965", n: "91", df: "1", least_expected: "552/91", corrected_statistic: "19846099/10059648", effect_size: "0.17593117640042364400"}
  witness: counting
- id: grid/independence/size=92/far/lopsided/exact
  procedure: independence_test
  inputs: {table: [["47", "19"], ["26", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "22724/2409", pvalue: "56455921525/18386385325329", n: "92", df: "1", least_expected: "247/46", corrected_statistic: "4616192/595023", effect_size: "0.32020645063040455596"}
  witness: counting
- id: grid/independence/size=135/even/exact
  procedure: independence_test
  inputs: {table: [["24", "43"], ["21", "47"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "3375/9112", pvalue: "2713861394741475761/4624239877790849657", n: "135", df: "1", least_expected: "67/3", corrected_statistic: "6615/36448", effect_size: "0.052379717136882017813"}
  witness: counting
- id: grid/independence/size=135/lopsided/exact
  procedure: independence_test
  inputs: {table: [["27", "75"], ["3", "30"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "22815/5236", pvalue: "7311453658415527853387/140280005856321648965670", n: "135", df: "1", least_expected: "22/3", corrected_statistic: "71415/20944", effect_size: "0.17965674766740417471"}
  witness: counting
- id: grid/independence/size=200/even/exact
  procedure: independence_test
  inputs: {table: [["63", "37"], ["68", "32"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "5000/9039", pvalue: "106433434652663434271197387940646/192811685532767670019577814283331", n: "200", df: "1", least_expected: "34.5", corrected_statistic: "3200/9039", effect_size: "0.052590804102818141572"}
  witness: counting
- id: grid/independence/size=200/lopsided/exact
  procedure: independence_test
  inputs: {table: [["115", "37"], ["44", "4"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "2131600/371583", pvalue: "263098152983925158036527360761331/11642261603583278032095675650357925", n: "200", df: "1", least_expected: "9.84", corrected_statistic: "198025/41287", effect_size: "0.16935964691937615334"}
  witness: counting
- id: grid/independence/size=201/far/lopsided/exact
  procedure: independence_test
  inputs: {table: [["48", "93"], ["5", "55"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "21130125/1474672", pvalue: "30453599847317379414890233224220222/159907602387498945204711252075776976483", n: "201", df: "1", least_expected: "1060/67", corrected_statistic: "384450489/29493440", effect_size: "0.26699632721235511145"}
  witness: counting
- id: grid/independence/size=2000/even/exact
  procedure: independence_test
  inputs: {table: [["342", "658"], ["330", "670"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "375/1162", pvalue: "0.60256175872509696224", n: "2000", df: "1", least_expected: "336", corrected_statistic: "15125/55776", effect_size: "0.012702744766889424553"}
  witness: counting
- id: grid/independence/size=2000/lopsided/exact
  procedure: independence_test
  inputs: {table: [["295", "1282"], ["62", "361"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "1459188242000/391271162121", pvalue: "0.053807502586517803041", n: "2000", df: "1", least_expected: "75.5055", corrected_statistic: "71218118000/20593219059", effect_size: "0.043181899547614196776"}
  witness: counting
- id: grid/independence/size=41/highest/exact
  procedure: independence_test
  inputs: {table: [["13", "0"], ["0", "28"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "41", pvalue: "1/17620076360", n: "41", df: "1", least_expected: "169/41", corrected_statistic: "19350729/529984", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/independence/size=41/lowest/exact
  procedure: independence_test
  inputs: {table: [["0", "13"], ["28", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "41", pvalue: "1/17620076360", n: "41", df: "1", least_expected: "169/41", corrected_statistic: "19350729/529984", effect_size: "1"}
  trap: far-tail
  witness: counting
- id: grid/independence/size=41/balanced/exact
  procedure: independence_test
  inputs: {table: [["6", "6"], ["13", "13"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "0", pvalue: "1", n: "38", df: "1", least_expected: "6", corrected_statistic: "0", effect_size: "0"}
  witness: counting
- id: grid/independence/size=6/larger/even/exact
  procedure: independence_test
  inputs: {table: [["1", "0", "3"], ["1", "1", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "3.75", pvalue: "0.2", n: "6", df: "2", least_expected: "1/3", effect_size: "0.79056941504209483300"}
  witness: brute-force
- id: grid/independence/size=6/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["1", "0", "2"], ["0", "1", "0"], ["2", "0", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "26/3", pvalue: "1/15", n: "6", df: "4", least_expected: "1/6", effect_size: "0.84983658559879747167"}
  witness: brute-force
- id: grid/independence/size=9/larger/even/exact
  procedure: independence_test
  inputs: {table: [["2", "1", "1"], ["0", "1", "0"], ["1", "0", "3"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "6", pvalue: "29/105", n: "9", df: "4", least_expected: "2/9", effect_size: "0.57735026918962576451"}
  witness: brute-force
- id: grid/independence/size=9/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["4", "0"], ["0", "1"], ["1", "3"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "5.9625", pvalue: "5/63", n: "9", df: "2", least_expected: "4/9", effect_size: "0.81394102980498531937"}
  witness: brute-force
- id: grid/independence/size=13/larger/even/exact
  procedure: independence_test
  inputs: {table: [["1", "0", "2"], ["1", "1", "0"], ["2", "1", "1"], ["2", "0", "2"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "1703/360", pvalue: "729/1001", n: "13", df: "6", least_expected: "4/13", effect_size: "0.42654946306899091494"}
  witness: counting
- id: grid/independence/size=13/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["1", "0", "0", "5"], ["0", "0", "1", "1"], ["4", "1", "0", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "3367/225", pvalue: "4/429", n: "13", df: "6", least_expected: "2/13", effect_size: "0.75865377844940280476"}
  witness: counting
- id: grid/independence/size=19/larger/even/exact
  procedure: independence_test
  inputs: {table: [["4", "2", "0", "2"], ["1", "2", "0", "1"], ["2", "0", "2", "3"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "1501/196", pvalue: "354260/1247103", n: "19", df: "6", least_expected: "8/19", effect_size: "0.44892161035630481128"}
  witness: counting
- id: grid/independence/size=19/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["5", "2", "5"], ["0", "2", "2"], ["0", "0", "3"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "817/120", pvalue: "8439/58786", n: "19", df: "4", least_expected: "12/19", effect_size: "0.42328083664000980457"}
  witness: counting
- id: grid/independence/size=28/larger/even/exact
  procedure: independence_test
  inputs: {table: [["5", "3", "2", "5"], ["6", "3", "3", "1"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "91028/32175", pvalue: "79559/156009", n: "28", df: "3", least_expected: "65/28", effect_size: "0.31786975483864620299"}
  witness: counting
- id: grid/independence/size=28/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["9", "6"], ["4", "0"], ["3", "1"], ["5", "0"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "4.8", pvalue: "255917/1184040", n: "28", df: "3", least_expected: "1", effect_size: "0.41403933560541253068"}
  witness: counting
- id: grid/independence/size=41/larger/even/exact
  procedure: independence_test
  inputs: {table: [["5", "6"], ["3", "7"], ["3", "6"], ["2", "9"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "10947/5720", pvalue: "272088059/440501909", n: "41", df: "3", least_expected: "117/41", effect_size: "0.21605166437294964362"}
  witness: counting
- id: grid/independence/size=41/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["9", "3", "13"], ["0", "2", "2"], ["1", "1", "10"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "99917/11250", pvalue: "483774628991/9380047650246", n: "41", df: "4", least_expected: "24/41", effect_size: "0.32910653459193287661"}
  witness: counting
- id: grid/independence/size=61/larger/even/exact
  procedure: independence_test
  inputs: {table: [["14", "6", "10"], ["17", "7", "7"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "935008/1061905", pvalue: "23164510905689/32748969410024", n: "61", df: "2", least_expected: "390/61", effect_size: "0.12014339859294279893"}
  witness: counting
- id: grid/independence/size=61/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["24", "13"], ["7", "1"], ["14", "2"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "273829/71040", pvalue: "1786445292077/11929556767485", n: "61", df: "2", least_expected: "128/61", effect_size: "0.25137571929733438806"}
  witness: counting
- id: grid/independence/size=91/larger/even/exact
  procedure: independence_test
  inputs: {table: [["14", "19"], ["9", "19"], ["9", "21"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "1527617/1246080", pvalue: "7922406391035199991/13708312449221655491", n: "91", df: "2", least_expected: "128/13", effect_size: "0.11606828901311701594"}
  witness: counting
- id: grid/independence/size=91/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["17", "8", "41"], ["2", "3", "20"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "7579754/2103585", pvalue: "1518659630208811294/8764330910158107609", n: "91", df: "2", least_expected: "275/91", effect_size: "0.19898797232846100122"}
  witness: counting
- id: grid/independence/size=135/larger/even/exact
  procedure: independence_test
  inputs: {table: [["34", "14", "19"], ["36", "17", "15"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "27250695/33614168", pvalue: "1655640942712315855414195825/2476122871591116355381530959", n: "135", df: "2", least_expected: "2077/135", effect_size: "0.077492687732470702170"}
  witness: counting
- id: grid/independence/size=135/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["53", "28"], ["13", "5"], ["32", "4"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "49995/7252", pvalue: "9083990030352752065828607333/286566024855068763067964432875", n: "135", df: "2", least_expected: "74/15", effect_size: "0.22597869920623917848"}
  witness: counting
- id: grid/independence/size=200/larger/even/exact
  procedure: independence_test
  inputs: {table: [["26", "39"], ["20", "44"], ["23", "48"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "839800/641769", pvalue: "1234001495331266322017245355894845723228171243/2369724169669042292144029352858239378130335115", n: "200", df: "2", least_expected: "22.08", effect_size: "0.080887901730463860276"}
  witness: counting
- id: grid/independence/size=200/larger/lopsided/exact
  procedure: independence_test
  inputs: {table: [["35", "19", "97"], ["5", "6", "38"]]}
  options: {method: exact, continuity: true}
  expect: {statistic: "816800/199773", pvalue: "1754060753570200870101252488505865789/12807391417497359849721751021847642634", n: "200", df: "2", least_expected: "6.125", effect_size: "0.14297972945646956405"}
  witness: counting
- id: grid/independence/size=4/even/asymptotic
  procedure: independence_test
  inputs: {table: [["0", "2"], ["2", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "4", pvalue: "0.31731050786291410283", n: "4", df: "1", least_expected: "1", corrected_statistic: "1", effect_size: "1"}
  witness: closed-form
- id: grid/independence/size=5/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["1", "2"], ["2", "0"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "20/9", pvalue: "0.13603712811414361581", n: "5", df: "1", least_expected: "0.8", effect_size: "2/3"}
  witness: closed-form
- id: grid/independence/size=6/even/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "0"], ["1", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "3", pvalue: "0.38647623077123266493", n: "6", df: "1", least_expected: "1", corrected_statistic: "0.75", effect_size: "0.70710678118654752440"}
  witness: closed-form
- id: grid/independence/size=6/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "0"], ["0", "3"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "6", pvalue: "0.10247043485974942769", n: "6", df: "1", least_expected: "1.5", corrected_statistic: "8/3", effect_size: "1"}
  witness: closed-form
- id: grid/independence/size=7/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["3", "2"], ["0", "2"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "2.1", pvalue: "0.14729913862267605919", n: "7", df: "1", least_expected: "6/7", effect_size: "0.54772255750516611346"}
  witness: closed-form
- id: grid/independence/size=6/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["1", "2"], ["3", "0"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "3", pvalue: "0.083264516663550401855", n: "6", df: "1", least_expected: "1", effect_size: "0.70710678118654752440"}
  witness: closed-form
- id: grid/independence/size=9/even/asymptotic
  procedure: independence_test
  inputs: {table: [["1", "4"], ["3", "1"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "2.7225", pvalue: "0.32956025996062076654", n: "9", df: "1", least_expected: "16/9", corrected_statistic: "0.950625", effect_size: "0.55"}
  witness: closed-form
- id: grid/independence/size=9/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["0", "5"], ["4", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "9", pvalue: "0.020071960200548135038", n: "9", df: "1", least_expected: "16/9", corrected_statistic: "8649/1600", effect_size: "1"}
  witness: closed-form
- id: grid/independence/size=10/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["2", "2"], ["4", "2"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "5/18", pvalue: "0.59816145268352813082", n: "10", df: "1", least_expected: "1.6", effect_size: "1/6"}
  witness: closed-form
- id: grid/independence/size=9/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["4", "2"], ["0", "3"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "3.6", pvalue: "0.057779571123597243683", n: "9", df: "1", least_expected: "4/3", effect_size: "0.63245553203367586640"}
  witness: closed-form
- id: grid/independence/size=10/far/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["5", "0"], ["0", "5"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "10", pvalue: "0.011412036386001654820", n: "10", df: "1", least_expected: "2.5", corrected_statistic: "6.4", effect_size: "1"}
  witness: closed-form
- id: grid/independence/size=13/even/asymptotic
  procedure: independence_test
  inputs: {table: [["4", "4"], ["1", "4"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "1.17", pvalue: "0.62006142054050473078", n: "13", df: "1", least_expected: "25/13", corrected_statistic: "1573/6400", effect_size: "0.3"}
  witness: closed-form
- id: grid/independence/size=13/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["5", "2"], ["0", "6"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "195/28", pvalue: "0.038714235668224529769", n: "13", df: "1", least_expected: "30/13", corrected_statistic: "28717/6720", effect_size: "0.73192505471139988452"}
  witness: closed-form
- id: grid/independence/size=14/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["3", "4"], ["1", "6"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "1.4", pvalue: "0.23672357063785736039", n: "14", df: "1", least_expected: "2", effect_size: "0.31622776601683793320"}
  witness: closed-form
- id: grid/independence/size=13/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["5", "3"], ["5", "0"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "2.4375", pvalue: "0.11846489387154533679", n: "13", df: "1", least_expected: "15/13", effect_size: "0.43301270189221932338"}
  witness: closed-form
- id: grid/independence/size=19/even/asymptotic
  procedure: independence_test
  inputs: {table: [["4", "5"], ["8", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "2432/945", pvalue: "0.25933163285141920936", n: "19", df: "1", least_expected: "63/19", corrected_statistic: "285/224", effect_size: "0.36803496498258891616"}
  witness: closed-form
- id: grid/independence/size=19/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["6", "7"], ["6", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "133/26", pvalue: "0.080093862727655579066", n: "19", df: "1", least_expected: "42/19", corrected_statistic: "6175/2016", effect_size: "0.51887452166277082560"}
  witness: closed-form
- id: grid/independence/size=20/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["6", "5"], ["7", "2"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "10580/9009", pvalue: "0.27850285246594022462", n: "20", df: "1", least_expected: "3.15", effect_size: "0.24232015747572202141"}
  witness: closed-form
- id: grid/independence/size=19/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["7", "6"], ["0", "6"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "133/26", pvalue: "0.023714609070372004907", n: "19", df: "1", least_expected: "42/19", effect_size: "0.51887452166277082560"}
  witness: closed-form
- id: grid/independence/size=20/far/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "9"], ["8", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "120/11", pvalue: "0.0044529185322773338000", n: "20", df: "1", least_expected: "3.6", corrected_statistic: "4805/594", effect_size: "0.73854894587599639641"}
  witness: closed-form
- id: grid/independence/size=28/even/asymptotic
  procedure: independence_test
  inputs: {table: [["8", "7"], ["4", "9"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "847/585", pvalue: "0.41198090410601766376", n: "28", df: "1", least_expected: "39/7", corrected_statistic: "35/52", effect_size: "0.22739701341354883635"}
  witness: closed-form
- id: grid/independence/size=28/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["9", "10"], ["1", "8"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "26908/7695", pvalue: "0.14769409537486700126", n: "28", df: "1", least_expected: "45/14", corrected_statistic: "1792/855", effect_size: "0.35339254349599752177"}
  witness: closed-form
- id: grid/independence/size=29/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["7", "8"], ["5", "9"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "15341/42840", pvalue: "0.54956339703283363085", n: "29", df: "1", least_expected: "168/29", effect_size: "0.11112278183338594520"}
  witness: closed-form
- id: grid/independence/size=28/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["10", "9"], ["8", "1"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "26908/7695", pvalue: "0.061486932626235806385", n: "28", df: "1", least_expected: "45/14", effect_size: "0.35339254349599752177"}
  witness: closed-form
- id: grid/independence/size=41/even/asymptotic
  procedure: independence_test
  inputs: {table: [["12", "11"], ["14", "4"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "115169/40365", pvalue: "0.17305097038971650923", n: "41", df: "1", least_expected: "270/41", corrected_statistic: "44403/23920", effect_size: "0.26379914959893590207"}
  witness: closed-form
- id: grid/independence/size=41/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["17", "12"], ["11", "1"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "542225/126672", pvalue: "0.089105524158475029148", n: "41", df: "1", least_expected: "156/41", corrected_statistic: "69741/24128", effect_size: "0.32311530263986341287"}
  witness: closed-form
- id: grid/independence/size=42/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["12", "10"], ["14", "6"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "6069/5720", pvalue: "0.30298403217336352319", n: "42", df: "1", least_expected: "160/21", effect_size: "0.15894098830143772023"}
  witness: closed-form
- id: grid/independence/size=41/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["12", "18"], ["1", "10"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "35547/10010", pvalue: "0.059504237843485933622", n: "41", df: "1", least_expected: "143/41", effect_size: "0.29430152329437000960"}
  witness: closed-form
- id: grid/independence/size=42/far/even/asymptotic
  procedure: independence_test
  inputs: {table: [["16", "4"], ["3", "19"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "447636/24035", pvalue: "6.1958571553490707340e-5", n: "42", df: "1", least_expected: "190/21", corrected_statistic: "1542261/96140", effect_size: "0.66591039553253895389"}
  witness: closed-form
- id: grid/independence/size=61/even/asymptotic
  procedure: independence_test
  inputs: {table: [["15", "16"], ["9", "21"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "198189/91760", pvalue: "0.22723306907040342667", n: "61", df: "1", least_expected: "720/61", corrected_statistic: "4816621/3303360", effect_size: "0.18816903306431480387"}
  witness: closed-form
- id: grid/independence/size=61/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["12", "35"], ["0", "14"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "1464/329", pvalue: "0.084257911528479101385", n: "61", df: "1", least_expected: "168/61", corrected_statistic: "4613125/1547616", effect_size: "0.27008948196380621672"}
  witness: closed-form
- id: grid/independence/size=62/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["13", "19"], ["9", "21"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "26877/35200", pvalue: "0.38221948335263806497", n: "62", df: "1", least_expected: "330/31", effect_size: "0.11097450567175737184"}
  witness: closed-form
- id: grid/independence/size=61/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["35", "12"], ["14", "0"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "1464/329", pvalue: "0.034904352879190177209", n: "61", df: "1", least_expected: "168/61", effect_size: "0.27008948196380621672"}
  witness: closed-form
- id: grid/independence/size=91/even/asymptotic
  procedure: independence_test
  inputs: {table: [["28", "18"], ["31", "14"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "626899/977040", pvalue: "0.56092890753717789137", n: "91", df: "1", least_expected: "1440/91", corrected_statistic: "5285371/15632640", effect_size: "0.083969568282855337376"}
  witness: closed-form
- id: grid/independence/size=91/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["48", "19"], ["22", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "48139/12060", pvalue: "0.086236649827567508173", n: "91", df: "1", least_expected: "72/13", corrected_statistic: "567931/192960", effect_size: "0.20943737313812533021"}
  witness: closed-form
- id: grid/independence/size=92/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["31", "15"], ["33", "13"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "23/112", pvalue: "0.65043102495800404814", n: "92", df: "1", least_expected: "14", effect_size: "0.047245559126153403402"}
  witness: closed-form
- id: grid/independence/size=91/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["19", "48"], ["2", "22"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "48139/12060", pvalue: "0.045726938272472973220", n: "91", df: "1", least_expected: "72/13", effect_size: "0.20943737313812533021"}
  witness: closed-form
- id: grid/independence/size=92/far/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["40", "23"], ["27", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "26926652/3060225", pvalue: "0.0066460379696669277270", n: "92", df: "1", least_expected: "725/92", corrected_statistic: "100188/13601", effect_size: "0.30925774564592586729"}
  witness: closed-form
- id: grid/independence/size=135/even/asymptotic
  procedure: independence_test
  inputs: {table: [["28", "39"], ["20", "48"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "298215/132124", pvalue: "0.18598311096094205219", n: "135", df: "1", least_expected: "1072/45", corrected_statistic: "14790735/8455936", effect_size: "0.12930252365517084471"}
  witness: closed-form
- id: grid/independence/size=135/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["26", "75"], ["4", "30"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "34560/12019", pvalue: "0.14504613249911207438", n: "135", df: "1", least_expected: "68/9", corrected_statistic: "408375/192304", effect_size: "0.14594385548042743085"}
  witness: closed-form
- id: grid/independence/size=136/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["26", "42"], ["21", "47"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "3400/4183", pvalue: "0.36728966424557393790", n: "136", df: "1", least_expected: "23.5", effect_size: "0.077308290877456975959"}
  witness: closed-form
- id: grid/independence/size=135/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["75", "26"], ["30", "4"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "34560/12019", pvalue: "0.089939986690290890568", n: "135", df: "1", least_expected: "68/9", effect_size: "0.14594385548042743085"}
  witness: closed-form
- id: grid/independence/size=200/even/asymptotic
  procedure: independence_test
  inputs: {table: [["61", "40"], ["69", "30"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "192200/101101", pvalue: "0.21849668143509337770", n: "200", df: "1", least_expected: "34.65", corrected_statistic: "1377800/909909", effect_size: "0.097495364705248963678"}
  witness: closed-form
- id: grid/independence/size=200/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["97", "43"], ["52", "8"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "1065800/159579", pvalue: "0.016069541118520896239", n: "200", df: "1", least_expected: "15.3", corrected_statistic: "54400/9387", effect_size: "0.18274057642928593260"}
  witness: closed-form
- id: grid/independence/size=201/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["65", "35"], ["69", "32"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "201/808", pvalue: "0.61794787761763644855", n: "201", df: "1", least_expected: "100/3", effect_size: "0.035179877236514592814"}
  witness: closed-form
- id: grid/independence/size=200/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["38", "114"], ["5", "43"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "93100/20253", pvalue: "0.032030759466574296707", n: "200", df: "1", least_expected: "10.32", effect_size: "0.15160557129282924898"}
  witness: closed-form
- id: grid/independence/size=201/far/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["49", "93"], ["5", "54"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "35411443/2463132", pvalue: "0.00029811865217787000981", n: "201", df: "1", least_expected: "1062/67", corrected_statistic: "128892523/9852528", effect_size: "0.26744220255048399385"}
  witness: closed-form
- id: grid/independence/size=2000/even/asymptotic
  procedure: independence_test
  inputs: {table: [["342", "657"], ["331", "670"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "10093254000/33076670627", pvalue: "0.61350382497939786240", n: "2000", df: "1", least_expected: "672327/2000", corrected_statistic: "17525066000/68697700533", effect_size: "0.012352069003183514801"}
  witness: closed-form
- id: grid/independence/size=2000/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["300", "1273"], ["64", "363"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "94036898000/24998922949", pvalue: "0.061653142166710953777", n: "2000", df: "1", least_expected: "77.714", corrected_statistic: "87304898000/24998922949", effect_size: "0.043368410041399249048"}
  witness: closed-form
- id: grid/independence/size=2000/even/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["342", "657"], ["331", "670"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "10093254000/33076670627", pvalue: "0.58067342707677106551", n: "2000", df: "1", least_expected: "672327/2000", effect_size: "0.012352069003183514801"}
  witness: closed-form
- id: grid/independence/size=20000/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["13147", "2769"], ["3425", "659"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "52525100180000/14424322920009", pvalue: "0.059432636244815470331", n: "20000", df: "1", least_expected: "874997/1250", corrected_statistic: "17083912560000/4808107640003", effect_size: "0.013493379301684700819"}
  witness: closed-form
- id: grid/independence/size=20000/lopsided/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["2769", "13147"], ["659", "3425"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "52525100180000/14424322920009", pvalue: "0.056358653508417417962", n: "20000", df: "1", least_expected: "874997/1250", effect_size: "0.013493379301684700819"}
  witness: closed-form
- id: grid/independence/size=41/highest/asymptotic
  procedure: independence_test
  inputs: {table: [["13", "0"], ["0", "28"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "41", pvalue: "1.5173614194274178231e-9", n: "41", df: "1", least_expected: "169/41", corrected_statistic: "19350729/529984", effect_size: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/independence/size=41/highest/asymptotic/no-continuity
  procedure: independence_test
  inputs: {table: [["13", "0"], ["0", "28"]]}
  options: {method: asymptotic, continuity: false}
  expect: {statistic: "41", pvalue: "1.5222921962563100520e-10", n: "41", df: "1", least_expected: "169/41", effect_size: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/independence/size=41/lowest/asymptotic
  procedure: independence_test
  inputs: {table: [["0", "13"], ["28", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "41", pvalue: "1.5173614194274178231e-9", n: "41", df: "1", least_expected: "169/41", corrected_statistic: "19350729/529984", effect_size: "1"}
  trap: far-tail
  witness: closed-form
- id: grid/independence/size=41/balanced/asymptotic
  procedure: independence_test
  inputs: {table: [["6", "6"], ["13", "13"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "38", df: "1", least_expected: "6", corrected_statistic: "0", effect_size: "0"}
  witness: closed-form
- id: grid/independence/size=6/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["1", "0", "3"], ["1", "1", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "3.75", pvalue: "0.15335496684492846330", n: "6", df: "2", least_expected: "1/3", effect_size: "0.79056941504209483300"}
  witness: closed-form
- id: grid/independence/size=6/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["1", "0", "2"], ["0", "1", "0"], ["2", "0", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "26/3", pvalue: "0.069993219930351803502", n: "6", df: "4", least_expected: "1/6", effect_size: "0.84983658559879747167"}
  witness: closed-form
- id: grid/independence/size=9/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["2", "1", "1"], ["0", "1", "1"], ["1", "0", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "3.0625", pvalue: "0.54742120353815221392", n: "9", df: "4", least_expected: "4/9", effect_size: "0.41247895569215272257"}
  witness: closed-form
- id: grid/independence/size=9/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["4", "0"], ["0", "1"], ["1", "0"], ["0", "3"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "9", pvalue: "0.029290886534888232107", n: "9", df: "3", least_expected: "4/9", effect_size: "1"}
  witness: closed-form
- id: grid/independence/size=13/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["1", "3"], ["3", "0"], ["2", "1"], ["2", "1"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "403/96", pvalue: "0.24087054914948544025", n: "13", df: "3", least_expected: "15/13", effect_size: "0.56825757070774399553"}
  witness: closed-form
- id: grid/independence/size=13/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["5", "0", "4"], ["3", "1", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "403/96", pvalue: "0.12258405349235075056", n: "13", df: "2", least_expected: "4/13", effect_size: "0.56825757070774399553"}
  witness: closed-form
- id: grid/independence/size=19/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "1", "0"], ["1", "1", "0"], ["0", "1", "2"], ["1", "0", "1"], ["0", "2", "0"], ["0", "0", "2"], ["2", "0", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "608/35", pvalue: "0.13615145541923827041", n: "19", df: "12", least_expected: "10/19", effect_size: "0.67612340378281326201"}
  witness: closed-form
- id: grid/independence/size=19/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["5", "0", "6"], ["0", "1", "2"], ["1", "0", "4"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "3724/495", pvalue: "0.11068919820172294303", n: "19", df: "4", least_expected: "3/19", effect_size: "0.44494920831460974721"}
  witness: closed-form
- id: grid/independence/size=28/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["3", "2", "5"], ["3", "3", "2"], ["6", "2", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "245/72", pvalue: "0.49281430220793168098", n: "28", df: "4", least_expected: "2", effect_size: "0.24650332429581733511"}
  witness: closed-form
- id: grid/independence/size=28/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["7", "0", "2", "7"], ["1", "1", "1", "0"], ["6", "2", "1", "0"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "2411/216", pvalue: "0.083495735479401632725", n: "28", df: "6", least_expected: "9/28", effect_size: "0.44645502567122026641"}
  witness: closed-form
- id: grid/independence/size=41/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["6", "2", "2", "6"], ["1", "3", "3", "4"], ["2", "3", "4", "5"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "533779/110880", pvalue: "0.56787779057702890896", n: "41", df: "6", least_expected: "88/41", effect_size: "0.24229653698022972902"}
  witness: closed-form
- id: grid/independence/size=41/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["9", "2", "2", "2", "3", "9"], ["0", "1", "1", "1", "1", "10"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "221359/28728", pvalue: "0.17324007552617167900", n: "41", df: "5", least_expected: "42/41", effect_size: "0.43351483892329973399"}
  witness: closed-form
- id: grid/independence/size=61/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["8", "4", "3", "5", "4", "8"], ["9", "4", "5", "3", "5", "3"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "20635507/6247296", pvalue: "0.65336554946471290051", n: "61", df: "5", least_expected: "232/61", effect_size: "0.23270012284818667346"}
  witness: closed-form
- id: grid/independence/size=61/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["10", "2", "2", "2", "12"], ["4", "0", "0", "2", "1"], ["3", "2", "1", "0", "0"], ["2", "1", "1", "1", "0"], ["13", "0", "0", "0", "2"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "3008581/100800", pvalue: "0.018811719798709944330", n: "61", df: "16", least_expected: "20/61", effect_size: "0.34974835057532255667"}
  witness: closed-form
- id: grid/independence/size=91/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["7", "3", "2", "3", "5"], ["2", "5", "2", "4", "6"], ["2", "3", "3", "2", "5"], ["4", "2", "4", "2", "5"], ["3", "2", "3", "3", "9"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "16330717/1744200", pvalue: "0.89772085818514269870", n: "91", df: "16", least_expected: "30/13", effect_size: "0.16038132367751827943"}
  witness: closed-form
- id: grid/independence/size=91/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["14", "4", "18"], ["1", "1", "6"], ["0", "2", "5"], ["3", "0", "5"], ["0", "2", "5"], ["1", "1", "6"], ["2", "1", "14"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "4956575/297891", pvalue: "0.16369338525597615453", n: "91", df: "12", least_expected: "11/13", effect_size: "0.30236147540864942472"}
  witness: closed-form
- id: grid/independence/size=135/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["7", "5", "12"], ["9", "4", "5"], ["9", "4", "4"], ["8", "5", "4"], ["8", "5", "5"], ["11", "3", "5"], ["14", "4", "4"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "9670499/1016158", pvalue: "0.65827549173724029324", n: "135", df: "12", least_expected: "34/9", effect_size: "0.18774221603042110660"}
  witness: closed-form
- id: grid/independence/size=135/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["53", "10", "23"], ["14", "3", "2"], ["25", "2", "3"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "8792169/1315370", pvalue: "0.15354924435285574420", n: "135", df: "4", least_expected: "19/9", effect_size: "0.15734109392793749813"}
  witness: closed-form
- id: grid/independence/size=200/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["23", "17", "29"], ["14", "18", "30"], ["14", "16", "39"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "497000/109089", pvalue: "0.33596902474390854954", n: "200", df: "4", least_expected: "15.81", effect_size: "0.10672292469066703573"}
  witness: closed-form
- id: grid/independence/size=200/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["31", "14", "13", "69"], ["4", "4", "3", "17"], ["4", "3", "5", "33"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "284207440/37132641", pvalue: "0.26457600164514192739", n: "200", df: "6", least_expected: "2.94", effect_size: "0.13832790715372382331"}
  witness: closed-form
- id: grid/independence/size=2000/larger/even/asymptotic
  procedure: independence_test
  inputs: {table: [["260", "132", "128", "157"], ["260", "129", "132", "128"], ["284", "130", "131", "129"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "18270144981500/3878955760097", pvalue: "0.58149966160878914910", n: "2000", df: "6", least_expected: "253759/2000", effect_size: "0.034314967187640664472"}
  witness: closed-form
- id: grid/independence/size=2000/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["762", "154", "151", "153", "153", "197"], ["238", "37", "37", "40", "40", "38"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "94836639360/11696519311", pvalue: "0.15037737690795667013", n: "2000", df: "5", least_expected: "40.42", effect_size: "0.063671452753921946092"}
  witness: closed-form
- id: grid/independence/size=20000/larger/lopsided/asymptotic
  procedure: independence_test
  inputs: {table: [["1718", "1577", "1579", "1576", "1579", "7886"], ["394", "396", "394", "396", "395", "2110"]]}
  options: {method: asymptotic, continuity: true}
  expect: {statistic: "87058691817260000/11308152485974113", pvalue: "0.17363798087411842439", n: "20000", df: "5", least_expected: "402.781", effect_size: "0.019619830115246226429"}
  witness: closed-form
- id: grid/mcnemar/size=4/even/exact
  procedure: mcnemar_test
  inputs: {table: [["0", "1"], ["3", "0"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "1", pvalue: "0.625", n: "4", discordant: ["1", "3"], corrected_statistic: "0.25"}
  witness: brute-force
- id: grid/mcnemar/size=6/even/exact
  procedure: mcnemar_test
  inputs: {table: [["0", "4"], ["1", "1"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "1.8", pvalue: "0.375", n: "6", discordant: ["4", "1"], corrected_statistic: "0.8"}
  witness: brute-force
- id: grid/mcnemar/size=6/lopsided/exact/greater
  procedure: mcnemar_test
  inputs: {table: [["2", "3"], ["0", "1"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "3", pvalue: "0.125", n: "6", discordant: ["3", "0"], corrected_statistic: "4/3"}
  witness: brute-force
- id: grid/mcnemar/size=9/even/exact
  procedure: mcnemar_test
  inputs: {table: [["2", "1"], ["4", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "1.8", pvalue: "0.375", n: "9", discordant: ["1", "4"], corrected_statistic: "0.8"}
  witness: brute-force
- id: grid/mcnemar/size=9/lopsided/exact/less
  procedure: mcnemar_test
  inputs: {table: [["3", "0"], ["4", "2"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "4", pvalue: "0.0625", n: "9", discordant: ["0", "4"], corrected_statistic: "2.25"}
  witness: brute-force
- id: grid/mcnemar/size=10/far/lopsided/exact
  procedure: mcnemar_test
  inputs: {table: [["0", "9"], ["0", "1"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "9", pvalue: "0.00390625", n: "10", discordant: ["9", "0"], corrected_statistic: "64/9"}
  witness: brute-force
- id: grid/mcnemar/size=13/even/exact
  procedure: mcnemar_test
  inputs: {table: [["2", "7"], ["2", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "25/9", pvalue: "23/128", n: "13", discordant: ["7", "2"], corrected_statistic: "16/9"}
  witness: brute-force
- id: grid/mcnemar/size=13/lopsided/exact
  procedure: mcnemar_test
  inputs: {table: [["3", "8"], ["1", "1"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "49/9", pvalue: "0.0390625", n: "13", discordant: ["8", "1"], corrected_statistic: "4"}
  witness: brute-force
- id: grid/mcnemar/size=19/even/exact
  procedure: mcnemar_test
  inputs: {table: [["4", "5"], ["8", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "9/13", pvalue: "595/1024", n: "19", discordant: ["5", "8"], corrected_statistic: "4/13"}
  witness: brute-force
- id: grid/mcnemar/size=19/lopsided/exact/less
  procedure: mcnemar_test
  inputs: {table: [["9", "2"], ["6", "2"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "2", pvalue: "37/256", n: "19", discordant: ["2", "6"], corrected_statistic: "1.125"}
  witness: brute-force
- id: grid/mcnemar/size=20/far/lopsided/exact/less
  procedure: mcnemar_test
  inputs: {table: [["7", "0"], ["10", "3"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "10", pvalue: "1/1024", n: "20", discordant: ["0", "10"], corrected_statistic: "8.1"}
  witness: brute-force
- id: grid/mcnemar/size=28/even/exact
  procedure: mcnemar_test
  inputs: {table: [["6", "10"], ["7", "5"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "9/17", pvalue: "20613/32768", n: "28", discordant: ["10", "7"], corrected_statistic: "4/17"}
  witness: counting
- id: grid/mcnemar/size=28/lopsided/exact/greater
  procedure: mcnemar_test
  inputs: {table: [["12", "8"], ["2", "6"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "3.6", pvalue: "0.0546875", n: "28", discordant: ["8", "2"], corrected_statistic: "2.5"}
  witness: brute-force
- id: grid/mcnemar/size=41/even/exact
  procedure: mcnemar_test
  inputs: {table: [["9", "10"], ["13", "9"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "9/23", pvalue: "1421113/2097152", n: "41", discordant: ["10", "13"], corrected_statistic: "4/23"}
  witness: counting
- id: grid/mcnemar/size=41/lopsided/exact
  procedure: mcnemar_test
  inputs: {table: [["18", "4"], ["11", "8"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "49/15", pvalue: "1941/16384", n: "41", discordant: ["4", "11"], corrected_statistic: "2.4"}
  witness: counting
- id: grid/mcnemar/size=42/far/even/exact
  procedure: mcnemar_test
  inputs: {table: [["4", "32"], ["3", "3"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "841/35", pvalue: "897/2147483648", n: "42", discordant: ["32", "3"], corrected_statistic: "22.4"}
  witness: counting
- id: grid/mcnemar/size=61/even/exact
  procedure: mcnemar_test
  inputs: {table: [["13", "19"], ["15", "14"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "8/17", pvalue: "1304792513/2147483648", n: "61", discordant: ["19", "15"], corrected_statistic: "9/34"}
  witness: counting
- id: grid/mcnemar/size=61/lopsided/exact/greater
  procedure: mcnemar_test
  inputs: {table: [["31", "13"], ["6", "11"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "49/19", pvalue: "10949/131072", n: "61", discordant: ["13", "6"], corrected_statistic: "36/19"}
  witness: counting
- id: grid/mcnemar/size=91/even/exact
  procedure: mcnemar_test
  inputs: {table: [["20", "21"], ["30", "20"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "27/17", pvalue: "18467399813067/70368744177664", n: "91", discordant: ["21", "30"], corrected_statistic: "64/51"}
  witness: counting
- id: grid/mcnemar/size=91/lopsided/exact/less
  procedure: mcnemar_test
  inputs: {table: [["45", "8"], ["19", "19"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "121/27", pvalue: "3505699/134217728", n: "91", discordant: ["8", "19"], corrected_statistic: "100/27"}
  witness: counting
- id: grid/mcnemar/size=92/far/lopsided/exact
  procedure: mcnemar_test
  inputs: {table: [["41", "8"], ["26", "17"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "162/17", pvalue: "787873/268435456", n: "92", discordant: ["8", "26"], corrected_statistic: "8.5"}
  witness: counting
- id: grid/mcnemar/size=135/even/exact
  procedure: mcnemar_test
  inputs: {table: [["32", "38"], ["32", "33"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "18/35", pvalue: "162453099848908146443/295147905179352825856", n: "135", discordant: ["38", "32"], corrected_statistic: "5/14"}
  witness: counting
- id: grid/mcnemar/size=135/lopsided/exact
  procedure: mcnemar_test
  inputs: {table: [["69", "25"], ["14", "27"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "121/39", pvalue: "7430569771/68719476736", n: "135", discordant: ["25", "14"], corrected_statistic: "100/39"}
  witness: counting
- id: grid/mcnemar/size=200/even/exact
  procedure: mcnemar_test
  inputs: {table: [["48", "48"], ["56", "48"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "8/13", pvalue: "1249003628462182346829886923275/2535301200456458802993406410752", n: "200", discordant: ["48", "56"], corrected_statistic: "49/104"}
  witness: counting
- id: grid/mcnemar/size=200/lopsided/exact/less
  procedure: mcnemar_test
  inputs: {table: [["104", "20"], ["34", "42"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "98/27", pvalue: "683689022885551/18014398509481984", n: "200", discordant: ["20", "34"], corrected_statistic: "169/54"}
  witness: counting
- id: grid/mcnemar/size=201/far/lopsided/exact/greater
  procedure: mcnemar_test
  inputs: {table: [["98", "50"], ["16", "37"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "578/33", pvalue: "19185968617609/1152921504606846976", n: "201", discordant: ["50", "16"], corrected_statistic: "16.5"}
  witness: counting
- id: grid/mcnemar/size=2000/even/exact
  procedure: mcnemar_test
  inputs: {table: [["492", "518"], ["496", "494"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "242/507", pvalue: "0.50960857483353533357", n: "2000", discordant: ["518", "496"], corrected_statistic: "147/338"}
  witness: counting
- id: grid/mcnemar/size=2000/lopsided/exact/greater
  procedure: mcnemar_test
  inputs: {table: [["1086", "262"], ["217", "435"]]}
  options: {alternative: greater, method: exact, continuity: true}
  expect: {statistic: "2025/479", pvalue: "0.022137509331743214709", n: "2000", discordant: ["262", "217"], corrected_statistic: "1936/479"}
  witness: counting
- id: grid/mcnemar/size=20000/lopsided/exact
  procedure: mcnemar_test
  inputs: {table: [["11032", "2207"], ["2348", "4413"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "19881/4555", pvalue: "0.038034380849062525889", n: "20000", discordant: ["2207", "2348"], corrected_statistic: "3920/911"}
  witness: counting
- id: grid/mcnemar/size=41/highest/exact
  procedure: mcnemar_test
  inputs: {table: [["1", "38"], ["0", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "38", pvalue: "1/137438953472", n: "41", discordant: ["38", "0"], corrected_statistic: "1369/38"}
  trap: far-tail
  witness: counting
- id: grid/mcnemar/size=41/lowest/exact/less
  procedure: mcnemar_test
  inputs: {table: [["1", "0"], ["38", "2"]]}
  options: {alternative: less, method: exact, continuity: true}
  expect: {statistic: "38", pvalue: "1/274877906944", n: "41", discordant: ["0", "38"], corrected_statistic: "1369/38"}
  trap: far-tail
  witness: counting
- id: grid/mcnemar/size=41/balanced/exact
  procedure: mcnemar_test
  inputs: {table: [["1", "19"], ["19", "2"]]}
  options: {alternative: two-sided, method: exact, continuity: true}
  expect: {statistic: "0", pvalue: "1", n: "41", discordant: ["19", "19"], corrected_statistic: "0"}
  witness: counting
- id: grid/mcnemar/size=4/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["0", "1"], ["3", "0"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1", pvalue: "0.61707507745197379272", n: "4", discordant: ["1", "3"], corrected_statistic: "0.25", z: "-0.5"}
  witness: closed-form
- id: grid/mcnemar/size=5/even/asymptotic/no-continuity/less
  procedure: mcnemar_test
  inputs: {table: [["1", "1"], ["2", "1"]]}
  options: {alternative: less, method: asymptotic, continuity: false}
  expect: {statistic: "1/3", pvalue: "0.28185143082538651437", n: "5", discordant: ["1", "2"], z: "-0.57735026918962576451"}
  witness: closed-form
- id: grid/mcnemar/size=6/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["1", "3"], ["1", "1"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1", pvalue: "0.61707507745197379272", n: "6", discordant: ["3", "1"], corrected_statistic: "0.25", z: "0.5"}
  witness: closed-form
- id: grid/mcnemar/size=6/lopsided/asymptotic/greater
  procedure: mcnemar_test
  inputs: {table: [["2", "3"], ["0", "1"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "3", pvalue: "0.12410653949496179174", n: "6", discordant: ["3", "0"], corrected_statistic: "4/3", z: "1.1547005383792515290"}
  witness: closed-form
- id: grid/mcnemar/size=7/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["2", "3"], ["2", "0"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "0.2", pvalue: "0.65472084601857702940", n: "7", discordant: ["3", "2"], z: "0.44721359549995793928"}
  witness: closed-form
- id: grid/mcnemar/size=6/lopsided/asymptotic/no-continuity/less
  procedure: mcnemar_test
  inputs: {table: [["2", "0"], ["2", "2"]]}
  options: {alternative: less, method: asymptotic, continuity: false}
  expect: {statistic: "2", pvalue: "0.078649603525142565329", n: "6", discordant: ["0", "2"], z: "-1.4142135623730950488"}
  witness: closed-form
- id: grid/mcnemar/size=9/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["1", "1"], ["6", "1"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "25/7", pvalue: "0.13057001811573620240", n: "9", discordant: ["1", "6"], corrected_statistic: "16/7", z: "-1.5118578920369089089"}
  witness: closed-form
- id: grid/mcnemar/size=9/lopsided/asymptotic/less
  procedure: mcnemar_test
  inputs: {table: [["3", "1"], ["4", "1"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "1.8", pvalue: "0.18554668476134878690", n: "9", discordant: ["1", "4"], corrected_statistic: "0.8", z: "-0.89442719099991587856"}
  witness: closed-form
- id: grid/mcnemar/size=10/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["2", "2"], ["4", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "2/3", pvalue: "0.41421617824252511665", n: "10", discordant: ["2", "4"], z: "-0.81649658092772603273"}
  witness: closed-form
- id: grid/mcnemar/size=9/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["3", "4"], ["1", "1"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "1.8", pvalue: "0.17971249487899984212", n: "9", discordant: ["4", "1"], z: "1.3416407864998738178"}
  witness: closed-form
- id: grid/mcnemar/size=10/far/lopsided/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["0", "9"], ["0", "1"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "9", pvalue: "0.0076607611351794711465", n: "10", discordant: ["9", "0"], corrected_statistic: "64/9", z: "8/3"}
  witness: closed-form
- id: grid/mcnemar/size=13/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["3", "5"], ["2", "3"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "9/7", pvalue: "0.44969179796889089736", n: "13", discordant: ["5", "2"], corrected_statistic: "4/7", z: "0.75592894601845445443"}
  witness: closed-form
- id: grid/mcnemar/size=13/lopsided/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["2", "9"], ["1", "1"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "6.4", pvalue: "0.026856695507524424032", n: "13", discordant: ["9", "1"], corrected_statistic: "4.9", z: "2.2135943621178655324"}
  witness: closed-form
- id: grid/mcnemar/size=14/even/asymptotic/no-continuity/greater
  procedure: mcnemar_test
  inputs: {table: [["2", "6"], ["4", "2"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "0.4", pvalue: "0.26354462843276904257", n: "14", discordant: ["6", "4"], z: "0.63245553203367586640"}
  witness: closed-form
- id: grid/mcnemar/size=13/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["4", "1"], ["6", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "25/7", pvalue: "0.058781721355358892851", n: "13", discordant: ["1", "6"], z: "-1.8898223650461361361"}
  witness: closed-form
- id: grid/mcnemar/size=19/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["5", "3"], ["8", "3"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "25/11", pvalue: "0.22779999398822899560", n: "19", discordant: ["3", "8"], corrected_statistic: "16/11", z: "-1.2060453783110544906"}
  witness: closed-form
- id: grid/mcnemar/size=19/lopsided/asymptotic/less
  procedure: mcnemar_test
  inputs: {table: [["8", "1"], ["7", "3"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "4.5", pvalue: "0.038549935871770884932", n: "19", discordant: ["1", "7"], corrected_statistic: "3.125", z: "-1.7677669529663688110"}
  witness: closed-form
- id: grid/mcnemar/size=20/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["4", "4"], ["7", "5"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "9/11", pvalue: "0.36571229628151327240", n: "20", discordant: ["4", "7"], z: "-0.90453403373329086794"}
  witness: closed-form
- id: grid/mcnemar/size=19/lopsided/asymptotic/no-continuity/greater
  procedure: mcnemar_test
  inputs: {table: [["9", "5"], ["2", "3"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "9/7", pvalue: "0.12841962897892830995", n: "19", discordant: ["5", "2"], z: "1.1338934190276816816"}
  witness: closed-form
- id: grid/mcnemar/size=20/far/lopsided/asymptotic/less
  procedure: mcnemar_test
  inputs: {table: [["5", "1"], ["11", "3"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "25/3", pvalue: "0.0046873842297174433810", n: "20", discordant: ["1", "11"], corrected_statistic: "6.75", z: "-2.5980762113533159403"}
  witness: closed-form
- id: grid/mcnemar/size=28/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["7", "10"], ["6", "5"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1", pvalue: "0.45325470475373639865", n: "28", discordant: ["10", "6"], corrected_statistic: "0.5625", z: "0.75"}
  witness: closed-form
- id: grid/mcnemar/size=28/lopsided/asymptotic/greater
  procedure: mcnemar_test
  inputs: {table: [["14", "8"], ["2", "4"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "3.6", pvalue: "0.056923149003329025139", n: "28", discordant: ["8", "2"], corrected_statistic: "2.5", z: "1.5811388300841896660"}
  witness: closed-form
- id: grid/mcnemar/size=29/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["7", "11"], ["6", "5"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "25/17", pvalue: "0.22525290636065317639", n: "29", discordant: ["11", "6"], z: "1.2126781251816648676"}
  witness: closed-form
- id: grid/mcnemar/size=28/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["14", "2"], ["8", "4"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "3.6", pvalue: "0.057779571123597243683", n: "28", discordant: ["2", "8"], z: "-1.8973665961010275992"}
  witness: closed-form
- id: grid/mcnemar/size=41/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["10", "9"], ["14", "8"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "25/23", pvalue: "0.40424849473947104015", n: "41", discordant: ["9", "14"], corrected_statistic: "16/23", z: "-0.83405765622829905071"}
  witness: closed-form
- id: grid/mcnemar/size=41/lopsided/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["17", "3"], ["13", "8"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "6.25", pvalue: "0.024448945310089406305", n: "41", discordant: ["3", "13"], corrected_statistic: "5.0625", z: "-2.25"}
  witness: closed-form
- id: grid/mcnemar/size=42/even/asymptotic/no-continuity/less
  procedure: mcnemar_test
  inputs: {table: [["10", "11"], ["12", "9"]]}
  options: {alternative: less, method: asymptotic, continuity: false}
  expect: {statistic: "1/23", pvalue: "0.41741366459261959774", n: "42", discordant: ["11", "12"], z: "-0.20851441405707476268"}
  witness: closed-form
- id: grid/mcnemar/size=41/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["16", "14"], ["4", "7"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "50/9", pvalue: "0.018422125454099010026", n: "41", discordant: ["14", "4"], z: "2.3570226039551584147"}
  witness: closed-form
- id: grid/mcnemar/size=42/far/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["7", "22"], ["6", "7"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "64/7", pvalue: "0.0045863920802534908709", n: "42", discordant: ["22", "6"], corrected_statistic: "225/28", z: "2.8347335475692042041"}
  witness: closed-form
- id: grid/mcnemar/size=61/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["14", "19"], ["14", "14"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "25/33", pvalue: "0.48623432138829734221", n: "61", discordant: ["19", "14"], corrected_statistic: "16/33", z: "0.69631062382279135271"}
  witness: closed-form
- id: grid/mcnemar/size=61/lopsided/asymptotic/greater
  procedure: mcnemar_test
  inputs: {table: [["29", "15"], ["5", "12"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "5", pvalue: "0.022085672454221307458", n: "61", discordant: ["15", "5"], corrected_statistic: "4.05", z: "2.0124611797498107268"}
  witness: closed-form
- id: grid/mcnemar/size=62/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["15", "18"], ["14", "15"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "0.5", pvalue: "0.47950012218695346232", n: "62", discordant: ["18", "14"], z: "0.70710678118654752440"}
  witness: closed-form
- id: grid/mcnemar/size=61/lopsided/asymptotic/no-continuity/less
  procedure: mcnemar_test
  inputs: {table: [["29", "5"], ["15", "12"]]}
  options: {alternative: less, method: asymptotic, continuity: false}
  expect: {statistic: "5", pvalue: "0.012673659338734131966", n: "61", discordant: ["5", "15"], z: "-2.2360679774997896964"}
  witness: closed-form
- id: grid/mcnemar/size=91/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["22", "22"], ["26", "21"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "1/3", pvalue: "0.66500554210202910329", n: "91", discordant: ["22", "26"], corrected_statistic: "0.1875", z: "-0.43301270189221932338"}
  witness: closed-form
- id: grid/mcnemar/size=91/lopsided/asymptotic/less
  procedure: mcnemar_test
  inputs: {table: [["46", "8"], ["18", "19"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "50/13", pvalue: "0.038778083371832764355", n: "91", discordant: ["8", "18"], corrected_statistic: "81/26", z: "-1.7650452162436562873"}
  witness: closed-form
- id: grid/mcnemar/size=92/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["22", "22"], ["28", "20"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "0.72", pvalue: "0.39614390915207407744", n: "92", discordant: ["22", "28"], z: "-0.84852813742385702928"}
  witness: closed-form
- id: grid/mcnemar/size=91/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["46", "18"], ["8", "19"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "50/13", pvalue: "0.049860203756906936159", n: "91", discordant: ["18", "8"], z: "1.9611613513818403192"}
  witness: closed-form
- id: grid/mcnemar/size=92/far/lopsided/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["41", "9"], ["26", "16"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "289/35", pvalue: "0.0068408584358289738081", n: "92", discordant: ["9", "26"], corrected_statistic: "256/35", z: "-2.7044936151312530480"}
  witness: closed-form
- id: grid/mcnemar/size=135/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["31", "39"], ["33", "32"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "0.5", pvalue: "0.55568979028279458555", n: "135", discordant: ["39", "33"], corrected_statistic: "25/72", z: "0.58925565098878960367"}
  witness: closed-form
- id: grid/mcnemar/size=135/lopsided/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["69", "25"], ["14", "27"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "121/39", pvalue: "0.10931457620866638236", n: "135", discordant: ["25", "14"], corrected_statistic: "100/39", z: "1.6012815380508713348"}
  witness: closed-form
- id: grid/mcnemar/size=136/even/asymptotic/no-continuity/greater
  procedure: mcnemar_test
  inputs: {table: [["32", "39"], ["34", "31"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "25/73", pvalue: "0.27920469424462402414", n: "136", discordant: ["39", "34"], z: "0.58520573598065281972"}
  witness: closed-form
- id: grid/mcnemar/size=135/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["69", "14"], ["25", "27"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "121/39", pvalue: "0.078169085824283486475", n: "135", discordant: ["14", "25"], z: "-1.7614096918559584683"}
  witness: closed-form
- id: grid/mcnemar/size=200/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["45", "47"], ["62", "46"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "225/109", pvalue: "0.17993447917192237648", n: "200", discordant: ["47", "62"], corrected_statistic: "196/109", z: "-1.3409567993096119497"}
  witness: closed-form
- id: grid/mcnemar/size=200/lopsided/asymptotic/less
  procedure: mcnemar_test
  inputs: {table: [["103", "21"], ["34", "42"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "169/55", pvalue: "0.052822714600938456959", n: "200", discordant: ["21", "34"], corrected_statistic: "144/55", z: "-1.6180796699117810070"}
  witness: closed-form
- id: grid/mcnemar/size=201/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["47", "49"], ["56", "49"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "7/15", pvalue: "0.49452466788387059018", n: "201", discordant: ["49", "56"], z: "-0.68313005106397322555"}
  witness: closed-form
- id: grid/mcnemar/size=200/lopsided/asymptotic/no-continuity/greater
  procedure: mcnemar_test
  inputs: {table: [["103", "34"], ["21", "42"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "169/55", pvalue: "0.039807900730056692658", n: "200", discordant: ["34", "21"], z: "1.7529196424044294242"}
  witness: closed-form
- id: grid/mcnemar/size=201/far/lopsided/asymptotic/greater
  procedure: mcnemar_test
  inputs: {table: [["86", "64"], ["17", "34"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "2209/81", pvalue: "1.6013476974414117225e-7", n: "201", discordant: ["64", "17"], corrected_statistic: "2116/81", z: "46/9"}
  witness: closed-form
- id: grid/mcnemar/size=2000/even/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["493", "520"], ["493", "494"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "729/1013", pvalue: "0.41398586888843981588", n: "2000", discordant: ["520", "493"], corrected_statistic: "676/1013", z: "0.81689949068870338061"}
  witness: closed-form
- id: grid/mcnemar/size=2000/lopsided/asymptotic/greater
  procedure: mcnemar_test
  inputs: {table: [["1086", "261"], ["218", "435"]]}
  options: {alternative: greater, method: asymptotic, continuity: true}
  expect: {statistic: "1849/479", pvalue: "0.027490333053488580733", n: "2000", discordant: ["261", "218"], corrected_statistic: "1764/479", z: "1.9190289820168061470"}
  witness: closed-form
- id: grid/mcnemar/size=2000/even/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["493", "520"], ["493", "494"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "729/1013", pvalue: "0.39626050498967227996", n: "2000", discordant: ["520", "493"], z: "0.84831870186903812602"}
  witness: closed-form
- id: grid/mcnemar/size=20000/lopsided/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["11035", "2206"], ["2345", "4414"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "19321/4551", pvalue: "0.040793444034220135286", n: "20000", discordant: ["2206", "2345"], corrected_statistic: "6348/1517", z: "-2.0456233325617793668"}
  witness: closed-form
- id: grid/mcnemar/size=20000/lopsided/asymptotic/no-continuity
  procedure: mcnemar_test
  inputs: {table: [["11035", "2345"], ["2206", "4414"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: false}
  expect: {statistic: "19321/4551", pvalue: "0.039355857273064601792", n: "20000", discordant: ["2345", "2206"], z: "2.0604466900441111013"}
  witness: closed-form
- id: grid/mcnemar/size=41/highest/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["1", "38"], ["0", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "38", pvalue: "1.9467060601806884997e-9", n: "41", discordant: ["38", "0"], corrected_statistic: "1369/38", z: "6.0021925818382139121"}
  trap: far-tail
  witness: closed-form
- id: grid/mcnemar/size=41/highest/asymptotic/no-continuity/greater
  procedure: mcnemar_test
  inputs: {table: [["1", "38"], ["0", "2"]]}
  options: {alternative: greater, method: asymptotic, continuity: false}
  expect: {statistic: "38", pvalue: "3.5372315494853490925e-10", n: "41", discordant: ["38", "0"], z: "6.1644140029689764503"}
  trap: far-tail
  witness: closed-form
- id: grid/mcnemar/size=41/lowest/asymptotic/less
  procedure: mcnemar_test
  inputs: {table: [["1", "0"], ["38", "2"]]}
  options: {alternative: less, method: asymptotic, continuity: true}
  expect: {statistic: "38", pvalue: "9.7335303009034424985e-10", n: "41", discordant: ["0", "38"], corrected_statistic: "1369/38", z: "-6.0021925818382139121"}
  trap: far-tail
  witness: closed-form
- id: grid/mcnemar/size=41/balanced/asymptotic
  procedure: mcnemar_test
  inputs: {table: [["1", "19"], ["19", "2"]]}
  options: {alternative: two-sided, method: asymptotic, continuity: true}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "41", discordant: ["19", "19"], corrected_statistic: "0", z: "0"}
  witness: closed-form
- id: grid/binomial/size=1/even/exact
  procedure: binomial_test
  inputs: {k: "0", n: "1"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "1", n: "1", estimate: "0"}
  witness: brute-force
- id: grid/binomial/size=2/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "0", n: "2"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0", pvalue: "0.5", n: "2", estimate: "0"}
  witness: brute-force
- id: grid/binomial/size=2/even/exact
  procedure: binomial_test
  inputs: {k: "2", n: "2"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "2", pvalue: "0.5", n: "2", estimate: "1"}
  witness: brute-force
- id: grid/binomial/size=3/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "3", n: "3"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "3", pvalue: "0.25", n: "3", estimate: "1"}
  witness: brute-force
- id: grid/binomial/size=3/even/exact
  procedure: binomial_test
  inputs: {k: "0", n: "3"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "0.25", n: "3", estimate: "0"}
  witness: brute-force
- id: grid/binomial/size=4/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "1", n: "4"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "1", pvalue: "0.625", n: "4", estimate: "0.25"}
  witness: brute-force
- id: grid/binomial/size=4/even/exact
  procedure: binomial_test
  inputs: {k: "3", n: "4"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "3", pvalue: "0.625", n: "4", estimate: "0.75"}
  witness: brute-force
- id: grid/binomial/size=4/lopsided/exact
  procedure: binomial_test
  inputs: {k: "4", n: "4"}
  options: {p: "3/4", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "4", pvalue: "0.578125", n: "4", estimate: "1"}
  witness: brute-force
- id: grid/binomial/size=5/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "4", n: "5"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "4", pvalue: "0.375", n: "5", estimate: "0.8"}
  witness: brute-force
- id: grid/binomial/size=4/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "0", n: "4"}
  options: {p: "5/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0", pvalue: "81/2048", n: "4", estimate: "0"}
  witness: brute-force
- id: grid/binomial/size=6/even/exact
  procedure: binomial_test
  inputs: {k: "2", n: "6"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "2", pvalue: "0.6875", n: "6", estimate: "1/3"}
  witness: brute-force
- id: grid/binomial/size=6/lopsided/exact/less
  procedure: binomial_test
  inputs: {k: "0", n: "6"}
  options: {p: "5/16", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "1771561/16777216", n: "6", estimate: "0"}
  witness: brute-force
- id: grid/binomial/size=7/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "2", n: "7"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "2", pvalue: "0.453125", n: "7", estimate: "2/7"}
  witness: brute-force
- id: grid/binomial/size=6/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "4", n: "6"}
  options: {p: "1/4", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "4", pvalue: "77/1024", n: "6", estimate: "2/3"}
  witness: brute-force
- id: grid/binomial/size=9/even/exact
  procedure: binomial_test
  inputs: {k: "6", n: "9"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "65/128", n: "9", estimate: "2/3"}
  witness: brute-force
- id: grid/binomial/size=9/lopsided/exact/greater
  procedure: binomial_test
  inputs: {k: "9", n: "9"}
  options: {p: "5/8", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "9", pvalue: "1953125/134217728", n: "9", estimate: "1"}
  witness: brute-force
- id: grid/binomial/size=10/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "7", n: "10"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "7", pvalue: "0.34375", n: "10", estimate: "0.7"}
  witness: brute-force
- id: grid/binomial/size=9/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "6", n: "9"}
  options: {p: "7/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "6", pvalue: "3083341/16777216", n: "9", estimate: "2/3"}
  witness: brute-force
- id: grid/binomial/size=10/far/lopsided/exact
  procedure: binomial_test
  inputs: {k: "9", n: "10"}
  options: {p: "3/8", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "9", pvalue: "1043199/1073741824", n: "10", estimate: "0.9"}
  witness: brute-force
- id: grid/binomial/size=13/even/exact
  procedure: binomial_test
  inputs: {k: "4", n: "13"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "4", pvalue: "1093/4096", n: "13", estimate: "4/13"}
  witness: brute-force
- id: grid/binomial/size=13/lopsided/exact
  procedure: binomial_test
  inputs: {k: "0", n: "13"}
  options: {p: "1/4", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "3224407/67108864", n: "13", estimate: "0"}
  witness: brute-force
- id: grid/binomial/size=14/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "5", n: "14"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "5", pvalue: "3473/8192", n: "14", estimate: "5/14"}
  witness: counting
- id: grid/binomial/size=13/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "9", n: "13"}
  options: {p: "3/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "9", pvalue: "11288417013/274877906944", n: "13", estimate: "9/13"}
  witness: brute-force
- id: grid/binomial/size=19/even/exact
  procedure: binomial_test
  inputs: {k: "12", n: "19"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "12", pvalue: "11773/32768", n: "19", estimate: "12/19"}
  witness: counting
- id: grid/binomial/size=19/lopsided/exact/greater
  procedure: binomial_test
  inputs: {k: "19", n: "19"}
  options: {p: "7/8", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "19", pvalue: "11398895185373143/144115188075855872", n: "19", estimate: "1"}
  witness: counting
- id: grid/binomial/size=20/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "12", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "12", pvalue: "131975/262144", n: "20", estimate: "0.6"}
  witness: counting
- id: grid/binomial/size=19/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "0", n: "19"}
  options: {p: "1/16", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "0", pvalue: "22168378200531005859375/37778931862957161709568", n: "19", estimate: "0"}
  witness: counting
- id: grid/binomial/size=20/far/lopsided/exact/two_sided=distance
  procedure: binomial_test
  inputs: {k: "9", n: "20"}
  options: {p: "3/4", alternative: two-sided, method: exact, two_sided: distance, continuity: true}
  expect: {statistic: "9", pvalue: "2167215299/549755813888", n: "20", estimate: "0.45"}
  witness: counting
- id: grid/binomial/size=28/even/exact
  procedure: binomial_test
  inputs: {k: "11", n: "28"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "11", pvalue: "46295513/134217728", n: "28", estimate: "11/28"}
  witness: counting
- id: grid/binomial/size=28/lopsided/exact/less
  procedure: binomial_test
  inputs: {k: "6", n: "28"}
  options: {p: "3/8", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "535221588611602783203125/9671406556917033397649408", n: "28", estimate: "3/14"}
  witness: counting
- id: grid/binomial/size=29/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "12", n: "29"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "12", pvalue: "123012781/268435456", n: "29", estimate: "12/29"}
  witness: counting
- id: grid/binomial/size=28/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "25", n: "28"}
  options: {p: "3/4", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "25", pvalue: "3972936289678227/36028797018963968", n: "28", estimate: "25/28"}
  witness: counting
- id: grid/binomial/size=41/even/exact
  procedure: binomial_test
  inputs: {k: "24", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "24", pvalue: "95901844939/274877906944", n: "41", estimate: "24/41"}
  witness: counting
- id: grid/binomial/size=41/lopsided/exact
  procedure: binomial_test
  inputs: {k: "6", n: "41"}
  options: {p: "1/16", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "119232921856552359507539390217357508885839695327/2923003274661805836407369665432566039311865085952", n: "41", estimate: "6/41"}
  witness: counting
- id: grid/binomial/size=42/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "25", n: "42"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "25", pvalue: "307815139531/1099511627776", n: "42", estimate: "25/42"}
  witness: counting
- id: grid/binomial/size=41/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "7", n: "41"}
  options: {p: "5/16", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "7", pvalue: "93249687502996230548024311504388750346527195327/1461501637330902918203684832716283019655932542976", n: "41", estimate: "7/41"}
  witness: counting
- id: grid/binomial/size=42/far/even/exact
  procedure: binomial_test
  inputs: {k: "35", n: "42"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "35", pvalue: "4149887/274877906944", n: "42", estimate: "5/6"}
  witness: counting
- id: grid/binomial/size=61/even/exact
  procedure: binomial_test
  inputs: {k: "26", n: "61"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "26", pvalue: "88105517708231333/288230376151711744", n: "61", estimate: "26/61"}
  witness: counting
- id: grid/binomial/size=61/lopsided/exact/less
  procedure: binomial_test
  inputs: {k: "39", n: "61"}
  options: {p: "3/4", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "39", pvalue: "5962690331539987231665899385637499/166153499473114484112975882535043072", n: "61", estimate: "39/61"}
  witness: counting
- id: grid/binomial/size=62/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "27", n: "62"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "27", pvalue: "431367555216964437/1152921504606846976", n: "62", estimate: "27/62"}
  witness: counting
- id: grid/binomial/size=61/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "46", n: "61"}
  options: {p: "5/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "46", pvalue: "17747976252979373322915535027277655899524688720703125/383123885216472214589586756787577295904684780545900544", n: "61", estimate: "46/61"}
  witness: counting
- id: grid/binomial/size=91/even/exact
  procedure: binomial_test
  inputs: {k: "50", n: "91"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "50", pvalue: "62177518569014449339999463/154742504910672534362390528", n: "91", estimate: "50/91"}
  witness: counting
- id: grid/binomial/size=91/lopsided/exact/greater
  procedure: binomial_test
  inputs: {k: "37", n: "91"}
  options: {p: "5/16", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "37", pvalue: "0.036221006451230641119", n: "91", estimate: "37/91"}
  witness: counting
- id: grid/binomial/size=92/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "51", n: "92"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "51", pvalue: "430978042614621453431732875/1237940039285380274899124224", n: "92", estimate: "51/92"}
  witness: counting
- id: grid/binomial/size=91/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "15", n: "91"}
  options: {p: "1/4", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "15", pvalue: "13557839646073115761279731553756524110654292915125535/191561942608236107294793378393788647952342390272950272", n: "91", estimate: "15/91"}
  witness: counting
- id: grid/binomial/size=92/far/lopsided/exact/two_sided=distance
  procedure: binomial_test
  inputs: {k: "71", n: "92"}
  options: {p: "7/8", alternative: two-sided, method: exact, two_sided: distance, continuity: true}
  expect: {statistic: "71", pvalue: "0.0047081076106108201879", n: "92", estimate: "71/92"}
  witness: counting
- id: grid/binomial/size=135/even/exact
  procedure: binomial_test
  inputs: {k: "62", n: "135"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "62", pvalue: "530163506039716795570752644603385311149/1361129467683753853853498429727072845824", n: "135", estimate: "62/135"}
  witness: counting
- id: grid/binomial/size=135/lopsided/exact
  procedure: binomial_test
  inputs: {k: "74", n: "135"}
  options: {p: "5/8", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "74", pvalue: "0.075055488298869794609", n: "135", estimate: "74/135"}
  witness: counting
- id: grid/binomial/size=136/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "61", n: "136"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "61", pvalue: "721107310048466804289069107109816571673/2722258935367507707706996859454145691648", n: "136", estimate: "61/136"}
  witness: counting
- id: grid/binomial/size=135/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "125", n: "135"}
  options: {p: "7/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "125", pvalue: "0.083403877795521165729", n: "135", estimate: "25/27"}
  witness: counting
- id: grid/binomial/size=200/even/exact
  procedure: binomial_test
  inputs: {k: "108", n: "200"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "108", pvalue: "14503645152247745535336764639882908213613102074322228764883/50216813883093446110686315385661331328818843555712276103168", n: "200", estimate: "0.54"}
  witness: counting
- id: grid/binomial/size=200/lopsided/exact/greater
  procedure: binomial_test
  inputs: {k: "62", n: "200"}
  options: {p: "1/4", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "62", pvalue: "0.032319085114116211132", n: "200", estimate: "0.31"}
  witness: counting
- id: grid/binomial/size=201/even/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "108", n: "201"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "108", pvalue: "16240709861855298417343831177414960135419560299668767550383/50216813883093446110686315385661331328818843555712276103168", n: "201", estimate: "36/67"}
  witness: counting
- id: grid/binomial/size=200/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "61", n: "200"}
  options: {p: "3/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "61", pvalue: "0.046301596199980835142", n: "200", estimate: "0.305"}
  witness: counting
- id: grid/binomial/size=201/far/lopsided/exact/greater
  procedure: binomial_test
  inputs: {k: "27", n: "201"}
  options: {p: "1/16", alternative: greater, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "27", pvalue: "0.00015546489631672312595", n: "201", estimate: "9/67"}
  witness: counting
- id: grid/binomial/size=2000/even/exact
  procedure: binomial_test
  inputs: {k: "975", n: "2000"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "975", pvalue: "0.27321777202930961894", n: "2000", estimate: "0.4875"}
  witness: counting
- id: grid/binomial/size=2000/lopsided/exact/less
  procedure: binomial_test
  inputs: {k: "1721", n: "2000"}
  options: {p: "7/8", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "1721", pvalue: "0.028370530619858337893", n: "2000", estimate: "0.8605"}
  witness: counting
- id: grid/binomial/size=2000/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "793", n: "2000"}
  options: {p: "3/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "793", pvalue: "0.050254738082600348654", n: "2000", estimate: "0.3965"}
  witness: counting
- id: grid/binomial/size=20000/lopsided/exact
  procedure: binomial_test
  inputs: {k: "17592", n: "20000"}
  options: {p: "7/8", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "17592", pvalue: "0.049175516298959081553", n: "20000", estimate: "0.8796"}
  witness: counting
- id: grid/binomial/size=20000/lopsided/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "7365", n: "20000"}
  options: {p: "3/8", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "7365", pvalue: "0.049267633649517415012", n: "20000", estimate: "0.36825"}
  witness: counting
- id: grid/binomial/size=41/highest/exact
  procedure: binomial_test
  inputs: {k: "41", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "41", pvalue: "1/1099511627776", n: "41", estimate: "1"}
  trap: far-tail
  witness: counting
- id: grid/binomial/size=41/highest/exact/two_sided=double
  procedure: binomial_test
  inputs: {k: "41", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: double, continuity: true}
  expect: {statistic: "41", pvalue: "1/1099511627776", n: "41", estimate: "1"}
  trap: far-tail
  witness: counting
- id: grid/binomial/size=41/lowest/exact/less
  procedure: binomial_test
  inputs: {k: "0", n: "41"}
  options: {p: "1/2", alternative: less, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "1/2199023255552", n: "41", estimate: "0"}
  trap: far-tail
  witness: counting
- id: grid/binomial/size=41/balanced/exact
  procedure: binomial_test
  inputs: {k: "20", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: exact, two_sided: probability, continuity: true}
  expect: {statistic: "20", pvalue: "1", n: "41", estimate: "20/41"}
  witness: counting
- id: grid/binomial/size=1/even/asymptotic
  procedure: binomial_test
  inputs: {k: "0", n: "1"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "1", estimate: "0", null_mean: "0.5", null_variance: "0.25", z: "0"}
  witness: closed-form
- id: grid/binomial/size=2/even/asymptotic/no-continuity/less
  procedure: binomial_test
  inputs: {k: "1", n: "2"}
  options: {p: "1/2", alternative: less, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "1", pvalue: "0.50000000000000000000", n: "2", estimate: "0.5", null_mean: "1", null_variance: "0.5", z: "0"}
  witness: closed-form
- id: grid/binomial/size=2/even/asymptotic
  procedure: binomial_test
  inputs: {k: "2", n: "2"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "2", pvalue: "0.47950012218695346232", n: "2", estimate: "1", null_mean: "1", null_variance: "0.5", z: "0.70710678118654752440"}
  witness: closed-form
- id: grid/binomial/size=3/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "2", n: "3"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "2", pvalue: "0.56370286165077302873", n: "3", estimate: "2/3", null_mean: "1.5", null_variance: "0.75", z: "0.57735026918962576451"}
  witness: closed-form
- id: grid/binomial/size=3/even/asymptotic
  procedure: binomial_test
  inputs: {k: "0", n: "3"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "0.24821307898992358347", n: "3", estimate: "0", null_mean: "1.5", null_variance: "0.75", z: "-1.1547005383792515290"}
  witness: closed-form
- id: grid/binomial/size=4/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "1", n: "4"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "1", pvalue: "0.31731050786291410283", n: "4", estimate: "0.25", null_mean: "2", null_variance: "1", z: "-1"}
  witness: closed-form
- id: grid/binomial/size=4/even/asymptotic
  procedure: binomial_test
  inputs: {k: "3", n: "4"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "3", pvalue: "0.61707507745197379272", n: "4", estimate: "0.75", null_mean: "2", null_variance: "1", z: "0.5"}
  witness: closed-form
- id: grid/binomial/size=4/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "4", n: "4"}
  options: {p: "3/4", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4", pvalue: "0.56370286165077302873", n: "4", estimate: "1", null_mean: "3", null_variance: "0.75", z: "0.57735026918962576451"}
  witness: closed-form
- id: grid/binomial/size=5/even/asymptotic/no-continuity/greater
  procedure: binomial_test
  inputs: {k: "2", n: "5"}
  options: {p: "1/2", alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "2", pvalue: "0.67263957699071148530", n: "5", estimate: "0.4", null_mean: "2.5", null_variance: "1.25", z: "-0.44721359549995793928"}
  witness: closed-form
- id: grid/binomial/size=4/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "1", n: "4"}
  options: {p: "5/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "1", pvalue: "0.12133525035848214653", n: "4", estimate: "0.25", null_mean: "2.5", null_variance: "0.9375", z: "-1.5491933384829667541"}
  witness: closed-form
- id: grid/binomial/size=6/even/asymptotic
  procedure: binomial_test
  inputs: {k: "2", n: "6"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "2", pvalue: "0.68309139830960870332", n: "6", estimate: "1/3", null_mean: "3", null_variance: "1.5", z: "-0.40824829046386301637"}
  witness: closed-form
- id: grid/binomial/size=6/lopsided/asymptotic/less
  procedure: binomial_test
  inputs: {k: "0", n: "6"}
  options: {p: "5/16", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "0.11293617794456916057", n: "6", estimate: "0", null_mean: "1.875", null_variance: "165/128", z: "-1.2110601416389966662"}
  witness: closed-form
- id: grid/binomial/size=7/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "2", n: "7"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "2", pvalue: "0.25683925795785661990", n: "7", estimate: "2/7", null_mean: "3.5", null_variance: "1.75", z: "-1.1338934190276816816"}
  witness: closed-form
- id: grid/binomial/size=6/lopsided/asymptotic/no-continuity/greater
  procedure: binomial_test
  inputs: {k: "3", n: "6"}
  options: {p: "1/4", alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "3", pvalue: "0.078649603525142565329", n: "6", estimate: "0.5", null_mean: "1.5", null_variance: "1.125", z: "1.4142135623730950488"}
  witness: closed-form
- id: grid/binomial/size=9/even/asymptotic
  procedure: binomial_test
  inputs: {k: "6", n: "9"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "0.50498507509384582613", n: "9", estimate: "2/3", null_mean: "4.5", null_variance: "2.25", z: "2/3"}
  witness: closed-form
- id: grid/binomial/size=9/lopsided/asymptotic/greater
  procedure: binomial_test
  inputs: {k: "9", n: "9"}
  options: {p: "5/8", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "9", pvalue: "0.023878473930440184448", n: "9", estimate: "1", null_mean: "5.625", null_variance: "135/64", z: "1.9795248213949019635"}
  witness: closed-form
- id: grid/binomial/size=10/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "7", n: "10"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "7", pvalue: "0.20590321073206830887", n: "10", estimate: "0.7", null_mean: "5", null_variance: "2.5", z: "1.2649110640673517328"}
  witness: closed-form
- id: grid/binomial/size=9/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "6", n: "9"}
  options: {p: "7/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "6", pvalue: "0.058781721355358892851", n: "9", estimate: "2/3", null_mean: "7.875", null_variance: "0.984375", z: "-1.8898223650461361361"}
  witness: closed-form
- id: grid/binomial/size=10/far/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "9", n: "10"}
  options: {p: "3/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "9", pvalue: "0.0019177234280989465390", n: "10", estimate: "0.9", null_mean: "3.75", null_variance: "2.34375", z: "3.1026870075253589244"}
  witness: closed-form
- id: grid/binomial/size=13/even/asymptotic
  procedure: binomial_test
  inputs: {k: "4", n: "13"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "4", pvalue: "0.26725749315438784577", n: "13", estimate: "4/13", null_mean: "6.5", null_variance: "3.25", z: "-1.1094003924504582440"}
  witness: closed-form
- id: grid/binomial/size=13/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "0", n: "13"}
  options: {p: "1/4", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "0.078169085824283486475", n: "13", estimate: "0", null_mean: "3.25", null_variance: "2.4375", z: "-1.7614096918559584683"}
  witness: closed-form
- id: grid/binomial/size=14/even/asymptotic/no-continuity/less
  procedure: binomial_test
  inputs: {k: "5", n: "14"}
  options: {p: "1/2", alternative: less, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "5", pvalue: "0.14252470370130637075", n: "14", estimate: "5/14", null_mean: "7", null_variance: "3.5", z: "-1.0690449676496975387"}
  witness: closed-form
- id: grid/binomial/size=13/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "9", n: "13"}
  options: {p: "3/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "9", pvalue: "0.018118911585663845290", n: "13", estimate: "9/13", null_mean: "4.875", null_variance: "195/64", z: "2.3631790843301285057"}
  witness: closed-form
- id: grid/binomial/size=19/even/asymptotic
  procedure: binomial_test
  inputs: {k: "12", n: "19"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "12", pvalue: "0.35879535788694160438", n: "19", estimate: "12/19", null_mean: "9.5", null_variance: "4.75", z: "0.91766293548224706363"}
  witness: closed-form
- id: grid/binomial/size=19/lopsided/asymptotic/greater
  procedure: binomial_test
  inputs: {k: "19", n: "19"}
  options: {p: "7/8", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "19", pvalue: "0.096686581552501758078", n: "19", estimate: "1", null_mean: "16.625", null_variance: "133/64", z: "1.3006649542861799875"}
  witness: closed-form
- id: grid/binomial/size=20/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "12", n: "20"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "12", pvalue: "0.37109336952269757379", n: "20", estimate: "0.6", null_mean: "10", null_variance: "5", z: "0.89442719099991587856"}
  witness: closed-form
- id: grid/binomial/size=19/lopsided/asymptotic/no-continuity/less
  procedure: binomial_test
  inputs: {k: "0", n: "19"}
  options: {p: "1/16", alternative: less, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "0", pvalue: "0.13019647180524161369", n: "19", estimate: "0", null_mean: "1.1875", null_variance: "285/256", z: "-1.1254628677422754789"}
  witness: closed-form
- id: grid/binomial/size=20/far/lopsided/asymptotic/less
  procedure: binomial_test
  inputs: {k: "9", n: "20"}
  options: {p: "3/4", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "9", pvalue: "0.0022543491824521181825", n: "20", estimate: "0.45", null_mean: "15", null_variance: "3.75", z: "-2.8401877872187723825"}
  witness: closed-form
- id: grid/binomial/size=28/even/asymptotic
  procedure: binomial_test
  inputs: {k: "11", n: "28"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "11", pvalue: "0.34470422200695765808", n: "28", estimate: "11/28", null_mean: "14", null_variance: "7", z: "-0.94491118252306806804"}
  witness: closed-form
- id: grid/binomial/size=28/lopsided/asymptotic/less
  procedure: binomial_test
  inputs: {k: "6", n: "28"}
  options: {p: "3/8", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "0.059209971354062169502", n: "28", estimate: "3/14", null_mean: "10.5", null_variance: "6.5625", z: "-1.5614401167176530870"}
  witness: closed-form
- id: grid/binomial/size=29/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "12", n: "29"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "12", pvalue: "0.35316035331598779815", n: "29", estimate: "12/29", null_mean: "14.5", null_variance: "7.25", z: "-0.92847669088525931573"}
  witness: closed-form
- id: grid/binomial/size=28/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "25", n: "28"}
  options: {p: "3/4", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "25", pvalue: "0.080855598370052291233", n: "28", estimate: "25/28", null_mean: "21", null_variance: "5.25", z: "1.7457431218879390501"}
  witness: closed-form
- id: grid/binomial/size=41/even/asymptotic
  procedure: binomial_test
  inputs: {k: "24", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "24", pvalue: "0.34873666013880512349", n: "41", estimate: "24/41", null_mean: "20.5", null_variance: "10.25", z: "0.93704257133163639314"}
  witness: closed-form
- id: grid/binomial/size=41/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "6", n: "41"}
  options: {p: "1/16", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "6", pvalue: "0.058062874806332593302", n: "41", estimate: "6/41", null_mean: "2.5625", null_variance: "615/256", z: "1.8952229205819528057"}
  witness: closed-form
- id: grid/binomial/size=42/even/asymptotic/no-continuity/greater
  procedure: binomial_test
  inputs: {k: "25", n: "42"}
  options: {p: "1/2", alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "25", pvalue: "0.10852195387847102219", n: "42", estimate: "25/42", null_mean: "21", null_variance: "10.5", z: "1.2344267996967352821"}
  witness: closed-form
- id: grid/binomial/size=41/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "7", n: "41"}
  options: {p: "5/16", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "7", pvalue: "0.050178719748729380019", n: "41", estimate: "7/41", null_mean: "12.8125", null_variance: "2255/256", z: "-1.9584373154133751012"}
  witness: closed-form
- id: grid/binomial/size=42/far/even/asymptotic
  procedure: binomial_test
  inputs: {k: "35", n: "42"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "35", pvalue: "3.0973197723945558375e-5", n: "42", estimate: "5/6", null_mean: "21", null_variance: "10.5", z: "4.1661904489764815770"}
  witness: closed-form
- id: grid/binomial/size=61/even/asymptotic
  procedure: binomial_test
  inputs: {k: "26", n: "61"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "26", pvalue: "0.30569594024384141503", n: "61", estimate: "26/61", null_mean: "30.5", null_variance: "15.25", z: "-1.0242950394631677894"}
  witness: closed-form
- id: grid/binomial/size=61/lopsided/asymptotic/less
  procedure: binomial_test
  inputs: {k: "39", n: "61"}
  options: {p: "3/4", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "39", pvalue: "0.032297325186659066471", n: "61", estimate: "39/61", null_mean: "45.75", null_variance: "11.4375", z: "-1.8480531773864320898"}
  witness: closed-form
- id: grid/binomial/size=62/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "27", n: "62"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "27", pvalue: "0.30962890273063294022", n: "62", estimate: "27/62", null_mean: "31", null_variance: "15.5", z: "-1.0160010160015240025"}
  witness: closed-form
- id: grid/binomial/size=61/lopsided/asymptotic/no-continuity/greater
  procedure: binomial_test
  inputs: {k: "46", n: "61"}
  options: {p: "5/8", alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "46", pvalue: "0.018638570227859413935", n: "61", estimate: "46/61", null_mean: "38.125", null_variance: "915/64", z: "2.0827157554579518005"}
  witness: closed-form
- id: grid/binomial/size=91/even/asymptotic
  procedure: binomial_test
  inputs: {k: "50", n: "91"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "50", pvalue: "0.40167816646977301185", n: "91", estimate: "50/91", null_mean: "45.5", null_variance: "22.75", z: "0.83862786937753463662"}
  witness: closed-form
- id: grid/binomial/size=91/lopsided/asymptotic/greater
  procedure: binomial_test
  inputs: {k: "37", n: "91"}
  options: {p: "5/16", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "37", pvalue: "0.034119598191108044724", n: "91", estimate: "37/91", null_mean: "28.4375", null_variance: "5005/256", z: "1.8234240112697663155"}
  witness: closed-form
- id: grid/binomial/size=92/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "51", n: "92"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "51", pvalue: "0.29714653034847038046", n: "92", estimate: "51/92", null_mean: "46", null_variance: "23", z: "1.0425720702853738134"}
  witness: closed-form
- id: grid/binomial/size=91/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "15", n: "91"}
  options: {p: "1/4", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "15", pvalue: "0.060627087562280735302", n: "91", estimate: "15/91", null_mean: "22.75", null_variance: "17.0625", z: "-1.8762053512732875015"}
  witness: closed-form
- id: grid/binomial/size=92/far/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "71", n: "92"}
  options: {p: "7/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "71", pvalue: "0.0045511455518534437279", n: "92", estimate: "71/92", null_mean: "80.5", null_variance: "10.0625", z: "-2.8371974624607623210"}
  witness: closed-form
- id: grid/binomial/size=135/even/asymptotic
  procedure: binomial_test
  inputs: {k: "62", n: "135"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "62", pvalue: "0.38942369573502620169", n: "135", estimate: "62/135", null_mean: "67.5", null_variance: "33.75", z: "-0.86066296582387041893"}
  witness: closed-form
- id: grid/binomial/size=135/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "74", n: "135"}
  options: {p: "5/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "74", pvalue: "0.079164326722224401128", n: "135", estimate: "74/135", null_mean: "84.375", null_variance: "2025/64", z: "-79/45"}
  witness: closed-form
- id: grid/binomial/size=136/even/asymptotic/no-continuity/less
  procedure: binomial_test
  inputs: {k: "61", n: "136"}
  options: {p: "1/2", alternative: less, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "61", pvalue: "0.11497452839710674153", n: "136", estimate: "61/136", null_mean: "68", null_variance: "34", z: "-1.2004900959975618617"}
  witness: closed-form
- id: grid/binomial/size=135/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "125", n: "135"}
  options: {p: "7/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "125", pvalue: "0.073590640040068341789", n: "135", estimate: "25/27", null_mean: "118.125", null_variance: "945/64", z: "1.7891501337389774955"}
  witness: closed-form
- id: grid/binomial/size=200/even/asymptotic
  procedure: binomial_test
  inputs: {k: "108", n: "200"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "108", pvalue: "0.28884436634648486840", n: "200", estimate: "0.54", null_mean: "100", null_variance: "50", z: "1.0606601717798212866"}
  witness: closed-form
- id: grid/binomial/size=200/lopsided/asymptotic/greater
  procedure: binomial_test
  inputs: {k: "62", n: "200"}
  options: {p: "1/4", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "62", pvalue: "0.030194540654635112891", n: "200", estimate: "0.31", null_mean: "50", null_variance: "37.5", z: "1.8779421361337698753"}
  witness: closed-form
- id: grid/binomial/size=201/even/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "108", n: "201"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "108", pvalue: "0.29004704300933730069", n: "201", estimate: "36/67", null_mean: "100.5", null_variance: "50.25", z: "1.0580184237878974032"}
  witness: closed-form
- id: grid/binomial/size=200/lopsided/asymptotic/no-continuity/less
  procedure: binomial_test
  inputs: {k: "61", n: "200"}
  options: {p: "3/8", alternative: less, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "61", pvalue: "0.020435767044503089098", n: "200", estimate: "0.305", null_mean: "75", null_variance: "46.875", z: "-2.0448308813526201569"}
  witness: closed-form
- id: grid/binomial/size=201/far/lopsided/asymptotic/greater
  procedure: binomial_test
  inputs: {k: "27", n: "201"}
  options: {p: "1/16", alternative: greater, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "27", pvalue: "2.4403886750432449912e-5", n: "201", estimate: "9/67", null_mean: "12.5625", null_variance: "3015/256", z: "4.0612638443306042292"}
  witness: closed-form
- id: grid/binomial/size=2000/even/asymptotic
  procedure: binomial_test
  inputs: {k: "975", n: "2000"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "975", pvalue: "0.27322176730691844572", n: "2000", estimate: "0.4875", null_mean: "1000", null_variance: "500", z: "-1.0956733089748969512"}
  witness: closed-form
- id: grid/binomial/size=2000/lopsided/asymptotic/less
  procedure: binomial_test
  inputs: {k: "1721", n: "2000"}
  options: {p: "7/8", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "1721", pvalue: "0.026992824723344880122", n: "2000", estimate: "0.8605", null_mean: "1750", null_variance: "218.75", z: "-1.9269517007810177967"}
  witness: closed-form
- id: grid/binomial/size=2000/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "793", n: "2000"}
  options: {p: "3/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "793", pvalue: "0.047023894754561498525", n: "2000", estimate: "0.3965", null_mean: "750", null_variance: "468.75", z: "1.9860849260123126299"}
  witness: closed-form
- id: grid/binomial/size=20000/lopsided/asymptotic
  procedure: binomial_test
  inputs: {k: "17592", n: "20000"}
  options: {p: "7/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "17592", pvalue: "0.050423668226168153568", n: "20000", estimate: "0.8796", null_mean: "17500", null_variance: "2187.5", z: "1.9563522907989464959"}
  witness: closed-form
- id: grid/binomial/size=20000/lopsided/asymptotic/no-continuity
  procedure: binomial_test
  inputs: {k: "7365", n: "20000"}
  options: {p: "3/8", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "7365", pvalue: "0.048632304514690388879", n: "20000", estimate: "0.36825", null_mean: "7500", null_variance: "4687.5", z: "-1.9718012070185980084"}
  witness: closed-form
- id: grid/binomial/size=41/highest/asymptotic
  procedure: binomial_test
  inputs: {k: "41", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "41", pvalue: "4.1854369440036305751e-10", n: "41", estimate: "1", null_mean: "20.5", null_variance: "10.25", z: "6.2469504755442426210"}
  trap: far-tail
  witness: closed-form
- id: grid/binomial/size=41/highest/asymptotic/no-continuity/greater
  procedure: binomial_test
  inputs: {k: "41", n: "41"}
  options: {p: "1/2", alternative: greater, method: asymptotic, two_sided: probability, continuity: false}
  expect: {statistic: "41", pvalue: "7.6114609812815502600e-11", n: "41", estimate: "1", null_mean: "20.5", null_variance: "10.25", z: "6.4031242374328486865"}
  trap: far-tail
  witness: closed-form
- id: grid/binomial/size=41/lowest/asymptotic/less
  procedure: binomial_test
  inputs: {k: "0", n: "41"}
  options: {p: "1/2", alternative: less, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "0", pvalue: "2.0927184720018152876e-10", n: "41", estimate: "0", null_mean: "20.5", null_variance: "10.25", z: "-6.2469504755442426210"}
  trap: far-tail
  witness: closed-form
- id: grid/binomial/size=41/balanced/asymptotic
  procedure: binomial_test
  inputs: {k: "20", n: "41"}
  options: {p: "1/2", alternative: two-sided, method: asymptotic, two_sided: probability, continuity: true}
  expect: {statistic: "20", pvalue: "1.0000000000000000000", n: "41", estimate: "20/41", null_mean: "20.5", null_variance: "10.25", z: "0"}
  witness: closed-form
- id: grid/binomial-interval/size=1/even/exact
  procedure: binomial_interval
  inputs: {k: "0", n: "1"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.97500000000000000000", achieved_level: "0.95", n: "1"}
  witness: closed-form
- id: grid/binomial-interval/size=2/even/exact
  procedure: binomial_interval
  inputs: {k: "2", n: "2"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "1", low: "0.15811388300841896660", high: "1", achieved_level: "0.95", n: "2"}
  witness: closed-form
- id: grid/binomial-interval/size=3/even/exact
  procedure: binomial_interval
  inputs: {k: "0", n: "3"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.70759822617871339345", achieved_level: "0.95", n: "3"}
  witness: closed-form
- id: grid/binomial-interval/size=4/even/exact
  procedure: binomial_interval
  inputs: {k: "3", n: "4"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.75", low: "0.19412044968324336125", high: "0.99369053679029013428", achieved_level: "0.95", n: "4"}
  witness: closed-form
- id: grid/binomial-interval/size=4/lopsided/exact
  procedure: binomial_interval
  inputs: {k: "4", n: "4"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "1", low: "0.39763536438352533259", high: "1", achieved_level: "0.95", n: "4"}
  witness: closed-form
- id: grid/binomial-interval/size=6/even/exact
  procedure: binomial_interval
  inputs: {k: "2", n: "6"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "1/3", low: "0.043271868292741678076", high: "0.77722190449648788472", achieved_level: "0.95", n: "6"}
  witness: closed-form
- id: grid/binomial-interval/size=6/lopsided/exact/less
  procedure: binomial_interval
  inputs: {k: "0", n: "6"}
  options: {level: "0.95", alternative: less, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.39303776899708276776", achieved_level: "0.95", n: "6"}
  witness: closed-form
- id: grid/binomial-interval/size=9/even/exact
  procedure: binomial_interval
  inputs: {k: "6", n: "9"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "2/3", low: "0.29929505620854036522", high: "0.92514536858030818832", achieved_level: "0.95", n: "9"}
  witness: closed-form
- id: grid/binomial-interval/size=9/lopsided/exact/greater
  procedure: binomial_interval
  inputs: {k: "9", n: "9"}
  options: {level: "0.95", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "1", low: "0.71687116443688644997", high: "1", achieved_level: "0.95", n: "9"}
  witness: closed-form
- id: grid/binomial-interval/size=10/far/lopsided/exact/level=0.99
  procedure: binomial_interval
  inputs: {k: "7", n: "10"}
  options: {level: "0.99", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.7", low: "0.26488601471286922752", high: "0.96299277890376791291", achieved_level: "0.99", n: "10"}
  witness: closed-form
- id: grid/binomial-interval/size=13/even/exact
  procedure: binomial_interval
  inputs: {k: "4", n: "13"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "4/13", low: "0.090920394572096586357", high: "0.61426166175070532553", achieved_level: "0.95", n: "13"}
  witness: closed-form
- id: grid/binomial-interval/size=13/lopsided/exact
  procedure: binomial_interval
  inputs: {k: "0", n: "13"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.24705263800047098465", achieved_level: "0.95", n: "13"}
  witness: closed-form
- id: grid/binomial-interval/size=19/even/exact
  procedure: binomial_interval
  inputs: {k: "12", n: "19"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "12/19", low: "0.38357792331440526521", high: "0.83711412784490038210", achieved_level: "0.95", n: "19"}
  witness: closed-form
- id: grid/binomial-interval/size=19/lopsided/exact/greater
  procedure: binomial_interval
  inputs: {k: "19", n: "19"}
  options: {level: "0.95", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "1", low: "0.85413149668775655387", high: "1", achieved_level: "0.95", n: "19"}
  witness: closed-form
- id: grid/binomial-interval/size=20/far/lopsided/exact/level=0.875/less
  procedure: binomial_interval
  inputs: {k: "1", n: "20"}
  options: {level: "0.875", alternative: less, method: exact, continuity: true}
  expect: {estimate: "0.05", low: "0", high: "0.16898678556166135915", achieved_level: "0.875", n: "20"}
  witness: closed-form
- id: grid/binomial-interval/size=28/even/exact
  procedure: binomial_interval
  inputs: {k: "11", n: "28"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "11/28", low: "0.21504282916096092820", high: "0.59423179351243682873", achieved_level: "0.95", n: "28"}
  witness: closed-form
- id: grid/binomial-interval/size=28/lopsided/exact/less
  procedure: binomial_interval
  inputs: {k: "6", n: "28"}
  options: {level: "0.95", alternative: less, method: exact, continuity: true}
  expect: {estimate: "3/14", low: "0", high: "0.37967018540131145498", achieved_level: "0.95", n: "28"}
  witness: closed-form
- id: grid/binomial-interval/size=41/even/exact
  procedure: binomial_interval
  inputs: {k: "24", n: "41"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "24/41", low: "0.42109614271232958712", high: "0.73683200531133759760", achieved_level: "0.95", n: "41"}
  witness: closed-form
- id: grid/binomial-interval/size=41/lopsided/exact
  procedure: binomial_interval
  inputs: {k: "5", n: "41"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "5/41", low: "0.040806726247427188142", high: "0.26204467554830977202", achieved_level: "0.95", n: "41"}
  witness: closed-form
- id: grid/binomial-interval/size=42/far/even/exact/level=0.999
  procedure: binomial_interval
  inputs: {k: "35", n: "42"}
  options: {level: "0.999", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "5/6", low: "0.58296671913090629218", high: "0.96596591501914887415", achieved_level: "0.999", n: "42"}
  witness: closed-form
- id: grid/binomial-interval/size=61/even/exact
  procedure: binomial_interval
  inputs: {k: "26", n: "61"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "26/61", low: "0.30041692856668801883", high: "0.55944849236738560769", achieved_level: "0.95", n: "61"}
  witness: closed-form
- id: grid/binomial-interval/size=61/lopsided/exact/less
  procedure: binomial_interval
  inputs: {k: "39", n: "61"}
  options: {level: "0.95", alternative: less, method: exact, continuity: true}
  expect: {estimate: "39/61", low: "0", high: "0.74166569106543327867", achieved_level: "0.95", n: "61"}
  witness: closed-form
- id: grid/binomial-interval/size=91/even/exact
  procedure: binomial_interval
  inputs: {k: "50", n: "91"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "50/91", low: "0.44158814034110854981", high: "0.65400437897893334343", achieved_level: "0.95", n: "91"}
  witness: closed-form
- id: grid/binomial-interval/size=91/lopsided/exact/greater
  procedure: binomial_interval
  inputs: {k: "37", n: "91"}
  options: {level: "0.95", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "37/91", low: "0.31971148749023140580", high: "1", achieved_level: "0.95", n: "91"}
  witness: closed-form
- id: grid/binomial-interval/size=92/far/lopsided/exact/level=0.75
  procedure: binomial_interval
  inputs: {k: "44", n: "92"}
  options: {level: "0.75", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "11/23", low: "0.41367965729650848153", high: "0.54346784863550254030", achieved_level: "0.75", n: "92"}
  witness: closed-form
- id: grid/binomial-interval/size=135/even/exact
  procedure: binomial_interval
  inputs: {k: "62", n: "135"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "62/135", low: "0.37323094450694924638", high: "0.54711397813935116479", achieved_level: "0.95", n: "135"}
  witness: closed-form
- id: grid/binomial-interval/size=135/lopsided/exact
  procedure: binomial_interval
  inputs: {k: "74", n: "135"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "74/135", low: "0.46023678073517202394", high: "0.63390088970282351896", achieved_level: "0.95", n: "135"}
  witness: closed-form
- id: grid/binomial-interval/size=200/even/exact
  procedure: binomial_interval
  inputs: {k: "108", n: "200"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.54", low: "0.46827610199195547019", high: "0.61052056997051683865", achieved_level: "0.95", n: "200"}
  witness: closed-form
- id: grid/binomial-interval/size=200/lopsided/exact/greater
  procedure: binomial_interval
  inputs: {k: "62", n: "200"}
  options: {level: "0.95", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "0.31", low: "0.25609543431110142222", high: "1", achieved_level: "0.95", n: "200"}
  witness: closed-form
- id: grid/binomial-interval/size=201/far/lopsided/exact/level=0.99/greater
  procedure: binomial_interval
  inputs: {k: "196", n: "201"}
  options: {level: "0.99", alternative: greater, method: exact, continuity: true}
  expect: {estimate: "196/201", low: "0.93608899837839880806", high: "1", achieved_level: "0.99", n: "201"}
  witness: closed-form
- id: grid/binomial-interval/size=2000/even/exact
  procedure: binomial_interval
  inputs: {k: "975", n: "2000"}
  options: {level: "0.95", alternative: two-sided, method: exact, continuity: true}
  expect: {estimate: "0.4875", low: "0.46537574300681960411", high: "0.50966095390666764451", achieved_level: "0.95", n: "2000"}
  witness: closed-form
- id: grid/binomial-interval/size=2000/lopsided/exact/less
  procedure: binomial_interval
  inputs: {k: "1721", n: "2000"}
  options: {level: "0.95", alternative: less, method: exact, continuity: true}
  expect: {estimate: "0.8605", low: "0", high: "0.87309603240973769598", achieved_level: "0.95", n: "2000"}
  witness: closed-form
- id: grid/binomial-interval/size=1/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "0", n: "1"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.94537924447114804118", achieved_level: "0.95", n: "1"}
  witness: closed-form
- id: grid/binomial-interval/size=2/even/asymptotic/no-continuity/less
  procedure: binomial_interval
  inputs: {k: "0", n: "2"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "0", low: "0", high: "0.57496939099365378245", achieved_level: "0.95", n: "2"}
  witness: closed-form
- id: grid/binomial-interval/size=2/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "2", n: "2"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0.19786745576231114372", high: "1", achieved_level: "0.95", n: "2"}
  witness: closed-form
- id: grid/binomial-interval/size=3/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "2", n: "3"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "2/3", low: "0.20765960080204772256", high: "0.93850805527960376878", achieved_level: "0.95", n: "3"}
  witness: closed-form
- id: grid/binomial-interval/size=3/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "0", n: "3"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.69001189355804352845", achieved_level: "0.95", n: "3"}
  witness: closed-form
- id: grid/binomial-interval/size=4/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "1", n: "4"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.25", low: "0.045587260809700558586", high: "0.69935815741759812230", achieved_level: "0.95", n: "4"}
  witness: closed-form
- id: grid/binomial-interval/size=4/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "3", n: "4"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.75", low: "0.21942652006536278186", high: "0.98680883817627344019", achieved_level: "0.95", n: "4"}
  witness: closed-form
- id: grid/binomial-interval/size=4/lopsided/asymptotic
  procedure: binomial_interval
  inputs: {k: "4", n: "4"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0.39577303448277853848", high: "1", achieved_level: "0.95", n: "4"}
  witness: closed-form
- id: grid/binomial-interval/size=5/even/asymptotic/no-continuity/greater
  procedure: binomial_interval
  inputs: {k: "4", n: "5"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: false}
  expect: {estimate: "0.8", low: "0.43529255342154312450", high: "1", achieved_level: "0.95", n: "5"}
  witness: closed-form
- id: grid/binomial-interval/size=4/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "1", n: "4"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.25", low: "0.045587260809700558586", high: "0.69935815741759812230", achieved_level: "0.95", n: "4"}
  witness: closed-form
- id: grid/binomial-interval/size=6/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "2", n: "6"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "1/3", low: "0.059989704688421213159", high: "0.75892178901804765838", achieved_level: "0.95", n: "6"}
  witness: closed-form
- id: grid/binomial-interval/size=6/lopsided/asymptotic/less
  procedure: binomial_interval
  inputs: {k: "0", n: "6"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.41409504779361355181", achieved_level: "0.95", n: "6"}
  witness: closed-form
- id: grid/binomial-interval/size=7/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "2", n: "7"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "2/7", low: "0.082218924004056754449", high: "0.64106554816738072660", achieved_level: "0.95", n: "7"}
  witness: closed-form
- id: grid/binomial-interval/size=6/lopsided/asymptotic/no-continuity/greater
  procedure: binomial_interval
  inputs: {k: "3", n: "6"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: false}
  expect: {estimate: "0.5", low: "0.22125998614034870964", high: "1", achieved_level: "0.95", n: "6"}
  witness: closed-form
- id: grid/binomial-interval/size=9/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "6", n: "9"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "2/3", low: "0.30917610230423640489", high: "0.90958174348071529567", achieved_level: "0.95", n: "9"}
  witness: closed-form
- id: grid/binomial-interval/size=9/lopsided/asymptotic/greater
  procedure: binomial_interval
  inputs: {k: "9", n: "9"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0.69111960168638029683", high: "1", achieved_level: "0.95", n: "9"}
  witness: closed-form
- id: grid/binomial-interval/size=10/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "7", n: "10"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.7", low: "0.39677814746114531988", high: "0.89220873259369897903", achieved_level: "0.95", n: "10"}
  witness: closed-form
- id: grid/binomial-interval/size=9/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "6", n: "9"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "2/3", low: "0.35420213558039623972", high: "0.87941618161308906101", achieved_level: "0.95", n: "9"}
  witness: closed-form
- id: grid/binomial-interval/size=10/far/lopsided/asymptotic/level=0.99
  procedure: binomial_interval
  inputs: {k: "9", n: "10"}
  options: {level: "0.99", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.9", low: "0.44518085903465677692", high: "0.99670186106365032391", achieved_level: "0.99", n: "10"}
  witness: closed-form
- id: grid/binomial-interval/size=13/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "4", n: "13"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "4/13", low: "0.10358521010328691278", high: "0.61115097933425629247", achieved_level: "0.95", n: "13"}
  witness: closed-form
- id: grid/binomial-interval/size=13/lopsided/asymptotic
  procedure: binomial_interval
  inputs: {k: "0", n: "13"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0", low: "0", high: "0.28344409418793924038", achieved_level: "0.95", n: "13"}
  witness: closed-form
- id: grid/binomial-interval/size=14/even/asymptotic/no-continuity/less
  procedure: binomial_interval
  inputs: {k: "5", n: "14"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "5/14", low: "0", high: "0.57449254665809456192", achieved_level: "0.95", n: "14"}
  witness: closed-form
- id: grid/binomial-interval/size=13/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "9", n: "13"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "9/13", low: "0.42369343180549034099", high: "0.87319296344289488448", achieved_level: "0.95", n: "13"}
  witness: closed-form
- id: grid/binomial-interval/size=19/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "12", n: "19"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "12/19", low: "0.38632707441169383221", high: "0.82769979178440461706", achieved_level: "0.95", n: "19"}
  witness: closed-form
- id: grid/binomial-interval/size=19/lopsided/asymptotic/greater
  procedure: binomial_interval
  inputs: {k: "19", n: "19"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "1", low: "0.83290920655582029163", high: "1", achieved_level: "0.95", n: "19"}
  witness: closed-form
- id: grid/binomial-interval/size=20/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "12", n: "20"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.6", low: "0.38658150076225316231", high: "0.78119346762718296026", achieved_level: "0.95", n: "20"}
  witness: closed-form
- id: grid/binomial-interval/size=19/lopsided/asymptotic/no-continuity/less
  procedure: binomial_interval
  inputs: {k: "0", n: "19"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "0", low: "0", high: "0.12464757953733386270", achieved_level: "0.95", n: "19"}
  witness: closed-form
- id: grid/binomial-interval/size=20/far/lopsided/asymptotic/level=0.875/less
  procedure: binomial_interval
  inputs: {k: "9", n: "20"}
  options: {level: "0.875", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "0.45", low: "0", high: "0.60096361148853725856", achieved_level: "0.875", n: "20"}
  witness: closed-form
- id: grid/binomial-interval/size=28/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "11", n: "28"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "11/28", low: "0.22125152512440939346", high: "0.59270252486111232767", achieved_level: "0.95", n: "28"}
  witness: closed-form
- id: grid/binomial-interval/size=28/lopsided/asymptotic/less
  procedure: binomial_interval
  inputs: {k: "6", n: "28"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "3/14", low: "0", high: "0.38327215098591677217", achieved_level: "0.95", n: "28"}
  witness: closed-form
- id: grid/binomial-interval/size=29/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "12", n: "29"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "12/29", low: "0.25513177341322396275", high: "0.59262164012121410055", achieved_level: "0.95", n: "29"}
  witness: closed-form
- id: grid/binomial-interval/size=28/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "25", n: "28"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "25/28", low: "0.72804148451327840726", high: "0.96288163317070000315", achieved_level: "0.95", n: "28"}
  witness: closed-form
- id: grid/binomial-interval/size=41/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "24", n: "41"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "24/41", low: "0.42199714709825761532", high: "0.73297850703152274221", achieved_level: "0.95", n: "41"}
  witness: closed-form
- id: grid/binomial-interval/size=41/lopsided/asymptotic
  procedure: binomial_interval
  inputs: {k: "5", n: "41"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "5/41", low: "0.045779949664200842922", high: "0.27004764292244973097", achieved_level: "0.95", n: "41"}
  witness: closed-form
- id: grid/binomial-interval/size=42/even/asymptotic/no-continuity/greater
  procedure: binomial_interval
  inputs: {k: "25", n: "42"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: false}
  expect: {estimate: "25/42", low: "0.46858560300123404875", high: "1", achieved_level: "0.95", n: "42"}
  witness: closed-form
- id: grid/binomial-interval/size=41/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "7", n: "41"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "7/41", low: "0.085252519775949971370", high: "0.31262612400404175334", achieved_level: "0.95", n: "41"}
  witness: closed-form
- id: grid/binomial-interval/size=42/far/even/asymptotic/level=0.999
  procedure: binomial_interval
  inputs: {k: "35", n: "42"}
  options: {level: "0.999", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "5/6", low: "0.57006373451728167570", high: "0.95285399089840488179", achieved_level: "0.999", n: "42"}
  witness: closed-form
- id: grid/binomial-interval/size=61/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "26", n: "61"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "26/61", low: "0.30273680890586437050", high: "0.55902277584575580741", achieved_level: "0.95", n: "61"}
  witness: closed-form
- id: grid/binomial-interval/size=61/lopsided/asymptotic/less
  procedure: binomial_interval
  inputs: {k: "39", n: "61"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "39/61", low: "0", high: "0.73992665080615965527", achieved_level: "0.95", n: "61"}
  witness: closed-form
- id: grid/binomial-interval/size=62/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "27", n: "62"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "27/62", low: "0.31942588902489055177", high: "0.55907012027851235048", achieved_level: "0.95", n: "62"}
  witness: closed-form
- id: grid/binomial-interval/size=61/lopsided/asymptotic/no-continuity/greater
  procedure: binomial_interval
  inputs: {k: "46", n: "61"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: false}
  expect: {estimate: "46/61", low: "0.65391035061454174469", high: "1", achieved_level: "0.95", n: "61"}
  witness: closed-form
- id: grid/binomial-interval/size=91/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "50", n: "91"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "50/91", low: "0.44192141317460716906", high: "0.65276292021938898531", achieved_level: "0.95", n: "91"}
  witness: closed-form
- id: grid/binomial-interval/size=91/lopsided/asymptotic/greater
  procedure: binomial_interval
  inputs: {k: "37", n: "91"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "37/91", low: "0.32062413497481554806", high: "1", achieved_level: "0.95", n: "91"}
  witness: closed-form
- id: grid/binomial-interval/size=92/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "51", n: "92"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "51/92", low: "0.45263705969950178979", high: "0.65170191972597410893", achieved_level: "0.95", n: "92"}
  witness: closed-form
- id: grid/binomial-interval/size=91/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "15", n: "91"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "15/91", low: "0.10251430933651490056", high: "0.25430705593449271579", achieved_level: "0.95", n: "91"}
  witness: closed-form
- id: grid/binomial-interval/size=92/far/lopsided/asymptotic/level=0.75
  procedure: binomial_interval
  inputs: {k: "71", n: "92"}
  options: {level: "0.75", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "71/92", low: "0.71199503348128086393", high: "0.82295305024987392997", achieved_level: "0.75", n: "92"}
  witness: closed-form
- id: grid/binomial-interval/size=135/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "62", n: "135"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "62/135", low: "0.37393690262319160479", high: "0.54693397851194185724", achieved_level: "0.95", n: "135"}
  witness: closed-form
- id: grid/binomial-interval/size=135/lopsided/asymptotic
  procedure: binomial_interval
  inputs: {k: "74", n: "135"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "74/135", low: "0.46036641799941161266", high: "0.63314966391578555430", achieved_level: "0.95", n: "135"}
  witness: closed-form
- id: grid/binomial-interval/size=136/even/asymptotic/no-continuity/less
  procedure: binomial_interval
  inputs: {k: "61", n: "136"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "61/136", low: "0", high: "0.51900098825912118642", achieved_level: "0.95", n: "136"}
  witness: closed-form
- id: grid/binomial-interval/size=135/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "125", n: "135"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "25/27", low: "0.86901339728173751974", high: "0.95926945840703755567", achieved_level: "0.95", n: "135"}
  witness: closed-form
- id: grid/binomial-interval/size=200/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "108", n: "200"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.54", low: "0.46834383146364470136", high: "0.61009449530761015951", achieved_level: "0.95", n: "200"}
  witness: closed-form
- id: grid/binomial-interval/size=200/lopsided/asymptotic/greater
  procedure: binomial_interval
  inputs: {k: "62", n: "200"}
  options: {level: "0.95", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "0.31", low: "0.25669521587846879541", high: "1", achieved_level: "0.95", n: "200"}
  witness: closed-form
- id: grid/binomial-interval/size=201/even/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "108", n: "201"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "36/67", low: "0.46832963361766875756", high: "0.60489773005352095237", achieved_level: "0.95", n: "201"}
  witness: closed-form
- id: grid/binomial-interval/size=200/lopsided/asymptotic/no-continuity/less
  procedure: binomial_interval
  inputs: {k: "61", n: "200"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: false}
  expect: {estimate: "0.305", low: "0", high: "0.36085716475963717318", achieved_level: "0.95", n: "200"}
  witness: closed-form
- id: grid/binomial-interval/size=201/far/lopsided/asymptotic/level=0.99/greater
  procedure: binomial_interval
  inputs: {k: "27", n: "201"}
  options: {level: "0.99", alternative: greater, method: asymptotic, continuity: true}
  expect: {estimate: "9/67", low: "0.085868354284609006352", high: "1", achieved_level: "0.99", n: "201"}
  witness: closed-form
- id: grid/binomial-interval/size=2000/even/asymptotic
  procedure: binomial_interval
  inputs: {k: "975", n: "2000"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.4875", low: "0.46538949826464632458", high: "0.50965897433993840342", achieved_level: "0.95", n: "2000"}
  witness: closed-form
- id: grid/binomial-interval/size=2000/lopsided/asymptotic/less
  procedure: binomial_interval
  inputs: {k: "1721", n: "2000"}
  options: {level: "0.95", alternative: less, method: asymptotic, continuity: true}
  expect: {estimate: "0.8605", low: "0", high: "0.87299688913640913200", achieved_level: "0.95", n: "2000"}
  witness: closed-form
- id: grid/binomial-interval/size=2000/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "793", n: "2000"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.3965", low: "0.37527960726421464803", high: "0.41811722152300470943", achieved_level: "0.95", n: "2000"}
  witness: closed-form
- id: grid/binomial-interval/size=20000/lopsided/asymptotic
  procedure: binomial_interval
  inputs: {k: "17592", n: "20000"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: true}
  expect: {estimate: "0.8796", low: "0.87499141908185677749", high: "0.88406197918109923848", achieved_level: "0.95", n: "20000"}
  witness: closed-form
- id: grid/binomial-interval/size=20000/lopsided/asymptotic/no-continuity
  procedure: binomial_interval
  inputs: {k: "7365", n: "20000"}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, continuity: false}
  expect: {estimate: "0.36825", low: "0.36159126901123844732", high: "0.37495933248954512152", achieved_level: "0.95", n: "20000"}
  witness: closed-form
