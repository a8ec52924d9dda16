## The top of the page

skip-to-decision = Vai alla decisione
outline = In questa pagina
heading-page = Prima di proseguire verso { $service }
heading-renewal = Rinnovi la sua accettazione
signed-in = Accesso effettuato come { $name }
signed-in-with-address = Accesso effettuato come { $name } ({ $email })
not-you = Non è Lei?
why-first-visit = È la sua prima visita: legga quanto segue. Ricorderemo la sua risposta.
why-new-service = Questo servizio ha un proprio avviso, nuovo per lei.
why-community = Una comunità di cui fa parte ha un avviso nuovo per lei.
why-offline = Questo servizio chiede l’accesso in sua assenza.
why-new-terms = C’è un avviso che non ha ancora confermato.
why-lapsed = È il momento di rinnovare. L’ultima conferma è avvenuta in data { $date } e va ripetuta periodicamente.
why-early-renewal = Confermi di nuovo ora, così l’accettazione non scadrà mentre le serve.
why-asked-again = { $proxy } chiede a tutti di rileggere e confermare questo testo.
why-withdrawn = Ha revocato la sua accettazione in data { $date }. È necessaria per usare questo servizio.
settled-here = Già confermato, quindi non mostrato di nuovo: { $notices }.
settled-upstream = Già confermato altrove, quindi non mostrato di nuovo: { $notices }.
list-more = altri { $count }

## The composite notice

preamble = L’accesso ai servizi è concesso da { $authorities }, alle seguenti condizioni.
preamble-with-purposes =
    L’accesso ai servizi è concesso da { $authorities }. Il suo utilizzo è vincolato a { $count ->
        [one] questa finalità:
       *[other] queste finalità:
    }
heading-conditions = Condizioni
heading-additional-conditions =
    { $count ->
        [one] Condizione aggiuntiva
       *[other] Condizioni aggiuntive
    }
heading-service-levels = Livelli di servizio
heading-privacy = Privacy
heading-contacts = Contatti
heading-linked = Avvisi di { $service }
heading-ahead = Per dopo
heading-decision = La sua decisione
title-purpose = Finalità di { $authority }
title-acceptable-use = Regole d’uso di { $authority }
title-conditions = Condizioni di { $authority }
title-sla = Livelli di servizio di { $authority }
title-privacy = Informativa sulla privacy di { $authority }
source-authority = Stabilito da { $authority }
source-controller = Titolare del trattamento: { $authority }
source-jurisdiction = Giurisdizione: { $place }
source-adds-to = Integra: { $notices }
source-full-text = Testo completo
source-original = Originale
scope-all = Per tutti i servizi
scope-services = Per { $services }
scope-communities = Per i membri di { $communities }
jurisdiction-eea = Spazio economico europeo (SEE)
jurisdiction-eu = Unione europea (UE)
read-at = Legga il testo su { $link }.
read-full-text = Leggi il testo completo
read-pdf = Leggi il testo completo (PDF)
offline-reach = Questo vale per tutti i servizi che raggiunge tramite { $proxy }.
offline-known =
    { $count ->
        [one] Risulta che uno lo richieda: { $services }.
       *[other] Risulta che questi lo richiedano: { $services }.
    }
privacy-of-all = Informative sulla privacy di tutti i servizi collegati
linked-explanation = Ne risponde { $proxy }, quindi non le viene chiesto di accettarli.
contact-administrative = Amministrazione
contact-security = Sicurezza
contact-privacy = Privacy
ahead-introduction =
    Può usare anche { $services }. Ne confermi ora gli avvisi e non { $count ->
        [one] dovrà
       *[other] dovranno
    } più chiederglielo, oppure lasci questa parte per dopo.
ahead-introduction-unnamed = Altri servizi che può usare li richiederanno. Li confermi ora per evitare un’interruzione, oppure li lasci per dopo.
ahead-read =
    { $count ->
        [one] Leggi l’avviso
       *[other] Leggi gli avvisi ({ $count })
    }

## The decision

declaration-agree = Scegliendo «{ $button }» accetta le condizioni sopra riportate.
declaration-acknowledge = Scegliendo «{ $button }» prende atto di aver ricevuto le informazioni sopra riportate. Non le viene chiesto un consenso.
declaration-offline = Lei autorizza inoltre i servizi ad agire per Suo conto in Sua assenza.
declaration-offline-only = Scegliendo «{ $button }», autorizza i servizi ad agire per Suo conto in Sua assenza.
declaration-privacy = Delle informazioni sulla privacy prende solo atto; non si tratta di un consenso.
declaration-sla = Dei livelli di servizio prende solo atto; non si tratta di un consenso.
declaration-both = Delle informazioni sulla privacy e dei livelli di servizio prende solo atto; non si tratta di un consenso.
declaration-later = «{ $button }» esclude la parte per dopo.
button-agree = Accetta e continua
button-agree-all = Accetta tutto
button-agree-needed = Accetta solo ciò che serve ora
button-acknowledge = Prendi atto e continua
button-acknowledge-needed = Prendi atto solo di ciò che serve ora
button-decline = Rifiuta
button-stop = Non continuare
record-kept = Registriamo la sua risposta, la data e l’ora e il testo qui sopra.
record-me = Potrà consultare in seguito ciò che ha accettato su { $link }.
email-label = Il suo indirizzo e-mail
email-label-optional = Il suo indirizzo e-mail (facoltativo)
email-hint = Viene conservato con la sua risposta, per poterla contattare in merito.
email-missing = Inserisca il suo indirizzo e-mail.
email-invalid = Inserisca un indirizzo e-mail come nome@example.org.
alert-heading = La sua risposta non è ancora stata registrata
alert-unknown-form = Il modulo inviato non è più valido. Risponda di nuovo qui sotto.
alert-changed-heading = Il testo è cambiato
alert-changed = È cambiato mentre leggeva, quindi non è stato registrato nulla. Lo rilegga, per favore.

