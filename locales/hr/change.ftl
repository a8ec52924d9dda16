## The page

why-coming = Možete nastaviti kao i obično, ali uskoro ćete morati potvrditi ono što slijedi. Učinite to sada ili poslije.
why-replaced = Nešto što ste prije potvrdili zamijenjeno je novom verzijom.
why-early-version = Potvrdite ovo sada kako vas poslije ne bismo zbog toga prekidali.
due-version = Dokument „{ $notice }” mijenja se { $date }.
due-new = Dokument „{ $notice }” primjenjuje se od { $date }.
due-again = Dokument „{ $notice }” treba ponovno potvrditi do { $date }.
heading-coming = Što se mijenja
read-coming = Pročitajte što će se primjenjivati
change-legend = Riječi koje se uklanjaju precrtane su, a nove su podcrtane.
change-removed = uklonjeno:
change-added = dodano:
change-none = Tekst se nije promijenio.
change-layout = Riječi su iste; promijenili su se samo brojevi, poveznice ili raspored.
change-whole = Promjene nije moguće prikazati riječ po riječ. Pročitajte cijeli tekst.
change-linked = Promijenio se i dokument na koji vodi poveznica.
change-reach = Sada ima drugog izdavatelja ili uključuje dodatne dokumente.
button-later = Nastavi i odluči poslije
declaration-not-due = Gumb „{ $button }” izostavlja ono što još nije potrebno.
declaration-postpone = Odabirom gumba „{ $button }” ništa ne potvrđujete i pitat ćemo vas ponovno.

## /me and the registry

me-from = Od { $date }
me-replaced = Zamijenjeno { $date }
me-agree-now = Pročitaj i potvrdi
registry-versions = Verzije
registry-changes-version = Promjene u odnosu na prethodnu verziju
registry-changes-revision = Promjene u odnosu na prethodnu reviziju

## Reminders

mail-subject = Molimo potvrdite do { $date }: { $notices }
mail-greeting = Poštovani,
mail-greeting-by-name = Poštovani/a { $name },
mail-introduction = kako biste se i dalje bez prekida koristili uslugama sustava { $proxy }, molimo vas da na vrijeme potvrdite sljedeće.
mail-at-me = Prijavite se kako biste to odmah pročitali i potvrdili.
mail-at-a-service = To možete potvrditi pri prijavi u neku od usluga.
mail-afterwards = Ako do tada ne potvrdite, pitat ćemo vas pri sljedećoj prijavi, a računalni poslovi koji se izvode dok niste prijavljeni mogli bi završiti pogreškom.
mail-reason = Ovu poruku primate jer ste se koristili sustavom { $proxy }. Nikada ne tražimo vašu lozinku e-poštom.
mail-stop = Isključi ove podsjetnike
reminders-heading = Podsjetnici e-poštom
reminders-explanation = Podsjetnik vam javlja da uskoro treba nešto potvrditi. I bez podsjetnika pitat ćemo vas pri prijavi.
reminders-stopped = Više nećete primati podsjetnike.
reminders-resume = Ponovno mi šalji podsjetnike
