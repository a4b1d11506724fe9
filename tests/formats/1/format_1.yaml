format: 1
parameters:
  radius: 5
  cover:
    title: {en: Cover above the crown, ko: 토피}
    value: 12
    unit: m
    require: cover > radius
    otherwise: The method does not hold for so shallow a tunnel.
  storms: {value: 0.2, unit: per year, basis: assumed}
examples:
  deep:
    set: {cover: 20}
    expect: {cover / radius: 4}
    tolerance: 0.1%
