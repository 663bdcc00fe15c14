schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/sign-interval/size=4/untied/exact
  procedure: sign_interval
  inputs: {x: ["-7", "9", "-19", "-25"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-13", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  witness: brute-force
- id: grid/sign-interval/size=4/tied/exact
  procedure: sign_interval
  inputs: {x: ["-1", "1", "-1", "-1"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/size=5/eighths/exact/greater
  procedure: sign_interval
  inputs: {x: ["-15/8", "25/8", "13/4", "27/8", "7/2"], y: ["1/4", "-7/4", "7/4", "-1/4", "-9/4"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.625", low: "-2.125", high: "inf", achieved_level: "0.96875", n: "5"}
  witness: brute-force
- id: grid/sign-interval/size=5/varied/exact/level=0.9/greater
  procedure: sign_interval
  inputs: {x: ["-2", "0", "2", "0", "2"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-2", high: "inf", achieved_level: "0.96875", n: "5"}
  witness: brute-force
- id: grid/sign-interval/size=6/untied/exact
  procedure: sign_interval
  inputs: {x: ["-15", "1", "17", "-19", "-3", "29"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-19", high: "29", achieved_level: "0.96875", n: "6"}
  witness: brute-force
- id: grid/sign-interval/size=6/tied/exact/greater
  procedure: sign_interval
  inputs: {x: ["0", "2", "2", "-2", "2", "2"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "inf", achieved_level: "0.984375", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/size=7/eighths/exact
  procedure: sign_interval
  inputs: {x: ["-11/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["7/4", "-15/4", "-3/4", "9/4", "-13/4", "-1/4", "11/4"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-8", high: "-0.875", achieved_level: "0.984375", n: "7"}
  witness: brute-force
- id: grid/sign-interval/size=7/varied/exact/level=0.99/less
  procedure: sign_interval
  inputs: {x: ["0", "-2", "0", "-2", "0", "-2", "-2"]}
  options: {level: "0.99", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "0", achieved_level: "127/128", n: "7"}
  witness: brute-force
- id: grid/sign-interval/size=9/untied/exact
  procedure: sign_interval
  inputs: {x: ["21", "-7", "-35", "13", "-15", "33", "5", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-7", low: "-41", high: "21", achieved_level: "123/128", n: "9"}
  witness: brute-force
- id: grid/sign-interval/size=9/tied/exact/less
  procedure: sign_interval
  inputs: {x: ["-1", "3", "1", "-3", "1", "-1", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "1", achieved_level: "251/256", n: "9"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/size=10/eighths/exact/greater
  procedure: sign_interval
  inputs: {x: ["45/8", "5/8", "-35/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["15/4", "-15/4", "1/4", "17/4", "-13/4", "3/4", "19/4", "-11/4", "5/4", "21/4"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.125", low: "1.625", high: "inf", achieved_level: "1013/1024", n: "10"}
  witness: brute-force
- id: grid/sign-interval/size=10/varied/exact/rule=nearest
  procedure: sign_interval
  inputs: {x: ["4", "0", "2", "-2", "4", "-4", "2", "-2", "4", "4"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "4", achieved_level: "501/512", n: "10"}
  witness: brute-force
- id: grid/sign-interval/size=13/untied/exact
  procedure: sign_interval
  inputs: {x: ["-11", "13", "37", "-55", "-31", "-7", "17", "41", "-51", "-27", "-3", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-31", high: "41", achieved_level: "1001/1024", n: "13"}
  witness: brute-force
- id: grid/sign-interval/size=13/tied/exact
  procedure: sign_interval
  inputs: {x: ["5", "3", "-1", "-5", "5", "1", "-3", "-5", "3", "5", "5", "5", "5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-3", high: "5", achieved_level: "1001/1024", n: "13"}
  trap: ties
  witness: brute-force
- id: grid/sign-interval/size=14/eighths/exact/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["20", "25"], multiply: "40", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["21", "34"], multiply: "44", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3.5625", low: "-inf", high: "-1.625", achieved_level: "7957/8192", n: "14"}
  witness: brute-force
- id: grid/sign-interval/size=14/varied/exact/k=1
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["71", "82"], multiply: "6", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-6", high: "6", achieved_level: "8177/8192", n: "14"}
  witness: brute-force
- id: grid/sign-interval/size=19/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["64", "80"], multiply: "64", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-7", low: "-55", high: "45", achieved_level: "64277/65536", n: "19"}
  witness: counting
- id: grid/sign-interval/size=19/tied/exact/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["79", "93"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-inf", high: "3", achieved_level: "63453/65536", n: "19"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=20/eighths/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["39", "49"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["40", "59"], multiply: "120", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5.625", low: "-1.625", high: "12.25", achieved_level: "125647/131072", n: "20"}
  witness: counting
- id: grid/sign-interval/size=20/varied/exact/level=0.5/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["52", "69"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {level: "0.5", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "0", high: "inf", achieved_level: "308333/524288", n: "20"}
  witness: counting
- id: grid/sign-interval/size=28/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["51", "75"], multiply: "152", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-43", high: "57", achieved_level: "129426405/134217728", n: "28"}
  witness: counting
- id: grid/sign-interval/size=28/tied/exact/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["20", "42"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "9", low: "-1", high: "inf", achieved_level: "256737233/268435456", n: "28"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=29/eighths/exact/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["49", "66"], multiply: "72", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["50", "78"], multiply: "140", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-5.125", low: "-inf", high: "-0.625", achieved_level: "260190683/268435456", n: "29"}
  witness: counting
- id: grid/sign-interval/size=29/varied/exact/rule=interpolated/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["25", "50"], multiply: "24", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "115953882/34938821", achieved_level: "0.95", n: "29"}
  witness: counting
- id: grid/sign-interval/size=41/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["32", "68"], multiply: "240", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-19", low: "-79", high: "49", achieved_level: "133654825349/137438953472", n: "41"}
  witness: counting
- id: grid/sign-interval/size=41/tied/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["84", "118"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-13", high: "7", achieved_level: "133654825349/137438953472", n: "41"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=42/eighths/exact/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["64", "91"], multiply: "124", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["65", "106"], multiply: "136", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "7.75", low: "2.375", high: "inf", achieved_level: "131362121275/137438953472", n: "42"}
  witness: counting
- id: grid/sign-interval/size=42/varied/exact/level=0.9
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["3", "40"], multiply: "21", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-8", high: "4", achieved_level: "62642644539/68719476736", n: "42"}
  witness: counting
- id: grid/sign-interval/size=61/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["51", "107"], multiply: "328", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "17", low: "-47", high: "93", achieved_level: "69202887261377303/72057594037927936", n: "61"}
  witness: counting
- id: grid/sign-interval/size=61/tied/exact/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["13", "65"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5", low: "-5", high: "inf", achieved_level: "555657022054635531/576460752303423488", n: "61"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=62/eighths/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["3", "47"], multiply: "208", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["4", "65"], multiply: "368", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-11.625", low: "-20.625", high: "-0.625", achieved_level: "559157784559722649/576460752303423488", n: "62"}
  witness: counting
- id: grid/sign-interval/size=62/varied/exact/level=0.99
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["77", "134"], multiply: "40", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-14", high: "10", achieved_level: "2289359151279765481/2305843009213693952", n: "62"}
  witness: counting
- id: grid/sign-interval/size=91/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["10", "95"], multiply: "272", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-15", low: "-103", high: "77", achieved_level: "74628472900473598042749075/77371252455336267181195264", n: "91"}
  witness: counting
- id: grid/sign-interval/size=91/tied/exact/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["93", "174"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-5", low: "-inf", high: "-1", achieved_level: "73775541754871261589012635/77371252455336267181195264", n: "91"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=92/eighths/exact/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["94", "165"], multiply: "556", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["95", "186"], multiply: "180", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "8.125", low: "0.875", high: "inf", achieved_level: "1191046724666362090316617325/1237940039285380274899124224", n: "92"}
  witness: counting
- id: grid/sign-interval/size=92/varied/exact/rule=nearest/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["44", "130"], multiply: "115", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-6", high: "inf", achieved_level: "1165291429768077478471822715/1237940039285380274899124224", n: "92"}
  witness: counting
- id: grid/sign-interval/size=135/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["25", "153"], multiply: "792", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "33", low: "-59", high: "149", achieved_level: "163595596865585059659884451703657404795/170141183460469231731687303715884105728", n: "135"}
  witness: counting
- id: grid/sign-interval/size=135/tied/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["40", "163"], multiply: "198", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "8", low: "-6", high: "20", achieved_level: "163595596865585059659884451703657404795/170141183460469231731687303715884105728", n: "135"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=136/eighths/exact/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["60", "170"], multiply: "456", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["61", "196"], multiply: "808", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-12.875", low: "-inf", high: "-2.125", achieved_level: "5250275799481575541111469572895485398593/5444517870735015415413993718908291383296", n: "136"}
  witness: counting
- id: grid/sign-interval/size=136/varied/exact/k=1/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["43", "171"], multiply: "114", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-inf", high: "68", achieved_level: "87112285931760246646623899502532662132599/87112285931760246646623899502532662132736", n: "136"}
  witness: counting
- id: grid/sign-interval/size=200/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["4", "195"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-25", low: "-139", high: "89", achieved_level: "96412547366883229244408012522216615329079649995745791455045/100433627766186892221372630771322662657637687111424552206336", n: "200"}
  witness: counting
- id: grid/sign-interval/size=200/tied/exact/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["33", "218"], multiply: "143", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-8", low: "-inf", high: "5", achieved_level: "193150173388467579053921840128698226682619942911848695846881/200867255532373784442745261542645325315275374222849104412672", n: "200"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=201/eighths/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["42", "212"], multiply: "628", modulo: "1636", add: "-815"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["43", "243"], multiply: "676", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "17.25", low: "0.875", high: "30.875", achieved_level: "95612666392305067080647525270124149002073497520638867674295/100433627766186892221372630771322662657637687111424552206336", n: "201"}
  witness: counting
- id: grid/sign-interval/size=201/varied/exact/level=0.5
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["25", "217"], multiply: "157", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {level: "0.5", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "8", achieved_level: "26078197936189338945833983026065366475685306003465662218085/50216813883093446110686315385661331328818843555712276103168", n: "201"}
  witness: counting
- id: grid/sign-interval/size=1100/untied/exact
  procedure: sign_interval
  inputs: {x: {join: [{range: ["80", "1160"], multiply: "2080", modulo: "8812", add: "-4403"}, {range: ["4409", "4427"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "75", low: "-187", high: "345", achieved_level: "0.95003294805374826006", n: "1100"}
  witness: counting
- id: grid/sign-interval/size=1100/tied/exact/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["15", "1081"], multiply: "1422", modulo: "2203"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "33"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-7", high: "inf", achieved_level: "0.95139496526067895832", n: "1100"}
  trap: ties
  witness: counting
- id: grid/sign-interval/size=7/small-unit/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["50", "55"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["51", "57"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "7/1180591620717411303424", low: "-49/1180591620717411303424", high: "51/1180591620717411303424", achieved_level: "0.984375", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/sign-interval/size=7/large-unit/exact
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["82", "87"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["83", "89"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3541774862152233910272", low: "-24792424035065637371904", high: "27153607276500459978752", achieved_level: "0.984375", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/sign-interval/size=7/offset/exact
  procedure: sign_interval
  inputs: {x: ["1700000033", "1700000005", "1699999977", "1700000017", "1699999989", "1700000029", "1700000037"], y: ["1700000022", "1699999974", "1699999994", "1700000014", "1700000034", "1699999986", "1700000006"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "11", low: "-45", high: "43", achieved_level: "0.984375", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/sign-interval/size=7/infinities/exact
  procedure: sign_interval
  inputs: {x: ["inf", "-23", "17", "-11", "29", "1", "-inf"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-inf", high: "inf", achieved_level: "0.984375", n: "7"}
  trap: special-values
  witness: brute-force
- id: grid/sign-interval/size=7/missing/exact/nan_policy=omit
  procedure: sign_interval
  inputs: {x: ["NaN", "-31", "-11", "9", "29", "-19", "1", "37", "0.5"], y: ["0.25", "10", "-18", "22", "-6", "34", "6", "-22", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "-5", low: "-53", high: "59", achieved_level: "0.984375", n: "7", omitted: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/sign-interval/size=4/untied/asymptotic
  procedure: sign_interval
  inputs: {x: ["-7", "17", "-3", "-25"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-5", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  witness: closed-form
- id: grid/sign-interval/size=4/tied/asymptotic
  procedure: sign_interval
  inputs: {x: ["1", "1", "-1", "-1"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=5/eighths/asymptotic/greater
  procedure: sign_interval
  inputs: {x: ["5/8", "25/8", "13/4", "27/8", "7/2"], y: ["-1/4", "5/4", "11/4", "-5/4", "1/4"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1.875", low: "0.5", high: "inf", achieved_level: "0.96318086493984867318", n: "5"}
  witness: closed-form
- id: grid/sign-interval/size=5/varied/asymptotic/level=0.9/greater
  procedure: sign_interval
  inputs: {x: ["0", "0", "2", "2", "2"]}
  options: {level: "0.9", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "0", high: "inf", achieved_level: "0.96318086493984867318", n: "5"}
  witness: closed-form
- id: grid/sign-interval/size=6/untied/asymptotic
  procedure: sign_interval
  inputs: {x: ["13", "-3", "-19", "17", "1", "29"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "7", low: "-19", high: "29", achieved_level: "0.95877316666283630580", n: "6"}
  witness: closed-form
- id: grid/sign-interval/size=6/tied/asymptotic/greater
  procedure: sign_interval
  inputs: {x: ["0", "2", "-2", "-2", "2", "2"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-2", high: "inf", achieved_level: "0.97938658333141815290", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=7/eighths/asymptotic
  procedure: sign_interval
  inputs: {x: ["29/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["17/4", "-3/4", "11/4", "-9/4", "5/4", "-15/4", "-1/4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3.875", low: "-7.5", high: "-0.625", achieved_level: "0.97665779798710917595", n: "7"}
  witness: closed-form
- id: grid/sign-interval/size=7/varied/asymptotic/level=0.99/less
  procedure: sign_interval
  inputs: {x: ["0", "2", "-2", "0", "-2", "0", "-2"]}
  options: {level: "0.99", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  witness: closed-form
- id: grid/sign-interval/size=9/untied/asymptotic
  procedure: sign_interval
  inputs: {x: ["9", "25", "-35", "-19", "-3", "13", "29", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-41", high: "25", achieved_level: "0.95449973610364158560", n: "9"}
  witness: closed-form
- id: grid/sign-interval/size=9/tied/asymptotic/less
  procedure: sign_interval
  inputs: {x: ["-3", "-3", "-1", "1", "1", "3", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-inf", high: "1", achieved_level: "0.97724986805182079280", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=10/eighths/asymptotic/greater
  procedure: sign_interval
  inputs: {x: ["-43/8", "-11/8", "21/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["-3/4", "15/4", "-13/4", "5/4", "23/4", "-5/4", "13/4", "-15/4", "3/4", "21/4"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4.0625", low: "-4.625", high: "inf", achieved_level: "0.98657165224623778798", n: "10"}
  witness: closed-form
- id: grid/sign-interval/size=10/varied/asymptotic/rule=nearest
  procedure: sign_interval
  inputs: {x: ["-2", "2", "0", "4", "-2", "-4", "0", "4", "4", "4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-2", high: "4", achieved_level: "0.97314330449247557597", n: "10"}
  witness: closed-form
- id: grid/sign-interval/size=13/untied/asymptotic
  procedure: sign_interval
  inputs: {x: ["-7", "-51", "21", "-23", "49", "5", "-39", "33", "-11", "-55", "17", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5", low: "-39", high: "49", achieved_level: "0.97349971939750811613", n: "13"}
  witness: closed-form
- id: grid/sign-interval/size=13/tied/asymptotic
  procedure: sign_interval
  inputs: {x: ["5", "-1", "-5", "1", "-5", "1", "-3", "3", "-3", "5", "5", "5", "5"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-3", high: "5", achieved_level: "0.97349971939750811613", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=14/eighths/asymptotic/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["82", "87"], multiply: "48", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["83", "96"], multiply: "84", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-6.75", low: "-inf", high: "-1.625", achieved_level: "0.96931558543029891349", n: "14"}
  witness: closed-form
- id: grid/sign-interval/size=14/varied/asymptotic/k=1
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["21", "32"], multiply: "18", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-6", high: "4", achieved_level: "0.99671653901393096106", n: "14"}
  witness: closed-form
- id: grid/sign-interval/size=19/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["20", "36"], multiply: "96", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-55", high: "41", achieved_level: "0.97821853720888050049", n: "19"}
  witness: closed-form
- id: grid/sign-interval/size=19/tied/asymptotic/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["67", "81"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-inf", high: "1", achieved_level: "0.96677128999153440823", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=20/eighths/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["75", "85"], multiply: "56", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["76", "95"], multiply: "60", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "6.6875", low: "-5.125", high: "13.375", achieved_level: "0.95582865509155738508", n: "20"}
  witness: closed-form
- id: grid/sign-interval/size=20/varied/asymptotic/level=0.5/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["72", "89"], multiply: "30", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {level: "0.5", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "0", high: "inf", achieved_level: "0.58846836312093926194", n: "20"}
  witness: closed-form
- id: grid/sign-interval/size=28/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["30", "54"], multiply: "52", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "23", low: "-31", high: "73", achieved_level: "0.96236468621268570694", n: "28"}
  witness: closed-form
- id: grid/sign-interval/size=28/tied/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["82", "104"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-3", high: "inf", achieved_level: "0.95551349414909333439", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=29/eighths/asymptotic/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["39", "56"], multiply: "52", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["40", "68"], multiply: "152", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-7.625", low: "-inf", high: "-1", achieved_level: "0.96834110658497717029", n: "29"}
  witness: closed-form
- id: grid/sign-interval/size=29/varied/asymptotic/rule=interpolated/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["19", "44"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: interpolated, differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "2.0000000000000000000", achieved_level: "0.95", n: "29"}
  witness: closed-form
- id: grid/sign-interval/size=41/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["41", "77"], multiply: "104", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-7", low: "-83", high: "57", achieved_level: "0.97121603412426162851", n: "41"}
  witness: closed-form
- id: grid/sign-interval/size=41/tied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["40", "74"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-13", high: "3", achieved_level: "0.97121603412426162851", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=42/eighths/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["50", "77"], multiply: "144", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["51", "92"], multiply: "260", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "6.375", low: "1.875", high: "inf", achieved_level: "0.95518350286605550060", n: "42"}
  witness: closed-form
- id: grid/sign-interval/size=42/varied/asymptotic/level=0.9
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["86", "123"], multiply: "57", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {level: "0.9", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-4", high: "6", achieved_level: "0.91036700573211100121", n: "42"}
  witness: closed-form
- id: grid/sign-interval/size=61/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["91", "147"], multiply: "116", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "13", low: "-59", high: "85", achieved_level: "0.95949778441739316896", n: "61"}
  witness: closed-form
- id: grid/sign-interval/size=61/tied/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["58", "110"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-7", high: "inf", achieved_level: "0.96347485125681837406", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=62/eighths/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["53", "97"], multiply: "180", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["54", "115"], multiply: "192", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-8.9375", low: "-21", high: "0.875", achieved_level: "0.96915000056312502856", n: "62"}
  witness: closed-form
- id: grid/sign-interval/size=62/varied/asymptotic/level=0.99
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["40", "97"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {level: "0.99", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-16", high: "8", achieved_level: "0.99234689354516061656", n: "62"}
  witness: closed-form
- id: grid/sign-interval/size=91/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["90", "175"], multiply: "292", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-15", low: "-103", high: "73", achieved_level: "0.96396831378176642597", n: "91"}
  witness: closed-form
- id: grid/sign-interval/size=91/tied/asymptotic/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["75", "156"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-9", low: "-inf", high: "1", achieved_level: "0.95325375815508215144", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=92/eighths/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["95", "166"], multiply: "492", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["96", "187"], multiply: "240", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "13.875", low: "-0.125", high: "inf", achieved_level: "0.96183362981182140966", n: "92"}
  witness: closed-form
- id: grid/sign-interval/size=92/varied/asymptotic/rule=nearest/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["32", "118"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-6", high: "inf", achieved_level: "0.94107455248931744586", n: "92"}
  witness: closed-form
- id: grid/sign-interval/size=135/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["7", "135"], multiply: "696", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "29", low: "-75", high: "133", achieved_level: "0.96113289618758277189", n: "135"}
  witness: closed-form
- id: grid/sign-interval/size=135/tied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["67", "190"], multiply: "85", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4", low: "-10", high: "16", achieved_level: "0.96113289618758277189", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=136/eighths/asymptotic/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["13", "123"], multiply: "424", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["14", "149"], multiply: "456", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-13.75", low: "-inf", high: "-1.625", achieved_level: "0.96412768223286288332", n: "136"}
  witness: closed-form
- id: grid/sign-interval/size=136/varied/asymptotic/k=1/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["25", "153"], multiply: "99", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "68", achieved_level: "1.0000000000000000000", n: "136"}
  witness: closed-form
- id: grid/sign-interval/size=200/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["75", "266"], multiply: "664", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-39", low: "-155", high: "85", achieved_level: "0.95969502563745923238", n: "200"}
  witness: closed-form
- id: grid/sign-interval/size=200/tied/asymptotic/less
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["52", "237"], multiply: "154", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-8", low: "-inf", high: "5", achieved_level: "0.96145006412822911507", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=201/eighths/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["77", "247"], multiply: "676", modulo: "1636", add: "-815"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["78", "278"], multiply: "1196", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "15.875", low: "0.375", high: "31.875", achieved_level: "0.95172818914828962158", n: "201"}
  witness: closed-form
- id: grid/sign-interval/size=201/varied/asymptotic/level=0.5
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["47", "239"], multiply: "247", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {level: "0.5", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "8", achieved_level: "0.51940482064634913201", n: "201"}
  witness: closed-form
- id: grid/sign-interval/size=2000/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["26", "2000"], multiply: "3776", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "115", low: "-239", high: "469", achieved_level: "0.95342013424917604914", n: "2000"}
  witness: closed-form
- id: grid/sign-interval/size=2000/tied/asymptotic/greater
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["86", "2041"], multiply: "2928", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-3", high: "inf", achieved_level: "0.95323374365545344303", n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/sign-interval/size=20000/untied/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{range: ["22", "19942"], multiply: "50668", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-305", low: "-1411", high: "825", achieved_level: "0.95148482890534693653", n: "20000"}
  witness: closed-form
- id: grid/sign-interval/size=7/small-unit/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["82", "87"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["83", "89"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3/1180591620717411303424", low: "-21/1180591620717411303424", high: "23/1180591620717411303424", achieved_level: "0.97665779798710917595", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/sign-interval/size=7/large-unit/asymptotic
  procedure: sign_interval
  inputs: {x: {join: [{join: [{range: ["50", "55"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["51", "57"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "8264141345021879123968", low: "-57848989415153153867776", high: "60210172656587976474624", achieved_level: "0.97665779798710917595", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/sign-interval/size=7/offset/asymptotic
  procedure: sign_interval
  inputs: {x: ["1700000017", "1700000033", "1699999981", "1699999997", "1700000013", "1700000029", "1700000037"], y: ["1699999994", "1700000034", "1700000006", "1699999978", "1700000018", "1699999990", "1700000030"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "7", low: "-25", high: "39", achieved_level: "0.97665779798710917595", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/sign-interval/size=7/infinities/asymptotic
  procedure: sign_interval
  inputs: {x: ["inf", "5", "29", "-15", "9", "33", "-inf"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "9", low: "-inf", high: "inf", achieved_level: "0.97665779798710917595", n: "7"}
  trap: special-values
  witness: closed-form
- id: grid/sign-interval/size=7/missing/asymptotic/nan_policy=omit
  procedure: sign_interval
  inputs: {x: ["NaN", "-19", "29", "9", "-11", "-31", "17", "37", "0.5"], y: ["0.25", "-10", "6", "22", "-30", "-14", "2", "18", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "15", low: "-17", high: "23", achieved_level: "0.97665779798710917595", n: "7", omitted: "2"}
  trap: missing-values
  witness: closed-form
- id: grid/signed-rank-interval/size=4/untied/exact
  procedure: signed_rank_interval
  inputs: {x: ["21", "-15", "-7", "-25"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-9", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  witness: brute-force
- id: grid/signed-rank-interval/size=4/tied/exact
  procedure: signed_rank_interval
  inputs: {x: ["1", "-1", "-1", "-1"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/size=5/eighths/exact/greater
  procedure: signed_rank_interval
  inputs: {x: ["21/8", "25/8", "13/4", "27/8", "7/2"], y: ["7/4", "-9/4", "-3/4", "3/4", "9/4"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2.625", low: "0.875", high: "inf", achieved_level: "0.96875", n: "5"}
  witness: brute-force
- id: grid/signed-rank-interval/size=5/varied/exact/level=0.9/greater
  procedure: signed_rank_interval
  inputs: {x: ["-2", "-2", "2", "2", "2"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-2", high: "inf", achieved_level: "0.90625", n: "5"}
  witness: brute-force
- id: grid/signed-rank-interval/size=6/untied/exact
  procedure: signed_rank_interval
  inputs: {x: ["-23", "-7", "9", "25", "-11", "29"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-23", high: "29", achieved_level: "0.96875", n: "6"}
  witness: brute-force
- id: grid/signed-rank-interval/size=6/tied/exact/greater
  procedure: signed_rank_interval
  inputs: {x: ["-2", "0", "-2", "0", "2", "2"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-2", high: "inf", achieved_level: "0.953125", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/size=7/eighths/exact
  procedure: signed_rank_interval
  inputs: {x: ["5/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["-1/4", "7/4", "15/4", "-11/4", "-3/4", "5/4", "13/4"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-5.3125", low: "-8.5", high: "-1.6875", achieved_level: "0.953125", n: "7"}
  witness: brute-force
- id: grid/signed-rank-interval/size=7/varied/exact/level=0.99/less
  procedure: signed_rank_interval
  inputs: {x: ["0", "-2", "0", "-2", "0", "-2", "-2"]}
  options: {level: "0.99", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "0", achieved_level: "127/128", n: "7"}
  witness: brute-force
- id: grid/signed-rank-interval/size=9/untied/exact
  procedure: signed_rank_interval
  inputs: {x: ["33", "1", "-31", "13", "-19", "25", "-7", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-8", low: "-31", high: "17", achieved_level: "123/128", n: "9"}
  witness: brute-force
- id: grid/signed-rank-interval/size=9/tied/exact/less
  procedure: signed_rank_interval
  inputs: {x: ["-1", "-1", "-3", "3", "3", "1", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "1", achieved_level: "487/512", n: "9"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/size=10/eighths/exact/greater
  procedure: signed_rank_interval
  inputs: {x: ["45/8", "5/8", "-35/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["15/4", "-15/4", "1/4", "17/4", "-13/4", "3/4", "19/4", "-11/4", "5/4", "21/4"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3.6875", low: "1.75", high: "inf", achieved_level: "981/1024", n: "10"}
  witness: brute-force
- id: grid/signed-rank-interval/size=10/varied/exact/rule=nearest
  procedure: signed_rank_interval
  inputs: {x: ["-4", "2", "-2", "-2", "4", "0", "0", "-4", "4", "4"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-2", high: "3", achieved_level: "487/512", n: "10"}
  witness: brute-force
- id: grid/signed-rank-interval/size=13/untied/exact
  procedure: signed_rank_interval
  inputs: {x: ["37", "-11", "57", "9", "-39", "29", "-19", "49", "1", "-47", "21", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "19", low: "-9", high: "41.5", achieved_level: "975/1024", n: "13"}
  witness: brute-force
- id: grid/signed-rank-interval/size=13/tied/exact
  procedure: signed_rank_interval
  inputs: {x: ["-3", "-1", "-1", "-1", "1", "1", "3", "3", "3", "5", "5", "5", "5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "0", high: "4", achieved_level: "975/1024", n: "13"}
  trap: ties
  witness: brute-force
- id: grid/signed-rank-interval/size=14/eighths/exact/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["50", "55"], multiply: "40", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["51", "64"], multiply: "44", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4.125", low: "-inf", high: "-1", achieved_level: "7821/8192", n: "14"}
  witness: brute-force
- id: grid/signed-rank-interval/size=14/varied/exact/k=1
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["35", "46"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-6", high: "6", achieved_level: "4095/4096", n: "14"}
  witness: brute-force
- id: grid/signed-rank-interval/size=19/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["47", "63"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-31", high: "27", achieved_level: "249203/262144", n: "19"}
  witness: counting
- id: grid/signed-rank-interval/size=19/tied/exact/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["91", "105"], multiply: "9", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-inf", high: "0", achieved_level: "249625/262144", n: "19"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=20/eighths/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["90", "100"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["91", "110"], multiply: "120", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4.625", low: "-0.625", high: "10.1875", achieved_level: "498891/524288", n: "20"}
  witness: counting
- id: grid/signed-rank-interval/size=20/varied/exact/level=0.5/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["68", "85"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {level: "0.5", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "0", high: "inf", achieved_level: "132981/262144", n: "20"}
  witness: counting
- id: grid/signed-rank-interval/size=28/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["79", "103"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "15", low: "-15", high: "49", achieved_level: "63904607/67108864", n: "28"}
  witness: counting
- id: grid/signed-rank-interval/size=28/tied/exact/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["16", "38"], multiply: "35", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-1", high: "inf", achieved_level: "127555193/134217728", n: "28"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=29/eighths/exact/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["72", "89"], multiply: "72", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["73", "101"], multiply: "140", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-6.75", low: "-inf", high: "-2.125", achieved_level: "31938253/33554432", n: "29"}
  witness: counting
- id: grid/signed-rank-interval/size=29/varied/exact/level=0.9/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["71", "96"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {level: "0.9", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "1", achieved_level: "120955345/134217728", n: "29"}
  witness: counting
- id: grid/signed-rank-interval/size=41/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["39", "75"], multiply: "116", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-19", low: "-55", high: "17", achieved_level: "1044911326915/1099511627776", n: "41"}
  witness: counting
- id: grid/signed-rank-interval/size=41/tied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["22", "56"], multiply: "31", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-4", high: "5", achieved_level: "1044911326915/1099511627776", n: "41"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=42/eighths/exact/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["71", "98"], multiply: "124", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["72", "113"], multiply: "136", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "7.625", low: "1.9375", high: "inf", achieved_level: "4179924590345/4398046511104", n: "42"}
  witness: counting
- id: grid/signed-rank-interval/size=42/varied/exact/level=0.99
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["54", "91"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-6", high: "7", achieved_level: "544408923419/549755813888", n: "42"}
  witness: counting
- id: grid/signed-rank-interval/size=61/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["97", "153"], multiply: "208", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "17", low: "-23", high: "61", achieved_level: "1095962157602335081/1152921504606846976", n: "61"}
  witness: counting
- id: grid/signed-rank-interval/size=61/tied/exact/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["6", "58"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-5", high: "inf", achieved_level: "2191983295122536373/2305843009213693952", n: "61"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=62/eighths/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["94", "138"], multiply: "208", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["95", "156"], multiply: "368", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-9.625", low: "-16.9375", high: "-2.1875", achieved_level: "2190588854164789113/2305843009213693952", n: "62"}
  witness: counting
- id: grid/signed-rank-interval/size=62/varied/exact/rule=nearest
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["8", "65"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-8", high: "2", achieved_level: "2190588854164789113/2305843009213693952", n: "62"}
  witness: counting
- id: grid/signed-rank-interval/size=91/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["64", "149"], multiply: "556", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-19", low: "-65", high: "39", achieved_level: "1176614316833989599801616371/1237940039285380274899124224", n: "91"}
  witness: counting
- id: grid/signed-rank-interval/size=91/tied/exact/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["39", "120"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-inf", high: "-1", achieved_level: "588201872977872097590665909/618970019642690137449562112", n: "91"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=92/eighths/exact/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["68", "139"], multiply: "556", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["69", "160"], multiply: "180", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "10.375", low: "2.375", high: "inf", achieved_level: "4705925391559406383504815005/4951760157141521099596496896", n: "92"}
  witness: counting
- id: grid/signed-rank-interval/size=92/varied/exact/k=1/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["22", "108"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-46", high: "inf", achieved_level: "2475880078570760549798248447/2475880078570760549798248448", n: "92"}
  witness: counting
- id: grid/signed-rank-interval/size=135/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["89", "217"], multiply: "792", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "25", low: "-29", high: "85", achieved_level: "5173599508193256259477762859929173909161/5444517870735015415413993718908291383296", n: "135"}
  witness: counting
- id: grid/signed-rank-interval/size=135/tied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["15", "138"], multiply: "104", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5", low: "-2", high: "12", achieved_level: "5173599508193256259477762859929173909161/5444517870735015415413993718908291383296", n: "135"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=136/eighths/exact/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["33", "143"], multiply: "396", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["34", "169"], multiply: "424", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-15.625", low: "-inf", high: "-6.125", achieved_level: "82756943463299102404696825473166346403947/87112285931760246646623899502532662132736", n: "136"}
  witness: counting
- id: grid/signed-rank-interval/size=136/varied/exact/level=0.5/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["16", "144"], multiply: "114", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {level: "0.5", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "-4", achieved_level: "43593762854489621721827945494366415205743/87112285931760246646623899502532662132736", n: "136"}
  witness: counting
- id: grid/signed-rank-interval/size=200/untied/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["5", "196"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-19", low: "-89", high: "49", achieved_level: "190829992833183247196295257672311886469581878391197354114309/200867255532373784442745261542645325315275374222849104412672", n: "200"}
  witness: counting
- id: grid/signed-rank-interval/size=200/tied/exact/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["64", "249"], multiply: "126", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-6", low: "-inf", high: "1", achieved_level: "95413826874763240213463847219859243982466049058989154311123/100433627766186892221372630771322662657637687111424552206336", n: "200"}
  trap: ties
  witness: counting
- id: grid/signed-rank-interval/size=199/eighths/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["18", "186"], multiply: "616", modulo: "1604", add: "-799"}, {range: ["805", "834"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["19", "217"], multiply: "664", modulo: "1604", add: "-798"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "16.125", low: "3.5", high: "28.875", achieved_level: "381660064794652343394189006685701245738859308113472732411325/401734511064747568885490523085290650630550748445698208825344", n: "199"}
  witness: counting
- id: grid/signed-rank-interval/size=199/varied/exact/level=0.9
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["88", "278"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "8"}]}}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-6", high: "9", achieved_level: "90395929613718639732523233831351715701284688631802114807761/100433627766186892221372630771322662657637687111424552206336", n: "199"}
  witness: counting
- id: grid/signed-rank-interval/size=7/small-unit/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["76", "81"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["77", "83"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3/1180591620717411303424", low: "-37/1180591620717411303424", high: "43/1180591620717411303424", achieved_level: "0.953125", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank-interval/size=7/large-unit/exact
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["32", "37"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["33", "39"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1180591620717411303424", low: "-43681889966544218226688", high: "41320706725109395619840", achieved_level: "0.953125", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank-interval/size=7/offset/exact
  procedure: signed_rank_interval
  inputs: {x: ["131077", "131049", "131089", "131061", "131101", "131073", "131109"], y: ["131074", "131098", "131054", "131078", "131102", "131058", "131082"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4", low: "-25", high: "27", achieved_level: "0.953125", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/signed-rank-interval/size=7/missing/exact/nan_policy=omit
  procedure: signed_rank_interval
  inputs: {x: ["NaN", "17", "-27", "-3", "21", "-23", "1", "37", "0.5"], y: ["0.25", "-14", "14", "-26", "2", "30", "-10", "18", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "13", low: "-41", high: "25", achieved_level: "0.953125", n: "7", omitted: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/signed-rank-interval/size=4/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["-19", "-3", "13", "-25"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-8.5", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  witness: closed-form
- id: grid/signed-rank-interval/size=4/tied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["1", "-1", "-1", "-1"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=5/eighths/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: ["17/8", "25/8", "13/4", "27/8", "7/2"], y: ["-5/4", "3/4", "11/4", "-3/4", "5/4"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2.375", low: "0.5", high: "inf", achieved_level: "0.97047088545473162987", n: "5"}
  witness: closed-form
- id: grid/signed-rank-interval/size=5/varied/asymptotic/level=0.9/greater
  procedure: signed_rank_interval
  inputs: {x: ["2", "-2", "0", "-2", "2"]}
  options: {level: "0.9", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-2", high: "inf", achieved_level: "0.91123507379392326658", n: "5"}
  witness: closed-form
- id: grid/signed-rank-interval/size=6/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["9", "-11", "21", "1", "-19", "29"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5", low: "-19", high: "29", achieved_level: "0.96396831378176642597", n: "6"}
  witness: closed-form
- id: grid/signed-rank-interval/size=6/tied/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: ["-2", "-2", "-2", "-2", "2", "2"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-2", high: "inf", achieved_level: "0.95325375815508215144", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=7/eighths/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["-19/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["15/4", "-9/4", "1/4", "11/4", "-13/4", "-3/4", "7/4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4.84375", low: "-7.3125", high: "-2.0625", achieved_level: "0.96538944248429263553", n: "7"}
  witness: closed-form
- id: grid/signed-rank-interval/size=7/varied/asymptotic/level=0.99/less
  procedure: signed_rank_interval
  inputs: {x: ["-2", "2", "2", "0", "-2", "-2", "-2"]}
  options: {level: "0.99", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-0.5", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  witness: closed-form
- id: grid/signed-rank-interval/size=9/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["-11", "13", "37", "-15", "9", "33", "-19", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-28.5", high: "23", achieved_level: "0.95598901598704859004", n: "9"}
  witness: closed-form
- id: grid/signed-rank-interval/size=9/tied/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: ["-1", "3", "-3", "1", "-3", "-1", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "0", achieved_level: "0.95139945584688265357", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=10/eighths/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: ["-11/8", "-39/8", "25/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["17/4", "-19/4", "-9/4", "1/4", "11/4", "21/4", "-15/4", "-5/4", "5/4", "15/4"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "4.25", low: "1.125", high: "inf", achieved_level: "0.95843442864959804639", n: "10"}
  witness: closed-form
- id: grid/signed-rank-interval/size=10/varied/asymptotic/rule=nearest
  procedure: signed_rank_interval
  inputs: {x: ["0", "-2", "-4", "-2", "-4", "-2", "-4", "4", "4", "4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-3", high: "2", achieved_level: "0.94721299936777543157", n: "10"}
  witness: closed-form
- id: grid/signed-rank-interval/size=13/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["45", "-27", "17", "-55", "-11", "33", "-39", "5", "49", "-23", "21", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "11", low: "-17", high: "39", achieved_level: "0.95730526200823367734", n: "13"}
  witness: closed-form
- id: grid/signed-rank-interval/size=13/tied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["-5", "1", "-3", "3", "-3", "5", "-1", "5", "1", "5", "5", "5", "5"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-1", high: "5", achieved_level: "0.95730526200823367734", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=14/eighths/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["65", "70"], multiply: "24", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["66", "79"], multiply: "72", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-5.75", low: "-inf", high: "-1.8125", achieved_level: "0.95495897121051759972", n: "14"}
  witness: closed-form
- id: grid/signed-rank-interval/size=14/varied/asymptotic/k=1
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["79", "90"], multiply: "11", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-6", high: "2", achieved_level: "0.99863333648080502682", n: "14"}
  witness: closed-form
- id: grid/signed-rank-interval/size=19/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["65", "81"], multiply: "120", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-11", low: "-37", high: "17", achieved_level: "0.95362762551981232637", n: "19"}
  witness: closed-form
- id: grid/signed-rank-interval/size=19/tied/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["70", "84"], multiply: "14", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "0", achieved_level: "0.95254531826444898304", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=20/eighths/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["18", "28"], multiply: "48", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["19", "38"], multiply: "96", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5.375", low: "-0.625", high: "10.1875", achieved_level: "0.95000013698861747341", n: "20"}
  witness: closed-form
- id: grid/signed-rank-interval/size=20/varied/asymptotic/level=0.5/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["97", "114"], multiply: "24", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {level: "0.5", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "1", high: "inf", achieved_level: "0.50744635775382154772", n: "20"}
  witness: closed-form
- id: grid/signed-rank-interval/size=28/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["96", "120"], multiply: "84", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "13", low: "-19", high: "41", achieved_level: "0.95113046204646257212", n: "28"}
  witness: closed-form
- id: grid/signed-rank-interval/size=28/tied/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["45", "67"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-1", high: "inf", achieved_level: "0.95062338124031829699", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=29/eighths/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["23", "40"], multiply: "96", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["24", "52"], multiply: "172", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-7.375", low: "-inf", high: "-3.0625", achieved_level: "0.95204227439469272878", n: "29"}
  witness: closed-form
- id: grid/signed-rank-interval/size=29/varied/asymptotic/level=0.9/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["17", "42"], multiply: "43", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {level: "0.9", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "1", achieved_level: "0.90275184019382589005", n: "29"}
  witness: closed-form
- id: grid/signed-rank-interval/size=41/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["60", "96"], multiply: "136", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-15", low: "-53", high: "19", achieved_level: "0.95112385844578141055", n: "41"}
  witness: closed-form
- id: grid/signed-rank-interval/size=41/tied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["33", "67"], multiply: "53", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-3", low: "-8", high: "1", achieved_level: "0.95112385844578141055", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=42/eighths/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["21", "48"], multiply: "84", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["22", "63"], multiply: "228", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "8.6875", low: "3", high: "inf", achieved_level: "0.95057796867718301635", n: "42"}
  witness: closed-form
- id: grid/signed-rank-interval/size=42/varied/asymptotic/level=0.99
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["4", "41"], multiply: "34", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {level: "0.99", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-3", high: "10", achieved_level: "0.99035374085297476931", n: "42"}
  witness: closed-form
- id: grid/signed-rank-interval/size=61/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["74", "130"], multiply: "180", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "17", low: "-25", high: "59", achieved_level: "0.95010904905065600155", n: "61"}
  witness: closed-form
- id: grid/signed-rank-interval/size=61/tied/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["27", "79"], multiply: "92", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-1", high: "inf", achieved_level: "0.95000020641312937445", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=62/eighths/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["38", "82"], multiply: "160", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["39", "100"], multiply: "304", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-8.375", low: "-16.375", high: "-0.6875", achieved_level: "0.95036549861026816930", n: "62"}
  witness: closed-form
- id: grid/signed-rank-interval/size=62/varied/asymptotic/rule=nearest
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["57", "114"], multiply: "76", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: nearest, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-6", high: "4", achieved_level: "0.95036549861026816930", n: "62"}
  witness: closed-form
- id: grid/signed-rank-interval/size=91/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["31", "116"], multiply: "492", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-15", low: "-65", high: "37", achieved_level: "0.95013758391382356485", n: "91"}
  witness: closed-form
- id: grid/signed-rank-interval/size=91/tied/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["74", "155"], multiply: "79", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-5", low: "-inf", high: "0", achieved_level: "0.95037164485350213054", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=92/eighths/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["82", "153"], multiply: "460", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["83", "174"], multiply: "272", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "8.375", low: "0.875", high: "inf", achieved_level: "0.95003273820031363885", n: "92"}
  witness: closed-form
- id: grid/signed-rank-interval/size=92/varied/asymptotic/k=1/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["18", "104"], multiply: "60", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, k: "1", differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-46", high: "inf", achieved_level: "0.99999999999999995719", n: "92"}
  witness: closed-form
- id: grid/signed-rank-interval/size=135/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["83", "211"], multiply: "656", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "19", low: "-39", high: "77", achieved_level: "0.95002361415535747783", n: "135"}
  witness: closed-form
- id: grid/signed-rank-interval/size=135/tied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["8", "131"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-4", high: "10", achieved_level: "0.95002361415535747783", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=136/eighths/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["86", "196"], multiply: "456", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["87", "222"], multiply: "808", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-14.125", low: "-inf", high: "-4.5625", achieved_level: "0.95005855192544209857", n: "136"}
  witness: closed-form
- id: grid/signed-rank-interval/size=136/varied/asymptotic/level=0.5/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["66", "194"], multiply: "87", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {level: "0.5", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "-4", achieved_level: "0.50043328588793295402", n: "136"}
  witness: closed-form
- id: grid/signed-rank-interval/size=200/untied/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{range: ["66", "257"], multiply: "376", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-33", low: "-101", high: "37", achieved_level: "0.95002797860497406065", n: "200"}
  witness: closed-form
- id: grid/signed-rank-interval/size=200/tied/asymptotic/less
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["75", "260"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "-7", low: "-inf", high: "0", achieved_level: "0.95005627283529612716", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=199/eighths/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["28", "196"], multiply: "968", modulo: "1604", add: "-799"}, {range: ["805", "834"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["29", "227"], multiply: "572", modulo: "1604", add: "-798"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "15.125", low: "2.125", high: "27.875", achieved_level: "0.95002851789479732212", n: "199"}
  witness: closed-form
- id: grid/signed-rank-interval/size=199/varied/asymptotic/level=0.9
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["31", "221"], multiply: "293", modulo: "401"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "8"}]}}
  options: {level: "0.9", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "1", low: "-6", high: "8", achieved_level: "0.90013179417439009801", n: "199"}
  witness: closed-form
- id: grid/signed-rank-interval/size=2000/tied/asymptotic/greater
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["7", "1962"], multiply: "2422", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "2", low: "-1", high: "inf", achieved_level: "0.95000253976023074664", n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/signed-rank-interval/size=7/small-unit/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["45", "50"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["46", "52"], multiply: "28", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "15/1180591620717411303424", low: "-17/1180591620717411303424", high: "47/1180591620717411303424", achieved_level: "0.96538944248429263553", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank-interval/size=7/large-unit/asymptotic
  procedure: signed_rank_interval
  inputs: {x: {join: [{join: [{range: ["16", "21"], multiply: "16", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["17", "23"], multiply: "40", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "5902958103587056517120", low: "-36598340242239750406144", high: "48404256449413863440384", achieved_level: "0.96538944248429263553", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank-interval/size=7/offset/asymptotic
  procedure: signed_rank_interval
  inputs: {x: ["131069", "131089", "131041", "131061", "131081", "131101", "131109"], y: ["131070", "131042", "131082", "131054", "131094", "131066", "131106"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: raise}
  expect: {estimate: "3", low: "-27", high: "41", achieved_level: "0.96538944248429263553", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/signed-rank-interval/size=7/missing/asymptotic/nan_policy=omit
  procedure: signed_rank_interval
  inputs: {x: ["NaN", "-23", "17", "-11", "29", "1", "-27", "37", "0.5"], y: ["0.25", "26", "-18", "6", "30", "-14", "10", "34", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, differences: exact, nan_policy: omit}
  expect: {estimate: "-7", low: "-43", high: "25", achieved_level: "0.96538944248429263553", n: "7", omitted: "2"}
  trap: missing-values
  witness: closed-form
- id: grid/rank-sum-interval/size=4/untied/exact
  procedure: rank_sum_interval
  inputs: {x: ["13", "-25"], y: ["-14", "2"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  witness: brute-force
- id: grid/rank-sum-interval/size=4/tied/exact
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-1"], y: ["1", "-1"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/size=5/eighths/exact/greater
  procedure: rank_sum_interval
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["11/4", "-3/4"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "2.25", low: "-inf", high: "inf", achieved_level: "1", n: "5"}
  witness: brute-force
- id: grid/rank-sum-interval/size=5/varied/exact/level=0.9/greater
  procedure: rank_sum_interval
  inputs: {x: ["0", "2"], y: ["0", "0", "0"]}
  options: {level: "0.9", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "1", low: "0", high: "inf", achieved_level: "0.9", n: "5"}
  witness: brute-force
- id: grid/rank-sum-interval/size=6/untied/exact
  procedure: rank_sum_interval
  inputs: {x: ["-7", "21", "5", "25"], y: ["18", "-14"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7", low: "-inf", high: "inf", achieved_level: "1", n: "6"}
  witness: brute-force
- id: grid/rank-sum-interval/size=6/tied/exact/greater
  procedure: rank_sum_interval
  inputs: {x: ["2", "2"], y: ["-2", "-2", "0", "0"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "3", low: "-inf", high: "inf", achieved_level: "1", n: "6"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/size=7/eighths/exact
  procedure: rank_sum_interval
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["5/4", "11/4"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5.375", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  witness: brute-force
- id: grid/rank-sum-interval/size=7/varied/exact/level=0.99/less
  procedure: rank_sum_interval
  inputs: {x: ["0", "-2"], y: ["2", "-2", "-2", "0", "0"]}
  options: {level: "0.99", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  witness: brute-force
- id: grid/rank-sum-interval/size=9/untied/exact
  procedure: rank_sum_interval
  inputs: {x: ["13", "-23", "-7", "9", "-29", "-30"], y: ["-22", "6", "-18"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-3", low: "-35", high: "31", achieved_level: "20/21", n: "9"}
  witness: brute-force
- id: grid/rank-sum-interval/size=9/tied/exact/less
  procedure: rank_sum_interval
  inputs: {x: ["-3", "-3", "-3"], y: ["3", "1", "-3", "3", "-1", "-3"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-3", low: "-inf", high: "0", achieved_level: "20/21", n: "9"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/size=10/eighths/exact/greater
  procedure: rank_sum_interval
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["-3/4", "3/4", "9/4", "-11/4"]}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "3.9375", low: "1.75", high: "inf", achieved_level: "29/30", n: "10"}
  witness: brute-force
- id: grid/rank-sum-interval/size=10/varied/exact/rule=nearest
  procedure: rank_sum_interval
  inputs: {x: ["0", "4", "4", "4"], y: ["0", "-2", "0", "2", "0", "2"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "3", low: "0", high: "6", achieved_level: "101/105", n: "10"}
  witness: brute-force
- id: grid/rank-sum-interval/size=13/untied/exact
  procedure: rank_sum_interval
  inputs: {x: ["21", "-23", "1", "25", "-19", "5", "37", "38"], y: ["2", "30", "-10", "18", "-22"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7", low: "-25", high: "36", achieved_level: "1229/1287", n: "13"}
  witness: brute-force
- id: grid/rank-sum-interval/size=13/tied/exact
  procedure: rank_sum_interval
  inputs: {x: ["-5", "5", "5", "5", "5"], y: ["5", "3", "1", "1", "-1", "-3", "-3", "-5"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "4", low: "-2", high: "8", achieved_level: "1229/1287", n: "13"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/size=14/eighths/exact/less
  procedure: rank_sum_interval
  inputs: {x: ["-35/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["7/4", "-7/4", "17/4", "3/4", "-11/4"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-6.125", low: "-inf", high: "-3.25", achieved_level: "1919/2002", n: "14"}
  witness: brute-force
- id: grid/rank-sum-interval/size=14/varied/exact/k=1
  procedure: rank_sum_interval
  inputs: {x: ["-6", "-6", "-6", "-6", "-6"], y: ["-6", "-6", "-2", "-2", "-2", "2", "2", "2", "6"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, k: "1", nan_policy: raise}
  expect: {estimate: "-4", low: "-12", high: "0", achieved_level: "999/1001", n: "14"}
  witness: brute-force
- id: grid/rank-sum-interval/size=19/untied/exact
  procedure: rank_sum_interval
  inputs: {x: ["25", "-7", "-39", "45", "13", "-19", "-51", "33", "1", "-31", "-61", "-62"], y: ["26", "50", "-42", "-18", "6", "30", "54"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-27", low: "-69", high: "11", achieved_level: "12031/12597", n: "19"}
  witness: brute-force
- id: grid/rank-sum-interval/size=19/tied/exact/less
  procedure: rank_sum_interval
  inputs: {x: ["7", "-7", "1", "-7", "-7", "-7", "-7"], y: ["-5", "-1", "-7", "-3", "1", "-5", "-1", "3", "-3", "1", "5", "-1"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "0", achieved_level: "8049/8398", n: "19"}
  trap: ties
  witness: brute-force
- id: grid/rank-sum-interval/size=20/eighths/exact
  procedure: rank_sum_interval
  inputs: {x: ["45/8", "-35/8", "1/8", "61/8", "31/4", "63/8", "8", "65/8", "33/4", "67/8", "17/2", "69/8"], y: ["-21/4", "13/4", "-11/4", "23/4", "-1/4", "-25/4", "9/4", "-15/4"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7.9375", low: "2.875", high: "11.875", achieved_level: "20001/20995", n: "20"}
  witness: brute-force
- id: grid/rank-sum-interval/size=20/varied/exact/level=0.5/greater
  procedure: rank_sum_interval
  inputs: {x: ["8", "6", "-4", "-6", "-8", "4", "10", "10"], y: ["-4", "-6", "-8", "-2", "-4", "-6", "0", "-2", "-4", "2", "0", "-2"]}
  options: {level: "0.5", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "8", low: "8", high: "inf", achieved_level: "64879/125970", n: "20"}
  witness: brute-force
- id: grid/rank-sum-interval/size=28/untied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["91", "104"], multiply: "52", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["50", "-42", "14", "70", "-22", "34", "-58", "-2", "54", "-38", "18"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7", low: "-33", high: "45", achieved_level: "379013/397670", n: "28"}
  witness: counting
- id: grid/rank-sum-interval/size=28/tied/exact/greater
  procedure: rank_sum_interval
  inputs: {x: ["-11", "5", "-7", "-9", "7", "-5", "13", "13", "13", "13", "13"], y: {join: [{range: ["63", "79"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "8", low: "2", high: "inf", achieved_level: "6833719/7158060", n: "28"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=29/eighths/exact/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["73", "79"], multiply: "60", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["-35/4", "19/4", "-1/4", "-21/4", "33/4", "13/4", "-7/4", "-27/4", "27/4", "7/4", "-13/4"]}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-7.1875", low: "-inf", high: "-3.375", achieved_level: "189669/198835", n: "29"}
  witness: counting
- id: grid/rank-sum-interval/size=29/varied/exact/level=0.9/less
  procedure: rank_sum_interval
  inputs: {x: ["-4", "6", "-14", "-4", "-10", "0", "10", "-10", "-14", "-14", "-14"], y: {join: [{range: ["16", "33"], multiply: "8", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {level: "0.9", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "0", achieved_level: "15671762/17298645", n: "29"}
  witness: counting
- id: grid/rank-sum-interval/size=41/untied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["31", "51"], multiply: "84", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["32", "47"], multiply: "152", modulo: "212", add: "-102"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-45", low: "-93", high: "-5", achieved_level: "5447797886/5726524817", n: "41"}
  witness: counting
- id: grid/rank-sum-interval/size=41/tied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["35", "44"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["36", "60"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-6", low: "-18", high: "0", achieved_level: "5447797886/5726524817", n: "41"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=42/eighths/exact/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["61", "72"], multiply: "48", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["62", "77"], multiply: "136", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "7.1875", low: "2.875", high: "inf", achieved_level: "4286313737/4500262746", n: "42"}
  witness: counting
- id: grid/rank-sum-interval/size=42/varied/exact/level=0.99
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["83", "94"], multiply: "20", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["84", "109"], multiply: "21", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {level: "0.99", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "12", low: "2", high: "26", achieved_level: "3926452874/3964517181", n: "42"}
  witness: counting
- id: grid/rank-sum-interval/size=61/untied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["3", "35"], multiply: "112", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["4", "27"], multiply: "120", modulo: "316", add: "-154"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "11", low: "-45", high: "63", achieved_level: "3764676248279553/3962514660202735", n: "61"}
  witness: counting
- id: grid/rank-sum-interval/size=61/tied/exact/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["77", "92"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["78", "114"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "10", low: "0", high: "inf", achieved_level: "56556348938483941/59437719903041025", n: "61"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=62/eighths/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["93", "113"], multiply: "100", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["94", "117"], multiply: "188", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9.625", low: "-17.625", high: "-3.125", achieved_level: "30719635892462217/32325777491127575", n: "62"}
  witness: counting
- id: grid/rank-sum-interval/size=62/varied/exact/rule=nearest
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["18", "37"], multiply: "47", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}, y: {join: [{range: ["19", "56"], multiply: "28", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: nearest, nan_policy: raise}
  expect: {estimate: "-6", low: "-16", high: "2", achieved_level: "30719635892462217/32325777491127575", n: "62"}
  witness: counting
- id: grid/rank-sum-interval/size=91/untied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["16", "65"], multiply: "288", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["17", "52"], multiply: "140", modulo: "452", add: "-222"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-25", low: "-85", high: "35", achieved_level: "6801289602142712010238790/7156510795847463291261111", n: "91"}
  witness: counting
- id: grid/rank-sum-interval/size=91/tied/exact/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["74", "100"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["75", "129"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9", low: "-inf", high: "0", achieved_level: "13606228171929578890946399/14313021591694926582522222", n: "91"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=92/eighths/exact/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["69", "104"], multiply: "272", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["70", "105"], multiply: "160", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "12.625", low: "6.625", high: "inf", achieved_level: "14902653236397850258375057/15676166505189681495143386", n: "92"}
  witness: counting
- id: grid/rank-sum-interval/size=92/varied/exact/k=1/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["18", "48"], multiply: "35", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{range: ["19", "74"], multiply: "68", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, k: "1", nan_policy: raise}
  expect: {estimate: "14", low: "-72", high: "inf", achieved_level: "23514249757784522242715078/23514249757784522242715079", n: "92"}
  witness: counting
- id: grid/rank-sum-interval/size=135/untied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["36", "110"], multiply: "392", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["37", "90"], multiply: "232", modulo: "652", add: "-322"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "15", low: "-53", high: "87", achieved_level: "19105360046174056519700527493475444503/20104710685969500863224972667746312060", n: "135"}
  witness: counting
- id: grid/rank-sum-interval/size=135/tied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["83", "125"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["84", "164"], multiply: "105", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "14", low: "0", high: "30", achieved_level: "19105360046174056519700527493475444503/20104710685969500863224972667746312060", n: "135"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=136/eighths/exact/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["82", "138"], multiply: "428", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["83", "136"], multiply: "208", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-13.125", low: "-inf", high: "-5.625", achieved_level: "12674203738779359268707536934116899393/13337759284350498133651689184456089952", n: "136"}
  witness: counting
- id: grid/rank-sum-interval/size=136/varied/exact/level=0.5/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["74", "120"], multiply: "52", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}, y: {join: [{range: ["75", "156"], multiply: "101", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {level: "0.5", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-8", low: "-inf", high: "-8", achieved_level: "3884110966597998210792155941591416819/7754511211831684961425400688637261600", n: "136"}
  witness: counting
- id: grid/rank-sum-interval/size=200/untied/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["83", "194"], multiply: "224", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["84", "163"], multiply: "620", modulo: "964", add: "-478"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-37", low: "-121", high: "51", achieved_level: "668784266016416593811678562097808627434873993312072727/703965236090496871276978133808064407257708737827983310", n: "200"}
  witness: counting
- id: grid/rank-sum-interval/size=200/tied/exact/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["62", "127"], multiply: "145", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["63", "182"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {level: "0.95", alternative: less, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "12", achieved_level: "130436484282357766206657279880627044601334192944700483147/137273221037646889899010736092572559415253203876456745450", n: "200"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=199/eighths/exact
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["57", "146"], multiply: "224", modulo: "964", add: "-479"}, {range: ["485", "514"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["58", "136"], multiply: "620", modulo: "964", add: "-478"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "16.375", low: "6.375", high: "27.875", achieved_level: "5692291228867822407834487229481265858454361894024472117/5990104190733682468320468484039529865392867078245385256", n: "199"}
  witness: counting
- id: grid/rank-sum-interval/size=199/varied/exact/level=0.9
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["22", "92"], multiply: "176", modulo: "241"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "8"}]}, y: {join: [{range: ["23", "142"], multiply: "56", modulo: "241"}], multiply: "2", modulo: "198", add: "-98"}}
  options: {level: "0.9", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "12", low: "-2", high: "26", achieved_level: "3155327681804668759521163423505625241297221663497336197/3504848196705878039974742198108235559538379673441448820", n: "199"}
  witness: counting
- id: grid/rank-sum-interval/size=300/tied/exact/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["13", "115"], multiply: "116", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["14", "193"], multiply: "222", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: greater, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "24", low: "6", high: "inf", achieved_level: "0.95008175223605355103", n: "300"}
  trap: ties
  witness: counting
- id: grid/rank-sum-interval/size=7/small-unit/exact
  procedure: rank_sum_interval
  inputs: {x: ["-7/1180591620717411303424", "9/1180591620717411303424", "-19/1180591620717411303424", "-3/1180591620717411303424", "25/1180591620717411303424"], y: ["5/590295810358705651712", "-9/590295810358705651712"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "5/1180591620717411303424", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum-interval/size=7/large-unit/exact
  procedure: rank_sum_interval
  inputs: {x: ["-17708874310761169551360", "-8264141345021879123968", "1180591620717411303424", "10625324586456701730816", "29514790517935282585600"], y: ["2361183241434822606848", "-16528282690043758247936"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "8264141345021879123968", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum-interval/size=7/offset/exact
  procedure: rank_sum_interval
  inputs: {x: ["131057", "131069", "131081", "131093", "131097"], y: ["131086", "131066"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: raise}
  expect: {estimate: "5", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  trap: scale
  witness: brute-force
- id: grid/rank-sum-interval/size=7/missing/exact/nan_policy=omit
  procedure: rank_sum_interval
  inputs: {x: ["NaN", "5", "-15", "9", "-11", "25", "0.5"], y: ["0.25", "6", "18", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: exact, rule: conservative, nan_policy: omit}
  expect: {estimate: "-7.25", low: "-29", high: "19", achieved_level: "20/21", n: "9", omitted: "2"}
  trap: missing-values
  witness: brute-force
- id: grid/rank-sum-interval/size=4/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["13", "-25"], y: ["10", "22"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-22", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  witness: closed-form
- id: grid/rank-sum-interval/size=4/tied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-1", "-1"], y: ["-1", "1"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "inf", achieved_level: "1", n: "4"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=5/eighths/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-9/4", "-3/4"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "4.75", low: "-inf", high: "inf", achieved_level: "1", n: "5"}
  witness: closed-form
- id: grid/rank-sum-interval/size=5/varied/asymptotic/level=0.9/greater
  procedure: rank_sum_interval
  inputs: {x: ["0", "2"], y: ["-2", "2", "-2"]}
  options: {level: "0.9", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "inf", achieved_level: "0.92554266341061714859", n: "5"}
  witness: closed-form
- id: grid/rank-sum-interval/size=6/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-15", "17", "5", "25"], y: ["2", "10"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "5", low: "-inf", high: "inf", achieved_level: "1", n: "6"}
  witness: closed-form
- id: grid/rank-sum-interval/size=6/tied/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: ["2", "2"], y: ["0", "2", "0", "2"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "1", low: "-inf", high: "inf", achieved_level: "1", n: "6"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=7/eighths/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["1/4", "9/4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4.625", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  witness: closed-form
- id: grid/rank-sum-interval/size=7/varied/asymptotic/level=0.99/less
  procedure: rank_sum_interval
  inputs: {x: ["0", "-2"], y: ["2", "0", "2", "0", "-2"]}
  options: {level: "0.99", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  witness: closed-form
- id: grid/rank-sum-interval/size=9/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["9", "21", "-19", "-7", "-29", "-30"], y: ["26", "6", "-14"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-15.5", low: "-56", high: "35", achieved_level: "0.97181419785209262553", n: "9"}
  witness: closed-form
- id: grid/rank-sum-interval/size=9/tied/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: ["-3", "-3", "-3"], y: ["3", "3", "-3", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "0", achieved_level: "0.95335502190819767904", n: "9"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=10/eighths/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["9/4", "-7/4", "3/4", "13/4"]}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "2.4375", low: "0.75", high: "inf", achieved_level: "0.96502282070999485548", n: "10"}
  witness: closed-form
- id: grid/rank-sum-interval/size=10/varied/asymptotic/rule=nearest
  procedure: rank_sum_interval
  inputs: {x: ["2", "0", "4", "4"], y: ["4", "2", "-4", "4", "-2", "-4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: nearest, nan_policy: raise}
  expect: {estimate: "2", low: "-2", high: "8", achieved_level: "0.95717439076910864101", n: "10"}
  witness: closed-form
- id: grid/rank-sum-interval/size=13/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["5", "-23", "17", "-11", "29", "1", "37", "38"], y: ["-26", "-6", "14", "34", "-14"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "13", low: "-17", high: "43", achieved_level: "0.95186760378041804150", n: "13"}
  witness: closed-form
- id: grid/rank-sum-interval/size=13/tied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["1", "5", "5", "5", "5"], y: ["-3", "-5", "5", "3", "3", "1", "-1", "-1"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "4", low: "0", high: "8", achieved_level: "0.95186760378041804150", n: "13"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=14/eighths/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: ["5/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["-1/4", "11/4", "-15/4", "-3/4", "9/4"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-5.125", low: "-inf", high: "-2", achieved_level: "0.95848178031122088952", n: "14"}
  witness: closed-form
- id: grid/rank-sum-interval/size=14/varied/asymptotic/k=1
  procedure: rank_sum_interval
  inputs: {x: ["-6", "-6", "-6", "-6", "-6"], y: ["6", "-6", "6", "4", "2", "4", "2", "0", "2"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, k: "1", nan_policy: raise}
  expect: {estimate: "-8", low: "-12", high: "0", achieved_level: "0.99488973933914413440", n: "14"}
  witness: closed-form
- id: grid/rank-sum-interval/size=19/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-43", "25", "-23", "45", "-3", "-51", "17", "-31", "37", "-11", "-61", "-62"], y: ["34", "-42", "-2", "38", "-38", "2", "42"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-18", low: "-61", high: "19", achieved_level: "0.95297916623152666361", n: "19"}
  witness: closed-form
- id: grid/rank-sum-interval/size=19/tied/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: ["-1", "7", "-7", "-7", "-7", "-7", "-7"], y: ["1", "-5", "-1", "-7", "-3", "1", "-5", "-1", "3", "-3", "1", "5"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4", low: "-inf", high: "0", achieved_level: "0.95032887607326736401", n: "19"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=20/eighths/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-35/8", "9/8", "53/8", "61/8", "31/4", "63/8", "8", "65/8", "33/4", "67/8", "17/2", "69/8"], y: ["29/4", "-5/4", "19/4", "-15/4", "9/4", "-25/4", "-1/4", "23/4"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "5.5625", low: "1.375", high: "9.625", achieved_level: "0.95085916608814884562", n: "20"}
  witness: closed-form
- id: grid/rank-sum-interval/size=20/varied/asymptotic/level=0.5/greater
  procedure: rank_sum_interval
  inputs: {x: ["-8", "-2", "-4", "2", "8", "-8", "10", "10"], y: ["-2", "-4", "8", "-2", "10", "0", "-2", "10", "0", "-10", "2", "0"]}
  options: {level: "0.5", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "0", low: "0", high: "inf", achieved_level: "0.51538571658033113023", n: "20"}
  witness: closed-form
- id: grid/rank-sum-interval/size=28/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["2", "15"], multiply: "32", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["58", "2", "-54", "38", "-18", "74", "18", "-38", "54", "-2", "-58"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "7", low: "-33", high: "51", achieved_level: "0.95181077693175933082", n: "28"}
  witness: closed-form
- id: grid/rank-sum-interval/size=28/tied/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: ["9", "-3", "13", "1", "-1", "-13", "13", "13", "13", "13", "13"], y: {join: [{range: ["44", "60"], multiply: "23", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "6", low: "0", high: "inf", achieved_level: "0.95016065142891206060", n: "28"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=29/eighths/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["58", "64"], multiply: "92", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["5/4", "27/4", "-25/4", "-3/4", "19/4", "-33/4", "-11/4", "11/4", "33/4", "-19/4", "3/4"]}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-7.125", low: "-inf", high: "-3.125", achieved_level: "0.95405389445067193356", n: "29"}
  witness: closed-form
- id: grid/rank-sum-interval/size=29/varied/asymptotic/level=0.9/less
  procedure: rank_sum_interval
  inputs: {x: ["-14", "-14", "0", "0", "14", "14", "-2", "-2", "-14", "-14", "-14"], y: {join: [{range: ["74", "91"], multiply: "13", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {level: "0.9", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "2", achieved_level: "0.90756796065991134958", n: "29"}
  witness: closed-form
- id: grid/rank-sum-interval/size=41/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["51", "71"], multiply: "64", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["52", "67"], multiply: "128", modulo: "212", add: "-102"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-9", low: "-55", high: "35", achieved_level: "0.95051281557324752546", n: "41"}
  witness: closed-form
- id: grid/rank-sum-interval/size=41/tied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["37", "46"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["38", "62"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-4", low: "-14", high: "2", achieved_level: "0.95051281557324752546", n: "41"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=42/eighths/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["38", "49"], multiply: "128", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["39", "54"], multiply: "76", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "9.5", low: "4.875", high: "inf", achieved_level: "0.95259849091541941263", n: "42"}
  witness: closed-form
- id: grid/rank-sum-interval/size=42/varied/asymptotic/level=0.99
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["95", "106"], multiply: "34", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["96", "121"], multiply: "16", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {level: "0.99", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "6", low: "-8", high: "18", achieved_level: "0.99003695116744478715", n: "42"}
  witness: closed-form
- id: grid/rank-sum-interval/size=61/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["48", "80"], multiply: "72", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["49", "72"], multiply: "204", modulo: "316", add: "-154"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "11", low: "-45", high: "63", achieved_level: "0.95126726599792569985", n: "61"}
  witness: closed-form
- id: grid/rank-sum-interval/size=61/tied/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["59", "74"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["60", "96"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "10", low: "2", high: "inf", achieved_level: "0.95013112418196684550", n: "61"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=62/eighths/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["8", "28"], multiply: "120", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["9", "32"], multiply: "128", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-11.25", low: "-19.25", high: "-4.5", achieved_level: "0.95146741857259889287", n: "62"}
  witness: closed-form
- id: grid/rank-sum-interval/size=62/varied/asymptotic/rule=nearest
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["71", "90"], multiply: "57", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}, y: {join: [{range: ["72", "109"], multiply: "18", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: nearest, nan_policy: raise}
  expect: {estimate: "-4", low: "-14", high: "6", achieved_level: "0.94979618937519926123", n: "62"}
  witness: closed-form
- id: grid/rank-sum-interval/size=91/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["12", "61"], multiply: "172", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["13", "48"], multiply: "184", modulo: "452", add: "-222"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-19.5", low: "-77", high: "43", achieved_level: "0.95001748987238491116", n: "91"}
  witness: closed-form
- id: grid/rank-sum-interval/size=91/tied/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["72", "98"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["73", "127"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-12", low: "-inf", high: "-2", achieved_level: "0.95070111435969725781", n: "91"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=92/eighths/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["48", "83"], multiply: "104", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["49", "84"], multiply: "288", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "9.6875", low: "3.5", high: "inf", achieved_level: "0.95073811291083934469", n: "92"}
  witness: closed-form
- id: grid/rank-sum-interval/size=92/varied/asymptotic/k=1/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["19", "49"], multiply: "46", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{range: ["20", "75"], multiply: "82", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, k: "1", nan_policy: raise}
  expect: {estimate: "8", low: "-88", high: "inf", achieved_level: "0.99999999999999959360", n: "92"}
  witness: closed-form
- id: grid/rank-sum-interval/size=135/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["25", "99"], multiply: "152", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["26", "79"], multiply: "420", modulo: "652", add: "-322"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "27", low: "-45", high: "95", achieved_level: "0.95006219025541484610", n: "135"}
  witness: closed-form
- id: grid/rank-sum-interval/size=135/tied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["85", "127"], multiply: "51", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["86", "166"], multiply: "98", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-2", low: "-18", high: "12", achieved_level: "0.95006219025541484610", n: "135"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=136/eighths/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["62", "118"], multiply: "488", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["63", "116"], multiply: "156", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-16.125", low: "-inf", high: "-8.625", achieved_level: "0.95030713087227458849", n: "136"}
  witness: closed-form
- id: grid/rank-sum-interval/size=136/varied/asymptotic/level=0.5/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["19", "65"], multiply: "64", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}, y: {join: [{range: ["20", "101"], multiply: "69", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {level: "0.5", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-10", low: "-inf", high: "-10", achieved_level: "0.50088716877023307039", n: "136"}
  witness: closed-form
- id: grid/rank-sum-interval/size=200/untied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{range: ["73", "184"], multiply: "580", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["74", "153"], multiply: "344", modulo: "964", add: "-478"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-37", low: "-121", high: "51", achieved_level: "0.95016211012307825437", n: "200"}
  witness: closed-form
- id: grid/rank-sum-interval/size=200/tied/asymptotic/less
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["90", "155"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["91", "210"], multiply: "99", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {level: "0.95", alternative: less, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-12", low: "-inf", high: "2", achieved_level: "0.95023508517420014871", n: "200"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=199/eighths/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["74", "163"], multiply: "304", modulo: "964", add: "-479"}, {range: ["485", "514"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["75", "153"], multiply: "580", modulo: "964", add: "-478"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "16.875", low: "5.375", high: "27.75", achieved_level: "0.95012623496259808012", n: "199"}
  witness: closed-form
- id: grid/rank-sum-interval/size=199/varied/asymptotic/level=0.9
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["90", "160"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "198", add: "-98"}, {values: ["98"], repeat: "8"}]}, y: {join: [{range: ["91", "210"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "198", add: "-98"}}
  options: {level: "0.9", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "12", low: "-2", high: "26", achieved_level: "0.90035424786294331713", n: "199"}
  witness: closed-form
- id: grid/rank-sum-interval/size=300/tied/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["61", "163"], multiply: "86", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["62", "241"], multiply: "236", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "22", low: "6", high: "inf", achieved_level: "0.95010801003618676236", n: "300"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=450/tied/asymptotic
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["42", "200"], multiply: "127", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["43", "312"], multiply: "349", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-20", low: "-36", high: "-4", achieved_level: "0.95005276158288677655", n: "450"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=2000/tied/asymptotic/greater
  procedure: rank_sum_interval
  inputs: {x: {join: [{join: [{range: ["15", "770"], multiply: "1764", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["16", "1215"], multiply: "569", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: greater, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "8", low: "2", high: "inf", achieved_level: "0.95000296425047085042", n: "2000"}
  trap: ties
  witness: closed-form
- id: grid/rank-sum-interval/size=7/small-unit/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-11/1180591620717411303424", "17/1180591620717411303424", "1/1180591620717411303424", "-15/1180591620717411303424", "25/1180591620717411303424"], y: ["5/590295810358705651712", "11/590295810358705651712"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-15/1180591620717411303424", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum-interval/size=7/large-unit/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["-8264141345021879123968", "5902958103587056517120", "20070057552195992158208", "-17708874310761169551360", "29514790517935282585600"], y: ["16528282690043758247936", "-16528282690043758247936"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "5902958103587056517120", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum-interval/size=7/offset/asymptotic
  procedure: rank_sum_interval
  inputs: {x: ["131069", "131077", "131085", "131093", "131097"], y: ["131094", "131078"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "inf", achieved_level: "1", n: "7"}
  trap: scale
  witness: closed-form
- id: grid/rank-sum-interval/size=7/missing/asymptotic/nan_policy=omit
  procedure: rank_sum_interval
  inputs: {x: ["NaN", "-11", "21", "9", "-3", "25", "0.5"], y: ["0.25", "14", "22", "NaN"]}
  options: {level: "0.95", alternative: two-sided, method: asymptotic, rule: conservative, nan_policy: omit}
  expect: {estimate: "-4.125", low: "-33", high: "24.75", achieved_level: "0.97181419785209262553", n: "9", omitted: "2"}
  trap: missing-values
  witness: closed-form
- id: grid/t-interval/size=2/untied
  procedure: t_interval
  inputs: {x: ["9", "-25"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-8", low: "-224.00548051496997898", high: "208.00548051496997898", achieved_level: "0.95", n: "2", standard_error: "17", standard_deviation: "24.041630560342615830", df: "1", critical_value: "12.706204736174704646"}
  witness: closed-form
- id: grid/t-interval/size=3/untied
  procedure: t_interval
  inputs: {x: ["1", "13", "25"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "13", low: "-16.809652541003972852", high: "42.809652541003972852", achieved_level: "0.95", n: "3", standard_error: "6.9282032302755091741", standard_deviation: "12", df: "2", critical_value: "4.3026527297494638523"}
  witness: closed-form
- id: grid/t-interval/size=4/untied
  procedure: t_interval
  inputs: {x: ["13", "-15", "1", "-25"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6.5", low: "-33.300027639285899830", high: "20.300027639285899830", achieved_level: "0.95", n: "4", standard_error: "8.4212033977731868263", standard_deviation: "16.842406795546373653", df: "3", critical_value: "3.1824463052837095927"}
  witness: closed-form
- id: grid/t-interval/size=4/tied/less
  procedure: t_interval
  inputs: {x: ["1", "1", "-1", "-1"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "1.3587150125838553180", achieved_level: "0.95", n: "4", standard_error: "0.57735026918962576451", standard_deviation: "1.1547005383792515290", df: "3", critical_value: "2.3533634348018238777"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=5/eighths/greater
  procedure: t_interval
  inputs: {x: ["-3/8", "25/8", "13/4", "27/8", "7/2"], y: ["1/4", "7/4", "-9/4", "-3/4", "3/4"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "2.625", low: "0.35599733766780795523", high: "inf", achieved_level: "0.95", n: "5", standard_error: "1.0643366478704000729", standard_deviation: "2.3799290955824713393", df: "4", critical_value: "2.1318467863266503183"}
  witness: closed-form
- id: grid/t-interval/size=5/varied/level=0.5
  procedure: t_interval
  inputs: {x: ["0", "-2", "0", "2", "2"]}
  options: {level: "0.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "0.4", low: "-0.15428694322642767151", high: "0.95428694322642767151", achieved_level: "0.5", n: "5", standard_error: "0.74833147735478827712", standard_deviation: "1.6733200530681510960", df: "4", critical_value: "0.74069708411268263298"}
  witness: closed-form
- id: grid/t-interval/size=6/untied
  procedure: t_interval
  inputs: {x: ["-11", "21", "1", "-19", "13", "29"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "17/3", low: "-13.917800661245806643", high: "25.251133994579139977", achieved_level: "0.95", n: "6", standard_error: "7.6186904678195480843", standard_deviation: "18.661904154363955651", df: "5", critical_value: "2.5705818356363155147"}
  witness: closed-form
- id: grid/t-interval/size=6/tied
  procedure: t_interval
  inputs: {x: ["2", "-2", "0", "-2", "2", "2"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "1/3", low: "-1.7302602864226802968", high: "2.3969269530893469634", achieved_level: "0.95", n: "6", standard_error: "0.80277297191948636534", standard_deviation: "1.9663841605003501112", df: "5", critical_value: "2.5705818356363155147"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=7/eighths/less
  procedure: t_interval
  inputs: {x: ["13/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["-11/4", "-3/4", "5/4", "13/4", "-13/4", "-5/4", "3/4"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-101/28", low: "-inf", high: "-0.62122522067321359898", achieved_level: "0.95", n: "7", standard_error: "1.5366138007935226293", standard_deviation: "4.0654979780494061296", df: "6", critical_value: "1.9431802805153032066"}
  witness: closed-form
- id: grid/t-interval/size=7/varied/level=0.9999
  procedure: t_interval
  inputs: {x: ["0", "-2", "-2", "2", "0", "0", "-2"]}
  options: {level: "0.9999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-4/7", low: "-5.7613407584537105085", high: "4.6184836155965676514", achieved_level: "0.9999", n: "7", standard_error: "4/7", standard_deviation: "1.5118578920369089089", df: "6", critical_value: "9.0823463272939933899"}
  witness: closed-form
- id: grid/t-interval/size=9/untied
  procedure: t_interval
  inputs: {x: ["33", "-19", "5", "29", "-23", "1", "25", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-32/9", low: "-25.969549044868533364", high: "18.858437933757422253", achieved_level: "0.95", n: "9", standard_error: "9.7198409782246596507", standard_deviation: "29.159522934673978952", df: "8", critical_value: "2.3060041352041666833"}
  witness: closed-form
- id: grid/t-interval/size=9/tied/less
  procedure: t_interval
  inputs: {x: ["3", "1", "-3", "1", "-1", "3", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-5/9", low: "-inf", high: "1.0581704952731727058", achieved_level: "0.95", n: "9", standard_error: "0.86780551954518382157", standard_deviation: "2.6034165586355514647", df: "8", critical_value: "1.8595480375308983900"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=10/eighths
  procedure: t_interval
  inputs: {x: ["1/8", "-39/8", "13/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["5/4", "21/4", "-9/4", "7/4", "23/4", "-7/4", "9/4", "-21/4", "-5/4", "11/4"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "3.3875", low: "-0.94121595314477356139", high: "7.7162159531447735614", achieved_level: "0.95", n: "10", standard_error: "1.9135345785570046326", standard_deviation: "6.0511276497305304602", df: "9", critical_value: "2.2621571627982055426"}
  witness: closed-form
- id: grid/t-interval/size=10/varied/level=0.9/greater
  procedure: t_interval
  inputs: {x: ["-2", "4", "0", "0", "-4", "-4", "2", "-2", "4", "4"]}
  options: {level: "0.9", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "0.2", low: "-1.1952681693525514017", high: "inf", achieved_level: "0.9", n: "10", standard_error: "1.0088497300281037285", standard_deviation: "3.1902629637347730364", df: "9", critical_value: "1.3830287383966323087"}
  witness: closed-form
- id: grid/t-interval/size=13/untied
  procedure: t_interval
  inputs: {x: ["57", "9", "-39", "29", "-19", "49", "1", "-47", "21", "-27", "41", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "198/13", low: "-8.2152051309138990901", high: "38.676743592452360629", achieved_level: "0.95", n: "13", standard_error: "10.760894209193749251", standard_deviation: "38.798955841091579033", df: "12", critical_value: "2.1788128296672288663"}
  witness: closed-form
- id: grid/t-interval/size=13/tied/greater
  procedure: t_interval
  inputs: {x: ["1", "-3", "5", "3", "-1", "-5", "5", "1", "-3", "5", "5", "5", "5"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "23/13", low: "-0.059898602549699755998", high: "inf", achieved_level: "0.95", n: "13", standard_error: "1.0262818510866410548", standard_deviation: "3.7003118371709825813", df: "12", critical_value: "1.7822875556493200745"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=14/eighths/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["57", "62"], multiply: "40", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["58", "71"], multiply: "44", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-5.375", low: "-inf", high: "-2.1072193121208479822", achieved_level: "0.95", n: "14", standard_error: "1.8452307101352864776", standard_deviation: "6.9042211168798201208", df: "13", critical_value: "1.7709333959868729242"}
  witness: closed-form
- id: grid/t-interval/size=14/varied/level=0.99/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["39", "50"], multiply: "17", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {level: "0.99", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-1", low: "-inf", high: "2.0812599876873598924", achieved_level: "0.99", n: "14", standard_error: "1.1626041250779870032", standard_deviation: "4.3500663124919053442", df: "13", critical_value: "2.6503088379121915196"}
  witness: closed-form
- id: grid/t-interval/size=19/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["80", "96"], multiply: "104", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-90/19", low: "-31.078396265849334276", high: "21.604712055323018487", achieved_level: "0.95", n: "19", standard_error: "12.538092159556769467", standard_deviation: "54.652276668307604604", df: "18", critical_value: "2.1009220402410384881"}
  witness: closed-form
- id: grid/t-interval/size=19/tied
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["44", "58"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-29/19", low: "-4.0119963134135157953", high: "0.95936473446614737427", achieved_level: "0.95", n: "19", standard_error: "1.1831379157956045863", standard_deviation: "5.1571786112243752148", df: "18", critical_value: "2.1009220402410384881"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=20/eighths/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["88", "98"], multiply: "64", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["89", "108"], multiply: "120", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "4.975", low: "1.1479281506467012303", high: "inf", achieved_level: "0.95", n: "20", standard_error: "2.2132897044421170135", standard_deviation: "9.8981324660659837870", df: "19", critical_value: "1.7291328115213695202"}
  witness: closed-form
- id: grid/t-interval/size=20/varied/level=0.5
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["26", "43"], multiply: "15", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {level: "0.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-1.1020023808268219404", high: "1.1020023808268219404", achieved_level: "0.5", n: "20", standard_error: "1.6026294183720636255", standard_deviation: "7.1671766444417692298", df: "19", critical_value: "0.68762146020396026881"}
  witness: closed-form
- id: grid/t-interval/size=28/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["64", "88"], multiply: "96", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "531/28", low: "-10.336486374091291488", high: "48.265057802662720060", achieved_level: "0.95", n: "28", standard_error: "14.280308170208723040", standard_deviation: "75.564288127472227326", df: "27", critical_value: "2.0518305164802855562"}
  witness: closed-form
- id: grid/t-interval/size=28/tied/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["11", "33"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "20/7", low: "-0.13657313387913601627", high: "inf", achieved_level: "0.95", n: "28", standard_error: "1.7576095220635256064", standard_deviation: "9.3003953946783626708", df: "27", critical_value: "1.7032884457221270833"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=29/eighths
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["21", "38"], multiply: "72", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["22", "50"], multiply: "140", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-703/116", low: "-11.077070256690881299", high: "-1.0436193984815324941", achieved_level: "0.95", n: "29", standard_error: "2.4490860858393436671", standard_deviation: "13.188732199104826524", df: "28", critical_value: "2.0484071417952451599"}
  witness: closed-form
- id: grid/t-interval/size=29/varied/level=0.9999
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["14", "39"], multiply: "38", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {level: "0.9999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-40/29", low: "-9.1694656126308436332", high: "6.4108449229756712194", achieved_level: "0.9999", n: "29", standard_error: "1.7195011542498659716", standard_deviation: "9.2597971016935365518", df: "28", critical_value: "4.5304739973854336472"}
  witness: closed-form
- id: grid/t-interval/size=41/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["94", "130"], multiply: "116", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-437/41", low: "-44.420442315150613784", high: "23.103369144418906467", achieved_level: "0.95", n: "41", standard_error: "16.704921494624941560", standard_deviation: "106.96368770664593185", df: "40", critical_value: "2.0210753903062734213"}
  witness: closed-form
- id: grid/t-interval/size=41/tied/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["74", "108"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-97/41", low: "-inf", high: "0.99452803110434919099", achieved_level: "0.95", n: "41", standard_error: "1.9956526218932698937", standard_deviation: "12.778411672741208899", df: "40", critical_value: "1.6838510133356526387"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=42/eighths/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["88", "115"], multiply: "124", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["89", "130"], multiply: "136", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "727/112", low: "1.3380945721945514562", high: "inf", achieved_level: "0.95", n: "42", standard_error: "3.0620026227964942620", standard_deviation: "19.844045016188852033", df: "41", critical_value: "1.6828780021327083119"}
  witness: closed-form
- id: grid/t-interval/size=42/varied/level=0.9/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["46", "83"], multiply: "53", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {level: "0.9", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-4/21", low: "-2.8815979820809329071", high: "inf", achieved_level: "0.9", n: "42", standard_error: "2.0660516005909455363", standard_deviation: "13.389544692960441871", df: "41", critical_value: "1.3025433589533825036"}
  witness: closed-form
- id: grid/t-interval/size=61/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["33", "89"], multiply: "208", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "1283/61", low: "-18.857327983074376577", high: "60.922901753566179856", achieved_level: "0.95", n: "61", standard_error: "19.942087837775935939", standard_deviation: "155.75268507189153796", df: "60", critical_value: "2.0002978220142605045"}
  witness: closed-form
- id: grid/t-interval/size=61/tied
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["15", "67"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "213/61", low: "-1.4635091384090844344", high: "8.4471156957861336147", achieved_level: "0.95", n: "61", standard_error: "2.4772873132000448969", standard_deviation: "19.348232435048317294", df: "60", critical_value: "2.0002978220142605045"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=62/eighths/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["20", "64"], multiply: "208", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["21", "82"], multiply: "368", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-1241/124", low: "-inf", high: "-3.9175953325921607593", achieved_level: "0.95", n: "62", standard_error: "3.6465082839148223154", standard_deviation: "28.712634940194607438", df: "61", critical_value: "1.6702194837737373771"}
  witness: closed-form
- id: grid/t-interval/size=62/varied/level=0.99/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["40", "97"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {level: "0.99", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-87/31", low: "-inf", high: "2.9623395851812824078", achieved_level: "0.99", n: "62", standard_error: "2.4146826029121660478", standard_deviation: "19.013229828569730655", df: "61", critical_value: "2.3890474015620957739"}
  witness: closed-form
- id: grid/t-interval/size=91/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["58", "143"], multiply: "556", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-19", low: "-67.661457971837954647", high: "29.661457971837954647", achieved_level: "0.95", n: "91", standard_error: "24.493925388805710012", standard_deviation: "233.65715624963568975", df: "90", critical_value: "1.9866745407037683542"}
  witness: closed-form
- id: grid/t-interval/size=91/tied/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["21", "102"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-53/13", low: "-inf", high: "0.66589872631522206242", achieved_level: "0.95", n: "91", standard_error: "2.8537502164233735863", standard_deviation: "27.223042024983488131", df: "90", critical_value: "1.6619610840301618609"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=92/eighths
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["7", "78"], multiply: "556", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["8", "99"], multiply: "180", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "3593/368", low: "0.93973650039207571516", high: "18.587437412651402546", achieved_level: "0.95", n: "92", standard_error: "4.4421828133198944420", standard_deviation: "42.607920736875062842", df: "91", critical_value: "1.9863771544186181164"}
  witness: closed-form
- id: grid/t-interval/size=92/varied/level=0.5
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["93", "179"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {level: "0.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "7/23", low: "-1.7236148972441018471", high: "2.3323105494180148906", achieved_level: "0.5", n: "92", standard_error: "2.9946495978115545705", standard_deviation: "28.723669884920821344", df: "91", critical_value: "0.67719533023598600457"}
  witness: closed-form
- id: grid/t-interval/size=135/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["82", "210"], multiply: "792", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "3818/135", low: "-27.283772716403422658", high: "83.846735679366385621", achieved_level: "0.95", n: "135", standard_error: "28.094109893495077281", standard_deviation: "326.42405923208238242", df: "134", critical_value: "1.9778257580871251539"}
  witness: closed-form
- id: grid/t-interval/size=135/tied/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["6", "129"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "104/45", low: "-3.6589122500148488282", high: "inf", achieved_level: "0.95", n: "135", standard_error: "3.6044237095877667421", standard_deviation: "41.879618999725738368", df: "134", critical_value: "1.6563045419010252146"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=136/eighths/less
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["41", "151"], multiply: "348", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["42", "177"], multiply: "668", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-7705/544", low: "-inf", high: "-5.6887548282646004407", achieved_level: "0.95", n: "136", standard_error: "5.1169847910224915459", standard_deviation: "59.673784326214361859", df: "135", critical_value: "1.6562191327557962286"}
  witness: closed-form
- id: grid/t-interval/size=136/varied/level=0.9999
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["65", "193"], multiply: "114", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {level: "0.9999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-121/34", low: "-18.008316140567369729", high: "10.890669081743840318", achieved_level: "0.9999", n: "136", standard_error: "3.6033566520483124056", standard_deviation: "42.021998596129050552", df: "135", critical_value: "4.0100090017294995872"}
  witness: closed-form
- id: grid/t-interval/size=200/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["4", "195"], multiply: "572", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-24.26", low: "-91.235346290081720016", high: "42.715346290081720016", achieved_level: "0.95", n: "200", standard_error: "33.963905789564486723", standard_deviation: "480.32216198764180286", df: "199", critical_value: "1.9719565442517538344"}
  witness: closed-form
- id: grid/t-interval/size=200/tied
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["36", "221"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6.89", low: "-15.455005535578107461", high: "1.6750055355781074611", achieved_level: "0.95", n: "200", standard_error: "4.3434048080547553113", standard_deviation: "61.425019864275446287", df: "199", critical_value: "1.9719565442517538344"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=201/eighths/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["5", "175"], multiply: "1056", modulo: "1636", add: "-815"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["6", "206"], multiply: "516", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "11489/804", low: "3.8344821598399685709", high: "inf", achieved_level: "0.95", n: "201", standard_error: "6.3269395347725314532", standard_deviation: "89.699849159350312728", df: "200", critical_value: "1.6525081009108775476"}
  witness: closed-form
- id: grid/t-interval/size=201/varied/level=0.9/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["20", "212"], multiply: "157", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {level: "0.9", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "782/201", low: "-1.6513433926613892927", high: "inf", achieved_level: "0.9", n: "201", standard_error: "4.3100761038397653815", standard_deviation: "61.105875005591769818", df: "200", critical_value: "1.2857987939948010746"}
  witness: closed-form
- id: grid/t-interval/size=2000/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["72", "2046"], multiply: "9688", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "98.07", low: "-106.99917155215440199", high: "303.13917155215440199", achieved_level: "0.95", n: "2000", standard_error: "104.56570025292563566", standard_deviation: "4676.3202776081734811", df: "1999", critical_value: "1.9611514201705619760"}
  witness: closed-form
- id: grid/t-interval/size=2000/tied/greater
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["45", "2000"], multiply: "1541", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "1.634", low: "-1.6160522146201835161", high: "inf", achieved_level: "0.95", n: "2000", standard_error: "1.9749757686218131575", standard_deviation: "88.323601451065407298", df: "1999", critical_value: "1.6456162481872626605"}
  trap: ties
  witness: closed-form
- id: grid/t-interval/size=20000/untied
  procedure: t_interval
  inputs: {x: {join: [{range: ["88", "20008"], multiply: "61640", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-1272907/4000", low: "-961.07071220184240766", high: "324.61721220184240766", achieved_level: "0.95", n: "20000", standard_error: "327.96779001290053388", standard_deviation: "46381.649665777524860", df: "19999", critical_value: "1.9600826110898155441"}
  witness: closed-form
- id: grid/t-interval/size=7/small-unit
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["2", "7"], multiply: "24", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["3", "9"], multiply: "24", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "41/8264141345021879123968", low: "-2.5349874350119114794e-20", high: "3.5272260303669490195e-20", achieved_level: "0.95", n: "7", standard_error: "1.2387478246390858700e-20", standard_deviation: "3.2774186811172709959e-20", df: "6", critical_value: "2.4469118511449699711"}
  trap: scale
  witness: closed-form
- id: grid/t-interval/size=7/large-unit
  procedure: t_interval
  inputs: {x: {join: [{join: [{range: ["9", "14"], multiply: "40", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["10", "16"], multiply: "20", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-22431240793630814765056/7", low: "-4.4086097959360021562e+22", high: "3.7677172018322645915e+22", achieved_level: "0.95", n: "7", standard_error: "1.6707440838014583846e+22", standard_deviation: "4.4203733501711167317e+22", df: "6", critical_value: "2.4469118511449699711"}
  trap: scale
  witness: closed-form
- id: grid/t-interval/size=7/offset
  procedure: t_interval
  inputs: {x: ["131065", "131085", "131105", "131057", "131077", "131097", "131109"], y: ["131062", "131102", "131074", "131046", "131086", "131058", "131098"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "69/7", low: "-8.7276439338283320420", high: "28.441929648114046328", achieved_level: "0.95", n: "7", standard_error: "7.5952007761435755734", standard_deviation: "20.095012411280661101", df: "6", critical_value: "2.4469118511449699711"}
  trap: scale
  witness: closed-form
- id: grid/t-interval/size=7/missing/nan_policy=omit
  procedure: t_interval
  inputs: {x: ["NaN", "-23", "1", "25", "-19", "5", "29", "37", "0.5"], y: ["0.25", "30", "-10", "18", "-22", "6", "34", "-6", "NaN"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {estimate: "5/7", low: "-25.605738263810484603", high: "27.034309692381913175", achieved_level: "0.95", n: "7", omitted: "2", standard_error: "10.756425069329904626", standard_deviation: "28.458825729547624902", df: "6", critical_value: "2.4469118511449699711"}
  trap: missing-values
  witness: closed-form
- id: grid/z-interval/size=2/untied
  procedure: z_interval
  inputs: {x: ["-19", "-25"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-22", low: "-27.879891953620162707", high: "-16.120108046379837293", achieved_level: "0.95", n: "2", standard_error: "3", standard_deviation: "4.2426406871192851464", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=3/untied
  procedure: z_interval
  inputs: {x: ["5", "17", "25"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "47/3", low: "4.2756200778807847491", high: "27.057713255452548584", achieved_level: "0.95", n: "3", standard_error: "5.8118652580542314030", standard_deviation: "10.066445913694332930", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=4/untied
  procedure: z_interval
  inputs: {x: ["1", "17", "-11", "-25"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-4.5", low: "-21.984738997582268481", high: "12.984738997582268481", achieved_level: "0.95", n: "4", standard_error: "8.9209491273817570926", standard_deviation: "17.841898254763514185", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=4/tied/less
  procedure: z_interval
  inputs: {x: ["1", "1", "-1", "-1"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "0", low: "-inf", high: "0.94965668429796504839", achieved_level: "0.95", n: "4", standard_error: "0.57735026918962576451", standard_deviation: "1.1547005383792515290", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=5/eighths/greater
  procedure: z_interval
  inputs: {x: ["-15/8", "25/8", "13/4", "27/8", "7/2"], y: ["1/4", "5/4", "9/4", "-9/4", "-5/4"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "2.225", low: "-0.056586005862031621007", high: "inf", achieved_level: "0.95", n: "5", standard_error: "1.3871057998581074349", standard_deviation: "3.1016628604669463656", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=5/varied/level=0.5
  procedure: z_interval
  inputs: {x: ["-2", "0", "-2", "0", "2"]}
  options: {level: "0.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-0.4", low: "-0.90474191122489594691", high: "0.10474191122489594691", achieved_level: "0.5", n: "5", standard_error: "0.74833147735478827712", standard_deviation: "1.6733200530681510960", critical_value: "0.67448975019608174320"}
  witness: closed-form
- id: grid/z-interval/size=6/untied
  procedure: z_interval
  inputs: {x: ["-23", "9", "-11", "21", "1", "29"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "13/3", low: "-11.269971556350666083", high: "19.936638223017332749", achieved_level: "0.95", n: "6", standard_error: "7.9610161272150289356", standard_deviation: "19.500427345744673876", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=6/tied
  procedure: z_interval
  inputs: {x: ["-2", "-2", "0", "2", "2", "2"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "1/3", low: "-1.2400727793910442342", high: "1.9067394460577109008", achieved_level: "0.95", n: "6", standard_error: "0.80277297191948636534", standard_deviation: "1.9663841605003501112", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=7/eighths/less
  procedure: z_interval
  inputs: {x: ["-19/8", "-37/8", "-19/4", "-39/8", "-5", "-41/8", "-21/4"], y: ["-13/4", "-1/4", "11/4", "-11/4", "1/4", "13/4", "-9/4"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-4.25", low: "-inf", high: "-2.2687242311488663948", achieved_level: "0.95", n: "7", standard_error: "1.2045301395742894166", standard_deviation: "3.1868871959954905188", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=7/varied/level=0.9999
  procedure: z_interval
  inputs: {x: ["-2", "2", "0", "0", "-2", "2", "-2"]}
  options: {level: "0.9999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-2/7", low: "-2.9318460477608213338", high: "2.3604174763322499053", achieved_level: "0.9999", n: "7", standard_error: "0.68013604081360476171", standard_deviation: "1.7994708216848746934", critical_value: "3.8905918864130939670"}
  witness: closed-form
- id: grid/z-interval/size=9/untied
  procedure: z_interval
  inputs: {x: ["-7", "17", "-35", "-11", "13", "37", "-15", "-41", "-42"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-28/3", low: "-27.385584068967888887", high: "8.7189174023012222200", achieved_level: "0.95", n: "9", standard_error: "9.2105012530987331348", standard_deviation: "27.631503759296199405", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=9/tied/less
  procedure: z_interval
  inputs: {x: ["3", "1", "1", "-1", "-1", "-1", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-7/9", low: "-inf", high: "0.37810752861235009450", achieved_level: "0.95", n: "9", standard_error: "0.70272836892630651822", standard_deviation: "2.1081851067789195547", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=10/eighths
  procedure: z_interval
  inputs: {x: ["-23/8", "33/8", "-3/8", "49/8", "25/4", "51/8", "13/2", "53/8", "27/4", "55/8"], y: ["21/4", "-11/4", "3/4", "17/4", "-15/4", "-1/4", "13/4", "-19/4", "-5/4", "9/4"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "4.3375", low: "0.76413803244108868998", high: "7.9108619675589113100", achieved_level: "0.95", n: "10", standard_error: "1.8231773623113151315", standard_deviation: "5.7653930433617831919", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=10/varied/level=0.9/greater
  procedure: z_interval
  inputs: {x: ["-4", "-4", "-4", "-4", "0", "0", "0", "0", "4", "4"]}
  options: {level: "0.9", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "-0.8", low: "-2.0787005018004435317", high: "inf", achieved_level: "0.9", n: "10", standard_error: "0.99777530313971770282", standard_deviation: "3.1552425509864618894", critical_value: "1.2815515655446004670"}
  witness: closed-form
- id: grid/z-interval/size=13/untied
  procedure: z_interval
  inputs: {x: ["-15", "-47", "37", "5", "-27", "57", "25", "-7", "-39", "45", "13", "61", "62"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "170/13", low: "-7.7038878203743175214", high: "33.857733974220471368", achieved_level: "0.95", n: "13", standard_error: "10.602649365607622689", standard_deviation: "38.228395943464020921", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=13/tied/greater
  procedure: z_interval
  inputs: {x: ["1", "-3", "5", "3", "-1", "-5", "5", "1", "-3", "5", "5", "5", "5"]}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "23/13", low: "0.081147344196436472541", high: "inf", achieved_level: "0.95", n: "13", standard_error: "1.0262818510866410548", standard_deviation: "3.7003118371709825813", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=14/eighths/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["56", "61"], multiply: "36", modulo: "116", add: "-55"}, {range: ["-61", "-68", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["57", "70"], multiply: "68", modulo: "116", add: "-54"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-4.125", low: "-inf", high: "-0.85214028065112253558", achieved_level: "0.95", n: "14", standard_error: "1.9897574262669847828", standard_deviation: "7.4449905718801696401", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=14/varied/level=0.99/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["60", "71"], multiply: "21", modulo: "29"}], multiply: "2", modulo: "14", add: "-6"}, {values: ["-6"], repeat: "2"}]}}
  options: {level: "0.99", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-3/7", low: "-inf", high: "2.5050877966987174703", achieved_level: "0.99", n: "14", standard_error: "1.2610578400617323371", standard_deviation: "4.7184463824161723472", critical_value: "2.3263478740408411009"}
  witness: closed-form
- id: grid/z-interval/size=19/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["27", "43"], multiply: "60", modulo: "164", add: "-79"}, {range: ["-85", "-86", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-90/19", low: "-29.311051172838457229", high: "19.837366962312141440", achieved_level: "0.95", n: "19", standard_error: "12.538092159556769467", standard_deviation: "54.652276668307604604", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=19/tied
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["82", "96"], multiply: "12", modulo: "41"}], multiply: "2", modulo: "16", add: "-7"}, {values: ["-7"], repeat: "4"}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-29/19", low: "-3.8452234931768525477", high: "0.79259191422948412669", achieved_level: "0.95", n: "19", standard_error: "1.1831379157956045863", standard_deviation: "5.1571786112243752148", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=20/eighths/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["46", "56"], multiply: "36", modulo: "164", add: "-79"}, {range: ["85", "93"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["47", "66"], multiply: "104", modulo: "164", add: "-78"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "3.75", low: "0.16363538053564594153", high: "inf", achieved_level: "0.95", n: "20", standard_error: "2.1803548721300054993", standard_deviation: "9.7508434183111079548", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=20/varied/level=0.5
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["24", "41"], multiply: "26", modulo: "41"}], multiply: "2", modulo: "22", add: "-10"}, {values: ["10"], repeat: "2"}]}}
  options: {level: "0.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "0.5", low: "-0.53513042490207053464", high: "1.5351304249020705346", achieved_level: "0.5", n: "20", standard_error: "1.5346866644024560762", standard_deviation: "6.8633274115325969084", critical_value: "0.67448975019608174320"}
  witness: closed-form
- id: grid/z-interval/size=28/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["32", "56"], multiply: "72", modulo: "236", add: "-115"}, {range: ["121", "123"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "463/28", low: "-11.778612398062463862", high: "44.850040969491035291", achieved_level: "0.95", n: "28", standard_error: "14.446350497823707358", standard_deviation: "76.442901539431349395", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=28/tied/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["91", "113"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "28", add: "-13"}, {values: ["13"], repeat: "5"}]}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "43/14", low: "0.39349538360163752838", high: "inf", achieved_level: "0.95", n: "28", standard_error: "1.6280677769426468301", standard_deviation: "8.6149249106960425631", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=29/eighths
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["79", "96"], multiply: "84", modulo: "236", add: "-115"}, {range: ["-121", "-131", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["80", "108"], multiply: "88", modulo: "236", add: "-114"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-769/116", low: "-11.158578025099256659", high: "-2.1000426645559157549", achieved_level: "0.95", n: "29", standard_error: "2.3108933204885170617", standard_deviation: "12.444541382536958595", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=29/varied/level=0.9999
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["35", "60"], multiply: "22", modulo: "59"}], multiply: "2", modulo: "30", add: "-14"}, {values: ["-14"], repeat: "3"}]}}
  options: {level: "0.9999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-158/29", low: "-11.082926180322411952", high: "0.18637445618448091778", achieved_level: "0.9999", n: "29", standard_error: "42/29", standard_deviation: "7.7992042034361782522", critical_value: "3.8905918864130939670"}
  witness: closed-form
- id: grid/z-interval/size=41/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["52", "88"], multiply: "76", modulo: "332", add: "-163"}, {range: ["-169", "-172", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-773/41", low: "-51.528384677659791859", high: "13.821067604489060152", achieved_level: "0.95", n: "41", standard_error: "16.671084978503939668", standard_deviation: "106.74702829016125733", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=41/tied/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["59", "93"], multiply: "50", modulo: "83"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-169/41", low: "-inf", high: "-1.0607320855665080355", achieved_level: "0.95", n: "41", standard_error: "1.8610890864613089899", standard_deviation: "11.916784637542166123", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=42/eighths/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["18", "45"], multiply: "112", modulo: "356", add: "-175"}, {range: ["181", "194"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["19", "60"], multiply: "212", modulo: "356", add: "-174"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "911/112", low: "3.3880892378706846276", high: "inf", achieved_level: "0.95", n: "42", standard_error: "2.8852654459921137408", standard_deviation: "18.698657201550997538", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=42/varied/level=0.9/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["42", "79"], multiply: "65", modulo: "89"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}}
  options: {level: "0.9", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "11/21", low: "-2.1386699926633798111", high: "inf", achieved_level: "0.9", n: "42", standard_error: "2.0775438055365897774", standard_deviation: "13.464022693266122595", critical_value: "1.2815515655446004670"}
  witness: closed-form
- id: grid/z-interval/size=61/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["50", "106"], multiply: "160", modulo: "508", add: "-251"}, {range: ["257", "260"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "1111/61", low: "-21.149532770043333903", high: "57.575762278240055214", achieved_level: "0.95", n: "61", standard_error: "20.083352466999003281", standard_deviation: "156.85599709649807337", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=61/tied
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["73", "125"], multiply: "48", modulo: "127"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "63/61", low: "-3.9030774664245310506", high: "5.9686512369163343293", achieved_level: "0.95", n: "61", standard_error: "2.5183444137769370984", standard_deviation: "19.668898641522656524", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=62/eighths/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["1", "45"], multiply: "116", modulo: "508", add: "-251"}, {range: ["-257", "-273", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["2", "63"], multiply: "328", modulo: "508", add: "-250"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-9.5", low: "-inf", high: "-3.3359120419531404302", achieved_level: "0.95", n: "62", standard_error: "3.7474993865996536730", standard_deviation: "29.507839677940104896", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=62/varied/level=0.99/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["22", "79"], multiply: "82", modulo: "127"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}}
  options: {level: "0.99", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-81/31", low: "-inf", high: "3.0785156036308006077", achieved_level: "0.99", n: "62", standard_error: "2.4465037636659728190", standard_deviation: "19.263789898905400787", critical_value: "2.3263478740408411009"}
  witness: closed-form
- id: grid/z-interval/size=91/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["59", "144"], multiply: "460", modulo: "764", add: "-379"}, {range: ["-385", "-389", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-1921/91", low: "-68.946929121503065404", high: "26.727148901722845624", achieved_level: "0.95", n: "91", standard_error: "24.407101043154575242", standard_deviation: "232.82890478009576614", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=91/tied/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["50", "131"], multiply: "45", modulo: "191"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-241/91", low: "-inf", high: "2.2555448240071209536", achieved_level: "0.95", n: "91", standard_error: "2.9813573633585369990", standard_deviation: "28.440336623407734425", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=92/eighths
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["95", "166"], multiply: "292", modulo: "764", add: "-379"}, {range: ["385", "404"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["96", "187"], multiply: "316", modulo: "764", add: "-378"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "3767/368", low: "1.4630721030171203184", high: "19.009753983939401421", achieved_level: "0.95", n: "92", standard_error: "4.4762766100112727421", standard_deviation: "42.934936946718916743", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=92/varied/level=0.5
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["16", "102"], multiply: "68", modulo: "191"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}}
  options: {level: "0.5", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "58/23", low: "0.49458126552041992157", high: "4.5488969953491452958", achieved_level: "0.5", n: "92", standard_error: "3.0054687477831132881", standard_deviation: "28.827443525898919767", critical_value: "0.67448975019608174320"}
  witness: closed-form
- id: grid/z-interval/size=135/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["43", "171"], multiply: "416", modulo: "1084", add: "-539"}, {range: ["545", "550"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "646/27", low: "-30.989046223672774347", high: "78.840898075524626199", achieved_level: "0.95", n: "135", standard_error: "28.018357777367845491", standard_deviation: "325.54389917948016541", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=135/tied/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["26", "149"], multiply: "63", modulo: "271"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "4.4", low: "-1.5806831282549404015", high: "inf", achieved_level: "0.95", n: "135", standard_error: "3.6359971673220412778", standard_deviation: "42.246469427686825484", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=136/eighths/less
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["92", "202"], multiply: "712", modulo: "1108", add: "-551"}, {range: ["-557", "-581", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["93", "228"], multiply: "348", modulo: "1108", add: "-550"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, differences: exact, nan_policy: raise}
  expect: {estimate: "-7181/544", low: "-inf", high: "-4.7685124479252525494", achieved_level: "0.95", n: "136", standard_error: "5.1262039740040234850", standard_deviation: "59.781297551164540273", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=136/varied/level=0.9999
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["91", "219"], multiply: "65", modulo: "277"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}}
  options: {level: "0.9999", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-145/34", low: "-18.274275912905227802", high: "9.7448641481993454492", achieved_level: "0.9999", n: "136", standard_error: "3.6008839887517267017", standard_deviation: "41.993162634659968876", critical_value: "3.8905918864130939670"}
  witness: closed-form
- id: grid/z-interval/size=200/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["63", "254"], multiply: "504", modulo: "1604", add: "-799"}, {range: ["-805", "-812", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-20.04", low: "-86.927356805516113300", high: "46.847356805516113300", achieved_level: "0.95", n: "200", standard_error: "34.126829540295151904", standard_deviation: "482.62625176680180439", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=200/tied
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["47", "232"], multiply: "242", modulo: "401"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6.92", low: "-15.431993694357637489", high: "1.5919936943576374886", achieved_level: "0.95", n: "200", standard_error: "4.3429337281190661584", standard_deviation: "61.418357787935311832", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=201/eighths/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["89", "259"], multiply: "516", modulo: "1636", add: "-815"}, {range: ["821", "850"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["90", "290"], multiply: "988", modulo: "1636", add: "-814"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "11663/804", low: "4.2069923615109267325", high: "inf", achieved_level: "0.95", n: "201", standard_error: "6.2614851408085583765", standard_deviation: "88.771872965944797599", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/z-interval/size=201/varied/level=0.9/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["21", "213"], multiply: "299", modulo: "409"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}}
  options: {level: "0.9", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "178/67", low: "-2.9148250249148974830", high: "inf", achieved_level: "0.9", n: "201", standard_error: "4.3474968878507018240", standard_deviation: "61.636406183068291417", critical_value: "1.2815515655446004670"}
  witness: closed-form
- id: grid/z-interval/size=2000/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["55", "2029"], multiply: "5740", modulo: "16004", add: "-7999"}, {range: ["8005", "8029"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "107.466", low: "-97.515120510945629450", high: "312.44712051094562945", achieved_level: "0.95", n: "2000", standard_error: "104.58412610017864960", standard_deviation: "4677.1443065481888196", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=2000/tied/greater
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["35", "1990"], multiply: "2583", modulo: "4001"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}}
  options: {level: "0.95", alternative: greater, differences: exact, nan_policy: raise}
  expect: {estimate: "2.178", low: "-1.0674186170143701221", high: "inf", achieved_level: "0.95", n: "2000", standard_error: "1.9730744206275310521", standard_deviation: "88.238570583783453917", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/z-interval/size=20000/untied
  procedure: z_interval
  inputs: {x: {join: [{range: ["35", "19955"], multiply: "50668", modulo: "160036", add: "-80015"}, {range: ["-80021", "-80099", "-1"]}]}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-6098699/20000", low: "-947.74050081808053596", high: "337.87060081808053596", achieved_level: "0.95", n: "20000", standard_error: "327.96804221324916226", standard_deviation: "46381.685332292871407", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/z-interval/size=7/small-unit
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["93", "98"], multiply: "48", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1/1180591620717411303424", add: "0"}, y: {join: [{range: ["94", "100"], multiply: "16", modulo: "68", add: "-30"}], multiply: "1/1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "41/8264141345021879123968", low: "-1.1542937286178994662e-20", high: "2.1465323239729370063e-20", achieved_level: "0.95", n: "7", standard_error: "8.4206293549966507005e-21", standard_deviation: "2.2278891155971366414e-20", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/z-interval/size=7/large-unit
  procedure: z_interval
  inputs: {x: {join: [{join: [{range: ["76", "81"], multiply: "28", modulo: "68", add: "-31"}, {range: ["37", "37"]}]}], multiply: "1180591620717411303424", add: "0"}, y: {join: [{range: ["77", "83"], multiply: "48", modulo: "68", add: "-30"}], multiply: "1180591620717411303424", add: "0"}}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "43681889966544218226688/7", low: "-2.6505712321121683990e+22", high: "3.8986252311562889198e+22", achieved_level: "0.95", n: "7", standard_error: "1.6707440838014583846e+22", standard_deviation: "4.4203733501711167317e+22", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/z-interval/size=7/offset
  procedure: z_interval
  inputs: {x: ["131041", "131061", "131081", "131101", "131053", "131073", "131109"], y: ["131082", "131054", "131094", "131066", "131106", "131078", "131050"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: raise}
  expect: {estimate: "-11/7", low: "-30.926856174107416265", high: "27.783999031250273408", achieved_level: "0.95", n: "7", standard_error: "14.977534196664179139", standard_deviation: "39.626830737338991563", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/z-interval/size=7/missing/nan_policy=omit
  procedure: z_interval
  inputs: {x: ["NaN", "-3", "-31", "9", "-19", "21", "-7", "37", "0.5"], y: ["0.25", "-30", "-10", "10", "30", "-18", "2", "22", "NaN"]}
  options: {level: "0.95", alternative: two-sided, differences: exact, nan_policy: omit}
  expect: {estimate: "1/7", low: "-22.078693632982951146", high: "22.364407918697236861", achieved_level: "0.95", n: "7", omitted: "2", standard_error: "11.337734239568099434", standard_deviation: "29.996825228839198101", critical_value: "1.9599639845400542355"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-t-interval/size=4/untied
  procedure: two_sample_t_interval
  inputs: {x: ["13", "-25"], y: ["-10", "22"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-12", low: "-118.87567663603471386", high: "94.875676636034713856", achieved_level: "0.95", n: "4", sizes: ["2", "2"], standard_error: "24.839484696748441202", df: "2", critical_value: "4.3026527297494638523"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=4/tied
  procedure: two_sample_t_interval
  inputs: {x: ["-1", "-1"], y: ["1", "-1"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1", low: "-5.3026527297494638523", high: "3.3026527297494638523", achieved_level: "0.95", n: "4", sizes: ["2", "2"], standard_error: "1", df: "2", critical_value: "4.3026527297494638523"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=5/eighths/greater
  procedure: two_sample_t_interval
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["3/4", "7/4"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "2", low: "1.0959608828615455621", high: "inf", achieved_level: "0.95", n: "5", sizes: ["3", "2"], standard_error: "0.38414768572053697125", df: "3", critical_value: "2.3533634348018238777"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=5/varied/no-pooled/greater
  procedure: two_sample_t_interval
  inputs: {x: ["2", "2"], y: ["-2", "0", "-2"]}
  options: {level: "0.95", pooled: false, alternative: greater, nan_policy: raise}
  expect: {estimate: "10/3", low: "1.3866762797641828754", high: "inf", achieved_level: "0.95", n: "5", sizes: ["2", "3"], standard_error: "2/3", df: "2", critical_value: "2.9199855803537256870"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=6/untied
  procedure: two_sample_t_interval
  inputs: {x: ["1", "13", "-19", "25"], y: ["2", "-18"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "13", low: "-29.607352275430520696", high: "55.607352275430520696", achieved_level: "0.95", n: "6", sizes: ["4", "2"], standard_error: "15.346009253222806525", df: "4", critical_value: "2.7764451051977943578"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=6/tied/greater
  procedure: two_sample_t_interval
  inputs: {x: ["2", "2"], y: ["0", "0", "2", "2"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "1", low: "-0.84623347393509523976", high: "inf", achieved_level: "0.95", n: "6", sizes: ["2", "4"], standard_error: "0.86602540378443864676", df: "4", critical_value: "2.1318467863266503183"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=7/eighths
  procedure: two_sample_t_interval
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["-9/4", "-3/4"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1.875", low: "-2.9637104497560597457", high: "-0.78628955024394025434", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "0.42352685865243540656", df: "5", critical_value: "2.5705818356363155147"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=7/varied/level=0.9/less
  procedure: two_sample_t_interval
  inputs: {x: ["0", "-2"], y: ["-2", "-2", "0", "0", "0"]}
  options: {level: "0.9", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-0.2", low: "-inf", high: "1.2400272590291355912", achieved_level: "0.9", n: "7", sizes: ["2", "5"], standard_error: "0.97570487341203743728", df: "5", critical_value: "1.4758840488244810785"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=9/untied
  procedure: two_sample_t_interval
  inputs: {x: ["-23", "9", "-11", "21", "-29", "-30"], y: ["-6", "10", "26"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-20.5", low: "-53.722159275365457623", high: "12.722159275365457623", achieved_level: "0.95", n: "9", sizes: ["6", "3"], standard_error: "14.049656833633237992", df: "7", critical_value: "2.3646242515927853417"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=9/tied/less
  procedure: two_sample_t_interval
  inputs: {x: ["-3", "-3", "-3"], y: ["-3", "-1", "-1", "1", "3", "3"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-10/3", low: "-inf", high: "-0.59094268353566594702", achieved_level: "0.95", n: "9", sizes: ["3", "6"], standard_error: "1.4474937289114917744", df: "7", critical_value: "1.8945786050900073895"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=10/eighths/greater
  procedure: two_sample_t_interval
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["13/4", "-5/4", "3/4", "11/4"]}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "2.5625", low: "1.0346701325674824292", high: "inf", achieved_level: "0.95", n: "10", sizes: ["6", "4"], standard_error: "0.82161355157093167313", df: "8", critical_value: "1.8595480375308983900"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=10/varied/no-pooled/level=0.99
  procedure: two_sample_t_interval
  inputs: {x: ["-4", "2", "4", "4"], y: ["2", "2", "-2", "-2", "-2", "4"]}
  options: {level: "0.99", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "7/6", low: "-7.6553642225908253434", high: "9.9886975559241586767", achieved_level: "0.99", n: "10", sizes: ["4", "6"], standard_error: "2.1819970465404189248", df: "3672245/738319", critical_value: "4.0430993723135061452"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=13/untied
  procedure: two_sample_t_interval
  inputs: {x: ["21", "1", "-19", "29", "9", "-11", "37", "38"], y: ["26", "-26", "-10", "6", "22"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "9.525", low: "-17.724941554907327735", high: "36.774941554907327735", achieved_level: "0.95", n: "13", sizes: ["8", "5"], standard_error: "12.380792950813331928", df: "11", critical_value: "2.2009851600916398679"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=13/tied
  procedure: two_sample_t_interval
  inputs: {x: ["5", "5", "5", "5", "5"], y: ["-1", "-3", "-5", "3", "1", "-3", "-5", "3"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "6.25", low: "2.9627258235330775600", high: "9.5372741764669224400", achieved_level: "0.95", n: "13", sizes: ["5", "8"], standard_error: "1.4935467244722604198", df: "11", critical_value: "2.2009851600916398679"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=14/eighths/less
  procedure: two_sample_t_interval
  inputs: {x: ["21/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["17/4", "-7/4", "7/4", "-17/4", "-3/4"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-1621/360", low: "-inf", high: "-1.5910991404123979448", achieved_level: "0.95", n: "14", sizes: ["9", "5"], standard_error: "1.6336750083544189113", df: "12", critical_value: "1.7822875556493200745"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=14/varied/no-pooled
  procedure: two_sample_t_interval
  inputs: {x: ["0", "-2", "0", "-6", "-6"], y: ["-2", "6", "0", "-6", "2", "0", "-6", "2", "-4"]}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-86/45", low: "-6.1256386395722711639", high: "2.3034164173500489417", achieved_level: "0.95", n: "14", sizes: ["5", "9"], standard_error: "1.9052882870553011030", df: "432297608/40906777", critical_value: "2.2120156603570371641"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=19/untied
  procedure: two_sample_t_interval
  inputs: {x: ["-23", "21", "-51", "-7", "37", "-35", "9", "53", "-19", "25", "-61", "-62"], y: ["50", "-18", "30", "-38", "10", "58", "-10"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1775/84", low: "-59.116355352342827418", high: "16.854450590438065513", achieved_level: "0.95", n: "19", sizes: ["12", "7"], standard_error: "18.004134280968622193", df: "17", critical_value: "2.1098155778333170859"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=19/tied/less
  procedure: two_sample_t_interval
  inputs: {x: ["1", "-1", "7", "-7", "-7", "-7", "-7"], y: ["1", "1", "-5", "-5", "-5", "-5", "5", "5", "5", "-1", "-1", "-1"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-2.5", low: "-inf", high: "1.3125660466044073112", achieved_level: "0.95", n: "19", sizes: ["7", "12"], standard_error: "2.1916252618811013702", df: "17", critical_value: "1.7396067260750730329"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=20/eighths
  procedure: two_sample_t_interval
  inputs: {x: ["17/8", "-51/8", "-3/8", "61/8", "31/4", "63/8", "8", "65/8", "33/4", "67/8", "17/2", "69/8"], y: ["-9/4", "-25/4", "17/4", "1/4", "-15/4", "27/4", "11/4", "-5/4"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "271/48", low: "1.2379578942696123503", high: "10.053708772397054316", achieved_level: "0.95", n: "20", sizes: ["12", "8"], standard_error: "2.0980671127416065654", df: "18", critical_value: "2.1009220402410384881"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=20/varied/level=0.9/greater
  procedure: two_sample_t_interval
  inputs: {x: ["-10", "4", "4", "-4", "-4", "-4", "10", "10"], y: ["8", "4", "0", "4", "0", "-4", "0", "-4", "-8", "-4", "-8", "10"]}
  options: {level: "0.9", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "11/12", low: "-2.9956243537726029613", high: "inf", achieved_level: "0.9", n: "20", sizes: ["8", "12"], standard_error: "2.9407077967181663433", df: "18", critical_value: "1.3303909435699090549"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=28/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["1", "14"], multiply: "44", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["-42", "46", "-14", "74", "14", "-46", "42", "-18", "70", "10", "-50"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "1926/187", low: "-27.439474909219001588", high: "48.038405390502424048", achieved_level: "0.95", n: "28", sizes: ["17", "11"], standard_error: "18.359717667082976664", df: "26", critical_value: "2.0555294386428732135"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=28/tied/greater
  procedure: two_sample_t_interval
  inputs: {x: ["-5", "-5", "13", "13", "3", "3", "13", "13", "13", "13", "13"], y: {join: [{range: ["42", "58"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "1754/187", low: "4.2036450617205254643", high: "inf", achieved_level: "0.95", n: "28", sizes: ["11", "17"], standard_error: "3.0346972922253502941", df: "26", critical_value: "1.7056179197592732336"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=29/eighths/less
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["94", "100"], multiply: "44", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["1/4", "-29/4", "15/4", "-15/4", "29/4", "-1/4", "-31/4", "13/4", "-17/4", "27/4", "-3/4"]}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-791/144", low: "-inf", high: "-1.4616147699005865229", achieved_level: "0.95", n: "29", sizes: ["18", "11"], standard_error: "2.3668573551238981336", df: "27", critical_value: "1.7032884457221270833"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=29/varied/no-pooled/level=0.99/less
  procedure: two_sample_t_interval
  inputs: {x: ["12", "-4", "-6", "-8", "6", "4", "-12", "-14", "-14", "-14", "-14"], y: {join: [{range: ["77", "94"], multiply: "15", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {level: "0.99", pooled: false, alternative: less, nan_policy: raise}
  expect: {estimate: "-268/99", low: "-inf", high: "5.8340222072810488227", achieved_level: "0.99", n: "29", sizes: ["11", "18"], standard_error: "3.3525838193613029009", df: "931592850949370/50751696442057", critical_value: "2.5476150260663461116"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=41/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["38", "58"], multiply: "48", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["39", "54"], multiply: "136", modulo: "212", add: "-102"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-11.98", low: "-56.742789272770985660", high: "32.782789272770985660", achieved_level: "0.95", n: "41", sizes: ["25", "16"], standard_error: "22.130316020777633249", df: "39", critical_value: "2.0226909200367611356"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=41/tied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["23", "32"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["24", "48"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-5.61", low: "-13.113959638327427734", high: "1.8939596383274277343", achieved_level: "0.95", n: "41", sizes: ["16", "25"], standard_error: "3.7098894171092872589", df: "39", critical_value: "2.0226909200367611356"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=42/eighths/greater
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["3", "14"], multiply: "76", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["4", "19"], multiply: "80", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "413/52", low: "3.2048296989164680871", high: "inf", achieved_level: "0.95", n: "42", sizes: ["26", "16"], standard_error: "2.8134781259574969675", df: "40", critical_value: "1.6838510133356526387"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=42/varied/no-pooled
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["15", "26"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["16", "41"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {level: "0.95", pooled: false, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "102/13", low: "-0.41323639328429935552", high: "16.105544085591991663", achieved_level: "0.95", n: "42", sizes: ["16", "26"], standard_error: "4.0415250895311369691", df: "514349472675/17416999757", critical_value: "2.0436320588068720935"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=61/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["28", "60"], multiply: "100", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["29", "52"], multiply: "188", modulo: "316", add: "-154"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "1390/111", low: "-39.693181270707899913", high: "64.738226315752944958", achieved_level: "0.95", n: "61", sizes: ["37", "24"], standard_error: "26.094864768311867927", df: "59", critical_value: "2.0009953780882677060"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=61/tied/greater
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["18", "33"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["19", "55"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "506/37", low: "5.9132854831815394519", high: "inf", achieved_level: "0.95", n: "61", sizes: ["24", "37"], standard_error: "4.6450975758790272696", df: "59", critical_value: "1.6710930321038950142"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=62/eighths
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["90", "110"], multiply: "128", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["91", "114"], multiply: "228", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-8665/912", low: "-16.174519404728738486", high: "-2.8276735777274018644", achieved_level: "0.95", n: "62", sizes: ["38", "24"], standard_error: "3.3362146576656584526", df: "60", critical_value: "2.0002978220142605045"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=62/varied/level=0.9
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["55", "74"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}, y: {join: [{range: ["56", "93"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {level: "0.9", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-737/228", low: "-11.146253400660238661", high: "4.6813411199584842754", achieved_level: "0.9", n: "62", sizes: ["24", "38"], standard_error: "4.7369602473354534059", df: "60", critical_value: "1.6706488649046365148"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=91/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["32", "81"], multiply: "272", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["33", "68"], multiply: "160", modulo: "452", add: "-222"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1633/99", low: "-75.389570071455209612", high: "42.399671081556219713", achieved_level: "0.95", n: "91", sizes: ["55", "36"], standard_error: "29.640287835566468057", df: "89", critical_value: "1.9869786995062814544"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=91/tied/less
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["65", "91"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["66", "120"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-10979/990", low: "-inf", high: "-1.7424746769525383303", achieved_level: "0.95", n: "91", sizes: ["36", "55"], standard_error: "5.6236767812632295481", df: "89", critical_value: "1.6621553258697004716"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=92/eighths/greater
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["34", "69"], multiply: "328", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["35", "70"], multiply: "104", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "6701/672", low: "3.3575514357091504029", high: "inf", achieved_level: "0.95", n: "92", sizes: ["56", "36"], standard_error: "3.9797410530985716373", df: "90", critical_value: "1.6619610840301618609"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=92/varied/no-pooled/level=0.99/greater
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["51", "81"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{range: ["52", "107"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {level: "0.99", pooled: false, alternative: greater, nan_policy: raise}
  expect: {estimate: "49/9", low: "-9.7610532504237875795", high: "inf", achieved_level: "0.99", n: "92", sizes: ["36", "56"], standard_error: "6.3817118857649206459", df: "1025288990/15136039", critical_value: "2.3826675298184008252"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=135/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["46", "120"], multiply: "476", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["47", "100"], multiply: "152", modulo: "652", add: "-322"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "1694/81", low: "-47.575604364400674020", high: "89.402764858227834514", achieved_level: "0.95", n: "135", sizes: ["81", "54"], standard_error: "34.626150598622915250", df: "133", critical_value: "1.9779612641677263011"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=135/tied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["85", "127"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["86", "166"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "149/9", low: "2.0994994409228847422", high: "31.011611670188226369", achieved_level: "0.95", n: "135", sizes: ["54", "81"], standard_error: "7.3085638108870631752", df: "133", critical_value: "1.9779612641677263011"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=136/eighths/less
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["5", "61"], multiply: "428", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["6", "59"], multiply: "208", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-57695/4428", low: "-inf", high: "-5.1984465497236501459", achieved_level: "0.95", n: "136", sizes: ["82", "54"], standard_error: "4.7280785113343015815", df: "134", critical_value: "1.6563045419010252146"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=136/varied/no-pooled/less
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["18", "64"], multiply: "69", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}, y: {join: [{range: ["19", "100"], multiply: "122", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {level: "0.95", pooled: false, alternative: less, nan_policy: raise}
  expect: {estimate: "-10079/1107", low: "-inf", high: "2.9719233820975491889", achieved_level: "0.95", n: "136", sizes: ["54", "82"], standard_error: "7.2789269815544372736", df: "627606659841387939197/5830720047521539677", critical_value: "1.6591334309637960466"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=200/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["36", "147"], multiply: "344", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["37", "116"], multiply: "368", modulo: "964", add: "-478"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-877/30", low: "-111.97477290055175700", high: "53.508106233885090329", achieved_level: "0.95", n: "200", sizes: ["120", "80"], standard_error: "41.957761783126696985", df: "198", critical_value: "1.9720174778363147130"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=200/tied/less
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["1", "66"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["2", "121"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {level: "0.95", pooled: true, alternative: less, nan_policy: raise}
  expect: {estimate: "-2273/120", low: "-inf", high: "-4.8823542035952405898", achieved_level: "0.95", n: "200", sizes: ["80", "120"], standard_error: "8.5074630330491646534", df: "198", critical_value: "1.6525857836178478132"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=201/eighths
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["34", "124"], multiply: "316", modulo: "1004", add: "-499"}, {range: ["505", "534"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["35", "114"], multiply: "604", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "33183/2420", low: "2.3587624177044963365", high: "25.065204524444263994", achieved_level: "0.95", n: "201", sizes: ["121", "80"], standard_error: "5.7573383584260423851", df: "199", critical_value: "1.9719565442517538344"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=201/varied/level=0.9
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["91", "162"], multiply: "96", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{range: ["92", "212"], multiply: "103", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}}
  options: {level: "0.9", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "11523/1210", low: "-4.7304321651958903815", high: "23.776713156931427572", achieved_level: "0.9", n: "201", sizes: ["80", "121"], standard_error: "8.6252160152975263521", df: "199", critical_value: "1.6525467461665634320"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=300/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["26", "195"], multiply: "944", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["27", "146"], multiply: "464", modulo: "1468", add: "-730"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "4151/180", low: "-78.462258626899841484", high: "124.58448084912206371", achieved_level: "0.95", n: "300", sizes: ["180", "120"], standard_error: "51.588218236963871860", df: "298", critical_value: "1.9679565064968198584"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=300/tied/greater
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["18", "120"], multiply: "236", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["19", "198"], multiply: "116", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "1024/45", low: "4.9539200410884511576", high: "inf", achieved_level: "0.95", n: "300", sizes: ["120", "180"], standard_error: "10.788981324928817041", df: "298", critical_value: "1.6499829759956095826"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=450/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["57", "314"], multiply: "1396", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["58", "237"], multiply: "684", modulo: "2164", add: "-1078"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1235/27", low: "-167.21662090537414256", high: "75.735139423892661083", achieved_level: "0.95", n: "450", sizes: ["270", "180"], standard_error: "61.811188634165665418", df: "448", critical_value: "1.9652733242778724202"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=450/tied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["6", "164"], multiply: "349", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["7", "276"], multiply: "171", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-2206/135", low: "-32.882525996360872777", high: "0.20104451487939129579", achieved_level: "0.95", n: "450", sizes: ["180", "270"], standard_error: "8.4170405466111484292", df: "448", critical_value: "1.9652733242778724202"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=2000/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["29", "1203"], multiply: "3460", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["30", "829"], multiply: "3712", modulo: "9644", add: "-4818"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "6949/75", low: "-159.59552059778444623", high: "344.90218726445111289", achieved_level: "0.95", n: "2000", sizes: ["1200", "800"], standard_error: "128.62279518506428717", df: "1998", critical_value: "1.9611520148367058880"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=2000/tied/greater
  procedure: two_sample_t_interval
  inputs: {x: {join: [{join: [{range: ["85", "840"], multiply: "1556", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["86", "1285"], multiply: "763", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", pooled: true, alternative: greater, nan_policy: raise}
  expect: {estimate: "5333/600", low: "2.2309701944161241870", high: "inf", achieved_level: "0.95", n: "2000", sizes: ["800", "1200"], standard_error: "4.0455127988612512409", df: "1998", critical_value: "1.6456166300576661238"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-t-interval/size=20000/untied
  procedure: two_sample_t_interval
  inputs: {x: {join: [{range: ["15", "11935"], multiply: "34452", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48083", "-1"]}]}, y: {range: ["16", "8015"], multiply: "36976", modulo: "96004", add: "-47998"}}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-4069051/12000", low: "-1126.2738221226790011", high: "448.09865545601233448", achieved_level: "0.95", n: "20000", sizes: ["12000", "8000"], standard_error: "401.60870360928999055", df: "19998", critical_value: "1.9600826170220891568"}
  witness: closed-form
- id: grid/two-sample-t-interval/size=7/small-unit
  procedure: two_sample_t_interval
  inputs: {x: ["17/1180591620717411303424", "-11/1180591620717411303424", "5/1180591620717411303424", "21/1180591620717411303424", "25/1180591620717411303424"], y: ["-5/590295810358705651712", "3/590295810358705651712"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "67/5902958103587056517120", low: "-1.4143375576620771844e-20", high: "3.6843858563036020931e-20", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "9.9174500949189851510e-21", df: "5", critical_value: "2.5705818356363155147"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t-interval/size=7/large-unit
  procedure: two_sample_t_interval
  inputs: {x: ["-8264141345021879123968", "1180591620717411303424", "10625324586456701730816", "20070057552195992158208", "29514790517935282585600"], y: ["-16528282690043758247936", "16528282690043758247936"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "10625324586456701730816", low: "-2.5853009571303164619e+22", high: "4.7103658744216568080e+22", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "1.4190691637222321341e+22", df: "5", critical_value: "2.5705818356363155147"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t-interval/size=7/offset
  procedure: two_sample_t_interval
  inputs: {x: ["131081", "131065", "131093", "131077", "131097"], y: ["131078", "131090"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1.4", low: "-27.408394475554743901", high: "24.608394475554743901", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "10.117707250162953791", df: "5", critical_value: "2.5705818356363155147"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-t-interval/size=7/missing/nan_policy=omit
  procedure: two_sample_t_interval
  inputs: {x: ["NaN", "-7", "21", "5", "-11", "25", "0.5"], y: ["0.25", "18", "-14", "NaN"]}
  options: {level: "0.95", pooled: true, alternative: two-sided, nan_policy: omit}
  expect: {estimate: "25/6", low: "-21.019237908400345843", high: "29.352571241733679176", achieved_level: "0.95", n: "9", omitted: "2", sizes: ["6", "3"], standard_error: "10.651123347864701704", df: "7", critical_value: "2.3646242515927853417"}
  trap: missing-values
  witness: closed-form
- id: grid/two-sample-z-interval/size=4/untied
  procedure: two_sample_z_interval
  inputs: {x: ["-7", "-25"], y: ["-6", "-18"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-4", low: "-25.200251932965625424", high: "17.200251932965625424", achieved_level: "0.95", n: "4", sizes: ["2", "2"], standard_error: "10.816653826391967879", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=4/tied
  procedure: two_sample_z_interval
  inputs: {x: ["-1", "-1"], y: ["-1", "1"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1", low: "-2.9599639845400542355", high: "0.95996398454005423552", achieved_level: "0.95", n: "4", sizes: ["2", "2"], standard_error: "1", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=5/eighths/greater
  procedure: two_sample_z_interval
  inputs: {x: ["25/8", "13/4", "27/8"], y: ["-3/4", "3/4"]}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "3.25", low: "2.0106616422116930037", high: "inf", achieved_level: "0.95", n: "5", sizes: ["3", "2"], standard_error: "0.75346422166771351834", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=5/varied/level=0.9/greater
  procedure: two_sample_z_interval
  inputs: {x: ["-2", "2"], y: ["2", "-2", "0"]}
  options: {level: "0.9", alternative: greater, nan_policy: raise}
  expect: {estimate: "0", low: "-2.9596165653902456259", high: "inf", achieved_level: "0.9", n: "5", sizes: ["2", "3"], standard_error: "2.3094010767585030580", critical_value: "1.2815515655446004670"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=6/untied
  procedure: two_sample_z_interval
  inputs: {x: ["-15", "-3", "9", "25"], y: ["14", "-6"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "0", low: "-25.779301308997569316", high: "25.779301308997569316", achieved_level: "0.95", n: "6", sizes: ["4", "2"], standard_error: "13.152946437965905440", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=6/tied/greater
  procedure: two_sample_z_interval
  inputs: {x: ["2", "2"], y: ["0", "0", "2", "2"]}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "1", low: "0.050343315702034951611", high: "inf", achieved_level: "0.95", n: "6", sizes: ["2", "4"], standard_error: "0.57735026918962576451", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=7/eighths
  procedure: two_sample_z_interval
  inputs: {x: ["-25/8", "-13/4", "-27/8", "-7/2", "-29/8"], y: ["9/4", "-9/4"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-3.375", low: "-7.7883203687020825118", high: "1.0383203687020825118", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "2.2517354418314776794", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=7/varied/level=0.99/less
  procedure: two_sample_z_interval
  inputs: {x: ["-2", "-2"], y: ["-2", "-2", "-2", "0", "0"]}
  options: {level: "0.99", alternative: less, nan_policy: raise}
  expect: {estimate: "-0.8", low: "-inf", high: "0.33967305112169861388", achieved_level: "0.99", n: "7", sizes: ["2", "5"], standard_error: "0.48989794855663561964", critical_value: "2.3263478740408411009"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=9/untied
  procedure: two_sample_z_interval
  inputs: {x: ["-7", "25", "5", "-15", "-29", "-30"], y: ["2", "18", "-18"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-55/6", low: "-35.668088885339194939", high: "17.334755552005861605", achieved_level: "0.95", n: "9", sizes: ["6", "3"], standard_error: "13.521382243608742007", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=9/tied/less
  procedure: two_sample_z_interval
  inputs: {x: ["-3", "-3", "-3"], y: ["-1", "-1", "-3", "-3", "-3", "-3"]}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-2/3", low: "-inf", high: "0.026864517167410056701", achieved_level: "0.95", n: "9", sizes: ["3", "6"], standard_error: "0.42163702135578391093", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=10/eighths/greater
  procedure: two_sample_z_interval
  inputs: {x: ["29/8", "15/4", "31/8", "4", "33/8", "17/4"], y: ["7/4", "-11/4", "-3/4", "5/4"]}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "4.0625", low: "2.3639098643010026621", high: "inf", achieved_level: "0.95", n: "10", sizes: ["6", "4"], standard_error: "1.0326694776161441289", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=10/varied/level=0.5
  procedure: two_sample_z_interval
  inputs: {x: ["4", "2", "4", "4"], y: ["-4", "0", "0", "0", "4", "4"]}
  options: {level: "0.5", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "17/6", low: "1.9382391541515975378", high: "3.7284275125150691289", achieved_level: "0.5", n: "10", sizes: ["4", "6"], standard_error: "1.3270686158262921979", critical_value: "0.67448975019608174320"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=13/untied
  procedure: two_sample_z_interval
  inputs: {x: ["33", "5", "-23", "17", "-11", "29", "37", "38"], y: ["-22", "2", "26", "-18", "6"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "16.825", low: "-6.6023899148190058067", high: "40.252389914819005807", achieved_level: "0.95", n: "13", sizes: ["8", "5"], standard_error: "11.952969595161578209", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=13/tied
  procedure: two_sample_z_interval
  inputs: {x: ["3", "5", "5", "5", "5"], y: ["1", "-3", "-5", "3", "1", "-1", "-5", "5"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "5.1", low: "2.4424077754926519878", high: "7.7575922245073480122", achieved_level: "0.95", n: "13", sizes: ["5", "8"], standard_error: "1.3559393159619749633", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=14/eighths/less
  procedure: two_sample_z_interval
  inputs: {x: ["-15/8", "-41/8", "-21/4", "-43/8", "-11/2", "-45/8", "-23/4", "-47/8", "-6"], y: ["17/4", "1/4", "-15/4", "7/4", "-9/4"]}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-1873/360", low: "-inf", high: "-2.7675127486699764132", achieved_level: "0.95", n: "14", sizes: ["9", "5"], standard_error: "1.4805360119619007034", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=14/varied/level=0.9999
  procedure: two_sample_z_interval
  inputs: {x: ["2", "0", "-6", "-6", "-6"], y: ["4", "2", "4", "2", "0", "2", "0", "-2", "0"]}
  options: {level: "0.9999", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-68/15", low: "-11.795771521304442072", high: "2.7291048546377754051", achieved_level: "0.9999", n: "14", sizes: ["5", "9"], standard_error: "28/15", critical_value: "3.8905918864130939670"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=19/untied
  procedure: two_sample_z_interval
  inputs: {x: ["-47", "25", "-19", "53", "9", "-35", "37", "-7", "-51", "21", "-61", "-62"], y: ["-14", "22", "58", "-22", "14", "50", "-30"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1895/84", low: "-56.921155508102228803", high: "11.802107889054609756", achieved_level: "0.95", n: "19", sizes: ["12", "7"], standard_error: "17.531766894503462627", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=19/tied/less
  procedure: two_sample_z_interval
  inputs: {x: ["3", "1", "-7", "-7", "-7", "-7", "-7"], y: ["7", "1", "1", "1", "1", "-5", "-5", "-5", "-5", "5", "5", "5"]}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-69/14", low: "-inf", high: "-1.4364938963243208584", achieved_level: "0.95", n: "19", sizes: ["7", "12"], standard_error: "2.1230323932952197645", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=20/eighths
  procedure: two_sample_z_interval
  inputs: {x: ["17/8", "41/8", "-51/8", "61/8", "31/4", "63/8", "8", "65/8", "33/4", "67/8", "17/2", "69/8"], y: ["1/4", "-21/4", "15/4", "-7/4", "29/4", "7/4", "-15/4", "21/4"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "251/48", low: "1.3080981805518700332", high: "9.1502351527814633002", achieved_level: "0.95", n: "20", sizes: ["12", "8"], standard_error: "2.0005819071389497028", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=20/varied/level=0.9/greater
  procedure: two_sample_z_interval
  inputs: {x: ["-6", "-6", "-6", "2", "2", "2", "10", "10"], y: ["-8", "-6", "-4", "6", "8", "-4", "-2", "0", "10", "-10", "0", "2"]}
  options: {level: "0.9", alternative: greater, nan_policy: raise}
  expect: {estimate: "5/3", low: "-2.1489059722898272255", high: "inf", achieved_level: "0.9", n: "20", sizes: ["8", "12"], standard_error: "2.9773071498180808886", critical_value: "1.2815515655446004670"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=28/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["80", "93"], multiply: "60", modulo: "148", add: "-71"}, {range: ["77", "79"]}]}, y: ["-54", "54", "14", "-26", "-66", "42", "2", "-38", "70", "30", "-10"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "2642/187", low: "-20.842632779479627177", high: "49.099317271458236802", achieved_level: "0.95", n: "28", sizes: ["17", "11"], standard_error: "17.842662059770240539", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=28/tied/greater
  procedure: two_sample_z_interval
  inputs: {x: ["-5", "13", "13", "3", "3", "3", "13", "13", "13", "13", "13"], y: {join: [{range: ["43", "59"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "28", add: "-13"}}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "1846/187", low: "5.3580880736219196262", high: "inf", achieved_level: "0.95", n: "28", sizes: ["11", "17"], standard_error: "2.7440555235021755074", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=29/eighths/less
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["65", "71"], multiply: "52", modulo: "148", add: "-71"}, {range: ["-77", "-87", "-1"]}]}], multiply: "1/8", add: "0"}, y: ["37/4", "-9/4", "19/4", "-27/4", "1/4", "29/4", "-17/4", "11/4", "-35/4", "-7/4", "21/4"]}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-3103/528", low: "-inf", high: "-1.8646221616641102690", achieved_level: "0.95", n: "29", sizes: ["18", "11"], standard_error: "2.4392880387576280981", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=29/varied/level=0.99/less
  procedure: two_sample_z_interval
  inputs: {x: ["-8", "-6", "-4", "12", "14", "-14", "2", "4", "-14", "-14", "-14"], y: {join: [{range: ["33", "50"], multiply: "11", modulo: "37"}], multiply: "2", modulo: "30", add: "-14"}}
  options: {level: "0.99", alternative: less, nan_policy: raise}
  expect: {estimate: "-71/33", low: "-inf", high: "6.7943568807053234483", achieved_level: "0.99", n: "29", sizes: ["11", "18"], standard_error: "3.8454575655022702951", critical_value: "2.3263478740408411009"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=41/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["41", "61"], multiply: "76", modulo: "212", add: "-103"}, {range: ["-109", "-112", "-1"]}]}, y: {range: ["42", "57"], multiply: "80", modulo: "212", add: "-102"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-22.13", low: "-63.584368827847000470", high: "19.324368827847000470", achieved_level: "0.95", n: "41", sizes: ["25", "16"], standard_error: "21.150576824285431294", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=41/tied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["44", "53"], multiply: "38", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}, {values: ["-19"], repeat: "6"}]}, y: {join: [{range: ["45", "69"], multiply: "12", modulo: "53"}], multiply: "2", modulo: "40", add: "-19"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-5.985", low: "-13.606267722441578201", high: "1.6362677224415782013", achieved_level: "0.95", n: "41", sizes: ["16", "25"], standard_error: "3.8884733508152013565", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=42/eighths/greater
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["71", "82"], multiply: "64", modulo: "212", add: "-103"}, {range: ["109", "122"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["72", "87"], multiply: "128", modulo: "212", add: "-102"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "1577/208", low: "3.4054634167213563803", high: "inf", achieved_level: "0.95", n: "42", sizes: ["26", "16"], standard_error: "2.5389902688481734158", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=42/varied/level=0.5
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["55", "66"], multiply: "32", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}, {values: ["20"], repeat: "4"}]}, y: {join: [{range: ["56", "81"], multiply: "19", modulo: "53"}], multiply: "2", modulo: "42", add: "-20"}}
  options: {level: "0.5", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "229/104", low: "-0.83643090351971158740", high: "5.2402770573658654336", achieved_level: "0.5", n: "42", sizes: ["16", "26"], standard_error: "4.5046703520098042933", critical_value: "0.67448975019608174320"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=61/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["90", "122"], multiply: "128", modulo: "316", add: "-155"}, {range: ["161", "164"]}]}, y: {range: ["91", "114"], multiply: "228", modulo: "316", add: "-154"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "4571/222", low: "-27.516944711413070308", high: "68.697124891593250488", achieved_level: "0.95", n: "61", sizes: ["37", "24"], standard_error: "24.544856528469559199", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=61/tied/greater
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["90", "105"], multiply: "51", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}, {values: ["29"], repeat: "8"}]}, y: {join: [{range: ["91", "127"], multiply: "25", modulo: "79"}], multiply: "2", modulo: "60", add: "-29"}}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "5095/444", low: "3.2329968980868213815", high: "inf", achieved_level: "0.95", n: "61", sizes: ["24", "37"], standard_error: "5.0109190216605031323", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=62/eighths
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["96", "116"], multiply: "72", modulo: "316", add: "-155"}, {range: ["-161", "-177", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["97", "120"], multiply: "204", modulo: "316", add: "-154"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-9275/912", low: "-16.419884260379686702", high: "-3.9200280203220676842", achieved_level: "0.95", n: "62", sizes: ["38", "24"], standard_error: "3.1887974316505021807", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=62/varied/level=0.9999
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["81", "100"], multiply: "30", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}, {values: ["-30"], repeat: "4"}]}, y: {join: [{range: ["82", "119"], multiply: "32", modulo: "79"}], multiply: "2", modulo: "62", add: "-30"}}
  options: {level: "0.9999", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-1499/228", low: "-24.463789713036734913", high: "11.314666906019191053", achieved_level: "0.9999", n: "62", sizes: ["24", "38"], standard_error: "4.5980737203512808819", critical_value: "3.8905918864130939670"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=91/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["47", "96"], multiply: "328", modulo: "452", add: "-223"}, {range: ["-229", "-233", "-1"]}]}, y: {range: ["48", "83"], multiply: "104", modulo: "452", add: "-222"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-2404/165", low: "-72.684998983580074817", high: "43.545605044186135424", achieved_level: "0.95", n: "91", sizes: ["55", "36"], standard_error: "29.651209140723600172", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=91/tied/less
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["32", "58"], multiply: "40", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}, {values: ["-43"], repeat: "9"}]}, y: {join: [{range: ["33", "87"], multiply: "43", modulo: "113"}], multiply: "2", modulo: "88", add: "-43"}}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-10343/990", low: "-inf", high: "-1.0718940383128489633", achieved_level: "0.95", n: "91", sizes: ["36", "55"], standard_error: "5.6999483452751638247", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=92/eighths/greater
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["49", "84"], multiply: "172", modulo: "452", add: "-223"}, {range: ["229", "248"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["50", "85"], multiply: "184", modulo: "452", add: "-222"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "20281/2016", low: "3.8871040349627905251", high: "inf", achieved_level: "0.95", n: "92", sizes: ["56", "36"], standard_error: "3.7528663372605173211", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=92/varied/level=0.9/greater
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["84", "114"], multiply: "26", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}, {values: ["46"], repeat: "5"}]}, y: {join: [{range: ["85", "140"], multiply: "72", modulo: "113"}], multiply: "2", modulo: "94", add: "-46"}}
  options: {level: "0.9", alternative: greater, nan_policy: raise}
  expect: {estimate: "577/84", low: "-1.4208158861376114086", high: "inf", achieved_level: "0.9", n: "92", sizes: ["36", "56"], standard_error: "6.4686148634701404161", critical_value: "1.2815515655446004670"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=135/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["78", "152"], multiply: "248", modulo: "652", add: "-323"}, {range: ["329", "334"]}]}, y: {range: ["79", "132"], multiply: "268", modulo: "652", add: "-322"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "436/27", low: "-50.616464191853397280", high: "82.912760488149693576", achieved_level: "0.95", n: "135", sizes: ["81", "54"], standard_error: "34.064203662226595262", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=135/tied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["74", "116"], multiply: "119", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}, {values: ["66"], repeat: "11"}]}, y: {join: [{range: ["75", "155"], multiply: "38", modulo: "163"}], multiply: "2", modulo: "134", add: "-66"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "1370/81", low: "2.2023198510063592390", high: "31.624840642820801255", achieved_level: "0.95", n: "135", sizes: ["54", "81"], standard_error: "7.5058830223145759041", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=136/eighths/less
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["21", "77"], multiply: "208", modulo: "668", add: "-331"}, {range: ["-337", "-361", "-1"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["22", "75"], multiply: "404", modulo: "668", add: "-330"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-1633/123", low: "-inf", high: "-5.7584126477338449270", achieved_level: "0.95", n: "136", sizes: ["82", "54"], standard_error: "4.5706256127041980263", critical_value: "1.6448536269514727149"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=136/varied/level=0.99/less
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["46", "92"], multiply: "39", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}, {values: ["-68"], repeat: "7"}]}, y: {join: [{range: ["47", "128"], multiply: "107", modulo: "167"}], multiply: "2", modulo: "138", add: "-68"}}
  options: {level: "0.99", alternative: less, nan_policy: raise}
  expect: {estimate: "-11267/1107", low: "-inf", high: "6.9067960499986092748", achieved_level: "0.99", n: "136", sizes: ["54", "82"], standard_error: "7.3440239471037083725", critical_value: "2.3263478740408411009"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=200/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["16", "127"], multiply: "304", modulo: "964", add: "-479"}, {range: ["-485", "-492", "-1"]}]}, y: {range: ["17", "96"], multiply: "580", modulo: "964", add: "-478"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-991/30", low: "-113.76098811079133918", high: "47.694321444124672513", achieved_level: "0.95", n: "200", sizes: ["120", "80"], standard_error: "41.188335813426901540", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=200/tied/less
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["69", "134"], multiply: "86", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}, {values: ["-99"], repeat: "14"}]}, y: {join: [{range: ["70", "189"], multiply: "92", modulo: "241"}], multiply: "2", modulo: "200", add: "-99"}}
  options: {level: "0.95", alternative: less, nan_policy: raise}
  expect: {estimate: "-1243/120", low: "-inf", high: "4.5637816591115124089", achieved_level: "0.95", n: "200", sizes: ["80", "120"], standard_error: "9.0720017562298784159", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=201/eighths
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["24", "114"], multiply: "648", modulo: "1004", add: "-499"}, {range: ["505", "534"]}]}], multiply: "1/8", add: "0"}, y: {join: [{range: ["25", "104"], multiply: "316", modulo: "1004", add: "-498"}], multiply: "1/8", add: "0"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "19199/1210", low: "4.9304057374933904079", high: "26.803478560027270749", achieved_level: "0.95", n: "201", sizes: ["121", "80"], standard_error: "5.5799680491748540169", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=201/varied/level=0.5
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["58", "129"], multiply: "183", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}, {values: ["100"], repeat: "8"}]}, y: {join: [{range: ["59", "179"], multiply: "59", modulo: "251"}], multiply: "2", modulo: "202", add: "-100"}}
  options: {level: "0.5", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "31457/4840", low: "0.47675459460573124739", high: "12.522005735972781149", achieved_level: "0.5", n: "201", sizes: ["80", "121"], standard_error: "8.9291580323239605623", critical_value: "0.67448975019608174320"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=300/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["55", "224"], multiply: "888", modulo: "1468", add: "-731"}, {range: ["737", "746"]}]}, y: {range: ["56", "175"], multiply: "524", modulo: "1468", add: "-730"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "26.65", low: "-73.570258922079213716", high: "126.87025892207921372", achieved_level: "0.95", n: "300", sizes: ["180", "120"], standard_error: "51.133724758517924420", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=300/tied/greater
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["50", "152"], multiply: "236", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "17"}]}, y: {join: [{range: ["51", "230"], multiply: "116", modulo: "367"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "5089/180", low: "9.9106148995112404014", high: "inf", achieved_level: "0.95", n: "300", sizes: ["120", "180"], standard_error: "11.163064616723306189", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=450/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["42", "299"], multiply: "1308", modulo: "2164", add: "-1079"}, {range: ["-1085", "-1096", "-1"]}]}, y: {range: ["43", "222"], multiply: "776", modulo: "2164", add: "-1078"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-2123/45", low: "-166.88987894757265930", high: "72.534323392017103749", achieved_level: "0.95", n: "450", sizes: ["270", "180"], standard_error: "61.078724973554951510", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=450/tied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["20", "178"], multiply: "349", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["-149"], repeat: "21"}]}, y: {join: [{range: ["21", "290"], multiply: "171", modulo: "541"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-437/27", low: "-32.943694831221459160", high: "0.57332446085108878932", achieved_level: "0.95", n: "450", sizes: ["180", "270"], standard_error: "8.5504171394093254843", critical_value: "1.9599639845400542355"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=2000/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["34", "1208"], multiply: "5836", modulo: "9644", add: "-4819"}, {range: ["4825", "4849"]}]}, y: {range: ["35", "834"], multiply: "3460", modulo: "9644", add: "-4818"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "26087/300", low: "-164.25553284056644490", high: "338.16886617389977824", achieved_level: "0.95", n: "2000", sizes: ["1200", "800"], standard_error: "128.17184473223124489", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=2000/tied/greater
  procedure: two_sample_z_interval
  inputs: {x: {join: [{join: [{range: ["66", "821"], multiply: "928", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}, {values: ["149"], repeat: "44"}]}, y: {join: [{range: ["67", "1266"], multiply: "998", modulo: "2411"}], multiply: "2", modulo: "300", add: "-149"}}
  options: {level: "0.95", alternative: greater, nan_policy: raise}
  expect: {estimate: "9557/1200", low: "1.2445679851358089938", high: "inf", achieved_level: "0.95", n: "2000", sizes: ["800", "1200"], standard_error: "4.0852259261419998658", critical_value: "1.6448536269514727149"}
  trap: ties
  witness: closed-form
- id: grid/two-sample-z-interval/size=20000/untied
  procedure: two_sample_z_interval
  inputs: {x: {join: [{range: ["77", "11997"], multiply: "70276", modulo: "96004", add: "-47999"}, {range: ["-48005", "-48083", "-1"]}]}, y: {range: ["78", "8077"], multiply: "22660", modulo: "96004", add: "-47998"}}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-3911131/12000", low: "-1112.0212177109698868", high: "460.16605104430322017", achieved_level: "0.95", n: "20000", sizes: ["12000", "8000"], standard_error: "401.07555066227890625", critical_value: "1.9599639845400542355"}
  witness: closed-form
- id: grid/two-sample-z-interval/size=7/small-unit
  procedure: two_sample_z_interval
  inputs: {x: ["-11/1180591620717411303424", "1/1180591620717411303424", "13/1180591620717411303424", "-19/1180591620717411303424", "25/1180591620717411303424"], y: ["11/590295810358705651712", "1/590295810358705651712"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "-51/5902958103587056517120", low: "-2.9837764862673263397e-20", high: "1.2558292738685536480e-20", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "1.0815519554383011966e-20", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z-interval/size=7/large-unit
  procedure: two_sample_z_interval
  inputs: {x: ["-17708874310761169551360", "10625324586456701730816", "-12986507827891524337664", "15347691069326346944512", "29514790517935282585600"], y: ["21250649172913403461632", "-16528282690043758247936"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "12986507827891524337664/5", low: "-3.8316521106197512402e+22", high: "4.3511124237354122138e+22", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "2.0874782901369019416e+22", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z-interval/size=7/offset
  procedure: two_sample_z_interval
  inputs: {x: ["131077", "131061", "131089", "131073", "131097"], y: ["131070", "131082"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: raise}
  expect: {estimate: "3.4", low: "-13.614474330037626297", high: "20.414474330037626297", achieved_level: "0.95", n: "7", sizes: ["5", "2"], standard_error: "8.6810137656842821067", critical_value: "1.9599639845400542355"}
  trap: scale
  witness: closed-form
- id: grid/two-sample-z-interval/size=7/missing/nan_policy=omit
  procedure: two_sample_z_interval
  inputs: {x: ["NaN", "17", "-11", "5", "21", "25", "0.5"], y: ["0.25", "-10", "6", "NaN"]}
  options: {level: "0.95", alternative: two-sided, nan_policy: omit}
  expect: {estimate: "65/6", low: "-3.5118684735704319740", high: "25.178535140237098641", achieved_level: "0.95", n: "9", omitted: "2", sizes: ["6", "3"], standard_error: "7.3191150041821616703", critical_value: "1.9599639845400542355"}
  trap: missing-values
  witness: closed-form