## After the answer

declined-heading = Ha rifiutato
declined-explanation = Per ora non può usare { $service }. Ciò che ha accettato in precedenza resta valido, e può cambiare idea.
declined-renewal = Non è cambiato nulla: la sua accettazione precedente resta valida fino alla scadenza.
declined-questions = Per domande o obiezioni, contatti:
declined-read-again = Rileggi
declined-leave = Esci senza accettare
done-heading = Ha già risposto
done-explanation = La sua risposta è stata registrata. Qui non resta altro da fare.
done-long-ago = Questo accesso è concluso. Torni al servizio che desidera usare e acceda da lì.
finished-heading = La Sua risposta è stata registrata
abandoned-heading = Questo accesso è stato interrotto
abandoned-explanation = Non è stata data alcuna risposta a nome dell’altra persona. Per disconnetterla, chiuda tutte le finestre di questo browser. Poi vada al servizio e acceda con il Suo account.
handover-heading = La stiamo riportando indietro
handover-explanation = Se non succede nulla, usi il pulsante.
way-back-continue = Continua
way-back-lifetime = Il ritorno è valido per due minuti. Dopo, ricarichi prima questa pagina.

## A link from a terminal

terminal-title = Un link dal Suo terminale
terminal-waiting = Il Suo terminale è in attesa. Prima deve leggere un testo.
terminal-own-link = Prosegua solo se ha appena visto questo link nel Suo terminale. Se Le è stato inviato da qualcuno, chiuda questa pagina.
terminal-heading = Torni al Suo terminale
terminal-done = Può chiudere questa pagina. Se il terminale non è più in attesa, si connetta di nuovo.
terminal-declined = Può tornare al Suo terminale. Se cambia idea, si connetta di nuovo.

## Dead ends

expired-heading = Questa pagina è scaduta
expired-explanation = Torni al servizio che desidera usare e acceda di nuovo.
another-browser-heading = Questa pagina è stata aperta in un altro browser
another-browser-explanation = A sua tutela, funziona solo nel browser che l’ha aperta per primo. Prosegua lì, oppure torni al servizio e acceda di nuovo da questo browser, con i cookie consentiti.
cookies-heading = Il suo browser blocca i cookie
cookies-explanation = Ci serve un cookie per sapere che la risposta è sua, quindi non è stato registrato nulla. Consenta i cookie per questo sito, torni al servizio e acceda di nuovo.
own-window-heading = Questa pagina si apre in una finestra a parte
notice-unavailable-heading = Un avviso non è al momento disponibile
notice-unavailable-explanation = Non siamo riusciti a ottenere un testo che deve vedere prima. Non dipende da lei. Riprovi tra qualche minuto.
database-down-heading = Al momento non riusciamo ad accedere ai nostri dati
database-down-explanation = Ora non possiamo consultare né salvare la sua risposta. Non dipende da lei. Riprovi tra un minuto.
fault-heading = Qualcosa è andato storto da parte nostra
fault-explanation = Non dipende da lei. Riprovi tra un minuto.
bad-request-heading = Non abbiamo potuto elaborare questa richiesta
bad-request-explanation = Il link o il modulo utilizzato è incompleto o scaduto. Torni al servizio che desidera usare e acceda di nuovo.
not-found-heading = Questa pagina non esiste
not-found-explanation = Controlli l’indirizzo, oppure torni al servizio che desidera usare.
try-again = Riprova
get-help = Chiedi aiuto
go-home = Vai a { $proxy }
go-to-service = Vai a { $service }
reference-introduction = Se il problema si ripete, chieda aiuto indicando l’ID della richiesta.
reference-contact = Contatto
reference-request = ID della richiesta
reference-detail = Dettagli

## The privacy page

privacy-introduction = Come { $proxy } e i servizi collegati trattano i dati personali che ricevono quando lei accede.
privacy-unknown = I servizi non elencati qui non ci hanno fornito una propria informativa sulla privacy.
privacy-none = Non è ancora nota alcuna informativa sulla privacy.
