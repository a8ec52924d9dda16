## The top of the page

skip-to-decision = Aqbeż għad-deċiżjoni tiegħek
outline = F’din il-paġna
heading-page = Qabel ma tkompli lejn { $service }
heading-renewal = Ġedded l-aċċettazzjoni tiegħek
signed-in = Dħalt bħala { $name }
signed-in-with-address = Dħalt bħala { $name } ({ $email })
not-you = Mhux int?
why-first-visit = Din hija l-ewwel żjara tiegħek. Jekk jogħġbok aqra dan; aħna niftakru t-tweġiba tiegħek.
why-new-service = Dan is-servizz għandu avviż tiegħu stess li huwa ġdid għalik.
why-community = Komunità li tagħmel parti minnha għandha avviż li huwa ġdid għalik.
why-offline = Dan is-servizz jitlob aċċess fl-assenza tiegħek.
why-new-terms = Hemm avviż li għadek ma kkonfermajtx.
why-lapsed = Wasal iż-żmien li ġġedded. L-aħħar li kkonfermajt dan kien fid-data { $date }, u jrid jiġi kkonfermat mill-ġdid f’intervalli regolari.
why-early-renewal = Erġa’ kkonferma dan issa, biex ma jiskadix waqt li tkun teħtieġu.
why-asked-again = { $proxy } qed jitlob lil kulħadd jerġa’ jaqra u jikkonferma dan.
why-withdrawn = Irtirajt l-aċċettazzjoni tiegħek fid-data { $date }. Din hija meħtieġa biex tuża dan is-servizz.
settled-here = Dan diġà ġie kkonfermat, għalhekk mhux qed jerġa’ jintwera: { $notices }.
settled-upstream = Dan diġà ġie kkonfermat x’imkien ieħor, għalhekk mhux qed jerġa’ jintwera: { $notices }.
list-more = { $count } aktar

## The composite notice

preamble = L-aċċess għas-servizzi jingħata minn { $authorities }, skont it-termini li ġejjin.
preamble-with-purposes =
    L-aċċess għas-servizzi jingħata minn { $authorities }. L-użu tiegħek huwa limitat għal { $count ->
        [one] dan l-għan:
        [few] dawn l-għanijiet:
        [many] dawn l-għanijiet:
       *[other] dawn l-għanijiet:
    }
heading-conditions = Kundizzjonijiet
heading-additional-conditions =
    { $count ->
        [one] Kundizzjoni addizzjonali
        [few] Kundizzjonijiet addizzjonali
        [many] Kundizzjonijiet addizzjonali
       *[other] Kundizzjonijiet addizzjonali
    }
heading-service-levels = Livelli ta’ servizz
heading-privacy = Privatezza
heading-contacts = Kuntatti
heading-linked = Avviżi ta’ { $service }
heading-ahead = Għal aktar tard
heading-decision = Id-deċiżjoni tiegħek
title-purpose = Għan ta’ { $authority }
title-acceptable-use = Politika ta’ użu aċċettabbli ta’ { $authority }
title-conditions = Kundizzjonijiet ta’ { $authority }
title-sla = Livelli ta’ servizz ta’ { $authority }
title-privacy = Avviż ta’ privatezza ta’ { $authority }
source-authority = Stabbilit minn { $authority }
source-controller = Kontrollur: { $authority }
source-jurisdiction = Ġurisdizzjoni: { $place }
source-adds-to = Jissupplimenta: { $notices }
source-full-text = Test sħiħ
source-original = Oriġinal
scope-all = Għas-servizzi kollha
scope-services = Għal { $services }
scope-communities = Għall-membri ta’ { $communities }
jurisdiction-eea = Żona Ekonomika Ewropea (ŻEE)
jurisdiction-eu = Unjoni Ewropea (UE)
read-at = Aqra t-test fuq { $link }.
read-full-text = Aqra t-test sħiħ
read-pdf = Aqra t-test sħiħ (PDF)
offline-reach = Dan jgħodd għas-servizzi kollha li taċċessa permezz ta’ { $proxy }.
offline-known =
    { $count ->
        [one] Huwa magħruf li dan is-servizz jitolbu: { $services }.
        [few] Huwa magħruf li dawn is-servizzi jitolbuh: { $services }.
        [many] Huwa magħruf li dawn is-servizzi jitolbuh: { $services }.
       *[other] Huwa magħruf li dawn is-servizzi jitolbuh: { $services }.
    }
