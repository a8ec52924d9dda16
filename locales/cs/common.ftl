language-name = Čeština
language-switch = Jazyk
language-note = České rozhraní přeložil jazykový model.
skip-to-content = Přejít na obsah
footer-help = Nápověda
footer-privacy = Ochrana osobních údajů
