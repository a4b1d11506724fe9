"""The workshop's HTTP server. It listens on this machine only, and has no route to any file."""

import json
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from secrets import compare_digest
from typing import Any
from urllib.parse import parse_qs, urlsplit

from tunrisk.engine.workshop.forms.form import Target
from tunrisk.reports.rendering import HTML, MARKDOWN

from .editing import Editor
from .live import LiveRegister

HOST = "127.0.0.1"
REQUEST_BYTES = 1_000_000
"""Of one edit or what-if, as the page sends it."""
_PATIENCE = 20.0
_SECRET = "X-Tunrisk-Secret"
_WRITES = ("/edit", "/undo", "/redo")
_MINUTES = {
    "/minutes": ("workshop/minutes.html.jinja", HTML, "text/html"),
    "/minutes.md": ("workshop/minutes.jinja", MARKDOWN, "text/markdown"),
}
_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; connect-src 'self'; "
    "frame-ancestors 'none'"
)


class Server(ThreadingHTTPServer):
    allow_reuse_address = sys.platform != "win32"  # there it would let two servers share a port

    def __init__(self, live: LiveRegister, port: int, editor: Editor | None = None) -> None:
        super().__init__((HOST, port), _Handler)
        self.live, self.editor = live, editor

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.server_port}/"

    @property
    def invitation(self) -> str:
        """The secret is in no page, so only whoever sees the terminal can edit."""
        return f"{self.url}?secret={self.editor.secret}" if self.editor else self.url

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a closed tab is no fault
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        if not self._is_ours():
            return
        live, editor, path = self.server.live, self.server.editor, urlsplit(self.path).path
        if path == "/":
            self._send(live.page(can_edit=editor is not None), "text/html")
        elif path == "/state":
            version = self._whole("after")
            is_brief = bool(self._asked("brief"))
            self._send_json(live.state_after(-1 if version is None else version, _PATIENCE, is_brief=is_brief))
        elif path == "/register":
            self._send_json(live.register(self._asked("only").split()))
        elif path == "/knobs":
            self._send_json(live.offer(self._asked("behind")))
        elif editor and path == "/form":
            self._send_json(editor.form(self._target()))
        elif editor and path == "/edits":
            self._send_json(editor.status())
        elif editor and path in _MINUTES:
            self._send(editor.minutes(*_MINUTES[path][:2]), _MINUTES[path][2])
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        if not self._is_ours():
            return
        live, editor, path = self.server.live, self.server.editor, urlsplit(self.path).path
        if path not in ("/what-if", "/derivation", *(_WRITES if editor else ())):
            self.send_error(HTTPStatus.NOT_FOUND)
        elif self._length > REQUEST_BYTES:
            self._refuse_long_request()
        elif (values := self._values()) is None:
            self.send_error(HTTPStatus.BAD_REQUEST, "Send a JSON object of texts")
        elif path == "/what-if":
            self._send_json(live.what_if(values))
        elif path == "/derivation":
            self._send_json(live.derivation(self._asked("risk"), values))
        elif not (editor and compare_digest(self.headers.get(_SECRET, "").encode(), editor.secret.encode())):
            self.send_error(HTTPStatus.FORBIDDEN, "Open the address that tunrisk serve --edit printed")
        elif path == "/edit":
            self._send_json(editor.submit(self._target(), self._whole("version") or 0, values))
        else:
            self._send_json(editor.undo(self._whole("number")) if path == "/undo" else editor.redo())

    def _asked(self, name: str) -> str:
        return parse_qs(urlsplit(self.path).query).get(name, [""])[0]

    def _whole(self, name: str) -> int | None:
        return _whole_number(self._asked(name))

    def _target(self) -> Target:
        return Target(*map(self._asked, Target._fields))

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the project's errors."""

    def _is_ours(self) -> bool:
        """A page from elsewhere can make a browser call this port, but not under our host name and origin."""
        hosts = [f"{name}:{self.server.server_port}" for name in (HOST, "localhost")]
        origin = self.headers.get("Origin")
        if self.headers.get("Host", "").lower() in hosts and origin in (None, *(f"http://{host}" for host in hosts)):
            return True
        self.send_error(HTTPStatus.FORBIDDEN, f"Open {self.server.url}")
        return False

    @property
    def _length(self) -> int:
        return _whole_number(self.headers.get("Content-Length", "").strip()) or 0

    def _refuse_long_request(self) -> None:
        """It is read to its end first, or the browser would see a broken connection and not the reason."""
        left = self._length
        while left and (part := self.rfile.read(min(left, REQUEST_BYTES))):
            left -= len(part)
        reason = f"This is more than the limit of {REQUEST_BYTES:,} bytes. Change fewer fields at a time."
        self.send_error(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, reason)

    def _values(self) -> dict[str, str] | None:
        if self.headers.get_content_type() != "application/json":
            return None
        try:
            values = json.loads(self.rfile.read(self._length))
        except (ValueError, RecursionError):
            return None
        return values if isinstance(values, dict) and all(isinstance(text, str) for text in values.values()) else None

    def _send_json(self, data: object) -> None:
        self._send(json.dumps(data, ensure_ascii=False), "application/json")

    def _send(self, text: str, kind: str) -> None:
        body = text.encode(errors="replace")
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.send_header("Content-Security-Policy", _POLICY)
        self.send_header("X-Content-Type-Options", "nosniff")
        self.send_header("Referrer-Policy", "same-origin")
        self.end_headers()
        self.wfile.write(body)


def _whole_number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else None
