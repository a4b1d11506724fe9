# The paper cuts its times to whole seconds, and rounds on the way to Table 10.
examples:
  dunnae_table_3:
    title: {en: Escape times at 1.2 m/s, ko: 보행 속도 1.2 m/s의 탈출 시간}
    basis: {en: "Kim, Hwang and Jang, Table 3", ko: "김동진·황영하·장용준, Table 3"}
    set: {dunnae_is_lit: 1}
    tolerance: 1
    expect:
      dunnae_evacuation.escape.z1.b1: 298
      dunnae_evacuation.escape.z1.b2: 715
      dunnae_evacuation.escape.z1.b3: 1131
      dunnae_evacuation.escape.z1.b4: 1548
      dunnae_evacuation.escape.z1.b5: 1965
      dunnae_evacuation.escape.z2.b2: 358
      dunnae_evacuation.escape.z2.b3: 775
      dunnae_evacuation.escape.z2.b4: 1191
      dunnae_evacuation.escape.z2.b5: 1608
      dunnae_evacuation.escape.z3.b3: 448
      dunnae_evacuation.escape.z3.b4: 865
      dunnae_evacuation.escape.z3.b5: 1281
      dunnae_evacuation.escape.z4.b4: 538
      dunnae_evacuation.escape.z4.b5: 955
      dunnae_evacuation.escape.z5.b5: 538
  dunnae_table_4:
    title: {en: Escape times at 0.9 m/s, ko: 보행 속도 0.9 m/s의 탈출 시간}
    basis: {en: "Kim, Hwang and Jang, Table 4", ko: "김동진·황영하·장용준, Table 4"}
    set: {dunnae_is_lit: 0}
    tolerance: 1
    expect:
      dunnae_evacuation.escape.z1.b1: 367
      dunnae_evacuation.escape.z1.b2: 923
      dunnae_evacuation.escape.z1.b3: 1478
      dunnae_evacuation.escape.z1.b4: 2034
      dunnae_evacuation.escape.z1.b5: 2590
      dunnae_evacuation.escape.z2.b2: 427
      dunnae_evacuation.escape.z2.b3: 983
      dunnae_evacuation.escape.z2.b4: 1538
      dunnae_evacuation.escape.z2.b5: 2094
      dunnae_evacuation.escape.z3.b3: 517
      dunnae_evacuation.escape.z3.b4: 1073
      dunnae_evacuation.escape.z3.b5: 1628
      dunnae_evacuation.escape.z4.b4: 607
      dunnae_evacuation.escape.z4.b5: 1163
      dunnae_evacuation.escape.z5.b5: 607
  dunnae_table_8_20_fans_on:
    title: {en: Smoke times at 20 MW with fans, ko: 20 MW 환풍기 작동 시 연기 도달 시간}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
    set: {dunnae_fire_size: 20, dunnae_is_ventilated: 1}
    tolerance: 1
    expect:
      dunnae_evacuation.smoke.b1: 388
      dunnae_evacuation.smoke.b2: 805
      dunnae_evacuation.smoke.b3: 1221
      dunnae_evacuation.smoke.b4: 1638
      dunnae_evacuation.smoke.b5: 2055
  dunnae_table_8_20_fans_off:
    title: {en: Smoke times at 20 MW without fans, ko: 20 MW 환풍기 미작동 시 연기 도달 시간}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
    set: {dunnae_fire_size: 20, dunnae_is_ventilated: 0}
    tolerance: 1
    expect:
      dunnae_evacuation.smoke.b1: 358
      dunnae_evacuation.smoke.b2: 715
      dunnae_evacuation.smoke.b3: 1072
      dunnae_evacuation.smoke.b4: 1430
      dunnae_evacuation.smoke.b5: 1787
  dunnae_table_8_30_fans_on:
    title: {en: Smoke times at 30 MW with fans, ko: 30 MW 환풍기 작동 시 연기 도달 시간}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
    set: {dunnae_fire_size: 30, dunnae_is_ventilated: 1}
    tolerance: 1
    expect:
      dunnae_evacuation.smoke.b1: 388
      dunnae_evacuation.smoke.b2: 735
      dunnae_evacuation.smoke.b3: 1013
      dunnae_evacuation.smoke.b4: 1291
      dunnae_evacuation.smoke.b5: 1568
  dunnae_table_8_30_fans_off:
    title: {en: Smoke times at 30 MW without fans, ko: 30 MW 환풍기 미작동 시 연기 도달 시간}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
    set: {dunnae_fire_size: 30, dunnae_is_ventilated: 0}
    tolerance: 1
    expect:
      dunnae_evacuation.smoke.b1: 358
      dunnae_evacuation.smoke.b2: 662
      dunnae_evacuation.smoke.b3: 912
      dunnae_evacuation.smoke.b4: 1162
      dunnae_evacuation.smoke.b5: 1412
  dunnae_s1:
    title: {en: Scenario s1, ko: 시나리오 s1}
    basis: &table_10 {en: "Kim, Hwang and Jang, Table 10", ko: "김동진·황영하·장용준, Table 10"}
    set: {dunnae_large_fire_share: 0, dunnae_put_out_chance: 1}
    expect:
      dunnae_fire.sequence.mw20.put_out: 1
      dunnae_fire.expected.risk_z1: 0
  dunnae_s2:
    title: {en: Scenario s2, ko: 시나리오 s2}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 1, dunnae_is_lit: 1, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0354
      dunnae_as_printed.death.z1.b2: 0.1985
      dunnae_as_printed.death.z1.b3: 0.2887
      dunnae_as_printed.death.z1.b4: 0.3402
      dunnae_as_printed.death.z1.b5: 0.3721
      dunnae_as_printed.risk.z1: 0.2470
  dunnae_s3:
    title: {en: Scenario s3, ko: 시나리오 s3}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 1, dunnae_is_lit: 1, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0766
      dunnae_as_printed.death.z1.b2: 0.4971
      dunnae_as_printed.death.z1.b3: 0.6521
      dunnae_as_printed.death.z1.b4: 0.7173
      dunnae_as_printed.death.z1.b5: 0.7572
      dunnae_as_printed.risk.z1: 0.5401
  dunnae_s4:
    title: {en: Scenario s4, ko: 시나리오 s4}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 1, dunnae_is_lit: 0, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.3348
      dunnae_as_printed.death.z1.b2: 0.8364
      dunnae_as_printed.death.z1.b3: 0.9177
      dunnae_as_printed.death.z1.b4: 0.9388
      dunnae_as_printed.death.z1.b5: 0.9526
      dunnae_as_printed.risk.z1: 0.7961
  dunnae_s5:
    title: {en: Scenario s5, ko: 시나리오 s5}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 1, dunnae_is_lit: 0, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.5787
      dunnae_as_printed.death.z1.b2: 0.9654
      dunnae_as_printed.death.z1.b3: 0.9907
      dunnae_as_printed.death.z1.b4: 0.9933
      dunnae_as_printed.death.z1.b5: 0.9960
      dunnae_as_printed.risk.z1: 0.9049
  dunnae_s6:
    title: {en: Scenario s6, ko: 시나리오 s6}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 0, dunnae_is_lit: 1, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0354
      dunnae_as_printed.death.z1.b2: 0.1985
      dunnae_as_printed.death.z1.b3: 0.2887
      dunnae_as_printed.death.z1.b4: 0.3402
      dunnae_as_printed.death.z1.b5: 0.3721
      dunnae_as_printed.risk.z1: 0.2470
  dunnae_s7:
    title: {en: Scenario s7, ko: 시나리오 s7}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 0, dunnae_is_lit: 1, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0766
      dunnae_as_printed.death.z1.b2: 0.4971
      dunnae_as_printed.death.z1.b3: 0.6521
      dunnae_as_printed.death.z1.b4: 0.7173
      dunnae_as_printed.death.z1.b5: 0.7572
      dunnae_as_printed.risk.z1: 0.5401
  dunnae_s8:
    title: {en: Scenario s8, ko: 시나리오 s8}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 0, dunnae_is_lit: 0, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.3348
      dunnae_as_printed.death.z1.b2: 0.8364
      dunnae_as_printed.death.z1.b3: 0.9177
      dunnae_as_printed.death.z1.b4: 0.9388
      dunnae_as_printed.death.z1.b5: 0.9526
      dunnae_as_printed.risk.z1: 0.7961
  dunnae_s9:
    title: {en: Scenario s9, ko: 시나리오 s9}
    basis: *table_10
    set: {dunnae_fire_size: 20, dunnae_is_detected: 0, dunnae_is_lit: 0, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.5787
      dunnae_as_printed.death.z1.b2: 0.9654
      dunnae_as_printed.death.z1.b3: 0.9907
      dunnae_as_printed.death.z1.b4: 0.9933
      dunnae_as_printed.death.z1.b5: 0.9960
      dunnae_as_printed.risk.z1: 0.9049
  dunnae_s10:
    title: {en: Scenario s10, ko: 시나리오 s10}
    basis: *table_10
    set: {dunnae_large_fire_share: 1, dunnae_put_out_chance: 1}
    expect:
      dunnae_fire.sequence.mw30.put_out: 1
      dunnae_fire.expected.risk_z1: 0
  dunnae_s11:
    title: {en: Scenario s11, ko: 시나리오 s11}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 1, dunnae_is_lit: 1, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0354
      dunnae_as_printed.death.z1.b2: 0.4177
      dunnae_as_printed.death.z1.b3: 0.7856
      dunnae_as_printed.death.z1.b4: 0.9094
      dunnae_as_printed.death.z1.b5: 0.9491
      dunnae_as_printed.risk.z1: 0.6195
  dunnae_s12:
    title: {en: Scenario s12, ko: 시나리오 s12}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 1, dunnae_is_lit: 1, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0766
      dunnae_as_printed.death.z1.b2: 0.7033
      dunnae_as_printed.death.z1.b3: 0.9382
      dunnae_as_printed.death.z1.b4: 0.9809
      dunnae_as_printed.death.z1.b5: 0.9904
      dunnae_as_printed.risk.z1: 0.7379
  dunnae_s13:
    title: {en: Scenario s13, ko: 시나리오 s13}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 1, dunnae_is_lit: 0, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.3348
      dunnae_as_printed.death.z1.b2: 0.9499
      dunnae_as_printed.death.z1.b3: 0.9965
      dunnae_as_printed.death.z1.b4: 0.9992
      dunnae_as_printed.death.z1.b5: 0.9997
      dunnae_as_printed.risk.z1: 0.8561
  dunnae_s14:
    title: {en: Scenario s14, ko: 시나리오 s14}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 1, dunnae_is_lit: 0, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.5787
      dunnae_as_printed.death.z1.b2: 0.9889
      dunnae_as_printed.death.z1.b3: 0.9996
      dunnae_as_printed.death.z1.b4: 0.9999
      dunnae_as_printed.death.z1.b5: 0.9999
      dunnae_as_printed.risk.z1: 0.9134
  dunnae_s15:
    title: {en: Scenario s15, ko: 시나리오 s15}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 0, dunnae_is_lit: 1, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0354
      dunnae_as_printed.death.z1.b2: 0.4177
      dunnae_as_printed.death.z1.b3: 0.7856
      dunnae_as_printed.death.z1.b4: 0.9094
      dunnae_as_printed.death.z1.b5: 0.9491
      dunnae_as_printed.risk.z1: 0.6195
  dunnae_s16:
    title: {en: Scenario s16, ko: 시나리오 s16}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 0, dunnae_is_lit: 1, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.0766
      dunnae_as_printed.death.z1.b2: 0.7033
      dunnae_as_printed.death.z1.b3: 0.9382
      dunnae_as_printed.death.z1.b4: 0.9809
      dunnae_as_printed.death.z1.b5: 0.9904
      dunnae_as_printed.risk.z1: 0.7379
  dunnae_s17:
    title: {en: Scenario s17, ko: 시나리오 s17}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 0, dunnae_is_lit: 0, dunnae_is_ventilated: 1}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.3348
      dunnae_as_printed.death.z1.b2: 0.9499
      dunnae_as_printed.death.z1.b3: 0.9965
      dunnae_as_printed.death.z1.b4: 0.9992
      dunnae_as_printed.death.z1.b5: 0.9997
      dunnae_as_printed.risk.z1: 0.8561
  dunnae_s18:
    title: {en: Scenario s18, ko: 시나리오 s18}
    basis: *table_10
    set: {dunnae_fire_size: 30, dunnae_is_detected: 0, dunnae_is_lit: 0, dunnae_is_ventilated: 0}
    tolerance: 0.006
    expect:
      dunnae_as_printed.death.z1.b1: 0.5787
      dunnae_as_printed.death.z1.b2: 0.9889
      dunnae_as_printed.death.z1.b3: 0.9996
      dunnae_as_printed.death.z1.b4: 0.9999
      dunnae_as_printed.death.z1.b5: 0.9999
      dunnae_as_printed.risk.z1: 0.9134
