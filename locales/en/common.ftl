language-name = English
language-switch = Language
skip-to-content = Skip to the content
footer-help = Help
footer-privacy = Privacy notices
