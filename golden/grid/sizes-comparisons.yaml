schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/pairwise-tests/size=4/untied/exact/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["5", "-11"], ["-2", "25"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-0.77459666924148337704"], pvalues: ["2/3"], adjusted_pvalues: ["2/3"], n: "4"}
  witness: brute-force
- id: grid/pairwise-tests/size=6/untied/exact/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["5", "25"], ["22", "-6"], ["7", "-5"]]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.80178372573727315405", "0.80178372573727315405", "0"], pvalues: ["8/15", "8/15", "1"], adjusted_pvalues: ["0.8", "0.8", "1"], n: "6"}
  witness: brute-force
- id: grid/pairwise-tests/size=6/tied/exact/adjust=hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["2", "2", "2", "2"], ["0", "0"]]}
  options: {test: dunn, adjust: hochberg, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2.2360679774997896964"], pvalues: ["1/15"], adjusted_pvalues: ["1/15"], n: "6"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=9/untied/exact/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [["-3", "17", "-15", "5", "25", "-7"], ["-2", "29", "30"]]}
  options: {test: dunn, adjust: bonferroni, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.5491933384829667541"], pvalues: ["1/6"], adjusted_pvalues: ["1/6"], n: "9"}
  witness: brute-force
- id: grid/pairwise-tests/size=9/tied/exact/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["1", "-1", "-1", "-3"], ["3", "3", "3"], ["-1", "-1"]]}
  options: {test: dunn, adjust: benjamini-yekutieli, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.2890810783562057358", "0", "1.9151826357561533595"], pvalues: ["11/1260", "167/315", "311/315"], adjusted_pvalues: ["121/2520", "1", "1"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=10/far/tied/exact/adjust=none/two_sided=distance
  procedure: pairwise_tests
  inputs: {groups: [["4", "4"], ["2", "-4"], ["4", "-2"], ["-4", "-2", "0", "4"]]}
  options: {test: dunn, adjust: none, alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.6292365588538339551", "0.85749292571254418689", "1.5347286916138451792", "-0.77174363314128976820", "-0.34655164004183600820", "0.54458114863717087003"], pvalues: ["2/15", "55/126", "27/175", "319/630", "2321/3150", "277/450"], adjusted_pvalues: ["2/15", "55/126", "27/175", "319/630", "2321/3150", "277/450"], n: "10"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=13/untied/exact/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["29", "9", "-11", "-31", "17", "37", "38"], ["6", "22", "-30", "-14"], ["-1", "-29"]]}
  options: {test: dunn, adjust: hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.0973390496411196163", "1.2581497798971131917", "0.37062465833055058971"], pvalues: ["113/390", "31/130", "537/715"], adjusted_pvalues: ["113/195", "113/195", "537/715"], n: "13"}
  witness: counting
- id: grid/pairwise-tests/size=13/tied/exact/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["5", "5"], ["5", "-5"], ["-5", "3", "-1"], ["-3", "-3", "-1", "-1", "1", "1"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.3689184333092400734", "1.7614055680253828270", "1.9160866634844580622", "0.26183055740917852834", "0.23951083293555725778", "-0.061458508386300207665"], pvalues: ["41/195", "511/6435", "293/6006", "1051/1287", "7523/9009", "14558/15015"], adjusted_pvalues: ["164/195", "511/1287", "293/1001", "1", "1", "1"], n: "13"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=19/untied/exact/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [["-39", "-9"], ["-3", "32", "46", "47"], ["-2", "-27", "33", "8", "-17"], ["24", "44", "-21", "-1", "19", "39", "-26", "-6"]]}
  options: {test: dunn, adjust: benjamini-yekutieli, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.3084512921915967148", "-1.0407487183450393782", "-1.5172690147623442247", "1.6821560934726056343", "1.3058572501980210096", "-0.57667201014740553533"], pvalues: ["278/20349", "86323/264537", "60079/415701", "91733/969969", "2565649/12471030", "98893/171171"], adjusted_pvalues: ["973/4845", "604261/629850", "2943871/4157010", "642131/923780", "125716801/166280400", "1"], n: "19"}
  witness: counting
- id: grid/pairwise-tests/size=19/tied/exact/adjust=none/less
  procedure: pairwise_tests
  inputs: {groups: [["-8", "-2", "0", "6", "-6", "-4", "2", "4", "-8", "-6", "0", "6"], ["4", "6", "-6", "8", "8", "8", "8"]]}
  options: {test: dunn, adjust: none, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.5164909943311899025"], pvalues: ["1/204"], adjusted_pvalues: ["1/204"], n: "19"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=18/far/tied/exact/adjust=benjamini-hochberg/two_sided=distance
  procedure: pairwise_tests
  inputs: {groups: [["0", "-4", "8", "2", "-2", "-8", "4", "0"], ["8", "8", "8", "8", "8", "8"], ["4", "2", "-2", "-4"]]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: distance, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.9112299114345062097", "0.11849831315366610391", "2.5481270654836309133"], pvalues: ["18049/9189180", "60145/65637", "1919/262548"], adjusted_pvalues: ["18049/3063060", "60145/65637", "1919/175032"], n: "18"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=9/small-unit/exact
  procedure: pairwise_tests
  inputs: {groups: [["-19/1180591620717411303424", "-3/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712"], ["-1/590295810358705651712", "7/590295810358705651712", "-7/590295810358705651712"], ["3/1180591620717411303424", "-9/1180591620717411303424"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.39840953644479787999", "0.42163702135578391093", "1/15"], pvalues: ["151/210", "457/630", "34/35"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  trap: scale
  witness: brute-force
- id: grid/pairwise-tests/size=9/large-unit/exact
  procedure: pairwise_tests
  inputs: {groups: [["24792424035065637371904", "-17708874310761169551360", "29514790517935282585600", "30695382138652693889024"], ["21250649172913403461632", "2361183241434822606848", "-16528282690043758247936"], ["27153607276500459978752", "-10625324586456701730816"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.1155467020454340640", "0.42163702135578391093", "-8/15"], pvalues: ["92/315", "457/630", "401/630"], adjusted_pvalues: ["92/105", "1", "1"], n: "9"}
  trap: scale
  witness: brute-force
- id: grid/pairwise-tests/size=9/offset/exact
  procedure: pairwise_tests
  inputs: {groups: [["1700000005", "1699999993", "1700000025", "1700000026"], ["1700000018", "1699999982", "1699999990"], ["1699999983", "1700000011"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.3545924239123127920", "1.0540925533894597773", "-2/15"], pvalues: ["61/315", "31/90", "83/90"], adjusted_pvalues: ["61/105", "31/45", "83/90"], n: "9"}
  trap: scale
  witness: brute-force
- id: grid/pairwise-tests/size=9/infinities/exact
  procedure: pairwise_tests
  inputs: {groups: [["inf", "21", "25", "26"], ["18", "-2", "22"], ["-9", "-inf"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.3944333775567925800", "2.4244128727957574879", "17/15"], pvalues: ["113/630", "1/315", "191/630"], adjusted_pvalues: ["113/315", "1/105", "113/315"], n: "9"}
  trap: special-values
  witness: brute-force
- id: grid/pairwise-tests/size=9/missing/exact/nan_policy=omit
  procedure: pairwise_tests
  inputs: {groups: [["NaN", "9", "21", "25", "26", "0.5"], ["0.25", "6", "22", "-6", "NaN"], ["0.25", "23", "-5", "NaN"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistics: ["1.5427975147568656275", "1.3061874792671043081", "-0.10610047097690220827"], pvalues: ["887/6930", "236/1155", "3208/3465"], adjusted_pvalues: ["887/2310", "472/1155", "3208/3465"], n: "12", omitted: "3"}
  trap: missing-values
  witness: counting
- id: grid/pairwise-tests/size=4/untied/asymptotic/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["17", "5"], ["10", "25"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-0.77459666924148337704"], pvalues: ["0.43857802608099985505"], adjusted_pvalues: ["0.43857802608099985505"], n: "4"}
  witness: closed-form
- id: grid/pairwise-tests/size=6/untied/asymptotic/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-7", "25"], ["22", "-10"], ["23", "-5"]]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.80178372573727315405", "0", "-0.80178372573727315405"], pvalues: ["0.42267807417063538500", "1.0000000000000000000", "0.42267807417063538500"], adjusted_pvalues: ["0.63401711125595307751", "1", "0.63401711125595307751"], n: "6"}
  witness: closed-form
- id: grid/pairwise-tests/size=6/tied/asymptotic/adjust=hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["2", "2"], ["2", "-2"], ["0", "0"]]}
  options: {test: dunn, adjust: hochberg, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.1547005383792515290", "1.4433756729740644113", "0.28867513459481288225"], pvalues: ["0.12410653949496179174", "0.074457336589382851411", "0.38641499634222374824"], adjusted_pvalues: ["0.24821307898992358347", "0.22337200976814855423", "0.38641499634222374824"], n: "6"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/untied/asymptotic/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [["21", "-19", "-4"], ["31", "32"], ["23", "-12"], ["-1", "-16"]]}
  options: {test: dunn, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-29/15", "-8/15", "1/15", "1.2780193008453875981", "1.8257418583505537115", "0.54772255750516611346"], pvalues: ["0.053195148042019275459", "0.59380285720770242414", "0.94684707139926979239", "0.20124262095772398775", "0.067889154861829023645", "0.58388242077036517169"], adjusted_pvalues: ["0.31917088825211565275", "1", "1", "1", "0.40733492917097414187", "1"], n: "9"}
  witness: closed-form
- id: grid/pairwise-tests/size=9/tied/asymptotic/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["3", "-3", "-3", "-3", "-3", "-1"], ["3", "3", "3"]]}
  options: {test: dunn, adjust: benjamini-yekutieli, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.1213203435596425732"], pvalues: ["0.016947426762344636467"], adjusted_pvalues: ["0.016947426762344636467"], n: "9"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=10/far/tied/asymptotic/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [["4", "4"], ["-2", "2"], ["-2", "0"], ["4", "0"], ["2", "4"]]}
  options: {test: dunn, adjust: none, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.7206180040292132443", "2.0647416048350558932", "0.86030900201460662215", "0.51618540120876397329", "0.34412360080584264886", "-0.86030900201460662215", "-1.2044326028204492710", "-1.2044326028204492710", "-1.5485562036262919199", "-0.34412360080584264886"], pvalues: ["0.085320164235461978817", "0.038947455742025415483", "0.38961873194937477078", "0.60572492552194425376", "0.73075333472201294929", "0.38961873194937477078", "0.22842241707491513810", "0.22842241707491513810", "0.12148844104797360840", "0.73075333472201294929"], adjusted_pvalues: ["0.085320164235461978817", "0.038947455742025415483", "0.38961873194937477078", "0.60572492552194425376", "0.73075333472201294929", "0.38961873194937477078", "0.22842241707491513810", "0.22842241707491513810", "0.12148844104797360840", "0.73075333472201294929"], n: "10"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=13/untied/asymptotic/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["13", "29", "-23", "-7", "9", "25", "37", "38"], ["18", "-10", "30", "2", "-26"]]}
  options: {test: dunn, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.0246950765959598383"], pvalues: ["0.30550708686125391088"], adjusted_pvalues: ["0.30550708686125391088"], n: "13"}
  witness: closed-form
- id: grid/pairwise-tests/size=13/tied/asymptotic/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["5", "5"], ["3", "1"], ["1", "-3"], ["1", "-5", "-1"], ["-5", "-1", "3", "-5"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.84742569681048195023", "1.6948513936209639005", "2.0946444592734282267", "2.2581297884849443459", "0.84742569681048195023", "1.1663361193681588990", "1.2796068801414684627", "0.23802777946288957122", "0.30108397179799257945", "0.056899522366076648984"], pvalues: ["0.39675788644643646075", "0.090103615175648358135", "0.036202609905010850351", "0.023937568969765082605", "0.39675788644643646075", "0.24347857513839415403", "0.20068342893031720491", "0.81185954841440589422", "0.76335046293590556559", "0.95462523479493784685"], adjusted_pvalues: ["1", "0.72082892140518686508", "0.32582348914509765316", "0.23937568969765082605", "1", "1", "1", "1", "1", "1"], n: "13"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=19/untied/asymptotic/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [["43", "-17"], ["55", "56"], ["-33", "-9", "15"], ["46", "4", "-38", "22"], ["-19", "11", "41", "-31", "-1", "29", "-43", "-13"]]}
  options: {test: dunn, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.3327849749579578039", "0.64888568452305015266", "0.10259783520851540955", "0.61814663564391801747", "2.1088784746999129961", "1.6415653633362465527", "2.3040010964909671560", "-0.65923172418005911211", "-0.15311752374093248744", "0.65292862509901050480"], pvalues: ["0.18260237781136386170", "0.51641226839603835959", "0.91828216102747031574", "0.53647868320118689873", "0.034955072643630552551", "0.10068011072701410354", "0.021222582035877970137", "0.50974697811597401111", "0.87830559688276088087", "0.51380229380696297445"], adjusted_pvalues: ["1", "1", "1", "1", "0.51191149044174029441", "0.98296282708477658495", "0.51191149044174029441", "1", "1", "1"], n: "19"}
  witness: closed-form
- id: grid/pairwise-tests/size=19/tied/asymptotic/adjust=none/less
  procedure: pairwise_tests
  inputs: {groups: [["6", "-2", "-8", "4", "-4", "8", "2", "-6", "6"], ["4", "6", "8", "8", "8", "8"], ["-8", "4", "-4", "8"]]}
  options: {test: dunn, adjust: none, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.2553032377185838068", "0.020953726595446940414", "1.8609542404184759667"], pvalues: ["0.012057150774327894971", "0.50835871580532933531", "0.96862468048168936443"], adjusted_pvalues: ["0.012057150774327894971", "0.50835871580532933531", "0.96862468048168936443"], n: "19"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=20/far/tied/asymptotic/adjust=benjamini-hochberg/no-tie-correction/less
  procedure: pairwise_tests
  inputs: {groups: [["-7", "5", "-3", "-9", "3", "-5", "7", "1", "-7"], ["9", "9", "9", "9", "9"], ["-3", "-9", "3", "-5"], ["-9", "5"]]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistics: ["-2.8957706277163374809", "0.37113905782630887662", "0.15015624378259315960", "2.7402424293168973973", "2.0708127163320320357", "-0.12198750911856664742"], pvalues: ["0.0018911437242856283270", "0.64473301937789568270", "0.55967932659055751332", "0.99693030592807974919", "0.98081184929748756607", "0.45145445533309541694"], adjusted_pvalues: ["0.011346862345713769962", "0.96709952906684352404", "0.96709952906684352404", "0.99693030592807974919", "0.99693030592807974919", "0.96709952906684352404"], n: "20"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=28/untied/asymptotic/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["9", "-35", "37", "-7", "-51", "21", "-23", "49", "5", "-39", "61", "62", "63"], ["14", "50", "-30", "6", "42", "-38", "-2", "34", "-46"], ["-37", "31", "-17", "51", "3", "-45"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.52714612443204603237", "0.76419443818117476758", "0.28191230629411281776"], pvalues: ["0.59809211837588314652", "0.44475138050426877692", "0.77801075304666954535"], adjusted_pvalues: ["1", "1", "1"], n: "28"}
  witness: closed-form
- id: grid/pairwise-tests/size=28/tied/asymptotic/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [["13", "7", "-1", "-7", "-13", "7", "1", "-7", "13", "13", "13", "13", "13"], ["13", "9", "3", "-1", "-7", "-11", "13", "7", "3"], ["3", "-13", "-1", "13", "-3", "9"]]}
  options: {test: dunn, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.57647460233322840176", "0.95288404658992775662", "0.41802395541853132679"], pvalues: ["0.28214721592738708601", "0.17032441201742567786", "0.33796480130080244975"], adjusted_pvalues: ["0.56429443185477417202", "0.51097323605227703357", "0.56429443185477417202"], n: "28"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=41/untied/asymptotic/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [{range: ["36", "54"], multiply: "120", modulo: "164", add: "-79"}, ["-58", "-22", "14", "50", "-78", "-42", "-6", "30", "66", "85", "86", "87", "88"], ["-61", "43", "-17", "-77", "27", "-33", "71", "11", "-49"]]}
  options: {test: dunn, adjust: none, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.4854466642187359798", "0.22680615067707216503", "1.4446554958410146875"], pvalues: ["0.13742554210622067794", "0.82057448078411334196", "0.14855467636543458268"], adjusted_pvalues: ["0.13742554210622067794", "0.82057448078411334196", "0.14855467636543458268"], n: "41"}
  witness: closed-form
- id: grid/pairwise-tests/size=41/tied/asymptotic/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-11", "-1", "3", "13", "-17"], ["-5", "-19", "19", "19", "19", "19", "19", "19"], ["7", "-5", "-11", "17", "5", "-1", "-13", "-19", "9", "-3", "-9"], {join: [{range: ["31", "47"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "40", add: "-19"}]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.7221593828870976193", "0.0056453494595354563173", "0.26915110569480944166", "2.1194558999703083308", "2.6092617032558738685", "0.34599796196534541057"], pvalues: ["0.085040650346987703472", "0.99549568675130097574", "0.78781340425935497066", "0.034051956927361693504", "0.0090737819013380505024", "0.72934424637424931914"], adjusted_pvalues: ["0.17008130069397540694", "0.99549568675130097574", "0.94537608511122596479", "0.10215587078208508051", "0.054442691408028303015", "0.94537608511122596479"], n: "41"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=42/far/untied/asymptotic/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["89", "93"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "98"]}]}, {range: ["90", "103"], multiply: "56", modulo: "164", add: "-78"}, ["-29", "31", "-73", "-13", "47", "-57", "3", "63", "-41"]]}
  options: {test: dunn, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["3.5662507836486099949", "3.2112974221027854823", "0.10145124059565679409"], pvalues: ["0.00036212485359598430938", "0.0013213709741464512935", "0.91919226214552744344"], adjusted_pvalues: ["0.0010863745607879529281", "0.0026427419482929025870", "0.91919226214552744344"], n: "42"}
  witness: closed-form
- id: grid/pairwise-tests/size=61/untied/asymptotic/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["36", "-49", "101", "16", "121", "122", "123", "124"], {range: ["2", "14"], multiply: "70", modulo: "235", add: "-113"}, {range: ["3", "19"], multiply: "140", modulo: "235", add: "-112"}, {range: ["4", "26"], multiply: "80", modulo: "235", add: "-111"}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2.0008366402290208665", "2.0286620126824813998", "2.8371389797395392953", "-0.079555633234895342372", "0.76498691969482437636", "0.92154620666031746420"], pvalues: ["0.045409997419343289199", "0.042492727583753023930", "0.0045519793017864121488", "0.93659068286617293917", "0.44427933359618546672", "0.35676532873728336408"], adjusted_pvalues: ["0.21246363791876511965", "0.21246363791876511965", "0.027311875810718472893", "1", "1", "1"], n: "61"}
  witness: closed-form
- id: grid/pairwise-tests/size=61/tied/asymptotic/adjust=bonferroni/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["65", "84"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, {join: [{range: ["66", "85"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, ["9", "-23", "5", "-27", "-1", "27", "-5", "21", "-11", "17", "-15", "11", "-21"]]}
  options: {test: dunn, adjust: bonferroni, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2.4006317174831423126", "2.0479216630753366863", "-0.043563285540894736330"], pvalues: ["0.0081833996281053008919", "0.020283837918705235924", "0.51737374110369678586"], adjusted_pvalues: ["0.024550198884315902676", "0.060851513756115707773", "1"], n: "61"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=91/untied/asymptotic/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [{range: ["93", "133"], multiply: "116", modulo: "332", add: "-163"}, {join: [{range: ["94", "118"], multiply: "124", modulo: "332", add: "-162"}, {range: ["169", "173"]}]}, {range: ["95", "114"], multiply: "136", modulo: "332", add: "-161"}]}
  options: {test: dunn, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.3044498159042932739", "-0.094119359070282458141", "0.99673619313258109699"], pvalues: ["0.19208025953558387983", "0.92501434232924915537", "0.31889257686061433496"], adjusted_pvalues: ["0.47833886529092150244", "0.92501434232924915537", "0.47833886529092150244"], n: "91"}
  witness: closed-form
- id: grid/pairwise-tests/size=91/tied/asymptotic/adjust=hochberg/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["74", "114"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{join: [{range: ["75", "95"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, {join: [{range: ["76", "95"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}]}
  options: {test: dunn, adjust: hochberg, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.9764082333726421327", "0.074732308934685907539", "1.7155251528158192455"], pvalues: ["0.024054279902165646119", "0.52978614963522683914", "0.95687550605640624923"], adjusted_pvalues: ["0.072162839706496938356", "0.95687550605640624923", "0.95687550605640624923"], n: "91"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=92/far/tied/asymptotic/adjust=holm/no-tie-correction
  procedure: pairwise_tests
  inputs: {groups: [["-29", "5", "-3", "31", "-27", "-35", "-1", "-9", "25", "-33", "-41", "-7", "-15"], {join: [{join: [{range: ["53", "57"], multiply: "25", modulo: "71"}], multiply: "2", modulo: "92", add: "-45"}, {values: ["45"], repeat: "14"}]}, {join: [{range: ["54", "79"], multiply: "27", modulo: "71"}], multiply: "2", modulo: "92", add: "-45"}, {join: [{range: ["55", "88"], multiply: "29", modulo: "71"}], multiply: "2", modulo: "92", add: "-45"}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: false, nan_policy: raise}
  expect: {statistics: ["-2.9526965007228818911", "-0.059365751442633532374", "-0.34259049188028765788", "3.4544821004914963160", "3.3204008200397437249", "-0.35140524893579261138"], pvalues: ["0.0031501150748790324158", "0.95266079131782132092", "0.73190655605037366162", "0.00055135081375629004725", "0.00089888291460900795679", "0.72528434510558833016"], adjusted_pvalues: ["0.012600460299516129663", "1", "1", "0.0033081048825377402835", "0.0044944145730450397840", "1"], n: "92"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=135/untied/asymptotic/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["33", "86"], multiply: "304", modulo: "508", add: "-251"}, {range: ["257", "262"]}]}, {range: ["34", "78"], multiply: "180", modulo: "508", add: "-250"}, {range: ["35", "64"], multiply: "192", modulo: "508", add: "-249"}]}
  options: {test: dunn, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.2539140918936868928", "1.2481285918704809831", "0.13497895153160828480"], pvalues: ["0.20987323242102184192", "0.21198396910913568372", "0.89262851626041786277"], adjusted_pvalues: ["0.62961969726306552575", "0.63595190732740705117", "1"], n: "135"}
  witness: closed-form
- id: grid/pairwise-tests/size=135/tied/asymptotic/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["86", "93"], multiply: "41", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, {join: [{range: ["87", "114"], multiply: "73", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["88", "125"], multiply: "23", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["89", "138"], multiply: "65", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {test: dunn, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["3.4495124250060450424", "3.4582640290653957609", "3.5524874191393332302", "-0.21525629760072543925", "-0.28764588865192569220", "-0.066372936484531037794"], pvalues: ["0.00056159988562615455884", "0.00054366829733297403614", "0.00038160726625199032470", "0.82956750037888797144", "0.77361781461312013738", "0.94708091623491697250"], adjusted_pvalues: ["0.0027518394395681573383", "0.0027518394395681573383", "0.0027518394395681573383", "1", "1", "1"], n: "135"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=200/untied/asymptotic/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [{range: ["33", "60"], multiply: "175", modulo: "745", add: "-369"}, {join: [{range: ["34", "67"], multiply: "480", modulo: "745", add: "-368"}, {range: ["376", "383"]}]}, {range: ["35", "91"], multiply: "235", modulo: "745", add: "-367"}, {range: ["36", "108"], multiply: "450", modulo: "745", add: "-366"}]}
  options: {test: dunn, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-1.0622420670239076352", "0.32976686468045974883", "0.31219045521013126230", "1.6486573024454541876", "1.6964786588516953736", "-0.037938450486284540629"], pvalues: ["0.28812580696406691353", "0.74157612625646499534", "0.75489578551192394855", "0.099217862143160055755", "0.089795268405773674048", "0.96973675604940179243"], adjusted_pvalues: ["0.96973675604940179243", "0.96973675604940179243", "0.96973675604940179243", "0.49608931071580027878", "0.49608931071580027878", "0.96973675604940179243"], n: "200"}
  witness: closed-form
- id: grid/pairwise-tests/size=200/tied/asymptotic/adjust=holm/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["18", "107"], multiply: "116", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["19", "70"], multiply: "57", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, {join: [{range: ["20", "63"], multiply: "109", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {test: dunn, adjust: holm, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.3578147345359766266", "-0.57085772977444006778", "1.4237194304224957297"], pvalues: ["0.0091914323847071756710", "0.28404804315547527425", "0.92273614662949101965"], adjusted_pvalues: ["0.027574297154121527013", "0.56809608631095054850", "0.92273614662949101965"], n: "200"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=201/far/tied/asymptotic/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["41", "100"], multiply: "64", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "30"}]}, {join: [{range: ["42", "108"], multiply: "69", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{range: ["43", "86"], multiply: "74", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {test: dunn, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["3.4748728026379677339", "3.1125170230009233079", "0.061093339958184809720"], pvalues: ["0.00025554781774143309851", "0.00092749657775642940068", "0.47564243659417348126"], adjusted_pvalues: ["0.00076664345322429929552", "0.0018549931555128588014", "0.47564243659417348126"], n: "201"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=2000/untied/asymptotic/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["71", "935"], multiply: "2556", modulo: "7132", add: "-3563"}, {range: ["3569", "3593"]}]}, {range: ["72", "737"], multiply: "2744", modulo: "7132", add: "-3562"}, {range: ["73", "516"], multiply: "2952", modulo: "7132", add: "-3561"}]}
  options: {test: dunn, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.0403402727035447065", "0.88168566497375210976", "-0.033864748397154721781"], pvalues: ["0.29818183997454757983", "0.37794681512357695068", "0.97298500375876425489"], adjusted_pvalues: ["1", "1", "1"], n: "2000"}
  witness: closed-form
- id: grid/pairwise-tests/size=2000/tied/asymptotic/adjust=none/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["28", "873"], multiply: "564", modulo: "1783"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, {join: [{range: ["29", "694"], multiply: "1079", modulo: "1783"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{range: ["30", "473"], multiply: "639", modulo: "1783"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {test: dunn, adjust: none, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.5910017502544699709", "1.5308231169325327046", "0.12123588166680992978"], pvalues: ["0.055804590936757683715", "0.062906557347619489286", "0.45175210212833667627"], adjusted_pvalues: ["0.055804590936757683715", "0.062906557347619489286", "0.45175210212833667627"], n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=20000/tied/asymptotic/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["95", "8984"], multiply: "6849", modulo: "17783"}], multiply: "2", modulo: "300", add: "-149"}, {join: [{join: [{range: ["96", "6622"], multiply: "7365", modulo: "17783"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "139"}]}, {join: [{range: ["97", "4540"], multiply: "13018", modulo: "17783"}], multiply: "2", modulo: "300", add: "-149"}]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["-2.2275708098489578046", "0.14737853028582823741", "2.0034399116849048145"], pvalues: ["0.025909149001752847319", "0.88283325081637311169", "0.045130091136164802377"], adjusted_pvalues: ["0.077727447005258541958", "0.88283325081637311169", "0.090260182272329604755"], n: "20000"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/small-unit/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [["-11/1180591620717411303424", "5/1180591620717411303424", "25/1180591620717411303424", "13/590295810358705651712"], ["-7/590295810358705651712", "9/590295810358705651712", "3/590295810358705651712"], ["3/1180591620717411303424", "11/1180591620717411303424"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.67729621195615639598", "0.52704627669472988867", "-1/15"], pvalues: ["0.49821803384174872804", "0.59816145268352813082", "0.94684707139926979239"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  trap: scale
  witness: closed-form
- id: grid/pairwise-tests/size=9/large-unit/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [["20070057552195992158208", "5902958103587056517120", "29514790517935282585600", "30695382138652693889024"], ["11805916207174113034240", "21250649172913403461632", "-21250649172913403461632"], ["-1180591620717411303424", "-20070057552195992158208"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.1553876556899138520", "1.7919573407620816215", "11/15"], pvalues: ["0.24793171469401923642", "0.073139799658908925032", "0.46335514926959651923"], adjusted_pvalues: ["0.49586342938803847283", "0.21941939897672677510", "0.49586342938803847283"], n: "9"}
  trap: scale
  witness: closed-form
- id: grid/pairwise-tests/size=9/offset/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [["1699999989", "1700000017", "1700000025", "1700000026"], ["1700000010", "1700000022", "1699999990"], ["1700000019", "1699999999"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0.67729621195615639598", "0.52704627669472988867", "-1/15"], pvalues: ["0.49821803384174872804", "0.59816145268352813082", "0.94684707139926979239"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  trap: scale
  witness: closed-form
- id: grid/pairwise-tests/size=9/infinities/asymptotic
  procedure: pairwise_tests
  inputs: {groups: [["inf", "21", "25", "26"], ["18", "-14", "-2"], ["-9", "-inf"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.8326838676460702480", "2.3190036174568115101", "2/3"], pvalues: ["0.066849597753078041952", "0.020394840183375899549", "0.50498507509384582613"], adjusted_pvalues: ["0.13369919550615608390", "0.061184520550127698647", "0.50498507509384582613"], n: "9"}
  trap: special-values
  witness: closed-form
- id: grid/pairwise-tests/size=9/missing/asymptotic/nan_policy=omit
  procedure: pairwise_tests
  inputs: {groups: [["NaN", "17", "-3", "25", "26", "0.5"], ["0.25", "-10", "2", "14", "NaN"], ["0.25", "-5", "11", "NaN"]]}
  options: {test: dunn, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: omit}
  expect: {statistics: ["1.2528758341314143686", "1.3569132066172831162", "0.19704373181424695821"], pvalues: ["0.21025089780089593838", "0.17480879003463654555", "0.84379331554347963136"], adjusted_pvalues: ["0.52442637010390963665", "0.52442637010390963665", "0.84379331554347963136"], n: "12", omitted: "3"}
  trap: missing-values
  witness: closed-form
- id: grid/pairwise-tests/size=4/pairs/untied/exact/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-7", "9"], ["10", "25"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0"], pvalues: ["1/3"], adjusted_pvalues: ["1/3"], n: "4"}
  witness: brute-force
- id: grid/pairwise-tests/size=6/pairs/untied/exact/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["1", "25"], ["-10", "2"], ["23", "3"]]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["3", "2", "0"], pvalues: ["2/3", "1", "1/3"], adjusted_pvalues: ["1", "1", "1"], n: "6"}
  witness: brute-force
- id: grid/pairwise-tests/size=6/pairs/tied/exact/test=rank-sum/adjust=hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["2", "2"], ["2", "-2"], ["-2", "0"]]}
  options: {test: rank-sum, adjust: hochberg, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["3", "4", "2.5"], pvalues: ["0.5", "1/6", "0.5"], adjusted_pvalues: ["0.5", "0.5", "0.5"], n: "6"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=9/pairs/untied/exact/test=rank-sum/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [["6", "21", "-19"], ["31", "32"], ["-17", "-2"], ["24", "-11"]]}
  options: {test: rank-sum, adjust: bonferroni, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "4", "2", "4", "4", "1"], pvalues: ["0.2", "0.8", "0.8", "1/3", "1/3", "2/3"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1"], n: "9"}
  witness: brute-force
- id: grid/pairwise-tests/size=9/pairs/tied/exact/test=rank-sum/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["3", "3", "3", "1", "1", "1"], ["3", "3", "3"]]}
  options: {test: rank-sum, adjust: benjamini-yekutieli, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4.5"], pvalues: ["5/21"], adjusted_pvalues: ["5/21"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=13/pairs/untied/exact/test=rank-sum/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["9", "29", "-19", "1", "21", "-27", "37", "38"], ["22", "-6", "34", "6", "-22"]]}
  options: {test: rank-sum, adjust: hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["23"], pvalues: ["932/1287"], adjusted_pvalues: ["932/1287"], n: "13"}
  witness: brute-force
- id: grid/pairwise-tests/size=13/pairs/tied/exact/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["4", "4"], ["-2", "2"], ["-4", "-2"], ["0", "-4", "2"], ["-4", "-4", "-4", "-2"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4", "4", "6", "8", "3.5", "3.5", "7.5", "1.5", "5", "9.5"], pvalues: ["1/3", "1/3", "0.2", "2/15", "2/3", "1", "4/15", "0.6", "1", "2/7"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=19/pairs/untied/exact/test=rank-sum/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [["-41", "-5"], ["55", "56"], ["-39", "3", "45"], ["-20", "52", "22", "-8"], ["23", "47", "-31", "-7", "17", "41", "-37", "-13"]]}
  options: {test: rank-sum, adjust: benjamini-yekutieli, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "1", "2", "4", "6", "8", "16", "5", "11", "18"], pvalues: ["1/3", "0.4", "8/15", "0.4", "0.2", "2/15", "2/45", "6/7", "152/165", "80/99"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1"], n: "19"}
  witness: brute-force
- id: grid/pairwise-tests/size=19/pairs/tied/exact/test=rank-sum/adjust=none/less
  procedure: pairwise_tests
  inputs: {groups: [["2", "-2", "2", "-4", "2", "-4", "0", "-4", "0"], ["-2", "2", "4", "4", "4", "4"], ["4", "0", "-2", "-4"]]}
  options: {test: rank-sum, adjust: none, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["7", "17", "18.5"], pvalues: ["38/5005", "349/715", "20/21"], adjusted_pvalues: ["38/5005", "349/715", "20/21"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=28/pairs/untied/exact/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-43", "41", "9", "-23", "-55", "29", "-3", "-35", "49", "17", "61", "62", "63"], ["-10", "14", "38", "-54", "-30", "-6", "18", "42", "-50"], ["35", "-9", "-53", "19", "-25", "47"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["74", "46", "23"], pvalues: ["40258/124355", "7853/13566", "3448/5005"], adjusted_pvalues: ["120774/124355", "1", "1"], n: "28"}
  witness: counting
- id: grid/pairwise-tests/size=28/pairs/tied/exact/test=rank-sum/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [["0", "-2", "-2", "-4", "4", "2", "2", "0", "4", "4", "4", "4", "4"], ["-2", "2", "-2", "2", "-2", "2", "-2", "4", "-2"], ["4", "4", "-4", "-4", "-4", "-2"]]}
  options: {test: rank-sum, adjust: holm, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["79", "54.5", "34.5"], pvalues: ["101/1292", "789/9044", "179/1001"], adjusted_pvalues: ["303/1292", "303/1292", "303/1292"], n: "28"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=41/pairs/untied/exact/test=rank-sum/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [{range: ["49", "67"], multiply: "104", modulo: "164", add: "-79"}, ["26", "74", "-42", "6", "54", "-62", "-14", "34", "82", "85", "86", "87", "88"], ["63", "-5", "-73", "23", "-45", "51", "-17", "79", "11"]]}
  options: {test: rank-sum, adjust: none, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["72", "82", "82"], pvalues: ["2856911/57895600", "611213/690690", "31441/248710"], adjusted_pvalues: ["2856911/57895600", "611213/690690", "31441/248710"], n: "41"}
  witness: counting
- id: grid/pairwise-tests/size=41/pairs/tied/exact/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["0", "-4", "-2", "4", "0"], ["2", "-2", "4", "4", "4", "4", "4", "4"], ["-2", "0", "2", "0", "2", "4", "-4", "4", "-4", "-2", "-4"], {join: [{range: ["52", "68"], multiply: "22", modulo: "37"}], multiply: "2", modulo: "10", add: "-4"}]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["7.5", "27.5", "34.5", "72", "101.5", "76"], pvalues: ["82/1287", "1", "8110/13167", "69/4199", "62/1311", "2285041/5368545"], adjusted_pvalues: ["164/1287", "1", "3244/4389", "414/4199", "164/1287", "2285041/3579030"], n: "41"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=61/pairs/untied/exact/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["56", "-9", "-74", "96", "121", "122", "123", "124"], {range: ["96", "108"], multiply: "55", modulo: "235", add: "-113"}, {range: ["97", "113"], multiply: "150", modulo: "235", add: "-112"}, {range: ["1", "23"], multiply: "70", modulo: "235", add: "-111"}]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["82", "105", "139", "107", "134", "175"], pvalues: ["3076/101745", "33832/1081575", "266764/7888725", "53989181/59879925", "6076241/9709200", "26097815017/44366189400"], adjusted_pvalues: ["6152/33915", "6152/33915", "6152/33915", "1", "1", "1"], n: "61"}
  witness: counting
- id: grid/pairwise-tests/size=61/pairs/tied/exact/test=rank-sum/adjust=bonferroni/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["18", "37"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "8"}]}, {join: [{range: ["19", "38"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "10", add: "-4"}, ["0", "2", "4", "-2", "0", "2", "-4", "-2", "0", "4", "-4", "0", "2"]]}
  options: {test: rank-sum, adjust: bonferroni, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["369", "229.5", "119"], pvalues: ["155842623699/5578559816632", "1566769601/17620076360", "194006609/286583220"], adjusted_pvalues: ["467527871097/5578559816632", "4700308803/17620076360", "1"], n: "61"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=91/pairs/untied/exact/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [{range: ["21", "61"], multiply: "136", modulo: "332", add: "-163"}, {join: [{range: ["22", "46"], multiply: "240", modulo: "332", add: "-162"}, {range: ["169", "173"]}]}, {range: ["23", "42"], multiply: "76", modulo: "332", add: "-161"}]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["510", "418", "352"], pvalues: ["152132106333459213/674972439733457404", "1889836202018122/2078882234586465", "7325682826641/23564606121980"], adjusted_pvalues: ["21977048479923/47129212243960", "1889836202018122/2078882234586465", "21977048479923/47129212243960"], n: "91"}
  witness: counting
- id: grid/pairwise-tests/size=91/pairs/tied/exact/test=rank-sum/adjust=hochberg/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["91", "131"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "10", add: "-4"}, {join: [{join: [{range: ["92", "112"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "10", add: "-4"}, {values: ["4"], repeat: "9"}]}, {join: [{range: ["93", "112"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "10", add: "-4"}]}
  options: {test: rank-sum, adjust: hochberg, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["504", "376.5", "327"], pvalues: ["532200034751377411/5638005084832408904", "30495479082568/102240109897695", "16868623157233/23564606121980"], adjusted_pvalues: ["1596600104254132233/5638005084832408904", "60990958165136/102240109897695", "16868623157233/23564606121980"], n: "91"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=4/pairs/untied/asymptotic/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["17", "-3"], ["-10", "25"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2"], pvalues: ["1.0000000000000000000"], adjusted_pvalues: ["1"], n: "4"}
  witness: closed-form
- id: grid/pairwise-tests/size=6/pairs/untied/asymptotic/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["5", "25"], ["18", "-18"], ["-17", "11"]]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["3", "3", "2"], pvalues: ["0.69853535830333872430", "0.69853535830333872430", "1.0000000000000000000"], adjusted_pvalues: ["1", "1", "1"], n: "6"}
  witness: closed-form
- id: grid/pairwise-tests/size=6/pairs/tied/asymptotic/test=rank-sum/adjust=hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["2", "2"], ["-2", "0"], ["2", "2"]]}
  options: {test: rank-sum, adjust: hochberg, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {statistics: ["4", "2", "0"], pvalues: ["0.11033568095992339630", "1", "0.97938658333141815290"], adjusted_pvalues: ["0.33100704287977018891", "1", "1"], n: "6"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/untied/asymptotic/test=rank-sum/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [["-4", "6", "16"], ["31", "32"], ["-17", "-2"], ["19", "-6"]]}
  options: {test: rank-sum, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "5", "3", "4", "4", "1"], pvalues: ["0.14891467317876570282", "0.38647623077123266493", "1.0000000000000000000", "0.24527811680677284311", "0.24527811680677284311", "0.69853535830333872430"], adjusted_pvalues: ["0.89348803907259421693", "1", "1", "1", "1", "1"], n: "9"}
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/tied/asymptotic/test=rank-sum/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["-1", "-1", "-3", "-3", "3", "1"], ["3", "3", "3"]]}
  options: {test: rank-sum, adjust: benjamini-yekutieli, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1.5"], pvalues: ["0.028379723193006764007"], adjusted_pvalues: ["0.028379723193006764007"], n: "9"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/untied/asymptotic/test=rank-sum/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-3", "-31", "9", "-19", "21", "-7", "37", "38"], ["-30", "-6", "18", "-26", "-2"]]}
  options: {test: rank-sum, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["26"], pvalues: ["0.42075184336693233138"], adjusted_pvalues: ["0.42075184336693233138"], n: "13"}
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/tied/asymptotic/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["5", "5"], ["3", "-1"], ["3", "1"], ["1", "-3", "-5"], ["1", "-5", "-1", "5"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4", "4", "6", "7", "1.5", "5", "4.5", "5.5", "5.5", "4"], pvalues: ["0.22067136191984679260", "0.22067136191984679260", "0.13864063381321854311", "0.21881941582349120189", "1.0000000000000000000", "0.38647623077123266493", "1.0000000000000000000", "0.23613697022165276435", "0.63859207768501979972", "0.58915446545005823975"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1"], n: "13"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/untied/asymptotic/test=rank-sum/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [["31", "-11"], ["55", "56"], ["51", "9", "-33"], ["-32", "4", "40", "-26"], ["5", "41", "-25", "11", "47", "-19", "17", "53"]]}
  options: {test: rank-sum, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "3", "5", "7", "6", "8", "16", "7", "10", "7"], pvalues: ["0.24527811680677284311", "1.0000000000000000000", "0.81696132171539122702", "0.89612477797284534395", "0.14891467317876570282", "0.10519250512004146916", "0.050186186768975326164", "0.85968379519866618261", "0.75946286537993358620", "0.14883654687670948955"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1"], n: "19"}
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/tied/asymptotic/test=rank-sum/adjust=none/less
  procedure: pairwise_tests
  inputs: {groups: [["-2", "2", "8", "-6", "-2", "4", "8", "-6", "0"], ["-2", "-8", "8", "8", "8", "8"], ["2", "4", "8", "-8"]]}
  options: {test: rank-sum, adjust: none, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["19", "16", "15.5"], pvalues: ["0.17950602689321470731", "0.40747649886796196219", "0.81934478573691058973"], adjusted_pvalues: ["0.17950602689321470731", "0.40747649886796196219", "0.81934478573691058973"], n: "19"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=28/pairs/untied/asymptotic/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["17", "-51", "-3", "45", "-23", "25", "-43", "5", "53", "-15", "61", "62", "63"], ["-18", "-50", "34", "2", "-30", "54", "22", "-10", "-42"], ["31", "55", "-37", "-13", "11", "35"]]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["75", "40", "18"], pvalues: ["0.28531806848797808809", "0.96502165873928949920", "0.31647178784797826267"], adjusted_pvalues: ["0.85595420546393426427", "0.96502165873928949920", "0.85595420546393426427"], n: "28"}
  witness: closed-form
- id: grid/pairwise-tests/size=28/pairs/tied/asymptotic/test=rank-sum/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [["-13", "11", "7", "1", "-3", "-9", "-13", "11", "13", "13", "13", "13", "13"], ["1", "13", "-3", "11", "-5", "7", "-9", "5", "-11"], ["11", "-5", "7", "-11", "1", "13"]]}
  options: {test: rank-sum, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["73.5", "45.5", "24"], pvalues: ["0.16341005512818570251", "0.29590845174015756902", "0.66082164293556350659"], adjusted_pvalues: ["0.49023016538455710754", "0.59181690348031513804", "0.66082164293556350659"], n: "28"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=41/pairs/untied/asymptotic/test=rank-sum/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [{range: ["4", "22"], multiply: "56", modulo: "164", add: "-79"}, ["58", "-46", "14", "74", "-30", "30", "-74", "-14", "46", "85", "86", "87", "88"], ["-21", "43", "-57", "7", "71", "-29", "35", "-65", "-1"]]}
  options: {test: rank-sum, adjust: none, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["71", "82", "81"], pvalues: ["0.046020027289298346468", "0.88267764126852544324", "0.14180099264371337247"], adjusted_pvalues: ["0.046020027289298346468", "0.88267764126852544324", "0.14180099264371337247"], n: "41"}
  witness: closed-form
- id: grid/pairwise-tests/size=41/pairs/tied/asymptotic/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["9", "1", "-13", "13", "5"], ["-9", "-15", "19", "19", "19", "19", "19", "19"], ["17", "7", "3", "-7", "-11", "19", "9", "5", "-5", "-9", "-19"], {join: [{range: ["54", "70"], multiply: "27", modulo: "37"}], multiply: "2", modulo: "40", add: "-19"}]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["9", "30", "50", "66.5", "104.5", "98"], pvalues: ["0.10593564726257280766", "0.82049340629710716766", "0.58169072237322052557", "0.062352291829247308468", "0.033608199115922554469", "0.85038541186576190145"], adjusted_pvalues: ["0.21187129452514561531", "0.85038541186576190145", "0.85038541186576190145", "0.18705687548774192541", "0.18705687548774192541", "0.85038541186576190145"], n: "41"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=61/pairs/untied/asymptotic/test=rank-sum/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-114", "-19", "76", "-64", "121", "122", "123", "124"], {range: ["48", "60"], multiply: "170", modulo: "235", add: "-113"}, {range: ["49", "65"], multiply: "55", modulo: "235", add: "-112"}, {range: ["50", "72"], multiply: "150", modulo: "235", add: "-111"}]}
  options: {test: rank-sum, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["69", "90", "124", "110", "156", "198"], pvalues: ["0.23210998081433348303", "0.21039274816710992359", "0.15500944617171084992", "1.0000000000000000000", "0.84335145665904776719", "0.95636211544300290503"], adjusted_pvalues: ["1", "1", "0.93005667703026509952", "1", "1", "1"], n: "61"}
  witness: closed-form
- id: grid/pairwise-tests/size=61/pairs/tied/asymptotic/test=rank-sum/adjust=bonferroni/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["39", "58"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, {join: [{range: ["40", "59"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "60", add: "-29"}, ["-25", "1", "27", "-7", "19", "-13", "13", "-21", "5", "-27", "-1", "25", "-9"]]}
  options: {test: rank-sum, adjust: bonferroni, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["382", "241", "123"], pvalues: ["0.016562006646398941224", "0.049657377394928737986", "0.60892313252046797604"], adjusted_pvalues: ["0.049686019939196823673", "0.14897213218478621396", "1"], n: "61"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=91/pairs/untied/asymptotic/test=rank-sum/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [{range: ["65", "105"], multiply: "240", modulo: "332", add: "-163"}, {join: [{range: ["66", "90"], multiply: "76", modulo: "332", add: "-162"}, {range: ["169", "173"]}]}, {range: ["67", "86"], multiply: "212", modulo: "332", add: "-161"}]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["546", "401", "325"], pvalues: ["0.42523351351082782201", "0.89610040174128049391", "0.62755413212216222332"], adjusted_pvalues: ["0.89610040174128049391", "0.89610040174128049391", "0.89610040174128049391"], n: "91"}
  witness: closed-form
- id: grid/pairwise-tests/size=91/pairs/tied/asymptotic/test=rank-sum/adjust=hochberg/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["44", "84"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{join: [{range: ["45", "65"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, {join: [{range: ["46", "65"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}]}
  options: {test: rank-sum, adjust: hochberg, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["368.5", "407", "420.5"], pvalues: ["0.0020516025763840181414", "0.48467388403066932401", "0.99195508912309267495"], adjusted_pvalues: ["0.0061548077291520544243", "0.96934776806133864802", "0.99195508912309267495"], n: "91"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=135/pairs/untied/asymptotic/test=rank-sum/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["28", "81"], multiply: "328", modulo: "508", add: "-251"}, {range: ["257", "262"]}]}, {range: ["29", "73"], multiply: "160", modulo: "508", add: "-250"}, {range: ["30", "59"], multiply: "304", modulo: "508", add: "-249"}]}
  options: {test: rank-sum, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1473", "909", "611"], pvalues: ["0.42765152831429662121", "0.94200244657178405267", "0.49224825616369388190"], adjusted_pvalues: ["1", "1", "1"], n: "135"}
  witness: closed-form
- id: grid/pairwise-tests/size=135/pairs/tied/asymptotic/test=rank-sum/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["3", "10"], multiply: "31", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, {join: [{range: ["4", "31"], multiply: "61", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["5", "42"], multiply: "36", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["6", "55"], multiply: "38", modulo: "101"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {test: rank-sum, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["424", "544", "735.5", "450.5", "664.5", "1042"], pvalues: ["0.00058781448577078806942", "0.0019296307535623421967", "0.00046113292068548684166", "0.29313654000570764466", "0.71535138296528606881", "0.44071668934254894306"], adjusted_pvalues: ["0.0043204364704152923103", "0.0094551906924554767641", "0.0043204364704152923103", "1", "1", "1"], n: "135"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=200/pairs/untied/asymptotic/test=rank-sum/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [{range: ["74", "101"], multiply: "305", modulo: "745", add: "-369"}, {join: [{range: ["75", "108"], multiply: "545", modulo: "745", add: "-368"}, {range: ["376", "383"]}]}, {range: ["76", "132"], multiply: "175", modulo: "745", add: "-367"}, {range: ["77", "149"], multiply: "480", modulo: "745", add: "-366"}]}
  options: {test: rank-sum, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["479", "821", "1036", "1443", "1830", "2035"], pvalues: ["0.19335051124231094352", "0.83336995886792392760", "0.91842348007647547319", "0.082189467356171411034", "0.085021327443499420244", "0.83277874375839605214"], adjusted_pvalues: ["0.77340204496924377410", "0.91842348007647547319", "0.91842348007647547319", "0.42510663721749710122", "0.42510663721749710122", "0.91842348007647547319"], n: "200"}
  witness: closed-form
- id: grid/pairwise-tests/size=200/pairs/tied/asymptotic/test=rank-sum/adjust=holm/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["27", "116"], multiply: "69", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["28", "79"], multiply: "74", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, {join: [{range: ["29", "72"], multiply: "132", modulo: "181"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {test: rank-sum, adjust: holm, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2246", "1998", "1818.5"], pvalues: ["0.0047071418811740577861", "0.53492446035974275269", "0.98752788929284474860"], adjusted_pvalues: ["0.014121425643522173358", "1", "1"], n: "200"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=6/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=benjamini-hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["2", "2"], ["-2", "-2"], ["-2", "-2"]]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  degenerate: true
  expect: {statistics: ["4", "4", "2"], pvalues: ["0.041632258331775200927", "0.041632258331775200927", "1"], adjusted_pvalues: ["0.062448387497662801391", "0.062448387497662801391", "1"], n: "6"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=bonferroni/less
  procedure: pairwise_tests
  inputs: {groups: [["-1", "1", "1"], ["3", "3"], ["-1", "-1"], ["-1", "3"]]}
  options: {test: rank-sum, adjust: bonferroni, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "5", "2.5", "4", "3", "1"], pvalues: ["0.033944577430914511822", "0.90878878027413213017", "0.38045336353755704727", "0.95836774166822479907", "0.84134474606854294859", "0.15865525393145705141"], adjusted_pvalues: ["0.20366746458548707093", "1", "1", "1", "1", "0.95193152358874230849"], n: "9"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-3", "5", "1", "-1", "5", "5", "5", "5"], ["-1", "-5", "5", "1", "-1"]]}
  options: {test: rank-sum, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["29"], pvalues: ["0.16258685072635495181"], adjusted_pvalues: ["0.16258685072635495181"], n: "13"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["-8", "6"], ["8", "8"], ["-6", "2", "-8"], ["0", "2", "6", "-8"], ["6", "-2", "-8", "2", "-6", "4", "-2", "8"]]}
  options: {test: rank-sum, adjust: benjamini-yekutieli, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0", "3.5", "4", "7", "6", "8", "15", "4", "6.5", "15.5"], pvalues: ["0.051235217429874713843", "0.61645156579486135340", "0.50000000000000000000", "0.39607369589794866637", "0.96221971623702934512", "0.96985541300469892353", "0.96828428735569435685", "0.23573716242564500028", "0.12860075950011498032", "0.46592362760423839495"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1"], n: "19"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=28/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [["-5", "3", "9", "-13", "-5", "1", "9", "-13", "13", "13", "13", "13", "13"], ["9", "-1", "-13", "5", "-5", "13", "1", "-9", "9"], ["11", "-13", "-7", "-3", "3", "7"]]}
  options: {test: rank-sum, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["72", "51.5", "29.5"], pvalues: ["0.17994616877104786036", "0.13359852992055097175", "0.38393760057163862555"], adjusted_pvalues: ["0.40079558976165291525", "0.40079558976165291525", "0.40079558976165291525"], n: "28"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=41/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["35", "53"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "40", add: "-19"}, ["15", "-9", "9", "-13", "5", "-19", "-1", "19", "19", "19", "19", "19", "19"], ["19", "-11", "1", "11", "-19", "-7", "3", "15", "-15"]]}
  options: {test: rank-sum, adjust: none, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["74", "86", "80"], pvalues: ["0.056020140307077973078", "0.98034495672006656981", "0.14433629417582138795"], adjusted_pvalues: ["0.056020140307077973078", "0.98034495672006656981", "0.14433629417582138795"], n: "41"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=61/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [{values: ["29"], repeat: "8"}, ["25", "-7", "-13", "15", "-17", "-23", "5", "-27", "1", "-5", "23", "-9", "-15"], {join: [{range: ["60", "76"], multiply: "28", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}, {join: [{range: ["61", "83"], multiply: "16", modulo: "47"}], multiply: "2", modulo: "60", add: "-29"}]}
  options: {test: rank-sum, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["104", "136", "184", "118", "141.5", "170.5"], pvalues: ["5.3755588364750281692e-5", "2.7871676930202360161e-5", "1.3828697015280371437e-5", "0.37669678627039876550", "0.60409227831950490464", "0.75327331520127724311"], adjusted_pvalues: ["0.00021502235345900112677", "0.00013935838465101180081", "8.2972182091682228622e-5", "1", "1", "1"], n: "61"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=91/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=benjamini-hochberg/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["66", "106"], multiply: "29", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {join: [{join: [{range: ["67", "87"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "9"}]}, {join: [{range: ["68", "87"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "90", add: "-44"}]}
  options: {test: rank-sum, adjust: benjamini-hochberg, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["421", "425", "402"], pvalues: ["0.011869963800040778247", "0.59118986212962420505", "0.97865472769904434512"], adjusted_pvalues: ["0.035609891400122334741", "0.88678479319443630758", "0.97865472769904434512"], n: "91"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=135/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["95", "143"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, {join: [{range: ["96", "140"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "134", add: "-66"}, {join: [{range: ["97", "126"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "134", add: "-66"}]}
  options: {test: rank-sum, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1564.5", "1007.5", "643"], pvalues: ["0.16455129645772248708", "0.35700351810258108888", "0.72925132844401270396"], adjusted_pvalues: ["0.49365388937316746123", "1", "1"], n: "135"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=200/pairs/tied/asymptotic/test=rank-sum/no-continuity/adjust=hochberg/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["35", "62"], multiply: "47", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{join: [{range: ["36", "63"], multiply: "90", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, {join: [{range: ["37", "93"], multiply: "53", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}, {join: [{range: ["38", "110"], multiply: "57", modulo: "149"}], multiply: "2", modulo: "200", add: "-99"}]}
  options: {test: rank-sum, adjust: hochberg, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: false, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["406.5", "852", "1082.5", "1632", "2075", "2060.5"], pvalues: ["0.014380348469054816771", "0.69321517328754415555", "0.67690081745111684928", "0.99898016953400513975", "0.99918935393726477404", "0.46261375935476738571"], adjusted_pvalues: ["0.086282090814328900624", "0.99918935393726477404", "0.99918935393726477404", "0.99918935393726477404", "0.99918935393726477404", "0.99918935393726477404"], n: "200"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=4/pairs/untied/exact/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["5", "17", "-15", "25"], ["-14", "2", "18", "-10"], ["3", "19", "-9", "-25"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["7", "5.5", "5"], pvalues: ["0.625", "1", "1"], adjusted_pvalues: ["1", "1", "1"], n: "4"}
  witness: brute-force
- id: grid/pairwise-tests/size=6/pairs/untied/exact/test=signed-rank/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-23", "-5", "13", "31", "-29", "-43"], ["20", "-10", "38", "8", "-22", "26"], ["-9", "15", "39", "-15", "9", "33"], ["-26", "16", "-20", "22", "-14", "28"], ["41", "-13", "11", "35", "-19", "43"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4", "5", "8", "4", "8", "11", "7", "15", "9", "5"], pvalues: ["0.21875", "0.3125", "0.6875", "0.21875", "0.6875", "1", "0.59375", "0.4375", "0.78125", "0.3125"], adjusted_pvalues: ["0.78125", "0.78125", "0.859375", "0.78125", "0.859375", "1", "0.859375", "0.859375", "125/144", "0.78125"], n: "6"}
  witness: brute-force
- id: grid/pairwise-tests/size=6/pairs/tied/exact/test=signed-rank/adjust=hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["-2", "-2", "-2", "0", "0", "2"], ["-2", "-2", "0", "2", "2", "2"]]}
  options: {test: signed-rank, adjust: hochberg, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0"], pvalues: ["1"], adjusted_pvalues: ["1"], n: "6"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=9/pairs/untied/exact/test=signed-rank/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [["5", "-19", "33", "9", "-15", "37", "13", "41", "42"], ["6", "22", "38", "-22", "-6", "10", "26", "-34", "-18"], ["-17", "31", "3", "-25", "23", "-5", "-33", "-41", "-42"]]}
  options: {test: signed-rank, adjust: bonferroni, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["28", "34", "35"], pvalues: ["73/128", "0.203125", "21/128"], adjusted_pvalues: ["1", "0.609375", "63/128"], n: "9"}
  witness: brute-force
- id: grid/pairwise-tests/size=9/pairs/tied/exact/test=signed-rank/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["-1", "-3", "1", "-3", "1", "-1", "3", "3", "3"], ["-3", "3", "1", "1", "-1", "-3", "-3", "3", "1"], ["3", "1", "1", "-1", "-3", "-3", "-3", "-3", "-3"]]}
  options: {test: signed-rank, adjust: benjamini-yekutieli, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["16.5", "26.5", "15.5"], pvalues: ["91/128", "0.890625", "0.875"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=13/pairs/untied/exact/test=signed-rank/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["17", "-55", "-11", "33", "-39", "5", "49", "-23", "21", "-51", "-7", "-61", "-62"], {range: ["58", "70"], multiply: "48", modulo: "116", add: "-54"}, ["31", "-1", "-33", "51", "19", "-13", "-45", "39", "7", "-25", "59", "61", "62"]]}
  options: {test: signed-rank, adjust: hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["27.5", "21", "31"], pvalues: ["57/256", "369/4096", "1391/4096"], adjusted_pvalues: ["1391/4096", "1107/4096", "1391/4096"], n: "13"}
  witness: brute-force
- id: grid/pairwise-tests/size=13/pairs/tied/exact/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-1", "5", "1", "-3", "3", "-1", "-5", "3", "-3", "-5", "-5", "-5", "-5"], ["-3", "-3", "-1", "-1", "-1", "-1", "-1", "1", "1", "1", "1", "1", "3"], ["5", "-5", "-5", "-3", "-1", "-1", "1", "1", "3", "5", "5", "5", "5"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["25", "16.5", "13.5"], pvalues: ["561/2048", "0.15625", "101/512"], adjusted_pvalues: ["0.46875", "0.46875", "0.46875"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=19/pairs/untied/exact/test=signed-rank/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["83", "99"], multiply: "120", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, {range: ["84", "102"], multiply: "36", modulo: "164", add: "-78"}, {join: [{range: ["85", "101"], multiply: "104", modulo: "164", add: "-77"}, {range: ["-85", "-86", "-1"]}]}]}
  options: {test: signed-rank, adjust: benjamini-yekutieli, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["102", "118", "110"], pvalues: ["206947/262144", "96441/262144", "148835/262144"], adjusted_pvalues: ["1", "1", "1"], n: "19"}
  witness: counting
- id: grid/pairwise-tests/size=19/pairs/tied/exact/test=signed-rank/adjust=none/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["59", "73"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, {join: [{range: ["60", "78"], multiply: "16", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["61", "75"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}]}
  options: {test: signed-rank, adjust: none, alternative: less, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["62", "99", "99"], pvalues: ["1129/2048", "112549/131072", "56005/65536"], adjusted_pvalues: ["1129/2048", "112549/131072", "56005/65536"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=28/pairs/untied/exact/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["20", "44"], multiply: "84", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}, {range: ["21", "48"], multiply: "88", modulo: "236", add: "-114"}, {join: [{range: ["22", "46"], multiply: "96", modulo: "236", add: "-113"}, {range: ["121", "123"]}]}]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["213.5", "163.5", "177"], pvalues: ["109849231/134217728", "12651251/33554432", "9513263/16777216"], adjusted_pvalues: ["1", "1", "1"], n: "28"}
  witness: counting
- id: grid/pairwise-tests/size=28/pairs/tied/exact/test=signed-rank/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["74", "96"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "5"}]}, {join: [{range: ["75", "102"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["76", "98"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "5"}]}]}
  options: {test: signed-rank, adjust: holm, alternative: greater, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["146.5", "117", "91.5"], pvalues: ["22341821/33554432", "3733055/4194304", "483255/524288"], adjusted_pvalues: ["1", "1", "1"], n: "28"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=41/pairs/untied/exact/test=signed-rank/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["35", "71"], multiply: "136", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, {range: ["36", "76"], multiply: "240", modulo: "332", add: "-162"}, {join: [{range: ["37", "73"], multiply: "76", modulo: "332", add: "-161"}, {range: ["-169", "-172", "-1"]}]}]}
  options: {test: signed-rank, adjust: none, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["476", "491", "434"], pvalues: ["619711812137/1099511627776", "484770858781/1099511627776", "532893456405/549755813888"], adjusted_pvalues: ["619711812137/1099511627776", "484770858781/1099511627776", "532893456405/549755813888"], n: "41"}
  witness: counting
- id: grid/pairwise-tests/size=41/pairs/tied/exact/test=signed-rank/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["84", "118"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "6"}]}, {join: [{range: ["85", "125"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["86", "120"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "6"}]}]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: two-sided, method: exact, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["351", "598", "493"], pvalues: ["9642573287/17179869184", "195733921/68719476736", "355217759/34359738368"], adjusted_pvalues: ["9642573287/17179869184", "587201763/68719476736", "1065653277/68719476736"], n: "41"}
  trap: ties
  witness: counting
- id: grid/pairwise-tests/size=4/pairs/untied/asymptotic/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["17", "-19", "-11", "25"], ["-18", "10", "-6", "22"], ["-5", "7", "19", "-25"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["5", "5", "5"], pvalues: ["1.0000000000000000000", "1.0000000000000000000", "1.0000000000000000000"], adjusted_pvalues: ["1", "1", "1"], n: "4"}
  witness: closed-form
- id: grid/pairwise-tests/size=6/pairs/untied/asymptotic/test=signed-rank/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-11", "13", "37", "-17", "7", "-43"], ["26", "-22", "8", "38", "-10", "20"], ["-21", "9", "39", "-9", "21", "-27"], ["28", "4", "-20", "34", "10", "-14"], ["-19", "-1", "17", "35", "-25", "43"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["6", "6", "8", "10", "15", "13", "10", "9", "10", "10"], pvalues: ["0.40167816646977301185", "0.40167816646977301185", "0.67498671397048932930", "1.0000000000000000000", "0.39106364794051575965", "0.67498671397048932930", "1.0000000000000000000", "0.83393541408855199619", "1.0000000000000000000", "1.0000000000000000000"], adjusted_pvalues: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1"], n: "6"}
  witness: closed-form
- id: grid/pairwise-tests/size=6/pairs/tied/asymptotic/test=signed-rank/adjust=hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["0", "2", "-2", "-2", "0", "2"], ["0", "2", "2", "-2", "2", "2"]]}
  options: {test: signed-rank, adjust: hochberg, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["0"], pvalues: ["0.96318086493984867318"], adjusted_pvalues: ["0.96318086493984867318"], n: "6"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/untied/asymptotic/test=signed-rank/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [["-23", "21", "-11", "33", "1", "-31", "13", "41", "42"], ["38", "-14", "10", "34", "-18", "6", "30", "-22", "2"], ["3", "31", "-17", "11", "39", "-9", "19", "-41", "-42"]]}
  options: {test: signed-rank, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["24", "23", "28"], pvalues: ["0.90569544203430935720", "1.0000000000000000000", "0.55361699196578038081"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/tied/asymptotic/test=signed-rank/adjust=benjamini-yekutieli/less
  procedure: pairwise_tests
  inputs: {groups: [["1", "3", "-3", "-3", "-1", "-1", "3", "3", "3"], ["-1", "-3", "1", "-3", "1", "-1", "3", "-1", "-3"], ["-3", "3", "3", "1", "1", "-1", "-3", "-3", "-3"]]}
  options: {test: signed-rank, adjust: benjamini-yekutieli, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["16", "19", "9.5"], pvalues: ["0.89767946309620700924", "0.82855929510631369969", "0.45767264155538285112"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/untied/asymptotic/test=signed-rank/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [["-51", "-3", "45", "-23", "25", "-43", "5", "53", "-15", "33", "-35", "-61", "-62"], {range: ["47", "59"], multiply: "84", modulo: "116", add: "-54"}, ["55", "-37", "-13", "11", "35", "59", "-33", "-9", "15", "39", "-53", "61", "62"]]}
  options: {test: signed-rank, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["35.5", "32.5", "27"], pvalues: ["0.50661576152446304971", "0.38220676768890940906", "0.20841280368414858430"], adjusted_pvalues: ["0.50661576152446304971", "0.50661576152446304971", "0.50661576152446304971"], n: "13"}
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/tied/asymptotic/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-5", "5", "3", "3", "1", "-1", "-1", "-3", "-3", "-5", "-5", "-5", "-5"], ["-5", "-5", "-3", "-3", "-1", "-1", "-1", "1", "1", "3", "3", "3", "5"], ["-3", "5", "-1", "-5", "3", "-1", "5", "1", "-3", "5", "5", "5", "5"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["19.5", "9.5", "11"], pvalues: ["0.44250528885202310247", "0.072204072286044384829", "0.094842938049789369616"], adjusted_pvalues: ["0.44250528885202310247", "0.21661221685813315449", "0.21661221685813315449"], n: "13"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/untied/asymptotic/test=signed-rank/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["90", "106"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "86"]}]}, {range: ["91", "109"], multiply: "104", modulo: "164", add: "-78"}, {join: [{range: ["92", "108"], multiply: "48", modulo: "164", add: "-77"}, {range: ["-85", "-86", "-1"]}]}]}
  options: {test: signed-rank, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["102", "111", "119"], pvalues: ["0.79364975100654554949", "0.53278927283513246727", "0.34425723482981729894"], adjusted_pvalues: ["1", "1", "1"], n: "19"}
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/tied/asymptotic/test=signed-rank/adjust=none/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["65", "79"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, {join: [{range: ["66", "84"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["67", "81"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}]}
  options: {test: signed-rank, adjust: none, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["113", "110.5", "55"], pvalues: ["0.88972872969544141948", "0.86786854208653586556", "0.57522367478241240346"], adjusted_pvalues: ["0.88972872969544141948", "0.86786854208653586556", "0.57522367478241240346"], n: "19"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=28/pairs/untied/asymptotic/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["47", "71"], multiply: "140", modulo: "236", add: "-115"}, {range: ["-121", "-123", "-1"]}]}, {range: ["48", "75"], multiply: "84", modulo: "236", add: "-114"}, {join: [{range: ["49", "73"], multiply: "88", modulo: "236", add: "-113"}, {range: ["121", "123"]}]}]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["166", "167", "209"], pvalues: ["0.40586975309117986165", "0.41886867886183909662", "0.90032809833633310732"], adjusted_pvalues: ["1", "1", "1"], n: "28"}
  witness: closed-form
- id: grid/pairwise-tests/size=28/pairs/tied/asymptotic/test=signed-rank/adjust=holm/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["88", "110"], multiply: "21", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "5"}]}, {join: [{range: ["89", "116"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["90", "112"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "5"}]}]}
  options: {test: signed-rank, adjust: holm, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["93", "129.5", "153"], pvalues: ["0.95128741646670454433", "0.88206297633836019482", "0.60659984875911402343"], adjusted_pvalues: ["1", "1", "1"], n: "28"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=41/pairs/untied/asymptotic/test=signed-rank/adjust=none
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["58", "94"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "172"]}]}, {range: ["59", "99"], multiply: "136", modulo: "332", add: "-162"}, {join: [{range: ["60", "96"], multiply: "240", modulo: "332", add: "-161"}, {range: ["-169", "-172", "-1"]}]}]}
  options: {test: signed-rank, adjust: none, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["476", "473", "476.5"], pvalues: ["0.55980838355597972413", "0.58625299163763068755", "0.55544698112903407349"], adjusted_pvalues: ["0.55980838355597972413", "0.58625299163763068755", "0.55544698112903407349"], n: "41"}
  witness: closed-form
- id: grid/pairwise-tests/size=41/pairs/tied/asymptotic/test=signed-rank/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["3", "37"], multiply: "34", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "6"}]}, {join: [{range: ["4", "44"], multiply: "60", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["5", "39"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "6"}]}]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["381", "408.5", "350"], pvalues: ["0.27917952921882843174", "0.23684127068356929761", "0.56960155763263091898"], adjusted_pvalues: ["0.41876929382824264761", "0.41876929382824264761", "0.56960155763263091898"], n: "41"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=61/pairs/untied/asymptotic/test=signed-rank/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["80", "136"], multiply: "304", modulo: "508", add: "-251"}, {range: ["-257", "-260", "-1"]}]}, {range: ["81", "141"], multiply: "180", modulo: "508", add: "-250"}, {join: [{range: ["82", "138"], multiply: "192", modulo: "508", add: "-249"}, {range: ["257", "260"]}]}]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["782", "759.5", "868"], pvalues: ["0.24168221970109294241", "0.18270883322416554006", "0.58021292665409312749"], adjusted_pvalues: ["0.54812649967249662017", "0.54812649967249662017", "0.58021292665409312749"], n: "61"}
  witness: closed-form
- id: grid/pairwise-tests/size=61/pairs/tied/asymptotic/test=signed-rank/adjust=bonferroni/greater
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["33", "85"], multiply: "45", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "8"}]}, {join: [{range: ["34", "94"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["35", "87"], multiply: "52", modulo: "127"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "8"}]}]}
  options: {test: signed-rank, adjust: bonferroni, alternative: greater, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["576.5", "656", "615.5"], pvalues: ["0.84964778611565630872", "0.95907356603186014891", "0.81433083365162073453"], adjusted_pvalues: ["1", "1", "1"], n: "61"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=91/pairs/untied/asymptotic/test=signed-rank/adjust=benjamini-hochberg
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["46", "131"], multiply: "240", modulo: "764", add: "-379"}, {range: ["385", "389"]}]}, {range: ["47", "137"], multiply: "460", modulo: "764", add: "-378"}, {join: [{range: ["48", "133"], multiply: "272", modulo: "764", add: "-377"}, {range: ["-385", "-389", "-1"]}]}]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2202.5", "2302", "2270"], pvalues: ["0.66616870461840131057", "0.40923835965800991310", "0.48482055125346634610"], adjusted_pvalues: ["0.66616870461840131057", "0.66616870461840131057", "0.66616870461840131057"], n: "91"}
  witness: closed-form
- id: grid/pairwise-tests/size=91/pairs/tied/asymptotic/test=signed-rank/adjust=hochberg/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["2", "83"], multiply: "123", modulo: "191"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "9"}]}, {join: [{range: ["3", "93"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["4", "85"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "9"}]}]}
  options: {test: signed-rank, adjust: hochberg, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["1720", "1920.5", "1694.5"], pvalues: ["0.86812284145210383496", "0.92642654503535314859", "0.71385295374628644043"], adjusted_pvalues: ["0.92642654503535314859", "0.92642654503535314859", "0.92642654503535314859"], n: "91"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=135/pairs/untied/asymptotic/test=signed-rank/adjust=bonferroni
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["40", "168"], multiply: "792", modulo: "1084", add: "-539"}, {range: ["-545", "-550", "-1"]}]}, {range: ["41", "175"], multiply: "252", modulo: "1084", add: "-538"}, {join: [{range: ["42", "170"], multiply: "696", modulo: "1084", add: "-537"}, {range: ["545", "550"]}]}]}
  options: {test: signed-rank, adjust: bonferroni, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["4716.5", "4234", "4385.5"], pvalues: ["0.78198788952167159889", "0.43493299248189300137", "0.65412570857290454401"], adjusted_pvalues: ["1", "1", "1"], n: "135"}
  witness: closed-form
- id: grid/pairwise-tests/size=135/pairs/tied/asymptotic/test=signed-rank/adjust=benjamini-yekutieli
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["31", "154"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "11"}]}, {join: [{range: ["32", "166"], multiply: "112", modulo: "271"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["33", "156"], multiply: "198", modulo: "271"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "11"}]}]}
  options: {test: signed-rank, adjust: benjamini-yekutieli, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["2957", "2999.5", "3073.5"], pvalues: ["0.36280273861808340788", "0.27656634374343232954", "0.67312839679072887738"], adjusted_pvalues: ["0.99770753119972937168", "0.99770753119972937168", "1"], n: "135"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=200/pairs/untied/asymptotic/test=signed-rank/adjust=hochberg
  procedure: pairwise_tests
  inputs: {groups: [{join: [{range: ["87", "278"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["805", "812"]}]}, {range: ["88", "287"], multiply: "616", modulo: "1604", add: "-798"}, {join: [{range: ["89", "280"], multiply: "664", modulo: "1604", add: "-797"}, {range: ["-805", "-812", "-1"]}]}]}
  options: {test: signed-rank, adjust: hochberg, alternative: two-sided, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["10512", "10523", "10479"], pvalues: ["0.57336097698664731054", "0.56425650275306052256", "0.60108353278680931136"], adjusted_pvalues: ["0.60108353278680931136", "0.60108353278680931136", "0.60108353278680931136"], n: "200"}
  witness: closed-form
- id: grid/pairwise-tests/size=200/pairs/tied/asymptotic/test=signed-rank/adjust=holm/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["64", "249"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "14"}]}, {join: [{range: ["65", "264"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["66", "251"], multiply: "143", modulo: "401"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "14"}]}]}
  options: {test: signed-rank, adjust: holm, alternative: less, method: asymptotic, zeros: drop, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["9328.5", "8725.5", "7174"], pvalues: ["0.99262655516371983495", "0.93767854632226379722", "0.25413778023799731113"], adjusted_pvalues: ["1", "1", "0.76241334071399193339"], n: "200"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/tied/exact/test=signed-rank/zeros=pratt/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-1", "-1", "-3", "-3", "3", "1", "3", "3", "3"], ["-3", "1", "-3", "-1", "3", "-1", "1", "-3", "1"], ["3", "-3", "-3", "-3", "-3", "-3", "-3", "-3", "-3"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: pratt, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["31", "37.5", "33.5"], pvalues: ["0.359375", "0.0625", "0.140625"], adjusted_pvalues: ["0.359375", "0.1875", "0.28125"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=13/pairs/tied/exact/test=signed-rank/zeros=pratt/adjust=benjamini-hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["-1", "-5", "3", "1", "-3", "-5", "3", "-1", "-3", "-5", "-5", "-5", "-5"], ["-1", "-3", "-3", "-5", "-5", "5", "3", "3", "1", "-1", "-1", "-3", "-3"], ["3", "5", "5", "-5", "-5", "-5", "-3", "-3", "-1", "5", "5", "5", "5"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: greater, method: exact, zeros: pratt, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["27.5", "22", "29"], pvalues: ["895/1024", "1947/2048", "1749/2048"], adjusted_pvalues: ["1947/2048", "1947/2048", "1947/2048"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=19/pairs/tied/exact/test=signed-rank/zeros=pratt/adjust=bonferroni/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["24", "38"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, {join: [{range: ["25", "43"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["26", "40"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}]}
  options: {test: signed-rank, adjust: bonferroni, alternative: less, method: exact, zeros: pratt, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["107", "121.5", "119"], pvalues: ["92697/131072", "57839/65536", "7411/8192"], adjusted_pvalues: ["1", "1", "1"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=9/pairs/tied/exact/test=signed-rank/zeros=split/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["1", "-3", "-1", "3", "-1", "1", "3", "3", "3"], ["1", "1", "1", "3", "3", "3", "3", "-3", "-3"], ["-3", "-3", "-1", "1", "1", "3", "-3", "-3", "-3"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: exact, zeros: split, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["20", "35.5", "42"], pvalues: ["0.75", "0.171875", "0.03125"], adjusted_pvalues: ["0.75", "0.34375", "0.09375"], n: "9"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=13/pairs/tied/exact/test=signed-rank/zeros=split/adjust=benjamini-hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["3", "1", "-1", "-1", "-3", "-3", "-5", "5", "5", "-5", "-5", "-5", "-5"], ["-3", "-1", "-1", "-1", "1", "1", "3", "3", "3", "5", "5", "-5", "-5"], ["-5", "3", "-1", "5", "1", "-3", "3", "-1", "-5", "5", "5", "5", "5"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: greater, method: exact, zeros: split, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["33", "25.5", "40.5"], pvalues: ["207/256", "1889/2048", "83/128"], adjusted_pvalues: ["1889/2048", "1889/2048", "1889/2048"], n: "13"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=19/pairs/tied/exact/test=signed-rank/zeros=split/adjust=bonferroni/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["18", "32"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, {join: [{range: ["19", "37"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["20", "34"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}]}
  options: {test: signed-rank, adjust: bonferroni, alternative: less, method: exact, zeros: split, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["111", "122", "118"], pvalues: ["24297/32768", "14123/16384", "1709/2048"], adjusted_pvalues: ["1", "1", "1"], n: "19"}
  trap: ties
  witness: brute-force
- id: grid/pairwise-tests/size=9/pairs/tied/asymptotic/test=signed-rank/zeros=pratt/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["-1", "-1", "-3", "-3", "3", "3", "3", "3", "3"], ["-3", "1", "-3", "3", "-1", "3", "1", "-3", "1"], ["1", "1", "-1", "-1", "-3", "3", "-3", "-3", "-3"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["29", "30", "27"], pvalues: ["0.36527604440928338503", "0.36483892539913526791", "0.39022854139191262015"], adjusted_pvalues: ["1", "1", "1"], n: "9"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/tied/asymptotic/test=signed-rank/zeros=pratt/adjust=benjamini-hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["5", "3", "3", "3", "1", "1", "-1", "-1", "-1", "-5", "-5", "-5", "-5"], ["-3", "-5", "3", "-1", "-3", "5", "1", "-1", "-5", "3", "1", "-3", "-5"], ["-5", "-5", "5", "3", "3", "1", "1", "-1", "-3", "5", "5", "5", "5"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: greater, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["46.5", "24.5", "14.5"], pvalues: ["0.40211556904208631659", "0.90598024374597423802", "0.97819281308419311981"], adjusted_pvalues: ["0.97819281308419311981", "0.97819281308419311981", "0.97819281308419311981"], n: "13"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/tied/asymptotic/test=signed-rank/zeros=pratt/adjust=bonferroni/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["45", "59"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, {join: [{range: ["46", "64"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["47", "61"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}]}
  options: {test: signed-rank, adjust: bonferroni, alternative: less, method: asymptotic, zeros: pratt, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["105", "137", "130"], pvalues: ["0.70773062993201504589", "0.96237667354117985571", "0.93338356198364291774"], adjusted_pvalues: ["1", "1", "1"], n: "19"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=9/pairs/tied/asymptotic/test=signed-rank/zeros=split/adjust=holm
  procedure: pairwise_tests
  inputs: {groups: [["1", "-3", "1", "-1", "3", "-1", "3", "3", "3"], ["1", "-1", "-1", "-3", "-3", "-3", "3", "3", "1"], ["1", "-1", "3", "-1", "-3", "1", "-3", "-3", "-3"]]}
  options: {test: signed-rank, adjust: holm, alternative: two-sided, method: asymptotic, zeros: split, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["36", "31.5", "26"], pvalues: ["0.11558189995138275677", "0.30748646760279805917", "0.72015708507863177028"], adjusted_pvalues: ["0.34674569985414827032", "0.61497293520559611834", "0.72015708507863177028"], n: "9"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=13/pairs/tied/asymptotic/test=signed-rank/zeros=split/adjust=benjamini-hochberg/greater
  procedure: pairwise_tests
  inputs: {groups: [["-3", "-3", "-3", "-1", "-1", "1", "1", "1", "3", "-5", "-5", "-5", "-5"], ["-3", "3", "-1", "-5", "1", "-3", "5", "1", "-5", "3", "-1", "-5", "1"], ["1", "3", "3", "3", "3", "3", "5", "5", "5", "5", "5", "5", "5"]]}
  options: {test: signed-rank, adjust: benjamini-hochberg, alternative: greater, method: asymptotic, zeros: split, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["30.5", "0", "1.5"], pvalues: ["0.86189945126808721379", "0.99941605743454533567", "0.99910578584568773278"], adjusted_pvalues: ["0.99941605743454533567", "0.99941605743454533567", "0.99941605743454533567"], n: "13"}
  trap: ties
  witness: closed-form
- id: grid/pairwise-tests/size=19/pairs/tied/asymptotic/test=signed-rank/zeros=split/adjust=bonferroni/less
  procedure: pairwise_tests
  inputs: {groups: [{join: [{join: [{range: ["2", "16"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["6"], repeat: "4"}]}, {join: [{range: ["3", "21"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {join: [{join: [{range: ["4", "18"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "4"}]}]}
  options: {test: signed-rank, adjust: bonferroni, alternative: less, method: asymptotic, zeros: split, two_sided: double, continuity: true, tie_correction: true, nan_policy: raise}
  expect: {statistics: ["134.5", "140", "110"], pvalues: ["0.94708616602217880550", "0.96700397247032621830", "0.73441817664202278607"], adjusted_pvalues: ["1", "1", "1"], n: "19"}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=1/untied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16"]}
  options: {adjust: holm}
  expect: {values: ["0.9375"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=2/untied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["7/32", "11/32"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.34375", "0.34375"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=3/untied/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["21/64", "7/64", "15/64"]}
  options: {adjust: bonferroni}
  expect: {values: ["0.984375", "0.328125", "0.703125"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=4/untied/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "13/64", "3/64", "15/64"]}
  options: {adjust: hochberg}
  expect: {values: ["0.9375", "0.46875", "0.1875", "0.46875"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=4/tied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "3/16", "1/16", "1/16"]}
  options: {adjust: holm}
  expect: {values: ["0.9375", "0.375", "0.25", "0.25"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=6/untied/adjust=benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "9/128", "1/128", "19/128", "11/128", "3/128"]}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["1", "1617/5120", "147/1280", "2793/6400", "1617/5120", "441/2560"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=6/tied/adjust=none
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "1/32", "1/32", "3/32", "3/32", "3/32"]}
  options: {adjust: none}
  expect: {values: ["0.9375", "0.03125", "0.03125", "0.09375", "0.09375", "0.09375"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=9/untied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "13/16", "31/256", "1/256", "9/256", "17/256", "25/256", "33/256", "3/256"]}
  options: {adjust: holm}
  expect: {values: ["1", "1", "125/256", "9/256", "63/256", "51/128", "125/256", "125/256", "0.09375"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=9/tied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "13/16", "5/64", "3/64", "5/64", "3/64", "5/64", "1/64", "5/64"]}
  options: {adjust: holm}
  expect: {values: ["1", "1", "0.46875", "0.375", "0.46875", "0.375", "0.46875", "0.140625", "0.46875"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=10/far/tied/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "13/16", "5/128", "5/128", "5/128", "3/128", "3/128", "1/128", "1/128", "1/128"]}
  options: {adjust: bonferroni}
  expect: {values: ["1", "1", "0.390625", "0.390625", "0.390625", "0.234375", "0.234375", "0.078125", "0.078125", "0.078125"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=13/untied/adjust=none
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "13/16", "11/16", "19/512", "41/512", "5/512", "27/512", "49/512", "13/512", "35/512", "57/512", "21/512", "43/512"]}
  options: {adjust: none}
  expect: {values: ["0.9375", "0.8125", "0.6875", "19/512", "41/512", "5/512", "27/512", "49/512", "13/512", "35/512", "57/512", "21/512", "43/512"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=13/tied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: ["15/16", "13/16", "11/16", "7/128", "3/128", "7/128", "1/128", "5/128", "1/128", "3/128", "7/128", "3/128", "5/128"]}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "169/192", "0.8125", "91/1280", "0.0609375", "91/1280", "13/256", "91/1280", "13/256", "0.0609375", "91/1280", "0.0609375", "91/1280"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=19/untied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "3"], multiply: "-1/16", add: "0.9375"}, {join: [{range: ["2", "16"], multiply: "30", modulo: "41"}], multiply: "1/512", add: "1/1024"}]}}
  options: {adjust: holm}
  expect: {values: ["1", "1", "1", "1", "507/1024", "289/1024", "275/512", "275/512", "231/512", "99/512", "275/512", "539/1024", "405/1024", "95/1024", "275/512", "129/256", "0.328125", "275/512", "275/512"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=19/tied/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "3"], multiply: "-1/16", add: "0.9375"}, {join: [{join: [{range: ["54", "68"], multiply: "12", modulo: "41"}], modulo: "6"}], multiply: "1/256", add: "1/512"}]}}
  options: {adjust: bonferroni}
  expect: {values: ["1", "1", "1", "1", "133/512", "171/512", "171/512", "171/512", "171/512", "209/512", "209/512", "209/512", "19/512", "19/512", "19/512", "57/512", "57/512", "57/512", "57/512"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=20/far/tied/adjust=benjamini-yekutieli
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "4"], multiply: "-1/16", add: "0.9375"}, {join: [{join: [{range: ["89", "103"], multiply: "9", modulo: "41"}], modulo: "6"}], multiply: "1/256", add: "1/512"}]}}
  options: {adjust: benjamini-yekutieli}
  expect: {values: ["1", "1", "1", "1", "1", "837527025/8608151552", "55835135/662165504", "837527025/8608151552", "837527025/8608151552", "55835135/541771776", "837527025/8608151552", "55835135/541771776", "837527025/8608151552", "279175675/3972993024", "837527025/8608151552", "279175675/3972993024", "837527025/8608151552", "55835135/662165504", "837527025/8608151552", "55835135/662165504"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=28/untied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "6"], multiply: "-1/16", add: "0.9375"}, {join: [{range: ["11", "31"], multiply: "21", modulo: "59"}], multiply: "1/1024", add: "1/2048"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "49/54", "0.875", "0.84", "77/96", "35/46", "63/88", "39/512", "287/4096", "581/7680", "39/512", "287/4096", "581/7680", "49/1024", "343/4608", "39/512", "35/512", "581/7680", "39/512", "287/4096", "581/7680", "39/512", "287/4096", "581/7680", "39/512", "287/4096", "581/7680", "49/1024"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=28/tied/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "6"], multiply: "-1/16", add: "0.9375"}, {join: [{join: [{range: ["89", "109"], multiply: "22", modulo: "59"}], modulo: "9"}], multiply: "1/512", add: "1/1024"}]}}
  options: {adjust: hochberg}
  expect: {values: ["0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "95/1024", "17/128", "69/1024", "13/512", "135/1024", "119/1024", "17/128", "95/1024", "69/1024", "17/128", "13/512", "17/128", "119/1024", "95/1024", "17/128", "69/1024", "13/512", "135/1024", "17/128", "17/128", "95/1024"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=41/untied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "9"], multiply: "-1/32", add: "0.9375"}, {join: [{range: ["50", "80"], multiply: "34", modulo: "83"}], multiply: "1/2048", add: "1/4096"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "1189/1280", "287/312", "1107/1216", "533/592", "1025/1152", "123/140", "943/1088", "41/48", "861/1024", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "6765/126976", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960", "2173/40960"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=41/tied/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "9"], multiply: "-1/32", add: "0.9375"}, {join: [{join: [{range: ["86", "116"], multiply: "50", modulo: "83"}], modulo: "13"}], multiply: "1/1024", add: "1/2048"}]}}
  options: {adjust: hochberg}
  expect: {values: ["0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "175/2048", "275/2048", "57/1024", "275/2048", "275/2048", "0.109375", "275/2048", "175/2048", "5/256", "275/2048", "261/2048", "275/2048", "0.109375", "57/1024", "275/2048", "275/2048", "275/2048", "261/2048", "175/2048", "275/2048", "275/2048", "275/2048", "275/2048", "0.109375", "275/2048", "275/2048", "5/256", "275/2048", "261/2048", "275/2048", "275/2048"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=42/far/untied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "9"], multiply: "-1/32", add: "0.9375"}, {join: [{range: ["61", "92"], multiply: "65", modulo: "89"}], multiply: "1/2048", add: "1/4096"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "609/656", "0.91875", "189/208", "273/304", "525/592", "0.875", "0.8625", "231/272", "147/176", "2079/40960", "1071/22528", "63/4096", "2793/53248", "2079/40960", "777/16384", "3507/63488", "2793/53248", "2079/40960", "483/10240", "3213/59392", "105/2048", "399/8192", "63/2048", "973/18432", "2079/40960", "1071/22528", "3633/65536", "2793/53248", "2079/40960", "777/16384", "1113/20480", "2331/45056", "1323/26624", "315/8192", "435/8192", "2079/40960", "1071/22528", "21/2048", "2793/53248", "2079/40960", "777/16384"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=61/untied/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "14"], multiply: "-1/32", add: "0.9375"}, {join: [{range: ["96", "141"], multiply: "45", modulo: "127"}], multiply: "1/4096", add: "1/8192"}]}}
  options: {adjust: bonferroni}
  expect: {values: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "305/8192", "5795/8192", "1", "1281/8192", "6771/8192", "1", "2257/8192", "7747/8192", "1", "3233/8192", "1", "1", "4209/8192", "1", "1", "5185/8192", "1", "671/8192", "6161/8192", "1", "1647/8192", "7137/8192", "1", "2623/8192", "8113/8192", "1", "3599/8192", "1", "1", "4575/8192", "1", "61/8192", "5551/8192", "1", "1037/8192", "6527/8192", "1", "2013/8192", "7503/8192", "1", "2989/8192", "1", "1", "3965/8192", "1", "1"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=61/tied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "14"], multiply: "-1/32", add: "0.9375"}, {join: [{join: [{range: ["46", "91"], multiply: "48", modulo: "127"}], modulo: "20"}], multiply: "1/2048", add: "1/4096"}]}}
  options: {adjust: holm}
  expect: {values: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "95/512", "825/4096", "825/4096", "611/4096", "825/4096", "825/4096", "189/2048", "459/4096", "825/4096", "61/4096", "177/4096", "95/512", "825/4096", "825/4096", "611/4096", "645/4096", "825/4096", "189/2048", "459/4096", "825/4096", "61/4096", "177/4096", "95/512", "95/512", "825/4096", "611/4096", "645/4096", "825/4096", "189/2048", "459/4096", "825/4096", "825/4096", "177/4096", "95/512", "95/512", "825/4096", "611/4096", "645/4096", "825/4096", "825/4096", "459/4096", "825/4096", "825/4096", "177/4096", "275/4096", "95/512"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=91/untied/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "21"], multiply: "-1/64", add: "0.9375"}, {join: [{range: ["54", "122"], multiply: "123", modulo: "191"}], multiply: "1/16384", add: "1/32768"}]}}
  options: {adjust: hochberg}
  expect: {values: ["0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "8763/32768", "8763/32768", "2175/32768", "8763/32768", "8763/32768", "8763/32768", "8763/32768", "7957/32768", "8763/32768", "8763/32768", "3237/16384", "8763/32768", "8763/32768", "2337/16384", "8763/32768", "8763/32768", "1333/16384", "8763/32768", "8763/32768", "455/32768", "8763/32768", "1035/4096", "8763/32768", "8763/32768", "6853/32768", "8763/32768", "8763/32768", "5103/32768", "8763/32768", "8763/32768", "3145/32768", "8763/32768", "8763/32768", "495/16384", "8763/32768", "8591/32768", "8763/32768", "8763/32768", "1805/8192", "8763/32768", "8763/32768", "345/2048", "8763/32768", "8763/32768", "903/8192", "8763/32768", "8763/32768", "1513/32768", "8763/32768", "8763/32768", "8763/32768", "8763/32768", "7575/32768", "8763/32768", "8763/32768", "5925/32768", "8763/32768", "8763/32768", "4067/32768", "8763/32768", "8763/32768", "253/4096", "8763/32768", "8763/32768", "8763/32768", "8763/32768", "3959/16384", "8763/32768", "8763/32768"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=91/tied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "21"], multiply: "-1/64", add: "0.9375"}, {join: [{join: [{range: ["40", "108"], multiply: "45", modulo: "191"}], modulo: "30"}], multiply: "1/4096", add: "1/8192"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "5369/5760", "2639/2848", "5187/5632", "637/696", "5005/5504", "2457/2720", "689/768", "1183/1328", "4641/5248", "2275/2592", "4459/5120", "273/316", "329/384", "299/352", "4095/4864", "1001/1200", "3913/4736", "1911/2336", "3731/4608", "455/568", "507/640", "301/32768", "1183/155648", "301/32768", "4641/499712", "273/32768", "4641/499712", "273/32768", "2639/294912", "5369/565248", "2639/294912", "5369/565248", "1183/155648", "301/32768", "1183/155648", "301/32768", "1183/155648", "65/8192", "455/49152", "65/8192", "455/49152", "689/73728", "2093/245760", "689/73728", "2093/245760", "2821/311296", "91/16384", "2821/311296", "91/16384", "1183/155648", "301/32768", "1183/155648", "301/32768", "1183/155648", "1547/188416", "4641/499712", "1547/188416", "4641/499712", "77/8192", "2275/262144", "77/8192", "2275/262144", "3003/327680", "1183/155648", "3003/327680", "1183/155648", "1183/155648", "301/32768", "1183/155648", "301/32768", "1183/155648", "273/32768", "4641/499712", "273/32768", "4641/499712", "5187/548864", "2457/278528", "5187/548864", "2457/278528", "301/32768", "1183/155648", "301/32768", "1183/155648", "1183/155648", "301/32768", "1183/155648", "301/32768", "1183/155648", "273/32768", "4641/499712"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=92/far/tied/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "22"], multiply: "-1/64", add: "0.9375"}, {join: [{join: [{range: ["60", "128"], multiply: "73", modulo: "191"}], modulo: "30"}], multiply: "1/4096", add: "1/8192"}]}}
  options: {adjust: hochberg}
  expect: {values: ["0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "177/1024", "45/4096", "177/1024", "177/1024", "177/1024", "177/1024", "177/1024", "177/1024", "323/2048", "177/1024", "177/1024", "177/1024", "323/2048", "177/1024", "177/1024", "555/4096", "323/2048", "177/1024", "429/4096", "555/4096", "177/1024", "287/4096", "429/4096", "177/1024", "177/1024", "287/4096", "177/1024", "177/1024", "33/1024", "287/4096", "177/1024", "177/1024", "33/1024", "177/1024", "177/1024", "177/1024", "177/1024", "177/1024", "177/1024", "693/4096", "177/1024", "177/1024", "1207/8192", "693/4096", "177/1024", "177/1024", "1207/8192", "177/1024", "177/1024", "247/2048", "1207/8192", "177/1024", "45/512", "247/2048", "177/1024", "425/8192", "45/512", "177/1024", "177/1024", "425/8192", "177/1024", "177/1024", "45/4096", "425/8192", "177/1024", "177/1024", "45/4096", "177/1024", "177/1024"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=135/untied/adjust=holm
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "32"], multiply: "-1/128", add: "0.9375"}, {join: [{range: ["33", "134"], multiply: "97", modulo: "271"}], multiply: "1/32768", add: "1/65536"}]}}
  options: {adjust: holm}
  expect: {values: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "6171/16384", "11067/65536", "23821/65536", "6171/16384", "14763/65536", "6137/16384", "6171/16384", "17819/65536", "6171/16384", "627/16384", "639/2048", "6171/16384", "7375/65536", "22517/65536", "6171/16384", "11583/65536", "23821/65536", "6171/16384", "15151/65536", "6137/16384", "6171/16384", "9129/32768", "6171/16384", "3275/65536", "20805/65536", "6171/16384", "2015/16384", "2849/8192", "6171/16384", "3045/16384", "1495/4096", "6171/16384", "3915/16384", "6137/16384", "6171/16384", "18685/65536", "6171/16384", "2015/32768", "10575/32768", "6171/16384", "8733/65536", "23055/65536", "6171/16384", "12765/65536", "24095/65536", "6171/16384", "16157/65536", "6137/16384", "6171/16384", "4775/16384", "6171/16384", "4773/65536", "21483/65536", "6171/16384", "4697/32768", "11653/32768", "6171/16384", "6669/32768", "12129/32768", "6171/16384", "8321/32768", "12285/32768", "405/65536", "19503/65536", "6171/16384", "43/512", "5451/16384", "6171/16384", "10043/65536", "23545/65536", "6171/16384", "13899/65536", "24409/65536", "6171/16384", "17115/65536", "24633/65536", "603/32768", "9947/32768", "6171/16384", "6223/65536", "22113/65536", "6171/16384", "1335/8192", "5943/16384", "6171/16384", "903/4096", "6137/16384", "6171/16384", "2197/8192", "6171/16384", "1995/65536", "20273/65536", "6171/16384", "3465/32768", "11205/32768", "6171/16384", "5605/32768", "23821/65536", "6171/16384", "7425/32768", "6137/16384", "6171/16384"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=135/tied/adjust=bonferroni
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "32"], multiply: "-1/128", add: "0.9375"}, {join: [{join: [{range: ["57", "158"], multiply: "85", modulo: "271"}], modulo: "45"}], multiply: "1/8192", add: "1/16384"}]}}
  options: {adjust: bonferroni}
  expect: {values: ["1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "1", "3645/16384", "2025/16384", "675/16384", "11475/16384", "9855/16384", "8505/16384", "7155/16384", "5535/16384", "4185/16384", "2835/16384", "1215/16384", "12015/16384", "10665/16384", "9315/16384", "7695/16384", "6345/16384", "4995/16384", "3375/16384", "2025/16384", "675/16384", "11205/16384", "9855/16384", "8505/16384", "6885/16384", "5535/16384", "4185/16384", "2565/16384", "1215/16384", "12015/16384", "10665/16384", "9045/16384", "7695/16384", "6345/16384", "4725/16384", "3375/16384", "2025/16384", "405/16384", "11205/16384", "9855/16384", "8235/16384", "6885/16384", "5535/16384", "3915/16384", "2565/16384", "1215/16384", "12015/16384", "10395/16384", "9045/16384", "7695/16384", "6075/16384", "4725/16384", "3375/16384", "1755/16384", "405/16384", "11205/16384", "9585/16384", "8235/16384", "6885/16384", "5265/16384", "3915/16384", "2565/16384", "945/16384", "11745/16384", "10395/16384", "9045/16384", "7425/16384", "6075/16384", "4725/16384", "3105/16384", "1755/16384", "405/16384", "10935/16384", "9585/16384", "8235/16384", "6615/16384", "5265/16384", "3915/16384", "2295/16384", "945/16384", "11745/16384", "10395/16384", "8775/16384", "7425/16384", "6075/16384", "4455/16384", "3105/16384", "1755/16384", "135/16384", "10935/16384", "9585/16384", "7965/16384", "6615/16384", "5265/16384", "3645/16384", "2295/16384", "945/16384", "11745/16384", "10125/16384", "8775/16384", "7425/16384", "5805/16384", "4455/16384"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=200/untied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "49"], multiply: "-1/128", add: "0.9375"}, {join: [{range: ["74", "223"], multiply: "293", modulo: "401"}], multiply: "1/65536", add: "1/131072"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "2975/3184", "1475/1584", "2925/3152", "725/784", "575/624", "1425/1552", "2825/3088", "175/192", "2775/3056", "275/304", "2725/3024", "675/752", "2675/2992", "1325/1488", "525/592", "325/368", "2575/2928", "1275/1456", "2525/2896", "125/144", "2475/2864", "1225/1424", "2425/2832", "75/88", "95/112", "1175/1392", "2325/2768", "575/688", "2275/2736", "225/272", "2225/2704", "275/336", "2175/2672", "1075/1328", "425/528", "525/656", "2075/2608", "1025/1296", "2025/2576", "0.78125", "1975/2544", "975/1264", "1925/2512", "475/624", "375/496", "925/1232", "1825/2448", "225/304", "1775/2416", "475/65536", "16825/2080768", "11425/1425408", "6025/770048", "797/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "12975/1605632", "7575/950272", "725/98304", "16825/2080768", "11425/1425408", "6025/770048", "625/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "16825/2080768", "11425/1425408", "2925/376832", "2125/262144", "12175/1507328", "6775/851968", "475/65536", "16825/2080768", "11425/1425408", "6025/770048", "797/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "12975/1605632", "7575/950272", "725/98304", "16825/2080768", "11425/1425408", "6025/770048", "625/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "16825/2080768", "11425/1425408", "2925/376832", "2125/262144", "12175/1507328", "6775/851968", "475/65536", "16825/2080768", "11425/1425408", "6025/770048", "797/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "12975/1605632", "7575/950272", "725/98304", "16825/2080768", "11425/1425408", "6025/770048", "625/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "16825/2080768", "11425/1425408", "2925/376832", "2125/262144", "12175/1507328", "6775/851968", "475/65536", "16825/2080768", "11425/1425408", "6025/770048", "797/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "12975/1605632", "7575/950272", "725/98304", "16825/2080768", "11425/1425408", "6025/770048", "625/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "16825/2080768", "11425/1425408", "2925/376832", "2125/262144", "12175/1507328", "6775/851968", "475/65536", "16825/2080768", "11425/1425408", "6025/770048", "797/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "12975/1605632", "7575/950272", "725/98304", "16825/2080768", "11425/1425408", "6025/770048", "625/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "16825/2080768", "11425/1425408", "2925/376832", "2125/262144", "12175/1507328", "6775/851968", "475/65536", "16825/2080768", "11425/1425408", "6025/770048", "797/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144", "12975/1605632", "7575/950272", "725/98304", "16825/2080768", "11425/1425408", "6025/770048", "625/98304", "16825/2080768", "11425/1425408", "895/114688", "2125/262144"]}
  witness: closed-form
- id: grid/adjust-pvalues/size=200/tied/adjust=hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "49"], multiply: "-1/128", add: "0.9375"}, {join: [{join: [{range: ["28", "177"], multiply: "154", modulo: "401"}], modulo: "66"}], multiply: "1/16384", add: "1/32768"}]}}
  options: {adjust: hochberg}
  expect: {values: ["0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "0.9375", "6681/32768", "6681/32768", "3933/32768", "6681/32768", "6681/32768", "1183/16384", "6681/32768", "6681/32768", "585/32768", "5735/32768", "6681/32768", "6681/32768", "4509/32768", "6681/32768", "6681/32768", "1513/16384", "6681/32768", "6681/32768", "665/16384", "6191/32768", "6681/32768", "6681/32768", "2511/16384", "6681/32768", "6681/32768", "1827/16384", "6681/32768", "6681/32768", "2035/32768", "6681/32768", "6681/32768", "99/16384", "2765/16384", "6681/32768", "6681/32768", "4225/32768", "6681/32768", "6681/32768", "2715/32768", "6681/32768", "6681/32768", "965/32768", "6681/32768", "6681/32768", "6681/32768", "4785/32768", "6681/32768", "6681/32768", "209/2048", "6681/32768", "6681/32768", "423/8192", "6681/32768", "6681/32768", "6681/32768", "6407/32768", "6681/32768", "6681/32768", "3933/32768", "6681/32768", "6681/32768", "1183/16384", "6681/32768", "6681/32768", "585/32768", "6681/32768", "6681/32768", "6681/32768", "5735/32768", "6681/32768", "6681/32768", "1513/16384", "6681/32768", "6681/32768", "665/16384", "6681/32768", "6681/32768", "6681/32768", "6191/32768", "6681/32768", "6681/32768", "2511/16384", "6681/32768", "6681/32768", "2035/32768", "6681/32768", "6681/32768", "99/16384", "6615/32768", "6681/32768", "6681/32768", "2765/16384", "6681/32768", "6681/32768", "4225/32768", "6681/32768", "6681/32768", "965/32768", "6681/32768", "6681/32768", "6681/32768", "3003/16384", "6681/32768", "6681/32768", "4785/32768", "6681/32768", "6681/32768", "209/2048", "6681/32768", "6681/32768", "423/8192", "6407/32768", "6681/32768", "6681/32768", "5313/32768", "6681/32768", "6681/32768", "3933/32768", "6681/32768", "6681/32768", "1183/16384", "6681/32768", "6681/32768", "585/32768", "5735/32768", "6681/32768", "6681/32768", "4509/32768", "6681/32768", "6681/32768", "1513/16384", "6681/32768", "6681/32768", "665/16384", "6191/32768", "6681/32768", "6681/32768", "2511/16384", "6681/32768", "6681/32768", "1827/16384", "6681/32768", "6681/32768", "2035/32768", "6615/32768", "6681/32768", "99/16384", "2765/16384", "6681/32768", "6681/32768"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=199/far/tied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "48"], multiply: "-1/128", add: "0.9375"}, {join: [{join: [{range: ["41", "190"], multiply: "154", modulo: "401"}], modulo: "66"}], multiply: "1/16384", add: "1/32768"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "23681/25344", "11741/12608", "23283/25088", "5771/6240", "22885/24832", "11343/12352", "22487/24576", "1393/1528", "22089/24320", "10945/12096", "21691/24064", "5373/5984", "21293/23808", "10547/11840", "20895/23552", "2587/2928", "20497/23296", "10149/11584", "20099/23040", "4975/5728", "19701/22784", "9751/11328", "19303/22528", "597/700", "18905/22272", "9353/11072", "18507/22016", "4577/5472", "18109/21760", "8955/10816", "17711/21504", "2189/2672", "17313/21248", "8557/10560", "16915/20992", "4179/5216", "16517/20736", "8159/10304", "16119/20480", "995/1272", "199/256", "7761/10048", "15323/19968", "3781/4960", "14925/19712", "7363/9792", "14527/19456", "1791/2416", "14925/2883584", "20895/3997696", "3383/753664", "14925/2883584", "18905/3637248", "1393/360448", "8159/1638400", "17711/3407872", "25671/4882432", "6169/1277952", "14925/2883584", "25671/4882432", "1393/294912", "14925/2883584", "20895/3997696", "2189/524288", "14925/2883584", "17711/3407872", "199/98304", "6965/1409024", "16517/3178496", "25671/4882432", "4975/1048576", "14925/2883584", "25671/4882432", "3383/753664", "14925/2883584", "18905/3637248", "995/262144", "9751/1900544", "16517/3178496", "25671/4882432", "6169/1277952", "14925/2883584", "25671/4882432", "3781/819200", "14925/2883584", "21293/4063232", "2189/524288", "14925/2883584", "17711/3407872", "26069/4915200", "8557/1703936", "15323/2949120", "25671/4882432", "4975/1048576", "14925/2883584", "25671/4882432", "2587/589824", "14925/2883584", "20895/3997696", "597/163840", "9353/1835008", "16517/3178496", "25671/4882432", "8159/1638400", "14925/2883584", "25671/4882432", "3383/753664", "14925/2883584", "20895/3997696", "1393/360448", "3383/655360", "18905/3637248", "25671/4882432", "8159/1638400", "14925/2883584", "25671/4882432", "6169/1277952", "14925/2883584", "21691/4128768", "2189/524288", "14925/2883584", "20895/3997696", "199/98304", "995/196608", "17711/3407872", "25671/4882432", "6965/1409024", "14925/2883584", "25671/4882432", "4975/1048576", "14925/2883584", "20895/3997696", "995/262144", "9751/1900544", "18905/3637248", "25671/4882432", "8159/1638400", "16517/3178496", "25671/4882432", "6169/1277952", "14925/2883584", "21293/4063232", "3781/819200", "14925/2883584", "20895/3997696", "2189/524288", "8557/1703936", "17711/3407872", "25671/4882432", "6965/1409024", "15323/2949120", "25671/4882432", "4975/1048576", "14925/2883584", "20895/3997696", "2587/589824", "9353/1835008", "18905/3637248", "597/163840", "8159/1638400", "16517/3178496", "25671/4882432", "6169/1277952", "14925/2883584", "20895/3997696", "3383/753664", "3383/655360", "18905/3637248", "1393/360448", "8159/1638400", "17711/3407872", "25671/4882432", "6169/1277952", "14925/2883584", "21691/4128768", "1393/294912", "14925/2883584", "20895/3997696", "2189/524288", "995/196608", "17711/3407872", "199/98304", "6965/1409024", "16517/3178496", "25671/4882432", "4975/1048576", "14925/2883584", "20895/3997696", "3383/753664", "14925/2883584", "18905/3637248", "995/262144", "8159/1638400", "16517/3178496", "25671/4882432", "6169/1277952", "14925/2883584", "25671/4882432"]}
  trap: ties
  witness: closed-form
- id: grid/adjust-pvalues/size=2000/untied/adjust=benjamini-hochberg
  procedure: adjust_pvalues
  inputs: {pvalues: {join: [{range: ["0", "499"], multiply: "-1/1024", add: "0.9375"}, {join: [{range: ["21", "1520"], multiply: "1657", modulo: "4001"}], multiply: "1/4194304", add: "1/8388608"}]}}
  options: {adjust: benjamini-hochberg}
  expect: {values: ["0.9375", "119875/127936", "59875/63936", "119625/127808", "29875/31936", "23875/25536", "59625/63808", "119125/127552", "14875/15936", "118875/127424", "11875/12736", "9125/9792", "29625/31808", "118375/127168", "59125/63552", "23625/25408", "7375/7936", "117875/126912", "58875/63424", "117625/126784", "5875/6336", "117375/126656", "58625/63296", "117125/126528", "1125/1216", "4675/5056", "58375/63168", "116625/126272", "29125/31552", "116375/126144", "11625/12608", "116125/126016", "3625/3936", "115875/125888", "57875/62912", "23125/25152", "28875/31424", "8875/9664", "57625/62784", "115125/125504", "2875/3136", "114875/125376", "57375/62656", "114625/125248", "28625/31296", "22875/25024", "57125/62528", "114125/124992", "7125/7808", "113875/124864", "175/192", "113625/124736", "28375/31168", "113375/124608", "56625/62272", "22625/24896", "14125/15552", "112875/124352", "56375/62144", "112625/124224", "5625/6208", "112375/124096", "56125/62016", "8625/9536", "875/968", "22375/24768", "55875/61888", "111625/123712", "27875/30912", "111375/123584", "11125/12352", "111125/123456", "13875/15424", "110875/123328", "55375/61632", "4425/4928", "2125/2368", "110375/123072", "55125/61504", "110125/122944", "1375/1536", "109875/122816", "54875/61376", "109625/122688", "27375/30656", "21875/24512", "54625/61248", "109125/122432", "13625/15296", "8375/9408", "10875/12224", "108625/122176", "27125/30528", "108375/122048", "54125/60992", "21625/24384", "3375/3808", "107875/121792", "53875/60864", "107625/121664", "1075/1216", "107375/121536", "4125/4672", "107125/121408", "13375/15168", "21375/24256", "53375/60608", "106625/121152", "26625/30272", "106375/121024", "10625/12096", "106125/120896", "6625/7552", "105875/120768", "52875/60352", "1625/1856", "26375/30144", "105375/120512", "52625/60224", "105125/120384", "2625/3008", "104875/120256", "52375/60096", "104625/120128", "26125/30016", "167/192", "52125/59968", "104125/119872", "125/144", "103875/119744", "10375/11968", "103625/119616", "25875/29888", "103375/119488", "51625/59712", "20625/23872", "12875/14912", "102875/119232", "51375/59584", "102625/119104", "5125/5952", "7875/9152", "51125/59456", "102125/118848", "6375/7424", "20375/23744", "50875/59328", "101625/118592", "25375/29632", "101375/118464", "2025/2368", "101125/118336", "12625/14784", "100875/118208", "3875/4544", "20125/23616", "25125/29504", "100375/117952", "50125/58944", "100125/117824", "625/736", "99875/117696", "49875/58816", "99625/117568", "24875/29376", "19875/23488", "49625/58688", "7625/9024", "12375/14656", "98875/117184", "9875/11712", "98625/117056", "24625/29248", "98375/116928", "49125/58432", "3925/4672", "6125/7296", "97875/116672", "48875/58304", "97625/116544", "375/448", "97375/116416", "48625/58176", "97125/116288", "12125/14528", "19375/23232", "48375/58048", "96625/116032", "24125/28992", "96375/115904", "9625/11584", "96125/115776", "375/452", "7375/8896", "47875/57792", "19125/23104", "23875/28864", "95375/115392", "47625/57664", "95125/115264", "475/576", "94875/115136", "47375/57536", "94625/115008", "23625/28736", "18875/22976", "3625/4416", "94125/114752", "5875/7168", "93875/114624", "9375/11456", "93625/114496", "23375/28608", "93375/114368", "46625/57152", "18625/22848", "11625/14272", "92875/114112", "46375/57024", "7125/8768", "4625/5696", "92375/113856", "46125/56896", "92125/113728", "2875/3552", "3675/4544", "45875/56768", "91625/113472", "22875/28352", "91375/113344", "9125/11328", "91125/113216", "875/1088", "90875/113088", "45375/56512", "18125/22592", "22625/28224", "90375/112832", "45125/56384", "90125/112704", "1125/1408", "89875/112576", "44875/56256", "89625/112448", "22375/28096", "1375/1728", "44625/56128", "89125/112192", "11125/14016", "88875/112064", "355/448", "88625/111936", "22125/27968", "88375/111808", "44125/55872", "17625/22336", "1375/1744", "87875/111552", "3375/4288", "87625/111424", "4375/5568", "87375/111296", "43625/55616", "87125/111168", "10875/13888", "17375/22208", "43375/55488", "86625/110912", "21625/27712", "86375/110784", "8625/11072", "6625/8512", "5375/6912", "85875/110528", "42875/55232", "3425/4416", "21375/27584", "85375/110272", "42625/55104", "85125/110144", "2125/2752", "84875/110016", "42375/54976", "84625/109888", "1625/2112", "16875/21952", "42125/54848", "84125/109632", "2625/3424", "83875/109504", "8375/10944", "83625/109376", "20875/27328", "83375/109248", "41625/54592", "16625/21824", "10375/13632", "6375/8384", "41375/54464", "82625/108864", "825/1088", "82375/108736", "41125/54336", "82125/108608", "5125/6784", "16375/21696", "40875/54208", "81625/108352", "20375/27072", "81375/108224", "625/832", "81125/108096", "10125/13504", "80875/107968", "40375/53952", "16125/21568", "20125/26944", "80375/107712", "40125/53824", "80125/107584", "125/168", "79875/107456", "39875/53696", "6125/8256", "19875/26816", "3175/4288", "39625/53568", "79125/107072", "9875/13376", "78875/106944", "7875/10688", "78625/106816", "19625/26688", "78375/106688", "39125/53312", "15625/21312", "375/512", "77875/106432", "38875/53184", "77625/106304", "3875/5312", "77375/106176", "38625/53056", "77125/106048", "9625/13248", "15375/21184", "38375/52928", "76625/105792", "19125/26432", "5875/8128", "1525/2112", "76125/105536", "2375/3296", "75875/105408", "37875/52672", "15125/21056", "18875/26304", "75375/105152", "37625/52544", "75125/105024", "1875/2624", "74875/104896", "2875/4032", "74625/104768", "18625/26176", "14875/20928", "37125/52288", "74125/104512", "4625/6528", "73875/104384", "7375/10432", "73625/104256", "18375/26048", "73375/104128", "36625/52032", "0.703125", "9125/12992", "72875/103872", "36375/51904", "72625/103744", "3625/5184", "72375/103616", "36125/51776", "72125/103488", "1125/1616", "14375/20672", "35875/51648", "71625/103232", "1375/1984", "71375/103104", "7125/10304", "71125/102976", "8875/12864", "70875/102848", "35375/51392", "14125/20544", "17625/25664", "70375/102592", "35125/51264", "70125/102464", "175/256", "5375/7872", "34875/51136", "69625/102208", "17375/25536", "13875/20416", "34625/51008", "69125/101952", "8625/12736", "68875/101824", "6875/10176", "68625/101696", "17125/25408", "68375/101568", "2625/3904", "13625/20288", "2125/3168", "67875/101312", "33875/50624", "67625/101184", "3375/5056", "67375/101056", "33625/50496", "67125/100928", "8375/12608", "2675/4032", "33375/50368", "5125/7744", "16625/25152", "66375/100544", "6625/10048", "66125/100416", "4125/6272", "65875/100288", "32875/50112", "13125/20032", "16375/25024", "65375/100032", "32625/49984", "65125/99904", "125/192", "64875/99776", "32375/49856", "64625/99648", "16125/24896", "12875/19904", "32125/49728", "64125/99392", "125/194", "63875/99264", "1275/1984", "63625/99136", "15875/24768", "4875/7616", "31625/49472", "12625/19776", "7875/12352", "62875/98752", "31375/49344", "62625/98624", "3125/4928", "62375/98496", "31125/49216", "62125/98368", "3875/6144", "12375/19648", "2375/3776", "61625/98112", "15375/24512", "61375/97984", "6125/9792", "61125/97856", "7625/12224", "60875/97728", "30375/48832", "2425/3904", "15125/24384", "60375/97472", "30125/48704", "4625/7488", "375/608", "59875/97216", "29875/48576", "59625/97088", "14875/24256", "11875/19392", "29625/48448", "59125/96832", "7375/12096", "58875/96704", "5875/9664", "58625/96576", "1125/1856", "58375/96448", "29125/48192", "11625/19264", "3625/6016", "57875/96192", "28875/48064", "57625/96064", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "57875/47710208", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "42875/34603008", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "27625/24117248", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "98375/79691776", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "56375/45088768", "24545/19398656", "7981/6291456", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "68125/55574528", "542875/429391872", "896625/707264512", "62125/49283072", "241625/190840832", "138875/111673344", "184375/145752064", "193475/152567808", "42375/33554432", "795625/628097024", "209625/167247872", "714625/564658176", "37875/31981568", "542875/429391872", "866375/683671552", "11215/8912896", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "1525/1572864", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872", "191425/150994944", "2645/2097152", "744875/588251136", "158875/127401984", "573125/452984832", "65825/51904512", "401375/317718528", "856125/675807232", "229625/182976512", "714625/564658176", "48125/39845888", "542875/429391872", "886375/699400192", "60075/47710208", "714625/564658176", "39625/31981568", "542875/429391872", "191425/150994944", "371125/294125568", "785375/620232704", "199375/159383552", "24545/19398656", "17875/16252928", "441875/349700096", "856125/675807232", "54025/42991616", "714625/564658176", "88625/71827456", "542875/429391872"]}
  witness: closed-form
