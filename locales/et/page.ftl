## The top of the page

skip-to-decision = Liigu otsuse juurde
outline = Sellel lehel
heading-page = Enne kui jätkate teenusesse { $service }
heading-renewal = Uuendage oma aktsepteeringut
signed-in = Sisse logitud: { $name }
signed-in-with-address = Sisse logitud: { $name } ({ $email })
not-you = See pole teie?
why-first-visit = Olete siin esimest korda. Palun lugege see läbi; jätame teie vastuse meelde.
why-new-service = Sellel teenusel on oma dokument, mis on teile uus.
why-community = Kogukonnal, kuhu kuulute, on dokument, mis on teile uus.
why-offline = See teenus küsib juurdepääsu teie äraoleku ajaks.
why-new-terms = Üks dokument on teil veel kinnitamata.
why-lapsed = On aeg uuendada. Viimati kinnitasite selle { $date } ning seda tuleb kindla aja tagant uuesti kinnitada.
why-early-renewal = Kinnitage see kohe uuesti, et see ei aeguks ajal, mil te seda vajate.
why-asked-again = { $proxy } palub kõigil see uuesti läbi lugeda ja kinnitada.
why-withdrawn = Võtsite oma aktsepteeringu tagasi { $date }. Seda on selle teenuse kasutamiseks vaja.
settled-here = Juba kinnitatud, seega uuesti ei näidata: { $notices }.
settled-upstream = Juba mujal kinnitatud, seega uuesti ei näidata: { $notices }.
list-more = veel { $count }

## The composite notice

preamble = Juurdepääsu teenustele annab: { $authorities }. Juurdepääs antakse järgmistel tingimustel.
preamble-with-purposes =
    Juurdepääsu teenustele annab: { $authorities }. Tohite neid kasutada ainult { $count ->
        [one] järgmisel eesmärgil:
       *[other] järgmistel eesmärkidel:
    }
heading-conditions = Tingimused
heading-additional-conditions =
    { $count ->
        [one] Lisatingimus
       *[other] Lisatingimused
    }
heading-service-levels = Teenustasemed
heading-privacy = Andmekaitse
heading-contacts = Kontaktid
heading-linked = Teenuse { $service } dokumendid
heading-ahead = Edaspidiseks
heading-decision = Teie otsus
title-purpose = Eesmärk: { $authority }
title-acceptable-use = Kasutusreeglid: { $authority }
title-conditions = Tingimused: { $authority }
title-sla = Teenustasemed: { $authority }
title-privacy = Privaatsusteade: { $authority }
source-authority = Kehtestaja: { $authority }
source-controller = Vastutav töötleja: { $authority }
source-jurisdiction = Jurisdiktsioon: { $place }
source-adds-to = Täiendab: { $notices }
source-full-text = Täistekst
source-original = Originaal
scope-all = Kõigi teenuste kohta
scope-services = Teenuste kohta: { $services }
scope-communities = Kogukonnaliikmetele: { $communities }
jurisdiction-eea = Euroopa Majanduspiirkond (EMP)
jurisdiction-eu = Euroopa Liit (EL)
read-at = Lugege teksti aadressil { $link }.
read-full-text = Loe täisteksti
read-pdf = Loe täisteksti (PDF)
offline-reach = See kehtib kõigi teenuste kohta, kuhu pääsete keskkonna { $proxy } kaudu.
offline-known =
    { $count ->
        [one] Teadaolevalt küsib seda { $services }.
       *[other] Teadaolevalt küsivad seda { $services }.
    }
privacy-of-all = Kõigi ühendatud teenuste privaatsusteated
linked-explanation = Nende eest vastutab { $proxy }, seega ei paluta teil neid aktsepteerida.
contact-administrative = Haldus
contact-security = Turvalisus
contact-privacy = Andmekaitse
ahead-introduction =
    Saate kasutada ka { $count ->
        [one] teenust { $services }. Kinnitage selle
       *[other] teenuseid { $services }. Kinnitage nende
    } dokumendid kohe, et teid hiljem ei peatataks, või jätke need edaspidiseks.
ahead-introduction-unnamed = Neid küsivad teised teenused, mida saate kasutada. Kinnitage need kohe, et teid hiljem ei peatataks, või jätke need edaspidiseks.
ahead-read =
    { $count ->
        [one] Loe dokumenti
       *[other] Loe { $count } dokumenti
    }

## The decision

declaration-agree = Valikuga „{ $button }“ aktsepteerite eespool esitatud tingimused.
declaration-acknowledge = Valikuga „{ $button }“ tunnistate, et teid on eespool esitatust teavitatud. Teilt ei küsita nõusolekut.
declaration-offline = Samuti lubate teenustel teie äraolekul teie nimel tegutseda.
declaration-offline-only = Valikuga „{ $button }“ lubate teenustel teie äraolekul teie nimel tegutseda.
declaration-privacy = Andmekaitseteabe võtate üksnes teadmiseks; see ei ole nõusolek.
declaration-sla = Teenustasemed võtate üksnes teadmiseks; see ei ole nõusolek.
declaration-both = Andmekaitseteabe ja teenustasemed võtate üksnes teadmiseks; see ei ole nõusolek.
declaration-later = Valik „{ $button }“ jätab välja osa „Edaspidiseks“.
button-agree = Aktsepteerin ja jätkan
button-agree-all = Aktsepteerin kõik
button-agree-needed = Aktsepteerin ainult praegu vajaliku
button-acknowledge = Võtan teadmiseks ja jätkan
button-acknowledge-needed = Võtan teadmiseks ainult praegu vajaliku
button-decline = Keeldun
button-stop = Ei jätka
record-kept = Säilitame teie vastuse, selle andmise aja ja eespool esitatud teksti.
record-me = Oma aktsepteeringuid näete hiljem aadressil { $link }.
email-label = Teie e-posti aadress
email-label-optional = Teie e-posti aadress (vabatahtlik)
email-hint = Seda säilitatakse koos teie vastusega, et teiega saaks vastuse asjus ühendust võtta.
email-missing = Sisestage oma e-posti aadress.
email-invalid = Sisestage e-posti aadress kujul nimi@example.org.
alert-heading = Teie vastust ei ole veel salvestatud
alert-unknown-form = Saadetud vorm enam ei kehti. Palun vastake allpool uuesti.
alert-changed-heading = Tekst on muutunud
alert-changed = See muutus lugemise ajal, seega midagi ei salvestatud. Palun lugege see uuesti läbi.

