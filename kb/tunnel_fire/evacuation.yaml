parameters:
  dunnae_walking_speed_lit:
    title: {en: Walking speed in good light, ko: 조명 양호 시 보행 속도}
    value: 1.2
    unit: m/s
    basis: {en: "Kim, Hwang and Jang, section 3.2.4", ko: "김동진·황영하·장용준, §3.2.4"}
  dunnae_walking_speed_dark:
    title: {en: Walking speed in poor light, ko: 조명 불량 시 보행 속도}
    value: 0.9
    unit: m/s
    basis: {en: "Kim, Hwang and Jang, section 3.2.4", ko: "김동진·황영하·장용준, §3.2.4"}
  dunnae_flashover_time:
    title: {en: Time to flash-over at 20 MW, ko: 20 MW의 플래시오버 시간}
    value: 180
    unit: {en: s, ko: 초}
    basis: {en: "Kim, Hwang and Jang, Table 5", ko: "김동진·황영하·장용준, Table 5"}
  dunnae_smoke_speed_fans_on:
    title: {en: Smoke speed at 20 MW with fans, ko: 20 MW 환풍기 작동 시 연기 속도}
    value: 1.2
    unit: m/s
    basis: {en: "Kim, Hwang and Jang, Table 6", ko: "김동진·황영하·장용준, Table 6"}
  dunnae_smoke_speed_fans_off:
    title: {en: Smoke speed at 20 MW without fans, ko: 20 MW 환풍기 미작동 시 연기 속도}
    value: 1.4
    unit: m/s
    basis: {en: "Kim, Hwang and Jang, Table 6", ko: "김동진·황영하·장용준, Table 6"}
  dunnae_smoke_speed:
    title: {en: Smoke speed at 20 MW, ko: 20 MW의 연기 속도}
    value: dunnae_smoke_speed_fans_on if dunnae_is_ventilated else dunnae_smoke_speed_fans_off
    unit: m/s
    basis: {en: "Kim, Hwang and Jang, Table 6", ko: "김동진·황영하·장용준, Table 6"}
  dunnae_time_cv:
    title: {en: Scatter of each time (sd / mean), ko: 시간의 변동계수}
    value: 0.1
    basis: {en: "assumed by the authors: Kim, Hwang and Jang, section 3.4", ko: "가정(논문 저자): 김동진·황영하·장용준, §3.4"}
  dunnae_walking_speed:
    title: {en: Walking speed, ko: 보행 속도}
    value: dunnae_walking_speed_lit if dunnae_is_lit else dunnae_walking_speed_dark
    unit: m/s
    basis: {en: "Kim, Hwang and Jang, section 3.2.4", ko: "김동진·황영하·장용준, §3.2.4"}
  dunnae_warning_delay:
    title: {en: Time lost before people are warned, ko: 경보 지연 시간}
    value: (0 if dunnae_is_detected else dunnae_detection_delay) - dunnae_time_saved
    unit: {en: s, ko: 초}
    basis: assumed

  # Worked out at 20 MW, and as printed at 30 MW.
  dunnae_smoke_b1:
    title: {en: Smoke reaches exit 1, ko: 대피로 1 연기 도달 시간}
    value: dunnae_flashover_time + 250 / dunnae_smoke_speed if dunnae_fire_size == 20
      else 388 if dunnae_is_ventilated else 358
    unit: {en: s, ko: 초}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
  dunnae_smoke_b2:
    title: {en: Smoke reaches exit 2, ko: 대피로 2 연기 도달 시간}
    value: dunnae_flashover_time + 750 / dunnae_smoke_speed if dunnae_fire_size == 20
      else 735 if dunnae_is_ventilated else 662
    unit: {en: s, ko: 초}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
  dunnae_smoke_b3:
    title: {en: Smoke reaches exit 3, ko: 대피로 3 연기 도달 시간}
    value: dunnae_flashover_time + 1250 / dunnae_smoke_speed if dunnae_fire_size == 20
      else 1013 if dunnae_is_ventilated else 912
    unit: {en: s, ko: 초}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
  dunnae_smoke_b4:
    title: {en: Smoke reaches exit 4, ko: 대피로 4 연기 도달 시간}
    value: dunnae_flashover_time + 1750 / dunnae_smoke_speed if dunnae_fire_size == 20
      else 1291 if dunnae_is_ventilated else 1162
    unit: {en: s, ko: 초}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
  dunnae_smoke_b5:
    title: {en: Smoke reaches exit 5, ko: 대피로 5 연기 도달 시간}
    value: dunnae_flashover_time + 2250 / dunnae_smoke_speed if dunnae_fire_size == 20
      else 1568 if dunnae_is_ventilated else 1412
    unit: {en: s, ko: 초}
    basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}

evacuations:
  dunnae_evacuation:
    title: {en: Evacuation from a fire, ko: 화재 시 대피}
    note:
      en: Five zones of 500 m behind the fire. People start in the middle of their zone, 250 m before its first exit.
      ko: 화재 후방의 500 m 구역 5개입니다. 승객은 구역 중간, 첫 대피로의 250 m 앞에서 출발합니다.
    basis: {en: "Kim, Hwang and Jang, section 3.2", ko: "김동진·황영하·장용준, §3.2"}
    exits:
      b1: {title: {en: Exit 1, ko: 대피로 1}, position: 250}
      b2: {title: {en: Exit 2, ko: 대피로 2}, position: 750}
      b3: {title: {en: Exit 3, ko: 대피로 3}, position: 1250}
      b4: {title: {en: Exit 4, ko: 대피로 4}, position: 1750}
      b5: {title: {en: Exit 5, ko: 대피로 5}, position: 2250}
    zones:
      z1:
        title: {en: Zone 1, ko: 1구역}
        basis: &chosen
          en: "assumed by the authors: Kim, Hwang and Jang, Tables 1 and 2"
          ko: "가정(논문 저자): 김동진·황영하·장용준, Table 1, 2"
        position: 0
        people: dunnae_people_z1
        perception: 60
        preparation: 30
      z2:
        title: {en: Zone 2, ko: 2구역}
        basis: *chosen
        position: 500
        people: dunnae_people_z2
        perception: 90
        preparation: 60
      z3:
        title: {en: Zone 3, ko: 3구역}
        basis: *chosen
        position: 1000
        people: dunnae_people_z3
        perception: 150
        preparation: 90
      z4:
        title: {en: Zone 4, ko: 4구역}
        basis: *chosen
        position: 1500
        people: dunnae_people_z4
        perception: 210
        preparation: 120
      z5:
        title: {en: Zone 5, ko: 5구역}
        basis: *chosen
        position: 2000
        people: dunnae_people_z5
        perception: 210
        preparation: 120
    delay: dunnae_warning_delay
    walking_speed: dunnae_walking_speed
    cv: dunnae_time_cv
    exit_choice: equal
    nearest_share: dunnae_nearest_exit_share
    smoke:
      basis: {en: "Kim, Hwang and Jang, Table 8", ko: "김동진·황영하·장용준, Table 8"}
      arrival:
        b1: dunnae_smoke_b1
        b2: dunnae_smoke_b2
        b3: dunnae_smoke_b3
        b4: dunnae_smoke_b4
        b5: dunnae_smoke_b5
