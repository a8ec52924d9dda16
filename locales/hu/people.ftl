## The overview

me-heading = Az Ön elfogadásai
me-empty = Még semmit sem fogadott el. Ha egy szolgáltatáshoz elfogadás szükséges, akkor kérjük majd, amikor bejelentkezik oda.
me-empty-identifier = Ha korábban már elfogadott valamit, azt más azonosítóval tartjuk nyilván, mint amellyel most bejelentkezett: { $identifier }. Kérjük, adja meg ezt az azonosítót az ügyfélszolgálatának.
me-in-force = Hatályos
me-ended = Már nem hatályos
me-how-here = Itt megerősítve: { $date }.
me-how-imported = Megerősítve: { $date }. Egy korábbi rendszerből átvéve.
me-how-recorded = Papíron megerősítve: { $date }. Az adatot az üzemeltető vitte be.
me-how-upstream = Máshol megerősítve: { $date }. Közölte: { $issuer }.
me-how-upstream-undated = Máshol megerősítve. Közölte: { $issuer }. A közlés időpontja: { $date }.
me-how-included = Ennek a része: „{ $notice }”.
me-until = Lejár: { $date }
me-no-end = Nincs lejárata
me-lapsed = Lejárt: { $date }
me-withdrawn = Visszavonva: { $date }
me-asked-again = Újra meg kell erősíteni
me-everyone-asked = A lejárat napján mindenkit újra megkérdezünk, ezért korábban nem újítható meg.
me-words = Az Ön által látott szöveg
me-current-text = Jelenlegi szöveg
me-renew = Megújítás
me-renew-all = Az összes megújítása
me-renew-hint = A távollétében futó számítási feladat meghiúsulhat, ha egy elfogadás lejár. Újítsa meg, mielőtt hosszú feladatot indít.
me-withdraw = Visszavonás
me-news-renewed = Az elfogadás megújítása megtörtént.
me-news-withdrawn = Az elfogadás visszavonása megtörtént.

## History and data

me-history = Előzmények
me-event-accepted = Ön megerősítette: { $notices }
me-event-declined = Ön elutasította: { $notices }
me-event-withdrawn = Visszavonva: { $notices }
me-event-asserted = A kapott közlés szerint máshol megerősítve: { $notices }
me-event-imported = Korábbi rendszerben megerősítve: { $notices }
me-event-recorded = Papíron megerősítve: { $notices }
me-certificate = Igazolás letöltése
me-certificate-hint = Az igazolás egy oldal, amelyet megőrizhet és kinyomtathat.
me-receipt = Bizonylat letöltése
me-receipt-hint = A bizonylat egy aláírt fájl, amely bizonyítja, hogy mit és mikor rögzítettünk.
me-words-explanation = Ez a szöveg pontosan úgy, ahogyan Önnek megjelent, akkor is, ha azóta megváltozott.
me-copies = A teljes szövegek másolatai
me-copies-explanation = Az oldal ezekre a szövegekre hivatkozott. Mindegyikről megőriztünk egy másolatot az akkori állapotában.
me-data = Az Ön adatai
me-data-explanation = Minden, amit Önről nyilvántartunk, egyetlen JSON-fájlban: az adatai, minden válasza és minden Önnek megjelenített szöveg.
me-data-download = Adatok letöltése

## Withdrawing

me-withdraw-heading = Visszavonja az elfogadást?
me-withdraw-consequences = Mi történik, ha visszavonja?
me-withdraw-everywhere = A következő bejelentkezéskor újra megkérdezzük. Amíg meg nem erősíti, egyetlen olyan szolgáltatást sem használhat, amelyet a(z) { $proxy } rendszeren keresztül ér el.
me-withdraw-where-needed = Az a szolgáltatás, amelyhez ez szükséges, bejelentkezéskor újra kérni fogja, és a megerősítésig Ön nem használhatja azt a szolgáltatást.
me-withdraw-services = Ezekhez szükséges: { $names }.
me-withdraw-communities = E közösségek tagjainak szükséges: { $names }.
me-withdraw-also = Vele együtt megszűnik az is, amit magában foglal: { $names }.
me-withdraw-offline = Az Ön távollétében a szolgáltatások többé nem járhatnak el az Ön nevében, ezért a futó számítási feladatok és adatátvitelek meghiúsulhatnak.
me-withdraw-jobs = A tőle függő, futó számítási feladatok meghiúsulhatnak.
me-withdraw-record = A korábbi válaszáról szóló bejegyzés megmarad, és a szolgáltatásoknál tárolt adatai nem törlődnek.
me-withdraw-confirm = Visszavonom az elfogadást
me-withdraw-cancel = Fenntartom

## Signing in and out

me-sign-in = Bejelentkezés
me-sign-in-provider = Jelentkezzen be elfogadásai megtekintéséhez, megújításához vagy visszavonásához.
me-sign-in-portal = Elfogadásai megtekintéséhez nyissa meg a hivatkozást azon a portálon vagy abban a szolgáltatásban, ahol be van jelentkezve. Böngészőjének engedélyeznie kell a sütiket ezen a webhelyen.
me-sign-out = Kijelentkezés
me-signed-out = Kijelentkezett ezekről az oldalakról.
me-link-expired = Ez a hivatkozás lejárt, vagy már felhasználták.
me-sign-in-unfinished = A bejelentkezést megszakították, túl sokáig tartott, vagy másik böngészőben kezdődött. Kérjük, engedélyezze a sütiket, és próbálja újra.
me-sign-in-unavailable = A bejelentkezés jelenleg nem működik. Ez nem az Ön hibája. Kérjük, próbálja újra néhány perc múlva.
me-sign-in-too-many = Túl sok sikertelen bejelentkezési kísérlet érkezett az Ön hálózatáról. Kérjük, próbálja újra öt perc múlva.
