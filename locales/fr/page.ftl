## The top of the page

skip-to-decision = Aller à votre décision
outline = Sur cette page
heading-page = Avant de continuer vers { $service }
heading-renewal = Renouveler votre accord
signed-in = Session ouverte au nom de { $name }
signed-in-with-address = Session ouverte au nom de { $name } ({ $email })
not-you = Ce n’est pas vous ?
why-first-visit = C’est votre première visite : veuillez lire ce qui suit. Nous retiendrons votre réponse.
why-new-service = Ce service a son propre avis, qui est nouveau pour vous.
why-community = Une communauté dont vous faites partie a un avis qui est nouveau pour vous.
why-offline = Ce service demande un accès en votre absence.
why-new-terms = Il y a un avis que vous n’avez pas encore confirmé.
why-lapsed = Il est temps de renouveler. Votre dernière confirmation date du { $date }, et elle doit être renouvelée régulièrement.
why-early-renewal = Confirmez de nouveau dès maintenant, pour que votre accord n’expire pas au mauvais moment.
why-asked-again = { $proxy } demande à tout le monde de relire et de confirmer ce texte.
why-withdrawn = Vous avez retiré votre accord le { $date }. Il est nécessaire pour utiliser ce service.
settled-here = Déjà confirmé, donc non affiché : { $notices }.
settled-upstream = Déjà confirmé ailleurs, donc non affiché : { $notices }.
list-more = { $count } autres

## The composite notice

preamble = L’accès aux services est accordé par { $authorities }, aux conditions suivantes.
preamble-with-purposes =
    L’accès aux services est accordé par { $authorities }. Votre utilisation est limitée à { $count ->
        [one] cette finalité :
       *[other] ces finalités :
    }
heading-conditions = Conditions
heading-additional-conditions =
    { $count ->
        [one] Condition supplémentaire
       *[other] Conditions supplémentaires
    }
heading-service-levels = Niveaux de service
heading-privacy = Confidentialité
heading-contacts = Contacts
heading-linked = Avis de { $service }
heading-ahead = Pour plus tard
heading-decision = Votre décision
title-purpose = Finalité de { $authority }
title-acceptable-use = Charte d’utilisation de { $authority }
title-conditions = Conditions de { $authority }
title-sla = Niveaux de service de { $authority }
title-privacy = Politique de confidentialité de { $authority }
source-authority = Établi par { $authority }
source-controller = Responsable du traitement : { $authority }
source-jurisdiction = Juridiction : { $place }
source-adds-to = Complète : { $notices }
source-full-text = Texte intégral
source-original = Original
scope-all = Pour tous les services
scope-services = Pour { $services }
scope-communities = Pour les membres de { $communities }
jurisdiction-eea = Espace économique européen (EEE)
jurisdiction-eu = Union européenne (UE)
read-at = Lisez le texte sur { $link }.
read-full-text = Lire le texte intégral
read-pdf = Lire le texte intégral (PDF)
offline-reach = Cela vaut pour tous les services auxquels vous accédez par { $proxy }.
offline-known =
    { $count ->
        [one] À notre connaissance, un service le demande : { $services }.
       *[other] À notre connaissance, ces services le demandent : { $services }.
    }
privacy-of-all = Politiques de confidentialité de tous les services connectés
linked-explanation = { $proxy } en répond ; il ne vous est donc pas demandé de les accepter.
contact-administrative = Administration
contact-security = Sécurité
contact-privacy = Confidentialité
ahead-introduction =
    Vous pouvez aussi utiliser { $services }. Confirmez { $count ->
        [one] ses avis maintenant et ce service n’aura
       *[other] leurs avis maintenant et ces services n’auront
    } plus à vous le demander, ou laissez cette partie pour plus tard.
ahead-introduction-unnamed = D’autres services que vous pouvez utiliser vous les demanderont. Confirmez-les maintenant pour éviter une interruption, ou laissez-les pour plus tard.
ahead-read =
    { $count ->
        [one] Lire l’avis
       *[other] Lire les { $count } avis
    }

## The decision

declaration-agree = En choisissant « { $button } », vous acceptez les conditions ci-dessus.
declaration-acknowledge = En choisissant « { $button } », vous reconnaissez avoir reçu les informations ci-dessus. Votre consentement n’est pas demandé.
declaration-offline = Vous autorisez aussi les services à agir pour vous en votre absence.
declaration-offline-only = En choisissant « { $button } », vous autorisez les services à agir pour vous en votre absence.
declaration-privacy = Vous prenez seulement connaissance des informations de confidentialité ; ce n’est pas un consentement.
declaration-sla = Vous prenez seulement connaissance des niveaux de service ; ce n’est pas un consentement.
declaration-both = Vous prenez seulement connaissance des informations de confidentialité et des niveaux de service ; ce n’est pas un consentement.
declaration-later = « { $button } » laisse de côté la partie pour plus tard.
button-agree = Accepter et continuer
button-agree-all = Tout accepter
button-agree-needed = Accepter seulement le nécessaire pour l’instant
button-acknowledge = Prendre acte et continuer
button-acknowledge-needed = Prendre acte du seul nécessaire pour l’instant
button-decline = Refuser
button-stop = Ne pas continuer
record-kept = Nous conservons votre réponse, sa date et son heure, ainsi que le texte ci-dessus.
record-me = Vous pourrez consulter vos accords plus tard sur { $link }.
email-label = Votre adresse e-mail
email-label-optional = Votre adresse e-mail (facultatif)
email-hint = Elle est conservée avec votre réponse, afin de pouvoir vous joindre à ce sujet.
email-missing = Saisissez votre adresse e-mail.
email-invalid = Saisissez une adresse e-mail de la forme nom@example.org.
alert-heading = Votre réponse n’a pas encore été enregistrée
alert-unknown-form = Le formulaire envoyé n’est plus valable. Veuillez répondre de nouveau ci-dessous.
alert-changed-heading = Le texte a changé
alert-changed = Il a changé pendant votre lecture ; rien n’a donc été enregistré. Veuillez le relire.