privacy-of-all = Avviżi ta’ privatezza tas-servizzi konnessi kollha
linked-explanation = { $proxy } jieħu r-responsabbiltà għal dawn, għalhekk m’intix qed tintalab taċċettahom.
contact-administrative = Amministrazzjoni
contact-security = Sigurtà
contact-privacy = Privatezza
ahead-introduction =
    Tista’ tuża wkoll { $services }. Ikkonferma l-avviżi { $count ->
        [one] ta’ dan is-servizz
        [few] ta’ dawn is-servizzi
        [many] ta’ dawn is-servizzi
       *[other] ta’ dawn is-servizzi
    } issa biex ma titwaqqafx wara, jew ħallihom għal aktar tard.
ahead-introduction-unnamed = Servizzi oħra li tista’ tuża se jitolbu dawn. Ikkonfermahom issa biex ma titwaqqafx wara, jew ħallihom għal aktar tard.
ahead-read =
    { $count ->
        [one] Aqra l-avviż
        [few] Aqra l-avviżi ({ $count })
        [many] Aqra l-avviżi ({ $count })
       *[other] Aqra l-avviżi ({ $count })
    }

## The decision

declaration-agree = Billi tagħżel “{ $button }”, inti taċċetta t-termini ta’ hawn fuq.
declaration-acknowledge = Billi tagħżel “{ $button }”, inti tieħu nota li ngħatajt l-informazzjoni ta’ hawn fuq. M’intix qed tintalab il-kunsens.
declaration-offline = Inti tippermetti wkoll lis-servizzi jaġixxu f’ismek fl-assenza tiegħek.
declaration-offline-only = Billi tagħżel “{ $button }”, inti tippermetti lis-servizzi jaġixxu f’ismek fl-assenza tiegħek.
declaration-privacy = Inti sempliċement tieħu nota tal-informazzjoni dwar il-privatezza; dan mhuwiex kunsens.
declaration-sla = Inti sempliċement tieħu nota tal-livelli ta’ servizz; dan mhuwiex kunsens.
declaration-both = Inti sempliċement tieħu nota tal-informazzjoni dwar il-privatezza u tal-livelli ta’ servizz; dan mhuwiex kunsens.
declaration-later = “{ $button }” iħalli barra l-parti għal aktar tard.
button-agree = Aċċetta u kompli
button-agree-all = Aċċetta kollox
button-agree-needed = Aċċetta biss dak meħtieġ issa
button-acknowledge = Ħu nota u kompli
button-acknowledge-needed = Ħu nota biss ta’ dak meħtieġ issa
button-decline = Irrifjuta
button-stop = Tkomplix
record-kept = Aħna nżommu rekord tat-tweġiba tiegħek, tal-ħin tagħha u tat-test ta’ hawn fuq.
record-me = Tista’ tara l-aċċettazzjonijiet tiegħek aktar tard fuq { $link }.
email-label = L-indirizz tal-email tiegħek
email-label-optional = L-indirizz tal-email tiegħek (mhux obbligatorju)
email-hint = Jinżamm mat-tweġiba tiegħek, biex ikun jista’ jsir kuntatt miegħek dwarha.
email-missing = Daħħal l-indirizz tal-email tiegħek.
email-invalid = Daħħal indirizz tal-email bħal isem@example.org.
alert-heading = It-tweġiba tiegħek għadha ma ġietx irreġistrata
alert-unknown-form = Il-formola li ntbagħtet m’għadhiex valida. Jekk jogħġbok erġa’ wieġeb hawn taħt.
alert-changed-heading = It-test inbidel
alert-changed = Inbidel waqt li kont qed taqra, għalhekk ma ġie rreġistrat xejn. Jekk jogħġbok erġa’ aqrah.

## After the answer

