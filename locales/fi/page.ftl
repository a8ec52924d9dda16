## The top of the page

skip-to-decision = Siirry päätökseesi
outline = Tällä sivulla
heading-page = Ennen kuin jatkat palveluun { $service }
heading-renewal = Hyväksyntäsi uusiminen
signed-in = Kirjautuneena: { $name }
signed-in-with-address = Kirjautuneena: { $name } ({ $email })
not-you = Etkö ole tämä henkilö?
why-first-visit = Olet täällä ensimmäistä kertaa. Luethan tämän; muistamme vastauksesi.
why-new-service = Tällä palvelulla on oma asiakirja, joka on sinulle uusi.
why-community = Yhteisöllä, johon kuulut, on asiakirja, joka on sinulle uusi.
why-offline = Tämä palvelu pyytää käyttöoikeutta poissaolosi ajaksi.
why-new-terms = Sinulla on asiakirja, jota et ole vielä vahvistanut.
why-lapsed = On uusimisen aika. Vahvistit tämän viimeksi { $date }, ja se on vahvistettava uudelleen säännöllisin väliajoin.
why-early-renewal = Vahvista tämä nyt uudelleen, jotta se ei vanhene silloin, kun tarvitset sitä.
why-asked-again = { $proxy } pyytää kaikkia lukemaan ja vahvistamaan tämän uudelleen.
why-withdrawn = Peruutit hyväksyntäsi { $date }. Sitä tarvitaan tämän palvelun käyttöön.
settled-here = Jo vahvistettu, joten ei näytetä uudelleen: { $notices }.
settled-upstream = Jo vahvistettu muualla, joten ei näytetä uudelleen: { $notices }.
list-more =
    { $count ->
        [one] { $count } muu
       *[other] { $count } muuta
    }

## The composite notice

preamble = Palvelujen käyttöoikeuden myöntää: { $authorities }. Se myönnetään seuraavin ehdoin.
preamble-with-purposes =
    Palvelujen käyttöoikeuden myöntää: { $authorities }. Saat käyttää palveluja vain { $count ->
        [one] tähän tarkoitukseen:
       *[other] näihin tarkoituksiin:
    }
heading-conditions = Ehdot
heading-additional-conditions =
    { $count ->
        [one] Lisäehto
       *[other] Lisäehdot
    }
heading-service-levels = Palvelutasot
heading-privacy = Tietosuoja
heading-contacts = Yhteystiedot
heading-linked = Palvelun { $service } asiakirjat
heading-ahead = Myöhempää varten
heading-decision = Päätöksesi
title-purpose = Tarkoitus: { $authority }
title-acceptable-use = Käyttösäännöt: { $authority }
title-conditions = Ehdot: { $authority }
title-sla = Palvelutasot: { $authority }
title-privacy = Tietosuojaseloste: { $authority }
source-authority = Vastuutaho: { $authority }
source-controller = Rekisterinpitäjä: { $authority }
source-jurisdiction = Lainkäyttöalue: { $place }
source-adds-to = Täydentää seuraavia: { $notices }
source-full-text = Koko teksti
source-original = Alkuperäinen
scope-all = Koskee kaikkia palveluja
scope-services = Koskee palveluja: { $services }
scope-communities = Koskee yhteisöjen jäseniä: { $communities }
jurisdiction-eea = Euroopan talousalue (ETA)
jurisdiction-eu = Euroopan unioni (EU)
read-at = Lue teksti osoitteessa { $link }.
read-full-text = Lue koko teksti
read-pdf = Lue koko teksti (PDF)
offline-reach = Tämä koskee kaikkia palveluja, joihin pääset järjestelmän { $proxy } kautta.
offline-known =
    { $count ->
        [one] Sitä pyytää tiettävästi { $services }.
       *[other] Sitä pyytävät tiettävästi { $services }.
    }
