## The overview

me-heading = Co jste přijali
me-empty = Zatím jste nic nepřijali. Bude-li některá služba vyžadovat přijetí podmínek, požádáme vás o ně při přihlášení.
me-empty-identifier = Pokud jste už dříve něco přijali, je to vedeno pod jiným identifikátorem, než se kterým jste se přihlásili: { $identifier }. Sdělte jej prosím své podpoře.
me-in-force = Platné
me-ended = Již neplatné
me-how-here = Potvrzeno zde dne { $date }.
me-how-imported = Potvrzeno dne { $date } a převzato z dřívějšího systému.
me-how-recorded = Potvrzeno na papíře dne { $date } a zapsáno provozovatelem.
me-how-upstream = Potvrzeno jinde dne { $date }; oznámil to poskytovatel { $issuer }.
me-how-upstream-undated = Potvrzeno jinde, jak nám dne { $date } oznámil poskytovatel { $issuer }.
me-how-included = Zahrnuto v dokumentu „{ $notice }“.
me-until = Do { $date }
me-no-end = Bez časového omezení
me-lapsed = Vypršelo dne { $date }
me-withdrawn = Odvoláno dne { $date }
me-asked-again = Nutno znovu potvrdit
me-everyone-asked = V den ukončení budou znovu dotázáni všichni, proto přijetí nelze obnovit dříve.
me-words = Text, který jste viděli
me-current-text = Aktuální znění
me-renew = Obnovit
me-renew-all = Obnovit vše
me-renew-hint = Úloha běžící ve vaší nepřítomnosti může selhat, když přijetí podmínek vyprší. Než spustíte dlouhou úlohu, přijetí obnovte.
me-withdraw = Odvolat
me-news-renewed = Vaše přijetí podmínek bylo obnoveno.
me-news-withdrawn = Vaše přijetí podmínek bylo odvoláno.

## History and data

me-history = Historie
me-event-accepted = Potvrdili jste: { $notices }
me-event-declined = Odmítli jste: { $notices }
me-event-withdrawn = Odvoláno: { $notices }
me-event-asserted = Oznámeno jako potvrzené jinde: { $notices }
me-event-imported = Potvrzeno v dřívějším systému: { $notices }
me-event-recorded = Potvrzeno na papíře: { $notices }
me-certificate = Stáhnout osvědčení
me-certificate-hint = Osvědčení je stránka, kterou si můžete uschovat a vytisknout.
me-receipt = Stáhnout potvrzení
me-receipt-hint = Potvrzení je podepsaný soubor, který dokládá, co a kdy bylo zaznamenáno.
me-words-explanation = Toto je text přesně tak, jak vám byl zobrazen, i když se od té doby změnil.
me-copies = Kopie úplných znění
me-copies-explanation = Stránka odkazovala na tyto texty. Od každého jsme uchovali kopii v tehdejší podobě.
me-data = Vaše údaje
me-data-explanation = Všechny vaše záznamy v jednom souboru JSON: vaše údaje, každá odpověď a každý text, který vám byl zobrazen.
me-data-download = Stáhnout vaše údaje

## Withdrawing

me-withdraw-heading = Odvolat přijetí podmínek?
me-withdraw-consequences = Co se potom stane
me-withdraw-everywhere = Při příštím přihlášení budete dotázáni znovu. Dokud podmínky nepotvrdíte, nemůžete používat žádnou službu dostupnou přes { $proxy }.
me-withdraw-where-needed = Služba, která toto přijetí vyžaduje, se při přihlášení zeptá znovu. Dokud podmínky nepotvrdíte, nemůžete ji používat.
me-withdraw-services = Je potřeba pro: { $names }.
me-withdraw-communities = Potřebují ho členové těchto komunit: { $names }.
me-withdraw-also = Končí i to, co zahrnuje: { $names }.
me-withdraw-offline = Služby už za vás nebudou smět jednat ve vaší nepřítomnosti, takže běžící úlohy a přenosy mohou selhat.
me-withdraw-jobs = Běžící úlohy, které na něm závisejí, mohou selhat.
me-withdraw-record = Záznam o vaší dřívější odpovědi zůstane zachován a vaše údaje u služeb se nesmažou.
me-withdraw-confirm = Odvolat mé přijetí
me-withdraw-cancel = Ponechat

## Signing in and out

me-sign-in = Přihlásit se
me-sign-in-provider = Přihlaste se, abyste viděli, co jste přijali, a mohli přijetí obnovit nebo odvolat.
me-sign-in-portal = Chcete-li zobrazit, co jste přijali, použijte odkaz v portálu nebo službě, kde jste přihlášeni. Váš prohlížeč musí pro tento web povolit cookies.
me-sign-out = Odhlásit se
me-signed-out = Z těchto stránek jste odhlášeni.
me-link-expired = Platnost odkazu vypršela, nebo už byl použit.
me-sign-in-unfinished = Přihlášení bylo zrušeno, trvalo příliš dlouho nebo začalo v jiném prohlížeči. Zkuste to prosím znovu s povolenými cookies.
me-sign-in-unavailable = Přihlášení teď nefunguje. Není to vaše chyba. Zkuste to prosím znovu za několik minut.
me-sign-in-too-many = Z vaší sítě selhalo příliš mnoho pokusů o přihlášení. Zkuste to prosím znovu za pět minut.
