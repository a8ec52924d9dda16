## The top of the page

skip-to-decision = Naar uw beslissing
outline = Op deze pagina
heading-page = Voordat u doorgaat naar { $service }
heading-renewal = Uw akkoord verlengen
signed-in = Ingelogd als { $name }
signed-in-with-address = Ingelogd als { $name } ({ $email })
not-you = Bent u dit niet?
why-first-visit = Dit is uw eerste bezoek. Lees daarom het volgende; wij onthouden uw antwoord.
why-new-service = Deze dienst heeft een eigen kennisgeving die nieuw voor u is.
why-community = Een community waarvan u lid bent, heeft een kennisgeving die nieuw voor u is.
why-offline = Deze dienst vraagt om toegang terwijl u afwezig bent.
why-new-terms = Er is een kennisgeving die u nog niet hebt bevestigd.
why-lapsed = Het is tijd om te verlengen. U hebt dit voor het laatst bevestigd op { $date }, en het moet regelmatig opnieuw worden bevestigd.
why-early-renewal = Bevestig dit nu opnieuw, zodat het niet verloopt terwijl u het nodig hebt.
why-asked-again = { $proxy } vraagt iedereen dit opnieuw te lezen en te bevestigen.
why-withdrawn = U hebt uw akkoord op { $date } ingetrokken. Het is nodig om deze dienst te gebruiken.
settled-here = Al bevestigd en daarom niet opnieuw getoond: { $notices }.
settled-upstream = Elders al bevestigd en daarom niet opnieuw getoond: { $notices }.
list-more = nog { $count }

## The composite notice

preamble = Toegang tot de diensten wordt verleend door { $authorities }, onder de volgende voorwaarden.
preamble-with-purposes =
    Toegang tot de diensten wordt verleend door { $authorities }. Uw gebruik is gebonden aan { $count ->
        [one] dit doel:
       *[other] deze doelen:
    }
heading-conditions = Voorwaarden
heading-additional-conditions =
    { $count ->
        [one] Aanvullende voorwaarde
       *[other] Aanvullende voorwaarden
    }
heading-service-levels = Serviceniveaus
heading-privacy = Privacy
heading-contacts = Contact
heading-linked = Kennisgevingen van { $service }
heading-ahead = Voor later
heading-decision = Uw beslissing
title-purpose = Doel van { $authority }
title-acceptable-use = Gebruiksregels van { $authority }
title-conditions = Voorwaarden van { $authority }
title-sla = Serviceniveaus van { $authority }
title-privacy = Privacyverklaring van { $authority }
source-authority = Vastgesteld door { $authority }
source-controller = Verwerkingsverantwoordelijke: { $authority }
source-jurisdiction = Rechtsgebied: { $place }
source-adds-to = Aanvulling op: { $notices }
source-full-text = Volledige tekst
source-original = Origineel
scope-all = Voor alle diensten
scope-services = Voor { $services }
scope-communities = Voor leden van { $communities }
jurisdiction-eea = Europese Economische Ruimte (EER)
jurisdiction-eu = Europese Unie (EU)
read-at = Lees de tekst op { $link }.
read-full-text = Lees de volledige tekst
read-pdf = Lees de volledige tekst (pdf)
offline-reach = Dit geldt voor alle diensten die u via { $proxy } bereikt.
offline-known =
    { $count ->
        [one] Van één dienst is bekend dat die erom vraagt: { $services }.
       *[other] Van deze diensten is bekend dat ze erom vragen: { $services }.
    }
privacy-of-all = Privacyverklaringen van alle aangesloten diensten
linked-explanation = { $proxy } staat hiervoor in; u wordt dus niet gevraagd ermee akkoord te gaan.
contact-administrative = Beheer
contact-security = Beveiliging
contact-privacy = Privacy
ahead-introduction =
    U kunt ook { $services } gebruiken. Bevestig de kennisgevingen nu, dan { $count ->
        [one] hoeft die dienst
       *[other] hoeven die diensten
    } er niet meer om te vragen. U kunt dit deel ook voor later bewaren.
ahead-introduction-unnamed = Andere diensten die u kunt gebruiken, zullen hierom vragen. Bevestig dit nu om later niet te worden opgehouden, of bewaar het voor later.
ahead-read =
    { $count ->
        [one] Lees de kennisgeving
       *[other] Lees de { $count } kennisgevingen
    }

## The decision

declaration-agree = Door ‘{ $button }’ te kiezen, gaat u akkoord met de bovenstaande voorwaarden.
declaration-acknowledge = Door ‘{ $button }’ te kiezen, bevestigt u dat u over het bovenstaande bent geïnformeerd. U wordt niet om toestemming gevraagd.
declaration-offline = U staat diensten ook toe namens u te handelen terwijl u afwezig bent.
declaration-offline-only = Door ‘{ $button }’ te kiezen, staat u diensten toe namens u te handelen terwijl u afwezig bent.
declaration-privacy = Van de privacy-informatie neemt u alleen kennis; dat is geen toestemming.
declaration-sla = Van de serviceniveaus neemt u alleen kennis; dat is geen toestemming.
declaration-both = Van de privacy-informatie en de serviceniveaus neemt u alleen kennis; dat is geen toestemming.
declaration-later = Met ‘{ $button }’ slaat u het deel voor later over.
button-agree = Akkoord en doorgaan
button-agree-all = Akkoord met alles
button-agree-needed = Alleen akkoord met wat nu nodig is
button-acknowledge = Kennisnemen en doorgaan
button-acknowledge-needed = Alleen kennisnemen van wat nu nodig is
button-decline = Weigeren
button-stop = Niet doorgaan
record-kept = Wij leggen uw antwoord, het tijdstip en de bovenstaande tekst vast.
record-me = U kunt later op { $link } zien waarmee u hebt ingestemd.
email-label = Uw e-mailadres
email-label-optional = Uw e-mailadres (niet verplicht)
email-hint = Het wordt bij uw antwoord bewaard, zodat u daarover bereikbaar bent.
email-missing = Vul uw e-mailadres in.
email-invalid = Vul een e-mailadres in zoals naam@example.org.
alert-heading = Uw antwoord is nog niet vastgelegd
alert-unknown-form = Het verzonden formulier is niet meer geldig. Antwoord hieronder opnieuw.
alert-changed-heading = De tekst is gewijzigd
alert-changed = Dat gebeurde terwijl u las; daarom is er niets vastgelegd. Lees de tekst opnieuw.

