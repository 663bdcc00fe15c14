schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/sign-test-power/size=4/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "4", p: "15/16"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0"}
  witness: brute-force
- id: grid/sign-test-power/size=4/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "4", p: "1/16"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "0"}
  witness: brute-force
- id: grid/sign-test-power/size=6/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "6", p: "465/512"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "5054616197802977/9007199254740992"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=6/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "6"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "6"}
  witness: brute-force
- id: grid/sign-test-power/size=6/alternative=greater/alpha=0.1
  procedure: sign_test_power
  inputs: {n: "6", p: "465/512"}
  options: {alpha: "0.1", alternative: greater, method: exact}
  expect: {value: "10109221616390625/18014398509481984"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=6/alternative=greater/alpha=0.1
  procedure: sign_test_critical_value
  inputs: {n: "6"}
  options: {alpha: "0.1", alternative: greater, method: exact}
  expect: {value: "6"}
  witness: brute-force
- id: grid/sign-test-power/size=9/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "9", p: "853/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "327361188715879295371205/604462909807314587353088"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=9/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "9"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "8"}
  witness: brute-force
- id: grid/sign-test-power/size=9/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "9", p: "171/1024"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "83803747115212584201400139/154742504910672534362390528"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=9/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "9"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "1"}
  witness: brute-force
- id: grid/sign-test-power/size=13/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "13", p: "199/256"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "8337108445441675773250286959/19807040628566084398385987584"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=13/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "13"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "11"}
  witness: brute-force
- id: grid/sign-test-power/size=13/alternative=greater/alpha=0.01
  procedure: sign_test_power
  inputs: {n: "13", p: "199/256"}
  options: {alpha: "0.01", alternative: greater, method: exact}
  expect: {value: "906368449023501587307019836235/5070602400912917605986812821504"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=13/alternative=greater/alpha=0.01
  procedure: sign_test_critical_value
  inputs: {n: "13"}
  options: {alpha: "0.01", alternative: greater, method: exact}
  expect: {value: "12"}
  witness: brute-force
- id: grid/sign-test-power/size=19/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "19", p: "747/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "147560411383069271061743517766655528083344692300729011/383123885216472214589586756787577295904684780545900544"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=19/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "19"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "15"}
  witness: brute-force
- id: grid/sign-test-power/size=19/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "19", p: "277/1024"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "115480487062385582312978995774990786340973287292022598019/196159429230833773869868419475239575503198607639501078528"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=19/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "19"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "5"}
  witness: brute-force
- id: grid/sign-test-power/size=28/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "28", p: "353/512"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.47873764049457709968"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=28/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "28"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "20"}
  witness: brute-force
- id: grid/sign-test-power/size=28/alternative=greater/alpha=0.1
  procedure: sign_test_power
  inputs: {n: "28", p: "353/512"}
  options: {alpha: "0.1", alternative: greater, method: exact}
  expect: {value: "0.77286208542553423133"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=28/alternative=greater/alpha=0.1
  procedure: sign_test_critical_value
  inputs: {n: "28"}
  options: {alpha: "0.1", alternative: greater, method: exact}
  expect: {value: "18"}
  witness: brute-force
- id: grid/sign-test-power/size=41/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "41", p: "21/32"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "86239066370615366482440201630877778654845429716910837728923/200867255532373784442745261542645325315275374222849104412672"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=41/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "41"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "28"}
  witness: brute-force
- id: grid/sign-test-power/size=41/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "41", p: "11/32"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "1798911330451855282011908648894688585028613103937211924321679/3213876088517980551083924184682325205044405987565585670602752"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=41/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "41"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "14"}
  witness: brute-force
- id: grid/sign-test-power/size=61/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "61", p: "643/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.48384347928651696071"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=61/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "61"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "39"}
  witness: brute-force
- id: grid/sign-test-power/size=61/alternative=greater/alpha=0.01
  procedure: sign_test_power
  inputs: {n: "61", p: "643/1024"}
  options: {alpha: "0.01", alternative: greater, method: exact}
  expect: {value: "0.28310361108171676429"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=61/alternative=greater/alpha=0.01
  procedure: sign_test_critical_value
  inputs: {n: "61"}
  options: {alpha: "0.01", alternative: greater, method: exact}
  expect: {value: "41"}
  witness: brute-force
- id: grid/sign-test-power/size=91/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "91", p: "619/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.46107009624432062304"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=91/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "91"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "56"}
  witness: brute-force
