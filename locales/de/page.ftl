## The top of the page

skip-to-decision = Zu Ihrer Entscheidung springen
outline = Auf dieser Seite
heading-page = Bevor es zu { $service } weitergeht
heading-renewal = Zustimmung erneuern
signed-in = Angemeldet als { $name }
signed-in-with-address = Angemeldet als { $name } ({ $email })
not-you = Das sind nicht Sie?
why-first-visit = Dies ist Ihr erster Besuch. Bitte lesen Sie das Folgende; wir merken uns Ihre Antwort.
why-new-service = Dieser Dienst hat einen eigenen Hinweis, der für Sie neu ist.
why-community = Eine Community, der Sie angehören, hat einen Hinweis, der für Sie neu ist.
why-offline = Dieser Dienst bittet um Zugriff in Ihrer Abwesenheit.
why-new-terms = Es gibt einen Hinweis, den Sie noch nicht bestätigt haben.
why-lapsed = Es ist Zeit für eine Erneuerung. Sie haben dies zuletzt am { $date } bestätigt, und es muss regelmäßig neu bestätigt werden.
why-early-renewal = Bestätigen Sie dies jetzt erneut, damit es nicht abläuft, während Sie es brauchen.
why-asked-again = { $proxy } bittet alle, dies noch einmal zu lesen und zu bestätigen.
why-withdrawn = Sie haben Ihre Zustimmung am { $date } widerrufen. Sie ist nötig, um diesen Dienst zu nutzen.
settled-here = Bereits bestätigt und daher nicht erneut angezeigt: { $notices }.
settled-upstream = Bereits anderswo bestätigt und daher nicht erneut angezeigt: { $notices }.
list-more = { $count } weitere

## The composite notice

preamble = Der Zugang zu den Diensten wird von { $authorities } zu den folgenden Bedingungen gewährt.
preamble-with-purposes =
    Der Zugang zu den Diensten wird von { $authorities } gewährt. Ihre Nutzung ist an { $count ->
        [one] diesen Zweck
       *[other] diese Zwecke
    } gebunden:
heading-conditions = Bedingungen
heading-additional-conditions =
    { $count ->
        [one] Zusätzliche Bedingung
       *[other] Zusätzliche Bedingungen
    }
heading-service-levels = Service-Level
heading-privacy = Datenschutz
heading-contacts = Kontakt
heading-linked = Hinweise von { $service }
heading-ahead = Für später
heading-decision = Ihre Entscheidung
title-purpose = Zweck von { $authority }
title-acceptable-use = Nutzungsregeln von { $authority }
title-conditions = Bedingungen von { $authority }
title-sla = Service-Level von { $authority }
title-privacy = Datenschutzhinweis von { $authority }
source-authority = Festgelegt von { $authority }
source-controller = Verantwortlicher: { $authority }
source-jurisdiction = Rechtsraum: { $place }
source-adds-to = Ergänzt: { $notices }
source-full-text = Volltext
source-original = Original
scope-all = Für alle Dienste
scope-services = Für { $services }
scope-communities = Für Mitglieder von { $communities }
jurisdiction-eea = Europäischer Wirtschaftsraum (EWR)
jurisdiction-eu = Europäische Union (EU)
read-at = Lesen Sie den Text unter { $link }.
read-full-text = Volltext lesen
read-pdf = Volltext lesen (PDF)
offline-reach = Dies gilt für alle Dienste, die Sie über { $proxy } erreichen.
offline-known =
    { $count ->
        [one] Soweit bekannt, bittet { $services } darum.
       *[other] Soweit bekannt, bitten { $services } darum.
    }
privacy-of-all = Datenschutzhinweise aller angeschlossenen Dienste
linked-explanation = { $proxy } steht für diese Hinweise ein; Sie werden daher nicht gebeten, ihnen zuzustimmen.
contact-administrative = Verwaltung
contact-security = Sicherheit
contact-privacy = Datenschutz
ahead-introduction =
    Sie können auch { $services } nutzen. Wenn Sie die Hinweise jetzt bestätigen, { $count ->
        [one] muss dieser Dienst
       *[other] müssen diese Dienste
    } nicht mehr fragen. Sie können diesen Teil auch für später aufheben.
