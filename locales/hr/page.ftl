## The top of the page

skip-to-decision = Prijeđi na odluku
outline = Na ovoj stranici
heading-page = Prije nego što prijeđete na uslugu { $service }
heading-renewal = Obnovite prihvaćanje
signed-in = Prijavljeni ste kao { $name }
signed-in-with-address = Prijavljeni ste kao { $name } ({ $email })
not-you = To niste vi?
why-first-visit = Ovo je vaš prvi posjet. Molimo vas da ovo pročitate; zapamtit ćemo vaš odgovor.
why-new-service = Ova usluga ima vlastiti dokument koji je za vas nov.
why-community = Zajednica kojoj pripadate ima dokument koji je za vas nov.
why-offline = Ova usluga traži pristup dok niste prijavljeni.
why-new-terms = Postoji dokument koji još niste potvrdili.
why-lapsed = Vrijeme je za obnovu. Ovo ste posljednji put potvrdili { $date }, a potrebno je ponovno potvrđivati u redovitim razmacima.
why-early-renewal = Ponovno potvrdite ovo sada kako ne bi isteklo dok vam je potrebno.
why-asked-again = { $proxy } traži od svih da ovo ponovno pročitaju i potvrde.
why-withdrawn = Svoje ste prihvaćanje povukli { $date }. Ono je potrebno za korištenje ove usluge.
settled-here = Već potvrđeno, pa se ne prikazuje ponovno: { $notices }.
settled-upstream = Već potvrđeno drugdje, pa se ne prikazuje ponovno: { $notices }.
list-more = još { $count }

## The composite notice

preamble = Pristup uslugama odobrava { $authorities }, pod sljedećim uvjetima.
preamble-with-purposes =
    Pristup uslugama odobrava { $authorities }. Vaše je korištenje ograničeno na { $count ->
        [1] ovu svrhu:
       *[other] ove svrhe:
    }
heading-conditions = Uvjeti
heading-additional-conditions =
    { $count ->
        [1] Dodatni uvjet
       *[other] Dodatni uvjeti
    }
heading-service-levels = Razine usluge
heading-privacy = Privatnost
heading-contacts = Kontakti
heading-linked = Dokumenti usluge { $service }
heading-ahead = Za poslije
heading-decision = Vaša odluka
title-purpose = Svrha ({ $authority })
title-acceptable-use = Pravila prihvatljivog korištenja ({ $authority })
title-conditions = Uvjeti ({ $authority })
title-sla = Razine usluge ({ $authority })
title-privacy = Obavijest o privatnosti ({ $authority })
source-authority = Izdavatelj: { $authority }
source-controller = Voditelj obrade: { $authority }
source-jurisdiction = Jurisdikcija: { $place }
source-adds-to = Dopunjuje: { $notices }
source-full-text = Cijeli tekst
source-original = Izvornik
scope-all = Za sve usluge
scope-services = Vrijedi za: { $services }
scope-communities = Za članove: { $communities }
jurisdiction-eea = Europski gospodarski prostor (EGP)
jurisdiction-eu = Europska unija (EU)
read-at = Pročitajte tekst na adresi { $link }.
read-full-text = Pročitajte cijeli tekst
read-pdf = Pročitajte cijeli tekst (PDF)
offline-reach = To vrijedi za sve usluge kojima pristupate putem sustava { $proxy }.
offline-known =
    { $count ->
        [1] Poznato je da ga traži usluga { $services }.
       *[other] Poznato je da ga traže usluge { $services }.
    }
privacy-of-all = Obavijesti o privatnosti svih povezanih usluga
linked-explanation = Za njih odgovara { $proxy }, pa se od vas ne traži da ih prihvatite.
contact-administrative = Administracija
contact-security = Sigurnost
contact-privacy = Privatnost
ahead-introduction =
    Možete se koristiti i { $count ->
        [1] uslugom { $services }. Potvrdite njezine
       *[other] uslugama { $services }. Potvrdite njihove
    } dokumente sada kako biste izbjegli kasniji prekid ili ih ostavite za poslije.
ahead-introduction-unnamed = Ove će dokumente tražiti druge usluge kojima se možete koristiti. Potvrdite ih sada kako biste izbjegli kasniji prekid ili ih ostavite za poslije.
ahead-read =
    { $count ->
        [1] Pročitajte dokument
        [one] Pročitajte { $count } dokument
        [few] Pročitajte { $count } dokumenta
       *[other] Pročitajte { $count } dokumenata
    }

## The decision

declaration-agree = Odabirom gumba „{ $button }” prihvaćate gore navedene uvjete.
declaration-acknowledge = Odabirom gumba „{ $button }” izjavljujete da ste obaviješteni o gore navedenome. Od vas se ne traži privola.
declaration-offline = Također dopuštate uslugama da djeluju u vaše ime dok niste prijavljeni.
declaration-offline-only = Odabirom gumba „{ $button }” dopuštate uslugama da djeluju u vaše ime dok niste prijavljeni.
declaration-privacy = Informacije o privatnosti samo primate na znanje; to nije privola.
declaration-sla = Razine usluge samo primate na znanje; to nije privola.
declaration-both = Informacije o privatnosti i razine usluge samo primate na znanje; to nije privola.
declaration-later = Gumb „{ $button }” izostavlja dio za poslije.
button-agree = Prihvati i nastavi
button-agree-all = Prihvati sve
button-agree-needed = Prihvati samo što je sada potrebno
button-acknowledge = Primi na znanje i nastavi
button-acknowledge-needed = Primi na znanje samo što je sada potrebno
button-decline = Odbij
button-stop = Nemoj nastaviti
record-kept = Čuvamo zapis o vašem odgovoru, vremenu odgovora i gore navedenom tekstu.
record-me = Što ste prihvatili, poslije možete vidjeti na adresi { $link }.
email-label = Vaša adresa e-pošte
email-label-optional = Vaša adresa e-pošte (neobvezno)
email-hint = Čuva se uz vaš odgovor kako bi vam se moglo javiti u vezi s njim.
email-missing = Unesite svoju adresu e-pošte.
email-invalid = Unesite adresu e-pošte u obliku ime@example.org.
alert-heading = Vaš odgovor još nije zabilježen
alert-unknown-form = Poslani obrazac više ne vrijedi. Ponovno odgovorite u nastavku.
alert-changed-heading = Tekst se promijenio
alert-changed = Promijenio se dok ste ga čitali, pa ništa nije zabilježeno. Pročitajte ga ponovno.

