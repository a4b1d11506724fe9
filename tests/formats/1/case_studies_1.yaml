format: 1
sources:
  karst: {title: Karst, leads_to: [inrush]}
  sand_lens: {title: Sand lens, leads_to: [inrush]}
accidents:
  inrush: {title: Water inrush}
case_studies:
  inrush_cases:
    basis: "assumed: invented counts"
    accident: inrush
    prior: 2%
    cases: {with: 20, without: 60}  # records with and without the accident
    counts:                         # of those, the records where the source was present
      karst: {with: 15, without: 9}
      sand_lens: {with: 8, without: 12}
risks:
  R-01:
    accident: inrush
    sources: [karst, sand_lens]
    probability: inrush_cases.probability
    consequence: severe
