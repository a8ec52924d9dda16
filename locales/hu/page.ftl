## The top of the page

skip-to-decision = Ugrás a döntéshez
outline = Ezen az oldalon
heading-page = Mielőtt továbblép ide: { $service }
heading-renewal = Újítsa meg az elfogadást
signed-in = Bejelentkezve: { $name }
signed-in-with-address = Bejelentkezve: { $name } ({ $email })
not-you = Nem Ön az?
why-first-visit = Most jár itt először. Kérjük, olvassa el az alábbiakat; válaszát megjegyezzük.
why-new-service = Ennek a szolgáltatásnak van egy saját dokumentuma, amely új az Ön számára.
why-community = Egy közösségnek, amelynek Ön tagja, van egy dokumentuma, amely új az Ön számára.
why-offline = Ez a szolgáltatás hozzáférést kér az Ön távollétének idejére.
why-new-terms = Van egy dokumentum, amelyet még nem erősített meg.
why-lapsed = Esedékes a megújítás. Legutóbb ekkor erősítette meg: { $date }. A megerősítést rendszeres időközönként meg kell ismételni.
why-early-renewal = Erősítse meg most újra, hogy ne akkor járjon le, amikor szüksége van rá.
why-asked-again = A(z) { $proxy } mindenkit arra kér, hogy ezt újra olvassa el és erősítse meg.
why-withdrawn = Ön ekkor visszavonta az elfogadást: { $date }. A szolgáltatás használatához szükség van az elfogadásra.
settled-here = Már megerősítette, ezért nem jelenik meg újra: { $notices }.
settled-upstream = Máshol már megerősítette, ezért nem jelenik meg újra: { $notices }.
list-more = még { $count }

## The composite notice

preamble = A szolgáltatásokhoz való hozzáférést biztosítja: { $authorities }. A hozzáférés feltételei a következők.
preamble-with-purposes =
    A szolgáltatásokhoz való hozzáférést biztosítja: { $authorities }. Ön csak a következő { $count ->
        [one] célra
       *[other] célokra
    } használhatja őket:
heading-conditions = Feltételek
heading-additional-conditions =
    { $count ->
        [one] További feltétel
       *[other] További feltételek
    }
heading-service-levels = Szolgáltatási szintek
heading-privacy = Adatvédelem
heading-contacts = Elérhetőségek
heading-linked = { $service } – dokumentumok
heading-ahead = Későbbre
heading-decision = Az Ön döntése
title-purpose = Cél: { $authority }
title-acceptable-use = Felhasználási szabályzat: { $authority }
title-conditions = Feltételek: { $authority }
title-sla = Szolgáltatási szintek: { $authority }
title-privacy = Adatkezelési tájékoztató: { $authority }
source-authority = Kibocsátó: { $authority }
source-controller = Adatkezelő: { $authority }
source-jurisdiction = Joghatóság: { $place }
source-adds-to = Ezeket egészíti ki: { $notices }
source-full-text = Teljes szöveg
source-original = Eredeti
scope-all = Minden szolgáltatásra vonatkozik
scope-services = Érintett szolgáltatások: { $services }
scope-communities = E közösségek tagjaira vonatkozik: { $communities }
jurisdiction-eea = Európai Gazdasági Térség (EGT)
jurisdiction-eu = Európai Unió (EU)
read-at = A szöveget itt olvashatja el: { $link }.
read-full-text = A teljes szöveg elolvasása
read-pdf = A teljes szöveg elolvasása (PDF)
offline-reach = Ez minden szolgáltatásra vonatkozik, amelyet a(z) { $proxy } rendszeren keresztül ér el.
offline-known =
    { $count ->
        [one] Tudomásunk szerint ez a szolgáltatás kéri: { $services }.
       *[other] Tudomásunk szerint ezek a szolgáltatások kérik: { $services }.
    }
