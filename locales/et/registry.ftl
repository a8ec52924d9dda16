registry-title = Dokumentide register
registry-intro = Siin teadaolevad reeglid, tingimused ja privaatsusteated.
registry-search = Otsing
registry-search-hint = Nime, kehtestaja või identifikaatori järgi
registry-search-button = Otsi
registry-count = { $count ->
    [one] { $count } dokument
   *[other] { $count } dokumenti
  }
registry-previous = Eelmine leht
registry-next = Järgmine leht
registry-pages = Lehed
registry-list-link = Kõigile kasutajatele kehtivad dokumendid (JSON)
registry-schema-link = JSON-skeem
registry-id = Identifikaator
registry-class = Liik
registry-class-purpose = Eesmärk
registry-class-acceptable-use = Kasutusreeglid
registry-class-conditions = Tingimused
registry-class-sla = Teenustasemed
registry-class-privacy = Andmekaitse
registry-authority = Kehtestaja
registry-jurisdiction = Jurisdiktsioon
registry-valid-from = Kehtivuse algus
registry-renewal = Uuesti küsimise vahemik
registry-days = { $count ->
    [one] { $count } päev
   *[other] { $count } päeva
  }
registry-contact = Kontakt
registry-security = Turvakontakt
registry-privacy = Andmekaitsekontakt
registry-published = Avaldatud aadressil
registry-document = G083-dokument (JSON)
registry-details = Üksikasjad
registry-other-languages = Muud keeled
registry-default-language = Vaiketekst
registry-relations = Seotud dokumendid
registry-includes = Sisaldab
registry-includes-hint = Selle dokumendi aktsepteerimine katab ka need dokumendid.
registry-augments = Täiendab
registry-included-by = Sisaldub dokumentides
registry-augmented-by = Seda täiendavad
registry-revisions = Redaktsioonid
registry-held-since = Talletatud siin { $time }
registry-in-force = Kehtiv
registry-coming = Veel ei kehti
registry-not-in-force = See redaktsioon ei kehti.
registry-see-in-force = Vaata kehtivat redaktsiooni
registry-retired = Seda dokumenti siin enam ei kasutata. Seda säilitatakse arhiivis.