- id: grid/sign-test-power/size=91/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "91", p: "405/1024"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "0.62926716061320556219"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=91/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "91"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "37"}
  witness: brute-force
- id: grid/sign-test-power/size=135/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "135", p: "75/128"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.47427747564739882040"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=135/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "135"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "80"}
  witness: brute-force
- id: grid/sign-test-power/size=135/alternative=greater/alpha=0.1
  procedure: sign_test_power
  inputs: {n: "135", p: "75/128"}
  options: {alpha: "0.1", alternative: greater, method: exact}
  expect: {value: "0.73634346145195980490"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=135/alternative=greater/alpha=0.1
  procedure: sign_test_critical_value
  inputs: {n: "135"}
  options: {alpha: "0.1", alternative: greater, method: exact}
  expect: {value: "76"}
  witness: brute-force
- id: grid/sign-test-power/size=200/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "200", p: "73/128"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.47645197150762113800"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=200/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "200"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "115"}
  witness: brute-force
- id: grid/sign-test-power/size=200/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "200", p: "55/128"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "0.58951065262674257345"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=200/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "200"}
  options: {alpha: "0.05", alternative: less, method: exact}
  expect: {value: "87"}
  witness: brute-force
- id: grid/sign-test-power/size=1100/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "1100", p: "543/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "0.51956919943633221380"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=1100/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "1100"}
  options: {alpha: "0.05", alternative: two-sided, method: exact}
  expect: {value: "583"}
  witness: brute-force
- id: grid/sign-test-power/size=1100/alternative=greater/alpha=0.01
  procedure: sign_test_power
  inputs: {n: "1100", p: "543/1024"}
  options: {alpha: "0.01", alternative: greater, method: exact}
  expect: {value: "0.35421512566972774225"}
  witness: brute-force
- id: grid/sign-test-critical-value/size=1100/alternative=greater/alpha=0.01
  procedure: sign_test_critical_value
  inputs: {n: "1100"}
  options: {alpha: "0.01", alternative: greater, method: exact}
  expect: {value: "590"}
  witness: brute-force
- id: grid/sign-test-power/size=4/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "4", p: "15/16"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.33225324715754703530"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=4/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "4"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "3.9599639845400542355"}
  witness: closed-form
- id: grid/sign-test-power/size=4/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "4", p: "1/16"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.58596963300119751422"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=4/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "4"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.35514637304852728514"}
  witness: closed-form
- id: grid/sign-test-power/size=6/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "6", p: "465/512"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.52748366610492107426"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=6/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "6"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "5.4004558381776551520"}
  witness: closed-form
- id: grid/sign-test-power/size=6/asymptotic/alternative=greater/alpha=0.1
  procedure: sign_test_power
  inputs: {n: "6", p: "465/512"}
  options: {alpha: "0.1", alternative: greater, method: asymptotic}
  expect: {value: "0.89320067209833193902"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=6/asymptotic/alternative=greater/alpha=0.1
  procedure: sign_test_critical_value
  inputs: {n: "6"}
  options: {alpha: "0.1", alternative: greater, method: asymptotic}
  expect: {value: "4.5695737073246113026"}
  witness: closed-form
- id: grid/sign-test-power/size=9/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "9", p: "853/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.52035869441300524341"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=9/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "9"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "7.4399459768100813533"}
  witness: closed-form
- id: grid/sign-test-power/size=9/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "9", p: "171/1024"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.68206778326868200915"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=9/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "9"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "2.0327195595727909277"}
  witness: closed-form
- id: grid/sign-test-power/size=13/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "13", p: "199/256"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51916747533991170620"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=13/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "13"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "10.033375322160937571"}
  witness: closed-form
