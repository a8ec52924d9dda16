language-name = Lietuvių
language-switch = Kalba
language-note = Sąsają į lietuvių kalbą išvertė kalbos modelis.
skip-to-content = Pereiti prie turinio
footer-help = Pagalba
footer-privacy = Privatumo pranešimai
