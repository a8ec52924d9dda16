language-name = Čeština
language-switch = Jazyk
skip-to-content = Přejít na obsah
footer-help = Nápověda
footer-privacy = Ochrana osobních údajů
