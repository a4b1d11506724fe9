# Table 4's five groups. Its damage states 2, 3 and 4 are minor, moderate and extensive.
basis: {en: "Yang and Kwak (2023), Table 4", ko: "양승훈·곽동엽 (2023), Table 4"}

fragilities:
  bored_tunnel:
    title: {en: "Bored tunnel, by ground and depth", ko: 지반과 깊이에 따른 굴착식 터널}
    note:
      en: >-
        Soil goes by depth band. Rock takes the nearest studied depth that is not deeper. Outside the studied depths,
        the nearest curves are used, with a warning.
      ko: >-
        토층은 깊이 구간에 따라, 암반은 해당 깊이보다 깊지 않은 가장 가까운 연구 깊이에 따라 곡선을 고릅니다.
        연구된 깊이를 벗어나면 가장 가까운 곡선을 사용하고 경고합니다.
    choose:
      - {when: in_rock == 0 and depth <= 10, use: bored_soil_0_10m}
      - {when: in_rock == 0 and depth <= 25, use: bored_soil_10_25m}
      - {when: in_rock == 0, use: bored_soil_25_35m}
      - {when: in_rock == 1 and depth < 200, use: bored_rock_80m}
      - {when: in_rock == 1 and depth < 300, use: bored_rock_200m}
      - {when: in_rock == 1 and depth < 400, use: bored_rock_300m}
      - {when: in_rock == 1, use: bored_rock_400m}

  # Group 1
  bored_any_ground:
    title: {en: "Bored tunnel, any ground and depth", ko: "굴착식 터널, 모든 지반과 깊이"}
    intensity: pga
    measure: PGA
    unit: g
    states:
      minor: {median: 0.55, beta: 0.5, title: &minor {en: Minor, ko: 경미한 손상}}
      moderate: {median: 0.88, beta: 0.524, title: &moderate {en: Moderate, ko: 중간 손상}}
      extensive: {curve: unknown, title: &extensive {en: Extensive, ko: 심각한 손상}}
    recovery_days: &recovery
      minor: tunnel_recovery_minor
      moderate: tunnel_recovery_moderate
      extensive: tunnel_recovery_extensive
    derived_from:
      hu_2020_tunnels: {weight: 20%, sub_models: [10 m, 15 m, 20 m, 35 m]}
      huang_2020_tunnels: {weight: 20%, sub_models: [9 m, 20 m, 30 m]}
      andreotti_lai_2019_tunnels: {weight: 20%, sub_models: [80 m, 200 m, 300 m, 400 m]}
      ala_2001_tunnels: 20%
      fema_2004_tunnels: 20%

  # Group 2
  bored_soil_0_10m:
    title: {en: "Soil, 0 to 10 m", ko: "토층, 0~10 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 0
    depth_range: [0, 10]
    states:
      minor: {median: 0.32, beta: 0.546, title: *minor}
      moderate: {median: 0.492, beta: 0.546, title: *moderate}
      extensive: {median: 0.719, beta: 0.546, title: *extensive}
    recovery_days: *recovery
    derived_from:
      hu_2020_tunnels: {weight: 50%, sub_models: [10 m]}
      huang_2020_tunnels: {weight: 50%, sub_models: [9 m]}

  bored_soil_10_25m:
    title: {en: "Soil, 10 to 25 m", ko: "토층, 10~25 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 0
    depth_range: [10, 25]
    states:
      minor: {median: 0.361, beta: 0.61, title: *minor}
      moderate: {median: 0.61, beta: 0.61, title: *moderate}
      extensive: {median: 0.98, beta: 0.61, title: *extensive}
    recovery_days: *recovery
    derived_from:
      hu_2020_tunnels: {weight: 50%, sub_models: [15 m, 20 m]}
      huang_2020_tunnels: {weight: 50%, sub_models: [20 m]}

  bored_soil_25_35m:
    title: {en: "Soil, 25 to 35 m", ko: "토층, 25~35 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 0
    depth_range: [25, 35]
    states:
      minor: {median: 0.557, beta: 0.637, title: *minor}
      moderate: {median: 0.94, beta: 0.637, title: *moderate}
      extensive: {median: 1.51, beta: 0.637, title: *extensive}
    recovery_days: *recovery
    derived_from:
      hu_2020_tunnels: {weight: 50%, sub_models: [35 m]}
      huang_2020_tunnels: {weight: 50%, sub_models: [30 m]}

  # Group 3
  bored_soil_any_depth:
    title: {en: "Soil, any depth", ko: "토층, 깊이 구분 없음"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 0
    depth_range: [0, 35]
    states:
      minor: {median: 0.46, beta: 0.58, title: *minor}
      moderate: {median: 0.84, beta: 0.58, title: *moderate}
      extensive: {median: 1.45, beta: 0.58, title: *extensive}
    recovery_days: *recovery
    derived_from:
      hu_2020_tunnels: {weight: 50%, sub_models: [10 m, 15 m, 20 m, 35 m]}
      huang_2020_tunnels: {weight: 50%, sub_models: [9 m, 20 m, 30 m]}

  # Group 4. Each range runs to the next studied depth.
  bored_rock_80m:
    title: {en: "Rock, 80 m", ko: "암반, 80 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 1
    depth_range: [80, 200]
    states:
      minor: {median: 0.47, beta: 0.34, title: *minor}
      moderate: {median: 0.58, beta: 0.35, title: *moderate}
      extensive: {curve: unknown, title: *extensive}
    recovery_days: *recovery
    derived_from:
      andreotti_lai_2019_tunnels: {weight: 100%, sub_models: [80 m]}

  bored_rock_200m:
    title: {en: "Rock, 200 m", ko: "암반, 200 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 1
    depth_range: [200, 300]
    states:
      minor: {median: 0.49, beta: 0.31, title: *minor}
      moderate: {median: 0.7, beta: 0.33, title: *moderate}
      extensive: {curve: unknown, title: *extensive}
    recovery_days: *recovery
    derived_from:
      andreotti_lai_2019_tunnels: {weight: 100%, sub_models: [200 m]}

  bored_rock_300m:
    title: {en: "Rock, 300 m", ko: "암반, 300 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 1
    depth_range: [300, 400]
    states:
      minor: {median: 0.81, beta: 0.38, title: *minor}
      moderate: {median: 0.99, beta: 0.39, title: *moderate}
      extensive: {curve: unknown, title: *extensive}
    recovery_days: *recovery
    derived_from:
      andreotti_lai_2019_tunnels: {weight: 100%, sub_models: [300 m]}

  bored_rock_400m:
    title: {en: "Rock, 400 m", ko: "암반, 400 m"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 1
    depth_range: [400, 400]
    states:
      minor: {median: 0.84, beta: 0.36, title: *minor}
      moderate: {median: 1.07, beta: 0.38, title: *moderate}
      extensive: {curve: unknown, title: *extensive}
    recovery_days: *recovery
    derived_from:
      andreotti_lai_2019_tunnels: {weight: 100%, sub_models: [400 m]}

  # Group 5
  bored_rock_any_depth:
    title: {en: "Rock, any depth", ko: "암반, 깊이 구분 없음"}
    intensity: pga
    measure: PGA
    unit: g
    valid: in_rock == 1
    states:
      minor: {median: 0.6, beta: 0.37, title: *minor}
      moderate: {median: 0.97, beta: 0.43, title: *moderate}
      extensive: {curve: unknown, title: *extensive}
    recovery_days: *recovery
    derived_from:
      andreotti_lai_2019_tunnels: {weight: 50%, sub_models: [80 m, 200 m, 300 m, 400 m]}
      ala_2001_tunnels: 50%

sweeps:
  bored_soil_by_depth:
    title: {en: Damage by depth in soil, ko: 토층의 깊이별 손상 확률}
    set: {in_rock: 0, pga: pga}  # pga is named so that the page states its value
    vary: {depth: [1, 10, 10.1, 25, 25.1, 35]}
    outcomes:
      minor: {value: bored_tunnel.exceed.minor, title: &minor_or_worse {en: Minor or worse, ko: 경미한 손상 이상}}
      moderate: {value: bored_tunnel.exceed.moderate, title: &moderate_or_worse {en: Moderate or worse, ko: 중간 손상 이상}}
      extensive: {value: bored_tunnel.exceed.extensive, title: {en: Extensive or worse, ko: 심각한 손상 이상}}
  bored_rock_by_depth:
    title: {en: Damage by depth in rock, ko: 암반의 깊이별 손상 확률}
    set: {in_rock: 1, pga: pga}
    vary: {depth: [80, 199, 200, 299, 300, 399, 400]}
    log: false
    outcomes:
      minor: {value: bored_tunnel.exceed.minor, title: *minor_or_worse}
      moderate: {value: bored_tunnel.exceed.moderate, title: *moderate_or_worse}
