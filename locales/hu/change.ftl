## The page

why-coming = A megszokott módon továbbléphet, de hamarosan meg kell erősítenie az alábbiakat. Megteheti most vagy később.
why-replaced = Valamit, amit korábban megerősített, új verzió váltott fel.
why-early-version = Erősítse meg most, hogy később ne kelljen emiatt megállnia.
due-version = „{ $notice }” – a változás időpontja: { $date }.
due-new = „{ $notice }” – a hatálybalépés időpontja: { $date }.
due-again = „{ $notice }” – az újbóli megerősítés határideje: { $date }.
heading-coming = Mi változik?
read-coming = A hatályba lépő szöveg elolvasása
change-legend = A kimaradó szavak át vannak húzva, az újak alá vannak húzva.
change-removed = törölve:
change-added = hozzáadva:
change-none = A szöveg nem változott.
change-layout = A szavak ugyanazok; csak a számok, a hivatkozások vagy az elrendezés változott.
change-whole = A változások nem jeleníthetők meg szavanként. Kérjük, olvassa el a teljes szöveget.
change-linked = A hivatkozott dokumentum is megváltozott.
change-reach = Megváltozott a kibocsátója, vagy további dokumentumokat foglal magában.
button-later = Tovább, később döntök
declaration-not-due = Ha ezt választja: „{ $button }”, kimarad az, ami még nem szükséges.
declaration-postpone = Ha ezt választja: „{ $button }”, semmit sem erősít meg, és újra meg fogjuk kérdezni.

## /me and the registry

me-from = Kezdete: { $date }
me-replaced = Felváltva: { $date }
me-agree-now = Elolvasás és megerősítés
registry-versions = Verziók
registry-changes-version = Változások az előző verzióhoz képest
registry-changes-revision = Változások az előző szövegváltozathoz képest

## Reminders

mail-subject = Kérjük, erősítse meg (határidő: { $date }): { $notices }
mail-greeting = Tisztelt Felhasználó!
mail-greeting-by-name = Tisztelt { $name }!
mail-introduction = Kérjük, időben erősítse meg az alábbiakat, hogy megszakítás nélkül használhassa a(z) { $proxy } szolgáltatásait.
mail-at-me = Ha bejelentkezik, már most elolvashatja és megerősítheti.
mail-at-a-service = Akkor erősítheti meg, amikor bejelentkezik valamelyik szolgáltatásba.
mail-afterwards = Ha addig nem erősíti meg, a következő bejelentkezéskor kérjük erre, és a távollétében futó számítási feladatok meghiúsulhatnak.
mail-reason = Azért kapja ezt a levelet, mert használta a(z) { $proxy } rendszert. E-mailben soha nem kérjük a jelszavát.
mail-stop = Az emlékeztetők leállítása
reminders-heading = E-mailes emlékeztetők
reminders-explanation = Az emlékeztető jelzi, hogy valamit hamarosan meg kell erősítenie. Bejelentkezéskor emlékeztetők nélkül is megkérdezzük.
reminders-stopped = Nem kap több emlékeztetőt.
reminders-resume = Újra kérek emlékeztetőket
