"The file is not UTF-8, and was read as {name}. If letters look wrong, save it as UTF-8.": "파일이 UTF-8이 아니어서 {name}(으)로 읽었습니다. 글자가 깨져 보이면 UTF-8로 저장하십시오."
'The table "{read}" was read, and "{other}" was not.': '표 "{read}"을(를) 읽었으며 "{other}"은(는) 읽지 않았습니다.'
"inputs changed since": "이후 입력 변경됨"
"Cost, in millions": "비용 (백만)"
"Expected loss avoided, in millions": "기대 손실 감소액 (백만)"
"Matrices": "매트릭스"
"Value": "값"
"Caveats": "유의 사항"
"Warnings": "경고"
"An FMEA item has a score, which ranks it and is no probability.": "FMEA 항목의 점수는 순위를 정하는 값이며 확률이 아닙니다."
'The last row, "{name}", is left out as a total.': '마지막 행 "{name}"은(는) 합계로 보아 제외했습니다.'
"Exposure period in years, unless a risk states its own: {years}": "노출 기간(위험별로 따로 정한 경우 제외): {years}년"
