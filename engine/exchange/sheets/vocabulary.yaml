# The words that registers and FMEA sheets use, in English, Korean and German.
# Letter case, spaces and punctuation do not count.

# For each key, the usual names of its column. Where a sheet has several, the earliest here wins.
columns:
  id: risk id, id, risk no, risk number, risk ref, risk reference, risk code, hazard id, fmea id, fm id, failure mode id,
    ref, ref no, reference, no, nr, number, num, "#", s no, sl no, sr no, sn, serial, item no, code, key, identifier,
    관리번호, 위험번호, 리스크번호, 리스크 id, 위험 id, 식별번호, 번호, 연번, 순번, 일련번호, 코드,
    risiko id, risiko nr, lfd nr, nummer, kennung
  title: failure mode, potential failure mode, potential failure modes, failure modes, risk title, title, risk name,
    risk, risks, risk event, hazard, hazards, name, risk item, risk summary, summary, risk scenario, failure,
    potential failure, identified risk, risk statement, 고장모드, 고장형태, 고장유형, 잠재적 고장형태, 잠재적 고장모드,
    잠재 고장모드, 제목, 위험명, 리스크명, 위험요소, 유해위험요인, 위험요인, 유해위험요인 파악, 위험항목, 리스크항목, 위험사건, 리스크, 위험,
    fehlerart, möglicher fehler, potenzieller fehler, potentieller fehler, fehler, titel, risiko, risiken, risikoname,
    risikobezeichnung, bezeichnung, gefährdung
  note: risk description, description, description of risk, hazard description, failure description, risk details,
    description of the risk, details, desc, scenario, event, threat, issue, 위험내용, 리스크내용, 위험설명, 위험발생 상황 및 결과, 설명, 내용, 상세내용, 세부내용,
    risikobeschreibung, beschreibung, ereignis, bedrohung
  category: risk category, category, risk type, type, risk area, discipline, group, component, process step, process,
    subsystem, system, 분류, 위험분류, 구분, 공종, 공종명, 작업공정, 범주, 카테고리, 유형, 공정, 부품, kategorie, risikokategorie,
    risikoart, typ, bereich, prozessschritt
  owner: risk owner, owner, responsible, responsibility, responsible person, responsible party, person responsible,
    assigned to, assignee, action owner, mitigation owner, pic, who, 관리주체, 위험요소 관리주체, 담당자, 담당, 책임자,
    담당부서, 조치자, verantwortlich, verantwortlicher, verantwortliche, verantwortung, zuständig, risikoeigner
  status: status, risk status, current status, state, 상태, 진행상태, 진행상황, 조치상태, 현황, stand
  due: due date, due, deadline, target date, target completion date, action due date, action due, due by, by when,
    expected resolution, 기한, 조치기한, 완료기한, 완료예정일, 개선예정일, 조치예정일, 마감일, 목표일, termin, frist,
    fällig, fälligkeit, fällig am
  actions: actions, action, mitigation, mitigations, mitigation actions, mitigation action, mitigation measures,
    mitigation measure, mitigation plan, mitigation strategy, mitigation strategies, recommended actions,
    recommended action, response actions, response plan, action plan, treatment plan, treatment actions,
    additional controls, recommended controls, planned controls, control measures, countermeasures, countermeasure,
    corrective action, corrective actions, preventive action, preventive actions, measures, failure measure,
    maintenance strategy, response, treatment, 저감대책, 위험요소 저감대책, 위험성 감소대책, 감소대책, 개선대책, 안전대책,
    대응방안, 대응계획, 대응전략, 완화방안, 대책, 권고조치, 권고조치사항, 조치사항, 조치계획, gegenmaßnahme,
    gegenmaßnahmen, maßnahme, maßnahmen, empfohlene maßnahmen, abstellmaßnahmen
  likelihood: likelihood, probability, occurrence, occurence, occurance, occurrance, likelyhood, liklihood, chance,
    probability of occurrence, likelihood of occurrence, frequency, annual frequency, prob, prb, occ, freq, lik, 발생빈도,
    사고가능성, 발생가능성, 발생확률, 발생도, 가능성, 빈도, 확률, eintrittswahrscheinlichkeit, wahrscheinlichkeit,
    auftretenswahrscheinlichkeit, auftreten, eintritt, häufigkeit, ew, o, p, l, f, w, a
  consequence: impact, consequence, consequences, overall impact, severity, potential impact, sev, imp, cons, effect,
    심각도, 사고심각성, 심각성, 중대성, 강도, 영향도, 영향, 영향력, 피해규모, 피해정도, 치명도, auswirkung, auswirkungen,
    schadensausmaß, schadenshöhe, schadenhöhe, schwere, schweregrad, bedeutung, tragweite, schaden, ausmaß, s, i, c, b
  detection: detection, detectability, detectivity, det, 검출도, 검출, 검출성, 검출가능성, 탐지도, 감지도, entdeckung,
    entdeckungswahrscheinlichkeit, d, e
  score: rpn, risk priority number, rpz, risikoprioritätszahl, 위험우선순위, risk score, score, risk rating, rating,
    risk value, risk index, risk exposure, exposure, magnitude, mag, pxi, pi, lxc, lxi, lxs, pxs, sxo, risk level, risk,
    위험도, 위험성, 위험점수, 점수, 위험지수, 위험등급, risikowert, risikozahl, risikofaktor, risiko, severity, r
  level: risk level, level, risk rating, rating, priority, risk priority, risk class, risk ranking, rag, risk score, risk,
    위험등급, 위험수준, 등급, 위험도, 위험성, risikostufe, risikoklasse, priorität, einstufung, bewertung, risiko,
    severity

