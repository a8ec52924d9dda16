language-name = Italiano
language-switch = Lingua
language-note = L’interfaccia italiana è stata tradotta da un modello linguistico.
skip-to-content = Vai al contenuto
footer-help = Aiuto
footer-privacy = Informative sulla privacy