## After the answer

declined-heading = U hebt geweigerd
declined-explanation = U kunt { $service } voorlopig niet gebruiken. Waar u eerder mee akkoord ging, blijft gelden, en u kunt zich nog bedenken.
declined-renewal = Er is niets veranderd: uw eerdere akkoord blijft gelden tot het verloopt.
declined-questions = Hebt u vragen of bezwaren, neem dan contact op met:
declined-read-again = Opnieuw lezen
declined-leave = Weggaan zonder akkoord
done-heading = U hebt al geantwoord
done-explanation = Uw antwoord is vastgelegd. U hoeft hier niets meer te doen.
done-long-ago = Deze inlogpoging is afgerond. Ga terug naar de dienst die u wilt gebruiken en log daar in.
finished-heading = Uw antwoord is vastgelegd
abandoned-heading = Deze inlogpoging is gestopt
abandoned-explanation = Er is niets beantwoord op naam van de andere persoon. Sluit alle vensters van deze browser om die persoon uit te loggen. Ga daarna naar de dienst en log in als uzelf.
handover-heading = U wordt teruggestuurd
handover-explanation = Gebruik de knop als er niets gebeurt.
way-back-continue = Doorgaan
way-back-lifetime = De weg terug is twee minuten geldig. Laad deze pagina daarna eerst opnieuw.

## A link from a terminal

terminal-title = Een link uit uw terminal
terminal-waiting = Uw terminal wacht. U moet eerst iets lezen.
terminal-own-link = Ga alleen door als u deze link zojuist in uw eigen terminal hebt gezien. Heeft iemand u de link gestuurd, sluit dan deze pagina.
terminal-heading = Ga terug naar uw terminal
terminal-done = U kunt deze pagina sluiten. Als de terminal niet meer wacht, maak dan opnieuw verbinding.
terminal-declined = U kunt teruggaan naar uw terminal. Als u van gedachten verandert, maak dan opnieuw verbinding.

## Dead ends

expired-heading = Deze pagina is verlopen
expired-explanation = Ga terug naar de dienst die u wilt gebruiken en log opnieuw in.
another-browser-heading = Deze pagina is in een andere browser geopend
another-browser-explanation = Om u te beschermen werkt ze alleen in de browser die haar het eerst opende. Ga daar verder, of ga terug naar de dienst en log in deze browser opnieuw in, met cookies toegestaan.
cookies-heading = Uw browser blokkeert cookies
cookies-explanation = Wij hebben één cookie nodig om te weten dat het antwoord van u komt; er is dus niets vastgelegd. Sta cookies voor deze site toe, ga terug naar de dienst en log opnieuw in.
own-window-heading = Deze pagina opent in een eigen venster
notice-unavailable-heading = Een kennisgeving is op dit moment niet beschikbaar
notice-unavailable-explanation = Wij konden een tekst die u eerst moet zien niet ophalen. Dit ligt niet aan u. Probeer het over enkele minuten opnieuw.
database-down-heading = Wij kunnen op dit moment niet bij onze gegevens
database-down-explanation = Wij kunnen uw antwoord nu niet opzoeken of opslaan. Dit ligt niet aan u. Probeer het over een minuut opnieuw.
fault-heading = Er is bij ons iets misgegaan
fault-explanation = Dit ligt niet aan u. Probeer het over een minuut opnieuw.
bad-request-heading = Wij konden dit verzoek niet verwerken
bad-request-explanation = De link of het formulier waarmee u hier kwam, is onvolledig of verouderd. Ga terug naar de dienst die u wilt gebruiken en log opnieuw in.
not-found-heading = Deze pagina bestaat niet
not-found-explanation = Controleer het adres, of ga terug naar de dienst die u wilt gebruiken.
try-again = Opnieuw proberen
get-help = Hulp krijgen
go-home = Naar { $proxy }
go-to-service = Naar { $service }
reference-introduction = Blijft dit gebeuren, vraag dan om hulp en noem het verzoek-ID.
reference-contact = Contact
reference-request = Verzoek-ID
reference-detail = Details

## The privacy page

privacy-introduction = Hoe { $proxy } en de aangesloten diensten omgaan met de persoonsgegevens die zij ontvangen wanneer u inlogt.
privacy-unknown = Diensten die hier niet staan, hebben ons geen eigen privacyverklaring gegeven.
privacy-none = Er zijn nog geen privacyverklaringen bekend.
