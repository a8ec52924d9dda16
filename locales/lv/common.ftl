language-name = Latviešu
language-switch = Valoda
language-note = Saskarni latviešu valodā ir tulkojis valodas modelis.
skip-to-content = Pāriet uz saturu
footer-help = Palīdzība
footer-privacy = Privātuma paziņojumi
