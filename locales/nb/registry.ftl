registry-title = Dokumentregister
registry-intro = Reglene, vilkårene og personvernerklæringene som er kjent her.
registry-search = Søk
registry-search-hint = Etter navn, utsteder eller identifikator
registry-search-button = Søk
registry-count = { $count ->
    [one] { $count } dokument
   *[other] { $count } dokumenter
  }
registry-previous = Forrige side
registry-next = Neste side
registry-pages = Sider
registry-list-link = Dokumenter for alle brukere (JSON)
registry-schema-link = JSON Schema
registry-id = Identifikator
registry-class = Type
registry-class-purpose = Formål
registry-class-acceptable-use = Akseptabel bruk
registry-class-conditions = Vilkår
registry-class-sla = Tjenestenivåer
registry-class-privacy = Personvern
registry-authority = Utsteder
registry-jurisdiction = Jurisdiksjon
registry-valid-from = Gjelder fra
registry-renewal = Må bekreftes på nytt etter
registry-days = { $count ->
    [one] { $count } dag
   *[other] { $count } dager
  }
registry-contact = Kontakt
registry-security = Kontakt for sikkerhet
registry-privacy = Kontakt for personvern
registry-published = Publisert på
registry-document = G083-dokument (JSON)
registry-details = Detaljer
registry-other-languages = Andre språk
registry-default-language = Standardtekst
registry-relations = Relaterte dokumenter
registry-includes = Omfatter
registry-includes-hint = Aksept av dette dokumentet dekker også disse.
registry-augments = Utfyller
registry-included-by = Inngår i
registry-augmented-by = Utfylles av
registry-revisions = Revisjoner
registry-held-since = Oppbevart siden { $time }
registry-in-force = Gjelder
registry-coming = Gjelder ikke ennå
registry-not-in-force = Denne revisjonen gjelder ikke.
registry-see-in-force = Se den gjeldende revisjonen
registry-retired = Dette dokumentet brukes ikke lenger her. Det oppbevares som dokumentasjon.
