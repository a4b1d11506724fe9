# Risks during the concession. A delay is the months for which the route is closed.
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}

risks:
  O-01:
    title: {en: A lorry fire spreads and smoke overtakes people, ko: 대형차 화재 확산으로 대피자가 연기에 노출}
    note:
      en: Repair and closure set its level. The risk to life meets the client's F-N lines, shown under Models.
      ko: 등급은 복구비와 통행 차단으로 정해집니다. 인명 위험은 모델 장에 실린 발주처의 F-N 기준을 만족합니다.
    category: &operation {en: Operation, ko: 운영}
    accident: vehicle_fire
    sources: [heavy_traffic]
    frequency: dunnae_fire.frequency.spreads
    exposure_years: concession_years
    consequences:
      harm: dunnae_fire.expected.deaths.spreads
      cost: triangular(4, 8, 24)
      delay: 3
    controls: [water_mist, exit_guidance, second_feeder]
    owner: &operator {en: Operator, ko: 운영사}
    status: open
    actions:
      - title: {en: Review whether tankers should take the surface route, ko: 위험물 차량의 지상 우회 여부 검토}
        owner: &client {en: Client, ko: 발주처}
        due: 2027-12-15
        status: open
  O-02:
    title:
      en: Fans, lights and alarms all lose power in a fire
      ko: 화재 중 정전으로 환기·조명·경보 동시 상실
    note:
      en: The worst branch of O-01, listed apart because one design change removes it. Its loss is counted there.
      ko: O-01의 최악 분기입니다. 설계 변경 하나로 줄일 수 있어 따로 적었으며 손실은 O-01에 포함됩니다.
    category: *operation
    accident: vehicle_fire
    sources: [heavy_traffic]
    frequency: dunnae_fire.frequency.spreads * dunnae_power_fails.probability
    exposure_years: concession_years
    consequence: disastrous
    controls: [water_mist, second_feeder]
    owner: *operator
    status: open
  O-03:
    title: {en: A fire that is put out early closes one tube, ko: 초기 진압된 화재로 한쪽 터널 차단}
    category: *operation
    accident: vehicle_fire
    sources: [heavy_traffic]
    frequency: dunnae_fire.frequency.put_out
    exposure_years: concession_years
    consequences: {cost: 0.025}
    controls: [water_mist]
    owner: *operator
    status: open
  O-04:
    title: {en: An earthquake cracks the lining, ko: 지진에 의한 라이닝 균열}
    category: *operation
    sources: [earthquake]
    sections: all
    frequency: lining_hazard.annual.moderate
    exposure_years: concession_years
    consequences: {cost: "triangular(0.1, 0.2, 0.5)", delay: 0.25}
    owner: &designer {en: Designer, ko: 설계사}
    status: open
    actions:
      - title: {en: Write the inspection routine for after an earthquake, ko: 지진 후 점검 절차 수립}
        owner: *operator
        due: 2030-12-31
        status: open
  O-05:
    title: {en: An earthquake closes both tubes, ko: 지진으로 양방향 터널 폐쇄}
    category: *operation
    accident: route_closure
    sources: [earthquake]
    frequency: route_hazard.annual.closed
    exposure_years: concession_years
    consequences: {cost: "triangular(5, 12, 40)", delay: 2}
    controls: [anchor_substation]
    owner: *designer
    status: open
  O-06:
    title: {en: The low point floods when the pumps fail in a storm, ko: 호우 시 배수펌프 고장으로 최저점 침수}
    category: *operation
    accident: flooding
    sections: [S04]
    frequency: cloudbursts * sump_overflows.probability
    exposure_years: concession_years
    consequences: {cost: "triangular(0.5, 1, 3)", delay: 0.5}
    controls: [third_pump]
    owner: *operator
    status: open
  O-07:
    title: {en: Salt water corrodes the segments, ko: 염해에 의한 세그먼트 철근 부식}
    category: *operation
    sources: [high_water_pressure]
    sections: [S04, S05]
    probability: 6%
    exposure_years: concession_years
    consequences: {cost: "triangular(1, 2, 5)"}
    controls: [fibre_segments]
    owner: *designer
    status: open
  O-08:
    title: {en: Swelling mudstone lifts the road, ko: 이암 팽창에 의한 노면 융기}
    category: *operation
    accident: large_ground_deformation
    sources: [expansive_ground]
    sections: sources
    probability: 2%
    exposure_years: concession_years
    consequences: {cost: "triangular(0.1, 0.2, 0.5)", delay: 1}
    owner: *designer
    status: open
  O-09:
    title: {en: A jet fan or a sign falls onto the road, ko: 제트팬·표지판 낙하}
    category: *operation
    frequency: 5e-5
    exposure_years: concession_years
    consequences: {cost: 0.2, harm: 0.5}
    owner: *operator
    status: open
    actions:
      - title: {en: Put anchor pull tests in the maintenance manual, ko: 유지관리 지침에 앵커 인발 시험 반영}
        owner: *operator
        due: 2031-06-30
        status: open
