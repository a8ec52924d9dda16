language-name = Malti
language-switch = Lingwa
language-note = L-interfaċċa bil-Malti ġiet tradotta minn mudell lingwistiku.
skip-to-content = Aqbeż għall-kontenut
footer-help = Għajnuna
footer-privacy = Avviżi ta’ privatezza
