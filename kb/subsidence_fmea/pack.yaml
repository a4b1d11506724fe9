format: 1
title: {en: Ground subsidence by fuzzy FMEA, ko: Fuzzy-FMEA 지반함몰 위험도}
note:
  en: A rule base from five experts' terms, and 28 causes of urban subsidence in seven groups with their published scores.
  ko: 전문가 5명의 소속함수로 만든 규칙 베이스와, 도심지 지반함몰의 7개 발생원인·28개 세부요인 및 논문의 위험도입니다.
references:
  - en: 'Kim, D., Jung, Y. and Shin, D. (2023). "Risk Assessment of Subsidence which utilized Fuzzy-FMEA" (in Korean).'
    ko: '김대천·정영민·신동일(2023). "Fuzzy-FMEA를 활용한 지반함몰 위험도 평가".'
caveats:
  - en: >-
      A fuzzy score ranks risks. It is not a probability, and a score twice as high does not mean twice the risk.
      A share is a part of the summed scores, so a group with more factors gets a greater share.
    ko: >-
      퍼지 위험도는 순위를 매기는 값입니다. 확률이 아니며 점수가 두 배라고 위험이 두 배인 것도 아닙니다.
      비중은 점수 합계 중의 몫이므로 세부요인이 많은 그룹일수록 커집니다.
  - en: >-
      The paper prints 4 of its 125 rules. The other 121 are assumed: a step up in any rating's term moves the risk up
      one term, which agrees with those four. Review them before you rely on a score.
    ko: >-
      논문에는 125개 규칙 중 4개만 실려 있습니다. 나머지 121개는 가정으로, 어느 평가항목이든 언어값이 한 단계 오르면
      위험도도 한 단계 오르게 했으며 이는 4개 규칙과 일치합니다. 점수를 쓰기 전에 규칙을 검토하십시오.
  - en: >-
      The score follows the paper's Eq. 2, the weighted mean of the terms' peaks, which it calls a centroid. With it, 7
      of the 2,700 one-step increases of a rating lower the score, by at most 0.087. subsidence_risk_smooth has none.
    ko: >-
      점수는 논문의 식 (2), 즉 논문이 무게중심법이라 부르는 꼭짓점 가중평균입니다. 이 방법에서는 평가값을 한 단계 올리는
      2,700가지 중 7가지에서 점수가 최대 0.087 낮아집니다. subsidence_risk_smooth에는 이런 경우가 없습니다.
  - en: >-
      The paper's third rating, influence, stands where a classic FMEA has detection; a higher rating is worse. Its
      output terms put "moderately high" above "high". The 28 published scores are twelve experts' opinions of Korean
      cities in general. Their ratings are unpublished, so the scores cannot be recomputed.
    ko: >-
      세 번째 평가항목인 영향도는 일반 FMEA의 검출도 자리에 쓰이며 높을수록 나쁩니다. 출력 언어값에서는 "상당히 높음"이
      "높음"보다 위입니다. 논문의 28개 점수는 국내 도심지 일반에 대한 전문가 12명의 의견이며, 평가값이 공개되지 않아 재계산할 수 없습니다.
