registry-title = Dokumentumtár
registry-intro = Az itt ismert szabályzatok, feltételek és adatkezelési tájékoztatók.
registry-search = Keresés
registry-search-hint = Név, kibocsátó vagy azonosító alapján
registry-search-button = Keresés
registry-count = { $count ->
    [one] { $count } dokumentum
   *[other] { $count } dokumentum
  }
registry-previous = Előző oldal
registry-next = Következő oldal
registry-pages = Oldalak
registry-list-link = Minden felhasználóra vonatkozó dokumentumok (JSON)
registry-schema-link = JSON-séma
registry-id = Azonosító
registry-class = Típus
registry-class-purpose = Cél
registry-class-acceptable-use = Felhasználási szabályzat
registry-class-conditions = Feltételek
registry-class-sla = Szolgáltatási szintek
registry-class-privacy = Adatvédelem
registry-authority = Kibocsátó
registry-jurisdiction = Joghatóság
registry-valid-from = Hatály kezdete
registry-renewal = Újbóli megerősítés ennyi idő után
registry-days = { $count ->
    [one] { $count } nap
   *[other] { $count } nap
  }
registry-contact = Elérhetőség
registry-security = Biztonsági elérhetőség
registry-privacy = Adatvédelmi elérhetőség
registry-published = Közzététel helye
registry-document = G083-dokumentum (JSON)
registry-details = Részletek
registry-other-languages = Más nyelvek
registry-default-language = Alapértelmezett szöveg
registry-relations = Kapcsolódó dokumentumok
registry-includes = Magában foglalja
registry-includes-hint = E dokumentum elfogadásával ezek is teljesülnek.
registry-augments = Ezeket egészíti ki
registry-included-by = Ezeknek a része
registry-augmented-by = Ezek egészítik ki
registry-revisions = Szövegváltozatok
registry-held-since = Tárolás kezdete: { $time }
registry-in-force = Hatályos
registry-coming = Még nem hatályos
registry-not-in-force = Ez a szövegváltozat nem hatályos.
registry-see-in-force = A hatályos szövegváltozat megtekintése
registry-retired = Ez a dokumentum itt már nincs használatban. Nyilvántartási célból őrizzük meg.
