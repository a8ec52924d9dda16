## The top of the page

skip-to-decision = Léim chuig do chinneadh
outline = Ar an leathanach seo
heading-page = Sula leanann tú ort chuig { $service }
heading-renewal = Athnuaigh d’aontú
signed-in = Sínithe isteach mar { $name }
signed-in-with-address = Sínithe isteach mar { $name } ({ $email })
not-you = Nach tusa atá ann?
why-first-visit = Seo é do chéad chuairt. Léigh é seo, le do thoil; cuimhneoimid ar do fhreagra.
why-new-service = Tá fógra dá cuid féin ag an tseirbhís seo atá nua duit.
why-community = Tá fógra atá nua duit ag pobal a bhfuil tú i do bhall de.
why-offline = Tá rochtain á hiarraidh ag an tseirbhís seo nuair a bheidh tú as láthair.
why-new-terms = Tá fógra ann nár dheimhnigh tú go fóill.
why-lapsed = Tá sé in am athnuachan a dhéanamh. Dheimhnigh tú é seo go deireanach an { $date }, agus ní mór é a dheimhniú arís go tráthrialta.
why-early-renewal = Deimhnigh é seo arís anois, ionas nach rachaidh sé in éag fad atá sé uait.
why-asked-again = Tá { $proxy } ag iarraidh ar gach duine é seo a léamh agus a dheimhniú arís.
why-withdrawn = Tharraing tú d’aontú siar an { $date }. Tá gá leis chun an tseirbhís seo a úsáid.
settled-here = Deimhnithe cheana, agus gan taispeáint arís dá bhrí sin: { $notices }.
settled-upstream = Deimhnithe in áit eile cheana, agus gan taispeáint arís dá bhrí sin: { $notices }.
list-more =
    { $count ->
        [one] ceann amháin eile
        [two] { $count } cheann eile
        [few] { $count } cinn eile
        [many] { $count } gcinn eile
       *[other] { $count } ceann eile
    }

## The composite notice

preamble = Deonaíonn { $authorities } rochtain ar na seirbhísí, ar na téarmaí seo a leanas.
preamble-with-purposes =
    Deonaíonn { $authorities } rochtain ar na seirbhísí. Tá d’úsáid teoranta { $count ->
        [one] don chuspóir seo:
        [two] do na cuspóirí seo:
        [few] do na cuspóirí seo:
        [many] do na cuspóirí seo:
       *[other] do na cuspóirí seo:
    }
heading-conditions = Coinníollacha
heading-additional-conditions =
    { $count ->
        [one] Coinníoll breise
        [two] Coinníollacha breise
        [few] Coinníollacha breise
        [many] Coinníollacha breise
       *[other] Coinníollacha breise
    }
heading-service-levels = Leibhéil seirbhíse
heading-privacy = Príobháideachas
heading-contacts = Teagmhálaithe
heading-linked = Fógraí de chuid { $service }
heading-ahead = Le haghaidh níos déanaí
heading-decision = Do chinneadh
title-purpose = Cuspóir: { $authority }
title-acceptable-use = Beartas um úsáid inghlactha: { $authority }
title-conditions = Coinníollacha: { $authority }
title-sla = Leibhéil seirbhíse: { $authority }
title-privacy = Fógra príobháideachais: { $authority }
source-authority = Leagtha síos ag { $authority }
source-controller = Rialaitheoir: { $authority }
source-jurisdiction = Dlínse: { $place }
source-adds-to = Cuireann sé le: { $notices }
source-full-text = Téacs iomlán
source-original = Buntéacs
scope-all = Le haghaidh gach seirbhíse
scope-services = Le haghaidh { $services }
scope-communities = Do bhaill de chuid { $communities }
jurisdiction-eea = An Limistéar Eorpach Eacnamaíoch (LEE)
jurisdiction-eu = An tAontas Eorpach (AE)
read-at = Léigh an téacs ag { $link }.
read-full-text = Léigh an téacs iomlán
read-pdf = Léigh an téacs iomlán (PDF)
offline-reach = Baineann sé seo le gach seirbhís a bhfaigheann tú rochtain uirthi tríd an mol { $proxy }.
offline-known =
    { $count ->
        [one] Is eol go n-iarrann an tseirbhís seo é: { $services }.
        [two] Is eol go n-iarrann na seirbhísí seo é: { $services }.
        [few] Is eol go n-iarrann na seirbhísí seo é: { $services }.
        [many] Is eol go n-iarrann na seirbhísí seo é: { $services }.
       *[other] Is eol go n-iarrann na seirbhísí seo é: { $services }.
    }
