registry-title = Dokumentregister
registry-intro = De regler, villkor och integritetspolicyer som är kända här.
registry-search = Sök
registry-search-hint = På namn, utfärdare eller identifierare
registry-search-button = Sök
registry-count = { $count ->
    [one] { $count } dokument
   *[other] { $count } dokument
  }
registry-previous = Föregående sida
registry-next = Nästa sida
registry-pages = Sidor
registry-list-link = Dokument för alla användare (JSON)
registry-schema-link = JSON Schema
registry-id = Identifierare
registry-class = Typ
registry-class-purpose = Ändamål
registry-class-acceptable-use = Tillåten användning
registry-class-conditions = Villkor
registry-class-sla = Servicenivåer
registry-class-privacy = Dataskydd
registry-authority = Utfärdare
registry-jurisdiction = Jurisdiktion
registry-valid-from = Gäller från
registry-renewal = Ska bekräftas igen efter
registry-days = { $count ->
    [one] { $count } dag
   *[other] { $count } dagar
  }
registry-contact = Kontakt
registry-security = Kontakt för säkerhet
registry-privacy = Kontakt för dataskydd
registry-published = Publicerat på
registry-document = G083-dokument (JSON)
registry-details = Detaljer
registry-other-languages = Andra språk
registry-default-language = Standardtext
registry-relations = Relaterade dokument
registry-includes = Omfattar
registry-includes-hint = Ett godkännande av det här dokumentet täcker även dessa.
registry-augments = Kompletterar
registry-included-by = Ingår i
registry-augmented-by = Kompletteras av
registry-revisions = Revideringar
registry-held-since = Lagrad sedan { $time }
registry-in-force = Gäller
registry-coming = Gäller inte ännu
registry-not-in-force = Den här revideringen gäller inte.
registry-see-in-force = Visa den gällande revideringen
registry-retired = Det här dokumentet används inte längre här. Det bevaras som dokumentation.
