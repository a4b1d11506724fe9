# The damage state that an analysis of your own lining implies. Give the index a value, a formula or a distribution.
fragilities:
  lining_by_moment:
    title: {en: Lining damage by bending moment, ko: 휨모멘트에 따른 라이닝 손상}
    basis: {en: "Yang and Kwak (2023), Table 1", ko: "양승훈·곽동엽 (2023), Table 1"}
    authors: Hu et al. (2020); Huang et al. (2020)
    intensity: lining_moment_ratio
    valid: lining_moment_ratio <= 3.5
    states:
      minor: {above: 1.0, title: {en: Minor, ko: 경미한 손상}}
      moderate: {above: 1.5, title: {en: Moderate, ko: 중간 손상}}
      extensive: {above: 2.5, title: &extensive {en: Extensive, ko: 심각한 손상}}
  lining_by_hinges:
    title: {en: Lining damage by plastic hinges, ko: 소성 힌지 개수에 따른 라이닝 손상}
    basis: {en: "Yang and Kwak (2023), Table 2", ko: "양승훈·곽동엽 (2023), Table 2"}
    authors: Andreotti and Lai (2019)
    intensity: lining_hinge_count
    states:
      minor_or_moderate: {at_least: 1, title: {en: Minor or moderate, ko: 경미 또는 중간 손상}}
      extensive: {at_least: 4, title: *extensive}