- id: grid/sign-test-power/size=13/asymptotic/alternative=greater/alpha=0.01
  procedure: sign_test_power
  inputs: {n: "13", p: "199/256"}
  options: {alpha: "0.01", alternative: greater, method: asymptotic}
  expect: {value: "0.34742849278486415674"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=13/asymptotic/alternative=greater/alpha=0.01
  procedure: sign_test_critical_value
  inputs: {n: "13"}
  options: {alpha: "0.01", alternative: greater, method: asymptotic}
  expect: {value: "10.693883272210447269"}
  witness: closed-form
- id: grid/sign-test-power/size=19/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "19", p: "747/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51827458867292897734"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=19/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "19"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "13.771642470794705719"}
  witness: closed-form
- id: grid/sign-test-power/size=19/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "19", p: "277/1024"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.65560209630806118334"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=19/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "19"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "5.9151246316010902087"}
  witness: closed-form
- id: grid/sign-test-power/size=28/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "28", p: "353/512"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51940876439544465459"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=28/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "28"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "19.185577281736227457"}
  witness: closed-form
- id: grid/sign-test-power/size=28/asymptotic/alternative=greater/alpha=0.1
  procedure: sign_test_power
  inputs: {n: "28", p: "353/512"}
  options: {alpha: "0.1", alternative: greater, method: asymptotic}
  expect: {value: "0.78281066665299232554"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=28/asymptotic/alternative=greater/alpha=0.1
  procedure: sign_test_critical_value
  inputs: {n: "28"}
  options: {alpha: "0.1", alternative: greater, method: asymptotic}
  expect: {value: "17.390666734736505287"}
  witness: closed-form
- id: grid/sign-test-power/size=41/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "41", p: "21/32"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51723407754453029058"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=41/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "41"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "26.774946446951941205"}
  witness: closed-form
- id: grid/sign-test-power/size=41/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "41", p: "11/32"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.64613200467399932871"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=41/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "41"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "15.233898937118847952"}
  witness: closed-form
- id: grid/sign-test-power/size=61/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "61", p: "643/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51584801451351574899"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=61/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "61"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "38.153904037521336788"}
  witness: closed-form
- id: grid/sign-test-power/size=61/asymptotic/alternative=greater/alpha=0.01
  procedure: sign_test_power
  inputs: {n: "61", p: "643/1024"}
  options: {alpha: "0.01", alternative: greater, method: asymptotic}
  expect: {value: "0.36718555630962357464"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=61/asymptotic/alternative=greater/alpha=0.01
  procedure: sign_test_critical_value
  inputs: {n: "61"}
  options: {alpha: "0.01", alternative: greater, method: asymptotic}
  expect: {value: "39.584678864636806834"}
  witness: closed-form
- id: grid/sign-test-power/size=91/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "91", p: "619/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51373894865907686955"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=91/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "91"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "54.848432391090570729"}
  witness: closed-form
- id: grid/sign-test-power/size=91/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "91", p: "405/1024"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.63930602377581020008"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=91/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "91"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "37.654548223290727447"}
  witness: closed-form
- id: grid/sign-test-power/size=135/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "135", p: "75/128"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51502724698349638914"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=135/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "135"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "78.886361806934941723"}
  witness: closed-form
- id: grid/sign-test-power/size=135/asymptotic/alternative=greater/alpha=0.1
  procedure: sign_test_power
  inputs: {n: "135", p: "75/128"}
  options: {alpha: "0.1", alternative: greater, method: asymptotic}
  expect: {value: "0.76616127169423593379"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=135/asymptotic/alternative=greater/alpha=0.1
  procedure: sign_test_critical_value
  inputs: {n: "135"}
  options: {alpha: "0.1", alternative: greater, method: asymptotic}
  expect: {value: "74.945141805990420694"}
  witness: closed-form
- id: grid/sign-test-power/size=200/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "200", p: "73/128"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51162595134225930747"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=200/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "200"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "113.85903824349677945"}
  witness: closed-form
- id: grid/sign-test-power/size=200/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "200", p: "55/128"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.63583043079127922061"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=200/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "200"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "88.369128463233259133"}
  witness: closed-form
- id: grid/sign-test-power/size=2000/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "2000", p: "535/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.51959690904865656249"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=2000/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "2000"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "1043.8261270288290815"}
  witness: closed-form
