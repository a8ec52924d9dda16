language-name = Italiano
language-switch = Lingua
skip-to-content = Vai al contenuto
footer-help = Aiuto
footer-privacy = Informative sulla privacy
