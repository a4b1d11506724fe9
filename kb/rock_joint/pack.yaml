format: 1
title: {en: Shear of a rock joint near a circular opening, ko: 원형 공동 주변 절리면의 전단}
note:
  en: Kirsch stresses on a plane joint, four strength criteria in series, and nine variables that scatter.
  ko: 평면 절리에 작용하는 Kirsch 응력, 직렬로 묶은 네 가지 강도 기준, 아홉 개의 확률변수입니다.
references:
  - en: >-
      Choi and Hwang: "Sensitivity and Reliability Analysis on Shear Behavior of a Discontinuity in Uncertain
      Underground Structure Considering Multi-Random Variables".
    ko: "최규섭·황신일: \"다확률변수를 고려한 불확정지하구조계의 불연속면전단거동에 대한 신뢰성 및 민감도해석\"."
caveats:
  - en: >-
      The defaults are the paper's example, not your site: 27 MPa of vertical stress (about 1,000 m of cover), a
      friction angle of 20 degrees, and a standard deviation of 20% on everything. Set your own.
    ko: >-
      기본값은 현장 값이 아닌 논문의 예제입니다. 연직응력 27 MPa(토피 약 1,000 m), 내부마찰각 20도, 모든 변수의 변동계수
      20%이므로 현장 값을 입력하십시오.
  - en: >-
      The result is the chance that one point of the joint slips, in elastic rock around a deep, unsupported, circular
      opening. It is not the chance of a rock fall. The likeliest point is up-dip of the nearest one, which is the default.
    ko: >-
      결과는 탄성 암반 속 깊은 무지보 원형 공동 주변에서 절리면의 한 점이 미끄러질 확률이며 낙반 확률이 아닙니다.
      가장 미끄러지기 쉬운 곳은 기본값인 최근접점보다 위쪽에 있습니다.
  - en: >-
      The weakest of four criteria decides. With the paper's constant that is nearly always Jaeger's, in which only
      about 3% of the cohesion acts. Far from the opening the chance does not vanish: the ground's own stress causes it.
    ko: >-
      네 기준 중 가장 약한 것이 결과를 정합니다. 논문의 상수로는 거의 항상 Jaeger 기준이며, 점착력은 약 3%만 작용합니다.
      공동에서 멀어져도 초기응력 때문에 확률은 0이 되지 않습니다.
  - en: >-
      Two signs that the paper misprints are corrected. Its ratios and leading sensitivities then reproduce; its
      shear stress of 15.8 MPa and its lesser sensitivities do not, and its mixed beta and Fisher case only roughly.
    ko: >-
      논문에 잘못 인쇄된 부호 두 곳을 수정했습니다. 이로써 확률의 비와 주요 민감도는 재현되지만, 전단응력 15.8 MPa와
      하위 민감도는 재현되지 않고 베타·Fisher 조합형 분포의 결과는 대략적으로만 재현됩니다.
