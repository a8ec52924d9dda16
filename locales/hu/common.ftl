language-name = Magyar
language-switch = Nyelv
language-note = A magyar nyelvű felületet nyelvi modell fordította.
skip-to-content = Ugrás a tartalomra
footer-help = Segítség
footer-privacy = Adatkezelési tájékoztatók
