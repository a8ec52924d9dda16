registry-title = Μητρώο εγγράφων
registry-intro = Οι πολιτικές, οι όροι και οι δηλώσεις απορρήτου που είναι γνωστά εδώ.
registry-search = Αναζήτηση
registry-search-hint = Με όνομα, αρμόδιο φορέα ή αναγνωριστικό
registry-search-button = Αναζήτηση
registry-count = { $count ->
    [one] { $count } έγγραφο
   *[other] { $count } έγγραφα
  }
registry-previous = Προηγούμενη σελίδα
registry-next = Επόμενη σελίδα
registry-pages = Σελίδες
registry-list-link = Έγγραφα για όλους τους χρήστες (JSON)
registry-schema-link = JSON Schema
registry-id = Αναγνωριστικό
registry-class = Είδος
registry-class-purpose = Σκοπός
registry-class-acceptable-use = Αποδεκτή χρήση
registry-class-conditions = Όροι
registry-class-sla = Επίπεδα υπηρεσιών
registry-class-privacy = Απόρρητο
registry-authority = Αρμόδιος φορέας
registry-jurisdiction = Δικαιοδοσία
registry-valid-from = Ισχύει από
registry-renewal = Νέα επιβεβαίωση μετά από
registry-days = { $count ->
    [one] { $count } ημέρα
   *[other] { $count } ημέρες
  }
registry-contact = Επικοινωνία
registry-security = Επικοινωνία για θέματα ασφάλειας
registry-privacy = Επικοινωνία για θέματα απορρήτου
registry-published = Διεύθυνση δημοσίευσης
registry-document = Έγγραφο G083 (JSON)
registry-details = Λεπτομέρειες
registry-other-languages = Άλλες γλώσσες
registry-default-language = Προεπιλεγμένο κείμενο
registry-relations = Σχετικά έγγραφα
registry-includes = Περιλαμβάνει
registry-includes-hint = Η αποδοχή αυτού του εγγράφου καλύπτει και τα εξής.
registry-augments = Συμπληρώνει
registry-included-by = Περιλαμβάνεται σε
registry-augmented-by = Συμπληρώνεται από
registry-revisions = Αναθεωρήσεις
registry-held-since = Τηρείται από { $time }
registry-in-force = Σε ισχύ
registry-coming = Δεν ισχύει ακόμη
registry-not-in-force = Αυτή η αναθεώρηση δεν είναι σε ισχύ.
registry-see-in-force = Δείτε την ισχύουσα αναθεώρηση
registry-retired = Αυτό το έγγραφο δεν χρησιμοποιείται πλέον εδώ. Διατηρείται για λόγους αρχείου.
