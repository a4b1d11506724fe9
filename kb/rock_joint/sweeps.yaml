# A project shows these with `show: [joint_by_distance, joint_along]`.
basis: {en: Choi and Hwang, ko: 최규섭·황신일}

parameters:
  joint_distance_in_radii:
    title: {en: Distance from the centre to the joint, ko: 공동 중심에서 절리까지의 거리}
    note: {en: Only the sweep joint_by_distance reads it., ko: joint_by_distance 스윕에서만 사용합니다.}
    value: 2
    unit: {en: radii, ko: 반경의 배수}

sweeps:
  joint_by_distance:
    title: {en: Joint shear against distance, ko: 이격거리에 따른 절리면 전단 확률}
    vary: {joint_distance_in_radii: [1.2, 1.5, 2, 2.5, 3, 4, 5, 7, 10]}
    set: {joint_distance: joint_distance_in_radii * opening_radius}
    outcomes: &both
      simulated: {title: {en: Simulation, ko: 시뮬레이션}, value: joint_shear.probability}
      form: {title: {en: FORM, ko: FORM}, value: joint_shear.form}
  joint_along:
    title: {en: Joint shear along the joint, ko: 절리를 따른 위치별 전단 확률}
    vary: {joint_offset: [-6, -4, -2, -1, 0, 1, 2, 3, 4, 5, 6, 8, 10, 12]}
    log: false
    outcomes: *both
