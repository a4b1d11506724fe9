# What a project has unless it says otherwise.
format: 1

parameters:
  exposure_years:
    title: {en: Exposure period, ko: 노출 기간}
    value: 1
    unit: {en: years, ko: 년}
    basis: assumed
    require: exposure_years > 0
    caution:
      en: the project does not state it, so frequencies are counted over one year.
      ko: 프로젝트에 값이 없어 발생빈도를 1년 기준으로 환산했습니다.

matrix:
  basis:
    en: "assumed: follows the example in the ITA 2004 guidelines from memory, unchecked against their text"
    ko: "가정: ITA 2004 지침의 예시를 기억에 따라 옮긴 것으로, 원문과 대조하지 않았음"
  likelihoods:
    very_unlikely: {start: 0, title: {en: Very unlikely, ko: 매우 낮음}}
    unlikely: {start: 0.0003, title: {en: Unlikely, ko: 낮음}}
    occasional: {start: 0.003, title: {en: Occasional, ko: 보통}}
    likely: {start: 0.03, title: {en: Likely, ko: 높음}}
    very_likely: {start: 0.3, title: {en: Very likely, ko: 매우 높음}}
  consequences:
    insignificant: {title: {en: Insignificant, ko: 경미}}
    considerable: {title: {en: Considerable, ko: 상당}}
    serious: {title: {en: Serious, ko: 중대}}
    severe: {title: {en: Severe, ko: 심각}}
    disastrous: {title: {en: Disastrous, ko: 재난}}
  levels:
    negligible:
      title: {en: Negligible, ko: 무시 가능}
      note: {en: Needs no further thought., ko: 추가 검토가 필요 없습니다.}
    acceptable:
      title: {en: Acceptable, ko: 허용 가능}
      note: {en: Keep watch on it through the project., ko: 사업 기간 동안 계속 관찰합니다.}
    unwanted:
      title: {en: Unwanted, ko: 저감 필요}
      note:
        en: Reduce it, unless the cost is out of all proportion to the gain.
        ko: 비용이 효과에 비해 현저히 크지 않는 한 저감합니다.
    unacceptable:
      title: {en: Unacceptable, ko: 허용 불가}
      note: {en: "Reduce it, whatever the cost.", ko: 비용과 관계없이 저감합니다.}
  scales:
    cost:
      title: {en: Cost, ko: 비용}
      unit: {en: million, ko: 백만}
      starts: [0, 0.03, 0.3, 3, 30]
    delay:
      title: {en: Delay, ko: 공기 지연}
      unit: {en: months, ko: 개월}
      starts: [0, 0.5, 2, 6, 24]
    harm:
      title: {en: Harm to people, ko: 인명 피해}
      unit: {en: equivalent deaths, ko: 환산 사망자}
      note:
        en: A death counts 1, a serious injury 0.1 and a minor injury 0.01.
        ko: 사망 1, 중상 0.1, 경상 0.01로 환산합니다.
      basis: assumed
      starts: [0, 0.01, 0.1, 1, 10]
  cells:
    very_likely: [unwanted, unwanted, unacceptable, unacceptable, unacceptable]
    likely: [acceptable, unwanted, unwanted, unacceptable, unacceptable]
    occasional: [acceptable, acceptable, unwanted, unwanted, unacceptable]
    unlikely: [negligible, acceptable, acceptable, unwanted, unwanted]
    very_unlikely: [negligible, negligible, acceptable, acceptable, unwanted]
