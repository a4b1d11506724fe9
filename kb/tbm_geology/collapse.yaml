parameters:
  tbm_collapse_prior:
    title: {en: Prior chance of collapse, ko: 붕괴 사전확률}
    value: 1%
    kind: probability
    basis:
      en: "assumed by the authors: TBM collapse case study, section 3.2"
      ko: "가정(논문 저자): TBM 붕괴 사례조사 3.2절"
  tbm_rare_source_cut:
    title: {en: Share of records under which a source is left out, ko: 지질요인 제외 기준 비율}
    value: 10%
    basis: {en: "TBM collapse case study, section 2", ko: "TBM 붕괴 사례조사, 2장"}

case_studies:
  tbm_collapse:
    title: {en: TBM collapse by ground condition, ko: 지질요인별 TBM 터널 붕괴}
    note:
      en: >-
        All 87 records are accidents: "without" means another accident, not safe tunnelling. The prior of 1% is the
        authors' assumption. The records are unpublished; these counts give the paper's percentages exactly.
      ko: >-
        87건은 모두 사고사례이므로 "미발생"은 안전한 굴착이 아니라 다른 사고를 뜻합니다. 사전확률 1%는 저자들의 가정입니다.
        개별 사례는 공개되지 않았으며, 아래 건수는 논문의 백분율과 정확히 일치합니다.
    basis: {en: "TBM collapse case study, Tables 1 to 4", ko: "TBM 붕괴 사례조사, Table 1~4"}
    accident: collapse
    prior: tbm_collapse_prior
    cases: {with: 47, without: 40}
    counts:
      fault_zone: {with: 30, without: 16}
      weak_ground: {with: 36, without: 26}
      mixed_ground: {with: 7, without: 16}
      high_in_situ_stress: {with: 6, without: 18}
      expansive_ground: {with: 4, without: 15}
    rare_below: tbm_rare_source_cut
    screening:  # Table 1: four of these records have only rare sources, which leaves the 87
      records: 91
      seen:
        fault_zone: 46
        weak_ground: 62
        mixed_ground: 23
        high_in_situ_stress: 24
        expansive_ground: 19
        gravel_ground: 7
        high_water_pressure: 7
    by_source_count:  # Table 3
      collapse: [17, 25, 4, 1, 0]
      large_ground_deformation: [9, 16, 6, 4, 4]
      water_and_mud_inrush: [16, 5, 0, 0, 0]

examples:
  tbm_table_4:
    title: {en: Likelihoods of each source, ko: 지질요인별 조건부 확률}
    basis: {en: "TBM collapse case study, Table 4", ko: "TBM 붕괴 사례조사, Table 4"}
    tolerance: 0.00005
    expect:
      tbm_collapse.likelihood_with.fault_zone: 63.83%
      tbm_collapse.likelihood_with.mixed_ground: 14.89%
      tbm_collapse.likelihood_with.weak_ground: 76.60%
      tbm_collapse.likelihood_with.high_in_situ_stress: 12.77%
      tbm_collapse.likelihood_with.expansive_ground: 8.51%
      tbm_collapse.likelihood_without.fault_zone: 40%
      tbm_collapse.likelihood_without.mixed_ground: 40%
      tbm_collapse.likelihood_without.weak_ground: 65%
      tbm_collapse.likelihood_without.high_in_situ_stress: 45%
      tbm_collapse.likelihood_without.expansive_ground: 37.5%
  tbm_posteriors:
    title: {en: The two posteriors above the prior, ko: 사전확률보다 높은 두 사후확률}
    basis: {en: "TBM collapse case study, section 4", ko: "TBM 붕괴 사례조사, 4장"}
    tolerance: 0.00005
    expect:
      tbm_collapse.posterior.fault_zone: 1.59%
      tbm_collapse.posterior.weak_ground: 1.18%
  tbm_table_5:
    title: {en: Risk priority, ko: 리스크 우선순위}
    basis: {en: "TBM collapse case study, Table 5", ko: "TBM 붕괴 사례조사, Table 5"}
    expect:
      tbm_collapse.rank.fault_zone: 1
      tbm_collapse.rank.weak_ground: 2
      tbm_collapse.rank.mixed_ground: 3
      tbm_collapse.rank.high_in_situ_stress: 4
      tbm_collapse.rank.expansive_ground: 5
