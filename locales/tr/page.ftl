## The top of the page

skip-to-decision = Karar bölümüne geç
outline = Bu sayfada
heading-page = { $service } hizmetine geçmeden önce
heading-renewal = Kabulünüzü yenileyin
signed-in = { $name } olarak oturum açtınız
signed-in-with-address = { $name } ({ $email }) olarak oturum açtınız
not-you = Siz değil misiniz?
why-first-visit = Bu ilk ziyaretiniz. Lütfen aşağıdakileri okuyun; yanıtınızı hatırlayacağız.
why-new-service = Bu hizmetin, sizin için yeni olan kendine ait bir belgesi var.
why-community = Üyesi olduğunuz bir topluluğun sizin için yeni olan bir belgesi var.
why-offline = Bu hizmet, siz yokken erişim için izin istiyor.
why-new-terms = Henüz teyit etmediğiniz bir belge var.
why-lapsed = Yenileme zamanı geldi. Bunu en son { $date } tarihinde teyit ettiniz; düzenli aralıklarla yeniden teyit etmeniz gerekiyor.
why-early-renewal = İhtiyacınız varken süresinin dolmaması için bunu şimdi yeniden teyit edin.
why-asked-again = { $proxy }, herkesten bunu yeniden okuyup teyit etmesini istiyor.
why-withdrawn = Kabulünüzü { $date } tarihinde geri çektiniz. Bu hizmeti kullanmak için kabulünüz gereklidir.
settled-here = Daha önce teyit edildiği için yeniden gösterilmiyor: { $notices }.
settled-upstream = Daha önce başka bir yerde teyit edildiği için yeniden gösterilmiyor: { $notices }.
list-more = { $count } tane daha

## The composite notice

preamble = Hizmetlere erişim hakkı, { $authorities } tarafından aşağıdaki koşullarla verilir.
preamble-with-purposes =
    Hizmetlere erişim hakkı, { $authorities } tarafından verilir. Kullanımınız şu { $count ->
        [one] amaçla sınırlıdır:
       *[other] amaçlarla sınırlıdır:
    }
heading-conditions = Koşullar
heading-additional-conditions =
    { $count ->
        [one] Ek koşul
       *[other] Ek koşullar
    }
heading-service-levels = Hizmet düzeyleri
heading-privacy = Gizlilik
heading-contacts = İletişim
heading-linked = { $service } hizmetinin belgeleri
heading-ahead = Daha sonrası için
heading-decision = Kararınız
title-purpose = { $authority } kullanım amacı
title-acceptable-use = { $authority } kabul edilebilir kullanım politikası
title-conditions = { $authority } koşulları
title-sla = { $authority } hizmet düzeyleri
title-privacy = { $authority } gizlilik bildirimi
source-authority = Düzenleyen kuruluş: { $authority }
source-controller = Veri sorumlusu: { $authority }
source-jurisdiction = Yargı alanı: { $place }
source-adds-to = Şunlara ektir: { $notices }
source-full-text = Tam metin
source-original = Özgün metin
scope-all = Tüm hizmetler için
scope-services = { $services } için
scope-communities = { $communities } üyeleri için
jurisdiction-eea = Avrupa Ekonomik Alanı (AEA)
jurisdiction-eu = Avrupa Birliği (AB)
read-at = Metni { $link } adresinde okuyun.
read-full-text = Tam metni oku
read-pdf = Tam metni oku (PDF)
offline-reach = Bu, { $proxy } üzerinden eriştiğiniz tüm hizmetler için geçerlidir.
offline-known =
    { $count ->
        [one] { $services } hizmetinin bu erişimi istediği biliniyor.
       *[other] { $services } hizmetlerinin bu erişimi istediği biliniyor.
    }
