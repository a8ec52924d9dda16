"""A Schemathesis hook. A service that joined with a generated `notices_url` would have us fetch from a made-up host."""

import schemathesis


@schemathesis.hook
def before_call(context, case, kwargs):
    if isinstance(case.body, dict) and case.body.get("notices_url"):
        case.body["notices_url"] = "https://127.0.0.1:9/notices.json"
