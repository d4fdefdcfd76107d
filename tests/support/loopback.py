"""An HTTP server on loopback that refuses everything and remembers what was asked."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer


class _Recorder(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.requestline)
        self.send_error(404)

    do_POST = do_GET

    def log_message(self, *_arguments):
        """Stays quiet."""


@contextmanager
def recording_server():
    with HTTPServer(("127.0.0.1", 0), _Recorder) as server:
        server.requests, server.url = [], f"http://127.0.0.1:{server.server_port}/thing"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
