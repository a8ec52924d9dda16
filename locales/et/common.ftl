language-name = Eesti
language-switch = Keel
language-note = Eestikeelse kasutajaliidese on tõlkinud keelemudel.
skip-to-content = Liigu sisu juurde
footer-help = Abi
footer-privacy = Privaatsusteated
