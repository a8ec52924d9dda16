language-name = Română
language-switch = Limbă
language-note = Interfața în limba română a fost tradusă de un model lingvistic.
skip-to-content = Treceți la conținut
footer-help = Ajutor
footer-privacy = Note de confidențialitate