- id: grid/sign-test-power/size=2000/asymptotic/alternative=greater/alpha=0.01
  procedure: sign_test_power
  inputs: {n: "2000", p: "535/1024"}
  options: {alpha: "0.01", alternative: greater, method: asymptotic}
  expect: {value: "0.37535577427535015458"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=2000/asymptotic/alternative=greater/alpha=0.01
  procedure: sign_test_critical_value
  inputs: {n: "2000"}
  options: {alpha: "0.01", alternative: greater, method: asymptotic}
  expect: {value: "1052.0187198566743907"}
  witness: closed-form
- id: grid/sign-test-power/size=20000/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "20000", p: "519/1024"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "0.48949002927347454760"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=20000/asymptotic/alternative=two-sided/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "20000"}
  options: {alpha: "0.05", alternative: two-sided, method: asymptotic}
  expect: {value: "10138.590382434967795"}
  witness: closed-form
- id: grid/sign-test-power/size=20000/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_power
  inputs: {n: "20000", p: "505/1024"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "0.61358244881745655211"}
  witness: closed-form
- id: grid/sign-test-critical-value/size=20000/asymptotic/alternative=less/alpha=0.05
  procedure: sign_test_critical_value
  inputs: {n: "20000"}
  options: {alpha: "0.05", alternative: less, method: asymptotic}
  expect: {value: "9883.6912846323325913"}
  witness: closed-form
