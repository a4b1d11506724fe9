# The twelve experts' ratings are unpublished, so these scores are the paper's own. Ranks and shares are computed.
basis: {en: "Kim, Jung and Shin (2023), Table 6", ko: "김대천·정영민·신동일(2023), Table 6"}

fmeas:
  subsidence_factors:
    title: {en: The 28 published factors of subsidence, ko: 논문의 지반함몰 세부요인 28개}
    rule_base: subsidence_risk
    items:
      poor_backfill:
        title: {en: Poor backfill after works, ko: 공사 후 되메우기 불량}
        sources: subsidence_poor_backfill
        accident: ground_subsidence
        score: 7.645
      backfill_settlement:
        title: {en: Breakage as too little backfill settles, ko: 되메우기 부족에 따른 침하로 파손}
        sources: subsidence_backfill_settlement
        accident: ground_subsidence
        score: 6.816
      laying_error:
        title: {en: Too little compaction and errors in pipe laying, ko: 다짐 부족과 관로 시공오차}
        sources: subsidence_laying_error
        accident: ground_subsidence
        score: 8.099
      main_joint:
        title: {en: Damaged joints in a water main, ko: 상수관 접합부 손상}
        sources: subsidence_main_joint
        accident: ground_subsidence
        score: 5.414
      main_ageing:
        title: {en: Water main broken by corrosion or age, ko: 상수관 부식·노후화 파손}
        sources: subsidence_main_ageing
        accident: ground_subsidence
        score: 6.998
      main_settlement:
        title: {en: Water main broken by uneven settlement, ko: 부등침하에 따른 상수관·이음부 파손}
        sources: subsidence_main_settlement
        accident: ground_subsidence
        score: 6.153
      main_burst:
        title: {en: Water main burst by pressure, ko: 수압에 따른 상수관 파열}
        sources: subsidence_main_burst
        accident: ground_subsidence
        score: 5.459
      sewer_connection:
        title: {en: Faulty sewer joints and manhole connections, ko: 하수관 이음부·맨홀 접속부 결함}
        sources: subsidence_sewer_connection
        accident: ground_subsidence
        score: 8.692
      sewer_settlement:
        title: {en: Sewer broken by uneven settlement, ko: 부등침하에 따른 하수관·이음부 파손}
        sources: subsidence_sewer_settlement
        accident: ground_subsidence
        score: 8.848
      sewer_ageing:
        title: {en: Aged or abandoned sewers, ko: 하수관 노후화와 폐관}
        sources: subsidence_sewer_ageing
        accident: ground_subsidence
        score: 8.547
      sewer_joint_corrosion:
        title: {en: Corroded or faulty sewer joints, ko: 하수관 이음부 부식·결함}
        sources: subsidence_sewer_joint_corrosion
        accident: ground_subsidence
        score: 7.695
      sewer_acid:
        title: {en: Sewer corroded by aggressive sewage, ko: 강산성 등 악성 하수에 따른 부식 파손}
        sources: subsidence_sewer_acid
        accident: ground_subsidence
        score: 6.671
      utility_road_works:
        title: {en: Utility damaged by road works or other digging, ko: 도로공사 등 굴착에 따른 매설물 손상}
        sources: subsidence_utility_road_works
        accident: ground_subsidence
        score: 5.151
      utility_strike:
        title: {en: Utility struck by an excavator or drill, ko: 굴삭기·보링기에 의한 매설물 파손}
        sources: subsidence_utility_strike
        accident: ground_subsidence
        score: 5.574
      utility_void:
        title: {en: Collapse of voids at damaged structures or in waste fill, ko: 시설물 손상부·폐자재 복구 지반의 공동 함몰}
        sources: subsidence_utility_void
        accident: ground_subsidence
        score: 4.703
      dewatering:
        title: {en: Lowered groundwater and loosened ground from over-pumping, ko: 과다 배수에 따른 지하수위 저하와 지반 이완}
        sources: subsidence_dewatering
        accident: ground_subsidence
        score: 4.802
      boiling:
        title: {en: Boiling of sandy ground under seepage, ko: 사질 지반의 침투수에 따른 보일링}
        sources: subsidence_boiling
        accident: ground_subsidence
        score: 4.32
      piping:
        title: {en: Piping through a faulty retaining wall, ko: 흙막이 벽체 부실에 따른 파이핑}
        sources: subsidence_piping
        accident: ground_subsidence
        score: 5.592
      wall_backfill:
        title: {en: Poor fill behind a retaining wall, ko: 흙막이 배면 뒤채움 불량}
        sources: subsidence_wall_backfill
        accident: ground_subsidence
        score: 4.813
      wall_surcharge:
        title: {en: Excess load above a retaining wall, ko: 흙막이 벽체 상부 과하중}
        sources: subsidence_wall_surcharge
        accident: ground_subsidence
        score: 4.426
      pile_extraction:
        title: {en: Poor filling after piles are pulled, ko: 말뚝 인발 후 채움·다짐 불량}
        sources: subsidence_pile_extraction
        accident: ground_subsidence
        score: 4.127
      pipe_burial:
        title: {en: Pipe broken by poor burial or impact, ko: 매설 불량·외부 충격에 따른 관 파손}
        sources: subsidence_pipe_burial
        accident: ground_subsidence
        score: 5.266
      pipe_strike:
        title: {en: Pipe broken or bent by an excavator or drill, ko: 굴삭기·보링기에 의한 관 파손·변형}
        sources: subsidence_pipe_strike
        accident: ground_subsidence
        score: 5.598
      pipe_waste_fill:
        title: {en: Waste buried with water or sewer pipes, ko: 상하수관 매설 시 폐자재 매립}
        sources: subsidence_pipe_waste_fill
        accident: ground_subsidence
        score: 4.129
      nearby_digging:
        title: {en: Effects of digging for other facilities, ko: 다른 시설 굴착공사의 영향}
        sources: subsidence_nearby_digging
        accident: ground_subsidence
        score: 4.433
      works_strike:
        title: {en: Breakage by an excavator or drill during utility works, ko: 매설물 공사 중 굴삭기·보링기에 의한 파손}
        sources: subsidence_works_strike
        accident: ground_subsidence
        score: 4.411
      unsuitable_fill:
        title: {en: Burial of damaged parts or unsuitable fill, ko: 손상부나 폐자재·목재 등 불량재 매립}
        sources: subsidence_unsuitable_fill
        accident: ground_subsidence
        score: 3.185
      unfilled_voids:
        title: {en: Voids left under foundations or between ducts, ko: 하부 기초·다발관 사이 공동 방치}
        sources: subsidence_unfilled_voids
        accident: ground_subsidence
        score: 4.331
