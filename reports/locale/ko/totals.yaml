"A budget of {budget} would clear all that the planned controls can.":
  "예산이 {budget}이면 계획된 대책으로 해소할 수 있는 위험을 모두 해소합니다."
"A budget of {budget} would clear them.": "예산이 {budget}이면 모두 해소할 수 있습니다."
"A mean of risk {id} lies so near the bound between two classes that its sampling error could change the class. Take the worse of the two.":
  "위험 {id}의 평균이 두 등급의 경계에 가까워 표본오차로 등급이 바뀔 수 있습니다. 둘 중 나쁜 쪽으로 보세요."
"A risk that lies in several sections is rated as a whole: for each consequence class, the chance of that class or worse in at least one section gives a cell, and the worst cell counts. The counts, the matrix and the plan go by that level.":
  "여러 구간에 걸친 위험은 전체로 평가합니다. 피해 등급마다 그 등급 이상의 피해가 한 구간 이상에서 발생할 확률로 칸을 정하고, 가장 나쁜 칸을 택합니다. 집계, 매트릭스, 대책 계획은 이 수준을 따릅니다."
"After all controls": "모든 대책 후"
"An input written as a distribution is uncertain. A rating uses the mean of the result over such inputs, and its derivation also shows the result at their means.":
  "분포로 쓴 입력은 불확실한 값입니다. 평가에는 그러한 입력에 대한 결과의 평균을 쓰며, 산출 근거에는 입력의 평균값으로 계산한 결과도 함께 보입니다."
"At the level {level} now: {count} of {all} risks.": "현재 {level} 수준: 위험 {all}건 중 {count}건."
"By owner": "관리주체별"
"Consequence now": "현재 피해"
"Control {id} is in place, but needs {others}, which is not.":
  "대책 {id}은(는) 시행 중이지만, 이에 필요한 {others}은(는) 시행 중이 아닙니다."
"Controls {one} and {other} exclude each other, but both are in place.":
  "대책 {one}과(와) {other}은(는) 함께 적용할 수 없는데 둘 다 시행 중으로 되어 있습니다."
"Each mean is the sum of the rows' expected losses, less the gains of opportunities. The controls' own cost is not in it. Delays are added as if none overlap, and nothing is discounted.":
  "평균은 각 행의 기대손실을 더하고 기회의 이득을 뺀 값입니다. 대책 자체의 비용은 들어 있지 않습니다. 공기 지연은 서로 겹치지 않는 것으로 보고 더했으며, 할인은 하지 않았습니다."
"Each open risk stands in the cell that it has over all its sections together. FMEA items and unrated risks have no cell: see the register.":
  "진행 중인 위험은 모든 구간을 합한 결과의 칸에 표시됩니다. FMEA 항목과 미평가 위험은 칸이 없으므로 등록부를 보세요."
"Expected cost": "기대 비용"
"For the percentiles that a contingency is set by, write the report with --samples 10000.":
  "예비비 산정에 쓰는 백분위수가 필요하면 --samples 10000으로 보고서를 작성하세요."
"Gain": "이득"
"In at least one section": "한 구간 이상에서"
"In the plan": "대책 계획"
"It leaves at the level {level}:": "그래도 {level} 수준으로 남는 위험:"
"It leaves no risk at the level {level}.": "{level} 수준으로 남는 위험은 없습니다."
"Likelihood now": "현재 발생가능성"
"Loss avoided is what a planned control saves when it alone is added to those in place.":
  "회피 손실은 시행 중인 대책에 계획된 대책 하나만 더했을 때 줄어드는 손실입니다."
"Needs {others}.": "선행 대책: {others}."
"No owner": "관리주체 없음"
"No phase": "단계 없음"
"No rated risk is at the level {level} now.": "평가된 위험 중 현재 {level} 수준인 것은 없습니다."
"No set of the planned controls that have a cost clears:": "비용이 정해진 계획 대책을 어떻게 조합해도 해소되지 않는 위험:"
"Not counted after all controls: it cannot be had together with the others.":
  "다른 대책과 함께 적용할 수 없어 '모든 대책 후'에는 반영하지 않았습니다."
