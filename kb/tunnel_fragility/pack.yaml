format: 1
title: {en: Seismic fragility of tunnels, ko: 터널의 지진취약도}
note:
  en: Curves for bored tunnels by ground and depth, the studies that they combine, recovery times, and the Hazus tunnel curves.
  ko: 지반과 매설 깊이별 굴착식 터널의 취약도 곡선, 조합에 쓰인 선행 연구, 복원기간, Hazus 터널 곡선입니다.
references:
  - en: >-
      Yang and Kwak (2023): S. Yang and D. Kwak, "Evaluation of pre-developed seismic fragility models of bored tunnels",
      Journal of Korean Tunnelling and Underground Space Association 25(3), 187-200. doi:10.9711/KTAJ.2023.25.3.187
    ko: >-
      양승훈·곽동엽 (2023): "기 개발된 굴착식 터널의 지진취약도 모델 적용성 평가", Journal of Korean Tunnelling and
      Underground Space Association 25(3), 187-200. doi:10.9711/KTAJ.2023.25.3.187
  - en: "Hazus 5.1: its transportation fragilities, as SimCenter's Damage and Loss Model Library 3.2 has them."
    ko: "Hazus 5.1: SimCenter Damage and Loss Model Library 3.2에 수록된 교통시설 취약도."
caveats:
  - en: >-
      The curves combine studies of tunnels abroad: the Shanghai metro for soil, and one mountain railway tunnel for rock
      by depth. They are not validated for Korean ground, and are no substitute for an analysis of your own lining.
    ko: >-
      곡선은 국외 터널 연구를 조합한 것입니다. 토층은 상하이 지하철, 깊이별 암반은 산악 철도터널 하나가 대상입니다.
      국내 지반에 대해 검증되지 않았으며 해당 라이닝의 해석을 대신할 수 없습니다.
  - en: >-
      The intensity is the peak ground acceleration at the surface, not at the tunnel or on bedrock. The curves are for
      a tunnel as a whole and state no length, so more sections mean more rows, not more information.
    ko: >-
      계기진도는 터널 위치나 기반암이 아닌 지표면의 최대지반가속도입니다. 곡선은 터널 전체에 대한 것이고 기준 연장이 없으므로,
      구간을 잘게 나누면 행만 늘어날 뿐 정보가 늘지는 않습니다.
  - en: >-
      The rock curves have no extensive state. Its chance is unknown, not zero, and downtime in rock is a lower bound.
      Their source has only two states, "minor or moderate" and "extensive", which the paper numbers as minor and moderate.
    ko: >-
      암반 곡선에는 심각한 손상 상태가 없습니다. 그 확률은 0이 아니라 알 수 없는 것이며, 암반의 운행중단 일수는 하한값입니다.
      원 연구의 손상 상태는 "경미/중간"과 "심각" 둘뿐인데 논문은 이를 경미와 중간으로 표기합니다.
  - en: >-
      The paper's summary (20%, 10% and at most 3% at 0.3 g, by depth) is loose. Its Table 4 gives 23.1% in soil
      (45.3% down to 10 m), and in rock 9.3% at 80 m, 5.7% at 200 m and under 0.5% from 300 m. The table is used here.
    ko: >-
      논문의 요약(0.3 g에서 깊이별 20%, 10%, 3% 이하)은 개략값입니다. Table 4로는 토층 23.1%(10 m까지는 45.3%),
      암반 80 m 9.3%, 200 m 5.7%, 300 m부터 0.5% 미만이며, 여기서는 표의 값을 사용합니다.
  - en: >-
      Recovery times are the upper ends of the paper's ranges. The bored-tunnel curves cover shaking only, not fault
      rupture, liquefaction or slides at the portals.
    ko: >-
      복원기간은 논문에 제시된 범위의 상한입니다. 굴착식 터널 곡선은 지반 진동만 다루며 단층 파열, 액상화, 갱구부 사면 붕괴는
      포함하지 않습니다.
