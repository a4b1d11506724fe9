format: 1
exposure_years: 4
date: 2027-03-01
sources:
  ground: {title: Ground conditions}
  karst: {title: Karst, parent: ground, leads_to: [inrush]}
accidents:
  inrush: {title: Water inrush}
parameters:
  pump_failure: 0.1
sections:
  S1: {from: 0+000, to: 1+250, ground: Limestone, sources: [karst], set: {pump_failure: 0.2}}
  S2: {from: 1K+250, to: 3300, ground: Granite}
controls:
  standby_pump: {status: in_place, cost: 0.05, set: {pump_failure: 0.01}}
  probe_drilling: {owner: Contractor, cost: 0.3, factor: 0.2}
risks:
  R-01:
    title: Flooded heading
    accident: inrush
    sources: [karst]
    sections: sources
    per: km
    frequency: 0.5 * pump_failure
    consequences: {cost: 1.5, delay: 3}
    controls: [standby_pump, probe_drilling]
    owner: Contractor
    actions:
      - {title: Dye test of the sinkholes, owner: Designer, due: 2027-05-01}
