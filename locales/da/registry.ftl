registry-title = Dokumentregister
registry-intro = De regler, vilkår og privatlivspolitikker, der er kendt her.
registry-search = Søg
registry-search-hint = Efter navn, udsteder eller identifikator
registry-search-button = Søg
registry-count = { $count ->
    [one] { $count } dokument
   *[other] { $count } dokumenter
  }
registry-previous = Forrige side
registry-next = Næste side
registry-pages = Sider
registry-list-link = Dokumenter for alle brugere (JSON)
registry-schema-link = JSON Schema
registry-id = Identifikator
registry-class = Type
registry-class-purpose = Formål
registry-class-acceptable-use = Acceptabel brug
registry-class-conditions = Betingelser
registry-class-sla = Serviceniveauer
registry-class-privacy = Databeskyttelse
registry-authority = Udsteder
registry-jurisdiction = Jurisdiktion
registry-valid-from = Gælder fra
registry-renewal = Skal bekræftes igen efter
registry-days = { $count ->
    [one] { $count } dag
   *[other] { $count } dage
  }
registry-contact = Kontakt
registry-security = Kontakt om sikkerhed
registry-privacy = Kontakt om databeskyttelse
registry-published = Offentliggjort på
registry-document = G083-dokument (JSON)
registry-details = Detaljer
registry-other-languages = Andre sprog
registry-default-language = Standardtekst
registry-relations = Relaterede dokumenter
registry-includes = Omfatter
registry-includes-hint = Accept af dette dokument dækker også disse.
registry-augments = Supplerer
registry-included-by = Omfattet af
registry-augmented-by = Suppleret af
registry-revisions = Revisioner
registry-held-since = Opbevaret siden { $time }
registry-in-force = Gældende
registry-coming = Endnu ikke gældende
registry-not-in-force = Denne revision er ikke gældende.
registry-see-in-force = Se den gældende revision
registry-retired = Dette dokument bruges ikke længere her. Det opbevares som dokumentation.
