# Compression is positive. Stresses are in MPa, lengths in m and angles in degrees.
basis: {en: "Choi and Hwang, Table 1", ko: "최규섭·황신일, Table 1"}

limit_states:
  joint_shear:
    title: {en: Shear of a rock joint near a circular opening, ko: 원형 공동 주변 절리면의 전단}
    note:
      en: The chance that one point of the joint slips under any of four strength criteria. It is not the chance of a rock fall.
      ko: 절리면의 한 점이 네 가지 강도 기준 중 어느 하나에서 미끄러질 확률이며, 낙반 확률이 아닙니다.
    variables: # an sd is at least 0.001 where the mean may be 0, as in a dry joint
      vertical_stress: &vertical_stress
        title: &t_stress {en: Vertical stress, ko: 연직응력}
        value: normal(joint_vertical_stress, joint_variation * joint_vertical_stress)
        unit: MPa
      stress_ratio: &stress_ratio
        title: &t_ratio {en: Horizontal over vertical stress, ko: 측압계수}
        value: normal(joint_stress_ratio, joint_variation * joint_stress_ratio)
      inclination:
        title: &t_dip {en: Inclination of the joint, ko: 절리 경사각}
        value: normal(joint_dip, joint_dip_sd)
        unit: &degrees {en: degrees, ko: 도}
      cohesion:
        title: &t_cohesion {en: Cohesion, ko: 점착력}
        value: normal(joint_cohesion, max(joint_variation * joint_cohesion, 0.001))
        unit: MPa
      friction_angle:
        title: &t_friction {en: Friction angle, ko: 내부마찰각}
        value: normal(joint_friction_angle, joint_variation * joint_friction_angle)
        unit: *degrees
      roughness: &roughness
        title: &t_roughness {en: Roughness (JRC), ko: 절리 거칠기 계수(JRC)}
        value: normal(joint_roughness, max(joint_variation * joint_roughness, 0.001))
      dilation_angle: &dilation_angle
        title: &t_dilation {en: Dilation angle, ko: 팽창각}
        value: normal(joint_dilation_angle, max(joint_variation * joint_dilation_angle, 0.001))
        unit: *degrees
      water_pressure: &water_pressure
        title: &t_water {en: Water pressure, ko: 간극수압}
        value: normal(joint_water_pressure, max(joint_variation * joint_water_pressure, 0.001))
        unit: MPa
      wall_strength:
        title: &t_strength {en: Compressive strength of the rock, ko: 암석의 일축압축강도}
        value: normal(joint_wall_strength, joint_variation * joint_wall_strength)
        unit: MPa
    correlation: joint_correlation
    sensitivity: &sensitivity [opening_radius, joint_distance]
    let: &let
      gamma:
        title: {en: Angle from the joint to the radius, ko: 절리와 반경 방향 사이의 각}
        value: atan2(joint_distance, joint_offset)
        basis: &eq_2 {en: "Choi and Hwang, Eq. 2", ko: "최규섭·황신일, 식 (2)"}
      theta: {value: radians(inclination) + gamma, basis: *eq_2}
      q:
        value: opening_radius**2 / (joint_distance**2 + joint_offset**2)
        basis: &eq_1 {en: "Kirsch; Choi and Hwang, Eq. 1", ko: "Kirsch; 최규섭·황신일, 식 (1)"}
      radial_stress:
        value: vertical_stress / 2 * ((1 + stress_ratio) * (1 - q) - (1 - stress_ratio) * (1 - 4 * q + 3 * q**2) * cos(2 * theta))
        basis: *eq_1
      hoop_stress:
        value: vertical_stress / 2 * ((1 + stress_ratio) * (1 + q) + (1 - stress_ratio) * (1 + 3 * q**2) * cos(2 * theta))
        basis: *eq_1
      polar_shear:
        value: vertical_stress / 2 * (1 - stress_ratio) * (1 + 2 * q - 3 * q**2) * sin(2 * theta)
        basis: {en: "Kirsch; Choi and Hwang, Eq. 1, with a sign corrected", ko: "Kirsch; 최규섭·황신일, 식 (1), 부호 수정"}
      normal_stress:
        title: {en: Normal stress on the joint, ko: 절리면의 수직응력}
        value: radial_stress * sin(gamma)**2 + hoop_stress * cos(gamma)**2 + polar_shear * sin(2 * gamma)
        basis: *eq_2
      shear_stress:
        title: {en: Shear stress on the joint, ko: 절리면의 전단응력}
        value: (radial_stress - hoop_stress) * (sin(2 * gamma) / 2) + polar_shear * cos(2 * gamma)
        basis: *eq_2
      effective_stress:
        value: max(normal_stress - water_pressure, 0)
        basis: &open {en: "assumed: an open joint has no strength", ko: "가정: 벌어진 절리는 강도가 없음"}
      acting_cohesion: {value: cohesion if effective_stress else 0, basis: *open}
      rock_strength: {value: "max(wall_strength, 1e-6)", basis: assumed}
      stress_level: {value: "min(effective_stress / rock_strength, 1)", basis: assumed}
      friction:
        value: tan(radians(friction_angle))
        basis: &eq_3 {en: "Choi and Hwang, Eq. 3", ko: "최규섭·황신일, 식 (3)"}
      sliding_area:
        title: {en: Share of the area that slides over asperities, ko: 돌기를 타고 미끄러지는 면적의 비}
        value: (1 - stress_level) * sqrt(1 - stress_level)
        basis: &eq_5 {en: "Choi and Hwang, Eqs. 5 and 6", ko: "최규섭·황신일, 식 (5), (6)"}
      dilation_rate: {value: (1 - stress_level)**4 * tan(radians(dilation_angle)), basis: *eq_5}
      asperity_strength:
        value: rock_strength * ((sqrt(1 + joint_brittleness) - 1) / joint_brittleness) * sqrt(1 + joint_brittleness * (effective_stress / rock_strength))
        basis: *eq_5
      mohr_coulomb_strength: {value: acting_cohesion + effective_stress * friction, basis: *eq_3}
      jaeger_strength:
        value: cohesion * (1 - exp(-joint_jaeger_rate * effective_stress)) + effective_stress * friction
        basis: &eq_4 {en: "Choi and Hwang, Eq. 4, with a sign corrected", ko: "최규섭·황신일, 식 (4), 부호 수정"}
      ladanyi_strength:
        value: >-
          (effective_stress * sliding_area * (dilation_rate + friction) + (1 - sliding_area) * asperity_strength)
          / (1 - sliding_area * dilation_rate * friction)
        basis: *eq_5
      barton_strength:
        value: >-
          effective_stress
          * tan(radians(min(friction_angle - roughness * log10(max(stress_level, 1e-12)), joint_steepest_friction)))
        basis: &eq_7 {en: "Choi and Hwang, Eq. 7", ko: "최규섭·황신일, 식 (7)"}
    modes: &modes
      mohr_coulomb: {title: {en: Mohr-Coulomb, ko: Mohr-Coulomb}, value: mohr_coulomb_strength - abs(shear_stress), basis: *eq_3}
      jaeger: {title: {en: Jaeger, ko: Jaeger}, value: jaeger_strength - abs(shear_stress), basis: *eq_4}
      ladanyi_archambault:
        {title: {en: Ladanyi-Archambault, ko: Ladanyi-Archambault}, value: ladanyi_strength - abs(shear_stress), basis: *eq_5}
      barton_bandis: {title: {en: Barton-Bandis, ko: Barton-Bandis}, value: barton_strength - abs(shear_stress), basis: *eq_7}

  joint_shear_lognormal:
    title: {en: "Shear of the joint, with lognormal variables", ko: 절리면의 전단(대수정규분포 변수)}
    variables:
      vertical_stress: {title: *t_stress, unit: MPa, value: "lognormal(joint_vertical_stress, joint_variation * joint_vertical_stress)"}
      stress_ratio: {title: *t_ratio, value: "lognormal(joint_stress_ratio, joint_variation * joint_stress_ratio)"}
      inclination: {title: *t_dip, unit: *degrees, value: "lognormal(joint_dip, joint_dip_sd)"}
      cohesion: {title: *t_cohesion, unit: MPa, value: "lognormal(joint_cohesion, joint_variation * joint_cohesion)"}
      friction_angle: {title: *t_friction, unit: *degrees, value: "lognormal(joint_friction_angle, joint_variation * joint_friction_angle)"}
      roughness: {title: *t_roughness, value: "lognormal(joint_roughness, joint_variation * joint_roughness)"}
      dilation_angle: {title: *t_dilation, unit: *degrees, value: "lognormal(joint_dilation_angle, joint_variation * joint_dilation_angle)"}
      water_pressure: {title: *t_water, unit: MPa, value: "lognormal(joint_water_pressure, joint_variation * joint_water_pressure)"}
      wall_strength: &lognormal_strength
        {title: *t_strength, unit: MPa, value: "lognormal(joint_wall_strength, joint_variation * joint_wall_strength)"}
    correlation: joint_correlation
    sensitivity: *sensitivity
    let: *let
    modes: *modes

  joint_shear_mixed:
    title: {en: "Shear of the joint, with beta and Fisher variables", ko: 절리면의 전단(베타·Fisher 조합형 분포)}
    note:
      en: The bounds of the beta variables and the plane form of Fisher's distribution are assumed. FORM is up to 3.5 times too high here.
      ko: 베타분포의 상·하한과 Fisher 분포의 평면 형태는 가정입니다. 이 경우 FORM은 최대 3.5배 과대평가합니다.
    variables:
      vertical_stress: *vertical_stress
      stress_ratio: *stress_ratio
      inclination:
        title: *t_dip
        value: fisher(joint_dip, kappa=joint_fisher_constant)
        unit: *degrees
        basis: {en: "assumed: Fisher's distribution in the plane of the section", ko: "가정: 단면 평면 내의 Fisher 분포"}
      cohesion:
        title: *t_cohesion
        value: >-
          beta(joint_cohesion, joint_variation * joint_cohesion,
          joint_cohesion * max(1 - joint_beta_reach * joint_variation, 0), joint_cohesion * (1 + joint_beta_reach * joint_variation))
        unit: MPa
        basis: &bounds {en: "assumed: the paper gives no bounds", ko: "가정: 논문에 상·하한이 없음"}
      friction_angle:
        title: *t_friction
        value: >-
          beta(joint_friction_angle, joint_variation * joint_friction_angle,
          joint_friction_angle * max(1 - joint_beta_reach * joint_variation, 0), joint_friction_angle * (1 + joint_beta_reach * joint_variation))
        unit: *degrees
        basis: *bounds
      roughness: *roughness
      dilation_angle: *dilation_angle
      water_pressure: *water_pressure
      wall_strength: *lognormal_strength
    correlation: joint_correlation
    sensitivity: *sensitivity
    let: *let
    modes: *modes
