## The overview

me-heading = Kabulleriniz
me-empty = Henüz hiçbir şeyi kabul etmediniz. Bir hizmet için kabulünüz gerektiğinde, o hizmette oturum açarken size sorulacak.
me-empty-identifier = Daha önce bir şeyi kabul ettiyseniz bu, oturum açarken kullandığınızdan farklı bir tanımlayıcıyla kayıtlıdır. Şu anki tanımlayıcınız: { $identifier }. Lütfen bunu yardım masanıza iletin.
me-in-force = Yürürlükte
me-ended = Artık yürürlükte değil
me-how-here = { $date } tarihinde burada teyit edildi.
me-how-imported = { $date } tarihinde teyit edildi; önceki bir sistemden aktarıldı.
me-how-recorded = { $date } tarihinde kâğıt ortamında teyit edildi; işletmeci tarafından kayda girildi.
me-how-upstream = { $issuer } tarafından bildirildiğine göre { $date } tarihinde başka bir yerde teyit edildi.
me-how-upstream-undated = Başka bir yerde teyit edildi; { $issuer } bunu bize { $date } tarihinde bildirdi.
me-how-included = “{ $notice }” belgesinin kapsamındadır.
me-until = { $date } tarihine kadar
me-no-end = Bitiş tarihi yok
me-lapsed = { $date } tarihinde süresi doldu
me-withdrawn = { $date } tarihinde geri çekildi
me-asked-again = Yeniden teyit edilmeli
me-everyone-asked = Bitiş tarihinde herkese yeniden sorulacağı için daha erken yenilenemez.
me-words = Gördüğünüz metin
me-current-text = Güncel metin
me-renew = Yenile
me-renew-all = Tümünü yenile
me-renew-hint = Bir kabulün süresi dolduğunda, siz yokken çalışan bir hesaplama işi başarısız olabilir. Uzun bir iş başlatmadan önce kabulünüzü yenileyin.
me-withdraw = Geri çek
me-news-renewed = Kabulünüz yenilendi.
me-news-withdrawn = Kabulünüz geri çekildi.

## History and data

me-history = Geçmiş
me-event-accepted = Teyit ettiniz: { $notices }
me-event-declined = Reddettiniz: { $notices }
me-event-withdrawn = Kabul geri çekildi: { $notices }
me-event-asserted = Başka bir yerde teyit edildiği bildirildi: { $notices }
me-event-imported = Önceki bir sistemde teyit edildi: { $notices }
me-event-recorded = Kâğıt ortamında teyit edildi: { $notices }
me-certificate = Sertifikayı indir
me-certificate-hint = Sertifika, saklayabileceğiniz ve yazdırabileceğiniz bir sayfadır.
me-receipt = Alındıyı indir
me-receipt-hint = Alındı, neyin ne zaman kaydedildiğini kanıtlayan imzalı bir dosyadır.
me-words-explanation = Metin sonradan değişmiş olsa bile burada tam olarak size gösterildiği hâliyle yer alır.
me-copies = Tam metinlerin kopyaları
me-copies-explanation = Sayfada bu metinlere bağlantı verilmişti. Her birinin o zamanki hâlinin bir kopyasını sakladık.
me-data = Verileriniz
me-data-explanation = Kaydınızın tamamı tek bir JSON dosyasında: bilgileriniz, tüm yanıtlarınız ve size gösterilen tüm metinler.
me-data-download = Verilerimi indir

## Withdrawing

me-withdraw-heading = Kabulünüzü geri çekmek istiyor musunuz?
me-withdraw-consequences = Geri çekerseniz ne olur
me-withdraw-everywhere = Bir sonraki oturum açışınızda size yeniden sorulur. Teyit edene kadar { $proxy } üzerinden eriştiğiniz hiçbir hizmeti kullanamazsınız.
me-withdraw-where-needed = Bu kabulü gerektiren bir hizmet, oturum açtığınızda size yeniden sorar; teyit edene kadar o hizmeti kullanamazsınız.
me-withdraw-services = Şunlar için gereklidir: { $names }.
me-withdraw-communities = Şu toplulukların üyeleri için gereklidir: { $names }.
me-withdraw-also = Kapsadıkları da onunla birlikte sona erer: { $names }.
me-withdraw-offline = Hizmetlerin siz yokken sizin adınıza işlem yapma izni kalkar; bu nedenle devam eden hesaplama işleri ve aktarımlar başarısız olabilir.
me-withdraw-jobs = Bu kabule bağlı olarak çalışmakta olan hesaplama işleri başarısız olabilir.
me-withdraw-record = Önceki yanıtınızın kaydı saklanır ve hizmetlerdeki verileriniz silinmez.
me-withdraw-confirm = Kabulümü geri çek
me-withdraw-cancel = Kabulümü koru

## Signing in and out

me-sign-in = Oturum aç
me-sign-in-provider = Neleri kabul ettiğinizi görmek, kabulünüzü yenilemek veya geri çekmek için oturum açın.
me-sign-in-portal = Neleri kabul ettiğinizi görmek için oturumunuzun açık olduğu portaldaki veya hizmetteki bağlantıyı izleyin. Tarayıcınız bu site için çerezlere izin vermelidir.
me-sign-out = Oturumu kapat
me-signed-out = Bu sayfalardaki oturumunuz kapatıldı.
me-link-expired = Bu bağlantının süresi dolmuş veya bağlantı daha önce kullanılmış.
me-sign-in-unfinished = Oturum açma işlemi iptal edildi, çok uzun sürdü veya başka bir tarayıcıda başlatıldı. Lütfen çerezlere izin vererek yeniden deneyin.
me-sign-in-unavailable = Şu anda oturum açılamıyor. Sorun sizden kaynaklanmıyor. Lütfen birkaç dakika sonra yeniden deneyin.
me-sign-in-too-many = Ağınızdan çok fazla başarısız oturum açma denemesi yapıldı. Lütfen beş dakika sonra yeniden deneyin.