privacy-of-all = Az összes csatlakozott szolgáltatás adatkezelési tájékoztatója
linked-explanation = Ezekért a(z) { $proxy } vállal felelősséget, ezért nem kérjük, hogy fogadja el őket.
contact-administrative = Adminisztráció
contact-security = Biztonság
contact-privacy = Adatvédelem
ahead-introduction =
    { $count ->
        [one] Ezt a szolgáltatást is használhatja: { $services }. Erősítse meg most a dokumentumait,
       *[other] Ezeket a szolgáltatásokat is használhatja: { $services }. Erősítse meg most a dokumentumaikat,
    } hogy később ne kelljen megállnia, vagy hagyja őket későbbre.
ahead-introduction-unnamed = Ezeket más, Ön által használható szolgáltatások fogják kérni. Erősítse meg őket most, hogy később ne kelljen megállnia, vagy hagyja őket későbbre.
ahead-read =
    { $count ->
        [one] A dokumentum elolvasása
       *[other] { $count } dokumentum elolvasása
    }

## The decision

declaration-agree = Ha ezt választja: „{ $button }”, elfogadja a fenti feltételeket.
declaration-acknowledge = Ha ezt választja: „{ $button }”, tudomásul veszi a fentiekről kapott tájékoztatást. Hozzájárulást nem kérünk Öntől.
declaration-offline = Azt is engedélyezi, hogy az Ön távollétében a szolgáltatások eljárjanak az Ön nevében.
declaration-offline-only = Ha ezt választja: „{ $button }”, engedélyezi, hogy az Ön távollétében a szolgáltatások eljárjanak az Ön nevében.
declaration-privacy = Az adatkezelési tájékoztatást csak tudomásul veszi; ez nem hozzájárulás.
declaration-sla = A szolgáltatási szinteket csak tudomásul veszi; ez nem hozzájárulás.
declaration-both = Az adatkezelési tájékoztatást és a szolgáltatási szinteket csak tudomásul veszi; ez nem hozzájárulás.
declaration-later = Ha ezt választja: „{ $button }”, a „Későbbre” című rész kimarad.
button-agree = Elfogadom és folytatom
button-agree-all = Mindet elfogadom
button-agree-needed = Csak a most szükségeset fogadom el
button-acknowledge = Tudomásul veszem és folytatom
button-acknowledge-needed = Csak a most szükségeset veszem tudomásul
button-decline = Elutasítom
button-stop = Nem folytatom
record-kept = Válaszát, annak időpontját és a fenti szöveget megőrizzük.
record-me = Elfogadásait később itt tekintheti meg: { $link }.
email-label = Az Ön e-mail-címe
email-label-optional = Az Ön e-mail-címe (nem kötelező)
email-hint = A válaszával együtt őrizzük meg, hogy azzal kapcsolatban el lehessen érni Önt.
email-missing = Adja meg e-mail-címét.
email-invalid = Ilyen formában adja meg az e-mail-címet: nev@example.org.
alert-heading = Válaszát még nem rögzítettük
alert-unknown-form = Az elküldött űrlap már nem érvényes. Kérjük, válaszoljon újra alább.
alert-changed-heading = A szöveg megváltozott
alert-changed = Olvasás közben változott meg, ezért semmit sem rögzítettünk. Kérjük, olvassa el újra.

## After the answer

declined-heading = Ön elutasító választ adott
declined-explanation = Ezt a szolgáltatást egyelőre nem használhatja: { $service }. Amit korábban elfogadott, az hatályban marad, és meggondolhatja magát.
declined-renewal = Semmi sem változott: korábbi elfogadása a lejáratáig hatályban marad.
declined-questions = Ha kérdése vagy kifogása van, ide fordulhat:
declined-read-again = Újra elolvasom
declined-leave = Távozás elfogadás nélkül
done-heading = Ön már válaszolt
done-explanation = Válaszát rögzítettük. Itt nincs több teendője.
done-long-ago = Ez a bejelentkezés lezárult. Térjen vissza a használni kívánt szolgáltatáshoz, és ott jelentkezzen be.
finished-heading = Válaszát rögzítettük
abandoned-heading = Ez a bejelentkezés megszakadt
abandoned-explanation = A másik személy nevében nem történt válaszadás. A kijelentkeztetéséhez zárja be a böngésző összes ablakát. Ezután nyissa meg a szolgáltatást, és jelentkezzen be a saját fiókjával.
handover-heading = Visszairányítjuk
handover-explanation = Ha nem történik semmi, használja a gombot.
way-back-continue = Tovább
way-back-lifetime = A visszairányítás két percig érvényes. Ezután előbb töltse be újra ezt az oldalt.