privacy-of-all = Fógraí príobháideachais na seirbhísí ceangailte uile
linked-explanation = Glacann { $proxy } freagracht astu seo, mar sin ní iarrtar ort aontú leo.
contact-administrative = Riarachán
contact-security = Slándáil
contact-privacy = Príobháideachas
ahead-introduction =
    Is féidir leat { $services } a úsáid freisin. Deimhnigh fógraí { $count ->
        [one] na seirbhíse sin
        [two] na seirbhísí sin
        [few] na seirbhísí sin
        [many] na seirbhísí sin
       *[other] na seirbhísí sin
    } anois ionas nach stopfar tú ar ball, nó fág go dtí níos déanaí iad.
ahead-introduction-unnamed = Iarrfaidh seirbhísí eile is féidir leat a úsáid iad seo. Deimhnigh anois iad ionas nach stopfar tú ar ball, nó fág go dtí níos déanaí iad.
ahead-read =
    { $count ->
        [one] Léigh an fógra
        [two] Léigh an dá fhógra
        [few] Léigh na { $count } fhógra
        [many] Léigh na { $count } bhfógra
       *[other] Léigh na fógraí ({ $count })
    }

## The decision

declaration-agree = Trí “{ $button }” a roghnú, aontaíonn tú leis na téarmaí thuas.
declaration-acknowledge = Trí “{ $button }” a roghnú, tugann tú do d’aire gur cuireadh an méid thuas in iúl duit. Níl toiliú á iarraidh ort.
declaration-offline = Ceadaíonn tú freisin do sheirbhísí gníomhú ar do shon agus tú as láthair.
declaration-offline-only = Trí “{ $button }” a roghnú, ceadaíonn tú do sheirbhísí gníomhú ar do shon agus tú as láthair.
declaration-privacy = Ní dhéanann tú ach an fhaisnéis phríobháideachais a thabhairt do d’aire; ní toiliú é sin.
declaration-sla = Ní dhéanann tú ach na leibhéil seirbhíse a thabhairt do d’aire; ní toiliú é sin.
declaration-both = Ní dhéanann tú ach an fhaisnéis phríobháideachais agus na leibhéil seirbhíse a thabhairt do d’aire; ní toiliú é sin.
declaration-later = Le “{ $button }”, fágtar ar lár an chuid atá le haghaidh níos déanaí.
button-agree = Aontaigh agus lean ort
button-agree-all = Aontaigh leis an iomlán
button-agree-needed = Aontaigh lena bhfuil gá leis anois amháin
button-acknowledge = Tabhair do d’aire agus lean ort
button-acknowledge-needed = Tabhair do d’aire a bhfuil gá leis anois amháin
button-decline = Diúltaigh
button-stop = Ná lean ort
record-kept = Coinnímid taifead ar do fhreagra, ar an am ar tugadh é agus ar an téacs thuas.
record-me = Is féidir leat d’aontuithe a fheiceáil níos déanaí ag { $link }.
email-label = Do sheoladh ríomhphoist
email-label-optional = Do sheoladh ríomhphoist (roghnach)
email-hint = Coinnítear le do fhreagra é, ionas gur féidir teagmháil a dhéanamh leat ina thaobh.
email-missing = Cuir isteach do sheoladh ríomhphoist.
email-invalid = Cuir isteach seoladh ríomhphoist ar nós ainm@example.org.
alert-heading = Níor taifeadadh do fhreagra go fóill
alert-unknown-form = Níl an fhoirm a seoladh bailí a thuilleadh. Freagair arís thíos, le do thoil.
alert-changed-heading = Tá athrú ar an téacs
alert-changed = D’athraigh sé fad a bhí tú á léamh, mar sin níor taifeadadh aon rud. Léigh arís é, le do thoil.

## After the answer

declined-heading = Dhiúltaigh tú
declined-explanation = Ní féidir leat { $service } a úsáid faoi láthair. Seasann aon rud ar aontaigh tú leis roimhe seo fós, agus is féidir leat d’intinn a athrú.
declined-renewal = Níl aon rud athraithe: seasann an t-aontú a thug tú roimhe seo go dtí go rachaidh sé in éag.
declined-questions = Má tá ceisteanna nó agóidí agat, déan teagmháil le:
declined-read-again = Léigh arís é
declined-leave = Imigh gan aontú
done-heading = D’fhreagair tú cheana
done-explanation = Taifeadadh do fhreagra. Níl aon rud eile le déanamh anseo.
done-long-ago = Tá an síniú isteach seo críochnaithe. Fill ar an tseirbhís is mian leat a úsáid, agus sínigh isteach ansin.
finished-heading = Taifeadadh do fhreagra
abandoned-heading = Cuireadh stop leis an síniú isteach seo
abandoned-explanation = Níor tugadh aon fhreagra in ainm an duine eile. Chun an duine sin a shíniú amach, dún gach fuinneog den bhrabhsálaí seo. Ansin téigh chuig an tseirbhís agus sínigh isteach i d’ainm féin.
handover-heading = Do do thabhairt ar ais
handover-explanation = Mura dtarlaíonn aon rud, úsáid an cnaipe.
way-back-continue = Lean ort
way-back-lifetime = Tá an bealach ar ais bailí ar feadh dhá nóiméad. Ina dhiaidh sin, athlódáil an leathanach seo ar dtús.

