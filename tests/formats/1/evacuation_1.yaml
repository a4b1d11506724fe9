format: 1
basis: "assumed: invented numbers"
parameters:
  smoke_speed: 1.2
evacuations:
  tube:
    exits: {b1: 250, b2: 750}        # metres from the fire
    zones:
      z1: {position: 0, people: 20, perception: 60, preparation: "lognormal(30, 15)"}
      z2: {position: 500, people: 50, escape: {b2: "normal(420, 60)"}}
    walking_speed: 1.2
    smoke: {start: 180, speed: smoke_speed}
    cv: 0.1
    exit_choice: nearest
event_trees:
  fire:
    frequency: 0.02
    steps:
      suppression:
        put_out: {probability: 0.9, end: true, outcomes: {deaths: 0}}
        spreads: rest
      fans:
        fail: {probability: 0.05, set: {smoke_speed: 2}}
        work: rest
    outcomes: {deaths: tube.deaths}
fn_curves:
  societal:
    event_trees: [fire]
    length: 1500
    criteria:
      limit: {c: 0.1, k: 2, per: km, from: 10}
      goal: {c: 0.001, k: 2, per: tunnel, role: negligible}
