parameters:
  pga:
    title: {en: Peak ground acceleration, ko: 최대지반가속도}
    value: 0.3
    unit: g
    basis: assumed
    require: pga >= 0
    caution:
      en: the project does not state its design earthquake, so 0.3 g stands in. Annual results do not depend on it.
      ko: 프로젝트에 설계 지진이 없어 0.3 g를 대신 사용했습니다. 연간 결과는 이 값과 무관합니다.
  depth:
    title: {en: Depth, ko: 매설 깊이}
    value: 20
    unit: m
    basis: assumed
    require: depth >= 0
    otherwise: {en: Give the depth below the surface as a positive number., ko: 지표면으로부터의 깊이를 양수로 입력하십시오.}
    caution:
      en: the project does not state it, so 20 m stands in.
      ko: 프로젝트에 값이 없어 20 m를 대신 사용했습니다.
  in_rock:
    title: {en: "In rock (1) or soil (0)", ko: "암반(1) 또는 토층(0)"}
    value: 0
    basis: assumed
    require: in_rock == 0 or in_rock == 1
    otherwise: {en: Give 1 for rock or 0 for soil., ko: "암반이면 1, 토층이면 0을 입력하십시오."}
    caution:
      en: the project does not state it, so the tunnel is taken to be in soil.
      ko: 프로젝트에 값이 없어 터널이 토층에 있는 것으로 보았습니다.
  ground_deformation:
    title: {en: Permanent ground deformation, ko: 영구지반변위}
    value: 0
    unit: m
    basis: assumed
    require: ground_deformation >= 0
    caution: &none_stated
      en: the project does not state it, so 0 stands in, which gives no damage.
      ko: 프로젝트에 값이 없어 0을 대신 사용했으므로 손상이 없는 것으로 계산됩니다.
  lining_moment_ratio:
    title: {en: Bending moment over bending capacity, ko: 휨모멘트와 휨모멘트 강도의 비}
    value: 0
    basis: assumed
    require: lining_moment_ratio >= 0
    caution: *none_stated
  lining_hinge_count:
    title: {en: Plastic hinges in the lining, ko: 라이닝의 소성 힌지 개수}
    value: 0
    basis: assumed
    require: lining_hinge_count >= 0
    caution: *none_stated

  tunnel_recovery_minor:
    title: {en: Recovery from minor damage, ko: 경미한 손상의 복원기간}
    value: 0.5
    unit: &days {en: days, ko: 일}
    basis: &table_3 {en: "Yang and Kwak (2023), Table 3, upper end", ko: "양승훈·곽동엽 (2023), Table 3, 상한"}
  tunnel_recovery_moderate:
    title: {en: Recovery from moderate damage, ko: 중간 손상의 복원기간}
    note: {en: The table gives 0.5 to 7 days., ko: 표의 범위는 0.5~7일입니다.}
    value: 7
    unit: *days
    basis: *table_3
  tunnel_recovery_extensive:
    title: {en: Recovery from extensive damage, ko: 심각한 손상의 복원기간}
    note: {en: The table gives 7 to 30 days., ko: 표의 범위는 7~30일입니다.}
    value: 30
    unit: *days
    basis: *table_3
