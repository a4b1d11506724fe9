# Each term has five triangles, one for each expert in the paper's survey. Their corners are averaged.
rule_bases:
  subsidence_risk:
    title: {en: Risk of ground subsidence, ko: 지반함몰 위험도}
    note:
      en: >-
        Occurrence, severity and influence, each rated from 1 to 10, give a score out of 10. The outer terms of each
        rating are kept at 1 beyond their peaks, which the paper does not do: its triangles give no score for a rating of 10.
      ko: >-
        발생도, 심각도, 영향도를 각각 1~10점으로 평가하여 10점 만점의 위험도를 구합니다. 논문의 삼각형으로는 10점 평가에
        점수가 나오지 않으므로, 논문과 달리 양 끝 언어값의 소속도를 꼭짓점 바깥에서 1로 유지합니다.
    basis: {en: "Kim, Jung and Shin (2023), Eq. 2", ko: "김대천·정영민·신동일(2023), Eq. 2"}
    and: min
    aggregate: max
    defuzzify: weighted_peaks
    rules: rules.csv
    inputs:
      occurrence:
        title: {en: Occurrence, ko: 발생도}
        basis: {en: "Kim, Jung and Shin (2023), Table 2", ko: "김대천·정영민·신동일(2023), Table 2"}
        range: [1, 10]
        shoulders: true
        terms:
          remote:
            title: {en: Remote, ko: 매우 낮음}
            shape:
              - triangle(0, 0.7, 1.5)
              - triangle(0, 0.5, 2.5)
              - triangle(0, 1.5, 3)
              - triangle(0, 1, 3)
              - triangle(0, 1, 3)
          low:
            title: {en: Low, ko: 낮음}
            shape:
              - triangle(1, 3, 4.5)
              - triangle(0.8, 2.5, 4.2)
              - triangle(1, 3.5, 4.5)
              - triangle(0.8, 2.5, 4)
              - triangle(0.7, 3, 4.7)
          moderate:
            title: {en: Moderate, ko: 보통}
            shape:
              - triangle(3, 4.7, 7.3)
              - triangle(2.5, 5.2, 7.2)
              - triangle(3.2, 5, 7)
              - triangle(3.2, 5, 7.2)
              - triangle(3.2, 5.2, 7.5)
          high:
            title: {en: High, ko: 높음}
            shape:
              - triangle(5, 7, 8.5)
              - triangle(5, 7.5, 9.2)
              - triangle(6.5, 7.7, 9)
              - triangle(6, 7.3, 9)
              - triangle(5.5, 7.5, 9.2)
          very_high:
            title: {en: Very high, ko: 매우 높음}
            shape:
              - triangle(7, 8.2, 10)
              - triangle(7.5, 8.5, 10)
              - triangle(7.5, 9, 10)
              - triangle(7.2, 8.7, 10)
              - triangle(7.3, 8.7, 10)
      severity:
        title: {en: Severity, ko: 심각도}
        basis: {en: "Kim, Jung and Shin (2023), Table 2", ko: "김대천·정영민·신동일(2023), Table 2"}
        range: [1, 10]
        shoulders: true
        terms:
          remote:
            title: {en: Remote, ko: 매우 낮음}
            shape:
              - triangle(0, 1, 2)
              - triangle(0, 0.5, 2.5)
              - triangle(0, 1.5, 3)
              - triangle(0, 0.8, 1.5)
              - triangle(0, 1.2, 2.5)
          low:
            title: {en: Low, ko: 낮음}
            shape:
              - triangle(1, 3, 4.5)
              - triangle(1, 2.5, 4.2)
              - triangle(1, 3.5, 4.5)
              - triangle(0.8, 2.5, 4)
              - triangle(1.2, 2.5, 3.8)
          moderate:
            title: {en: Moderate, ko: 보통}
            shape:
              - triangle(3, 4.7, 7.3)
              - triangle(2.5, 5.2, 6.5)
              - triangle(3.5, 5, 7.2)
              - triangle(3, 4.5, 6)
              - triangle(3, 4.6, 6.5)
          high:
            title: {en: High, ko: 높음}
            shape:
              - triangle(5, 6.7, 9)
              - triangle(6, 7.3, 9)
              - triangle(6.5, 7.7, 9)
              - triangle(4.5, 6, 8.5)
              - triangle(4.5, 7.5, 8.5)
          very_high:
            title: {en: Very high, ko: 매우 높음}
            shape:
              - triangle(7, 8, 10)
              - triangle(8, 9, 10)
              - triangle(7.5, 8.5, 10)
              - triangle(6.5, 8, 10)
              - triangle(7, 9, 10)
      influence:
        title: {en: Influence, ko: 영향도}
        basis: {en: "Kim, Jung and Shin (2023), Table 2", ko: "김대천·정영민·신동일(2023), Table 2"}
        range: [1, 10]
        shoulders: true
        terms:
          remote:
            title: {en: Remote, ko: 매우 낮음}
            shape:
              - triangle(0, 1, 2)
              - triangle(0, 1.5, 2.5)
              - triangle(0, 1.3, 2.2)
              - triangle(0, 1, 1.8)
              - triangle(0, 1.2, 2)
          low:
            title: {en: Low, ko: 낮음}
            shape:
              - triangle(1, 3, 4.5)
              - triangle(0.8, 2.5, 3.8)
              - triangle(1, 3.5, 4.5)
              - triangle(1, 2.7, 4)
              - triangle(1.2, 3.3, 4.2)
          moderate:
            title: {en: Moderate, ko: 보통}
            shape:
              - triangle(3, 4.7, 6.8)
              - triangle(2.5, 5.2, 6.5)
              - triangle(3.5, 5, 7.2)
              - triangle(2.7, 4.7, 7)
              - triangle(2.8, 4.5, 7)
          high:
            title: {en: High, ko: 높음}
            shape:
              - triangle(5, 6.7, 9)
              - triangle(5, 7.3, 9)
              - triangle(6, 7.5, 9)
              - triangle(5.5, 7, 8)
              - triangle(4.8, 7, 8.5)
          very_high:
            title: {en: Very high, ko: 매우 높음}
            shape:
              - triangle(8, 9, 10)
              - triangle(8, 9, 10)
              - triangle(7.5, 8.7, 10)
              - triangle(7.2, 8.5, 10)
              - triangle(7.3, 8.3, 10)
    outputs:
      risk:
        title: {en: Risk, ko: 위험도}
        basis: {en: "Kim, Jung and Shin (2023), Table 4", ko: "김대천·정영민·신동일(2023), Table 4"}
        range: [0, 10]
        terms:
          almost_unnecessary:
            title: {en: Almost unnecessary, ko: 조치 거의 불필요}
            shape:
              - triangle(0, 0.8, 1.5)
              - triangle(0, 1, 2)
              - triangle(0, 0.5, 1)
              - triangle(0, 0.7, 1.5)
              - triangle(0, 1, 2)
          minor:
            title: {en: Minor, ko: 경미}
            shape:
              - triangle(1, 1.5, 2)
              - triangle(1, 1.5, 2)
              - triangle(0.8, 2, 2.5)
              - triangle(1, 1.7, 2.5)
              - triangle(1, 1.5, 2)
          very_low:
            title: {en: Very low, ko: 매우 낮음}
            shape:
              - triangle(1.5, 3.2, 4.2)
              - triangle(2, 3, 4)
              - triangle(1.5, 2.5, 3.5)
              - triangle(1.7, 3, 4.5)
              - triangle(2, 3, 4)
          low:
            title: {en: Low, ko: 낮음}
            shape:
              - triangle(3, 4, 5)
              - triangle(3, 4, 5)
              - triangle(2.5, 3, 4)
              - triangle(3, 3.7, 4.5)
              - triangle(3, 4, 5)
          moderate:
            title: {en: Moderate, ko: 보통}
            shape:
              - triangle(4.2, 5, 5.8)
              - triangle(4, 5, 6)
              - triangle(3.5, 4.5, 5.5)
              - triangle(4.5, 5, 5.5)
              - triangle(4, 5, 6)
          high:
            title: {en: High, ko: 높음}
            shape:
              - triangle(5.2, 6.2, 7.2)
              - triangle(5, 6, 7)
              - triangle(4.5, 6, 7.5)
              - triangle(5, 6, 6.5)
              - triangle(4.8, 6, 6.8)
          moderately_high:
            title: {en: Moderately high, ko: 상당히 높음}
            shape:
              - triangle(6.2, 7.2, 8.2)
              - triangle(6, 6.8, 7.5)
              - triangle(6, 7, 8.5)
              - triangle(6.5, 7, 7.5)
              - triangle(5.5, 6.8, 8)
          very_high:
            title: {en: Very high, ko: 매우 높음}
            shape:
              - triangle(6.5, 8, 8.7)
              - triangle(7, 7.8, 9)
              - triangle(6.7, 8, 9.5)
              - triangle(7.5, 8, 9)
              - triangle(7.2, 8.2, 9)
          necessary:
            title: {en: Necessary, ko: 조치 필요}
            shape:
              - triangle(8.2, 9, 10)
              - triangle(8, 8.7, 10)
              - triangle(7.5, 9, 10)
              - triangle(8.5, 9, 10)
              - triangle(8, 8.5, 10)
          absolutely_necessary:
            title: {en: Absolutely necessary, ko: 조치 필수}
            shape:
              - triangle(9, 10, 10)
              - triangle(9.2, 10, 10)
              - triangle(8.5, 10, 10)
              - triangle(9.5, 10, 10)
              - triangle(8.7, 10, 10)

  subsidence_risk_smooth:
    title: {en: "Risk of ground subsidence, never falling as a rating rises", ko: 지반함몰 위험도(단조 증가형)}
    note:
      en: The same terms and rules, with the product for "and" and summed strengths. The paper does not use it.
      ko: 언어값과 규칙은 같고, "그리고"에 곱을 쓰며 적합도를 합산합니다. 논문에서 쓴 방법은 아닙니다.
    basis: assumed
    based_on: subsidence_risk
    and: product
    aggregate: sum

  subsidence_risk_centroid:
    title: {en: "Risk of ground subsidence, by the centroid", ko: 지반함몰 위험도(무게중심법)}
    note:
      en: The same terms and rules, with the true centroid in place of the paper's Eq. 2.
      ko: 언어값과 규칙은 같고, 논문의 식 (2) 대신 실제 무게중심을 씁니다.
    basis: assumed
    based_on: subsidence_risk
    defuzzify: centroid
