"""The register as CSV, and as a workbook that stands alone: ids, method, matrices and assumptions."""

import csv
import io
from collections.abc import Sequence

from tunrisk.engine.exchange.sheets import layout
from tunrisk.engine.register.building import Register

from .presentation import Evidences, occupants
from .register_table import Cell, Column, Graded, register_columns
from .wording import Wording
from .workbook import Book

_IDS_IN_A_CELL = 60


def to_csv(register: Register, language: str) -> bytes:
    return csv_of(register_columns(register, Wording(language)))


def csv_of(columns: Sequence[Column]) -> bytes:
    """With a byte-order mark, without which Excel misreads Korean."""
    writer = csv.writer(out := io.StringIO())
    writer.writerow(layout.guarded(column.heading) for column in columns)
    writer.writerows(zip(*(map(_plain, column.cells) for column in columns), strict=True))
    return out.getvalue().encode("utf-8-sig")


def _plain(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return layout.guarded(cell.text if isinstance(cell, Graded) else str(cell or ""))


def to_xlsx(register: Register, language: str) -> bytes:
    text = Wording(language)
    columns = register_columns(register, text)
    book = Book(text(register.knowledge.title), len(register.levels), register.knowledge.preamble.place)
    book.table(text.sentence("Register"), columns, frozen=2)
    _matrices(book, register, text)
    if totals := _totals(register, text):
        book.table(text.sentence("Expected totals"), totals, frozen=2)
    if fmea := _fmea(columns, text):
        book.table("FMEA", fmea, frozen=2)
    if register.appraisal.merits:
        book.table(text.sentence("Controls"), _controls(register, text), frozen=1)
    book.table(text.sentence("Assumptions"), _assumptions(register, text))
    _method(book, register, text)
    return book.close()


def _columns(headings: Sequence[str], rows: Sequence[Sequence[Cell]]) -> list[Column]:
    return [Column("", heading, [row[at] for row in rows]) for at, heading in enumerate(headings)]


def _fmea(columns: Sequence[Column], text: Wording) -> list[Column]:
    """The register's FMEA rows with their ratings, by FMEA and from the highest score."""
    by_key = {column.key: column.cells for column in columns}
    hosts = by_key.get("fmea", ())
    scores = [score if isinstance(score, float) else -1e308 for score in by_key.get("score", hosts)]
    order = sorted((at for at, host in enumerate(hosts) if host), key=lambda at: (str(hosts[at]), -scores[at]))
    inputs = tuple(layout.input_heading(stage, "", text.language) for stage in layout.STAGES)
    keys = ("id", "title", "section", "fmea", *(stage + key for stage in layout.STAGES for key in ("level", "score")))
    shown = [column for column in columns if column.key in keys or column.key.startswith(inputs)]
    return [
        Column(column.key, column.heading, cells)
        for column in shown
        if any(cells := [column.cells[at] for at in order])
    ]


def _totals(register: Register, text: Wording) -> list[Column]:
    """Of the project and of each phase, net of the opportunities."""
    headings = layout.headings(register.knowledge.matrix, text.language)
    stages = {
        "current": text.sentence("Now"),
        "initial": text.sentence("Before controls"),
        "residual": text.sentence("After controls"),
    }
    rows: list[Sequence[Cell]] = [
        (
            text(account.title or account.part.name or register.knowledge.title),
            headings[f"consequences.{scale}"],
            *(means.get(stage) for stage in stages),
        )
        for account in register.accounts
        if account.years or account is register.accounts[0]
        for scale, means in account.means.items()
    ]
    return _columns([headings["phase"], headings["consequence"], *stages.values()], rows) if rows else []


def _controls(register: Register, text: Wording) -> list[Column]:
    statuses = {
        "in_place": text.sentence("in place"),
        "planned": text.sentence("planned"),
        "rejected": text.sentence("rejected"),
    }
    headings = [
        *(text(layout.OTHERS[key]) for key in ("id", "title", "status", "owner", "due")),
        text.sentence("Cost, in millions"),
        text.sentence("Expected loss avoided, in millions"),
        text.sentence("Risks"),
    ]
    rows: list[Sequence[Cell]] = []
    for merit in register.appraisal.merits:
        one = merit.control
        owner = text(one.owner) if one.owner else None
        rows.append(
            (
                one.id,
                text(one.label),
                statuses[one.status],
                owner,
                one.due,
                merit.cost,
                merit.avoided,
                ", ".join(merit.risks),
            )
        )
    return _columns(headings, rows)


def _assumptions(register: Register, text: Wording) -> list[Column]:
    """Every written input that the register used: the assumed first, then those with no basis, then the cited."""
    found = Evidences(register)
    rows: list[Sequence[Cell]] = []
    for group in (*found.assumed, *found.unstated, *found.cited):
        basis = text.basis(group.basis) if group.basis else text.sentence("no basis given")
        for step in group.inputs.values():
            value = float(step.value.item()) if step.value is not None and step.value.size == 1 else None
            rows.append((text(step.label), step.entry, step.formula, value, basis, str(step.place)))
    headings = [text.sentence("Input"), text(layout.OTHERS["id"]), text.sentence("As written"), text.sentence("Value")]
    return _columns([*headings, text(layout.OTHERS["basis"]), text(layout.OTHERS["place"])], rows)


def _matrices(book: Book, register: Register, text: Wording) -> None:
    matrix = register.knowledge.matrix
    page = book.page(text.sentence("Matrices"), [20] * (len(matrix.consequences) + 1))
    stages = {"current": text.sentence("Now")}
    if register.has_in_place:
        stages["initial"] = text.sentence("Before controls")
    if register.has_controls:
        stages["final"] = text.sentence("After controls, both in place and planned")
    for stage, heading in stages.items():
        inside = occupants(register, stage)
        page.heading(heading)
        corner = f"{text(layout.RATING['likelihood'])} \\ {text(layout.RATING['consequence'])}"
        page.header([corner, *map(text, matrix.titles["consequences"])])
        for likelihood, title in reversed(list(enumerate(matrix.titles["likelihoods"]))):
            cells = []
            for consequence, position in enumerate(matrix.grid[likelihood]):
                level = register.levels[position]
                ids = [row.item.id for row in inside.get((likelihood, consequence), ())]
                more = f" +{len(ids) - _IDS_IN_A_CELL}" if len(ids) > _IDS_IN_A_CELL else ""
                cells.append(Graded(f"{text(level.title)}\n{', '.join(ids[:_IDS_IN_A_CELL])}{more}", level))
            page.row([text(title), *cells])
    page.paragraph(
        text.sentence(
            "Each open risk stands in the cell that it has over all its sections together. FMEA items and unrated "
            "risks have no cell: see the register."
        )
    )


def _method(book: Book, register: Register, text: Wording) -> None:
    project, matrix = register.knowledge, register.knowledge.matrix
    page = book.page(text.sentence("Method"), [28, *[18] * max(5, len(matrix.consequences))])
    page.heading(text(project.title) + (f", {project.preamble.date}" if project.preamble.date else ""))
    page.paragraph(
        text.sentence(
            "A risk's likelihood is its chance over the exposure period; a frequency f per year over t years gives "
            "1 - exp(-f t). Its consequence class is the worst over its scales. A class includes its lower bound. "
            "The matrix turns the two classes into a level."
        )
    )
    if register.has_scores:
        page.paragraph(text.sentence("An FMEA item has a score, which ranks it and is no probability."))
    page.paragraph(
        text.sentence("Exposure period in years, unless a risk states its own: {years}", years=register.exposure_years)
    )
    if matrix.basis:
        page.paragraph(f"{text.sentence('Matrix')}: {text.basis(matrix.basis)}")
    for name, value in register.settings.items():
        page.paragraph(f"--set {name}={value.text}")
    page.heading(text(layout.RATING["level"]))
    for level, one in reversed(list(zip(register.levels, matrix.levels.values(), strict=True))):
        page.paragraph(text(one.note) if one.note else "", beside=Graded(text(level.title), level))
    if matrix.has_probabilities:
        page.heading(text(layout.RATING["likelihood"]))
        page.header(["", text.sentence("From")])
        for title, one in reversed(list(zip(matrix.titles["likelihoods"], matrix.likelihoods.values(), strict=True))):
            page.row([text(title), one.start])
    if matrix.scales:
        headings = layout.headings(matrix, text.language)
        page.heading(text.sentence("Consequence, from"))
        page.header(["", *map(text, matrix.titles["consequences"])])
        for name, scale in matrix.scales.items():
            page.row([headings[f"consequences.{name}"], *scale.starts])
    preambles = (project.preamble, *project.packs.values())
    for heading, lines in (
        (text.sentence("Caveats"), [text(caveat) for one in preambles for caveat in one.caveats]),
        (text.sentence("Citations"), [text(work) for one in preambles for work in one.references]),
        (text.sentence("Warnings"), [f"{one.place}: {text(one.message)}" for one in register.warnings]),
    ):
        if lines:
            page.heading(heading)
        for line in dict.fromkeys(lines):
            page.paragraph(line)
