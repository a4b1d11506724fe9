# A starter project. Its tunnel and its numbers are invented: replace them with your own.
# After each edit, run:    tunrisk report . --out out
# Or keep it on screen:    tunrisk serve .
format: 1
title: My tunnel
note: An invented example to start from.

# Where the numbers in this file come from. Any entry can have a basis of its own: a citation, or "assumed".
basis: "assumed: invented for the starter project"

# Packs bring published knowledge. This one knows how the ground bears on collapse in TBM tunnels.
use: [tbm_geology]

exposure_years: 3        # a likelihood is the chance over this period
date: 2027-01-15         # actions that were due before this day are flagged

# Named values. Formulas can use them, and sections and controls can set them.
parameters:
  pump_failure:
    title: Chance that the sump pump fails when it is needed
    value: 10%
  storms:
    title: Storms that overtop the shaft's bund
    value: triangular(0.05, 0.1, 0.3)     # least, likeliest and most: an uncertain number
    unit: per year

# Stretches of the alignment, by chainage, and the sources of risk in each.
sections:
  S1: {title: Launch drive, from: 0+000, to: 0+600, ground: Weathered rock, sources: [weak_ground]}
  S2: {title: Fault crossing, from: 0+600, to: 0+850, ground: Crushed rock, sources: [fault_zone, weak_ground]}
  S3: {title: Main drive, from: 0+850, to: 2+400, ground: Granite}

# What can be done. A control counts for the risks that list it.
controls:
  probe_and_grout:
    title: Probe ahead of the face, and grout
    owner: Contractor
    cost: 0.4              # millions
    factor: 0.1            # multiplies the risk's probability
  standby_pump:
    title: Standby pump with its own generator
    owner: Contractor
    status: in_place       # or planned, which is the default
    cost: 0.05
    set: {pump_failure: 1%}

# A risk is rated by a probability, a frequency or a class, and by amounts or a class.
risks:
  R-01:
    title: Face collapse
    accident: collapse
    sources: [fault_zone, weak_ground]
    sections: sources                        # wherever those occur; or all; or [S1, S2]
    probability: tbm_collapse.probability    # from the pack's case study, given each section's sources
    consequences: {cost: 2.5, delay: 4}      # millions, and months
    controls: [probe_and_grout]
    owner: Contractor
    status: open
    actions:
      - {title: Drill two more boreholes through the fault, owner: Designer, due: 2027-03-01}
  R-02:
    title: Flooding of the launch shaft
    frequency: storms * pump_failure         # per year
    consequences: {cost: 0.8, delay: 1}
    controls: [standby_pump]
    owner: Contractor
    status: open
  R-03:
    title: Water and mud inrush from the fault
    accident: water_and_mud_inrush
    sections: [S2]
    probability: 2%
    consequences: {cost: 1.2, delay: 3, harm: 0.1}     # harm: a death counts 1, a serious injury 0.1
    controls: [probe_and_grout]
    owner: Contractor
    status: open
  R-04:
    title: Settlement of the road above the launch drive
    accident: large_ground_deformation
    sections: [S1]
    likelihood: occasional                   # very_unlikely, unlikely, occasional, likely, very_likely
    consequence: considerable                # insignificant, considerable, serious, severe, disastrous
    owner: Designer
    status: open

# Known answers. "tunrisk check ." tells you if an edit breaks one.
examples:
  one_storm_in_ten_years:
    set: {storms: 0.1}
    expect: {storms * pump_failure: 0.01}
