## The overview

me-heading = Uw akkoorden
me-empty = U bent nog nergens mee akkoord gegaan. Als een dienst uw akkoord nodig heeft, wordt dat gevraagd wanneer u daar inlogt.
me-empty-identifier = Als u eerder ergens mee akkoord bent gegaan, is dat vastgelegd onder een andere identificatie dan die waarmee u bent ingelogd: { $identifier }. Geef deze door aan uw helpdesk.
me-in-force = Van kracht
me-ended = Niet meer van kracht
me-how-here = Hier bevestigd op { $date }.
me-how-imported = Bevestigd op { $date } en overgenomen uit een eerder systeem.
me-how-recorded = Op { $date } op papier bevestigd, en door de beheerder ingevoerd.
me-how-upstream = Elders bevestigd op { $date }, volgens { $issuer }.
me-how-upstream-undated = Elders bevestigd, zoals { $issuer } ons op { $date } heeft gemeld.
me-how-included = Inbegrepen in ‘{ $notice }’.
me-until = Tot { $date }
me-no-end = Geen einddatum
me-lapsed = Verlopen op { $date }
me-withdrawn = Ingetrokken op { $date }
me-asked-again = Opnieuw te bevestigen
me-everyone-asked = Op de einddatum wordt het iedereen opnieuw gevraagd; eerder verlengen kan daarom niet.
me-words = De tekst die u zag
me-current-text = Huidige tekst
me-renew = Verlengen
me-renew-all = Alles verlengen
me-renew-hint = Een taak die draait terwijl u afwezig bent, kan mislukken als een akkoord verloopt. Verleng het voordat u een lange taak start.
me-withdraw = Intrekken
me-news-renewed = Uw akkoord is verlengd.
me-news-withdrawn = Uw akkoord is ingetrokken.

## History and data

me-history = Geschiedenis
me-event-accepted = U hebt bevestigd: { $notices }
me-event-declined = U hebt geweigerd: { $notices }
me-event-withdrawn = Ingetrokken: { $notices }
me-event-asserted = Gemeld als elders bevestigd: { $notices }
me-event-imported = Bevestigd in een eerder systeem: { $notices }
me-event-recorded = Op papier bevestigd: { $notices }
me-certificate = Verklaring downloaden
me-certificate-hint = Een verklaring is een pagina om te bewaren en af te drukken.
me-receipt = Bewijs downloaden
me-receipt-hint = Een bewijs is een ondertekend bestand dat aantoont wat is vastgelegd, en wanneer.
me-words-explanation = Dit is de tekst precies zoals die aan u is getoond, ook als die sindsdien is gewijzigd.
me-copies = Kopieën van de volledige teksten
me-copies-explanation = De pagina verwees naar deze teksten. Van elk hebben we een kopie bewaard zoals die toen was.
me-data = Uw gegevens
me-data-explanation = Uw hele dossier in één JSON-bestand: uw gegevens, elk antwoord en elke tekst die aan u is getoond.
me-data-download = Uw gegevens downloaden

## Withdrawing

me-withdraw-heading = Uw akkoord intrekken?
me-withdraw-consequences = Wat er dan gebeurt
me-withdraw-everywhere = De volgende keer dat u inlogt, wordt het opnieuw gevraagd. Tot u bevestigt, kunt u geen enkele dienst via { $proxy } gebruiken.
me-withdraw-where-needed = Een dienst die dit nodig heeft, vraagt het opnieuw wanneer u inlogt. Tot u bevestigt, kunt u die dienst niet gebruiken.
me-withdraw-services = Het is nodig voor: { $names }.
me-withdraw-communities = Het is nodig voor leden van: { $names }.
me-withdraw-also = Ook uw akkoord met wat deze kennisgeving omvat, vervalt: { $names }.
me-withdraw-offline = Diensten mogen niet meer namens u handelen terwijl u afwezig bent. Lopende taken en overdrachten kunnen daardoor mislukken.
me-withdraw-jobs = Lopende taken die ervan afhangen, kunnen mislukken.
me-withdraw-record = Uw eerdere antwoord blijft vastgelegd, en uw gegevens bij de diensten worden niet gewist.
me-withdraw-confirm = Mijn akkoord intrekken
me-withdraw-cancel = Behouden

## Signing in and out

me-sign-in = Inloggen
me-sign-in-provider = Log in om te zien waarmee u akkoord bent gegaan, en om dat te verlengen of in te trekken.
me-sign-in-portal = Volg de link in het portaal of de dienst waar u bent ingelogd om uw akkoorden te zien. Uw browser moet cookies van deze site toestaan.
me-sign-out = Uitloggen
me-signed-out = U bent bij deze pagina’s uitgelogd.
me-link-expired = Die link is verlopen of al gebruikt.
me-sign-in-unfinished = Het inloggen is geannuleerd, duurde te lang of begon in een andere browser. Probeer het opnieuw en sta cookies toe.
me-sign-in-unavailable = Inloggen lukt op dit moment niet. Dat ligt niet aan u. Probeer het over een paar minuten opnieuw.
me-sign-in-too-many = Te veel inlogpogingen vanaf uw netwerk zijn mislukt. Probeer het over vijf minuten opnieuw.
