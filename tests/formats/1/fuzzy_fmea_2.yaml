format: 1
use: [subsidence_fmea]
rule_bases:
  our_subsidence_risk:
    based_on: subsidence_risk
    rules:
      - if occurrence is remote and severity is very high and influence is remote then risk is low
