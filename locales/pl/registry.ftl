registry-title = Rejestr dokumentów
registry-intro = Znane tutaj zasady, warunki i informacje o prywatności.
registry-search = Wyszukiwanie
registry-search-hint = Według nazwy, podmiotu odpowiedzialnego lub identyfikatora
registry-search-button = Szukaj
registry-count = { $count ->
    [one] { $count } dokument
    [few] { $count } dokumenty
    [many] { $count } dokumentów
   *[other] { $count } dokumentu
  }
registry-previous = Poprzednia strona
registry-next = Następna strona
registry-pages = Strony
registry-list-link = Dokumenty dla wszystkich użytkowników (JSON)
registry-schema-link = Schemat JSON
registry-id = Identyfikator
registry-class = Rodzaj
registry-class-purpose = Cel
registry-class-acceptable-use = Dopuszczalne użytkowanie
registry-class-conditions = Warunki
registry-class-sla = Poziomy usług
registry-class-privacy = Prywatność
registry-authority = Podmiot odpowiedzialny
registry-jurisdiction = Jurysdykcja
registry-valid-from = Obowiązuje od
registry-renewal = Ponowne potwierdzenie co
registry-days = { $count ->
    [one] { $count } dzień
    [few] { $count } dni
    [many] { $count } dni
   *[other] { $count } dnia
  }
registry-contact = Kontakt
registry-security = Kontakt w sprawach bezpieczeństwa
registry-privacy = Kontakt w sprawach prywatności
registry-published = Miejsce publikacji
registry-document = Dokument G083 (JSON)
registry-details = Szczegóły
registry-other-languages = Inne języki
registry-default-language = Tekst domyślny
registry-relations = Powiązane dokumenty
registry-includes = Obejmuje
registry-includes-hint = Akceptacja tego dokumentu spełnia wymóg także dla poniższych.
registry-augments = Uzupełnia
registry-included-by = Zawarty w
registry-augmented-by = Uzupełniany przez
registry-revisions = Rewizje
registry-held-since = Przechowywana od { $time }
registry-in-force = Obowiązuje
registry-coming = Jeszcze nie obowiązuje
registry-not-in-force = Ta rewizja nie obowiązuje.
registry-see-in-force = Zobacz obowiązującą rewizję
registry-retired = Ten dokument nie jest już tutaj używany. Przechowujemy go w celach archiwalnych.
