registry-title = Catálogo de documentos
registry-intro = As políticas, os termos e os avisos de privacidade aqui conhecidos.
registry-search = Pesquisa
registry-search-hint = Por nome, entidade emitente ou identificador
registry-search-button = Pesquisar
registry-count = { $count ->
    [0] { $count } documentos
    [one] { $count } documento
   *[other] { $count } documentos
  }
registry-previous = Página anterior
registry-next = Página seguinte
registry-pages = Páginas
registry-list-link = Documentos para todos os utilizadores (JSON)
registry-schema-link = JSON Schema
registry-id = Identificador
registry-class = Tipo
registry-class-purpose = Finalidade
registry-class-acceptable-use = Utilização aceitável
registry-class-conditions = Condições
registry-class-sla = Níveis de serviço
registry-class-privacy = Privacidade
registry-authority = Entidade emitente
registry-jurisdiction = Jurisdição
registry-valid-from = Válido a partir de
registry-renewal = Nova confirmação após
registry-days = { $count ->
    [0] { $count } dias
    [one] { $count } dia
   *[other] { $count } dias
  }
registry-contact = Contacto
registry-security = Contacto de segurança
registry-privacy = Contacto de privacidade
registry-published = Endereço de publicação
registry-document = Documento G083 (JSON)
registry-details = Detalhes
registry-other-languages = Outros idiomas
registry-default-language = Texto predefinido
registry-relations = Documentos relacionados
registry-includes = Inclui
registry-includes-hint = A aceitação deste documento vale também para estes.
registry-augments = Complementa
registry-included-by = Incluído em
registry-augmented-by = Complementado por
registry-revisions = Revisões
registry-held-since = Na nossa posse desde { $time }
registry-in-force = Em vigor
registry-coming = Ainda não em vigor
registry-not-in-force = Esta revisão não está em vigor.
registry-see-in-force = Ver a revisão em vigor
registry-retired = Este documento já não é utilizado aqui. É conservado para efeitos de arquivo.
