## The overview

me-heading = I Suoi accordi
me-empty = Non ha ancora accettato nulla. Quando un servizio avrà bisogno del Suo accordo, Le sarà chiesto al momento dell’accesso.
me-empty-identifier = Se ha già accettato qualcosa in passato, risulta sotto un identificativo diverso da quello con cui ha effettuato l’accesso: { $identifier }. Lo comunichi al Suo servizio di assistenza.
me-in-force = In vigore
me-ended = Non più in vigore
me-how-here = Confermato qui in data { $date }.
me-how-imported = Confermato in data { $date } e importato da un sistema precedente.
me-how-recorded = Confermato su carta il { $date } e inserito dal gestore.
me-how-upstream = Confermato altrove in data { $date }, secondo { $issuer }.
me-how-upstream-undated = Confermato altrove, come ci ha comunicato { $issuer } in data { $date }.
me-how-included = Incluso in «{ $notice }».
me-until = Scadenza: { $date }
me-no-end = Senza scadenza
me-lapsed = Scaduto in data { $date }
me-withdrawn = Revocato in data { $date }
me-asked-again = Da confermare di nuovo
me-everyone-asked = Alla scadenza sarà richiesto di nuovo a tutti, quindi non si può rinnovare prima.
me-words = Il testo che ha visto
me-current-text = Testo attuale
me-renew = Rinnova
me-renew-all = Rinnova tutto
me-renew-hint = Un job eseguito in Sua assenza può interrompersi se un accordo scade. Lo rinnovi prima di avviare un job lungo.
me-withdraw = Revoca
me-news-renewed = Il Suo accordo è stato rinnovato.
me-news-withdrawn = Il Suo accordo è stato revocato.

## History and data

me-history = Cronologia
me-event-accepted = Ha confermato: { $notices }
me-event-declined = Ha rifiutato: { $notices }
me-event-withdrawn = Revocato: { $notices }
me-event-asserted = Segnalato come confermato altrove: { $notices }
me-event-imported = Confermato in un sistema precedente: { $notices }
me-event-recorded = Confermato su carta: { $notices }
me-certificate = Scarica l’attestato
me-certificate-hint = Un attestato è una pagina da conservare e stampare.
me-receipt = Scarica la ricevuta
me-receipt-hint = Una ricevuta è un file firmato che prova che cosa è stato registrato e quando.
me-words-explanation = Questo è il testo esattamente come Le è stato mostrato, anche se nel frattempo è cambiato.
me-copies = Copie dei testi completi
me-copies-explanation = La pagina rimandava a questi testi. Di ciascuno abbiamo conservato una copia così com’era allora.
me-data = I Suoi dati
me-data-explanation = Tutte le Sue registrazioni in un file JSON: i Suoi dati, ogni risposta e ogni testo che Le è stato mostrato.
me-data-download = Scarica i dati

## Withdrawing

me-withdraw-heading = Revocare il Suo accordo?
me-withdraw-consequences = Che cosa succederà
me-withdraw-everywhere = Le sarà chiesto di nuovo al prossimo accesso. Finché non conferma, non potrà usare alcun servizio tramite { $proxy }.
me-withdraw-where-needed = Un servizio che ne ha bisogno lo chiederà di nuovo all’accesso, e Lei non potrà usare quel servizio finché non conferma.
me-withdraw-services = È necessario per: { $names }.
me-withdraw-communities = È necessario per i membri di: { $names }.
me-withdraw-also = Termina anche ciò che include: { $names }.
me-withdraw-offline = I servizi non saranno più autorizzati ad agire per Lei in Sua assenza, quindi job e trasferimenti in corso possono interrompersi.
me-withdraw-jobs = I job in corso che ne dipendono possono interrompersi.
me-withdraw-record = La registrazione della Sua risposta precedente viene conservata, e i Suoi dati presso i servizi non vengono cancellati.
me-withdraw-confirm = Revoca il mio accordo
me-withdraw-cancel = Mantienilo

## Signing in and out

me-sign-in = Accedi
me-sign-in-provider = Acceda per vedere che cosa ha accettato, e per rinnovarlo o revocarlo.
me-sign-in-portal = Per vedere i Suoi accordi, segua il link nel portale o nel servizio in cui ha effettuato l’accesso. Il browser deve consentire i cookie di questo sito.
me-sign-out = Esci
me-signed-out = La sessione su queste pagine è stata chiusa.
me-link-expired = Il link è scaduto o è già stato usato.
me-sign-in-unfinished = L’accesso è stato annullato, ha richiesto troppo tempo o è iniziato in un altro browser. Riprovi consentendo i cookie.
me-sign-in-unavailable = Al momento l’accesso non funziona. Non dipende da Lei. Riprovi tra qualche minuto.
me-sign-in-too-many = Troppi tentativi di accesso dalla Sua rete non sono riusciti. Riprovi tra cinque minuti.
