registry-title = Registr podmínek
registry-intro = Pravidla, podmínky a oznámení o ochraně soukromí, která jsou zde známa.
registry-search = Hledání
registry-search-hint = Podle názvu, vydavatele nebo identifikátoru
registry-search-button = Hledat
registry-count = { $count ->
    [one] { $count } dokument
    [few] { $count } dokumenty
   *[other] { $count } dokumentů
  }
registry-previous = Předchozí stránka
registry-next = Další stránka
registry-pages = Stránky
registry-list-link = Podmínky pro všechny uživatele (JSON)
registry-schema-link = Schéma JSON
registry-id = Identifikátor
registry-class = Druh
registry-class-purpose = Účel
registry-class-acceptable-use = Přijatelné užívání
registry-class-conditions = Podmínky
registry-class-sla = Úroveň služeb
registry-class-privacy = Soukromí
registry-authority = Vydavatel
registry-jurisdiction = Jurisdikce
registry-valid-from = Platí od
registry-renewal = Nové přijetí po
registry-days = { $count ->
    [one] { $count } dni
    [few] { $count } dnech
   *[other] { $count } dnech
  }
registry-contact = Kontakt
registry-security = Bezpečnostní kontakt
registry-privacy = Kontakt pro ochranu soukromí
registry-published = Zveřejněno na
registry-document = Dokument G083 (JSON)
registry-details = Podrobnosti
registry-other-languages = Další jazyky
registry-default-language = Výchozí text
registry-relations = Související dokumenty
registry-includes = Zahrnuje
registry-includes-hint = Přijetí tohoto dokumentu platí i pro tyto.
registry-augments = Doplňuje
registry-included-by = Zahrnuto v
registry-augmented-by = Doplněno o
registry-revisions = Verze
registry-held-since = Známa od { $time }
registry-in-force = V platnosti
registry-coming = Zatím neplatí
registry-not-in-force = Tato verze není v platnosti.
registry-see-in-force = Zobrazit platnou verzi
registry-retired = Tento dokument se zde již nepoužívá. Je uchován pro evidenci.
