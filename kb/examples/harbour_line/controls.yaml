# A control is planned unless it says that it is in place. Costs are in millions.
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}

controls:
  face_pressure:
    title: {en: Closed-mode drive with face pressure alarms, ko: 밀폐 모드 굴진과 막장압 경보}
    status: in_place
    cost: 1.5
    sections: [S02, S03, S04, S05]
    factor: 0.5
    owner: &contractor {en: Contractor, ko: 시공사}
  spoil_reconciliation:
    title: {en: "Weigh the spoil of every ring, and stop on excess", ko: 링별 배토량 계측과 초과 시 굴진 정지}
    cost: 0.2
    due: 2027-10-01
    factor: triangular(0.15, 0.3, 0.5)
    owner: *contractor
  probe_and_grout:
    title: {en: "Probe ahead of the face, and grout", ko: 막장 전방 선진 시추와 그라우팅}
    cost: 2.4
    due: 2028-01-15
    factor: triangular(0.08, 0.15, 0.37)
    owner: *contractor
  seabed_blanket:
    title: {en: Clay blanket on the seabed over the drive, ko: 굴진 구간 해저면 점토 복토}
    cost: 1.8
    due: 2028-03-01
    factor: 0.6
    owner: &designer {en: Designer, ko: 설계사}
  emergency_pumps:
    title: {en: Standby pumps and a bulkhead door, ko: 비상 배수펌프와 차수문}
    status: in_place
    cost: 0.4
    factors: {cost: 0.7, delay: 0.7}
    owner: *contractor
  replaceable_seals:
    title: {en: Four tail brushes and an inflatable seal, ko: 4열 테일 브러시와 팽창식 비상 실}
    status: in_place
    cost: 0.3
    factor: 0.1
    owner: *contractor
  ground_freezing:
    title: {en: Freeze the ground around each cross passage, ko: 횡갱 주변 지반 동결}
    cost: 2.2
    due: 2028-09-01
    factor: 0.04
    owner: *designer
  compensation_grouting:
    title: {en: Compensation grouting under buildings and metro, ko: 건물·지하철 하부 보상 그라우팅}
    cost: 1.6
    due: 2027-09-01
    factor: 0.15
    owner: *contractor
  live_monitoring:
    title: {en: Live monitoring with agreed trigger levels, ko: 실시간 계측과 관리 기준치}
    status: in_place
    cost: 0.6
    kind: preventive
    factor: 0.4
    owner: *designer
  independent_check:
    title: {en: Independent check of the temporary works, ko: 가시설 설계의 독립 검토}
    status: in_place
    cost: 0.1
    factor: 0.1
    owner: &client {en: Client, ko: 발주처}
  flood_wall:
    title:
      en: Raise the shaft wall to the 1,000-year surge
      ko: 수직구 방수벽을 1,000년 빈도 해일고까지 증고
    cost: 0.25
    due: 2027-06-01
    set: {surges_over_the_wall: 0.001}
    owner: *contractor
  ordnance_survey:
    title: {en: Magnetometer survey before piling, ko: 말뚝 시공 전 자기 탐사}
    status: in_place
    cost: 0.08
    factor: 0.1
    owner: *client
  pile_search:
    title: {en: Archive search and trial pits for old piles, ko: 기존 말뚝 기록 조사와 시험 굴착}
    cost: 0.12
    due: 2027-07-01
    factor: 0.15
    owner: *client
  cutter_monitoring:
    title: {en: Cutter wear sensors and planned stops, ko: 커터 마모 센서와 계획 교체}
    status: in_place
    cost: 0.2
    factor: 0.12
    owner: *contractor
  spare_bearing:
    title: {en: "Spare main bearing, replaceable from inside", ko: 갱내 교체가 가능한 예비 메인 베어링}
    cost: 1.4
    consequences: {cost: 2, delay: 3}
    owner: *contractor
  overcut:
    title: {en: Adjustable overcut and shield lubrication, ko: 가변 오버컷과 실드 윤활}
    cost: 0.35
    due: 2027-05-01
    factor: 0.2
    owner: *contractor
  hyperbaric_team:
    title: {en: Medical lock and a diving doctor on site, ko: 의료용 감압실과 잠수 전문의 상주}
    status: in_place
    cost: 0.3
    consequences: {harm: 0.01}
    owner: *contractor
  face_mapping:
    title: {en: A geologist maps each round before re-entry, ko: 매 굴진 후 재진입 전 지질 기술자 막장 관찰}
    status: in_place
    cost: 0.25
    kind: preventive
    set: {wedge_is_missed: 10%}
    owner: *designer
  pattern_bolts:
    title: {en: Pattern bolts and shotcrete within one round, ko: 1굴진장 이내 패턴 록볼트와 숏크리트 시공}
    cost: 0.5
    due: 2028-11-01
    set: {support_is_late: 3%}
    owner: *contractor
  burst_mesh:
    title: {en: "Microseismic watch, yielding bolts and mesh", ko: 미소 진동 계측과 항복형 록볼트·철망}
    cost: 0.3
    due: 2029-01-15
    factor: 0.5
    factors: {harm: 0.1, delay: 0.5}
    owner: *contractor
  soil_nails:
    title: {en: Soil nails and drains above the portal, ko: 갱구 상부 소일 네일링과 배수공}
    cost: 0.45
    due: 2029-04-01
    factor: 0.05
    owner: *designer
  gas_trip:
    title: {en: A second set of gas sensors that trips the power, ko: 전원 차단과 연동한 가스 감지기 이중화}
    cost: 0.15
    due: 2029-06-01
    set: {gas_trip_failure: 1%}
    owner: *contractor
  flameproof_plant:
    title: {en: Flameproof electrics on the TBM, ko: TBM 전기 설비 방폭화}
    cost: 0.9
    due: 2027-05-01
    set: {ignition_chance: 10%}
    owner: *contractor
  refuge_chambers:
    title: {en: Refuge chambers and self-rescuers, ko: 대피 챔버와 자급식 호흡기}
    status: in_place
    cost: 0.3
    factors: {harm: 0.05}
    owner: *contractor
  segregated_walkway:
    title: {en: Segregated walkway and proximity alarms, ko: 보행 통로 분리와 접근 경보}
    status: in_place
    cost: 0.2
    factor: 0.2
    owner: *contractor
  water_mist:
    title: {en: Water mist along both tubes, ko: 양방향 터널 물분무 소화설비}
    cost: 7.5
    due: 2030-06-01
    kind: mitigating
    set: {dunnae_put_out_chance: 98%}
    owner: *client
  exit_guidance:
    title: {en: "Voice alarm, lit exits and sounders", ko: "비상방송, 대피로 유도등과 음향 유도"}
    cost: 0.9
    due: 2031-03-01
    kind: mitigating
    set: {dunnae_nearest_exit_share: 98%, dunnae_time_saved: 40}
    owner: &operator {en: Operator, ko: 운영사}
  second_feeder:
    title: {en: Second mains feeder and a split switchboard, ko: 수전 선로 이중화와 배전반 분리}
    cost: 0.8
    due: 2030-06-01
    kind: mitigating
    set: {dunnae_mains_failure: 0.5%, dunnae_switchboard_failure: 0.02%}
    owner: *client
  anchor_substation:
    title: {en: Anchor the transformers and switchgear, ko: 변압기와 배전반 정착}
    cost: 0.1
    due: 2030-06-01
    set: {substation_capacity: 0.9}
    owner: *designer
  third_pump:
    title: {en: A third sump pump on its own generator, ko: 전용 발전기를 갖춘 세 번째 배수펌프}
    cost: 0.15
    due: 2031-03-01
    set: {third_pump_failure: 4%}
    owner: *operator
  fibre_segments:
    title: {en: Steel-fibre segments with low-permeability concrete, ko: 저투수 콘크리트 강섬유 세그먼트}
    status: in_place
    cost: 0.7
    factor: 0.04
    owner: *designer