privacy-of-all = Bağlı tüm hizmetlerin gizlilik bildirimleri
linked-explanation = Bu belgelerin sorumluluğunu { $proxy } üstlendiği için bunları kabul etmeniz istenmez.
contact-administrative = Yönetim
contact-security = Güvenlik
contact-privacy = Gizlilik
ahead-introduction =
    { $services } { $count ->
        [one] hizmetini de kullanabilirsiniz. Bu hizmetin
       *[other] hizmetlerini de kullanabilirsiniz. Bu hizmetlerin
    } belgelerini ileride kesinti yaşamamak için şimdi teyit edin veya sonraya bırakın.
ahead-introduction-unnamed = Kullanabileceğiniz başka hizmetler bunları teyit etmenizi isteyecek. İleride kesinti yaşamamak için şimdi teyit edin veya sonraya bırakın.
ahead-read =
    { $count ->
        [one] Belgeyi oku
       *[other] { $count } belgeyi oku
    }

## The decision

declaration-agree = “{ $button }” seçeneğiyle yukarıdaki koşulları kabul etmiş olursunuz.
declaration-acknowledge = “{ $button }” seçeneğiyle yukarıdakiler hakkında bilgilendirildiğinizi beyan etmiş olursunuz. Sizden rıza istenmemektedir.
declaration-offline = Ayrıca, siz yokken hizmetlerin sizin adınıza işlem yapmasına izin vermiş olursunuz.
declaration-offline-only = “{ $button }” seçeneğiyle, siz yokken hizmetlerin sizin adınıza işlem yapmasına izin vermiş olursunuz.
declaration-privacy = Gizlilik açıklamaları hakkında yalnızca bilgilendirildiğinizi beyan edersiniz; bu, rıza anlamına gelmez.
declaration-sla = Hizmet düzeyleri hakkında yalnızca bilgilendirildiğinizi beyan edersiniz; bu, rıza anlamına gelmez.
declaration-both = Gizlilik açıklamaları ve hizmet düzeyleri hakkında yalnızca bilgilendirildiğinizi beyan edersiniz; bu, rıza anlamına gelmez.
declaration-later = “{ $button }” seçeneği, “Daha sonrası için” bölümünü kapsamaz.
button-agree = Kabul et ve devam et
button-agree-all = Tümünü kabul et
button-agree-needed = Yalnızca şu an gerekenleri kabul et
button-acknowledge = Bilgilendirildim, devam et
button-acknowledge-needed = Yalnızca şu an gerekenler hakkında bilgilendirildim
button-decline = Reddet
button-stop = Devam etme
record-kept = Yanıtınızın, yanıtın tarih ve saatinin ve yukarıdaki metnin kaydını tutarız.
record-me = Kabullerinizi daha sonra { $link } adresinde görebilirsiniz.
email-label = E-posta adresiniz
email-label-optional = E-posta adresiniz (isteğe bağlı)
email-hint = Yanıtınızla ilgili olarak size ulaşılabilmesi için yanıtınızla birlikte saklanır.
email-missing = E-posta adresinizi girin.
email-invalid = ad@example.org biçiminde bir e-posta adresi girin.
alert-heading = Yanıtınız henüz kaydedilmedi
alert-unknown-form = Gönderilen form artık geçerli değil. Lütfen aşağıda yeniden yanıt verin.
alert-changed-heading = Metin değişti
alert-changed = Metin siz okurken değiştiği için hiçbir şey kaydedilmedi. Lütfen yeniden okuyun.

## After the answer

declined-heading = Reddettiniz
declined-explanation = { $service } hizmetini şimdilik kullanamazsınız. Daha önce kabul ettikleriniz geçerliliğini korur; kararınızı değiştirebilirsiniz.
declined-renewal = Hiçbir şey değişmedi: önceki kabulünüz, süresi dolana kadar geçerlidir.
declined-questions = Sorularınız veya itirazlarınız için iletişim:
declined-read-again = Yeniden oku
declined-leave = Kabul etmeden ayrıl
done-heading = Zaten yanıt verdiniz
done-explanation = Yanıtınız kaydedildi. Burada yapmanız gereken başka bir şey yok.
done-long-ago = Bu oturum açma işlemi tamamlandı. Kullanmak istediğiniz hizmete dönün ve orada oturum açın.
finished-heading = Yanıtınız kaydedildi
abandoned-heading = Bu oturum açma işlemi durduruldu
abandoned-explanation = Diğer kişi adına hiçbir yanıt verilmedi. Onun oturumunu kapatmak için bu tarayıcının tüm pencerelerini kapatın. Ardından hizmete gidip kendi hesabınızla oturum açın.
handover-heading = Geri yönlendiriliyorsunuz
handover-explanation = Hiçbir şey olmazsa düğmeyi kullanın.
way-back-continue = Devam et
way-back-lifetime = Dönüş bağlantısı iki dakika geçerlidir. Bu süre geçtiyse önce bu sayfayı yeniden yükleyin.