## A link from a terminal

terminal-title = Hivatkozás a termináljából
terminal-waiting = A terminálja várakozik. Előbb el kell olvasnia valamit.
terminal-own-link = Csak akkor folytassa, ha ezt a hivatkozást az imént a saját termináljában látta. Ha valaki más küldte Önnek, zárja be ezt az oldalt.
terminal-heading = Térjen vissza a terminálhoz
terminal-done = Bezárhatja ezt az oldalt. Ha a terminál már nem várakozik, csatlakozzon újra.
terminal-declined = Visszatérhet a terminálhoz. Ha meggondolja magát, csatlakozzon újra.

## Dead ends

expired-heading = Ez az oldal lejárt
expired-explanation = Térjen vissza a használni kívánt szolgáltatáshoz, és jelentkezzen be újra.
another-browser-heading = Ezt az oldalt másik böngészőben nyitották meg
another-browser-explanation = Az Ön védelmében csak abban a böngészőben működik, amelyben először megnyitották. Folytassa ott, vagy engedélyezze a sütiket ebben a böngészőben, térjen vissza a szolgáltatáshoz, és jelentkezzen be újra.
cookies-heading = A böngészője letiltja a sütiket
cookies-explanation = Szükségünk van egy sütire, hogy tudjuk, a válasz Öntől származik, ezért semmit sem rögzítettünk. Engedélyezze a sütiket ezen a webhelyen, majd térjen vissza a szolgáltatáshoz, és jelentkezzen be újra.
own-window-heading = Ez az oldal külön ablakban nyílik meg
notice-unavailable-heading = Egy dokumentum jelenleg nem érhető el
notice-unavailable-explanation = Nem sikerült lekérnünk egy szöveget, amelyet előbb látnia kell. Ez nem az Ön hibája. Kérjük, próbálja újra néhány perc múlva.
database-down-heading = Jelenleg nem érjük el a nyilvántartásunkat
database-down-explanation = Most nem tudjuk lekérdezni vagy menteni a válaszát. Ez nem az Ön hibája. Kérjük, próbálja újra egy perc múlva.
fault-heading = Hiba történt a rendszerünkben
fault-explanation = Ez nem az Ön hibája. Kérjük, próbálja újra egy perc múlva.
bad-request-heading = Ezt a kérést nem tudtuk feldolgozni
bad-request-explanation = A hivatkozás vagy az űrlap, amellyel ide jutott, hiányos vagy elavult. Térjen vissza a használni kívánt szolgáltatáshoz, és jelentkezzen be újra.
not-found-heading = Nincs ilyen oldal
not-found-explanation = Ellenőrizze a címet, vagy térjen vissza a használni kívánt szolgáltatáshoz.
try-again = Újrapróbálom
get-help = Segítséget kérek
go-home = Tovább ide: { $proxy }
go-to-service = Tovább ide: { $service }
reference-introduction = Ha ez ismétlődik, kérjen segítséget, és adja meg a kérés azonosítóját.
reference-contact = Elérhetőség
reference-request = A kérés azonosítója
reference-detail = Részletek

## The privacy page

privacy-introduction = Így kezelik a(z) { $proxy } és a hozzá csatlakozott szolgáltatások azokat a személyes adatokat, amelyeket az Ön bejelentkezésekor megkapnak.
privacy-unknown = Az itt fel nem sorolt szolgáltatások nem adtak át nekünk saját adatkezelési tájékoztatót.
privacy-none = Még nincs ismert adatkezelési tájékoztató.
