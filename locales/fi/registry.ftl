registry-title = Asiakirjarekisteri
registry-intro = Täällä tiedossa olevat säännöt, ehdot ja tietosuojaselosteet.
registry-search = Haku
registry-search-hint = Nimellä, vastuutaholla tai tunnisteella
registry-search-button = Hae
registry-count = { $count ->
    [one] { $count } asiakirja
   *[other] { $count } asiakirjaa
  }
registry-previous = Edellinen sivu
registry-next = Seuraava sivu
registry-pages = Sivut
registry-list-link = Kaikkia käyttäjiä koskevat asiakirjat (JSON)
registry-schema-link = JSON-skeema
registry-id = Tunniste
registry-class = Tyyppi
registry-class-purpose = Tarkoitus
registry-class-acceptable-use = Käyttösäännöt
registry-class-conditions = Ehdot
registry-class-sla = Palvelutasot
registry-class-privacy = Tietosuoja
registry-authority = Vastuutaho
registry-jurisdiction = Lainkäyttöalue
registry-valid-from = Voimassa alkaen
registry-renewal = Uusimisväli
registry-days = { $count ->
    [one] { $count } päivä
   *[other] { $count } päivää
  }
registry-contact = Yhteystieto
registry-security = Tietoturvan yhteystieto
registry-privacy = Tietosuojan yhteystieto
registry-published = Julkaistu osoitteessa
registry-document = G083-asiakirja (JSON)
registry-details = Lisätiedot
registry-other-languages = Muut kielet
registry-default-language = Oletusteksti
registry-relations = Liittyvät asiakirjat
registry-includes = Sisältää
registry-includes-hint = Tämän asiakirjan hyväksyminen kattaa myös nämä.
registry-augments = Täydentää seuraavia
registry-included-by = Sisältyy seuraaviin
registry-augmented-by = Tätä täydentävät
registry-revisions = Revisiot
registry-held-since = Tallennettu tänne { $time }
registry-in-force = Voimassa
registry-coming = Ei vielä voimassa
registry-not-in-force = Tämä revisio ei ole voimassa.
registry-see-in-force = Katso voimassa oleva revisio
registry-retired = Tämä asiakirja ei ole enää käytössä täällä. Sitä säilytetään arkistossa.
