module: satosa.backends.openid_connect.OpenIDConnectBackend
name: provider
config:
  provider_metadata:
    issuer: https://login.example.org
  client:
    auth_req_params:
      response_type: code
      scope: [openid, profile, email, entitlements]
    client_metadata:
      client_id: broker
      client_secret: !ENV PROVIDER_CLIENT_SECRET
      redirect_uris: [<base_url>/<name>/callback]
      token_endpoint_auth_method: client_secret_basic
      subject_type: public
