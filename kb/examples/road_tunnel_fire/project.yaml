# tunrisk report kb/examples/road_tunnel_fire --out out
format: 1
title: {en: "Pine Ridge road tunnel: fire risk in operation", ko: 솔재 도로터널 운영 중 화재 위험도}
note:
  en: An invented tunnel. Its traffic, failure data, costs and criterion lines are invented too.
  ko: 가상의 터널입니다. 교통량, 고장 자료, 비용, 평가 기준선도 모두 가상의 값입니다.
basis: {en: "assumed: invented for this example", ko: "가정: 예제를 위한 가상의 값"}
use: [tunnel_fire]
exposure_years: 30

parameters:
  tunnel_length: {title: {en: Tunnel length, ko: 터널 연장}, value: 3300, unit: m}
  heavy_vehicles_per_day: {title: {en: Lorries and buses per day, ko: 일 대형차 교통량}, value: 2400}
  fires_per_vehicle_km:
    title: {en: Fires per heavy-vehicle km, ko: 대형차 주행 km당 화재 건수}
    value: lognormal(median=4e-9, error_factor=3)

  # The pack's parameters, with this tunnel's numbers.
  dunnae_fire_frequency: fires_per_vehicle_km * heavy_vehicles_per_day * 365 * tunnel_length / 1000
  dunnae_people_per_zone: 28
  dunnae_put_out_chance: beta(0.85, 0.05)
  dunnae_nearest_exit_share: 0.7
  dunnae_detection_delay: 90
  dunnae_mains_failure: 0.05

sources:
  heavy_traffic: {title: {en: Lorries and buses, ko: 대형차 통행}, leads_to: [vehicle_fire]}
  single_feeder: {title: {en: One mains feeder, ko: 단일 수전 선로}, leads_to: [blackout]}

accidents:
  vehicle_fire: {title: {en: Vehicle fire, ko: 차량 화재}}
  blackout: {title: {en: Loss of power, ko: 정전}}

fn_curves:
  societal_risk:
    title: {en: Societal risk from fire, ko: 화재의 사회적 위험도}
    event_trees: [dunnae_fire]
    length: tunnel_length
    criteria:
      upper: {title: {en: Owner's limit, ko: 관리자 허용 한계}, c: 0.1, k: 2, per: km, from: 10}
      lower: {title: {en: Owner's goal, ko: 관리자 목표}, c: 0.001, k: 2, per: km, from: 10, role: negligible}

controls:
  exit_signs:
    title: {en: Lit signs and sounders at every exit, ko: 대피로마다 유도등과 음향 유도 장치 설치}
    kind: mitigating
    owner: {en: Operator, ko: 운영사}
    cost: 0.4
    set: {dunnae_nearest_exit_share: 0.98}
  voice_alarm:
    title: {en: Voice alarm and radio break-in, ko: 비상방송과 라디오 재방송}
    kind: mitigating
    owner: {en: Operator, ko: 운영사}
    cost: 0.6
    set: {dunnae_time_saved: 40}
  water_mist:
    title: {en: Water mist system, ko: 물분무 소화설비}
    kind: preventive
    owner: {en: Owner, ko: 관리자}
    cost: 6
    set: {dunnae_put_out_chance: 0.97}
  second_feeder:
    title: {en: Second mains feeder, ko: 수전 선로 이중화}
    kind: preventive
    owner: {en: Owner, ko: 관리자}
    cost: 0.8
    set: {dunnae_mains_failure: 0.005}

risks:
  F-01:
    title: {en: A fire spreads and smoke overtakes people, ko: 화재가 확산되어 대피자가 연기에 노출됨}
    accident: vehicle_fire
    sources: [heavy_traffic]
    frequency: dunnae_fire.frequency.spreads
    consequences: {harm: dunnae_fire.expected.deaths.spreads, cost: 8, delay: 3}
    controls: [exit_signs, voice_alarm, water_mist, second_feeder]
    owner: {en: Operator, ko: 운영사}
    status: open
  F-02:
    title: {en: A fire kills ten people or more, ko: 화재로 10명 이상 사망}
    accident: vehicle_fire
    sources: [heavy_traffic]
    frequency: societal_risk.at_least.10
    consequence: disastrous
    controls: [exit_signs, voice_alarm, water_mist, second_feeder]
    owner: {en: Owner, ko: 관리자}
    status: open
  F-03:
    title: {en: "Fans, lights and detection all lose power in a fire", ko: 화재 중 정전으로 환풍기·조명·감지 설비가 모두 멈춤}
    accident: blackout
    sources: [single_feeder]
    frequency: dunnae_fire_frequency * (1 - dunnae_put_out_chance) * dunnae_power_fails.probability
    consequence: disastrous
    controls: [water_mist, second_feeder]
    owner: {en: Owner, ko: 관리자}
    status: open
  F-04:
    title: {en: A fire of any size closes the tunnel for a day, ko: 규모와 관계없이 화재로 터널 통행이 하루 차단됨}
    accident: vehicle_fire
    sources: [heavy_traffic]
    frequency: dunnae_fire_frequency
    consequences: {cost: 0.1}
    actions:
      - title: {en: Agree a diversion plan with the police, ko: 경찰과 우회 계획 협의}
    owner: {en: Operator, ko: 운영사}
    status: open
