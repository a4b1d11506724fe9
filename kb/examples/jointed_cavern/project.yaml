# An invented project. Only the formulas of the pack rock_joint come from a publication.
format: 1
title: {en: "Pump cavern: joints and support", ko: "양수 펌프 공동: 절리와 지보"}
note:
  en: A deep round gallery in jointed gneiss, passed by three persistent joints. The works and their ground are invented.
  ko: 절리가 발달한 편마암 속의 깊은 원형 갱도로, 연속성이 큰 절리 세 개가 주변을 지납니다. 공사와 지반은 가상의 것입니다.
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}
use: [rock_joint]
show: [joint_by_distance, joint_along]

parameters:
  opening_radius: 6
  joint_distance: 9
  joint_vertical_stress: 14
  joint_friction_angle: {value: "triangular(24, 28, 31)", note: {en: From six shear tests., ko: 전단시험 6회의 결과입니다.}}
  joint_water_pressure: 1.5
  bolt_spacing: {title: {en: Spacing of the bolts, ko: 록볼트 간격}, value: 1.8, unit: m}

sections:
  access:
    title: {en: Access gallery, ko: 진입 갱도}
    from: 0+000
    to: 0+140
    ground: {en: Sound gneiss, ko: 신선한 편마암}
    set: {opening_radius: 3.5, joint_distance: 14}
  hall:
    title: {en: Pump hall, ko: 펌프실}
    from: 0+140
    to: 0+230
    ground: {en: Jointed gneiss, ko: 절리 편마암}
    set: {joint_offset: 3}
  sump:
    title: {en: Sump, ko: 집수정}
    from: 0+230
    to: 0+280
    ground: {en: Wet jointed gneiss, ko: 함수 절리 편마암}
    set: {joint_distance: 13, joint_water_pressure: 3}

limit_states:
  bolted_wedge:
    title: {en: Bolts under a loose wedge, ko: 이완된 쐐기를 지지하는 록볼트}
    variables:
      wedge_height: {title: {en: Height of the wedge, ko: 쐐기 높이}, value: "gumbel(1.4, 0.35, high=3.5)", unit: m}
      unit_weight: {title: {en: Unit weight of the rock, ko: 암반 단위중량}, value: "normal(27, 0.8)", unit: kN/m³}
      bar_capacity: {title: {en: Capacity of a bar, ko: 볼트 인장 내력}, value: "lognormal(220, 15)", unit: kN}
      bond: {title: {en: Bond of the grout, ko: 그라우트 부착력}, value: "weibull(130, 30)", unit: kN/m}
    let:
      load: unit_weight * wedge_height * bolt_spacing**2
      bolt_length: 4
    modes:
      bar_breaks: {title: {en: The bar breaks, ko: 볼트 파단}, value: bar_capacity - load}
      pulls_out: {title: {en: The bolt pulls out, ko: 볼트 인발}, value: bond * (bolt_length - wedge_height) - load}
    sensitivity: [bolt_spacing]

events:
  joint_slips: {title: {en: The joint slips, ko: 절리면 미끄러짐}, probability: joint_shear.probability}
  bolts_fail: {title: {en: The bolts fail, ko: 록볼트 파괴}, probability: bolted_wedge.probability}

gates:
  wedge_falls: {title: {en: A wedge falls, ko: 쐐기 낙반}, and: [joint_slips, bolts_fail]}

risks:
  J-01:
    title: {en: Slip on the joint cracks the shotcrete, ko: 절리면 미끄러짐에 의한 숏크리트 균열}
    sections: all
    probability: joint_shear.probability
    consequences: {cost: "triangular(0.05, 0.1, 0.3)", delay: 0.3}
    controls: [drain_holes]
    owner: {en: Geotechnics, ko: 지반 담당}
  J-02:
    title: {en: A wedge comes loose and falls, ko: 쐐기의 이완과 낙반}
    sections: [hall, sump]
    probability: wedge_falls.probability
    consequences: {cost: "triangular(2, 4, 9)", delay: 3}
    controls: [drain_holes, closer_bolts]
    owner: {en: Contractor, ko: 시공사}

controls:
  drain_holes:
    title: {en: Drill drain holes across the joints, ko: 절리를 가로지르는 배수공 천공}
    set: {joint_water_pressure: 0.3}
    cost: 0.08
  closer_bolts:
    title: {en: Bolt on a 1.3 m grid, ko: 록볼트 간격을 1.3 m로 축소}
    set: {bolt_spacing: 1.3}
    cost: 0.25