## After the answer

declined-heading = Odbili ste
declined-explanation = Zasad se ne možete koristiti uslugom { $service }. Sve što ste prije prihvatili i dalje vrijedi, a možete se i predomisliti.
declined-renewal = Ništa se nije promijenilo: vaše prijašnje prihvaćanje vrijedi dok ne istekne.
declined-questions = Kontakt za pitanja ili prigovore:
declined-read-again = Pročitaj ponovno
declined-leave = Izađi bez prihvaćanja
done-heading = Već ste odgovorili
done-explanation = Vaš je odgovor zabilježen. Ovdje više ništa ne trebate učiniti.
done-long-ago = Ova je prijava završena. Vratite se na uslugu kojom se želite koristiti i ondje se prijavite.
finished-heading = Vaš je odgovor zabilježen
abandoned-heading = Ova je prijava prekinuta
abandoned-explanation = U ime druge osobe nije dan nikakav odgovor. Da biste je odjavili, zatvorite sve prozore ovog preglednika. Zatim otvorite uslugu i prijavite se svojim računom.
handover-heading = Vraćamo vas
handover-explanation = Ako se ništa ne dogodi, pritisnite gumb.
way-back-continue = Nastavi
way-back-lifetime = Povratak je moguć dvije minute. Nakon toga najprije ponovno učitajte ovu stranicu.

## A link from a terminal

terminal-title = Poveznica iz vašeg terminala
terminal-waiting = Vaš terminal čeka. Najprije trebate nešto pročitati.
terminal-own-link = Nastavite samo ako ste ovu poveznicu upravo vidjeli u vlastitom terminalu. Ako vam ju je netko poslao, zatvorite ovu stranicu.
terminal-heading = Vratite se u terminal
terminal-done = Možete zatvoriti ovu stranicu. Ako terminal više ne čeka, ponovno se povežite.
terminal-declined = Možete se vratiti u terminal. Ako se predomislite, ponovno se povežite.

## Dead ends

expired-heading = Ova je stranica istekla
expired-explanation = Vratite se na uslugu kojom se želite koristiti i ponovno se prijavite.
another-browser-heading = Ova je stranica otvorena u drugom pregledniku
another-browser-explanation = Radi vaše zaštite funkcionira samo u pregledniku u kojem je prvi put otvorena. Nastavite ondje ili se vratite na uslugu i ponovno se prijavite u ovom pregledniku, uz dopuštene kolačiće.
cookies-heading = Vaš preglednik blokira kolačiće
cookies-explanation = Potreban nam je jedan kolačić kako bismo znali da je odgovor vaš, pa ništa nije zabilježeno. Dopustite kolačiće za ovo mrežno mjesto, zatim se vratite na uslugu i ponovno se prijavite.
own-window-heading = Ova se stranica otvara u zasebnom prozoru
notice-unavailable-heading = Dokument trenutačno nije dostupan
notice-unavailable-explanation = Nismo uspjeli dohvatiti tekst koji najprije trebate vidjeti. To nije vaša pogreška. Pokušajte ponovno za nekoliko minuta.
database-down-heading = Trenutačno ne možemo pristupiti svojim zapisima
database-down-explanation = Vaš odgovor sada ne možemo ni pronaći ni spremiti. To nije vaša pogreška. Pokušajte ponovno za minutu.
fault-heading = Došlo je do pogreške na našoj strani
fault-explanation = To nije vaša pogreška. Pokušajte ponovno za minutu.
bad-request-heading = Nismo mogli obraditi ovaj zahtjev
bad-request-explanation = Poveznica ili obrazac koji su vas doveli ovamo nepotpuni su ili zastarjeli. Vratite se na uslugu kojom se želite koristiti i ponovno se prijavite.
not-found-heading = Ta stranica ne postoji
not-found-explanation = Provjerite adresu ili se vratite na uslugu kojom se želite koristiti.
try-again = Pokušaj ponovno
get-help = Zatraži pomoć
go-home = Idi na sustav { $proxy }
go-to-service = Idi na uslugu { $service }
reference-introduction = Ako se ovo ponavlja, zatražite pomoć i navedite ID zahtjeva.
reference-contact = Kontakt
reference-request = ID zahtjeva
reference-detail = Pojedinosti

## The privacy page

privacy-introduction = Kako { $proxy } i povezane usluge postupaju s osobnim podacima koje primaju pri vašoj prijavi.
privacy-unknown = Usluge koje ovdje nisu navedene nisu nam dostavile vlastitu obavijest o privatnosti.
privacy-none = Još nije poznata nijedna obavijest o privatnosti.