declined-heading = Inti rrifjutajt
declined-explanation = Għalissa ma tistax tuża { $service }. Kull ma aċċettajt qabel għadu jgħodd, u tista’ tbiddel fehmtek.
declined-renewal = Ma nbidel xejn: l-aċċettazzjoni preċedenti tiegħek tibqa’ tgħodd sakemm tiskadi.
declined-questions = Jekk għandek mistoqsijiet jew oġġezzjonijiet, ikkuntattja lil:
declined-read-again = Erġa’ aqrah
declined-leave = Itlaq mingħajr ma taċċetta
done-heading = Diġà weġibt
done-explanation = It-tweġiba tiegħek ġiet irreġistrata. M’hemm xejn aktar x’tagħmel hawn.
done-long-ago = Dan id-dħul intemm. Mur lura fis-servizz li trid tuża, u idħol hemmhekk.
finished-heading = It-tweġiba tiegħek ġiet irreġistrata
abandoned-heading = Dan id-dħul twaqqaf
abandoned-explanation = Ma ngħatat l-ebda tweġiba f’isem il-persuna l-oħra. Biex toħroġha mill-kont, agħlaq it-twieqi kollha ta’ dan il-brawżer. Imbagħad mur fis-servizz u idħol bil-kont tiegħek.
handover-heading = Qed nieħduk lura
handover-explanation = Jekk ma jiġri xejn, uża l-buttuna.
way-back-continue = Kompli
way-back-lifetime = It-triq lura hija valida għal żewġ minuti. Wara dan, l-ewwel erġa’ tella’ din il-paġna.

## A link from a terminal

terminal-title = Link mit-terminal tiegħek
terminal-waiting = It-terminal tiegħek qed jistenna. Hemm xi ħaġa li trid taqra l-ewwel.
terminal-own-link = Kompli biss jekk għadek kif rajt dan il-link fit-terminal tiegħek stess. Jekk bagħathulek xi ħadd, agħlaq din il-paġna.
terminal-heading = Mur lura fit-terminal tiegħek
terminal-done = Tista’ tagħlaq din il-paġna. Jekk it-terminal m’għadux jistenna, erġa’ qabbad.
terminal-declined = Tista’ tmur lura fit-terminal tiegħek. Jekk tbiddel fehmtek, erġa’ qabbad.

## Dead ends

expired-heading = Din il-paġna skadiet
expired-explanation = Mur lura fis-servizz li trid tuża, u erġa’ idħol.
another-browser-heading = Din il-paġna nfetħet fi brawżer ieħor
another-browser-explanation = Biex nipproteġuk, taħdem biss fil-brawżer li fetaħha l-ewwel. Kompli hemmhekk, jew mur lura fis-servizz u erġa’ idħol minn dan il-brawżer, bil-cookies permessi.
cookies-heading = Il-brawżer tiegħek qed jimblokka l-cookies
cookies-explanation = Neħtieġu cookie waħda biex inkunu nafu li t-tweġiba hija tiegħek, għalhekk ma ġie rreġistrat xejn. Ippermetti l-cookies għal dan is-sit, imbagħad mur lura fis-servizz u erġa’ idħol.
own-window-heading = Din il-paġna tinfetaħ f’tieqa għaliha
notice-unavailable-heading = Hemm avviż li mhuwiex disponibbli bħalissa
notice-unavailable-explanation = Ma stajniex niksbu test li trid tara l-ewwel. Dan mhux tort tiegħek. Jekk jogħġbok erġa’ pprova ftit minuti oħra.
database-down-heading = Bħalissa ma nistgħux naċċessaw ir-rekords tagħna
database-down-explanation = Bħalissa ma nistgħux infittxu jew nissejvjaw it-tweġiba tiegħek. Dan mhux tort tiegħek. Jekk jogħġbok erġa’ pprova minuta oħra.
fault-heading = Xi ħaġa marret ħażin min-naħa tagħna
fault-explanation = Dan mhux tort tiegħek. Jekk jogħġbok erġa’ pprova minuta oħra.
bad-request-heading = Ma stajniex nipproċessaw din it-talba
bad-request-explanation = Il-link jew il-formola li wassluk hawn mhumiex kompluti jew skadew. Mur lura fis-servizz li trid tuża, u erġa’ idħol.
not-found-heading = Din il-paġna ma teżistix
not-found-explanation = Iċċekkja l-indirizz, jew mur lura fis-servizz li trid tuża.
try-again = Erġa’ pprova
get-help = Ikseb l-għajnuna
go-home = Mur lejn { $proxy }
go-to-service = Mur lejn { $service }
reference-introduction = Jekk dan jibqa’ jiġri, itlob l-għajnuna u agħti l-ID tat-talba.
reference-contact = Kuntatt
reference-request = ID tat-talba
reference-detail = Dettalji

## The privacy page

privacy-introduction = Kif { $proxy } u s-servizzi konnessi miegħu jittrattaw id-data personali li jirċievu meta tidħol.
privacy-unknown = Is-servizzi li mhumiex elenkati hawn ma tawniex avviż ta’ privatezza tagħhom stess.
privacy-none = Għad m’hemm l-ebda avviż ta’ privatezza magħruf.
