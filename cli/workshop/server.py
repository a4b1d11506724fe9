"""The workshop's HTTP server. It listens on this machine only, and has no route to any file."""

import json
import sys
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any
from urllib.parse import parse_qs, urlsplit

from .live import LiveRegister

HOST = "127.0.0.1"
_PATIENCE = 20.0
_LONGEST_REQUEST = 1_000_000
_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; connect-src 'self'; "
    "frame-ancestors 'none'"
)


class Server(ThreadingHTTPServer):
    allow_reuse_address = sys.platform != "win32"  # there it would let two servers share a port

    def __init__(self, live: LiveRegister, port: int) -> None:
        super().__init__((HOST, port), _Handler)
        self.live = live

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.server_port}/"

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a closed tab is no fault
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        if not self._is_ours():
            return
        url = urlsplit(self.path)
        if url.path == "/":
            self._send(self.server.live.page(), "text/html")
        elif url.path == "/state":
            after = parse_qs(url.query).get("after", [""])[0]
            version = int(after) if after.isascii() and after.isdigit() and len(after) < 10 else -1
            self._send_json(self.server.live.state_after(version, _PATIENCE))
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_POST(self) -> None:
        if not self._is_ours():
            return
        url = urlsplit(self.path)
        if url.path not in ("/what-if", "/derivation"):
            self.send_error(HTTPStatus.NOT_FOUND)
        elif (values := self._values()) is None:
            self.send_error(HTTPStatus.BAD_REQUEST, "Send a JSON object of texts")
        elif url.path == "/what-if":
            self._send_json(self.server.live.what_if(values))
        else:
            self._send_json(self.server.live.derivation(parse_qs(url.query).get("risk", [""])[0], values))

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

    def _values(self) -> dict[str, str] | None:
        try:
            length = int(self.headers.get("Content-Length", ""))
            if not 0 <= length <= _LONGEST_REQUEST or self.headers.get_content_type() != "application/json":
                return None
            values = json.loads(self.rfile.read(length))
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
        self.end_headers()
        self.wfile.write(body)
