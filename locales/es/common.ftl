language-name = Español
language-switch = Idioma
language-note = La interfaz en español ha sido traducida por un modelo de lenguaje.
skip-to-content = Ir al contenido
footer-help = Ayuda
footer-privacy = Avisos de privacidad
