schema: 1
title: "Generated from the oracles by python -m tests.grid"
cases:
- id: grid/anderson-darling/shifted/n=1/0.6
  procedure: anderson_darling_test
  inputs: {x: ["3686"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.61396261262987176655", pvalue: "0.58127211387070655632", n: "1"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=2/-0.9
  procedure: anderson_darling_test
  inputs: {x: ["1730", "3111"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.68347764445579675653", pvalue: "0.54878106260445306877", n: "2"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=3/1.2
  procedure: anderson_darling_test
  inputs: {x: ["2791", "4772", "3781"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.92246880067973469245", pvalue: "0.39047951147580352604", n: "3"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=4/-1.5
  procedure: anderson_darling_test
  inputs: {x: ["1126", "3482", "2630", "1978"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.2751821620807749359", pvalue: "0.23881906028202402928", n: "4"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=5/0.6
  procedure: anderson_darling_test
  inputs: {x: ["2034", "4659", "3884", "3347", "2810"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.30812991684014594599", pvalue: "0.93044068508948247072", n: "5"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=7/-0.9
  procedure: anderson_darling_test
  inputs: {x: ["1223", "3099", "2724", "2349", "4224", "1913", "3534"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.49618513415606860382", pvalue: "0.74473169415691687618", n: "7"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=10/1.2
  procedure: anderson_darling_test
  inputs: {x: ["1776", "5145", "3332", "4522", "3066", "4151", "2770", "3855", "2399", "3589"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.77413108497858092039", pvalue: "0.49642340930258062236", n: "10"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=14/-1.5
  procedure: anderson_darling_test
  inputs: {x: ["815", "3136", "2187", "4507", "2940", "1971", "3933", "2753", "1719", "3604", "2570", "1390", "3352", "2383"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.1448150126727036083", pvalue: "0.28853433029138165301", n: "14"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=21/0.6
  procedure: anderson_darling_test
  inputs: {x: ["1178", "4706", "3715", "3084", "2395", "4414", "3581", "2959", "2215", "4197", "3453", "2831", "1998", "4017", "3329", "2697", "1706", "5234", "3859", "3206", "2553"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.21575468292483444555", pvalue: "0.98558020870966471598", n: "21"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=31/-0.9
  procedure: anderson_darling_test
  inputs: {x: ["714", "3244", "2824", "2388", "4341", "1824", "3623", "3157", "2740", "2292", "4147", "1666", "3521", "3073", "2656", "2190", "3989", "1472", "3425", "2989", "2569", "5099", "2080", "3854", "1206", "3332", "2906", "2481", "4607", "1959", "3733"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.42047689185983561111", pvalue: "0.82708038340770112080", n: "31"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=46/1.2
  procedure: anderson_darling_test
  inputs: {x: ["903", "4896", "3057", "4259", "2761", "3875", "2415", "3565", "1928", "3281", "4719", "3000", "4172", "2697", "3809", "2334", "3507", "1787", "3225", "4578", "2942", "4091", "2631", "3746", "2248", "3450", "1611", "5603", "3169", "4459", "2883", "4016", "2562", "3684", "2153", "3393", "1365", "5141", "3113", "4353", "2822", "3944", "2491", "3624", "2048", "3337"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.71475617305754643195", pvalue: "0.54579039540637566698", n: "46"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=69/-1.5
  procedure: anderson_darling_test
  inputs: {x: ["384", "4955", "3228", "2298", "4234", "3036", "2062", "3878", "2850", "1770", "3613", "2662", "1338", "3390", "2466", "4726", "3189", "2254", "4150", "2999", "2009", "3820", "2813", "1700", "3566", "2624", "1210", "3349", "2426", "4564", "3150", "2208", "4074", "2962", "1954", "3765", "2775", "1624", "3520", "2585", "1048", "3308", "2384", "4436", "3112", "2161", "4004", "2924", "1896", "3712", "2738", "1540", "3476", "2546", "820", "5391", "3268", "2342", "4328", "3074", "2112", "3939", "2887", "1835", "3662", "2700", "1446", "3433", "2507"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.0972325774810351405", pvalue: "0.30980927844656608043", n: "69"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=1/-1.8
  procedure: anderson_darling_test
  inputs: {x: ["1229"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.3623523518204758026", pvalue: "0.071288730149960931815", n: "1"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=2/2.7
  procedure: anderson_darling_test
  inputs: {x: ["4336", "5718"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.0568223167054939220", pvalue: "0.010201525514209610112", n: "2"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=3/-2.1
  procedure: anderson_darling_test
  inputs: {x: ["840", "2821", "1830"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.4220459145593387589", pvalue: "0.058634849984306732409", n: "3"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=4/3.1
  procedure: anderson_darling_test
  inputs: {x: ["3481", "5837", "4985", "4333"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.8953741384692376040", pvalue: "0.0037382678933900528974", n: "4"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=5/-2.4
  procedure: anderson_darling_test
  inputs: {x: ["661", "3285", "2510", "1973", "1436"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.9593850973376676030", pvalue: "0.030631065636015048263", n: "5"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=7/2.9
  procedure: anderson_darling_test
  inputs: {x: ["2694", "4569", "4194", "3820", "5695", "3384", "5005"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.1849226047750539050", pvalue: "0.0076050806412822333611", n: "7"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=10/-3.3
  procedure: anderson_darling_test
  inputs: {x: ["319", "3688", "1875", "3065", "1609", "2694", "1313", "2398", "942", "2132"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "5.3290271614018991844", pvalue: "0.0021571020276062515777", n: "10"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=14/-1.8
  procedure: anderson_darling_test
  inputs: {x: ["733", "3054", "2105", "4425", "2858", "1889", "3851", "2671", "1636", "3522", "2488", "1308", "3270", "2301"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6218650643975357369", pvalue: "0.15036404978404580308", n: "14"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=21/2.7
  procedure: anderson_darling_test
  inputs: {x: ["1647", "5176", "4184", "3553", "2865", "4883", "4050", "3429", "2685", "4666", "3922", "3300", "2467", "4486", "3798", "3166", "2175", "5704", "4328", "3675", "3023"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "3.5482922686158641996", pvalue: "0.014830430130613522556", n: "21"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=31/-2.1
  procedure: anderson_darling_test
  inputs: {x: ["493", "3023", "2603", "2168", "4120", "1603", "3403", "2937", "2519", "2071", "3926", "1445", "3300", "2852", "2435", "1969", "3769", "1251", "3204", "2769", "2349", "4878", "1859", "3633", "985", "3112", "2686", "2260", "4386", "1738", "3513"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.1506409710110590095", pvalue: "0.076430308153699735510", n: "31"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=46/3.1
  procedure: anderson_darling_test
  inputs: {x: ["1190", "5183", "3344", "4546", "3047", "4162", "2702", "3852", "2215", "3568", "5006", "3286", "4459", "2984", "4096", "2621", "3794", "2074", "3512", "4865", "3228", "4378", "2918", "4033", "2534", "3737", "1897", "5890", "3456", "4745", "3169", "4302", "2849", "3971", "2440", "3680", "1652", "5428", "3400", "4640", "3109", "4231", "2778", "3911", "2335", "3624"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.6378747890946262979", pvalue: "0.0043379262093744844949", n: "46"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=69/-2.4
  procedure: anderson_darling_test
  inputs: {x: ["273", "4844", "3117", "2187", "4123", "2925", "1951", "3767", "2739", "1659", "3502", "2551", "1227", "3279", "2355", "4615", "3078", "2143", "4039", "2888", "1898", "3709", "2702", "1589", "3455", "2513", "1099", "3238", "2315", "4453", "3039", "2097", "3963", "2851", "1843", "3654", "2664", "1513", "3410", "2474", "937", "3197", "2273", "4325", "3001", "2050", "3893", "2813", "1786", "3601", "2627", "1429", "3365", "2435", "709", "5280", "3157", "2231", "4217", "2963", "2001", "3828", "2776", "1724", "3551", "2589", "1335", "3322", "2396"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "2.7838821598387802270", pvalue: "0.035441919850587807853", n: "69"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=100/2.9
  procedure: anderson_darling_test
  inputs: {x: ["731", "4774", "3834", "3201", "2489", "4498", "3695", "3070", "2285", "4287", "3563", "2933", "2027", "4109", "3433", "2787", "1633", "5105", "3951", "3305", "2629", "4711", "3805", "3175", "2451", "4452", "3668", "3043", "2239", "4249", "3537", "2904", "1964", "6007", "4076", "3407", "2757", "1514", "5006", "3921", "3279", "2595", "4653", "3777", "3149", "2412", "4409", "3642", "3016", "2191", "4213", "3511", "2876", "1895", "5591", "4044", "3382", "2726", "1362", "4919", "3891", "3253", "2561", "4598", "3750", "3123", "2371", "4366", "3615", "2988", "2140", "4177", "3485", "2847", "1819", "5376", "4012", "3356", "2694", "1147", "4843", "3862", "3227", "2525", "4547", "3722", "3096", "2329", "4326", "3589", "2961", "2085", "4143", "3459", "2817", "1732", "5224", "3981", "3330", "2662"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "4.0516432051901711312", pvalue: "0.0082677303059767321901", n: "100"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=140/-3.3
  procedure: anderson_darling_test
  inputs: {x: ["32", "3743", "3191", "2741", "2281", "1677", "4588", "3610", "3093", "2648", "2174", "1495", "4260", "3489", "2999", "2555", "2061", "1259", "4038", "3377", "2906", "2460", "1938", "892", "3864", "3271", "2814", "2362", "1801", "5142", "3715", "3171", "2722", "2260", "1643", "4507", "3585", "3074", "2630", "2152", "1453", "4211", "3466", "2980", "2536", "2037", "1200", "4001", "3355", "2887", "2441", "1911", "779", "3832", "3251", "2796", "2342", "1771", "4937", "3688", "3152", "2704", "2239", "1608", "4436", "3560", "3055", "2611", "2130", "1409", "4164", "3443", "2961", "2518", "2013", "1137", "3964", "3334", "2869", "2421", "1885", "636", "3802", "3231", "2777", "2322", "1741", "4793", "3661", "3132", "2685", "2218", "1572", "4372", "3536", "3036", "2593", "2107", "1362", "4120", "3421", "2943", "2498", "1988", "1066", "3930", "3313", "2851", "2402", "1857", "431", "3772", "3211", "2759", "2301", "1709", "4681", "3635", "3113", "2667", "2196", "1534", "4314", "3512", "3018", "2574", "2084", "1312", "4078", "3399", "2924", "2479", "1963", "985", "3896", "3292", "2832", "2382", "1829", "5541"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "5.2403570480234073598", pvalue: "0.0022205483992441120983", n: "140"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=200/-1.8
  procedure: anderson_darling_test
  inputs: {x: ["67", "3142", "2832", "2512", "4331", "2142", "3776", "1615", "3399", "3077", "2768", "2441", "4184", "2052", "3690", "1449", "3329", "3012", "2702", "5101", "2368", "4059", "1954", "3608", "1232", "3261", "2948", "2636", "4705", "2291", "3950", "1847", "3531", "889", "3194", "2884", "2568", "4472", "2210", "3850", "1726", "3457", "3129", "2819", "2498", "4299", "2125", "3759", "1584", "3385", "3064", "2755", "2427", "4158", "2033", "3673", "1411", "3316", "2999", "2689", "4994", "2352", "4036", "1934", "3593", "1178", "3248", "2935", "2622", "4651", "2275", "3929", "1824", "3516", "783", "3181", "2871", "2554", "4434", "2193", "3831", "1699", "3442", "3116", "2807", "2484", "4269", "2107", "3741", "1553", "3371", "3051", "2741", "5816", "2412", "4132", "2014", "3657", "1371", "3302", "2987", "2676", "4907", "2337", "4014", "1913", "3577", "1118", "3234", "2922", "2609", "4602", "2259", "3909", "1800", "3501", "646", "3168", "2858", "2540", "4398", "2177", "3813", "1672", "3428", "3103", "2794", "2470", "4240", "2089", "3724", "1520", "3357", "3038", "2728", "5432", "2397", "4107", "1995", "3640", "1328", "3288", "2974", "2662", "4831", "2322", "3992", "1891", "3561", "1052", "3221", "2910", "2595", "4556", "2243", "3889", "1776", "3486", "451", "3155", "2845", "2526", "4363", "2160", "3794", "1644", "3413", "3090", "2781", "2456", "4211", "2071", "3707", "1485", "3343", "3025", "2715", "5237", "2382", "4083", "1975", "3624", "1282", "3275", "2961", "2649", "4765", "2306", "3971", "1869", "3546", "977", "3208", "2897", "2581", "4513", "2227", "3869", "1751", "3471"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.5632303925251299246", pvalue: "0.16209726229755293166", n: "200"}
  witness: closed-form
- id: grid/anderson-darling/shifted/n=2000/-1.5
  procedure: anderson_darling_test
  inputs: {x: {values: ["163", "3238", "2928", "2608", "4427", "2238", "3872", "1711", "3495", "3173", "2864", "2537", "4280", "2148", "3786", "1545", "3425", "3108", "2798", "5197", "2463", "4155", "2050", "3704", "1328", "3357", "3044", "2732", "4801", "2387", "4046", "1943", "3627", "985", "3290", "2980", "2664", "4568", "2306", "3946", "1822", "3553", "3225", "2915", "2594", "4395", "2221", "3855", "1680", "3481", "3160", "2851", "2523", "4254", "2129", "3769", "1507", "3412", "3095", "2785", "5090", "2448", "4132", "2030", "3689", "1274", "3344", "3031", "2718", "4747", "2371", "4025", "1920", "3612", "879", "3277", "2967", "2650", "4530", "2289", "3927", "1795", "3538", "3212", "2903", "2580", "4365", "2203", "3837", "1649", "3467", "3147", "2837", "5912", "2508", "4228", "2110", "3753", "1467", "3398", "3083", "2772", "5003", "2433", "4110", "2009", "3673", "1214", "3330", "3018", "2705", "4698", "2355", "4005", "1896", "3597", "742", "3264", "2954", "2636", "4494", "2273", "3909", "1768", "3524", "3199", "2890", "2566", "4336", "2185", "3820", "1616", "3453", "3134", "2824", "5528", "2493", "4203", "2091", "3736", "1424", "3384", "3070", "2758", "4927", "2418", "4088", "1987", "3657", "1148", "3317", "3006", "2691", "4652", "2339", "3985", "1872", "3582", "547", "3251", "2941", "2622", "4459", "2256", "3890", "1740", "3509", "3186", "2877", "2552", "4307", "2167", "3803", "1581", "3439", "3121", "2811", "5333", "2478", "4179", "2071", "3720", "1378", "3371", "3057", "2745", "4861", "2402", "4067", "1965", "3642", "1073", "3304", "2993", "2677", "4609", "2323", "3965", "1847", "3567"], repeat: "10"}, cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.1442396177386195714", pvalue: "0.28971787525683145563", n: "2000"}
  witness: closed-form
- id: grid/anderson-darling/shifted/thousands
  procedure: anderson_darling_test
  inputs: {x: {join: [["704", "3961", "2854", "2018", "3645", "2691", "1816", "3406", "2531", "1577", "3204", "2368", "1262", "4519", "3023", "2199"]], multiply: "1000", add: "0"}, cdf: {distribution: Normal, parameters: ["3072000", "1024000"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6155079262215160485", pvalue: "0.15156435962022566510", n: "16"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/shifted/millionths
  procedure: anderson_darling_test
  inputs: {x: {join: [["704", "3961", "2854", "2018", "3645", "2691", "1816", "3406", "2531", "1577", "3204", "2368", "1262", "4519", "3023", "2199"]], multiply: "1/1048576", add: "0"}, cdf: {distribution: Normal, parameters: ["3/1024", "1/1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6155079262215160485", pvalue: "0.15156435962022566510", n: "16"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/shifted/from-a-million
  procedure: anderson_darling_test
  inputs: {x: {join: [["704", "3961", "2854", "2018", "3645", "2691", "1816", "3406", "2531", "1577", "3204", "2368", "1262", "4519", "3023", "2199"]], multiply: "1", add: "1000000"}, cdf: {distribution: Normal, parameters: ["1003072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "1.6155079262215160485", pvalue: "0.15156435962022566510", n: "16"}
  trap: scale
  witness: closed-form
- id: grid/anderson-darling/shifted/gaps/nan_policy=omit
  procedure: anderson_darling_test
  inputs: {x: {join: [["NaN"], ["767", "3372", "2214", "3102", "1978", "2866", "1708", "4313", "2647", "1362", "3718", "2433"], ["NaN"]]}, cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: omit}
  expect: {statistic: "1.6311928965793473013", pvalue: "0.14862065651811103974", n: "12", omitted: "2"}
  trap: missing-values
  witness: closed-form
- id: grid/anderson-darling/shifted/n=4/0.02
  procedure: anderson_darling_test
  inputs: {x: ["1904", "4260", "3409", "2756"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.15353655343252770518", pvalue: "1.0000000000000000000", n: "4"}
  trap: approximation-range
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=1/0.6
  procedure: cramer_von_mises_test
  inputs: {x: ["3686"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.13423622916560471805", pvalue: "0.50395541578452576939", n: "1"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=2/-0.9
  procedure: cramer_von_mises_test
  inputs: {x: ["1730", "3111"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.12082551723504976150", pvalue: "0.52876684160452421212", n: "2"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=3/1.2
  procedure: cramer_von_mises_test
  inputs: {x: ["2791", "4772", "3781"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.15783516090118300494", pvalue: "0.38181389977804395908", n: "3"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=4/-1.5
  procedure: cramer_von_mises_test
  inputs: {x: ["1126", "3482", "2630", "1978"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.21749640965500685065", pvalue: "0.23984576765339129676", n: "4"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=5/0.6
  procedure: cramer_von_mises_test
  inputs: {x: ["2034", "4659", "3884", "3347", "2810"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.049712865930749036579", pvalue: "0.89926639217223759974", n: "5"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=7/-0.9
  procedure: cramer_von_mises_test
  inputs: {x: ["1223", "3099", "2724", "2349", "4224", "1913", "3534"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.085336463799487271184", pvalue: "0.67634758263300319844", n: "7"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=10/1.2
  procedure: cramer_von_mises_test
  inputs: {x: ["1776", "5145", "3332", "4522", "3066", "4151", "2770", "3855", "2399", "3589"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.13817008994069478284", pvalue: "0.43368035760021954672", n: "10"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=14/-1.5
  procedure: cramer_von_mises_test
  inputs: {x: ["815", "3136", "2187", "4507", "2940", "1971", "3933", "2753", "1719", "3604", "2570", "1390", "3352", "2383"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.20832275060405126929", pvalue: "0.25327677369245350566", n: "14"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=21/0.6
  procedure: cramer_von_mises_test
  inputs: {x: ["1178", "4706", "3715", "3084", "2395", "4414", "3581", "2959", "2215", "4197", "3453", "2831", "1998", "4017", "3329", "2697", "1706", "5234", "3859", "3206", "2553"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.036971989385694503581", pvalue: "0.95185161616444314101", n: "21"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=31/-0.9
  procedure: cramer_von_mises_test
  inputs: {x: ["714", "3244", "2824", "2388", "4341", "1824", "3623", "3157", "2740", "2292", "4147", "1666", "3521", "3073", "2656", "2190", "3989", "1472", "3425", "2989", "2569", "5099", "2080", "3854", "1206", "3332", "2906", "2481", "4607", "1959", "3733"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.076863430862582319506", pvalue: "0.71371079897038671947", n: "31"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=46/1.2
  procedure: cramer_von_mises_test
  inputs: {x: ["903", "4896", "3057", "4259", "2761", "3875", "2415", "3565", "1928", "3281", "4719", "3000", "4172", "2697", "3809", "2334", "3507", "1787", "3225", "4578", "2942", "4091", "2631", "3746", "2248", "3450", "1611", "5603", "3169", "4459", "2883", "4016", "2562", "3684", "2153", "3393", "1365", "5141", "3113", "4353", "2822", "3944", "2491", "3624", "2048", "3337"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.13362644967184558633", pvalue: "0.44493203383011137564", n: "46"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=69/-1.5
  procedure: cramer_von_mises_test
  inputs: {x: ["384", "4955", "3228", "2298", "4234", "3036", "2062", "3878", "2850", "1770", "3613", "2662", "1338", "3390", "2466", "4726", "3189", "2254", "4150", "2999", "2009", "3820", "2813", "1700", "3566", "2624", "1210", "3349", "2426", "4564", "3150", "2208", "4074", "2962", "1954", "3765", "2775", "1624", "3520", "2585", "1048", "3308", "2384", "4436", "3112", "2161", "4004", "2924", "1896", "3712", "2738", "1540", "3476", "2546", "820", "5391", "3268", "2342", "4328", "3074", "2112", "3939", "2887", "1835", "3662", "2700", "1446", "3433", "2507"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.20702348425477158995", pvalue: "0.25455319067376623818", n: "69"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=1/-1.8
  procedure: cramer_von_mises_test
  inputs: {x: ["1229"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.29867968790871737641", pvalue: "0.12957088820150378143", n: "1"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=2/2.7
  procedure: cramer_von_mises_test
  inputs: {x: ["4336", "5718"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.51323056590859882990", pvalue: "0.026182102359421548699", n: "2"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=3/-2.1
  procedure: cramer_von_mises_test
  inputs: {x: ["840", "2821", "1830"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.38600897592152729700", pvalue: "0.072855909885750533602", n: "3"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=4/3.1
  procedure: cramer_von_mises_test
  inputs: {x: ["3481", "5837", "4985", "4333"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.70132349100927510947", pvalue: "0.0083667883119855850271", n: "4"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=5/-2.4
  procedure: cramer_von_mises_test
  inputs: {x: ["661", "3285", "2510", "1973", "1436"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.48105647371195576894", pvalue: "0.040265741593293899928", n: "5"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=7/2.9
  procedure: cramer_von_mises_test
  inputs: {x: ["2694", "4569", "4194", "3820", "5695", "3384", "5005"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.67754980486694739643", pvalue: "0.011886300070907394194", n: "7"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=10/-3.3
  procedure: cramer_von_mises_test
  inputs: {x: ["319", "3688", "1875", "3065", "1609", "2694", "1313", "2398", "942", "2132"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.87644257254178077097", pvalue: "0.0036874182633512955666", n: "10"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=14/-1.8
  procedure: cramer_von_mises_test
  inputs: {x: ["733", "3054", "2105", "4425", "2858", "1889", "3851", "2671", "1636", "3522", "2488", "1308", "3270", "2301"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.29449216394662135011", pvalue: "0.13967257840742498047", n: "14"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=21/2.7
  procedure: cramer_von_mises_test
  inputs: {x: ["1647", "5176", "4184", "3553", "2865", "4883", "4050", "3429", "2685", "4666", "3922", "3300", "2467", "4486", "3798", "3166", "2175", "5704", "4328", "3675", "3023"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.64279808137454016369", pvalue: "0.016657351043536492366", n: "21"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=31/-2.1
  procedure: cramer_von_mises_test
  inputs: {x: ["493", "3023", "2603", "2168", "4120", "1603", "3403", "2937", "2519", "2071", "3926", "1445", "3300", "2852", "2435", "1969", "3769", "1251", "3204", "2769", "2349", "4878", "1859", "3633", "985", "3112", "2686", "2260", "4386", "1738", "3513"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.39986016908358298492", pvalue: "0.071714074868480434675", n: "31"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=46/3.1
  procedure: cramer_von_mises_test
  inputs: {x: ["1190", "5183", "3344", "4546", "3047", "4162", "2702", "3852", "2215", "3568", "5006", "3286", "4459", "2984", "4096", "2621", "3794", "2074", "3512", "4865", "3228", "4378", "2918", "4033", "2534", "3737", "1897", "5890", "3456", "4745", "3169", "4302", "2849", "3971", "2440", "3680", "1652", "5428", "3400", "4640", "3109", "4231", "2778", "3911", "2335", "3624"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.85970245512854409412", pvalue: "0.0050161488079640603627", n: "46"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=69/-2.4
  procedure: cramer_von_mises_test
  inputs: {x: ["273", "4844", "3117", "2187", "4123", "2925", "1951", "3767", "2739", "1659", "3502", "2551", "1227", "3279", "2355", "4615", "3078", "2143", "4039", "2888", "1898", "3709", "2702", "1589", "3455", "2513", "1099", "3238", "2315", "4453", "3039", "2097", "3963", "2851", "1843", "3654", "2664", "1513", "3410", "2474", "937", "3197", "2273", "4325", "3001", "2050", "3893", "2813", "1786", "3601", "2627", "1429", "3365", "2435", "709", "5280", "3157", "2231", "4217", "2963", "2001", "3828", "2776", "1724", "3551", "2589", "1335", "3322", "2396"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.52448242370298145949", pvalue: "0.034231040407756803328", n: "69"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=100/2.9
  procedure: cramer_von_mises_test
  inputs: {x: ["731", "4774", "3834", "3201", "2489", "4498", "3695", "3070", "2285", "4287", "3563", "2933", "2027", "4109", "3433", "2787", "1633", "5105", "3951", "3305", "2629", "4711", "3805", "3175", "2451", "4452", "3668", "3043", "2239", "4249", "3537", "2904", "1964", "6007", "4076", "3407", "2757", "1514", "5006", "3921", "3279", "2595", "4653", "3777", "3149", "2412", "4409", "3642", "3016", "2191", "4213", "3511", "2876", "1895", "5591", "4044", "3382", "2726", "1362", "4919", "3891", "3253", "2561", "4598", "3750", "3123", "2371", "4366", "3615", "2988", "2140", "4177", "3485", "2847", "1819", "5376", "4012", "3356", "2694", "1147", "4843", "3862", "3227", "2525", "4547", "3722", "3096", "2329", "4326", "3589", "2961", "2085", "4143", "3459", "2817", "1732", "5224", "3981", "3330", "2662"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.76465725163119341185", pvalue: "0.0087423941701257266764", n: "100"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=140/-3.3
  procedure: cramer_von_mises_test
  inputs: {x: ["32", "3743", "3191", "2741", "2281", "1677", "4588", "3610", "3093", "2648", "2174", "1495", "4260", "3489", "2999", "2555", "2061", "1259", "4038", "3377", "2906", "2460", "1938", "892", "3864", "3271", "2814", "2362", "1801", "5142", "3715", "3171", "2722", "2260", "1643", "4507", "3585", "3074", "2630", "2152", "1453", "4211", "3466", "2980", "2536", "2037", "1200", "4001", "3355", "2887", "2441", "1911", "779", "3832", "3251", "2796", "2342", "1771", "4937", "3688", "3152", "2704", "2239", "1608", "4436", "3560", "3055", "2611", "2130", "1409", "4164", "3443", "2961", "2518", "2013", "1137", "3964", "3334", "2869", "2421", "1885", "636", "3802", "3231", "2777", "2322", "1741", "4793", "3661", "3132", "2685", "2218", "1572", "4372", "3536", "3036", "2593", "2107", "1362", "4120", "3421", "2943", "2498", "1988", "1066", "3930", "3313", "2851", "2402", "1857", "431", "3772", "3211", "2759", "2301", "1709", "4681", "3635", "3113", "2667", "2196", "1534", "4314", "3512", "3018", "2574", "2084", "1312", "4078", "3399", "2924", "2479", "1963", "985", "3896", "3292", "2832", "2382", "1829", "5541"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.99056106370883596271", pvalue: "0.0025315688151519648457", n: "140"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=200/-1.8
  procedure: cramer_von_mises_test
  inputs: {x: ["67", "3142", "2832", "2512", "4331", "2142", "3776", "1615", "3399", "3077", "2768", "2441", "4184", "2052", "3690", "1449", "3329", "3012", "2702", "5101", "2368", "4059", "1954", "3608", "1232", "3261", "2948", "2636", "4705", "2291", "3950", "1847", "3531", "889", "3194", "2884", "2568", "4472", "2210", "3850", "1726", "3457", "3129", "2819", "2498", "4299", "2125", "3759", "1584", "3385", "3064", "2755", "2427", "4158", "2033", "3673", "1411", "3316", "2999", "2689", "4994", "2352", "4036", "1934", "3593", "1178", "3248", "2935", "2622", "4651", "2275", "3929", "1824", "3516", "783", "3181", "2871", "2554", "4434", "2193", "3831", "1699", "3442", "3116", "2807", "2484", "4269", "2107", "3741", "1553", "3371", "3051", "2741", "5816", "2412", "4132", "2014", "3657", "1371", "3302", "2987", "2676", "4907", "2337", "4014", "1913", "3577", "1118", "3234", "2922", "2609", "4602", "2259", "3909", "1800", "3501", "646", "3168", "2858", "2540", "4398", "2177", "3813", "1672", "3428", "3103", "2794", "2470", "4240", "2089", "3724", "1520", "3357", "3038", "2728", "5432", "2397", "4107", "1995", "3640", "1328", "3288", "2974", "2662", "4831", "2322", "3992", "1891", "3561", "1052", "3221", "2910", "2595", "4556", "2243", "3889", "1776", "3486", "451", "3155", "2845", "2526", "4363", "2160", "3794", "1644", "3413", "3090", "2781", "2456", "4211", "2071", "3707", "1485", "3343", "3025", "2715", "5237", "2382", "4083", "1975", "3624", "1282", "3275", "2961", "2649", "4765", "2306", "3971", "1869", "3546", "977", "3208", "2897", "2581", "4513", "2227", "3869", "1751", "3471"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.29748128258780392409", pvalue: "0.13736756731449747716", n: "200"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=2000/-1.5
  procedure: cramer_von_mises_test
  inputs: {x: {values: ["163", "3238", "2928", "2608", "4427", "2238", "3872", "1711", "3495", "3173", "2864", "2537", "4280", "2148", "3786", "1545", "3425", "3108", "2798", "5197", "2463", "4155", "2050", "3704", "1328", "3357", "3044", "2732", "4801", "2387", "4046", "1943", "3627", "985", "3290", "2980", "2664", "4568", "2306", "3946", "1822", "3553", "3225", "2915", "2594", "4395", "2221", "3855", "1680", "3481", "3160", "2851", "2523", "4254", "2129", "3769", "1507", "3412", "3095", "2785", "5090", "2448", "4132", "2030", "3689", "1274", "3344", "3031", "2718", "4747", "2371", "4025", "1920", "3612", "879", "3277", "2967", "2650", "4530", "2289", "3927", "1795", "3538", "3212", "2903", "2580", "4365", "2203", "3837", "1649", "3467", "3147", "2837", "5912", "2508", "4228", "2110", "3753", "1467", "3398", "3083", "2772", "5003", "2433", "4110", "2009", "3673", "1214", "3330", "3018", "2705", "4698", "2355", "4005", "1896", "3597", "742", "3264", "2954", "2636", "4494", "2273", "3909", "1768", "3524", "3199", "2890", "2566", "4336", "2185", "3820", "1616", "3453", "3134", "2824", "5528", "2493", "4203", "2091", "3736", "1424", "3384", "3070", "2758", "4927", "2418", "4088", "1987", "3657", "1148", "3317", "3006", "2691", "4652", "2339", "3985", "1872", "3582", "547", "3251", "2941", "2622", "4459", "2256", "3890", "1740", "3509", "3186", "2877", "2552", "4307", "2167", "3803", "1581", "3439", "3121", "2811", "5333", "2478", "4179", "2071", "3720", "1378", "3371", "3057", "2745", "4861", "2402", "4067", "1965", "3642", "1073", "3304", "2993", "2677", "4609", "2323", "3965", "1847", "3567"], repeat: "10"}, cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.21085814489589981532", pvalue: "0.24739698638304575215", n: "2000"}
  witness: closed-form
- id: grid/cramer-von-mises/shifted/thousands
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["704", "3961", "2854", "2018", "3645", "2691", "1816", "3406", "2531", "1577", "3204", "2368", "1262", "4519", "3023", "2199"]], multiply: "1000", add: "0"}, cdf: {distribution: Normal, parameters: ["3072000", "1024000"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.29506542649534818907", pvalue: "0.13919682630850678819", n: "16"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/millionths
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["704", "3961", "2854", "2018", "3645", "2691", "1816", "3406", "2531", "1577", "3204", "2368", "1262", "4519", "3023", "2199"]], multiply: "1/1048576", add: "0"}, cdf: {distribution: Normal, parameters: ["3/1024", "1/1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.29506542649534818907", pvalue: "0.13919682630850678819", n: "16"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/from-a-million
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["704", "3961", "2854", "2018", "3645", "2691", "1816", "3406", "2531", "1577", "3204", "2368", "1262", "4519", "3023", "2199"]], multiply: "1", add: "1000000"}, cdf: {distribution: Normal, parameters: ["1003072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.29506542649534818907", pvalue: "0.13919682630850678819", n: "16"}
  trap: scale
  witness: closed-form
- id: grid/cramer-von-mises/shifted/gaps/nan_policy=omit
  procedure: cramer_von_mises_test
  inputs: {x: {join: [["NaN"], ["767", "3372", "2214", "3102", "1978", "2866", "1708", "4313", "2647", "1362", "3718", "2433"], ["NaN"]]}, cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: omit}
  expect: {statistic: "0.29398049026244125630", pvalue: "0.14007762862653218034", n: "12", omitted: "2"}
  trap: missing-values
  witness: closed-form
- id: grid/cramer-von-mises/shifted/n=4/0.02
  procedure: cramer_von_mises_test
  inputs: {x: ["1904", "4260", "3409", "2756"], cdf: {distribution: Normal, parameters: ["3072", "1024"]}}
  options: {method: asymptotic, approximation: corrected, nan_policy: raise}
  expect: {statistic: "0.020871657469660966912", pvalue: "1.0000000000000000000", n: "4"}
  trap: approximation-range
  witness: closed-form
