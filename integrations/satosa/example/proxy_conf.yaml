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
  # An upstream provider may name only users in its own scopes.
  - module: satosa.micro_services.attribute_modifications.FilterAttributeValues
    name: scopes
    config:
      attribute_filters:
        "":  # from any provider
          "":  # to any service
            principal_name: {shibmdscope_match_scope: null}
  - module: noticeboard_satosa.RequireNotices
    name: noticeboard
    config:
      url: https://notices.example.org
      token: !ENVFILE NOTICEBOARD_TOKEN_FILE
      subject_attribute: principal_name
  # Services get the checked identifier as their subject, in place of the upstream NameID.
  - module: satosa.micro_services.primary_identifier.PrimaryIdentifier
    name: subject
    config:
      ordered_identifier_candidates: [{attribute_names: [principal_name]}]
      primary_identifier: null  # sets no attribute
      replace_subject_id: true
# SATOSA's default level, DEBUG, logs attributes and tickets.
LOGGING:
  version: 1
  disable_existing_loggers: false
  handlers:
    stderr: {class: logging.StreamHandler}
  root: {level: WARNING, handlers: [stderr]}
