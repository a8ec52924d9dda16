"""A program with two stand-ins: an application that shows what reaches it, and a login service for forward auth."""

import asyncio
import base64
import json
import sys
import zlib

from tornado import web, websocket

PIXEL = base64.b64decode("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7")


class Login(web.RequestHandler):
    """The cookie holds the user's headers, as a session would."""

    def get(self, kind):
        if session := self.get_cookie("session"):
            for name, value in json.loads(zlib.decompress(bytes.fromhex(session))).items():
                self.set_header(name, value.encode())
        else:
            self.set_status(401 if kind == "auth-request" else 303)
            self.set_header("Location", f"http://{sys.argv[1]}:{sys.argv[2]}/sign-in")


class Socket(websocket.WebSocketHandler):
    def on_message(self, message):
        self.write_message(message)


class Gallery(web.RequestHandler):
    def get(self):
        self.write("<h1>Gallery</h1>" + "".join(f'<img src="/pixel/{number}">' for number in range(50)))


class Pixel(web.RequestHandler):
    def get(self):
        self.set_header("Content-Type", "image/gif")
        self.set_header("Cache-Control", "no-store")
        self.write(PIXEL)


class Echo(web.RequestHandler):
    def get(self):
        headers = [(name.lower(), value.encode("latin-1").decode()) for name, value in self.request.headers.get_all()]
        self.write({"uri": self.request.uri, "headers": headers, "bytes": len(self.request.body)})

    def post(self):
        self.get()


async def serve(host, port):
    routes = [
        ("/(auth-request|forward-auth)", Login),
        ("/socket", Socket),
        ("/gallery", Gallery),
        ("/pixel/.*", Pixel),
        (".*", Echo),
    ]
    web.Application(routes).listen(int(port), host)
    await asyncio.Event().wait()


asyncio.run(serve(*sys.argv[1:]))
