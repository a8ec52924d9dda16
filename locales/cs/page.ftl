## The top of the page

skip-to-decision = Přejít k rozhodnutí
outline = Na této stránce
heading-page = Než přejdete do služby { $service }
heading-renewal = Obnovte přijetí podmínek
signed-in = Jste přihlášeni jako { $name }
signed-in-with-address = Jste přihlášeni jako { $name } ({ $email })
not-you = Nejste to vy?
why-first-visit = Jste tu poprvé, přečtěte si proto následující text. Vaši odpověď si zapamatujeme.
why-new-service = Tato služba má vlastní oznámení, které je pro vás nové.
why-community = Komunita, do které patříte, má oznámení, které je pro vás nové.
why-offline = Tato služba žádá o přístup ve vaší nepřítomnosti.
why-new-terms = Je tu oznámení, které jste ještě nepotvrdili.
why-lapsed = Je čas na obnovení. Naposledy jste tento text potvrdili { $date } a je třeba jej potvrzovat pravidelně.
why-early-renewal = Potvrďte text znovu už teď, aby jeho přijetí nevypršelo, když ho budete potřebovat.
why-asked-again = { $proxy } žádá všechny, aby si tento text znovu přečetli a potvrdili jej.
why-withdrawn = Přijetí podmínek jste odvolali { $date }. K používání této služby je nutné.
settled-here = Již potvrzeno, proto se znovu nezobrazuje: { $notices }.
settled-upstream = Již potvrzeno jinde, proto se znovu nezobrazuje: { $notices }.
list-more =
    { $count ->
        [one] { $count } další
        [few] { $count } další
       *[other] { $count } dalších
    }

## The composite notice

preamble = Přístup ke službám poskytuje { $authorities } za následujících podmínek.
preamble-with-purposes =
    Přístup ke službám poskytuje { $authorities }. Jejich používání je vázáno na { $count ->
        [one] tento účel:
       *[other] tyto účely:
    }
heading-conditions = Podmínky
heading-additional-conditions =
    { $count ->
        [one] Doplňující podmínka
       *[other] Doplňující podmínky
    }
heading-service-levels = Úrovně služeb
heading-privacy = Ochrana osobních údajů
heading-contacts = Kontakty
heading-linked = Oznámení služby { $service }
heading-ahead = Na později
heading-decision = Vaše rozhodnutí
title-purpose = Účel ({ $authority })
title-acceptable-use = Pravidla užívání ({ $authority })
title-conditions = Podmínky ({ $authority })
title-sla = Úrovně služeb ({ $authority })
title-privacy = Informace o zpracování osobních údajů ({ $authority })
source-authority = Stanovuje { $authority }
source-controller = Správce: { $authority }
source-jurisdiction = Jurisdikce: { $place }
source-adds-to = Doplňuje: { $notices }
source-full-text = Úplné znění
source-original = Originál
scope-all = Pro všechny služby
scope-services = Platí pro: { $services }
scope-communities = Pro členy: { $communities }
jurisdiction-eea = Evropský hospodářský prostor (EHP)
jurisdiction-eu = Evropská unie (EU)
read-at = Text si přečtěte na adrese { $link }.
read-full-text = Přečíst úplné znění
read-pdf = Přečíst úplné znění (PDF)
offline-reach = To platí pro všechny služby, ke kterým přistupujete přes { $proxy }.
offline-known =
    { $count ->
        [one] Pokud víme, žádá o to služba { $services }.
       *[other] Pokud víme, žádají o to služby { $services }.
    }
privacy-of-all = Ochrana osobních údajů ve všech připojených službách
linked-explanation = Odpovídá za ně { $proxy }, proto vás o jejich přijetí nežádáme.
contact-administrative = Správa
contact-security = Bezpečnost
contact-privacy = Osobní údaje
ahead-introduction =
    { $count ->
        [one] Můžete používat také službu { $services }. Potvrďte její oznámení teď a nebude se muset ptát,
       *[other] Můžete používat také služby { $services }. Potvrďte jejich oznámení teď a nebudou se muset ptát,
    } nebo tuto část nechte na později.
ahead-introduction-unnamed = Budou je vyžadovat další služby, které můžete používat. Potvrďte je nyní, abyste se později nezdržovali, nebo je nechte na později.
ahead-read =
    { $count ->
        [one] Přečíst oznámení
        [few] Přečíst všechna { $count } oznámení
       *[other] Přečíst všech { $count } oznámení
    }

## The decision

declaration-agree = Volbou „{ $button }“ přijímáte výše uvedené podmínky.
declaration-acknowledge = Volbou „{ $button }“ potvrzujete, že jste byli o výše uvedeném informováni. O souhlas vás nežádáme.
declaration-offline = Zároveň dovolujete službám jednat za vás ve vaší nepřítomnosti.
declaration-offline-only = Volbou „{ $button }“ dovolujete službám jednat za vás ve vaší nepřítomnosti.
declaration-privacy = Informace o osobních údajích pouze berete na vědomí; nejde o souhlas.
declaration-sla = Úrovně služeb pouze berete na vědomí; nejde o souhlas.
declaration-both = Informace o osobních údajích a úrovně služeb pouze berete na vědomí; nejde o souhlas.
declaration-later = Volba „{ $button }“ vynechá část na později.
button-agree = Přijmout a pokračovat
button-agree-all = Přijmout vše
button-agree-needed = Přijmout jen to, co je teď nutné
button-acknowledge = Vzít na vědomí a pokračovat
button-acknowledge-needed = Vzít na vědomí jen to, co je teď nutné
button-decline = Odmítnout
button-stop = Nepokračovat
record-kept = Zaznamenáme vaši odpověď, její čas a výše uvedený text.
record-me = Co jste přijali, si můžete později prohlédnout na { $link }.
email-label = Vaše e-mailová adresa
email-label-optional = Vaše e-mailová adresa (nepovinné)
email-hint = Uloží se s vaší odpovědí, aby vás bylo možné v této věci kontaktovat.
email-missing = Zadejte svou e-mailovou adresu.
email-invalid = Zadejte e-mailovou adresu ve tvaru jmeno@example.org.
alert-heading = Vaše odpověď zatím nebyla zaznamenána
alert-unknown-form = Odeslaný formulář už neplatí. Odpovězte prosím níže znovu.
alert-changed-heading = Text se změnil
alert-changed = Změnil se, zatímco jste četli, proto nebylo nic zaznamenáno. Přečtěte si jej prosím znovu.

