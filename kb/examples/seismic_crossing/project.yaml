# An invented project. Only the curves of the pack tunnel_fragility come from publications.
format: 1
title: {en: "Estuary crossing: earthquakes in operation", ko: "하구 횡단 터널: 운영 중 지진"}
note:
  en: Twin road tubes, from soft ground under an estuary into a rock headland. The tunnel and its site are invented.
  ko: 하구 아래 연약지반에서 암반 곶으로 이어지는 쌍굴 도로터널입니다. 터널과 부지는 가상의 것입니다.
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}
use: [tunnel_fragility]
show: [bored_soil_by_depth, bored_rock_by_depth]

parameters:
  exposure_years: 100
  pga: {value: 0.25, note: The design earthquake.}
  site_amplification:
    title: {en: Surface over bedrock acceleration, ko: 기반암 대비 지표면 가속도 비}
    value: 1.3
  hazard_uncertainty:
    title: {en: Factor on the rates of the hazard study, ko: 재해도 발생률에 곱하는 계수}
    value: lognormal(1, 0.4)
  substation_anchored:
    title: {en: "Substation anchored (1) or not (0)", ko: "변전설비 정착(1) 또는 미정착(0)"}
    value: 0
  joint_strength_factor:
    title: {en: Movement that the shaft joints can take, ko: 수직구 접속부의 변위 수용 능력}
    value: 1

sections:
  west:
    title: {en: West ramp, ko: 서측 진입부}
    from: 0+000
    to: 0+450
    ground: {en: Fill and soft clay, ko: 매립토와 연약 점토}
    set: {in_rock: 0, depth: 9, site_amplification: 1.5}
  estuary:
    title: {en: Under the estuary, ko: 하저 구간}
    from: 0+450
    to: 1+700
    ground: {en: Alluvium, ko: 충적층}
    set: {in_rock: 0, depth: 30}
  shore:
    title: {en: East shore, ko: 동측 해안}
    from: 1+700
    to: 2+100
    ground: {en: Weathered soil, ko: 풍화토}
    set: {in_rock: 0, depth: 22, site_amplification: 1.2}
  headland:
    title: {en: Headland, ko: 곶 통과 구간}
    from: 2+100
    to: 3+400
    ground: {en: Fractured gneiss, ko: 파쇄된 편마암}
    set: {in_rock: 1, depth: 110, site_amplification: 1}

risks:
  E-01:
    title: {en: An earthquake cracks the lining, ko: 지진에 의한 라이닝 균열}
    sections: all
    frequency: lining_hazard.annual.moderate
    consequences:
      cost: triangular(0.5, 1.5, 4)
      delay: lining_hazard.annual.days / lining_hazard.annual.moderate / 30
    owner: {en: Structures, ko: 구조 담당}
    actions: [{title: {en: Agree an inspection routine for after an earthquake, ko: 지진 후 점검 절차 수립}}]
  E-02:
    title: {en: Extensive lining damage lets water in, ko: 라이닝의 심각한 손상과 누수}
    note:
      en: The rock curves have no such state, so the headland is rated by judgement in E-03.
      ko: 암반 곡선에는 이 손상 상태가 없어 곶 통과 구간은 E-03에서 전문가 판단으로 평가합니다.
    sections: [west, estuary, shore]
    frequency: lining_hazard.annual.extensive
    consequences: {cost: "triangular(8, 15, 40)", delay: 3}
    owner: {en: Structures, ko: 구조 담당}
  E-03:
    title: {en: Extensive lining damage in the headland, ko: 곶 통과 구간 라이닝의 심각한 손상}
    sections: [headland]
    likelihood: unlikely
    consequence: serious
    owner: {en: Geotechnics, ko: 지반 담당}
  E-04:
    title: {en: One earthquake closes both tubes, ko: 한 번의 지진으로 양방향 터널 폐쇄}
    frequency: route_hazard.annual.closed
    consequences: {cost: "triangular(8, 18, 46)", delay: 1}
    controls: [anchor_substation, flexible_joints]
    owner: {en: Operator, ko: 운영 기관}

controls:
  anchor_substation:
    title: {en: Anchor the transformers and switchgear, ko: 변압기와 배전반 정착}
    set: {substation_anchored: 1}
    cost: 0.2
  flexible_joints:
    title: {en: Fit flexible joints at the shaft, ko: 수직구 접속부에 가요성 이음 설치}
    set: {joint_strength_factor: 1.6}
    cost: 1.1
