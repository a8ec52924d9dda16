## The overview

me-heading = Teie aktsepteeringud
me-empty = Te ei ole veel midagi aktsepteerinud. Kui teenus vajab teie aktsepteeringut, küsitakse seda teenusesse sisselogimisel.
me-empty-identifier = Kui olete varem midagi aktsepteerinud, on see salvestatud mõne muu identifikaatori all. Praegu logisite sisse identifikaatoriga { $identifier }. Palun edastage see oma kasutajatoele.
me-in-force = Kehtivad
me-ended = Enam ei kehti
me-how-here = Kinnitatud siin { $date }.
me-how-imported = Kinnitatud { $date } ja imporditud varasemast süsteemist.
me-how-recorded = Kinnitatud paberil { $date }; andmed sisestas haldaja.
me-how-upstream = Kinnitatud mujal { $date }, nagu teatas { $issuer }.
me-how-upstream-undated = Kinnitatud mujal; { $issuer } teatas meile sellest { $date }.
me-how-included = Sisaldub dokumendis „{ $notice }“.
me-until = Aegub { $date }
me-no-end = Tähtajatu
me-lapsed = Aegus { $date }
me-withdrawn = Tagasi võetud { $date }
me-asked-again = Tuleb uuesti kinnitada
me-everyone-asked = Lõppkuupäeval küsitakse kõigilt uuesti, seega ei saa seda varem uuendada.
me-words = Tekst, mida nägite
me-current-text = Praegune tekst
me-renew = Uuenda
me-renew-all = Uuenda kõik
me-renew-hint = Teie äraolekul käiv arvutustöö võib nurjuda, kui aktsepteering aegub. Uuendage seda enne pika töö alustamist.
me-withdraw = Võta tagasi
me-news-renewed = Teie aktsepteering on uuendatud.
me-news-withdrawn = Teie aktsepteering on tagasi võetud.

## History and data

me-history = Ajalugu
me-event-accepted = Kinnitasite: { $notices }
me-event-declined = Keeldusite: { $notices }
me-event-withdrawn = Tagasi võetud: { $notices }
me-event-asserted = Saadud teate järgi mujal kinnitatud: { $notices }
me-event-imported = Kinnitatud varasemas süsteemis: { $notices }
me-event-recorded = Kinnitatud paberil: { $notices }
me-certificate = Laadi tõend alla
me-certificate-hint = Tõend on leht, mille saate alles hoida ja välja printida.
me-receipt = Laadi kviitung alla
me-receipt-hint = Kviitung on allkirjastatud fail, mis tõendab, mis ja millal salvestati.
me-words-explanation = See on tekst täpselt sellisena, nagu seda teile näidati, isegi kui see on vahepeal muutunud.
me-copies = Täistekstide koopiad
me-copies-explanation = Lehel olid lingid neile tekstidele. Säilitasime igaühe koopia sellisena, nagu tekst tol ajal oli.
me-data = Teie andmed
me-data-explanation = Kõik teie kohta salvestatu ühes JSON-failis: teie andmed, kõik vastused ja kõik teile näidatud tekstid.
me-data-download = Laadi oma andmed alla

## Withdrawing

me-withdraw-heading = Kas võtate oma aktsepteeringu tagasi?
me-withdraw-consequences = Mis siis juhtub
me-withdraw-everywhere = Järgmisel sisselogimisel küsitakse teilt uuesti. Kuni te ei ole kinnitanud, ei saa te kasutada ühtegi teenust, kuhu pääsete keskkonna { $proxy } kaudu.
me-withdraw-where-needed = Teenus, mis seda vajab, küsib sisselogimisel uuesti ja te ei saa teenust kasutada enne, kui olete kinnitanud.
me-withdraw-services = Seda vajavad järgmised teenused: { $names }.
me-withdraw-communities = Seda vajavad järgmiste kogukondade liikmed: { $names }.
me-withdraw-also = Lõpeb ka teie aktsepteering selles dokumendis sisalduva kohta: { $names }.
me-withdraw-offline = Teenused ei tohi enam teie äraolekul teie nimel tegutseda, seega võivad pooleliolevad arvutustööd ja andmeedastused nurjuda.
me-withdraw-jobs = Sellest sõltuvad pooleliolevad arvutustööd võivad nurjuda.
me-withdraw-record = Kirje teie varasema vastuse kohta säilitatakse ja teie andmeid teenustes ei kustutata.
me-withdraw-confirm = Võtan aktsepteeringu tagasi
me-withdraw-cancel = Jätan kehtima

## Signing in and out

me-sign-in = Logi sisse
me-sign-in-provider = Logige sisse, et näha oma aktsepteeringuid ning neid uuendada või tagasi võtta.
me-sign-in-portal = Oma aktsepteeringute nägemiseks avage link portaalis või teenuses, kuhu olete sisse logitud. Teie brauser peab sellel saidil küpsiseid lubama.
me-sign-out = Logi välja
me-signed-out = Olete neilt lehtedelt välja logitud.
me-link-expired = See link on aegunud või juba kasutatud.
me-sign-in-unfinished = Sisselogimine katkestati, see võttis liiga kaua aega või seda alustati teises brauseris. Palun lubage küpsised ja proovige uuesti.
me-sign-in-unavailable = Sisselogimine praegu ei tööta. Viga ei ole teis. Palun proovige mõne minuti pärast uuesti.
me-sign-in-too-many = Teie võrgust on tehtud liiga palju nurjunud sisselogimiskatseid. Palun proovige viie minuti pärast uuesti.
