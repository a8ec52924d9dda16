## The page

why-coming = Nadaljujete lahko kot običajno, vendar boste morali kmalu potrditi, kar sledi. To storite zdaj ali pozneje.
why-replaced = Nekaj, kar ste že potrdili, je nadomestila nova različica.
why-early-version = Potrdite to zdaj, da vas pozneje zaradi tega ne bomo ustavili.
due-version = Dokument »{ $notice }« se spreminja. Datum spremembe: { $date }.
due-new = Začetek uporabe dokumenta »{ $notice }«: { $date }.
due-again = Dokument »{ $notice }« je treba znova potrditi. Rok: { $date }.
heading-coming = Kaj se spreminja
read-coming = Preberite, kaj bo veljalo
change-legend = Odstranjene besede so prečrtane, nove pa podčrtane.
change-removed = odstranjeno:
change-added = dodano:
change-none = Besedilo se ni spremenilo.
change-layout = Besede so enake; spremenile so se le številke, povezave ali postavitev.
change-whole = Sprememb ni mogoče prikazati po besedah. Prosimo, preberite celotno besedilo.
change-linked = Spremenil se je tudi dokument, na katerega vodi povezava.
change-reach = Zdaj ima drugega izdajatelja ali vključuje dodatne dokumente.
button-later = Nadaljujem, odločim se pozneje
declaration-not-due = Gumb »{ $button }« izpusti, kar še ni potrebno.
declaration-postpone = Z izbiro gumba »{ $button }« ne potrdite ničesar in vprašali vas bomo znova.

## /me and the registry

me-from = Začetek veljavnosti: { $date }
me-replaced = Nadomeščeno: { $date }
me-agree-now = Preberi in potrdi
registry-versions = Različice
registry-changes-version = Spremembe glede na prejšnjo različico
registry-changes-revision = Spremembe glede na prejšnjo revizijo

## Reminders

mail-subject = Prosimo, potrdite (rok: { $date }): { $notices }
mail-greeting = Pozdravljeni,
mail-greeting-by-name = Pozdravljeni, { $name },
mail-introduction = da boste lahko storitve sistema { $proxy } še naprej uporabljali brez prekinitev, vas prosimo, da pravočasno potrdite naslednje.
mail-at-me = Prijavite se, da to zdaj preberete in potrdite.
mail-at-a-service = To lahko potrdite ob prijavi v eno od storitev.
mail-afterwards = Če do takrat ne potrdite, vas bomo vprašali ob naslednji prijavi, računski posli, ki se izvajajo, ko niste prijavljeni, pa lahko spodletijo.
mail-reason = To sporočilo ste prejeli, ker ste uporabljali sistem { $proxy }. Po e-pošti nikoli ne zahtevamo vašega gesla.
mail-stop = Izklopi te opomnike
reminders-heading = Opomniki po e-pošti
reminders-explanation = Opomnik vam sporoči, da bo treba kmalu nekaj potrditi. Tudi brez opomnikov vas bomo vprašali ob prijavi.
reminders-stopped = Opomnikov ne boste več prejemali.
reminders-resume = Znova mi pošiljaj opomnike
