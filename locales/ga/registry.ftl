registry-title = Clár na bhfógraí
registry-intro = Na beartais, na téarmaí agus na fógraí príobháideachais a bhfuil eolas orthu anseo.
registry-search = Cuardach
registry-search-hint = De réir ainm, comhlachta eisiúna nó aitheantóra
registry-search-button = Cuardaigh
registry-count = { $count ->
    [one] { $count } fhógra
    [two] { $count } fhógra
    [few] { $count } fhógra
    [many] { $count } bhfógra
   *[other] { $count } fógra
  }
registry-previous = An leathanach roimhe
registry-next = An chéad leathanach eile
registry-pages = Leathanaigh
registry-list-link = Fógraí do gach úsáideoir (JSON)
registry-schema-link = Scéimre JSON
registry-id = Aitheantóir
registry-class = Cineál
registry-class-purpose = Cuspóir
registry-class-acceptable-use = Úsáid inghlactha
registry-class-conditions = Coinníollacha
registry-class-sla = Leibhéil seirbhíse
registry-class-privacy = Príobháideachas
registry-authority = Comhlacht eisiúna
registry-jurisdiction = Dlínse
registry-valid-from = Bailí ó
registry-renewal = Iarrtar arís tar éis
registry-days = { $count ->
    [one] { $count } lá
    [two] { $count } lá
    [few] { $count } lá
    [many] { $count } lá
   *[other] { $count } lá
  }
registry-contact = Teagmháil
registry-security = Teagmhálaí slándála
registry-privacy = Teagmhálaí príobháideachais
registry-published = Foilsithe ag an seoladh
registry-document = Doiciméad G083 (JSON)
registry-details = Mionsonraí
registry-other-languages = Teangacha eile
registry-default-language = Téacs réamhshocraithe
registry-relations = Fógraí gaolmhara
registry-includes = Cuimsíonn sé
registry-includes-hint = Trí aontú leis an bhfógra seo, comhlíontar iad seo freisin.
registry-augments = Cuireann sé le
registry-included-by = Cuimsithe i
registry-augmented-by = Forlíonta ag
registry-revisions = Leasuithe
registry-held-since = Inár seilbh ón { $time }
registry-in-force = I bhfeidhm
registry-coming = Gan a bheith i bhfeidhm go fóill
registry-not-in-force = Níl an leasú seo i bhfeidhm.
registry-see-in-force = Féach an leasú atá i bhfeidhm
registry-retired = Níl an fógra seo in úsáid anseo a thuilleadh. Coinnítear mar thaifead é.
