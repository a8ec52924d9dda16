## The overview

me-heading = As suas aceitações
me-empty = Ainda não aceitou nada. Quando um serviço precisar da sua aceitação, esta ser-lhe-á pedida ao iniciar sessão nesse serviço.
me-empty-identifier = Se já aceitou algo antes, isso está registado com um identificador diferente daquele com que iniciou sessão: { $identifier }. Indique este identificador ao seu serviço de apoio.
me-in-force = Em vigor
me-ended = Já não em vigor
me-how-here = Confirmado aqui em { $date }.
me-how-imported = Confirmado em { $date } e importado de um sistema anterior.
me-how-recorded = Confirmado em papel em { $date } e introduzido pelo operador.
me-how-upstream = Confirmado noutro local em { $date }, segundo { $issuer }.
me-how-upstream-undated = Confirmado noutro local, conforme { $issuer } nos comunicou em { $date }.
me-how-included = Incluído em «{ $notice }».
me-until = Até { $date }
me-no-end = Sem data de fim
me-lapsed = Caducou em { $date }
me-withdrawn = Aceitação retirada em { $date }
me-asked-again = A confirmar de novo
me-everyone-asked = Na data de fim, é pedida nova confirmação a todas as pessoas, pelo que não é possível renovar antes.
me-words = O texto que viu
me-current-text = Texto atual
me-renew = Renovar
me-renew-all = Renovar tudo
me-renew-hint = Uma tarefa de computação executada na sua ausência pode falhar quando uma aceitação caduca. Renove antes de iniciar uma tarefa demorada.
me-withdraw = Retirar
me-news-renewed = A sua aceitação foi renovada.
me-news-withdrawn = A sua aceitação foi retirada.

## History and data

me-history = Histórico
me-event-accepted = Confirmou: { $notices }
me-event-declined = Recusou: { $notices }
me-event-withdrawn = Aceitação retirada: { $notices }
me-event-asserted = Comunicado como confirmado noutro local: { $notices }
me-event-imported = Confirmado num sistema anterior: { $notices }
me-event-recorded = Confirmado em papel: { $notices }
me-certificate = Descarregar o certificado
me-certificate-hint = Um certificado é uma página que pode guardar e imprimir.
me-receipt = Descarregar o recibo
me-receipt-hint = Um recibo é um ficheiro assinado que prova o que foi registado e quando.
me-words-explanation = Este é o texto exatamente como lhe foi apresentado, mesmo que entretanto tenha mudado.
me-copies = Cópias dos textos integrais
me-copies-explanation = A página tinha ligações para estes textos. Guardámos uma cópia de cada um, tal como estava na altura.
me-data = Os seus dados
me-data-explanation = Todo o seu registo num único ficheiro JSON: os seus dados, todas as respostas e todos os textos que lhe foram apresentados.
me-data-download = Descarregar os seus dados

## Withdrawing

me-withdraw-heading = Retirar a sua aceitação?
me-withdraw-consequences = O que acontece se a retirar
me-withdraw-everywhere = A confirmação ser-lhe-á pedida de novo no próximo início de sessão. Enquanto não confirmar, não pode utilizar nenhum dos serviços a que acede através de { $proxy }.
me-withdraw-where-needed = Um serviço que precise desta aceitação voltará a pedi-la quando iniciar sessão, e não poderá utilizá-lo enquanto não confirmar.
me-withdraw-services = É necessária para: { $names }.
me-withdraw-communities = É necessária para os membros de: { $names }.
me-withdraw-also = Cessa também a sua aceitação do que este documento inclui: { $names }.
me-withdraw-offline = Os serviços deixam de ter permissão para agir em seu nome na sua ausência, pelo que as tarefas de computação e as transferências em curso podem falhar.
me-withdraw-jobs = As tarefas de computação em curso que dependam dela podem falhar.
me-withdraw-record = O registo da sua resposta anterior é conservado, e os seus dados nos serviços não são apagados.
me-withdraw-confirm = Retirar a minha aceitação
me-withdraw-cancel = Manter

## Signing in and out

me-sign-in = Iniciar sessão
me-sign-in-provider = Inicie sessão para ver o que aceitou e para renovar ou retirar a sua aceitação.
me-sign-in-portal = Para ver o que aceitou, siga a ligação no portal ou serviço em que tem sessão iniciada. O seu navegador tem de permitir cookies neste site.
me-sign-out = Terminar sessão
me-signed-out = A sua sessão nestas páginas foi terminada.
me-link-expired = Essa ligação expirou ou já foi utilizada.
me-sign-in-unfinished = O início de sessão foi cancelado, demorou demasiado ou começou noutro navegador. Tente de novo, com os cookies permitidos.
me-sign-in-unavailable = De momento, não é possível iniciar sessão. O erro não é seu. Tente de novo dentro de alguns minutos.
me-sign-in-too-many = Houve demasiadas tentativas falhadas de início de sessão a partir da sua rede. Tente de novo dentro de cinco minutos.
