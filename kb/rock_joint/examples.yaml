# The paper gives ratios of probabilities, never a probability. So each ratio here divides by a FORM result of
# OpenTURNS, which the example before it pins, as a probability or as its index.
basis: {en: "Choi and Hwang, section 4", ko: "최규섭·황신일, 4장"}

examples:
  joint_stresses_at_a:
    title: {en: Stresses and strengths at point A, ko: A점의 응력과 강도}
    basis: &recomputed {en: recomputed from the paper's equations, ko: 논문의 식으로 재계산}
    set: {joint_distance: 7.5}
    tolerance: 0.0001
    expect:
      joint_shear.at_means.normal_stress: 19.3750
      joint_shear.at_means.shear_stress: -7.5777
      joint_shear.at_means.mohr_coulomb_strength: 8.6880
      joint_shear.at_means.jaeger_strength: 6.7423
      joint_shear.at_means.ladanyi_strength: 15.9251
      joint_shear.at_means.barton_strength: 9.1169
  joint_stresses_up_dip:
    title: {en: "Stresses and strengths 2 m up-dip, where the paper prints a shear of 15.8 MPa", ko: "상향 2 m 지점의 응력과 강도(논문의 전단응력은 15.8 MPa)"}
    basis: *recomputed
    set: {joint_distance: 10, joint_offset: 2, joint_dip: 20}
    tolerance: 0.0001
    expect:
      joint_shear.at_means.normal_stress: 26.2537
      joint_shear.at_means.shear_stress: -7.2697
      joint_shear.at_means.mohr_coulomb_strength: 11.1916
      joint_shear.at_means.jaeger_strength: 9.2659
      joint_shear.at_means.ladanyi_strength: 21.9593
      joint_shear.at_means.barton_strength: 11.7801

  joint_at_ten_radii:
    title: {en: The reference for the ratios, ko: 비의 기준값}
    basis: &peer OpenTURNS 1.28
    set: {joint_distance: 50}
    tolerance: 0.1%
    expect: {joint_shear.form: 0.10313, joint_shear.beta.mohr_coulomb: 1.7378, joint_shear.beta.barton_bandis: 1.8199}
  joint_ratio_at_1.5_radii:
    title: {en: 1.5 radii over 10, ko: 반경 10배 대비 1.5배}
    set: {joint_distance: 7.5}
    tolerance: 0.05
    expect: {joint_shear.form / 0.10313: 5.7}
  joint_ratio_at_2_radii:
    title: {en: 2 radii over 10, ko: 반경 10배 대비 2배}
    set: {joint_distance: 10}
    tolerance: 0.05
    expect: {joint_shear.form / 0.10313: 3.9}
  joint_ratio_at_3_radii:
    title: {en: 3 radii over 10, ko: 반경 10배 대비 3배}
    set: {joint_distance: 15}
    tolerance: 0.05
    expect: {joint_shear.form / 0.10313: 2.2}
  joint_ratio_at_5_radii:
    title: {en: 5 radii over 10, ko: 반경 10배 대비 5배}
    set: {joint_distance: 25}
    tolerance: 0.05
    expect: {joint_shear.form / 0.10313: 1.3}

  joint_independent_near:
    title: {en: Independent variables at 1.5 radii, ko: "독립 변수, 반경 1.5배"}
    basis: *peer
    set: {joint_distance: 7.5}
    tolerance: 0.0002
    expect: {joint_shear.form: 0.58361, joint_shear_lognormal.beta.jaeger: -0.14189, joint_shear_mixed.beta.jaeger: -0.14007}
  joint_correlated_near:
    title: {en: "A correlation of 0.5 at 1.5 radii, change in per cent", ko: "상관계수 0.5, 반경 1.5배에서의 변화율(%)"}
    set: {joint_distance: 7.5, joint_correlation: 0.5}
    tolerance: 0.05
    expect:
      100 * (joint_shear.form / 0.58361 - 1): 1.7
      100 * (joint_shear_lognormal.form / 0.55642 - 1): 1.3
  joint_independent_far:
    title: {en: Independent variables at 20 radii, ko: "독립 변수, 반경 20배"}
    basis: *peer
    set: {joint_distance: 100}
    tolerance: 0.0002
    expect: {joint_shear.form: 0.09496, joint_shear_lognormal.beta.jaeger: 1.31491, joint_shear_mixed.beta.jaeger: 1.22703}
  joint_correlated_far:
    title: {en: "A correlation of 0.5 at 20 radii, times lower", ko: "상관계수 0.5, 반경 20배에서의 감소 배율"}
    set: {joint_distance: 100, joint_correlation: 0.5}
    tolerance: 0.05
    expect:
      0.09496 / joint_shear.form: 2.7
      0.09427 / joint_shear_lognormal.form: 2.2
  joint_mixed_far:
    title: {en: "The same with beta and Fisher variables, which gives 2.5", ko: "베타·Fisher 조합형 분포의 같은 배율(계산값 2.5)"}
    set: {joint_distance: 100, joint_correlation: 0.5}
    tolerance: 5%
    expect: {0.10991 / joint_shear_mixed.form: 2.6}

  joint_peak_radius_1:
    title: {en: "The likeliest point, radius 1 m", ko: "최대 확률 위치, 반경 1 m"}
    set: {opening_radius: 1, joint_distance: 1.5}
    expect: {joint_along.peak.form.joint_offset: 1}
  joint_peak_radius_3:
    title: {en: "The likeliest point, radius 3 m", ko: "최대 확률 위치, 반경 3 m"}
    set: {opening_radius: 3, joint_distance: 4.5}
    expect: {joint_along.peak.form.joint_offset: 2}
  joint_peak_radius_5:
    title: {en: "The likeliest point, radius 5 m", ko: "최대 확률 위치, 반경 5 m"}
    set: {opening_radius: 5, joint_distance: 7.5}
    expect: {joint_along.peak.form.joint_offset: 3}
  joint_peak_radius_7:
    title: {en: "The likeliest point, radius 7 m", ko: "최대 확률 위치, 반경 7 m"}
    set: {opening_radius: 7, joint_distance: 10.5}
    expect: {joint_along.peak.form.joint_offset: 4}

  joint_sensitivities_near:
    title: {en: "Sensitivities at 1.5 radii, angles per radian", ko: "반경 1.5배에서의 민감도(각도는 라디안당)"}
    basis: &table_2 {en: "Choi and Hwang, Table 2", ko: "최규섭·황신일, Table 2"}
    set: {joint_distance: 7.5}
    tolerance: 2%
    expect:
      joint_shear.by_mean.friction_angle / radians(1): -2.03
      joint_shear.by_mean.stress_ratio: 1.17
      joint_shear.by_mean.inclination / radians(1): 0.856
      joint_shear.by_mean.water_pressure: 0.0371
      joint_shear.by_mean.cohesion: -2.68e-3
      joint_shear.by_mean.vertical_stress: -1.36e-3
      joint_shear.by_sd.stress_ratio: -0.223
      joint_shear.by_sd.friction_angle / radians(1): -0.154
      joint_shear.by_sd.inclination / radians(1): -0.0412
      joint_shear.by_sd.water_pressure: -1.49e-4
  joint_sensitivities_far:
    title: {en: "Sensitivities at 10 radii, angles per radian", ko: "반경 10배에서의 민감도(각도는 라디안당)"}
    basis: *table_2
    set: {joint_distance: 50}
    tolerance: 1%
    expect:
      joint_shear.by_mean.friction_angle / radians(1): -1.60
      joint_shear.by_mean.stress_ratio: 0.4622
      joint_shear.by_mean.inclination / radians(1): 0.220
      joint_shear.by_sd.stress_ratio: 0.451
