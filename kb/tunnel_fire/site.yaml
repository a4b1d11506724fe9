# The numbers that a project redefines, and that its controls set. The paper gives none of them.
basis: assumed

parameters:
  dunnae_fire_frequency:
    title: {en: Fires that can grow to 20 MW or more, ko: 20 MW 이상으로 커질 수 있는 화재의 빈도}
    value: 0.02
    unit: {en: per year, ko: 회/년}
    kind: frequency
    caution:
      en: this is a placeholder. Work it out from the tunnel's own traffic.
      ko: 임시 값입니다. 해당 터널의 교통량으로 산정하십시오.
  dunnae_large_fire_share:
    title: {en: Share of those that would reach 30 MW, ko: 그중 30 MW에 이르는 비율}
    value: 0.2
    kind: probability
  dunnae_put_out_chance:
    title: {en: Chance that a fire is put out early, ko: 초기 진압 성공 확률}
    value: 0.8
    kind: probability
  dunnae_people_per_zone:
    title: {en: People in each 500 m zone, ko: 500 m 구역당 인원}
    value: 30
    caution:
      en: this is a placeholder. Work it out from the queue behind a fire.
      ko: 임시 값입니다. 화재 후방의 정체 차량 수로 산정하십시오.
  dunnae_people_z1:
    title: {en: People in zone 1, ko: 1구역 인원}
    value: dunnae_people_per_zone
  dunnae_people_z2:
    title: {en: People in zone 2, ko: 2구역 인원}
    value: dunnae_people_per_zone
  dunnae_people_z3:
    title: {en: People in zone 3, ko: 3구역 인원}
    value: dunnae_people_per_zone
  dunnae_people_z4:
    title: {en: People in zone 4, ko: 4구역 인원}
    value: dunnae_people_per_zone
  dunnae_people_z5:
    title: {en: People in zone 5, ko: 5구역 인원}
    value: dunnae_people_per_zone
  dunnae_detection_delay:
    title: {en: Time lost when the detector fails, ko: 감지기 고장 시 지연 시간}
    value: 0
    unit: {en: s, ko: 초}
  dunnae_time_saved:
    title: {en: Time gained by an earlier warning, ko: 조기 경보로 단축되는 시간}
    value: 0
    unit: {en: s, ko: 초}
    require: 0 <= dunnae_time_saved <= 60
    otherwise: {en: Zone 1 notices the fire after 60 s in any case., ko: 1구역은 어차피 60초 뒤에 화재를 인지합니다.}
  dunnae_nearest_exit_share:
    title: {en: Share who go straight to the nearest exit, ko: 가장 가까운 대피로로 바로 가는 비율}
    value: 0
    kind: probability

  # Each is the chance of failing when a fire calls on it.
  dunnae_mains_failure:
    title: {en: The mains supply is lost, ko: 상용전원 상실}
    value: 0.02
    kind: probability
  dunnae_generator_failure:
    title: {en: The standby generator fails, ko: 비상발전기 고장}
    value: 0.05
    kind: probability
  dunnae_switchboard_failure:
    title: {en: The main switchboard fails, ko: 주배전반 고장}
    value: 0.002
    kind: probability
  dunnae_fan_group_failure:
    title: {en: One group of fans fails, ko: 환풍기 1개 조 고장}
    value: 0.05
    kind: probability
  dunnae_fan_control_failure:
    title: {en: The fan controller fails, ko: 환풍기 제어반 고장}
    value: 0.01
    kind: probability
  dunnae_lamp_failure:
    title: {en: The emergency lamps fail, ko: 비상조명등 고장}
    value: 0.02
    kind: probability
  dunnae_sensor_failure:
    title: {en: The heat detector fails, ko: 열감지기 고장}
    value: 0.05
    kind: probability
  dunnae_camera_failure:
    title: {en: The cameras miss the fire, ko: CCTV 화재 미포착}
    value: 0.2
    kind: probability
  dunnae_alarm_failure:
    title: {en: The alarm panel fails, ko: 경보 수신반 고장}
    value: 0.005
    kind: probability
