// A real OpenID provider for the tests, on a free loopback port, which it prints.
// Arguments: the folder that holds node_modules, and the client and accounts as JSON.

import { generateKeyPairSync, randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const library = createRequire(join(process.argv[2], "index.js")).resolve("oidc-provider");
const { default: Provider } = await import(pathToFileURL(library));
const { client, accounts } = JSON.parse(process.argv[3]);

const server = createServer();
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
// Another host name than the service's, so that the return is cross-site, as it is in production.
const issuer = `http://localhost:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [client],
  pkce: { required: () => true },
  claims: { openid: ["sub"], profile: ["name"], voperson_id: ["voperson_id"], entitlements: ["entitlements"] },
  findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, ...accounts[id] }) }),
  features: { devInteractions: { enabled: false } },
  cookies: { keys: [randomBytes(32).toString("hex")] },
  jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
});

// The library's own sample pages load fonts from the internet.
async function interact(request, response) {
  const { params } = await provider.interactionDetails(request, response);
  if (request.method === "GET") {
    response.setHeader("content-type", "text/html");
    response.end(`<!doctype html><title>Provider</title><form method="post">
      <label>Account <input name="account"></label><button>Continue</button><button name="cancel">Cancel</button></form>`);
    return;
  }
  const form = new URLSearchParams(await text(request));
  if (form.has("cancel")) {
    await provider.interactionFinished(request, response, { error: "access_denied" });
    return;
  }
  const accountId = form.get("account");
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  await provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
}

const protocol = provider.callback();
server.on("request", (request, response) =>
  (request.url.startsWith("/interaction/") ? interact : protocol)(request, response),
);
console.log(`issuer ${issuer}`);
