registry-title = Register dokumentov
registry-intro = Pravila, pogoji in obvestila o zasebnosti, ki so evidentirani tukaj.
registry-search = Iskanje
registry-search-hint = Po imenu, izdajatelju ali identifikatorju
registry-search-button = Išči
registry-count = { $count ->
    [one] { $count } dokument
    [two] { $count } dokumenta
    [few] { $count } dokumenti
   *[other] { $count } dokumentov
  }
registry-previous = Prejšnja stran
registry-next = Naslednja stran
registry-pages = Strani
registry-list-link = Dokumenti za vse uporabnike (JSON)
registry-schema-link = Shema JSON
registry-id = Identifikator
registry-class = Vrsta
registry-class-purpose = Namen
registry-class-acceptable-use = Dopustna uporaba
registry-class-conditions = Pogoji
registry-class-sla = Ravni storitev
registry-class-privacy = Zasebnost
registry-authority = Izdajatelj
registry-jurisdiction = Jurisdikcija
registry-valid-from = Začetek veljavnosti
registry-renewal = Obdobje do ponovne potrditve
registry-days = { $count ->
    [one] { $count } dan
    [two] { $count } dneva
    [few] { $count } dnevi
   *[other] { $count } dni
  }
registry-contact = Kontakt
registry-security = Kontakt za varnost
registry-privacy = Kontakt za zasebnost
registry-published = Objavljeno na naslovu
registry-document = Dokument G083 (JSON)
registry-details = Podrobnosti
registry-other-languages = Drugi jeziki
registry-default-language = Privzeto besedilo
registry-relations = Povezani dokumenti
registry-includes = Vključuje
registry-includes-hint = Strinjanje s tem dokumentom velja tudi za naslednje dokumente.
registry-augments = Dopolnjuje
registry-included-by = Vključen v
registry-augmented-by = Dopolnjujejo ga
registry-revisions = Revizije
registry-held-since = Začetek hrambe: { $time }
registry-in-force = Velja
registry-coming = Še ne velja
registry-not-in-force = Ta revizija ne velja.
registry-see-in-force = Oglejte si veljavno revizijo
registry-retired = Ta dokument se tukaj ne uporablja več. Hrani se zaradi evidence.
