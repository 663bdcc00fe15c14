schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/ks/size=3/untied/exact
  procedure: ks_test
  inputs: {x: ["5", "-25", "-26"], cdf: {distribution: Uniform, parameters: ["-27", "27"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "17/27", d_plus: "17/27", d_minus: "1/54", pvalue: "2102/19683", n: "3"}
  witness: closed-form
- id: grid/ks/size=4/untied/exact
  procedure: ks_test
  inputs: {x: ["17", "-11", "5", "25"], cdf: {distribution: Uniform, parameters: ["-26", "26"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "9/26", d_plus: "1/52", d_minus: "9/26", pvalue: "70633/114244", n: "4"}
  witness: closed-form
- id: grid/ks/size=4/tied/exact/less
  procedure: ks_test
  inputs: {x: ["1", "-1", "1", "1"], cdf: {distribution: Uniform, parameters: ["-2", "2"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.5", pvalue: "0.09375", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=5/eighths/exact
  procedure: ks_test
  inputs: {x: ["-7/8", "-25/8", "-13/4", "-27/8", "-7/2"], cdf: {distribution: Uniform, parameters: ["-29/8", "29/8"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "106/145", d_plus: "106/145", d_minus: "1/58", pvalue: "191048398/64097340625", n: "5"}
  witness: closed-form
- id: grid/ks/size=6/untied/exact
  procedure: ks_test
  inputs: {x: ["-23", "-7", "9", "25", "-29", "-30"], cdf: {distribution: Uniform, parameters: ["-31", "31"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "23/62", d_plus: "23/62", d_minus: "13/186", pvalue: "173485148243/575102385288", n: "6"}
  witness: closed-form
- id: grid/ks/size=6/tied/exact/greater
  procedure: ks_test
  inputs: {x: ["-1", "-1", "1", "1", "-1", "-1"], cdf: {distribution: Uniform, parameters: ["-2", "2"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "5/12", pvalue: "139087/1492992", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=7/eighths/exact/less
  procedure: ks_test
  inputs: {x: ["-27/8", "37/8", "19/4", "39/8", "5", "41/8", "21/4"], cdf: {distribution: Uniform, parameters: ["-43/8", "43/8"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "237/301", pvalue: "4540332505843/223854314446892101", n: "7"}
  witness: closed-form
- id: grid/ks/size=6/lowest/exact/greater
  procedure: ks_test
  inputs: {x: {range: ["-29", "-34", "-1"]}, cdf: {distribution: Uniform, parameters: ["-35", "35"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "32/35", pvalue: "729/1838265625", n: "6"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=9/untied/exact
  procedure: ks_test
  inputs: {x: ["5", "29", "-23", "1", "25", "-27", "-3", "41", "42"], cdf: {distribution: Uniform, parameters: ["-43", "43"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "94/387", d_plus: "1/86", d_minus: "94/387", pvalue: "37812327476456453151089/64904891828119650725409", n: "9"}
  witness: closed-form
- id: grid/ks/size=9/tied/exact
  procedure: ks_test
  inputs: {x: ["1", "-3", "1", "-1", "3", "3", "3", "3", "3"], cdf: {distribution: Uniform, parameters: ["-4", "4"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "31/72", d_plus: "0.125", d_minus: "31/72", pvalue: "6707377732013/135413275557888", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=10/eighths/exact/greater
  procedure: ks_test
  inputs: {x: ["41/8", "5/8", "-31/8", "-49/8", "-25/4", "-51/8", "-13/2", "-53/8", "-27/4", "-55/8"], cdf: {distribution: Uniform, parameters: ["-7", "7"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "0.6375", pvalue: "238477586124019/2684354560000000000", n: "10"}
  witness: closed-form
- id: grid/ks/size=9/balanced/exact
  procedure: ks_test
  inputs: {x: {range: ["-8", "8", "2"]}, cdf: {distribution: Uniform, parameters: ["-9", "9"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1/18", d_plus: "1/18", d_minus: "1/18", pvalue: "1", n: "9"}
  witness: closed-form
- id: grid/ks/size=13/untied/exact
  procedure: ks_test
  inputs: {x: ["13", "53", "-23", "17", "57", "-19", "21", "-55", "-15", "25", "-51", "-61", "-62"], cdf: {distribution: Uniform, parameters: ["-63", "63"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "58/273", d_plus: "58/273", d_minus: "61/819", pvalue: "30364694131180051098766754867/57125565168857846434877392107", n: "13"}
  witness: closed-form
- id: grid/ks/size=13/tied/exact/greater
  procedure: ks_test
  inputs: {x: ["-5", "-3", "-3", "-1", "1", "1", "3", "3", "5", "-5", "-5", "-5", "-5"], cdf: {distribution: Uniform, parameters: ["-6", "6"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "47/156", pvalue: "77318367533970793418802097/1012674327619789032718860288", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=14/eighths/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["9", "14"], multiply: "36", modulo: "116", add: "-55"}, {range: ["61", "68"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-69/8", "69/8"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "248/483", d_plus: "1/138", d_minus: "248/483", pvalue: "954777833640521057648267919078333959/1604532600645573802343909731595971922304", n: "14"}
  witness: closed-form
- id: grid/ks/size=13/highest/exact/less
  procedure: ks_test
  inputs: {x: {range: ["61", "73"]}, cdf: {distribution: Uniform, parameters: ["-74", "74"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "135/148", pvalue: "67850096420925903351098987/3661754201298466921721138866019643686912", n: "13"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=19/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["56", "70"], multiply: "96", modulo: "164", add: "-79"}, {range: ["85", "88"]}]}, cdf: {distribution: Uniform, parameters: ["-89", "89"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "421/1691", d_plus: "1/178", d_minus: "421/1691", pvalue: "181421207867971749514649910207330498919554714172241090200237/1137561652374461729944692741383008888987400827591274023237169", n: "19"}
  witness: closed-form
- id: grid/ks/size=19/tied/exact/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["42", "56"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "18", add: "-8"}, {values: ["8"], repeat: "4"}]}, cdf: {distribution: Uniform, parameters: ["-9", "9"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "89/342", pvalue: "2467128821198015697132109085763451063817466953/38921853557899178914000326925594384534399746048", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=20/eighths/exact/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["54", "64"], multiply: "36", modulo: "164", add: "-79"}, {range: ["-85", "-93", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-47/4", "47/4"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "191/470", pvalue: "1917104874889937131058591844139649143237330537398807871/2266455008839545495102052770891694899200000000000000000000", n: "20"}
  witness: closed-form
- id: grid/ks/size=19/lowest/exact
  procedure: ks_test
  inputs: {x: {range: ["-85", "-103", "-1"]}, cdf: {distribution: Uniform, parameters: ["-104", "104"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "189/208", d_plus: "189/208", d_minus: "1/208", pvalue: "5421452010020730648768644689525512318998607551/151340299523856298964863607973260608653162693588096512022022193152", n: "19"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=28/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["3", "24"], multiply: "96", modulo: "236", add: "-115"}, {range: ["-121", "-126", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-127", "127"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "339/1778", d_plus: "339/1778", d_minus: "1/254", pvalue: "0.22942751401238970942", n: "28"}
  witness: closed-form
- id: grid/ks/size=28/tied/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["56", "77"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["-13"], repeat: "6"}]}, cdf: {distribution: Uniform, parameters: ["-14", "14"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "3/14", d_plus: "3/14", d_minus: "1/28", pvalue: "68100974515531904699971571287395561409/517898798644583982227698878958821965824", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=29/eighths/exact/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["41", "58"], multiply: "84", modulo: "236", add: "-115"}, {range: ["121", "131"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-33/2", "33/2"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "883/2552", pvalue: "0.00066037857325579849711", n: "29"}
  witness: closed-form
- id: grid/ks/size=28/balanced/exact
  procedure: ks_test
  inputs: {x: {range: ["-27", "27", "2"]}, cdf: {distribution: Uniform, parameters: ["-28", "28"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1/56", d_plus: "1/56", d_minus: "1/56", pvalue: "1", n: "28"}
  witness: closed-form
- id: grid/ks/size=41/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["18", "53"], multiply: "124", modulo: "332", add: "-163"}, {range: ["169", "173"]}]}, cdf: {distribution: Uniform, parameters: ["-174", "174"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1979/14268", d_plus: "1/348", d_minus: "1979/14268", pvalue: "0.37473319449209382528", n: "41"}
  witness: closed-form
- id: grid/ks/size=41/tied/exact/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["68", "102"], multiply: "26", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["19"], repeat: "6"}]}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "55/328", pvalue: "0.088918450299412597243", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=42/eighths/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["64", "91"], multiply: "112", modulo: "356", add: "-175"}, {range: ["-181", "-194", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-195/8", "195/8"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "422/1365", d_plus: "422/1365", d_minus: "1/390", pvalue: "0.00046099163049253186933", n: "42"}
  witness: closed-form
- id: grid/ks/size=41/highest/exact
  procedure: ks_test
  inputs: {x: {range: ["169", "209"]}, cdf: {distribution: Uniform, parameters: ["-210", "210"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "379/420", d_plus: "1/420", d_minus: "379/420", pvalue: "7.4750232488029373788e-42", n: "41"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=61/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["42", "94"], multiply: "208", modulo: "508", add: "-251"}, {range: ["-257", "-264", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-265", "265"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "2063/16165", d_plus: "2063/16165", d_minus: "1/530", pvalue: "0.25131813559386332055", n: "61"}
  witness: closed-form
- id: grid/ks/size=61/tied/exact/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["39", "91"], multiply: "29", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["-29"], repeat: "8"}]}, cdf: {distribution: Uniform, parameters: ["-30", "30"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "589/3660", pvalue: "0.037843730488283691225", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=62/eighths/exact/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["21", "65"], multiply: "116", modulo: "508", add: "-251"}, {range: ["257", "273"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-137/4", "137/4"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "4281/16988", pvalue: "0.00029414854928536978142", n: "62"}
  witness: closed-form
- id: grid/ks/size=61/lowest/exact/greater
  procedure: ks_test
  inputs: {x: {range: ["-257", "-317", "-1"]}, cdf: {distribution: Uniform, parameters: ["-318", "318"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "575/636", pvalue: "7.8974126352225613893e-63", n: "61"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=91/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["67", "147"], multiply: "492", modulo: "764", add: "-379"}, {range: ["385", "394"]}]}, cdf: {distribution: Uniform, parameters: ["-395", "395"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "3526/35945", d_plus: "1/790", d_minus: "3526/35945", pvalue: "0.32392158019886664392", n: "91"}
  witness: closed-form
- id: grid/ks/size=91/tied/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["76", "155"], multiply: "139", modulo: "191"}], multiply: "2", modulo: "90", add: "-44"}, {values: ["44"], repeat: "11"}]}, cdf: {distribution: Uniform, parameters: ["-45", "45"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "83/630", d_plus: "241/8190", d_minus: "83/630", pvalue: "0.077414004054721802744", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=92/eighths/exact/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["36", "107"], multiply: "292", modulo: "764", add: "-379"}, {range: ["-385", "-404", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-405/8", "405/8"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "359/1863", pvalue: "0.00090915002319703041940", n: "92"}
  witness: closed-form
- id: grid/ks/size=91/balanced/exact
  procedure: ks_test
  inputs: {x: {range: ["-90", "90", "2"]}, cdf: {distribution: Uniform, parameters: ["-91", "91"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1/182", d_plus: "1/182", d_minus: "1/182", pvalue: "1", n: "91"}
  witness: closed-form
- id: grid/ks/size=135/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["51", "173"], multiply: "448", modulo: "1084", add: "-539"}, {range: ["-545", "-556", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-557", "557"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "1958/25065", d_plus: "1958/25065", d_minus: "1/1114", pvalue: "0.36345785609664465188", n: "135"}
  witness: closed-form
- id: grid/ks/size=135/tied/exact/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["33", "156"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "132", add: "-65"}, {values: ["-65"], repeat: "11"}]}, cdf: {distribution: Uniform, parameters: ["-66", "66"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "47/540", pvalue: "0.12202145060734823571", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=136/eighths/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["93", "203"], multiply: "456", modulo: "1108", add: "-551"}, {range: ["557", "581"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-291/4", "291/4"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "2225/13192", d_plus: "1/1164", d_minus: "2225/13192", pvalue: "0.00075058789920852271129", n: "136"}
  witness: closed-form
- id: grid/ks/size=135/highest/exact/less
  procedure: ks_test
  inputs: {x: {range: ["545", "679"]}, cdf: {distribution: Uniform, parameters: ["-680", "680"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "245/272", pvalue: "3.8323979565280842180e-136", n: "135"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=200/untied/exact
  procedure: ks_test
  inputs: {x: {join: [{range: ["50", "233"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["805", "820"]}]}, cdf: {distribution: Uniform, parameters: ["-821", "821"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "12483/164200", d_plus: "1/1642", d_minus: "12483/164200", pvalue: "0.18813166283233635643", n: "200"}
  witness: closed-form
- id: grid/ks/size=200/tied/exact/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["82", "267"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["99"], repeat: "14"}]}, cdf: {distribution: Uniform, parameters: ["-100", "100"]}}
  options: {alternative: less, method: exact, nan_policy: raise}
  expect: {d_minus: "0.075", pvalue: "0.10022156240576921006", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=199/eighths/exact/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["92", "260"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["-805", "-834", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-835/8", "835/8"]}}
  options: {alternative: greater, method: exact, nan_policy: raise}
  expect: {d_plus: "22381/166165", pvalue: "0.00065430785206496760312", n: "199"}
  witness: closed-form
- id: grid/ks/size=200/lowest/exact
  procedure: ks_test
  inputs: {x: {range: ["-805", "-1004", "-1"]}, cdf: {distribution: Uniform, parameters: ["-1005", "1005"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "181/201", d_plus: "181/201", d_minus: "1/2010", pvalue: "7.8529697705740164125e-201", n: "200"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=7/small-unit/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["24", "28"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, cdf: {distribution: Uniform, parameters: ["-39/1180591620717411303424", "39/1180591620717411303424"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "107/273", d_plus: "1/78", d_minus: "107/273", pvalue: "948548371756075/5381696901592557", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/ks/size=7/large-unit/exact
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["75", "79"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1180591620717411303424", add: "0"}, cdf: {distribution: Uniform, parameters: ["-46043073207979040833536", "46043073207979040833536"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "82/273", d_plus: "1/78", d_minus: "82/273", pvalue: "833766590548379/1793898967197519", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/ks/size=7/offset/exact
  procedure: ks_test
  inputs: {x: ["1700000021", "1699999993", "1700000033", "1700000005", "1699999977", "1700000037", "1700000038"], cdf: {distribution: Uniform, parameters: ["1699999961", "1700000039"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "32/91", d_plus: "1/78", d_minus: "32/91", pvalue: "2073719364473/7382300276533", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/ks/size=7/infinities/exact
  procedure: ks_test
  inputs: {x: ["inf", "25", "-3", "-31", "9", "37", "-inf"], cdf: {distribution: Uniform, parameters: ["-39", "39"]}}
  options: {alternative: two-sided, method: exact, nan_policy: raise}
  expect: {statistic: "71/273", d_plus: "50/273", d_minus: "71/273", pvalue: "10354265628312731/16145090704777671", n: "7"}
  trap: special-values
  witness: closed-form
- id: grid/ks/size=7/missing/exact/nan_policy=omit
  procedure: ks_test
  inputs: {x: ["NaN", "-19", "29", "9", "-11", "-31", "37", "38", "0.5"], cdf: {distribution: Uniform, parameters: ["-39", "39"]}}
  options: {alternative: two-sided, method: exact, nan_policy: omit}
  expect: {statistic: "77/312", d_plus: "7/312", d_minus: "77/312", pvalue: "882060550810156979/1402997115579531264", n: "8", omitted: "1"}
  trap: missing-values
  witness: closed-form
- id: grid/ks/size=4/untied/asymptotic
  procedure: ks_test
  inputs: {x: ["1", "9", "-25", "-26"], cdf: {distribution: Uniform, parameters: ["-27", "27"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "25/54", d_plus: "25/54", d_minus: "1/54", pvalue: "0.35794334864161676149", n: "4"}
  witness: closed-form
- id: grid/ks/size=4/tied/asymptotic
  procedure: ks_test
  inputs: {x: ["-1", "1", "-1", "-1"], cdf: {distribution: Uniform, parameters: ["-2", "2"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.5", d_plus: "0.5", d_minus: "0.25", pvalue: "0.26999967167735452120", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=5/eighths/asymptotic/less
  procedure: ks_test
  inputs: {x: ["13/8", "25/8", "13/4", "27/8", "7/2"], cdf: {distribution: Uniform, parameters: ["-29/8", "29/8"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "106/145", pvalue: "0.0047761803120668978481", n: "5"}
  witness: closed-form
- id: grid/ks/size=6/untied/asymptotic
  procedure: ks_test
  inputs: {x: ["-7", "21", "-3", "25", "1", "29"], cdf: {distribution: Uniform, parameters: ["-30", "30"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "23/60", d_plus: "1/60", d_minus: "23/60", pvalue: "0.34121588287461246703", n: "6"}
  witness: closed-form
- id: grid/ks/size=6/tied/asymptotic/less
  procedure: ks_test
  inputs: {x: ["-2", "0", "2", "2", "2", "2"], cdf: {distribution: Uniform, parameters: ["-3", "3"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "0.5", pvalue: "0.049787068367863942979", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=7/eighths/asymptotic
  procedure: ks_test
  inputs: {x: ["5/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], cdf: {distribution: Uniform, parameters: ["-43/8", "43/8"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "237/301", d_plus: "237/301", d_minus: "1/86", pvalue: "0.00034009232138727036180", n: "7"}
  witness: closed-form
- id: grid/ks/size=6/highest/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["29", "34"]}, cdf: {distribution: Uniform, parameters: ["-35", "35"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "32/35", d_plus: "1/70", d_minus: "32/35", pvalue: "8.8026449371703377475e-5", n: "6"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=9/untied/asymptotic
  procedure: ks_test
  inputs: {x: ["1", "25", "-27", "-3", "21", "-31", "-7", "-41", "-42"], cdf: {distribution: Uniform, parameters: ["-43", "43"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "103/387", d_plus: "103/387", d_minus: "1/86", pvalue: "0.54666698277845044985", n: "9"}
  witness: closed-form
- id: grid/ks/size=9/tied/asymptotic/greater
  procedure: ks_test
  inputs: {x: ["-3", "-1", "1", "1", "3", "-3", "-3", "-3", "-3"], cdf: {distribution: Uniform, parameters: ["-4", "4"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "31/72", pvalue: "0.035550340114781105459", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=10/eighths/asymptotic/less
  procedure: ks_test
  inputs: {x: ["41/8", "5/8", "-31/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], cdf: {distribution: Uniform, parameters: ["-7", "7"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "373/560", pvalue: "0.00014011837468066470107", n: "10"}
  witness: closed-form
- id: grid/ks/size=9/lowest/asymptotic/greater
  procedure: ks_test
  inputs: {x: {range: ["-41", "-49", "-1"]}, cdf: {distribution: Uniform, parameters: ["-50", "50"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "0.91", pvalue: "3.3611919260254437761e-7", n: "9"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=13/untied/asymptotic
  procedure: ks_test
  inputs: {x: ["53", "-19", "25", "-47", "-3", "41", "-31", "13", "57", "-15", "29", "61", "62"], cdf: {distribution: Uniform, parameters: ["-63", "63"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "194/819", d_plus: "1/126", d_minus: "194/819", pvalue: "0.45916888901260725840", n: "13"}
  witness: closed-form
- id: grid/ks/size=13/tied/asymptotic
  procedure: ks_test
  inputs: {x: ["1", "-5", "3", "-1", "-5", "1", "-3", "5", "-1", "5", "5", "5", "5"], cdf: {distribution: Uniform, parameters: ["-6", "6"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "47/156", d_plus: "1/12", d_minus: "47/156", pvalue: "0.18867344400633131555", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=14/eighths/asymptotic/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["5", "10"], multiply: "36", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-69/8", "69/8"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "248/483", pvalue: "0.00062242802569351322919", n: "14"}
  witness: closed-form
- id: grid/ks/size=13/balanced/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["-12", "12", "2"]}, cdf: {distribution: Uniform, parameters: ["-13", "13"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "1/26", d_plus: "1/26", d_minus: "1/26", pvalue: "1.0000000000000000000", n: "13"}
  witness: closed-form
- id: grid/ks/size=19/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["12", "26"], multiply: "36", modulo: "164", add: "-79"}, {range: ["-85", "-88", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-89", "89"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "325/1691", d_plus: "325/1691", d_minus: "1/178", pvalue: "0.48410865770478744774", n: "19"}
  witness: closed-form
- id: grid/ks/size=19/tied/asymptotic/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["10", "24"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}, cdf: {distribution: Uniform, parameters: ["-8", "8"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "103/304", pvalue: "0.012749626658742359478", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=20/eighths/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["61", "71"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-47/4", "47/4"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "189/470", d_plus: "1/188", d_minus: "189/470", pvalue: "0.0031038282594685669886", n: "20"}
  witness: closed-form
- id: grid/ks/size=19/highest/asymptotic/less
  procedure: ks_test
  inputs: {x: {range: ["85", "103"]}, cdf: {distribution: Uniform, parameters: ["-104", "104"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "189/208", pvalue: "2.3665245421657145796e-14", n: "19"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=28/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["18", "39"], multiply: "88", modulo: "236", add: "-115"}, {range: ["121", "126"]}]}, cdf: {distribution: Uniform, parameters: ["-127", "127"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "177/889", d_plus: "1/254", d_minus: "177/889", pvalue: "0.21696416708432201642", n: "28"}
  witness: closed-form
- id: grid/ks/size=28/tied/asymptotic/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["54", "76"], multiply: "18", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}, cdf: {distribution: Uniform, parameters: ["-14", "14"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "3/14", pvalue: "0.076426286990768095825", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=29/eighths/asymptotic/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["9", "26"], multiply: "84", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-33/2", "33/2"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "235/696", pvalue: "0.0013438875650761456152", n: "29"}
  witness: closed-form
- id: grid/ks/size=28/lowest/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["-121", "-148", "-1"]}, cdf: {distribution: Uniform, parameters: ["-149", "149"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "135/149", d_plus: "135/149", d_minus: "1/298", pvalue: "2.1683073254854189736e-20", n: "28"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=41/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["59", "91"], multiply: "240", modulo: "332", add: "-163"}, {range: ["-169", "-176", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-177", "177"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "1306/7257", d_plus: "1306/7257", d_minus: "1/354", pvalue: "0.14044462502815393358", n: "41"}
  witness: closed-form
- id: grid/ks/size=41/tied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["11", "45"], multiply: "19", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, cdf: {distribution: Uniform, parameters: ["-20", "20"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "317/1640", d_plus: "317/1640", d_minus: "0.025", pvalue: "0.093420563219754211327", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=42/eighths/asymptotic/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["7", "34"], multiply: "112", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-195/8", "195/8"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "821/2730", pvalue: "0.00050197102450645228573", n: "42"}
  witness: closed-form
- id: grid/ks/size=41/balanced/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["-40", "40", "2"]}, cdf: {distribution: Uniform, parameters: ["-41", "41"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "1/82", d_plus: "1/82", d_minus: "1/82", pvalue: "1.0000000000000000000", n: "41"}
  witness: closed-form
- id: grid/ks/size=61/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["82", "134"], multiply: "192", modulo: "508", add: "-251"}, {range: ["257", "264"]}]}, cdf: {distribution: Uniform, parameters: ["-265", "265"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "408/3233", d_plus: "1/530", d_minus: "408/3233", pvalue: "0.28570941417445012481", n: "61"}
  witness: closed-form
- id: grid/ks/size=61/tied/asymptotic/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["91", "143"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, cdf: {distribution: Uniform, parameters: ["-30", "30"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "539/3660", pvalue: "0.070940715279160088223", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=62/eighths/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["73", "117"], multiply: "116", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-137/4", "137/4"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "4147/16988", d_plus: "4147/16988", d_minus: "1/548", pvalue: "0.0012356155187832967907", n: "62"}
  witness: closed-form
- id: grid/ks/size=61/highest/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["257", "317"]}, cdf: {distribution: Uniform, parameters: ["-318", "318"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "575/636", d_plus: "1/636", d_minus: "575/636", pvalue: "9.8465047085546761171e-44", n: "61"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=91/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["13", "93"], multiply: "240", modulo: "764", add: "-379"}, {range: ["-385", "-394", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-395", "395"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "269/2765", d_plus: "269/2765", d_minus: "64/35945", pvalue: "0.35516600930549203967", n: "91"}
  witness: closed-form
- id: grid/ks/size=91/tied/asymptotic/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["51", "132"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, cdf: {distribution: Uniform, parameters: ["-44", "44"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "947/8008", pvalue: "0.078456760055306206567", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=92/eighths/asymptotic/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["72", "143"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-405/8", "405/8"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "403/2070", pvalue: "0.00093582243147441208442", n: "92"}
  witness: closed-form
- id: grid/ks/size=91/lowest/asymptotic/greater
  procedure: ks_test
  inputs: {x: {range: ["-385", "-475", "-1"]}, cdf: {distribution: Uniform, parameters: ["-476", "476"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "123/136", pvalue: "2.2237490647459849181e-65", n: "91"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=135/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["52", "174"], multiply: "448", modulo: "1084", add: "-539"}, {range: ["545", "556"]}]}, cdf: {distribution: Uniform, parameters: ["-557", "557"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "6448/75195", d_plus: "1/1114", d_minus: "6448/75195", pvalue: "0.27395517057608178496", n: "135"}
  witness: closed-form
- id: grid/ks/size=135/tied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["78", "198"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "14"}]}, cdf: {distribution: Uniform, parameters: ["-67", "67"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "2009/18090", d_plus: "1/134", d_minus: "2009/18090", pvalue: "0.071581681472156264487", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=136/eighths/asymptotic/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["57", "167"], multiply: "712", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-291/4", "291/4"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "6509/39576", pvalue: "0.00063775440785251300559", n: "136"}
  witness: closed-form
- id: grid/ks/size=135/balanced/asymptotic
  procedure: ks_test
  inputs: {x: {range: ["-134", "134", "2"]}, cdf: {distribution: Uniform, parameters: ["-135", "135"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "1/270", d_plus: "1/270", d_minus: "1/270", pvalue: "1.0000000000000000000", n: "135"}
  witness: closed-form
- id: grid/ks/size=200/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["92", "275"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["-805", "-820", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-821", "821"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "11799/164200", d_plus: "11799/164200", d_minus: "1/1642", pvalue: "0.25301877401787833868", n: "200"}
  witness: closed-form
- id: grid/ks/size=200/tied/asymptotic/greater
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["53", "238"], multiply: "258", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, cdf: {distribution: Uniform, parameters: ["-100", "100"]}}
  options: {alternative: greater, method: asymptotic, nan_policy: raise}
  expect: {d_plus: "0.08", pvalue: "0.077304740443299745990", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=201/eighths/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["35", "205"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}, cdf: {distribution: Uniform, parameters: ["-851/8", "851/8"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "23152/171051", d_plus: "1/1702", d_minus: "23152/171051", pvalue: "0.0012664997314512628569", n: "201"}
  witness: closed-form
- id: grid/ks/size=200/highest/asymptotic/less
  procedure: ks_test
  inputs: {x: {range: ["805", "1004"]}, cdf: {distribution: Uniform, parameters: ["-1005", "1005"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "181/201", pvalue: "1.3582405507375413462e-141", n: "200"}
  trap: far-tail
  witness: closed-form
- id: grid/ks/size=2000/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["27", "1976"], multiply: "6164", modulo: "16004", add: "-7999"}, {range: ["8005", "8054"]}]}, cdf: {distribution: Uniform, parameters: ["-8055", "8055"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "14441/644400", d_plus: "1/16110", d_minus: "14441/644400", pvalue: "0.26764311067880679566", n: "2000"}
  witness: closed-form
- id: grid/ks/size=2000/tied/asymptotic/less
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["39", "1994"], multiply: "2422", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, cdf: {distribution: Uniform, parameters: ["-150", "150"]}}
  options: {alternative: less, method: asymptotic, nan_policy: raise}
  expect: {d_minus: "151/6000", pvalue: "0.079385111219115277677", n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/ks/size=20000/untied/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{range: ["35", "19876"], multiply: "117152", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80178", "-1"]}]}, cdf: {distribution: Uniform, parameters: ["-80179", "80179"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "252941/36445000", d_plus: "252941/36445000", d_minus: "1/160358", pvalue: "0.29034571962192524825", n: "20000"}
  witness: closed-form
- id: grid/ks/size=7/small-unit/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["47", "51"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "38"]}]}], multiply: "1/1180591620717411303424", add: "0"}, cdf: {distribution: Uniform, parameters: ["-39/1180591620717411303424", "39/1180591620717411303424"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "32/91", d_plus: "11/273", d_minus: "32/91", pvalue: "0.35218054545392250797", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/ks/size=7/large-unit/asymptotic
  procedure: ks_test
  inputs: {x: {join: [{join: [{range: ["93", "98"], multiply: "20", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, cdf: {distribution: Uniform, parameters: ["-44862481587261629530112", "44862481587261629530112"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "23/76", d_plus: "1/76", d_minus: "23/76", pvalue: "0.54302359452808314829", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/ks/size=7/offset/asymptotic
  procedure: ks_test
  inputs: {x: ["1700000017", "1699999973", "1699999997", "1700000021", "1699999977", "1700000037", "1700000038"], cdf: {distribution: Uniform, parameters: ["1699999961", "1700000039"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "79/273", d_plus: "22/273", d_minus: "79/273", pvalue: "0.60094531949895846710", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/ks/size=7/infinities/asymptotic
  procedure: ks_test
  inputs: {x: ["inf", "-19", "21", "-7", "33", "37", "-inf"], cdf: {distribution: Uniform, parameters: ["-39", "39"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: raise}
  expect: {statistic: "32/91", d_plus: "1/7", d_minus: "32/91", pvalue: "0.35218054545392250797", n: "7"}
  trap: special-values
  witness: closed-form
- id: grid/ks/size=7/missing/asymptotic/nan_policy=omit
  procedure: ks_test
  inputs: {x: ["NaN", "25", "-15", "13", "-27", "37", "38", "39", "0.5"], cdf: {distribution: Uniform, parameters: ["-40", "40"]}}
  options: {alternative: two-sided, method: asymptotic, nan_policy: omit}
  expect: {statistic: "0.3375", d_plus: "0.0125", d_minus: "0.3375", pvalue: "0.32187787931719739378", n: "8", omitted: "1"}
  trap: missing-values
  witness: closed-form
- id: grid/chi-square/size=4/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["3", "1", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "3.5", pvalue: "1/3", n: "4", df: "2", least_expected: "4/3"}
  witness: brute-force
- id: grid/chi-square/size=4/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["3", "0", "1"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "6", pvalue: "0.0390625", n: "4", df: "2", least_expected: "1"}
  witness: brute-force
- id: grid/chi-square/size=5/far/exact
  procedure: chi_square_test
  inputs: {observed: ["4", "1", "0", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "8.6", pvalue: "0.0625", n: "5", df: "3", least_expected: "1.25"}
  witness: brute-force
- id: grid/chi-square/size=6/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["4", "2"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "2/3", pvalue: "0.6875", n: "6", df: "1", least_expected: "3"}
  witness: brute-force
- id: grid/chi-square/size=6/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["6", "0"], expected: ["1/2", "1/2"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "6", pvalue: "0.03125", n: "6", df: "1", least_expected: "3"}
  witness: brute-force
- id: grid/chi-square/size=7/far/exact
  procedure: chi_square_test
  inputs: {observed: ["6", "1", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "62/7", pvalue: "5/243", n: "7", df: "2", least_expected: "7/3"}
  witness: brute-force
- id: grid/chi-square/size=6/highest/exact
  procedure: chi_square_test
  inputs: {observed: ["6", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "6", pvalue: "0.03125", n: "6", df: "1", least_expected: "3"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=9/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["6", "3"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "1", pvalue: "65/128", n: "9", df: "1", least_expected: "4.5"}
  witness: brute-force
- id: grid/chi-square/size=9/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["7", "2"], expected: ["1/2", "1/2"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "25/9", pvalue: "23/128", n: "9", df: "1", least_expected: "4.5"}
  witness: brute-force
- id: grid/chi-square/size=10/far/exact
  procedure: chi_square_test
  inputs: {observed: ["9", "0", "1"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "14.6", pvalue: "7/6561", n: "10", df: "2", least_expected: "10/3"}
  witness: brute-force
- id: grid/chi-square/size=9/lowest/exact
  procedure: chi_square_test
  inputs: {observed: ["9", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "9", pvalue: "0.00390625", n: "9", df: "1", least_expected: "4.5"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=13/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["6", "4", "3"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "14/13", pvalue: "4559/6561", n: "13", df: "2", least_expected: "13/3"}
  witness: brute-force
- id: grid/chi-square/size=13/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["7", "3", "3"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "81/13", pvalue: "27363/524288", n: "13", df: "2", least_expected: "3.25"}
  witness: brute-force
- id: grid/chi-square/size=14/far/exact
  procedure: chi_square_test
  inputs: {observed: ["10", "2", "1", "1"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "114/7", pvalue: "97777/67108864", n: "14", df: "3", least_expected: "3.5"}
  witness: brute-force
- id: grid/chi-square/size=13/balanced/exact
  procedure: chi_square_test
  inputs: {observed: ["4", "4", "4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "0", pvalue: "1", n: "12", df: "2", least_expected: "4"}
  witness: brute-force
- id: grid/chi-square/size=19/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["8", "6", "5"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "14/19", pvalue: "33439409/43046721", n: "19", df: "2", least_expected: "19/3"}
  witness: brute-force
- id: grid/chi-square/size=19/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["9", "7", "3"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "97/19", pvalue: "95688457/1073741824", n: "19", df: "2", least_expected: "4.75"}
  witness: brute-force
- id: grid/chi-square/size=20/far/exact
  procedure: chi_square_test
  inputs: {observed: ["12", "2", "3", "3"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "13.2", pvalue: "333525583/68719476736", n: "20", df: "3", least_expected: "5"}
  witness: brute-force
- id: grid/chi-square/size=19/highest/exact
  procedure: chi_square_test
  inputs: {observed: ["19", "0", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "38", pvalue: "1/387420489", n: "19", df: "2", least_expected: "19/3"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=28/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["14", "7", "7"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "3.5", pvalue: "523652799679/2541865828329", n: "28", df: "2", least_expected: "28/3"}
  witness: brute-force
- id: grid/chi-square/size=28/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["13", "11", "4"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "99/14", pvalue: "1222399341467/35184372088832", n: "28", df: "2", least_expected: "7"}
  witness: brute-force
- id: grid/chi-square/size=29/far/exact
  procedure: chi_square_test
  inputs: {observed: ["21", "3", "3", "2"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "1011/29", pvalue: "16261108883/36028797018963968", n: "29", df: "3", least_expected: "7.25"}
  witness: brute-force
- id: grid/chi-square/size=28/lowest/exact
  procedure: chi_square_test
  inputs: {observed: ["28", "0", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "56", pvalue: "1/7625597484987", n: "28", df: "2", least_expected: "28/3"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=41/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["19", "9", "13"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "152/41", pvalue: "221262483615136919/1350851717672992089", n: "41", df: "2", least_expected: "41/3"}
  witness: brute-force
- id: grid/chi-square/size=41/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["17", "16", "8"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "243/41", pvalue: "1022769651838630579/18446744073709551616", n: "41", df: "2", least_expected: "10.25"}
  witness: brute-force
- id: grid/chi-square/size=42/far/exact
  procedure: chi_square_test
  inputs: {observed: ["35", "7"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "56/3", pvalue: "4149887/274877906944", n: "42", df: "1", least_expected: "21"}
  witness: brute-force
- id: grid/chi-square/size=41/balanced/exact
  procedure: chi_square_test
  inputs: {observed: ["13", "13", "13"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "0", pvalue: "1", n: "39", df: "2", least_expected: "13"}
  witness: brute-force
- id: grid/chi-square/size=61/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["26", "18", "17"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "146/61", pvalue: "506683852182573810627416743/1570042899082081611640534563", n: "61", df: "2", least_expected: "61/3"}
  witness: brute-force
- id: grid/chi-square/size=61/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["25", "23", "13"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "513/61", pvalue: "10139131095275043102683752283/633825300114114700748351602688", n: "61", df: "2", least_expected: "15.25"}
  witness: brute-force
- id: grid/chi-square/size=62/far/exact
  procedure: chi_square_test
  inputs: {observed: ["48", "14"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "578/31", pvalue: "5023429625237/288230376151711744", n: "62", df: "1", least_expected: "31"}
  witness: brute-force
- id: grid/chi-square/size=61/highest/exact
  procedure: chi_square_test
  inputs: {observed: ["61", "0", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "122", pvalue: "1/42391158275216203514294433201", n: "61", df: "2", least_expected: "61/3"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=91/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["36", "27", "28"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "146/91", pvalue: "453895660075251726377840143492861948950983/969773729787523602876821942164080815560161", n: "91", df: "2", least_expected: "91/3"}
  witness: brute-force
- id: grid/chi-square/size=91/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["33", "38", "20"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "563/91", pvalue: "496730263539439947381614443610683228117559/11150372599265311570767859136324180752990208", n: "91", df: "2", least_expected: "22.75"}
  witness: brute-force
- id: grid/chi-square/size=92/far/exact
  procedure: chi_square_test
  inputs: {observed: ["63", "29"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "289/23", pvalue: "78777896541414041155199/154742504910672534362390528", n: "92", df: "1", least_expected: "46"}
  witness: brute-force
- id: grid/chi-square/size=91/lowest/exact
  procedure: chi_square_test
  inputs: {observed: ["91", "0", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "182", pvalue: "1/8727963568087712425891397479476727340041449", n: "91", df: "2", least_expected: "91/3"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=135/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["52", "40", "43"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "26/15", pvalue: "408819213473703666879238115928880737450205732494426552337547041/955004950796825236893190701774414011919935138974343129836853841", n: "135", df: "2", least_expected: "45"}
  witness: brute-force
- id: grid/chi-square/size=135/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["48", "58", "29"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "361/45", pvalue: "7787162131630945609554080900922944338033960721319849051975201/411376139330301510538742295639337626245683966408394965837152256", n: "135", df: "2", least_expected: "33.75"}
  witness: brute-force
- id: grid/chi-square/size=136/far/exact
  procedure: chi_square_test
  inputs: {observed: ["92", "44"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "288/17", pvalue: "128209426773500282849899101682504743/2722258935367507707706996859454145691648", n: "136", df: "1", least_expected: "68"}
  witness: brute-force
- id: grid/chi-square/size=135/balanced/exact
  procedure: chi_square_test
  inputs: {observed: ["45", "45", "45"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "0", pvalue: "1", n: "135", df: "2", least_expected: "45"}
  witness: brute-force
- id: grid/chi-square/size=200/untied/exact
  procedure: chi_square_test
  inputs: {observed: ["103", "97"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "0.18", pvalue: "145381899689302925563216508014603376616112216731734219716007/200867255532373784442745261542645325315275374222849104412672", n: "200", df: "1", least_expected: "100"}
  witness: brute-force
- id: grid/chi-square/size=200/tied/exact
  procedure: chi_square_test
  inputs: {observed: ["111", "89"], expected: ["1/2", "1/2"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "2.42", pvalue: "6898115540413901427146970051296993066288302480329971082333/50216813883093446110686315385661331328818843555712276103168", n: "200", df: "1", least_expected: "100"}
  witness: brute-force
- id: grid/chi-square/size=199/far/exact
  procedure: chi_square_test
  inputs: {observed: ["102", "49", "48"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "5726/199", pvalue: "6.3793537864287575896e-7", n: "199", df: "2", least_expected: "199/3"}
  witness: brute-force
- id: grid/chi-square/size=200/highest/exact
  procedure: chi_square_test
  inputs: {observed: ["200", "0"]}
  options: {method: exact, ddof: "0"}
  expect: {statistic: "200", pvalue: "1/803469022129495137770981046170581301261101496891396417650688", n: "200", df: "1", least_expected: "100"}
  trap: far-tail
  witness: brute-force
- id: grid/chi-square/size=4/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["3", "0", "1"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "3.5", pvalue: "0.17377394345044512668", n: "4", df: "2", least_expected: "4/3"}
  witness: closed-form
- id: grid/chi-square/size=4/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["3", "1", "0"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "5.5", pvalue: "0.063927861206707572702", n: "4", df: "2", least_expected: "1"}
  witness: closed-form
- id: grid/chi-square/size=5/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["5", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "10", pvalue: "0.0067379469990854670966", n: "5", df: "2", least_expected: "5/3"}
  witness: closed-form
- id: grid/chi-square/size=5/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["2", "2", "1"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "0.6", pvalue: "0.43857802608099985505", n: "5", df: "1", least_expected: "1.25"}
  witness: closed-form
- id: grid/chi-square/size=6/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["4", "1", "1"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "3", pvalue: "0.22313016014842982893", n: "6", df: "2", least_expected: "2"}
  witness: closed-form
- id: grid/chi-square/size=6/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["4", "1", "1"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "17/3", pvalue: "0.058816471642429890842", n: "6", df: "2", least_expected: "1.5"}
  witness: closed-form
- id: grid/chi-square/size=7/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["7", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "14", pvalue: "0.00091188196555451620800", n: "7", df: "2", least_expected: "7/3"}
  witness: closed-form
- id: grid/chi-square/size=7/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["3", "2", "2"], expected: ["1/4", "1/2", "1/4"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "11/7", pvalue: "0.20999967175560950109", n: "7", df: "1", least_expected: "1.75"}
  witness: closed-form
- id: grid/chi-square/size=6/highest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["6", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "12", pvalue: "0.0024787521766663584230", n: "6", df: "2", least_expected: "2"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=9/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["4", "2", "2", "1"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "19/9", pvalue: "0.54966818260377583431", n: "9", df: "3", least_expected: "2.25"}
  witness: closed-form
- id: grid/chi-square/size=9/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["4", "2", "2", "1"], expected: ["1/8", "1/4", "3/8", "1/4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "233/27", pvalue: "0.034642833743316570562", n: "9", df: "3", least_expected: "1.125"}
  witness: closed-form
- id: grid/chi-square/size=10/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["8", "0", "2", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "17.2", pvalue: "0.00064286025225389788809", n: "10", df: "3", least_expected: "2.5"}
  witness: closed-form
- id: grid/chi-square/size=10/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["3", "2", "3", "2"], expected: ["1/8", "1/4", "3/8", "1/4"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "2.8", pvalue: "0.24659696394160647694", n: "10", df: "2", least_expected: "1.25"}
  witness: closed-form
- id: grid/chi-square/size=9/lowest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["9", "0", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "27", pvalue: "5.8873555835776636804e-6", n: "9", df: "3", least_expected: "2.25"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=13/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["6", "3", "2", "2"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "43/13", pvalue: "0.34657345291656294433", n: "13", df: "3", least_expected: "3.25"}
  witness: closed-form
- id: grid/chi-square/size=13/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["5", "2", "4", "2"], expected: ["1/8", "1/4", "3/8", "1/4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "317/39", pvalue: "0.043435084153728204593", n: "13", df: "3", least_expected: "1.625"}
  witness: closed-form
- id: grid/chi-square/size=14/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["10", "0", "2", "2"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "118/7", pvalue: "0.00075619744783949556584", n: "14", df: "3", least_expected: "3.5"}
  witness: closed-form
- id: grid/chi-square/size=14/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["3", "4", "4", "3"], expected: ["1/8", "1/4", "3/8", "1/4"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "4/3", pvalue: "0.51341711903259202687", n: "14", df: "2", least_expected: "1.75"}
  witness: closed-form
- id: grid/chi-square/size=13/balanced/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["3", "3", "3", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "12", df: "3", least_expected: "3"}
  witness: closed-form
- id: grid/chi-square/size=19/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["8", "3", "2", "3", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "6", pvalue: "0.19914827347145577192", n: "19", df: "4", least_expected: "3.8"}
  witness: closed-form
- id: grid/chi-square/size=19/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["7", "4", "5", "2", "1"], expected: ["1/8", "1/4", "3/8", "1/8", "1/8"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "605/57", pvalue: "0.031261916904956634677", n: "19", df: "4", least_expected: "2.375"}
  witness: closed-form
- id: grid/chi-square/size=20/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["11", "2", "3", "1", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "16", pvalue: "0.0030191636511226065494", n: "20", df: "4", least_expected: "4"}
  witness: closed-form
- id: grid/chi-square/size=20/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["5", "5", "6", "3", "1"], expected: ["1/8", "1/4", "3/8", "1/8", "1/8"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "3.8", pvalue: "0.28388613075982724141", n: "20", df: "3", least_expected: "2.5"}
  witness: closed-form
- id: grid/chi-square/size=19/highest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["19", "0", "0", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "76", pvalue: "1.2242617888987315552e-15", n: "19", df: "4", least_expected: "3.8"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=28/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["10", "4", "4", "4", "3", "3"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "53/7", pvalue: "0.18149048256921674894", n: "28", df: "5", least_expected: "14/3"}
  witness: closed-form
- id: grid/chi-square/size=28/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["5", "4", "5", "0", "4", "10"], expected: ["1/16", "1/8", "3/16", "1/16", "1/8", "7/16"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "1228/147", pvalue: "0.13778774063561957048", n: "28", df: "5", least_expected: "1.75"}
  witness: closed-form
- id: grid/chi-square/size=29/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["14", "3", "4", "3", "3", "2"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "617/29", pvalue: "0.00071837849222863032874", n: "29", df: "5", least_expected: "29/6"}
  witness: closed-form
- id: grid/chi-square/size=29/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["5", "3", "5", "2", "3", "11"], expected: ["1/16", "1/8", "3/16", "1/16", "1/8", "7/16"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "3715/609", pvalue: "0.19179178493896561749", n: "29", df: "4", least_expected: "1.8125"}
  witness: closed-form
- id: grid/chi-square/size=28/lowest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["28", "0", "0", "0", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "140", pvalue: "1.7892447348278750656e-28", n: "28", df: "5", least_expected: "14/3"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=41/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["13", "4", "5", "5", "5", "5", "4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "426/41", pvalue: "0.10915102104581038803", n: "41", df: "6", least_expected: "41/7"}
  witness: closed-form
- id: grid/chi-square/size=41/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["8", "5", "5", "4", "5", "5", "9"], expected: ["1/16", "1/8", "3/16", "1/16", "1/8", "3/16", "1/4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "1769/123", pvalue: "0.025647130025462945747", n: "41", df: "6", least_expected: "2.5625"}
  witness: closed-form
- id: grid/chi-square/size=42/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["17", "6", "3", "4", "4", "4", "4"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "73/3", pvalue: "0.00045342288482065457404", n: "42", df: "6", least_expected: "6"}
  witness: closed-form
- id: grid/chi-square/size=42/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["7", "5", "7", "2", "5", "7", "9"], expected: ["1/16", "1/8", "3/16", "1/16", "1/8", "3/16", "1/4"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "496/63", pvalue: "0.16337422518556540809", n: "42", df: "5", least_expected: "2.625"}
  witness: closed-form
- id: grid/chi-square/size=41/balanced/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["5", "5", "5", "5", "5", "5", "5"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "35", df: "6", least_expected: "5"}
  witness: closed-form
- id: grid/chi-square/size=61/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["14", "7", "7", "6", "7", "7", "6", "7"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "383/61", pvalue: "0.50761126098372575987", n: "61", df: "7", least_expected: "7.625"}
  witness: closed-form
- id: grid/chi-square/size=61/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["11", "8", "9", "4", "7", "9", "4", "9"], expected: ["1/16", "1/8", "3/16", "1/16", "1/8", "3/16", "1/16", "3/16"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "927/61", pvalue: "0.033558797051162849558", n: "61", df: "7", least_expected: "3.8125"}
  witness: closed-form
- id: grid/chi-square/size=62/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["23", "6", "5", "5", "6", "6", "6", "5"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "1070/31", pvalue: "1.3786607528948341491e-5", n: "62", df: "7", least_expected: "7.75"}
  witness: closed-form
- id: grid/chi-square/size=62/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["8", "7", "11", "4", "7", "11", "4", "10"], expected: ["1/16", "1/8", "3/16", "1/16", "1/8", "3/16", "1/16", "3/16"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "150/31", pvalue: "0.56466020863440343879", n: "62", df: "6", least_expected: "3.875"}
  witness: closed-form
- id: grid/chi-square/size=61/highest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["61", "0", "0", "0", "0", "0", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "427", pvalue: "3.8471389461410399622e-88", n: "61", df: "7", least_expected: "7.625"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=91/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["17", "8", "9", "8", "8", "9", "8", "7", "8", "9"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "729/91", pvalue: "0.53303916804054071904", n: "91", df: "9", least_expected: "9.1"}
  witness: closed-form
- id: grid/chi-square/size=91/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["9", "6", "7", "2", "6", "9", "3", "5", "7", "37"], expected: ["1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "7/16"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "27667/1911", pvalue: "0.10631644860666976322", n: "91", df: "9", least_expected: "2.84375"}
  witness: closed-form
- id: grid/chi-square/size=92/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["27", "8", "8", "8", "7", "7", "7", "6", "7", "7"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "889/23", pvalue: "1.3308700860369894943e-5", n: "92", df: "9", least_expected: "9.2"}
  witness: closed-form
- id: grid/chi-square/size=92/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["7", "5", "8", "3", "6", "8", "2", "5", "9", "39"], expected: ["1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "7/16"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "3160/483", pvalue: "0.58670377894537308916", n: "92", df: "8", least_expected: "2.875"}
  witness: closed-form
- id: grid/chi-square/size=91/lowest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["91", "0", "0", "0", "0", "0", "0", "0", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "819", pvalue: "1.7273198975033256389e-170", n: "91", df: "9", least_expected: "9.1"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=135/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["22", "12", "10", "10", "10", "10", "10", "10", "10", "10", "11", "10"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "521/45", pvalue: "0.39620163418357946270", n: "135", df: "11", least_expected: "11.25"}
  witness: closed-form
- id: grid/chi-square/size=135/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["12", "7", "11", "3", "9", "13", "4", "7", "13", "2", "9", "45"], expected: ["1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "11/32"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "8279/495", pvalue: "0.11626932181710017049", n: "135", df: "11", least_expected: "4.21875"}
  witness: closed-form
- id: grid/chi-square/size=136/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["33", "9", "11", "11", "9", "8", "8", "8", "11", "11", "9", "8"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "796/17", pvalue: "2.3112902308390611144e-6", n: "136", df: "11", least_expected: "34/3"}
  witness: closed-form
- id: grid/chi-square/size=136/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["9", "7", "15", "4", "9", "9", "7", "7", "14", "0", "9", "46"], expected: ["1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "11/32"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "448/33", pvalue: "0.19323660731125713670", n: "136", df: "10", least_expected: "4.25"}
  witness: closed-form
- id: grid/chi-square/size=135/balanced/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11", "11"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "0", pvalue: "1.0000000000000000000", n: "132", df: "11", least_expected: "11"}
  witness: closed-form
- id: grid/chi-square/size=200/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["28", "13", "12", "12", "13", "12", "12", "12", "13", "12", "12", "13", "13", "11", "12"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "17.65", pvalue: "0.22318940289328774148", n: "200", df: "14", least_expected: "40/3"}
  witness: closed-form
- id: grid/chi-square/size=200/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["16", "10", "20", "6", "8", "22", "4", "11", "19", "5", "12", "18", "5", "14", "30"], expected: ["1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "5/32"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "19.76", pvalue: "0.13789148008072342328", n: "200", df: "14", least_expected: "6.25"}
  witness: closed-form
- id: grid/chi-square/size=201/far/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["34", "13", "12", "10", "14", "12", "10", "13", "12", "10", "13", "13", "10", "13", "12"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "2398/67", pvalue: "0.0011212890606286659423", n: "201", df: "14", least_expected: "13.4"}
  witness: closed-form
- id: grid/chi-square/size=201/varied/asymptotic/ddof=1
  procedure: chi_square_test
  inputs: {observed: ["16", "11", "18", "5", "14", "18", "6", "11", "18", "5", "14", "18", "6", "11", "30"], expected: ["1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "3/32", "1/32", "1/16", "5/32"]}
  options: {method: asymptotic, ddof: "1"}
  expect: {statistic: "3359/201", pvalue: "0.21283323337359598880", n: "201", df: "13", least_expected: "6.28125"}
  witness: closed-form
- id: grid/chi-square/size=200/highest/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["200", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0", "0"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "2800", pvalue: "1.0209981989537954248e-592", n: "200", df: "14", least_expected: "40/3"}
  trap: far-tail
  witness: closed-form
- id: grid/chi-square/size=2000/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["93", "44", "43", "44", "44", "43", "43", "44", "43", "43", "44", "43", "43", "44", "43", "42", "44", "43", "44", "44", "44", "44", "42", "43", "44", "42", "43", "44", "43", "44", "44", "42", "44", "43", "43", "43", "44", "44", "43", "44", "44", "42", "43", "43", "43"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "54.7", pvalue: "0.12940397508769866994", n: "2000", df: "44", least_expected: "400/9"}
  witness: closed-form
- id: grid/chi-square/size=2000/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["42", "31", "46", "17", "31", "45", "14", "32", "47", "16", "29", "47", "14", "31", "47", "15", "32", "47", "15", "31", "45", "16", "31", "47", "15", "29", "48", "16", "31", "45", "15", "30", "48", "16", "30", "45", "16", "31", "47", "15", "30", "46", "17", "31", "631"], expected: ["1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "3/128", "1/128", "1/64", "41/128"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "712328/15375", pvalue: "0.37638477267388058514", n: "2000", df: "44", least_expected: "15.625"}
  witness: closed-form
- id: grid/chi-square/size=20000/untied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["319", "165", "166", "166", "165", "165", "167", "165", "164", "166", "166", "163", "167", "167", "164", "164", "167", "165", "165", "166", "166", "165", "165", "166", "166", "163", "166", "167", "164", "165", "167", "166", "163", "166", "166", "164", "166", "166", "165", "166", "165", "166", "165", "164", "166", "166", "166", "164", "167", "166", "163", "167", "166", "164", "165", "167", "165", "164", "166", "166", "164", "166", "166", "166", "164", "166", "167", "163", "165", "167", "165", "164", "167", "166", "164", "166", "165", "165", "165", "166", "166", "165", "165", "166", "166", "165", "164", "167", "165", "164", "167", "166", "163", "166", "167", "164", "164", "167", "166", "164", "166", "165", "166", "164", "166", "167", "163", "166", "167", "164", "164", "167", "166", "164", "166", "166", "165", "165", "166", "165"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "141.316", pvalue: "0.079644954497625461988", n: "20000", df: "119", least_expected: "500/3"}
  witness: closed-form
- id: grid/chi-square/size=100000/tied/asymptotic
  procedure: chi_square_test
  inputs: {observed: ["485", "781", "1170", "388", "782", "1169", "393", "781", "1170", "388", "782", "1169", "393", "780", "1170", "390", "781", "1171", "391", "781", "1169", "390", "780", "1171", "392", "782", "1168", "390", "781", "1171", "390", "783", "1168", "391", "779", "1172", "390", "782", "1169", "391", "780", "1170", "391", "781", "1169", "392", "781", "1172", "388", "781", "1169", "394", "779", "1172", "388", "782", "1169", "393", "780", "1170", "389", "781", "1170", "393", "780", "1170", "389", "781", "1172", "391", "780", "1169", "390", "780", "1173", "390", "782", "1169", "391", "779", "1172", "391", "781", "1169", "392", "780", "1171", "389", "781", "1170", "393", "778", "1173", "388", "781", "1170", "393", "779", "1171", "390", "780", "1169", "393", "780", "1171", "389", "781", "1171", "392", "780", "1171", "389", "780", "1172", "391", "781", "1170", "390", "778", "7416"], expected: ["1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "3/256", "1/256", "1/128", "19/256"]}
  options: {method: asymptotic, ddof: "0"}
  expect: {statistic: "55376/2375", pvalue: "1.0000000000000000000", n: "100000", df: "119", least_expected: "390.625"}
  witness: closed-form
