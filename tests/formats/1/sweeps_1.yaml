format: 1
parameters:
  cover: {value: 12, unit: m, title: Cover}
  volume_loss: 1%
  diameter: 9
  settlement: {value: 1000 * volume_loss * pi * diameter**2 / 4 / (2.507 * 0.5 * (cover + diameter / 2)), unit: mm}
sweeps:
  by_cover:
    title: Settlement against cover
    vary:
      cover: {from: 6, to: 30, points: 9}
      volume_loss: [0.5%, 1%, 2%]
    set: {diameter: 11}
    outcomes: [settlement]
