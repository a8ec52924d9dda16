language-name = Gaeilge
language-switch = Teanga
language-note = Samhail teanga a d’aistrigh an comhéadan Gaeilge.
skip-to-content = Léim chuig an ábhar
footer-help = Cabhair
footer-privacy = Fógraí príobháideachais
