## The page

why-coming = Puteți continua ca de obicei, dar în curând va trebui să confirmați cele ce urmează. O puteți face acum sau mai târziu.
why-replaced = Un text pe care l-ați confirmat anterior a fost înlocuit cu o versiune nouă.
why-early-version = Confirmați acum, ca să evitați o întrerupere mai târziu.
due-version = Documentul „{ $notice }” se modifică la { $date }.
due-new = Documentul „{ $notice }” se aplică de la { $date }.
due-again = Documentul „{ $notice }” trebuie confirmat din nou până la { $date }.
heading-coming = Ce se modifică
read-coming = Citiți ce se va aplica
change-legend = Cuvintele eliminate sunt tăiate, iar cele noi sunt subliniate.
change-removed = eliminat:
change-added = adăugat:
change-none = Textul nu s-a modificat.
change-layout = Cuvintele sunt aceleași; s-au modificat doar numere, linkuri sau așezarea în pagină.
change-whole = Modificările nu pot fi afișate cuvânt cu cuvânt. Vă rugăm să citiți textul integral.
change-linked = S-a modificat și documentul la care trimite linkul.
change-reach = Acum are alt emitent sau include și alte documente.
button-later = Continui și decid mai târziu
declaration-not-due = „{ $button }” nu include ceea ce nu este încă necesar.
declaration-postpone = Alegând „{ $button }”, nu confirmați nimic, iar confirmarea vi se va cere din nou.

## /me and the registry

me-from = De la { $date }
me-replaced = Înlocuit la { $date }
me-agree-now = Citiți și confirmați
registry-versions = Versiuni
registry-changes-version = Modificări față de versiunea anterioară
registry-changes-revision = Modificări față de revizia anterioară

## Reminders

mail-subject = Vă rugăm să confirmați până la { $date }: { $notices }
mail-greeting = Bună ziua,
mail-greeting-by-name = Bună ziua, { $name },
mail-introduction = Pentru a folosi în continuare, fără întrerupere, serviciile { $proxy }, vă rugăm să confirmați la timp cele de mai jos.
mail-at-me = Autentificați-vă pentru a citi și a confirma acum.
mail-at-a-service = Puteți confirma când vă autentificați la unul dintre servicii.
mail-afterwards = Dacă nu confirmați până atunci, confirmarea vi se va cere la următoarea autentificare, iar sarcinile de calcul care rulează în absența dumneavoastră pot eșua.
mail-reason = Primiți acest e-mail deoarece ați folosit { $proxy }. Nu vă cerem niciodată parola prin e-mail.
mail-stop = Opriți aceste mementouri
reminders-heading = Mementouri prin e-mail
reminders-explanation = Un memento vă anunță că aveți ceva de confirmat în curând. Și fără mementouri, confirmarea vi se cere la autentificare.
reminders-stopped = Nu veți mai primi mementouri.
reminders-resume = Vreau din nou mementouri
