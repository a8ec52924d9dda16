language-name = Suomi
language-switch = Kieli
language-note = Suomenkielisen käyttöliittymän on kääntänyt kielimalli.
skip-to-content = Siirry sisältöön
footer-help = Tuki
footer-privacy = Tietosuojaselosteet