privacy-of-all = Kaikkien liitettyjen palvelujen tietosuojaselosteet
linked-explanation = { $proxy } vastaa näistä, joten sinua ei pyydetä hyväksymään niitä.
contact-administrative = Hallinto
contact-security = Tietoturva
contact-privacy = Tietosuoja
ahead-introduction =
    Voit käyttää myös { $count ->
        [one] palvelua { $services }. Vahvista sen
       *[other] palveluja { $services }. Vahvista niiden
    } asiakirjat nyt, niin vältät keskeytyksen, tai jätä ne myöhemmäksi.
ahead-introduction-unnamed = Muut käytettävissäsi olevat palvelut tulevat kysymään näitä. Vahvista ne nyt, niin vältät keskeytyksen, tai jätä ne myöhemmäksi.
ahead-read =
    { $count ->
        [one] Lue asiakirja
       *[other] Lue { $count } asiakirjaa
    }

## The decision

declaration-agree = Valitsemalla ”{ $button }” hyväksyt edellä olevat ehdot.
declaration-acknowledge = Valitsemalla ”{ $button }” toteat saaneesi edellä olevan tiedoksi. Sinulta ei pyydetä suostumusta.
declaration-offline = Lisäksi sallit palvelujen toimia puolestasi poissa ollessasi.
declaration-offline-only = Valitsemalla ”{ $button }” sallit palvelujen toimia puolestasi poissa ollessasi.
declaration-privacy = Tietosuojaa koskevat tiedot vain merkitset tiedoksi; se ei ole suostumus.
declaration-sla = Palvelutasot vain merkitset tiedoksi; se ei ole suostumus.
declaration-both = Tietosuojaa koskevat tiedot ja palvelutasot vain merkitset tiedoksi; se ei ole suostumus.
declaration-later = ”{ $button }” jättää pois osan ”Myöhempää varten”.
button-agree = Hyväksy ja jatka
button-agree-all = Hyväksy kaikki
button-agree-needed = Hyväksy vain nyt tarvittavat
button-acknowledge = Merkitse tiedoksi ja jatka
button-acknowledge-needed = Merkitse tiedoksi vain nyt tarvittavat
button-decline = Kieltäydy
button-stop = Älä jatka
record-kept = Säilytämme vastauksesi, sen ajankohdan ja edellä olevan tekstin.
record-me = Näet hyväksyntäsi myöhemmin osoitteessa { $link }.
email-label = Sähköpostiosoitteesi
email-label-optional = Sähköpostiosoitteesi (vapaaehtoinen)
email-hint = Se säilytetään vastauksesi kanssa, jotta sinuun voidaan ottaa yhteyttä vastauksesta.
email-missing = Anna sähköpostiosoitteesi.
email-invalid = Anna sähköpostiosoite muodossa nimi@example.org.
alert-heading = Vastaustasi ei ole vielä tallennettu
alert-unknown-form = Lähetetty lomake ei ole enää voimassa. Vastaa alla uudelleen.
alert-changed-heading = Teksti on muuttunut
alert-changed = Se muuttui lukiessasi, joten mitään ei tallennettu. Lue se uudelleen.

## After the answer

declined-heading = Olet kieltäytynyt
declined-explanation = Et voi toistaiseksi käyttää palvelua { $service }. Kaikki aiemmin hyväksymäsi on yhä voimassa, ja voit muuttaa mieltäsi.
declined-renewal = Mikään ei ole muuttunut: aiempi hyväksyntäsi on voimassa, kunnes se vanhenee.
declined-questions = Jos sinulla on kysyttävää tai vastaväitteitä, ota yhteyttä:
declined-read-again = Lue uudelleen
declined-leave = Poistu hyväksymättä
done-heading = Olet jo vastannut
done-explanation = Vastauksesi on tallennettu. Täällä ei tarvitse tehdä muuta.
done-long-ago = Tämä kirjautuminen on päättynyt. Palaa palveluun, jota haluat käyttää, ja kirjaudu siellä.
finished-heading = Vastauksesi on tallennettu
abandoned-heading = Tämä kirjautuminen on keskeytetty
abandoned-explanation = Toisen henkilön nimissä ei vastattu mihinkään. Kirjaa hänet ulos sulkemalla tämän selaimen kaikki ikkunat. Siirry sitten palveluun ja kirjaudu omilla tunnuksillasi.
handover-heading = Sinut ohjataan takaisin
handover-explanation = Jos mitään ei tapahdu, käytä painiketta.
way-back-continue = Jatka
way-back-lifetime = Paluuohjaus on voimassa kaksi minuuttia. Sen jälkeen lataa tämä sivu ensin uudelleen.

