fragilities:
  hazus_bored_tunnel:
    title: {en: "Hazus: bored tunnel, shaking", ko: "Hazus: 굴착식 터널, 지반 진동"}
    basis: Hazus 5.1, HTU.GS.1
    intensity: pga
    measure: PGA
    unit: g
    states:
      minor: {median: 0.6, beta: 0.6, title: &minor {en: Minor, ko: 경미한 손상}}
      moderate: {median: 0.8, beta: 0.6, title: &moderate {en: Moderate, ko: 중간 손상}}
      extensive: {curve: unknown, title: &extensive {en: Extensive, ko: 심각한 손상}}
    recovery_days: &recovery
      minor: tunnel_recovery_minor
      moderate: tunnel_recovery_moderate
      extensive: tunnel_recovery_extensive
  hazus_cut_and_cover:
    title: {en: "Hazus: cut-and-cover tunnel, shaking", ko: "Hazus: 개착식 터널, 지반 진동"}
    basis: Hazus 5.1, HTU.GS.2
    intensity: pga
    measure: PGA
    unit: g
    states:
      minor: {median: 0.5, beta: 0.6, title: *minor}
      moderate: {median: 0.7, beta: 0.6, title: *moderate}
      extensive: {curve: unknown, title: *extensive}
    recovery_days: *recovery
  hazus_ground_failure:
    title: {en: "Hazus: any tunnel, ground failure", ko: "Hazus: 모든 터널, 지반 파괴"}
    note:
      en: The extensive state includes collapse, which takes far longer to repair than its 30 days.
      ko: 심각한 손상에는 붕괴가 포함되며, 붕괴의 복구에는 30일보다 훨씬 긴 기간이 걸립니다.
    basis: Hazus 5.1, HTU.GF
    intensity: ground_deformation
    measure: Permanent ground deformation
    unit: in
    states:
      minor: {median: 6, beta: 0.7, title: *minor}
      moderate: {median: 12, beta: 0.5, title: *moderate}
      extensive: {median: 60, beta: 0.5, title: *extensive}
    recovery_days: *recovery
