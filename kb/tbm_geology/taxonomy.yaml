# The study counts sources against collapse only. Every other link below is an assumption, and says so.
basis: {en: "TBM collapse case study, Table 1", ko: "TBM 붕괴 사례조사, Table 1"}

accidents:
  collapse:
    title: {en: Collapse, ko: 붕괴}
  large_ground_deformation:
    title: {en: Large ground deformation, ko: 지반 과다변형}
    note: {en: Includes surface settlement and rock fall., ko: 지표침하와 낙반을 포함합니다.}
  water_and_mud_inrush:
    title: {en: Water and mud inrush, ko: 토사·지하수 유입}

sources:
  tbm_ground_conditions:
    title: {en: Ground conditions, ko: 지질요인}
  fault_zone:
    title: {en: Fault zone, ko: 단층대}
    parent: tbm_ground_conditions
    leads_to: [collapse, water_and_mud_inrush]
    basis: &partly
      en: "assumed: its links other than to collapse. The source is from the TBM collapse case study, Table 1"
      ko: "가정: 붕괴 이외 사건과의 연결. 요인 자체는 TBM 붕괴 사례조사 Table 1"
  weak_ground:
    title: {en: Weak ground, ko: 연약지반}
    note:
      en: Poor rock mass other than faults, weathered rock, limestone cavities and gassy ground.
      ko: 단층을 제외한 불량 암반, 풍화암, 석회암 공동, 가스 함유 지반입니다.
    parent: tbm_ground_conditions
    leads_to: [collapse, large_ground_deformation]
    basis: *partly
  mixed_ground:
    title: {en: Mixed ground, ko: 복합지반}
    parent: tbm_ground_conditions
    leads_to: [collapse, large_ground_deformation]
    basis: *partly
  high_in_situ_stress:
    title: {en: High in-situ stress, ko: 높은 상재압력}
    parent: tbm_ground_conditions
    leads_to: [collapse, large_ground_deformation]
    basis: *partly
  expansive_ground:
    title: {en: Expansive ground, ko: 팽창성 지반}
    parent: tbm_ground_conditions
    leads_to: [collapse, large_ground_deformation]
    basis: *partly
  gravel_ground:
    title: {en: Gravel ground, ko: 자갈층 지반}
    parent: tbm_ground_conditions
    leads_to: [collapse, water_and_mud_inrush]
    basis: *partly
  high_water_pressure:
    title: {en: High water pressure, ko: 고수압 함수대}
    parent: tbm_ground_conditions
    leads_to: [collapse, water_and_mud_inrush]
    basis: *partly
