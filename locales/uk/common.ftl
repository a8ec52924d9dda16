language-name = Українська
language-switch = Мова
language-note = Інтерфейс українською переклала мовна модель.
skip-to-content = Перейти до вмісту
footer-help = Допомога
footer-privacy = Положення про конфіденційність
