language-name = Hrvatski
language-switch = Jezik
language-note = Sučelje na hrvatskom preveo je jezični model.
skip-to-content = Prijeđi na sadržaj
footer-help = Pomoć
footer-privacy = Obavijesti o privatnosti
