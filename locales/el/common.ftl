language-name = Ελληνικά
language-switch = Γλώσσα
language-note = Το ελληνικό περιβάλλον χρήσης μεταφράστηκε από γλωσσικό μοντέλο.
skip-to-content = Μετάβαση στο περιεχόμενο
footer-help = Βοήθεια
footer-privacy = Δηλώσεις απορρήτου
