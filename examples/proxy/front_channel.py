"""A proxy reduced to its dealings with Noticeboard's front channel. It believes the user name in the URL."""

import os
import secrets
import time
from pathlib import Path
from urllib.parse import urlencode

from flask import Flask, abort, redirect, request, session, url_for
from flask.typing import ResponseReturnValue
from joserfc import jwt
from joserfc.errors import JoseError
from joserfc.jwk import OctKey

NOTICEBOARD = os.environ.get("NOTICEBOARD_URL", "http://127.0.0.1:8080")
PROXY_ID = "example"
SECRET = OctKey.import_key(Path("proxy.secret").read_text().strip())

app = Flask(__name__)
app.secret_key = secrets.token_bytes(32)


@app.get("/login")
def log_in() -> ResponseReturnValue:
    now, request_id = int(time.time()), secrets.token_urlsafe(16)
    claims = {
        "iss": PROXY_ID,
        "aud": NOTICEBOARD,
        "iat": now,
        "exp": now + 120,
        "jti": request_id,
        "sub": request.args["user"],
        "service": request.args["service"],
        "passive": request.args.get("prompt") == "none",
        "return_url": url_for("come_back", _external=True),
    }
    session[request_id] = claims["sub"]
    query = urlencode({"request": jwt.encode({"alg": "HS256"}, claims, SECRET)})
    return redirect(f"{NOTICEBOARD}/start?{query}", 303)


@app.route("/return", methods=["GET", "POST"])
def come_back() -> ResponseReturnValue:
    try:
        claims = jwt.decode(request.values["response"], SECRET, algorithms=["HS256"]).claims
        jwt.JWTClaimsRegistry(
            leeway=10,
            iss={"essential": True, "value": NOTICEBOARD},
            aud={"essential": True, "value": PROXY_ID},
            exp={"essential": True},
        ).validate(claims)
    except (JoseError, ValueError):
        abort(400, "The response is not Noticeboard's, or has expired. Log in again.")
    # Taking the request out of the session makes each response good for one browser, once.
    if session.pop(claims["in_response_to"], None) != claims["sub"]:
        abort(400, "This login has ended, or began in another browser. Log in again.")

    if claims["status"] == "interaction_required":
        return {"error": "interaction_required"}, 403
    if claims["status"] != "ok":
        return {"error": "access_denied"}, 403
    return {"sub": claims["sub"], "vo_person_policy_agreement": claims["vo_person_policy_agreement"]}
