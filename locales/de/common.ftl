language-name = Deutsch
language-switch = Sprache
language-note = Die deutsche Oberfläche wurde von einem Sprachmodell übersetzt.
skip-to-content = Zum Inhalt springen
footer-help = Hilfe
footer-privacy = Datenschutzhinweise
