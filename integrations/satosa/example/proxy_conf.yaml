# A whole proxy: SAML upstream, SAML and OIDC downstream. docs/satosa.md names the parts that concern Noticeboard.
BASE: https://proxy.example.org
COOKIE_STATE_NAME: SATOSA_STATE
STATE_ENCRYPTION_KEY: !ENV SATOSA_STATE_ENCRYPTION_KEY
INTERNAL_ATTRIBUTES: internal_attributes.yaml
BACKEND_MODULES:
  - saml_backend.yaml
FRONTEND_MODULES:
  - saml_frontend.yaml
  - oidc_frontend.yaml
MICRO_SERVICES:
  - module: noticeboard_satosa.RememberPassive
    name: noticeboard_request
  - module: noticeboard_satosa.RequireNotices
    name: noticeboard
    config:
      url: https://notices.example.org
      token: !ENVFILE NOTICEBOARD_TOKEN_FILE
# SATOSA's default level, DEBUG, logs attributes and tickets.
LOGGING:
  version: 1
  disable_existing_loggers: false
  handlers:
    stderr: {class: logging.StreamHandler}
  root: {level: WARNING, handlers: [stderr]}
