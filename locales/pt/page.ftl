## The top of the page

skip-to-decision = Saltar para a sua decisão
outline = Nesta página
heading-page = Antes de continuar para { $service }
heading-renewal = Renove a sua aceitação
signed-in = Sessão iniciada como { $name }
signed-in-with-address = Sessão iniciada como { $name } ({ $email })
not-you = Não é a sua conta?
why-first-visit = Esta é a sua primeira visita. Leia o que se segue; guardaremos a sua resposta.
why-new-service = Este serviço tem um documento próprio que é novo para si.
why-community = Uma comunidade a que pertence tem um documento que é novo para si.
why-offline = Este serviço pede acesso na sua ausência.
why-new-terms = Há um documento que ainda não confirmou.
why-lapsed = É altura de renovar. A sua última confirmação foi em { $date } e tem de ser repetida a intervalos regulares.
why-early-renewal = Volte a confirmar agora, para que a confirmação não caduque enquanto precisa dela.
why-asked-again = { $proxy } pede a todas as pessoas que voltem a ler e a confirmar o que se segue.
why-withdrawn = Retirou a sua aceitação em { $date }. A aceitação é necessária para utilizar este serviço.
settled-here = O que já confirmou não volta a ser apresentado: { $notices }.
settled-upstream = O que já confirmou noutro local não volta a ser apresentado: { $notices }.
list-more = mais { $count }

## The composite notice

preamble = O acesso aos serviços é concedido por { $authorities }, nos termos seguintes.
preamble-with-purposes =
    O acesso aos serviços é concedido por { $authorities }. A sua utilização está vinculada a { $count ->
        [one] esta finalidade:
       *[other] estas finalidades:
    }
heading-conditions = Condições
heading-additional-conditions =
    { $count ->
        [one] Condição adicional
       *[other] Condições adicionais
    }
heading-service-levels = Níveis de serviço
heading-privacy = Privacidade
heading-contacts = Contactos
heading-linked = Documentos de { $service }
heading-ahead = Para mais tarde
heading-decision = A sua decisão
title-purpose = Finalidade de { $authority }
title-acceptable-use = Política de utilização aceitável de { $authority }
title-conditions = Condições de { $authority }
title-sla = Níveis de serviço de { $authority }
title-privacy = Aviso de privacidade de { $authority }
source-authority = Estabelecido por { $authority }
source-controller = Responsável pelo tratamento: { $authority }
source-jurisdiction = Jurisdição: { $place }
source-adds-to = Complementa: { $notices }
source-full-text = Texto integral
source-original = Original
scope-all = Para todos os serviços
scope-services = Para { $services }
scope-communities = Para membros de { $communities }
jurisdiction-eea = Espaço Económico Europeu (EEE)
jurisdiction-eu = União Europeia (UE)
read-at = Leia o texto em { $link }.
read-full-text = Ler o texto integral
read-pdf = Ler o texto integral (PDF)
offline-reach = Isto aplica-se a todos os serviços a que acede através de { $proxy }.
offline-known =
    { $count ->
        [one] Sabe-se que o serviço { $services } pede este acesso.
       *[other] Sabe-se que os serviços { $services } pedem este acesso.
    }
privacy-of-all = Avisos de privacidade de todos os serviços ligados
linked-explanation = { $proxy } assume a responsabilidade por estes documentos, pelo que não lhe é pedido que os aceite.
contact-administrative = Administração
contact-security = Segurança
contact-privacy = Privacidade
ahead-introduction =
    Também pode utilizar { $services }. Confirme agora os documentos { $count ->
        [one] desse serviço
       *[other] desses serviços
    } para evitar uma interrupção, ou deixe-os para mais tarde.
ahead-introduction-unnamed = Outros serviços que pode utilizar vão pedir a confirmação destes documentos. Confirme-os agora para evitar uma interrupção, ou deixe-os para mais tarde.
ahead-read =
    { $count ->
        [one] Ler o documento
       *[other] Ler os { $count } documentos
    }

## The decision

declaration-agree = Ao escolher «{ $button }», aceita os termos acima.
declaration-acknowledge = Ao escolher «{ $button }», declara que tomou conhecimento das informações acima. Não lhe é pedido consentimento.
declaration-offline = Permite também que os serviços ajam em seu nome na sua ausência.
declaration-offline-only = Ao escolher «{ $button }», permite que os serviços ajam em seu nome na sua ausência.
declaration-privacy = Quanto às informações de privacidade, apenas toma conhecimento delas; isso não constitui consentimento.
declaration-sla = Quanto aos níveis de serviço, apenas toma conhecimento deles; isso não constitui consentimento.
declaration-both = Quanto às informações de privacidade e aos níveis de serviço, apenas toma conhecimento deles; isso não constitui consentimento.
declaration-later = «{ $button }» deixa de fora a parte «Para mais tarde».
button-agree = Aceitar e continuar
button-agree-all = Aceitar tudo
button-agree-needed = Aceitar só o necessário agora
button-acknowledge = Tomar conhecimento e continuar
button-acknowledge-needed = Tomar conhecimento só do necessário agora
button-decline = Recusar
button-stop = Não continuar
record-kept = Guardamos um registo da sua resposta, da respetiva data e hora e do texto acima.
record-me = Pode consultar mais tarde as suas aceitações em { $link }.
email-label = O seu endereço de e-mail
email-label-optional = O seu endereço de e-mail (opcional)
email-hint = É guardado com a sua resposta, para ser possível entrar em contacto consigo sobre ela.
email-missing = Introduza o seu endereço de e-mail.
email-invalid = Introduza um endereço de e-mail como nome@example.org.
alert-heading = A sua resposta ainda não foi registada
alert-unknown-form = O formulário enviado já não é válido. Responda de novo abaixo.
alert-changed-heading = O texto mudou
alert-changed = O texto mudou enquanto o lia, pelo que nada foi registado. Leia-o de novo.

