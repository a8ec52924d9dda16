# For Traefik's file provider. `websecure` is your entry point for HTTPS.
http:
  routers:
    lab:
      rule: Host(`lab.example.org`)
      entryPoints: [websecure]
      tls: {}
      service: lab
      middlewares: [drop-look-alikes, login, add-token, noticeboard, drop-token]
  services:
    lab:
      loadBalancer:
        servers: [{url: "http://127.0.0.1:8000"}]
  middlewares:
    # Many applications read an underscore as a hyphen.
    drop-look-alikes:
      headers:
        customRequestHeaders:
          {Remote_User: "", Remote_Name: "", Remote_Email: "", Remote_Groups: "", Noticeboard_Agreements: ""}
    login:
      forwardAuth:
        address: http://127.0.0.1:9091/forward-auth
        trustForwardHeader: false
        authResponseHeaders: [Remote-User, Remote-Name, Remote-Email, Remote-Groups]
    add-token:
      headers:
        customRequestHeaders: {Noticeboard-Token: '{{ env "NOTICEBOARD_TOKEN" }}'}
    noticeboard:
      forwardAuth:
        address: http://127.0.0.1:8080/api/v1/gate
        trustForwardHeader: false
        authResponseHeaders: [Noticeboard-Agreements]
    drop-token:
      headers:
        customRequestHeaders: {Noticeboard-Token: ""}
