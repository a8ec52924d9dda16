registry-title = Belge dizini
registry-intro = Bu sistemde bilinen politikalar, koşullar ve gizlilik bildirimleri.
registry-search = Arama
registry-search-hint = Ada, düzenleyen kuruluşa veya tanımlayıcıya göre
registry-search-button = Ara
registry-count = { $count ->
    [one] { $count } belge
   *[other] { $count } belge
  }
registry-previous = Önceki sayfa
registry-next = Sonraki sayfa
registry-pages = Sayfalar
registry-list-link = Tüm kullanıcılara yönelik belgeler (JSON)
registry-schema-link = JSON Schema
registry-id = Tanımlayıcı
registry-class = Tür
registry-class-purpose = Kullanım amacı
registry-class-acceptable-use = Kabul edilebilir kullanım
registry-class-conditions = Koşullar
registry-class-sla = Hizmet düzeyleri
registry-class-privacy = Gizlilik
registry-authority = Düzenleyen kuruluş
registry-jurisdiction = Yargı alanı
registry-valid-from = Geçerlilik başlangıcı
registry-renewal = Yeniden sorma aralığı
registry-days = { $count ->
    [one] { $count } gün
   *[other] { $count } gün
  }
registry-contact = İletişim
registry-security = Güvenlik için iletişim
registry-privacy = Gizlilik için iletişim
registry-published = Yayımlandığı adres
registry-document = G083 belgesi (JSON)
registry-details = Ayrıntılar
registry-other-languages = Diğer diller
registry-default-language = Varsayılan metin
registry-relations = İlgili belgeler
registry-includes = Kapsadığı belgeler
registry-includes-hint = Bu belgenin kabulü, bunlar için de geçerli sayılır.
registry-augments = Eki olduğu belgeler
registry-included-by = Bunu kapsayan belgeler
registry-augmented-by = Buna ek olan belgeler
registry-revisions = Revizyonlar
registry-held-since = { $time } tarihinden beri kayıtlarımızda
registry-in-force = Yürürlükte
registry-coming = Henüz yürürlükte değil
registry-not-in-force = Bu revizyon yürürlükte değil.
registry-see-in-force = Yürürlükteki revizyonu gör
registry-retired = Bu belge artık burada kullanılmıyor. Arşiv amacıyla saklanıyor.
