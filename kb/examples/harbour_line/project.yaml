# The flagship example. The tunnel, its ground, its costs and its failure data are all invented.
# Only what the packs bring comes from publications.
format: 1
title: {en: Harbour Line road tunnel, ko: 하버라인 도로터널}
note:
  en: "An invented project: 8 km of twin tubes, bored by dual-mode TBM under a town, a harbour and a mountain."
  ko: "가상의 사업입니다. 도심, 항만, 산악 아래를 복합식 TBM으로 굴착하는 8 km 쌍굴터널입니다."
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}
use: [tbm_geology, subsidence_fmea, rock_joint, tunnel_fragility, tunnel_fire]
date: 2027-03-01

exposure_years: 5     # construction. Risks in operation state their own period
budget: 6             # millions, for planned controls
worth: {delay: 0.9}   # millions per month of delay or closure

caveats:
  - en: Construction risks are rated over the five years of the works, and risks in operation over the 30-year concession.
    ko: 시공 중 위험은 공사 기간 5년, 운영 중 위험은 운영 기간 30년을 기준으로 평가했습니다.
  - en: The fire model keeps the pack's layout, with exits 500 m apart, and changes only its traffic and failure data.
    ko: 화재 모델은 지식 팩의 배치(대피로 간격 500 m)를 그대로 쓰고 교통량과 고장 자료만 바꾸었습니다.

parameters:
  concession_years:
    title: {en: Concession period, ko: 운영 기간}
    value: 30
    unit: {en: years, ko: 년}

sections: sections.csv
