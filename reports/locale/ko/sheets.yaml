"The file is not UTF-8, and was read as {name}. If letters look wrong, save it as UTF-8.": "파일이 UTF-8이 아니어서 {name}(으)로 읽었습니다. 글자가 깨져 보이면 UTF-8로 저장하십시오."
'The table "{read}" was read, and "{other}" was not.': '표 "{read}"을(를) 읽었으며 "{other}"은(는) 읽지 않았습니다.'