ahead-introduction-unnamed = Andere Dienste, die Sie nutzen können, werden danach fragen. Bestätigen Sie dies jetzt, um später nicht aufgehalten zu werden, oder verschieben Sie es.
ahead-read =
    { $count ->
        [one] Den Hinweis lesen
       *[other] Die { $count } Hinweise lesen
    }

## The decision

declaration-agree = Mit „{ $button }“ stimmen Sie den obigen Bedingungen zu.
declaration-acknowledge = Mit „{ $button }“ bestätigen Sie, dass Sie über das Obige informiert wurden. Sie werden nicht um eine Einwilligung gebeten.
declaration-offline = Sie erlauben Diensten außerdem, in Ihrer Abwesenheit für Sie zu handeln.
declaration-offline-only = Mit „{ $button }“ erlauben Sie Diensten, in Ihrer Abwesenheit für Sie zu handeln.
declaration-privacy = Die Datenschutzhinweise nehmen Sie nur zur Kenntnis; das ist keine Einwilligung.
declaration-sla = Die Service-Level nehmen Sie nur zur Kenntnis; das ist keine Einwilligung.
declaration-both = Datenschutzhinweise und Service-Level nehmen Sie nur zur Kenntnis; das ist keine Einwilligung.
declaration-later = „{ $button }“ lässt den Teil für später aus.
button-agree = Zustimmen und weiter
button-agree-all = Allem zustimmen
button-agree-needed = Nur dem jetzt Nötigen zustimmen
button-acknowledge = Zur Kenntnis nehmen und weiter
button-acknowledge-needed = Nur das jetzt Nötige zur Kenntnis nehmen
button-decline = Ablehnen
button-stop = Nicht fortfahren
record-kept = Wir halten Ihre Antwort, den Zeitpunkt und den obigen Text fest.
record-me = Ihre Zustimmungen können Sie später unter { $link } einsehen.
email-label = Ihre E-Mail-Adresse
email-label-optional = Ihre E-Mail-Adresse (freiwillig)
email-hint = Sie wird mit Ihrer Antwort gespeichert, damit man Sie dazu erreichen kann.
email-missing = Geben Sie Ihre E-Mail-Adresse ein.
email-invalid = Geben Sie eine E-Mail-Adresse wie name@example.org ein.
alert-heading = Ihre Antwort wurde noch nicht gespeichert
alert-unknown-form = Das gesendete Formular ist nicht mehr gültig. Bitte antworten Sie unten noch einmal.
alert-changed-heading = Der Text hat sich geändert
alert-changed = Das geschah, während Sie lasen; daher wurde nichts gespeichert. Bitte lesen Sie ihn noch einmal.

## After the answer

declined-heading = Sie haben abgelehnt
declined-explanation = Sie können { $service } vorerst nicht nutzen. Frühere Zustimmungen gelten weiter, und Sie können es sich anders überlegen.
declined-renewal = Es hat sich nichts geändert: Ihre frühere Zustimmung gilt, bis sie abläuft.
declined-questions = Bei Fragen oder Einwänden wenden Sie sich an:
declined-read-again = Noch einmal lesen
declined-leave = Ohne Zustimmung verlassen
done-heading = Sie haben bereits geantwortet
done-explanation = Ihre Antwort wurde gespeichert. Hier ist nichts mehr zu tun.
done-long-ago = Diese Anmeldung ist abgeschlossen. Kehren Sie zum gewünschten Dienst zurück und melden Sie sich dort an.
finished-heading = Ihre Antwort wurde gespeichert
abandoned-heading = Diese Anmeldung wurde abgebrochen
abandoned-explanation = Im Namen der anderen Person wurde nichts beantwortet. Schließen Sie alle Fenster dieses Browsers, um sie abzumelden. Rufen Sie dann den Dienst auf und melden Sie sich selbst an.
handover-heading = Sie werden zurückgeleitet
handover-explanation = Falls nichts geschieht, nutzen Sie die Schaltfläche.
way-back-continue = Weiter
way-back-lifetime = Der Rückweg ist zwei Minuten gültig. Laden Sie diese Seite danach zuerst neu.

