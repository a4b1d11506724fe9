# What the event tree's branches set. The values here are the paper's scenario s2.
basis: {en: "Kim, Hwang and Jang, Table 7", ko: "김동진·황영하·장용준, Table 7"}

parameters:
  dunnae_fire_size:
    title: {en: Fire size, ko: 화재 규모}
    value: 20
    unit: MW
    require: dunnae_fire_size == 20 or dunnae_fire_size == 30
    otherwise: {en: The paper gives smoke times for 20 and 30 MW only., ko: 논문에는 20 MW와 30 MW의 연기 도달 시간만 있습니다.}
  dunnae_is_detected:
    title: {en: The detector works (1 or 0), ko: 화재 감지기 작동(1 또는 0)}
    value: 1
    require: dunnae_is_detected == 0 or dunnae_is_detected == 1
  dunnae_is_lit:
    title: {en: The emergency lighting works (1 or 0), ko: 비상조명 작동(1 또는 0)}
    value: 1
    require: dunnae_is_lit == 0 or dunnae_is_lit == 1
  dunnae_is_ventilated:
    title: {en: The emergency fans work (1 or 0), ko: 비상환풍기 작동(1 또는 0)}
    value: 1
    require: dunnae_is_ventilated == 0 or dunnae_is_ventilated == 1

event_trees:
  dunnae_fire:
    title: {en: Vehicle fire in the tunnel, ko: 터널 내 차량 화재}
    frequency: dunnae_fire_frequency
    steps:
      size:
        title: {en: Fire size, ko: 화재 규모}
        mw20: {title: {en: 20 MW, ko: 20 MW}, probability: rest, set: {dunnae_fire_size: 20}}
        mw30: {title: {en: 30 MW, ko: 30 MW}, probability: dunnae_large_fire_share, set: {dunnae_fire_size: 30}}
      suppression:
        title: {en: Early suppression, ko: 초기 진압}
        put_out:
          title: {en: Put out, ko: 성공}
          probability: dunnae_put_out_chance
          end: true
          state: put_out
          outcomes: {deaths: 0, risk_z1: 0, risk_z2: 0, risk_z3: 0, risk_z4: 0, risk_z5: 0}
        spreads: {title: {en: Spreads, ko: 실패}, probability: rest, state: spreads}
      detection:
        title: {en: Detector, ko: 화재 감지기}
        detected: {title: {en: Detected, ko: 감지}, probability: rest, set: {dunnae_is_detected: 1}}
        undetected: {title: {en: Not detected, ko: 미감지}, when: dunnae_detection_fails, set: {dunnae_is_detected: 0}}
      lighting:
        title: {en: Lighting, ko: 조명}
        lit: {title: {en: Lit, ko: 조명 양호}, probability: rest, set: {dunnae_is_lit: 1}}
        unlit: {title: {en: Dark, ko: 조명 불량}, when: dunnae_lighting_fails, set: {dunnae_is_lit: 0}}
      ventilation:
        title: {en: Fans, ko: 비상환풍기}
        fans_on: {title: {en: Fans on, ko: 환풍기 작동}, probability: rest, set: {dunnae_is_ventilated: 1}}
        fans_off: {title: {en: Fans off, ko: 환풍기 정지}, when: dunnae_fans_fail, set: {dunnae_is_ventilated: 0}}
    states:
      put_out: {en: Put out, ko: 초기 진압}
      spreads: {en: Evacuation, ko: 대피}
    outcomes:
      deaths: {title: {en: Deaths, ko: 사망자 수}, value: dunnae_evacuation.deaths}
      risk_z1: {title: {en: Risk in zone 1, ko: 1구역 사망확률}, value: dunnae_evacuation.risk.z1}
      risk_z2: {title: {en: Risk in zone 2, ko: 2구역 사망확률}, value: dunnae_evacuation.risk.z2}
      risk_z3: {title: {en: Risk in zone 3, ko: 3구역 사망확률}, value: dunnae_evacuation.risk.z3}
      risk_z4: {title: {en: Risk in zone 4, ko: 4구역 사망확률}, value: dunnae_evacuation.risk.z4}
      risk_z5: {title: {en: Risk in zone 5, ko: 5구역 사망확률}, value: dunnae_evacuation.risk.z5}
