## The page

why-coming = Sie können wie gewohnt fortfahren, müssen das Folgende aber bald bestätigen. Tun Sie es jetzt oder später.
why-replaced = Etwas, das Sie früher bestätigt haben, wurde durch eine neue Fassung ersetzt.
why-early-version = Bestätigen Sie dies jetzt, damit Sie später nicht deswegen aufgehalten werden.
due-version = „{ $notice }“ ändert sich am { $date }.
due-new = „{ $notice }“ gilt ab dem { $date }.
due-again = „{ $notice }“ muss bis zum { $date } erneut bestätigt werden.
heading-coming = Was sich ändert
read-coming = Lesen, was künftig gilt
change-legend = Wörter, die entfallen, sind durchgestrichen, neue Wörter sind unterstrichen.
change-removed = entfernt:
change-added = hinzugefügt:
change-none = Der Text hat sich nicht geändert.
change-layout = Der Wortlaut ist gleich; nur Nummern, Links oder die Gestaltung haben sich geändert.
change-whole = Die Änderungen lassen sich nicht Wort für Wort zeigen. Bitte lesen Sie den ganzen Text.
change-linked = Auch das verlinkte Dokument hat sich geändert.
change-reach = Dafür ist jetzt eine andere Stelle verantwortlich, oder es umfasst weitere Bestimmungen.
button-later = Weiter und später entscheiden
declaration-not-due = „{ $button }“ lässt aus, was noch nicht nötig ist.
declaration-postpone = Mit „{ $button }“ bestätigen Sie nichts und werden erneut gefragt.

## /me and the registry

me-from = Ab { $date }
me-replaced = Ersetzt am { $date }
me-agree-now = Lesen und bestätigen
registry-versions = Fassungen
registry-changes-version = Änderungen gegenüber der vorigen Fassung
registry-changes-revision = Änderungen gegenüber der vorigen Revision

## Reminders

mail-subject = Bitte bis zum { $date } bestätigen: { $notices }
mail-greeting = Guten Tag,
mail-greeting-by-name = Guten Tag { $name },
mail-introduction = um die Dienste von { $proxy } ohne Unterbrechung weiter zu nutzen, bestätigen Sie bitte rechtzeitig Folgendes.
mail-at-me = Melden Sie sich an, um es jetzt zu lesen und zu bestätigen.
mail-at-a-service = Sie können es bestätigen, wenn Sie sich bei einem der Dienste anmelden.
mail-afterwards = Haben Sie bis dahin nicht bestätigt, werden Sie bei der nächsten Anmeldung gefragt, und Jobs, die in Ihrer Abwesenheit laufen, können fehlschlagen.
mail-reason = Sie erhalten diese E-Mail, weil Sie { $proxy } genutzt haben. Wir fragen nie per E-Mail nach Ihrem Passwort.
mail-stop = Diese Erinnerungen abbestellen
reminders-heading = Erinnerungen per E-Mail
reminders-explanation = Eine Erinnerung teilt Ihnen mit, dass bald etwas zu bestätigen ist. Auch ohne Erinnerungen werden Sie bei der Anmeldung gefragt.
reminders-stopped = Sie erhalten keine Erinnerungen mehr.
reminders-resume = Wieder Erinnerungen senden
