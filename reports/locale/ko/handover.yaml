"Risk brief": "위험 요약 보고"
"Alignment and matrix": "노선과 위험 매트릭스"
"Contingency": "예비비"
"The assumptions that matter most": "영향이 가장 큰 가정"
"These totals are of this extract's rows alone.": "이 합계는 발췌본에 실린 행만의 값입니다."
"This extract has no open risk.": "이 발췌본에는 진행 중인 위험이 없습니다."
"This extract": "이 발췌본"
"This is an extract: {count} of the project's {all} risks.": "사업 전체의 위험 {all}건 중 {count}건을 뽑은 발췌본입니다."
"Its counts, totals and losses avoided are of these rows alone.": "건수, 합계, 손실 감소는 여기에 실린 행만의 값입니다."
"The budget, the choice of controls and the cost of each control are the whole project's.":
  "예산, 대책의 채택 여부, 각 대책의 비용은 사업 전체 기준입니다."
"A level here is of this section alone: over all its sections, a risk may be worse.":
  "등급은 이 구간만의 것이며, 모든 구간을 합치면 더 높을 수 있습니다."
"Open risks of the whole project, which are in no section and not shown: {count}.":
  "특정 구간에 속하지 않는 사업 전체의 진행 중인 위험 {count}건은 싣지 않았습니다."
"This owner's controls and actions on other risks, which are not shown: {count}.":
  "이 관리주체가 다른 위험에서 맡은 대책과 조치 {count}건은 싣지 않았습니다."
"The whole project's plan, within its budget of {budget}, buys {count} of the controls for these risks. Those cost {cost} in all.":
  "사업 전체의 계획(예산 {budget})은 이 위험들의 대책 {count}건을 채택하며, 그 비용은 모두 {cost}입니다."
"The whole project's plan, within its budget of {budget}, buys no control for these risks.":
  "사업 전체의 계획(예산 {budget})에는 이 위험들의 대책이 없습니다."
"“After all controls” supposes that every planned control is bought, whatever the budget.":
  "‘모든 대책 후’는 예산과 관계없이 계획된 대책을 모두 시행한다고 가정한 것입니다."
"The causes, the models and the derivation of each number are in the HTML register.":
  "원인, 모델, 각 수치의 산출 근거는 HTML 관리대장에 있습니다."
"No further control is planned.": "추가로 계획된 대책이 없습니다."
"No budget is set, so these are the planned controls, with the greatest loss avoided first.":
  "예산이 정해지지 않아, 계획된 대책을 손실 감소가 큰 순서로 싣습니다."
"Shown: {shown} of {all}. The full register has the rest.": "{all}건 중 {shown}건만 실었습니다. 나머지는 전체 관리대장에 있습니다."
"No contingency can be given: no open risk has both a probability and an amount of loss.":
  "확률과 손실 규모가 모두 주어진 진행 중인 위험이 없어 예비비를 산정할 수 없습니다."
? "A contingency of P80 is enough with a chance of 80%, and one of P90 with 90%, in {samples} simulated projects (seed {seed}). Percentiles do not add up. The controls' own cost is not in them, and nothing is discounted."
: "사업을 {samples}회 모의한 결과(시드 {seed}), 예비비를 P80으로 잡으면 80%, P90으로 잡으면 90%의 확률로 충분합니다. 백분위수는 서로 더할 수 없습니다. 대책 자체의 비용은 들어 있지 않고, 할인도 하지 않았습니다."
"Phases shown: {shown} of {all}. The last total is of them all.": "{all}개 단계 중 {shown}개만 실었습니다. 마지막 합계는 모든 단계의 것입니다."
"This brief is not compared with an earlier register.": "이 요약 보고는 이전 관리대장과 비교하지 않았습니다."
"Levels and chances are with the controls in place. A row may also move by its amounts, or after its planned controls.":
  "등급과 확률은 시행 중인 대책을 반영한 값입니다. 손실 규모나 계획된 대책 후의 평가만 바뀐 행도 있습니다."
"The uncertain inputs that move the expected loss after controls most. With all at their means, it is {loss}, with any delay and harm that the project prices.":
  "대책 후 기대 손실을 가장 크게 움직이는 불확실한 입력값입니다. 모두 평균일 때의 기대 손실은 금액으로 환산한 지연과 인명 피해를 포함해 {loss}입니다."
"The uncertain inputs that move the expected number of events after controls most.":
  "대책 후 기대 발생 횟수를 가장 크게 움직이는 불확실한 입력값입니다."
"What the worst risks rest on that has no citation": "주요 위험의 근거 중 인용이 없는 것"
"Of the numbers used, {cited} have a citation, {assumed} are marked as assumed, and {unstated} give no basis.":
  "사용한 수치 중 {cited}개는 인용이 있고, {assumed}개는 가정이며, {unstated}개는 근거가 적혀 있지 않습니다."
"The full register lists them, with the method and the warnings ({count}).": "그 목록과 평가 방법, 경고 {count}건은 전체 관리대장에 있습니다."
"A Word file holds {count} figures. Those from here on are in the HTML register.": "Word 파일에는 그림을 {count}개까지 넣습니다. 이후의 그림은 HTML 관리대장에 있습니다."
