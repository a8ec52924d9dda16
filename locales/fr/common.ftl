language-name = Français
language-switch = Langue
language-note = L’interface française a été traduite par un modèle de langage.
skip-to-content = Aller au contenu
footer-help = Aide
footer-privacy = Politiques de confidentialité
