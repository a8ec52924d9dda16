attributes:
  policy_agreement:
    saml: [voPersonPolicyAgreement, "urn:oid:1.3.6.1.4.1.34998.3.3.1.7"]
    openid: [vo_person_policy_agreement, voperson_policy_agreement]
  principal_name:
    saml: [eduPersonPrincipalName]
    openid: [eduperson_principal_name]
  entitlements:
    saml: [eduPersonEntitlement]
    openid: [entitlements, eduperson_entitlement]
  name:
    saml: [displayName]
    openid: [name]
  mail:
    saml: [mail]
    openid: [email]
  language:
    saml: [preferredLanguage]
    openid: [locale]
  ssh_keys:
    saml: ["urn:oid:1.3.6.1.4.1.24552.500.1.1.1.13"]
    openid: [ssh_public_key]
