registry-title = Verzeichnis der Bedingungen
registry-intro = Die Richtlinien, Bedingungen und Datenschutzhinweise, die hier bekannt sind.
registry-search = Suche
registry-search-hint = Nach Name, Herausgeber oder Kennung
registry-search-button = Suchen
registry-count = { $count ->
    [one] { $count } Dokument
   *[other] { $count } Dokumente
  }
registry-previous = Vorherige Seite
registry-next = Nächste Seite
registry-pages = Seiten
registry-list-link = Bedingungen für alle Nutzenden (JSON)
registry-schema-link = JSON Schema
registry-id = Kennung
registry-class = Art
registry-class-purpose = Zweck
registry-class-acceptable-use = Zulässige Nutzung
registry-class-conditions = Bedingungen
registry-class-sla = Dienstgüte
registry-class-privacy = Datenschutz
registry-authority = Herausgeber
registry-jurisdiction = Rechtsraum
registry-valid-from = Gültig ab
registry-renewal = Erneute Abfrage nach
registry-days = { $count ->
    [one] { $count } Tag
   *[other] { $count } Tagen
  }
registry-contact = Kontakt
registry-security = Sicherheitskontakt
registry-privacy = Datenschutzkontakt
registry-published = Veröffentlicht unter
registry-document = G083-Dokument (JSON)
registry-details = Angaben
registry-other-languages = Weitere Sprachen
registry-default-language = Standardtext
registry-relations = Verwandte Dokumente
registry-includes = Schließt ein
registry-includes-hint = Die Zustimmung zu diesem Dokument gilt auch für diese.
registry-augments = Ergänzt
registry-included-by = Enthalten in
registry-augmented-by = Ergänzt durch
registry-revisions = Fassungen
registry-held-since = Bekannt seit { $time }
registry-in-force = In Kraft
registry-coming = Noch nicht in Kraft
registry-not-in-force = Diese Fassung ist nicht in Kraft.
registry-see-in-force = Geltende Fassung ansehen
registry-retired = Dieses Dokument wird hier nicht mehr verwendet. Es wird als Nachweis aufbewahrt.
