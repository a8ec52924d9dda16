language-name = Polski
language-switch = Język
language-note = Interfejs w języku polskim został przetłumaczony przez model językowy.
skip-to-content = Przejdź do treści
footer-help = Pomoc
footer-privacy = Informacje o prywatności
