language-name = Türkçe
language-switch = Dil
language-note = Türkçe arayüz bir dil modeli tarafından çevrilmiştir.
skip-to-content = İçeriğe geç
footer-help = Yardım
footer-privacy = Gizlilik bildirimleri
