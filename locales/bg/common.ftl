language-name = Български
language-switch = Език
language-note = Интерфейсът на български е преведен от езиков модел.
skip-to-content = Към съдържанието
footer-help = Помощ
footer-privacy = Декларации за поверителност
