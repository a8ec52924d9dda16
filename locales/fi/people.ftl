## The overview

me-heading = Antamasi hyväksynnät
me-empty = Et ole vielä hyväksynyt mitään. Kun palvelu tarvitsee hyväksyntäsi, sitä kysytään kirjautuessasi palveluun.
me-empty-identifier = Jos olet aiemmin hyväksynyt jotakin, se on tallennettu eri tunnisteella kuin sillä, jolla kirjauduit: { $identifier }. Ilmoita tämä tunniste käyttäjätuellesi.
me-in-force = Voimassa
me-ended = Ei enää voimassa
me-how-here = Vahvistettu täällä { $date }.
me-how-imported = Vahvistettu { $date } ja tuotu aiemmasta järjestelmästä.
me-how-recorded = Vahvistettu paperilla { $date }; tiedon kirjasi ylläpitäjä.
me-how-upstream = Vahvistettu muualla { $date }, kuten { $issuer } on ilmoittanut.
me-how-upstream-undated = Vahvistettu muualla; { $issuer } ilmoitti tästä meille { $date }.
me-how-included = Sisältyy asiakirjaan ”{ $notice }”.
me-until = Vanhenee { $date }
me-no-end = Ei päättymispäivää
me-lapsed = Vanhentui { $date }
me-withdrawn = Peruutettu { $date }
me-asked-again = Vahvistettava uudelleen
me-everyone-asked = Päättymispäivänä kaikilta kysytään uudelleen, joten sitä ei voi uusia aiemmin.
me-words = Näkemäsi teksti
me-current-text = Nykyinen teksti
me-renew = Uusi nyt
me-renew-all = Uusi kaikki
me-renew-hint = Poissa ollessasi suoritettava laskentatyö voi epäonnistua, kun hyväksyntä vanhenee. Uusi se ennen pitkän työn aloittamista.
me-withdraw = Peruuta hyväksyntä
me-news-renewed = Hyväksyntäsi on uusittu.
me-news-withdrawn = Hyväksyntäsi on peruutettu.

## History and data

me-history = Historia
me-event-accepted = Vahvistit: { $notices }
me-event-declined = Kieltäydyit: { $notices }
me-event-withdrawn = Peruutettu: { $notices }
me-event-asserted = Ilmoitettu muualla vahvistetuksi: { $notices }
me-event-imported = Vahvistettu aiemmassa järjestelmässä: { $notices }
me-event-recorded = Vahvistettu paperilla: { $notices }
me-certificate = Lataa todistus
me-certificate-hint = Todistus on sivu, jonka voit säilyttää ja tulostaa.
me-receipt = Lataa kuitti
me-receipt-hint = Kuitti on allekirjoitettu tiedosto, joka todistaa, mitä tallennettiin ja milloin.
me-words-explanation = Tämä on teksti täsmälleen sellaisena kuin se näytettiin sinulle, vaikka se olisi sittemmin muuttunut.
me-copies = Koko tekstien kopiot
me-copies-explanation = Sivulla oli linkit näihin teksteihin. Säilytimme kustakin kopion sellaisena kuin se tuolloin oli.
me-data = Tietosi
me-data-explanation = Kaikki sinusta tallennettu yhdessä JSON-tiedostossa: omat tietosi, kaikki vastaukset ja kaikki sinulle näytetyt tekstit.
me-data-download = Lataa tietosi

## Withdrawing

me-withdraw-heading = Peruutatko hyväksyntäsi?
me-withdraw-consequences = Mitä peruuttamisesta seuraa
me-withdraw-everywhere = Sinulta kysytään uudelleen, kun seuraavan kerran kirjaudut. Ennen kuin vahvistat, et voi käyttää mitään palvelua, johon pääset järjestelmän { $proxy } kautta.
me-withdraw-where-needed = Tätä edellyttävä palvelu kysyy uudelleen kirjautuessasi, etkä voi käyttää palvelua, ennen kuin vahvistat.
me-withdraw-services = Sitä tarvitaan seuraavissa palveluissa: { $names }.
me-withdraw-communities = Sitä tarvitsevat seuraavien yhteisöjen jäsenet: { $names }.
me-withdraw-also = Myös tähän asiakirjaan sisältyville osille antamasi hyväksyntä päättyy: { $names }.
me-withdraw-offline = Palvelut eivät enää saa toimia puolestasi poissa ollessasi, joten käynnissä olevat laskentatyöt ja siirrot voivat epäonnistua.
me-withdraw-jobs = Siitä riippuvat käynnissä olevat laskentatyöt voivat epäonnistua.
me-withdraw-record = Merkintä aiemmasta vastauksestasi säilytetään, eikä palveluissa olevia tietojasi poisteta.
me-withdraw-confirm = Peruuta hyväksyntäni
me-withdraw-cancel = Pidä voimassa

## Signing in and out

me-sign-in = Kirjaudu sisään
me-sign-in-provider = Kirjaudu sisään, niin näet antamasi hyväksynnät ja voit uusia tai peruuttaa ne.
me-sign-in-portal = Näet antamasi hyväksynnät avaamalla linkin portaalissa tai palvelussa, johon olet kirjautunut. Selaimesi on sallittava tämän sivuston evästeet.
me-sign-out = Kirjaudu ulos
me-signed-out = Olet kirjautunut ulos näiltä sivuilta.
me-link-expired = Linkki on vanhentunut tai jo käytetty.
me-sign-in-unfinished = Kirjautuminen keskeytettiin, se kesti liian kauan tai se aloitettiin toisessa selaimessa. Salli evästeet ja yritä uudelleen.
me-sign-in-unavailable = Kirjautuminen ei toimi juuri nyt. Tämä ei johdu sinusta. Yritä uudelleen muutaman minuutin kuluttua.
me-sign-in-too-many = Verkostasi on tehty liian monta epäonnistunutta kirjautumisyritystä. Yritä uudelleen viiden minuutin kuluttua.