- id: grid/sign-test-sample-size/p=126-in-128
  procedure: sign_test_sample_size
  inputs: {p: "63/64"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "6"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=126-in-128/alternative=less/power=0.5/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "1/64"}
  options: {power: "0.5", alpha: "0.05", alternative: less}
  expect: {value: "5"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=120-in-128
  procedure: sign_test_sample_size
  inputs: {p: "15/16"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "9"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=120-in-128/alternative=greater/power=0.9/alpha=0.1
  procedure: sign_test_sample_size
  inputs: {p: "15/16"}
  options: {power: "0.9", alpha: "0.1", alternative: greater}
  expect: {value: "7"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=116-in-128
  procedure: sign_test_sample_size
  inputs: {p: "29/32"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "12"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=116-in-128/alternative=less/power=0.8/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "3/32"}
  options: {power: "0.8", alpha: "0.05", alternative: less}
  expect: {value: "8"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=112-in-128
  procedure: sign_test_sample_size
  inputs: {p: "7/8"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "12"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=112-in-128/alternative=greater/power=0.5/alpha=0.01
  procedure: sign_test_sample_size
  inputs: {p: "7/8"}
  options: {power: "0.5", alpha: "0.01", alternative: greater}
  expect: {value: "11"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=104-in-128
  procedure: sign_test_sample_size
  inputs: {p: "13/16"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "20"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=104-in-128/alternative=less/power=0.9/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "3/16"}
  options: {power: "0.9", alpha: "0.05", alternative: less}
  expect: {value: "21"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=100-in-128
  procedure: sign_test_sample_size
  inputs: {p: "25/32"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "25"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=100-in-128/alternative=greater/power=0.8/alpha=0.1
  procedure: sign_test_sample_size
  inputs: {p: "25/32"}
  options: {power: "0.8", alpha: "0.1", alternative: greater}
  expect: {value: "14"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=94-in-128
  procedure: sign_test_sample_size
  inputs: {p: "47/64"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "35"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=94-in-128/alternative=less/power=0.5/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "17/64"}
  options: {power: "0.5", alpha: "0.05", alternative: less}
  expect: {value: "13"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=91-in-128
  procedure: sign_test_sample_size
  inputs: {p: "91/128"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "44"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=91-in-128/alternative=greater/power=0.9/alpha=0.01
  procedure: sign_test_sample_size
  inputs: {p: "91/128"}
  options: {power: "0.9", alpha: "0.01", alternative: greater}
  expect: {value: "71"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=88-in-128
  procedure: sign_test_sample_size
  inputs: {p: "11/16"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "56"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=88-in-128/alternative=less/power=0.8/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "5/16"}
  options: {power: "0.8", alpha: "0.05", alternative: less}
  expect: {value: "44"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=84-in-128
  procedure: sign_test_sample_size
  inputs: {p: "21/32"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "81"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=84-in-128/alternative=greater/power=0.5/alpha=0.1
  procedure: sign_test_sample_size
  inputs: {p: "21/32"}
  options: {power: "0.5", alpha: "0.1", alternative: greater}
  expect: {value: "19"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=82-in-128
  procedure: sign_test_sample_size
  inputs: {p: "41/64"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "101"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=82-in-128/alternative=less/power=0.9/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "23/64"}
  options: {power: "0.9", alpha: "0.05", alternative: less}
  expect: {value: "106"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=80-in-128
  procedure: sign_test_sample_size
  inputs: {p: "5/8"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "125"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=80-in-128/alternative=greater/power=0.8/alpha=0.01
  procedure: sign_test_sample_size
  inputs: {p: "5/8"}
  options: {power: "0.8", alpha: "0.01", alternative: greater}
  expect: {value: "163"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=78-in-128
  procedure: sign_test_sample_size
  inputs: {p: "39/64"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "162"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=78-in-128/alternative=less/power=0.5/alpha=0.05
  procedure: sign_test_sample_size
  inputs: {p: "25/64"}
  options: {power: "0.5", alpha: "0.05", alternative: less}
  expect: {value: "60"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=76-in-128
  procedure: sign_test_sample_size
  inputs: {p: "19/32"}
  options: {power: "0.8", alpha: "0.05", alternative: two-sided}
  expect: {value: "227"}
  witness: brute-force
- id: grid/sign-test-sample-size/p=76-in-128/alternative=greater/power=0.9/alpha=0.1
  procedure: sign_test_sample_size
  inputs: {p: "19/32"}
  options: {power: "0.9", alpha: "0.1", alternative: greater}
  expect: {value: "189"}
  witness: brute-force
- id: grid/breakdown-point/median/size=3
  procedure: breakdown_point
  inputs: {estimator: median, n: "3"}
  expect: {value: "1/3"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=3/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "3"}
  options: {proportion: "0.1875"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=3
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "3"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/median/size=4
  procedure: breakdown_point
  inputs: {estimator: median, n: "4"}
  expect: {value: "0.25"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=4/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "4"}
  options: {proportion: "0.1875"}
  expect: {value: "0"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=4
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "4"}
  expect: {value: "0.25"}
  witness: brute-force
- id: grid/breakdown-point/median/size=6
  procedure: breakdown_point
  inputs: {estimator: median, n: "6"}
  expect: {value: "1/3"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=6/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "6"}
  options: {proportion: "0.1875"}
  expect: {value: "1/6"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=6
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "6"}
  expect: {value: "1/6"}
  witness: brute-force
- id: grid/breakdown-point/median/size=9
  procedure: breakdown_point
  inputs: {estimator: median, n: "9"}
  expect: {value: "4/9"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=9/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "9"}
  options: {proportion: "0.1875"}
  expect: {value: "1/9"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=9
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "9"}
  expect: {value: "2/9"}
  witness: brute-force
- id: grid/breakdown-point/median/size=13
  procedure: breakdown_point
  inputs: {estimator: median, n: "13"}
  expect: {value: "6/13"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=13/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "13"}
  options: {proportion: "0.1875"}
  expect: {value: "2/13"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=13
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "13"}
  expect: {value: "3/13"}
  witness: brute-force
- id: grid/breakdown-point/median/size=19
  procedure: breakdown_point
  inputs: {estimator: median, n: "19"}
  expect: {value: "9/19"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=19/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "19"}
  options: {proportion: "0.1875"}
  expect: {value: "3/19"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=19
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "19"}
  expect: {value: "5/19"}
  witness: brute-force
- id: grid/breakdown-point/median/size=28
  procedure: breakdown_point
  inputs: {estimator: median, n: "28"}
  expect: {value: "13/28"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=28/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "28"}
  options: {proportion: "0.1875"}
  expect: {value: "5/28"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=28
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "28"}
  expect: {value: "2/7"}
  witness: brute-force
- id: grid/breakdown-point/median/size=41
  procedure: breakdown_point
  inputs: {estimator: median, n: "41"}
  expect: {value: "20/41"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=41/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "41"}
  options: {proportion: "0.1875"}
  expect: {value: "7/41"}
  witness: brute-force
- id: grid/breakdown-point/hodges-lehmann/size=41
  procedure: breakdown_point
  inputs: {estimator: hodges-lehmann, n: "41"}
  expect: {value: "12/41"}
  witness: brute-force
- id: grid/breakdown-point/median/size=61
  procedure: breakdown_point
  inputs: {estimator: median, n: "61"}
  expect: {value: "30/61"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=61/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "61"}
  options: {proportion: "0.1875"}
  expect: {value: "11/61"}
  witness: brute-force
- id: grid/breakdown-point/median/size=91
  procedure: breakdown_point
  inputs: {estimator: median, n: "91"}
  expect: {value: "45/91"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=91/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "91"}
  options: {proportion: "0.1875"}
  expect: {value: "17/91"}
  witness: brute-force
- id: grid/breakdown-point/median/size=135
  procedure: breakdown_point
  inputs: {estimator: median, n: "135"}
  expect: {value: "67/135"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=135/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "135"}
  options: {proportion: "0.1875"}
  expect: {value: "5/27"}
  witness: brute-force
- id: grid/breakdown-point/median/size=200
  procedure: breakdown_point
  inputs: {estimator: median, n: "200"}
  expect: {value: "0.495"}
  witness: brute-force
- id: grid/breakdown-point/trimmed-mean/size=200/proportion=0.1875
  procedure: breakdown_point
  inputs: {estimator: trimmed-mean, n: "200"}
  options: {proportion: "0.1875"}
  expect: {value: "0.185"}
  witness: brute-force
- id: grid/median-efficiency/size=1
  procedure: median_efficiency
  inputs: {n: "1"}
  expect: {value: "1.00000000000000"}
  witness: brute-force
- id: grid/median-efficiency/size=5
  procedure: median_efficiency
  inputs: {n: "5"}
  expect: {value: "0.697268231630393"}
  witness: brute-force
- id: grid/median-efficiency/size=6
  procedure: median_efficiency
  inputs: {n: "6"}
  expect: {value: "0.776122739462221"}
  witness: brute-force
- id: grid/median-efficiency/size=7
  procedure: median_efficiency
  inputs: {n: "7"}
  expect: {value: "0.678827623348401"}
  witness: brute-force
- id: grid/median-efficiency/size=9
  procedure: median_efficiency
  inputs: {n: "9"}
  expect: {value: "0.668935905865475"}
  witness: brute-force
- id: grid/median-efficiency/size=13
  procedure: median_efficiency
  inputs: {n: "13"}
  expect: {value: "0.658593654184864"}
  witness: brute-force
- id: grid/median-efficiency/size=19
  procedure: median_efficiency
  inputs: {n: "19"}
  expect: {value: "0.651453691459010"}
  witness: brute-force
- id: grid/median-efficiency/size=27
  procedure: median_efficiency
  inputs: {n: "27"}
  expect: {value: "0.646965715419271"}
  witness: brute-force
- id: grid/median-efficiency/size=39
  procedure: median_efficiency
  inputs: {n: "39"}
  expect: {value: "0.643734782270550"}
  witness: brute-force
- id: grid/median-efficiency/size=57
  procedure: median_efficiency
  inputs: {n: "57"}
  expect: {value: "0.641464596890113"}
  witness: brute-force
- id: grid/median-efficiency/size=85
  procedure: median_efficiency
  inputs: {n: "85"}
  expect: {value: "0.639857413147449"}
  witness: brute-force
- id: grid/median-efficiency/size=127
  procedure: median_efficiency
  inputs: {n: "127"}
  expect: {value: "0.638781610549756"}
  witness: brute-force
- id: grid/median-efficiency/size=189
  procedure: median_efficiency
  inputs: {n: "189"}
  expect: {value: "0.638070160609629"}
  witness: brute-force
- id: grid/median-efficiency/size=201
  procedure: median_efficiency
  inputs: {n: "201"}
  expect: {value: "0.637983308285998"}
  witness: brute-force
- id: grid/asymptotic-variance/median/small-normal
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: Normal, parameters: ["0", "1/1099511627776"]}}
  expect: {value: "1.2993322677942484243e-24"}
  witness: brute-force
- id: grid/relative-efficiency/median/small-normal
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Normal, parameters: ["0", "1/1099511627776"]}}
  options: {versus: mean}
  expect: {value: "0.63661977236758134308"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/small-normal
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Normal, parameters: ["0", "1/1099511627776"]}}
  expect: {value: "8.6622151186283228285e-25"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/small-normal
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Normal, parameters: ["0", "1/1099511627776"]}}
  options: {versus: mean}
  expect: {value: "0.95492965855137201461"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/large-laplace/proportion=0.125
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: Laplace, parameters: ["-5", "1099511627776"]}}
  options: {proportion: "0.125"}
  expect: {value: "1.7340892551998978146e+24"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/large-laplace/proportion=0.125
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: Laplace, parameters: ["-5", "1099511627776"]}}
  options: {versus: mean, proportion: "0.125"}
  expect: {value: "1.3943063380267237510"}
  witness: brute-force
- id: grid/asymptotic-variance/median/large-laplace
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: Laplace, parameters: ["-5", "1099511627776"]}}
  expect: {value: "1.2089258196146291747e+24"}
  witness: brute-force
- id: grid/relative-efficiency/median/large-laplace
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: Laplace, parameters: ["-5", "1099511627776"]}}
  options: {versus: mean}
  expect: {value: "2.0000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/uniform
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Uniform, parameters: ["-3", "5"]}}
  expect: {value: "5.3333333333333333333"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/uniform
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Uniform, parameters: ["-3", "5"]}}
  options: {versus: mean}
  expect: {value: "1.0000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/uniform/proportion=0.375
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: Uniform, parameters: ["-3", "5"]}}
  options: {proportion: "0.375"}
  expect: {value: "13.333333333333333333"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/uniform/proportion=0.375
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: Uniform, parameters: ["-3", "5"]}}
  options: {versus: mean, proportion: "0.375"}
  expect: {value: "0.40000000000000000000"}
  witness: brute-force
- id: grid/asymptotic-variance/median/t3
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: StudentT, parameters: ["3"]}}
  expect: {value: "1.8505508252042547410"}
  witness: brute-force
- id: grid/relative-efficiency/median/t3
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: StudentT, parameters: ["3"]}}
  options: {versus: mean}
  expect: {value: "1.6211389382774043431"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/t3
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: StudentT, parameters: ["3"]}}
  expect: {value: "1.5791367041742973790"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/t3
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: StudentT, parameters: ["3"]}}
  options: {versus: mean}
  expect: {value: "1.8997721932938332146"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/t30/proportion=0.03125
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: StudentT, parameters: ["30"]}}
  options: {proportion: "0.03125"}
  expect: {value: "1.0697973556019148538"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/t30/proportion=0.03125
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: StudentT, parameters: ["30"]}}
  options: {versus: mean, proportion: "0.03125"}
  expect: {value: "1.0015247895483334610"}
  witness: brute-force
