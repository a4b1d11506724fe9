format: 1
title: {en: Ground conditions and TBM collapse, ko: 지질요인과 TBM 터널 붕괴}
note:
  en: Seven geological sources, three accidents, and the chance of collapse given each source, from 87 accident records.
  ko: 지질요인 7가지와 사건 3가지, 그리고 사고사례 87건에서 구한 지질요인별 붕괴 확률입니다.
basis: {en: TBM collapse case study, ko: TBM 붕괴 사례조사}
references:
  - en: 'TBM collapse case study: "Study on Risk Priority for TBM Tunnel Collapse based on Bayes Theorem through Case Study" (in Korean).'
    ko: 'TBM 붕괴 사례조사: "Study on Risk Priority for TBM Tunnel Collapse based on Bayes Theorem through Case Study" (국문 논문).'
caveats:
  - en: >-
      All 87 records are accidents, so "without collapse" means another accident, not safe tunnelling.
      A posterior under the prior does not make the ground safe.
    ko: >-
      87건은 모두 사고사례이므로 "붕괴 미발생"은 안전한 굴착이 아니라 다른 사고를 뜻합니다.
      사후확률이 사전확률보다 낮아도 안전한 지반이라는 뜻은 아닙니다.
  - en: >-
      The prior of 1% is the authors' assumption, tied to no length or period. Every collapse probability scales
      with it: set tbm_collapse_prior for your own sections.
    ko: >-
      사전확률 1%는 저자들의 가정이며 특정 연장이나 기간에 대한 값이 아닙니다. 모든 붕괴 확률이 이 값에 따라 달라지므로
      구간에 맞게 tbm_collapse_prior를 설정하십시오.
  - en: >-
      The study takes one source at a time. Where a section has several, their likelihood ratios are multiplied,
      which assumes that they are independent given the accident.
    ko: >-
      논문은 지질요인을 하나씩만 다룹니다. 한 구간에 여러 요인이 있으면 우도비를 곱하며,
      이는 사건이 주어졌을 때 요인들이 서로 독립이라는 가정입니다.
  - en: >-
      The records show what was present, not what caused the accident. Gravel ground and high water pressure are
      too rare in them to be counted, and the other two accidents have no counts by source.
    ko: >-
      사례는 사고 지점에 있던 요인을 보여 줄 뿐 원인을 입증하지 않습니다. 자갈층 지반과 고수압 함수대는 사례가 적어 제외되었고,
      나머지 두 사건에는 요인별 건수가 없습니다.
