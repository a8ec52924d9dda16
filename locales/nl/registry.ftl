registry-title = Register van voorwaarden
registry-intro = Het beleid, de voorwaarden en de privacyverklaringen die hier bekend zijn.
registry-search = Zoeken
registry-search-hint = Op naam, instantie of identificatie
registry-search-button = Zoeken
registry-count = { $count ->
    [one] { $count } document
   *[other] { $count } documenten
  }
registry-previous = Vorige pagina
registry-next = Volgende pagina
registry-pages = Pagina’s
registry-list-link = Voorwaarden voor alle gebruikers (JSON)
registry-schema-link = JSON Schema
registry-id = Identificatie
registry-class = Soort
registry-class-purpose = Doel
registry-class-acceptable-use = Aanvaardbaar gebruik
registry-class-conditions = Voorwaarden
registry-class-sla = Serviceniveaus
registry-class-privacy = Privacy
registry-authority = Instantie
registry-jurisdiction = Rechtsgebied
registry-valid-from = Geldig vanaf
registry-renewal = Opnieuw gevraagd na
registry-days = { $count ->
    [one] { $count } dag
   *[other] { $count } dagen
  }
registry-contact = Contact
registry-security = Contact voor beveiliging
registry-privacy = Contact voor privacy
registry-published = Gepubliceerd op
registry-document = G083-document (JSON)
registry-details = Gegevens
registry-other-languages = Andere talen
registry-default-language = Standaardtekst
registry-relations = Verwante documenten
registry-includes = Omvat
registry-includes-hint = Wie met dit document instemt, voldoet ook aan deze.
registry-augments = Is een aanvulling op
registry-included-by = Opgenomen in
registry-augmented-by = Aangevuld door
registry-revisions = Versies
registry-held-since = Bekend sinds { $time }
registry-in-force = Van kracht
registry-coming = Nog niet van kracht
registry-not-in-force = Deze versie is niet van kracht.
registry-see-in-force = Bekijk de geldende versie
registry-retired = Dit document wordt hier niet meer gebruikt. Het blijft bewaard als naslag.