"Now: 5–95%, and chance of each level": "현재: 5–95% 범위와 수준별 확률"
"Opportunities": "기회 요인"
"Opportunity: its amounts are gains": "기회: 금액은 이득입니다"
"P90 is the total that is not exceeded with a chance of 90%, from {samples} simulated projects (seed {seed}). In each, an event that risks share strikes once for all of them, one earthquake strikes every section, and each occurrence draws its own cost. Percentiles do not add up.":
  "P90은 90% 확률로 넘지 않는 합계이며, 사업을 {samples}회 모의실행해 구했습니다(시드 {seed}). 각 실행에서 여러 위험이 공유하는 사건은 한 번에 모두에 영향을 주고, 지진 하나는 모든 구간에 작용하며, 비용은 발생할 때마다 새로 추출합니다. 백분위수는 서로 더할 수 없습니다."
"Risk {id} gives sections {one} and {other}, which adjoin and are alike, each the whole likelihood, so cutting the line finer raises it. Add \"per: stretch\" or \"per: km\"; or \"per: section\" if that is meant.":
  "위험 {id}은(는) 서로 맞닿고 조건이 같은 구간 {one}과(와) {other}에 각각 전체 발생가능성을 적용하므로, 구간을 잘게 나눌수록 위험이 커집니다. \"per: stretch\"나 \"per: km\"를 쓰세요. 의도한 것이면 \"per: section\"을 쓰세요."
"Risk {id} has a chance of 100% per km, which does not say how often it happens. The totals count it once per km. Give a \"frequency\" instead.":
  "위험 {id}의 확률이 km당 100%여서 발생 횟수를 알 수 없습니다. 합계에는 km당 한 번으로 넣었습니다. 대신 \"frequency\"를 쓰세요."
"Risk {id} is rated on a mean consequence, but the sequence {name} alone is {level}: a chance of {chance}, and {scale} {amount}. Give that sequence an end state and a risk of its own.":
  "위험 {id}은(는) 평균 피해로 평가했으나 시나리오 {name} 하나만으로 {level} 수준입니다(확률 {chance}, {scale} {amount}). 그 시나리오에 최종 상태를 지정하고 별도의 위험으로 등록하세요."
"Risk {id} reads {curve} through a formula, so its sections are taken as independent, though one earthquake strikes them all. Give its \"frequency\" as an output of the curve, times any factors.":
  "위험 {id}은(는) 수식을 거쳐 {curve}을(를) 읽으므로, 지진 하나가 모든 구간에 작용하는데도 구간을 독립으로 계산했습니다. \"frequency\"를 그 곡선의 출력에 계수를 곱한 형태로 쓰세요."
"Risk {id} takes {name}, which is {unit}, as it is, whatever the length. Give the risk \"sections\" and \"per: km\"; or \"per: section\" if that is meant.":
  "위험 {id}은(는) 단위가 {unit}인 {name}을(를) 연장과 관계없이 그대로 씁니다. \"sections\"와 \"per: km\"를 지정하세요. 의도한 것이면 \"per: section\"을 쓰세요."
"Row {row} is given a worse rating after its actions than before them.": "행 {row}의 조치 후 평가가 조치 전보다 나쁩니다."
"Row {row} is worse with control {controls} than without.": "행 {row}은(는) 대책 {controls}을(를) 적용하면 오히려 나빠집니다."
"The controls' own cost": "대책 자체 비용"
"The first line is the class of consequence that decides the level. The chance now of any consequence, in at least one section, is {chance}.":
  "첫 줄은 수준을 결정하는 피해 등급입니다. 피해의 크기와 관계없이 현재 한 구간 이상에서 발생할 확률은 {chance}입니다."
"The plan": "대책 계획"
"The plan buys none of its controls.": "계획에 이 위험의 대책은 들어 있지 않습니다."
"The plan cannot buy these controls, which give no cost: {ids}.": "다음 대책은 비용이 적혀 있지 않아 계획에 넣을 수 없습니다: {ids}."
"The totals add risks over different periods, such as {id}. Define \"phases\", and give each risk one.":
  "합계에 {id}처럼 기간이 다른 위험이 섞여 있습니다. \"phases\"를 정의하고 위험마다 단계를 지정하세요."
"The totals take risk {id} as independent of the others: what it shares with them happens too often to play out. Use fewer samples.":
  "합계에서 위험 {id}을(를) 다른 위험과 독립으로 보았습니다. 공유하는 사건이 너무 잦아 모의실행할 수 없습니다. 표본 수를 줄이세요."
