## The page

why-coming = Her zamanki gibi devam edebilirsiniz, ancak aşağıdakileri yakında teyit etmeniz gerekecek. Bunu şimdi veya daha sonra yapabilirsiniz.
why-replaced = Daha önce teyit ettiğiniz bir metnin yerini yeni bir sürüm aldı.
why-early-version = Daha sonra kesinti yaşamamak için bunu şimdi teyit edin.
due-version = “{ $notice }” belgesi { $date } itibarıyla değişiyor.
due-new = “{ $notice }” belgesi { $date } itibarıyla geçerlidir.
due-again = “{ $notice }” belgesi en geç { $date } tarihinde yeniden teyit edilmelidir.
heading-coming = Neler değişiyor
read-coming = Geçerli olacak metni oku
change-legend = Çıkarılan kelimelerin üstü, yeni kelimelerin altı çizilidir.
change-removed = çıkarıldı:
change-added = eklendi:
change-none = Metin değişmedi.
change-layout = Kelimeler aynı; yalnızca numaralar, bağlantılar veya sayfa düzeni değişti.
change-whole = Değişiklikler kelime kelime gösterilemiyor. Lütfen metnin tamamını okuyun.
change-linked = Bağlantı verilen belge de değişti.
change-reach = Belgeyi düzenleyen kuruluş değişti veya belge artık başka belgeleri de kapsıyor.
button-later = Devam et, sonra karar ver
declaration-not-due = “{ $button }” seçeneği, henüz gerekmeyenleri kapsamaz.
declaration-postpone = “{ $button }” seçeneğiyle hiçbir şeyi teyit etmiş olmazsınız ve size yeniden sorulur.

## /me and the registry

me-from = { $date } itibarıyla
me-replaced = { $date } tarihinde yerini yenisi aldı
me-agree-now = Oku ve teyit et
registry-versions = Sürümler
registry-changes-version = Önceki sürüme göre değişiklikler
registry-changes-revision = Önceki revizyona göre değişiklikler

## Reminders

mail-subject = Lütfen { $date } tarihine kadar teyit edin: { $notices }
mail-greeting = Merhaba,
mail-greeting-by-name = Sayın { $name },
mail-introduction = { $proxy } hizmetlerini kesintisiz kullanmaya devam etmek için lütfen aşağıdakileri zamanında teyit edin.
mail-at-me = Şimdi okuyup teyit etmek için oturum açın.
mail-at-a-service = Hizmetlerden birinde oturum açarken teyit edebilirsiniz.
mail-afterwards = O tarihe kadar teyit etmezseniz bir sonraki oturum açışınızda size sorulur ve siz yokken çalışan hesaplama işleri başarısız olabilir.
mail-reason = Bu e-postayı { $proxy } sistemini kullandığınız için alıyorsunuz. Parolanızı hiçbir zaman e-postayla istemeyiz.
mail-stop = Bu hatırlatmaları durdur
reminders-heading = E-postayla hatırlatmalar
reminders-explanation = Hatırlatma, yakında teyit etmeniz gereken bir şey olduğunu bildirir. Hatırlatma almasanız da oturum açarken size sorulur.
reminders-stopped = Artık hatırlatma almayacaksınız.
reminders-resume = Yeniden hatırlatma gönder
