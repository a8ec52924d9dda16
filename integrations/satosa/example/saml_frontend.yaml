module: satosa.frontends.saml2.SAMLFrontend
name: saml
config:
  endpoints:
    single_sign_on_service:
      "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect": sso/redirect
      "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST": sso/post
  idp_config:
    entityid: <base_url>/<name>/metadata
    key_file: proxy.key
    cert_file: proxy.crt
    metadata:
      local: [services.xml]
    service:
      idp:
        endpoints:
          single_sign_on_service: []
        policy:
          default:
            name_form: urn:oasis:names:tc:SAML:2.0:attrname-format:uri
