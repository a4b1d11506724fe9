format: 1
use: [tunnel_fragility]
parameters: {pga: 0.25, in_rock: 0, depth: 18, exposure_years: 100, anchored: 0}
fragilities:
  portal:
    intensity: pga
    measure: PGA
    unit: g
    states:
      minor: {median: 0.45, beta: 0.6}
      moderate: {exceedance: {0.1: 0, 0.5: 0.2, 1: 0.7, 2: 1}}
    recovery_days: {minor: 1, moderate: 10}
  portal_blend:
    combine: {portal: 60%, hazus_cut_and_cover: 40%}
  fans:
    choose:
      - {when: anchored == 1, use: fans_anchored}
      - {use: fans_loose}
  fans_anchored: {intensity: pga, states: {down: {median: 1.1, beta: 0.5}}}
  fans_loose:
    intensity: pga
    states: [down]
    observed:
      - {intensity: 0.2, state: none, count: 18}
      - {intensity: 0.2, state: down, count: 2}
      - {intensity: 0.5, state: none, count: 6}
      - {intensity: 0.5, state: down, count: 9}
events:
  lining_cracked: {probability: bored_tunnel.exceed.moderate}
  portal_blocked: {probability: portal_blend.exceed.moderate}
  fans_down: {probability: fans.exceed.down}
gates:
  closed: {or: [lining_cracked, portal_blocked, fans_down]}
hazard_curves:
  site:
    intensity: pga
    return_period: {0.03: 20, 0.11: 500, 0.22: 2400, 0.5: 30000, 1.5: 2000000}
    outcomes:
      closure: closed.probability
      days: {value: bored_tunnel.expected.downtime, unit: days}
risks:
  E-01: {title: An earthquake closes the tunnel, frequency: site.annual.closure, consequence: severe}
