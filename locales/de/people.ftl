## The overview

me-heading = Ihre Zustimmungen
me-empty = Sie haben bisher nichts bestätigt. Wenn ein Dienst Ihre Zustimmung braucht, werden Sie bei der Anmeldung dort gefragt.
me-empty-identifier = Falls Sie früher schon etwas bestätigt haben, ist das unter einer anderen Kennung gespeichert als der, mit der Sie angemeldet sind: { $identifier }. Bitte nennen Sie diese Ihrem Helpdesk.
me-in-force = Gültig
me-ended = Nicht mehr gültig
me-how-here = Hier bestätigt am { $date }.
me-how-imported = Bestätigt am { $date } und aus einem früheren System übernommen.
me-how-recorded = Am { $date } auf Papier bestätigt und vom Betreiber erfasst.
me-how-upstream = An anderer Stelle bestätigt am { $date }, laut { $issuer }.
me-how-upstream-undated = An anderer Stelle bestätigt, wie uns { $issuer } am { $date } mitgeteilt hat.
me-how-included = Enthalten in „{ $notice }“.
me-until = Bis { $date }
me-no-end = Unbefristet
me-lapsed = Abgelaufen am { $date }
me-withdrawn = Widerrufen am { $date }
me-asked-again = Erneut zu bestätigen
me-everyone-asked = Am Enddatum werden alle erneut gefragt; eine frühere Erneuerung ist daher nicht möglich.
me-words = Der angezeigte Text
me-current-text = Aktueller Text
me-renew = Erneuern
me-renew-all = Alle erneuern
me-renew-hint = Ein Job, der in Ihrer Abwesenheit läuft, kann fehlschlagen, wenn eine Zustimmung abläuft. Erneuern Sie sie, bevor Sie einen langen Job starten.
me-withdraw = Widerrufen
me-news-renewed = Ihre Zustimmung wurde erneuert.
me-news-withdrawn = Ihre Zustimmung wurde widerrufen.

## History and data

me-history = Verlauf
me-event-accepted = Sie haben bestätigt: { $notices }
me-event-declined = Sie haben abgelehnt: { $notices }
me-event-withdrawn = Widerrufen: { $notices }
me-event-asserted = Als an anderer Stelle bestätigt gemeldet: { $notices }
me-event-imported = In einem früheren System bestätigt: { $notices }
me-event-recorded = Auf Papier bestätigt: { $notices }
me-certificate = Bescheinigung herunterladen
me-certificate-hint = Eine Bescheinigung ist eine Seite zum Aufbewahren und Drucken.
me-receipt = Beleg herunterladen
me-receipt-hint = Ein Beleg ist eine signierte Datei, die nachweist, was wann aufgezeichnet wurde.
me-words-explanation = Dies ist der Text genau so, wie er Ihnen angezeigt wurde, auch wenn er sich seither geändert hat.
me-copies = Kopien der Volltexte
me-copies-explanation = Die Seite verwies auf diese Texte. Wir haben von jedem eine Kopie des damaligen Stands aufbewahrt.
me-data = Ihre Daten
me-data-explanation = Alle Ihre Einträge in einer JSON-Datei: Ihre Angaben, jede Antwort und jeder Text, der Ihnen angezeigt wurde.
me-data-download = Ihre Daten herunterladen

## Withdrawing

me-withdraw-heading = Zustimmung widerrufen?
me-withdraw-consequences = Was dann geschieht
me-withdraw-everywhere = Sie werden bei der nächsten Anmeldung erneut gefragt. Bis Sie bestätigen, können Sie keinen Dienst über { $proxy } nutzen.
me-withdraw-where-needed = Ein Dienst, der diese Zustimmung braucht, fragt bei der Anmeldung erneut. Bis Sie bestätigen, können Sie ihn nicht nutzen.
me-withdraw-services = Sie ist nötig für: { $names }.
me-withdraw-communities = Sie ist nötig für Mitglieder von: { $names }.
me-withdraw-also = Was darin enthalten ist, endet ebenfalls: { $names }.
me-withdraw-offline = Dienste dürfen in Ihrer Abwesenheit nicht mehr für Sie handeln. Laufende Jobs und Übertragungen können daher fehlschlagen.
me-withdraw-jobs = Laufende Jobs, die davon abhängen, können fehlschlagen.
me-withdraw-record = Ihre frühere Antwort bleibt aufgezeichnet, und Ihre Daten bei den Diensten werden nicht gelöscht.
me-withdraw-confirm = Zustimmung widerrufen
me-withdraw-cancel = Beibehalten

## Signing in and out

me-sign-in = Anmelden
me-sign-in-provider = Melden Sie sich an, um Ihre Zustimmungen zu sehen, zu erneuern oder zu widerrufen.
me-sign-in-portal = Um Ihre Zustimmungen zu sehen, folgen Sie dem Link in dem Portal oder Dienst, bei dem Sie angemeldet sind. Ihr Browser muss Cookies für diese Website zulassen.
me-sign-out = Abmelden
me-signed-out = Sie sind von diesen Seiten abgemeldet.
me-link-expired = Dieser Link ist abgelaufen oder wurde bereits verwendet.
me-sign-in-unfinished = Die Anmeldung wurde abgebrochen, hat zu lange gedauert oder begann in einem anderen Browser. Bitte versuchen Sie es erneut und lassen Sie Cookies zu.
me-sign-in-unavailable = Die Anmeldung funktioniert gerade nicht. Das liegt nicht an Ihnen. Bitte versuchen Sie es in einigen Minuten erneut.
me-sign-in-too-many = Zu viele Anmeldeversuche aus Ihrem Netz sind fehlgeschlagen. Bitte versuchen Sie es in fünf Minuten erneut.
