language-name = Nederlands
language-switch = Taal
language-note = De Nederlandse interface is door een taalmodel vertaald.
skip-to-content = Naar de inhoud
footer-help = Hulp
footer-privacy = Privacyverklaringen