## A link from a terminal

terminal-title = Ein Link aus Ihrem Terminal
terminal-waiting = Ihr Terminal wartet. Zuvor müssen Sie etwas lesen.
terminal-own-link = Fahren Sie nur fort, wenn Sie diesen Link gerade in Ihrem eigenen Terminal gesehen haben. Wenn jemand ihn Ihnen geschickt hat, schließen Sie diese Seite.
terminal-heading = Kehren Sie zu Ihrem Terminal zurück
terminal-done = Sie können diese Seite schließen. Falls das Terminal nicht mehr wartet, verbinden Sie sich erneut.
terminal-declined = Sie können zu Ihrem Terminal zurückkehren. Wenn Sie es sich anders überlegen, verbinden Sie sich erneut.

## Dead ends

expired-heading = Diese Seite ist abgelaufen
expired-explanation = Kehren Sie zum gewünschten Dienst zurück und melden Sie sich erneut an.
another-browser-heading = Diese Seite wurde in einem anderen Browser geöffnet
another-browser-explanation = Zu Ihrem Schutz funktioniert sie nur in dem Browser, der sie zuerst geöffnet hat. Fahren Sie dort fort, oder kehren Sie zum Dienst zurück und melden Sie sich in diesem Browser erneut an. Cookies müssen erlaubt sein.
cookies-heading = Ihr Browser blockiert Cookies
cookies-explanation = Wir brauchen ein Cookie, um zu wissen, dass die Antwort von Ihnen stammt; daher wurde nichts gespeichert. Erlauben Sie Cookies für diese Website, kehren Sie zum Dienst zurück und melden Sie sich erneut an.
own-window-heading = Diese Seite öffnet sich in einem eigenen Fenster
notice-unavailable-heading = Ein Hinweis ist zurzeit nicht verfügbar
notice-unavailable-explanation = Wir konnten einen Text nicht abrufen, den Sie zuerst sehen müssen. Das liegt nicht an Ihnen. Bitte versuchen Sie es in einigen Minuten erneut.
database-down-heading = Wir erreichen unsere Daten zurzeit nicht
database-down-explanation = Wir können Ihre Antwort gerade weder nachsehen noch speichern. Das liegt nicht an Ihnen. Bitte versuchen Sie es in einer Minute erneut.
fault-heading = Bei uns ist etwas schiefgegangen
fault-explanation = Das liegt nicht an Ihnen. Bitte versuchen Sie es in einer Minute erneut.
bad-request-heading = Wir konnten diese Anfrage nicht bearbeiten
bad-request-explanation = Der Link oder das Formular, über das Sie gekommen sind, ist unvollständig oder veraltet. Kehren Sie zum gewünschten Dienst zurück und melden Sie sich erneut an.
not-found-heading = Diese Seite gibt es nicht
not-found-explanation = Prüfen Sie die Adresse, oder kehren Sie zum gewünschten Dienst zurück.
try-again = Erneut versuchen
get-help = Hilfe erhalten
go-home = Zu { $proxy }
go-to-service = Zu { $service }
reference-introduction = Falls das wiederholt geschieht, bitten Sie um Hilfe und nennen Sie die Anfrage-ID.
reference-contact = Kontakt
reference-request = Anfrage-ID
reference-detail = Einzelheiten

## The privacy page

privacy-introduction = Wie { $proxy } und die angeschlossenen Dienste mit den personenbezogenen Daten umgehen, die sie bei Ihrer Anmeldung erhalten.
privacy-unknown = Dienste, die hier nicht aufgeführt sind, haben uns keinen eigenen Datenschutzhinweis mitgeteilt.
privacy-none = Es sind noch keine Datenschutzhinweise bekannt.