"The totals take risks {one} and {other} as independent, though both rest on {id}. To tie them, write each chance as one output times any factors, with the same \"per\".":
  "위험 {one}과(와) {other}은(는) 모두 {id}에 의존하지만 합계에서는 독립으로 보았습니다. 함께 발생하게 하려면 각 확률을 출력 하나에 계수를 곱한 형태로 쓰고 \"per\"를 같게 하세요."
"The whole project adds phases of different lengths: set a contingency by the phase.":
  "사업 전체는 기간이 다른 단계를 더한 값입니다. 예비비는 단계별로 정하세요."
"These risks are at a worse level as a whole than in any one section:": "어느 한 구간보다 전체로 볼 때 수준이 더 나쁜 위험:"
"These risks have no \"phase\", so no phase's total counts them: {ids}.":
  "다음 위험은 \"phase\"가 없어 어느 단계의 합계에도 들어가지 않습니다: {ids}."
"Totals": "합계"
"Unrated, wholly or in part:": "전부 또는 일부 미평가:"
"Where": "위치"
"With the plan": "계획 적용 후"
"Within the budget of {budget}, the plan buys nothing.": "예산 {budget} 안에서 채택할 대책이 없습니다."
"Within the budget, the plan first leaves the fewest risks at the worst level, and then has the least cost plus expected loss.":
  "대책 계획은 예산 안에서 먼저 최악 수준의 위험을 가장 적게 남기고, 그다음 비용과 기대손실의 합이 가장 작도록 정합니다."
"buy": "채택"
"chance of {name} or worse in at least one section": "한 구간 이상에서 {name} 이상의 피해가 날 확률"
"each arrival of {id} strikes all the sections at once": "{id}의 지진 하나가 모든 구간에 동시에 작용"
"level given: {name}": "주어진 위험 수준: {name}"
"one arrival of {id} strikes it all at once; factor on the rate": "{id}의 지진 하나가 구간 전체에 동시에 작용함에 따른 발생률 계수"
"opportunity": "기회"
"set by the risk's own period": "위험 자체의 기간으로 설정"
"the likelihood is for each of {name}; how many there are": "발생가능성은 {name} 하나당 값이며, 그 개수"
"the likelihood is for the whole stretch; this section's share of it": "발생가능성은 연속 구간 전체의 값이며, 이 구간의 몫"
"the sections are taken as independent": "구간은 서로 독립으로 봄"
"the sections share uncertain inputs, which are drawn once for all of them": "구간들이 공유하는 불확실한 입력은 모든 구간에 대해 한 번만 추출"
"the share of the section that this row stands for": "구간 중 이 행이 나타내는 몫"
"to clear": "해소에 필요"
"{period}, unless a risk or its phase has its own": "{period}(위험이나 그 단계에 자체 기간이 없는 경우)"
"{scale}, mean": "{scale} 평균"
"{scale}: {part}": "{scale}: {part}"
"{stage}, in all its sections together": "{stage}, 모든 구간을 합하여"
"“After all controls” supposes that every planned control is bought, for {cost}. No budget is set.":
  "'모든 대책 후'는 계획된 대책을 {cost}에 모두 시행한다고 가정한 값입니다. 예산은 정해지지 않았습니다."
"“After all controls” supposes that every planned control is bought. They cost {cost}, which is more than the budget of {budget}.":
  "'모든 대책 후'는 계획된 대책을 모두 시행한다고 가정한 값입니다. 그 비용은 {cost}(으)로 예산 {budget}을(를) 넘습니다."
"{count} risks are unrated: {ids}.": "미평가 위험이 {count}건 있습니다: {ids}."
"Within the budget of {budget}, the plan buys {count} of the planned controls for {cost}.": "예산 {budget} 안에서 계획된 대책 {count}건을 {cost}에 채택합니다."
"It avoids an expected loss of {avoided}, priced as below.": "아래 방식으로 환산한 기대손실 {avoided}을(를) 줄입니다."
"The plan buys a control that saves less than it costs where that takes a risk off the worst level.": "절감액이 비용보다 작더라도 위험을 최악 수준에서 벗어나게 하는 대책은 채택합니다."
"Costs are net of the opportunities' gains.": "비용은 기회의 이득을 뺀 값입니다."
"Expected, all phases together": "기댓값(전 단계 합계)"
"It avoids {avoided} of expected loss ({scales}).": "기대손실({scales})을 {avoided} 줄입니다."
"Expected": "기댓값"
