## The top of the page

skip-to-decision = Preskoči na odločitev
outline = Na tej strani
heading-page = Preden nadaljujete v storitev { $service }
heading-renewal = Obnovite svoje strinjanje
signed-in = Prijavljeni ste kot { $name }
signed-in-with-address = Prijavljeni ste kot { $name } ({ $email })
not-you = To niste vi?
why-first-visit = To je vaš prvi obisk. Prosimo, preberite naslednje; vaš odgovor si bomo zapomnili.
why-new-service = Ta storitev ima lasten dokument, ki je za vas nov.
why-community = Skupnost, ki ji pripadate, ima dokument, ki je za vas nov.
why-offline = Ta storitev prosi za dostop v času, ko niste prijavljeni.
why-new-terms = Obstaja dokument, ki ga še niste potrdili.
why-lapsed = Čas je za obnovitev. To je treba v rednih presledkih znova potrditi. Vaša zadnja potrditev: { $date }.
why-early-renewal = Znova potrdite to zdaj, da ne poteče, ko boste to potrebovali.
why-asked-again = { $proxy } prosi vse, da to znova preberejo in potrdijo.
why-withdrawn = Svoje strinjanje ste umaknili ({ $date }). Za uporabo te storitve je potrebno.
settled-here = Že potrjeno, zato ni znova prikazano: { $notices }.
settled-upstream = Že potrjeno drugje, zato ni znova prikazano: { $notices }.
list-more = še { $count }

## The composite notice

preamble = Dostop do storitev odobri { $authorities }, in sicer pod naslednjimi pogoji.
preamble-with-purposes =
    Dostop do storitev odobri { $authorities }. Vaša uporaba je omejena na { $count ->
        [1] ta namen:
        [2] ta namena:
       *[other] te namene:
    }
heading-conditions = Pogoji
heading-additional-conditions =
    { $count ->
        [1] Dodatni pogoj
        [2] Dodatna pogoja
       *[other] Dodatni pogoji
    }
heading-service-levels = Ravni storitev
heading-privacy = Zasebnost
heading-contacts = Kontakti
heading-linked = Dokumenti storitve { $service }
heading-ahead = Za pozneje
heading-decision = Vaša odločitev
title-purpose = Namen ({ $authority })
title-acceptable-use = Pravila dopustne uporabe ({ $authority })
title-conditions = Pogoji ({ $authority })
title-sla = Ravni storitev ({ $authority })
title-privacy = Obvestilo o zasebnosti ({ $authority })
source-authority = Izdajatelj: { $authority }
source-controller = Upravljavec: { $authority }
source-jurisdiction = Jurisdikcija: { $place }
source-adds-to = Dopolnjuje: { $notices }
source-full-text = Celotno besedilo
source-original = Izvirnik
scope-all = Za vse storitve
scope-services = Velja za: { $services }
scope-communities = Za člane: { $communities }
jurisdiction-eea = Evropski gospodarski prostor (EGP)
jurisdiction-eu = Evropska unija (EU)
read-at = Besedilo preberite na naslovu { $link }.
read-full-text = Preberite celotno besedilo
read-pdf = Preberite celotno besedilo (PDF)
offline-reach = To velja za vse storitve, do katerih dostopate prek sistema { $proxy }.
offline-known =
    { $count ->
        [1] Znano je, da zanj prosi storitev { $services }.
        [2] Znano je, da zanj prosita storitvi { $services }.
       *[other] Znano je, da zanj prosijo storitve { $services }.
    }
privacy-of-all = Obvestila o zasebnosti vseh povezanih storitev
linked-explanation = Zanje odgovarja { $proxy }, zato vas ne prosimo, da se z njimi strinjate.
contact-administrative = Administracija
contact-security = Varnost
contact-privacy = Zasebnost
ahead-introduction =
    Uporabljate lahko tudi { $count ->
        [1] storitev { $services }. Njene
        [2] storitvi { $services }. Njune
       *[other] storitve { $services }. Njihove
    } dokumente potrdite zdaj, da se izognete poznejši prekinitvi, ali pa jih pustite za pozneje.
ahead-introduction-unnamed = Te dokumente bodo zahtevale druge storitve, ki jih lahko uporabljate. Potrdite jih zdaj, da se izognete poznejši prekinitvi, ali pa jih pustite za pozneje.
ahead-read =
    { $count ->
        [1] Preberite dokument
        [one] Preberite { $count } dokument
        [two] Preberite { $count } dokumenta
        [few] Preberite { $count } dokumente
       *[other] Preberite { $count } dokumentov
    }

## The decision

