# The paper's five source models. It gives their own curves only as figures.
basis: {en: "Yang and Kwak (2023), section 2", ko: "양승훈·곽동엽 (2023), 2장"}

fragility_studies:
  hu_2020_tunnels:
    title: {en: Model 1, ko: 모델 1}
    authors: Hu et al. (2020)
    method: {en: "2D dynamic finite elements, 15 records", ko: "2차원 유한요소 동적해석, 지진파 15개"}
    tunnel_type: {en: "Twin circular metro tubes, 6.2 m in diameter", ko: 직경 6.2 m 원형 쌍굴 지하철 터널}
    ground: &shanghai {en: "Soft soil, Shanghai", ko: 상하이 연약 토층}
    depth_range: [10, 35]
    damage_index: &moment {en: Bending moment over capacity, ko: 휨모멘트와 휨모멘트 강도의 비}
  huang_2020_tunnels:
    title: {en: Model 2, ko: 모델 2}
    authors: Huang et al. (2020)
    method: {en: "Numerical analysis, 12 records", ko: "수치해석, 지진파 12개"}
    tunnel_type: {en: "One circular metro tube, 6.2 m in diameter", ko: 직경 6.2 m 원형 단굴 지하철 터널}
    ground: *shanghai
    depth_range: [9, 30]
    damage_index: *moment
  andreotti_lai_2019_tunnels:
    title: {en: Model 3, ko: 모델 3}
    authors: Andreotti and Lai (2019)
    method: {en: 2D nonlinear dynamic analysis, ko: 2차원 비선형 동적해석}
    tunnel_type: {en: Mountain tunnel of a high-speed railway, ko: 고속철도 산악터널}
    ground: {en: "Rock, GSI 15 to 35", ko: "암반, GSI 15~35"}
    depth_range: [80, 400]
    damage_index: {en: Number of plastic hinges, ko: 소성 힌지 개수}
  ala_2001_tunnels:
    title: {en: Model 4, ko: 모델 4}
    authors: ALA (2001)
    method: {en: "Empirical, 217 cases", ko: "경험적 방법, 사례 217건"}
    tunnel_type: &bored {en: Bored tunnels, ko: 굴착식 터널}
    ground: {en: Rock or alluvium; the paper counts it as rock, ko: 암반 또는 충적토(논문은 암반으로 분류)}
    damage_index: {en: Damage seen in the lining, ko: 관찰된 라이닝 피해}
  fema_2004_tunnels:
    title: {en: Model 5, ko: 모델 5}
    authors: FEMA (2004), HAZUS-MH
    method: {en: Judgement and empirical data, ko: 기술적 판단과 경험적 자료}
    tunnel_type: *bored
    ground: {en: Any, ko: 구분 없음}
    damage_index: {en: "Damage to lining and portals, and recovery time", ko: 라이닝과 갱구부의 손상 및 복원기간}
