language-name = Svenska
language-switch = Språk
language-note = Det svenska gränssnittet har översatts av en språkmodell.
skip-to-content = Hoppa till innehållet
footer-help = Hjälp
footer-privacy = Integritetspolicyer
