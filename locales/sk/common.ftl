language-name = Slovenčina
language-switch = Jazyk
language-note = Slovenské rozhranie preložil jazykový model.
skip-to-content = Prejsť na obsah
footer-help = Pomoc
footer-privacy = Informácie o ochrane súkromia
