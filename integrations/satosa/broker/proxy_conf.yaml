# SATOSA between OpenID Connect clients and one OpenID provider. docs/broker.md is its guide.
BASE: https://broker.example.org
COOKIE_STATE_NAME: SATOSA_STATE
STATE_ENCRYPTION_KEY: !ENV SATOSA_STATE_ENCRYPTION_KEY
INTERNAL_ATTRIBUTES: internal_attributes.yaml
BACKEND_MODULES: [provider.yaml]
FRONTEND_MODULES: [oidc_frontend.yaml]

MICRO_SERVICES:
  - module: noticeboard_satosa.RememberPassive
    name: noticeboard_request
  - module: noticeboard_satosa.KeepTabsApart
    name: tabs
    config:
      callbacks: [provider/callback]
  - module: noticeboard_satosa.RequireNotices
    name: noticeboard
    config:
      url: https://notices.example.org
      token: !ENVFILE NOTICEBOARD_TOKEN_FILE
      subject_attribute: subject

# SATOSA's default level, DEBUG, logs claims and tickets.
LOGGING:
  version: 1
  disable_existing_loggers: false
  handlers:
    stderr: {class: logging.StreamHandler}
  loggers:
    noticeboard_satosa: {level: INFO}
  root: {level: WARNING, handlers: [stderr]}
