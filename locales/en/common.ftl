language-name = English
language-switch = Language
# Under the list of languages. It says who translated this one.
language-note = { "" }
skip-to-content = Skip to the content
footer-help = Help
footer-privacy = Privacy notices