# A sheet with no column of consequence may have several of its parts, such as "Cost impact" and "Safety impact".
overall: overall, total, combined, max, maximum, highest, worst, 종합, 최대, gesamt
central: likely, expected, mean, ml, mode, best, 최빈, 기대, wahrscheinlich

parts: cost, costs, financial, budget, schedule, time, delay, programme, safety, health, quality, scope, environment,
  environmental, reputation, performance, loss, 비용, 공사비, 공기, 일정, 안전, 품질, 환경, 인적, 물적, kosten, zeit

# What a rating's name may add. Before controls, the earliest wins; so it does after them.
before: inherent, initial, gross, original, pre mitigation, pre control, before mitigation, before controls,
  before control, unmitigated, untreated, raw, pre, before, 개선 전, 저감 전, 조치 전, 대책 전, 초기, 최초, 고유, brutto,
  vor maßnahmen, vor maßnahme, vorher
now: current, existing, 현재, aktuell
after: residual, post mitigation, post control, post treatment, after mitigation, after controls, after control,
  after actions, after action, action results, mitigated, revised, updated, net, post, after, new, res, final, target,
  저감대책 적용 후, 대책 적용 후, 개선 후, 저감 후, 조치 후, 대책 후, 적용 후, 잔여, 잔존, 잔류, netto, restrisiko, rest,
  nach maßnahmen, nach maßnahme, nachher, neu
fillers: risk, rating, score, level, value, class, rank, ranking, index, scale, band, range, label, num, numeric, pct,
  percent, estimated, of, the, per, year, if, occurs, occurring, it, 등급, 점수, 수준, 평가, wert, stufe, in

# Rating words by their usual place on a scale of five. Fractions order words that a sheet uses side by side.
degrees:
  0.8: extremely low, 극히 낮음
  1: very low, vl, v low, lowest, 매우 낮음, 아주 낮음, 최하, sehr gering, sehr niedrig, sehr klein
  2: low, l, lo, small, 낮음, 낮다, 하, 저, 소, gering, niedrig, klein
  3: medium, m, med, mid, moderate, mod, average, 보통, 중, 중간, mittel, mäßig, moderat
  4: high, h, hi, large, 높음, 높다, 상, 고, 대, hoch, groß
  5: very high, vh, v high, highest, 매우 높음, 아주 높음, 최상, 최대, sehr hoch, sehr groß
  5.1: critical, kritisch
  5.2: extreme, extremely high, 극히 높음, extrem
likelihoods:
  0.6: incredible, almost impossible, extremely unlikely, unvorstellbar
  0.9: improbable
  1: rare, very unlikely, highly unlikely, very rare, negligible, 거의 없음, 희박, 매우 드묾, 매우 드뭄, sehr unwahrscheinlich,
    sehr selten
  1.6: remote
  1.9: unwahrscheinlich
  2: unlikely, seldom, 드묾, 드뭄, 가능성 낮음, selten
  3: possible, occasional, occasionally, 가끔, 가능, 있음, 가능성 있음, möglich, gelegentlich
  4: likely, probable, often, 자주, 가능성 높음, wahrscheinlich
  4.8: very likely, highly likely, highly probable, sehr wahrscheinlich
  4.9: frequent, 빈번, 빈번함, häufig
  5: almost certain, near certain, nearly certain, 거의 확실, 매우 빈번, fast sicher, sehr häufig
  5.3: certain, definite, 확실, sicher
consequences:
  1: insignificant, negligible, trivial, minimal, 무시 가능, 미미, unbedeutend, vernachlässigbar, unwesentlich
  1.8: slight, 경미, leicht
  2: minor, marginal, 경상, geringfügig
  2.2: considerable, 상당, spürbar
  3.3: significant, erheblich
  3.4: serious, 중대
  4: major, 중상, schwer, schwerwiegend
  4.4: severe, 심각
  4.7: critical, kritisch, 매우 심각
  5.3: catastrophic, disastrous, fatal, 치명, 치명적, 재난, 사망, katastrophal, existenzbedrohend
levels:
  1: negligible, trivial, 무시 가능
  2: acceptable, minor, green, 허용, 허용 가능, grün
  3: tolerable, amber, yellow, 조건부 허용, gelb
  3.6: significant, substantial, orange
  4: unwanted, undesirable, major, 저감 필요
  4.4: red, rot
  5: unacceptable, intolerable, severe, 허용 불가, 심각

# A cell that says there is nothing in it.
blanks: n/a, na, tbd, tbc, tba, none, nan, null, unknown, unrated, not rated, not assessed, 미정, 미평가, 해당 없음, k a
