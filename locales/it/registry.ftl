registry-title = Registro delle informative
registry-intro = Le politiche, le condizioni e le informative sulla privacy note a questo servizio.
registry-search = Ricerca
registry-search-hint = Per nome, autorità o identificativo
registry-search-button = Cerca
registry-count = { $count ->
    [one] { $count } documento
   *[other] { $count } documenti
  }
registry-previous = Pagina precedente
registry-next = Pagina successiva
registry-pages = Pagine
registry-list-link = Documenti per tutti gli utenti (JSON)
registry-schema-link = Schema JSON
registry-id = Identificativo
registry-class = Tipo
registry-class-purpose = Finalità
registry-class-acceptable-use = Uso accettabile
registry-class-conditions = Condizioni
registry-class-sla = Livelli di servizio
registry-class-privacy = Privacy
registry-authority = Autorità
registry-jurisdiction = Giurisdizione
registry-valid-from = Valido dal
registry-renewal = Richiesto di nuovo dopo
registry-days = { $count ->
    [one] { $count } giorno
   *[other] { $count } giorni
  }
registry-contact = Contatto
registry-security = Contatto per la sicurezza
registry-privacy = Contatto per la privacy
registry-published = Pubblicato su
registry-document = Documento G083 (JSON)
registry-details = Dettagli
registry-other-languages = Altre lingue
registry-default-language = Testo predefinito
registry-relations = Documenti correlati
registry-includes = Include
registry-includes-hint = Accettare questo documento vale anche per questi.
registry-augments = Integra
registry-included-by = Incluso in
registry-augmented-by = Integrato da
registry-revisions = Versioni
registry-held-since = Nota dal { $time }
registry-in-force = In vigore
registry-coming = Non ancora in vigore
registry-not-in-force = Questa versione non è in vigore.
registry-see-in-force = Vedi la versione in vigore
registry-retired = Questo documento non è più in uso qui. È conservato a fini di documentazione.