- id: grid/asymptotic-variance/median/t30
  procedure: asymptotic_variance
  inputs: {estimator: median, distribution: {distribution: StudentT, parameters: ["30"]}}
  expect: {value: "1.5971907257747136637"}
  witness: brute-force
- id: grid/relative-efficiency/median/t30
  procedure: relative_efficiency
  inputs: {estimator: median, distribution: {distribution: StudentT, parameters: ["30"]}}
  options: {versus: mean}
  expect: {value: "0.67082068167461808958"}
  witness: brute-force
- id: grid/asymptotic-variance/hodges-lehmann/cauchy
  procedure: asymptotic_variance
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Cauchy, parameters: ["2", "3"]}}
  expect: {value: "29.608813203268075857"}
  witness: brute-force
- id: grid/relative-efficiency/hodges-lehmann/cauchy
  procedure: relative_efficiency
  inputs: {estimator: hodges-lehmann, distribution: {distribution: Cauchy, parameters: ["2", "3"]}}
  options: {versus: mean}
  expect: {value: "inf"}
  witness: brute-force
- id: grid/asymptotic-variance/trimmed-mean/cauchy/proportion=0.125
  procedure: asymptotic_variance
  inputs: {estimator: trimmed-mean, distribution: {distribution: Cauchy, parameters: ["2", "3"]}}
  options: {proportion: "0.125"}
  expect: {value: "35.904685915379758993"}
  witness: brute-force
