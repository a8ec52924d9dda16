language-name = Português
language-switch = Idioma
language-note = A interface em português foi traduzida por um modelo de linguagem.
skip-to-content = Saltar para o conteúdo
footer-help = Ajuda
footer-privacy = Avisos de privacidade
