language-name = Deutsch
language-switch = Sprache
skip-to-content = Zum Inhalt springen
footer-help = Hilfe
footer-privacy = Datenschutzhinweise
