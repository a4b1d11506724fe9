format: 1
rule_bases:
  priority:
    inputs:
      occurrence:
        range: [1, 10]
        shoulders: true
        terms:
          low: triangle(0, 2, 8)
          high:                          # one shape for each expert
            - triangle(2, 8, 10)
            - triangle(3, 9, 10)
      severity:
        range: [1, 10]
        terms:
          low: left_shoulder(2, 9)
          high: right_shoulder(2, 9)
    outputs:
      risk:
        range: [0, 100]
        terms:
          low: triangle(0, 0, 50)
          medium: triangle(20, 50, 80)
          high: triangle(50, 100, 100)
    and: product
    aggregate: sum
    defuzzify: weighted_peaks
    rules:
      - if occurrence is low and severity is low then risk is low
      - if occurrence is high and severity is low then risk is medium
      - if occurrence is low and severity is high then risk is medium
      - if occurrence is high and severity is high then risk is high
fmeas:
  shaft:                                 # the ratings are invented
    rule_base: priority
    items:
      wall_leak: {title: The wall leaks, occurrence: 7, severity: 4, controls: grouting}
      strut_loss:
        owner: Temporary works
        ratings:
          - {expert: designer, occurrence: 2, severity: 9}
          - {expert: contractor, occurrence: 6, severity: 7}
  plant:                                 # no rule base: the classic risk priority number
    levels: {low: 0, medium: 50, high: 120}
    items:
      FM-1: {title: The belt tears, severity: 4, occurrence: 5, detection: 2}
controls:
  grouting: {ratings: {occurrence: 3}}
