registry-title = Registre des conditions
registry-intro = Les politiques, conditions et avis de confidentialité connus ici.
registry-search = Recherche
registry-search-hint = Par nom, autorité ou identifiant
registry-search-button = Rechercher
registry-count = { $count ->
    [one] { $count } document
   *[other] { $count } documents
  }
registry-previous = Page précédente
registry-next = Page suivante
registry-pages = Pages
registry-list-link = Conditions pour tous les utilisateurs (JSON)
registry-schema-link = Schéma JSON
registry-id = Identifiant
registry-class = Type
registry-class-purpose = Finalité
registry-class-acceptable-use = Usage acceptable
registry-class-conditions = Conditions
registry-class-sla = Niveaux de service
registry-class-privacy = Confidentialité
registry-authority = Autorité
registry-jurisdiction = Juridiction
registry-valid-from = Valable à partir du
registry-renewal = Redemandé après
registry-days = { $count ->
    [one] { $count } jour
   *[other] { $count } jours
  }
registry-contact = Contact
registry-security = Contact sécurité
registry-privacy = Contact données personnelles
registry-published = Publié à l’adresse
registry-document = Document G083 (JSON)
registry-details = Détails
registry-other-languages = Autres langues
registry-default-language = Texte par défaut
registry-relations = Documents liés
registry-includes = Inclut
registry-includes-hint = Accepter ce document vaut aussi pour ceux-ci.
registry-augments = Complète
registry-included-by = Inclus dans
registry-augmented-by = Complété par
registry-revisions = Versions
registry-held-since = Connue depuis le { $time }
registry-in-force = En vigueur
registry-coming = Pas encore en vigueur
registry-not-in-force = Cette version n’est pas en vigueur.
registry-see-in-force = Voir la version en vigueur
registry-retired = Ce document n’est plus utilisé ici. Il est conservé pour mémoire.
