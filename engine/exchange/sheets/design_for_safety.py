"""Korea's design-for-safety review (설계안전성검토): its table and its matrix, recalled and unchecked."""

from collections.abc import Collection

from ...knowledge.messages import LANGUAGES, Title
from .vocabulary import folded

COLUMNS = {
    "id": Title("No", "No"),
    "category": Title("Work type", "공종명"),
    "title": Title("Hazard", "위험요소"),
    "damage": Title("Damage to property", "물적피해"),
    "harm": Title("Harm to people", "인적피해"),
    "likelihood": Title("Likelihood", "발생빈도"),
    "consequence": Title("Severity", "심각성"),
    "level": Title("Risk level", "위험등급"),
    "actions": Title("Mitigation", "저감대책"),
    "residual.level": Title("Risk level after mitigation", "적용 후 위험등급"),
    "owner": Title("Owner", "관리주체"),
    "remaining": Title("Residual hazard", "잔여 위험요소"),
}
SIZE = 4
LEVELS = {
    2.0: Title("Acceptable", "허용"),
    3.0: Title("Conditionally acceptable", "조건부 허용"),
    5.0: Title("Unacceptable", "허용 불가"),
}
"""By the ranks that the vocabulary gives these words."""
BASIS = {
    "en": "assumed: the matrix of Korea's design-for-safety review, from memory, unchecked against its manual",
    "ko": "가정: 설계안전성검토의 매트릭스를 기억에 따라 옮긴 것으로, 업무 매뉴얼과 대조하지 않았음",
}


def rank_of(product: int) -> float:
    """1 to 3 is acceptable, 4 to 7 is so on conditions, and 8 or more is not."""
    return 2.0 if product <= 3 else 3.0 if product <= 7 else 5.0


def is_layout(names: Collection[str]) -> bool:
    """By the columns that no other register has."""
    header = " ".join(map(folded, names))
    marks = [COLUMNS[key] for key in ("title", "damage", "harm")]
    return any(all(folded(mark.in_language(language)) in header for mark in marks) for language in LANGUAGES)
