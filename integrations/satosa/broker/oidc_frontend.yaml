module: satosa.frontends.openid_connect.OpenIDConnectFrontend
name: oidc
config:
  signing_key_path: proxy.key
  signing_key_id: proxy
  client_db_path: clients.json
  # Clients get the provider's own `sub`, so they keep their users' accounts.
  sub_mirror_public: true
  provider:
    response_types_supported: [code]
    subject_types_supported: [public]
    scopes_supported: [openid, profile, email, entitlements, policy_agreement]
    extra_scopes:
      entitlements: [entitlements]
      policy_agreement: [vo_person_policy_agreement]
