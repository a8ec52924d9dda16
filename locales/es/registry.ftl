registry-title = Registro de avisos
registry-intro = Las políticas, condiciones y avisos de privacidad que se conocen aquí.
registry-search = Búsqueda
registry-search-hint = Por nombre, autoridad o identificador
registry-search-button = Buscar
registry-count = { $count ->
    [one] { $count } aviso
   *[other] { $count } avisos
  }
registry-previous = Página anterior
registry-next = Página siguiente
registry-pages = Páginas
registry-list-link = Avisos para todos los usuarios (JSON)
registry-schema-link = Esquema JSON
registry-id = Identificador
registry-class = Tipo
registry-class-purpose = Finalidad
registry-class-acceptable-use = Uso aceptable
registry-class-conditions = Condiciones
registry-class-sla = Niveles de servicio
registry-class-privacy = Privacidad
registry-authority = Autoridad
registry-jurisdiction = Jurisdicción
registry-valid-from = Válido desde
registry-renewal = Se vuelve a pedir tras
registry-days = { $count ->
    [one] { $count } día
   *[other] { $count } días
  }
registry-contact = Contacto
registry-security = Contacto de seguridad
registry-privacy = Contacto de privacidad
registry-published = Publicado en
registry-document = Documento G083 (JSON)
registry-details = Detalles
registry-other-languages = Otros idiomas
registry-default-language = Texto predeterminado
registry-relations = Avisos relacionados
registry-includes = Incluye
registry-includes-hint = Aceptar este aviso vale también para estos.
registry-augments = Complementa
registry-included-by = Incluido en
registry-augmented-by = Complementado por
registry-revisions = Versiones
registry-held-since = Conocida desde el { $time }
registry-in-force = En vigor
registry-coming = Aún no en vigor
registry-not-in-force = Esta versión no está en vigor.
registry-see-in-force = Ver la versión en vigor
registry-retired = Este aviso ya no se usa aquí. Se conserva como constancia.
