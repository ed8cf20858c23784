"""The only endpoint that a webhook of these tests may name, since Keystead connects to whatever URL it is given."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

import requests


class Accepting(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        self.rfile.read(int(self.headers["Content-Length"]))
        self.send_response(204)
        self.end_headers()

    def log_message(self, *_: Any) -> None:
        pass


class Receiver(requests.auth.AuthBase):
    """As a request's authentication, it sees the final bytes, and stops any that name another URL."""

    def __init__(self, server_key: requests.auth.AuthBase) -> None:
        server = ThreadingHTTPServer(("127.0.0.1", 0), Accepting)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.url = f"http://127.0.0.1:{server.server_port}/"
        self._server_key = server_key

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        try:
            body = json.loads(request.body or "{}")
        except ValueError:
            body = None
        assert not isinstance(body, dict) or body.get("url", self.url) == self.url, "A webhook would lead elsewhere"
        return self._server_key(request)
