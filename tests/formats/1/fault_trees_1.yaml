format: 1
basis: assumed   # the numbers are invented
parameters:
  fan_rate: {value: 2e-5, unit: per hour}
  generator_serviced: 0
events:
  fire: {frequency: 0.2}
  mains_lost: {probability: 0.01}
  generator_fails: {failure_rate: 1e-3, mission_time: 8, on_demand: 0.02}
  generator_away: {house: generator_serviced == 1}
  fan_a: {failure_rate: fan_rate, test_interval: 720}
  fan_b: {failure_rate: fan_rate, test_interval: 720}
  fan_c: {failure_rate: fan_rate, test_interval: 720}
common_causes:
  fans: {members: [fan_a, fan_b, fan_c], mgl: [0.1, 0.3]}
gates:
  smoke_spreads: {and: [fire, no_ventilation]}
  no_ventilation: {or: [no_power, two_fans_down]}
  no_power: {and: [mains_lost, no_generator]}
  no_generator: {or: [generator_fails, generator_away]}
  two_fans_down: {at_least: 2, of: [fan_a, fan_b, fan_c]}
risks:
  R-01: {title: Smoke fills the tube, frequency: smoke_spreads.frequency, consequence: disastrous}
