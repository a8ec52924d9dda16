language-name = Slovenščina
language-switch = Jezik
language-note = Slovenski vmesnik je prevedel jezikovni model.
skip-to-content = Preskoči na vsebino
footer-help = Pomoč
footer-privacy = Obvestila o zasebnosti
