registry-title = Register dokumentov
registry-intro = Pravidlá, podmienky a informácie o ochrane súkromia, ktoré sú tu evidované.
registry-search = Vyhľadávanie
registry-search-hint = Podľa názvu, vydavateľa alebo identifikátora
registry-search-button = Hľadať
registry-count = { $count ->
    [one] { $count } dokument
    [few] { $count } dokumenty
    [many] { $count } dokumentu
   *[other] { $count } dokumentov
  }
registry-previous = Predchádzajúca strana
registry-next = Ďalšia strana
registry-pages = Strany
registry-list-link = Dokumenty pre všetkých používateľov (JSON)
registry-schema-link = Schéma JSON
registry-id = Identifikátor
registry-class = Druh
registry-class-purpose = Účel
registry-class-acceptable-use = Prijateľné používanie
registry-class-conditions = Podmienky
registry-class-sla = Úrovne služieb
registry-class-privacy = Ochrana súkromia
registry-authority = Vydavateľ
registry-jurisdiction = Jurisdikcia
registry-valid-from = Platí od
registry-renewal = Obdobie do ďalšieho potvrdenia
registry-days = { $count ->
    [one] { $count } deň
    [few] { $count } dni
    [many] { $count } dňa
   *[other] { $count } dní
  }
registry-contact = Kontakt
registry-security = Kontakt pre bezpečnosť
registry-privacy = Kontakt pre ochranu súkromia
registry-published = Zverejnené na adrese
registry-document = Dokument G083 (JSON)
registry-details = Podrobnosti
registry-other-languages = Ďalšie jazyky
registry-default-language = Predvolený text
registry-relations = Súvisiace dokumenty
registry-includes = Zahŕňa
registry-includes-hint = Prijatie tohto dokumentu platí aj pre tieto dokumenty.
registry-augments = Dopĺňa
registry-included-by = Zahrnutý v
registry-augmented-by = Dopĺňajú ho
registry-revisions = Revízie
registry-held-since = Uchovávaná od { $time }
registry-in-force = Platí
registry-coming = Zatiaľ neplatí
registry-not-in-force = Táto revízia neplatí.
registry-see-in-force = Zobraziť platnú revíziu
registry-retired = Tento dokument sa tu už nepoužíva. Uchováva sa na účely evidencie.
