# Not in the paper. The three systems share one power supply, so they tend to fail together.
basis: assumed

events:
  dunnae_mains_fails:
    title: {en: The mains supply is lost, ko: 상용전원 상실}
    probability: dunnae_mains_failure
  dunnae_generator_fails:
    title: {en: The standby generator fails, ko: 비상발전기 고장}
    probability: dunnae_generator_failure
  dunnae_switchboard_fails:
    title: {en: The main switchboard fails, ko: 주배전반 고장}
    probability: dunnae_switchboard_failure
  dunnae_fan_group_a_fails:
    title: {en: Fan group A fails, ko: 환풍기 A조 고장}
    probability: dunnae_fan_group_failure
  dunnae_fan_group_b_fails:
    title: {en: Fan group B fails, ko: 환풍기 B조 고장}
    probability: dunnae_fan_group_failure
  dunnae_fan_group_c_fails:
    title: {en: Fan group C fails, ko: 환풍기 C조 고장}
    probability: dunnae_fan_group_failure
  dunnae_fan_control_fails:
    title: {en: The fan controller fails, ko: 환풍기 제어반 고장}
    probability: dunnae_fan_control_failure
  dunnae_lamp_fails:
    title: {en: The emergency lamps fail, ko: 비상조명등 고장}
    probability: dunnae_lamp_failure
  dunnae_sensor_fails:
    title: {en: The heat detector fails, ko: 열감지기 고장}
    probability: dunnae_sensor_failure
  dunnae_camera_fails:
    title: {en: The cameras miss the fire, ko: CCTV 화재 미포착}
    probability: dunnae_camera_failure
  dunnae_alarm_fails:
    title: {en: The alarm panel fails, ko: 경보 수신반 고장}
    probability: dunnae_alarm_failure

gates:
  dunnae_supplies_fail:
    title: {en: Both supplies are lost, ko: 상용·비상전원 모두 상실}
    and: [dunnae_mains_fails, dunnae_generator_fails]
  dunnae_power_fails:
    title: {en: No power in the tunnel, ko: 터널 정전}
    or: [dunnae_supplies_fail, dunnae_switchboard_fails]
  dunnae_too_few_fans:
    title: {en: Two of the three fan groups fail, ko: 환풍기 3개 조 중 2개 조 고장}
    at_least: 2
    of: [dunnae_fan_group_a_fails, dunnae_fan_group_b_fails, dunnae_fan_group_c_fails]
  dunnae_fans_fail:
    title: {en: The emergency fans fail, ko: 비상환풍기 미작동}
    or: [dunnae_power_fails, dunnae_fan_control_fails, dunnae_too_few_fans]
  dunnae_lighting_fails:
    title: {en: The emergency lighting fails, ko: 비상조명 불량}
    or: [dunnae_power_fails, dunnae_lamp_fails]
  dunnae_fire_unseen:
    title: {en: Detector and cameras both miss the fire, ko: 감지기와 CCTV 모두 화재 미감지}
    and: [dunnae_sensor_fails, dunnae_camera_fails]
  dunnae_detection_fails:
    title: {en: Fire detection fails, ko: 화재 감지 실패}
    or: [dunnae_power_fails, dunnae_alarm_fails, dunnae_fire_unseen]
