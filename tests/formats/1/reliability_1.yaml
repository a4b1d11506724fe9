format: 1
parameters:
  spacing: 1.5
limit_states:
  anchor:
    variables:
      bar: {value: "lognormal(220, 15)", unit: kN}
      bond: weibull(260, 50)
      pressure: gumbel(50, 12, low=0)
    correlation: [[bar, bond, 0.3]]
    let:
      load: pressure * spacing**2
    modes:
      breaks: bar - load
      pulls_out: bond - load
    sensitivity: [spacing]
risks:
  A-01: {title: An anchor fails, probability: anchor.probability, consequence: serious}
