language-name = Nederlands
language-switch = Taal
skip-to-content = Naar de inhoud
footer-help = Hulp
footer-privacy = Privacyverklaringen
