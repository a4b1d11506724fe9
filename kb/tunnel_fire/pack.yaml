format: 1
title: {en: Fire in a road tunnel, ko: 도로터널 화재}
note:
  en: >-
    The Dunnae tunnel's 18 fire scenarios and five zones, with fault trees for its fans, lighting and detection.
    Redefine the dunnae_ parameters to use it for a tunnel of your own.
  ko: >-
    둔내터널의 화재 시나리오 18개와 5개 구역, 그리고 환풍기·조명·감지 설비의 고장수목입니다.
    다른 터널에 쓰려면 dunnae_ 매개변수를 다시 정의하십시오.
basis: {en: "Kim, Hwang and Jang", ko: 김동진·황영하·장용준}
references:
  - en: >-
      Kim Dong-Jin, Hwang Young-Ha and Jang Yong-Jun, "The probability approach for the personal risk calculation of the
      passenger due to a tunnel fire" (in Korean).
    ko: 김동진·황영하·장용준, "터널 화재시 승객의 개인적 위험도 계산에 대한 확률적 접근".
caveats:
  - en: >-
      The paper's branch probabilities are unpublished and, its authors say, arbitrary. Those here are assumed, as are
      the fire frequency, the people and all failure data. Its mean risk of 0.0758 cannot be reproduced.
    ko: >-
      논문의 분기 확률은 공개되지 않았고 저자들도 임의로 정한 값이라고 밝혔습니다. 여기의 분기 확률, 화재 빈도, 인원, 고장 자료는
      모두 가정값이며 논문의 평균 사망확률 0.0758은 재현할 수 없습니다.
  - en: >-
      Someone dies if smoke reaches their exit no later than they do. There is no dose, heat or visibility model, and
      being overtaken on the way is not looked at. Use it to compare options, not in place of a fire simulation.
    ko: >-
      연기가 대피로에 먼저 또는 동시에 도달하면 사망으로 봅니다. 유해가스 흡입량, 열, 가시거리와 이동 도중 연기에 따라잡히는 경우는
      고려하지 않습니다. 대안 비교용이며 화재 시뮬레이션을 대신하지 못합니다.
  - en: >-
      As in the paper, people pick any exit ahead with equal chance, even one 2 km away. That is pessimistic:
      dunnae_nearest_exit_share sends a share of them to the nearest.
    ko: >-
      논문과 같이 승객은 2 km 떨어진 곳을 포함해 앞쪽의 모든 대피로를 같은 확률로 고릅니다. 이는 비관적인 가정이며
      dunnae_nearest_exit_share로 가장 가까운 대피로를 쓰는 비율을 정할 수 있습니다.
  - en: >-
      The smoke times at 30 MW are those of Table 8. They do not follow from the paper's own 600 s and speeds, which
      would give later smoke. The exits are fixed at 500 m apart.
    ko: >-
      30 MW의 연기 도달 시간은 Table 8의 값 그대로입니다. 논문의 600초와 전파 속도로 계산하면 더 늦은 시간이 나와 서로 맞지 않습니다.
      대피로 간격은 500 m로 고정되어 있습니다.
  - en: The detector changes nothing in the paper. It matters only once dunnae_detection_delay is above 0.
    ko: 논문에서 감지기는 결과에 영향을 주지 않습니다. dunnae_detection_delay가 0보다 클 때에만 영향이 있습니다.
