# Only the claims named here are passed on. Each is read under all of its names, and released under the first.
attributes:
  subject: {openid: [sub]}
  entitlements: {openid: [entitlements, eduperson_entitlement]}
  policy_agreement: {openid: [vo_person_policy_agreement, voperson_policy_agreement]}
  name: {openid: [name]}
  given_name: {openid: [given_name]}
  family_name: {openid: [family_name]}
  username: {openid: [preferred_username]}
  mail: {openid: [email]}
  mail_is_verified: {openid: [email_verified]}
  language: {openid: [locale]}