- id: grid/relative-efficiency/trimmed-mean/cauchy/proportion=0.125
  procedure: relative_efficiency
  inputs: {estimator: trimmed-mean, distribution: {distribution: Cauchy, parameters: ["2", "3"]}}
  options: {versus: mean, proportion: "0.125"}
  expect: {value: "inf"}
  witness: brute-force
- id: grid/asymptotic-variance/mean/cauchy
  procedure: asymptotic_variance
  inputs: {estimator: mean, distribution: {distribution: Cauchy, parameters: ["2", "3"]}}
  expect: {value: "inf"}
  witness: brute-force
- id: grid/local-power/sign/shift=0/alternative=two-sided/alpha=0.05
  procedure: local_power
  inputs: {test: sign, distribution: {distribution: Uniform, parameters: ["-3", "5"]}, shift: "0"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.050000000000000000000"}
  witness: closed-form
- id: grid/local-power/signed-rank/shift=0.25/alternative=less/alpha=0.1
  procedure: local_power
  inputs: {test: signed-rank, distribution: {distribution: StudentT, parameters: ["3"]}, shift: "0.25"}
  options: {alpha: "0.1", alternative: less}
  expect: {value: "0.069370564459995266809"}
  witness: closed-form
- id: grid/local-power/t/shift=-1/alternative=two-sided/alpha=0.05
  procedure: local_power
  inputs: {test: t, distribution: {distribution: Uniform, parameters: ["-3", "5"]}, shift: "-1"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.071742714504949924171"}
  witness: closed-form
- id: grid/local-power/sign/shift=2/alternative=greater/alpha=0.01
  procedure: local_power
  inputs: {test: sign, distribution: {distribution: StudentT, parameters: ["3"]}, shift: "2"}
  options: {alpha: "0.01", alternative: greater}
  expect: {value: "0.19596086796647505195"}
  witness: closed-form
- id: grid/local-power/signed-rank/shift=-3/alternative=two-sided/alpha=0.05
  procedure: local_power
  inputs: {test: signed-rank, distribution: {distribution: Uniform, parameters: ["-3", "5"]}, shift: "-3"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.25488894867223418587"}
  witness: closed-form
- id: grid/local-power/t/shift=5/alternative=less/alpha=0.1
  procedure: local_power
  inputs: {test: t, distribution: {distribution: StudentT, parameters: ["3"]}, shift: "5"}
  options: {alpha: "0.1", alternative: less}
  expect: {value: "1.5343797161609707188e-5"}
  witness: closed-form
- id: grid/local-power/sign/shift=8/alternative=two-sided/alpha=0.05
  procedure: local_power
  inputs: {test: sign, distribution: {distribution: Uniform, parameters: ["-3", "5"]}, shift: "8"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.51600527397617473718"}
  witness: closed-form
- id: grid/local-power/signed-rank/shift=-12/alternative=greater/alpha=0.01
  procedure: local_power
  inputs: {test: signed-rank, distribution: {distribution: StudentT, parameters: ["3"]}, shift: "-12"}
  options: {alpha: "0.01", alternative: greater}
  expect: {value: "7.9204269694723627419e-33"}
  witness: closed-form
- id: grid/local-power/t/shift=20/alternative=two-sided/alpha=0.05
  procedure: local_power
  inputs: {test: t, distribution: {distribution: Uniform, parameters: ["-3", "5"]}, shift: "20"}
  options: {alpha: "0.05", alternative: two-sided}
  expect: {value: "0.99999999998959968758"}
  witness: closed-form
