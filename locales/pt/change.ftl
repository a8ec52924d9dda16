## The page

why-coming = Pode continuar como habitualmente, mas em breve terá de confirmar o que se segue. Faça-o agora ou mais tarde.
why-replaced = Algo que confirmou anteriormente foi substituído por uma nova versão.
why-early-version = Confirme agora, para evitar uma interrupção mais tarde.
due-version = O documento «{ $notice }» muda em { $date }.
due-new = O documento «{ $notice }» aplica-se a partir de { $date }.
due-again = O documento «{ $notice }» tem de ser confirmado de novo até { $date }.
heading-coming = O que muda
read-coming = Ler o que passará a aplicar-se
change-legend = As palavras removidas estão riscadas e as novas estão sublinhadas.
change-removed = removido:
change-added = acrescentado:
change-none = O texto não mudou.
change-layout = As palavras são as mesmas; só mudaram números, ligações ou a formatação.
change-whole = Não é possível mostrar as alterações palavra a palavra. Leia o texto integral.
change-linked = O documento para o qual a ligação remete também mudou.
change-reach = Tem agora outra entidade emitente, ou inclui outros documentos.
button-later = Continuar e decidir depois
declaration-not-due = «{ $button }» deixa de fora o que ainda não é necessário.
declaration-postpone = Com «{ $button }», não confirma nada e o pedido ser-lhe-á feito de novo.

## /me and the registry

me-from = A partir de { $date }
me-replaced = Substituído em { $date }
me-agree-now = Ler e confirmar
registry-versions = Versões
registry-changes-version = Alterações face à versão anterior
registry-changes-revision = Alterações face à revisão anterior

## Reminders

mail-subject = Confirme até { $date }: { $notices }
mail-greeting = Olá,
mail-greeting-by-name = Olá, { $name },
mail-introduction = Para continuar a utilizar sem interrupções os serviços de { $proxy }, confirme atempadamente o seguinte.
mail-at-me = Inicie sessão para ler e confirmar agora.
mail-at-a-service = Pode confirmar quando iniciar sessão num dos serviços.
mail-afterwards = Se não confirmar até essa data, a confirmação ser-lhe-á pedida no próximo início de sessão, e as tarefas de computação executadas na sua ausência podem falhar.
mail-reason = Recebe este e-mail porque utilizou { $proxy }. Nunca pedimos a sua palavra-passe por e-mail.
mail-stop = Deixar de receber estes lembretes
reminders-heading = Lembretes por e-mail
reminders-explanation = Um lembrete avisa que há algo a confirmar em breve. Sem lembretes, a confirmação continua a ser-lhe pedida quando iniciar sessão.
reminders-stopped = Não receberá mais lembretes.
reminders-resume = Voltar a receber lembretes