## After the answer

declined-heading = Odmítli jste
declined-explanation = Službu { $service } zatím nemůžete používat. Vše, co jste přijali dříve, platí dál a své rozhodnutí můžete změnit.
declined-renewal = Nic se nezměnilo: vaše dřívější přijetí podmínek platí, dokud nevyprší.
declined-questions = S dotazy nebo námitkami se obraťte na:
declined-read-again = Přečíst znovu
declined-leave = Odejít bez přijetí
done-heading = Už jste odpověděli
done-explanation = Vaše odpověď byla zaznamenána. Nic dalšího tu není potřeba.
done-long-ago = Toto přihlášení skončilo. Vraťte se do služby, kterou chcete použít, a přihlaste se tam.
finished-heading = Vaše odpověď byla zaznamenána
abandoned-heading = Toto přihlášení bylo přerušeno
abandoned-explanation = Jménem druhé osoby nebylo nic zodpovězeno. Odhlásíte ji zavřením všech oken tohoto prohlížeče. Poté přejděte do služby a přihlaste se pod svým účtem.
handover-heading = Vracíme vás zpět
handover-explanation = Pokud se nic nestane, použijte tlačítko.
way-back-continue = Pokračovat
way-back-lifetime = Cesta zpět platí dvě minuty. Poté tuto stránku nejprve načtěte znovu.

## A link from a terminal

terminal-title = Odkaz z vašeho terminálu
terminal-waiting = Váš terminál čeká. Nejprve si musíte něco přečíst.
terminal-own-link = Pokračujte, jen pokud jste tento odkaz právě viděli ve svém vlastním terminálu. Pokud vám ho někdo poslal, zavřete tuto stránku.
terminal-heading = Vraťte se do terminálu
terminal-done = Tuto stránku můžete zavřít. Pokud už terminál nečeká, připojte se znovu.
terminal-declined = Můžete se vrátit do terminálu. Pokud si to rozmyslíte, připojte se znovu.

## Dead ends

expired-heading = Platnost této stránky vypršela
expired-explanation = Vraťte se do služby, kterou chcete použít, a přihlaste se znovu.
another-browser-heading = Tato stránka byla otevřena v jiném prohlížeči
another-browser-explanation = Kvůli vaší ochraně funguje jen v prohlížeči, který ji otevřel jako první. Pokračujte tam, nebo se vraťte do služby a přihlaste se znovu v tomto prohlížeči s povolenými cookies.
cookies-heading = Váš prohlížeč blokuje cookies
cookies-explanation = Potřebujeme jednu cookie, abychom věděli, že odpověď je vaše, proto nebylo nic zaznamenáno. Povolte cookies pro tento web, vraťte se do služby a přihlaste se znovu.
own-window-heading = Tato stránka se otevře v samostatném okně
notice-unavailable-heading = Jedno z oznámení není momentálně dostupné
notice-unavailable-explanation = Nepodařilo se nám získat text, který musíte nejprve vidět. Chyba není na vaší straně. Zkuste to prosím za několik minut.
database-down-heading = Naše záznamy jsou momentálně nedostupné
database-down-explanation = Vaši odpověď teď nemůžeme vyhledat ani uložit. Chyba není na vaší straně. Zkuste to prosím za minutu.
fault-heading = Něco se u nás pokazilo
fault-explanation = Chyba není na vaší straně. Zkuste to prosím za minutu.
bad-request-heading = Tento požadavek se nepodařilo zpracovat
bad-request-explanation = Odkaz nebo formulář, který vás sem přivedl, je neúplný nebo zastaralý. Vraťte se do služby, kterou chcete použít, a přihlaste se znovu.
not-found-heading = Tato stránka neexistuje
not-found-explanation = Zkontrolujte adresu, nebo se vraťte do služby, kterou chcete použít.
try-again = Zkusit znovu
get-help = Získat pomoc
go-home = Přejít na { $proxy }
go-to-service = Přejít na { $service }
reference-introduction = Pokud se to opakuje, požádejte o pomoc a uveďte ID požadavku.
reference-contact = Kontakt
reference-request = ID požadavku
reference-detail = Podrobnosti

## The privacy page

privacy-introduction = Jak { $proxy } a připojené služby nakládají s osobními údaji, které obdrží při vašem přihlášení.
privacy-unknown = Služby, které zde nejsou uvedeny, nám vlastní informace o zpracování osobních údajů neposkytly.
privacy-none = Zatím nejsou známy žádné informace o zpracování osobních údajů.