## A link from a terminal

terminal-title = Terminalinizden gelen bir bağlantı
terminal-waiting = Terminaliniz bekliyor. Önce okumanız gereken bir şey var.
terminal-own-link = Yalnızca bu bağlantıyı az önce kendi terminalinizde gördüyseniz devam edin. Bağlantıyı size başkası gönderdiyse bu sayfayı kapatın.
terminal-heading = Terminalinize dönün
terminal-done = Bu sayfayı kapatabilirsiniz. Terminal artık beklemiyorsa yeniden bağlanın.
terminal-declined = Terminalinize dönebilirsiniz. Kararınızı değiştirirseniz yeniden bağlanın.

## Dead ends

expired-heading = Bu sayfanın süresi doldu
expired-explanation = Kullanmak istediğiniz hizmete dönün ve yeniden oturum açın.
another-browser-heading = Bu sayfa başka bir tarayıcıda açılmış
another-browser-explanation = Güvenliğiniz için sayfa yalnızca ilk açıldığı tarayıcıda çalışır. Orada devam edin veya hizmete dönüp bu tarayıcıda, çerezlere izin vererek yeniden oturum açın.
cookies-heading = Tarayıcınız çerezleri engelliyor
cookies-explanation = Yanıtın size ait olduğunu anlamak için bir çereze ihtiyacımız var; bu nedenle hiçbir şey kaydedilmedi. Bu site için çerezlere izin verin, ardından hizmete dönüp yeniden oturum açın.
own-window-heading = Bu sayfa ayrı bir pencerede açılır
notice-unavailable-heading = Bir belgeye şu anda ulaşılamıyor
notice-unavailable-explanation = Önce görmeniz gereken bir metni alamadık. Sorun sizden kaynaklanmıyor. Lütfen birkaç dakika sonra yeniden deneyin.
database-down-heading = Kayıtlarımıza şu anda ulaşamıyoruz
database-down-explanation = Şu anda yanıtınızı sorgulayamıyor ve kaydedemiyoruz. Sorun sizden kaynaklanmıyor. Lütfen bir dakika sonra yeniden deneyin.
fault-heading = Bizim tarafımızda bir sorun oluştu
fault-explanation = Sorun sizden kaynaklanmıyor. Lütfen bir dakika sonra yeniden deneyin.
bad-request-heading = Bu isteği işleyemedik
bad-request-explanation = Sizi buraya getiren bağlantı veya form eksik ya da güncel değil. Kullanmak istediğiniz hizmete dönün ve yeniden oturum açın.
not-found-heading = Böyle bir sayfa yok
not-found-explanation = Adresi kontrol edin veya kullanmak istediğiniz hizmete dönün.
try-again = Yeniden dene
get-help = Yardım al
go-home = { $proxy } sayfasına git
go-to-service = { $service } hizmetine git
reference-introduction = Sorun sürerse yardım isteyin ve istek kimliğini belirtin.
reference-contact = İletişim
reference-request = İstek kimliği
reference-detail = Ayrıntılar

## The privacy page

privacy-introduction = { $proxy } ve ona bağlı hizmetlerin, oturum açtığınızda aldıkları kişisel verileri nasıl işlediği burada açıklanır.
privacy-unknown = Burada listelenmeyen hizmetler bize kendilerine ait bir gizlilik bildirimi iletmemiştir.
privacy-none = Henüz bilinen bir gizlilik bildirimi yok.