## After the answer

declined-heading = Optou por recusar
declined-explanation = Por agora, não pode utilizar { $service }. Tudo o que aceitou anteriormente mantém-se válido, e pode mudar de ideias.
declined-renewal = Nada mudou: a sua aceitação anterior mantém-se válida até caducar.
declined-questions = Se tiver dúvidas ou objeções, contacte:
declined-read-again = Ler de novo
declined-leave = Sair sem aceitar
done-heading = Já respondeu
done-explanation = A sua resposta foi registada. Não há mais nada a fazer aqui.
done-long-ago = Este início de sessão já foi concluído. Volte ao serviço que pretende utilizar e inicie sessão aí.
finished-heading = A sua resposta foi registada
abandoned-heading = Este início de sessão foi interrompido
abandoned-explanation = Não foi dada qualquer resposta em nome da outra pessoa. Para terminar a sessão dela, feche todas as janelas deste navegador. Depois, aceda ao serviço e inicie sessão com a sua conta.
handover-heading = A regressar
handover-explanation = Se nada acontecer, use o botão.
way-back-continue = Continuar
way-back-lifetime = A ligação de regresso é válida durante dois minutos. Depois disso, recarregue primeiro esta página.

## A link from a terminal

terminal-title = Uma ligação vinda do seu terminal
terminal-waiting = O seu terminal está à espera. Há algo que tem de ler primeiro.
terminal-own-link = Continue apenas se acabou de ver esta ligação no seu próprio terminal. Se alguém lha enviou, feche esta página.
terminal-heading = Volte ao seu terminal
terminal-done = Pode fechar esta página. Se o terminal já não estiver à espera, volte a ligar-se.
terminal-declined = Pode voltar ao seu terminal. Se mudar de ideias, volte a ligar-se.

## Dead ends

expired-heading = Esta página expirou
expired-explanation = Volte ao serviço que pretende utilizar e inicie sessão de novo.
another-browser-heading = Esta página foi aberta noutro navegador
another-browser-explanation = Para sua proteção, a página só funciona no navegador que a abriu primeiro. Continue aí, ou volte ao serviço e inicie sessão de novo neste navegador, com os cookies permitidos.
cookies-heading = O seu navegador está a bloquear cookies
cookies-explanation = Precisamos de um cookie para saber que a resposta é sua, pelo que nada foi registado. Permita cookies neste site; depois, volte ao serviço e inicie sessão de novo.
own-window-heading = Esta página abre numa janela própria
notice-unavailable-heading = Um documento não está disponível de momento
notice-unavailable-explanation = Não conseguimos obter um texto que tem de ver primeiro. O erro não é seu. Tente de novo dentro de alguns minutos.
database-down-heading = De momento, não conseguimos aceder aos nossos registos
database-down-explanation = Neste momento, não conseguimos consultar nem guardar a sua resposta. O erro não é seu. Tente de novo dentro de um minuto.
fault-heading = Ocorreu um erro do nosso lado
fault-explanation = O erro não é seu. Tente de novo dentro de um minuto.
bad-request-heading = Não conseguimos processar este pedido
bad-request-explanation = A ligação ou o formulário que usou para chegar aqui está incompleto ou desatualizado. Volte ao serviço que pretende utilizar e inicie sessão de novo.
not-found-heading = Esta página não existe
not-found-explanation = Verifique o endereço, ou volte ao serviço que pretende utilizar.
try-again = Tentar de novo
get-help = Obter ajuda
go-home = Ir para { $proxy }
go-to-service = Ir para { $service }
reference-introduction = Se o problema persistir, peça ajuda e indique o ID do pedido.
reference-contact = Contacto
reference-request = ID do pedido
reference-detail = Detalhes

## The privacy page

privacy-introduction = Como { $proxy } e os serviços que lhe estão ligados tratam os dados pessoais que recebem quando inicia sessão.
privacy-unknown = Os serviços que não constam desta lista não nos forneceram um aviso de privacidade próprio.
privacy-none = Ainda não são conhecidos avisos de privacidade.
