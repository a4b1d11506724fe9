basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}

parameters:
  joint_demand:
    title: {en: Acceleration as the joints feel it, ko: 접속부의 유효 가속도}
    value: pga / joint_strength_factor
    unit: g

fragilities:
  lining:
    title: {en: Lining, ko: 라이닝}
    combine: [bored_tunnel]
    loss: {minor: 0.1, moderate: 2, extensive: 21}
  west_portal:
    title: {en: West portal, ko: 서측 갱구부}
    note:
      en: Part box and part bored, so two published models are weighed.
      ko: 개착 구간과 굴착 구간이 섞여 있어 두 모델을 가중조합합니다.
    combine: {hazus_cut_and_cover: 60%, bored_any_ground: 40%}
  shaft_joint:
    title: {en: Joint between tube and shaft, ko: 터널과 수직구의 접속부}
    intensity: joint_demand
    observed: joint_survey.csv
    states:
      leaking: {curve: fitted, title: {en: Leaking, ko: 누수}}
      torn: {curve: fitted, title: {en: Torn, ko: 파단}}
  substation:
    title: {en: Substation, ko: 변전설비}
    choose:
      - {when: substation_anchored == 1, use: substation_fixed}
      - {use: substation_loose}
  substation_loose:
    title: {en: Not anchored, ko: 미정착}
    intensity: pga
    states:
      out:
        title: {en: Out of service, ko: 기능 상실}
        exceedance: {0.1: 0, 0.2: 0.1, 0.3: 0.35, 0.5: 0.8, 0.8: 1}
  substation_fixed:
    title: {en: Anchored, ko: 정착}
    intensity: pga
    states:
      out: {median: "lognormal(0.9, 0.15)", beta: 0.45, title: {en: Out of service, ko: 기능 상실}}

events:
  north_joint_torn: {title: {en: North joint torn, ko: 북측 접속부 파단}, probability: shaft_joint.exceed.torn}
  south_joint_torn: {title: {en: South joint torn, ko: 남측 접속부 파단}, probability: shaft_joint.exceed.torn}
  north_portal_blocked: {title: {en: North portal blocked, ko: 북측 갱구 폐색}, probability: west_portal.exceed.moderate}
  south_portal_blocked: {title: {en: South portal blocked, ko: 남측 갱구 폐색}, probability: west_portal.exceed.moderate}
  power_lost: {title: {en: Fans and lights lose power, ko: 환기와 조명의 전원 상실}, probability: substation.exceed.out}

gates:
  north_closed: {title: {en: North tube closed, ko: 북측 터널 폐쇄}, or: [north_joint_torn, north_portal_blocked, power_lost]}
  south_closed: {title: {en: South tube closed, ko: 남측 터널 폐쇄}, or: [south_joint_torn, south_portal_blocked, power_lost]}
  route_closed: {title: {en: Both tubes closed, ko: 양방향 터널 폐쇄}, and: [north_closed, south_closed]}

hazard_curves:
  lining_hazard:
    title: {en: Earthquakes and the lining, ko: 지진과 라이닝 손상}
    intensity: pga
    measure: PGA
    unit: g
    return_period: bedrock_hazard.csv
    amplification: site_amplification
    rate_factor: hazard_uncertainty
    outcomes:
      minor: {value: lining.exceed.minor, title: {en: Minor or worse, ko: 경미한 손상 이상}}
      moderate: {value: lining.exceed.moderate, title: {en: Moderate or worse, ko: 중간 손상 이상}}
      extensive: {value: lining.exceed.extensive, title: {en: Extensive or worse, ko: 심각한 손상 이상}}
      days: {value: lining.expected.downtime, title: {en: Closure, ko: 운행중단}, unit: {en: days, ko: 일}}
      cost: {value: lining.expected.cost, title: {en: Repairs, ko: 복구비}, unit: {en: million, ko: 백만}}
  route_hazard:
    title: {en: Earthquakes and the route, ko: 지진과 노선 폐쇄}
    intensity: pga
    measure: PGA
    unit: g
    return_period: bedrock_hazard.csv
    amplification: 1.3  # one figure for the whole route
    rate_factor: hazard_uncertainty
    outcomes:
      one_tube: {value: north_closed.probability, title: {en: A given tube closed, ko: 한쪽 터널 폐쇄}}
      closed: {value: route_closed.probability, title: {en: Both tubes closed, ko: 양방향 터널 폐쇄}}
