## The overview

me-heading = Vos accords
me-empty = Vous n’avez encore rien accepté. Si un service a besoin de votre accord, il vous sera demandé lors de votre connexion.
me-empty-identifier = Si vous avez déjà donné un accord, il est enregistré sous un autre identifiant que celui de votre connexion : { $identifier }. Veuillez communiquer ce dernier à votre service d’assistance.
me-in-force = En vigueur
me-ended = Plus en vigueur
me-how-here = Confirmé ici le { $date }.
me-how-imported = Confirmé le { $date } et importé d’un système antérieur.
me-how-recorded = Confirmé sur papier le { $date }, et saisi par l’opérateur.
me-how-upstream = Confirmé ailleurs le { $date }, selon { $issuer }.
me-how-upstream-undated = Confirmé ailleurs, comme { $issuer } nous l’a indiqué le { $date }.
me-how-included = Inclus dans « { $notice } ».
me-until = Jusqu’au { $date }
me-no-end = Sans date de fin
me-lapsed = Expiré le { $date }
me-withdrawn = Retiré le { $date }
me-asked-again = À confirmer de nouveau
me-everyone-asked = À la date de fin, l’accord sera redemandé à tous ; il ne peut donc pas être renouvelé avant.
me-words = Le texte que vous avez vu
me-current-text = Texte actuel
me-renew = Renouveler
me-renew-all = Tout renouveler
me-renew-hint = Une tâche qui s’exécute en votre absence peut échouer si un accord expire. Renouvelez-le avant de lancer une longue tâche.
me-withdraw = Retirer
me-news-renewed = Votre accord a été renouvelé.
me-news-withdrawn = Votre accord a été retiré.

## History and data

me-history = Historique
me-event-accepted = Vous avez confirmé : { $notices }
me-event-declined = Vous avez refusé : { $notices }
me-event-withdrawn = Retiré : { $notices }
me-event-asserted = Signalé comme confirmé ailleurs : { $notices }
me-event-imported = Confirmé dans un système antérieur : { $notices }
me-event-recorded = Confirmé sur papier : { $notices }
me-certificate = Télécharger l’attestation
me-certificate-hint = Une attestation est une page à conserver et à imprimer.
me-receipt = Télécharger le reçu
me-receipt-hint = Un reçu est un fichier signé qui prouve ce qui a été enregistré, et quand.
me-words-explanation = Voici le texte exactement tel qu’il vous a été présenté, même s’il a changé depuis.
me-copies = Copies des textes intégraux
me-copies-explanation = La page renvoyait à ces textes. Nous avons conservé une copie de chacun tel qu’il était alors.
me-data = Vos données
me-data-explanation = Tout votre dossier dans un fichier JSON : vos coordonnées, chaque réponse et chaque texte qui vous a été présenté.
me-data-download = Télécharger vos données

## Withdrawing

me-withdraw-heading = Retirer votre accord ?
me-withdraw-consequences = Ce qui se passera
me-withdraw-everywhere = Votre accord vous sera redemandé à votre prochaine connexion. Sans confirmation, vous ne pourrez utiliser aucun service accessible par { $proxy }.
me-withdraw-where-needed = Un service qui en a besoin vous le redemandera à la connexion, et vous ne pourrez pas l’utiliser sans confirmer.
me-withdraw-services = Il est nécessaire pour : { $names }.
me-withdraw-communities = Il est nécessaire aux membres de : { $names }.
me-withdraw-also = Ce qu’il inclut prend fin aussi : { $names }.
me-withdraw-offline = Les services ne seront plus autorisés à agir pour vous en votre absence ; les tâches et transferts en cours peuvent donc échouer.
me-withdraw-jobs = Les tâches en cours qui en dépendent peuvent échouer.
me-withdraw-record = La trace de votre réponse précédente est conservée, et vos données auprès des services ne sont pas supprimées.
me-withdraw-confirm = Retirer mon accord
me-withdraw-cancel = Le conserver

## Signing in and out

me-sign-in = Se connecter
me-sign-in-provider = Connectez-vous pour voir vos accords, les renouveler ou les retirer.
me-sign-in-portal = Pour voir vos accords, suivez le lien dans le portail ou le service où votre session est ouverte. Votre navigateur doit autoriser les cookies de ce site.
me-sign-out = Se déconnecter
me-signed-out = Votre session sur ces pages est fermée.
me-link-expired = Ce lien a expiré ou a déjà été utilisé.
me-sign-in-unfinished = La connexion a été annulée, a pris trop de temps ou a commencé dans un autre navigateur. Veuillez réessayer en autorisant les cookies.
me-sign-in-unavailable = La connexion ne fonctionne pas pour le moment. Vous n’y êtes pour rien. Veuillez réessayer dans quelques minutes.
me-sign-in-too-many = Trop de tentatives de connexion depuis votre réseau ont échoué. Veuillez réessayer dans cinq minutes.