## After the answer

declined-heading = Vous avez refusé
declined-explanation = Vous ne pouvez pas utiliser { $service } pour le moment. Vos accords précédents restent valables, et vous pouvez changer d’avis.
declined-renewal = Rien n’a changé : votre accord précédent reste valable jusqu’à son expiration.
declined-questions = Pour toute question ou objection, contactez :
declined-read-again = Relire
declined-leave = Quitter sans accepter
done-heading = Vous avez déjà répondu
done-explanation = Votre réponse a été enregistrée. Il n’y a plus rien à faire ici.
done-long-ago = Cette connexion est terminée. Retournez au service souhaité et connectez-vous-y.
finished-heading = Votre réponse a été enregistrée
abandoned-heading = Cette connexion a été interrompue
abandoned-explanation = Aucune réponse n’a été donnée au nom de l’autre personne. Pour la déconnecter, fermez toutes les fenêtres de ce navigateur. Retournez ensuite au service et connectez-vous sous votre propre identité.
handover-heading = Retour en cours
handover-explanation = Si rien ne se passe, utilisez le bouton.
way-back-continue = Continuer
way-back-lifetime = Le retour est valable deux minutes. Passé ce délai, rechargez d’abord cette page.

## A link from a terminal

terminal-title = Un lien venant de votre terminal
terminal-waiting = Votre terminal attend. Vous devez d’abord lire un texte.
terminal-own-link = Ne continuez que si vous venez de voir ce lien dans votre propre terminal. Si quelqu’un vous l’a envoyé, fermez cette page.
terminal-heading = Retournez à votre terminal
terminal-done = Vous pouvez fermer cette page. Si le terminal n’attend plus, reconnectez-vous.
terminal-declined = Vous pouvez retourner à votre terminal. Si vous changez d’avis, reconnectez-vous.

## Dead ends

expired-heading = Cette page a expiré
expired-explanation = Retournez au service souhaité et reconnectez-vous.
another-browser-heading = Cette page a été ouverte dans un autre navigateur
another-browser-explanation = Pour vous protéger, elle ne fonctionne que dans le navigateur qui l’a ouverte en premier. Continuez dans celui-là, ou retournez au service et reconnectez-vous dans celui-ci, en autorisant les cookies.
cookies-heading = Votre navigateur bloque les cookies
cookies-explanation = Il nous faut un cookie pour savoir que la réponse vient de vous ; rien n’a donc été enregistré. Autorisez les cookies pour ce site, puis retournez au service et reconnectez-vous.
own-window-heading = Cette page s’ouvre dans sa propre fenêtre
notice-unavailable-heading = Un avis est momentanément indisponible
notice-unavailable-explanation = Nous n’avons pas pu obtenir un texte que vous devez d’abord voir. Vous n’y êtes pour rien. Veuillez réessayer dans quelques minutes.
database-down-heading = Nos données sont momentanément inaccessibles
database-down-explanation = Nous ne pouvons ni consulter ni enregistrer votre réponse pour l’instant. Vous n’y êtes pour rien. Veuillez réessayer dans une minute.
fault-heading = Un problème est survenu de notre côté
fault-explanation = Vous n’y êtes pour rien. Veuillez réessayer dans une minute.
bad-request-heading = Nous n’avons pas pu traiter cette demande
bad-request-explanation = Le lien ou le formulaire utilisé est incomplet ou périmé. Retournez au service souhaité et reconnectez-vous.
not-found-heading = Cette page n’existe pas
not-found-explanation = Vérifiez l’adresse, ou retournez au service souhaité.
try-again = Réessayer
get-help = Obtenir de l’aide
go-home = Aller à { $proxy }
go-to-service = Aller à { $service }
reference-introduction = Si cela se reproduit, demandez de l’aide en indiquant l’identifiant de la demande.
reference-contact = Contact
reference-request = Identifiant de la demande
reference-detail = Détails

## The privacy page

privacy-introduction = Comment { $proxy } et les services connectés traitent les données personnelles qu’ils reçoivent lors de votre connexion.
privacy-unknown = Les services absents de cette liste ne nous ont pas fourni leur propre politique de confidentialité.
privacy-none = Aucune politique de confidentialité n’est encore connue.
