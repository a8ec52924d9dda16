module: satosa.backends.saml2.SAMLBackend
name: upstream
config:
  sp_config:
    entityid: <base_url>/<name>/metadata
    key_file: proxy.key
    cert_file: proxy.crt
    metadata:
      local: [identity-providers.xml]
    # pysaml2 has no name for the OID of voPerson 1.1, and would drop it.
    allow_unknown_attributes: true
    service:
      sp:
        allow_unsolicited: false
        endpoints:
          assertion_consumer_service:
            - [<base_url>/<name>/acs, "urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST"]
