format: 1
matrix:
  basis: Company procedure RM-2
  likelihoods: {rare: 0, possible: 5%, likely: 40%}    # where each starts; or just a list of names
  consequences: [minor, major]
  levels:
    low: {title: Low, note: Keep watch.}
    high: {title: High, note: Act now.}
  scales:
    cost: {unit: million, starts: [0, 1]}
  cells:
    likely: [high, high]
    possible: [low, high]
    rare: [low, low]
risks:
  R-01: {probability: 10%, consequences: {cost: 2}}
