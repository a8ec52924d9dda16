language-name = Norsk bokmål
language-switch = Språk
language-note = Grensesnittet på norsk bokmål er oversatt av en språkmodell.
skip-to-content = Hopp til innholdet
footer-help = Hjelp
footer-privacy = Personvernerklæringer