declaration-agree = Z izbiro gumba »{ $button }« se strinjate z zgornjimi pogoji.
declaration-acknowledge = Z izbiro gumba »{ $button }« izjavljate, da ste bili seznanjeni z zgoraj navedenim. Za privolitev vas ne prosimo.
declaration-offline = Storitvam tudi dovoljujete, da delujejo v vašem imenu, ko niste prijavljeni.
declaration-offline-only = Z izbiro gumba »{ $button }« storitvam dovoljujete, da delujejo v vašem imenu, ko niste prijavljeni.
declaration-privacy = Z informacijami o zasebnosti se le seznanite; to ni privolitev.
declaration-sla = Z ravnmi storitev se le seznanite; to ni privolitev.
declaration-both = Z informacijami o zasebnosti in ravnmi storitev se le seznanite; to ni privolitev.
declaration-later = Gumb »{ $button }« izpusti del za pozneje.
button-agree = Strinjam se in nadaljujem
button-agree-all = Strinjam se z vsem
button-agree-needed = Strinjam se le s trenutno potrebnim
button-acknowledge = Potrjujem seznanitev in nadaljujem
button-acknowledge-needed = Potrjujem seznanitev le s trenutno potrebnim
button-decline = Zavračam
button-stop = Ne nadaljujem
record-kept = Hranimo zapis o vašem odgovoru, času odgovora in zgornjem besedilu.
record-me = S čim ste se strinjali, si lahko pozneje ogledate na naslovu { $link }.
email-label = Vaš e-poštni naslov
email-label-optional = Vaš e-poštni naslov (neobvezno)
email-hint = Hrani se skupaj z vašim odgovorom, da je mogoče glede odgovora stopiti v stik z vami.
email-missing = Vnesite svoj e-poštni naslov.
email-invalid = Vnesite e-poštni naslov v obliki ime@example.org.
alert-heading = Vaš odgovor še ni zabeležen
alert-unknown-form = Poslani obrazec ni več veljaven. Prosimo, spodaj odgovorite znova.
alert-changed-heading = Besedilo se je spremenilo
alert-changed = Spremenilo se je, medtem ko ste ga brali, zato ni bilo nič zabeleženo. Prosimo, preberite ga znova.

## After the answer

declined-heading = Zavrnili ste
declined-explanation = Storitve { $service } za zdaj ne morete uporabljati. Vse, s čimer ste se strinjali prej, še vedno velja, lahko pa si tudi premislite.
declined-renewal = Nič se ni spremenilo: vaše prejšnje strinjanje velja, dokler ne poteče.
declined-questions = Kontakt za vprašanja ali ugovore:
declined-read-again = Preberi znova
declined-leave = Zapusti brez strinjanja
done-heading = Odgovorili ste že
done-explanation = Vaš odgovor je zabeležen. Tukaj vam ni treba storiti ničesar več.
done-long-ago = Ta prijava je končana. Vrnite se v storitev, ki jo želite uporabljati, in se prijavite tam.
finished-heading = Vaš odgovor je zabeležen
abandoned-heading = Ta prijava je bila prekinjena
abandoned-explanation = V imenu druge osebe ni bil podan noben odgovor. Da jo odjavite, zaprite vsa okna tega brskalnika. Nato odprite storitev in se prijavite s svojim računom.
handover-heading = Vračamo vas
handover-explanation = Če se nič ne zgodi, uporabite gumb.
way-back-continue = Nadaljuj
way-back-lifetime = Vrnitev je mogoča dve minuti. Po tem času najprej znova naložite to stran.

## A link from a terminal

terminal-title = Povezava iz vašega terminala
terminal-waiting = Vaš terminal čaka. Najprej morate nekaj prebrati.
terminal-own-link = Nadaljujte le, če ste to povezavo pravkar videli v svojem terminalu. Če vam jo je kdo poslal, zaprite to stran.
terminal-heading = Vrnite se v terminal
terminal-done = To stran lahko zaprete. Če terminal ne čaka več, se znova povežite.
terminal-declined = Lahko se vrnete v terminal. Če si premislite, se znova povežite.

## Dead ends

expired-heading = Ta stran je potekla
expired-explanation = Vrnite se v storitev, ki jo želite uporabljati, in se znova prijavite.
another-browser-heading = Ta stran je bila odprta v drugem brskalniku
another-browser-explanation = Zaradi vaše varnosti deluje le v brskalniku, v katerem je bila prvič odprta. Nadaljujte tam ali pa se vrnite v storitev in se znova prijavite v tem brskalniku, pri čemer dovolite piškotke.
cookies-heading = Vaš brskalnik blokira piškotke
cookies-explanation = Potrebujemo en piškotek, da vemo, da je odgovor vaš, zato ni bilo nič zabeleženo. Dovolite piškotke za to spletno mesto, nato se vrnite v storitev in se znova prijavite.
own-window-heading = Ta stran se odpre v ločenem oknu
notice-unavailable-heading = Dokument trenutno ni na voljo
notice-unavailable-explanation = Nismo mogli pridobiti besedila, ki ga morate najprej videti. Napaka ni na vaši strani. Poskusite znova čez nekaj minut.
database-down-heading = Do svojih zapisov trenutno ne moremo dostopati
database-down-explanation = Vašega odgovora zdaj ne moremo poiskati ali shraniti. Napaka ni na vaši strani. Poskusite znova čez minuto.
fault-heading = Pri nas je prišlo do napake
fault-explanation = Napaka ni na vaši strani. Poskusite znova čez minuto.
bad-request-heading = Te zahteve nismo mogli obdelati
bad-request-explanation = Povezava ali obrazec, ki vas je pripeljal sem, je nepopoln ali zastarel. Vrnite se v storitev, ki jo želite uporabljati, in se znova prijavite.
not-found-heading = Ta stran ne obstaja
not-found-explanation = Preverite naslov ali se vrnite v storitev, ki jo želite uporabljati.
try-again = Poskusi znova
get-help = Poišči pomoč
go-home = Pojdi v sistem { $proxy }
go-to-service = Pojdi v storitev { $service }
reference-introduction = Če se to ponavlja, prosite za pomoč in navedite ID zahteve.
reference-contact = Kontakt
reference-request = ID zahteve
reference-detail = Podrobnosti

## The privacy page

privacy-introduction = Kako { $proxy } in povezane storitve ravnajo z osebnimi podatki, ki jih prejmejo ob vaši prijavi.
privacy-unknown = Storitve, ki tukaj niso navedene, nam niso posredovale lastnega obvestila o zasebnosti.
privacy-none = Znano ni še nobeno obvestilo o zasebnosti.
