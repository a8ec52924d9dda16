registry-title = Registar dokumenata
registry-intro = Pravila, uvjeti i obavijesti o privatnosti koji su ovdje evidentirani.
registry-search = Pretraživanje
registry-search-hint = Prema nazivu, izdavatelju ili identifikatoru
registry-search-button = Traži
registry-count = { $count ->
    [one] { $count } dokument
    [few] { $count } dokumenta
   *[other] { $count } dokumenata
  }
registry-previous = Prethodna stranica
registry-next = Sljedeća stranica
registry-pages = Stranice
registry-list-link = Dokumenti za sve korisnike (JSON)
registry-schema-link = Shema JSON
registry-id = Identifikator
registry-class = Vrsta
registry-class-purpose = Svrha
registry-class-acceptable-use = Prihvatljivo korištenje
registry-class-conditions = Uvjeti
registry-class-sla = Razine usluge
registry-class-privacy = Privatnost
registry-authority = Izdavatelj
registry-jurisdiction = Jurisdikcija
registry-valid-from = Vrijedi od
registry-renewal = Razdoblje do ponovnog potvrđivanja
registry-days = { $count ->
    [one] { $count } dan
    [few] { $count } dana
   *[other] { $count } dana
  }
registry-contact = Kontakt
registry-security = Kontakt za sigurnost
registry-privacy = Kontakt za privatnost
registry-published = Objavljeno na adresi
registry-document = Dokument G083 (JSON)
registry-details = Pojedinosti
registry-other-languages = Drugi jezici
registry-default-language = Zadani tekst
registry-relations = Povezani dokumenti
registry-includes = Uključuje
registry-includes-hint = Prihvaćanje ovog dokumenta vrijedi i za sljedeće dokumente.
registry-augments = Dopunjuje
registry-included-by = Uključen u
registry-augmented-by = Dopunjuju ga
registry-revisions = Revizije
registry-held-since = Pohranjena od { $time }
registry-in-force = Na snazi
registry-coming = Još nije na snazi
registry-not-in-force = Ova revizija nije na snazi.
registry-see-in-force = Pogledajte reviziju koja je na snazi
registry-retired = Ovaj se dokument ovdje više ne upotrebljava. Čuva se radi evidencije.
