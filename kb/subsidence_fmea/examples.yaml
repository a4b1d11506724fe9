basis: {en: "Kim, Jung and Shin (2023), Eq. 2", ko: "김대천·정영민·신동일(2023), Eq. 2"}

fmeas:
  subsidence_example:
    title: {en: The paper's worked example, ko: 논문의 계산 예}
    rule_base: subsidence_risk
    items:
      example: {occurrence: 7, severity: 5, influence: 6}
  subsidence_example_centroid:
    title: {en: The worked example by the centroid, ko: 무게중심법으로 구한 계산 예}
    rule_base: subsidence_risk_centroid
    items:
      example: {occurrence: 7, severity: 5, influence: 6}
  subsidence_example_smooth:
    title: {en: The worked example with products and sums, ko: 곱과 합으로 구한 계산 예}
    rule_base: subsidence_risk_smooth
    items:
      example: {occurrence: 7, severity: 5, influence: 6}

examples:
  subsidence_equation_2:
    title: {en: "The score of ratings 7, 5 and 6", ko: "평가값 7, 5, 6의 위험도"}
    expect: {subsidence_example.score.example: 6.302}
    tolerance: 0.0005
  subsidence_table_3:
    title: {en: "The degrees of ratings 7, 5 and 6", ko: "평가값 7, 5, 6의 소속도"}
    basis: {en: "Kim, Jung and Shin (2023), Table 3", ko: "김대천·정영민·신동일(2023), Table 3"}
    expect:
      subsidence_example.degree.occurrence.moderate.example: 0.108
      subsidence_example.degree.occurrence.high.example: 0.778
      subsidence_example.degree.severity.moderate.example: 0.895
      subsidence_example.degree.influence.moderate.example: 0.433
      subsidence_example.degree.influence.high.example: 0.402
    tolerance: 0.0005
  subsidence_other_methods:
    title: {en: The same ratings by the other two methods, ko: 같은 평가값을 다른 두 방법으로 계산}
    basis: {en: "recomputed from Kim, Jung and Shin (2023), Tables 2, 4 and 5", ko: "김대천·정영민·신동일(2023)의 Table 2, 4, 5로 재계산"}
    expect:
      subsidence_example_centroid.score.example: 6.268
      subsidence_example_smooth.score.example: 6.357
    tolerance: 0.0005
  subsidence_table_6_shares:
    title: {en: The shares of the seven groups, ko: 7개 발생원인의 비중}
    basis: {en: "Kim, Jung and Shin (2023), Table 6", ko: "김대천·정영민·신동일(2023), Table 6"}
    expect:
      subsidence_factors.source_share.subsidence_compaction: 13.93%
      subsidence_factors.source_share.subsidence_water_mains: 14.84%
      subsidence_factors.source_share.subsidence_sewers: 24.99%
      subsidence_factors.source_share.subsidence_utilities: 9.53%
      subsidence_factors.source_share.subsidence_excavation: 17.34%
      subsidence_factors.source_share.subsidence_pipe_works: 9.26%
      subsidence_factors.source_share.subsidence_utility_works: 10.11%
    tolerance: 0.00005
  subsidence_table_6_ranks:
    title: {en: The ranks of the 28 factors, ko: 세부요인 28개의 순위}
    basis: {en: "Kim, Jung and Shin (2023), Table 6", ko: "김대천·정영민·신동일(2023), Table 6"}
    expect:
      subsidence_factors.rank.poor_backfill: 6
      subsidence_factors.rank.backfill_settlement: 8
      subsidence_factors.rank.laying_error: 4
      subsidence_factors.rank.main_joint: 15
      subsidence_factors.rank.main_ageing: 7
      subsidence_factors.rank.main_settlement: 10
      subsidence_factors.rank.main_burst: 14
      subsidence_factors.rank.sewer_connection: 2
      subsidence_factors.rank.sewer_settlement: 1
      subsidence_factors.rank.sewer_ageing: 3
      subsidence_factors.rank.sewer_joint_corrosion: 5
      subsidence_factors.rank.sewer_acid: 9
      subsidence_factors.rank.utility_road_works: 17
      subsidence_factors.rank.utility_strike: 13
      subsidence_factors.rank.utility_void: 20
      subsidence_factors.rank.dewatering: 19
      subsidence_factors.rank.boiling: 25
      subsidence_factors.rank.piping: 12
      subsidence_factors.rank.wall_backfill: 18
      subsidence_factors.rank.wall_surcharge: 22
      subsidence_factors.rank.pile_extraction: 27
      subsidence_factors.rank.pipe_burial: 16
      subsidence_factors.rank.pipe_strike: 11
      subsidence_factors.rank.pipe_waste_fill: 26
      subsidence_factors.rank.nearby_digging: 21
      subsidence_factors.rank.works_strike: 23
      subsidence_factors.rank.unsuitable_fill: 28
      subsidence_factors.rank.unfilled_voids: 24
