import io
import threading

from tunrisk.cli import console


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.drawn = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "Sampling" in text:
            self.drawn.set()
        return super().write(text)


def test_a_long_run_shows_a_bar_on_a_terminal(monkeypatch):
    terminal = Terminal()
    monkeypatch.setattr("sys.stderr", terminal)
    monkeypatch.setenv("TERM", "xterm")
    for name in ("TTY_COMPATIBLE", "TTY_INTERACTIVE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(console, "_PATIENCE", 0)
    with console.progress_bar("Sampling") as advance:
        assert terminal.drawn.wait(30)
        advance(1, 4)
    assert "25%" in terminal.getvalue()
