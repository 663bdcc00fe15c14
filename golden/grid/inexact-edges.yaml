schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/lilliefors/skewed/size=6/tied
  procedure: lilliefors_test
  inputs: {x: ["-4622", "438", "438", "-253", "-1181", "605"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.26700521053662882227", pvalue: "0.19803232238245725230", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=9/tied
  procedure: lilliefors_test
  inputs: {x: ["-676", "0", "0", "-241", "2022", "-418", "917", "-557", "351"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.23882618011302368798", pvalue: "0.14611833507015442308", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=13/tied
  procedure: lilliefors_test
  inputs: {x: ["-6427", "443", "443", "321", "-938", "742", "177", "-1585", "645", "645", "-2783", "549", "-224"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.26837306541979453483", pvalue: "0.011121631641247047759", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=19/tied
  procedure: lilliefors_test
  inputs: {x: ["-832", "1107", "1107", "-511", "6725", "778", "-126", "-590", "3404", "3404", "-238", "-666", "2224", "317", "-337", "-743", "-743", "146", "-428"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.21619535350514557305", pvalue: "0.019717072300231725061", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=28/tied
  procedure: lilliefors_test
  inputs: {x: ["-4777", "444", "444", "-490", "-1450", "738", "370", "-47", "-630", "-630", "-1787", "664", "293", "-144", "-789", "1002", "1002", "590", "214", "-250", "-971", "902", "-2999", "-2999", "132", "-364", "-1187", "817"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.15488910868978200632", pvalue: "0.083588701808495309416", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=41/tied
  procedure: lilliefors_test
  inputs: {x: ["-1237", "-61", "-61", "-343", "1245", "-602", "616", "-878", "200", "200", "2218", "-395", "1089", "-654", "521", "-943", "-943", "-178", "1891", "-448", "952", "-707", "433", "433", "64", "5049", "-234", "1634", "-499", "829", "829", "351", "-1104", "0", "3381", "-289", "1423", "1423", "718", "-818", "274"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.11550382256257189019", pvalue: "0.18332077578472451226", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=61/tied
  procedure: lilliefors_test
  inputs: {x: ["-5208", "494", "494", "313", "-900", "1070", "122", "-1397", "830", "830", "-2292", "638", "-325", "458", "-612", "275", "275", "1014", "82", "-1529", "790", "-131", "-2602", "-2602", "-377", "422", "-678", "1347", "238", "-1074", "-1074", "42", "-1677", "751", "-177", "-3025", "566", "566", "386", "-747", "1218", "200", "-1172", "916", "916", "-1848", "713", "-225", "-3688", "530", "-489", "-489", "-821", "1135", "161", "-1279", "872", "-43", "-43", "675", "-274"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.13255362985459370514", pvalue: "0.0094953300541814316560", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=91/tied
  procedure: lilliefors_test
  inputs: {x: ["-1485", "783", "783", "-671", "2608", "563", "-189", "-807", "1782", "1782", "-318", "-960", "1319", "208", "-443", "-1157", "-1157", "57", "-569", "5197", "736", "-83", "-698", "-698", "524", "-215", "-835", "1673", "340", "-343", "-343", "1245", "177", "-468", "-1209", "936", "28", "28", "3865", "690", "-110", "-724", "2200", "485", "485", "-865", "1573", "306", "-368", "-1030", "1176", "1176", "-493", "-1271", "883", "0", "-620", "3272", "3272", "-137", "-751", "2042", "447", "-267", "-895", "-895", "273", "-393", "-1069", "1111", "116", "-518", "-518", "832", "-28", "-645", "2890", "604", "-163", "-163", "1904", "411", "-292", "-927", "1397", "240", "240", "-1110", "1050", "86", "-543"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.11004352343929214058", pvalue: "0.0084580562473771405782", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=135/tied
  procedure: lilliefors_test
  inputs: {x: ["-4272", "926", "926", "0", "-508", "-1286", "1863", "812", "349", "349", "-635", "-1549", "1379", "707", "259", "-197", "-197", "-1912", "1176", "609", "168", "-302", "-933", "-933", "1027", "514", "75", "-413", "-1115", "902", "902", "-19", "-533", "-1333", "1678", "790", "331", "331", "-662", "-1611", "1331", "687", "240", "-217", "-217", "-2005", "1144", "590", "149", "-324", "-967", "-967", "1001", "496", "57", "-436", "-1155", "879", "879", "-38", "-558", "-1383", "1573", "769", "313", "313", "-690", "-1678", "1288", "667", "222", "-238", "-238", "-2109", "1113", "571", "131", "-346", "-1002", "-1002", "975", "477", "38", "-460", "-1197", "856", "856", "-58", "-583", "-1435", "1496", "748", "295", "295", "-718", "-1749", "1248", "648", "204", "-259", "-259", "-2228", "1083", "552", "112", "-368", "-1039", "-1039", "950", "459", "19", "-484", "-1240", "834", "834", "-77", "-609", "-1490", "1433", "728", "277", "277", "-746", "-1827", "1211", "628", "186", "-281", "-281", "-2365", "1055", "533", "94", "-390", "-1076"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.060061270664112343740", pvalue: "0.27287224969190694006", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/size=200/tied
  procedure: lilliefors_test
  inputs: {x: ["-1984", "206", "206", "-405", "1693", "-717", "939", "-1111", "488", "488", "-170", "-467", "1482", "-789", "831", "-1223", "-1223", "71", "-232", "2952", "-531", "1310", "-864", "-864", "-1363", "334", "6", "-294", "2272", "-596", "-596", "-945", "640", "-1567", "262", "-57", "-355", "-355", "-662", "1033", "-1033", "553", "192", "-120", "-120", "1647", "-731", "916", "-1132", "472", "124", "124", "-480", "1445", "-803", "811", "-1248", "394", "394", "-244", "2762", "-544", "1278", "-880", "713", "713", "319", "-6", "-306", "2185", "-609", "1135", "1135", "622", "-1626", "248", "-70", "-368", "1847", "1847", "1008", "-1052", "537", "178", "-133", "-430", "-430", "-745", "895", "-1153", "456", "111", "-195", "-195", "-493", "1410", "-818", "791", "-1274", "379", "379", "-257", "2609", "-557", "1248", "-896", "694", "694", "305", "-19", "-318", "2106", "-622", "1108", "1108", "605", "-1700", "234", "-83", "-380", "1793", "1793", "985", "-1071", "520", "165", "-145", "-442", "-442", "-760", "873", "-1176", "440", "98", "-207", "-207", "-505", "1375", "-833", "771", "-1302", "364", "364", "-269", "2481", "-570", "1219", "-912", "676", "676", "290", "-32", "-331", "2034", "-635", "1083", "1083", "587", "-1801", "220", "-95", "-392", "1741", "1741", "962", "-1091", "504", "151", "-158", "-455", "-455", "-774", "852", "-1199", "425", "84", "-219", "-219", "-518", "1342", "-849", "751", "-1331", "349", "349", "-281", "2370", "-583", "1190", "-928", "658", "658", "276", "-45", "-343", "1967", "-649", "1057", "1057", "570"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.057916551538769100451", pvalue: "0.099652414202638366788", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/lilliefors/skewed/small-unit
  procedure: lilliefors_test
  inputs: {x: {join: [["-4957", "901", "299", "-692", "767", "159", "-1066", "653", "0", "-1606", "542", "-186", "-2524", "425", "-410"]], multiply: "1/1180591620717411303424", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.19308991206677353971", pvalue: "0.13846875667598055221", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/lilliefors/skewed/large-unit
  procedure: lilliefors_test
  inputs: {x: {join: [["-4957", "901", "299", "-692", "767", "159", "-1066", "653", "0", "-1606", "542", "-186", "-2524", "425", "-410"]], multiply: "1180591620717411303424", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.19308991206677353971", pvalue: "0.13846875667598055221", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/lilliefors/skewed/offset
  procedure: lilliefors_test
  inputs: {x: {join: [["-4957", "901", "299", "-692", "767", "159", "-1066", "653", "0", "-1606", "542", "-186", "-2524", "425", "-410"]], multiply: "1", add: "134217728"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.19308991206677353971", pvalue: "0.13846875667598055221", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/skewed/size=4/tied
  procedure: anderson_darling_test
  inputs: {x: ["-2540", "639", "639", "-397"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.42110762982048491558", pvalue: "0.14850512714334956475", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=6/tied
  procedure: anderson_darling_test
  inputs: {x: ["-742", "1009", "1009", "-193", "-493", "3223"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.40364732117340864211", pvalue: "0.23447067279699367419", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=9/tied
  procedure: anderson_darling_test
  inputs: {x: ["-3756", "0", "0", "-331", "652", "-805", "464", "-1609", "254"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.72533060343638958331", pvalue: "0.037059413769073409688", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=13/tied
  procedure: anderson_darling_test
  inputs: {x: ["-948", "823", "823", "480", "-493", "4131", "216", "-634", "2105", "2105", "-777", "1306", "-183"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.40792337964610395926", pvalue: "0.29666615135767894593", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=19/tied
  procedure: anderson_darling_test
  inputs: {x: ["-3546", "606", "606", "-899", "1220", "490", "-141", "-1192", "1005", "1005", "-295", "-1584", "855", "254", "-467", "-2187", "-2187", "131", "-665"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.47842264254452553259", pvalue: "0.20837019597710068934", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=28/tied
  procedure: anderson_darling_test
  inputs: {x: ["-1341", "599", "599", "-384", "-804", "1308", "471", "-45", "-465", "-465", "-900", "1087", "353", "-133", "-547", "2516", "2516", "902", "244", "-219", "-629", "1952", "-1140", "-1140", "143", "-302", "-715", "1584"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.56716233311311759457", pvalue: "0.12850511955224941760", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=41/tied
  procedure: anderson_darling_test
  inputs: {x: ["-3925", "-63", "-63", "-418", "765", "-885", "468", "-1664", "181", "181", "1055", "-499", "703", "-1004", "411", "-1921", "-1921", "-197", "973", "-586", "642", "-1136", "355", "355", "62", "1467", "-267", "899", "-678", "584", "584", "297", "-2785", "0", "1272", "-341", "830", "830", "526", "-1458", "240"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.2067319265326830009", pvalue: "0.0033372203514095831281", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=61/tied
  procedure: anderson_darling_test
  inputs: {x: ["-1605", "643", "643", "366", "-639", "2220", "130", "-859", "1376", "1376", "-1137", "914", "-283", "583", "-478", "316", "316", "1984", "86", "-907", "1267", "-124", "-1211", "-1211", "-322", "526", "-518", "4036", "268", "-723", "-723", "42", "-959", "1168", "-164", "-1299", "771", "771", "471", "-558", "3009", "221", "-767", "1635", "1635", "-1013", "1077", "-204", "-1414", "706", "-400", "-400", "-598", "2534", "175", "-812", "1497", "-42", "-42", "993", "-243"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.64996093200561065179", pvalue: "0.085714646205002097621", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=91/tied
  procedure: anderson_darling_test
  inputs: {x: ["-3647", "613", "613", "-897", "1383", "469", "-204", "-1161", "1103", "1103", "-360", "-1514", "903", "194", "-530", "-2095", "-2095", "56", "-722", "1924", "584", "-86", "-945", "-945", "441", "-234", "-1222", "1059", "303", "-393", "-393", "868", "167", "-567", "-2281", "704", "28", "28", "1690", "555", "-115", "-995", "1255", "413", "413", "-1287", "1018", "276", "-426", "-1703", "833", "833", "-604", "-2526", "673", "0", "-806", "1559", "1559", "-144", "-1048", "1200", "386", "-296", "-1357", "-1357", "249", "-460", "-1814", "800", "111", "-642", "-642", "643", "-28", "-851", "1462", "497", "-174", "-174", "1150", "358", "-328", "-1432", "940", "221", "221", "-1943", "767", "84", "-681"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.46681791636299962018", pvalue: "0.24593449083659793755", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=135/tied
  procedure: anderson_darling_test
  inputs: {x: ["-2063", "1226", "1226", "0", "-449", "-967", "3756", "1033", "384", "384", "-546", "-1109", "2182", "869", "277", "-187", "-187", "-1285", "1712", "725", "175", "-280", "-752", "-752", "1411", "594", "77", "-373", "-867", "1184", "1184", "-19", "-468", "-993", "3057", "998", "363", "363", "-565", "-1141", "2063", "839", "257", "-206", "-206", "-1327", "1643", "698", "155", "-299", "-774", "-774", "1362", "570", "57", "-392", "-891", "1144", "1144", "-38", "-487", "-1021", "2721", "965", "341", "341", "-585", "-1174", "1960", "810", "236", "-224", "-224", "-1372", "1579", "671", "135", "-317", "-797", "-797", "1314", "545", "38", "-411", "-915", "1106", "1106", "-57", "-507", "-1049", "2494", "932", "319", "319", "-605", "-1209", "1869", "781", "216", "-243", "-243", "-1422", "1520", "645", "116", "-336", "-820", "-820", "1269", "521", "19", "-430", "-941", "1069", "1069", "-75", "-526", "-1079", "2322", "900", "298", "298", "-626", "-1246", "1787", "752", "195", "-261", "-261", "-1477", "1464", "620", "96", "-355", "-843"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.79075833009267252383", pvalue: "0.039375407554224285365", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/size=200/tied
  procedure: anderson_darling_test
  inputs: {x: ["-3844", "196", "196", "-448", "1218", "-864", "771", "-1513", "438", "438", "-177", "-526", "1104", "-971", "697", "-1730", "-1730", "70", "-245", "1765", "-607", "1005", "-1088", "-1088", "-2026", "310", "6", "-315", "1494", "-694", "-694", "-1219", "557", "-2520", "247", "-58", "-388", "-388", "-786", "833", "-1371", "490", "184", "-124", "-124", "1194", "-885", "756", "-1552", "425", "121", "121", "-542", "1084", "-993", "682", "-1781", "361", "361", "-259", "1694", "-624", "987", "-1113", "612", "612", "297", "-6", "-330", "1456", "-712", "899", "899", "543", "-2679", "234", "-71", "-403", "1296", "1296", "817", "-1404", "477", "171", "-137", "-478", "-478", "-906", "741", "-1593", "412", "108", "-204", "-204", "-558", "1063", "-1016", "668", "-1836", "348", "348", "-273", "1635", "-641", "968", "-1138", "598", "598", "285", "-19", "-344", "1420", "-730", "882", "882", "530", "-2889", "222", "-84", "-417", "1269", "1269", "802", "-1439", "464", "159", "-150", "-494", "-494", "-927", "726", "-1636", "399", "96", "-218", "-218", "-574", "1044", "-1039", "654", "-1894", "335", "335", "-287", "1583", "-658", "951", "-1165", "584", "584", "272", "-32", "-358", "1386", "-748", "865", "865", "517", "-3200", "209", "-97", "-433", "1243", "1243", "786", "-1475", "451", "146", "-164", "-510", "-510", "-949", "711", "-1682", "386", "83", "-231", "-231", "-591", "1024", "-1063", "640", "-1957", "323", "323", "-301", "1536", "-676", "933", "-1192", "570", "570", "259", "-45", "-373", "1355", "-767", "849", "849", "503"]}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.2736646399956545515", pvalue: "0.0025416938312190761525", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/anderson-darling/skewed/small-unit
  procedure: anderson_darling_test
  inputs: {x: {join: [["-3496", "1122", "315", "-635", "906", "163", "-942", "745", "0", "-1357", "600", "-181", "-2004", "458", "-388"]], multiply: "1/1180591620717411303424", add: "0"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.53004103884968263828", pvalue: "0.14630667495134669904", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/skewed/large-unit
  procedure: anderson_darling_test
  inputs: {x: {join: [["-3496", "1122", "315", "-635", "906", "163", "-942", "745", "0", "-1357", "600", "-181", "-2004", "458", "-388"]], multiply: "1180591620717411303424", add: "0"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.53004103884968263828", pvalue: "0.14630667495134669904", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/skewed/offset
  procedure: anderson_darling_test
  inputs: {x: {join: [["-3496", "1122", "315", "-635", "906", "163", "-942", "745", "0", "-1357", "600", "-181", "-2004", "458", "-388"]], multiply: "1", add: "134217728"}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.53004103884968263828", pvalue: "0.14630667495134669904", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=4/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-2288", "684", "684", "-388"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.83689519132536824995", pvalue: "0.18650267220899671806", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=6/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-793", "964", "964", "-196", "-512", "2905"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.89345519221137481552", pvalue: "0.33668888683859455981", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=9/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-3407", "0", "0", "-326", "680", "-779", "477", "-1523", "258"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.83148762161989544434", pvalue: "0.046402915551295138087", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=13/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-1014", "796", "796", "470", "-507", "3719", "214", "-658", "1968", "1968", "-816", "1246", "-185"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.92739546121421216602", pvalue: "0.31497928201724965762", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=19/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-3281", "620", "620", "-876", "1290", "499", "-140", "-1153", "1049", "1049", "-292", "-1519", "886", "257", "-460", "-2071", "-2071", "131", "-651"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.93616983612273279961", pvalue: "0.22473620375954213734", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=28/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-1410", "590", "590", "-388", "-825", "1269", "465", "-45", "-472", "-472", "-927", "1060", "350", "-134", "-556", "2390", "2390", "882", "243", "-220", "-642", "1872", "-1186", "-1186", "142", "-305", "-731", "1528"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.94523950076373361814", pvalue: "0.15020232916560387828", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=41/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-3693", "-63", "-63", "-414", "780", "-869", "474", "-1613", "182", "182", "1086", "-494", "715", "-984", "416", "-1855", "-1855", "-196", "999", "-578", "653", "-1110", "358", "358", "62", "1534", "-266", "920", "-668", "592", "592", "300", "-2656", "0", "1320", "-338", "848", "848", "533", "-1418", "241"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.91442254300007220872", pvalue: "0.0045463931368201515090", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=61/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-1681", "635", "635", "363", "-649", "2136", "129", "-877", "1341", "1341", "-1172", "898", "-284", "576", "-484", "314", "314", "1915", "85", "-928", "1237", "-124", "-1251", "-1251", "-324", "520", "-524", "3796", "266", "-736", "-736", "42", "-982", "1142", "-164", "-1345", "760", "760", "466", "-565", "2865", "220", "-782", "1587", "1587", "-1040", "1055", "-205", "-1470", "696", "-404", "-404", "-607", "2427", "174", "-828", "1456", "-42", "-42", "974", "-245"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.96132137939188301508", pvalue: "0.051353840647544311452", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=91/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-3490", "619", "619", "-886", "1417", "473", "-203", "-1142", "1124", "1124", "-358", "-1483", "917", "195", "-526", "-2038", "-2038", "56", "-714", "1994", "589", "-85", "-932", "-932", "444", "-233", "-1201", "1079", "305", "-390", "-390", "880", "167", "-562", "-2215", "712", "28", "28", "1743", "560", "-114", "-981", "1282", "416", "416", "-1264", "1035", "277", "-423", "-1664", "845", "845", "-599", "-2446", "680", "0", "-797", "1603", "1603", "-144", "-1032", "1225", "388", "-295", "-1332", "-1332", "250", "-457", "-1771", "810", "112", "-636", "-636", "649", "-28", "-840", "1500", "501", "-173", "-173", "1173", "360", "-326", "-1404", "955", "222", "222", "-1893", "777", "84", "-675"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.98170383121244820707", pvalue: "0.23048505187554987259", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=135/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-2128", "1208", "1208", "0", "-452", "-980", "3616", "1021", "383", "383", "-550", "-1126", "2130", "860", "276", "-188", "-188", "-1308", "1679", "719", "175", "-281", "-760", "-760", "1389", "590", "77", "-375", "-877", "1168", "1168", "-19", "-471", "-1007", "2961", "987", "361", "361", "-570", "-1159", "2017", "831", "256", "-206", "-206", "-1352", "1613", "692", "155", "-300", "-782", "-782", "1340", "566", "57", "-394", "-902", "1129", "1129", "-38", "-490", "-1035", "2644", "954", "339", "339", "-590", "-1193", "1918", "802", "235", "-225", "-225", "-1399", "1551", "666", "135", "-319", "-805", "-805", "1294", "542", "38", "-413", "-927", "1092", "1092", "-57", "-510", "-1065", "2428", "922", "318", "318", "-610", "-1230", "1830", "773", "215", "-244", "-244", "-1451", "1494", "640", "116", "-337", "-829", "-829", "1250", "518", "19", "-432", "-953", "1056", "1056", "-76", "-530", "-1095", "2264", "891", "297", "297", "-631", "-1268", "1751", "746", "195", "-262", "-262", "-1509", "1440", "615", "96", "-356", "-853"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.97894875051379457219", pvalue: "0.034624571736947085737", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/size=200/tied
  procedure: shapiro_wilk_test
  inputs: {x: ["-3722", "197", "197", "-446", "1235", "-857", "777", "-1491", "440", "440", "-177", "-523", "1118", "-962", "702", "-1702", "-1702", "70", "-245", "1802", "-604", "1017", "-1076", "-1076", "-1989", "311", "6", "-314", "1521", "-689", "-689", "-1205", "560", "-2464", "247", "-58", "-386", "-386", "-780", "841", "-1353", "493", "184", "-124", "-124", "1210", "-877", "762", "-1530", "427", "121", "121", "-539", "1097", "-984", "687", "-1752", "362", "362", "-258", "1728", "-620", "998", "-1101", "616", "616", "298", "-6", "-329", "1480", "-707", "908", "908", "547", "-2616", "235", "-71", "-401", "1316", "1316", "825", "-1386", "479", "172", "-137", "-476", "-476", "-898", "747", "-1570", "414", "108", "-204", "-204", "-555", "1076", "-1006", "673", "-1805", "349", "349", "-272", "1666", "-637", "979", "-1126", "602", "602", "285", "-19", "-343", "1443", "-724", "891", "891", "533", "-2816", "222", "-84", "-416", "1288", "1288", "809", "-1420", "466", "159", "-150", "-492", "-492", "-919", "732", "-1611", "401", "96", "-217", "-217", "-571", "1056", "-1029", "658", "-1861", "336", "336", "-286", "1612", "-654", "961", "-1152", "588", "588", "273", "-32", "-357", "1409", "-743", "874", "874", "520", "-3112", "209", "-97", "-431", "1261", "1261", "793", "-1455", "453", "146", "-163", "-507", "-507", "-940", "717", "-1656", "388", "83", "-231", "-231", "-587", "1036", "-1052", "644", "-1922", "324", "324", "-300", "1564", "-671", "943", "-1178", "574", "574", "260", "-45", "-372", "1376", "-761", "857", "857", "506"]}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.97004547774164078812", pvalue: "0.00028590594336176507315", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/shapiro-wilk/skewed/small-unit
  procedure: shapiro_wilk_test
  inputs: {x: {join: [["-3216", "1190", "319", "-621", "946", "164", "-914", "771", "0", "-1303", "616", "-180", "-1895", "467", "-383"]], multiply: "1/1180591620717411303424", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.91712807718605336734", pvalue: "0.17412603295652147463", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/skewed/large-unit
  procedure: shapiro_wilk_test
  inputs: {x: {join: [["-3216", "1190", "319", "-621", "946", "164", "-914", "771", "0", "-1303", "616", "-180", "-1895", "467", "-383"]], multiply: "1180591620717411303424", add: "0"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.91712807718605336734", pvalue: "0.17412603295652147463", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/shapiro-wilk/skewed/offset
  procedure: shapiro_wilk_test
  inputs: {x: {join: [["-3216", "1190", "319", "-621", "946", "164", "-914", "771", "0", "-1303", "616", "-180", "-1895", "467", "-383"]], multiply: "1", add: "134217728"}}
  options: {method: asymptotic, nan_policy: raise}
  expect: {statistic: "0.91712807718605336734", pvalue: "0.17412603295652147463", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=4/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["1126", "3482", "3482", "1978"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.13316743187791240299", pvalue: "0.46104771697351125080", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=6/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["2157", "4264", "4264", "3358", "2883", "4990"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.19884306560452477638", pvalue: "0.27359901602154157584", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=9/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["929", "2560", "2560", "2271", "3551", "1956", "3164", "1569", "2849"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.45066959395472503751", pvalue: "0.050980912747430036690", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=13/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["1602", "4043", "4043", "3818", "2783", "5224", "3611", "2523", "4640", "4640", "2186", "4303", "3214"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.36852104912024731704", pvalue: "0.086393975145302892764", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=19/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["735", "3453", "3453", "1986", "4704", "3288", "2584", "1799", "4166", "4166", "2446", "1574", "3865", "2993", "2303", "1274", "1274", "2855", "2151"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.25048980986504433320", pvalue: "0.18797449811112203025", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=28/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["1154", "3831", "3831", "2880", "2289", "4320", "3729", "3258", "2778", "2778", "2126", "4179", "3631", "3166", "2670", "4954", "4954", "4054", "3535", "3073", "2555", "4682", "1654", "1654", "3442", "2978", "2429", "4482"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.098448326280247854119", pvalue: "0.59584175657248707381", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=41/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["527", "2769", "2769", "2448", "3758", "2081", "3355", "1575", "3021", "3021", "4235", "2380", "3667", "1997", "3285", "1429", "1429", "2643", "4089", "2309", "3583", "1906", "3217", "3217", "2895", "5137", "2579", "3966", "2237", "3503", "3503", "3150", "997", "2832", "4667", "2514", "3857", "3857", "3427", "1699", "3085"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.10296788811534946773", pvalue: "0.57268149277517974628", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=61/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["772", "3805", "3805", "3572", "2498", "4844", "3356", "2193", "4339", "4339", "1746", "4016", "2931", "3757", "2702", "3528", "3528", "4712", "3314", "2120", "4266", "3103", "1614", "1614", "2886", "3709", "2653", "5687", "3484", "2385", "2385", "3271", "2041", "4198", "3060", "1448", "3907", "3907", "3663", "2603", "5244", "3441", "2325", "4504", "4504", "1954", "4134", "3017", "1215", "3855", "2796", "2796", "2552", "5010", "3398", "2261", "4418", "3187", "3187", "4073", "2974"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.22122727057637006672", pvalue: "0.23008984110285297587", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=91/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["307", "3575", "3575", "2100", "4601", "3410", "2712", "1890", "4198", "4198", "2566", "1624", "3932", "3110", "2412", "1221", "1221", "2967", "2247", "5515", "3541", "2826", "2061", "2061", "3378", "2683", "1842", "4138", "3226", "2536", "2536", "3887", "3081", "2380", "1100", "3684", "2939", "2939", "5095", "3507", "2798", "2021", "4411", "3347", "3347", "1793", "4082", "3197", "2506", "1489", "3843", "3843", "2348", "946", "3647", "2911", "2175", "4876", "4876", "2770", "1979", "4333", "3316", "2625", "1740", "1740", "3167", "2475", "1411", "3801", "3024", "2315", "2315", "3611", "2883", "2138", "4722", "3442", "2741", "2741", "4263", "3286", "2596", "1684", "3980", "3138", "3138", "1323", "3761", "2996", "2281"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.17362998180049106532", pvalue: "0.32535992049426623843", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=135/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["436", "4264", "4264", "3178", "2705", "2092", "5920", "4109", "3547", "3547", "2597", "1908", "4962", "3974", "3447", "2987", "2987", "1669", "4632", "3851", "3350", "2889", "2356", "2356", "4408", "3737", "3254", "2788", "2217", "4231", "4231", "3159", "2684", "2058", "5519", "4081", "3527", "3527", "2574", "1865", "4881", "3948", "3427", "2967", "2967", "1611", "4582", "3827", "3330", "2869", "2329", "2329", "4370", "3715", "3235", "2768", "2187", "4199", "4199", "3140", "2662", "2023", "5313", "4053", "3507", "3507", "2551", "1821", "4809", "3923", "3408", "2948", "2948", "1546", "4535", "3804", "3311", "2849", "2302", "2302", "4333", "3693", "3216", "2747", "2156", "4168", "4168", "3121", "2641", "1986", "5169", "4026", "3487", "3487", "2528", "1774", "4745", "3899", "3388", "2928", "2928", "1475", "4490", "3781", "3292", "2829", "2275", "2275", "4298", "3672", "3197", "2726", "2125", "4138", "4138", "3102", "2619", "1948", "5056", "4000", "3467", "3467", "2505", "1723", "4686", "3874", "3369", "2909", "2909", "1394", "4448", "3759", "3273", "2809", "2246"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.46988190990582556450", pvalue: "0.047386687410869521903", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/size=200/tied
  procedure: cramer_von_mises_test
  inputs: {x: ["89", "3164", "3164", "2534", "4352", "2164", "3798", "1636", "3421", "3421", "2789", "2463", "4206", "2074", "3712", "1471", "1471", "3034", "2724", "5122", "2389", "4081", "1976", "1976", "1254", "3283", "2970", "2657", "4727", "2312", "2312", "1869", "3553", "911", "3216", "2906", "2589", "2589", "2232", "3872", "1747", "3478", "3151", "2841", "2841", "4321", "2146", "3780", "1606", "3407", "3086", "3086", "2448", "4179", "2055", "3695", "1433", "3337", "3337", "2711", "5016", "2374", "4058", "1956", "3614", "3614", "3269", "2957", "2644", "4673", "2297", "3951", "3951", "3538", "804", "3203", "2893", "2576", "4456", "4456", "3853", "1721", "3464", "3137", "2828", "2506", "2506", "2129", "3763", "1575", "3393", "3073", "2763", "2763", "2434", "4154", "2036", "3678", "1392", "3324", "3324", "2697", "4928", "2359", "4036", "1934", "3599", "3599", "3256", "2944", "2630", "4623", "2281", "3930", "3930", "3523", "668", "3190", "2880", "2562", "4420", "4420", "3834", "1694", "3449", "3124", "2815", "2492", "2492", "2111", "3745", "1542", "3379", "3060", "2750", "2750", "2419", "4129", "2016", "3662", "1349", "3310", "3310", "2684", "4853", "2344", "4014", "1913", "3583", "3583", "3243", "2931", "2617", "4577", "2265", "3911", "3911", "3508", "473", "3177", "2867", "2548", "4385", "4385", "3816", "1666", "3435", "3111", "2802", "2477", "2477", "2092", "3728", "1507", "3365", "3047", "2737", "2737", "2404", "4105", "1996", "3646", "1303", "3296", "3296", "2671", "4787", "2328", "3992", "1891", "3568", "3568", "3229", "2918", "2603", "4534", "2248", "3891", "3891", "3493"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.11539810346222662280", pvalue: "0.51492182743746243351", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/cramer-von-mises/shifted/small-unit
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["797", "4553", "3024", "2138", "3988", "2847", "1930", "3666", "2675", "1685", "3421", "2503", "1363", "3212", "2327"]], multiply: "1/1180591620717411303424", add: "0"}, cdf: {distribution: Normal, parameters: ["3/1152921504606846976", "1/1152921504606846976"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.20831473468617166812", pvalue: "0.25320046609599050846", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/large-unit
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["797", "4553", "3024", "2138", "3988", "2847", "1930", "3666", "2675", "1685", "3421", "2503", "1363", "3212", "2327"]], multiply: "1180591620717411303424", add: "0"}, cdf: {distribution: Normal, parameters: ["3626777458843887524118528", "1208925819614629174706176"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.20831473468617166812", pvalue: "0.25320046609599050846", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/offset
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["797", "4553", "3024", "2138", "3988", "2847", "1930", "3666", "2675", "1685", "3421", "2503", "1363", "3212", "2327"]], multiply: "1", add: "134217728"}, cdf: {distribution: Normal, parameters: ["134220800", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.20831473468617166812", pvalue: "0.25320046609599050846", n: "15"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/infinity
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["1476", "4081", "2923", "3811", "2688", "3576", "2418", "5023", "3357", "2071", "4427", "3142"], ["inf"]]}, cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.10844735964563803812", pvalue: "0.55148527158154634720", n: "13"}
  trap: special-values
  witness: closed-form
- id: grid/bootstrap/mean/size=3
  procedure: bootstrap
  inputs: {x: ["3", "8", "-1"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "10/3", bias: "0", variance: "122/27", standard_error: "2.1256807188565545528", low: "-1", high: "8", n: "3", replicate_mean: "10/3"}
  witness: brute-force
- id: grid/bootstrap/median/size=6
  procedure: bootstrap
  inputs: {x: ["7", "-2", "4", "1", "12", "5"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "4.5", bias: "-5/36", variance: "25615/5184", standard_error: "2.2228731685493866979", low: "-0.5", high: "9.5", n: "6", replicate_mean: "157/36"}
  witness: brute-force
- id: grid/bootstrap/mean/size=6
  procedure: bootstrap
  inputs: {x: ["2", "9", "2", "5", "-3", "9"], statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "4", bias: "0", variance: "3", standard_error: "1.7320508075688772935", low: "2/3", high: "43/6", n: "6", replicate_mean: "4"}
  witness: brute-force
- id: grid/bootstrap/median/size=4
  procedure: bootstrap
  inputs: {x: ["6", "1", "6", "-4"], statistic: median}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "3.5", bias: "-0.78125", variance: "8825/1024", standard_error: "2.9356709731337399999", low: "-4", high: "6", n: "4", replicate_mean: "2.71875"}
  witness: brute-force
- id: grid/bootstrap/small-unit
  procedure: bootstrap
  inputs: {x: {join: [["5", "-2", "11", "3"]], multiply: "1/1180591620717411303424", add: "0"}, statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "17/4722366482869645213696", bias: "0", variance: "347/89202980794122492566142873090593446023921664", standard_error: "1.9723094424977263666e-21", low: "-1/4722366482869645213696", high: "9/1180591620717411303424", n: "4", replicate_mean: "17/4722366482869645213696"}
  trap: scale
  witness: brute-force
- id: grid/bootstrap/large-unit
  procedure: bootstrap
  inputs: {x: {join: [["5", "-2", "11", "3"]], multiply: "1180591620717411303424", add: "0"}, statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "5017514388048998039552", bias: "0", variance: "7556990804580201396594623281844708440014848", standard_error: "2.7489981456123613392e+21", low: "-295147905179352825856", high: "10625324586456701730816", n: "4", replicate_mean: "5017514388048998039552"}
  trap: scale
  witness: brute-force
- id: grid/bootstrap/offset
  procedure: bootstrap
  inputs: {x: {join: [["5", "-2", "11", "3"]], multiply: "1", add: "131072"}, statistic: mean}
  options: {level: "0.95", method: exact, nan_policy: raise}
  expect: {estimate: "524305/4", bias: "0", variance: "347/64", standard_error: "2.3284920012746447053", low: "524287/4", high: "131081", n: "4", replicate_mean: "524305/4"}
  trap: scale
  witness: brute-force