## After the answer

declined-heading = Olete keeldunud
declined-explanation = Te ei saa esialgu teenust { $service } kasutada. Kõik, mille olete varem aktsepteerinud, kehtib edasi ja te võite ümber mõelda.
declined-renewal = Midagi ei ole muutunud: teie varasem aktsepteering kehtib kuni aegumiseni.
declined-questions = Küsimuste või vastuväidete korral võtke ühendust:
declined-read-again = Loe uuesti
declined-leave = Lahku aktsepteerimata
done-heading = Olete juba vastanud
done-explanation = Teie vastus on salvestatud. Siin ei ole vaja rohkem midagi teha.
done-long-ago = See sisselogimine on lõppenud. Minge tagasi teenusesse, mida soovite kasutada, ja logige seal sisse.
finished-heading = Teie vastus on salvestatud
abandoned-heading = See sisselogimine on katkestatud
abandoned-explanation = Teise isiku nimel ei antud ühtegi vastust. Tema väljalogimiseks sulgege selle brauseri kõik aknad. Seejärel minge teenusesse ja logige sisse oma kontoga.
handover-heading = Suuname teid tagasi
handover-explanation = Kui midagi ei juhtu, vajutage nuppu.
way-back-continue = Jätka
way-back-lifetime = Tagasisuunamine kehtib kaks minutit. Pärast seda laadige kõigepealt see leht uuesti.

## A link from a terminal

terminal-title = Link teie terminalist
terminal-waiting = Teie terminal ootab. Kõigepealt peate midagi läbi lugema.
terminal-own-link = Jätkake ainult siis, kui nägite seda linki äsja omaenda terminalis. Kui keegi selle teile saatis, sulgege see leht.
terminal-heading = Minge tagasi terminali
terminal-done = Võite selle lehe sulgeda. Kui terminal enam ei oota, looge ühendus uuesti.
terminal-declined = Võite terminali tagasi minna. Kui mõtlete ümber, looge ühendus uuesti.

## Dead ends

expired-heading = See leht on aegunud
expired-explanation = Minge tagasi teenusesse, mida soovite kasutada, ja logige uuesti sisse.
another-browser-heading = See leht avati teises brauseris
another-browser-explanation = Teie kaitseks töötab see ainult brauseris, milles see esimesena avati. Jätkake seal või lubage selles brauseris küpsised, minge tagasi teenusesse ja logige uuesti sisse.
cookies-heading = Teie brauser blokeerib küpsiseid
cookies-explanation = Vajame üht küpsist, et teada, et vastus on teie oma, seega midagi ei salvestatud. Lubage sellel saidil küpsised, seejärel minge tagasi teenusesse ja logige uuesti sisse.
own-window-heading = See leht avaneb eraldi aknas
notice-unavailable-heading = Üks dokument ei ole praegu kättesaadav
notice-unavailable-explanation = Me ei saanud kätte teksti, mida peate kõigepealt nägema. Viga ei ole teis. Palun proovige mõne minuti pärast uuesti.
database-down-heading = Me ei pääse praegu oma kirjetele ligi
database-down-explanation = Me ei saa praegu teie vastust vaadata ega salvestada. Viga ei ole teis. Palun proovige minuti pärast uuesti.
fault-heading = Meie süsteemis tekkis tõrge
fault-explanation = Viga ei ole teis. Palun proovige minuti pärast uuesti.
bad-request-heading = Me ei saanud seda päringut töödelda
bad-request-explanation = Link või vorm, mis teid siia tõi, on puudulik või aegunud. Minge tagasi teenusesse, mida soovite kasutada, ja logige uuesti sisse.
not-found-heading = Sellist lehte ei ole
not-found-explanation = Kontrollige aadressi või minge tagasi teenusesse, mida soovite kasutada.
try-again = Proovi uuesti
get-help = Küsi abi
go-home = Mine keskkonda { $proxy }
go-to-service = Mine teenusesse { $service }
reference-introduction = Kui see kordub, küsige abi ja teatage päringu ID.
reference-contact = Kontakt
reference-request = Päringu ID
reference-detail = Üksikasjad

## The privacy page

privacy-introduction = Kuidas { $proxy } ja sellega ühendatud teenused töötlevad isikuandmeid, mille nad teie sisselogimisel saavad.
privacy-unknown = Teenused, mida siin loetletud ei ole, ei ole meile oma privaatsusteadet esitanud.
privacy-none = Ühtegi privaatsusteadet ei ole veel teada.
