language-name = Dansk
language-switch = Sprog
language-note = Den danske brugerflade er oversat af en sprogmodel.
skip-to-content = Gå til indholdet
footer-help = Hjælp
footer-privacy = Privatlivspolitikker
