language-name = Español
language-switch = Idioma
skip-to-content = Ir al contenido
footer-help = Ayuda
footer-privacy = Avisos de privacidad