## A link from a terminal

terminal-title = Nasc ó do theirminéal
terminal-waiting = Tá do theirminéal ag fanacht. Tá rud ann nach mór duit a léamh ar dtús.
terminal-own-link = Ná lean ort ach amháin má tá tú díreach tar éis an nasc seo a fheiceáil i do theirminéal féin. Má sheol duine éigin chugat é, dún an leathanach seo.
terminal-heading = Fill ar do theirminéal
terminal-done = Is féidir leat an leathanach seo a dhúnadh. Mura bhfuil an teirminéal ag fanacht a thuilleadh, ceangail arís.
terminal-declined = Is féidir leat filleadh ar do theirminéal. Má athraíonn tú d’intinn, ceangail arís.

## Dead ends

expired-heading = Tá an leathanach seo imithe in éag
expired-explanation = Fill ar an tseirbhís is mian leat a úsáid, agus sínigh isteach arís.
another-browser-heading = Osclaíodh an leathanach seo i mbrabhsálaí eile
another-browser-explanation = Chun tú a chosaint, ní oibríonn sé ach sa bhrabhsálaí inar osclaíodh ar dtús é. Lean ort ansin, nó fill ar an tseirbhís agus sínigh isteach arís sa bhrabhsálaí seo, agus fianáin ceadaithe.
cookies-heading = Tá bac á chur ag do bhrabhsálaí ar fhianáin
cookies-explanation = Teastaíonn fianán amháin uainn le go mbeidh a fhios againn gur leatsa an freagra, mar sin níor taifeadadh aon rud. Ceadaigh fianáin don suíomh seo, ansin fill ar an tseirbhís agus sínigh isteach arís.
own-window-heading = Osclaítear an leathanach seo ina fhuinneog féin
notice-unavailable-heading = Tá fógra ann nach bhfuil ar fáil faoi láthair
notice-unavailable-explanation = Níorbh fhéidir linn téacs a fháil nach mór duit a fheiceáil ar dtús. Ní ortsa atá an locht. Bain triail eile as i gceann cúpla nóiméad, le do thoil.
database-down-heading = Níl teacht againn ar ár dtaifid faoi láthair
database-down-explanation = Ní féidir linn do fhreagra a lorg ná a shábháil faoi láthair. Ní ortsa atá an locht. Bain triail eile as i gceann nóiméid, le do thoil.
fault-heading = Chuaigh rud éigin mícheart ar ár dtaobhna
fault-explanation = Ní ortsa atá an locht. Bain triail eile as i gceann nóiméid, le do thoil.
bad-request-heading = Níorbh fhéidir linn an iarraidh seo a láimhseáil
bad-request-explanation = Tá an nasc nó an fhoirm a thug anseo thú neamhiomlán nó as dáta. Fill ar an tseirbhís is mian leat a úsáid, agus sínigh isteach arís.
not-found-heading = Níl a leithéid de leathanach ann
not-found-explanation = Seiceáil an seoladh, nó fill ar an tseirbhís is mian leat a úsáid.
try-again = Bain triail eile as
get-help = Faigh cabhair
go-home = Téigh chuig { $proxy }
go-to-service = Téigh chuig { $service }
reference-introduction = Má tharlaíonn sé seo arís agus arís eile, iarr cabhair agus luaigh aitheantóir na hiarrata.
reference-contact = Teagmháil
reference-request = Aitheantóir na hiarrata
reference-detail = Mionsonraí

## The privacy page

privacy-introduction = An chaoi a ndéanann { $proxy }, agus na seirbhísí atá ceangailte leis, na sonraí pearsanta a fhaigheann siad nuair a shíníonn tú isteach a láimhseáil.
privacy-unknown = Níor thug seirbhísí nach bhfuil liostaithe anseo fógra príobháideachais dá gcuid féin dúinn.
privacy-none = Ní eol dúinn aon fhógra príobháideachais go fóill.
