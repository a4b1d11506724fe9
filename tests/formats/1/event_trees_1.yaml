format: 1
exposure_years: 30
parameters:
  smoky: 0
  dark: 0
events:
  no_power: {probability: 0.02}
  fans_broken: {probability: 0.05}
  lamps_broken: {probability: 0.03}
gates:
  no_ventilation: {or: [no_power, fans_broken]}
  no_light: {or: [no_power, lamps_broken]}
event_trees:
  fire:
    basis: "assumed: invented numbers"
    frequency: 0.2
    steps:
      suppression:
        title: Early suppression
        put_out: {probability: 0.9, end: true, state: minor, outcomes: {deaths: 0}}
        spreads: {probability: rest, state: major}
      ventilation:
        fans_off:
          when: no_ventilation
          set: {smoky: 1}
          steps:                     # asked on this branch only
            draught:
              clears: {probability: 0.3, set: {smoky: 0.5}}
              still: rest
        fans_on: rest
      lighting:                      # shares no_power with the step above
        unlit: {when: no_light, set: {dark: 1}}
        lit: {when: not no_light}
    outcomes:
      deaths: (1 + 4 * smoky) * (1 + 2 * dark)
risks:
  R-01:
    frequency: fire.frequency.major
    consequences: {harm: fire.expected.deaths.major}
