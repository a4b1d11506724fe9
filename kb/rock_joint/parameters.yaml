basis: {en: "Choi and Hwang, Table 1", ko: "최규섭·황신일, Table 1"}

parameters:
  opening_radius:
    title: {en: Radius of the opening, ko: 공동 반경}
    value: 5
    unit: m
    basis: &studied {en: "Choi and Hwang, a case that they study", ko: "최규섭·황신일, 해석 사례"}
    require: opening_radius > 0
  joint_distance:
    title: {en: Distance from the centre to the joint, ko: 공동 중심에서 절리까지의 거리}
    value: 10
    unit: m
    basis: *studied
    require: joint_distance > opening_radius
    otherwise:
      en: The joint cuts the opening, where these stresses do not hold. Measure from the centre, not from the wall.
      ko: 절리가 공동을 가로질러 이 응력식이 성립하지 않습니다. 벽면이 아닌 중심에서 잰 거리를 입력하십시오.
    caution:
      en: the project does not state it, so 10 m stands in.
      ko: 프로젝트에 값이 없어 10 m를 대신 사용했습니다.
  joint_offset:
    title: {en: "Position along the joint, up-dip", ko: 절리를 따른 위치(상향)}
    note: {en: "From A, the point nearest to the opening.", ko: 공동에 가장 가까운 A점에서 잰 거리입니다.}
    value: 0
    unit: m
    basis: *studied
  joint_correlation:
    title: {en: Correlation of every pair of variables, ko: 모든 변수 쌍의 상관계수}
    value: 0
    basis: *studied

  # The means of the nine variables.
  joint_vertical_stress:
    title: {en: Mean vertical stress, ko: 평균 연직응력}
    note: {en: "About 1,000 m of cover, though the paper says 100 m.", ko: "논문에는 100 m로 적혀 있으나 토피 약 1,000 m에 해당합니다."}
    value: 27
    unit: MPa
    require: joint_vertical_stress > 0
  joint_stress_ratio:
    title: {en: Mean ratio of horizontal to vertical stress, ko: 평균 측압계수}
    value: 1.5
    require: joint_stress_ratio > 0
  joint_dip:
    title: {en: Mean inclination of the joint, ko: 평균 절리 경사각}
    value: 30
    unit: &degrees {en: degrees, ko: 도}
  joint_cohesion:
    title: {en: Mean cohesion, ko: 평균 점착력}
    value: 2
    unit: MPa
    require: joint_cohesion >= 0
  joint_friction_angle:
    title: {en: Mean friction angle, ko: 평균 내부마찰각}
    value: 20
    unit: *degrees
    require: 0 < joint_friction_angle < 70
  joint_roughness:
    title: {en: Mean roughness coefficient (JRC), ko: 평균 절리 거칠기 계수(JRC)}
    value: 10
    require: joint_roughness >= 0
  joint_dilation_angle:
    title: {en: Mean dilation angle, ko: 평균 팽창각}
    value: 5
    unit: *degrees
    require: joint_dilation_angle >= 0
  joint_water_pressure:
    title: {en: Mean water pressure, ko: 평균 간극수압}
    value: 1
    unit: MPa
    require: joint_water_pressure >= 0
  joint_wall_strength:
    title: {en: Mean compressive strength of the rock, ko: 암석의 평균 일축압축강도}
    value: 80
    unit: MPa
    require: joint_wall_strength > 0

  joint_variation:
    title: {en: "Standard deviation over mean, of each variable", ko: 각 변수의 변동계수}
    value: 20%
    require: joint_variation > 0
  joint_dip_sd:
    title: {en: Standard deviation of the inclination, ko: 절리 경사각의 표준편차}
    note: {en: "Set it for a flat joint, whose scatter is not small for that.", ko: 수평에 가까운 절리는 산포가 작은 것이 아니므로 직접 입력하십시오.}
    value: joint_variation * abs(joint_dip)
    unit: *degrees
    require: joint_dip_sd > 0
    otherwise: {en: Give joint_dip_sd itself for a level joint., ko: 수평 절리에는 joint_dip_sd를 직접 입력하십시오.}
  joint_jaeger_rate:
    title: {en: Jaeger's constant d, ko: Jaeger 상수 d}
    value: 0.0015
    unit: 1/MPa
    basis: &constants {en: Choi and Hwang, ko: 최규섭·황신일}
  joint_brittleness:
    title: {en: "Compressive over tensile strength, n", ko: 압축강도와 인장강도의 비 n}
    value: 10
    basis: *constants
    require: joint_brittleness > 0
  joint_fisher_constant:
    title: {en: Fisher constant of the inclination, ko: 절리 경사각의 Fisher 상수}
    value: 5
    basis: *constants
  joint_steepest_friction:
    title: {en: Cap on the Barton-Bandis angle, ko: Barton-Bandis 마찰각의 상한}
    value: 70
    unit: *degrees
    basis: assumed
  joint_beta_reach:
    title: {en: "Bounds of the beta variables, in standard deviations from the mean", ko: 베타분포 변수의 상·하한(평균에서 표준편차의 배수)}
    value: 3
    basis: assumed