## A link from a terminal

terminal-title = Linkki komentoriviltäsi
terminal-waiting = Komentorivisi odottaa. Sinun on ensin luettava eräs teksti.
terminal-own-link = Jatka vain, jos näit tämän linkin juuri omalla komentorivilläsi. Jos joku lähetti sen sinulle, sulje tämä sivu.
terminal-heading = Palaa komentoriville
terminal-done = Voit sulkea tämän sivun. Jos komentorivi ei enää odota, muodosta yhteys uudelleen.
terminal-declined = Voit palata komentoriville. Jos muutat mieltäsi, muodosta yhteys uudelleen.

## Dead ends

expired-heading = Tämä sivu on vanhentunut
expired-explanation = Palaa palveluun, jota haluat käyttää, ja kirjaudu uudelleen.
another-browser-heading = Tämä sivu on avattu toisessa selaimessa
another-browser-explanation = Turvallisuutesi vuoksi se toimii vain selaimessa, jossa se avattiin ensin. Jatka siellä, tai salli evästeet tässä selaimessa, palaa palveluun ja kirjaudu uudelleen.
cookies-heading = Selaimesi estää evästeet
cookies-explanation = Tarvitsemme yhden evästeen tietääksemme, että vastaus on sinun, joten mitään ei tallennettu. Salli tämän sivuston evästeet, palaa sitten palveluun ja kirjaudu uudelleen.
own-window-heading = Tämä sivu avautuu omaan ikkunaansa
notice-unavailable-heading = Asiakirja ei ole juuri nyt saatavilla
notice-unavailable-explanation = Emme saaneet haettua tekstiä, joka sinun on nähtävä ensin. Tämä ei johdu sinusta. Yritä uudelleen muutaman minuutin kuluttua.
database-down-heading = Emme pääse juuri nyt tietoihimme
database-down-explanation = Emme voi juuri nyt hakea emmekä tallentaa vastaustasi. Tämä ei johdu sinusta. Yritä uudelleen minuutin kuluttua.
fault-heading = Järjestelmässämme tapahtui virhe
fault-explanation = Tämä ei johdu sinusta. Yritä uudelleen minuutin kuluttua.
bad-request-heading = Emme voineet käsitellä tätä pyyntöä
bad-request-explanation = Linkki tai lomake, joka toi sinut tänne, on puutteellinen tai vanhentunut. Palaa palveluun, jota haluat käyttää, ja kirjaudu uudelleen.
not-found-heading = Tällaista sivua ei ole
not-found-explanation = Tarkista osoite tai palaa palveluun, jota haluat käyttää.
try-again = Yritä uudelleen
get-help = Pyydä apua
go-home = Siirry järjestelmään { $proxy }
go-to-service = Siirry palveluun { $service }
reference-introduction = Jos tämä toistuu, pyydä apua ja ilmoita pyynnön tunniste.
reference-contact = Yhteystieto
reference-request = Pyynnön tunniste
reference-detail = Lisätiedot

## The privacy page

privacy-introduction = Näin { $proxy } ja siihen liitetyt palvelut käsittelevät henkilötietoja, jotka ne saavat kirjautuessasi.
privacy-unknown = Palvelut, joita ei luetella tässä, eivät ole toimittaneet meille omaa tietosuojaselostetta.
privacy-none = Tietosuojaselosteita ei ole vielä tiedossa.
