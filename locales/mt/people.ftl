## The overview

me-heading = L-aċċettazzjonijiet tiegħek
me-empty = Għadek ma aċċettajt xejn. Meta servizz ikun jeħtieġ l-aċċettazzjoni tiegħek, tintalab meta tidħol fih.
me-empty-identifier = Jekk aċċettajt xi ħaġa qabel, din hija rreġistrata taħt identifikatur differenti minn dak li dħalt bih: { $identifier }. Jekk jogħġbok agħti dan lill-helpdesk tiegħek.
me-in-force = Fis-seħħ
me-ended = Mhux aktar fis-seħħ
me-how-here = Ikkonfermat hawn fid-data { $date }.
me-how-imported = Ikkonfermat fid-data { $date }, u importat minn sistema preċedenti.
me-how-recorded = Ikkonfermat fuq karta fid-data { $date }, u mdaħħal mill-operatur.
me-how-upstream = Ikkonfermat x’imkien ieħor fid-data { $date }, skont { $issuer }.
me-how-upstream-undated = Ikkonfermat x’imkien ieħor, kif ġejna infurmati minn { $issuer } fid-data { $date }.
me-how-included = Inkluż fl-avviż “{ $notice }”.
me-until = Sad-data { $date }
me-no-end = Mingħajr data ta’ tmiem
me-lapsed = Skada fid-data { $date }
me-withdrawn = Irtirat fid-data { $date }
me-asked-again = Irid jiġi kkonfermat mill-ġdid
me-everyone-asked = Fid-data tat-tmiem tiegħu kulħadd jerġa’ jintalab, għalhekk ma jistax jiġġedded qabel.
me-words = Il-kliem li rajt
me-current-text = Test attwali
me-renew = Ġedded
me-renew-all = Ġedded kollox
me-renew-hint = Kompitu li jaħdem fl-assenza tiegħek jista’ jfalli meta tiskadi aċċettazzjoni. Ġedded qabel ma tibda wieħed twil.
me-withdraw = Irtira
me-news-renewed = L-aċċettazzjoni tiegħek iġġeddet.
me-news-withdrawn = L-aċċettazzjoni tiegħek ġiet irtirata.

## History and data

me-history = Kronoloġija
me-event-accepted = Ikkonfermajt: { $notices }
me-event-declined = Irrifjutajt: { $notices }
me-event-withdrawn = Irtirat: { $notices }
me-event-asserted = Irrappurtat bħala kkonfermat x’imkien ieħor: { $notices }
me-event-imported = Ikkonfermat f’sistema preċedenti: { $notices }
me-event-recorded = Ikkonfermat fuq karta: { $notices }
me-certificate = Niżżel iċ-ċertifikat
me-certificate-hint = Ċertifikat huwa paġna li tista’ żżomm u tistampa.
me-receipt = Niżżel l-irċevuta
me-receipt-hint = Irċevuta hija fajl iffirmat li jipprova x’ġie rreġistrat, u meta.
me-words-explanation = Dan huwa t-test eżattament kif intwera lilek, anki jekk inbidel minn dak iż-żmien.
me-copies = Kopji tat-testi sħaħ
me-copies-explanation = Il-paġna kellha links għal dawn it-testi. Żammejna kopja ta’ kull wieħed kif kien dak iż-żmien.
me-data = Id-data tiegħek
me-data-explanation = Ir-rekord kollu tiegħek f’fajl JSON wieħed: id-dettalji tiegħek, kull tweġiba, u kull test li ntwera lilek.
me-data-download = Niżżel id-data tiegħek

## Withdrawing

me-withdraw-heading = Trid tirtira l-aċċettazzjoni tiegħek?
me-withdraw-consequences = X’jiġri jekk tagħmel dan
me-withdraw-everywhere = Terġa’ tintalab id-darba li jmiss li tidħol. Sakemm tikkonferma, ma tista’ tuża l-ebda servizz li taċċessa permezz ta’ { $proxy }.
me-withdraw-where-needed = Servizz li jeħtieġha jerġa’ jitolbok meta tidħol, u ma tistax tużah sakemm tikkonferma.
me-withdraw-services = Hija meħtieġa għal: { $names }.
me-withdraw-communities = Hija meħtieġa għall-membri ta’: { $names }.
me-withdraw-also = Tintemm ukoll l-aċċettazzjoni tiegħek ta’ dak li jinkludi dan l-avviż: { $names }.
me-withdraw-offline = Is-servizzi ma jibqax ikollhom il-permess li jaġixxu f’ismek fl-assenza tiegħek, għalhekk il-kompiti u t-trasferimenti li jkunu għaddejjin jistgħu jfallu.
me-withdraw-jobs = Il-kompiti li jkunu għaddejjin u li jiddependu minnha jistgħu jfallu.
me-withdraw-record = Ir-rekord tat-tweġiba preċedenti tiegħek jinżamm, u d-data tiegħek għand is-servizzi ma titħassarx.
me-withdraw-confirm = Irtira l-aċċettazzjoni tiegħi
me-withdraw-cancel = Żommha

## Signing in and out

me-sign-in = Idħol
me-sign-in-provider = Idħol biex tara x’aċċettajt, u biex iġġedded jew tirtira l-aċċettazzjoni.
me-sign-in-portal = Biex tara x’aċċettajt, segwi l-link fil-portal jew fis-servizz fejn diġà dħalt. Il-brawżer tiegħek irid jippermetti l-cookies għal dan is-sit.
me-sign-out = Oħroġ
me-signed-out = Ħriġt minn dawn il-paġni.
me-link-expired = Dak il-link skada jew diġà ntuża.
me-sign-in-unfinished = Id-dħul ġie kkanċellat, dam wisq, jew beda fi brawżer ieħor. Jekk jogħġbok erġa’ pprova, bil-cookies permessi.
me-sign-in-unavailable = Id-dħul mhux qed jaħdem bħalissa. Dan mhux tort tiegħek. Jekk jogħġbok erġa’ pprova ftit minuti oħra.
me-sign-in-too-many = Fallew wisq tentattivi ta’ dħul min-netwerk tiegħek. Jekk jogħġbok erġa’ pprova ħames minuti oħra.
