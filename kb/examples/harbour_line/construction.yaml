# Risks during the five years of construction. Costs are in millions, delays in months.
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}

risks:
  C-01:
    title: {en: Face collapse under the town, ko: 도심 구간 막장 붕괴}
    note:
      en: Loss of face support runs up to the street as a sinkhole.
      ko: 막장 지지력을 잃으면 지표까지 함몰이 진행됩니다.
    category: &construction {en: Construction, ko: 시공}
    accident: collapse
    sources: [weak_ground, mixed_ground]
    sections: [S02, S03]
    probability: tbm_collapse.probability
    consequences: {cost: "triangular(10, 25, 70)", delay: "triangular(4, 8, 18)", harm: 1}
    controls: [face_pressure, spoil_reconciliation]
    owner: &contractor {en: Contractor, ko: 시공사}
    status: open
  C-02:
    title: {en: Face collapse and blow-out under the harbour, ko: 하저 구간 막장 붕괴와 분발}
    note:
      en: A chimney to the seabed would flood the drive and could lose the machine.
      ko: 해저면까지 붕괴가 이어지면 터널이 침수되고 장비를 잃을 수 있습니다.
    category: *construction
    accident: collapse
    sources: [fault_zone, weak_ground]
    sections: [S04, S05]
    probability: tbm_collapse.probability
    consequences: {cost: "triangular(20, 45, 120)", delay: "triangular(8, 14, 30)", harm: 1}
    controls: [face_pressure, probe_and_grout, seabed_blanket]
    owner: *contractor
    status: open
    actions:
      - title:
          en: Drill two inclined marine boreholes through the fault
          ko: 단층대를 관통하는 해상 경사 시추 2공 시행
        owner: &client {en: Client, ko: 발주처}
        due: 2027-02-15
        status: open
  C-03:
    title: {en: Face collapse in the mountain drive, ko: 산악 구간 막장 붕괴}
    category: *construction
    accident: collapse
    sources: [fault_zone, high_in_situ_stress, expansive_ground]
    sections: [S06, S09, S10, S11, S12]
    probability: tbm_collapse.probability
    consequences: {cost: "triangular(1, 2, 5)", delay: "triangular(1, 3, 8)"}
    controls: [probe_and_grout]
    owner: *contractor
    status: open
  C-04:
    title: {en: Water and mud inrush in a fault zone, ko: 단층대의 용수·토사 유입}
    category: *construction
    accident: water_and_mud_inrush
    sources: [fault_zone]
    sections: sources
    probability: inrush_per_fault
    consequences: {cost: "triangular(3, 6, 18)", delay: "triangular(2, 5, 11)", harm: 0.1}
    controls: [probe_and_grout, emergency_pumps]
    owner: *contractor
    status: open
  C-05:
    title: {en: Tail seal or gasket fails under high water pressure, ko: 고수압에서 테일실·개스킷 파손}
    category: *construction
    accident: water_and_mud_inrush
    sources: [high_water_pressure]
    sections: sources
    per: km
    probability: 2%
    consequences: {cost: "triangular(0.5, 1.2, 4)", delay: 1.5}
    controls: [emergency_pumps, replaceable_seals]
    owner: *contractor
    status: open
  C-06:
    title: {en: Inrush on opening a cross passage under the harbour, ko: 하저 횡갱 개구 시 용수 유입}
    category: *construction
    accident: water_and_mud_inrush
    sources: [high_water_pressure, gravel_ground]
    sections: [S04, S05]
    per: km
    probability: lognormal(median=6%, error_factor=2, high=1)
    consequences: {cost: "triangular(4, 9, 26)", delay: "triangular(3, 6, 12)", harm: 0.1}
    controls: [ground_freezing, emergency_pumps]
    owner: &designer {en: Designer, ko: 설계사}
    status: open
  C-07:
    title: {en: Settlement cracks masonry buildings, ko: 침하에 의한 조적조 건물 균열}
    category: *construction
    accident: large_ground_deformation
    sources: [weak_ground, sensitive_buildings]
    sections: [S02]
    probability: settlement.probability
    consequences: {cost: "triangular(1, 3, 11)", delay: 1}
    controls: [face_pressure, compensation_grouting]
    owner: *contractor
    status: open
    actions:
      - title: {en: Complete the condition survey of the listed buildings, ko: 문화재 건물 사전 현황 조사 완료}
        owner: *client
        due: 2027-06-30
        status: open
  C-08:
    title: {en: Track movement closes the metro, ko: 궤도 변위로 지하철 운행 중단}
    category: *construction
    accident: third_party_damage
    sources: [sensitive_buildings, mixed_ground]
    sections: [S03]
    probability: 5%
    consequences: {cost: "triangular(3, 7, 20)", delay: 2}
    controls: [live_monitoring, compensation_grouting]
    owner: *designer
    status: open
  C-09:
    title: {en: Retaining wall or strut fails in the ramp, ko: 진입부 흙막이 벽체·버팀보 파괴}
    category: *construction
    accident: third_party_damage
    sources: [deep_excavation]
    sections: sources
    probability: 0.8%
    consequences: {cost: "triangular(4, 8, 24)", delay: 6, harm: 1}
    controls: [live_monitoring, independent_check]
    owner: *designer
    status: open
  C-10:
    title: {en: Base heave in the launch shaft, ko: 발진 수직구 바닥 융기}
    category: *construction
    accident: large_ground_deformation
    sources: [deep_excavation]
    sections: sources
    probability: 2%
    consequences: {cost: "triangular(0.8, 1.5, 4)", delay: 3}
    controls: [independent_check]
    owner: *designer
    status: open
  C-11:
    title: {en: Storm surge floods the launch shaft, ko: 폭풍 해일로 발진 수직구 침수}
    category: *construction
    accident: flooding
    sources: [tidal_flooding]
    sections: sources
    frequency: surges_over_the_wall
    consequences: {cost: "triangular(6, 12, 30)", delay: "triangular(3, 5, 10)"}
    controls: [flood_wall]
    owner: *contractor
    status: open
  C-12:
    title: {en: Excavation strikes unexploded ordnance, ko: 굴착 중 불발탄 접촉}
    category: *construction
    accident: fire_in_works
    sources: [wartime_ordnance]
    sections: sources
    probability: 0.2%
    consequences: {cost: 2, harm: 3}
    controls: [ordnance_survey]
    owner: *client
    status: open
  C-13:
    title: {en: TBM runs into unrecorded piles, ko: TBM의 미확인 말뚝 조우}
    category: *construction
    accident: tbm_stoppage
    sources: [old_piles]
    sections: sources
    probability: 15%
    consequences: {cost: "triangular(0.3, 0.8, 2.5)", delay: 1.5}
    controls: [pile_search]
    owner: *contractor
    status: open
  C-14:
    title: {en: Cutter wear forces unplanned stops, ko: 커터 마모로 인한 계획 외 정지}
    category: *construction
    accident: tbm_stoppage
    sources: [abrasive_rock, mixed_ground]
    sections: sources
    per: km
    probability: 20%
    consequences: {cost: 0.25, delay: 0.4}
    controls: [cutter_monitoring]
    owner: *contractor
    status: open
  C-15:
    title: {en: Main bearing fails, ko: 메인 베어링 파손}
    category: *construction
    accident: tbm_stoppage
    probability: 2.5%
    consequences: {cost: "triangular(4, 6, 11)", delay: 10}
    controls: [spare_bearing]
    owner: *contractor
    status: open
  C-16:
    title: {en: Squeezing or swelling ground traps the shield, ko: 압착성·팽창성 지반에 실드 끼임}
    category: *construction
    accident: tbm_stoppage
    sources: [expansive_ground, fault_zone]
    sections: [S10, S11]
    probability: 8%
    consequences: {cost: "triangular(1, 2, 5)", delay: "triangular(2, 4, 9)"}
    controls: [overcut]
    owner: *contractor
    status: open
  C-17:
    title: {en: Decompression injury during a cutter change, ko: 압기 작업 중 감압병}
    category: *construction
    sources: [high_water_pressure]
    sections: [S04, S05]
    probability: 2%
    consequences: {cost: 0.1, harm: 0.1}
    controls: [hyperbaric_team]
    owner: *contractor
    status: open
  C-18:
    title: {en: A wedge slides on a joint and falls in the fan cavern, ko: 환기소 공동의 절리면 활동과 쐐기 낙반}
    category: *construction
    accident: rock_fall
    sources: [jointed_rock]
    sections: sources
    probability: wedge_falls.probability
    consequences: {cost: "triangular(0.5, 1.2, 3)", delay: 2, harm: 1}
    controls: [face_mapping, pattern_bolts]
    owner: *designer
    status: open
  C-19:
    title: {en: Rock burst under the summit, ko: 정상부 하부의 암반 파열}
    category: *construction
    accident: rock_fall
    sources: [high_in_situ_stress]
    sections: sources
    per: km
    probability: 4%
    consequences: {cost: 0.25, delay: 0.5, harm: 0.1}
    controls: [burst_mesh]
    owner: *contractor
    status: open
  C-20:
    title: {en: The portal slope slides in heavy rain, ko: 호우 시 갱구 비탈면 붕괴}
    category: *construction
    accident: rock_fall
    sources: [portal_slope]
    sections: sources
    frequency: 0.008
    consequences: {cost: "triangular(0.5, 1.5, 4)", delay: 3, harm: 0.1}
    controls: [soil_nails]
    owner: *designer
    status: open
  C-21:
    title: {en: Methane explodes in the coal measures, ko: 함탄층 메탄 폭발}
    category: *construction
    accident: fire_in_works
    sources: [gassy_ground]
    sections: sources
    probability: methane_explosion.probability
    consequences: {cost: "triangular(5, 10, 25)", delay: 6, harm: 12}
    controls: [gas_trip, flameproof_plant]
    owner: *contractor
    status: open
  C-22:
    title: {en: Fire on the TBM or the conveyor, ko: TBM·컨베이어 화재}
    category: *construction
    accident: fire_in_works
    frequency: 0.004
    consequences: {cost: "triangular(1, 2, 4.5)", delay: 3, harm: 1}
    controls: [refuge_chambers]
    owner: *contractor
    status: open
  C-23:
    title: {en: A worker is struck by plant or a segment, ko: 장비·세그먼트에 의한 작업자 충돌}
    category: *construction
    frequency: 0.02
    consequences: {cost: 0.2, harm: 0.3}
    controls: [segregated_walkway]
    owner: *contractor
    status: open
  C-24:
    title: {en: Drawdown dries the valley springs, ko: 지하수위 저하로 계곡 용천수 고갈}
    category: *construction
    sources: [fault_zone]
    sections: [S10]
    likelihood: occasional
    consequence: considerable
    owner: *client
    status: open
    actions:
      - title: {en: Record a full year of spring flows before the drive, ko: 굴진 전 1년간 용천수 유량 기록}
        owner: *client
        due: 2028-06-30
        status: open
  C-25:
    title: {en: Blasting complaints stop night work, ko: 발파 민원으로 야간 작업 중단}
    category: *construction
    sources: [blasting]
    sections: [S07]
    likelihood: likely
    consequence: insignificant
    owner: *client
    status: open
    actions:
      - title: {en: Agree vibration limits with the district council, ko: 구청과 진동 허용 기준 협의}
        owner: *client
        due: 2027-09-30
        status: open
  C-26:
    title: {en: Contaminated spoil has nowhere to go, ko: 오염 버력 처리장 미확보}
    category: *construction
    likelihood: occasional
    consequence: considerable
    owner: *client
    status: open
    actions:
      - title: {en: Contract a second licensed tip, ko: 제2 사토장 계약}
        owner: *contractor
        due: 2027-08-31
        status: open
  C-27:
    title: {en: The launch site is handed over late, ko: 발진 작업장 용지 인도 지연}
    note: {en: The site was handed over in January., ko: 1월에 용지를 인도받았습니다.}
    category: *construction
    likelihood: likely
    consequence: serious
    status: closed
    owner: *client
