language-name = Français
language-switch = Langue
skip-to-content = Aller au contenu
footer-help = Aide
footer-privacy = Politiques de confidentialité
