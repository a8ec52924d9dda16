## The overview

me-heading = D’aontuithe
me-empty = Níor aontaigh tú le haon rud go fóill. Nuair a bheidh d’aontú ag teastáil ó sheirbhís, iarrfar ort é agus tú ag síniú isteach inti.
me-empty-identifier = Má d’aontaigh tú le rud éigin roimhe seo, tá sé ar taifead faoi aitheantóir eile seachas an ceann lenar shínigh tú isteach: { $identifier }. Tabhair é sin do do dheasc chabhrach, le do thoil.
me-in-force = I bhfeidhm
me-ended = Gan a bheith i bhfeidhm a thuilleadh
me-how-here = Deimhníodh anseo an { $date }.
me-how-imported = Deimhníodh an { $date }, agus iompórtáladh ó chóras roimhe seo é.
me-how-recorded = Deimhníodh ar pháipéar an { $date }, agus d’iontráil an t-oibreoir é.
me-how-upstream = Deimhníodh in áit eile an { $date }, de réir { $issuer }.
me-how-upstream-undated = Deimhníodh in áit eile, mar a chuir { $issuer } in iúl dúinn an { $date }.
me-how-included = Cuimsithe san fhógra “{ $notice }”.
me-until = Go dtí an { $date }
me-no-end = Gan dáta deiridh
me-lapsed = Chuaigh in éag an { $date }
me-withdrawn = Tarraingíodh siar an { $date }
me-asked-again = Le deimhniú arís
me-everyone-asked = Iarrtar ar gach duine arís ar an dáta deiridh, mar sin ní féidir é a athnuachan roimhe sin.
me-words = Na focail a chonaic tú
me-current-text = An téacs reatha
me-renew = Athnuaigh
me-renew-all = Athnuaigh gach ceann
me-renew-hint = D’fhéadfadh teip ar jab a ritheann agus tú as láthair nuair a théann aontú in éag. Déan athnuachan sula gcuireann tú tús le jab fada.
me-withdraw = Tarraing siar
me-news-renewed = Rinneadh d’aontú a athnuachan.
me-news-withdrawn = Tarraingíodh d’aontú siar.

## History and data

me-history = Stair
me-event-accepted = Dheimhnigh tú: { $notices }
me-event-declined = Dhiúltaigh tú don mhéid seo: { $notices }
me-event-withdrawn = Tarraingthe siar: { $notices }
me-event-asserted = Tuairiscíodh gur deimhníodh in áit eile: { $notices }
me-event-imported = Deimhnithe i gcóras roimhe seo: { $notices }
me-event-recorded = Deimhnithe ar pháipéar: { $notices }
me-certificate = Íoslódáil an teastas
me-certificate-hint = Is éard is teastas ann leathanach is féidir leat a choinneáil agus a phriontáil.
me-receipt = Íoslódáil an admháil
me-receipt-hint = Is éard is admháil ann comhad sínithe a chruthaíonn cad a taifeadadh, agus cathain.
me-words-explanation = Seo é an téacs go díreach mar a taispeánadh duit é, fiú má tá athrú air ó shin.
me-copies = Cóipeanna de na téacsanna iomlána
me-copies-explanation = Bhí naisc chuig na téacsanna seo ar an leathanach. Choinníomar cóip de gach ceann mar a bhí sé ag an am.
me-data = Do shonraí
me-data-explanation = Do thaifead iomlán in aon chomhad JSON amháin: do mhionsonraí, gach freagra, agus gach téacs a taispeánadh duit.
me-data-download = Íoslódáil do shonraí

## Withdrawing

me-withdraw-heading = An mian leat d’aontú a tharraingt siar?
me-withdraw-consequences = Cad a tharlóidh má dhéanann tú amhlaidh
me-withdraw-everywhere = Iarrfar ort arís an chéad uair eile a shíneoidh tú isteach. Go dtí go ndeimhneoidh tú, ní féidir leat aon seirbhís a úsáid a bhfaigheann tú rochtain uirthi tríd an mol { $proxy }.
me-withdraw-where-needed = Iarrfaidh seirbhís a bhfuil sé seo ag teastáil uaithi ort arís nuair a shíneoidh tú isteach, agus ní féidir leat í a úsáid go dtí go ndeimhneoidh tú.
me-withdraw-services = Tá gá leis le haghaidh: { $names }.
me-withdraw-communities = Teastaíonn sé ó bhaill de chuid: { $names }.
me-withdraw-also = Tiocfaidh deireadh freisin le d’aontú leis an méid a chuimsíonn an fógra seo: { $names }.
me-withdraw-offline = Ní bheidh cead ag seirbhísí gníomhú ar do shon a thuilleadh agus tú as láthair, mar sin d’fhéadfadh teip ar jabanna agus ar aistrithe sonraí atá ar siúl.
me-withdraw-jobs = D’fhéadfadh teip ar jabanna atá ar siúl agus atá ag brath air.
me-withdraw-record = Coinnítear an taifead ar an bhfreagra a thug tú roimhe seo, agus ní scriostar do shonraí sna seirbhísí.
me-withdraw-confirm = Tarraing siar m’aontú
me-withdraw-cancel = Coinnigh é

## Signing in and out

me-sign-in = Sínigh isteach
me-sign-in-provider = Sínigh isteach chun an méid ar aontaigh tú leis a fheiceáil, agus chun d’aontú a athnuachan nó a tharraingt siar.
me-sign-in-portal = Chun an méid ar aontaigh tú leis a fheiceáil, lean an nasc sa tairseach nó sa tseirbhís ina bhfuil tú sínithe isteach. Ní mór do do bhrabhsálaí fianáin a cheadú don suíomh seo.
me-sign-out = Sínigh amach
me-signed-out = Tá tú sínithe amach as na leathanaigh seo.
me-link-expired = Tá an nasc sin imithe in éag nó úsáideadh cheana é.
me-sign-in-unfinished = Cuireadh an síniú isteach ar ceal, thóg sé an iomarca ama, nó thosaigh sé i mbrabhsálaí eile. Bain triail eile as, le do thoil, agus fianáin ceadaithe.
me-sign-in-unavailable = Ní féidir síniú isteach faoi láthair. Ní ortsa atá an locht. Bain triail eile as i gceann cúpla nóiméad, le do thoil.
me-sign-in-too-many = Theip ar an iomarca iarrachtaí síniú isteach ó do líonra. Bain triail eile as i gceann cúig nóiméad, le do thoil.
